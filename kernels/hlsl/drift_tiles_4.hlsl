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
    float4 value;
    float4 slope;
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
    float3 p;
    float3 du;
    float3 dv;
};

struct burnish_tile_corner
{
    int number;
    float2 at;
    float2 sharpness;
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
    float3 at;
    float2 u;
    float2 v;
    int side;
    float2 st;
};

struct burnish_vertex
{
    float3 position;
    float3 normal;
    float3 du;
    float3 dv;
    float2 uv;
    float2x2 uv_derivatives;
    burnish_site site;
};

struct burnish_node
{
    float3 p;
    float3 normal;
    float3 along;
    float3 across;
    float4 per_uv;
    float u;
    float v;
    bool corner;
};

struct Drift
{
    float2 inside;
    float2 sides;
    float stretch;
    float turn;
};

struct View
{
    row_major float4x4 clip_from_world;
    float2 viewport;
    uint depth_clamped;
    uint unused;
};

struct Point
{
    float3 xyz;
    float w;
};

static const uint3 gl_WorkGroupSize = uint3(32u, 1u, 1u);

static const burnish_jet _g0 = { 0.0f.xxx, 0.0f.xxx, 0.0f.xxx };
static const burnish_layer _g1 = { 0u, 0u, false };
static const burnish_jet _g2 = { 0.0f.xxx, float3(1.0f, 0.0f, 0.0f), float3(0.0f, 1.0f, 0.0f) };
static const Drift _g3 = { 0.0f.xx, 0.0f.xx, 0.0f, 0.0f };
static const float _g4[4] = { 1.0f, 0.0f, 0.0f, 0.0f };
static const float _g5[4] = { -3.0f, 3.0f, 0.0f, 0.0f };
static const float _g6[4] = { 3.0f, -6.0f, 3.0f, 0.0f };
static const float _g7[4] = { -1.0f, 3.0f, -2.5f, 0.5f };
static const float _g8[4][4] = { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -2.5f, 0.5f } };
static const float _g9[4] = { 0.5f, 0.5f, 0.0f, 0.0f };
static const float _g10[4] = { -1.5f, 1.5f, 0.0f, 0.0f };
static const float _g11[4] = { 1.5f, -4.5f, 3.0f, 0.0f };
static const float _g12[4] = { -0.5f, 2.5f, -2.5f, 0.5f };
static const float _g13[4][4] = { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -2.5f, 0.5f } };
static const float _g14[4] = { -0.5f, 2.5f, -3.0f, 1.0f };
static const float _g15[4][4] = { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -3.0f, 1.0f } };
static const float _g16[4] = { -1.0f, 3.0f, -3.0f, 1.0f };
static const float _g17[4][4] = { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -3.0f, 1.0f } };
static const float _g18[4] = { -2.0f, 2.0f, 0.0f, 0.0f };
static const float _g19[4] = { 1.0f, -2.0f, 1.0f, 0.0f };
static const float _g20[4] = { 0.0f, 0.0f, 0.0f, 0.0f };
static const float _g21[4][4] = { { 1.0f, 0.0f, 0.0f, 0.0f }, { -2.0f, 2.0f, 0.0f, 0.0f }, { 1.0f, -2.0f, 1.0f, 0.0f }, { 0.0f, 0.0f, 0.0f, 0.0f } };
static const float _g22[5][4][4] = { { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -2.5f, 0.5f } }, { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -2.5f, 0.5f } }, { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -3.0f, 1.0f } }, { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -3.0f, 1.0f } }, { { 1.0f, 0.0f, 0.0f, 0.0f }, { -2.0f, 2.0f, 0.0f, 0.0f }, { 1.0f, -2.0f, 1.0f, 0.0f }, { 0.0f, 0.0f, 0.0f, 0.0f } } };

ByteAddressBuffer _g23 : register(t1);
cbuffer Dispatch : register(b9)
{
    uint4 _g24_arguments : packoffset(c0);
    uint _g24_FEATURES : packoffset(c1);
};

cbuffer Frame : register(b0)
{
    float frame_error : packoffset(c0);
    float frame_outside_error : packoffset(c0.y);
    uint frame_level : packoffset(c0.z);
    uint frame_view_count : packoffset(c0.w);
    uint frame_max_vertices : packoffset(c1);
    uint frame_max_triangles : packoffset(c1.y);
    uint frame_moving : packoffset(c1.z);
    uint frame_moved_from : packoffset(c1.w);
    uint frame_unculled : packoffset(c2);
    uint frame_vertex_words : packoffset(c2.y);
    uint frame_part_count : packoffset(c2.z);
    uint frame_shape_count : packoffset(c2.w);
    uint frame_blocks : packoffset(c3);
    uint frame_chunk_slots : packoffset(c3.y);
    uint frame_slots : packoffset(c3.z);
    uint frame_ranges : packoffset(c3.w);
    uint frame_items : packoffset(c4);
    uint frame_firsts : packoffset(c4.y);
    uint frame_sums : packoffset(c4.z);
    uint frame_mitres : packoffset(c4.w);
    View frame_views[8] : packoffset(c5);
};

RWByteAddressBuffer _g25 : register(u4);

static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

static bool burnish_looking_back;
static uint first_word;
static uint first_point;
static uint first_net_point;
static int polygon_sides;
static uint burnish_record;
static uint burnish_fetched_body;
static float3 burnish_fetched[5];
groupshared uint kept[2304];
static int burnish_invocation;
static int burnish_slot;
static float4 burnish_blocks[16][4];
static float4 burnish_uv_blocks[16][2];
static float4 burnish_extras[16];
static float4 burnish_pieces[16];

uint spvPackSnorm2x16(float2 value)
{
    int2 Packed = int2(round(clamp(value, -1.0, 1.0) * 32767.0)) & 0xffff;
    return uint(Packed.x | (Packed.y << 16));
}

