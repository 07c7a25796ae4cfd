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

@binding(4) @group(0) var<storage, read_write> _g3_0 : array<u32>;

@binding(3) @group(0) var<storage, read> _g4_0 : array<u32>;

@binding(6) @group(0) var<storage, read_write> _g5_0 : array<u32>;

fn f32tof16_0( value_t1 : vec2<f32>) -> vec2<u32>
{
    var result_t1 : vec2<u32>;
    var i_t1 : i32 = i32(0);
    for(;;)
    {
        if(i_t1 < i32(2))
        {
        }
        else
        {
            break;
        }
        result_t1[i_t1] = (pack2x16float(vec2f((value_t1[i_t1]),0.0)));
        i_t1 = i_t1 + i32(1);
    }
    return result_t1;
}

fn rsqrt_0( x_t1 : f32) -> f32
{
    return 1.0f / sqrt(x_t1);
}

var<private> _g6_0 : array<vec2<i32>, i32(9)> = array<vec2<i32>, i32(9)>( vec2<i32>(i32(1), i32(1)), vec2<i32>(i32(2), i32(1)), vec2<i32>(i32(2), i32(2)), vec2<i32>(i32(1), i32(2)), vec2<i32>(i32(0), i32(2)), vec2<i32>(i32(0), i32(1)), vec2<i32>(i32(0), i32(0)), vec2<i32>(i32(1), i32(0)), vec2<i32>(i32(2), i32(0)) );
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

fn table_quad_0( word_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g2_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g2_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    var _t4 : u32 = _g2_0[(u32(i32((word_t1 + u32(3)) * u32(4))))/4];
    return vec4<u32>(_t1, _t2, _t3, _t4);
}

struct burnish_knot_0
{
     side_0 : i32,
     i_1 : i32,
     j_0 : i32,
};

fn burnish_knot_x24init_0( side_t1 : i32,  i_t1 : i32,  j_t1 : i32) -> burnish_knot_0
{
    var _t1 : burnish_knot_0;
    _t1.side_0 = side_t1;
    _t1.i_1 = i_t1;
    _t1.j_0 = j_t1;
    return _t1;
}

fn vertices_before_corner_0( l_t1 : Layout_0,  corner_t1 : i32) -> i32
{
    return i32(countOneBits(spvBitfieldUExtract_0(l_t1.flags_1, u32(0), u32(corner_t1))));
}

