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
@binding(3) @group(0) var<storage, read> _g2_0 : array<u32>;

@binding(4) @group(0) var<storage, read_write> _g3_0 : array<u32>;

@binding(5) @group(0) var<storage, read_write> _g4_0 : array<u32>;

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

struct Item_0
{
     at_0 : u32,
     entry_0 : u32,
     number_0 : u32,
};

fn Item_x24init_0( at_t1 : u32,  entry_t1 : u32,  number_t1 : u32) -> Item_0
{
    var _t1 : Item_0;
    _t1.at_0 = at_t1;
    _t1.entry_0 = entry_t1;
    _t1.number_0 = number_t1;
    return _t1;
}

fn item_of_0( task_t1 : Task_0,  number_t1 : u32) -> Item_0
{
    return Item_x24init_0(Frame_0.frame_items_0 + (table_word_0(task_t1.run_0 + u32(6)) + task_t1.repeat_0 * table_word_0(task_t1.mesh_0 + u32(2)) + number_t1) * u32(4), table_word_0(task_t1.mesh_0 + u32(1)) + number_t1 * u32(40), number_t1);
}

fn member_of_0( task_t1 : Task_0) -> u32
{
    return table_word_0(task_t1.run_0 + u32(4)) + task_t1.repeat_0 * table_word_0(task_t1.run_0 + u32(5));
}

fn instance_of_0( task_t1 : Task_0) -> u32
{
    return table_word_0(member_of_0(task_t1));
}

fn instance_quad_0( quad_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = quad_t1 * u32(16);
    var _t2 : u32 = _g2_0[(_t1)/4];
    var _t3 : u32 = _g2_0[(_t1 + u32(4))/4];
    var _t4 : u32 = _g2_0[(_t1 + u32(8))/4];
    var _t5 : u32 = _g2_0[(_t1 + u32(12))/4];
    return vec4<u32>(_t2, _t3, _t4, _t5);
}

fn copy_number_of_0( instance_t1 : u32) -> u32
{
    return instance_quad_0(instance_t1 * u32(7) + u32(3)).x;
}