float2 spvUnpackSnorm2x16(uint value)
{
    int SignedValue = int(value);
    int2 Packed = int2(SignedValue << 16, SignedValue) >> 16;
    return clamp(float2(Packed) / 32767.0, -1.0, 1.0);
}

Task task_of(uint thread)
{
    uint low = 0u;
    uint _t1;
    [loop]
    for (uint count = _g24_arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (_g23.Load(((_g24_arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u) * 4 + 0) <= thread)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = _g24_arguments.x + (low * 4u);
    uint own = thread - _g23.Load((run + 0u) * 4 + 0);
    uint count_t1 = max(_g23.Load((run + 3u) * 4 + 0), 1u);
    uint repeat = own / count_t1;
    Task _t2 = { _g23.Load((run + 1u) * 4 + 0), repeat, (_g23.Load((run + 2u) * 4 + 0) + own) - (repeat * count_t1) };
    return _t2;
}

uint entry_of(Task task)
{
    return _g23.Load((task.mesh + 1u) * 4 + 0) + (task.index * 181u);
}

uint first_point_of(uint mesh, uint copy, uint moving)
{
    uint _t1;
    if (_g23.Load((mesh + 4u) * 4 + 0) > 0u)
    {
        _t1 = moving + (copy * _g23.Load((mesh + 6u) * 4 + 0));
    }
    else
    {
        _t1 = 0u;
    }
    return _g23.Load((mesh + 5u) * 4 + 0) + _t1;
}

uint aim_at(uint mesh, uint entry, uint copy, uint moving)
{
    first_word = _g23.Load((mesh + 0u) * 4 + 0);
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = moving;
    first_point = first_point_of(param, param_1, param_2);
    first_net_point = _g23.Load((entry + 5u) * 4 + 0);
    int _t1;
    if (true)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(_g23.Load((entry + 4u) * 4 + 0));
    }
    polygon_sides = _t1;
    return _g23.Load((entry + 2u) * 4 + 0);
}

void burnish_gather_alone(uint record)
{
    burnish_record = record;
}

burnish_site burnish_site_inside(float2 at)
{
    float _t1 = 1.0f - at.x;
    float _t2 = _t1 - at.y;
    float _t3 = 1.0f - at.x;
    float _t4 = 1.0f - at.y;
    burnish_site _t5 = { float3(at, _t2), float2(_t3, at.x), float2(_t4, at.y), -1, 0.0f.xx };
    return _t5;
}

uint burnish_word(uint index)
{
    return _g23.Load((first_word + index) * 4 + 0);
}

burnish_layer burnish_layer_of(bool uvs)
{
    if (!uvs)
    {
        return _g1;
    }
    uint param = burnish_record + 1u;
    uint words = burnish_word(param);
    uint param_1 = words;
    uint param_2 = words + 1u;
    burnish_layer _t1 = { burnish_word(param_1), burnish_word(param_2), true };
    return _t1;
}

uint burnish_tile_body(burnish_layer layer, int tile)
{
    uint own = (burnish_record + 4u) + layer.moved;
    uint _t1;
    if (true || (tile == 0))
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
    if (true)
    {
        _t1 = corner;
    }
    else
    {
        _t1 = corner >> 1;
    }
    return body + uint(4 * _t1);
}

float2 burnish_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return asfloat(uint2(burnish_word(param), burnish_word(param_1)));
}

float2 burnish_corner_sharpness(int corner, bool uvs)
{
    uint param = burnish_fetched_body;
    int param_1 = corner;
    uint param_2 = burnish_group_in_body(param, param_1) + 2u;
    return burnish_pair(param_2).yx;
}

float burnish_crease_rate(float sharpness)
{
    float _t1;
    if (sharpness < 16.0f)
    {
        _t1 = float(1 << int(sharpness));
    }
    else
    {
        _t1 = 0.0f;
    }
    return _t1;
}

float burnish_crease_fraction(float sharpness)
{
    float _t1 = sharpness - float(int(sharpness));
    return _t1;
}

