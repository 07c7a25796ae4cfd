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
@binding(1) @group(0) var<storage, read> _g1_0 : array<u32>;

@binding(5) @group(0) var<storage, read_write> _g2_0 : array<u32>;

@binding(3) @group(0) var<storage, read> _g3_0 : array<u32>;

@binding(4) @group(0) var<storage, read_write> _g4_0 : array<u32>;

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

var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

var<private> burnish_looking_back_0 : bool;

fn range_start_0( range_t1 : u32) -> u32
{
    var _t1 : u32 = _g1_0[(u32(i32((Frame_0.frame_ranges_0 + range_t1) * u32(4))))/4];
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
    var _t1 : u32 = _g2_0[(u32(i32(at_t1 * u32(4))))/4];
    var _t2 : u32 = _g1_0[(u32(i32((_t1 + u32(1)) * u32(4))))/4];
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
        var _t2 : u32 = _g2_0[(u32(i32((Frame_0.frame_firsts_0 + (*low_t1) + _t1) * u32(4))))/4];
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
    var _t4 : u32 = _g2_0[(u32(i32((Frame_0.frame_firsts_0 + (*low_t1)) * u32(4))))/4];
    (*index_t1) = (*index_t1) - _t4;
    var _t5 : u32 = _g1_0[(u32(i32((Frame_0.frame_slots_0 + (*low_t1)) * u32(4))))/4];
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
    var _t2 : u32 = _g2_0[(u32(i32(_t1 * u32(4))))/4];
    const _t3 : vec3<u32> = vec3<u32>(vec3<i32>(i32(0), i32(9), i32(18)));
    var s_t1 : vec3<i32> = (vec3<i32>(i32(_t2)) >> (_t3));
    var _t4 : u32 = _g2_0[(u32(i32((_t1 + u32(1)) * u32(4))))/4];
    var t_t1 : vec3<i32> = (vec3<i32>(i32(_t4)) >> (_t3));
    var _t5 : i32 = s_t1.z;
    var _t6 : i32 = t_t1.z;
    return Layout_x24init_0(burnish_grid_x24init_0(((s_t1.x) & (i32(511))), ((t_t1.x) & (i32(511))), ((s_t1.y) & (i32(511))), ((t_t1.y) & (i32(511))), (_t5 & (i32(511))), (_t6 & (i32(511)))), u32((((_t5 >> (u32(9)))) | (((((_t6 >> (u32(9)))) << (u32(4))))))), true);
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

fn corner_vertex_0( l_t1 : Layout_0,  corner_t1 : u32) -> i32
{
    return i32(countOneBits(((l_t1.owns_0) & ((((u32(1) << (corner_t1))) - u32(1))))));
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

fn knot_of_0( l_t1 : Layout_0,  own_t1 : i32) -> burnish_knot_0
{
    var _t1 : i32;
    var _t2 : burnish_knot_0;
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
        if(own_t1 >= (corner_vertex_0(l_t1, u32(k_t1))))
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
        var _t3 : i32 = vertices_before_0(l_t1, _t1);
        if(own_t1 >= _t3)
        {
            _t2 = burnish_knot_x24init_0(_t1, own_t1 - _t3 + i32(1), i32(0));
        }
        else
        {
            _t2 = found_t1;
        }
        found_t1 = _t2;
        _t1 = _t1 + i32(1);
    }
    var _t4 : i32 = max(l_t1.grid_0.columns_0 - i32(1), i32(1));
    var row_t1 : i32 = (found_t1.i_1 - i32(1)) / _t4;
    if((found_t1.side_0) == i32(4))
    {
        _t2 = burnish_knot_x24init_0(i32(4), found_t1.i_1 - row_t1 * _t4, row_t1 + i32(1));
    }
    else
    {
        _t2 = found_t1;
    }
    return _t2;
}

fn runs_against_edge_0( item_t1 : Item_0,  side_t1 : i32) -> bool
{
    var _t1 : u32 = _g1_0[(u32(i32((item_t1.entry_0 + u32(29) + u32(side_t1)) * u32(4))))/4];
    return (((_t1 & (u32(65536)))) != u32(0)) != (side_t1 >= i32(2));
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
    var _t3 : bool;
    if(_t2 > 0.0f)
    {
        _t3 = s_t1 < 1.0f;
    }
    else
    {
        _t3 = false;
    }
    var _t4 : f32;
    if(_t3)
    {
        _t4 = min((g_t1 - 1.0f) * _t1 / _t2, 1.0f);
    }
    else
    {
        _t4 = s_t1;
    }
    return _t4;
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
     at_3 : vec3<f32>,
     u_0 : vec2<f32>,
     v_0 : vec2<f32>,
     side_5 : i32,
     st_0 : vec2<f32>,
};

fn burnish_site_x24init_0( at_t1 : vec3<f32>,  u_t1 : vec2<f32>,  v_t1 : vec2<f32>,  side_t1 : i32,  st_t1 : vec2<f32>) -> burnish_site_0
{
    var _t1 : burnish_site_0;
    _t1.at_3 = at_t1;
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
    var _t4 : vec3<f32>;
    if(_t1)
    {
        _t4 = vec3<f32>(st_t1.y, 0.0f, st_t1.x);
    }
    else
    {
        if(side_t1 == i32(1))
        {
            _t4 = vec3<f32>(st_t1, 0.0f);
        }
        else
        {
            _t4 = vec3<f32>(0.0f, st_t1);
        }
    }
    var _t5 : bool = (_t4.y) == 0.0f;
    var _t6 : vec2<f32>;
    if(_t5)
    {
        _t6 = _t4.zx;
    }
    else
    {
        _t6 = st_t1;
    }
    var _t7 : i32;
    if(_t5)
    {
        _t7 = i32(0);
    }
    else
    {
        _t7 = side_t1;
    }
    return burnish_site_x24init_0(_t4, _t2, _t3, _t7, _t6);
}

fn site_of_0( item_t1 : Item_0,  g_t1 : burnish_grid_0,  k_t1 : burnish_knot_0) -> burnish_site_0
{
    var inside_t1 : bool = (k_t1.side_0) == i32(4);
    var segments_t1 : f32 = f32(max(burnish_segments_0(g_t1, k_t1.side_0), i32(1)));
    var _t1 : bool = (k_t1.i_1) > i32(0);
    var _t2 : bool;
    if(_t1)
    {
        _t2 = runs_against_edge_0(item_t1, ((k_t1.side_0) & (i32(3))));
    }
    else
    {
        _t2 = _t1;
    }
    var _t3 : f32;
    if(_t2)
    {
        _t3 = segments_t1 - f32(k_t1.i_1);
    }
    else
    {
        _t3 = f32(k_t1.i_1);
    }
    var _t4 : f32;
    var _t5 : vec2<f32>;
    if(inside_t1)
    {
        _t5 = vec2<f32>(f32(k_t1.i_1), f32(k_t1.j_0)) / vec2<f32>(f32(g_t1.columns_0), f32(g_t1.rows_0));
    }
    else
    {
        if((k_t1.side_0) < i32(2))
        {
            _t4 = _t3;
        }
        else
        {
            _t4 = segments_t1 - _t3;
        }
        _t5 = vec2<f32>((_t4 / segments_t1));
    }
    var x_t1 : vec4<f32> = _t5.xyxy;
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
        var _t6 : bool = (Frame_0.frame_level_0) == u32(0);
        var _t7 : bool;
        if(_t6)
        {
            if(!inside_t1)
            {
                _t7 = side_t1 == (k_t1.side_0);
            }
            else
            {
                _t7 = inside_t1;
            }
        }
        else
        {
            _t7 = _t6;
        }
        if(_t7)
        {
            var _t8 : u32 = _g1_0[(u32(i32((item_t1.entry_0 + u32(29) + u32(side_t1)) * u32(4))))/4];
            x_t1[side_t1] = burnish_along_side_0(i32(_t8), x_t1[side_t1]);
        }
        side_t1 = side_t1 + i32(1);
    }
    if(inside_t1)
    {
        return burnish_site_inside_0(burnish_between_sides_0(x_t1, true).xy);
    }
    if((k_t1.i_1) == i32(0))
    {
        _t4 = 0.0f;
    }
    else
    {
        if((k_t1.side_0) == i32(0))
        {
            _t4 = x_t1.x;
        }
        else
        {
            if((k_t1.side_0) == i32(1))
            {
                _t4 = x_t1.y;
            }
            else
            {
                if((k_t1.side_0) == i32(2))
                {
                    _t4 = x_t1.z;
                }
                else
                {
                    _t4 = x_t1.w;
                }
                _t4 = 1.0f - _t4;
            }
        }
    }
    return burnish_site_on_0(min(k_t1.side_0, i32(2)), vec2<f32>(1.0f - _t4, _t4));
}

