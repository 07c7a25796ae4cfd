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

layout(binding = 5, std430) buffer Work
{
    uint work[];
} _g1;

layout(binding = 8, std430) buffer Draws
{
    uint draws[];
} _g2;

uint range_start(uint range)
{
    return _g0.tables[frame.ranges + range];
}

uvec2 extent_of(uint range)
{
    uint param = range;
    uint first = _g1.work[frame.firsts + range_start(param)];
    uint param_1 = range + 1u;
    return uvec2(first, _g1.work[frame.firsts + range_start(param_1)] - first);
}

void write_dispatch(uint number, uint threads)
{
    uint word = ((frame.part_count * 5u) + 5u) + (number * 3u);
    uint groups = ((threads + 64u) - 1u) / 64u;
    _g2.draws[word] = min(groups, 65535u);
    _g2.draws[word + 1u] = ((groups + 65535u) - 1u) / 65535u;
    _g2.draws[word + 2u] = 1u;
}

uint totals_word(uint round_number, uint column)
{
    return 2u * ((round_number * 17u) + column);
}

uvec2 totals_of(uint round_number, uint column)
{
    uint param = round_number;
    uint param_1 = column;
    uint word = totals_word(param, param_1);
    return uvec2(_g1.work[word], _g1.work[word + 1u]);
}

bool fits(uvec2 totals)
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

uint columns_in(uint round_number)
{
    if (round_number == 0u)
    {
        return 17u;
    }
    uint param = 0u;
    uint param_1 = 0u;
    uvec2 param_2 = totals_of(param, param_1);
    return uint(fits(param_2) ? 1 : 16);
}

uint first_fitting(uint round_number)
{
    uint param = round_number;
    uint columns = columns_in(param);
    uint column = 0u;
    SPIRV_CROSS_LOOP
    for (;;)
    {
        bool _t1 = (column + 1u) < columns;
        bool _t2;
        if (_t1)
        {
            uint param_1 = round_number;
            uint param_2 = column;
            uvec2 param_3 = totals_of(param_1, param_2);
            _t2 = !fits(param_3);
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

float table_float(uint word)
{
    return uintBitsToFloat(_g0.tables[word]);
}

float fine_rung(uint coarse_column, uint column)
{
    uint param = (16u * (max(coarse_column, 1u) - 1u)) + column;
    return table_float(param);
}

void write_report()
{
    uint param = 1u;
    uint param_1 = 1u;
    uint param_2 = first_fitting(param);
    uvec2 totals = totals_of(param_1, param_2);
    uint param_3 = 0u;
    uint param_t1 = 1u;
    uint param_t2 = first_fitting(param_3);
    uint param_t3 = first_fitting(param_t1);
    float rung = fine_rung(param_t2, param_t3);
    uint word = frame.part_count * 5u;
    float _t1;
    if (frame.level > 0u)
    {
        _t1 = 0.0;
    }
    else
    {
        _t1 = frame.error / (rung * rung);
    }
    _g2.draws[word] = floatBitsToUint(_t1);
    _g2.draws[word + 1u] = totals.x;
    _g2.draws[word + 2u] = totals.y;
    uint param_t4 = 0u;
    uint param_t5 = 0u;
    _g2.draws[word + 3u] = totals_of(param_t4, param_t5).y;
    _g2.draws[word + 4u] = _g1.work[66];
    uint param_t6 = frame.shape_count;
    uint param_t7 = totals.y;
    write_dispatch(param_t6, param_t7);
}

void main()
{
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) < frame.part_count)
    {
        uint param = (frame.shape_count + 1u) + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex);
        uvec2 triangles = extent_of(param);
        uint word = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) * 5u;
        _g2.draws[word] = 3u * triangles.y;
        _g2.draws[word + 1u] = 1u;
        _g2.draws[word + 2u] = 3u * triangles.x;
        _g2.draws[word + 3u] = 0u;
        _g2.draws[word + 4u] = 0u;
    }
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) < frame.shape_count)
    {
        uint param_1 = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
        uint param_2 = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
        uint param_3 = extent_of(param_1).y;
        write_dispatch(param_2, param_3);
    }
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) == 0u)
    {
        write_report();
    }
}

