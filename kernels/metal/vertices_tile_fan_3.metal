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

struct burnish_pull
{
    float value;
    float slope;
};

struct burnish_bezier_corner
{
    float3 corner;
    float3 along;
    float3 across;
    float3 inner;
};

struct burnish_level_basis
{
    float inner;
    float outer;
    float inner_slope;
    float outer_slope;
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

struct burnish_layer
{
    uint moved;
    uint pairs;
    short uvs;
};

struct TileSource
{
    burnish_layer layer;
    uint body;
    int number;
};

struct Net
{
    spvUnsafeArray<float4x3, 4> rows;
};

struct Tile
{
    Net net;
    float2 sharpness;
    float2 centre_sharpness;
    short is_plain;
    short2 is_whole;
};

struct Details
{
    float3 own;
    float3 behind;
    float3 below;
    spvUnsafeArray<float3, 2> sides;
};

struct Corner
{
    short is_centre;
    float2 at;
    float2 sharpness;
    burnish_pull x;
    burnish_pull y;
};

struct burnish_basis
{
    float4 value;
    float4 slope;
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
uint4 work_quad(thread const uint& word, device Work& v_718)
{
    return uint4(v_718.work[word], v_718.work[word + 1u], v_718.work[word + 2u], v_718.work[word + 3u]);
}

static inline __attribute__((always_inline))
Counts unpack_counts(thread const uint4& words)
{
    return Counts{ words.x, words.y, words.z, words.w };
}

static inline __attribute__((always_inline))
Extent extent_of(thread const uint& first_range, thread const uint& last_range, thread const uint& list, device Work& v_718, constant Frame& frame)
{
    uint first = frame.extents + (list * 4u);
    uint param = first + (first_range * 16u);
    uint4 param_1 = work_quad(param, v_718);
    uint param_2 = (first + (last_range * 16u)) + 8u;
    uint4 param_3 = work_quad(param_2, v_718);
    return Extent{ unpack_counts(param_1), unpack_counts(param_3) };
}

static inline __attribute__((always_inline))
uint signpost_place(thread const uint& which, thread const uint& post, constant Frame& frame)
{
    return (frame.signposts + (post * 2u)) + which;
}

static inline __attribute__((always_inline))
uint work_word(thread const uint& word, device Work& v_718)
{
    return v_718.work[word];
}

static inline __attribute__((always_inline))
uint first_place(thread const uint& which, thread const uint& index, constant Frame& frame)
{
    return (frame.firsts + (index * 2u)) + which;
}

static inline __attribute__((always_inline))
uint listed_with(thread const uint& which, thread const uint& number, thread const uint& end, thread const uint& end_index, device Work& v_718, constant Frame& frame)
{
    uint post = number / 64u;
    uint param = which;
    uint param_1 = post + 1u;
    uint param_2 = signpost_place(param, param_1, frame);
    uint next = work_word(param_2, v_718);
    uint param_3 = which;
    uint param_4 = post;
    uint param_5 = signpost_place(param_3, param_4, frame);
    uint low = work_word(param_5, v_718);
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
        if (work_word(param_8, v_718) <= number)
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
Listed listed_at(thread const uint& index, device Work& v_718, constant Frame& frame)
{
    uint param = frame.listed + (index * 8u);
    uint4 a = work_quad(param, v_718);
    uint param_1 = (frame.listed + (index * 8u)) + 4u;
    uint4 b = work_quad(param_1, v_718);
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
uint4 table_quad(thread const uint& word, const device Tables& v_687)
{
    return uint4(v_687.tables[word], v_687.tables[word + 1u], v_687.tables[word + 2u], v_687.tables[word + 3u]);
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
    if (true)
    {
        _t1 = frame.level0 > 0u;
    }
    else
    {
        _t1 = true;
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
        bool param_9 = true;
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
    int param_11 = min(k.side, 2);
    float2 param_12 = float2(1.0 - along, along);
    return burnish_site_on(param_11, param_12);
}

static inline __attribute__((always_inline))
Copy copy_at(thread const uint& place, const device Tables& v_687, constant Frame& frame)
{
    uint param = place;
    uint4 words = table_quad(param, v_687);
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
uint table_word(thread const uint& word, const device Tables& v_687)
{
    return v_687.tables[word];
}

static inline __attribute__((always_inline))
Source source_of(thread const uint& mesh, thread const uint& entry, thread const Copy& copy, const device Tables& v_687)
{
    uint param = entry;
    uint4 words = table_quad(param, v_687);
    uint param_1 = mesh + 0u;
    return Source{ table_word(param_1, v_687), words.x, copy.pose, words.z, words.w, 10u };
}

static inline __attribute__((always_inline))
Sources sources_of(thread const Listed& listed, const device Tables& v_687, constant Frame& frame)
{
    uint param = listed.copy;
    Copy copy = copy_at(param, v_687, frame);
    uint param_1 = listed.mesh;
    uint param_2 = listed.entry;
    Copy param_3 = copy;
    Sources s;
    s.now = source_of(param_1, param_2, param_3, v_687);
    s.previous = s.now;
    s.previous.pose = copy.previous_pose;
    return s;
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_783)
{
    return (v_783.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
bool needs_layer(thread const int& layer, constant Dispatch& v_783)
{
    bool _t1 = layer == 0;
    bool _t2;
    if (!_t1)
    {
        uint param = uint((layer == 1) ? 518 : 8);
        _t2 = has(param, v_783);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

static inline __attribute__((always_inline))
uint burnish_word(thread const uint& index, const device Tables& v_687, thread Source& source)
{
    uint param = source.table + index;
    return table_word(param, v_687);
}

static inline __attribute__((always_inline))
burnish_layer burnish_layer_of(thread const bool& uvs, const device Tables& v_687, thread Source& source)
{
    if (!uvs)
    {
        return burnish_layer{ 0u, 0u, false };
    }
    uint param = source.record + 1u;
    uint words = burnish_word(param, v_687, source);
    uint param_1 = words;
    uint param_2 = words + 1u;
    return burnish_layer{ burnish_word(param_1, v_687, source), burnish_word(param_2, v_687, source), true };
}

static inline __attribute__((always_inline))
uint burnish_tile_body(thread const burnish_layer& layer, thread const int& tile, const device Tables& v_687, thread Source& source)
{
    uint own = (source.record + 4u) + layer.moved;
    uint _t1;
    if (false || (tile == 0))
    {
        _t1 = own;
    }
    else
    {
        uint param = own + 24u;
        _t1 = burnish_word(param, v_687, source) + layer.moved;
    }
    return _t1;
}

static inline __attribute__((always_inline))
TileSource tile_source(thread const int& number, thread const bool& uvs, const device Tables& v_687, thread Source& source)
{
    bool param = uvs;
    burnish_layer layer = burnish_layer_of(param, v_687, source);
    burnish_layer param_1 = layer;
    int param_2 = number;
    return TileSource{ layer, burnish_tile_body(param_1, param_2, v_687, source), number };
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
float2 burnish_pair(thread const uint& word, const device Tables& v_687, thread Source& source)
{
    uint param = word;
    uint param_1 = word + 1u;
    return as_type<float2>(uint2(burnish_word(param, v_687, source), burnish_word(param_1, v_687, source)));
}

static inline __attribute__((always_inline))
uint4 point_bits(thread const uint& point, device Points& v_745)
{
    return v_745.point_buffer[point];
}

static inline __attribute__((always_inline))
float4 point_at(thread const uint& point, device Points& v_745)
{
    uint param = point;
    return as_type<float4>(point_bits(param, v_745));
}

static inline __attribute__((always_inline))
float4 burnish_point(thread const uint& index, device Points& v_745, thread Source& source)
{
    uint param = source.pose + index;
    return point_at(param, v_745);
}

static inline __attribute__((always_inline))
float3 burnish_layer_point(thread const burnish_layer& layer, thread const uint& index, const device Tables& v_687, device Points& v_745, thread Source& source)
{
    float3 _t1;
    if (bool(layer.uvs))
    {
        uint param = layer.pairs + (2u * index);
        _t1 = float3(burnish_pair(param, v_687, source), 0.0);
    }
    else
    {
        uint param_1 = index;
        _t1 = burnish_point(param_1, v_745, source).xyz;
    }
    return _t1;
}

static inline __attribute__((always_inline))
float3 burnish_point_in_body(thread const burnish_layer& layer, thread const uint& body, thread const int& slot, const device Tables& v_687, device Points& v_745, thread Source& source)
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
    uint param_2 = burnish_word(param, v_687, source);
    return burnish_layer_point(param_1, param_2, v_687, v_745, source);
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
uint group_of(thread const TileSource& from, thread const bool& centre)
{
    uint param = from.body;
    int param_1 = from.number + (centre ? 2 : 0);
    return burnish_group_in_body(param, param_1);
}

static inline __attribute__((always_inline))
uint burnish_body(thread const uint& word, const device Tables& v_687, thread Source& source)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param, v_687, source);
}

static inline __attribute__((always_inline))
bool is_plain_corner(thread const int& corner, const device Tables& v_687, thread Source& source)
{
    bool _t1;
    if (false)
    {
        int param = 4;
        int param_1 = corner & 3;
        int3 param_2 = burnish_axes(param, param_1);
        int param_3 = 1;
        int param_4 = 1;
        uint param_5 = uint(41 + burnish_index(param_2, param_3, param_4));
        _t1 = (burnish_body(param_5, v_687, source) & 1073741824u) != 0u;
    }
    else
    {
        _t1 = false;
    }
    return _t1;
}

static inline __attribute__((always_inline))
Tile gather_tile(thread const TileSource& from, const device Tables& v_687, device Points& v_745, thread Source& source)
{
    int3 _t1;
    if (true)
    {
        _t1 = int3(0, 1, 4);
    }
    else
    {
        int param = 5;
        int param_1 = from.number;
        _t1 = burnish_axes(param, param_1);
    }
    int3 axes = _t1;
    Tile tile;
    for (int i = 0; i < 16; i++)
    {
        int3 param_2 = axes;
        int param_3 = i % 4;
        int param_4 = i / 4;
        burnish_layer param_5 = from.layer;
        uint param_6 = from.body;
        int param_7 = burnish_index(param_2, param_3, param_4);
        tile.net.rows[i / 4][i % 4] = burnish_point_in_body(param_5, param_6, param_7, v_687, v_745, source);
    }
    TileSource param_8 = from;
    bool param_9 = false;
    uint param_10 = group_of(param_8, param_9) + 2u;
    tile.sharpness = burnish_pair(param_10, v_687, source).yx;
    bool _t2;
    if (true)
    {
        _t2 = bool(from.layer.uvs);
    }
    else
    {
        _t2 = true;
    }
    float2 _t3;
    if (_t2)
    {
        TileSource param_11 = from;
        bool param_12 = true;
        uint param_13 = group_of(param_11, param_12) + 2u;
        _t3 = burnish_pair(param_13, v_687, source).yx;
    }
    else
    {
        _t3 = float2(0.0);
    }
    tile.centre_sharpness = _t3;
    bool _t4 = !bool(from.layer.uvs);
    bool _t5;
    if (_t4)
    {
        int param_14 = from.number;
        _t5 = is_plain_corner(param_14, v_687, source);
    }
    else
    {
        _t5 = _t4;
    }
    tile.is_plain = short(_t5);
    bool _t6;
    if (bool(tile.is_plain))
    {
        int param_15 = from.number + 1;
        _t6 = is_plain_corner(param_15, v_687, source);
    }
    else
    {
        _t6 = bool(tile.is_plain);
    }
    bool _t7;
    if (bool(tile.is_plain))
    {
        int param_16 = from.number + 3;
        _t7 = is_plain_corner(param_16, v_687, source);
    }
    else
    {
        _t7 = bool(tile.is_plain);
    }
    tile.is_whole = short2(bool2(_t6, _t7));
    return tile;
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
Corner corner_from(thread const bool& is_centre, thread const float2& at, thread const float2& sharpness)
{
    float param = sharpness.x;
    float param_1 = at.x;
    float param_2 = sharpness.y;
    float param_3 = at.y;
    return Corner{ is_centre, at, sharpness, burnish_pull_at(param, param_1), burnish_pull_at(param_2, param_3) };
}

static inline __attribute__((always_inline))
burnish_basis spline_basis(thread const burnish_pull& start, thread const burnish_pull& end, thread const float& t)
{
    float a = start.value;
    float b = end.value;
    float da = start.slope;
    float db = -end.slope;
    return burnish_basis{ float4(a, spvFAdd(spvFSub(spvFSub(1.0, t), spvFMul(2.0, a)), b), spvFSub(spvFAdd(t, a), spvFMul(2.0, b)), b), float4(da, spvFSub(spvFSub(db, spvFMul(2.0, da)), 1.0), spvFSub(spvFAdd(1.0, da), spvFMul(2.0, db)), db) };
}

static inline __attribute__((always_inline))
float3 burnish_mad(thread const float& s, thread const float3& a, thread const float3& sum)
{
    return spvFAdd(spvFMul(float3(s), a), sum);
}

static inline __attribute__((always_inline))
float3 weighed(thread const float4x3& p, thread const float4& weights)
{
    float param = weights.y;
    float3 param_1 = p[1];
    float3 param_2 = p[0] * weights.x;
    float param_3 = weights.z;
    float3 param_4 = p[2];
    float3 param_5 = burnish_mad(param, param_1, param_2);
    float param_6 = weights.w;
    float3 param_7 = p[3];
    float3 param_8 = burnish_mad(param_3, param_4, param_5);
    return burnish_mad(param_6, param_7, param_8);
}

static inline __attribute__((always_inline))
burnish_jet spline_jet(thread const Net& net, thread const burnish_basis& along, thread const burnish_basis& across)
{
    float4x3 values;
    float4x3 slopes;
    for (int j = 0; j < 4; j++)
    {
        float4x3 param = net.rows[j];
        float4 param_1 = along.value;
        values[j] = weighed(param, param_1);
        float4x3 param_2 = net.rows[j];
        float4 param_3 = along.slope;
        slopes[j] = weighed(param_2, param_3);
    }
    float4x3 param_4 = values;
    float4 param_5 = across.value;
    float4x3 param_6 = slopes;
    float4 param_7 = across.value;
    float4x3 param_8 = values;
    float4 param_9 = across.slope;
    return burnish_jet{ weighed(param_4, param_5), weighed(param_6, param_7), weighed(param_8, param_9) };
}

static inline __attribute__((always_inline))
float3 burnish_on_side(thread const float& pull, thread const float3& beyond, thread const float3& on, thread const float3& inside)
{
    return spvFAdd(on, spvFSub(spvFAdd(beyond, inside), spvFAdd(on, on)) * pull);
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
float3 burnish_mid(thread const float3& a, thread const float3& b)
{
    float3 middle = spvFAdd(a, b) * 0.5;
    return middle;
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
burnish_bezier_corner burnish_b_spline_corner(thread const uint& body, thread const int& corner, const device Tables& v_687, device Points& v_745, thread Source& source)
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
        words[i] = burnish_body(param_5, v_687, source);
        uint param_6 = words[i] & 536870911u;
        ring[i] = burnish_point(param_6, v_745, source).xyz;
    }
    bool param_7 = (words[0] & 2147483648u) != 0u;
    bool param_8 = (words[3] & 2147483648u) != 0u;
    return burnish_plain_corner(ring, param_7, param_8);
}

static inline __attribute__((always_inline))
float4x3 gather_side_curve(thread const TileSource& from, thread const Tile& tile, thread const int& side, const device Tables& v_687, device Points& v_745, thread Source& source)
{
    float _t1;
    if (side == 0)
    {
        _t1 = tile.sharpness.y;
    }
    else
    {
        _t1 = tile.sharpness.x;
    }
    float param = _t1;
    float param_1 = 0.0;
    float pull = burnish_pull_at(param, param_1).value;
    Net n = tile.net;
    spvUnsafeArray<float3, 3> spline;
    float3 _t2;
    float3 _t3;
    float3 _t4;
    for (int i = 1; i < 4; i++)
    {
        if (side == 0)
        {
            _t2 = n.rows[0][i];
        }
        else
        {
            _t2 = n.rows[i][0];
        }
        if (side == 0)
        {
            _t3 = n.rows[1][i];
        }
        else
        {
            _t3 = n.rows[i][1];
        }
        if (side == 0)
        {
            _t4 = n.rows[2][i];
        }
        else
        {
            _t4 = n.rows[i][2];
        }
        float param_2 = pull;
        float3 param_3 = _t2;
        float3 param_4 = _t3;
        float3 param_5 = _t4;
        spline[i - 1] = burnish_on_side(param_2, param_3, param_4, param_5);
    }
    float3 param_6 = spline[1];
    float3 param_7 = spline[0];
    float3 before_middle = burnish_third(param_6, param_7);
    float3 param_8 = spline[0];
    float3 param_9 = spline[1];
    float3 param_10 = spline[1];
    float3 param_11 = spline[2];
    float3 param_12 = before_middle;
    float3 param_13 = burnish_third(param_10, param_11);
    float4x3 curve = float4x3(float3(spline[0]), float3(burnish_third(param_8, param_9)), float3(before_middle), float3(burnish_mid(param_12, param_13)));
    bool _t5;
    if (!true)
    {
        _t5 = !bool(tile.is_plain);
    }
    else
    {
        _t5 = true;
    }
    if (_t5)
    {
        return curve;
    }
    uint param_14 = 41u;
    int param_15 = from.number;
    burnish_bezier_corner near = burnish_b_spline_corner(param_14, param_15, v_687, v_745, source);
    curve[0] = near.corner;
    bool _t6;
    if (side == 0)
    {
        _t6 = bool(tile.is_whole.x);
    }
    else
    {
        _t6 = bool(tile.is_whole.y);
    }
    if (_t6)
    {
        uint param_16 = 41u;
        int param_17 = (from.number + ((side == 0) ? 1 : 3)) & 3;
        burnish_bezier_corner far = burnish_b_spline_corner(param_16, param_17, v_687, v_745, source);
        float4x3 _t7;
        if (side == 0)
        {
            _t7 = float4x3(float3(near.corner), float3(near.along), float3(far.across), float3(far.corner));
        }
        else
        {
            _t7 = float4x3(float3(near.corner), float3(near.across), float3(far.along), float3(far.corner));
        }
        curve = _t7;
    }
    return curve;
}

static inline __attribute__((always_inline))
float3 burnish_mix(thread const float3& a, thread const float3& b, thread const float2& st)
{
    float3 sum = spvFAdd(a * st.x, b * st.y);
    return sum;
}

static inline __attribute__((always_inline))
float3 cubic_point(thread const float4x3& p, thread const float2& st)
{
    float3 param = p[0];
    float3 param_1 = p[1];
    float2 param_2 = st;
    float3 a = burnish_mix(param, param_1, param_2);
    float3 param_3 = p[1];
    float3 param_4 = p[2];
    float2 param_5 = st;
    float3 b = burnish_mix(param_3, param_4, param_5);
    float3 param_6 = p[2];
    float3 param_7 = p[3];
    float2 param_8 = st;
    float3 c = burnish_mix(param_6, param_7, param_8);
    float3 param_9 = a;
    float3 param_10 = b;
    float2 param_11 = st;
    float3 param_12 = b;
    float3 param_13 = c;
    float2 param_14 = st;
    float3 param_15 = burnish_mix(param_9, param_10, param_11);
    float3 param_16 = burnish_mix(param_12, param_13, param_14);
    float2 param_17 = st;
    return burnish_mix(param_15, param_16, param_17);
}

static inline __attribute__((always_inline))
void burnish_gather_rows(thread const burnish_layer& layer, thread const uint& group, thread const int& row, thread const int& sides_row, thread spvUnsafeArray<float3, 5>& p, const device Tables& v_687, device Points& v_745, thread Source& source)
{
    int width = bool(layer.uvs) ? 3 : 5;
    uint param = group + 0u;
    uint ring = burnish_word(param, v_687, source) + layer.moved;
    uint param_1 = group + 1u;
    uint rows = burnish_word(param_1, v_687, source);
    uint param_2 = ring + 0u;
    uint size = burnish_word(param_2, v_687, source);
    uint param_3 = ring + 1u;
    int levels = int(burnish_word(param_3, v_687, source));
    int held = min(row, levels);
    int sides_held = min(sides_row, levels);
    uint param_4 = ring + 2u;
    burnish_layer param_5 = layer;
    uint param_6 = burnish_word(param_4, v_687, source);
    float3 vertex0 = burnish_layer_point(param_5, param_6, v_687, v_745, source);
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
                    _t1 = (rows + uint(((i_t1 < 3) ? held : sides_held) * 5)) + uint(i_t1);
                }
                else
                {
                    _t1 = 0u;
                }
                burnish_layer param_7 = layer;
                uint param_8 = _t1;
                sums[i_t1] = burnish_layer_point(param_7, param_8, v_687, v_745, source);
            }
        }
    }
    uint _t2;
    if (size > 0u)
    {
        _t2 = rows + layer.moved;
    }
    else
    {
        _t2 = 0u;
    }
    uint weights = _t2;
    uint _t3;
    for (uint k = 0u; k < size; k++)
    {
        uint within = (k < size) ? k : 0u;
        if (k < size)
        {
            _t3 = k + 1u;
        }
        else
        {
            _t3 = 0u;
        }
        uint param_9 = (ring + 2u) + _t3;
        burnish_layer param_10 = layer;
        uint param_11 = burnish_word(param_9, v_687, source);
        float3 offset = spvFSub(burnish_layer_point(param_10, param_11, v_687, v_745, source), vertex0);
        for (int i_t2 = 0; i_t2 < 5; i_t2++)
        {
            if (i_t2 < width)
            {
                uint param_12 = (weights + (((uint((i_t2 < 3) ? held : sides_held) * size) + within) * 5u)) + uint(i_t2);
                sums[i_t2] = spvFAdd(sums[i_t2], offset * as_type<float>(burnish_word(param_12, v_687, source)));
            }
        }
    }
    float quarters = as_type<float>(uint(127 - (2 * (sides_row - sides_held))) << uint(23));
    float _t4;
    for (int i_t3 = 0; i_t3 < 5; i_t3++)
    {
        if (i_t3 >= 3)
        {
            _t4 = quarters;
        }
        else
        {
            _t4 = float(row == held);
        }
        p[i_t3] = sums[i_t3] * _t4;
    }
    p[0] = spvFAdd(p[0], select(float3(0.0), vertex0, bool3(row == 0)));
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
Details gather_details(thread const TileSource& from, thread const bool& centre, thread const int& level0, const device Tables& v_687, device Points& v_745, thread Source& source)
{
    TileSource param = from;
    bool param_1 = centre;
    burnish_layer param_2 = from.layer;
    uint param_3 = group_of(param, param_1);
    int param_4 = level0;
    int param_5 = max((level0 - 1), 0);
    spvUnsafeArray<float3, 5> param_6;
    burnish_gather_rows(param_2, param_3, param_4, param_5, param_6, v_687, v_745, source);
    spvUnsafeArray<float3, 5> p;
    p = param_6;
    float3 _t1;
    if (level0 == 0)
    {
        float3 param_7 = p[1];
        float3 param_8 = p[2];
        _t1 = burnish_unless_negligible(param_7, param_8);
    }
    else
    {
        _t1 = p[1];
    }
    float3 _t2;
    if (level0 == 0)
    {
        float3 param_9 = p[2];
        float3 param_10 = p[1];
        _t2 = burnish_unless_negligible(param_9, param_10);
    }
    else
    {
        _t2 = p[2];
    }
    spvUnsafeArray<float3, 2> _t3 = spvUnsafeArray<float3, 2>({ p[3], p[4] });
    return Details{ p[0], _t1, _t2, _t3 };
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
float burnish_end_weight(thread const float& x)
{
    burnish_pull none = burnish_pull{ 0.0, 0.0 };
    float param = 1.0;
    bool param_1 = true;
    burnish_pull param_2 = none;
    float param_3 = x;
    return burnish_level_weights(param, param_1, param_2, param_3).inner;
}

static inline __attribute__((always_inline))
burnish_jet add_level(thread const burnish_jet& sum, thread const Corner& c, thread const Details& d, thread const int& level0, thread const float& scale)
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
    float param_8 = y.inner;
    float3 param_9 = d.own;
    float3 param_10 = d.below * y.outer;
    float3 inner = burnish_mad(param_8, param_9, param_10);
    float param_11 = y.inner_slope;
    float3 param_12 = d.own;
    float3 param_13 = d.below * y.outer_slope;
    float3 inner_dy = burnish_mad(param_11, param_12, param_13);
    float2 x_slopes = float2(x.inner_slope, spvFMul(x.outer_slope, y.inner));
    float2 y_slopes = float2(x.inner, spvFMul(x.outer, y.inner_slope));
    float2 _t1;
    if (bool(c.is_centre))
    {
        _t1 = -x_slopes;
    }
    else
    {
        _t1 = x_slopes;
    }
    float2 du = _t1;
    float2 _t2;
    if (bool(c.is_centre))
    {
        _t2 = -y_slopes;
    }
    else
    {
        _t2 = y_slopes;
    }
    float2 dv = _t2;
    float param_14 = spvFMul(x.outer, y.inner);
    float3 param_15 = d.behind;
    float3 param_16 = sum.p;
    float param_17 = x.inner;
    float3 param_18 = inner;
    float3 param_19 = burnish_mad(param_14, param_15, param_16);
    float param_20 = du.y;
    float3 param_21 = d.behind;
    float3 param_22 = sum.du;
    float param_23 = du.x;
    float3 param_24 = inner;
    float3 param_25 = burnish_mad(param_20, param_21, param_22);
    float param_26 = dv.y;
    float3 param_27 = d.behind;
    float3 param_28 = sum.dv;
    float param_29 = dv.x;
    float3 param_30 = inner_dy;
    float3 param_31 = burnish_mad(param_26, param_27, param_28);
    return burnish_jet{ burnish_mad(param_17, param_18, param_19), burnish_mad(param_23, param_24, param_25), burnish_mad(param_29, param_30, param_31) };
}

static inline __attribute__((always_inline))
burnish_jet add_details(thread burnish_jet& sum, thread const TileSource& handle, thread const Corner& c, thread const int& side, const device Tables& v_687, device Points& v_745, thread Source& source)
{
    float reach = fast::max(c.at.x, c.at.y);
    float scale = 2.0;
    float scaled = spvFMul(2.0, reach);
    int level0 = int(reach > 0.0);
    int _t1;
    if (reach > 0.0)
    {
        _t1 = int(source.levels);
    }
    else
    {
        _t1 = 0;
    }
    int last = _t1;
    float3 _t2;
    float3 _t3;
    burnish_jet _t4;
    for (; (level0 <= last) && (scaled < 1.99899995326995849609375); level0++, scale = spvFMul(scale, 2.0), scaled = spvFMul(scaled, 2.0))
    {
        TileSource param = handle;
        bool param_1 = bool(c.is_centre);
        int param_2 = level0;
        Details d = gather_details(param, param_1, param_2, v_687, v_745, source);
        float param_3 = scaled;
        if (side == 0)
        {
            _t2 = d.sides[0];
        }
        else
        {
            _t2 = d.sides[1];
        }
        float param_4 = burnish_end_weight(param_3);
        float3 param_5 = _t2;
        float3 param_6 = sum.p;
        float3 on_side = burnish_mad(param_4, param_5, param_6);
        burnish_jet param_7 = sum;
        Corner param_8 = c;
        Details param_9 = d;
        int param_10 = level0;
        float param_11 = scale;
        sum = add_level(param_7, param_8, param_9, param_10, param_11);
        if (side >= 0)
        {
            _t3 = on_side;
        }
        else
        {
            _t3 = sum.p;
        }
        sum.p = _t3;
        if (level0 == 0)
        {
            if (bool(c.is_centre))
            {
                _t4 = burnish_jet{ d.own, -d.behind, -d.below };
            }
            else
            {
                _t4 = burnish_jet{ d.own, d.behind, d.below };
            }
            sum = _t4;
        }
    }
    return sum;
}

static inline __attribute__((always_inline))
burnish_jet tile_jet(thread const int& number, thread const float2& at, thread const bool& watertight, thread const bool& uvs, const device Tables& v_687, device Points& v_745, thread Source& source)
{
    int param = number;
    bool param_1 = uvs;
    TileSource handle = tile_source(param, param_1, v_687, source);
    TileSource param_2 = handle;
    Tile tile = gather_tile(param_2, v_687, v_745, source);
    float2 from_centre = spvFSub(float2(1.0), at);
    bool param_3 = false;
    float2 param_4 = at;
    float2 param_5 = tile.sharpness;
    Corner near = corner_from(param_3, param_4, param_5);
    bool param_6 = true;
    float2 param_7 = from_centre;
    float2 param_8 = tile.centre_sharpness;
    Corner far = corner_from(param_6, param_7, param_8);
    burnish_pull param_9 = near.x;
    burnish_pull param_10 = far.x;
    float param_11 = at.x;
    burnish_pull param_12 = near.y;
    burnish_pull param_13 = far.y;
    float param_14 = at.y;
    Net param_15 = tile.net;
    burnish_basis param_16 = spline_basis(param_9, param_10, param_11);
    burnish_basis param_17 = spline_basis(param_12, param_13, param_14);
    burnish_jet sum = spline_jet(param_15, param_16, param_17);
    int _t1;
    if (!watertight)
    {
        _t1 = -1;
    }
    else
    {
        int _t2;
        if (at.y == 0.0)
        {
            _t2 = 0;
        }
        else
        {
            _t2 = (at.x == 0.0) ? 1 : (-1);
        }
        _t1 = _t2;
    }
    int side = _t1;
    if (side >= 0)
    {
        bool _t3;
        if (side == 0)
        {
            _t3 = bool(tile.is_whole.x);
        }
        else
        {
            _t3 = bool(tile.is_whole.y);
        }
        float t = spvFMul(fast::max(at.x, at.y), _t3 ? 0.5 : 1.0);
        float2 st = float2(spvFSub(1.0, t), t);
        TileSource param_18 = handle;
        Tile param_19 = tile;
        int param_20 = side;
        float4x3 param_21 = gather_side_curve(param_18, param_19, param_20, v_687, v_745, source);
        float2 param_22 = st;
        sum.p = cubic_point(param_21, param_22);
    }
    if (!bool(tile.is_plain))
    {
        burnish_jet param_23 = sum;
        TileSource param_24 = handle;
        Corner param_25 = near;
        int param_26 = side;
        burnish_jet _t4 = add_details(param_23, param_24, param_25, param_26, v_687, v_745, source);
        sum = _t4;
    }
    if (true)
    {
        burnish_jet param_27 = sum;
        TileSource param_28 = handle;
        Corner param_29 = far;
        int param_30 = -1;
        burnish_jet _t5 = add_details(param_27, param_28, param_29, param_30, v_687, v_745, source);
        sum = _t5;
    }
    return sum;
}

static inline __attribute__((always_inline))
burnish_jet jet_near(thread const burnish_site& site, thread const float3& shift, thread const bool& watertight, thread const bool& uvs, const device Tables& v_687, device Points& v_745, thread Source& source)
{
    float3 at = spvFAdd(site.at, shift);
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
    bool param_2 = watertight;
    bool param_3 = uvs;
    burnish_jet jet = tile_jet(param, param_1, param_2, param_3, v_687, v_745, source);
    float3 _t2;
    if (second)
    {
        _t2 = jet.dv * (-2.0);
    }
    else
    {
        _t2 = jet.du * 2.0;
    }
    float3 _t3;
    if (second)
    {
        _t3 = spvFSub(jet.du, jet.dv);
    }
    else
    {
        _t3 = spvFAdd(jet.du, jet.dv);
    }
    return burnish_jet{ jet.p, _t2, _t3 };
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
float3 shared_position(thread const burnish_site& site, thread const float3& own)
{
    return own;
}

static inline __attribute__((always_inline))
burnish_vertex evaluate(thread const burnish_site& site, thread const bool& watertight, thread const bool& uvs, const device Tables& v_687, device Points& v_745, thread Source& source)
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
            float3 shift = spvFSub(float3(0.3333333432674407958984375), site.at) * inward;
            burnish_site param = site;
            float3 param_1 = shift;
            bool param_2 = watertight;
            bool param_3 = false;
            burnish_jet jet = jet_near(param, param_1, param_2, param_3, v_687, v_745, source);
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
                bool param_6 = true;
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
        uv = jet_near(param_9, param_10, param_11, param_12, v_687, v_745, source);
    }
    vertex0.uv = uv.p.xy;
    vertex0.uv_derivatives = float2x2(float2(uv.du.xy), float2(uv.dv.xy));
    return vertex0;
}

static inline __attribute__((always_inline))
Item item_of(thread const Listed& l, const device Tables& v_687)
{
    uint param = l.entry + 1u;
    return Item{ l.at, l.entry, table_word(param, v_687) };
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_687)
{
    uint param = word;
    return as_type<float>(table_word(param, v_687));
}

static inline __attribute__((always_inline))
Map map_of(thread const uint& mesh, const device Tables& v_687)
{
    uint param = mesh + 8u;
    uint4 words = table_quad(param, v_687);
    uint param_1 = mesh + 12u;
    return Map{ words.x, float2(float(words.y), float(words.z)), words.w != 0u, table_float(param_1, v_687) };
}

static inline __attribute__((always_inline))
float2 table_pair(thread const uint& word, const device Tables& v_687)
{
    uint param = word;
    uint param_1 = word + 1u;
    return float2(table_float(param, v_687), table_float(param_1, v_687));
}

static inline __attribute__((always_inline))
float texel_at(thread const Map& map, thread const float2& texel, const device Tables& v_687)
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
    return table_float(param, v_687);
}

static inline __attribute__((always_inline))
float height_at(thread const Map& map, thread const float2& uv, thread const float2& shift, const device Tables& v_687)
{
    float2 at = spvFAdd(spvFSub(spvFMul(uv, map.size), float2(0.5)), shift);
    float2 low = floor(at);
    float2 part = spvFSub(at, low);
    Map param = map;
    float2 param_1 = low;
    Map param_2 = map;
    float2 param_3 = spvFAdd(low, float2(0.0, 1.0));
    float2 left = float2(texel_at(param, param_1, v_687), texel_at(param_2, param_3, v_687));
    Map param_4 = map;
    float2 param_5 = spvFAdd(low, float2(1.0, 0.0));
    Map param_6 = map;
    float2 param_7 = spvFAdd(low, float2(1.0));
    float2 right = float2(texel_at(param_4, param_5, v_687), texel_at(param_6, param_7, v_687));
    float2 rows = spvFAdd(left, spvFSub(right, left) * part.x);
    return spvFAdd(rows.x, spvFMul(part.y, spvFSub(rows.y, rows.x)));
}

static inline __attribute__((always_inline))
float2 slope_at(thread const Map& map, thread const float2& uv, thread const float& reach, const device Tables& v_687)
{
    float2 slope = float2(0.0);
    for (int k = 0; k < 4; k++)
    {
        float2 way = select(float2(0.0, 1.0), float2(1.0, 0.0), bool2(k < 2)) * float(1 - (2 * (k & 1)));
        Map param = map;
        float2 param_1 = uv;
        float2 param_2 = way * reach;
        slope += (way * height_at(param, param_1, param_2, v_687));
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
float follow_heights(thread burnish_vertex& v, thread const uint& mesh, thread const Item& item, thread const burnish_grid& g, const device Tables& v_687, constant Frame& frame)
{
    uint param = mesh;
    Map map = map_of(param, v_687);
    uint param_1 = mesh + 7u;
    uint param_2 = table_word(param_1, v_687) + (item.number * 15u);
    float2 texels = table_pair(param_2, v_687) / float2(float(4 * g.columns), float(4 * g.rows));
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
    float2 param_7 = slope_at(param_3, param_4, param_5, v_687) * map.scale;
    burnish_tilt(param_6, param_7);
    v = param_6;
    Map param_8 = map;
    float2 param_9 = v.uv;
    float2 param_10 = float2(0.0);
    float height = spvFMul(map.scale, height_at(param_8, param_9, param_10, v_687));
    return height;
}

static inline __attribute__((always_inline))
void put_work_quad(thread const uint& word, thread const uint4& quad, device Work& v_718)
{
    v_718.work[word] = quad.x;
    v_718.work[word + 1u] = quad.y;
    v_718.work[word + 2u] = quad.z;
    v_718.work[word + 3u] = quad.w;
}

static inline __attribute__((always_inline))
uint4 instance_quad(thread const uint& quad, const device Instances& v_755)
{
    return v_755.instances[quad];
}

static inline __attribute__((always_inline))
float4x3 world_from_object(thread const uint& instance, thread const uint& which, const device Instances& v_755)
{
    uint first = (instance * 7u) + which;
    uint param = first;
    uint param_1 = first + 1u;
    uint param_2 = first + 2u;
    return transpose(float3x4(float4(as_type<float4>(instance_quad(param, v_755))), float4(as_type<float4>(instance_quad(param_1, v_755))), float4(as_type<float4>(instance_quad(param_2, v_755)))));
}

static inline __attribute__((always_inline))
float3 raised(thread const float3& position, thread const float3& normal, thread const float& height, constant Dispatch& v_783)
{
    uint param = 512u;
    float3 _t1;
    if (has(param, v_783))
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
void put(thread const uint& word, device Vertices& v_1339, thread uint& next_word)
{
    uint _t1 = next_word;
    next_word = _t1 + uint(1);
    v_1339.vertex_buffer[_t1] = word;
}

static inline __attribute__((always_inline))
void put(thread const float2& a, device Vertices& v_1339, thread uint& next_word)
{
    uint param = as_type<uint>(a.x);
    put(param, v_1339, next_word);
    uint param_1 = as_type<uint>(a.y);
    put(param_1, v_1339, next_word);
}

static inline __attribute__((always_inline))
void put(thread const float3& a, device Vertices& v_1339, thread uint& next_word)
{
    float2 param = a.xy;
    put(param, v_1339, next_word);
    uint param_1 = as_type<uint>(a.z);
    put(param_1, v_1339, next_word);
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
void put_packed(thread const float4& a, device Vertices& v_1339, thread uint& next_word)
{
    uint4 bits = uint4((fast::clamp((a * 0.5) + float4(0.5), float4(0.0), float4(1.0)) * float4(1023.0, 1023.0, 1023.0, 3.0)) + float4(0.5));
    uint param = ((bits.x | (bits.y << uint(10))) | (bits.z << uint(20))) | (bits.w << uint(30));
    put(param, v_1339, next_word);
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
void put(thread const float4& a, device Vertices& v_1339, thread uint& next_word)
{
    float2 param = a.xy;
    put(param, v_1339, next_word);
    float2 param_1 = a.zw;
    put(param_1, v_1339, next_word);
}

static inline __attribute__((always_inline))
uint2 corners_of_face(thread const uint& entry, const device Tables& v_687)
{
    uint param = (entry + 28u) + 8u;
    return table_quad(param, v_687).xy;
}

static inline __attribute__((always_inline))
float2 place_in_face(thread const uint& entry, thread const float2& at, const device Tables& v_687)
{
    uint param = entry + 28u;
    float4 origin_along = as_type<float4>(table_quad(param, v_687));
    uint param_1 = (entry + 28u) + 4u;
    float4 across_twist = as_type<float4>(table_quad(param_1, v_687));
    return (origin_along.xy + (origin_along.zw * at.x)) + ((across_twist.xy + (across_twist.zw * at.x)) * at.y);
}

static inline __attribute__((always_inline))
uint4 patch_facts(thread const uint& entry, thread const burnish_grid& g, const device Tables& v_687)
{
    uint param = entry + 38u;
    uint param_1 = entry + 39u;
    return uint4(table_word(param, v_687), table_word(param_1, v_687), 10u, uint(max(g.columns, g.rows)));
}

static inline __attribute__((always_inline))
float4 varying_at(thread const uint& mesh, thread const Item& item, thread const int& number, thread const burnish_site& site, const device Tables& v_687, constant Dispatch& v_783)
{
    uint param = mesh + 6u;
    uint _all = table_word(param, v_687);
    uint count = uint(int(popcount(v_783.FEATURES / 4096u)));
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
    if (false)
    {
        _t2 = site.u.xyyx * site.v.xxyy;
    }
    else
    {
        _t2 = float4(site.at.zxy, 0.0);
    }
    float4 weights = _t2;
    float4 sum = float4(0.0);
    for (int corner = 0; corner < 3; corner++)
    {
        uint param_1 = first + uint(corner * 4);
        sum += (as_type<float4>(table_quad(param_1, v_687)) * weights[corner]);
    }
    return select(sum, float4(0.0), bool4(_all == 0u));
}

static inline __attribute__((always_inline))
void put_attributes(thread const Listed& listed, thread const Layout& l, thread const burnish_vertex& v, thread const float4x3& world, const device Tables& v_687, constant Dispatch& v_783, device Vertices& v_1339, thread uint& next_word)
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
    bool _t1 = has(param_6, v_783);
    bool _t2;
    if (_t1)
    {
        uint param_7 = 256u;
        _t2 = has(param_7, v_783);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        float4 param_8 = float4(normal, 1.0);
        put_packed(param_8, v_1339, next_word);
    }
    else
    {
        uint param_9 = 1u;
        if (has(param_9, v_783))
        {
            float3 param_10 = normal;
            put(param_10, v_1339, next_word);
        }
    }
    uint param_11 = 2u;
    bool _t3 = has(param_11, v_783);
    bool _t4;
    if (_t3)
    {
        uint param_12 = 256u;
        _t4 = has(param_12, v_783);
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
        put_packed(param_16, v_1339, next_word);
    }
    else
    {
        uint param_17 = 2u;
        if (has(param_17, v_783))
        {
            burnish_vertex param_18 = v;
            float4x3 param_19 = world;
            bool param_20 = mirrored;
            float4 param_21 = world_tangent(param_18, param_19, param_20);
            put(param_21, v_1339, next_word);
        }
    }
    uint param_22 = 4u;
    bool _t5 = has(param_22, v_783);
    bool _t6;
    if (_t5)
    {
        uint param_23 = 256u;
        _t6 = has(param_23, v_783);
    }
    else
    {
        _t6 = _t5;
    }
    if (_t6)
    {
        uint param_24 = as_type<uint>(half2(v.uv));
        put(param_24, v_1339, next_word);
    }
    else
    {
        uint param_25 = 4u;
        if (has(param_25, v_783))
        {
            float2 param_26 = v.uv;
            put(param_26, v_1339, next_word);
        }
    }
    uint param_27 = 16u;
    if (has(param_27, v_783))
    {
        uint param_28 = listed.instance;
        put(param_28, v_1339, next_word);
    }
    uint param_29 = 32u;
    if (has(param_29, v_783))
    {
        uint param_30 = listed.entry;
        uint2 corners = corners_of_face(param_30, v_687);
        uint param_31 = listed.entry;
        float2 param_t1 = v.site.at.xy;
        float2 param_t2 = place_in_face(param_31, param_t1, v_687);
        put(param_t2, v_1339, next_word);
        uint param_t3 = corners.x;
        put(param_t3, v_1339, next_word);
        uint param_t4 = corners.y;
        put(param_t4, v_1339, next_word);
    }
    uint param_t5 = 64u;
    if (has(param_t5, v_783))
    {
        uint param_t6 = listed.entry;
        burnish_grid param_t7 = l.grid;
        uint4 facts = patch_facts(param_t6, param_t7, v_687);
        float2 param_t8 = v.site.at.xy;
        put(param_t8, v_1339, next_word);
        uint param_t9 = facts.x;
        put(param_t9, v_1339, next_word);
        uint param_t10 = facts.y;
        put(param_t10, v_1339, next_word);
        uint param_t11 = facts.z;
        put(param_t11, v_1339, next_word);
        uint param_t12 = facts.w;
        put(param_t12, v_1339, next_word);
    }
    for (int number = 0; number < 4; number++)
    {
        uint param_t13 = uint(4096 << number);
        if (has(param_t13, v_783))
        {
            Listed param_t14 = listed;
            uint param_t15 = listed.mesh;
            Item param_t16 = item_of(param_t14, v_687);
            int param_t17 = number;
            burnish_site param_t18 = v.site;
            float4 param_t19 = varying_at(param_t15, param_t16, param_t17, param_t18, v_687, v_783);
            put(param_t19, v_1339, next_word);
        }
    }
}

static inline __attribute__((always_inline))
void put_pose(thread const Listed& listed, thread const Layout& l, thread const burnish_site& site, thread const uint& vertex0, thread const uint& first_word, thread const bool& previous, thread float& height, const device Tables& v_687, device Work& v_718, device Points& v_745, const device Instances& v_755, constant Dispatch& v_783, constant Frame& frame, device Vertices& v_1339, thread uint& next_word, thread Source& source)
{
    int param = 1;
    bool _t1 = needs_layer(param, v_783) && (!previous);
    bool _t2;
    if (_t1)
    {
        uint param_1 = listed.entry + 4u;
        _t2 = (table_word(param_1, v_687) & 1048576u) != 0u;
    }
    else
    {
        _t2 = _t1;
    }
    burnish_site param_2 = site;
    bool param_3 = false;
    bool param_4 = _t2;
    burnish_vertex v = evaluate(param_2, param_3, param_4, v_687, v_745, source);
    float3 outward = v.normal;
    uint param_5 = 512u;
    bool _t3 = has(param_5, v_783) && (!previous);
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
        Item param_11 = item_of(param_8, v_687);
        burnish_grid param_12 = l.grid;
        float _t5 = follow_heights(param_9, param_10, param_11, param_12, v_687, frame);
        v = param_9;
        height = _t5;
        uint param_13 = frame.mitres + (vertex0 * 4u);
        uint4 param_14 = as_type<uint4>(float4(outward, height));
        put_work_quad(param_13, param_14, v_718);
    }
    uint param_15 = listed.instance;
    uint param_16 = uint(previous ? 4 : 0);
    float4x3 world = world_from_object(param_15, param_16, v_755);
    next_word = first_word + uint(previous ? 3 : 0);
    float3 param_17 = v.position;
    float3 param_18 = outward;
    float param_19 = height;
    float4x3 param_20 = world;
    float3 param_21 = raised(param_17, param_18, param_19, v_783);
    float3 param_22 = to_world(param_20, param_21);
    put(param_22, v_1339, next_word);
    uint param_23 = 8u;
    next_word += uint(has(param_23, v_783) ? 3 : 0);
    bool _t6 = !previous;
    bool _t7;
    if (_t6)
    {
        uint param_24 = 1024u;
        _t7 = !has(param_24, v_783);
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
        put_attributes(param_25, param_26, param_27, param_28, v_687, v_783, v_1339, next_word);
    }
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_687 [[buffer(1)]], const device Instances& v_755 [[buffer(3)]], device Points& v_745 [[buffer(4)]], device Work& v_718 [[buffer(5)]], device Vertices& v_1339 [[buffer(6)]], constant Dispatch& v_783 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    uint param = v_783.arguments.x;
    uint param_1 = v_783.arguments.y;
    uint param_2 = 1u;
    Extent extent = extent_of(param, param_1, param_2, v_718, frame);
    uint vertex0 = min((extent.start.vertices + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)), (extent.end.vertices - 1u));
    uint first_word = vertex0 * frame.vertex_words;
    uint param_3 = 0u;
    uint param_4 = vertex0;
    uint param_5 = extent.end.vertices;
    uint param_6 = extent.end.items;
    uint param_7 = listed_with(param_3, param_4, param_5, param_6, v_718, frame);
    Listed listed = listed_at(param_7, v_718, frame);
    uint param_8 = listed.at;
    uint4 param_9 = work_quad(param_8, v_718);
    Layout l = unpack_layout(param_9);
    uint param_10 = listed.entry + 8u;
    Layout param_11 = l;
    int param_12 = int(vertex0 - l.first_vertex);
    Layout param_13 = l;
    uint4 param_14 = table_quad(param_10, v_687);
    burnish_knot param_15 = knot_of(param_11, param_12);
    burnish_site site = site_of(param_13, param_14, param_15, frame);
    Listed param_16 = listed;
    Sources sources = sources_of(param_16, v_687, frame);
    uint next_word;
    Source source;
    if (vertex0 != (extent.start.vertices + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)))
    {
        return;
    }
    float height = 0.0;
    source = sources.now;
    uint param_17 = 8u;
    if (!has(param_17, v_783))
    {
        Listed param_18 = listed;
        Layout param_19 = l;
        burnish_site param_20 = site;
        uint param_21 = vertex0;
        uint param_22 = first_word;
        bool param_23 = false;
        float param_24 = height;
        put_pose(param_18, param_19, param_20, param_21, param_22, param_23, param_24, v_687, v_718, v_745, v_755, v_783, frame, v_1339, next_word, source);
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
            put_pose(param_25, param_26, param_27, param_28, param_29, param_30, param_31, v_687, v_718, v_745, v_755, v_783, frame, v_1339, next_word, source);
            height = param_31;
        }
    }
}

