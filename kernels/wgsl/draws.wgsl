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

@binding(8) @group(0) var<storage, read_write> _g2_0 : array<u32>;

var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

fn range_start_0( range_t1 : u32) -> u32
{
    var _t1 : u32 = _g0_0[(u32(i32((Frame_0.frame_ranges_0 + range_t1) * u32(4))))/4];
    return _t1;
}

fn extent_of_0( range_t1 : u32) -> vec2<u32>
{
    var _t1 : u32 = _g1_0[(u32(i32((Frame_0.frame_firsts_0 + range_start_0(range_t1)) * u32(4))))/4];
    var _t2 : u32 = _g1_0[(u32(i32((Frame_0.frame_firsts_0 + range_start_0(range_t1 + u32(1))) * u32(4))))/4];
    return vec2<u32>(_t1, _t2 - _t1);
}

fn write_dispatch_0( number_t1 : u32,  threads_t1 : u32)
{
    var word_t1 : u32 = Frame_0.frame_part_count_0 * u32(5) + u32(5) + number_t1 * u32(3);
    var groups_t1 : u32 = (threads_t1 + u32(64) - u32(1)) / u32(64);
    _g2_0[(word_t1 * u32(4))/4] = min(groups_t1, u32(65535));
    _g2_0[((word_t1 + u32(1)) * u32(4))/4] = (groups_t1 + u32(65535) - u32(1)) / u32(65535);
    _g2_0[((word_t1 + u32(2)) * u32(4))/4] = u32(1);
    return;
}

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
    var _t1 : u32 = _g0_0[(u32(i32(word_t1 * u32(4))))/4];
    return (bitcast<f32>((_t1)));
}

fn fine_rung_0( coarse_column_t1 : u32,  column_t1 : u32) -> f32
{
    return table_float_0(u32(16) * (max(coarse_column_t1, u32(1)) - u32(1)) + column_t1);
}

fn write_report_0()
{
    var totals_t1 : vec2<u32> = totals_of_0(u32(1), first_fitting_0(u32(1)));
    var rung_t1 : f32 = fine_rung_0(first_fitting_0(u32(0)), first_fitting_0(u32(1)));
    var word_t1 : u32 = Frame_0.frame_part_count_0 * u32(5);
    var _t1 : f32;
    if((Frame_0.frame_level_0) > u32(0))
    {
        _t1 = 0.0f;
    }
    else
    {
        _t1 = Frame_0.frame_error_0 / (rung_t1 * rung_t1);
    }
    _g2_0[(word_t1 * u32(4))/4] = (bitcast<u32>((_t1)));
    _g2_0[((word_t1 + u32(1)) * u32(4))/4] = totals_t1.x;
    var _t2 : u32 = totals_t1.y;
    _g2_0[((word_t1 + u32(2)) * u32(4))/4] = _t2;
    _g2_0[((word_t1 + u32(3)) * u32(4))/4] = totals_of_0(u32(0), u32(0)).y;
    var _t3 : u32 = (word_t1 + u32(4)) * u32(4);
    var _t4 : u32 = _g1_0[(u32(264))/4];
    _g2_0[(_t3)/4] = _t4;
    write_dispatch_0(Frame_0.frame_shape_count_0, _t2);
    return;
}

fn comp_main_0()
{
    if(((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) < (Frame_0.frame_part_count_0))
    {
        var triangles_t1 : vec2<u32> = extent_of_0(Frame_0.frame_shape_count_0 + u32(1) + ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0));
        var word_t1 : u32 = ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) * u32(5);
        _g2_0[(word_t1 * u32(4))/4] = u32(3) * triangles_t1.y;
        _g2_0[((word_t1 + u32(1)) * u32(4))/4] = u32(1);
        _g2_0[((word_t1 + u32(2)) * u32(4))/4] = u32(3) * triangles_t1.x;
        _g2_0[((word_t1 + u32(3)) * u32(4))/4] = u32(0);
        _g2_0[((word_t1 + u32(4)) * u32(4))/4] = u32(0);
    }
    if(((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) < (Frame_0.frame_shape_count_0))
    {
        write_dispatch_0((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0, extent_of_0((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0).y);
    }
    if(((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) == u32(0))
    {
        write_report_0();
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

