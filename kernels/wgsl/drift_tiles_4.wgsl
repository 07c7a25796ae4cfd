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

fn rsqrt_0( x_t1 : f32) -> f32
{
    return 1.0f / sqrt(x_t1);
}

var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

var<private> burnish_looking_back_0 : bool;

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
    polygon_sides_0 = i32(4);
    var _t3 : u32 = _g1_0[(u32(i32((entry_t1 + u32(2)) * u32(4))))/4];
    return _t3;
}

var<private> burnish_record_0 : u32;

fn burnish_gather_alone_0( record_t1 : u32)
{
    burnish_record_0 = record_t1;
    return;
}

struct burnish_site_0
{
     at_0 : vec3<f32>,
     u_0 : vec2<f32>,
     v_0 : vec2<f32>,
     side_0 : i32,
     st_0 : vec2<f32>,
};

fn burnish_site_x24init_0( at_t1 : vec3<f32>,  u_t1 : vec2<f32>,  v_t1 : vec2<f32>,  side_t1 : i32,  st_t1 : vec2<f32>) -> burnish_site_0
{
    var _t1 : burnish_site_0;
    _t1.at_0 = at_t1;
    _t1.u_0 = u_t1;
    _t1.v_0 = v_t1;
    _t1.side_0 = side_t1;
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

struct burnish_layer_0
{
     moved_0 : u32,
     pairs_0 : u32,
     uvs_0 : bool,
};

fn burnish_layer_x24init_0( moved_t1 : u32,  pairs_t1 : u32,  uvs_t1 : bool) -> burnish_layer_0
{
    var _t1 : burnish_layer_0;
    _t1.moved_0 = moved_t1;
    _t1.pairs_0 = pairs_t1;
    _t1.uvs_0 = uvs_t1;
    return _t1;
}

fn burnish_word_0( index_t1 : u32) -> u32
{
    var _t1 : u32 = _g1_0[(u32(i32((first_word_0 + index_t1) * u32(4))))/4];
    return _t1;
}

fn burnish_layer_of_0( uvs_t1 : bool) -> burnish_layer_0
{
    if(!uvs_t1)
    {
        return burnish_layer_x24init_0(u32(0), u32(0), false);
    }
    var words_t1 : u32 = burnish_word_0(burnish_record_0 + u32(1));
    return burnish_layer_x24init_0(burnish_word_0(words_t1), burnish_word_0(words_t1 + u32(1)), true);
}

fn burnish_tile_body_0( layer_t1 : burnish_layer_0,  tile_t1 : i32) -> u32
{
    return burnish_record_0 + u32(4) + layer_t1.moved_0;
}

var<private> burnish_fetched_body_0 : u32;

fn burnish_fetch_tile_0( tile_t1 : i32,  uvs_t1 : bool)
{
    burnish_fetched_body_0 = burnish_tile_body_0(burnish_layer_of_0(uvs_t1), tile_t1);
    return;
}

fn burnish_group_in_body_0( body_t1 : u32,  corner_t1 : i32) -> u32
{
    return body_t1 + u32(i32(4) * corner_t1);
}

fn burnish_pair_0( word_t1 : u32) -> vec2<f32>
{
    return (bitcast<vec2<f32>>((vec2<u32>(burnish_word_0(word_t1), burnish_word_0(word_t1 + u32(1))))));
}

fn burnish_corner_sharpness_0( corner_t1 : i32,  uvs_t1 : bool) -> vec2<f32>
{
    return burnish_pair_0(burnish_group_in_body_0(burnish_fetched_body_0, corner_t1) + u32(2)).yx;
}

fn burnish_crease_rate_0( sharpness_t1 : f32) -> f32
{
    var _t1 : f32;
    if(sharpness_t1 < 16.0f)
    {
        _t1 = f32((i32(1) << (u32(i32(sharpness_t1)))));
    }
    else
    {
        _t1 = 0.0f;
    }
    return _t1;
}

fn burnish_crease_fraction_0( sharpness_t1 : f32) -> f32
{
    return sharpness_t1 - f32(i32(sharpness_t1));
}

struct burnish_pull_0
{
     value_0 : f32,
     slope_0 : f32,
};

fn burnish_pull_x24init_0( value_t1 : f32,  slope_t1 : f32) -> burnish_pull_0
{
    var _t1 : burnish_pull_0;
    _t1.value_0 = value_t1;
    _t1.slope_0 = slope_t1;
    return _t1;
}

fn burnish_end_pull_0( rate_t1 : f32,  fraction_t1 : f32,  t_t1 : f32) -> burnish_pull_0
{
    var _t1 : bool = rate_t1 > 0.0f;
    var _t2 : f32;
    if(_t1)
    {
        _t2 = max(1.0f - rate_t1 * t_t1, 0.0f);
    }
    else
    {
        _t2 = 0.0f;
    }
    var _t3 : f32;
    if(_t1)
    {
        _t3 = max(1.0f - 2.0f * rate_t1 * t_t1, 0.0f);
    }
    else
    {
        _t3 = 0.0f;
    }
    var _t4 : f32 = (1.0f - fraction_t1) * _t2 * _t2;
    var _t5 : f32 = fraction_t1 * _t3 * _t3;
    return burnish_pull_x24init_0((_t4 * _t2 + 0.5f * _t5 * _t3) / (6.0f * max(rate_t1, 1.0f)), -0.5f * (_t4 + _t5));
}

fn burnish_pull_at_0( sharpness_t1 : f32,  t_t1 : f32) -> burnish_pull_0
{
    return burnish_end_pull_0(burnish_crease_rate_0(sharpness_t1), burnish_crease_fraction_0(sharpness_t1), t_t1);
}

struct burnish_tile_corner_0
{
     number_0 : i32,
     at_3 : vec2<f32>,
     sharpness_3 : vec2<f32>,
     x_1 : burnish_pull_0,
     y_0 : burnish_pull_0,
};

fn burnish_tile_corner_x24init_0( number_t1 : i32,  at_t1 : vec2<f32>,  sharpness_t1 : vec2<f32>,  x_t1 : burnish_pull_0,  y_t1 : burnish_pull_0) -> burnish_tile_corner_0
{
    var _t1 : burnish_tile_corner_0;
    _t1.number_0 = number_t1;
    _t1.at_3 = at_t1;
    _t1.sharpness_3 = sharpness_t1;
    _t1.x_1 = x_t1;
    _t1.y_0 = y_t1;
    return _t1;
}

fn burnish_corner_from_0( number_t1 : i32,  at_t1 : vec2<f32>,  sharpness_t1 : vec2<f32>) -> burnish_tile_corner_0
{
    return burnish_tile_corner_x24init_0(number_t1, at_t1, sharpness_t1, burnish_pull_at_0(sharpness_t1.x, at_t1.x), burnish_pull_at_0(sharpness_t1.y, at_t1.y));
}

fn burnish_mad_0( s_t1 : f32,  a_t1 : vec4<f32>,  sum_t1 : vec4<f32>) -> vec4<f32>
{
    return vec4<f32>(s_t1) * a_t1 + sum_t1;
}

struct burnish_basis_0
{
     value_2 : vec4<f32>,
     slope_2 : vec4<f32>,
};

fn burnish_basis_x24init_0( value_t1 : vec4<f32>,  slope_t1 : vec4<f32>) -> burnish_basis_0
{
    var _t1 : burnish_basis_0;
    _t1.value_2 = value_t1;
    _t1.slope_2 = slope_t1;
    return _t1;
}

fn burnish_creased_basis_0( start_t1 : burnish_pull_0,  end_t1 : burnish_pull_0,  t_t1 : f32) -> burnish_basis_0
{
    const at_start_t1 : vec4<f32> = vec4<f32>(1.0f, -2.0f, 1.0f, 0.0f);
    const at_end_t1 : vec4<f32> = vec4<f32>(0.0f, 1.0f, -2.0f, 1.0f);
    return burnish_basis_x24init_0(vec4<f32>(0.0f, 1.0f - t_t1, t_t1, 0.0f) + burnish_mad_0(start_t1.value_0, at_start_t1, at_end_t1 * vec4<f32>(end_t1.value_0)), vec4<f32>(0.0f, -1.0f, 1.0f, 0.0f) + burnish_mad_0(start_t1.slope_0, at_start_t1, at_end_t1 * vec4<f32>(- end_t1.slope_0)));
}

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
            var _t3 : i32;
            if(_t2.x)
            {
                _t3 = i32(-1);
            }
            else
            {
                _t3 = i32(0);
            }
            var _t4 : i32;
            if(_t2.y)
            {
                _t4 = i32(0);
            }
            else
            {
                _t4 = i32(-1);
            }
            _t1 = vec2<i32>(_t3, _t4);
        }
    }
    var _t5 : i32 = size_t1 - i32(1);
    var _t6 : bool;
    if(corner_t1 == i32(1))
    {
        _t6 = true;
    }
    else
    {
        _t6 = corner_t1 == i32(2);
    }
    var _t7 : i32 = _t1.x;
    var _t8 : i32 = _t1.y;
    return vec3<i32>(_t5 * (i32(_t6) + size_t1 * i32(corner_t1 >= i32(2))), _t7 + size_t1 * _t8, size_t1 * _t7 - _t8);
}

