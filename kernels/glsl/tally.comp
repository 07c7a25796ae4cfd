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

struct burnish_grid
{
    int columns;
    int rows;
    int bottom;
    int right;
    int top;
    int left;
};

struct Layout
{
    burnish_grid grid;
    uint owns;
    bool kept;
};

struct Wishes
{
    vec2 steps;
    vec4 segments;
    uint flags;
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

layout(binding = 5, std430) buffer Work
{
    uint work[];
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

shared uint counts[16][65];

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

float work_float(uint word)
{
    return uintBitsToFloat(_g1.work[word]);
}

Wishes wishes_at(uint at)
{
    uint sides = at + 4u;
    uint param = at + 2u;
    uint param_1 = (at + 2u) + 1u;
    uint param_2 = sides;
    uint param_3 = sides + 1u;
    uint param_4 = sides + 2u;
    uint param_5 = sides + 3u;
    return Wishes(vec2(work_float(param), work_float(param_1)), vec4(work_float(param_2), work_float(param_3), work_float(param_4), work_float(param_5)), _g1.work[at + 8u]);
}

int steps_for(float wanted, float rung)
{
    return clamp(int(ceil(wanted * rung)), 1, 256);
}

burnish_grid burnish_settled(inout burnish_grid g)
{
    bool _t1 = g.bottom == 1;
    bool _t2;
    if (_t1)
    {
        _t2 = g.top <= 1;
    }
    else
    {
        _t2 = _t1;
    }
    bool _t3;
    if (!_t2)
    {
        bool _t4 = g.right == 1;
        bool _t5;
        if (_t4)
        {
            _t5 = g.left == 1;
        }
        else
        {
            _t5 = _t4;
        }
        _t3 = _t5;
    }
    else
    {
        _t3 = _t2;
    }
    bool narrow = _t3;
    int _t6;
    if ((g.columns == 1) && (!narrow))
    {
        _t6 = 2;
    }
    else
    {
        _t6 = g.columns;
    }
    g.columns = _t6;
    int _t7;
    if ((g.rows == 1) && (!narrow))
    {
        _t7 = 2;
    }
    else
    {
        _t7 = g.rows;
    }
    g.rows = _t7;
    return g;
}

Layout layout_for(Wishes w, float rung)
{
    float param = w.steps.x;
    float param_1 = rung;
    float param_2 = w.steps.y;
    float param_3 = rung;
    float param_4 = w.segments.x;
    float param_5 = rung;
    float param_t1 = w.segments.y;
    float param_t2 = rung;
    int _t1;
    if ((w.flags & 65536u) != 0u)
    {
        _t1 = 0;
    }
    else
    {
        float param_t3 = w.segments.z;
        float param_t4 = rung;
        _t1 = steps_for(param_t3, param_t4);
    }
    float param_t5 = w.segments.w;
    float param_t6 = rung;
    burnish_grid g = burnish_grid(steps_for(param, param_1), steps_for(param_2, param_3), steps_for(param_4, param_5), steps_for(param_t1, param_t2), _t1, steps_for(param_t5, param_t6));
    bool kept = w.steps.x != 0.0;
    burnish_grid _t2;
    if (kept)
    {
        burnish_grid param_t7 = g;
        burnish_grid _t3 = burnish_settled(param_t7);
        _t2 = _t3;
    }
    else
    {
        _t2 = g;
    }
    return Layout(_t2, w.flags & 255u, kept);
}

Layout layout_at(uint at, float rung)
{
    uint param = at;
    Wishes param_1 = wishes_at(param);
    float param_2 = rung;
    return layout_for(param_1, param_2);
}

bool counts_vertices()
{
    return (gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) < frame.blocks;
}

int burnish_segments(burnish_grid g, int side)
{
    int _t1;
    if (side == 0)
    {
        _t1 = g.bottom;
    }
    else
    {
        int _t2;
        if (side == 1)
        {
            _t2 = g.right;
        }
        else
        {
            int _t3;
            if (side == 2)
            {
                _t3 = g.top;
            }
            else
            {
                _t3 = g.left;
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    return _t1;
}

int vertices_before(Layout l, int side)
{
    int count = bitCount(l.owns & 15u);
    int _t1;
    SPIRV_CROSS_UNROLL
    for (int k = 0; k < 4; k++)
    {
        bool _t2 = k < side;
        bool _t3;
        if (_t2)
        {
            _t3 = ((l.owns >> uint(4 + k)) & 1u) != 0u;
        }
        else
        {
            _t3 = _t2;
        }
        if (_t3)
        {
            burnish_grid param = l.grid;
            int param_1 = k;
            _t1 = burnish_segments(param, param_1) - 1;
        }
        else
        {
            _t1 = 0;
        }
        count += _t1;
    }
    return count;
}

int burnish_inner_points(burnish_grid g)
{
    return (g.columns - 1) * (g.rows - 1);
}

uint vertex_count(Layout l)
{
    Layout param = l;
    int param_1 = 4;
    burnish_grid param_2 = l.grid;
    return uint(vertices_before(param, param_1) + burnish_inner_points(param_2));
}

int burnish_triangle_count(burnish_grid g)
{
    burnish_grid param = g;
    return (((((2 * burnish_inner_points(param)) + g.bottom) + g.right) + g.top) + g.left) - 2;
}

uint triangle_count(Layout l)
{
    int _t1;
    if (l.kept)
    {
        burnish_grid param = l.grid;
        _t1 = burnish_triangle_count(param);
    }
    else
    {
        _t1 = 0;
    }
    return uint(_t1);
}

uint count_in(Layout l)
{
    uint _t1;
    if (counts_vertices())
    {
        Layout param = l;
        _t1 = vertex_count(param);
    }
    else
    {
        Layout param_1 = l;
        _t1 = triangle_count(param_1);
    }
    return _t1;
}

uint count_chunk(float rung)
{
    uint sum = 0u;
    SPIRV_CROSS_LOOP
    for (uint k = 0u; k < frame.chunk_slots; k++)
    {
        uint index = _g0.tables[(frame.slots + ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) * frame.chunk_slots)) + k];
        if (index == 4294967295u)
        {
            break;
        }
        uint param = frame.items + (index * 12u);
        float param_1 = rung;
        Layout param_2 = layout_at(param, param_1);
        sum += count_in(param_2);
    }
    return sum;
}

uint sums_of(uint column)
{
    return frame.sums + ((2u * column) * frame.blocks);
}

void main()
{
    uint own = gl_LocalInvocationIndex;
    uint param = 1u;
    uint columns = columns_in(param);
    uint param_1 = 0u;
    uint coarse = first_fitting(param_1);
    SPIRV_CROSS_LOOP
    for (uint column = 0u; column < columns; column++)
    {
        uint param_2 = coarse;
        uint param_3 = column;
        float param_4 = fine_rung(param_2, param_3);
        counts[column][own] = count_chunk(param_4);
    }
    barrier();
    if (own >= columns)
    {
        return;
    }
    uint sum = 0u;
    for (uint other = 0u; other < 64u; other++)
    {
        sum += counts[own][other];
    }
    uint param_5 = own;
    _g1.work[sums_of(param_5) + (gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y))] = sum;
}

