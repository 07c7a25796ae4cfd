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

struct burnish_knot
{
    int side;
    int i;
    int j;
};

struct burnish_knots
{
    burnish_knot a;
    burnish_knot b;
    burnish_knot c;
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
} _g0;

layout(binding = 1, std430) readonly buffer Tables
{
    uint tables[];
} _g1;

layout(binding = 7, std430) buffer Indices
{
    uint index_words[];
} _g2;

uint range_start(uint range)
{
    return _g1.tables[frame.ranges + range];
}

Item item_numbered(uint index)
{
    uint at = frame.items + (index * 12u);
    uint entry = _g0.work[at + 0u];
    return Item(at, entry, _g1.tables[entry + 1u]);
}

Item item_with(inout uint index, inout uint low, uint end)
{
    uint _t1 = end - low;
    uint _t2;
    SPIRV_CROSS_LOOP
    for (uint count = _t1; count > 1u; count -= (count >> uint(1)))
    {
        if (_g0.work[(frame.firsts + low) + (count >> uint(1))] <= index)
        {
            _t2 = count >> uint(1);
        }
        else
        {
            _t2 = 0u;
        }
        low += _t2;
    }
    index -= _g0.work[frame.firsts + low];
    uint param = _g1.tables[frame.slots + low];
    return item_numbered(param);
}

Layout layout_of(Item item)
{
    ivec3 s = ivec3(int(_g0.work[item.at + 9u])) >> ivec3(0, 9, 18);
    ivec3 t = ivec3(int(_g0.work[(item.at + 9u) + 1u])) >> ivec3(0, 9, 18);
    return Layout(burnish_grid(s.x & 511, t.x & 511, s.y & 511, t.y & 511, s.z & 511, t.z & 511), uint((s.z >> 9) | ((t.z >> 9) << 4)), true);
}

int burnish_inner_points(burnish_grid g)
{
    return (g.columns - 1) * (g.rows - 1);
}

int burnish_inner_triangles(burnish_grid g)
{
    burnish_grid param = g;
    int _t1;
    if (burnish_inner_points(param) > 0)
    {
        _t1 = (2 * (g.columns - 2)) * (g.rows - 2);
    }
    else
    {
        _t1 = 0;
    }
    return _t1;
}

