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
uint4 work_quad(thread const uint& word, device Work& v_607)
{
    return uint4(v_607.work[word], v_607.work[word + 1u], v_607.work[word + 2u], v_607.work[word + 3u]);
}

static inline __attribute__((always_inline))
Counts unpack_counts(thread const uint4& words)
{
    return Counts{ words.x, words.y, words.z, words.w };
}

static inline __attribute__((always_inline))
Extent extent_of(thread const uint& first_range, thread const uint& last_range, thread const uint& list, device Work& v_607, constant Frame& frame)
{
    uint first = frame.extents + (list * 4u);
    uint param = first + (first_range * 16u);
    uint4 param_1 = work_quad(param, v_607);
    uint param_2 = (first + (last_range * 16u)) + 8u;
    uint4 param_3 = work_quad(param_2, v_607);
    return Extent{ unpack_counts(param_1), unpack_counts(param_3) };
}

static inline __attribute__((always_inline))
uint signpost_place(thread const uint& which, thread const uint& post, constant Frame& frame)
{
    return (frame.signposts + (post * 2u)) + which;
}

static inline __attribute__((always_inline))
uint work_word(thread const uint& word, device Work& v_607)
{
    return v_607.work[word];
}

static inline __attribute__((always_inline))
uint first_place(thread const uint& which, thread const uint& index, constant Frame& frame)
{
    return (frame.firsts + (index * 2u)) + which;
}

