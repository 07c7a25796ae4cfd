struct Task
{
    uint mesh;
    uint repeat;
    uint index;
};

struct burnish_jet
{
    float3 p;
    float3 du;
    float3 dv;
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

static const burnish_jet _g0 = { 0.0f.xxx, float3(1.0f, 0.0f, 0.0f), float3(0.0f, 1.0f, 0.0f) };
static const Drift _g1 = { 0.0f.xx, 0.0f.xx, 0.0f, 0.0f };
static const float _g2[4] = { 1.0f, 0.0f, 0.0f, 0.0f };
static const float _g3[4] = { -3.0f, 3.0f, 0.0f, 0.0f };
static const float _g4[4] = { 3.0f, -6.0f, 3.0f, 0.0f };
static const float _g5[4] = { -1.0f, 3.0f, -2.5f, 0.5f };
static const float _g6[4][4] = { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -2.5f, 0.5f } };
static const float _g7[4] = { 0.5f, 0.5f, 0.0f, 0.0f };
static const float _g8[4] = { -1.5f, 1.5f, 0.0f, 0.0f };
static const float _g9[4] = { 1.5f, -4.5f, 3.0f, 0.0f };
static const float _g10[4] = { -0.5f, 2.5f, -2.5f, 0.5f };
static const float _g11[4][4] = { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -2.5f, 0.5f } };
static const float _g12[4] = { -0.5f, 2.5f, -3.0f, 1.0f };
static const float _g13[4][4] = { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -3.0f, 1.0f } };
static const float _g14[4] = { -1.0f, 3.0f, -3.0f, 1.0f };
static const float _g15[4][4] = { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -3.0f, 1.0f } };
static const float _g16[4] = { -2.0f, 2.0f, 0.0f, 0.0f };
static const float _g17[4] = { 1.0f, -2.0f, 1.0f, 0.0f };
static const float _g18[4] = { 0.0f, 0.0f, 0.0f, 0.0f };
static const float _g19[4][4] = { { 1.0f, 0.0f, 0.0f, 0.0f }, { -2.0f, 2.0f, 0.0f, 0.0f }, { 1.0f, -2.0f, 1.0f, 0.0f }, { 0.0f, 0.0f, 0.0f, 0.0f } };
static const float _g20[5][4][4] = { { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -2.5f, 0.5f } }, { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -2.5f, 0.5f } }, { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -3.0f, 1.0f } }, { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -3.0f, 1.0f } }, { { 1.0f, 0.0f, 0.0f, 0.0f }, { -2.0f, 2.0f, 0.0f, 0.0f }, { 1.0f, -2.0f, 1.0f, 0.0f }, { 0.0f, 0.0f, 0.0f, 0.0f } } };

