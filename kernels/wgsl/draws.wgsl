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
@binding(1) @group(0) var<storage, read> _g0_0 : array<u32>;

@binding(5) @group(0) var<storage, read_write> _g1_0 : array<u32>;

struct SLANG_ParameterGroup_Dispatch_std140_0
{
    @align(16) _g2_arguments_0 : vec4<u32>,
    @align(16) _g2_FEATURES_0 : u32,
};

@binding(9) @group(0) var<uniform> Dispatch_0 : SLANG_ParameterGroup_Dispatch_std140_0;
@binding(8) @group(0) var<storage, read_write> _g3_0 : array<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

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

fn table_word_0( word_t1 : u32) -> u32
{
    var _t1 : u32 = _g0_0[(u32(i32(word_t1 * u32(4))))/4];
    return _t1;
}

fn first_range_of_0( part_t1 : u32) -> u32
{
    return table_word_0(Frame_0.frame_parts_0 + part_t1);
}

fn work_quad_0( word_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = _g1_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g1_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g1_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    var _t4 : u32 = _g1_0[(u32(i32((word_t1 + u32(3)) * u32(4))))/4];
    return vec4<u32>(_t1, _t2, _t3, _t4);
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

fn extent_at_0( range_list_t1 : u32) -> Extent_0
{
    return extent_of_0(range_list_t1 / u32(2), range_list_t1 / u32(2), range_list_t1 % u32(2));
}

var<workgroup> thread_sums_0 : array<Sums_0, i32(64)>;

fn pack_0( c_t1 : Counts_0) -> vec4<u32>
{
    return vec4<u32>(c_t1.items_0, c_t1._vertices_0, c_t1.triangles_0, c_t1.net_points_0);
}

fn add_0( a_t1 : Counts_0,  b_t1 : Counts_0) -> Counts_0
{
    return unpack_counts_0(min(pack_0(a_t1) + pack_0(b_t1), vec4<u32>(u32(2147483647), u32(2147483647), u32(2147483647), u32(2147483647))));
}

fn add_1( a_t1 : Sums_0,  b_t1 : Sums_0) -> Sums_0
{
    return Sums_x24init_0(add_0(a_t1.finished_0, b_t1.finished_0), add_0(a_t1.direct_0, b_t1.direct_0));
}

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

fn sum_before_0( own_t1 : Sums_0) -> Sums_0
{
    sum_rows_0(own_t1);
    return add_1(sum_of_rows_0(gl_LocalInvocationIndex_0 / u32(8)), thread_sums_0[gl_LocalInvocationIndex_0]);
}

fn has_0( features_t1 : u32) -> bool
{
    return (((Dispatch_0._g2_FEATURES_0) & (features_t1))) != u32(0);
}

fn dispatch_place_0( number_t1 : u32) -> u32
{
    return Frame_0.frame_part_count_0 * u32(5) + u32(5) + number_t1 * u32(3);
}

fn put_patch_draw_0( range_list_t1 : u32,  e_t1 : Extent_0)
{
    var word_t1 : u32 = dispatch_place_0(u32(3) + Frame_0.frame_shape_count_0 * u32(3)) + range_list_t1 * u32(4);
    var count_t1 : u32 = e_t1.end_0.items_0 - e_t1.start_0.items_0;
    var as_instances_t1 : bool = (Frame_0.frame_patches_as_instances_0) != u32(0);
    var _t1 : u32;
    if(as_instances_t1)
    {
        _t1 = min(count_t1, u32(1));
    }
    else
    {
        _t1 = count_t1;
    }
    _g3_0[(word_t1 * u32(4))/4] = _t1;
    _g3_0[((word_t1 + u32(1)) * u32(4))/4] = select(u32(1), count_t1, as_instances_t1);
    _g3_0[((word_t1 + u32(2)) * u32(4))/4] = e_t1.start_0.items_0;
    _g3_0[((word_t1 + u32(3)) * u32(4))/4] = u32(0);
    return;
}

fn put_part_0( part_t1 : u32,  first_triangle_t1 : u32) -> u32
{
    var _t1 : u32 = u32(2) * first_range_of_0(part_t1 + u32(1));
    var k_t1 : u32 = u32(2) * first_range_of_0(part_t1);
    var next_t1 : u32 = first_triangle_t1;
    for(;;)
    {
        if(k_t1 < _t1)
        {
        }
        else
        {
            break;
        }
        var e_t1 : Extent_0 = extent_at_0(k_t1);
        _g1_0[((Frame_0.frame_shifts_0 + k_t1) * u32(4))/4] = next_t1 - e_t1.start_0.triangles_0;
        var next_t2 : u32 = next_t1 + (e_t1.end_0.triangles_0 - e_t1.start_0.triangles_0);
        if(has_0(u32(1024)))
        {
            put_patch_draw_0(k_t1, e_t1);
        }
        k_t1 = k_t1 + u32(1);
        next_t1 = next_t2;
    }
    var word_t1 : u32 = part_t1 * u32(5);
    _g3_0[(word_t1 * u32(4))/4] = u32(3) * (next_t1 - first_triangle_t1);
    _g3_0[((word_t1 + u32(1)) * u32(4))/4] = u32(1);
    _g3_0[((word_t1 + u32(2)) * u32(4))/4] = u32(3) * first_triangle_t1;
    _g3_0[((word_t1 + u32(4)) * u32(4))/4] = u32(0);
    _g3_0[((word_t1 + u32(3)) * u32(4))/4] = u32(0);
    return next_t1;
}

fn put_parts_0()
{
    var span_t1 : u32 = (Frame_0.frame_part_count_0 + u32(64) - u32(1)) / u32(64);
    var _t1 : u32 = min(gl_LocalInvocationIndex_0 * span_t1, Frame_0.frame_part_count_0);
    var _t2 : u32 = min(_t1 + span_t1, Frame_0.frame_part_count_0);
    var _t3 : Counts_0 = Counts_x24init_0(u32(0), u32(0), u32(0), u32(0));
    var sum_t1 : Sums_0 = Sums_x24init_0(_t3, _t3);
    var _t4 : u32 = u32(2) * first_range_of_0(_t2);
    var k_t1 : u32 = u32(2) * first_range_of_0(_t1);
    for(;;)
    {
        if(k_t1 < _t4)
        {
        }
        else
        {
            break;
        }
        var e_t1 : Extent_0 = extent_at_0(k_t1);
        sum_t1.direct_0.triangles_0 = sum_t1.direct_0.triangles_0 + (e_t1.end_0.triangles_0 - e_t1.start_0.triangles_0);
        k_t1 = k_t1 + u32(1);
    }
    var _t5 : Sums_0 = sum_before_0(sum_t1);
    var _triangle_t1 : u32 = _t5.direct_0.triangles_0;
    var part_t1 : u32 = _t1;
    for(;;)
    {
        if(part_t1 < _t2)
        {
        }
        else
        {
            break;
        }
        var _t6 : u32 = put_part_0(part_t1, _triangle_t1);
        var _t7 : u32 = part_t1 + u32(1);
        _triangle_t1 = _t6;
        part_t1 = _t7;
    }
    return;
}

fn shape_extent_0( shape_t1 : u32,  list_t1 : u32) -> Extent_0
{
    var place_t1 : u32 = Frame_0.frame_shapes_0 + shape_t1 * u32(2);
    return extent_of_0(table_word_0(place_t1), table_word_0(place_t1 + u32(1)), list_t1);
}

fn put_dispatch_0( number_t1 : u32,  x_t1 : u32,  y_t1 : u32)
{
    var word_t1 : u32 = dispatch_place_0(number_t1);
    _g3_0[(word_t1 * u32(4))/4] = x_t1;
    _g3_0[((word_t1 + u32(1)) * u32(4))/4] = y_t1;
    _g3_0[((word_t1 + u32(2)) * u32(4))/4] = u32(1);
    return;
}

fn put_threads_0( dispatch_t1 : u32,  threads_t1 : u32)
{
    var groups_t1 : u32 = (threads_t1 + u32(64) - u32(1)) / u32(64);
    put_dispatch_0(dispatch_t1, min(groups_t1, u32(65535)), (groups_t1 + u32(65535) - u32(1)) / u32(65535));
    return;
}

fn put_shape_0( shape_t1 : u32)
{
    var first_t1 : u32 = u32(3) + shape_t1 * u32(3);
    var range_t1 : u32 = table_word_0(Frame_0.frame_shapes_0 + shape_t1 * u32(2));
    var finished_t1 : Extent_0 = shape_extent_0(shape_t1, u32(0));
    var direct_t1 : Extent_0 = shape_extent_0(shape_t1, u32(1));
    put_threads_0(first_t1, finished_t1.end_0._vertices_0 - finished_t1.start_0._vertices_0);
    put_threads_0(first_t1 + u32(1), direct_t1.end_0._vertices_0 - direct_t1.start_0._vertices_0);
    put_threads_0(first_t1 + u32(2), (finished_t1.end_0.items_0 - finished_t1.start_0.items_0) * table_word_0(Frame_0.frame_ranges_0 + range_t1 * u32(4) + u32(2)));
    return;
}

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

fn chosen_column_0() -> u32
{
    return first_fitting_0(u32(2));
}

fn sums_place_0( column_t1 : u32,  block_t1 : u32) -> u32
{
    return Frame_0.frame_sums_0 + (column_t1 * (Frame_0.frame_blocks_0 + u32(1)) + block_t1) * u32(8);
}

fn sums_at_0( word_t1 : u32) -> Sums_0
{
    return Sums_x24init_0(unpack_counts_0(work_quad_0(word_t1)), unpack_counts_0(work_quad_0(word_t1 + u32(4))));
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

fn chosen_factor_0() -> f32
{
    return factor_tried_0(u32(2), chosen_column_0());
}

fn wanted_triangles_0() -> u32
{
    return work_word_0(outcome_place_0(u32(0), u32(0)) + u32(1));
}

fn put_report_0()
{
    var total_t1 : Sums_0 = sums_at_0(sums_place_0(chosen_column_0(), Frame_0.frame_blocks_0));
    var both_t1 : Counts_0 = add_0(total_t1.finished_0, total_t1.direct_0);
    var factor_t1 : f32 = chosen_factor_0();
    var word_t1 : u32 = Frame_0.frame_part_count_0 * u32(5);
    var _t1 : f32;
    if((Frame_0.frame_level_0) > u32(0))
    {
        _t1 = 0.0f;
    }
    else
    {
        if(factor_t1 == 1.0f)
        {
            _t1 = Frame_0.frame_error_0;
        }
        else
        {
            _t1 = Frame_0.frame_error_0 / (factor_t1 * factor_t1);
        }
    }
    _g3_0[(word_t1 * u32(4))/4] = (bitcast<u32>((_t1)));
    _g3_0[((word_t1 + u32(1)) * u32(4))/4] = both_t1._vertices_0;
    _g3_0[((word_t1 + u32(2)) * u32(4))/4] = both_t1.triangles_0;
    _g3_0[((word_t1 + u32(3)) * u32(4))/4] = wanted_triangles_0();
    var _t2 : u32;
    if((Frame_0.frame_slot_count_0) > u32(0))
    {
        _t2 = work_word_0(u32(96));
    }
    else
    {
        _t2 = u32(0);
    }
    _g3_0[((word_t1 + u32(4)) * u32(4))/4] = _t2;
    put_threads_0(u32(2), both_t1.triangles_0);
    return;
}

fn comp_main_0()
{
    put_parts_0();
    if(gl_LocalInvocationIndex_0 < (Frame_0.frame_shape_count_0))
    {
        put_shape_0(gl_LocalInvocationIndex_0);
    }
    if(gl_LocalInvocationIndex_0 == u32(0))
    {
        put_report_0();
    }
    return;
}

@compute
@workgroup_size(64, 1, 1)
fn main(@builtin(local_invocation_index) gl_LocalInvocationIndex_1 : u32)
{
    gl_LocalInvocationIndex_0 = gl_LocalInvocationIndex_1;
    comp_main_0();
    return;
}

