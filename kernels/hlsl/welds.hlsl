struct Task
{
    uint run;
    uint mesh;
    uint repeat;
    uint index;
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

struct Item
{
    uint at;
    uint entry;
    uint number;
};

struct Layout
{
    burnish_grid grid;
    uint flags;
    uint first_vertex;
};

struct Ring
{
    Item item;
    uint first;
    bool side;
};

struct View
{
    row_major float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

static const uint3 gl_WorkGroupSize = uint3(64u, 1u, 1u);

ByteAddressBuffer _g0 : register(t1);
RWByteAddressBuffer _g1 : register(u5);
ByteAddressBuffer _g2 : register(t3);
cbuffer Dispatch : register(b9)
{
    uint4 _g3_arguments : packoffset(c0);
    uint _g3_FEATURES : packoffset(c1);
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

RWByteAddressBuffer _g4 : register(u6);

static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

static uint next_word;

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
    return _g0.Load(word * 4 + 0);
}

uint4 table_quad(uint word)
{
    return uint4(_g0.Load(word * 4 + 0), _g0.Load((word + 1u) * 4 + 0), _g0.Load((word + 2u) * 4 + 0), _g0.Load((word + 3u) * 4 + 0));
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

uint4 work_quad(uint word)
{
    return uint4(_g1.Load(word * 4 + 0), _g1.Load((word + 1u) * 4 + 0), _g1.Load((word + 2u) * 4 + 0), _g1.Load((word + 3u) * 4 + 0));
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

Layout layout_of(Item item)
{
    uint param = item.at;
    uint4 param_1 = work_quad(param);
    return unpack_layout(param_1);
}

bool is(Layout l, uint flag)
{
    return (l.flags & flag) != 0u;
}

uint link_to(Item item, uint side_or_corner)
{
    return (4u * item.number) + side_or_corner;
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

Item linked(Item from, uint link)
{
    uint after = (link / 4u) - from.number;
    Item _t1 = { from.at + (after * 4u), from.entry + (after * 40u), link / 4u };
    return _t1;
}

int vertices_before_corner(Layout l, int corner)
{
    return int(countbits(spvBitfieldUExtract(l.flags, 0, corner)));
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

uint vertex_at(Item from, uint link, bool side)
{
    Item param = from;
    uint param_1 = link;
    Item param_2 = linked(param, param_1);
    Layout l = layout_of(param_2);
    int _t1;
    if (side)
    {
        Layout param_3 = l;
        int param_4 = int(link % 4u);
        _t1 = vertices_before_side(param_3, param_4);
    }
    else
    {
        Layout param_5 = l;
        int param_6 = int(link % 4u);
        _t1 = vertices_before_corner(param_5, param_6);
    }
    return l.first_vertex + uint(_t1);
}

float3 stored_position(uint vertex, bool previous)
{
    uint word = (vertex * frame_vertex_words) + uint(previous ? 3 : 0);
    return asfloat(uint3(_g4.Load(word * 4 + 0), _g4.Load((word + 1u) * 4 + 0), _g4.Load((word + 2u) * 4 + 0)));
}

bool has(uint features)
{
    return (_g3_FEATURES & features) != 0u;
}

bool owns(Ring ring, uint link)
{
    Item param = ring.item;
    uint param_1 = link;
    Item param_2 = linked(param, param_1);
    Layout param_3 = layout_of(param_2);
    uint param_4 = uint(1 << int((link % 4u) + uint(ring.side ? 4 : 0)));
    return is(param_3, param_4);
}

float4 mitre_of(uint vertex)
{
    uint param = frame_mitres + (vertex * 4u);
    return asfloat(work_quad(param));
}

uint next_side(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    uint param_2 = (linked(param, param_1).entry + 12u) + (link % 4u);
    return table_word(param_2);
}

uint next_corner(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    uint param_2 = (linked(param, param_1).entry + 16u) + (link % 4u);
    return table_word(param_2);
}

uint next_of(Ring ring, uint link)
{
    uint _t1;
    if (ring.side)
    {
        Item param = ring.item;
        uint param_1 = link;
        _t1 = next_side(param, param_1);
    }
    else
    {
        Item param_2 = ring.item;
        uint param_3 = link;
        _t1 = next_corner(param_2, param_3);
    }
    return _t1;
}

float3 way_to_mitre(Ring ring, uint leader, uint _step)
{
    float4 sum = 0.0f.xxxx;
    float count = 0.0f;
    Ring param_6;
    uint param_7;
    uint link = ring.first;
    [loop]
    for (;;)
    {
        Ring param = ring;
        uint param_1 = link;
        if (owns(param, param_1))
        {
            Item param_2 = ring.item;
            uint param_3 = link;
            bool param_4 = ring.side;
            uint param_5 = vertex_at(param_2, param_3, param_4) + _step;
            sum += mitre_of(param_5);
            count += 1.0f;
        }
        param_6 = ring;
        param_7 = link;
        uint _t1 = next_of(param_6, param_7);
        link = _t1;
        if (_t1 != ring.first)
        {
            continue;
        }
        else
        {
            break;
        }
    }
    float4 mean = sum / count.xxxx;
    uint param_8 = leader;
    float4 own = mitre_of(param_8);
    return ((mean.xyz * mean.w) / max(dot(mean.xyz, mean.xyz), 0.25f).xxx) - (own.xyz * own.w);
}

uint4 instance_quad(uint quad)
{
    return _g2.Load4(quad * 16 + 0);
}

float4x3 world_from_object(uint instance, uint which)
{
    uint first = (instance * 7u) + which;
    uint param = first;
    uint param_1 = first + 1u;
    uint param_2 = first + 2u;
    return transpose(float3x4(float4(asfloat(instance_quad(param))), float4(asfloat(instance_quad(param_1))), float4(asfloat(instance_quad(param_2)))));
}

void put(uint word)
{
    uint _t1 = next_word;
    next_word = _t1 + uint(1);
    _g4.Store(_t1 * 4 + 0, word);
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

void weld(Ring ring, uint instance, bool displaced, uint _step)
{
    Item param = ring.item;
    uint param_1 = ring.first;
    bool param_2 = ring.side;
    uint leader = vertex_at(param, param_1, param_2) + _step;
    uint param_3 = leader;
    bool param_4 = false;
    float3 now = stored_position(param_3, param_4);
    uint param_5 = 8u;
    float3 _t1;
    if (has(param_5))
    {
        uint param_6 = leader;
        bool param_7 = true;
        _t1 = stored_position(param_6, param_7);
    }
    else
    {
        _t1 = now;
    }
    float3 before = _t1;
    uint param_8 = 512u;
    if (has(param_8) && displaced)
    {
        Ring param_9 = ring;
        uint param_10 = leader;
        uint param_11 = _step;
        float3 way = way_to_mitre(param_9, param_10, param_11);
        uint param_12 = instance;
        uint param_13 = 0u;
        float4x3 _t2 = world_from_object(param_12, param_13);
        now += mul(way, float3x3(_t2[0], _t2[1], _t2[2]));
        uint param_14 = instance;
        uint param_15 = 4u;
        float4x3 _t3 = world_from_object(param_14, param_15);
        before += mul(way, float3x3(_t3[0], _t3[1], _t3[2]));
    }
    Ring param_t1;
    uint param_t2;
    uint link = ring.first;
    [loop]
    for (;;)
    {
        Ring param_16 = ring;
        uint param_17 = link;
        if (owns(param_16, param_17))
        {
            Item param_18 = ring.item;
            uint param_19 = link;
            bool param_t3 = ring.side;
            next_word = (vertex_at(param_18, param_19, param_t3) + _step) * frame_vertex_words;
            float3 param_t4 = now;
            put(param_t4);
            uint param_t5 = 8u;
            if (has(param_t5))
            {
                float3 param_t6 = before;
                put(param_t6);
            }
        }
        param_t1 = ring;
        param_t2 = link;
        uint _t4 = next_of(param_t1, param_t2);
        link = _t4;
        if (_t4 != ring.first)
        {
            continue;
        }
        else
        {
            break;
        }
    }
}

void comp_main()
{
    uint param = _g3_arguments.x;
    uint param_1 = _g3_arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (_g3_arguments.z - 1u));
    Task task = task_among(param, param_1, param_2);
    uint param_3 = task.index;
    uint code = table_word(param_3);
    uint lead = code / 4u;
    uint bit = lead % 8u;
    Task param_4 = task;
    uint param_5 = lead / 8u;
    Item item = item_of(param_4, param_5);
    Item param_6 = item;
    Layout l = layout_of(param_6);
    bool _t1 = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _g3_arguments.z;
    bool _t2;
    if (!_t1)
    {
        Layout param_7 = l;
        uint param_8 = uint(256 << int(bit));
        _t2 = !is(param_7, param_8);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        return;
    }
    Item param_9 = item;
    uint param_10 = bit % 4u;
    Ring _t3 = { item, link_to(param_9, param_10), bit >= 4u };
    Ring ring = _t3;
    int _t4;
    if (ring.side)
    {
        burnish_grid param_11 = l.grid;
        int param_12 = int(bit % 4u);
        _t4 = burnish_segments(param_11, param_12) - 1;
    }
    else
    {
        _t4 = 1;
    }
    int count = _t4;
    int _t5 = int(code % 4u);
    [loop]
    for (int _step = _t5; _step < count; _step += 4)
    {
        Task param_13 = task;
        Layout param_14 = l;
        uint param_15 = 262144u;
        Ring param_16 = ring;
        uint param_17 = instance_of(param_13);
        bool param_18 = is(param_14, param_15);
        uint param_19 = uint(_step);
        weld(param_16, param_17, param_18, param_19);
    }
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
