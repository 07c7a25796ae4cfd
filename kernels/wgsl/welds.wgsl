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
@binding(5) @group(0) var<storage, read_write> _g2_0 : array<u32>;

@binding(6) @group(0) var<storage, read_write> _g3_0 : array<u32>;

@binding(3) @group(0) var<storage, read> _g4_0 : array<u32>;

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

fn work_quad_0( word_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g2_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g2_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    var _t4 : u32 = _g2_0[(u32(i32((word_t1 + u32(3)) * u32(4))))/4];
    return vec4<u32>(_t1, _t2, _t3, _t4);
}

fn spvBitfieldUExtract_0( Base_t1 : u32,  Offset_t1 : u32,  Count_t1 : u32) -> u32
{
    return (((Base_t1 >> (Offset_t1))) & (select(u32(((i32(1) << (Count_t1))) - i32(1)), u32(4294967295), Count_t1 == u32(32))));
}

fn count_in_0( word_t1 : u32,  which_t1 : i32) -> i32
{
    return i32(spvBitfieldUExtract_0(word_t1, u32(which_t1 * i32(10)), u32(10)));
}

struct burnish_grid_0
{
     columns_0 : i32,
     rows_0 : i32,
     bottom_0 : i32,
     right_0 : i32,
     top_0 : i32,
     left_0 : i32,
};

fn burnish_grid_x24init_0( columns_t1 : i32,  rows_t1 : i32,  bottom_t1 : i32,  right_t1 : i32,  top_t1 : i32,  left_t1 : i32) -> burnish_grid_0
{
    var _t1 : burnish_grid_0;
    _t1.columns_0 = columns_t1;
    _t1.rows_0 = rows_t1;
    _t1.bottom_0 = bottom_t1;
    _t1.right_0 = right_t1;
    _t1.top_0 = top_t1;
    _t1.left_0 = left_t1;
    return _t1;
}

struct Layout_0
{
     grid_0 : burnish_grid_0,
     flags_1 : u32,
     first_vertex_0 : u32,
};

fn Layout_x24init_0( grid_t1 : burnish_grid_0,  flags_t1 : u32,  first_vertex_t1 : u32) -> Layout_0
{
    var _t1 : Layout_0;
    _t1.grid_0 = grid_t1;
    _t1.flags_1 = flags_t1;
    _t1.first_vertex_0 = first_vertex_t1;
    return _t1;
}

fn unpack_layout_0( words_t1 : vec4<u32>) -> Layout_0
{
    var s_t1 : u32 = words_t1.y;
    var t_t1 : u32 = words_t1.z;
    return Layout_x24init_0(burnish_grid_x24init_0(count_in_0(s_t1, i32(0)), count_in_0(t_t1, i32(0)), count_in_0(s_t1, i32(1)), count_in_0(t_t1, i32(1)), count_in_0(s_t1, i32(2)), count_in_0(t_t1, i32(2))), words_t1.w, words_t1.x);
}

fn layout_of_0( item_t1 : Item_0) -> Layout_0
{
    return unpack_layout_0(work_quad_0(item_t1.at_0));
}

fn is_0( l_t1 : Layout_0,  flag_t1 : u32) -> bool
{
    return (((l_t1.flags_1) & (flag_t1))) != u32(0);
}

fn link_to_0( item_t1 : Item_0,  side_or_corner_t1 : u32) -> u32
{
    return u32(4) * item_t1.number_0 + side_or_corner_t1;
}

struct Ring_0
{
     item_2 : Item_0,
     first_0 : u32,
     side_0 : bool,
};

fn Ring_x24init_0( item_t1 : Item_0,  first_t1 : u32,  side_t1 : bool) -> Ring_0
{
    var _t1 : Ring_0;
    _t1.item_2 = item_t1;
    _t1.first_0 = first_t1;
    _t1.side_0 = side_t1;
    return _t1;
}

