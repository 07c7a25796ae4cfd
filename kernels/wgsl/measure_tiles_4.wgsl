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

fn rsqrt_0( x_t1 : f32) -> f32
{
    return 1.0f / sqrt(x_t1);
}

var<private> _g3_0 : array<vec2<i32>, i32(9)> = array<vec2<i32>, i32(9)>( vec2<i32>(i32(1), i32(1)), vec2<i32>(i32(2), i32(1)), vec2<i32>(i32(2), i32(2)), vec2<i32>(i32(1), i32(2)), vec2<i32>(i32(0), i32(2)), vec2<i32>(i32(0), i32(1)), vec2<i32>(i32(0), i32(0)), vec2<i32>(i32(1), i32(0)), vec2<i32>(i32(2), i32(0)) );
var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationID_0 : vec3<u32>;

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
    var _t3 : f32;
    if((_t2 > 0.0f) && (s_t1 < 1.0f))
    {
        _t3 = min((g_t1 - 1.0f) * _t1 / _t2, 1.0f);
    }
    else
    {
        _t3 = s_t1;
    }
    return _t3;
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
    return table_word_0(source_0.table_0 + index_t1);
}

fn burnish_layer_of_0( uvs_t1 : bool) -> burnish_layer_0
{
    if(!uvs_t1)
    {
        return burnish_layer_x24init_0(u32(0), u32(0), false);
    }
    var words_t1 : u32 = burnish_word_0(source_0.record_0 + u32(1));
    return burnish_layer_x24init_0(burnish_word_0(words_t1), burnish_word_0(words_t1 + u32(1)), true);
}

fn burnish_tile_body_0( layer_t1 : burnish_layer_0,  tile_t1 : i32) -> u32
{
    return source_0.record_0 + u32(4) + layer_t1.moved_0;
}

struct TileSource_0
{
     layer_1 : burnish_layer_0,
     body_0 : u32,
     number_1 : i32,
};

fn TileSource_x24init_0( layer_t1 : burnish_layer_0,  body_t1 : u32,  number_t1 : i32) -> TileSource_0
{
    var _t1 : TileSource_0;
    _t1.layer_1 = layer_t1;
    _t1.body_0 = body_t1;
    _t1.number_1 = number_t1;
    return _t1;
}

