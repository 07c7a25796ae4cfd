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

struct burnish_warp
{
    float near;
    float far;
};

struct Map
{
    uint first;
    float2 size;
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

static const uint3 gl_WorkGroupSize = uint3(64u, 1u, 1u);

static const burnish_jet _g0 = { 0.0f.xxx, 0.0f.xxx, 0.0f.xxx };
static const burnish_layer _g1 = { 0u, 0u, false };
static const burnish_jet _g2 = { 0.0f.xxx, float3(1.0f, 0.0f, 0.0f), float3(0.0f, 1.0f, 0.0f) };
static const burnish_knot _g3 = { 0, 0, 0 };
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

cbuffer Dispatch : register(b9)
{
    uint4 _g23_arguments : packoffset(c0);
    uint _g23_FEATURES : packoffset(c1);
};

ByteAddressBuffer _g24 : register(t1);
ByteAddressBuffer _g25 : register(t3);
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

RWByteAddressBuffer _g26 : register(u5);
RWByteAddressBuffer _g27 : register(u4);
RWByteAddressBuffer _g28 : register(u6);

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
static uint next_word;
static int burnish_invocation;
static int burnish_slot;
static float4 burnish_blocks[16][4];
static float4 burnish_uv_blocks[16][2];
static float4 burnish_extras[16];
static float4 burnish_pieces[16];

uint spvPackHalf2x16(float2 value)
{
    uint2 Packed = f32tof16(value);
    return Packed.x | (Packed.y << 16);
}

float2 spvUnpackHalf2x16(uint value)
{
    return f16tof32(uint2(value & 0xffff, value >> 16));
}

uint range_start(uint range)
{
    return _g24.Load((frame_ranges + range) * 4 + 0);
}

Item item_numbered(uint index)
{
    uint at = frame_items + (index * 12u);
    uint entry = _g26.Load((at + 0u) * 4 + 0);
    Item _t1 = { at, entry, _g24.Load((entry + 1u) * 4 + 0) };
    return _t1;
}

Item item_with(inout uint index, inout uint low, uint end)
{
    uint _t1 = end - low;
    uint _t2;
    [loop]
    for (uint count = _t1; count > 1u; count -= (count >> uint(1)))
    {
        if (_g26.Load(((frame_firsts + low) + (count >> uint(1))) * 4 + 0) <= index)
        {
            _t2 = count >> uint(1);
        }
        else
        {
            _t2 = 0u;
        }
        low += _t2;
    }
    index -= _g26.Load((frame_firsts + low) * 4 + 0);
    uint param = _g24.Load((frame_slots + low) * 4 + 0);
    return item_numbered(param);
}

Layout layout_of(Item item)
{
    int3 s = int(_g26.Load((item.at + 9u) * 4 + 0)).xxx >> int3(0, 9, 18);
    int3 t = int(_g26.Load(((item.at + 9u) + 1u) * 4 + 0)).xxx >> int3(0, 9, 18);
    burnish_grid _t1 = { s.x & 511, t.x & 511, s.y & 511, t.y & 511, s.z & 511, t.z & 511 };
    Layout _t2 = { _t1, uint((s.z >> 9) | ((t.z >> 9) << 4)), true };
    return _t2;
}

int corner_vertex(Layout l, uint corner)
{
    return int(countbits(l.owns & ((1u << corner) - 1u)));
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
    int count = int(countbits(l.owns & 15u));
    int _t1;
    [unroll]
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
    burnish_knot found = _g3;
    int _t1;
    [unroll]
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
    [unroll]
    for (int k_t1 = 0; k_t1 <= 4; k_t1++)
    {
        Layout param_2 = l;
        int param_3 = k_t1;
        if (own >= vertices_before(param_2, param_3))
        {
            Layout param_4 = l;
            int param_5 = k_t1;
            burnish_knot _t3 = { k_t1, (own - vertices_before(param_4, param_5)) + 1, 0 };
            _t2 = _t3;
        }
        else
        {
            _t2 = found;
        }
        found = _t2;
    }
    int width = max((l.grid.columns - 1), 1);
    int row = (found.i - 1) / width;
    burnish_knot _t4;
    if (found.side == 4)
    {
        burnish_knot _t5 = { 4, found.i - (row * width), row + 1 };
        _t4 = _t5;
    }
    else
    {
        _t4 = found;
    }
    return _t4;
}

bool runs_against_edge(Item item, int side)
{
    return ((_g24.Load((((item.entry + 29u) + 0u) + uint(side)) * 4 + 0) & 65536u) != 0u) != (side >= 2);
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
    if (false)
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
    if (true)
    {
        _t11 = at.y == 0.0f;
    }
    else
    {
        _t11 = true;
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
    float2 _t4;
    if (inside)
    {
        _t4 = float2(float(k.i), float(k.j)) / float2(float(g.columns), float(g.rows));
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
        _t4 = (_t5 / segments).xx;
    }
    float2 st = _t4;
    float4 x = st.xyxy;
    [unroll]
    for (int side = 0; side < 4; side++)
    {
        bool _t6 = frame_level == 0u;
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
            int param_4 = int(_g24.Load((((item.entry + 29u) + 0u) + uint(side)) * 4 + 0));
            float param_5 = x[side];
            x[side] = burnish_along_side(param_4, param_5);
        }
    }
    if (inside)
    {
        float4 param_6 = x;
        bool param_7 = true;
        float2 param_8 = burnish_between_sides(param_6, param_7).xy;
        return burnish_site_inside(param_8);
    }
    float _t9;
    if (k.i == 0)
    {
        _t9 = 0.0f;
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
                _t11 = 1.0f - _t12;
            }
            _t10 = _t11;
        }
        _t9 = _t10;
    }
    float along = _t9;
    int param_9 = min(k.side, 2);
    float2 param_10 = float2(1.0f - along, along);
    return burnish_site_on(param_9, param_10);
}

