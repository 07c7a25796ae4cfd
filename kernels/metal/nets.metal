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

template<typename T, uint A>
inline void spvArrayCopyFromConstantToStack1(thread T (&dst)[A], constant T (&src)[A])
{
    for (uint i = 0; i < A; i++)
    {
        dst[i] = src[i];
    }
}

template<typename T, uint A>
inline void spvArrayCopyFromConstantToThreadGroup1(threadgroup T (&dst)[A], constant T (&src)[A])
{
    for (uint i = 0; i < A; i++)
    {
        dst[i] = src[i];
    }
}

template<typename T, uint A>
inline void spvArrayCopyFromStackToStack1(thread T (&dst)[A], thread const T (&src)[A])
{
    for (uint i = 0; i < A; i++)
    {
        dst[i] = src[i];
    }
}

template<typename T, uint A>
inline void spvArrayCopyFromStackToThreadGroup1(threadgroup T (&dst)[A], thread const T (&src)[A])
{
    for (uint i = 0; i < A; i++)
    {
        dst[i] = src[i];
    }
}

template<typename T, uint A>
inline void spvArrayCopyFromThreadGroupToStack1(thread T (&dst)[A], threadgroup const T (&src)[A])
{
    for (uint i = 0; i < A; i++)
    {
        dst[i] = src[i];
    }
}

template<typename T, uint A>
inline void spvArrayCopyFromThreadGroupToThreadGroup1(threadgroup T (&dst)[A], threadgroup const T (&src)[A])
{
    for (uint i = 0; i < A; i++)
    {
        dst[i] = src[i];
    }
}

template<typename T, uint A>
inline void spvArrayCopyFromDeviceToDevice1(device T (&dst)[A], device const T (&src)[A])
{
    for (uint i = 0; i < A; i++)
    {
        dst[i] = src[i];
    }
}

template<typename T, uint A>
inline void spvArrayCopyFromConstantToDevice1(device T (&dst)[A], constant T (&src)[A])
{
    for (uint i = 0; i < A; i++)
    {
        dst[i] = src[i];
    }
}

template<typename T, uint A>
inline void spvArrayCopyFromStackToDevice1(device T (&dst)[A], thread const T (&src)[A])
{
    for (uint i = 0; i < A; i++)
    {
        dst[i] = src[i];
    }
}

template<typename T, uint A>
inline void spvArrayCopyFromThreadGroupToDevice1(device T (&dst)[A], threadgroup const T (&src)[A])
{
    for (uint i = 0; i < A; i++)
    {
        dst[i] = src[i];
    }
}

template<typename T, uint A>
inline void spvArrayCopyFromDeviceToStack1(thread T (&dst)[A], device const T (&src)[A])
{
    for (uint i = 0; i < A; i++)
    {
        dst[i] = src[i];
    }
}

