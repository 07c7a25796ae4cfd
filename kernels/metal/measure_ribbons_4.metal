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

struct burnish_side_view
{
    float3 before;
    float3 u;
    float3 w;
    float3 sigma;
    float3 tau;
};

struct burnish_curve
{
    spvUnsafeArray<float3, 6> p;
    int degree;
};

struct burnish_site
{
    float3 at;
    float2 u;
    float2 v;
    int side;
    float2 st;
};

struct burnish_jet
{
    float3 p;
    float3 du;
    float3 dv;
};

struct burnish_walk
{
    float3 x;
    float3 y;
    float2 normal;
    float2 turn;
    float apothem;
    float scale;
};

struct burnish_embedding
{
    int first_near;
    float3x3 near;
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

constant spvUnsafeArray<float, 4> _g0 = spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 });
constant spvUnsafeArray<float, 4> _g1 = spvUnsafeArray<float, 4>({ -3.0, 3.0, 0.0, 0.0 });
constant spvUnsafeArray<float, 4> _g2 = spvUnsafeArray<float, 4>({ 3.0, -6.0, 3.0, 0.0 });
constant spvUnsafeArray<float, 4> _g3 = spvUnsafeArray<float, 4>({ -1.0, 3.0, -2.5, 0.5 });
constant spvUnsafeArray<spvUnsafeArray<float, 4>, 4> _g4 = spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -3.0, 3.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 3.0, -6.0, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.0, 3.0, -2.5, 0.5 }) });
constant spvUnsafeArray<float, 4> _g5 = spvUnsafeArray<float, 4>({ 0.5, 0.5, 0.0, 0.0 });
constant spvUnsafeArray<float, 4> _g6 = spvUnsafeArray<float, 4>({ -1.5, 1.5, 0.0, 0.0 });
constant spvUnsafeArray<float, 4> _g7 = spvUnsafeArray<float, 4>({ 1.5, -4.5, 3.0, 0.0 });
constant spvUnsafeArray<float, 4> _g8 = spvUnsafeArray<float, 4>({ -0.5, 2.5, -2.5, 0.5 });
constant spvUnsafeArray<spvUnsafeArray<float, 4>, 4> _g9 = spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 0.5, 0.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.5, 1.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 1.5, -4.5, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -0.5, 2.5, -2.5, 0.5 }) });
constant spvUnsafeArray<float, 4> _g10 = spvUnsafeArray<float, 4>({ -0.5, 2.5, -3.0, 1.0 });
constant spvUnsafeArray<spvUnsafeArray<float, 4>, 4> _g11 = spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 0.5, 0.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.5, 1.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 1.5, -4.5, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -0.5, 2.5, -3.0, 1.0 }) });
constant spvUnsafeArray<float, 4> _g12 = spvUnsafeArray<float, 4>({ -1.0, 3.0, -3.0, 1.0 });
constant spvUnsafeArray<spvUnsafeArray<float, 4>, 4> _g13 = spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -3.0, 3.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 3.0, -6.0, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.0, 3.0, -3.0, 1.0 }) });
constant spvUnsafeArray<float, 4> _g14 = spvUnsafeArray<float, 4>({ -2.0, 2.0, 0.0, 0.0 });
constant spvUnsafeArray<float, 4> _g15 = spvUnsafeArray<float, 4>({ 1.0, -2.0, 1.0, 0.0 });
constant spvUnsafeArray<float, 4> _g16 = spvUnsafeArray<float, 4>({ 0.0, 0.0, 0.0, 0.0 });
constant spvUnsafeArray<spvUnsafeArray<float, 4>, 4> _g17 = spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -2.0, 2.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 1.0, -2.0, 1.0, 0.0 }), spvUnsafeArray<float, 4>({ 0.0, 0.0, 0.0, 0.0 }) });
constant spvUnsafeArray<spvUnsafeArray<spvUnsafeArray<float, 4>, 4>, 5> _g18 = spvUnsafeArray<spvUnsafeArray<spvUnsafeArray<float, 4>, 4>, 5>({ spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -3.0, 3.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 3.0, -6.0, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.0, 3.0, -2.5, 0.5 }) }), spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 0.5, 0.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.5, 1.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 1.5, -4.5, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -0.5, 2.5, -2.5, 0.5 }) }), spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 0.5, 0.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.5, 1.5, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 1.5, -4.5, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -0.5, 2.5, -3.0, 1.0 }) }), spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -3.0, 3.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 3.0, -6.0, 3.0, 0.0 }), spvUnsafeArray<float, 4>({ -1.0, 3.0, -3.0, 1.0 }) }), spvUnsafeArray<spvUnsafeArray<float, 4>, 4>({ spvUnsafeArray<float, 4>({ 1.0, 0.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ -2.0, 2.0, 0.0, 0.0 }), spvUnsafeArray<float, 4>({ 1.0, -2.0, 1.0, 0.0 }), spvUnsafeArray<float, 4>({ 0.0, 0.0, 0.0, 0.0 }) }) });

static inline __attribute__((always_inline))
uint table_word(thread const uint& word, const device Tables& v_535)
{
    return v_535.tables[word];
}

