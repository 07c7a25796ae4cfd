#version 450
layout(local_size_x = 128, local_size_y = 1, local_size_z = 1) in;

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

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
} _g1;

shared uint thread_values[128];
shared uint row_sums[16];

uint totals_word(uint round_number, uint column)
{
    return 2u * ((round_number * 17u) + column);
}

uvec2 totals_of(uint round_number, uint column)
{
    uint param = round_number;
    uint param_1 = column;
    uint word = totals_word(param, param_1);
    return uvec2(_g0.work[word], _g0.work[word + 1u]);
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

uint sums_of(uint column)
{
    return frame.sums + ((2u * column) * frame.blocks);
}

uint add_saturating(uint a, uint b)
{
    return min((a + b), 2147483647u);
}

uint sum_before(uint value, uint count)
{
    uint own = gl_LocalInvocationIndex;
    uint row = own / 8u;
    uint sum = 0u;
    if (own < count)
    {
        thread_values[own] = value;
    }
    barrier();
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
    barrier();
    for (uint other_t1 = 0u; other_t1 < ((own < count) ? row : 0u); other_t1++)
    {
        uint param_4 = sum;
        uint param_5 = row_sums[other_t1];
        sum = add_saturating(param_4, param_5);
    }
    return sum;
}

void main()
{
    uint round_number = _g1.arguments.x;
    uint column = (gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) >> uint(1);
    uint own = gl_LocalInvocationIndex;
    uint param = round_number;
    uint _t1;
    if (column < columns_in(param))
    {
        _t1 = frame.blocks;
    }
    else
    {
        _t1 = 0u;
    }
    uint blocks = _t1;
    uint param_1 = column;
    uint sums = sums_of(param_1) + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) & 1u) * blocks);
    uint span = ((blocks + 128u) - 1u) / 128u;
    uint first = own * span;
    uint end = min((first + span), blocks);
    uint sum = 0u;
    for (uint block = first; block < end; block++)
    {
        uint param_2 = sum;
        uint param_3 = _g0.work[sums + block];
        sum = add_saturating(param_2, param_3);
    }
    uint param_4 = sum;
    uint param_5 = min(blocks, 128u);
    uint _t2 = sum_before(param_4, param_5);
    sum = _t2;
    for (uint block_t1 = first; block_t1 < end; block_t1++)
    {
        uint count = _g0.work[sums + block_t1];
        _g0.work[sums + block_t1] = sum;
        uint param_t1 = sum;
        uint param_t2 = count;
        sum = add_saturating(param_t1, param_t2);
    }
    if ((first < end) && (end == blocks))
    {
        uint param_t3 = round_number;
        uint param_t4 = column;
        _g0.work[totals_word(param_t3, param_t4) + ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) & 1u)] = sum;
    }
}

