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

// Implementation of the GLSL findLSB() function
template<typename T>
inline T spvFindLSB(T x)
{
    return select(ctz(x), T(-1), x == T(0));
}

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

struct burnish_basis
{
    float4 value;
    float4 slope;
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
constant spvUnsafeArray<int2, 9> _g19 = spvUnsafeArray<int2, 9>({ int2(1), int2(2, 1), int2(2), int2(1, 2), int2(0, 2), int2(0, 1), int2(0), int2(1, 0), int2(2, 0) });

static inline __attribute__((always_inline))
uint range_start(thread const uint& range, const device Tables& v_454, constant Frame& frame)
{
    return v_454.tables[frame.ranges + range];
}

static inline __attribute__((always_inline))
Item item_numbered(thread const uint& index, const device Tables& v_454, constant Frame& frame, device Work& v_622)
{
    uint at = frame.items + (index * 12u);
    uint entry = v_622.work[at + 0u];
    return Item{ at, entry, v_454.tables[entry + 1u] };
}

static inline __attribute__((always_inline))
Item item_with(thread uint& index, thread uint& low, thread const uint& end, const device Tables& v_454, constant Frame& frame, device Work& v_622)
{
    uint _t1 = end - low;
    uint _t2;
    for (uint count = _t1; count > 1u; count -= (count >> uint(1)))
    {
        if (v_622.work[(frame.firsts + low) + (count >> uint(1))] <= index)
        {
            _t2 = count >> uint(1);
        }
        else
        {
            _t2 = 0u;
        }
        low += _t2;
    }
    index -= v_622.work[frame.firsts + low];
    uint param = v_454.tables[frame.slots + low];
    return item_numbered(param, v_454, frame, v_622);
}

static inline __attribute__((always_inline))
Layout layout_of(thread const Item& item, device Work& v_622)
{
    int3 s = int3(int(v_622.work[item.at + 9u])) >> int3(0, 9, 18);
    int3 t = int3(int(v_622.work[(item.at + 9u) + 1u])) >> int3(0, 9, 18);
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
bool runs_against_edge(thread const Item& item, thread const int& side, const device Tables& v_454)
{
    return ((v_454.tables[((item.entry + 29u) + 0u) + uint(side)] & 65536u) != 0u) != (side >= 2);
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
    if (true)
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
    if (false)
    {
        _t10 = at.y == 0.0;
    }
    else
    {
        _t10 = false;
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
burnish_site site_of(thread const Item& item, thread const burnish_grid& g, thread const burnish_knot& k, const device Tables& v_454, constant Frame& frame)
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
        _t2 = runs_against_edge(param_2, param_3, v_454);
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
            int param_4 = int(v_454.tables[((item.entry + 29u) + 0u) + uint(side)]);
            float param_5 = x[side];
            x[side] = burnish_along_side(param_4, param_5);
        }
    }
    if (inside)
    {
        float4 param_6 = x;
        bool param_7 = false;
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
    int param_9 = min(k.side, 3);
    float2 param_10 = float2(1.0 - along, along);
    return burnish_site_on(param_9, param_10);
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_440)
{
    return (v_440.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
uint copy_of(thread const uint& instance, const device Instances& v_506)
{
    return v_506.instances[(instance * 28u) + 12u];
}

static inline __attribute__((always_inline))
uint first_point_of(thread const uint& mesh, thread const uint& copy, thread const uint& moving, const device Tables& v_454)
{
    uint _t1;
    if (v_454.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * v_454.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return v_454.tables[mesh + 5u] + _t1;
}

static inline __attribute__((always_inline))
uint aim_at(thread const uint& mesh, thread const uint& entry, thread const uint& copy, thread const uint& moving, const device Tables& v_454, thread uint& first_word, thread uint& first_point, thread uint& first_net_point, thread int& polygon_sides)
{
    first_word = v_454.tables[mesh + 0u];
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = moving;
    first_point = first_point_of(param, param_1, param_2, v_454);
    first_net_point = v_454.tables[entry + 5u];
    int _t1;
    if (true)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(v_454.tables[entry + 4u]);
    }
    polygon_sides = _t1;
    return v_454.tables[entry + 2u];
}

static inline __attribute__((always_inline))
uint burnish_word(thread const uint& index, const device Tables& v_454, thread uint& first_word)
{
    return v_454.tables[first_word + index];
}

static inline __attribute__((always_inline))
uint burnish_body(thread const uint& word, const device Tables& v_454, thread uint& first_word, thread uint& burnish_record)
{
    uint param = (burnish_record + 4u) + word;
    return burnish_word(param, v_454, first_word);
}

static inline __attribute__((always_inline))
float4 burnish_point(thread const uint& index, device Points& v_842, thread uint& first_point)
{
    uint _t1 = first_point + index;
    return float4(v_842.points[_t1].xyz[0], v_842.points[_t1].xyz[1], v_842.points[_t1].xyz[2], 0.0);
}

static inline __attribute__((always_inline))
float4 burnish_posed(thread const uint& index, device Points& v_842, thread uint& first_point)
{
    uint param = index;
    return burnish_point(param, v_842, first_point);
}

static inline __attribute__((always_inline))
float3 burnish_indexed(thread const uint& word, const device Tables& v_454, thread uint& first_word, device Points& v_842, thread uint& first_point, thread uint& burnish_record)
{
    uint param = word;
    uint param_1 = burnish_body(param, v_454, first_word, burnish_record) & 536870911u;
    return burnish_posed(param_1, v_842, first_point).xyz;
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
burnish_bezier_corner burnish_bicubic_corner(thread const uint& group, const device Tables& v_454, thread uint& first_word, device Points& v_842, thread uint& first_point, thread uint& burnish_record)
{
    uint param = group;
    uint param_1 = group + 1u;
    uint param_2 = group + 2u;
    uint param_3 = group + 3u;
    burnish_bezier_corner q = burnish_bezier_corner{ burnish_indexed(param, v_454, first_word, v_842, first_point, burnish_record), burnish_indexed(param_1, v_454, first_word, v_842, first_point, burnish_record), burnish_indexed(param_2, v_454, first_word, v_842, first_point, burnish_record), burnish_indexed(param_3, v_454, first_word, v_842, first_point, burnish_record) };
    uint param_4 = group;
    if ((burnish_body(param_4, v_454, first_word, burnish_record) & 2147483648u) != 0u)
    {
        uint param_5 = group + 4u;
        uint param_6 = group + 5u;
        uint param_7 = group + 6u;
        uint param_8 = group + 7u;
        uint param_9 = group + 8u;
        spvUnsafeArray<float3, 9> _t1 = spvUnsafeArray<float3, 9>({ q.corner, q.along, q.across, q.inner, burnish_indexed(param_5, v_454, first_word, v_842, first_point, burnish_record), burnish_indexed(param_6, v_454, first_word, v_842, first_point, burnish_record), burnish_indexed(param_7, v_454, first_word, v_842, first_point, burnish_record), burnish_indexed(param_8, v_454, first_word, v_842, first_point, burnish_record), burnish_indexed(param_9, v_454, first_word, v_842, first_point, burnish_record) });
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
burnish_bezier_corner burnish_b_spline_corner(thread const uint& body, thread const int& corner, const device Tables& v_454, thread uint& first_word, device Points& v_842, thread uint& first_point, thread uint& burnish_record)
{
    int param = 4;
    int param_1 = corner;
    int3 axes = burnish_axes(param, param_1);
    spvUnsafeArray<uint, 9> words;
    spvUnsafeArray<float3, 9> ring;
    for (int i = 0; i < 9; i++)
    {
        int3 param_2 = axes;
        int param_3 = _g19[i].x;
        int param_4 = _g19[i].y;
        uint param_5 = body + uint(burnish_index(param_2, param_3, param_4));
        words[i] = burnish_body(param_5, v_454, first_word, burnish_record);
        uint param_6 = words[i] & 536870911u;
        ring[i] = burnish_posed(param_6, v_842, first_point).xyz;
    }
    bool param_7 = (words[0] & 2147483648u) != 0u;
    bool param_8 = (words[3] & 2147483648u) != 0u;
    return burnish_plain_corner(ring, param_7, param_8);
}

static inline __attribute__((always_inline))
void burnish_gather_net(const device Tables& v_454, thread uint& first_word, device Points& v_842, thread uint& first_point, thread uint& burnish_record, thread int& burnish_invocation, thread spvUnsafeArray<spvUnsafeArray<float3, 4>, 4>& burnish_blocks)
{
    int corner = burnish_invocation ^ (burnish_invocation >> 1);
    burnish_bezier_corner _t1;
    if (true)
    {
        uint param = uint(corner * 9);
        _t1 = burnish_bicubic_corner(param, v_454, first_word, v_842, first_point, burnish_record);
    }
    else
    {
        uint param_1 = 0u;
        int param_2 = corner;
        _t1 = burnish_b_spline_corner(param_1, param_2, v_454, first_word, v_842, first_point, burnish_record);
    }
    burnish_bezier_corner from = _t1;
    spvUnsafeArray<float3, 4> _t2 = spvUnsafeArray<float3, 4>({ from.corner, from.along, from.across, from.inner });
    spvUnsafeArray<float3, 4> q;
    q = _t2;
    for (int i = 0; i < 4; i++)
    {
        int param_3 = 2;
        int param_4 = corner;
        int3 param_5 = burnish_axes(param_3, param_4);
        int param_6 = i % 2;
        int param_7 = i / 2;
        burnish_blocks[burnish_invocation][burnish_index(param_5, param_6, param_7)] = q[i];
    }
}

static inline __attribute__((always_inline))
void burnish_gather_alone(thread const uint& record, const device Tables& v_454, thread uint& first_word, device Points& v_842, thread uint& first_point, thread uint& burnish_record, thread int& burnish_invocation, thread spvUnsafeArray<spvUnsafeArray<float3, 4>, 4>& burnish_blocks)
{
    burnish_record = record;
    burnish_invocation = 0;
    burnish_gather_net(v_454, first_word, v_842, first_point, burnish_record, burnish_invocation, burnish_blocks);
    burnish_invocation = 1;
    burnish_gather_net(v_454, first_word, v_842, first_point, burnish_record, burnish_invocation, burnish_blocks);
    burnish_invocation = 2;
    burnish_gather_net(v_454, first_word, v_842, first_point, burnish_record, burnish_invocation, burnish_blocks);
    burnish_invocation = 3;
    burnish_gather_net(v_454, first_word, v_842, first_point, burnish_record, burnish_invocation, burnish_blocks);
}

static inline __attribute__((always_inline))
float4 burnish_mad(thread const float& s, thread const float4& a, thread const float4& sum)
{
    return spvFAdd(spvFMul(float4(s), a), sum);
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
int2 burnish_block_of(thread int& index)
{
    index &= 15;
    int x = index & 3;
    int y = index >> spvFindLSB(4);
    return int2(((y >> 1) * 2) + (x >> 1), ((y & 1) * 2) + (x & 1));
}

static inline __attribute__((always_inline))
float2 burnish_pair(thread const uint& word, const device Tables& v_454, thread uint& first_word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return as_type<float2>(uint2(burnish_word(param, v_454, first_word), burnish_word(param_1, v_454, first_word)));
}

static inline __attribute__((always_inline))
float3 burnish_in_block(thread const int& block, thread const int& place, thread const bool& uvs, const device Tables& v_454, thread uint& first_word, thread uint& burnish_record, thread spvUnsafeArray<spvUnsafeArray<float3, 4>, 4>& burnish_blocks)
{
    int index = ((((2 * (block / 2)) + (place >> 1)) * 4) + (2 * (block % 2))) + (place & 1);
    if (uvs)
    {
        uint param = burnish_record + 1u;
        uint param_1 = burnish_word(param, v_454, first_word) + uint(2 * index);
        return float3(burnish_pair(param_1, v_454, first_word), 0.0);
    }
    return burnish_blocks[block][place];
}

static inline __attribute__((always_inline))
float3 burnish_net(thread const int& index, const device Tables& v_454, thread uint& first_word, thread uint& burnish_record, thread spvUnsafeArray<spvUnsafeArray<float3, 4>, 4>& burnish_blocks)
{
    int param = index;
    int2 _t1 = burnish_block_of(param);
    int2 at = _t1;
    int param_1 = at.x;
    int param_2 = at.y;
    bool param_3 = false;
    return burnish_in_block(param_1, param_2, param_3, v_454, first_word, burnish_record, burnish_blocks);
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
burnish_jet burnish_cubic_jet(thread const float2& u, thread const float2& v, const device Tables& v_454, thread uint& first_word, thread uint& burnish_record, thread spvUnsafeArray<spvUnsafeArray<float3, 4>, 4>& burnish_blocks)
{
    int param = 3;
    float param_1 = u.y;
    burnish_basis along = burnish_power_basis(param, param_1);
    int param_2 = 3;
    float param_3 = v.y;
    burnish_basis across = burnish_power_basis(param_2, param_3);
    burnish_jet sum = burnish_jet{ float3(0.0), float3(0.0), float3(0.0) };
    for (int j = 0; j < 4; j++)
    {
        int param_4 = 4 * j;
        int param_5 = (4 * j) + 1;
        int param_6 = (4 * j) + 2;
        int param_7 = (4 * j) + 3;
        burnish_jet param_8 = sum;
        float4x3 param_9 = float4x3(float3(burnish_net(param_4, v_454, first_word, burnish_record, burnish_blocks)), float3(burnish_net(param_5, v_454, first_word, burnish_record, burnish_blocks)), float3(burnish_net(param_6, v_454, first_word, burnish_record, burnish_blocks)), float3(burnish_net(param_7, v_454, first_word, burnish_record, burnish_blocks)));
        burnish_basis param_10 = along;
        float param_11 = across.value[j];
        float param_12 = across.slope[j];
        sum = burnish_add_row(param_8, param_9, param_10, param_11, param_12);
    }
    return sum;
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
burnish_jet burnish_jet_near(thread const burnish_site& site, thread const float3& shift, thread const bool& uvs, const device Tables& v_454, thread uint& first_word, thread uint& burnish_record, thread spvUnsafeArray<spvUnsafeArray<float3, 4>, 4>& burnish_blocks)
{
    float2 u = spvFAdd(site.u, float2(-shift.x, shift.x));
    float2 v = spvFAdd(site.v, float2(-shift.y, shift.y));
    if (!uvs)
    {
        float2 param = u;
        float2 param_1 = v;
        return burnish_cubic_jet(param, param_1, v_454, first_word, burnish_record, burnish_blocks);
    }
    spvUnsafeArray<float3, 16> p;
    for (int i = 0; i < 16; i++)
    {
        int param_2 = i;
        int2 _t1 = burnish_block_of(param_2);
        int param_3 = i;
        int2 _t2 = burnish_block_of(param_3);
        int param_4 = _t1.x;
        int param_5 = _t2.y;
        bool param_6 = uvs;
        p[i] = burnish_in_block(param_4, param_5, param_6, v_454, first_word, burnish_record, burnish_blocks);
    }
    spvUnsafeArray<float3, 16> param_7;
    param_7 = p;
    float2 param_8 = u;
    float2 param_9 = v;
    float param_10 = 1.0;
    burnish_jet _t3 = burnish_de_casteljau(param_7, param_8, param_9, param_10);
    return _t3;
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
burnish_vertex burnish_evaluate_at(thread const burnish_site& site, thread const bool& uvs, const device Tables& v_454, thread uint& first_word, thread uint& burnish_record, thread spvUnsafeArray<spvUnsafeArray<float3, 4>, 4>& burnish_blocks)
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
            burnish_jet jet = burnish_jet_near(param, param_1, param_2, v_454, first_word, burnish_record, burnish_blocks);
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
        uv = burnish_jet_near(param_7, param_8, param_9, v_454, first_word, burnish_record, burnish_blocks);
    }
    vertex0.uv = uv.p.xy;
    vertex0.uv_derivatives = float2x2(float2(uv.du.xy), float2(uv.dv.xy));
    return vertex0;
}

static inline __attribute__((always_inline))
Map map_of(thread const uint& mesh, const device Tables& v_454)
{
    uint size = mesh + 12u;
    return Map{ v_454.tables[mesh + 11u], float2(float(v_454.tables[size]), float(v_454.tables[size + 1u])), v_454.tables[size + 2u] != 0u };
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_454)
{
    return as_type<float>(v_454.tables[word]);
}

static inline __attribute__((always_inline))
float texel_at(thread const Map& map, thread const float2& texel, const device Tables& v_454)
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
    return table_float(param, v_454);
}

static inline __attribute__((always_inline))
float height_at(thread const Map& map, thread const float2& uv, thread const float2& shift, const device Tables& v_454)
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
    return mix(mix(texel_at(param, param_1, v_454), texel_at(param_2, param_3, v_454), part.x), mix(texel_at(param_4, param_5, v_454), texel_at(param_6, param_7, v_454), part.x), part.y);
}

static inline __attribute__((always_inline))
float2 table_pair(thread const uint& word, const device Tables& v_454)
{
    return as_type<float2>(uint2(v_454.tables[word], v_454.tables[word + 1u]));
}

static inline __attribute__((always_inline))
float2 slope_at(thread const Map& map, thread const float2& uv, thread const float& reach, const device Tables& v_454)
{
    float2 slope = float2(0.0);
    for (int k = 0; k < 4; k++)
    {
        float2 way = select(float2(0.0, 1.0), float2(1.0, 0.0), bool2(k < 2)) * float(1 - (2 * (k & 1)));
        Map param = map;
        float2 param_1 = uv;
        float2 param_2 = way * reach;
        slope += (way * height_at(param, param_1, param_2, v_454));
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
float follow_heights(thread burnish_vertex& v, thread const uint& mesh, thread const Item& item, thread const uint& vertex0, const device Tables& v_454, constant Frame& frame, device Work& v_622)
{
    Item param = item;
    burnish_grid g = layout_of(param, v_622).grid;
    uint param_1 = mesh;
    Map map = map_of(param_1, v_454);
    uint param_2 = mesh + 15u;
    float scale = table_float(param_2, v_454);
    Map param_3 = map;
    float2 param_4 = v.uv;
    float2 param_5 = float2(0.0);
    float height = scale * height_at(param_3, param_4, param_5, v_454);
    uint4 mitre = as_type<uint4>(float4(v.normal, height));
    for (int i = 0; i < 4; i++)
    {
        v_622.work[(frame.mitres + (vertex0 * 4u)) + uint(i)] = mitre[i];
    }
    uint param_6 = (item.entry + 29u) + 8u;
    float2 texels = table_pair(param_6, v_454) / float2(float(4 * g.columns), float(4 * g.rows));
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
    float2 param_11 = slope_at(param_7, param_8, param_9, v_454) * scale;
    burnish_tilt(param_10, param_11);
    v = param_10;
    return height;
}

static inline __attribute__((always_inline))
float4x3 world_from_object(thread const uint& instance, thread const uint& first, const device Instances& v_506)
{
    float4x3 m;
    for (int column = 0; column < 4; column++)
    {
        uint word = ((instance * 28u) + first) + uint(column);
        m[column] = as_type<float3>(uint3(v_506.instances[word], v_506.instances[word + 4u], v_506.instances[word + 8u]));
    }
    return m;
}

static inline __attribute__((always_inline))
void put(thread const uint& word, device Vertices& v_2703, thread uint& next_word)
{
    uint _t1 = next_word;
    next_word = _t1 + uint(1);
    v_2703.vertices[_t1] = word;
}

static inline __attribute__((always_inline))
void put(thread const float2& a, device Vertices& v_2703, thread uint& next_word)
{
    uint param = as_type<uint>(a.x);
    put(param, v_2703, next_word);
    uint param_1 = as_type<uint>(a.y);
    put(param_1, v_2703, next_word);
}

static inline __attribute__((always_inline))
void put(thread const float3& a, device Vertices& v_2703, thread uint& next_word)
{
    float2 param = a.xy;
    put(param, v_2703, next_word);
    uint param_1 = as_type<uint>(a.z);
    put(param_1, v_2703, next_word);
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
void put_packed(thread const float4& a, device Vertices& v_2703, thread uint& next_word)
{
    uint4 bits = uint4((fast::clamp((a * 0.5) + float4(0.5), float4(0.0), float4(1.0)) * float4(1023.0, 1023.0, 1023.0, 3.0)) + float4(0.5));
    uint param = ((bits.x | (bits.y << uint(10))) | (bits.z << uint(20))) | (bits.w << uint(30));
    put(param, v_2703, next_word);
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
void put_directions(thread const burnish_vertex& v, thread const float4x3& world, constant Dispatch& v_440, device Vertices& v_2703, thread uint& next_word)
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
    bool _t1 = has(param_5, v_440);
    bool _t2;
    if (_t1)
    {
        uint param_6 = 256u;
        _t2 = has(param_6, v_440);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        float4 param_7 = float4(normal, 1.0);
        put_packed(param_7, v_2703, next_word);
    }
    else
    {
        uint param_8 = 1u;
        if (has(param_8, v_440))
        {
            float3 param_9 = normal;
            put(param_9, v_2703, next_word);
        }
    }
    uint param_10 = 2u;
    if (!has(param_10, v_440))
    {
        return;
    }
    burnish_vertex param_11 = v;
    float4 own = burnish_tangent(param_11);
    float3 param_12 = m * own.xyz;
    float4 tangent = float4(burnish_direction(param_12), hand * own.w);
    uint param_13 = 256u;
    if (has(param_13, v_440))
    {
        float4 param_14 = tangent;
        put_packed(param_14, v_2703, next_word);
    }
    else
    {
        float2 param_15 = tangent.xy;
        put(param_15, v_2703, next_word);
        float2 param_16 = tangent.zw;
        put(param_16, v_2703, next_word);
    }
}

static inline __attribute__((always_inline))
void put_place(thread const uint& entry, thread const float2& at, const device Tables& v_454, device Vertices& v_2703, thread uint& next_word)
{
    uint place = entry + 19u;
    uint param = place;
    uint param_1 = place + 2u;
    uint param_2 = place + 4u;
    uint param_3 = place + 6u;
    float2 param_4 = (table_pair(param, v_454) + (table_pair(param_1, v_454) * at.x)) + ((table_pair(param_2, v_454) + (table_pair(param_3, v_454) * at.x)) * at.y);
    put(param_4, v_2703, next_word);
    uint param_5 = v_454.tables[place + 8u];
    put(param_5, v_2703, next_word);
    uint param_6 = v_454.tables[place + 9u];
    put(param_6, v_2703, next_word);
}

static inline __attribute__((always_inline))
void put_attributes(thread const Item& item, thread const burnish_vertex& v, thread const uint& instance, thread const float4x3& world, constant Dispatch& v_440, const device Tables& v_454, device Work& v_622, thread uint& first_word, thread uint& burnish_record, device Vertices& v_2703, thread uint& next_word)
{
    burnish_vertex param = v;
    float4x3 param_1 = world;
    put_directions(param, param_1, v_440, v_2703, next_word);
    uint param_2 = 4u;
    bool _t1 = has(param_2, v_440);
    bool _t2;
    if (_t1)
    {
        uint param_3 = 256u;
        _t2 = has(param_3, v_440);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        uint param_4 = as_type<uint>(half2(v.uv));
        put(param_4, v_2703, next_word);
    }
    else
    {
        uint param_5 = 4u;
        if (has(param_5, v_440))
        {
            float2 param_6 = v.uv;
            put(param_6, v_2703, next_word);
        }
    }
    uint param_7 = 16u;
    if (has(param_7, v_440))
    {
        uint param_8 = instance;
        put(param_8, v_2703, next_word);
    }
    uint param_9 = 32u;
    if (has(param_9, v_440))
    {
        uint param_10 = item.entry;
        float2 param_11 = v.site.at.xy;
        put_place(param_10, param_11, v_454, v_2703, next_word);
    }
    uint param_12 = 64u;
    if (has(param_12, v_440))
    {
        float2 param_13 = v.site.at.xy;
        put(param_13, v_2703, next_word);
        uint param_14 = burnish_record + 0u;
        uint param_15 = burnish_word(param_14, v_454, first_word);
        put(param_15, v_2703, next_word);
        uint param_16 = item.number;
        put(param_16, v_2703, next_word);
        uint param_17 = 0u;
        put(param_17, v_2703, next_word);
        Item param_18 = item;
        Item param_19 = item;
        uint param_20 = uint(max(layout_of(param_18, v_622).grid.columns, layout_of(param_19, v_622).grid.rows));
        put(param_20, v_2703, next_word);
    }
}

static inline __attribute__((always_inline))
void write_vertex(thread const Item& item, thread const burnish_site& site, thread const uint& vertex0, thread const bool& previous, thread float& height, constant Dispatch& v_440, const device Tables& v_454, const device Instances& v_506, constant Frame& frame, device Work& v_622, thread uint& first_word, device Points& v_842, thread uint& first_point, thread uint& first_net_point, thread int& polygon_sides, thread uint& burnish_record, thread int& burnish_invocation, thread spvUnsafeArray<spvUnsafeArray<float3, 4>, 4>& burnish_blocks, device Vertices& v_2703, thread uint& next_word)
{
    uint mesh = v_454.tables[item.entry + 0u];
    uint instance = v_622.work[item.at + 1u];
    uint param = instance;
    uint copy = min(copy_of(param, v_506), (max(v_454.tables[mesh + 4u], 1u) - 1u));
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
    uint _t2 = aim_at(param_1, param_2, param_3, param_4, v_454, first_word, first_point, first_net_point, polygon_sides);
    uint param_5 = _t2;
    burnish_gather_alone(param_5, v_454, first_word, v_842, first_point, burnish_record, burnish_invocation, burnish_blocks);
    uint param_6 = 518u;
    bool _t3 = has(param_6, v_440) && (!previous);
    bool _t4;
    if (_t3)
    {
        _t4 = v_454.tables[mesh + 9u] != 0u;
    }
    else
    {
        _t4 = _t3;
    }
    burnish_site param_7 = site;
    bool param_8 = _t4;
    burnish_vertex v = burnish_evaluate_at(param_7, param_8, v_454, first_word, burnish_record, burnish_blocks);
    float3 outward = v.normal;
    uint param_9 = 512u;
    bool _t5 = has(param_9, v_440) && (!previous);
    bool _t6;
    if (_t5)
    {
        _t6 = v_454.tables[mesh + 11u] != 0u;
    }
    else
    {
        _t6 = _t5;
    }
    if (_t6)
    {
        burnish_vertex param_10 = v;
        uint param_11 = mesh;
        Item param_12 = item;
        uint param_13 = vertex0;
        float _t7 = follow_heights(param_10, param_11, param_12, param_13, v_454, frame, v_622);
        v = param_10;
        height = _t7;
    }
    uint param_14 = instance;
    uint param_15 = uint(previous ? 16 : 0);
    float4x3 world = world_from_object(param_14, param_15, v_506);
    next_word = (vertex0 * frame.vertex_words) + uint(previous ? 3 : 0);
    uint param_16 = 512u;
    float3 _t8;
    if (has(param_16, v_440))
    {
        _t8 = v.position + (outward * height);
    }
    else
    {
        _t8 = v.position;
    }
    float3 param_17 = world * float4(_t8, 1.0);
    float3 param_18 = burnish_without_minus_zero(param_17);
    put(param_18, v_2703, next_word);
    uint param_19 = 8u;
    next_word += uint(has(param_19, v_440) ? 3 : 0);
    if (!previous)
    {
        Item param_20 = item;
        burnish_vertex param_21 = v;
        uint param_22 = instance;
        float4x3 param_23 = world;
        put_attributes(param_20, param_21, param_22, param_23, v_440, v_454, v_622, first_word, burnish_record, v_2703, next_word);
    }
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_454 [[buffer(1)]], const device Instances& v_506 [[buffer(3)]], device Points& v_842 [[buffer(4)]], device Work& v_622 [[buffer(5)]], device Vertices& v_2703 [[buffer(6)]], constant Dispatch& v_440 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    bool burnish_looking_back = false;
    uint param = v_440.arguments.x;
    uint first = range_start(param, v_454, frame);
    uint param_1 = v_440.arguments.x + 1u;
    uint end = range_start(param_1, v_454, frame);
    uint vertex0 = v_622.work[frame.firsts + first] + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex);
    uint first_word;
    uint first_point;
    uint first_net_point;
    int polygon_sides;
    uint burnish_record;
    int burnish_invocation;
    spvUnsafeArray<spvUnsafeArray<float3, 4>, 4> burnish_blocks;
    uint next_word;
    int burnish_slot;
    spvUnsafeArray<spvUnsafeArray<float4, 2>, 4> burnish_uv_blocks;
    spvUnsafeArray<float4, 4> burnish_extras;
    spvUnsafeArray<float4, 4> burnish_pieces;
    if (vertex0 >= v_622.work[frame.firsts + end])
    {
        return;
    }
    uint own = vertex0;
    uint param_2 = own;
    uint param_3 = first;
    uint param_4 = end;
    Item _t1 = item_with(param_2, param_3, param_4, v_454, frame, v_622);
    own = param_2;
    Item item = _t1;
    Item param_5 = item;
    Layout l = layout_of(param_5, v_622);
    Layout param_6 = l;
    int param_7 = int(own);
    Item param_8 = item;
    burnish_grid param_9 = l.grid;
    burnish_knot param_10 = knot_of(param_6, param_7);
    burnish_site site = site_of(param_8, param_9, param_10, v_454, frame);
    float height = 0.0;
    uint param_11 = 8u;
    if (has(param_11, v_440))
    {
        for (int turn = 0; turn < 2; turn++)
        {
            Item param_12 = item;
            burnish_site param_13 = site;
            uint param_14 = vertex0;
            bool param_15 = turn > 0;
            float param_16 = height;
            write_vertex(param_12, param_13, param_14, param_15, param_16, v_440, v_454, v_506, frame, v_622, first_word, v_842, first_point, first_net_point, polygon_sides, burnish_record, burnish_invocation, burnish_blocks, v_2703, next_word);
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
        write_vertex(param_17, param_18, param_19, param_20, param_21, v_440, v_454, v_506, frame, v_622, first_word, v_842, first_point, first_net_point, polygon_sides, burnish_record, burnish_invocation, burnish_blocks, v_2703, next_word);
        height = param_21;
    }
}

