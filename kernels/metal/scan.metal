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

struct Draws
{
    uint draw_buffer[1];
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

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(64u, 1u, 1u);

static inline __attribute__((always_inline))
uint sums_place(thread const uint& column, thread const uint& block, constant Frame& frame)
{
    return frame.sums + (((column * (frame.blocks + 1u)) + block) * 8u);
}

static inline __attribute__((always_inline))
uint4 work_quad(thread const uint& word, device Work& v_104)
{
    return uint4(v_104.work[word], v_104.work[word + 1u], v_104.work[word + 2u], v_104.work[word + 3u]);
}

static inline __attribute__((always_inline))
Counts unpack_counts(thread const uint4& words)
{
    return Counts{ words.x, words.y, words.z, words.w };
}

static inline __attribute__((always_inline))
Sums sums_at(thread const uint& word, device Work& v_104)
{
    uint param = word;
    uint4 param_1 = work_quad(param, v_104);
    uint param_2 = word + 4u;
    uint4 param_3 = work_quad(param_2, v_104);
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
Sums granted(thread const uint& column, thread const uint& block, thread uint& asked, device Work& v_104, constant Frame& frame)
{
    uint param = column;
    uint param_1 = block;
    uint param_2 = sums_place(param, param_1, frame);
    Sums own = sums_at(param_2, v_104);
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
void put_work_quad(thread const uint& word, thread const uint4& quad, device Work& v_104)
{
    v_104.work[word] = quad.x;
    v_104.work[word + 1u] = quad.y;
    v_104.work[word + 2u] = quad.z;
    v_104.work[word + 3u] = quad.w;
}

static inline __attribute__((always_inline))
void put_sums(thread const uint& word, thread const Sums& s, device Work& v_104)
{
    Counts param = s.finished;
    uint param_1 = word;
    uint4 param_2 = pack(param);
    put_work_quad(param_1, param_2, v_104);
    Counts param_3 = s.direct;
    uint param_4 = word + 4u;
    uint4 param_5 = pack(param_3);
    put_work_quad(param_4, param_5, v_104);
}

static inline __attribute__((always_inline))
uint outcome_place(thread const uint& round_number, thread const uint& column)
{
    return 2u * ((round_number * 16u) + column);
}

static inline __attribute__((always_inline))
bool is_within_budget(thread const uint& vertex_total, thread const uint& triangle_total, constant Frame& frame)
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

static inline __attribute__((always_inline))
uint dispatch_place(thread const uint& number, constant Frame& frame)
{
    return ((frame.part_count * 5u) + 5u) + (number * 3u);
}

static inline __attribute__((always_inline))
void put_dispatch(thread const uint& number, thread const uint& x, thread const uint& y, constant Frame& frame, device Draws& v_314)
{
    uint param = number;
    uint word = dispatch_place(param, frame);
    v_314.draw_buffer[word] = x;
    v_314.draw_buffer[word + 1u] = y;
    v_314.draw_buffer[word + 2u] = 1u;
}

static inline __attribute__((always_inline))
void conclude(thread const uint& round_number, thread const uint& column, thread const Sums& total, device Work& v_104, constant Frame& frame, device Draws& v_314)
{
    Counts param = total.finished;
    Counts param_1 = total.direct;
    Counts both = add(param, param_1);
    uint param_2 = column;
    uint param_3 = frame.blocks;
    uint param_4 = sums_place(param_2, param_3, frame);
    Sums param_5 = total;
    put_sums(param_4, param_5, v_104);
    uint param_6 = round_number;
    uint param_7 = column;
    v_104.work[outcome_place(param_6, param_7)] = both.vertices;
    uint param_8 = round_number;
    uint param_9 = column;
    v_104.work[outcome_place(param_8, param_9) + 1u] = both.triangles;
    if (round_number != 0u)
    {
        return;
    }
    uint param_10 = both.vertices;
    uint param_11 = both.triangles;
    uint columns = uint(is_within_budget(param_10, param_11, frame) ? 0 : 16);
    uint param_12 = 0u;
    uint param_13 = frame.blocks;
    uint param_14 = columns;
    put_dispatch(param_12, param_13, param_14, frame, v_314);
    uint param_15 = 1u;
    uint param_16 = 1u;
    uint param_17 = columns;
    put_dispatch(param_15, param_16, param_17, frame, v_314);
}

kernel void main0(constant Frame& frame [[buffer(0)]], device Work& v_104 [[buffer(5)]], device Draws& v_314 [[buffer(8)]], constant Dispatch& _t1 [[buffer(9)]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]])
{
    threadgroup Sums thread_sums[64];
    threadgroup Sums row_sums[8];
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
        Sums param_4 = sums_at(param_2, v_104);
        sum = add(param_3, param_4);
    }
    Sums param_5 = sum;
    Sums _t2 = sum_before(param_5, gl_LocalInvocationIndex, thread_sums, row_sums);
    uint asked_before = _t2.finished.net_points;
    uint asked = asked_before;
    sum = Sums{ Counts{ 0u, 0u, 0u, 0u }, Counts{ 0u, 0u, 0u, 0u } };
    for (uint block_t1 = first; block_t1 < end; block_t1++)
    {
        uint param_6 = column;
        uint param_7 = block_t1;
        uint param_8 = asked;
        Sums _t3 = granted(param_6, param_7, param_8, v_104, frame);
        asked = param_8;
        Sums param_9 = sum;
        Sums param_10 = _t3;
        sum = add(param_9, param_10);
    }
    Sums param_11 = sum;
    Sums _t4 = sum_before(param_11, gl_LocalInvocationIndex, thread_sums, row_sums);
    sum = _t4;
    asked = asked_before;
    for (uint block_t2 = first; block_t2 < end; block_t2++)
    {
        uint param_12 = column;
        uint param_13 = block_t2;
        uint param_14 = asked;
        Sums _t5 = granted(param_12, param_13, param_14, v_104, frame);
        asked = param_14;
        Sums own = _t5;
        uint param_15 = column;
        uint param_16 = block_t2;
        uint param_17 = sums_place(param_15, param_16, frame);
        Sums param_t1 = sum;
        put_sums(param_17, param_t1, v_104);
        Sums param_t2 = sum;
        Sums param_t3 = own;
        sum = add(param_t2, param_t3);
    }
    bool _t6 = first < end;
    bool _t7;
    if (_t6)
    {
        _t7 = end == frame.blocks;
    }
    else
    {
        _t7 = _t6;
    }
    if (_t7)
    {
        uint param_t4 = _t1.arguments.x;
        uint param_t5 = column;
        Sums param_t6 = sum;
        conclude(param_t4, param_t5, param_t6, v_104, frame, v_314);
    }
}

