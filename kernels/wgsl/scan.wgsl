struct SLANG_ParameterGroup_Dispatch_std140_0
{
    @align(16) _g0_arguments_0 : vec4<u32>,
    @align(16) _g0_FEATURES_0 : u32,
};

@binding(9) @group(0) var<uniform> Dispatch_0 : SLANG_ParameterGroup_Dispatch_std140_0;
@binding(5) @group(0) var<storage, read_write> _g1_0 : array<u32>;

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
var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

fn totals_word_0( round_number_t1 : u32,  column_t1 : u32) -> u32
{
    return u32(2) * (round_number_t1 * u32(17) + column_t1);
}

fn totals_of_0( round_number_t1 : u32,  column_t1 : u32) -> vec2<u32>
{
    var word_t1 : u32 = totals_word_0(round_number_t1, column_t1);
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g1_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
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

fn sums_of_0( column_t1 : u32) -> u32
{
    return Frame_0.frame_sums_0 + u32(2) * column_t1 * Frame_0.frame_blocks_0;
}

fn add_saturating_0( a_t1 : u32,  b_t1 : u32) -> u32
{
    return min(a_t1 + b_t1, u32(2147483647));
}

var<workgroup> thread_values_0 : array<u32, i32(128)>;

var<workgroup> row_sums_0 : array<u32, i32(16)>;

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

fn comp_main_0()
{
    var round_number_t1 : u32 = Dispatch_0._g0_arguments_0.x;
    var column_t1 : u32 = ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) >> (u32(1)));
    var own_t1 : u32 = gl_LocalInvocationIndex_0;
    var _t1 : u32;
    if(column_t1 < (columns_in_0(round_number_t1)))
    {
        _t1 = Frame_0.frame_blocks_0;
    }
    else
    {
        _t1 = u32(0);
    }
    var _t2 : u32 = sums_of_0(column_t1) + (((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) & (u32(1)))) * _t1;
    var span_t1 : u32 = (_t1 + u32(128) - u32(1)) / u32(128);
    var first_t1 : u32 = own_t1 * span_t1;
    var _t3 : u32 = min(first_t1 + span_t1, _t1);
    var sum_t1 : u32 = u32(0);
    var block_t1 : u32 = first_t1;
    for(;;)
    {
        if(block_t1 < _t3)
        {
        }
        else
        {
            break;
        }
        var _t4 : u32 = _g1_0[(u32(i32((_t2 + block_t1) * u32(4))))/4];
        var _t5 : u32 = add_saturating_0(sum_t1, _t4);
        var _t6 : u32 = block_t1 + u32(1);
        sum_t1 = _t5;
        block_t1 = _t6;
    }
    var _t7 : u32 = sum_before_0(sum_t1, min(_t1, u32(128)));
    sum_t1 = _t7;
    var block_t2 : u32 = first_t1;
    for(;;)
    {
        if(block_t2 < _t3)
        {
        }
        else
        {
            break;
        }
        var _t8 : u32 = (_t2 + block_t2) * u32(4);
        var _t9 : u32 = _g1_0[(u32(i32(_t8)))/4];
        _g1_0[(_t8)/4] = sum_t1;
        var _t10 : u32 = add_saturating_0(sum_t1, _t9);
        var _t11 : u32 = block_t2 + u32(1);
        sum_t1 = _t10;
        block_t2 = _t11;
    }
    var _t12 : bool;
    if(first_t1 < _t3)
    {
        _t12 = _t3 == _t1;
    }
    else
    {
        _t12 = false;
    }
    if(_t12)
    {
        _g1_0[((totals_word_0(round_number_t1, column_t1) + (((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) & (u32(1))))) * u32(4))/4] = sum_t1;
    }
    return;
}

@compute
@workgroup_size(128, 1, 1)
fn main(@builtin(workgroup_id) gl_WorkGroupID_1 : vec3<u32>, @builtin(local_invocation_index) gl_LocalInvocationIndex_1 : u32)
{
    gl_WorkGroupID_0 = gl_WorkGroupID_1;
    gl_LocalInvocationIndex_0 = gl_LocalInvocationIndex_1;
    comp_main_0();
    return;
}