burnish_knots burnish_cell_half(int i, int j, int half_number)
{
    burnish_knots t = burnish_knots(burnish_knot(4, i + half_number, j), burnish_knot(4, i + 1, j + half_number), burnish_knot(4, i, j + 1));
    return t;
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

int burnish_within(int x, int last)
{
    int _t1;
    if (x < 0)
    {
        _t1 = 0;
    }
    else
    {
        _t1 = (x > last) ? last : x;
    }
    return _t1;
}

burnish_knot burnish_facing(burnish_grid g, int side, int j)
{
    burnish_grid param = g;
    bool narrow = burnish_inner_points(param) == 0;
    int _t1;
    if (side == 0)
    {
        _t1 = j;
    }
    else
    {
        int _t2;
        if (side == 1)
        {
            _t2 = g.columns - 2;
        }
        else
        {
            int _t3;
            if (side == 2)
            {
                _t3 = (g.columns - 2) - j;
            }
            else
            {
                _t3 = 0;
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    int i = _t1;
    int _t4;
    if (narrow)
    {
        _t4 = side + 2;
    }
    else
    {
        _t4 = 4;
    }
    int _t5;
    if (narrow)
    {
        burnish_grid param_1 = g;
        int param_2 = side + 2;
        _t5 = burnish_segments(param_1, param_2) - j;
    }
    else
    {
        _t5 = i;
    }
    int _t6;
    if (side == 0)
    {
        _t6 = 0;
    }
    else
    {
        int _t7;
        if (side == 1)
        {
            _t7 = j;
        }
        else
        {
            _t7 = (g.rows - 2) - ((side == 2) ? 0 : j);
        }
        _t6 = _t7;
    }
    burnish_knot k = burnish_knot(_t4, _t5, _t6);
    return k;
}

burnish_knots burnish_zipped(burnish_grid g, int side, int k)
{
    burnish_grid param = g;
    bool narrow = burnish_inner_points(param) == 0;
    bool _t1 = narrow && (side == 1);
    bool _t2;
    if (_t1)
    {
        _t2 = g.top == 0;
    }
    else
    {
        _t2 = _t1;
    }
    bool pointed = _t2;
    burnish_grid param_1 = g;
    int param_2 = side;
    int n = burnish_segments(param_1, param_2);
    int first = narrow ? 0 : 1;
    int _t3;
    if (narrow)
    {
        burnish_grid param_3 = g;
        int param_4 = side + 2;
        _t3 = burnish_segments(param_3, param_4);
    }
    else
    {
        int _t4;
        if ((side & 1) == 0)
        {
            _t4 = g.columns;
        }
        else
        {
            _t4 = g.rows;
        }
        _t3 = _t4;
    }
    int m = _t3;
    int _t5;
    if (pointed)
    {
        _t5 = n - 1;
    }
    else
    {
        _t5 = n;
    }
    int last_i = _t5;
    int _t6;
    if (pointed)
    {
        _t6 = m - 1;
    }
    else
    {
        _t6 = m - (2 * first);
    }
    int last_j = _t6;
    bool on_side = k < n;
    int _t7;
    if (on_side)
    {
        _t7 = ((((2 * k) + 1) * m) + n) - 1;
    }
    else
    {
        _t7 = (((2 * ((first + k) - n)) + 1) * n) + m;
    }
    int above = _t7;
    int _t8;
    if (on_side)
    {
        _t8 = 2 * n;
    }
    else
    {
        int _t9;
        if (m > 0)
        {
            _t9 = 2 * m;
        }
        else
        {
            _t9 = 1;
        }
        _t8 = _t9;
    }
    int other = above / _t8;
    int _t10;
    if (on_side)
    {
        _t10 = k;
    }
    else
    {
        int param_5 = other;
        int param_6 = last_i;
        _t10 = burnish_within(param_5, param_6);
    }
    int i = _t10;
    int _t11;
    if (!on_side)
    {
        _t11 = k - n;
    }
    else
    {
        int _t12;
        if (k == last_i)
        {
            _t12 = last_j;
        }
        else
        {
            int param_7 = other - first;
            int param_8 = last_j;
            _t12 = burnish_within(param_7, param_8);
        }
        _t11 = _t12;
    }
    int j = _t11;
    burnish_knot from = burnish_knot(side, i, 0);
    burnish_knot to = burnish_knot(side, i + 1, 0);
    burnish_grid param_9 = g;
    int param_10 = side;
    int param_11 = j;
    burnish_knot _t13;
    if (on_side)
    {
        _t13 = to;
    }
    else
    {
        burnish_grid param_12 = g;
        int param_13 = side;
        int param_14 = j + 1;
        _t13 = burnish_facing(param_12, param_13, param_14);
    }
    burnish_knots t = burnish_knots(burnish_facing(param_9, param_10, param_11), from, _t13);
    return t;
}

burnish_knots burnish_border_triangle(burnish_grid g, int k)
{
    burnish_grid param = g;
    if (burnish_inner_points(param) == 0)
    {
        bool _t1 = g.right > 1;
        bool _t2;
        if (!_t1)
        {
            _t2 = g.left > 1;
        }
        else
        {
            _t2 = _t1;
        }
        burnish_grid param_1 = g;
        int param_2 = int(_t2);
        int param_3 = k;
        return burnish_zipped(param_1, param_2, param_3);
    }
    int second = (g.bottom + g.columns) - 2;
    int third = ((second + g.right) + g.rows) - 2;
    int fourth = ((third + g.top) + g.columns) - 2;
    int _t3;
    if (k < second)
    {
        _t3 = 0;
    }
    else
    {
        int _t4;
        if (k < third)
        {
            _t4 = 1;
        }
        else
        {
            _t4 = (k < fourth) ? 2 : 3;
        }
        _t3 = _t4;
    }
    int _t5;
    if (k < second)
    {
        _t5 = 0;
    }
    else
    {
        int _t6;
        if (k < third)
        {
            _t6 = second;
        }
        else
        {
            _t6 = (k < fourth) ? third : fourth;
        }
        _t5 = _t6;
    }
    burnish_grid param_4 = g;
    int param_5 = _t3;
    int param_6 = k - _t5;
    return burnish_zipped(param_4, param_5, param_6);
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

Item linked(Item from, uint link)
{
    uint after = (link >> uint(2)) - from.number;
    return Item(from.at + (after * 12u), from.entry + (after * 181u), link >> uint(2));
}

int corner_vertex(Layout l, uint corner)
{
    return bitCount(l.owns & ((1u << corner) - 1u));
}

uint vertex_at(Item from, uint link, bool side)
{
    Item param = from;
    uint param_1 = link;
    Item owner = linked(param, param_1);
    Item param_2 = owner;
    Layout l = layout_of(param_2);
    int _t1;
    if (side)
    {
        Layout param_3 = l;
        int param_4 = int(link & 3u);
        _t1 = vertices_before(param_3, param_4);
    }
    else
    {
        Layout param_5 = l;
        uint param_6 = link & 3u;
        _t1 = corner_vertex(param_5, param_6);
    }
    return _g0.work[owner.at + 11u] + uint(_t1);
}

bool runs_against_edge(Item item, int side)
{
    return ((_g1.tables[((item.entry + 29u) + 0u) + uint(side)] & 65536u) != 0u) != (side >= 2);
}

uint vertex_of(Item item, burnish_grid g, uint inside, burnish_knot k)
{
    if (k.side == 4)
    {
        return (inside + uint(k.j * (g.columns - 1))) + uint(k.i);
    }
    burnish_grid param = g;
    int param_1 = k.side;
    int segments = burnish_segments(param, param_1);
    bool _t1 = k.i > 0;
    bool _t2;
    if (_t1)
    {
        _t2 = k.i < segments;
    }
    else
    {
        _t2 = _t1;
    }
    bool on_side = _t2;
    int _t3;
    if (on_side)
    {
        _t3 = 11 + k.side;
    }
    else
    {
        _t3 = 7 + ((k.side + int(k.i > 0)) & 3);
    }
    uint link = _g1.tables[item.entry + uint(_t3)];
    Item param_2 = item;
    uint param_3 = link;
    bool param_4 = on_side;
    int _t4;
    if (!on_side)
    {
        _t4 = 0;
    }
    else
    {
        Item param_5 = item;
        int param_6 = k.side;
        int _t5;
        if (runs_against_edge(param_5, param_6))
        {
            _t5 = (segments - k.i) - 1;
        }
        else
        {
            _t5 = k.i - 1;
        }
        _t4 = _t5;
    }
    return vertex_at(param_2, param_3, param_4) + uint(_t4);
}

void main()
{
    uint param = frame.shape_count + 1u;
    uint first = range_start(param);
    uint param_1 = (frame.shape_count + 1u) + frame.part_count;
    uint end = range_start(param_1);
    uint own = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    if (own >= _g0.work[frame.firsts + end])
    {
        return;
    }
    uint param_2 = own;
    uint param_3 = first;
    uint param_4 = end;
    Item _t1 = item_with(param_2, param_3, param_4);
    own = param_2;
    Item item = _t1;
    Item param_5 = item;
    Layout l = layout_of(param_5);
    int k = int(own);
    burnish_grid param_6 = l.grid;
    int inner = burnish_inner_triangles(param_6);
    int width = max((l.grid.columns - 2), 1);
    int row = (k >> 1) / width;
    burnish_knots _t2;
    if (k < inner)
    {
        int param_7 = (k >> 1) - (row * width);
        int param_8 = row;
        int param_9 = k & 1;
        _t2 = burnish_cell_half(param_7, param_8, param_9);
    }
    else
    {
        burnish_grid param_10 = l.grid;
        int param_11 = k - inner;
        _t2 = burnish_border_triangle(param_10, param_11);
    }
    burnish_knots t = _t2;
    Layout param_12 = l;
    int param_13 = 4;
    uint inside = _g0.work[item.at + 11u] + uint(vertices_before(param_12, param_13));
    bool mirrored = (_g0.work[item.at + 8u] & 131072u) != 0u;
    Item param_14 = item;
    burnish_grid param_t1 = l.grid;
    uint param_t2 = inside;
    burnish_knot param_t3 = t.a;
    _g2.index_words[3u * (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)] = vertex_of(param_14, param_t1, param_t2, param_t3);
    Item param_t4 = item;
    burnish_grid param_t5 = l.grid;
    uint param_t6 = inside;
    burnish_knot param_t7 = t.b;
    _g2.index_words[(3u * (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)) + uint(mirrored ? 2 : 1)] = vertex_of(param_t4, param_t5, param_t6, param_t7);
    Item param_t8 = item;
    burnish_grid param_t9 = l.grid;
    uint param_t10 = inside;
    burnish_knot param_t11 = t.c;
    _g2.index_words[(3u * (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)) + uint(mirrored ? 1 : 2)] = vertex_of(param_t8, param_t9, param_t10, param_t11);
}