fn tile_source_0( number_t1 : i32,  uvs_t1 : bool) -> TileSource_0
{
    var layer_t1 : burnish_layer_0 = burnish_layer_of_0(uvs_t1);
    return TileSource_x24init_0(layer_t1, burnish_tile_body_0(layer_t1, number_t1), number_t1);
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

fn burnish_pair_0( word_t1 : u32) -> vec2<f32>
{
    return (bitcast<vec2<f32>>((vec2<u32>(burnish_word_0(word_t1), burnish_word_0(word_t1 + u32(1))))));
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

fn burnish_layer_point_0( layer_t1 : burnish_layer_0,  index_t1 : u32) -> vec3<f32>
{
    var _t1 : vec3<f32>;
    if(layer_t1.uvs_0)
    {
        _t1 = vec3<f32>(burnish_pair_0(layer_t1.pairs_0 + u32(2) * index_t1), 0.0f);
    }
    else
    {
        _t1 = burnish_point_0(index_t1).xyz;
    }
    return _t1;
}

fn burnish_point_in_body_0( layer_t1 : burnish_layer_0,  body_t1 : u32,  slot_t1 : i32) -> vec3<f32>
{
    return burnish_layer_point_0(layer_t1, burnish_word_0(body_t1 + u32(i32(16) + min(slot_t1, i32(24)))));
}

fn burnish_group_in_body_0( body_t1 : u32,  corner_t1 : i32) -> u32
{
    return body_t1 + u32(i32(4) * corner_t1);
}

fn group_of_0( from_t1 : TileSource_0,  centre_t1 : bool) -> u32
{
    return burnish_group_in_body_0(from_t1.body_0, from_t1.number_1 + select(i32(0), i32(2), centre_t1));
}

fn burnish_body_0( word_t1 : u32) -> u32
{
    return burnish_word_0(source_0.record_0 + u32(4) + word_t1);
}

fn is_plain_corner_0( corner_t1 : i32) -> bool
{
    return (((burnish_body_0(u32(i32(41) + burnish_index_0(burnish_axes_0(i32(4), (corner_t1 & (i32(3)))), i32(1), i32(1))))) & (u32(1073741824)))) != u32(0);
}

struct Net_0
{
     rows_0 : array<mat4x3<f32>, i32(4)>,
};

struct Tile_0
{
     net_2 : Net_0,
     sharpness_0 : vec2<f32>,
     centre_sharpness_0 : vec2<f32>,
     is_plain_0 : bool,
     is_whole_0 : vec2<bool>,
};

fn gather_tile_0( from_t1 : TileSource_0) -> Tile_0
{
    var _t1 : vec3<i32> = burnish_axes_0(i32(5), from_t1.number_1);
    var tile_t1 : Tile_0;
    var i_t1 : i32 = i32(0);
    for(;;)
    {
        if(i_t1 < i32(16))
        {
        }
        else
        {
            break;
        }
        var param_t1 : i32 = i_t1 % i32(4);
        tile_t1.net_2.rows_0[i_t1 / i32(4)][param_t1] = burnish_point_in_body_0(from_t1.layer_1, from_t1.body_0, burnish_index_0(_t1, param_t1, i_t1 / i32(4)));
        i_t1 = i_t1 + i32(1);
    }
    tile_t1.sharpness_0 = burnish_pair_0(group_of_0(from_t1, false) + u32(2)).yx;
    tile_t1.centre_sharpness_0 = vec2<f32>(0.0f);
    var _t2 : bool = !from_t1.layer_1.uvs_0;
    var _t3 : bool;
    if(_t2)
    {
        _t3 = is_plain_corner_0(from_t1.number_1);
    }
    else
    {
        _t3 = _t2;
    }
    tile_t1.is_plain_0 = _t3;
    var _t4 : bool;
    if(_t3)
    {
        _t4 = is_plain_corner_0(from_t1.number_1 + i32(1));
    }
    else
    {
        _t4 = tile_t1.is_plain_0;
    }
    var _t5 : bool;
    if(tile_t1.is_plain_0)
    {
        _t5 = is_plain_corner_0(from_t1.number_1 + i32(3));
    }
    else
    {
        _t5 = tile_t1.is_plain_0;
    }
    tile_t1.is_whole_0 = vec2<bool>(_t4, _t5);
    return tile_t1;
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

struct Corner_0
{
     is_centre_0 : bool,
     at_3 : vec2<f32>,
     sharpness_4 : vec2<f32>,
     x_3 : burnish_pull_0,
     y_0 : burnish_pull_0,
};

fn Corner_x24init_0( is_centre_t1 : bool,  at_t1 : vec2<f32>,  sharpness_t1 : vec2<f32>,  x_t1 : burnish_pull_0,  y_t1 : burnish_pull_0) -> Corner_0
{
    var _t1 : Corner_0;
    _t1.is_centre_0 = is_centre_t1;
    _t1.at_3 = at_t1;
    _t1.sharpness_4 = sharpness_t1;
    _t1.x_3 = x_t1;
    _t1.y_0 = y_t1;
    return _t1;
}

fn corner_from_0( is_centre_t1 : bool,  at_t1 : vec2<f32>,  sharpness_t1 : vec2<f32>) -> Corner_0
{
    return Corner_x24init_0(is_centre_t1, at_t1, sharpness_t1, burnish_pull_at_0(sharpness_t1.x, at_t1.x), burnish_pull_at_0(sharpness_t1.y, at_t1.y));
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

fn spline_basis_0( start_t1 : burnish_pull_0,  end_t1 : burnish_pull_0,  t_t1 : f32) -> burnish_basis_0
{
    var db_t1 : f32 = - end_t1.slope_0;
    return burnish_basis_x24init_0(vec4<f32>(start_t1.value_0, 1.0f - t_t1 - 2.0f * start_t1.value_0 + end_t1.value_0, t_t1 + start_t1.value_0 - 2.0f * end_t1.value_0, end_t1.value_0), vec4<f32>(start_t1.slope_0, db_t1 - 2.0f * start_t1.slope_0 - 1.0f, 1.0f + start_t1.slope_0 - 2.0f * db_t1, db_t1));
}

fn burnish_mad_0( s_t1 : f32,  a_t1 : vec3<f32>,  sum_t1 : vec3<f32>) -> vec3<f32>
{
    return vec3<f32>(s_t1) * a_t1 + sum_t1;
}

fn weighed_0( p_t1 : mat4x3<f32>,  weights_t1 : vec4<f32>) -> vec3<f32>
{
    return burnish_mad_0(weights_t1.w, p_t1[i32(3)], burnish_mad_0(weights_t1.z, p_t1[i32(2)], burnish_mad_0(weights_t1.y, p_t1[i32(1)], p_t1[i32(0)] * vec3<f32>(weights_t1.x))));
}

struct burnish_jet_0
{
     p_1 : vec3<f32>,
     du_0 : vec3<f32>,
     dv_0 : vec3<f32>,
};

fn burnish_jet_x24init_0( p_t1 : vec3<f32>,  du_t1 : vec3<f32>,  dv_t1 : vec3<f32>) -> burnish_jet_0
{
    var _t1 : burnish_jet_0;
    _t1.p_1 = p_t1;
    _t1.du_0 = du_t1;
    _t1.dv_0 = dv_t1;
    return _t1;
}

fn spline_jet_0( net_t1 : Net_0,  along_t1 : burnish_basis_0,  across_t1 : burnish_basis_0) -> burnish_jet_0
{
    var values_t1 : mat4x3<f32>;
    var slopes_t1 : mat4x3<f32>;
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
        values_t1[j_t1] = weighed_0(net_t1.rows_0[j_t1], along_t1.value_2);
        slopes_t1[j_t1] = weighed_0(net_t1.rows_0[j_t1], along_t1.slope_2);
        j_t1 = j_t1 + i32(1);
    }
    return burnish_jet_x24init_0(weighed_0(values_t1, across_t1.value_2), weighed_0(slopes_t1, across_t1.value_2), weighed_0(values_t1, across_t1.slope_2));
}

fn burnish_on_side_0( pull_t1 : f32,  beyond_t1 : vec3<f32>,  on_t1 : vec3<f32>,  inside_t1 : vec3<f32>) -> vec3<f32>
{
    return on_t1 + (beyond_t1 + inside_t1 - (on_t1 + on_t1)) * vec3<f32>(pull_t1);
}

fn burnish_third_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> vec3<f32>
{
    return burnish_mad_0(2.0f, a_t1, b_t1) * vec3<f32>(0.3333333432674408f);
}

fn burnish_mid_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> vec3<f32>
{
    return (a_t1 + b_t1) * vec3<f32>(0.5f);
}

fn burnish_inner_point_0( vertex_t1 : vec3<f32>,  next_t1 : vec3<f32>,  opposite_t1 : vec3<f32>,  previous_t1 : vec3<f32>) -> vec3<f32>
{
    return burnish_mad_0(2.0f, next_t1 + previous_t1, burnish_mad_0(4.0f, vertex_t1, opposite_t1)) * vec3<f32>(0.1111111119389534f);
}

struct burnish_bezier_corner_0
{
     corner_3 : vec3<f32>,
     along_2 : vec3<f32>,
     across_2 : vec3<f32>,
     inner_0 : vec3<f32>,
};

fn burnish_bezier_corner_x24init_0( corner_t1 : vec3<f32>,  along_t1 : vec3<f32>,  across_t1 : vec3<f32>,  inner_t1 : vec3<f32>) -> burnish_bezier_corner_0
{
    var _t1 : burnish_bezier_corner_0;
    _t1.corner_3 = corner_t1;
    _t1.along_2 = along_t1;
    _t1.across_2 = across_t1;
    _t1.inner_0 = inner_t1;
    return _t1;
}

fn burnish_plain_corner_0( ring_t1 : array<vec3<f32>, i32(9)>,  along_sharp_t1 : bool,  across_sharp_t1 : bool) -> burnish_bezier_corner_0
{
    var inner_t1 : array<vec3<f32>, i32(4)>;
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
        var _t1 : i32 = i32(2) * j_t1;
        var _t2 : i32 = j_t1 + i32(1);
        inner_t1[j_t1] = burnish_inner_point_0(ring_t1[i32(0)], ring_t1[i32(1) + _t1], ring_t1[i32(2) + _t1], ring_t1[i32(1) + i32(2) * ((_t2 & (i32(3))))]);
        j_t1 = _t2;
    }
    var q_t1 : burnish_bezier_corner_0 = burnish_bezier_corner_x24init_0((inner_t1[i32(0)] + inner_t1[i32(2)] + (inner_t1[i32(1)] + inner_t1[i32(3)])) * vec3<f32>(0.25f), burnish_mid_0(inner_t1[i32(3)], inner_t1[i32(0)]), burnish_mid_0(inner_t1[i32(0)], inner_t1[i32(1)]), inner_t1[i32(0)]);
    if(along_sharp_t1)
    {
        var _t3 : vec3<f32> = burnish_third_0(ring_t1[i32(0)], ring_t1[i32(1)]);
        q_t1.along_2 = _t3;
        q_t1.corner_3 = burnish_mid_0(_t3, burnish_third_0(ring_t1[i32(0)], ring_t1[i32(5)]));
    }
    if(across_sharp_t1)
    {
        q_t1.across_2 = burnish_third_0(ring_t1[i32(0)], ring_t1[i32(3)]);
        var _t4 : vec3<f32>;
        if(along_sharp_t1)
        {
            _t4 = ring_t1[i32(0)];
        }
        else
        {
            _t4 = burnish_mid_0(q_t1.across_2, burnish_third_0(ring_t1[i32(0)], ring_t1[i32(7)]));
        }
        q_t1.corner_3 = _t4;
    }
    return q_t1;
}

fn burnish_b_spline_corner_0( body_t1 : u32,  corner_t1 : i32) -> burnish_bezier_corner_0
{
    var _t1 : vec3<i32> = burnish_axes_0(i32(4), corner_t1);
    var words_t1 : array<u32, i32(9)>;
    var ring_t1 : array<vec3<f32>, i32(9)>;
    var i_t1 : i32 = i32(0);
    for(;;)
    {
        if(i_t1 < i32(9))
        {
        }
        else
        {
            break;
        }
        var _t2 : u32 = burnish_body_0(body_t1 + u32(burnish_index_0(_t1, _g3_0[i_t1].x, _g3_0[i_t1].y)));
        words_t1[i_t1] = _t2;
        ring_t1[i_t1] = burnish_point_0((_t2 & (u32(536870911)))).xyz;
        i_t1 = i_t1 + i32(1);
    }
    return burnish_plain_corner_0(ring_t1, (((words_t1[i32(0)]) & (u32(2147483648)))) != u32(0), (((words_t1[i32(3)]) & (u32(2147483648)))) != u32(0));
}

fn gather_side_curve_0( from_t1 : TileSource_0,  tile_t1 : Tile_0,  side_t1 : i32) -> mat4x3<f32>
{
    var _t1 : bool = side_t1 == i32(0);
    var _t2 : f32;
    if(_t1)
    {
        _t2 = tile_t1.sharpness_0.y;
    }
    else
    {
        _t2 = tile_t1.sharpness_0.x;
    }
    var _t3 : burnish_pull_0 = burnish_pull_at_0(_t2, 0.0f);
    var spline_t1 : array<vec3<f32>, i32(3)>;
    var i_t1 : i32 = i32(1);
    for(;;)
    {
        if(i_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        var _t4 : vec3<f32>;
        if(_t1)
        {
            _t4 = tile_t1.net_2.rows_0[i32(0)][i_t1];
        }
        else
        {
            _t4 = tile_t1.net_2.rows_0[i_t1][i32(0)];
        }
        var _t5 : vec3<f32>;
        if(_t1)
        {
            _t5 = tile_t1.net_2.rows_0[i32(1)][i_t1];
        }
        else
        {
            _t5 = tile_t1.net_2.rows_0[i_t1][i32(1)];
        }
        var _t6 : vec3<f32>;
        if(_t1)
        {
            _t6 = tile_t1.net_2.rows_0[i32(2)][i_t1];
        }
        else
        {
            _t6 = tile_t1.net_2.rows_0[i_t1][i32(2)];
        }
        spline_t1[i_t1 - i32(1)] = burnish_on_side_0(_t3.value_0, _t4, _t5, _t6);
        i_t1 = i_t1 + i32(1);
    }
    var before_middle_t1 : vec3<f32> = burnish_third_0(spline_t1[i32(1)], spline_t1[i32(0)]);
    var curve_t1 : mat4x3<f32> = mat4x3<f32>(spline_t1[i32(0)], burnish_third_0(spline_t1[i32(0)], spline_t1[i32(1)]), before_middle_t1, burnish_mid_0(before_middle_t1, burnish_third_0(spline_t1[i32(1)], spline_t1[i32(2)])));
    if(!tile_t1.is_plain_0)
    {
        return curve_t1;
    }
    var near_t1 : burnish_bezier_corner_0 = burnish_b_spline_corner_0(u32(41), from_t1.number_1);
    curve_t1[i32(0)] = near_t1.corner_3;
    var _t7 : bool;
    if(_t1)
    {
        _t7 = tile_t1.is_whole_0.x;
    }
    else
    {
        _t7 = tile_t1.is_whole_0.y;
    }
    if(_t7)
    {
        var far_t1 : burnish_bezier_corner_0 = burnish_b_spline_corner_0(u32(41), ((from_t1.number_1 + select(i32(3), i32(1), _t1)) & (i32(3))));
        var _t8 : mat4x3<f32>;
        if(_t1)
        {
            _t8 = mat4x3<f32>(near_t1.corner_3, near_t1.along_2, far_t1.across_2, far_t1.corner_3);
        }
        else
        {
            _t8 = mat4x3<f32>(near_t1.corner_3, near_t1.across_2, far_t1.along_2, far_t1.corner_3);
        }
        curve_t1 = _t8;
    }
    return curve_t1;
}

fn burnish_mix_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>,  st_t1 : vec2<f32>) -> vec3<f32>
{
    return a_t1 * vec3<f32>(st_t1.x) + b_t1 * vec3<f32>(st_t1.y);
}

fn cubic_point_0( p_t1 : mat4x3<f32>,  st_t1 : vec2<f32>) -> vec3<f32>
{
    var b_t1 : vec3<f32> = burnish_mix_0(p_t1[i32(1)], p_t1[i32(2)], st_t1);
    return burnish_mix_0(burnish_mix_0(burnish_mix_0(p_t1[i32(0)], p_t1[i32(1)], st_t1), b_t1, st_t1), burnish_mix_0(b_t1, burnish_mix_0(p_t1[i32(2)], p_t1[i32(3)], st_t1), st_t1), st_t1);
}

fn burnish_gather_rows_0( layer_t1 : burnish_layer_0,  group_t1 : u32,  row_t1 : i32,  sides_row_t1 : i32,  p_t1 : ptr<function, array<vec3<f32>, i32(5)>>)
{
    var _t1 : i32 = select(i32(5), i32(3), layer_t1.uvs_0);
    var ring_t1 : u32 = burnish_word_0(group_t1) + layer_t1.moved_0;
    var rows_t1 : u32 = burnish_word_0(group_t1 + u32(1));
    var size_t1 : u32 = burnish_word_0(ring_t1);
    var levels_t1 : i32 = i32(burnish_word_0(ring_t1 + u32(1)));
    var _t2 : i32 = min(row_t1, levels_t1);
    var _t3 : i32 = min(sides_row_t1, levels_t1);
    var param_t1 : u32 = ring_t1 + u32(2);
    var vertex_t1 : vec3<f32> = burnish_layer_point_0(layer_t1, burnish_word_0(param_t1));
    var sums_t1 : array<vec3<f32>, i32(5)>;
    var i_t1 : i32 = i32(0);
    for(;;)
    {
        if(i_t1 < i32(5))
        {
        }
        else
        {
            break;
        }
        sums_t1[i_t1] = vec3<f32>(0.0f);
        i_t1 = i_t1 + i32(1);
    }
    var _t4 : bool = size_t1 == u32(0);
    var i_t2 : i32;
    var _t5 : u32;
    if(_t4)
    {
        i_t2 = i32(0);
        for(;;)
        {
            if(i_t2 < i32(5))
            {
            }
            else
            {
                break;
            }
            if(i_t2 < _t1)
            {
                if(_t4)
                {
                    _t5 = rows_t1 + u32(select(_t3, _t2, i_t2 < i32(3)) * i32(5)) + u32(i_t2);
                }
                else
                {
                    _t5 = u32(0);
                }
                sums_t1[i_t2] = burnish_layer_point_0(layer_t1, _t5);
            }
            i_t2 = i_t2 + i32(1);
        }
    }
    if(size_t1 > u32(0))
    {
        _t5 = rows_t1 + layer_t1.moved_0;
    }
    else
    {
        _t5 = u32(0);
    }
    var k_t1 : u32 = u32(0);
    for(;;)
    {
        var _t6 : bool = k_t1 < size_t1;
        if(_t6)
        {
        }
        else
        {
            break;
        }
        var _t7 : u32 = select(u32(0), k_t1, _t6);
        var _t8 : u32;
        if(_t6)
        {
            _t8 = k_t1 + u32(1);
        }
        else
        {
            _t8 = u32(0);
        }
        var _t9 : vec3<f32> = burnish_layer_point_0(layer_t1, burnish_word_0(param_t1 + _t8)) - vertex_t1;
        i_t2 = i32(0);
        for(;;)
        {
            if(i_t2 < i32(5))
            {
            }
            else
            {
                break;
            }
            if(i_t2 < _t1)
            {
                sums_t1[i_t2] = sums_t1[i_t2] + _t9 * vec3<f32>((bitcast<f32>((burnish_word_0(_t5 + (u32(select(_t3, _t2, i_t2 < i32(3))) * size_t1 + _t7) * u32(5) + u32(i_t2))))));
            }
            i_t2 = i_t2 + i32(1);
        }
        k_t1 = k_t1 + u32(1);
    }
    var _t10 : f32 = (bitcast<f32>(((u32(i32(127) - i32(2) * (sides_row_t1 - _t3)) << (u32(23))))));
    i_t2 = i32(0);
    for(;;)
    {
        if(i_t2 < i32(5))
        {
        }
        else
        {
            break;
        }
        var _t11 : f32;
        if(i_t2 >= i32(3))
        {
            _t11 = _t10;
        }
        else
        {
            _t11 = f32(row_t1 == _t2);
        }
        (*p_t1)[i_t2] = sums_t1[i_t2] * vec3<f32>(_t11);
        i_t2 = i_t2 + i32(1);
    }
    var _t12 : vec3<bool> = vec3<bool>((row_t1 == i32(0)));
    var _t13 : vec3<f32> = vec3<f32>(0.0f);
    (*p_t1)[i32(0)] = (*p_t1)[i32(0)] + vec3<f32>(select(_t13.x, vertex_t1.x, _t12.x), select(_t13.y, vertex_t1.y, _t12.y), select(_t13.z, vertex_t1.z, _t12.z));
    return;
}

fn burnish_dot_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> f32
{
    return a_t1.x * b_t1.x + (a_t1.y * b_t1.y + a_t1.z * b_t1.z);
}

fn burnish_unless_negligible_0( derivative_t1 : vec3<f32>,  other_t1 : vec3<f32>) -> vec3<f32>
{
    return derivative_t1 * vec3<f32>(select(1.0f, 0.0f, (burnish_dot_0(derivative_t1, derivative_t1) - 9.99999997475242708e-07f * burnish_dot_0(other_t1, other_t1)) < 0.0f));
}

struct Details_0
{
     own_1 : vec3<f32>,
     behind_0 : vec3<f32>,
     below_0 : vec3<f32>,
     sides_2 : array<vec3<f32>, i32(2)>,
};

fn Details_x24init_0( own_t1 : vec3<f32>,  behind_t1 : vec3<f32>,  below_t1 : vec3<f32>,  sides_t1 : array<vec3<f32>, i32(2)>) -> Details_0
{
    var _t1 : Details_0;
    _t1.own_1 = own_t1;
    _t1.behind_0 = behind_t1;
    _t1.below_0 = below_t1;
    _t1.sides_2 = sides_t1;
    return _t1;
}

fn gather_details_0( from_t1 : TileSource_0,  centre_t1 : bool,  level_t1 : i32) -> Details_0
{
    var param_t1 : array<vec3<f32>, i32(5)>;
    burnish_gather_rows_0(from_t1.layer_1, group_of_0(from_t1, centre_t1), level_t1, max(level_t1 - i32(1), i32(0)), &(param_t1));
    var _t1 : bool = level_t1 == i32(0);
    var _t2 : vec3<f32>;
    if(_t1)
    {
        _t2 = burnish_unless_negligible_0(param_t1[i32(1)], param_t1[i32(2)]);
    }
    else
    {
        _t2 = param_t1[i32(1)];
    }
    var _t3 : vec3<f32>;
    if(_t1)
    {
        _t3 = burnish_unless_negligible_0(param_t1[i32(2)], param_t1[i32(1)]);
    }
    else
    {
        _t3 = param_t1[i32(2)];
    }
    var _t4 : array<vec3<f32>, i32(2)> = array<vec3<f32>, i32(2)>( param_t1[i32(3)], param_t1[i32(4)] );
    return Details_x24init_0(param_t1[i32(0)], _t2, _t3, _t4);
}

struct burnish_level_basis_0
{
     inner_3 : f32,
     outer_0 : f32,
     inner_slope_0 : f32,
     outer_slope_0 : f32,
};

fn burnish_level_basis_x24init_0( inner_t1 : f32,  outer_t1 : f32,  inner_slope_t1 : f32,  outer_slope_t1 : f32) -> burnish_level_basis_0
{
    var _t1 : burnish_level_basis_0;
    _t1.inner_3 = inner_t1;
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

fn burnish_end_weight_0( x_t1 : f32) -> f32
{
    return burnish_level_weights_0(1.0f, true, burnish_pull_x24init_0(0.0f, 0.0f), x_t1).inner_3;
}

fn add_level_0( sum_t1 : burnish_jet_0,  c_t1 : Corner_0,  d_t1 : Details_0,  level_t1 : i32,  scale_t1 : f32) -> burnish_jet_0
{
    var _t1 : f32 = f32(level_t1);
    var x_t1 : burnish_level_basis_0 = burnish_level_weights_0(scale_t1, _t1 < (c_t1.sharpness_4.x), c_t1.x_3, c_t1.at_3.x);
    var y_t1 : burnish_level_basis_0 = burnish_level_weights_0(scale_t1, _t1 < (c_t1.sharpness_4.y), c_t1.y_0, c_t1.at_3.y);
    var inner_t1 : vec3<f32> = burnish_mad_0(y_t1.inner_3, d_t1.own_1, d_t1.below_0 * vec3<f32>(y_t1.outer_0));
    var inner_dy_t1 : vec3<f32> = burnish_mad_0(y_t1.inner_slope_0, d_t1.own_1, d_t1.below_0 * vec3<f32>(y_t1.outer_slope_0));
    var x_slopes_t1 : vec2<f32> = vec2<f32>(x_t1.inner_slope_0, x_t1.outer_slope_0 * y_t1.inner_3);
    var y_slopes_t1 : vec2<f32> = vec2<f32>(x_t1.inner_3, x_t1.outer_0 * y_t1.inner_slope_0);
    var _t2 : vec2<f32>;
    if(c_t1.is_centre_0)
    {
        _t2 = (vec2<f32>(0) - x_slopes_t1);
    }
    else
    {
        _t2 = x_slopes_t1;
    }
    var _t3 : vec2<f32>;
    if(c_t1.is_centre_0)
    {
        _t3 = (vec2<f32>(0) - y_slopes_t1);
    }
    else
    {
        _t3 = y_slopes_t1;
    }
    return burnish_jet_x24init_0(burnish_mad_0(x_t1.inner_3, inner_t1, burnish_mad_0(x_t1.outer_0 * y_t1.inner_3, d_t1.behind_0, sum_t1.p_1)), burnish_mad_0(_t2.x, inner_t1, burnish_mad_0(_t2.y, d_t1.behind_0, sum_t1.du_0)), burnish_mad_0(_t3.x, inner_dy_t1, burnish_mad_0(_t3.y, d_t1.behind_0, sum_t1.dv_0)));
}

fn add_details_0( sum_t1 : ptr<function, burnish_jet_0>,  handle_t1 : TileSource_0,  c_t1 : Corner_0,  side_t1 : i32) -> burnish_jet_0
{
    var _t1 : f32 = max(c_t1.at_3.x, c_t1.at_3.y);
    var _t2 : f32 = 2.0f * _t1;
    var _t3 : bool = _t1 > 0.0f;
    var _t4 : i32 = i32(_t3);
    var _t5 : i32;
    if(_t3)
    {
        _t5 = i32(source_0.levels_0);
    }
    else
    {
        _t5 = i32(0);
    }
    var scaled_t1 : f32 = _t2;
    var scale_t1 : f32 = 2.0f;
    var level_t1 : i32 = _t4;
    for(;;)
    {
        if((level_t1 <= _t5) && (scaled_t1 < 1.9989999532699585f))
        {
        }
        else
        {
            break;
        }
        var d_t1 : Details_0 = gather_details_0(handle_t1, c_t1.is_centre_0, level_t1);
        var _t6 : vec3<f32>;
        if(side_t1 == i32(0))
        {
            _t6 = d_t1.sides_2[i32(0)];
        }
        else
        {
            _t6 = d_t1.sides_2[i32(1)];
        }
        var on_side_t1 : vec3<f32> = burnish_mad_0(burnish_end_weight_0(scaled_t1), _t6, (*sum_t1).p_1);
        (*sum_t1) = add_level_0((*sum_t1), c_t1, d_t1, level_t1, scale_t1);
        var _t7 : vec3<f32>;
        if(side_t1 >= i32(0))
        {
            _t7 = on_side_t1;
        }
        else
        {
            _t7 = (*sum_t1).p_1;
        }
        (*sum_t1).p_1 = _t7;
        if(level_t1 == i32(0))
        {
            var _t8 : burnish_jet_0;
            if(c_t1.is_centre_0)
            {
                _t8 = burnish_jet_x24init_0(d_t1.own_1, (vec3<f32>(0) - d_t1.behind_0), (vec3<f32>(0) - d_t1.below_0));
            }
            else
            {
                _t8 = burnish_jet_x24init_0(d_t1.own_1, d_t1.behind_0, d_t1.below_0);
            }
            (*sum_t1) = _t8;
        }
        var _t9 : i32 = level_t1 + i32(1);
        var _t10 : f32 = scale_t1 * 2.0f;
        scaled_t1 = scaled_t1 * 2.0f;
        scale_t1 = _t10;
        level_t1 = _t9;
    }
    return (*sum_t1);
}

fn tile_jet_0( number_t1 : i32,  at_t1 : vec2<f32>,  watertight_t1 : bool,  uvs_t1 : bool) -> burnish_jet_0
{
    var handle_t1 : TileSource_0 = tile_source_0(number_t1, uvs_t1);
    var tile_t1 : Tile_0 = gather_tile_0(handle_t1);
    var near_t1 : Corner_0 = corner_from_0(false, at_t1, tile_t1.sharpness_0);
    var far_t1 : Corner_0 = corner_from_0(true, vec2<f32>(1.0f) - at_t1, tile_t1.centre_sharpness_0);
    var param_t1 : f32 = at_t1.x;
    var param_t2 : f32 = at_t1.y;
    var sum_t1 : burnish_jet_0 = spline_jet_0(tile_t1.net_2, spline_basis_0(near_t1.x_3, far_t1.x_3, param_t1), spline_basis_0(near_t1.y_0, far_t1.y_0, param_t2));
    var _t1 : i32;
    if(!watertight_t1)
    {
        _t1 = i32(-1);
    }
    else
    {
        if(param_t2 == 0.0f)
        {
            _t1 = i32(0);
        }
        else
        {
            _t1 = select(i32(-1), i32(1), param_t1 == 0.0f);
        }
    }
    if(_t1 >= i32(0))
    {
        var _t2 : bool;
        if(_t1 == i32(0))
        {
            _t2 = tile_t1.is_whole_0.x;
        }
        else
        {
            _t2 = tile_t1.is_whole_0.y;
        }
        var _t3 : f32 = max(param_t1, param_t2) * select(1.0f, 0.5f, _t2);
        sum_t1.p_1 = cubic_point_0(gather_side_curve_0(handle_t1, tile_t1, _t1), vec2<f32>(1.0f - _t3, _t3));
    }
    if(!tile_t1.is_plain_0)
    {
        var param_t3 : burnish_jet_0 = sum_t1;
        var _t4 : burnish_jet_0 = add_details_0(&(param_t3), handle_t1, near_t1, _t1);
        sum_t1 = _t4;
    }
    return sum_t1;
}

fn jet_near_0( site_t1 : burnish_site_0,  shift_t1 : vec3<f32>,  watertight_t1 : bool,  uvs_t1 : bool) -> burnish_jet_0
{
    var _t1 : f32 = shift_t1.x;
    var _t2 : vec2<f32> = site_t1.u_0 + vec2<f32>(- _t1, _t1);
    var _t3 : f32 = shift_t1.y;
    var _t4 : vec2<f32> = site_t1.v_0 + vec2<f32>(- _t3, _t3);
    var _t5 : f32 = _t2.y;
    var _t6 : f32 = _t2.x;
    var _t7 : bool = _t5 > _t6;
    var _t8 : f32 = _t4.y;
    var _t9 : f32 = _t4.x;
    var _t10 : bool = _t8 > _t9;
    var turned_t1 : bool = _t7 != _t10;
    var _t11 : vec2<f32> = vec2<f32>(min(_t6, _t5), min(_t9, _t8)) * vec2<f32>(2.0f);
    var _t12 : vec2<f32> = vec2<f32>(-2.0f);
    var _t13 : vec2<f32> = vec2<f32>(2.0f);
    var _t14 : f32 = select(_t13.x, _t12.x, _t7);
    var _t15 : f32 = select(_t13.y, _t12.y, _t10);
    var _t16 : vec2<f32>;
    if(turned_t1)
    {
        _t16 = _t11.yx;
    }
    else
    {
        _t16 = _t11;
    }
    var jet_t1 : burnish_jet_0 = tile_jet_0(i32(turned_t1) + i32(2) * i32(_t10), _t16, watertight_t1, uvs_t1);
    var _t17 : vec3<f32>;
    if(turned_t1)
    {
        _t17 = jet_t1.dv_0;
    }
    else
    {
        _t17 = jet_t1.du_0;
    }
    var _t18 : vec3<f32> = _t17 * vec3<f32>(_t14);
    var _t19 : vec3<f32>;
    if(turned_t1)
    {
        _t19 = jet_t1.du_0;
    }
    else
    {
        _t19 = jet_t1.dv_0;
    }
    return burnish_jet_x24init_0(jet_t1.p_1, _t18, _t19 * vec3<f32>(_t15));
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
    return area_t1 > (burnish_least_area_0(burnish_square_0(at_t1.p_1 * _t1), uu_t1, vv_t1));
}

fn burnish_first_inward_0( tiled_t1 : bool) -> f32
{
    return select(0.0078125f, 0.03125f, tiled_t1);
}

fn shared_position_0( site_t1 : burnish_site_0,  own_t1 : vec3<f32>) -> vec3<f32>
{
    return own_t1;
}

struct burnish_vertex_0
{
     position_1 : vec3<f32>,
     normal_1 : vec3<f32>,
     du_3 : vec3<f32>,
     dv_3 : vec3<f32>,
     uv_0 : vec2<f32>,
     uv_derivatives_0 : mat2x2<f32>,
     site_2 : burnish_site_0,
};

fn evaluate_0( site_t1 : burnish_site_0,  watertight_t1 : bool,  uvs_t1 : bool) -> burnish_vertex_0
{
    var vertex_t1 : burnish_vertex_0;
    vertex_t1.site_2 = site_t1;
    var param_t1 : vec3<f32>;
    var inward_t1 : f32 = 0.0f;
    for(;;)
    {
        if(inward_t1 < 1.0f)
        {
            var jet_t1 : burnish_jet_0 = jet_near_0(site_t1, (vec3<f32>(0.5f, 0.5f, 0.0f) - site_t1.at_0) * vec3<f32>(inward_t1), watertight_t1, false);
            var _t1 : vec3<f32>;
            if(inward_t1 == 0.0f)
            {
                _t1 = jet_t1.p_1;
            }
            else
            {
                _t1 = vertex_t1.position_1;
            }
            vertex_t1.position_1 = _t1;
            vertex_t1.du_3 = jet_t1.du_0;
            vertex_t1.dv_3 = jet_t1.dv_0;
            var _t2 : bool = burnish_normal_0(jet_t1, &(param_t1));
            vertex_t1.normal_1 = param_t1;
            var _t3 : f32;
            if(_t2)
            {
                _t3 = 1.0f;
            }
            else
            {
                _t3 = max(16.0f * inward_t1, burnish_first_inward_0(true));
            }
            inward_t1 = _t3;
        }
        if(!(inward_t1 < 1.0f))
        {
            break;
        }
    }
    var _t4 : bool;
    if(watertight_t1)
    {
        _t4 = (site_t1.side_0) >= i32(0);
    }
    else
    {
        _t4 = watertight_t1;
    }
    if(_t4)
    {
        vertex_t1.position_1 = shared_position_0(site_t1, vertex_t1.position_1);
    }
    var uv_t1 : burnish_jet_0;
    if(uvs_t1)
    {
        uv_t1 = jet_near_0(site_t1, vec3<f32>(0.0f), false, true);
    }
    else
    {
        uv_t1 = burnish_jet_x24init_0(vec3<f32>(0.0f), vec3<f32>(1.0f, 0.0f, 0.0f), vec3<f32>(0.0f, 1.0f, 0.0f));
    }
    vertex_t1.uv_0 = uv_t1.p_1.xy;
    vertex_t1.uv_derivatives_0 = mat2x2<f32>(uv_t1.du_0.xy, uv_t1.dv_0.xy);
    return vertex_t1;
}

fn burnish_direction_0( a_t1 : vec3<f32>) -> vec3<f32>
{
    var _t1 : vec3<f32> = a_t1 * vec3<f32>((1.0f / burnish_largest_coordinate_0(a_t1)));
    return _t1 * vec3<f32>((1.0f / sqrt(burnish_dot_0(_t1, _t1) + 1.00000000317107685e-30f)));
}

struct patch_node_0
{
     position_2 : vec3<f32>,
     normal_2 : vec3<f32>,
     along_4 : vec3<f32>,
     across_4 : vec3<f32>,
};

fn patch_node_x24init_0( position_t1 : vec3<f32>,  normal_t1 : vec3<f32>,  along_t1 : vec3<f32>,  across_t1 : vec3<f32>) -> patch_node_0
{
    var _t1 : patch_node_0;
    _t1.position_2 = position_t1;
    _t1.normal_2 = normal_t1;
    _t1.along_4 = along_t1;
    _t1.across_4 = across_t1;
    return _t1;
}

fn node_from_0( position_t1 : vec3<f32>,  normal_t1 : vec3<f32>,  du_t1 : vec3<f32>,  dv_t1 : vec3<f32>,  s_t1 : f32,  _triangle_t1 : bool) -> patch_node_0
{
    var _t1 : f32;
    if(_triangle_t1)
    {
        _t1 = - s_t1;
    }
    else
    {
        _t1 = 0.0f;
    }
    return patch_node_x24init_0(position_t1, normal_t1, burnish_direction_0(du_t1), burnish_direction_0(burnish_mad_0(_t1, du_t1, dv_t1)));
}

fn spvPackSnorm2x16_0( value_t1 : vec2<f32>) -> u32
{
    var Packed_t1 : vec2<i32> = (vec2<i32>(round(clamp(value_t1, vec2<f32>(-1.0f), vec2<f32>(1.0f)) * vec2<f32>(32767.0f))) & (vec2<i32>(i32(65535))));
    return u32(((Packed_t1.x) | ((((Packed_t1.y) << (u32(16)))))));
}

struct KeptNode_0
{
     x_7 : f32,
     y_3 : f32,
     z_0 : f32,
     normal_xy_0 : u32,
     normal_z_along_x_0 : u32,
     along_yz_0 : u32,
     across_xy_0 : u32,
     across_z_0 : u32,
};

fn KeptNode_x24init_0( x_t1 : f32,  y_t1 : f32,  z_t1 : f32,  normal_xy_t1 : u32,  normal_z_along_x_t1 : u32,  along_yz_t1 : u32,  across_xy_t1 : u32,  across_z_t1 : u32) -> KeptNode_0
{
    var _t1 : KeptNode_0;
    _t1.x_7 = x_t1;
    _t1.y_3 = y_t1;
    _t1.z_0 = z_t1;
    _t1.normal_xy_0 = normal_xy_t1;
    _t1.normal_z_along_x_0 = normal_z_along_x_t1;
    _t1.along_yz_0 = along_yz_t1;
    _t1.across_xy_0 = across_xy_t1;
    _t1.across_z_0 = across_z_t1;
    return _t1;
}

var<workgroup> kept_nodes_0 : array<KeptNode_0, i32(160)>;

fn keep_node_0( index_t1 : i32,  n_t1 : patch_node_0)
{
    kept_nodes_0[index_t1] = KeptNode_x24init_0(n_t1.position_2.x, n_t1.position_2.y, n_t1.position_2.z, spvPackSnorm2x16_0(n_t1.normal_2.xy), spvPackSnorm2x16_0(vec2<f32>(n_t1.normal_2.z, n_t1.along_4.x)), spvPackSnorm2x16_0(n_t1.along_4.yz), spvPackSnorm2x16_0(n_t1.across_4.xy), spvPackSnorm2x16_0(n_t1.across_4.zz));
    return;
}

fn sample_row_0( warps_t1 : vec4<u32>,  row_t1 : i32)
{
    var param_t1 : f32 = f32(row_t1) * 0.25f;
    var i_t1 : i32 = i32(gl_LocalInvocationID_0.y);
    var param_t2 : f32 = f32(i_t1) * 0.25f;
    var v_t1 : burnish_vertex_0 = evaluate_0(burnish_site_inside_0(burnish_between_sides_0(vec4<f32>(burnish_along_side_0(i32(warps_t1.x), param_t2), burnish_along_side_0(i32(warps_t1.y), param_t1), burnish_along_side_0(i32(warps_t1.z), param_t2), burnish_along_side_0(i32(warps_t1.w), param_t1)), false).xy), false, false);
    keep_node_0(i32(gl_LocalInvocationID_0.x) * i32(5) + i_t1, node_from_0(v_t1.position_1, v_t1.normal_1, v_t1.du_3, v_t1.dv_3, param_t2, false));
    return;
}

fn spvUnpackSnorm2x16_0( value_t1 : u32) -> vec2<f32>
{
    var SignedValue_t1 : i32 = i32(value_t1);
    return clamp(vec2<f32>((vec2<i32>((SignedValue_t1 << (u32(16))), SignedValue_t1) >> (vec2<u32>(u32(16))))) / vec2<f32>(32767.0f), vec2<f32>(-1.0f), vec2<f32>(1.0f));
}

fn node_at_0( grid_t1 : i32,  i_t1 : i32,  j_t1 : i32) -> patch_node_0
{
    var mixed_t1 : vec2<f32> = spvUnpackSnorm2x16_0(kept_nodes_0[(grid_t1 + j_t1) * i32(5) + i_t1].normal_z_along_x_0);
    return patch_node_x24init_0(vec3<f32>(kept_nodes_0[(grid_t1 + j_t1) * i32(5) + i_t1].x_7, kept_nodes_0[(grid_t1 + j_t1) * i32(5) + i_t1].y_3, kept_nodes_0[(grid_t1 + j_t1) * i32(5) + i_t1].z_0), vec3<f32>(spvUnpackSnorm2x16_0(kept_nodes_0[(grid_t1 + j_t1) * i32(5) + i_t1].normal_xy_0), mixed_t1.x), vec3<f32>(mixed_t1.y, spvUnpackSnorm2x16_0(kept_nodes_0[(grid_t1 + j_t1) * i32(5) + i_t1].along_yz_0)), vec3<f32>(spvUnpackSnorm2x16_0(kept_nodes_0[(grid_t1 + j_t1) * i32(5) + i_t1].across_xy_0), spvUnpackSnorm2x16_0(kept_nodes_0[(grid_t1 + j_t1) * i32(5) + i_t1].across_z_0).x));
}

fn thrice_0( x_t1 : f32) -> vec3<f32>
{
    return vec3<f32>(x_t1, x_t1, x_t1);
}

fn clamped_0( x_t1 : f32,  low_t1 : f32,  high_t1 : f32) -> f32
{
    return min(max(x_t1, low_t1), high_t1);
}

fn pack_codes_0( codes_t1 : vec3<f32>) -> i32
{
    return ((i32(clamped_0(codes_t1.x, 0.0f, 1023.0f)) & (i32(1023)))) + i32(1024) * (((i32(clamped_0(codes_t1.y, 0.0f, 1023.0f)) & (i32(1023)))) + i32(1024) * ((i32(clamped_0(codes_t1.z, 0.0f, 1023.0f)) & (i32(1023)))));
}

fn pack_direction_0( unit_t1 : vec3<f32>) -> i32
{
    return pack_codes_0(burnish_mad_0(511.0f, unit_t1, thrice_0(512.5f)));
}

struct packed_axes_0
{
     normal_5 : i32,
     along_6 : i32,
};

fn packed_axes_x24init_0( normal_t1 : i32,  along_t1 : i32) -> packed_axes_0
{
    var _t1 : packed_axes_0;
    _t1.normal_5 = normal_t1;
    _t1.along_6 = along_t1;
    return _t1;
}

fn unpack_codes_0( word_t1 : i32) -> vec3<f32>
{
    return vec3<f32>(f32((word_t1 & (i32(1023)))), f32((((word_t1 >> (u32(10)))) & (i32(1023)))), f32((((word_t1 >> (u32(20)))) & (i32(1023)))));
}

fn unpack_direction_0( word_t1 : i32) -> vec3<f32>
{
    return burnish_direction_0(unpack_codes_0(word_t1) - thrice_0(512.0f));
}

fn unit_tangent_0( normal_t1 : vec3<f32>,  toward_t1 : vec3<f32>) -> vec3<f32>
{
    var tangent_t1 : vec3<f32> = burnish_mad_0(- burnish_dot_0(normal_t1, toward_t1), normal_t1, toward_t1);
    var _t1 : vec3<bool> = vec3<bool>(((abs(normal_t1.x)) < 0.69999998807907104f));
    var any_other_t1 : vec3<f32> = burnish_cross_0(normal_t1, vec3<f32>(select(0.0f, 1.0f, _t1.x), select(1.0f, 0.0f, _t1.y), select(0.0f, 0.0f, _t1.z)));
    var _t2 : vec3<bool> = vec3<bool>(((burnish_dot_0(tangent_t1, tangent_t1)) > 9.99999997475242708e-07f));
    return burnish_direction_0(vec3<f32>(select(any_other_t1.x, tangent_t1.x, _t2.x), select(any_other_t1.y, tangent_t1.y, _t2.y), select(any_other_t1.z, tangent_t1.z, _t2.z)));
}

struct patch_axes_0
{
     along_8 : vec3<f32>,
     across_6 : vec3<f32>,
     normal_8 : vec3<f32>,
};

fn patch_axes_x24init_0( along_t1 : vec3<f32>,  across_t1 : vec3<f32>,  normal_t1 : vec3<f32>) -> patch_axes_0
{
    var _t1 : patch_axes_0;
    _t1.along_8 = along_t1;
    _t1.across_6 = across_t1;
    _t1.normal_8 = normal_t1;
    return _t1;
}

fn unpack_axes_0( codes_t1 : packed_axes_0) -> patch_axes_0
{
    var normal_t1 : vec3<f32> = unpack_direction_0(codes_t1.normal_5);
    var along_t1 : vec3<f32> = unit_tangent_0(normal_t1, unpack_direction_0(codes_t1.along_6));
    return patch_axes_x24init_0(along_t1, burnish_cross_0(normal_t1, along_t1), normal_t1);
}

struct local_space_0
{
     origin_0 : vec3<f32>,
     exponent_0 : f32,
     per_unit_0 : f32,
     codes_2 : packed_axes_0,
     axes_1 : patch_axes_0,
};

fn local_space_x24init_0( origin_t1 : vec3<f32>,  exponent_t1 : f32,  per_unit_t1 : f32,  codes_t1 : packed_axes_0,  axes_t1 : patch_axes_0) -> local_space_0
{
    var _t1 : local_space_0;
    _t1.origin_0 = origin_t1;
    _t1.exponent_0 = exponent_t1;
    _t1.per_unit_0 = per_unit_t1;
    _t1.codes_2 = codes_t1;
    _t1.axes_1 = axes_t1;
    return _t1;
}

fn find_space_0( grid_t1 : i32) -> local_space_0
{
    var centre_t1 : patch_node_0 = node_at_0(grid_t1, i32(2), i32(2));
    var _t1 : vec3<f32> = node_at_0(grid_t1, i32(4), i32(4)).position_2 - node_at_0(grid_t1, i32(0), i32(0)).position_2;
    var _t2 : vec3<f32> = node_at_0(grid_t1, i32(4), i32(0)).position_2 - node_at_0(grid_t1, i32(0), i32(4)).position_2;
    var exponent_t1 : f32 = ceil(log2(max(max(burnish_largest_coordinate_0(_t1), burnish_largest_coordinate_0(_t2)), burnish_largest_coordinate_0(centre_t1.position_2 - node_at_0(grid_t1, i32(0), i32(0)).position_2))));
    var per_unit_t1 : f32 = exp2(- exponent_t1);
    var _t3 : vec3<f32> = vec3<f32>(per_unit_t1);
    var _t4 : packed_axes_0 = packed_axes_x24init_0(pack_direction_0(burnish_direction_0(burnish_mad_0(0.00009999999747379f, centre_t1.normal_2, burnish_cross_0(_t2 * _t3, _t1 * _t3)))), pack_direction_0(burnish_direction_0(_t1 + _t2)));
    return local_space_x24init_0(centre_t1.position_2, exponent_t1, per_unit_t1, _t4, unpack_axes_0(_t4));
}

struct chord_errors_0
{
     coarse_0 : array<f32, i32(2)>,
     cell_0 : f32,
     peak_0 : f32,
     corner_6 : f32,
};

struct axis_errors_0
{
     inside_1 : chord_errors_0,
     sides_4 : chord_errors_0,
     turn_0 : f32,
};

struct patch_errors_0
{
     s_4 : axis_errors_0,
     t_4 : axis_errors_0,
     twist_0 : chord_errors_0,
     low_3 : vec3<f32>,
     high_1 : vec3<f32>,
     spread_0 : f32,
};

var<workgroup> strip_errors_0 : array<patch_errors_0, i32(32)>;

fn no_errors_0() -> chord_errors_0
{
    var none_t1 : chord_errors_0;
    var scale_t1 : i32 = i32(0);
    for(;;)
    {
        if(scale_t1 < i32(2))
        {
        }
        else
        {
            break;
        }
        none_t1.coarse_0[scale_t1] = 0.0f;
        scale_t1 = scale_t1 + i32(1);
    }
    none_t1.corner_6 = 0.0f;
    none_t1.peak_0 = 0.0f;
    none_t1.cell_0 = 0.0f;
    return none_t1;
}

fn axis_errors_x24init_0( inside_t1 : chord_errors_0,  sides_t1 : chord_errors_0,  turn_t1 : f32) -> axis_errors_0
{
    var _t1 : axis_errors_0;
    _t1.inside_1 = inside_t1;
    _t1.sides_4 = sides_t1;
    _t1.turn_0 = turn_t1;
    return _t1;
}

fn node_on_line_0( grid_t1 : i32,  space_t1 : local_space_0,  axis_t1 : i32,  _line_t1 : i32,  i_t1 : i32) -> patch_node_0
{
    var _t1 : bool = axis_t1 == i32(0);
    var node_t1 : patch_node_0 = node_at_0(grid_t1, select(_line_t1, i_t1, _t1), select(i_t1, _line_t1, _t1));
    node_t1.position_2 = (node_t1.position_2 - space_t1.origin_0) * vec3<f32>(space_t1.per_unit_0);
    var _t2 : vec3<f32>;
    if(_t1)
    {
        _t2 = node_t1.along_4;
    }
    else
    {
        _t2 = node_t1.across_4;
    }
    node_t1.along_4 = _t2;
    return node_t1;
}

fn kink_factor_0( from_t1 : patch_node_0,  to_t1 : patch_node_0) -> f32
{
    return 1.79999995231628418f / (1.0f + 0.80000001192092896f * max(burnish_dot_0(from_t1.normal_2, to_t1.normal_2), 0.0f));
}

struct chord_height_0
{
     mean_0 : f32,
     skew_0 : f32,
};

fn chord_height_x24init_0( mean_t1 : f32,  skew_t1 : f32) -> chord_height_0
{
    var _t1 : chord_height_0;
    _t1.mean_0 = mean_t1;
    _t1.skew_0 = skew_t1;
    return _t1;
}

fn height_over_chord_0( from_t1 : patch_node_0,  to_t1 : patch_node_0) -> chord_height_0
{
    var _t1 : vec3<f32> = to_t1.position_2 - from_t1.position_2;
    var first_t1 : f32 = - burnish_dot_0(from_t1.normal_2, _t1);
    var last_t1 : f32 = burnish_dot_0(to_t1.normal_2, _t1);
    return chord_height_x24init_0(kink_factor_0(from_t1, to_t1) * (first_t1 + last_t1) / 8.0f, (first_t1 - last_t1) / 8.0f);
}

fn with_cell_0( most_t1 : ptr<function, chord_errors_0>,  height_t1 : chord_height_0,  skew_weight_t1 : f32,  at_corner_t1 : bool) -> chord_errors_0
{
    var mean_t1 : f32 = abs(height_t1.mean_0);
    (*most_t1).cell_0 = max((*most_t1).cell_0, mean_t1);
    (*most_t1).peak_0 = max((*most_t1).peak_0, mean_t1 + skew_weight_t1 * abs(height_t1.skew_0));
    (*most_t1).corner_6 = max((*most_t1).corner_6, select(0.0f, mean_t1, at_corner_t1));
    return (*most_t1);
}

fn with_cell_1( most_t1 : ptr<function, chord_errors_0>,  height_t1 : chord_height_0,  skew_weight_t1 : f32,  at_corner_t1 : bool) -> chord_errors_0
{
    var mean_t1 : f32 = abs(height_t1.mean_0);
    (*most_t1).cell_0 = max((*most_t1).cell_0, mean_t1);
    (*most_t1).peak_0 = max((*most_t1).peak_0, mean_t1 + skew_weight_t1 * abs(height_t1.skew_0));
    (*most_t1).corner_6 = max((*most_t1).corner_6, select(0.0f, mean_t1, at_corner_t1));
    return (*most_t1);
}

fn length_of_0( a_t1 : vec3<f32>) -> f32
{
    return sqrt(burnish_dot_0(a_t1, a_t1));
}

fn curve_off_chord_0( from_t1 : patch_node_0,  to_t1 : patch_node_0) -> chord_height_0
{
    var _t1 : vec3<f32> = to_t1.position_2 - from_t1.position_2;
    var first_t1 : vec3<f32> = burnish_cross_0(from_t1.along_4, _t1);
    var last_t1 : vec3<f32> = burnish_cross_0(_t1, to_t1.along_4);
    return chord_height_x24init_0(kink_factor_0(from_t1, to_t1) * length_of_0(first_t1 + last_t1) / 8.0f, length_of_0(first_t1 - last_t1) / 8.0f);
}

fn offset_from_chord_0( from_t1 : vec3<f32>,  _point_t1 : vec3<f32>,  to_t1 : vec3<f32>) -> vec3<f32>
{
    var _t1 : vec3<f32> = to_t1 - from_t1;
    var _t2 : vec3<f32> = _point_t1 - from_t1;
    return burnish_mad_0(- min(max(burnish_dot_0(_t2, _t1) / (burnish_dot_0(_t1, _t1) + 1.00000000317107685e-30f), 0.0f), 1.0f), _t1, _t2);
}

fn measure_line_0( grid_t1 : i32,  space_t1 : local_space_0,  axis_t1 : i32,  _line_t1 : i32) -> axis_errors_0
{
    var _t1 : bool = (_line_t1 == i32(0)) || (_line_t1 == i32(4));
    var _t2 : chord_errors_0 = no_errors_0();
    var most_t1 : axis_errors_0 = axis_errors_x24init_0(_t2, _t2, 0.0f);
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
        var from_t1 : patch_node_0 = node_on_line_0(grid_t1, space_t1, axis_t1, _line_t1, i_t1);
        var param_t1 : i32 = i_t1 + i32(1);
        var to_t1 : patch_node_0 = node_on_line_0(grid_t1, space_t1, axis_t1, _line_t1, param_t1);
        var _t3 : bool;
        if(_t1)
        {
            _t3 = (i_t1 == i32(0)) || (i_t1 == i32(3));
        }
        else
        {
            _t3 = _t1;
        }
        var param_t2 : chord_errors_0 = most_t1.inside_1;
        var _t4 : chord_errors_0 = with_cell_0(&(param_t2), height_over_chord_0(from_t1, to_t1), 1.0f, _t3);
        most_t1.inside_1 = _t4;
        if(_t1)
        {
            var param_t3 : chord_errors_0 = most_t1.sides_4;
            var _t5 : chord_errors_0 = with_cell_0(&(param_t3), curve_off_chord_0(from_t1, to_t1), 2.5f, _t3);
            most_t1.sides_4 = _t5;
        }
        most_t1.turn_0 = max(most_t1.turn_0, length_of_0(to_t1.normal_2 - from_t1.normal_2));
        i_t1 = param_t1;
    }
    var scale_t1 : i32 = i32(0);
    for(;;)
    {
        if(scale_t1 < i32(2))
        {
        }
        else
        {
            break;
        }
        var _t6 : i32 = (i32(4) >> (u32(scale_t1)));
        var i_t2 : i32 = i32(1);
        for(;;)
        {
            if(i_t2 < i32(4))
            {
            }
            else
            {
                break;
            }
            var _t7 : i32 = (i_t2 & ((_t6 - i32(1))));
            var _t8 : i32;
            if(_t7 == i32(0))
            {
                _t8 = _t6 / i32(2);
            }
            else
            {
                _t8 = _t7;
            }
            var first_t1 : i32 = i_t2 - _t8;
            var node_t1 : patch_node_0 = node_on_line_0(grid_t1, space_t1, axis_t1, _line_t1, i_t2);
            var offset_t1 : vec3<f32> = offset_from_chord_0(node_on_line_0(grid_t1, space_t1, axis_t1, _line_t1, first_t1).position_2, node_t1.position_2, node_on_line_0(grid_t1, space_t1, axis_t1, _line_t1, first_t1 + _t6).position_2);
            most_t1.inside_1.coarse_0[scale_t1] = max(most_t1.inside_1.coarse_0[scale_t1], abs(burnish_dot_0(offset_t1, node_t1.normal_2)));
            var _t9 : f32;
            if(_t1)
            {
                _t9 = length_of_0(offset_t1);
            }
            else
            {
                _t9 = 0.0f;
            }
            most_t1.sides_4.coarse_0[scale_t1] = max(most_t1.sides_4.coarse_0[scale_t1], _t9);
            i_t2 = i_t2 + i32(1);
        }
        scale_t1 = scale_t1 + i32(1);
    }
    return most_t1;
}

fn patch_errors_x24init_0( s_t1 : axis_errors_0,  t_t1 : axis_errors_0,  twist_t1 : chord_errors_0,  low_t1 : vec3<f32>,  high_t1 : vec3<f32>,  spread_t1 : f32) -> patch_errors_0
{
    var _t1 : patch_errors_0;
    _t1.s_4 = s_t1;
    _t1.t_4 = t_t1;
    _t1.twist_0 = twist_t1;
    _t1.low_3 = low_t1;
    _t1.high_1 = high_t1;
    _t1.spread_0 = spread_t1;
    return _t1;
}

fn twist_of_cell_0( grid_t1 : i32,  space_t1 : local_space_0,  i_t1 : i32,  j_t1 : i32) -> chord_height_0
{
    var param_t1 : i32 = j_t1 + i32(1);
    var param_t2 : i32 = i_t1 + i32(1);
    var rising_t1 : chord_height_0 = height_over_chord_0(node_on_line_0(grid_t1, space_t1, i32(0), j_t1, i_t1), node_on_line_0(grid_t1, space_t1, i32(0), param_t1, param_t2));
    var falling_t1 : chord_height_0 = height_over_chord_0(node_on_line_0(grid_t1, space_t1, i32(0), param_t1, i_t1), node_on_line_0(grid_t1, space_t1, i32(0), j_t1, param_t2));
    return chord_height_x24init_0(abs(rising_t1.mean_0 - falling_t1.mean_0) / 4.0f, (abs(rising_t1.skew_0) + abs(falling_t1.skew_0)) / 4.0f);
}

fn twist_of_block_0( grid_t1 : i32,  space_t1 : local_space_0,  i_t1 : i32,  j_t1 : i32,  reach_t1 : i32) -> f32
{
    var param_t1 : i32 = j_t1 - reach_t1;
    var param_t2 : i32 = i_t1 - reach_t1;
    var param_t3 : i32 = j_t1 + reach_t1;
    var param_t4 : i32 = i_t1 + reach_t1;
    return abs(burnish_dot_0(node_at_0(grid_t1, i_t1, j_t1).normal_2, node_on_line_0(grid_t1, space_t1, i32(0), param_t1, param_t2).position_2 + node_on_line_0(grid_t1, space_t1, i32(0), param_t3, param_t4).position_2 - (node_on_line_0(grid_t1, space_t1, i32(0), param_t3, param_t2).position_2 + node_on_line_0(grid_t1, space_t1, i32(0), param_t1, param_t4).position_2))) / 8.0f;
}

fn measure_strip_0( grid_t1 : i32,  space_t1 : local_space_0,  j_t1 : i32) -> patch_errors_0
{
    var _t1 : i32;
    var _t2 : i32 = select(i32(3), j_t1, j_t1 < i32(4));
    var _t3 : vec3<f32> = vec3<f32>(0.0f);
    var most_t1 : patch_errors_0 = patch_errors_x24init_0(measure_line_0(grid_t1, space_t1, i32(0), j_t1), measure_line_0(grid_t1, space_t1, i32(1), j_t1), no_errors_0(), _t3, _t3, 0.0f);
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
        var _t4 : bool = (i_t1 == i32(0)) || (i_t1 == i32(3));
        var _t5 : bool;
        if(_t4)
        {
            _t5 = (_t2 == i32(0)) || (_t2 == i32(3));
        }
        else
        {
            _t5 = _t4;
        }
        var param_t1 : chord_errors_0 = most_t1.twist_0;
        var _t6 : chord_errors_0 = with_cell_1(&(param_t1), twist_of_cell_0(grid_t1, space_t1, i_t1, _t2), 1.0f, _t5);
        most_t1.twist_0 = _t6;
        i_t1 = i_t1 + i32(1);
    }
    var scale_t1 : i32 = i32(0);
    for(;;)
    {
        if(scale_t1 < i32(2))
        {
        }
        else
        {
            break;
        }
        var reach_t1 : i32 = (i32(2) >> (u32(scale_t1)));
        if(j_t1 < reach_t1)
        {
            _t1 = reach_t1;
        }
        else
        {
            var _t7 : i32 = i32(4) - reach_t1;
            if(j_t1 > _t7)
            {
                _t1 = _t7;
            }
            else
            {
                _t1 = j_t1;
            }
        }
        var i_t2 : i32 = reach_t1;
        for(;;)
        {
            if(i_t2 <= (i32(4) - reach_t1))
            {
            }
            else
            {
                break;
            }
            most_t1.twist_0.coarse_0[scale_t1] = max(most_t1.twist_0.coarse_0[scale_t1], twist_of_block_0(grid_t1, space_t1, i_t2, _t1, reach_t1));
            i_t2 = i_t2 + i32(1);
        }
        scale_t1 = scale_t1 + i32(1);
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
        var node_t1 : patch_node_0 = node_on_line_0(grid_t1, space_t1, i32(0), j_t1, _t1);
        var at_t1 : vec3<f32> = vec3<f32>(burnish_dot_0(node_t1.position_2, space_t1.axes_1.along_8), burnish_dot_0(node_t1.position_2, space_t1.axes_1.across_6), burnish_dot_0(node_t1.position_2, space_t1.axes_1.normal_8));
        most_t1.low_3 = min(most_t1.low_3, at_t1);
        most_t1.high_1 = max(most_t1.high_1, at_t1);
        most_t1.spread_0 = max(most_t1.spread_0, length_of_0(node_t1.normal_2 - space_t1.axes_1.normal_8));
        _t1 = _t1 + i32(1);
    }
    return most_t1;
}

fn greater_chord_errors_0( a_t1 : ptr<function, chord_errors_0>,  b_t1 : chord_errors_0) -> chord_errors_0
{
    var scale_t1 : i32 = i32(0);
    for(;;)
    {
        if(scale_t1 < i32(2))
        {
        }
        else
        {
            break;
        }
        (*a_t1).coarse_0[scale_t1] = max((*a_t1).coarse_0[scale_t1], b_t1.coarse_0[scale_t1]);
        scale_t1 = scale_t1 + i32(1);
    }
    (*a_t1).cell_0 = max((*a_t1).cell_0, b_t1.cell_0);
    (*a_t1).peak_0 = max((*a_t1).peak_0, b_t1.peak_0);
    (*a_t1).corner_6 = max((*a_t1).corner_6, b_t1.corner_6);
    return (*a_t1);
}

fn greater_chord_errors_1( a_t1 : ptr<function, chord_errors_0>,  b_t1 : chord_errors_0) -> chord_errors_0
{
    var scale_t1 : i32 = i32(0);
    for(;;)
    {
        if(scale_t1 < i32(2))
        {
        }
        else
        {
            break;
        }
        (*a_t1).coarse_0[scale_t1] = max((*a_t1).coarse_0[scale_t1], b_t1.coarse_0[scale_t1]);
        scale_t1 = scale_t1 + i32(1);
    }
    (*a_t1).cell_0 = max((*a_t1).cell_0, b_t1.cell_0);
    (*a_t1).peak_0 = max((*a_t1).peak_0, b_t1.peak_0);
    (*a_t1).corner_6 = max((*a_t1).corner_6, b_t1.corner_6);
    return (*a_t1);
}

fn greater_axis_errors_0( a_t1 : axis_errors_0,  b_t1 : axis_errors_0) -> axis_errors_0
{
    var param_t1 : chord_errors_0 = a_t1.inside_1;
    var _t1 : chord_errors_0 = greater_chord_errors_0(&(param_t1), b_t1.inside_1);
    var param_t2 : chord_errors_0 = a_t1.sides_4;
    var _t2 : chord_errors_0 = greater_chord_errors_0(&(param_t2), b_t1.sides_4);
    return axis_errors_x24init_0(_t1, _t2, max(a_t1.turn_0, b_t1.turn_0));
}

fn greater_errors_0( a_t1 : patch_errors_0,  b_t1 : patch_errors_0) -> patch_errors_0
{
    var param_t1 : chord_errors_0 = a_t1.twist_0;
    var _t1 : chord_errors_0 = greater_chord_errors_1(&(param_t1), b_t1.twist_0);
    return patch_errors_x24init_0(greater_axis_errors_0(a_t1.s_4, b_t1.s_4), greater_axis_errors_0(a_t1.t_4, b_t1.t_4), _t1, min(a_t1.low_3, b_t1.low_3), max(a_t1.high_1, b_t1.high_1), max(a_t1.spread_0, b_t1.spread_0));
}

var<workgroup> strip_overlaps_0 : array<f32, i32(32)>;

fn twist_ratio_0( errors_t1 : patch_errors_0) -> f32
{
    var _t1 : f32 = errors_t1.twist_0.peak_0 + 9.999999960041972e-13f;
    return sqrt((errors_t1.s_4.inside_1.cell_0 + _t1) / (errors_t1.t_4.inside_1.cell_0 + _t1));
}

fn overlap_in_strip_0( grid_t1 : i32,  space_t1 : local_space_0,  errors_t1 : patch_errors_0,  j_t1 : i32) -> f32
{
    var ratio_t1 : f32 = twist_ratio_0(errors_t1);
    var _t1 : f32 = 1.0f / (errors_t1.s_4.inside_1.cell_0 + errors_t1.twist_0.cell_0 * ratio_t1 + 9.999999960041972e-13f);
    var _t2 : f32 = 1.0f / (errors_t1.t_4.inside_1.cell_0 + errors_t1.twist_0.cell_0 / ratio_t1 + 9.999999960041972e-13f);
    var most_t1 : f32 = 1.0f;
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
        var a_t1 : patch_node_0 = node_on_line_0(grid_t1, space_t1, i32(0), j_t1, i_t1);
        var param_t1 : i32 = i_t1 + i32(1);
        var b_t1 : patch_node_0 = node_on_line_0(grid_t1, space_t1, i32(0), j_t1, param_t1);
        var param_t2 : i32 = j_t1 + i32(1);
        var c_t1 : patch_node_0 = node_on_line_0(grid_t1, space_t1, i32(0), param_t2, param_t1);
        var d_t1 : patch_node_0 = node_on_line_0(grid_t1, space_t1, i32(0), param_t2, i_t1);
        var _t3 : f32 = _t1 * height_over_chord_0(a_t1, b_t1).mean_0;
        var _t4 : f32 = _t1 * height_over_chord_0(d_t1, c_t1).mean_0;
        var _t5 : f32 = _t2 * height_over_chord_0(a_t1, d_t1).mean_0;
        var _t6 : f32 = _t2 * height_over_chord_0(b_t1, c_t1).mean_0;
        var _t7 : f32 = max(most_t1, max(max(_t3, _t4) + max(_t5, _t6), - min(_t3, _t4) - min(_t5, _t6)) + 2.0f * sqrt(_t1 * _t2) * twist_of_cell_0(grid_t1, space_t1, i_t1, j_t1).mean_0);
        most_t1 = _t7;
        i_t1 = param_t1;
    }
    return min(most_t1, 2.0f);
}

