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

struct Points
{
    uint4 point_buffer[1];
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
uint table_word(thread const uint& word, const device Tables& v_66)
{
    return v_66.tables[word];
}

static inline __attribute__((always_inline))
uint4 table_quad(thread const uint& word, const device Tables& v_66)
{
    return uint4(v_66.tables[word], v_66.tables[word + 1u], v_66.tables[word + 2u], v_66.tables[word + 3u]);
}

static inline __attribute__((always_inline))
Task task_among(thread const uint& runs, thread const uint& run_count, thread const uint& thread0, const device Tables& v_66)
{
    uint low = 0u;
    uint _t1;
    for (uint count = run_count; count > 1u; count -= (count / 2u))
    {
        uint param = (runs + ((low + (count / 2u)) * 12u)) + 0u;
        if (table_word(param, v_66) <= thread0)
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
    uint4 words = table_quad(param_1, v_66);
    uint own = thread0 - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    return Task{ run, words.y, repeat, (words.z + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
uint copy_place(thread const uint& mesh, thread const uint& number, const device Tables& v_66)
{
    uint param = mesh + 14u;
    return table_word(param, v_66) + (number * 8u);
}

static inline __attribute__((always_inline))
uint own_copy_place(thread const Task& task, const device Tables& v_66)
{
    uint param = task.run + 4u;
    uint param_1 = task.mesh;
    uint param_2 = table_word(param, v_66) + task.repeat;
    return copy_place(param_1, param_2, v_66);
}

static inline __attribute__((always_inline))
Copy copy_at(thread const uint& place, const device Tables& v_66, constant Frame& frame)
{
    uint param = place;
    uint4 words = table_quad(param, v_66);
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
Copy copy_of(thread const Task& task, const device Tables& v_66, constant Frame& frame)
{
    Task param = task;
    uint param_1 = own_copy_place(param, v_66);
    return copy_at(param_1, v_66, frame);
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_66)
{
    uint param = word;
    return as_type<float>(table_word(param, v_66));
}

static inline __attribute__((always_inline))
uint4 point_bits(thread const uint& point, device Points& v_99)
{
    return v_99.point_buffer[point];
}

static inline __attribute__((always_inline))
float4 point_at(thread const uint& point, device Points& v_99)
{
    uint param = point;
    return as_type<float4>(point_bits(param, v_99));
}

static inline __attribute__((always_inline))
void put_point(thread const uint& point, thread const float4& value, device Points& v_99)
{
    v_99.point_buffer[point] = as_type<uint4>(value);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_66 [[buffer(1)]], device Points& v_99 [[buffer(4)]], constant Dispatch& _t1 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    uint param = _t1.arguments.x;
    uint param_1 = _t1.arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (_t1.arguments.z - 1u));
    Task task = task_among(param, param_1, param_2, v_66);
    Task param_t1 = task;
    Copy copy = copy_of(param_t1, v_66, frame);
    bool _t2 = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _t1.arguments.z;
    bool _t3;
    if (!_t2)
    {
        _t3 = !bool(copy.is_posed);
    }
    else
    {
        _t3 = _t2;
    }
    if (_t3)
    {
        return;
    }
    uint param_t2 = task.mesh + 4u;
    uint row = table_word(param_t2, v_66) + (2u * task.index);
    uint param_t3 = task.mesh + 5u;
    uint terms = table_word(param_t3, v_66);
    uint param_t4 = (row + 2u) + 1u;
    uint end = terms + (2u * table_word(param_t4, v_66));
    float3 sum = float3(0.0);
    uint param_t5 = row + 1u;
    uint _t4 = terms + (2u * table_word(param_t5, v_66));
    for (uint term = _t4; term < end; term += 2u)
    {
        uint param_t6 = term + 1u;
        uint param_t7 = term;
        uint param_t8 = copy.pose + table_word(param_t7, v_66);
        sum += (point_at(param_t8, v_99).xyz * table_float(param_t6, v_66));
    }
    uint param_t9 = row;
    uint param_t10 = copy.pose + table_word(param_t9, v_66);
    float4 param_t11 = float4(sum, 0.0);
    put_point(param_t10, param_t11, v_99);
}

