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

struct Item
{
    uint at;
    uint entry;
    uint number;
};

struct packed_axes
{
    int normal;
    int along;
};

struct patch_axes
{
    float3 along;
    float3 across;
    float3 normal;
};

struct packed_table
{
    int coarse;
    int fine;
};

struct error_table
{
    spvUnsafeArray<float, 6> at;
};

struct packed_bends
{
    float x;
    float y;
    float z;
    int radii;
    int normal;
    int along;
    int turns;
    int exponent_overlap_spread;
    packed_table s_inside;
    packed_table s_sides;
    packed_table t_inside;
    packed_table t_sides;
};

struct axis_bends
{
    error_table inside;
    error_table sides;
    float turn;
};

struct patch_bends
{
    float3 centre;
    float3 radii;
    patch_axes axes;
    float exponent;
    axis_bends s;
    axis_bends t;
    float overlap;
    float spread;
};

struct axis_pair
{
    float s;
    float t;
};

struct relief_needs
{
    axis_pair steps;
    float error_left;
};

struct step_request
{
    float error;
    float angle;
    float displace_scale;
    axis_pair slip;
    short snapped;
};

struct ClipBox
{
    float4 centre;
    float3x4 reaches;
};

struct View
{
    float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

struct Zoom
{
    float seen;
    float outside;
};

struct Tables
{
    uint tables[1];
};

struct Points
{
    uint4 point_buffer[1];
};

struct Instances
{
    uint4 instances[1];
};

struct Work
{
    uint work[1];
};

struct Dispatch
{
    uint4 arguments;
    uint FEATURES;
};

struct View_1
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
    View_1 views[8];
};

