struct Copy
{
    uint pose;
    uint previous_pose;
    uint bends;
    bool is_posed;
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

struct Taper
{
    int rows;
    int growth;
    int base;
};

struct burnish_knot
{
    int side;
    int i;
    int j;
};

struct Layout
{
    burnish_grid grid;
    uint flags;
    uint first_vertex;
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

struct Item
{
    uint at;
    uint entry;
    uint number;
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

struct Map
{
    uint first;
    float2 size;
    bool clamped;
    float scale;
};

struct burnish_warp
{
    float near;
    float far;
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

static const burnish_jet _g0 = { 0.0f.xxx, float3(1.0f, 0.0f, 0.0f), float3(0.0f, 1.0f, 0.0f) };
static const burnish_knot _g1 = { 0, 0, 0 };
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
ByteAddressBuffer _g26 : register(t3);
cbuffer Dispatch : register(b9)
{
    uint4 _g27_arguments : packoffset(c0);
    uint _g27_FEATURES : packoffset(c1);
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

RWByteAddressBuffer _g28 : register(u6);

static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

static uint next_word;
static Source source;

uint spvPackHalf2x16(float2 value)
{
    uint2 Packed = f32tof16(value);
    return Packed.x | (Packed.y << 16);
}

float2 spvUnpackHalf2x16(uint value)
{
    return f16tof32(uint2(value & 0xffff, value >> 16));
}

uint spvBitfieldUExtract(uint Base, uint Offset, uint Count)
{
    uint Mask = Count == 32 ? 0xffffffff : ((1 << Count) - 1);
    return (Base >> Offset) & Mask;
}

uint2 spvBitfieldUExtract(uint2 Base, uint Offset, uint Count)
{
    uint Mask = Count == 32 ? 0xffffffff : ((1 << Count) - 1);
    return (Base >> Offset) & Mask;
}

uint3 spvBitfieldUExtract(uint3 Base, uint Offset, uint Count)
{
    uint Mask = Count == 32 ? 0xffffffff : ((1 << Count) - 1);
    return (Base >> Offset) & Mask;
}

uint4 spvBitfieldUExtract(uint4 Base, uint Offset, uint Count)
{
    uint Mask = Count == 32 ? 0xffffffff : ((1 << Count) - 1);
    return (Base >> Offset) & Mask;
}

int spvBitfieldSExtract(int Base, int Offset, int Count)
{
    int Mask = Count == 32 ? -1 : ((1 << Count) - 1);
    int Masked = (Base >> Offset) & Mask;
    int ExtendShift = (32 - Count) & 31;
    return (Masked << ExtendShift) >> ExtendShift;
}

int2 spvBitfieldSExtract(int2 Base, int Offset, int Count)
{
    int Mask = Count == 32 ? -1 : ((1 << Count) - 1);
    int2 Masked = (Base >> Offset) & Mask;
    int ExtendShift = (32 - Count) & 31;
    return (Masked << ExtendShift) >> ExtendShift;
}

int3 spvBitfieldSExtract(int3 Base, int Offset, int Count)
{
    int Mask = Count == 32 ? -1 : ((1 << Count) - 1);
    int3 Masked = (Base >> Offset) & Mask;
    int ExtendShift = (32 - Count) & 31;
    return (Masked << ExtendShift) >> ExtendShift;
}

int4 spvBitfieldSExtract(int4 Base, int Offset, int Count)
{
    int Mask = Count == 32 ? -1 : ((1 << Count) - 1);
    int4 Masked = (Base >> Offset) & Mask;
    int ExtendShift = (32 - Count) & 31;
    return (Masked << ExtendShift) >> ExtendShift;
}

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

uint signpost_place(uint which, uint post)
{
    return (frame_signposts + (post * 2u)) + which;
}

uint work_word(uint word)
{
    return _g24.Load(word * 4 + 0);
}

uint first_place(uint which, uint index)
{
    return (frame_firsts + (index * 2u)) + which;
}

uint listed_with(uint which, uint number, uint end, uint end_index)
{
    uint post = number / 64u;
    uint param = which;
    uint param_1 = post + 1u;
    uint param_2 = signpost_place(param, param_1);
    uint next = work_word(param_2);
    uint param_3 = which;
    uint param_4 = post;
    uint param_5 = signpost_place(param_3, param_4);
    uint low = work_word(param_5);
    uint _t1;
    if (((post + 1u) * 64u) < end)
    {
        _t1 = next + 1u;
    }
    else
    {
        _t1 = end_index;
    }
    uint _t2 = _t1 - low;
    uint _t3;
    [loop]
    for (uint count = _t2; count > 1u; count -= (count / 2u))
    {
        uint param_6 = which;
        uint param_7 = low + (count / 2u);
        uint param_8 = first_place(param_6, param_7);
        if (work_word(param_8) <= number)
        {
            _t3 = count / 2u;
        }
        else
        {
            _t3 = 0u;
        }
        low += _t3;
    }
    return low;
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

int count_in(uint word, int which)
{
    return int(spvBitfieldUExtract(word, which * 10, 10));
}

Layout unpack_layout(uint4 words)
{
    uint s = words.y;
    uint t = words.z;
    uint param = s;
    int param_1 = 0;
    uint param_2 = t;
    int param_3 = 0;
    uint param_4 = s;
    int param_5 = 1;
    uint param_6 = t;
    int param_7 = 1;
    uint param_8 = s;
    int param_9 = 2;
    uint param_10 = t;
    int param_11 = 2;
    burnish_grid _t1 = { count_in(param, param_1), count_in(param_2, param_3), count_in(param_4, param_5), count_in(param_6, param_7), count_in(param_8, param_9), count_in(param_10, param_11) };
    Layout _t2 = { _t1, words.w, words.x };
    return _t2;
}

uint4 table_quad(uint word)
{
    return uint4(_g23.Load(word * 4 + 0), _g23.Load((word + 1u) * 4 + 0), _g23.Load((word + 2u) * 4 + 0), _g23.Load((word + 3u) * 4 + 0));
}

int vertices_before_corner(Layout l, int corner)
{
    return int(countbits(spvBitfieldUExtract(l.flags, 0, corner)));
}

bool is(Layout l, uint flag)
{
    return (l.flags & flag) != 0u;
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

int vertices_before_side(Layout l, int side)
{
    Layout param = l;
    int param_1 = 4;
    int count = vertices_before_corner(param, param_1);
    int _t1;
    [unroll]
    for (int k = 0; k < 4; k++)
    {
        bool _t2 = k < side;
        bool _t3;
        if (_t2)
        {
            Layout param_2 = l;
            uint param_3 = uint(1 << (4 + k));
            _t3 = is(param_2, param_3);
        }
        else
        {
            _t3 = _t2;
        }
        if (_t3)
        {
            burnish_grid param_4 = l.grid;
            int param_5 = k;
            _t1 = burnish_segments(param_4, param_5) - 1;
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
    burnish_knot found = _g1;
    int _t1;
    [unroll]
    for (int k = 0; k < 4; k++)
    {
        Layout param = l;
        int param_1 = k;
        if (own >= vertices_before_corner(param, param_1))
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
    [unroll]
    for (int k_t1 = 0; k_t1 <= 4; k_t1++)
    {
        Layout param_2 = l;
        int param_3 = k_t1;
        if (own >= vertices_before_side(param_2, param_3))
        {
            Layout param_4 = l;
            int param_5 = k_t1;
            burnish_knot _t3 = { k_t1, (own - vertices_before_side(param_4, param_5)) + 1, 0 };
            _t2 = _t3;
        }
        else
        {
            _t2 = found;
        }
        found = _t2;
    }
    return found;
}

bool runs_against_edge(uint warp, int side)
{
    return ((warp & 65536u) != 0u) != (side >= 2);
}

Taper taper_of(Layout l)
{
    Layout param = l;
    uint param_1 = 131072u;
    Taper _t1 = { l.grid.rows, is(param, param_1) ? 2 : 1, l.grid.bottom };
    return _t1;
}

int taper_points_above(Taper t, int _line)
{
    return (((t.growth * _line) * (_line - 1)) / 2) - max((_line - 1), 0);
}

burnish_knot taper_point(Taper t, int number)
{
    int _line = 1;
    int _t1 = t.rows - 1;
    int _t2;
    [loop]
    for (int count = _t1; count > 1; count -= (count / 2))
    {
        Taper param = t;
        int param_1 = _line + (count / 2);
        if (taper_points_above(param, param_1) <= number)
        {
            _t2 = count / 2;
        }
        else
        {
            _t2 = 0;
        }
        _line += _t2;
    }
    Taper param_2 = t;
    int param_3 = _line;
    burnish_knot _t3 = { 4, (number - taper_points_above(param_2, param_3)) + 1, _line };
    return _t3;
}

int taper_segments(Taper t, int _line)
{
    int _t1;
    if (_line == t.rows)
    {
        _t1 = t.base;
    }
    else
    {
        _t1 = t.growth * _line;
    }
    return _t1;
}

float2 inner_place(Layout l, int number)
{
    bool _t1;
    if (false)
    {
        _t1 = frame_level > 0u;
    }
    else
    {
        _t1 = false;
    }
    if (_t1)
    {
        Layout param = l;
        Taper param_1 = taper_of(param);
        int param_2 = number;
        burnish_knot k = taper_point(param_1, param_2);
        Layout param_3 = l;
        Taper param_4 = taper_of(param_3);
        int param_5 = k.j;
        return float2(float(k.i), float(l.grid.rows - k.j)) / float2(float(taper_segments(param_4, param_5)), float(l.grid.rows));
    }
    int width = max((l.grid.columns - 1), 1);
    int row = number / width;
    return float2(float((number - (row * width)) + 1), float(row + 1)) / float2(float(l.grid.columns), float(l.grid.rows));
}

burnish_warp burnish_unpack_warp(int word)
{
    burnish_warp _t1 = { float(word & 255), float((word >> 8) & 255) };
    burnish_warp w = _t1;
    return w;
}

float burnish_warped(burnish_warp w, float s)
{
    float _t1 = 1.0f + w.near;
    float _t2 = 1.0f + w.far;
    float _t3 = _t1 * _t2;
    float _t4 = s * log2(_t3);
    float g = exp2(_t4);
    float _t5 = 1.0f + w.far;
    float _t6 = w.near * _t5;
    float _t7 = g * w.far;
    float _t8 = _t6 + _t7;
    float below = _t8;
    float _t9;
    if ((below > 0.0f) && (s < 1.0f))
    {
        float _t10 = g - 1.0f;
        float _t11 = 1.0f + w.far;
        float _t12 = _t10 * _t11;
        float _t13 = _t12 / below;
        _t9 = min(_t13, 1.0f);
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
        float _t2 = 1.0f - s;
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
        float _t4 = 1.0f - x;
        _t3 = _t4;
    }
    else
    {
        _t3 = x;
    }
    return _t3;
}

float3 burnish_between_sides(float4 x, bool _triangle)
{
    float _t1 = x.z - x.x;
    float lean = _t1;
    float _t2 = x.y - x.w;
    float rise = _t2;
    float _t3 = lean * x.w;
    float _t4 = x.x + _t3;
    float _t5 = lean * rise;
    float _t6 = 1.0f - _t5;
    float _t7 = _t4 / _t6;
    float u = _t7;
    float _t8 = rise * u;
    float _t9 = x.w + _t8;
    float v = _t9;
    float _t10;
    if (_triangle)
    {
        float _t11 = 1.0f - v;
        float _t12 = u * _t11;
        _t10 = _t12;
    }
    else
    {
        _t10 = u;
    }
    return float3(_t10, v, 0.0f);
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

burnish_site burnish_site_on(int side, float2 st)
{
    float2 _t1;
    if (side == 0)
    {
        _t1 = st;
    }
    else
    {
        float2 _t2;
        if (side == 1)
        {
            _t2 = float2(0.0f, 1.0f);
        }
        else
        {
            float2 _t3;
            if (side == 2)
            {
                _t3 = st.yx;
            }
            else
            {
                _t3 = float2(1.0f, 0.0f);
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    float2 u = _t1;
    float2 _t4;
    if (side == 0)
    {
        _t4 = float2(1.0f, 0.0f);
    }
    else
    {
        float2 _t5;
        if (side == 1)
        {
            _t5 = st;
        }
        else
        {
            float2 _t6;
            if (side == 2)
            {
                _t6 = float2(0.0f, 1.0f);
            }
            else
            {
                _t6 = st.yx;
            }
            _t5 = _t6;
        }
        _t4 = _t5;
    }
    float2 v = _t4;
    float3 _t7;
    if (true)
    {
        float _t8 = u.x - v.y;
        _t7 = float3(u.y, v.y, _t8);
    }
    else
    {
        float3 _t9;
        if (side == 0)
        {
            _t9 = float3(st.y, 0.0f, st.x);
        }
        else
        {
            float3 _t10;
            if (side == 1)
            {
                _t10 = float3(st, 0.0f);
            }
            else
            {
                _t10 = float3(0.0f, st);
            }
            _t9 = _t10;
        }
        _t7 = _t9;
    }
    float3 at = _t7;
    bool _t11;
    if (false)
    {
        _t11 = at.y == 0.0f;
    }
    else
    {
        _t11 = false;
    }
    bool on_base = _t11;
    float2 _t12;
    if (on_base)
    {
        _t12 = at.zx;
    }
    else
    {
        _t12 = st;
    }
    burnish_site _t13 = { at, u, v, on_base ? 0 : side, _t12 };
    return _t13;
}

burnish_site site_of(Layout l, uint4 warps, burnish_knot k)
{
    bool inside = k.side == 4;
    uint _t1;
    if (k.side == 0)
    {
        _t1 = warps.x;
    }
    else
    {
        uint _t2;
        if (k.side == 1)
        {
            _t2 = warps.y;
        }
        else
        {
            uint _t3;
            if (k.side == 2)
            {
                _t3 = warps.z;
            }
            else
            {
                _t3 = warps.w;
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    uint warp = _t1;
    burnish_grid param = l.grid;
    int param_1 = k.side;
    float segments = float(max(burnish_segments(param, param_1), 1));
    bool _t4 = k.i > 0;
    bool _t5;
    if (_t4)
    {
        uint param_2 = warp;
        int param_3 = k.side;
        _t5 = runs_against_edge(param_2, param_3);
    }
    else
    {
        _t5 = _t4;
    }
    float _t6;
    if (_t5)
    {
        _t6 = segments - float(k.i);
    }
    else
    {
        _t6 = float(k.i);
    }
    float _step = _t6;
    float4 _t7;
    if (inside)
    {
        Layout param_4 = l;
        int param_5 = max((k.i - 1), 0);
        _t7 = inner_place(param_4, param_5).xyxy;
    }
    else
    {
        float _t8;
        if (k.side < 2)
        {
            _t8 = _step;
        }
        else
        {
            _t8 = segments - _step;
        }
        _t7 = (_t8 / segments).xxxx;
    }
    float4 x = _t7;
    [unroll]
    for (int side = 0; side < 4; side++)
    {
        bool _t9 = !(frame_level > 0u);
        bool _t10;
        if (_t9)
        {
            bool _t11;
            if (!inside)
            {
                _t11 = side == k.side;
            }
            else
            {
                _t11 = inside;
            }
            _t10 = _t11;
        }
        else
        {
            _t10 = _t9;
        }
        if (_t10)
        {
            int param_6 = int(warps[side]);
            float param_7 = x[side];
            x[side] = burnish_along_side(param_6, param_7);
        }
    }
    if (inside)
    {
        float4 param_8 = x;
        bool param_9 = false;
        float2 param_10 = burnish_between_sides(param_8, param_9).xy;
        return burnish_site_inside(param_10);
    }
    float _t12;
    if (k.i == 0)
    {
        _t12 = 0.0f;
    }
    else
    {
        float _t13;
        if (k.side == 0)
        {
            _t13 = x.x;
        }
        else
        {
            float _t14;
            if (k.side == 1)
            {
                _t14 = x.y;
            }
            else
            {
                float _t15;
                if (k.side == 2)
                {
                    _t15 = x.z;
                }
                else
                {
                    _t15 = x.w;
                }
                _t14 = 1.0f - _t15;
            }
            _t13 = _t14;
        }
        _t12 = _t13;
    }
    float along = _t12;
    int param_11 = min(k.side, 3);
    float2 param_12 = float2(1.0f - along, along);
    return burnish_site_on(param_11, param_12);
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

Sources sources_of(Listed listed)
{
    uint param = listed.copy;
    Copy copy = copy_at(param);
    uint param_1 = listed.mesh;
    uint param_2 = listed.entry;
    Copy param_3 = copy;
    Sources s;
    s.now = source_of(param_1, param_2, param_3);
    s.previous = s.now;
    s.previous.pose = copy.previous_pose;
    return s;
}

bool has(uint features)
{
    return (_g27_FEATURES & features) != 0u;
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

float3 burnish_indexed(uint word)
{
    uint param = word;
    uint param_1 = burnish_body(param) & 536870911u;
    return burnish_point(param_1).xyz;
}

void load_piece(inout float3 p[9], bool uvs)
{
    float3 _t1;
    [unroll]
    for (int i = 0; i < 9; i++)
    {
        if (uvs)
        {
            int param = i;
            _t1 = uv_point(param);
        }
        else
        {
            uint param_1 = uint(i);
            _t1 = burnish_indexed(param_1);
        }
        p[i] = _t1;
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
    if (true)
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

burnish_jet burnish_de_casteljau(float3 p[9], float2 u, float2 v, inout float rate)
{
    float3 row[3];
    float3 slope[3];
    [unroll]
    for (int i = 0; i < 3; i++)
    {
        float3 param = p[i];
        float3 param_1 = p[i + 3];
        float3 param_2 = p[i + 6];
        float3 param_3 = p[i + 6];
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
    float3 param_11 = row[2];
    float2 param_12 = u;
    float2x3 along = burnish_last_two(param_8, param_9, param_10, param_11, param_12);
    float3 param_13 = slope[0];
    float3 param_14 = slope[1];
    float3 param_15 = slope[2];
    float3 param_16 = slope[2];
    float2 param_17 = u;
    float2x3 across = burnish_last_two(param_13, param_14, param_15, param_16, param_17);
    float _t2 = rate * 2.0f;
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

burnish_jet jet_near(burnish_site site, float3 shift, bool watertight, bool uvs)
{
    float2 _t1 = site.u + float2(-shift.x, shift.x);
    float2 u = _t1;
    float2 _t2 = site.v + float2(-shift.y, shift.y);
    float2 v = _t2;
    bool param_1 = uvs;
    float3 param[9];
    load_piece(param, param_1);
    float3 p[9] = param;
    float3 param_2[9] = p;
    float2 param_3 = u;
    float2 param_4 = v;
    float param_5 = 1.0f;
    burnish_jet _t3 = burnish_de_casteljau(param_2, param_3, param_4, param_5);
    return _t3;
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

float3 shared_position(burnish_site site, float3 own)
{
    return own;
}

burnish_vertex evaluate(burnish_site site, bool watertight, bool uvs)
{
    burnish_vertex vertex;
    vertex.site = site;
    float3 _t1;
    float3 param_5;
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
            bool param_2 = watertight;
            bool param_3 = false;
            burnish_jet jet = jet_near(param, param_1, param_2, param_3);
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
            burnish_jet param_4 = jet;
            bool _t5 = burnish_normal(param_4, param_5);
            vertex.normal = param_5;
            if (_t5)
            {
                _t2 = 1.0f;
            }
            else
            {
                float _t6 = 16.0f * inward;
                bool param_6 = false;
                _t2 = max(_t6, burnish_first_inward(param_6));
            }
            inward = _t2;
        }
    } while (inward < 1.0f);
    bool _t7;
    if (watertight)
    {
        _t7 = site.side >= 0;
    }
    else
    {
        _t7 = watertight;
    }
    if (_t7)
    {
        burnish_site param_7 = site;
        float3 param_8 = vertex.position;
        vertex.position = shared_position(param_7, param_8);
    }
    burnish_jet uv = _g0;
    if (uvs)
    {
        burnish_site param_9 = site;
        float3 param_10 = 0.0f.xxx;
        bool param_11 = false;
        bool param_12 = true;
        uv = jet_near(param_9, param_10, param_11, param_12);
    }
    vertex.uv = uv.p.xy;
    vertex.uv_derivatives = float2x2(float2(uv.du.xy), float2(uv.dv.xy));
    return vertex;
}

Item item_of(Listed l)
{
    uint param = l.entry + 1u;
    Item _t1 = { l.at, l.entry, table_word(param) };
    return _t1;
}

float table_float(uint word)
{
    uint param = word;
    return asfloat(table_word(param));
}

Map map_of(uint mesh)
{
    uint param = mesh + 8u;
    uint4 words = table_quad(param);
    uint param_1 = mesh + 12u;
    Map _t1 = { words.x, float2(float(words.y), float(words.z)), words.w != 0u, table_float(param_1) };
    return _t1;
}

float2 table_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return float2(table_float(param), table_float(param_1));
}

float texel_at(Map map, float2 texel)
{
    float2 _t1;
    if (map.clamped)
    {
        _t1 = texel;
    }
    else
    {
        float2 _t2 = texel + 0.5f.xx;
        float2 _t3 = _t2 / map.size;
        float2 _t4 = map.size * floor(_t3);
        float2 _t5 = texel - _t4;
        _t1 = _t5;
    }
    float2 within = _t1;
    uint2 at = uint2(clamp(int2(within), int2(0, 0), max((int2(map.size) - int2(1, 1)), int2(0, 0))));
    uint param = (map.first + (at.y * uint(map.size.x))) + at.x;
    return table_float(param);
}

float height_at(Map map, float2 uv, float2 shift)
{
    float2 _t1 = uv * map.size;
    float2 _t2 = _t1 - 0.5f.xx;
    float2 _t3 = _t2 + shift;
    float2 at = _t3;
    float2 low = floor(at);
    float2 _t4 = at - low;
    float2 part = _t4;
    Map param = map;
    float2 param_1 = low;
    float2 _t5 = low + float2(0.0f, 1.0f);
    Map param_2 = map;
    float2 param_3 = _t5;
    float2 left = float2(texel_at(param, param_1), texel_at(param_2, param_3));
    float2 _t6 = low + float2(1.0f, 0.0f);
    Map param_4 = map;
    float2 param_5 = _t6;
    float2 _t7 = low + 1.0f.xx;
    Map param_6 = map;
    float2 param_7 = _t7;
    float2 right = float2(texel_at(param_4, param_5), texel_at(param_6, param_7));
    float2 _t8 = right - left;
    float2 _t9 = _t8 * part.x;
    float2 _t10 = left + _t9;
    float2 rows = _t10;
    float _t11 = rows.y - rows.x;
    float _t12 = part.y * _t11;
    float _t13 = rows.x + _t12;
    return _t13;
}

float2 slope_at(Map map, float2 uv, float reach)
{
    float2 slope = 0.0f.xx;
    [loop]
    for (int k = 0; k < 4; k++)
    {
        bool2 _t1 = (k < 2).xx;
        float2 way = float2(_t1.x ? float2(1.0f, 0.0f).x : float2(0.0f, 1.0f).x, _t1.y ? float2(1.0f, 0.0f).y : float2(0.0f, 1.0f).y) * float(1 - (2 * (k & 1)));
        Map param = map;
        float2 param_1 = uv;
        float2 param_2 = way * reach;
        slope += (way * height_at(param, param_1, param_2));
    }
    return (slope * map.size) / (2.0f * reach).xx;
}

void burnish_tilt(inout burnish_vertex vertex, inout float2 slope)
{
    slope = mul(vertex.uv_derivatives, slope);
    vertex.du += (vertex.normal * slope.x);
    vertex.dv += (vertex.normal * slope.y);
    burnish_jet _t1 = { 0.0f.xxx, vertex.du, vertex.dv };
    burnish_jet param = _t1;
    float3 param_1;
    bool _t2 = burnish_normal(param, param_1);
    float3 normal = param_1;
    if (_t2)
    {
        vertex.normal = normal;
    }
}

float follow_heights(inout burnish_vertex v, uint mesh, Item item, burnish_grid g)
{
    uint param = mesh;
    Map map = map_of(param);
    uint param_1 = mesh + 7u;
    uint param_2 = table_word(param_1) + (item.number * 15u);
    float2 texels = table_pair(param_2) / float2(float(4 * g.columns), float(4 * g.rows));
    float _t1;
    if (frame_level > 0u)
    {
        _t1 = 1.0f;
    }
    else
    {
        _t1 = max(min(texels.x, texels.y), 1.0f);
    }
    Map param_3 = map;
    float2 param_4 = v.uv;
    float param_5 = _t1;
    burnish_vertex param_6 = v;
    float2 param_7 = slope_at(param_3, param_4, param_5) * map.scale;
    burnish_tilt(param_6, param_7);
    v = param_6;
    Map param_8 = map;
    float2 param_9 = v.uv;
    float2 param_10 = 0.0f.xx;
    float _t2 = map.scale * height_at(param_8, param_9, param_10);
    float height = _t2;
    return height;
}

void put_work_quad(uint word, uint4 quad)
{
    _g24.Store(word * 4 + 0, quad.x);
    _g24.Store((word + 1u) * 4 + 0, quad.y);
    _g24.Store((word + 2u) * 4 + 0, quad.z);
    _g24.Store((word + 3u) * 4 + 0, quad.w);
}

uint4 instance_quad(uint quad)
{
    return _g26.Load4(quad * 16 + 0);
}

float4x3 world_from_object(uint instance, uint which)
{
    uint first = (instance * 7u) + which;
    uint param = first;
    uint param_1 = first + 1u;
    uint param_2 = first + 2u;
    return transpose(float3x4(float4(asfloat(instance_quad(param))), float4(asfloat(instance_quad(param_1))), float4(asfloat(instance_quad(param_2)))));
}

float3 burnish_mad(float s, float3 a, float3 sum)
{
    float3 _t1 = s.xxx * a;
    float3 _t2 = _t1 + sum;
    return _t2;
}

float3 raised(float3 position, float3 normal, float height)
{
    uint param = 512u;
    float3 _t1;
    if (has(param))
    {
        float param_1 = height;
        float3 param_2 = normal;
        float3 param_3 = position;
        _t1 = burnish_mad(param_1, param_2, param_3);
    }
    else
    {
        _t1 = position;
    }
    return _t1;
}

float4 burnish_transform(float4x4 m, float3 p)
{
    float4 _t1 = m[0] * p.x;
    float4 _t2 = m[1] * p.y;
    float4 _t3 = _t1 + _t2;
    float4 _t4 = m[2] * p.z;
    float4 _t5 = _t4 + m[3];
    float4 _t6 = _t3 + _t5;
    float4 sum = _t6;
    return sum;
}

float3 burnish_without_minus_zero(float3 p)
{
    bool3 _t1 = bool3(p.x == 0.0f.xxx.x, p.y == 0.0f.xxx.y, p.z == 0.0f.xxx.z);
    return float3(_t1.x ? 0.0f.xxx.x : p.x, _t1.y ? 0.0f.xxx.y : p.y, _t1.z ? 0.0f.xxx.z : p.z);
}

float3 to_world(float4x3 world, float3 position)
{
    float4x4 param = float4x4(float4(world[0].x, world[0].y, world[0].z, 0.0f), float4(world[1].x, world[1].y, world[1].z, 0.0f), float4(world[2].x, world[2].y, world[2].z, 0.0f), float4(world[3].x, world[3].y, world[3].z, 1.0f));
    float3 param_1 = position;
    float3 param_2 = burnish_transform(param, param_1).xyz;
    return burnish_without_minus_zero(param_2);
}

void put(uint word)
{
    uint _t1 = next_word;
    next_word = _t1 + uint(1);
    _g28.Store(_t1 * 4 + 0, word);
}

void put(float2 a)
{
    uint param = asuint(a.x);
    put(param);
    uint param_1 = asuint(a.y);
    put(param_1);
}

void put(float3 a)
{
    float2 param = a.xy;
    put(param);
    uint param_1 = asuint(a.z);
    put(param_1);
}

float3x3 normal_axes(float4x3 world, bool mirrored)
{
    float3 param = world[0];
    float3 param_1 = world[1];
    float3 param_2 = world[2];
    float3x3 axes = float3x3(world[0], world[1], world[2]) * (1.0f / max(max(burnish_largest_coordinate(param), burnish_largest_coordinate(param_1)), burnish_largest_coordinate(param_2)));
    return float3x3(float3(cross(axes[1], axes[2])), float3(cross(axes[2], axes[0])), float3(cross(axes[0], axes[1]))) * float(mirrored ? (-1) : 1);
}

float3 world_normal(burnish_vertex v, float3x3 cofactors)
{
    float3 normal = mul(v.normal, cofactors);
    return normal * rsqrt(dot(normal, normal) + 1.0000000359391298238442905219083e-36f);
}

void put_packed(float4 a)
{
    uint4 bits = uint4((clamp((a * 0.5f) + 0.5f.xxxx, 0.0f.xxxx, 1.0f.xxxx) * float4(1023.0f, 1023.0f, 1023.0f, 3.0f)) + 0.5f.xxxx);
    uint param = ((bits.x | (bits.y << uint(10))) | (bits.z << uint(20))) | (bits.w << uint(30));
    put(param);
}

float4 burnish_tangent_from(float3 normal, float3 du, float3 dv, float3 uv_du, float3 uv_dv)
{
    float3 param = uv_du;
    float3 param_1 = uv_dv;
    float hand = float((burnish_cross(param, param_1).z < 0.0f) ? (-1) : 1);
    float _t1 = hand * uv_dv.y;
    float _t2 = (-hand) * uv_du.y;
    float3 _t3 = dv * _t2;
    float param_2 = _t1;
    float3 param_3 = du;
    float3 param_4 = _t3;
    float3 t = burnish_mad(param_2, param_3, param_4);
    float3 param_5 = t;
    float _t4 = 1.0f / burnish_largest_coordinate(param_5);
    float3 _t5 = t * _t4;
    t = _t5;
    float3 param_6 = normal;
    float3 param_7 = t;
    float param_8 = -burnish_dot(param_6, param_7);
    float3 param_9 = normal;
    float3 param_10 = t;
    t = burnish_mad(param_8, param_9, param_10);
    float3 param_11 = t;
    float3 param_12 = t;
    if (burnish_dot(param_11, param_12) < 9.9999999392252902907785028219223e-09f)
    {
        bool3 _t6 = (abs(normal.x) < 0.699999988079071044921875f).xxx;
        float3 param_13 = normal;
        float3 param_14 = float3(_t6.x ? float3(1.0f, 0.0f, 0.0f).x : float3(0.0f, 1.0f, 0.0f).x, _t6.y ? float3(1.0f, 0.0f, 0.0f).y : float3(0.0f, 1.0f, 0.0f).y, _t6.z ? float3(1.0f, 0.0f, 0.0f).z : float3(0.0f, 1.0f, 0.0f).z);
        t = burnish_cross(param_13, param_14);
    }
    float3 param_15 = t;
    float3 param_16 = t;
    float _t7 = 1.0f / sqrt(burnish_dot(param_15, param_16));
    float3 _t8 = t * _t7;
    t = _t8;
    return float4(t.x, t.y, t.z, hand);
}

float4 burnish_tangent(burnish_vertex vertex)
{
    float2x2 d = vertex.uv_derivatives;
    float3 param = vertex.normal;
    float3 param_1 = vertex.du;
    float3 param_2 = vertex.dv;
    float3 param_3 = float3(d[0], 0.0f);
    float3 param_4 = float3(d[1], 0.0f);
    return burnish_tangent_from(param, param_1, param_2, param_3, param_4);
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

float4 world_tangent(burnish_vertex v, float4x3 world, bool mirrored)
{
    burnish_vertex param = v;
    float4 own = burnish_tangent(param);
    float3 param_1 = mul(own.xyz, float3x3(world[0], world[1], world[2]));
    float _t1;
    if (mirrored)
    {
        _t1 = -own.w;
    }
    else
    {
        _t1 = own.w;
    }
    return float4(burnish_direction(param_1), _t1);
}

void put(float4 a)
{
    float2 param = a.xy;
    put(param);
    float2 param_1 = a.zw;
    put(param_1);
}

uint2 corners_of_face(uint entry)
{
    uint param = (entry + 28u) + 8u;
    return table_quad(param).xy;
}

float2 place_in_face(uint entry, float2 at)
{
    uint param = entry + 28u;
    float4 origin_along = asfloat(table_quad(param));
    uint param_1 = (entry + 28u) + 4u;
    float4 across_twist = asfloat(table_quad(param_1));
    return (origin_along.xy + (origin_along.zw * at.x)) + ((across_twist.xy + (across_twist.zw * at.x)) * at.y);
}

uint4 patch_facts(uint entry, burnish_grid g)
{
    uint param = entry + 38u;
    uint param_1 = entry + 39u;
    return uint4(table_word(param), table_word(param_1), 2u, uint(max(g.columns, g.rows)));
}

float4 varying_at(uint mesh, Item item, int number, burnish_site site)
{
    uint param = mesh + 6u;
    uint _all = table_word(param);
    uint count = uint(int(countbits(_g27_FEATURES / 4096u)));
    uint _t1;
    if (_all == 0u)
    {
        _t1 = 0u;
    }
    else
    {
        _t1 = _all + ((((item.number * count) + uint(number)) * 4u) * 4u);
    }
    uint first = _t1;
    float4 _t2;
    if (true)
    {
        _t2 = site.u.xyyx * site.v.xxyy;
    }
    else
    {
        _t2 = float4(site.at.zxy, 0.0f);
    }
    float4 weights = _t2;
    float4 sum = 0.0f.xxxx;
    [unroll]
    for (int corner = 0; corner < 4; corner++)
    {
        uint param_1 = first + uint(corner * 4);
        sum += (asfloat(table_quad(param_1)) * weights[corner]);
    }
    bool4 _t3 = (_all == 0u).xxxx;
    return float4(_t3.x ? 0.0f.xxxx.x : sum.x, _t3.y ? 0.0f.xxxx.y : sum.y, _t3.z ? 0.0f.xxxx.z : sum.z, _t3.w ? 0.0f.xxxx.w : sum.w);
}

void put_attributes(Listed listed, Layout l, burnish_vertex v, float4x3 world)
{
    Layout param = l;
    uint param_1 = 4194304u;
    bool mirrored = is(param, param_1);
    float4x3 param_2 = world;
    bool param_3 = mirrored;
    burnish_vertex param_4 = v;
    float3x3 param_5 = normal_axes(param_2, param_3);
    float3 normal = world_normal(param_4, param_5);
    uint param_6 = 1u;
    bool _t1 = has(param_6);
    bool _t2;
    if (_t1)
    {
        uint param_7 = 256u;
        _t2 = has(param_7);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        float4 param_8 = float4(normal, 1.0f);
        put_packed(param_8);
    }
    else
    {
        uint param_9 = 1u;
        if (has(param_9))
        {
            float3 param_10 = normal;
            put(param_10);
        }
    }
    uint param_11 = 2u;
    bool _t3 = has(param_11);
    bool _t4;
    if (_t3)
    {
        uint param_12 = 256u;
        _t4 = has(param_12);
    }
    else
    {
        _t4 = _t3;
    }
    if (_t4)
    {
        burnish_vertex param_13 = v;
        float4x3 param_14 = world;
        bool param_15 = mirrored;
        float4 param_16 = world_tangent(param_13, param_14, param_15);
        put_packed(param_16);
    }
    else
    {
        uint param_17 = 2u;
        if (has(param_17))
        {
            burnish_vertex param_18 = v;
            float4x3 param_19 = world;
            bool param_20 = mirrored;
            float4 param_21 = world_tangent(param_18, param_19, param_20);
            put(param_21);
        }
    }
    uint param_22 = 4u;
    bool _t5 = has(param_22);
    bool _t6;
    if (_t5)
    {
        uint param_23 = 256u;
        _t6 = has(param_23);
    }
    else
    {
        _t6 = _t5;
    }
    if (_t6)
    {
        uint param_24 = spvPackHalf2x16(v.uv);
        put(param_24);
    }
    else
    {
        uint param_25 = 4u;
        if (has(param_25))
        {
            float2 param_26 = v.uv;
            put(param_26);
        }
    }
    uint param_27 = 16u;
    if (has(param_27))
    {
        uint param_28 = listed.instance;
        put(param_28);
    }
    uint param_29 = 32u;
    if (has(param_29))
    {
        uint param_30 = listed.entry;
        uint2 corners = corners_of_face(param_30);
        uint param_31 = listed.entry;
        float2 param_t1 = v.site.at.xy;
        float2 param_t2 = place_in_face(param_31, param_t1);
        put(param_t2);
        uint param_t3 = corners.x;
        put(param_t3);
        uint param_t4 = corners.y;
        put(param_t4);
    }
    uint param_t5 = 64u;
    if (has(param_t5))
    {
        uint param_t6 = listed.entry;
        burnish_grid param_t7 = l.grid;
        uint4 facts = patch_facts(param_t6, param_t7);
        float2 param_t8 = v.site.at.xy;
        put(param_t8);
        uint param_t9 = facts.x;
        put(param_t9);
        uint param_t10 = facts.y;
        put(param_t10);
        uint param_t11 = facts.z;
        put(param_t11);
        uint param_t12 = facts.w;
        put(param_t12);
    }
    [unroll]
    for (int number = 0; number < 4; number++)
    {
        uint param_t13 = uint(4096 << number);
        if (has(param_t13))
        {
            Listed param_t14 = listed;
            uint param_t15 = listed.mesh;
            Item param_t16 = item_of(param_t14);
            int param_t17 = number;
            burnish_site param_t18 = v.site;
            float4 param_t19 = varying_at(param_t15, param_t16, param_t17, param_t18);
            put(param_t19);
        }
    }
}

void put_pose(Listed listed, Layout l, burnish_site site, uint vertex, uint first_word, bool previous, inout float height)
{
    int param = 1;
    bool _t1 = needs_layer(param) && (!previous);
    bool _t2;
    if (_t1)
    {
        uint param_1 = listed.entry + 4u;
        _t2 = (table_word(param_1) & 1048576u) != 0u;
    }
    else
    {
        _t2 = _t1;
    }
    burnish_site param_2 = site;
    bool param_3 = false;
    bool param_4 = _t2;
    burnish_vertex v = evaluate(param_2, param_3, param_4);
    float3 outward = v.normal;
    uint param_5 = 512u;
    bool _t3 = has(param_5) && (!previous);
    bool _t4;
    if (_t3)
    {
        Layout param_6 = l;
        uint param_7 = 262144u;
        _t4 = is(param_6, param_7);
    }
    else
    {
        _t4 = _t3;
    }
    if (_t4)
    {
        Listed param_8 = listed;
        burnish_vertex param_9 = v;
        uint param_10 = listed.mesh;
        Item param_11 = item_of(param_8);
        burnish_grid param_12 = l.grid;
        float _t5 = follow_heights(param_9, param_10, param_11, param_12);
        v = param_9;
        height = _t5;
        uint param_13 = frame_mitres + (vertex * 4u);
        uint4 param_14 = asuint(float4(outward, height));
        put_work_quad(param_13, param_14);
    }
    uint param_15 = listed.instance;
    uint param_16 = uint(previous ? 4 : 0);
    float4x3 world = world_from_object(param_15, param_16);
    next_word = first_word + uint(previous ? 3 : 0);
    float3 param_17 = v.position;
    float3 param_18 = outward;
    float param_19 = height;
    float4x3 param_20 = world;
    float3 param_21 = raised(param_17, param_18, param_19);
    float3 param_22 = to_world(param_20, param_21);
    put(param_22);
    uint param_23 = 8u;
    next_word += uint(has(param_23) ? 3 : 0);
    bool _t6 = !previous;
    bool _t7;
    if (_t6)
    {
        uint param_24 = 1024u;
        _t7 = !has(param_24);
    }
    else
    {
        _t7 = _t6;
    }
    if (_t7)
    {
        Listed param_25 = listed;
        Layout param_26 = l;
        burnish_vertex param_27 = v;
        float4x3 param_28 = world;
        put_attributes(param_25, param_26, param_27, param_28);
    }
}

void comp_main()
{
    uint param = _g27_arguments.x;
    uint param_1 = _g27_arguments.y;
    uint param_2 = 1u;
    Extent extent = extent_of(param, param_1, param_2);
    uint vertex = min((extent.start._vertices + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)), (extent.end._vertices - 1u));
    uint first_word = vertex * frame_vertex_words;
    uint param_3 = 0u;
    uint param_4 = vertex;
    uint param_5 = extent.end._vertices;
    uint param_6 = extent.end.items;
    uint param_7 = listed_with(param_3, param_4, param_5, param_6);
    Listed listed = listed_at(param_7);
    uint param_8 = listed.at;
    uint4 param_9 = work_quad(param_8);
    Layout l = unpack_layout(param_9);
    uint param_10 = listed.entry + 8u;
    Layout param_11 = l;
    int param_12 = int(vertex - l.first_vertex);
    Layout param_13 = l;
    uint4 param_14 = table_quad(param_10);
    burnish_knot param_15 = knot_of(param_11, param_12);
    burnish_site site = site_of(param_13, param_14, param_15);
    Listed param_16 = listed;
    Sources sources = sources_of(param_16);
    if (vertex != (extent.start._vertices + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)))
    {
        return;
    }
    float height = 0.0f;
    source = sources.now;
    uint param_17 = 8u;
    if (!has(param_17))
    {
        Listed param_18 = listed;
        Layout param_19 = l;
        burnish_site param_20 = site;
        uint param_21 = vertex;
        uint param_22 = first_word;
        bool param_23 = false;
        float param_24 = height;
        put_pose(param_18, param_19, param_20, param_21, param_22, param_23, param_24);
        height = param_24;
    }
    else
    {
        [loop]
        for (int turn = 0; turn < 2; turn++, source = sources.previous)
        {
            Listed param_25 = listed;
            Layout param_26 = l;
            burnish_site param_27 = site;
            uint param_28 = vertex;
            uint param_29 = first_word;
            bool param_30 = turn > 0;
            float param_31 = height;
            put_pose(param_25, param_26, param_27, param_28, param_29, param_30, param_31);
            height = param_31;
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
