#version 450
#if defined(GL_EXT_control_flow_attributes)
#extension GL_EXT_control_flow_attributes : require
#define SPIRV_CROSS_FLATTEN [[flatten]]
#define SPIRV_CROSS_BRANCH [[dont_flatten]]
#define SPIRV_CROSS_UNROLL [[unroll]]
#define SPIRV_CROSS_LOOP [[dont_unroll]]
#else
#define SPIRV_CROSS_FLATTEN
#define SPIRV_CROSS_BRANCH
#define SPIRV_CROSS_UNROLL
#define SPIRV_CROSS_LOOP
#endif
layout(local_size_x = 64, local_size_y = 1, local_size_z = 1) in;

struct Counts
{
    uint items;
    uint vertices;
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
    mat4 clip_from_world;
    vec2 viewport;
    float near_depth;
    uint flags;
};

layout(binding = 5, std430) buffer Work
{
    uint work[];
} _g0;

layout(binding = 0, std140) uniform Frame
{
    float error;
    float outside_error;
    uint level;
    uint view_count;
    uint unculled;
    uint has_tolerance;
    uint highest_level;
    uint max_vertices;
    uint max_triangles;
    uint most_steps;
    uint number;
    uint pose;
    uint previous_pose;
    uint pool;
    uint pool_points;
    uint vertex_words;
    uint patches_as_instances;
    uint part_count;
    uint shape_count;
    uint slot_count;
    uint blocks;
    uint chunk_slots;
    uint runs;
    uint run_count;
    uint ranges;
    uint parts;
    uint shapes;
    uint items;
    uint listed;
    uint firsts;
    uint signposts;
    uint sums;
    uint extents;
    uint shifts;
    uint mitres;
    uint padding;
    View views[8];
} frame;

layout(binding = 8, std430) buffer Draws
{
    uint draw_buffer[];
} _g1;

shared Sums thread_sums[64];
shared Sums row_sums[8];

uint sums_place(uint column, uint block)
{
    return frame.sums + (((column * (frame.blocks + 1u)) + block) * 8u);
}

uvec4 work_quad(uint word)
{
    return uvec4(_g0.work[word], _g0.work[word + 1u], _g0.work[word + 2u], _g0.work[word + 3u]);
}

Counts unpack_counts(uvec4 words)
{
    return Counts(words.x, words.y, words.z, words.w);
}

Sums sums_at(uint word)
{
    uint param = word;
    uvec4 param_1 = work_quad(param);
    uint param_2 = word + 4u;
    uvec4 param_3 = work_quad(param_2);
    return Sums(unpack_counts(param_1), unpack_counts(param_3));
}

uvec4 pack(Counts c)
{
    return uvec4(c.items, c.vertices, c.triangles, c.net_points);
}

Counts add(Counts a, Counts b)
{
    Counts param = a;
    Counts param_1 = b;
    uvec4 param_2 = min((pack(param) + pack(param_1)), uvec4(2147483647u));
    return unpack_counts(param_2);
}

Sums add(Sums a, Sums b)
{
    Counts param = a.finished;
    Counts param_1 = b.finished;
    Counts param_2 = a.direct;
    Counts param_3 = b.direct;
    return Sums(add(param, param_1), add(param_2, param_3));
}

void sum_rows(Sums own)
{
    uint thread = gl_LocalInvocationIndex;
    barrier();
    thread_sums[thread] = own;
    barrier();
    if (thread < 8u)
    {
        Sums sum = Sums(Counts(0u, 0u, 0u, 0u), Counts(0u, 0u, 0u, 0u));
        uint _t1 = thread * 8u;
        SPIRV_CROSS_LOOP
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
    barrier();
}

Sums sum_of_rows(uint count)
{
    Sums sum = Sums(Counts(0u, 0u, 0u, 0u), Counts(0u, 0u, 0u, 0u));
    SPIRV_CROSS_LOOP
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
    return Sums(Counts(0u, 0u, 0u, 0u), add(param, param_1));
}

Sums granted(uint column, uint block, inout uint asked)
{
    uint param = column;
    uint param_1 = block;
    uint param_2 = sums_place(param, param_1);
    Sums own = sums_at(param_2);
    asked = min((asked + own.finished.net_points), (frame.pool_points + 1u));
    Sums _t1;
    if (asked <= frame.pool_points)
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

void put_work_quad(uint word, uvec4 quad)
{
    _g0.work[word] = quad.x;
    _g0.work[word + 1u] = quad.y;
    _g0.work[word + 2u] = quad.z;
    _g0.work[word + 3u] = quad.w;
}

void put_sums(uint word, Sums s)
{
    Counts param = s.finished;
    uint param_1 = word;
    uvec4 param_2 = pack(param);
    put_work_quad(param_1, param_2);
    Counts param_3 = s.direct;
    uint param_4 = word + 4u;
    uvec4 param_5 = pack(param_3);
    put_work_quad(param_4, param_5);
}

uint outcome_place(uint round_number, uint column)
{
    return 2u * ((round_number * 16u) + column);
}

bool scan_column(uint round_number, inout Counts total)
{
    uint column = gl_WorkGroupID.y;
    uint span = ((frame.blocks + 64u) - 1u) / 64u;
    uint first = gl_LocalInvocationIndex * span;
    uint end = min((first + span), frame.blocks);
    Sums sum = Sums(Counts(0u, 0u, 0u, 0u), Counts(0u, 0u, 0u, 0u));
    SPIRV_CROSS_LOOP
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
    sum = Sums(Counts(0u, 0u, 0u, 0u), Counts(0u, 0u, 0u, 0u));
    SPIRV_CROSS_LOOP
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
    SPIRV_CROSS_LOOP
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
        _t6 = end != frame.blocks;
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
    uint param_t15 = frame.blocks;
    uint param_t16 = sums_place(param_t14, param_t15);
    Sums param_t17 = sum;
    put_sums(param_t16, param_t17);
    uint param_t18 = round_number;
    uint param_t19 = column;
    _g0.work[outcome_place(param_t18, param_t19)] = total.vertices;
    uint param_t20 = round_number;
    uint param_t21 = column;
    _g0.work[outcome_place(param_t20, param_t21) + 1u] = total.triangles;
    return true;
}

bool is_within_budget(uint vertex_total, uint triangle_total)
{
    bool _t1 = vertex_total <= frame.max_vertices;
    bool _t2;
    if (_t1)
    {
        _t2 = triangle_total <= frame.max_triangles;
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

uint dispatch_place(uint number)
{
    return ((frame.part_count * 5u) + 5u) + (number * 3u);
}

void put_dispatch(uint number, uint x, uint y)
{
    uint param = number;
    uint word = dispatch_place(param);
    _g1.draw_buffer[word] = x;
    _g1.draw_buffer[word + 1u] = y;
    _g1.draw_buffer[word + 2u] = 1u;
}

void main()
{
    uint param = 0u;
    Counts param_1;
    bool _t1 = scan_column(param, param_1);
    Counts total = param_1;
    if (!_t1)
    {
        return;
    }
    uint param_2 = total.vertices;
    uint param_3 = total.triangles;
    uint columns = uint(is_within_budget(param_2, param_3) ? 0 : 16);
    uint param_4 = 0u;
    uint param_5 = frame.blocks;
    uint param_6 = columns;
    put_dispatch(param_4, param_5, param_6);
    uint param_7 = 1u;
    uint param_8 = 1u;
    uint param_9 = columns;
    put_dispatch(param_7, param_8, param_9);
}

