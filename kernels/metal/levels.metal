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

struct burnish_view
{
    float4x4 clip_from_object;
    float2 viewport;
    float error;
    float reach;
    float max_level;
    short depth_clipped;
    float hidden_sign;
};

struct burnish_measured
{
    uint entry;
    float stretch;
    float turn;
    float4 bow;
    float4 kink;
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

struct Instances
{
    uint instances[1];
};

struct Point
{
    float3 xyz;
    float w;
};

struct Point_1
{
    packed_float3 xyz;
    float w;
};

struct Points
{
    Point_1 points[1];
};

struct Work
{
    uint work[1];
};

struct Positions
{
    uint positions[1];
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

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(64u, 1u, 1u);

constant spvUnsafeArray<float, 2> _g0 = spvUnsafeArray<float, 2>({ 1.0, 1.0 });

static inline __attribute__((always_inline))
Task task_of(thread const uint& thread0, constant Dispatch& v_186, const device Tables& v_200)
{
    uint low = 0u;
    uint _t1;
    for (uint count = v_186.arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (v_200.tables[(v_186.arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u] <= thread0)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = v_186.arguments.x + (low * 4u);
    uint own = thread0 - v_200.tables[run + 0u];
    uint count_t1 = max(v_200.tables[run + 3u], 1u);
    uint repeat = own / count_t1;
    return Task{ v_200.tables[run + 1u], repeat, (v_200.tables[run + 2u] + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
uint entry_of(thread const Task& task, const device Tables& v_200)
{
    return v_200.tables[task.mesh + 1u] + (task.index * 181u);
}

static inline __attribute__((always_inline))
uint copy_of(thread const uint& instance, const device Instances& v_359)
{
    return v_359.instances[(instance * 28u) + 12u];
}

static inline __attribute__((always_inline))
uint first_point_of(thread const uint& mesh, thread const uint& copy, thread const uint& moving, const device Tables& v_200)
{
    uint _t1;
    if (v_200.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * v_200.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return v_200.tables[mesh + 5u] + _t1;
}

static inline __attribute__((always_inline))
uint first_drift_of(thread const uint& mesh, thread const uint& copy, thread const uint& number, const device Tables& v_200, constant Frame& frame)
{
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = frame.moving;
    return (first_point_of(param, param_1, param_2, v_200) + v_200.tables[mesh + 7u]) + (number * 4u);
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_186)
{
    return (v_186.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_200)
{
    return as_type<float>(v_200.tables[word]);
}

static inline __attribute__((always_inline))
float4x3 world_from_object(thread const uint& instance, thread const uint& first, const device Instances& v_359)
{
    float4x3 m;
    for (int column = 0; column < 4; column++)
    {
        uint word = ((instance * 28u) + first) + uint(column);
        m[column] = as_type<float3>(uint3(v_359.instances[word], v_359.instances[word + 4u], v_359.instances[word + 8u]));
    }
    return m;
}

static inline __attribute__((always_inline))
float burnish_dot(thread const float3& a, thread const float3& b)
{
    return spvFAdd(spvFMul(a.x, b.x), spvFAdd(spvFMul(a.y, b.y), spvFMul(a.z, b.z)));
}

static inline __attribute__((always_inline))
uint burnish_planes_passed(thread const burnish_view& view, thread const float3& centre, thread const float3& radii)
{
    float4x4 rows = transpose(view.clip_from_object);
    spvUnsafeArray<float4, 6> _t1 = spvUnsafeArray<float4, 6>({ spvFAdd(rows[3], rows[0]), spvFSub(rows[3], rows[0]), spvFAdd(rows[3], rows[1]), spvFSub(rows[3], rows[1]), rows[2], spvFSub(rows[3], rows[2]) });
    spvUnsafeArray<float4, 6> planes;
    planes = _t1;
    uint passed = uint(bool(view.depth_clipped) ? 0 : 48);
    int _t2;
    for (int k = 0; k < 6; k++)
    {
        float3 param = planes[k].xyz;
        float3 param_1 = centre;
        float3 param_2 = abs(planes[k].xyz);
        float3 param_3 = radii;
        float highest = spvFAdd(spvFAdd(burnish_dot(param, param_1), burnish_dot(param_2, param_3)), spvFAdd(spvFMul(9.9999997473787516355514526367188e-06, abs(planes[k].w)), planes[k].w));
        if (highest < 0.0)
        {
            _t2 = 0;
        }
        else
        {
            _t2 = 1 << k;
        }
        passed |= uint(_t2);
    }
    return passed;
}

static inline __attribute__((always_inline))
float burnish_depth(thread const burnish_view& view, thread const float3& p)
{
    float4 row = transpose(view.clip_from_object)[3];
    return spvFAdd(spvFMul(row.x, p.x), spvFAdd(spvFMul(row.y, p.y), spvFAdd(spvFMul(row.z, p.z), row.w)));
}

static inline __attribute__((always_inline))
float burnish_square(thread const float3& a)
{
    float3 param = a;
    float3 param_1 = a;
    return burnish_dot(param, param_1);
}

static inline __attribute__((always_inline))
float burnish_zoom(thread const burnish_view& view, thread const float& nearest, thread const float& farthest)
{
    float4x4 rows = transpose(view.clip_from_object);
    float2 half_size = view.viewport * 0.5;
    float3 param = rows[0].xyz * half_size.x;
    float3 param_1 = rows[1].xyz * half_size.y;
    float scale = sqrt(fast::max(burnish_square(param), burnish_square(param_1)));
    float _t1;
    if (farthest > 0.0)
    {
        _t1 = scale / fast::max(nearest, spvFMul(9.9999997473787516355514526367188e-05, farthest));
    }
    else
    {
        _t1 = 0.0;
    }
    return _t1;
}

static inline __attribute__((always_inline))
float burnish_zoom_within(thread const burnish_view& view, thread const float3& centre, thread const float3& radii)
{
    burnish_view param = view;
    float3 param_1 = centre;
    float depth = burnish_depth(param, param_1);
    float3 param_2 = abs(transpose(view.clip_from_object)[3].xyz);
    float3 param_3 = radii;
    float spread = burnish_dot(param_2, param_3);
    burnish_view param_4 = view;
    float param_5 = spvFSub(depth, spread);
    float param_6 = spvFAdd(depth, spread);
    return burnish_zoom(param_4, param_5, param_6);
}

static inline __attribute__((always_inline))
float4 burnish_transform(thread const float4x4& m, thread const float3& p)
{
    float4 sum = spvFAdd(spvFAdd(m[0] * p.x, m[1] * p.y), spvFAdd(m[2] * p.z, m[3]));
    return sum;
}

static inline __attribute__((always_inline))
float zoom_outside(thread const burnish_view& view, thread const float3& centre, thread const float3& radii)
{
    float4x4 rows = transpose(view.clip_from_object);
    float4x4 param = view.clip_from_object;
    float3 param_1 = centre;
    float3 at = abs(burnish_transform(param, param_1).xyw);
    float far = fast::max(fast::max(at.x, at.y), fast::max(at.z, dot(abs(rows[3].xyz), radii)));
    burnish_view param_2 = view;
    float param_3 = far;
    float param_4 = far;
    return burnish_zoom(param_2, param_3, param_4);
}

static inline __attribute__((always_inline))
float2 zooms_of(thread const float4x3& world, thread const float3& centre, thread const float3& radii, thread const float& reach, constant Frame& frame)
{
    float2 most = float2(float((frame.view_count > 0u) ? (-1) : 0), 0.0);
    float _t1;
    for (uint v = 0u; v < frame.view_count; v++)
    {
        burnish_view view = burnish_view{ frame.views[v].clip_from_world * float4x4(float4(world[0].x, world[0].y, world[0].z, 0.0), float4(world[1].x, world[1].y, world[1].z, 0.0), float4(world[2].x, world[2].y, world[2].z, 0.0), float4(world[3].x, world[3].y, world[3].z, 1.0)), frame.views[v].viewport, 0.0, 0.0, 0.0, frame.views[v].depth_clamped == 0u, 0.0 };
        bool _t2 = frame.unculled != 0u;
        bool _t3;
        if (!_t2)
        {
            burnish_view param = view;
            float3 param_1 = centre;
            float3 param_2 = radii + float3(2.0 * reach);
            _t3 = burnish_planes_passed(param, param_1, param_2) == 63u;
        }
        else
        {
            _t3 = _t2;
        }
        bool seen = _t3;
        if (seen)
        {
            burnish_view param_3 = view;
            float3 param_4 = centre;
            float3 param_5 = radii + float3(reach);
            _t1 = burnish_zoom_within(param_3, param_4, param_5);
        }
        else
        {
            _t1 = -1.0;
        }
        burnish_view param_6 = view;
        float3 param_7 = centre;
        float3 param_8 = radii;
        most = fast::max(most, float2(_t1, zoom_outside(param_6, param_7, param_8)));
    }
    return most;
}

static inline __attribute__((always_inline))
float2 fixed_steps(thread const uint& mesh, thread const uint& entry, const device Tables& v_200, constant Frame& frame)
{
    uint segments = ((frame.level0 - 1u) / max(v_200.tables[mesh + 10u], 1u)) + 1u;
    uint _t1;
    if (v_200.tables[entry + 3u] == 10u)
    {
        _t1 = (segments + 1u) / 2u;
    }
    else
    {
        _t1 = segments;
    }
    return float2(float(segments), float(_t1));
}

static inline __attribute__((always_inline))
float measured_stray(thread const burnish_measured& m, thread const int& table, thread const int& scale, const device Tables& v_200)
{
    float _step = exp2(float(1 - scale));
    uint param = ((m.entry + 52u) + uint(table * 8)) + uint(scale);
    float at_rest = exp2(table_float(param, v_200));
    return log2(((m.stretch * at_rest) + (((m.bow[table] * _step) + m.kink[table]) * _step)) + 9.9999999109757896545014425234895e-38);
}

static inline __attribute__((always_inline))
float measured_bend(thread const burnish_measured& m, thread const int& word, const device Tables& v_200)
{
    uint param = (m.entry + 52u) + uint(word);
    float at_rest = table_float(param, v_200);
    if (word != 42)
    {
        float _t1;
        if (word < 40)
        {
            _t1 = at_rest + m.turn;
        }
        else
        {
            _t1 = at_rest * m.stretch;
        }
        return _t1;
    }
    burnish_measured param_1 = m;
    int param_2 = 0;
    int param_3 = 1;
    burnish_measured param_4 = m;
    int param_5 = 1;
    int param_6 = 1;
    float2 whole = exp2(float2(measured_stray(param_1, param_2, param_3, v_200), measured_stray(param_4, param_5, param_6, v_200)));
    float2 share = (m.bow.xy + m.kink.xy) / whole;
    return mix(at_rest, 2.0, fast::min(fast::max(share.x, share.y), 1.0));
}

static inline __attribute__((always_inline))
float measured_spacing(thread const burnish_measured& m, thread const int& word, const device Tables& v_200)
{
    uint param = (m.entry + 29u) + uint(word);
    return table_float(param, v_200);
}

static inline __attribute__((always_inline))
float3 burnish_relief(thread const burnish_measured& m, const device Tables& v_200)
{
    burnish_measured param = m;
    int param_1 = 38;
    burnish_measured param_2 = m;
    int param_3 = 39;
    float turn = spvFAdd(measured_bend(param, param_1, v_200), measured_bend(param_2, param_3, v_200));
    burnish_measured param_4 = m;
    int param_5 = 13;
    burnish_measured param_6 = m;
    int param_7 = 12;
    return float3(exp2(measured_spacing(param_4, param_5, v_200)), spvFMul(spvFMul(measured_spacing(param_6, param_7, v_200), turn), turn) / 8.0, 0.0);
}

static inline __attribute__((always_inline))
float burnish_share_of(thread const float& error, thread const float& others_most)
{
    return fast::max(error / 2.0, spvFSub(error, others_most));
}

static inline __attribute__((always_inline))
float burnish_halving(thread const float& coarse, thread const float& fine, thread const float& error, thread const bool& last)
{
    return fast::min(fast::max(spvFSub(coarse, error) / fast::max(spvFSub(coarse, fine), 0.001000000047497451305389404296875), 0.0), float(last ? 16 : 1));
}

static inline __attribute__((always_inline))
float burnish_texels_along(thread const burnish_measured& m, thread const int& axis, const device Tables& v_200)
{
    burnish_measured param = m;
    int param_1 = 8 + axis;
    burnish_measured param_2 = m;
    int param_3 = 10 + axis;
    return fast::max(measured_spacing(param, param_1, v_200), measured_spacing(param_2, param_3, v_200));
}

static inline __attribute__((always_inline))
float burnish_longest_step(thread const burnish_measured& m, thread const float& error, const device Tables& v_200)
{
    float wanted = log2(error);
    float halvings = 0.0;
    for (int i = 1; i < 10; i++)
    {
        burnish_measured param = m;
        int param_1 = (13 + i) - 1;
        burnish_measured param_2 = m;
        int param_3 = 13 + i;
        float param_4 = measured_spacing(param, param_1, v_200);
        float param_5 = measured_spacing(param_2, param_3, v_200);
        float param_6 = wanted;
        bool param_7 = (i + 1) == 10;
        halvings = spvFAdd(halvings, burnish_halving(param_4, param_5, param_6, param_7));
    }
    burnish_measured param_8 = m;
    int param_9 = 0;
    burnish_measured param_10 = m;
    int param_11 = 1;
    return spvFMul(fast::max(burnish_texels_along(param_8, param_9, v_200), burnish_texels_along(param_10, param_11, v_200)), exp2(-halvings));
}

static inline __attribute__((always_inline))
float burnish_steps_to_meet(thread const burnish_measured& m, thread const int& table, thread const float& error, const device Tables& v_200)
{
    float wanted = log2(error);
    float halvings = 0.0;
    burnish_measured param = m;
    int param_1 = table;
    int param_2 = 0;
    float coarse = measured_stray(param, param_1, param_2, v_200);
    for (int i = 1; (i < 8) && (coarse > wanted); i++)
    {
        burnish_measured param_3 = m;
        int param_4 = table;
        int param_5 = i;
        float fine = measured_stray(param_3, param_4, param_5, v_200);
        float param_6 = coarse;
        float param_7 = fine;
        float param_8 = wanted;
        bool param_9 = (i + 1) == 8;
        halvings = spvFAdd(halvings, burnish_halving(param_6, param_7, param_8, param_9));
        coarse = fine;
    }
    return exp2(halvings);
}

static inline __attribute__((always_inline))
float burnish_steps_to_shade(thread const burnish_measured& m, thread const int& axis, thread const float& error, thread const float& angle, const device Tables& v_200)
{
    burnish_measured param = m;
    int param_1 = 38 + axis;
    burnish_measured param_2 = m;
    int param_3 = 40 + axis;
    burnish_measured param_4 = m;
    int param_5 = 2 + axis;
    float param_6 = spvFMul(spvFMul(error, angle), 8.0) / 8.0;
    return fast::min(fast::min(measured_bend(param, param_1, v_200) / angle, measured_bend(param_2, param_3, v_200) / spvFMul(8.0, error)), burnish_steps_to_meet(param_4, param_5, param_6, v_200));
}

static inline __attribute__((always_inline))
float3 burnish_real_steps(thread const burnish_measured& m, thread const float& error, thread const float& displace_scale, thread const float& angle, thread const bool& snapped, const device Tables& v_200)
{
    burnish_measured param = m;
    int param_1 = 0;
    int param_2 = 0;
    burnish_measured param_3 = m;
    int param_4 = 1;
    int param_5 = 0;
    spvUnsafeArray<float, 2> _t1 = spvUnsafeArray<float, 2>({ exp2(measured_stray(param, param_1, param_2, v_200)), exp2(measured_stray(param_3, param_4, param_5, v_200)) });
    spvUnsafeArray<float, 2> whole;
    whole = _t1;
    float room = error;
    spvUnsafeArray<float, 2> steps = spvUnsafeArray<float, 2>({ 1.0, 1.0 });
    if (displace_scale > 0.0)
    {
        burnish_measured param_6 = m;
        float3 relief = burnish_relief(param_6, v_200) * displace_scale;
        float param_7 = room;
        float param_8 = spvFAdd(whole[0], whole[1]);
        float added = burnish_share_of(param_7, param_8) / displace_scale;
        float param_9 = added;
        float param_10 = relief.y / displace_scale;
        burnish_measured param_11 = m;
        float param_12 = burnish_share_of(param_9, param_10);
        float _step = burnish_longest_step(param_11, param_12, v_200);
        burnish_measured param_13 = m;
        int param_14 = 12;
        float param_15 = added;
        float param_16 = relief.x / displace_scale;
        float raised = sqrt(measured_spacing(param_13, param_14, v_200) / spvFMul(2.0, burnish_share_of(param_15, param_16)));
        for (int axis = 0; axis < 2; axis++)
        {
            burnish_measured param_17 = m;
            int param_18 = axis;
            burnish_measured param_19 = m;
            int param_20 = 38 + axis;
            steps[axis] = fast::max(burnish_texels_along(param_17, param_18, v_200) / fast::max(_step, 9.9999999747524270787835121154785e-07), spvFMul(raised, measured_bend(param_19, param_20, v_200)));
        }
        float param_21 = room;
        float param_22 = spvFAdd(relief.x, relief.y);
        room = burnish_share_of(param_21, param_22);
    }
    for (int axis_t1 = 0; axis_t1 < 2; axis_t1++)
    {
        burnish_measured param_23 = m;
        int param_t1 = 42;
        float own = fast::max(room / measured_bend(param_23, param_t1, v_200), spvFSub(room, whole[1 - axis_t1]));
        burnish_measured param_t2 = m;
        int param_t3 = axis_t1;
        float param_t4 = own;
        burnish_measured param_t5 = m;
        int param_t6 = 2 + axis_t1;
        float param_t7 = room;
        steps[axis_t1] = fast::max(steps[axis_t1], fast::max(burnish_steps_to_meet(param_t2, param_t3, param_t4, v_200), burnish_steps_to_meet(param_t5, param_t6, param_t7, v_200)));
    }
    float _t2;
    spvUnsafeArray<float, 2> leaning;
    for (int axis_t2 = 0; axis_t2 < 2; axis_t2++)
    {
        float n = steps[axis_t2];
        if (snapped)
        {
            _t2 = spvFSub(n, 1.0) / spvFAdd(spvFMul(2.0, n), 2.0);
        }
        else
        {
            _t2 = 0.0;
        }
        float lean = _t2;
        burnish_measured param_t8 = m;
        int param_t9 = axis_t2;
        float param_t10 = error;
        float param_t11 = fast::max(angle, 9.9999999747524270787835121154785e-07);
        float shading = burnish_steps_to_shade(param_t8, param_t9, param_t10, param_t11, v_200);
        leaning[axis_t2] = fast::max(spvFMul(n, spvFAdd(1.0, lean / fast::max(steps[1 - axis_t2], 2.0))), (angle > 0.0) ? shading : 1.0);
    }
    return float3(fast::min(leaning[0], 65535.0), fast::min(leaning[1], 65535.0), 0.0);
}

static inline __attribute__((always_inline))
float handedness(thread const float4x3& m)
{
    return float((dot(m[0], cross(m[1], m[2])) < 0.0) ? (-1) : 1);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_200 [[buffer(1)]], const device Instances& v_359 [[buffer(3)]], device Points& _t1 [[buffer(4)]], device Work& _t2 [[buffer(5)]], constant Dispatch& v_186 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= v_186.arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    Task task = task_of(param, v_186, v_200);
    Task param_1 = task;
    uint entry = entry_of(param_1, v_200);
    uint instance = v_200.tables[task.mesh + 8u] + task.repeat;
    uint param_2 = instance;
    bool shown = copy_of(param_2, v_359) < max(v_200.tables[task.mesh + 4u], 1u);
    uint _t3;
    if (shown)
    {
        uint param_3 = instance;
        _t3 = copy_of(param_3, v_359);
    }
    else
    {
        _t3 = 0u;
    }
    uint param_4 = task.mesh;
    uint param_5 = _t3;
    uint param_6 = task.index;
    uint drift = first_drift_of(param_4, param_5, param_6, v_200, frame);
    uint _t4 = drift + 0u;
    Point high;
    high.xyz = float3(_t1.points[_t4].xyz);
    high.w = _t1.points[_t4].w;
    uint _t5 = drift + 1u;
    Point low;
    low.xyz = float3(_t1.points[_t5].xyz);
    low.w = _t1.points[_t5].w;
    uint param_7 = 512u;
    float _t6;
    if (has(param_7, v_186))
    {
        uint param_8 = task.mesh + 15u;
        _t6 = abs(table_float(param_8, v_200));
    }
    else
    {
        _t6 = 0.0;
    }
    float scale = _t6;
    float _t7;
    if (scale > 0.0)
    {
        uint param_9 = (entry + 29u) + 12u;
        _t7 = scale * table_float(param_9, v_200);
    }
    else
    {
        _t7 = 0.0;
    }
    float reach = _t7;
    uint param_10 = instance;
    uint param_11 = 0u;
    float4x3 world = world_from_object(param_10, param_11, v_359);
    float4x3 param_12 = world;
    float3 param_13 = (high.xyz + low.xyz) * 0.5;
    float3 param_14 = (high.xyz - low.xyz) * 0.5;
    float param_15 = reach;
    float2 zooms = zooms_of(param_12, param_13, param_14, param_15, frame);
    float2 steps = float2(0.0);
    bool _t8;
    if (shown)
    {
        bool _t9 = zooms.x >= 0.0;
        bool _t10;
        if (!_t9)
        {
            _t10 = frame.outside_error > 0.0;
        }
        else
        {
            _t10 = _t9;
        }
        _t8 = _t10;
    }
    else
    {
        _t8 = shown;
    }
    if (_t8)
    {
        uint _t11 = drift + 2u;
        Point bow;
        bow.xyz = float3(_t1.points[_t11].xyz);
        bow.w = _t1.points[_t11].w;
        uint _t12 = drift + 3u;
        Point kink;
        kink.xyz = float3(_t1.points[_t12].xyz);
        kink.w = _t1.points[_t12].w;
        burnish_measured m = burnish_measured{ entry, high.w, low.w, float4(bow.xyz, bow.w), float4(kink.xyz, kink.w) };
        float _t13;
        if (zooms.x >= 0.0)
        {
            _t13 = frame.error / fast::max(zooms.x, 1.0000000031710768509710513471353e-30);
        }
        else
        {
            _t13 = frame.outside_error / fast::max(zooms.y, 1.0000000031710768509710513471353e-30);
        }
        float error = _t13;
        float _t14;
        if (zooms.x >= 0.0)
        {
            _t14 = 0.5299999713897705078125 * sqrt(frame.error);
        }
        else
        {
            _t14 = 0.0;
        }
        float angle = _t14;
        float2 _t15;
        if (frame.level0 > 0u)
        {
            uint param_16 = task.mesh;
            uint param_17 = entry;
            _t15 = fixed_steps(param_16, param_17, v_200, frame);
        }
        else
        {
            burnish_measured param_18 = m;
            float param_19 = error;
            float param_20 = scale;
            float param_21 = angle;
            bool param_22 = false;
            _t15 = burnish_real_steps(param_18, param_19, param_20, param_21, param_22, v_200).xy;
        }
        steps = _t15;
        float _t16;
        if (steps.x > 1.0)
        {
            _t16 = steps.x;
        }
        else
        {
            _t16 = 1.0;
        }
        float _t17;
        if (steps.y > 1.0)
        {
            _t17 = steps.y;
        }
        else
        {
            _t17 = 1.0;
        }
        steps = float2(_t16, _t17);
    }
    uint item = frame.items + ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) * 12u);
    _t2.work[item + 0u] = entry;
    _t2.work[item + 1u] = instance;
    _t2.work[item + 2u] = as_type<uint>(steps.x);
    _t2.work[(item + 2u) + 1u] = as_type<uint>(steps.y);
    float4x3 param_23 = world;
    _t2.work[item + 8u] = v_200.tables[entry + 6u] | uint((handedness(param_23) < 0.0) ? 131072 : 0);
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) == 0u)
    {
        _t2.work[66] = 0u;
    }
}

