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

struct burnish_grid
{
    int columns;
    int rows;
    int bottom;
    int right;
    int top;
    int left;
};

struct Item
{
    uint at;
    uint entry;
    uint number;
};

struct Layout
{
    burnish_grid grid;
    uint owns;
    short kept;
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

struct burnish_warp
{
    float near;
    float far;
};

struct Map
{
    uint first;
    float2 size;
    short clamped;
};

struct burnish_knot
{
    int side;
    int i;
    int j;
};

struct Dispatch
{
    uint4 arguments;
    uint FEATURES;
};

struct Tables
{
    uint tables[1];
};

struct Instances
{
    uint instances[1];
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

struct Work
{
    uint work[1];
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

struct Vertices
{
    uint vertices[1];
};

struct Positions
{
    uint positions[1];
};

struct Indices
{
    uint index_words[1];
};

struct Draws
{
    uint draws[1];
};

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(64u, 1u, 1u);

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
uint range_start(thread const uint& range, const device Tables& v_502, constant Frame& frame)
{
    return v_502.tables[frame.ranges + range];
}

static inline __attribute__((always_inline))
Item item_numbered(thread const uint& index, const device Tables& v_502, constant Frame& frame, device Work& v_669)
{
    uint at = frame.items + (index * 12u);
    uint entry = v_669.work[at + 0u];
    return Item{ at, entry, v_502.tables[entry + 1u] };
}

static inline __attribute__((always_inline))
Item item_with(thread uint& index, thread uint& low, thread const uint& end, const device Tables& v_502, constant Frame& frame, device Work& v_669)
{
    uint _t1 = end - low;
    uint _t2;
    for (uint count = _t1; count > 1u; count -= (count >> uint(1)))
    {
        if (v_669.work[(frame.firsts + low) + (count >> uint(1))] <= index)
        {
            _t2 = count >> uint(1);
        }
        else
        {
            _t2 = 0u;
        }
        low += _t2;
    }
    index -= v_669.work[frame.firsts + low];
    uint param = v_502.tables[frame.slots + low];
    return item_numbered(param, v_502, frame, v_669);
}

static inline __attribute__((always_inline))
Layout layout_of(thread const Item& item, device Work& v_669)
{
    int3 s = int3(int(v_669.work[item.at + 9u])) >> int3(0, 9, 18);
    int3 t = int3(int(v_669.work[(item.at + 9u) + 1u])) >> int3(0, 9, 18);
    return Layout{ burnish_grid{ s.x & 511, t.x & 511, s.y & 511, t.y & 511, s.z & 511, t.z & 511 }, uint((s.z >> 9) | ((t.z >> 9) << 4)), true };
}

static inline __attribute__((always_inline))
int corner_vertex(thread const Layout& l, thread const uint& corner)
{
    return int(popcount(l.owns & ((1u << corner) - 1u)));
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
burnish_knot knot_of(thread const Layout& l, thread const int& own)
{
    burnish_knot found = burnish_knot{ 0, 0, 0 };
    int _t1;
    for (int k = 0; k < 4; k++)
    {
        Layout param = l;
        uint param_1 = uint(k);
        if (own >= corner_vertex(param, param_1))
        {
            _t1 = k;
        }
        else
        {
            _t1 = found.side;
        }
        found.side = _t1;
    }
    burnish_knot _t2;
    for (int k_t1 = 0; k_t1 <= 4; k_t1++)
    {
        Layout param_2 = l;
        int param_3 = k_t1;
        if (own >= vertices_before(param_2, param_3))
        {
            Layout param_4 = l;
            int param_5 = k_t1;
            _t2 = burnish_knot{ k_t1, (own - vertices_before(param_4, param_5)) + 1, 0 };
        }
        else
        {
            _t2 = found;
        }
        found = _t2;
    }
    int width = max((l.grid.columns - 1), 1);
    int row = (found.i - 1) / width;
    burnish_knot _t3;
    if (found.side == 4)
    {
        _t3 = burnish_knot{ 4, found.i - (row * width), row + 1 };
    }
    else
    {
        _t3 = found;
    }
    return _t3;
}

static inline __attribute__((always_inline))
bool runs_against_edge(thread const Item& item, thread const int& side, const device Tables& v_502)
{
    return ((v_502.tables[((item.entry + 29u) + 0u) + uint(side)] & 65536u) != 0u) != (side >= 2);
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
burnish_site burnish_site_on(thread const int& side, thread const float2& st)
{
    float2 _t1;
    if (side == 0)
    {
        _t1 = st;
    }
    else
    {
        float2 _t2;
        if (side == 1)
        {
            _t2 = float2(0.0, 1.0);
        }
        else
        {
            float2 _t3;
            if (side == 2)
            {
                _t3 = st.yx;
            }
            else
            {
                _t3 = float2(1.0, 0.0);
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    float2 u = _t1;
    float2 _t4;
    if (side == 0)
    {
        _t4 = float2(1.0, 0.0);
    }
    else
    {
        float2 _t5;
        if (side == 1)
        {
            _t5 = st;
        }
        else
        {
            float2 _t6;
            if (side == 2)
            {
                _t6 = float2(0.0, 1.0);
            }
            else
            {
                _t6 = st.yx;
            }
            _t5 = _t6;
        }
        _t4 = _t5;
    }
    float2 v = _t4;
    float3 _t7;
    if (false)
    {
        _t7 = float3(u.y, v.y, spvFSub(u.x, v.y));
    }
    else
    {
        float3 _t8;
        if (side == 0)
        {
            _t8 = float3(st.y, 0.0, st.x);
        }
        else
        {
            float3 _t9;
            if (side == 1)
            {
                _t9 = float3(st, 0.0);
            }
            else
            {
                _t9 = float3(0.0, st);
            }
            _t8 = _t9;
        }
        _t7 = _t8;
    }
    float3 at = _t7;
    bool _t10;
    if (true)
    {
        _t10 = at.y == 0.0;
    }
    else
    {
        _t10 = true;
    }
    bool on_base = _t10;
    float2 _t11;
    if (on_base)
    {
        _t11 = at.zx;
    }
    else
    {
        _t11 = st;
    }
    return burnish_site{ at, u, v, on_base ? 0 : side, _t11 };
}

static inline __attribute__((always_inline))
burnish_site site_of(thread const Item& item, thread const burnish_grid& g, thread const burnish_knot& k, const device Tables& v_502, constant Frame& frame)
{
    bool inside = k.side == 4;
    burnish_grid param = g;
    int param_1 = k.side;
    float segments = float(max(burnish_segments(param, param_1), 1));
    bool _t1 = k.i > 0;
    bool _t2;
    if (_t1)
    {
        Item param_2 = item;
        int param_3 = k.side & 3;
        _t2 = runs_against_edge(param_2, param_3, v_502);
    }
    else
    {
        _t2 = _t1;
    }
    float _t3;
    if (_t2)
    {
        _t3 = segments - float(k.i);
    }
    else
    {
        _t3 = float(k.i);
    }
    float _step = _t3;
    float2 _t4;
    if (inside)
    {
        _t4 = float2(float(k.i), float(k.j)) / float2(float(g.columns), float(g.rows));
    }
    else
    {
        float _t5;
        if (k.side < 2)
        {
            _t5 = _step;
        }
        else
        {
            _t5 = segments - _step;
        }
        _t4 = float2(_t5 / segments);
    }
    float2 st = _t4;
    float4 x = st.xyxy;
    for (int side = 0; side < 4; side++)
    {
        bool _t6 = frame.level0 == 0u;
        bool _t7;
        if (_t6)
        {
            bool _t8;
            if (!inside)
            {
                _t8 = side == k.side;
            }
            else
            {
                _t8 = inside;
            }
            _t7 = _t8;
        }
        else
        {
            _t7 = _t6;
        }
        if (_t7)
        {
            int param_4 = int(v_502.tables[((item.entry + 29u) + 0u) + uint(side)]);
            float param_5 = x[side];
            x[side] = burnish_along_side(param_4, param_5);
        }
    }
    if (inside)
    {
        float4 param_6 = x;
        bool param_7 = true;
        float2 param_8 = burnish_between_sides(param_6, param_7).xy;
        return burnish_site_inside(param_8);
    }
    float _t9;
    if (k.i == 0)
    {
        _t9 = 0.0;
    }
    else
    {
        float _t10;
        if (k.side == 0)
        {
            _t10 = x.x;
        }
        else
        {
            float _t11;
            if (k.side == 1)
            {
                _t11 = x.y;
            }
            else
            {
                float _t12;
                if (k.side == 2)
                {
                    _t12 = x.z;
                }
                else
                {
                    _t12 = x.w;
                }
                _t11 = 1.0 - _t12;
            }
            _t10 = _t11;
        }
        _t9 = _t10;
    }
    float along = _t9;
    int param_9 = min(k.side, 2);
    float2 param_10 = float2(1.0 - along, along);
    return burnish_site_on(param_9, param_10);
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_488)
{
    return (v_488.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
uint copy_of(thread const uint& instance, const device Instances& v_553)
{
    return v_553.instances[(instance * 28u) + 12u];
}

static inline __attribute__((always_inline))
uint first_point_of(thread const uint& mesh, thread const uint& copy, thread const uint& moving, const device Tables& v_502)
{
    uint _t1;
    if (v_502.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * v_502.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return v_502.tables[mesh + 5u] + _t1;
}

static inline __attribute__((always_inline))
uint aim_at(thread const uint& mesh, thread const uint& entry, thread const uint& copy, thread const uint& moving, const device Tables& v_502, thread uint& first_word, thread uint& first_point, thread uint& first_net_point, thread int& polygon_sides)
{
    first_word = v_502.tables[mesh + 0u];
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = moving;
    first_point = first_point_of(param, param_1, param_2, v_502);
    first_net_point = v_502.tables[entry + 5u];
    int _t1;
    if (false)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(v_502.tables[entry + 4u]);
    }
    polygon_sides = _t1;
    return v_502.tables[entry + 2u];
}

static inline __attribute__((always_inline))
void burnish_gather_alone(thread const uint& record, thread uint& burnish_record)
{
    burnish_record = record;
}

static inline __attribute__((always_inline))
uint burnish_word(thread const uint& index, const device Tables& v_502, thread uint& first_word)
{
    return v_502.tables[first_word + index];
}

static inline __attribute__((always_inline))
burnish_layer burnish_layer_of(thread const bool& uvs, const device Tables& v_502, thread uint& first_word, thread uint& burnish_record)
{
    if (!uvs)
    {
        return burnish_layer{ 0u, 0u, false };
    }
    uint param = burnish_record + 1u;
    uint words = burnish_word(param, v_502, first_word);
    uint param_1 = words;
    uint param_2 = words + 1u;
    return burnish_layer{ burnish_word(param_1, v_502, first_word), burnish_word(param_2, v_502, first_word), true };
}

static inline __attribute__((always_inline))
uint burnish_tile_body(thread const burnish_layer& layer, thread const int& tile, const device Tables& v_502, thread uint& first_word, thread uint& burnish_record)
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
        _t1 = burnish_word(param, v_502, first_word) + layer.moved;
    }
    return _t1;
}

static inline __attribute__((always_inline))
void burnish_fetch_tile(thread const int& tile, thread const bool& uvs, const device Tables& v_502, thread uint& first_word, thread uint& burnish_record, thread uint& burnish_fetched_body)
{
    bool param = uvs;
    burnish_layer param_1 = burnish_layer_of(param, v_502, first_word, burnish_record);
    int param_2 = tile;
    burnish_fetched_body = burnish_tile_body(param_1, param_2, v_502, first_word, burnish_record);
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
float2 burnish_pair(thread const uint& word, const device Tables& v_502, thread uint& first_word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return as_type<float2>(uint2(burnish_word(param, v_502, first_word), burnish_word(param_1, v_502, first_word)));
}

static inline __attribute__((always_inline))
float2 burnish_corner_sharpness(thread const int& corner, thread const bool& uvs, const device Tables& v_502, thread uint& first_word, thread uint& burnish_fetched_body)
{
    uint param = burnish_fetched_body;
    int param_1 = corner;
    uint param_2 = burnish_group_in_body(param, param_1) + 2u;
    return burnish_pair(param_2, v_502, first_word).yx;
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
float4 burnish_point(thread const uint& index, device Points& v_890, thread uint& first_point)
{
    uint _t1 = first_point + index;
    return float4(v_890.points[_t1].xyz[0], v_890.points[_t1].xyz[1], v_890.points[_t1].xyz[2], 0.0);
}

static inline __attribute__((always_inline))
float4 burnish_posed(thread const uint& index, device Points& v_890, thread uint& first_point)
{
    uint param = index;
    return burnish_point(param, v_890, first_point);
}

static inline __attribute__((always_inline))
float3 burnish_layer_point(thread const burnish_layer& layer, thread const uint& index, const device Tables& v_502, thread uint& first_word, device Points& v_890, thread uint& first_point)
{
    float3 _t1;
    if (bool(layer.uvs))
    {
        uint param = layer.pairs + (2u * index);
        _t1 = float3(burnish_pair(param, v_502, first_word), 0.0);
    }
    else
    {
        uint param_1 = index;
        _t1 = burnish_posed(param_1, v_890, first_point).xyz;
    }
    return _t1;
}

static inline __attribute__((always_inline))
float3 burnish_point_in_body(thread const burnish_layer& layer, thread const uint& body, thread const int& slot, const device Tables& v_502, thread uint& first_word, device Points& v_890, thread uint& first_point)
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
    uint param_2 = burnish_word(param, v_502, first_word);
    return burnish_layer_point(param_1, param_2, v_502, first_word, v_890, first_point);
}

static inline __attribute__((always_inline))
float3 burnish_slot_point(thread const int& slot, thread const bool& uvs, const device Tables& v_502, thread uint& first_word, device Points& v_890, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body)
{
    bool param = uvs;
    burnish_layer param_1 = burnish_layer_of(param, v_502, first_word, burnish_record);
    uint param_2 = burnish_fetched_body;
    int param_3 = slot;
    return burnish_point_in_body(param_1, param_2, param_3, v_502, first_word, v_890, first_point);
}

static inline __attribute__((always_inline))
float3 burnish_tile_point(thread const int3& axes, thread const int& x, thread const int& y, thread const bool& uvs, const device Tables& v_502, thread uint& first_word, device Points& v_890, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body)
{
    int3 param = axes;
    int param_1 = x;
    int param_2 = y;
    int param_3 = burnish_index(param, param_1, param_2) & 31;
    bool param_4 = uvs;
    return burnish_slot_point(param_3, param_4, v_502, first_word, v_890, first_point, burnish_record, burnish_fetched_body);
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
void burnish_gather_row(thread const burnish_layer& layer, thread const uint& group, thread const int& row, thread spvUnsafeArray<float3, 5>& p, const device Tables& v_502, thread uint& first_word, device Points& v_890, thread uint& first_point)
{
    int width = bool(layer.uvs) ? 3 : 5;
    uint param = group + 0u;
    uint ring = burnish_word(param, v_502, first_word) + layer.moved;
    uint param_1 = group + 1u;
    uint rows = burnish_word(param_1, v_502, first_word);
    uint param_2 = ring + 0u;
    uint size = burnish_word(param_2, v_502, first_word);
    uint param_3 = ring + 1u;
    int held = min(row, int(burnish_word(param_3, v_502, first_word)));
    uint param_4 = ring + 2u;
    burnish_layer param_5 = layer;
    uint param_6 = burnish_word(param_4, v_502, first_word);
    float3 vertex0 = burnish_layer_point(param_5, param_6, v_502, first_word, v_890, first_point);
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
                sums[i_t1] = burnish_layer_point(param_7, param_8, v_502, first_word, v_890, first_point);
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
        uint param_11 = burnish_word(param_9, v_502, first_word);
        float3 offset = spvFSub(burnish_layer_point(param_10, param_11, v_502, first_word, v_890, first_point), vertex0);
        for (int i_t2 = 0; i_t2 < 5; i_t2++)
        {
            if (i_t2 < width)
            {
                uint param_12 = (((size > 0u) ? weights : 0u) + (within * 5u)) + uint(i_t2);
                sums[i_t2] = spvFAdd(sums[i_t2], offset * as_type<float>(burnish_word(param_12, v_502, first_word)));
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
void burnish_fetch_row(thread const int& corner, thread const int& row, thread const bool& uvs, const device Tables& v_502, thread uint& first_word, device Points& v_890, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched)
{
    bool param = uvs;
    uint param_1 = burnish_fetched_body;
    int param_2 = corner;
    burnish_layer param_3 = burnish_layer_of(param, v_502, first_word, burnish_record);
    uint param_4 = burnish_group_in_body(param_1, param_2);
    int param_5 = row;
    spvUnsafeArray<float3, 5> param_6;
    burnish_gather_row(param_3, param_4, param_5, param_6, v_502, first_word, v_890, first_point);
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
burnish_jet burnish_add_details(thread burnish_jet& sum, thread const burnish_tile_corner& c, thread const float& _sign, thread const bool& uvs, const device Tables& v_502, thread uint& first_word, device Points& v_890, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched)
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
        burnish_fetch_row(param_8, param_9, param_10, v_502, first_word, v_890, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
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
        float3 param_t1 = behind;
        float3 param_t2 = sum.du;
        float param_t3 = spvFMul(_sign, x.inner_slope);
        float3 param_t4 = inner;
        float3 param_t5 = burnish_mad(param_35, param_t1, param_t2);
        sum.du = burnish_mad(param_t3, param_t4, param_t5);
        float param_t6 = spvFMul(spvFMul(_sign, x.outer), y.inner_slope);
        float3 param_t7 = behind;
        float3 param_t8 = sum.dv;
        float param_t9 = spvFMul(_sign, x.inner);
        float3 param_t10 = inner_dy;
        float3 param_t11 = burnish_mad(param_t6, param_t7, param_t8);
        sum.dv = burnish_mad(param_t9, param_t10, param_t11);
        if (level0 == 0)
        {
            float3 param_t12 = behind;
            float3 param_t13 = below;
            float3 param_t14 = below;
            float3 param_t15 = behind;
            sum = burnish_jet{ own, burnish_unless_negligible(param_t12, param_t13) * _sign, burnish_unless_negligible(param_t14, param_t15) * _sign };
        }
    }
    return sum;
}

static inline __attribute__((always_inline))
burnish_jet burnish_tile_jet(thread const int& tile, thread const float2& at, thread const bool& uvs, const device Tables& v_502, thread uint& first_word, device Points& v_890, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched)
{
    int param = tile;
    bool param_1 = uvs;
    burnish_fetch_tile(param, param_1, v_502, first_word, burnish_record, burnish_fetched_body);
    int param_2 = tile;
    bool param_3 = uvs;
    int param_4 = tile;
    float2 param_5 = at;
    float2 param_6 = burnish_corner_sharpness(param_2, param_3, v_502, first_word, burnish_fetched_body);
    burnish_tile_corner near = burnish_corner_from(param_4, param_5, param_6);
    float2 _t1;
    if (true && uvs)
    {
        int param_7 = 2;
        bool param_8 = true;
        _t1 = burnish_corner_sharpness(param_7, param_8, v_502, first_word, burnish_fetched_body);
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
            row[i] = burnish_tile_point(param_19, param_20, param_21, param_22, v_502, first_word, v_890, first_point, burnish_record, burnish_fetched_body);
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
    burnish_jet _t2 = burnish_add_details(param_28, param_29, param_30, param_31, v_502, first_word, v_890, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
    sum = _t2;
    burnish_jet _t3;
    if (true)
    {
        burnish_jet param_32 = sum;
        burnish_tile_corner param_33 = far;
        float param_34 = -1.0;
        bool param_35 = uvs;
        burnish_jet _t4 = burnish_add_details(param_32, param_33, param_34, param_35, v_502, first_word, v_890, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
        _t3 = _t4;
    }
    else
    {
        _t3 = sum;
    }
    return _t3;
}

static inline __attribute__((always_inline))
burnish_jet burnish_tiles_jet(thread const float4& at, thread const bool& uvs, const device Tables& v_502, thread uint& first_word, device Points& v_890, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched)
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
    burnish_jet _t2 = burnish_tile_jet(param, param_1, param_2, v_502, first_word, v_890, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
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
burnish_jet burnish_jet_near(thread const burnish_site& site, thread const float3& shift, thread const bool& uvs, const device Tables& v_502, thread uint& first_word, device Points& v_890, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched)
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
    burnish_jet _t2 = burnish_tiles_jet(param, param_1, v_502, first_word, v_890, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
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
burnish_vertex burnish_evaluate_at(thread const burnish_site& site, thread const bool& uvs, const device Tables& v_502, thread uint& first_word, device Points& v_890, thread uint& first_point, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched)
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
            burnish_jet _t3 = burnish_jet_near(param, param_1, param_2, v_502, first_word, v_890, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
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
        burnish_jet _t5 = burnish_jet_near(param_7, param_8, param_9, v_502, first_word, v_890, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
        uv = _t5;
    }
    vertex0.uv = uv.p.xy;
    vertex0.uv_derivatives = float2x2(float2(uv.du.xy), float2(uv.dv.xy));
    return vertex0;
}

static inline __attribute__((always_inline))
Map map_of(thread const uint& mesh, const device Tables& v_502)
{
    uint size = mesh + 12u;
    return Map{ v_502.tables[mesh + 11u], float2(float(v_502.tables[size]), float(v_502.tables[size + 1u])), v_502.tables[size + 2u] != 0u };
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_502)
{
    return as_type<float>(v_502.tables[word]);
}

static inline __attribute__((always_inline))
float texel_at(thread const Map& map, thread const float2& texel, const device Tables& v_502)
{
    float2 _t1;
    if (bool(map.clamped))
    {
        _t1 = texel;
    }
    else
    {
        _t1 = texel - (map.size * floor((texel + float2(0.5)) / map.size));
    }
    float2 within = _t1;
    uint2 at = uint2(clamp(int2(within), int2(0), max((int2(map.size) - int2(1)), int2(0))));
    uint param = (map.first + (at.y * uint(map.size.x))) + at.x;
    return table_float(param, v_502);
}

static inline __attribute__((always_inline))
float height_at(thread const Map& map, thread const float2& uv, thread const float2& shift, const device Tables& v_502)
{
    float2 at = ((uv * map.size) - float2(0.5)) + shift;
    float2 low = floor(at);
    float2 part = at - low;
    Map param = map;
    float2 param_1 = low;
    Map param_2 = map;
    float2 param_3 = low + float2(1.0, 0.0);
    Map param_4 = map;
    float2 param_5 = low + float2(0.0, 1.0);
    Map param_6 = map;
    float2 param_7 = low + float2(1.0);
    return mix(mix(texel_at(param, param_1, v_502), texel_at(param_2, param_3, v_502), part.x), mix(texel_at(param_4, param_5, v_502), texel_at(param_6, param_7, v_502), part.x), part.y);
}

static inline __attribute__((always_inline))
float2 table_pair(thread const uint& word, const device Tables& v_502)
{
    return as_type<float2>(uint2(v_502.tables[word], v_502.tables[word + 1u]));
}

static inline __attribute__((always_inline))
float2 slope_at(thread const Map& map, thread const float2& uv, thread const float& reach, const device Tables& v_502)
{
    float2 slope = float2(0.0);
    for (int k = 0; k < 4; k++)
    {
        float2 way = select(float2(0.0, 1.0), float2(1.0, 0.0), bool2(k < 2)) * float(1 - (2 * (k & 1)));
        Map param = map;
        float2 param_1 = uv;
        float2 param_2 = way * reach;
        slope += (way * height_at(param, param_1, param_2, v_502));
    }
    return (slope * map.size) / float2(2.0 * reach);
}

static inline __attribute__((always_inline))
void burnish_tilt(thread burnish_vertex& vertex0, thread float2& slope)
{
    slope *= vertex0.uv_derivatives;
    vertex0.du += (vertex0.normal * slope.x);
    vertex0.dv += (vertex0.normal * slope.y);
    burnish_jet param = burnish_jet{ float3(0.0), vertex0.du, vertex0.dv };
    float3 param_1;
    bool _t1 = burnish_normal(param, param_1);
    float3 normal = param_1;
    if (_t1)
    {
        vertex0.normal = normal;
    }
}

static inline __attribute__((always_inline))
float follow_heights(thread burnish_vertex& v, thread const uint& mesh, thread const Item& item, thread const uint& vertex0, const device Tables& v_502, constant Frame& frame, device Work& v_669)
{
    Item param = item;
    burnish_grid g = layout_of(param, v_669).grid;
    uint param_1 = mesh;
    Map map = map_of(param_1, v_502);
    uint param_2 = mesh + 15u;
    float scale = table_float(param_2, v_502);
    Map param_3 = map;
    float2 param_4 = v.uv;
    float2 param_5 = float2(0.0);
    float height = scale * height_at(param_3, param_4, param_5, v_502);
    uint4 mitre = as_type<uint4>(float4(v.normal, height));
    for (int i = 0; i < 4; i++)
    {
        v_669.work[(frame.mitres + (vertex0 * 4u)) + uint(i)] = mitre[i];
    }
    uint param_6 = (item.entry + 29u) + 8u;
    float2 texels = table_pair(param_6, v_502) / float2(float(4 * g.columns), float(4 * g.rows));
    float _t1;
    if (frame.level0 > 0u)
    {
        _t1 = 1.0;
    }
    else
    {
        _t1 = fast::max(fast::min(texels.x, texels.y), 1.0);
    }
    Map param_7 = map;
    float2 param_8 = v.uv;
    float param_9 = _t1;
    burnish_vertex param_10 = v;
    float2 param_11 = slope_at(param_7, param_8, param_9, v_502) * scale;
    burnish_tilt(param_10, param_11);
    v = param_10;
    return height;
}

static inline __attribute__((always_inline))
float4x3 world_from_object(thread const uint& instance, thread const uint& first, const device Instances& v_553)
{
    float4x3 m;
    for (int column = 0; column < 4; column++)
    {
        uint word = ((instance * 28u) + first) + uint(column);
        m[column] = as_type<float3>(uint3(v_553.instances[word], v_553.instances[word + 4u], v_553.instances[word + 8u]));
    }
    return m;
}

static inline __attribute__((always_inline))
void put(thread const uint& word, device Vertices& v_2965, thread uint& next_word)
{
    uint _t1 = next_word;
    next_word = _t1 + uint(1);
    v_2965.vertices[_t1] = word;
}

static inline __attribute__((always_inline))
void put(thread const float2& a, device Vertices& v_2965, thread uint& next_word)
{
    uint param = as_type<uint>(a.x);
    put(param, v_2965, next_word);
    uint param_1 = as_type<uint>(a.y);
    put(param_1, v_2965, next_word);
}

static inline __attribute__((always_inline))
void put(thread const float3& a, device Vertices& v_2965, thread uint& next_word)
{
    float2 param = a.xy;
    put(param, v_2965, next_word);
    uint param_1 = as_type<uint>(a.z);
    put(param_1, v_2965, next_word);
}

static inline __attribute__((always_inline))
float handedness(thread const float4x3& m)
{
    return float((dot(m[0], cross(m[1], m[2])) < 0.0) ? (-1) : 1);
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
void put_packed(thread const float4& a, device Vertices& v_2965, thread uint& next_word)
{
    uint4 bits = uint4((fast::clamp((a * 0.5) + float4(0.5), float4(0.0), float4(1.0)) * float4(1023.0, 1023.0, 1023.0, 3.0)) + float4(0.5));
    uint param = ((bits.x | (bits.y << uint(10))) | (bits.z << uint(20))) | (bits.w << uint(30));
    put(param, v_2965, next_word);
}

static inline __attribute__((always_inline))
float4 burnish_tangent_from(thread const float3& normal, thread const float3& du, thread const float3& dv, thread const float3& uv_du, thread const float3& uv_dv)
{
    float3 param = uv_du;
    float3 param_1 = uv_dv;
    float hand = float((burnish_cross(param, param_1).z < 0.0) ? (-1) : 1);
    float param_2 = spvFMul(hand, uv_dv.y);
    float3 param_3 = du;
    float3 param_4 = dv * spvFMul(-hand, uv_du.y);
    float3 t = burnish_mad(param_2, param_3, param_4);
    float3 param_5 = t;
    t *= (1.0 / burnish_largest_coordinate(param_5));
    float3 param_6 = normal;
    float3 param_7 = t;
    float param_8 = -burnish_dot(param_6, param_7);
    float3 param_9 = normal;
    float3 param_10 = t;
    t = burnish_mad(param_8, param_9, param_10);
    float3 param_11 = t;
    float3 param_12 = t;
    if (burnish_dot(param_11, param_12) < 9.9999999392252902907785028219223e-09)
    {
        float3 param_13 = normal;
        float3 param_14 = select(float3(0.0, 1.0, 0.0), float3(1.0, 0.0, 0.0), bool3(abs(normal.x) < 0.699999988079071044921875));
        t = burnish_cross(param_13, param_14);
    }
    float3 param_15 = t;
    float3 param_16 = t;
    t *= (1.0 / sqrt(burnish_dot(param_15, param_16)));
    return float4(t.x, t.y, t.z, hand);
}

static inline __attribute__((always_inline))
float4 burnish_tangent(thread const burnish_vertex& vertex0)
{
    float2x2 d = vertex0.uv_derivatives;
    float3 param = vertex0.normal;
    float3 param_1 = vertex0.du;
    float3 param_2 = vertex0.dv;
    float3 param_3 = float3(d[0], 0.0);
    float3 param_4 = float3(d[1], 0.0);
    return burnish_tangent_from(param, param_1, param_2, param_3, param_4);
}

static inline __attribute__((always_inline))
void put_directions(thread const burnish_vertex& v, thread const float4x3& world, constant Dispatch& v_488, device Vertices& v_2965, thread uint& next_word)
{
    float3 param = world[0];
    float3 param_1 = world[1];
    float3 param_2 = world[2];
    float3x3 m = float3x3(world[0], world[1], world[2]) * (1.0 / fast::max(fast::max(burnish_largest_coordinate(param), burnish_largest_coordinate(param_1)), burnish_largest_coordinate(param_2)));
    float4x3 param_3 = world;
    float hand = handedness(param_3);
    float3 param_4 = float3x3(float3(cross(m[1], m[2])), float3(cross(m[2], m[0])), float3(cross(m[0], m[1]))) * v.normal;
    float3 normal = burnish_direction(param_4) * hand;
    uint param_5 = 1u;
    bool _t1 = has(param_5, v_488);
    bool _t2;
    if (_t1)
    {
        uint param_6 = 256u;
        _t2 = has(param_6, v_488);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        float4 param_7 = float4(normal, 1.0);
        put_packed(param_7, v_2965, next_word);
    }
    else
    {
        uint param_8 = 1u;
        if (has(param_8, v_488))
        {
            float3 param_9 = normal;
            put(param_9, v_2965, next_word);
        }
    }
    uint param_10 = 2u;
    if (!has(param_10, v_488))
    {
        return;
    }
    burnish_vertex param_11 = v;
    float4 own = burnish_tangent(param_11);
    float3 param_12 = m * own.xyz;
    float4 tangent = float4(burnish_direction(param_12), hand * own.w);
    uint param_13 = 256u;
    if (has(param_13, v_488))
    {
        float4 param_14 = tangent;
        put_packed(param_14, v_2965, next_word);
    }
    else
    {
        float2 param_15 = tangent.xy;
        put(param_15, v_2965, next_word);
        float2 param_16 = tangent.zw;
        put(param_16, v_2965, next_word);
    }
}

static inline __attribute__((always_inline))
void put_place(thread const uint& entry, thread const float2& at, const device Tables& v_502, device Vertices& v_2965, thread uint& next_word)
{
    uint place = entry + 19u;
    uint param = place;
    uint param_1 = place + 2u;
    uint param_2 = place + 4u;
    uint param_3 = place + 6u;
    float2 param_4 = (table_pair(param, v_502) + (table_pair(param_1, v_502) * at.x)) + ((table_pair(param_2, v_502) + (table_pair(param_3, v_502) * at.x)) * at.y);
    put(param_4, v_2965, next_word);
    uint param_5 = v_502.tables[place + 8u];
    put(param_5, v_2965, next_word);
    uint param_6 = v_502.tables[place + 9u];
    put(param_6, v_2965, next_word);
}

static inline __attribute__((always_inline))
void put_attributes(thread const Item& item, thread const burnish_vertex& v, thread const uint& instance, thread const float4x3& world, constant Dispatch& v_488, const device Tables& v_502, device Work& v_669, thread uint& first_word, thread uint& burnish_record, device Vertices& v_2965, thread uint& next_word)
{
    burnish_vertex param = v;
    float4x3 param_1 = world;
    put_directions(param, param_1, v_488, v_2965, next_word);
    uint param_2 = 4u;
    bool _t1 = has(param_2, v_488);
    bool _t2;
    if (_t1)
    {
        uint param_3 = 256u;
        _t2 = has(param_3, v_488);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        uint param_4 = as_type<uint>(half2(v.uv));
        put(param_4, v_2965, next_word);
    }
    else
    {
        uint param_5 = 4u;
        if (has(param_5, v_488))
        {
            float2 param_6 = v.uv;
            put(param_6, v_2965, next_word);
        }
    }
    uint param_7 = 16u;
    if (has(param_7, v_488))
    {
        uint param_8 = instance;
        put(param_8, v_2965, next_word);
    }
    uint param_9 = 32u;
    if (has(param_9, v_488))
    {
        uint param_10 = item.entry;
        float2 param_11 = v.site.at.xy;
        put_place(param_10, param_11, v_502, v_2965, next_word);
    }
    uint param_12 = 64u;
    if (has(param_12, v_488))
    {
        float2 param_13 = v.site.at.xy;
        put(param_13, v_2965, next_word);
        uint param_14 = burnish_record + 0u;
        uint param_15 = burnish_word(param_14, v_502, first_word);
        put(param_15, v_2965, next_word);
        uint param_16 = item.number;
        put(param_16, v_2965, next_word);
        uint param_17 = 10u;
        put(param_17, v_2965, next_word);
        Item param_18 = item;
        Item param_19 = item;
        uint param_20 = uint(max(layout_of(param_18, v_669).grid.columns, layout_of(param_19, v_669).grid.rows));
        put(param_20, v_2965, next_word);
    }
}

static inline __attribute__((always_inline))
void write_vertex(thread const Item& item, thread const burnish_site& site, thread const uint& vertex0, thread const bool& previous, thread float& height, constant Dispatch& v_488, const device Tables& v_502, const device Instances& v_553, constant Frame& frame, device Work& v_669, thread uint& first_word, device Points& v_890, thread uint& first_point, thread uint& first_net_point, thread int& polygon_sides, thread uint& burnish_record, thread uint& burnish_fetched_body, thread spvUnsafeArray<float3, 5>& burnish_fetched, device Vertices& v_2965, thread uint& next_word)
{
    uint mesh = v_502.tables[item.entry + 0u];
    uint instance = v_669.work[item.at + 1u];
    uint param = instance;
    uint copy = min(copy_of(param, v_553), (max(v_502.tables[mesh + 4u], 1u) - 1u));
    uint _t1;
    if (previous)
    {
        _t1 = frame.moved_from;
    }
    else
    {
        _t1 = frame.moving;
    }
    uint param_1 = mesh;
    uint param_2 = item.entry;
    uint param_3 = copy;
    uint param_4 = _t1;
    uint _t2 = aim_at(param_1, param_2, param_3, param_4, v_502, first_word, first_point, first_net_point, polygon_sides);
    uint param_5 = _t2;
    burnish_gather_alone(param_5, burnish_record);
    uint param_6 = 518u;
    bool _t3 = has(param_6, v_488) && (!previous);
    bool _t4;
    if (_t3)
    {
        _t4 = v_502.tables[mesh + 9u] != 0u;
    }
    else
    {
        _t4 = _t3;
    }
    burnish_site param_7 = site;
    bool param_8 = _t4;
    burnish_vertex _t5 = burnish_evaluate_at(param_7, param_8, v_502, first_word, v_890, first_point, burnish_record, burnish_fetched_body, burnish_fetched);
    burnish_vertex v = _t5;
    float3 outward = v.normal;
    uint param_9 = 512u;
    bool _t6 = has(param_9, v_488) && (!previous);
    bool _t7;
    if (_t6)
    {
        _t7 = v_502.tables[mesh + 11u] != 0u;
    }
    else
    {
        _t7 = _t6;
    }
    if (_t7)
    {
        burnish_vertex param_10 = v;
        uint param_11 = mesh;
        Item param_12 = item;
        uint param_13 = vertex0;
        float _t8 = follow_heights(param_10, param_11, param_12, param_13, v_502, frame, v_669);
        v = param_10;
        height = _t8;
    }
    uint param_14 = instance;
    uint param_15 = uint(previous ? 16 : 0);
    float4x3 world = world_from_object(param_14, param_15, v_553);
    next_word = (vertex0 * frame.vertex_words) + uint(previous ? 3 : 0);
    uint param_16 = 512u;
    float3 _t9;
    if (has(param_16, v_488))
    {
        _t9 = v.position + (outward * height);
    }
    else
    {
        _t9 = v.position;
    }
    float3 param_17 = world * float4(_t9, 1.0);
    float3 param_18 = burnish_without_minus_zero(param_17);
    put(param_18, v_2965, next_word);
    uint param_19 = 8u;
    next_word += uint(has(param_19, v_488) ? 3 : 0);
    if (!previous)
    {
        Item param_20 = item;
        burnish_vertex param_21 = v;
        uint param_22 = instance;
        float4x3 param_23 = world;
        put_attributes(param_20, param_21, param_22, param_23, v_488, v_502, v_669, first_word, burnish_record, v_2965, next_word);
    }
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_502 [[buffer(1)]], const device Instances& v_553 [[buffer(3)]], device Points& v_890 [[buffer(4)]], device Work& v_669 [[buffer(5)]], device Vertices& v_2965 [[buffer(6)]], constant Dispatch& v_488 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    bool burnish_looking_back = false;
    uint param = v_488.arguments.x;
    uint first = range_start(param, v_502, frame);
    uint param_1 = v_488.arguments.x + 1u;
    uint end = range_start(param_1, v_502, frame);
    uint vertex0 = v_669.work[frame.firsts + first] + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex);
    uint first_word;
    uint first_point;
    uint first_net_point;
    int polygon_sides;
    uint burnish_record;
    uint burnish_fetched_body;
    spvUnsafeArray<float3, 5> burnish_fetched;
    uint next_word;
    int burnish_invocation;
    int burnish_slot;
    spvUnsafeArray<spvUnsafeArray<float4, 4>, 16> burnish_blocks;
    spvUnsafeArray<spvUnsafeArray<float4, 2>, 16> burnish_uv_blocks;
    spvUnsafeArray<float4, 16> burnish_extras;
    spvUnsafeArray<float4, 16> burnish_pieces;
    if (vertex0 >= v_669.work[frame.firsts + end])
    {
        return;
    }
    uint own = vertex0;
    uint param_2 = own;
    uint param_3 = first;
    uint param_4 = end;
    Item _t1 = item_with(param_2, param_3, param_4, v_502, frame, v_669);
    own = param_2;
    Item item = _t1;
    Item param_5 = item;
    Layout l = layout_of(param_5, v_669);
    Layout param_6 = l;
    int param_7 = int(own);
    Item param_8 = item;
    burnish_grid param_9 = l.grid;
    burnish_knot param_10 = knot_of(param_6, param_7);
    burnish_site site = site_of(param_8, param_9, param_10, v_502, frame);
    float height = 0.0;
    uint param_11 = 8u;
    if (has(param_11, v_488))
    {
        for (int turn = 0; turn < 2; turn++)
        {
            Item param_12 = item;
            burnish_site param_13 = site;
            uint param_14 = vertex0;
            bool param_15 = turn > 0;
            float param_16 = height;
            write_vertex(param_12, param_13, param_14, param_15, param_16, v_488, v_502, v_553, frame, v_669, first_word, v_890, first_point, first_net_point, polygon_sides, burnish_record, burnish_fetched_body, burnish_fetched, v_2965, next_word);
            height = param_16;
        }
    }
    else
    {
        Item param_17 = item;
        burnish_site param_18 = site;
        uint param_19 = vertex0;
        bool param_20 = false;
        float param_21 = height;
        write_vertex(param_17, param_18, param_19, param_20, param_21, v_488, v_502, v_553, frame, v_669, first_word, v_890, first_point, first_net_point, polygon_sides, burnish_record, burnish_fetched_body, burnish_fetched, v_2965, next_word);
        height = param_21;
    }
}