fn burnish_tile_axes_0( tile_t1 : i32) -> vec3<i32>
{
    return burnish_axes_0(i32(5), tile_t1);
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

fn burnish_index_0( axes_t1 : vec3<i32>,  along_t1 : i32,  across_t1 : i32) -> i32
{
    return axes_t1.x + along_t1 * axes_t1.y + across_t1 * axes_t1.z;
}

fn burnish_point_0( index_t1 : u32) -> vec4<f32>
{
    var _t1 : u32 = (first_point_0 + index_t1) * u32(16);
    var _t2 : u32 = _g2_0[(_t1)/4];
    var _t3 : u32 = _g2_0[(_t1 + u32(4))/4];
    var _t4 : u32 = _g2_0[(_t1 + u32(8))/4];
    return vec4<f32>((bitcast<vec3<f32>>((vec3<u32>(_t2, _t3, _t4)))), 0.0f);
}

fn burnish_posed_0( index_t1 : u32) -> vec4<f32>
{
    return burnish_point_0(index_t1);
}

fn burnish_layer_point_0( layer_t1 : burnish_layer_0,  index_t1 : u32) -> vec3<f32>
{
    var _t1 : vec3<f32>;
    if(layer_t1.uvs_0)
    {
        _t1 = vec3<f32>(burnish_pair_0(layer_t1.pairs_0 + u32(2) * index_t1), 0.0f);
    }
    else
    {
        _t1 = burnish_posed_0(index_t1).xyz;
    }
    return _t1;
}

fn burnish_point_in_body_0( layer_t1 : burnish_layer_0,  body_t1 : u32,  slot_t1 : i32) -> vec3<f32>
{
    return burnish_layer_point_0(layer_t1, burnish_word_0(body_t1 + u32(i32(16) + min(slot_t1, i32(24)))));
}

fn burnish_slot_point_0( slot_t1 : i32,  uvs_t1 : bool) -> vec3<f32>
{
    return burnish_point_in_body_0(burnish_layer_of_0(uvs_t1), burnish_fetched_body_0, slot_t1);
}

fn burnish_tile_point_0( axes_t1 : vec3<i32>,  x_t1 : i32,  y_t1 : i32,  uvs_t1 : bool) -> vec3<f32>
{
    return burnish_slot_point_0(((burnish_index_0(axes_t1, x_t1, y_t1)) & (i32(31))), uvs_t1);
}

fn burnish_mad_1( s_t1 : f32,  a_t1 : vec3<f32>,  sum_t1 : vec3<f32>) -> vec3<f32>
{
    return vec3<f32>(s_t1) * a_t1 + sum_t1;
}

fn burnish_add_row_0( sum_t1 : burnish_jet_0,  p_t1 : mat4x3<f32>,  along_t1 : burnish_basis_0,  weight_t1 : f32,  weight_slope_t1 : f32) -> burnish_jet_0
{
    var _t1 : vec3<f32> = vec3<f32>(0.0f);
    var row_t1 : vec3<f32> = _t1;
    var slope_t1 : vec3<f32> = _t1;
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
        var _t2 : vec3<f32> = burnish_mad_1(along_t1.value_2[i_t1], p_t1[i_t1], row_t1);
        var _t3 : vec3<f32> = burnish_mad_1(along_t1.slope_2[i_t1], p_t1[i_t1], slope_t1);
        var _t4 : i32 = i_t1 + i32(1);
        row_t1 = _t2;
        slope_t1 = _t3;
        i_t1 = _t4;
    }
    return burnish_jet_x24init_0(burnish_mad_1(weight_t1, row_t1, sum_t1.p_0), burnish_mad_1(weight_t1, slope_t1, sum_t1.du_0), burnish_mad_1(weight_slope_t1, row_t1, sum_t1.dv_0));
}

struct burnish_level_basis_0
{
     inner_0 : f32,
     outer_0 : f32,
     inner_slope_0 : f32,
     outer_slope_0 : f32,
};

fn burnish_level_basis_x24init_0( inner_t1 : f32,  outer_t1 : f32,  inner_slope_t1 : f32,  outer_slope_t1 : f32) -> burnish_level_basis_0
{
    var _t1 : burnish_level_basis_0;
    _t1.inner_0 = inner_t1;
    _t1.outer_0 = outer_t1;
    _t1.inner_slope_0 = inner_slope_t1;
    _t1.outer_slope_0 = outer_slope_t1;
    return _t1;
}

fn burnish_level_weights_0( scale_t1 : f32,  creased_t1 : bool,  pull_t1 : burnish_pull_0,  t_t1 : f32) -> burnish_level_basis_0
{
    var _t1 : f32 = scale_t1 * t_t1;
    var _t2 : f32 = max(1.0f - _t1, 0.0f);
    var _t3 : f32 = max(2.0f - _t1, 0.0f);
    var _t4 : f32;
    if(creased_t1)
    {
        _t4 = scale_t1 * pull_t1.value_0;
    }
    else
    {
        _t4 = _t2 * _t2 * _t2 * 0.1666666716337204f;
    }
    var _t5 : f32;
    if(creased_t1)
    {
        _t5 = scale_t1 * pull_t1.slope_0;
    }
    else
    {
        _t5 = _t2 * _t2 * (-0.5f * scale_t1);
    }
    var _t6 : f32 = _t3 * _t3;
    var _t7 : f32 = _t2 * _t2;
    return burnish_level_basis_x24init_0((_t6 * _t3 - 2.0f * (_t7 * _t2)) * 0.1666666716337204f - 2.0f * _t4, _t4, (_t6 - 2.0f * _t7) * (-0.5f * scale_t1) - 2.0f * _t5, _t5);
}

