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

const float _g0[5][4][4] = float[][][](float[][](float[](1.0, 0.0, 0.0, 0.0), float[](-3.0, 3.0, 0.0, 0.0), float[](3.0, -6.0, 3.0, 0.0), float[](-1.0, 3.0, -2.5, 0.5)), float[][](float[](0.5, 0.5, 0.0, 0.0), float[](-1.5, 1.5, 0.0, 0.0), float[](1.5, -4.5, 3.0, 0.0), float[](-0.5, 2.5, -2.5, 0.5)), float[][](float[](0.5, 0.5, 0.0, 0.0), float[](-1.5, 1.5, 0.0, 0.0), float[](1.5, -4.5, 3.0, 0.0), float[](-0.5, 2.5, -3.0, 1.0)), float[][](float[](1.0, 0.0, 0.0, 0.0), float[](-3.0, 3.0, 0.0, 0.0), float[](3.0, -6.0, 3.0, 0.0), float[](-1.0, 3.0, -3.0, 1.0)), float[][](float[](1.0, 0.0, 0.0, 0.0), float[](-2.0, 2.0, 0.0, 0.0), float[](1.0, -2.0, 1.0, 0.0), float[](0.0, 0.0, 0.0, 0.0)));

layout(binding = 1, std430) readonly buffer Tables
{
    uint tables[];
} _g1;

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
} _g2;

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
} _g3;

bool burnish_looking_back;
uint first_word;
uint first_point;
uint first_net_point;
int polygon_sides;
uint burnish_record;
shared uint kept[2304];
int burnish_invocation;
int burnish_slot;
vec4 burnish_extras[16];
vec4 burnish_pieces[16];

Task task_of(uint thread)
{
    uint low = 0u;
    uint _t1;
    SPIRV_CROSS_LOOP
    for (uint count = _g2.arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (_g1.tables[(_g2.arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u] <= thread)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = _g2.arguments.x + (low * 4u);
    uint own = thread - _g1.tables[run + 0u];
    uint count_t1 = max(_g1.tables[run + 3u], 1u);
    uint repeat = own / count_t1;
    return Task(_g1.tables[run + 1u], repeat, (_g1.tables[run + 2u] + own) - (repeat * count_t1));
}

uint entry_of(Task task)
{
    return _g1.tables[task.mesh + 1u] + (task.index * 181u);
}

uint first_point_of(uint mesh, uint copy, uint moving)
{
    uint _t1;
    if (_g1.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * _g1.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return _g1.tables[mesh + 5u] + _t1;
}

uint aim_at(uint mesh, uint entry, uint copy, uint moving)
{
    first_word = _g1.tables[mesh + 0u];
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = moving;
    first_point = first_point_of(param, param_1, param_2);
    first_net_point = _g1.tables[entry + 5u];
    int _t1;
    if (true)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(_g1.tables[entry + 4u]);
    }
    polygon_sides = _t1;
    return _g1.tables[entry + 2u];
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
    return _g1.tables[first_word + index];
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
    return vec4(_g3.points[first_point + index].xyz, 0.0);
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

vec3 burnish_mad(float s, vec3 a, vec3 sum)
{
    precise vec3 _t1 = vec3(s) * a;
    precise vec3 _t2 = _t1 + sum;
    return _t2;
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
    return uintBitsToFloat(uvec2(_g1.tables[word], _g1.tables[word + 1u]));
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
    return uintBitsToFloat(_g1.tables[word]);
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
    return (first_point_of(param, param_1, param_2) + _g1.tables[mesh + 7u]) + (number * 4u);
}

void main()
{
    burnish_looking_back = false;
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex) >= _g2.arguments.z)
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
        uint units = _g1.tables[(entry + 96u) + uint(k)];
        vec2 param_7 = vec2(float(units & 65535u), float(units >> uint(16))) / vec2(32768.0);
        burnish_site param_8 = burnish_site_inside(param_7);
        bool param_9 = false;
        burnish_vertex v = burnish_evaluate_at(param_8, param_9);
        vec3 param_10 = v.position;
        vec3 param_11 = v.normal;
        vec3 param_12 = v.du;
        vec3 param_13 = v.dv;
        vec3 param_14 = vec3(0.0);
        vec4 param_15 = vec4(0.0);
        float param_16 = 0.5 * float(k % 3);
        float param_17 = 0.0;
        bool param_18 = false;
        bool param_19 = true;
        int param_20 = k;
        burnish_node param_21 = burnish_make_node(param_10, param_11, param_12, param_13, param_14, param_15, param_16, param_17, param_18, param_19);
        keep_node(param_20, param_21);
    }
    int param_t1 = 0;
    vec3 low = kept_node(param_t1).p;
    vec3 high = low;
    SPIRV_CROSS_LOOP
    for (int k_t1 = 1; k_t1 < 9; k_t1++)
    {
        int param_t2 = k_t1;
        low = min(low, kept_node(param_t2).p);
        int param_t3 = k_t1;
        high = max(high, kept_node(param_t3).p);
    }
    uint param_t4 = entry;
    int param_t5 = 0;
    Drift s = drift_along(param_t4, param_t5);
    uint param_t6 = entry;
    int param_t7 = 1;
    Drift t = drift_along(param_t6, param_t7);
    float stretch = max(s.stretch, t.stretch);
    uint param_t8 = entry;
    int param_t9 = 0;
    uint param_t10 = entry;
    int param_t11 = 1;
    uint param_t12 = entry;
    int param_t13 = 2;
    uint param_t14 = entry;
    int param_t15 = 3;
    vec4 at_rest = vec4(stray_at_rest(param_t8, param_t9), stray_at_rest(param_t10, param_t11), stray_at_rest(param_t12, param_t13), stray_at_rest(param_t14, param_t15)) * stretch;
    uint param_t16 = entry;
    vec2 twist = twist_of(param_t16);
    vec2 own = ((at_rest.xy + vec2(s.inside.x, t.inside.x)) + vec2(twist.x)) + vec2(1.0000000031710768509710513471353e-30);
    float r = sqrt(own.x) * inversesqrt(own.y);
    vec4 bow = vec4(s.inside.x + (r * twist.x), t.inside.x + (twist.x / r), s.sides.x, t.sides.x);
    vec4 kink = vec4(s.inside.y + (r * twist.y), t.inside.y + (twist.y / r), s.sides.y, t.sides.y);
    vec4 strays = (at_rest + bow) + kink;
    float margin = (max(strays.x, strays.z) + max(strays.y, strays.w)) / 0.25;
    uint param_t17 = task.mesh;
    uint param_t18 = task.repeat;
    uint param_t19 = task.index;
    uint to = first_drift_of(param_t17, param_t18, param_t19);
    uint _t2 = to + 0u;
    Point _t3 = Point(high + vec3(margin), stretch);
    _g3.points[_t2].xyz = _t3.xyz;
    _g3.points[_t2].w = _t3.w;
    uint _t4 = to + 1u;
    Point _t5 = Point(low - vec3(margin), max(s.turn, t.turn));
    _g3.points[_t4].xyz = _t5.xyz;
    _g3.points[_t4].w = _t5.w;
    uint _t6 = to + 2u;
    Point _t7 = Point(bow.xyz, bow.w);
    _g3.points[_t6].xyz = _t7.xyz;
    _g3.points[_t6].w = _t7.w;
    uint _t8 = to + 3u;
    Point _t9 = Point(kink.xyz, kink.w);
    _g3.points[_t8].xyz = _t9.xyz;
    _g3.points[_t8].w = _t9.w;
}

