struct SLANG_ParameterGroup_Dispatch_std140_0
{
    @align(16) _g0_arguments_0 : vec4<u32>,
    @align(16) _g0_FEATURES_0 : u32,
};

@binding(9) @group(0) var<uniform> Dispatch_0 : SLANG_ParameterGroup_Dispatch_std140_0;
struct _MatrixStorage_float4x4std140_0
{
    @align(16) data_0 : array<vec4<f32>, i32(4)>,
};

struct View_std140_0
{
    @align(16) clip_from_world_0 : _MatrixStorage_float4x4std140_0,
    @align(16) viewport_0 : vec2<f32>,
    @align(8) near_depth_0 : f32,
    @align(4) flags_0 : u32,
};

struct _Array_std140_View8_0
{
    @align(16) data_1 : array<View_std140_0, i32(8)>,
};

struct SLANG_ParameterGroup_Frame_std140_0
{
    @align(16) frame_error_0 : f32,
    @align(4) frame_outside_error_0 : f32,
    @align(8) frame_level_0 : u32,
    @align(4) frame_view_count_0 : u32,
    @align(16) frame_unculled_0 : u32,
    @align(4) frame_has_tolerance_0 : u32,
    @align(8) frame_highest_level_0 : u32,
    @align(4) frame_max_vertices_0 : u32,
    @align(16) frame_max_triangles_0 : u32,
    @align(4) frame_most_steps_0 : u32,
    @align(8) frame_number_0 : u32,
    @align(4) frame_pose_0 : u32,
    @align(16) frame_previous_pose_0 : u32,
    @align(4) frame_pool_0 : u32,
    @align(8) frame_pool_points_0 : u32,
    @align(4) frame_vertex_words_0 : u32,
    @align(16) frame_patches_as_instances_0 : u32,
    @align(4) frame_part_count_0 : u32,
    @align(8) frame_shape_count_0 : u32,
    @align(4) frame_slot_count_0 : u32,
    @align(16) frame_blocks_0 : u32,
    @align(4) frame_chunk_slots_0 : u32,
    @align(8) frame_runs_0 : u32,
    @align(4) frame_run_count_0 : u32,
    @align(16) frame_ranges_0 : u32,
    @align(4) frame_parts_0 : u32,
    @align(8) frame_shapes_0 : u32,
    @align(4) frame_items_0 : u32,
    @align(16) frame_listed_0 : u32,
    @align(4) frame_firsts_0 : u32,
    @align(8) frame_signposts_0 : u32,
    @align(4) frame_sums_0 : u32,
    @align(16) frame_extents_0 : u32,
    @align(4) frame_shifts_0 : u32,
    @align(8) frame_mitres_0 : u32,
    @align(4) frame_padding_0 : u32,
    @align(16) frame_views_0 : _Array_std140_View8_0,
};

@binding(0) @group(0) var<uniform> Frame_0 : SLANG_ParameterGroup_Frame_std140_0;
@binding(5) @group(0) var<storage, read_write> _g1_0 : array<u32>;

@binding(1) @group(0) var<storage, read> _g2_0 : array<u32>;

@binding(7) @group(0) var<storage, read_write> _g3_0 : array<u32>;

var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

fn work_quad_0( word_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g1_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g1_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    var _t4 : u32 = _g1_0[(u32(i32((word_t1 + u32(3)) * u32(4))))/4];
    return vec4<u32>(_t1, _t2, _t3, _t4);
}

struct Counts_0
{
     items_0 : u32,
     _vertices_0 : u32,
     triangles_0 : u32,
     net_points_0 : u32,
};

fn Counts_x24init_0( items_t1 : u32,  _vertices_t1 : u32,  triangles_t1 : u32,  net_points_t1 : u32) -> Counts_0
{
    var _t1 : Counts_0;
    _t1.items_0 = items_t1;
    _t1._vertices_0 = _vertices_t1;
    _t1.triangles_0 = triangles_t1;
    _t1.net_points_0 = net_points_t1;
    return _t1;
}

fn unpack_counts_0( words_t1 : vec4<u32>) -> Counts_0
{
    return Counts_x24init_0(words_t1.x, words_t1.y, words_t1.z, words_t1.w);
}

