struct SLANG_ParameterGroup_Dispatch_std140_0
{
    @align(16) _g0_arguments_0 : vec4<u32>,
    @align(16) _g0_FEATURES_0 : u32,
};

@binding(9) @group(0) var<uniform> Dispatch_0 : SLANG_ParameterGroup_Dispatch_std140_0;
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
@binding(5) @group(0) var<storage, read_write> _g1_0 : array<u32>;

@binding(1) @group(0) var<storage, read> _g2_0 : array<u32>;

@binding(4) @group(0) var<storage, read_write> _g3_0 : array<u32>;

fn firstbitlow_0( value_t1 : i32) -> u32
{
    var _t1 : i32 = firstTrailingBit(value_t1);
    return u32(_t1);
}

var<private> _g4_0 : array<vec2<i32>, i32(9)> = array<vec2<i32>, i32(9)>( vec2<i32>(i32(1), i32(1)), vec2<i32>(i32(2), i32(1)), vec2<i32>(i32(2), i32(2)), vec2<i32>(i32(1), i32(2)), vec2<i32>(i32(0), i32(2)), vec2<i32>(i32(0), i32(1)), vec2<i32>(i32(0), i32(0)), vec2<i32>(i32(1), i32(0)), vec2<i32>(i32(2), i32(0)) );
var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

fn work_quad_0( word_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g1_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g1_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    var _t4 : u32 = _g1_0[(u32(i32((word_t1 + u32(3)) * u32(4))))/4];
    return vec4<u32>(_t1, _t2, _t3, _t4);
}

struct Counts_0
{
     items_0 : u32,
     _vertices_0 : u32,
     triangles_0 : u32,
     net_points_0 : u32,
};

fn Counts_x24init_0( items_t1 : u32,  _vertices_t1 : u32,  triangles_t1 : u32,  net_points_t1 : u32) -> Counts_0
{
    var _t1 : Counts_0;
    _t1.items_0 = items_t1;
    _t1._vertices_0 = _vertices_t1;
    _t1.triangles_0 = triangles_t1;
    _t1.net_points_0 = net_points_t1;
    return _t1;
}

fn unpack_counts_0( words_t1 : vec4<u32>) -> Counts_0
{
    return Counts_x24init_0(words_t1.x, words_t1.y, words_t1.z, words_t1.w);
}

struct Extent_0
{
     start_0 : Counts_0,
     end_0 : Counts_0,
};

fn Extent_x24init_0( start_t1 : Counts_0,  end_t1 : Counts_0) -> Extent_0
{
    var _t1 : Extent_0;
    _t1.start_0 = start_t1;
    _t1.end_0 = end_t1;
    return _t1;
}

fn extent_of_0( first_range_t1 : u32,  last_range_t1 : u32,  list_t1 : u32) -> Extent_0
{
    var first_t1 : u32 = Frame_0.frame_extents_0 + list_t1 * u32(4);
    return Extent_x24init_0(unpack_counts_0(work_quad_0(first_t1 + first_range_t1 * u32(16))), unpack_counts_0(work_quad_0(first_t1 + last_range_t1 * u32(16) + u32(8))));
}

struct Listed_0
{
     at_0 : u32,
     entry_0 : u32,
     mesh_0 : u32,
     copy_0 : u32,
     instance_0 : u32,
     net_0 : u32,
     levels_0 : u32,
     range_list_0 : u32,
};

fn Listed_x24init_0( at_t1 : u32,  entry_t1 : u32,  mesh_t1 : u32,  copy_t1 : u32,  instance_t1 : u32,  net_t1 : u32,  levels_t1 : u32,  range_list_t1 : u32) -> Listed_0
{
    var _t1 : Listed_0;
    _t1.at_0 = at_t1;
    _t1.entry_0 = entry_t1;
    _t1.mesh_0 = mesh_t1;
    _t1.copy_0 = copy_t1;
    _t1.instance_0 = instance_t1;
    _t1.net_0 = net_t1;
    _t1.levels_0 = levels_t1;
    _t1.range_list_0 = range_list_t1;
    return _t1;
}

