#version 450
#if defined(GL_EXT_control_flow_attributes)
#extension GL_EXT_control_flow_attributes : require
#define SPIRV_CROSS_FLATTEN [[flatten]]
#define SPIRV_CROSS_BRANCH [[dont_flatten]]
#define SPIRV_CROSS_UNROLL [[unroll]]
#define SPIRV_CROSS_LOOP [[dont_unroll]]
#else
#define SPIRV_CROSS_FLATTEN
#define SPIRV_CROSS_BRANCH
#define SPIRV_CROSS_UNROLL
#define SPIRV_CROSS_LOOP
#endif
layout(local_size_x = 64, local_size_y = 1, local_size_z = 1) in;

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
    bool is_posed;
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
    vec3 along;
    vec3 across;
    vec3 normal;
};

struct packed_table
{
    int coarse;
    int fine;
};

struct error_table
{
    float at[6];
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
    vec3 centre;
    vec3 radii;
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
    bool snapped;
};

struct ClipBox
{
    vec4 centre;
    mat3x4 reaches;
};

struct View
{
    mat4 clip_from_world;
    vec2 viewport;
    float near_depth;
    uint flags;
};

struct Zoom
{
    float seen;
    float outside;
};

layout(binding = 1, std430) readonly buffer Tables
{
    uint tables[];
} _g0;

layout(binding = 4, std430) buffer Points
{
    uvec4 point_buffer[];
} _g1;

layout(binding = 3, std430) readonly buffer Instances
{
    uvec4 instances[];
} _g2;

layout(binding = 5, std430) buffer Work
{
    uint work[];
} _g3;

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
} _g4;

layout(binding = 0, std140) uniform Frame
{
    float error;
    float outside_error;
    uint level;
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
} frame;

uint table_word(uint word)
{
    return _g0.tables[word];
}

uvec4 table_quad(uint word)
{
    return uvec4(_g0.tables[word], _g0.tables[word + 1u], _g0.tables[word + 2u], _g0.tables[word + 3u]);
}

