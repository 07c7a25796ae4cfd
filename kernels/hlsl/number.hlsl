struct burnish_grid
{
    int columns;
    int rows;
    int bottom;
    int right;
    int top;
    int left;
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


static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

groupshared uint thread_values[64];
groupshared uint row_sums[8];

uint totals_word(uint round_number, uint column)
{
    return 2u * ((round_number * 17u) + column);
}

uint2 totals_of(uint round_number, uint column)
{
    uint param = round_number;
    uint param_1 = column;
    uint word = totals_word(param, param_1);
    return uint2(_g1.Load(word * 4 + 0), _g1.Load((word + 1u) * 4 + 0));
}

bool fits(uint2 totals)
{
    bool _t1 = totals.x <= frame_max_vertices;
    bool _t2;
    if (_t1)
    {
        _t2 = totals.y <= frame_max_triangles;
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

uint columns_in(uint round_number)
{
    if (round_number == 0u)
    {
        return 17u;
    }
    uint param = 0u;
    uint param_1 = 0u;
    uint2 param_2 = totals_of(param, param_1);
    return uint(fits(param_2) ? 1 : 16);
}

uint first_fitting(uint round_number)
{
    uint param = round_number;
    uint columns = columns_in(param);
    uint column = 0u;
    [loop]
    for (;;)
    {
        bool _t1 = (column + 1u) < columns;
        bool _t2;
        if (_t1)
        {
            uint param_1 = round_number;
            uint param_2 = column;
            uint2 param_3 = totals_of(param_1, param_2);
            _t2 = !fits(param_3);
        }
        else
        {
            _t2 = _t1;
        }
        if (_t2)
        {
            column++;
            continue;
        }
        else
        {
            break;
        }
    }
    return column;
}

float table_float(uint word)
{
    return asfloat(_g0.Load(word * 4 + 0));
}

float fine_rung(uint coarse_column, uint column)
{
    uint param = (16u * (max(coarse_column, 1u) - 1u)) + column;
    return table_float(param);
}

float work_float(uint word)
{
    return asfloat(_g1.Load(word * 4 + 0));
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
        float param_8 = w.segments.z;
        float param_t1 = rung;
        _t1 = steps_for(param_8, param_t1);
    }
    float param_t2 = w.segments.w;
    float param_t3 = rung;
    burnish_grid _t2 = { steps_for(param, param_1), steps_for(param_2, param_3), steps_for(param_4, param_5), steps_for(param_6, param_7), _t1, steps_for(param_t2, param_t3) };
    burnish_grid g = _t2;
    bool kept = w.steps.x != 0.0f;
    burnish_grid _t3;
    if (kept)
    {
        burnish_grid param_t4 = g;
        burnish_grid _t4 = burnish_settled(param_t4);
        _t3 = _t4;
    }
    else
    {
        _t3 = g;
    }
    Layout _t5 = { _t3, w.flags & 255u, kept };
    return _t5;
}

Layout layout_at(uint at, float rung)
{
    uint param = at;
    Wishes param_1 = wishes_at(param);
    float param_2 = rung;
    return layout_for(param_1, param_2);
}

bool counts_vertices()
{
    return (gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) < frame_blocks;
}

void store_layout(uint at, Layout l)
{
    _g1.Store((at + 9u) * 4 + 0, uint((l.grid.columns | (l.grid.bottom << 9)) | (l.grid.top << 18)) | ((l.owns & 15u) << uint(27)));
    _g1.Store(((at + 9u) + 1u) * 4 + 0, uint((l.grid.rows | (l.grid.right << 9)) | (l.grid.left << 18)) | ((l.owns >> uint(4)) << uint(27)));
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

uint count_in(Layout l)
{
    uint _t1;
    if (counts_vertices())
    {
        Layout param = l;
        _t1 = vertex_count(param);
    }
    else
    {
        Layout param_1 = l;
        _t1 = triangle_count(param_1);
    }
    return _t1;
}

uint settle(uint index, float rung)
{
    uint at = frame_items + (index * 12u);
    uint param = at;
    float param_1 = rung;
    Layout l = layout_at(param, param_1);
    if (counts_vertices())
    {
        uint param_2 = at;
        Layout param_3 = l;
        store_layout(param_2, param_3);
    }
    bool _t1 = max(l.grid.columns, l.grid.rows) == 256;
    bool _t2;
    if (_t1)
    {
        _t2 = frame_level == 0u;
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        _g1.Store(264, 1u);
    }
    Layout param_4 = l;
    return count_in(param_4);
}

uint add_saturating(uint a, uint b)
{
    return min((a + b), 2147483647u);
}

uint sum_before(uint value, uint count)
{
    uint own = gl_LocalInvocationIndex;
    uint row = own / 8u;
    uint sum = 0u;
    if (own < count)
    {
        thread_values[own] = value;
    }
    GroupMemoryBarrierWithGroupSync();
    if (own < count)
    {
        uint _t1 = row * 8u;
        for (uint other = _t1; other < own; other++)
        {
            uint param = sum;
            uint param_1 = thread_values[other];
            sum = add_saturating(param, param_1);
        }
        if ((own % 8u) == 7u)
        {
            uint param_2 = sum;
            uint param_3 = value;
            row_sums[row] = add_saturating(param_2, param_3);
        }
    }
    GroupMemoryBarrierWithGroupSync();
    for (uint other_t1 = 0u; other_t1 < ((own < count) ? row : 0u); other_t1++)
    {
        uint param_4 = sum;
        uint param_5 = row_sums[other_t1];
        sum = add_saturating(param_4, param_5);
    }
    return sum;
}

uint sums_of(uint column)
{
    return frame_sums + ((2u * column) * frame_blocks);
}

void comp_main()
{
    uint param = 1u;
    uint column = first_fitting(param);
    uint slots = frame_chunk_slots;
    uint first_slot = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) * slots;
    uint param_1 = 0u;
    uint param_2 = first_fitting(param_1);
    uint param_3 = column;
    float rung = fine_rung(param_2, param_3);
    uint sum = 0u;
    [loop]
    for (uint slot = first_slot; slot < (first_slot + slots); slot++)
    {
        uint index = _g0.Load((frame_slots + slot) * 4 + 0);
        _g1.Store((frame_firsts + slot) * 4 + 0, sum);
        if (index != 4294967295u)
        {
            uint param_4 = index;
            float param_5 = rung;
            uint _t1 = settle(param_4, param_5);
            sum += _t1;
        }
    }
    uint param_6 = sum;
    uint param_7 = 64u;
    uint _t2 = sum_before(param_6, param_7);
    uint param_8 = column;
    uint before = _t2 + _g1.Load((sums_of(param_8) + (gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y))) * 4 + 0);
    uint _t3;
    [loop]
    for (uint slot_t1 = first_slot; slot_t1 < (first_slot + slots); slot_t1++)
    {
        if (counts_vertices())
        {
            _t3 = _g0.Load((frame_slots + slot_t1) * 4 + 0);
        }
        else
        {
            _t3 = 4294967295u;
        }
        uint index_t1 = _t3;
        uint first = before + _g1.Load((frame_firsts + slot_t1) * 4 + 0);
        _g1.Store((frame_firsts + slot_t1) * 4 + 0, first);
        if (index_t1 != 4294967295u)
        {
            _g1.Store(((frame_items + (index_t1 * 12u)) + 11u) * 4 + 0, first);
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
