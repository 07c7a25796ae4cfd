#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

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

struct Work
{
    uint work[1];
};

struct View
{
    float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

struct Frame
{
    float error;
    float outside_error;
    uint level0;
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
};

struct Dispatch
{
    uint4 arguments;
    uint FEATURES;
};

struct Tables
{
    uint tables[1];
};

struct Positions
{
    uint position_buffer[1];
};

struct Instances
{
    uint4 instances[1];
};

struct Points
{
    uint4 point_buffer[1];
};

struct Vertices
{
    uint vertex_buffer[1];
};

struct Indices
{
    uint index_buffer[1];
};

struct Draws
{
    uint draw_buffer[1];
};

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(64u, 1u, 1u);

static inline __attribute__((always_inline))
uint sums_place(thread const uint& column, thread const uint& block, constant Frame& frame)
{
    return frame.sums + (((column * (frame.blocks + 1u)) + block) * 8u);
}

static inline __attribute__((always_inline))
uint4 work_quad(thread const uint& word, device Work& v_88)
{
    return uint4(v_88.work[word], v_88.work[word + 1u], v_88.work[word + 2u], v_88.work[word + 3u]);
}

static inline __attribute__((always_inline))
Counts unpack_counts(thread const uint4& words)
{
    return Counts{ words.x, words.y, words.z, words.w };
}

static inline __attribute__((always_inline))
Sums sums_at(thread const uint& word, device Work& v_88)
{
    uint param = word;
    uint4 param_1 = work_quad(param, v_88);
    uint param_2 = word + 4u;
    uint4 param_3 = work_quad(param_2, v_88);
    return Sums{ unpack_counts(param_1), unpack_counts(param_3) };
}

static inline __attribute__((always_inline))
uint4 pack(thread const Counts& c)
{
    return uint4(c.items, c.vertices, c.triangles, c.net_points);
}

static inline __attribute__((always_inline))
Counts add(thread const Counts& a, thread const Counts& b)
{
    Counts param = a;
    Counts param_1 = b;
    uint4 param_2 = min((pack(param) + pack(param_1)), uint4(2147483647u));
    return unpack_counts(param_2);
}

static inline __attribute__((always_inline))
Sums add(thread const Sums& a, thread const Sums& b)
{
    Counts param = a.finished;
    Counts param_1 = b.finished;
    Counts param_2 = a.direct;
    Counts param_3 = b.direct;
    return Sums{ add(param, param_1), add(param_2, param_3) };
}

static inline __attribute__((always_inline))
void sum_rows(thread const Sums& own, thread uint& gl_LocalInvocationIndex, threadgroup Sums (&thread_sums)[64], threadgroup Sums (&row_sums)[8])
{
    uint thread0 = gl_LocalInvocationIndex;
    threadgroup_barrier(mem_flags::mem_threadgroup);
    thread_sums[thread0] = own;
    threadgroup_barrier(mem_flags::mem_threadgroup);
    if (thread0 < 8u)
    {
        Sums sum = Sums{ Counts{ 0u, 0u, 0u, 0u }, Counts{ 0u, 0u, 0u, 0u } };
        uint _t1 = thread0 * 8u;
        for (uint other = _t1; other < ((thread0 + 1u) * 8u); other++)
        {
            Sums param = sum;
            Sums param_1 = thread_sums[other];
            Sums next = add(param, param_1);
            thread_sums[other] = sum;
            sum = next;
        }
        row_sums[thread0] = sum;
    }
    threadgroup_barrier(mem_flags::mem_threadgroup);
}

static inline __attribute__((always_inline))
Sums sum_of_rows(thread const uint& count, threadgroup Sums (&row_sums)[8])
{
    Sums sum = Sums{ Counts{ 0u, 0u, 0u, 0u }, Counts{ 0u, 0u, 0u, 0u } };
    for (uint row = 0u; row < count; row++)
    {
        Sums param = sum;
        Sums param_1 = row_sums[row];
        sum = add(param, param_1);
    }
    return sum;
}

static inline __attribute__((always_inline))
Sums sum_before(thread const Sums& own, thread uint& gl_LocalInvocationIndex, threadgroup Sums (&thread_sums)[64], threadgroup Sums (&row_sums)[8])
{
    Sums param = own;
    sum_rows(param, gl_LocalInvocationIndex, thread_sums, row_sums);
    uint param_1 = gl_LocalInvocationIndex / 8u;
    Sums param_2 = sum_of_rows(param_1, row_sums);
    Sums param_3 = thread_sums[gl_LocalInvocationIndex];
    return add(param_2, param_3);
}

static inline __attribute__((always_inline))
Sums without_finishing(thread const Sums& s)
{
    Counts param = s.finished;
    Counts param_1 = s.direct;
    return Sums{ Counts{ 0u, 0u, 0u, 0u }, add(param, param_1) };
}

static inline __attribute__((always_inline))
Sums granted(thread const uint& column, thread const uint& block, thread uint& asked, device Work& v_88, constant Frame& frame)
{
    uint param = column;
    uint param_1 = block;
    uint param_2 = sums_place(param, param_1, frame);
    Sums own = sums_at(param_2, v_88);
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

static inline __attribute__((always_inline))
void put_work_quad(thread const uint& word, thread const uint4& quad, device Work& v_88)
{
    v_88.work[word] = quad.x;
    v_88.work[word + 1u] = quad.y;
    v_88.work[word + 2u] = quad.z;
    v_88.work[word + 3u] = quad.w;
}

static inline __attribute__((always_inline))
void put_sums(thread const uint& word, thread const Sums& s, device Work& v_88)
{
    Counts param = s.finished;
    uint param_1 = word;
    uint4 param_2 = pack(param);
    put_work_quad(param_1, param_2, v_88);
    Counts param_3 = s.direct;
    uint param_4 = word + 4u;
    uint4 param_5 = pack(param_3);
    put_work_quad(param_4, param_5, v_88);
}

static inline __attribute__((always_inline))
uint outcome_place(thread const uint& round_number, thread const uint& column)
{
    return 2u * ((round_number * 16u) + column);
}

static inline __attribute__((always_inline))
bool scan_column(thread const uint& round_number, thread Counts& total, device Work& v_88, constant Frame& frame, thread uint& gl_LocalInvocationIndex, threadgroup Sums (&thread_sums)[64], threadgroup Sums (&row_sums)[8], thread uint3& gl_WorkGroupID)
{
    uint column = gl_WorkGroupID.y;
    uint span = ((frame.blocks + 64u) - 1u) / 64u;
    uint first = gl_LocalInvocationIndex * span;
    uint end = min((first + span), frame.blocks);
    Sums sum = Sums{ Counts{ 0u, 0u, 0u, 0u }, Counts{ 0u, 0u, 0u, 0u } };
    for (uint block = first; block < end; block++)
    {
        uint param = column;
        uint param_1 = block;
        uint param_2 = sums_place(param, param_1, frame);
        Sums param_3 = sum;
        Sums param_4 = sums_at(param_2, v_88);
        sum = add(param_3, param_4);
    }
    Sums param_5 = sum;
    Sums _t1 = sum_before(param_5, gl_LocalInvocationIndex, thread_sums, row_sums);
    uint asked_before = _t1.finished.net_points;
    uint asked = asked_before;
    sum = Sums{ Counts{ 0u, 0u, 0u, 0u }, Counts{ 0u, 0u, 0u, 0u } };
    for (uint block_t1 = first; block_t1 < end; block_t1++)
    {
        uint param_t1 = column;
        uint param_t2 = block_t1;
        uint param_t3 = asked;
        Sums _t2 = granted(param_t1, param_t2, param_t3, v_88, frame);
        asked = param_t3;
        Sums param_t4 = sum;
        Sums param_t5 = _t2;
        sum = add(param_t4, param_t5);
    }
    Sums param_t6 = sum;
    Sums _t3 = sum_before(param_t6, gl_LocalInvocationIndex, thread_sums, row_sums);
    sum = _t3;
    asked = asked_before;
    for (uint block_t2 = first; block_t2 < end; block_t2++)
    {
        uint param_t7 = column;
        uint param_t8 = block_t2;
        uint param_t9 = asked;
        Sums _t4 = granted(param_t7, param_t8, param_t9, v_88, frame);
        asked = param_t9;
        Sums own = _t4;
        uint param_t10 = column;
        uint param_t11 = block_t2;
        uint param_t12 = sums_place(param_t10, param_t11, frame);
        Sums param_t13 = sum;
        put_sums(param_t12, param_t13, v_88);
        Sums param_t14 = sum;
        Sums param_t15 = own;
        sum = add(param_t14, param_t15);
    }
    Counts param_t16 = sum.finished;
    Counts param_t17 = sum.direct;
    total = add(param_t16, param_t17);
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
    uint param_t18 = column;
    uint param_t19 = frame.blocks;
    uint param_t20 = sums_place(param_t18, param_t19, frame);
    Sums param_t21 = sum;
    put_sums(param_t20, param_t21, v_88);
    uint param_t22 = round_number;
    uint param_t23 = column;
    v_88.work[outcome_place(param_t22, param_t23)] = total.vertices;
    uint param_t24 = round_number;
    uint param_t25 = column;
    v_88.work[outcome_place(param_t24, param_t25) + 1u] = total.triangles;
    return true;
}

kernel void main0(constant Frame& frame [[buffer(0)]], device Work& v_88 [[buffer(5)]], constant Dispatch& _t1 [[buffer(9)]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]])
{
    threadgroup Sums thread_sums[64];
    threadgroup Sums row_sums[8];
    uint param = _t1.arguments.x;
    Counts param_1;
    bool _t2 = scan_column(param, param_1, v_88, frame, gl_LocalInvocationIndex, thread_sums, row_sums, gl_WorkGroupID);
    Counts total = param_1;
}

