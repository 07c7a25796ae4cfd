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

struct View
{
    row_major float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

static const uint3 gl_WorkGroupSize = uint3(64u, 1u, 1u);

ByteAddressBuffer _g0 : register(t1);
RWByteAddressBuffer _g1 : register(u4);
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

float table_float(uint word)
{
    uint param = word;
    return asfloat(table_word(param));
}

uint4 point_bits(uint _point)
{
    return _g1.Load4(_point * 16 + 0);
}

float4 point_at(uint _point)
{
    uint param = _point;
    return asfloat(point_bits(param));
}

void put_point(uint _point, float4 value)
{
    _g1.Store4(_point * 16 + 0, asuint(value));
}

void comp_main()
{
    uint param = _g2_arguments.x;
    uint param_1 = _g2_arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (_g2_arguments.z - 1u));
    Task task = task_among(param, param_1, param_2);
    Task param_t1 = task;
    Copy copy = copy_of(param_t1);
    bool _t1 = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _g2_arguments.z;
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
    uint param_t2 = task.mesh + 4u;
    uint row = table_word(param_t2) + (2u * task.index);
    uint param_t3 = task.mesh + 5u;
    uint terms = table_word(param_t3);
    uint param_t4 = (row + 2u) + 1u;
    uint end = terms + (2u * table_word(param_t4));
    float3 sum = 0.0f.xxx;
    uint param_t5 = row + 1u;
    uint _t3 = terms + (2u * table_word(param_t5));
    for (uint term = _t3; term < end; term += 2u)
    {
        uint param_t6 = term + 1u;
        uint param_t7 = term;
        uint param_t8 = copy.pose + table_word(param_t7);
        sum += (point_at(param_t8).xyz * table_float(param_t6));
    }
    uint param_t9 = row;
    uint param_t10 = copy.pose + table_word(param_t9);
    float4 param_t11 = float4(sum, 0.0f);
    put_point(param_t10, param_t11);
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
