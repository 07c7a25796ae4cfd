#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

struct Work
{
    uint work[1];
};

struct View
{
    float4x4 clip_from_world;
    float2 viewport;
    uint depth_clamped;
    uint unused;
};

struct Frame
{
    float error;
    float outside_error;
    uint level0;
    uint view_count;
    uint max_vertices;
    uint max_triangles;
    uint moving;
    uint moved_from;
    uint unculled;
    uint vertex_words;
    uint part_count;
    uint shape_count;
    uint blocks;
    uint chunk_slots;
    uint slots;
    uint ranges;
    uint items;
    uint firsts;
    uint sums;
    uint mitres;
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
    uint positions[1];
};

struct Instances
{
    uint instances[1];
};

struct Point
{
    float3 xyz;
    float w;
};

struct Points
{
    Point points[1];
};

struct Vertices
{
    uint vertices[1];
};

struct Indices
{
    uint index_words[1];
};

struct Draws
{
    uint draws[1];
};

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(128u, 1u, 1u);

static inline __attribute__((always_inline))
uint totals_word(thread const uint& round_number, thread const uint& column)
{
    return 2u * ((round_number * 17u) + column);
}

static inline __attribute__((always_inline))
uint2 totals_of(thread const uint& round_number, thread const uint& column, device Work& v_58)
{
    uint param = round_number;
    uint param_1 = column;
    uint word = totals_word(param, param_1);
    return uint2(v_58.work[word], v_58.work[word + 1u]);
}

static inline __attribute__((always_inline))
bool fits(thread const uint2& totals, constant Frame& frame)
{
    bool _t1 = totals.x <= frame.max_vertices;
    bool _t2;
    if (_t1)
    {
        _t2 = totals.y <= frame.max_triangles;
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

static inline __attribute__((always_inline))
uint columns_in(thread const uint& round_number, device Work& v_58, constant Frame& frame)
{
    if (round_number == 0u)
    {
        return 17u;
    }
    uint param = 0u;
    uint param_1 = 0u;
    uint2 param_2 = totals_of(param, param_1, v_58);
    return uint(fits(param_2, frame) ? 1 : 16);
}

static inline __attribute__((always_inline))
uint sums_of(thread const uint& column, constant Frame& frame)
{
    return frame.sums + ((2u * column) * frame.blocks);
}

static inline __attribute__((always_inline))
uint add_saturating(thread const uint& a, thread const uint& b)
{
    return min((a + b), 2147483647u);
}

static inline __attribute__((always_inline))
uint sum_before(thread const uint& value, thread const uint& count, thread uint& gl_LocalInvocationIndex, threadgroup uint (&thread_values)[128], threadgroup uint (&row_sums)[16])
{
    uint own = gl_LocalInvocationIndex;
    uint row = own / 8u;
    uint sum = 0u;
    if (own < count)
    {
        thread_values[own] = value;
    }
    threadgroup_barrier(mem_flags::mem_threadgroup);
    if (own < count)
    {
        uint _t1 = row * 8u;
        for (uint other = _t1; other < own; other++)
        {
            uint param = sum;
            uint param_1 = thread_values[other];
            sum = add_saturating(param, param_1);
        }
        if ((own % 8u) == 7u)
        {
            uint param_2 = sum;
            uint param_3 = value;
            row_sums[row] = add_saturating(param_2, param_3);
        }
    }
    threadgroup_barrier(mem_flags::mem_threadgroup);
    for (uint other_t1 = 0u; other_t1 < ((own < count) ? row : 0u); other_t1++)
    {
        uint param_4 = sum;
        uint param_5 = row_sums[other_t1];
        sum = add_saturating(param_4, param_5);
    }
    return sum;
}

kernel void main0(constant Frame& frame [[buffer(0)]], device Work& v_58 [[buffer(5)]], constant Dispatch& _t1 [[buffer(9)]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]])
{
    threadgroup uint thread_values[128];
    threadgroup uint row_sums[16];
    uint round_number = _t1.arguments.x;
    uint column = (gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) >> uint(1);
    uint own = gl_LocalInvocationIndex;
    uint param = round_number;
    uint _t2;
    if (column < columns_in(param, v_58, frame))
    {
        _t2 = frame.blocks;
    }
    else
    {
        _t2 = 0u;
    }
    uint blocks = _t2;
    uint param_1 = column;
    uint sums = sums_of(param_1, frame) + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) & 1u) * blocks);
    uint span = ((blocks + 128u) - 1u) / 128u;
    uint first = own * span;
    uint end = min((first + span), blocks);
    uint sum = 0u;
    for (uint block = first; block < end; block++)
    {
        uint param_2 = sum;
        uint param_3 = v_58.work[sums + block];
        sum = add_saturating(param_2, param_3);
    }
    uint param_4 = sum;
    uint param_5 = min(blocks, 128u);
    uint _t3 = sum_before(param_4, param_5, gl_LocalInvocationIndex, thread_values, row_sums);
    sum = _t3;
    for (uint block_t1 = first; block_t1 < end; block_t1++)
    {
        uint count = v_58.work[sums + block_t1];
        v_58.work[sums + block_t1] = sum;
        uint param_t1 = sum;
        uint param_t2 = count;
        sum = add_saturating(param_t1, param_t2);
    }
    if ((first < end) && (end == blocks))
    {
        uint param_t3 = round_number;
        uint param_t4 = column;
        v_58.work[totals_word(param_t3, param_t4) + ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) & 1u)] = sum;
    }
}