fn copy_place_0( mesh_t1 : u32,  number_t1 : u32) -> u32
{
    return table_word_0(mesh_t1 + u32(14)) + number_t1 * u32(8);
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

fn world_from_object_0( instance_t1 : u32,  which_t1 : u32) -> mat4x3<f32>
{
    var first_t1 : u32 = instance_t1 * u32(7) + which_t1;
    return transpose(mat3x4<f32>((bitcast<vec4<f32>>((instance_quad_0(first_t1)))), (bitcast<vec4<f32>>((instance_quad_0(first_t1 + u32(1))))), (bitcast<vec4<f32>>((instance_quad_0(first_t1 + u32(2)))))));
}

fn bends_place_0( copy_t1 : Copy_0,  entry_number_t1 : u32) -> u32
{
    return copy_t1.bends_0 + entry_number_t1 * u32(4);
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

struct packed_table_0
{
     coarse_0 : i32,
     fine_0 : i32,
};

fn packed_table_x24init_0( coarse_t1 : i32,  fine_t1 : i32) -> packed_table_0
{
    var _t1 : packed_table_0;
    _t1.coarse_0 = coarse_t1;
    _t1.fine_0 = fine_t1;
    return _t1;
}

struct packed_bends_0
{
     x_0 : f32,
     y_0 : f32,
     z_0 : f32,
     radii_0 : i32,
     normal_0 : i32,
     along_0 : i32,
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
    _t1.x_0 = x_t1;
    _t1.y_0 = y_t1;
    _t1.z_0 = z_t1;
    _t1.radii_0 = radii_t1;
    _t1.normal_0 = normal_t1;
    _t1.along_0 = along_t1;
    _t1.turns_0 = turns_t1;
    _t1.exponent_overlap_spread_0 = exponent_overlap_spread_t1;
    _t1.s_inside_0 = s_inside_t1;
    _t1.s_sides_0 = s_sides_t1;
    _t1.t_inside_0 = t_inside_t1;
    _t1.t_sides_0 = t_sides_t1;
    return _t1;
}

struct packed_axes_0
{
     normal_2 : i32,
     along_2 : i32,
};

fn packed_axes_x24init_0( normal_t1 : i32,  along_t1 : i32) -> packed_axes_0
{
    var _t1 : packed_axes_0;
    _t1.normal_2 = normal_t1;
    _t1.along_2 = along_t1;
    return _t1;
}

fn unpack_codes_0( word_t1 : i32) -> vec3<f32>
{
    return vec3<f32>(f32((word_t1 & (i32(1023)))), f32((((word_t1 >> (u32(10)))) & (i32(1023)))), f32((((word_t1 >> (u32(20)))) & (i32(1023)))));
}

fn thrice_0( x_t1 : f32) -> vec3<f32>
{
    return vec3<f32>(x_t1, x_t1, x_t1);
}

fn burnish_mad_0( s_t1 : f32,  a_t1 : vec3<f32>,  sum_t1 : vec3<f32>) -> vec3<f32>
{
    return vec3<f32>(s_t1) * a_t1 + sum_t1;
}

fn unpack_logarithms_0( word_t1 : i32) -> vec3<f32>
{
    return burnish_mad_0(0.02500000037252903f, unpack_codes_0(word_t1), thrice_0(-21.57500076293945312f));
}

fn unpack_lengths_0( word_t1 : i32) -> vec3<f32>
{
    var octaves_t1 : vec3<f32> = unpack_logarithms_0(word_t1);
    return vec3<f32>(exp2(octaves_t1.x), exp2(octaves_t1.y), exp2(octaves_t1.z));
}

struct error_table_0
{
     at_2 : array<f32, i32(6)>,
};

fn error_table_x24init_0( at_t1 : array<f32, i32(6)>) -> error_table_0
{
    var _t1 : error_table_0;
    _t1.at_2 = at_t1;
    return _t1;
}

fn unpack_table_0( codes_t1 : packed_table_0) -> error_table_0
{
    var coarse_t1 : vec3<f32> = unpack_logarithms_0(codes_t1.coarse_0);
    var fine_t1 : vec3<f32> = unpack_logarithms_0(codes_t1.fine_0);
    var _t1 : array<f32, i32(6)> = array<f32, i32(6)>( coarse_t1.x, coarse_t1.y, coarse_t1.z, fine_t1.x, fine_t1.y, fine_t1.z );
    return error_table_x24init_0(_t1);
}

struct axis_bends_0
{
     inside_0 : error_table_0,
     sides_0 : error_table_0,
     turn_0 : f32,
};

fn axis_bends_x24init_0( inside_t1 : error_table_0,  sides_t1 : error_table_0,  turn_t1 : f32) -> axis_bends_0
{
    var _t1 : axis_bends_0;
    _t1.inside_0 = inside_t1;
    _t1.sides_0 = sides_t1;
    _t1.turn_0 = turn_t1;
    return _t1;
}

fn burnish_largest_coordinate_0( a_t1 : vec3<f32>) -> f32
{
    return max(max(abs(a_t1.x), abs(a_t1.y)), max(abs(a_t1.z), 1.00000000317107685e-30f));
}

fn burnish_dot_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> f32
{
    return a_t1.x * b_t1.x + (a_t1.y * b_t1.y + a_t1.z * b_t1.z);
}

fn burnish_direction_0( a_t1 : vec3<f32>) -> vec3<f32>
{
    var _t1 : vec3<f32> = a_t1 * vec3<f32>((1.0f / burnish_largest_coordinate_0(a_t1)));
    return _t1 * vec3<f32>((1.0f / sqrt(burnish_dot_0(_t1, _t1) + 1.00000000317107685e-30f)));
}

fn unpack_direction_0( word_t1 : i32) -> vec3<f32>
{
    return burnish_direction_0(unpack_codes_0(word_t1) - thrice_0(512.0f));
}

fn burnish_cross_0( a_t1 : vec3<f32>,  b_t1 : vec3<f32>) -> vec3<f32>
{
    return a_t1.yzx * b_t1.zxy + (vec3<f32>(0) - a_t1.zxy) * b_t1.yzx;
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
     along_4 : vec3<f32>,
     across_0 : vec3<f32>,
     normal_5 : vec3<f32>,
};

fn patch_axes_x24init_0( along_t1 : vec3<f32>,  across_t1 : vec3<f32>,  normal_t1 : vec3<f32>) -> patch_axes_0
{
    var _t1 : patch_axes_0;
    _t1.along_4 = along_t1;
    _t1.across_0 = across_t1;
    _t1.normal_5 = normal_t1;
    return _t1;
}

fn unpack_axes_0( codes_t1 : packed_axes_0) -> patch_axes_0
{
    var normal_t1 : vec3<f32> = unpack_direction_0(codes_t1.normal_2);
    var along_t1 : vec3<f32> = unit_tangent_0(normal_t1, unpack_direction_0(codes_t1.along_2));
    return patch_axes_x24init_0(along_t1, burnish_cross_0(normal_t1, along_t1), normal_t1);
}

struct patch_bends_0
{
     centre_0 : vec3<f32>,
     radii_2 : vec3<f32>,
     axes_0 : patch_axes_0,
     exponent_0 : f32,
     s_1 : axis_bends_0,
     t_0 : axis_bends_0,
     overlap_0 : f32,
     spread_0 : f32,
};

fn patch_bends_x24init_0( centre_t1 : vec3<f32>,  radii_t1 : vec3<f32>,  axes_t1 : patch_axes_0,  exponent_t1 : f32,  s_t1 : axis_bends_0,  t_t1 : axis_bends_0,  overlap_t1 : f32,  spread_t1 : f32) -> patch_bends_0
{
    var _t1 : patch_bends_0;
    _t1.centre_0 = centre_t1;
    _t1.radii_2 = radii_t1;
    _t1.axes_0 = axes_t1;
    _t1.exponent_0 = exponent_t1;
    _t1.s_1 = s_t1;
    _t1.t_0 = t_t1;
    _t1.overlap_0 = overlap_t1;
    _t1.spread_0 = spread_t1;
    return _t1;
}

fn unpack_bends_0( codes_t1 : packed_bends_0) -> patch_bends_0
{
    var _t1 : vec3<f32> = unpack_lengths_0(codes_t1.turns_0) * vec3<f32>(4.0f);
    var rest_t1 : vec3<f32> = unpack_codes_0(codes_t1.exponent_overlap_spread_0);
    return patch_bends_x24init_0(vec3<f32>(codes_t1.x_0, codes_t1.y_0, codes_t1.z_0), unpack_lengths_0(codes_t1.radii_0), unpack_axes_0(packed_axes_x24init_0(codes_t1.normal_0, codes_t1.along_0)), rest_t1.x - 128.0f, axis_bends_x24init_0(unpack_table_0(codes_t1.s_inside_0), unpack_table_0(codes_t1.s_sides_0), _t1.x), axis_bends_x24init_0(unpack_table_0(codes_t1.t_inside_0), unpack_table_0(codes_t1.t_sides_0), _t1.y), rest_t1.y / 500.0f, rest_t1.z / 500.0f);
}

fn load_bends_0( _point_t1 : u32) -> patch_bends_0
{
    var box_t1 : vec4<u32> = point_bits_0(_point_t1);
    var _t1 : vec4<i32> = vec4<i32>(point_bits_0(_point_t1 + u32(1)));
    var _t2 : vec4<i32> = vec4<i32>(point_bits_0(_point_t1 + u32(2)));
    var _t3 : vec4<i32> = vec4<i32>(point_bits_0(_point_t1 + u32(3)));
    var centre_t1 : vec3<f32> = (bitcast<vec3<f32>>((box_t1.xyz)));
    return unpack_bends_0(packed_bends_x24init_0(centre_t1.x, centre_t1.y, centre_t1.z, i32(box_t1.w), _t1.x, _t1.y, _t1.z, _t1.w, packed_table_x24init_0(_t2.x, _t2.y), packed_table_x24init_0(_t2.z, _t2.w), packed_table_x24init_0(_t3.x, _t3.y), packed_table_x24init_0(_t3.z, _t3.w)));
}

fn has_0( features_t1 : u32) -> bool
{
    return (((Dispatch_0._g0_FEATURES_0) & (features_t1))) != u32(0);
}

fn table_float_0( word_t1 : u32) -> f32
{
    return (bitcast<f32>((table_word_0(word_t1))));
}

struct Zoom_0
{
     seen_0 : f32,
     outside_0 : f32,
};

fn Zoom_x24init_0( seen_t1 : f32,  outside_t1 : f32) -> Zoom_0
{
    var _t1 : Zoom_0;
    _t1.seen_0 = seen_t1;
    _t1.outside_0 = outside_t1;
    return _t1;
}

struct View_0
{
     clip_from_world_0 : mat4x4<f32>,
     viewport_0 : vec2<f32>,
     near_depth_0 : f32,
     flags_0 : u32,
};

fn View_x24init_0( clip_from_world_t1 : mat4x4<f32>,  viewport_t1 : vec2<f32>,  near_depth_t1 : f32,  flags_t1 : u32) -> View_0
{
    var _t1 : View_0;
    _t1.clip_from_world_0 = clip_from_world_t1;
    _t1.viewport_0 = viewport_t1;
    _t1.near_depth_0 = near_depth_t1;
    _t1.flags_0 = flags_t1;
    return _t1;
}

struct ClipBox_0
{
     centre_3 : vec4<f32>,
     reaches_0 : mat3x4<f32>,
};

fn ClipBox_x24init_0( centre_t1 : vec4<f32>,  reaches_t1 : mat3x4<f32>) -> ClipBox_0
{
    var _t1 : ClipBox_0;
    _t1.centre_3 = centre_t1;
    _t1.reaches_0 = reaches_t1;
    return _t1;
}

fn least_over_0( box_t1 : ClipBox_0,  weights_t1 : vec4<f32>) -> f32
{
    var reaches_t1 : vec3<f32> = abs((((weights_t1) * (box_t1.reaches_0))));
    return dot(weights_t1, box_t1.centre_3) - (reaches_t1.x + reaches_t1.y + reaches_t1.z);
}

fn faces_away_0( clip_from_object_t1 : mat4x4<f32>,  b_t1 : patch_bends_0,  radii_t1 : vec3<f32>) -> bool
{
    var rows_t1 : mat4x4<f32> = transpose(clip_from_object_t1);
    var x_t1 : vec3<f32> = rows_t1[i32(0)].xyz;
    var y_t1 : vec3<f32> = rows_t1[i32(1)].xyz;
    var w_t1 : vec3<f32> = rows_t1[i32(3)].xyz;
    var centre_t1 : vec3<f32> = (((clip_from_object_t1) * (vec4<f32>(b_t1.centre_0, 1.0f)))).xyw;
    var _t1 : vec3<f32> = cross(y_t1, w_t1);
    var eye_w_t1 : f32 = dot(x_t1, _t1);
    var to_eye_t1 : vec3<f32> = (vec3<f32>(0) - _t1 * vec3<f32>(centre_t1.x) + cross(w_t1, x_t1) * vec3<f32>(centre_t1.y) + cross(x_t1, y_t1) * vec3<f32>(centre_t1.z));
    return (f32((i32(sign((eye_w_t1))))) * dot(b_t1.axes_0.normal_5, to_eye_t1) + b_t1.spread_0 * length(to_eye_t1) + abs(eye_w_t1) * (radii_t1.z + b_t1.spread_0 * length(radii_t1))) < 0.0f;
}

fn is_outside_0( box_t1 : ClipBox_0,  outward_t1 : vec4<f32>,  margin_t1 : f32) -> bool
{
    return (least_over_0(box_t1, outward_t1)) > margin_t1;
}

fn is_in_frustum_0( box_t1 : ClipBox_0,  depth_clamped_t1 : bool,  margin_t1 : f32) -> bool
{
    var _t1 : bool = is_outside_0(box_t1, vec4<f32>(1.0f, 0.0f, 0.0f, -1.0f), margin_t1);
    var _t2 : bool;
    if(!_t1)
    {
        _t2 = is_outside_0(box_t1, vec4<f32>(-1.0f, 0.0f, 0.0f, -1.0f), margin_t1);
    }
    else
    {
        _t2 = _t1;
    }
    var _t3 : bool;
    if(!_t2)
    {
        _t3 = is_outside_0(box_t1, vec4<f32>(0.0f, 1.0f, 0.0f, -1.0f), margin_t1);
    }
    else
    {
        _t3 = _t2;
    }
    var _t4 : bool;
    if(!_t3)
    {
        _t4 = is_outside_0(box_t1, vec4<f32>(0.0f, -1.0f, 0.0f, -1.0f), margin_t1);
    }
    else
    {
        _t4 = _t3;
    }
    var _t5 : bool = is_outside_0(box_t1, vec4<f32>(0.0f, 0.0f, -1.0f, 0.0f), margin_t1);
    var _t6 : bool;
    if(!_t5)
    {
        _t6 = is_outside_0(box_t1, vec4<f32>(0.0f, 0.0f, 1.0f, -1.0f), margin_t1);
    }
    else
    {
        _t6 = _t5;
    }
    var _t7 : bool = !_t4;
    var _t8 : bool;
    if(_t7)
    {
        _t8 = depth_clamped_t1 || (!_t6);
    }
    else
    {
        _t8 = _t7;
    }
    return _t8;
}

fn least_visible_depth_0( box_t1 : ClipBox_0) -> f32
{
    var _t1 : vec2<f32> = box_t1.centre_3.xy;
    var _t2 : vec2<f32> = vec2<f32>(0.0f);
    var _t3 : vec2<f32> = vec2<f32>(1.0f);
    var _t4 : vec2<f32> = vec2<f32>(-1.0f);
    var _t5 : f32 = select(_t4.x, _t3.x, (_t1.x) > (_t2.x));
    var _t6 : f32 = select(_t4.y, _t3.y, (_t1.y) > (_t2.y));
    var depth_t1 : f32 = least_over_0(box_t1, vec4<f32>(0.0f, 0.0f, 0.0f, 1.0f));
    var thirds_t1 : i32 = i32(1);
    for(;;)
    {
        if(thirds_t1 <= i32(3))
        {
        }
        else
        {
            break;
        }
        var share_t1 : f32 = f32(thirds_t1) / 3.0f;
        var _t7 : f32 = 1.0f - share_t1;
        var _t8 : f32 = max(depth_t1, max(least_over_0(box_t1, vec4<f32>(share_t1 * _t5, 0.0f, 0.0f, _t7)), least_over_0(box_t1, vec4<f32>(0.0f, share_t1 * _t6, 0.0f, _t7))));
        var _t9 : i32 = thirds_t1 + i32(1);
        depth_t1 = _t8;
        thirds_t1 = _t9;
    }
    return depth_t1;
}

fn zoom_in_0( view_t1 : View_0,  world_t1 : mat4x3<f32>,  b_t1 : patch_bends_0,  reach_t1 : f32) -> Zoom_0
{
    var clip_t1 : mat4x4<f32> = (((view_t1.clip_from_world_0) * (mat4x4<f32>(vec4<f32>(world_t1[i32(0)].x, world_t1[i32(0)].y, world_t1[i32(0)].z, 0.0f), vec4<f32>(world_t1[i32(1)].x, world_t1[i32(1)].y, world_t1[i32(1)].z, 0.0f), vec4<f32>(world_t1[i32(2)].x, world_t1[i32(2)].y, world_t1[i32(2)].z, 0.0f), vec4<f32>(world_t1[i32(3)].x, world_t1[i32(3)].y, world_t1[i32(3)].z, 1.0f)))));
    var rows_t1 : mat4x4<f32> = transpose(clip_t1);
    var radii_t1 : vec3<f32> = b_t1.radii_2 * vec3<f32>(exp2(b_t1.exponent_0)) + vec3<f32>((2.0f * reach_t1));
    var _t1 : ClipBox_0 = ClipBox_x24init_0((((clip_t1) * (vec4<f32>(b_t1.centre_0, 1.0f)))), (((mat3x4<f32>(clip_t1[i32(0)], clip_t1[i32(1)], clip_t1[i32(2)])) * (mat3x3<f32>(b_t1.axes_0.along_4 * vec3<f32>(radii_t1.x), b_t1.axes_0.across_0 * vec3<f32>(radii_t1.y), b_t1.axes_0.normal_5 * vec3<f32>(radii_t1.z))))));
    var scale_t1 : f32 = 0.5f * max(length(rows_t1[i32(0)].xyz * vec3<f32>(view_t1.viewport_0.x)), length(rows_t1[i32(1)].xyz * vec3<f32>(view_t1.viewport_0.y)));
    var farthest_t1 : f32 = - least_over_0(_t1, vec4<f32>(0.0f, 0.0f, 0.0f, -1.0f));
    var _t2 : f32 = _t1.centre_3.w;
    var half_depth_t1 : f32 = farthest_t1 - _t2;
    var _t3 : bool = ((((view_t1.flags_0) & (u32(2)))) != u32(0)) && (reach_t1 == 0.0f);
    var _t4 : bool;
    if(_t3)
    {
        _t4 = faces_away_0(clip_t1, b_t1, radii_t1);
    }
    else
    {
        _t4 = _t3;
    }
    var in_frustum_t1 : bool = is_in_frustum_0(_t1, (((view_t1.flags_0) & (u32(1)))) != u32(0), 0.00000999999974738f * dot(abs(clip_t1[i32(3)]), vec4<f32>(1.0f)));
    var _t5 : f32;
    if((Frame_0.frame_unculled_0) != u32(0))
    {
        _t5 = _t2 - half_depth_t1;
    }
    else
    {
        _t5 = least_visible_depth_0(_t1);
    }
    var _t6 : f32;
    if(farthest_t1 > 0.0f)
    {
        _t6 = scale_t1 / max(_t5, max(view_t1.near_depth_0, 0.00009999999747379f * farthest_t1));
    }
    else
    {
        _t6 = 0.0f;
    }
    var far_t1 : vec3<f32> = abs(_t1.centre_3.xyw);
    var _t7 : bool = (Frame_0.frame_unculled_0) != u32(0);
    var _t8 : bool;
    if(!_t7)
    {
        _t8 = in_frustum_t1 && (!_t4);
    }
    else
    {
        _t8 = _t7;
    }
    return Zoom_x24init_0(select(-1.0f, _t6, _t8), scale_t1 / max(max(far_t1.x, far_t1.y), max(far_t1.z, half_depth_t1)));
}

fn greatest_zoom_0( world_t1 : mat4x3<f32>,  b_t1 : patch_bends_0,  reach_t1 : f32) -> Zoom_0
{
    var most_t1 : Zoom_0 = Zoom_x24init_0(f32(select(i32(0), i32(-1), (Frame_0.frame_view_count_0) > u32(0))), 0.0f);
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
        var zoom_t1 : Zoom_0 = zoom_in_0(View_x24init_0(mat4x4<f32>(Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(0)][i32(0)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(0)][i32(1)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(0)][i32(2)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(0)][i32(3)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(1)][i32(0)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(1)][i32(1)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(1)][i32(2)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(1)][i32(3)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(2)][i32(0)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(2)][i32(1)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(2)][i32(2)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(2)][i32(3)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(3)][i32(0)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(3)][i32(1)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(3)][i32(2)], Frame_0.frame_views_0.data_1[v_t1].clip_from_world_0.data_0[i32(3)][i32(3)]), Frame_0.frame_views_0.data_1[v_t1].viewport_0, Frame_0.frame_views_0.data_1[v_t1].near_depth_0, Frame_0.frame_views_0.data_1[v_t1].flags_0), world_t1, b_t1, reach_t1);
        var _t1 : Zoom_0 = Zoom_x24init_0(max(most_t1.seen_0, zoom_t1.seen_0), max(most_t1.outside_0, zoom_t1.outside_0));
        var _t2 : u32 = v_t1 + u32(1);
        most_t1 = _t1;
        v_t1 = _t2;
    }
    return most_t1;
}