struct Extent_0
{
     start_0 : Counts_0,
     end_0 : Counts_0,
};

fn Extent_x24init_0( start_t1 : Counts_0,  end_t1 : Counts_0) -> Extent_0
{
    var _t1 : Extent_0;
    _t1.start_0 = start_t1;
    _t1.end_0 = end_t1;
    return _t1;
}

fn extent_of_0( first_range_t1 : u32,  last_range_t1 : u32,  list_t1 : u32) -> Extent_0
{
    var first_t1 : u32 = Frame_0.frame_extents_0 + list_t1 * u32(4);
    return Extent_x24init_0(unpack_counts_0(work_quad_0(first_t1 + first_range_t1 * u32(16))), unpack_counts_0(work_quad_0(first_t1 + last_range_t1 * u32(16) + u32(8))));
}

fn signpost_place_0( which_t1 : u32,  post_t1 : u32) -> u32
{
    return Frame_0.frame_signposts_0 + post_t1 * u32(2) + which_t1;
}

fn work_word_0( word_t1 : u32) -> u32
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    return _t1;
}

fn first_place_0( which_t1 : u32,  index_t1 : u32) -> u32
{
    return Frame_0.frame_firsts_0 + index_t1 * u32(2) + which_t1;
}

fn listed_with_0( which_t1 : u32,  number_t1 : u32,  end_t1 : u32,  end_index_t1 : u32) -> u32
{
    var post_t1 : u32 = number_t1 / u32(64);
    var param_t1 : u32 = post_t1 + u32(1);
    var next_t1 : u32 = work_word_0(signpost_place_0(which_t1, param_t1));
    var low_t1 : u32 = work_word_0(signpost_place_0(which_t1, post_t1));
    var _t1 : u32;
    if((param_t1 * u32(64)) < end_t1)
    {
        _t1 = next_t1 + u32(1);
    }
    else
    {
        _t1 = end_index_t1;
    }
    var count_t1 : u32 = _t1 - low_t1;
    var low_t2 : u32 = low_t1;
    for(;;)
    {
        if(count_t1 > u32(1))
        {
        }
        else
        {
            break;
        }
        var _t2 : u32;
        if((work_word_0(first_place_0(which_t1, low_t2 + count_t1 / u32(2)))) <= number_t1)
        {
            _t2 = count_t1 / u32(2);
        }
        else
        {
            _t2 = u32(0);
        }
        var low_t3 : u32 = low_t2 + _t2;
        count_t1 = count_t1 - count_t1 / u32(2);
        low_t2 = low_t3;
    }
    return low_t2;
}

struct Listed_0
{
     at_0 : u32,
     entry_0 : u32,
     mesh_0 : u32,
     copy_0 : u32,
     instance_0 : u32,
     net_0 : u32,
     levels_0 : u32,
     range_list_0 : u32,
};

fn Listed_x24init_0( at_t1 : u32,  entry_t1 : u32,  mesh_t1 : u32,  copy_t1 : u32,  instance_t1 : u32,  net_t1 : u32,  levels_t1 : u32,  range_list_t1 : u32) -> Listed_0
{
    var _t1 : Listed_0;
    _t1.at_0 = at_t1;
    _t1.entry_0 = entry_t1;
    _t1.mesh_0 = mesh_t1;
    _t1.copy_0 = copy_t1;
    _t1.instance_0 = instance_t1;
    _t1.net_0 = net_t1;
    _t1.levels_0 = levels_t1;
    _t1.range_list_0 = range_list_t1;
    return _t1;
}

fn listed_at_0( index_t1 : u32) -> Listed_0
{
    var _t1 : u32 = index_t1 * u32(8);
    var a_t1 : vec4<u32> = work_quad_0(Frame_0.frame_listed_0 + _t1);
    var b_t1 : vec4<u32> = work_quad_0(Frame_0.frame_listed_0 + _t1 + u32(4));
    return Listed_x24init_0(a_t1.x, a_t1.y, a_t1.z, a_t1.w, b_t1.x, b_t1.y, b_t1.z, b_t1.w);
}

fn table_word_0( word_t1 : u32) -> u32
{
    var _t1 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
    return _t1;
}

