struct _MatrixStorage_float4x4std140_0
{
    @align(16) data_0 : array<vec4<f32>, i32(4)>,
};

struct View_std140_0
{
    @align(16) clip_from_world_0 : _MatrixStorage_float4x4std140_0,
    @align(16) viewport_0 : vec2<f32>,
    @align(8) depth_clamped_0 : u32,
    @align(4) unused_0 : u32,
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
    @align(16) frame_max_vertices_0 : u32,
    @align(4) frame_max_triangles_0 : u32,
    @align(8) frame_moving_0 : u32,
    @align(4) frame_moved_from_0 : u32,
    @align(16) frame_unculled_0 : u32,
    @align(4) frame_vertex_words_0 : u32,
    @align(8) frame_part_count_0 : u32,
    @align(4) frame_shape_count_0 : u32,
    @align(16) frame_blocks_0 : u32,
    @align(4) frame_chunk_slots_0 : u32,
    @align(8) frame_slots_0 : u32,
    @align(4) frame_ranges_0 : u32,
    @align(16) frame_items_0 : u32,
    @align(4) frame_firsts_0 : u32,
    @align(8) frame_sums_0 : u32,
    @align(4) frame_mitres_0 : u32,
    @align(16) frame_views_0 : _Array_std140_View8_0,
};

@binding(0) @group(0) var<uniform> Frame_0 : SLANG_ParameterGroup_Frame_std140_0;
@binding(1) @group(0) var<storage, read> _g0_0 : array<u32>;

@binding(5) @group(0) var<storage, read_write> _g1_0 : array<u32>;

@binding(7) @group(0) var<storage, read_write> _g2_0 : array<u32>;

var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

fn range_start_0( range_t1 : u32) -> u32
{
    var _t1 : u32 = _g0_0[(u32(i32((Frame_0.frame_ranges_0 + range_t1) * u32(4))))/4];
    return _t1;
}

struct Item_0
{
     at_0 : u32,
     entry_0 : u32,
     number_0 : u32,
};

fn Item_x24init_0( at_t1 : u32,  entry_t1 : u32,  number_t1 : u32) -> Item_0
{
    var _t1 : Item_0;
    _t1.at_0 = at_t1;
    _t1.entry_0 = entry_t1;
    _t1.number_0 = number_t1;
    return _t1;
}

fn item_numbered_0( index_t1 : u32) -> Item_0
{
    var at_t1 : u32 = Frame_0.frame_items_0 + index_t1 * u32(12);
    var _t1 : u32 = _g1_0[(u32(i32(at_t1 * u32(4))))/4];
    var _t2 : u32 = _g0_0[(u32(i32((_t1 + u32(1)) * u32(4))))/4];
    return Item_x24init_0(at_t1, _t1, _t2);
}

fn item_with_0( index_t1 : ptr<function, u32>,  low_t1 : ptr<function, u32>,  end_t1 : u32) -> Item_0
{
    var count_t1 : u32 = end_t1 - (*low_t1);
    for(;;)
    {
        if(count_t1 > u32(1))
        {
        }
        else
        {
            break;
        }
        var _t1 : u32 = (count_t1 >> (u32(1)));
        var _t2 : u32 = _g1_0[(u32(i32((Frame_0.frame_firsts_0 + (*low_t1) + _t1) * u32(4))))/4];
        var _t3 : u32;
        if(_t2 <= (*index_t1))
        {
            _t3 = _t1;
        }
        else
        {
            _t3 = u32(0);
        }
        (*low_t1) = (*low_t1) + _t3;
        count_t1 = count_t1 - _t1;
    }
    var _t4 : u32 = _g1_0[(u32(i32((Frame_0.frame_firsts_0 + (*low_t1)) * u32(4))))/4];
    (*index_t1) = (*index_t1) - _t4;
    var _t5 : u32 = _g0_0[(u32(i32((Frame_0.frame_slots_0 + (*low_t1)) * u32(4))))/4];
    return item_numbered_0(_t5);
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
     owns_0 : u32,
     kept_0 : bool,
};

fn Layout_x24init_0( grid_t1 : burnish_grid_0,  owns_t1 : u32,  kept_t1 : bool) -> Layout_0
{
    var _t1 : Layout_0;
    _t1.grid_0 = grid_t1;
    _t1.owns_0 = owns_t1;
    _t1.kept_0 = kept_t1;
    return _t1;
}