fn fixed_steps_0( level_t1 : u32,  mesh_t1 : u32,  flags_t1 : u32) -> vec2<f32>
{
    var _t1 : u32 = (level_t1 - u32(1)) / max(table_word_0(mesh_t1 + u32(3)), u32(1));
    var segments_t1 : u32 = _t1 + u32(1);
    var _t2 : u32;
    if(((flags_t1 & (u32(131072)))) != u32(0))
    {
        _t2 = (segments_t1 + u32(1)) / u32(2);
    }
    else
    {
        _t2 = segments_t1;
    }
    return vec2<f32>(f32(segments_t1), f32(_t2));
}

fn table_pair_0( word_t1 : u32) -> vec2<f32>
{
    return vec2<f32>(table_float_0(word_t1), table_float_0(word_t1 + u32(1)));
}

struct axis_pair_0
{
     s_3 : f32,
     t_2 : f32,
};

fn axis_pair_x24init_0( s_t1 : f32,  t_t1 : f32) -> axis_pair_0
{
    var _t1 : axis_pair_0;
    _t1.s_3 = s_t1;
    _t1.t_2 = t_t1;
    return _t1;
}

fn greatest_stretch_0( m_t1 : mat3x3<f32>) -> f32
{
    var gram_t1 : mat3x3<f32> = (((transpose(m_t1)) * (m_t1)));
    var sums_t1 : vec3<f32> = abs(gram_t1[i32(0)]) + abs(gram_t1[i32(1)]) + abs(gram_t1[i32(2)]);
    return sqrt(max(max(sums_t1.x, sums_t1.y), sums_t1.z));
}

