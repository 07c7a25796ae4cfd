struct Task
{
    uint mesh;
    uint repeat;
    uint index;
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
cbuffer Dispatch : register(b9)
{
    uint4 _g1_arguments : packoffset(c0);
    uint _g1_FEATURES : packoffset(c1);
};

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

RWByteAddressBuffer _g2 : register(u4);

static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

Task task_of(uint thread)
{
    uint low = 0u;
    uint _t1;
    [loop]
    for (uint count = _g1_arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (_g0.Load(((_g1_arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u) * 4 + 0) <= thread)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = _g1_arguments.x + (low * 4u);
    uint own = thread - _g0.Load((run + 0u) * 4 + 0);
    uint count_t1 = max(_g0.Load((run + 3u) * 4 + 0), 1u);
    uint repeat = own / count_t1;
    Task _t2 = { _g0.Load((run + 1u) * 4 + 0), repeat, (_g0.Load((run + 2u) * 4 + 0) + own) - (repeat * count_t1) };
    return _t2;
}

uint first_point_of(uint mesh, uint copy, uint moving)
{
    uint _t1;
    if (_g0.Load((mesh + 4u) * 4 + 0) > 0u)
    {
        _t1 = moving + (copy * _g0.Load((mesh + 6u) * 4 + 0));
    }
    else
    {
        _t1 = 0u;
    }
    return _g0.Load((mesh + 5u) * 4 + 0) + _t1;
}

float table_float(uint word)
{
    return asfloat(_g0.Load(word * 4 + 0));
}

void comp_main()
{
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _g1_arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    Task task = task_of(param);
    uint param_t1 = task.mesh;
    uint param_t2 = task.repeat;
    uint param_t3 = frame_moving;
    uint first = first_point_of(param_t1, param_t2, param_t3);
    uint row = _g0.Load((task.mesh + 2u) * 4 + 0) + (2u * task.index);
    uint terms = _g0.Load((task.mesh + 3u) * 4 + 0);
    float3 sum = 0.0f.xxx;
    uint _t1 = terms + (2u * _g0.Load((row + 1u) * 4 + 0));
    uint end = terms + (2u * _g0.Load((row + 3u) * 4 + 0));
    for (uint term = _t1; term < end; term += 2u)
    {
        uint param_t4 = term + 1u;
        sum += (asfloat(_g2.Load3((first + _g0.Load(term * 4 + 0)) * 16 + 0)) * table_float(param_t4));
    }
    _g2.Store3((first + _g0.Load(row * 4 + 0)) * 16 + 0, asuint(sum));
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