struct error_table_0
{
     at_9 : array<f32, i32(6)>,
};

fn tabulate_0( errors_t1 : chord_errors_0,  depth_t1 : i32,  least_gain_t1 : f32) -> error_table_0
{
    var _t1 : f32 = errors_t1.peak_0 * select(1.12000000476837158f, 1.0f, depth_t1 > i32(2));
    var table_t1 : error_table_0;
    var _step_t1 : f32 = 1.0f;
    var corner_t1 : f32 = errors_t1.corner_6;
    var coarser_t1 : f32 = 0.0f;
    var scale_t1 : i32 = i32(0);
    for(;;)
    {
        if(scale_t1 < i32(6))
        {
        }
        else
        {
            break;
        }
        var _t2 : f32 = _step_t1 * select(1.0f, 0.5f, scale_t1 > depth_t1);
        var _t3 : f32;
        if(scale_t1 <= depth_t1)
        {
            _t3 = 1.0f;
        }
        else
        {
            _t3 = select(0.34000000357627869f, 0.25f, scale_t1 <= i32(3));
        }
        var _t4 : f32 = corner_t1 * _t3;
        var _t5 : f32 = (_t1 + (errors_t1.cell_0 - _t1) * _t2) * _t2 * _t2;
        var _t6 : f32;
        if(scale_t1 < depth_t1)
        {
            _t6 = errors_t1.coarse_0[select(i32(0), scale_t1, scale_t1 < i32(2))];
        }
        else
        {
            _t6 = max(_t5, _t4);
        }
        var _t7 : f32 = max(_t6, coarser_t1 / 4.0f);
        table_t1.at_9[scale_t1] = _t7;
        var _t8 : i32 = scale_t1 + i32(1);
        _step_t1 = _t2;
        corner_t1 = _t4;
        coarser_t1 = _t7;
        scale_t1 = _t8;
    }
    var scale_t2 : i32 = i32(5);
    for(;;)
    {
        if(scale_t2 > i32(0))
        {
        }
        else
        {
            break;
        }
        var _t9 : i32 = scale_t2 - i32(1);
        table_t1.at_9[_t9] = max(table_t1.at_9[_t9], least_gain_t1 * table_t1.at_9[scale_t2]);
        scale_t2 = _t9;
    }
    return table_t1;
}