fn listed_at_0( index_t1 : u32) -> Listed_0
{
    var _t1 : u32 = index_t1 * u32(8);
    var a_t1 : vec4<u32> = work_quad_0(Frame_0.frame_listed_0 + _t1);
    var b_t1 : vec4<u32> = work_quad_0(Frame_0.frame_listed_0 + _t1 + u32(4));
    return Listed_x24init_0(a_t1.x, a_t1.y, a_t1.z, a_t1.w, b_t1.x, b_t1.y, b_t1.z, b_t1.w);
}

fn table_quad_0( word_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g2_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g2_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    var _t4 : u32 = _g2_0[(u32(i32((word_t1 + u32(3)) * u32(4))))/4];
    return vec4<u32>(_t1, _t2, _t3, _t4);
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

fn table_word_0( word_t1 : u32) -> u32
{
    var _t1 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
    return _t1;
}

struct Source_0
{
     table_0 : u32,
     record_0 : u32,
     pose_2 : u32,
     sides_0 : u32,
     net_2 : u32,
     levels_2 : u32,
};

fn Source_x24init_0( table_t1 : u32,  record_t1 : u32,  pose_t1 : u32,  sides_t1 : u32,  net_t1 : u32,  levels_t1 : u32) -> Source_0
{
    var _t1 : Source_0;
    _t1.table_0 = table_t1;
    _t1.record_0 = record_t1;
    _t1.pose_2 = pose_t1;
    _t1.sides_0 = sides_t1;
    _t1.net_2 = net_t1;
    _t1.levels_2 = levels_t1;
    return _t1;
}

fn source_of_0( mesh_t1 : u32,  entry_t1 : u32,  copy_t1 : Copy_0) -> Source_0
{
    var words_t1 : vec4<u32> = table_quad_0(entry_t1);
    return Source_x24init_0(table_word_0(mesh_t1), words_t1.x, copy_t1.pose_0, words_t1.z, words_t1.w, u32(10));
}

fn has_0( features_t1 : u32) -> bool
{
    return (((Dispatch_0._g0_FEATURES_0) & (features_t1))) != u32(0);
}

fn needs_layer_0( layer_t1 : i32) -> bool
{
    var _t1 : bool = layer_t1 == i32(0);
    var _t2 : bool;
    if(!_t1)
    {
        _t2 = has_0(u32(select(i32(8), i32(518), layer_t1 == i32(1))));
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

fn layers_before_0( layer_t1 : i32) -> u32
{
    var _t1 : bool = layer_t1 > i32(1);
    var _t2 : bool;
    if(_t1)
    {
        _t2 = needs_layer_0(i32(1));
    }
    else
    {
        _t2 = _t1;
    }
    return u32(layer_t1 > i32(0)) + u32(_t2);
}

fn part_points_0( parts_t1 : u32,  levels_t1 : u32) -> u32
{
    var _t1 : u32;
    if(parts_t1 == u32(1))
    {
        _t1 = u32(12);
    }
    else
    {
        _t1 = u32(19) + (levels_t1 + u32(1)) * u32(4) * u32(select(i32(1), i32(2), parts_t1 == u32(2)));
    }
    return _t1;
}

struct Sources_0
{
     now_0 : Source_0,
     previous_0 : Source_0,
};

fn sources_of_0( listed_t1 : Listed_0) -> Sources_0
{
    var copy_t1 : Copy_0 = copy_at_0(listed_t1.copy_0);
    var s_t1 : Sources_0;
    s_t1.now_0 = source_of_0(listed_t1.mesh_0, listed_t1.entry_0, copy_t1);
    s_t1.now_0.net_2 = Frame_0.frame_pool_0 + listed_t1.net_0;
    s_t1.now_0.levels_2 = listed_t1.levels_0;
    s_t1.previous_0 = s_t1.now_0;
    s_t1.previous_0.pose_2 = copy_t1.previous_pose_0;
    s_t1.previous_0.net_2 = s_t1.previous_0.net_2 + layers_before_0(i32(2)) * u32(4) * part_points_0(u32(4), listed_t1.levels_0);
    return s_t1;
}

var<private> source_0 : Source_0;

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
     layer_3 : burnish_layer_0,
     body_0 : u32,
     number_0 : i32,
};

fn TileSource_x24init_0( layer_t1 : burnish_layer_0,  body_t1 : u32,  number_t1 : i32) -> TileSource_0
{
    var _t1 : TileSource_0;
    _t1.layer_3 = layer_t1;
    _t1.body_0 = body_t1;
    _t1.number_0 = number_t1;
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
    var _t2 : u32 = _g3_0[(_t1)/4];
    var _t3 : u32 = _g3_0[(_t1 + u32(4))/4];
    var _t4 : u32 = _g3_0[(_t1 + u32(8))/4];
    var _t5 : u32 = _g3_0[(_t1 + u32(12))/4];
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
    return burnish_group_in_body_0(from_t1.body_0, from_t1.number_0 + select(i32(0), i32(2), centre_t1));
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
     net_4 : Net_0,
     sharpness_0 : vec2<f32>,
     centre_sharpness_0 : vec2<f32>,
     is_plain_0 : bool,
     is_whole_0 : vec2<bool>,
};

fn gather_tile_0( from_t1 : TileSource_0) -> Tile_0
{
    var _t1 : vec3<i32> = burnish_axes_0(i32(5), from_t1.number_0);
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
        tile_t1.net_4.rows_0[i_t1 / i32(4)][param_t1] = burnish_point_in_body_0(from_t1.layer_3, from_t1.body_0, burnish_index_0(_t1, param_t1, i_t1 / i32(4)));
        i_t1 = i_t1 + i32(1);
    }
    tile_t1.sharpness_0 = burnish_pair_0(group_of_0(from_t1, false) + u32(2)).yx;
    tile_t1.centre_sharpness_0 = vec2<f32>(0.0f);
    var _t2 : bool = !from_t1.layer_3.uvs_0;
    var _t3 : bool;
    if(_t2)
    {
        _t3 = is_plain_corner_0(from_t1.number_0);
    }
    else
    {
        _t3 = _t2;
    }
    tile_t1.is_plain_0 = _t3;
    var _t4 : bool;
    if(_t3)
    {
        _t4 = is_plain_corner_0(from_t1.number_0 + i32(1));
    }
    else
    {
        _t4 = tile_t1.is_plain_0;
    }
    var _t5 : bool;
    if(tile_t1.is_plain_0)
    {
        _t5 = is_plain_corner_0(from_t1.number_0 + i32(3));
    }
    else
    {
        _t5 = tile_t1.is_plain_0;
    }
    tile_t1.is_whole_0 = vec2<bool>(_t4, _t5);
    return tile_t1;
}

fn put_point_0( _point_t1 : u32,  value_t1 : vec4<f32>)
{
    var _t1 : u32 = _point_t1 * u32(16);
    var _t2 : vec4<u32> = (bitcast<vec4<u32>>((value_t1)));
    _g3_0[(_t1)/4] = _t2[i32(0)];
    _g3_0[(_t1 + u32(4))/4] = _t2[i32(1)];
    _g3_0[(_t1 + u32(8))/4] = _t2[i32(2)];
    _g3_0[(_t1 + u32(12))/4] = _t2[i32(3)];
    return;
}

fn store_row_0( _point_t1 : u32,  row_t1 : mat4x3<f32>)
{
    var quads_t1 : mat3x4<f32> = transpose(row_t1);
    put_point_0(_point_t1, quads_t1[i32(0)]);
    put_point_0(_point_t1 + u32(1), quads_t1[i32(1)]);
    put_point_0(_point_t1 + u32(2), quads_t1[i32(2)]);
    return;
}

fn store_net_0( _point_t1 : u32,  net_t1 : Net_0)
{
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
        store_row_0(_point_t1 + u32(j_t1 * i32(3)), net_t1.rows_0[j_t1]);
        j_t1 = j_t1 + i32(1);
    }
    return;
}

