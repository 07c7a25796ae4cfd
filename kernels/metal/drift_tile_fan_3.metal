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

struct burnish_pull
{
    float value;
    float slope;
};

struct burnish_basis
{
    float4 value;
    float4 slope;
};

struct burnish_level_basis
{
    float inner;
    float outer;
    float inner_slope;
    float outer_slope;
};

struct burnish_jet
{
    float3 p;
    float3 du;
    float3 dv;
};

struct burnish_tile_corner
{
    int number;
    float2 at;
    float2 sharpness;
    burnish_pull x;
    burnish_pull y;
};

struct burnish_layer
{
    uint moved;
    uint pairs;
    short uvs;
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
Task task_of(thread const uint& thread0, const device Tables& v_396, constant Dispatch& v_424)
{
    uint low = 0u;
    uint _t1;
    for (uint count = v_424.arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (v_396.tables[(v_424.arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u] <= thread0)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = v_424.arguments.x + (low * 4u);
    uint own = thread0 - v_396.tables[run + 0u];
    uint count_t1 = max(v_396.tables[run + 3u], 1u);
    uint repeat = own / count_t1;
    return Task{ v_396.tables[run + 1u], repeat, (v_396.tables[run + 2u] + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
uint entry_of(thread const Task& task, const device Tables& v_396)
{
    return v_396.tables[task.mesh + 1u] + (task.index * 181u);
}

static inline __attribute__((always_inline))
uint first_point_of(thread const uint& mesh, thread const uint& copy, thread const uint& moving, const device Tables& v_396)
{
    uint _t1;
    if (v_396.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * v_396.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return v_396.tables[mesh + 5u] + _t1;
}

static inline __attribute__((always_inline))
uint aim_at(thread const uint& mesh, thread const uint& entry, thread const uint& copy, thread const uint& moving, const device Tables& v_396, thread uint& first_word, thread uint& first_point, thread uint& first_net_point, thread int& polygon_sides)
{
    first_word = v_396.tables[mesh + 0u];
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = moving;
    first_point = first_point_of(param, param_1, param_2, v_396);
    first_net_point = v_396.tables[entry + 5u];
    int _t1;
    if (false)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(v_396.tables[entry + 4u]);
    }
    polygon_sides = _t1;
    return v_396.tables[entry + 2u];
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
uint burnish_word(thread const uint& index, const device Tables& v_396, thread uint& first_word)
{
    return v_396.tables[first_word + index];
}

static inline __attribute__((always_inline))
burnish_layer burnish_layer_of(thread const bool& uvs, const device Tables& v_396, thread uint& first_word, thread uint& burnish_record)
{
    if (!uvs)
    {
        return burnish_layer{ 0u, 0u, false };
    }
    uint param = burnish_record + 1u;
    uint words = burnish_word(param, v_396, first_word);
    uint param_1 = words;
    uint param_2 = words + 1u;
    return burnish_layer{ burnish_word(param_1, v_396, first_word), burnish_word(param_2, v_396, first_word), true };
}

static inline __attribute__((always_inline))
uint burnish_tile_body(thread const burnish_layer& layer, thread const int& tile, const device Tables& v_396, thread uint& first_word, thread uint& burnish_record)
{
    uint own = (burnish_record + 4u) + layer.moved;
    uint _t1;
    if (false || (tile == 0))
    {
        _t1 = own;
    }
    else
    {
        uint param = own + 24u;
        _t1 = burnish_word(param, v_396, first_word) + layer.moved;
    }
    return _t1;
}

static inline __attribute__((always_inline))
void burnish_fetch_tile(thread const int& tile, thread const bool& uvs, const device Tables& v_396, thread uint& first_word, thread uint& burnish_record, thread uint& burnish_fetched_body)
{
    bool param = uvs;
    burnish_layer param_1 = burnish_layer_of(param, v_396, first_word, burnish_record);
    int param_2 = tile;
    burnish_fetched_body = burnish_tile_body(param_1, param_2, v_396, first_word, burnish_record);
}

static inline __attribute__((always_inline))
uint burnish_group_in_body(thread const uint& body, thread const int& corner)
{
    int _t1;
    if (false)
    {
        _t1 = corner;
    }
    else
    {
        _t1 = corner >> 1;
    }
    return body + uint(4 * _t1);
}

static inline __attribute__((always_inline))
float2 burnish_pair(thread const uint& word, const device Tables& v_396, thread uint& first_word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return as_type<float2>(uint2(burnish_word(param, v_396, first_word), burnish_word(param_1, v_396, first_word)));
}

static inline __attribute__((always_inline))
float2 burnish_corner_sharpness(thread const int& corner, thread const bool& uvs, const device Tables& v_396, thread uint& first_word, thread uint& burnish_fetched_body)
{
    uint param = burnish_fetched_body;
    int param_1 = corner;
    uint param_2 = burnish_group_in_body(param, param_1) + 2u;
    return burnish_pair(param_2, v_396, first_word).yx;
}

static inline __attribute__((always_inline))
float burnish_crease_rate(thread const float& sharpness)
{
    float _t1;
    if (sharpness < 16.0)
    {
        _t1 = float(1 << int(sharpness));
    }
    else
    {
        _t1 = 0.0;
    }
    return _t1;
}

static inline __attribute__((always_inline))
float burnish_crease_fraction(thread const float& sharpness)
{
    return spvFSub(sharpness, float(int(sharpness)));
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
burnish_pull burnish_pull_at(thread const float& sharpness, thread const float& t)
{
    float param = sharpness;
    float param_1 = sharpness;
    float param_2 = burnish_crease_rate(param);
    float param_3 = burnish_crease_fraction(param_1);
    float param_4 = t;
    return burnish_end_pull(param_2, param_3, param_4);
}

static inline __attribute__((always_inline))
burnish_tile_corner burnish_corner_from(thread const int& number, thread const float2& at, thread const float2& sharpness)
{
    float param = sharpness.x;
    float param_1 = at.x;
    float param_2 = sharpness.y;
    float param_3 = at.y;
    return burnish_tile_corner{ number, at, sharpness, burnish_pull_at(param, param_1), burnish_pull_at(param_2, param_3) };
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
int3 burnish_tile_axes(thread const int& tile)
{
    int3 _t1;
    if (false)
    {
        int param = 5;
        int param_1 = tile;
        _t1 = burnish_axes(param, param_1);
    }
    else
    {
        _t1 = int3(16 * tile, 1, 4);
    }
    return _t1;
}

static inline __attribute__((always_inline))
int burnish_index(thread const int3& axes, thread const int& along, thread const int& across)
{
    return (axes.x + (along * axes.y)) + (across * axes.z);
}

static inline __attribute__((always_inline))
float4 burnish_point(thread const uint& index, device Points& v_584, thread uint& first_point)
{
    uint _t1 = first_point + index;
    return float4(v_584.points[_t1].xyz[0], v_584.points[_t1].xyz[1], v_584.points[_t1].xyz[2], 0.0);
}

static inline __attribute__((always_inline))
float4 burnish_posed(thread const uint& index, device Points& v_584, thread uint& first_point)
{
    uint param = index;
    return burnish_point(param, v_584, first_point);
}

static inline __attribute__((always_inline))
float3 burnish_layer_point(thread const burnish_layer& layer, thread const uint& index, const device Tables& v_396, thread uint& first_word, device Points& v_584, thread uint& first_point)
{
    float3 _t1;
    if (bool(layer.uvs))
    {
        uint param = layer.pairs + (2u * index);
        _t1 = float3(burnish_pair(param, v_396, first_word), 0.0);
    }
    else
    {
        uint param_1 = index;
        _t1 = burnish_posed(param_1, v_584, first_point).xyz;
    }
    return _t1;
}

static inline __attribute__((always_inline))
float3 burnish_point_in_body(thread const burnish_layer& layer, thread const uint& body, thread const int& slot, const device Tables& v_396, thread uint& first_word, device Points& v_584, thread uint& first_point)
{
    int _t1;
    if (false)
    {
        _t1 = 16 + min(slot, 24);
    }
    else
    {
        _t1 = 8 + (slot & 15);
    }
    uint word = uint(_t1);
    uint param = body + word;
    burnish_layer param_1 = layer;
    uint param_2 = burnish_word(param, v_396, first_word);
    return burnish_layer_point(param_1, param_2, v_396, first_word, v_584, first_point);
}

static inline __attribute__((always_inline))
float3 burnish_slot_point(thread const int& slot, thread const bool& uvs, const device Tables& v_396, thread uint& first_word, device Points& v_584, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body)
{
    bool param = uvs;
    burnish_layer param_1 = burnish_layer_of(param, v_396, first_word, burnish_record);
    uint param_2 = burnish_fetched_body;
    int param_3 = slot;
    return burnish_point_in_body(param_1, param_2, param_3, v_396, first_word, v_584, first_point);
}

static inline __attribute__((always_inline))
float3 burnish_tile_point(thread const int3& axes, thread const int& x, thread const int& y, thread const bool& uvs, const device Tables& v_396, thread uint& first_word, device Points& v_584, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body)
{
    int3 param = axes;
    int param_1 = x;
    int param_2 = y;
    int param_3 = burnish_index(param, param_1, param_2) & 31;
    bool param_4 = uvs;
    return burnish_slot_point(param_3, param_4, v_396, first_word, v_584, first_point, burnish_record, burnish_fetched_body);
}

static inline __attribute__((always_inline))
float3 burnish_mad(thread const float& s, thread const float3& a, thread const float3& sum)
{
    return spvFAdd(spvFMul(float3(s), a), sum);
}

static inline __attribute__((always_inline))
burnish_jet burnish_add_row(thread const burnish_jet& sum, thread const float4x3& p, thread const burnish_basis& along, thread const float& weight, thread const float& weight_slope)
{
    float3 row = float3(0.0);
    float3 slope = float3(0.0);
    for (int i = 0; i < 4; i++)
    {
        float param = along.value[i];
        float3 param_1 = p[i];
        float3 param_2 = row;
        row = burnish_mad(param, param_1, param_2);
        float param_3 = along.slope[i];
        float3 param_4 = p[i];
        float3 param_5 = slope;
        slope = burnish_mad(param_3, param_4, param_5);
    }
    float param_6 = weight;
    float3 param_7 = row;
    float3 param_8 = sum.p;
    float param_9 = weight;
    float3 param_10 = slope;
    float3 param_11 = sum.du;
    float param_12 = weight_slope;
    float3 param_13 = row;
    float3 param_14 = sum.dv;
    return burnish_jet{ burnish_mad(param_6, param_7, param_8), burnish_mad(param_9, param_10, param_11), burnish_mad(param_12, param_13, param_14) };
}

static inline __attribute__((always_inline))
burnish_level_basis burnish_level_weights(thread const float& scale, thread const bool& creased, thread const burnish_pull& pull, thread const float& t)
{
    float one = fast::max(spvFSub(1.0, spvFMul(scale, t)), 0.0);
    float two = fast::max(spvFSub(2.0, spvFMul(scale, t)), 0.0);
    float _t1;
    if (creased)
    {
        _t1 = spvFMul(scale, pull.value);
    }
    else
    {
        _t1 = spvFMul(spvFMul(spvFMul(one, one), one), 0.16666667163372039794921875);
    }
    float outer = _t1;
    float _t2;
    if (creased)
    {
        _t2 = spvFMul(scale, pull.slope);
    }
    else
    {
        _t2 = spvFMul(spvFMul(one, one), spvFMul(-0.5, scale));
    }
    float slope = _t2;
    burnish_level_basis b = burnish_level_basis{ spvFSub(spvFMul(spvFSub(spvFMul(spvFMul(two, two), two), spvFMul(2.0, spvFMul(spvFMul(one, one), one))), 0.16666667163372039794921875), spvFMul(2.0, outer)), outer, spvFSub(spvFMul(spvFSub(spvFMul(two, two), spvFMul(2.0, spvFMul(one, one))), spvFMul(-0.5, scale)), spvFMul(2.0, slope)), slope };
    return b;
}

static inline __attribute__((always_inline))
void burnish_gather_row(thread const burnish_layer& layer, thread const uint& group, thread const int& row, thread spvUnsafeArray<float3, 5>& p, const device Tables& v_396, thread uint& first_word, device Points& v_584, thread uint& first_point)
{
    int width = bool(layer.uvs) ? 3 : 5;
    uint param = group + 0u;
    uint ring = burnish_word(param, v_396, first_word) + layer.moved;
    uint param_1 = group + 1u;
    uint rows = burnish_word(param_1, v_396, first_word);
    uint param_2 = ring + 0u;
    uint size = burnish_word(param_2, v_396, first_word);
    uint param_3 = ring + 1u;
    int held = min(row, int(burnish_word(param_3, v_396, first_word)));
    uint param_4 = ring + 2u;
    burnish_layer param_5 = layer;
    uint param_6 = burnish_word(param_4, v_396, first_word);
    float3 vertex0 = burnish_layer_point(param_5, param_6, v_396, first_word, v_584, first_point);
    spvUnsafeArray<float3, 5> sums;
    for (int i = 0; i < 5; i++)
    {
        sums[i] = float3(0.0);
    }
    if (size == 0u)
    {
        uint _t1;
        for (int i_t1 = 0; i_t1 < 5; i_t1++)
        {
            if (i_t1 < width)
            {
                if (size == 0u)
                {
                    _t1 = (rows + uint(held * 5)) + uint(i_t1);
                }
                else
                {
                    _t1 = 0u;
                }
                burnish_layer param_7 = layer;
                uint param_8 = _t1;
                sums[i_t1] = burnish_layer_point(param_7, param_8, v_396, first_word, v_584, first_point);
            }
        }
    }
    uint weights = (rows + layer.moved) + ((uint(held) * size) * 5u);
    uint _t2;
    for (uint k = 0u; k < size; k++)
    {
        uint within = (k < size) ? k : 0u;
        if (k < size)
        {
            _t2 = k + 1u;
        }
        else
        {
            _t2 = 0u;
        }
        uint param_9 = (ring + 2u) + _t2;
        burnish_layer param_10 = layer;
        uint param_11 = burnish_word(param_9, v_396, first_word);
        float3 offset = spvFSub(burnish_layer_point(param_10, param_11, v_396, first_word, v_584, first_point), vertex0);
        for (int i_t2 = 0; i_t2 < 5; i_t2++)
        {
            if (i_t2 < width)
            {
                uint param_12 = (((size > 0u) ? weights : 0u) + (within * 5u)) + uint(i_t2);
                sums[i_t2] = spvFAdd(sums[i_t2], offset * as_type<float>(burnish_word(param_12, v_396, first_word)));
            }
        }
    }
    float quarters = as_type<float>(uint(127 - (2 * (row - held))) << uint(23));
    float _t3;
    for (int i_t3 = 0; i_t3 < 5; i_t3++)
    {
        if (i_t3 >= 3)
        {
            _t3 = quarters;
        }
        else
        {
            _t3 = float(row == held);
        }
        p[i_t3] = sums[i_t3] * _t3;
    }
    p[0] = spvFAdd(p[0], select(float3(0.0), vertex0, bool3(row == 0)));
}

static inline __attribute__((always_inline))
void burnish_fetch_row(thread const int& corner, thread const int& row, thread const bool& uvs, const device Tables& v_396, thread uint& first_word, device Points& v_584, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched)
{
    bool param = uvs;
    uint param_1 = burnish_fetched_body;
    int param_2 = corner;
    burnish_layer param_3 = burnish_layer_of(param, v_396, first_word, burnish_record);
    uint param_4 = burnish_group_in_body(param_1, param_2);
    int param_5 = row;
    spvUnsafeArray<float3, 5> param_6;
    burnish_gather_row(param_3, param_4, param_5, param_6, v_396, first_word, v_584, first_point);
    burnish_fetched = param_6;
}

static inline __attribute__((always_inline))
float3 burnish_row_point(thread const int& corner, thread const int& row, thread const int& i, thread const bool& uvs, thread spvUnsafeArray<float3, 5>& burnish_fetched)
{
    return burnish_fetched[i];
}

static inline __attribute__((always_inline))
float burnish_dot(thread const float3& a, thread const float3& b)
{
    return spvFAdd(spvFMul(a.x, b.x), spvFAdd(spvFMul(a.y, b.y), spvFMul(a.z, b.z)));
}

static inline __attribute__((always_inline))
float3 burnish_unless_negligible(thread const float3& derivative, thread const float3& other)
{
    float3 param = derivative;
    float3 param_1 = derivative;
    float3 param_2 = other;
    float3 param_3 = other;
    float excess = spvFSub(burnish_dot(param, param_1), spvFMul(9.9999999747524270787835121154785e-07, burnish_dot(param_2, param_3)));
    return derivative * ((excess < 0.0) ? 0.0 : 1.0);
}

static inline __attribute__((always_inline))
burnish_jet burnish_add_details(thread burnish_jet& sum, thread const burnish_tile_corner& c, thread const float& _sign, thread const bool& uvs, const device Tables& v_396, thread uint& first_word, device Points& v_584, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched)
{
    float reach = fast::max(c.at.x, c.at.y);
    float _t1 = spvFMul(2.0, reach);
    int _t2 = int(reach > 0.0);
    float scale = 2.0;
    float scaled = _t1;
    int level0 = _t2;
    for (; (level0 < ((reach > 0.0) ? 11 : 1)) && (scaled < 2.0); level0++, scale = spvFMul(scale, 2.0), scaled = spvFMul(scaled, 2.0))
    {
        float param = scale;
        bool param_1 = float(level0) < c.sharpness.x;
        burnish_pull param_2 = c.x;
        float param_3 = c.at.x;
        burnish_level_basis x = burnish_level_weights(param, param_1, param_2, param_3);
        float param_4 = scale;
        bool param_5 = float(level0) < c.sharpness.y;
        burnish_pull param_6 = c.y;
        float param_7 = c.at.y;
        burnish_level_basis y = burnish_level_weights(param_4, param_5, param_6, param_7);
        int param_8 = c.number;
        int param_9 = level0;
        bool param_10 = uvs;
        burnish_fetch_row(param_8, param_9, param_10, v_396, first_word, v_584, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
        int param_11 = c.number;
        int param_12 = level0;
        int param_13 = 0;
        bool param_14 = uvs;
        float3 own = burnish_row_point(param_11, param_12, param_13, param_14, burnish_fetched);
        int param_15 = c.number;
        int param_16 = level0;
        int param_17 = 1;
        bool param_18 = uvs;
        float3 behind = burnish_row_point(param_15, param_16, param_17, param_18, burnish_fetched);
        int param_19 = c.number;
        int param_20 = level0;
        int param_21 = 2;
        bool param_22 = uvs;
        float3 below = burnish_row_point(param_19, param_20, param_21, param_22, burnish_fetched);
        float param_23 = y.inner;
        float3 param_24 = own;
        float3 param_25 = below * y.outer;
        float3 inner = burnish_mad(param_23, param_24, param_25);
        float param_26 = y.inner_slope;
        float3 param_27 = own;
        float3 param_28 = below * y.outer_slope;
        float3 inner_dy = burnish_mad(param_26, param_27, param_28);
        float param_29 = spvFMul(x.outer, y.inner);
        float3 param_30 = behind;
        float3 param_31 = sum.p;
        float param_32 = x.inner;
        float3 param_33 = inner;
        float3 param_34 = burnish_mad(param_29, param_30, param_31);
        sum.p = burnish_mad(param_32, param_33, param_34);
        float param_35 = spvFMul(spvFMul(_sign, x.outer_slope), y.inner);
        float3 param_36 = behind;
        float3 param_37 = sum.du;
        float param_38 = spvFMul(_sign, x.inner_slope);
        float3 param_39 = inner;
        float3 param_40 = burnish_mad(param_35, param_36, param_37);
        sum.du = burnish_mad(param_38, param_39, param_40);
        float param_t1 = spvFMul(spvFMul(_sign, x.outer), y.inner_slope);
        float3 param_t2 = behind;
        float3 param_t3 = sum.dv;
        float param_t4 = spvFMul(_sign, x.inner);
        float3 param_t5 = inner_dy;
        float3 param_t6 = burnish_mad(param_t1, param_t2, param_t3);
        sum.dv = burnish_mad(param_t4, param_t5, param_t6);
        if (level0 == 0)
        {
            float3 param_t7 = behind;
            float3 param_t8 = below;
            float3 param_t9 = below;
            float3 param_t10 = behind;
            sum = burnish_jet{ own, burnish_unless_negligible(param_t7, param_t8) * _sign, burnish_unless_negligible(param_t9, param_t10) * _sign };
        }
    }
    return sum;
}

static inline __attribute__((always_inline))
burnish_jet burnish_tile_jet(thread const int& tile, thread const float2& at, thread const bool& uvs, const device Tables& v_396, thread uint& first_word, device Points& v_584, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched)
{
    int param = tile;
    bool param_1 = uvs;
    burnish_fetch_tile(param, param_1, v_396, first_word, burnish_record, burnish_fetched_body);
    int param_2 = tile;
    bool param_3 = uvs;
    int param_4 = tile;
    float2 param_5 = at;
    float2 param_6 = burnish_corner_sharpness(param_2, param_3, v_396, first_word, burnish_fetched_body);
    burnish_tile_corner near = burnish_corner_from(param_4, param_5, param_6);
    float2 _t1;
    if (true && uvs)
    {
        int param_7 = 2;
        bool param_8 = true;
        _t1 = burnish_corner_sharpness(param_7, param_8, v_396, first_word, burnish_fetched_body);
    }
    else
    {
        _t1 = float2(0.0);
    }
    int param_9 = tile + 2;
    float2 param_10 = spvFSub(float2(1.0), at);
    float2 param_11 = _t1;
    burnish_tile_corner far = burnish_corner_from(param_9, param_10, param_11);
    burnish_pull param_12 = near.x;
    burnish_pull param_13 = far.x;
    float param_14 = at.x;
    burnish_basis along = burnish_creased_basis(param_12, param_13, param_14);
    burnish_pull param_15 = near.y;
    burnish_pull param_16 = far.y;
    float param_17 = at.y;
    burnish_basis across = burnish_creased_basis(param_15, param_16, param_17);
    int param_18 = tile;
    int3 axes = burnish_tile_axes(param_18);
    burnish_jet sum = burnish_jet{ float3(0.0), float3(0.0), float3(0.0) };
    float4x3 row;
    for (int j = 0; j < 4; j++)
    {
        for (int i = 0; i < 4; i++)
        {
            int3 param_19 = axes;
            int param_20 = i;
            int param_21 = j;
            bool param_22 = uvs;
            row[i] = burnish_tile_point(param_19, param_20, param_21, param_22, v_396, first_word, v_584, first_point, burnish_record, burnish_fetched_body);
        }
        burnish_jet param_23 = sum;
        float4x3 param_24 = row;
        burnish_basis param_25 = along;
        float param_26 = across.value[j];
        float param_27 = across.slope[j];
        sum = burnish_add_row(param_23, param_24, param_25, param_26, param_27);
    }
    burnish_jet param_28 = sum;
    burnish_tile_corner param_29 = near;
    float param_30 = 1.0;
    bool param_31 = uvs;
    burnish_jet _t2 = burnish_add_details(param_28, param_29, param_30, param_31, v_396, first_word, v_584, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
    sum = _t2;
    burnish_jet _t3;
    if (true)
    {
        burnish_jet param_32 = sum;
        burnish_tile_corner param_33 = far;
        float param_34 = -1.0;
        bool param_35 = uvs;
        burnish_jet _t4 = burnish_add_details(param_32, param_33, param_34, param_35, v_396, first_word, v_584, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
        _t3 = _t4;
    }
    else
    {
        _t3 = sum;
    }
    return _t3;
}

static inline __attribute__((always_inline))
burnish_jet burnish_tiles_jet(thread const float4& at, thread const bool& uvs, const device Tables& v_396, thread uint& first_word, device Points& v_584, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched)
{
    bool second = at.x > at.z;
    float2 own = float2(spvFAdd(spvFMul(2.0, fast::min(at.x, at.z)), at.y), at.y);
    float2 _t1;
    if (second)
    {
        _t1 = own.yx;
    }
    else
    {
        _t1 = own;
    }
    int param = int(second);
    float2 param_1 = _t1;
    bool param_2 = uvs;
    burnish_jet _t2 = burnish_tile_jet(param, param_1, param_2, v_396, first_word, v_584, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
    burnish_jet jet = _t2;
    float3 _t3;
    if (second)
    {
        _t3 = jet.dv * (-2.0);
    }
    else
    {
        _t3 = jet.du * 2.0;
    }
    float3 _t4;
    if (second)
    {
        _t4 = spvFSub(jet.du, jet.dv);
    }
    else
    {
        _t4 = spvFAdd(jet.du, jet.dv);
    }
    return burnish_jet{ jet.p, _t3, _t4 };
}

static inline __attribute__((always_inline))
burnish_jet burnish_jet_near(thread const burnish_site& site, thread const float3& shift, thread const bool& uvs, const device Tables& v_396, thread uint& first_word, device Points& v_584, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched)
{
    float4 _t1;
    if (false)
    {
        _t1 = spvFAdd(float4(site.u, site.v), float4(-shift.x, shift.x, -shift.y, shift.y));
    }
    else
    {
        _t1 = float4(spvFAdd(site.at, shift), 0.0);
    }
    float4 param = _t1;
    bool param_1 = uvs;
    burnish_jet _t2 = burnish_tiles_jet(param, param_1, v_396, first_word, v_584, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
    return _t2;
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
burnish_vertex burnish_evaluate_at(thread const burnish_site& site, thread const bool& uvs, const device Tables& v_396, thread uint& first_word, device Points& v_584, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched)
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
            burnish_jet _t3 = burnish_jet_near(param, param_1, param_2, v_396, first_word, v_584, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
            burnish_jet jet = _t3;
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
            bool _t4 = burnish_normal(param_3, param_4);
            vertex0.normal = param_4;
            if (_t4)
            {
                _t2 = 1.0;
            }
            else
            {
                bool param_5 = true;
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
        burnish_jet _t5 = burnish_jet_near(param_7, param_8, param_9, v_396, first_word, v_584, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
        uv = _t5;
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
float2 table_pair(thread const uint& word, const device Tables& v_396)
{
    return as_type<float2>(uint2(v_396.tables[word], v_396.tables[word + 1u]));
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
float table_float(thread const uint& word, const device Tables& v_396)
{
    return as_type<float>(v_396.tables[word]);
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
Drift drift_along(thread const uint& entry, thread const int& axis, const device Tables& v_396, threadgroup uint (&kept)[2304], thread uint& gl_LocalInvocationIndex)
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
        float4 change = burnish_chord_angles(param_6, param_7, param_8) - float4(table_pair(param_9, v_396), table_pair(param_10, v_396));
        burnish_node param_11 = from;
        burnish_node param_12 = to;
        float size = burnish_chord_length(param_11, param_12);
        uint param_13 = rest + 4u;
        float stretch = size * table_float(param_13, v_396);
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
float stray_at_rest(thread const uint& entry, thread const int& table, const device Tables& v_396)
{
    uint param = ((entry + 52u) + uint(table * 8)) + 1u;
    return exp2(table_float(param, v_396));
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
float2 twist_of(thread const uint& entry, const device Tables& v_396, threadgroup uint (&kept)[2304], thread uint& gl_LocalInvocationIndex)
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
            float2 change = burnish_chord_angles(param_6, param_7, param_8).xy - table_pair(param_9, v_396);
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
uint first_drift_of(thread const uint& mesh, thread const uint& copy, thread const uint& number, const device Tables& v_396, constant Frame& frame)
{
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = frame.moving;
    return (first_point_of(param, param_1, param_2, v_396) + v_396.tables[mesh + 7u]) + (number * 4u);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_396 [[buffer(1)]], device Points& v_584 [[buffer(4)]], constant Dispatch& v_424 [[buffer(9)]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]])
{
    threadgroup uint kept[2304];
    bool burnish_looking_back = false;
    uint first_word;
    uint first_point;
    uint first_net_point;
    int polygon_sides;
    uint burnish_record;
    uint burnish_fetched_body;
    spvUnsafeArray<float3, 5> burnish_fetched;
    int burnish_invocation;
    int burnish_slot;
    spvUnsafeArray<spvUnsafeArray<float4, 4>, 16> burnish_blocks;
    spvUnsafeArray<spvUnsafeArray<float4, 2>, 16> burnish_uv_blocks;
    spvUnsafeArray<float4, 16> burnish_extras;
    spvUnsafeArray<float4, 16> burnish_pieces;
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex) >= v_424.arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex;
    Task task = task_of(param, v_396, v_424);
    Task param_1 = task;
    uint entry = entry_of(param_1, v_396);
    uint param_2 = task.mesh;
    uint param_3 = entry;
    uint param_4 = task.repeat;
    uint param_5 = frame.moving;
    uint _t1 = aim_at(param_2, param_3, param_4, param_5, v_396, first_word, first_point, first_net_point, polygon_sides);
    uint param_6 = _t1;
    burnish_gather_alone(param_6, burnish_record);
    for (int k = 0; k < 9; k++)
    {
        uint units = v_396.tables[(entry + 96u) + uint(k)];
        float2 param_7 = float2(float(units & 65535u), float(units >> uint(16))) / float2(32768.0);
        burnish_site param_8 = burnish_site_inside(param_7);
        bool param_9 = false;
        burnish_vertex _t2 = burnish_evaluate_at(param_8, param_9, v_396, first_word, v_584, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
        burnish_vertex v = _t2;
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
    Drift s = drift_along(param_25, param_26, v_396, kept, gl_LocalInvocationIndex);
    uint param_27 = entry;
    int param_28 = 1;
    Drift t = drift_along(param_27, param_28, v_396, kept, gl_LocalInvocationIndex);
    float stretch = fast::max(s.stretch, t.stretch);
    uint param_29 = entry;
    int param_30 = 0;
    uint param_31 = entry;
    int param_32 = 1;
    uint param_33 = entry;
    int param_34 = 2;
    uint param_35 = entry;
    int param_36 = 3;
    float4 at_rest = float4(stray_at_rest(param_29, param_30, v_396), stray_at_rest(param_31, param_32, v_396), stray_at_rest(param_33, param_34, v_396), stray_at_rest(param_35, param_36, v_396)) * stretch;
    uint param_37 = entry;
    float2 twist = twist_of(param_37, v_396, kept, gl_LocalInvocationIndex);
    float2 own = ((at_rest.xy + float2(s.inside.x, t.inside.x)) + float2(twist.x)) + float2(1.0000000031710768509710513471353e-30);
    float r = sqrt(own.x) * rsqrt(own.y);
    float4 bow = float4(s.inside.x + (r * twist.x), t.inside.x + (twist.x / r), s.sides.x, t.sides.x);
    float4 kink = float4(s.inside.y + (r * twist.y), t.inside.y + (twist.y / r), s.sides.y, t.sides.y);
    float4 strays = (at_rest + bow) + kink;
    float margin = (fast::max(strays.x, strays.z) + fast::max(strays.y, strays.w)) / 0.25;
    uint param_38 = task.mesh;
    uint param_39 = task.repeat;
    uint param_40 = task.index;
    uint to = first_drift_of(param_38, param_39, param_40, v_396, frame);
    uint _t3 = to + 0u;
    Point_1 _t4 = Point_1{ high + float3(margin), stretch };
    v_584.points[_t3].xyz = _t4.xyz;
    v_584.points[_t3].w = _t4.w;
    uint _t5 = to + 1u;
    Point_1 _t6 = Point_1{ low - float3(margin), fast::max(s.turn, t.turn) };
    v_584.points[_t5].xyz = _t6.xyz;
    v_584.points[_t5].w = _t6.w;
    uint _t7 = to + 2u;
    Point_1 _t8 = Point_1{ bow.xyz, bow.w };
    v_584.points[_t7].xyz = _t8.xyz;
    v_584.points[_t7].w = _t8.w;
    uint _t9 = to + 3u;
    Point_1 _t10 = Point_1{ kink.xyz, kink.w };
    v_584.points[_t9].xyz = _t10.xyz;
    v_584.points[_t9].w = _t10.w;
}