ByteAddressBuffer _g21 : register(t1);
cbuffer Dispatch : register(b9)
{
    uint4 _g22_arguments : packoffset(c0);
    uint _g22_FEATURES : packoffset(c1);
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

RWByteAddressBuffer _g23 : register(u4);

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
groupshared uint kept[2304];
static int burnish_invocation;
static int burnish_slot;
static float3 burnish_blocks[16][4];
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
    for (uint count = _g22_arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (_g21.Load(((_g22_arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u) * 4 + 0) <= thread)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = _g22_arguments.x + (low * 4u);
    uint own = thread - _g21.Load((run + 0u) * 4 + 0);
    uint count_t1 = max(_g21.Load((run + 3u) * 4 + 0), 1u);
    uint repeat = own / count_t1;
    Task _t2 = { _g21.Load((run + 1u) * 4 + 0), repeat, (_g21.Load((run + 2u) * 4 + 0) + own) - (repeat * count_t1) };
    return _t2;
}

uint entry_of(Task task)
{
    return _g21.Load((task.mesh + 1u) * 4 + 0) + (task.index * 181u);
}

uint first_point_of(uint mesh, uint copy, uint moving)
{
    uint _t1;
    if (_g21.Load((mesh + 4u) * 4 + 0) > 0u)
    {
        _t1 = moving + (copy * _g21.Load((mesh + 6u) * 4 + 0));
    }
    else
    {
        _t1 = 0u;
    }
    return _g21.Load((mesh + 5u) * 4 + 0) + _t1;
}

uint aim_at(uint mesh, uint entry, uint copy, uint moving)
{
    first_word = _g21.Load((mesh + 0u) * 4 + 0);
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = moving;
    first_point = first_point_of(param, param_1, param_2);
    first_net_point = _g21.Load((entry + 5u) * 4 + 0);
    int _t1;
    if (true)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(_g21.Load((entry + 4u) * 4 + 0));
    }
    polygon_sides = _t1;
    return _g21.Load((entry + 2u) * 4 + 0);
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

int burnish_pick_piece(inout float2 st)
{
    float2 _t1 = st * 3.0f;
    float2 whole = _t1;
    int _t2;
    if (whole.y < 1.0f)
    {
        _t2 = 0;
    }
    else
    {
        _t2 = (whole.x < 1.0f) ? 2 : 1;
    }
    int piece = _t2;
    float2 _t3;
    if (piece == 0)
    {
        float _t4 = 1.0f - whole.y;
        _t3 = float2(_t4, whole.y);
    }
    else
    {
        float2 _t5;
        if (piece == 2)
        {
            float _t6 = 1.0f - whole.x;
            _t5 = float2(whole.x, _t6);
        }
        else
        {
            float2 _t7 = whole - 1.0f.xx;
            _t5 = _t7;
        }
        _t3 = _t5;
    }
    float2 local = _t3;
    st = local;
    return piece;
}

uint burnish_word(uint index)
{
    return _g21.Load((first_word + index) * 4 + 0);
}

float2 burnish_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return asfloat(uint2(burnish_word(param), burnish_word(param_1)));
}

float4 burnish_point(uint index)
{
    return float4(asfloat(_g23.Load3((first_point + index) * 16 + 0)), 0.0f);
}

float3 burnish_spline_point(int index)
{
    uint param = first_net_point + uint(index);
    return burnish_point(param).xyz;
}

float3 burnish_in_block(int block, int place, bool uvs)
{
    int index = ((((2 * (block / 4)) + (place >> 1)) * 8) + (2 * (block % 4))) + (place & 1);
    if (uvs)
    {
        uint param = burnish_record + 1u;
        uint param_1 = burnish_word(param) + uint(2 * index);
        return float3(burnish_pair(param_1), 0.0f);
    }
    int param_2 = index;
    return burnish_spline_point(param_2);
}

float3 burnish_select(int which, float3 a, float3 b, float3 c)
{
    bool3 _t1 = (which == 1).xxx;
    float3 _t2 = float3(_t1.x ? b.x : a.x, _t1.y ? b.y : a.y, _t1.z ? b.z : a.z);
    bool3 _t3 = (which == 2).xxx;
    return float3(_t3.x ? c.x : _t2.x, _t3.y ? c.y : _t2.y, _t3.z ? c.z : _t2.z);
}

float3 burnish_mid(float3 a, float3 b)
{
    float3 _t1 = a + b;
    float3 _t2 = _t1 * 0.5f;
    float3 middle = _t2;
    return middle;
}

void burnish_split_row(inout float3 a, float3 b, float3 c, inout float3 d, int piece)
{
    float3 _t1;
    if (piece > 0)
    {
        float3 param = a;
        float3 param_1 = b;
        _t1 = burnish_mid(param, param_1);
    }
    else
    {
        _t1 = a;
    }
    a = _t1;
    float3 _t2;
    if (piece < 2)
    {
        float3 param_2 = c;
        float3 param_3 = d;
        _t2 = burnish_mid(param_2, param_3);
    }
    else
    {
        _t2 = d;
    }
    d = _t2;
}

void burnish_load_piece(inout float3 p[16], int2 piece, bool uvs)
{
    float3 rows[3];
    [unroll]
    for (int i = 0; i < 16; i++)
    {
        int block = (4 * (i / 8)) + ((i % 4) / 2);
        int place = (((i / 4) % 2) * 2) + (i % 2);
        if (false)
        {
            [unroll]
            for (int y = 0; y < 3; y++)
            {
                int param = block + (4 * y);
                int param_1 = place;
                bool param_2 = uvs;
                int param_3 = (block + (4 * y)) + 1;
                int param_4 = place;
                bool param_5 = uvs;
                int param_6 = (block + (4 * y)) + 2;
                int param_7 = place;
                bool param_8 = uvs;
                int param_9 = piece.x;
                float3 param_10 = burnish_in_block(param, param_1, param_2);
                float3 param_11 = burnish_in_block(param_3, param_4, param_5);
                float3 param_12 = burnish_in_block(param_6, param_7, param_8);
                rows[y] = burnish_select(param_9, param_10, param_11, param_12);
            }
            int param_13 = piece.y;
            float3 param_14 = rows[0];
            float3 param_15 = rows[1];
            float3 param_16 = rows[2];
            p[i] = burnish_select(param_13, param_14, param_15, param_16);
        }
        else
        {
            int param_17 = (block + (4 * piece.y)) + piece.x;
            int param_18 = place;
            bool param_19 = uvs;
            p[i] = burnish_in_block(param_17, param_18, param_19);
        }
    }
    [unroll]
    for (int i_t1 = 0; i_t1 < 16; i_t1 += 4)
    {
        int _t1 = i_t1 + 3;
        float3 param_20 = p[i_t1];
        float3 param_21 = p[i_t1 + 1];
        float3 param_22 = p[i_t1 + 2];
        float3 param_23 = p[_t1];
        int param_24 = piece.x;
        burnish_split_row(param_20, param_21, param_22, param_23, param_24);
        p[i_t1] = param_20;
        p[_t1] = param_23;
    }
    [unroll]
    for (int i_t2 = 0; i_t2 < 4; i_t2++)
    {
        int _t2 = i_t2 + 12;
        float3 param_25 = p[i_t2];
        float3 param_26 = p[i_t2 + 4];
        float3 param_27 = p[i_t2 + 8];
        float3 param_28 = p[_t2];
        int param_29 = piece.y;
        burnish_split_row(param_25, param_26, param_27, param_28, param_29);
        p[i_t2] = param_25;
        p[_t2] = param_28;
    }
}

float3 burnish_mix(float3 a, float3 b, float2 st)
{
    float3 _t1 = a * st.x;
    float3 _t2 = b * st.y;
    float3 _t3 = _t1 + _t2;
    float3 sum = _t3;
    return sum;
}

float2x3 burnish_last_two(float3 a, float3 b, float3 c, float3 d, float2 st)
{
    float3 param = a;
    float3 param_1 = b;
    float2 param_2 = st;
    float3 ab = burnish_mix(param, param_1, param_2);
    float3 param_3 = b;
    float3 param_4 = c;
    float2 param_5 = st;
    float3 bc = burnish_mix(param_3, param_4, param_5);
    float3 param_6 = c;
    float3 param_7 = d;
    float2 param_8 = st;
    float3 cd = burnish_mix(param_6, param_7, param_8);
    float2x3 _t1;
    if (false)
    {
        _t1 = float2x3(float3(ab), float3(bc));
    }
    else
    {
        float3 param_9 = ab;
        float3 param_10 = bc;
        float2 param_11 = st;
        float3 param_12 = bc;
        float3 param_13 = cd;
        float2 param_14 = st;
        _t1 = float2x3(float3(burnish_mix(param_9, param_10, param_11)), float3(burnish_mix(param_12, param_13, param_14)));
    }
    return _t1;
}

burnish_jet burnish_de_casteljau(float3 p[16], float2 u, float2 v, inout float rate)
{
    float3 row[4];
    float3 slope[4];
    [unroll]
    for (int i = 0; i < 4; i++)
    {
        float3 param = p[i];
        float3 param_1 = p[i + 4];
        float3 param_2 = p[i + 8];
        float3 param_3 = p[i + 12];
        float2 param_4 = v;
        float2x3 ends = burnish_last_two(param, param_1, param_2, param_3, param_4);
        float3 param_5 = ends[0];
        float3 param_6 = ends[1];
        float2 param_7 = v;
        row[i] = burnish_mix(param_5, param_6, param_7);
        float3 _t1 = ends[1] - ends[0];
        slope[i] = _t1;
    }
    float3 param_8 = row[0];
    float3 param_9 = row[1];
    float3 param_10 = row[2];
    float3 param_11 = row[3];
    float2 param_12 = u;
    float2x3 along = burnish_last_two(param_8, param_9, param_10, param_11, param_12);
    float3 param_13 = slope[0];
    float3 param_14 = slope[1];
    float3 param_15 = slope[2];
    float3 param_16 = slope[3];
    float2 param_17 = u;
    float2x3 across = burnish_last_two(param_13, param_14, param_15, param_16, param_17);
    float _t2 = rate * 3.0f;
    rate = _t2;
    float3 param_18 = along[0];
    float3 param_19 = along[1];
    float2 param_20 = u;
    float3 _t3 = along[1] - along[0];
    float3 _t4 = _t3 * rate;
    float3 param_21 = across[0];
    float3 param_22 = across[1];
    float2 param_23 = u;
    float3 _t5 = burnish_mix(param_21, param_22, param_23) * rate;
    burnish_jet _t6 = { burnish_mix(param_18, param_19, param_20), _t4, _t5 };
    return _t6;
}

burnish_jet burnish_jet_near(burnish_site site, float3 shift, bool uvs)
{
    float2 _t1 = site.u + float2(-shift.x, shift.x);
    float2 u = _t1;
    float2 _t2 = site.v + float2(-shift.y, shift.y);
    float2 v = _t2;
    float2 param = u;
    int _t3 = burnish_pick_piece(param);
    u = param;
    float2 param_1 = v;
    int _t4 = burnish_pick_piece(param_1);
    v = param_1;
    int2 param_3 = int2(_t3, _t4);
    bool param_4 = uvs;
    float3 param_2[16];
    burnish_load_piece(param_2, param_3, param_4);
    float3 p[16] = param_2;
    float3 param_5[16] = p;
    float2 param_6 = u;
    float2 param_7 = v;
    float param_8 = 3.0f;
    burnish_jet _t5 = burnish_de_casteljau(param_5, param_6, param_7, param_8);
    return _t5;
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

float burnish_dot(float3 a, float3 b)
{
    float _t1 = a.x * b.x;
    float _t2 = a.y * b.y;
    float _t3 = a.z * b.z;
    float _t4 = _t2 + _t3;
    float _t5 = _t1 + _t4;
    return _t5;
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
            burnish_jet jet = burnish_jet_near(param, param_1, param_2);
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
            bool _t5 = burnish_normal(param_3, param_4);
            vertex.normal = param_4;
            if (_t5)
            {
                _t2 = 1.0f;
            }
            else
            {
                float _t6 = 16.0f * inward;
                bool param_5 = false;
                _t2 = max(_t6, burnish_first_inward(param_5));
            }
            inward = _t2;
        }
    } while (inward < 1.0f);
    float3 param_6 = vertex.position;
    vertex.position = burnish_without_minus_zero(param_6);
    burnish_jet uv = _g0;
    if (uvs || false)
    {
        burnish_site param_7 = site;
        float3 param_8 = 0.0f.xxx;
        bool param_9 = true;
        uv = burnish_jet_near(param_7, param_8, param_9);
    }
    vertex.uv = uv.p.xy;
    vertex.uv_derivatives = float2x2(float2(uv.du.xy), float2(uv.dv.xy));
    return vertex;
}

