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

struct Net
{
    spvUnsafeArray<float4x3, 4> rows;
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
uint4 work_quad(thread const uint& word, device Work& v_338)
{
    return uint4(v_338.work[word], v_338.work[word + 1u], v_338.work[word + 2u], v_338.work[word + 3u]);
}

static inline __attribute__((always_inline))
Counts unpack_counts(thread const uint4& words)
{
    return Counts{ words.x, words.y, words.z, words.w };
}

static inline __attribute__((always_inline))
Extent extent_of(thread const uint& first_range, thread const uint& last_range, thread const uint& list, device Work& v_338, constant Frame& frame)
{
    uint first = frame.extents + (list * 4u);
    uint param = first + (first_range * 16u);
    uint4 param_1 = work_quad(param, v_338);
    uint param_2 = (first + (last_range * 16u)) + 8u;
    uint4 param_3 = work_quad(param_2, v_338);
    return Extent{ unpack_counts(param_1), unpack_counts(param_3) };
}

static inline __attribute__((always_inline))
Listed listed_at(thread const uint& index, device Work& v_338, constant Frame& frame)
{
    uint param = frame.listed + (index * 8u);
    uint4 a = work_quad(param, v_338);
    uint param_1 = (frame.listed + (index * 8u)) + 4u;
    uint4 b = work_quad(param_1, v_338);
    return Listed{ a.x, a.y, a.z, a.w, b.x, b.y, b.z, b.w };
}

static inline __attribute__((always_inline))
uint4 table_quad(thread const uint& word, const device Tables& v_307)
{
    return uint4(v_307.tables[word], v_307.tables[word + 1u], v_307.tables[word + 2u], v_307.tables[word + 3u]);
}

static inline __attribute__((always_inline))
Copy copy_at(thread const uint& place, const device Tables& v_307, constant Frame& frame)
{
    uint param = place;
    uint4 words = table_quad(param, v_307);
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
uint table_word(thread const uint& word, const device Tables& v_307)
{
    return v_307.tables[word];
}

static inline __attribute__((always_inline))
Source source_of(thread const uint& mesh, thread const uint& entry, thread const Copy& copy, const device Tables& v_307)
{
    uint param = entry;
    uint4 words = table_quad(param, v_307);
    uint param_1 = mesh + 0u;
    return Source{ table_word(param_1, v_307), words.x, copy.pose, words.z, words.w, 10u };
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_369)
{
    return (v_369.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
bool needs_layer(thread const int& layer, constant Dispatch& v_369)
{
    bool _t1 = layer == 0;
    bool _t2;
    if (!_t1)
    {
        uint param = uint((layer == 1) ? 518 : 8);
        _t2 = has(param, v_369);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

static inline __attribute__((always_inline))
uint layers_before(thread const int& layer, constant Dispatch& v_369)
{
    bool _t1 = layer > 1;
    bool _t2;
    if (_t1)
    {
        int param = 1;
        _t2 = needs_layer(param, v_369);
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
Sources sources_of(thread const Listed& listed, const device Tables& v_307, constant Dispatch& v_369, constant Frame& frame)
{
    uint param = listed.copy;
    Copy copy = copy_at(param, v_307, frame);
    uint param_1 = listed.mesh;
    uint param_2 = listed.entry;
    Copy param_3 = copy;
    Sources s;
    s.now = source_of(param_1, param_2, param_3, v_307);
    s.now.net = frame.pool + listed.net;
    s.now.levels = listed.levels;
    s.previous = s.now;
    s.previous.pose = copy.previous_pose;
    int param_4 = 2;
    uint param_5 = 2u;
    uint param_6 = listed.levels;
    s.previous.net += ((layers_before(param_4, v_369) * 2u) * part_points(param_5, param_6));
    return s;
}

static inline __attribute__((always_inline))
uint burnish_word(thread const uint& index, const device Tables& v_307, thread Source& source)
{
    uint param = source.table + index;
    return table_word(param, v_307);
}

static inline __attribute__((always_inline))
burnish_layer burnish_layer_of(thread const bool& uvs, const device Tables& v_307, thread Source& source)
{
    if (!uvs)
    {
        return burnish_layer{ 0u, 0u, false };
    }
    uint param = source.record + 1u;
    uint words = burnish_word(param, v_307, source);
    uint param_1 = words;
    uint param_2 = words + 1u;
    return burnish_layer{ burnish_word(param_1, v_307, source), burnish_word(param_2, v_307, source), true };
}

static inline __attribute__((always_inline))
uint burnish_tile_body(thread const burnish_layer& layer, thread const int& tile, const device Tables& v_307, thread Source& source)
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
        _t1 = burnish_word(param, v_307, source) + layer.moved;
    }
    return _t1;
}

static inline __attribute__((always_inline))
TileSource tile_source(thread const int& number, thread const bool& uvs, const device Tables& v_307, thread Source& source)
{
    bool param = uvs;
    burnish_layer layer = burnish_layer_of(param, v_307, source);
    burnish_layer param_1 = layer;
    int param_2 = number;
    return TileSource{ layer, burnish_tile_body(param_1, param_2, v_307, source), number };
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
float2 burnish_pair(thread const uint& word, const device Tables& v_307, thread Source& source)
{
    uint param = word;
    uint param_1 = word + 1u;
    return as_type<float2>(uint2(burnish_word(param, v_307, source), burnish_word(param_1, v_307, source)));
}

static inline __attribute__((always_inline))
uint4 point_bits(thread const uint& point, device Points& v_360)
{
    return v_360.point_buffer[point];
}

static inline __attribute__((always_inline))
float4 point_at(thread const uint& point, device Points& v_360)
{
    uint param = point;
    return as_type<float4>(point_bits(param, v_360));
}

static inline __attribute__((always_inline))
float4 burnish_point(thread const uint& index, device Points& v_360, thread Source& source)
{
    uint param = source.pose + index;
    return point_at(param, v_360);
}

static inline __attribute__((always_inline))
float3 burnish_layer_point(thread const burnish_layer& layer, thread const uint& index, const device Tables& v_307, device Points& v_360, thread Source& source)
{
    float3 _t1;
    if (bool(layer.uvs))
    {
        uint param = layer.pairs + (2u * index);
        _t1 = float3(burnish_pair(param, v_307, source), 0.0);
    }
    else
    {
        uint param_1 = index;
        _t1 = burnish_point(param_1, v_360, source).xyz;
    }
    return _t1;
}

static inline __attribute__((always_inline))
float3 burnish_point_in_body(thread const burnish_layer& layer, thread const uint& body, thread const int& slot, const device Tables& v_307, device Points& v_360, thread Source& source)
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
    uint param_2 = burnish_word(param, v_307, source);
    return burnish_layer_point(param_1, param_2, v_307, v_360, source);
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
uint burnish_body(thread const uint& word, const device Tables& v_307, thread Source& source)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param, v_307, source);
}

static inline __attribute__((always_inline))
bool is_plain_corner(thread const int& corner, const device Tables& v_307, thread Source& source)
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
        _t1 = (burnish_body(param_5, v_307, source) & 1073741824u) != 0u;
    }
    else
    {
        _t1 = false;
    }
    return _t1;
}

static inline __attribute__((always_inline))
Tile gather_tile(thread const TileSource& from, const device Tables& v_307, device Points& v_360, thread Source& source)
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
        tile.net.rows[i / 4][i % 4] = burnish_point_in_body(param_5, param_6, param_7, v_307, v_360, source);
    }
    TileSource param_8 = from;
    bool param_9 = false;
    uint param_10 = group_of(param_8, param_9) + 2u;
    tile.sharpness = burnish_pair(param_10, v_307, source).yx;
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
        _t3 = burnish_pair(param_13, v_307, source).yx;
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
        _t5 = is_plain_corner(param_14, v_307, source);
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
        _t6 = is_plain_corner(param_15, v_307, source);
    }
    else
    {
        _t6 = bool(tile.is_plain);
    }
    bool _t7;
    if (bool(tile.is_plain))
    {
        int param_16 = from.number + 3;
        _t7 = is_plain_corner(param_16, v_307, source);
    }
    else
    {
        _t7 = bool(tile.is_plain);
    }
    tile.is_whole = short2(bool2(_t6, _t7));
    return tile;
}