fn margin_for_0( flags_t1 : u32) -> f32
{
    var _t1 : bool = has_0(u32(1024));
    var _t2 : bool;
    if(!_t1)
    {
        _t2 = ((flags_t1 & (u32(65536)))) == u32(0);
    }
    else
    {
        _t2 = _t1;
    }
    var _t3 : f32;
    if(_t2)
    {
        _t3 = 1.0f;
    }
    else
    {
        _t3 = select(1.10000002384185791f, 1.21000003814697266f, ((flags_t1 & (u32(2228224)))) == u32(2228224));
    }
    return _t3;
}

fn error_allowed_0( zoom_t1 : Zoom_0,  world_t1 : mat4x3<f32>,  flags_t1 : u32) -> f32
{
    if((Frame_0.frame_has_tolerance_0) != u32(0))
    {
        return Frame_0.frame_error_0 / max(1.20000004768371582f * greatest_stretch_0(mat3x3<f32>(world_t1[i32(0)], world_t1[i32(1)], world_t1[i32(2)])), 1.00000000317107685e-30f);
    }
    var _t1 : f32;
    if((zoom_t1.seen_0) >= 0.0f)
    {
        _t1 = Frame_0.frame_error_0 / max(zoom_t1.seen_0, 1.00000000317107685e-30f);
    }
    else
    {
        _t1 = Frame_0.frame_outside_error_0 / max(zoom_t1.outside_0, 1.00000000317107685e-30f);
    }
    return _t1 / margin_for_0(flags_t1);
}