bool has(uint features)
{
    return (_g23_FEATURES & features) != 0u;
}

uint copy_of(uint instance)
{
    return _g25.Load(((instance * 28u) + 12u) * 4 + 0);
}

uint first_point_of(uint mesh, uint copy, uint moving)
{
    uint _t1;
    if (_g24.Load((mesh + 4u) * 4 + 0) > 0u)
    {
        _t1 = moving + (copy * _g24.Load((mesh + 6u) * 4 + 0));
    }
    else
    {
        _t1 = 0u;
    }
    return _g24.Load((mesh + 5u) * 4 + 0) + _t1;
}

uint aim_at(uint mesh, uint entry, uint copy, uint moving)
{
    first_word = _g24.Load((mesh + 0u) * 4 + 0);
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = moving;
    first_point = first_point_of(param, param_1, param_2);
    first_net_point = _g24.Load((entry + 5u) * 4 + 0);
    int _t1;
    if (false)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(_g24.Load((entry + 4u) * 4 + 0));
    }
    polygon_sides = _t1;
    return _g24.Load((entry + 2u) * 4 + 0);
}

void burnish_gather_alone(uint record)
{
    burnish_record = record;
}

uint burnish_word(uint index)
{
    return _g24.Load((first_word + index) * 4 + 0);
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
    if (false)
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
    return float4(asfloat(_g27.Load3((first_point + index) * 16 + 0)), 0.0f);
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
        float3 param_t1 = behind;
        float3 param_t2 = sum.du;
        float param_t3 = _t8;
        float3 param_t4 = inner;
        float3 param_t5 = burnish_mad(param_35, param_t1, param_t2);
        sum.du = burnish_mad(param_t3, param_t4, param_t5);
        float _t11 = _sign * x.inner;
        float _t12 = _sign * x.outer;
        float _t13 = _t12 * y.inner_slope;
        float param_t6 = _t13;
        float3 param_t7 = behind;
        float3 param_t8 = sum.dv;
        float param_t9 = _t11;
        float3 param_t10 = inner_dy;
        float3 param_t11 = burnish_mad(param_t6, param_t7, param_t8);
        sum.dv = burnish_mad(param_t9, param_t10, param_t11);
        if (level == 0)
        {
            float3 param_t12 = behind;
            float3 param_t13 = below;
            float3 _t14 = burnish_unless_negligible(param_t12, param_t13) * _sign;
            float3 param_t14 = below;
            float3 param_t15 = behind;
            float3 _t15 = burnish_unless_negligible(param_t14, param_t15) * _sign;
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
    if (true && uvs)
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
    if (true)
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
    bool second = at.x > at.z;
    float _t1 = 2.0f * min(at.x, at.z);
    float _t2 = _t1 + at.y;
    float2 own = float2(_t2, at.y);
    float2 _t3;
    if (second)
    {
        _t3 = own.yx;
    }
    else
    {
        _t3 = own;
    }
    int param = int(second);
    float2 param_1 = _t3;
    bool param_2 = uvs;
    burnish_jet _t4 = burnish_tile_jet(param, param_1, param_2);
    burnish_jet jet = _t4;
    float3 _t5;
    if (second)
    {
        float3 _t6 = jet.dv * (-2.0f);
        _t5 = _t6;
    }
    else
    {
        float3 _t7 = jet.du * 2.0f;
        _t5 = _t7;
    }
    float3 _t8;
    if (second)
    {
        float3 _t9 = jet.du - jet.dv;
        _t8 = _t9;
    }
    else
    {
        float3 _t10 = jet.du + jet.dv;
        _t8 = _t10;
    }
    burnish_jet _t11 = { jet.p, _t5, _t8 };
    return _t11;
}

burnish_jet burnish_jet_near(burnish_site site, float3 shift, bool uvs)
{
    float4 _t1;
    if (false)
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
            float3 _t3 = 0.3333333432674407958984375f.xxx - site.at;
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

Map map_of(uint mesh)
{
    uint size = mesh + 12u;
    Map _t1 = { _g24.Load((mesh + 11u) * 4 + 0), float2(float(_g24.Load(size * 4 + 0)), float(_g24.Load((size + 1u) * 4 + 0))), _g24.Load((size + 2u) * 4 + 0) != 0u };
    return _t1;
}

float table_float(uint word)
{
    return asfloat(_g24.Load(word * 4 + 0));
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
        _t1 = texel - (map.size * floor((texel + 0.5f.xx) / map.size));
    }
    float2 within = _t1;
    uint2 at = uint2(clamp(int2(within), int2(0, 0), max((int2(map.size) - int2(1, 1)), int2(0, 0))));
    uint param = (map.first + (at.y * uint(map.size.x))) + at.x;
    return table_float(param);
}

float height_at(Map map, float2 uv, float2 shift)
{
    float2 at = ((uv * map.size) - 0.5f.xx) + shift;
    float2 low = floor(at);
    float2 part = at - low;
    Map param = map;
    float2 param_1 = low;
    Map param_2 = map;
    float2 param_3 = low + float2(1.0f, 0.0f);
    Map param_4 = map;
    float2 param_5 = low + float2(0.0f, 1.0f);
    Map param_6 = map;
    float2 param_7 = low + 1.0f.xx;
    return lerp(lerp(texel_at(param, param_1), texel_at(param_2, param_3), part.x), lerp(texel_at(param_4, param_5), texel_at(param_6, param_7), part.x), part.y);
}

float2 table_pair(uint word)
{
    return asfloat(uint2(_g24.Load(word * 4 + 0), _g24.Load((word + 1u) * 4 + 0)));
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

float follow_heights(inout burnish_vertex v, uint mesh, Item item, uint vertex)
{
    Item param = item;
    burnish_grid g = layout_of(param).grid;
    uint param_1 = mesh;
    Map map = map_of(param_1);
    uint param_2 = mesh + 15u;
    float scale = table_float(param_2);
    Map param_3 = map;
    float2 param_4 = v.uv;
    float2 param_5 = 0.0f.xx;
    float height = scale * height_at(param_3, param_4, param_5);
    uint4 mitre = asuint(float4(v.normal, height));
    [unroll]
    for (int i = 0; i < 4; i++)
    {
        _g26.Store(((frame_mitres + (vertex * 4u)) + uint(i)) * 4 + 0, mitre[i]);
    }
    uint param_6 = (item.entry + 29u) + 8u;
    float2 texels = table_pair(param_6) / float2(float(4 * g.columns), float(4 * g.rows));
    float _t1;
    if (frame_level > 0u)
    {
        _t1 = 1.0f;
    }
    else
    {
        _t1 = max(min(texels.x, texels.y), 1.0f);
    }
    Map param_7 = map;
    float2 param_8 = v.uv;
    float param_9 = _t1;
    burnish_vertex param_10 = v;
    float2 param_11 = slope_at(param_7, param_8, param_9) * scale;
    burnish_tilt(param_10, param_11);
    v = param_10;
    return height;
}

float4x3 world_from_object(uint instance, uint first)
{
    float4x3 m;
    [unroll]
    for (int column = 0; column < 4; column++)
    {
        uint word = ((instance * 28u) + first) + uint(column);
        m[column] = asfloat(uint3(_g25.Load(word * 4 + 0), _g25.Load((word + 4u) * 4 + 0), _g25.Load((word + 8u) * 4 + 0)));
    }
    return m;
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

float handedness(float4x3 m)
{
    return float((dot(m[0], cross(m[1], m[2])) < 0.0f) ? (-1) : 1);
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

void put_directions(burnish_vertex v, float4x3 world)
{
    float3 param = world[0];
    float3 param_1 = world[1];
    float3 param_2 = world[2];
    float3x3 m = float3x3(world[0], world[1], world[2]) * (1.0f / max(max(burnish_largest_coordinate(param), burnish_largest_coordinate(param_1)), burnish_largest_coordinate(param_2)));
    float4x3 param_3 = world;
    float hand = handedness(param_3);
    float3 param_4 = mul(v.normal, float3x3(float3(cross(m[1], m[2])), float3(cross(m[2], m[0])), float3(cross(m[0], m[1]))));
    float3 normal = burnish_direction(param_4) * hand;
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
        float4 param_7 = float4(normal, 1.0f);
        put_packed(param_7);
    }
    else
    {
        uint param_8 = 1u;
        if (has(param_8))
        {
            float3 param_9 = normal;
            put(param_9);
        }
    }
    uint param_10 = 2u;
    if (!has(param_10))
    {
        return;
    }
    burnish_vertex param_11 = v;
    float4 own = burnish_tangent(param_11);
    float3 param_12 = mul(own.xyz, m);
    float4 tangent = float4(burnish_direction(param_12), hand * own.w);
    uint param_13 = 256u;
    if (has(param_13))
    {
        float4 param_14 = tangent;
        put_packed(param_14);
    }
    else
    {
        float2 param_15 = tangent.xy;
        put(param_15);
        float2 param_16 = tangent.zw;
        put(param_16);
    }
}

void put_place(uint entry, float2 at)
{
    uint place = entry + 19u;
    uint param = place;
    uint param_1 = place + 2u;
    uint param_2 = place + 4u;
    uint param_3 = place + 6u;
    float2 param_4 = (table_pair(param) + (table_pair(param_1) * at.x)) + ((table_pair(param_2) + (table_pair(param_3) * at.x)) * at.y);
    put(param_4);
    uint param_5 = _g24.Load((place + 8u) * 4 + 0);
    put(param_5);
    uint param_6 = _g24.Load((place + 9u) * 4 + 0);
    put(param_6);
}

void put_attributes(Item item, burnish_vertex v, uint instance, float4x3 world)
{
    burnish_vertex param = v;
    float4x3 param_1 = world;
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
        uint param_4 = spvPackHalf2x16(v.uv);
        put(param_4);
    }
    else
    {
        uint param_5 = 4u;
        if (has(param_5))
        {
            float2 param_6 = v.uv;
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
        float2 param_11 = v.site.at.xy;
        put_place(param_10, param_11);
    }
    uint param_12 = 64u;
    if (has(param_12))
    {
        float2 param_13 = v.site.at.xy;
        put(param_13);
        uint param_14 = burnish_record + 0u;
        uint param_15 = burnish_word(param_14);
        put(param_15);
        uint param_16 = item.number;
        put(param_16);
        uint param_17 = 10u;
        put(param_17);
        Item param_18 = item;
        Item param_19 = item;
        uint param_20 = uint(max(layout_of(param_18).grid.columns, layout_of(param_19).grid.rows));
        put(param_20);
    }
}

void write_vertex(Item item, burnish_site site, uint vertex, bool previous, inout float height)
{
    uint mesh = _g24.Load((item.entry + 0u) * 4 + 0);
    uint instance = _g26.Load((item.at + 1u) * 4 + 0);
    uint param = instance;
    uint copy = min(copy_of(param), (max(_g24.Load((mesh + 4u) * 4 + 0), 1u) - 1u));
    uint _t1;
    if (previous)
    {
        _t1 = frame_moved_from;
    }
    else
    {
        _t1 = frame_moving;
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
        _t4 = _g24.Load((mesh + 9u) * 4 + 0) != 0u;
    }
    else
    {
        _t4 = _t3;
    }
    burnish_site param_7 = site;
    bool param_8 = _t4;
    burnish_vertex _t5 = burnish_evaluate_at(param_7, param_8);
    burnish_vertex v = _t5;
    float3 outward = v.normal;
    uint param_9 = 512u;
    bool _t6 = has(param_9) && (!previous);
    bool _t7;
    if (_t6)
    {
        _t7 = _g24.Load((mesh + 11u) * 4 + 0) != 0u;
    }
    else
    {
        _t7 = _t6;
    }
    if (_t7)
    {
        burnish_vertex param_10 = v;
        uint param_11 = mesh;
        Item param_12 = item;
        uint param_13 = vertex;
        float _t8 = follow_heights(param_10, param_11, param_12, param_13);
        v = param_10;
        height = _t8;
    }
    uint param_14 = instance;
    uint param_15 = uint(previous ? 16 : 0);
    float4x3 world = world_from_object(param_14, param_15);
    next_word = (vertex * frame_vertex_words) + uint(previous ? 3 : 0);
    uint param_16 = 512u;
    float3 _t9;
    if (has(param_16))
    {
        _t9 = v.position + (outward * height);
    }
    else
    {
        _t9 = v.position;
    }
    float3 param_17 = mul(float4(_t9, 1.0f), world);
    float3 param_18 = burnish_without_minus_zero(param_17);
    put(param_18);
    uint param_19 = 8u;
    next_word += uint(has(param_19) ? 3 : 0);
    if (!previous)
    {
        Item param_20 = item;
        burnish_vertex param_21 = v;
        uint param_22 = instance;
        float4x3 param_23 = world;
        put_attributes(param_20, param_21, param_22, param_23);
    }
}

void comp_main()
{
    burnish_looking_back = false;
    uint param = _g23_arguments.x;
    uint first = range_start(param);
    uint param_1 = _g23_arguments.x + 1u;
    uint end = range_start(param_1);
    uint vertex = _g26.Load((frame_firsts + first) * 4 + 0) + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex);
    if (vertex >= _g26.Load((frame_firsts + end) * 4 + 0))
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
    float height = 0.0f;
    uint param_11 = 8u;
    if (has(param_11))
    {
        [loop]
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

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