struct Item_0
{
     at_2 : u32,
     entry_2 : u32,
     number_1 : u32,
};

fn Item_x24init_0( at_t1 : u32,  entry_t1 : u32,  number_t1 : u32) -> Item_0
{
    var _t1 : Item_0;
    _t1.at_2 = at_t1;
    _t1.entry_2 = entry_t1;
    _t1.number_1 = number_t1;
    return _t1;
}

fn item_of_0( l_t1 : Listed_0) -> Item_0
{
    return Item_x24init_0(l_t1.at_0, l_t1.entry_0, table_word_0(l_t1.entry_0 + u32(1)));
}

fn spvBitfieldUExtract_0( Base_t1 : u32,  Offset_t1 : u32,  Count_t1 : u32) -> u32
{
    return (((Base_t1 >> (Offset_t1))) & (select(u32(((i32(1) << (Count_t1))) - i32(1)), u32(4294967295), Count_t1 == u32(32))));
}

fn count_in_0( word_t1 : u32,  which_t1 : i32) -> i32
{
    return i32(spvBitfieldUExtract_0(word_t1, u32(which_t1 * i32(10)), u32(10)));
}

struct burnish_grid_0
{
     columns_0 : i32,
     rows_0 : i32,
     bottom_0 : i32,
     right_0 : i32,
     top_0 : i32,
     left_0 : i32,
};

fn burnish_grid_x24init_0( columns_t1 : i32,  rows_t1 : i32,  bottom_t1 : i32,  right_t1 : i32,  top_t1 : i32,  left_t1 : i32) -> burnish_grid_0
{
    var _t1 : burnish_grid_0;
    _t1.columns_0 = columns_t1;
    _t1.rows_0 = rows_t1;
    _t1.bottom_0 = bottom_t1;
    _t1.right_0 = right_t1;
    _t1.top_0 = top_t1;
    _t1.left_0 = left_t1;
    return _t1;
}

struct Layout_0
{
     grid_0 : burnish_grid_0,
     flags_1 : u32,
     first_vertex_0 : u32,
};

fn Layout_x24init_0( grid_t1 : burnish_grid_0,  flags_t1 : u32,  first_vertex_t1 : u32) -> Layout_0
{
    var _t1 : Layout_0;
    _t1.grid_0 = grid_t1;
    _t1.flags_1 = flags_t1;
    _t1.first_vertex_0 = first_vertex_t1;
    return _t1;
}

fn unpack_layout_0( words_t1 : vec4<u32>) -> Layout_0
{
    var s_t1 : u32 = words_t1.y;
    var t_t1 : u32 = words_t1.z;
    return Layout_x24init_0(burnish_grid_x24init_0(count_in_0(s_t1, i32(0)), count_in_0(t_t1, i32(0)), count_in_0(s_t1, i32(1)), count_in_0(t_t1, i32(1)), count_in_0(s_t1, i32(2)), count_in_0(t_t1, i32(2))), words_t1.w, words_t1.x);
}

fn layout_of_0( item_t1 : Item_0) -> Layout_0
{
    return unpack_layout_0(work_quad_0(item_t1.at_2));
}

fn is_0( l_t1 : Layout_0,  flag_t1 : u32) -> bool
{
    return (((l_t1.flags_1) & (flag_t1))) != u32(0);
}