fn layout_of_0( item_t1 : Item_0) -> Layout_0
{
    var _t1 : u32 = item_t1.at_0 + u32(9);
    var _t2 : u32 = _g1_0[(u32(i32(_t1 * u32(4))))/4];
    const _t3 : vec3<u32> = vec3<u32>(vec3<i32>(i32(0), i32(9), i32(18)));
    var s_t1 : vec3<i32> = (vec3<i32>(i32(_t2)) >> (_t3));
    var _t4 : u32 = _g1_0[(u32(i32((_t1 + u32(1)) * u32(4))))/4];
    var t_t1 : vec3<i32> = (vec3<i32>(i32(_t4)) >> (_t3));
    var _t5 : i32 = s_t1.z;
    var _t6 : i32 = t_t1.z;
    return Layout_x24init_0(burnish_grid_x24init_0(((s_t1.x) & (i32(511))), ((t_t1.x) & (i32(511))), ((s_t1.y) & (i32(511))), ((t_t1.y) & (i32(511))), (_t5 & (i32(511))), (_t6 & (i32(511)))), u32((((_t5 >> (u32(9)))) | (((((_t6 >> (u32(9)))) << (u32(4))))))), true);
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

struct burnish_knots_0
{
     a_0 : burnish_knot_0,
     b_0 : burnish_knot_0,
     c_0 : burnish_knot_0,
};

fn burnish_knots_x24init_0( a_t1 : burnish_knot_0,  b_t1 : burnish_knot_0,  c_t1 : burnish_knot_0) -> burnish_knots_0
{
    var _t1 : burnish_knots_0;
    _t1.a_0 = a_t1;
    _t1.b_0 = b_t1;
    _t1.c_0 = c_t1;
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
        if(x_t1 > last_t1)
        {
            _t1 = last_t1;
        }
        else
        {
            _t1 = x_t1;
        }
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
            var _t6 : i32 = g_t1.rows_0 - i32(2);
            if(side_t1 == i32(2))
            {
                _t2 = i32(0);
            }
            else
            {
                _t2 = j_t1;
            }
            _t5 = _t6 - _t2;
        }
    }
    return burnish_knot_x24init_0(_t3, _t4, _t5);
}

fn burnish_zipped_0( g_t1 : burnish_grid_0,  side_t1 : i32,  k_t1 : i32) -> burnish_knots_0
{
    var narrow_t1 : bool = (burnish_inner_points_0(g_t1)) == i32(0);
    var _t1 : bool;
    if(narrow_t1)
    {
        _t1 = side_t1 == i32(1);
    }
    else
    {
        _t1 = false;
    }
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
    var first_t1 : i32;
    if(narrow_t1)
    {
        first_t1 = i32(0);
    }
    else
    {
        first_t1 = i32(1);
    }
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
            if(k_t1 < fourth_t1)
            {
                _t5 = i32(2);
            }
            else
            {
                _t5 = i32(3);
            }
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
            if(k_t1 < fourth_t1)
            {
                _t6 = third_t1;
            }
            else
            {
                _t6 = fourth_t1;
            }
        }
    }
    var _t7 : burnish_knots_0 = burnish_zipped_0(g_t1, _t5, k_t1 - _t6);
    return _t7;
}

