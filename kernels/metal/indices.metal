#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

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
    short kept;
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

struct Tables
{
    uint tables[1];
};

struct Indices
{
    uint index_words[1];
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

struct Draws
{
    uint draws[1];
};

struct Dispatch
{
    uint4 arguments;
    uint FEATURES;
};

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(64u, 1u, 1u);

static inline __attribute__((always_inline))
uint range_start(thread const uint& range, constant Frame& frame, const device Tables& v_635)
{
    return v_635.tables[frame.ranges + range];
}

static inline __attribute__((always_inline))
Item item_numbered(thread const uint& index, constant Frame& frame, device Work& v_624, const device Tables& v_635)
{
    uint at = frame.items + (index * 12u);
    uint entry = v_624.work[at + 0u];
    return Item{ at, entry, v_635.tables[entry + 1u] };
}

static inline __attribute__((always_inline))
Item item_with(thread uint& index, thread uint& low, thread const uint& end, constant Frame& frame, device Work& v_624, const device Tables& v_635)
{
    uint _t1 = end - low;
    uint _t2;
    for (uint count = _t1; count > 1u; count -= (count >> uint(1)))
    {
        if (v_624.work[(frame.firsts + low) + (count >> uint(1))] <= index)
        {
            _t2 = count >> uint(1);
        }
        else
        {
            _t2 = 0u;
        }
        low += _t2;
    }
    index -= v_624.work[frame.firsts + low];
    uint param = v_635.tables[frame.slots + low];
    return item_numbered(param, frame, v_624, v_635);
}

static inline __attribute__((always_inline))
Layout layout_of(thread const Item& item, device Work& v_624)
{
    int3 s = int3(int(v_624.work[item.at + 9u])) >> int3(0, 9, 18);
    int3 t = int3(int(v_624.work[(item.at + 9u) + 1u])) >> int3(0, 9, 18);
    return Layout{ burnish_grid{ s.x & 511, t.x & 511, s.y & 511, t.y & 511, s.z & 511, t.z & 511 }, uint((s.z >> 9) | ((t.z >> 9) << 4)), true };
}

static inline __attribute__((always_inline))
int burnish_inner_points(thread const burnish_grid& g)
{
    return (g.columns - 1) * (g.rows - 1);
}

static inline __attribute__((always_inline))
int burnish_inner_triangles(thread const burnish_grid& g)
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

static inline __attribute__((always_inline))
burnish_knots burnish_cell_half(thread const int& i, thread const int& j, thread const int& half_number)
{
    burnish_knots t = burnish_knots{ burnish_knot{ 4, i + half_number, j }, burnish_knot{ 4, i + 1, j + half_number }, burnish_knot{ 4, i, j + 1 } };
    return t;
}

static inline __attribute__((always_inline))
int burnish_segments(thread const burnish_grid& g, thread const int& side)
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

static inline __attribute__((always_inline))
int burnish_within(thread const int& x, thread const int& last)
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

static inline __attribute__((always_inline))
burnish_knot burnish_facing(thread const burnish_grid& g, thread const int& side, thread const int& j)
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
    burnish_knot k = burnish_knot{ _t4, _t5, _t6 };
    return k;
}

static inline __attribute__((always_inline))
burnish_knots burnish_zipped(thread const burnish_grid& g, thread const int& side, thread const int& k)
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
    burnish_knot from = burnish_knot{ side, i, 0 };
    burnish_knot to = burnish_knot{ side, i + 1, 0 };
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
    burnish_knots t = burnish_knots{ burnish_facing(param_9, param_10, param_11), from, _t13 };
    return t;
}

static inline __attribute__((always_inline))
burnish_knots burnish_border_triangle(thread const burnish_grid& g, thread const int& k)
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