fn burnish_gather_row_0( layer_t1 : burnish_layer_0,  group_t1 : u32,  row_t1 : i32,  p_t1 : ptr<function, array<vec3<f32>, i32(5)>>)
{
    var _t1 : f32;
    var i_t1 : i32;
    if(layer_t1.uvs_0)
    {
        i_t1 = i32(3);
    }
    else
    {
        i_t1 = i32(5);
    }
    var ring_t1 : u32 = burnish_word_0(group_t1) + layer_t1.moved_0;
    var rows_t1 : u32 = burnish_word_0(group_t1 + u32(1));
    var size_t1 : u32 = burnish_word_0(ring_t1);
    var _t2 : i32 = min(row_t1, i32(burnish_word_0(ring_t1 + u32(1))));
    var param_t1 : u32 = ring_t1 + u32(2);
    var vertex_t1 : vec3<f32> = burnish_layer_point_0(layer_t1, burnish_word_0(param_t1));
    var sums_t1 : array<vec3<f32>, i32(5)>;
    var i_t2 : i32 = i32(0);
    for(;;)
    {
        if(i_t2 < i32(5))
        {
        }
        else
        {
            break;
        }
        sums_t1[i_t2] = vec3<f32>(0.0f);
        i_t2 = i_t2 + i32(1);
    }
    var _t3 : bool = size_t1 == u32(0);
    var i_t3 : i32;
    var k_t1 : u32;
    if(_t3)
    {
        i_t3 = i32(0);
        for(;;)
        {
            if(i_t3 < i32(5))
            {
            }
            else
            {
                break;
            }
            if(i_t3 < i_t1)
            {
                if(_t3)
                {
                    k_t1 = rows_t1 + u32(_t2 * i32(5)) + u32(i_t3);
                }
                else
                {
                    k_t1 = u32(0);
                }
                sums_t1[i_t3] = burnish_layer_point_0(layer_t1, k_t1);
            }
            i_t3 = i_t3 + i32(1);
        }
    }
    var _t4 : u32 = rows_t1 + layer_t1.moved_0 + u32(_t2) * size_t1 * u32(5);
    k_t1 = u32(0);
    for(;;)
    {
        var _t5 : bool = k_t1 < size_t1;
        if(_t5)
        {
        }
        else
        {
            break;
        }
        var _t6 : u32;
        if(_t5)
        {
            _t6 = k_t1;
        }
        else
        {
            _t6 = u32(0);
        }
        var _t7 : u32;
        if(_t5)
        {
            _t7 = k_t1 + u32(1);
        }
        else
        {
            _t7 = u32(0);
        }
        var _t8 : vec3<f32> = burnish_layer_point_0(layer_t1, burnish_word_0(param_t1 + _t7)) - vertex_t1;
        i_t3 = i32(0);
        for(;;)
        {
            if(i_t3 < i32(5))
            {
            }
            else
            {
                break;
            }
            if(i_t3 < i_t1)
            {
                var _t9 : u32;
                if(size_t1 > u32(0))
                {
                    _t9 = _t4;
                }
                else
                {
                    _t9 = u32(0);
                }
                sums_t1[i_t3] = sums_t1[i_t3] + _t8 * vec3<f32>((bitcast<f32>((burnish_word_0(_t9 + _t6 * u32(5) + u32(i_t3))))));
            }
            i_t3 = i_t3 + i32(1);
        }
        k_t1 = k_t1 + u32(1);
    }
    var _t10 : f32 = (bitcast<f32>(((u32(i32(127) - i32(2) * (row_t1 - _t2)) << (u32(23))))));
    i_t1 = i32(0);
    for(;;)
    {
        if(i_t1 < i32(5))
        {
        }
        else
        {
            break;
        }
        if(i_t1 >= i32(3))
        {
            _t1 = _t10;
        }
        else
        {
            _t1 = f32(row_t1 == _t2);
        }
        (*p_t1)[i_t1] = sums_t1[i_t1] * vec3<f32>(_t1);
        i_t1 = i_t1 + i32(1);
    }
    var _t11 : vec3<bool> = vec3<bool>((row_t1 == i32(0)));
    var _t12 : vec3<f32> = (*p_t1)[i32(0)];
    if(_t11.x)
    {
        _t1 = vertex_t1.x;
    }
    else
    {
        _t1 = vec3<f32>(0.0f).x;
    }
    var _t13 : f32;
    if(_t11.y)
    {
        _t13 = vertex_t1.y;
    }
    else
    {
        _t13 = vec3<f32>(0.0f).y;
    }
    var _t14 : f32;
    if(_t11.z)
    {
        _t14 = vertex_t1.z;
    }
    else
    {
        _t14 = vec3<f32>(0.0f).z;
    }
    (*p_t1)[i32(0)] = _t12 + vec3<f32>(_t1, _t13, _t14);
    return;
}

var<private> burnish_fetched_0 : array<vec3<f32>, i32(5)>;

fn burnish_fetch_row_0( corner_t1 : i32,  row_t1 : i32,  uvs_t1 : bool)
{
    var param_t1 : array<vec3<f32>, i32(5)>;
    burnish_gather_row_0(burnish_layer_of_0(uvs_t1), burnish_group_in_body_0(burnish_fetched_body_0, corner_t1), row_t1, &(param_t1));
    burnish_fetched_0 = param_t1;
    return;
}

fn burnish_row_point_0( corner_t1 : i32,  row_t1 : i32,  i_t1 : i32,  uvs_t1 : bool) -> vec3<f32>
{
    return burnish_fetched_0[i_t1];
}

fn burnish_dot_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> f32
{
    return a_t1.x * b_t1.x + (a_t1.y * b_t1.y + a_t1.z * b_t1.z);
}

fn burnish_unless_negligible_0( derivative_t1 : vec3<f32>,  other_t1 : vec3<f32>) -> vec3<f32>
{
    var _t1 : f32;
    if((burnish_dot_0(derivative_t1, derivative_t1) - 9.99999997475242708e-07f * burnish_dot_0(other_t1, other_t1)) < 0.0f)
    {
        _t1 = 0.0f;
    }
    else
    {
        _t1 = 1.0f;
    }
    return derivative_t1 * vec3<f32>(_t1);
}