fn pack_facts_0( tile_t1 : Tile_0) -> vec4<f32>
{
    return vec4<f32>(tile_t1.sharpness_0, vec2<f32>(f32(tile_t1.is_plain_0), f32(i32(tile_t1.is_whole_0.x) + i32(2) * i32(tile_t1.is_whole_0.y))));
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
     value_2 : f32,
     slope_0 : f32,
};

fn burnish_pull_x24init_0( value_t1 : f32,  slope_t1 : f32) -> burnish_pull_0
{
    var _t1 : burnish_pull_0;
    _t1.value_2 = value_t1;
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

fn burnish_on_side_0( pull_t1 : f32,  beyond_t1 : vec3<f32>,  on_t1 : vec3<f32>,  inside_t1 : vec3<f32>) -> vec3<f32>
{
    return on_t1 + (beyond_t1 + inside_t1 - (on_t1 + on_t1)) * vec3<f32>(pull_t1);
}

fn burnish_mad_0( s_t1 : f32,  a_t1 : vec3<f32>,  sum_t1 : vec3<f32>) -> vec3<f32>
{
    return vec3<f32>(s_t1) * a_t1 + sum_t1;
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
     along_1 : vec3<f32>,
     across_1 : vec3<f32>,
     inner_0 : vec3<f32>,
};

fn burnish_bezier_corner_x24init_0( corner_t1 : vec3<f32>,  along_t1 : vec3<f32>,  across_t1 : vec3<f32>,  inner_t1 : vec3<f32>) -> burnish_bezier_corner_0
{
    var _t1 : burnish_bezier_corner_0;
    _t1.corner_3 = corner_t1;
    _t1.along_1 = along_t1;
    _t1.across_1 = across_t1;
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
        q_t1.along_1 = _t3;
        q_t1.corner_3 = burnish_mid_0(_t3, burnish_third_0(ring_t1[i32(0)], ring_t1[i32(5)]));
    }
    if(across_sharp_t1)
    {
        q_t1.across_1 = burnish_third_0(ring_t1[i32(0)], ring_t1[i32(3)]);
        var _t4 : vec3<f32>;
        if(along_sharp_t1)
        {
            _t4 = ring_t1[i32(0)];
        }
        else
        {
            _t4 = burnish_mid_0(q_t1.across_1, burnish_third_0(ring_t1[i32(0)], ring_t1[i32(7)]));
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
        var _t2 : u32 = burnish_body_0(body_t1 + u32(burnish_index_0(_t1, _g4_0[i_t1].x, _g4_0[i_t1].y)));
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
            _t4 = tile_t1.net_4.rows_0[i32(0)][i_t1];
        }
        else
        {
            _t4 = tile_t1.net_4.rows_0[i_t1][i32(0)];
        }
        var _t5 : vec3<f32>;
        if(_t1)
        {
            _t5 = tile_t1.net_4.rows_0[i32(1)][i_t1];
        }
        else
        {
            _t5 = tile_t1.net_4.rows_0[i_t1][i32(1)];
        }
        var _t6 : vec3<f32>;
        if(_t1)
        {
            _t6 = tile_t1.net_4.rows_0[i32(2)][i_t1];
        }
        else
        {
            _t6 = tile_t1.net_4.rows_0[i_t1][i32(2)];
        }
        spline_t1[i_t1 - i32(1)] = burnish_on_side_0(_t3.value_2, _t4, _t5, _t6);
        i_t1 = i_t1 + i32(1);
    }
    var before_middle_t1 : vec3<f32> = burnish_third_0(spline_t1[i32(1)], spline_t1[i32(0)]);
    var curve_t1 : mat4x3<f32> = mat4x3<f32>(spline_t1[i32(0)], burnish_third_0(spline_t1[i32(0)], spline_t1[i32(1)]), before_middle_t1, burnish_mid_0(before_middle_t1, burnish_third_0(spline_t1[i32(1)], spline_t1[i32(2)])));
    if(!tile_t1.is_plain_0)
    {
        return curve_t1;
    }
    var near_t1 : burnish_bezier_corner_0 = burnish_b_spline_corner_0(u32(41), from_t1.number_0);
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
        var far_t1 : burnish_bezier_corner_0 = burnish_b_spline_corner_0(u32(41), ((from_t1.number_0 + select(i32(3), i32(1), _t1)) & (i32(3))));
        var _t8 : mat4x3<f32>;
        if(_t1)
        {
            _t8 = mat4x3<f32>(near_t1.corner_3, near_t1.along_1, far_t1.across_1, far_t1.corner_3);
        }
        else
        {
            _t8 = mat4x3<f32>(near_t1.corner_3, near_t1.across_1, far_t1.along_1, far_t1.corner_3);
        }
        curve_t1 = _t8;
    }
    return curve_t1;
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
     own_0 : vec3<f32>,
     behind_0 : vec3<f32>,
     below_0 : vec3<f32>,
     sides_2 : array<vec3<f32>, i32(2)>,
};