fn burnish_segments_0( g_t1 : burnish_grid_0,  side_t1 : i32) -> i32
{
    var _t1 : i32;
    if(side_t1 == i32(0))
    {
        _t1 = g_t1.bottom_0;
    }
    else
    {
        if(side_t1 == i32(1))
        {
            _t1 = g_t1.right_0;
        }
        else
        {
            if(side_t1 == i32(2))
            {
                _t1 = g_t1.top_0;
            }
            else
            {
                _t1 = g_t1.left_0;
            }
        }
    }
    return _t1;
}

fn member_of_0( task_t1 : Task_0) -> u32
{
    return table_word_0(task_t1.run_0 + u32(4)) + task_t1.repeat_0 * table_word_0(task_t1.run_0 + u32(5));
}

fn instance_of_0( task_t1 : Task_0) -> u32
{
    return table_word_0(member_of_0(task_t1));
}

fn linked_0( from_t1 : Item_0,  link_t1 : u32) -> Item_0
{
    var after_t1 : u32 = link_t1 / u32(4) - from_t1.number_0;
    return Item_x24init_0(from_t1.at_0 + after_t1 * u32(4), from_t1.entry_0 + after_t1 * u32(40), link_t1 / u32(4));
}

fn vertices_before_corner_0( l_t1 : Layout_0,  corner_t1 : i32) -> i32
{
    return i32(countOneBits(spvBitfieldUExtract_0(l_t1.flags_1, u32(0), u32(corner_t1))));
}

