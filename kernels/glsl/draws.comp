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

layout(binding = 5, std430) buffer Work
{
    uint work[];
} _g1;

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
} _g2;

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

layout(binding = 8, std430) buffer Draws
{
    uint draw_buffer[];
} _g3;

shared Sums thread_sums[64];
shared Sums row_sums[8];

uint table_word(uint word)
{
    return _g0.tables[word];
}

uint first_range_of(uint part)
{
    uint param = frame.parts + part;
    return table_word(param);
}

uvec4 work_quad(uint word)
{
    return uvec4(_g1.work[word], _g1.work[word + 1u], _g1.work[word + 2u], _g1.work[word + 3u]);
}

Counts unpack_counts(uvec4 words)
{
    return Counts(words.x, words.y, words.z, words.w);
}

Extent extent_of(uint first_range, uint last_range, uint list)
{
    uint first = frame.extents + (list * 4u);
    uint param = first + (first_range * 16u);
    uvec4 param_1 = work_quad(param);
    uint param_2 = (first + (last_range * 16u)) + 8u;
    uvec4 param_3 = work_quad(param_2);
    return Extent(unpack_counts(param_1), unpack_counts(param_3));
}

Extent extent_at(uint range_list)
{
    uint param = range_list / 2u;
    uint param_1 = range_list / 2u;
    uint param_2 = range_list % 2u;
    return extent_of(param, param_1, param_2);
}

uvec4 pack(Counts c)
{
    return uvec4(c.items, c.vertices, c.triangles, c.net_points);
}

Counts add(Counts a, Counts b)
{
    Counts param = a;
    Counts param_1 = b;
    uvec4 param_2 = min((pack(param) + pack(param_1)), uvec4(2147483647u));
    return unpack_counts(param_2);
}

Sums add(Sums a, Sums b)
{
    Counts param = a.finished;
    Counts param_1 = b.finished;
    Counts param_2 = a.direct;
    Counts param_3 = b.direct;
    return Sums(add(param, param_1), add(param_2, param_3));
}

void sum_rows(Sums own)
{
    uint thread = gl_LocalInvocationIndex;
    barrier();
    thread_sums[thread] = own;
    barrier();
    if (thread < 8u)
    {
        Sums sum = Sums(Counts(0u, 0u, 0u, 0u), Counts(0u, 0u, 0u, 0u));
        uint _t1 = thread * 8u;
        SPIRV_CROSS_LOOP
        for (uint other = _t1; other < ((thread + 1u) * 8u); other++)
        {
            Sums param = sum;
            Sums param_1 = thread_sums[other];
            Sums next = add(param, param_1);
            thread_sums[other] = sum;
            sum = next;
        }
        row_sums[thread] = sum;
    }
    barrier();
}

Sums sum_of_rows(uint count)
{
    Sums sum = Sums(Counts(0u, 0u, 0u, 0u), Counts(0u, 0u, 0u, 0u));
    SPIRV_CROSS_LOOP
    for (uint row = 0u; row < count; row++)
    {
        Sums param = sum;
        Sums param_1 = row_sums[row];
        sum = add(param, param_1);
    }
    return sum;
}

Sums sum_before(Sums own)
{
    Sums param = own;
    sum_rows(param);
    uint param_1 = gl_LocalInvocationIndex / 8u;
    Sums param_2 = sum_of_rows(param_1);
    Sums param_3 = thread_sums[gl_LocalInvocationIndex];
    return add(param_2, param_3);
}

bool has(uint features)
{
    return (_g2.FEATURES & features) != 0u;
}

uint dispatch_place(uint number)
{
    return ((frame.part_count * 5u) + 5u) + (number * 3u);
}

void put_patch_draw(uint range_list, Extent e)
{
    uint param = 3u + (frame.shape_count * 3u);
    uint word = dispatch_place(param) + (range_list * 4u);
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
    _g3.draw_buffer[word] = _t1;
    _g3.draw_buffer[word + 1u] = as_instances ? count : 1u;
    _g3.draw_buffer[word + 2u] = e.start.items;
    _g3.draw_buffer[word + 3u] = 0u;
}