struct step_request_0
{
     error_0 : f32,
     angle_0 : f32,
     displace_scale_0 : f32,
     slip_0 : axis_pair_0,
     snapped_0 : bool,
};

fn step_request_x24init_0( error_t1 : f32,  angle_t1 : f32,  displace_scale_t1 : f32,  slip_t1 : axis_pair_0,  snapped_t1 : bool) -> step_request_0
{
    var _t1 : step_request_0;
    _t1.error_0 = error_t1;
    _t1.angle_0 = angle_t1;
    _t1.displace_scale_0 = displace_scale_t1;
    _t1.slip_0 = slip_t1;
    _t1.snapped_0 = snapped_t1;
    return _t1;
}

fn clamped_0( x_t1 : f32,  low_t1 : f32,  high_t1 : f32) -> f32
{
    return min(max(x_t1, low_t1), high_t1);
}

struct relief_needs_0
{
     steps_0 : axis_pair_0,
     error_left_0 : f32,
};

fn relief_needs_x24init_0( steps_t1 : axis_pair_0,  error_left_t1 : f32) -> relief_needs_0
{
    var _t1 : relief_needs_0;
    _t1.steps_0 = steps_t1;
    _t1.error_left_0 = error_left_t1;
    return _t1;
}

fn share_of_0( error_t1 : f32,  others_most_t1 : f32) -> f32
{
    return max(error_t1 / 2.0f, error_t1 - others_most_t1);
}

