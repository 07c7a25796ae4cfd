#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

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
    short is_posed;
};

struct Tables
{
    uint tables[1];
};

struct View
{
    float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

struct Frame
{
    float error;
    float outside_error;
    uint level0;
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
};

struct Dispatch
{
    uint4 arguments;
    uint FEATURES;
};

struct Points
{
    uint4 point_buffer[1];
};

struct Positions
{
    uint position_buffer[1];
};

struct Instances
{
    uint4 instances[1];
};

struct Work
{
    uint work[1];
};

struct Vertices
{
    uint vertex_buffer[1];
};

struct Indices
{
    uint index_buffer[1];
};

struct Draws
{
    uint draw_buffer[1];
};

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(64u, 1u, 1u);

static inline __attribute__((always_inline))
uint table_word(thread const uint& word, const device Tables& v_47)
{
    return v_47.tables[word];
}

static inline __attribute__((always_inline))
uint4 table_quad(thread const uint& word, const device Tables& v_47)
{
    return uint4(v_47.tables[word], v_47.tables[word + 1u], v_47.tables[word + 2u], v_47.tables[word + 3u]);
}

static inline __attribute__((always_inline))
Task task_among(thread const uint& runs, thread const uint& run_count, thread const uint& thread0, const device Tables& v_47)
{
    uint low = 0u;
    uint _t1;
    for (uint count = run_count; count > 1u; count -= (count / 2u))
    {
        uint param = (runs + ((low + (count / 2u)) * 12u)) + 0u;
        if (table_word(param, v_47) <= thread0)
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
    uint4 words = table_quad(param_1, v_47);
    uint own = thread0 - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    return Task{ run, words.y, repeat, (words.z + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
uint copy_place(thread const uint& mesh, thread const uint& number, const device Tables& v_47)
{
    uint param = mesh + 14u;
    return table_word(param, v_47) + (number * 8u);
}

static inline __attribute__((always_inline))
uint own_copy_place(thread const Task& task, const device Tables& v_47)
{
    uint param = task.run + 4u;
    uint param_1 = task.mesh;
    uint param_2 = table_word(param, v_47) + task.repeat;
    return copy_place(param_1, param_2, v_47);
}

static inline __attribute__((always_inline))
Copy copy_at(thread const uint& place, const device Tables& v_47, constant Frame& frame)
{
    uint param = place;
    uint4 words = table_quad(param, v_47);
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
    return Copy{ _t2, _t3, words.z, words.w != 4294967295u };
}

static inline __attribute__((always_inline))
Copy copy_of(thread const Task& task, const device Tables& v_47, constant Frame& frame)
{
    Task param = task;
    uint param_1 = own_copy_place(param, v_47);
    return copy_at(param_1, v_47, frame);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_47 [[buffer(1)]], const device Positions& _t1 [[buffer(2)]], device Points& _t2 [[buffer(4)]], constant Dispatch& _t3 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    uint param = _t3.arguments.x;
    uint param_1 = _t3.arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (_t3.arguments.z - 1u));
    Task task = task_among(param, param_1, param_2, v_47);
    Task param_t1 = task;
    Copy copy = copy_of(param_t1, v_47, frame);
    uint param_t2 = task.run + 2u;
    uint vertex0 = task.index - table_word(param_t2, v_47);
    Task param_t3 = task;
    uint param_t4 = own_copy_place(param_t3, v_47) + 4u;
    uint word = 3u * (table_word(param_t4, v_47) + vertex0);
    if (((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) < _t3.arguments.z) && bool(copy.is_posed))
    {
        _t2.point_buffer[copy.pose + task.index] = uint4(_t1.position_buffer[word], _t1.position_buffer[word + 1u], _t1.position_buffer[word + 2u], 0u);
    }
}