static inline __attribute__((always_inline))
int vertices_before(thread const Layout& l, thread const int& side)
{
    int count = int(popcount(l.owns & 15u));
    int _t1;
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

static inline __attribute__((always_inline))
Item linked(thread const Item& from, thread const uint& link)
{
    uint after = (link >> uint(2)) - from.number;
    return Item{ from.at + (after * 12u), from.entry + (after * 181u), link >> uint(2) };
}

static inline __attribute__((always_inline))
int corner_vertex(thread const Layout& l, thread const uint& corner)
{
    return int(popcount(l.owns & ((1u << corner) - 1u)));
}

static inline __attribute__((always_inline))
uint vertex_at(thread const Item& from, thread const uint& link, thread const bool& side, device Work& v_624)
{
    Item param = from;
    uint param_1 = link;
    Item owner = linked(param, param_1);
    Item param_2 = owner;
    Layout l = layout_of(param_2, v_624);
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
    return v_624.work[owner.at + 11u] + uint(_t1);
}

static inline __attribute__((always_inline))
bool runs_against_edge(thread const Item& item, thread const int& side, const device Tables& v_635)
{
    return ((v_635.tables[((item.entry + 29u) + 0u) + uint(side)] & 65536u) != 0u) != (side >= 2);
}

static inline __attribute__((always_inline))
uint vertex_of(thread const Item& item, thread const burnish_grid& g, thread const uint& inside, thread const burnish_knot& k, device Work& v_624, const device Tables& v_635)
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
    uint link = v_635.tables[item.entry + uint(_t3)];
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
        if (runs_against_edge(param_5, param_6, v_635))
        {
            _t5 = (segments - k.i) - 1;
        }
        else
        {
            _t5 = k.i - 1;
        }
        _t4 = _t5;
    }
    return vertex_at(param_2, param_3, param_4, v_624) + uint(_t4);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_635 [[buffer(1)]], device Work& v_624 [[buffer(5)]], device Indices& _t1 [[buffer(7)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    uint param = frame.shape_count + 1u;
    uint first = range_start(param, frame, v_635);
    uint param_1 = (frame.shape_count + 1u) + frame.part_count;
    uint end = range_start(param_1, frame, v_635);
    uint own = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    if (own >= v_624.work[frame.firsts + end])
    {
        return;
    }
    uint param_2 = own;
    uint param_3 = first;
    uint param_4 = end;
    Item _t2 = item_with(param_2, param_3, param_4, frame, v_624, v_635);
    own = param_2;
    Item item = _t2;
    Item param_5 = item;
    Layout l = layout_of(param_5, v_624);
    int k = int(own);
    burnish_grid param_6 = l.grid;
    int inner = burnish_inner_triangles(param_6);
    int width = max((l.grid.columns - 2), 1);
    int row = (k >> 1) / width;
    burnish_knots _t3;
    if (k < inner)
    {
        int param_7 = (k >> 1) - (row * width);
        int param_8 = row;
        int param_9 = k & 1;
        _t3 = burnish_cell_half(param_7, param_8, param_9);
    }
    else
    {
        burnish_grid param_10 = l.grid;
        int param_11 = k - inner;
        _t3 = burnish_border_triangle(param_10, param_11);
    }
    burnish_knots t = _t3;
    Layout param_12 = l;
    int param_13 = 4;
    uint inside = v_624.work[item.at + 11u] + uint(vertices_before(param_12, param_13));
    bool mirrored = (v_624.work[item.at + 8u] & 131072u) != 0u;
    Item param_14 = item;
    burnish_grid param_t1 = l.grid;
    uint param_t2 = inside;
    burnish_knot param_t3 = t.a;
    _t1.index_words[3u * (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)] = vertex_of(param_14, param_t1, param_t2, param_t3, v_624, v_635);
    Item param_t4 = item;
    burnish_grid param_t5 = l.grid;
    uint param_t6 = inside;
    burnish_knot param_t7 = t.b;
    _t1.index_words[(3u * (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)) + uint(mirrored ? 2 : 1)] = vertex_of(param_t4, param_t5, param_t6, param_t7, v_624, v_635);
    Item param_t8 = item;
    burnish_grid param_t9 = l.grid;
    uint param_t10 = inside;
    burnish_knot param_t11 = t.c;
    _t1.index_words[(3u * (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)) + uint(mirrored ? 1 : 2)] = vertex_of(param_t8, param_t9, param_t10, param_t11, v_624, v_635);
}