burnish_pull burnish_end_pull(float rate, float fraction, float t)
{
    float _t1;
    if (rate > 0.0f)
    {
        float _t2 = rate * t;
        float _t3 = 1.0f - _t2;
        _t1 = max(_t3, 0.0f);
    }
    else
    {
        _t1 = 0.0f;
    }
    float a = _t1;
    float _t4;
    if (rate > 0.0f)
    {
        float _t5 = 2.0f * rate;
        float _t6 = _t5 * t;
        float _t7 = 1.0f - _t6;
        _t4 = max(_t7, 0.0f);
    }
    else
    {
        _t4 = 0.0f;
    }
    float b = _t4;
    float _t8 = 1.0f - fraction;
    float _t9 = _t8 * a;
    float _t10 = _t9 * a;
    float aa = _t10;
    float _t11 = fraction * b;
    float _t12 = _t11 * b;
    float bb = _t12;
    float _t13 = aa * a;
    float _t14 = 0.5f * bb;
    float _t15 = _t14 * b;
    float _t16 = _t13 + _t15;
    float _t17 = 6.0f * max(rate, 1.0f);
    float _t18 = _t16 / _t17;
    float _t19 = aa + bb;
    float _t20 = (-0.5f) * _t19;
    burnish_pull _t21 = { _t18, _t20 };
    burnish_pull pull = _t21;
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

burnish_tile_corner burnish_corner_from(int number, float2 at, float2 sharpness)
{
    float param = sharpness.x;
    float param_1 = at.x;
    float param_2 = sharpness.y;
    float param_3 = at.y;
    burnish_tile_corner _t1 = { number, at, sharpness, burnish_pull_at(param, param_1), burnish_pull_at(param_2, param_3) };
    return _t1;
}

float4 burnish_mad(float s, float4 a, float4 sum)
{
    float4 _t1 = s.xxxx * a;
    float4 _t2 = _t1 + sum;
    return _t2;
}

burnish_basis burnish_creased_basis(burnish_pull start, burnish_pull end, float t)
{
    float4 at_start = float4(1.0f, -2.0f, 1.0f, 0.0f);
    float4 at_end = float4(0.0f, 1.0f, -2.0f, 1.0f);
    float _t1 = 1.0f - t;
    float4 _t2 = at_end * end.value;
    float param = start.value;
    float4 param_1 = at_start;
    float4 param_2 = _t2;
    float4 _t3 = float4(0.0f, _t1, t, 0.0f) + burnish_mad(param, param_1, param_2);
    float4 _t4 = at_end * (-end.slope);
    float param_3 = start.slope;
    float4 param_4 = at_start;
    float4 param_5 = _t4;
    float4 _t5 = float4(0.0f, -1.0f, 1.0f, 0.0f) + burnish_mad(param_3, param_4, param_5);
    burnish_basis _t6 = { _t3, _t5 };
    burnish_basis b = _t6;
    return b;
}

int3 burnish_axes(int size, int corner)
{
    int2 _t1;
    if (corner == 0)
    {
        _t1 = int2(1, 0);
    }
    else
    {
        int2 _t2;
        if (corner == 1)
        {
            _t2 = int2(0, 1);
        }
        else
        {
            bool2 _t3 = (corner == 2).xx;
            _t2 = int2(_t3.x ? int2(-1, 0).x : int2(0, -1).x, _t3.y ? int2(-1, 0).y : int2(0, -1).y);
        }
        _t1 = _t2;
    }
    int2 along = _t1;
    int origin = (size - 1) * (int((corner == 1) || (corner == 2)) + (size * int(corner >= 2)));
    return int3(origin, along.x + (size * along.y), (size * along.x) - along.y);
}

int3 burnish_tile_axes(int tile)
{
    int3 _t1;
    if (true)
    {
        int param = 5;
        int param_1 = tile;
        _t1 = burnish_axes(param, param_1);
    }
    else
    {
        _t1 = int3(16 * tile, 1, 4);
    }
    return _t1;
}

int burnish_index(int3 axes, int along, int across)
{
    return (axes.x + (along * axes.y)) + (across * axes.z);
}

float4 burnish_point(uint index)
{
    return float4(asfloat(_g25.Load3((first_point + index) * 16 + 0)), 0.0f);
}

float4 burnish_posed(uint index)
{
    uint param = index;
    return burnish_point(param);
}

float3 burnish_layer_point(burnish_layer layer, uint index)
{
    float3 _t1;
    if (layer.uvs)
    {
        uint param = layer.pairs + (2u * index);
        _t1 = float3(burnish_pair(param), 0.0f);
    }
    else
    {
        uint param_1 = index;
        _t1 = burnish_posed(param_1).xyz;
    }
    return _t1;
}

float3 burnish_point_in_body(burnish_layer layer, uint body, int slot)
{
    int _t1;
    if (true)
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

float3 burnish_slot_point(int slot, bool uvs)
{
    bool param = uvs;
    burnish_layer param_1 = burnish_layer_of(param);
    uint param_2 = burnish_fetched_body;
    int param_3 = slot;
    return burnish_point_in_body(param_1, param_2, param_3);
}

float3 burnish_tile_point(int3 axes, int x, int y, bool uvs)
{
    int3 param = axes;
    int param_1 = x;
    int param_2 = y;
    int param_3 = burnish_index(param, param_1, param_2) & 31;
    bool param_4 = uvs;
    return burnish_slot_point(param_3, param_4);
}

float3 burnish_mad(float s, float3 a, float3 sum)
{
    float3 _t1 = s.xxx * a;
    float3 _t2 = _t1 + sum;
    return _t2;
}

burnish_jet burnish_add_row(burnish_jet sum, float4x3 p, burnish_basis along, float weight, float weight_slope)
{
    float3 row = 0.0f.xxx;
    float3 slope = 0.0f.xxx;
    [unroll]
    for (int i = 0; i < 4; i++)
    {
        float param = along.value[i];
        float3 param_1 = p[i];
        float3 param_2 = row;
        row = burnish_mad(param, param_1, param_2);
        float param_3 = along.slope[i];
        float3 param_4 = p[i];
        float3 param_5 = slope;
        slope = burnish_mad(param_3, param_4, param_5);
    }
    float param_6 = weight;
    float3 param_7 = row;
    float3 param_8 = sum.p;
    float param_9 = weight;
    float3 param_10 = slope;
    float3 param_11 = sum.du;
    float param_12 = weight_slope;
    float3 param_13 = row;
    float3 param_14 = sum.dv;
    burnish_jet _t1 = { burnish_mad(param_6, param_7, param_8), burnish_mad(param_9, param_10, param_11), burnish_mad(param_12, param_13, param_14) };
    return _t1;
}

burnish_level_basis burnish_level_weights(float scale, bool creased, burnish_pull pull, float t)
{
    float _t1 = scale * t;
    float _t2 = 1.0f - _t1;
    float one = max(_t2, 0.0f);
    float _t3 = scale * t;
    float _t4 = 2.0f - _t3;
    float two = max(_t4, 0.0f);
    float _t5;
    if (creased)
    {
        float _t6 = scale * pull.value;
        _t5 = _t6;
    }
    else
    {
        float _t7 = one * one;
        float _t8 = _t7 * one;
        float _t9 = _t8 * 0.16666667163372039794921875f;
        _t5 = _t9;
    }
    float outer = _t5;
    float _t10;
    if (creased)
    {
        float _t11 = scale * pull.slope;
        _t10 = _t11;
    }
    else
    {
        float _t12 = one * one;
        float _t13 = (-0.5f) * scale;
        float _t14 = _t12 * _t13;
        _t10 = _t14;
    }
    float slope = _t10;
    float _t15 = two * two;
    float _t16 = _t15 * two;
    float _t17 = one * one;
    float _t18 = _t17 * one;
    float _t19 = 2.0f * _t18;
    float _t20 = _t16 - _t19;
    float _t21 = _t20 * 0.16666667163372039794921875f;
    float _t22 = 2.0f * outer;
    float _t23 = _t21 - _t22;
    float _t24 = two * two;
    float _t25 = one * one;
    float _t26 = 2.0f * _t25;
    float _t27 = _t24 - _t26;
    float _t28 = (-0.5f) * scale;
    float _t29 = _t27 * _t28;
    float _t30 = 2.0f * slope;
    float _t31 = _t29 - _t30;
    burnish_level_basis _t32 = { _t23, outer, _t31, slope };
    burnish_level_basis b = _t32;
    return b;
}

void burnish_gather_row(burnish_layer layer, uint group, int row, inout float3 p[5])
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
    float3 vertex = burnish_layer_point(param_5, param_6);
    float3 sums[5];
    [unroll]
    for (int i = 0; i < 5; i++)
    {
        sums[i] = 0.0f.xxx;
    }
    if (size == 0u)
    {
        uint _t1;
        [unroll]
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
    [loop]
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
        float3 _t3 = burnish_layer_point(param_10, param_11) - vertex;
        float3 offset = _t3;
        [unroll]
        for (int i_t2 = 0; i_t2 < 5; i_t2++)
        {
            if (i_t2 < width)
            {
                uint param_12 = (((size > 0u) ? weights : 0u) + (within * 5u)) + uint(i_t2);
                float3 _t4 = offset * asfloat(burnish_word(param_12));
                float3 _t5 = sums[i_t2] + _t4;
                sums[i_t2] = _t5;
            }
        }
    }
    float quarters = asfloat(uint(127 - (2 * (row - held))) << uint(23));
    float _t6;
    [unroll]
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
        float3 _t7 = sums[i_t3] * _t6;
        p[i_t3] = _t7;
    }
    bool3 _t8 = (row == 0).xxx;
    float3 _t9 = p[0] + float3(_t8.x ? vertex.x : 0.0f.xxx.x, _t8.y ? vertex.y : 0.0f.xxx.y, _t8.z ? vertex.z : 0.0f.xxx.z);
    p[0] = _t9;
}

