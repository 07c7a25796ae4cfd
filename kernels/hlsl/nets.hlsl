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

struct burnish_net_axes
{
    int3 blocks;
    int3 places;
};

struct View
{
    row_major float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

static const uint3 gl_WorkGroupSize = uint3(16u, 1u, 1u);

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

static bool burnish_looking_back;
static Source source;
static uint burnish_record;
groupshared float4 burnish_uv_blocks[16][2];
groupshared float3 burnish_blocks[16][4];
groupshared float4 burnish_extras[16];
groupshared float4 burnish_pieces[16];
static int burnish_slot;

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
    uint param = task.mesh;
    uint param_1 = task.repeat;
    uint param_2 = copy_place(param, param_1);
    return copy_at(param_2);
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

uint burnish_group(int corner)
{
    return uint((corner & 3) * 7);
}

uint burnish_word(uint index)
{
    uint param = source.table + index;
    return table_word(param);
}

uint burnish_body(uint word)
{
    uint param = (burnish_record + 4u) + word;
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

float4 burnish_posed(uint index)
{
    uint param = index;
    return burnish_point(param);
}

float3 burnish_indexed(uint word)
{
    uint param = word;
    uint param_1 = burnish_body(param) & 536870911u;
    return burnish_posed(param_1).xyz;
}

void burnish_gather_net()
{
    int side = int(gl_LocalInvocationIndex % 16u) >> 2;
    int i = int(gl_LocalInvocationIndex % 16u) & 3;
    int param = side;
    uint param_1 = burnish_group(param) + 6u;
    bool stored = (burnish_body(param_1) & 1073741824u) != 0u;
    int param_2 = side + (i >> 1);
    int _t1;
    if (i == 1)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = (i == 2) ? 5 : 0;
    }
    uint word = burnish_group(param_2) + uint(_t1);
    uint param_3 = word;
    burnish_extras[int(gl_LocalInvocationIndex % 16u)] = float4(burnish_indexed(param_3), float(stored ? 0 : 3));
    int _t2 = int(gl_LocalInvocationIndex % 16u);
    int param_4 = side;
    uint param_5 = burnish_group(param_4) + uint(i);
    float3 _t3 = burnish_indexed(param_5);
    burnish_pieces[_t2].x = _t3.x;
    burnish_pieces[_t2].y = _t3.y;
    burnish_pieces[_t2].z = _t3.z;
}

float2 burnish_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return asfloat(uint2(burnish_word(param), burnish_word(param_1)));
}

void burnish_gather_uvs()
{
    uint param = burnish_record + 1u;
    uint first = burnish_word(param);
    float2 uvs[4];
    [unroll]
    for (int i = 0; i < 4; i++)
    {
        int x = (2 * (int(gl_LocalInvocationIndex % 16u) % 4)) + (i % 2);
        int y = (2 * (int(gl_LocalInvocationIndex % 16u) / 4)) + (i / 2);
        int index = (8 * y) + x;
        uint param_1 = first + uint(2 * index);
        uvs[i] = burnish_pair(param_1);
    }
    float4 _t1[2] = { float4(uvs[0], uvs[1]), float4(uvs[2], uvs[3]) };
    burnish_uv_blocks[int(gl_LocalInvocationIndex % 16u)] = _t1;
}

void burnish_begin_gather(uint record, bool uvs)
{
    burnish_record = record;
    if (gl_LocalInvocationIndex < 16u)
    {
        burnish_gather_net();
        if (uvs)
        {
            burnish_gather_uvs();
        }
    }
}

