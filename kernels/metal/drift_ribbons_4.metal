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

struct burnish_side_view
{
    float3 before;
    float3 u;
    float3 w;
    float3 sigma;
    float3 tau;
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
Task task_of(thread const uint& thread0, const device Tables& v_323, constant Dispatch& v_351)
{
    uint low = 0u;
    uint _t1;
    for (uint count = v_351.arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (v_323.tables[(v_351.arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u] <= thread0)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = v_351.arguments.x + (low * 4u);
    uint own = thread0 - v_323.tables[run + 0u];
    uint count_t1 = max(v_323.tables[run + 3u], 1u);
    uint repeat = own / count_t1;
    return Task{ v_323.tables[run + 1u], repeat, (v_323.tables[run + 2u] + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
uint entry_of(thread const Task& task, const device Tables& v_323)
{
    return v_323.tables[task.mesh + 1u] + (task.index * 181u);
}

static inline __attribute__((always_inline))
uint first_point_of(thread const uint& mesh, thread const uint& copy, thread const uint& moving, const device Tables& v_323)
{
    uint _t1;
    if (v_323.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * v_323.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return v_323.tables[mesh + 5u] + _t1;
}

static inline __attribute__((always_inline))
uint aim_at(thread const uint& mesh, thread const uint& entry, thread const uint& copy, thread const uint& moving, const device Tables& v_323, thread uint& first_word, thread uint& first_point, thread uint& first_net_point, thread int& polygon_sides)
{
    first_word = v_323.tables[mesh + 0u];
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = moving;
    first_point = first_point_of(param, param_1, param_2, v_323);
    first_net_point = v_323.tables[entry + 5u];
    int _t1;
    if (true)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(v_323.tables[entry + 4u]);
    }
    polygon_sides = _t1;
    return v_323.tables[entry + 2u];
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
uint burnish_word(thread const uint& index, const device Tables& v_323, thread uint& first_word)
{
    return v_323.tables[first_word + index];
}

static inline __attribute__((always_inline))
float2 burnish_pair(thread const uint& word, const device Tables& v_323, thread uint& first_word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return as_type<float2>(uint2(burnish_word(param, v_323, first_word), burnish_word(param_1, v_323, first_word)));
}

static inline __attribute__((always_inline))
void burnish_domain_point(thread const float3& uvw, thread float3& x, thread float3& y, const device Tables& v_323, thread uint& first_word, thread uint& burnish_record)
{
    uint first = (burnish_record + 4u) + 3u;
    uint param = first;
    float2 a = burnish_pair(param, v_323, first_word);
    uint param_1 = first + 2u;
    float2 b = burnish_pair(param_1, v_323, first_word);
    uint param_2 = first + 4u;
    float2 c = burnish_pair(param_2, v_323, first_word);
    float2 at = spvFAdd(spvFAdd(a * uvw.z, b * uvw.x), c * uvw.y);
    float2 du = spvFSub(b, a);
    float2 dv = spvFSub(c, a);
    x = float3(at.x, du.x, dv.x);
    y = float3(at.y, du.y, dv.y);
}

static inline __attribute__((always_inline))
burnish_walk burnish_walk_from(thread const float3& uvw, const device Tables& v_323, thread uint& first_word, thread uint& burnish_record)
{
    float3 param = uvw;
    float3 param_1;
    float3 param_2;
    burnish_domain_point(param, param_1, param_2, v_323, first_word, burnish_record);
    burnish_walk walk;
    walk.x = param_1;
    walk.y = param_2;
    uint param_3 = (burnish_record + 4u) + 9u;
    float2 first = burnish_pair(param_3, v_323, first_word);
    walk.normal = first;
    walk.turn = float2(spvFSub(spvFMul(first.x, first.x), spvFMul(first.y, first.y)), spvFMul(spvFMul(2.0, first.x), first.y));
    walk.apothem = first.x;
    walk.scale = 1.0 / spvFMul(spvFMul(2.0, first.y), walk.turn.y);
    return walk;
}

static inline __attribute__((always_inline))
int burnish_side_count(thread int& polygon_sides)
{
    return polygon_sides;
}

static inline __attribute__((always_inline))
uint burnish_body(thread const uint& word, const device Tables& v_323, thread uint& first_word, thread uint& burnish_record)
{
    uint param = (burnish_record + 4u) + word;
    return burnish_word(param, v_323, first_word);
}

static inline __attribute__((always_inline))
int burnish_wrap(thread const int& side, thread int& polygon_sides)
{
    int _t1;
    if (side < 0)
    {
        _t1 = side + burnish_side_count(polygon_sides);
    }
    else
    {
        int _t2;
        if (side >= burnish_side_count(polygon_sides))
        {
            _t2 = side - burnish_side_count(polygon_sides);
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
int burnish_nearest_side(thread const float3& uvw, const device Tables& v_323, thread uint& first_word, thread int& polygon_sides, thread uint& burnish_record)
{
    if (burnish_side_count(polygon_sides) == 4)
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
        int param_1 = int(burnish_body(param, v_323, first_word, burnish_record)) + int(uvw.z == 0.0);
        _t2 = burnish_wrap(param_1, polygon_sides);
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
float3 burnish_corner_weight(thread const burnish_embedding& e, thread const int& corner, thread const float3& before, thread const float3& after, thread int& polygon_sides)
{
    int param = corner - e.first_near;
    int after_slot = burnish_wrap(param, polygon_sides);
    int param_1 = after_slot - 1;
    int before_slot = burnish_wrap(param_1, polygon_sides);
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
float4 burnish_point(thread const uint& index, device Points& v_512, thread uint& first_point)
{
    uint _t1 = first_point + index;
    return float4(v_512.points[_t1].xyz[0], v_512.points[_t1].xyz[1], v_512.points[_t1].xyz[2], 0.0);
}

static inline __attribute__((always_inline))
float4 burnish_posed(thread const uint& index, device Points& v_512, thread uint& first_point)
{
    uint param = index;
    return burnish_point(param, v_512, first_point);
}

static inline __attribute__((always_inline))
float3 burnish_ribbon_point(thread const int& side, thread const int& i, thread const bool& uvs, const device Tables& v_323, thread uint& first_word, device Points& v_512, thread uint& first_point, thread uint& burnish_record)
{
    uint index = uint((side * 22) + i);
    float3 _t1;
    if (uvs)
    {
        uint param = burnish_record + 1u;
        uint param_1 = burnish_word(param, v_323, first_word) + (2u * index);
        _t1 = float3(burnish_pair(param_1, v_323, first_word), 0.0);
    }
    else
    {
        uint param_2 = 0u;
        uint param_3 = burnish_body(param_2, v_323, first_word, burnish_record) + index;
        _t1 = burnish_posed(param_3, v_512, first_point).xyz;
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
float3x3 burnish_add_side(thread float3x3& sum, thread const burnish_side_view& at, thread const int& side, thread const bool& uvs, const device Tables& v_323, thread uint& first_word, device Points& v_512, thread uint& first_point, thread uint& burnish_record)
{
    burnish_side_view param = at;
    int param_1 = 1;
    int param_2 = side;
    int param_3 = 1;
    bool param_4 = uvs;
    float3x3 param_5 = sum;
    float3 param_6 = burnish_ribbon_weight(param, param_1);
    float3 param_7 = burnish_ribbon_point(param_2, param_3, param_4, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_5, param_6, param_7);
    burnish_side_view param_8 = at;
    int param_9 = 2;
    int param_10 = side;
    int param_11 = 2;
    bool param_12 = uvs;
    float3x3 param_13 = sum;
    float3 param_14 = burnish_ribbon_weight(param_8, param_9);
    float3 param_15 = burnish_ribbon_point(param_10, param_11, param_12, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_13, param_14, param_15);
    burnish_side_view param_16 = at;
    int param_17 = 3;
    int param_18 = side;
    int param_19 = 3;
    bool param_20 = uvs;
    float3x3 param_21 = sum;
    float3 param_22 = burnish_ribbon_weight(param_16, param_17);
    float3 param_23 = burnish_ribbon_point(param_18, param_19, param_20, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_21, param_22, param_23);
    burnish_side_view param_24 = at;
    int param_25 = 4;
    int param_26 = side;
    int param_27 = 4;
    bool param_28 = uvs;
    float3x3 param_29 = sum;
    float3 param_30 = burnish_ribbon_weight(param_24, param_25);
    float3 param_31 = burnish_ribbon_point(param_26, param_27, param_28, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_29, param_30, param_31);
    burnish_side_view param_32 = at;
    int param_33 = 5;
    int param_34 = side;
    int param_35 = 5;
    bool param_36 = uvs;
    float3x3 param_37 = sum;
    float3 param_38 = burnish_ribbon_weight(param_32, param_33);
    float3 param_39 = burnish_ribbon_point(param_34, param_35, param_36, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_37, param_38, param_39);
    burnish_side_view param_40 = at;
    int param_41 = 6;
    int param_42 = side;
    int param_43 = 6;
    bool param_44 = uvs;
    float3x3 param_45 = sum;
    float3 param_46 = burnish_ribbon_weight(param_40, param_41);
    float3 param_47 = burnish_ribbon_point(param_42, param_43, param_44, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_45, param_46, param_47);
    burnish_side_view param_48 = at;
    int param_49 = 7;
    int param_50 = side;
    int param_51 = 7;
    bool param_52 = uvs;
    float3x3 param_53 = sum;
    float3 param_54 = burnish_ribbon_weight(param_48, param_49);
    float3 param_55 = burnish_ribbon_point(param_50, param_51, param_52, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_53, param_54, param_55);
    burnish_side_view param_56 = at;
    int param_57 = 8;
    int param_58 = side;
    int param_59 = 8;
    bool param_60 = uvs;
    float3x3 param_61 = sum;
    float3 param_62 = burnish_ribbon_weight(param_56, param_57);
    float3 param_63 = burnish_ribbon_point(param_58, param_59, param_60, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_61, param_62, param_63);
    burnish_side_view param_64 = at;
    int param_65 = 12;
    int param_66 = side;
    int param_67 = 12;
    bool param_68 = uvs;
    float3x3 param_69 = sum;
    float3 param_70 = burnish_ribbon_weight(param_64, param_65);
    float3 param_71 = burnish_ribbon_point(param_66, param_67, param_68, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_69, param_70, param_71);
    burnish_side_view param_72 = at;
    int param_73 = 9;
    int param_74 = side;
    int param_75 = 9;
    bool param_76 = uvs;
    float3x3 param_77 = sum;
    float3 param_78 = burnish_ribbon_weight(param_72, param_73);
    float3 param_79 = burnish_ribbon_point(param_74, param_75, param_76, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_77, param_78, param_79);
    burnish_side_view param_80 = at;
    int param_81 = 13;
    int param_82 = side;
    int param_83 = 13;
    bool param_84 = uvs;
    float3x3 param_85 = sum;
    float3 param_t1 = burnish_ribbon_weight(param_80, param_81);
    float3 param_t2 = burnish_ribbon_point(param_82, param_83, param_84, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_85, param_t1, param_t2);
    burnish_side_view param_t3 = at;
    int param_t4 = 10;
    int param_t5 = side;
    int param_t6 = 10;
    bool param_t7 = uvs;
    float3x3 param_t8 = sum;
    float3 param_t9 = burnish_ribbon_weight(param_t3, param_t4);
    float3 param_t10 = burnish_ribbon_point(param_t5, param_t6, param_t7, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_t8, param_t9, param_t10);
    burnish_side_view param_t11 = at;
    int param_t12 = 14;
    int param_t13 = side;
    int param_t14 = 14;
    bool param_t15 = uvs;
    float3x3 param_t16 = sum;
    float3 param_t17 = burnish_ribbon_weight(param_t11, param_t12);
    float3 param_t18 = burnish_ribbon_point(param_t13, param_t14, param_t15, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_t16, param_t17, param_t18);
    burnish_side_view param_t19 = at;
    int param_t20 = 11;
    int param_t21 = side;
    int param_t22 = 11;
    bool param_t23 = uvs;
    float3x3 param_t24 = sum;
    float3 param_t25 = burnish_ribbon_weight(param_t19, param_t20);
    float3 param_t26 = burnish_ribbon_point(param_t21, param_t22, param_t23, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_t24, param_t25, param_t26);
    burnish_side_view param_t27 = at;
    int param_t28 = 15;
    int param_t29 = side;
    int param_t30 = 15;
    bool param_t31 = uvs;
    float3x3 param_t32 = sum;
    float3 param_t33 = burnish_ribbon_weight(param_t27, param_t28);
    float3 param_t34 = burnish_ribbon_point(param_t29, param_t30, param_t31, v_323, first_word, v_512, first_point, burnish_record);
    sum = burnish_add(param_t32, param_t33, param_t34);
    return sum;
}

static inline __attribute__((always_inline))
burnish_jet burnish_spatch(thread const float3& uvw, thread const bool& uvs, const device Tables& v_323, thread uint& first_word, device Points& v_512, thread uint& first_point, thread int& polygon_sides, thread uint& burnish_record)
{
    float3 param = uvw;
    burnish_walk walk = burnish_walk_from(param, v_323, first_word, burnish_record);
    float3 param_1 = uvw;
    int param_2 = burnish_nearest_side(param_1, v_323, first_word, polygon_sides, burnish_record) - 1;
    burnish_embedding e = burnish_embedding{ burnish_wrap(param_2, polygon_sides), float3x3(float3(0.0), float3(0.0), float3(0.0)) };
    float2 normal = walk.normal;
    float3 _t1;
    float2 param_6;
    float2 param_7;
    for (int j = 0; j < burnish_side_count(polygon_sides); j++, param_6 = normal, param_7 = walk.turn, normal = burnish_turn(param_6, param_7))
    {
        for (int k = 0; k < 3; k++)
        {
            int param_3 = j - e.first_near;
            if (burnish_wrap(param_3, polygon_sides) == k)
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
    float3 first = burnish_corner_weight(param_12, param_13, param_14, param_15, polygon_sides);
    float3 u = first;
    float3 before = first;
    for (int j_t1 = 0; j_t1 < burnish_side_count(polygon_sides); j_t1++)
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
        int param_22 = burnish_wrap(param_20, polygon_sides);
        float3 param_23 = tau;
        float3 param_24 = next;
        float3 w = burnish_corner_weight(param_21, param_22, param_23, param_24, polygon_sides);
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
    float3 origin = burnish_ribbon_point(param_34, param_35, param_36, v_323, first_word, v_512, first_point, burnish_record);
    float3x3 sum = float3x3(float3(0.0), float3(0.0), float3(0.0));
    float3 param_37 = before;
    float3 param_38 = scale;
    float3 param_39 = first;
    float3 param_40 = scale;
    normal = walk.normal;
    burnish_walk param_41 = walk;
    float2 param_42 = walk.normal;
    burnish_side_view at = burnish_side_view{ burnish_times(param_37, param_38), burnish_times(param_39, param_40), float3(0.0), last, burnish_distance(param_41, param_42) };
    for (int j_t2 = 0; j_t2 < burnish_side_count(polygon_sides); j_t2++)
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
        int param_49 = burnish_wrap(param_47, polygon_sides);
        float3 param_50 = at.tau;
        float3 param_51 = next_t1;
        float3 param_52 = burnish_corner_weight(param_48, param_49, param_50, param_51, polygon_sides);
        float3 param_53 = scale;
        at.w = burnish_times(param_52, param_53);
        float3x3 param_54 = sum;
        burnish_side_view param_55 = at;
        int param_56 = j_t2;
        bool param_57 = uvs;
        float3x3 _t4 = burnish_add_side(param_54, param_55, param_56, param_57, v_323, first_word, v_512, first_point, burnish_record);
        sum = _t4;
        float3 param_58 = at.u;
        float3 param_59 = at.w;
        float3 share = burnish_side_share(param_58, param_59);
        int param_60 = j_t2;
        int param_61 = 0;
        bool param_62 = uvs;
        float3 vertex0 = burnish_ribbon_point(param_60, param_61, param_62, v_323, first_word, v_512, first_point, burnish_record);
        float3 param_63 = rest;
        float3 param_64 = at.u;
        float3x3 param_65 = sum;
        float3 param_66 = spvFAdd(share, burnish_times(param_63, param_64));
        float3 param_67 = spvFSub(vertex0, origin);
        sum = burnish_add(param_65, param_66, param_67);
        float3 param_68 = share;
        float3 param_69 = at.sigma;
        int param_70 = j_t2 + 1;
        int param_71 = burnish_wrap(param_70, polygon_sides);
        int param_72 = 0;
        bool param_73 = uvs;
        float3x3 param_74 = sum;
        float3 param_75 = burnish_times(param_68, param_69);
        float3 param_76 = spvFSub(burnish_ribbon_point(param_71, param_72, param_73, v_323, first_word, v_512, first_point, burnish_record), vertex0);
        sum = burnish_add(param_74, param_75, param_76);
        float3 param_77 = share;
        float3 param_78 = at.tau;
        int param_79 = j_t2 - 1;
        int param_80 = burnish_wrap(param_79, polygon_sides);
        int param_81 = 0;
        bool param_82 = uvs;
        float3x3 param_83 = sum;
        float3 param_84 = burnish_times(param_77, param_78);
        float3 param_85 = spvFSub(burnish_ribbon_point(param_80, param_81, param_82, v_323, first_word, v_512, first_point, burnish_record), vertex0);
        sum = burnish_add(param_83, param_84, param_85);
        at = burnish_side_view{ at.u, at.w, at.w, at.tau, next_t1 };
    }
    return burnish_jet{ spvFAdd(sum[0], origin), sum[1], sum[2] };
}

static inline __attribute__((always_inline))
burnish_jet burnish_jet_near(thread const burnish_site& site, thread const float3& shift, thread const bool& uvs, const device Tables& v_323, thread uint& first_word, device Points& v_512, thread uint& first_point, thread int& polygon_sides, thread uint& burnish_record)
{
    float3 param = spvFAdd(site.at, shift);
    bool param_1 = uvs;
    return burnish_spatch(param, param_1, v_323, first_word, v_512, first_point, polygon_sides, burnish_record);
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
burnish_vertex burnish_evaluate_at(thread const burnish_site& site, thread const bool& uvs, const device Tables& v_323, thread uint& first_word, device Points& v_512, thread uint& first_point, thread int& polygon_sides, thread uint& burnish_record)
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
            float3 shift = spvFSub(float3(0.5, 0.5, 0.0), site.at) * inward;
            burnish_site param = site;
            float3 param_1 = shift;
            bool param_2 = false;
            burnish_jet jet = burnish_jet_near(param, param_1, param_2, v_323, first_word, v_512, first_point, polygon_sides, burnish_record);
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
        uv = burnish_jet_near(param_7, param_8, param_9, v_323, first_word, v_512, first_point, polygon_sides, burnish_record);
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
float2 table_pair(thread const uint& word, const device Tables& v_323)
{
    return as_type<float2>(uint2(v_323.tables[word], v_323.tables[word + 1u]));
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
float table_float(thread const uint& word, const device Tables& v_323)
{
    return as_type<float>(v_323.tables[word]);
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
Drift drift_along(thread const uint& entry, thread const int& axis, const device Tables& v_323, threadgroup uint (&kept)[2304], thread uint& gl_LocalInvocationIndex)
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
        float4 change = burnish_chord_angles(param_6, param_7, param_8) - float4(table_pair(param_9, v_323), table_pair(param_10, v_323));
        burnish_node param_11 = from;
        burnish_node param_12 = to;
        float size = burnish_chord_length(param_11, param_12);
        uint param_13 = rest + 4u;
        float stretch = size * table_float(param_13, v_323);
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
float stray_at_rest(thread const uint& entry, thread const int& table, const device Tables& v_323)
{
    uint param = ((entry + 52u) + uint(table * 8)) + 1u;
    return exp2(table_float(param, v_323));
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
float2 twist_of(thread const uint& entry, const device Tables& v_323, threadgroup uint (&kept)[2304], thread uint& gl_LocalInvocationIndex)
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
            float2 change = burnish_chord_angles(param_6, param_7, param_8).xy - table_pair(param_9, v_323);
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
uint first_drift_of(thread const uint& mesh, thread const uint& copy, thread const uint& number, const device Tables& v_323, constant Frame& frame)
{
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = frame.moving;
    return (first_point_of(param, param_1, param_2, v_323) + v_323.tables[mesh + 7u]) + (number * 4u);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_323 [[buffer(1)]], device Points& v_512 [[buffer(4)]], constant Dispatch& v_351 [[buffer(9)]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]])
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
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex) >= v_351.arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex;
    Task task = task_of(param, v_323, v_351);
    Task param_1 = task;
    uint entry = entry_of(param_1, v_323);
    uint param_2 = task.mesh;
    uint param_3 = entry;
    uint param_4 = task.repeat;
    uint param_5 = frame.moving;
    uint _t1 = aim_at(param_2, param_3, param_4, param_5, v_323, first_word, first_point, first_net_point, polygon_sides);
    uint param_6 = _t1;
    burnish_gather_alone(param_6, burnish_record);
    for (int k = 0; k < 9; k++)
    {
        uint units = v_323.tables[(entry + 96u) + uint(k)];
        float2 param_7 = float2(float(units & 65535u), float(units >> uint(16))) / float2(32768.0);
        burnish_site param_8 = burnish_site_inside(param_7);
        bool param_9 = false;
        burnish_vertex v = burnish_evaluate_at(param_8, param_9, v_323, first_word, v_512, first_point, polygon_sides, burnish_record);
        float3 param_10 = v.position;
        float3 param_11 = v.normal;
        float3 param_12 = v.du;
        float3 param_13 = v.dv;
        float3 param_14 = float3(0.0);
        float4 param_15 = float4(0.0);
        float param_16 = 0.5 * float(k % 3);
        float param_17 = 0.0;
        bool param_18 = false;
        bool param_19 = true;
        int param_20 = k;
        burnish_node param_21 = burnish_make_node(param_10, param_11, param_12, param_13, param_14, param_15, param_16, param_17, param_18, param_19);
        keep_node(param_20, param_21, kept, gl_LocalInvocationIndex);
    }
    int param_22 = 0;
    float3 low = kept_node(param_22, kept, gl_LocalInvocationIndex).p;
    float3 high = low;
    for (int k_t1 = 1; k_t1 < 9; k_t1++)
    {
        int param_23 = k_t1;
        low = fast::min(low, kept_node(param_23, kept, gl_LocalInvocationIndex).p);
        int param_24 = k_t1;
        high = fast::max(high, kept_node(param_24, kept, gl_LocalInvocationIndex).p);
    }
    uint param_25 = entry;
    int param_26 = 0;
    Drift s = drift_along(param_25, param_26, v_323, kept, gl_LocalInvocationIndex);
    uint param_27 = entry;
    int param_28 = 1;
    Drift t = drift_along(param_27, param_28, v_323, kept, gl_LocalInvocationIndex);
    float stretch = fast::max(s.stretch, t.stretch);
    uint param_29 = entry;
    int param_30 = 0;
    uint param_31 = entry;
    int param_32 = 1;
    uint param_33 = entry;
    int param_34 = 2;
    uint param_35 = entry;
    int param_36 = 3;
    float4 at_rest = float4(stray_at_rest(param_29, param_30, v_323), stray_at_rest(param_31, param_32, v_323), stray_at_rest(param_33, param_34, v_323), stray_at_rest(param_35, param_36, v_323)) * stretch;
    uint param_37 = entry;
    float2 twist = twist_of(param_37, v_323, kept, gl_LocalInvocationIndex);
    float2 own = ((at_rest.xy + float2(s.inside.x, t.inside.x)) + float2(twist.x)) + float2(1.0000000031710768509710513471353e-30);
    float r = sqrt(own.x) * rsqrt(own.y);
    float4 bow = float4(s.inside.x + (r * twist.x), t.inside.x + (twist.x / r), s.sides.x, t.sides.x);
    float4 kink = float4(s.inside.y + (r * twist.y), t.inside.y + (twist.y / r), s.sides.y, t.sides.y);
    float4 strays = (at_rest + bow) + kink;
    float margin = (fast::max(strays.x, strays.z) + fast::max(strays.y, strays.w)) / 0.25;
    uint param_38 = task.mesh;
    uint param_39 = task.repeat;
    uint param_40 = task.index;
    uint to = first_drift_of(param_38, param_39, param_40, v_323, frame);
    uint _t2 = to + 0u;
    Point_1 _t3 = Point_1{ high + float3(margin), stretch };
    v_512.points[_t2].xyz = _t3.xyz;
    v_512.points[_t2].w = _t3.w;
    uint _t4 = to + 1u;
    Point_1 _t5 = Point_1{ low - float3(margin), fast::max(s.turn, t.turn) };
    v_512.points[_t4].xyz = _t5.xyz;
    v_512.points[_t4].w = _t5.w;
    uint _t6 = to + 2u;
    Point_1 _t7 = Point_1{ bow.xyz, bow.w };
    v_512.points[_t6].xyz = _t7.xyz;
    v_512.points[_t6].w = _t7.w;
    uint _t8 = to + 3u;
    Point_1 _t9 = Point_1{ kink.xyz, kink.w };
    v_512.points[_t8].xyz = _t9.xyz;
    v_512.points[_t8].w = _t9.w;
}

