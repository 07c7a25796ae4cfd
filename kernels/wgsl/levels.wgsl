struct SLANG_ParameterGroup_Dispatch_std140_0
{
    @align(16) _g0_arguments_0 : vec4<u32>,
    @align(16) _g0_FEATURES_0 : u32,
};

@binding(9) @group(0) var<uniform> Dispatch_0 : SLANG_ParameterGroup_Dispatch_std140_0;
@binding(1) @group(0) var<storage, read> _g1_0 : array<u32>;

@binding(3) @group(0) var<storage, read> _g2_0 : array<u32>;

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
@binding(4) @group(0) var<storage, read_write> _g3_0 : array<u32>;

@binding(5) @group(0) var<storage, read_write> _g4_0 : array<u32>;

var<private> _g5_0 : array<f32, i32(2)> = array<f32, i32(2)>( 1.0f, 1.0f );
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

fn entry_of_0( task_t1 : Task_0) -> u32
{
    var _t1 : u32 = _g1_0[(u32(i32((task_t1.mesh_0 + u32(1)) * u32(4))))/4];
    return _t1 + task_t1.index_0 * u32(181);
}

fn copy_of_0( instance_t1 : u32) -> u32
{
    var _t1 : u32 = _g2_0[(u32(i32((instance_t1 * u32(28) + u32(12)) * u32(4))))/4];
    return _t1;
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

fn first_drift_of_0( mesh_t1 : u32,  copy_t1 : u32,  number_t1 : u32) -> u32
{
    var _t1 : u32 = first_point_of_0(mesh_t1, copy_t1, Frame_0.frame_moving_0);
    var _t2 : u32 = _g1_0[(u32(i32((mesh_t1 + u32(7)) * u32(4))))/4];
    return _t1 + _t2 + number_t1 * u32(4);
}

fn has_0( features_t1 : u32) -> bool
{
    return (((Dispatch_0._g0_FEATURES_0) & (features_t1))) != u32(0);
}

fn table_float_0( word_t1 : u32) -> f32
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    return (bitcast<f32>((_t1)));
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
        var _t1 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
        var _t2 : u32 = _g2_0[(u32(i32((word_t1 + u32(4)) * u32(4))))/4];
        var _t3 : u32 = _g2_0[(u32(i32((word_t1 + u32(8)) * u32(4))))/4];
        m_t1[column_t1] = (bitcast<vec3<f32>>((vec3<u32>(_t1, _t2, _t3))));
        column_t1 = column_t1 + i32(1);
    }
    return m_t1;
}

struct burnish_view_0
{
     clip_from_object_0 : mat4x4<f32>,
     viewport_1 : vec2<f32>,
     error_0 : f32,
     reach_0 : f32,
     max_level_0 : f32,
     depth_clipped_0 : bool,
     hidden_sign_0 : f32,
};

fn burnish_view_x24init_0( clip_from_object_t1 : mat4x4<f32>,  viewport_t1 : vec2<f32>,  error_t1 : f32,  reach_t1 : f32,  max_level_t1 : f32,  depth_clipped_t1 : bool,  hidden_sign_t1 : f32) -> burnish_view_0
{
    var _t1 : burnish_view_0;
    _t1.clip_from_object_0 = clip_from_object_t1;
    _t1.viewport_1 = viewport_t1;
    _t1.error_0 = error_t1;
    _t1.reach_0 = reach_t1;
    _t1.max_level_0 = max_level_t1;
    _t1.depth_clipped_0 = depth_clipped_t1;
    _t1.hidden_sign_0 = hidden_sign_t1;
    return _t1;
}

fn burnish_dot_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> f32
{
    return a_t1.x * b_t1.x + (a_t1.y * b_t1.y + a_t1.z * b_t1.z);
}