fn halvings_between_0( coarse_t1 : f32,  fine_t1 : f32,  wanted_t1 : f32,  is_last_t1 : bool) -> f32
{
    return min(max(coarse_t1 - wanted_t1, 0.0f) / max(coarse_t1 - fine_t1, select(0.00100000004749745f, 1.0f, is_last_t1)), f32(select(i32(1), i32(16), is_last_t1)));
}

fn texels_along_0( relief_t1 : u32,  axis_t1 : i32) -> f32
{
    return max(table_float_0(relief_t1 + u32(i32(8) + axis_t1) - u32(8)), table_float_0(relief_t1 + u32(i32(10) + axis_t1) - u32(8)));
}

fn longest_step_0( relief_t1 : u32,  error_t1 : f32) -> f32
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
        var _t4 : f32 = halvings_t1 + halvings_between_0(table_float_0(relief_t1 + u32(_t2 - i32(1)) - u32(8)), table_float_0(relief_t1 + u32(_t2) - u32(8)), _t1, _t3 == i32(10));
        halvings_t1 = _t4;
        i_t1 = _t3;
    }
    return max(max(texels_along_0(relief_t1, i32(0)), texels_along_0(relief_t1, i32(1))) * exp2(- halvings_t1), 9.99999997475242708e-07f);
}

fn needs_of_relief_0( b_t1 : patch_bends_0,  relief_t1 : u32,  scale_t1 : f32,  error_t1 : f32) -> relief_needs_0
{
    var height_t1 : f32 = table_float_0(relief_t1 + u32(12) - u32(8));
    var _t1 : f32 = b_t1.s_1.turn_0 + b_t1.t_0.turn_0;
    var most_by_map_t1 : f32 = exp2(table_float_0(relief_t1 + u32(13) - u32(8)));
    var _t2 : f32 = height_t1 * _t1 * _t1 / 8.0f;
    var _t3 : f32 = share_of_0(error_t1, exp2(b_t1.s_1.inside_0.at_2[i32(0)]) + exp2(b_t1.t_0.inside_0.at_2[i32(0)])) / scale_t1;
    var _step_t1 : f32 = longest_step_0(relief_t1, share_of_0(_t3, _t2));
    var per_turn_t1 : f32 = sqrt(height_t1 / (2.0f * share_of_0(_t3, most_by_map_t1)));
    return relief_needs_x24init_0(axis_pair_x24init_0(max(texels_along_0(relief_t1, i32(0)) / _step_t1, per_turn_t1 * b_t1.s_1.turn_0), max(texels_along_0(relief_t1, i32(1)) / _step_t1, per_turn_t1 * b_t1.t_0.turn_0)), share_of_0(error_t1, scale_t1 * (most_by_map_t1 + _t2)));
}

fn steps_to_meet_0( table_t1 : error_table_0,  error_t1 : f32) -> f32
{
    var _t1 : f32 = log2(error_t1);
    var halvings_t1 : f32 = 0.0f;
    var scale_t1 : i32 = i32(1);
    for(;;)
    {
        if(scale_t1 < i32(6))
        {
        }
        else
        {
            break;
        }
        var _t2 : i32 = scale_t1 + i32(1);
        var _t3 : f32 = halvings_t1 + halvings_between_0(table_t1.at_2[scale_t1 - i32(1)], table_t1.at_2[scale_t1], _t1, _t2 == i32(6));
        halvings_t1 = _t3;
        scale_t1 = _t2;
    }
    return exp2(halvings_t1);
}

fn steps_for_shape_0( own_t1 : axis_bends_0,  other_t1 : axis_bends_0,  overlap_t1 : f32,  slip_t1 : f32,  error_t1 : f32) -> f32
{
    return max(max(steps_to_meet_0(own_t1.inside_0, max(error_t1 / overlap_t1, error_t1 - exp2(other_t1.inside_0.at_2[i32(0)]))), steps_to_meet_0(own_t1.sides_0, error_t1)), sqrt(0.5f * slip_t1 / error_t1));
}

fn with_lean_0( steps_t1 : f32,  other_steps_t1 : f32) -> f32
{
    return steps_t1 * (1.0f + (steps_t1 - 1.0f) / (2.0f * steps_t1 + 2.0f) / max(other_steps_t1, 2.0f));
}

fn steps_for_shading_0( own_t1 : axis_bends_0,  extent_t1 : f32,  error_t1 : f32,  angle_t1 : f32) -> f32
{
    var _t1 : f32 = 8.0f * error_t1;
    return min(min(own_t1.turn_0 / angle_t1, extent_t1 / _t1), steps_to_meet_0(own_t1.sides_0, _t1 * angle_t1 / 8.0f));
}

