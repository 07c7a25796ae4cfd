#version 450
#if defined(GL_EXT_control_flow_attributes)
#extension GL_EXT_control_flow_attributes : require
#define SPIRV_CROSS_FLATTEN [[flatten]]
#define SPIRV_CROSS_BRANCH [[dont_flatten]]
#define SPIRV_CROSS_UNROLL [[unroll]]
#define SPIRV_CROSS_LOOP [[dont_unroll]]
#else
#define SPIRV_CROSS_FLATTEN
#define SPIRV_CROSS_BRANCH
#define SPIRV_CROSS_UNROLL
#define SPIRV_CROSS_LOOP
#endif
layout(local_size_x = 64, local_size_y = 1, local_size_z = 1) in;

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
    mat4 clip_from_world;
    vec2 viewport;
    float near_depth;
    uint flags;
};

layout(binding = 1, std430) readonly buffer Tables
{
    uint tables[];
} _g0;

layout(binding = 4, std430) buffer Points
{
    uvec4 point_buffer[];
} _g1;

layout(binding = 0, std140) uniform Frame
{
    float error;
    float outside_error;
    uint level;
    uint view_count;
    uint unculled;
    uint has_tolerance;
    uint highest_level;
    uint max_vertices;
    uint max_triangles;
    uint most_steps;
    uint number;
    uint pose;
    uint previous_pose;
    uint pool;
    uint pool_points;
    uint vertex_words;
    uint patches_as_instances;
    uint part_count;
    uint shape_count;
    uint slot_count;
    uint blocks;
    uint chunk_slots;
    uint runs;
    uint run_count;
    uint ranges;
    uint parts;
    uint shapes;
    uint items;
    uint listed;
    uint firsts;
    uint signposts;
    uint sums;
    uint extents;
    uint shifts;
    uint mitres;
    uint padding;
    View views[8];
} frame;

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
} _g2;

uint table_word(uint word)
{
    return _g0.tables[word];
}

uvec4 table_quad(uint word)
{
    return uvec4(_g0.tables[word], _g0.tables[word + 1u], _g0.tables[word + 2u], _g0.tables[word + 3u]);
}

Task task_among(uint runs, uint run_count, uint thread)
{
    uint low = 0u;
    uint _t1;
    SPIRV_CROSS_LOOP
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
    uvec4 words = table_quad(param_1);
    uint own = thread - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    return Task(run, words.y, repeat, (words.z + own) - (repeat * count_t1));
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
    uvec4 words = table_quad(param);
    uint _t1;
    if (words.w == frame.number)
    {
        _t1 = frame.pose;
    }
    else
    {
        _t1 = frame.previous_pose;
    }
    uint previous = _t1;
    uint _t2;
    if (frame.pose == 0u)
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
    return Copy(_t2, _t3, words.z, words.w != 4294967295u);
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
    return uintBitsToFloat(table_word(param));
}

uvec4 point_bits(uint point)
{
    return _g1.point_buffer[point];
}

vec4 point_at(uint point)
{
    uint param = point;
    return uintBitsToFloat(point_bits(param));
}

void put_point(uint point, vec4 value)
{
    _g1.point_buffer[point] = floatBitsToUint(value);
}

void main()
{
    uint param = _g2.arguments.x;
    uint param_1 = _g2.arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (_g2.arguments.z - 1u));
    Task task = task_among(param, param_1, param_2);
    Task param_t1 = task;
    Copy copy = copy_of(param_t1);
    bool _t1 = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _g2.arguments.z;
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
    vec3 sum = vec3(0.0);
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
    vec4 param_t11 = vec4(sum, 0.0);
    put_point(param_t10, param_t11);
}