fn burnish_planes_passed_0( view_t1 : burnish_view_0,  centre_t1 : vec3<f32>,  radii_t1 : vec3<f32>) -> u32
{
    var rows_t1 : mat4x4<f32> = transpose(view_t1.clip_from_object_0);
    var _t1 : array<vec4<f32>, i32(6)> = array<vec4<f32>, i32(6)>( rows_t1[i32(3)] + rows_t1[i32(0)], rows_t1[i32(3)] - rows_t1[i32(0)], rows_t1[i32(3)] + rows_t1[i32(1)], rows_t1[i32(3)] - rows_t1[i32(1)], rows_t1[i32(2)], rows_t1[i32(3)] - rows_t1[i32(2)] );
    var k_t1 : i32;
    if(view_t1.depth_clipped_0)
    {
        k_t1 = i32(0);
    }
    else
    {
        k_t1 = i32(48);
    }
    var _t2 : u32 = u32(k_t1);
    k_t1 = i32(0);
    var passed_t1 : u32 = _t2;
    for(;;)
    {
        if(k_t1 < i32(6))
        {
        }
        else
        {
            break;
        }
        var param_t1 : vec3<f32> = _t1[k_t1].xyz;
        var _t3 : f32 = _t1[k_t1].w;
        var _t4 : i32;
        if((burnish_dot_0(param_t1, centre_t1) + burnish_dot_0(abs(param_t1), radii_t1) + (0.00000999999974738f * abs(_t3) + _t3)) < 0.0f)
        {
            _t4 = i32(0);
        }
        else
        {
            _t4 = (i32(1) << (u32(k_t1)));
        }
        var passed_t2 : u32 = (passed_t1 | (u32(_t4)));
        k_t1 = k_t1 + i32(1);
        passed_t1 = passed_t2;
    }
    return passed_t1;
}

fn burnish_depth_0( view_t1 : burnish_view_0,  p_t1 : vec3<f32>) -> f32
{
    var _t1 : mat4x4<f32> = transpose(view_t1.clip_from_object_0);
    return _t1[i32(3)].x * p_t1.x + (_t1[i32(3)].y * p_t1.y + (_t1[i32(3)].z * p_t1.z + _t1[i32(3)].w));
}

fn burnish_square_0( a_t1 : vec3<f32>) -> f32
{
    return burnish_dot_0(a_t1, a_t1);
}

fn burnish_zoom_0( view_t1 : burnish_view_0,  nearest_t1 : f32,  farthest_t1 : f32) -> f32
{
    var rows_t1 : mat4x4<f32> = transpose(view_t1.clip_from_object_0);
    var _t1 : vec2<f32> = view_t1.viewport_1 * vec2<f32>(0.5f);
    var scale_t1 : f32 = sqrt(max(burnish_square_0(rows_t1[i32(0)].xyz * vec3<f32>(_t1.x)), burnish_square_0(rows_t1[i32(1)].xyz * vec3<f32>(_t1.y))));
    var _t2 : f32;
    if(farthest_t1 > 0.0f)
    {
        _t2 = scale_t1 / max(nearest_t1, 0.00009999999747379f * farthest_t1);
    }
    else
    {
        _t2 = 0.0f;
    }
    return _t2;
}

fn burnish_zoom_within_0( view_t1 : burnish_view_0,  centre_t1 : vec3<f32>,  radii_t1 : vec3<f32>) -> f32
{
    var depth_t1 : f32 = burnish_depth_0(view_t1, centre_t1);
    var spread_t1 : f32 = burnish_dot_0(abs(transpose(view_t1.clip_from_object_0)[i32(3)].xyz), radii_t1);
    return burnish_zoom_0(view_t1, depth_t1 - spread_t1, depth_t1 + spread_t1);
}

fn burnish_transform_0( m_t1 : mat4x4<f32>,  p_t1 : vec3<f32>) -> vec4<f32>
{
    return m_t1[i32(0)] * vec4<f32>(p_t1.x) + m_t1[i32(1)] * vec4<f32>(p_t1.y) + (m_t1[i32(2)] * vec4<f32>(p_t1.z) + m_t1[i32(3)]);
}

fn zoom_outside_0( view_t1 : burnish_view_0,  centre_t1 : vec3<f32>,  radii_t1 : vec3<f32>) -> f32
{
    var at_t1 : vec3<f32> = abs(burnish_transform_0(view_t1.clip_from_object_0, centre_t1).xyw);
    var _t1 : f32 = max(max(at_t1.x, at_t1.y), max(at_t1.z, dot(abs(transpose(view_t1.clip_from_object_0)[i32(3)].xyz), radii_t1)));
    return burnish_zoom_0(view_t1, _t1, _t1);
}