int burnish_own_corner(inout bool2 inside)
{
    int x = int(gl_LocalInvocationIndex % 16u) & 3;
    int y = int(gl_LocalInvocationIndex % 16u) >> 2;
    int _t1;
    if (y < 2)
    {
        _t1 = int(x >= 2);
    }
    else
    {
        _t1 = 3 - int(x >= 2);
    }
    int corner = _t1;
    inside = bool2((x == 1) || (x == 2), (y == 1) || (y == 2));
    bool2 _t2;
    if ((corner & 1) != 0)
    {
        _t2 = inside.yx;
    }
    else
    {
        _t2 = inside;
    }
    inside = _t2;
    return corner;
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

burnish_net_axes burnish_axes_at(int corner, bool back)
{
    int param = 4;
    int param_1 = corner;
    int3 blocks = burnish_axes(param, param_1);
    int param_2 = 2;
    int param_3 = corner;
    int3 places = burnish_axes(param_2, param_3);
    int3 _t1;
    if (back)
    {
        _t1 = blocks.xzy;
    }
    else
    {
        _t1 = blocks;
    }
    int3 _t2;
    if (back)
    {
        _t2 = places.xzy;
    }
    else
    {
        _t2 = places;
    }
    burnish_net_axes _t3 = { _t1, _t2 };
    return _t3;
}

float3 burnish_coarse(int corner, int i)
{
    return burnish_pieces[((4 * corner) + i) & 15].xyz;
}

float3 burnish_tangent_point(int corner, bool back)
{
    return burnish_extras[((4 * corner) + (back ? 14 : 1)) & 15].xyz;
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

float4x3 burnish_row_starts(int corner, bool back)
{
    int param = corner;
    int param_1 = 0;
    float3 position = burnish_coarse(param, param_1);
    int param_2 = corner;
    bool param_3 = back;
    float3 toward = burnish_tangent_point(param_2, param_3);
    int param_4 = corner;
    bool param_5 = !back;
    float3 param_6 = position;
    float3 param_7 = burnish_tangent_point(param_4, param_5);
    int param_8 = corner;
    int param_9 = 3;
    float3 param_10 = toward;
    float3 param_11 = burnish_coarse(param_8, param_9);
    return float4x3(float3(position), float3(toward), float3(burnish_third(param_6, param_7)), float3(burnish_third(param_10, param_11)));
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

int burnish_index(int3 axes, int along, int across)
{
    return (axes.x + (along * axes.y)) + (across * axes.z);
}

void burnish_put(burnish_net_axes axes, int along, int across, float3 _point)
{
    int3 param = axes.places;
    int param_1 = along & 1;
    int param_2 = across & 1;
    burnish_blocks[int(gl_LocalInvocationIndex % 16u)][burnish_index(param, param_1, param_2) & 3] = _point;
}

void burnish_outer_block(int corner, bool back, int offset)
{
    int param = corner;
    bool param_1 = back;
    burnish_net_axes axes = burnish_axes_at(param, param_1);
    int param_2 = corner;
    bool param_3 = back;
    float4x3 near = burnish_row_starts(param_2, param_3);
    int param_4 = corner + (back ? 3 : 1);
    bool param_5 = !back;
    float4x3 far = burnish_row_starts(param_4, param_5);
    int param_6 = corner + (back ? 3 : 0);
    uint param_7 = burnish_group(param_6) + 6u;
    uint side = burnish_body(param_7);
    bool reversed = (side & 536870912u) != 0u;
    [unroll]
    for (int row = 0; row < 2; row++)
    {
        float3 q0 = near[2 * row];
        float3 q1 = near[(2 * row) + 1];
        float3 q2 = far[(2 * row) + 1];
        float3 q3 = far[2 * row];
        float3 param_8 = q0;
        float3 param_9 = q1;
        float3 param_10 = q2;
        float3 a = burnish_inserted_2(param_8, param_9, param_10);
        float3 param_11 = q0;
        float3 param_12 = q1;
        float3 param_13 = q2;
        float3 param_14 = q3;
        float3 b = burnish_inserted_3(param_11, param_12, param_13, param_14);
        if (offset == 0)
        {
            a = q0;
            float3 param_15 = q0;
            float3 param_16 = q1;
            b = burnish_third(param_15, param_16);
        }
        else
        {
            if ((side & 1073741824u) != 0u)
            {
                uint first = (side & 536870911u) + uint((row * 4) * (reversed ? 2 : 1));
                uint param_17 = first + uint((reversed != back) ? 3 : 0);
                a = burnish_posed(param_17).xyz;
                uint param_18 = first + uint((reversed != back) ? 2 : 1);
                b = burnish_posed(param_18).xyz;
            }
        }
        burnish_net_axes param_19 = axes;
        int param_20 = 0;
        int param_21 = row;
        float3 param_22 = a;
        burnish_put(param_19, param_20, param_21, param_22);
        burnish_net_axes param_23 = axes;
        int param_24 = 1;
        int param_25 = row;
        float3 param_26 = b;
        burnish_put(param_23, param_24, param_25, param_26);
    }
}

float3 burnish_at(burnish_net_axes axes, int along, int across)
{
    int3 param = axes.blocks;
    int param_1 = along / 2;
    int param_2 = across / 2;
    int3 param_3 = axes.places;
    int param_4 = along % 2;
    int param_5 = across % 2;
    return burnish_blocks[burnish_index(param, param_1, param_2) & 15][burnish_index(param_3, param_4, param_5) & 3];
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

float3 burnish_refit_3(burnish_net_axes axes)
{
    burnish_net_axes param = axes;
    int param_1 = 0;
    int param_2 = 3;
    burnish_net_axes param_3 = axes;
    int param_4 = 1;
    int param_5 = 3;
    burnish_net_axes param_6 = axes;
    int param_7 = 6;
    int param_8 = 3;
    burnish_net_axes param_9 = axes;
    int param_10 = 7;
    int param_11 = 3;
    float3 param_12 = burnish_at(param, param_1, param_2);
    float3 param_13 = burnish_at(param_3, param_4, param_5);
    float3 param_14 = burnish_at(param_6, param_7, param_8);
    float3 param_15 = burnish_at(param_9, param_10, param_11);
    return burnish_refit_3(param_12, param_13, param_14, param_15);
}

float3 burnish_mid(float3 a, float3 b)
{
    float3 _t1 = a + b;
    float3 _t2 = _t1 * 0.5f;
    float3 middle = _t2;
    return middle;
}

float3 burnish_smooth_2(float3 b1, float3 b3, float3 b4)
{
    float3 _t1 = b1 - b4;
    float param = 0.5f;
    float3 param_1 = _t1;
    float3 param_2 = b3;
    return burnish_mad(param, param_1, param_2);
}

float3 burnish_smooth_2(burnish_net_axes axes, int column)
{
    burnish_net_axes param = axes;
    int param_1 = column;
    int param_2 = 1;
    burnish_net_axes param_3 = axes;
    int param_4 = column;
    int param_5 = 3;
    burnish_net_axes param_6 = axes;
    int param_7 = column;
    int param_8 = 4;
    float3 param_9 = burnish_at(param, param_1, param_2);
    float3 param_10 = burnish_at(param_3, param_4, param_5);
    float3 param_11 = burnish_at(param_6, param_7, param_8);
    return burnish_smooth_2(param_9, param_10, param_11);
}

void burnish_inner_block(int corner)
{
    float3 sum = 0.0f.xxx;
    bool settled = false;
    int _t1;
    float3 row[4];
    float3 _t2;
    float3 _t3;
    float3 _t4;
    float3 _t5;
    [loop]
    for (int back = 1; back >= 0; back--)
    {
        int param = corner;
        bool param_1 = back == 1;
        burnish_net_axes axes = burnish_axes_at(param, param_1);
        int _step = 1 - (2 * back);
        int along = 1 + back;
        int across = 2 - back;
        [unroll]
        for (int i = 0; i < 4; i++)
        {
            int near = corner + ((i < 2) ? 0 : _step);
            if (i < 2)
            {
                _t1 = -_step;
            }
            else
            {
                _t1 = 2;
            }
            int far = corner + _t1;
            int aside = (i < 2) ? along : across;
            int inward = (i < 2) ? across : along;
            bool outer = (i == 0) || (i == 3);
            int param_2 = near;
            int param_3 = outer ? 0 : aside;
            int param_4 = near;
            int param_5 = outer ? inward : 3;
            int param_6 = far;
            int param_7 = outer ? aside : 3;
            float3 param_8 = burnish_coarse(param_2, param_3);
            float3 param_9 = burnish_coarse(param_4, param_5);
            float3 param_10 = burnish_coarse(param_6, param_7);
            row[i] = burnish_inserted_2(param_8, param_9, param_10);
        }
        int param_11 = corner - back;
        uint param_12 = burnish_group(param_11) + 6u;
        uint side = burnish_body(param_12);
        bool regular = (side & 2147483648u) != 0u;
        if (regular)
        {
            float3 param_13 = row[0];
            float3 param_14 = row[1];
            float3 param_15 = row[2];
            float3 param_16 = row[3];
            _t2 = burnish_inserted_3(param_13, param_14, param_15, param_16);
        }
        else
        {
            burnish_net_axes param_17 = axes;
            int param_18 = 3;
            _t2 = burnish_smooth_2(param_17, param_18);
        }
        float3 b3 = _t2;
        if (regular)
        {
            float3 param_19 = row[0];
            float3 param_20 = row[1];
            float3 param_21 = row[2];
            _t3 = burnish_inserted_2(param_19, param_20, param_21);
        }
        else
        {
            burnish_net_axes param_22 = axes;
            int param_23 = 1;
            int param_24 = 2;
            burnish_net_axes param_25 = axes;
            int param_26 = 4;
            float3 param_t1 = burnish_at(param_22, param_23, param_24);
            float3 param_t2 = b3;
            float3 param_t3 = burnish_smooth_2(param_25, param_26);
            _t3 = burnish_smooth_2(param_t1, param_t2, param_t3);
        }
        float3 b2 = _t3;
        burnish_net_axes param_t4 = axes;
        int param_t5 = 3;
        int param_t6 = 2;
        float3 param_t7 = b3;
        burnish_put(param_t4, param_t5, param_t6, param_t7);
        if (regular)
        {
            _t4 = b2;
        }
        else
        {
            if (settled)
            {
                _t5 = sum;
            }
            else
            {
                float3 _t6 = 0.5f.xxx * b2;
                float3 _t7 = _t6 + sum;
                _t5 = _t7;
            }
            _t4 = _t5;
        }
        sum = _t4;
        settled = settled || regular;
    }
    int param_t8 = corner;
    bool param_t9 = false;
    burnish_net_axes param_t10 = burnish_axes_at(param_t8, param_t9);
    int param_t11 = 2;
    int param_t12 = 2;
    float3 param_t13 = sum;
    burnish_put(param_t10, param_t11, param_t12, param_t13);
}

void burnish_finish_net(int _round)
{
    if (!(gl_LocalInvocationIndex < 16u))
    {
        return;
    }
    bool2 param;
    int _t1 = burnish_own_corner(param);
    bool2 inside = param;
    int corner = _t1;
    int param_1 = corner;
    bool param_2 = false;
    burnish_net_axes axes = burnish_axes_at(param_1, param_2);
    if ((!all(inside)) && (_round == 0))
    {
        int param_3 = corner;
        bool param_4 = inside.y;
        int param_5 = any(inside) ? 2 : 0;
        burnish_outer_block(param_3, param_4, param_5);
    }
    if (all(inside) && (_round == 1))
    {
        burnish_net_axes param_6 = axes;
        int param_7 = corner;
        bool param_8 = true;
        burnish_net_axes param_9 = burnish_axes_at(param_7, param_8);
        float3 param_10 = burnish_refit_3(param_6);
        float3 param_11 = burnish_refit_3(param_9);
        burnish_net_axes param_12 = axes;
        int param_13 = 3;
        int param_14 = 3;
        float3 param_15 = burnish_mid(param_10, param_11);
        burnish_put(param_12, param_13, param_14, param_15);
    }
    if (all(inside) && (_round == 2))
    {
        int param_16 = corner;
        burnish_inner_block(param_16);
    }
}

int2 burnish_block_of(inout int index)
{
    index &= 63;
    int x = index & 7;
    int y = index >> firstbitlow(8);
    return int2(((y >> 1) * 4) + (x >> 1), ((y & 1) * 2) + (x & 1));
}

float3 burnish_in_block(int block, int place, bool uvs)
{
    float4 pairs = burnish_uv_blocks[block][place >> 1];
    float3 _t1;
    if (uvs)
    {
        float2 _t2;
        if ((place & 1) == 0)
        {
            _t2 = pairs.xy;
        }
        else
        {
            _t2 = pairs.zw;
        }
        _t1 = float3(_t2, 0.0f);
    }
    else
    {
        _t1 = burnish_blocks[block][place];
    }
    return _t1;
}

float3 burnish_net(int index)
{
    int param = index;
    int2 _t1 = burnish_block_of(param);
    int2 at = _t1;
    int param_1 = at.x;
    int param_2 = at.y;
    bool param_3 = false;
    return burnish_in_block(param_1, param_2, param_3);
}

void put_point(uint _point, float4 value)
{
    _g20.Store4(_point * 16 + 0, asuint(value));
}

void comp_main()
{
    burnish_looking_back = false;
    uint param = _g21_arguments.x;
    uint param_1 = _g21_arguments.y;
    uint param_2 = min((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)), (_g21_arguments.z - 1u));
    Task task = task_among(param, param_1, param_2);
    Task param_3 = task;
    Copy copy = copy_of(param_3);
    Task param_4 = task;
    uint param_5 = task.mesh;
    uint param_6 = entry_of(param_4);
    Copy param_7 = copy;
    source = source_of(param_5, param_6, param_7);
    uint param_8 = source.record;
    bool param_9 = false;
    burnish_begin_gather(param_8, param_9);
    GroupMemoryBarrierWithGroupSync();
    int param_10 = 0;
    burnish_finish_net(param_10);
    GroupMemoryBarrierWithGroupSync();
    int param_11 = 1;
    burnish_finish_net(param_11);
    GroupMemoryBarrierWithGroupSync();
    int param_12 = 2;
    burnish_finish_net(param_12);
    GroupMemoryBarrierWithGroupSync();
    if (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) < _g21_arguments.z) && copy.is_posed)
    {
        int _t1 = int(gl_LocalInvocationIndex % 16u);
        for (int index = _t1; index < 64; index += 16)
        {
            int param_13 = index;
            uint param_14 = (copy.pose + source.net) + uint(index);
            float4 param_15 = float4(burnish_net(param_13), 0.0f);
            put_point(param_14, param_15);
        }
    }
}

[numthreads(16, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
