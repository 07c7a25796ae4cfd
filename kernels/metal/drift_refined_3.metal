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
    uint mesh;
    uint repeat;
    uint index;
};

struct burnish_basis
{
    float4 value;
    float4 slope;
};

struct burnish_pull
{
    float value;
    float slope;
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

struct burnish_node
{
    float3 p;
    float3 normal;
    float3 along;
    float3 across;
    float4 per_uv;
    float u;
    float v;
    short corner;
};

struct Drift
{
    float2 inside;
    float2 sides;
    float stretch;
    float turn;
};

struct Tables
{
    uint tables[1];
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

struct Point
{
    packed_float3 xyz;
    float w;
};

struct Points
{
    Point points[1];
};

struct Point_1
{
    float3 xyz;
    float w;
};

struct Positions
{
    uint positions[1];
};

struct Instances
{
    uint instances[1];
};

struct Work
{
    uint work[1];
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

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(32u, 1u, 1u);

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
Task task_of(thread const uint& thread0, const device Tables& v_299, constant Dispatch& v_327)
{
    uint low = 0u;
    uint _t1;
    for (uint count = v_327.arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (v_299.tables[(v_327.arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u] <= thread0)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = v_327.arguments.x + (low * 4u);
    uint own = thread0 - v_299.tables[run + 0u];
    uint count_t1 = max(v_299.tables[run + 3u], 1u);
    uint repeat = own / count_t1;
    return Task{ v_299.tables[run + 1u], repeat, (v_299.tables[run + 2u] + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
uint entry_of(thread const Task& task, const device Tables& v_299)
{
    return v_299.tables[task.mesh + 1u] + (task.index * 181u);
}

static inline __attribute__((always_inline))
uint first_point_of(thread const uint& mesh, thread const uint& copy, thread const uint& moving, const device Tables& v_299)
{
    uint _t1;
    if (v_299.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * v_299.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return v_299.tables[mesh + 5u] + _t1;
}

static inline __attribute__((always_inline))
uint aim_at(thread const uint& mesh, thread const uint& entry, thread const uint& copy, thread const uint& moving, const device Tables& v_299, thread uint& first_word, thread uint& first_point, thread uint& first_net_point, thread int& polygon_sides)
{
    first_word = v_299.tables[mesh + 0u];
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = moving;
    first_point = first_point_of(param, param_1, param_2, v_299);
    first_net_point = v_299.tables[entry + 5u];
    int _t1;
    if (false)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(v_299.tables[entry + 4u]);
    }
    polygon_sides = _t1;
    return v_299.tables[entry + 2u];
}

static inline __attribute__((always_inline))
void burnish_gather_alone(thread const uint& record, thread uint& burnish_record)
{
    burnish_record = record;
}

static inline __attribute__((always_inline))
burnish_site burnish_site_inside(thread const float2& at)
{
    return burnish_site{ float3(at, spvFSub(spvFSub(1.0, at.x), at.y)), float2(spvFSub(1.0, at.x), at.x), float2(spvFSub(1.0, at.y), at.y), -1, float2(0.0) };
}

static inline __attribute__((always_inline))
uint burnish_word(thread const uint& index, const device Tables& v_299, thread uint& first_word)
{
    return v_299.tables[first_word + index];
}

static inline __attribute__((always_inline))
uint burnish_body(thread const uint& word, const device Tables& v_299, thread uint& first_word, thread uint& burnish_record)
{
    uint param = (burnish_record + 4u) + word;
    return burnish_word(param, v_299, first_word);
}

static inline __attribute__((always_inline))
float2 burnish_in_root(thread const float2& at)
{
    float2 _t1;
    if (false)
    {
        _t1 = at;
    }
    else
    {
        _t1 = float2(spvFAdd(spvFMul(0.5, at.y), at.x), spvFMul(0.5, fast::min(at.y, 1.0)));
    }
    return _t1;
}

static inline __attribute__((always_inline))
bool burnish_is_fork(thread const uint& branch)
{
    return (branch & 3221225472u) == 0u;
}

static inline __attribute__((always_inline))
burnish_pull burnish_end_pull(thread const float& rate, thread const float& fraction, thread const float& t)
{
    float _t1;
    if (rate > 0.0)
    {
        _t1 = fast::max(spvFSub(1.0, spvFMul(rate, t)), 0.0);
    }
    else
    {
        _t1 = 0.0;
    }
    float a = _t1;
    float _t2;
    if (rate > 0.0)
    {
        _t2 = fast::max(spvFSub(1.0, spvFMul(spvFMul(2.0, rate), t)), 0.0);
    }
    else
    {
        _t2 = 0.0;
    }
    float b = _t2;
    float aa = spvFMul(spvFMul(spvFSub(1.0, fraction), a), a);
    float bb = spvFMul(spvFMul(fraction, b), b);
    burnish_pull pull = burnish_pull{ spvFAdd(spvFMul(aa, a), spvFMul(spvFMul(0.5, bb), b)) / spvFMul(6.0, fast::max(rate, 1.0)), spvFMul(-0.5, spvFAdd(aa, bb)) };
    return pull;
}

static inline __attribute__((always_inline))
burnish_pull burnish_packed_pull(thread const uint& sharpness, thread const float& t)
{
    uint whole = sharpness / 8192u;
    uint part = sharpness % 8192u;
    uint _t1;
    if (sharpness == 65535u)
    {
        _t1 = 0u;
    }
    else
    {
        _t1 = 1u << whole;
    }
    float param = float(_t1);
    float param_1 = float(part) / 8192.0;
    float param_2 = t;
    return burnish_end_pull(param, param_1, param_2);
}

static inline __attribute__((always_inline))
float4 burnish_mad(thread const float& s, thread const float4& a, thread const float4& sum)
{
    return spvFAdd(spvFMul(float4(s), a), sum);
}

static inline __attribute__((always_inline))
burnish_basis burnish_creased_basis(thread const burnish_pull& start, thread const burnish_pull& end, thread const float& t)
{
    float4 at_start = float4(1.0, -2.0, 1.0, 0.0);
    float4 at_end = float4(0.0, 1.0, -2.0, 1.0);
    float param = start.value;
    float4 param_1 = at_start;
    float4 param_2 = at_end * end.value;
    float param_3 = start.slope;
    float4 param_4 = at_start;
    float4 param_5 = at_end * (-end.slope);
    burnish_basis b = burnish_basis{ spvFAdd(float4(0.0, spvFSub(1.0, t), t, 0.0), burnish_mad(param, param_1, param_2)), spvFAdd(float4(0.0, -1.0, 1.0, 0.0), burnish_mad(param_3, param_4, param_5)) };
    return b;
}

static inline __attribute__((always_inline))
burnish_basis burnish_packed_basis(thread const uint& ends, thread const float& t)
{
    uint param = ends & 65535u;
    float param_1 = t;
    uint param_2 = ends >> uint(16);
    float param_3 = spvFSub(1.0, t);
    burnish_pull param_4 = burnish_packed_pull(param, param_1);
    burnish_pull param_5 = burnish_packed_pull(param_2, param_3);
    float param_6 = t;
    return burnish_creased_basis(param_4, param_5, param_6);
}

static inline __attribute__((always_inline))
burnish_basis burnish_power_basis(thread const int& piece, thread const float& t)
{
    float4 top = float4(_g18[piece][3][0], _g18[piece][3][1], _g18[piece][3][2], _g18[piece][3][3]) * t;
    float4 second = spvFAdd(top, float4(_g18[piece][2][0], _g18[piece][2][1], _g18[piece][2][2], _g18[piece][2][3]));
    float param = t;
    float4 param_1 = second;
    float4 param_2 = float4(_g18[piece][1][0], _g18[piece][1][1], _g18[piece][1][2], _g18[piece][1][3]);
    float4 first = burnish_mad(param, param_1, param_2);
    float param_3 = t;
    float4 param_4 = first;
    float4 param_5 = float4(_g18[piece][0][0], _g18[piece][0][1], _g18[piece][0][2], _g18[piece][0][3]);
    float param_6 = t;
    float4 param_7 = spvFAdd(second, top);
    float4 param_8 = first;
    burnish_basis b = burnish_basis{ burnish_mad(param_3, param_4, param_5), burnish_mad(param_6, param_7, param_8) };
    return b;
}

static inline __attribute__((always_inline))
burnish_basis burnish_cap_basis(thread const bool& spline, thread const float& t, thread uint& first)
{
    float rate = float(spline ? 3 : 1);
    float piece = fast::clamp(floor(spvFMul(rate, t)), 0.0, spvFSub(rate, 1.0));
    int _t1;
    if (spline)
    {
        _t1 = int(piece);
    }
    else
    {
        _t1 = 3;
    }
    int param = _t1;
    float param_1 = spvFAdd(spvFMul(rate, t), -piece);
    burnish_basis b = burnish_power_basis(param, param_1);
    first = 2u * uint(piece);
    return burnish_basis{ b.value, b.slope * rate };
}

static inline __attribute__((always_inline))
float2 burnish_pair(thread const uint& word, const device Tables& v_299, thread uint& first_word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return as_type<float2>(uint2(burnish_word(param, v_299, first_word), burnish_word(param_1, v_299, first_word)));
}

static inline __attribute__((always_inline))
float4 burnish_point(thread const uint& index, device Points& v_488, thread uint& first_point)
{
    uint _t1 = first_point + index;
    return float4(v_488.points[_t1].xyz[0], v_488.points[_t1].xyz[1], v_488.points[_t1].xyz[2], 0.0);
}

static inline __attribute__((always_inline))
float4 burnish_posed(thread const uint& index, device Points& v_488, thread uint& first_point)
{
    uint param = index;
    return burnish_point(param, v_488, first_point);
}

static inline __attribute__((always_inline))
burnish_jet burnish_leaf_evaluate(thread const uint& branch, thread const float2& at, thread const bool& uvs, thread const uint& uv_pairs, const device Tables& v_299, thread uint& first_word, device Points& v_488, thread uint& first_point)
{
    uint tag = branch & 3221225472u;
    uint first = branch & 536870911u;
    bool spline = tag == 3221225472u;
    uint words = spline ? 0u : first;
    uint _t1;
    if (tag == 1073741824u)
    {
        _t1 = first + 16u;
    }
    else
    {
        _t1 = 0u;
    }
    uint sharpness = _t1;
    burnish_basis along;
    burnish_basis across;
    if (tag == 1073741824u)
    {
        uint param = sharpness;
        uint param_1 = burnish_word(param, v_299, first_word);
        float param_2 = at.x;
        along = burnish_packed_basis(param_1, param_2);
        uint param_3 = sharpness + 1u;
        uint param_4 = burnish_word(param_3, v_299, first_word);
        float param_5 = at.y;
        across = burnish_packed_basis(param_4, param_5);
    }
    else
    {
        bool param_6 = spline;
        float param_7 = at.x;
        uint param_8;
        burnish_basis _t2 = burnish_cap_basis(param_6, param_7, param_8);
        uint column = param_8;
        along = _t2;
        bool param_9 = spline;
        float param_10 = at.y;
        uint param_11;
        burnish_basis _t3 = burnish_cap_basis(param_9, param_10, param_11);
        uint row = param_11;
        across = _t3;
        first += (column + (8u * row));
    }
    burnish_jet sum = burnish_jet{ float3(0.0), float3(0.0), float3(0.0) };
    float3 _t4;
    for (int j = 0; j < 4; j++)
    {
        uint4 indices = uint4(first) + uint4(0u, 1u, 2u, 3u);
        if (!spline)
        {
            uint param_12 = words;
            uint param_13 = words + 1u;
            uint param_14 = words + 2u;
            uint param_15 = words + 3u;
            indices = uint4(burnish_word(param_12, v_299, first_word), burnish_word(param_13, v_299, first_word), burnish_word(param_14, v_299, first_word), burnish_word(param_15, v_299, first_word));
        }
        float3 row_t1 = float3(0.0);
        float3 slope = float3(0.0);
        for (int i = 0; i < 4; i++)
        {
            if (uvs)
            {
                uint param_16 = uv_pairs + (2u * indices[i]);
                _t4 = float3(burnish_pair(param_16, v_299, first_word), 0.0);
            }
            else
            {
                uint param_17 = indices[i];
                _t4 = burnish_posed(param_17, v_488, first_point).xyz;
            }
            float3 p = _t4;
            row_t1 = spvFAdd(spvFMul(float3(along.value[i]), p), row_t1);
            slope = spvFAdd(spvFMul(float3(along.slope[i]), p), slope);
        }
        sum = burnish_jet{ spvFAdd(spvFMul(across.value.xxx, row_t1), sum.p), spvFAdd(spvFMul(across.value.xxx, slope), sum.du), spvFAdd(spvFMul(across.slope.xxx, row_t1), sum.dv) };
        across = burnish_basis{ across.value.yzwx, across.slope.yzwx };
        first += 8u;
        words += 4u;
    }
    return sum;
}

static inline __attribute__((always_inline))
burnish_jet burnish_tree_evaluate(thread uint& branch, thread float2& at, thread const bool& uvs, thread const uint& uv_pairs, const device Tables& v_299, thread uint& first_word, device Points& v_488, thread uint& first_point)
{
    float rate = 1.0;
    uint turns = 0u;
    uint _t1;
    float2 _t2;
    int depth = 0;
    for (;;)
    {
        bool _t3 = depth < 10;
        bool _t4;
        if (_t3)
        {
            uint param = branch;
            _t4 = burnish_is_fork(param);
        }
        else
        {
            _t4 = _t3;
        }
        if (_t4)
        {
            uint right = uint(at.x > 0.5);
            if (at.y > 0.5)
            {
                _t1 = 3u - right;
            }
            else
            {
                _t1 = right;
            }
            uint corner = _t1;
            at = fast::min(at, spvFSub(float2(1.0), at)) * 2.0;
            if ((corner & 1u) != 0u)
            {
                _t2 = at.yx;
            }
            else
            {
                _t2 = at;
            }
            at = _t2;
            turns += corner;
            rate = spvFMul(rate, 2.0);
            uint param_1 = (branch & 536870911u) + corner;
            branch = burnish_word(param_1, v_299, first_word);
            depth++;
            continue;
        }
        else
        {
            break;
        }
    }
    uint param_2 = branch;
    float2 param_3 = at;
    bool param_4 = uvs;
    uint param_5 = uv_pairs;
    burnish_jet jet = burnish_leaf_evaluate(param_2, param_3, param_4, param_5, v_299, first_word, v_488, first_point);
    float _t5;
    if ((turns & 2u) != 0u)
    {
        _t5 = -rate;
    }
    else
    {
        _t5 = rate;
    }
    rate = _t5;
    bool odd = (turns & 1u) != 0u;
    float3 _t6;
    if (odd)
    {
        _t6 = -jet.dv;
    }
    else
    {
        _t6 = jet.du;
    }
    float3 _t7;
    if (odd)
    {
        _t7 = jet.du;
    }
    else
    {
        _t7 = jet.dv;
    }
    return burnish_jet{ jet.p, _t6 * rate, _t7 * rate };
}

static inline __attribute__((always_inline))
float3 burnish_mid(thread const float3& a, thread const float3& b)
{
    float3 middle = spvFAdd(a, b) * 0.5;
    return middle;
}

static inline __attribute__((always_inline))
burnish_jet burnish_refined_jet(thread const float2& at, thread const bool& uvs, const device Tables& v_299, thread uint& first_word, device Points& v_488, thread uint& first_point, thread uint& burnish_record)
{
    uint param = 0u;
    uint root = burnish_body(param, v_299, first_word, burnish_record);
    uint uv_pairs = 0u;
    if (uvs)
    {
        uint param_1 = burnish_record + 1u;
        uint net = burnish_word(param_1, v_299, first_word);
        uint param_2 = net;
        root = burnish_word(param_2, v_299, first_word);
        uint param_3 = net + 1u;
        uv_pairs = burnish_word(param_3, v_299, first_word);
    }
    float2 param_4 = at;
    uint param_5 = root;
    float2 param_6 = burnish_in_root(param_4);
    bool param_7 = uvs;
    uint param_8 = uv_pairs;
    burnish_jet _t1 = burnish_tree_evaluate(param_5, param_6, param_7, param_8, v_299, first_word, v_488, first_point);
    burnish_jet jet = _t1;
    float3 _t2;
    if (false)
    {
        _t2 = jet.dv;
    }
    else
    {
        float3 param_9 = jet.du;
        float3 param_10 = jet.dv;
        _t2 = burnish_mid(param_9, param_10);
    }
    return burnish_jet{ jet.p, jet.du, _t2 };
}

static inline __attribute__((always_inline))
burnish_jet burnish_jet_near(thread const burnish_site& site, thread const float3& shift, thread const bool& uvs, const device Tables& v_299, thread uint& first_word, device Points& v_488, thread uint& first_point, thread uint& burnish_record)
{
    float2 param = spvFAdd(site.at.xy, shift.xy);
    bool param_1 = uvs;
    return burnish_refined_jet(param, param_1, v_299, first_word, v_488, first_point, burnish_record);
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
float3 burnish_without_minus_zero(thread const float3& p)
{
    return select(p, float3(0.0), p == float3(0.0));
}

static inline __attribute__((always_inline))
burnish_vertex burnish_evaluate_at(thread const burnish_site& site, thread const bool& uvs, const device Tables& v_299, thread uint& first_word, device Points& v_488, thread uint& first_point, thread uint& burnish_record)
{
    burnish_vertex vertex0;
    vertex0.site = site;
    float3 _t1;
    float3 param_4;
    float _t2;
    float inward = 0.0;
    do
    {
        if (inward < 1.0)
        {
            float3 shift = spvFSub(float3(0.3333333432674407958984375), site.at) * inward;
            burnish_site param = site;
            float3 param_1 = shift;
            bool param_2 = false;
            burnish_jet jet = burnish_jet_near(param, param_1, param_2, v_299, first_word, v_488, first_point, burnish_record);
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
            burnish_jet param_3 = jet;
            bool _t3 = burnish_normal(param_3, param_4);
            vertex0.normal = param_4;
            if (_t3)
            {
                _t2 = 1.0;
            }
            else
            {
                bool param_5 = false;
                _t2 = fast::max(spvFMul(16.0, inward), burnish_first_inward(param_5));
            }
            inward = _t2;
        }
    } while (inward < 1.0);
    float3 param_6 = vertex0.position;
    vertex0.position = burnish_without_minus_zero(param_6);
    burnish_jet uv = burnish_jet{ float3(0.0), float3(1.0, 0.0, 0.0), float3(0.0, 1.0, 0.0) };
    if (uvs || false)
    {
        burnish_site param_7 = site;
        float3 param_8 = float3(0.0);
        bool param_9 = true;
        uv = burnish_jet_near(param_7, param_8, param_9, v_299, first_word, v_488, first_point, burnish_record);
    }
    vertex0.uv = uv.p.xy;
    vertex0.uv_derivatives = float2x2(float2(uv.du.xy), float2(uv.dv.xy));
    return vertex0;
}

static inline __attribute__((always_inline))
float3 burnish_mad(thread const float& s, thread const float3& a, thread const float3& sum)
{
    return spvFAdd(spvFMul(float3(s), a), sum);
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
burnish_node burnish_make_node(thread const float3& p, thread const float3& normal, thread const float3& du, thread const float3& dv, thread const float3& uv, thread const float4& uv_rates, thread const float& s, thread const float& t, thread const bool& triangle, thread const bool& polynomial)
{
    bool _t1 = spvFMul(s, spvFSub(1.0, s)) == 0.0;
    bool _t2;
    if (!_t1)
    {
        _t2 = triangle && (t == 1.0);
    }
    else
    {
        _t2 = _t1;
    }
    bool _t3;
    if (_t2)
    {
        _t3 = spvFMul(t, spvFSub(1.0, t)) == 0.0;
    }
    else
    {
        _t3 = _t2;
    }
    bool corner = _t3;
    float _t4;
    if (triangle)
    {
        _t4 = -s;
    }
    else
    {
        _t4 = 0.0;
    }
    float lean = _t4;
    float a = uv_rates.x;
    float b = uv_rates.y;
    float c = spvFAdd(uv_rates.z, spvFMul(lean, a));
    float d = spvFAdd(uv_rates.w, spvFMul(lean, b));
    float area = spvFSub(spvFMul(a, d), spvFMul(b, c));
    float param = lean;
    float3 param_1 = du;
    float3 param_2 = dv;
    float3 dt = burnish_mad(param, param_1, param_2);
    float3 param_3 = du;
    float3 along = burnish_direction(param_3);
    float3 param_4 = dt;
    float3 across = burnish_direction(param_4);
    float least = spvFMul(0.001000000047497451305389404296875, spvFAdd(spvFAdd(spvFAdd(spvFMul(a, a), spvFMul(b, b)), spvFMul(c, c)), spvFMul(d, d)));
    float scale = area / spvFAdd(spvFAdd(spvFMul(area, area), spvFMul(least, least)), 1.0000000359391298238442905219083e-36);
    float3 param_5 = du;
    float3 param_6 = along;
    float first = spvFMul(scale, burnish_dot(param_5, param_6));
    float3 param_7 = dt;
    float3 param_8 = across;
    float second = spvFMul(scale, burnish_dot(param_7, param_8));
    burnish_node n = burnish_node{ p, normal, along, across, float4(spvFMul(first, d), spvFMul(-second, b), spvFMul(-first, c), spvFMul(second, a)), uv.x, uv.y, corner && (!polynomial) };
    return n;
}

static inline __attribute__((always_inline))
void keep_node(thread const int& k, thread const burnish_node& n, threadgroup uint (&kept)[2304], thread uint& gl_LocalInvocationIndex)
{
    kept[uint(((k * 8) + 0) * 32) + gl_LocalInvocationIndex] = as_type<uint>(n.p.x);
    kept[uint(((k * 8) + 1) * 32) + gl_LocalInvocationIndex] = as_type<uint>(n.p.y);
    kept[uint(((k * 8) + 2) * 32) + gl_LocalInvocationIndex] = as_type<uint>(n.p.z);
    kept[uint(((k * 8) + 3) * 32) + gl_LocalInvocationIndex] = pack_float_to_snorm2x16(n.normal.xy);
    kept[uint(((k * 8) + 4) * 32) + gl_LocalInvocationIndex] = pack_float_to_snorm2x16(float2(n.normal.z, 0.0));
    kept[uint(((k * 8) + 5) * 32) + gl_LocalInvocationIndex] = pack_float_to_snorm2x16(n.along.xy);
    kept[uint(((k * 8) + 6) * 32) + gl_LocalInvocationIndex] = pack_float_to_snorm2x16(float2(n.along.z, n.across.x));
    kept[uint(((k * 8) + 7) * 32) + gl_LocalInvocationIndex] = pack_float_to_snorm2x16(n.across.yz);
}

static inline __attribute__((always_inline))
burnish_node kept_node(thread const int& k, threadgroup uint (&kept)[2304], thread uint& gl_LocalInvocationIndex)
{
    float2 mixed = unpack_snorm2x16_to_float(kept[uint(((k * 8) + 6) * 32) + gl_LocalInvocationIndex]);
    return burnish_node{ as_type<float3>(uint3(kept[uint(((k * 8) + 0) * 32) + gl_LocalInvocationIndex], kept[uint(((k * 8) + 1) * 32) + gl_LocalInvocationIndex], kept[uint(((k * 8) + 2) * 32) + gl_LocalInvocationIndex])), float3(unpack_snorm2x16_to_float(kept[uint(((k * 8) + 3) * 32) + gl_LocalInvocationIndex]), unpack_snorm2x16_to_float(kept[uint(((k * 8) + 4) * 32) + gl_LocalInvocationIndex]).x), float3(unpack_snorm2x16_to_float(kept[uint(((k * 8) + 5) * 32) + gl_LocalInvocationIndex]), mixed.x), float3(mixed.y, unpack_snorm2x16_to_float(kept[uint(((k * 8) + 7) * 32) + gl_LocalInvocationIndex])), float4(0.0), 0.0, 0.0, false };
}

static inline __attribute__((always_inline))
int burnish_chord_start(thread const int& axis, thread const int& chord)
{
    int _t1;
    if (axis == 0)
    {
        _t1 = (3 * (chord >> 1)) + (chord & 1);
    }
    else
    {
        _t1 = (chord >> 1) + (3 * (chord & 1));
    }
    return _t1;
}

static inline __attribute__((always_inline))
int burnish_chord_end(thread const int& axis, thread const int& chord)
{
    int param = axis;
    int param_1 = chord;
    return burnish_chord_start(param, param_1) + ((axis == 0) ? 1 : 3);
}

static inline __attribute__((always_inline))
float4 burnish_chord_angles(thread const burnish_node& from, thread const burnish_node& to, thread const int& axis)
{
    float3 param = spvFSub(to.p, from.p);
    float3 d = burnish_direction(param);
    float3 param_1 = from.normal;
    float3 param_2 = d;
    float3 param_3 = to.normal;
    float3 param_4 = d;
    float3 _t1;
    if (axis == 0)
    {
        _t1 = from.along;
    }
    else
    {
        _t1 = from.across;
    }
    float3 param_5 = from.normal;
    float3 param_6 = _t1;
    float3 param_7 = burnish_cross(param_5, param_6);
    float3 param_8 = d;
    float3 _t2;
    if (axis == 0)
    {
        _t2 = to.along;
    }
    else
    {
        _t2 = to.across;
    }
    float3 param_9 = to.normal;
    float3 param_10 = _t2;
    float3 param_11 = burnish_cross(param_9, param_10);
    float3 param_12 = d;
    return float4(-burnish_dot(param_1, param_2), burnish_dot(param_3, param_4), -burnish_dot(param_7, param_8), burnish_dot(param_11, param_12));
}

static inline __attribute__((always_inline))
float2 table_pair(thread const uint& word, const device Tables& v_299)
{
    return as_type<float2>(uint2(v_299.tables[word], v_299.tables[word + 1u]));
}

static inline __attribute__((always_inline))
float burnish_chord_length(thread const burnish_node& from, thread const burnish_node& to)
{
    float3 param = spvFSub(to.p, from.p);
    float3 param_1 = spvFSub(to.p, from.p);
    float3 param_2 = burnish_direction(param);
    return burnish_dot(param_1, param_2);
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_299)
{
    return as_type<float>(v_299.tables[word]);
}

static inline __attribute__((always_inline))
float burnish_kink_between(thread const burnish_node& from, thread const burnish_node& to)
{
    float3 param = from.normal;
    float3 param_1 = to.normal;
    return 2.5 / spvFAdd(1.0, spvFMul(1.5, fast::max(burnish_dot(param, param_1), 0.0)));
}

static inline __attribute__((always_inline))
float2 sag_of(thread const float2& change, thread const float& size)
{
    return (float2(change.x + change.y, change.x - change.y) * size) / float2(8.0);
}

static inline __attribute__((always_inline))
float2 bow_and_kink(thread float2& sag)
{
    sag = abs(sag);
    float2 _t1;
    if (false)
    {
        _t1 = float2(sag.x + (3.0 * sag.y), 0.0);
    }
    else
    {
        _t1 = float2(sag.x + sag.y, sag.y);
    }
    return _t1;
}

static inline __attribute__((always_inline))
Drift drift_along(thread const uint& entry, thread const int& axis, const device Tables& v_299, threadgroup uint (&kept)[2304], thread uint& gl_LocalInvocationIndex)
{
    Drift most = Drift{ float2(0.0), float2(0.0), 0.0, 0.0 };
    float least_stretch = 1000000015047466219876688855040.0;
    float longest = 0.0;
    float2 _t1;
    float _t2;
    float _t3;
    for (int chord = 0; chord < 6; chord++)
    {
        int param = axis;
        int param_1 = chord;
        int param_2 = burnish_chord_start(param, param_1);
        burnish_node from = kept_node(param_2, kept, gl_LocalInvocationIndex);
        int param_3 = axis;
        int param_4 = chord;
        int param_5 = burnish_chord_end(param_3, param_4);
        burnish_node to = kept_node(param_5, kept, gl_LocalInvocationIndex);
        uint rest = (entry + 105u) + uint(((axis * 6) + chord) * 5);
        burnish_node param_6 = from;
        burnish_node param_7 = to;
        int param_8 = axis;
        uint param_9 = rest;
        uint param_10 = rest + 2u;
        float4 change = burnish_chord_angles(param_6, param_7, param_8) - float4(table_pair(param_9, v_299), table_pair(param_10, v_299));
        burnish_node param_11 = from;
        burnish_node param_12 = to;
        float size = burnish_chord_length(param_11, param_12);
        uint param_13 = rest + 4u;
        float stretch = size * table_float(param_13, v_299);
        burnish_node param_14 = from;
        burnish_node param_15 = to;
        float weight = size * burnish_kink_between(param_14, param_15);
        float2 param_16 = change.xy;
        float param_17 = weight;
        float2 param_18 = sag_of(param_16, param_17);
        float2 _t4 = bow_and_kink(param_18);
        float2 off = _t4;
        float2 param_19 = change.zw;
        float param_20 = weight;
        float2 param_21 = sag_of(param_19, param_20);
        float2 _t5 = bow_and_kink(param_21);
        float2 aside = _t5;
        most.inside = fast::max(most.inside, fast::max(off, aside * 0.25));
        if ((chord >> 1) == 1)
        {
            _t1 = float2(0.0);
        }
        else
        {
            _t1 = sqrt((off * off) + (aside * aside));
        }
        most.sides = fast::max(most.sides, _t1);
        most.stretch = fast::max(most.stretch, stretch);
        if (stretch > 0.0)
        {
            _t2 = 2.0 * (abs(change.x) + abs(change.y));
        }
        else
        {
            _t2 = 0.0;
        }
        most.turn = fast::max(most.turn, _t2);
        if (stretch > 0.0)
        {
            _t3 = fast::min(least_stretch, stretch);
        }
        else
        {
            _t3 = least_stretch;
        }
        least_stretch = _t3;
        longest = fast::max(longest, size);
    }
    most.inside.x = fast::max(most.inside.x, ((0.25 * longest) * (1.0 - (least_stretch / fast::max(most.stretch, 1.0000000031710768509710513471353e-30)))) / 8.0);
    return most;
}

static inline __attribute__((always_inline))
float stray_at_rest(thread const uint& entry, thread const int& table, const device Tables& v_299)
{
    uint param = ((entry + 52u) + uint(table * 8)) + 1u;
    return exp2(table_float(param, v_299));
}

static inline __attribute__((always_inline))
int burnish_diagonal_start(thread const int& cell, thread const int& falling)
{
    int param = 0;
    int param_1 = cell;
    return burnish_chord_start(param, param_1) + (3 * falling);
}

static inline __attribute__((always_inline))
int burnish_diagonal_end(thread const int& cell, thread const int& falling)
{
    int param = 0;
    int param_1 = cell;
    return (burnish_chord_start(param, param_1) + 4) - (3 * falling);
}

static inline __attribute__((always_inline))
float2 twist_of(thread const uint& entry, const device Tables& v_299, threadgroup uint (&kept)[2304], thread uint& gl_LocalInvocationIndex)
{
    float2 most = float2(0.0);
    spvUnsafeArray<float2, 2> sags;
    for (int cell = 0; cell < 4; cell++)
    {
        for (int falling = 0; falling < 2; falling++)
        {
            int param = cell;
            int param_1 = falling;
            int param_2 = burnish_diagonal_start(param, param_1);
            burnish_node from = kept_node(param_2, kept, gl_LocalInvocationIndex);
            int param_3 = cell;
            int param_4 = falling;
            int param_5 = burnish_diagonal_end(param_3, param_4);
            burnish_node to = kept_node(param_5, kept, gl_LocalInvocationIndex);
            burnish_node param_6 = from;
            burnish_node param_7 = to;
            int param_8 = 0;
            uint param_9 = ((entry + 165u) + uint(4 * cell)) + uint(2 * falling);
            float2 change = burnish_chord_angles(param_6, param_7, param_8).xy - table_pair(param_9, v_299);
            burnish_node param_10 = from;
            burnish_node param_11 = to;
            burnish_node param_12 = from;
            burnish_node param_13 = to;
            float2 param_14 = change;
            float param_15 = burnish_chord_length(param_10, param_11) * burnish_kink_between(param_12, param_13);
            sags[falling] = sag_of(param_14, param_15);
        }
        float2 param_16 = float2(sags[0].x - sags[1].x, abs(sags[0].y) + abs(sags[1].y)) / float2(4.0);
        float2 _t1 = bow_and_kink(param_16);
        most = fast::max(most, _t1);
    }
    return most;
}

static inline __attribute__((always_inline))
uint first_drift_of(thread const uint& mesh, thread const uint& copy, thread const uint& number, const device Tables& v_299, constant Frame& frame)
{
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = frame.moving;
    return (first_point_of(param, param_1, param_2, v_299) + v_299.tables[mesh + 7u]) + (number * 4u);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_299 [[buffer(1)]], device Points& v_488 [[buffer(4)]], constant Dispatch& v_327 [[buffer(9)]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]])
{
    threadgroup uint kept[2304];
    bool burnish_looking_back = false;
    uint first_word;
    uint first_point;
    uint first_net_point;
    int polygon_sides;
    uint burnish_record;
    int burnish_invocation;
    int burnish_slot;
    spvUnsafeArray<float4, 16> burnish_extras;
    spvUnsafeArray<float4, 16> burnish_pieces;
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex) >= v_327.arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex;
    Task task = task_of(param, v_299, v_327);
    Task param_1 = task;
    uint entry = entry_of(param_1, v_299);
    uint param_2 = task.mesh;
    uint param_3 = entry;
    uint param_4 = task.repeat;
    uint param_5 = frame.moving;
    uint _t1 = aim_at(param_2, param_3, param_4, param_5, v_299, first_word, first_point, first_net_point, polygon_sides);
    uint param_6 = _t1;
    burnish_gather_alone(param_6, burnish_record);
    for (int k = 0; k < 9; k++)
    {
        uint units = v_299.tables[(entry + 96u) + uint(k)];
        float2 param_7 = float2(float(units & 65535u), float(units >> uint(16))) / float2(32768.0);
        burnish_site param_8 = burnish_site_inside(param_7);
        bool param_9 = false;
        burnish_vertex v = burnish_evaluate_at(param_8, param_9, v_299, first_word, v_488, first_point, burnish_record);
        float3 param_10 = v.position;
        float3 param_11 = v.normal;
        float3 param_12 = v.du;
        float3 param_13 = v.dv;
        float3 param_14 = float3(0.0);
        float4 param_15 = float4(0.0);
        float param_16 = 0.5 * float(k % 3);
        float param_17 = 0.0;
        bool param_18 = true;
        bool param_19 = true;
        int param_20 = k;
        burnish_node param_21 = burnish_make_node(param_10, param_11, param_12, param_13, param_14, param_15, param_16, param_17, param_18, param_19);
        keep_node(param_20, param_21, kept, gl_LocalInvocationIndex);
    }
    int param_t1 = 0;
    float3 low = kept_node(param_t1, kept, gl_LocalInvocationIndex).p;
    float3 high = low;
    for (int k_t1 = 1; k_t1 < 9; k_t1++)
    {
        int param_t2 = k_t1;
        low = fast::min(low, kept_node(param_t2, kept, gl_LocalInvocationIndex).p);
        int param_t3 = k_t1;
        high = fast::max(high, kept_node(param_t3, kept, gl_LocalInvocationIndex).p);
    }
    uint param_t4 = entry;
    int param_t5 = 0;
    Drift s = drift_along(param_t4, param_t5, v_299, kept, gl_LocalInvocationIndex);
    uint param_t6 = entry;
    int param_t7 = 1;
    Drift t = drift_along(param_t6, param_t7, v_299, kept, gl_LocalInvocationIndex);
    float stretch = fast::max(s.stretch, t.stretch);
    uint param_t8 = entry;
    int param_t9 = 0;
    uint param_t10 = entry;
    int param_t11 = 1;
    uint param_t12 = entry;
    int param_t13 = 2;
    uint param_t14 = entry;
    int param_t15 = 3;
    float4 at_rest = float4(stray_at_rest(param_t8, param_t9, v_299), stray_at_rest(param_t10, param_t11, v_299), stray_at_rest(param_t12, param_t13, v_299), stray_at_rest(param_t14, param_t15, v_299)) * stretch;
    uint param_t16 = entry;
    float2 twist = twist_of(param_t16, v_299, kept, gl_LocalInvocationIndex);
    float2 own = ((at_rest.xy + float2(s.inside.x, t.inside.x)) + float2(twist.x)) + float2(1.0000000031710768509710513471353e-30);
    float r = sqrt(own.x) * rsqrt(own.y);
    float4 bow = float4(s.inside.x + (r * twist.x), t.inside.x + (twist.x / r), s.sides.x, t.sides.x);
    float4 kink = float4(s.inside.y + (r * twist.y), t.inside.y + (twist.y / r), s.sides.y, t.sides.y);
    float4 strays = (at_rest + bow) + kink;
    float margin = (fast::max(strays.x, strays.z) + fast::max(strays.y, strays.w)) / 0.25;
    uint param_t17 = task.mesh;
    uint param_t18 = task.repeat;
    uint param_t19 = task.index;
    uint to = first_drift_of(param_t17, param_t18, param_t19, v_299, frame);
    uint _t2 = to + 0u;
    Point_1 _t3 = Point_1{ high + float3(margin), stretch };
    v_488.points[_t2].xyz = _t3.xyz;
    v_488.points[_t2].w = _t3.w;
    uint _t4 = to + 1u;
    Point_1 _t5 = Point_1{ low - float3(margin), fast::max(s.turn, t.turn) };
    v_488.points[_t4].xyz = _t5.xyz;
    v_488.points[_t4].w = _t5.w;
    uint _t6 = to + 2u;
    Point_1 _t7 = Point_1{ bow.xyz, bow.w };
    v_488.points[_t6].xyz = _t7.xyz;
    v_488.points[_t6].w = _t7.w;
    uint _t8 = to + 3u;
    Point_1 _t9 = Point_1{ kink.xyz, kink.w };
    v_488.points[_t8].xyz = _t9.xyz;
    v_488.points[_t8].w = _t9.w;
}

