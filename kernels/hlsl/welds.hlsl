struct Task
{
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
    uint owns;
    bool kept;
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
    uint depth_clamped;
    uint unused;
};

struct Point
{
    float3 xyz;
    float w;
};

static const uint3 gl_WorkGroupSize = uint3(64u, 1u, 1u);

cbuffer Dispatch : register(b9)
{
    uint4 _g0_arguments : packoffset(c0);
    uint _g0_FEATURES : packoffset(c1);
};

RWByteAddressBuffer _g1 : register(u5);
ByteAddressBuffer _g2 : register(t1);
ByteAddressBuffer _g3 : register(t3);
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

RWByteAddressBuffer _g4 : register(u6);

static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

static uint next_word;

Task task_of(uint thread)
{
    uint low = 0u;
    uint _t1;
    [loop]
    for (uint count = _g0_arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (_g2.Load(((_g0_arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u) * 4 + 0) <= thread)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = _g0_arguments.x + (low * 4u);
    uint own = thread - _g2.Load((run + 0u) * 4 + 0);
    uint count_t1 = max(_g2.Load((run + 3u) * 4 + 0), 1u);
    uint repeat = own / count_t1;
    Task _t2 = { _g2.Load((run + 1u) * 4 + 0), repeat, (_g2.Load((run + 2u) * 4 + 0) + own) - (repeat * count_t1) };
    return _t2;
}

Item item_numbered(uint index)
{
    uint at = frame_items + (index * 12u);
    uint entry = _g1.Load((at + 0u) * 4 + 0);
    Item _t1 = { at, entry, _g2.Load((entry + 1u) * 4 + 0) };
    return _t1;
}

Layout layout_of(Item item)
{
    int3 s = int(_g1.Load((item.at + 9u) * 4 + 0)).xxx >> int3(0, 9, 18);
    int3 t = int(_g1.Load(((item.at + 9u) + 1u) * 4 + 0)).xxx >> int3(0, 9, 18);
    burnish_grid _t1 = { s.x & 511, t.x & 511, s.y & 511, t.y & 511, s.z & 511, t.z & 511 };
    Layout _t2 = { _t1, uint((s.z >> 9) | ((t.z >> 9) << 4)), true };
    return _t2;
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

Item linked(Item from, uint link)
{
    uint after = (link >> uint(2)) - from.number;
    Item _t1 = { from.at + (after * 12u), from.entry + (after * 181u), link >> uint(2) };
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

int corner_vertex(Layout l, uint corner)
{
    return int(countbits(l.owns & ((1u << corner) - 1u)));
}

uint vertex_at(Item from, uint link, bool side)
{
    Item param = from;
    uint param_1 = link;
    Item owner = linked(param, param_1);
    Item param_2 = owner;
    Layout l = layout_of(param_2);
    int _t1;
    if (side)
    {
        Layout param_3 = l;
        int param_4 = int(link & 3u);
        _t1 = vertices_before(param_3, param_4);
    }
    else
    {
        Layout param_5 = l;
        uint param_6 = link & 3u;
        _t1 = corner_vertex(param_5, param_6);
    }
    return _g1.Load((owner.at + 11u) * 4 + 0) + uint(_t1);
}

float3 vertex_point(uint vertex, uint first)
{
    uint word = (vertex * frame_vertex_words) + first;
    return asfloat(uint3(_g4.Load(word * 4 + 0), _g4.Load((word + 1u) * 4 + 0), _g4.Load((word + 2u) * 4 + 0)));
}

bool has(uint features)
{
    return (_g0_FEATURES & features) != 0u;
}

bool owns(Ring ring, uint link)
{
    Item param = ring.item;
    uint param_1 = link;
    return ((_g1.Load((linked(param, param_1).at + 8u) * 4 + 0) >> ((link & 3u) + uint(ring.side ? 4 : 0))) & 1u) != 0u;
}

float work_float(uint word)
{
    return asfloat(_g1.Load(word * 4 + 0));
}

float4 mitre_of(uint vertex)
{
    uint word = frame_mitres + (vertex * 4u);
    uint param = word;
    uint param_1 = word + 1u;
    uint param_2 = word + 2u;
    uint param_3 = word + 3u;
    return float4(work_float(param), work_float(param_1), work_float(param_2), work_float(param_3));
}

uint next_side(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    return _g2.Load((((linked(param, param_1).entry + 29u) + 4u) + (link & 3u)) * 4 + 0);
}

uint next_corner(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    return _g2.Load(((linked(param, param_1).entry + 15u) + (link & 3u)) * 4 + 0);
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

float4x3 world_from_object(uint instance, uint first)
{
    float4x3 m;
    [unroll]
    for (int column = 0; column < 4; column++)
    {
        uint word = ((instance * 28u) + first) + uint(column);
        m[column] = asfloat(uint3(_g3.Load(word * 4 + 0), _g3.Load((word + 4u) * 4 + 0), _g3.Load((word + 8u) * 4 + 0)));
    }
    return m;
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

void weld(Ring ring, uint _step)
{
    Item param = ring.item;
    uint param_1 = ring.first;
    bool param_2 = ring.side;
    uint leader = vertex_at(param, param_1, param_2) + _step;
    uint instance = _g1.Load((ring.item.at + 1u) * 4 + 0);
    uint param_3 = leader;
    uint param_4 = 0u;
    float3 now = vertex_point(param_3, param_4);
    uint param_5 = 8u;
    float3 _t1;
    if (has(param_5))
    {
        uint param_6 = leader;
        uint param_7 = 3u;
        _t1 = vertex_point(param_6, param_7);
    }
    else
    {
        _t1 = now;
    }
    float3 before = _t1;
    uint param_8 = 512u;
    bool _t2 = has(param_8);
    bool _t3;
    if (_t2)
    {
        _t3 = _g2.Load((_g2.Load((ring.item.entry + 0u) * 4 + 0) + 11u) * 4 + 0) != 0u;
    }
    else
    {
        _t3 = _t2;
    }
    if (_t3)
    {
        Ring param_t1 = ring;
        uint param_t2 = leader;
        uint param_t3 = _step;
        float3 way = way_to_mitre(param_t1, param_t2, param_t3);
        uint param_t4 = instance;
        uint param_t5 = 0u;
        float4x3 _t4 = world_from_object(param_t4, param_t5);
        now += mul(way, float3x3(_t4[0], _t4[1], _t4[2]));
        uint param_t6 = instance;
        uint param_t7 = 16u;
        float4x3 _t5 = world_from_object(param_t6, param_t7);
        before += mul(way, float3x3(_t5[0], _t5[1], _t5[2]));
    }
    Ring param_t8;
    uint param_t9;
    uint link = ring.first;
    [loop]
    for (;;)
    {
        Ring param_t10 = ring;
        uint param_t11 = link;
        if (owns(param_t10, param_t11))
        {
            Item param_t12 = ring.item;
            uint param_t13 = link;
            bool param_t14 = ring.side;
            next_word = (vertex_at(param_t12, param_t13, param_t14) + _step) * frame_vertex_words;
            float3 param_t15 = now;
            put(param_t15);
            uint param_t16 = 8u;
            if (has(param_t16))
            {
                float3 param_t17 = before;
                put(param_t17);
            }
        }
        param_t8 = ring;
        param_t9 = link;
        uint _t6 = next_of(param_t8, param_t9);
        link = _t6;
        if (_t6 != ring.first)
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
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _g0_arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    Task task = task_of(param);
    uint listed = _g2.Load(task.index * 4 + 0);
    uint lead = listed / 4u;
    uint bit = lead % 8u;
    uint param_1 = (_g2.Load((task.mesh + 16u) * 4 + 0) + (task.repeat * _g2.Load((task.mesh + 17u) * 4 + 0))) + (lead / 8u);
    Item item = item_numbered(param_1);
    if (((_g1.Load((item.at + 8u) * 4 + 0) >> bit) & 256u) == 0u)
    {
        return;
    }
    Ring _t1 = { item, (4u * item.number) + (bit & 3u), bit >= 4u };
    Ring ring = _t1;
    int _t2;
    if (ring.side)
    {
        Item param_2 = item;
        burnish_grid param_3 = layout_of(param_2).grid;
        int param_4 = int(bit & 3u);
        _t2 = burnish_segments(param_3, param_4) - 1;
    }
    else
    {
        _t2 = 1;
    }
    int count = _t2;
    int _t3 = int(listed % 4u);
    [loop]
    for (int _step = _t3; _step < count; _step += 4)
    {
        Ring param_5 = ring;
        uint param_6 = uint(_step);
        weld(param_5, param_6);
    }
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
