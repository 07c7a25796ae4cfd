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

struct burnish_basis
{
    vec4 value;
    vec4 slope;
};

struct burnish_pull
{
    float value;
    float slope;
};

struct burnish_jet
{
    vec3 p;
    vec3 du;
    vec3 dv;
};

struct burnish_site
{
    vec3 at;
    vec2 u;
    vec2 v;
    int side;
    vec2 st;
};

struct burnish_vertex
{
    vec3 position;
    vec3 normal;
    vec3 du;
    vec3 dv;
    vec2 uv;
    mat2 uv_derivatives;
    burnish_site site;
};

struct burnish_warp
{
    float near;
    float far;
};

struct Map
{
    uint first;
    vec2 size;
    bool clamped;
};

struct burnish_knot
{
    int side;
    int i;
    int j;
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

const float _g0[5][4][4] = float[][][](float[][](float[](1.0, 0.0, 0.0, 0.0), float[](-3.0, 3.0, 0.0, 0.0), float[](3.0, -6.0, 3.0, 0.0), float[](-1.0, 3.0, -2.5, 0.5)), float[][](float[](0.5, 0.5, 0.0, 0.0), float[](-1.5, 1.5, 0.0, 0.0), float[](1.5, -4.5, 3.0, 0.0), float[](-0.5, 2.5, -2.5, 0.5)), float[][](float[](0.5, 0.5, 0.0, 0.0), float[](-1.5, 1.5, 0.0, 0.0), float[](1.5, -4.5, 3.0, 0.0), float[](-0.5, 2.5, -3.0, 1.0)), float[][](float[](1.0, 0.0, 0.0, 0.0), float[](-3.0, 3.0, 0.0, 0.0), float[](3.0, -6.0, 3.0, 0.0), float[](-1.0, 3.0, -3.0, 1.0)), float[][](float[](1.0, 0.0, 0.0, 0.0), float[](-2.0, 2.0, 0.0, 0.0), float[](1.0, -2.0, 1.0, 0.0), float[](0.0, 0.0, 0.0, 0.0)));

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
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

layout(binding = 5, std430) buffer Work
{
    uint work[];
} _g4;

layout(binding = 4, std430) buffer Points
{
    Point points[];
} _g5;

layout(binding = 6, std430) buffer Vertices
{
    uint vertices[];
} _g6;

bool burnish_looking_back;
uint first_word;
uint first_point;
uint first_net_point;
int polygon_sides;
uint burnish_record;
uint next_word;
int burnish_invocation;
int burnish_slot;
vec4 burnish_extras[16];
vec4 burnish_pieces[16];

uint range_start(uint range)
{
    return _g2.tables[frame.ranges + range];
}

Item item_numbered(uint index)
{
    uint at = frame.items + (index * 12u);
    uint entry = _g4.work[at + 0u];
    return Item(at, entry, _g2.tables[entry + 1u]);
}

Item item_with(inout uint index, inout uint low, uint end)
{
    uint _t1 = end - low;
    uint _t2;
    SPIRV_CROSS_LOOP
    for (uint count = _t1; count > 1u; count -= (count >> uint(1)))
    {
        if (_g4.work[(frame.firsts + low) + (count >> uint(1))] <= index)
        {
            _t2 = count >> uint(1);
        }
        else
        {
            _t2 = 0u;
        }
        low += _t2;
    }
    index -= _g4.work[frame.firsts + low];
    uint param = _g2.tables[frame.slots + low];
    return item_numbered(param);
}

Layout layout_of(Item item)
{
    ivec3 s = ivec3(int(_g4.work[item.at + 9u])) >> ivec3(0, 9, 18);
    ivec3 t = ivec3(int(_g4.work[(item.at + 9u) + 1u])) >> ivec3(0, 9, 18);
    return Layout(burnish_grid(s.x & 511, t.x & 511, s.y & 511, t.y & 511, s.z & 511, t.z & 511), uint((s.z >> 9) | ((t.z >> 9) << 4)), true);
}

int corner_vertex(Layout l, uint corner)
{
    return bitCount(l.owns & ((1u << corner) - 1u));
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

burnish_knot knot_of(Layout l, int own)
{
    burnish_knot found = burnish_knot(0, 0, 0);
    int _t1;
    SPIRV_CROSS_UNROLL
    for (int k = 0; k < 4; k++)
    {
        Layout param = l;
        uint param_1 = uint(k);
        if (own >= corner_vertex(param, param_1))
        {
            _t1 = k;
        }
        else
        {
            _t1 = found.side;
        }
        found.side = _t1;
    }
    burnish_knot _t2;
    SPIRV_CROSS_UNROLL
    for (int k_t1 = 0; k_t1 <= 4; k_t1++)
    {
        Layout param_2 = l;
        int param_3 = k_t1;
        if (own >= vertices_before(param_2, param_3))
        {
            Layout param_4 = l;
            int param_5 = k_t1;
            _t2 = burnish_knot(k_t1, (own - vertices_before(param_4, param_5)) + 1, 0);
        }
        else
        {
            _t2 = found;
        }
        found = _t2;
    }
    int width = max((l.grid.columns - 1), 1);
    int row = (found.i - 1) / width;
    burnish_knot _t3;
    if (found.side == 4)
    {
        _t3 = burnish_knot(4, found.i - (row * width), row + 1);
    }
    else
    {
        _t3 = found;
    }
    return _t3;
}

bool runs_against_edge(Item item, int side)
{
    return ((_g2.tables[((item.entry + 29u) + 0u) + uint(side)] & 65536u) != 0u) != (side >= 2);
}

burnish_warp burnish_unpack_warp(int word)
{
    burnish_warp w = burnish_warp(float(word & 255), float((word >> 8) & 255));
    return w;
}

float burnish_warped(burnish_warp w, float s)
{
    precise float _t1 = 1.0 + w.near;
    precise float _t2 = 1.0 + w.far;
    precise float _t3 = _t1 * _t2;
    precise float _t4 = s * log2(_t3);
    float g = exp2(_t4);
    precise float _t5 = 1.0 + w.far;
    precise float _t6 = w.near * _t5;
    precise float _t7 = g * w.far;
    precise float _t8 = _t6 + _t7;
    float below = _t8;
    float _t9;
    if ((below > 0.0) && (s < 1.0))
    {
        precise float _t10 = g - 1.0;
        precise float _t11 = 1.0 + w.far;
        precise float _t12 = _t10 * _t11;
        precise float _t13 = _t12 / below;
        _t9 = min(_t13, 1.0);
    }
    else
    {
        _t9 = s;
    }
    return _t9;
}

float burnish_along_side(int word, float s)
{
    bool reversed = (word & 65536) != 0;
    int param = word;
    float _t1;
    if (reversed)
    {
        precise float _t2 = 1.0 - s;
        _t1 = _t2;
    }
    else
    {
        _t1 = s;
    }
    burnish_warp param_1 = burnish_unpack_warp(param);
    float param_2 = _t1;
    float x = burnish_warped(param_1, param_2);
    float _t3;
    if (reversed)
    {
        precise float _t4 = 1.0 - x;
        _t3 = _t4;
    }
    else
    {
        _t3 = x;
    }
    return _t3;
}

vec3 burnish_between_sides(vec4 x, bool triangle)
{
    precise float _t1 = x.z - x.x;
    float lean = _t1;
    precise float _t2 = x.y - x.w;
    float rise = _t2;
    precise float _t3 = lean * x.w;
    precise float _t4 = x.x + _t3;
    precise float _t5 = lean * rise;
    precise float _t6 = 1.0 - _t5;
    precise float _t7 = _t4 / _t6;
    float u = _t7;
    precise float _t8 = rise * u;
    precise float _t9 = x.w + _t8;
    float v = _t9;
    float _t10;
    if (triangle)
    {
        precise float _t11 = 1.0 - v;
        precise float _t12 = u * _t11;
        _t10 = _t12;
    }
    else
    {
        _t10 = u;
    }
    return vec3(_t10, v, 0.0);
}

burnish_site burnish_site_inside(vec2 at)
{
    precise float _t1 = 1.0 - at.x;
    precise float _t2 = _t1 - at.y;
    precise float _t3 = 1.0 - at.x;
    precise float _t4 = 1.0 - at.y;
    return burnish_site(vec3(at, _t2), vec2(_t3, at.x), vec2(_t4, at.y), -1, vec2(0.0));
}

burnish_site burnish_site_on(int side, vec2 st)
{
    vec2 _t1;
    if (side == 0)
    {
        _t1 = st;
    }
    else
    {
        vec2 _t2;
        if (side == 1)
        {
            _t2 = vec2(0.0, 1.0);
        }
        else
        {
            vec2 _t3;
            if (side == 2)
            {
                _t3 = st.yx;
            }
            else
            {
                _t3 = vec2(1.0, 0.0);
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    vec2 u = _t1;
    vec2 _t4;
    if (side == 0)
    {
        _t4 = vec2(1.0, 0.0);
    }
    else
    {
        vec2 _t5;
        if (side == 1)
        {
            _t5 = st;
        }
        else
        {
            vec2 _t6;
            if (side == 2)
            {
                _t6 = vec2(0.0, 1.0);
            }
            else
            {
                _t6 = st.yx;
            }
            _t5 = _t6;
        }
        _t4 = _t5;
    }
    vec2 v = _t4;
    vec3 _t7;
    if (true)
    {
        precise float _t8 = u.x - v.y;
        _t7 = vec3(u.y, v.y, _t8);
    }
    else
    {
        vec3 _t9;
        if (side == 0)
        {
            _t9 = vec3(st.y, 0.0, st.x);
        }
        else
        {
            vec3 _t10;
            if (side == 1)
            {
                _t10 = vec3(st, 0.0);
            }
            else
            {
                _t10 = vec3(0.0, st);
            }
            _t9 = _t10;
        }
        _t7 = _t9;
    }
    vec3 at = _t7;
    bool _t11;
    if (false)
    {
        _t11 = at.y == 0.0;
    }
    else
    {
        _t11 = false;
    }
    bool on_base = _t11;
    vec2 _t12;
    if (on_base)
    {
        _t12 = at.zx;
    }
    else
    {
        _t12 = st;
    }
    return burnish_site(at, u, v, on_base ? 0 : side, _t12);
}

burnish_site site_of(Item item, burnish_grid g, burnish_knot k)
{
    bool inside = k.side == 4;
    burnish_grid param = g;
    int param_1 = k.side;
    float segments = float(max(burnish_segments(param, param_1), 1));
    bool _t1 = k.i > 0;
    bool _t2;
    if (_t1)
    {
        Item param_2 = item;
        int param_3 = k.side & 3;
        _t2 = runs_against_edge(param_2, param_3);
    }
    else
    {
        _t2 = _t1;
    }
    float _t3;
    if (_t2)
    {
        _t3 = segments - float(k.i);
    }
    else
    {
        _t3 = float(k.i);
    }
    float _step = _t3;
    vec2 _t4;
    if (inside)
    {
        _t4 = vec2(float(k.i), float(k.j)) / vec2(float(g.columns), float(g.rows));
    }
    else
    {
        float _t5;
        if (k.side < 2)
        {
            _t5 = _step;
        }
        else
        {
            _t5 = segments - _step;
        }
        _t4 = vec2(_t5 / segments);
    }
    vec2 st = _t4;
    vec4 x = st.xyxy;
    SPIRV_CROSS_UNROLL
    for (int side = 0; side < 4; side++)
    {
        bool _t6 = frame.level == 0u;
        bool _t7;
        if (_t6)
        {
            bool _t8;
            if (!inside)
            {
                _t8 = side == k.side;
            }
            else
            {
                _t8 = inside;
            }
            _t7 = _t8;
        }
        else
        {
            _t7 = _t6;
        }
        if (_t7)
        {
            int param_4 = int(_g2.tables[((item.entry + 29u) + 0u) + uint(side)]);
            float param_5 = x[side];
            x[side] = burnish_along_side(param_4, param_5);
        }
    }
    if (inside)
    {
        vec4 param_6 = x;
        bool param_7 = false;
        vec2 param_8 = burnish_between_sides(param_6, param_7).xy;
        return burnish_site_inside(param_8);
    }
    float _t9;
    if (k.i == 0)
    {
        _t9 = 0.0;
    }
    else
    {
        float _t10;
        if (k.side == 0)
        {
            _t10 = x.x;
        }
        else
        {
            float _t11;
            if (k.side == 1)
            {
                _t11 = x.y;
            }
            else
            {
                float _t12;
                if (k.side == 2)
                {
                    _t12 = x.z;
                }
                else
                {
                    _t12 = x.w;
                }
                _t11 = 1.0 - _t12;
            }
            _t10 = _t11;
        }
        _t9 = _t10;
    }
    float along = _t9;
    int param_9 = min(k.side, 3);
    vec2 param_10 = vec2(1.0 - along, along);
    return burnish_site_on(param_9, param_10);
}

bool has(uint features)
{
    return (_g1.FEATURES & features) != 0u;
}

uint copy_of(uint instance)
{
    return _g3.instances[(instance * 28u) + 12u];
}

uint first_point_of(uint mesh, uint copy, uint moving)
{
    uint _t1;
    if (_g2.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * _g2.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return _g2.tables[mesh + 5u] + _t1;
}

uint aim_at(uint mesh, uint entry, uint copy, uint moving)
{
    first_word = _g2.tables[mesh + 0u];
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = moving;
    first_point = first_point_of(param, param_1, param_2);
    first_net_point = _g2.tables[entry + 5u];
    int _t1;
    if (true)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(_g2.tables[entry + 4u]);
    }
    polygon_sides = _t1;
    return _g2.tables[entry + 2u];
}

void burnish_gather_alone(uint record)
{
    burnish_record = record;
}

uint burnish_word(uint index)
{
    return _g2.tables[first_word + index];
}

uint burnish_body(uint word)
{
    uint param = (burnish_record + 4u) + word;
    return burnish_word(param);
}

vec2 burnish_in_root(vec2 at)
{
    vec2 _t1;
    if (true)
    {
        _t1 = at;
    }
    else
    {
        precise float _t2 = 0.5 * at.y;
        precise float _t3 = _t2 + at.x;
        precise float _t4 = 0.5 * min(at.y, 1.0);
        _t1 = vec2(_t3, _t4);
    }
    return _t1;
}

bool burnish_is_fork(uint branch)
{
    return (branch & 3221225472u) == 0u;
}

burnish_pull burnish_end_pull(float rate, float fraction, float t)
{
    float _t1;
    if (rate > 0.0)
    {
        precise float _t2 = rate * t;
        precise float _t3 = 1.0 - _t2;
        _t1 = max(_t3, 0.0);
    }
    else
    {
        _t1 = 0.0;
    }
    float a = _t1;
    float _t4;
    if (rate > 0.0)
    {
        precise float _t5 = 2.0 * rate;
        precise float _t6 = _t5 * t;
        precise float _t7 = 1.0 - _t6;
        _t4 = max(_t7, 0.0);
    }
    else
    {
        _t4 = 0.0;
    }
    float b = _t4;
    precise float _t8 = 1.0 - fraction;
    precise float _t9 = _t8 * a;
    precise float _t10 = _t9 * a;
    float aa = _t10;
    precise float _t11 = fraction * b;
    precise float _t12 = _t11 * b;
    float bb = _t12;
    precise float _t13 = aa * a;
    precise float _t14 = 0.5 * bb;
    precise float _t15 = _t14 * b;
    precise float _t16 = _t13 + _t15;
    precise float _t17 = 6.0 * max(rate, 1.0);
    precise float _t18 = _t16 / _t17;
    precise float _t19 = aa + bb;
    precise float _t20 = (-0.5) * _t19;
    burnish_pull pull = burnish_pull(_t18, _t20);
    return pull;
}

burnish_pull burnish_packed_pull(uint sharpness, float t)
{
    uint whole = sharpness / 8192u;
    uint part = sharpness % 8192u;
    uint _t1;
    if (sharpness == 65535u)
    {
        _t1 = 0u;
    }
    else
    {
        _t1 = 1u << whole;
    }
    precise float _t2 = float(part) / 8192.0;
    float param = float(_t1);
    float param_1 = _t2;
    float param_2 = t;
    return burnish_end_pull(param, param_1, param_2);
}

vec4 burnish_mad(float s, vec4 a, vec4 sum)
{
    precise vec4 _t1 = vec4(s) * a;
    precise vec4 _t2 = _t1 + sum;
    return _t2;
}

burnish_basis burnish_creased_basis(burnish_pull start, burnish_pull end, float t)
{
    vec4 at_start = vec4(1.0, -2.0, 1.0, 0.0);
    vec4 at_end = vec4(0.0, 1.0, -2.0, 1.0);
    precise float _t1 = 1.0 - t;
    precise vec4 _t2 = at_end * end.value;
    float param = start.value;
    vec4 param_1 = at_start;
    vec4 param_2 = _t2;
    precise vec4 _t3 = vec4(0.0, _t1, t, 0.0) + burnish_mad(param, param_1, param_2);
    precise vec4 _t4 = at_end * (-end.slope);
    float param_3 = start.slope;
    vec4 param_4 = at_start;
    vec4 param_5 = _t4;
    precise vec4 _t5 = vec4(0.0, -1.0, 1.0, 0.0) + burnish_mad(param_3, param_4, param_5);
    burnish_basis b = burnish_basis(_t3, _t5);
    return b;
}

burnish_basis burnish_packed_basis(uint ends, float t)
{
    uint param = ends & 65535u;
    float param_1 = t;
    precise float _t1 = 1.0 - t;
    uint param_2 = ends >> uint(16);
    float param_3 = _t1;
    burnish_pull param_4 = burnish_packed_pull(param, param_1);
    burnish_pull param_5 = burnish_packed_pull(param_2, param_3);
    float param_6 = t;
    return burnish_creased_basis(param_4, param_5, param_6);
}

burnish_basis burnish_power_basis(int piece, float t)
{
    precise vec4 _t1 = vec4(_g0[piece][3][0], _g0[piece][3][1], _g0[piece][3][2], _g0[piece][3][3]) * t;
    vec4 top = _t1;
    precise vec4 _t2 = top + vec4(_g0[piece][2][0], _g0[piece][2][1], _g0[piece][2][2], _g0[piece][2][3]);
    vec4 second = _t2;
    float param = t;
    vec4 param_1 = second;
    vec4 param_2 = vec4(_g0[piece][1][0], _g0[piece][1][1], _g0[piece][1][2], _g0[piece][1][3]);
    vec4 first = burnish_mad(param, param_1, param_2);
    float param_3 = t;
    vec4 param_4 = first;
    vec4 param_5 = vec4(_g0[piece][0][0], _g0[piece][0][1], _g0[piece][0][2], _g0[piece][0][3]);
    precise vec4 _t3 = second + top;
    float param_6 = t;
    vec4 param_7 = _t3;
    vec4 param_8 = first;
    burnish_basis b = burnish_basis(burnish_mad(param_3, param_4, param_5), burnish_mad(param_6, param_7, param_8));
    return b;
}

burnish_basis burnish_cap_basis(bool spline, float t, out uint first)
{
    float rate = float(spline ? 3 : 1);
    precise float _t1 = rate * t;
    precise float _t2 = rate - 1.0;
    float piece = clamp(floor(_t1), 0.0, _t2);
    int _t3;
    if (spline)
    {
        _t3 = int(piece);
    }
    else
    {
        _t3 = 3;
    }
    precise float _t4 = rate * t;
    precise float _t5 = _t4 + (-piece);
    int param = _t3;
    float param_1 = _t5;
    burnish_basis b = burnish_power_basis(param, param_1);
    first = 2u * uint(piece);
    precise vec4 _t6 = b.slope * rate;
    return burnish_basis(b.value, _t6);
}

vec2 burnish_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return uintBitsToFloat(uvec2(burnish_word(param), burnish_word(param_1)));
}

vec4 burnish_point(uint index)
{
    return vec4(_g5.points[first_point + index].xyz, 0.0);
}

vec4 burnish_posed(uint index)
{
    uint param = index;
    return burnish_point(param);
}

burnish_jet burnish_leaf_evaluate(uint branch, vec2 at, bool uvs, uint uv_pairs)
{
    uint tag = branch & 3221225472u;
    uint first = branch & 536870911u;
    bool spline = tag == 3221225472u;
    uint words = spline ? 0u : first;
    uint _t1;
    if (tag == 1073741824u)
    {
        _t1 = first + 16u;
    }
    else
    {
        _t1 = 0u;
    }
    uint sharpness = _t1;
    burnish_basis along;
    burnish_basis across;
    if (tag == 1073741824u)
    {
        uint param = sharpness;
        uint param_1 = burnish_word(param);
        float param_2 = at.x;
        along = burnish_packed_basis(param_1, param_2);
        uint param_3 = sharpness + 1u;
        uint param_4 = burnish_word(param_3);
        float param_5 = at.y;
        across = burnish_packed_basis(param_4, param_5);
    }
    else
    {
        bool param_6 = spline;
        float param_7 = at.x;
        uint param_8;
        burnish_basis _t2 = burnish_cap_basis(param_6, param_7, param_8);
        uint column = param_8;
        along = _t2;
        bool param_9 = spline;
        float param_10 = at.y;
        uint param_11;
        burnish_basis _t3 = burnish_cap_basis(param_9, param_10, param_11);
        uint row = param_11;
        across = _t3;
        first += (column + (8u * row));
    }
    burnish_jet sum = burnish_jet(vec3(0.0), vec3(0.0), vec3(0.0));
    vec3 _t4;
    SPIRV_CROSS_LOOP
    for (int j = 0; j < 4; j++)
    {
        uvec4 indices = uvec4(first) + uvec4(0u, 1u, 2u, 3u);
        if (!spline)
        {
            uint param_12 = words;
            uint param_13 = words + 1u;
            uint param_14 = words + 2u;
            uint param_15 = words + 3u;
            indices = uvec4(burnish_word(param_12), burnish_word(param_13), burnish_word(param_14), burnish_word(param_15));
        }
        vec3 row_t1 = vec3(0.0);
        vec3 slope = vec3(0.0);
        SPIRV_CROSS_UNROLL
        for (int i = 0; i < 4; i++)
        {
            if (uvs)
            {
                uint param_16 = uv_pairs + (2u * indices[i]);
                _t4 = vec3(burnish_pair(param_16), 0.0);
            }
            else
            {
                uint param_17 = indices[i];
                _t4 = burnish_posed(param_17).xyz;
            }
            vec3 p = _t4;
            precise vec3 _t5 = vec3(along.value[i]) * p;
            precise vec3 _t6 = _t5 + row_t1;
            row_t1 = _t6;
            precise vec3 _t7 = vec3(along.slope[i]) * p;
            precise vec3 _t8 = _t7 + slope;
            slope = _t8;
        }
        precise vec3 _t9 = across.value.xxx * row_t1;
        precise vec3 _t10 = _t9 + sum.p;
        precise vec3 _t11 = across.value.xxx * slope;
        precise vec3 _t12 = _t11 + sum.du;
        precise vec3 _t13 = across.slope.xxx * row_t1;
        precise vec3 _t14 = _t13 + sum.dv;
        sum = burnish_jet(_t10, _t12, _t14);
        across = burnish_basis(across.value.yzwx, across.slope.yzwx);
        first += 8u;
        words += 4u;
    }
    return sum;
}

burnish_jet burnish_tree_evaluate(inout uint branch, inout vec2 at, bool uvs, uint uv_pairs)
{
    float rate = 1.0;
    uint turns = 0u;
    uint _t1;
    vec2 _t2;
    int depth = 0;
    SPIRV_CROSS_LOOP
    for (;;)
    {
        bool _t3 = depth < 10;
        bool _t4;
        if (_t3)
        {
            uint param = branch;
            _t4 = burnish_is_fork(param);
        }
        else
        {
            _t4 = _t3;
        }
        if (_t4)
        {
            uint right = uint(at.x > 0.5);
            if (at.y > 0.5)
            {
                _t1 = 3u - right;
            }
            else
            {
                _t1 = right;
            }
            uint corner = _t1;
            precise vec2 _t5 = vec2(1.0) - at;
            precise vec2 _t6 = min(at, _t5) * 2.0;
            at = _t6;
            if ((corner & 1u) != 0u)
            {
                _t2 = at.yx;
            }
            else
            {
                _t2 = at;
            }
            at = _t2;
            turns += corner;
            precise float _t7 = rate * 2.0;
            rate = _t7;
            uint param_1 = (branch & 536870911u) + corner;
            branch = burnish_word(param_1);
            depth++;
            continue;
        }
        else
        {
            break;
        }
    }
    uint param_2 = branch;
    vec2 param_3 = at;
    bool param_4 = uvs;
    uint param_5 = uv_pairs;
    burnish_jet jet = burnish_leaf_evaluate(param_2, param_3, param_4, param_5);
    float _t8;
    if ((turns & 2u) != 0u)
    {
        _t8 = -rate;
    }
    else
    {
        _t8 = rate;
    }
    rate = _t8;
    bool odd = (turns & 1u) != 0u;
    vec3 _t9;
    if (odd)
    {
        _t9 = -jet.dv;
    }
    else
    {
        _t9 = jet.du;
    }
    precise vec3 _t10 = _t9 * rate;
    vec3 _t11;
    if (odd)
    {
        _t11 = jet.du;
    }
    else
    {
        _t11 = jet.dv;
    }
    precise vec3 _t12 = _t11 * rate;
    return burnish_jet(jet.p, _t10, _t12);
}

vec3 burnish_mid(vec3 a, vec3 b)
{
    precise vec3 _t1 = a + b;
    precise vec3 _t2 = _t1 * 0.5;
    vec3 middle = _t2;
    return middle;
}

burnish_jet burnish_refined_jet(vec2 at, bool uvs)
{
    uint param = 0u;
    uint root = burnish_body(param);
    uint uv_pairs = 0u;
    if (uvs)
    {
        uint param_1 = burnish_record + 1u;
        uint net = burnish_word(param_1);
        uint param_2 = net;
        root = burnish_word(param_2);
        uint param_3 = net + 1u;
        uv_pairs = burnish_word(param_3);
    }
    vec2 param_4 = at;
    uint param_5 = root;
    vec2 param_6 = burnish_in_root(param_4);
    bool param_7 = uvs;
    uint param_8 = uv_pairs;
    burnish_jet _t1 = burnish_tree_evaluate(param_5, param_6, param_7, param_8);
    burnish_jet jet = _t1;
    vec3 _t2;
    if (true)
    {
        _t2 = jet.dv;
    }
    else
    {
        vec3 param_9 = jet.du;
        vec3 param_10 = jet.dv;
        _t2 = burnish_mid(param_9, param_10);
    }
    return burnish_jet(jet.p, jet.du, _t2);
}

burnish_jet burnish_jet_near(burnish_site site, vec3 shift, bool uvs)
{
    precise vec2 _t1 = site.at.xy + shift.xy;
    vec2 param = _t1;
    bool param_1 = uvs;
    return burnish_refined_jet(param, param_1);
}

float burnish_largest_coordinate(vec3 a)
{
    return max(max(abs(a.x), abs(a.y)), max(abs(a.z), 1.0000000031710768509710513471353e-30));
}

vec3 burnish_cross(vec3 a, vec3 b)
{
    precise vec3 _t1 = a.yzx * b.zxy;
    precise vec3 _t2 = (-a.zxy) * b.yzx;
    precise vec3 _t3 = _t1 + _t2;
    return _t3;
}

float burnish_dot(vec3 a, vec3 b)
{
    precise float _t1 = a.x * b.x;
    precise float _t2 = a.y * b.y;
    precise float _t3 = a.z * b.z;
    precise float _t4 = _t2 + _t3;
    precise float _t5 = _t1 + _t4;
    return _t5;
}

float burnish_square(vec3 a)
{
    vec3 param = a;
    vec3 param_1 = a;
    return burnish_dot(param, param_1);
}

float burnish_least_area(float position, float du, float dv)
{
    precise float _t1 = 9.9999999747524270787835121154785e-07 * du;
    precise float _t2 = _t1 * dv;
    precise float _t3 = 3.9999999840167888010000751819462e-12 * position;
    precise float _t4 = du + dv;
    precise float _t5 = _t3 * _t4;
    precise float _t6 = _t2 + _t5;
    precise float _t7 = _t6 + 1.0000000031710768509710513471353e-30;
    return _t7;
}

bool burnish_normal(burnish_jet at, out vec3 normal)
{
    vec3 param = at.du;
    vec3 param_1 = at.dv;
    precise float _t1 = 1.0 / max(burnish_largest_coordinate(param), burnish_largest_coordinate(param_1));
    float scale = _t1;
    precise vec3 _t2 = at.du * scale;
    vec3 du = _t2;
    precise vec3 _t3 = at.dv * scale;
    vec3 dv = _t3;
    vec3 param_2 = du;
    vec3 param_3 = dv;
    vec3 product = burnish_cross(param_2, param_3);
    vec3 param_4 = product;
    float area = burnish_square(param_4);
    vec3 param_5 = du;
    float uu = burnish_square(param_5);
    vec3 param_6 = dv;
    float vv = burnish_square(param_6);
    vec3 _t4;
    if (area > 1.0000000031710768509710513471353e-30)
    {
        precise vec3 _t5 = product * inversesqrt(area);
        _t4 = _t5;
    }
    else
    {
        _t4 = vec3(0.0, 0.0, 1.0);
    }
    vec3 unit = _t4;
    normal = unit;
    precise vec3 _t6 = at.p * scale;
    vec3 param_7 = _t6;
    float param_8 = burnish_square(param_7);
    float param_9 = uu;
    float param_10 = vv;
    return area > burnish_least_area(param_8, param_9, param_10);
}

float burnish_first_inward(bool tiled)
{
    return tiled ? 0.03125 : 0.0078125;
}

vec3 burnish_without_minus_zero(vec3 p)
{
    return mix(p, vec3(0.0), equal(p, vec3(0.0)));
}

burnish_vertex burnish_evaluate_at(burnish_site site, bool uvs)
{
    burnish_vertex vertex;
    vertex.site = site;
    vec3 _t1;
    vec3 param_4;
    float _t2;
    float inward = 0.0;
    do
    {
        if (inward < 1.0)
        {
            precise vec3 _t3 = vec3(0.5, 0.5, 0.0) - site.at;
            precise vec3 _t4 = _t3 * inward;
            vec3 shift = _t4;
            burnish_site param = site;
            vec3 param_1 = shift;
            bool param_2 = false;
            burnish_jet jet = burnish_jet_near(param, param_1, param_2);
            if (inward == 0.0)
            {
                _t1 = jet.p;
            }
            else
            {
                _t1 = vertex.position;
            }
            vertex.position = _t1;
            vertex.du = jet.du;
            vertex.dv = jet.dv;
            burnish_jet param_3 = jet;
            bool _t5 = burnish_normal(param_3, param_4);
            vertex.normal = param_4;
            if (_t5)
            {
                _t2 = 1.0;
            }
            else
            {
                precise float _t6 = 16.0 * inward;
                bool param_5 = false;
                _t2 = max(_t6, burnish_first_inward(param_5));
            }
            inward = _t2;
        }
    } while (inward < 1.0);
    vec3 param_6 = vertex.position;
    vertex.position = burnish_without_minus_zero(param_6);
    burnish_jet uv = burnish_jet(vec3(0.0), vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0));
    if (uvs || false)
    {
        burnish_site param_7 = site;
        vec3 param_8 = vec3(0.0);
        bool param_9 = true;
        uv = burnish_jet_near(param_7, param_8, param_9);
    }
    vertex.uv = uv.p.xy;
    vertex.uv_derivatives = mat2(vec2(uv.du.xy), vec2(uv.dv.xy));
    return vertex;
}

Map map_of(uint mesh)
{
    uint size = mesh + 12u;
    return Map(_g2.tables[mesh + 11u], vec2(float(_g2.tables[size]), float(_g2.tables[size + 1u])), _g2.tables[size + 2u] != 0u);
}

float table_float(uint word)
{
    return uintBitsToFloat(_g2.tables[word]);
}

float texel_at(Map map, vec2 texel)
{
    vec2 _t1;
    if (map.clamped)
    {
        _t1 = texel;
    }
    else
    {
        _t1 = texel - (map.size * floor((texel + vec2(0.5)) / map.size));
    }
    vec2 within = _t1;
    uvec2 at = uvec2(clamp(ivec2(within), ivec2(0), max((ivec2(map.size) - ivec2(1)), ivec2(0))));
    uint param = (map.first + (at.y * uint(map.size.x))) + at.x;
    return table_float(param);
}

float height_at(Map map, vec2 uv, vec2 shift)
{
    vec2 at = ((uv * map.size) - vec2(0.5)) + shift;
    vec2 low = floor(at);
    vec2 part = at - low;
    Map param = map;
    vec2 param_1 = low;
    Map param_2 = map;
    vec2 param_3 = low + vec2(1.0, 0.0);
    Map param_4 = map;
    vec2 param_5 = low + vec2(0.0, 1.0);
    Map param_6 = map;
    vec2 param_7 = low + vec2(1.0);
    return mix(mix(texel_at(param, param_1), texel_at(param_2, param_3), part.x), mix(texel_at(param_4, param_5), texel_at(param_6, param_7), part.x), part.y);
}

vec2 table_pair(uint word)
{
    return uintBitsToFloat(uvec2(_g2.tables[word], _g2.tables[word + 1u]));
}

vec2 slope_at(Map map, vec2 uv, float reach)
{
    vec2 slope = vec2(0.0);
    SPIRV_CROSS_LOOP
    for (int k = 0; k < 4; k++)
    {
        vec2 way = mix(vec2(0.0, 1.0), vec2(1.0, 0.0), bvec2(k < 2)) * float(1 - (2 * (k & 1)));
        Map param = map;
        vec2 param_1 = uv;
        vec2 param_2 = way * reach;
        slope += (way * height_at(param, param_1, param_2));
    }
    return (slope * map.size) / vec2(2.0 * reach);
}

void burnish_tilt(inout burnish_vertex vertex, inout vec2 slope)
{
    slope *= vertex.uv_derivatives;
    vertex.du += (vertex.normal * slope.x);
    vertex.dv += (vertex.normal * slope.y);
    burnish_jet param = burnish_jet(vec3(0.0), vertex.du, vertex.dv);
    vec3 param_1;
    bool _t1 = burnish_normal(param, param_1);
    vec3 normal = param_1;
    if (_t1)
    {
        vertex.normal = normal;
    }
}

float follow_heights(inout burnish_vertex v, uint mesh, Item item, uint vertex)
{
    Item param = item;
    burnish_grid g = layout_of(param).grid;
    uint param_1 = mesh;
    Map map = map_of(param_1);
    uint param_2 = mesh + 15u;
    float scale = table_float(param_2);
    Map param_3 = map;
    vec2 param_4 = v.uv;
    vec2 param_5 = vec2(0.0);
    float height = scale * height_at(param_3, param_4, param_5);
    uvec4 mitre = floatBitsToUint(vec4(v.normal, height));
    SPIRV_CROSS_UNROLL
    for (int i = 0; i < 4; i++)
    {
        _g4.work[(frame.mitres + (vertex * 4u)) + uint(i)] = mitre[i];
    }
    uint param_6 = (item.entry + 29u) + 8u;
    vec2 texels = table_pair(param_6) / vec2(float(4 * g.columns), float(4 * g.rows));
    float _t1;
    if (frame.level > 0u)
    {
        _t1 = 1.0;
    }
    else
    {
        _t1 = max(min(texels.x, texels.y), 1.0);
    }
    Map param_7 = map;
    vec2 param_8 = v.uv;
    float param_9 = _t1;
    burnish_vertex param_10 = v;
    vec2 param_11 = slope_at(param_7, param_8, param_9) * scale;
    burnish_tilt(param_10, param_11);
    v = param_10;
    return height;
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
    _g6.vertices[_t1] = word;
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

float handedness(mat4x3 m)
{
    return float((dot(m[0], cross(m[1], m[2])) < 0.0) ? (-1) : 1);
}

vec3 burnish_direction(vec3 a)
{
    vec3 param = a;
    precise float _t1 = 1.0 / burnish_largest_coordinate(param);
    precise vec3 _t2 = a * _t1;
    vec3 scaled = _t2;
    vec3 param_1 = scaled;
    vec3 param_2 = scaled;
    precise float _t3 = burnish_dot(param_1, param_2) + 1.0000000031710768509710513471353e-30;
    precise float _t4 = 1.0 / sqrt(_t3);
    precise vec3 _t5 = scaled * _t4;
    return _t5;
}

void put_packed(vec4 a)
{
    uvec4 bits = uvec4((clamp((a * 0.5) + vec4(0.5), vec4(0.0), vec4(1.0)) * vec4(1023.0, 1023.0, 1023.0, 3.0)) + vec4(0.5));
    uint param = ((bits.x | (bits.y << uint(10))) | (bits.z << uint(20))) | (bits.w << uint(30));
    put(param);
}

vec3 burnish_mad(float s, vec3 a, vec3 sum)
{
    precise vec3 _t1 = vec3(s) * a;
    precise vec3 _t2 = _t1 + sum;
    return _t2;
}

vec4 burnish_tangent_from(vec3 normal, vec3 du, vec3 dv, vec3 uv_du, vec3 uv_dv)
{
    vec3 param = uv_du;
    vec3 param_1 = uv_dv;
    float hand = float((burnish_cross(param, param_1).z < 0.0) ? (-1) : 1);
    precise float _t1 = hand * uv_dv.y;
    precise float _t2 = (-hand) * uv_du.y;
    precise vec3 _t3 = dv * _t2;
    float param_2 = _t1;
    vec3 param_3 = du;
    vec3 param_4 = _t3;
    vec3 t = burnish_mad(param_2, param_3, param_4);
    vec3 param_5 = t;
    precise float _t4 = 1.0 / burnish_largest_coordinate(param_5);
    precise vec3 _t5 = t * _t4;
    t = _t5;
    vec3 param_6 = normal;
    vec3 param_7 = t;
    float param_8 = -burnish_dot(param_6, param_7);
    vec3 param_9 = normal;
    vec3 param_10 = t;
    t = burnish_mad(param_8, param_9, param_10);
    vec3 param_11 = t;
    vec3 param_12 = t;
    if (burnish_dot(param_11, param_12) < 9.9999999392252902907785028219223e-09)
    {
        vec3 param_13 = normal;
        vec3 param_14 = mix(vec3(0.0, 1.0, 0.0), vec3(1.0, 0.0, 0.0), bvec3(abs(normal.x) < 0.699999988079071044921875));
        t = burnish_cross(param_13, param_14);
    }
    vec3 param_15 = t;
    vec3 param_16 = t;
    precise float _t6 = 1.0 / sqrt(burnish_dot(param_15, param_16));
    precise vec3 _t7 = t * _t6;
    t = _t7;
    return vec4(t.x, t.y, t.z, hand);
}

vec4 burnish_tangent(burnish_vertex vertex)
{
    mat2 d = vertex.uv_derivatives;
    vec3 param = vertex.normal;
    vec3 param_1 = vertex.du;
    vec3 param_2 = vertex.dv;
    vec3 param_3 = vec3(d[0], 0.0);
    vec3 param_4 = vec3(d[1], 0.0);
    return burnish_tangent_from(param, param_1, param_2, param_3, param_4);
}

void put_directions(burnish_vertex v, mat4x3 world)
{
    vec3 param = world[0];
    vec3 param_1 = world[1];
    vec3 param_2 = world[2];
    mat3 m = mat3(world[0], world[1], world[2]) * (1.0 / max(max(burnish_largest_coordinate(param), burnish_largest_coordinate(param_1)), burnish_largest_coordinate(param_2)));
    mat4x3 param_3 = world;
    float hand = handedness(param_3);
    vec3 param_4 = mat3(vec3(cross(m[1], m[2])), vec3(cross(m[2], m[0])), vec3(cross(m[0], m[1]))) * v.normal;
    vec3 normal = burnish_direction(param_4) * hand;
    uint param_5 = 1u;
    bool _t1 = has(param_5);
    bool _t2;
    if (_t1)
    {
        uint param_6 = 256u;
        _t2 = has(param_6);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        vec4 param_7 = vec4(normal, 1.0);
        put_packed(param_7);
    }
    else
    {
        uint param_8 = 1u;
        if (has(param_8))
        {
            vec3 param_9 = normal;
            put(param_9);
        }
    }
    uint param_10 = 2u;
    if (!has(param_10))
    {
        return;
    }
    burnish_vertex param_11 = v;
    vec4 own = burnish_tangent(param_11);
    vec3 param_12 = m * own.xyz;
    vec4 tangent = vec4(burnish_direction(param_12), hand * own.w);
    uint param_13 = 256u;
    if (has(param_13))
    {
        vec4 param_14 = tangent;
        put_packed(param_14);
    }
    else
    {
        vec2 param_15 = tangent.xy;
        put(param_15);
        vec2 param_16 = tangent.zw;
        put(param_16);
    }
}

void put_place(uint entry, vec2 at)
{
    uint place = entry + 19u;
    uint param = place;
    uint param_1 = place + 2u;
    uint param_2 = place + 4u;
    uint param_3 = place + 6u;
    vec2 param_4 = (table_pair(param) + (table_pair(param_1) * at.x)) + ((table_pair(param_2) + (table_pair(param_3) * at.x)) * at.y);
    put(param_4);
    uint param_5 = _g2.tables[place + 8u];
    put(param_5);
    uint param_6 = _g2.tables[place + 9u];
    put(param_6);
}

void put_attributes(Item item, burnish_vertex v, uint instance, mat4x3 world)
{
    burnish_vertex param = v;
    mat4x3 param_1 = world;
    put_directions(param, param_1);
    uint param_2 = 4u;
    bool _t1 = has(param_2);
    bool _t2;
    if (_t1)
    {
        uint param_3 = 256u;
        _t2 = has(param_3);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        uint param_4 = packHalf2x16(v.uv);
        put(param_4);
    }
    else
    {
        uint param_5 = 4u;
        if (has(param_5))
        {
            vec2 param_6 = v.uv;
            put(param_6);
        }
    }
    uint param_7 = 16u;
    if (has(param_7))
    {
        uint param_8 = instance;
        put(param_8);
    }
    uint param_9 = 32u;
    if (has(param_9))
    {
        uint param_10 = item.entry;
        vec2 param_11 = v.site.at.xy;
        put_place(param_10, param_11);
    }
    uint param_12 = 64u;
    if (has(param_12))
    {
        vec2 param_13 = v.site.at.xy;
        put(param_13);
        uint param_14 = burnish_record + 0u;
        uint param_15 = burnish_word(param_14);
        put(param_15);
        uint param_16 = item.number;
        put(param_16);
        uint param_17 = 7u;
        put(param_17);
        Item param_18 = item;
        Item param_19 = item;
        uint param_20 = uint(max(layout_of(param_18).grid.columns, layout_of(param_19).grid.rows));
        put(param_20);
    }
}

void write_vertex(Item item, burnish_site site, uint vertex, bool previous, inout float height)
{
    uint mesh = _g2.tables[item.entry + 0u];
    uint instance = _g4.work[item.at + 1u];
    uint param = instance;
    uint copy = min(copy_of(param), (max(_g2.tables[mesh + 4u], 1u) - 1u));
    uint _t1;
    if (previous)
    {
        _t1 = frame.moved_from;
    }
    else
    {
        _t1 = frame.moving;
    }
    uint param_1 = mesh;
    uint param_2 = item.entry;
    uint param_3 = copy;
    uint param_4 = _t1;
    uint _t2 = aim_at(param_1, param_2, param_3, param_4);
    uint param_5 = _t2;
    burnish_gather_alone(param_5);
    uint param_6 = 518u;
    bool _t3 = has(param_6) && (!previous);
    bool _t4;
    if (_t3)
    {
        _t4 = _g2.tables[mesh + 9u] != 0u;
    }
    else
    {
        _t4 = _t3;
    }
    burnish_site param_7 = site;
    bool param_8 = _t4;
    burnish_vertex v = burnish_evaluate_at(param_7, param_8);
    vec3 outward = v.normal;
    uint param_9 = 512u;
    bool _t5 = has(param_9) && (!previous);
    bool _t6;
    if (_t5)
    {
        _t6 = _g2.tables[mesh + 11u] != 0u;
    }
    else
    {
        _t6 = _t5;
    }
    if (_t6)
    {
        burnish_vertex param_10 = v;
        uint param_11 = mesh;
        Item param_12 = item;
        uint param_13 = vertex;
        float _t7 = follow_heights(param_10, param_11, param_12, param_13);
        v = param_10;
        height = _t7;
    }
    uint param_14 = instance;
    uint param_15 = uint(previous ? 16 : 0);
    mat4x3 world = world_from_object(param_14, param_15);
    next_word = (vertex * frame.vertex_words) + uint(previous ? 3 : 0);
    uint param_16 = 512u;
    vec3 _t8;
    if (has(param_16))
    {
        _t8 = v.position + (outward * height);
    }
    else
    {
        _t8 = v.position;
    }
    vec3 param_17 = world * vec4(_t8, 1.0);
    vec3 param_18 = burnish_without_minus_zero(param_17);
    put(param_18);
    uint param_19 = 8u;
    next_word += uint(has(param_19) ? 3 : 0);
    if (!previous)
    {
        Item param_20 = item;
        burnish_vertex param_21 = v;
        uint param_t1 = instance;
        mat4x3 param_t2 = world;
        put_attributes(param_20, param_21, param_t1, param_t2);
    }
}

void main()
{
    burnish_looking_back = false;
    uint param = _g1.arguments.x;
    uint first = range_start(param);
    uint param_1 = _g1.arguments.x + 1u;
    uint end = range_start(param_1);
    uint vertex = _g4.work[frame.firsts + first] + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex);
    if (vertex >= _g4.work[frame.firsts + end])
    {
        return;
    }
    uint own = vertex;
    uint param_2 = own;
    uint param_3 = first;
    uint param_4 = end;
    Item _t1 = item_with(param_2, param_3, param_4);
    own = param_2;
    Item item = _t1;
    Item param_5 = item;
    Layout l = layout_of(param_5);
    Layout param_6 = l;
    int param_7 = int(own);
    Item param_8 = item;
    burnish_grid param_9 = l.grid;
    burnish_knot param_10 = knot_of(param_6, param_7);
    burnish_site site = site_of(param_8, param_9, param_10);
    float height = 0.0;
    uint param_11 = 8u;
    if (has(param_11))
    {
        SPIRV_CROSS_LOOP
        for (int turn = 0; turn < 2; turn++)
        {
            Item param_12 = item;
            burnish_site param_13 = site;
            uint param_14 = vertex;
            bool param_15 = turn > 0;
            float param_16 = height;
            write_vertex(param_12, param_13, param_14, param_15, param_16);
            height = param_16;
        }
    }
    else
    {
        Item param_17 = item;
        burnish_site param_18 = site;
        uint param_19 = vertex;
        bool param_20 = false;
        float param_21 = height;
        write_vertex(param_17, param_18, param_19, param_20, param_21);
        height = param_21;
    }
}