void burnish_fetch_row(int corner, int row, bool uvs)
{
    bool param = uvs;
    uint param_1 = burnish_fetched_body;
    int param_2 = corner;
    burnish_layer param_3 = burnish_layer_of(param);
    uint param_4 = burnish_group_in_body(param_1, param_2);
    int param_5 = row;
    float3 param_6[5];
    burnish_gather_row(param_3, param_4, param_5, param_6);
    burnish_fetched = param_6;
}

float3 burnish_row_point(int corner, int row, int i, bool uvs)
{
    return burnish_fetched[i];
}

float burnish_dot(float3 a, float3 b)
{
    float _t1 = a.x * b.x;
    float _t2 = a.y * b.y;
    float _t3 = a.z * b.z;
    float _t4 = _t2 + _t3;
    float _t5 = _t1 + _t4;
    return _t5;
}

float3 burnish_unless_negligible(float3 derivative, float3 other)
{
    float3 param = derivative;
    float3 param_1 = derivative;
    float3 param_2 = other;
    float3 param_3 = other;
    float _t1 = 9.9999999747524270787835121154785e-07f * burnish_dot(param_2, param_3);
    float _t2 = burnish_dot(param, param_1) - _t1;
    float excess = _t2;
    float3 _t3 = derivative * ((excess < 0.0f) ? 0.0f : 1.0f);
    return _t3;
}

burnish_jet burnish_add_details(inout burnish_jet sum, burnish_tile_corner c, float _sign, bool uvs)
{
    float reach = max(c.at.x, c.at.y);
    float _t1 = 2.0f * reach;
    int _t2 = int(reach > 0.0f);
    float _t3;
    float _t4;
    float scale = 2.0f;
    float scaled = _t1;
    int level = _t2;
    [loop]
    for (; (level < ((reach > 0.0f) ? 11 : 1)) && (scaled < 2.0f); level++, _t3 = scale * 2.0f, scale = _t3, _t4 = scaled * 2.0f, scaled = _t4)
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
        float3 own = burnish_row_point(param_11, param_12, param_13, param_14);
        int param_15 = c.number;
        int param_16 = level;
        int param_17 = 1;
        bool param_18 = uvs;
        float3 behind = burnish_row_point(param_15, param_16, param_17, param_18);
        int param_19 = c.number;
        int param_20 = level;
        int param_21 = 2;
        bool param_22 = uvs;
        float3 below = burnish_row_point(param_19, param_20, param_21, param_22);
        float3 _t5 = below * y.outer;
        float param_23 = y.inner;
        float3 param_24 = own;
        float3 param_25 = _t5;
        float3 inner = burnish_mad(param_23, param_24, param_25);
        float3 _t6 = below * y.outer_slope;
        float param_26 = y.inner_slope;
        float3 param_27 = own;
        float3 param_28 = _t6;
        float3 inner_dy = burnish_mad(param_26, param_27, param_28);
        float _t7 = x.outer * y.inner;
        float param_29 = _t7;
        float3 param_30 = behind;
        float3 param_31 = sum.p;
        float param_32 = x.inner;
        float3 param_33 = inner;
        float3 param_34 = burnish_mad(param_29, param_30, param_31);
        sum.p = burnish_mad(param_32, param_33, param_34);
        float _t8 = _sign * x.inner_slope;
        float _t9 = _sign * x.outer_slope;
        float _t10 = _t9 * y.inner;
        float param_35 = _t10;
        float3 param_36 = behind;
        float3 param_37 = sum.du;
        float param_38 = _t8;
        float3 param_39 = inner;
        float3 param_40 = burnish_mad(param_35, param_36, param_37);
        sum.du = burnish_mad(param_38, param_39, param_40);
        float _t11 = _sign * x.inner;
        float _t12 = _sign * x.outer;
        float _t13 = _t12 * y.inner_slope;
        float param_t1 = _t13;
        float3 param_t2 = behind;
        float3 param_t3 = sum.dv;
        float param_t4 = _t11;
        float3 param_t5 = inner_dy;
        float3 param_t6 = burnish_mad(param_t1, param_t2, param_t3);
        sum.dv = burnish_mad(param_t4, param_t5, param_t6);
        if (level == 0)
        {
            float3 param_t7 = behind;
            float3 param_t8 = below;
            float3 _t14 = burnish_unless_negligible(param_t7, param_t8) * _sign;
            float3 param_t9 = below;
            float3 param_t10 = behind;
            float3 _t15 = burnish_unless_negligible(param_t9, param_t10) * _sign;
            burnish_jet _t16 = { own, _t14, _t15 };
            sum = _t16;
        }
    }
    return sum;
}

