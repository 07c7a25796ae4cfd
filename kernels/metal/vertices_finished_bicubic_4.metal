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

struct Copy
{
    uint pose;
    uint previous_pose;
    uint bends;
    short is_posed;
};

struct burnish_grid
{
    int columns;
    int rows;
    int bottom;
    int right;
    int top;
    int left;
};

struct Taper
{
    int rows;
    int growth;
    int base;
};

struct burnish_knot
{
    int side;
    int i;
    int j;
};

struct Layout
{
    burnish_grid grid;
    uint flags;
    uint first_vertex;
};

struct Counts
{
    uint items;
    uint vertices;
    uint triangles;
    uint net_points;
};

struct Extent
{
    Counts start;
    Counts end;
};

struct Listed
{
    uint at;
    uint entry;
    uint mesh;
    uint copy;
    uint instance;
    uint net;
    uint levels;
    uint range_list;
};

struct Item
{
    uint at;
    uint entry;
    uint number;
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

struct Net
{
    spvUnsafeArray<float4x3, 4> rows;
};

struct Map
{
    uint first;
    float2 size;
    short clamped;
    float scale;
};

struct burnish_warp
{
    float near;
    float far;
};

struct Sources
{
    Source now;
    Source previous;
};

struct Tables
{
    uint tables[1];
};

struct Work
{
    uint work[1];
};

struct Points
{
    uint4 point_buffer[1];
};

struct Instances
{
    uint4 instances[1];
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

struct Vertices
{
    uint vertex_buffer[1];
};

struct Positions
{
    uint position_buffer[1];
};

struct Indices
{
    uint index_buffer[1];
};

struct Draws
{
    uint draw_buffer[1];
};

struct Sums
{
    Counts finished;
    Counts direct;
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
uint4 work_quad(thread const uint& word, device Work& v_532)
{
    return uint4(v_532.work[word], v_532.work[word + 1u], v_532.work[word + 2u], v_532.work[word + 3u]);
}

static inline __attribute__((always_inline))
Counts unpack_counts(thread const uint4& words)
{
    return Counts{ words.x, words.y, words.z, words.w };
}

static inline __attribute__((always_inline))
Extent extent_of(thread const uint& first_range, thread const uint& last_range, thread const uint& list, device Work& v_532, constant Frame& frame)
{
    uint first = frame.extents + (list * 4u);
    uint param = first + (first_range * 16u);
    uint4 param_1 = work_quad(param, v_532);
    uint param_2 = (first + (last_range * 16u)) + 8u;
    uint4 param_3 = work_quad(param_2, v_532);
    return Extent{ unpack_counts(param_1), unpack_counts(param_3) };
}

static inline __attribute__((always_inline))
uint signpost_place(thread const uint& which, thread const uint& post, constant Frame& frame)
{
    return (frame.signposts + (post * 2u)) + which;
}

static inline __attribute__((always_inline))
uint work_word(thread const uint& word, device Work& v_532)
{
    return v_532.work[word];
}

static inline __attribute__((always_inline))
uint first_place(thread const uint& which, thread const uint& index, constant Frame& frame)
{
    return (frame.firsts + (index * 2u)) + which;
}

static inline __attribute__((always_inline))
uint listed_with(thread const uint& which, thread const uint& number, thread const uint& end, thread const uint& end_index, device Work& v_532, constant Frame& frame)
{
    uint post = number / 64u;
    uint param = which;
    uint param_1 = post + 1u;
    uint param_2 = signpost_place(param, param_1, frame);
    uint next = work_word(param_2, v_532);
    uint param_3 = which;
    uint param_4 = post;
    uint param_5 = signpost_place(param_3, param_4, frame);
    uint low = work_word(param_5, v_532);
    uint _t1;
    if (((post + 1u) * 64u) < end)
    {
        _t1 = next + 1u;
    }
    else
    {
        _t1 = end_index;
    }
    uint _t2 = _t1 - low;
    uint _t3;
    for (uint count = _t2; count > 1u; count -= (count / 2u))
    {
        uint param_6 = which;
        uint param_7 = low + (count / 2u);
        uint param_8 = first_place(param_6, param_7, frame);
        if (work_word(param_8, v_532) <= number)
        {
            _t3 = count / 2u;
        }
        else
        {
            _t3 = 0u;
        }
        low += _t3;
    }
    return low;
}

static inline __attribute__((always_inline))
Listed listed_at(thread const uint& index, device Work& v_532, constant Frame& frame)
{
    uint param = frame.listed + (index * 8u);
    uint4 a = work_quad(param, v_532);
    uint param_1 = (frame.listed + (index * 8u)) + 4u;
    uint4 b = work_quad(param_1, v_532);
    return Listed{ a.x, a.y, a.z, a.w, b.x, b.y, b.z, b.w };
}

static inline __attribute__((always_inline))
int count_in(thread const uint& word, thread const int& which)
{
    return int(extract_bits(word, uint(which * 10), uint(10)));
}

static inline __attribute__((always_inline))
Layout unpack_layout(thread const uint4& words)
{
    uint s = words.y;
    uint t = words.z;
    uint param = s;
    int param_1 = 0;
    uint param_2 = t;
    int param_3 = 0;
    uint param_4 = s;
    int param_5 = 1;
    uint param_6 = t;
    int param_7 = 1;
    uint param_8 = s;
    int param_9 = 2;
    uint param_10 = t;
    int param_11 = 2;
    return Layout{ burnish_grid{ count_in(param, param_1), count_in(param_2, param_3), count_in(param_4, param_5), count_in(param_6, param_7), count_in(param_8, param_9), count_in(param_10, param_11) }, words.w, words.x };
}

static inline __attribute__((always_inline))
uint4 table_quad(thread const uint& word, const device Tables& v_500)
{
    return uint4(v_500.tables[word], v_500.tables[word + 1u], v_500.tables[word + 2u], v_500.tables[word + 3u]);
}

static inline __attribute__((always_inline))
int vertices_before_corner(thread const Layout& l, thread const int& corner)
{
    return int(popcount(extract_bits(l.flags, uint(0), uint(corner))));
}

static inline __attribute__((always_inline))
bool is(thread const Layout& l, thread const uint& flag)
{
    return (l.flags & flag) != 0u;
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
int vertices_before_side(thread const Layout& l, thread const int& side)
{
    Layout param = l;
    int param_1 = 4;
    int count = vertices_before_corner(param, param_1);
    int _t1;
    for (int k = 0; k < 4; k++)
    {
        bool _t2 = k < side;
        bool _t3;
        if (_t2)
        {
            Layout param_2 = l;
            uint param_3 = uint(1 << (4 + k));
            _t3 = is(param_2, param_3);
        }
        else
        {
            _t3 = _t2;
        }
        if (_t3)
        {
            burnish_grid param_4 = l.grid;
            int param_5 = k;
            _t1 = burnish_segments(param_4, param_5) - 1;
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
        int param_1 = k;
        if (own >= vertices_before_corner(param, param_1))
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
        if (own >= vertices_before_side(param_2, param_3))
        {
            Layout param_4 = l;
            int param_5 = k_t1;
            _t2 = burnish_knot{ k_t1, (own - vertices_before_side(param_4, param_5)) + 1, 0 };
        }
        else
        {
            _t2 = found;
        }
        found = _t2;
    }
    return found;
}

static inline __attribute__((always_inline))
bool runs_against_edge(thread const uint& warp, thread const int& side)
{
    return ((warp & 65536u) != 0u) != (side >= 2);
}

static inline __attribute__((always_inline))
Taper taper_of(thread const Layout& l)
{
    Layout param = l;
    uint param_1 = 131072u;
    return Taper{ l.grid.rows, is(param, param_1) ? 2 : 1, l.grid.bottom };
}

static inline __attribute__((always_inline))
int taper_points_above(thread const Taper& t, thread const int& line)
{
    return (((t.growth * line) * (line - 1)) / 2) - max((line - 1), 0);
}

static inline __attribute__((always_inline))
burnish_knot taper_point(thread const Taper& t, thread const int& number)
{
    int line = 1;
    int _t1 = t.rows - 1;
    int _t2;
    for (int count = _t1; count > 1; count -= (count / 2))
    {
        Taper param = t;
        int param_1 = line + (count / 2);
        if (taper_points_above(param, param_1) <= number)
        {
            _t2 = count / 2;
        }
        else
        {
            _t2 = 0;
        }
        line += _t2;
    }
    Taper param_2 = t;
    int param_3 = line;
    return burnish_knot{ 4, (number - taper_points_above(param_2, param_3)) + 1, line };
}

static inline __attribute__((always_inline))
int taper_segments(thread const Taper& t, thread const int& line)
{
    int _t1;
    if (line == t.rows)
    {
        _t1 = t.base;
    }
    else
    {
        _t1 = t.growth * line;
    }
    return _t1;
}

static inline __attribute__((always_inline))
float2 inner_place(thread const Layout& l, thread const int& number, constant Frame& frame)
{
    bool _t1;
    if (false)
    {
        _t1 = frame.level0 > 0u;
    }
    else
    {
        _t1 = false;
    }
    if (_t1)
    {
        Layout param = l;
        Taper param_1 = taper_of(param);
        int param_2 = number;
        burnish_knot k = taper_point(param_1, param_2);
        Layout param_3 = l;
        Taper param_4 = taper_of(param_3);
        int param_5 = k.j;
        return float2(float(k.i), float(l.grid.rows - k.j)) / float2(float(taper_segments(param_4, param_5)), float(l.grid.rows));
    }
    int width = max((l.grid.columns - 1), 1);
    int row = number / width;
    return float2(float((number - (row * width)) + 1), float(row + 1)) / float2(float(l.grid.columns), float(l.grid.rows));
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
burnish_site site_of(thread const Layout& l, thread const uint4& warps, thread const burnish_knot& k, constant Frame& frame)
{
    bool inside = k.side == 4;
    uint _t1;
    if (k.side == 0)
    {
        _t1 = warps.x;
    }
    else
    {
        uint _t2;
        if (k.side == 1)
        {
            _t2 = warps.y;
        }
        else
        {
            uint _t3;
            if (k.side == 2)
            {
                _t3 = warps.z;
            }
            else
            {
                _t3 = warps.w;
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    uint warp = _t1;
    burnish_grid param = l.grid;
    int param_1 = k.side;
    float segments = float(max(burnish_segments(param, param_1), 1));
    bool _t4 = k.i > 0;
    bool _t5;
    if (_t4)
    {
        uint param_2 = warp;
        int param_3 = k.side;
        _t5 = runs_against_edge(param_2, param_3);
    }
    else
    {
        _t5 = _t4;
    }
    float _t6;
    if (_t5)
    {
        _t6 = segments - float(k.i);
    }
    else
    {
        _t6 = float(k.i);
    }
    float _step = _t6;
    float4 _t7;
    if (inside)
    {
        Layout param_4 = l;
        int param_5 = max((k.i - 1), 0);
        _t7 = inner_place(param_4, param_5, frame).xyxy;
    }
    else
    {
        float _t8;
        if (k.side < 2)
        {
            _t8 = _step;
        }
        else
        {
            _t8 = segments - _step;
        }
        _t7 = float4(_t8 / segments);
    }
    float4 x = _t7;
    for (int side = 0; side < 4; side++)
    {
        bool _t9 = !(frame.level0 > 0u);
        bool _t10;
        if (_t9)
        {
            bool _t11;
            if (!inside)
            {
                _t11 = side == k.side;
            }
            else
            {
                _t11 = inside;
            }
            _t10 = _t11;
        }
        else
        {
            _t10 = _t9;
        }
        if (_t10)
        {
            int param_6 = int(warps[side]);
            float param_7 = x[side];
            x[side] = burnish_along_side(param_6, param_7);
        }
    }
    if (inside)
    {
        float4 param_8 = x;
        bool param_9 = false;
        float2 param_10 = burnish_between_sides(param_8, param_9).xy;
        return burnish_site_inside(param_10);
    }
    float _t12;
    if (k.i == 0)
    {
        _t12 = 0.0;
    }
    else
    {
        float _t13;
        if (k.side == 0)
        {
            _t13 = x.x;
        }
        else
        {
            float _t14;
            if (k.side == 1)
            {
                _t14 = x.y;
            }
            else
            {
                float _t15;
                if (k.side == 2)
                {
                    _t15 = x.z;
                }
                else
                {
                    _t15 = x.w;
                }
                _t14 = 1.0 - _t15;
            }
            _t13 = _t14;
        }
        _t12 = _t13;
    }
    float along = _t12;
    int param_11 = min(k.side, 3);
    float2 param_12 = float2(1.0 - along, along);
    return burnish_site_on(param_11, param_12);
}

static inline __attribute__((always_inline))
Copy copy_at(thread const uint& place, const device Tables& v_500, constant Frame& frame)
{
    uint param = place;
    uint4 words = table_quad(param, v_500);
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
uint table_word(thread const uint& word, const device Tables& v_500)
{
    return v_500.tables[word];
}

static inline __attribute__((always_inline))
Source source_of(thread const uint& mesh, thread const uint& entry, thread const Copy& copy, const device Tables& v_500)
{
    uint param = entry;
    uint4 words = table_quad(param, v_500);
    uint param_1 = mesh + 0u;
    return Source{ table_word(param_1, v_500), words.x, copy.pose, words.z, words.w, 10u };
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_597)
{
    return (v_597.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
bool needs_layer(thread const int& layer, constant Dispatch& v_597)
{
    bool _t1 = layer == 0;
    bool _t2;
    if (!_t1)
    {
        uint param = uint((layer == 1) ? 518 : 8);
        _t2 = has(param, v_597);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

static inline __attribute__((always_inline))
uint layers_before(thread const int& layer, constant Dispatch& v_597)
{
    bool _t1 = layer > 1;
    bool _t2;
    if (_t1)
    {
        int param = 1;
        _t2 = needs_layer(param, v_597);
    }
    else
    {
        _t2 = _t1;
    }
    return uint(layer > 0) + uint(_t2);
}

static inline __attribute__((always_inline))
uint part_points(thread const uint& parts, thread const uint& levels)
{
    uint _t1;
    if (parts == 1u)
    {
        _t1 = 12u;
    }
    else
    {
        _t1 = 19u + (((levels + 1u) * 4u) * uint((parts == 2u) ? 2 : 1));
    }
    return _t1;
}

static inline __attribute__((always_inline))
Sources sources_of(thread const Listed& listed, const device Tables& v_500, constant Dispatch& v_597, constant Frame& frame)
{
    uint param = listed.copy;
    Copy copy = copy_at(param, v_500, frame);
    uint param_1 = listed.mesh;
    uint param_2 = listed.entry;
    Copy param_3 = copy;
    Sources s;
    s.now = source_of(param_1, param_2, param_3, v_500);
    s.now.net = frame.pool + listed.net;
    s.now.levels = listed.levels;
    s.previous = s.now;
    s.previous.pose = copy.previous_pose;
    int param_4 = 2;
    uint param_5 = 1u;
    uint param_6 = listed.levels;
    s.previous.net += ((layers_before(param_4, v_597) * 1u) * part_points(param_5, param_6));
    return s;
}

static inline __attribute__((always_inline))
uint4 point_bits(thread const uint& point, device Points& v_559)
{
    return v_559.point_buffer[point];
}

static inline __attribute__((always_inline))
float4 point_at(thread const uint& point, device Points& v_559)
{
    uint param = point;
    return as_type<float4>(point_bits(param, v_559));
}

static inline __attribute__((always_inline))
float4x3 load_row(thread const uint& point, device Points& v_559)
{
    uint param = point;
    uint param_1 = point + 1u;
    uint param_2 = point + 2u;
    return transpose(float3x4(float4(point_at(param, v_559)), float4(point_at(param_1, v_559)), float4(point_at(param_2, v_559))));
}

static inline __attribute__((always_inline))
Net load_net(thread const uint& point, device Points& v_559)
{
    uint param = point;
    uint param_1 = point + 3u;
    uint param_2 = point + 6u;
    uint param_3 = point + 9u;
    spvUnsafeArray<float4x3, 4> _t1 = spvUnsafeArray<float4x3, 4>({ load_row(param, v_559), load_row(param_1, v_559), load_row(param_2, v_559), load_row(param_3, v_559) });
    return Net{ _t1 };
}

static inline __attribute__((always_inline))
void load_piece(thread spvUnsafeArray<float3, 16>& p, thread const bool& uvs, device Points& v_559, thread Source& source)
{
    uint param = 1u;
    uint param_1 = source.levels;
    uint param_2 = source.net + (uint(int(uvs) + 0) * part_points(param, param_1));
    Net net = load_net(param_2, v_559);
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
burnish_jet jet_near(thread const burnish_site& site, thread const float3& shift, thread const bool& watertight, thread const bool& uvs, device Points& v_559, thread Source& source)
{
    float2 u = spvFAdd(site.u, float2(-shift.x, shift.x));
    float2 v = spvFAdd(site.v, float2(-shift.y, shift.y));
    bool param_1 = uvs;
    spvUnsafeArray<float3, 16> param;
    load_piece(param, param_1, v_559, source);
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
burnish_vertex evaluate(thread const burnish_site& site, thread const bool& watertight, thread const bool& uvs, device Points& v_559, thread Source& source)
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
            burnish_jet jet = jet_near(param, param_1, param_2, param_3, v_559, source);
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
        uv = jet_near(param_9, param_10, param_11, param_12, v_559, source);
    }
    vertex0.uv = uv.p.xy;
    vertex0.uv_derivatives = float2x2(float2(uv.du.xy), float2(uv.dv.xy));
    return vertex0;
}

static inline __attribute__((always_inline))
Item item_of(thread const Listed& l, const device Tables& v_500)
{
    uint param = l.entry + 1u;
    return Item{ l.at, l.entry, table_word(param, v_500) };
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_500)
{
    uint param = word;
    return as_type<float>(table_word(param, v_500));
}

static inline __attribute__((always_inline))
Map map_of(thread const uint& mesh, const device Tables& v_500)
{
    uint param = mesh + 8u;
    uint4 words = table_quad(param, v_500);
    uint param_1 = mesh + 12u;
    return Map{ words.x, float2(float(words.y), float(words.z)), words.w != 0u, table_float(param_1, v_500) };
}

static inline __attribute__((always_inline))
float2 table_pair(thread const uint& word, const device Tables& v_500)
{
    uint param = word;
    uint param_1 = word + 1u;
    return float2(table_float(param, v_500), table_float(param_1, v_500));
}

static inline __attribute__((always_inline))
float texel_at(thread const Map& map, thread const float2& texel, const device Tables& v_500)
{
    float2 _t1;
    if (bool(map.clamped))
    {
        _t1 = texel;
    }
    else
    {
        _t1 = spvFSub(texel, spvFMul(map.size, floor(spvFAdd(texel, float2(0.5)) / map.size)));
    }
    float2 within = _t1;
    uint2 at = uint2(clamp(int2(within), int2(0), max((int2(map.size) - int2(1)), int2(0))));
    uint param = (map.first + (at.y * uint(map.size.x))) + at.x;
    return table_float(param, v_500);
}

static inline __attribute__((always_inline))
float height_at(thread const Map& map, thread const float2& uv, thread const float2& shift, const device Tables& v_500)
{
    float2 at = spvFAdd(spvFSub(spvFMul(uv, map.size), float2(0.5)), shift);
    float2 low = floor(at);
    float2 part = spvFSub(at, low);
    Map param = map;
    float2 param_1 = low;
    Map param_2 = map;
    float2 param_3 = spvFAdd(low, float2(0.0, 1.0));
    float2 left = float2(texel_at(param, param_1, v_500), texel_at(param_2, param_3, v_500));
    Map param_4 = map;
    float2 param_5 = spvFAdd(low, float2(1.0, 0.0));
    Map param_6 = map;
    float2 param_7 = spvFAdd(low, float2(1.0));
    float2 right = float2(texel_at(param_4, param_5, v_500), texel_at(param_6, param_7, v_500));
    float2 rows = spvFAdd(left, spvFSub(right, left) * part.x);
    return spvFAdd(rows.x, spvFMul(part.y, spvFSub(rows.y, rows.x)));
}

static inline __attribute__((always_inline))
float2 slope_at(thread const Map& map, thread const float2& uv, thread const float& reach, const device Tables& v_500)
{
    float2 slope = float2(0.0);
    for (int k = 0; k < 4; k++)
    {
        float2 way = select(float2(0.0, 1.0), float2(1.0, 0.0), bool2(k < 2)) * float(1 - (2 * (k & 1)));
        Map param = map;
        float2 param_1 = uv;
        float2 param_2 = way * reach;
        slope += (way * height_at(param, param_1, param_2, v_500));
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
float follow_heights(thread burnish_vertex& v, thread const uint& mesh, thread const Item& item, thread const burnish_grid& g, const device Tables& v_500, constant Frame& frame)
{
    uint param = mesh;
    Map map = map_of(param, v_500);
    uint param_1 = mesh + 7u;
    uint param_2 = table_word(param_1, v_500) + (item.number * 15u);
    float2 texels = table_pair(param_2, v_500) / float2(float(4 * g.columns), float(4 * g.rows));
    float _t1;
    if (frame.level0 > 0u)
    {
        _t1 = 1.0;
    }
    else
    {
        _t1 = fast::max(fast::min(texels.x, texels.y), 1.0);
    }
    Map param_3 = map;
    float2 param_4 = v.uv;
    float param_5 = _t1;
    burnish_vertex param_6 = v;
    float2 param_7 = slope_at(param_3, param_4, param_5, v_500) * map.scale;
    burnish_tilt(param_6, param_7);
    v = param_6;
    Map param_8 = map;
    float2 param_9 = v.uv;
    float2 param_10 = float2(0.0);
    float height = spvFMul(map.scale, height_at(param_8, param_9, param_10, v_500));
    return height;
}

static inline __attribute__((always_inline))
void put_work_quad(thread const uint& word, thread const uint4& quad, device Work& v_532)
{
    v_532.work[word] = quad.x;
    v_532.work[word + 1u] = quad.y;
    v_532.work[word + 2u] = quad.z;
    v_532.work[word + 3u] = quad.w;
}

static inline __attribute__((always_inline))
uint4 instance_quad(thread const uint& quad, const device Instances& v_569)
{
    return v_569.instances[quad];
}

static inline __attribute__((always_inline))
float4x3 world_from_object(thread const uint& instance, thread const uint& which, const device Instances& v_569)
{
    uint first = (instance * 7u) + which;
    uint param = first;
    uint param_1 = first + 1u;
    uint param_2 = first + 2u;
    return transpose(float3x4(float4(as_type<float4>(instance_quad(param, v_569))), float4(as_type<float4>(instance_quad(param_1, v_569))), float4(as_type<float4>(instance_quad(param_2, v_569)))));
}

static inline __attribute__((always_inline))
float3 burnish_mad(thread const float& s, thread const float3& a, thread const float3& sum)
{
    return spvFAdd(spvFMul(float3(s), a), sum);
}

static inline __attribute__((always_inline))
float3 raised(thread const float3& position, thread const float3& normal, thread const float& height, constant Dispatch& v_597)
{
    uint param = 512u;
    float3 _t1;
    if (has(param, v_597))
    {
        float param_1 = height;
        float3 param_2 = normal;
        float3 param_3 = position;
        _t1 = burnish_mad(param_1, param_2, param_3);
    }
    else
    {
        _t1 = position;
    }
    return _t1;
}

static inline __attribute__((always_inline))
float4 burnish_transform(thread const float4x4& m, thread const float3& p)
{
    float4 sum = spvFAdd(spvFAdd(m[0] * p.x, m[1] * p.y), spvFAdd(m[2] * p.z, m[3]));
    return sum;
}

static inline __attribute__((always_inline))
float3 burnish_without_minus_zero(thread const float3& p)
{
    return select(p, float3(0.0), p == float3(0.0));
}

static inline __attribute__((always_inline))
float3 to_world(thread const float4x3& world, thread const float3& position)
{
    float4x4 param = float4x4(float4(world[0].x, world[0].y, world[0].z, 0.0), float4(world[1].x, world[1].y, world[1].z, 0.0), float4(world[2].x, world[2].y, world[2].z, 0.0), float4(world[3].x, world[3].y, world[3].z, 1.0));
    float3 param_1 = position;
    float3 param_2 = burnish_transform(param, param_1).xyz;
    return burnish_without_minus_zero(param_2);
}

static inline __attribute__((always_inline))
void put(thread const uint& word, device Vertices& v_1152, thread uint& next_word)
{
    uint _t1 = next_word;
    next_word = _t1 + uint(1);
    v_1152.vertex_buffer[_t1] = word;
}

static inline __attribute__((always_inline))
void put(thread const float2& a, device Vertices& v_1152, thread uint& next_word)
{
    uint param = as_type<uint>(a.x);
    put(param, v_1152, next_word);
    uint param_1 = as_type<uint>(a.y);
    put(param_1, v_1152, next_word);
}

static inline __attribute__((always_inline))
void put(thread const float3& a, device Vertices& v_1152, thread uint& next_word)
{
    float2 param = a.xy;
    put(param, v_1152, next_word);
    uint param_1 = as_type<uint>(a.z);
    put(param_1, v_1152, next_word);
}

static inline __attribute__((always_inline))
float3x3 normal_axes(thread const float4x3& world, thread const bool& mirrored)
{
    float3 param = world[0];
    float3 param_1 = world[1];
    float3 param_2 = world[2];
    float3x3 axes = float3x3(world[0], world[1], world[2]) * (1.0 / fast::max(fast::max(burnish_largest_coordinate(param), burnish_largest_coordinate(param_1)), burnish_largest_coordinate(param_2)));
    return float3x3(float3(cross(axes[1], axes[2])), float3(cross(axes[2], axes[0])), float3(cross(axes[0], axes[1]))) * float(mirrored ? (-1) : 1);
}

static inline __attribute__((always_inline))
float3 world_normal(thread const burnish_vertex& v, thread const float3x3& cofactors)
{
    float3 normal = cofactors * v.normal;
    return normal * rsqrt(dot(normal, normal) + 1.0000000359391298238442905219083e-36);
}

static inline __attribute__((always_inline))
void put_packed(thread const float4& a, device Vertices& v_1152, thread uint& next_word)
{
    uint4 bits = uint4((fast::clamp((a * 0.5) + float4(0.5), float4(0.0), float4(1.0)) * float4(1023.0, 1023.0, 1023.0, 3.0)) + float4(0.5));
    uint param = ((bits.x | (bits.y << uint(10))) | (bits.z << uint(20))) | (bits.w << uint(30));
    put(param, v_1152, next_word);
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
float3 burnish_direction(thread const float3& a)
{
    float3 param = a;
    float3 scaled = a * (1.0 / burnish_largest_coordinate(param));
    float3 param_1 = scaled;
    float3 param_2 = scaled;
    return scaled * (1.0 / sqrt(spvFAdd(burnish_dot(param_1, param_2), 1.0000000031710768509710513471353e-30)));
}

static inline __attribute__((always_inline))
float4 world_tangent(thread const burnish_vertex& v, thread const float4x3& world, thread const bool& mirrored)
{
    burnish_vertex param = v;
    float4 own = burnish_tangent(param);
    float3 param_1 = float3x3(world[0], world[1], world[2]) * own.xyz;
    float _t1;
    if (mirrored)
    {
        _t1 = -own.w;
    }
    else
    {
        _t1 = own.w;
    }
    return float4(burnish_direction(param_1), _t1);
}

static inline __attribute__((always_inline))
void put(thread const float4& a, device Vertices& v_1152, thread uint& next_word)
{
    float2 param = a.xy;
    put(param, v_1152, next_word);
    float2 param_1 = a.zw;
    put(param_1, v_1152, next_word);
}

static inline __attribute__((always_inline))
uint2 corners_of_face(thread const uint& entry, const device Tables& v_500)
{
    uint param = (entry + 28u) + 8u;
    return table_quad(param, v_500).xy;
}

static inline __attribute__((always_inline))
float2 place_in_face(thread const uint& entry, thread const float2& at, const device Tables& v_500)
{
    uint param = entry + 28u;
    float4 origin_along = as_type<float4>(table_quad(param, v_500));
    uint param_1 = (entry + 28u) + 4u;
    float4 across_twist = as_type<float4>(table_quad(param_1, v_500));
    return (origin_along.xy + (origin_along.zw * at.x)) + ((across_twist.xy + (across_twist.zw * at.x)) * at.y);
}

static inline __attribute__((always_inline))
uint4 patch_facts(thread const uint& entry, thread const burnish_grid& g, const device Tables& v_500)
{
    uint param = entry + 38u;
    uint param_1 = entry + 39u;
    return uint4(table_word(param, v_500), table_word(param_1, v_500), 0u, uint(max(g.columns, g.rows)));
}

static inline __attribute__((always_inline))
float4 varying_at(thread const uint& mesh, thread const Item& item, thread const int& number, thread const burnish_site& site, const device Tables& v_500, constant Dispatch& v_597)
{
    uint param = mesh + 6u;
    uint _all = table_word(param, v_500);
    uint count = uint(int(popcount(v_597.FEATURES / 4096u)));
    uint _t1;
    if (_all == 0u)
    {
        _t1 = 0u;
    }
    else
    {
        _t1 = _all + ((((item.number * count) + uint(number)) * 4u) * 4u);
    }
    uint first = _t1;
    float4 _t2;
    if (true)
    {
        _t2 = site.u.xyyx * site.v.xxyy;
    }
    else
    {
        _t2 = float4(site.at.zxy, 0.0);
    }
    float4 weights = _t2;
    float4 sum = float4(0.0);
    for (int corner = 0; corner < 4; corner++)
    {
        uint param_1 = first + uint(corner * 4);
        sum += (as_type<float4>(table_quad(param_1, v_500)) * weights[corner]);
    }
    return select(sum, float4(0.0), bool4(_all == 0u));
}

static inline __attribute__((always_inline))
void put_attributes(thread const Listed& listed, thread const Layout& l, thread const burnish_vertex& v, thread const float4x3& world, const device Tables& v_500, constant Dispatch& v_597, device Vertices& v_1152, thread uint& next_word)
{
    Layout param = l;
    uint param_1 = 4194304u;
    bool mirrored = is(param, param_1);
    float4x3 param_2 = world;
    bool param_3 = mirrored;
    burnish_vertex param_4 = v;
    float3x3 param_5 = normal_axes(param_2, param_3);
    float3 normal = world_normal(param_4, param_5);
    uint param_6 = 1u;
    bool _t1 = has(param_6, v_597);
    bool _t2;
    if (_t1)
    {
        uint param_7 = 256u;
        _t2 = has(param_7, v_597);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        float4 param_8 = float4(normal, 1.0);
        put_packed(param_8, v_1152, next_word);
    }
    else
    {
        uint param_9 = 1u;
        if (has(param_9, v_597))
        {
            float3 param_10 = normal;
            put(param_10, v_1152, next_word);
        }
    }
    uint param_11 = 2u;
    bool _t3 = has(param_11, v_597);
    bool _t4;
    if (_t3)
    {
        uint param_12 = 256u;
        _t4 = has(param_12, v_597);
    }
    else
    {
        _t4 = _t3;
    }
    if (_t4)
    {
        burnish_vertex param_13 = v;
        float4x3 param_14 = world;
        bool param_15 = mirrored;
        float4 param_16 = world_tangent(param_13, param_14, param_15);
        put_packed(param_16, v_1152, next_word);
    }
    else
    {
        uint param_17 = 2u;
        if (has(param_17, v_597))
        {
            burnish_vertex param_18 = v;
            float4x3 param_19 = world;
            bool param_20 = mirrored;
            float4 param_21 = world_tangent(param_18, param_19, param_20);
            put(param_21, v_1152, next_word);
        }
    }
    uint param_22 = 4u;
    bool _t5 = has(param_22, v_597);
    bool _t6;
    if (_t5)
    {
        uint param_23 = 256u;
        _t6 = has(param_23, v_597);
    }
    else
    {
        _t6 = _t5;
    }
    if (_t6)
    {
        uint param_24 = as_type<uint>(half2(v.uv));
        put(param_24, v_1152, next_word);
    }
    else
    {
        uint param_25 = 4u;
        if (has(param_25, v_597))
        {
            float2 param_26 = v.uv;
            put(param_26, v_1152, next_word);
        }
    }
    uint param_27 = 16u;
    if (has(param_27, v_597))
    {
        uint param_28 = listed.instance;
        put(param_28, v_1152, next_word);
    }
    uint param_29 = 32u;
    if (has(param_29, v_597))
    {
        uint param_30 = listed.entry;
        uint2 corners = corners_of_face(param_30, v_500);
        uint param_31 = listed.entry;
        float2 param_t1 = v.site.at.xy;
        float2 param_t2 = place_in_face(param_31, param_t1, v_500);
        put(param_t2, v_1152, next_word);
        uint param_t3 = corners.x;
        put(param_t3, v_1152, next_word);
        uint param_t4 = corners.y;
        put(param_t4, v_1152, next_word);
    }
    uint param_t5 = 64u;
    if (has(param_t5, v_597))
    {
        uint param_t6 = listed.entry;
        burnish_grid param_t7 = l.grid;
        uint4 facts = patch_facts(param_t6, param_t7, v_500);
        float2 param_t8 = v.site.at.xy;
        put(param_t8, v_1152, next_word);
        uint param_t9 = facts.x;
        put(param_t9, v_1152, next_word);
        uint param_t10 = facts.y;
        put(param_t10, v_1152, next_word);
        uint param_t11 = facts.z;
        put(param_t11, v_1152, next_word);
        uint param_t12 = facts.w;
        put(param_t12, v_1152, next_word);
    }
    for (int number = 0; number < 4; number++)
    {
        uint param_t13 = uint(4096 << number);
        if (has(param_t13, v_597))
        {
            Listed param_t14 = listed;
            uint param_t15 = listed.mesh;
            Item param_t16 = item_of(param_t14, v_500);
            int param_t17 = number;
            burnish_site param_t18 = v.site;
            float4 param_t19 = varying_at(param_t15, param_t16, param_t17, param_t18, v_500, v_597);
            put(param_t19, v_1152, next_word);
        }
    }
}

static inline __attribute__((always_inline))
void put_pose(thread const Listed& listed, thread const Layout& l, thread const burnish_site& site, thread const uint& vertex0, thread const uint& first_word, thread const bool& previous, thread float& height, const device Tables& v_500, device Work& v_532, device Points& v_559, const device Instances& v_569, constant Dispatch& v_597, constant Frame& frame, device Vertices& v_1152, thread uint& next_word, thread Source& source)
{
    int param = 1;
    bool _t1 = needs_layer(param, v_597) && (!previous);
    bool _t2;
    if (_t1)
    {
        uint param_1 = listed.entry + 4u;
        _t2 = (table_word(param_1, v_500) & 1048576u) != 0u;
    }
    else
    {
        _t2 = _t1;
    }
    burnish_site param_2 = site;
    bool param_3 = false;
    bool param_4 = _t2;
    burnish_vertex v = evaluate(param_2, param_3, param_4, v_559, source);
    float3 outward = v.normal;
    uint param_5 = 512u;
    bool _t3 = has(param_5, v_597) && (!previous);
    bool _t4;
    if (_t3)
    {
        Layout param_6 = l;
        uint param_7 = 262144u;
        _t4 = is(param_6, param_7);
    }
    else
    {
        _t4 = _t3;
    }
    if (_t4)
    {
        Listed param_8 = listed;
        burnish_vertex param_9 = v;
        uint param_10 = listed.mesh;
        Item param_11 = item_of(param_8, v_500);
        burnish_grid param_12 = l.grid;
        float _t5 = follow_heights(param_9, param_10, param_11, param_12, v_500, frame);
        v = param_9;
        height = _t5;
        uint param_13 = frame.mitres + (vertex0 * 4u);
        uint4 param_14 = as_type<uint4>(float4(outward, height));
        put_work_quad(param_13, param_14, v_532);
    }
    uint param_15 = listed.instance;
    uint param_16 = uint(previous ? 4 : 0);
    float4x3 world = world_from_object(param_15, param_16, v_569);
    next_word = first_word + uint(previous ? 3 : 0);
    float3 param_17 = v.position;
    float3 param_18 = outward;
    float param_19 = height;
    float4x3 param_20 = world;
    float3 param_21 = raised(param_17, param_18, param_19, v_597);
    float3 param_22 = to_world(param_20, param_21);
    put(param_22, v_1152, next_word);
    uint param_23 = 8u;
    next_word += uint(has(param_23, v_597) ? 3 : 0);
    bool _t6 = !previous;
    bool _t7;
    if (_t6)
    {
        uint param_24 = 1024u;
        _t7 = !has(param_24, v_597);
    }
    else
    {
        _t7 = _t6;
    }
    if (_t7)
    {
        Listed param_25 = listed;
        Layout param_26 = l;
        burnish_vertex param_27 = v;
        float4x3 param_28 = world;
        put_attributes(param_25, param_26, param_27, param_28, v_500, v_597, v_1152, next_word);
    }
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_500 [[buffer(1)]], const device Instances& v_569 [[buffer(3)]], device Points& v_559 [[buffer(4)]], device Work& v_532 [[buffer(5)]], device Vertices& v_1152 [[buffer(6)]], constant Dispatch& v_597 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    uint param = v_597.arguments.x;
    uint param_1 = v_597.arguments.y;
    uint param_2 = 0u;
    Extent extent = extent_of(param, param_1, param_2, v_532, frame);
    uint vertex0 = min((extent.start.vertices + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)), (extent.end.vertices - 1u));
    uint first_word = vertex0 * frame.vertex_words;
    uint param_3 = 0u;
    uint param_4 = vertex0;
    uint param_5 = extent.end.vertices;
    uint param_6 = extent.end.items;
    uint param_7 = listed_with(param_3, param_4, param_5, param_6, v_532, frame);
    Listed listed = listed_at(param_7, v_532, frame);
    uint param_8 = listed.at;
    uint4 param_9 = work_quad(param_8, v_532);
    Layout l = unpack_layout(param_9);
    uint param_10 = listed.entry + 8u;
    Layout param_11 = l;
    int param_12 = int(vertex0 - l.first_vertex);
    Layout param_13 = l;
    uint4 param_14 = table_quad(param_10, v_500);
    burnish_knot param_15 = knot_of(param_11, param_12);
    burnish_site site = site_of(param_13, param_14, param_15, frame);
    Listed param_16 = listed;
    Sources sources = sources_of(param_16, v_500, v_597, frame);
    uint next_word;
    Source source;
    if (vertex0 != (extent.start.vertices + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)))
    {
        return;
    }
    float height = 0.0;
    source = sources.now;
    uint param_17 = 8u;
    if (!has(param_17, v_597))
    {
        Listed param_18 = listed;
        Layout param_19 = l;
        burnish_site param_20 = site;
        uint param_21 = vertex0;
        uint param_22 = first_word;
        bool param_23 = false;
        float param_24 = height;
        put_pose(param_18, param_19, param_20, param_21, param_22, param_23, param_24, v_500, v_532, v_559, v_569, v_597, frame, v_1152, next_word, source);
        height = param_24;
    }
    else
    {
        for (int turn = 0; turn < 2; turn++, source = sources.previous)
        {
            Listed param_25 = listed;
            Layout param_26 = l;
            burnish_site param_27 = site;
            uint param_28 = vertex0;
            uint param_29 = first_word;
            bool param_30 = turn > 0;
            float param_31 = height;
            put_pose(param_25, param_26, param_27, param_28, param_29, param_30, param_31, v_500, v_532, v_559, v_569, v_597, frame, v_1152, next_word, source);
            height = param_31;
        }
    }
}

