struct SLANG_ParameterGroup_Dispatch_std140_0
{
    @align(16) _g0_arguments_0 : vec4<u32>,
    @align(16) _g0_FEATURES_0 : u32,
};

@binding(9) @group(0) var<uniform> Dispatch_0 : SLANG_ParameterGroup_Dispatch_std140_0;
@binding(1) @group(0) var<storage, read> _g1_0 : array<u32>;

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
@binding(4) @group(0) var<storage, read_write> _g2_0 : array<u32>;

var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

struct Task_0
{
     mesh_0 : u32,
     repeat_0 : u32,
     index_0 : u32,
};

fn Task_x24init_0( mesh_t1 : u32,  repeat_t1 : u32,  index_t1 : u32) -> Task_0
{
    var _t1 : Task_0;
    _t1.mesh_0 = mesh_t1;
    _t1.repeat_0 = repeat_t1;
    _t1.index_0 = index_t1;
    return _t1;
}

fn task_of_0( thread_t1 : u32) -> Task_0
{
    var count_t1 : u32 = Dispatch_0._g0_arguments_0.y;
    var low_t1 : u32 = u32(0);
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
        var _t2 : u32 = _g1_0[(u32(i32((Dispatch_0._g0_arguments_0.x + (low_t1 + _t1) * u32(4)) * u32(4))))/4];
        var _t3 : u32;
        if(_t2 <= thread_t1)
        {
            _t3 = _t1;
        }
        else
        {
            _t3 = u32(0);
        }
        var low_t2 : u32 = low_t1 + _t3;
        count_t1 = count_t1 - _t1;
        low_t1 = low_t2;
    }
    var run_t1 : u32 = Dispatch_0._g0_arguments_0.x + low_t1 * u32(4);
    var _t4 : u32 = _g1_0[(u32(i32(run_t1 * u32(4))))/4];
    var own_t1 : u32 = thread_t1 - _t4;
    var _t5 : u32 = _g1_0[(u32(i32((run_t1 + u32(3)) * u32(4))))/4];
    var _t6 : u32 = max(_t5, u32(1));
    var repeat_t1 : u32 = own_t1 / _t6;
    var _t7 : u32 = _g1_0[(u32(i32((run_t1 + u32(1)) * u32(4))))/4];
    var _t8 : u32 = _g1_0[(u32(i32((run_t1 + u32(2)) * u32(4))))/4];
    return Task_x24init_0(_t7, repeat_t1, _t8 + own_t1 - repeat_t1 * _t6);
}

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

fn table_float_0( word_t1 : u32) -> f32
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    return (bitcast<f32>((_t1)));
}

fn comp_main_0()
{
    if(((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) >= (Dispatch_0._g0_arguments_0.z))
    {
        return;
    }
    var task_t1 : Task_0 = task_of_0((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0);
    var first_t1 : u32 = first_point_of_0(task_t1.mesh_0, task_t1.repeat_0, Frame_0.frame_moving_0);
    var _t1 : u32 = _g1_0[(u32(i32((task_t1.mesh_0 + u32(2)) * u32(4))))/4];
    var row_t1 : u32 = _t1 + u32(2) * task_t1.index_0;
    var _t2 : u32 = _g1_0[(u32(i32((task_t1.mesh_0 + u32(3)) * u32(4))))/4];
    var _t3 : vec3<f32> = vec3<f32>(0.0f);
    var _t4 : u32 = _g1_0[(u32(i32((row_t1 + u32(1)) * u32(4))))/4];
    var _t5 : u32 = _t2 + u32(2) * _t4;
    var _t6 : u32 = _g1_0[(u32(i32((row_t1 + u32(3)) * u32(4))))/4];
    var _t7 : u32 = _t2 + u32(2) * _t6;
    var term_t1 : u32 = _t5;
    var sum_t1 : vec3<f32> = _t3;
    for(;;)
    {
        if(term_t1 < _t7)
        {
        }
        else
        {
            break;
        }
        var param_t1 : u32 = term_t1 + u32(1);
        var _t8 : u32 = _g1_0[(u32(i32(term_t1 * u32(4))))/4];
        var _t9 : u32 = (first_t1 + _t8) * u32(16);
        var _t10 : u32 = _g2_0[(_t9)/4];
        var _t11 : u32 = _g2_0[(_t9 + u32(4))/4];
        var _t12 : u32 = _g2_0[(_t9 + u32(8))/4];
        var sum_t2 : vec3<f32> = sum_t1 + (bitcast<vec3<f32>>((vec3<u32>(_t10, _t11, _t12)))) * vec3<f32>(table_float_0(param_t1));
        term_t1 = term_t1 + u32(2);
        sum_t1 = sum_t2;
    }
    var _t13 : u32 = _g1_0[(u32(i32(row_t1 * u32(4))))/4];
    var _t14 : u32 = (first_t1 + _t13) * u32(16);
    var _t15 : vec3<u32> = (bitcast<vec3<u32>>((sum_t1)));
    _g2_0[(_t14)/4] = _t15[i32(0)];
    _g2_0[(_t14 + u32(4))/4] = _t15[i32(1)];
    _g2_0[(_t14 + u32(8))/4] = _t15[i32(2)];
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

