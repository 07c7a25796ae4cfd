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
@binding(2) @group(0) var<storage, read> _g2_0 : array<u32>;

@binding(4) @group(0) var<storage, read_write> _g3_0 : array<u32>;

var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

fn table_word_0( word_t1 : u32) -> u32
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    return _t1;
}

fn table_quad_0( word_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g1_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g1_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    var _t4 : u32 = _g1_0[(u32(i32((word_t1 + u32(3)) * u32(4))))/4];
    return vec4<u32>(_t1, _t2, _t3, _t4);
}

struct Task_0
{
     run_0 : u32,
     mesh_0 : u32,
     repeat_0 : u32,
     index_0 : u32,
};

fn Task_x24init_0( run_t1 : u32,  mesh_t1 : u32,  repeat_t1 : u32,  index_t1 : u32) -> Task_0
{
    var _t1 : Task_0;
    _t1.run_0 = run_t1;
    _t1.mesh_0 = mesh_t1;
    _t1.repeat_0 = repeat_t1;
    _t1.index_0 = index_t1;
    return _t1;
}

fn task_among_0( runs_t1 : u32,  run_count_t1 : u32,  thread_t1 : u32) -> Task_0
{
    var count_t1 : u32 = run_count_t1;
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
        var _t1 : u32;
        if((table_word_0(runs_t1 + (low_t1 + count_t1 / u32(2)) * u32(12))) <= thread_t1)
        {
            _t1 = count_t1 / u32(2);
        }
        else
        {
            _t1 = u32(0);
        }
        var low_t2 : u32 = low_t1 + _t1;
        count_t1 = count_t1 - count_t1 / u32(2);
        low_t1 = low_t2;
    }
    var run_t1 : u32 = runs_t1 + low_t1 * u32(12);
    var words_t1 : vec4<u32> = table_quad_0(run_t1);
    var own_t1 : u32 = thread_t1 - words_t1.x;
    var _t2 : u32 = max(words_t1.w, u32(1));
    var repeat_t1 : u32 = own_t1 / _t2;
    return Task_x24init_0(run_t1, words_t1.y, repeat_t1, words_t1.z + own_t1 - repeat_t1 * _t2);
}

fn copy_place_0( mesh_t1 : u32,  number_t1 : u32) -> u32
{
    return table_word_0(mesh_t1 + u32(14)) + number_t1 * u32(8);
}

fn own_copy_place_0( task_t1 : Task_0) -> u32
{
    return copy_place_0(task_t1.mesh_0, table_word_0(task_t1.run_0 + u32(4)) + task_t1.repeat_0);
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

fn copy_of_0( task_t1 : Task_0) -> Copy_0
{
    return copy_at_0(own_copy_place_0(task_t1));
}

fn comp_main_0()
{
    var task_t1 : Task_0 = task_among_0(Dispatch_0._g0_arguments_0.x, Dispatch_0._g0_arguments_0.y, min((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0, Dispatch_0._g0_arguments_0.z - u32(1)));
    var copy_t1 : Copy_0 = copy_of_0(task_t1);
    var word_t1 : u32 = u32(3) * (table_word_0(own_copy_place_0(task_t1) + u32(4)) + (task_t1.index_0 - table_word_0(task_t1.run_0 + u32(2))));
    if((((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) < (Dispatch_0._g0_arguments_0.z)) && (copy_t1.is_posed_0))
    {
        var _t1 : u32 = (copy_t1.pose_0 + task_t1.index_0) * u32(16);
        var _t2 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
        var _t3 : u32 = _g2_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
        var _t4 : u32 = _g2_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
        _g3_0[(_t1)/4] = _t2;
        _g3_0[(_t1 + u32(4))/4] = _t3;
        _g3_0[(_t1 + u32(8))/4] = _t4;
        _g3_0[(_t1 + u32(12))/4] = u32(0);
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

