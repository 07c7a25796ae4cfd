#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

struct burnish_grid
{
    int columns;
    int rows;
    int bottom;
    int right;
    int top;
    int left;
};

struct Layout
{
    burnish_grid grid;
    uint owns;
    short kept;
};

struct Wishes
{
    float2 steps;
    float4 segments;
    uint flags;
};

struct Tables
{
    uint tables[1];
};

struct Work
{
    uint work[1];
};

struct View
{
    float4x4 clip_from_world;
    float2 viewport;
    uint depth_clamped;
    uint unused;
};

struct Frame
{
    float error;
    float outside_error;
    uint level0;
    uint view_count;
    uint max_vertices;
    uint max_triangles;
    uint moving;
    uint moved_from;
    uint unculled;
    uint vertex_words;
    uint part_count;
    uint shape_count;
    uint blocks;
    uint chunk_slots;
    uint slots;
    uint ranges;
    uint items;
    uint firsts;
    uint sums;
    uint mitres;
    View views[8];
};

struct Positions
{
    uint positions[1];
};

struct Instances
{
    uint instances[1];
};

struct Point
{
    float3 xyz;
    float w;
};

struct Points
{
    Point points[1];
};

struct Vertices
{
    uint vertices[1];
};

struct Indices
{
    uint index_words[1];
};

struct Draws
{
    uint draws[1];
};

struct Dispatch
{
    uint4 arguments;
    uint FEATURES;
};

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(64u, 1u, 1u);

static inline __attribute__((always_inline))
uint totals_word(thread const uint& round_number, thread const uint& column)
{
    return 2u * ((round_number * 17u) + column);
}

static inline __attribute__((always_inline))
uint2 totals_of(thread const uint& round_number, thread const uint& column, device Work& v_145)
{
    uint param = round_number;
    uint param_1 = column;
    uint word = totals_word(param, param_1);
    return uint2(v_145.work[word], v_145.work[word + 1u]);
}

