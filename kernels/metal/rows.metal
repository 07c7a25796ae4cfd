#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

struct Task
{
    uint mesh;
    uint repeat;
    uint index;
};

struct Tables
{
    uint tables[1];
};

struct Dispatch
{
    uint4 arguments;
    uint FEATURES;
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

struct Point
{
    packed_float3 xyz;
    float w;
};

struct Points
{
    Point points[1];
};

struct Positions
{
    uint positions[1];
};

struct Instances
{
    uint instances[1];
};

struct Work
{
    uint work[1];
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

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(64u, 1u, 1u);

static inline __attribute__((always_inline))
Task task_of(thread const uint& thread0, const device Tables& v_27, constant Dispatch& v_43)
{
    uint low = 0u;
    uint _t1;
    for (uint count = v_43.arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (v_27.tables[(v_43.arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u] <= thread0)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = v_43.arguments.x + (low * 4u);
    uint own = thread0 - v_27.tables[run + 0u];
    uint count_t1 = max(v_27.tables[run + 3u], 1u);
    uint repeat = own / count_t1;
    return Task{ v_27.tables[run + 1u], repeat, (v_27.tables[run + 2u] + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
uint first_point_of(thread const uint& mesh, thread const uint& copy, thread const uint& moving, const device Tables& v_27)
{
    uint _t1;
    if (v_27.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * v_27.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return v_27.tables[mesh + 5u] + _t1;
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_27)
{
    return as_type<float>(v_27.tables[word]);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_27 [[buffer(1)]], device Points& _t1 [[buffer(4)]], constant Dispatch& v_43 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= v_43.arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    Task task = task_of(param, v_27, v_43);
    uint param_t1 = task.mesh;
    uint param_t2 = task.repeat;
    uint param_t3 = frame.moving;
    uint first = first_point_of(param_t1, param_t2, param_t3, v_27);
    uint row = v_27.tables[task.mesh + 2u] + (2u * task.index);
    uint terms = v_27.tables[task.mesh + 3u];
    float3 sum = float3(0.0);
    uint _t2 = terms + (2u * v_27.tables[row + 1u]);
    uint end = terms + (2u * v_27.tables[row + 3u]);
    for (uint term = _t2; term < end; term += 2u)
    {
        uint param_t4 = term + 1u;
        sum += (float3(_t1.points[first + v_27.tables[term]].xyz) * table_float(param_t4, v_27));
    }
    _t1.points[first + v_27.tables[row]].xyz = sum;
}

