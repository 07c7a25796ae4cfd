struct Task
{
    uint run;
    uint mesh;
    uint repeat;
    uint index;
};

struct Copy
{
    uint pose;
    uint previous_pose;
    uint bends;
    bool is_posed;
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

struct burnish_basis
{
    float4 value;
    float4 slope;
};

struct burnish_pull
{
    float value;
    float slope;
};

struct burnish_curve
{
    float3 p[4];
    int degree;
};

struct burnish_site
{
    float3 at;
    float2 u;
    float2 v;
    int side;
    float2 st;
};

struct burnish_jet
{
    float3 p;
    float3 du;
    float3 dv;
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

struct packed_axes
{
    int normal;
    int along;
};

struct patch_axes
{
    float3 along;
    float3 across;
    float3 normal;
};

struct error_table
{
    float at[6];
};

struct packed_table
{
    int coarse;
    int fine;
};

struct axis_bends
{
    error_table inside;
    error_table sides;
    float turn;
};

struct patch_bends
{
    float3 centre;
    float3 radii;
    patch_axes axes;
    float exponent;
    axis_bends s;
    axis_bends t;
    float overlap;
    float spread;
};

struct packed_bends
{
    float x;
    float y;
    float z;
    int radii;
    int normal;
    int along;
    int turns;
    int exponent_overlap_spread;
    packed_table s_inside;
    packed_table s_sides;
    packed_table t_inside;
    packed_table t_sides;
};

struct patch_node
{
    float3 position;
    float3 normal;
    float3 along;
    float3 across;
};

struct local_space
{
    float3 origin;
    float exponent;
    float per_unit;
    packed_axes codes;
    patch_axes axes;
};

struct chord_height
{
    float mean;
    float skew;
};

struct chord_errors
{
    float coarse[2];
    float cell;
    float peak;
    float corner;
};

struct axis_errors
{
    chord_errors inside;
    chord_errors sides;
    float turn;
};

struct patch_errors
{
    axis_errors s;
    axis_errors t;
    chord_errors twist;
    float3 low;
    float3 high;
    float spread;
};

struct View
{
    row_major float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

struct KeptNode
{
    float x;
    float y;
    float z;
    uint normal_xy;
    uint normal_z_along_x;
    uint along_yz;
    uint across_xy;
    uint across_z;
};

static const uint3 gl_WorkGroupSize = uint3(32u, 5u, 1u);

static const float _g0[4] = { 1.0f, 0.0f, 0.0f, 0.0f };
static const float _g1[4] = { -3.0f, 3.0f, 0.0f, 0.0f };
static const float _g2[4] = { 3.0f, -6.0f, 3.0f, 0.0f };
static const float _g3[4] = { -1.0f, 3.0f, -2.5f, 0.5f };
static const float _g4[4][4] = { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -2.5f, 0.5f } };
static const float _g5[4] = { 0.5f, 0.5f, 0.0f, 0.0f };
static const float _g6[4] = { -1.5f, 1.5f, 0.0f, 0.0f };
static const float _g7[4] = { 1.5f, -4.5f, 3.0f, 0.0f };
static const float _g8[4] = { -0.5f, 2.5f, -2.5f, 0.5f };
static const float _g9[4][4] = { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -2.5f, 0.5f } };
static const float _g10[4] = { -0.5f, 2.5f, -3.0f, 1.0f };
static const float _g11[4][4] = { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -3.0f, 1.0f } };
static const float _g12[4] = { -1.0f, 3.0f, -3.0f, 1.0f };
static const float _g13[4][4] = { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -3.0f, 1.0f } };
static const float _g14[4] = { -2.0f, 2.0f, 0.0f, 0.0f };
static const float _g15[4] = { 1.0f, -2.0f, 1.0f, 0.0f };
static const float _g16[4] = { 0.0f, 0.0f, 0.0f, 0.0f };
static const float _g17[4][4] = { { 1.0f, 0.0f, 0.0f, 0.0f }, { -2.0f, 2.0f, 0.0f, 0.0f }, { 1.0f, -2.0f, 1.0f, 0.0f }, { 0.0f, 0.0f, 0.0f, 0.0f } };
static const float _g18[5][4][4] = { { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -2.5f, 0.5f } }, { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -2.5f, 0.5f } }, { { 0.5f, 0.5f, 0.0f, 0.0f }, { -1.5f, 1.5f, 0.0f, 0.0f }, { 1.5f, -4.5f, 3.0f, 0.0f }, { -0.5f, 2.5f, -3.0f, 1.0f } }, { { 1.0f, 0.0f, 0.0f, 0.0f }, { -3.0f, 3.0f, 0.0f, 0.0f }, { 3.0f, -6.0f, 3.0f, 0.0f }, { -1.0f, 3.0f, -3.0f, 1.0f } }, { { 1.0f, 0.0f, 0.0f, 0.0f }, { -2.0f, 2.0f, 0.0f, 0.0f }, { 1.0f, -2.0f, 1.0f, 0.0f }, { 0.0f, 0.0f, 0.0f, 0.0f } } };
static const burnish_jet _g19 = { 0.0f.xxx, 0.0f.xxx, 0.0f.xxx };
static const burnish_jet _g20 = { 0.0f.xxx, float3(1.0f, 0.0f, 0.0f), float3(0.0f, 1.0f, 0.0f) };

ByteAddressBuffer _g21 : register(t1);
RWByteAddressBuffer _g22 : register(u4);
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

cbuffer Dispatch : register(b9)
{
    uint4 _g23_arguments : packoffset(c0);
    uint _g23_FEATURES : packoffset(c1);
};


static uint3 gl_WorkGroupID;
static uint3 gl_LocalInvocationID;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint3 gl_LocalInvocationID : SV_GroupThreadID;
};

static Source source;
groupshared KeptNode kept_nodes[160];
groupshared patch_errors strip_errors[32];
groupshared float strip_overlaps[32];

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

uint table_word(uint word)
{
    return _g21.Load(word * 4 + 0);
}

uint4 table_quad(uint word)
{
    return uint4(_g21.Load(word * 4 + 0), _g21.Load((word + 1u) * 4 + 0), _g21.Load((word + 2u) * 4 + 0), _g21.Load((word + 3u) * 4 + 0));
}