fn burnish_add_details_0( sum_t1 : ptr<function, burnish_jet_0>,  c_t1 : burnish_tile_corner_0,  _sign_t1 : f32,  uvs_t1 : bool) -> burnish_jet_0
{
    var _t1 : f32 = c_t1.at_3.x;
    var _t2 : f32 = c_t1.at_3.y;
    var _t3 : f32 = max(_t1, _t2);
    var _t4 : bool = _t3 > 0.0f;
    var _t5 : i32 = i32(_t4);
    var scaled_t1 : f32 = 2.0f * _t3;
    var scale_t1 : f32 = 2.0f;
    var level_t1 : i32 = _t5;
    for(;;)
    {
        var _t6 : i32;
        if(_t4)
        {
            _t6 = i32(11);
        }
        else
        {
            _t6 = i32(1);
        }
        var _t7 : bool;
        if(level_t1 < _t6)
        {
            _t7 = scaled_t1 < 2.0f;
        }
        else
        {
            _t7 = false;
        }
        if(_t7)
        {
        }
        else
        {
            break;
        }
        var _t8 : f32 = f32(level_t1);
        var x_t1 : burnish_level_basis_0 = burnish_level_weights_0(scale_t1, _t8 < (c_t1.sharpness_3.x), c_t1.x_1, _t1);
        var y_t1 : burnish_level_basis_0 = burnish_level_weights_0(scale_t1, _t8 < (c_t1.sharpness_3.y), c_t1.y_0, _t2);
        burnish_fetch_row_0(c_t1.number_0, level_t1, uvs_t1);
        var own_t1 : vec3<f32> = burnish_row_point_0(c_t1.number_0, level_t1, i32(0), uvs_t1);
        var behind_t1 : vec3<f32> = burnish_row_point_0(c_t1.number_0, level_t1, i32(1), uvs_t1);
        var below_t1 : vec3<f32> = burnish_row_point_0(c_t1.number_0, level_t1, i32(2), uvs_t1);
        var inner_t1 : vec3<f32> = burnish_mad_1(y_t1.inner_0, own_t1, below_t1 * vec3<f32>(y_t1.outer_0));
        var inner_dy_t1 : vec3<f32> = burnish_mad_1(y_t1.inner_slope_0, own_t1, below_t1 * vec3<f32>(y_t1.outer_slope_0));
        (*sum_t1).p_0 = burnish_mad_1(x_t1.inner_0, inner_t1, burnish_mad_1(x_t1.outer_0 * y_t1.inner_0, behind_t1, (*sum_t1).p_0));
        (*sum_t1).du_0 = burnish_mad_1(_sign_t1 * x_t1.inner_slope_0, inner_t1, burnish_mad_1(_sign_t1 * x_t1.outer_slope_0 * y_t1.inner_0, behind_t1, (*sum_t1).du_0));
        (*sum_t1).dv_0 = burnish_mad_1(_sign_t1 * x_t1.inner_0, inner_dy_t1, burnish_mad_1(_sign_t1 * x_t1.outer_0 * y_t1.inner_slope_0, behind_t1, (*sum_t1).dv_0));
        if(level_t1 == i32(0))
        {
            var _t9 : vec3<f32> = vec3<f32>(_sign_t1);
            (*sum_t1) = burnish_jet_x24init_0(own_t1, burnish_unless_negligible_0(behind_t1, below_t1) * _t9, burnish_unless_negligible_0(below_t1, behind_t1) * _t9);
        }
        var _t10 : i32 = level_t1 + i32(1);
        var _t11 : f32 = scale_t1 * 2.0f;
        scaled_t1 = scaled_t1 * 2.0f;
        scale_t1 = _t11;
        level_t1 = _t10;
    }
    return (*sum_t1);
}

fn burnish_tile_jet_0( tile_t1 : i32,  at_t1 : vec2<f32>,  uvs_t1 : bool) -> burnish_jet_0
{
    burnish_fetch_tile_0(tile_t1, uvs_t1);
    var near_t1 : burnish_tile_corner_0 = burnish_corner_from_0(tile_t1, at_t1, burnish_corner_sharpness_0(tile_t1, uvs_t1));
    var far_t1 : burnish_tile_corner_0 = burnish_corner_from_0(tile_t1 + i32(2), vec2<f32>(1.0f) - at_t1, vec2<f32>(0.0f));
    var _t1 : burnish_basis_0 = burnish_creased_basis_0(near_t1.x_1, far_t1.x_1, at_t1.x);
    var _t2 : burnish_basis_0 = burnish_creased_basis_0(near_t1.y_0, far_t1.y_0, at_t1.y);
    var _t3 : vec3<i32> = burnish_tile_axes_0(tile_t1);
    var row_t1 : mat4x3<f32>;
    var sum_t1 : burnish_jet_0 = burnish_jet_x24init_0(vec3<f32>(0.0f), vec3<f32>(0.0f), vec3<f32>(0.0f));
    var j_t1 : i32 = i32(0);
    for(;;)
    {
        if(j_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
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
            row_t1[i_t1] = burnish_tile_point_0(_t3, i_t1, j_t1, uvs_t1);
            i_t1 = i_t1 + i32(1);
        }
        var _t4 : burnish_jet_0 = burnish_add_row_0(sum_t1, row_t1, _t1, _t2.value_2[j_t1], _t2.slope_2[j_t1]);
        var _t5 : i32 = j_t1 + i32(1);
        sum_t1 = _t4;
        j_t1 = _t5;
    }
    var param_t1 : burnish_jet_0 = sum_t1;
    var _t6 : burnish_jet_0 = burnish_add_details_0(&(param_t1), near_t1, 1.0f, uvs_t1);
    return _t6;
}

fn burnish_tiles_jet_0( at_t1 : vec4<f32>,  uvs_t1 : bool) -> burnish_jet_0
{
    var _t1 : vec2<f32> = at_t1.yw;
    var _t2 : vec2<f32> = at_t1.xz;
    var _t3 : bool = (_t1.x) > (_t2.x);
    var _t4 : bool = (_t1.y) > (_t2.y);
    var turned_t1 : bool = _t3 != _t4;
    var _t5 : vec2<f32> = min(_t2, _t1) * vec2<f32>(2.0f);
    var _t6 : f32;
    if(_t3)
    {
        _t6 = vec2<f32>(-2.0f).x;
    }
    else
    {
        _t6 = vec2<f32>(2.0f).x;
    }
    var _t7 : f32;
    if(_t4)
    {
        _t7 = vec2<f32>(-2.0f).y;
    }
    else
    {
        _t7 = vec2<f32>(2.0f).y;
    }
    var _t8 : vec2<f32>;
    if(turned_t1)
    {
        _t8 = _t5.yx;
    }
    else
    {
        _t8 = _t5;
    }
    var _t9 : burnish_jet_0 = burnish_tile_jet_0(i32(turned_t1) + i32(2) * i32(_t4), _t8, uvs_t1);
    var _t10 : vec3<f32>;
    if(turned_t1)
    {
        _t10 = _t9.dv_0;
    }
    else
    {
        _t10 = _t9.du_0;
    }
    var _t11 : vec3<f32> = _t10 * vec3<f32>(_t6);
    var _t12 : vec3<f32>;
    if(turned_t1)
    {
        _t12 = _t9.du_0;
    }
    else
    {
        _t12 = _t9.dv_0;
    }
    return burnish_jet_x24init_0(_t9.p_0, _t11, _t12 * vec3<f32>(_t7));
}