fn finish_table_0( own_t1 : ptr<function, error_table_0>,  twist_share_t1 : f32,  twist_t1 : error_table_0,  margin_t1 : f32) -> error_table_0
{
    var scale_t1 : i32 = i32(0);
    for(;;)
    {
        if(scale_t1 < i32(6))
        {
        }
        else
        {
            break;
        }
        (*own_t1).at_9[scale_t1] = log2(margin_t1 * ((*own_t1).at_9[scale_t1] + twist_share_t1 * twist_t1.at_9[scale_t1]) + 1.00000000317107685e-30f);
        scale_t1 = scale_t1 + i32(1);
    }
    return (*own_t1);
}

struct axis_bends_0
{
     inside_3 : error_table_0,
     sides_6 : error_table_0,
     turn_2 : f32,
};

fn axis_bends_x24init_0( inside_t1 : error_table_0,  sides_t1 : error_table_0,  turn_t1 : f32) -> axis_bends_0
{
    var _t1 : axis_bends_0;
    _t1.inside_3 = inside_t1;
    _t1.sides_6 = sides_t1;
    _t1.turn_2 = turn_t1;
    return _t1;
}

fn finish_axis_0( errors_t1 : axis_errors_0,  depth_t1 : i32,  twist_share_t1 : f32,  twist_t1 : error_table_0,  margin_t1 : f32) -> axis_bends_0
{
    var param_t1 : error_table_0 = tabulate_0(errors_t1.inside_1, depth_t1, 1.04999995231628418f);
    var _t1 : error_table_0 = finish_table_0(&(param_t1), twist_share_t1, twist_t1, margin_t1);
    var param_t2 : error_table_0 = tabulate_0(errors_t1.sides_4, depth_t1, 1.04999995231628418f);
    var _t2 : error_table_0 = finish_table_0(&(param_t2), 0.0f, twist_t1, margin_t1);
    return axis_bends_x24init_0(_t1, _t2, errors_t1.turn_0 * f32((i32(1) << (u32(depth_t1)))));
}