fn steps_wanted_0( b_t1 : patch_bends_0,  relief_t1 : u32,  asked_t1 : step_request_0) -> axis_pair_0
{
    var per_unit_t1 : f32 = exp2(- b_t1.exponent_0);
    var error_t1 : f32 = clamped_0(asked_t1.error_0 * per_unit_t1, 9.99999968265522539e-21f, 1.0e+10f);
    var _t1 : axis_pair_0 = axis_pair_x24init_0(2.0f * b_t1.radii_2.x, 2.0f * b_t1.radii_2.y);
    var _t2 : relief_needs_0 = relief_needs_x24init_0(axis_pair_x24init_0(1.0f, 1.0f), error_t1);
    var needs_t1 : relief_needs_0;
    if((asked_t1.displace_scale_0) > 0.0f)
    {
        needs_t1 = needs_of_relief_0(b_t1, relief_t1, asked_t1.displace_scale_0 * per_unit_t1, error_t1);
    }
    else
    {
        needs_t1 = _t2;
    }
    var _t3 : axis_pair_0 = axis_pair_x24init_0(max(needs_t1.steps_0.s_3, steps_for_shape_0(b_t1.s_1, b_t1.t_0, b_t1.overlap_0, asked_t1.slip_0.s_3 * _t1.s_3, needs_t1.error_left_0)), max(needs_t1.steps_0.t_2, steps_for_shape_0(b_t1.t_0, b_t1.s_1, b_t1.overlap_0, asked_t1.slip_0.t_2 * _t1.t_2, needs_t1.error_left_0)));
    var _t4 : f32;
    if(asked_t1.snapped_0)
    {
        _t4 = with_lean_0(_t3.s_3, _t3.t_2);
    }
    else
    {
        _t4 = _t3.s_3;
    }
    var _t5 : f32;
    if(asked_t1.snapped_0)
    {
        _t5 = with_lean_0(_t3.t_2, _t3.s_3);
    }
    else
    {
        _t5 = _t3.t_2;
    }
    var steps_t1 : axis_pair_0 = axis_pair_x24init_0(_t4, _t5);
    if((asked_t1.angle_0) > 0.0f)
    {
        steps_t1.s_3 = max(steps_t1.s_3, steps_for_shading_0(b_t1.s_1, _t1.s_3, error_t1, asked_t1.angle_0));
        steps_t1.t_2 = max(steps_t1.t_2, steps_for_shading_0(b_t1.t_0, _t1.t_2, error_t1, asked_t1.angle_0));
    }
    return steps_t1;
}

fn steps_in_views_0( task_t1 : Task_0,  item_t1 : Item_0,  flags_t1 : u32,  copy_t1 : Copy_0,  world_t1 : mat4x3<f32>) -> vec2<f32>
{
    var bends_t1 : patch_bends_0 = load_bends_0(bends_place_0(copy_t1, item_t1.number_0));
    var _t1 : bool = has_0(u32(512));
    var _t2 : bool;
    if(_t1)
    {
        _t2 = ((flags_t1 & (u32(262144)))) != u32(0);
    }
    else
    {
        _t2 = _t1;
    }
    var _t3 : u32;
    if(_t2)
    {
        _t3 = table_word_0(task_t1.mesh_0 + u32(7)) + item_t1.number_0 * u32(15);
    }
    else
    {
        _t3 = item_t1.entry_0;
    }
    var _t4 : f32;
    if(_t2)
    {
        _t4 = abs(table_float_0(task_t1.mesh_0 + u32(12)));
    }
    else
    {
        _t4 = 0.0f;
    }
    var _t5 : f32;
    if(_t2)
    {
        _t5 = _t4 * table_float_0(_t3 + u32(12) - u32(8));
    }
    else
    {
        _t5 = 0.0f;
    }
    var zoom_t1 : Zoom_0 = greatest_zoom_0(world_t1, bends_t1, _t5);
    var seen_t1 : bool = (zoom_t1.seen_0) >= 0.0f;
    var _t6 : bool = !seen_t1;
    var _t7 : bool;
    if(_t6)
    {
        _t7 = (Frame_0.frame_outside_error_0) == 0.0f;
    }
    else
    {
        _t7 = _t6;
    }
    if(_t7)
    {
        return vec2<f32>(0.0f);
    }
    if((Frame_0.frame_level_0) > u32(0))
    {
        var _t8 : vec2<f32> = fixed_steps_0(Frame_0.frame_level_0, task_t1.mesh_0, flags_t1);
        return _t8;
    }
    var slip_t1 : vec2<f32> = table_pair_0(item_t1.entry_0 + u32(6));
    var _t9 : bool;
    if(seen_t1)
    {
        _t9 = (Frame_0.frame_has_tolerance_0) == u32(0);
    }
    else
    {
        _t9 = seen_t1;
    }
    var _t10 : f32;
    if(_t9)
    {
        _t10 = 0.52999997138977051f * sqrt(Frame_0.frame_error_0);
    }
    else
    {
        _t10 = 0.0f;
    }
    var wanted_t1 : axis_pair_0 = steps_wanted_0(bends_t1, _t3, step_request_x24init_0(error_allowed_0(zoom_t1, world_t1, flags_t1), _t10, _t4, axis_pair_x24init_0(slip_t1.x, slip_t1.y), has_0(u32(1024))));
    var _t11 : f32;
    if((wanted_t1.s_3) > 1.0f)
    {
        _t11 = wanted_t1.s_3;
    }
    else
    {
        _t11 = 1.0f;
    }
    var _t12 : f32;
    if((wanted_t1.t_2) > 1.0f)
    {
        _t12 = wanted_t1.t_2;
    }
    else
    {
        _t12 = 1.0f;
    }
    var steps_t1 : vec2<f32> = vec2<f32>(_t11, _t12);
    var steps_t2 : vec2<f32>;
    if(((flags_t1 & (u32(524288)))) != u32(0))
    {
        var _t13 : vec2<f32> = vec2<f32>(1.0f);
        steps_t2 = _t13 + (steps_t1 - _t13) * vec2<f32>(pow(table_float_0(item_t1.entry_0 + u32(5)), 0.3333333432674408f));
    }
    else
    {
        steps_t2 = steps_t1;
    }
    return steps_t2;
}