fn burnish_jet_near_0( site_t1 : burnish_site_0,  shift_t1 : vec3<f32>,  uvs_t1 : bool) -> burnish_jet_0
{
    var _t1 : f32 = shift_t1.x;
    var _t2 : f32 = shift_t1.y;
    var _t3 : burnish_jet_0 = burnish_tiles_jet_0(vec4<f32>(site_t1.u_0, site_t1.v_0) + vec4<f32>(- _t1, _t1, - _t2, _t2), uvs_t1);
    return _t3;
}

fn burnish_largest_coordinate_0( a_t1 : vec3<f32>) -> f32
{
    return max(max(abs(a_t1.x), abs(a_t1.y)), max(abs(a_t1.z), 1.00000000317107685e-30f));
}

fn burnish_cross_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> vec3<f32>
{
    return a_t1.yzx * b_t1.zxy + (vec3<f32>(0) - a_t1.zxy) * b_t1.yzx;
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
     normal_1 : vec3<f32>,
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
            var _t1 : burnish_jet_0 = burnish_jet_near_0(site_t1, (vec3<f32>(0.5f, 0.5f, 0.0f) - site_t1.at_0) * vec3<f32>(inward_t1), false);
            var _t2 : vec3<f32>;
            if(inward_t1 == 0.0f)
            {
                _t2 = _t1.p_0;
            }
            else
            {
                _t2 = vertex_t1.position_1;
            }
            vertex_t1.position_1 = _t2;
            vertex_t1.du_3 = _t1.du_0;
            vertex_t1.dv_3 = _t1.dv_0;
            var _t3 : bool = burnish_normal_0(_t1, &(param_t1));
            vertex_t1.normal_1 = param_t1;
            var _t4 : f32;
            if(_t3)
            {
                _t4 = 1.0f;
            }
            else
            {
                _t4 = max(16.0f * inward_t1, burnish_first_inward_0(true));
            }
            inward_t1 = _t4;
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
        var _t5 : burnish_jet_0 = burnish_jet_near_0(site_t1, vec3<f32>(0.0f), true);
        uv_t1 = _t5;
    }
    else
    {
        uv_t1 = burnish_jet_x24init_0(vec3<f32>(0.0f), vec3<f32>(1.0f, 0.0f, 0.0f), vec3<f32>(0.0f, 1.0f, 0.0f));
    }
    vertex_t1.uv_0 = uv_t1.p_0.xy;
    vertex_t1.uv_derivatives_0 = mat2x2<f32>(uv_t1.du_0.xy, uv_t1.dv_0.xy);
    return vertex_t1;
}

fn burnish_direction_0( a_t1 : vec3<f32>) -> vec3<f32>
{
    var _t1 : vec3<f32> = a_t1 * vec3<f32>((1.0f / burnish_largest_coordinate_0(a_t1)));
    return _t1 * vec3<f32>((1.0f / sqrt(burnish_dot_0(_t1, _t1) + 1.00000000317107685e-30f)));
}

struct burnish_node_0
{
     p_5 : vec3<f32>,
     normal_2 : vec3<f32>,
     along_2 : vec3<f32>,
     across_1 : vec3<f32>,
     per_uv_0 : vec4<f32>,
     u_2 : f32,
     v_2 : f32,
     corner_5 : bool,
};

fn burnish_node_x24init_0( p_t1 : vec3<f32>,  normal_t1 : vec3<f32>,  along_t1 : vec3<f32>,  across_t1 : vec3<f32>,  per_uv_t1 : vec4<f32>,  u_t1 : f32,  v_t1 : f32,  corner_t1 : bool) -> burnish_node_0
{
    var _t1 : burnish_node_0;
    _t1.p_5 = p_t1;
    _t1.normal_2 = normal_t1;
    _t1.along_2 = along_t1;
    _t1.across_1 = across_t1;
    _t1.per_uv_0 = per_uv_t1;
    _t1.u_2 = u_t1;
    _t1.v_2 = v_t1;
    _t1.corner_5 = corner_t1;
    return _t1;
}

fn burnish_make_node_0( p_t1 : vec3<f32>,  normal_t1 : vec3<f32>,  du_t1 : vec3<f32>,  dv_t1 : vec3<f32>,  uv_t1 : vec3<f32>,  uv_rates_t1 : vec4<f32>,  s_t1 : f32,  t_t1 : f32,  _triangle_t1 : bool,  polynomial_t1 : bool) -> burnish_node_0
{
    var _t1 : bool = (s_t1 * (1.0f - s_t1)) == 0.0f;
    var _t2 : bool;
    if(!_t1)
    {
        if(_triangle_t1)
        {
            _t2 = t_t1 == 1.0f;
        }
        else
        {
            _t2 = false;
        }
    }
    else
    {
        _t2 = _t1;
    }
    var _t3 : bool;
    if(_t2)
    {
        _t3 = (t_t1 * (1.0f - t_t1)) == 0.0f;
    }
    else
    {
        _t3 = _t2;
    }
    var _t4 : f32;
    if(_triangle_t1)
    {
        _t4 = - s_t1;
    }
    else
    {
        _t4 = 0.0f;
    }
    var a_t1 : f32 = uv_rates_t1.x;
    var b_t1 : f32 = uv_rates_t1.y;
    var _t5 : f32 = uv_rates_t1.z + _t4 * a_t1;
    var _t6 : f32 = uv_rates_t1.w + _t4 * b_t1;
    var _t7 : f32 = a_t1 * _t6 - b_t1 * _t5;
    var dt_t1 : vec3<f32> = burnish_mad_1(_t4, du_t1, dv_t1);
    var along_t1 : vec3<f32> = burnish_direction_0(du_t1);
    var across_t1 : vec3<f32> = burnish_direction_0(dt_t1);
    var _t8 : f32 = 0.00100000004749745f * (a_t1 * a_t1 + b_t1 * b_t1 + _t5 * _t5 + _t6 * _t6);
    var _t9 : f32 = _t7 / (_t7 * _t7 + _t8 * _t8 + 1.00000003593912982e-36f);
    var _t10 : f32 = _t9 * burnish_dot_0(du_t1, along_t1);
    var _t11 : f32 = _t9 * burnish_dot_0(dt_t1, across_t1);
    var _t12 : vec4<f32> = vec4<f32>(_t10 * _t6, - _t11 * b_t1, - _t10 * _t5, _t11 * a_t1);
    var _t13 : f32 = uv_t1.x;
    var _t14 : f32 = uv_t1.y;
    if(_t3)
    {
        _t2 = !polynomial_t1;
    }
    else
    {
        _t2 = false;
    }
    return burnish_node_x24init_0(p_t1, normal_t1, along_t1, across_t1, _t12, _t13, _t14, _t2);
}

var<workgroup> kept_0 : array<u32, i32(2304)>;

fn spvPackSnorm2x16_0( value_t1 : vec2<f32>) -> u32
{
    var Packed_t1 : vec2<i32> = (vec2<i32>(round(clamp(value_t1, vec2<f32>(-1.0f), vec2<f32>(1.0f)) * vec2<f32>(32767.0f))) & (vec2<i32>(i32(65535))));
    return u32(((Packed_t1.x) | ((((Packed_t1.y) << (u32(16)))))));
}