fn zooms_of_0( world_t1 : mat4x3<f32>,  centre_t1 : vec3<f32>,  radii_t1 : vec3<f32>,  reach_t1 : f32) -> vec2<f32>
{
    var _t1 : i32;
    if((Frame_0.frame_view_count_0) > u32(0))
    {
        _t1 = i32(-1);
    }
    else
    {
        _t1 = i32(0);
    }
    var most_t1 : vec2<f32> = vec2<f32>(f32(_t1), 0.0f);
    var v_t1 : u32 = u32(0);
    for(;;)
    {
        if(v_t1 < (Frame_0.frame_view_count_0))
        {
        }
        else
        {
            break;
        }
        var _t2 : burnish_view_0 = burnish_view_x24init_0((((mat4x4<f32>(Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(0)][i32(0)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(0)][i32(1)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(0)][i32(2)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(0)][i32(3)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(1)][i32(0)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(1)][i32(1)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(1)][i32(2)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(1)][i32(3)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(2)][i32(0)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(2)][i32(1)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(2)][i32(2)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(2)][i32(3)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(3)][i32(0)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(3)][i32(1)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(3)][i32(2)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(3)][i32(3)])) * (mat4x4<f32>(vec4<f32>(world_t1[i32(0)].x, world_t1[i32(0)].y, world_t1[i32(0)].z, 0.0f), vec4<f32>(world_t1[i32(1)].x, world_t1[i32(1)].y, world_t1[i32(1)].z, 0.0f), vec4<f32>(world_t1[i32(2)].x, world_t1[i32(2)].y, world_t1[i32(2)].z, 0.0f), vec4<f32>(world_t1[i32(3)].x, world_t1[i32(3)].y, world_t1[i32(3)].z, 1.0f))))), Frame_0.frame_views_0.data_1[v_t1].viewport_0, 0.0f, 0.0f, 0.0f, (Frame_0.frame_views_0.data_1[v_t1].depth_clamped_0) == u32(0), 0.0f);
        var _t3 : bool = (Frame_0.frame_unculled_0) != u32(0);
        var _t4 : bool;
        if(!_t3)
        {
            _t4 = (burnish_planes_passed_0(_t2, centre_t1, radii_t1 + vec3<f32>((2.0f * reach_t1)))) == u32(63);
        }
        else
        {
            _t4 = _t3;
        }
        var _t5 : f32;
        if(_t4)
        {
            _t5 = burnish_zoom_within_0(_t2, centre_t1, radii_t1 + vec3<f32>(reach_t1));
        }
        else
        {
            _t5 = -1.0f;
        }
        var _t6 : vec2<f32> = max(most_t1, vec2<f32>(_t5, zoom_outside_0(_t2, centre_t1, radii_t1)));
        var _t7 : u32 = v_t1 + u32(1);
        most_t1 = _t6;
        v_t1 = _t7;
    }
    return most_t1;
}

struct burnish_measured_0
{
     entry_0 : u32,
     stretch_0 : f32,
     turn_0 : f32,
     bow_0 : vec4<f32>,
     kink_0 : vec4<f32>,
};

fn burnish_measured_x24init_0( entry_t1 : u32,  stretch_t1 : f32,  turn_t1 : f32,  bow_t1 : vec4<f32>,  kink_t1 : vec4<f32>) -> burnish_measured_0
{
    var _t1 : burnish_measured_0;
    _t1.entry_0 = entry_t1;
    _t1.stretch_0 = stretch_t1;
    _t1.turn_0 = turn_t1;
    _t1.bow_0 = bow_t1;
    _t1.kink_0 = kink_t1;
    return _t1;
}

fn fixed_steps_0( mesh_t1 : u32,  entry_t1 : u32) -> vec2<f32>
{
    var _t1 : u32 = Frame_0.frame_level_0 - u32(1);
    var _t2 : u32 = _g1_0[(u32(i32((mesh_t1 + u32(10)) * u32(4))))/4];
    var _t3 : u32 = _t1 / max(_t2, u32(1));
    var segments_t1 : u32 = _t3 + u32(1);
    var _t4 : u32 = _g1_0[(u32(i32((entry_t1 + u32(3)) * u32(4))))/4];
    var _t5 : u32;
    if(_t4 == u32(10))
    {
        _t5 = (segments_t1 + u32(1)) / u32(2);
    }
    else
    {
        _t5 = segments_t1;
    }
    return vec2<f32>(f32(segments_t1), f32(_t5));
}

fn measured_stray_0( m_t1 : burnish_measured_0,  table_t1 : i32,  scale_t1 : i32) -> f32
{
    var _step_t1 : f32 = exp2(f32(i32(1) - scale_t1));
    return log2(m_t1.stretch_0 * exp2(table_float_0(m_t1.entry_0 + u32(52) + u32(table_t1 * i32(8)) + u32(scale_t1))) + (m_t1.bow_0[table_t1] * _step_t1 + m_t1.kink_0[table_t1]) * _step_t1 + 9.99999991097578965e-38f);
}

