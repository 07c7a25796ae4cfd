struct Copy
{
    uint pose;
    uint previous_pose;
    uint bends;
    bool is_posed;
};

struct Counts
{
    uint items;
    uint _vertices;
    uint triangles;
    uint net_points;
};

struct Extent
{
    Counts start;
    Counts end;
};

struct Listed
{
    uint at;
    uint entry;
    uint mesh;
    uint copy;
    uint instance;
    uint net;
    uint levels;
    uint range_list;
};

struct Source
{
    uint table;
    uint record;
    uint pose;
    uint sides;
    uint net;
    uint levels;
};

struct burnish_pull
{
    float value;
    float slope;
};

struct burnish_bezier_corner
{
    float3 corner;
    float3 along;
    float3 across;
    float3 inner;
};

struct Net
{
    float4x3 rows[4];
};

struct burnish_layer
{
    uint moved;
    uint pairs;
    bool uvs;
};

struct TileSource
{
    burnish_layer layer;
    uint body;
    int number;
};

struct Tile
{
    Net net;
    float2 sharpness;
    float2 centre_sharpness;
    bool is_plain;
    bool2 is_whole;
};

struct Details
{
    float3 own;
    float3 behind;
    float3 below;
    float3 sides[2];
};

struct Sources
{
    Source now;
    Source previous;
};