fn vertices_before_0( l_t1 : Layout_0,  side_t1 : i32) -> i32
{
    var _t1 : i32 = i32(countOneBits(((l_t1.owns_0) & (u32(15)))));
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
            _t3 = (((((l_t1.owns_0) >> (u32(i32(4) + k_t1)))) & (u32(1)))) != u32(0);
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

fn runs_against_edge_0( item_t1 : Item_0,  side_t1 : i32) -> bool
{
    var _t1 : u32 = _g0_0[(u32(i32((item_t1.entry_0 + u32(29) + u32(side_t1)) * u32(4))))/4];
    return (((_t1 & (u32(65536)))) != u32(0)) != (side_t1 >= i32(2));
}

fn linked_0( from_t1 : Item_0,  link_t1 : u32) -> Item_0
{
    var _t1 : u32 = (link_t1 >> (u32(2)));
    var after_t1 : u32 = _t1 - from_t1.number_0;
    return Item_x24init_0(from_t1.at_0 + after_t1 * u32(12), from_t1.entry_0 + after_t1 * u32(181), _t1);
}

fn corner_vertex_0( l_t1 : Layout_0,  corner_t1 : u32) -> i32
{
    return i32(countOneBits(((l_t1.owns_0) & ((((u32(1) << (corner_t1))) - u32(1))))));
}

fn vertex_at_0( from_t1 : Item_0,  link_t1 : u32,  side_t1 : bool) -> u32
{
    var owner_t1 : Item_0 = linked_0(from_t1, link_t1);
    var l_t1 : Layout_0 = layout_of_0(owner_t1);
    var _t1 : i32;
    if(side_t1)
    {
        _t1 = vertices_before_0(l_t1, i32((link_t1 & (u32(3)))));
    }
    else
    {
        _t1 = corner_vertex_0(l_t1, (link_t1 & (u32(3))));
    }
    var _t2 : u32 = _g1_0[(u32(i32((owner_t1.at_0 + u32(11)) * u32(4))))/4];
    return _t2 + u32(_t1);
}

fn vertex_of_0( item_t1 : Item_0,  g_t1 : burnish_grid_0,  inside_t1 : u32,  k_t1 : burnish_knot_0) -> u32
{
    if((k_t1.side_0) == i32(4))
    {
        return inside_t1 + u32(k_t1.j_0 * (g_t1.columns_0 - i32(1))) + u32(k_t1.i_0);
    }
    var segments_t1 : i32 = burnish_segments_0(g_t1, k_t1.side_0);
    var _t1 : bool = (k_t1.i_0) > i32(0);
    var _t2 : bool;
    if(_t1)
    {
        _t2 = (k_t1.i_0) < segments_t1;
    }
    else
    {
        _t2 = _t1;
    }
    var _t3 : i32;
    if(_t2)
    {
        _t3 = i32(11) + k_t1.side_0;
    }
    else
    {
        _t3 = i32(7) + (((k_t1.side_0 + i32(_t1)) & (i32(3))));
    }
    var _t4 : u32 = _g0_0[(u32(i32((item_t1.entry_0 + u32(_t3)) * u32(4))))/4];
    var _t5 : i32;
    if(!_t2)
    {
        _t5 = i32(0);
    }
    else
    {
        if(runs_against_edge_0(item_t1, k_t1.side_0))
        {
            _t5 = segments_t1 - k_t1.i_0 - i32(1);
        }
        else
        {
            _t5 = k_t1.i_0 - i32(1);
        }
    }
    return vertex_at_0(item_t1, _t4, _t2) + u32(_t5);
}

fn comp_main_0()
{
    var first_t1 : u32 = range_start_0(Frame_0.frame_shape_count_0 + u32(1));
    var end_t1 : u32 = range_start_0(Frame_0.frame_shape_count_0 + u32(1) + Frame_0.frame_part_count_0);
    var own_t1 : u32 = (gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0;
    var _t1 : u32 = _g1_0[(u32(i32((Frame_0.frame_firsts_0 + end_t1) * u32(4))))/4];
    if(own_t1 >= _t1)
    {
        return;
    }
    var param_t1 : u32 = own_t1;
    var param_t2 : u32 = first_t1;
    var _t2 : Item_0 = item_with_0(&(param_t1), &(param_t2), end_t1);
    var l_t1 : Layout_0 = layout_of_0(_t2);
    var k_t1 : i32 = i32(param_t1);
    var inner_t1 : i32 = burnish_inner_triangles_0(l_t1.grid_0);
    var _t3 : i32 = max(l_t1.grid_0.columns_0 - i32(2), i32(1));
    var _t4 : i32 = (k_t1 >> (u32(1)));
    var row_t1 : i32 = _t4 / _t3;
    var _t5 : burnish_knots_0;
    if(k_t1 < inner_t1)
    {
        _t5 = burnish_cell_half_0(_t4 - row_t1 * _t3, row_t1, (k_t1 & (i32(1))));
    }
    else
    {
        var _t6 : burnish_knots_0 = burnish_border_triangle_0(l_t1.grid_0, k_t1 - inner_t1);
        _t5 = _t6;
    }
    var _t7 : u32 = _g1_0[(u32(i32((_t2.at_0 + u32(11)) * u32(4))))/4];
    var inside_t1 : u32 = _t7 + u32(vertices_before_0(l_t1, i32(4)));
    var _t8 : u32 = _g1_0[(u32(i32((_t2.at_0 + u32(8)) * u32(4))))/4];
    var mirrored_t1 : bool = ((_t8 & (u32(131072)))) != u32(0);
    _g2_0[(u32(3) * ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) * u32(4))/4] = vertex_of_0(_t2, l_t1.grid_0, inside_t1, _t5.a_0);
    var _t9 : burnish_knots_0 = _t5;
    var _t10 : u32 = u32(3) * ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0);
    var _t11 : i32;
    if(mirrored_t1)
    {
        _t11 = i32(2);
    }
    else
    {
        _t11 = i32(1);
    }
    _g2_0[((_t10 + u32(_t11)) * u32(4))/4] = vertex_of_0(_t2, l_t1.grid_0, inside_t1, _t9.b_0);
    var _t12 : burnish_knots_0 = _t5;
    var _t13 : u32 = u32(3) * ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0);
    if(mirrored_t1)
    {
        _t11 = i32(1);
    }
    else
    {
        _t11 = i32(2);
    }
    _g2_0[((_t13 + u32(_t11)) * u32(4))/4] = vertex_of_0(_t2, l_t1.grid_0, inside_t1, _t12.c_0);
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