fn measured_bend_0( m_t1 : burnish_measured_0,  word_t1 : i32) -> f32
{
    var at_rest_t1 : f32 = table_float_0(m_t1.entry_0 + u32(52) + u32(word_t1));
    if(word_t1 != i32(42))
    {
        var _t1 : f32;
        if(word_t1 < i32(40))
        {
            _t1 = at_rest_t1 + m_t1.turn_0;
        }
        else
        {
            _t1 = at_rest_t1 * m_t1.stretch_0;
        }
        return _t1;
    }
    var share_t1 : vec2<f32> = (m_t1.bow_0.xy + m_t1.kink_0.xy) / exp2(vec2<f32>(measured_stray_0(m_t1, i32(0), i32(1)), measured_stray_0(m_t1, i32(1), i32(1))));
    return mix(at_rest_t1, 2.0f, min(max(share_t1.x, share_t1.y), 1.0f));
}

fn measured_spacing_0( m_t1 : burnish_measured_0,  word_t1 : i32) -> f32
{
    return table_float_0(m_t1.entry_0 + u32(29) + u32(word_t1));
}

fn burnish_relief_0( m_t1 : burnish_measured_0) -> vec3<f32>
{
    var _t1 : f32 = measured_bend_0(m_t1, i32(38)) + measured_bend_0(m_t1, i32(39));
    return vec3<f32>(exp2(measured_spacing_0(m_t1, i32(13))), measured_spacing_0(m_t1, i32(12)) * _t1 * _t1 / 8.0f, 0.0f);
}

fn burnish_share_of_0( error_t1 : f32,  others_most_t1 : f32) -> f32
{
    return max(error_t1 / 2.0f, error_t1 - others_most_t1);
}

fn burnish_halving_0( coarse_t1 : f32,  fine_t1 : f32,  error_t1 : f32,  last_t1 : bool) -> f32
{
    var _t1 : f32 = max((coarse_t1 - error_t1) / max(coarse_t1 - fine_t1, 0.00100000004749745f), 0.0f);
    var _t2 : i32;
    if(last_t1)
    {
        _t2 = i32(16);
    }
    else
    {
        _t2 = i32(1);
    }
    return min(_t1, f32(_t2));
}

fn burnish_texels_along_0( m_t1 : burnish_measured_0,  axis_t1 : i32) -> f32
{
    return max(measured_spacing_0(m_t1, i32(8) + axis_t1), measured_spacing_0(m_t1, i32(10) + axis_t1));
}

fn burnish_longest_step_0( m_t1 : burnish_measured_0,  error_t1 : f32) -> f32
{
    var _t1 : f32 = log2(error_t1);
    var halvings_t1 : f32 = 0.0f;
    var i_t1 : i32 = i32(1);
    for(;;)
    {
        if(i_t1 < i32(10))
        {
        }
        else
        {
            break;
        }
        var _t2 : i32 = i32(13) + i_t1;
        var _t3 : i32 = i_t1 + i32(1);
        var _t4 : f32 = halvings_t1 + burnish_halving_0(measured_spacing_0(m_t1, _t2 - i32(1)), measured_spacing_0(m_t1, _t2), _t1, _t3 == i32(10));
        halvings_t1 = _t4;
        i_t1 = _t3;
    }
    return max(burnish_texels_along_0(m_t1, i32(0)), burnish_texels_along_0(m_t1, i32(1))) * exp2(- halvings_t1);
}

fn burnish_steps_to_meet_0( m_t1 : burnish_measured_0,  table_t1 : i32,  error_t1 : f32) -> f32
{
    var _t1 : f32 = log2(error_t1);
    var coarse_t1 : f32 = measured_stray_0(m_t1, table_t1, i32(0));
    var halvings_t1 : f32 = 0.0f;
    var i_t1 : i32 = i32(1);
    for(;;)
    {
        var _t2 : bool;
        if(i_t1 < i32(8))
        {
            _t2 = coarse_t1 > _t1;
        }
        else
        {
            _t2 = false;
        }
        if(_t2)
        {
        }
        else
        {
            break;
        }
        var fine_t1 : f32 = measured_stray_0(m_t1, table_t1, i_t1);
        var _t3 : i32 = i_t1 + i32(1);
        var _t4 : f32 = halvings_t1 + burnish_halving_0(coarse_t1, fine_t1, _t1, _t3 == i32(8));
        coarse_t1 = fine_t1;
        halvings_t1 = _t4;
        i_t1 = _t3;
    }
    return exp2(halvings_t1);
}