burnish_jet burnish_tile_jet(int tile, float2 at, bool uvs)
{
    int param = tile;
    bool param_1 = uvs;
    burnish_fetch_tile(param, param_1);
    int param_2 = tile;
    bool param_3 = uvs;
    int param_4 = tile;
    float2 param_5 = at;
    float2 param_6 = burnish_corner_sharpness(param_2, param_3);
    burnish_tile_corner near = burnish_corner_from(param_4, param_5, param_6);
    float2 _t1 = 1.0f.xx - at;
    float2 _t2;
    if (false && uvs)
    {
        int param_7 = 2;
        bool param_8 = true;
        _t2 = burnish_corner_sharpness(param_7, param_8);
    }
    else
    {
        _t2 = 0.0f.xx;
    }
    int param_9 = tile + 2;
    float2 param_10 = _t1;
    float2 param_11 = _t2;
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
    int3 axes = burnish_tile_axes(param_18);
    burnish_jet sum = _g0;
    float4x3 row;
    [unroll]
    for (int j = 0; j < 4; j++)
    {
        [unroll]
        for (int i = 0; i < 4; i++)
        {
            int3 param_19 = axes;
            int param_20 = i;
            int param_21 = j;
            bool param_22 = uvs;
            row[i] = burnish_tile_point(param_19, param_20, param_21, param_22);
        }
        burnish_jet param_23 = sum;
        float4x3 param_24 = row;
        burnish_basis param_25 = along;
        float param_26 = across.value[j];
        float param_27 = across.slope[j];
        sum = burnish_add_row(param_23, param_24, param_25, param_26, param_27);
    }
    burnish_jet param_28 = sum;
    burnish_tile_corner param_29 = near;
    float param_30 = 1.0f;
    bool param_31 = uvs;
    burnish_jet _t3 = burnish_add_details(param_28, param_29, param_30, param_31);
    sum = _t3;
    burnish_jet _t4;
    if (false)
    {
        burnish_jet param_32 = sum;
        burnish_tile_corner param_33 = far;
        float param_34 = -1.0f;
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

burnish_jet burnish_tiles_jet(float4 at, bool uvs)
{
    bool2 far = bool2(at.yw.x > at.xz.x, at.yw.y > at.xz.y);
    bool turned = far.x != far.y;
    float2 _t1 = min(at.xz, at.yw) * 2.0f;
    float2 own = _t1;
    float2 rate = float2(far.x ? (-2.0f).xx.x : 2.0f.xx.x, far.y ? (-2.0f).xx.y : 2.0f.xx.y);
    float2 _t2;
    if (turned)
    {
        _t2 = own.yx;
    }
    else
    {
        _t2 = own;
    }
    int param = int(turned) + (2 * int(far.y));
    float2 param_1 = _t2;
    bool param_2 = uvs;
    burnish_jet _t3 = burnish_tile_jet(param, param_1, param_2);
    burnish_jet jet = _t3;
    float3 _t4;
    if (turned)
    {
        _t4 = jet.dv;
    }
    else
    {
        _t4 = jet.du;
    }
    float3 _t5 = _t4 * rate.x;
    float3 _t6;
    if (turned)
    {
        _t6 = jet.du;
    }
    else
    {
        _t6 = jet.dv;
    }
    float3 _t7 = _t6 * rate.y;
    burnish_jet _t8 = { jet.p, _t5, _t7 };
    return _t8;
}

burnish_jet burnish_jet_near(burnish_site site, float3 shift, bool uvs)
{
    float4 _t1;
    if (true)
    {
        float4 _t2 = float4(site.u, site.v) + float4(-shift.x, shift.x, -shift.y, shift.y);
        _t1 = _t2;
    }
    else
    {
        float3 _t3 = site.at + shift;
        _t1 = float4(_t3, 0.0f);
    }
    float4 param = _t1;
    bool param_1 = uvs;
    burnish_jet _t4 = burnish_tiles_jet(param, param_1);
    return _t4;
}

float burnish_largest_coordinate(float3 a)
{
    return max(max(abs(a.x), abs(a.y)), max(abs(a.z), 1.0000000031710768509710513471353e-30f));
}

float3 burnish_cross(float3 a, float3 b)
{
    float3 _t1 = a.yzx * b.zxy;
    float3 _t2 = (-a.zxy) * b.yzx;
    float3 _t3 = _t1 + _t2;
    return _t3;
}

float burnish_square(float3 a)
{
    float3 param = a;
    float3 param_1 = a;
    return burnish_dot(param, param_1);
}

float burnish_least_area(float position, float du, float dv)
{
    float _t1 = 9.9999999747524270787835121154785e-07f * du;
    float _t2 = _t1 * dv;
    float _t3 = 3.9999999840167888010000751819462e-12f * position;
    float _t4 = du + dv;
    float _t5 = _t3 * _t4;
    float _t6 = _t2 + _t5;
    float _t7 = _t6 + 1.0000000031710768509710513471353e-30f;
    return _t7;
}

bool burnish_normal(burnish_jet at, out float3 normal)
{
    float3 param = at.du;
    float3 param_1 = at.dv;
    float _t1 = 1.0f / max(burnish_largest_coordinate(param), burnish_largest_coordinate(param_1));
    float scale = _t1;
    float3 _t2 = at.du * scale;
    float3 du = _t2;
    float3 _t3 = at.dv * scale;
    float3 dv = _t3;
    float3 param_2 = du;
    float3 param_3 = dv;
    float3 product = burnish_cross(param_2, param_3);
    float3 param_4 = product;
    float area = burnish_square(param_4);
    float3 param_5 = du;
    float uu = burnish_square(param_5);
    float3 param_6 = dv;
    float vv = burnish_square(param_6);
    float3 _t4;
    if (area > 1.0000000031710768509710513471353e-30f)
    {
        float3 _t5 = product * rsqrt(area);
        _t4 = _t5;
    }
    else
    {
        _t4 = float3(0.0f, 0.0f, 1.0f);
    }
    float3 unit = _t4;
    normal = unit;
    float3 _t6 = at.p * scale;
    float3 param_7 = _t6;
    float param_8 = burnish_square(param_7);
    float param_9 = uu;
    float param_10 = vv;
    return area > burnish_least_area(param_8, param_9, param_10);
}

float burnish_first_inward(bool tiled)
{
    return tiled ? 0.03125f : 0.0078125f;
}

float3 burnish_without_minus_zero(float3 p)
{
    bool3 _t1 = bool3(p.x == 0.0f.xxx.x, p.y == 0.0f.xxx.y, p.z == 0.0f.xxx.z);
    return float3(_t1.x ? 0.0f.xxx.x : p.x, _t1.y ? 0.0f.xxx.y : p.y, _t1.z ? 0.0f.xxx.z : p.z);
}

burnish_vertex burnish_evaluate_at(burnish_site site, bool uvs)
{
    burnish_vertex vertex;
    vertex.site = site;
    float3 _t1;
    float3 param_4;
    float _t2;
    float inward = 0.0f;
    do
    {
        if (inward < 1.0f)
        {
            float3 _t3 = float3(0.5f, 0.5f, 0.0f) - site.at;
            float3 _t4 = _t3 * inward;
            float3 shift = _t4;
            burnish_site param = site;
            float3 param_1 = shift;
            bool param_2 = false;
            burnish_jet _t5 = burnish_jet_near(param, param_1, param_2);
            burnish_jet jet = _t5;
            if (inward == 0.0f)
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
                _t2 = 1.0f;
            }
            else
            {
                float _t7 = 16.0f * inward;
                bool param_5 = true;
                _t2 = max(_t7, burnish_first_inward(param_5));
            }
            inward = _t2;
        }
    } while (inward < 1.0f);
    float3 param_6 = vertex.position;
    vertex.position = burnish_without_minus_zero(param_6);
    burnish_jet uv = _g2;
    if (uvs || false)
    {
        burnish_site param_7 = site;
        float3 param_8 = 0.0f.xxx;
        bool param_9 = true;
        burnish_jet _t8 = burnish_jet_near(param_7, param_8, param_9);
        uv = _t8;
    }
    vertex.uv = uv.p.xy;
    vertex.uv_derivatives = float2x2(float2(uv.du.xy), float2(uv.dv.xy));
    return vertex;
}

float3 burnish_direction(float3 a)
{
    float3 param = a;
    float _t1 = 1.0f / burnish_largest_coordinate(param);
    float3 _t2 = a * _t1;
    float3 scaled = _t2;
    float3 param_1 = scaled;
    float3 param_2 = scaled;
    float _t3 = burnish_dot(param_1, param_2) + 1.0000000031710768509710513471353e-30f;
    float _t4 = 1.0f / sqrt(_t3);
    float3 _t5 = scaled * _t4;
    return _t5;
}

burnish_node burnish_make_node(float3 p, float3 normal, float3 du, float3 dv, float3 uv, float4 uv_rates, float s, float t, bool _triangle, bool polynomial)
{
    float _t1 = 1.0f - s;
    float _t2 = s * _t1;
    bool _t3 = _t2 == 0.0f;
    bool _t4;
    if (!_t3)
    {
        _t4 = _triangle && (t == 1.0f);
    }
    else
    {
        _t4 = _t3;
    }
    bool _t5;
    if (_t4)
    {
        float _t6 = 1.0f - t;
        float _t7 = t * _t6;
        _t5 = _t7 == 0.0f;
    }
    else
    {
        _t5 = _t4;
    }
    bool corner = _t5;
    float _t8;
    if (_triangle)
    {
        _t8 = -s;
    }
    else
    {
        _t8 = 0.0f;
    }
    float lean = _t8;
    float a = uv_rates.x;
    float b = uv_rates.y;
    float _t9 = lean * a;
    float _t10 = uv_rates.z + _t9;
    float c = _t10;
    float _t11 = lean * b;
    float _t12 = uv_rates.w + _t11;
    float d = _t12;
    float _t13 = a * d;
    float _t14 = b * c;
    float _t15 = _t13 - _t14;
    float area = _t15;
    float param = lean;
    float3 param_1 = du;
    float3 param_2 = dv;
    float3 dt = burnish_mad(param, param_1, param_2);
    float3 param_3 = du;
    float3 along = burnish_direction(param_3);
    float3 param_4 = dt;
    float3 across = burnish_direction(param_4);
    float _t16 = a * a;
    float _t17 = b * b;
    float _t18 = _t16 + _t17;
    float _t19 = c * c;
    float _t20 = _t18 + _t19;
    float _t21 = d * d;
    float _t22 = _t20 + _t21;
    float _t23 = 0.001000000047497451305389404296875f * _t22;
    float least = _t23;
    float _t24 = area * area;
    float _t25 = least * least;
    float _t26 = _t24 + _t25;
    float _t27 = _t26 + 1.0000000359391298238442905219083e-36f;
    float _t28 = area / _t27;
    float scale = _t28;
    float3 param_5 = du;
    float3 param_6 = along;
    float _t29 = scale * burnish_dot(param_5, param_6);
    float first = _t29;
    float3 param_7 = dt;
    float3 param_8 = across;
    float _t30 = scale * burnish_dot(param_7, param_8);
    float second = _t30;
    float _t31 = first * d;
    float _t32 = (-second) * b;
    float _t33 = (-first) * c;
    float _t34 = second * a;
    burnish_node _t35 = { p, normal, along, across, float4(_t31, _t32, _t33, _t34), uv.x, uv.y, corner && (!polynomial) };
    burnish_node n = _t35;
    return n;
}

void keep_node(int k, burnish_node n)
{
    kept[uint(((k * 8) + 0) * 32) + gl_LocalInvocationIndex] = asuint(n.p.x);
    kept[uint(((k * 8) + 1) * 32) + gl_LocalInvocationIndex] = asuint(n.p.y);
    kept[uint(((k * 8) + 2) * 32) + gl_LocalInvocationIndex] = asuint(n.p.z);
    kept[uint(((k * 8) + 3) * 32) + gl_LocalInvocationIndex] = spvPackSnorm2x16(n.normal.xy);
    kept[uint(((k * 8) + 4) * 32) + gl_LocalInvocationIndex] = spvPackSnorm2x16(float2(n.normal.z, 0.0f));
    kept[uint(((k * 8) + 5) * 32) + gl_LocalInvocationIndex] = spvPackSnorm2x16(n.along.xy);
    kept[uint(((k * 8) + 6) * 32) + gl_LocalInvocationIndex] = spvPackSnorm2x16(float2(n.along.z, n.across.x));
    kept[uint(((k * 8) + 7) * 32) + gl_LocalInvocationIndex] = spvPackSnorm2x16(n.across.yz);
}

burnish_node kept_node(int k)
{
    float2 mixed = spvUnpackSnorm2x16(kept[uint(((k * 8) + 6) * 32) + gl_LocalInvocationIndex]);
    burnish_node _t1 = { asfloat(uint3(kept[uint(((k * 8) + 0) * 32) + gl_LocalInvocationIndex], kept[uint(((k * 8) + 1) * 32) + gl_LocalInvocationIndex], kept[uint(((k * 8) + 2) * 32) + gl_LocalInvocationIndex])), float3(spvUnpackSnorm2x16(kept[uint(((k * 8) + 3) * 32) + gl_LocalInvocationIndex]), spvUnpackSnorm2x16(kept[uint(((k * 8) + 4) * 32) + gl_LocalInvocationIndex]).x), float3(spvUnpackSnorm2x16(kept[uint(((k * 8) + 5) * 32) + gl_LocalInvocationIndex]), mixed.x), float3(mixed.y, spvUnpackSnorm2x16(kept[uint(((k * 8) + 7) * 32) + gl_LocalInvocationIndex])), 0.0f.xxxx, 0.0f, 0.0f, false };
    return _t1;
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

float4 burnish_chord_angles(burnish_node from, burnish_node to, int axis)
{
    float3 _t1 = to.p - from.p;
    float3 param = _t1;
    float3 d = burnish_direction(param);
    float3 param_1 = from.normal;
    float3 param_2 = d;
    float3 param_3 = to.normal;
    float3 param_4 = d;
    float3 _t2;
    if (axis == 0)
    {
        _t2 = from.along;
    }
    else
    {
        _t2 = from.across;
    }
    float3 param_5 = from.normal;
    float3 param_6 = _t2;
    float3 param_7 = burnish_cross(param_5, param_6);
    float3 param_8 = d;
    float3 _t3;
    if (axis == 0)
    {
        _t3 = to.along;
    }
    else
    {
        _t3 = to.across;
    }
    float3 param_9 = to.normal;
    float3 param_10 = _t3;
    float3 param_11 = burnish_cross(param_9, param_10);
    float3 param_12 = d;
    return float4(-burnish_dot(param_1, param_2), burnish_dot(param_3, param_4), -burnish_dot(param_7, param_8), burnish_dot(param_11, param_12));
}

float2 table_pair(uint word)
{
    return asfloat(uint2(_g23.Load(word * 4 + 0), _g23.Load((word + 1u) * 4 + 0)));
}

float burnish_chord_length(burnish_node from, burnish_node to)
{
    float3 _t1 = to.p - from.p;
    float3 _t2 = to.p - from.p;
    float3 param = _t2;
    float3 param_1 = _t1;
    float3 param_2 = burnish_direction(param);
    return burnish_dot(param_1, param_2);
}

float table_float(uint word)
{
    return asfloat(_g23.Load(word * 4 + 0));
}

float burnish_kink_between(burnish_node from, burnish_node to)
{
    float3 param = from.normal;
    float3 param_1 = to.normal;
    float _t1 = 1.5f * max(burnish_dot(param, param_1), 0.0f);
    float _t2 = 1.0f + _t1;
    float _t3 = 2.5f / _t2;
    return _t3;
}

float2 sag_of(float2 change, float size)
{
    return (float2(change.x + change.y, change.x - change.y) * size) / 8.0f.xx;
}

float2 bow_and_kink(inout float2 sag)
{
    sag = abs(sag);
    float2 _t1;
    if (false)
    {
        _t1 = float2(sag.x + (3.0f * sag.y), 0.0f);
    }
    else
    {
        _t1 = float2(sag.x + sag.y, sag.y);
    }
    return _t1;
}

Drift drift_along(uint entry, int axis)
{
    Drift most = _g3;
    float least_stretch = 1000000015047466219876688855040.0f;
    float longest = 0.0f;
    float2 _t1;
    float _t2;
    float _t3;
    [loop]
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
        float4 change = burnish_chord_angles(param_6, param_7, param_8) - float4(table_pair(param_9), table_pair(param_10));
        burnish_node param_11 = from;
        burnish_node param_12 = to;
        float size = burnish_chord_length(param_11, param_12);
        uint param_13 = rest + 4u;
        float stretch = size * table_float(param_13);
        burnish_node param_14 = from;
        burnish_node param_15 = to;
        float weight = size * burnish_kink_between(param_14, param_15);
        float2 param_16 = change.xy;
        float param_17 = weight;
        float2 param_18 = sag_of(param_16, param_17);
        float2 _t4 = bow_and_kink(param_18);
        float2 off = _t4;
        float2 param_19 = change.zw;
        float param_20 = weight;
        float2 param_21 = sag_of(param_19, param_20);
        float2 _t5 = bow_and_kink(param_21);
        float2 aside = _t5;
        most.inside = max(most.inside, max(off, aside * 0.25f));
        if ((chord >> 1) == 1)
        {
            _t1 = 0.0f.xx;
        }
        else
        {
            _t1 = sqrt((off * off) + (aside * aside));
        }
        most.sides = max(most.sides, _t1);
        most.stretch = max(most.stretch, stretch);
        if (stretch > 0.0f)
        {
            _t2 = 2.0f * (abs(change.x) + abs(change.y));
        }
        else
        {
            _t2 = 0.0f;
        }
        most.turn = max(most.turn, _t2);
        if (stretch > 0.0f)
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
    most.inside.x = max(most.inside.x, ((0.25f * longest) * (1.0f - (least_stretch / max(most.stretch, 1.0000000031710768509710513471353e-30f)))) / 8.0f);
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

float2 twist_of(uint entry)
{
    float2 most = 0.0f.xx;
    float2 sags[2];
    [loop]
    for (int cell = 0; cell < 4; cell++)
    {
        [unroll]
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
            float2 change = burnish_chord_angles(param_6, param_7, param_8).xy - table_pair(param_9);
            burnish_node param_10 = from;
            burnish_node param_11 = to;
            burnish_node param_12 = from;
            burnish_node param_13 = to;
            float2 param_14 = change;
            float param_15 = burnish_chord_length(param_10, param_11) * burnish_kink_between(param_12, param_13);
            sags[falling] = sag_of(param_14, param_15);
        }
        float2 param_16 = float2(sags[0].x - sags[1].x, abs(sags[0].y) + abs(sags[1].y)) / 4.0f.xx;
        float2 _t1 = bow_and_kink(param_16);
        most = max(most, _t1);
    }
    return most;
}

uint first_drift_of(uint mesh, uint copy, uint number)
{
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = frame_moving;
    return (first_point_of(param, param_1, param_2) + _g23.Load((mesh + 7u) * 4 + 0)) + (number * 4u);
}

void comp_main()
{
    burnish_looking_back = false;
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex) >= _g24_arguments.z)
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
    uint param_5 = frame_moving;
    uint _t1 = aim_at(param_2, param_3, param_4, param_5);
    uint param_6 = _t1;
    burnish_gather_alone(param_6);
    [loop]
    for (int k = 0; k < 9; k++)
    {
        uint units = _g23.Load(((entry + 96u) + uint(k)) * 4 + 0);
        float2 param_7 = float2(float(units & 65535u), float(units >> uint(16))) / 32768.0f.xx;
        burnish_site param_8 = burnish_site_inside(param_7);
        bool param_9 = false;
        burnish_vertex _t2 = burnish_evaluate_at(param_8, param_9);
        burnish_vertex v = _t2;
        float3 param_10 = v.position;
        float3 param_11 = v.normal;
        float3 param_12 = v.du;
        float3 param_13 = v.dv;
        float3 param_14 = 0.0f.xxx;
        float4 param_15 = 0.0f.xxxx;
        float param_16 = 0.5f * float(k % 3);
        float param_17 = 0.0f;
        bool param_18 = false;
        bool param_19 = true;
        int param_20 = k;
        burnish_node param_21 = burnish_make_node(param_10, param_11, param_12, param_13, param_14, param_15, param_16, param_17, param_18, param_19);
        keep_node(param_20, param_21);
    }
    int param_22 = 0;
    float3 low = kept_node(param_22).p;
    float3 high = low;
    [loop]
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
    float4 at_rest = float4(stray_at_rest(param_29, param_30), stray_at_rest(param_31, param_32), stray_at_rest(param_33, param_34), stray_at_rest(param_35, param_36)) * stretch;
    uint param_37 = entry;
    float2 twist = twist_of(param_37);
    float2 own = ((at_rest.xy + float2(s.inside.x, t.inside.x)) + twist.x.xx) + 1.0000000031710768509710513471353e-30f.xx;
    float r = sqrt(own.x) * rsqrt(own.y);
    float4 bow = float4(s.inside.x + (r * twist.x), t.inside.x + (twist.x / r), s.sides.x, t.sides.x);
    float4 kink = float4(s.inside.y + (r * twist.y), t.inside.y + (twist.y / r), s.sides.y, t.sides.y);
    float4 strays = (at_rest + bow) + kink;
    float margin = (max(strays.x, strays.z) + max(strays.y, strays.w)) / 0.25f;
    uint param_38 = task.mesh;
    uint param_39 = task.repeat;
    uint param_40 = task.index;
    uint to = first_drift_of(param_38, param_39, param_40);
    uint _t3 = to + 0u;
    Point _t4 = { high + margin.xxx, stretch };
    _g25.Store3(_t3 * 16 + 0, asuint(_t4.xyz));
    _g25.Store(_t3 * 16 + 12, asuint(_t4.w));
    uint _t5 = to + 1u;
    Point _t6 = { low - margin.xxx, max(s.turn, t.turn) };
    _g25.Store3(_t5 * 16 + 0, asuint(_t6.xyz));
    _g25.Store(_t5 * 16 + 12, asuint(_t6.w));
    uint _t7 = to + 2u;
    Point _t8 = { bow.xyz, bow.w };
    _g25.Store3(_t7 * 16 + 0, asuint(_t8.xyz));
    _g25.Store(_t7 * 16 + 12, asuint(_t8.w));
    uint _t9 = to + 3u;
    Point _t10 = { kink.xyz, kink.w };
    _g25.Store3(_t9 * 16 + 0, asuint(_t10.xyz));
    _g25.Store(_t9 * 16 + 12, asuint(_t10.w));
}

[numthreads(32, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
