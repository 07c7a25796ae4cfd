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
uint table_word(thread const uint& word, const device Tables& v_194)
{
    return v_194.tables[word];
}

static inline __attribute__((always_inline))
uint4 table_quad(thread const uint& word, const device Tables& v_194)
{
    return uint4(v_194.tables[word], v_194.tables[word + 1u], v_194.tables[word + 2u], v_194.tables[word + 3u]);
}

static inline __attribute__((always_inline))
Task task_among(thread const uint& runs, thread const uint& run_count, thread const uint& thread0, const device Tables& v_194)
{
    uint low = 0u;
    uint _t1;
    for (uint count = run_count; count > 1u; count -= (count / 2u))
    {
        uint param = (runs + ((low + (count / 2u)) * 12u)) + 0u;
        if (table_word(param, v_194) <= thread0)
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
    uint4 words = table_quad(param_1, v_194);
    uint own = thread0 - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    return Task{ run, words.y, repeat, (words.z + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
uint copy_place(thread const uint& mesh, thread const uint& number, const device Tables& v_194)
{
    uint param = mesh + 14u;
    return table_word(param, v_194) + (number * 8u);
}

static inline __attribute__((always_inline))
uint own_copy_place(thread const Task& task, const device Tables& v_194)
{
    uint param = task.run + 4u;
    uint param_1 = task.mesh;
    uint param_2 = table_word(param, v_194) + task.repeat;
    return copy_place(param_1, param_2, v_194);
}

static inline __attribute__((always_inline))
Copy copy_at(thread const uint& place, const device Tables& v_194, constant Frame& frame)
{
    uint param = place;
    uint4 words = table_quad(param, v_194);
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
Copy copy_of(thread const Task& task, const device Tables& v_194, constant Frame& frame)
{
    Task param = task;
    uint param_1 = own_copy_place(param, v_194);
    return copy_at(param_1, v_194, frame);
}

static inline __attribute__((always_inline))
uint entry_of(thread const Task& task, const device Tables& v_194)
{
    uint param = task.mesh + 1u;
    return table_word(param, v_194) + (task.index * 40u);
}

static inline __attribute__((always_inline))
Source source_of(thread const uint& mesh, thread const uint& entry, thread const Copy& copy, const device Tables& v_194)
{
    uint param = entry;
    uint4 words = table_quad(param, v_194);
    uint param_1 = mesh + 0u;
    return Source{ table_word(param_1, v_194), words.x, copy.pose, words.z, words.w, 10u };
}

static inline __attribute__((always_inline))
uint burnish_word(thread const uint& index, const device Tables& v_194, thread Source& source)
{
    uint param = source.table + index;
    return table_word(param, v_194);
}

static inline __attribute__((always_inline))
uint burnish_body(thread const uint& word, const device Tables& v_194, thread Source& source)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param, v_194, source);
}

static inline __attribute__((always_inline))
uint4 point_bits(thread const uint& point, device Points& v_226)
{
    return v_226.point_buffer[point];
}

static inline __attribute__((always_inline))
float4 point_at(thread const uint& point, device Points& v_226)
{
    uint param = point;
    return as_type<float4>(point_bits(param, v_226));
}

static inline __attribute__((always_inline))
float4 burnish_point(thread const uint& index, device Points& v_226, thread Source& source)
{
    uint param = source.pose + index;
    return point_at(param, v_226);
}

static inline __attribute__((always_inline))
float3 burnish_indexed(thread const uint& word, const device Tables& v_194, device Points& v_226, thread Source& source)
{
    uint param = word;
    uint param_1 = burnish_body(param, v_194, source) & 536870911u;
    return burnish_point(param_1, v_226, source).xyz;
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
void put_point(thread const uint& point, thread const float4& value, device Points& v_226)
{
    v_226.point_buffer[point] = as_type<uint4>(value);
}

static inline __attribute__((always_inline))
void store(thread const int& corner, thread const int& along, thread const int& across, device Points& v_226, thread Source& source, thread spvUnsafeArray<float3, 64>& net)
{
    int param = 8;
    int param_1 = corner;
    int3 param_2 = burnish_axes(param, param_1);
    int param_3 = along;
    int param_4 = across;
    int param_5 = 8;
    int param_6 = corner;
    int3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = along;
    int param_9 = across;
    uint param_10 = (source.pose + source.net) + uint(burnish_index(param_2, param_3, param_4));
    float4 param_11 = float4(net[burnish_index(param_7, param_8, param_9)], 0.0);
    put_point(param_10, param_11, v_226);
}

static inline __attribute__((always_inline))
void store_block(thread const int& corner, thread const int& along, thread const int& across, device Points& v_226, thread Source& source, thread spvUnsafeArray<float3, 64>& net)
{
    int param = corner;
    int param_1 = along;
    int param_2 = across;
    store(param, param_1, param_2, v_226, source, net);
    int param_3 = corner;
    int param_4 = along + 1;
    int param_5 = across;
    store(param_3, param_4, param_5, v_226, source, net);
    int param_6 = corner;
    int param_7 = along;
    int param_8 = across + 1;
    store(param_6, param_7, param_8, v_226, source, net);
    int param_9 = corner;
    int param_10 = along + 1;
    int param_11 = across + 1;
    store(param_9, param_10, param_11, v_226, source, net);
}

static inline __attribute__((always_inline))
void find_corner(thread const int& corner, const device Tables& v_194, device Points& v_226, thread Source& source, thread spvUnsafeArray<float3, 64>& net, thread spvUnsafeArray<uint, 4>& side_words, thread spvUnsafeArray<float3, 16>& bicubic)
{
    uint group = uint(corner * 7);
    uint param = group;
    float3 position = burnish_indexed(param, v_194, v_226, source);
    uint param_1 = group + 3u;
    float3 inner = burnish_indexed(param_1, v_194, v_226, source);
    uint param_2 = group + 4u;
    float3 along = burnish_indexed(param_2, v_194, v_226, source);
    uint param_3 = group + 5u;
    float3 across = burnish_indexed(param_3, v_194, v_226, source);
    uint param_4 = group + 6u;
    side_words[corner] = burnish_body(param_4, v_194, source);
    int param_5 = 4;
    int param_6 = corner;
    int3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 0;
    int param_9 = 0;
    int param_10 = 8;
    int param_11 = corner;
    int3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 0;
    int param_14 = 0;
    net[burnish_index(param_12, param_13, param_14)] = position;
    bicubic[burnish_index(param_7, param_8, param_9)] = position;
    int param_15 = 4;
    int param_16 = corner;
    int3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 1;
    int param_19 = 0;
    uint param_20 = group + 1u;
    bicubic[burnish_index(param_17, param_18, param_19)] = burnish_indexed(param_20, v_194, v_226, source);
    int param_21 = 4;
    int param_22 = corner;
    int3 param_23 = burnish_axes(param_21, param_22);
    int param_24 = 0;
    int param_25 = 1;
    uint param_26 = group + 2u;
    bicubic[burnish_index(param_23, param_24, param_25)] = burnish_indexed(param_26, v_194, v_226, source);
    int param_27 = 4;
    int param_28 = corner;
    int3 param_29 = burnish_axes(param_27, param_28);
    int param_30 = 1;
    int param_31 = 1;
    bicubic[burnish_index(param_29, param_30, param_31)] = inner;
    int param_32 = 8;
    int param_33 = corner;
    int3 param_34 = burnish_axes(param_32, param_33);
    int param_35 = 1;
    int param_36 = 0;
    float3 param_37 = position;
    float3 param_38 = along;
    net[burnish_index(param_34, param_35, param_36)] = burnish_third(param_37, param_38);
    int param_39 = 8;
    int param_40 = corner;
    int3 param_41 = burnish_axes(param_39, param_40);
    int param_42 = 0;
    int param_43 = 1;
    float3 param_44 = position;
    float3 param_45 = across;
    net[burnish_index(param_41, param_42, param_43)] = burnish_third(param_44, param_45);
    int param_46 = 8;
    int param_47 = corner;
    int3 param_48 = burnish_axes(param_46, param_47);
    int param_49 = 1;
    int param_50 = 1;
    int param_51 = 8;
    int param_52 = corner;
    int3 param_53 = burnish_axes(param_51, param_52);
    int param_54 = 0;
    int param_55 = 1;
    float3 param_56 = along;
    float3 param_57 = inner;
    float3 param_58 = net[burnish_index(param_53, param_54, param_55)];
    float3 param_59 = burnish_third(param_56, param_57);
    net[burnish_index(param_48, param_49, param_50)] = burnish_third(param_58, param_59);
    int param_60 = corner;
    int param_61 = 0;
    int param_62 = 0;
    store_block(param_60, param_61, param_62, v_226, source, net);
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
float4x3 insert_knots(thread const float3& q0, thread const float3& q1, thread const float3& q2, thread const float3& q3)
{
    float3 param = q0;
    float3 param_1 = q1;
    float3 param_2 = q2;
    float3 param_3 = q0;
    float3 param_4 = q1;
    float3 param_5 = q2;
    float3 param_6 = q3;
    float3 param_7 = q3;
    float3 param_8 = q2;
    float3 param_9 = q1;
    float3 param_10 = q0;
    float3 param_11 = q3;
    float3 param_12 = q2;
    float3 param_13 = q1;
    return float4x3(float3(burnish_inserted_2(param, param_1, param_2)), float3(burnish_inserted_3(param_3, param_4, param_5, param_6)), float3(burnish_inserted_3(param_7, param_8, param_9, param_10)), float3(burnish_inserted_2(param_11, param_12, param_13)));
}

static inline __attribute__((always_inline))
void set_row(thread const int& corner, thread const int& row, thread const float4x3& middle, thread spvUnsafeArray<float3, 64>& net)
{
    int param = 8;
    int param_1 = corner;
    int3 param_2 = burnish_axes(param, param_1);
    int param_3 = 2;
    int param_4 = row;
    net[burnish_index(param_2, param_3, param_4)] = middle[0];
    int param_5 = 8;
    int param_6 = corner;
    int3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 3;
    int param_9 = row;
    net[burnish_index(param_7, param_8, param_9)] = middle[1];
    int param_10 = 8;
    int param_11 = corner;
    int3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 4;
    int param_14 = row;
    net[burnish_index(param_12, param_13, param_14)] = middle[2];
    int param_15 = 8;
    int param_16 = corner;
    int3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 5;
    int param_19 = row;
    net[burnish_index(param_17, param_18, param_19)] = middle[3];
}

static inline __attribute__((always_inline))
void find_row(thread const int& corner, thread const int& row, device Points& v_226, thread Source& source, thread spvUnsafeArray<float3, 64>& net, thread spvUnsafeArray<uint, 4>& side_words)
{
    uint word = side_words[corner];
    bool stored = (word & 1073741824u) != 0u;
    bool reversed = (word & 536870912u) != 0u;
    uint _t1;
    if (stored)
    {
        _t1 = (word & 536870911u) + uint((row * 4) * (reversed ? 2 : 1));
    }
    else
    {
        _t1 = 0u;
    }
    uint first = _t1;
    uint4 _t2;
    if (!stored)
    {
        _t2 = uint4(0u);
    }
    else
    {
        _t2 = select(uint4(0u, 1u, 2u, 3u), uint4(3u, 2u, 1u, 0u), bool4(reversed));
    }
    uint4 at = uint4(first) + _t2;
    int param = 8;
    int param_1 = corner;
    int3 param_2 = burnish_axes(param, param_1);
    int param_3 = 0;
    int param_4 = row;
    int param_5 = 8;
    int param_6 = corner;
    int3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 1;
    int param_9 = row;
    int param_10 = 8;
    int param_11 = corner;
    int3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 0;
    int param_14 = row;
    int param_15 = 8;
    int param_16 = corner;
    int3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 6;
    int param_19 = row;
    int param_20 = 8;
    int param_21 = corner;
    int3 param_22 = burnish_axes(param_20, param_21);
    int param_23 = 7;
    int param_24 = row;
    int param_25 = 8;
    int param_26 = corner;
    int3 param_27 = burnish_axes(param_25, param_26);
    int param_28 = 7;
    int param_29 = row;
    float3 param_30 = net[burnish_index(param_2, param_3, param_4)];
    float3 param_31 = (net[burnish_index(param_7, param_8, param_9)] * 3.0) - (net[burnish_index(param_12, param_13, param_14)] * 2.0);
    float3 param_32 = (net[burnish_index(param_17, param_18, param_19)] * 3.0) - (net[burnish_index(param_22, param_23, param_24)] * 2.0);
    float3 param_33 = net[burnish_index(param_27, param_28, param_29)];
    float4x3 middle = insert_knots(param_30, param_31, param_32, param_33);
    if (stored)
    {
        uint param_34 = at.x;
        uint param_35 = at.y;
        uint param_36 = at.z;
        uint param_37 = at.w;
        middle = float4x3(float3(burnish_point(param_34, v_226, source).xyz), float3(burnish_point(param_35, v_226, source).xyz), float3(burnish_point(param_36, v_226, source).xyz), float3(burnish_point(param_37, v_226, source).xyz));
    }
    int param_38 = corner;
    int param_39 = row;
    float4x3 param_40 = middle;
    set_row(param_38, param_39, param_40, net);
}

static inline __attribute__((always_inline))
void find_side(thread const int& corner, device Points& v_226, thread Source& source, thread spvUnsafeArray<float3, 64>& net, thread spvUnsafeArray<uint, 4>& side_words)
{
    int param = corner;
    int param_1 = 0;
    find_row(param, param_1, v_226, source, net, side_words);
    int param_2 = corner;
    int param_3 = 1;
    find_row(param_2, param_3, v_226, source, net, side_words);
    int param_4 = corner;
    int param_5 = 2;
    int param_6 = 0;
    store_block(param_4, param_5, param_6, v_226, source, net);
    int param_7 = corner;
    int param_8 = 4;
    int param_9 = 0;
    store_block(param_7, param_8, param_9, v_226, source, net);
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
float3 burnish_mid(thread const float3& a, thread const float3& b)
{
    float3 middle = spvFAdd(a, b) * 0.5;
    return middle;
}

static inline __attribute__((always_inline))
void find_centre(thread const int& corner, thread spvUnsafeArray<float3, 64>& net)
{
    int param = 8;
    int param_1 = corner;
    int3 param_2 = burnish_axes(param, param_1);
    int param_3 = 3;
    int param_4 = 3;
    int param_5 = 8;
    int param_6 = corner;
    int3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 0;
    int param_9 = 3;
    int param_10 = 8;
    int param_11 = corner;
    int3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 1;
    int param_14 = 3;
    int param_15 = 8;
    int param_16 = corner;
    int3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 6;
    int param_19 = 3;
    int param_20 = 8;
    int param_21 = corner;
    int3 param_22 = burnish_axes(param_20, param_21);
    int param_23 = 7;
    int param_24 = 3;
    float3 param_25 = net[burnish_index(param_7, param_8, param_9)];
    float3 param_26 = net[burnish_index(param_12, param_13, param_14)];
    float3 param_27 = net[burnish_index(param_17, param_18, param_19)];
    float3 param_28 = net[burnish_index(param_22, param_23, param_24)];
    int param_29 = 8;
    int param_30 = corner;
    int3 param_31 = burnish_axes(param_29, param_30);
    int param_32 = 3;
    int param_33 = 0;
    int param_34 = 8;
    int param_35 = corner;
    int3 param_36 = burnish_axes(param_34, param_35);
    int param_37 = 3;
    int param_38 = 1;
    int param_39 = 8;
    int param_40 = corner;
    int3 param_41 = burnish_axes(param_39, param_40);
    int param_42 = 3;
    int param_43 = 6;
    int param_44 = 8;
    int param_45 = corner;
    int3 param_46 = burnish_axes(param_44, param_45);
    int param_47 = 3;
    int param_48 = 7;
    float3 param_49 = net[burnish_index(param_31, param_32, param_33)];
    float3 param_50 = net[burnish_index(param_36, param_37, param_38)];
    float3 param_51 = net[burnish_index(param_41, param_42, param_43)];
    float3 param_52 = net[burnish_index(param_46, param_47, param_48)];
    float3 param_53 = burnish_refit_3(param_25, param_26, param_27, param_28);
    float3 param_54 = burnish_refit_3(param_49, param_50, param_51, param_52);
    net[burnish_index(param_2, param_3, param_4)] = burnish_mid(param_53, param_54);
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
bool is_regular(thread const int& side, thread spvUnsafeArray<uint, 4>& side_words)
{
    return (side_words[side & 3] & 2147483648u) != 0u;
}

static inline __attribute__((always_inline))
void find_row_2(thread const int& corner, thread spvUnsafeArray<float3, 64>& net, thread spvUnsafeArray<uint, 4>& side_words, thread spvUnsafeArray<float3, 16>& bicubic)
{
    int param = 8;
    int param_1 = corner;
    int3 param_2 = burnish_axes(param, param_1);
    int param_3 = 2;
    int param_4 = 2;
    int param_5 = 8;
    int param_6 = corner;
    int3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 3;
    int param_9 = 1;
    int param_10 = 8;
    int param_11 = corner;
    int3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 3;
    int param_14 = 3;
    int param_15 = 8;
    int param_16 = corner;
    int3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 3;
    int param_19 = 4;
    float3 param_20 = net[burnish_index(param_7, param_8, param_9)];
    float3 param_21 = net[burnish_index(param_12, param_13, param_14)];
    float3 param_22 = net[burnish_index(param_17, param_18, param_19)];
    int param_23 = 8;
    int param_24 = corner;
    int3 param_25 = burnish_axes(param_23, param_24);
    int param_26 = 4;
    int param_27 = 1;
    int param_28 = 8;
    int param_29 = corner;
    int3 param_30 = burnish_axes(param_28, param_29);
    int param_31 = 4;
    int param_32 = 3;
    int param_33 = 8;
    int param_34 = corner;
    int3 param_35 = burnish_axes(param_33, param_34);
    int param_36 = 4;
    int param_37 = 4;
    float3 param_38 = net[burnish_index(param_25, param_26, param_27)];
    float3 param_39 = net[burnish_index(param_30, param_31, param_32)];
    float3 param_40 = net[burnish_index(param_35, param_36, param_37)];
    int param_41 = 8;
    int param_42 = corner;
    int3 param_43 = burnish_axes(param_41, param_42);
    int param_44 = 5;
    int param_45 = 2;
    float4x3 middle = float4x3(float3(net[burnish_index(param_2, param_3, param_4)]), float3(burnish_smooth_2(param_20, param_21, param_22)), float3(burnish_smooth_2(param_38, param_39, param_40)), float3(net[burnish_index(param_43, param_44, param_45)]));
    int param_46 = corner;
    if (is_regular(param_46, side_words))
    {
        int param_47 = 4;
        int param_48 = corner;
        int3 param_49 = burnish_axes(param_47, param_48);
        int param_50 = 0;
        int param_51 = 0;
        int param_52 = 4;
        int param_53 = corner;
        int3 param_54 = burnish_axes(param_52, param_53);
        int param_55 = 0;
        int param_56 = 1;
        int param_57 = 4;
        int param_58 = corner;
        int3 param_59 = burnish_axes(param_57, param_58);
        int param_60 = 0;
        int param_61 = 2;
        float3 param_62 = bicubic[burnish_index(param_49, param_50, param_51)];
        float3 param_t1 = bicubic[burnish_index(param_54, param_55, param_56)];
        float3 param_t2 = bicubic[burnish_index(param_59, param_60, param_61)];
        int param_t3 = 4;
        int param_t4 = corner;
        int3 param_t5 = burnish_axes(param_t3, param_t4);
        int param_t6 = 1;
        int param_t7 = 0;
        int param_t8 = 4;
        int param_t9 = corner;
        int3 param_t10 = burnish_axes(param_t8, param_t9);
        int param_t11 = 1;
        int param_t12 = 1;
        int param_t13 = 4;
        int param_t14 = corner;
        int3 param_t15 = burnish_axes(param_t13, param_t14);
        int param_t16 = 1;
        int param_t17 = 2;
        float3 param_t18 = bicubic[burnish_index(param_t5, param_t6, param_t7)];
        float3 param_t19 = bicubic[burnish_index(param_t10, param_t11, param_t12)];
        float3 param_t20 = bicubic[burnish_index(param_t15, param_t16, param_t17)];
        int param_t21 = 4;
        int param_t22 = corner;
        int3 param_t23 = burnish_axes(param_t21, param_t22);
        int param_t24 = 2;
        int param_t25 = 0;
        int param_t26 = 4;
        int param_t27 = corner;
        int3 param_t28 = burnish_axes(param_t26, param_t27);
        int param_t29 = 2;
        int param_t30 = 1;
        int param_t31 = 4;
        int param_t32 = corner;
        int3 param_t33 = burnish_axes(param_t31, param_t32);
        int param_t34 = 2;
        int param_t35 = 2;
        float3 param_t36 = bicubic[burnish_index(param_t23, param_t24, param_t25)];
        float3 param_t37 = bicubic[burnish_index(param_t28, param_t29, param_t30)];
        float3 param_t38 = bicubic[burnish_index(param_t33, param_t34, param_t35)];
        int param_t39 = 4;
        int param_t40 = corner;
        int3 param_t41 = burnish_axes(param_t39, param_t40);
        int param_t42 = 3;
        int param_t43 = 0;
        int param_t44 = 4;
        int param_t45 = corner;
        int3 param_t46 = burnish_axes(param_t44, param_t45);
        int param_t47 = 3;
        int param_t48 = 1;
        int param_t49 = 4;
        int param_t50 = corner;
        int3 param_t51 = burnish_axes(param_t49, param_t50);
        int param_t52 = 3;
        int param_t53 = 2;
        float3 param_t54 = bicubic[burnish_index(param_t41, param_t42, param_t43)];
        float3 param_t55 = bicubic[burnish_index(param_t46, param_t47, param_t48)];
        float3 param_t56 = bicubic[burnish_index(param_t51, param_t52, param_t53)];
        float3 param_t57 = burnish_inserted_2(param_62, param_t1, param_t2);
        float3 param_t58 = burnish_inserted_2(param_t18, param_t19, param_t20);
        float3 param_t59 = burnish_inserted_2(param_t36, param_t37, param_t38);
        float3 param_t60 = burnish_inserted_2(param_t54, param_t55, param_t56);
        middle = insert_knots(param_t57, param_t58, param_t59, param_t60);
    }
    int param_t61 = corner;
    int param_t62 = 2;
    float4x3 param_t63 = middle;
    set_row(param_t61, param_t62, param_t63, net);
}

static inline __attribute__((always_inline))
void find_inner_corner(thread const int& corner, device Points& v_226, thread Source& source, thread spvUnsafeArray<float3, 64>& net, thread spvUnsafeArray<uint, 4>& side_words)
{
    int param = corner;
    bool _t1 = !is_regular(param, side_words);
    bool _t2;
    if (_t1)
    {
        int param_1 = corner + 3;
        _t2 = !is_regular(param_1, side_words);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        int param_2 = 8;
        int param_3 = corner;
        int3 param_4 = burnish_axes(param_2, param_3);
        int param_5 = 2;
        int param_6 = 2;
        int param_7 = 8;
        int param_8 = corner;
        int3 param_9 = burnish_axes(param_7, param_8);
        int param_10 = 1;
        int param_11 = 2;
        int param_12 = 8;
        int param_13 = corner;
        int3 param_14 = burnish_axes(param_12, param_13);
        int param_15 = 3;
        int param_16 = 2;
        int param_17 = 8;
        int param_18 = corner;
        int3 param_19 = burnish_axes(param_17, param_18);
        int param_20 = 4;
        int param_21 = 2;
        float3 param_22 = net[burnish_index(param_9, param_10, param_11)];
        float3 param_23 = net[burnish_index(param_14, param_15, param_16)];
        float3 param_24 = net[burnish_index(param_19, param_20, param_21)];
        int param_25 = 8;
        int param_26 = corner;
        int3 param_27 = burnish_axes(param_25, param_26);
        int param_28 = 2;
        int param_29 = 1;
        int param_30 = 8;
        int param_31 = corner;
        int3 param_32 = burnish_axes(param_30, param_31);
        int param_33 = 2;
        int param_34 = 3;
        int param_35 = 8;
        int param_36 = corner;
        int3 param_37 = burnish_axes(param_35, param_36);
        int param_38 = 2;
        int param_39 = 4;
        float3 param_40 = net[burnish_index(param_27, param_28, param_29)];
        float3 param_41 = net[burnish_index(param_32, param_33, param_34)];
        float3 param_42 = net[burnish_index(param_37, param_38, param_39)];
        float3 param_43 = burnish_smooth_2(param_22, param_23, param_24);
        float3 param_44 = burnish_smooth_2(param_40, param_41, param_42);
        net[burnish_index(param_4, param_5, param_6)] = burnish_mid(param_43, param_44);
    }
    int param_45 = corner;
    int param_46 = 2;
    int param_47 = 2;
    store_block(param_45, param_46, param_47, v_226, source, net);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_194 [[buffer(1)]], device Points& v_226 [[buffer(4)]], constant Dispatch& _t1 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    uint param = _t1.arguments.x;
    uint param_1 = _t1.arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (_t1.arguments.z - 1u));
    Task task = task_among(param, param_1, param_2, v_194);
    Task param_3 = task;
    Copy copy = copy_of(param_3, v_194, frame);
    Task param_4 = task;
    uint param_5 = task.mesh;
    uint param_6 = entry_of(param_4, v_194);
    Copy param_7 = copy;
    Source source = source_of(param_5, param_6, param_7, v_194);
    bool _t2 = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _t1.arguments.z;
    spvUnsafeArray<float3, 64> net;
    spvUnsafeArray<uint, 4> side_words;
    spvUnsafeArray<float3, 16> bicubic;
    bool _t3;
    if (!_t2)
    {
        _t3 = !bool(copy.is_posed);
    }
    else
    {
        _t3 = _t2;
    }
    if (_t3)
    {
        return;
    }
    int param_8 = 0;
    find_corner(param_8, v_194, v_226, source, net, side_words, bicubic);
    int param_9 = 1;
    find_corner(param_9, v_194, v_226, source, net, side_words, bicubic);
    int param_10 = 2;
    find_corner(param_10, v_194, v_226, source, net, side_words, bicubic);
    int param_11 = 3;
    find_corner(param_11, v_194, v_226, source, net, side_words, bicubic);
    int param_12 = 0;
    find_side(param_12, v_226, source, net, side_words);
    int param_13 = 1;
    find_side(param_13, v_226, source, net, side_words);
    int param_14 = 2;
    find_side(param_14, v_226, source, net, side_words);
    int param_15 = 3;
    find_side(param_15, v_226, source, net, side_words);
    int param_16 = 0;
    find_centre(param_16, net);
    int param_17 = 1;
    find_centre(param_17, net);
    int param_18 = 2;
    find_centre(param_18, net);
    int param_19 = 3;
    find_centre(param_19, net);
    int param_20 = 0;
    find_row_2(param_20, net, side_words, bicubic);
    int param_21 = 1;
    find_row_2(param_21, net, side_words, bicubic);
    int param_22 = 2;
    find_row_2(param_22, net, side_words, bicubic);
    int param_23 = 3;
    find_row_2(param_23, net, side_words, bicubic);
    int param_24 = 0;
    find_inner_corner(param_24, v_226, source, net, side_words);
    int param_25 = 1;
    find_inner_corner(param_25, v_226, source, net, side_words);
    int param_26 = 2;
    find_inner_corner(param_26, v_226, source, net, side_words);
    int param_27 = 3;
    find_inner_corner(param_27, v_226, source, net, side_words);
}