fn has_0( features_t1 : u32) -> bool
{
    return (((Dispatch_0._g0_FEATURES_0) & (features_t1))) != u32(0);
}

fn copy_of_0( instance_t1 : u32) -> u32
{
    var _t1 : u32 = _g3_0[(u32(i32((instance_t1 * u32(28) + u32(12)) * u32(4))))/4];
    return _t1;
}

var<private> first_word_0 : u32;

fn first_point_of_0( mesh_t1 : u32,  copy_t1 : u32,  moving_t1 : u32) -> u32
{
    var _t1 : u32 = _g1_0[(u32(i32((mesh_t1 + u32(4)) * u32(4))))/4];
    var _t2 : u32;
    if(_t1 > u32(0))
    {
        var _t3 : u32 = _g1_0[(u32(i32((mesh_t1 + u32(6)) * u32(4))))/4];
        _t2 = moving_t1 + copy_t1 * _t3;
    }
    else
    {
        _t2 = u32(0);
    }
    var _t4 : u32 = _g1_0[(u32(i32((mesh_t1 + u32(5)) * u32(4))))/4];
    return _t4 + _t2;
}

var<private> first_point_0 : u32;

var<private> first_net_point_0 : u32;

var<private> polygon_sides_0 : i32;

fn aim_at_0( mesh_t1 : u32,  entry_t1 : u32,  copy_t1 : u32,  moving_t1 : u32) -> u32
{
    var _t1 : u32 = _g1_0[(u32(i32(mesh_t1 * u32(4))))/4];
    first_word_0 = _t1;
    first_point_0 = first_point_of_0(mesh_t1, copy_t1, moving_t1);
    var _t2 : u32 = _g1_0[(u32(i32((entry_t1 + u32(5)) * u32(4))))/4];
    first_net_point_0 = _t2;
    var _t3 : u32 = _g1_0[(u32(i32((entry_t1 + u32(4)) * u32(4))))/4];
    polygon_sides_0 = i32(_t3);
    var _t4 : u32 = _g1_0[(u32(i32((entry_t1 + u32(2)) * u32(4))))/4];
    return _t4;
}

var<private> burnish_record_0 : u32;

fn burnish_gather_alone_0( record_t1 : u32)
{
    burnish_record_0 = record_t1;
    return;
}

fn burnish_word_0( index_t1 : u32) -> u32
{
    var _t1 : u32 = _g1_0[(u32(i32((first_word_0 + index_t1) * u32(4))))/4];
    return _t1;
}

fn burnish_pair_0( word_t1 : u32) -> vec2<f32>
{
    return (bitcast<vec2<f32>>((vec2<u32>(burnish_word_0(word_t1), burnish_word_0(word_t1 + u32(1))))));
}

fn burnish_domain_point_0( uvw_t1 : vec3<f32>,  x_t1 : ptr<function, vec3<f32>>,  y_t1 : ptr<function, vec3<f32>>)
{
    var first_t1 : u32 = burnish_record_0 + u32(4) + u32(3);
    var a_t1 : vec2<f32> = burnish_pair_0(first_t1);
    var b_t1 : vec2<f32> = burnish_pair_0(first_t1 + u32(2));
    var c_t1 : vec2<f32> = burnish_pair_0(first_t1 + u32(4));
    var _t1 : vec2<f32> = a_t1 * vec2<f32>(uvw_t1.z) + b_t1 * vec2<f32>(uvw_t1.x) + c_t1 * vec2<f32>(uvw_t1.y);
    var _t2 : vec2<f32> = b_t1 - a_t1;
    var _t3 : vec2<f32> = c_t1 - a_t1;
    (*x_t1) = vec3<f32>(_t1.x, _t2.x, _t3.x);
    (*y_t1) = vec3<f32>(_t1.y, _t2.y, _t3.y);
    return;
}

struct burnish_walk_0
{
     x_5 : vec3<f32>,
     y_1 : vec3<f32>,
     normal_0 : vec2<f32>,
     turn_0 : vec2<f32>,
     apothem_0 : f32,
     scale_0 : f32,
};

fn burnish_walk_from_0( uvw_t1 : vec3<f32>) -> burnish_walk_0
{
    var param_t1 : vec3<f32>;
    var param_t2 : vec3<f32>;
    burnish_domain_point_0(uvw_t1, &(param_t1), &(param_t2));
    var walk_t1 : burnish_walk_0;
    walk_t1.x_5 = param_t1;
    walk_t1.y_1 = param_t2;
    var first_t1 : vec2<f32> = burnish_pair_0(burnish_record_0 + u32(4) + u32(9));
    walk_t1.normal_0 = first_t1;
    var _t1 : f32 = first_t1.x;
    var _t2 : f32 = first_t1.y;
    var _t3 : f32 = 2.0f * _t1 * _t2;
    walk_t1.turn_0 = vec2<f32>(_t1 * _t1 - _t2 * _t2, _t3);
    walk_t1.apothem_0 = _t1;
    walk_t1.scale_0 = 1.0f / (2.0f * _t2 * _t3);
    return walk_t1;
}

fn burnish_side_count_0() -> i32
{
    return polygon_sides_0;
}

fn burnish_body_0( word_t1 : u32) -> u32
{
    return burnish_word_0(burnish_record_0 + u32(4) + word_t1);
}

fn burnish_wrap_0( side_t1 : i32) -> i32
{
    var _t1 : i32;
    if(side_t1 < i32(0))
    {
        _t1 = side_t1 + burnish_side_count_0();
    }
    else
    {
        if(side_t1 >= (burnish_side_count_0()))
        {
            _t1 = side_t1 - burnish_side_count_0();
        }
        else
        {
            _t1 = side_t1;
        }
    }
    return _t1;
}