struct patch_bends_0
{
     centre_3 : vec3<f32>,
     radii_0 : vec3<f32>,
     axes_3 : patch_axes_0,
     exponent_3 : f32,
     s_6 : axis_bends_0,
     t_6 : axis_bends_0,
     overlap_0 : f32,
     spread_2 : f32,
};

fn patch_bends_x24init_0( centre_t1 : vec3<f32>,  radii_t1 : vec3<f32>,  axes_t1 : patch_axes_0,  exponent_t1 : f32,  s_t1 : axis_bends_0,  t_t1 : axis_bends_0,  overlap_t1 : f32,  spread_t1 : f32) -> patch_bends_0
{
    var _t1 : patch_bends_0;
    _t1.centre_3 = centre_t1;
    _t1.radii_0 = radii_t1;
    _t1.axes_3 = axes_t1;
    _t1.exponent_3 = exponent_t1;
    _t1.s_6 = s_t1;
    _t1.t_6 = t_t1;
    _t1.overlap_0 = overlap_t1;
    _t1.spread_2 = spread_t1;
    return _t1;
}

fn finish_bends_0( grid_t1 : i32,  space_t1 : local_space_0,  errors_t1 : patch_errors_0,  overlap_t1 : f32) -> patch_bends_0
{
    var twist_t1 : error_table_0 = tabulate_0(errors_t1.twist_0, i32(2), 2.75f);
    var ratio_t1 : f32 = twist_ratio_0(errors_t1);
    var _t1 : vec3<f32> = burnish_mid_0(errors_t1.low_3, errors_t1.high_1) * vec3<f32>((1.0f / space_t1.per_unit_0));
    return patch_bends_x24init_0(burnish_mad_0(_t1.z, space_t1.axes_1.normal_8, burnish_mad_0(_t1.y, space_t1.axes_1.across_6, burnish_mad_0(_t1.x, space_t1.axes_1.along_8, space_t1.origin_0))), burnish_mad_0(0.5f, errors_t1.high_1 - errors_t1.low_3, thrice_0(1.5f * (max(errors_t1.s_4.inside_1.peak_0, errors_t1.s_4.sides_4.peak_0) + max(errors_t1.t_4.inside_1.peak_0, errors_t1.t_4.sides_4.peak_0)))), space_t1.axes_1, space_t1.exponent_0, finish_axis_0(errors_t1.s_4, i32(2), ratio_t1, twist_t1, 1.0f), finish_axis_0(errors_t1.t_4, i32(2), 1.0f / ratio_t1, twist_t1, 1.0f), overlap_t1, errors_t1.spread_0 + 0.5f * max(errors_t1.s_4.turn_0, errors_t1.t_4.turn_0));
}

