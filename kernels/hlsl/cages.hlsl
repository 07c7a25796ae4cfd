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
    uint4 _g1_arguments : packoffset(c0);
    uint _g1_FEATURES : packoffset(c1);
};

RWByteAddressBuffer _g2 : register(u4);
ByteAddressBuffer _g3 : register(t2);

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

void comp_main()
{
    uint param = _g1_arguments.x;
    uint param_1 = _g1_arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (_g1_arguments.z - 1u));
    Task task = task_among(param, param_1, param_2);
    Task param_t1 = task;
    Copy copy = copy_of(param_t1);
    uint param_t2 = task.run + 2u;
    uint vertex = task.index - table_word(param_t2);
    Task param_t3 = task;
    uint param_t4 = own_copy_place(param_t3) + 4u;
    uint word = 3u * (table_word(param_t4) + vertex);
    if (((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) < _g1_arguments.z) && copy.is_posed)
    {
        _g2.Store4((copy.pose + task.index) * 16 + 0, uint4(_g3.Load(word * 4 + 0), _g3.Load((word + 1u) * 4 + 0), _g3.Load((word + 2u) * 4 + 0), 0u));
    }
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
