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
static const Counts _g1 = { 0u, 0u, 0u, 0u };
static const Sums _g2 = { { 0u, 0u, 0u, 0u }, { 0u, 0u, 0u, 0u } };
static const float _g3[4] = { 1.0f, 0.0f, 0.0f, 0.0f };
static const float _g4[4] = { -3.0f, 3.0f, 0.0f, 0.0f };
static const float _g5[4] = { 3.0f, -6.0f, 3.0f, 0.0f };
static const float _g6[4] = { -1.0f, 3.0f, -2.5f, 0.5f };
static const float _g7[4][4] = { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -2.5f, 0.5f } };
static const float _g8[4] = { 0.5f, 0.5f, 0.0f, 0.0f };
static const float _g9[4] = { -1.5f, 1.5f, 0.0f, 0.0f };
static const float _g10[4] = { 1.5f, -4.5f, 3.0f, 0.0f };
static const float _g11[4] = { -0.5f, 2.5f, -2.5f, 0.5f };
static const float _g12[4][4] = { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -2.5f, 0.5f } };
static const float _g13[4] = { -0.5f, 2.5f, -3.0f, 1.0f };
static const float _g14[4][4] = { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -3.0f, 1.0f } };
static const float _g15[4] = { -1.0f, 3.0f, -3.0f, 1.0f };
static const float _g16[4][4] = { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -3.0f, 1.0f } };
static const float _g17[4] = { -2.0f, 2.0f, 0.0f, 0.0f };
static const float _g18[4] = { 1.0f, -2.0f, 1.0f, 0.0f };
static const float _g19[4] = { 0.0f, 0.0f, 0.0f, 0.0f };
static const float _g20[4][4] = { { 1.0f, 0.0f, 0.0f, 0.0f }, { -2.0f, 2.0f, 0.0f, 0.0f }, { 1.0f, -2.0f, 1.0f, 0.0f }, { 0.0f, 0.0f, 0.0f, 0.0f } };
static const float _g21[5][4][4] = { { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -2.5f, 0.5f } }, { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -2.5f, 0.5f } }, { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -3.0f, 1.0f } }, { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -3.0f, 1.0f } }, { { 1.0f, 0.0f, 0.0f, 0.0f }, { -2.0f, 2.0f, 0.0f, 0.0f }, { 1.0f, -2.0f, 1.0f, 0.0f }, { 0.0f, 0.0f, 0.0f, 0.0f } } };

ByteAddressBuffer _g22 : register(t1);
RWByteAddressBuffer _g23 : register(u5);
RWByteAddressBuffer _g24 : register(u4);
cbuffer Dispatch : register(b9)
{
    uint4 _g25_arguments : packoffset(c0);
    uint _g25_FEATURES : packoffset(c1);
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
    return uint4(_g23.Load(word * 4 + 0), _g23.Load((word + 1u) * 4 + 0), _g23.Load((word + 2u) * 4 + 0), _g23.Load((word + 3u) * 4 + 0));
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
    return uint4(_g22.Load(word * 4 + 0), _g22.Load((word + 1u) * 4 + 0), _g22.Load((word + 2u) * 4 + 0), _g22.Load((word + 3u) * 4 + 0));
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
    return _g22.Load(word * 4 + 0);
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
    return (_g25_FEATURES & features) != 0u;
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
    uint param_5 = 1u;
    uint param_6 = listed.levels;
    s.previous.net += ((layers_before(param_4) * 1u) * part_points(param_5, param_6));
    return s;
}

uint burnish_word(uint index)
{
    uint param = source.table + index;
    return table_word(param);
}

float2 burnish_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return asfloat(uint2(burnish_word(param), burnish_word(param_1)));
}

float3 uv_point(int index)
{
    uint param = source.record + 1u;
    uint param_1 = burnish_word(param) + uint(2 * index);
    return float3(burnish_pair(param_1), 0.0f);
}

uint burnish_body(uint word)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param);
}