Task task_among(uint runs, uint run_count, uint thread)
{
    uint low = 0u;
    uint _t1;
    SPIRV_CROSS_LOOP
    for (uint count = run_count; count > 1u; count -= (count / 2u))
    {
        uint param = (runs + ((low + (count / 2u)) * 12u)) + 0u;
        if (table_word(param) <= thread)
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
    uvec4 words = table_quad(param_1);
    uint own = thread - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    return Task(run, words.y, repeat, (words.z + own) - (repeat * count_t1));
}

Item item_of(Task task, uint number)
{
    uint param = task.run + 6u;
    uint param_1 = task.mesh + 2u;
    uint index = (table_word(param) + (task.repeat * table_word(param_1))) + number;
    uint param_2 = task.mesh + 1u;
    return Item(frame.items + (index * 4u), table_word(param_2) + (number * 40u), number);
}

uint member_of(Task task)
{
    uint param = task.run + 4u;
    uint param_1 = task.run + 5u;
    return table_word(param) + (task.repeat * table_word(param_1));
}

uint instance_of(Task task)
{
    Task param = task;
    uint param_1 = member_of(param) + 0u;
    return table_word(param_1);
}

uvec4 instance_quad(uint quad)
{
    return _g2.instances[quad];
}

uint copy_number_of(uint instance)
{
    uint param = (instance * 7u) + 3u;
    return instance_quad(param).x;
}

uint copy_place(uint mesh, uint number)
{
    uint param = mesh + 14u;
    return table_word(param) + (number * 8u);
}

Copy copy_at(uint place)
{
    uint param = place;
    uvec4 words = table_quad(param);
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
    return Copy(_t2, _t3, words.z, words.w != 4294967295u);
}

mat4x3 world_from_object(uint instance, uint which)
{
    uint first = (instance * 7u) + which;
    uint param = first;
    uint param_1 = first + 1u;
    uint param_2 = first + 2u;
    return transpose(mat3x4(vec4(uintBitsToFloat(instance_quad(param))), vec4(uintBitsToFloat(instance_quad(param_1))), vec4(uintBitsToFloat(instance_quad(param_2)))));
}

uint bends_place(Copy copy, uint entry_number)
{
    return copy.bends + (entry_number * 4u);
}

uvec4 point_bits(uint point)
{
    return _g1.point_buffer[point];
}

vec3 unpack_codes(int word)
{
    return vec3(float(word & 1023), float((word >> 10) & 1023), float((word >> 20) & 1023));
}

vec3 thrice(float x)
{
    return vec3(x, x, x);
}

vec3 burnish_mad(float s, vec3 a, vec3 sum)
{
    precise vec3 _t1 = vec3(s) * a;
    precise vec3 _t2 = _t1 + sum;
    return _t2;
}

vec3 unpack_logarithms(int word)
{
    int param = word;
    float param_1 = -21.575000762939453125;
    float param_2 = 0.02500000037252902984619140625;
    vec3 param_3 = unpack_codes(param);
    vec3 param_4 = thrice(param_1);
    return burnish_mad(param_2, param_3, param_4);
}

vec3 unpack_lengths(int word)
{
    int param = word;
    vec3 octaves = unpack_logarithms(param);
    return vec3(exp2(octaves.x), exp2(octaves.y), exp2(octaves.z));
}

float burnish_largest_coordinate(vec3 a)
{
    return max(max(abs(a.x), abs(a.y)), max(abs(a.z), 1.0000000031710768509710513471353e-30));
}

float burnish_dot(vec3 a, vec3 b)
{
    precise float _t1 = a.x * b.x;
    precise float _t2 = a.y * b.y;
    precise float _t3 = a.z * b.z;
    precise float _t4 = _t2 + _t3;
    precise float _t5 = _t1 + _t4;
    return _t5;
}

vec3 burnish_direction(vec3 a)
{
    vec3 param = a;
    precise float _t1 = 1.0 / burnish_largest_coordinate(param);
    precise vec3 _t2 = a * _t1;
    vec3 scaled = _t2;
    vec3 param_1 = scaled;
    vec3 param_2 = scaled;
    precise float _t3 = burnish_dot(param_1, param_2) + 1.0000000031710768509710513471353e-30;
    precise float _t4 = 1.0 / sqrt(_t3);
    precise vec3 _t5 = scaled * _t4;
    return _t5;
}

vec3 unpack_direction(int word)
{
    int param = word;
    float param_1 = 512.0;
    precise vec3 _t1 = unpack_codes(param) - thrice(param_1);
    vec3 param_2 = _t1;
    return burnish_direction(param_2);
}

vec3 burnish_cross(vec3 a, vec3 b)
{
    precise vec3 _t1 = a.yzx * b.zxy;
    precise vec3 _t2 = (-a.zxy) * b.yzx;
    precise vec3 _t3 = _t1 + _t2;
    return _t3;
}

vec3 unit_tangent(vec3 normal, vec3 toward)
{
    vec3 param = normal;
    vec3 param_1 = toward;
    float param_2 = -burnish_dot(param, param_1);
    vec3 param_3 = normal;
    vec3 param_4 = toward;
    vec3 tangent = burnish_mad(param_2, param_3, param_4);
    vec3 param_5 = normal;
    vec3 param_6 = mix(vec3(0.0, 1.0, 0.0), vec3(1.0, 0.0, 0.0), bvec3(abs(normal.x) < 0.699999988079071044921875));
    vec3 any_other = burnish_cross(param_5, param_6);
    vec3 param_7 = tangent;
    vec3 param_8 = tangent;
    vec3 param_9 = mix(any_other, tangent, bvec3(burnish_dot(param_7, param_8) > 9.9999999747524270787835121154785e-07));
    return burnish_direction(param_9);
}

patch_axes unpack_axes(packed_axes codes)
{
    int param = codes.normal;
    vec3 normal = unpack_direction(param);
    int param_1 = codes.along;
    vec3 param_2 = normal;
    vec3 param_3 = unpack_direction(param_1);
    vec3 along = unit_tangent(param_2, param_3);
    vec3 param_4 = normal;
    vec3 param_5 = along;
    patch_axes axes = patch_axes(along, burnish_cross(param_4, param_5), normal);
    return axes;
}

error_table unpack_table(packed_table codes)
{
    int param = codes.coarse;
    vec3 coarse = unpack_logarithms(param);
    int param_1 = codes.fine;
    vec3 fine = unpack_logarithms(param_1);
    error_table table = error_table(float[](coarse.x, coarse.y, coarse.z, fine.x, fine.y, fine.z));
    return table;
}

patch_bends unpack_bends(packed_bends codes)
{
    packed_axes axes = packed_axes(codes.normal, codes.along);
    int param = codes.turns;
    precise vec3 _t1 = unpack_lengths(param) * 4.0;
    vec3 turns = _t1;
    int param_1 = codes.exponent_overlap_spread;
    vec3 rest = unpack_codes(param_1);
    int param_2 = codes.radii;
    packed_axes param_3 = axes;
    precise float _t2 = rest.x - 128.0;
    packed_table param_4 = codes.s_inside;
    packed_table param_5 = codes.s_sides;
    packed_table param_6 = codes.t_inside;
    packed_table param_7 = codes.t_sides;
    precise float _t3 = rest.y / 500.0;
    precise float _t4 = rest.z / 500.0;
    patch_bends b = patch_bends(vec3(codes.x, codes.y, codes.z), unpack_lengths(param_2), unpack_axes(param_3), _t2, axis_bends(unpack_table(param_4), unpack_table(param_5), turns.x), axis_bends(unpack_table(param_6), unpack_table(param_7), turns.y), _t3, _t4);
    return b;
}

patch_bends load_bends(uint point)
{
    uint param = point;
    uvec4 box = point_bits(param);
    uint param_1 = point + 1u;
    ivec4 axes = ivec4(point_bits(param_1));
    uint param_2 = point + 2u;
    ivec4 s = ivec4(point_bits(param_2));
    uint param_3 = point + 3u;
    ivec4 t = ivec4(point_bits(param_3));
    vec3 centre = uintBitsToFloat(box.xyz);
    packed_bends param_4 = packed_bends(centre.x, centre.y, centre.z, int(box.w), axes.x, axes.y, axes.z, axes.w, packed_table(s.x, s.y), packed_table(s.z, s.w), packed_table(t.x, t.y), packed_table(t.z, t.w));
    return unpack_bends(param_4);
}

bool has(uint features)
{
    return (_g4.FEATURES & features) != 0u;
}

float table_float(uint word)
{
    uint param = word;
    return uintBitsToFloat(table_word(param));
}

float least_over(ClipBox box, vec4 weights)
{
    vec3 reaches = abs(weights * box.reaches);
    return dot(weights, box.centre) - ((reaches.x + reaches.y) + reaches.z);
}

bool faces_away(mat4 clip_from_object, patch_bends b, vec3 radii)
{
    mat4 rows = transpose(clip_from_object);
    vec3 x = rows[0].xyz;
    vec3 y = rows[1].xyz;
    vec3 w = rows[3].xyz;
    vec3 centre = (clip_from_object * vec4(b.centre, 1.0)).xyw;
    float eye_w = dot(x, cross(y, w));
    vec3 to_eye = -(((cross(y, w) * centre.x) + (cross(w, x) * centre.y)) + (cross(x, y) * centre.z));
    return (((sign(eye_w) * dot(b.axes.normal, to_eye)) + (b.spread * length(to_eye))) + (abs(eye_w) * (radii.z + (b.spread * length(radii))))) < 0.0;
}

bool is_outside(ClipBox box, vec4 outward, float margin)
{
    ClipBox param = box;
    vec4 param_1 = outward;
    return least_over(param, param_1) > margin;
}

bool is_in_frustum(ClipBox box, bool depth_clamped, float margin)
{
    ClipBox param = box;
    vec4 param_1 = vec4(1.0, 0.0, 0.0, -1.0);
    float param_2 = margin;
    bool _t1 = is_outside(param, param_1, param_2);
    bool _t2;
    if (!_t1)
    {
        ClipBox param_3 = box;
        vec4 param_4 = vec4(-1.0, 0.0, 0.0, -1.0);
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
        vec4 param_7 = vec4(0.0, 1.0, 0.0, -1.0);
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
        vec4 param_10 = vec4(0.0, -1.0, 0.0, -1.0);
        float param_11 = margin;
        _t4 = is_outside(param_9, param_10, param_11);
    }
    else
    {
        _t4 = _t3;
    }
    bool beside = _t4;
    ClipBox param_12 = box;
    vec4 param_13 = vec4(0.0, 0.0, -1.0, 0.0);
    float param_14 = margin;
    bool _t5 = is_outside(param_12, param_13, param_14);
    bool _t6;
    if (!_t5)
    {
        ClipBox param_15 = box;
        vec4 param_16 = vec4(0.0, 0.0, 1.0, -1.0);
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

float least_visible_depth(ClipBox box)
{
    vec2 side = mix(vec2(-1.0), vec2(1.0), greaterThan(box.centre.xy, vec2(0.0)));
    ClipBox param = box;
    vec4 param_1 = vec4(0.0, 0.0, 0.0, 1.0);
    float depth = least_over(param, param_1);
    SPIRV_CROSS_UNROLL
    for (int thirds = 1; thirds <= 3; thirds++)
    {
        float share = float(thirds) / 3.0;
        ClipBox param_2 = box;
        vec4 param_3 = vec4(share * side.x, 0.0, 0.0, 1.0 - share);
        ClipBox param_4 = box;
        vec4 param_5 = vec4(0.0, share * side.y, 0.0, 1.0 - share);
        depth = max(depth, max(least_over(param_2, param_3), least_over(param_4, param_5)));
    }
    return depth;
}

Zoom zoom_in(View view, mat4x3 world, patch_bends b, float reach)
{
    mat4 clip = view.clip_from_world * mat4(vec4(world[0].x, world[0].y, world[0].z, 0.0), vec4(world[1].x, world[1].y, world[1].z, 0.0), vec4(world[2].x, world[2].y, world[2].z, 0.0), vec4(world[3].x, world[3].y, world[3].z, 1.0));
    mat4 rows = transpose(clip);
    vec3 radii = (b.radii * exp2(b.exponent)) + vec3(2.0 * reach);
    ClipBox box = ClipBox(clip * vec4(b.centre, 1.0), mat3x4(clip[0], clip[1], clip[2]) * mat3(vec3(b.axes.along * radii.x), vec3(b.axes.across * radii.y), vec3(b.axes.normal * radii.z)));
    float scale = 0.5 * max(length(rows[0].xyz * view.viewport.x), length(rows[1].xyz * view.viewport.y));
    ClipBox param = box;
    vec4 param_1 = vec4(0.0, 0.0, 0.0, -1.0);
    float farthest = -least_over(param, param_1);
    float half_depth = farthest - box.centre.w;
    bool _t1 = ((view.flags & 2u) != 0u) && (reach == 0.0);
    bool _t2;
    if (_t1)
    {
        mat4 param_2 = clip;
        patch_bends param_3 = b;
        vec3 param_4 = radii;
        _t2 = faces_away(param_2, param_3, param_4);
    }
    else
    {
        _t2 = _t1;
    }
    bool hidden = _t2;
    ClipBox param_5 = box;
    bool param_6 = (view.flags & 1u) != 0u;
    float param_7 = 9.9999997473787516355514526367188e-06 * dot(abs(clip[3]), vec4(1.0));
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
        _t4 = scale / max(nearest, max(view.near_depth, 9.9999997473787516355514526367188e-05 * farthest));
    }
    else
    {
        _t4 = 0.0;
    }
    float zoom = _t4;
    vec3 far = abs(box.centre.xyw);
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
    return Zoom(_t6 ? zoom : (-1.0), scale / max(max(far.x, far.y), max(far.z, half_depth)));
}

Zoom greatest_zoom(mat4x3 world, patch_bends b, float reach)
{
    Zoom most = Zoom(float((frame.view_count > 0u) ? (-1) : 0), 0.0);
    SPIRV_CROSS_LOOP
    for (uint v = 0u; v < frame.view_count; v++)
    {
        View view = View(frame.views[v].clip_from_world, frame.views[v].viewport, frame.views[v].near_depth, frame.views[v].flags);
        View param = view;
        mat4x3 param_1 = world;
        patch_bends param_2 = b;
        float param_3 = reach;
        Zoom zoom = zoom_in(param, param_1, param_2, param_3);
        most = Zoom(max(most.seen, zoom.seen), max(most.outside, zoom.outside));
    }
    return most;
}

vec2 fixed_steps(uint level, uint mesh, uint flags)
{
    uint param = mesh + 3u;
    uint segments = ((level - 1u) / max(table_word(param), 1u)) + 1u;
    uint _t1;
    if ((flags & 131072u) != 0u)
    {
        _t1 = (segments + 1u) / 2u;
    }
    else
    {
        _t1 = segments;
    }
    return vec2(float(segments), float(_t1));
}

vec2 table_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return vec2(table_float(param), table_float(param_1));
}

float greatest_stretch(mat3 m)
{
    mat3 gram = transpose(m) * m;
    vec3 sums = (abs(gram[0]) + abs(gram[1])) + abs(gram[2]);
    return sqrt(max(max(sums.x, sums.y), sums.z));
}

float margin_for(uint flags)
{
    uint param = 1024u;
    bool _t1 = has(param);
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

float error_allowed(Zoom zoom, mat4x3 world, uint flags)
{
    if (frame.has_tolerance != 0u)
    {
        mat3 param = mat3(world[0], world[1], world[2]);
        return frame.error / max(1.2000000476837158203125 * greatest_stretch(param), 1.0000000031710768509710513471353e-30);
    }
    float _t1;
    if (zoom.seen >= 0.0)
    {
        _t1 = frame.error / max(zoom.seen, 1.0000000031710768509710513471353e-30);
    }
    else
    {
        _t1 = frame.outside_error / max(zoom.outside, 1.0000000031710768509710513471353e-30);
    }
    uint param_1 = flags;
    return _t1 / margin_for(param_1);
}

float clamped(float x, float low, float high)
{
    return min(max(x, low), high);
}

float share_of(float error, float others_most)
{
    precise float _t1 = error / 2.0;
    precise float _t2 = error - others_most;
    return max(_t1, _t2);
}

float halvings_between(float coarse, float fine, float wanted, bool is_last)
{
    precise float _t1 = coarse - wanted;
    precise float _t2 = coarse - fine;
    precise float _t3 = max(_t1, 0.0) / max(_t2, is_last ? 1.0 : 0.001000000047497451305389404296875);
    float share = _t3;
    return min(share, float(is_last ? 16 : 1));
}

float texels_along(uint relief, int axis)
{
    uint param = (relief + uint(8 + axis)) - 8u;
    uint param_1 = (relief + uint(10 + axis)) - 8u;
    return max(table_float(param), table_float(param_1));
}

float longest_step(uint relief, float error)
{
    float wanted = log2(error);
    float halvings = 0.0;
    for (int i = 1; i < 10; i++)
    {
        uint param = (relief + uint((13 + i) - 1)) - 8u;
        uint param_1 = (relief + uint(13 + i)) - 8u;
        float param_2 = table_float(param);
        float param_3 = table_float(param_1);
        float param_4 = wanted;
        bool param_5 = (i + 1) == 10;
        precise float _t1 = halvings + halvings_between(param_2, param_3, param_4, param_5);
        halvings = _t1;
    }
    uint param_6 = relief;
    int param_7 = 0;
    uint param_8 = relief;
    int param_9 = 1;
    precise float _t2 = max(texels_along(param_6, param_7), texels_along(param_8, param_9)) * exp2(-halvings);
    return max(_t2, 9.9999999747524270787835121154785e-07);
}

relief_needs needs_of_relief(patch_bends b, uint relief, float scale, float error)
{
    uint param = (relief + 12u) - 8u;
    float height = table_float(param);
    precise float _t1 = b.s.turn + b.t.turn;
    float turn = _t1;
    uint param_1 = (relief + 13u) - 8u;
    float most_by_map = exp2(table_float(param_1));
    precise float _t2 = height * turn;
    precise float _t3 = _t2 * turn;
    precise float _t4 = _t3 / 8.0;
    float most_by_raising = _t4;
    precise float _t5 = exp2(b.s.inside.at[0]) + exp2(b.t.inside.at[0]);
    float param_2 = error;
    float param_3 = _t5;
    precise float _t6 = share_of(param_2, param_3) / scale;
    float allowed = _t6;
    float param_4 = allowed;
    float param_5 = most_by_raising;
    uint param_6 = relief;
    float param_7 = share_of(param_4, param_5);
    float _step = longest_step(param_6, param_7);
    float param_8 = allowed;
    float param_9 = most_by_map;
    precise float _t7 = 2.0 * share_of(param_8, param_9);
    precise float _t8 = height / _t7;
    float per_turn = sqrt(_t8);
    uint param_10 = relief;
    int param_11 = 0;
    precise float _t9 = texels_along(param_10, param_11) / _step;
    precise float _t10 = per_turn * b.s.turn;
    uint param_12 = relief;
    int param_13 = 1;
    precise float _t11 = texels_along(param_12, param_13) / _step;
    precise float _t12 = per_turn * b.t.turn;
    precise float _t13 = most_by_map + most_by_raising;
    precise float _t14 = scale * _t13;
    float param_14 = error;
    float param_15 = _t14;
    relief_needs needs = relief_needs(axis_pair(max(_t9, _t10), max(_t11, _t12)), share_of(param_14, param_15));
    return needs;
}

float steps_to_meet(error_table table, float error)
{
    float wanted = log2(error);
    float halvings = 0.0;
    SPIRV_CROSS_UNROLL
    for (int scale = 1; scale < 6; scale++)
    {
        float param = table.at[scale - 1];
        float param_1 = table.at[scale];
        float param_2 = wanted;
        bool param_3 = (scale + 1) == 6;
        precise float _t1 = halvings + halvings_between(param, param_1, param_2, param_3);
        halvings = _t1;
    }
    return exp2(halvings);
}

float steps_for_shape(axis_bends own, axis_bends other, float overlap, float slip, float error)
{
    precise float _t1 = error / overlap;
    precise float _t2 = error - exp2(other.inside.at[0]);
    float inside = max(_t1, _t2);
    error_table param = own.inside;
    float param_1 = inside;
    error_table param_2 = own.sides;
    float param_3 = error;
    precise float _t3 = 0.5 * slip;
    precise float _t4 = _t3 / error;
    return max(max(steps_to_meet(param, param_1), steps_to_meet(param_2, param_3)), sqrt(_t4));
}

float with_lean(float steps, float other_steps)
{
    precise float _t1 = steps - 1.0;
    precise float _t2 = 2.0 * steps;
    precise float _t3 = _t2 + 2.0;
    precise float _t4 = _t1 / _t3;
    precise float _t5 = _t4 / max(other_steps, 2.0);
    precise float _t6 = 1.0 + _t5;
    precise float _t7 = steps * _t6;
    return _t7;
}

float steps_for_shading(axis_bends own, float extent, float error, float angle)
{
    precise float _t1 = 8.0 * error;
    float shortest = _t1;
    precise float _t2 = own.turn / angle;
    precise float _t3 = extent / shortest;
    precise float _t4 = shortest * angle;
    precise float _t5 = _t4 / 8.0;
    error_table param = own.sides;
    float param_1 = _t5;
    return min(min(_t2, _t3), steps_to_meet(param, param_1));
}

axis_pair steps_wanted(patch_bends b, uint relief, step_request asked)
{
    float per_unit = exp2(-b.exponent);
    precise float _t1 = asked.error * per_unit;
    float param = _t1;
    float param_1 = 9.9999996826552253889678874634872e-21;
    float param_2 = 10000000000.0;
    float error = clamped(param, param_1, param_2);
    precise float _t2 = 2.0 * b.radii.x;
    precise float _t3 = 2.0 * b.radii.y;
    axis_pair extent = axis_pair(_t2, _t3);
    relief_needs needs = relief_needs(axis_pair(1.0, 1.0), error);
    if (asked.displace_scale > 0.0)
    {
        precise float _t4 = asked.displace_scale * per_unit;
        patch_bends param_3 = b;
        uint param_4 = relief;
        float param_5 = _t4;
        float param_6 = error;
        needs = needs_of_relief(param_3, param_4, param_5, param_6);
    }
    precise float _t5 = asked.slip.s * extent.s;
    axis_bends param_7 = b.s;
    axis_bends param_8 = b.t;
    float param_9 = b.overlap;
    float param_10 = _t5;
    float param_11 = needs.error_left;
    precise float _t6 = asked.slip.t * extent.t;
    axis_bends param_12 = b.t;
    axis_bends param_13 = b.s;
    float param_14 = b.overlap;
    float param_15 = _t6;
    float param_16 = needs.error_left;
    axis_pair even = axis_pair(max(needs.steps.s, steps_for_shape(param_7, param_8, param_9, param_10, param_11)), max(needs.steps.t, steps_for_shape(param_12, param_13, param_14, param_15, param_16)));
    float _t7;
    if (asked.snapped)
    {
        float param_17 = even.s;
        float param_18 = even.t;
        _t7 = with_lean(param_17, param_18);
    }
    else
    {
        _t7 = even.s;
    }
    float _t8;
    if (asked.snapped)
    {
        float param_19 = even.t;
        float param_20 = even.s;
        _t8 = with_lean(param_19, param_20);
    }
    else
    {
        _t8 = even.t;
    }
    axis_pair steps = axis_pair(_t7, _t8);
    if (asked.angle > 0.0)
    {
        axis_bends param_21 = b.s;
        float param_22 = extent.s;
        float param_23 = error;
        float param_24 = asked.angle;
        steps.s = max(steps.s, steps_for_shading(param_21, param_22, param_23, param_24));
        axis_bends param_25 = b.t;
        float param_26 = extent.t;
        float param_27 = error;
        float param_28 = asked.angle;
        steps.t = max(steps.t, steps_for_shading(param_25, param_26, param_27, param_28));
    }
    return steps;
}

vec2 steps_in_views(Task task, Item item, uint flags, Copy copy, mat4x3 world)
{
    Copy param = copy;
    uint param_1 = item.number;
    uint param_2 = bends_place(param, param_1);
    patch_bends bends = load_bends(param_2);
    uint param_3 = 512u;
    bool _t1 = has(param_3);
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
        _t3 = table_word(param_4) + (item.number * 15u);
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
        _t4 = abs(table_float(param_5));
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
        _t5 = scale * table_float(param_6);
    }
    else
    {
        _t5 = 0.0;
    }
    mat4x3 param_7 = world;
    patch_bends param_8 = bends;
    float param_9 = _t5;
    Zoom zoom = greatest_zoom(param_7, param_8, param_9);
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
        return vec2(0.0);
    }
    if (frame.level > 0u)
    {
        uint param_10 = frame.level;
        uint param_11 = task.mesh;
        uint param_12 = flags;
        return fixed_steps(param_10, param_11, param_12);
    }
    uint param_13 = item.entry + 6u;
    vec2 slip = table_pair(param_13);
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
    mat4x3 param_15 = world;
    uint param_16 = flags;
    uint param_17 = 1024u;
    patch_bends param_18 = bends;
    uint param_19 = relief;
    step_request param_20 = step_request(error_allowed(param_14, param_15, param_16), angle, scale, axis_pair(slip.x, slip.y), has(param_17));
    axis_pair wanted = steps_wanted(param_18, param_19, param_20);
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
    vec2 steps = vec2(_t10, _t11);
    if ((flags & 524288u) != 0u)
    {
        uint param_21 = item.entry + 5u;
        steps = vec2(1.0) + ((steps - vec2(1.0)) * pow(table_float(param_21), 0.3333333432674407958984375));
    }
    return steps;
}