static inline __attribute__((always_inline))
void put_point(thread const uint& point, thread const float4& value, device Points& v_360)
{
    v_360.point_buffer[point] = as_type<uint4>(value);
}

static inline __attribute__((always_inline))
void store_row(thread const uint& point, thread const float4x3& row, device Points& v_360)
{
    float3x4 quads = transpose(row);
    uint param = point;
    float4 param_1 = quads[0];
    put_point(param, param_1, v_360);
    uint param_2 = point + 1u;
    float4 param_3 = quads[1];
    put_point(param_2, param_3, v_360);
    uint param_4 = point + 2u;
    float4 param_5 = quads[2];
    put_point(param_4, param_5, v_360);
}

static inline __attribute__((always_inline))
void store_net(thread const uint& point, thread const Net& net, device Points& v_360)
{
    for (int j = 0; j < 4; j++)
    {
        uint param = point + uint(j * 3);
        float4x3 param_1 = net.rows[j];
        store_row(param, param_1, v_360);
    }
}

static inline __attribute__((always_inline))
float4 pack_facts(thread const Tile& tile)
{
    float2 _t1;
    if (true)
    {
        _t1 = tile.centre_sharpness;
    }
    else
    {
        _t1 = float2(float(bool(tile.is_plain)), float(int(bool(tile.is_whole.x)) + (2 * int(bool(tile.is_whole.y)))));
    }
    return float4(tile.sharpness, _t1);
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
float3 burnish_on_side(thread const float& pull, thread const float3& beyond, thread const float3& on, thread const float3& inside)
{
    return spvFAdd(on, spvFSub(spvFAdd(beyond, inside), spvFAdd(on, on)) * pull);
}

static inline __attribute__((always_inline))
float3 burnish_mad(thread const float& s, thread const float3& a, thread const float3& sum)
{
    return spvFAdd(spvFMul(float3(s), a), sum);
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
burnish_bezier_corner burnish_b_spline_corner(thread const uint& body, thread const int& corner, const device Tables& v_307, device Points& v_360, thread Source& source)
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
        words[i] = burnish_body(param_5, v_307, source);
        uint param_6 = words[i] & 536870911u;
        ring[i] = burnish_point(param_6, v_360, source).xyz;
    }
    bool param_7 = (words[0] & 2147483648u) != 0u;
    bool param_8 = (words[3] & 2147483648u) != 0u;
    return burnish_plain_corner(ring, param_7, param_8);
}