fn keep_node_0( k_t1 : i32,  n_t1 : burnish_node_0)
{
    var _t1 : i32 = k_t1 * i32(8);
    kept_0[u32(_t1 * i32(32)) + gl_LocalInvocationIndex_0] = (bitcast<u32>((n_t1.p_5.x)));
    kept_0[u32((_t1 + i32(1)) * i32(32)) + gl_LocalInvocationIndex_0] = (bitcast<u32>((n_t1.p_5.y)));
    kept_0[u32((_t1 + i32(2)) * i32(32)) + gl_LocalInvocationIndex_0] = (bitcast<u32>((n_t1.p_5.z)));
    kept_0[u32((_t1 + i32(3)) * i32(32)) + gl_LocalInvocationIndex_0] = spvPackSnorm2x16_0(n_t1.normal_2.xy);
    kept_0[u32((_t1 + i32(4)) * i32(32)) + gl_LocalInvocationIndex_0] = spvPackSnorm2x16_0(vec2<f32>(n_t1.normal_2.z, 0.0f));
    kept_0[u32((_t1 + i32(5)) * i32(32)) + gl_LocalInvocationIndex_0] = spvPackSnorm2x16_0(n_t1.along_2.xy);
    kept_0[u32((_t1 + i32(6)) * i32(32)) + gl_LocalInvocationIndex_0] = spvPackSnorm2x16_0(vec2<f32>(n_t1.along_2.z, n_t1.across_1.x));
    kept_0[u32((_t1 + i32(7)) * i32(32)) + gl_LocalInvocationIndex_0] = spvPackSnorm2x16_0(n_t1.across_1.yz);
    return;
}

fn spvUnpackSnorm2x16_0( value_t1 : u32) -> vec2<f32>
{
    var SignedValue_t1 : i32 = i32(value_t1);
    return clamp(vec2<f32>((vec2<i32>((SignedValue_t1 << (u32(16))), SignedValue_t1) >> (vec2<u32>(u32(16))))) / vec2<f32>(32767.0f), vec2<f32>(-1.0f), vec2<f32>(1.0f));
}

fn kept_node_0( k_t1 : i32) -> burnish_node_0
{
    var _t1 : i32 = k_t1 * i32(8);
    var mixed_t1 : vec2<f32> = spvUnpackSnorm2x16_0(kept_0[u32((_t1 + i32(6)) * i32(32)) + gl_LocalInvocationIndex_0]);
    return burnish_node_x24init_0((bitcast<vec3<f32>>((vec3<u32>(kept_0[u32(_t1 * i32(32)) + gl_LocalInvocationIndex_0], kept_0[u32((_t1 + i32(1)) * i32(32)) + gl_LocalInvocationIndex_0], kept_0[u32((_t1 + i32(2)) * i32(32)) + gl_LocalInvocationIndex_0])))), vec3<f32>(spvUnpackSnorm2x16_0(kept_0[u32((_t1 + i32(3)) * i32(32)) + gl_LocalInvocationIndex_0]), spvUnpackSnorm2x16_0(kept_0[u32((_t1 + i32(4)) * i32(32)) + gl_LocalInvocationIndex_0]).x), vec3<f32>(spvUnpackSnorm2x16_0(kept_0[u32((_t1 + i32(5)) * i32(32)) + gl_LocalInvocationIndex_0]), mixed_t1.x), vec3<f32>(mixed_t1.y, spvUnpackSnorm2x16_0(kept_0[u32((_t1 + i32(7)) * i32(32)) + gl_LocalInvocationIndex_0])), vec4<f32>(0.0f), 0.0f, 0.0f, false);
}

struct Drift_0
{
     inside_0 : vec2<f32>,
     sides_0 : vec2<f32>,
     stretch_0 : f32,
     turn_0 : f32,
};

fn Drift_x24init_0( inside_t1 : vec2<f32>,  sides_t1 : vec2<f32>,  stretch_t1 : f32,  turn_t1 : f32) -> Drift_0
{
    var _t1 : Drift_0;
    _t1.inside_0 = inside_t1;
    _t1.sides_0 = sides_t1;
    _t1.stretch_0 = stretch_t1;
    _t1.turn_0 = turn_t1;
    return _t1;
}

fn burnish_chord_start_0( axis_t1 : i32,  chord_t1 : i32) -> i32
{
    var _t1 : i32;
    if(axis_t1 == i32(0))
    {
        _t1 = i32(3) * ((chord_t1 >> (u32(1)))) + ((chord_t1 & (i32(1))));
    }
    else
    {
        _t1 = ((chord_t1 >> (u32(1)))) + i32(3) * ((chord_t1 & (i32(1))));
    }
    return _t1;
}

fn burnish_chord_end_0( axis_t1 : i32,  chord_t1 : i32) -> i32
{
    var _t1 : i32 = burnish_chord_start_0(axis_t1, chord_t1);
    var _t2 : i32;
    if(axis_t1 == i32(0))
    {
        _t2 = i32(1);
    }
    else
    {
        _t2 = i32(3);
    }
    return _t1 + _t2;
}

fn burnish_chord_angles_0( from_t1 : burnish_node_0,  to_t1 : burnish_node_0,  axis_t1 : i32) -> vec4<f32>
{
    var d_t1 : vec3<f32> = burnish_direction_0(to_t1.p_5 - from_t1.p_5);
    var _t1 : bool = axis_t1 == i32(0);
    var _t2 : vec3<f32>;
    if(_t1)
    {
        _t2 = from_t1.along_2;
    }
    else
    {
        _t2 = from_t1.across_1;
    }
    var param_t1 : vec3<f32> = burnish_cross_0(from_t1.normal_2, _t2);
    var _t3 : vec3<f32>;
    if(_t1)
    {
        _t3 = to_t1.along_2;
    }
    else
    {
        _t3 = to_t1.across_1;
    }
    return vec4<f32>(- burnish_dot_0(from_t1.normal_2, d_t1), burnish_dot_0(to_t1.normal_2, d_t1), - burnish_dot_0(param_t1, d_t1), burnish_dot_0(burnish_cross_0(to_t1.normal_2, _t3), d_t1));
}

fn table_pair_0( word_t1 : u32) -> vec2<f32>
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g1_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    return (bitcast<vec2<f32>>((vec2<u32>(_t1, _t2))));
}

fn burnish_chord_length_0( from_t1 : burnish_node_0,  to_t1 : burnish_node_0) -> f32
{
    var _t1 : vec3<f32> = to_t1.p_5 - from_t1.p_5;
    return burnish_dot_0(_t1, burnish_direction_0(_t1));
}

fn table_float_0( word_t1 : u32) -> f32
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    return (bitcast<f32>((_t1)));
}

fn burnish_kink_between_0( from_t1 : burnish_node_0,  to_t1 : burnish_node_0) -> f32
{
    return 2.5f / (1.0f + 1.5f * max(burnish_dot_0(from_t1.normal_2, to_t1.normal_2), 0.0f));
}

fn sag_of_0( change_t1 : vec2<f32>,  size_t1 : f32) -> vec2<f32>
{
    var _t1 : f32 = change_t1.x;
    var _t2 : f32 = change_t1.y;
    return vec2<f32>(_t1 + _t2, _t1 - _t2) * vec2<f32>(size_t1) / vec2<f32>(8.0f);
}