static inline __attribute__((always_inline))
bool fits(thread const uint2& totals, constant Frame& frame)
{
    bool _t1 = totals.x <= frame.max_vertices;
    bool _t2;
    if (_t1)
    {
        _t2 = totals.y <= frame.max_triangles;
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

static inline __attribute__((always_inline))
uint columns_in(thread const uint& round_number, device Work& v_145, constant Frame& frame)
{
    if (round_number == 0u)
    {
        return 17u;
    }
    uint param = 0u;
    uint param_1 = 0u;
    uint2 param_2 = totals_of(param, param_1, v_145);
    return uint(fits(param_2, frame) ? 1 : 16);
}

static inline __attribute__((always_inline))
uint first_fitting(thread const uint& round_number, device Work& v_145, constant Frame& frame)
{
    uint param = round_number;
    uint columns = columns_in(param, v_145, frame);
    uint column = 0u;
    for (;;)
    {
        bool _t1 = (column + 1u) < columns;
        bool _t2;
        if (_t1)
        {
            uint param_1 = round_number;
            uint param_2 = column;
            uint2 param_3 = totals_of(param_1, param_2, v_145);
            _t2 = !fits(param_3, frame);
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
float table_float(thread const uint& word, const device Tables& v_133)
{
    return as_type<float>(v_133.tables[word]);
}

static inline __attribute__((always_inline))
float fine_rung(thread const uint& coarse_column, thread const uint& column, const device Tables& v_133)
{
    uint param = (16u * (max(coarse_column, 1u) - 1u)) + column;
    return table_float(param, v_133);
}

static inline __attribute__((always_inline))
float work_float(thread const uint& word, device Work& v_145)
{
    return as_type<float>(v_145.work[word]);
}

static inline __attribute__((always_inline))
Wishes wishes_at(thread const uint& at, device Work& v_145)
{
    uint sides = at + 4u;
    uint param = at + 2u;
    uint param_1 = (at + 2u) + 1u;
    uint param_2 = sides;
    uint param_3 = sides + 1u;
    uint param_4 = sides + 2u;
    uint param_5 = sides + 3u;
    return Wishes{ float2(work_float(param, v_145), work_float(param_1, v_145)), float4(work_float(param_2, v_145), work_float(param_3, v_145), work_float(param_4, v_145), work_float(param_5, v_145)), v_145.work[at + 8u] };
}

static inline __attribute__((always_inline))
int steps_for(thread const float& wanted, thread const float& rung)
{
    return clamp(int(ceil(wanted * rung)), 1, 256);
}

static inline __attribute__((always_inline))
burnish_grid burnish_settled(thread burnish_grid& g)
{
    bool _t1 = g.bottom == 1;
    bool _t2;
    if (_t1)
    {
        _t2 = g.top <= 1;
    }
    else
    {
        _t2 = _t1;
    }
    bool _t3;
    if (!_t2)
    {
        bool _t4 = g.right == 1;
        bool _t5;
        if (_t4)
        {
            _t5 = g.left == 1;
        }
        else
        {
            _t5 = _t4;
        }
        _t3 = _t5;
    }
    else
    {
        _t3 = _t2;
    }
    bool narrow = _t3;
    int _t6;
    if ((g.columns == 1) && (!narrow))
    {
        _t6 = 2;
    }
    else
    {
        _t6 = g.columns;
    }
    g.columns = _t6;
    int _t7;
    if ((g.rows == 1) && (!narrow))
    {
        _t7 = 2;
    }
    else
    {
        _t7 = g.rows;
    }
    g.rows = _t7;
    return g;
}

static inline __attribute__((always_inline))
Layout layout_for(thread const Wishes& w, thread const float& rung)
{
    float param = w.steps.x;
    float param_1 = rung;
    float param_2 = w.steps.y;
    float param_3 = rung;
    float param_4 = w.segments.x;
    float param_5 = rung;
    float param_6 = w.segments.y;
    float param_7 = rung;
    int _t1;
    if ((w.flags & 65536u) != 0u)
    {
        _t1 = 0;
    }
    else
    {
        float param_8 = w.segments.z;
        float param_t1 = rung;
        _t1 = steps_for(param_8, param_t1);
    }
    float param_t2 = w.segments.w;
    float param_t3 = rung;
    burnish_grid g = burnish_grid{ steps_for(param, param_1), steps_for(param_2, param_3), steps_for(param_4, param_5), steps_for(param_6, param_7), _t1, steps_for(param_t2, param_t3) };
    bool kept = w.steps.x != 0.0;
    burnish_grid _t2;
    if (kept)
    {
        burnish_grid param_t4 = g;
        burnish_grid _t3 = burnish_settled(param_t4);
        _t2 = _t3;
    }
    else
    {
        _t2 = g;
    }
    return Layout{ _t2, w.flags & 255u, kept };
}

static inline __attribute__((always_inline))
Layout layout_at(thread const uint& at, thread const float& rung, device Work& v_145)
{
    uint param = at;
    Wishes param_1 = wishes_at(param, v_145);
    float param_2 = rung;
    return layout_for(param_1, param_2);
}

static inline __attribute__((always_inline))
bool counts_vertices(constant Frame& frame, thread uint3& gl_WorkGroupID)
{
    return (gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) < frame.blocks;
}

static inline __attribute__((always_inline))
void store_layout(thread const uint& at, thread const Layout& l, device Work& v_145)
{
    v_145.work[at + 9u] = uint((l.grid.columns | (l.grid.bottom << 9)) | (l.grid.top << 18)) | ((l.owns & 15u) << uint(27));
    v_145.work[(at + 9u) + 1u] = uint((l.grid.rows | (l.grid.right << 9)) | (l.grid.left << 18)) | ((l.owns >> uint(4)) << uint(27));
}

static inline __attribute__((always_inline))
int burnish_segments(thread const burnish_grid& g, thread const int& side)
{
    int _t1;
    if (side == 0)
    {
        _t1 = g.bottom;
    }
    else
    {
        int _t2;
        if (side == 1)
        {
            _t2 = g.right;
        }
        else
        {
            int _t3;
            if (side == 2)
            {
                _t3 = g.top;
            }
            else
            {
                _t3 = g.left;
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    return _t1;
}

static inline __attribute__((always_inline))
int vertices_before(thread const Layout& l, thread const int& side)
{
    int count = int(popcount(l.owns & 15u));
    int _t1;
    for (int k = 0; k < 4; k++)
    {
        bool _t2 = k < side;
        bool _t3;
        if (_t2)
        {
            _t3 = ((l.owns >> uint(4 + k)) & 1u) != 0u;
        }
        else
        {
            _t3 = _t2;
        }
        if (_t3)
        {
            burnish_grid param = l.grid;
            int param_1 = k;
            _t1 = burnish_segments(param, param_1) - 1;
        }
        else
        {
            _t1 = 0;
        }
        count += _t1;
    }
    return count;
}

static inline __attribute__((always_inline))
int burnish_inner_points(thread const burnish_grid& g)
{
    return (g.columns - 1) * (g.rows - 1);
}

static inline __attribute__((always_inline))
uint vertex_count(thread const Layout& l)
{
    Layout param = l;
    int param_1 = 4;
    burnish_grid param_2 = l.grid;
    return uint(vertices_before(param, param_1) + burnish_inner_points(param_2));
}

static inline __attribute__((always_inline))
int burnish_triangle_count(thread const burnish_grid& g)
{
    burnish_grid param = g;
    return (((((2 * burnish_inner_points(param)) + g.bottom) + g.right) + g.top) + g.left) - 2;
}

static inline __attribute__((always_inline))
uint triangle_count(thread const Layout& l)
{
    int _t1;
    if (bool(l.kept))
    {
        burnish_grid param = l.grid;
        _t1 = burnish_triangle_count(param);
    }
    else
    {
        _t1 = 0;
    }
    return uint(_t1);
}

static inline __attribute__((always_inline))
uint count_in(thread const Layout& l, constant Frame& frame, thread uint3& gl_WorkGroupID)
{
    uint _t1;
    if (counts_vertices(frame, gl_WorkGroupID))
    {
        Layout param = l;
        _t1 = vertex_count(param);
    }
    else
    {
        Layout param_1 = l;
        _t1 = triangle_count(param_1);
    }
    return _t1;
}

static inline __attribute__((always_inline))
uint settle(thread const uint& index, thread const float& rung, device Work& v_145, constant Frame& frame, thread uint3& gl_WorkGroupID)
{
    uint at = frame.items + (index * 12u);
    uint param = at;
    float param_1 = rung;
    Layout l = layout_at(param, param_1, v_145);
    if (counts_vertices(frame, gl_WorkGroupID))
    {
        uint param_2 = at;
        Layout param_3 = l;
        store_layout(param_2, param_3, v_145);
    }
    bool _t1 = max(l.grid.columns, l.grid.rows) == 256;
    bool _t2;
    if (_t1)
    {
        _t2 = frame.level0 == 0u;
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        v_145.work[66] = 1u;
    }
    Layout param_4 = l;
    return count_in(param_4, frame, gl_WorkGroupID);
}

static inline __attribute__((always_inline))
uint add_saturating(thread const uint& a, thread const uint& b)
{
    return min((a + b), 2147483647u);
}

static inline __attribute__((always_inline))
uint sum_before(thread const uint& value, thread const uint& count, thread uint& gl_LocalInvocationIndex, threadgroup uint (&thread_values)[64], threadgroup uint (&row_sums)[8])
{
    uint own = gl_LocalInvocationIndex;
    uint row = own / 8u;
    uint sum = 0u;
    if (own < count)
    {
        thread_values[own] = value;
    }
    threadgroup_barrier(mem_flags::mem_threadgroup);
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
    threadgroup_barrier(mem_flags::mem_threadgroup);
    for (uint other_t1 = 0u; other_t1 < ((own < count) ? row : 0u); other_t1++)
    {
        uint param_4 = sum;
        uint param_5 = row_sums[other_t1];
        sum = add_saturating(param_4, param_5);
    }
    return sum;
}

static inline __attribute__((always_inline))
uint sums_of(thread const uint& column, constant Frame& frame)
{
    return frame.sums + ((2u * column) * frame.blocks);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_133 [[buffer(1)]], device Work& v_145 [[buffer(5)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    threadgroup uint thread_values[64];
    threadgroup uint row_sums[8];
    uint param = 1u;
    uint column = first_fitting(param, v_145, frame);
    uint slots = frame.chunk_slots;
    uint first_slot = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) * slots;
    uint param_1 = 0u;
    uint param_2 = first_fitting(param_1, v_145, frame);
    uint param_3 = column;
    float rung = fine_rung(param_2, param_3, v_133);
    uint sum = 0u;
    for (uint slot = first_slot; slot < (first_slot + slots); slot++)
    {
        uint index = v_133.tables[frame.slots + slot];
        v_145.work[frame.firsts + slot] = sum;
        if (index != 4294967295u)
        {
            uint param_4 = index;
            float param_5 = rung;
            uint _t1 = settle(param_4, param_5, v_145, frame, gl_WorkGroupID);
            sum += _t1;
        }
    }
    uint param_6 = sum;
    uint param_7 = 64u;
    uint _t2 = sum_before(param_6, param_7, gl_LocalInvocationIndex, thread_values, row_sums);
    uint param_8 = column;
    uint before = _t2 + v_145.work[sums_of(param_8, frame) + (gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y))];
    uint _t3;
    for (uint slot_t1 = first_slot; slot_t1 < (first_slot + slots); slot_t1++)
    {
        if (counts_vertices(frame, gl_WorkGroupID))
        {
            _t3 = v_133.tables[frame.slots + slot_t1];
        }
        else
        {
            _t3 = 4294967295u;
        }
        uint index_t1 = _t3;
        uint first = before + v_145.work[frame.firsts + slot_t1];
        v_145.work[frame.firsts + slot_t1] = first;
        if (index_t1 != 4294967295u)
        {
            v_145.work[(frame.items + (index_t1 * 12u)) + 11u] = first;
        }
    }
}

