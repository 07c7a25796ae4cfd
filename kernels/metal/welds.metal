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

struct Ring
{
    Item item;
    uint first;
    short side;
};

struct Dispatch
{
    uint4 arguments;
    uint FEATURES;
};

struct Work
{
    uint work[1];
};

struct Tables
{
    uint tables[1];
};

struct Instances
{
    uint instances[1];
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

struct Vertices
{
    uint vertices[1];
};

struct Positions
{
    uint positions[1];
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
Task task_of(thread const uint& thread0, constant Dispatch& v_133, const device Tables& v_170)
{
    uint low = 0u;
    uint _t1;
    for (uint count = v_133.arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (v_170.tables[(v_133.arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u] <= thread0)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = v_133.arguments.x + (low * 4u);
    uint own = thread0 - v_170.tables[run + 0u];
    uint count_t1 = max(v_170.tables[run + 3u], 1u);
    uint repeat = own / count_t1;
    return Task{ v_170.tables[run + 1u], repeat, (v_170.tables[run + 2u] + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
Item item_numbered(thread const uint& index, device Work& v_147, const device Tables& v_170, constant Frame& frame)
{
    uint at = frame.items + (index * 12u);
    uint entry = v_147.work[at + 0u];
    return Item{ at, entry, v_170.tables[entry + 1u] };
}

static inline __attribute__((always_inline))
Layout layout_of(thread const Item& item, device Work& v_147)
{
    int3 s = int3(int(v_147.work[item.at + 9u])) >> int3(0, 9, 18);
    int3 t = int3(int(v_147.work[(item.at + 9u) + 1u])) >> int3(0, 9, 18);
    return Layout{ burnish_grid{ s.x & 511, t.x & 511, s.y & 511, t.y & 511, s.z & 511, t.z & 511 }, uint((s.z >> 9) | ((t.z >> 9) << 4)), true };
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
Item linked(thread const Item& from, thread const uint& link)
{
    uint after = (link >> uint(2)) - from.number;
    return Item{ from.at + (after * 12u), from.entry + (after * 181u), link >> uint(2) };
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
int corner_vertex(thread const Layout& l, thread const uint& corner)
{
    return int(popcount(l.owns & ((1u << corner) - 1u)));
}

static inline __attribute__((always_inline))
uint vertex_at(thread const Item& from, thread const uint& link, thread const bool& side, device Work& v_147)
{
    Item param = from;
    uint param_1 = link;
    Item owner = linked(param, param_1);
    Item param_2 = owner;
    Layout l = layout_of(param_2, v_147);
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
    return v_147.work[owner.at + 11u] + uint(_t1);
}

static inline __attribute__((always_inline))
float3 vertex_point(thread const uint& vertex0, thread const uint& first, constant Frame& frame, device Vertices& v_556)
{
    uint word = (vertex0 * frame.vertex_words) + first;
    return as_type<float3>(uint3(v_556.vertices[word], v_556.vertices[word + 1u], v_556.vertices[word + 2u]));
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_133)
{
    return (v_133.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
bool owns(thread const Ring& ring, thread const uint& link, device Work& v_147)
{
    Item param = ring.item;
    uint param_1 = link;
    return ((v_147.work[linked(param, param_1).at + 8u] >> ((link & 3u) + uint(bool(ring.side) ? 4 : 0))) & 1u) != 0u;
}

static inline __attribute__((always_inline))
float work_float(thread const uint& word, device Work& v_147)
{
    return as_type<float>(v_147.work[word]);
}

static inline __attribute__((always_inline))
float4 mitre_of(thread const uint& vertex0, device Work& v_147, constant Frame& frame)
{
    uint word = frame.mitres + (vertex0 * 4u);
    uint param = word;
    uint param_1 = word + 1u;
    uint param_2 = word + 2u;
    uint param_3 = word + 3u;
    return float4(work_float(param, v_147), work_float(param_1, v_147), work_float(param_2, v_147), work_float(param_3, v_147));
}

static inline __attribute__((always_inline))
uint next_side(thread const Item& from, thread const uint& link, const device Tables& v_170)
{
    Item param = from;
    uint param_1 = link;
    return v_170.tables[((linked(param, param_1).entry + 29u) + 4u) + (link & 3u)];
}

static inline __attribute__((always_inline))
uint next_corner(thread const Item& from, thread const uint& link, const device Tables& v_170)
{
    Item param = from;
    uint param_1 = link;
    return v_170.tables[(linked(param, param_1).entry + 15u) + (link & 3u)];
}

static inline __attribute__((always_inline))
uint next_of(thread const Ring& ring, thread const uint& link, const device Tables& v_170)
{
    uint _t1;
    if (bool(ring.side))
    {
        Item param = ring.item;
        uint param_1 = link;
        _t1 = next_side(param, param_1, v_170);
    }
    else
    {
        Item param_2 = ring.item;
        uint param_3 = link;
        _t1 = next_corner(param_2, param_3, v_170);
    }
    return _t1;
}

static inline __attribute__((always_inline))
float3 way_to_mitre(thread const Ring& ring, thread const uint& leader, thread const uint& _step, device Work& v_147, const device Tables& v_170, constant Frame& frame)
{
    float4 sum = float4(0.0);
    float count = 0.0;
    Ring param_6;
    uint param_7;
    uint link = ring.first;
    for (;;)
    {
        Ring param = ring;
        uint param_1 = link;
        if (owns(param, param_1, v_147))
        {
            Item param_2 = ring.item;
            uint param_3 = link;
            bool param_4 = bool(ring.side);
            uint param_5 = vertex_at(param_2, param_3, param_4, v_147) + _step;
            sum += mitre_of(param_5, v_147, frame);
            count += 1.0;
        }
        param_6 = ring;
        param_7 = link;
        uint _t1 = next_of(param_6, param_7, v_170);
        link = _t1;
        if (_t1 != ring.first)
        {
            continue;
        }
        else
        {
            break;
        }
    }
    float4 mean = sum / float4(count);
    uint param_8 = leader;
    float4 own = mitre_of(param_8, v_147, frame);
    return ((mean.xyz * mean.w) / float3(fast::max(dot(mean.xyz, mean.xyz), 0.25))) - (own.xyz * own.w);
}

static inline __attribute__((always_inline))
float4x3 world_from_object(thread const uint& instance, thread const uint& first, const device Instances& v_265)
{
    float4x3 m;
    for (int column = 0; column < 4; column++)
    {
        uint word = ((instance * 28u) + first) + uint(column);
        m[column] = as_type<float3>(uint3(v_265.instances[word], v_265.instances[word + 4u], v_265.instances[word + 8u]));
    }
    return m;
}

static inline __attribute__((always_inline))
void put(thread const uint& word, device Vertices& v_556, thread uint& next_word)
{
    uint _t1 = next_word;
    next_word = _t1 + uint(1);
    v_556.vertices[_t1] = word;
}

static inline __attribute__((always_inline))
void put(thread const float2& a, device Vertices& v_556, thread uint& next_word)
{
    uint param = as_type<uint>(a.x);
    put(param, v_556, next_word);
    uint param_1 = as_type<uint>(a.y);
    put(param_1, v_556, next_word);
}

static inline __attribute__((always_inline))
void put(thread const float3& a, device Vertices& v_556, thread uint& next_word)
{
    float2 param = a.xy;
    put(param, v_556, next_word);
    uint param_1 = as_type<uint>(a.z);
    put(param_1, v_556, next_word);
}

static inline __attribute__((always_inline))
void weld(thread const Ring& ring, thread const uint& _step, constant Dispatch& v_133, device Work& v_147, const device Tables& v_170, const device Instances& v_265, constant Frame& frame, device Vertices& v_556, thread uint& next_word)
{
    Item param = ring.item;
    uint param_1 = ring.first;
    bool param_2 = bool(ring.side);
    uint leader = vertex_at(param, param_1, param_2, v_147) + _step;
    uint instance = v_147.work[ring.item.at + 1u];
    uint param_3 = leader;
    uint param_4 = 0u;
    float3 now = vertex_point(param_3, param_4, frame, v_556);
    uint param_5 = 8u;
    float3 _t1;
    if (has(param_5, v_133))
    {
        uint param_6 = leader;
        uint param_7 = 3u;
        _t1 = vertex_point(param_6, param_7, frame, v_556);
    }
    else
    {
        _t1 = now;
    }
    float3 before = _t1;
    uint param_8 = 512u;
    bool _t2 = has(param_8, v_133);
    bool _t3;
    if (_t2)
    {
        _t3 = v_170.tables[v_170.tables[ring.item.entry + 0u] + 11u] != 0u;
    }
    else
    {
        _t3 = _t2;
    }
    if (_t3)
    {
        Ring param_t1 = ring;
        uint param_t2 = leader;
        uint param_t3 = _step;
        float3 way = way_to_mitre(param_t1, param_t2, param_t3, v_147, v_170, frame);
        uint param_t4 = instance;
        uint param_t5 = 0u;
        float4x3 _t4 = world_from_object(param_t4, param_t5, v_265);
        now += (float3x3(_t4[0], _t4[1], _t4[2]) * way);
        uint param_t6 = instance;
        uint param_t7 = 16u;
        float4x3 _t5 = world_from_object(param_t6, param_t7, v_265);
        before += (float3x3(_t5[0], _t5[1], _t5[2]) * way);
    }
    Ring param_t8;
    uint param_t9;
    uint link = ring.first;
    for (;;)
    {
        Ring param_t10 = ring;
        uint param_t11 = link;
        if (owns(param_t10, param_t11, v_147))
        {
            Item param_t12 = ring.item;
            uint param_t13 = link;
            bool param_t14 = bool(ring.side);
            next_word = (vertex_at(param_t12, param_t13, param_t14, v_147) + _step) * frame.vertex_words;
            float3 param_t15 = now;
            put(param_t15, v_556, next_word);
            uint param_t16 = 8u;
            if (has(param_t16, v_133))
            {
                float3 param_t17 = before;
                put(param_t17, v_556, next_word);
            }
        }
        param_t8 = ring;
        param_t9 = link;
        uint _t6 = next_of(param_t8, param_t9, v_170);
        link = _t6;
        if (_t6 != ring.first)
        {
            continue;
        }
        else
        {
            break;
        }
    }
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_170 [[buffer(1)]], const device Instances& v_265 [[buffer(3)]], device Work& v_147 [[buffer(5)]], device Vertices& v_556 [[buffer(6)]], constant Dispatch& v_133 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    uint next_word;
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= v_133.arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    Task task = task_of(param, v_133, v_170);
    uint listed = v_170.tables[task.index];
    uint lead = listed / 4u;
    uint bit = lead % 8u;
    uint param_1 = (v_170.tables[task.mesh + 16u] + (task.repeat * v_170.tables[task.mesh + 17u])) + (lead / 8u);
    Item item = item_numbered(param_1, v_147, v_170, frame);
    if (((v_147.work[item.at + 8u] >> bit) & 256u) == 0u)
    {
        return;
    }
    Ring ring = Ring{ item, (4u * item.number) + (bit & 3u), bit >= 4u };
    int _t1;
    if (bool(ring.side))
    {
        Item param_2 = item;
        burnish_grid param_3 = layout_of(param_2, v_147).grid;
        int param_4 = int(bit & 3u);
        _t1 = burnish_segments(param_3, param_4) - 1;
    }
    else
    {
        _t1 = 1;
    }
    int count = _t1;
    int _t2 = int(listed % 4u);
    for (int _step = _t2; _step < count; _step += 4)
    {
        Ring param_5 = ring;
        uint param_6 = uint(_step);
        weld(param_5, param_6, v_133, v_147, v_170, v_265, frame, v_556, next_word);
    }
}