uint put_part(uint part, uint first_triangle)
{
    uint next = first_triangle;
    uint param = part;
    uint _t1 = 2u * first_range_of(param);
    uint param_1 = part + 1u;
    uint end = 2u * first_range_of(param_1);
    SPIRV_CROSS_LOOP
    for (uint k = _t1; k < end; k++)
    {
        uint param_2 = k;
        Extent e = extent_at(param_2);
        _g1.work[frame.shifts + k] = next - e.start.triangles;
        next += (e.end.triangles - e.start.triangles);
        uint param_3 = 1024u;
        if (has(param_3))
        {
            uint param_4 = k;
            Extent param_5 = e;
            put_patch_draw(param_4, param_5);
        }
    }
    uint word = part * 5u;
    _g3.draw_buffer[word] = 3u * (next - first_triangle);
    _g3.draw_buffer[word + 1u] = 1u;
    _g3.draw_buffer[word + 2u] = 3u * first_triangle;
    _g3.draw_buffer[word + 4u] = 0u;
    _g3.draw_buffer[word + 3u] = 0u;
    return next;
}

void put_parts()
{
    uint span = ((frame.part_count + 64u) - 1u) / 64u;
    uint first = min((gl_LocalInvocationIndex * span), frame.part_count);
    uint end = min((first + span), frame.part_count);
    Sums sum = Sums(Counts(0u, 0u, 0u, 0u), Counts(0u, 0u, 0u, 0u));
    uint param = first;
    uint _t1 = 2u * first_range_of(param);
    uint param_1 = end;
    uint last = 2u * first_range_of(param_1);
    SPIRV_CROSS_LOOP
    for (uint k = _t1; k < last; k++)
    {
        uint param_2 = k;
        Extent e = extent_at(param_2);
        sum.direct.triangles += (e.end.triangles - e.start.triangles);
    }
    Sums param_3 = sum;
    Sums _t2 = sum_before(param_3);
    uint triangle = _t2.direct.triangles;
    SPIRV_CROSS_LOOP
    for (uint part = first; part < end; part++)
    {
        uint param_4 = part;
        uint param_5 = triangle;
        uint _t3 = put_part(param_4, param_5);
        triangle = _t3;
    }
}

Extent shape_extent(uint shape, uint list)
{
    uint place = frame.shapes + (shape * 2u);
    uint param = place + 0u;
    uint param_1 = place + 1u;
    uint param_2 = table_word(param);
    uint param_3 = table_word(param_1);
    uint param_4 = list;
    return extent_of(param_2, param_3, param_4);
}

void put_dispatch(uint number, uint x, uint y)
{
    uint param = number;
    uint word = dispatch_place(param);
    _g3.draw_buffer[word] = x;
    _g3.draw_buffer[word + 1u] = y;
    _g3.draw_buffer[word + 2u] = 1u;
}

void put_threads(uint dispatch, uint threads)
{
    uint groups = ((threads + 64u) - 1u) / 64u;
    uint param = dispatch;
    uint param_1 = min(groups, 65535u);
    uint param_2 = ((groups + 65535u) - 1u) / 65535u;
    put_dispatch(param, param_1, param_2);
}

void put_shape(uint shape)
{
    uint first = 3u + (shape * 3u);
    uint param = (frame.shapes + (shape * 2u)) + 0u;
    uint range = table_word(param);
    uint param_1 = shape;
    uint param_2 = 0u;
    Extent finished = shape_extent(param_1, param_2);
    uint param_3 = shape;
    uint param_4 = 1u;
    Extent direct = shape_extent(param_3, param_4);
    uint param_5 = first + 0u;
    uint param_6 = finished.end.vertices - finished.start.vertices;
    put_threads(param_5, param_6);
    uint param_7 = first + 1u;
    uint param_t1 = direct.end.vertices - direct.start.vertices;
    put_threads(param_7, param_t1);
    uint param_t2 = (frame.ranges + (range * 4u)) + 2u;
    uint param_t3 = first + 2u;
    uint param_t4 = (finished.end.items - finished.start.items) * table_word(param_t2);
    put_threads(param_t3, param_t4);
}

