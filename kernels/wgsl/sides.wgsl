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
struct SLANG_ParameterGroup_Dispatch_std140_0
{
    @align(16) _g0_arguments_0 : vec4<u32>,
    @align(16) _g0_FEATURES_0 : u32,
};

@binding(9) @group(0) var<uniform> Dispatch_0 : SLANG_ParameterGroup_Dispatch_std140_0;
@binding(5) @group(0) var<storage, read_write> _g1_0 : array<u32>;

@binding(1) @group(0) var<storage, read> _g2_0 : array<u32>;

var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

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
    var _t2 : u32 = _g2_0[(u32(i32((_t1 + u32(1)) * u32(4))))/4];
    return Item_x24init_0(at_t1, _t1, _t2);
}

fn linked_0( from_t1 : Item_0,  link_t1 : u32) -> Item_0
{
    var _t1 : u32 = (link_t1 >> (u32(2)));
    var after_t1 : u32 = _t1 - from_t1.number_0;
    return Item_x24init_0(from_t1.at_0 + after_t1 * u32(12), from_t1.entry_0 + after_t1 * u32(181), _t1);
}

fn work_float_0( word_t1 : u32) -> f32
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    return (bitcast<f32>((_t1)));
}

fn next_side_0( from_t1 : Item_0,  link_t1 : u32) -> u32
{
    var _t1 : u32 = _g2_0[(u32(i32((linked_0(from_t1, link_t1).entry_0 + u32(29) + u32(4) + ((link_t1 & (u32(3))))) * u32(4))))/4];
    return _t1;
}

fn next_corner_0( from_t1 : Item_0,  link_t1 : u32) -> u32
{
    var _t1 : u32 = _g2_0[(u32(i32((linked_0(from_t1, link_t1).entry_0 + u32(15) + ((link_t1 & (u32(3))))) * u32(4))))/4];
    return _t1;
}

fn is_needed_0( item_t1 : Item_0,  corner_t1 : u32) -> bool
{
    var first_t1 : u32 = u32(4) * item_t1.number_0 + corner_t1;
    var link_t1 : u32 = first_t1;
    var asked_t1 : i32 = i32(0);
    for(;;)
    {
        if(asked_t1 < i32(16))
        {
        }
        else
        {
            break;
        }
        var _t1 : u32 = _g1_0[(u32(i32((linked_0(item_t1, link_t1).at_0 + u32(2)) * u32(4))))/4];
        if(_t1 != u32(0))
        {
            return true;
        }
        var _t2 : u32 = next_corner_0(item_t1, link_t1);
        if(_t2 == first_t1)
        {
            return false;
        }
        var _t3 : i32 = asked_t1 + i32(1);
        link_t1 = _t2;
        asked_t1 = _t3;
    }
    return true;
}

fn agree_on_sides_0( item_t1 : Item_0)
{
    var _t1 : f32;
    var _t2 : u32 = (item_t1.at_0 + u32(8)) * u32(4);
    var _t3 : u32 = _g1_0[(u32(i32(_t2)))/4];
    var _t4 : u32 = _g1_0[(u32(i32((item_t1.at_0 + u32(2)) * u32(4))))/4];
    var _t5 : bool = _t4 == u32(0);
    var k_t1 : u32 = u32(0);
    var flags_t1 : u32 = _t3;
    for(;;)
    {
        if(k_t1 < u32(4))
        {
        }
        else
        {
            break;
        }
        var _t6 : u32 = u32(4) * item_t1.number_0 + k_t1;
        var link_t1 : u32 = _t6;
        var most_t1 : f32 = 0.0f;
        for(;;)
        {
            var _t7 : f32 = max(most_t1, work_float_0(linked_0(item_t1, link_t1).at_0 + u32(2) + ((link_t1 & (u32(1))))));
            _t1 = _t7;
            var _t8 : u32 = next_side_0(item_t1, link_t1);
            if(_t8 != _t6)
            {
                link_t1 = _t8;
                most_t1 = _t7;
                continue;
            }
            else
            {
                break;
            }
        }
        _g1_0[((item_t1.at_0 + u32(4) + k_t1) * u32(4))/4] = (bitcast<u32>((_t1)));
        var _t9 : bool;
        if(_t5)
        {
            _t9 = ((((flags_t1 >> (k_t1))) & (u32(1)))) != u32(0);
        }
        else
        {
            _t9 = _t5;
        }
        var _t10 : bool;
        if(_t9)
        {
            _t10 = !is_needed_0(item_t1, k_t1);
        }
        else
        {
            _t10 = _t9;
        }
        if(_t10)
        {
            flags_t1 = (flags_t1 & ((~((u32(257) << (k_t1))))));
        }
        k_t1 = k_t1 + u32(1);
    }
    _g1_0[(_t2)/4] = flags_t1;
    return;
}