fn Details_x24init_0( own_t1 : vec3<f32>,  behind_t1 : vec3<f32>,  below_t1 : vec3<f32>,  sides_t1 : array<vec3<f32>, i32(2)>) -> Details_0
{
    var _t1 : Details_0;
    _t1.own_0 = own_t1;
    _t1.behind_0 = behind_t1;
    _t1.below_0 = below_t1;
    _t1.sides_2 = sides_t1;
    return _t1;
}

fn gather_details_0( from_t1 : TileSource_0,  centre_t1 : bool,  level_t1 : i32) -> Details_0
{
    var param_t1 : array<vec3<f32>, i32(5)>;
    burnish_gather_rows_0(from_t1.layer_3, group_of_0(from_t1, centre_t1), level_t1, max(level_t1 - i32(1), i32(0)), &(param_t1));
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

fn details_place_0( tile_t1 : u32,  centre_t1 : bool,  level_t1 : i32) -> u32
{
    var _t1 : u32;
    if(centre_t1)
    {
        _t1 = source_0.levels_2 + u32(1);
    }
    else
    {
        _t1 = u32(0);
    }
    return tile_t1 + u32(19) + (_t1 + u32(level_t1)) * u32(4);
}

fn finish_details_0( thread_t1 : i32,  uvs_t1 : bool)
{
    var _t1 : i32;
    var _t2 : bool;
    var k_t1 : i32 = i32(0);
    var rings_t1 : i32 = i32(0);
    for(;;)
    {
        if(k_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        if(!uvs_t1)
        {
            _t2 = !is_plain_corner_0(k_t1);
        }
        else
        {
            _t2 = uvs_t1;
        }
        if(_t2)
        {
            _t1 = (i32(1) << (u32(k_t1)));
        }
        else
        {
            _t1 = i32(0);
        }
        var rings_t2 : i32 = (rings_t1 | (_t1));
        k_t1 = k_t1 + i32(1);
        rings_t1 = rings_t2;
    }
    var levels_t1 : i32 = i32(source_0.levels_2) + i32(1);
    var _t3 : i32 = i32(countOneBits(u32(rings_t1)) * u32(levels_t1));
    _t1 = thread_t1;
    var level_t1 : i32 = thread_t1;
    for(;;)
    {
        if(_t1 < _t3)
        {
        }
        else
        {
            break;
        }
        var passed_t1 : i32 = i32(0);
        var level_t2 : i32 = level_t1;
        var rings_t3 : i32 = rings_t1;
        for(;;)
        {
            if(passed_t1 < i32(4))
            {
            }
            else
            {
                break;
            }
            if(level_t2 >= levels_t1)
            {
                var rings_t4 : i32 = (rings_t3 & ((rings_t3 - i32(1))));
                level_t2 = level_t2 - levels_t1;
                rings_t3 = rings_t4;
            }
            passed_t1 = passed_t1 + i32(1);
        }
        var ring_t1 : i32 = i32(max(firstbitlow_0(rings_t3), u32(0)));
        var number_t1 : i32 = ring_t1 % i32(4);
        var param_t1 : bool = ring_t1 >= i32(4);
        var d_t1 : Details_0 = gather_details_0(tile_source_0(number_t1, uvs_t1), param_t1, level_t2);
        var place_t1 : u32 = details_place_0(source_0.net_2 + u32(select(i32(0), i32(4), uvs_t1) + number_t1) * part_points_0(u32(4), source_0.levels_2), param_t1, level_t2);
        store_row_0(place_t1, mat4x3<f32>(d_t1.own_0, d_t1.behind_0, d_t1.below_0, d_t1.sides_2[i32(0)]));
        var _t4 : bool = !uvs_t1;
        if(_t4)
        {
            _t2 = has_0(u32(1024));
        }
        else
        {
            _t2 = _t4;
        }
        if(_t2)
        {
            put_point_0(place_t1 + u32(3), vec4<f32>(d_t1.sides_2[i32(1)], 0.0f));
        }
        var level_t3 : i32 = level_t2 + i32(4);
        _t1 = _t1 + i32(4);
        level_t1 = level_t3;
        rings_t1 = rings_t3;
    }
    return;
}

fn finish_part_0( number_t1 : i32,  uvs_t1 : bool)
{
    var from_t1 : TileSource_0 = tile_source_0(number_t1, uvs_t1);
    var tile_t1 : Tile_0 = gather_tile_0(from_t1);
    var place_t1 : u32 = source_0.net_2 + u32(select(i32(0), i32(4), uvs_t1) + number_t1) * part_points_0(u32(4), source_0.levels_2);
    store_net_0(place_t1, tile_t1.net_4);
    put_point_0(place_t1 + u32(12), pack_facts_0(tile_t1));
    var _t1 : bool = !uvs_t1;
    var _t2 : bool;
    if(_t1)
    {
        _t2 = has_0(u32(1024));
    }
    else
    {
        _t2 = _t1;
    }
    if(_t2)
    {
        var param_t1 : u32 = place_t1 + u32(13);
        store_row_0(param_t1, gather_side_curve_0(from_t1, tile_t1, i32(0)));
        store_row_0(param_t1 + u32(3), gather_side_curve_0(from_t1, tile_t1, i32(1)));
    }
    finish_details_0(number_t1, uvs_t1);
    return;
}

fn comp_main_0()
{
    var extent_t1 : Extent_0 = extent_of_0(Dispatch_0._g0_arguments_0.x, Dispatch_0._g0_arguments_0.y, u32(0));
    var index_t1 : u32 = extent_t1.start_0.items_0 + ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) / u32(4);
    var listed_t1 : Listed_0 = listed_at_0(min(index_t1, extent_t1.end_0.items_0 - u32(1)));
    var sources_t1 : Sources_0 = sources_of_0(listed_t1);
    if(index_t1 >= (extent_t1.end_0.items_0))
    {
        return;
    }
    var part_t1 : i32 = i32(((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) % u32(4));
    source_0 = sources_t1.now_0;
    var _t1 : bool = needs_layer_0(i32(1));
    var _t2 : bool;
    if(_t1)
    {
        _t2 = (((table_word_0(listed_t1.entry_0 + u32(4))) & (u32(1048576)))) != u32(0);
    }
    else
    {
        _t2 = _t1;
    }
    if(_t2)
    {
        finish_part_0(part_t1, true);
    }
    var turn_t1 : i32 = i32(0);
    for(;;)
    {
        if(turn_t1 < select(i32(1), i32(2), needs_layer_0(i32(2))))
        {
            finish_part_0(part_t1, false);
            source_0 = sources_t1.previous_0;
            var _t3 : i32 = turn_t1 + i32(1);
            turn_t1 = _t3;
            continue;
        }
        else
        {
            break;
        }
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