fn bow_and_kink_0( sag_t1 : ptr<function, vec2<f32>>) -> vec2<f32>
{
    var _t1 : vec2<f32> = abs((*sag_t1));
    (*sag_t1) = _t1;
    var _t2 : f32 = _t1.y;
    return vec2<f32>(_t1.x + _t2, _t2);
}

fn bow_and_kink_1( sag_t1 : ptr<function, vec2<f32>>) -> vec2<f32>
{
    var _t1 : vec2<f32> = abs((*sag_t1));
    (*sag_t1) = _t1;
    var _t2 : f32 = _t1.y;
    return vec2<f32>(_t1.x + _t2, _t2);
}

fn drift_along_0( entry_t1 : u32,  axis_t1 : i32) -> Drift_0
{
    var most_t1 : Drift_0 = Drift_x24init_0(vec2<f32>(0.0f), vec2<f32>(0.0f), 0.0f, 0.0f);
    var _t1 : f32 = 1.00000001504746622e+30f;
    var longest_t1 : f32 = 0.0f;
    var chord_t1 : i32 = i32(0);
    for(;;)
    {
        if(chord_t1 < i32(6))
        {
        }
        else
        {
            break;
        }
        var from_t1 : burnish_node_0 = kept_node_0(burnish_chord_start_0(axis_t1, chord_t1));
        var to_t1 : burnish_node_0 = kept_node_0(burnish_chord_end_0(axis_t1, chord_t1));
        var rest_t1 : u32 = entry_t1 + u32(105) + u32((axis_t1 * i32(6) + chord_t1) * i32(5));
        var change_t1 : vec4<f32> = burnish_chord_angles_0(from_t1, to_t1, axis_t1) - vec4<f32>(table_pair_0(rest_t1), table_pair_0(rest_t1 + u32(2)));
        var size_t1 : f32 = burnish_chord_length_0(from_t1, to_t1);
        var stretch_t1 : f32 = size_t1 * table_float_0(rest_t1 + u32(4));
        var weight_t1 : f32 = size_t1 * burnish_kink_between_0(from_t1, to_t1);
        var param_t1 : vec2<f32> = sag_of_0(change_t1.xy, weight_t1);
        var _t2 : vec2<f32> = bow_and_kink_0(&(param_t1));
        var param_t2 : vec2<f32> = sag_of_0(change_t1.zw, weight_t1);
        var _t3 : vec2<f32> = bow_and_kink_0(&(param_t2));
        most_t1.inside_0 = max(most_t1.inside_0, max(_t2, _t3 * vec2<f32>(0.25f)));
        var _t4 : vec2<f32>;
        if(((chord_t1 >> (u32(1)))) == i32(1))
        {
            _t4 = vec2<f32>(0.0f);
        }
        else
        {
            _t4 = sqrt(_t2 * _t2 + _t3 * _t3);
        }
        most_t1.sides_0 = max(most_t1.sides_0, _t4);
        most_t1.stretch_0 = max(most_t1.stretch_0, stretch_t1);
        var _t5 : bool = stretch_t1 > 0.0f;
        var _t6 : f32;
        if(_t5)
        {
            _t6 = 2.0f * (abs(change_t1.x) + abs(change_t1.y));
        }
        else
        {
            _t6 = 0.0f;
        }
        most_t1.turn_0 = max(most_t1.turn_0, _t6);
        if(_t5)
        {
            _t1 = min(_t1, stretch_t1);
        }
        var _t7 : f32 = max(longest_t1, size_t1);
        var _t8 : i32 = chord_t1 + i32(1);
        longest_t1 = _t7;
        chord_t1 = _t8;
    }
    most_t1.inside_0[i32(0)] = max(most_t1.inside_0.x, 0.25f * longest_t1 * (1.0f - _t1 / max(most_t1.stretch_0, 1.00000000317107685e-30f)) / 8.0f);
    return most_t1;
}

fn stray_at_rest_0( entry_t1 : u32,  table_t1 : i32) -> f32
{
    return exp2(table_float_0(entry_t1 + u32(52) + u32(table_t1 * i32(8)) + u32(1)));
}

fn burnish_diagonal_start_0( cell_t1 : i32,  falling_t1 : i32) -> i32
{
    return burnish_chord_start_0(i32(0), cell_t1) + i32(3) * falling_t1;
}

fn burnish_diagonal_end_0( cell_t1 : i32,  falling_t1 : i32) -> i32
{
    return burnish_chord_start_0(i32(0), cell_t1) + i32(4) - i32(3) * falling_t1;
}