struct Wishes_0
{
     steps_0 : vec2<f32>,
     segments_0 : vec4<f32>,
     flags_1 : u32,
};

fn Wishes_x24init_0( steps_t1 : vec2<f32>,  segments_t1 : vec4<f32>,  flags_t1 : u32) -> Wishes_0
{
    var _t1 : Wishes_0;
    _t1.steps_0 = steps_t1;
    _t1.segments_0 = segments_t1;
    _t1.flags_1 = flags_t1;
    return _t1;
}

fn wishes_at_0( at_t1 : u32) -> Wishes_0
{
    var sides_t1 : u32 = at_t1 + u32(4);
    var param_t1 : u32 = at_t1 + u32(2);
    var _t1 : vec2<f32> = vec2<f32>(work_float_0(param_t1), work_float_0(param_t1 + u32(1)));
    var _t2 : vec4<f32> = vec4<f32>(work_float_0(sides_t1), work_float_0(sides_t1 + u32(1)), work_float_0(sides_t1 + u32(2)), work_float_0(sides_t1 + u32(3)));
    var _t3 : u32 = _g1_0[(u32(i32((at_t1 + u32(8)) * u32(4))))/4];
    return Wishes_x24init_0(_t1, _t2, _t3);
}

fn table_float_0( word_t1 : u32) -> f32
{
    var _t1 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
    return (bitcast<f32>((_t1)));
}

fn coarse_rung_0( column_t1 : u32) -> f32
{
    return table_float_0(max(u32(16) * column_t1, u32(1)) - u32(1));
}