fn burnish_nearest_side_0( uvw_t1 : vec3<f32>) -> i32
{
    var _t1 : i32;
    if((burnish_side_count_0()) == i32(4))
    {
        if((uvw_t1.y) <= (uvw_t1.x))
        {
            if((uvw_t1.z) >= 0.0f)
            {
                _t1 = i32(0);
            }
            else
            {
                _t1 = i32(1);
            }
        }
        else
        {
            if((uvw_t1.z) >= 0.0f)
            {
                _t1 = i32(3);
            }
            else
            {
                _t1 = i32(2);
            }
        }
        return _t1;
    }
    if((uvw_t1.y) == 1.0f)
    {
        _t1 = i32(0);
    }
    else
    {
        _t1 = burnish_wrap_0(i32(burnish_body_0(u32(1))) + i32((uvw_t1.z) == 0.0f));
    }
    return _t1;
}

struct burnish_embedding_0
{
     first_near_0 : i32,
     near_2 : mat3x3<f32>,
};

fn burnish_embedding_x24init_0( first_near_t1 : i32,  near_t1 : mat3x3<f32>) -> burnish_embedding_0
{
    var _t1 : burnish_embedding_0;
    _t1.first_near_0 = first_near_t1;
    _t1.near_2 = near_t1;
    return _t1;
}

fn burnish_distance_0( walk_t1 : burnish_walk_0,  normal_t1 : vec2<f32>) -> vec3<f32>
{
    return ((vec3<f32>(0) - normal_t1.xxx) * walk_t1.x_5 + ((vec3<f32>(0) - normal_t1.yyy) * walk_t1.y_1 + vec3<f32>(1.0f, 0.0f, 0.0f) * vec3<f32>(walk_t1.apothem_0))) * vec3<f32>(walk_t1.scale_0);
}

fn burnish_turn_0( a_t1 : vec2<f32>,  by_t1 : vec2<f32>) -> vec2<f32>
{
    var _t1 : f32 = a_t1.x;
    var _t2 : f32 = by_t1.x;
    var _t3 : f32 = a_t1.y;
    var _t4 : f32 = by_t1.y;
    return vec2<f32>(_t1 * _t2 + - _t3 * _t4, _t3 * _t2 + _t1 * _t4);
}

fn burnish_times_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> vec3<f32>
{
    var _t1 : f32 = b_t1.x;
    return vec3<f32>(a_t1.x * _t1, a_t1.xx * b_t1.yz + a_t1.yz * vec2<f32>(_t1));
}

fn burnish_inverse_0( a_t1 : vec3<f32>) -> vec3<f32>
{
    var _t1 : f32 = 1.0f / a_t1.x;
    return vec3<f32>(_t1, a_t1.yz * vec2<f32>((- _t1 * _t1)));
}

fn burnish_corner_weight_0( e_t1 : burnish_embedding_0,  corner_t1 : i32,  before_t1 : vec3<f32>,  after_t1 : vec3<f32>) -> vec3<f32>
{
    var after_slot_t1 : i32 = burnish_wrap_0(corner_t1 - e_t1.first_near_0);
    var before_slot_t1 : i32 = burnish_wrap_0(after_slot_t1 - i32(1));
    var _t1 : vec3<bool> = vec3<bool>((before_slot_t1 < i32(3)));
    var _t2 : vec3<bool> = vec3<bool>((after_slot_t1 < i32(3)));
    var _t3 : f32;
    if(_t1.x)
    {
        _t3 = 1.0f;
    }
    else
    {
        _t3 = before_t1.x;
    }
    var _t4 : f32;
    if(_t1.y)
    {
        _t4 = 0.0f;
    }
    else
    {
        _t4 = before_t1.y;
    }
    var _t5 : f32;
    if(_t1.z)
    {
        _t5 = 0.0f;
    }
    else
    {
        _t5 = before_t1.z;
    }
    var param_t1 : vec3<f32> = vec3<f32>(_t3, _t4, _t5);
    if(_t2.x)
    {
        _t3 = 1.0f;
    }
    else
    {
        _t3 = after_t1.x;
    }
    if(_t2.y)
    {
        _t4 = 0.0f;
    }
    else
    {
        _t4 = after_t1.y;
    }
    if(_t2.z)
    {
        _t5 = 0.0f;
    }
    else
    {
        _t5 = after_t1.z;
    }
    var weight_t1 : vec3<f32> = burnish_inverse_0(burnish_times_0(param_t1, vec3<f32>(_t3, _t4, _t5)));
    var k_t1 : i32 = i32(0);
    for(;;)
    {
        if(k_t1 < i32(3))
        {
        }
        else
        {
            break;
        }
        var _t6 : bool;
        if(k_t1 == before_slot_t1)
        {
            _t6 = true;
        }
        else
        {
            _t6 = k_t1 == after_slot_t1;
        }
        var _t7 : vec3<f32>;
        if(_t6)
        {
            _t7 = vec3<f32>(1.0f, 0.0f, 0.0f);
        }
        else
        {
            _t7 = e_t1.near_2[k_t1];
        }
        var _t8 : vec3<f32> = burnish_times_0(weight_t1, _t7);
        var _t9 : i32 = k_t1 + i32(1);
        weight_t1 = _t8;
        k_t1 = _t9;
    }
    return weight_t1;
}

fn burnish_mad_0( s_t1 : f32,  a_t1 : vec3<f32>,  sum_t1 : vec3<f32>) -> vec3<f32>
{
    return vec3<f32>(s_t1) * a_t1 + sum_t1;
}

fn burnish_side_share_0( u_t1 : vec3<f32>,  w_t1 : vec3<f32>) -> vec3<f32>
{
    return burnish_times_0(w_t1, burnish_mad_0(3.0f, burnish_times_0(u_t1, u_t1 + w_t1), burnish_times_0(w_t1, w_t1)));
}

fn burnish_point_0( index_t1 : u32) -> vec4<f32>
{
    var _t1 : u32 = (first_point_0 + index_t1) * u32(16);
    var _t2 : u32 = _g4_0[(_t1)/4];
    var _t3 : u32 = _g4_0[(_t1 + u32(4))/4];
    var _t4 : u32 = _g4_0[(_t1 + u32(8))/4];
    return vec4<f32>((bitcast<vec3<f32>>((vec3<u32>(_t2, _t3, _t4)))), 0.0f);
}

fn burnish_posed_0( index_t1 : u32) -> vec4<f32>
{
    return burnish_point_0(index_t1);
}

fn burnish_ribbon_point_0( side_t1 : i32,  i_t1 : i32,  uvs_t1 : bool) -> vec3<f32>
{
    var index_t1 : u32 = u32(side_t1 * i32(22) + i_t1);
    var _t1 : vec3<f32>;
    if(uvs_t1)
    {
        _t1 = vec3<f32>(burnish_pair_0(burnish_word_0(burnish_record_0 + u32(1)) + u32(2) * index_t1), 0.0f);
    }
    else
    {
        _t1 = burnish_posed_0(burnish_body_0(u32(0)) + index_t1).xyz;
    }
    return _t1;
}

struct burnish_side_view_0
{
     before_1 : vec3<f32>,
     u_3 : vec3<f32>,
     w_2 : vec3<f32>,
     sigma_0 : vec3<f32>,
     tau_0 : vec3<f32>,
};

fn burnish_side_view_x24init_0( before_t1 : vec3<f32>,  u_t1 : vec3<f32>,  w_t1 : vec3<f32>,  sigma_t1 : vec3<f32>,  tau_t1 : vec3<f32>) -> burnish_side_view_0
{
    var _t1 : burnish_side_view_0;
    _t1.before_1 = before_t1;
    _t1.u_3 = u_t1;
    _t1.w_2 = w_t1;
    _t1.sigma_0 = sigma_t1;
    _t1.tau_0 = tau_t1;
    return _t1;
}

