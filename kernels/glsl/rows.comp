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

struct Task
{
    uint mesh;
    uint repeat;
    uint index;
};

struct View
{
    mat4 clip_from_world;
    vec2 viewport;
    uint depth_clamped;
    uint unused;
};

struct Point
{
    vec3 xyz;
    float w;
};

layout(binding = 1, std430) readonly buffer Tables
{
    uint tables[];
} _g0;

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
} _g1;

layout(binding = 0, std140) uniform Frame
{
    float error;
    float outside_error;
    uint level;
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
} frame;

layout(binding = 4, std430) buffer Points
{
    Point points[];
} _g2;

Task task_of(uint thread)
{
    uint low = 0u;
    uint _t1;
    SPIRV_CROSS_LOOP
    for (uint count = _g1.arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (_g0.tables[(_g1.arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u] <= thread)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = _g1.arguments.x + (low * 4u);
    uint own = thread - _g0.tables[run + 0u];
    uint count_t1 = max(_g0.tables[run + 3u], 1u);
    uint repeat = own / count_t1;
    return Task(_g0.tables[run + 1u], repeat, (_g0.tables[run + 2u] + own) - (repeat * count_t1));
}

uint first_point_of(uint mesh, uint copy, uint moving)
{
    uint _t1;
    if (_g0.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * _g0.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return _g0.tables[mesh + 5u] + _t1;
}

float table_float(uint word)
{
    return uintBitsToFloat(_g0.tables[word]);
}

void main()
{
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _g1.arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    Task task = task_of(param);
    uint param_t1 = task.mesh;
    uint param_t2 = task.repeat;
    uint param_t3 = frame.moving;
    uint first = first_point_of(param_t1, param_t2, param_t3);
    uint row = _g0.tables[task.mesh + 2u] + (2u * task.index);
    uint terms = _g0.tables[task.mesh + 3u];
    vec3 sum = vec3(0.0);
    uint _t1 = terms + (2u * _g0.tables[row + 1u]);
    uint end = terms + (2u * _g0.tables[row + 3u]);
    for (uint term = _t1; term < end; term += 2u)
    {
        uint param_t4 = term + 1u;
        sum += (_g2.points[first + _g0.tables[term]].xyz * table_float(param_t4));
    }
    _g2.points[first + _g0.tables[row]].xyz = sum;
}