fn burnish_steps_to_shade_0( m_t1 : burnish_measured_0,  axis_t1 : i32,  error_t1 : f32,  angle_t1 : f32) -> f32
{
    return min(min(measured_bend_0(m_t1, i32(38) + axis_t1) / angle_t1, measured_bend_0(m_t1, i32(40) + axis_t1) / (8.0f * error_t1)), burnish_steps_to_meet_0(m_t1, i32(2) + axis_t1, error_t1 * angle_t1 * 8.0f / 8.0f));
}

fn burnish_real_steps_0( m_t1 : burnish_measured_0,  error_t1 : f32,  displace_scale_t1 : f32,  angle_t1 : f32,  snapped_t1 : bool) -> vec3<f32>
{
    var _t1 : f32 = exp2(measured_stray_0(m_t1, i32(0), i32(0)));
    var _t2 : f32 = exp2(measured_stray_0(m_t1, i32(1), i32(0)));
    var _t3 : array<f32, i32(2)> = array<f32, i32(2)>( _t1, _t2 );
    var steps_t1 : array<f32, i32(2)> = _g5_0;
    var axis_t1 : i32;
    var room_t1 : f32;
    if(displace_scale_t1 > 0.0f)
    {
        var _t4 : vec3<f32> = burnish_relief_0(m_t1) * vec3<f32>(displace_scale_t1);
        var _t5 : f32 = burnish_share_of_0(error_t1, _t1 + _t2) / displace_scale_t1;
        var _t6 : f32 = _t4.y;
        var _t7 : f32 = burnish_longest_step_0(m_t1, burnish_share_of_0(_t5, _t6 / displace_scale_t1));
        var _t8 : f32 = _t4.x;
        var _t9 : f32 = sqrt(measured_spacing_0(m_t1, i32(12)) / (2.0f * burnish_share_of_0(_t5, _t8 / displace_scale_t1)));
        axis_t1 = i32(0);
        for(;;)
        {
            if(axis_t1 < i32(2))
            {
            }
            else
            {
                break;
            }
            steps_t1[axis_t1] = max(burnish_texels_along_0(m_t1, axis_t1) / max(_t7, 9.99999997475242708e-07f), _t9 * measured_bend_0(m_t1, i32(38) + axis_t1));
            axis_t1 = axis_t1 + i32(1);
        }
        room_t1 = burnish_share_of_0(error_t1, _t8 + _t6);
    }
    else
    {
        room_t1 = error_t1;
    }
    axis_t1 = i32(0);
    for(;;)
    {
        if(axis_t1 < i32(2))
        {
        }
        else
        {
            break;
        }
        steps_t1[axis_t1] = max(steps_t1[axis_t1], max(burnish_steps_to_meet_0(m_t1, axis_t1, max(room_t1 / measured_bend_0(m_t1, i32(42)), room_t1 - _t3[i32(1) - axis_t1])), burnish_steps_to_meet_0(m_t1, i32(2) + axis_t1, room_t1)));
        axis_t1 = axis_t1 + i32(1);
    }
    var leaning_t1 : array<f32, i32(2)>;
    var axis_t2 : i32 = i32(0);
    for(;;)
    {
        if(axis_t2 < i32(2))
        {
        }
        else
        {
            break;
        }
        var n_t1 : f32 = steps_t1[axis_t2];
        var _t10 : f32;
        if(snapped_t1)
        {
            _t10 = (n_t1 - 1.0f) / (2.0f * n_t1 + 2.0f);
        }
        else
        {
            _t10 = 0.0f;
        }
        var shading_t1 : f32 = burnish_steps_to_shade_0(m_t1, axis_t2, error_t1, max(angle_t1, 9.99999997475242708e-07f));
        var _t11 : f32 = n_t1 * (1.0f + _t10 / max(steps_t1[i32(1) - axis_t2], 2.0f));
        if(angle_t1 > 0.0f)
        {
            room_t1 = shading_t1;
        }
        else
        {
            room_t1 = 1.0f;
        }
        leaning_t1[axis_t2] = max(_t11, room_t1);
        axis_t2 = axis_t2 + i32(1);
    }
    return vec3<f32>(min(leaning_t1[i32(0)], 65535.0f), min(leaning_t1[i32(1)], 65535.0f), 0.0f);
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

struct Point_0
{
     xyz_0 : vec3<f32>,
     w_0 : f32,
};

fn comp_main_0()
{
    if(((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) >= (Dispatch_0._g0_arguments_0.z))
    {
        return;
    }
    var task_t1 : Task_0 = task_of_0((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0);
    var entry_t1 : u32 = entry_of_0(task_t1);
    var _t1 : u32 = _g1_0[(u32(i32((task_t1.mesh_0 + u32(8)) * u32(4))))/4];
    var instance_t1 : u32 = _t1 + task_t1.repeat_0;
    var _t2 : u32 = copy_of_0(instance_t1);
    var _t3 : u32 = _g1_0[(u32(i32((task_t1.mesh_0 + u32(4)) * u32(4))))/4];
    var shown_t1 : bool = _t2 < (max(_t3, u32(1)));
    var _t4 : u32;
    if(shown_t1)
    {
        _t4 = _t2;
    }
    else
    {
        _t4 = u32(0);
    }
    var drift_t1 : u32 = first_drift_of_0(task_t1.mesh_0, _t4, task_t1.index_0);
    var _t5 : Point_0;
    var _t6 : u32 = drift_t1 * u32(16);
    var _t7 : u32 = _g3_0[(_t6)/4];
    var _t8 : u32 = _g3_0[(_t6 + u32(4))/4];
    var _t9 : u32 = _g3_0[(_t6 + u32(8))/4];
    _t5.xyz_0 = (bitcast<vec3<f32>>((vec3<u32>(_t7, _t8, _t9))));
    var _t10 : u32 = _g3_0[(u32(i32(_t6 + u32(12))))/4];
    var _t11 : f32 = (bitcast<f32>((_t10)));
    _t5.w_0 = _t11;
    var high_t1 : Point_0;
    high_t1.xyz_0 = _t5.xyz_0;
    high_t1.w_0 = _t11;
    var _t12 : Point_0;
    var _t13 : u32 = (drift_t1 + u32(1)) * u32(16);
    var _t14 : u32 = _g3_0[(_t13)/4];
    var _t15 : u32 = _g3_0[(_t13 + u32(4))/4];
    var _t16 : u32 = _g3_0[(_t13 + u32(8))/4];
    _t12.xyz_0 = (bitcast<vec3<f32>>((vec3<u32>(_t14, _t15, _t16))));
    var _t17 : u32 = _g3_0[(u32(i32(_t13 + u32(12))))/4];
    var _t18 : f32 = (bitcast<f32>((_t17)));
    _t12.w_0 = _t18;
    var low_t1 : Point_0;
    low_t1.xyz_0 = _t12.xyz_0;
    low_t1.w_0 = _t18;
    var _t19 : f32;
    if(has_0(u32(512)))
    {
        _t19 = abs(table_float_0(task_t1.mesh_0 + u32(15)));
    }
    else
    {
        _t19 = 0.0f;
    }
    var _t20 : f32;
    if(_t19 > 0.0f)
    {
        _t20 = _t19 * table_float_0(entry_t1 + u32(29) + u32(12));
    }
    else
    {
        _t20 = 0.0f;
    }
    var world_t1 : mat4x3<f32> = world_from_object_0(instance_t1, u32(0));
    var _t21 : vec3<f32> = vec3<f32>(0.5f);
    var zooms_t1 : vec2<f32> = zooms_of_0(world_t1, (high_t1.xyz_0 + low_t1.xyz_0) * _t21, (high_t1.xyz_0 - low_t1.xyz_0) * _t21, _t20);
    var _t22 : vec2<f32> = vec2<f32>(0.0f);
    var _t23 : bool;
    if(shown_t1)
    {
        var _t24 : bool = (zooms_t1.x) >= 0.0f;
        if(!_t24)
        {
            _t23 = (Frame_0.frame_outside_error_0) > 0.0f;
        }
        else
        {
            _t23 = _t24;
        }
    }
    else
    {
        _t23 = shown_t1;
    }
    var steps_t1 : vec2<f32>;
    if(_t23)
    {
        var _t25 : Point_0;
        var _t26 : u32 = (drift_t1 + u32(2)) * u32(16);
        var _t27 : u32 = _g3_0[(_t26)/4];
        var _t28 : u32 = _g3_0[(_t26 + u32(4))/4];
        var _t29 : u32 = _g3_0[(_t26 + u32(8))/4];
        _t25.xyz_0 = (bitcast<vec3<f32>>((vec3<u32>(_t27, _t28, _t29))));
        var _t30 : u32 = _g3_0[(u32(i32(_t26 + u32(12))))/4];
        var _t31 : f32 = (bitcast<f32>((_t30)));
        _t25.w_0 = _t31;
        var bow_t1 : Point_0;
        bow_t1.xyz_0 = _t25.xyz_0;
        bow_t1.w_0 = _t31;
        var _t32 : Point_0;
        var _t33 : u32 = (drift_t1 + u32(3)) * u32(16);
        var _t34 : u32 = _g3_0[(_t33)/4];
        var _t35 : u32 = _g3_0[(_t33 + u32(4))/4];
        var _t36 : u32 = _g3_0[(_t33 + u32(8))/4];
        _t32.xyz_0 = (bitcast<vec3<f32>>((vec3<u32>(_t34, _t35, _t36))));
        var _t37 : u32 = _g3_0[(u32(i32(_t33 + u32(12))))/4];
        var _t38 : f32 = (bitcast<f32>((_t37)));
        _t32.w_0 = _t38;
        var kink_t1 : Point_0;
        kink_t1.xyz_0 = _t32.xyz_0;
        kink_t1.w_0 = _t38;
        var _t39 : burnish_measured_0 = burnish_measured_x24init_0(entry_t1, high_t1.w_0, low_t1.w_0, vec4<f32>(bow_t1.xyz_0, bow_t1.w_0), vec4<f32>(_t32.xyz_0, _t38));
        var _t40 : f32 = zooms_t1.x;
        var _t41 : bool = _t40 >= 0.0f;
        var _t42 : f32;
        if(_t41)
        {
            _t42 = Frame_0.frame_error_0 / max(_t40, 1.00000000317107685e-30f);
        }
        else
        {
            _t42 = Frame_0.frame_outside_error_0 / max(zooms_t1.y, 1.00000000317107685e-30f);
        }
        var _t43 : f32;
        if(_t41)
        {
            _t43 = 0.52999997138977051f * sqrt(Frame_0.frame_error_0);
        }
        else
        {
            _t43 = 0.0f;
        }
        if((Frame_0.frame_level_0) > u32(0))
        {
            var _t44 : vec2<f32> = fixed_steps_0(task_t1.mesh_0, entry_t1);
            steps_t1 = _t44;
        }
        else
        {
            steps_t1 = burnish_real_steps_0(_t39, _t42, _t19, _t43, false).xy;
        }
        var _t45 : f32 = steps_t1.x;
        var _t46 : f32;
        if(_t45 > 1.0f)
        {
            _t46 = _t45;
        }
        else
        {
            _t46 = 1.0f;
        }
        var _t47 : f32 = steps_t1.y;
        var _t48 : f32;
        if(_t47 > 1.0f)
        {
            _t48 = _t47;
        }
        else
        {
            _t48 = 1.0f;
        }
        steps_t1 = vec2<f32>(_t46, _t48);
    }
    else
    {
        steps_t1 = _t22;
    }
    var item_t1 : u32 = Frame_0.frame_items_0 + ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) * u32(12);
    _g4_0[(item_t1 * u32(4))/4] = entry_t1;
    _g4_0[((item_t1 + u32(1)) * u32(4))/4] = instance_t1;
    var _t49 : u32 = item_t1 + u32(2);
    _g4_0[(_t49 * u32(4))/4] = (bitcast<u32>((steps_t1.x)));
    _g4_0[((_t49 + u32(1)) * u32(4))/4] = (bitcast<u32>((steps_t1.y)));
    var _t50 : u32 = (item_t1 + u32(8)) * u32(4);
    var _t51 : u32 = _g1_0[(u32(i32((entry_t1 + u32(6)) * u32(4))))/4];
    var _t52 : i32;
    if((handedness_0(world_t1)) < 0.0f)
    {
        _t52 = i32(131072);
    }
    else
    {
        _t52 = i32(0);
    }
    _g4_0[(_t50)/4] = (_t51 | (u32(_t52)));
    if(((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) == u32(0))
    {
        _g4_0[(u32(264))/4] = u32(0);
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