fn burnish_panel_far_0( at_t1 : burnish_side_view_0,  d_t1 : f32) -> vec3<f32>
{
    return burnish_mad_0(d_t1, at_t1.sigma_0 - at_t1.w_2, at_t1.w_2);
}

fn burnish_panel_near_0( at_t1 : burnish_side_view_0,  d_t1 : f32) -> vec3<f32>
{
    return burnish_mad_0(d_t1, vec3<f32>(1.0f, 0.0f, 0.0f) - at_t1.u_3 - at_t1.sigma_0, at_t1.u_3);
}

fn burnish_ribbon_weight_0( at_t1 : burnish_side_view_0,  i_t1 : i32) -> vec3<f32>
{
    var param_t1 : vec3<f32> = at_t1.u_3;
    var uu_t1 : vec3<f32> = burnish_times_0(param_t1, param_t1);
    var uw_t1 : vec3<f32> = burnish_times_0(at_t1.u_3, at_t1.w_2);
    var ww_t1 : vec3<f32> = burnish_times_0(at_t1.w_2, at_t1.w_2);
    var uuw_t1 : vec3<f32> = burnish_times_0(uu_t1, at_t1.w_2);
    var uww_t1 : vec3<f32> = burnish_times_0(at_t1.u_3, ww_t1);
    var www_t1 : vec3<f32> = burnish_times_0(ww_t1, at_t1.w_2);
    var _t1 : vec3<f32>;
    if(i_t1 >= i32(8))
    {
        var _t2 : vec3<f32> = vec3<f32>(6.0f);
        var _t3 : vec3<f32> = vec3<f32>(15.0f);
        var _t4 : array<vec3<f32>, i32(5)> = array<vec3<f32>, i32(5)>( burnish_times_0(burnish_times_0(uu_t1, uw_t1), uu_t1) * _t2, burnish_times_0(uuw_t1, uuw_t1) * _t3, burnish_times_0(uuw_t1, uww_t1) * vec3<f32>(20.0f), burnish_times_0(uww_t1, uww_t1) * _t3, burnish_times_0(uww_t1, www_t1) * _t2 );
        var k_t1 : i32 = ((i_t1 - i32(8)) & (i32(3)));
        if(i_t1 >= i32(12))
        {
            _t1 = burnish_times_0(_t4[k_t1 + i32(1)], at_t1.tau_0);
        }
        else
        {
            _t1 = burnish_times_0(_t4[k_t1], burnish_panel_far_0(at_t1, 7.0f)) + burnish_times_0(_t4[k_t1 + i32(1)], burnish_panel_near_0(at_t1, 7.0f));
        }
        return _t1;
    }
    var _t5 : vec3<f32> = vec3<f32>(3.0f);
    var _t6 : vec3<f32> = uuw_t1 * _t5;
    var _t7 : vec3<f32> = uww_t1 * _t5;
    var near_t1 : vec3<f32> = burnish_panel_near_0(at_t1, 4.0f);
    var far_t1 : vec3<f32> = burnish_panel_far_0(at_t1, 4.0f);
    if(i_t1 == i32(1))
    {
        _t1 = burnish_times_0(_t6, burnish_mad_0(-4.0f, at_t1.before_1, near_t1 - at_t1.u_3));
    }
    else
    {
        if(i_t1 == i32(2))
        {
            _t1 = burnish_times_0(_t6, far_t1) + burnish_times_0(_t7, near_t1);
        }
        else
        {
            if(i_t1 == i32(3))
            {
                _t1 = burnish_times_0(_t7, far_t1) + burnish_times_0(www_t1, near_t1);
            }
            else
            {
                if(i_t1 == i32(4))
                {
                    _t1 = burnish_times_0(www_t1, far_t1);
                }
                else
                {
                    if(i_t1 == i32(5))
                    {
                        _t1 = burnish_times_0(_t6, at_t1.tau_0 - at_t1.before_1);
                    }
                    else
                    {
                        if(i_t1 == i32(6))
                        {
                            _t1 = burnish_times_0(_t7, at_t1.tau_0);
                        }
                        else
                        {
                            _t1 = burnish_times_0(www_t1, at_t1.tau_0);
                        }
                    }
                }
            }
        }
    }
    return _t1;
}

fn burnish_add_0( sum_t1 : mat3x3<f32>,  weight_t1 : vec3<f32>,  _point_t1 : vec3<f32>) -> mat3x3<f32>
{
    return mat3x3<f32>(weight_t1.xxx * _point_t1 + sum_t1[i32(0)], weight_t1.yyy * _point_t1 + sum_t1[i32(1)], weight_t1.zzz * _point_t1 + sum_t1[i32(2)]);
}

