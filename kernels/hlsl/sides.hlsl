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

struct Wishes
{
    float2 steps;
    float4 segments;
    uint flags;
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

ByteAddressBuffer _g0 : register(t1);
RWByteAddressBuffer _g1 : register(u5);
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

cbuffer Dispatch : register(b9)
{
    uint4 _g2_arguments : packoffset(c0);
    uint _g2_FEATURES : packoffset(c1);
};


static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

groupshared uint counts[34][65];

Item item_numbered(uint index)
{
    uint at = frame_items + (index * 12u);
    uint entry = _g1.Load((at + 0u) * 4 + 0);
    Item _t1 = { at, entry, _g0.Load((entry + 1u) * 4 + 0) };
    return _t1;
}

Item linked(Item from, uint link)
{
    uint after = (link >> uint(2)) - from.number;
    Item _t1 = { from.at + (after * 12u), from.entry + (after * 181u), link >> uint(2) };
    return _t1;
}

float work_float(uint word)
{
    return asfloat(_g1.Load(word * 4 + 0));
}

uint next_side(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    return _g0.Load((((linked(param, param_1).entry + 29u) + 4u) + (link & 3u)) * 4 + 0);
}

uint next_corner(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    return _g0.Load(((linked(param, param_1).entry + 15u) + (link & 3u)) * 4 + 0);
}

bool is_needed(Item item, uint corner)
{
    uint first = (4u * item.number) + corner;
    uint link = first;
    [loop]
    for (int asked = 0; asked < 16; asked++)
    {
        Item param = item;
        uint param_1 = link;
        if (_g1.Load((linked(param, param_1).at + 2u) * 4 + 0) != 0u)
        {
            return true;
        }
        Item param_2 = item;
        uint param_3 = link;
        uint _t1 = next_corner(param_2, param_3);
        link = _t1;
        if (_t1 == first)
        {
            return false;
        }
    }
    return true;
}

void agree_on_sides(Item item)
{
    uint flags = _g1.Load((item.at + 8u) * 4 + 0);
    bool dropped = _g1.Load((item.at + 2u) * 4 + 0) == 0u;
    Item param_3;
    uint param_4;
    [loop]
    for (uint k = 0u; k < 4u; k++)
    {
        uint _t1 = (4u * item.number) + k;
        float most = 0.0f;
        uint first = _t1;
        uint link = _t1;
        [loop]
        for (;;)
        {
            Item param = item;
            uint param_1 = link;
            uint param_2 = (linked(param, param_1).at + 2u) + (link & 1u);
            most = max(most, work_float(param_2));
            param_3 = item;
            param_4 = link;
            uint _t2 = next_side(param_3, param_4);
            link = _t2;
            if (_t2 != first)
            {
                continue;
            }
            else
            {
                break;
            }
        }
        _g1.Store(((item.at + 4u) + k) * 4 + 0, asuint(most));
        bool _t3;
        if (dropped)
        {
            _t3 = ((flags >> k) & 1u) != 0u;
        }
        else
        {
            _t3 = dropped;
        }
        bool _t4;
        if (_t3)
        {
            Item param_5 = item;
            uint param_6 = k;
            _t4 = !is_needed(param_5, param_6);
        }
        else
        {
            _t4 = _t3;
        }
        if (_t4)
        {
            flags &= (~(257u << k));
        }
    }
    _g1.Store((item.at + 8u) * 4 + 0, flags);
}

Wishes wishes_at(uint at)
{
    uint sides = at + 4u;
    uint param = at + 2u;
    uint param_1 = (at + 2u) + 1u;
    uint param_2 = sides;
    uint param_3 = sides + 1u;
    uint param_4 = sides + 2u;
    uint param_5 = sides + 3u;
    Wishes _t1 = { float2(work_float(param), work_float(param_1)), float4(work_float(param_2), work_float(param_3), work_float(param_4), work_float(param_5)), _g1.Load((at + 8u) * 4 + 0) };
    return _t1;
}

float table_float(uint word)
{
    return asfloat(_g0.Load(word * 4 + 0));
}

float coarse_rung(uint column)
{
    uint param = max((16u * column), 1u) - 1u;
    return table_float(param);
}

int steps_for(float wanted, float rung)
{
    return clamp(int(ceil(wanted * rung)), 1, 256);
}

burnish_grid burnish_settled(inout burnish_grid g)
{
    bool _t1 = g.bottom == 1;
    bool _t2;
    if (_t1)
    {
        _t2 = g.top <= 1;
    }
    else
    {
        _t2 = _t1;
    }
    bool _t3;
    if (!_t2)
    {
        bool _t4 = g.right == 1;
        bool _t5;
        if (_t4)
        {
            _t5 = g.left == 1;
        }
        else
        {
            _t5 = _t4;
        }
        _t3 = _t5;
    }
    else
    {
        _t3 = _t2;
    }
    bool narrow = _t3;
    int _t6;
    if ((g.columns == 1) && (!narrow))
    {
        _t6 = 2;
    }
    else
    {
        _t6 = g.columns;
    }
    g.columns = _t6;
    int _t7;
    if ((g.rows == 1) && (!narrow))
    {
        _t7 = 2;
    }
    else
    {
        _t7 = g.rows;
    }
    g.rows = _t7;
    return g;
}

Layout layout_for(Wishes w, float rung)
{
    float param = w.steps.x;
    float param_1 = rung;
    float param_2 = w.steps.y;
    float param_3 = rung;
    float param_4 = w.segments.x;
    float param_5 = rung;
    float param_6 = w.segments.y;
    float param_7 = rung;
    int _t1;
    if ((w.flags & 65536u) != 0u)
    {
        _t1 = 0;
    }
    else
    {
        float param_t1 = w.segments.z;
        float param_t2 = rung;
        _t1 = steps_for(param_t1, param_t2);
    }
    float param_t3 = w.segments.w;
    float param_t4 = rung;
    burnish_grid _t2 = { steps_for(param, param_1), steps_for(param_2, param_3), steps_for(param_4, param_5), steps_for(param_6, param_7), _t1, steps_for(param_t3, param_t4) };
    burnish_grid g = _t2;
    bool kept = w.steps.x != 0.0f;
    burnish_grid _t3;
    if (kept)
    {
        burnish_grid param_t5 = g;
        burnish_grid _t4 = burnish_settled(param_t5);
        _t3 = _t4;
    }
    else
    {
        _t3 = g;
    }
    Layout _t5 = { _t3, w.flags & 255u, kept };
    return _t5;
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

int burnish_inner_points(burnish_grid g)
{
    return (g.columns - 1) * (g.rows - 1);
}

uint vertex_count(Layout l)
{
    Layout param = l;
    int param_1 = 4;
    burnish_grid param_2 = l.grid;
    return uint(vertices_before(param, param_1) + burnish_inner_points(param_2));
}

int burnish_triangle_count(burnish_grid g)
{
    burnish_grid param = g;
    return (((((2 * burnish_inner_points(param)) + g.bottom) + g.right) + g.top) + g.left) - 2;
}

uint triangle_count(Layout l)
{
    int _t1;
    if (l.kept)
    {
        burnish_grid param = l.grid;
        _t1 = burnish_triangle_count(param);
    }
    else
    {
        _t1 = 0;
    }
    return uint(_t1);
}

void count_item(Item item, bool is_first)
{
    uint own = gl_LocalInvocationIndex;
    uint param = item.at;
    Wishes wishes = wishes_at(param);
    float2 either = max(wishes.segments.xy, wishes.segments.zw);
    uint2 count = uint2(0u, 0u);
    bool is_least = false;
    uint _t1;
    uint _t2;
    [loop]
    for (uint column = 0u; column < 17u; column++)
    {
        if (!is_least)
        {
            uint param_1 = column;
            float rung = coarse_rung(param_1);
            Wishes param_2 = wishes;
            float param_3 = rung;
            Layout l = layout_for(param_2, param_3);
            Layout param_4 = l;
            Layout param_5 = l;
            count = uint2(vertex_count(param_4), triangle_count(param_5));
            float param_6 = max(either.x, either.y);
            float param_7 = rung;
            is_least = steps_for(param_6, param_7) == 1;
        }
        if (is_first)
        {
            _t1 = 0u;
        }
        else
        {
            _t1 = counts[2u * column][own];
        }
        counts[2u * column][own] = count.x + _t1;
        if (is_first)
        {
            _t2 = 0u;
        }
        else
        {
            _t2 = counts[(2u * column) + 1u][own];
        }
        counts[(2u * column) + 1u][own] = count.y + _t2;
    }
}

uint sums_of(uint column)
{
    return frame_sums + ((2u * column) * frame_blocks);
}

void comp_main()
{
    uint own = gl_LocalInvocationIndex;
    uint block_items = 64u * frame_chunk_slots;
    uint first = min(((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * block_items), _g2_arguments.x);
    uint count = min((_g2_arguments.x - first), block_items);
    [loop]
    for (uint k = own; k < count; k += 64u)
    {
        uint param = first + k;
        Item item = item_numbered(param);
        Item param_1 = item;
        agree_on_sides(param_1);
        Item param_2 = item;
        bool param_3 = k == own;
        count_item(param_2, param_3);
    }
    GroupMemoryBarrierWithGroupSync();
    if (own >= 34u)
    {
        return;
    }
    uint sum = 0u;
    for (uint other = 0u; other < min(count, 64u); other++)
    {
        sum += counts[own][other];
    }
    uint param_4 = own >> uint(1);
    _g1.Store(((sums_of(param_4) + ((own & 1u) * frame_blocks)) + (gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y))) * 4 + 0, sum);
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