static inline __attribute__((always_inline))
uint listed_with(thread const uint& which, thread const uint& number, thread const uint& end, thread const uint& end_index, device Work& v_607, constant Frame& frame)
{
    uint post = number / 64u;
    uint param = which;
    uint param_1 = post + 1u;
    uint param_2 = signpost_place(param, param_1, frame);
    uint next = work_word(param_2, v_607);
    uint param_3 = which;
    uint param_4 = post;
    uint param_5 = signpost_place(param_3, param_4, frame);
    uint low = work_word(param_5, v_607);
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
        if (work_word(param_8, v_607) <= number)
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
Listed listed_at(thread const uint& index, device Work& v_607, constant Frame& frame)
{
    uint param = frame.listed + (index * 8u);
    uint4 a = work_quad(param, v_607);
    uint param_1 = (frame.listed + (index * 8u)) + 4u;
    uint4 b = work_quad(param_1, v_607);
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
uint4 table_quad(thread const uint& word, const device Tables& v_575)
{
    return uint4(v_575.tables[word], v_575.tables[word + 1u], v_575.tables[word + 2u], v_575.tables[word + 3u]);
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
Copy copy_at(thread const uint& place, const device Tables& v_575, constant Frame& frame)
{
    uint param = place;
    uint4 words = table_quad(param, v_575);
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
uint table_word(thread const uint& word, const device Tables& v_575)
{
    return v_575.tables[word];
}

static inline __attribute__((always_inline))
Source source_of(thread const uint& mesh, thread const uint& entry, thread const Copy& copy, const device Tables& v_575)
{
    uint param = entry;
    uint4 words = table_quad(param, v_575);
    uint param_1 = mesh + 0u;
    return Source{ table_word(param_1, v_575), words.x, copy.pose, words.z, words.w, 10u };
}

static inline __attribute__((always_inline))
Sources sources_of(thread const Listed& listed, const device Tables& v_575, constant Frame& frame)
{
    uint param = listed.copy;
    Copy copy = copy_at(param, v_575, frame);
    uint param_1 = listed.mesh;
    uint param_2 = listed.entry;
    Copy param_3 = copy;
    Sources s;
    s.now = source_of(param_1, param_2, param_3, v_575);
    s.previous = s.now;
    s.previous.pose = copy.previous_pose;
    return s;
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_672)
{
    return (v_672.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
bool needs_layer(thread const int& layer, constant Dispatch& v_672)
{
    bool _t1 = layer == 0;
    bool _t2;
    if (!_t1)
    {
        uint param = uint((layer == 1) ? 518 : 8);
        _t2 = has(param, v_672);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

static inline __attribute__((always_inline))
uint burnish_word(thread const uint& index, const device Tables& v_575, thread Source& source)
{
    uint param = source.table + index;
    return table_word(param, v_575);
}

static inline __attribute__((always_inline))
float2 burnish_pair(thread const uint& word, const device Tables& v_575, thread Source& source)
{
    uint param = word;
    uint param_1 = word + 1u;
    return as_type<float2>(uint2(burnish_word(param, v_575, source), burnish_word(param_1, v_575, source)));
}

static inline __attribute__((always_inline))
void burnish_domain_point(thread const float3& uvw, thread float3& x, thread float3& y, const device Tables& v_575, thread Source& source)
{
    uint first = (source.record + 4u) + 3u;
    uint param = first;
    float2 a = burnish_pair(param, v_575, source);
    uint param_1 = first + 2u;
    float2 b = burnish_pair(param_1, v_575, source);
    uint param_2 = first + 4u;
    float2 c = burnish_pair(param_2, v_575, source);
    float2 at = spvFAdd(spvFAdd(a * uvw.z, b * uvw.x), c * uvw.y);
    float2 du = spvFSub(b, a);
    float2 dv = spvFSub(c, a);
    x = float3(at.x, du.x, dv.x);
    y = float3(at.y, du.y, dv.y);
}

static inline __attribute__((always_inline))
burnish_walk burnish_walk_from(thread const float3& uvw, const device Tables& v_575, thread Source& source)
{
    float3 param = uvw;
    float3 param_1;
    float3 param_2;
    burnish_domain_point(param, param_1, param_2, v_575, source);
    burnish_walk walk;
    walk.x = param_1;
    walk.y = param_2;
    uint param_3 = (source.record + 4u) + 9u;
    float2 first = burnish_pair(param_3, v_575, source);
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
uint burnish_body(thread const uint& word, const device Tables& v_575, thread Source& source)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param, v_575, source);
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
int burnish_nearest_side(thread const float3& uvw, const device Tables& v_575, thread Source& source)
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
        int param_1 = int(burnish_body(param, v_575, source)) + int(uvw.z == 0.0);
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
uint4 point_bits(thread const uint& point, device Points& v_634)
{
    return v_634.point_buffer[point];
}

static inline __attribute__((always_inline))
float4 point_at(thread const uint& point, device Points& v_634)
{
    uint param = point;
    return as_type<float4>(point_bits(param, v_634));
}

static inline __attribute__((always_inline))
float4 burnish_point(thread const uint& index, device Points& v_634, thread Source& source)
{
    uint param = source.pose + index;
    return point_at(param, v_634);
}

static inline __attribute__((always_inline))
float3 burnish_ribbon_point(thread const int& side, thread const int& i, thread const bool& uvs, const device Tables& v_575, device Points& v_634, thread Source& source)
{
    uint index = uint((side * 22) + i);
    float3 _t1;
    if (uvs)
    {
        uint param = source.record + 1u;
        uint param_1 = burnish_word(param, v_575, source) + (2u * index);
        _t1 = float3(burnish_pair(param_1, v_575, source), 0.0);
    }
    else
    {
        uint param_2 = 0u;
        uint param_3 = burnish_body(param_2, v_575, source) + index;
        _t1 = burnish_point(param_3, v_634, source).xyz;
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
float3x3 burnish_add_side(thread float3x3& sum, thread const burnish_side_view& at, thread const int& side, thread const bool& uvs, const device Tables& v_575, device Points& v_634, thread Source& source)
{
    burnish_side_view param = at;
    int param_1 = 1;
    int param_2 = side;
    int param_3 = 1;
    bool param_4 = uvs;
    float3x3 param_5 = sum;
    float3 param_6 = burnish_ribbon_weight(param, param_1);
    float3 param_7 = burnish_ribbon_point(param_2, param_3, param_4, v_575, v_634, source);
    sum = burnish_add(param_5, param_6, param_7);
    burnish_side_view param_8 = at;
    int param_9 = 2;
    int param_10 = side;
    int param_11 = 2;
    bool param_12 = uvs;
    float3x3 param_13 = sum;
    float3 param_14 = burnish_ribbon_weight(param_8, param_9);
    float3 param_15 = burnish_ribbon_point(param_10, param_11, param_12, v_575, v_634, source);
    sum = burnish_add(param_13, param_14, param_15);
    burnish_side_view param_16 = at;
    int param_17 = 3;
    int param_18 = side;
    int param_19 = 3;
    bool param_20 = uvs;
    float3x3 param_21 = sum;
    float3 param_22 = burnish_ribbon_weight(param_16, param_17);
    float3 param_23 = burnish_ribbon_point(param_18, param_19, param_20, v_575, v_634, source);
    sum = burnish_add(param_21, param_22, param_23);
    burnish_side_view param_24 = at;
    int param_25 = 4;
    int param_26 = side;
    int param_27 = 4;
    bool param_28 = uvs;
    float3x3 param_29 = sum;
    float3 param_30 = burnish_ribbon_weight(param_24, param_25);
    float3 param_31 = burnish_ribbon_point(param_26, param_27, param_28, v_575, v_634, source);
    sum = burnish_add(param_29, param_30, param_31);
    burnish_side_view param_32 = at;
    int param_33 = 5;
    int param_34 = side;
    int param_35 = 5;
    bool param_36 = uvs;
    float3x3 param_37 = sum;
    float3 param_38 = burnish_ribbon_weight(param_32, param_33);
    float3 param_39 = burnish_ribbon_point(param_34, param_35, param_36, v_575, v_634, source);
    sum = burnish_add(param_37, param_38, param_39);
    burnish_side_view param_40 = at;
    int param_41 = 6;
    int param_42 = side;
    int param_43 = 6;
    bool param_44 = uvs;
    float3x3 param_45 = sum;
    float3 param_46 = burnish_ribbon_weight(param_40, param_41);
    float3 param_47 = burnish_ribbon_point(param_42, param_43, param_44, v_575, v_634, source);
    sum = burnish_add(param_45, param_46, param_47);
    burnish_side_view param_48 = at;
    int param_49 = 7;
    int param_50 = side;
    int param_51 = 7;
    bool param_52 = uvs;
    float3x3 param_53 = sum;
    float3 param_54 = burnish_ribbon_weight(param_48, param_49);
    float3 param_55 = burnish_ribbon_point(param_50, param_51, param_52, v_575, v_634, source);
    sum = burnish_add(param_53, param_54, param_55);
    burnish_side_view param_56 = at;
    int param_57 = 8;
    int param_58 = side;
    int param_59 = 8;
    bool param_60 = uvs;
    float3x3 param_61 = sum;
    float3 param_62 = burnish_ribbon_weight(param_56, param_57);
    float3 param_63 = burnish_ribbon_point(param_58, param_59, param_60, v_575, v_634, source);
    sum = burnish_add(param_61, param_62, param_63);
    burnish_side_view param_64 = at;
    int param_65 = 12;
    int param_66 = side;
    int param_67 = 12;
    bool param_68 = uvs;
    float3x3 param_69 = sum;
    float3 param_70 = burnish_ribbon_weight(param_64, param_65);
    float3 param_71 = burnish_ribbon_point(param_66, param_67, param_68, v_575, v_634, source);
    sum = burnish_add(param_69, param_70, param_71);
    burnish_side_view param_72 = at;
    int param_73 = 9;
    int param_74 = side;
    int param_75 = 9;
    bool param_76 = uvs;
    float3x3 param_77 = sum;
    float3 param_78 = burnish_ribbon_weight(param_72, param_73);
    float3 param_79 = burnish_ribbon_point(param_74, param_75, param_76, v_575, v_634, source);
    sum = burnish_add(param_77, param_78, param_79);
    burnish_side_view param_80 = at;
    int param_81 = 13;
    int param_82 = side;
    int param_83 = 13;
    bool param_84 = uvs;
    float3x3 param_85 = sum;
    float3 param_t1 = burnish_ribbon_weight(param_80, param_81);
    float3 param_t2 = burnish_ribbon_point(param_82, param_83, param_84, v_575, v_634, source);
    sum = burnish_add(param_85, param_t1, param_t2);
    burnish_side_view param_t3 = at;
    int param_t4 = 10;
    int param_t5 = side;
    int param_t6 = 10;
    bool param_t7 = uvs;
    float3x3 param_t8 = sum;
    float3 param_t9 = burnish_ribbon_weight(param_t3, param_t4);
    float3 param_t10 = burnish_ribbon_point(param_t5, param_t6, param_t7, v_575, v_634, source);
    sum = burnish_add(param_t8, param_t9, param_t10);
    burnish_side_view param_t11 = at;
    int param_t12 = 14;
    int param_t13 = side;
    int param_t14 = 14;
    bool param_t15 = uvs;
    float3x3 param_t16 = sum;
    float3 param_t17 = burnish_ribbon_weight(param_t11, param_t12);
    float3 param_t18 = burnish_ribbon_point(param_t13, param_t14, param_t15, v_575, v_634, source);
    sum = burnish_add(param_t16, param_t17, param_t18);
    burnish_side_view param_t19 = at;
    int param_t20 = 11;
    int param_t21 = side;
    int param_t22 = 11;
    bool param_t23 = uvs;
    float3x3 param_t24 = sum;
    float3 param_t25 = burnish_ribbon_weight(param_t19, param_t20);
    float3 param_t26 = burnish_ribbon_point(param_t21, param_t22, param_t23, v_575, v_634, source);
    sum = burnish_add(param_t24, param_t25, param_t26);
    burnish_side_view param_t27 = at;
    int param_t28 = 15;
    int param_t29 = side;
    int param_t30 = 15;
    bool param_t31 = uvs;
    float3x3 param_t32 = sum;
    float3 param_t33 = burnish_ribbon_weight(param_t27, param_t28);
    float3 param_t34 = burnish_ribbon_point(param_t29, param_t30, param_t31, v_575, v_634, source);
    sum = burnish_add(param_t32, param_t33, param_t34);
    return sum;
}

static inline __attribute__((always_inline))
burnish_jet burnish_spatch(thread const float3& uvw, thread const bool& uvs, const device Tables& v_575, device Points& v_634, thread Source& source)
{
    float3 param = uvw;
    burnish_walk walk = burnish_walk_from(param, v_575, source);
    float3 param_1 = uvw;
    int param_2 = burnish_nearest_side(param_1, v_575, source) - 1;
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
    float3 origin = burnish_ribbon_point(param_34, param_35, param_36, v_575, v_634, source);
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
        float3x3 _t4 = burnish_add_side(param_54, param_55, param_56, param_57, v_575, v_634, source);
        sum = _t4;
        float3 param_58 = at.u;
        float3 param_59 = at.w;
        float3 share = burnish_side_share(param_58, param_59);
        int param_60 = j_t2;
        int param_61 = 0;
        bool param_62 = uvs;
        float3 vertex0 = burnish_ribbon_point(param_60, param_61, param_62, v_575, v_634, source);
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
        float3 param_76 = spvFSub(burnish_ribbon_point(param_71, param_72, param_73, v_575, v_634, source), vertex0);
        sum = burnish_add(param_74, param_75, param_76);
        float3 param_77 = share;
        float3 param_78 = at.tau;
        int param_79 = j_t2 - 1;
        int param_80 = burnish_wrap(param_79, source);
        int param_81 = 0;
        bool param_82 = uvs;
        float3x3 param_83 = sum;
        float3 param_84 = burnish_times(param_77, param_78);
        float3 param_85 = spvFSub(burnish_ribbon_point(param_80, param_81, param_82, v_575, v_634, source), vertex0);
        sum = burnish_add(param_83, param_84, param_85);
        at = burnish_side_view{ at.u, at.w, at.w, at.tau, next_t1 };
    }
    return burnish_jet{ spvFAdd(sum[0], origin), sum[1], sum[2] };
}

static inline __attribute__((always_inline))
burnish_jet jet_near(thread const burnish_site& site, thread const float3& shift, thread const bool& watertight, thread const bool& uvs, const device Tables& v_575, device Points& v_634, thread Source& source)
{
    float3 at = spvFAdd(site.at, shift);
    float3 param = at;
    bool param_1 = uvs;
    return burnish_spatch(param, param_1, v_575, v_634, source);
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
burnish_curve burnish_ribbon_curve(thread const int& side, const device Tables& v_575, device Points& v_634, thread Source& source)
{
    uint param = 2u;
    burnish_curve c;
    c.degree = int((burnish_body(param, v_575, source) >> uint(4 * side)) & 15u);
    uint param_1 = 1u;
    uint block = burnish_body(param_1, v_575, source) + uint(side);
    uint param_2 = 0u;
    uint first = (burnish_body(param_2, v_575, source) + (block * 22u)) + 16u;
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
            _t1 = burnish_point(param_3, v_634, source).xyz;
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
float3 shared_position(thread const burnish_site& site, thread const float3& own, const device Tables& v_575, device Points& v_634, thread Source& source)
{
    int param = max(site.side, 0);
    burnish_curve c = burnish_ribbon_curve(param, v_575, v_634, source);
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
burnish_vertex evaluate(thread const burnish_site& site, thread const bool& watertight, thread const bool& uvs, const device Tables& v_575, device Points& v_634, thread Source& source)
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
            burnish_jet jet = jet_near(param, param_1, param_2, param_3, v_575, v_634, source);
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
        vertex0.position = shared_position(param_7, param_8, v_575, v_634, source);
    }
    burnish_jet uv = burnish_jet{ float3(0.0), float3(1.0, 0.0, 0.0), float3(0.0, 1.0, 0.0) };
    if (uvs)
    {
        burnish_site param_9 = site;
        float3 param_10 = float3(0.0);
        bool param_11 = false;
        bool param_12 = true;
        uv = jet_near(param_9, param_10, param_11, param_12, v_575, v_634, source);
    }
    vertex0.uv = uv.p.xy;
    vertex0.uv_derivatives = float2x2(float2(uv.du.xy), float2(uv.dv.xy));
    return vertex0;
}

static inline __attribute__((always_inline))
Item item_of(thread const Listed& l, const device Tables& v_575)
{
    uint param = l.entry + 1u;
    return Item{ l.at, l.entry, table_word(param, v_575) };
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_575)
{
    uint param = word;
    return as_type<float>(table_word(param, v_575));
}

static inline __attribute__((always_inline))
Map map_of(thread const uint& mesh, const device Tables& v_575)
{
    uint param = mesh + 8u;
    uint4 words = table_quad(param, v_575);
    uint param_1 = mesh + 12u;
    return Map{ words.x, float2(float(words.y), float(words.z)), words.w != 0u, table_float(param_1, v_575) };
}

static inline __attribute__((always_inline))
float2 table_pair(thread const uint& word, const device Tables& v_575)
{
    uint param = word;
    uint param_1 = word + 1u;
    return float2(table_float(param, v_575), table_float(param_1, v_575));
}

static inline __attribute__((always_inline))
float texel_at(thread const Map& map, thread const float2& texel, const device Tables& v_575)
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
    return table_float(param, v_575);
}

static inline __attribute__((always_inline))
float height_at(thread const Map& map, thread const float2& uv, thread const float2& shift, const device Tables& v_575)
{
    float2 at = spvFAdd(spvFSub(spvFMul(uv, map.size), float2(0.5)), shift);
    float2 low = floor(at);
    float2 part = spvFSub(at, low);
    Map param = map;
    float2 param_1 = low;
    Map param_2 = map;
    float2 param_3 = spvFAdd(low, float2(0.0, 1.0));
    float2 left = float2(texel_at(param, param_1, v_575), texel_at(param_2, param_3, v_575));
    Map param_4 = map;
    float2 param_5 = spvFAdd(low, float2(1.0, 0.0));
    Map param_6 = map;
    float2 param_7 = spvFAdd(low, float2(1.0));
    float2 right = float2(texel_at(param_4, param_5, v_575), texel_at(param_6, param_7, v_575));
    float2 rows = spvFAdd(left, spvFSub(right, left) * part.x);
    return spvFAdd(rows.x, spvFMul(part.y, spvFSub(rows.y, rows.x)));
}

static inline __attribute__((always_inline))
float2 slope_at(thread const Map& map, thread const float2& uv, thread const float& reach, const device Tables& v_575)
{
    float2 slope = float2(0.0);
    for (int k = 0; k < 4; k++)
    {
        float2 way = select(float2(0.0, 1.0), float2(1.0, 0.0), bool2(k < 2)) * float(1 - (2 * (k & 1)));
        Map param = map;
        float2 param_1 = uv;
        float2 param_2 = way * reach;
        slope += (way * height_at(param, param_1, param_2, v_575));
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
float follow_heights(thread burnish_vertex& v, thread const uint& mesh, thread const Item& item, thread const burnish_grid& g, const device Tables& v_575, constant Frame& frame)
{
    uint param = mesh;
    Map map = map_of(param, v_575);
    uint param_1 = mesh + 7u;
    uint param_2 = table_word(param_1, v_575) + (item.number * 15u);
    float2 texels = table_pair(param_2, v_575) / float2(float(4 * g.columns), float(4 * g.rows));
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
    float2 param_7 = slope_at(param_3, param_4, param_5, v_575) * map.scale;
    burnish_tilt(param_6, param_7);
    v = param_6;
    Map param_8 = map;
    float2 param_9 = v.uv;
    float2 param_10 = float2(0.0);
    float height = spvFMul(map.scale, height_at(param_8, param_9, param_10, v_575));
    return height;
}

static inline __attribute__((always_inline))
void put_work_quad(thread const uint& word, thread const uint4& quad, device Work& v_607)
{
    v_607.work[word] = quad.x;
    v_607.work[word + 1u] = quad.y;
    v_607.work[word + 2u] = quad.z;
    v_607.work[word + 3u] = quad.w;
}

static inline __attribute__((always_inline))
uint4 instance_quad(thread const uint& quad, const device Instances& v_644)
{
    return v_644.instances[quad];
}

static inline __attribute__((always_inline))
float4x3 world_from_object(thread const uint& instance, thread const uint& which, const device Instances& v_644)
{
    uint first = (instance * 7u) + which;
    uint param = first;
    uint param_1 = first + 1u;
    uint param_2 = first + 2u;
    return transpose(float3x4(float4(as_type<float4>(instance_quad(param, v_644))), float4(as_type<float4>(instance_quad(param_1, v_644))), float4(as_type<float4>(instance_quad(param_2, v_644)))));
}

static inline __attribute__((always_inline))
float3 raised(thread const float3& position, thread const float3& normal, thread const float& height, constant Dispatch& v_672)
{
    uint param = 512u;
    float3 _t1;
    if (has(param, v_672))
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
void put(thread const uint& word, device Vertices& v_1229, thread uint& next_word)
{
    uint _t1 = next_word;
    next_word = _t1 + uint(1);
    v_1229.vertex_buffer[_t1] = word;
}

static inline __attribute__((always_inline))
void put(thread const float2& a, device Vertices& v_1229, thread uint& next_word)
{
    uint param = as_type<uint>(a.x);
    put(param, v_1229, next_word);
    uint param_1 = as_type<uint>(a.y);
    put(param_1, v_1229, next_word);
}

static inline __attribute__((always_inline))
void put(thread const float3& a, device Vertices& v_1229, thread uint& next_word)
{
    float2 param = a.xy;
    put(param, v_1229, next_word);
    uint param_1 = as_type<uint>(a.z);
    put(param_1, v_1229, next_word);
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
void put_packed(thread const float4& a, device Vertices& v_1229, thread uint& next_word)
{
    uint4 bits = uint4((fast::clamp((a * 0.5) + float4(0.5), float4(0.0), float4(1.0)) * float4(1023.0, 1023.0, 1023.0, 3.0)) + float4(0.5));
    uint param = ((bits.x | (bits.y << uint(10))) | (bits.z << uint(20))) | (bits.w << uint(30));
    put(param, v_1229, next_word);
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
void put(thread const float4& a, device Vertices& v_1229, thread uint& next_word)
{
    float2 param = a.xy;
    put(param, v_1229, next_word);
    float2 param_1 = a.zw;
    put(param_1, v_1229, next_word);
}

static inline __attribute__((always_inline))
uint2 corners_of_face(thread const uint& entry, const device Tables& v_575)
{
    uint param = (entry + 28u) + 8u;
    return table_quad(param, v_575).xy;
}

static inline __attribute__((always_inline))
float2 place_in_face(thread const uint& entry, thread const float2& at, const device Tables& v_575)
{
    uint param = entry + 28u;
    float4 origin_along = as_type<float4>(table_quad(param, v_575));
    uint param_1 = (entry + 28u) + 4u;
    float4 across_twist = as_type<float4>(table_quad(param_1, v_575));
    return (origin_along.xy + (origin_along.zw * at.x)) + ((across_twist.xy + (across_twist.zw * at.x)) * at.y);
}

static inline __attribute__((always_inline))
uint4 patch_facts(thread const uint& entry, thread const burnish_grid& g, const device Tables& v_575)
{
    uint param = entry + 38u;
    uint param_1 = entry + 39u;
    return uint4(table_word(param, v_575), table_word(param_1, v_575), 5u, uint(max(g.columns, g.rows)));
}

static inline __attribute__((always_inline))
float4 varying_at(thread const uint& mesh, thread const Item& item, thread const int& number, thread const burnish_site& site, const device Tables& v_575, constant Dispatch& v_672)
{
    uint param = mesh + 6u;
    uint _all = table_word(param, v_575);
    uint count = uint(int(popcount(v_672.FEATURES / 4096u)));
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
        sum += (as_type<float4>(table_quad(param_1, v_575)) * weights[corner]);
    }
    return select(sum, float4(0.0), bool4(_all == 0u));
}

static inline __attribute__((always_inline))
void put_attributes(thread const Listed& listed, thread const Layout& l, thread const burnish_vertex& v, thread const float4x3& world, const device Tables& v_575, constant Dispatch& v_672, device Vertices& v_1229, thread uint& next_word)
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
    bool _t1 = has(param_6, v_672);
    bool _t2;
    if (_t1)
    {
        uint param_7 = 256u;
        _t2 = has(param_7, v_672);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        float4 param_8 = float4(normal, 1.0);
        put_packed(param_8, v_1229, next_word);
    }
    else
    {
        uint param_9 = 1u;
        if (has(param_9, v_672))
        {
            float3 param_10 = normal;
            put(param_10, v_1229, next_word);
        }
    }
    uint param_11 = 2u;
    bool _t3 = has(param_11, v_672);
    bool _t4;
    if (_t3)
    {
        uint param_12 = 256u;
        _t4 = has(param_12, v_672);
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
        put_packed(param_16, v_1229, next_word);
    }
    else
    {
        uint param_17 = 2u;
        if (has(param_17, v_672))
        {
            burnish_vertex param_18 = v;
            float4x3 param_19 = world;
            bool param_20 = mirrored;
            float4 param_21 = world_tangent(param_18, param_19, param_20);
            put(param_21, v_1229, next_word);
        }
    }
    uint param_22 = 4u;
    bool _t5 = has(param_22, v_672);
    bool _t6;
    if (_t5)
    {
        uint param_23 = 256u;
        _t6 = has(param_23, v_672);
    }
    else
    {
        _t6 = _t5;
    }
    if (_t6)
    {
        uint param_24 = as_type<uint>(half2(v.uv));
        put(param_24, v_1229, next_word);
    }
    else
    {
        uint param_25 = 4u;
        if (has(param_25, v_672))
        {
            float2 param_26 = v.uv;
            put(param_26, v_1229, next_word);
        }
    }
    uint param_27 = 16u;
    if (has(param_27, v_672))
    {
        uint param_28 = listed.instance;
        put(param_28, v_1229, next_word);
    }
    uint param_29 = 32u;
    if (has(param_29, v_672))
    {
        uint param_30 = listed.entry;
        uint2 corners = corners_of_face(param_30, v_575);
        uint param_31 = listed.entry;
        float2 param_32 = v.site.at.xy;
        float2 param_33 = place_in_face(param_31, param_32, v_575);
        put(param_33, v_1229, next_word);
        uint param_34 = corners.x;
        put(param_34, v_1229, next_word);
        uint param_35 = corners.y;
        put(param_35, v_1229, next_word);
    }
    uint param_36 = 64u;
    if (has(param_36, v_672))
    {
        uint param_37 = listed.entry;
        burnish_grid param_38 = l.grid;
        uint4 facts = patch_facts(param_37, param_38, v_575);
        float2 param_39 = v.site.at.xy;
        put(param_39, v_1229, next_word);
        uint param_40 = facts.x;
        put(param_40, v_1229, next_word);
        uint param_41 = facts.y;
        put(param_41, v_1229, next_word);
        uint param_42 = facts.z;
        put(param_42, v_1229, next_word);
        uint param_43 = facts.w;
        put(param_43, v_1229, next_word);
    }
    for (int number = 0; number < 4; number++)
    {
        uint param_44 = uint(4096 << number);
        if (has(param_44, v_672))
        {
            Listed param_45 = listed;
            uint param_46 = listed.mesh;
            Item param_47 = item_of(param_45, v_575);
            int param_48 = number;
            burnish_site param_49 = v.site;
            float4 param_50 = varying_at(param_46, param_47, param_48, param_49, v_575, v_672);
            put(param_50, v_1229, next_word);
        }
    }
}

static inline __attribute__((always_inline))
void put_pose(thread const Listed& listed, thread const Layout& l, thread const burnish_site& site, thread const uint& vertex0, thread const uint& first_word, thread const bool& previous, thread float& height, const device Tables& v_575, device Work& v_607, device Points& v_634, const device Instances& v_644, constant Dispatch& v_672, constant Frame& frame, device Vertices& v_1229, thread uint& next_word, thread Source& source)
{
    int param = 1;
    bool _t1 = needs_layer(param, v_672) && (!previous);
    bool _t2;
    if (_t1)
    {
        uint param_1 = listed.entry + 4u;
        _t2 = (table_word(param_1, v_575) & 1048576u) != 0u;
    }
    else
    {
        _t2 = _t1;
    }
    burnish_site param_2 = site;
    bool param_3 = false;
    bool param_4 = _t2;
    burnish_vertex v = evaluate(param_2, param_3, param_4, v_575, v_634, source);
    float3 outward = v.normal;
    uint param_5 = 512u;
    bool _t3 = has(param_5, v_672) && (!previous);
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
        Item param_11 = item_of(param_8, v_575);
        burnish_grid param_12 = l.grid;
        float _t5 = follow_heights(param_9, param_10, param_11, param_12, v_575, frame);
        v = param_9;
        height = _t5;
        uint param_13 = frame.mitres + (vertex0 * 4u);
        uint4 param_14 = as_type<uint4>(float4(outward, height));
        put_work_quad(param_13, param_14, v_607);
    }
    uint param_15 = listed.instance;
    uint param_16 = uint(previous ? 4 : 0);
    float4x3 world = world_from_object(param_15, param_16, v_644);
    next_word = first_word + uint(previous ? 3 : 0);
    float3 param_17 = v.position;
    float3 param_18 = outward;
    float param_19 = height;
    float4x3 param_20 = world;
    float3 param_21 = raised(param_17, param_18, param_19, v_672);
    float3 param_22 = to_world(param_20, param_21);
    put(param_22, v_1229, next_word);
    uint param_23 = 8u;
    next_word += uint(has(param_23, v_672) ? 3 : 0);
    bool _t6 = !previous;
    bool _t7;
    if (_t6)
    {
        uint param_24 = 1024u;
        _t7 = !has(param_24, v_672);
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
        put_attributes(param_25, param_26, param_27, param_28, v_575, v_672, v_1229, next_word);
    }
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_575 [[buffer(1)]], const device Instances& v_644 [[buffer(3)]], device Points& v_634 [[buffer(4)]], device Work& v_607 [[buffer(5)]], device Vertices& v_1229 [[buffer(6)]], constant Dispatch& v_672 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    uint param = v_672.arguments.x;
    uint param_1 = v_672.arguments.y;
    uint param_2 = 1u;
    Extent extent = extent_of(param, param_1, param_2, v_607, frame);
    uint vertex0 = min((extent.start.vertices + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)), (extent.end.vertices - 1u));
    uint first_word = vertex0 * frame.vertex_words;
    uint param_3 = 0u;
    uint param_4 = vertex0;
    uint param_5 = extent.end.vertices;
    uint param_6 = extent.end.items;
    uint param_7 = listed_with(param_3, param_4, param_5, param_6, v_607, frame);
    Listed listed = listed_at(param_7, v_607, frame);
    uint param_8 = listed.at;
    uint4 param_9 = work_quad(param_8, v_607);
    Layout l = unpack_layout(param_9);
    uint param_10 = listed.entry + 8u;
    Layout param_11 = l;
    int param_12 = int(vertex0 - l.first_vertex);
    Layout param_13 = l;
    uint4 param_14 = table_quad(param_10, v_575);
    burnish_knot param_15 = knot_of(param_11, param_12);
    burnish_site site = site_of(param_13, param_14, param_15, frame);
    Listed param_16 = listed;
    Sources sources = sources_of(param_16, v_575, frame);
    uint next_word;
    Source source;
    if (vertex0 != (extent.start.vertices + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)))
    {
        return;
    }
    float height = 0.0;
    source = sources.now;
    uint param_17 = 8u;
    if (!has(param_17, v_672))
    {
        Listed param_18 = listed;
        Layout param_19 = l;
        burnish_site param_20 = site;
        uint param_21 = vertex0;
        uint param_22 = first_word;
        bool param_23 = false;
        float param_24 = height;
        put_pose(param_18, param_19, param_20, param_21, param_22, param_23, param_24, v_575, v_607, v_634, v_644, v_672, frame, v_1229, next_word, source);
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
            put_pose(param_25, param_26, param_27, param_28, param_29, param_30, param_31, v_575, v_607, v_634, v_644, v_672, frame, v_1229, next_word, source);
            height = param_31;
        }
    }
}