fn twist_of_0( entry_t1 : u32) -> vec2<f32>
{
    var sags_t1 : array<vec2<f32>, i32(2)>;
    var most_t1 : vec2<f32> = vec2<f32>(0.0f);
    var cell_t1 : i32 = i32(0);
    for(;;)
    {
        if(cell_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        var falling_t1 : i32 = i32(0);
        for(;;)
        {
            if(falling_t1 < i32(2))
            {
            }
            else
            {
                break;
            }
            var from_t1 : burnish_node_0 = kept_node_0(burnish_diagonal_start_0(cell_t1, falling_t1));
            var to_t1 : burnish_node_0 = kept_node_0(burnish_diagonal_end_0(cell_t1, falling_t1));
            sags_t1[falling_t1] = sag_of_0(burnish_chord_angles_0(from_t1, to_t1, i32(0)).xy - table_pair_0(entry_t1 + u32(165) + u32(i32(4) * cell_t1) + u32(i32(2) * falling_t1)), burnish_chord_length_0(from_t1, to_t1) * burnish_kink_between_0(from_t1, to_t1));
            falling_t1 = falling_t1 + i32(1);
        }
        var param_t1 : vec2<f32> = vec2<f32>(sags_t1[i32(0)].x - sags_t1[i32(1)].x, abs(sags_t1[i32(0)].y) + abs(sags_t1[i32(1)].y)) / vec2<f32>(4.0f);
        var _t1 : vec2<f32> = bow_and_kink_1(&(param_t1));
        var _t2 : vec2<f32> = max(most_t1, _t1);
        var _t3 : i32 = cell_t1 + i32(1);
        most_t1 = _t2;
        cell_t1 = _t3;
    }
    return most_t1;
}

fn first_drift_of_0( mesh_t1 : u32,  copy_t1 : u32,  number_t1 : u32) -> u32
{
    var _t1 : u32 = first_point_of_0(mesh_t1, copy_t1, Frame_0.frame_moving_0);
    var _t2 : u32 = _g1_0[(u32(i32((mesh_t1 + u32(7)) * u32(4))))/4];
    return _t1 + _t2 + number_t1 * u32(4);
}

struct Point_0
{
     xyz_0 : vec3<f32>,
     w_0 : f32,
};

fn Point_x24init_0( xyz_t1 : vec3<f32>,  w_t1 : f32) -> Point_0
{
    var _t1 : Point_0;
    _t1.xyz_0 = xyz_t1;
    _t1.w_0 = w_t1;
    return _t1;
}

fn comp_main_0()
{
    burnish_looking_back_0 = false;
    if(((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(32) + gl_LocalInvocationIndex_0) >= (Dispatch_0._g0_arguments_0.z))
    {
        return;
    }
    var task_t1 : Task_0 = task_of_0((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(32) + gl_LocalInvocationIndex_0);
    var entry_t1 : u32 = entry_of_0(task_t1);
    var _t1 : u32 = aim_at_0(task_t1.mesh_0, entry_t1, task_t1.repeat_0, Frame_0.frame_moving_0);
    burnish_gather_alone_0(_t1);
    var k_t1 : i32 = i32(0);
    for(;;)
    {
        if(k_t1 < i32(9))
        {
        }
        else
        {
            break;
        }
        var _t2 : u32 = _g1_0[(u32(i32((entry_t1 + u32(96) + u32(k_t1)) * u32(4))))/4];
        var _t3 : burnish_vertex_0 = burnish_evaluate_at_0(burnish_site_inside_0(vec2<f32>(f32((_t2 & (u32(65535)))), f32((_t2 >> (u32(16))))) / vec2<f32>(32768.0f)), false);
        keep_node_0(k_t1, burnish_make_node_0(_t3.position_1, _t3.normal_1, _t3.du_3, _t3.dv_3, vec3<f32>(0.0f), vec4<f32>(0.0f), 0.5f * f32(k_t1 % i32(3)), 0.0f, false, true));
        k_t1 = k_t1 + i32(1);
    }
    var _t4 : burnish_node_0 = kept_node_0(i32(0));
    var low_t1 : vec3<f32> = _t4.p_5;
    var high_t1 : vec3<f32> = _t4.p_5;
    var k_t2 : i32 = i32(1);
    for(;;)
    {
        if(k_t2 < i32(9))
        {
        }
        else
        {
            break;
        }
        var _t5 : vec3<f32> = min(low_t1, kept_node_0(k_t2).p_5);
        var _t6 : vec3<f32> = max(high_t1, kept_node_0(k_t2).p_5);
        var _t7 : i32 = k_t2 + i32(1);
        low_t1 = _t5;
        high_t1 = _t6;
        k_t2 = _t7;
    }
    var s_t1 : Drift_0 = drift_along_0(entry_t1, i32(0));
    var t_t1 : Drift_0 = drift_along_0(entry_t1, i32(1));
    var _t8 : f32 = max(s_t1.stretch_0, t_t1.stretch_0);
    var at_rest_t1 : vec4<f32> = vec4<f32>(stray_at_rest_0(entry_t1, i32(0)), stray_at_rest_0(entry_t1, i32(1)), stray_at_rest_0(entry_t1, i32(2)), stray_at_rest_0(entry_t1, i32(3))) * vec4<f32>(_t8);
    var twist_t1 : vec2<f32> = twist_of_0(entry_t1);
    var _t9 : f32 = s_t1.inside_0.x;
    var _t10 : f32 = t_t1.inside_0.x;
    var _t11 : f32 = twist_t1.x;
    var own_t1 : vec2<f32> = at_rest_t1.xy + vec2<f32>(_t9, _t10) + vec2<f32>(_t11) + vec2<f32>(1.00000000317107685e-30f);
    var r_t1 : f32 = sqrt(own_t1.x) * rsqrt_0(own_t1.y);
    var _t12 : f32 = _t9 + r_t1 * _t11;
    var _t13 : f32 = _t10 + _t11 / r_t1;
    var _t14 : f32 = s_t1.sides_0.x;
    var _t15 : f32 = t_t1.sides_0.x;
    var _t16 : f32 = twist_t1.y;
    var _t17 : f32 = s_t1.inside_0.y + r_t1 * _t16;
    var _t18 : f32 = t_t1.inside_0.y + _t16 / r_t1;
    var _t19 : f32 = s_t1.sides_0.y;
    var _t20 : f32 = t_t1.sides_0.y;
    var strays_t1 : vec4<f32> = at_rest_t1 + vec4<f32>(_t12, _t13, _t14, _t15) + vec4<f32>(_t17, _t18, _t19, _t20);
    var to_t1 : u32 = first_drift_of_0(task_t1.mesh_0, task_t1.repeat_0, task_t1.index_0);
    var _t21 : vec3<f32> = vec3<f32>(((max(strays_t1.x, strays_t1.z) + max(strays_t1.y, strays_t1.w)) / 0.25f));
    var _t22 : Point_0 = Point_x24init_0(high_t1 + _t21, _t8);
    var _t23 : u32 = to_t1 * u32(16);
    var _t24 : vec3<u32> = (bitcast<vec3<u32>>((_t22.xyz_0)));
    _g2_0[(_t23)/4] = _t24[i32(0)];
    _g2_0[(_t23 + u32(4))/4] = _t24[i32(1)];
    _g2_0[(_t23 + u32(8))/4] = _t24[i32(2)];
    _g2_0[(_t23 + u32(12))/4] = (bitcast<u32>((_t22.w_0)));
    var _t25 : Point_0 = Point_x24init_0(low_t1 - _t21, max(s_t1.turn_0, t_t1.turn_0));
    var _t26 : u32 = (to_t1 + u32(1)) * u32(16);
    var _t27 : vec3<u32> = (bitcast<vec3<u32>>((_t25.xyz_0)));
    _g2_0[(_t26)/4] = _t27[i32(0)];
    _g2_0[(_t26 + u32(4))/4] = _t27[i32(1)];
    _g2_0[(_t26 + u32(8))/4] = _t27[i32(2)];
    _g2_0[(_t26 + u32(12))/4] = (bitcast<u32>((_t25.w_0)));
    var _t28 : Point_0 = Point_x24init_0(vec3<f32>(_t12, _t13, _t14), _t15);
    var _t29 : u32 = (to_t1 + u32(2)) * u32(16);
    var _t30 : vec3<u32> = (bitcast<vec3<u32>>((_t28.xyz_0)));
    _g2_0[(_t29)/4] = _t30[i32(0)];
    _g2_0[(_t29 + u32(4))/4] = _t30[i32(1)];
    _g2_0[(_t29 + u32(8))/4] = _t30[i32(2)];
    _g2_0[(_t29 + u32(12))/4] = (bitcast<u32>((_t28.w_0)));
    var _t31 : Point_0 = Point_x24init_0(vec3<f32>(_t17, _t18, _t19), _t20);
    var _t32 : u32 = (to_t1 + u32(3)) * u32(16);
    var _t33 : vec3<u32> = (bitcast<vec3<u32>>((_t31.xyz_0)));
    _g2_0[(_t32)/4] = _t33[i32(0)];
    _g2_0[(_t32 + u32(4))/4] = _t33[i32(1)];
    _g2_0[(_t32 + u32(8))/4] = _t33[i32(2)];
    _g2_0[(_t32 + u32(12))/4] = (bitcast<u32>((_t31.w_0)));
    return;
}

@compute
@workgroup_size(32, 1, 1)
fn main(@builtin(workgroup_id) gl_WorkGroupID_1 : vec3<u32>, @builtin(local_invocation_index) gl_LocalInvocationIndex_1 : u32)
{
    gl_WorkGroupID_0 = gl_WorkGroupID_1;
    gl_LocalInvocationIndex_0 = gl_LocalInvocationIndex_1;
    comp_main_0();
    return;
}