fn vertices_before_side_0( l_t1 : Layout_0,  side_t1 : i32) -> i32
{
    var _t1 : i32 = vertices_before_corner_0(l_t1, i32(4));
    var k_t1 : i32 = i32(0);
    var count_t1 : i32 = _t1;
    for(;;)
    {
        if(k_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        var _t2 : bool = k_t1 < side_t1;
        var _t3 : bool;
        if(_t2)
        {
            _t3 = is_0(l_t1, u32((i32(1) << (u32(i32(4) + k_t1)))));
        }
        else
        {
            _t3 = _t2;
        }
        var _t4 : i32;
        if(_t3)
        {
            _t4 = burnish_segments_0(l_t1.grid_0, k_t1) - i32(1);
        }
        else
        {
            _t4 = i32(0);
        }
        var count_t2 : i32 = count_t1 + _t4;
        k_t1 = k_t1 + i32(1);
        count_t1 = count_t2;
    }
    return count_t1;
}

fn vertex_at_0( from_t1 : Item_0,  link_t1 : u32,  side_t1 : bool) -> u32
{
    var l_t1 : Layout_0 = layout_of_0(linked_0(from_t1, link_t1));
    var _t1 : i32;
    if(side_t1)
    {
        _t1 = vertices_before_side_0(l_t1, i32(link_t1 % u32(4)));
    }
    else
    {
        _t1 = vertices_before_corner_0(l_t1, i32(link_t1 % u32(4)));
    }
    return l_t1.first_vertex_0 + u32(_t1);
}

fn stored_position_0( vertex_t1 : u32,  previous_t1 : bool) -> vec3<f32>
{
    var word_t1 : u32 = vertex_t1 * Frame_0.frame_vertex_words_0 + u32(select(i32(0), i32(3), previous_t1));
    var _t1 : u32 = _g3_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g3_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g3_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    return (bitcast<vec3<f32>>((vec3<u32>(_t1, _t2, _t3))));
}

fn has_0( features_t1 : u32) -> bool
{
    return (((Dispatch_0._g0_FEATURES_0) & (features_t1))) != u32(0);
}

fn owns_0( ring_t1 : Ring_0,  link_t1 : u32) -> bool
{
    return is_0(layout_of_0(linked_0(ring_t1.item_2, link_t1)), u32((i32(1) << (u32(i32(link_t1 % u32(4) + u32(select(i32(0), i32(4), ring_t1.side_0))))))));
}

fn mitre_of_0( vertex_t1 : u32) -> vec4<f32>
{
    return (bitcast<vec4<f32>>((work_quad_0(Frame_0.frame_mitres_0 + vertex_t1 * u32(4)))));
}

fn next_side_0( from_t1 : Item_0,  link_t1 : u32) -> u32
{
    return table_word_0(linked_0(from_t1, link_t1).entry_0 + u32(12) + link_t1 % u32(4));
}

fn next_corner_0( from_t1 : Item_0,  link_t1 : u32) -> u32
{
    return table_word_0(linked_0(from_t1, link_t1).entry_0 + u32(16) + link_t1 % u32(4));
}

fn next_of_0( ring_t1 : Ring_0,  link_t1 : u32) -> u32
{
    var _t1 : u32;
    if(ring_t1.side_0)
    {
        _t1 = next_side_0(ring_t1.item_2, link_t1);
    }
    else
    {
        _t1 = next_corner_0(ring_t1.item_2, link_t1);
    }
    return _t1;
}

fn way_to_mitre_0( ring_t1 : Ring_0,  leader_t1 : u32,  _step_t1 : u32) -> vec3<f32>
{
    var _t1 : vec4<f32> = vec4<f32>(0.0f);
    var link_t1 : u32 = ring_t1.first_0;
    var sum_t1 : vec4<f32> = _t1;
    var count_t1 : f32 = 0.0f;
    for(;;)
    {
        if(owns_0(ring_t1, link_t1))
        {
            var count_t2 : f32 = count_t1 + 1.0f;
            sum_t1 = sum_t1 + mitre_of_0(vertex_at_0(ring_t1.item_2, link_t1, ring_t1.side_0) + _step_t1);
            count_t1 = count_t2;
        }
        var _t2 : u32 = next_of_0(ring_t1, link_t1);
        if(_t2 != (ring_t1.first_0))
        {
            link_t1 = _t2;
            continue;
        }
        else
        {
            break;
        }
    }
    var mean_t1 : vec4<f32> = sum_t1 / vec4<f32>(count_t1);
    var own_t1 : vec4<f32> = mitre_of_0(leader_t1);
    var _t3 : vec3<f32> = mean_t1.xyz;
    return _t3 * vec3<f32>(mean_t1.w) / vec3<f32>(max(dot(_t3, _t3), 0.25f)) - own_t1.xyz * vec3<f32>(own_t1.w);
}

fn instance_quad_0( quad_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = quad_t1 * u32(16);
    var _t2 : u32 = _g4_0[(_t1)/4];
    var _t3 : u32 = _g4_0[(_t1 + u32(4))/4];
    var _t4 : u32 = _g4_0[(_t1 + u32(8))/4];
    var _t5 : u32 = _g4_0[(_t1 + u32(12))/4];
    return vec4<u32>(_t2, _t3, _t4, _t5);
}

fn world_from_object_0( instance_t1 : u32,  which_t1 : u32) -> mat4x3<f32>
{
    var first_t1 : u32 = instance_t1 * u32(7) + which_t1;
    return transpose(mat3x4<f32>((bitcast<vec4<f32>>((instance_quad_0(first_t1)))), (bitcast<vec4<f32>>((instance_quad_0(first_t1 + u32(1))))), (bitcast<vec4<f32>>((instance_quad_0(first_t1 + u32(2)))))));
}

var<private> next_word_0 : u32;

fn put_0( word_t1 : u32)
{
    var _t1 : u32 = next_word_0;
    next_word_0 = next_word_0 + u32(1);
    _g3_0[(_t1 * u32(4))/4] = word_t1;
    return;
}

fn put_1( a_t1 : vec2<f32>)
{
    put_0((bitcast<u32>((a_t1.x))));
    put_0((bitcast<u32>((a_t1.y))));
    return;
}

fn put_2( a_t1 : vec3<f32>)
{
    put_1(a_t1.xy);
    put_0((bitcast<u32>((a_t1.z))));
    return;
}

fn weld_0( ring_t1 : Ring_0,  instance_t1 : u32,  displaced_t1 : bool,  _step_t1 : u32)
{
    var leader_t1 : u32 = vertex_at_0(ring_t1.item_2, ring_t1.first_0, ring_t1.side_0) + _step_t1;
    var now_t1 : vec3<f32> = stored_position_0(leader_t1, false);
    var _t1 : bool = has_0(u32(8));
    var _t2 : vec3<f32>;
    if(_t1)
    {
        _t2 = stored_position_0(leader_t1, true);
    }
    else
    {
        _t2 = now_t1;
    }
    var now_t2 : vec3<f32>;
    var before_t1 : vec3<f32>;
    if((has_0(u32(512))) && displaced_t1)
    {
        var way_t1 : vec3<f32> = way_to_mitre_0(ring_t1, leader_t1, _step_t1);
        var _t3 : mat4x3<f32> = world_from_object_0(instance_t1, u32(0));
        var _t4 : mat4x3<f32> = world_from_object_0(instance_t1, u32(4));
        var before_t2 : vec3<f32> = _t2 + (((mat3x3<f32>(_t4[i32(0)], _t4[i32(1)], _t4[i32(2)])) * (way_t1)));
        now_t2 = now_t1 + (((mat3x3<f32>(_t3[i32(0)], _t3[i32(1)], _t3[i32(2)])) * (way_t1)));
        before_t1 = before_t2;
    }
    else
    {
        now_t2 = now_t1;
        before_t1 = _t2;
    }
    var link_t1 : u32 = ring_t1.first_0;
    for(;;)
    {
        if(owns_0(ring_t1, link_t1))
        {
            next_word_0 = (vertex_at_0(ring_t1.item_2, link_t1, ring_t1.side_0) + _step_t1) * Frame_0.frame_vertex_words_0;
            put_2(now_t2);
            if(_t1)
            {
                put_2(before_t1);
            }
        }
        var _t5 : u32 = next_of_0(ring_t1, link_t1);
        if(_t5 != (ring_t1.first_0))
        {
            link_t1 = _t5;
            continue;
        }
        else
        {
            break;
        }
    }
    return;
}

fn comp_main_0()
{
    var task_t1 : Task_0 = task_among_0(Dispatch_0._g0_arguments_0.x, Dispatch_0._g0_arguments_0.y, min((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0, Dispatch_0._g0_arguments_0.z - u32(1)));
    var code_t1 : u32 = table_word_0(task_t1.index_0);
    var lead_t1 : u32 = code_t1 / u32(4);
    var bit_t1 : u32 = lead_t1 % u32(8);
    var item_t1 : Item_0 = item_of_0(task_t1, lead_t1 / u32(8));
    var l_t1 : Layout_0 = layout_of_0(item_t1);
    var _t1 : bool = ((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) >= (Dispatch_0._g0_arguments_0.z);
    var _t2 : bool;
    if(!_t1)
    {
        _t2 = !is_0(l_t1, u32((i32(256) << (u32(i32(bit_t1))))));
    }
    else
    {
        _t2 = _t1;
    }
    if(_t2)
    {
        return;
    }
    var param_t1 : u32 = bit_t1 % u32(4);
    var _t3 : Ring_0 = Ring_x24init_0(item_t1, link_to_0(item_t1, param_t1), bit_t1 >= u32(4));
    var _t4 : i32;
    if(_t3.side_0)
    {
        _t4 = burnish_segments_0(l_t1.grid_0, i32(param_t1)) - i32(1);
    }
    else
    {
        _t4 = i32(1);
    }
    var _step_t1 : i32 = i32(code_t1 % u32(4));
    for(;;)
    {
        if(_step_t1 < _t4)
        {
        }
        else
        {
            break;
        }
        weld_0(_t3, instance_of_0(task_t1), is_0(l_t1, u32(262144)), u32(_step_t1));
        _step_t1 = _step_t1 + i32(4);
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