float3 burnish_mad(float s, float3 a, float3 sum)
{
    float3 _t1 = s.xxx * a;
    float3 _t2 = _t1 + sum;
    return _t2;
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
    return asfloat(uint2(_g21.Load(word * 4 + 0), _g21.Load((word + 1u) * 4 + 0)));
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
    return asfloat(_g21.Load(word * 4 + 0));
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
    Drift most = _g1;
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
    return (first_point_of(param, param_1, param_2) + _g21.Load((mesh + 7u) * 4 + 0)) + (number * 4u);
}

void comp_main()
{
    burnish_looking_back = false;
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex) >= _g22_arguments.z)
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
        uint units = _g21.Load(((entry + 96u) + uint(k)) * 4 + 0);
        float2 param_7 = float2(float(units & 65535u), float(units >> uint(16))) / 32768.0f.xx;
        burnish_site param_8 = burnish_site_inside(param_7);
        bool param_9 = false;
        burnish_vertex v = burnish_evaluate_at(param_8, param_9);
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
    int param_t1 = 0;
    uint param_t2 = entry;
    int param_t3 = 1;
    uint param_t4 = entry;
    int param_t5 = 2;
    uint param_t6 = entry;
    int param_t7 = 3;
    float4 at_rest = float4(stray_at_rest(param_29, param_t1), stray_at_rest(param_t2, param_t3), stray_at_rest(param_t4, param_t5), stray_at_rest(param_t6, param_t7)) * stretch;
    uint param_t8 = entry;
    float2 twist = twist_of(param_t8);
    float2 own = ((at_rest.xy + float2(s.inside.x, t.inside.x)) + twist.x.xx) + 1.0000000031710768509710513471353e-30f.xx;
    float r = sqrt(own.x) * rsqrt(own.y);
    float4 bow = float4(s.inside.x + (r * twist.x), t.inside.x + (twist.x / r), s.sides.x, t.sides.x);
    float4 kink = float4(s.inside.y + (r * twist.y), t.inside.y + (twist.y / r), s.sides.y, t.sides.y);
    float4 strays = (at_rest + bow) + kink;
    float margin = (max(strays.x, strays.z) + max(strays.y, strays.w)) / 0.25f;
    uint param_t9 = task.mesh;
    uint param_t10 = task.repeat;
    uint param_t11 = task.index;
    uint to = first_drift_of(param_t9, param_t10, param_t11);
    uint _t2 = to + 0u;
    Point _t3 = { high + margin.xxx, stretch };
    _g23.Store3(_t2 * 16 + 0, asuint(_t3.xyz));
    _g23.Store(_t2 * 16 + 12, asuint(_t3.w));
    uint _t4 = to + 1u;
    Point _t5 = { low - margin.xxx, max(s.turn, t.turn) };
    _g23.Store3(_t4 * 16 + 0, asuint(_t5.xyz));
    _g23.Store(_t4 * 16 + 12, asuint(_t5.w));
    uint _t6 = to + 2u;
    Point _t7 = { bow.xyz, bow.w };
    _g23.Store3(_t6 * 16 + 0, asuint(_t7.xyz));
    _g23.Store(_t6 * 16 + 12, asuint(_t7.w));
    uint _t8 = to + 3u;
    Point _t9 = { kink.xyz, kink.w };
    _g23.Store3(_t8 * 16 + 0, asuint(_t9.xyz));
    _g23.Store(_t8 * 16 + 12, asuint(_t9.w));
}

[numthreads(32, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