uint outcome_place(uint round_number, uint column)
{
    return 2u * ((round_number * 16u) + column);
}

uint work_word(uint word)
{
    return _g1.work[word];
}

bool is_within_budget(uint vertex_total, uint triangle_total)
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

bool fitted(uint round_number, uint column)
{
    uint param = round_number;
    uint param_1 = column;
    uint word = outcome_place(param, param_1);
    uint param_2 = word;
    uint param_3 = word + 1u;
    uint param_4 = work_word(param_2);
    uint param_5 = work_word(param_3);
    return is_within_budget(param_4, param_5);
}

uint first_fitting(uint round_number)
{
    uint param = 0u;
    uint param_1 = 0u;
    uint last = uint(fitted(param, param_1) ? 0 : 15);
    uint column = 0u;
    SPIRV_CROSS_LOOP
    for (;;)
    {
        bool _t1 = column < last;
        bool _t2;
        if (_t1)
        {
            uint param_2 = round_number;
            uint param_3 = column;
            _t2 = !fitted(param_2, param_3);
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

uint chosen_column()
{
    uint param = 2u;
    return first_fitting(param);
}

uint sums_place(uint column, uint block)
{
    return frame.sums + (((column * (frame.blocks + 1u)) + block) * 8u);
}

Sums sums_at(uint word)
{
    uint param = word;
    uvec4 param_1 = work_quad(param);
    uint param_2 = word + 4u;
    uvec4 param_3 = work_quad(param_2);
    return Sums(unpack_counts(param_1), unpack_counts(param_3));
}

float table_float(uint word)
{
    uint param = word;
    return uintBitsToFloat(table_word(param));
}

float factor_tried(uint round_number, uint column)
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
        _t1 = (16u * first_fitting(param)) + column;
    }
    uint param_1 = _t1;
    return table_float(param_1);
}

float chosen_factor()
{
    uint param = 2u;
    uint param_1 = chosen_column();
    return factor_tried(param, param_1);
}

uint wanted_triangles()
{
    uint param = 0u;
    uint param_1 = 0u;
    uint param_2 = outcome_place(param, param_1) + 1u;
    return work_word(param_2);
}

void put_report()
{
    uint param = chosen_column();
    uint param_1 = frame.blocks;
    uint param_2 = sums_place(param, param_1);
    Sums total = sums_at(param_2);
    Counts param_3 = total.finished;
    Counts param_4 = total.direct;
    Counts both = add(param_3, param_4);
    float factor = chosen_factor();
    uint word = frame.part_count * 5u;
    float _t1;
    if (frame.level > 0u)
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
    _g3.draw_buffer[word] = floatBitsToUint(_t1);
    _g3.draw_buffer[word + 1u] = both.vertices;
    _g3.draw_buffer[word + 2u] = both.triangles;
    _g3.draw_buffer[word + 3u] = wanted_triangles();
    uint _t3;
    if (frame.slot_count > 0u)
    {
        uint param_5 = 96u;
        _t3 = work_word(param_5);
    }
    else
    {
        _t3 = 0u;
    }
    _g3.draw_buffer[word + 4u] = _t3;
    uint param_6 = 2u;
    uint param_7 = both.triangles;
    put_threads(param_6, param_7);
}

void main()
{
    put_parts();
    if (gl_LocalInvocationIndex < frame.shape_count)
    {
        uint param = gl_LocalInvocationIndex;
        put_shape(param);
    }
    if (gl_LocalInvocationIndex == 0u)
    {
        put_report();
    }
}

