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

RWByteAddressBuffer _g1 : register(u5);
RWByteAddressBuffer _g2 : register(u8);

static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

uint range_start(uint range)
{
    return _g0.Load((frame_ranges + range) * 4 + 0);
}

uint2 extent_of(uint range)
{
    uint param = range;
    uint first = _g1.Load((frame_firsts + range_start(param)) * 4 + 0);
    uint param_1 = range + 1u;
    return uint2(first, _g1.Load((frame_firsts + range_start(param_1)) * 4 + 0) - first);
}

void write_dispatch(uint number, uint threads)
{
    uint word = ((frame_part_count * 5u) + 5u) + (number * 3u);
    uint groups = ((threads + 64u) - 1u) / 64u;
    _g2.Store(word * 4 + 0, min(groups, 65535u));
    _g2.Store((word + 1u) * 4 + 0, ((groups + 65535u) - 1u) / 65535u);
    _g2.Store((word + 2u) * 4 + 0, 1u);
}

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

void write_report()
{
    uint param = 1u;
    uint param_1 = 1u;
    uint param_2 = first_fitting(param);
    uint2 totals = totals_of(param_1, param_2);
    uint param_3 = 0u;
    uint param_t1 = 1u;
    uint param_t2 = first_fitting(param_3);
    uint param_t3 = first_fitting(param_t1);
    float rung = fine_rung(param_t2, param_t3);
    uint word = frame_part_count * 5u;
    float _t1;
    if (frame_level > 0u)
    {
        _t1 = 0.0f;
    }
    else
    {
        _t1 = frame_error / (rung * rung);
    }
    _g2.Store(word * 4 + 0, asuint(_t1));
    _g2.Store((word + 1u) * 4 + 0, totals.x);
    _g2.Store((word + 2u) * 4 + 0, totals.y);
    uint param_t4 = 0u;
    uint param_t5 = 0u;
    _g2.Store((word + 3u) * 4 + 0, totals_of(param_t4, param_t5).y);
    _g2.Store((word + 4u) * 4 + 0, _g1.Load(264));
    uint param_t6 = frame_shape_count;
    uint param_t7 = totals.y;
    write_dispatch(param_t6, param_t7);
}

void comp_main()
{
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) < frame_part_count)
    {
        uint param = (frame_shape_count + 1u) + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex);
        uint2 triangles = extent_of(param);
        uint word = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) * 5u;
        _g2.Store(word * 4 + 0, 3u * triangles.y);
        _g2.Store((word + 1u) * 4 + 0, 1u);
        _g2.Store((word + 2u) * 4 + 0, 3u * triangles.x);
        _g2.Store((word + 3u) * 4 + 0, 0u);
        _g2.Store((word + 4u) * 4 + 0, 0u);
    }
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) < frame_shape_count)
    {
        uint param_1 = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
        uint param_2 = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
        uint param_3 = extent_of(param_1).y;
        write_dispatch(param_2, param_3);
    }
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) == 0u)
    {
        write_report();
    }
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