fn bends_place_0( copy_t1 : Copy_0,  entry_number_t1 : u32) -> u32
{
    return copy_t1.bends_0 + entry_number_t1 * u32(4);
}

fn pack_logarithms_0( octaves_t1 : vec3<f32>,  bias_t1 : f32) -> i32
{
    return pack_codes_0(burnish_mad_0(40.0f, octaves_t1, thrice_0(863.0f + bias_t1)));
}

fn pack_lengths_0( a_t1 : vec3<f32>,  bias_t1 : f32) -> i32
{
    var positive_t1 : vec3<f32> = max(a_t1, thrice_0(1.00000000317107685e-30f));
    return pack_logarithms_0(vec3<f32>(log2(positive_t1.x), log2(positive_t1.y), log2(positive_t1.z)), bias_t1);
}

struct packed_table_0
{
     coarse_1 : i32,
     fine_0 : i32,
};

fn packed_table_x24init_0( coarse_t1 : i32,  fine_t1 : i32) -> packed_table_0
{
    var _t1 : packed_table_0;
    _t1.coarse_1 = coarse_t1;
    _t1.fine_0 = fine_t1;
    return _t1;
}

fn pack_table_0( table_t1 : error_table_0) -> packed_table_0
{
    return packed_table_x24init_0(pack_logarithms_0(vec3<f32>(table_t1.at_9[i32(0)], table_t1.at_9[i32(1)], table_t1.at_9[i32(2)]), 0.5f), pack_logarithms_0(vec3<f32>(table_t1.at_9[i32(3)], table_t1.at_9[i32(4)], table_t1.at_9[i32(5)]), 0.5f));
}