Task task_among(uint runs, uint run_count, uint thread)
{
    uint low = 0u;
    uint _t1;
    [loop]
    for (uint count = run_count; count > 1u; count -= (count / 2u))
    {
        uint param = (runs + ((low + (count / 2u)) * 12u)) + 0u;
        if (table_word(param) <= thread)
        {
            _t1 = count / 2u;
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = runs + (low * 12u);
    uint param_1 = run;
    uint4 words = table_quad(param_1);
    uint own = thread - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    Task _t2 = { run, words.y, repeat, (words.z + own) - (repeat * count_t1) };
    return _t2;
}

uint copy_place(uint mesh, uint number)
{
    uint param = mesh + 14u;
    return table_word(param) + (number * 8u);
}

uint own_copy_place(Task task)
{
    uint param = task.run + 4u;
    uint param_1 = task.mesh;
    uint param_2 = table_word(param) + task.repeat;
    return copy_place(param_1, param_2);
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

Copy copy_of(Task task)
{
    Task param = task;
    uint param_1 = own_copy_place(param);
    return copy_at(param_1);
}

uint entry_of(Task task)
{
    uint param = task.mesh + 1u;
    return table_word(param) + (task.index * 40u);
}

Source source_of(uint mesh, uint entry, Copy copy)
{
    uint param = entry;
    uint4 words = table_quad(param);
    uint param_1 = mesh + 0u;
    Source _t1 = { table_word(param_1), words.x, copy.pose, words.z, words.w, 10u };
    return _t1;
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

uint burnish_word(uint index)
{
    uint param = source.table + index;
    return table_word(param);
}

uint burnish_body(uint word)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param);
}

float2 burnish_in_root(float2 at)
{
    float2 _t1;
    if (true)
    {
        _t1 = at;
    }
    else
    {
        float _t2 = 0.5f * at.y;
        float _t3 = _t2 + at.x;
        float _t4 = 0.5f * min(at.y, 1.0f);
        _t1 = float2(_t3, _t4);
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
    float _t2 = float(part) / 8192.0f;
    float param = float(_t1);
    float param_1 = _t2;
    float param_2 = t;
    return burnish_end_pull(param, param_1, param_2);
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

burnish_basis burnish_packed_basis(uint ends, float t)
{
    uint param = ends & 65535u;
    float param_1 = t;
    float _t1 = 1.0f - t;
    uint param_2 = ends >> uint(16);
    float param_3 = _t1;
    burnish_pull param_4 = burnish_packed_pull(param, param_1);
    burnish_pull param_5 = burnish_packed_pull(param_2, param_3);
    float param_6 = t;
    return burnish_creased_basis(param_4, param_5, param_6);
}

burnish_basis burnish_power_basis(int piece, float t)
{
    float4 _t1 = float4(_g18[piece][3][0], _g18[piece][3][1], _g18[piece][3][2], _g18[piece][3][3]) * t;
    float4 top = _t1;
    float4 _t2 = top + float4(_g18[piece][2][0], _g18[piece][2][1], _g18[piece][2][2], _g18[piece][2][3]);
    float4 second = _t2;
    float param = t;
    float4 param_1 = second;
    float4 param_2 = float4(_g18[piece][1][0], _g18[piece][1][1], _g18[piece][1][2], _g18[piece][1][3]);
    float4 first = burnish_mad(param, param_1, param_2);
    float param_3 = t;
    float4 param_4 = first;
    float4 param_5 = float4(_g18[piece][0][0], _g18[piece][0][1], _g18[piece][0][2], _g18[piece][0][3]);
    float4 _t3 = second + top;
    float param_6 = t;
    float4 param_7 = _t3;
    float4 param_8 = first;
    burnish_basis _t4 = { burnish_mad(param_3, param_4, param_5), burnish_mad(param_6, param_7, param_8) };
    burnish_basis b = _t4;
    return b;
}

burnish_basis burnish_cap_basis(bool spline, float t, out uint first)
{
    float rate = float(spline ? 3 : 1);
    float _t1 = rate * t;
    float _t2 = rate - 1.0f;
    float piece = clamp(floor(_t1), 0.0f, _t2);
    int _t3;
    if (spline)
    {
        _t3 = int(piece);
    }
    else
    {
        _t3 = 3;
    }
    float _t4 = rate * t;
    float _t5 = _t4 + (-piece);
    int param = _t3;
    float param_1 = _t5;
    burnish_basis b = burnish_power_basis(param, param_1);
    first = 2u * uint(piece);
    float4 _t6 = b.slope * rate;
    burnish_basis _t7 = { b.value, _t6 };
    return _t7;
}

float2 burnish_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return asfloat(uint2(burnish_word(param), burnish_word(param_1)));
}

uint4 point_bits(uint _point)
{
    return _g22.Load4(_point * 16 + 0);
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

burnish_jet burnish_leaf_evaluate(uint branch, float2 at, bool uvs, uint uv_pairs)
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
    burnish_jet sum = _g19;
    float3 _t4;
    [loop]
    for (int j = 0; j < 4; j++)
    {
        uint4 _indices = first.xxxx + uint4(0u, 1u, 2u, 3u);
        if (!spline)
        {
            uint param_12 = words;
            uint param_13 = words + 1u;
            uint param_14 = words + 2u;
            uint param_15 = words + 3u;
            _indices = uint4(burnish_word(param_12), burnish_word(param_13), burnish_word(param_14), burnish_word(param_15));
        }
        float3 row_t1 = 0.0f.xxx;
        float3 slope = 0.0f.xxx;
        [unroll]
        for (int i = 0; i < 4; i++)
        {
            if (uvs)
            {
                uint param_16 = uv_pairs + (2u * _indices[i]);
                _t4 = float3(burnish_pair(param_16), 0.0f);
            }
            else
            {
                uint param_17 = _indices[i];
                _t4 = burnish_point(param_17).xyz;
            }
            float3 p = _t4;
            float3 _t5 = along.value[i].xxx * p;
            float3 _t6 = _t5 + row_t1;
            row_t1 = _t6;
            float3 _t7 = along.slope[i].xxx * p;
            float3 _t8 = _t7 + slope;
            slope = _t8;
        }
        float3 _t9 = across.value.xxx * row_t1;
        float3 _t10 = _t9 + sum.p;
        float3 _t11 = across.value.xxx * slope;
        float3 _t12 = _t11 + sum.du;
        float3 _t13 = across.slope.xxx * row_t1;
        float3 _t14 = _t13 + sum.dv;
        burnish_jet _t15 = { _t10, _t12, _t14 };
        sum = _t15;
        burnish_basis _t16 = { across.value.yzwx, across.slope.yzwx };
        across = _t16;
        first += 8u;
        words += 4u;
    }
    return sum;
}

burnish_jet burnish_tree_evaluate(inout uint branch, inout float2 at, bool uvs, uint uv_pairs)
{
    float rate = 1.0f;
    uint turns = 0u;
    uint _t1;
    float2 _t2;
    int depth = 0;
    [loop]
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
            uint right = uint(at.x > 0.5f);
            if (at.y > 0.5f)
            {
                _t1 = 3u - right;
            }
            else
            {
                _t1 = right;
            }
            uint corner = _t1;
            float2 _t5 = 1.0f.xx - at;
            float2 _t6 = min(at, _t5) * 2.0f;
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
            float _t7 = rate * 2.0f;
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
    float2 param_3 = at;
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
    float3 _t9;
    if (odd)
    {
        _t9 = -jet.dv;
    }
    else
    {
        _t9 = jet.du;
    }
    float3 _t10 = _t9 * rate;
    float3 _t11;
    if (odd)
    {
        _t11 = jet.du;
    }
    else
    {
        _t11 = jet.dv;
    }
    float3 _t12 = _t11 * rate;
    burnish_jet _t13 = { jet.p, _t10, _t12 };
    return _t13;
}

float3 burnish_mid(float3 a, float3 b)
{
    float3 _t1 = a + b;
    float3 _t2 = _t1 * 0.5f;
    float3 middle = _t2;
    return middle;
}

burnish_jet burnish_refined_jet(float2 at, bool uvs)
{
    uint param = 0u;
    uint root = burnish_body(param);
    uint uv_pairs = 0u;
    if (uvs)
    {
        uint param_1 = source.record + 1u;
        uint net = burnish_word(param_1);
        uint param_2 = net;
        root = burnish_word(param_2);
        uint param_3 = net + 1u;
        uv_pairs = burnish_word(param_3);
    }
    float2 param_4 = at;
    uint param_5 = root;
    float2 param_6 = burnish_in_root(param_4);
    bool param_7 = uvs;
    uint param_8 = uv_pairs;
    burnish_jet _t1 = burnish_tree_evaluate(param_5, param_6, param_7, param_8);
    burnish_jet jet = _t1;
    float3 _t2;
    if (true)
    {
        _t2 = jet.dv;
    }
    else
    {
        float3 param_9 = jet.du;
        float3 param_10 = jet.dv;
        _t2 = burnish_mid(param_9, param_10);
    }
    burnish_jet _t3 = { jet.p, jet.du, _t2 };
    return _t3;
}

burnish_jet jet_near(burnish_site site, float3 shift, bool watertight, bool uvs)
{
    float2 _t1 = site.at.xy + shift.xy;
    float2 at = _t1;
    float2 param = at;
    bool param_1 = uvs;
    return burnish_refined_jet(param, param_1);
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

uint2 burnish_line(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return uint2(burnish_body(param), burnish_body(param_1));
}

burnish_curve burnish_line_curve(uint2 _line)
{
    bool cubic = (_line.y & 2147483648u) != 0u;
    uint2 _t1;
    if (cubic)
    {
        _t1 = _line & uint2(536870911u, 536870911u);
    }
    else
    {
        _t1 = uint2(0u, 0u);
    }
    uint2 groups = _t1;
    uint4 words = groups.xxyy + uint4(0u, 1u, 2u, 0u);
    burnish_curve c;
    uint _t2;
    [unroll]
    for (int i = 0; i < 4; i++)
    {
        if (cubic)
        {
            uint param = words[i];
            _t2 = burnish_word(param);
        }
        else
        {
            _t2 = 0u;
        }
        uint param_1 = _t2;
        c.p[i] = burnish_point(param_1).xyz;
    }
    c.degree = cubic ? 3 : 0;
    return c;
}

float3 burnish_mix(float3 a, float3 b, float2 st)
{
    float3 _t1 = a * st.x;
    float3 _t2 = b * st.y;
    float3 _t3 = _t1 + _t2;
    float3 sum = _t3;
    return sum;
}

float3 burnish_curve_point(inout burnish_curve c, float2 st)
{
    float3 _t1;
    [unroll]
    for (int d = 3; d > 0; d--)
    {
        [unroll]
        for (int i = 0; i < 3; i++)
        {
            bool _t2 = i < d;
            bool _t3;
            if (_t2)
            {
                _t3 = d <= c.degree;
            }
            else
            {
                _t3 = _t2;
            }
            if (_t3)
            {
                float3 param = c.p[i];
                float3 param_1 = c.p[i + 1];
                float2 param_2 = st;
                _t1 = burnish_mix(param, param_1, param_2);
            }
            else
            {
                _t1 = c.p[i];
            }
            c.p[i] = _t1;
        }
    }
    return c.p[0];
}

float2 burnish_quad_corner(uint k)
{
    return float2(float((k ^ (k >> uint(1))) & 1u), float((k >> uint(1)) & 1u));
}

uint burnish_line_branch(uint2 _line)
{
    uint _t1;
    if ((_line.y & 2147483648u) != 0u)
    {
        uint param = 0u;
        _t1 = burnish_body(param);
    }
    else
    {
        _t1 = _line.x;
    }
    return _t1;
}

float3 burnish_line_point(uint2 _line, float2 st)
{
    if ((_line.y & 2147483648u) != 0u)
    {
        uint2 param = _line;
        burnish_curve param_1 = burnish_line_curve(param);
        float2 param_2 = st;
        float3 _t1 = burnish_curve_point(param_1, param_2);
        return _t1;
    }
    uint param_3 = _line.y;
    float2 from = burnish_quad_corner(param_3);
    uint param_4 = _line.y >> uint(2);
    float2 to = burnish_quad_corner(param_4);
    float2 _t2 = to - from;
    float2 _t3 = st.yy * _t2;
    float2 _t4 = _t3 + from;
    float2 at = _t4;
    uint2 param_5 = _line;
    uint param_6 = burnish_line_branch(param_5);
    float2 param_7 = at;
    bool param_8 = false;
    uint param_9 = 0u;
    burnish_jet _t5 = burnish_tree_evaluate(param_6, param_7, param_8, param_9);
    return _t5.p;
}

float3 burnish_refined_side_point(inout int side, float2 st)
{
    side = max(side, 0);
    bool _t1 = st.x == 0.0f;
    bool _t2;
    if (!_t1)
    {
        _t2 = st.y == 0.0f;
    }
    else
    {
        _t2 = _t1;
    }
    bool at_corner = _t2;
    int _t3;
    if (at_corner)
    {
        _t3 = 9 + (2 * ((side + int(st.x == 0.0f)) % 4));
    }
    else
    {
        _t3 = 1 + (2 * side);
    }
    uint param = uint(_t3);
    uint2 _line = burnish_line(param);
    float2 _t4;
    if (at_corner)
    {
        _t4 = float2(1.0f, 0.0f);
    }
    else
    {
        float2 _t5;
        if ((_line.y & 1073741824u) != 0u)
        {
            _t5 = st.yx;
        }
        else
        {
            _t5 = st;
        }
        _t4 = _t5;
    }
    uint2 param_1 = _line;
    float2 param_2 = _t4;
    return burnish_line_point(param_1, param_2);
}

float3 shared_position(burnish_site site, float3 own)
{
    int param = site.side;
    float2 param_1 = site.st;
    float3 _t1 = burnish_refined_side_point(param, param_1);
    return _t1;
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
    burnish_jet uv = _g20;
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

float3 burnish_mad(float s, float3 a, float3 sum)
{
    float3 _t1 = s.xxx * a;
    float3 _t2 = _t1 + sum;
    return _t2;
}

patch_node node_from(float3 position, float3 normal, float3 du, float3 dv, float s, bool _triangle)
{
    float3 param = du;
    float _t1;
    if (_triangle)
    {
        _t1 = -s;
    }
    else
    {
        _t1 = 0.0f;
    }
    float param_1 = _t1;
    float3 param_2 = du;
    float3 param_3 = dv;
    float3 param_4 = burnish_mad(param_1, param_2, param_3);
    patch_node _t2 = { position, normal, burnish_direction(param), burnish_direction(param_4) };
    patch_node node = _t2;
    return node;
}

void keep_node(int index, patch_node n)
{
    KeptNode _t1 = { n.position.x, n.position.y, n.position.z, spvPackSnorm2x16(n.normal.xy), spvPackSnorm2x16(float2(n.normal.z, n.along.x)), spvPackSnorm2x16(n.along.yz), spvPackSnorm2x16(n.across.xy), spvPackSnorm2x16(n.across.zz) };
    kept_nodes[index] = _t1;
}

void sample_row(uint4 warps, int row)
{
    int param = int(warps.y);
    float param_1 = float(row) * 0.25f;
    float right = burnish_along_side(param, param_1);
    int param_2 = int(warps.w);
    float param_3 = float(row) * 0.25f;
    float left = burnish_along_side(param_2, param_3);
    int i = int(gl_LocalInvocationID.y);
    int param_4 = int(warps.x);
    float param_5 = float(i) * 0.25f;
    int param_6 = int(warps.z);
    float param_7 = float(i) * 0.25f;
    float4 x = float4(burnish_along_side(param_4, param_5), right, burnish_along_side(param_6, param_7), left);
    float4 param_8 = x;
    bool param_9 = false;
    float2 param_10 = burnish_between_sides(param_8, param_9).xy;
    burnish_site param_11 = burnish_site_inside(param_10);
    bool param_12 = false;
    bool param_13 = false;
    burnish_vertex v = evaluate(param_11, param_12, param_13);
    float3 param_14 = v.position;
    float3 param_15 = v.normal;
    float3 param_16 = v.du;
    float3 param_17 = v.dv;
    float param_18 = float(i) * 0.25f;
    bool param_19 = false;
    int param_20 = (int(gl_LocalInvocationID.x) * 5) + i;
    patch_node param_21 = node_from(param_14, param_15, param_16, param_17, param_18, param_19);
    keep_node(param_20, param_21);
}

patch_node node_at(int grid, int i, int j)
{
    KeptNode k = kept_nodes[((grid + j) * 5) + i];
    float2 mixed = spvUnpackSnorm2x16(k.normal_z_along_x);
    patch_node _t1 = { float3(k.x, k.y, k.z), float3(spvUnpackSnorm2x16(k.normal_xy), mixed.x), float3(mixed.y, spvUnpackSnorm2x16(k.along_yz)), float3(spvUnpackSnorm2x16(k.across_xy), spvUnpackSnorm2x16(k.across_z).x) };
    return _t1;
}

float3 thrice(float x)
{
    return float3(x, x, x);
}

float clamped(float x, float low, float high)
{
    return min(max(x, low), high);
}

int pack_codes(float3 codes)
{
    float param = codes.x;
    float param_1 = 0.0f;
    float param_2 = 1023.0f;
    float param_3 = codes.y;
    float param_4 = 0.0f;
    float param_5 = 1023.0f;
    float param_6 = codes.z;
    float param_7 = 0.0f;
    float param_8 = 1023.0f;
    return (int(clamped(param, param_1, param_2)) & 1023) + (1024 * ((int(clamped(param_3, param_4, param_5)) & 1023) + (1024 * (int(clamped(param_6, param_7, param_8)) & 1023))));
}

int pack_direction(float3 unit)
{
    float param = 512.5f;
    float param_1 = 511.0f;
    float3 param_2 = unit;
    float3 param_3 = thrice(param);
    float3 param_4 = burnish_mad(param_1, param_2, param_3);
    return pack_codes(param_4);
}

float3 unpack_codes(int word)
{
    return float3(float(word & 1023), float((word >> 10) & 1023), float((word >> 20) & 1023));
}

float3 unpack_direction(int word)
{
    int param = word;
    float param_1 = 512.0f;
    float3 _t1 = unpack_codes(param) - thrice(param_1);
    float3 param_2 = _t1;
    return burnish_direction(param_2);
}

float3 unit_tangent(float3 normal, float3 toward)
{
    float3 param = normal;
    float3 param_1 = toward;
    float param_2 = -burnish_dot(param, param_1);
    float3 param_3 = normal;
    float3 param_4 = toward;
    float3 tangent = burnish_mad(param_2, param_3, param_4);
    bool3 _t1 = (abs(normal.x) < 0.699999988079071044921875f).xxx;
    float3 param_5 = normal;
    float3 param_6 = float3(_t1.x ? float3(1.0f, 0.0f, 0.0f).x : float3(0.0f, 1.0f, 0.0f).x, _t1.y ? float3(1.0f, 0.0f, 0.0f).y : float3(0.0f, 1.0f, 0.0f).y, _t1.z ? float3(1.0f, 0.0f, 0.0f).z : float3(0.0f, 1.0f, 0.0f).z);
    float3 any_other = burnish_cross(param_5, param_6);
    float3 param_7 = tangent;
    float3 param_8 = tangent;
    bool3 _t2 = (burnish_dot(param_7, param_8) > 9.9999999747524270787835121154785e-07f).xxx;
    float3 param_9 = float3(_t2.x ? tangent.x : any_other.x, _t2.y ? tangent.y : any_other.y, _t2.z ? tangent.z : any_other.z);
    return burnish_direction(param_9);
}

patch_axes unpack_axes(packed_axes codes)
{
    int param = codes.normal;
    float3 normal = unpack_direction(param);
    int param_1 = codes.along;
    float3 param_2 = normal;
    float3 param_3 = unpack_direction(param_1);
    float3 along = unit_tangent(param_2, param_3);
    float3 param_4 = normal;
    float3 param_5 = along;
    patch_axes _t1 = { along, burnish_cross(param_4, param_5), normal };
    patch_axes axes = _t1;
    return axes;
}

local_space find_space(int grid)
{
    int param = grid;
    int param_1 = 2;
    int param_2 = 2;
    patch_node centre = node_at(param, param_1, param_2);
    int param_3 = grid;
    int param_4 = 4;
    int param_5 = 4;
    int param_6 = grid;
    int param_7 = 0;
    int param_8 = 0;
    float3 _t1 = node_at(param_3, param_4, param_5).position - node_at(param_6, param_7, param_8).position;
    float3 rising = _t1;
    int param_9 = grid;
    int param_10 = 4;
    int param_11 = 0;
    int param_12 = grid;
    int param_13 = 0;
    int param_14 = 4;
    float3 _t2 = node_at(param_9, param_10, param_11).position - node_at(param_12, param_13, param_14).position;
    float3 falling = _t2;
    int param_15 = grid;
    int param_16 = 0;
    int param_17 = 0;
    float3 _t3 = centre.position - node_at(param_15, param_16, param_17).position;
    float3 bulge = _t3;
    float3 param_18 = rising;
    float3 param_19 = falling;
    float3 param_20 = bulge;
    float exponent = ceil(log2(max(max(burnish_largest_coordinate(param_18), burnish_largest_coordinate(param_19)), burnish_largest_coordinate(param_20))));
    float per_unit = exp2(-exponent);
    float3 _t4 = falling * per_unit;
    float3 _t5 = rising * per_unit;
    float3 param_21 = _t4;
    float3 param_22 = _t5;
    float param_23 = 9.9999997473787516355514526367188e-05f;
    float3 param_24 = centre.normal;
    float3 param_25 = burnish_cross(param_21, param_22);
    float3 param_26 = burnish_mad(param_23, param_24, param_25);
    float3 normal = burnish_direction(param_26);
    float3 param_27 = normal;
    float3 _t6 = rising + falling;
    float3 param_28 = _t6;
    float3 param_29 = burnish_direction(param_28);
    packed_axes _t7 = { pack_direction(param_27), pack_direction(param_29) };
    packed_axes codes = _t7;
    packed_axes param_30 = codes;
    local_space _t8 = { centre.position, exponent, per_unit, codes, unpack_axes(param_30) };
    local_space made = _t8;
    return made;
}

chord_errors no_errors()
{
    chord_errors none;
    [unroll]
    for (int scale = 0; scale < 2; scale++)
    {
        none.coarse[scale] = 0.0f;
    }
    none.corner = 0.0f;
    none.peak = 0.0f;
    none.cell = 0.0f;
    return none;
}

patch_node node_on_line(int grid, local_space space, int axis, int _line, int i)
{
    int param = grid;
    int param_1 = (axis == 0) ? i : _line;
    int param_2 = (axis == 0) ? _line : i;
    patch_node node = node_at(param, param_1, param_2);
    float3 _t1 = node.position - space.origin;
    float3 _t2 = _t1 * space.per_unit;
    node.position = _t2;
    float3 _t3;
    if (axis == 0)
    {
        _t3 = node.along;
    }
    else
    {
        _t3 = node.across;
    }
    node.along = _t3;
    return node;
}

float kink_factor(patch_node from, patch_node to)
{
    float3 param = from.normal;
    float3 param_1 = to.normal;
    float _t1 = 0.800000011920928955078125f * max(burnish_dot(param, param_1), 0.0f);
    float _t2 = 1.0f + _t1;
    float _t3 = 1.7999999523162841796875f / _t2;
    return _t3;
}

chord_height height_over_chord(patch_node from, patch_node to)
{
    float3 _t1 = to.position - from.position;
    float3 chord = _t1;
    float3 param = from.normal;
    float3 param_1 = chord;
    float first = -burnish_dot(param, param_1);
    float3 param_2 = to.normal;
    float3 param_3 = chord;
    float last = burnish_dot(param_2, param_3);
    patch_node param_4 = from;
    patch_node param_5 = to;
    float _t2 = first + last;
    float _t3 = kink_factor(param_4, param_5) * _t2;
    float _t4 = _t3 / 8.0f;
    float _t5 = first - last;
    float _t6 = _t5 / 8.0f;
    chord_height _t7 = { _t4, _t6 };
    chord_height height = _t7;
    return height;
}

chord_errors with_cell(inout chord_errors most, chord_height height, float skew_weight, bool at_corner)
{
    float mean = abs(height.mean);
    most.cell = max(most.cell, mean);
    float _t1 = skew_weight * abs(height.skew);
    float _t2 = mean + _t1;
    most.peak = max(most.peak, _t2);
    most.corner = max(most.corner, at_corner ? mean : 0.0f);
    return most;
}

float length_of(float3 a)
{
    float3 param = a;
    float3 param_1 = a;
    return sqrt(burnish_dot(param, param_1));
}

chord_height curve_off_chord(patch_node from, patch_node to)
{
    float3 _t1 = to.position - from.position;
    float3 chord = _t1;
    float3 param = from.along;
    float3 param_1 = chord;
    float3 first = burnish_cross(param, param_1);
    float3 param_2 = chord;
    float3 param_3 = to.along;
    float3 last = burnish_cross(param_2, param_3);
    patch_node param_4 = from;
    patch_node param_5 = to;
    float3 _t2 = first + last;
    float3 param_6 = _t2;
    float _t3 = kink_factor(param_4, param_5) * length_of(param_6);
    float _t4 = _t3 / 8.0f;
    float3 _t5 = first - last;
    float3 param_7 = _t5;
    float _t6 = length_of(param_7) / 8.0f;
    chord_height _t7 = { _t4, _t6 };
    chord_height height = _t7;
    return height;
}

float3 offset_from_chord(float3 from, float3 _point, float3 to)
{
    float3 _t1 = to - from;
    float3 chord = _t1;
    float3 _t2 = _point - from;
    float3 offset = _t2;
    float3 param = offset;
    float3 param_1 = chord;
    float3 param_2 = chord;
    float3 param_3 = chord;
    float _t3 = burnish_dot(param_2, param_3) + 1.0000000031710768509710513471353e-30f;
    float _t4 = burnish_dot(param, param_1) / _t3;
    float share = _t4;
    float param_4 = -min(max(share, 0.0f), 1.0f);
    float3 param_5 = chord;
    float3 param_6 = offset;
    return burnish_mad(param_4, param_5, param_6);
}

axis_errors measure_line(int grid, local_space space, int axis, int _line)
{
    bool is_side = (_line == 0) || (_line == 4);
    axis_errors _t1 = { no_errors(), no_errors(), 0.0f };
    axis_errors most = _t1;
    [unroll]
    for (int i = 0; i < 4; i++)
    {
        int param = grid;
        local_space param_1 = space;
        int param_2 = axis;
        int param_3 = _line;
        int param_4 = i;
        patch_node from = node_on_line(param, param_1, param_2, param_3, param_4);
        int param_5 = grid;
        local_space param_6 = space;
        int param_7 = axis;
        int param_8 = _line;
        int param_9 = i + 1;
        patch_node to = node_on_line(param_5, param_6, param_7, param_8, param_9);
        bool _t2 = is_side && true;
        bool _t3;
        if (_t2)
        {
            _t3 = (i == 0) || (i == 3);
        }
        else
        {
            _t3 = _t2;
        }
        bool at_corner = _t3;
        patch_node param_10 = from;
        patch_node param_11 = to;
        chord_errors param_12 = most.inside;
        chord_height param_13 = height_over_chord(param_10, param_11);
        float param_14 = 1.0f;
        bool param_15 = at_corner;
        chord_errors _t4 = with_cell(param_12, param_13, param_14, param_15);
        most.inside = _t4;
        if (is_side)
        {
            patch_node param_16 = from;
            patch_node param_17 = to;
            chord_errors param_18 = most.sides;
            chord_height param_19 = curve_off_chord(param_16, param_17);
            float param_20 = 2.5f;
            bool param_21 = at_corner;
            chord_errors _t5 = with_cell(param_18, param_19, param_20, param_21);
            most.sides = _t5;
        }
        float3 _t6 = to.normal - from.normal;
        float3 param_22 = _t6;
        most.turn = max(most.turn, length_of(param_22));
    }
    int _t7;
    float _t8;
    [unroll]
    for (int scale = 0; scale < 2; scale++)
    {
        int span = 4 >> scale;
        [unroll]
        for (int i_1 = 1; i_1 < 4; i_1++)
        {
            if ((i_1 & (span - 1)) == 0)
            {
                _t7 = span / 2;
            }
            else
            {
                _t7 = i_1 & (span - 1);
            }
            int first = i_1 - _t7;
            int param_23 = grid;
            local_space param_24 = space;
            int param_25 = axis;
            int param_26 = _line;
            int param_27 = i_1;
            patch_node node = node_on_line(param_23, param_24, param_25, param_26, param_27);
            int param_28 = grid;
            local_space param_29 = space;
            int param_30 = axis;
            int param_31 = _line;
            int param_32 = first;
            int param_t1 = grid;
            local_space param_t2 = space;
            int param_t3 = axis;
            int param_t4 = _line;
            int param_t5 = first + span;
            float3 param_t6 = node_on_line(param_28, param_29, param_30, param_31, param_32).position;
            float3 param_t7 = node.position;
            float3 param_t8 = node_on_line(param_t1, param_t2, param_t3, param_t4, param_t5).position;
            float3 offset = offset_from_chord(param_t6, param_t7, param_t8);
            float3 param_t9 = offset;
            float3 param_t10 = node.normal;
            most.inside.coarse[scale] = max(most.inside.coarse[scale], abs(burnish_dot(param_t9, param_t10)));
            if (is_side)
            {
                float3 param_t11 = offset;
                _t8 = length_of(param_t11);
            }
            else
            {
                _t8 = 0.0f;
            }
            most.sides.coarse[scale] = max(most.sides.coarse[scale], _t8);
        }
    }
    return most;
}

chord_height twist_of_cell(int grid, local_space space, int i, int j)
{
    int param = grid;
    local_space param_1 = space;
    int param_2 = 0;
    int param_3 = j;
    int param_4 = i;
    int param_5 = grid;
    local_space param_6 = space;
    int param_7 = 0;
    int param_8 = j + 1;
    int param_9 = i + 1;
    patch_node param_10 = node_on_line(param, param_1, param_2, param_3, param_4);
    patch_node param_11 = node_on_line(param_5, param_6, param_7, param_8, param_9);
    chord_height rising = height_over_chord(param_10, param_11);
    int param_12 = grid;
    local_space param_13 = space;
    int param_14 = 0;
    int param_15 = j + 1;
    int param_16 = i;
    int param_17 = grid;
    local_space param_18 = space;
    int param_19 = 0;
    int param_20 = j;
    int param_21 = i + 1;
    patch_node param_22 = node_on_line(param_12, param_13, param_14, param_15, param_16);
    patch_node param_23 = node_on_line(param_17, param_18, param_19, param_20, param_21);
    chord_height falling = height_over_chord(param_22, param_23);
    float _t1 = rising.mean - falling.mean;
    float _t2 = abs(_t1) / 4.0f;
    float _t3 = abs(rising.skew) + abs(falling.skew);
    float _t4 = _t3 / 4.0f;
    chord_height _t5 = { _t2, _t4 };
    chord_height twist = _t5;
    return twist;
}

float twist_of_block(int grid, local_space space, int i, int j, int reach)
{
    int param = grid;
    local_space param_1 = space;
    int param_2 = 0;
    int param_3 = j - reach;
    int param_4 = i - reach;
    int param_5 = grid;
    local_space param_6 = space;
    int param_7 = 0;
    int param_8 = j + reach;
    int param_9 = i + reach;
    float3 _t1 = node_on_line(param, param_1, param_2, param_3, param_4).position + node_on_line(param_5, param_6, param_7, param_8, param_9).position;
    float3 rising = _t1;
    int param_10 = grid;
    local_space param_11 = space;
    int param_12 = 0;
    int param_13 = j + reach;
    int param_14 = i - reach;
    int param_15 = grid;
    local_space param_16 = space;
    int param_17 = 0;
    int param_18 = j - reach;
    int param_19 = i + reach;
    float3 _t2 = node_on_line(param_10, param_11, param_12, param_13, param_14).position + node_on_line(param_15, param_16, param_17, param_18, param_19).position;
    float3 falling = _t2;
    int param_20 = grid;
    int param_21 = i;
    int param_22 = j;
    float3 _t3 = rising - falling;
    float3 param_23 = node_at(param_20, param_21, param_22).normal;
    float3 param_24 = _t3;
    float _t4 = abs(burnish_dot(param_23, param_24)) / 8.0f;
    return _t4;
}

patch_errors measure_strip(int grid, local_space space, int j)
{
    int row = (j < 4) ? j : 3;
    int param = grid;
    local_space param_1 = space;
    int param_2 = 0;
    int param_3 = j;
    int param_4 = grid;
    local_space param_5 = space;
    int param_6 = 1;
    int param_7 = j;
    patch_errors _t1 = { measure_line(param, param_1, param_2, param_3), measure_line(param_4, param_5, param_6, param_7), no_errors(), 0.0f.xxx, 0.0f.xxx, 0.0f };
    patch_errors most = _t1;
    [unroll]
    for (int i = 0; i < 4; i++)
    {
        int param_8 = grid;
        local_space param_9 = space;
        int param_10 = i;
        int param_11 = row;
        bool _t2;
        if (true)
        {
            _t2 = (i == 0) || (i == 3);
        }
        else
        {
            _t2 = true;
        }
        bool _t3;
        if (_t2)
        {
            _t3 = (row == 0) || (row == 3);
        }
        else
        {
            _t3 = _t2;
        }
        chord_errors param_12 = most.twist;
        chord_height param_13 = twist_of_cell(param_8, param_9, param_10, param_11);
        float param_14 = 1.0f;
        bool param_15 = _t3;
        chord_errors _t4 = with_cell(param_12, param_13, param_14, param_15);
        most.twist = _t4;
    }
    int _t5;
    int _t6;
    [unroll]
    for (int scale = 0; scale < 2; scale++)
    {
        int reach = 2 >> scale;
        if (j < reach)
        {
            _t5 = reach;
        }
        else
        {
            if (j > (4 - reach))
            {
                _t6 = 4 - reach;
            }
            else
            {
                _t6 = j;
            }
            _t5 = _t6;
        }
        int middle = _t5;
        [unroll]
        for (int i_1 = reach; i_1 <= (4 - reach); i_1++)
        {
            int param_16 = grid;
            local_space param_17 = space;
            int param_18 = i_1;
            int param_19 = middle;
            int param_20 = reach;
            most.twist.coarse[scale] = max(most.twist.coarse[scale], twist_of_block(param_16, param_17, param_18, param_19, param_20));
        }
    }
    [unroll]
    for (int i_t1 = 0; i_t1 <= 4; i_t1++)
    {
        int param_21 = grid;
        local_space param_22 = space;
        int param_23 = 0;
        int param_24 = j;
        int param_25 = i_t1;
        patch_node node = node_on_line(param_21, param_22, param_23, param_24, param_25);
        float3 param_26 = node.position;
        float3 param_27 = space.axes.along;
        float3 param_28 = node.position;
        float3 param_29 = space.axes.across;
        float3 param_30 = node.position;
        float3 param_31 = space.axes.normal;
        float3 at = float3(burnish_dot(param_26, param_27), burnish_dot(param_28, param_29), burnish_dot(param_30, param_31));
        most.low = min(most.low, at);
        most.high = max(most.high, at);
        float3 _t7 = node.normal - space.axes.normal;
        float3 param_32 = _t7;
        most.spread = max(most.spread, length_of(param_32));
    }
    return most;
}

chord_errors greater_chord_errors(inout chord_errors a, chord_errors b)
{
    [unroll]
    for (int scale = 0; scale < 2; scale++)
    {
        a.coarse[scale] = max(a.coarse[scale], b.coarse[scale]);
    }
    a.cell = max(a.cell, b.cell);
    a.peak = max(a.peak, b.peak);
    a.corner = max(a.corner, b.corner);
    return a;
}

axis_errors greater_axis_errors(axis_errors a, axis_errors b)
{
    chord_errors param = a.inside;
    chord_errors param_1 = b.inside;
    chord_errors _t1 = greater_chord_errors(param, param_1);
    chord_errors param_2 = a.sides;
    chord_errors param_3 = b.sides;
    chord_errors _t2 = greater_chord_errors(param_2, param_3);
    axis_errors _t3 = { _t1, _t2, max(a.turn, b.turn) };
    axis_errors most = _t3;
    return most;
}

patch_errors greater_errors(patch_errors a, patch_errors b)
{
    axis_errors param = a.s;
    axis_errors param_1 = b.s;
    axis_errors param_2 = a.t;
    axis_errors param_3 = b.t;
    chord_errors param_4 = a.twist;
    chord_errors param_5 = b.twist;
    chord_errors _t1 = greater_chord_errors(param_4, param_5);
    patch_errors _t2 = { greater_axis_errors(param, param_1), greater_axis_errors(param_2, param_3), _t1, min(a.low, b.low), max(a.high, b.high), max(a.spread, b.spread) };
    patch_errors most = _t2;
    return most;
}

float twist_ratio(patch_errors errors)
{
    float _t1 = errors.twist.peak + 9.9999999600419720025001879548654e-13f;
    float twist = _t1;
    float _t2 = errors.s.inside.cell + twist;
    float _t3 = errors.t.inside.cell + twist;
    float _t4 = _t2 / _t3;
    return sqrt(_t4);
}

float overlap_in_strip(int grid, local_space space, patch_errors errors, int j)
{
    patch_errors param = errors;
    float ratio = twist_ratio(param);
    float _t1 = errors.twist.cell * ratio;
    float _t2 = errors.s.inside.cell + _t1;
    float _t3 = _t2 + 9.9999999600419720025001879548654e-13f;
    float _t4 = 1.0f / _t3;
    float per_s = _t4;
    float _t5 = errors.twist.cell / ratio;
    float _t6 = errors.t.inside.cell + _t5;
    float _t7 = _t6 + 9.9999999600419720025001879548654e-13f;
    float _t8 = 1.0f / _t7;
    float per_t = _t8;
    float most = 1.0f;
    [unroll]
    for (int i = 0; i < 4; i++)
    {
        int param_1 = grid;
        local_space param_2 = space;
        int param_3 = 0;
        int param_4 = j;
        int param_5 = i;
        patch_node a = node_on_line(param_1, param_2, param_3, param_4, param_5);
        int param_6 = grid;
        local_space param_7 = space;
        int param_8 = 0;
        int param_9 = j;
        int param_10 = i + 1;
        patch_node b = node_on_line(param_6, param_7, param_8, param_9, param_10);
        int param_11 = grid;
        local_space param_12 = space;
        int param_13 = 0;
        int param_14 = j + 1;
        int param_15 = i + 1;
        patch_node c = node_on_line(param_11, param_12, param_13, param_14, param_15);
        int param_16 = grid;
        local_space param_17 = space;
        int param_18 = 0;
        int param_19 = j + 1;
        int param_20 = i;
        patch_node d = node_on_line(param_16, param_17, param_18, param_19, param_20);
        patch_node param_21 = a;
        patch_node param_22 = b;
        float _t9 = per_s * height_over_chord(param_21, param_22).mean;
        float bottom = _t9;
        patch_node param_23 = d;
        patch_node param_24 = c;
        float _t10 = per_s * height_over_chord(param_23, param_24).mean;
        float top = _t10;
        patch_node param_25 = a;
        patch_node param_26 = d;
        float _t11 = per_t * height_over_chord(param_25, param_26).mean;
        float left = _t11;
        patch_node param_27 = b;
        patch_node param_28 = c;
        float _t12 = per_t * height_over_chord(param_27, param_28).mean;
        float right = _t12;
        float _t13 = max(bottom, top) + max(left, right);
        float _t14 = (-min(bottom, top)) - min(left, right);
        float together = max(_t13, _t14);
        float _t15 = per_s * per_t;
        float _t16 = 2.0f * sqrt(_t15);
        int param_29 = grid;
        local_space param_30 = space;
        int param_31 = i;
        int param_32 = j;
        float _t17 = _t16 * twist_of_cell(param_29, param_30, param_31, param_32).mean;
        float _t18 = together + _t17;
        most = max(most, _t18);
    }
    return min(most, 2.0f);
}

uint bends_place(Copy copy, uint entry_number)
{
    return copy.bends + (entry_number * 4u);
}

error_table tabulate(chord_errors errors, int depth, float least_gain)
{
    float _t1 = errors.peak * ((depth > 2) ? 1.0f : 1.12000000476837158203125f);
    float peak = _t1;
    float _step = 1.0f;
    float corner = errors.corner;
    float coarser = 0.0f;
    float _t2;
    float _t3;
    error_table table;
    [unroll]
    for (int scale = 0; scale < 6; scale++)
    {
        float _t4 = _step * ((scale > depth) ? 0.5f : 1.0f);
        _step = _t4;
        if (scale <= depth)
        {
            _t2 = 1.0f;
        }
        else
        {
            _t2 = (scale <= 3) ? 0.25f : 0.3400000035762786865234375f;
        }
        float _t5 = corner * _t2;
        corner = _t5;
        float _t6 = errors.cell - peak;
        float _t7 = _t6 * _step;
        float _t8 = peak + _t7;
        float _t9 = _t8 * _step;
        float _t10 = _t9 * _step;
        float fine = _t10;
        if (scale < depth)
        {
            _t3 = errors.coarse[(scale < 2) ? scale : 0];
        }
        else
        {
            _t3 = max(fine, corner);
        }
        float own = _t3;
        float _t11 = coarser / 4.0f;
        float _t12 = max(own, _t11);
        coarser = _t12;
        table.at[scale] = _t12;
    }
    [unroll]
    for (int scale_t1 = 5; scale_t1 > 0; scale_t1--)
    {
        float _t13 = least_gain * table.at[scale_t1];
        table.at[scale_t1 - 1] = max(table.at[scale_t1 - 1], _t13);
    }
    return table;
}

error_table finish_table(inout error_table own, float twist_share, error_table twist, float margin)
{
    [unroll]
    for (int scale = 0; scale < 6; scale++)
    {
        float _t1 = twist_share * twist.at[scale];
        float _t2 = own.at[scale] + _t1;
        float _t3 = margin * _t2;
        float _t4 = _t3 + 1.0000000031710768509710513471353e-30f;
        own.at[scale] = log2(_t4);
    }
    return own;
}

axis_bends finish_axis(axis_errors errors, int depth, float twist_share, error_table twist, float margin)
{
    chord_errors param = errors.inside;
    int param_1 = depth;
    float param_2 = 1.0499999523162841796875f;
    error_table param_3 = tabulate(param, param_1, param_2);
    float param_4 = twist_share;
    error_table param_5 = twist;
    float param_6 = margin;
    error_table _t1 = finish_table(param_3, param_4, param_5, param_6);
    chord_errors param_7 = errors.sides;
    int param_8 = depth;
    float param_9 = 1.0499999523162841796875f;
    error_table param_10 = tabulate(param_7, param_8, param_9);
    float param_11 = 0.0f;
    error_table param_12 = twist;
    float param_13 = margin;
    error_table _t2 = finish_table(param_10, param_11, param_12, param_13);
    float _t3 = errors.turn * float(1 << depth);
    axis_bends _t4 = { _t1, _t2, _t3 };
    axis_bends made = _t4;
    return made;
}

patch_bends finish_bends(int grid, local_space space, patch_errors errors, float overlap)
{
    chord_errors param = errors.twist;
    int param_1 = 2;
    float param_2 = 2.75f;
    error_table twist = tabulate(param, param_1, param_2);
    patch_errors param_3 = errors;
    float ratio = twist_ratio(param_3);
    float _t1 = max(errors.s.inside.peak, errors.s.sides.peak) + max(errors.t.inside.peak, errors.t.sides.peak);
    float _t2 = 1.5f * _t1;
    float bulge = _t2;
    float3 param_4 = errors.low;
    float3 param_5 = errors.high;
    float _t3 = 1.0f / space.per_unit;
    float3 _t4 = burnish_mid(param_4, param_5) * _t3;
    float3 middle = _t4;
    patch_axes axes = space.axes;
    float param_6 = middle.x;
    float3 param_7 = axes.along;
    float3 param_8 = space.origin;
    float param_9 = middle.y;
    float3 param_10 = axes.across;
    float3 param_11 = burnish_mad(param_6, param_7, param_8);
    float param_12 = middle.z;
    float3 param_13 = axes.normal;
    float3 param_14 = burnish_mad(param_9, param_10, param_11);
    float3 _t5 = errors.high - errors.low;
    float param_15 = bulge;
    float param_16 = 0.5f;
    float3 param_17 = _t5;
    float3 param_18 = thrice(param_15);
    axis_errors param_19 = errors.s;
    int param_20 = 2;
    float param_21 = ratio;
    error_table param_22 = twist;
    float param_23 = 1.10000002384185791015625f;
    float _t6 = 1.0f / ratio;
    axis_errors param_24 = errors.t;
    int param_25 = 2;
    float param_26 = _t6;
    error_table param_27 = twist;
    float param_28 = 1.10000002384185791015625f;
    float _t7 = 0.5f * max(errors.s.turn, errors.t.turn);
    float _t8 = errors.spread + _t7;
    patch_bends _t9 = { burnish_mad(param_12, param_13, param_14), burnish_mad(param_16, param_17, param_18), axes, space.exponent, finish_axis(param_19, param_20, param_21, param_22, param_23), finish_axis(param_24, param_25, param_26, param_27, param_28), overlap, _t8 };
    patch_bends made = _t9;
    return made;
}

int pack_logarithms(float3 octaves, float bias)
{
    float _t1 = 863.0f + bias;
    float param = _t1;
    float param_1 = 40.0f;
    float3 param_2 = octaves;
    float3 param_3 = thrice(param);
    float3 param_4 = burnish_mad(param_1, param_2, param_3);
    return pack_codes(param_4);
}

int pack_lengths(float3 a, float bias)
{
    float param = 1.0000000031710768509710513471353e-30f;
    float3 positive = max(a, thrice(param));
    float3 param_1 = float3(log2(positive.x), log2(positive.y), log2(positive.z));
    float param_2 = bias;
    return pack_logarithms(param_1, param_2);
}

packed_table pack_table(error_table table)
{
    float3 param = float3(table.at[0], table.at[1], table.at[2]);
    float param_1 = 0.5f;
    float3 param_2 = float3(table.at[3], table.at[4], table.at[5]);
    float param_3 = 0.5f;
    packed_table _t1 = { pack_logarithms(param, param_1), pack_logarithms(param_2, param_3) };
    packed_table codes = _t1;
    return codes;
}

packed_bends pack_bends(patch_bends b, packed_axes axes)
{
    float3 param = b.radii;
    float param_1 = 1.0f;
    float _t1 = b.s.turn / 4.0f;
    float _t2 = b.t.turn / 4.0f;
    float3 param_2 = float3(_t1, _t2, 0.0f);
    float param_3 = 0.5f;
    float _t3 = b.exponent + 128.0f;
    float _t4 = b.overlap * 500.0f;
    float _t5 = _t4 + 0.5f;
    float _t6 = b.spread * 500.0f;
    float _t7 = _t6 + 1.0f;
    float3 param_4 = float3(_t3, _t5, _t7);
    error_table param_5 = b.s.inside;
    error_table param_6 = b.s.sides;
    error_table param_7 = b.t.inside;
    error_table param_8 = b.t.sides;
    packed_bends _t8 = { b.centre.x, b.centre.y, b.centre.z, pack_lengths(param, param_1), axes.normal, axes.along, pack_lengths(param_2, param_3), pack_codes(param_4), pack_table(param_5), pack_table(param_6), pack_table(param_7), pack_table(param_8) };
    packed_bends codes = _t8;
    return codes;
}

void store_bends(uint _point, packed_bends b)
{
    _g22.Store4(_point * 16 + 0, uint4(asuint(float3(b.x, b.y, b.z)), uint(b.radii)));
    _g22.Store4((_point + 1u) * 16 + 0, uint4(uint(b.normal), uint(b.along), uint(b.turns), uint(b.exponent_overlap_spread)));
    _g22.Store4((_point + 2u) * 16 + 0, uint4(uint(b.s_inside.coarse), uint(b.s_inside.fine), uint(b.s_sides.coarse), uint(b.s_sides.fine)));
    _g22.Store4((_point + 3u) * 16 + 0, uint4(uint(b.t_inside.coarse), uint(b.t_inside.fine), uint(b.t_sides.coarse), uint(b.t_sides.fine)));
}

void comp_main()
{
    int thread = int(gl_LocalInvocationID.x);
    int row = thread % 5;
    int own = min((thread / 5), 5);
    int grid = own * 5;
    uint number = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 6u) + uint(own);
    uint param = _g23_arguments.x;
    uint param_1 = _g23_arguments.y;
    uint param_2 = min(number, (_g23_arguments.z - 1u));
    Task task = task_among(param, param_1, param_2);
    Task param_3 = task;
    Copy copy = copy_of(param_3);
    Task param_4 = task;
    uint param_5 = task.mesh;
    uint param_6 = entry_of(param_4);
    Copy param_7 = copy;
    source = source_of(param_5, param_6, param_7);
    Task param_8 = task;
    uint param_9 = entry_of(param_8) + 8u;
    uint4 param_10 = table_quad(param_9);
    int param_11 = row;
    sample_row(param_10, param_11);
    GroupMemoryBarrierWithGroupSync();
    int param_12 = grid;
    local_space space = find_space(param_12);
    if (gl_LocalInvocationID.y == 0u)
    {
        int param_13 = grid;
        local_space param_14 = space;
        int param_15 = row;
        strip_errors[thread] = measure_strip(param_13, param_14, param_15);
    }
    GroupMemoryBarrierWithGroupSync();
    patch_errors errors = strip_errors[grid];
    [unroll]
    for (int other = 1; other < 5; other++)
    {
        patch_errors param_16 = errors;
        patch_errors param_17 = strip_errors[grid + other];
        errors = greater_errors(param_16, param_17);
    }
    if (gl_LocalInvocationID.y == 0u)
    {
        int param_18 = grid;
        local_space param_19 = space;
        patch_errors param_20 = errors;
        int param_21 = min(row, 3);
        strip_overlaps[thread] = overlap_in_strip(param_18, param_19, param_20, param_21);
    }
    GroupMemoryBarrierWithGroupSync();
    float overlap = max(max(strip_overlaps[grid], strip_overlaps[grid + 1]), max(strip_overlaps[grid + 2], strip_overlaps[grid + 3]));
    bool _t1 = (gl_LocalInvocationID.y == 0u) && (thread == grid);
    bool _t2;
    if (_t1)
    {
        _t2 = number < _g23_arguments.z;
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2 && copy.is_posed)
    {
        Copy param_22 = copy;
        uint param_23 = task.index;
        int param_24 = grid;
        local_space param_25 = space;
        patch_errors param_26 = errors;
        float param_27 = overlap;
        patch_bends param_28 = finish_bends(param_24, param_25, param_26, param_27);
        packed_axes param_29 = space.codes;
        uint param_30 = bends_place(param_22, param_23);
        packed_bends param_31 = pack_bends(param_28, param_29);
        store_bends(param_30, param_31);
    }
}

[numthreads(32, 5, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationID = stage_input.gl_LocalInvocationID;
    comp_main();
}
