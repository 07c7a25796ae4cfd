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
    uint mesh;
    uint repeat;
    uint index;
};

struct burnish_view
{
    mat4 clip_from_object;
    vec2 viewport;
    float error;
    float reach;
    float max_level;
    bool depth_clipped;
    float hidden_sign;
};

struct burnish_measured
{
    uint entry;
    float stretch;
    float turn;
    vec4 bow;
    vec4 kink;
};

struct View
{
    mat4 clip_from_world;
    vec2 viewport;
    uint depth_clamped;
    uint unused;
};

struct Point
{
    vec3 xyz;
    float w;
};

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
} _g0;

layout(binding = 1, std430) readonly buffer Tables
{
    uint tables[];
} _g1;

layout(binding = 0, std140) uniform Frame
{
    float error;
    float outside_error;
    uint level;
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
} frame;

layout(binding = 3, std430) readonly buffer Instances
{
    uint instances[];
} _g2;

layout(binding = 4, std430) buffer Points
{
    Point points[];
} _g3;

layout(binding = 5, std430) buffer Work
{
    uint work[];
} _g4;

Task task_of(uint thread)
{
    uint low = 0u;
    uint _t1;
    SPIRV_CROSS_LOOP
    for (uint count = _g0.arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (_g1.tables[(_g0.arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u] <= thread)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = _g0.arguments.x + (low * 4u);
    uint own = thread - _g1.tables[run + 0u];
    uint count_t1 = max(_g1.tables[run + 3u], 1u);
    uint repeat = own / count_t1;
    return Task(_g1.tables[run + 1u], repeat, (_g1.tables[run + 2u] + own) - (repeat * count_t1));
}

uint entry_of(Task task)
{
    return _g1.tables[task.mesh + 1u] + (task.index * 181u);
}

uint copy_of(uint instance)
{
    return _g2.instances[(instance * 28u) + 12u];
}

uint first_point_of(uint mesh, uint copy, uint moving)
{
    uint _t1;
    if (_g1.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * _g1.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return _g1.tables[mesh + 5u] + _t1;
}

uint first_drift_of(uint mesh, uint copy, uint number)
{
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = frame.moving;
    return (first_point_of(param, param_1, param_2) + _g1.tables[mesh + 7u]) + (number * 4u);
}

bool has(uint features)
{
    return (_g0.FEATURES & features) != 0u;
}

float table_float(uint word)
{
    return uintBitsToFloat(_g1.tables[word]);
}

mat4x3 world_from_object(uint instance, uint first)
{
    mat4x3 m;
    SPIRV_CROSS_UNROLL
    for (int column = 0; column < 4; column++)
    {
        uint word = ((instance * 28u) + first) + uint(column);
        m[column] = uintBitsToFloat(uvec3(_g2.instances[word], _g2.instances[word + 4u], _g2.instances[word + 8u]));
    }
    return m;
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

uint burnish_planes_passed(burnish_view view, vec3 centre, vec3 radii)
{
    mat4 rows = transpose(view.clip_from_object);
    precise vec4 _t1 = rows[3] + rows[0];
    precise vec4 _t2 = rows[3] - rows[0];
    precise vec4 _t3 = rows[3] + rows[1];
    precise vec4 _t4 = rows[3] - rows[1];
    precise vec4 _t5 = rows[3] - rows[2];
    vec4 planes[6] = vec4[](_t1, _t2, _t3, _t4, rows[2], _t5);
    uint passed = uint(view.depth_clipped ? 0 : 48);
    int _t6;
    SPIRV_CROSS_UNROLL
    for (int k = 0; k < 6; k++)
    {
        vec3 param = planes[k].xyz;
        vec3 param_1 = centre;
        vec3 param_2 = abs(planes[k].xyz);
        vec3 param_3 = radii;
        precise float _t7 = burnish_dot(param, param_1) + burnish_dot(param_2, param_3);
        precise float _t8 = 9.9999997473787516355514526367188e-06 * abs(planes[k].w);
        precise float _t9 = _t8 + planes[k].w;
        precise float _t10 = _t7 + _t9;
        float highest = _t10;
        if (highest < 0.0)
        {
            _t6 = 0;
        }
        else
        {
            _t6 = 1 << k;
        }
        passed |= uint(_t6);
    }
    return passed;
}

float burnish_depth(burnish_view view, vec3 p)
{
    vec4 row = transpose(view.clip_from_object)[3];
    precise float _t1 = row.x * p.x;
    precise float _t2 = row.y * p.y;
    precise float _t3 = row.z * p.z;
    precise float _t4 = _t3 + row.w;
    precise float _t5 = _t2 + _t4;
    precise float _t6 = _t1 + _t5;
    return _t6;
}

float burnish_square(vec3 a)
{
    vec3 param = a;
    vec3 param_1 = a;
    return burnish_dot(param, param_1);
}

float burnish_zoom(burnish_view view, float nearest, float farthest)
{
    mat4 rows = transpose(view.clip_from_object);
    precise vec2 _t1 = view.viewport * 0.5;
    vec2 half_size = _t1;
    precise vec3 _t2 = rows[0].xyz * half_size.x;
    vec3 param = _t2;
    precise vec3 _t3 = rows[1].xyz * half_size.y;
    vec3 param_1 = _t3;
    float scale = sqrt(max(burnish_square(param), burnish_square(param_1)));
    float _t4;
    if (farthest > 0.0)
    {
        precise float _t5 = 9.9999997473787516355514526367188e-05 * farthest;
        precise float _t6 = scale / max(nearest, _t5);
        _t4 = _t6;
    }
    else
    {
        _t4 = 0.0;
    }
    return _t4;
}

float burnish_zoom_within(burnish_view view, vec3 centre, vec3 radii)
{
    burnish_view param = view;
    vec3 param_1 = centre;
    float depth = burnish_depth(param, param_1);
    vec3 param_2 = abs(transpose(view.clip_from_object)[3].xyz);
    vec3 param_3 = radii;
    float spread = burnish_dot(param_2, param_3);
    precise float _t1 = depth - spread;
    precise float _t2 = depth + spread;
    burnish_view param_4 = view;
    float param_5 = _t1;
    float param_6 = _t2;
    return burnish_zoom(param_4, param_5, param_6);
}

vec4 burnish_transform(mat4 m, vec3 p)
{
    precise vec4 _t1 = m[0] * p.x;
    precise vec4 _t2 = m[1] * p.y;
    precise vec4 _t3 = _t1 + _t2;
    precise vec4 _t4 = m[2] * p.z;
    precise vec4 _t5 = _t4 + m[3];
    precise vec4 _t6 = _t3 + _t5;
    vec4 sum = _t6;
    return sum;
}

float zoom_outside(burnish_view view, vec3 centre, vec3 radii)
{
    mat4 rows = transpose(view.clip_from_object);
    mat4 param = view.clip_from_object;
    vec3 param_1 = centre;
    vec3 at = abs(burnish_transform(param, param_1).xyw);
    float far = max(max(at.x, at.y), max(at.z, dot(abs(rows[3].xyz), radii)));
    burnish_view param_2 = view;
    float param_3 = far;
    float param_4 = far;
    return burnish_zoom(param_2, param_3, param_4);
}

vec2 zooms_of(mat4x3 world, vec3 centre, vec3 radii, float reach)
{
    vec2 most = vec2(float((frame.view_count > 0u) ? (-1) : 0), 0.0);
    float _t1;
    SPIRV_CROSS_LOOP
    for (uint v = 0u; v < frame.view_count; v++)
    {
        burnish_view view = burnish_view(frame.views[v].clip_from_world * mat4(vec4(world[0].x, world[0].y, world[0].z, 0.0), vec4(world[1].x, world[1].y, world[1].z, 0.0), vec4(world[2].x, world[2].y, world[2].z, 0.0), vec4(world[3].x, world[3].y, world[3].z, 1.0)), frame.views[v].viewport, 0.0, 0.0, 0.0, frame.views[v].depth_clamped == 0u, 0.0);
        bool _t2 = frame.unculled != 0u;
        bool _t3;
        if (!_t2)
        {
            burnish_view param = view;
            vec3 param_1 = centre;
            vec3 param_2 = radii + vec3(2.0 * reach);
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
            vec3 param_4 = centre;
            vec3 param_5 = radii + vec3(reach);
            _t1 = burnish_zoom_within(param_3, param_4, param_5);
        }
        else
        {
            _t1 = -1.0;
        }
        burnish_view param_6 = view;
        vec3 param_7 = centre;
        vec3 param_8 = radii;
        most = max(most, vec2(_t1, zoom_outside(param_6, param_7, param_8)));
    }
    return most;
}

vec2 fixed_steps(uint mesh, uint entry)
{
    uint segments = ((frame.level - 1u) / max(_g1.tables[mesh + 10u], 1u)) + 1u;
    uint _t1;
    if (_g1.tables[entry + 3u] == 10u)
    {
        _t1 = (segments + 1u) / 2u;
    }
    else
    {
        _t1 = segments;
    }
    return vec2(float(segments), float(_t1));
}

float measured_stray(burnish_measured m, int table, int scale)
{
    float _step = exp2(float(1 - scale));
    uint param = ((m.entry + 52u) + uint(table * 8)) + uint(scale);
    float at_rest = exp2(table_float(param));
    return log2(((m.stretch * at_rest) + (((m.bow[table] * _step) + m.kink[table]) * _step)) + 9.9999999109757896545014425234895e-38);
}

float measured_bend(burnish_measured m, int word)
{
    uint param = (m.entry + 52u) + uint(word);
    float at_rest = table_float(param);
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
    vec2 whole = exp2(vec2(measured_stray(param_1, param_2, param_3), measured_stray(param_4, param_5, param_6)));
    vec2 share = (m.bow.xy + m.kink.xy) / whole;
    return mix(at_rest, 2.0, min(max(share.x, share.y), 1.0));
}

float measured_spacing(burnish_measured m, int word)
{
    uint param = (m.entry + 29u) + uint(word);
    return table_float(param);
}

vec3 burnish_relief(burnish_measured m)
{
    burnish_measured param = m;
    int param_1 = 38;
    burnish_measured param_2 = m;
    int param_3 = 39;
    precise float _t1 = measured_bend(param, param_1) + measured_bend(param_2, param_3);
    float turn = _t1;
    burnish_measured param_4 = m;
    int param_5 = 13;
    burnish_measured param_6 = m;
    int param_7 = 12;
    precise float _t2 = measured_spacing(param_6, param_7) * turn;
    precise float _t3 = _t2 * turn;
    precise float _t4 = _t3 / 8.0;
    return vec3(exp2(measured_spacing(param_4, param_5)), _t4, 0.0);
}

float burnish_share_of(float error, float others_most)
{
    precise float _t1 = error / 2.0;
    precise float _t2 = error - others_most;
    return max(_t1, _t2);
}

float burnish_halving(float coarse, float fine, float error, bool last)
{
    precise float _t1 = coarse - error;
    precise float _t2 = coarse - fine;
    precise float _t3 = _t1 / max(_t2, 0.001000000047497451305389404296875);
    return min(max(_t3, 0.0), float(last ? 16 : 1));
}

float burnish_texels_along(burnish_measured m, int axis)
{
    burnish_measured param = m;
    int param_1 = 8 + axis;
    burnish_measured param_2 = m;
    int param_3 = 10 + axis;
    return max(measured_spacing(param, param_1), measured_spacing(param_2, param_3));
}

float burnish_longest_step(burnish_measured m, float error)
{
    float wanted = log2(error);
    float halvings = 0.0;
    for (int i = 1; i < 10; i++)
    {
        burnish_measured param = m;
        int param_1 = (13 + i) - 1;
        burnish_measured param_2 = m;
        int param_3 = 13 + i;
        float param_4 = measured_spacing(param, param_1);
        float param_5 = measured_spacing(param_2, param_3);
        float param_6 = wanted;
        bool param_7 = (i + 1) == 10;
        precise float _t1 = halvings + burnish_halving(param_4, param_5, param_6, param_7);
        halvings = _t1;
    }
    burnish_measured param_8 = m;
    int param_9 = 0;
    burnish_measured param_10 = m;
    int param_11 = 1;
    precise float _t2 = max(burnish_texels_along(param_8, param_9), burnish_texels_along(param_10, param_11)) * exp2(-halvings);
    return _t2;
}

float burnish_steps_to_meet(burnish_measured m, int table, float error)
{
    float wanted = log2(error);
    float halvings = 0.0;
    burnish_measured param = m;
    int param_1 = table;
    int param_2 = 0;
    float coarse = measured_stray(param, param_1, param_2);
    SPIRV_CROSS_LOOP
    for (int i = 1; (i < 8) && (coarse > wanted); i++)
    {
        burnish_measured param_3 = m;
        int param_4 = table;
        int param_5 = i;
        float fine = measured_stray(param_3, param_4, param_5);
        float param_6 = coarse;
        float param_7 = fine;
        float param_8 = wanted;
        bool param_9 = (i + 1) == 8;
        precise float _t1 = halvings + burnish_halving(param_6, param_7, param_8, param_9);
        halvings = _t1;
        coarse = fine;
    }
    return exp2(halvings);
}

float burnish_steps_to_shade(burnish_measured m, int axis, float error, float angle)
{
    burnish_measured param = m;
    int param_1 = 38 + axis;
    precise float _t1 = measured_bend(param, param_1) / angle;
    burnish_measured param_2 = m;
    int param_3 = 40 + axis;
    precise float _t2 = 8.0 * error;
    precise float _t3 = measured_bend(param_2, param_3) / _t2;
    precise float _t4 = error * angle;
    precise float _t5 = _t4 * 8.0;
    precise float _t6 = _t5 / 8.0;
    burnish_measured param_4 = m;
    int param_5 = 2 + axis;
    float param_6 = _t6;
    return min(min(_t1, _t3), burnish_steps_to_meet(param_4, param_5, param_6));
}

vec3 burnish_real_steps(burnish_measured m, float error, float displace_scale, float angle, bool snapped)
{
    burnish_measured param = m;
    int param_1 = 0;
    int param_2 = 0;
    burnish_measured param_3 = m;
    int param_4 = 1;
    int param_5 = 0;
    float whole[2] = float[](exp2(measured_stray(param, param_1, param_2)), exp2(measured_stray(param_3, param_4, param_5)));
    float room = error;
    float steps[2] = float[](1.0, 1.0);
    if (displace_scale > 0.0)
    {
        burnish_measured param_6 = m;
        precise vec3 _t1 = burnish_relief(param_6) * displace_scale;
        vec3 relief = _t1;
        precise float _t2 = whole[0] + whole[1];
        float param_7 = room;
        float param_8 = _t2;
        precise float _t3 = burnish_share_of(param_7, param_8) / displace_scale;
        float added = _t3;
        precise float _t4 = relief.y / displace_scale;
        float param_9 = added;
        float param_10 = _t4;
        burnish_measured param_11 = m;
        float param_12 = burnish_share_of(param_9, param_10);
        float _step = burnish_longest_step(param_11, param_12);
        burnish_measured param_13 = m;
        int param_14 = 12;
        precise float _t5 = relief.x / displace_scale;
        float param_15 = added;
        float param_16 = _t5;
        precise float _t6 = 2.0 * burnish_share_of(param_15, param_16);
        precise float _t7 = measured_spacing(param_13, param_14) / _t6;
        float raised = sqrt(_t7);
        SPIRV_CROSS_UNROLL
        for (int axis = 0; axis < 2; axis++)
        {
            burnish_measured param_17 = m;
            int param_18 = axis;
            precise float _t8 = burnish_texels_along(param_17, param_18) / max(_step, 9.9999999747524270787835121154785e-07);
            burnish_measured param_19 = m;
            int param_20 = 38 + axis;
            precise float _t9 = raised * measured_bend(param_19, param_20);
            steps[axis] = max(_t8, _t9);
        }
        precise float _t10 = relief.x + relief.y;
        float param_21 = room;
        float param_22 = _t10;
        room = burnish_share_of(param_21, param_22);
    }
    SPIRV_CROSS_UNROLL
    for (int axis_t1 = 0; axis_t1 < 2; axis_t1++)
    {
        burnish_measured param_23 = m;
        int param_t1 = 42;
        precise float _t11 = room / measured_bend(param_23, param_t1);
        precise float _t12 = room - whole[1 - axis_t1];
        float own = max(_t11, _t12);
        burnish_measured param_t2 = m;
        int param_t3 = axis_t1;
        float param_t4 = own;
        burnish_measured param_t5 = m;
        int param_t6 = 2 + axis_t1;
        float param_t7 = room;
        steps[axis_t1] = max(steps[axis_t1], max(burnish_steps_to_meet(param_t2, param_t3, param_t4), burnish_steps_to_meet(param_t5, param_t6, param_t7)));
    }
    float _t13;
    float leaning[2];
    SPIRV_CROSS_UNROLL
    for (int axis_t2 = 0; axis_t2 < 2; axis_t2++)
    {
        float n = steps[axis_t2];
        if (snapped)
        {
            precise float _t14 = n - 1.0;
            precise float _t15 = 2.0 * n;
            precise float _t16 = _t15 + 2.0;
            precise float _t17 = _t14 / _t16;
            _t13 = _t17;
        }
        else
        {
            _t13 = 0.0;
        }
        float lean = _t13;
        burnish_measured param_t8 = m;
        int param_t9 = axis_t2;
        float param_t10 = error;
        float param_t11 = max(angle, 9.9999999747524270787835121154785e-07);
        float shading = burnish_steps_to_shade(param_t8, param_t9, param_t10, param_t11);
        precise float _t18 = lean / max(steps[1 - axis_t2], 2.0);
        precise float _t19 = 1.0 + _t18;
        precise float _t20 = n * _t19;
        leaning[axis_t2] = max(_t20, (angle > 0.0) ? shading : 1.0);
    }
    return vec3(min(leaning[0], 65535.0), min(leaning[1], 65535.0), 0.0);
}

float handedness(mat4x3 m)
{
    return float((dot(m[0], cross(m[1], m[2])) < 0.0) ? (-1) : 1);
}

void main()
{
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _g0.arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    Task task = task_of(param);
    Task param_1 = task;
    uint entry = entry_of(param_1);
    uint instance = _g1.tables[task.mesh + 8u] + task.repeat;
    uint param_2 = instance;
    bool shown = copy_of(param_2) < max(_g1.tables[task.mesh + 4u], 1u);
    uint _t1;
    if (shown)
    {
        uint param_3 = instance;
        _t1 = copy_of(param_3);
    }
    else
    {
        _t1 = 0u;
    }
    uint param_4 = task.mesh;
    uint param_5 = _t1;
    uint param_6 = task.index;
    uint drift = first_drift_of(param_4, param_5, param_6);
    uint _t2 = drift + 0u;
    Point high;
    high.xyz = _g3.points[_t2].xyz;
    high.w = _g3.points[_t2].w;
    uint _t3 = drift + 1u;
    Point low;
    low.xyz = _g3.points[_t3].xyz;
    low.w = _g3.points[_t3].w;
    uint param_7 = 512u;
    float _t4;
    if (has(param_7))
    {
        uint param_8 = task.mesh + 15u;
        _t4 = abs(table_float(param_8));
    }
    else
    {
        _t4 = 0.0;
    }
    float scale = _t4;
    float _t5;
    if (scale > 0.0)
    {
        uint param_9 = (entry + 29u) + 12u;
        _t5 = scale * table_float(param_9);
    }
    else
    {
        _t5 = 0.0;
    }
    float reach = _t5;
    uint param_10 = instance;
    uint param_11 = 0u;
    mat4x3 world = world_from_object(param_10, param_11);
    mat4x3 param_12 = world;
    vec3 param_13 = (high.xyz + low.xyz) * 0.5;
    vec3 param_14 = (high.xyz - low.xyz) * 0.5;
    float param_15 = reach;
    vec2 zooms = zooms_of(param_12, param_13, param_14, param_15);
    vec2 steps = vec2(0.0);
    bool _t6;
    if (shown)
    {
        bool _t7 = zooms.x >= 0.0;
        bool _t8;
        if (!_t7)
        {
            _t8 = frame.outside_error > 0.0;
        }
        else
        {
            _t8 = _t7;
        }
        _t6 = _t8;
    }
    else
    {
        _t6 = shown;
    }
    if (_t6)
    {
        uint _t9 = drift + 2u;
        Point bow;
        bow.xyz = _g3.points[_t9].xyz;
        bow.w = _g3.points[_t9].w;
        uint _t10 = drift + 3u;
        Point kink;
        kink.xyz = _g3.points[_t10].xyz;
        kink.w = _g3.points[_t10].w;
        burnish_measured m = burnish_measured(entry, high.w, low.w, vec4(bow.xyz, bow.w), vec4(kink.xyz, kink.w));
        float _t11;
        if (zooms.x >= 0.0)
        {
            _t11 = frame.error / max(zooms.x, 1.0000000031710768509710513471353e-30);
        }
        else
        {
            _t11 = frame.outside_error / max(zooms.y, 1.0000000031710768509710513471353e-30);
        }
        float error = _t11;
        float _t12;
        if (zooms.x >= 0.0)
        {
            _t12 = 0.5299999713897705078125 * sqrt(frame.error);
        }
        else
        {
            _t12 = 0.0;
        }
        float angle = _t12;
        vec2 _t13;
        if (frame.level > 0u)
        {
            uint param_16 = task.mesh;
            uint param_17 = entry;
            _t13 = fixed_steps(param_16, param_17);
        }
        else
        {
            burnish_measured param_18 = m;
            float param_19 = error;
            float param_20 = scale;
            float param_21 = angle;
            bool param_22 = false;
            _t13 = burnish_real_steps(param_18, param_19, param_20, param_21, param_22).xy;
        }
        steps = _t13;
        float _t14;
        if (steps.x > 1.0)
        {
            _t14 = steps.x;
        }
        else
        {
            _t14 = 1.0;
        }
        float _t15;
        if (steps.y > 1.0)
        {
            _t15 = steps.y;
        }
        else
        {
            _t15 = 1.0;
        }
        steps = vec2(_t14, _t15);
    }
    uint item = frame.items + ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) * 12u);
    _g4.work[item + 0u] = entry;
    _g4.work[item + 1u] = instance;
    _g4.work[item + 2u] = floatBitsToUint(steps.x);
    _g4.work[(item + 2u) + 1u] = floatBitsToUint(steps.y);
    mat4x3 param_23 = world;
    _g4.work[item + 8u] = _g1.tables[entry + 6u] | uint((handedness(param_23) < 0.0) ? 131072 : 0);
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) == 0u)
    {
        _g4.work[66] = 0u;
    }
}