fn burnish_add_side_0( sum_t1 : ptr<function, mat3x3<f32>>,  at_t1 : burnish_side_view_0,  side_t1 : i32,  uvs_t1 : bool) -> mat3x3<f32>
{
    var _t1 : mat3x3<f32> = burnish_add_0(burnish_add_0(burnish_add_0(burnish_add_0(burnish_add_0(burnish_add_0(burnish_add_0(burnish_add_0(burnish_add_0(burnish_add_0(burnish_add_0(burnish_add_0(burnish_add_0(burnish_add_0(burnish_add_0((*sum_t1), burnish_ribbon_weight_0(at_t1, i32(1)), burnish_ribbon_point_0(side_t1, i32(1), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(2)), burnish_ribbon_point_0(side_t1, i32(2), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(3)), burnish_ribbon_point_0(side_t1, i32(3), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(4)), burnish_ribbon_point_0(side_t1, i32(4), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(5)), burnish_ribbon_point_0(side_t1, i32(5), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(6)), burnish_ribbon_point_0(side_t1, i32(6), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(7)), burnish_ribbon_point_0(side_t1, i32(7), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(8)), burnish_ribbon_point_0(side_t1, i32(8), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(12)), burnish_ribbon_point_0(side_t1, i32(12), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(9)), burnish_ribbon_point_0(side_t1, i32(9), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(13)), burnish_ribbon_point_0(side_t1, i32(13), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(10)), burnish_ribbon_point_0(side_t1, i32(10), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(14)), burnish_ribbon_point_0(side_t1, i32(14), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(11)), burnish_ribbon_point_0(side_t1, i32(11), uvs_t1)), burnish_ribbon_weight_0(at_t1, i32(15)), burnish_ribbon_point_0(side_t1, i32(15), uvs_t1));
    (*sum_t1) = _t1;
    return _t1;
}

struct burnish_jet_0
{
     p_0 : vec3<f32>,
     du_0 : vec3<f32>,
     dv_0 : vec3<f32>,
};

fn burnish_jet_x24init_0( p_t1 : vec3<f32>,  du_t1 : vec3<f32>,  dv_t1 : vec3<f32>) -> burnish_jet_0
{
    var _t1 : burnish_jet_0;
    _t1.p_0 = p_t1;
    _t1.du_0 = du_t1;
    _t1.dv_0 = dv_t1;
    return _t1;
}

fn burnish_spatch_0( uvw_t1 : vec3<f32>,  uvs_t1 : bool) -> burnish_jet_0
{
    var k_t1 : i32;
    var _t1 : vec3<f32>;
    var walk_t1 : burnish_walk_0 = burnish_walk_from_0(uvw_t1);
    var _t2 : vec3<f32> = vec3<f32>(0.0f);
    var _t3 : mat3x3<f32> = mat3x3<f32>(_t2, _t2, _t2);
    var e_t1 : burnish_embedding_0 = burnish_embedding_x24init_0(burnish_wrap_0(burnish_nearest_side_0(uvw_t1) - i32(1)), _t3);
    var normal_t1 : vec2<f32> = walk_t1.normal_0;
    var j_t1 : i32 = i32(0);
    for(;;)
    {
        if(j_t1 < (burnish_side_count_0()))
        {
        }
        else
        {
            break;
        }
        k_t1 = i32(0);
        for(;;)
        {
            if(k_t1 < i32(3))
            {
            }
            else
            {
                break;
            }
            if((burnish_wrap_0(j_t1 - e_t1.first_near_0)) == k_t1)
            {
                _t1 = burnish_distance_0(walk_t1, normal_t1);
            }
            else
            {
                _t1 = e_t1.near_2[k_t1];
            }
            e_t1.near_2[k_t1] = _t1;
            k_t1 = k_t1 + i32(1);
        }
        var _t4 : i32 = j_t1 + i32(1);
        normal_t1 = burnish_turn_0(normal_t1, walk_t1.turn_0);
        j_t1 = _t4;
    }
    var last_t1 : vec3<f32> = burnish_distance_0(walk_t1, walk_t1.normal_0 * vec2<f32>(1.0f, -1.0f));
    var tau_t1 : vec3<f32> = burnish_distance_0(walk_t1, walk_t1.normal_0);
    var first_t1 : vec3<f32> = burnish_corner_weight_0(e_t1, i32(0), last_t1, tau_t1);
    normal_t1 = walk_t1.normal_0;
    _t1 = tau_t1;
    var total_t1 : vec3<f32> = _t2;
    var u_t1 : vec3<f32> = first_t1;
    var shares_t1 : vec3<f32> = _t2;
    var before_t1 : vec3<f32> = first_t1;
    k_t1 = i32(0);
    for(;;)
    {
        if(k_t1 < (burnish_side_count_0()))
        {
        }
        else
        {
            break;
        }
        var _t5 : vec2<f32> = burnish_turn_0(normal_t1, walk_t1.turn_0);
        var next_t1 : vec3<f32> = burnish_distance_0(walk_t1, _t5);
        var param_t1 : i32 = k_t1 + i32(1);
        var w_t1 : vec3<f32> = burnish_corner_weight_0(e_t1, burnish_wrap_0(param_t1), _t1, next_t1);
        var _t6 : vec3<f32> = total_t1 + w_t1;
        var _t7 : vec3<f32> = shares_t1 + burnish_side_share_0(u_t1, w_t1);
        normal_t1 = _t5;
        _t1 = next_t1;
        total_t1 = _t6;
        shares_t1 = _t7;
        before_t1 = u_t1;
        u_t1 = w_t1;
        k_t1 = param_t1;
    }
    var scale_t1 : vec3<f32> = burnish_inverse_0(total_t1);
    var _t8 : vec3<f32> = vec3<f32>(1.0f, 0.0f, 0.0f) - burnish_times_0(burnish_times_0(shares_t1, scale_t1), burnish_times_0(scale_t1, scale_t1));
    var origin_t1 : vec3<f32> = burnish_ribbon_point_0(i32(0), i32(0), uvs_t1);
    var at_t1 : burnish_side_view_0 = burnish_side_view_x24init_0(burnish_times_0(before_t1, scale_t1), burnish_times_0(first_t1, scale_t1), _t2, last_t1, tau_t1);
    normal_t1 = walk_t1.normal_0;
    var sum_t1 : mat3x3<f32> = _t3;
    var j_t2 : i32 = i32(0);
    for(;;)
    {
        if(j_t2 < (burnish_side_count_0()))
        {
        }
        else
        {
            break;
        }
        var _t9 : vec2<f32> = burnish_turn_0(normal_t1, walk_t1.turn_0);
        var next_t2 : vec3<f32> = burnish_distance_0(walk_t1, _t9);
        var param_t2 : i32 = j_t2 + i32(1);
        var _t10 : vec3<f32> = burnish_times_0(burnish_corner_weight_0(e_t1, burnish_wrap_0(param_t2), at_t1.tau_0, next_t2), scale_t1);
        at_t1.w_2 = _t10;
        var param_t3 : mat3x3<f32> = sum_t1;
        var _t11 : mat3x3<f32> = burnish_add_side_0(&(param_t3), at_t1, j_t2, uvs_t1);
        var share_t1 : vec3<f32> = burnish_side_share_0(at_t1.u_3, _t10);
        var vertex_t1 : vec3<f32> = burnish_ribbon_point_0(j_t2, i32(0), uvs_t1);
        var _t12 : mat3x3<f32> = burnish_add_0(burnish_add_0(burnish_add_0(_t11, share_t1 + burnish_times_0(_t8, at_t1.u_3), vertex_t1 - origin_t1), burnish_times_0(share_t1, at_t1.sigma_0), burnish_ribbon_point_0(burnish_wrap_0(param_t2), i32(0), uvs_t1) - vertex_t1), burnish_times_0(share_t1, at_t1.tau_0), burnish_ribbon_point_0(burnish_wrap_0(j_t2 - i32(1)), i32(0), uvs_t1) - vertex_t1);
        at_t1 = burnish_side_view_x24init_0(at_t1.u_3, _t10, _t10, at_t1.tau_0, next_t2);
        normal_t1 = _t9;
        sum_t1 = _t12;
        j_t2 = param_t2;
    }
    return burnish_jet_x24init_0(sum_t1[i32(0)] + origin_t1, sum_t1[i32(1)], sum_t1[i32(2)]);
}

fn burnish_jet_near_0( site_t1 : burnish_site_0,  shift_t1 : vec3<f32>,  uvs_t1 : bool) -> burnish_jet_0
{
    return burnish_spatch_0(site_t1.at_3 + shift_t1, uvs_t1);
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
    return area_t1 > (burnish_least_area_0(burnish_square_0(at_t1.p_0 * _t1), uu_t1, vv_t1));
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
    return area_t1 > (burnish_least_area_0(burnish_square_0(at_t1.p_0 * _t1), uu_t1, vv_t1));
}

fn burnish_first_inward_0( tiled_t1 : bool) -> f32
{
    var _t1 : f32;
    if(tiled_t1)
    {
        _t1 = 0.03125f;
    }
    else
    {
        _t1 = 0.0078125f;
    }
    return _t1;
}

fn burnish_without_minus_zero_0( p_t1 : vec3<f32>) -> vec3<f32>
{
    var _t1 : f32 = p_t1.x;
    var _t2 : vec3<f32> = vec3<f32>(0.0f);
    var _t3 : f32 = _t2.x;
    var _t4 : f32 = p_t1.y;
    var _t5 : f32 = _t2.y;
    var _t6 : bool = _t4 == _t5;
    var _t7 : f32 = p_t1.z;
    var _t8 : f32 = _t2.z;
    var _t9 : bool = _t7 == _t8;
    var _t10 : f32;
    if(_t1 == _t3)
    {
        _t10 = _t3;
    }
    else
    {
        _t10 = _t1;
    }
    var _t11 : f32;
    if(_t6)
    {
        _t11 = _t5;
    }
    else
    {
        _t11 = _t4;
    }
    var _t12 : f32;
    if(_t9)
    {
        _t12 = _t8;
    }
    else
    {
        _t12 = _t7;
    }
    return vec3<f32>(_t10, _t11, _t12);
}

struct burnish_vertex_0
{
     position_1 : vec3<f32>,
     normal_5 : vec3<f32>,
     du_3 : vec3<f32>,
     dv_3 : vec3<f32>,
     uv_0 : vec2<f32>,
     uv_derivatives_0 : mat2x2<f32>,
     site_1 : burnish_site_0,
};

fn burnish_evaluate_at_0( site_t1 : burnish_site_0,  uvs_t1 : bool) -> burnish_vertex_0
{
    var vertex_t1 : burnish_vertex_0;
    vertex_t1.site_1 = site_t1;
    var param_t1 : vec3<f32>;
    var inward_t1 : f32 = 0.0f;
    for(;;)
    {
        if(inward_t1 < 1.0f)
        {
            var jet_t1 : burnish_jet_0 = burnish_jet_near_0(site_t1, (vec3<f32>(0.3333333432674408f) - site_t1.at_3) * vec3<f32>(inward_t1), false);
            var _t1 : vec3<f32>;
            if(inward_t1 == 0.0f)
            {
                _t1 = jet_t1.p_0;
            }
            else
            {
                _t1 = vertex_t1.position_1;
            }
            vertex_t1.position_1 = _t1;
            vertex_t1.du_3 = jet_t1.du_0;
            vertex_t1.dv_3 = jet_t1.dv_0;
            var _t2 : bool = burnish_normal_0(jet_t1, &(param_t1));
            vertex_t1.normal_5 = param_t1;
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
    vertex_t1.position_1 = burnish_without_minus_zero_0(vertex_t1.position_1);
    var uv_t1 : burnish_jet_0;
    if(uvs_t1)
    {
        uv_t1 = burnish_jet_near_0(site_t1, vec3<f32>(0.0f), true);
    }
    else
    {
        uv_t1 = burnish_jet_x24init_0(vec3<f32>(0.0f), vec3<f32>(1.0f, 0.0f, 0.0f), vec3<f32>(0.0f, 1.0f, 0.0f));
    }
    vertex_t1.uv_0 = uv_t1.p_0.xy;
    vertex_t1.uv_derivatives_0 = mat2x2<f32>(uv_t1.du_0.xy, uv_t1.dv_0.xy);
    return vertex_t1;
}

struct Map_0
{
     first_3 : u32,
     size_0 : vec2<f32>,
     clamped_0 : bool,
};

fn Map_x24init_0( first_t1 : u32,  size_t1 : vec2<f32>,  clamped_t1 : bool) -> Map_0
{
    var _t1 : Map_0;
    _t1.first_3 = first_t1;
    _t1.size_0 = size_t1;
    _t1.clamped_0 = clamped_t1;
    return _t1;
}

fn map_of_0( mesh_t1 : u32) -> Map_0
{
    var size_t1 : u32 = mesh_t1 + u32(12);
    var _t1 : u32 = _g1_0[(u32(i32((mesh_t1 + u32(11)) * u32(4))))/4];
    var _t2 : u32 = _g1_0[(u32(i32(size_t1 * u32(4))))/4];
    var _t3 : f32 = f32(_t2);
    var _t4 : u32 = _g1_0[(u32(i32((size_t1 + u32(1)) * u32(4))))/4];
    var _t5 : vec2<f32> = vec2<f32>(_t3, f32(_t4));
    var _t6 : u32 = _g1_0[(u32(i32((size_t1 + u32(2)) * u32(4))))/4];
    return Map_x24init_0(_t1, _t5, _t6 != u32(0));
}

fn table_float_0( word_t1 : u32) -> f32
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    return (bitcast<f32>((_t1)));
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
        _t1 = texel_t1 - map_t1.size_0 * floor((texel_t1 + vec2<f32>(0.5f)) / map_t1.size_0);
    }
    const _t2 : vec2<i32> = vec2<i32>(i32(0), i32(0));
    var _t3 : vec2<u32> = vec2<u32>(clamp(vec2<i32>(_t1), _t2, max(vec2<i32>(map_t1.size_0) - vec2<i32>(i32(1), i32(1)), _t2)));
    return table_float_0(map_t1.first_3 + _t3.y * u32(map_t1.size_0.x) + _t3.x);
}

fn height_at_0( map_t1 : Map_0,  uv_t1 : vec2<f32>,  shift_t1 : vec2<f32>) -> f32
{
    var at_t1 : vec2<f32> = uv_t1 * map_t1.size_0 - vec2<f32>(0.5f) + shift_t1;
    var low_t1 : vec2<f32> = floor(at_t1);
    var part_t1 : vec2<f32> = at_t1 - low_t1;
    var _t1 : f32 = part_t1.x;
    return mix(mix(texel_at_0(map_t1, low_t1), texel_at_0(map_t1, low_t1 + vec2<f32>(1.0f, 0.0f)), _t1), mix(texel_at_0(map_t1, low_t1 + vec2<f32>(0.0f, 1.0f)), texel_at_0(map_t1, low_t1 + vec2<f32>(1.0f)), _t1), part_t1.y);
}

fn table_pair_0( word_t1 : u32) -> vec2<f32>
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g1_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    return (bitcast<vec2<f32>>((vec2<u32>(_t1, _t2))));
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
        var _t3 : f32;
        if(_t2.x)
        {
            _t3 = 1.0f;
        }
        else
        {
            _t3 = 0.0f;
        }
        var _t4 : f32;
        if(_t2.y)
        {
            _t4 = 0.0f;
        }
        else
        {
            _t4 = 1.0f;
        }
        var way_t1 : vec2<f32> = vec2<f32>(_t3, _t4) * vec2<f32>(f32(i32(1) - i32(2) * ((k_t1 & (i32(1))))));
        var slope_t2 : vec2<f32> = slope_t1 + way_t1 * vec2<f32>(height_at_0(map_t1, uv_t1, way_t1 * vec2<f32>(reach_t1)));
        k_t1 = k_t1 + i32(1);
        slope_t1 = slope_t2;
    }
    return slope_t1 * map_t1.size_0 / vec2<f32>((2.0f * reach_t1));
}

fn burnish_tilt_0( vertex_t1 : ptr<function, burnish_vertex_0>,  slope_t1 : ptr<function, vec2<f32>>)
{
    var _t1 : vec2<f32> = ((((*slope_t1)) * ((*vertex_t1).uv_derivatives_0)));
    (*slope_t1) = _t1;
    var _t2 : vec3<f32> = (*vertex_t1).du_3 + (*vertex_t1).normal_5 * vec3<f32>(_t1.x);
    (*vertex_t1).du_3 = _t2;
    var _t3 : vec3<f32> = (*vertex_t1).dv_3 + (*vertex_t1).normal_5 * vec3<f32>((*slope_t1).y);
    (*vertex_t1).dv_3 = _t3;
    var param_t1 : vec3<f32>;
    var _t4 : bool = burnish_normal_1(burnish_jet_x24init_0(vec3<f32>(0.0f), _t2, _t3), &(param_t1));
    var normal_t1 : vec3<f32> = param_t1;
    if(_t4)
    {
        (*vertex_t1).normal_5 = normal_t1;
    }
    return;
}

fn follow_heights_0( v_t1 : ptr<function, burnish_vertex_0>,  mesh_t1 : u32,  item_t1 : Item_0,  vertex_t1 : u32) -> f32
{
    var _t1 : Layout_0 = layout_of_0(item_t1);
    var map_t1 : Map_0 = map_of_0(mesh_t1);
    var scale_t1 : f32 = table_float_0(mesh_t1 + u32(15));
    var height_t1 : f32 = scale_t1 * height_at_0(map_t1, (*v_t1).uv_0, vec2<f32>(0.0f));
    var _t2 : vec4<u32> = (bitcast<vec4<u32>>((vec4<f32>((*v_t1).normal_5, height_t1))));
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
        _g2_0[((Frame_0.frame_mitres_0 + vertex_t1 * u32(4) + u32(i_t1)) * u32(4))/4] = _t2[i_t1];
        i_t1 = i_t1 + i32(1);
    }
    var texels_t1 : vec2<f32> = table_pair_0(item_t1.entry_0 + u32(29) + u32(8)) / vec2<f32>(f32(i32(4) * _t1.grid_0.columns_0), f32(i32(4) * _t1.grid_0.rows_0));
    var _t3 : f32;
    if((Frame_0.frame_level_0) > u32(0))
    {
        _t3 = 1.0f;
    }
    else
    {
        _t3 = max(min(texels_t1.x, texels_t1.y), 1.0f);
    }
    var param_t1 : burnish_vertex_0 = (*v_t1);
    var param_t2 : vec2<f32> = slope_at_0(map_t1, (*v_t1).uv_0, _t3) * vec2<f32>(scale_t1);
    burnish_tilt_0(&(param_t1), &(param_t2));
    (*v_t1) = param_t1;
    return height_t1;
}

fn world_from_object_0( instance_t1 : u32,  first_t1 : u32) -> mat4x3<f32>
{
    var m_t1 : mat4x3<f32>;
    var column_t1 : i32 = i32(0);
    for(;;)
    {
        if(column_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        var word_t1 : u32 = instance_t1 * u32(28) + first_t1 + u32(column_t1);
        var _t1 : u32 = _g3_0[(u32(i32(word_t1 * u32(4))))/4];
        var _t2 : u32 = _g3_0[(u32(i32((word_t1 + u32(4)) * u32(4))))/4];
        var _t3 : u32 = _g3_0[(u32(i32((word_t1 + u32(8)) * u32(4))))/4];
        m_t1[column_t1] = (bitcast<vec3<f32>>((vec3<u32>(_t1, _t2, _t3))));
        column_t1 = column_t1 + i32(1);
    }
    return m_t1;
}

var<private> next_word_0 : u32;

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

fn handedness_0( m_t1 : mat4x3<f32>) -> f32
{
    var _t1 : i32;
    if((dot(m_t1[i32(0)], cross(m_t1[i32(1)], m_t1[i32(2)]))) < 0.0f)
    {
        _t1 = i32(-1);
    }
    else
    {
        _t1 = i32(1);
    }
    return f32(_t1);
}

fn burnish_direction_0( a_t1 : vec3<f32>) -> vec3<f32>
{
    var _t1 : vec3<f32> = a_t1 * vec3<f32>((1.0f / burnish_largest_coordinate_0(a_t1)));
    return _t1 * vec3<f32>((1.0f / sqrt(burnish_dot_0(_t1, _t1) + 1.00000000317107685e-30f)));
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
    var _t1 : i32;
    if((burnish_cross_0(uv_du_t1, uv_dv_t1).z) < 0.0f)
    {
        _t1 = i32(-1);
    }
    else
    {
        _t1 = i32(1);
    }
    var hand_t1 : f32 = f32(_t1);
    var t_t1 : vec3<f32> = burnish_mad_0(hand_t1 * uv_dv_t1.y, du_t1, dv_t1 * vec3<f32>((- hand_t1 * uv_du_t1.y)));
    var _t2 : vec3<f32> = t_t1 * vec3<f32>((1.0f / burnish_largest_coordinate_0(t_t1)));
    var t_t2 : vec3<f32> = burnish_mad_0(- burnish_dot_0(normal_t1, _t2), normal_t1, _t2);
    var t_t3 : vec3<f32>;
    if((burnish_dot_0(t_t2, t_t2)) < 9.99999993922529029e-09f)
    {
        var _t3 : vec3<bool> = vec3<bool>(((abs(normal_t1.x)) < 0.69999998807907104f));
        var _t4 : f32;
        if(_t3.x)
        {
            _t4 = 1.0f;
        }
        else
        {
            _t4 = 0.0f;
        }
        var _t5 : f32;
        if(_t3.y)
        {
            _t5 = 0.0f;
        }
        else
        {
            _t5 = 1.0f;
        }
        t_t3 = burnish_cross_0(normal_t1, vec3<f32>(_t4, _t5, 0.0f));
    }
    else
    {
        t_t3 = t_t2;
    }
    var _t6 : vec3<f32> = t_t3 * vec3<f32>((1.0f / sqrt(burnish_dot_0(t_t3, t_t3))));
    return vec4<f32>(_t6.x, _t6.y, _t6.z, hand_t1);
}

fn burnish_tangent_0( vertex_t1 : burnish_vertex_0) -> vec4<f32>
{
    return burnish_tangent_from_0(vertex_t1.normal_5, vertex_t1.du_3, vertex_t1.dv_3, vec3<f32>(vertex_t1.uv_derivatives_0[i32(0)], 0.0f), vec3<f32>(vertex_t1.uv_derivatives_0[i32(1)], 0.0f));
}

fn put_directions_0( v_t1 : burnish_vertex_0,  world_t1 : mat4x3<f32>)
{
    var _t1 : mat3x3<f32> = mat3x3<f32>(world_t1[i32(0)], world_t1[i32(1)], world_t1[i32(2)]);
    var _t2 : mat3x3<f32> = mat3x3<f32>(1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])), 1.0f / max(max(burnish_largest_coordinate_0(world_t1[i32(0)]), burnish_largest_coordinate_0(world_t1[i32(1)])), burnish_largest_coordinate_0(world_t1[i32(2)])));
    var m_t1 : mat3x3<f32> = mat3x3<f32>(_t1[0] * _t2[0], _t1[1] * _t2[1], _t1[2] * _t2[2]);
    var hand_t1 : f32 = handedness_0(world_t1);
    var normal_t1 : vec3<f32> = burnish_direction_0((((mat3x3<f32>(cross(m_t1[i32(1)], m_t1[i32(2)]), cross(m_t1[i32(2)], m_t1[i32(0)]), cross(m_t1[i32(0)], m_t1[i32(1)]))) * (v_t1.normal_5)))) * vec3<f32>(hand_t1);
    var _t3 : bool = has_0(u32(1));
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
        put_packed_0(vec4<f32>(normal_t1, 1.0f));
    }
    else
    {
        if(_t3)
        {
            put_2(normal_t1);
        }
    }
    if(!has_0(u32(2)))
    {
        return;
    }
    var own_t1 : vec4<f32> = burnish_tangent_0(v_t1);
    var tangent_t1 : vec4<f32> = vec4<f32>(burnish_direction_0((((m_t1) * (own_t1.xyz)))), hand_t1 * own_t1.w);
    if(has_0(u32(256)))
    {
        put_packed_0(tangent_t1);
    }
    else
    {
        put_1(tangent_t1.xy);
        put_1(tangent_t1.zw);
    }
    return;
}

fn spvPackHalf2x16_0( value_t1 : vec2<f32>) -> u32
{
    var Packed_t1 : vec2<u32> = f32tof16_0(value_t1);
    return ((Packed_t1.x) | ((((Packed_t1.y) << (u32(16))))));
}

fn put_place_0( entry_t1 : u32,  at_t1 : vec2<f32>)
{
    var place_t1 : u32 = entry_t1 + u32(19);
    var _t1 : vec2<f32> = vec2<f32>(at_t1.x);
    put_1(table_pair_0(place_t1) + table_pair_0(place_t1 + u32(2)) * _t1 + (table_pair_0(place_t1 + u32(4)) + table_pair_0(place_t1 + u32(6)) * _t1) * vec2<f32>(at_t1.y));
    var _t2 : u32 = _g1_0[(u32(i32((place_t1 + u32(8)) * u32(4))))/4];
    put_0(_t2);
    var _t3 : u32 = _g1_0[(u32(i32((place_t1 + u32(9)) * u32(4))))/4];
    put_0(_t3);
    return;
}

fn put_attributes_0( item_t1 : Item_0,  v_t1 : burnish_vertex_0,  instance_t1 : u32,  world_t1 : mat4x3<f32>)
{
    put_directions_0(v_t1, world_t1);
    var _t1 : bool = has_0(u32(4));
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
        put_0(spvPackHalf2x16_0(v_t1.uv_0));
    }
    else
    {
        if(_t1)
        {
            put_1(v_t1.uv_0);
        }
    }
    if(has_0(u32(16)))
    {
        put_0(instance_t1);
    }
    if(has_0(u32(32)))
    {
        put_place_0(item_t1.entry_0, v_t1.site_1.at_3.xy);
    }
    if(has_0(u32(64)))
    {
        put_1(v_t1.site_1.at_3.xy);
        put_0(burnish_word_0(burnish_record_0));
        put_0(item_t1.number_0);
        put_0(u32(5));
        put_0(u32(max(layout_of_0(item_t1).grid_0.columns_0, layout_of_0(item_t1).grid_0.rows_0)));
    }
    return;
}

fn write_vertex_0( item_t1 : Item_0,  site_t1 : burnish_site_0,  vertex_t1 : u32,  previous_t1 : bool,  height_t1 : ptr<function, f32>)
{
    var _t1 : u32 = _g1_0[(u32(i32(item_t1.entry_0 * u32(4))))/4];
    var _t2 : u32 = _g2_0[(u32(i32((item_t1.at_0 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = copy_of_0(_t2);
    var _t4 : u32 = _g1_0[(u32(i32((_t1 + u32(4)) * u32(4))))/4];
    var _t5 : u32 = min(_t3, max(_t4, u32(1)) - u32(1));
    var _t6 : u32;
    if(previous_t1)
    {
        _t6 = Frame_0.frame_moved_from_0;
    }
    else
    {
        _t6 = Frame_0.frame_moving_0;
    }
    var _t7 : u32 = aim_at_0(_t1, item_t1.entry_0, _t5, _t6);
    burnish_gather_alone_0(_t7);
    var _t8 : bool;
    if(has_0(u32(518)))
    {
        _t8 = !previous_t1;
    }
    else
    {
        _t8 = false;
    }
    var _t9 : bool;
    if(_t8)
    {
        var _t10 : u32 = _g1_0[(u32(i32((_t1 + u32(9)) * u32(4))))/4];
        _t9 = _t10 != u32(0);
    }
    else
    {
        _t9 = _t8;
    }
    var v_t1 : burnish_vertex_0 = burnish_evaluate_at_0(site_t1, _t9);
    var _t11 : bool = has_0(u32(512));
    var _t12 : bool;
    if(_t11)
    {
        _t12 = !previous_t1;
    }
    else
    {
        _t12 = false;
    }
    var _t13 : bool;
    if(_t12)
    {
        var _t14 : u32 = _g1_0[(u32(i32((_t1 + u32(11)) * u32(4))))/4];
        _t13 = _t14 != u32(0);
    }
    else
    {
        _t13 = _t12;
    }
    var v_t2 : burnish_vertex_0;
    if(_t13)
    {
        var param_t1 : burnish_vertex_0 = v_t1;
        var _t15 : f32 = follow_heights_0(&(param_t1), _t1, item_t1, vertex_t1);
        (*height_t1) = _t15;
        v_t2 = param_t1;
    }
    else
    {
        v_t2 = v_t1;
    }
    var _t16 : i32;
    if(previous_t1)
    {
        _t16 = i32(16);
    }
    else
    {
        _t16 = i32(0);
    }
    var world_t1 : mat4x3<f32> = world_from_object_0(_t2, u32(_t16));
    var _t17 : u32 = vertex_t1 * Frame_0.frame_vertex_words_0;
    if(previous_t1)
    {
        _t16 = i32(3);
    }
    else
    {
        _t16 = i32(0);
    }
    next_word_0 = _t17 + u32(_t16);
    var _t18 : vec3<f32>;
    if(_t11)
    {
        _t18 = v_t2.position_1 + v_t1.normal_5 * vec3<f32>((*height_t1));
    }
    else
    {
        _t18 = v_t2.position_1;
    }
    put_2(burnish_without_minus_zero_0((((world_t1) * (vec4<f32>(_t18, 1.0f))))));
    if(has_0(u32(8)))
    {
        _t16 = i32(3);
    }
    else
    {
        _t16 = i32(0);
    }
    next_word_0 = next_word_0 + u32(_t16);
    if(!previous_t1)
    {
        put_attributes_0(item_t1, v_t2, _t2, world_t1);
    }
    return;
}

fn comp_main_0()
{
    burnish_looking_back_0 = false;
    var first_t1 : u32 = range_start_0(Dispatch_0._g0_arguments_0.x);
    var end_t1 : u32 = range_start_0(Dispatch_0._g0_arguments_0.x + u32(1));
    var _t1 : u32 = _g2_0[(u32(i32((Frame_0.frame_firsts_0 + first_t1) * u32(4))))/4];
    var vertex_t1 : u32 = _t1 + ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0);
    var _t2 : u32 = _g2_0[(u32(i32((Frame_0.frame_firsts_0 + end_t1) * u32(4))))/4];
    if(vertex_t1 >= _t2)
    {
        return;
    }
    var param_t1 : u32 = vertex_t1;
    var param_t2 : u32 = first_t1;
    var _t3 : Item_0 = item_with_0(&(param_t1), &(param_t2), end_t1);
    var l_t1 : Layout_0 = layout_of_0(_t3);
    var param_t3 : burnish_knot_0 = knot_of_0(l_t1, i32(param_t1));
    var site_t1 : burnish_site_0 = site_of_0(_t3, l_t1.grid_0, param_t3);
    if(has_0(u32(8)))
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
            var param_t4 : bool = turn_t1 > i32(0);
            var param_t5 : f32 = height_t1;
            write_vertex_0(_t3, site_t1, vertex_t1, param_t4, &(param_t5));
            var _t4 : f32 = param_t5;
            var _t5 : i32 = turn_t1 + i32(1);
            height_t1 = _t4;
            turn_t1 = _t5;
        }
    }
    else
    {
        var param_t6 : f32 = 0.0f;
        write_vertex_0(_t3, site_t1, vertex_t1, false, &(param_t6));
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

