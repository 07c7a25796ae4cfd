#pragma clang diagnostic ignored "-Wmissing-prototypes"
#pragma clang diagnostic ignored "-Wmissing-braces"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

template<typename T, size_t Num>
struct spvUnsafeArray
{
    T elements[Num ? Num : 1];
    
    thread T& operator [] (size_t pos) thread
    {
        return elements[pos];
    }
    constexpr const thread T& operator [] (size_t pos) const thread
    {
        return elements[pos];
    }
    
    device T& operator [] (size_t pos) device
    {
        return elements[pos];
    }
    constexpr const device T& operator [] (size_t pos) const device
    {
        return elements[pos];
    }
    
    constexpr const constant T& operator [] (size_t pos) const constant
    {
        return elements[pos];
    }
    
    threadgroup T& operator [] (size_t pos) threadgroup
    {
        return elements[pos];
    }
    constexpr const threadgroup T& operator [] (size_t pos) const threadgroup
    {
        return elements[pos];
    }
};

template<typename T>
[[clang::optnone]] T spvFMul(T l, T r)
{
    return fma(l, r, T(0));
}

template<typename T, int Cols, int Rows>
[[clang::optnone]] vec<T, Cols> spvFMulVectorMatrix(vec<T, Rows> v, matrix<T, Cols, Rows> m)
{
    vec<T, Cols> res = vec<T, Cols>(0);
    for (uint i = Rows; i > 0; --i)
    {
        vec<T, Cols> tmp(0);
        for (uint j = 0; j < Cols; ++j)
        {
            tmp[j] = m[j][i - 1];
        }
        res = fma(tmp, vec<T, Cols>(v[i - 1]), res);
    }
    return res;
}

template<typename T, int Cols, int Rows>
[[clang::optnone]] vec<T, Rows> spvFMulMatrixVector(matrix<T, Cols, Rows> m, vec<T, Cols> v)
{
    vec<T, Rows> res = vec<T, Rows>(0);
    for (uint i = Cols; i > 0; --i)
    {
        res = fma(m[i - 1], vec<T, Rows>(v[i - 1]), res);
    }
    return res;
}

template<typename T, int LCols, int LRows, int RCols, int RRows>
[[clang::optnone]] matrix<T, RCols, LRows> spvFMulMatrixMatrix(matrix<T, LCols, LRows> l, matrix<T, RCols, RRows> r)
{
    matrix<T, RCols, LRows> res;
    for (uint i = 0; i < RCols; i++)
    {
        vec<T, RCols> tmp(0);
        for (uint j = 0; j < LCols; j++)
        {
            tmp = fma(vec<T, RCols>(r[i][j]), l[j], tmp);
        }
        res[i] = tmp;
    }
    return res;
}

template<typename T>
[[clang::optnone]] T spvFAdd(T l, T r)
{
    return fma(T(1), l, r);
}

template<typename T>
[[clang::optnone]] T spvFSub(T l, T r)
{
    return fma(T(-1), r, l);
}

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

struct Source
{
    uint table;
    uint record;
    uint pose;
    uint sides;
    uint net;
    uint levels;
};

struct burnish_bezier_corner
{
    float3 corner;
    float3 along;
    float3 across;
    float3 inner;
};

struct burnish_jet
{
    float3 p;
    float3 du;
    float3 dv;
};

struct burnish_site
{
    float3 at;
    float2 u;
    float2 v;
    int side;
    float2 st;
};

struct Net
{
    spvUnsafeArray<float4x3, 4> rows;
};

struct burnish_vertex
{
    float3 position;
    float3 normal;
    float3 du;
    float3 dv;
    float2 uv;
    float2x2 uv_derivatives;
    burnish_site site;
};

struct burnish_warp
{
    float near;
    float far;
};

struct packed_axes
{
    int normal;
    int along;
};

struct patch_axes
{
    float3 along;
    float3 across;
    float3 normal;
};

struct error_table
{
    spvUnsafeArray<float, 6> at;
};

struct packed_table
{
    int coarse;
    int fine;
};

struct axis_bends
{
    error_table inside;
    error_table sides;
    float turn;
};

struct patch_bends
{
    float3 centre;
    float3 radii;
    patch_axes axes;
    float exponent;
    axis_bends s;
    axis_bends t;
    float overlap;
    float spread;
};

struct packed_bends
{
    float x;
    float y;
    float z;
    int radii;
    int normal;
    int along;
    int turns;
    int exponent_overlap_spread;
    packed_table s_inside;
    packed_table s_sides;
    packed_table t_inside;
    packed_table t_sides;
};

struct patch_node
{
    float3 position;
    float3 normal;
    float3 along;
    float3 across;
};

struct local_space
{
    float3 origin;
    float exponent;
    float per_unit;
    packed_axes codes;
    patch_axes axes;
};

struct chord_height
{
    float mean;
    float skew;
};

struct chord_errors
{
    spvUnsafeArray<float, 2> coarse;
    float cell;
    float peak;
    float corner;
};

struct axis_errors
{
    chord_errors inside;
    chord_errors sides;
    float turn;
};

struct patch_errors
{
    axis_errors s;
    axis_errors t;
    chord_errors twist;
    float3 low;
    float3 high;
    float spread;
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

struct KeptNode
{
    float x;
    float y;
    float z;
    uint normal_xy;
    uint normal_z_along_x;
    uint along_yz;
    uint across_xy;
    uint across_z;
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

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(32u, 5u, 1u);

constant spvUnsafeArray<int2, 9> _g0 = spvUnsafeArray<int2, 9>({ int2(1), int2(2, 1), int2(2), int2(1, 2), int2(0, 2), int2(0, 1), int2(0), int2(1, 0), int2(2, 0) });
constant spvUnsafeArray<float, 4> _g1 = spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 });
constant spvUnsafeArray<float, 4> _g2 = spvUnsafeArray<float, 4>({ -3.0, 3.0, 0.0, 0.0 });
constant spvUnsafeArray<float, 4> _g3 = spvUnsafeArray<float, 4>({ 3.0, -6.0, 3.0, 0.0 });
constant spvUnsafeArray<float, 4> _g4 = spvUnsafeArray<float, 4>({ -1.0, 3.0, -2.5, 0.5 });
constant spvUnsafeArray<spvUnsafeArray<float, 4>, 4> _g5 = spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -3.0, 3.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 3.0, -6.0, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.0, 3.0, -2.5, 0.5 }) });
constant spvUnsafeArray<float, 4> _g6 = spvUnsafeArray<float, 4>({ 0.5, 0.5, 0.0, 0.0 });
constant spvUnsafeArray<float, 4> _g7 = spvUnsafeArray<float, 4>({ -1.5, 1.5, 0.0, 0.0 });
constant spvUnsafeArray<float, 4> _g8 = spvUnsafeArray<float, 4>({ 1.5, -4.5, 3.0, 0.0 });
constant spvUnsafeArray<float, 4> _g9 = spvUnsafeArray<float, 4>({ -0.5, 2.5, -2.5, 0.5 });
constant spvUnsafeArray<spvUnsafeArray<float, 4>, 4> _g10 = spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 0.5, 0.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.5, 1.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 1.5, -4.5, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -0.5, 2.5, -2.5, 0.5 }) });
constant spvUnsafeArray<float, 4> _g11 = spvUnsafeArray<float, 4>({ -0.5, 2.5, -3.0, 1.0 });
constant spvUnsafeArray<spvUnsafeArray<float, 4>, 4> _g12 = spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 0.5, 0.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.5, 1.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 1.5, -4.5, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -0.5, 2.5, -3.0, 1.0 }) });
constant spvUnsafeArray<float, 4> _g13 = spvUnsafeArray<float, 4>({ -1.0, 3.0, -3.0, 1.0 });
constant spvUnsafeArray<spvUnsafeArray<float, 4>, 4> _g14 = spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -3.0, 3.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 3.0, -6.0, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.0, 3.0, -3.0, 1.0 }) });
constant spvUnsafeArray<float, 4> _g15 = spvUnsafeArray<float, 4>({ -2.0, 2.0, 0.0, 0.0 });
constant spvUnsafeArray<float, 4> _g16 = spvUnsafeArray<float, 4>({ 1.0, -2.0, 1.0, 0.0 });
constant spvUnsafeArray<float, 4> _g17 = spvUnsafeArray<float, 4>({ 0.0, 0.0, 0.0, 0.0 });
constant spvUnsafeArray<spvUnsafeArray<float, 4>, 4> _g18 = spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -2.0, 2.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 1.0, -2.0, 1.0, 0.0 }), spvUnsafeArray<float, 4>({ 0.0, 0.0, 0.0, 0.0 }) });
constant spvUnsafeArray<spvUnsafeArray<spvUnsafeArray<float, 4>, 4>, 5> _g19 = spvUnsafeArray<spvUnsafeArray<spvUnsafeArray<float, 4>, 4>, 5>({ spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -3.0, 3.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 3.0, -6.0, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.0, 3.0, -2.5, 0.5 }) }), spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 0.5, 0.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.5, 1.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 1.5, -4.5, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -0.5, 2.5, -2.5, 0.5 }) }), spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 0.5, 0.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.5, 1.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 1.5, -4.5, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -0.5, 2.5, -3.0, 1.0 }) }), spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -3.0, 3.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 3.0, -6.0, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.0, 3.0, -3.0, 1.0 }) }), spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -2.0, 2.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 1.0, -2.0, 1.0, 0.0 }), spvUnsafeArray<float, 4>({ 0.0, 0.0, 0.0, 0.0 }) }) });

