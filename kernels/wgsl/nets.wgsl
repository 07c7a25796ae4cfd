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
@binding(4) @group(0) var<storage, read_write> _g2_0 : array<u32>;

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

fn entry_of_0( task_t1 : Task_0) -> u32
{
    return table_word_0(task_t1.mesh_0 + u32(1)) + task_t1.index_0 * u32(40);
}

struct Source_0
{
     table_0 : u32,
     record_0 : u32,
     pose_2 : u32,
     sides_0 : u32,
     net_0 : u32,
     levels_0 : u32,
};

fn Source_x24init_0( table_t1 : u32,  record_t1 : u32,  pose_t1 : u32,  sides_t1 : u32,  net_t1 : u32,  levels_t1 : u32) -> Source_0
{
    var _t1 : Source_0;
    _t1.table_0 = table_t1;
    _t1.record_0 = record_t1;
    _t1.pose_2 = pose_t1;
    _t1.sides_0 = sides_t1;
    _t1.net_0 = net_t1;
    _t1.levels_0 = levels_t1;
    return _t1;
}

fn source_of_0( mesh_t1 : u32,  entry_t1 : u32,  copy_t1 : Copy_0) -> Source_0
{
    var words_t1 : vec4<u32> = table_quad_0(entry_t1);
    return Source_x24init_0(table_word_0(mesh_t1), words_t1.x, copy_t1.pose_0, words_t1.z, words_t1.w, u32(10));
}

var<private> source_0 : Source_0;

fn burnish_word_0( index_t1 : u32) -> u32
{
    return table_word_0(source_0.table_0 + index_t1);
}

fn burnish_body_0( word_t1 : u32) -> u32
{
    return burnish_word_0(source_0.record_0 + u32(4) + word_t1);
}

