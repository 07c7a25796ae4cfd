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

struct Wishes
{
    float2 steps;
    float4 segments;
    uint flags;
};

struct Tables
{
    uint tables[1];
};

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

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(64u, 1u, 1u);

static inline __attribute__((always_inline))
Item item_numbered(thread const uint& index, const device Tables& v_115, device Work& v_127, constant Frame& frame)
{
    uint at = frame.items + (index * 12u);
    uint entry = v_127.work[at + 0u];
    return Item{ at, entry, v_115.tables[entry + 1u] };
}

static inline __attribute__((always_inline))
Item linked(thread const Item& from, thread const uint& link)
{
    uint after = (link >> uint(2)) - from.number;
    return Item{ from.at + (after * 12u), from.entry + (after * 181u), link >> uint(2) };
}

static inline __attribute__((always_inline))
float work_float(thread const uint& word, device Work& v_127)
{
    return as_type<float>(v_127.work[word]);
}

static inline __attribute__((always_inline))
uint next_side(thread const Item& from, thread const uint& link, const device Tables& v_115)
{
    Item param = from;
    uint param_1 = link;
    return v_115.tables[((linked(param, param_1).entry + 29u) + 4u) + (link & 3u)];
}

static inline __attribute__((always_inline))
uint next_corner(thread const Item& from, thread const uint& link, const device Tables& v_115)
{
    Item param = from;
    uint param_1 = link;
    return v_115.tables[(linked(param, param_1).entry + 15u) + (link & 3u)];
}

static inline __attribute__((always_inline))
bool is_needed(thread const Item& item, thread const uint& corner, const device Tables& v_115, device Work& v_127)
{
    uint first = (4u * item.number) + corner;
    uint link = first;
    for (int asked = 0; asked < 16; asked++)
    {
        Item param = item;
        uint param_1 = link;
        if (v_127.work[linked(param, param_1).at + 2u] != 0u)
        {
            return true;
        }
        Item param_2 = item;
        uint param_3 = link;
        uint _t1 = next_corner(param_2, param_3, v_115);
        link = _t1;
        if (_t1 == first)
        {
            return false;
        }
    }
    return true;
}

