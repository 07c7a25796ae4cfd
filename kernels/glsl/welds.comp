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

struct Ring
{
    Item item;
    uint first;
    bool side;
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

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
} _g0;

layout(binding = 5, std430) buffer Work
{
    uint work[];
} _g1;

layout(binding = 1, std430) readonly buffer Tables
{
    uint tables[];
} _g2;

layout(binding = 3, std430) readonly buffer Instances
{
    uint instances[];
} _g3;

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

layout(binding = 6, std430) buffer Vertices
{
    uint vertices[];
} _g4;

uint next_word;

Task task_of(uint thread)
{
    uint low = 0u;
    uint _t1;
    SPIRV_CROSS_LOOP
    for (uint count = _g0.arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (_g2.tables[(_g0.arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u] <= thread)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = _g0.arguments.x + (low * 4u);
    uint own = thread - _g2.tables[run + 0u];
    uint count_t1 = max(_g2.tables[run + 3u], 1u);
    uint repeat = own / count_t1;
    return Task(_g2.tables[run + 1u], repeat, (_g2.tables[run + 2u] + own) - (repeat * count_t1));
}

Item item_numbered(uint index)
{
    uint at = frame.items + (index * 12u);
    uint entry = _g1.work[at + 0u];
    return Item(at, entry, _g2.tables[entry + 1u]);
}

Layout layout_of(Item item)
{
    ivec3 s = ivec3(int(_g1.work[item.at + 9u])) >> ivec3(0, 9, 18);
    ivec3 t = ivec3(int(_g1.work[(item.at + 9u) + 1u])) >> ivec3(0, 9, 18);
    return Layout(burnish_grid(s.x & 511, t.x & 511, s.y & 511, t.y & 511, s.z & 511, t.z & 511), uint((s.z >> 9) | ((t.z >> 9) << 4)), true);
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

Item linked(Item from, uint link)
{
    uint after = (link >> uint(2)) - from.number;
    return Item(from.at + (after * 12u), from.entry + (after * 181u), link >> uint(2));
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
    return _g1.work[owner.at + 11u] + uint(_t1);
}

vec3 vertex_point(uint vertex, uint first)
{
    uint word = (vertex * frame.vertex_words) + first;
    return uintBitsToFloat(uvec3(_g4.vertices[word], _g4.vertices[word + 1u], _g4.vertices[word + 2u]));
}

bool has(uint features)
{
    return (_g0.FEATURES & features) != 0u;
}

bool owns(Ring ring, uint link)
{
    Item param = ring.item;
    uint param_1 = link;
    return ((_g1.work[linked(param, param_1).at + 8u] >> ((link & 3u) + uint(ring.side ? 4 : 0))) & 1u) != 0u;
}

float work_float(uint word)
{
    return uintBitsToFloat(_g1.work[word]);
}

vec4 mitre_of(uint vertex)
{
    uint word = frame.mitres + (vertex * 4u);
    uint param = word;
    uint param_1 = word + 1u;
    uint param_2 = word + 2u;
    uint param_3 = word + 3u;
    return vec4(work_float(param), work_float(param_1), work_float(param_2), work_float(param_3));
}

uint next_side(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    return _g2.tables[((linked(param, param_1).entry + 29u) + 4u) + (link & 3u)];
}

uint next_corner(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    return _g2.tables[(linked(param, param_1).entry + 15u) + (link & 3u)];
}

uint next_of(Ring ring, uint link)
{
    uint _t1;
    if (ring.side)
    {
        Item param = ring.item;
        uint param_1 = link;
        _t1 = next_side(param, param_1);
    }
    else
    {
        Item param_2 = ring.item;
        uint param_3 = link;
        _t1 = next_corner(param_2, param_3);
    }
    return _t1;
}

vec3 way_to_mitre(Ring ring, uint leader, uint _step)
{
    vec4 sum = vec4(0.0);
    float count = 0.0;
    Ring param_6;
    uint param_7;
    uint link = ring.first;
    SPIRV_CROSS_LOOP
    for (;;)
    {
        Ring param = ring;
        uint param_1 = link;
        if (owns(param, param_1))
        {
            Item param_2 = ring.item;
            uint param_3 = link;
            bool param_4 = ring.side;
            uint param_5 = vertex_at(param_2, param_3, param_4) + _step;
            sum += mitre_of(param_5);
            count += 1.0;
        }
        param_6 = ring;
        param_7 = link;
        uint _t1 = next_of(param_6, param_7);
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
    vec4 mean = sum / vec4(count);
    uint param_8 = leader;
    vec4 own = mitre_of(param_8);
    return ((mean.xyz * mean.w) / vec3(max(dot(mean.xyz, mean.xyz), 0.25))) - (own.xyz * own.w);
}

mat4x3 world_from_object(uint instance, uint first)
{
    mat4x3 m;
    SPIRV_CROSS_UNROLL
    for (int column = 0; column < 4; column++)
    {
        uint word = ((instance * 28u) + first) + uint(column);
        m[column] = uintBitsToFloat(uvec3(_g3.instances[word], _g3.instances[word + 4u], _g3.instances[word + 8u]));
    }
    return m;
}

void put(uint word)
{
    uint _t1 = next_word;
    next_word = _t1 + uint(1);
    _g4.vertices[_t1] = word;
}

void put(vec2 a)
{
    uint param = floatBitsToUint(a.x);
    put(param);
    uint param_1 = floatBitsToUint(a.y);
    put(param_1);
}

void put(vec3 a)
{
    vec2 param = a.xy;
    put(param);
    uint param_1 = floatBitsToUint(a.z);
    put(param_1);
}

void weld(Ring ring, uint _step)
{
    Item param = ring.item;
    uint param_1 = ring.first;
    bool param_2 = ring.side;
    uint leader = vertex_at(param, param_1, param_2) + _step;
    uint instance = _g1.work[ring.item.at + 1u];
    uint param_3 = leader;
    uint param_4 = 0u;
    vec3 now = vertex_point(param_3, param_4);
    uint param_5 = 8u;
    vec3 _t1;
    if (has(param_5))
    {
        uint param_6 = leader;
        uint param_7 = 3u;
        _t1 = vertex_point(param_6, param_7);
    }
    else
    {
        _t1 = now;
    }
    vec3 before = _t1;
    uint param_8 = 512u;
    bool _t2 = has(param_8);
    bool _t3;
    if (_t2)
    {
        _t3 = _g2.tables[_g2.tables[ring.item.entry + 0u] + 11u] != 0u;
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
        vec3 way = way_to_mitre(param_t1, param_t2, param_t3);
        uint param_t4 = instance;
        uint param_t5 = 0u;
        mat4x3 _t4 = world_from_object(param_t4, param_t5);
        now += (mat3(_t4[0], _t4[1], _t4[2]) * way);
        uint param_t6 = instance;
        uint param_t7 = 16u;
        mat4x3 _t5 = world_from_object(param_t6, param_t7);
        before += (mat3(_t5[0], _t5[1], _t5[2]) * way);
    }
    Ring param_t8;
    uint param_t9;
    uint link = ring.first;
    SPIRV_CROSS_LOOP
    for (;;)
    {
        Ring param_t10 = ring;
        uint param_t11 = link;
        if (owns(param_t10, param_t11))
        {
            Item param_t12 = ring.item;
            uint param_t13 = link;
            bool param_t14 = ring.side;
            next_word = (vertex_at(param_t12, param_t13, param_t14) + _step) * frame.vertex_words;
            vec3 param_t15 = now;
            put(param_t15);
            uint param_t16 = 8u;
            if (has(param_t16))
            {
                vec3 param_t17 = before;
                put(param_t17);
            }
        }
        param_t8 = ring;
        param_t9 = link;
        uint _t6 = next_of(param_t8, param_t9);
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

void main()
{
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _g0.arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    Task task = task_of(param);
    uint listed = _g2.tables[task.index];
    uint lead = listed / 4u;
    uint bit = lead % 8u;
    uint param_1 = (_g2.tables[task.mesh + 16u] + (task.repeat * _g2.tables[task.mesh + 17u])) + (lead / 8u);
    Item item = item_numbered(param_1);
    if (((_g1.work[item.at + 8u] >> bit) & 256u) == 0u)
    {
        return;
    }
    Ring ring = Ring(item, (4u * item.number) + (bit & 3u), bit >= 4u);
    int _t1;
    if (ring.side)
    {
        Item param_2 = item;
        burnish_grid param_3 = layout_of(param_2).grid;
        int param_4 = int(bit & 3u);
        _t1 = burnish_segments(param_3, param_4) - 1;
    }
    else
    {
        _t1 = 1;
    }
    int count = _t1;
    int _t2 = int(listed % 4u);
    SPIRV_CROSS_LOOP
    for (int _step = _t2; _step < count; _step += 4)
    {
        Ring param_5 = ring;
        uint param_6 = uint(_step);
        weld(param_5, param_6);
    }
}