struct packed_bends_0
{
     x_11 : f32,
     y_5 : f32,
     z_2 : f32,
     radii_2 : i32,
     normal_11 : i32,
     along_11 : i32,
     turns_0 : i32,
     exponent_overlap_spread_0 : i32,
     s_inside_0 : packed_table_0,
     s_sides_0 : packed_table_0,
     t_inside_0 : packed_table_0,
     t_sides_0 : packed_table_0,
};

fn packed_bends_x24init_0( x_t1 : f32,  y_t1 : f32,  z_t1 : f32,  radii_t1 : i32,  normal_t1 : i32,  along_t1 : i32,  turns_t1 : i32,  exponent_overlap_spread_t1 : i32,  s_inside_t1 : packed_table_0,  s_sides_t1 : packed_table_0,  t_inside_t1 : packed_table_0,  t_sides_t1 : packed_table_0) -> packed_bends_0
{
    var _t1 : packed_bends_0;
    _t1.x_11 = x_t1;
    _t1.y_5 = y_t1;
    _t1.z_2 = z_t1;
    _t1.radii_2 = radii_t1;
    _t1.normal_11 = normal_t1;
    _t1.along_11 = along_t1;
    _t1.turns_0 = turns_t1;
    _t1.exponent_overlap_spread_0 = exponent_overlap_spread_t1;
    _t1.s_inside_0 = s_inside_t1;
    _t1.s_sides_0 = s_sides_t1;
    _t1.t_inside_0 = t_inside_t1;
    _t1.t_sides_0 = t_sides_t1;
    return _t1;
}