template<typename T, uint A>
inline void spvArrayCopyFromDeviceToThreadGroup1(threadgroup T (&dst)[A], device const T (&src)[A])
{
    for (uint i = 0; i < A; i++)
    {
        dst[i] = src[i];
    }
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

struct Task
{
    uint run;
    uint mesh;
    uint repeat;
    uint index;
};

struct Copy
{
    uint pose;
    uint previous_pose;
    uint bends;
    short is_posed;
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

struct burnish_net_axes
{
    int3 blocks;
    int3 places;
};

struct Tables
{
    uint tables[1];
};

struct Points
{
    uint4 point_buffer[1];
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

struct Dispatch
{
    uint4 arguments;
    uint FEATURES;
};

struct Positions
{
    uint position_buffer[1];
};

struct Instances
{
    uint4 instances[1];
};

struct Work
{
    uint work[1];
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

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(16u, 1u, 1u);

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
uint table_word(thread const uint& word, const device Tables& v_244)
{
    return v_244.tables[word];
}

static inline __attribute__((always_inline))
uint4 table_quad(thread const uint& word, const device Tables& v_244)
{
    return uint4(v_244.tables[word], v_244.tables[word + 1u], v_244.tables[word + 2u], v_244.tables[word + 3u]);
}

static inline __attribute__((always_inline))
Task task_among(thread const uint& runs, thread const uint& run_count, thread const uint& thread0, const device Tables& v_244)
{
    uint low = 0u;
    uint _t1;
    for (uint count = run_count; count > 1u; count -= (count / 2u))
    {
        uint param = (runs + ((low + (count / 2u)) * 12u)) + 0u;
        if (table_word(param, v_244) <= thread0)
        {
            _t1 = count / 2u;
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = runs + (low * 12u);
    uint param_1 = run;
    uint4 words = table_quad(param_1, v_244);
    uint own = thread0 - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    return Task{ run, words.y, repeat, (words.z + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
uint copy_place(thread const uint& mesh, thread const uint& number, const device Tables& v_244)
{
    uint param = mesh + 14u;
    return table_word(param, v_244) + (number * 8u);
}

static inline __attribute__((always_inline))
Copy copy_at(thread const uint& place, const device Tables& v_244, constant Frame& frame)
{
    uint param = place;
    uint4 words = table_quad(param, v_244);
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
Copy copy_of(thread const Task& task, const device Tables& v_244, constant Frame& frame)
{
    uint param = task.mesh;
    uint param_1 = task.repeat;
    uint param_2 = copy_place(param, param_1, v_244);
    return copy_at(param_2, v_244, frame);
}

static inline __attribute__((always_inline))
uint entry_of(thread const Task& task, const device Tables& v_244)
{
    uint param = task.mesh + 1u;
    return table_word(param, v_244) + (task.index * 40u);
}

static inline __attribute__((always_inline))
Source source_of(thread const uint& mesh, thread const uint& entry, thread const Copy& copy, const device Tables& v_244)
{
    uint param = entry;
    uint4 words = table_quad(param, v_244);
    uint param_1 = mesh + 0u;
    return Source{ table_word(param_1, v_244), words.x, copy.pose, words.z, words.w, 10u };
}

static inline __attribute__((always_inline))
uint burnish_group(thread const int& corner)
{
    return uint((corner & 3) * 7);
}

static inline __attribute__((always_inline))
uint burnish_word(thread const uint& index, const device Tables& v_244, thread Source& source)
{
    uint param = source.table + index;
    return table_word(param, v_244);
}

static inline __attribute__((always_inline))
uint burnish_body(thread const uint& word, const device Tables& v_244, thread Source& source, thread uint& burnish_record)
{
    uint param = (burnish_record + 4u) + word;
    return burnish_word(param, v_244, source);
}

static inline __attribute__((always_inline))
uint4 point_bits(thread const uint& point, device Points& v_276)
{
    return v_276.point_buffer[point];
}

static inline __attribute__((always_inline))
float4 point_at(thread const uint& point, device Points& v_276)
{
    uint param = point;
    return as_type<float4>(point_bits(param, v_276));
}

static inline __attribute__((always_inline))
float4 burnish_point(thread const uint& index, device Points& v_276, thread Source& source)
{
    uint param = source.pose + index;
    return point_at(param, v_276);
}

static inline __attribute__((always_inline))
float4 burnish_posed(thread const uint& index, device Points& v_276, thread Source& source)
{
    uint param = index;
    return burnish_point(param, v_276, source);
}

static inline __attribute__((always_inline))
float3 burnish_indexed(thread const uint& word, const device Tables& v_244, device Points& v_276, thread Source& source, thread uint& burnish_record)
{
    uint param = word;
    uint param_1 = burnish_body(param, v_244, source, burnish_record) & 536870911u;
    return burnish_posed(param_1, v_276, source).xyz;
}

static inline __attribute__((always_inline))
void burnish_gather_net(const device Tables& v_244, device Points& v_276, thread Source& source, thread uint& burnish_record, thread uint& gl_LocalInvocationIndex, threadgroup float4 (&burnish_extras)[16], threadgroup float4 (&burnish_pieces)[16])
{
    int side = int(gl_LocalInvocationIndex % 16u) >> 2;
    int i = int(gl_LocalInvocationIndex % 16u) & 3;
    int param = side;
    uint param_1 = burnish_group(param) + 6u;
    bool stored = (burnish_body(param_1, v_244, source, burnish_record) & 1073741824u) != 0u;
    int param_2 = side + (i >> 1);
    int _t1;
    if (i == 1)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = (i == 2) ? 5 : 0;
    }
    uint word = burnish_group(param_2) + uint(_t1);
    uint param_3 = word;
    burnish_extras[int(gl_LocalInvocationIndex % 16u)] = float4(burnish_indexed(param_3, v_244, v_276, source, burnish_record), float(stored ? 0 : 3));
    int _t2 = int(gl_LocalInvocationIndex % 16u);
    int param_4 = side;
    uint param_5 = burnish_group(param_4) + uint(i);
    float3 _t3 = burnish_indexed(param_5, v_244, v_276, source, burnish_record);
    ((threadgroup float*)&burnish_pieces[_t2])[0u] = _t3.x;
    ((threadgroup float*)&burnish_pieces[_t2])[1u] = _t3.y;
    ((threadgroup float*)&burnish_pieces[_t2])[2u] = _t3.z;
}

static inline __attribute__((always_inline))
float2 burnish_pair(thread const uint& word, const device Tables& v_244, thread Source& source)
{
    uint param = word;
    uint param_1 = word + 1u;
    return as_type<float2>(uint2(burnish_word(param, v_244, source), burnish_word(param_1, v_244, source)));
}

static inline __attribute__((always_inline))
void burnish_gather_uvs(const device Tables& v_244, thread Source& source, thread uint& burnish_record, threadgroup float4 (&burnish_uv_blocks)[16][2], thread uint& gl_LocalInvocationIndex)
{
    uint param = burnish_record + 1u;
    uint first = burnish_word(param, v_244, source);
    spvUnsafeArray<float2, 4> uvs;
    for (int i = 0; i < 4; i++)
    {
        int x = (2 * (int(gl_LocalInvocationIndex % 16u) % 4)) + (i % 2);
        int y = (2 * (int(gl_LocalInvocationIndex % 16u) / 4)) + (i / 2);
        int index = (8 * y) + x;
        uint param_1 = first + uint(2 * index);
        uvs[i] = burnish_pair(param_1, v_244, source);
    }
    spvUnsafeArray<float4, 2> _t1 = spvUnsafeArray<float4, 2>({ float4(uvs[0], uvs[1]), float4(uvs[2], uvs[3]) });
    spvArrayCopyFromStackToThreadGroup1(burnish_uv_blocks[int(gl_LocalInvocationIndex % 16u)], _t1.elements);
}

static inline __attribute__((always_inline))
void burnish_begin_gather(thread const uint& record, thread const bool& uvs, const device Tables& v_244, device Points& v_276, thread Source& source, thread uint& burnish_record, threadgroup float4 (&burnish_uv_blocks)[16][2], thread uint& gl_LocalInvocationIndex, threadgroup float4 (&burnish_extras)[16], threadgroup float4 (&burnish_pieces)[16])
{
    burnish_record = record;
    if (gl_LocalInvocationIndex < 16u)
    {
        burnish_gather_net(v_244, v_276, source, burnish_record, gl_LocalInvocationIndex, burnish_extras, burnish_pieces);
        if (uvs)
        {
            burnish_gather_uvs(v_244, source, burnish_record, burnish_uv_blocks, gl_LocalInvocationIndex);
        }
    }
}

static inline __attribute__((always_inline))
int burnish_own_corner(thread bool2& inside, thread uint& gl_LocalInvocationIndex)
{
    int x = int(gl_LocalInvocationIndex % 16u) & 3;
    int y = int(gl_LocalInvocationIndex % 16u) >> 2;
    int _t1;
    if (y < 2)
    {
        _t1 = int(x >= 2);
    }
    else
    {
        _t1 = 3 - int(x >= 2);
    }
    int corner = _t1;
    inside = bool2((x == 1) || (x == 2), (y == 1) || (y == 2));
    bool2 _t2;
    if ((corner & 1) != 0)
    {
        _t2 = inside.yx;
    }
    else
    {
        _t2 = inside;
    }
    inside = _t2;
    return corner;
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
burnish_net_axes burnish_axes_at(thread const int& corner, thread const bool& back)
{
    int param = 4;
    int param_1 = corner;
    int3 blocks = burnish_axes(param, param_1);
    int param_2 = 2;
    int param_3 = corner;
    int3 places = burnish_axes(param_2, param_3);
    int3 _t1;
    if (back)
    {
        _t1 = blocks.xzy;
    }
    else
    {
        _t1 = blocks;
    }
    int3 _t2;
    if (back)
    {
        _t2 = places.xzy;
    }
    else
    {
        _t2 = places;
    }
    return burnish_net_axes{ _t1, _t2 };
}

static inline __attribute__((always_inline))
float3 burnish_coarse(thread const int& corner, thread const int& i, threadgroup float4 (&burnish_pieces)[16])
{
    return burnish_pieces[((4 * corner) + i) & 15].xyz;
}

static inline __attribute__((always_inline))
float3 burnish_tangent_point(thread const int& corner, thread const bool& back, threadgroup float4 (&burnish_extras)[16])
{
    return burnish_extras[((4 * corner) + (back ? 14 : 1)) & 15].xyz;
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
float4x3 burnish_row_starts(thread const int& corner, thread const bool& back, threadgroup float4 (&burnish_extras)[16], threadgroup float4 (&burnish_pieces)[16])
{
    int param = corner;
    int param_1 = 0;
    float3 position = burnish_coarse(param, param_1, burnish_pieces);
    int param_2 = corner;
    bool param_3 = back;
    float3 toward = burnish_tangent_point(param_2, param_3, burnish_extras);
    int param_4 = corner;
    bool param_5 = !back;
    float3 param_6 = position;
    float3 param_7 = burnish_tangent_point(param_4, param_5, burnish_extras);
    int param_8 = corner;
    int param_9 = 3;
    float3 param_10 = toward;
    float3 param_11 = burnish_coarse(param_8, param_9, burnish_pieces);
    return float4x3(float3(position), float3(toward), float3(burnish_third(param_6, param_7)), float3(burnish_third(param_10, param_11)));
}

static inline __attribute__((always_inline))
float3 burnish_inserted_2(thread const float3& q0, thread const float3& q1, thread const float3& q2)
{
    float param = 0.4444444477558135986328125;
    float3 param_1 = spvFAdd(q0, q1);
    float3 param_2 = q2 * 0.111111111938953399658203125;
    return burnish_mad(param, param_1, param_2);
}

static inline __attribute__((always_inline))
float3 burnish_inserted_3(thread const float3& q0, thread const float3& q1, thread const float3& q2, thread const float3& q3)
{
    float param = 0.1481481492519378662109375;
    float3 param_1 = q0;
    float3 param_2 = q1 * 0.4444444477558135986328125;
    float param_3 = 0.3333333432674407958984375;
    float3 param_4 = q2;
    float3 param_5 = q3 * 0.07407407462596893310546875;
    return spvFAdd(burnish_mad(param, param_1, param_2), burnish_mad(param_3, param_4, param_5));
}

static inline __attribute__((always_inline))
int burnish_index(thread const int3& axes, thread const int& along, thread const int& across)
{
    return (axes.x + (along * axes.y)) + (across * axes.z);
}

static inline __attribute__((always_inline))
void burnish_put(thread const burnish_net_axes& axes, thread const int& along, thread const int& across, thread const float3& point, threadgroup float3 (&burnish_blocks)[16][4], thread uint& gl_LocalInvocationIndex)
{
    int3 param = axes.places;
    int param_1 = along & 1;
    int param_2 = across & 1;
    burnish_blocks[int(gl_LocalInvocationIndex % 16u)][burnish_index(param, param_1, param_2) & 3] = point;
}

static inline __attribute__((always_inline))
void burnish_outer_block(thread const int& corner, thread const bool& back, thread const int& offset, const device Tables& v_244, device Points& v_276, thread Source& source, thread uint& burnish_record, threadgroup float3 (&burnish_blocks)[16][4], thread uint& gl_LocalInvocationIndex, threadgroup float4 (&burnish_extras)[16], threadgroup float4 (&burnish_pieces)[16])
{
    int param = corner;
    bool param_1 = back;
    burnish_net_axes axes = burnish_axes_at(param, param_1);
    int param_2 = corner;
    bool param_3 = back;
    float4x3 near = burnish_row_starts(param_2, param_3, burnish_extras, burnish_pieces);
    int param_4 = corner + (back ? 3 : 1);
    bool param_5 = !back;
    float4x3 far = burnish_row_starts(param_4, param_5, burnish_extras, burnish_pieces);
    int param_6 = corner + (back ? 3 : 0);
    uint param_7 = burnish_group(param_6) + 6u;
    uint side = burnish_body(param_7, v_244, source, burnish_record);
    bool reversed = (side & 536870912u) != 0u;
    for (int row = 0; row < 2; row++)
    {
        float3 q0 = near[2 * row];
        float3 q1 = near[(2 * row) + 1];
        float3 q2 = far[(2 * row) + 1];
        float3 q3 = far[2 * row];
        float3 param_8 = q0;
        float3 param_9 = q1;
        float3 param_10 = q2;
        float3 a = burnish_inserted_2(param_8, param_9, param_10);
        float3 param_11 = q0;
        float3 param_12 = q1;
        float3 param_13 = q2;
        float3 param_14 = q3;
        float3 b = burnish_inserted_3(param_11, param_12, param_13, param_14);
        if (offset == 0)
        {
            a = q0;
            float3 param_15 = q0;
            float3 param_16 = q1;
            b = burnish_third(param_15, param_16);
        }
        else
        {
            if ((side & 1073741824u) != 0u)
            {
                uint first = (side & 536870911u) + uint((row * 4) * (reversed ? 2 : 1));
                uint param_17 = first + uint((reversed != back) ? 3 : 0);
                a = burnish_posed(param_17, v_276, source).xyz;
                uint param_18 = first + uint((reversed != back) ? 2 : 1);
                b = burnish_posed(param_18, v_276, source).xyz;
            }
        }
        burnish_net_axes param_19 = axes;
        int param_20 = 0;
        int param_21 = row;
        float3 param_22 = a;
        burnish_put(param_19, param_20, param_21, param_22, burnish_blocks, gl_LocalInvocationIndex);
        burnish_net_axes param_23 = axes;
        int param_24 = 1;
        int param_25 = row;
        float3 param_26 = b;
        burnish_put(param_23, param_24, param_25, param_26, burnish_blocks, gl_LocalInvocationIndex);
    }
}

static inline __attribute__((always_inline))
float3 burnish_at(thread const burnish_net_axes& axes, thread const int& along, thread const int& across, threadgroup float3 (&burnish_blocks)[16][4])
{
    int3 param = axes.blocks;
    int param_1 = along / 2;
    int param_2 = across / 2;
    int3 param_3 = axes.places;
    int param_4 = along % 2;
    int param_5 = across % 2;
    return burnish_blocks[burnish_index(param, param_1, param_2) & 15][burnish_index(param_3, param_4, param_5) & 3];
}

static inline __attribute__((always_inline))
float3 burnish_refit_3(thread const float3& b0, thread const float3& b1, thread const float3& b6, thread const float3& b7)
{
    float param = -0.740740716457366943359375;
    float3 param_1 = b0;
    float3 param_2 = b1 * 1.33333337306976318359375;
    float param_3 = -0.59259259700775146484375;
    float3 param_4 = b7;
    float3 param_5 = b6;
    return spvFAdd(burnish_mad(param, param_1, param_2), burnish_mad(param_3, param_4, param_5));
}

static inline __attribute__((always_inline))
float3 burnish_refit_3(thread const burnish_net_axes& axes, threadgroup float3 (&burnish_blocks)[16][4])
{
    burnish_net_axes param = axes;
    int param_1 = 0;
    int param_2 = 3;
    burnish_net_axes param_3 = axes;
    int param_4 = 1;
    int param_5 = 3;
    burnish_net_axes param_6 = axes;
    int param_7 = 6;
    int param_8 = 3;
    burnish_net_axes param_9 = axes;
    int param_10 = 7;
    int param_11 = 3;
    float3 param_12 = burnish_at(param, param_1, param_2, burnish_blocks);
    float3 param_13 = burnish_at(param_3, param_4, param_5, burnish_blocks);
    float3 param_14 = burnish_at(param_6, param_7, param_8, burnish_blocks);
    float3 param_15 = burnish_at(param_9, param_10, param_11, burnish_blocks);
    return burnish_refit_3(param_12, param_13, param_14, param_15);
}

static inline __attribute__((always_inline))
float3 burnish_mid(thread const float3& a, thread const float3& b)
{
    float3 middle = spvFAdd(a, b) * 0.5;
    return middle;
}

static inline __attribute__((always_inline))
float3 burnish_smooth_2(thread const float3& b1, thread const float3& b3, thread const float3& b4)
{
    float param = 0.5;
    float3 param_1 = spvFSub(b1, b4);
    float3 param_2 = b3;
    return burnish_mad(param, param_1, param_2);
}

static inline __attribute__((always_inline))
float3 burnish_smooth_2(thread const burnish_net_axes& axes, thread const int& column, threadgroup float3 (&burnish_blocks)[16][4])
{
    burnish_net_axes param = axes;
    int param_1 = column;
    int param_2 = 1;
    burnish_net_axes param_3 = axes;
    int param_4 = column;
    int param_5 = 3;
    burnish_net_axes param_6 = axes;
    int param_7 = column;
    int param_8 = 4;
    float3 param_9 = burnish_at(param, param_1, param_2, burnish_blocks);
    float3 param_10 = burnish_at(param_3, param_4, param_5, burnish_blocks);
    float3 param_11 = burnish_at(param_6, param_7, param_8, burnish_blocks);
    return burnish_smooth_2(param_9, param_10, param_11);
}

static inline __attribute__((always_inline))
void burnish_inner_block(thread const int& corner, const device Tables& v_244, thread Source& source, thread uint& burnish_record, threadgroup float3 (&burnish_blocks)[16][4], thread uint& gl_LocalInvocationIndex, threadgroup float4 (&burnish_pieces)[16])
{
    float3 sum = float3(0.0);
    bool settled = false;
    int _t1;
    spvUnsafeArray<float3, 4> row;
    float3 _t2;
    float3 _t3;
    float3 _t4;
    float3 _t5;
    for (int back = 1; back >= 0; back--)
    {
        int param = corner;
        bool param_1 = back == 1;
        burnish_net_axes axes = burnish_axes_at(param, param_1);
        int _step = 1 - (2 * back);
        int along = 1 + back;
        int across = 2 - back;
        for (int i = 0; i < 4; i++)
        {
            int near = corner + ((i < 2) ? 0 : _step);
            if (i < 2)
            {
                _t1 = -_step;
            }
            else
            {
                _t1 = 2;
            }
            int far = corner + _t1;
            int aside = (i < 2) ? along : across;
            int inward = (i < 2) ? across : along;
            bool outer = (i == 0) || (i == 3);
            int param_2 = near;
            int param_3 = outer ? 0 : aside;
            int param_4 = near;
            int param_5 = outer ? inward : 3;
            int param_6 = far;
            int param_7 = outer ? aside : 3;
            float3 param_8 = burnish_coarse(param_2, param_3, burnish_pieces);
            float3 param_9 = burnish_coarse(param_4, param_5, burnish_pieces);
            float3 param_10 = burnish_coarse(param_6, param_7, burnish_pieces);
            row[i] = burnish_inserted_2(param_8, param_9, param_10);
        }
        int param_11 = corner - back;
        uint param_12 = burnish_group(param_11) + 6u;
        uint side = burnish_body(param_12, v_244, source, burnish_record);
        bool regular = (side & 2147483648u) != 0u;
        if (regular)
        {
            float3 param_13 = row[0];
            float3 param_14 = row[1];
            float3 param_15 = row[2];
            float3 param_16 = row[3];
            _t2 = burnish_inserted_3(param_13, param_14, param_15, param_16);
        }
        else
        {
            burnish_net_axes param_17 = axes;
            int param_18 = 3;
            _t2 = burnish_smooth_2(param_17, param_18, burnish_blocks);
        }
        float3 b3 = _t2;
        if (regular)
        {
            float3 param_19 = row[0];
            float3 param_20 = row[1];
            float3 param_21 = row[2];
            _t3 = burnish_inserted_2(param_19, param_20, param_21);
        }
        else
        {
            burnish_net_axes param_22 = axes;
            int param_23 = 1;
            int param_24 = 2;
            burnish_net_axes param_25 = axes;
            int param_26 = 4;
            float3 param_t1 = burnish_at(param_22, param_23, param_24, burnish_blocks);
            float3 param_t2 = b3;
            float3 param_t3 = burnish_smooth_2(param_25, param_26, burnish_blocks);
            _t3 = burnish_smooth_2(param_t1, param_t2, param_t3);
        }
        float3 b2 = _t3;
        burnish_net_axes param_t4 = axes;
        int param_t5 = 3;
        int param_t6 = 2;
        float3 param_t7 = b3;
        burnish_put(param_t4, param_t5, param_t6, param_t7, burnish_blocks, gl_LocalInvocationIndex);
        if (regular)
        {
            _t4 = b2;
        }
        else
        {
            if (settled)
            {
                _t5 = sum;
            }
            else
            {
                _t5 = spvFAdd(spvFMul(float3(0.5), b2), sum);
            }
            _t4 = _t5;
        }
        sum = _t4;
        settled = settled || regular;
    }
    int param_t8 = corner;
    bool param_t9 = false;
    burnish_net_axes param_t10 = burnish_axes_at(param_t8, param_t9);
    int param_t11 = 2;
    int param_t12 = 2;
    float3 param_t13 = sum;
    burnish_put(param_t10, param_t11, param_t12, param_t13, burnish_blocks, gl_LocalInvocationIndex);
}

static inline __attribute__((always_inline))
void burnish_finish_net(thread const int& _round, const device Tables& v_244, device Points& v_276, thread Source& source, thread uint& burnish_record, threadgroup float3 (&burnish_blocks)[16][4], thread uint& gl_LocalInvocationIndex, threadgroup float4 (&burnish_extras)[16], threadgroup float4 (&burnish_pieces)[16])
{
    if (!(gl_LocalInvocationIndex < 16u))
    {
        return;
    }
    bool2 param;
    int _t1 = burnish_own_corner(param, gl_LocalInvocationIndex);
    bool2 inside = param;
    int corner = _t1;
    int param_1 = corner;
    bool param_2 = false;
    burnish_net_axes axes = burnish_axes_at(param_1, param_2);
    if ((!all(inside)) && (_round == 0))
    {
        int param_3 = corner;
        bool param_4 = inside.y;
        int param_5 = any(inside) ? 2 : 0;
        burnish_outer_block(param_3, param_4, param_5, v_244, v_276, source, burnish_record, burnish_blocks, gl_LocalInvocationIndex, burnish_extras, burnish_pieces);
    }
    if (all(inside) && (_round == 1))
    {
        burnish_net_axes param_6 = axes;
        int param_7 = corner;
        bool param_8 = true;
        burnish_net_axes param_9 = burnish_axes_at(param_7, param_8);
        float3 param_10 = burnish_refit_3(param_6, burnish_blocks);
        float3 param_11 = burnish_refit_3(param_9, burnish_blocks);
        burnish_net_axes param_12 = axes;
        int param_13 = 3;
        int param_14 = 3;
        float3 param_15 = burnish_mid(param_10, param_11);
        burnish_put(param_12, param_13, param_14, param_15, burnish_blocks, gl_LocalInvocationIndex);
    }
    if (all(inside) && (_round == 2))
    {
        int param_16 = corner;
        burnish_inner_block(param_16, v_244, source, burnish_record, burnish_blocks, gl_LocalInvocationIndex, burnish_pieces);
    }
}

static inline __attribute__((always_inline))
int2 burnish_block_of(thread int& index)
{
    index &= 63;
    int x = index & 7;
    int y = index >> spvFindLSB(8);
    return int2(((y >> 1) * 4) + (x >> 1), ((y & 1) * 2) + (x & 1));
}

static inline __attribute__((always_inline))
float3 burnish_in_block(thread const int& block, thread const int& place, thread const bool& uvs, threadgroup float4 (&burnish_uv_blocks)[16][2], threadgroup float3 (&burnish_blocks)[16][4])
{
    float4 pairs = burnish_uv_blocks[block][place >> 1];
    float3 _t1;
    if (uvs)
    {
        float2 _t2;
        if ((place & 1) == 0)
        {
            _t2 = pairs.xy;
        }
        else
        {
            _t2 = pairs.zw;
        }
        _t1 = float3(_t2, 0.0);
    }
    else
    {
        _t1 = burnish_blocks[block][place];
    }
    return _t1;
}

static inline __attribute__((always_inline))
float3 burnish_net(thread const int& index, threadgroup float4 (&burnish_uv_blocks)[16][2], threadgroup float3 (&burnish_blocks)[16][4])
{
    int param = index;
    int2 _t1 = burnish_block_of(param);
    int2 at = _t1;
    int param_1 = at.x;
    int param_2 = at.y;
    bool param_3 = false;
    return burnish_in_block(param_1, param_2, param_3, burnish_uv_blocks, burnish_blocks);
}

static inline __attribute__((always_inline))
void put_point(thread const uint& point, thread const float4& value, device Points& v_276)
{
    v_276.point_buffer[point] = as_type<uint4>(value);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_244 [[buffer(1)]], device Points& v_276 [[buffer(4)]], constant Dispatch& _t1 [[buffer(9)]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]])
{
    threadgroup float4 burnish_uv_blocks[16][2];
    threadgroup float3 burnish_blocks[16][4];
    threadgroup float4 burnish_extras[16];
    threadgroup float4 burnish_pieces[16];
    bool burnish_looking_back = false;
    uint param = _t1.arguments.x;
    uint param_1 = _t1.arguments.y;
    uint param_2 = min((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)), (_t1.arguments.z - 1u));
    Task task = task_among(param, param_1, param_2, v_244);
    Task param_3 = task;
    Copy copy = copy_of(param_3, v_244, frame);
    Task param_4 = task;
    uint param_5 = task.mesh;
    uint param_6 = entry_of(param_4, v_244);
    Copy param_7 = copy;
    Source source = source_of(param_5, param_6, param_7, v_244);
    uint param_8 = source.record;
    bool param_9 = false;
    uint burnish_record;
    burnish_begin_gather(param_8, param_9, v_244, v_276, source, burnish_record, burnish_uv_blocks, gl_LocalInvocationIndex, burnish_extras, burnish_pieces);
    threadgroup_barrier(mem_flags::mem_threadgroup);
    int param_10 = 0;
    burnish_finish_net(param_10, v_244, v_276, source, burnish_record, burnish_blocks, gl_LocalInvocationIndex, burnish_extras, burnish_pieces);
    threadgroup_barrier(mem_flags::mem_threadgroup);
    int param_11 = 1;
    burnish_finish_net(param_11, v_244, v_276, source, burnish_record, burnish_blocks, gl_LocalInvocationIndex, burnish_extras, burnish_pieces);
    threadgroup_barrier(mem_flags::mem_threadgroup);
    int param_12 = 2;
    burnish_finish_net(param_12, v_244, v_276, source, burnish_record, burnish_blocks, gl_LocalInvocationIndex, burnish_extras, burnish_pieces);
    threadgroup_barrier(mem_flags::mem_threadgroup);
    int burnish_slot;
    if (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) < _t1.arguments.z) && bool(copy.is_posed))
    {
        int _t2 = int(gl_LocalInvocationIndex % 16u);
        for (int index = _t2; index < 64; index += 16)
        {
            int param_13 = index;
            uint param_14 = (copy.pose + source.net) + uint(index);
            float4 param_15 = float4(burnish_net(param_13, burnish_uv_blocks, burnish_blocks), 0.0);
            put_point(param_14, param_15, v_276);
        }
    }
}

