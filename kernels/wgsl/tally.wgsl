struct SLANG_ParameterGroup_Dispatch_std140_0
{
    @align(16) _g0_arguments_0 : vec4<u32>,
    @align(16) _g0_FEATURES_0 : u32,
};

@binding(9) @group(0) var<uniform> Dispatch_0 : SLANG_ParameterGroup_Dispatch_std140_0;
@binding(5) @group(0) var<storage, read_write> _g1_0 : array<u32>;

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
@binding(1) @group(0) var<storage, read> _g2_0 : array<u32>;

fn firstbithigh_0( value_t1 : i32) -> u32
{
    var _t1 : i32 = firstLeadingBit(value_t1);
    return u32(_t1);
}

var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

fn outcome_place_0( round_number_t1 : u32,  column_t1 : u32) -> u32
{
    return u32(2) * (round_number_t1 * u32(16) + column_t1);
}

fn work_word_0( word_t1 : u32) -> u32
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    return _t1;
}

fn is_within_budget_0( vertex_total_t1 : u32,  triangle_total_t1 : u32) -> bool
{
    var _t1 : bool = vertex_total_t1 <= (Frame_0.frame_max_vertices_0);
    var _t2 : bool;
    if(_t1)
    {
        _t2 = triangle_total_t1 <= (Frame_0.frame_max_triangles_0);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

fn fitted_0( round_number_t1 : u32,  column_t1 : u32) -> bool
{
    var word_t1 : u32 = outcome_place_0(round_number_t1, column_t1);
    return is_within_budget_0(work_word_0(word_t1), work_word_0(word_t1 + u32(1)));
}

fn first_fitting_0( round_number_t1 : u32) -> u32
{
    var _t1 : u32 = u32(select(i32(15), i32(0), fitted_0(u32(0), u32(0))));
    var column_t1 : u32 = u32(0);
    for(;;)
    {
        var _t2 : bool = column_t1 < _t1;
        var _t3 : bool;
        if(_t2)
        {
            _t3 = !fitted_0(round_number_t1, column_t1);
        }
        else
        {
            _t3 = _t2;
        }
        if(_t3)
        {
            var _t4 : u32 = column_t1 + u32(1);
            column_t1 = _t4;
            continue;
        }
        else
        {
            break;
        }
    }
    return column_t1;
}

fn table_word_0( word_t1 : u32) -> u32
{
    var _t1 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
    return _t1;
}

fn table_float_0( word_t1 : u32) -> f32
{
    return (bitcast<f32>((table_word_0(word_t1))));
}

fn factor_tried_0( round_number_t1 : u32,  column_t1 : u32) -> f32
{
    if(round_number_t1 == u32(0))
    {
        return 1.0f;
    }
    var _t1 : u32;
    if(round_number_t1 == u32(1))
    {
        _t1 = u32(16) * (column_t1 + u32(1)) - u32(1);
    }
    else
    {
        _t1 = u32(16) * first_fitting_0(u32(1)) + column_t1;
    }
    return table_float_0(_t1);
}

fn first_slot_in_0( block_t1 : u32) -> u32
{
    return min((block_t1 * u32(64) + gl_LocalInvocationIndex_0) * Frame_0.frame_chunk_slots_0, Frame_0.frame_slot_count_0);
}

fn end_slot_in_0( block_t1 : u32) -> u32
{
    return min(first_slot_in_0(block_t1) + Frame_0.frame_chunk_slots_0, Frame_0.frame_slot_count_0);
}

struct Counts_0
{
     items_0 : u32,
     _vertices_0 : u32,
     triangles_0 : u32,
     net_points_0 : u32,
};

struct Sums_0
{
     finished_0 : Counts_0,
     direct_0 : Counts_0,
};

fn Sums_x24init_0( finished_t1 : Counts_0,  direct_t1 : Counts_0) -> Sums_0
{
    var _t1 : Sums_0;
    _t1.finished_0 = finished_t1;
    _t1.direct_0 = direct_t1;
    return _t1;
}

fn Counts_x24init_0( items_t1 : u32,  _vertices_t1 : u32,  triangles_t1 : u32,  net_points_t1 : u32) -> Counts_0
{
    var _t1 : Counts_0;
    _t1.items_0 = items_t1;
    _t1._vertices_0 = _vertices_t1;
    _t1.triangles_0 = triangles_t1;
    _t1.net_points_0 = net_points_t1;
    return _t1;
}

fn table_quad_0( word_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g2_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g2_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    var _t4 : u32 = _g2_0[(u32(i32((word_t1 + u32(3)) * u32(4))))/4];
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

fn task_in_0( slot_t1 : u32) -> Task_0
{
    var _t1 : Task_0 = task_among_0(Frame_0.frame_runs_0, Frame_0.frame_run_count_0, slot_t1);
    return _t1;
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
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g1_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g1_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    var _t4 : u32 = _g1_0[(u32(i32((word_t1 + u32(3)) * u32(4))))/4];
    return vec4<u32>(_t1, _t2, _t3, _t4);
}

fn spvBitfieldUExtract_0( Base_t1 : u32,  Offset_t1 : u32,  Count_t1 : u32) -> u32
{
    return (((Base_t1 >> (Offset_t1))) & (select(u32(((i32(1) << (Count_t1))) - i32(1)), u32(4294967295), Count_t1 == u32(32))));
}

fn unpack_steps_0( word_t1 : u32) -> vec2<f32>
{
    return vec2<f32>(f32(spvBitfieldUExtract_0(word_t1, u32(0), u32(16))), f32(spvBitfieldUExtract_0(word_t1, u32(16), u32(16)))) * vec2<f32>(0.0078125f);
}

struct Wishes_0
{
     steps_0 : vec2<f32>,
     segments_0 : vec4<f32>,
     flags_1 : u32,
};

fn Wishes_x24init_0( steps_t1 : vec2<f32>,  segments_t1 : vec4<f32>,  flags_t1 : u32) -> Wishes_0
{
    var _t1 : Wishes_0;
    _t1.steps_0 = steps_t1;
    _t1.segments_0 = segments_t1;
    _t1.flags_1 = flags_t1;
    return _t1;
}

fn wishes_of_0( item_t1 : Item_0) -> Wishes_0
{
    var words_t1 : vec4<u32> = work_quad_0(item_t1.at_0);
    return Wishes_x24init_0(unpack_steps_0(words_t1.x), vec4<f32>(unpack_steps_0(words_t1.y), unpack_steps_0(words_t1.z)), words_t1.w);
}

fn link_to_0( item_t1 : Item_0,  side_or_corner_t1 : u32) -> u32
{
    return u32(4) * item_t1.number_0 + side_or_corner_t1;
}

fn linked_0( from_t1 : Item_0,  link_t1 : u32) -> Item_0
{
    var after_t1 : u32 = link_t1 / u32(4) - from_t1.number_0;
    return Item_x24init_0(from_t1.at_0 + after_t1 * u32(4), from_t1.entry_0 + after_t1 * u32(40), link_t1 / u32(4));
}

fn steps_of_0( item_t1 : Item_0) -> vec2<f32>
{
    return unpack_steps_0(work_word_0(item_t1.at_0));
}

fn next_side_0( from_t1 : Item_0,  link_t1 : u32) -> u32
{
    return table_word_0(linked_0(from_t1, link_t1).entry_0 + u32(12) + link_t1 % u32(4));
}

fn segments_wanted_0( item_t1 : Item_0,  side_t1 : u32) -> f32
{
    var _t1 : f32;
    var _t2 : u32 = link_to_0(item_t1, side_t1);
    var link_t1 : u32 = _t2;
    var most_t1 : f32 = 0.0f;
    for(;;)
    {
        var steps_t1 : vec2<f32> = steps_of_0(linked_0(item_t1, link_t1));
        var _t3 : f32;
        if((link_t1 % u32(2)) == u32(0))
        {
            _t3 = steps_t1.x;
        }
        else
        {
            _t3 = steps_t1.y;
        }
        var _t4 : f32 = max(most_t1, _t3);
        _t1 = _t4;
        var _t5 : u32 = next_side_0(item_t1, link_t1);
        if(_t5 != _t2)
        {
            link_t1 = _t5;
            most_t1 = _t4;
            continue;
        }
        else
        {
            break;
        }
    }
    return _t1;
}

fn next_corner_0( from_t1 : Item_0,  link_t1 : u32) -> u32
{
    return table_word_0(linked_0(from_t1, link_t1).entry_0 + u32(16) + link_t1 % u32(4));
}

fn is_corner_needed_0( item_t1 : Item_0,  corner_t1 : u32) -> bool
{
    var first_t1 : u32 = link_to_0(item_t1, corner_t1);
    var link_t1 : u32 = first_t1;
    var asked_t1 : i32 = i32(0);
    for(;;)
    {
        if(asked_t1 < i32(16))
        {
        }
        else
        {
            break;
        }
        if((steps_of_0(linked_0(item_t1, link_t1)).x) != 0.0f)
        {
            return true;
        }
        var _t1 : u32 = next_corner_0(item_t1, link_t1);
        if(_t1 == first_t1)
        {
            return false;
        }
        var _t2 : i32 = asked_t1 + i32(1);
        link_t1 = _t1;
        asked_t1 = _t2;
    }
    return true;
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

fn agree_with_neighbours_0( item_t1 : Item_0,  own_t1 : ptr<function, Wishes_0>) -> Wishes_0
{
    var k_t1 : u32 = u32(0);
    for(;;)
    {
        if(k_t1 < u32(4))
        {
        }
        else
        {
            break;
        }
        (*own_t1).segments_0 = vec4<f32>((*own_t1).segments_0.yzw, segments_wanted_0(item_t1, k_t1));
        var _t1 : bool = ((((*own_t1).flags_1) & (u32(8388608)))) == u32(0);
        var _t2 : bool;
        if(_t1)
        {
            _t2 = ((((*own_t1).flags_1) & (u32((i32(1) << (u32(i32(k_t1)))))))) != u32(0);
        }
        else
        {
            _t2 = _t1;
        }
        var _t3 : bool;
        if(_t2)
        {
            _t3 = !is_corner_needed_0(item_t1, k_t1);
        }
        else
        {
            _t3 = _t2;
        }
        if(_t3)
        {
            (*own_t1).flags_1 = (((*own_t1).flags_1) & ((~((u32(257) << (k_t1))))));
        }
        k_t1 = k_t1 + u32(1);
    }
    var _t4 : u32 = item_t1.at_0 + u32(1);
    _g1_0[(_t4 * u32(4))/4] = pack_steps_0((*own_t1).segments_0.xy);
    _g1_0[((_t4 + u32(1)) * u32(4))/4] = pack_steps_0((*own_t1).segments_0.zw);
    _g1_0[((item_t1.at_0 + u32(3)) * u32(4))/4] = (*own_t1).flags_1;
    if(((((*own_t1).flags_1) & (u32(16777216)))) != u32(0))
    {
        _g1_0[(u32(384))/4] = u32(1);
    }
    return (*own_t1);
}

fn steps_for_0( wanted_t1 : f32,  factor_t1 : f32) -> i32
{
    return max(i32(ceil(min(wanted_t1, f32(Frame_0.frame_most_steps_0)) * factor_t1)), i32(1));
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
     flags_3 : u32,
     first_vertex_0 : u32,
};

fn Layout_x24init_0( grid_t1 : burnish_grid_0,  flags_t1 : u32,  first_vertex_t1 : u32) -> Layout_0
{
    var _t1 : Layout_0;
    _t1.grid_0 = grid_t1;
    _t1.flags_3 = flags_t1;
    _t1.first_vertex_0 = first_vertex_t1;
    return _t1;
}

fn is_0( l_t1 : Layout_0,  flag_t1 : u32) -> bool
{
    return (((l_t1.flags_3) & (flag_t1))) != u32(0);
}

fn is_tapered_0( l_t1 : Layout_0) -> bool
{
    var _t1 : bool = is_0(l_t1, u32(65536));
    var _t2 : bool;
    if(_t1)
    {
        _t2 = (Frame_0.frame_level_0) > u32(0);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

fn has_0( features_t1 : u32) -> bool
{
    return (((Dispatch_0._g0_FEATURES_0) & (features_t1))) != u32(0);
}

fn snapped_0( g_t1 : ptr<function, burnish_grid_0>) -> burnish_grid_0
{
    var _t1 : i32 = max((*g_t1).bottom_0, (*g_t1).top_0);
    var _t2 : i32 = max((*g_t1).right_0, (*g_t1).left_0);
    (*g_t1).columns_0 = max(_t1, min(_t2, i32(2)));
    (*g_t1).rows_0 = max(_t2, min(_t1, i32(2)));
    return (*g_t1);
}

fn burnish_settled_0( g_t1 : ptr<function, burnish_grid_0>) -> burnish_grid_0
{
    var _t1 : bool = ((*g_t1).bottom_0) == i32(1);
    var _t2 : bool;
    if(_t1)
    {
        _t2 = ((*g_t1).top_0) <= i32(1);
    }
    else
    {
        _t2 = _t1;
    }
    var _t3 : bool;
    if(!_t2)
    {
        var _t4 : bool = ((*g_t1).right_0) == i32(1);
        if(_t4)
        {
            _t3 = ((*g_t1).left_0) == i32(1);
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
    var _t5 : bool = !_t3;
    var _t6 : i32;
    if((((*g_t1).columns_0) == i32(1)) && _t5)
    {
        _t6 = i32(2);
    }
    else
    {
        _t6 = (*g_t1).columns_0;
    }
    (*g_t1).columns_0 = _t6;
    var _t7 : i32;
    if((((*g_t1).rows_0) == i32(1)) && _t5)
    {
        _t7 = i32(2);
    }
    else
    {
        _t7 = (*g_t1).rows_0;
    }
    (*g_t1).rows_0 = _t7;
    return (*g_t1);
}

fn layout_for_0( w_t1 : Wishes_0,  factor_t1 : f32) -> Layout_0
{
    var param_t1 : f32 = w_t1.steps_0.x;
    var param_t2 : f32 = w_t1.steps_0.y;
    var param_t3 : f32 = w_t1.segments_0.x;
    var param_t4 : f32 = w_t1.segments_0.y;
    var _t1 : i32;
    if((((w_t1.flags_1) & (u32(65536)))) != u32(0))
    {
        _t1 = i32(0);
    }
    else
    {
        _t1 = steps_for_0(w_t1.segments_0.z, factor_t1);
    }
    var _t2 : Layout_0 = Layout_x24init_0(burnish_grid_x24init_0(steps_for_0(param_t1, factor_t1), steps_for_0(param_t2, factor_t1), steps_for_0(param_t3, factor_t1), steps_for_0(param_t4, factor_t1), _t1, steps_for_0(w_t1.segments_0.w, factor_t1)), w_t1.flags_1, u32(0));
    var l_t1 : Layout_0 = _t2;
    var _t3 : bool = is_0(_t2, u32(8388608));
    var _t4 : bool;
    if(_t3)
    {
        _t4 = !is_tapered_0(l_t1);
    }
    else
    {
        _t4 = _t3;
    }
    if(_t4)
    {
        var _t5 : burnish_grid_0;
        if(has_0(u32(1024)))
        {
            var param_t5 : burnish_grid_0 = l_t1.grid_0;
            var _t6 : burnish_grid_0 = snapped_0(&(param_t5));
            _t5 = _t6;
        }
        else
        {
            var param_t6 : burnish_grid_0 = l_t1.grid_0;
            var _t7 : burnish_grid_0 = burnish_settled_0(&(param_t6));
            _t5 = _t7;
        }
        l_t1.grid_0 = _t5;
    }
    return l_t1;
}

fn range_place_0( range_t1 : u32) -> u32
{
    return Frame_0.frame_ranges_0 + range_t1 * u32(4);
}

fn vertices_before_corner_0( l_t1 : Layout_0,  corner_t1 : i32) -> i32
{
    return i32(countOneBits(spvBitfieldUExtract_0(l_t1.flags_3, u32(0), u32(corner_t1))));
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

struct Taper_0
{
     rows_2 : i32,
     growth_0 : i32,
     base_0 : i32,
};

fn Taper_x24init_0( rows_t1 : i32,  growth_t1 : i32,  base_t1 : i32) -> Taper_0
{
    var _t1 : Taper_0;
    _t1.rows_2 = rows_t1;
    _t1.growth_0 = growth_t1;
    _t1.base_0 = base_t1;
    return _t1;
}

fn taper_of_0( l_t1 : Layout_0) -> Taper_0
{
    return Taper_x24init_0(l_t1.grid_0.rows_0, select(i32(1), i32(2), is_0(l_t1, u32(131072))), l_t1.grid_0.bottom_0);
}

fn taper_points_above_0( t_t1 : Taper_0,  _line_t1 : i32) -> i32
{
    var _t1 : i32 = _line_t1 - i32(1);
    return t_t1.growth_0 * _line_t1 * _t1 / i32(2) - max(_t1, i32(0));
}

fn burnish_inner_points_0( g_t1 : burnish_grid_0) -> i32
{
    return (g_t1.columns_0 - i32(1)) * (g_t1.rows_0 - i32(1));
}

fn inner_vertices_0( l_t1 : Layout_0) -> i32
{
    var _t1 : bool = has_0(u32(1024));
    var _t2 : bool;
    if(!_t1)
    {
        _t2 = !is_0(l_t1, u32(8388608));
    }
    else
    {
        _t2 = _t1;
    }
    var _t3 : i32;
    if(_t2)
    {
        _t3 = i32(0);
    }
    else
    {
        if(is_tapered_0(l_t1))
        {
            _t3 = taper_points_above_0(taper_of_0(l_t1), l_t1.grid_0.rows_0);
        }
        else
        {
            _t3 = burnish_inner_points_0(l_t1.grid_0);
        }
    }
    return _t3;
}

fn vertex_count_0( l_t1 : Layout_0) -> i32
{
    return vertices_before_side_0(l_t1, i32(4)) + inner_vertices_0(l_t1);
}

fn triangle_domain_count_0( g_t1 : burnish_grid_0) -> i32
{
    var segments_t1 : i32 = g_t1.bottom_0 + g_t1.right_0 + g_t1.left_0;
    var _t1 : i32 = max(g_t1.rows_0 - i32(2), i32(0));
    var _t2 : i32;
    if(segments_t1 == i32(3))
    {
        _t2 = i32(1);
    }
    else
    {
        var _t3 : i32 = i32(3) * _t1;
        _t2 = segments_t1 + _t3 + _t3 * _t1 / i32(2);
    }
    return _t2;
}

fn triangle_count_0( l_t1 : Layout_0) -> i32
{
    if(!is_0(l_t1, u32(8388608)))
    {
        return i32(0);
    }
    if(has_0(u32(1024)))
    {
        var _t1 : i32;
        if(is_tapered_0(l_t1))
        {
            _t1 = triangle_domain_count_0(l_t1.grid_0);
        }
        else
        {
            _t1 = i32(2) * l_t1.grid_0.columns_0 * l_t1.grid_0.rows_0;
        }
        return _t1;
    }
    return i32(2) * inner_vertices_0(l_t1) + l_t1.grid_0.bottom_0 + l_t1.grid_0.right_0 + l_t1.grid_0.top_0 + l_t1.grid_0.left_0 - i32(2);
}

fn levels_reached_0( l_t1 : Layout_0,  crowding_t1 : f32) -> u32
{
    var _t1 : i32 = max(l_t1.grid_0.columns_0, max(l_t1.grid_0.bottom_0, l_t1.grid_0.top_0));
    var _t2 : i32 = max(l_t1.grid_0.rows_0, max(l_t1.grid_0.right_0, l_t1.grid_0.left_0));
    var _t3 : bool = has_0(u32(1024));
    var _t4 : i32;
    var _t5 : bool;
    if(_t3)
    {
        if(is_0(l_t1, u32(65536)))
        {
            _t4 = _t1;
        }
        else
        {
            _t4 = l_t1.grid_0.top_0;
        }
        var _t6 : bool = (min(l_t1.grid_0.bottom_0, _t4)) < _t1;
        if(!_t6)
        {
            _t5 = (min(l_t1.grid_0.right_0, l_t1.grid_0.left_0)) < _t2;
        }
        else
        {
            _t5 = _t6;
        }
    }
    else
    {
        _t5 = _t3;
    }
    if(is_0(l_t1, u32(65536)))
    {
        _t4 = i32(2) * _t2;
    }
    else
    {
        _t4 = _t2;
    }
    var _t7 : f32;
    if((Frame_0.frame_level_0) > u32(0))
    {
        _t7 = 1.0f;
    }
    else
    {
        if(_t5)
        {
            _t7 = crowding_t1 / 0.125f;
        }
        else
        {
            _t7 = crowding_t1;
        }
    }
    return clamp(firstbithigh_0(i32(ceil(f32(max(_t1, _t4)) * _t7)) - i32(1)), u32(0), u32(10));
}

fn levels_of_0( item_t1 : Item_0,  l_t1 : Layout_0) -> u32
{
    return levels_reached_0(l_t1, table_float_0(item_t1.entry_0 + u32(5)));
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

fn net_points_2( parts_t1 : u32,  levels_t1 : u32) -> u32
{
    return parts_t1 * part_points_0(parts_t1, levels_t1) * (layers_before_0(i32(2)) + u32(needs_layer_0(i32(2))));
}

fn count_item_0( task_t1 : Task_0,  item_t1 : Item_0,  l_t1 : Layout_0) -> Sums_0
{
    var parts_t1 : u32 = table_word_0(range_place_0(table_word_0(task_t1.run_0 + u32(8))) + u32(2));
    var vertex_total_t1 : u32 = u32(vertex_count_0(l_t1));
    var triangle_total_t1 : u32 = u32(triangle_count_0(l_t1));
    var finished_t1 : bool = (parts_t1 > u32(0)) && (triangle_total_t1 > u32(2));
    var _t1 : u32;
    if(finished_t1)
    {
        _t1 = net_points_2(parts_t1, levels_of_0(item_t1, l_t1));
    }
    else
    {
        _t1 = u32(0);
    }
    var _t2 : Counts_0 = Counts_x24init_0(u32((vertex_total_t1 + triangle_total_t1) > u32(0)), vertex_total_t1, triangle_total_t1, _t1);
    var _t3 : Sums_0;
    if(finished_t1)
    {
        _t3 = Sums_x24init_0(_t2, Counts_x24init_0(u32(0), u32(0), u32(0), u32(0)));
    }
    else
    {
        _t3 = Sums_x24init_0(Counts_x24init_0(u32(0), u32(0), u32(0), u32(0)), _t2);
    }
    return _t3;
}

fn pack_0( c_t1 : Counts_0) -> vec4<u32>
{
    return vec4<u32>(c_t1.items_0, c_t1._vertices_0, c_t1.triangles_0, c_t1.net_points_0);
}

fn unpack_counts_0( words_t1 : vec4<u32>) -> Counts_0
{
    return Counts_x24init_0(words_t1.x, words_t1.y, words_t1.z, words_t1.w);
}

fn add_0( a_t1 : Counts_0,  b_t1 : Counts_0) -> Counts_0
{
    return unpack_counts_0(min(pack_0(a_t1) + pack_0(b_t1), vec4<u32>(u32(2147483647), u32(2147483647), u32(2147483647), u32(2147483647))));
}

fn add_1( a_t1 : Sums_0,  b_t1 : Sums_0) -> Sums_0
{
    return Sums_x24init_0(add_0(a_t1.finished_0, b_t1.finished_0), add_0(a_t1.direct_0, b_t1.direct_0));
}

var<workgroup> thread_sums_0 : array<Sums_0, i32(64)>;

var<workgroup> row_sums_0 : array<Sums_0, i32(8)>;

fn sum_rows_0( own_t1 : Sums_0)
{
    var thread_t1 : u32 = gl_LocalInvocationIndex_0;
    workgroupBarrier();
    thread_sums_0[thread_t1] = own_t1;
    workgroupBarrier();
    if(thread_t1 < u32(8))
    {
        var _t1 : u32 = thread_t1 * u32(8);
        var _t2 : Counts_0 = Counts_x24init_0(u32(0), u32(0), u32(0), u32(0));
        var sum_t1 : Sums_0 = Sums_x24init_0(_t2, _t2);
        var other_t1 : u32 = _t1;
        for(;;)
        {
            if(other_t1 < ((thread_t1 + u32(1)) * u32(8)))
            {
            }
            else
            {
                break;
            }
            var next_t1 : Sums_0 = add_1(sum_t1, thread_sums_0[other_t1]);
            thread_sums_0[other_t1] = sum_t1;
            var _t3 : u32 = other_t1 + u32(1);
            sum_t1 = next_t1;
            other_t1 = _t3;
        }
        row_sums_0[thread_t1] = sum_t1;
    }
    workgroupBarrier();
    return;
}

fn sum_of_rows_0( count_t1 : u32) -> Sums_0
{
    var _t1 : Counts_0 = Counts_x24init_0(u32(0), u32(0), u32(0), u32(0));
    var sum_t1 : Sums_0 = Sums_x24init_0(_t1, _t1);
    var row_t1 : u32 = u32(0);
    for(;;)
    {
        if(row_t1 < count_t1)
        {
        }
        else
        {
            break;
        }
        var _t2 : Sums_0 = add_1(sum_t1, row_sums_0[row_t1]);
        var _t3 : u32 = row_t1 + u32(1);
        sum_t1 = _t2;
        row_t1 = _t3;
    }
    return sum_t1;
}

fn sum_of_all_0( own_t1 : Sums_0) -> Sums_0
{
    sum_rows_0(own_t1);
    return sum_of_rows_0(select(u32(0), u32(8), gl_LocalInvocationIndex_0 == u32(0)));
}

fn sums_place_0( column_t1 : u32,  block_t1 : u32) -> u32
{
    return Frame_0.frame_sums_0 + (column_t1 * (Frame_0.frame_blocks_0 + u32(1)) + block_t1) * u32(8);
}

fn put_work_quad_0( word_t1 : u32,  quad_t1 : vec4<u32>)
{
    _g1_0[(word_t1 * u32(4))/4] = quad_t1.x;
    _g1_0[((word_t1 + u32(1)) * u32(4))/4] = quad_t1.y;
    _g1_0[((word_t1 + u32(2)) * u32(4))/4] = quad_t1.z;
    _g1_0[((word_t1 + u32(3)) * u32(4))/4] = quad_t1.w;
    return;
}

fn put_sums_0( word_t1 : u32,  s_t1 : Sums_0)
{
    put_work_quad_0(word_t1, pack_0(s_t1.finished_0));
    put_work_quad_0(word_t1 + u32(4), pack_0(s_t1.direct_0));
    return;
}

fn comp_main_0()
{
    var round_number_t1 : u32 = Dispatch_0._g0_arguments_0.x;
    var block_t1 : u32 = gl_WorkGroupID_0.x;
    var column_t1 : u32 = gl_WorkGroupID_0.y;
    var _t1 : f32 = factor_tried_0(round_number_t1, column_t1);
    var _t2 : u32 = first_slot_in_0(block_t1);
    var _t3 : u32 = end_slot_in_0(block_t1);
    var _t4 : Counts_0 = Counts_x24init_0(u32(0), u32(0), u32(0), u32(0));
    var sum_t1 : Sums_0 = Sums_x24init_0(_t4, _t4);
    var slot_t1 : u32 = _t2;
    for(;;)
    {
        if(slot_t1 < _t3)
        {
        }
        else
        {
            break;
        }
        var task_t1 : Task_0 = task_in_0(slot_t1);
        var item_t1 : Item_0 = item_of_0(task_t1, task_t1.index_0);
        var wishes_t1 : Wishes_0 = wishes_of_0(item_t1);
        var wishes_t2 : Wishes_0;
        if(round_number_t1 == u32(0))
        {
            var param_t1 : Wishes_0 = wishes_t1;
            var _t5 : Wishes_0 = agree_with_neighbours_0(item_t1, &(param_t1));
            wishes_t2 = _t5;
        }
        else
        {
            wishes_t2 = wishes_t1;
        }
        var _t6 : Sums_0 = add_1(sum_t1, count_item_0(task_t1, item_t1, layout_for_0(wishes_t2, _t1)));
        var _t7 : u32 = slot_t1 + u32(1);
        sum_t1 = _t6;
        slot_t1 = _t7;
    }
    var _t8 : Sums_0 = sum_of_all_0(sum_t1);
    if(gl_LocalInvocationIndex_0 == u32(0))
    {
        put_sums_0(sums_place_0(column_t1, block_t1), _t8);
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

