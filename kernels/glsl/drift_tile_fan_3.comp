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
layout(local_size_x = 32, local_size_y = 1, local_size_z = 1) in;

struct Task
{
    uint mesh;
    uint repeat;
    uint index;
};

struct burnish_pull
{
    float value;
    float slope;
};

struct burnish_basis
{
    vec4 value;
    vec4 slope;
};

struct burnish_level_basis
{
    float inner;
    float outer;
    float inner_slope;
    float outer_slope;
};

struct burnish_jet
{
    vec3 p;
    vec3 du;
    vec3 dv;
};

struct burnish_tile_corner
{
    int number;
    vec2 at;
    vec2 sharpness;
    burnish_pull x;
    burnish_pull y;
};

struct burnish_layer
{
    uint moved;
    uint pairs;
    bool uvs;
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

struct burnish_node
{
    vec3 p;
    vec3 normal;
    vec3 along;
    vec3 across;
    vec4 per_uv;
    float u;
    float v;
    bool corner;
};

struct Drift
{
    vec2 inside;
    vec2 sides;
    float stretch;
    float turn;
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

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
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

layout(binding = 4, std430) buffer Points
{
    Point points[];
} _g2;

bool burnish_looking_back;
uint first_word;
uint first_point;
uint first_net_point;
int polygon_sides;
uint burnish_record;
uint burnish_fetched_body;
vec3 burnish_fetched[5];
shared uint kept[2304];
int burnish_invocation;
int burnish_slot;
vec4 burnish_blocks[16][4];
vec4 burnish_uv_blocks[16][2];
vec4 burnish_extras[16];
vec4 burnish_pieces[16];

Task task_of(uint thread)
{
    uint low = 0u;
    uint _t1;
    SPIRV_CROSS_LOOP
    for (uint count = _g1.arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (_g0.tables[(_g1.arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u] <= thread)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = _g1.arguments.x + (low * 4u);
    uint own = thread - _g0.tables[run + 0u];
    uint count_t1 = max(_g0.tables[run + 3u], 1u);
    uint repeat = own / count_t1;
    return Task(_g0.tables[run + 1u], repeat, (_g0.tables[run + 2u] + own) - (repeat * count_t1));
}

uint entry_of(Task task)
{
    return _g0.tables[task.mesh + 1u] + (task.index * 181u);
}

uint first_point_of(uint mesh, uint copy, uint moving)
{
    uint _t1;
    if (_g0.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * _g0.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return _g0.tables[mesh + 5u] + _t1;
}

uint aim_at(uint mesh, uint entry, uint copy, uint moving)
{
    first_word = _g0.tables[mesh + 0u];
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = moving;
    first_point = first_point_of(param, param_1, param_2);
    first_net_point = _g0.tables[entry + 5u];
    int _t1;
    if (false)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(_g0.tables[entry + 4u]);
    }
    polygon_sides = _t1;
    return _g0.tables[entry + 2u];
}

void burnish_gather_alone(uint record)
{
    burnish_record = record;
}

burnish_site burnish_site_inside(vec2 at)
{
    precise float _t1 = 1.0 - at.x;
    precise float _t2 = _t1 - at.y;
    precise float _t3 = 1.0 - at.x;
    precise float _t4 = 1.0 - at.y;
    return burnish_site(vec3(at, _t2), vec2(_t3, at.x), vec2(_t4, at.y), -1, vec2(0.0));
}

uint burnish_word(uint index)
{
    return _g0.tables[first_word + index];
}

burnish_layer burnish_layer_of(bool uvs)
{
    if (!uvs)
    {
        return burnish_layer(0u, 0u, false);
    }
    uint param = burnish_record + 1u;
    uint words = burnish_word(param);
    uint param_1 = words;
    uint param_2 = words + 1u;
    return burnish_layer(burnish_word(param_1), burnish_word(param_2), true);
}

uint burnish_tile_body(burnish_layer layer, int tile)
{
    uint own = (burnish_record + 4u) + layer.moved;
    uint _t1;
    if (false || (tile == 0))
    {
        _t1 = own;
    }
    else
    {
        uint param = own + 24u;
        _t1 = burnish_word(param) + layer.moved;
    }
    return _t1;
}

void burnish_fetch_tile(int tile, bool uvs)
{
    bool param = uvs;
    burnish_layer param_1 = burnish_layer_of(param);
    int param_2 = tile;
    burnish_fetched_body = burnish_tile_body(param_1, param_2);
}

uint burnish_group_in_body(uint body, int corner)
{
    int _t1;
    if (false)
    {
        _t1 = corner;
    }
    else
    {
        _t1 = corner >> 1;
    }
    return body + uint(4 * _t1);
}

vec2 burnish_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return uintBitsToFloat(uvec2(burnish_word(param), burnish_word(param_1)));
}

vec2 burnish_corner_sharpness(int corner, bool uvs)
{
    uint param = burnish_fetched_body;
    int param_1 = corner;
    uint param_2 = burnish_group_in_body(param, param_1) + 2u;
    return burnish_pair(param_2).yx;
}

float burnish_crease_rate(float sharpness)
{
    float _t1;
    if (sharpness < 16.0)
    {
        _t1 = float(1 << int(sharpness));
    }
    else
    {
        _t1 = 0.0;
    }
    return _t1;
}

float burnish_crease_fraction(float sharpness)
{
    precise float _t1 = sharpness - float(int(sharpness));
    return _t1;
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

burnish_pull burnish_pull_at(float sharpness, float t)
{
    float param = sharpness;
    float param_1 = sharpness;
    float param_2 = burnish_crease_rate(param);
    float param_3 = burnish_crease_fraction(param_1);
    float param_4 = t;
    return burnish_end_pull(param_2, param_3, param_4);
}

burnish_tile_corner burnish_corner_from(int number, vec2 at, vec2 sharpness)
{
    float param = sharpness.x;
    float param_1 = at.x;
    float param_2 = sharpness.y;
    float param_3 = at.y;
    return burnish_tile_corner(number, at, sharpness, burnish_pull_at(param, param_1), burnish_pull_at(param_2, param_3));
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

ivec3 burnish_axes(int size, int corner)
{
    ivec2 _t1;
    if (corner == 0)
    {
        _t1 = ivec2(1, 0);
    }
    else
    {
        ivec2 _t2;
        if (corner == 1)
        {
            _t2 = ivec2(0, 1);
        }
        else
        {
            _t2 = mix(ivec2(0, -1), ivec2(-1, 0), bvec2(corner == 2));
        }
        _t1 = _t2;
    }
    ivec2 along = _t1;
    int origin = (size - 1) * (int((corner == 1) || (corner == 2)) + (size * int(corner >= 2)));
    return ivec3(origin, along.x + (size * along.y), (size * along.x) - along.y);
}

ivec3 burnish_tile_axes(int tile)
{
    ivec3 _t1;
    if (false)
    {
        int param = 5;
        int param_1 = tile;
        _t1 = burnish_axes(param, param_1);
    }
    else
    {
        _t1 = ivec3(16 * tile, 1, 4);
    }
    return _t1;
}

int burnish_index(ivec3 axes, int along, int across)
{
    return (axes.x + (along * axes.y)) + (across * axes.z);
}

vec4 burnish_point(uint index)
{
    return vec4(_g2.points[first_point + index].xyz, 0.0);
}

vec4 burnish_posed(uint index)
{
    uint param = index;
    return burnish_point(param);
}

vec3 burnish_layer_point(burnish_layer layer, uint index)
{
    vec3 _t1;
    if (layer.uvs)
    {
        uint param = layer.pairs + (2u * index);
        _t1 = vec3(burnish_pair(param), 0.0);
    }
    else
    {
        uint param_1 = index;
        _t1 = burnish_posed(param_1).xyz;
    }
    return _t1;
}

vec3 burnish_point_in_body(burnish_layer layer, uint body, int slot)
{
    int _t1;
    if (false)
    {
        _t1 = 16 + min(slot, 24);
    }
    else
    {
        _t1 = 8 + (slot & 15);
    }
    uint word = uint(_t1);
    uint param = body + word;
    burnish_layer param_1 = layer;
    uint param_2 = burnish_word(param);
    return burnish_layer_point(param_1, param_2);
}

vec3 burnish_slot_point(int slot, bool uvs)
{
    bool param = uvs;
    burnish_layer param_1 = burnish_layer_of(param);
    uint param_2 = burnish_fetched_body;
    int param_3 = slot;
    return burnish_point_in_body(param_1, param_2, param_3);
}

vec3 burnish_tile_point(ivec3 axes, int x, int y, bool uvs)
{
    ivec3 param = axes;
    int param_1 = x;
    int param_2 = y;
    int param_3 = burnish_index(param, param_1, param_2) & 31;
    bool param_4 = uvs;
    return burnish_slot_point(param_3, param_4);
}

vec3 burnish_mad(float s, vec3 a, vec3 sum)
{
    precise vec3 _t1 = vec3(s) * a;
    precise vec3 _t2 = _t1 + sum;
    return _t2;
}

burnish_jet burnish_add_row(burnish_jet sum, mat4x3 p, burnish_basis along, float weight, float weight_slope)
{
    vec3 row = vec3(0.0);
    vec3 slope = vec3(0.0);
    SPIRV_CROSS_UNROLL
    for (int i = 0; i < 4; i++)
    {
        float param = along.value[i];
        vec3 param_1 = p[i];
        vec3 param_2 = row;
        row = burnish_mad(param, param_1, param_2);
        float param_3 = along.slope[i];
        vec3 param_4 = p[i];
        vec3 param_5 = slope;
        slope = burnish_mad(param_3, param_4, param_5);
    }
    float param_6 = weight;
    vec3 param_7 = row;
    vec3 param_8 = sum.p;
    float param_9 = weight;
    vec3 param_10 = slope;
    vec3 param_11 = sum.du;
    float param_12 = weight_slope;
    vec3 param_13 = row;
    vec3 param_14 = sum.dv;
    return burnish_jet(burnish_mad(param_6, param_7, param_8), burnish_mad(param_9, param_10, param_11), burnish_mad(param_12, param_13, param_14));
}

burnish_level_basis burnish_level_weights(float scale, bool creased, burnish_pull pull, float t)
{
    precise float _t1 = scale * t;
    precise float _t2 = 1.0 - _t1;
    float one = max(_t2, 0.0);
    precise float _t3 = scale * t;
    precise float _t4 = 2.0 - _t3;
    float two = max(_t4, 0.0);
    float _t5;
    if (creased)
    {
        precise float _t6 = scale * pull.value;
        _t5 = _t6;
    }
    else
    {
        precise float _t7 = one * one;
        precise float _t8 = _t7 * one;
        precise float _t9 = _t8 * 0.16666667163372039794921875;
        _t5 = _t9;
    }
    float outer = _t5;
    float _t10;
    if (creased)
    {
        precise float _t11 = scale * pull.slope;
        _t10 = _t11;
    }
    else
    {
        precise float _t12 = one * one;
        precise float _t13 = (-0.5) * scale;
        precise float _t14 = _t12 * _t13;
        _t10 = _t14;
    }
    float slope = _t10;
    precise float _t15 = two * two;
    precise float _t16 = _t15 * two;
    precise float _t17 = one * one;
    precise float _t18 = _t17 * one;
    precise float _t19 = 2.0 * _t18;
    precise float _t20 = _t16 - _t19;
    precise float _t21 = _t20 * 0.16666667163372039794921875;
    precise float _t22 = 2.0 * outer;
    precise float _t23 = _t21 - _t22;
    precise float _t24 = two * two;
    precise float _t25 = one * one;
    precise float _t26 = 2.0 * _t25;
    precise float _t27 = _t24 - _t26;
    precise float _t28 = (-0.5) * scale;
    precise float _t29 = _t27 * _t28;
    precise float _t30 = 2.0 * slope;
    precise float _t31 = _t29 - _t30;
    burnish_level_basis b = burnish_level_basis(_t23, outer, _t31, slope);
    return b;
}

void burnish_gather_row(burnish_layer layer, uint group, int row, inout vec3 p[5])
{
    int width = layer.uvs ? 3 : 5;
    uint param = group + 0u;
    uint ring = burnish_word(param) + layer.moved;
    uint param_1 = group + 1u;
    uint rows = burnish_word(param_1);
    uint param_2 = ring + 0u;
    uint size = burnish_word(param_2);
    uint param_3 = ring + 1u;
    int held = min(row, int(burnish_word(param_3)));
    uint param_4 = ring + 2u;
    burnish_layer param_5 = layer;
    uint param_6 = burnish_word(param_4);
    vec3 vertex = burnish_layer_point(param_5, param_6);
    vec3 sums[5];
    SPIRV_CROSS_UNROLL
    for (int i = 0; i < 5; i++)
    {
        sums[i] = vec3(0.0);
    }
    if (size == 0u)
    {
        uint _t1;
        SPIRV_CROSS_UNROLL
        for (int i_t1 = 0; i_t1 < 5; i_t1++)
        {
            if (i_t1 < width)
            {
                if (size == 0u)
                {
                    _t1 = (rows + uint(held * 5)) + uint(i_t1);
                }
                else
                {
                    _t1 = 0u;
                }
                burnish_layer param_7 = layer;
                uint param_8 = _t1;
                sums[i_t1] = burnish_layer_point(param_7, param_8);
            }
        }
    }
    uint weights = (rows + layer.moved) + ((uint(held) * size) * 5u);
    uint _t2;
    SPIRV_CROSS_LOOP
    for (uint k = 0u; k < size; k++)
    {
        uint within = (k < size) ? k : 0u;
        if (k < size)
        {
            _t2 = k + 1u;
        }
        else
        {
            _t2 = 0u;
        }
        uint param_9 = (ring + 2u) + _t2;
        burnish_layer param_10 = layer;
        uint param_11 = burnish_word(param_9);
        precise vec3 _t3 = burnish_layer_point(param_10, param_11) - vertex;
        vec3 offset = _t3;
        SPIRV_CROSS_UNROLL
        for (int i_t2 = 0; i_t2 < 5; i_t2++)
        {
            if (i_t2 < width)
            {
                uint param_12 = (((size > 0u) ? weights : 0u) + (within * 5u)) + uint(i_t2);
                precise vec3 _t4 = offset * uintBitsToFloat(burnish_word(param_12));
                precise vec3 _t5 = sums[i_t2] + _t4;
                sums[i_t2] = _t5;
            }
        }
    }
    float quarters = uintBitsToFloat(uint(127 - (2 * (row - held))) << uint(23));
    float _t6;
    SPIRV_CROSS_UNROLL
    for (int i_t3 = 0; i_t3 < 5; i_t3++)
    {
        if (i_t3 >= 3)
        {
            _t6 = quarters;
        }
        else
        {
            _t6 = float(row == held);
        }
        precise vec3 _t7 = sums[i_t3] * _t6;
        p[i_t3] = _t7;
    }
    precise vec3 _t8 = p[0] + mix(vec3(0.0), vertex, bvec3(row == 0));
    p[0] = _t8;
}

void burnish_fetch_row(int corner, int row, bool uvs)
{
    bool param = uvs;
    uint param_1 = burnish_fetched_body;
    int param_2 = corner;
    burnish_layer param_3 = burnish_layer_of(param);
    uint param_4 = burnish_group_in_body(param_1, param_2);
    int param_5 = row;
    vec3 param_6[5];
    burnish_gather_row(param_3, param_4, param_5, param_6);
    burnish_fetched = param_6;
}

vec3 burnish_row_point(int corner, int row, int i, bool uvs)
{
    return burnish_fetched[i];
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

vec3 burnish_unless_negligible(vec3 derivative, vec3 other)
{
    vec3 param = derivative;
    vec3 param_1 = derivative;
    vec3 param_2 = other;
    vec3 param_3 = other;
    precise float _t1 = 9.9999999747524270787835121154785e-07 * burnish_dot(param_2, param_3);
    precise float _t2 = burnish_dot(param, param_1) - _t1;
    float excess = _t2;
    precise vec3 _t3 = derivative * ((excess < 0.0) ? 0.0 : 1.0);
    return _t3;
}

burnish_jet burnish_add_details(inout burnish_jet sum, burnish_tile_corner c, float _sign, bool uvs)
{
    float reach = max(c.at.x, c.at.y);
    precise float _t1 = 2.0 * reach;
    int _t2 = int(reach > 0.0);
    precise float _t3;
    precise float _t4;
    float scale = 2.0;
    float scaled = _t1;
    int level = _t2;
    SPIRV_CROSS_LOOP
    for (; (level < ((reach > 0.0) ? 11 : 1)) && (scaled < 2.0); level++, _t3 = scale * 2.0, scale = _t3, _t4 = scaled * 2.0, scaled = _t4)
    {
        float param = scale;
        bool param_1 = float(level) < c.sharpness.x;
        burnish_pull param_2 = c.x;
        float param_3 = c.at.x;
        burnish_level_basis x = burnish_level_weights(param, param_1, param_2, param_3);
        float param_4 = scale;
        bool param_5 = float(level) < c.sharpness.y;
        burnish_pull param_6 = c.y;
        float param_7 = c.at.y;
        burnish_level_basis y = burnish_level_weights(param_4, param_5, param_6, param_7);
        int param_8 = c.number;
        int param_9 = level;
        bool param_10 = uvs;
        burnish_fetch_row(param_8, param_9, param_10);
        int param_11 = c.number;
        int param_12 = level;
        int param_13 = 0;
        bool param_14 = uvs;
        vec3 own = burnish_row_point(param_11, param_12, param_13, param_14);
        int param_15 = c.number;
        int param_16 = level;
        int param_17 = 1;
        bool param_18 = uvs;
        vec3 behind = burnish_row_point(param_15, param_16, param_17, param_18);
        int param_19 = c.number;
        int param_20 = level;
        int param_21 = 2;
        bool param_22 = uvs;
        vec3 below = burnish_row_point(param_19, param_20, param_21, param_22);
        precise vec3 _t5 = below * y.outer;
        float param_23 = y.inner;
        vec3 param_24 = own;
        vec3 param_25 = _t5;
        vec3 inner = burnish_mad(param_23, param_24, param_25);
        precise vec3 _t6 = below * y.outer_slope;
        float param_26 = y.inner_slope;
        vec3 param_27 = own;
        vec3 param_28 = _t6;
        vec3 inner_dy = burnish_mad(param_26, param_27, param_28);
        precise float _t7 = x.outer * y.inner;
        float param_29 = _t7;
        vec3 param_30 = behind;
        vec3 param_31 = sum.p;
        float param_32 = x.inner;
        vec3 param_33 = inner;
        vec3 param_34 = burnish_mad(param_29, param_30, param_31);
        sum.p = burnish_mad(param_32, param_33, param_34);
        precise float _t8 = _sign * x.inner_slope;
        precise float _t9 = _sign * x.outer_slope;
        precise float _t10 = _t9 * y.inner;
        float param_35 = _t10;
        vec3 param_36 = behind;
        vec3 param_37 = sum.du;
        float param_38 = _t8;
        vec3 param_39 = inner;
        vec3 param_40 = burnish_mad(param_35, param_36, param_37);
        sum.du = burnish_mad(param_38, param_39, param_40);
        precise float _t11 = _sign * x.inner;
        precise float _t12 = _sign * x.outer;
        precise float _t13 = _t12 * y.inner_slope;
        float param_t1 = _t13;
        vec3 param_t2 = behind;
        vec3 param_t3 = sum.dv;
        float param_t4 = _t11;
        vec3 param_t5 = inner_dy;
        vec3 param_t6 = burnish_mad(param_t1, param_t2, param_t3);
        sum.dv = burnish_mad(param_t4, param_t5, param_t6);
        if (level == 0)
        {
            vec3 param_t7 = behind;
            vec3 param_t8 = below;
            precise vec3 _t14 = burnish_unless_negligible(param_t7, param_t8) * _sign;
            vec3 param_t9 = below;
            vec3 param_t10 = behind;
            precise vec3 _t15 = burnish_unless_negligible(param_t9, param_t10) * _sign;
            sum = burnish_jet(own, _t14, _t15);
        }
    }
    return sum;
}

burnish_jet burnish_tile_jet(int tile, vec2 at, bool uvs)
{
    int param = tile;
    bool param_1 = uvs;
    burnish_fetch_tile(param, param_1);
    int param_2 = tile;
    bool param_3 = uvs;
    int param_4 = tile;
    vec2 param_5 = at;
    vec2 param_6 = burnish_corner_sharpness(param_2, param_3);
    burnish_tile_corner near = burnish_corner_from(param_4, param_5, param_6);
    precise vec2 _t1 = vec2(1.0) - at;
    vec2 _t2;
    if (true && uvs)
    {
        int param_7 = 2;
        bool param_8 = true;
        _t2 = burnish_corner_sharpness(param_7, param_8);
    }
    else
    {
        _t2 = vec2(0.0);
    }
    int param_9 = tile + 2;
    vec2 param_10 = _t1;
    vec2 param_11 = _t2;
    burnish_tile_corner far = burnish_corner_from(param_9, param_10, param_11);
    burnish_pull param_12 = near.x;
    burnish_pull param_13 = far.x;
    float param_14 = at.x;
    burnish_basis along = burnish_creased_basis(param_12, param_13, param_14);
    burnish_pull param_15 = near.y;
    burnish_pull param_16 = far.y;
    float param_17 = at.y;
    burnish_basis across = burnish_creased_basis(param_15, param_16, param_17);
    int param_18 = tile;
    ivec3 axes = burnish_tile_axes(param_18);
    burnish_jet sum = burnish_jet(vec3(0.0), vec3(0.0), vec3(0.0));
    mat4x3 row;
    SPIRV_CROSS_UNROLL
    for (int j = 0; j < 4; j++)
    {
        SPIRV_CROSS_UNROLL
        for (int i = 0; i < 4; i++)
        {
            ivec3 param_19 = axes;
            int param_20 = i;
            int param_21 = j;
            bool param_22 = uvs;
            row[i] = burnish_tile_point(param_19, param_20, param_21, param_22);
        }
        burnish_jet param_23 = sum;
        mat4x3 param_24 = row;
        burnish_basis param_25 = along;
        float param_26 = across.value[j];
        float param_27 = across.slope[j];
        sum = burnish_add_row(param_23, param_24, param_25, param_26, param_27);
    }
    burnish_jet param_28 = sum;
    burnish_tile_corner param_29 = near;
    float param_30 = 1.0;
    bool param_31 = uvs;
    burnish_jet _t3 = burnish_add_details(param_28, param_29, param_30, param_31);
    sum = _t3;
    burnish_jet _t4;
    if (true)
    {
        burnish_jet param_32 = sum;
        burnish_tile_corner param_33 = far;
        float param_34 = -1.0;
        bool param_35 = uvs;
        burnish_jet _t5 = burnish_add_details(param_32, param_33, param_34, param_35);
        _t4 = _t5;
    }
    else
    {
        _t4 = sum;
    }
    return _t4;
}

burnish_jet burnish_tiles_jet(vec4 at, bool uvs)
{
    bool second = at.x > at.z;
    precise float _t1 = 2.0 * min(at.x, at.z);
    precise float _t2 = _t1 + at.y;
    vec2 own = vec2(_t2, at.y);
    vec2 _t3;
    if (second)
    {
        _t3 = own.yx;
    }
    else
    {
        _t3 = own;
    }
    int param = int(second);
    vec2 param_1 = _t3;
    bool param_2 = uvs;
    burnish_jet _t4 = burnish_tile_jet(param, param_1, param_2);
    burnish_jet jet = _t4;
    vec3 _t5;
    if (second)
    {
        precise vec3 _t6 = jet.dv * (-2.0);
        _t5 = _t6;
    }
    else
    {
        precise vec3 _t7 = jet.du * 2.0;
        _t5 = _t7;
    }
    vec3 _t8;
    if (second)
    {
        precise vec3 _t9 = jet.du - jet.dv;
        _t8 = _t9;
    }
    else
    {
        precise vec3 _t10 = jet.du + jet.dv;
        _t8 = _t10;
    }
    return burnish_jet(jet.p, _t5, _t8);
}

burnish_jet burnish_jet_near(burnish_site site, vec3 shift, bool uvs)
{
    vec4 _t1;
    if (false)
    {
        precise vec4 _t2 = vec4(site.u, site.v) + vec4(-shift.x, shift.x, -shift.y, shift.y);
        _t1 = _t2;
    }
    else
    {
        precise vec3 _t3 = site.at + shift;
        _t1 = vec4(_t3, 0.0);
    }
    vec4 param = _t1;
    bool param_1 = uvs;
    burnish_jet _t4 = burnish_tiles_jet(param, param_1);
    return _t4;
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
            precise vec3 _t3 = vec3(0.3333333432674407958984375) - site.at;
            precise vec3 _t4 = _t3 * inward;
            vec3 shift = _t4;
            burnish_site param = site;
            vec3 param_1 = shift;
            bool param_2 = false;
            burnish_jet _t5 = burnish_jet_near(param, param_1, param_2);
            burnish_jet jet = _t5;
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
            bool _t6 = burnish_normal(param_3, param_4);
            vertex.normal = param_4;
            if (_t6)
            {
                _t2 = 1.0;
            }
            else
            {
                precise float _t7 = 16.0 * inward;
                bool param_5 = true;
                _t2 = max(_t7, burnish_first_inward(param_5));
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
        burnish_jet _t8 = burnish_jet_near(param_7, param_8, param_9);
        uv = _t8;
    }
    vertex.uv = uv.p.xy;
    vertex.uv_derivatives = mat2(vec2(uv.du.xy), vec2(uv.dv.xy));
    return vertex;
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

burnish_node burnish_make_node(vec3 p, vec3 normal, vec3 du, vec3 dv, vec3 uv, vec4 uv_rates, float s, float t, bool triangle, bool polynomial)
{
    precise float _t1 = 1.0 - s;
    precise float _t2 = s * _t1;
    bool _t3 = _t2 == 0.0;
    bool _t4;
    if (!_t3)
    {
        _t4 = triangle && (t == 1.0);
    }
    else
    {
        _t4 = _t3;
    }
    bool _t5;
    if (_t4)
    {
        precise float _t6 = 1.0 - t;
        precise float _t7 = t * _t6;
        _t5 = _t7 == 0.0;
    }
    else
    {
        _t5 = _t4;
    }
    bool corner = _t5;
    float _t8;
    if (triangle)
    {
        _t8 = -s;
    }
    else
    {
        _t8 = 0.0;
    }
    float lean = _t8;
    float a = uv_rates.x;
    float b = uv_rates.y;
    precise float _t9 = lean * a;
    precise float _t10 = uv_rates.z + _t9;
    float c = _t10;
    precise float _t11 = lean * b;
    precise float _t12 = uv_rates.w + _t11;
    float d = _t12;
    precise float _t13 = a * d;
    precise float _t14 = b * c;
    precise float _t15 = _t13 - _t14;
    float area = _t15;
    float param = lean;
    vec3 param_1 = du;
    vec3 param_2 = dv;
    vec3 dt = burnish_mad(param, param_1, param_2);
    vec3 param_3 = du;
    vec3 along = burnish_direction(param_3);
    vec3 param_4 = dt;
    vec3 across = burnish_direction(param_4);
    precise float _t16 = a * a;
    precise float _t17 = b * b;
    precise float _t18 = _t16 + _t17;
    precise float _t19 = c * c;
    precise float _t20 = _t18 + _t19;
    precise float _t21 = d * d;
    precise float _t22 = _t20 + _t21;
    precise float _t23 = 0.001000000047497451305389404296875 * _t22;
    float least = _t23;
    precise float _t24 = area * area;
    precise float _t25 = least * least;
    precise float _t26 = _t24 + _t25;
    precise float _t27 = _t26 + 1.0000000359391298238442905219083e-36;
    precise float _t28 = area / _t27;
    float scale = _t28;
    vec3 param_5 = du;
    vec3 param_6 = along;
    precise float _t29 = scale * burnish_dot(param_5, param_6);
    float first = _t29;
    vec3 param_7 = dt;
    vec3 param_8 = across;
    precise float _t30 = scale * burnish_dot(param_7, param_8);
    float second = _t30;
    precise float _t31 = first * d;
    precise float _t32 = (-second) * b;
    precise float _t33 = (-first) * c;
    precise float _t34 = second * a;
    burnish_node n = burnish_node(p, normal, along, across, vec4(_t31, _t32, _t33, _t34), uv.x, uv.y, corner && (!polynomial));
    return n;
}

void keep_node(int k, burnish_node n)
{
    kept[uint(((k * 8) + 0) * 32) + gl_LocalInvocationIndex] = floatBitsToUint(n.p.x);
    kept[uint(((k * 8) + 1) * 32) + gl_LocalInvocationIndex] = floatBitsToUint(n.p.y);
    kept[uint(((k * 8) + 2) * 32) + gl_LocalInvocationIndex] = floatBitsToUint(n.p.z);
    kept[uint(((k * 8) + 3) * 32) + gl_LocalInvocationIndex] = packSnorm2x16(n.normal.xy);
    kept[uint(((k * 8) + 4) * 32) + gl_LocalInvocationIndex] = packSnorm2x16(vec2(n.normal.z, 0.0));
    kept[uint(((k * 8) + 5) * 32) + gl_LocalInvocationIndex] = packSnorm2x16(n.along.xy);
    kept[uint(((k * 8) + 6) * 32) + gl_LocalInvocationIndex] = packSnorm2x16(vec2(n.along.z, n.across.x));
    kept[uint(((k * 8) + 7) * 32) + gl_LocalInvocationIndex] = packSnorm2x16(n.across.yz);
}

burnish_node kept_node(int k)
{
    vec2 mixed = unpackSnorm2x16(kept[uint(((k * 8) + 6) * 32) + gl_LocalInvocationIndex]);
    return burnish_node(uintBitsToFloat(uvec3(kept[uint(((k * 8) + 0) * 32) + gl_LocalInvocationIndex], kept[uint(((k * 8) + 1) * 32) + gl_LocalInvocationIndex], kept[uint(((k * 8) + 2) * 32) + gl_LocalInvocationIndex])), vec3(unpackSnorm2x16(kept[uint(((k * 8) + 3) * 32) + gl_LocalInvocationIndex]), unpackSnorm2x16(kept[uint(((k * 8) + 4) * 32) + gl_LocalInvocationIndex]).x), vec3(unpackSnorm2x16(kept[uint(((k * 8) + 5) * 32) + gl_LocalInvocationIndex]), mixed.x), vec3(mixed.y, unpackSnorm2x16(kept[uint(((k * 8) + 7) * 32) + gl_LocalInvocationIndex])), vec4(0.0), 0.0, 0.0, false);
}

int burnish_chord_start(int axis, int chord)
{
    int _t1;
    if (axis == 0)
    {
        _t1 = (3 * (chord >> 1)) + (chord & 1);
    }
    else
    {
        _t1 = (chord >> 1) + (3 * (chord & 1));
    }
    return _t1;
}

int burnish_chord_end(int axis, int chord)
{
    int param = axis;
    int param_1 = chord;
    return burnish_chord_start(param, param_1) + ((axis == 0) ? 1 : 3);
}

vec4 burnish_chord_angles(burnish_node from, burnish_node to, int axis)
{
    precise vec3 _t1 = to.p - from.p;
    vec3 param = _t1;
    vec3 d = burnish_direction(param);
    vec3 param_1 = from.normal;
    vec3 param_2 = d;
    vec3 param_3 = to.normal;
    vec3 param_4 = d;
    vec3 _t2;
    if (axis == 0)
    {
        _t2 = from.along;
    }
    else
    {
        _t2 = from.across;
    }
    vec3 param_5 = from.normal;
    vec3 param_6 = _t2;
    vec3 param_7 = burnish_cross(param_5, param_6);
    vec3 param_8 = d;
    vec3 _t3;
    if (axis == 0)
    {
        _t3 = to.along;
    }
    else
    {
        _t3 = to.across;
    }
    vec3 param_9 = to.normal;
    vec3 param_10 = _t3;
    vec3 param_11 = burnish_cross(param_9, param_10);
    vec3 param_12 = d;
    return vec4(-burnish_dot(param_1, param_2), burnish_dot(param_3, param_4), -burnish_dot(param_7, param_8), burnish_dot(param_11, param_12));
}

vec2 table_pair(uint word)
{
    return uintBitsToFloat(uvec2(_g0.tables[word], _g0.tables[word + 1u]));
}

float burnish_chord_length(burnish_node from, burnish_node to)
{
    precise vec3 _t1 = to.p - from.p;
    precise vec3 _t2 = to.p - from.p;
    vec3 param = _t2;
    vec3 param_1 = _t1;
    vec3 param_2 = burnish_direction(param);
    return burnish_dot(param_1, param_2);
}

float table_float(uint word)
{
    return uintBitsToFloat(_g0.tables[word]);
}

float burnish_kink_between(burnish_node from, burnish_node to)
{
    vec3 param = from.normal;
    vec3 param_1 = to.normal;
    precise float _t1 = 1.5 * max(burnish_dot(param, param_1), 0.0);
    precise float _t2 = 1.0 + _t1;
    precise float _t3 = 2.5 / _t2;
    return _t3;
}

vec2 sag_of(vec2 change, float size)
{
    return (vec2(change.x + change.y, change.x - change.y) * size) / vec2(8.0);
}

vec2 bow_and_kink(inout vec2 sag)
{
    sag = abs(sag);
    vec2 _t1;
    if (false)
    {
        _t1 = vec2(sag.x + (3.0 * sag.y), 0.0);
    }
    else
    {
        _t1 = vec2(sag.x + sag.y, sag.y);
    }
    return _t1;
}

Drift drift_along(uint entry, int axis)
{
    Drift most = Drift(vec2(0.0), vec2(0.0), 0.0, 0.0);
    float least_stretch = 1000000015047466219876688855040.0;
    float longest = 0.0;
    vec2 _t1;
    float _t2;
    float _t3;
    SPIRV_CROSS_LOOP
    for (int chord = 0; chord < 6; chord++)
    {
        int param = axis;
        int param_1 = chord;
        int param_2 = burnish_chord_start(param, param_1);
        burnish_node from = kept_node(param_2);
        int param_3 = axis;
        int param_4 = chord;
        int param_5 = burnish_chord_end(param_3, param_4);
        burnish_node to = kept_node(param_5);
        uint rest = (entry + 105u) + uint(((axis * 6) + chord) * 5);
        burnish_node param_6 = from;
        burnish_node param_7 = to;
        int param_8 = axis;
        uint param_9 = rest;
        uint param_10 = rest + 2u;
        vec4 change = burnish_chord_angles(param_6, param_7, param_8) - vec4(table_pair(param_9), table_pair(param_10));
        burnish_node param_11 = from;
        burnish_node param_12 = to;
        float size = burnish_chord_length(param_11, param_12);
        uint param_13 = rest + 4u;
        float stretch = size * table_float(param_13);
        burnish_node param_14 = from;
        burnish_node param_15 = to;
        float weight = size * burnish_kink_between(param_14, param_15);
        vec2 param_16 = change.xy;
        float param_17 = weight;
        vec2 param_18 = sag_of(param_16, param_17);
        vec2 _t4 = bow_and_kink(param_18);
        vec2 off = _t4;
        vec2 param_19 = change.zw;
        float param_20 = weight;
        vec2 param_21 = sag_of(param_19, param_20);
        vec2 _t5 = bow_and_kink(param_21);
        vec2 aside = _t5;
        most.inside = max(most.inside, max(off, aside * 0.25));
        if ((chord >> 1) == 1)
        {
            _t1 = vec2(0.0);
        }
        else
        {
            _t1 = sqrt((off * off) + (aside * aside));
        }
        most.sides = max(most.sides, _t1);
        most.stretch = max(most.stretch, stretch);
        if (stretch > 0.0)
        {
            _t2 = 2.0 * (abs(change.x) + abs(change.y));
        }
        else
        {
            _t2 = 0.0;
        }
        most.turn = max(most.turn, _t2);
        if (stretch > 0.0)
        {
            _t3 = min(least_stretch, stretch);
        }
        else
        {
            _t3 = least_stretch;
        }
        least_stretch = _t3;
        longest = max(longest, size);
    }
    most.inside.x = max(most.inside.x, ((0.25 * longest) * (1.0 - (least_stretch / max(most.stretch, 1.0000000031710768509710513471353e-30)))) / 8.0);
    return most;
}

float stray_at_rest(uint entry, int table)
{
    uint param = ((entry + 52u) + uint(table * 8)) + 1u;
    return exp2(table_float(param));
}

int burnish_diagonal_start(int cell, int falling)
{
    int param = 0;
    int param_1 = cell;
    return burnish_chord_start(param, param_1) + (3 * falling);
}

int burnish_diagonal_end(int cell, int falling)
{
    int param = 0;
    int param_1 = cell;
    return (burnish_chord_start(param, param_1) + 4) - (3 * falling);
}

vec2 twist_of(uint entry)
{
    vec2 most = vec2(0.0);
    vec2 sags[2];
    SPIRV_CROSS_LOOP
    for (int cell = 0; cell < 4; cell++)
    {
        SPIRV_CROSS_UNROLL
        for (int falling = 0; falling < 2; falling++)
        {
            int param = cell;
            int param_1 = falling;
            int param_2 = burnish_diagonal_start(param, param_1);
            burnish_node from = kept_node(param_2);
            int param_3 = cell;
            int param_4 = falling;
            int param_5 = burnish_diagonal_end(param_3, param_4);
            burnish_node to = kept_node(param_5);
            burnish_node param_6 = from;
            burnish_node param_7 = to;
            int param_8 = 0;
            uint param_9 = ((entry + 165u) + uint(4 * cell)) + uint(2 * falling);
            vec2 change = burnish_chord_angles(param_6, param_7, param_8).xy - table_pair(param_9);
            burnish_node param_10 = from;
            burnish_node param_11 = to;
            burnish_node param_12 = from;
            burnish_node param_13 = to;
            vec2 param_14 = change;
            float param_15 = burnish_chord_length(param_10, param_11) * burnish_kink_between(param_12, param_13);
            sags[falling] = sag_of(param_14, param_15);
        }
        vec2 param_16 = vec2(sags[0].x - sags[1].x, abs(sags[0].y) + abs(sags[1].y)) / vec2(4.0);
        vec2 _t1 = bow_and_kink(param_16);
        most = max(most, _t1);
    }
    return most;
}

uint first_drift_of(uint mesh, uint copy, uint number)
{
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = frame.moving;
    return (first_point_of(param, param_1, param_2) + _g0.tables[mesh + 7u]) + (number * 4u);
}

void main()
{
    burnish_looking_back = false;
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex) >= _g1.arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex;
    Task task = task_of(param);
    Task param_1 = task;
    uint entry = entry_of(param_1);
    uint param_2 = task.mesh;
    uint param_3 = entry;
    uint param_4 = task.repeat;
    uint param_5 = frame.moving;
    uint _t1 = aim_at(param_2, param_3, param_4, param_5);
    uint param_6 = _t1;
    burnish_gather_alone(param_6);
    SPIRV_CROSS_LOOP
    for (int k = 0; k < 9; k++)
    {
        uint units = _g0.tables[(entry + 96u) + uint(k)];
        vec2 param_7 = vec2(float(units & 65535u), float(units >> uint(16))) / vec2(32768.0);
        burnish_site param_8 = burnish_site_inside(param_7);
        bool param_9 = false;
        burnish_vertex _t2 = burnish_evaluate_at(param_8, param_9);
        burnish_vertex v = _t2;
        vec3 param_10 = v.position;
        vec3 param_11 = v.normal;
        vec3 param_12 = v.du;
        vec3 param_13 = v.dv;
        vec3 param_14 = vec3(0.0);
        vec4 param_15 = vec4(0.0);
        float param_16 = 0.5 * float(k % 3);
        float param_17 = 0.0;
        bool param_18 = true;
        bool param_19 = true;
        int param_20 = k;
        burnish_node param_21 = burnish_make_node(param_10, param_11, param_12, param_13, param_14, param_15, param_16, param_17, param_18, param_19);
        keep_node(param_20, param_21);
    }
    int param_22 = 0;
    vec3 low = kept_node(param_22).p;
    vec3 high = low;
    SPIRV_CROSS_LOOP
    for (int k_t1 = 1; k_t1 < 9; k_t1++)
    {
        int param_23 = k_t1;
        low = min(low, kept_node(param_23).p);
        int param_24 = k_t1;
        high = max(high, kept_node(param_24).p);
    }
    uint param_25 = entry;
    int param_26 = 0;
    Drift s = drift_along(param_25, param_26);
    uint param_27 = entry;
    int param_28 = 1;
    Drift t = drift_along(param_27, param_28);
    float stretch = max(s.stretch, t.stretch);
    uint param_29 = entry;
    int param_30 = 0;
    uint param_31 = entry;
    int param_32 = 1;
    uint param_33 = entry;
    int param_34 = 2;
    uint param_35 = entry;
    int param_36 = 3;
    vec4 at_rest = vec4(stray_at_rest(param_29, param_30), stray_at_rest(param_31, param_32), stray_at_rest(param_33, param_34), stray_at_rest(param_35, param_36)) * stretch;
    uint param_37 = entry;
    vec2 twist = twist_of(param_37);
    vec2 own = ((at_rest.xy + vec2(s.inside.x, t.inside.x)) + vec2(twist.x)) + vec2(1.0000000031710768509710513471353e-30);
    float r = sqrt(own.x) * inversesqrt(own.y);
    vec4 bow = vec4(s.inside.x + (r * twist.x), t.inside.x + (twist.x / r), s.sides.x, t.sides.x);
    vec4 kink = vec4(s.inside.y + (r * twist.y), t.inside.y + (twist.y / r), s.sides.y, t.sides.y);
    vec4 strays = (at_rest + bow) + kink;
    float margin = (max(strays.x, strays.z) + max(strays.y, strays.w)) / 0.25;
    uint param_38 = task.mesh;
    uint param_39 = task.repeat;
    uint param_40 = task.index;
    uint to = first_drift_of(param_38, param_39, param_40);
    uint _t3 = to + 0u;
    Point _t4 = Point(high + vec3(margin), stretch);
    _g2.points[_t3].xyz = _t4.xyz;
    _g2.points[_t3].w = _t4.w;
    uint _t5 = to + 1u;
    Point _t6 = Point(low - vec3(margin), max(s.turn, t.turn));
    _g2.points[_t5].xyz = _t6.xyz;
    _g2.points[_t5].w = _t6.w;
    uint _t7 = to + 2u;
    Point _t8 = Point(bow.xyz, bow.w);
    _g2.points[_t7].xyz = _t8.xyz;
    _g2.points[_t7].w = _t8.w;
    uint _t9 = to + 3u;
    Point _t10 = Point(kink.xyz, kink.w);
    _g2.points[_t9].xyz = _t10.xyz;
    _g2.points[_t9].w = _t10.w;
}