fn pack_bends_0( b_t1 : patch_bends_0,  axes_t1 : packed_axes_0) -> packed_bends_0
{
    return packed_bends_x24init_0(b_t1.centre_3.x, b_t1.centre_3.y, b_t1.centre_3.z, pack_lengths_0(b_t1.radii_0, 1.0f), axes_t1.normal_5, axes_t1.along_6, pack_lengths_0(vec3<f32>(b_t1.s_6.turn_2 / 4.0f, b_t1.t_6.turn_2 / 4.0f, 0.0f), 0.5f), pack_codes_0(vec3<f32>(b_t1.exponent_3 + 128.0f, b_t1.overlap_0 * 500.0f + 0.5f, b_t1.spread_2 * 500.0f + 1.0f)), pack_table_0(b_t1.s_6.inside_3), pack_table_0(b_t1.s_6.sides_6), pack_table_0(b_t1.t_6.inside_3), pack_table_0(b_t1.t_6.sides_6));
}

fn store_bends_0( _point_t1 : u32,  b_t1 : packed_bends_0)
{
    var _t1 : u32 = _point_t1 * u32(16);
    var _t2 : vec3<u32> = (bitcast<vec3<u32>>((vec3<f32>(b_t1.x_11, b_t1.y_5, b_t1.z_2))));
    var _t3 : u32 = u32(b_t1.radii_2);
    _g2_0[(_t1)/4] = _t2[i32(0)];
    _g2_0[(_t1 + u32(4))/4] = _t2[i32(1)];
    _g2_0[(_t1 + u32(8))/4] = _t2[i32(2)];
    _g2_0[(_t1 + u32(12))/4] = _t3;
    var _t4 : u32 = (_point_t1 + u32(1)) * u32(16);
    var _t5 : u32 = u32(b_t1.along_11);
    var _t6 : u32 = u32(b_t1.turns_0);
    var _t7 : u32 = u32(b_t1.exponent_overlap_spread_0);
    _g2_0[(_t4)/4] = u32(b_t1.normal_11);
    _g2_0[(_t4 + u32(4))/4] = _t5;
    _g2_0[(_t4 + u32(8))/4] = _t6;
    _g2_0[(_t4 + u32(12))/4] = _t7;
    var _t8 : u32 = (_point_t1 + u32(2)) * u32(16);
    var _t9 : u32 = u32(b_t1.s_inside_0.fine_0);
    var _t10 : u32 = u32(b_t1.s_sides_0.coarse_1);
    var _t11 : u32 = u32(b_t1.s_sides_0.fine_0);
    _g2_0[(_t8)/4] = u32(b_t1.s_inside_0.coarse_1);
    _g2_0[(_t8 + u32(4))/4] = _t9;
    _g2_0[(_t8 + u32(8))/4] = _t10;
    _g2_0[(_t8 + u32(12))/4] = _t11;
    var _t12 : u32 = (_point_t1 + u32(3)) * u32(16);
    var _t13 : u32 = u32(b_t1.t_inside_0.fine_0);
    var _t14 : u32 = u32(b_t1.t_sides_0.coarse_1);
    var _t15 : u32 = u32(b_t1.t_sides_0.fine_0);
    _g2_0[(_t12)/4] = u32(b_t1.t_inside_0.coarse_1);
    _g2_0[(_t12 + u32(4))/4] = _t13;
    _g2_0[(_t12 + u32(8))/4] = _t14;
    _g2_0[(_t12 + u32(12))/4] = _t15;
    return;
}

fn comp_main_0()
{
    var thread_t1 : i32 = i32(gl_LocalInvocationID_0.x);
    var row_t1 : i32 = thread_t1 % i32(5);
    var _t1 : i32 = min(thread_t1 / i32(5), i32(5));
    var grid_t1 : i32 = _t1 * i32(5);
    var number_t1 : u32 = (gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(6) + u32(_t1);
    var task_t1 : Task_0 = task_among_0(Dispatch_0._g0_arguments_0.x, Dispatch_0._g0_arguments_0.y, min(number_t1, Dispatch_0._g0_arguments_0.z - u32(1)));
    var copy_t1 : Copy_0 = copy_of_0(task_t1);
    var param_t1 : u32 = entry_of_0(task_t1);
    source_0 = source_of_0(task_t1.mesh_0, param_t1, copy_t1);
    sample_row_0(table_quad_0(param_t1 + u32(8)), row_t1);
    workgroupBarrier();
    var space_t1 : local_space_0 = find_space_0(grid_t1);
    if((gl_LocalInvocationID_0.y) == u32(0))
    {
        strip_errors_0[thread_t1] = measure_strip_0(grid_t1, space_t1, row_t1);
    }
    workgroupBarrier();
    var errors_t1 : patch_errors_0 = strip_errors_0[grid_t1];
    var other_t1 : i32 = i32(1);
    for(;;)
    {
        if(other_t1 < i32(5))
        {
        }
        else
        {
            break;
        }
        var _t2 : patch_errors_0 = greater_errors_0(errors_t1, strip_errors_0[grid_t1 + other_t1]);
        var _t3 : i32 = other_t1 + i32(1);
        errors_t1 = _t2;
        other_t1 = _t3;
    }
    if((gl_LocalInvocationID_0.y) == u32(0))
    {
        strip_overlaps_0[thread_t1] = overlap_in_strip_0(grid_t1, space_t1, errors_t1, min(row_t1, i32(3)));
    }
    workgroupBarrier();
    var _t4 : f32 = max(max(strip_overlaps_0[grid_t1], strip_overlaps_0[grid_t1 + i32(1)]), max(strip_overlaps_0[grid_t1 + i32(2)], strip_overlaps_0[grid_t1 + i32(3)]));
    var _t5 : bool = ((gl_LocalInvocationID_0.y) == u32(0)) && (thread_t1 == grid_t1);
    var _t6 : bool;
    if(_t5)
    {
        _t6 = number_t1 < (Dispatch_0._g0_arguments_0.z);
    }
    else
    {
        _t6 = _t5;
    }
    if(_t6 && (copy_t1.is_posed_0))
    {
        store_bends_0(bends_place_0(copy_t1, task_t1.index_0), pack_bends_0(finish_bends_0(grid_t1, space_t1, errors_t1, _t4), space_t1.codes_2));
    }
    return;
}

@compute
@workgroup_size(32, 5, 1)
fn main(@builtin(workgroup_id) gl_WorkGroupID_1 : vec3<u32>, @builtin(local_invocation_id) gl_LocalInvocationID_1 : vec3<u32>)
{
    gl_WorkGroupID_0 = gl_WorkGroupID_1;
    gl_LocalInvocationID_0 = gl_LocalInvocationID_1;
    comp_main_0();
    return;
}

