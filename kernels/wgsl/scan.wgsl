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
@binding(5) @group(0) var<storage, read_write> _g0_0 : array<u32>;

@binding(8) @group(0) var<storage, read_write> _g1_0 : array<u32>;

var<private> gl_WorkGroupID_0 : vec3<u32>;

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

fn sums_place_0( column_t1 : u32,  block_t1 : u32) -> u32
{
    return Frame_0.frame_sums_0 + (column_t1 * (Frame_0.frame_blocks_0 + u32(1)) + block_t1) * u32(8);
}

fn work_quad_0( word_t1 : u32) -> vec4<u32>
{
    var _t1 : u32 = _g0_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g0_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g0_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    var _t4 : u32 = _g0_0[(u32(i32((word_t1 + u32(3)) * u32(4))))/4];
    return vec4<u32>(_t1, _t2, _t3, _t4);
}

fn unpack_counts_0( words_t1 : vec4<u32>) -> Counts_0
{
    return Counts_x24init_0(words_t1.x, words_t1.y, words_t1.z, words_t1.w);
}

fn sums_at_0( word_t1 : u32) -> Sums_0
{
    return Sums_x24init_0(unpack_counts_0(work_quad_0(word_t1)), unpack_counts_0(work_quad_0(word_t1 + u32(4))));
}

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

fn sum_before_0( own_t1 : Sums_0) -> Sums_0
{
    sum_rows_0(own_t1);
    return add_1(sum_of_rows_0(gl_LocalInvocationIndex_0 / u32(8)), thread_sums_0[gl_LocalInvocationIndex_0]);
}

fn without_finishing_0( s_t1 : Sums_0) -> Sums_0
{
    return Sums_x24init_0(Counts_x24init_0(u32(0), u32(0), u32(0), u32(0)), add_0(s_t1.finished_0, s_t1.direct_0));
}

fn granted_0( column_t1 : u32,  block_t1 : u32,  asked_t1 : ptr<function, u32>) -> Sums_0
{
    var own_t1 : Sums_0 = sums_at_0(sums_place_0(column_t1, block_t1));
    var _t1 : u32 = min((*asked_t1) + own_t1.finished_0.net_points_0, Frame_0.frame_pool_points_0 + u32(1));
    (*asked_t1) = _t1;
    var _t2 : Sums_0;
    if(_t1 <= (Frame_0.frame_pool_points_0))
    {
        _t2 = own_t1;
    }
    else
    {
        _t2 = without_finishing_0(own_t1);
    }
    return _t2;
}

fn put_work_quad_0( word_t1 : u32,  quad_t1 : vec4<u32>)
{
    _g0_0[(word_t1 * u32(4))/4] = quad_t1.x;
    _g0_0[((word_t1 + u32(1)) * u32(4))/4] = quad_t1.y;
    _g0_0[((word_t1 + u32(2)) * u32(4))/4] = quad_t1.z;
    _g0_0[((word_t1 + u32(3)) * u32(4))/4] = quad_t1.w;
    return;
}

fn put_sums_0( word_t1 : u32,  s_t1 : Sums_0)
{
    put_work_quad_0(word_t1, pack_0(s_t1.finished_0));
    put_work_quad_0(word_t1 + u32(4), pack_0(s_t1.direct_0));
    return;
}

fn outcome_place_0( round_number_t1 : u32,  column_t1 : u32) -> u32
{
    return u32(2) * (round_number_t1 * u32(16) + column_t1);
}

