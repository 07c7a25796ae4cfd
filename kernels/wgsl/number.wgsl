@binding(5) @group(0) var<storage, read_write> _g0_0 : array<u32>;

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

var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

fn totals_word_0( round_number_t1 : u32,  column_t1 : u32) -> u32
{
    return u32(2) * (round_number_t1 * u32(17) + column_t1);
}

fn totals_of_0( round_number_t1 : u32,  column_t1 : u32) -> vec2<u32>
{
    var word_t1 : u32 = totals_word_0(round_number_t1, column_t1);
    var _t1 : u32 = _g0_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g0_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    return vec2<u32>(_t1, _t2);
}

fn fits_0( totals_t1 : vec2<u32>) -> bool
{
    var _t1 : bool = (totals_t1.x) <= (Frame_0.frame_max_vertices_0);
    var _t2 : bool;
    if(_t1)
    {
        _t2 = (totals_t1.y) <= (Frame_0.frame_max_triangles_0);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

fn columns_in_0( round_number_t1 : u32) -> u32
{
    if(round_number_t1 == u32(0))
    {
        return u32(17);
    }
    var _t1 : i32;
    if(fits_0(totals_of_0(u32(0), u32(0))))
    {
        _t1 = i32(1);
    }
    else
    {
        _t1 = i32(16);
    }
    return u32(_t1);
}

fn first_fitting_0( round_number_t1 : u32) -> u32
{
    var _t1 : u32 = columns_in_0(round_number_t1);
    var column_t1 : u32 = u32(0);
    for(;;)
    {
        var _t2 : u32 = column_t1 + u32(1);
        var _t3 : bool = _t2 < _t1;
        var _t4 : bool;
        if(_t3)
        {
            _t4 = !fits_0(totals_of_0(round_number_t1, column_t1));
        }
        else
        {
            _t4 = _t3;
        }
        if(_t4)
        {
            column_t1 = _t2;
            continue;
        }
        else
        {
            break;
        }
    }
    return column_t1;
}

fn table_float_0( word_t1 : u32) -> f32
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    return (bitcast<f32>((_t1)));
}

fn fine_rung_0( coarse_column_t1 : u32,  column_t1 : u32) -> f32
{
    return table_float_0(u32(16) * (max(coarse_column_t1, u32(1)) - u32(1)) + column_t1);
}

fn work_float_0( word_t1 : u32) -> f32
{
    var _t1 : u32 = _g0_0[(u32(i32(word_t1 * u32(4))))/4];
    return (bitcast<f32>((_t1)));
}

struct Wishes_0
{
     steps_0 : vec2<f32>,
     segments_0 : vec4<f32>,
     flags_0 : u32,
};

fn Wishes_x24init_0( steps_t1 : vec2<f32>,  segments_t1 : vec4<f32>,  flags_t1 : u32) -> Wishes_0
{
    var _t1 : Wishes_0;
    _t1.steps_0 = steps_t1;
    _t1.segments_0 = segments_t1;
    _t1.flags_0 = flags_t1;
    return _t1;
}

fn wishes_at_0( at_t1 : u32) -> Wishes_0
{
    var sides_t1 : u32 = at_t1 + u32(4);
    var param_t1 : u32 = at_t1 + u32(2);
    var _t1 : vec2<f32> = vec2<f32>(work_float_0(param_t1), work_float_0(param_t1 + u32(1)));
    var _t2 : vec4<f32> = vec4<f32>(work_float_0(sides_t1), work_float_0(sides_t1 + u32(1)), work_float_0(sides_t1 + u32(2)), work_float_0(sides_t1 + u32(3)));
    var _t3 : u32 = _g0_0[(u32(i32((at_t1 + u32(8)) * u32(4))))/4];
    return Wishes_x24init_0(_t1, _t2, _t3);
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
    if((((w_t1.flags_0) & (u32(65536)))) != u32(0))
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
    return Layout_x24init_0(_t3, ((w_t1.flags_0) & (u32(255))), kept_t1);
}

fn layout_at_0( at_t1 : u32,  rung_t1 : f32) -> Layout_0
{
    return layout_for_0(wishes_at_0(at_t1), rung_t1);
}

fn counts_vertices_0() -> bool
{
    return (gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) < (Frame_0.frame_blocks_0);
}

fn store_layout_0( at_t1 : u32,  l_t1 : Layout_0)
{
    var _t1 : u32 = at_t1 + u32(9);
    _g0_0[(_t1 * u32(4))/4] = (u32(((((l_t1.grid_0.columns_0) | ((((l_t1.grid_0.bottom_0) << (u32(9))))))) | ((((l_t1.grid_0.top_0) << (u32(18))))))) | ((((((l_t1.owns_0) & (u32(15)))) << (u32(27))))));
    _g0_0[((_t1 + u32(1)) * u32(4))/4] = (u32(((((l_t1.grid_0.rows_0) | ((((l_t1.grid_0.right_0) << (u32(9))))))) | ((((l_t1.grid_0.left_0) << (u32(18))))))) | ((((((l_t1.owns_0) >> (u32(4)))) << (u32(27))))));
    return;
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

fn count_in_0( l_t1 : Layout_0) -> u32
{
    var _t1 : u32;
    if(counts_vertices_0())
    {
        _t1 = vertex_count_0(l_t1);
    }
    else
    {
        _t1 = triangle_count_0(l_t1);
    }
    return _t1;
}

fn settle_0( index_t1 : u32,  rung_t1 : f32) -> u32
{
    var at_t1 : u32 = Frame_0.frame_items_0 + index_t1 * u32(12);
    var l_t1 : Layout_0 = layout_at_0(at_t1, rung_t1);
    if(counts_vertices_0())
    {
        store_layout_0(at_t1, l_t1);
    }
    var _t1 : bool = (max(l_t1.grid_0.columns_0, l_t1.grid_0.rows_0)) == i32(256);
    var _t2 : bool;
    if(_t1)
    {
        _t2 = (Frame_0.frame_level_0) == u32(0);
    }
    else
    {
        _t2 = _t1;
    }
    if(_t2)
    {
        _g0_0[(u32(264))/4] = u32(1);
    }
    return count_in_0(l_t1);
}

var<workgroup> thread_values_0 : array<u32, i32(64)>;

fn add_saturating_0( a_t1 : u32,  b_t1 : u32) -> u32
{
    return min(a_t1 + b_t1, u32(2147483647));
}

var<workgroup> row_sums_0 : array<u32, i32(8)>;

fn sum_before_0( value_t1 : u32,  count_t1 : u32) -> u32
{
    var own_t1 : u32 = gl_LocalInvocationIndex_0;
    var row_t1 : u32 = gl_LocalInvocationIndex_0 / u32(8);
    var _t1 : bool = gl_LocalInvocationIndex_0 < count_t1;
    if(_t1)
    {
        thread_values_0[own_t1] = value_t1;
    }
    workgroupBarrier();
    var sum_t1 : u32;
    var other_t1 : u32;
    if(_t1)
    {
        var _t2 : u32 = row_t1 * u32(8);
        sum_t1 = u32(0);
        other_t1 = _t2;
        for(;;)
        {
            if(other_t1 < own_t1)
            {
            }
            else
            {
                break;
            }
            var _t3 : u32 = add_saturating_0(sum_t1, thread_values_0[other_t1]);
            var _t4 : u32 = other_t1 + u32(1);
            sum_t1 = _t3;
            other_t1 = _t4;
        }
        if((own_t1 % u32(8)) == u32(7))
        {
            row_sums_0[row_t1] = add_saturating_0(sum_t1, value_t1);
        }
    }
    else
    {
        sum_t1 = u32(0);
    }
    workgroupBarrier();
    other_t1 = u32(0);
    for(;;)
    {
        var _t5 : u32;
        if(_t1)
        {
            _t5 = row_t1;
        }
        else
        {
            _t5 = u32(0);
        }
        if(other_t1 < _t5)
        {
        }
        else
        {
            break;
        }
        var _t6 : u32 = add_saturating_0(sum_t1, row_sums_0[other_t1]);
        var _t7 : u32 = other_t1 + u32(1);
        sum_t1 = _t6;
        other_t1 = _t7;
    }
    return sum_t1;
}

fn sums_of_0( column_t1 : u32) -> u32
{
    return Frame_0.frame_sums_0 + u32(2) * column_t1 * Frame_0.frame_blocks_0;
}

fn comp_main_0()
{
    var _t1 : u32;
    var column_t1 : u32 = first_fitting_0(u32(1));
    var slots_t1 : u32 = Frame_0.frame_chunk_slots_0;
    var first_slot_t1 : u32 = ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) * Frame_0.frame_chunk_slots_0;
    var _t2 : f32 = fine_rung_0(first_fitting_0(u32(0)), column_t1);
    var slot_t1 : u32 = first_slot_t1;
    var sum_t1 : u32 = u32(0);
    for(;;)
    {
        var _t3 : u32 = first_slot_t1 + slots_t1;
        _t1 = _t3;
        if(slot_t1 < _t3)
        {
        }
        else
        {
            break;
        }
        var _t4 : u32 = _g1_0[(u32(i32((Frame_0.frame_slots_0 + slot_t1) * u32(4))))/4];
        _g0_0[((Frame_0.frame_firsts_0 + slot_t1) * u32(4))/4] = sum_t1;
        if(_t4 != u32(4294967295))
        {
            var _t5 : u32 = settle_0(_t4, _t2);
            sum_t1 = sum_t1 + _t5;
        }
        slot_t1 = slot_t1 + u32(1);
    }
    var _t6 : u32 = sum_before_0(sum_t1, u32(64));
    var _t7 : u32 = _g0_0[(u32(i32((sums_of_0(column_t1) + (gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y)) * u32(4))))/4];
    var _t8 : u32 = _t6 + _t7;
    var slot_t2 : u32 = first_slot_t1;
    for(;;)
    {
        if(slot_t2 < _t1)
        {
        }
        else
        {
            break;
        }
        var _t9 : u32;
        if(counts_vertices_0())
        {
            var _t10 : u32 = _g1_0[(u32(i32((Frame_0.frame_slots_0 + slot_t2) * u32(4))))/4];
            _t9 = _t10;
        }
        else
        {
            _t9 = u32(4294967295);
        }
        var _t11 : u32 = _g0_0[(u32(i32((Frame_0.frame_firsts_0 + slot_t2) * u32(4))))/4];
        var first_t1 : u32 = _t8 + _t11;
        _g0_0[((Frame_0.frame_firsts_0 + slot_t2) * u32(4))/4] = first_t1;
        if(_t9 != u32(4294967295))
        {
            _g0_0[((Frame_0.frame_items_0 + _t9 * u32(12) + u32(11)) * u32(4))/4] = first_t1;
        }
        slot_t2 = slot_t2 + u32(1);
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