fn steps_for_0( wanted_t1 : f32,  rung_t1 : f32) -> i32
{
    return clamp(i32(ceil(wanted_t1 * rung_t1)), i32(1), i32(256));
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

fn burnish_settled_0( g_t1 : ptr<function, burnish_grid_0>) -> burnish_grid_0
{
    var _t1 : bool = ((*g_t1).bottom_0) == i32(1);
    var _t2 : bool;
    if(_t1)
    {
        _t2 = ((*g_t1).top_0) <= i32(1);
    }
    else
    {
        _t2 = _t1;
    }
    var _t3 : bool;
    if(!_t2)
    {
        var _t4 : bool = ((*g_t1).right_0) == i32(1);
        if(_t4)
        {
            _t3 = ((*g_t1).left_0) == i32(1);
        }
        else
        {
            _t3 = _t4;
        }
    }
    else
    {
        _t3 = _t2;
    }
    if(((*g_t1).columns_0) == i32(1))
    {
        _t2 = !_t3;
    }
    else
    {
        _t2 = false;
    }
    var _t5 : i32;
    if(_t2)
    {
        _t5 = i32(2);
    }
    else
    {
        _t5 = (*g_t1).columns_0;
    }
    (*g_t1).columns_0 = _t5;
    if(((*g_t1).rows_0) == i32(1))
    {
        _t2 = !_t3;
    }
    else
    {
        _t2 = false;
    }
    var _t6 : i32;
    if(_t2)
    {
        _t6 = i32(2);
    }
    else
    {
        _t6 = (*g_t1).rows_0;
    }
    (*g_t1).rows_0 = _t6;
    return (*g_t1);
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

fn layout_for_0( w_t1 : Wishes_0,  rung_t1 : f32) -> Layout_0
{
    var param_t1 : f32 = w_t1.steps_0.x;
    var param_t2 : f32 = w_t1.steps_0.y;
    var param_t3 : f32 = w_t1.segments_0.x;
    var param_t4 : f32 = w_t1.segments_0.y;
    var _t1 : i32;
    if((((w_t1.flags_1) & (u32(65536)))) != u32(0))
    {
        _t1 = i32(0);
    }
    else
    {
        _t1 = steps_for_0(w_t1.segments_0.z, rung_t1);
    }
    var _t2 : burnish_grid_0 = burnish_grid_x24init_0(steps_for_0(param_t1, rung_t1), steps_for_0(param_t2, rung_t1), steps_for_0(param_t3, rung_t1), steps_for_0(param_t4, rung_t1), _t1, steps_for_0(w_t1.segments_0.w, rung_t1));
    var kept_t1 : bool = param_t1 != 0.0f;
    var _t3 : burnish_grid_0;
    if(kept_t1)
    {
        var param_t5 : burnish_grid_0 = _t2;
        var _t4 : burnish_grid_0 = burnish_settled_0(&(param_t5));
        _t3 = _t4;
    }
    else
    {
        _t3 = _t2;
    }
    return Layout_x24init_0(_t3, ((w_t1.flags_1) & (u32(255))), kept_t1);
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

fn burnish_inner_points_0( g_t1 : burnish_grid_0) -> i32
{
    return (g_t1.columns_0 - i32(1)) * (g_t1.rows_0 - i32(1));
}

fn vertex_count_0( l_t1 : Layout_0) -> u32
{
    return u32(vertices_before_0(l_t1, i32(4)) + burnish_inner_points_0(l_t1.grid_0));
}

fn burnish_triangle_count_0( g_t1 : burnish_grid_0) -> i32
{
    return i32(2) * burnish_inner_points_0(g_t1) + g_t1.bottom_0 + g_t1.right_0 + g_t1.top_0 + g_t1.left_0 - i32(2);
}

fn triangle_count_0( l_t1 : Layout_0) -> u32
{
    var _t1 : i32;
    if(l_t1.kept_0)
    {
        _t1 = burnish_triangle_count_0(l_t1.grid_0);
    }
    else
    {
        _t1 = i32(0);
    }
    return u32(_t1);
}

var<workgroup> counts_0 : array<array<u32, i32(65)>, i32(34)>;

fn count_item_0( item_t1 : Item_0,  is_first_t1 : bool)
{
    var _t1 : u32 = gl_LocalInvocationIndex_0;
    var wishes_t1 : Wishes_0 = wishes_at_0(item_t1.at_0);
    var _t2 : vec2<f32> = max(wishes_t1.segments_0.xy, wishes_t1.segments_0.zw);
    const _t3 : vec2<u32> = vec2<u32>(u32(0), u32(0));
    var is_least_t1 : bool = false;
    var count_t1 : vec2<u32> = _t3;
    var column_t1 : u32 = u32(0);
    for(;;)
    {
        if(column_t1 < u32(17))
        {
        }
        else
        {
            break;
        }
        if(!is_least_t1)
        {
            var rung_t1 : f32 = coarse_rung_0(column_t1);
            var l_t1 : Layout_0 = layout_for_0(wishes_t1, rung_t1);
            var _t4 : bool = (steps_for_0(max(_t2.x, _t2.y), rung_t1)) == i32(1);
            count_t1 = vec2<u32>(vertex_count_0(l_t1), triangle_count_0(l_t1));
            is_least_t1 = _t4;
        }
        var _t5 : u32;
        if(is_first_t1)
        {
            _t5 = u32(0);
        }
        else
        {
            _t5 = counts_0[u32(2) * column_t1][_t1];
        }
        var _t6 : u32 = u32(2) * column_t1;
        counts_0[_t6][_t1] = count_t1.x + _t5;
        var _t7 : u32;
        if(is_first_t1)
        {
            _t7 = u32(0);
        }
        else
        {
            _t7 = counts_0[_t6 + u32(1)][_t1];
        }
        counts_0[_t6 + u32(1)][_t1] = count_t1.y + _t7;
        column_t1 = column_t1 + u32(1);
    }
    return;
}

fn sums_of_0( column_t1 : u32) -> u32
{
    return Frame_0.frame_sums_0 + u32(2) * column_t1 * Frame_0.frame_blocks_0;
}

fn comp_main_0()
{
    var own_t1 : u32 = gl_LocalInvocationIndex_0;
    var block_items_t1 : u32 = u32(64) * Frame_0.frame_chunk_slots_0;
    var _t1 : u32 = min((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * block_items_t1, Dispatch_0._g0_arguments_0.x);
    var _t2 : u32 = min(Dispatch_0._g0_arguments_0.x - _t1, block_items_t1);
    var k_t1 : u32 = gl_LocalInvocationIndex_0;
    for(;;)
    {
        if(k_t1 < _t2)
        {
        }
        else
        {
            break;
        }
        var item_t1 : Item_0 = item_numbered_0(_t1 + k_t1);
        agree_on_sides_0(item_t1);
        count_item_0(item_t1, k_t1 == own_t1);
        k_t1 = k_t1 + u32(64);
    }
    workgroupBarrier();
    if(own_t1 >= u32(34))
    {
        return;
    }
    var other_t1 : u32 = u32(0);
    var sum_t1 : u32 = u32(0);
    for(;;)
    {
        if(other_t1 < (min(_t2, u32(64))))
        {
        }
        else
        {
            break;
        }
        var sum_t2 : u32 = sum_t1 + counts_0[own_t1][other_t1];
        other_t1 = other_t1 + u32(1);
        sum_t1 = sum_t2;
    }
    _g1_0[((sums_of_0((own_t1 >> (u32(1)))) + ((own_t1 & (u32(1)))) * Frame_0.frame_blocks_0 + (gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y)) * u32(4))/4] = sum_t1;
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