fn is_tapered_0( l_t1 : Layout_0) -> bool
{
    var _t1 : bool = is_0(l_t1, u32(65536));
    var _t2 : bool;
    if(_t1)
    {
        _t2 = (Frame_0.frame_level_0) > u32(0);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

struct Taper_0
{
     rows_2 : i32,
     growth_0 : i32,
     base_0 : i32,
};

fn Taper_x24init_0( rows_t1 : i32,  growth_t1 : i32,  base_t1 : i32) -> Taper_0
{
    var _t1 : Taper_0;
    _t1.rows_2 = rows_t1;
    _t1.growth_0 = growth_t1;
    _t1.base_0 = base_t1;
    return _t1;
}

fn taper_of_0( l_t1 : Layout_0) -> Taper_0
{
    return Taper_x24init_0(l_t1.grid_0.rows_0, select(i32(1), i32(2), is_0(l_t1, u32(131072))), l_t1.grid_0.bottom_0);
}

fn taper_segments_0( t_t1 : Taper_0,  _line_t1 : i32) -> i32
{
    var _t1 : i32;
    if(_line_t1 == (t_t1.rows_2))
    {
        _t1 = t_t1.base_0;
    }
    else
    {
        _t1 = t_t1.growth_0 * _line_t1;
    }
    return _t1;
}

struct burnish_knot_0
{
     side_0 : i32,
     i_0 : i32,
     j_0 : i32,
};

fn burnish_knot_x24init_0( side_t1 : i32,  i_t1 : i32,  j_t1 : i32) -> burnish_knot_0
{
    var _t1 : burnish_knot_0;
    _t1.side_0 = side_t1;
    _t1.i_0 = i_t1;
    _t1.j_0 = j_t1;
    return _t1;
}

fn taper_points_above_0( t_t1 : Taper_0,  _line_t1 : i32) -> i32
{
    var _t1 : i32 = _line_t1 - i32(1);
    return t_t1.growth_0 * _line_t1 * _t1 / i32(2) - max(_t1, i32(0));
}

fn taper_knot_0( t_t1 : Taper_0,  _line_t1 : i32,  i_t1 : i32) -> burnish_knot_0
{
    if(_line_t1 == (t_t1.rows_2))
    {
        return burnish_knot_x24init_0(i32(0), i_t1, i32(0));
    }
    if(i_t1 == i32(0))
    {
        return burnish_knot_x24init_0(i32(3), _line_t1, i32(0));
    }
    if(i_t1 == (taper_segments_0(t_t1, _line_t1)))
    {
        return burnish_knot_x24init_0(i32(1), t_t1.rows_2 - _line_t1, i32(0));
    }
    return burnish_knot_x24init_0(i32(4), taper_points_above_0(t_t1, _line_t1) + i_t1 - i32(1), i32(0));
}

struct burnish_knots_0
{
     a_1 : burnish_knot_0,
     b_1 : burnish_knot_0,
     c_0 : burnish_knot_0,
};

fn burnish_knots_x24init_0( a_t1 : burnish_knot_0,  b_t1 : burnish_knot_0,  c_t1 : burnish_knot_0) -> burnish_knots_0
{
    var _t1 : burnish_knots_0;
    _t1.a_1 = a_t1;
    _t1.b_1 = b_t1;
    _t1.c_0 = c_t1;
    return _t1;
}

fn taper_triangle_0( t_t1 : Taper_0,  number_t1 : i32) -> burnish_knots_0
{
    var _t1 : i32 = min(i32(sqrt((f32(number_t1) + 0.5f) / f32(t_t1.growth_0))), t_t1.rows_2 - i32(1));
    var k_t1 : i32 = number_t1 - t_t1.growth_0 * _t1 * _t1;
    var upper_t1 : i32 = taper_segments_0(t_t1, _t1);
    var param_t1 : i32 = _t1 + i32(1);
    var lower_t1 : i32 = taper_segments_0(t_t1, param_t1);
    if(k_t1 < lower_t1)
    {
        var facing_t1 : i32 = ((i32(2) * k_t1 + i32(1)) * upper_t1 + lower_t1 - i32(1)) / (i32(2) * lower_t1);
        return burnish_knots_x24init_0(taper_knot_0(t_t1, _t1, facing_t1), taper_knot_0(t_t1, param_t1, k_t1), taper_knot_0(t_t1, param_t1, k_t1 + i32(1)));
    }
    var j_t1 : i32 = k_t1 - lower_t1;
    var facing_t2 : i32 = ((i32(2) * j_t1 + i32(1)) * lower_t1 + upper_t1) / max(i32(2) * upper_t1, i32(1));
    return burnish_knots_x24init_0(taper_knot_0(t_t1, _t1, j_t1), taper_knot_0(t_t1, param_t1, facing_t2), taper_knot_0(t_t1, _t1, j_t1 + i32(1)));
}

fn burnish_inner_points_0( g_t1 : burnish_grid_0) -> i32
{
    return (g_t1.columns_0 - i32(1)) * (g_t1.rows_0 - i32(1));
}

fn burnish_inner_triangles_0( g_t1 : burnish_grid_0) -> i32
{
    var _t1 : i32;
    if((burnish_inner_points_0(g_t1)) > i32(0))
    {
        _t1 = i32(2) * (g_t1.columns_0 - i32(2)) * (g_t1.rows_0 - i32(2));
    }
    else
    {
        _t1 = i32(0);
    }
    return _t1;
}

fn burnish_cell_half_0( i_t1 : i32,  j_t1 : i32,  half_number_t1 : i32) -> burnish_knots_0
{
    return burnish_knots_x24init_0(burnish_knot_x24init_0(i32(4), i_t1 + half_number_t1, j_t1), burnish_knot_x24init_0(i32(4), i_t1 + i32(1), j_t1 + half_number_t1), burnish_knot_x24init_0(i32(4), i_t1, j_t1 + i32(1)));
}

fn burnish_segments_0( g_t1 : burnish_grid_0,  side_t1 : i32) -> i32
{
    var _t1 : i32;
    if(side_t1 == i32(0))
    {
        _t1 = g_t1.bottom_0;
    }
    else
    {
        if(side_t1 == i32(1))
        {
            _t1 = g_t1.right_0;
        }
        else
        {
            if(side_t1 == i32(2))
            {
                _t1 = g_t1.top_0;
            }
            else
            {
                _t1 = g_t1.left_0;
            }
        }
    }
    return _t1;
}

fn burnish_within_0( x_t1 : i32,  last_t1 : i32) -> i32
{
    var _t1 : i32;
    if(x_t1 < i32(0))
    {
        _t1 = i32(0);
    }
    else
    {
        _t1 = select(x_t1, last_t1, x_t1 > last_t1);
    }
    return _t1;
}

fn burnish_facing_0( g_t1 : burnish_grid_0,  side_t1 : i32,  j_t1 : i32) -> burnish_knot_0
{
    var narrow_t1 : bool = (burnish_inner_points_0(g_t1)) == i32(0);
    var _t1 : bool = side_t1 == i32(0);
    var _t2 : i32;
    if(_t1)
    {
        _t2 = j_t1;
    }
    else
    {
        if(side_t1 == i32(1))
        {
            _t2 = g_t1.columns_0 - i32(2);
        }
        else
        {
            if(side_t1 == i32(2))
            {
                _t2 = g_t1.columns_0 - i32(2) - j_t1;
            }
            else
            {
                _t2 = i32(0);
            }
        }
    }
    var _t3 : i32;
    if(narrow_t1)
    {
        _t3 = side_t1 + i32(2);
    }
    else
    {
        _t3 = i32(4);
    }
    var _t4 : i32;
    if(narrow_t1)
    {
        _t4 = burnish_segments_0(g_t1, side_t1 + i32(2)) - j_t1;
    }
    else
    {
        _t4 = _t2;
    }
    var _t5 : i32;
    if(_t1)
    {
        _t5 = i32(0);
    }
    else
    {
        if(side_t1 == i32(1))
        {
            _t5 = j_t1;
        }
        else
        {
            _t5 = g_t1.rows_0 - i32(2) - select(j_t1, i32(0), side_t1 == i32(2));
        }
    }
    return burnish_knot_x24init_0(_t3, _t4, _t5);
}

fn burnish_zipped_0( g_t1 : burnish_grid_0,  side_t1 : i32,  k_t1 : i32) -> burnish_knots_0
{
    var narrow_t1 : bool = (burnish_inner_points_0(g_t1)) == i32(0);
    var _t1 : bool = narrow_t1 && (side_t1 == i32(1));
    var _t2 : bool;
    if(_t1)
    {
        _t2 = (g_t1.top_0) == i32(0);
    }
    else
    {
        _t2 = _t1;
    }
    var n_t1 : i32 = burnish_segments_0(g_t1, side_t1);
    var first_t1 : i32 = select(i32(1), i32(0), narrow_t1);
    var _t3 : i32;
    if(narrow_t1)
    {
        _t3 = burnish_segments_0(g_t1, side_t1 + i32(2));
    }
    else
    {
        if(((side_t1 & (i32(1)))) == i32(0))
        {
            _t3 = g_t1.columns_0;
        }
        else
        {
            _t3 = g_t1.rows_0;
        }
    }
    var _t4 : i32;
    if(_t2)
    {
        _t4 = n_t1 - i32(1);
    }
    else
    {
        _t4 = n_t1;
    }
    var _t5 : i32;
    if(_t2)
    {
        _t5 = _t3 - i32(1);
    }
    else
    {
        _t5 = _t3 - i32(2) * first_t1;
    }
    var on_side_t1 : bool = k_t1 < n_t1;
    var _t6 : i32;
    if(on_side_t1)
    {
        _t6 = (i32(2) * k_t1 + i32(1)) * _t3 + n_t1 - i32(1);
    }
    else
    {
        _t6 = (i32(2) * (first_t1 + k_t1 - n_t1) + i32(1)) * n_t1 + _t3;
    }
    var _t7 : i32;
    if(on_side_t1)
    {
        _t7 = i32(2) * n_t1;
    }
    else
    {
        if(_t3 > i32(0))
        {
            _t7 = i32(2) * _t3;
        }
        else
        {
            _t7 = i32(1);
        }
    }
    var other_t1 : i32 = _t6 / _t7;
    var _t8 : i32;
    if(on_side_t1)
    {
        _t8 = k_t1;
    }
    else
    {
        _t8 = burnish_within_0(other_t1, _t4);
    }
    var _t9 : i32;
    if(!on_side_t1)
    {
        _t9 = k_t1 - n_t1;
    }
    else
    {
        if(k_t1 == _t4)
        {
            _t9 = _t5;
        }
        else
        {
            _t9 = burnish_within_0(other_t1 - first_t1, _t5);
        }
    }
    var _t10 : burnish_knot_0 = burnish_knot_x24init_0(side_t1, _t8, i32(0));
    var _t11 : burnish_knot_0 = burnish_knot_x24init_0(side_t1, _t8 + i32(1), i32(0));
    var _t12 : burnish_knot_0;
    if(on_side_t1)
    {
        _t12 = _t11;
    }
    else
    {
        _t12 = burnish_facing_0(g_t1, side_t1, _t9 + i32(1));
    }
    return burnish_knots_x24init_0(burnish_facing_0(g_t1, side_t1, _t9), _t10, _t12);
}

fn burnish_border_triangle_0( g_t1 : burnish_grid_0,  k_t1 : i32) -> burnish_knots_0
{
    if((burnish_inner_points_0(g_t1)) == i32(0))
    {
        var _t1 : bool = (g_t1.right_0) > i32(1);
        var _t2 : bool;
        if(!_t1)
        {
            _t2 = (g_t1.left_0) > i32(1);
        }
        else
        {
            _t2 = _t1;
        }
        var _t3 : burnish_knots_0 = burnish_zipped_0(g_t1, i32(_t2), k_t1);
        return _t3;
    }
    var second_t1 : i32 = g_t1.bottom_0 + g_t1.columns_0 - i32(2);
    var third_t1 : i32 = second_t1 + g_t1.right_0 + g_t1.rows_0 - i32(2);
    var fourth_t1 : i32 = third_t1 + g_t1.top_0 + g_t1.columns_0 - i32(2);
    var _t4 : bool = k_t1 < second_t1;
    var _t5 : i32;
    if(_t4)
    {
        _t5 = i32(0);
    }
    else
    {
        if(k_t1 < third_t1)
        {
            _t5 = i32(1);
        }
        else
        {
            _t5 = select(i32(3), i32(2), k_t1 < fourth_t1);
        }
    }
    var _t6 : i32;
    if(_t4)
    {
        _t6 = i32(0);
    }
    else
    {
        if(k_t1 < third_t1)
        {
            _t6 = second_t1;
        }
        else
        {
            _t6 = select(fourth_t1, third_t1, k_t1 < fourth_t1);
        }
    }
    var _t7 : burnish_knots_0 = burnish_zipped_0(g_t1, _t5, k_t1 - _t6);
    return _t7;
}

fn triangle_of_0( l_t1 : Layout_0,  number_t1 : i32) -> burnish_knots_0
{
    if(is_tapered_0(l_t1))
    {
        var _t1 : burnish_knots_0 = taper_triangle_0(taper_of_0(l_t1), number_t1);
        return _t1;
    }
    var inner_t1 : i32 = burnish_inner_triangles_0(l_t1.grid_0);
    var _t2 : i32 = max(l_t1.grid_0.columns_0 - i32(2), i32(1));
    var cell_t1 : i32 = number_t1 / i32(2);
    var row_t1 : i32 = cell_t1 / _t2;
    var _t3 : burnish_knots_0;
    if(number_t1 < inner_t1)
    {
        _t3 = burnish_cell_half_0(cell_t1 - row_t1 * _t2, row_t1, number_t1 % i32(2));
    }
    else
    {
        var _t4 : burnish_knots_0 = burnish_border_triangle_0(l_t1.grid_0, number_t1 - inner_t1);
        _t3 = _t4;
    }
    return _t3;
}

fn vertices_before_corner_0( l_t1 : Layout_0,  corner_t1 : i32) -> i32
{
    return i32(countOneBits(spvBitfieldUExtract_0(l_t1.flags_1, u32(0), u32(corner_t1))));
}

fn vertices_before_side_0( l_t1 : Layout_0,  side_t1 : i32) -> i32
{
    var _t1 : i32 = vertices_before_corner_0(l_t1, i32(4));
    var k_t1 : i32 = i32(0);
    var count_t1 : i32 = _t1;
    for(;;)
    {
        if(k_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        var _t2 : bool = k_t1 < side_t1;
        var _t3 : bool;
        if(_t2)
        {
            _t3 = is_0(l_t1, u32((i32(1) << (u32(i32(4) + k_t1)))));
        }
        else
        {
            _t3 = _t2;
        }
        var _t4 : i32;
        if(_t3)
        {
            _t4 = burnish_segments_0(l_t1.grid_0, k_t1) - i32(1);
        }
        else
        {
            _t4 = i32(0);
        }
        var count_t2 : i32 = count_t1 + _t4;
        k_t1 = k_t1 + i32(1);
        count_t1 = count_t2;
    }
    return count_t1;
}

fn table_quad_0( word_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g2_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g2_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    var _t4 : u32 = _g2_0[(u32(i32((word_t1 + u32(3)) * u32(4))))/4];
    return vec4<u32>(_t1, _t2, _t3, _t4);
}

fn runs_against_edge_0( warp_t1 : u32,  side_t1 : i32) -> bool
{
    return (((warp_t1 & (u32(65536)))) != u32(0)) != (side_t1 >= i32(2));
}

fn linked_0( from_t1 : Item_0,  link_t1 : u32) -> Item_0
{
    var after_t1 : u32 = link_t1 / u32(4) - from_t1.number_1;
    return Item_x24init_0(from_t1.at_2 + after_t1 * u32(4), from_t1.entry_2 + after_t1 * u32(40), link_t1 / u32(4));
}

fn vertex_at_0( from_t1 : Item_0,  link_t1 : u32,  side_t1 : bool) -> u32
{
    var l_t1 : Layout_0 = layout_of_0(linked_0(from_t1, link_t1));
    var _t1 : i32;
    if(side_t1)
    {
        _t1 = vertices_before_side_0(l_t1, i32(link_t1 % u32(4)));
    }
    else
    {
        _t1 = vertices_before_corner_0(l_t1, i32(link_t1 % u32(4)));
    }
    return l_t1.first_vertex_0 + u32(_t1);
}

fn border_vertex_0( item_t1 : Item_0,  g_t1 : burnish_grid_0,  side_t1 : i32,  _step_t1 : i32) -> u32
{
    var segments_t1 : i32 = burnish_segments_0(g_t1, side_t1);
    var _t1 : bool = _step_t1 > i32(0);
    var inside_t1 : bool = _t1 && (_step_t1 < segments_t1);
    var of_sides_t1 : vec4<u32> = table_quad_0(item_t1.entry_2 + u32(24));
    var of_corners_t1 : vec4<u32> = table_quad_0(item_t1.entry_2 + u32(20));
    var _t2 : vec4<u32>;
    if(inside_t1)
    {
        _t2 = of_sides_t1;
    }
    else
    {
        if(_t1)
        {
            _t2 = of_corners_t1.yzwx;
        }
        else
        {
            _t2 = of_corners_t1;
        }
    }
    var warps_t1 : vec4<u32> = table_quad_0(item_t1.entry_2 + u32(8));
    var _t3 : bool = side_t1 == i32(0);
    var _t4 : u32;
    if(_t3)
    {
        _t4 = _t2.x;
    }
    else
    {
        if(side_t1 == i32(1))
        {
            _t4 = _t2.y;
        }
        else
        {
            if(side_t1 == i32(2))
            {
                _t4 = _t2.z;
            }
            else
            {
                _t4 = _t2.w;
            }
        }
    }
    var _t5 : u32;
    if(_t3)
    {
        _t5 = warps_t1.x;
    }
    else
    {
        if(side_t1 == i32(1))
        {
            _t5 = warps_t1.y;
        }
        else
        {
            if(side_t1 == i32(2))
            {
                _t5 = warps_t1.z;
            }
            else
            {
                _t5 = warps_t1.w;
            }
        }
    }
    var against_t1 : bool = runs_against_edge_0(_t5, side_t1);
    var _t6 : i32;
    if(!inside_t1)
    {
        _t6 = i32(0);
    }
    else
    {
        if(against_t1)
        {
            _t6 = segments_t1 - _step_t1 - i32(1);
        }
        else
        {
            _t6 = _step_t1 - i32(1);
        }
    }
    return vertex_at_0(item_t1, _t4, inside_t1) + u32(_t6);
}

fn vertex_of_0( item_t1 : Item_0,  l_t1 : Layout_0,  k_t1 : burnish_knot_0) -> u32
{
    if((k_t1.side_0) == i32(4))
    {
        return l_t1.first_vertex_0 + u32(vertices_before_side_0(l_t1, i32(4))) + u32(k_t1.j_0 * (l_t1.grid_0.columns_0 - i32(1))) + u32(k_t1.i_0);
    }
    return border_vertex_0(item_t1, l_t1.grid_0, k_t1.side_0, k_t1.i_0);
}

fn comp_main_0()
{
    var _t1 : Extent_0 = extent_of_0(Dispatch_0._g0_arguments_0.x, Dispatch_0._g0_arguments_0.y, u32(1));
    if(((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) >= (_t1.end_0.triangles_0))
    {
        return;
    }
    var index_t1 : u32 = listed_with_0(u32(1), (gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0, _t1.end_0.triangles_0, _t1.end_0.items_0);
    var listed_t1 : Listed_0 = listed_at_0(index_t1);
    var item_t1 : Item_0 = item_of_0(listed_t1);
    var l_t1 : Layout_0 = layout_of_0(item_t1);
    var t_t1 : burnish_knots_0 = triangle_of_0(l_t1, i32((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0 - work_word_0(first_place_0(u32(1), index_t1))));
    var word_t1 : u32 = u32(3) * ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0 + work_word_0(Frame_0.frame_shifts_0 + listed_t1.range_list_0));
    _g3_0[(word_t1 * u32(4))/4] = vertex_of_0(item_t1, l_t1, t_t1.a_1);
    var _t2 : bool = is_0(l_t1, u32(4194304));
    _g3_0[((word_t1 + u32(select(i32(1), i32(2), _t2))) * u32(4))/4] = vertex_of_0(item_t1, l_t1, t_t1.b_1);
    _g3_0[((word_t1 + u32(select(i32(2), i32(1), _t2))) * u32(4))/4] = vertex_of_0(item_t1, l_t1, t_t1.c_0);
    return;
}

@compute
@workgroup_size(64, 1, 1)
fn main(@builtin(workgroup_id) gl_WorkGroupID_1 : vec3<u32>, @builtin(local_invocation_index) gl_LocalInvocationIndex_1 : u32)
{
    gl_WorkGroupID_0 = gl_WorkGroupID_1;
    gl_LocalInvocationIndex_0 = gl_LocalInvocationIndex_1;
    comp_main_0();
    return;
}

