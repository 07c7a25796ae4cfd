#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

struct Counts
{
    uint items;
    uint vertices;
    uint triangles;
    uint net_points;
};

struct Sums
{
    Counts finished;
    Counts direct;
};

struct Extent
{
    Counts start;
    Counts end;
};

struct Tables
{
    uint tables[1];
};

struct Work
{
    uint work[1];
};

struct Dispatch
{
    uint4 arguments;
    uint FEATURES;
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

struct Draws
{
    uint draw_buffer[1];
};

struct Positions
{
    uint position_buffer[1];
};

struct Instances
{
    uint4 instances[1];
};

struct Points
{
    uint4 point_buffer[1];
};

struct Vertices
{
    uint vertex_buffer[1];
};

struct Indices
{
    uint index_buffer[1];
};

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(64u, 1u, 1u);

static inline __attribute__((always_inline))
uint table_word(thread const uint& word, const device Tables& v_156)
{
    return v_156.tables[word];
}

static inline __attribute__((always_inline))
uint first_range_of(thread const uint& part, const device Tables& v_156, constant Frame& frame)
{
    uint param = frame.parts + part;
    return table_word(param, v_156);
}

static inline __attribute__((always_inline))
uint4 work_quad(thread const uint& word, device Work& v_168)
{
    return uint4(v_168.work[word], v_168.work[word + 1u], v_168.work[word + 2u], v_168.work[word + 3u]);
}

static inline __attribute__((always_inline))
Counts unpack_counts(thread const uint4& words)
{
    return Counts{ words.x, words.y, words.z, words.w };
}

static inline __attribute__((always_inline))
Extent extent_of(thread const uint& first_range, thread const uint& last_range, thread const uint& list, device Work& v_168, constant Frame& frame)
{
    uint first = frame.extents + (list * 4u);
    uint param = first + (first_range * 16u);
    uint4 param_1 = work_quad(param, v_168);
    uint param_2 = (first + (last_range * 16u)) + 8u;
    uint4 param_3 = work_quad(param_2, v_168);
    return Extent{ unpack_counts(param_1), unpack_counts(param_3) };
}

static inline __attribute__((always_inline))
Extent extent_at(thread const uint& range_list, device Work& v_168, constant Frame& frame)
{
    uint param = range_list / 2u;
    uint param_1 = range_list / 2u;
    uint param_2 = range_list % 2u;
    return extent_of(param, param_1, param_2, v_168, frame);
}

static inline __attribute__((always_inline))
uint4 pack(thread const Counts& c)
{
    return uint4(c.items, c.vertices, c.triangles, c.net_points);
}

static inline __attribute__((always_inline))
Counts add(thread const Counts& a, thread const Counts& b)
{
    Counts param = a;
    Counts param_1 = b;
    uint4 param_2 = min((pack(param) + pack(param_1)), uint4(2147483647u));
    return unpack_counts(param_2);
}

static inline __attribute__((always_inline))
Sums add(thread const Sums& a, thread const Sums& b)
{
    Counts param = a.finished;
    Counts param_1 = b.finished;
    Counts param_2 = a.direct;
    Counts param_3 = b.direct;
    return Sums{ add(param, param_1), add(param_2, param_3) };
}

static inline __attribute__((always_inline))
void sum_rows(thread const Sums& own, thread uint& gl_LocalInvocationIndex, threadgroup Sums (&thread_sums)[64], threadgroup Sums (&row_sums)[8])
{
    uint thread0 = gl_LocalInvocationIndex;
    threadgroup_barrier(mem_flags::mem_threadgroup);
    thread_sums[thread0] = own;
    threadgroup_barrier(mem_flags::mem_threadgroup);
    if (thread0 < 8u)
    {
        Sums sum = Sums{ Counts{ 0u, 0u, 0u, 0u }, Counts{ 0u, 0u, 0u, 0u } };
        uint _t1 = thread0 * 8u;
        for (uint other = _t1; other < ((thread0 + 1u) * 8u); other++)
        {
            Sums param = sum;
            Sums param_1 = thread_sums[other];
            Sums next = add(param, param_1);
            thread_sums[other] = sum;
            sum = next;
        }
        row_sums[thread0] = sum;
    }
    threadgroup_barrier(mem_flags::mem_threadgroup);
}

static inline __attribute__((always_inline))
Sums sum_of_rows(thread const uint& count, threadgroup Sums (&row_sums)[8])
{
    Sums sum = Sums{ Counts{ 0u, 0u, 0u, 0u }, Counts{ 0u, 0u, 0u, 0u } };
    for (uint row = 0u; row < count; row++)
    {
        Sums param = sum;
        Sums param_1 = row_sums[row];
        sum = add(param, param_1);
    }
    return sum;
}

static inline __attribute__((always_inline))
Sums sum_before(thread const Sums& own, thread uint& gl_LocalInvocationIndex, threadgroup Sums (&thread_sums)[64], threadgroup Sums (&row_sums)[8])
{
    Sums param = own;
    sum_rows(param, gl_LocalInvocationIndex, thread_sums, row_sums);
    uint param_1 = gl_LocalInvocationIndex / 8u;
    Sums param_2 = sum_of_rows(param_1, row_sums);
    Sums param_3 = thread_sums[gl_LocalInvocationIndex];
    return add(param_2, param_3);
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_197)
{
    return (v_197.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
uint dispatch_place(thread const uint& number, constant Frame& frame)
{
    return ((frame.part_count * 5u) + 5u) + (number * 3u);
}

static inline __attribute__((always_inline))
void put_patch_draw(thread const uint& range_list, thread const Extent& e, constant Frame& frame, device Draws& v_467)
{
    uint param = 3u + (frame.shape_count * 3u);
    uint word = dispatch_place(param, frame) + (range_list * 4u);
    uint count = e.end.items - e.start.items;
    bool as_instances = frame.patches_as_instances != 0u;
    uint _t1;
    if (as_instances)
    {
        _t1 = min(count, 1u);
    }
    else
    {
        _t1 = count;
    }
    v_467.draw_buffer[word] = _t1;
    v_467.draw_buffer[word + 1u] = as_instances ? count : 1u;
    v_467.draw_buffer[word + 2u] = e.start.items;
    v_467.draw_buffer[word + 3u] = 0u;
}

static inline __attribute__((always_inline))
uint put_part(thread const uint& part, thread const uint& first_triangle, const device Tables& v_156, device Work& v_168, constant Dispatch& v_197, constant Frame& frame, device Draws& v_467)
{
    uint next = first_triangle;
    uint param = part;
    uint _t1 = 2u * first_range_of(param, v_156, frame);
    uint param_1 = part + 1u;
    uint end = 2u * first_range_of(param_1, v_156, frame);
    for (uint k = _t1; k < end; k++)
    {
        uint param_2 = k;
        Extent e = extent_at(param_2, v_168, frame);
        v_168.work[frame.shifts + k] = next - e.start.triangles;
        next += (e.end.triangles - e.start.triangles);
        uint param_3 = 1024u;
        if (has(param_3, v_197))
        {
            uint param_4 = k;
            Extent param_5 = e;
            put_patch_draw(param_4, param_5, frame, v_467);
        }
    }
    uint word = part * 5u;
    v_467.draw_buffer[word] = 3u * (next - first_triangle);
    v_467.draw_buffer[word + 1u] = 1u;
    v_467.draw_buffer[word + 2u] = 3u * first_triangle;
    v_467.draw_buffer[word + 4u] = 0u;
    v_467.draw_buffer[word + 3u] = 0u;
    return next;
}

static inline __attribute__((always_inline))
void put_parts(const device Tables& v_156, device Work& v_168, constant Dispatch& v_197, constant Frame& frame, device Draws& v_467, thread uint& gl_LocalInvocationIndex, threadgroup Sums (&thread_sums)[64], threadgroup Sums (&row_sums)[8])
{
    uint span = ((frame.part_count + 64u) - 1u) / 64u;
    uint first = min((gl_LocalInvocationIndex * span), frame.part_count);
    uint end = min((first + span), frame.part_count);
    Sums sum = Sums{ Counts{ 0u, 0u, 0u, 0u }, Counts{ 0u, 0u, 0u, 0u } };
    uint param = first;
    uint _t1 = 2u * first_range_of(param, v_156, frame);
    uint param_1 = end;
    uint last = 2u * first_range_of(param_1, v_156, frame);
    for (uint k = _t1; k < last; k++)
    {
        uint param_2 = k;
        Extent e = extent_at(param_2, v_168, frame);
        sum.direct.triangles += (e.end.triangles - e.start.triangles);
    }
    Sums param_3 = sum;
    Sums _t2 = sum_before(param_3, gl_LocalInvocationIndex, thread_sums, row_sums);
    uint triangle = _t2.direct.triangles;
    for (uint part = first; part < end; part++)
    {
        uint param_4 = part;
        uint param_5 = triangle;
        uint _t3 = put_part(param_4, param_5, v_156, v_168, v_197, frame, v_467);
        triangle = _t3;
    }
}

static inline __attribute__((always_inline))
Extent shape_extent(thread const uint& shape, thread const uint& list, const device Tables& v_156, device Work& v_168, constant Frame& frame)
{
    uint place = frame.shapes + (shape * 2u);
    uint param = place + 0u;
    uint param_1 = place + 1u;
    uint param_2 = table_word(param, v_156);
    uint param_3 = table_word(param_1, v_156);
    uint param_4 = list;
    return extent_of(param_2, param_3, param_4, v_168, frame);
}

static inline __attribute__((always_inline))
void put_dispatch(thread const uint& number, thread const uint& x, thread const uint& y, constant Frame& frame, device Draws& v_467)
{
    uint param = number;
    uint word = dispatch_place(param, frame);
    v_467.draw_buffer[word] = x;
    v_467.draw_buffer[word + 1u] = y;
    v_467.draw_buffer[word + 2u] = 1u;
}

static inline __attribute__((always_inline))
void put_threads(thread const uint& dispatch, thread const uint& threads, constant Frame& frame, device Draws& v_467)
{
    uint groups = ((threads + 64u) - 1u) / 64u;
    uint param = dispatch;
    uint param_1 = min(groups, 65535u);
    uint param_2 = ((groups + 65535u) - 1u) / 65535u;
    put_dispatch(param, param_1, param_2, frame, v_467);
}

static inline __attribute__((always_inline))
void put_shape(thread const uint& shape, const device Tables& v_156, device Work& v_168, constant Frame& frame, device Draws& v_467)
{
    uint first = 3u + (shape * 3u);
    uint param = (frame.shapes + (shape * 2u)) + 0u;
    uint range = table_word(param, v_156);
    uint param_1 = shape;
    uint param_2 = 0u;
    Extent finished = shape_extent(param_1, param_2, v_156, v_168, frame);
    uint param_3 = shape;
    uint param_4 = 1u;
    Extent direct = shape_extent(param_3, param_4, v_156, v_168, frame);
    uint param_5 = first + 0u;
    uint param_6 = finished.end.vertices - finished.start.vertices;
    put_threads(param_5, param_6, frame, v_467);
    uint param_7 = first + 1u;
    uint param_t1 = direct.end.vertices - direct.start.vertices;
    put_threads(param_7, param_t1, frame, v_467);
    uint param_t2 = (frame.ranges + (range * 4u)) + 2u;
    uint param_t3 = first + 2u;
    uint param_t4 = (finished.end.items - finished.start.items) * table_word(param_t2, v_156);
    put_threads(param_t3, param_t4, frame, v_467);
}

static inline __attribute__((always_inline))
uint outcome_place(thread const uint& round_number, thread const uint& column)
{
    return 2u * ((round_number * 16u) + column);
}

static inline __attribute__((always_inline))
uint work_word(thread const uint& word, device Work& v_168)
{
    return v_168.work[word];
}

static inline __attribute__((always_inline))
bool is_within_budget(thread const uint& vertex_total, thread const uint& triangle_total, constant Frame& frame)
{
    bool _t1 = vertex_total <= frame.max_vertices;
    bool _t2;
    if (_t1)
    {
        _t2 = triangle_total <= frame.max_triangles;
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

static inline __attribute__((always_inline))
bool fitted(thread const uint& round_number, thread const uint& column, device Work& v_168, constant Frame& frame)
{
    uint param = round_number;
    uint param_1 = column;
    uint word = outcome_place(param, param_1);
    uint param_2 = word;
    uint param_3 = word + 1u;
    uint param_4 = work_word(param_2, v_168);
    uint param_5 = work_word(param_3, v_168);
    return is_within_budget(param_4, param_5, frame);
}

static inline __attribute__((always_inline))
uint first_fitting(thread const uint& round_number, device Work& v_168, constant Frame& frame)
{
    uint param = 0u;
    uint param_1 = 0u;
    uint last = uint(fitted(param, param_1, v_168, frame) ? 0 : 15);
    uint column = 0u;
    for (;;)
    {
        bool _t1 = column < last;
        bool _t2;
        if (_t1)
        {
            uint param_2 = round_number;
            uint param_3 = column;
            _t2 = !fitted(param_2, param_3, v_168, frame);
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

static inline __attribute__((always_inline))
uint chosen_column(device Work& v_168, constant Frame& frame)
{
    uint param = 2u;
    return first_fitting(param, v_168, frame);
}

static inline __attribute__((always_inline))
uint sums_place(thread const uint& column, thread const uint& block, constant Frame& frame)
{
    return frame.sums + (((column * (frame.blocks + 1u)) + block) * 8u);
}

static inline __attribute__((always_inline))
Sums sums_at(thread const uint& word, device Work& v_168)
{
    uint param = word;
    uint4 param_1 = work_quad(param, v_168);
    uint param_2 = word + 4u;
    uint4 param_3 = work_quad(param_2, v_168);
    return Sums{ unpack_counts(param_1), unpack_counts(param_3) };
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_156)
{
    uint param = word;
    return as_type<float>(table_word(param, v_156));
}

static inline __attribute__((always_inline))
float factor_tried(thread const uint& round_number, thread const uint& column, const device Tables& v_156, device Work& v_168, constant Frame& frame)
{
    if (round_number == 0u)
    {
        return 1.0;
    }
    uint _t1;
    if (round_number == 1u)
    {
        _t1 = (16u * (column + 1u)) - 1u;
    }
    else
    {
        uint param = 1u;
        _t1 = (16u * first_fitting(param, v_168, frame)) + column;
    }
    uint param_1 = _t1;
    return table_float(param_1, v_156);
}

static inline __attribute__((always_inline))
float chosen_factor(const device Tables& v_156, device Work& v_168, constant Frame& frame)
{
    uint param = 2u;
    uint param_1 = chosen_column(v_168, frame);
    return factor_tried(param, param_1, v_156, v_168, frame);
}

static inline __attribute__((always_inline))
uint wanted_triangles(device Work& v_168)
{
    uint param = 0u;
    uint param_1 = 0u;
    uint param_2 = outcome_place(param, param_1) + 1u;
    return work_word(param_2, v_168);
}

static inline __attribute__((always_inline))
void put_report(const device Tables& v_156, device Work& v_168, constant Frame& frame, device Draws& v_467)
{
    uint param = chosen_column(v_168, frame);
    uint param_1 = frame.blocks;
    uint param_2 = sums_place(param, param_1, frame);
    Sums total = sums_at(param_2, v_168);
    Counts param_3 = total.finished;
    Counts param_4 = total.direct;
    Counts both = add(param_3, param_4);
    float factor = chosen_factor(v_156, v_168, frame);
    uint word = frame.part_count * 5u;
    float _t1;
    if (frame.level0 > 0u)
    {
        _t1 = 0.0;
    }
    else
    {
        float _t2;
        if (factor == 1.0)
        {
            _t2 = frame.error;
        }
        else
        {
            _t2 = frame.error / (factor * factor);
        }
        _t1 = _t2;
    }
    v_467.draw_buffer[word] = as_type<uint>(_t1);
    v_467.draw_buffer[word + 1u] = both.vertices;
    v_467.draw_buffer[word + 2u] = both.triangles;
    v_467.draw_buffer[word + 3u] = wanted_triangles(v_168);
    uint _t3;
    if (frame.slot_count > 0u)
    {
        uint param_5 = 96u;
        _t3 = work_word(param_5, v_168);
    }
    else
    {
        _t3 = 0u;
    }
    v_467.draw_buffer[word + 4u] = _t3;
    uint param_6 = 2u;
    uint param_7 = both.triangles;
    put_threads(param_6, param_7, frame, v_467);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_156 [[buffer(1)]], device Work& v_168 [[buffer(5)]], device Draws& v_467 [[buffer(8)]], constant Dispatch& v_197 [[buffer(9)]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    threadgroup Sums thread_sums[64];
    threadgroup Sums row_sums[8];
    put_parts(v_156, v_168, v_197, frame, v_467, gl_LocalInvocationIndex, thread_sums, row_sums);
    if (gl_LocalInvocationIndex < frame.shape_count)
    {
        uint param = gl_LocalInvocationIndex;
        put_shape(param, v_156, v_168, frame, v_467);
    }
    if (gl_LocalInvocationIndex == 0u)
    {
        put_report(v_156, v_168, frame, v_467);
    }
}