struct Positions
{
    uint position_buffer[1];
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

static inline __attribute__((always_inline))
uint table_word(thread const uint& word, const device Tables& v_335)
{
    return v_335.tables[word];
}

static inline __attribute__((always_inline))
uint4 table_quad(thread const uint& word, const device Tables& v_335)
{
    return uint4(v_335.tables[word], v_335.tables[word + 1u], v_335.tables[word + 2u], v_335.tables[word + 3u]);
}

static inline __attribute__((always_inline))
Task task_among(thread const uint& runs, thread const uint& run_count, thread const uint& thread0, const device Tables& v_335)
{
    uint low = 0u;
    uint _t1;
    for (uint count = run_count; count > 1u; count -= (count / 2u))
    {
        uint param = (runs + ((low + (count / 2u)) * 12u)) + 0u;
        if (table_word(param, v_335) <= thread0)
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
    uint4 words = table_quad(param_1, v_335);
    uint own = thread0 - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    return Task{ run, words.y, repeat, (words.z + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
Item item_of(thread const Task& task, thread const uint& number, const device Tables& v_335, constant Frame& frame)
{
    uint param = task.run + 6u;
    uint param_1 = task.mesh + 2u;
    uint index = (table_word(param, v_335) + (task.repeat * table_word(param_1, v_335))) + number;
    uint param_2 = task.mesh + 1u;
    return Item{ frame.items + (index * 4u), table_word(param_2, v_335) + (number * 40u), number };
}

static inline __attribute__((always_inline))
uint member_of(thread const Task& task, const device Tables& v_335)
{
    uint param = task.run + 4u;
    uint param_1 = task.run + 5u;
    return table_word(param, v_335) + (task.repeat * table_word(param_1, v_335));
}

static inline __attribute__((always_inline))
uint instance_of(thread const Task& task, const device Tables& v_335)
{
    Task param = task;
    uint param_1 = member_of(param, v_335) + 0u;
    return table_word(param_1, v_335);
}

static inline __attribute__((always_inline))
uint4 instance_quad(thread const uint& quad, const device Instances& v_377)
{
    return v_377.instances[quad];
}

static inline __attribute__((always_inline))
uint copy_number_of(thread const uint& instance, const device Instances& v_377)
{
    uint param = (instance * 7u) + 3u;
    return instance_quad(param, v_377).x;
}

static inline __attribute__((always_inline))
uint copy_place(thread const uint& mesh, thread const uint& number, const device Tables& v_335)
{
    uint param = mesh + 14u;
    return table_word(param, v_335) + (number * 8u);
}

static inline __attribute__((always_inline))
Copy copy_at(thread const uint& place, const device Tables& v_335, constant Frame& frame)
{
    uint param = place;
    uint4 words = table_quad(param, v_335);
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
float4x3 world_from_object(thread const uint& instance, thread const uint& which, const device Instances& v_377)
{
    uint first = (instance * 7u) + which;
    uint param = first;
    uint param_1 = first + 1u;
    uint param_2 = first + 2u;
    return transpose(float3x4(float4(as_type<float4>(instance_quad(param, v_377))), float4(as_type<float4>(instance_quad(param_1, v_377))), float4(as_type<float4>(instance_quad(param_2, v_377)))));
}

static inline __attribute__((always_inline))
uint bends_place(thread const Copy& copy, thread const uint& entry_number)
{
    return copy.bends + (entry_number * 4u);
}

static inline __attribute__((always_inline))
uint4 point_bits(thread const uint& point, device Points& v_367)
{
    return v_367.point_buffer[point];
}

static inline __attribute__((always_inline))
float3 unpack_codes(thread const int& word)
{
    return float3(float(word & 1023), float((word >> 10) & 1023), float((word >> 20) & 1023));
}

static inline __attribute__((always_inline))
float3 thrice(thread const float& x)
{
    return float3(x, x, x);
}

static inline __attribute__((always_inline))
float3 burnish_mad(thread const float& s, thread const float3& a, thread const float3& sum)
{
    return spvFAdd(spvFMul(float3(s), a), sum);
}

static inline __attribute__((always_inline))
float3 unpack_logarithms(thread const int& word)
{
    int param = word;
    float param_1 = -21.575000762939453125;
    float param_2 = 0.02500000037252902984619140625;
    float3 param_3 = unpack_codes(param);
    float3 param_4 = thrice(param_1);
    return burnish_mad(param_2, param_3, param_4);
}

static inline __attribute__((always_inline))
float3 unpack_lengths(thread const int& word)
{
    int param = word;
    float3 octaves = unpack_logarithms(param);
    return float3(exp2(octaves.x), exp2(octaves.y), exp2(octaves.z));
}

static inline __attribute__((always_inline))
float burnish_largest_coordinate(thread const float3& a)
{
    return fast::max(fast::max(abs(a.x), abs(a.y)), fast::max(abs(a.z), 1.0000000031710768509710513471353e-30));
}

static inline __attribute__((always_inline))
float burnish_dot(thread const float3& a, thread const float3& b)
{
    return spvFAdd(spvFMul(a.x, b.x), spvFAdd(spvFMul(a.y, b.y), spvFMul(a.z, b.z)));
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
float3 unpack_direction(thread const int& word)
{
    int param = word;
    float param_1 = 512.0;
    float3 param_2 = spvFSub(unpack_codes(param), thrice(param_1));
    return burnish_direction(param_2);
}

static inline __attribute__((always_inline))
float3 burnish_cross(thread const float3& a, thread const float3& b)
{
    return spvFAdd(spvFMul(a.yzx, b.zxy), spvFMul(-a.zxy, b.yzx));
}

static inline __attribute__((always_inline))
float3 unit_tangent(thread const float3& normal, thread const float3& toward)
{
    float3 param = normal;
    float3 param_1 = toward;
    float param_2 = -burnish_dot(param, param_1);
    float3 param_3 = normal;
    float3 param_4 = toward;
    float3 tangent = burnish_mad(param_2, param_3, param_4);
    float3 param_5 = normal;
    float3 param_6 = select(float3(0.0, 1.0, 0.0), float3(1.0, 0.0, 0.0), bool3(abs(normal.x) < 0.699999988079071044921875));
    float3 any_other = burnish_cross(param_5, param_6);
    float3 param_7 = tangent;
    float3 param_8 = tangent;
    float3 param_9 = select(any_other, tangent, bool3(burnish_dot(param_7, param_8) > 9.9999999747524270787835121154785e-07));
    return burnish_direction(param_9);
}

static inline __attribute__((always_inline))
patch_axes unpack_axes(thread const packed_axes& codes)
{
    int param = codes.normal;
    float3 normal = unpack_direction(param);
    int param_1 = codes.along;
    float3 param_2 = normal;
    float3 param_3 = unpack_direction(param_1);
    float3 along = unit_tangent(param_2, param_3);
    float3 param_4 = normal;
    float3 param_5 = along;
    patch_axes axes = patch_axes{ along, burnish_cross(param_4, param_5), normal };
    return axes;
}

static inline __attribute__((always_inline))
error_table unpack_table(thread const packed_table& codes)
{
    int param = codes.coarse;
    float3 coarse = unpack_logarithms(param);
    int param_1 = codes.fine;
    float3 fine = unpack_logarithms(param_1);
    spvUnsafeArray<float, 6> _t1 = spvUnsafeArray<float, 6>({ coarse.x, coarse.y, coarse.z, fine.x, fine.y, fine.z });
    error_table table = error_table{ _t1 };
    return table;
}

static inline __attribute__((always_inline))
patch_bends unpack_bends(thread const packed_bends& codes)
{
    packed_axes axes = packed_axes{ codes.normal, codes.along };
    int param = codes.turns;
    float3 turns = unpack_lengths(param) * 4.0;
    int param_1 = codes.exponent_overlap_spread;
    float3 rest = unpack_codes(param_1);
    int param_2 = codes.radii;
    packed_axes param_3 = axes;
    packed_table param_4 = codes.s_inside;
    packed_table param_5 = codes.s_sides;
    packed_table param_6 = codes.t_inside;
    packed_table param_7 = codes.t_sides;
    patch_bends b = patch_bends{ float3(codes.x, codes.y, codes.z), unpack_lengths(param_2), unpack_axes(param_3), spvFSub(rest.x, 128.0), axis_bends{ unpack_table(param_4), unpack_table(param_5), turns.x }, axis_bends{ unpack_table(param_6), unpack_table(param_7), turns.y }, rest.y / 500.0, rest.z / 500.0 };
    return b;
}

static inline __attribute__((always_inline))
patch_bends load_bends(thread const uint& point, device Points& v_367)
{
    uint param = point;
    uint4 box = point_bits(param, v_367);
    uint param_1 = point + 1u;
    int4 axes = int4(point_bits(param_1, v_367));
    uint param_2 = point + 2u;
    int4 s = int4(point_bits(param_2, v_367));
    uint param_3 = point + 3u;
    int4 t = int4(point_bits(param_3, v_367));
    float3 centre = as_type<float3>(box.xyz);
    packed_bends param_4 = packed_bends{ centre.x, centre.y, centre.z, int(box.w), axes.x, axes.y, axes.z, axes.w, packed_table{ s.x, s.y }, packed_table{ s.z, s.w }, packed_table{ t.x, t.y }, packed_table{ t.z, t.w } };
    return unpack_bends(param_4);
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_409)
{
    return (v_409.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_335)
{
    uint param = word;
    return as_type<float>(table_word(param, v_335));
}

static inline __attribute__((always_inline))
float least_over(thread const ClipBox& box, thread const float4& weights)
{
    float3 reaches = abs(weights * box.reaches);
    return dot(weights, box.centre) - ((reaches.x + reaches.y) + reaches.z);
}

static inline __attribute__((always_inline))
bool faces_away(thread const float4x4& clip_from_object, thread const patch_bends& b, thread const float3& radii)
{
    float4x4 rows = transpose(clip_from_object);
    float3 x = rows[0].xyz;
    float3 y = rows[1].xyz;
    float3 w = rows[3].xyz;
    float3 centre = (clip_from_object * float4(b.centre, 1.0)).xyw;
    float eye_w = dot(x, cross(y, w));
    float3 to_eye = -(((cross(y, w) * centre.x) + (cross(w, x) * centre.y)) + (cross(x, y) * centre.z));
    return (((sign(eye_w) * dot(b.axes.normal, to_eye)) + (b.spread * length(to_eye))) + (abs(eye_w) * (radii.z + (b.spread * length(radii))))) < 0.0;
}

static inline __attribute__((always_inline))
bool is_outside(thread const ClipBox& box, thread const float4& outward, thread const float& margin)
{
    ClipBox param = box;
    float4 param_1 = outward;
    return least_over(param, param_1) > margin;
}

static inline __attribute__((always_inline))
bool is_in_frustum(thread const ClipBox& box, thread const bool& depth_clamped, thread const float& margin)
{
    ClipBox param = box;
    float4 param_1 = float4(1.0, 0.0, 0.0, -1.0);
    float param_2 = margin;
    bool _t1 = is_outside(param, param_1, param_2);
    bool _t2;
    if (!_t1)
    {
        ClipBox param_3 = box;
        float4 param_4 = float4(-1.0, 0.0, 0.0, -1.0);
        float param_5 = margin;
        _t2 = is_outside(param_3, param_4, param_5);
    }
    else
    {
        _t2 = _t1;
    }
    bool _t3;
    if (!_t2)
    {
        ClipBox param_6 = box;
        float4 param_7 = float4(0.0, 1.0, 0.0, -1.0);
        float param_8 = margin;
        _t3 = is_outside(param_6, param_7, param_8);
    }
    else
    {
        _t3 = _t2;
    }
    bool _t4;
    if (!_t3)
    {
        ClipBox param_9 = box;
        float4 param_10 = float4(0.0, -1.0, 0.0, -1.0);
        float param_11 = margin;
        _t4 = is_outside(param_9, param_10, param_11);
    }
    else
    {
        _t4 = _t3;
    }
    bool beside = _t4;
    ClipBox param_12 = box;
    float4 param_13 = float4(0.0, 0.0, -1.0, 0.0);
    float param_14 = margin;
    bool _t5 = is_outside(param_12, param_13, param_14);
    bool _t6;
    if (!_t5)
    {
        ClipBox param_15 = box;
        float4 param_16 = float4(0.0, 0.0, 1.0, -1.0);
        float param_17 = margin;
        _t6 = is_outside(param_15, param_16, param_17);
    }
    else
    {
        _t6 = _t5;
    }
    bool beyond = _t6;
    bool _t7 = !beside;
    bool _t8;
    if (_t7)
    {
        _t8 = depth_clamped || (!beyond);
    }
    else
    {
        _t8 = _t7;
    }
    return _t8;
}

static inline __attribute__((always_inline))
float least_visible_depth(thread const ClipBox& box)
{
    float2 side = select(float2(-1.0), float2(1.0), box.centre.xy > float2(0.0));
    ClipBox param = box;
    float4 param_1 = float4(0.0, 0.0, 0.0, 1.0);
    float depth = least_over(param, param_1);
    for (int thirds = 1; thirds <= 3; thirds++)
    {
        float share = float(thirds) / 3.0;
        ClipBox param_2 = box;
        float4 param_3 = float4(share * side.x, 0.0, 0.0, 1.0 - share);
        ClipBox param_4 = box;
        float4 param_5 = float4(0.0, share * side.y, 0.0, 1.0 - share);
        depth = fast::max(depth, fast::max(least_over(param_2, param_3), least_over(param_4, param_5)));
    }
    return depth;
}

static inline __attribute__((always_inline))
Zoom zoom_in(thread const View& view, thread const float4x3& world, thread const patch_bends& b, thread const float& reach, constant Frame& frame)
{
    float4x4 clip = view.clip_from_world * float4x4(float4(world[0].x, world[0].y, world[0].z, 0.0), float4(world[1].x, world[1].y, world[1].z, 0.0), float4(world[2].x, world[2].y, world[2].z, 0.0), float4(world[3].x, world[3].y, world[3].z, 1.0));
    float4x4 rows = transpose(clip);
    float3 radii = (b.radii * exp2(b.exponent)) + float3(2.0 * reach);
    ClipBox box = ClipBox{ clip * float4(b.centre, 1.0), float3x4(clip[0], clip[1], clip[2]) * float3x3(float3(b.axes.along * radii.x), float3(b.axes.across * radii.y), float3(b.axes.normal * radii.z)) };
    float scale = 0.5 * fast::max(length(rows[0].xyz * view.viewport.x), length(rows[1].xyz * view.viewport.y));
    ClipBox param = box;
    float4 param_1 = float4(0.0, 0.0, 0.0, -1.0);
    float farthest = -least_over(param, param_1);
    float half_depth = farthest - box.centre.w;
    bool _t1 = ((view.flags & 2u) != 0u) && (reach == 0.0);
    bool _t2;
    if (_t1)
    {
        float4x4 param_2 = clip;
        patch_bends param_3 = b;
        float3 param_4 = radii;
        _t2 = faces_away(param_2, param_3, param_4);
    }
    else
    {
        _t2 = _t1;
    }
    bool hidden = _t2;
    ClipBox param_5 = box;
    bool param_6 = (view.flags & 1u) != 0u;
    float param_7 = 9.9999997473787516355514526367188e-06 * dot(abs(clip[3]), float4(1.0));
    bool in_frustum = is_in_frustum(param_5, param_6, param_7);
    float _t3;
    if (frame.unculled != 0u)
    {
        _t3 = box.centre.w - half_depth;
    }
    else
    {
        ClipBox param_8 = box;
        _t3 = least_visible_depth(param_8);
    }
    float nearest = _t3;
    float _t4;
    if (farthest > 0.0)
    {
        _t4 = scale / fast::max(nearest, fast::max(view.near_depth, 9.9999997473787516355514526367188e-05 * farthest));
    }
    else
    {
        _t4 = 0.0;
    }
    float zoom = _t4;
    float3 far = abs(box.centre.xyw);
    bool _t5 = frame.unculled != 0u;
    bool _t6;
    if (!_t5)
    {
        _t6 = in_frustum && (!hidden);
    }
    else
    {
        _t6 = _t5;
    }
    return Zoom{ _t6 ? zoom : (-1.0), scale / fast::max(fast::max(far.x, far.y), fast::max(far.z, half_depth)) };
}

static inline __attribute__((always_inline))
Zoom greatest_zoom(thread const float4x3& world, thread const patch_bends& b, thread const float& reach, constant Frame& frame)
{
    Zoom most = Zoom{ float((frame.view_count > 0u) ? (-1) : 0), 0.0 };
    for (uint v = 0u; v < frame.view_count; v++)
    {
        View view = View{ frame.views[v].clip_from_world, frame.views[v].viewport, frame.views[v].near_depth, frame.views[v].flags };
        View param = view;
        float4x3 param_1 = world;
        patch_bends param_2 = b;
        float param_3 = reach;
        Zoom zoom = zoom_in(param, param_1, param_2, param_3, frame);
        most = Zoom{ fast::max(most.seen, zoom.seen), fast::max(most.outside, zoom.outside) };
    }
    return most;
}

static inline __attribute__((always_inline))
float2 fixed_steps(thread const uint& level0, thread const uint& mesh, thread const uint& flags, const device Tables& v_335)
{
    uint param = mesh + 3u;
    uint segments = ((level0 - 1u) / max(table_word(param, v_335), 1u)) + 1u;
    uint _t1;
    if ((flags & 131072u) != 0u)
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
float2 table_pair(thread const uint& word, const device Tables& v_335)
{
    uint param = word;
    uint param_1 = word + 1u;
    return float2(table_float(param, v_335), table_float(param_1, v_335));
}

static inline __attribute__((always_inline))
float greatest_stretch(thread const float3x3& m)
{
    float3x3 gram = transpose(m) * m;
    float3 sums = (abs(gram[0]) + abs(gram[1])) + abs(gram[2]);
    return sqrt(fast::max(fast::max(sums.x, sums.y), sums.z));
}

static inline __attribute__((always_inline))
float margin_for(thread const uint& flags, constant Dispatch& v_409)
{
    uint param = 1024u;
    bool _t1 = has(param, v_409);
    bool _t2;
    if (!_t1)
    {
        _t2 = (flags & 65536u) == 0u;
    }
    else
    {
        _t2 = _t1;
    }
    float _t3;
    if (_t2)
    {
        _t3 = 1.0;
    }
    else
    {
        _t3 = ((flags & 2228224u) == 2228224u) ? 1.21000003814697265625 : 1.10000002384185791015625;
    }
    return _t3;
}

static inline __attribute__((always_inline))
float error_allowed(thread const Zoom& zoom, thread const float4x3& world, thread const uint& flags, constant Dispatch& v_409, constant Frame& frame)
{
    if (frame.has_tolerance != 0u)
    {
        float3x3 param = float3x3(world[0], world[1], world[2]);
        return frame.error / fast::max(1.2000000476837158203125 * greatest_stretch(param), 1.0000000031710768509710513471353e-30);
    }
    float _t1;
    if (zoom.seen >= 0.0)
    {
        _t1 = frame.error / fast::max(zoom.seen, 1.0000000031710768509710513471353e-30);
    }
    else
    {
        _t1 = frame.outside_error / fast::max(zoom.outside, 1.0000000031710768509710513471353e-30);
    }
    uint param_1 = flags;
    return _t1 / margin_for(param_1, v_409);
}

static inline __attribute__((always_inline))
float clamped(thread const float& x, thread const float& low, thread const float& high)
{
    return fast::min(fast::max(x, low), high);
}

static inline __attribute__((always_inline))
float share_of(thread const float& error, thread const float& others_most)
{
    return fast::max(error / 2.0, spvFSub(error, others_most));
}

static inline __attribute__((always_inline))
float halvings_between(thread const float& coarse, thread const float& fine, thread const float& wanted, thread const bool& is_last)
{
    float share = fast::max(spvFSub(coarse, wanted), 0.0) / fast::max(spvFSub(coarse, fine), is_last ? 1.0 : 0.001000000047497451305389404296875);
    return fast::min(share, float(is_last ? 16 : 1));
}

static inline __attribute__((always_inline))
float texels_along(thread const uint& relief, thread const int& axis, const device Tables& v_335)
{
    uint param = (relief + uint(8 + axis)) - 8u;
    uint param_1 = (relief + uint(10 + axis)) - 8u;
    return fast::max(table_float(param, v_335), table_float(param_1, v_335));
}

static inline __attribute__((always_inline))
float longest_step(thread const uint& relief, thread const float& error, const device Tables& v_335)
{
    float wanted = log2(error);
    float halvings = 0.0;
    for (int i = 1; i < 10; i++)
    {
        uint param = (relief + uint((13 + i) - 1)) - 8u;
        uint param_1 = (relief + uint(13 + i)) - 8u;
        float param_2 = table_float(param, v_335);
        float param_3 = table_float(param_1, v_335);
        float param_4 = wanted;
        bool param_5 = (i + 1) == 10;
        halvings = spvFAdd(halvings, halvings_between(param_2, param_3, param_4, param_5));
    }
    uint param_6 = relief;
    int param_7 = 0;
    uint param_8 = relief;
    int param_9 = 1;
    return fast::max(spvFMul(fast::max(texels_along(param_6, param_7, v_335), texels_along(param_8, param_9, v_335)), exp2(-halvings)), 9.9999999747524270787835121154785e-07);
}

static inline __attribute__((always_inline))
relief_needs needs_of_relief(thread const patch_bends& b, thread const uint& relief, thread const float& scale, thread const float& error, const device Tables& v_335)
{
    uint param = (relief + 12u) - 8u;
    float height = table_float(param, v_335);
    float turn = spvFAdd(b.s.turn, b.t.turn);
    uint param_1 = (relief + 13u) - 8u;
    float most_by_map = exp2(table_float(param_1, v_335));
    float most_by_raising = spvFMul(spvFMul(height, turn), turn) / 8.0;
    float param_2 = error;
    float param_3 = spvFAdd(exp2(b.s.inside.at[0]), exp2(b.t.inside.at[0]));
    float allowed = share_of(param_2, param_3) / scale;
    float param_4 = allowed;
    float param_5 = most_by_raising;
    uint param_6 = relief;
    float param_7 = share_of(param_4, param_5);
    float _step = longest_step(param_6, param_7, v_335);
    float param_8 = allowed;
    float param_9 = most_by_map;
    float per_turn = sqrt(height / spvFMul(2.0, share_of(param_8, param_9)));
    uint param_10 = relief;
    int param_11 = 0;
    uint param_12 = relief;
    int param_13 = 1;
    float param_14 = error;
    float param_15 = spvFMul(scale, spvFAdd(most_by_map, most_by_raising));
    relief_needs needs = relief_needs{ axis_pair{ fast::max(texels_along(param_10, param_11, v_335) / _step, spvFMul(per_turn, b.s.turn)), fast::max(texels_along(param_12, param_13, v_335) / _step, spvFMul(per_turn, b.t.turn)) }, share_of(param_14, param_15) };
    return needs;
}

static inline __attribute__((always_inline))
float steps_to_meet(thread const error_table& table, thread const float& error)
{
    float wanted = log2(error);
    float halvings = 0.0;
    for (int scale = 1; scale < 6; scale++)
    {
        float param = table.at[scale - 1];
        float param_1 = table.at[scale];
        float param_2 = wanted;
        bool param_3 = (scale + 1) == 6;
        halvings = spvFAdd(halvings, halvings_between(param, param_1, param_2, param_3));
    }
    return exp2(halvings);
}

static inline __attribute__((always_inline))
float steps_for_shape(thread const axis_bends& own, thread const axis_bends& other, thread const float& overlap, thread const float& slip, thread const float& error)
{
    float inside = fast::max(error / overlap, spvFSub(error, exp2(other.inside.at[0])));
    error_table param = own.inside;
    float param_1 = inside;
    error_table param_2 = own.sides;
    float param_3 = error;
    return fast::max(fast::max(steps_to_meet(param, param_1), steps_to_meet(param_2, param_3)), sqrt(spvFMul(0.5, slip) / error));
}

static inline __attribute__((always_inline))
float with_lean(thread const float& steps, thread const float& other_steps)
{
    return spvFMul(steps, spvFAdd(1.0, (spvFSub(steps, 1.0) / spvFAdd(spvFMul(2.0, steps), 2.0)) / fast::max(other_steps, 2.0)));
}

static inline __attribute__((always_inline))
float steps_for_shading(thread const axis_bends& own, thread const float& extent, thread const float& error, thread const float& angle)
{
    float shortest = spvFMul(8.0, error);
    error_table param = own.sides;
    float param_1 = spvFMul(shortest, angle) / 8.0;
    return fast::min(fast::min(own.turn / angle, extent / shortest), steps_to_meet(param, param_1));
}

static inline __attribute__((always_inline))
axis_pair steps_wanted(thread const patch_bends& b, thread const uint& relief, thread const step_request& asked, const device Tables& v_335)
{
    float per_unit = exp2(-b.exponent);
    float param = spvFMul(asked.error, per_unit);
    float param_1 = 9.9999996826552253889678874634872e-21;
    float param_2 = 10000000000.0;
    float error = clamped(param, param_1, param_2);
    axis_pair extent = axis_pair{ spvFMul(2.0, b.radii.x), spvFMul(2.0, b.radii.y) };
    relief_needs needs = relief_needs{ axis_pair{ 1.0, 1.0 }, error };
    if (asked.displace_scale > 0.0)
    {
        patch_bends param_3 = b;
        uint param_4 = relief;
        float param_5 = spvFMul(asked.displace_scale, per_unit);
        float param_6 = error;
        needs = needs_of_relief(param_3, param_4, param_5, param_6, v_335);
    }
    axis_bends param_7 = b.s;
    axis_bends param_8 = b.t;
    float param_9 = b.overlap;
    float param_10 = spvFMul(asked.slip.s, extent.s);
    float param_11 = needs.error_left;
    axis_bends param_12 = b.t;
    axis_bends param_13 = b.s;
    float param_14 = b.overlap;
    float param_15 = spvFMul(asked.slip.t, extent.t);
    float param_16 = needs.error_left;
    axis_pair even = axis_pair{ fast::max(needs.steps.s, steps_for_shape(param_7, param_8, param_9, param_10, param_11)), fast::max(needs.steps.t, steps_for_shape(param_12, param_13, param_14, param_15, param_16)) };
    float _t1;
    if (bool(asked.snapped))
    {
        float param_17 = even.s;
        float param_18 = even.t;
        _t1 = with_lean(param_17, param_18);
    }
    else
    {
        _t1 = even.s;
    }
    float _t2;
    if (bool(asked.snapped))
    {
        float param_19 = even.t;
        float param_20 = even.s;
        _t2 = with_lean(param_19, param_20);
    }
    else
    {
        _t2 = even.t;
    }
    axis_pair steps = axis_pair{ _t1, _t2 };
    if (asked.angle > 0.0)
    {
        axis_bends param_21 = b.s;
        float param_22 = extent.s;
        float param_23 = error;
        float param_24 = asked.angle;
        steps.s = fast::max(steps.s, steps_for_shading(param_21, param_22, param_23, param_24));
        axis_bends param_25 = b.t;
        float param_26 = extent.t;
        float param_27 = error;
        float param_28 = asked.angle;
        steps.t = fast::max(steps.t, steps_for_shading(param_25, param_26, param_27, param_28));
    }
    return steps;
}

static inline __attribute__((always_inline))
float2 steps_in_views(thread const Task& task, thread const Item& item, thread const uint& flags, thread const Copy& copy, thread const float4x3& world, const device Tables& v_335, device Points& v_367, constant Dispatch& v_409, constant Frame& frame)
{
    Copy param = copy;
    uint param_1 = item.number;
    uint param_2 = bends_place(param, param_1);
    patch_bends bends = load_bends(param_2, v_367);
    uint param_3 = 512u;
    bool _t1 = has(param_3, v_409);
    bool _t2;
    if (_t1)
    {
        _t2 = (flags & 262144u) != 0u;
    }
    else
    {
        _t2 = _t1;
    }
    bool displaced = _t2;
    uint _t3;
    if (displaced)
    {
        uint param_4 = task.mesh + 7u;
        _t3 = table_word(param_4, v_335) + (item.number * 15u);
    }
    else
    {
        _t3 = item.entry;
    }
    uint relief = _t3;
    float _t4;
    if (displaced)
    {
        uint param_5 = task.mesh + 12u;
        _t4 = abs(table_float(param_5, v_335));
    }
    else
    {
        _t4 = 0.0;
    }
    float scale = _t4;
    float _t5;
    if (displaced)
    {
        uint param_6 = (relief + 12u) - 8u;
        _t5 = scale * table_float(param_6, v_335);
    }
    else
    {
        _t5 = 0.0;
    }
    float4x3 param_7 = world;
    patch_bends param_8 = bends;
    float param_9 = _t5;
    Zoom zoom = greatest_zoom(param_7, param_8, param_9, frame);
    bool seen = zoom.seen >= 0.0;
    bool _t6 = !seen;
    bool _t7;
    if (_t6)
    {
        _t7 = frame.outside_error == 0.0;
    }
    else
    {
        _t7 = _t6;
    }
    if (_t7)
    {
        return float2(0.0);
    }
    if (frame.level0 > 0u)
    {
        uint param_10 = frame.level0;
        uint param_11 = task.mesh;
        uint param_12 = flags;
        return fixed_steps(param_10, param_11, param_12, v_335);
    }
    uint param_13 = item.entry + 6u;
    float2 slip = table_pair(param_13, v_335);
    bool _t8;
    if (seen)
    {
        _t8 = frame.has_tolerance == 0u;
    }
    else
    {
        _t8 = seen;
    }
    float _t9;
    if (_t8)
    {
        _t9 = 0.5299999713897705078125 * sqrt(frame.error);
    }
    else
    {
        _t9 = 0.0;
    }
    float angle = _t9;
    Zoom param_14 = zoom;
    float4x3 param_15 = world;
    uint param_16 = flags;
    uint param_17 = 1024u;
    patch_bends param_18 = bends;
    uint param_19 = relief;
    step_request param_20 = step_request{ error_allowed(param_14, param_15, param_16, v_409, frame), angle, scale, axis_pair{ slip.x, slip.y }, has(param_17, v_409) };
    axis_pair wanted = steps_wanted(param_18, param_19, param_20, v_335);
    float _t10;
    if (wanted.s > 1.0)
    {
        _t10 = wanted.s;
    }
    else
    {
        _t10 = 1.0;
    }
    float _t11;
    if (wanted.t > 1.0)
    {
        _t11 = wanted.t;
    }
    else
    {
        _t11 = 1.0;
    }
    float2 steps = float2(_t10, _t11);
    if ((flags & 524288u) != 0u)
    {
        uint param_21 = item.entry + 5u;
        steps = float2(1.0) + ((steps - float2(1.0)) * pow(table_float(param_21, v_335), 0.3333333432674407958984375));
    }
    return steps;
}

static inline __attribute__((always_inline))
bool is_part_hidden(thread const Task& task, const device Tables& v_335)
{
    uint param = task.run + 7u;
    uint part = table_word(param, v_335);
    Task param_1 = task;
    uint param_2 = (member_of(param_1, v_335) + 1u) + (part / 32u);
    return extract_bits(table_word(param_2, v_335), uint(int(part % 32u)), uint(1)) != 0u;
}

static inline __attribute__((always_inline))
uint pack_steps(thread const float2& steps)
{
    uint2 units = uint2(ceil(steps * 128.0));
    return insert_bits(units.x, units.y, uint(16), uint(16));
}

static inline __attribute__((always_inline))
void put_work_quad(thread const uint& word, thread const uint4& quad, device Work& v_386)
{
    v_386.work[word] = quad.x;
    v_386.work[word + 1u] = quad.y;
    v_386.work[word + 2u] = quad.z;
    v_386.work[word + 3u] = quad.w;
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_335 [[buffer(1)]], const device Instances& v_377 [[buffer(3)]], device Points& v_367 [[buffer(4)]], device Work& v_386 [[buffer(5)]], constant Dispatch& v_409 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    uint param = v_409.arguments.x;
    uint param_1 = v_409.arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (v_409.arguments.z - 1u));
    Task task = task_among(param, param_1, param_2, v_335);
    Task param_3 = task;
    uint param_4 = task.index;
    Item item = item_of(param_3, param_4, v_335, frame);
    Task param_5 = task;
    uint instance = instance_of(param_5, v_335);
    uint param_6 = instance;
    uint copy_number = copy_number_of(param_6, v_377);
    uint param_7 = task.mesh + 15u;
    uint copies = table_word(param_7, v_335);
    uint param_8 = task.mesh;
    uint param_9 = (copy_number < copies) ? copy_number : 0u;
    uint param_10 = copy_place(param_8, param_9, v_335);
    Copy copy = copy_at(param_10, v_335, frame);
    uint param_11 = instance;
    uint param_12 = 0u;
    float4x3 world = world_from_object(param_11, param_12, v_377);
    uint param_13 = item.entry + 4u;
    uint flags = table_word(param_13, v_335);
    bool _t1 = frame.level0 == 0u;
    bool _t2;
    if (!_t1)
    {
        bool _t3 = frame.view_count > 0u;
        bool _t4;
        if (_t3)
        {
            _t4 = frame.unculled == 0u;
        }
        else
        {
            _t4 = _t3;
        }
        _t2 = _t4;
    }
    else
    {
        _t2 = _t1;
    }
    bool needs_bends = _t2;
    float2 _t5;
    if (needs_bends)
    {
        Task param_14 = task;
        Item param_15 = item;
        uint param_16 = flags;
        Copy param_17 = copy;
        float4x3 param_18 = world;
        _t5 = steps_in_views(param_14, param_15, param_16, param_17, param_18, v_335, v_367, v_409, frame);
    }
    else
    {
        uint param_19 = frame.level0;
        uint param_20 = task.mesh;
        uint param_21 = flags;
        _t5 = fixed_steps(param_19, param_20, param_21, v_335);
    }
    float2 steps = _t5;
    bool shown = (copy_number < copies) && bool(copy.is_posed);
    bool _t6;
    if (shown)
    {
        Task param_22 = task;
        _t6 = !is_part_hidden(param_22, v_335);
    }
    else
    {
        _t6 = shown;
    }
    steps = select(float2(0.0), steps, bool2(_t6));
    float _t7;
    if (frame.highest_level > 0u)
    {
        uint param_23 = frame.highest_level;
        uint param_24 = task.mesh;
        uint param_25 = 0u;
        _t7 = fixed_steps(param_23, param_24, param_25, v_335).x;
    }
    else
    {
        _t7 = float(frame.most_steps + 1u);
    }
    float highest = _t7;
    flags |= uint((fast::max(steps.x, steps.y) > fast::min(highest, float(frame.most_steps))) ? 16777216 : 0);
    steps = fast::min(steps, float2(fast::min(highest, float(frame.most_steps + 1u))));
    flags &= (shown ? 4294967295u : 4294901760u);
    flags |= uint(((steps.x > 0.0) ? 8388608 : 0) | ((dot(world[0], cross(world[1], world[2])) < 0.0) ? 4194304 : 0));
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) < v_409.arguments.z)
    {
        float2 param_26 = steps;
        uint param_27 = item.at;
        uint4 param_28 = uint4(pack_steps(param_26), 0u, 0u, flags);
        put_work_quad(param_27, param_28, v_386);
    }
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) == 0u)
    {
        v_386.work[96] = 0u;
    }
}

