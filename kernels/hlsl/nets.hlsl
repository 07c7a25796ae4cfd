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

struct View
{
    row_major float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

static const uint3 gl_WorkGroupSize = uint3(64u, 1u, 1u);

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

ByteAddressBuffer _g19 : register(t1);
RWByteAddressBuffer _g20 : register(u4);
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
    uint4 _g21_arguments : packoffset(c0);
    uint _g21_FEATURES : packoffset(c1);
};


static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

static Source source;
static float3 net[64];
static uint side_words[4];
static float3 bicubic[16];

uint table_word(uint word)
{
    return _g19.Load(word * 4 + 0);
}

uint4 table_quad(uint word)
{
    return uint4(_g19.Load(word * 4 + 0), _g19.Load((word + 1u) * 4 + 0), _g19.Load((word + 2u) * 4 + 0), _g19.Load((word + 3u) * 4 + 0));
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

uint4 point_bits(uint _point)
{
    return _g20.Load4(_point * 16 + 0);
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

void put_point(uint _point, float4 value)
{
    _g20.Store4(_point * 16 + 0, asuint(value));
}

void store(int corner, int along, int across)
{
    int param = 8;
    int param_1 = corner;
    int3 param_2 = burnish_axes(param, param_1);
    int param_3 = along;
    int param_4 = across;
    int param_5 = 8;
    int param_6 = corner;
    int3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = along;
    int param_9 = across;
    uint param_10 = (source.pose + source.net) + uint(burnish_index(param_2, param_3, param_4));
    float4 param_11 = float4(net[burnish_index(param_7, param_8, param_9)], 0.0f);
    put_point(param_10, param_11);
}

void store_block(int corner, int along, int across)
{
    int param = corner;
    int param_1 = along;
    int param_2 = across;
    store(param, param_1, param_2);
    int param_3 = corner;
    int param_4 = along + 1;
    int param_5 = across;
    store(param_3, param_4, param_5);
    int param_6 = corner;
    int param_7 = along;
    int param_8 = across + 1;
    store(param_6, param_7, param_8);
    int param_9 = corner;
    int param_10 = along + 1;
    int param_11 = across + 1;
    store(param_9, param_10, param_11);
}

void find_corner(int corner)
{
    uint group = uint(corner * 7);
    uint param = group;
    float3 position = burnish_indexed(param);
    uint param_1 = group + 3u;
    float3 inner = burnish_indexed(param_1);
    uint param_2 = group + 4u;
    float3 along = burnish_indexed(param_2);
    uint param_3 = group + 5u;
    float3 across = burnish_indexed(param_3);
    uint param_4 = group + 6u;
    side_words[corner] = burnish_body(param_4);
    int param_5 = 4;
    int param_6 = corner;
    int3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 0;
    int param_9 = 0;
    int param_10 = 8;
    int param_11 = corner;
    int3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 0;
    int param_14 = 0;
    net[burnish_index(param_12, param_13, param_14)] = position;
    bicubic[burnish_index(param_7, param_8, param_9)] = position;
    int param_15 = 4;
    int param_16 = corner;
    int3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 1;
    int param_19 = 0;
    uint param_20 = group + 1u;
    bicubic[burnish_index(param_17, param_18, param_19)] = burnish_indexed(param_20);
    int param_21 = 4;
    int param_22 = corner;
    int3 param_23 = burnish_axes(param_21, param_22);
    int param_24 = 0;
    int param_25 = 1;
    uint param_26 = group + 2u;
    bicubic[burnish_index(param_23, param_24, param_25)] = burnish_indexed(param_26);
    int param_27 = 4;
    int param_28 = corner;
    int3 param_29 = burnish_axes(param_27, param_28);
    int param_30 = 1;
    int param_31 = 1;
    bicubic[burnish_index(param_29, param_30, param_31)] = inner;
    int param_32 = 8;
    int param_33 = corner;
    int3 param_34 = burnish_axes(param_32, param_33);
    int param_35 = 1;
    int param_36 = 0;
    float3 param_37 = position;
    float3 param_38 = along;
    net[burnish_index(param_34, param_35, param_36)] = burnish_third(param_37, param_38);
    int param_39 = 8;
    int param_40 = corner;
    int3 param_41 = burnish_axes(param_39, param_40);
    int param_42 = 0;
    int param_43 = 1;
    float3 param_44 = position;
    float3 param_45 = across;
    net[burnish_index(param_41, param_42, param_43)] = burnish_third(param_44, param_45);
    int param_46 = 8;
    int param_47 = corner;
    int3 param_48 = burnish_axes(param_46, param_47);
    int param_49 = 1;
    int param_50 = 1;
    int param_51 = 8;
    int param_52 = corner;
    int3 param_53 = burnish_axes(param_51, param_52);
    int param_54 = 0;
    int param_55 = 1;
    float3 param_56 = along;
    float3 param_57 = inner;
    float3 param_58 = net[burnish_index(param_53, param_54, param_55)];
    float3 param_59 = burnish_third(param_56, param_57);
    net[burnish_index(param_48, param_49, param_50)] = burnish_third(param_58, param_59);
    int param_60 = corner;
    int param_61 = 0;
    int param_62 = 0;
    store_block(param_60, param_61, param_62);
}

float3 burnish_inserted_2(float3 q0, float3 q1, float3 q2)
{
    float3 _t1 = q0 + q1;
    float3 _t2 = q2 * 0.111111111938953399658203125f;
    float param = 0.4444444477558135986328125f;
    float3 param_1 = _t1;
    float3 param_2 = _t2;
    return burnish_mad(param, param_1, param_2);
}

float3 burnish_inserted_3(float3 q0, float3 q1, float3 q2, float3 q3)
{
    float3 _t1 = q1 * 0.4444444477558135986328125f;
    float param = 0.1481481492519378662109375f;
    float3 param_1 = q0;
    float3 param_2 = _t1;
    float3 _t2 = q3 * 0.07407407462596893310546875f;
    float param_3 = 0.3333333432674407958984375f;
    float3 param_4 = q2;
    float3 param_5 = _t2;
    float3 _t3 = burnish_mad(param, param_1, param_2) + burnish_mad(param_3, param_4, param_5);
    return _t3;
}

float4x3 insert_knots(float3 q0, float3 q1, float3 q2, float3 q3)
{
    float3 param = q0;
    float3 param_1 = q1;
    float3 param_2 = q2;
    float3 param_3 = q0;
    float3 param_4 = q1;
    float3 param_5 = q2;
    float3 param_6 = q3;
    float3 param_7 = q3;
    float3 param_8 = q2;
    float3 param_9 = q1;
    float3 param_10 = q0;
    float3 param_11 = q3;
    float3 param_12 = q2;
    float3 param_13 = q1;
    return float4x3(float3(burnish_inserted_2(param, param_1, param_2)), float3(burnish_inserted_3(param_3, param_4, param_5, param_6)), float3(burnish_inserted_3(param_7, param_8, param_9, param_10)), float3(burnish_inserted_2(param_11, param_12, param_13)));
}

void set_row(int corner, int row, float4x3 middle)
{
    int param = 8;
    int param_1 = corner;
    int3 param_2 = burnish_axes(param, param_1);
    int param_3 = 2;
    int param_4 = row;
    net[burnish_index(param_2, param_3, param_4)] = middle[0];
    int param_5 = 8;
    int param_6 = corner;
    int3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 3;
    int param_9 = row;
    net[burnish_index(param_7, param_8, param_9)] = middle[1];
    int param_10 = 8;
    int param_11 = corner;
    int3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 4;
    int param_14 = row;
    net[burnish_index(param_12, param_13, param_14)] = middle[2];
    int param_15 = 8;
    int param_16 = corner;
    int3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 5;
    int param_19 = row;
    net[burnish_index(param_17, param_18, param_19)] = middle[3];
}

void find_row(int corner, int row)
{
    uint word = side_words[corner];
    bool stored = (word & 1073741824u) != 0u;
    bool reversed = (word & 536870912u) != 0u;
    uint _t1;
    if (stored)
    {
        _t1 = (word & 536870911u) + uint((row * 4) * (reversed ? 2 : 1));
    }
    else
    {
        _t1 = 0u;
    }
    uint first = _t1;
    uint4 _t2;
    if (!stored)
    {
        _t2 = uint4(0u, 0u, 0u, 0u);
    }
    else
    {
        bool4 _t3 = reversed.xxxx;
        _t2 = uint4(_t3.x ? uint4(3u, 2u, 1u, 0u).x : uint4(0u, 1u, 2u, 3u).x, _t3.y ? uint4(3u, 2u, 1u, 0u).y : uint4(0u, 1u, 2u, 3u).y, _t3.z ? uint4(3u, 2u, 1u, 0u).z : uint4(0u, 1u, 2u, 3u).z, _t3.w ? uint4(3u, 2u, 1u, 0u).w : uint4(0u, 1u, 2u, 3u).w);
    }
    uint4 at = first.xxxx + _t2;
    int param = 8;
    int param_1 = corner;
    int3 param_2 = burnish_axes(param, param_1);
    int param_3 = 0;
    int param_4 = row;
    int param_5 = 8;
    int param_6 = corner;
    int3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 1;
    int param_9 = row;
    int param_10 = 8;
    int param_11 = corner;
    int3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 0;
    int param_14 = row;
    int param_15 = 8;
    int param_16 = corner;
    int3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 6;
    int param_19 = row;
    int param_20 = 8;
    int param_21 = corner;
    int3 param_22 = burnish_axes(param_20, param_21);
    int param_23 = 7;
    int param_24 = row;
    int param_25 = 8;
    int param_26 = corner;
    int3 param_27 = burnish_axes(param_25, param_26);
    int param_28 = 7;
    int param_29 = row;
    float3 param_30 = net[burnish_index(param_2, param_3, param_4)];
    float3 param_31 = (net[burnish_index(param_7, param_8, param_9)] * 3.0f) - (net[burnish_index(param_12, param_13, param_14)] * 2.0f);
    float3 param_32 = (net[burnish_index(param_17, param_18, param_19)] * 3.0f) - (net[burnish_index(param_22, param_23, param_24)] * 2.0f);
    float3 param_33 = net[burnish_index(param_27, param_28, param_29)];
    float4x3 middle = insert_knots(param_30, param_31, param_32, param_33);
    if (stored)
    {
        uint param_34 = at.x;
        uint param_35 = at.y;
        uint param_36 = at.z;
        uint param_37 = at.w;
        middle = float4x3(float3(burnish_point(param_34).xyz), float3(burnish_point(param_35).xyz), float3(burnish_point(param_36).xyz), float3(burnish_point(param_37).xyz));
    }
    int param_38 = corner;
    int param_39 = row;
    float4x3 param_40 = middle;
    set_row(param_38, param_39, param_40);
}

void find_side(int corner)
{
    int param = corner;
    int param_1 = 0;
    find_row(param, param_1);
    int param_2 = corner;
    int param_3 = 1;
    find_row(param_2, param_3);
    int param_4 = corner;
    int param_5 = 2;
    int param_6 = 0;
    store_block(param_4, param_5, param_6);
    int param_7 = corner;
    int param_8 = 4;
    int param_9 = 0;
    store_block(param_7, param_8, param_9);
}

float3 burnish_refit_3(float3 b0, float3 b1, float3 b6, float3 b7)
{
    float3 _t1 = b1 * 1.33333337306976318359375f;
    float param = -0.740740716457366943359375f;
    float3 param_1 = b0;
    float3 param_2 = _t1;
    float param_3 = -0.59259259700775146484375f;
    float3 param_4 = b7;
    float3 param_5 = b6;
    float3 _t2 = burnish_mad(param, param_1, param_2) + burnish_mad(param_3, param_4, param_5);
    return _t2;
}

float3 burnish_mid(float3 a, float3 b)
{
    float3 _t1 = a + b;
    float3 _t2 = _t1 * 0.5f;
    float3 middle = _t2;
    return middle;
}

void find_centre(int corner)
{
    int param = 8;
    int param_1 = corner;
    int3 param_2 = burnish_axes(param, param_1);
    int param_3 = 3;
    int param_4 = 3;
    int param_5 = 8;
    int param_6 = corner;
    int3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 0;
    int param_9 = 3;
    int param_10 = 8;
    int param_11 = corner;
    int3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 1;
    int param_14 = 3;
    int param_15 = 8;
    int param_16 = corner;
    int3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 6;
    int param_19 = 3;
    int param_20 = 8;
    int param_21 = corner;
    int3 param_22 = burnish_axes(param_20, param_21);
    int param_23 = 7;
    int param_24 = 3;
    float3 param_25 = net[burnish_index(param_7, param_8, param_9)];
    float3 param_26 = net[burnish_index(param_12, param_13, param_14)];
    float3 param_27 = net[burnish_index(param_17, param_18, param_19)];
    float3 param_28 = net[burnish_index(param_22, param_23, param_24)];
    int param_29 = 8;
    int param_30 = corner;
    int3 param_31 = burnish_axes(param_29, param_30);
    int param_32 = 3;
    int param_33 = 0;
    int param_34 = 8;
    int param_35 = corner;
    int3 param_36 = burnish_axes(param_34, param_35);
    int param_37 = 3;
    int param_38 = 1;
    int param_39 = 8;
    int param_40 = corner;
    int3 param_41 = burnish_axes(param_39, param_40);
    int param_42 = 3;
    int param_43 = 6;
    int param_44 = 8;
    int param_45 = corner;
    int3 param_46 = burnish_axes(param_44, param_45);
    int param_47 = 3;
    int param_48 = 7;
    float3 param_49 = net[burnish_index(param_31, param_32, param_33)];
    float3 param_50 = net[burnish_index(param_36, param_37, param_38)];
    float3 param_51 = net[burnish_index(param_41, param_42, param_43)];
    float3 param_52 = net[burnish_index(param_46, param_47, param_48)];
    float3 param_53 = burnish_refit_3(param_25, param_26, param_27, param_28);
    float3 param_54 = burnish_refit_3(param_49, param_50, param_51, param_52);
    net[burnish_index(param_2, param_3, param_4)] = burnish_mid(param_53, param_54);
}

float3 burnish_smooth_2(float3 b1, float3 b3, float3 b4)
{
    float3 _t1 = b1 - b4;
    float param = 0.5f;
    float3 param_1 = _t1;
    float3 param_2 = b3;
    return burnish_mad(param, param_1, param_2);
}

bool is_regular(int side)
{
    return (side_words[side & 3] & 2147483648u) != 0u;
}

void find_row_2(int corner)
{
    int param = 8;
    int param_1 = corner;
    int3 param_2 = burnish_axes(param, param_1);
    int param_3 = 2;
    int param_4 = 2;
    int param_5 = 8;
    int param_6 = corner;
    int3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 3;
    int param_9 = 1;
    int param_10 = 8;
    int param_11 = corner;
    int3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 3;
    int param_14 = 3;
    int param_15 = 8;
    int param_16 = corner;
    int3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 3;
    int param_19 = 4;
    float3 param_20 = net[burnish_index(param_7, param_8, param_9)];
    float3 param_21 = net[burnish_index(param_12, param_13, param_14)];
    float3 param_22 = net[burnish_index(param_17, param_18, param_19)];
    int param_23 = 8;
    int param_24 = corner;
    int3 param_25 = burnish_axes(param_23, param_24);
    int param_26 = 4;
    int param_27 = 1;
    int param_28 = 8;
    int param_29 = corner;
    int3 param_30 = burnish_axes(param_28, param_29);
    int param_31 = 4;
    int param_32 = 3;
    int param_33 = 8;
    int param_34 = corner;
    int3 param_35 = burnish_axes(param_33, param_34);
    int param_36 = 4;
    int param_37 = 4;
    float3 param_38 = net[burnish_index(param_25, param_26, param_27)];
    float3 param_39 = net[burnish_index(param_30, param_31, param_32)];
    float3 param_40 = net[burnish_index(param_35, param_36, param_37)];
    int param_41 = 8;
    int param_42 = corner;
    int3 param_43 = burnish_axes(param_41, param_42);
    int param_44 = 5;
    int param_45 = 2;
    float4x3 middle = float4x3(float3(net[burnish_index(param_2, param_3, param_4)]), float3(burnish_smooth_2(param_20, param_21, param_22)), float3(burnish_smooth_2(param_38, param_39, param_40)), float3(net[burnish_index(param_43, param_44, param_45)]));
    int param_46 = corner;
    if (is_regular(param_46))
    {
        int param_47 = 4;
        int param_48 = corner;
        int3 param_49 = burnish_axes(param_47, param_48);
        int param_50 = 0;
        int param_51 = 0;
        int param_52 = 4;
        int param_53 = corner;
        int3 param_54 = burnish_axes(param_52, param_53);
        int param_55 = 0;
        int param_56 = 1;
        int param_57 = 4;
        int param_58 = corner;
        int3 param_59 = burnish_axes(param_57, param_58);
        int param_60 = 0;
        int param_61 = 2;
        float3 param_62 = bicubic[burnish_index(param_49, param_50, param_51)];
        float3 param_t1 = bicubic[burnish_index(param_54, param_55, param_56)];
        float3 param_t2 = bicubic[burnish_index(param_59, param_60, param_61)];
        int param_t3 = 4;
        int param_t4 = corner;
        int3 param_t5 = burnish_axes(param_t3, param_t4);
        int param_t6 = 1;
        int param_t7 = 0;
        int param_t8 = 4;
        int param_t9 = corner;
        int3 param_t10 = burnish_axes(param_t8, param_t9);
        int param_t11 = 1;
        int param_t12 = 1;
        int param_t13 = 4;
        int param_t14 = corner;
        int3 param_t15 = burnish_axes(param_t13, param_t14);
        int param_t16 = 1;
        int param_t17 = 2;
        float3 param_t18 = bicubic[burnish_index(param_t5, param_t6, param_t7)];
        float3 param_t19 = bicubic[burnish_index(param_t10, param_t11, param_t12)];
        float3 param_t20 = bicubic[burnish_index(param_t15, param_t16, param_t17)];
        int param_t21 = 4;
        int param_t22 = corner;
        int3 param_t23 = burnish_axes(param_t21, param_t22);
        int param_t24 = 2;
        int param_t25 = 0;
        int param_t26 = 4;
        int param_t27 = corner;
        int3 param_t28 = burnish_axes(param_t26, param_t27);
        int param_t29 = 2;
        int param_t30 = 1;
        int param_t31 = 4;
        int param_t32 = corner;
        int3 param_t33 = burnish_axes(param_t31, param_t32);
        int param_t34 = 2;
        int param_t35 = 2;
        float3 param_t36 = bicubic[burnish_index(param_t23, param_t24, param_t25)];
        float3 param_t37 = bicubic[burnish_index(param_t28, param_t29, param_t30)];
        float3 param_t38 = bicubic[burnish_index(param_t33, param_t34, param_t35)];
        int param_t39 = 4;
        int param_t40 = corner;
        int3 param_t41 = burnish_axes(param_t39, param_t40);
        int param_t42 = 3;
        int param_t43 = 0;
        int param_t44 = 4;
        int param_t45 = corner;
        int3 param_t46 = burnish_axes(param_t44, param_t45);
        int param_t47 = 3;
        int param_t48 = 1;
        int param_t49 = 4;
        int param_t50 = corner;
        int3 param_t51 = burnish_axes(param_t49, param_t50);
        int param_t52 = 3;
        int param_t53 = 2;
        float3 param_t54 = bicubic[burnish_index(param_t41, param_t42, param_t43)];
        float3 param_t55 = bicubic[burnish_index(param_t46, param_t47, param_t48)];
        float3 param_t56 = bicubic[burnish_index(param_t51, param_t52, param_t53)];
        float3 param_t57 = burnish_inserted_2(param_62, param_t1, param_t2);
        float3 param_t58 = burnish_inserted_2(param_t18, param_t19, param_t20);
        float3 param_t59 = burnish_inserted_2(param_t36, param_t37, param_t38);
        float3 param_t60 = burnish_inserted_2(param_t54, param_t55, param_t56);
        middle = insert_knots(param_t57, param_t58, param_t59, param_t60);
    }
    int param_t61 = corner;
    int param_t62 = 2;
    float4x3 param_t63 = middle;
    set_row(param_t61, param_t62, param_t63);
}

void find_inner_corner(int corner)
{
    int param = corner;
    bool _t1 = !is_regular(param);
    bool _t2;
    if (_t1)
    {
        int param_1 = corner + 3;
        _t2 = !is_regular(param_1);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        int param_2 = 8;
        int param_3 = corner;
        int3 param_4 = burnish_axes(param_2, param_3);
        int param_5 = 2;
        int param_6 = 2;
        int param_7 = 8;
        int param_8 = corner;
        int3 param_9 = burnish_axes(param_7, param_8);
        int param_10 = 1;
        int param_11 = 2;
        int param_12 = 8;
        int param_13 = corner;
        int3 param_14 = burnish_axes(param_12, param_13);
        int param_15 = 3;
        int param_16 = 2;
        int param_17 = 8;
        int param_18 = corner;
        int3 param_19 = burnish_axes(param_17, param_18);
        int param_20 = 4;
        int param_21 = 2;
        float3 param_22 = net[burnish_index(param_9, param_10, param_11)];
        float3 param_23 = net[burnish_index(param_14, param_15, param_16)];
        float3 param_24 = net[burnish_index(param_19, param_20, param_21)];
        int param_25 = 8;
        int param_26 = corner;
        int3 param_27 = burnish_axes(param_25, param_26);
        int param_28 = 2;
        int param_29 = 1;
        int param_30 = 8;
        int param_31 = corner;
        int3 param_32 = burnish_axes(param_30, param_31);
        int param_33 = 2;
        int param_34 = 3;
        int param_35 = 8;
        int param_36 = corner;
        int3 param_37 = burnish_axes(param_35, param_36);
        int param_38 = 2;
        int param_39 = 4;
        float3 param_40 = net[burnish_index(param_27, param_28, param_29)];
        float3 param_41 = net[burnish_index(param_32, param_33, param_34)];
        float3 param_42 = net[burnish_index(param_37, param_38, param_39)];
        float3 param_43 = burnish_smooth_2(param_22, param_23, param_24);
        float3 param_44 = burnish_smooth_2(param_40, param_41, param_42);
        net[burnish_index(param_4, param_5, param_6)] = burnish_mid(param_43, param_44);
    }
    int param_45 = corner;
    int param_46 = 2;
    int param_47 = 2;
    store_block(param_45, param_46, param_47);
}

void comp_main()
{
    uint param = _g21_arguments.x;
    uint param_1 = _g21_arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (_g21_arguments.z - 1u));
    Task task = task_among(param, param_1, param_2);
    Task param_3 = task;
    Copy copy = copy_of(param_3);
    Task param_4 = task;
    uint param_5 = task.mesh;
    uint param_6 = entry_of(param_4);
    Copy param_7 = copy;
    source = source_of(param_5, param_6, param_7);
    bool _t1 = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _g21_arguments.z;
    bool _t2;
    if (!_t1)
    {
        _t2 = !copy.is_posed;
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        return;
    }
    int param_8 = 0;
    find_corner(param_8);
    int param_9 = 1;
    find_corner(param_9);
    int param_10 = 2;
    find_corner(param_10);
    int param_11 = 3;
    find_corner(param_11);
    int param_12 = 0;
    find_side(param_12);
    int param_13 = 1;
    find_side(param_13);
    int param_14 = 2;
    find_side(param_14);
    int param_15 = 3;
    find_side(param_15);
    int param_16 = 0;
    find_centre(param_16);
    int param_17 = 1;
    find_centre(param_17);
    int param_18 = 2;
    find_centre(param_18);
    int param_19 = 3;
    find_centre(param_19);
    int param_20 = 0;
    find_row_2(param_20);
    int param_21 = 1;
    find_row_2(param_21);
    int param_22 = 2;
    find_row_2(param_22);
    int param_23 = 3;
    find_row_2(param_23);
    int param_24 = 0;
    find_inner_corner(param_24);
    int param_25 = 1;
    find_inner_corner(param_25);
    int param_26 = 2;
    find_inner_corner(param_26);
    int param_27 = 3;
    find_inner_corner(param_27);
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
