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

struct Copy
{
    uint pose;
    uint previous_pose;
    uint bends;
    short is_posed;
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

struct Net
{
    spvUnsafeArray<float4x3, 4> rows;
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

struct Positions
{
    uint position_buffer[1];
};

struct Instances
{
    uint4 instances[1];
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
uint4 work_quad(thread const uint& word, device Work& v_235)
{
    return uint4(v_235.work[word], v_235.work[word + 1u], v_235.work[word + 2u], v_235.work[word + 3u]);
}

static inline __attribute__((always_inline))
Counts unpack_counts(thread const uint4& words)
{
    return Counts{ words.x, words.y, words.z, words.w };
}

static inline __attribute__((always_inline))
Extent extent_of(thread const uint& first_range, thread const uint& last_range, thread const uint& list, device Work& v_235, constant Frame& frame)
{
    uint first = frame.extents + (list * 4u);
    uint param = first + (first_range * 16u);
    uint4 param_1 = work_quad(param, v_235);
    uint param_2 = (first + (last_range * 16u)) + 8u;
    uint4 param_3 = work_quad(param_2, v_235);
    return Extent{ unpack_counts(param_1), unpack_counts(param_3) };
}

static inline __attribute__((always_inline))
Listed listed_at(thread const uint& index, device Work& v_235, constant Frame& frame)
{
    uint param = frame.listed + (index * 8u);
    uint4 a = work_quad(param, v_235);
    uint param_1 = (frame.listed + (index * 8u)) + 4u;
    uint4 b = work_quad(param_1, v_235);
    return Listed{ a.x, a.y, a.z, a.w, b.x, b.y, b.z, b.w };
}

static inline __attribute__((always_inline))
uint4 table_quad(thread const uint& word, const device Tables& v_203)
{
    return uint4(v_203.tables[word], v_203.tables[word + 1u], v_203.tables[word + 2u], v_203.tables[word + 3u]);
}

static inline __attribute__((always_inline))
Copy copy_at(thread const uint& place, const device Tables& v_203, constant Frame& frame)
{
    uint param = place;
    uint4 words = table_quad(param, v_203);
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
uint table_word(thread const uint& word, const device Tables& v_203)
{
    return v_203.tables[word];
}

static inline __attribute__((always_inline))
Source source_of(thread const uint& mesh, thread const uint& entry, thread const Copy& copy, const device Tables& v_203)
{
    uint param = entry;
    uint4 words = table_quad(param, v_203);
    uint param_1 = mesh + 0u;
    return Source{ table_word(param_1, v_203), words.x, copy.pose, words.z, words.w, 10u };
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_266)
{
    return (v_266.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
bool needs_layer(thread const int& layer, constant Dispatch& v_266)
{
    bool _t1 = layer == 0;
    bool _t2;
    if (!_t1)
    {
        uint param = uint((layer == 1) ? 518 : 8);
        _t2 = has(param, v_266);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

static inline __attribute__((always_inline))
uint layers_before(thread const int& layer, constant Dispatch& v_266)
{
    bool _t1 = layer > 1;
    bool _t2;
    if (_t1)
    {
        int param = 1;
        _t2 = needs_layer(param, v_266);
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
Sources sources_of(thread const Listed& listed, const device Tables& v_203, constant Dispatch& v_266, constant Frame& frame)
{
    uint param = listed.copy;
    Copy copy = copy_at(param, v_203, frame);
    uint param_1 = listed.mesh;
    uint param_2 = listed.entry;
    Copy param_3 = copy;
    Sources s;
    s.now = source_of(param_1, param_2, param_3, v_203);
    s.now.net = frame.pool + listed.net;
    s.now.levels = listed.levels;
    s.previous = s.now;
    s.previous.pose = copy.previous_pose;
    int param_4 = 2;
    uint param_5 = 1u;
    uint param_6 = listed.levels;
    s.previous.net += ((layers_before(param_4, v_266) * 1u) * part_points(param_5, param_6));
    return s;
}

static inline __attribute__((always_inline))
uint burnish_word(thread const uint& index, const device Tables& v_203, thread Source& source)
{
    uint param = source.table + index;
    return table_word(param, v_203);
}

static inline __attribute__((always_inline))
float2 burnish_pair(thread const uint& word, const device Tables& v_203, thread Source& source)
{
    uint param = word;
    uint param_1 = word + 1u;
    return as_type<float2>(uint2(burnish_word(param, v_203, source), burnish_word(param_1, v_203, source)));
}

static inline __attribute__((always_inline))
float3 uv_point(thread const int& index, const device Tables& v_203, thread Source& source)
{
    uint param = source.record + 1u;
    uint param_1 = burnish_word(param, v_203, source) + uint(2 * index);
    return float3(burnish_pair(param_1, v_203, source), 0.0);
}

static inline __attribute__((always_inline))
uint burnish_body(thread const uint& word, const device Tables& v_203, thread Source& source)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param, v_203, source);
}

static inline __attribute__((always_inline))
uint4 point_bits(thread const uint& point, device Points& v_257)
{
    return v_257.point_buffer[point];
}

static inline __attribute__((always_inline))
float4 point_at(thread const uint& point, device Points& v_257)
{
    uint param = point;
    return as_type<float4>(point_bits(param, v_257));
}

static inline __attribute__((always_inline))
float4 burnish_point(thread const uint& index, device Points& v_257, thread Source& source)
{
    uint param = source.pose + index;
    return point_at(param, v_257);
}

static inline __attribute__((always_inline))
float3 burnish_indexed(thread const uint& word, const device Tables& v_203, device Points& v_257, thread Source& source)
{
    uint param = word;
    uint param_1 = burnish_body(param, v_203, source) & 536870911u;
    return burnish_point(param_1, v_257, source).xyz;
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
        float3 param_t1 = q.along;
        float3 param_t2 = burnish_third(param_10, param_11);
        q.corner = burnish_mid(param_t1, param_t2);
    }
    if (across_sharp)
    {
        float3 param_t3 = ring[0];
        float3 param_t4 = ring[3];
        q.across = burnish_third(param_t3, param_t4);
        float3 _t1;
        if (along_sharp)
        {
            _t1 = ring[0];
        }
        else
        {
            float3 param_t5 = ring[0];
            float3 param_t6 = ring[7];
            float3 param_t7 = q.across;
            float3 param_t8 = burnish_third(param_t5, param_t6);
            _t1 = burnish_mid(param_t7, param_t8);
        }
        q.corner = _t1;
    }
    return q;
}

static inline __attribute__((always_inline))
burnish_bezier_corner burnish_bicubic_corner(thread const uint& group, const device Tables& v_203, device Points& v_257, thread Source& source)
{
    uint param = group;
    uint param_1 = group + 1u;
    uint param_2 = group + 2u;
    uint param_3 = group + 3u;
    burnish_bezier_corner q = burnish_bezier_corner{ burnish_indexed(param, v_203, v_257, source), burnish_indexed(param_1, v_203, v_257, source), burnish_indexed(param_2, v_203, v_257, source), burnish_indexed(param_3, v_203, v_257, source) };
    uint param_4 = group;
    if ((burnish_body(param_4, v_203, source) & 2147483648u) != 0u)
    {
        uint param_5 = group + 4u;
        uint param_6 = group + 5u;
        uint param_7 = group + 6u;
        uint param_8 = group + 7u;
        uint param_9 = group + 8u;
        spvUnsafeArray<float3, 9> _t1 = spvUnsafeArray<float3, 9>({ q.corner, q.along, q.across, q.inner, burnish_indexed(param_5, v_203, v_257, source), burnish_indexed(param_6, v_203, v_257, source), burnish_indexed(param_7, v_203, v_257, source), burnish_indexed(param_8, v_203, v_257, source), burnish_indexed(param_9, v_203, v_257, source) });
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
burnish_bezier_corner burnish_b_spline_corner(thread const uint& body, thread const int& corner, const device Tables& v_203, device Points& v_257, thread Source& source)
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
        words[i] = burnish_body(param_5, v_203, source);
        uint param_6 = words[i] & 536870911u;
        ring[i] = burnish_point(param_6, v_257, source).xyz;
    }
    bool param_7 = (words[0] & 2147483648u) != 0u;
    bool param_8 = (words[3] & 2147483648u) != 0u;
    return burnish_plain_corner(ring, param_7, param_8);
}

static inline __attribute__((always_inline))
burnish_bezier_corner corner_of(thread const int& corner, const device Tables& v_203, device Points& v_257, thread Source& source)
{
    burnish_bezier_corner _t1;
    if (true)
    {
        uint param = uint(corner * 9);
        _t1 = burnish_bicubic_corner(param, v_203, v_257, source);
    }
    else
    {
        uint param_1 = 0u;
        int param_2 = corner;
        _t1 = burnish_b_spline_corner(param_1, param_2, v_203, v_257, source);
    }
    return _t1;
}

static inline __attribute__((always_inline))
Net gather_net(thread const bool& uvs, const device Tables& v_203, device Points& v_257, thread Source& source)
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
            net.rows[j] = float4x3(float3(uv_point(param, v_203, source)), float3(uv_point(param_1, v_203, source)), float3(uv_point(param_2, v_203, source)), float3(uv_point(param_3, v_203, source)));
        }
        return net;
    }
    int param_4 = 0;
    burnish_bezier_corner a = corner_of(param_4, v_203, v_257, source);
    int param_5 = 1;
    burnish_bezier_corner b = corner_of(param_5, v_203, v_257, source);
    int param_6 = 2;
    burnish_bezier_corner c = corner_of(param_6, v_203, v_257, source);
    int param_7 = 3;
    burnish_bezier_corner d = corner_of(param_7, v_203, v_257, source);
    spvUnsafeArray<float4x3, 4> _t1 = spvUnsafeArray<float4x3, 4>({ float4x3(float3(a.corner), float3(a.along), float3(b.across), float3(b.corner)), float4x3(float3(a.across), float3(a.inner), float3(b.inner), float3(b.along)), float4x3(float3(d.along), float3(d.inner), float3(c.inner), float3(c.across)), float4x3(float3(d.corner), float3(d.across), float3(c.along), float3(c.corner)) });
    return Net{ _t1 };
}

static inline __attribute__((always_inline))
void put_point(thread const uint& point, thread const float4& value, device Points& v_257)
{
    v_257.point_buffer[point] = as_type<uint4>(value);
}

static inline __attribute__((always_inline))
void store_row(thread const uint& point, thread const float4x3& row, device Points& v_257)
{
    float3x4 quads = transpose(row);
    uint param = point;
    float4 param_1 = quads[0];
    put_point(param, param_1, v_257);
    uint param_2 = point + 1u;
    float4 param_3 = quads[1];
    put_point(param_2, param_3, v_257);
    uint param_4 = point + 2u;
    float4 param_5 = quads[2];
    put_point(param_4, param_5, v_257);
}

static inline __attribute__((always_inline))
void store_net(thread const uint& point, thread const Net& net, device Points& v_257)
{
    for (int j = 0; j < 4; j++)
    {
        uint param = point + uint(j * 3);
        float4x3 param_1 = net.rows[j];
        store_row(param, param_1, v_257);
    }
}

static inline __attribute__((always_inline))
void finish_part(thread const int& part, thread const bool& uvs, const device Tables& v_203, device Points& v_257, thread Source& source)
{
    uint param = 1u;
    uint param_1 = source.levels;
    bool param_2 = uvs;
    uint param_3 = source.net + (uint(int(uvs) + part) * part_points(param, param_1));
    Net param_4 = gather_net(param_2, v_203, v_257, source);
    store_net(param_3, param_4, v_257);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_203 [[buffer(1)]], device Points& v_257 [[buffer(4)]], device Work& v_235 [[buffer(5)]], constant Dispatch& v_266 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    uint param = v_266.arguments.x;
    uint param_1 = v_266.arguments.y;
    uint param_2 = 0u;
    Extent extent = extent_of(param, param_1, param_2, v_235, frame);
    uint index = extent.start.items + ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) / 1u);
    uint param_3 = min(index, (extent.end.items - 1u));
    Listed listed = listed_at(param_3, v_235, frame);
    Listed param_4 = listed;
    Sources sources = sources_of(param_4, v_203, v_266, frame);
    Source source;
    if (index >= extent.end.items)
    {
        return;
    }
    int part = int((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) % 1u);
    source = sources.now;
    int param_5 = 1;
    bool _t1 = needs_layer(param_5, v_266);
    bool _t2;
    if (_t1)
    {
        uint param_6 = listed.entry + 4u;
        _t2 = (table_word(param_6, v_203) & 1048576u) != 0u;
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        int param_7 = part;
        bool param_8 = true;
        finish_part(param_7, param_8, v_203, v_257, source);
    }
    int turn = 0;
    for (;;)
    {
        int param_9 = 2;
        bool _t3 = needs_layer(param_9, v_266);
        int _t4 = _t3 ? 2 : 1;
        if (turn < _t4)
        {
            int param_10 = part;
            bool param_11 = false;
            finish_part(param_10, param_11, v_203, v_257, source);
            source = sources.previous;
            turn++;
            continue;
        }
        else
        {
            break;
        }
    }
}