fn scan_column_0( round_number_t1 : u32,  total_t1 : ptr<function, Counts_0>) -> bool
{
    var column_t1 : u32 = gl_WorkGroupID_0.y;
    var span_t1 : u32 = (Frame_0.frame_blocks_0 + u32(64) - u32(1)) / u32(64);
    var first_t1 : u32 = gl_LocalInvocationIndex_0 * span_t1;
    var _t1 : u32 = min(first_t1 + span_t1, Frame_0.frame_blocks_0);
    var _t2 : Counts_0 = Counts_x24init_0(u32(0), u32(0), u32(0), u32(0));
    var _t3 : Sums_0 = Sums_x24init_0(_t2, _t2);
    var sum_t1 : Sums_0 = _t3;
    var block_t1 : u32 = first_t1;
    for(;;)
    {
        if(block_t1 < _t1)
        {
        }
        else
        {
            break;
        }
        var _t4 : Sums_0 = add_1(sum_t1, sums_at_0(sums_place_0(column_t1, block_t1)));
        var _t5 : u32 = block_t1 + u32(1);
        sum_t1 = _t4;
        block_t1 = _t5;
    }
    var _t6 : Sums_0 = sum_before_0(sum_t1);
    var asked_t1 : u32 = _t6.finished_0.net_points_0;
    sum_t1 = _t3;
    var block_t2 : u32 = first_t1;
    for(;;)
    {
        if(block_t2 < _t1)
        {
        }
        else
        {
            break;
        }
        var param_t1 : u32 = asked_t1;
        var _t7 : Sums_0 = granted_0(column_t1, block_t2, &(param_t1));
        var _t8 : u32 = param_t1;
        var _t9 : Sums_0 = add_1(sum_t1, _t7);
        var _t10 : u32 = block_t2 + u32(1);
        asked_t1 = _t8;
        sum_t1 = _t9;
        block_t2 = _t10;
    }
    var _t11 : Sums_0 = sum_before_0(sum_t1);
    asked_t1 = _t6.finished_0.net_points_0;
    sum_t1 = _t11;
    var block_t3 : u32 = first_t1;
    for(;;)
    {
        if(block_t3 < _t1)
        {
        }
        else
        {
            break;
        }
        var param_t2 : u32 = asked_t1;
        var _t12 : Sums_0 = granted_0(column_t1, block_t3, &(param_t2));
        var _t13 : u32 = param_t2;
        put_sums_0(sums_place_0(column_t1, block_t3), sum_t1);
        var _t14 : Sums_0 = add_1(sum_t1, _t12);
        var _t15 : u32 = block_t3 + u32(1);
        asked_t1 = _t13;
        sum_t1 = _t14;
        block_t3 = _t15;
    }
    (*total_t1) = add_0(sum_t1.finished_0, sum_t1.direct_0);
    var _t16 : bool = first_t1 >= _t1;
    var _t17 : bool;
    if(!_t16)
    {
        _t17 = _t1 != (Frame_0.frame_blocks_0);
    }
    else
    {
        _t17 = _t16;
    }
    if(_t17)
    {
        return false;
    }
    put_sums_0(sums_place_0(column_t1, Frame_0.frame_blocks_0), sum_t1);
    var _t18 : u32 = outcome_place_0(round_number_t1, column_t1);
    _g0_0[(_t18 * u32(4))/4] = (*total_t1)._vertices_0;
    _g0_0[((_t18 + u32(1)) * u32(4))/4] = (*total_t1).triangles_0;
    return true;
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

fn dispatch_place_0( number_t1 : u32) -> u32
{
    return Frame_0.frame_part_count_0 * u32(5) + u32(5) + number_t1 * u32(3);
}

fn put_dispatch_0( number_t1 : u32,  x_t1 : u32,  y_t1 : u32)
{
    var word_t1 : u32 = dispatch_place_0(number_t1);
    _g1_0[(word_t1 * u32(4))/4] = x_t1;
    _g1_0[((word_t1 + u32(1)) * u32(4))/4] = y_t1;
    _g1_0[((word_t1 + u32(2)) * u32(4))/4] = u32(1);
    return;
}

fn comp_main_0()
{
    var param_t1 : Counts_0;
    var _t1 : bool = scan_column_0(u32(0), &(param_t1));
    var total_t1 : Counts_0 = param_t1;
    if(!_t1)
    {
        return;
    }
    var columns_t1 : u32 = u32(select(i32(16), i32(0), is_within_budget_0(total_t1._vertices_0, total_t1.triangles_0)));
    put_dispatch_0(u32(0), Frame_0.frame_blocks_0, columns_t1);
    put_dispatch_0(u32(1), u32(1), columns_t1);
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