static inline __attribute__((always_inline))
void agree_on_sides(thread const Item& item, const device Tables& v_115, device Work& v_127)
{
    uint flags = v_127.work[item.at + 8u];
    bool dropped = v_127.work[item.at + 2u] == 0u;
    Item param_3;
    uint param_4;
    for (uint k = 0u; k < 4u; k++)
    {
        uint _t1 = (4u * item.number) + k;
        float most = 0.0;
        uint first = _t1;
        uint link = _t1;
        for (;;)
        {
            Item param = item;
            uint param_1 = link;
            uint param_2 = (linked(param, param_1).at + 2u) + (link & 1u);
            most = fast::max(most, work_float(param_2, v_127));
            param_3 = item;
            param_4 = link;
            uint _t2 = next_side(param_3, param_4, v_115);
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
        v_127.work[(item.at + 4u) + k] = as_type<uint>(most);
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
            _t4 = !is_needed(param_5, param_6, v_115, v_127);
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
    v_127.work[item.at + 8u] = flags;
}

static inline __attribute__((always_inline))
Wishes wishes_at(thread const uint& at, device Work& v_127)
{
    uint sides = at + 4u;
    uint param = at + 2u;
    uint param_1 = (at + 2u) + 1u;
    uint param_2 = sides;
    uint param_3 = sides + 1u;
    uint param_4 = sides + 2u;
    uint param_5 = sides + 3u;
    return Wishes{ float2(work_float(param, v_127), work_float(param_1, v_127)), float4(work_float(param_2, v_127), work_float(param_3, v_127), work_float(param_4, v_127), work_float(param_5, v_127)), v_127.work[at + 8u] };
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_115)
{
    return as_type<float>(v_115.tables[word]);
}

static inline __attribute__((always_inline))
float coarse_rung(thread const uint& column, const device Tables& v_115)
{
    uint param = max((16u * column), 1u) - 1u;
    return table_float(param, v_115);
}

static inline __attribute__((always_inline))
int steps_for(thread const float& wanted, thread const float& rung)
{
    return clamp(int(ceil(wanted * rung)), 1, 256);
}

static inline __attribute__((always_inline))
burnish_grid burnish_settled(thread burnish_grid& g)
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

static inline __attribute__((always_inline))
Layout layout_for(thread const Wishes& w, thread const float& rung)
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
    burnish_grid g = burnish_grid{ steps_for(param, param_1), steps_for(param_2, param_3), steps_for(param_4, param_5), steps_for(param_6, param_7), _t1, steps_for(param_t3, param_t4) };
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
    return Layout{ _t2, w.flags & 255u, kept };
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
int burnish_inner_points(thread const burnish_grid& g)
{
    return (g.columns - 1) * (g.rows - 1);
}

static inline __attribute__((always_inline))
uint vertex_count(thread const Layout& l)
{
    Layout param = l;
    int param_1 = 4;
    burnish_grid param_2 = l.grid;
    return uint(vertices_before(param, param_1) + burnish_inner_points(param_2));
}

static inline __attribute__((always_inline))
int burnish_triangle_count(thread const burnish_grid& g)
{
    burnish_grid param = g;
    return (((((2 * burnish_inner_points(param)) + g.bottom) + g.right) + g.top) + g.left) - 2;
}

static inline __attribute__((always_inline))
uint triangle_count(thread const Layout& l)
{
    int _t1;
    if (bool(l.kept))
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

static inline __attribute__((always_inline))
void count_item(thread const Item& item, thread const bool& is_first, const device Tables& v_115, device Work& v_127, thread uint& gl_LocalInvocationIndex, threadgroup uint (&counts)[34][65])
{
    uint own = gl_LocalInvocationIndex;
    uint param = item.at;
    Wishes wishes = wishes_at(param, v_127);
    float2 either = fast::max(wishes.segments.xy, wishes.segments.zw);
    uint2 count = uint2(0u);
    bool is_least = false;
    uint _t1;
    uint _t2;
    for (uint column = 0u; column < 17u; column++)
    {
        if (!is_least)
        {
            uint param_1 = column;
            float rung = coarse_rung(param_1, v_115);
            Wishes param_2 = wishes;
            float param_3 = rung;
            Layout l = layout_for(param_2, param_3);
            Layout param_4 = l;
            Layout param_5 = l;
            count = uint2(vertex_count(param_4), triangle_count(param_5));
            float param_6 = fast::max(either.x, either.y);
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

static inline __attribute__((always_inline))
uint sums_of(thread const uint& column, constant Frame& frame)
{
    return frame.sums + ((2u * column) * frame.blocks);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_115 [[buffer(1)]], device Work& v_127 [[buffer(5)]], constant Dispatch& _t1 [[buffer(9)]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]])
{
    threadgroup uint counts[34][65];
    uint own = gl_LocalInvocationIndex;
    uint block_items = 64u * frame.chunk_slots;
    uint first = min(((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * block_items), _t1.arguments.x);
    uint count = min((_t1.arguments.x - first), block_items);
    for (uint k = own; k < count; k += 64u)
    {
        uint param = first + k;
        Item item = item_numbered(param, v_115, v_127, frame);
        Item param_1 = item;
        agree_on_sides(param_1, v_115, v_127);
        Item param_2 = item;
        bool param_3 = k == own;
        count_item(param_2, param_3, v_115, v_127, gl_LocalInvocationIndex, counts);
    }
    threadgroup_barrier(mem_flags::mem_threadgroup);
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
    v_127.work[(sums_of(param_4, frame) + ((own & 1u) * frame.blocks)) + (gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y))] = sum;
}

