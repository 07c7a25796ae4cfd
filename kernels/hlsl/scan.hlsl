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

static const uint3 gl_WorkGroupSize = uint3(128u, 1u, 1u);

RWByteAddressBuffer _g0 : register(u5);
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
    uint4 _g1_arguments : packoffset(c0);
    uint _g1_FEATURES : packoffset(c1);
};


static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

groupshared uint thread_values[128];
groupshared uint row_sums[16];

uint totals_word(uint round_number, uint column)
{
    return 2u * ((round_number * 17u) + column);
}

uint2 totals_of(uint round_number, uint column)
{
    uint param = round_number;
    uint param_1 = column;
    uint word = totals_word(param, param_1);
    return uint2(_g0.Load(word * 4 + 0), _g0.Load((word + 1u) * 4 + 0));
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

uint sums_of(uint column)
{
    return frame_sums + ((2u * column) * frame_blocks);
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

void comp_main()
{
    uint round_number = _g1_arguments.x;
    uint column = (gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) >> uint(1);
    uint own = gl_LocalInvocationIndex;
    uint param = round_number;
    uint _t1;
    if (column < columns_in(param))
    {
        _t1 = frame_blocks;
    }
    else
    {
        _t1 = 0u;
    }
    uint blocks = _t1;
    uint param_1 = column;
    uint sums = sums_of(param_1) + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) & 1u) * blocks);
    uint span = ((blocks + 128u) - 1u) / 128u;
    uint first = own * span;
    uint end = min((first + span), blocks);
    uint sum = 0u;
    for (uint block = first; block < end; block++)
    {
        uint param_2 = sum;
        uint param_3 = _g0.Load((sums + block) * 4 + 0);
        sum = add_saturating(param_2, param_3);
    }
    uint param_4 = sum;
    uint param_5 = min(blocks, 128u);
    uint _t2 = sum_before(param_4, param_5);
    sum = _t2;
    for (uint block_t1 = first; block_t1 < end; block_t1++)
    {
        uint count = _g0.Load((sums + block_t1) * 4 + 0);
        _g0.Store((sums + block_t1) * 4 + 0, sum);
        uint param_t1 = sum;
        uint param_t2 = count;
        sum = add_saturating(param_t1, param_t2);
    }
    if ((first < end) && (end == blocks))
    {
        uint param_t3 = round_number;
        uint param_t4 = column;
        _g0.Store((totals_word(param_t3, param_t4) + ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) & 1u)) * 4 + 0, sum);
    }
}

[numthreads(128, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