static inline __attribute__((always_inline))
uint4 table_quad(thread const uint& word, const device Tables& v_535)
{
    return uint4(v_535.tables[word], v_535.tables[word + 1u], v_535.tables[word + 2u], v_535.tables[word + 3u]);
}

static inline __attribute__((always_inline))
Task task_among(thread const uint& runs, thread const uint& run_count, thread const uint& thread0, const device Tables& v_535)
{
    uint low = 0u;
    uint _t1;
    for (uint count = run_count; count > 1u; count -= (count / 2u))
    {
        uint param = (runs + ((low + (count / 2u)) * 12u)) + 0u;
        if (table_word(param, v_535) <= thread0)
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
    uint4 words = table_quad(param_1, v_535);
    uint own = thread0 - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    return Task{ run, words.y, repeat, (words.z + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
uint copy_place(thread const uint& mesh, thread const uint& number, const device Tables& v_535)
{
    uint param = mesh + 14u;
    return table_word(param, v_535) + (number * 8u);
}

static inline __attribute__((always_inline))
uint own_copy_place(thread const Task& task, const device Tables& v_535)
{
    uint param = task.run + 4u;
    uint param_1 = task.mesh;
    uint param_2 = table_word(param, v_535) + task.repeat;
    return copy_place(param_1, param_2, v_535);
}

static inline __attribute__((always_inline))
Copy copy_at(thread const uint& place, const device Tables& v_535, constant Frame& frame)
{
    uint param = place;
    uint4 words = table_quad(param, v_535);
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
Copy copy_of(thread const Task& task, const device Tables& v_535, constant Frame& frame)
{
    Task param = task;
    uint param_1 = own_copy_place(param, v_535);
    return copy_at(param_1, v_535, frame);
}

static inline __attribute__((always_inline))
uint entry_of(thread const Task& task, const device Tables& v_535)
{
    uint param = task.mesh + 1u;
    return table_word(param, v_535) + (task.index * 40u);
}

static inline __attribute__((always_inline))
Source source_of(thread const uint& mesh, thread const uint& entry, thread const Copy& copy, const device Tables& v_535)
{
    uint param = entry;
    uint4 words = table_quad(param, v_535);
    uint param_1 = mesh + 0u;
    return Source{ table_word(param_1, v_535), words.x, copy.pose, words.z, words.w, 10u };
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
uint burnish_word(thread const uint& index, const device Tables& v_535, thread Source& source)
{
    uint param = source.table + index;
    return table_word(param, v_535);
}

static inline __attribute__((always_inline))
float2 burnish_pair(thread const uint& word, const device Tables& v_535, thread Source& source)
{
    uint param = word;
    uint param_1 = word + 1u;
    return as_type<float2>(uint2(burnish_word(param, v_535, source), burnish_word(param_1, v_535, source)));
}

static inline __attribute__((always_inline))
void burnish_domain_point(thread const float3& uvw, thread float3& x, thread float3& y, const device Tables& v_535, thread Source& source)
{
    uint first = (source.record + 4u) + 3u;
    uint param = first;
    float2 a = burnish_pair(param, v_535, source);
    uint param_1 = first + 2u;
    float2 b = burnish_pair(param_1, v_535, source);
    uint param_2 = first + 4u;
    float2 c = burnish_pair(param_2, v_535, source);
    float2 at = spvFAdd(spvFAdd(a * uvw.z, b * uvw.x), c * uvw.y);
    float2 du = spvFSub(b, a);
    float2 dv = spvFSub(c, a);
    x = float3(at.x, du.x, dv.x);
    y = float3(at.y, du.y, dv.y);
}

static inline __attribute__((always_inline))
burnish_walk burnish_walk_from(thread const float3& uvw, const device Tables& v_535, thread Source& source)
{
    float3 param = uvw;
    float3 param_1;
    float3 param_2;
    burnish_domain_point(param, param_1, param_2, v_535, source);
    burnish_walk walk;
    walk.x = param_1;
    walk.y = param_2;
    uint param_3 = (source.record + 4u) + 9u;
    float2 first = burnish_pair(param_3, v_535, source);
    walk.normal = first;
    walk.turn = float2(spvFSub(spvFMul(first.x, first.x), spvFMul(first.y, first.y)), spvFMul(spvFMul(2.0, first.x), first.y));
    walk.apothem = first.x;
    walk.scale = 1.0 / spvFMul(spvFMul(2.0, first.y), walk.turn.y);
    return walk;
}

static inline __attribute__((always_inline))
int burnish_side_count(thread Source& source)
{
    int _t1;
    if (true)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(source.sides);
    }
    return _t1;
}

static inline __attribute__((always_inline))
uint burnish_body(thread const uint& word, const device Tables& v_535, thread Source& source)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param, v_535, source);
}

static inline __attribute__((always_inline))
int burnish_wrap(thread const int& side, thread Source& source)
{
    int _t1;
    if (side < 0)
    {
        _t1 = side + burnish_side_count(source);
    }
    else
    {
        int _t2;
        if (side >= burnish_side_count(source))
        {
            _t2 = side - burnish_side_count(source);
        }
        else
        {
            _t2 = side;
        }
        _t1 = _t2;
    }
    return _t1;
}

static inline __attribute__((always_inline))
int burnish_nearest_side(thread const float3& uvw, const device Tables& v_535, thread Source& source)
{
    if (burnish_side_count(source) == 4)
    {
        int _t1;
        if (uvw.y <= uvw.x)
        {
            _t1 = (uvw.z >= 0.0) ? 0 : 1;
        }
        else
        {
            _t1 = (uvw.z >= 0.0) ? 3 : 2;
        }
        return _t1;
    }
    int _t2;
    if (uvw.y == 1.0)
    {
        _t2 = 0;
    }
    else
    {
        uint param = 1u;
        int param_1 = int(burnish_body(param, v_535, source)) + int(uvw.z == 0.0);
        _t2 = burnish_wrap(param_1, source);
    }
    return _t2;
}

static inline __attribute__((always_inline))
float3 burnish_distance(thread const burnish_walk& walk, thread const float2& normal)
{
    return spvFAdd(spvFMul(-normal.xxx, walk.x), spvFAdd(spvFMul(-normal.yyy, walk.y), float3(1.0, 0.0, 0.0) * walk.apothem)) * walk.scale;
}

static inline __attribute__((always_inline))
float2 burnish_turn(thread const float2& a, thread const float2& by)
{
    return float2(spvFAdd(spvFMul(a.x, by.x), spvFMul(-a.y, by.y)), spvFAdd(spvFMul(a.y, by.x), spvFMul(a.x, by.y)));
}

static inline __attribute__((always_inline))
float3 burnish_times(thread const float3& a, thread const float3& b)
{
    return float3(spvFMul(a.x, b.x), spvFAdd(spvFMul(a.xx, b.yz), a.yz * b.x));
}

static inline __attribute__((always_inline))
float3 burnish_inverse(thread const float3& a)
{
    float _inverse = 1.0 / a.x;
    return float3(_inverse, a.yz * spvFMul(-_inverse, _inverse));
}

static inline __attribute__((always_inline))
float3 burnish_corner_weight(thread const burnish_embedding& e, thread const int& corner, thread const float3& before, thread const float3& after, thread Source& source)
{
    int param = corner - e.first_near;
    int after_slot = burnish_wrap(param, source);
    int param_1 = after_slot - 1;
    int before_slot = burnish_wrap(param_1, source);
    float3 param_2 = select(before, float3(1.0, 0.0, 0.0), bool3(before_slot < 3));
    float3 param_3 = select(after, float3(1.0, 0.0, 0.0), bool3(after_slot < 3));
    float3 param_4 = burnish_times(param_2, param_3);
    float3 weight = burnish_inverse(param_4);
    float3 _t1;
    for (int k = 0; k < 3; k++)
    {
        if ((k == before_slot) || (k == after_slot))
        {
            _t1 = float3(1.0, 0.0, 0.0);
        }
        else
        {
            _t1 = e.near[k];
        }
        float3 param_5 = weight;
        float3 param_6 = _t1;
        weight = burnish_times(param_5, param_6);
    }
    return weight;
}

static inline __attribute__((always_inline))
float3 burnish_mad(thread const float& s, thread const float3& a, thread const float3& sum)
{
    return spvFAdd(spvFMul(float3(s), a), sum);
}

static inline __attribute__((always_inline))
float3 burnish_side_share(thread const float3& u, thread const float3& w)
{
    float3 param = u;
    float3 param_1 = spvFAdd(u, w);
    float3 param_2 = w;
    float3 param_3 = w;
    float param_4 = 3.0;
    float3 param_5 = burnish_times(param, param_1);
    float3 param_6 = burnish_times(param_2, param_3);
    float3 param_7 = w;
    float3 param_8 = burnish_mad(param_4, param_5, param_6);
    return burnish_times(param_7, param_8);
}

static inline __attribute__((always_inline))
uint4 point_bits(thread const uint& point, device Points& v_566)
{
    return v_566.point_buffer[point];
}

static inline __attribute__((always_inline))
float4 point_at(thread const uint& point, device Points& v_566)
{
    uint param = point;
    return as_type<float4>(point_bits(param, v_566));
}

static inline __attribute__((always_inline))
float4 burnish_point(thread const uint& index, device Points& v_566, thread Source& source)
{
    uint param = source.pose + index;
    return point_at(param, v_566);
}

static inline __attribute__((always_inline))
float3 burnish_ribbon_point(thread const int& side, thread const int& i, thread const bool& uvs, const device Tables& v_535, device Points& v_566, thread Source& source)
{
    uint index = uint((side * 22) + i);
    float3 _t1;
    if (uvs)
    {
        uint param = source.record + 1u;
        uint param_1 = burnish_word(param, v_535, source) + (2u * index);
        _t1 = float3(burnish_pair(param_1, v_535, source), 0.0);
    }
    else
    {
        uint param_2 = 0u;
        uint param_3 = burnish_body(param_2, v_535, source) + index;
        _t1 = burnish_point(param_3, v_566, source).xyz;
    }
    return _t1;
}

static inline __attribute__((always_inline))
float3 burnish_panel_far(thread const burnish_side_view& at, thread const float& d)
{
    float param = d;
    float3 param_1 = spvFSub(at.sigma, at.w);
    float3 param_2 = at.w;
    return burnish_mad(param, param_1, param_2);
}

static inline __attribute__((always_inline))
float3 burnish_panel_near(thread const burnish_side_view& at, thread const float& d)
{
    float param = d;
    float3 param_1 = spvFSub(spvFSub(float3(1.0, 0.0, 0.0), at.u), at.sigma);
    float3 param_2 = at.u;
    return burnish_mad(param, param_1, param_2);
}

static inline __attribute__((always_inline))
float3 burnish_ribbon_weight(thread const burnish_side_view& at, thread const int& i)
{
    float3 param = at.u;
    float3 param_1 = at.u;
    float3 uu = burnish_times(param, param_1);
    float3 param_2 = at.u;
    float3 param_3 = at.w;
    float3 uw = burnish_times(param_2, param_3);
    float3 param_4 = at.w;
    float3 param_5 = at.w;
    float3 ww = burnish_times(param_4, param_5);
    float3 param_6 = uu;
    float3 param_7 = at.w;
    float3 uuw = burnish_times(param_6, param_7);
    float3 param_8 = at.u;
    float3 param_9 = ww;
    float3 uww = burnish_times(param_8, param_9);
    float3 param_10 = ww;
    float3 param_11 = at.w;
    float3 www = burnish_times(param_10, param_11);
    if (i >= 8)
    {
        float3 param_12 = uu;
        float3 param_13 = uw;
        float3 param_14 = burnish_times(param_12, param_13);
        float3 param_15 = uu;
        float3 param_16 = uuw;
        float3 param_17 = uuw;
        float3 param_18 = uuw;
        float3 param_19 = uww;
        float3 param_20 = uww;
        float3 param_21 = uww;
        float3 param_22 = uww;
        float3 param_23 = www;
        spvUnsafeArray<float3, 5> _t1 = spvUnsafeArray<float3, 5>({ burnish_times(param_14, param_15) * 6.0, burnish_times(param_16, param_17) * 15.0, burnish_times(param_18, param_19) * 20.0, burnish_times(param_20, param_21) * 15.0, burnish_times(param_22, param_23) * 6.0 });
        spvUnsafeArray<float3, 5> b;
        b = _t1;
        int k = (i - 8) & 3;
        float3 _t2;
        if (i >= 12)
        {
            float3 param_24 = b[k + 1];
            float3 param_25 = at.tau;
            _t2 = burnish_times(param_24, param_25);
        }
        else
        {
            burnish_side_view param_26 = at;
            float param_27 = 7.0;
            float3 param_28 = b[k];
            float3 param_29 = burnish_panel_far(param_26, param_27);
            burnish_side_view param_30 = at;
            float param_31 = 7.0;
            float3 param_32 = b[k + 1];
            float3 param_33 = burnish_panel_near(param_30, param_31);
            _t2 = spvFAdd(burnish_times(param_28, param_29), burnish_times(param_32, param_33));
        }
        return _t2;
    }
    float3 b1 = uuw * 3.0;
    float3 b2 = uww * 3.0;
    burnish_side_view param_34 = at;
    float param_35 = 4.0;
    float3 near = burnish_panel_near(param_34, param_35);
    burnish_side_view param_36 = at;
    float param_37 = 4.0;
    float3 far = burnish_panel_far(param_36, param_37);
    float3 _t3;
    if (i == 1)
    {
        float param_38 = -4.0;
        float3 param_39 = at.before;
        float3 param_40 = spvFSub(near, at.u);
        float3 param_41 = b1;
        float3 param_42 = burnish_mad(param_38, param_39, param_40);
        _t3 = burnish_times(param_41, param_42);
    }
    else
    {
        float3 _t4;
        if (i == 2)
        {
            float3 param_43 = b1;
            float3 param_44 = far;
            float3 param_45 = b2;
            float3 param_46 = near;
            _t4 = spvFAdd(burnish_times(param_43, param_44), burnish_times(param_45, param_46));
        }
        else
        {
            float3 _t5;
            if (i == 3)
            {
                float3 param_47 = b2;
                float3 param_48 = far;
                float3 param_49 = www;
                float3 param_50 = near;
                _t5 = spvFAdd(burnish_times(param_47, param_48), burnish_times(param_49, param_50));
            }
            else
            {
                float3 _t6;
                if (i == 4)
                {
                    float3 param_51 = www;
                    float3 param_52 = far;
                    _t6 = burnish_times(param_51, param_52);
                }
                else
                {
                    float3 _t7;
                    if (i == 5)
                    {
                        float3 param_53 = b1;
                        float3 param_54 = spvFSub(at.tau, at.before);
                        _t7 = burnish_times(param_53, param_54);
                    }
                    else
                    {
                        float3 _t8;
                        if (i == 6)
                        {
                            float3 param_55 = b2;
                            float3 param_56 = at.tau;
                            _t8 = burnish_times(param_55, param_56);
                        }
                        else
                        {
                            float3 param_57 = www;
                            float3 param_58 = at.tau;
                            _t8 = burnish_times(param_57, param_58);
                        }
                        _t7 = _t8;
                    }
                    _t6 = _t7;
                }
                _t5 = _t6;
            }
            _t4 = _t5;
        }
        _t3 = _t4;
    }
    return _t3;
}

static inline __attribute__((always_inline))
float3x3 burnish_add(thread const float3x3& sum, thread const float3& weight, thread const float3& point)
{
    return float3x3(float3(spvFAdd(spvFMul(weight.xxx, point), sum[0])), float3(spvFAdd(spvFMul(weight.yyy, point), sum[1])), float3(spvFAdd(spvFMul(weight.zzz, point), sum[2])));
}

static inline __attribute__((always_inline))
float3x3 burnish_add_side(thread float3x3& sum, thread const burnish_side_view& at, thread const int& side, thread const bool& uvs, const device Tables& v_535, device Points& v_566, thread Source& source)
{
    burnish_side_view param = at;
    int param_1 = 1;
    int param_2 = side;
    int param_3 = 1;
    bool param_4 = uvs;
    float3x3 param_5 = sum;
    float3 param_6 = burnish_ribbon_weight(param, param_1);
    float3 param_7 = burnish_ribbon_point(param_2, param_3, param_4, v_535, v_566, source);
    sum = burnish_add(param_5, param_6, param_7);
    burnish_side_view param_8 = at;
    int param_9 = 2;
    int param_10 = side;
    int param_11 = 2;
    bool param_12 = uvs;
    float3x3 param_13 = sum;
    float3 param_14 = burnish_ribbon_weight(param_8, param_9);
    float3 param_15 = burnish_ribbon_point(param_10, param_11, param_12, v_535, v_566, source);
    sum = burnish_add(param_13, param_14, param_15);
    burnish_side_view param_16 = at;
    int param_17 = 3;
    int param_18 = side;
    int param_19 = 3;
    bool param_20 = uvs;
    float3x3 param_21 = sum;
    float3 param_22 = burnish_ribbon_weight(param_16, param_17);
    float3 param_23 = burnish_ribbon_point(param_18, param_19, param_20, v_535, v_566, source);
    sum = burnish_add(param_21, param_22, param_23);
    burnish_side_view param_24 = at;
    int param_25 = 4;
    int param_26 = side;
    int param_27 = 4;
    bool param_28 = uvs;
    float3x3 param_29 = sum;
    float3 param_30 = burnish_ribbon_weight(param_24, param_25);
    float3 param_31 = burnish_ribbon_point(param_26, param_27, param_28, v_535, v_566, source);
    sum = burnish_add(param_29, param_30, param_31);
    burnish_side_view param_32 = at;
    int param_33 = 5;
    int param_34 = side;
    int param_35 = 5;
    bool param_36 = uvs;
    float3x3 param_37 = sum;
    float3 param_38 = burnish_ribbon_weight(param_32, param_33);
    float3 param_39 = burnish_ribbon_point(param_34, param_35, param_36, v_535, v_566, source);
    sum = burnish_add(param_37, param_38, param_39);
    burnish_side_view param_40 = at;
    int param_41 = 6;
    int param_42 = side;
    int param_43 = 6;
    bool param_44 = uvs;
    float3x3 param_45 = sum;
    float3 param_46 = burnish_ribbon_weight(param_40, param_41);
    float3 param_47 = burnish_ribbon_point(param_42, param_43, param_44, v_535, v_566, source);
    sum = burnish_add(param_45, param_46, param_47);
    burnish_side_view param_48 = at;
    int param_49 = 7;
    int param_50 = side;
    int param_51 = 7;
    bool param_52 = uvs;
    float3x3 param_53 = sum;
    float3 param_54 = burnish_ribbon_weight(param_48, param_49);
    float3 param_55 = burnish_ribbon_point(param_50, param_51, param_52, v_535, v_566, source);
    sum = burnish_add(param_53, param_54, param_55);
    burnish_side_view param_56 = at;
    int param_57 = 8;
    int param_58 = side;
    int param_59 = 8;
    bool param_60 = uvs;
    float3x3 param_61 = sum;
    float3 param_62 = burnish_ribbon_weight(param_56, param_57);
    float3 param_63 = burnish_ribbon_point(param_58, param_59, param_60, v_535, v_566, source);
    sum = burnish_add(param_61, param_62, param_63);
    burnish_side_view param_64 = at;
    int param_65 = 12;
    int param_66 = side;
    int param_67 = 12;
    bool param_68 = uvs;
    float3x3 param_69 = sum;
    float3 param_70 = burnish_ribbon_weight(param_64, param_65);
    float3 param_71 = burnish_ribbon_point(param_66, param_67, param_68, v_535, v_566, source);
    sum = burnish_add(param_69, param_70, param_71);
    burnish_side_view param_72 = at;
    int param_73 = 9;
    int param_74 = side;
    int param_75 = 9;
    bool param_76 = uvs;
    float3x3 param_77 = sum;
    float3 param_78 = burnish_ribbon_weight(param_72, param_73);
    float3 param_79 = burnish_ribbon_point(param_74, param_75, param_76, v_535, v_566, source);
    sum = burnish_add(param_77, param_78, param_79);
    burnish_side_view param_80 = at;
    int param_81 = 13;
    int param_82 = side;
    int param_83 = 13;
    bool param_84 = uvs;
    float3x3 param_85 = sum;
    float3 param_t1 = burnish_ribbon_weight(param_80, param_81);
    float3 param_t2 = burnish_ribbon_point(param_82, param_83, param_84, v_535, v_566, source);
    sum = burnish_add(param_85, param_t1, param_t2);
    burnish_side_view param_t3 = at;
    int param_t4 = 10;
    int param_t5 = side;
    int param_t6 = 10;
    bool param_t7 = uvs;
    float3x3 param_t8 = sum;
    float3 param_t9 = burnish_ribbon_weight(param_t3, param_t4);
    float3 param_t10 = burnish_ribbon_point(param_t5, param_t6, param_t7, v_535, v_566, source);
    sum = burnish_add(param_t8, param_t9, param_t10);
    burnish_side_view param_t11 = at;
    int param_t12 = 14;
    int param_t13 = side;
    int param_t14 = 14;
    bool param_t15 = uvs;
    float3x3 param_t16 = sum;
    float3 param_t17 = burnish_ribbon_weight(param_t11, param_t12);
    float3 param_t18 = burnish_ribbon_point(param_t13, param_t14, param_t15, v_535, v_566, source);
    sum = burnish_add(param_t16, param_t17, param_t18);
    burnish_side_view param_t19 = at;
    int param_t20 = 11;
    int param_t21 = side;
    int param_t22 = 11;
    bool param_t23 = uvs;
    float3x3 param_t24 = sum;
    float3 param_t25 = burnish_ribbon_weight(param_t19, param_t20);
    float3 param_t26 = burnish_ribbon_point(param_t21, param_t22, param_t23, v_535, v_566, source);
    sum = burnish_add(param_t24, param_t25, param_t26);
    burnish_side_view param_t27 = at;
    int param_t28 = 15;
    int param_t29 = side;
    int param_t30 = 15;
    bool param_t31 = uvs;
    float3x3 param_t32 = sum;
    float3 param_t33 = burnish_ribbon_weight(param_t27, param_t28);
    float3 param_t34 = burnish_ribbon_point(param_t29, param_t30, param_t31, v_535, v_566, source);
    sum = burnish_add(param_t32, param_t33, param_t34);
    return sum;
}

static inline __attribute__((always_inline))
burnish_jet burnish_spatch(thread const float3& uvw, thread const bool& uvs, const device Tables& v_535, device Points& v_566, thread Source& source)
{
    float3 param = uvw;
    burnish_walk walk = burnish_walk_from(param, v_535, source);
    float3 param_1 = uvw;
    int param_2 = burnish_nearest_side(param_1, v_535, source) - 1;
    burnish_embedding e = burnish_embedding{ burnish_wrap(param_2, source), float3x3(float3(0.0), float3(0.0), float3(0.0)) };
    float2 normal = walk.normal;
    float3 _t1;
    float2 param_6;
    float2 param_7;
    for (int j = 0; j < burnish_side_count(source); j++, param_6 = normal, param_7 = walk.turn, normal = burnish_turn(param_6, param_7))
    {
        for (int k = 0; k < 3; k++)
        {
            int param_3 = j - e.first_near;
            if (burnish_wrap(param_3, source) == k)
            {
                burnish_walk param_4 = walk;
                float2 param_5 = normal;
                _t1 = burnish_distance(param_4, param_5);
            }
            else
            {
                _t1 = e.near[k];
            }
            e.near[k] = _t1;
        }
    }
    burnish_walk param_8 = walk;
    float2 param_9 = spvFMul(walk.normal, float2(1.0, -1.0));
    float3 last = burnish_distance(param_8, param_9);
    normal = walk.normal;
    burnish_walk param_10 = walk;
    float2 param_11 = walk.normal;
    float3 tau = burnish_distance(param_10, param_11);
    float3 total = float3(0.0);
    float3 shares = float3(0.0);
    burnish_embedding param_12 = e;
    int param_13 = 0;
    float3 param_14 = last;
    float3 param_15 = tau;
    float3 first = burnish_corner_weight(param_12, param_13, param_14, param_15, source);
    float3 u = first;
    float3 before = first;
    for (int j_t1 = 0; j_t1 < burnish_side_count(source); j_t1++)
    {
        float2 param_16 = normal;
        float2 param_17 = walk.turn;
        float2 _t2 = burnish_turn(param_16, param_17);
        normal = _t2;
        burnish_walk param_18 = walk;
        float2 param_19 = _t2;
        float3 next = burnish_distance(param_18, param_19);
        int param_20 = j_t1 + 1;
        burnish_embedding param_21 = e;
        int param_22 = burnish_wrap(param_20, source);
        float3 param_23 = tau;
        float3 param_24 = next;
        float3 w = burnish_corner_weight(param_21, param_22, param_23, param_24, source);
        total = spvFAdd(total, w);
        float3 param_25 = u;
        float3 param_26 = w;
        shares = spvFAdd(shares, burnish_side_share(param_25, param_26));
        before = u;
        u = w;
        tau = next;
    }
    float3 param_27 = total;
    float3 scale = burnish_inverse(param_27);
    float3 param_28 = shares;
    float3 param_29 = scale;
    float3 param_30 = scale;
    float3 param_31 = scale;
    float3 param_32 = burnish_times(param_28, param_29);
    float3 param_33 = burnish_times(param_30, param_31);
    float3 rest = spvFSub(float3(1.0, 0.0, 0.0), burnish_times(param_32, param_33));
    int param_34 = 0;
    int param_35 = 0;
    bool param_36 = uvs;
    float3 origin = burnish_ribbon_point(param_34, param_35, param_36, v_535, v_566, source);
    float3x3 sum = float3x3(float3(0.0), float3(0.0), float3(0.0));
    float3 param_37 = before;
    float3 param_38 = scale;
    float3 param_39 = first;
    float3 param_40 = scale;
    normal = walk.normal;
    burnish_walk param_41 = walk;
    float2 param_42 = walk.normal;
    burnish_side_view at = burnish_side_view{ burnish_times(param_37, param_38), burnish_times(param_39, param_40), float3(0.0), last, burnish_distance(param_41, param_42) };
    for (int j_t2 = 0; j_t2 < burnish_side_count(source); j_t2++)
    {
        float2 param_43 = normal;
        float2 param_44 = walk.turn;
        float2 _t3 = burnish_turn(param_43, param_44);
        normal = _t3;
        burnish_walk param_45 = walk;
        float2 param_46 = _t3;
        float3 next_t1 = burnish_distance(param_45, param_46);
        int param_47 = j_t2 + 1;
        burnish_embedding param_48 = e;
        int param_49 = burnish_wrap(param_47, source);
        float3 param_50 = at.tau;
        float3 param_51 = next_t1;
        float3 param_52 = burnish_corner_weight(param_48, param_49, param_50, param_51, source);
        float3 param_53 = scale;
        at.w = burnish_times(param_52, param_53);
        float3x3 param_54 = sum;
        burnish_side_view param_55 = at;
        int param_56 = j_t2;
        bool param_57 = uvs;
        float3x3 _t4 = burnish_add_side(param_54, param_55, param_56, param_57, v_535, v_566, source);
        sum = _t4;
        float3 param_58 = at.u;
        float3 param_59 = at.w;
        float3 share = burnish_side_share(param_58, param_59);
        int param_60 = j_t2;
        int param_61 = 0;
        bool param_62 = uvs;
        float3 vertex0 = burnish_ribbon_point(param_60, param_61, param_62, v_535, v_566, source);
        float3 param_63 = rest;
        float3 param_64 = at.u;
        float3x3 param_65 = sum;
        float3 param_66 = spvFAdd(share, burnish_times(param_63, param_64));
        float3 param_67 = spvFSub(vertex0, origin);
        sum = burnish_add(param_65, param_66, param_67);
        float3 param_68 = share;
        float3 param_69 = at.sigma;
        int param_70 = j_t2 + 1;
        int param_71 = burnish_wrap(param_70, source);
        int param_72 = 0;
        bool param_73 = uvs;
        float3x3 param_74 = sum;
        float3 param_75 = burnish_times(param_68, param_69);
        float3 param_76 = spvFSub(burnish_ribbon_point(param_71, param_72, param_73, v_535, v_566, source), vertex0);
        sum = burnish_add(param_74, param_75, param_76);
        float3 param_77 = share;
        float3 param_78 = at.tau;
        int param_79 = j_t2 - 1;
        int param_80 = burnish_wrap(param_79, source);
        int param_81 = 0;
        bool param_82 = uvs;
        float3x3 param_83 = sum;
        float3 param_84 = burnish_times(param_77, param_78);
        float3 param_85 = spvFSub(burnish_ribbon_point(param_80, param_81, param_82, v_535, v_566, source), vertex0);
        sum = burnish_add(param_83, param_84, param_85);
        at = burnish_side_view{ at.u, at.w, at.w, at.tau, next_t1 };
    }
    return burnish_jet{ spvFAdd(sum[0], origin), sum[1], sum[2] };
}

static inline __attribute__((always_inline))
burnish_jet jet_near(thread const burnish_site& site, thread const float3& shift, thread const bool& watertight, thread const bool& uvs, const device Tables& v_535, device Points& v_566, thread Source& source)
{
    float3 at = spvFAdd(site.at, shift);
    float3 param = at;
    bool param_1 = uvs;
    return burnish_spatch(param, param_1, v_535, v_566, source);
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
burnish_curve burnish_ribbon_curve(thread const int& side, const device Tables& v_535, device Points& v_566, thread Source& source)
{
    uint param = 2u;
    burnish_curve c;
    c.degree = int((burnish_body(param, v_535, source) >> uint(4 * side)) & 15u);
    uint param_1 = 1u;
    uint block = burnish_body(param_1, v_535, source) + uint(side);
    uint param_2 = 0u;
    uint first = (burnish_body(param_2, v_535, source) + (block * 22u)) + 16u;
    float3 _t1;
    for (int i = 0; i <= 5; i++)
    {
        bool _t2 = c.degree > 0;
        bool _t3;
        if (_t2)
        {
            _t3 = i <= c.degree;
        }
        else
        {
            _t3 = _t2;
        }
        if (_t3)
        {
            uint param_3 = first + uint(i);
            _t1 = burnish_point(param_3, v_566, source).xyz;
        }
        else
        {
            _t1 = float3(0.0);
        }
        c.p[i] = _t1;
    }
    return c;
}

static inline __attribute__((always_inline))
float3 burnish_mix(thread const float3& a, thread const float3& b, thread const float2& st)
{
    float3 sum = spvFAdd(a * st.x, b * st.y);
    return sum;
}

static inline __attribute__((always_inline))
float3 burnish_curve_point(thread burnish_curve& c, thread const float2& st)
{
    float3 _t1;
    for (int d = 5; d > 0; d--)
    {
        for (int i = 0; i < 5; i++)
        {
            bool _t2 = i < d;
            bool _t3;
            if (_t2)
            {
                _t3 = d <= c.degree;
            }
            else
            {
                _t3 = _t2;
            }
            if (_t3)
            {
                float3 param = c.p[i];
                float3 param_1 = c.p[i + 1];
                float2 param_2 = st;
                _t1 = burnish_mix(param, param_1, param_2);
            }
            else
            {
                _t1 = c.p[i];
            }
            c.p[i] = _t1;
        }
    }
    return c.p[0];
}

static inline __attribute__((always_inline))
float3 shared_position(thread const burnish_site& site, thread const float3& own, const device Tables& v_535, device Points& v_566, thread Source& source)
{
    int param = max(site.side, 0);
    burnish_curve c = burnish_ribbon_curve(param, v_535, v_566, source);
    float3 _t1;
    if (c.degree > 0)
    {
        burnish_curve param_1 = c;
        float2 param_2 = site.st;
        float3 _t2 = burnish_curve_point(param_1, param_2);
        _t1 = _t2;
    }
    else
    {
        _t1 = own;
    }
    return _t1;
}

static inline __attribute__((always_inline))
burnish_vertex evaluate(thread const burnish_site& site, thread const bool& watertight, thread const bool& uvs, const device Tables& v_535, device Points& v_566, thread Source& source)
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
            burnish_jet jet = jet_near(param, param_1, param_2, param_3, v_535, v_566, source);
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
        vertex0.position = shared_position(param_7, param_8, v_535, v_566, source);
    }
    burnish_jet uv = burnish_jet{ float3(0.0), float3(1.0, 0.0, 0.0), float3(0.0, 1.0, 0.0) };
    if (uvs)
    {
        burnish_site param_9 = site;
        float3 param_10 = float3(0.0);
        bool param_11 = false;
        bool param_12 = true;
        uv = jet_near(param_9, param_10, param_11, param_12, v_535, v_566, source);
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
void sample_row(thread const uint4& warps, thread const int& row, const device Tables& v_535, device Points& v_566, thread Source& source, threadgroup KeptNode (&kept_nodes)[160], thread uint3& gl_LocalInvocationID)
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
    burnish_vertex v = evaluate(param_11, param_12, param_13, v_535, v_566, source);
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
        bool _t1 = is_side && true;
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
            int param_33 = grid;
            local_space param_34 = space;
            int param_35 = axis;
            int param_36 = line;
            int param_37 = first + span;
            float3 param_38 = node_on_line(param_28, param_29, param_30, param_31, param_32, kept_nodes).position;
            float3 param_39 = node.position;
            float3 param_40 = node_on_line(param_33, param_34, param_35, param_36, param_37, kept_nodes).position;
            float3 offset = offset_from_chord(param_38, param_39, param_40);
            float3 param_41 = offset;
            float3 param_42 = node.normal;
            most.inside.coarse[scale] = fast::max(most.inside.coarse[scale], abs(burnish_dot(param_41, param_42)));
            if (is_side)
            {
                float3 param_43 = offset;
                _t6 = length_of(param_43);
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
        if (true)
        {
            _t1 = (i == 0) || (i == 3);
        }
        else
        {
            _t1 = true;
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
float3 burnish_mid(thread const float3& a, thread const float3& b)
{
    float3 middle = spvFAdd(a, b) * 0.5;
    return middle;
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
    float param_23 = 1.10000002384185791015625;
    axis_errors param_24 = errors.t;
    int param_25 = 2;
    float param_26 = 1.0 / ratio;
    error_table param_27 = twist;
    float param_28 = 1.10000002384185791015625;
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
void store_bends(thread const uint& point, thread const packed_bends& b, device Points& v_566)
{
    v_566.point_buffer[point] = uint4(as_type<uint3>(float3(b.x, b.y, b.z)), uint(b.radii));
    v_566.point_buffer[point + 1u] = uint4(uint(b.normal), uint(b.along), uint(b.turns), uint(b.exponent_overlap_spread));
    v_566.point_buffer[point + 2u] = uint4(uint(b.s_inside.coarse), uint(b.s_inside.fine), uint(b.s_sides.coarse), uint(b.s_sides.fine));
    v_566.point_buffer[point + 3u] = uint4(uint(b.t_inside.coarse), uint(b.t_inside.fine), uint(b.t_sides.coarse), uint(b.t_sides.fine));
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_535 [[buffer(1)]], device Points& v_566 [[buffer(4)]], constant Dispatch& _t1 [[buffer(9)]], uint3 gl_LocalInvocationID [[thread_position_in_threadgroup]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]])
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
    Task task = task_among(param, param_1, param_2, v_535);
    Task param_3 = task;
    Copy copy = copy_of(param_3, v_535, frame);
    Task param_4 = task;
    uint param_5 = task.mesh;
    uint param_6 = entry_of(param_4, v_535);
    Copy param_7 = copy;
    Source source = source_of(param_5, param_6, param_7, v_535);
    Task param_8 = task;
    uint param_9 = entry_of(param_8, v_535) + 8u;
    uint4 param_10 = table_quad(param_9, v_535);
    int param_11 = row;
    sample_row(param_10, param_11, v_535, v_566, source, kept_nodes, gl_LocalInvocationID);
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
        store_bends(param_30, param_31, v_566);
    }
}

