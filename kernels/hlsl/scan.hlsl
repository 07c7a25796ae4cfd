struct Counts
{
    uint items;
    uint _vertices;
    uint triangles;
    uint net_points;
};

struct Sums
{
    Counts finished;
    Counts direct;
};

struct View
{
    row_major float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

static const uint3 gl_WorkGroupSize = uint3(64u, 1u, 1u);

static const Counts _g0 = { 0u, 0u, 0u, 0u };
static const Sums _g1 = { { 0u, 0u, 0u, 0u }, { 0u, 0u, 0u, 0u } };

RWByteAddressBuffer _g2 : register(u5);
cbuffer Frame : register(b0)
{
    float frame_error : packoffset(c0);
    float frame_outside_error : packoffset(c0.y);
    uint frame_level : packoffset(c0.z);
    uint frame_view_count : packoffset(c0.w);
    uint frame_unculled : packoffset(c1);
    uint frame_has_tolerance : packoffset(c1.y);
    uint frame_highest_level : packoffset(c1.z);
    uint frame_max_vertices : packoffset(c1.w);
    uint frame_max_triangles : packoffset(c2);
    uint frame_most_steps : packoffset(c2.y);
    uint frame_number : packoffset(c2.z);
    uint frame_pose : packoffset(c2.w);
    uint frame_previous_pose : packoffset(c3);
    uint frame_pool : packoffset(c3.y);
    uint frame_pool_points : packoffset(c3.z);
    uint frame_vertex_words : packoffset(c3.w);
    uint frame_patches_as_instances : packoffset(c4);
    uint frame_part_count : packoffset(c4.y);
    uint frame_shape_count : packoffset(c4.z);
    uint frame_slot_count : packoffset(c4.w);
    uint frame_blocks : packoffset(c5);
    uint frame_chunk_slots : packoffset(c5.y);
    uint frame_runs : packoffset(c5.z);
    uint frame_run_count : packoffset(c5.w);
    uint frame_ranges : packoffset(c6);
    uint frame_parts : packoffset(c6.y);
    uint frame_shapes : packoffset(c6.z);
    uint frame_items : packoffset(c6.w);
    uint frame_listed : packoffset(c7);
    uint frame_firsts : packoffset(c7.y);
    uint frame_signposts : packoffset(c7.z);
    uint frame_sums : packoffset(c7.w);
    uint frame_extents : packoffset(c8);
    uint frame_shifts : packoffset(c8.y);
    uint frame_mitres : packoffset(c8.z);
    uint frame_padding : packoffset(c8.w);
    View frame_views[8] : packoffset(c9);
};

RWByteAddressBuffer _g3 : register(u8);

static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

groupshared Sums thread_sums[64];
groupshared Sums row_sums[8];

uint sums_place(uint column, uint block)
{
    return frame_sums + (((column * (frame_blocks + 1u)) + block) * 8u);
}

uint4 work_quad(uint word)
{
    return uint4(_g2.Load(word * 4 + 0), _g2.Load((word + 1u) * 4 + 0), _g2.Load((word + 2u) * 4 + 0), _g2.Load((word + 3u) * 4 + 0));
}

Counts unpack_counts(uint4 words)
{
    Counts _t1 = { words.x, words.y, words.z, words.w };
    return _t1;
}

Sums sums_at(uint word)
{
    uint param = word;
    uint4 param_1 = work_quad(param);
    uint param_2 = word + 4u;
    uint4 param_3 = work_quad(param_2);
    Sums _t1 = { unpack_counts(param_1), unpack_counts(param_3) };
    return _t1;
}

uint4 pack(Counts c)
{
    return uint4(c.items, c._vertices, c.triangles, c.net_points);
}

Counts add(Counts a, Counts b)
{
    Counts param = a;
    Counts param_1 = b;
    uint4 param_2 = min((pack(param) + pack(param_1)), uint4(2147483647u, 2147483647u, 2147483647u, 2147483647u));
    return unpack_counts(param_2);
}

Sums add(Sums a, Sums b)
{
    Counts param = a.finished;
    Counts param_1 = b.finished;
    Counts param_2 = a.direct;
    Counts param_3 = b.direct;
    Sums _t1 = { add(param, param_1), add(param_2, param_3) };
    return _t1;
}

void sum_rows(Sums own)
{
    uint thread = gl_LocalInvocationIndex;
    GroupMemoryBarrierWithGroupSync();
    thread_sums[thread] = own;
    GroupMemoryBarrierWithGroupSync();
    if (thread < 8u)
    {
        Sums sum = _g1;
        uint _t1 = thread * 8u;
        [loop]
        for (uint other = _t1; other < ((thread + 1u) * 8u); other++)
        {
            Sums param = sum;
            Sums param_1 = thread_sums[other];
            Sums next = add(param, param_1);
            thread_sums[other] = sum;
            sum = next;
        }
        row_sums[thread] = sum;
    }
    GroupMemoryBarrierWithGroupSync();
}

Sums sum_of_rows(uint count)
{
    Sums sum = _g1;
    [loop]
    for (uint row = 0u; row < count; row++)
    {
        Sums param = sum;
        Sums param_1 = row_sums[row];
        sum = add(param, param_1);
    }
    return sum;
}

Sums sum_before(Sums own)
{
    Sums param = own;
    sum_rows(param);
    uint param_1 = gl_LocalInvocationIndex / 8u;
    Sums param_2 = sum_of_rows(param_1);
    Sums param_3 = thread_sums[gl_LocalInvocationIndex];
    return add(param_2, param_3);
}

Sums without_finishing(Sums s)
{
    Counts param = s.finished;
    Counts param_1 = s.direct;
    Sums _t1 = { _g0, add(param, param_1) };
    return _t1;
}

Sums granted(uint column, uint block, inout uint asked)
{
    uint param = column;
    uint param_1 = block;
    uint param_2 = sums_place(param, param_1);
    Sums own = sums_at(param_2);
    asked = min((asked + own.finished.net_points), (frame_pool_points + 1u));
    Sums _t1;
    if (asked <= frame_pool_points)
    {
        _t1 = own;
    }
    else
    {
        Sums param_3 = own;
        _t1 = without_finishing(param_3);
    }
    return _t1;
}

void put_work_quad(uint word, uint4 quad)
{
    _g2.Store(word * 4 + 0, quad.x);
    _g2.Store((word + 1u) * 4 + 0, quad.y);
    _g2.Store((word + 2u) * 4 + 0, quad.z);
    _g2.Store((word + 3u) * 4 + 0, quad.w);
}

void put_sums(uint word, Sums s)
{
    Counts param = s.finished;
    uint param_1 = word;
    uint4 param_2 = pack(param);
    put_work_quad(param_1, param_2);
    Counts param_3 = s.direct;
    uint param_4 = word + 4u;
    uint4 param_5 = pack(param_3);
    put_work_quad(param_4, param_5);
}

uint outcome_place(uint round_number, uint column)
{
    return 2u * ((round_number * 16u) + column);
}

bool scan_column(uint round_number, inout Counts total)
{
    uint column = gl_WorkGroupID.y;
    uint span = ((frame_blocks + 64u) - 1u) / 64u;
    uint first = gl_LocalInvocationIndex * span;
    uint end = min((first + span), frame_blocks);
    Sums sum = _g1;
    [loop]
    for (uint block = first; block < end; block++)
    {
        uint param = column;
        uint param_1 = block;
        uint param_2 = sums_place(param, param_1);
        Sums param_3 = sum;
        Sums param_4 = sums_at(param_2);
        sum = add(param_3, param_4);
    }
    Sums param_5 = sum;
    Sums _t1 = sum_before(param_5);
    uint asked_before = _t1.finished.net_points;
    uint asked = asked_before;
    sum = _g1;
    [loop]
    for (uint block_t1 = first; block_t1 < end; block_t1++)
    {
        uint param_6 = column;
        uint param_7 = block_t1;
        uint param_8 = asked;
        Sums _t2 = granted(param_6, param_7, param_8);
        asked = param_8;
        Sums param_9 = sum;
        Sums param_t1 = _t2;
        sum = add(param_9, param_t1);
    }
    Sums param_t2 = sum;
    Sums _t3 = sum_before(param_t2);
    sum = _t3;
    asked = asked_before;
    [loop]
    for (uint block_t2 = first; block_t2 < end; block_t2++)
    {
        uint param_t3 = column;
        uint param_t4 = block_t2;
        uint param_t5 = asked;
        Sums _t4 = granted(param_t3, param_t4, param_t5);
        asked = param_t5;
        Sums own = _t4;
        uint param_t6 = column;
        uint param_t7 = block_t2;
        uint param_t8 = sums_place(param_t6, param_t7);
        Sums param_t9 = sum;
        put_sums(param_t8, param_t9);
        Sums param_t10 = sum;
        Sums param_t11 = own;
        sum = add(param_t10, param_t11);
    }
    Counts param_t12 = sum.finished;
    Counts param_t13 = sum.direct;
    total = add(param_t12, param_t13);
    bool _t5 = first >= end;
    bool _t6;
    if (!_t5)
    {
        _t6 = end != frame_blocks;
    }
    else
    {
        _t6 = _t5;
    }
    if (_t6)
    {
        return false;
    }
    uint param_t14 = column;
    uint param_t15 = frame_blocks;
    uint param_t16 = sums_place(param_t14, param_t15);
    Sums param_t17 = sum;
    put_sums(param_t16, param_t17);
    uint param_t18 = round_number;
    uint param_t19 = column;
    _g2.Store(outcome_place(param_t18, param_t19) * 4 + 0, total._vertices);
    uint param_t20 = round_number;
    uint param_t21 = column;
    _g2.Store((outcome_place(param_t20, param_t21) + 1u) * 4 + 0, total.triangles);
    return true;
}

bool is_within_budget(uint vertex_total, uint triangle_total)
{
    bool _t1 = vertex_total <= frame_max_vertices;
    bool _t2;
    if (_t1)
    {
        _t2 = triangle_total <= frame_max_triangles;
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

uint dispatch_place(uint number)
{
    return ((frame_part_count * 5u) + 5u) + (number * 3u);
}

void put_dispatch(uint number, uint x, uint y)
{
    uint param = number;
    uint word = dispatch_place(param);
    _g3.Store(word * 4 + 0, x);
    _g3.Store((word + 1u) * 4 + 0, y);
    _g3.Store((word + 2u) * 4 + 0, 1u);
}

void comp_main()
{
    uint param = 0u;
    Counts param_1;
    bool _t1 = scan_column(param, param_1);
    Counts total = param_1;
    if (!_t1)
    {
        return;
    }
    uint param_2 = total._vertices;
    uint param_3 = total.triangles;
    uint columns = uint(is_within_budget(param_2, param_3) ? 0 : 16);
    uint param_4 = 0u;
    uint param_5 = frame_blocks;
    uint param_6 = columns;
    put_dispatch(param_4, param_5, param_6);
    uint param_7 = 1u;
    uint param_8 = 1u;
    uint param_9 = columns;
    put_dispatch(param_7, param_8, param_9);
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
