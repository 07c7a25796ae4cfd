struct burnish_grid
{
    int columns;
    int rows;
    int bottom;
    int right;
    int top;
    int left;
};

struct burnish_knot
{
    int side;
    int i;
    int j;
};

struct burnish_knots
{
    burnish_knot a;
    burnish_knot b;
    burnish_knot c;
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

RWByteAddressBuffer _g0 : register(u5);
ByteAddressBuffer _g1 : register(t1);
RWByteAddressBuffer _g2 : register(u7);

static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

uint range_start(uint range)
{
    return _g1.Load((frame_ranges + range) * 4 + 0);
}

Item item_numbered(uint index)
{
    uint at = frame_items + (index * 12u);
    uint entry = _g0.Load((at + 0u) * 4 + 0);
    Item _t1 = { at, entry, _g1.Load((entry + 1u) * 4 + 0) };
    return _t1;
}

Item item_with(inout uint index, inout uint low, uint end)
{
    uint _t1 = end - low;
    uint _t2;
    [loop]
    for (uint count = _t1; count > 1u; count -= (count >> uint(1)))
    {
        if (_g0.Load(((frame_firsts + low) + (count >> uint(1))) * 4 + 0) <= index)
        {
            _t2 = count >> uint(1);
        }
        else
        {
            _t2 = 0u;
        }
        low += _t2;
    }
    index -= _g0.Load((frame_firsts + low) * 4 + 0);
    uint param = _g1.Load((frame_slots + low) * 4 + 0);
    return item_numbered(param);
}

Layout layout_of(Item item)
{
    int3 s = int(_g0.Load((item.at + 9u) * 4 + 0)).xxx >> int3(0, 9, 18);
    int3 t = int(_g0.Load(((item.at + 9u) + 1u) * 4 + 0)).xxx >> int3(0, 9, 18);
    burnish_grid _t1 = { s.x & 511, t.x & 511, s.y & 511, t.y & 511, s.z & 511, t.z & 511 };
    Layout _t2 = { _t1, uint((s.z >> 9) | ((t.z >> 9) << 4)), true };
    return _t2;
}

int burnish_inner_points(burnish_grid g)
{
    return (g.columns - 1) * (g.rows - 1);
}

int burnish_inner_triangles(burnish_grid g)
{
    burnish_grid param = g;
    int _t1;
    if (burnish_inner_points(param) > 0)
    {
        _t1 = (2 * (g.columns - 2)) * (g.rows - 2);
    }
    else
    {
        _t1 = 0;
    }
    return _t1;
}

burnish_knots burnish_cell_half(int i, int j, int half_number)
{
    burnish_knot _t1 = { 4, i + half_number, j };
    burnish_knot _t2 = { 4, i + 1, j + half_number };
    burnish_knot _t3 = { 4, i, j + 1 };
    burnish_knots _t4 = { _t1, _t2, _t3 };
    burnish_knots t = _t4;
    return t;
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

int burnish_within(int x, int last)
{
    int _t1;
    if (x < 0)
    {
        _t1 = 0;
    }
    else
    {
        _t1 = (x > last) ? last : x;
    }
    return _t1;
}

burnish_knot burnish_facing(burnish_grid g, int side, int j)
{
    burnish_grid param = g;
    bool narrow = burnish_inner_points(param) == 0;
    int _t1;
    if (side == 0)
    {
        _t1 = j;
    }
    else
    {
        int _t2;
        if (side == 1)
        {
            _t2 = g.columns - 2;
        }
        else
        {
            int _t3;
            if (side == 2)
            {
                _t3 = (g.columns - 2) - j;
            }
            else
            {
                _t3 = 0;
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    int i = _t1;
    int _t4;
    if (narrow)
    {
        _t4 = side + 2;
    }
    else
    {
        _t4 = 4;
    }
    int _t5;
    if (narrow)
    {
        burnish_grid param_1 = g;
        int param_2 = side + 2;
        _t5 = burnish_segments(param_1, param_2) - j;
    }
    else
    {
        _t5 = i;
    }
    int _t6;
    if (side == 0)
    {
        _t6 = 0;
    }
    else
    {
        int _t7;
        if (side == 1)
        {
            _t7 = j;
        }
        else
        {
            _t7 = (g.rows - 2) - ((side == 2) ? 0 : j);
        }
        _t6 = _t7;
    }
    burnish_knot _t8 = { _t4, _t5, _t6 };
    burnish_knot k = _t8;
    return k;
}

burnish_knots burnish_zipped(burnish_grid g, int side, int k)
{
    burnish_grid param = g;
    bool narrow = burnish_inner_points(param) == 0;
    bool _t1 = narrow && (side == 1);
    bool _t2;
    if (_t1)
    {
        _t2 = g.top == 0;
    }
    else
    {
        _t2 = _t1;
    }
    bool pointed = _t2;
    burnish_grid param_1 = g;
    int param_2 = side;
    int n = burnish_segments(param_1, param_2);
    int first = narrow ? 0 : 1;
    int _t3;
    if (narrow)
    {
        burnish_grid param_3 = g;
        int param_4 = side + 2;
        _t3 = burnish_segments(param_3, param_4);
    }
    else
    {
        int _t4;
        if ((side & 1) == 0)
        {
            _t4 = g.columns;
        }
        else
        {
            _t4 = g.rows;
        }
        _t3 = _t4;
    }
    int m = _t3;
    int _t5;
    if (pointed)
    {
        _t5 = n - 1;
    }
    else
    {
        _t5 = n;
    }
    int last_i = _t5;
    int _t6;
    if (pointed)
    {
        _t6 = m - 1;
    }
    else
    {
        _t6 = m - (2 * first);
    }
    int last_j = _t6;
    bool on_side = k < n;
    int _t7;
    if (on_side)
    {
        _t7 = ((((2 * k) + 1) * m) + n) - 1;
    }
    else
    {
        _t7 = (((2 * ((first + k) - n)) + 1) * n) + m;
    }
    int above = _t7;
    int _t8;
    if (on_side)
    {
        _t8 = 2 * n;
    }
    else
    {
        int _t9;
        if (m > 0)
        {
            _t9 = 2 * m;
        }
        else
        {
            _t9 = 1;
        }
        _t8 = _t9;
    }
    int other = above / _t8;
    int _t10;
    if (on_side)
    {
        _t10 = k;
    }
    else
    {
        int param_5 = other;
        int param_6 = last_i;
        _t10 = burnish_within(param_5, param_6);
    }
    int i = _t10;
    int _t11;
    if (!on_side)
    {
        _t11 = k - n;
    }
    else
    {
        int _t12;
        if (k == last_i)
        {
            _t12 = last_j;
        }
        else
        {
            int param_7 = other - first;
            int param_8 = last_j;
            _t12 = burnish_within(param_7, param_8);
        }
        _t11 = _t12;
    }
    int j = _t11;
    burnish_knot _t13 = { side, i, 0 };
    burnish_knot from = _t13;
    burnish_knot _t14 = { side, i + 1, 0 };
    burnish_knot to = _t14;
    burnish_grid param_9 = g;
    int param_10 = side;
    int param_11 = j;
    burnish_knot _t15;
    if (on_side)
    {
        _t15 = to;
    }
    else
    {
        burnish_grid param_12 = g;
        int param_13 = side;
        int param_14 = j + 1;
        _t15 = burnish_facing(param_12, param_13, param_14);
    }
    burnish_knots _t16 = { burnish_facing(param_9, param_10, param_11), from, _t15 };
    burnish_knots t = _t16;
    return t;
}

burnish_knots burnish_border_triangle(burnish_grid g, int k)
{
    burnish_grid param = g;
    if (burnish_inner_points(param) == 0)
    {
        bool _t1 = g.right > 1;
        bool _t2;
        if (!_t1)
        {
            _t2 = g.left > 1;
        }
        else
        {
            _t2 = _t1;
        }
        burnish_grid param_1 = g;
        int param_2 = int(_t2);
        int param_3 = k;
        return burnish_zipped(param_1, param_2, param_3);
    }
    int second = (g.bottom + g.columns) - 2;
    int third = ((second + g.right) + g.rows) - 2;
    int fourth = ((third + g.top) + g.columns) - 2;
    int _t3;
    if (k < second)
    {
        _t3 = 0;
    }
    else
    {
        int _t4;
        if (k < third)
        {
            _t4 = 1;
        }
        else
        {
            _t4 = (k < fourth) ? 2 : 3;
        }
        _t3 = _t4;
    }
    int _t5;
    if (k < second)
    {
        _t5 = 0;
    }
    else
    {
        int _t6;
        if (k < third)
        {
            _t6 = second;
        }
        else
        {
            _t6 = (k < fourth) ? third : fourth;
        }
        _t5 = _t6;
    }
    burnish_grid param_4 = g;
    int param_5 = _t3;
    int param_6 = k - _t5;
    return burnish_zipped(param_4, param_5, param_6);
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

Item linked(Item from, uint link)
{
    uint after = (link >> uint(2)) - from.number;
    Item _t1 = { from.at + (after * 12u), from.entry + (after * 181u), link >> uint(2) };
    return _t1;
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
    return _g0.Load((owner.at + 11u) * 4 + 0) + uint(_t1);
}

bool runs_against_edge(Item item, int side)
{
    return ((_g1.Load((((item.entry + 29u) + 0u) + uint(side)) * 4 + 0) & 65536u) != 0u) != (side >= 2);
}

uint vertex_of(Item item, burnish_grid g, uint inside, burnish_knot k)
{
    if (k.side == 4)
    {
        return (inside + uint(k.j * (g.columns - 1))) + uint(k.i);
    }
    burnish_grid param = g;
    int param_1 = k.side;
    int segments = burnish_segments(param, param_1);
    bool _t1 = k.i > 0;
    bool _t2;
    if (_t1)
    {
        _t2 = k.i < segments;
    }
    else
    {
        _t2 = _t1;
    }
    bool on_side = _t2;
    int _t3;
    if (on_side)
    {
        _t3 = 11 + k.side;
    }
    else
    {
        _t3 = 7 + ((k.side + int(k.i > 0)) & 3);
    }
    uint link = _g1.Load((item.entry + uint(_t3)) * 4 + 0);
    Item param_2 = item;
    uint param_3 = link;
    bool param_4 = on_side;
    int _t4;
    if (!on_side)
    {
        _t4 = 0;
    }
    else
    {
        Item param_5 = item;
        int param_6 = k.side;
        int _t5;
        if (runs_against_edge(param_5, param_6))
        {
            _t5 = (segments - k.i) - 1;
        }
        else
        {
            _t5 = k.i - 1;
        }
        _t4 = _t5;
    }
    return vertex_at(param_2, param_3, param_4) + uint(_t4);
}

void comp_main()
{
    uint param = frame_shape_count + 1u;
    uint first = range_start(param);
    uint param_1 = (frame_shape_count + 1u) + frame_part_count;
    uint end = range_start(param_1);
    uint own = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    if (own >= _g0.Load((frame_firsts + end) * 4 + 0))
    {
        return;
    }
    uint param_2 = own;
    uint param_3 = first;
    uint param_4 = end;
    Item _t1 = item_with(param_2, param_3, param_4);
    own = param_2;
    Item item = _t1;
    Item param_5 = item;
    Layout l = layout_of(param_5);
    int k = int(own);
    burnish_grid param_6 = l.grid;
    int inner = burnish_inner_triangles(param_6);
    int width = max((l.grid.columns - 2), 1);
    int row = (k >> 1) / width;
    burnish_knots _t2;
    if (k < inner)
    {
        int param_7 = (k >> 1) - (row * width);
        int param_8 = row;
        int param_9 = k & 1;
        _t2 = burnish_cell_half(param_7, param_8, param_9);
    }
    else
    {
        burnish_grid param_10 = l.grid;
        int param_11 = k - inner;
        _t2 = burnish_border_triangle(param_10, param_11);
    }
    burnish_knots t = _t2;
    Layout param_12 = l;
    int param_13 = 4;
    uint inside = _g0.Load((item.at + 11u) * 4 + 0) + uint(vertices_before(param_12, param_13));
    bool mirrored = (_g0.Load((item.at + 8u) * 4 + 0) & 131072u) != 0u;
    Item param_14 = item;
    burnish_grid param_t1 = l.grid;
    uint param_t2 = inside;
    burnish_knot param_t3 = t.a;
    _g2.Store((3u * (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)) * 4 + 0, vertex_of(param_14, param_t1, param_t2, param_t3));
    Item param_t4 = item;
    burnish_grid param_t5 = l.grid;
    uint param_t6 = inside;
    burnish_knot param_t7 = t.b;
    _g2.Store(((3u * (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)) + uint(mirrored ? 2 : 1)) * 4 + 0, vertex_of(param_t4, param_t5, param_t6, param_t7));
    Item param_t8 = item;
    burnish_grid param_t9 = l.grid;
    uint param_t10 = inside;
    burnish_knot param_t11 = t.c;
    _g2.Store(((3u * (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)) + uint(mirrored ? 1 : 2)) * 4 + 0, vertex_of(param_t8, param_t9, param_t10, param_t11));
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