fn is_0( l_t1 : Layout_0,  flag_t1 : u32) -> bool
{
    return (((l_t1.flags_1) & (flag_t1))) != u32(0);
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

fn knot_of_0( l_t1 : Layout_0,  own_t1 : i32) -> burnish_knot_0
{
    var _t1 : i32;
    var found_t1 : burnish_knot_0 = burnish_knot_x24init_0(i32(0), i32(0), i32(0));
    var k_t1 : i32 = i32(0);
    for(;;)
    {
        if(k_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        if(own_t1 >= (vertices_before_corner_0(l_t1, k_t1)))
        {
            _t1 = k_t1;
        }
        else
        {
            _t1 = found_t1.side_0;
        }
        found_t1.side_0 = _t1;
        k_t1 = k_t1 + i32(1);
    }
    _t1 = i32(0);
    for(;;)
    {
        if(_t1 <= i32(4))
        {
        }
        else
        {
            break;
        }
        var _t2 : i32 = vertices_before_side_0(l_t1, _t1);
        var _t3 : burnish_knot_0;
        if(own_t1 >= _t2)
        {
            _t3 = burnish_knot_x24init_0(_t1, own_t1 - _t2 + i32(1), i32(0));
        }
        else
        {
            _t3 = found_t1;
        }
        found_t1 = _t3;
        _t1 = _t1 + i32(1);
    }
    return found_t1;
}

fn runs_against_edge_0( warp_t1 : u32,  side_t1 : i32) -> bool
{
    return (((warp_t1 & (u32(65536)))) != u32(0)) != (side_t1 >= i32(2));
}

fn inner_place_0( l_t1 : Layout_0,  number_t1 : i32) -> vec2<f32>
{
    var _t1 : i32 = max(l_t1.grid_0.columns_0 - i32(1), i32(1));
    var row_t1 : i32 = number_t1 / _t1;
    return vec2<f32>(f32(number_t1 - row_t1 * _t1 + i32(1)), f32(row_t1 + i32(1))) / vec2<f32>(f32(l_t1.grid_0.columns_0), f32(l_t1.grid_0.rows_0));
}

struct burnish_warp_0
{
     near_0 : f32,
     far_0 : f32,
};

fn burnish_warp_x24init_0( near_t1 : f32,  far_t1 : f32) -> burnish_warp_0
{
    var _t1 : burnish_warp_0;
    _t1.near_0 = near_t1;
    _t1.far_0 = far_t1;
    return _t1;
}

fn burnish_unpack_warp_0( word_t1 : i32) -> burnish_warp_0
{
    return burnish_warp_x24init_0(f32((word_t1 & (i32(255)))), f32((((word_t1 >> (u32(8)))) & (i32(255)))));
}

fn burnish_warped_0( w_t1 : burnish_warp_0,  s_t1 : f32) -> f32
{
    var _t1 : f32 = 1.0f + w_t1.far_0;
    var g_t1 : f32 = exp2(s_t1 * log2((1.0f + w_t1.near_0) * _t1));
    var _t2 : f32 = w_t1.near_0 * _t1 + g_t1 * w_t1.far_0;
    var _t3 : f32;
    if((_t2 > 0.0f) && (s_t1 < 1.0f))
    {
        _t3 = min((g_t1 - 1.0f) * _t1 / _t2, 1.0f);
    }
    else
    {
        _t3 = s_t1;
    }
    return _t3;
}

fn burnish_along_side_0( word_t1 : i32,  s_t1 : f32) -> f32
{
    var reversed_t1 : bool = ((word_t1 & (i32(65536)))) != i32(0);
    var _t1 : f32;
    if(reversed_t1)
    {
        _t1 = 1.0f - s_t1;
    }
    else
    {
        _t1 = s_t1;
    }
    var x_t1 : f32 = burnish_warped_0(burnish_unpack_warp_0(word_t1), _t1);
    var _t2 : f32;
    if(reversed_t1)
    {
        _t2 = 1.0f - x_t1;
    }
    else
    {
        _t2 = x_t1;
    }
    return _t2;
}

fn burnish_between_sides_0( x_t1 : vec4<f32>,  _triangle_t1 : bool) -> vec3<f32>
{
    var _t1 : f32 = x_t1.x;
    var _t2 : f32 = x_t1.z - _t1;
    var _t3 : f32 = x_t1.w;
    var _t4 : f32 = x_t1.y - _t3;
    var _t5 : f32 = (_t1 + _t2 * _t3) / (1.0f - _t2 * _t4);
    var _t6 : f32 = _t3 + _t4 * _t5;
    var _t7 : f32;
    if(_triangle_t1)
    {
        _t7 = _t5 * (1.0f - _t6);
    }
    else
    {
        _t7 = _t5;
    }
    return vec3<f32>(_t7, _t6, 0.0f);
}

struct burnish_site_0
{
     at_2 : vec3<f32>,
     u_0 : vec2<f32>,
     v_0 : vec2<f32>,
     side_5 : i32,
     st_0 : vec2<f32>,
};

fn burnish_site_x24init_0( at_t1 : vec3<f32>,  u_t1 : vec2<f32>,  v_t1 : vec2<f32>,  side_t1 : i32,  st_t1 : vec2<f32>) -> burnish_site_0
{
    var _t1 : burnish_site_0;
    _t1.at_2 = at_t1;
    _t1.u_0 = u_t1;
    _t1.v_0 = v_t1;
    _t1.side_5 = side_t1;
    _t1.st_0 = st_t1;
    return _t1;
}

fn burnish_site_inside_0( at_t1 : vec2<f32>) -> burnish_site_0
{
    var _t1 : f32 = at_t1.x;
    var _t2 : f32 = 1.0f - _t1;
    var _t3 : f32 = at_t1.y;
    return burnish_site_x24init_0(vec3<f32>(at_t1, _t2 - _t3), vec2<f32>(_t2, _t1), vec2<f32>(1.0f - _t3, _t3), i32(-1), vec2<f32>(0.0f));
}

fn burnish_site_on_0( side_t1 : i32,  st_t1 : vec2<f32>) -> burnish_site_0
{
    var _t1 : bool = side_t1 == i32(0);
    var _t2 : vec2<f32>;
    if(_t1)
    {
        _t2 = st_t1;
    }
    else
    {
        if(side_t1 == i32(1))
        {
            _t2 = vec2<f32>(0.0f, 1.0f);
        }
        else
        {
            if(side_t1 == i32(2))
            {
                _t2 = st_t1.yx;
            }
            else
            {
                _t2 = vec2<f32>(1.0f, 0.0f);
            }
        }
    }
    var _t3 : vec2<f32>;
    if(_t1)
    {
        _t3 = vec2<f32>(1.0f, 0.0f);
    }
    else
    {
        if(side_t1 == i32(1))
        {
            _t3 = st_t1;
        }
        else
        {
            if(side_t1 == i32(2))
            {
                _t3 = vec2<f32>(0.0f, 1.0f);
            }
            else
            {
                _t3 = st_t1.yx;
            }
        }
    }
    var _t4 : f32 = _t3.y;
    return burnish_site_x24init_0(vec3<f32>(_t2.y, _t4, _t2.x - _t4), _t2, _t3, select(side_t1, i32(0), false), st_t1);
}

fn site_of_0( l_t1 : Layout_0,  warps_t1 : vec4<u32>,  k_t1 : burnish_knot_0) -> burnish_site_0
{
    var inside_t1 : bool = (k_t1.side_0) == i32(4);
    var _t1 : bool = (k_t1.side_0) == i32(0);
    var _t2 : u32;
    if(_t1)
    {
        _t2 = warps_t1.x;
    }
    else
    {
        if((k_t1.side_0) == i32(1))
        {
            _t2 = warps_t1.y;
        }
        else
        {
            if((k_t1.side_0) == i32(2))
            {
                _t2 = warps_t1.z;
            }
            else
            {
                _t2 = warps_t1.w;
            }
        }
    }
    var segments_t1 : f32 = f32(max(burnish_segments_0(l_t1.grid_0, k_t1.side_0), i32(1)));
    var _t3 : bool = (k_t1.i_1) > i32(0);
    var _t4 : bool;
    if(_t3)
    {
        _t4 = runs_against_edge_0(_t2, k_t1.side_0);
    }
    else
    {
        _t4 = _t3;
    }
    var _t5 : f32;
    if(_t4)
    {
        _t5 = segments_t1 - f32(k_t1.i_1);
    }
    else
    {
        _t5 = f32(k_t1.i_1);
    }
    var _t6 : f32;
    var _t7 : vec4<f32>;
    if(inside_t1)
    {
        var _t8 : vec2<f32> = inner_place_0(l_t1, max(k_t1.i_1 - i32(1), i32(0)));
        _t7 = _t8.xyxy;
    }
    else
    {
        if((k_t1.side_0) < i32(2))
        {
            _t6 = _t5;
        }
        else
        {
            _t6 = segments_t1 - _t5;
        }
        _t7 = vec4<f32>((_t6 / segments_t1));
    }
    var x_t1 : vec4<f32> = _t7;
    var side_t1 : i32 = i32(0);
    for(;;)
    {
        if(side_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        var _t9 : bool = !((Frame_0.frame_level_0) > u32(0));
        var _t10 : bool;
        if(_t9)
        {
            if(!inside_t1)
            {
                _t10 = side_t1 == (k_t1.side_0);
            }
            else
            {
                _t10 = inside_t1;
            }
        }
        else
        {
            _t10 = _t9;
        }
        if(_t10)
        {
            x_t1[side_t1] = burnish_along_side_0(i32(warps_t1[side_t1]), x_t1[side_t1]);
        }
        side_t1 = side_t1 + i32(1);
    }
    if(inside_t1)
    {
        return burnish_site_inside_0(burnish_between_sides_0(x_t1, false).xy);
    }
    if((k_t1.i_1) == i32(0))
    {
        _t6 = 0.0f;
    }
    else
    {
        if(_t1)
        {
            _t6 = x_t1.x;
        }
        else
        {
            if((k_t1.side_0) == i32(1))
            {
                _t6 = x_t1.y;
            }
            else
            {
                if((k_t1.side_0) == i32(2))
                {
                    _t6 = x_t1.z;
                }
                else
                {
                    _t6 = x_t1.w;
                }
                _t6 = 1.0f - _t6;
            }
        }
    }
    return burnish_site_on_0(min(k_t1.side_0, i32(3)), vec2<f32>(1.0f - _t6, _t6));
}

struct Copy_0
{
     pose_0 : u32,
     previous_pose_0 : u32,
     bends_0 : u32,
     is_posed_0 : bool,
};

fn Copy_x24init_0( pose_t1 : u32,  previous_pose_t1 : u32,  bends_t1 : u32,  is_posed_t1 : bool) -> Copy_0
{
    var _t1 : Copy_0;
    _t1.pose_0 = pose_t1;
    _t1.previous_pose_0 = previous_pose_t1;
    _t1.bends_0 = bends_t1;
    _t1.is_posed_0 = is_posed_t1;
    return _t1;
}

fn copy_at_0( place_t1 : u32) -> Copy_0
{
    var words_t1 : vec4<u32> = table_quad_0(place_t1);
    var _t1 : u32 = words_t1.w;
    var _t2 : u32;
    if(_t1 == (Frame_0.frame_number_0))
    {
        _t2 = Frame_0.frame_pose_0;
    }
    else
    {
        _t2 = Frame_0.frame_previous_pose_0;
    }
    var _t3 : u32;
    if((Frame_0.frame_pose_0) == u32(0))
    {
        _t3 = words_t1.x;
    }
    else
    {
        _t3 = words_t1.y;
    }
    var _t4 : u32;
    if(_t2 == u32(0))
    {
        _t4 = words_t1.x;
    }
    else
    {
        _t4 = words_t1.y;
    }
    return Copy_x24init_0(_t3, _t4, words_t1.z, _t1 != u32(4294967295));
}

fn table_word_0( word_t1 : u32) -> u32
{
    var _t1 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
    return _t1;
}

struct Source_0
{
     table_0 : u32,
     record_0 : u32,
     pose_2 : u32,
     sides_0 : u32,
     net_2 : u32,
     levels_2 : u32,
};

fn Source_x24init_0( table_t1 : u32,  record_t1 : u32,  pose_t1 : u32,  sides_t1 : u32,  net_t1 : u32,  levels_t1 : u32) -> Source_0
{
    var _t1 : Source_0;
    _t1.table_0 = table_t1;
    _t1.record_0 = record_t1;
    _t1.pose_2 = pose_t1;
    _t1.sides_0 = sides_t1;
    _t1.net_2 = net_t1;
    _t1.levels_2 = levels_t1;
    return _t1;
}

fn source_of_0( mesh_t1 : u32,  entry_t1 : u32,  copy_t1 : Copy_0) -> Source_0
{
    var words_t1 : vec4<u32> = table_quad_0(entry_t1);
    return Source_x24init_0(table_word_0(mesh_t1), words_t1.x, copy_t1.pose_0, words_t1.z, words_t1.w, u32(10));
}

struct Sources_0
{
     now_0 : Source_0,
     previous_0 : Source_0,
};

fn sources_of_0( listed_t1 : Listed_0) -> Sources_0
{
    var copy_t1 : Copy_0 = copy_at_0(listed_t1.copy_0);
    var s_t1 : Sources_0;
    var _t1 : Source_0 = source_of_0(listed_t1.mesh_0, listed_t1.entry_0, copy_t1);
    s_t1.now_0 = _t1;
    s_t1.previous_0 = _t1;
    s_t1.previous_0.pose_2 = copy_t1.previous_pose_0;
    return s_t1;
}

var<private> source_0 : Source_0;

fn has_0( features_t1 : u32) -> bool
{
    return (((Dispatch_0._g0_FEATURES_0) & (features_t1))) != u32(0);
}

fn needs_layer_0( layer_t1 : i32) -> bool
{
    var _t1 : bool = layer_t1 == i32(0);
    var _t2 : bool;
    if(!_t1)
    {
        _t2 = has_0(u32(select(i32(8), i32(518), layer_t1 == i32(1))));
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

fn burnish_word_0( index_t1 : u32) -> u32
{
    return table_word_0(source_0.table_0 + index_t1);
}

fn burnish_pair_0( word_t1 : u32) -> vec2<f32>
{
    return (bitcast<vec2<f32>>((vec2<u32>(burnish_word_0(word_t1), burnish_word_0(word_t1 + u32(1))))));
}

fn uv_point_0( index_t1 : i32) -> vec3<f32>
{
    return vec3<f32>(burnish_pair_0(burnish_word_0(source_0.record_0 + u32(1)) + u32(i32(2) * index_t1)), 0.0f);
}

fn burnish_axes_0( size_t1 : i32,  corner_t1 : i32) -> vec3<i32>
{
    var _t1 : vec2<i32>;
    if(corner_t1 == i32(0))
    {
        _t1 = vec2<i32>(i32(1), i32(0));
    }
    else
    {
        if(corner_t1 == i32(1))
        {
            _t1 = vec2<i32>(i32(0), i32(1));
        }
        else
        {
            var _t2 : vec2<bool> = vec2<bool>((corner_t1 == i32(2)));
            _t1 = vec2<i32>(select(i32(0), i32(-1), _t2.x), select(i32(-1), i32(0), _t2.y));
        }
    }
    var _t3 : i32 = _t1.x;
    var _t4 : i32 = _t1.y;
    return vec3<i32>((size_t1 - i32(1)) * (i32((corner_t1 == i32(1)) || (corner_t1 == i32(2))) + size_t1 * i32(corner_t1 >= i32(2))), _t3 + size_t1 * _t4, size_t1 * _t3 - _t4);
}

fn burnish_index_0( axes_t1 : vec3<i32>,  along_t1 : i32,  across_t1 : i32) -> i32
{
    return axes_t1.x + along_t1 * axes_t1.y + across_t1 * axes_t1.z;
}

fn burnish_body_0( word_t1 : u32) -> u32
{
    return burnish_word_0(source_0.record_0 + u32(4) + word_t1);
}

fn point_bits_0( _point_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = _point_t1 * u32(16);
    var _t2 : u32 = _g3_0[(_t1)/4];
    var _t3 : u32 = _g3_0[(_t1 + u32(4))/4];
    var _t4 : u32 = _g3_0[(_t1 + u32(8))/4];
    var _t5 : u32 = _g3_0[(_t1 + u32(12))/4];
    return vec4<u32>(_t2, _t3, _t4, _t5);
}

fn point_at_0( _point_t1 : u32) -> vec4<f32>
{
    return (bitcast<vec4<f32>>((point_bits_0(_point_t1))));
}

fn burnish_point_0( index_t1 : u32) -> vec4<f32>
{
    return point_at_0(source_0.pose_2 + index_t1);
}

fn burnish_mad_0( s_t1 : f32,  a_t1 : vec3<f32>,  sum_t1 : vec3<f32>) -> vec3<f32>
{
    return vec3<f32>(s_t1) * a_t1 + sum_t1;
}

fn burnish_inner_point_0( vertex_t1 : vec3<f32>,  next_t1 : vec3<f32>,  opposite_t1 : vec3<f32>,  previous_t1 : vec3<f32>) -> vec3<f32>
{
    return burnish_mad_0(2.0f, next_t1 + previous_t1, burnish_mad_0(4.0f, vertex_t1, opposite_t1)) * vec3<f32>(0.1111111119389534f);
}

fn burnish_mid_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> vec3<f32>
{
    return (a_t1 + b_t1) * vec3<f32>(0.5f);
}

struct burnish_bezier_corner_0
{
     corner_2 : vec3<f32>,
     along_1 : vec3<f32>,
     across_1 : vec3<f32>,
     inner_0 : vec3<f32>,
};

fn burnish_bezier_corner_x24init_0( corner_t1 : vec3<f32>,  along_t1 : vec3<f32>,  across_t1 : vec3<f32>,  inner_t1 : vec3<f32>) -> burnish_bezier_corner_0
{
    var _t1 : burnish_bezier_corner_0;
    _t1.corner_2 = corner_t1;
    _t1.along_1 = along_t1;
    _t1.across_1 = across_t1;
    _t1.inner_0 = inner_t1;
    return _t1;
}

fn burnish_third_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> vec3<f32>
{
    return burnish_mad_0(2.0f, a_t1, b_t1) * vec3<f32>(0.3333333432674408f);
}

fn burnish_plain_corner_0( ring_t1 : array<vec3<f32>, i32(9)>,  along_sharp_t1 : bool,  across_sharp_t1 : bool) -> burnish_bezier_corner_0
{
    var inner_t1 : array<vec3<f32>, i32(4)>;
    var j_t1 : i32 = i32(0);
    for(;;)
    {
        if(j_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        var _t1 : i32 = i32(2) * j_t1;
        var _t2 : i32 = j_t1 + i32(1);
        inner_t1[j_t1] = burnish_inner_point_0(ring_t1[i32(0)], ring_t1[i32(1) + _t1], ring_t1[i32(2) + _t1], ring_t1[i32(1) + i32(2) * ((_t2 & (i32(3))))]);
        j_t1 = _t2;
    }
    var q_t1 : burnish_bezier_corner_0 = burnish_bezier_corner_x24init_0((inner_t1[i32(0)] + inner_t1[i32(2)] + (inner_t1[i32(1)] + inner_t1[i32(3)])) * vec3<f32>(0.25f), burnish_mid_0(inner_t1[i32(3)], inner_t1[i32(0)]), burnish_mid_0(inner_t1[i32(0)], inner_t1[i32(1)]), inner_t1[i32(0)]);
    if(along_sharp_t1)
    {
        var _t3 : vec3<f32> = burnish_third_0(ring_t1[i32(0)], ring_t1[i32(1)]);
        q_t1.along_1 = _t3;
        q_t1.corner_2 = burnish_mid_0(_t3, burnish_third_0(ring_t1[i32(0)], ring_t1[i32(5)]));
    }
    if(across_sharp_t1)
    {
        q_t1.across_1 = burnish_third_0(ring_t1[i32(0)], ring_t1[i32(3)]);
        var _t4 : vec3<f32>;
        if(along_sharp_t1)
        {
            _t4 = ring_t1[i32(0)];
        }
        else
        {
            _t4 = burnish_mid_0(q_t1.across_1, burnish_third_0(ring_t1[i32(0)], ring_t1[i32(7)]));
        }
        q_t1.corner_2 = _t4;
    }
    return q_t1;
}

fn burnish_b_spline_corner_0( body_t1 : u32,  corner_t1 : i32) -> burnish_bezier_corner_0
{
    var _t1 : vec3<i32> = burnish_axes_0(i32(4), corner_t1);
    var words_t1 : array<u32, i32(9)>;
    var ring_t1 : array<vec3<f32>, i32(9)>;
    var i_t1 : i32 = i32(0);
    for(;;)
    {
        if(i_t1 < i32(9))
        {
        }
        else
        {
            break;
        }
        var _t2 : u32 = burnish_body_0(body_t1 + u32(burnish_index_0(_t1, _g6_0[i_t1].x, _g6_0[i_t1].y)));
        words_t1[i_t1] = _t2;
        ring_t1[i_t1] = burnish_point_0((_t2 & (u32(536870911)))).xyz;
        i_t1 = i_t1 + i32(1);
    }
    return burnish_plain_corner_0(ring_t1, (((words_t1[i32(0)]) & (u32(2147483648)))) != u32(0), (((words_t1[i32(3)]) & (u32(2147483648)))) != u32(0));
}

fn corner_of_0( corner_t1 : i32) -> burnish_bezier_corner_0
{
    return burnish_b_spline_corner_0(u32(0), corner_t1);
}

struct Net_0
{
     rows_2 : array<mat4x3<f32>, i32(4)>,
};

fn Net_x24init_0( rows_t1 : array<mat4x3<f32>, i32(4)>) -> Net_0
{
    var _t1 : Net_0;
    _t1.rows_2 = rows_t1;
    return _t1;
}

fn gather_net_0( uvs_t1 : bool) -> Net_0
{
    if(uvs_t1)
    {
        var net_t1 : Net_0;
        var j_t1 : i32 = i32(0);
        for(;;)
        {
            if(j_t1 < i32(4))
            {
            }
            else
            {
                break;
            }
            var param_t1 : i32 = i32(4) * j_t1;
            net_t1.rows_2[j_t1] = mat4x3<f32>(uv_point_0(param_t1), uv_point_0(param_t1 + i32(1)), uv_point_0(param_t1 + i32(2)), uv_point_0(param_t1 + i32(3)));
            j_t1 = j_t1 + i32(1);
        }
        return net_t1;
    }
    var a_t1 : burnish_bezier_corner_0 = corner_of_0(i32(0));
    var b_t1 : burnish_bezier_corner_0 = corner_of_0(i32(1));
    var c_t1 : burnish_bezier_corner_0 = corner_of_0(i32(2));
    var d_t1 : burnish_bezier_corner_0 = corner_of_0(i32(3));
    var _t1 : array<mat4x3<f32>, i32(4)> = array<mat4x3<f32>, i32(4)>( mat4x3<f32>(a_t1.corner_2, a_t1.along_1, b_t1.across_1, b_t1.corner_2), mat4x3<f32>(a_t1.across_1, a_t1.inner_0, b_t1.inner_0, b_t1.along_1), mat4x3<f32>(d_t1.along_1, d_t1.inner_0, c_t1.inner_0, c_t1.across_1), mat4x3<f32>(d_t1.corner_2, d_t1.across_1, c_t1.along_1, c_t1.corner_2) );
    return Net_x24init_0(_t1);
}

fn load_piece_0( p_t1 : ptr<function, array<vec3<f32>, i32(16)>>,  uvs_t1 : bool)
{
    var _t1 : Net_0 = gather_net_0(uvs_t1);
    var i_t1 : i32 = i32(0);
    for(;;)
    {
        if(i_t1 < i32(16))
        {
        }
        else
        {
            break;
        }
        (*p_t1)[i_t1] = _t1.rows_2[i_t1 / i32(4)][i_t1 % i32(4)];
        i_t1 = i_t1 + i32(1);
    }
    return;
}

fn burnish_mix_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>,  st_t1 : vec2<f32>) -> vec3<f32>
{
    return a_t1 * vec3<f32>(st_t1.x) + b_t1 * vec3<f32>(st_t1.y);
}

fn burnish_last_two_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>,  c_t1 : vec3<f32>,  d_t1 : vec3<f32>,  st_t1 : vec2<f32>) -> mat2x3<f32>
{
    var bc_t1 : vec3<f32> = burnish_mix_0(b_t1, c_t1, st_t1);
    return mat2x3<f32>(burnish_mix_0(burnish_mix_0(a_t1, b_t1, st_t1), bc_t1, st_t1), burnish_mix_0(bc_t1, burnish_mix_0(c_t1, d_t1, st_t1), st_t1));
}

struct burnish_jet_0
{
     p_1 : vec3<f32>,
     du_0 : vec3<f32>,
     dv_0 : vec3<f32>,
};

fn burnish_jet_x24init_0( p_t1 : vec3<f32>,  du_t1 : vec3<f32>,  dv_t1 : vec3<f32>) -> burnish_jet_0
{
    var _t1 : burnish_jet_0;
    _t1.p_1 = p_t1;
    _t1.du_0 = du_t1;
    _t1.dv_0 = dv_t1;
    return _t1;
}

fn burnish_de_casteljau_0( p_t1 : array<vec3<f32>, i32(16)>,  u_t1 : vec2<f32>,  v_t1 : vec2<f32>,  rate_t1 : ptr<function, f32>) -> burnish_jet_0
{
    var row_t1 : array<vec3<f32>, i32(4)>;
    var slope_t1 : array<vec3<f32>, i32(4)>;
    var i_t1 : i32 = i32(0);
    for(;;)
    {
        if(i_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        var ends_t1 : mat2x3<f32> = burnish_last_two_0(p_t1[i_t1], p_t1[i_t1 + i32(4)], p_t1[i_t1 + i32(8)], p_t1[i_t1 + i32(12)], v_t1);
        row_t1[i_t1] = burnish_mix_0(ends_t1[i32(0)], ends_t1[i32(1)], v_t1);
        slope_t1[i_t1] = ends_t1[i32(1)] - ends_t1[i32(0)];
        i_t1 = i_t1 + i32(1);
    }
    var along_t1 : mat2x3<f32> = burnish_last_two_0(row_t1[i32(0)], row_t1[i32(1)], row_t1[i32(2)], row_t1[i32(3)], u_t1);
    var across_t1 : mat2x3<f32> = burnish_last_two_0(slope_t1[i32(0)], slope_t1[i32(1)], slope_t1[i32(2)], slope_t1[i32(3)], u_t1);
    var _t1 : f32 = (*rate_t1) * 3.0f;
    (*rate_t1) = _t1;
    var _t2 : vec3<f32> = vec3<f32>(_t1);
    return burnish_jet_x24init_0(burnish_mix_0(along_t1[i32(0)], along_t1[i32(1)], u_t1), (along_t1[i32(1)] - along_t1[i32(0)]) * _t2, burnish_mix_0(across_t1[i32(0)], across_t1[i32(1)], u_t1) * _t2);
}

fn jet_near_0( site_t1 : burnish_site_0,  shift_t1 : vec3<f32>,  watertight_t1 : bool,  uvs_t1 : bool) -> burnish_jet_0
{
    var _t1 : f32 = shift_t1.x;
    var _t2 : vec2<f32> = site_t1.u_0 + vec2<f32>(- _t1, _t1);
    var _t3 : f32 = shift_t1.y;
    var _t4 : vec2<f32> = site_t1.v_0 + vec2<f32>(- _t3, _t3);
    var param_t1 : array<vec3<f32>, i32(16)>;
    load_piece_0(&(param_t1), uvs_t1);
    var param_t2 : f32 = 1.0f;
    var _t5 : burnish_jet_0 = burnish_de_casteljau_0(param_t1, _t2, _t4, &(param_t2));
    return _t5;
}

fn burnish_largest_coordinate_0( a_t1 : vec3<f32>) -> f32
{
    return max(max(abs(a_t1.x), abs(a_t1.y)), max(abs(a_t1.z), 1.00000000317107685e-30f));
}

fn burnish_cross_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> vec3<f32>
{
    return a_t1.yzx * b_t1.zxy + (vec3<f32>(0) - a_t1.zxy) * b_t1.yzx;
}

fn burnish_dot_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> f32
{
    return a_t1.x * b_t1.x + (a_t1.y * b_t1.y + a_t1.z * b_t1.z);
}

fn burnish_square_0( a_t1 : vec3<f32>) -> f32
{
    return burnish_dot_0(a_t1, a_t1);
}

fn burnish_least_area_0( position_t1 : f32,  du_t1 : f32,  dv_t1 : f32) -> f32
{
    return 9.99999997475242708e-07f * du_t1 * dv_t1 + 3.9999999840167888e-12f * position_t1 * (du_t1 + dv_t1) + 1.00000000317107685e-30f;
}

fn burnish_normal_0( at_t1 : burnish_jet_0,  normal_t1 : ptr<function, vec3<f32>>) -> bool
{
    var _t1 : vec3<f32> = vec3<f32>((1.0f / max(burnish_largest_coordinate_0(at_t1.du_0), burnish_largest_coordinate_0(at_t1.dv_0))));
    var _t2 : vec3<f32> = at_t1.du_0 * _t1;
    var _t3 : vec3<f32> = at_t1.dv_0 * _t1;
    var product_t1 : vec3<f32> = burnish_cross_0(_t2, _t3);
    var area_t1 : f32 = burnish_square_0(product_t1);
    var uu_t1 : f32 = burnish_square_0(_t2);
    var vv_t1 : f32 = burnish_square_0(_t3);
    var _t4 : vec3<f32>;
    if(area_t1 > 1.00000000317107685e-30f)
    {
        _t4 = product_t1 * vec3<f32>(rsqrt_0(area_t1));
    }
    else
    {
        _t4 = vec3<f32>(0.0f, 0.0f, 1.0f);
    }
    (*normal_t1) = _t4;
    return area_t1 > (burnish_least_area_0(burnish_square_0(at_t1.p_1 * _t1), uu_t1, vv_t1));
}

fn burnish_normal_1( at_t1 : burnish_jet_0,  normal_t1 : ptr<function, vec3<f32>>) -> bool
{
    var _t1 : vec3<f32> = vec3<f32>((1.0f / max(burnish_largest_coordinate_0(at_t1.du_0), burnish_largest_coordinate_0(at_t1.dv_0))));
    var _t2 : vec3<f32> = at_t1.du_0 * _t1;
    var _t3 : vec3<f32> = at_t1.dv_0 * _t1;
    var product_t1 : vec3<f32> = burnish_cross_0(_t2, _t3);
    var area_t1 : f32 = burnish_square_0(product_t1);
    var uu_t1 : f32 = burnish_square_0(_t2);
    var vv_t1 : f32 = burnish_square_0(_t3);
    var _t4 : vec3<f32>;
    if(area_t1 > 1.00000000317107685e-30f)
    {
        _t4 = product_t1 * vec3<f32>(rsqrt_0(area_t1));
    }
    else
    {
        _t4 = vec3<f32>(0.0f, 0.0f, 1.0f);
    }
    (*normal_t1) = _t4;
    return area_t1 > (burnish_least_area_0(burnish_square_0(at_t1.p_1 * _t1), uu_t1, vv_t1));
}

fn burnish_first_inward_0( tiled_t1 : bool) -> f32
{
    return select(0.0078125f, 0.03125f, tiled_t1);
}

fn shared_position_0( site_t1 : burnish_site_0,  own_t1 : vec3<f32>) -> vec3<f32>
{
    return own_t1;
}

struct burnish_vertex_0
{
     position_1 : vec3<f32>,
     normal_2 : vec3<f32>,
     du_3 : vec3<f32>,
     dv_3 : vec3<f32>,
     uv_0 : vec2<f32>,
     uv_derivatives_0 : mat2x2<f32>,
     site_2 : burnish_site_0,
};

fn evaluate_0( site_t1 : burnish_site_0,  watertight_t1 : bool,  uvs_t1 : bool) -> burnish_vertex_0
{
    var vertex_t1 : burnish_vertex_0;
    vertex_t1.site_2 = site_t1;
    var param_t1 : vec3<f32>;
    var inward_t1 : f32 = 0.0f;
    for(;;)
    {
        if(inward_t1 < 1.0f)
        {
            var jet_t1 : burnish_jet_0 = jet_near_0(site_t1, (vec3<f32>(0.5f, 0.5f, 0.0f) - site_t1.at_2) * vec3<f32>(inward_t1), watertight_t1, false);
            var _t1 : vec3<f32>;
            if(inward_t1 == 0.0f)
            {
                _t1 = jet_t1.p_1;
            }
            else
            {
                _t1 = vertex_t1.position_1;
            }
            vertex_t1.position_1 = _t1;
            vertex_t1.du_3 = jet_t1.du_0;
            vertex_t1.dv_3 = jet_t1.dv_0;
            var _t2 : bool = burnish_normal_0(jet_t1, &(param_t1));
            vertex_t1.normal_2 = param_t1;
            var _t3 : f32;
            if(_t2)
            {
                _t3 = 1.0f;
            }
            else
            {
                _t3 = max(16.0f * inward_t1, burnish_first_inward_0(false));
            }
            inward_t1 = _t3;
        }
        if(!(inward_t1 < 1.0f))
        {
            break;
        }
    }
    var _t4 : bool;
    if(watertight_t1)
    {
        _t4 = (site_t1.side_5) >= i32(0);
    }
    else
    {
        _t4 = watertight_t1;
    }
    if(_t4)
    {
        vertex_t1.position_1 = shared_position_0(site_t1, vertex_t1.position_1);
    }
    var uv_t1 : burnish_jet_0;
    if(uvs_t1)
    {
        uv_t1 = jet_near_0(site_t1, vec3<f32>(0.0f), false, true);
    }
    else
    {
        uv_t1 = burnish_jet_x24init_0(vec3<f32>(0.0f), vec3<f32>(1.0f, 0.0f, 0.0f), vec3<f32>(0.0f, 1.0f, 0.0f));
    }
    vertex_t1.uv_0 = uv_t1.p_1.xy;
    vertex_t1.uv_derivatives_0 = mat2x2<f32>(uv_t1.du_0.xy, uv_t1.dv_0.xy);
    return vertex_t1;
}

struct Item_0
{
     at_7 : u32,
     entry_3 : u32,
     number_2 : u32,
};

fn Item_x24init_0( at_t1 : u32,  entry_t1 : u32,  number_t1 : u32) -> Item_0
{
    var _t1 : Item_0;
    _t1.at_7 = at_t1;
    _t1.entry_3 = entry_t1;
    _t1.number_2 = number_t1;
    return _t1;
}

fn item_of_0( l_t1 : Listed_0) -> Item_0
{
    return Item_x24init_0(l_t1.at_0, l_t1.entry_0, table_word_0(l_t1.entry_0 + u32(1)));
}

fn table_float_0( word_t1 : u32) -> f32
{
    return (bitcast<f32>((table_word_0(word_t1))));
}

struct Map_0
{
     first_1 : u32,
     size_1 : vec2<f32>,
     clamped_0 : bool,
     scale_0 : f32,
};

fn Map_x24init_0( first_t1 : u32,  size_t1 : vec2<f32>,  clamped_t1 : bool,  scale_t1 : f32) -> Map_0
{
    var _t1 : Map_0;
    _t1.first_1 = first_t1;
    _t1.size_1 = size_t1;
    _t1.clamped_0 = clamped_t1;
    _t1.scale_0 = scale_t1;
    return _t1;
}

fn map_of_0( mesh_t1 : u32) -> Map_0
{
    var words_t1 : vec4<u32> = table_quad_0(mesh_t1 + u32(8));
    return Map_x24init_0(words_t1.x, vec2<f32>(f32(words_t1.y), f32(words_t1.z)), (words_t1.w) != u32(0), table_float_0(mesh_t1 + u32(12)));
}

fn table_pair_0( word_t1 : u32) -> vec2<f32>
{
    return vec2<f32>(table_float_0(word_t1), table_float_0(word_t1 + u32(1)));
}

fn texel_at_0( map_t1 : Map_0,  texel_t1 : vec2<f32>) -> f32
{
    var _t1 : vec2<f32>;
    if(map_t1.clamped_0)
    {
        _t1 = texel_t1;
    }
    else
    {
        _t1 = texel_t1 - map_t1.size_1 * floor((texel_t1 + vec2<f32>(0.5f)) / map_t1.size_1);
    }
    const _t2 : vec2<i32> = vec2<i32>(i32(0), i32(0));
    var _t3 : vec2<u32> = vec2<u32>(clamp(vec2<i32>(_t1), _t2, max(vec2<i32>(map_t1.size_1) - vec2<i32>(i32(1), i32(1)), _t2)));
    return table_float_0(map_t1.first_1 + _t3.y * u32(map_t1.size_1.x) + _t3.x);
}

fn height_at_0( map_t1 : Map_0,  uv_t1 : vec2<f32>,  shift_t1 : vec2<f32>) -> f32
{
    var _t1 : vec2<f32> = uv_t1 * map_t1.size_1 - vec2<f32>(0.5f) + shift_t1;
    var low_t1 : vec2<f32> = floor(_t1);
    var _t2 : vec2<f32> = _t1 - low_t1;
    var left_t1 : vec2<f32> = vec2<f32>(texel_at_0(map_t1, low_t1), texel_at_0(map_t1, low_t1 + vec2<f32>(0.0f, 1.0f)));
    var _t3 : vec2<f32> = left_t1 + (vec2<f32>(texel_at_0(map_t1, low_t1 + vec2<f32>(1.0f, 0.0f)), texel_at_0(map_t1, low_t1 + vec2<f32>(1.0f))) - left_t1) * vec2<f32>(_t2.x);
    var _t4 : f32 = _t3.x;
    return _t4 + _t2.y * (_t3.y - _t4);
}

fn slope_at_0( map_t1 : Map_0,  uv_t1 : vec2<f32>,  reach_t1 : f32) -> vec2<f32>
{
    var _t1 : vec2<f32> = vec2<f32>(0.0f);
    var k_t1 : i32 = i32(0);
    var slope_t1 : vec2<f32> = _t1;
    for(;;)
    {
        if(k_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        var _t2 : vec2<bool> = vec2<bool>((k_t1 < i32(2)));
        var way_t1 : vec2<f32> = vec2<f32>(select(0.0f, 1.0f, _t2.x), select(1.0f, 0.0f, _t2.y)) * vec2<f32>(f32(i32(1) - i32(2) * ((k_t1 & (i32(1))))));
        var slope_t2 : vec2<f32> = slope_t1 + way_t1 * vec2<f32>(height_at_0(map_t1, uv_t1, way_t1 * vec2<f32>(reach_t1)));
        k_t1 = k_t1 + i32(1);
        slope_t1 = slope_t2;
    }
    return slope_t1 * map_t1.size_1 / vec2<f32>((2.0f * reach_t1));
}

fn burnish_tilt_0( vertex_t1 : ptr<function, burnish_vertex_0>,  slope_t1 : ptr<function, vec2<f32>>)
{
    var _t1 : vec2<f32> = ((((*slope_t1)) * ((*vertex_t1).uv_derivatives_0)));
    (*slope_t1) = _t1;
    var _t2 : vec3<f32> = (*vertex_t1).du_3 + (*vertex_t1).normal_2 * vec3<f32>(_t1.x);
    (*vertex_t1).du_3 = _t2;
    var _t3 : vec3<f32> = (*vertex_t1).dv_3 + (*vertex_t1).normal_2 * vec3<f32>((*slope_t1).y);
    (*vertex_t1).dv_3 = _t3;
    var param_t1 : vec3<f32>;
    var _t4 : bool = burnish_normal_1(burnish_jet_x24init_0(vec3<f32>(0.0f), _t2, _t3), &(param_t1));
    var normal_t1 : vec3<f32> = param_t1;
    if(_t4)
    {
        (*vertex_t1).normal_2 = normal_t1;
    }
    return;
}

fn follow_heights_0( v_t1 : ptr<function, burnish_vertex_0>,  mesh_t1 : u32,  item_t1 : Item_0,  g_t1 : burnish_grid_0) -> f32
{
    var map_t1 : Map_0 = map_of_0(mesh_t1);
    var texels_t1 : vec2<f32> = table_pair_0(table_word_0(mesh_t1 + u32(7)) + item_t1.number_2 * u32(15)) / vec2<f32>(f32(i32(4) * g_t1.columns_0), f32(i32(4) * g_t1.rows_0));
    var _t1 : f32;
    if((Frame_0.frame_level_0) > u32(0))
    {
        _t1 = 1.0f;
    }
    else
    {
        _t1 = max(min(texels_t1.x, texels_t1.y), 1.0f);
    }
    var param_t1 : burnish_vertex_0 = (*v_t1);
    var param_t2 : vec2<f32> = slope_at_0(map_t1, (*v_t1).uv_0, _t1) * vec2<f32>(map_t1.scale_0);
    burnish_tilt_0(&(param_t1), &(param_t2));
    (*v_t1) = param_t1;
    return map_t1.scale_0 * height_at_0(map_t1, (*v_t1).uv_0, vec2<f32>(0.0f));
}

fn put_work_quad_0( word_t1 : u32,  quad_t1 : vec4<u32>)
{
    _g1_0[(word_t1 * u32(4))/4] = quad_t1.x;
    _g1_0[((word_t1 + u32(1)) * u32(4))/4] = quad_t1.y;
    _g1_0[((word_t1 + u32(2)) * u32(4))/4] = quad_t1.z;
    _g1_0[((word_t1 + u32(3)) * u32(4))/4] = quad_t1.w;
    return;
}

fn instance_quad_0( quad_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = quad_t1 * u32(16);
    var _t2 : u32 = _g4_0[(_t1)/4];
    var _t3 : u32 = _g4_0[(_t1 + u32(4))/4];
    var _t4 : u32 = _g4_0[(_t1 + u32(8))/4];
    var _t5 : u32 = _g4_0[(_t1 + u32(12))/4];
    return vec4<u32>(_t2, _t3, _t4, _t5);
}

fn world_from_object_0( instance_t1 : u32,  which_t1 : u32) -> mat4x3<f32>
{
    var first_t1 : u32 = instance_t1 * u32(7) + which_t1;
    return transpose(mat3x4<f32>((bitcast<vec4<f32>>((instance_quad_0(first_t1)))), (bitcast<vec4<f32>>((instance_quad_0(first_t1 + u32(1))))), (bitcast<vec4<f32>>((instance_quad_0(first_t1 + u32(2)))))));
}

var<private> next_word_0 : u32;

fn raised_0( position_t1 : vec3<f32>,  normal_t1 : vec3<f32>,  height_t1 : f32) -> vec3<f32>
{
    var _t1 : vec3<f32>;
    if(has_0(u32(512)))
    {
        _t1 = burnish_mad_0(height_t1, normal_t1, position_t1);
    }
    else
    {
        _t1 = position_t1;
    }
    return _t1;
}

fn burnish_transform_0( m_t1 : mat4x4<f32>,  p_t1 : vec3<f32>) -> vec4<f32>
{
    return m_t1[i32(0)] * vec4<f32>(p_t1.x) + m_t1[i32(1)] * vec4<f32>(p_t1.y) + (m_t1[i32(2)] * vec4<f32>(p_t1.z) + m_t1[i32(3)]);
}

fn burnish_without_minus_zero_0( p_t1 : vec3<f32>) -> vec3<f32>
{
    var _t1 : f32 = p_t1.x;
    var _t2 : vec3<f32> = vec3<f32>(0.0f);
    var _t3 : f32 = _t2.x;
    var _t4 : f32 = p_t1.y;
    var _t5 : f32 = _t2.y;
    var _t6 : f32 = p_t1.z;
    var _t7 : f32 = _t2.z;
    return vec3<f32>(select(_t1, _t3, _t1 == _t3), select(_t4, _t5, _t4 == _t5), select(_t6, _t7, _t6 == _t7));
}

fn to_world_0( world_t1 : mat4x3<f32>,  position_t1 : vec3<f32>) -> vec3<f32>
{
    return burnish_without_minus_zero_0(burnish_transform_0(mat4x4<f32>(vec4<f32>(world_t1[i32(0)].x, world_t1[i32(0)].y, world_t1[i32(0)].z, 0.0f), vec4<f32>(world_t1[i32(1)].x, world_t1[i32(1)].y, world_t1[i32(1)].z, 0.0f), vec4<f32>(world_t1[i32(2)].x, world_t1[i32(2)].y, world_t1[i32(2)].z, 0.0f), vec4<f32>(world_t1[i32(3)].x, world_t1[i32(3)].y, world_t1[i32(3)].z, 1.0f)), position_t1).xyz);
}

fn put_0( word_t1 : u32)
{
    var _t1 : u32 = next_word_0;
    next_word_0 = next_word_0 + u32(1);
    _g5_0[(_t1 * u32(4))/4] = word_t1;
    return;
}

fn put_1( a_t1 : vec2<f32>)
{
    put_0((bitcast<u32>((a_t1.x))));
    put_0((bitcast<u32>((a_t1.y))));
    return;
}

fn put_2( a_t1 : vec3<f32>)
{
    put_1(a_t1.xy);
    put_0((bitcast<u32>((a_t1.z))));
    return;
}

fn normal_axes_0( world_t1 : mat4x3<f32>,  mirrored_t1 : bool) -> mat3x3<f32>
{
    var _t1 : mat3x3<f32> = mat3x3<f32>(world_t1[i32(0)], world_t1[i32(1)], world_t1[i32(2)]);
    var _t2 : mat3x3<f32> = mat3x3<f32>(1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])));
    var axes_t1 : mat3x3<f32> = mat3x3<f32>(_t1[0] * _t2[0], _t1[1] * _t2[1], _t1[2] * _t2[2]);
    var _t3 : mat3x3<f32> = mat3x3<f32>(cross(axes_t1[i32(1)], axes_t1[i32(2)]), cross(axes_t1[i32(2)], axes_t1[i32(0)]), cross(axes_t1[i32(0)], axes_t1[i32(1)]));
    var _t4 : mat3x3<f32> = mat3x3<f32>(f32(select(i32(1), i32(-1), mirrored_t1)), f32(select(i32(1), i32(-1), mirrored_t1)), f32(select(i32(1), i32(-1), mirrored_t1)), f32(select(i32(1), i32(-1), mirrored_t1)), f32(select(i32(1), i32(-1), mirrored_t1)), f32(select(i32(1), i32(-1), mirrored_t1)), f32(select(i32(1), i32(-1), mirrored_t1)), f32(select(i32(1), i32(-1), mirrored_t1)), f32(select(i32(1), i32(-1), mirrored_t1)));
    return mat3x3<f32>(_t3[0] * _t4[0], _t3[1] * _t4[1], _t3[2] * _t4[2]);
}

fn world_normal_0( v_t1 : burnish_vertex_0,  cofactors_t1 : mat3x3<f32>) -> vec3<f32>
{
    var normal_t1 : vec3<f32> = (((cofactors_t1) * (v_t1.normal_2)));
    return normal_t1 * vec3<f32>(rsqrt_0(dot(normal_t1, normal_t1) + 1.00000003593912982e-36f));
}

fn put_packed_0( a_t1 : vec4<f32>)
{
    var _t1 : vec4<f32> = vec4<f32>(0.5f);
    var _t2 : vec4<u32> = vec4<u32>(clamp(a_t1 * vec4<f32>(0.5f) + _t1, vec4<f32>(0.0f), vec4<f32>(1.0f)) * vec4<f32>(1023.0f, 1023.0f, 1023.0f, 3.0f) + _t1);
    put_0(((((((_t2.x) | ((((_t2.y) << (u32(10))))))) | ((((_t2.z) << (u32(20))))))) | ((((_t2.w) << (u32(30)))))));
    return;
}

fn burnish_tangent_from_0( normal_t1 : vec3<f32>,  du_t1 : vec3<f32>,  dv_t1 : vec3<f32>,  uv_du_t1 : vec3<f32>,  uv_dv_t1 : vec3<f32>) -> vec4<f32>
{
    var hand_t1 : f32 = f32(select(i32(1), i32(-1), (burnish_cross_0(uv_du_t1, uv_dv_t1).z) < 0.0f));
    var t_t1 : vec3<f32> = burnish_mad_0(hand_t1 * uv_dv_t1.y, du_t1, dv_t1 * vec3<f32>((- hand_t1 * uv_du_t1.y)));
    var _t1 : vec3<f32> = t_t1 * vec3<f32>((1.0f / burnish_largest_coordinate_0(t_t1)));
    var t_t2 : vec3<f32> = burnish_mad_0(- burnish_dot_0(normal_t1, _t1), normal_t1, _t1);
    var t_t3 : vec3<f32>;
    if((burnish_dot_0(t_t2, t_t2)) < 9.99999993922529029e-09f)
    {
        var _t2 : vec3<bool> = vec3<bool>(((abs(normal_t1.x)) < 0.69999998807907104f));
        t_t3 = burnish_cross_0(normal_t1, vec3<f32>(select(0.0f, 1.0f, _t2.x), select(1.0f, 0.0f, _t2.y), select(0.0f, 0.0f, _t2.z)));
    }
    else
    {
        t_t3 = t_t2;
    }
    var _t3 : vec3<f32> = t_t3 * vec3<f32>((1.0f / sqrt(burnish_dot_0(t_t3, t_t3))));
    return vec4<f32>(_t3.x, _t3.y, _t3.z, hand_t1);
}

fn burnish_tangent_0( vertex_t1 : burnish_vertex_0) -> vec4<f32>
{
    return burnish_tangent_from_0(vertex_t1.normal_2, vertex_t1.du_3, vertex_t1.dv_3, vec3<f32>(vertex_t1.uv_derivatives_0[i32(0)], 0.0f), vec3<f32>(vertex_t1.uv_derivatives_0[i32(1)], 0.0f));
}

fn burnish_direction_0( a_t1 : vec3<f32>) -> vec3<f32>
{
    var _t1 : vec3<f32> = a_t1 * vec3<f32>((1.0f / burnish_largest_coordinate_0(a_t1)));
    return _t1 * vec3<f32>((1.0f / sqrt(burnish_dot_0(_t1, _t1) + 1.00000000317107685e-30f)));
}

fn world_tangent_0( v_t1 : burnish_vertex_0,  world_t1 : mat4x3<f32>,  mirrored_t1 : bool) -> vec4<f32>
{
    var own_t1 : vec4<f32> = burnish_tangent_0(v_t1);
    var param_t1 : vec3<f32> = (((mat3x3<f32>(world_t1[i32(0)], world_t1[i32(1)], world_t1[i32(2)])) * (own_t1.xyz)));
    var _t1 : f32;
    if(mirrored_t1)
    {
        _t1 = - own_t1.w;
    }
    else
    {
        _t1 = own_t1.w;
    }
    return vec4<f32>(burnish_direction_0(param_t1), _t1);
}

fn put_3( a_t1 : vec4<f32>)
{
    put_1(a_t1.xy);
    put_1(a_t1.zw);
    return;
}

fn spvPackHalf2x16_0( value_t1 : vec2<f32>) -> u32
{
    var Packed_t1 : vec2<u32> = f32tof16_0(value_t1);
    return ((Packed_t1.x) | ((((Packed_t1.y) << (u32(16))))));
}

fn corners_of_face_0( entry_t1 : u32) -> vec2<u32>
{
    return table_quad_0(entry_t1 + u32(28) + u32(8)).xy;
}

fn place_in_face_0( entry_t1 : u32,  at_t1 : vec2<f32>) -> vec2<f32>
{
    var param_t1 : u32 = entry_t1 + u32(28);
    var origin_along_t1 : vec4<f32> = (bitcast<vec4<f32>>((table_quad_0(param_t1))));
    var across_twist_t1 : vec4<f32> = (bitcast<vec4<f32>>((table_quad_0(param_t1 + u32(4)))));
    var _t1 : vec2<f32> = vec2<f32>(at_t1.x);
    return origin_along_t1.xy + origin_along_t1.zw * _t1 + (across_twist_t1.xy + across_twist_t1.zw * _t1) * vec2<f32>(at_t1.y);
}

fn patch_facts_0( entry_t1 : u32,  g_t1 : burnish_grid_0) -> vec4<u32>
{
    return vec4<u32>(table_word_0(entry_t1 + u32(38)), table_word_0(entry_t1 + u32(39)), u32(8), u32(max(g_t1.columns_0, g_t1.rows_0)));
}

fn varying_at_0( mesh_t1 : u32,  item_t1 : Item_0,  number_t1 : i32,  site_t1 : burnish_site_0) -> vec4<f32>
{
    var _all_t1 : u32 = table_word_0(mesh_t1 + u32(6));
    var count_t1 : u32 = u32(i32(countOneBits(Dispatch_0._g0_FEATURES_0 / u32(4096))));
    var _t1 : bool = _all_t1 == u32(0);
    var _t2 : u32;
    if(_t1)
    {
        _t2 = u32(0);
    }
    else
    {
        _t2 = _all_t1 + (item_t1.number_2 * count_t1 + u32(number_t1)) * u32(4) * u32(4);
    }
    var _t3 : vec4<f32> = site_t1.u_0.xyyx * site_t1.v_0.xxyy;
    var _t4 : vec4<f32> = vec4<f32>(0.0f);
    var corner_t1 : i32 = i32(0);
    var sum_t1 : vec4<f32> = _t4;
    for(;;)
    {
        if(corner_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        var sum_t2 : vec4<f32> = sum_t1 + (bitcast<vec4<f32>>((table_quad_0(_t2 + u32(corner_t1 * i32(4)))))) * vec4<f32>(_t3[corner_t1]);
        corner_t1 = corner_t1 + i32(1);
        sum_t1 = sum_t2;
    }
    var _t5 : vec4<bool> = vec4<bool>(_t1);
    return vec4<f32>(select(sum_t1.x, _t4.x, _t5.x), select(sum_t1.y, _t4.y, _t5.y), select(sum_t1.z, _t4.z, _t5.z), select(sum_t1.w, _t4.w, _t5.w));
}

fn put_attributes_0( listed_t1 : Listed_0,  l_t1 : Layout_0,  v_t1 : burnish_vertex_0,  world_t1 : mat4x3<f32>)
{
    var mirrored_t1 : bool = is_0(l_t1, u32(4194304));
    var normal_t1 : vec3<f32> = world_normal_0(v_t1, normal_axes_0(world_t1, mirrored_t1));
    var _t1 : bool = has_0(u32(1));
    var _t2 : bool;
    if(_t1)
    {
        _t2 = has_0(u32(256));
    }
    else
    {
        _t2 = _t1;
    }
    if(_t2)
    {
        put_packed_0(vec4<f32>(normal_t1, 1.0f));
    }
    else
    {
        if(_t1)
        {
            put_2(normal_t1);
        }
    }
    var _t3 : bool = has_0(u32(2));
    var _t4 : bool;
    if(_t3)
    {
        _t4 = has_0(u32(256));
    }
    else
    {
        _t4 = _t3;
    }
    if(_t4)
    {
        put_packed_0(world_tangent_0(v_t1, world_t1, mirrored_t1));
    }
    else
    {
        if(_t3)
        {
            put_3(world_tangent_0(v_t1, world_t1, mirrored_t1));
        }
    }
    var _t5 : bool = has_0(u32(4));
    var _t6 : bool;
    if(_t5)
    {
        _t6 = has_0(u32(256));
    }
    else
    {
        _t6 = _t5;
    }
    if(_t6)
    {
        put_0(spvPackHalf2x16_0(v_t1.uv_0));
    }
    else
    {
        if(_t5)
        {
            put_1(v_t1.uv_0);
        }
    }
    if(has_0(u32(16)))
    {
        put_0(listed_t1.instance_0);
    }
    if(has_0(u32(32)))
    {
        var corners_t1 : vec2<u32> = corners_of_face_0(listed_t1.entry_0);
        put_1(place_in_face_0(listed_t1.entry_0, v_t1.site_2.at_2.xy));
        put_0(corners_t1.x);
        put_0(corners_t1.y);
    }
    if(has_0(u32(64)))
    {
        var facts_t1 : vec4<u32> = patch_facts_0(listed_t1.entry_0, l_t1.grid_0);
        put_1(v_t1.site_2.at_2.xy);
        put_0(facts_t1.x);
        put_0(facts_t1.y);
        put_0(facts_t1.z);
        put_0(facts_t1.w);
    }
    var number_t1 : i32 = i32(0);
    for(;;)
    {
        if(number_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        if(has_0(u32((i32(4096) << (u32(number_t1))))))
        {
            put_3(varying_at_0(listed_t1.mesh_0, item_of_0(listed_t1), number_t1, v_t1.site_2));
        }
        number_t1 = number_t1 + i32(1);
    }
    return;
}

fn put_pose_0( listed_t1 : Listed_0,  l_t1 : Layout_0,  site_t1 : burnish_site_0,  vertex_t1 : u32,  first_word_t1 : u32,  previous_t1 : bool,  height_t1 : ptr<function, f32>)
{
    var _t1 : bool = !previous_t1;
    var _t2 : bool = (needs_layer_0(i32(1))) && _t1;
    var _t3 : bool;
    if(_t2)
    {
        _t3 = (((table_word_0(listed_t1.entry_0 + u32(4))) & (u32(1048576)))) != u32(0);
    }
    else
    {
        _t3 = _t2;
    }
    var v_t1 : burnish_vertex_0 = evaluate_0(site_t1, false, _t3);
    var _t4 : bool = (has_0(u32(512))) && _t1;
    var _t5 : bool;
    if(_t4)
    {
        _t5 = is_0(l_t1, u32(262144));
    }
    else
    {
        _t5 = _t4;
    }
    var v_t2 : burnish_vertex_0;
    if(_t5)
    {
        var param_t1 : burnish_vertex_0 = v_t1;
        var _t6 : f32 = follow_heights_0(&(param_t1), listed_t1.mesh_0, item_of_0(listed_t1), l_t1.grid_0);
        (*height_t1) = _t6;
        put_work_quad_0(Frame_0.frame_mitres_0 + vertex_t1 * u32(4), (bitcast<vec4<u32>>((vec4<f32>(v_t1.normal_2, _t6)))));
        v_t2 = param_t1;
    }
    else
    {
        v_t2 = v_t1;
    }
    var world_t1 : mat4x3<f32> = world_from_object_0(listed_t1.instance_0, u32(select(i32(0), i32(4), previous_t1)));
    next_word_0 = first_word_t1 + u32(select(i32(0), i32(3), previous_t1));
    put_2(to_world_0(world_t1, raised_0(v_t2.position_1, v_t1.normal_2, (*height_t1))));
    next_word_0 = next_word_0 + u32(select(i32(0), i32(3), has_0(u32(8))));
    var _t7 : bool;
    if(_t1)
    {
        _t7 = !has_0(u32(1024));
    }
    else
    {
        _t7 = _t1;
    }
    if(_t7)
    {
        put_attributes_0(listed_t1, l_t1, v_t2, world_t1);
    }
    return;
}

fn comp_main_0()
{
    var extent_t1 : Extent_0 = extent_of_0(Dispatch_0._g0_arguments_0.x, Dispatch_0._g0_arguments_0.y, u32(1));
    var _t1 : u32 = min(extent_t1.start_0._vertices_0 + ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0), extent_t1.end_0._vertices_0 - u32(1));
    var first_word_t1 : u32 = _t1 * Frame_0.frame_vertex_words_0;
    var listed_t1 : Listed_0 = listed_at_0(listed_with_0(u32(0), _t1, extent_t1.end_0._vertices_0, extent_t1.end_0.items_0));
    var l_t1 : Layout_0 = unpack_layout_0(work_quad_0(listed_t1.at_0));
    var site_t1 : burnish_site_0 = site_of_0(l_t1, table_quad_0(listed_t1.entry_0 + u32(8)), knot_of_0(l_t1, i32(_t1 - l_t1.first_vertex_0)));
    var sources_t1 : Sources_0 = sources_of_0(listed_t1);
    if(_t1 != (extent_t1.start_0._vertices_0 + ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0)))
    {
        return;
    }
    source_0 = sources_t1.now_0;
    if(!has_0(u32(8)))
    {
        var param_t1 : f32 = 0.0f;
        put_pose_0(listed_t1, l_t1, site_t1, _t1, first_word_t1, false, &(param_t1));
    }
    else
    {
        var height_t1 : f32 = 0.0f;
        var turn_t1 : i32 = i32(0);
        for(;;)
        {
            if(turn_t1 < i32(2))
            {
            }
            else
            {
                break;
            }
            var param_t2 : bool = turn_t1 > i32(0);
            var param_t3 : f32 = height_t1;
            put_pose_0(listed_t1, l_t1, site_t1, _t1, first_word_t1, param_t2, &(param_t3));
            var _t2 : f32 = param_t3;
            var _t3 : i32 = turn_t1 + i32(1);
            source_0 = sources_t1.previous_0;
            height_t1 = _t2;
            turn_t1 = _t3;
        }
    }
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