static inline __attribute__((always_inline))
uint table_word(thread const uint& word, const device Tables& v_514)
{
    return v_514.tables[word];
}

static inline __attribute__((always_inline))
uint4 table_quad(thread const uint& word, const device Tables& v_514)
{
    return uint4(v_514.tables[word], v_514.tables[word + 1u], v_514.tables[word + 2u], v_514.tables[word + 3u]);
}

static inline __attribute__((always_inline))
Task task_among(thread const uint& runs, thread const uint& run_count, thread const uint& thread0, const device Tables& v_514)
{
    uint low = 0u;
    uint _t1;
    for (uint count = run_count; count > 1u; count -= (count / 2u))
    {
        uint param = (runs + ((low + (count / 2u)) * 12u)) + 0u;
        if (table_word(param, v_514) <= thread0)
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
    uint4 words = table_quad(param_1, v_514);
    uint own = thread0 - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    return Task{ run, words.y, repeat, (words.z + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
uint copy_place(thread const uint& mesh, thread const uint& number, const device Tables& v_514)
{
    uint param = mesh + 14u;
    return table_word(param, v_514) + (number * 8u);
}

static inline __attribute__((always_inline))
uint own_copy_place(thread const Task& task, const device Tables& v_514)
{
    uint param = task.run + 4u;
    uint param_1 = task.mesh;
    uint param_2 = table_word(param, v_514) + task.repeat;
    return copy_place(param_1, param_2, v_514);
}

static inline __attribute__((always_inline))
Copy copy_at(thread const uint& place, const device Tables& v_514, constant Frame& frame)
{
    uint param = place;
    uint4 words = table_quad(param, v_514);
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
Copy copy_of(thread const Task& task, const device Tables& v_514, constant Frame& frame)
{
    Task param = task;
    uint param_1 = own_copy_place(param, v_514);
    return copy_at(param_1, v_514, frame);
}

static inline __attribute__((always_inline))
uint entry_of(thread const Task& task, const device Tables& v_514)
{
    uint param = task.mesh + 1u;
    return table_word(param, v_514) + (task.index * 40u);
}

static inline __attribute__((always_inline))
Source source_of(thread const uint& mesh, thread const uint& entry, thread const Copy& copy, const device Tables& v_514)
{
    uint param = entry;
    uint4 words = table_quad(param, v_514);
    uint param_1 = mesh + 0u;
    return Source{ table_word(param_1, v_514), words.x, copy.pose, words.z, words.w, 10u };
}

static inline __attribute__((always_inline))
burnish_warp burnish_unpack_warp(thread const int& word)
{
    burnish_warp w = burnish_warp{ float(word & 255), float((word >> 8) & 255) };
    return w;
}

static inline __attribute__((always_inline))
float burnish_warped(thread const burnish_warp& w, thread const float& s)
{
    float g = exp2(spvFMul(s, log2(spvFMul(spvFAdd(1.0, w.near), spvFAdd(1.0, w.far)))));
    float below = spvFAdd(spvFMul(w.near, spvFAdd(1.0, w.far)), spvFMul(g, w.far));
    float _t1;
    if ((below > 0.0) && (s < 1.0))
    {
        _t1 = fast::min(spvFMul(spvFSub(g, 1.0), spvFAdd(1.0, w.far)) / below, 1.0);
    }
    else
    {
        _t1 = s;
    }
    return _t1;
}

static inline __attribute__((always_inline))
float burnish_along_side(thread const int& word, thread const float& s)
{
    bool reversed = (word & 65536) != 0;
    int param = word;
    float _t1;
    if (reversed)
    {
        _t1 = spvFSub(1.0, s);
    }
    else
    {
        _t1 = s;
    }
    burnish_warp param_1 = burnish_unpack_warp(param);
    float param_2 = _t1;
    float x = burnish_warped(param_1, param_2);
    float _t2;
    if (reversed)
    {
        _t2 = spvFSub(1.0, x);
    }
    else
    {
        _t2 = x;
    }
    return _t2;
}

static inline __attribute__((always_inline))
float3 burnish_between_sides(thread const float4& x, thread const bool& triangle)
{
    float lean = spvFSub(x.z, x.x);
    float rise = spvFSub(x.y, x.w);
    float u = spvFAdd(x.x, spvFMul(lean, x.w)) / spvFSub(1.0, spvFMul(lean, rise));
    float v = spvFAdd(x.w, spvFMul(rise, u));
    float _t1;
    if (triangle)
    {
        _t1 = spvFMul(u, spvFSub(1.0, v));
    }
    else
    {
        _t1 = u;
    }
    return float3(_t1, v, 0.0);
}

static inline __attribute__((always_inline))
burnish_site burnish_site_inside(thread const float2& at)
{
    return burnish_site{ float3(at, spvFSub(spvFSub(1.0, at.x), at.y)), float2(spvFSub(1.0, at.x), at.x), float2(spvFSub(1.0, at.y), at.y), -1, float2(0.0) };
}

static inline __attribute__((always_inline))
uint burnish_word(thread const uint& index, const device Tables& v_514, thread Source& source)
{
    uint param = source.table + index;
    return table_word(param, v_514);
}

static inline __attribute__((always_inline))
float2 burnish_pair(thread const uint& word, const device Tables& v_514, thread Source& source)
{
    uint param = word;
    uint param_1 = word + 1u;
    return as_type<float2>(uint2(burnish_word(param, v_514, source), burnish_word(param_1, v_514, source)));
}

static inline __attribute__((always_inline))
float3 uv_point(thread const int& index, const device Tables& v_514, thread Source& source)
{
    uint param = source.record + 1u;
    uint param_1 = burnish_word(param, v_514, source) + uint(2 * index);
    return float3(burnish_pair(param_1, v_514, source), 0.0);
}

static inline __attribute__((always_inline))
uint burnish_body(thread const uint& word, const device Tables& v_514, thread Source& source)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param, v_514, source);
}

static inline __attribute__((always_inline))
uint4 point_bits(thread const uint& point, device Points& v_545)
{
    return v_545.point_buffer[point];
}

static inline __attribute__((always_inline))
float4 point_at(thread const uint& point, device Points& v_545)
{
    uint param = point;
    return as_type<float4>(point_bits(param, v_545));
}

static inline __attribute__((always_inline))
float4 burnish_point(thread const uint& index, device Points& v_545, thread Source& source)
{
    uint param = source.pose + index;
    return point_at(param, v_545);
}

static inline __attribute__((always_inline))
float3 burnish_indexed(thread const uint& word, const device Tables& v_514, device Points& v_545, thread Source& source)
{
    uint param = word;
    uint param_1 = burnish_body(param, v_514, source) & 536870911u;
    return burnish_point(param_1, v_545, source).xyz;
}

static inline __attribute__((always_inline))
float3 burnish_mad(thread const float& s, thread const float3& a, thread const float3& sum)
{
    return spvFAdd(spvFMul(float3(s), a), sum);
}

static inline __attribute__((always_inline))
float3 burnish_inner_point(thread const float3& vertex0, thread const float3& next, thread const float3& opposite, thread const float3& previous)
{
    float param = 4.0;
    float3 param_1 = vertex0;
    float3 param_2 = opposite;
    float param_3 = 2.0;
    float3 param_4 = spvFAdd(next, previous);
    float3 param_5 = burnish_mad(param, param_1, param_2);
    return burnish_mad(param_3, param_4, param_5) * 0.111111111938953399658203125;
}

static inline __attribute__((always_inline))
float3 burnish_mid(thread const float3& a, thread const float3& b)
{
    float3 middle = spvFAdd(a, b) * 0.5;
    return middle;
}

static inline __attribute__((always_inline))
float3 burnish_third(thread const float3& a, thread const float3& b)
{
    float param = 2.0;
    float3 param_1 = a;
    float3 param_2 = b;
    return burnish_mad(param, param_1, param_2) * 0.3333333432674407958984375;
}

static inline __attribute__((always_inline))
burnish_bezier_corner burnish_plain_corner(spvUnsafeArray<float3, 9> ring, thread const bool& along_sharp, thread const bool& across_sharp)
{
    spvUnsafeArray<float3, 4> inner;
    for (int j = 0; j < 4; j++)
    {
        float3 param = ring[0];
        spvUnsafeArray<float3, 9> indexable;
        indexable = ring;
        float3 param_1 = indexable[1 + (2 * j)];
        spvUnsafeArray<float3, 9> indexable_t1;
        indexable_t1 = ring;
        float3 param_2 = indexable_t1[2 + (2 * j)];
        spvUnsafeArray<float3, 9> indexable_t2;
        indexable_t2 = ring;
        float3 param_3 = indexable_t2[1 + (2 * ((j + 1) & 3))];
        inner[j] = burnish_inner_point(param, param_1, param_2, param_3);
    }
    float3 param_4 = inner[3];
    float3 param_5 = inner[0];
    float3 param_6 = inner[0];
    float3 param_7 = inner[1];
    burnish_bezier_corner q = burnish_bezier_corner{ spvFAdd(spvFAdd(inner[0], inner[2]), spvFAdd(inner[1], inner[3])) * 0.25, burnish_mid(param_4, param_5), burnish_mid(param_6, param_7), inner[0] };
    if (along_sharp)
    {
        float3 param_8 = ring[0];
        float3 param_9 = ring[1];
        q.along = burnish_third(param_8, param_9);
        float3 param_10 = ring[0];
        float3 param_11 = ring[5];
        float3 param_12 = q.along;
        float3 param_13 = burnish_third(param_10, param_11);
        q.corner = burnish_mid(param_12, param_13);
    }
    if (across_sharp)
    {
        float3 param_14 = ring[0];
        float3 param_15 = ring[3];
        q.across = burnish_third(param_14, param_15);
        float3 _t1;
        if (along_sharp)
        {
            _t1 = ring[0];
        }
        else
        {
            float3 param_16 = ring[0];
            float3 param_17 = ring[7];
            float3 param_18 = q.across;
            float3 param_19 = burnish_third(param_16, param_17);
            _t1 = burnish_mid(param_18, param_19);
        }
        q.corner = _t1;
    }
    return q;
}

static inline __attribute__((always_inline))
burnish_bezier_corner burnish_bicubic_corner(thread const uint& group, const device Tables& v_514, device Points& v_545, thread Source& source)
{
    uint param = group;
    uint param_1 = group + 1u;
    uint param_2 = group + 2u;
    uint param_3 = group + 3u;
    burnish_bezier_corner q = burnish_bezier_corner{ burnish_indexed(param, v_514, v_545, source), burnish_indexed(param_1, v_514, v_545, source), burnish_indexed(param_2, v_514, v_545, source), burnish_indexed(param_3, v_514, v_545, source) };
    uint param_4 = group;
    if ((burnish_body(param_4, v_514, source) & 2147483648u) != 0u)
    {
        uint param_5 = group + 4u;
        uint param_6 = group + 5u;
        uint param_7 = group + 6u;
        uint param_8 = group + 7u;
        uint param_9 = group + 8u;
        spvUnsafeArray<float3, 9> _t1 = spvUnsafeArray<float3, 9>({ q.corner, q.along, q.across, q.inner, burnish_indexed(param_5, v_514, v_545, source), burnish_indexed(param_6, v_514, v_545, source), burnish_indexed(param_7, v_514, v_545, source), burnish_indexed(param_8, v_514, v_545, source), burnish_indexed(param_9, v_514, v_545, source) });
        bool param_10 = false;
        bool param_11 = false;
        q = burnish_plain_corner(_t1, param_10, param_11);
    }
    return q;
}

static inline __attribute__((always_inline))
int3 burnish_axes(thread const int& size, thread const int& corner)
{
    int2 _t1;
    if (corner == 0)
    {
        _t1 = int2(1, 0);
    }
    else
    {
        int2 _t2;
        if (corner == 1)
        {
            _t2 = int2(0, 1);
        }
        else
        {
            _t2 = select(int2(0, -1), int2(-1, 0), bool2(corner == 2));
        }
        _t1 = _t2;
    }
    int2 along = _t1;
    int origin = (size - 1) * (int((corner == 1) || (corner == 2)) + (size * int(corner >= 2)));
    return int3(origin, along.x + (size * along.y), (size * along.x) - along.y);
}

static inline __attribute__((always_inline))
int burnish_index(thread const int3& axes, thread const int& along, thread const int& across)
{
    return (axes.x + (along * axes.y)) + (across * axes.z);
}

static inline __attribute__((always_inline))
burnish_bezier_corner burnish_b_spline_corner(thread const uint& body, thread const int& corner, const device Tables& v_514, device Points& v_545, thread Source& source)
{
    int param = 4;
    int param_1 = corner;
    int3 axes = burnish_axes(param, param_1);
    spvUnsafeArray<uint, 9> words;
    spvUnsafeArray<float3, 9> ring;
    for (int i = 0; i < 9; i++)
    {
        int3 param_2 = axes;
        int param_3 = _g0[i].x;
        int param_4 = _g0[i].y;
        uint param_5 = body + uint(burnish_index(param_2, param_3, param_4));
        words[i] = burnish_body(param_5, v_514, source);
        uint param_6 = words[i] & 536870911u;
        ring[i] = burnish_point(param_6, v_545, source).xyz;
    }
    bool param_7 = (words[0] & 2147483648u) != 0u;
    bool param_8 = (words[3] & 2147483648u) != 0u;
    return burnish_plain_corner(ring, param_7, param_8);
}

static inline __attribute__((always_inline))
burnish_bezier_corner corner_of(thread const int& corner, const device Tables& v_514, device Points& v_545, thread Source& source)
{
    burnish_bezier_corner _t1;
    if (false)
    {
        uint param = uint(corner * 9);
        _t1 = burnish_bicubic_corner(param, v_514, v_545, source);
    }
    else
    {
        uint param_1 = 0u;
        int param_2 = corner;
        _t1 = burnish_b_spline_corner(param_1, param_2, v_514, v_545, source);
    }
    return _t1;
}

static inline __attribute__((always_inline))
Net gather_net(thread const bool& uvs, const device Tables& v_514, device Points& v_545, thread Source& source)
{
    if (uvs)
    {
        Net net;
        for (int j = 0; j < 4; j++)
        {
            int param = 4 * j;
            int param_1 = (4 * j) + 1;
            int param_2 = (4 * j) + 2;
            int param_3 = (4 * j) + 3;
            net.rows[j] = float4x3(float3(uv_point(param, v_514, source)), float3(uv_point(param_1, v_514, source)), float3(uv_point(param_2, v_514, source)), float3(uv_point(param_3, v_514, source)));
        }
        return net;
    }
    int param_4 = 0;
    burnish_bezier_corner a = corner_of(param_4, v_514, v_545, source);
    int param_5 = 1;
    burnish_bezier_corner b = corner_of(param_5, v_514, v_545, source);
    int param_6 = 2;
    burnish_bezier_corner c = corner_of(param_6, v_514, v_545, source);
    int param_7 = 3;
    burnish_bezier_corner d = corner_of(param_7, v_514, v_545, source);
    spvUnsafeArray<float4x3, 4> _t1 = spvUnsafeArray<float4x3, 4>({ float4x3(float3(a.corner), float3(a.along), float3(b.across), float3(b.corner)), float4x3(float3(a.across), float3(a.inner), float3(b.inner), float3(b.along)), float4x3(float3(d.along), float3(d.inner), float3(c.inner), float3(c.across)), float4x3(float3(d.corner), float3(d.across), float3(c.along), float3(c.corner)) });
    return Net{ _t1 };
}

static inline __attribute__((always_inline))
void load_piece(thread spvUnsafeArray<float3, 16>& p, thread const bool& uvs, const device Tables& v_514, device Points& v_545, thread Source& source)
{
    bool param = uvs;
    Net net = gather_net(param, v_514, v_545, source);
    for (int i = 0; i < 16; i++)
    {
        p[i] = net.rows[i / 4][i % 4];
    }
}

static inline __attribute__((always_inline))
float3 burnish_mix(thread const float3& a, thread const float3& b, thread const float2& st)
{
    float3 sum = spvFAdd(a * st.x, b * st.y);
    return sum;
}

static inline __attribute__((always_inline))
float2x3 burnish_last_two(thread const float3& a, thread const float3& b, thread const float3& c, thread const float3& d, thread const float2& st)
{
    float3 param = a;
    float3 param_1 = b;
    float2 param_2 = st;
    float3 ab = burnish_mix(param, param_1, param_2);
    float3 param_3 = b;
    float3 param_4 = c;
    float2 param_5 = st;
    float3 bc = burnish_mix(param_3, param_4, param_5);
    float3 param_6 = c;
    float3 param_7 = d;
    float2 param_8 = st;
    float3 cd = burnish_mix(param_6, param_7, param_8);
    float2x3 _t1;
    if (false)
    {
        _t1 = float2x3(float3(ab), float3(bc));
    }
    else
    {
        float3 param_9 = ab;
        float3 param_10 = bc;
        float2 param_11 = st;
        float3 param_12 = bc;
        float3 param_13 = cd;
        float2 param_14 = st;
        _t1 = float2x3(float3(burnish_mix(param_9, param_10, param_11)), float3(burnish_mix(param_12, param_13, param_14)));
    }
    return _t1;
}

static inline __attribute__((always_inline))
burnish_jet burnish_de_casteljau(thread const spvUnsafeArray<float3, 16>& p, thread const float2& u, thread const float2& v, thread float& rate)
{
    spvUnsafeArray<float3, 4> row;
    spvUnsafeArray<float3, 4> slope;
    for (int i = 0; i < 4; i++)
    {
        float3 param = p[i];
        float3 param_1 = p[i + 4];
        float3 param_2 = p[i + 8];
        float3 param_3 = p[i + 12];
        float2 param_4 = v;
        float2x3 ends = burnish_last_two(param, param_1, param_2, param_3, param_4);
        float3 param_5 = ends[0];
        float3 param_6 = ends[1];
        float2 param_7 = v;
        row[i] = burnish_mix(param_5, param_6, param_7);
        slope[i] = spvFSub(ends[1], ends[0]);
    }
    float3 param_8 = row[0];
    float3 param_9 = row[1];
    float3 param_10 = row[2];
    float3 param_11 = row[3];
    float2 param_12 = u;
    float2x3 along = burnish_last_two(param_8, param_9, param_10, param_11, param_12);
    float3 param_13 = slope[0];
    float3 param_14 = slope[1];
    float3 param_15 = slope[2];
    float3 param_16 = slope[3];
    float2 param_17 = u;
    float2x3 across = burnish_last_two(param_13, param_14, param_15, param_16, param_17);
    rate = spvFMul(rate, 3.0);
    float3 param_18 = along[0];
    float3 param_19 = along[1];
    float2 param_20 = u;
    float3 param_21 = across[0];
    float3 param_22 = across[1];
    float2 param_23 = u;
    return burnish_jet{ burnish_mix(param_18, param_19, param_20), spvFSub(along[1], along[0]) * rate, burnish_mix(param_21, param_22, param_23) * rate };
}

static inline __attribute__((always_inline))
burnish_jet jet_near(thread const burnish_site& site, thread const float3& shift, thread const bool& watertight, thread const bool& uvs, const device Tables& v_514, device Points& v_545, thread Source& source)
{
    float2 u = spvFAdd(site.u, float2(-shift.x, shift.x));
    float2 v = spvFAdd(site.v, float2(-shift.y, shift.y));
    bool param_1 = uvs;
    spvUnsafeArray<float3, 16> param;
    load_piece(param, param_1, v_514, v_545, source);
    spvUnsafeArray<float3, 16> p;
    p = param;
    spvUnsafeArray<float3, 16> param_2;
    param_2 = p;
    float2 param_3 = u;
    float2 param_4 = v;
    float param_5 = 1.0;
    burnish_jet _t1 = burnish_de_casteljau(param_2, param_3, param_4, param_5);
    return _t1;
}

static inline __attribute__((always_inline))
float burnish_largest_coordinate(thread const float3& a)
{
    return fast::max(fast::max(abs(a.x), abs(a.y)), fast::max(abs(a.z), 1.0000000031710768509710513471353e-30));
}

static inline __attribute__((always_inline))
float3 burnish_cross(thread const float3& a, thread const float3& b)
{
    return spvFAdd(spvFMul(a.yzx, b.zxy), spvFMul(-a.zxy, b.yzx));
}

static inline __attribute__((always_inline))
float burnish_dot(thread const float3& a, thread const float3& b)
{
    return spvFAdd(spvFMul(a.x, b.x), spvFAdd(spvFMul(a.y, b.y), spvFMul(a.z, b.z)));
}

static inline __attribute__((always_inline))
float burnish_square(thread const float3& a)
{
    float3 param = a;
    float3 param_1 = a;
    return burnish_dot(param, param_1);
}

static inline __attribute__((always_inline))
float burnish_least_area(thread const float& position, thread const float& du, thread const float& dv)
{
    return spvFAdd(spvFAdd(spvFMul(spvFMul(9.9999999747524270787835121154785e-07, du), dv), spvFMul(spvFMul(3.9999999840167888010000751819462e-12, position), spvFAdd(du, dv))), 1.0000000031710768509710513471353e-30);
}

static inline __attribute__((always_inline))
bool burnish_normal(thread const burnish_jet& at, thread float3& normal)
{
    float3 param = at.du;
    float3 param_1 = at.dv;
    float scale = 1.0 / fast::max(burnish_largest_coordinate(param), burnish_largest_coordinate(param_1));
    float3 du = at.du * scale;
    float3 dv = at.dv * scale;
    float3 param_2 = du;
    float3 param_3 = dv;
    float3 product = burnish_cross(param_2, param_3);
    float3 param_4 = product;
    float area = burnish_square(param_4);
    float3 param_5 = du;
    float uu = burnish_square(param_5);
    float3 param_6 = dv;
    float vv = burnish_square(param_6);
    float3 _t1;
    if (area > 1.0000000031710768509710513471353e-30)
    {
        _t1 = product * rsqrt(area);
    }
    else
    {
        _t1 = float3(0.0, 0.0, 1.0);
    }
    float3 unit = _t1;
    normal = unit;
    float3 param_7 = at.p * scale;
    float param_8 = burnish_square(param_7);
    float param_9 = uu;
    float param_10 = vv;
    return area > burnish_least_area(param_8, param_9, param_10);
}

static inline __attribute__((always_inline))
float burnish_first_inward(thread const bool& tiled)
{
    return tiled ? 0.03125 : 0.0078125;
}

static inline __attribute__((always_inline))
float3 shared_position(thread const burnish_site& site, thread const float3& own)
{
    return own;
}

static inline __attribute__((always_inline))
burnish_vertex evaluate(thread const burnish_site& site, thread const bool& watertight, thread const bool& uvs, const device Tables& v_514, device Points& v_545, thread Source& source)
{
    burnish_vertex vertex0;
    vertex0.site = site;
    float3 _t1;
    float3 param_5;
    float _t2;
    float inward = 0.0;
    do
    {
        if (inward < 1.0)
        {
            float3 shift = spvFSub(float3(0.5, 0.5, 0.0), site.at) * inward;
            burnish_site param = site;
            float3 param_1 = shift;
            bool param_2 = watertight;
            bool param_3 = false;
            burnish_jet jet = jet_near(param, param_1, param_2, param_3, v_514, v_545, source);
            if (inward == 0.0)
            {
                _t1 = jet.p;
            }
            else
            {
                _t1 = vertex0.position;
            }
            vertex0.position = _t1;
            vertex0.du = jet.du;
            vertex0.dv = jet.dv;
            burnish_jet param_4 = jet;
            bool _t3 = burnish_normal(param_4, param_5);
            vertex0.normal = param_5;
            if (_t3)
            {
                _t2 = 1.0;
            }
            else
            {
                bool param_6 = false;
                _t2 = fast::max(spvFMul(16.0, inward), burnish_first_inward(param_6));
            }
            inward = _t2;
        }
    } while (inward < 1.0);
    bool _t4;
    if (watertight)
    {
        _t4 = site.side >= 0;
    }
    else
    {
        _t4 = watertight;
    }
    if (_t4)
    {
        burnish_site param_7 = site;
        float3 param_8 = vertex0.position;
        vertex0.position = shared_position(param_7, param_8);
    }
    burnish_jet uv = burnish_jet{ float3(0.0), float3(1.0, 0.0, 0.0), float3(0.0, 1.0, 0.0) };
    if (uvs)
    {
        burnish_site param_9 = site;
        float3 param_10 = float3(0.0);
        bool param_11 = false;
        bool param_12 = true;
        uv = jet_near(param_9, param_10, param_11, param_12, v_514, v_545, source);
    }
    vertex0.uv = uv.p.xy;
    vertex0.uv_derivatives = float2x2(float2(uv.du.xy), float2(uv.dv.xy));
    return vertex0;
}

static inline __attribute__((always_inline))
float3 burnish_direction(thread const float3& a)
{
    float3 param = a;
    float3 scaled = a * (1.0 / burnish_largest_coordinate(param));
    float3 param_1 = scaled;
    float3 param_2 = scaled;
    return scaled * (1.0 / sqrt(spvFAdd(burnish_dot(param_1, param_2), 1.0000000031710768509710513471353e-30)));
}

static inline __attribute__((always_inline))
patch_node node_from(thread const float3& position, thread const float3& normal, thread const float3& du, thread const float3& dv, thread const float& s, thread const bool& triangle)
{
    float3 param = du;
    float _t1;
    if (triangle)
    {
        _t1 = -s;
    }
    else
    {
        _t1 = 0.0;
    }
    float param_1 = _t1;
    float3 param_2 = du;
    float3 param_3 = dv;
    float3 param_4 = burnish_mad(param_1, param_2, param_3);
    patch_node node = patch_node{ position, normal, burnish_direction(param), burnish_direction(param_4) };
    return node;
}

static inline __attribute__((always_inline))
void keep_node(thread const int& index, thread const patch_node& n, threadgroup KeptNode (&kept_nodes)[160])
{
    kept_nodes[index] = KeptNode{ n.position.x, n.position.y, n.position.z, pack_float_to_snorm2x16(n.normal.xy), pack_float_to_snorm2x16(float2(n.normal.z, n.along.x)), pack_float_to_snorm2x16(n.along.yz), pack_float_to_snorm2x16(n.across.xy), pack_float_to_snorm2x16(n.across.zz) };
}

static inline __attribute__((always_inline))
void sample_row(thread const uint4& warps, thread const int& row, const device Tables& v_514, device Points& v_545, thread Source& source, threadgroup KeptNode (&kept_nodes)[160], thread uint3& gl_LocalInvocationID)
{
    int param = int(warps.y);
    float param_1 = float(row) * 0.25;
    float right = burnish_along_side(param, param_1);
    int param_2 = int(warps.w);
    float param_3 = float(row) * 0.25;
    float left = burnish_along_side(param_2, param_3);
    int i = int(gl_LocalInvocationID.y);
    int param_4 = int(warps.x);
    float param_5 = float(i) * 0.25;
    int param_6 = int(warps.z);
    float param_7 = float(i) * 0.25;
    float4 x = float4(burnish_along_side(param_4, param_5), right, burnish_along_side(param_6, param_7), left);
    float4 param_8 = x;
    bool param_9 = false;
    float2 param_10 = burnish_between_sides(param_8, param_9).xy;
    burnish_site param_11 = burnish_site_inside(param_10);
    bool param_12 = false;
    bool param_13 = false;
    burnish_vertex v = evaluate(param_11, param_12, param_13, v_514, v_545, source);
    float3 param_14 = v.position;
    float3 param_15 = v.normal;
    float3 param_16 = v.du;
    float3 param_17 = v.dv;
    float param_18 = float(i) * 0.25;
    bool param_19 = false;
    int param_20 = (int(gl_LocalInvocationID.x) * 5) + i;
    patch_node param_21 = node_from(param_14, param_15, param_16, param_17, param_18, param_19);
    keep_node(param_20, param_21, kept_nodes);
}

static inline __attribute__((always_inline))
patch_node node_at(thread const int& grid, thread const int& i, thread const int& j, threadgroup KeptNode (&kept_nodes)[160])
{
    KeptNode k = kept_nodes[((grid + j) * 5) + i];
    float2 mixed = unpack_snorm2x16_to_float(k.normal_z_along_x);
    return patch_node{ float3(k.x, k.y, k.z), float3(unpack_snorm2x16_to_float(k.normal_xy), mixed.x), float3(mixed.y, unpack_snorm2x16_to_float(k.along_yz)), float3(unpack_snorm2x16_to_float(k.across_xy), unpack_snorm2x16_to_float(k.across_z).x) };
}

static inline __attribute__((always_inline))
float3 thrice(thread const float& x)
{
    return float3(x, x, x);
}

static inline __attribute__((always_inline))
float clamped(thread const float& x, thread const float& low, thread const float& high)
{
    return fast::min(fast::max(x, low), high);
}

static inline __attribute__((always_inline))
int pack_codes(thread const float3& codes)
{
    float param = codes.x;
    float param_1 = 0.0;
    float param_2 = 1023.0;
    float param_3 = codes.y;
    float param_4 = 0.0;
    float param_5 = 1023.0;
    float param_6 = codes.z;
    float param_7 = 0.0;
    float param_8 = 1023.0;
    return (int(clamped(param, param_1, param_2)) & 1023) + (1024 * ((int(clamped(param_3, param_4, param_5)) & 1023) + (1024 * (int(clamped(param_6, param_7, param_8)) & 1023))));
}

static inline __attribute__((always_inline))
int pack_direction(thread const float3& unit)
{
    float param = 512.5;
    float param_1 = 511.0;
    float3 param_2 = unit;
    float3 param_3 = thrice(param);
    float3 param_4 = burnish_mad(param_1, param_2, param_3);
    return pack_codes(param_4);
}

static inline __attribute__((always_inline))
float3 unpack_codes(thread const int& word)
{
    return float3(float(word & 1023), float((word >> 10) & 1023), float((word >> 20) & 1023));
}

static inline __attribute__((always_inline))
float3 unpack_direction(thread const int& word)
{
    int param = word;
    float param_1 = 512.0;
    float3 param_2 = spvFSub(unpack_codes(param), thrice(param_1));
    return burnish_direction(param_2);
}

static inline __attribute__((always_inline))
float3 unit_tangent(thread const float3& normal, thread const float3& toward)
{
    float3 param = normal;
    float3 param_1 = toward;
    float param_2 = -burnish_dot(param, param_1);
    float3 param_3 = normal;
    float3 param_4 = toward;
    float3 tangent = burnish_mad(param_2, param_3, param_4);
    float3 param_5 = normal;
    float3 param_6 = select(float3(0.0, 1.0, 0.0), float3(1.0, 0.0, 0.0), bool3(abs(normal.x) < 0.699999988079071044921875));
    float3 any_other = burnish_cross(param_5, param_6);
    float3 param_7 = tangent;
    float3 param_8 = tangent;
    float3 param_9 = select(any_other, tangent, bool3(burnish_dot(param_7, param_8) > 9.9999999747524270787835121154785e-07));
    return burnish_direction(param_9);
}

static inline __attribute__((always_inline))
patch_axes unpack_axes(thread const packed_axes& codes)
{
    int param = codes.normal;
    float3 normal = unpack_direction(param);
    int param_1 = codes.along;
    float3 param_2 = normal;
    float3 param_3 = unpack_direction(param_1);
    float3 along = unit_tangent(param_2, param_3);
    float3 param_4 = normal;
    float3 param_5 = along;
    patch_axes axes = patch_axes{ along, burnish_cross(param_4, param_5), normal };
    return axes;
}

static inline __attribute__((always_inline))
local_space find_space(thread const int& grid, threadgroup KeptNode (&kept_nodes)[160])
{
    int param = grid;
    int param_1 = 2;
    int param_2 = 2;
    patch_node centre = node_at(param, param_1, param_2, kept_nodes);
    int param_3 = grid;
    int param_4 = 4;
    int param_5 = 4;
    int param_6 = grid;
    int param_7 = 0;
    int param_8 = 0;
    float3 rising = spvFSub(node_at(param_3, param_4, param_5, kept_nodes).position, node_at(param_6, param_7, param_8, kept_nodes).position);
    int param_9 = grid;
    int param_10 = 4;
    int param_11 = 0;
    int param_12 = grid;
    int param_13 = 0;
    int param_14 = 4;
    float3 falling = spvFSub(node_at(param_9, param_10, param_11, kept_nodes).position, node_at(param_12, param_13, param_14, kept_nodes).position);
    int param_15 = grid;
    int param_16 = 0;
    int param_17 = 0;
    float3 bulge = spvFSub(centre.position, node_at(param_15, param_16, param_17, kept_nodes).position);
    float3 param_18 = rising;
    float3 param_19 = falling;
    float3 param_20 = bulge;
    float exponent = ceil(log2(fast::max(fast::max(burnish_largest_coordinate(param_18), burnish_largest_coordinate(param_19)), burnish_largest_coordinate(param_20))));
    float per_unit = exp2(-exponent);
    float3 param_21 = falling * per_unit;
    float3 param_22 = rising * per_unit;
    float param_23 = 9.9999997473787516355514526367188e-05;
    float3 param_24 = centre.normal;
    float3 param_25 = burnish_cross(param_21, param_22);
    float3 param_26 = burnish_mad(param_23, param_24, param_25);
    float3 normal = burnish_direction(param_26);
    float3 param_27 = normal;
    float3 param_28 = spvFAdd(rising, falling);
    float3 param_29 = burnish_direction(param_28);
    packed_axes codes = packed_axes{ pack_direction(param_27), pack_direction(param_29) };
    packed_axes param_30 = codes;
    local_space made = local_space{ centre.position, exponent, per_unit, codes, unpack_axes(param_30) };
    return made;
}

static inline __attribute__((always_inline))
chord_errors no_errors()
{
    chord_errors none;
    for (int scale = 0; scale < 2; scale++)
    {
        none.coarse[scale] = 0.0;
    }
    none.corner = 0.0;
    none.peak = 0.0;
    none.cell = 0.0;
    return none;
}

static inline __attribute__((always_inline))
patch_node node_on_line(thread const int& grid, thread const local_space& space, thread const int& axis, thread const int& line, thread const int& i, threadgroup KeptNode (&kept_nodes)[160])
{
    int param = grid;
    int param_1 = (axis == 0) ? i : line;
    int param_2 = (axis == 0) ? line : i;
    patch_node node = node_at(param, param_1, param_2, kept_nodes);
    node.position = spvFSub(node.position, space.origin) * space.per_unit;
    float3 _t1;
    if (axis == 0)
    {
        _t1 = node.along;
    }
    else
    {
        _t1 = node.across;
    }
    node.along = _t1;
    return node;
}

static inline __attribute__((always_inline))
float kink_factor(thread const patch_node& from, thread const patch_node& to)
{
    float3 param = from.normal;
    float3 param_1 = to.normal;
    return 1.7999999523162841796875 / spvFAdd(1.0, spvFMul(0.800000011920928955078125, fast::max(burnish_dot(param, param_1), 0.0)));
}

static inline __attribute__((always_inline))
chord_height height_over_chord(thread const patch_node& from, thread const patch_node& to)
{
    float3 chord = spvFSub(to.position, from.position);
    float3 param = from.normal;
    float3 param_1 = chord;
    float first = -burnish_dot(param, param_1);
    float3 param_2 = to.normal;
    float3 param_3 = chord;
    float last = burnish_dot(param_2, param_3);
    patch_node param_4 = from;
    patch_node param_5 = to;
    chord_height height = chord_height{ spvFMul(kink_factor(param_4, param_5), spvFAdd(first, last)) / 8.0, spvFSub(first, last) / 8.0 };
    return height;
}

static inline __attribute__((always_inline))
chord_errors with_cell(thread chord_errors& most, thread const chord_height& height, thread const float& skew_weight, thread const bool& at_corner)
{
    float mean = abs(height.mean);
    most.cell = fast::max(most.cell, mean);
    most.peak = fast::max(most.peak, spvFAdd(mean, spvFMul(skew_weight, abs(height.skew))));
    most.corner = fast::max(most.corner, at_corner ? mean : 0.0);
    return most;
}

static inline __attribute__((always_inline))
float length_of(thread const float3& a)
{
    float3 param = a;
    float3 param_1 = a;
    return sqrt(burnish_dot(param, param_1));
}

static inline __attribute__((always_inline))
chord_height curve_off_chord(thread const patch_node& from, thread const patch_node& to)
{
    float3 chord = spvFSub(to.position, from.position);
    float3 param = from.along;
    float3 param_1 = chord;
    float3 first = burnish_cross(param, param_1);
    float3 param_2 = chord;
    float3 param_3 = to.along;
    float3 last = burnish_cross(param_2, param_3);
    patch_node param_4 = from;
    patch_node param_5 = to;
    float3 param_6 = spvFAdd(first, last);
    float3 param_7 = spvFSub(first, last);
    chord_height height = chord_height{ spvFMul(kink_factor(param_4, param_5), length_of(param_6)) / 8.0, length_of(param_7) / 8.0 };
    return height;
}

static inline __attribute__((always_inline))
float3 offset_from_chord(thread const float3& from, thread const float3& point, thread const float3& to)
{
    float3 chord = spvFSub(to, from);
    float3 offset = spvFSub(point, from);
    float3 param = offset;
    float3 param_1 = chord;
    float3 param_2 = chord;
    float3 param_3 = chord;
    float share = burnish_dot(param, param_1) / spvFAdd(burnish_dot(param_2, param_3), 1.0000000031710768509710513471353e-30);
    float param_4 = -fast::min(fast::max(share, 0.0), 1.0);
    float3 param_5 = chord;
    float3 param_6 = offset;
    return burnish_mad(param_4, param_5, param_6);
}

static inline __attribute__((always_inline))
axis_errors measure_line(thread const int& grid, thread const local_space& space, thread const int& axis, thread const int& line, threadgroup KeptNode (&kept_nodes)[160])
{
    bool is_side = (line == 0) || (line == 4);
    axis_errors most = axis_errors{ no_errors(), no_errors(), 0.0 };
    for (int i = 0; i < 4; i++)
    {
        int param = grid;
        local_space param_1 = space;
        int param_2 = axis;
        int param_3 = line;
        int param_4 = i;
        patch_node from = node_on_line(param, param_1, param_2, param_3, param_4, kept_nodes);
        int param_5 = grid;
        local_space param_6 = space;
        int param_7 = axis;
        int param_8 = line;
        int param_9 = i + 1;
        patch_node to = node_on_line(param_5, param_6, param_7, param_8, param_9, kept_nodes);
        bool _t1 = is_side && false;
        bool _t2;
        if (_t1)
        {
            _t2 = (i == 0) || (i == 3);
        }
        else
        {
            _t2 = _t1;
        }
        bool at_corner = _t2;
        patch_node param_10 = from;
        patch_node param_11 = to;
        chord_errors param_12 = most.inside;
        chord_height param_13 = height_over_chord(param_10, param_11);
        float param_14 = 1.0;
        bool param_15 = at_corner;
        chord_errors _t3 = with_cell(param_12, param_13, param_14, param_15);
        most.inside = _t3;
        if (is_side)
        {
            patch_node param_16 = from;
            patch_node param_17 = to;
            chord_errors param_18 = most.sides;
            chord_height param_19 = curve_off_chord(param_16, param_17);
            float param_20 = 2.5;
            bool param_21 = at_corner;
            chord_errors _t4 = with_cell(param_18, param_19, param_20, param_21);
            most.sides = _t4;
        }
        float3 param_22 = spvFSub(to.normal, from.normal);
        most.turn = fast::max(most.turn, length_of(param_22));
    }
    int _t5;
    float _t6;
    for (int scale = 0; scale < 2; scale++)
    {
        int span = 4 >> scale;
        for (int i_1 = 1; i_1 < 4; i_1++)
        {
            if ((i_1 & (span - 1)) == 0)
            {
                _t5 = span / 2;
            }
            else
            {
                _t5 = i_1 & (span - 1);
            }
            int first = i_1 - _t5;
            int param_23 = grid;
            local_space param_24 = space;
            int param_25 = axis;
            int param_26 = line;
            int param_27 = i_1;
            patch_node node = node_on_line(param_23, param_24, param_25, param_26, param_27, kept_nodes);
            int param_28 = grid;
            local_space param_29 = space;
            int param_30 = axis;
            int param_31 = line;
            int param_32 = first;
            int param_t1 = grid;
            local_space param_t2 = space;
            int param_t3 = axis;
            int param_t4 = line;
            int param_t5 = first + span;
            float3 param_t6 = node_on_line(param_28, param_29, param_30, param_31, param_32, kept_nodes).position;
            float3 param_t7 = node.position;
            float3 param_t8 = node_on_line(param_t1, param_t2, param_t3, param_t4, param_t5, kept_nodes).position;
            float3 offset = offset_from_chord(param_t6, param_t7, param_t8);
            float3 param_t9 = offset;
            float3 param_t10 = node.normal;
            most.inside.coarse[scale] = fast::max(most.inside.coarse[scale], abs(burnish_dot(param_t9, param_t10)));
            if (is_side)
            {
                float3 param_t11 = offset;
                _t6 = length_of(param_t11);
            }
            else
            {
                _t6 = 0.0;
            }
            most.sides.coarse[scale] = fast::max(most.sides.coarse[scale], _t6);
        }
    }
    return most;
}

static inline __attribute__((always_inline))
chord_height twist_of_cell(thread const int& grid, thread const local_space& space, thread const int& i, thread const int& j, threadgroup KeptNode (&kept_nodes)[160])
{
    int param = grid;
    local_space param_1 = space;
    int param_2 = 0;
    int param_3 = j;
    int param_4 = i;
    int param_5 = grid;
    local_space param_6 = space;
    int param_7 = 0;
    int param_8 = j + 1;
    int param_9 = i + 1;
    patch_node param_10 = node_on_line(param, param_1, param_2, param_3, param_4, kept_nodes);
    patch_node param_11 = node_on_line(param_5, param_6, param_7, param_8, param_9, kept_nodes);
    chord_height rising = height_over_chord(param_10, param_11);
    int param_12 = grid;
    local_space param_13 = space;
    int param_14 = 0;
    int param_15 = j + 1;
    int param_16 = i;
    int param_17 = grid;
    local_space param_18 = space;
    int param_19 = 0;
    int param_20 = j;
    int param_21 = i + 1;
    patch_node param_22 = node_on_line(param_12, param_13, param_14, param_15, param_16, kept_nodes);
    patch_node param_23 = node_on_line(param_17, param_18, param_19, param_20, param_21, kept_nodes);
    chord_height falling = height_over_chord(param_22, param_23);
    chord_height twist = chord_height{ abs(spvFSub(rising.mean, falling.mean)) / 4.0, spvFAdd(abs(rising.skew), abs(falling.skew)) / 4.0 };
    return twist;
}

static inline __attribute__((always_inline))
float twist_of_block(thread const int& grid, thread const local_space& space, thread const int& i, thread const int& j, thread const int& reach, threadgroup KeptNode (&kept_nodes)[160])
{
    int param = grid;
    local_space param_1 = space;
    int param_2 = 0;
    int param_3 = j - reach;
    int param_4 = i - reach;
    int param_5 = grid;
    local_space param_6 = space;
    int param_7 = 0;
    int param_8 = j + reach;
    int param_9 = i + reach;
    float3 rising = spvFAdd(node_on_line(param, param_1, param_2, param_3, param_4, kept_nodes).position, node_on_line(param_5, param_6, param_7, param_8, param_9, kept_nodes).position);
    int param_10 = grid;
    local_space param_11 = space;
    int param_12 = 0;
    int param_13 = j + reach;
    int param_14 = i - reach;
    int param_15 = grid;
    local_space param_16 = space;
    int param_17 = 0;
    int param_18 = j - reach;
    int param_19 = i + reach;
    float3 falling = spvFAdd(node_on_line(param_10, param_11, param_12, param_13, param_14, kept_nodes).position, node_on_line(param_15, param_16, param_17, param_18, param_19, kept_nodes).position);
    int param_20 = grid;
    int param_21 = i;
    int param_22 = j;
    float3 param_23 = node_at(param_20, param_21, param_22, kept_nodes).normal;
    float3 param_24 = spvFSub(rising, falling);
    return abs(burnish_dot(param_23, param_24)) / 8.0;
}

static inline __attribute__((always_inline))
patch_errors measure_strip(thread const int& grid, thread const local_space& space, thread const int& j, threadgroup KeptNode (&kept_nodes)[160])
{
    int row = (j < 4) ? j : 3;
    int param = grid;
    local_space param_1 = space;
    int param_2 = 0;
    int param_3 = j;
    int param_4 = grid;
    local_space param_5 = space;
    int param_6 = 1;
    int param_7 = j;
    patch_errors most = patch_errors{ measure_line(param, param_1, param_2, param_3, kept_nodes), measure_line(param_4, param_5, param_6, param_7, kept_nodes), no_errors(), float3(0.0), float3(0.0), 0.0 };
    for (int i = 0; i < 4; i++)
    {
        int param_8 = grid;
        local_space param_9 = space;
        int param_10 = i;
        int param_11 = row;
        bool _t1;
        if (false)
        {
            _t1 = (i == 0) || (i == 3);
        }
        else
        {
            _t1 = false;
        }
        bool _t2;
        if (_t1)
        {
            _t2 = (row == 0) || (row == 3);
        }
        else
        {
            _t2 = _t1;
        }
        chord_errors param_12 = most.twist;
        chord_height param_13 = twist_of_cell(param_8, param_9, param_10, param_11, kept_nodes);
        float param_14 = 1.0;
        bool param_15 = _t2;
        chord_errors _t3 = with_cell(param_12, param_13, param_14, param_15);
        most.twist = _t3;
    }
    int _t4;
    int _t5;
    for (int scale = 0; scale < 2; scale++)
    {
        int reach = 2 >> scale;
        if (j < reach)
        {
            _t4 = reach;
        }
        else
        {
            if (j > (4 - reach))
            {
                _t5 = 4 - reach;
            }
            else
            {
                _t5 = j;
            }
            _t4 = _t5;
        }
        int middle = _t4;
        for (int i_1 = reach; i_1 <= (4 - reach); i_1++)
        {
            int param_16 = grid;
            local_space param_17 = space;
            int param_18 = i_1;
            int param_19 = middle;
            int param_20 = reach;
            most.twist.coarse[scale] = fast::max(most.twist.coarse[scale], twist_of_block(param_16, param_17, param_18, param_19, param_20, kept_nodes));
        }
    }
    for (int i_t1 = 0; i_t1 <= 4; i_t1++)
    {
        int param_21 = grid;
        local_space param_22 = space;
        int param_23 = 0;
        int param_24 = j;
        int param_25 = i_t1;
        patch_node node = node_on_line(param_21, param_22, param_23, param_24, param_25, kept_nodes);
        float3 param_26 = node.position;
        float3 param_27 = space.axes.along;
        float3 param_28 = node.position;
        float3 param_29 = space.axes.across;
        float3 param_30 = node.position;
        float3 param_31 = space.axes.normal;
        float3 at = float3(burnish_dot(param_26, param_27), burnish_dot(param_28, param_29), burnish_dot(param_30, param_31));
        most.low = fast::min(most.low, at);
        most.high = fast::max(most.high, at);
        float3 param_32 = spvFSub(node.normal, space.axes.normal);
        most.spread = fast::max(most.spread, length_of(param_32));
    }
    return most;
}

static inline __attribute__((always_inline))
chord_errors greater_chord_errors(thread chord_errors& a, thread const chord_errors& b)
{
    for (int scale = 0; scale < 2; scale++)
    {
        a.coarse[scale] = fast::max(a.coarse[scale], b.coarse[scale]);
    }
    a.cell = fast::max(a.cell, b.cell);
    a.peak = fast::max(a.peak, b.peak);
    a.corner = fast::max(a.corner, b.corner);
    return a;
}

static inline __attribute__((always_inline))
axis_errors greater_axis_errors(thread const axis_errors& a, thread const axis_errors& b)
{
    chord_errors param = a.inside;
    chord_errors param_1 = b.inside;
    chord_errors _t1 = greater_chord_errors(param, param_1);
    chord_errors param_2 = a.sides;
    chord_errors param_3 = b.sides;
    chord_errors _t2 = greater_chord_errors(param_2, param_3);
    axis_errors most = axis_errors{ _t1, _t2, fast::max(a.turn, b.turn) };
    return most;
}

static inline __attribute__((always_inline))
patch_errors greater_errors(thread const patch_errors& a, thread const patch_errors& b)
{
    axis_errors param = a.s;
    axis_errors param_1 = b.s;
    axis_errors param_2 = a.t;
    axis_errors param_3 = b.t;
    chord_errors param_4 = a.twist;
    chord_errors param_5 = b.twist;
    chord_errors _t1 = greater_chord_errors(param_4, param_5);
    patch_errors most = patch_errors{ greater_axis_errors(param, param_1), greater_axis_errors(param_2, param_3), _t1, fast::min(a.low, b.low), fast::max(a.high, b.high), fast::max(a.spread, b.spread) };
    return most;
}

static inline __attribute__((always_inline))
float twist_ratio(thread const patch_errors& errors)
{
    float twist = spvFAdd(errors.twist.peak, 9.9999999600419720025001879548654e-13);
    return sqrt(spvFAdd(errors.s.inside.cell, twist) / spvFAdd(errors.t.inside.cell, twist));
}

static inline __attribute__((always_inline))
float overlap_in_strip(thread const int& grid, thread const local_space& space, thread const patch_errors& errors, thread const int& j, threadgroup KeptNode (&kept_nodes)[160])
{
    patch_errors param = errors;
    float ratio = twist_ratio(param);
    float per_s = 1.0 / spvFAdd(spvFAdd(errors.s.inside.cell, spvFMul(errors.twist.cell, ratio)), 9.9999999600419720025001879548654e-13);
    float per_t = 1.0 / spvFAdd(spvFAdd(errors.t.inside.cell, errors.twist.cell / ratio), 9.9999999600419720025001879548654e-13);
    float most = 1.0;
    for (int i = 0; i < 4; i++)
    {
        int param_1 = grid;
        local_space param_2 = space;
        int param_3 = 0;
        int param_4 = j;
        int param_5 = i;
        patch_node a = node_on_line(param_1, param_2, param_3, param_4, param_5, kept_nodes);
        int param_6 = grid;
        local_space param_7 = space;
        int param_8 = 0;
        int param_9 = j;
        int param_10 = i + 1;
        patch_node b = node_on_line(param_6, param_7, param_8, param_9, param_10, kept_nodes);
        int param_11 = grid;
        local_space param_12 = space;
        int param_13 = 0;
        int param_14 = j + 1;
        int param_15 = i + 1;
        patch_node c = node_on_line(param_11, param_12, param_13, param_14, param_15, kept_nodes);
        int param_16 = grid;
        local_space param_17 = space;
        int param_18 = 0;
        int param_19 = j + 1;
        int param_20 = i;
        patch_node d = node_on_line(param_16, param_17, param_18, param_19, param_20, kept_nodes);
        patch_node param_21 = a;
        patch_node param_22 = b;
        float bottom = spvFMul(per_s, height_over_chord(param_21, param_22).mean);
        patch_node param_23 = d;
        patch_node param_24 = c;
        float top = spvFMul(per_s, height_over_chord(param_23, param_24).mean);
        patch_node param_25 = a;
        patch_node param_26 = d;
        float left = spvFMul(per_t, height_over_chord(param_25, param_26).mean);
        patch_node param_27 = b;
        patch_node param_28 = c;
        float right = spvFMul(per_t, height_over_chord(param_27, param_28).mean);
        float together = fast::max(spvFAdd(fast::max(bottom, top), fast::max(left, right)), spvFSub(-fast::min(bottom, top), fast::min(left, right)));
        int param_29 = grid;
        local_space param_30 = space;
        int param_31 = i;
        int param_32 = j;
        most = fast::max(most, spvFAdd(together, spvFMul(spvFMul(2.0, sqrt(spvFMul(per_s, per_t))), twist_of_cell(param_29, param_30, param_31, param_32, kept_nodes).mean)));
    }
    return fast::min(most, 2.0);
}

static inline __attribute__((always_inline))
uint bends_place(thread const Copy& copy, thread const uint& entry_number)
{
    return copy.bends + (entry_number * 4u);
}

static inline __attribute__((always_inline))
error_table tabulate(thread const chord_errors& errors, thread const int& depth, thread const float& least_gain)
{
    float peak = spvFMul(errors.peak, (depth > 2) ? 1.0 : 1.12000000476837158203125);
    float _step = 1.0;
    float corner = errors.corner;
    float coarser = 0.0;
    float _t1;
    float _t2;
    error_table table;
    for (int scale = 0; scale < 6; scale++)
    {
        _step = spvFMul(_step, (scale > depth) ? 0.5 : 1.0);
        if (scale <= depth)
        {
            _t1 = 1.0;
        }
        else
        {
            _t1 = (scale <= 3) ? 0.25 : 0.3400000035762786865234375;
        }
        corner = spvFMul(corner, _t1);
        float fine = spvFMul(spvFMul(spvFAdd(peak, spvFMul(spvFSub(errors.cell, peak), _step)), _step), _step);
        if (scale < depth)
        {
            _t2 = errors.coarse[(scale < 2) ? scale : 0];
        }
        else
        {
            _t2 = fast::max(fine, corner);
        }
        float own = _t2;
        float _t3 = coarser;
        float _t4 = fast::max(own, _t3 / 4.0);
        coarser = _t4;
        table.at[scale] = _t4;
    }
    for (int scale_t1 = 5; scale_t1 > 0; scale_t1--)
    {
        table.at[scale_t1 - 1] = fast::max(table.at[scale_t1 - 1], spvFMul(least_gain, table.at[scale_t1]));
    }
    return table;
}

static inline __attribute__((always_inline))
error_table finish_table(thread error_table& own, thread const float& twist_share, thread const error_table& twist, thread const float& margin)
{
    for (int scale = 0; scale < 6; scale++)
    {
        own.at[scale] = log2(spvFAdd(spvFMul(margin, spvFAdd(own.at[scale], spvFMul(twist_share, twist.at[scale]))), 1.0000000031710768509710513471353e-30));
    }
    return own;
}

static inline __attribute__((always_inline))
axis_bends finish_axis(thread const axis_errors& errors, thread const int& depth, thread const float& twist_share, thread const error_table& twist, thread const float& margin)
{
    chord_errors param = errors.inside;
    int param_1 = depth;
    float param_2 = 1.0499999523162841796875;
    error_table param_3 = tabulate(param, param_1, param_2);
    float param_4 = twist_share;
    error_table param_5 = twist;
    float param_6 = margin;
    error_table _t1 = finish_table(param_3, param_4, param_5, param_6);
    chord_errors param_7 = errors.sides;
    int param_8 = depth;
    float param_9 = 1.0499999523162841796875;
    error_table param_10 = tabulate(param_7, param_8, param_9);
    float param_11 = 0.0;
    error_table param_12 = twist;
    float param_13 = margin;
    error_table _t2 = finish_table(param_10, param_11, param_12, param_13);
    axis_bends made = axis_bends{ _t1, _t2, spvFMul(errors.turn, float(1 << depth)) };
    return made;
}

static inline __attribute__((always_inline))
patch_bends finish_bends(thread const int& grid, thread const local_space& space, thread const patch_errors& errors, thread const float& overlap)
{
    chord_errors param = errors.twist;
    int param_1 = 2;
    float param_2 = 2.75;
    error_table twist = tabulate(param, param_1, param_2);
    patch_errors param_3 = errors;
    float ratio = twist_ratio(param_3);
    float bulge = spvFMul(1.5, spvFAdd(fast::max(errors.s.inside.peak, errors.s.sides.peak), fast::max(errors.t.inside.peak, errors.t.sides.peak)));
    float3 param_4 = errors.low;
    float3 param_5 = errors.high;
    float3 middle = burnish_mid(param_4, param_5) * (1.0 / space.per_unit);
    patch_axes axes = space.axes;
    float param_6 = middle.x;
    float3 param_7 = axes.along;
    float3 param_8 = space.origin;
    float param_9 = middle.y;
    float3 param_10 = axes.across;
    float3 param_11 = burnish_mad(param_6, param_7, param_8);
    float param_12 = middle.z;
    float3 param_13 = axes.normal;
    float3 param_14 = burnish_mad(param_9, param_10, param_11);
    float param_15 = bulge;
    float param_16 = 0.5;
    float3 param_17 = spvFSub(errors.high, errors.low);
    float3 param_18 = thrice(param_15);
    axis_errors param_19 = errors.s;
    int param_20 = 2;
    float param_21 = ratio;
    error_table param_22 = twist;
    float param_23 = 1.0;
    axis_errors param_24 = errors.t;
    int param_25 = 2;
    float param_26 = 1.0 / ratio;
    error_table param_27 = twist;
    float param_28 = 1.0;
    patch_bends made = patch_bends{ burnish_mad(param_12, param_13, param_14), burnish_mad(param_16, param_17, param_18), axes, space.exponent, finish_axis(param_19, param_20, param_21, param_22, param_23), finish_axis(param_24, param_25, param_26, param_27, param_28), overlap, spvFAdd(errors.spread, spvFMul(0.5, fast::max(errors.s.turn, errors.t.turn))) };
    return made;
}

static inline __attribute__((always_inline))
int pack_logarithms(thread const float3& octaves, thread const float& bias0)
{
    float param = spvFAdd(863.0, bias0);
    float param_1 = 40.0;
    float3 param_2 = octaves;
    float3 param_3 = thrice(param);
    float3 param_4 = burnish_mad(param_1, param_2, param_3);
    return pack_codes(param_4);
}

static inline __attribute__((always_inline))
int pack_lengths(thread const float3& a, thread const float& bias0)
{
    float param = 1.0000000031710768509710513471353e-30;
    float3 positive = fast::max(a, thrice(param));
    float3 param_1 = float3(log2(positive.x), log2(positive.y), log2(positive.z));
    float param_2 = bias0;
    return pack_logarithms(param_1, param_2);
}

static inline __attribute__((always_inline))
packed_table pack_table(thread const error_table& table)
{
    float3 param = float3(table.at[0], table.at[1], table.at[2]);
    float param_1 = 0.5;
    float3 param_2 = float3(table.at[3], table.at[4], table.at[5]);
    float param_3 = 0.5;
    packed_table codes = packed_table{ pack_logarithms(param, param_1), pack_logarithms(param_2, param_3) };
    return codes;
}

static inline __attribute__((always_inline))
packed_bends pack_bends(thread const patch_bends& b, thread const packed_axes& axes)
{
    float3 param = b.radii;
    float param_1 = 1.0;
    float3 param_2 = float3(b.s.turn / 4.0, b.t.turn / 4.0, 0.0);
    float param_3 = 0.5;
    float3 param_4 = float3(spvFAdd(b.exponent, 128.0), spvFAdd(spvFMul(b.overlap, 500.0), 0.5), spvFAdd(spvFMul(b.spread, 500.0), 1.0));
    error_table param_5 = b.s.inside;
    error_table param_6 = b.s.sides;
    error_table param_7 = b.t.inside;
    error_table param_8 = b.t.sides;
    packed_bends codes = packed_bends{ b.centre.x, b.centre.y, b.centre.z, pack_lengths(param, param_1), axes.normal, axes.along, pack_lengths(param_2, param_3), pack_codes(param_4), pack_table(param_5), pack_table(param_6), pack_table(param_7), pack_table(param_8) };
    return codes;
}

static inline __attribute__((always_inline))
void store_bends(thread const uint& point, thread const packed_bends& b, device Points& v_545)
{
    v_545.point_buffer[point] = uint4(as_type<uint3>(float3(b.x, b.y, b.z)), uint(b.radii));
    v_545.point_buffer[point + 1u] = uint4(uint(b.normal), uint(b.along), uint(b.turns), uint(b.exponent_overlap_spread));
    v_545.point_buffer[point + 2u] = uint4(uint(b.s_inside.coarse), uint(b.s_inside.fine), uint(b.s_sides.coarse), uint(b.s_sides.fine));
    v_545.point_buffer[point + 3u] = uint4(uint(b.t_inside.coarse), uint(b.t_inside.fine), uint(b.t_sides.coarse), uint(b.t_sides.fine));
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_514 [[buffer(1)]], device Points& v_545 [[buffer(4)]], constant Dispatch& _t1 [[buffer(9)]], uint3 gl_LocalInvocationID [[thread_position_in_threadgroup]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]])
{
    threadgroup KeptNode kept_nodes[160];
    threadgroup patch_errors strip_errors[32];
    threadgroup float strip_overlaps[32];
    int thread0 = int(gl_LocalInvocationID.x);
    int row = thread0 % 5;
    int own = min((thread0 / 5), 5);
    int grid = own * 5;
    uint number = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 6u) + uint(own);
    uint param = _t1.arguments.x;
    uint param_1 = _t1.arguments.y;
    uint param_2 = min(number, (_t1.arguments.z - 1u));
    Task task = task_among(param, param_1, param_2, v_514);
    Task param_3 = task;
    Copy copy = copy_of(param_3, v_514, frame);
    Task param_4 = task;
    uint param_5 = task.mesh;
    uint param_6 = entry_of(param_4, v_514);
    Copy param_7 = copy;
    Source source = source_of(param_5, param_6, param_7, v_514);
    Task param_8 = task;
    uint param_9 = entry_of(param_8, v_514) + 8u;
    uint4 param_10 = table_quad(param_9, v_514);
    int param_11 = row;
    sample_row(param_10, param_11, v_514, v_545, source, kept_nodes, gl_LocalInvocationID);
    threadgroup_barrier(mem_flags::mem_threadgroup);
    int param_12 = grid;
    local_space space = find_space(param_12, kept_nodes);
    if (gl_LocalInvocationID.y == 0u)
    {
        int param_13 = grid;
        local_space param_14 = space;
        int param_15 = row;
        strip_errors[thread0] = measure_strip(param_13, param_14, param_15, kept_nodes);
    }
    threadgroup_barrier(mem_flags::mem_threadgroup);
    patch_errors errors = strip_errors[grid];
    for (int other = 1; other < 5; other++)
    {
        patch_errors param_16 = errors;
        patch_errors param_17 = strip_errors[grid + other];
        errors = greater_errors(param_16, param_17);
    }
    if (gl_LocalInvocationID.y == 0u)
    {
        int param_18 = grid;
        local_space param_19 = space;
        patch_errors param_20 = errors;
        int param_21 = min(row, 3);
        strip_overlaps[thread0] = overlap_in_strip(param_18, param_19, param_20, param_21, kept_nodes);
    }
    threadgroup_barrier(mem_flags::mem_threadgroup);
    float overlap = fast::max(fast::max(strip_overlaps[grid], strip_overlaps[grid + 1]), fast::max(strip_overlaps[grid + 2], strip_overlaps[grid + 3]));
    bool _t2 = (gl_LocalInvocationID.y == 0u) && (thread0 == grid);
    bool _t3;
    if (_t2)
    {
        _t3 = number < _t1.arguments.z;
    }
    else
    {
        _t3 = _t2;
    }
    if (_t3 && bool(copy.is_posed))
    {
        Copy param_22 = copy;
        uint param_23 = task.index;
        int param_24 = grid;
        local_space param_25 = space;
        patch_errors param_26 = errors;
        float param_27 = overlap;
        patch_bends param_28 = finish_bends(param_24, param_25, param_26, param_27);
        packed_axes param_29 = space.codes;
        uint param_30 = bends_place(param_22, param_23);
        packed_bends param_31 = pack_bends(param_28, param_29);
        store_bends(param_30, param_31, v_545);
    }
}