struct View
{
    row_major float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

struct Sums
{
    Counts finished;
    Counts direct;
};

static const uint3 gl_WorkGroupSize = uint3(64u, 1u, 1u);

static const int2 _g0[9] = { int2(1, 1), int2(2, 1), int2(2, 2), int2(1, 2), int2(0, 2), int2(0, 1), int2(0, 0), int2(1, 0), int2(2, 0) };
static const burnish_layer _g1 = { 0u, 0u, false };
static const Counts _g2 = { 0u, 0u, 0u, 0u };
static const Sums _g3 = { { 0u, 0u, 0u, 0u }, { 0u, 0u, 0u, 0u } };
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
RWByteAddressBuffer _g24 : register(u5);
RWByteAddressBuffer _g25 : register(u4);
cbuffer Dispatch : register(b9)
{
    uint4 _g26_arguments : packoffset(c0);
    uint _g26_FEATURES : packoffset(c1);
};

cbuffer Frame : register(b0)
{
    float frame_error : packoffset(c0);
    float frame_outside_error : packoffset(c0.y);
    uint frame_level : packoffset(c0.z);
    uint frame_view_count : packoffset(c0.w);
    uint frame_unculled : packoffset(c1);
    uint frame_has_tolerance : packoffset(c1.y);
    uint frame_highest_level : packoffset(c1.z);
    uint frame_max_vertices : packoffset(c1.w);
    uint frame_max_triangles : packoffset(c2);
    uint frame_most_steps : packoffset(c2.y);
    uint frame_number : packoffset(c2.z);
    uint frame_pose : packoffset(c2.w);
    uint frame_previous_pose : packoffset(c3);
    uint frame_pool : packoffset(c3.y);
    uint frame_pool_points : packoffset(c3.z);
    uint frame_vertex_words : packoffset(c3.w);
    uint frame_patches_as_instances : packoffset(c4);
    uint frame_part_count : packoffset(c4.y);
    uint frame_shape_count : packoffset(c4.z);
    uint frame_slot_count : packoffset(c4.w);
    uint frame_blocks : packoffset(c5);
    uint frame_chunk_slots : packoffset(c5.y);
    uint frame_runs : packoffset(c5.z);
    uint frame_run_count : packoffset(c5.w);
    uint frame_ranges : packoffset(c6);
    uint frame_parts : packoffset(c6.y);
    uint frame_shapes : packoffset(c6.z);
    uint frame_items : packoffset(c6.w);
    uint frame_listed : packoffset(c7);
    uint frame_firsts : packoffset(c7.y);
    uint frame_signposts : packoffset(c7.z);
    uint frame_sums : packoffset(c7.w);
    uint frame_extents : packoffset(c8);
    uint frame_shifts : packoffset(c8.y);
    uint frame_mitres : packoffset(c8.z);
    uint frame_padding : packoffset(c8.w);
    View frame_views[8] : packoffset(c9);
};


static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

static Source source;

uint4 work_quad(uint word)
{
    return uint4(_g24.Load(word * 4 + 0), _g24.Load((word + 1u) * 4 + 0), _g24.Load((word + 2u) * 4 + 0), _g24.Load((word + 3u) * 4 + 0));
}

Counts unpack_counts(uint4 words)
{
    Counts _t1 = { words.x, words.y, words.z, words.w };
    return _t1;
}

Extent extent_of(uint first_range, uint last_range, uint list)
{
    uint first = frame_extents + (list * 4u);
    uint param = first + (first_range * 16u);
    uint4 param_1 = work_quad(param);
    uint param_2 = (first + (last_range * 16u)) + 8u;
    uint4 param_3 = work_quad(param_2);
    Extent _t1 = { unpack_counts(param_1), unpack_counts(param_3) };
    return _t1;
}

Listed listed_at(uint index)
{
    uint param = frame_listed + (index * 8u);
    uint4 a = work_quad(param);
    uint param_1 = (frame_listed + (index * 8u)) + 4u;
    uint4 b = work_quad(param_1);
    Listed _t1 = { a.x, a.y, a.z, a.w, b.x, b.y, b.z, b.w };
    return _t1;
}

uint4 table_quad(uint word)
{
    return uint4(_g23.Load(word * 4 + 0), _g23.Load((word + 1u) * 4 + 0), _g23.Load((word + 2u) * 4 + 0), _g23.Load((word + 3u) * 4 + 0));
}

Copy copy_at(uint place)
{
    uint param = place;
    uint4 words = table_quad(param);
    uint _t1;
    if (words.w == frame_number)
    {
        _t1 = frame_pose;
    }
    else
    {
        _t1 = frame_previous_pose;
    }
    uint previous = _t1;
    uint _t2;
    if (frame_pose == 0u)
    {
        _t2 = words.x;
    }
    else
    {
        _t2 = words.y;
    }
    uint _t3;
    if (previous == 0u)
    {
        _t3 = words.x;
    }
    else
    {
        _t3 = words.y;
    }
    Copy _t4 = { _t2, _t3, words.z, words.w != 4294967295u };
    return _t4;
}

uint table_word(uint word)
{
    return _g23.Load(word * 4 + 0);
}

Source source_of(uint mesh, uint entry, Copy copy)
{
    uint param = entry;
    uint4 words = table_quad(param);
    uint param_1 = mesh + 0u;
    Source _t1 = { table_word(param_1), words.x, copy.pose, words.z, words.w, 10u };
    return _t1;
}

bool has(uint features)
{
    return (_g26_FEATURES & features) != 0u;
}

bool needs_layer(int layer)
{
    bool _t1 = layer == 0;
    bool _t2;
    if (!_t1)
    {
        uint param = uint((layer == 1) ? 518 : 8);
        _t2 = has(param);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

uint layers_before(int layer)
{
    bool _t1 = layer > 1;
    bool _t2;
    if (_t1)
    {
        int param = 1;
        _t2 = needs_layer(param);
    }
    else
    {
        _t2 = _t1;
    }
    return uint(layer > 0) + uint(_t2);
}

uint part_points(uint parts, uint levels)
{
    uint _t1;
    if (parts == 1u)
    {
        _t1 = 12u;
    }
    else
    {
        _t1 = 19u + (((levels + 1u) * 4u) * uint((parts == 2u) ? 2 : 1));
    }
    return _t1;
}

Sources sources_of(Listed listed)
{
    uint param = listed.copy;
    Copy copy = copy_at(param);
    uint param_1 = listed.mesh;
    uint param_2 = listed.entry;
    Copy param_3 = copy;
    Sources s;
    s.now = source_of(param_1, param_2, param_3);
    s.now.net = frame_pool + listed.net;
    s.now.levels = listed.levels;
    s.previous = s.now;
    s.previous.pose = copy.previous_pose;
    int param_4 = 2;
    uint param_5 = 4u;
    uint param_6 = listed.levels;
    s.previous.net += ((layers_before(param_4) * 4u) * part_points(param_5, param_6));
    return s;
}

uint burnish_word(uint index)
{
    uint param = source.table + index;
    return table_word(param);
}

burnish_layer burnish_layer_of(bool uvs)
{
    if (!uvs)
    {
        return _g1;
    }
    uint param = source.record + 1u;
    uint words = burnish_word(param);
    uint param_1 = words;
    uint param_2 = words + 1u;
    burnish_layer _t1 = { burnish_word(param_1), burnish_word(param_2), true };
    return _t1;
}

uint burnish_tile_body(burnish_layer layer, int tile)
{
    uint own = (source.record + 4u) + layer.moved;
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

TileSource tile_source(int number, bool uvs)
{
    bool param = uvs;
    burnish_layer layer = burnish_layer_of(param);
    burnish_layer param_1 = layer;
    int param_2 = number;
    TileSource _t1 = { layer, burnish_tile_body(param_1, param_2), number };
    return _t1;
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

int burnish_index(int3 axes, int along, int across)
{
    return (axes.x + (along * axes.y)) + (across * axes.z);
}

float2 burnish_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return asfloat(uint2(burnish_word(param), burnish_word(param_1)));
}

uint4 point_bits(uint _point)
{
    return _g25.Load4(_point * 16 + 0);
}

float4 point_at(uint _point)
{
    uint param = _point;
    return asfloat(point_bits(param));
}

float4 burnish_point(uint index)
{
    uint param = source.pose + index;
    return point_at(param);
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
        _t1 = burnish_point(param_1).xyz;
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

uint group_of(TileSource from, bool centre)
{
    uint param = from.body;
    int param_1 = from.number + (centre ? 2 : 0);
    return burnish_group_in_body(param, param_1);
}

uint burnish_body(uint word)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param);
}

bool is_plain_corner(int corner)
{
    bool _t1;
    if (true)
    {
        int param = 4;
        int param_1 = corner & 3;
        int3 param_2 = burnish_axes(param, param_1);
        int param_3 = 1;
        int param_4 = 1;
        uint param_5 = uint(41 + burnish_index(param_2, param_3, param_4));
        _t1 = (burnish_body(param_5) & 1073741824u) != 0u;
    }
    else
    {
        _t1 = true;
    }
    return _t1;
}

Tile gather_tile(TileSource from)
{
    int3 _t1;
    if (false)
    {
        _t1 = int3(0, 1, 4);
    }
    else
    {
        int param = 5;
        int param_1 = from.number;
        _t1 = burnish_axes(param, param_1);
    }
    int3 axes = _t1;
    Tile tile;
    [unroll]
    for (int i = 0; i < 16; i++)
    {
        int3 param_2 = axes;
        int param_3 = i % 4;
        int param_4 = i / 4;
        burnish_layer param_5 = from.layer;
        uint param_6 = from.body;
        int param_7 = burnish_index(param_2, param_3, param_4);
        tile.net.rows[i / 4][i % 4] = burnish_point_in_body(param_5, param_6, param_7);
    }
    TileSource param_8 = from;
    bool param_9 = false;
    uint param_10 = group_of(param_8, param_9) + 2u;
    tile.sharpness = burnish_pair(param_10).yx;
    bool _t2;
    if (false)
    {
        _t2 = from.layer.uvs;
    }
    else
    {
        _t2 = false;
    }
    float2 _t3;
    if (_t2)
    {
        TileSource param_11 = from;
        bool param_12 = true;
        uint param_13 = group_of(param_11, param_12) + 2u;
        _t3 = burnish_pair(param_13).yx;
    }
    else
    {
        _t3 = 0.0f.xx;
    }
    tile.centre_sharpness = _t3;
    bool _t4 = !from.layer.uvs;
    bool _t5;
    if (_t4)
    {
        int param_14 = from.number;
        _t5 = is_plain_corner(param_14);
    }
    else
    {
        _t5 = _t4;
    }
    tile.is_plain = _t5;
    bool _t6;
    if (tile.is_plain)
    {
        int param_15 = from.number + 1;
        _t6 = is_plain_corner(param_15);
    }
    else
    {
        _t6 = tile.is_plain;
    }
    bool _t7;
    if (tile.is_plain)
    {
        int param_16 = from.number + 3;
        _t7 = is_plain_corner(param_16);
    }
    else
    {
        _t7 = tile.is_plain;
    }
    tile.is_whole = bool2(_t6, _t7);
    return tile;
}

void put_point(uint _point, float4 value)
{
    _g25.Store4(_point * 16 + 0, asuint(value));
}

void store_row(uint _point, float4x3 row)
{
    float3x4 quads = transpose(row);
    uint param = _point;
    float4 param_1 = quads[0];
    put_point(param, param_1);
    uint param_2 = _point + 1u;
    float4 param_3 = quads[1];
    put_point(param_2, param_3);
    uint param_4 = _point + 2u;
    float4 param_5 = quads[2];
    put_point(param_4, param_5);
}

void store_net(uint _point, Net net)
{
    [unroll]
    for (int j = 0; j < 4; j++)
    {
        uint param = _point + uint(j * 3);
        float4x3 param_1 = net.rows[j];
        store_row(param, param_1);
    }
}

float4 pack_facts(Tile tile)
{
    float2 _t1;
    if (false)
    {
        _t1 = tile.centre_sharpness;
    }
    else
    {
        _t1 = float2(float(tile.is_plain), float(int(tile.is_whole.x) + (2 * int(tile.is_whole.y))));
    }
    return float4(tile.sharpness, _t1);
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

float3 burnish_on_side(float pull, float3 beyond, float3 on, float3 inside)
{
    float3 _t1 = beyond + inside;
    float3 _t2 = on + on;
    float3 _t3 = _t1 - _t2;
    float3 _t4 = _t3 * pull;
    float3 _t5 = on + _t4;
    return _t5;
}

float3 burnish_mad(float s, float3 a, float3 sum)
{
    float3 _t1 = s.xxx * a;
    float3 _t2 = _t1 + sum;
    return _t2;
}

float3 burnish_third(float3 a, float3 b)
{
    float param = 2.0f;
    float3 param_1 = a;
    float3 param_2 = b;
    float3 _t1 = burnish_mad(param, param_1, param_2) * 0.3333333432674407958984375f;
    return _t1;
}

float3 burnish_mid(float3 a, float3 b)
{
    float3 _t1 = a + b;
    float3 _t2 = _t1 * 0.5f;
    float3 middle = _t2;
    return middle;
}

float3 burnish_inner_point(float3 vertex, float3 next, float3 opposite, float3 previous)
{
    float3 _t1 = next + previous;
    float param = 4.0f;
    float3 param_1 = vertex;
    float3 param_2 = opposite;
    float param_3 = 2.0f;
    float3 param_4 = _t1;
    float3 param_5 = burnish_mad(param, param_1, param_2);
    float3 _t2 = burnish_mad(param_3, param_4, param_5) * 0.111111111938953399658203125f;
    return _t2;
}

burnish_bezier_corner burnish_plain_corner(float3 ring[9], bool along_sharp, bool across_sharp)
{
    float3 inner[4];
    [unroll]
    for (int j = 0; j < 4; j++)
    {
        float3 param = ring[0];
        float3 indexable[9] = ring;
        float3 param_1 = indexable[1 + (2 * j)];
        float3 indexable_t1[9] = ring;
        float3 param_2 = indexable_t1[2 + (2 * j)];
        float3 indexable_t2[9] = ring;
        float3 param_3 = indexable_t2[1 + (2 * ((j + 1) & 3))];
        inner[j] = burnish_inner_point(param, param_1, param_2, param_3);
    }
    float3 _t1 = inner[0] + inner[2];
    float3 _t2 = inner[1] + inner[3];
    float3 _t3 = _t1 + _t2;
    float3 _t4 = _t3 * 0.25f;
    float3 param_4 = inner[3];
    float3 param_5 = inner[0];
    float3 param_6 = inner[0];
    float3 param_7 = inner[1];
    burnish_bezier_corner _t5 = { _t4, burnish_mid(param_4, param_5), burnish_mid(param_6, param_7), inner[0] };
    burnish_bezier_corner q = _t5;
    if (along_sharp)
    {
        float3 param_8 = ring[0];
        float3 param_9 = ring[1];
        q.along = burnish_third(param_8, param_9);
        float3 param_10 = ring[0];
        float3 param_11 = ring[5];
        float3 param_12 = q.along;
        float3 param_13 = burnish_third(param_10, param_11);
        q.corner = burnish_mid(param_12, param_13);
    }
    if (across_sharp)
    {
        float3 param_14 = ring[0];
        float3 param_15 = ring[3];
        q.across = burnish_third(param_14, param_15);
        float3 _t6;
        if (along_sharp)
        {
            _t6 = ring[0];
        }
        else
        {
            float3 param_16 = ring[0];
            float3 param_17 = ring[7];
            float3 param_18 = q.across;
            float3 param_19 = burnish_third(param_16, param_17);
            _t6 = burnish_mid(param_18, param_19);
        }
        q.corner = _t6;
    }
    return q;
}

burnish_bezier_corner burnish_b_spline_corner(uint body, int corner)
{
    int param = 4;
    int param_1 = corner;
    int3 axes = burnish_axes(param, param_1);
    uint words[9];
    float3 ring[9];
    [unroll]
    for (int i = 0; i < 9; i++)
    {
        int3 param_2 = axes;
        int param_3 = _g0[i].x;
        int param_4 = _g0[i].y;
        uint param_5 = body + uint(burnish_index(param_2, param_3, param_4));
        words[i] = burnish_body(param_5);
        uint param_6 = words[i] & 536870911u;
        ring[i] = burnish_point(param_6).xyz;
    }
    bool param_7 = (words[0] & 2147483648u) != 0u;
    bool param_8 = (words[3] & 2147483648u) != 0u;
    return burnish_plain_corner(ring, param_7, param_8);
}

float4x3 gather_side_curve(TileSource from, Tile tile, int side)
{
    float _t1;
    if (side == 0)
    {
        _t1 = tile.sharpness.y;
    }
    else
    {
        _t1 = tile.sharpness.x;
    }
    float param = _t1;
    float param_1 = 0.0f;
    float pull = burnish_pull_at(param, param_1).value;
    Net n = tile.net;
    float3 spline[3];
    float3 _t2;
    float3 _t3;
    float3 _t4;
    [unroll]
    for (int i = 1; i < 4; i++)
    {
        if (side == 0)
        {
            _t2 = n.rows[0][i];
        }
        else
        {
            _t2 = n.rows[i][0];
        }
        if (side == 0)
        {
            _t3 = n.rows[1][i];
        }
        else
        {
            _t3 = n.rows[i][1];
        }
        if (side == 0)
        {
            _t4 = n.rows[2][i];
        }
        else
        {
            _t4 = n.rows[i][2];
        }
        float param_2 = pull;
        float3 param_3 = _t2;
        float3 param_4 = _t3;
        float3 param_5 = _t4;
        spline[i - 1] = burnish_on_side(param_2, param_3, param_4, param_5);
    }
    float3 param_6 = spline[1];
    float3 param_7 = spline[0];
    float3 before_middle = burnish_third(param_6, param_7);
    float3 param_8 = spline[0];
    float3 param_9 = spline[1];
    float3 param_10 = spline[1];
    float3 param_11 = spline[2];
    float3 param_12 = before_middle;
    float3 param_13 = burnish_third(param_10, param_11);
    float4x3 curve = float4x3(float3(spline[0]), float3(burnish_third(param_8, param_9)), float3(before_middle), float3(burnish_mid(param_12, param_13)));
    bool _t5;
    if (!false)
    {
        _t5 = !tile.is_plain;
    }
    else
    {
        _t5 = false;
    }
    if (_t5)
    {
        return curve;
    }
    uint param_14 = 41u;
    int param_15 = from.number;
    burnish_bezier_corner near = burnish_b_spline_corner(param_14, param_15);
    curve[0] = near.corner;
    bool _t6;
    if (side == 0)
    {
        _t6 = tile.is_whole.x;
    }
    else
    {
        _t6 = tile.is_whole.y;
    }
    if (_t6)
    {
        uint param_16 = 41u;
        int param_17 = (from.number + ((side == 0) ? 1 : 3)) & 3;
        burnish_bezier_corner far = burnish_b_spline_corner(param_16, param_17);
        float4x3 _t7;
        if (side == 0)
        {
            _t7 = float4x3(float3(near.corner), float3(near.along), float3(far.across), float3(far.corner));
        }
        else
        {
            _t7 = float4x3(float3(near.corner), float3(near.across), float3(far.along), float3(far.corner));
        }
        curve = _t7;
    }
    return curve;
}

void burnish_gather_rows(burnish_layer layer, uint group, int row, int sides_row, inout float3 p[5])
{
    int width = layer.uvs ? 3 : 5;
    uint param = group + 0u;
    uint ring = burnish_word(param) + layer.moved;
    uint param_1 = group + 1u;
    uint rows = burnish_word(param_1);
    uint param_2 = ring + 0u;
    uint size = burnish_word(param_2);
    uint param_3 = ring + 1u;
    int levels = int(burnish_word(param_3));
    int held = min(row, levels);
    int sides_held = min(sides_row, levels);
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
                    _t1 = (rows + uint(((i_t1 < 3) ? held : sides_held) * 5)) + uint(i_t1);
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
    uint _t2;
    if (size > 0u)
    {
        _t2 = rows + layer.moved;
    }
    else
    {
        _t2 = 0u;
    }
    uint weights = _t2;
    uint _t3;
    [loop]
    for (uint k = 0u; k < size; k++)
    {
        uint within = (k < size) ? k : 0u;
        if (k < size)
        {
            _t3 = k + 1u;
        }
        else
        {
            _t3 = 0u;
        }
        uint param_9 = (ring + 2u) + _t3;
        burnish_layer param_10 = layer;
        uint param_11 = burnish_word(param_9);
        float3 _t4 = burnish_layer_point(param_10, param_11) - vertex;
        float3 offset = _t4;
        [unroll]
        for (int i_t2 = 0; i_t2 < 5; i_t2++)
        {
            if (i_t2 < width)
            {
                uint param_12 = (weights + (((uint((i_t2 < 3) ? held : sides_held) * size) + within) * 5u)) + uint(i_t2);
                float3 _t5 = offset * asfloat(burnish_word(param_12));
                float3 _t6 = sums[i_t2] + _t5;
                sums[i_t2] = _t6;
            }
        }
    }
    float quarters = asfloat(uint(127 - (2 * (sides_row - sides_held))) << uint(23));
    float _t7;
    [unroll]
    for (int i_t3 = 0; i_t3 < 5; i_t3++)
    {
        if (i_t3 >= 3)
        {
            _t7 = quarters;
        }
        else
        {
            _t7 = float(row == held);
        }
        float3 _t8 = sums[i_t3] * _t7;
        p[i_t3] = _t8;
    }
    bool3 _t9 = (row == 0).xxx;
    float3 _t10 = p[0] + float3(_t9.x ? vertex.x : 0.0f.xxx.x, _t9.y ? vertex.y : 0.0f.xxx.y, _t9.z ? vertex.z : 0.0f.xxx.z);
    p[0] = _t10;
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

Details gather_details(TileSource from, bool centre, int level)
{
    TileSource param = from;
    bool param_1 = centre;
    burnish_layer param_2 = from.layer;
    uint param_3 = group_of(param, param_1);
    int param_4 = level;
    int param_5 = max((level - 1), 0);
    float3 param_6[5];
    burnish_gather_rows(param_2, param_3, param_4, param_5, param_6);
    float3 p[5] = param_6;
    float3 _t1;
    if (level == 0)
    {
        float3 param_7 = p[1];
        float3 param_8 = p[2];
        _t1 = burnish_unless_negligible(param_7, param_8);
    }
    else
    {
        _t1 = p[1];
    }
    float3 _t2;
    if (level == 0)
    {
        float3 param_9 = p[2];
        float3 param_10 = p[1];
        _t2 = burnish_unless_negligible(param_9, param_10);
    }
    else
    {
        _t2 = p[2];
    }
    float3 _t3[2] = { p[3], p[4] };
    Details _t4 = { p[0], _t1, _t2, _t3 };
    return _t4;
}

uint details_place(uint tile, bool centre, int level)
{
    uint _t1;
    if (centre)
    {
        _t1 = source.levels + 1u;
    }
    else
    {
        _t1 = 0u;
    }
    return (tile + 19u) + ((_t1 + uint(level)) * 4u);
}

void finish_details(int thread, bool uvs)
{
    int rings = 0;
    int _t1;
    [unroll]
    for (int k = 0; k < 4; k++)
    {
        bool _t2;
        if (!uvs)
        {
            int param = k;
            _t2 = !is_plain_corner(param);
        }
        else
        {
            _t2 = uvs;
        }
        if (_t2)
        {
            _t1 = 1 << k;
        }
        else
        {
            _t1 = 0;
        }
        rings |= _t1;
    }
    int levels = int(source.levels) + 1;
    int rows = countbits(rings) * levels;
    [loop]
    for (int level = thread, row = thread; row < rows; row += 4, level += 4)
    {
        [unroll]
        for (int passed = 0; passed < 4; passed++)
        {
            if (level >= levels)
            {
                level -= levels;
                rings &= (rings - 1);
            }
        }
        int ring = max(firstbitlow(rings), 0);
        int number = ring % 4;
        int param_1 = number;
        bool param_2 = uvs;
        TileSource param_3 = tile_source(param_1, param_2);
        bool param_4 = ring >= 4;
        int param_5 = level;
        Details d = gather_details(param_3, param_4, param_5);
        uint param_6 = 4u;
        uint param_7 = source.levels;
        uint param_8 = source.net + (uint((uvs ? 4 : 0) + number) * part_points(param_6, param_7));
        bool param_9 = ring >= 4;
        int param_10 = level;
        uint place = details_place(param_8, param_9, param_10);
        uint param_11 = place;
        float4x3 param_12 = float4x3(float3(d.own), float3(d.behind), float3(d.below), float3(d.sides[0]));
        store_row(param_11, param_12);
        bool _t3 = !uvs;
        bool _t4;
        if (_t3)
        {
            uint param_13 = 1024u;
            _t4 = has(param_13);
        }
        else
        {
            _t4 = _t3;
        }
        if (_t4)
        {
            uint param_14 = place + 3u;
            float4 param_15 = float4(d.sides[1], 0.0f);
            put_point(param_14, param_15);
        }
    }
}

void finish_part(int number, bool uvs)
{
    int param = number;
    bool param_1 = uvs;
    TileSource from = tile_source(param, param_1);
    TileSource param_2 = from;
    Tile tile = gather_tile(param_2);
    uint param_3 = 4u;
    uint param_4 = source.levels;
    uint place = source.net + (uint((uvs ? 4 : 0) + number) * part_points(param_3, param_4));
    uint param_5 = place;
    Net param_6 = tile.net;
    store_net(param_5, param_6);
    Tile param_7 = tile;
    uint param_8 = place + 12u;
    float4 param_9 = pack_facts(param_7);
    put_point(param_8, param_9);
    bool _t1 = !uvs;
    bool _t2;
    if (_t1)
    {
        uint param_10 = 1024u;
        _t2 = has(param_10);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        TileSource param_11 = from;
        Tile param_12 = tile;
        int param_13 = 0;
        uint param_14 = place + 13u;
        float4x3 param_15 = gather_side_curve(param_11, param_12, param_13);
        store_row(param_14, param_15);
        TileSource param_16 = from;
        Tile param_17 = tile;
        int param_18 = 1;
        uint param_19 = (place + 13u) + 3u;
        float4x3 param_t1 = gather_side_curve(param_16, param_17, param_18);
        store_row(param_19, param_t1);
    }
    int param_t2 = number;
    bool param_t3 = uvs;
    finish_details(param_t2, param_t3);
}

void comp_main()
{
    uint param = _g26_arguments.x;
    uint param_1 = _g26_arguments.y;
    uint param_2 = 0u;
    Extent extent = extent_of(param, param_1, param_2);
    uint index = extent.start.items + ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) / 4u);
    uint param_3 = min(index, (extent.end.items - 1u));
    Listed listed = listed_at(param_3);
    Listed param_4 = listed;
    Sources sources = sources_of(param_4);
    if (index >= extent.end.items)
    {
        return;
    }
    int part = int((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) % 4u);
    source = sources.now;
    int param_5 = 1;
    bool _t1 = needs_layer(param_5);
    bool _t2;
    if (_t1)
    {
        uint param_6 = listed.entry + 4u;
        _t2 = (table_word(param_6) & 1048576u) != 0u;
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        int param_7 = part;
        bool param_8 = true;
        finish_part(param_7, param_8);
    }
    int turn = 0;
    [loop]
    for (;;)
    {
        int param_9 = 2;
        bool _t3 = needs_layer(param_9);
        int _t4 = _t3 ? 2 : 1;
        if (turn < _t4)
        {
            int param_10 = part;
            bool param_11 = false;
            finish_part(param_10, param_11);
            source = sources.previous;
            turn++;
            continue;
        }
        else
        {
            break;
        }
    }
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