fn point_bits_0( _point_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = _point_t1 * u32(16);
    var _t2 : u32 = _g2_0[(_t1)/4];
    var _t3 : u32 = _g2_0[(_t1 + u32(4))/4];
    var _t4 : u32 = _g2_0[(_t1 + u32(8))/4];
    var _t5 : u32 = _g2_0[(_t1 + u32(12))/4];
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

fn burnish_indexed_0( word_t1 : u32) -> vec3<f32>
{
    return burnish_point_0(((burnish_body_0(word_t1)) & (u32(536870911)))).xyz;
}

var<private> side_words_0 : array<u32, i32(4)>;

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

var<private> net_2 : array<vec3<f32>, i32(64)>;

var<private> bicubic_0 : array<vec3<f32>, i32(16)>;

fn burnish_mad_0( s_t1 : f32,  a_t1 : vec3<f32>,  sum_t1 : vec3<f32>) -> vec3<f32>
{
    return vec3<f32>(s_t1) * a_t1 + sum_t1;
}

fn burnish_third_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> vec3<f32>
{
    return burnish_mad_0(2.0f, a_t1, b_t1) * vec3<f32>(0.3333333432674408f);
}

fn put_point_0( _point_t1 : u32,  value_t1 : vec4<f32>)
{
    var _t1 : u32 = _point_t1 * u32(16);
    var _t2 : vec4<u32> = (bitcast<vec4<u32>>((value_t1)));
    _g2_0[(_t1)/4] = _t2[i32(0)];
    _g2_0[(_t1 + u32(4))/4] = _t2[i32(1)];
    _g2_0[(_t1 + u32(8))/4] = _t2[i32(2)];
    _g2_0[(_t1 + u32(12))/4] = _t2[i32(3)];
    return;
}

fn store_0( corner_t1 : i32,  along_t1 : i32,  across_t1 : i32)
{
    var _t1 : i32 = burnish_index_0(burnish_axes_0(i32(8), corner_t1), along_t1, across_t1);
    put_point_0(source_0.pose_2 + source_0.net_0 + u32(_t1), vec4<f32>(net_2[_t1], 0.0f));
    return;
}

fn store_block_0( corner_t1 : i32,  along_t1 : i32,  across_t1 : i32)
{
    store_0(corner_t1, along_t1, across_t1);
    var param_t1 : i32 = along_t1 + i32(1);
    store_0(corner_t1, param_t1, across_t1);
    var param_t2 : i32 = across_t1 + i32(1);
    store_0(corner_t1, along_t1, param_t2);
    store_0(corner_t1, param_t1, param_t2);
    return;
}

fn find_corner_0( corner_t1 : i32)
{
    var group_t1 : u32 = u32(corner_t1 * i32(7));
    var position_t1 : vec3<f32> = burnish_indexed_0(group_t1);
    var inner_t1 : vec3<f32> = burnish_indexed_0(group_t1 + u32(3));
    var along_t1 : vec3<f32> = burnish_indexed_0(group_t1 + u32(4));
    var across_t1 : vec3<f32> = burnish_indexed_0(group_t1 + u32(5));
    side_words_0[corner_t1] = burnish_body_0(group_t1 + u32(6));
    var param_t1 : vec3<i32> = burnish_axes_0(i32(4), corner_t1);
    var param_t2 : vec3<i32> = burnish_axes_0(i32(8), corner_t1);
    net_2[burnish_index_0(param_t2, i32(0), i32(0))] = position_t1;
    bicubic_0[burnish_index_0(param_t1, i32(0), i32(0))] = position_t1;
    bicubic_0[burnish_index_0(param_t1, i32(1), i32(0))] = burnish_indexed_0(group_t1 + u32(1));
    bicubic_0[burnish_index_0(param_t1, i32(0), i32(1))] = burnish_indexed_0(group_t1 + u32(2));
    bicubic_0[burnish_index_0(param_t1, i32(1), i32(1))] = inner_t1;
    net_2[burnish_index_0(param_t2, i32(1), i32(0))] = burnish_third_0(position_t1, along_t1);
    var _t1 : vec3<f32> = burnish_third_0(position_t1, across_t1);
    net_2[burnish_index_0(param_t2, i32(0), i32(1))] = _t1;
    net_2[burnish_index_0(param_t2, i32(1), i32(1))] = burnish_third_0(_t1, burnish_third_0(along_t1, inner_t1));
    store_block_0(corner_t1, i32(0), i32(0));
    return;
}

fn burnish_inserted_2_0( q0_t1 : vec3<f32>,  q1_t1 : vec3<f32>,  q2_t1 : vec3<f32>) -> vec3<f32>
{
    return burnish_mad_0(0.4444444477558136f, q0_t1 + q1_t1, q2_t1 * vec3<f32>(0.1111111119389534f));
}

fn burnish_inserted_3_0( q0_t1 : vec3<f32>,  q1_t1 : vec3<f32>,  q2_t1 : vec3<f32>,  q3_t1 : vec3<f32>) -> vec3<f32>
{
    return burnish_mad_0(0.14814814925193787f, q0_t1, q1_t1 * vec3<f32>(0.4444444477558136f)) + burnish_mad_0(0.3333333432674408f, q2_t1, q3_t1 * vec3<f32>(0.07407407462596893f));
}

fn insert_knots_0( q0_t1 : vec3<f32>,  q1_t1 : vec3<f32>,  q2_t1 : vec3<f32>,  q3_t1 : vec3<f32>) -> mat4x3<f32>
{
    return mat4x3<f32>(burnish_inserted_2_0(q0_t1, q1_t1, q2_t1), burnish_inserted_3_0(q0_t1, q1_t1, q2_t1, q3_t1), burnish_inserted_3_0(q3_t1, q2_t1, q1_t1, q0_t1), burnish_inserted_2_0(q3_t1, q2_t1, q1_t1));
}

fn set_row_0( corner_t1 : i32,  row_t1 : i32,  middle_t1 : mat4x3<f32>)
{
    var param_t1 : vec3<i32> = burnish_axes_0(i32(8), corner_t1);
    net_2[burnish_index_0(param_t1, i32(2), row_t1)] = middle_t1[i32(0)];
    net_2[burnish_index_0(param_t1, i32(3), row_t1)] = middle_t1[i32(1)];
    net_2[burnish_index_0(param_t1, i32(4), row_t1)] = middle_t1[i32(2)];
    net_2[burnish_index_0(param_t1, i32(5), row_t1)] = middle_t1[i32(3)];
    return;
}

fn find_row_0( corner_t1 : i32,  row_t1 : i32)
{
    var word_t1 : u32 = side_words_0[corner_t1];
    var stored_t1 : bool = (((side_words_0[corner_t1]) & (u32(1073741824)))) != u32(0);
    var reversed_t1 : bool = (((side_words_0[corner_t1]) & (u32(536870912)))) != u32(0);
    var _t1 : u32;
    if(stored_t1)
    {
        _t1 = ((word_t1 & (u32(536870911)))) + u32(row_t1 * i32(4) * select(i32(1), i32(2), reversed_t1));
    }
    else
    {
        _t1 = u32(0);
    }
    var _t2 : vec4<u32>;
    if(!stored_t1)
    {
        _t2 = vec4<u32>(u32(0), u32(0), u32(0), u32(0));
    }
    else
    {
        var _t3 : vec4<bool> = vec4<bool>(reversed_t1);
        _t2 = vec4<u32>(select(u32(0), u32(3), _t3.x), select(u32(1), u32(2), _t3.y), select(u32(2), u32(1), _t3.z), select(u32(3), u32(0), _t3.w));
    }
    var at_t1 : vec4<u32> = vec4<u32>(_t1) + _t2;
    var param_t1 : vec3<i32> = burnish_axes_0(i32(8), corner_t1);
    var _t4 : vec3<f32> = vec3<f32>(3.0f);
    var _t5 : vec3<f32> = vec3<f32>(2.0f);
    var _t6 : mat4x3<f32> = insert_knots_0(net_2[burnish_index_0(param_t1, i32(0), row_t1)], net_2[burnish_index_0(param_t1, i32(1), row_t1)] * _t4 - net_2[burnish_index_0(param_t1, i32(0), row_t1)] * _t5, net_2[burnish_index_0(param_t1, i32(6), row_t1)] * _t4 - net_2[burnish_index_0(param_t1, i32(7), row_t1)] * _t5, net_2[burnish_index_0(param_t1, i32(7), row_t1)]);
    var middle_t1 : mat4x3<f32>;
    if(stored_t1)
    {
        middle_t1 = mat4x3<f32>(burnish_point_0(at_t1.x).xyz, burnish_point_0(at_t1.y).xyz, burnish_point_0(at_t1.z).xyz, burnish_point_0(at_t1.w).xyz);
    }
    else
    {
        middle_t1 = _t6;
    }
    set_row_0(corner_t1, row_t1, middle_t1);
    return;
}

fn find_side_0( corner_t1 : i32)
{
    find_row_0(corner_t1, i32(0));
    find_row_0(corner_t1, i32(1));
    store_block_0(corner_t1, i32(2), i32(0));
    store_block_0(corner_t1, i32(4), i32(0));
    return;
}

fn burnish_refit_3_0( b0_t1 : vec3<f32>,  b1_t1 : vec3<f32>,  b6_t1 : vec3<f32>,  b7_t1 : vec3<f32>) -> vec3<f32>
{
    return burnish_mad_0(-0.74074071645736694f, b0_t1, b1_t1 * vec3<f32>(1.33333337306976318f)) + burnish_mad_0(-0.59259259700775146f, b7_t1, b6_t1);
}

fn burnish_mid_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> vec3<f32>
{
    return (a_t1 + b_t1) * vec3<f32>(0.5f);
}

fn find_centre_0( corner_t1 : i32)
{
    var param_t1 : vec3<i32> = burnish_axes_0(i32(8), corner_t1);
    net_2[burnish_index_0(param_t1, i32(3), i32(3))] = burnish_mid_0(burnish_refit_3_0(net_2[burnish_index_0(param_t1, i32(0), i32(3))], net_2[burnish_index_0(param_t1, i32(1), i32(3))], net_2[burnish_index_0(param_t1, i32(6), i32(3))], net_2[burnish_index_0(param_t1, i32(7), i32(3))]), burnish_refit_3_0(net_2[burnish_index_0(param_t1, i32(3), i32(0))], net_2[burnish_index_0(param_t1, i32(3), i32(1))], net_2[burnish_index_0(param_t1, i32(3), i32(6))], net_2[burnish_index_0(param_t1, i32(3), i32(7))]));
    return;
}

fn burnish_smooth_2_0( b1_t1 : vec3<f32>,  b3_t1 : vec3<f32>,  b4_t1 : vec3<f32>) -> vec3<f32>
{
    return burnish_mad_0(0.5f, b1_t1 - b4_t1, b3_t1);
}

fn is_regular_0( side_t1 : i32) -> bool
{
    return (((side_words_0[(side_t1 & (i32(3)))]) & (u32(2147483648)))) != u32(0);
}

fn find_row_2_0( corner_t1 : i32)
{
    var param_t1 : vec3<i32> = burnish_axes_0(i32(8), corner_t1);
    var _t1 : mat4x3<f32> = mat4x3<f32>(net_2[burnish_index_0(param_t1, i32(2), i32(2))], burnish_smooth_2_0(net_2[burnish_index_0(param_t1, i32(3), i32(1))], net_2[burnish_index_0(param_t1, i32(3), i32(3))], net_2[burnish_index_0(param_t1, i32(3), i32(4))]), burnish_smooth_2_0(net_2[burnish_index_0(param_t1, i32(4), i32(1))], net_2[burnish_index_0(param_t1, i32(4), i32(3))], net_2[burnish_index_0(param_t1, i32(4), i32(4))]), net_2[burnish_index_0(param_t1, i32(5), i32(2))]);
    var middle_t1 : mat4x3<f32>;
    if(is_regular_0(corner_t1))
    {
        var param_t2 : vec3<i32> = burnish_axes_0(i32(4), corner_t1);
        middle_t1 = insert_knots_0(burnish_inserted_2_0(bicubic_0[burnish_index_0(param_t2, i32(0), i32(0))], bicubic_0[burnish_index_0(param_t2, i32(0), i32(1))], bicubic_0[burnish_index_0(param_t2, i32(0), i32(2))]), burnish_inserted_2_0(bicubic_0[burnish_index_0(param_t2, i32(1), i32(0))], bicubic_0[burnish_index_0(param_t2, i32(1), i32(1))], bicubic_0[burnish_index_0(param_t2, i32(1), i32(2))]), burnish_inserted_2_0(bicubic_0[burnish_index_0(param_t2, i32(2), i32(0))], bicubic_0[burnish_index_0(param_t2, i32(2), i32(1))], bicubic_0[burnish_index_0(param_t2, i32(2), i32(2))]), burnish_inserted_2_0(bicubic_0[burnish_index_0(param_t2, i32(3), i32(0))], bicubic_0[burnish_index_0(param_t2, i32(3), i32(1))], bicubic_0[burnish_index_0(param_t2, i32(3), i32(2))]));
    }
    else
    {
        middle_t1 = _t1;
    }
    set_row_0(corner_t1, i32(2), middle_t1);
    return;
}

fn find_inner_corner_0( corner_t1 : i32)
{
    var _t1 : bool = !is_regular_0(corner_t1);
    var _t2 : bool;
    if(_t1)
    {
        _t2 = !is_regular_0(corner_t1 + i32(3));
    }
    else
    {
        _t2 = _t1;
    }
    if(_t2)
    {
        var param_t1 : vec3<i32> = burnish_axes_0(i32(8), corner_t1);
        net_2[burnish_index_0(param_t1, i32(2), i32(2))] = burnish_mid_0(burnish_smooth_2_0(net_2[burnish_index_0(param_t1, i32(1), i32(2))], net_2[burnish_index_0(param_t1, i32(3), i32(2))], net_2[burnish_index_0(param_t1, i32(4), i32(2))]), burnish_smooth_2_0(net_2[burnish_index_0(param_t1, i32(2), i32(1))], net_2[burnish_index_0(param_t1, i32(2), i32(3))], net_2[burnish_index_0(param_t1, i32(2), i32(4))]));
    }
    store_block_0(corner_t1, i32(2), i32(2));
    return;
}

fn comp_main_0()
{
    var task_t1 : Task_0 = task_among_0(Dispatch_0._g0_arguments_0.x, Dispatch_0._g0_arguments_0.y, min((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0, Dispatch_0._g0_arguments_0.z - u32(1)));
    var copy_t1 : Copy_0 = copy_of_0(task_t1);
    source_0 = source_of_0(task_t1.mesh_0, entry_of_0(task_t1), copy_t1);
    var _t1 : bool = ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) >= (Dispatch_0._g0_arguments_0.z);
    var _t2 : bool;
    if(!_t1)
    {
        _t2 = !copy_t1.is_posed_0;
    }
    else
    {
        _t2 = _t1;
    }
    if(_t2)
    {
        return;
    }
    find_corner_0(i32(0));
    find_corner_0(i32(1));
    find_corner_0(i32(2));
    find_corner_0(i32(3));
    find_side_0(i32(0));
    find_side_0(i32(1));
    find_side_0(i32(2));
    find_side_0(i32(3));
    find_centre_0(i32(0));
    find_centre_0(i32(1));
    find_centre_0(i32(2));
    find_centre_0(i32(3));
    find_row_2_0(i32(0));
    find_row_2_0(i32(1));
    find_row_2_0(i32(2));
    find_row_2_0(i32(3));
    find_inner_corner_0(i32(0));
    find_inner_corner_0(i32(1));
    find_inner_corner_0(i32(2));
    find_inner_corner_0(i32(3));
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

