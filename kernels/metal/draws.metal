#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

struct Tables
{
    uint tables[1];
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

struct Work
{
    uint work[1];
};

struct Draws
{
    uint draws[1];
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

struct Dispatch
{
    uint4 arguments;
    uint FEATURES;
};

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(64u, 1u, 1u);

static inline __attribute__((always_inline))
uint range_start(thread const uint& range, const device Tables& v_59, constant Frame& frame)
{
    return v_59.tables[frame.ranges + range];
}

static inline __attribute__((always_inline))
uint2 extent_of(thread const uint& range, const device Tables& v_59, constant Frame& frame, device Work& v_105)
{
    uint param = range;
    uint first = v_105.work[frame.firsts + range_start(param, v_59, frame)];
    uint param_1 = range + 1u;
    return uint2(first, v_105.work[frame.firsts + range_start(param_1, v_59, frame)] - first);
}

static inline __attribute__((always_inline))
void write_dispatch(thread const uint& number, thread const uint& threads, constant Frame& frame, device Draws& v_237)
{
    uint word = ((frame.part_count * 5u) + 5u) + (number * 3u);
    uint groups = ((threads + 64u) - 1u) / 64u;
    v_237.draws[word] = min(groups, 65535u);
    v_237.draws[word + 1u] = ((groups + 65535u) - 1u) / 65535u;
    v_237.draws[word + 2u] = 1u;
}

static inline __attribute__((always_inline))
uint totals_word(thread const uint& round_number, thread const uint& column)
{
    return 2u * ((round_number * 17u) + column);
}

static inline __attribute__((always_inline))
uint2 totals_of(thread const uint& round_number, thread const uint& column, device Work& v_105)
{
    uint param = round_number;
    uint param_1 = column;
    uint word = totals_word(param, param_1);
    return uint2(v_105.work[word], v_105.work[word + 1u]);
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
uint columns_in(thread const uint& round_number, constant Frame& frame, device Work& v_105)
{
    if (round_number == 0u)
    {
        return 17u;
    }
    uint param = 0u;
    uint param_1 = 0u;
    uint2 param_2 = totals_of(param, param_1, v_105);
    return uint(fits(param_2, frame) ? 1 : 16);
}

static inline __attribute__((always_inline))
uint first_fitting(thread const uint& round_number, constant Frame& frame, device Work& v_105)
{
    uint param = round_number;
    uint columns = columns_in(param, frame, v_105);
    uint column = 0u;
    for (;;)
    {
        bool _t1 = (column + 1u) < columns;
        bool _t2;
        if (_t1)
        {
            uint param_1 = round_number;
            uint param_2 = column;
            uint2 param_3 = totals_of(param_1, param_2, v_105);
            _t2 = !fits(param_3, frame);
        }
        else
        {
            _t2 = _t1;
        }
        if (_t2)
        {
            column++;
            continue;
        }
        else
        {
            break;
        }
    }
    return column;
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_59)
{
    return as_type<float>(v_59.tables[word]);
}

static inline __attribute__((always_inline))
float fine_rung(thread const uint& coarse_column, thread const uint& column, const device Tables& v_59)
{
    uint param = (16u * (max(coarse_column, 1u) - 1u)) + column;
    return table_float(param, v_59);
}

static inline __attribute__((always_inline))
void write_report(const device Tables& v_59, constant Frame& frame, device Work& v_105, device Draws& v_237)
{
    uint param = 1u;
    uint param_1 = 1u;
    uint param_2 = first_fitting(param, frame, v_105);
    uint2 totals = totals_of(param_1, param_2, v_105);
    uint param_3 = 0u;
    uint param_t1 = 1u;
    uint param_t2 = first_fitting(param_3, frame, v_105);
    uint param_t3 = first_fitting(param_t1, frame, v_105);
    float rung = fine_rung(param_t2, param_t3, v_59);
    uint word = frame.part_count * 5u;
    float _t1;
    if (frame.level0 > 0u)
    {
        _t1 = 0.0;
    }
    else
    {
        _t1 = frame.error / (rung * rung);
    }
    v_237.draws[word] = as_type<uint>(_t1);
    v_237.draws[word + 1u] = totals.x;
    v_237.draws[word + 2u] = totals.y;
    uint param_t4 = 0u;
    uint param_t5 = 0u;
    v_237.draws[word + 3u] = totals_of(param_t4, param_t5, v_105).y;
    v_237.draws[word + 4u] = v_105.work[66];
    uint param_t6 = frame.shape_count;
    uint param_t7 = totals.y;
    write_dispatch(param_t6, param_t7, frame, v_237);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_59 [[buffer(1)]], device Work& v_105 [[buffer(5)]], device Draws& v_237 [[buffer(8)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) < frame.part_count)
    {
        uint param = (frame.shape_count + 1u) + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex);
        uint2 triangles = extent_of(param, v_59, frame, v_105);
        uint word = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) * 5u;
        v_237.draws[word] = 3u * triangles.y;
        v_237.draws[word + 1u] = 1u;
        v_237.draws[word + 2u] = 3u * triangles.x;
        v_237.draws[word + 3u] = 0u;
        v_237.draws[word + 4u] = 0u;
    }
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) < frame.shape_count)
    {
        uint param_1 = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
        uint param_2 = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
        uint param_3 = extent_of(param_1, v_59, frame, v_105).y;
        write_dispatch(param_2, param_3, frame, v_237);
    }
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) == 0u)
    {
        write_report(v_59, frame, v_105, v_237);
    }
}

