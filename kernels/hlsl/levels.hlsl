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

struct Item
{
    uint at;
    uint entry;
    uint number;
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

struct packed_table
{
    int coarse;
    int fine;
};

struct error_table
{
    float at[6];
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

struct axis_pair
{
    float s;
    float t;
};

struct relief_needs
{
    axis_pair steps;
    float error_left;
};

struct step_request
{
    float error;
    float angle;
    float displace_scale;
    axis_pair slip;
    bool snapped;
};

struct ClipBox
{
    float4 centre;
    float3x4 reaches;
};

struct View
{
    row_major float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

struct Zoom
{
    float seen;
    float outside;
};

static const uint3 gl_WorkGroupSize = uint3(64u, 1u, 1u);

static const axis_pair _g0 = { 1.0f, 1.0f };

ByteAddressBuffer _g1 : register(t1);
RWByteAddressBuffer _g2 : register(u4);
ByteAddressBuffer _g3 : register(t3);
RWByteAddressBuffer _g4 : register(u5);
cbuffer Dispatch : register(b9)
{
    uint4 _g5_arguments : packoffset(c0);
    uint _g5_FEATURES : packoffset(c1);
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

uint spvBitfieldInsert(uint Base, uint Insert, uint Offset, uint Count)
{
    uint Mask = Count == 32 ? 0xffffffff : (((1u << Count) - 1) << (Offset & 31));
    return (Base & ~Mask) | ((Insert << Offset) & Mask);
}

uint2 spvBitfieldInsert(uint2 Base, uint2 Insert, uint Offset, uint Count)
{
    uint Mask = Count == 32 ? 0xffffffff : (((1u << Count) - 1) << (Offset & 31));
    return (Base & ~Mask) | ((Insert << Offset) & Mask);
}

uint3 spvBitfieldInsert(uint3 Base, uint3 Insert, uint Offset, uint Count)
{
    uint Mask = Count == 32 ? 0xffffffff : (((1u << Count) - 1) << (Offset & 31));
    return (Base & ~Mask) | ((Insert << Offset) & Mask);
}

uint4 spvBitfieldInsert(uint4 Base, uint4 Insert, uint Offset, uint Count)
{
    uint Mask = Count == 32 ? 0xffffffff : (((1u << Count) - 1) << (Offset & 31));
    return (Base & ~Mask) | ((Insert << Offset) & Mask);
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

uint table_word(uint word)
{
    return _g1.Load(word * 4 + 0);
}

uint4 table_quad(uint word)
{
    return uint4(_g1.Load(word * 4 + 0), _g1.Load((word + 1u) * 4 + 0), _g1.Load((word + 2u) * 4 + 0), _g1.Load((word + 3u) * 4 + 0));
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

Item item_of(Task task, uint number)
{
    uint param = task.run + 6u;
    uint param_1 = task.mesh + 2u;
    uint index = (table_word(param) + (task.repeat * table_word(param_1))) + number;
    uint param_2 = task.mesh + 1u;
    Item _t1 = { frame_items + (index * 4u), table_word(param_2) + (number * 40u), number };
    return _t1;
}

uint member_of(Task task)
{
    uint param = task.run + 4u;
    uint param_1 = task.run + 5u;
    return table_word(param) + (task.repeat * table_word(param_1));
}

uint instance_of(Task task)
{
    Task param = task;
    uint param_1 = member_of(param) + 0u;
    return table_word(param_1);
}

uint4 instance_quad(uint quad)
{
    return _g3.Load4(quad * 16 + 0);
}

uint copy_number_of(uint instance)
{
    uint param = (instance * 7u) + 3u;
    return instance_quad(param).x;
}

uint copy_place(uint mesh, uint number)
{
    uint param = mesh + 14u;
    return table_word(param) + (number * 8u);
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

float4x3 world_from_object(uint instance, uint which)
{
    uint first = (instance * 7u) + which;
    uint param = first;
    uint param_1 = first + 1u;
    uint param_2 = first + 2u;
    return transpose(float3x4(float4(asfloat(instance_quad(param))), float4(asfloat(instance_quad(param_1))), float4(asfloat(instance_quad(param_2)))));
}

uint bends_place(Copy copy, uint entry_number)
{
    return copy.bends + (entry_number * 4u);
}

uint4 point_bits(uint _point)
{
    return _g2.Load4(_point * 16 + 0);
}

float3 unpack_codes(int word)
{
    return float3(float(word & 1023), float((word >> 10) & 1023), float((word >> 20) & 1023));
}

float3 thrice(float x)
{
    return float3(x, x, x);
}

float3 burnish_mad(float s, float3 a, float3 sum)
{
    float3 _t1 = s.xxx * a;
    float3 _t2 = _t1 + sum;
    return _t2;
}

float3 unpack_logarithms(int word)
{
    int param = word;
    float param_1 = -21.575000762939453125f;
    float param_2 = 0.02500000037252902984619140625f;
    float3 param_3 = unpack_codes(param);
    float3 param_4 = thrice(param_1);
    return burnish_mad(param_2, param_3, param_4);
}

float3 unpack_lengths(int word)
{
    int param = word;
    float3 octaves = unpack_logarithms(param);
    return float3(exp2(octaves.x), exp2(octaves.y), exp2(octaves.z));
}

float burnish_largest_coordinate(float3 a)
{
    return max(max(abs(a.x), abs(a.y)), max(abs(a.z), 1.0000000031710768509710513471353e-30f));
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

float3 unpack_direction(int word)
{
    int param = word;
    float param_1 = 512.0f;
    float3 _t1 = unpack_codes(param) - thrice(param_1);
    float3 param_2 = _t1;
    return burnish_direction(param_2);
}

float3 burnish_cross(float3 a, float3 b)
{
    float3 _t1 = a.yzx * b.zxy;
    float3 _t2 = (-a.zxy) * b.yzx;
    float3 _t3 = _t1 + _t2;
    return _t3;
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

error_table unpack_table(packed_table codes)
{
    int param = codes.coarse;
    float3 coarse = unpack_logarithms(param);
    int param_1 = codes.fine;
    float3 fine = unpack_logarithms(param_1);
    float _t1[6] = { coarse.x, coarse.y, coarse.z, fine.x, fine.y, fine.z };
    error_table _t2 = { _t1 };
    error_table table = _t2;
    return table;
}

patch_bends unpack_bends(packed_bends codes)
{
    packed_axes _t1 = { codes.normal, codes.along };
    packed_axes axes = _t1;
    int param = codes.turns;
    float3 _t2 = unpack_lengths(param) * 4.0f;
    float3 turns = _t2;
    int param_1 = codes.exponent_overlap_spread;
    float3 rest = unpack_codes(param_1);
    int param_2 = codes.radii;
    packed_axes param_3 = axes;
    float _t3 = rest.x - 128.0f;
    packed_table param_4 = codes.s_inside;
    packed_table param_5 = codes.s_sides;
    axis_bends _t4 = { unpack_table(param_4), unpack_table(param_5), turns.x };
    packed_table param_6 = codes.t_inside;
    packed_table param_7 = codes.t_sides;
    axis_bends _t5 = { unpack_table(param_6), unpack_table(param_7), turns.y };
    float _t6 = rest.y / 500.0f;
    float _t7 = rest.z / 500.0f;
    patch_bends _t8 = { float3(codes.x, codes.y, codes.z), unpack_lengths(param_2), unpack_axes(param_3), _t3, _t4, _t5, _t6, _t7 };
    patch_bends b = _t8;
    return b;
}

patch_bends load_bends(uint _point)
{
    uint param = _point;
    uint4 box = point_bits(param);
    uint param_1 = _point + 1u;
    int4 axes = int4(point_bits(param_1));
    uint param_2 = _point + 2u;
    int4 s = int4(point_bits(param_2));
    uint param_3 = _point + 3u;
    int4 t = int4(point_bits(param_3));
    float3 centre = asfloat(box.xyz);
    packed_table _t1 = { s.x, s.y };
    packed_table _t2 = { s.z, s.w };
    packed_table _t3 = { t.x, t.y };
    packed_table _t4 = { t.z, t.w };
    packed_bends _t5 = { centre.x, centre.y, centre.z, int(box.w), axes.x, axes.y, axes.z, axes.w, _t1, _t2, _t3, _t4 };
    packed_bends param_4 = _t5;
    return unpack_bends(param_4);
}

bool has(uint features)
{
    return (_g5_FEATURES & features) != 0u;
}

float table_float(uint word)
{
    uint param = word;
    return asfloat(table_word(param));
}

float least_over(ClipBox box, float4 weights)
{
    float3 reaches = abs(mul(box.reaches, weights));
    return dot(weights, box.centre) - ((reaches.x + reaches.y) + reaches.z);
}

bool faces_away(float4x4 clip_from_object, patch_bends b, float3 radii)
{
    float4x4 rows = transpose(clip_from_object);
    float3 x = rows[0].xyz;
    float3 y = rows[1].xyz;
    float3 w = rows[3].xyz;
    float3 centre = mul(float4(b.centre, 1.0f), clip_from_object).xyw;
    float eye_w = dot(x, cross(y, w));
    float3 to_eye = -(((cross(y, w) * centre.x) + (cross(w, x) * centre.y)) + (cross(x, y) * centre.z));
    return (((sign(eye_w) * dot(b.axes.normal, to_eye)) + (b.spread * length(to_eye))) + (abs(eye_w) * (radii.z + (b.spread * length(radii))))) < 0.0f;
}

bool is_outside(ClipBox box, float4 outward, float margin)
{
    ClipBox param = box;
    float4 param_1 = outward;
    return least_over(param, param_1) > margin;
}

bool is_in_frustum(ClipBox box, bool depth_clamped, float margin)
{
    ClipBox param = box;
    float4 param_1 = float4(1.0f, 0.0f, 0.0f, -1.0f);
    float param_2 = margin;
    bool _t1 = is_outside(param, param_1, param_2);
    bool _t2;
    if (!_t1)
    {
        ClipBox param_3 = box;
        float4 param_4 = float4(-1.0f, 0.0f, 0.0f, -1.0f);
        float param_5 = margin;
        _t2 = is_outside(param_3, param_4, param_5);
    }
    else
    {
        _t2 = _t1;
    }
    bool _t3;
    if (!_t2)
    {
        ClipBox param_6 = box;
        float4 param_7 = float4(0.0f, 1.0f, 0.0f, -1.0f);
        float param_8 = margin;
        _t3 = is_outside(param_6, param_7, param_8);
    }
    else
    {
        _t3 = _t2;
    }
    bool _t4;
    if (!_t3)
    {
        ClipBox param_9 = box;
        float4 param_10 = float4(0.0f, -1.0f, 0.0f, -1.0f);
        float param_11 = margin;
        _t4 = is_outside(param_9, param_10, param_11);
    }
    else
    {
        _t4 = _t3;
    }
    bool beside = _t4;
    ClipBox param_12 = box;
    float4 param_13 = float4(0.0f, 0.0f, -1.0f, 0.0f);
    float param_14 = margin;
    bool _t5 = is_outside(param_12, param_13, param_14);
    bool _t6;
    if (!_t5)
    {
        ClipBox param_15 = box;
        float4 param_16 = float4(0.0f, 0.0f, 1.0f, -1.0f);
        float param_17 = margin;
        _t6 = is_outside(param_15, param_16, param_17);
    }
    else
    {
        _t6 = _t5;
    }
    bool beyond = _t6;
    bool _t7 = !beside;
    bool _t8;
    if (_t7)
    {
        _t8 = depth_clamped || (!beyond);
    }
    else
    {
        _t8 = _t7;
    }
    return _t8;
}

float least_visible_depth(ClipBox box)
{
    bool2 _t1 = bool2(box.centre.xy.x > 0.0f.xx.x, box.centre.xy.y > 0.0f.xx.y);
    float2 side = float2(_t1.x ? 1.0f.xx.x : (-1.0f).xx.x, _t1.y ? 1.0f.xx.y : (-1.0f).xx.y);
    ClipBox param = box;
    float4 param_1 = float4(0.0f, 0.0f, 0.0f, 1.0f);
    float depth = least_over(param, param_1);
    [unroll]
    for (int thirds = 1; thirds <= 3; thirds++)
    {
        float share = float(thirds) / 3.0f;
        ClipBox param_2 = box;
        float4 param_3 = float4(share * side.x, 0.0f, 0.0f, 1.0f - share);
        ClipBox param_4 = box;
        float4 param_5 = float4(0.0f, share * side.y, 0.0f, 1.0f - share);
        depth = max(depth, max(least_over(param_2, param_3), least_over(param_4, param_5)));
    }
    return depth;
}

Zoom zoom_in(View view, float4x3 world, patch_bends b, float reach)
{
    float4x4 clip = mul(float4x4(float4(world[0].x, world[0].y, world[0].z, 0.0f), float4(world[1].x, world[1].y, world[1].z, 0.0f), float4(world[2].x, world[2].y, world[2].z, 0.0f), float4(world[3].x, world[3].y, world[3].z, 1.0f)), view.clip_from_world);
    float4x4 rows = transpose(clip);
    float3 radii = (b.radii * exp2(b.exponent)) + (2.0f * reach).xxx;
    ClipBox _t1 = { mul(float4(b.centre, 1.0f), clip), mul(float3x3(float3(b.axes.along * radii.x), float3(b.axes.across * radii.y), float3(b.axes.normal * radii.z)), float3x4(clip[0], clip[1], clip[2])) };
    ClipBox box = _t1;
    float scale = 0.5f * max(length(rows[0].xyz * view.viewport.x), length(rows[1].xyz * view.viewport.y));
    ClipBox param = box;
    float4 param_1 = float4(0.0f, 0.0f, 0.0f, -1.0f);
    float farthest = -least_over(param, param_1);
    float half_depth = farthest - box.centre.w;
    bool _t2 = ((view.flags & 2u) != 0u) && (reach == 0.0f);
    bool _t3;
    if (_t2)
    {
        float4x4 param_2 = clip;
        patch_bends param_3 = b;
        float3 param_4 = radii;
        _t3 = faces_away(param_2, param_3, param_4);
    }
    else
    {
        _t3 = _t2;
    }
    bool hidden = _t3;
    ClipBox param_5 = box;
    bool param_6 = (view.flags & 1u) != 0u;
    float param_7 = 9.9999997473787516355514526367188e-06f * dot(abs(clip[3]), 1.0f.xxxx);
    bool in_frustum = is_in_frustum(param_5, param_6, param_7);
    float _t4;
    if (frame_unculled != 0u)
    {
        _t4 = box.centre.w - half_depth;
    }
    else
    {
        ClipBox param_8 = box;
        _t4 = least_visible_depth(param_8);
    }
    float nearest = _t4;
    float _t5;
    if (farthest > 0.0f)
    {
        _t5 = scale / max(nearest, max(view.near_depth, 9.9999997473787516355514526367188e-05f * farthest));
    }
    else
    {
        _t5 = 0.0f;
    }
    float zoom = _t5;
    float3 far = abs(box.centre.xyw);
    bool _t6 = frame_unculled != 0u;
    bool _t7;
    if (!_t6)
    {
        _t7 = in_frustum && (!hidden);
    }
    else
    {
        _t7 = _t6;
    }
    Zoom _t8 = { _t7 ? zoom : (-1.0f), scale / max(max(far.x, far.y), max(far.z, half_depth)) };
    return _t8;
}

Zoom greatest_zoom(float4x3 world, patch_bends b, float reach)
{
    Zoom _t1 = { float((frame_view_count > 0u) ? (-1) : 0), 0.0f };
    Zoom most = _t1;
    [loop]
    for (uint v = 0u; v < frame_view_count; v++)
    {
        View _t2 = { frame_views[v].clip_from_world, frame_views[v].viewport, frame_views[v].near_depth, frame_views[v].flags };
        View view = _t2;
        View param = view;
        float4x3 param_1 = world;
        patch_bends param_2 = b;
        float param_3 = reach;
        Zoom zoom = zoom_in(param, param_1, param_2, param_3);
        Zoom _t3 = { max(most.seen, zoom.seen), max(most.outside, zoom.outside) };
        most = _t3;
    }
    return most;
}

float2 fixed_steps(uint level, uint mesh, uint flags)
{
    uint param = mesh + 3u;
    uint segments = ((level - 1u) / max(table_word(param), 1u)) + 1u;
    uint _t1;
    if ((flags & 131072u) != 0u)
    {
        _t1 = (segments + 1u) / 2u;
    }
    else
    {
        _t1 = segments;
    }
    return float2(float(segments), float(_t1));
}

float2 table_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return float2(table_float(param), table_float(param_1));
}

float greatest_stretch(float3x3 m)
{
    float3x3 gram = mul(m, transpose(m));
    float3 sums = (abs(gram[0]) + abs(gram[1])) + abs(gram[2]);
    return sqrt(max(max(sums.x, sums.y), sums.z));
}

float margin_for(uint flags)
{
    uint param = 1024u;
    bool _t1 = has(param);
    bool _t2;
    if (!_t1)
    {
        _t2 = (flags & 65536u) == 0u;
    }
    else
    {
        _t2 = _t1;
    }
    float _t3;
    if (_t2)
    {
        _t3 = 1.0f;
    }
    else
    {
        _t3 = ((flags & 2228224u) == 2228224u) ? 1.21000003814697265625f : 1.10000002384185791015625f;
    }
    return _t3;
}

float error_allowed(Zoom zoom, float4x3 world, uint flags)
{
    if (frame_has_tolerance != 0u)
    {
        float3x3 param = float3x3(world[0], world[1], world[2]);
        return frame_error / max(1.2000000476837158203125f * greatest_stretch(param), 1.0000000031710768509710513471353e-30f);
    }
    float _t1;
    if (zoom.seen >= 0.0f)
    {
        _t1 = frame_error / max(zoom.seen, 1.0000000031710768509710513471353e-30f);
    }
    else
    {
        _t1 = frame_outside_error / max(zoom.outside, 1.0000000031710768509710513471353e-30f);
    }
    uint param_1 = flags;
    return _t1 / margin_for(param_1);
}

float clamped(float x, float low, float high)
{
    return min(max(x, low), high);
}

float share_of(float error, float others_most)
{
    float _t1 = error / 2.0f;
    float _t2 = error - others_most;
    return max(_t1, _t2);
}

float halvings_between(float coarse, float fine, float wanted, bool is_last)
{
    float _t1 = coarse - wanted;
    float _t2 = coarse - fine;
    float _t3 = max(_t1, 0.0f) / max(_t2, is_last ? 1.0f : 0.001000000047497451305389404296875f);
    float share = _t3;
    return min(share, float(is_last ? 16 : 1));
}

float texels_along(uint relief, int axis)
{
    uint param = (relief + uint(8 + axis)) - 8u;
    uint param_1 = (relief + uint(10 + axis)) - 8u;
    return max(table_float(param), table_float(param_1));
}

float longest_step(uint relief, float error)
{
    float wanted = log2(error);
    float halvings = 0.0f;
    for (int i = 1; i < 10; i++)
    {
        uint param = (relief + uint((13 + i) - 1)) - 8u;
        uint param_1 = (relief + uint(13 + i)) - 8u;
        float param_2 = table_float(param);
        float param_3 = table_float(param_1);
        float param_4 = wanted;
        bool param_5 = (i + 1) == 10;
        float _t1 = halvings + halvings_between(param_2, param_3, param_4, param_5);
        halvings = _t1;
    }
    uint param_6 = relief;
    int param_7 = 0;
    uint param_8 = relief;
    int param_9 = 1;
    float _t2 = max(texels_along(param_6, param_7), texels_along(param_8, param_9)) * exp2(-halvings);
    return max(_t2, 9.9999999747524270787835121154785e-07f);
}

relief_needs needs_of_relief(patch_bends b, uint relief, float scale, float error)
{
    uint param = (relief + 12u) - 8u;
    float height = table_float(param);
    float _t1 = b.s.turn + b.t.turn;
    float turn = _t1;
    uint param_1 = (relief + 13u) - 8u;
    float most_by_map = exp2(table_float(param_1));
    float _t2 = height * turn;
    float _t3 = _t2 * turn;
    float _t4 = _t3 / 8.0f;
    float most_by_raising = _t4;
    float _t5 = exp2(b.s.inside.at[0]) + exp2(b.t.inside.at[0]);
    float param_2 = error;
    float param_3 = _t5;
    float _t6 = share_of(param_2, param_3) / scale;
    float allowed = _t6;
    float param_4 = allowed;
    float param_5 = most_by_raising;
    uint param_6 = relief;
    float param_7 = share_of(param_4, param_5);
    float _step = longest_step(param_6, param_7);
    float param_8 = allowed;
    float param_9 = most_by_map;
    float _t7 = 2.0f * share_of(param_8, param_9);
    float _t8 = height / _t7;
    float per_turn = sqrt(_t8);
    uint param_10 = relief;
    int param_11 = 0;
    float _t9 = texels_along(param_10, param_11) / _step;
    float _t10 = per_turn * b.s.turn;
    uint param_12 = relief;
    int param_13 = 1;
    float _t11 = texels_along(param_12, param_13) / _step;
    float _t12 = per_turn * b.t.turn;
    axis_pair _t13 = { max(_t9, _t10), max(_t11, _t12) };
    float _t14 = most_by_map + most_by_raising;
    float _t15 = scale * _t14;
    float param_14 = error;
    float param_15 = _t15;
    relief_needs _t16 = { _t13, share_of(param_14, param_15) };
    relief_needs needs = _t16;
    return needs;
}

float steps_to_meet(error_table table, float error)
{
    float wanted = log2(error);
    float halvings = 0.0f;
    [unroll]
    for (int scale = 1; scale < 6; scale++)
    {
        float param = table.at[scale - 1];
        float param_1 = table.at[scale];
        float param_2 = wanted;
        bool param_3 = (scale + 1) == 6;
        float _t1 = halvings + halvings_between(param, param_1, param_2, param_3);
        halvings = _t1;
    }
    return exp2(halvings);
}

float steps_for_shape(axis_bends own, axis_bends other, float overlap, float slip, float error)
{
    float _t1 = error / overlap;
    float _t2 = error - exp2(other.inside.at[0]);
    float inside = max(_t1, _t2);
    error_table param = own.inside;
    float param_1 = inside;
    error_table param_2 = own.sides;
    float param_3 = error;
    float _t3 = 0.5f * slip;
    float _t4 = _t3 / error;
    return max(max(steps_to_meet(param, param_1), steps_to_meet(param_2, param_3)), sqrt(_t4));
}

float with_lean(float steps, float other_steps)
{
    float _t1 = steps - 1.0f;
    float _t2 = 2.0f * steps;
    float _t3 = _t2 + 2.0f;
    float _t4 = _t1 / _t3;
    float _t5 = _t4 / max(other_steps, 2.0f);
    float _t6 = 1.0f + _t5;
    float _t7 = steps * _t6;
    return _t7;
}

float steps_for_shading(axis_bends own, float extent, float error, float angle)
{
    float _t1 = 8.0f * error;
    float shortest = _t1;
    float _t2 = own.turn / angle;
    float _t3 = extent / shortest;
    float _t4 = shortest * angle;
    float _t5 = _t4 / 8.0f;
    error_table param = own.sides;
    float param_1 = _t5;
    return min(min(_t2, _t3), steps_to_meet(param, param_1));
}

axis_pair steps_wanted(patch_bends b, uint relief, step_request asked)
{
    float per_unit = exp2(-b.exponent);
    float _t1 = asked.error * per_unit;
    float param = _t1;
    float param_1 = 9.9999996826552253889678874634872e-21f;
    float param_2 = 10000000000.0f;
    float error = clamped(param, param_1, param_2);
    float _t2 = 2.0f * b.radii.x;
    float _t3 = 2.0f * b.radii.y;
    axis_pair _t4 = { _t2, _t3 };
    axis_pair extent = _t4;
    relief_needs _t5 = { _g0, error };
    relief_needs needs = _t5;
    if (asked.displace_scale > 0.0f)
    {
        float _t6 = asked.displace_scale * per_unit;
        patch_bends param_3 = b;
        uint param_4 = relief;
        float param_5 = _t6;
        float param_6 = error;
        needs = needs_of_relief(param_3, param_4, param_5, param_6);
    }
    float _t7 = asked.slip.s * extent.s;
    axis_bends param_7 = b.s;
    axis_bends param_8 = b.t;
    float param_9 = b.overlap;
    float param_10 = _t7;
    float param_11 = needs.error_left;
    float _t8 = asked.slip.t * extent.t;
    axis_bends param_12 = b.t;
    axis_bends param_13 = b.s;
    float param_14 = b.overlap;
    float param_15 = _t8;
    float param_16 = needs.error_left;
    axis_pair _t9 = { max(needs.steps.s, steps_for_shape(param_7, param_8, param_9, param_10, param_11)), max(needs.steps.t, steps_for_shape(param_12, param_13, param_14, param_15, param_16)) };
    axis_pair even = _t9;
    float _t10;
    if (asked.snapped)
    {
        float param_17 = even.s;
        float param_18 = even.t;
        _t10 = with_lean(param_17, param_18);
    }
    else
    {
        _t10 = even.s;
    }
    float _t11;
    if (asked.snapped)
    {
        float param_19 = even.t;
        float param_20 = even.s;
        _t11 = with_lean(param_19, param_20);
    }
    else
    {
        _t11 = even.t;
    }
    axis_pair _t12 = { _t10, _t11 };
    axis_pair steps = _t12;
    if (asked.angle > 0.0f)
    {
        axis_bends param_21 = b.s;
        float param_22 = extent.s;
        float param_23 = error;
        float param_24 = asked.angle;
        steps.s = max(steps.s, steps_for_shading(param_21, param_22, param_23, param_24));
        axis_bends param_25 = b.t;
        float param_26 = extent.t;
        float param_27 = error;
        float param_28 = asked.angle;
        steps.t = max(steps.t, steps_for_shading(param_25, param_26, param_27, param_28));
    }
    return steps;
}

float2 steps_in_views(Task task, Item item, uint flags, Copy copy, float4x3 world)
{
    Copy param = copy;
    uint param_1 = item.number;
    uint param_2 = bends_place(param, param_1);
    patch_bends bends = load_bends(param_2);
    uint param_3 = 512u;
    bool _t1 = has(param_3);
    bool _t2;
    if (_t1)
    {
        _t2 = (flags & 262144u) != 0u;
    }
    else
    {
        _t2 = _t1;
    }
    bool displaced = _t2;
    uint _t3;
    if (displaced)
    {
        uint param_4 = task.mesh + 7u;
        _t3 = table_word(param_4) + (item.number * 15u);
    }
    else
    {
        _t3 = item.entry;
    }
    uint relief = _t3;
    float _t4;
    if (displaced)
    {
        uint param_5 = task.mesh + 12u;
        _t4 = abs(table_float(param_5));
    }
    else
    {
        _t4 = 0.0f;
    }
    float scale = _t4;
    float _t5;
    if (displaced)
    {
        uint param_6 = (relief + 12u) - 8u;
        _t5 = scale * table_float(param_6);
    }
    else
    {
        _t5 = 0.0f;
    }
    float4x3 param_7 = world;
    patch_bends param_8 = bends;
    float param_9 = _t5;
    Zoom zoom = greatest_zoom(param_7, param_8, param_9);
    bool seen = zoom.seen >= 0.0f;
    bool _t6 = !seen;
    bool _t7;
    if (_t6)
    {
        _t7 = frame_outside_error == 0.0f;
    }
    else
    {
        _t7 = _t6;
    }
    if (_t7)
    {
        return 0.0f.xx;
    }
    if (frame_level > 0u)
    {
        uint param_10 = frame_level;
        uint param_11 = task.mesh;
        uint param_12 = flags;
        return fixed_steps(param_10, param_11, param_12);
    }
    uint param_13 = item.entry + 6u;
    float2 slip = table_pair(param_13);
    bool _t8;
    if (seen)
    {
        _t8 = frame_has_tolerance == 0u;
    }
    else
    {
        _t8 = seen;
    }
    float _t9;
    if (_t8)
    {
        _t9 = 0.5299999713897705078125f * sqrt(frame_error);
    }
    else
    {
        _t9 = 0.0f;
    }
    float angle = _t9;
    Zoom param_14 = zoom;
    float4x3 param_15 = world;
    uint param_16 = flags;
    axis_pair _t10 = { slip.x, slip.y };
    uint param_17 = 1024u;
    step_request _t11 = { error_allowed(param_14, param_15, param_16), angle, scale, _t10, has(param_17) };
    patch_bends param_18 = bends;
    uint param_19 = relief;
    step_request param_20 = _t11;
    axis_pair wanted = steps_wanted(param_18, param_19, param_20);
    float _t12;
    if (wanted.s > 1.0f)
    {
        _t12 = wanted.s;
    }
    else
    {
        _t12 = 1.0f;
    }
    float _t13;
    if (wanted.t > 1.0f)
    {
        _t13 = wanted.t;
    }
    else
    {
        _t13 = 1.0f;
    }
    float2 steps = float2(_t12, _t13);
    if ((flags & 524288u) != 0u)
    {
        uint param_21 = item.entry + 5u;
        steps = 1.0f.xx + ((steps - 1.0f.xx) * pow(table_float(param_21), 0.3333333432674407958984375f));
    }
    return steps;
}

bool is_part_hidden(Task task)
{
    uint param = task.run + 7u;
    uint part = table_word(param);
    Task param_1 = task;
    uint param_2 = (member_of(param_1) + 1u) + (part / 32u);
    return spvBitfieldUExtract(table_word(param_2), int(part % 32u), 1) != 0u;
}

uint pack_steps(float2 steps)
{
    uint2 units = uint2(ceil(steps * 128.0f));
    return spvBitfieldInsert(units.x, units.y, 16, 16);
}

void put_work_quad(uint word, uint4 quad)
{
    _g4.Store(word * 4 + 0, quad.x);
    _g4.Store((word + 1u) * 4 + 0, quad.y);
    _g4.Store((word + 2u) * 4 + 0, quad.z);
    _g4.Store((word + 3u) * 4 + 0, quad.w);
}

void comp_main()
{
    uint param = _g5_arguments.x;
    uint param_1 = _g5_arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (_g5_arguments.z - 1u));
    Task task = task_among(param, param_1, param_2);
    Task param_3 = task;
    uint param_4 = task.index;
    Item item = item_of(param_3, param_4);
    Task param_5 = task;
    uint instance = instance_of(param_5);
    uint param_6 = instance;
    uint copy_number = copy_number_of(param_6);
    uint param_7 = task.mesh + 15u;
    uint copies = table_word(param_7);
    uint param_8 = task.mesh;
    uint param_9 = (copy_number < copies) ? copy_number : 0u;
    uint param_10 = copy_place(param_8, param_9);
    Copy copy = copy_at(param_10);
    uint param_11 = instance;
    uint param_12 = 0u;
    float4x3 world = world_from_object(param_11, param_12);
    uint param_13 = item.entry + 4u;
    uint flags = table_word(param_13);
    bool _t1 = frame_level == 0u;
    bool _t2;
    if (!_t1)
    {
        bool _t3 = frame_view_count > 0u;
        bool _t4;
        if (_t3)
        {
            _t4 = frame_unculled == 0u;
        }
        else
        {
            _t4 = _t3;
        }
        _t2 = _t4;
    }
    else
    {
        _t2 = _t1;
    }
    bool needs_bends = _t2;
    float2 _t5;
    if (needs_bends)
    {
        Task param_14 = task;
        Item param_15 = item;
        uint param_16 = flags;
        Copy param_17 = copy;
        float4x3 param_18 = world;
        _t5 = steps_in_views(param_14, param_15, param_16, param_17, param_18);
    }
    else
    {
        uint param_19 = frame_level;
        uint param_20 = task.mesh;
        uint param_21 = flags;
        _t5 = fixed_steps(param_19, param_20, param_21);
    }
    float2 steps = _t5;
    bool shown = (copy_number < copies) && copy.is_posed;
    bool _t6;
    if (shown)
    {
        Task param_22 = task;
        _t6 = !is_part_hidden(param_22);
    }
    else
    {
        _t6 = shown;
    }
    bool2 _t7 = _t6.xx;
    steps = float2(_t7.x ? steps.x : 0.0f.xx.x, _t7.y ? steps.y : 0.0f.xx.y);
    float _t8;
    if (frame_highest_level > 0u)
    {
        uint param_23 = frame_highest_level;
        uint param_24 = task.mesh;
        uint param_25 = 0u;
        _t8 = fixed_steps(param_23, param_24, param_25).x;
    }
    else
    {
        _t8 = float(frame_most_steps + 1u);
    }
    float highest = _t8;
    flags |= uint((max(steps.x, steps.y) > min(highest, float(frame_most_steps))) ? 16777216 : 0);
    steps = min(steps, min(highest, float(frame_most_steps + 1u)).xx);
    flags &= (shown ? 4294967295u : 4294901760u);
    flags |= uint(((steps.x > 0.0f) ? 8388608 : 0) | ((dot(world[0], cross(world[1], world[2])) < 0.0f) ? 4194304 : 0));
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) < _g5_arguments.z)
    {
        float2 param_26 = steps;
        uint param_27 = item.at;
        uint4 param_28 = uint4(pack_steps(param_26), 0u, 0u, flags);
        put_work_quad(param_27, param_28);
    }
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) == 0u)
    {
        _g4.Store(384, 0u);
    }
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