uint4 point_bits(uint _point)
{
    return _g24.Load4(_point * 16 + 0);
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

float3 burnish_indexed(uint word)
{
    uint param = word;
    uint param_1 = burnish_body(param) & 536870911u;
    return burnish_point(param_1).xyz;
}

float3 burnish_mad(float s, float3 a, float3 sum)
{
    float3 _t1 = s.xxx * a;
    float3 _t2 = _t1 + sum;
    return _t2;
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

float3 burnish_mid(float3 a, float3 b)
{
    float3 _t1 = a + b;
    float3 _t2 = _t1 * 0.5f;
    float3 middle = _t2;
    return middle;
}

float3 burnish_third(float3 a, float3 b)
{
    float param = 2.0f;
    float3 param_1 = a;
    float3 param_2 = b;
    float3 _t1 = burnish_mad(param, param_1, param_2) * 0.3333333432674407958984375f;
    return _t1;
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
        float3 param_t1 = q.along;
        float3 param_t2 = burnish_third(param_10, param_11);
        q.corner = burnish_mid(param_t1, param_t2);
    }
    if (across_sharp)
    {
        float3 param_t3 = ring[0];
        float3 param_t4 = ring[3];
        q.across = burnish_third(param_t3, param_t4);
        float3 _t6;
        if (along_sharp)
        {
            _t6 = ring[0];
        }
        else
        {
            float3 param_t5 = ring[0];
            float3 param_t6 = ring[7];
            float3 param_t7 = q.across;
            float3 param_t8 = burnish_third(param_t5, param_t6);
            _t6 = burnish_mid(param_t7, param_t8);
        }
        q.corner = _t6;
    }
    return q;
}

burnish_bezier_corner burnish_bicubic_corner(uint group)
{
    uint param = group;
    uint param_1 = group + 1u;
    uint param_2 = group + 2u;
    uint param_3 = group + 3u;
    burnish_bezier_corner _t1 = { burnish_indexed(param), burnish_indexed(param_1), burnish_indexed(param_2), burnish_indexed(param_3) };
    burnish_bezier_corner q = _t1;
    uint param_4 = group;
    if ((burnish_body(param_4) & 2147483648u) != 0u)
    {
        uint param_5 = group + 4u;
        uint param_6 = group + 5u;
        uint param_7 = group + 6u;
        uint param_8 = group + 7u;
        uint param_9 = group + 8u;
        float3 _t2[9] = { q.corner, q.along, q.across, q.inner, burnish_indexed(param_5), burnish_indexed(param_6), burnish_indexed(param_7), burnish_indexed(param_8), burnish_indexed(param_9) };
        bool param_10 = false;
        bool param_11 = false;
        q = burnish_plain_corner(_t2, param_10, param_11);
    }
    return q;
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

burnish_bezier_corner corner_of(int corner)
{
    burnish_bezier_corner _t1;
    if (false)
    {
        uint param = uint(corner * 9);
        _t1 = burnish_bicubic_corner(param);
    }
    else
    {
        uint param_1 = 0u;
        int param_2 = corner;
        _t1 = burnish_b_spline_corner(param_1, param_2);
    }
    return _t1;
}

Net gather_net(bool uvs)
{
    if (uvs)
    {
        Net net;
        [unroll]
        for (int j = 0; j < 4; j++)
        {
            int param = 4 * j;
            int param_1 = (4 * j) + 1;
            int param_2 = (4 * j) + 2;
            int param_3 = (4 * j) + 3;
            net.rows[j] = float4x3(float3(uv_point(param)), float3(uv_point(param_1)), float3(uv_point(param_2)), float3(uv_point(param_3)));
        }
        return net;
    }
    int param_4 = 0;
    burnish_bezier_corner a = corner_of(param_4);
    int param_5 = 1;
    burnish_bezier_corner b = corner_of(param_5);
    int param_6 = 2;
    burnish_bezier_corner c = corner_of(param_6);
    int param_7 = 3;
    burnish_bezier_corner d = corner_of(param_7);
    float4x3 _t1[4] = { float4x3(float3(a.corner), float3(a.along), float3(b.across), float3(b.corner)), float4x3(float3(a.across), float3(a.inner), float3(b.inner), float3(b.along)), float4x3(float3(d.along), float3(d.inner), float3(c.inner), float3(c.across)), float4x3(float3(d.corner), float3(d.across), float3(c.along), float3(c.corner)) };
    Net _t2 = { _t1 };
    return _t2;
}

void put_point(uint _point, float4 value)
{
    _g24.Store4(_point * 16 + 0, asuint(value));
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

void finish_part(int part, bool uvs)
{
    uint param = 1u;
    uint param_1 = source.levels;
    bool param_2 = uvs;
    uint param_3 = source.net + (uint(int(uvs) + part) * part_points(param, param_1));
    Net param_4 = gather_net(param_2);
    store_net(param_3, param_4);
}

void comp_main()
{
    uint param = _g25_arguments.x;
    uint param_1 = _g25_arguments.y;
    uint param_2 = 0u;
    Extent extent = extent_of(param, param_1, param_2);
    uint index = extent.start.items + ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) / 1u);
    uint param_3 = min(index, (extent.end.items - 1u));
    Listed listed = listed_at(param_3);
    Listed param_4 = listed;
    Sources sources = sources_of(param_4);
    if (index >= extent.end.items)
    {
        return;
    }
    int part = int((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) % 1u);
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