fn spvBitfieldUExtract_0( Base_t1 : u32,  Offset_t1 : u32,  Count_t1 : u32) -> u32
{
    return (((Base_t1 >> (Offset_t1))) & (select(u32(((i32(1) << (Count_t1))) - i32(1)), u32(4294967295), Count_t1 == u32(32))));
}

fn is_part_hidden_0( task_t1 : Task_0) -> bool
{
    var part_t1 : u32 = table_word_0(task_t1.run_0 + u32(7));
    return (spvBitfieldUExtract_0(table_word_0(member_of_0(task_t1) + u32(1) + part_t1 / u32(32)), u32(i32(part_t1 % u32(32))), u32(1))) != u32(0);
}

fn spvBitfieldInsert_0( Base_t1 : u32,  Insert_t1 : u32,  Offset_t1 : u32,  Count_t1 : u32) -> u32
{
    var Mask_t1 : u32 = select(((((u32(1) << (Count_t1))) - u32(1)) << (((Offset_t1 & (u32(31)))))), u32(4294967295), Count_t1 == u32(32));
    return (((Base_t1 & ((~Mask_t1)))) | (((((Insert_t1 << (Offset_t1))) & (Mask_t1)))));
}

fn pack_steps_0( steps_t1 : vec2<f32>) -> u32
{
    var _t1 : vec2<u32> = vec2<u32>(ceil(steps_t1 * vec2<f32>(128.0f)));
    return spvBitfieldInsert_0(_t1.x, _t1.y, u32(16), u32(16));
}

fn put_work_quad_0( word_t1 : u32,  quad_t1 : vec4<u32>)
{
    _g4_0[(word_t1 * u32(4))/4] = quad_t1.x;
    _g4_0[((word_t1 + u32(1)) * u32(4))/4] = quad_t1.y;
    _g4_0[((word_t1 + u32(2)) * u32(4))/4] = quad_t1.z;
    _g4_0[((word_t1 + u32(3)) * u32(4))/4] = quad_t1.w;
    return;
}

fn comp_main_0()
{
    var task_t1 : Task_0 = task_among_0(Dispatch_0._g0_arguments_0.x, Dispatch_0._g0_arguments_0.y, min((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0, Dispatch_0._g0_arguments_0.z - u32(1)));
    var item_t1 : Item_0 = item_of_0(task_t1, task_t1.index_0);
    var instance_t1 : u32 = instance_of_0(task_t1);
    var copy_number_t1 : u32 = copy_number_of_0(instance_t1);
    var _t1 : bool = copy_number_t1 < (table_word_0(task_t1.mesh_0 + u32(15)));
    var copy_t1 : Copy_0 = copy_at_0(copy_place_0(task_t1.mesh_0, select(u32(0), copy_number_t1, _t1)));
    var world_t1 : mat4x3<f32> = world_from_object_0(instance_t1, u32(0));
    var flags_t1 : u32 = table_word_0(item_t1.entry_0 + u32(4));
    var _t2 : bool = (Frame_0.frame_level_0) == u32(0);
    var _t3 : bool;
    if(!_t2)
    {
        var _t4 : bool = (Frame_0.frame_view_count_0) > u32(0);
        if(_t4)
        {
            _t3 = (Frame_0.frame_unculled_0) == u32(0);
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
    var _t5 : vec2<f32>;
    if(_t3)
    {
        var _t6 : vec2<f32> = steps_in_views_0(task_t1, item_t1, flags_t1, copy_t1, world_t1);
        _t5 = _t6;
    }
    else
    {
        var _t7 : vec2<f32> = fixed_steps_0(Frame_0.frame_level_0, task_t1.mesh_0, flags_t1);
        _t5 = _t7;
    }
    var shown_t1 : bool = _t1 && (copy_t1.is_posed_0);
    var _t8 : bool;
    if(shown_t1)
    {
        _t8 = !is_part_hidden_0(task_t1);
    }
    else
    {
        _t8 = shown_t1;
    }
    var _t9 : vec2<bool> = vec2<bool>(_t8);
    var _t10 : vec2<f32> = vec2<f32>(0.0f);
    var _t11 : f32 = select(_t10.x, _t5.x, _t9.x);
    var _t12 : f32 = select(_t10.y, _t5.y, _t9.y);
    var steps_t1 : vec2<f32> = vec2<f32>(_t11, _t12);
    var _t13 : f32;
    if((Frame_0.frame_highest_level_0) > u32(0))
    {
        var _t14 : vec2<f32> = fixed_steps_0(Frame_0.frame_highest_level_0, task_t1.mesh_0, u32(0));
        _t13 = _t14.x;
    }
    else
    {
        _t13 = f32(Frame_0.frame_most_steps_0 + u32(1));
    }
    var steps_t2 : vec2<f32> = min(steps_t1, vec2<f32>(min(_t13, f32(Frame_0.frame_most_steps_0 + u32(1)))));
    var flags_t2 : u32 = (((((flags_t1 | (u32(select(i32(0), i32(16777216), (max(_t11, _t12)) > (min(_t13, f32(Frame_0.frame_most_steps_0)))))))) & (select(u32(4294901760), u32(4294967295), shown_t1)))) | (u32((select(i32(0), i32(8388608), (steps_t2.x) > 0.0f) | (select(i32(0), i32(4194304), (dot(world_t1[i32(0)], cross(world_t1[i32(1)], world_t1[i32(2)]))) < 0.0f))))));
    if(((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) < (Dispatch_0._g0_arguments_0.z))
    {
        put_work_quad_0(item_t1.at_0, vec4<u32>(pack_steps_0(steps_t2), u32(0), u32(0), flags_t2));
    }
    if(((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) == u32(0))
    {
        _g4_0[(u32(384))/4] = u32(0);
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