static inline __attribute__((always_inline))
float4x3 gather_side_curve(thread const TileSource& from, thread const Tile& tile, thread const int& side, const device Tables& v_307, device Points& v_360, thread Source& source)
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
    burnish_bezier_corner near = burnish_b_spline_corner(param_14, param_15, v_307, v_360, source);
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
        burnish_bezier_corner far = burnish_b_spline_corner(param_16, param_17, v_307, v_360, source);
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
void burnish_gather_rows(thread const burnish_layer& layer, thread const uint& group, thread const int& row, thread const int& sides_row, thread spvUnsafeArray<float3, 5>& p, const device Tables& v_307, device Points& v_360, thread Source& source)
{
    int width = bool(layer.uvs) ? 3 : 5;
    uint param = group + 0u;
    uint ring = burnish_word(param, v_307, source) + layer.moved;
    uint param_1 = group + 1u;
    uint rows = burnish_word(param_1, v_307, source);
    uint param_2 = ring + 0u;
    uint size = burnish_word(param_2, v_307, source);
    uint param_3 = ring + 1u;
    int levels = int(burnish_word(param_3, v_307, source));
    int held = min(row, levels);
    int sides_held = min(sides_row, levels);
    uint param_4 = ring + 2u;
    burnish_layer param_5 = layer;
    uint param_6 = burnish_word(param_4, v_307, source);
    float3 vertex0 = burnish_layer_point(param_5, param_6, v_307, v_360, source);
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
                sums[i_t1] = burnish_layer_point(param_7, param_8, v_307, v_360, source);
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
        uint param_11 = burnish_word(param_9, v_307, source);
        float3 offset = spvFSub(burnish_layer_point(param_10, param_11, v_307, v_360, source), vertex0);
        for (int i_t2 = 0; i_t2 < 5; i_t2++)
        {
            if (i_t2 < width)
            {
                uint param_12 = (weights + (((uint((i_t2 < 3) ? held : sides_held) * size) + within) * 5u)) + uint(i_t2);
                sums[i_t2] = spvFAdd(sums[i_t2], offset * as_type<float>(burnish_word(param_12, v_307, source)));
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
Details gather_details(thread const TileSource& from, thread const bool& centre, thread const int& level0, const device Tables& v_307, device Points& v_360, thread Source& source)
{
    TileSource param = from;
    bool param_1 = centre;
    burnish_layer param_2 = from.layer;
    uint param_3 = group_of(param, param_1);
    int param_4 = level0;
    int param_5 = max((level0 - 1), 0);
    spvUnsafeArray<float3, 5> param_6;
    burnish_gather_rows(param_2, param_3, param_4, param_5, param_6, v_307, v_360, source);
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
uint details_place(thread const uint& tile, thread const bool& centre, thread const int& level0, thread Source& source)
{
    uint _t1;
    if (centre)
    {
        _t1 = source.levels + 1u;
    }
    else
    {
        _t1 = 0u;
    }
    return (tile + 19u) + ((_t1 + uint(level0)) * 4u);
}

static inline __attribute__((always_inline))
void finish_details(thread const int& thread0, thread const bool& uvs, const device Tables& v_307, device Points& v_360, constant Dispatch& v_369, thread Source& source)
{
    int rings = 0;
    int _t1;
    for (int k = 0; k < 4; k++)
    {
        bool _t2;
        if (!uvs)
        {
            int param = k;
            _t2 = !is_plain_corner(param, v_307, source);
        }
        else
        {
            _t2 = uvs;
        }
        if (_t2)
        {
            _t1 = 1 << k;
        }
        else
        {
            _t1 = 0;
        }
        rings |= _t1;
    }
    int levels = int(source.levels) + 1;
    int rows = popcount(rings) * levels;
    for (int level0 = thread0, row = thread0; row < rows; row += 2, level0 += 2)
    {
        for (int passed = 0; passed < 2; passed++)
        {
            if (level0 >= levels)
            {
                level0 -= levels;
                rings &= (rings - 1);
            }
        }
        int ring = max(spvFindLSB(rings), 0);
        int number = ring % 2;
        int param_1 = number;
        bool param_2 = uvs;
        TileSource param_3 = tile_source(param_1, param_2, v_307, source);
        bool param_4 = ring >= 2;
        int param_5 = level0;
        Details d = gather_details(param_3, param_4, param_5, v_307, v_360, source);
        uint param_6 = 2u;
        uint param_7 = source.levels;
        uint param_8 = source.net + (uint((uvs ? 2 : 0) + number) * part_points(param_6, param_7));
        bool param_9 = ring >= 2;
        int param_10 = level0;
        uint place = details_place(param_8, param_9, param_10, source);
        uint param_11 = place;
        float4x3 param_12 = float4x3(float3(d.own), float3(d.behind), float3(d.below), float3(d.sides[0]));
        store_row(param_11, param_12, v_360);
        bool _t3 = !uvs;
        bool _t4;
        if (_t3)
        {
            uint param_13 = 1024u;
            _t4 = has(param_13, v_369);
        }
        else
        {
            _t4 = _t3;
        }
        if (_t4)
        {
            uint param_14 = place + 3u;
            float4 param_15 = float4(d.sides[1], 0.0);
            put_point(param_14, param_15, v_360);
        }
    }
}

static inline __attribute__((always_inline))
void finish_part(thread const int& number, thread const bool& uvs, const device Tables& v_307, device Points& v_360, constant Dispatch& v_369, thread Source& source)
{
    int param = number;
    bool param_1 = uvs;
    TileSource from = tile_source(param, param_1, v_307, source);
    TileSource param_2 = from;
    Tile tile = gather_tile(param_2, v_307, v_360, source);
    uint param_3 = 2u;
    uint param_4 = source.levels;
    uint place = source.net + (uint((uvs ? 2 : 0) + number) * part_points(param_3, param_4));
    uint param_5 = place;
    Net param_6 = tile.net;
    store_net(param_5, param_6, v_360);
    Tile param_7 = tile;
    uint param_8 = place + 12u;
    float4 param_9 = pack_facts(param_7);
    put_point(param_8, param_9, v_360);
    bool _t1 = !uvs;
    bool _t2;
    if (_t1)
    {
        uint param_10 = 1024u;
        _t2 = has(param_10, v_369);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        TileSource param_11 = from;
        Tile param_12 = tile;
        int param_13 = 0;
        uint param_14 = place + 13u;
        float4x3 param_15 = gather_side_curve(param_11, param_12, param_13, v_307, v_360, source);
        store_row(param_14, param_15, v_360);
        TileSource param_16 = from;
        Tile param_17 = tile;
        int param_18 = 1;
        uint param_19 = (place + 13u) + 3u;
        float4x3 param_t1 = gather_side_curve(param_16, param_17, param_18, v_307, v_360, source);
        store_row(param_19, param_t1, v_360);
    }
    int param_t2 = number;
    bool param_t3 = uvs;
    finish_details(param_t2, param_t3, v_307, v_360, v_369, source);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_307 [[buffer(1)]], device Points& v_360 [[buffer(4)]], device Work& v_338 [[buffer(5)]], constant Dispatch& v_369 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    uint param = v_369.arguments.x;
    uint param_1 = v_369.arguments.y;
    uint param_2 = 0u;
    Extent extent = extent_of(param, param_1, param_2, v_338, frame);
    uint index = extent.start.items + ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) / 2u);
    uint param_3 = min(index, (extent.end.items - 1u));
    Listed listed = listed_at(param_3, v_338, frame);
    Listed param_4 = listed;
    Sources sources = sources_of(param_4, v_307, v_369, frame);
    Source source;
    if (index >= extent.end.items)
    {
        return;
    }
    int part = int((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) % 2u);
    source = sources.now;
    int param_5 = 1;
    bool _t1 = needs_layer(param_5, v_369);
    bool _t2;
    if (_t1)
    {
        uint param_6 = listed.entry + 4u;
        _t2 = (table_word(param_6, v_307) & 1048576u) != 0u;
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        int param_7 = part;
        bool param_8 = true;
        finish_part(param_7, param_8, v_307, v_360, v_369, source);
    }
    int turn = 0;
    for (;;)
    {
        int param_9 = 2;
        bool _t3 = needs_layer(param_9, v_369);
        int _t4 = _t3 ? 2 : 1;
        if (turn < _t4)
        {
            int param_10 = part;
            bool param_11 = false;
            finish_part(param_10, param_11, v_307, v_360, v_369, source);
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

