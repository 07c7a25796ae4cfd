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

struct Item
{
    uint at;
    uint entry;
    uint number;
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

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
} _g2;

shared uint counts[34][65];

Item item_numbered(uint index)
{
    uint at = frame.items + (index * 12u);
    uint entry = _g1.work[at + 0u];
    return Item(at, entry, _g0.tables[entry + 1u]);
}

Item linked(Item from, uint link)
{
    uint after = (link >> uint(2)) - from.number;
    return Item(from.at + (after * 12u), from.entry + (after * 181u), link >> uint(2));
}

float work_float(uint word)
{
    return uintBitsToFloat(_g1.work[word]);
}

uint next_side(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    return _g0.tables[((linked(param, param_1).entry + 29u) + 4u) + (link & 3u)];
}

uint next_corner(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    return _g0.tables[(linked(param, param_1).entry + 15u) + (link & 3u)];
}

bool is_needed(Item item, uint corner)
{
    uint first = (4u * item.number) + corner;
    uint link = first;
    SPIRV_CROSS_LOOP
    for (int asked = 0; asked < 16; asked++)
    {
        Item param = item;
        uint param_1 = link;
        if (_g1.work[linked(param, param_1).at + 2u] != 0u)
        {
            return true;
        }
        Item param_2 = item;
        uint param_3 = link;
        uint _t1 = next_corner(param_2, param_3);
        link = _t1;
        if (_t1 == first)
        {
            return false;
        }
    }
    return true;
}

void agree_on_sides(Item item)
{
    uint flags = _g1.work[item.at + 8u];
    bool dropped = _g1.work[item.at + 2u] == 0u;
    Item param_3;
    uint param_4;
    SPIRV_CROSS_LOOP
    for (uint k = 0u; k < 4u; k++)
    {
        uint _t1 = (4u * item.number) + k;
        float most = 0.0;
        uint first = _t1;
        uint link = _t1;
        SPIRV_CROSS_LOOP
        for (;;)
        {
            Item param = item;
            uint param_1 = link;
            uint param_2 = (linked(param, param_1).at + 2u) + (link & 1u);
            most = max(most, work_float(param_2));
            param_3 = item;
            param_4 = link;
            uint _t2 = next_side(param_3, param_4);
            link = _t2;
            if (_t2 != first)
            {
                continue;
            }
            else
            {
                break;
            }
        }
        _g1.work[(item.at + 4u) + k] = floatBitsToUint(most);
        bool _t3;
        if (dropped)
        {
            _t3 = ((flags >> k) & 1u) != 0u;
        }
        else
        {
            _t3 = dropped;
        }
        bool _t4;
        if (_t3)
        {
            Item param_5 = item;
            uint param_6 = k;
            _t4 = !is_needed(param_5, param_6);
        }
        else
        {
            _t4 = _t3;
        }
        if (_t4)
        {
            flags &= (~(257u << k));
        }
    }
    _g1.work[item.at + 8u] = flags;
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

float table_float(uint word)
{
    return uintBitsToFloat(_g0.tables[word]);
}

float coarse_rung(uint column)
{
    uint param = max((16u * column), 1u) - 1u;
    return table_float(param);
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
    float param_6 = w.segments.y;
    float param_7 = rung;
    int _t1;
    if ((w.flags & 65536u) != 0u)
    {
        _t1 = 0;
    }
    else
    {
        float param_t1 = w.segments.z;
        float param_t2 = rung;
        _t1 = steps_for(param_t1, param_t2);
    }
    float param_t3 = w.segments.w;
    float param_t4 = rung;
    burnish_grid g = burnish_grid(steps_for(param, param_1), steps_for(param_2, param_3), steps_for(param_4, param_5), steps_for(param_6, param_7), _t1, steps_for(param_t3, param_t4));
    bool kept = w.steps.x != 0.0;
    burnish_grid _t2;
    if (kept)
    {
        burnish_grid param_t5 = g;
        burnish_grid _t3 = burnish_settled(param_t5);
        _t2 = _t3;
    }
    else
    {
        _t2 = g;
    }
    return Layout(_t2, w.flags & 255u, kept);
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

void count_item(Item item, bool is_first)
{
    uint own = gl_LocalInvocationIndex;
    uint param = item.at;
    Wishes wishes = wishes_at(param);
    vec2 either = max(wishes.segments.xy, wishes.segments.zw);
    uvec2 count = uvec2(0u);
    bool is_least = false;
    uint _t1;
    uint _t2;
    SPIRV_CROSS_LOOP
    for (uint column = 0u; column < 17u; column++)
    {
        if (!is_least)
        {
            uint param_1 = column;
            float rung = coarse_rung(param_1);
            Wishes param_2 = wishes;
            float param_3 = rung;
            Layout l = layout_for(param_2, param_3);
            Layout param_4 = l;
            Layout param_5 = l;
            count = uvec2(vertex_count(param_4), triangle_count(param_5));
            float param_6 = max(either.x, either.y);
            float param_7 = rung;
            is_least = steps_for(param_6, param_7) == 1;
        }
        if (is_first)
        {
            _t1 = 0u;
        }
        else
        {
            _t1 = counts[2u * column][own];
        }
        counts[2u * column][own] = count.x + _t1;
        if (is_first)
        {
            _t2 = 0u;
        }
        else
        {
            _t2 = counts[(2u * column) + 1u][own];
        }
        counts[(2u * column) + 1u][own] = count.y + _t2;
    }
}

uint sums_of(uint column)
{
    return frame.sums + ((2u * column) * frame.blocks);
}

void main()
{
    uint own = gl_LocalInvocationIndex;
    uint block_items = 64u * frame.chunk_slots;
    uint first = min(((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * block_items), _g2.arguments.x);
    uint count = min((_g2.arguments.x - first), block_items);
    SPIRV_CROSS_LOOP
    for (uint k = own; k < count; k += 64u)
    {
        uint param = first + k;
        Item item = item_numbered(param);
        Item param_1 = item;
        agree_on_sides(param_1);
        Item param_2 = item;
        bool param_3 = k == own;
        count_item(param_2, param_3);
    }
    barrier();
    if (own >= 34u)
    {
        return;
    }
    uint sum = 0u;
    for (uint other = 0u; other < min(count, 64u); other++)
    {
        sum += counts[own][other];
    }
    uint param_4 = own >> uint(1);
    _g1.work[(sums_of(param_4) + ((own & 1u) * frame.blocks)) + (gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y))] = sum;
}