bool is_part_hidden(Task task)
{
    uint param = task.run + 7u;
    uint part = table_word(param);
    Task param_1 = task;
    uint param_2 = (member_of(param_1) + 1u) + (part / 32u);
    return bitfieldExtract(table_word(param_2), int(part % 32u), 1) != 0u;
}

uint pack_steps(vec2 steps)
{
    uvec2 units = uvec2(ceil(steps * 128.0));
    return bitfieldInsert(units.x, units.y, 16, 16);
}

void put_work_quad(uint word, uvec4 quad)
{
    _g3.work[word] = quad.x;
    _g3.work[word + 1u] = quad.y;
    _g3.work[word + 2u] = quad.z;
    _g3.work[word + 3u] = quad.w;
}

void main()
{
    uint param = _g4.arguments.x;
    uint param_1 = _g4.arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (_g4.arguments.z - 1u));
    Task task = task_among(param, param_1, param_2);
    Task param_3 = task;
    uint param_4 = task.index;
    Item item = item_of(param_3, param_4);
    Task param_5 = task;
    uint instance = instance_of(param_5);
    uint param_6 = instance;
    uint copy_number = copy_number_of(param_6);
    uint param_7 = task.mesh + 15u;
    uint copies = table_word(param_7);
    uint param_8 = task.mesh;
    uint param_9 = (copy_number < copies) ? copy_number : 0u;
    uint param_10 = copy_place(param_8, param_9);
    Copy copy = copy_at(param_10);
    uint param_11 = instance;
    uint param_12 = 0u;
    mat4x3 world = world_from_object(param_11, param_12);
    uint param_13 = item.entry + 4u;
    uint flags = table_word(param_13);
    bool _t1 = frame.level == 0u;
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
    vec2 _t5;
    if (needs_bends)
    {
        Task param_14 = task;
        Item param_15 = item;
        uint param_16 = flags;
        Copy param_17 = copy;
        mat4x3 param_18 = world;
        _t5 = steps_in_views(param_14, param_15, param_16, param_17, param_18);
    }
    else
    {
        uint param_19 = frame.level;
        uint param_20 = task.mesh;
        uint param_21 = flags;
        _t5 = fixed_steps(param_19, param_20, param_21);
    }
    vec2 steps = _t5;
    bool shown = (copy_number < copies) && copy.is_posed;
    bool _t6;
    if (shown)
    {
        Task param_22 = task;
        _t6 = !is_part_hidden(param_22);
    }
    else
    {
        _t6 = shown;
    }
    steps = mix(vec2(0.0), steps, bvec2(_t6));
    float _t7;
    if (frame.highest_level > 0u)
    {
        uint param_23 = frame.highest_level;
        uint param_24 = task.mesh;
        uint param_25 = 0u;
        _t7 = fixed_steps(param_23, param_24, param_25).x;
    }
    else
    {
        _t7 = float(frame.most_steps + 1u);
    }
    float highest = _t7;
    flags |= uint((max(steps.x, steps.y) > min(highest, float(frame.most_steps))) ? 16777216 : 0);
    steps = min(steps, vec2(min(highest, float(frame.most_steps + 1u))));
    flags &= (shown ? 4294967295u : 4294901760u);
    flags |= uint(((steps.x > 0.0) ? 8388608 : 0) | ((dot(world[0], cross(world[1], world[2])) < 0.0) ? 4194304 : 0));
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) < _g4.arguments.z)
    {
        vec2 param_26 = steps;
        uint param_27 = item.at;
        uvec4 param_28 = uvec4(pack_steps(param_26), 0u, 0u, flags);
        put_work_quad(param_27, param_28);
    }
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) == 0u)
    {
        _g3.work[96] = 0u;
    }
}

