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
    bool depth_clipped;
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

struct View
{
    row_major float4x4 clip_from_world;
    float2 viewport;
    uint depth_clamped;
    uint unused;
};

struct Point
{
    float3 xyz;
    float w;
};

static const uint3 gl_WorkGroupSize = uint3(64u, 1u, 1u);

static const float _g0[2] = { 1.0f, 1.0f };

cbuffer Dispatch : register(b9)
{
    uint4 _g1_arguments : packoffset(c0);
    uint _g1_FEATURES : packoffset(c1);
};

ByteAddressBuffer _g2 : register(t1);
cbuffer Frame : register(b0)
{
    float frame_error : packoffset(c0);
    float frame_outside_error : packoffset(c0.y);
    uint frame_level : packoffset(c0.z);
    uint frame_view_count : packoffset(c0.w);
    uint frame_max_vertices : packoffset(c1);
    uint frame_max_triangles : packoffset(c1.y);
    uint frame_moving : packoffset(c1.z);
    uint frame_moved_from : packoffset(c1.w);
    uint frame_unculled : packoffset(c2);
    uint frame_vertex_words : packoffset(c2.y);
    uint frame_part_count : packoffset(c2.z);
    uint frame_shape_count : packoffset(c2.w);
    uint frame_blocks : packoffset(c3);
    uint frame_chunk_slots : packoffset(c3.y);
    uint frame_slots : packoffset(c3.z);
    uint frame_ranges : packoffset(c3.w);
    uint frame_items : packoffset(c4);
    uint frame_firsts : packoffset(c4.y);
    uint frame_sums : packoffset(c4.z);
    uint frame_mitres : packoffset(c4.w);
    View frame_views[8] : packoffset(c5);
};

ByteAddressBuffer _g3 : register(t3);
RWByteAddressBuffer _g4 : register(u4);
RWByteAddressBuffer _g5 : register(u5);

static uint3 gl_WorkGroupID;
static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint3 gl_WorkGroupID : SV_GroupID;
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

Task task_of(uint thread)
{
    uint low = 0u;
    uint _t1;
    [loop]
    for (uint count = _g1_arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (_g2.Load(((_g1_arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u) * 4 + 0) <= thread)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = _g1_arguments.x + (low * 4u);
    uint own = thread - _g2.Load((run + 0u) * 4 + 0);
    uint count_t1 = max(_g2.Load((run + 3u) * 4 + 0), 1u);
    uint repeat = own / count_t1;
    Task _t2 = { _g2.Load((run + 1u) * 4 + 0), repeat, (_g2.Load((run + 2u) * 4 + 0) + own) - (repeat * count_t1) };
    return _t2;
}

uint entry_of(Task task)
{
    return _g2.Load((task.mesh + 1u) * 4 + 0) + (task.index * 181u);
}

uint copy_of(uint instance)
{
    return _g3.Load(((instance * 28u) + 12u) * 4 + 0);
}

uint first_point_of(uint mesh, uint copy, uint moving)
{
    uint _t1;
    if (_g2.Load((mesh + 4u) * 4 + 0) > 0u)
    {
        _t1 = moving + (copy * _g2.Load((mesh + 6u) * 4 + 0));
    }
    else
    {
        _t1 = 0u;
    }
    return _g2.Load((mesh + 5u) * 4 + 0) + _t1;
}

uint first_drift_of(uint mesh, uint copy, uint number)
{
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = frame_moving;
    return (first_point_of(param, param_1, param_2) + _g2.Load((mesh + 7u) * 4 + 0)) + (number * 4u);
}

bool has(uint features)
{
    return (_g1_FEATURES & features) != 0u;
}

float table_float(uint word)
{
    return asfloat(_g2.Load(word * 4 + 0));
}

float4x3 world_from_object(uint instance, uint first)
{
    float4x3 m;
    [unroll]
    for (int column = 0; column < 4; column++)
    {
        uint word = ((instance * 28u) + first) + uint(column);
        m[column] = asfloat(uint3(_g3.Load(word * 4 + 0), _g3.Load((word + 4u) * 4 + 0), _g3.Load((word + 8u) * 4 + 0)));
    }
    return m;
}

float burnish_dot(float3 a, float3 b)
{
    float _t1 = a.x * b.x;
    float _t2 = a.y * b.y;
    float _t3 = a.z * b.z;
    float _t4 = _t2 + _t3;
    float _t5 = _t1 + _t4;
    return _t5;
}

uint burnish_planes_passed(burnish_view view, float3 centre, float3 radii)
{
    float4x4 rows = transpose(view.clip_from_object);
    float4 _t1 = rows[3] + rows[0];
    float4 _t2 = rows[3] - rows[0];
    float4 _t3 = rows[3] + rows[1];
    float4 _t4 = rows[3] - rows[1];
    float4 _t5 = rows[3] - rows[2];
    float4 _t6[6] = { _t1, _t2, _t3, _t4, rows[2], _t5 };
    float4 planes[6] = _t6;
    uint passed = uint(view.depth_clipped ? 0 : 48);
    int _t7;
    [unroll]
    for (int k = 0; k < 6; k++)
    {
        float3 param = planes[k].xyz;
        float3 param_1 = centre;
        float3 param_2 = abs(planes[k].xyz);
        float3 param_3 = radii;
        float _t8 = burnish_dot(param, param_1) + burnish_dot(param_2, param_3);
        float _t9 = 9.9999997473787516355514526367188e-06f * abs(planes[k].w);
        float _t10 = _t9 + planes[k].w;
        float _t11 = _t8 + _t10;
        float highest = _t11;
        if (highest < 0.0f)
        {
            _t7 = 0;
        }
        else
        {
            _t7 = 1 << k;
        }
        passed |= uint(_t7);
    }
    return passed;
}

float burnish_depth(burnish_view view, float3 p)
{
    float4 row = transpose(view.clip_from_object)[3];
    float _t1 = row.x * p.x;
    float _t2 = row.y * p.y;
    float _t3 = row.z * p.z;
    float _t4 = _t3 + row.w;
    float _t5 = _t2 + _t4;
    float _t6 = _t1 + _t5;
    return _t6;
}

float burnish_square(float3 a)
{
    float3 param = a;
    float3 param_1 = a;
    return burnish_dot(param, param_1);
}

float burnish_zoom(burnish_view view, float nearest, float farthest)
{
    float4x4 rows = transpose(view.clip_from_object);
    float2 _t1 = view.viewport * 0.5f;
    float2 half_size = _t1;
    float3 _t2 = rows[0].xyz * half_size.x;
    float3 param = _t2;
    float3 _t3 = rows[1].xyz * half_size.y;
    float3 param_1 = _t3;
    float scale = sqrt(max(burnish_square(param), burnish_square(param_1)));
    float _t4;
    if (farthest > 0.0f)
    {
        float _t5 = 9.9999997473787516355514526367188e-05f * farthest;
        float _t6 = scale / max(nearest, _t5);
        _t4 = _t6;
    }
    else
    {
        _t4 = 0.0f;
    }
    return _t4;
}

float burnish_zoom_within(burnish_view view, float3 centre, float3 radii)
{
    burnish_view param = view;
    float3 param_1 = centre;
    float depth = burnish_depth(param, param_1);
    float3 param_2 = abs(transpose(view.clip_from_object)[3].xyz);
    float3 param_3 = radii;
    float spread = burnish_dot(param_2, param_3);
    float _t1 = depth - spread;
    float _t2 = depth + spread;
    burnish_view param_4 = view;
    float param_5 = _t1;
    float param_6 = _t2;
    return burnish_zoom(param_4, param_5, param_6);
}

float4 burnish_transform(float4x4 m, float3 p)
{
    float4 _t1 = m[0] * p.x;
    float4 _t2 = m[1] * p.y;
    float4 _t3 = _t1 + _t2;
    float4 _t4 = m[2] * p.z;
    float4 _t5 = _t4 + m[3];
    float4 _t6 = _t3 + _t5;
    float4 sum = _t6;
    return sum;
}

float zoom_outside(burnish_view view, float3 centre, float3 radii)
{
    float4x4 rows = transpose(view.clip_from_object);
    float4x4 param = view.clip_from_object;
    float3 param_1 = centre;
    float3 at = abs(burnish_transform(param, param_1).xyw);
    float far = max(max(at.x, at.y), max(at.z, dot(abs(rows[3].xyz), radii)));
    burnish_view param_2 = view;
    float param_3 = far;
    float param_4 = far;
    return burnish_zoom(param_2, param_3, param_4);
}

float2 zooms_of(float4x3 world, float3 centre, float3 radii, float reach)
{
    float2 most = float2(float((frame_view_count > 0u) ? (-1) : 0), 0.0f);
    float _t1;
    [loop]
    for (uint v = 0u; v < frame_view_count; v++)
    {
        burnish_view _t2 = { mul(float4x4(float4(world[0].x, world[0].y, world[0].z, 0.0f), float4(world[1].x, world[1].y, world[1].z, 0.0f), float4(world[2].x, world[2].y, world[2].z, 0.0f), float4(world[3].x, world[3].y, world[3].z, 1.0f)), frame_views[v].clip_from_world), frame_views[v].viewport, 0.0f, 0.0f, 0.0f, frame_views[v].depth_clamped == 0u, 0.0f };
        burnish_view view = _t2;
        bool _t3 = frame_unculled != 0u;
        bool _t4;
        if (!_t3)
        {
            burnish_view param = view;
            float3 param_1 = centre;
            float3 param_2 = radii + (2.0f * reach).xxx;
            _t4 = burnish_planes_passed(param, param_1, param_2) == 63u;
        }
        else
        {
            _t4 = _t3;
        }
        bool seen = _t4;
        if (seen)
        {
            burnish_view param_3 = view;
            float3 param_4 = centre;
            float3 param_5 = radii + reach.xxx;
            _t1 = burnish_zoom_within(param_3, param_4, param_5);
        }
        else
        {
            _t1 = -1.0f;
        }
        burnish_view param_6 = view;
        float3 param_7 = centre;
        float3 param_8 = radii;
        most = max(most, float2(_t1, zoom_outside(param_6, param_7, param_8)));
    }
    return most;
}

float2 fixed_steps(uint mesh, uint entry)
{
    uint segments = ((frame_level - 1u) / max(_g2.Load((mesh + 10u) * 4 + 0), 1u)) + 1u;
    uint _t1;
    if (_g2.Load((entry + 3u) * 4 + 0) == 10u)
    {
        _t1 = (segments + 1u) / 2u;
    }
    else
    {
        _t1 = segments;
    }
    return float2(float(segments), float(_t1));
}

float measured_stray(burnish_measured m, int table, int scale)
{
    float _step = exp2(float(1 - scale));
    uint param = ((m.entry + 52u) + uint(table * 8)) + uint(scale);
    float at_rest = exp2(table_float(param));
    return log2(((m.stretch * at_rest) + (((m.bow[table] * _step) + m.kink[table]) * _step)) + 9.9999999109757896545014425234895e-38f);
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
    float2 whole = exp2(float2(measured_stray(param_1, param_2, param_3), measured_stray(param_4, param_5, param_6)));
    float2 share = (m.bow.xy + m.kink.xy) / whole;
    return lerp(at_rest, 2.0f, min(max(share.x, share.y), 1.0f));
}

float measured_spacing(burnish_measured m, int word)
{
    uint param = (m.entry + 29u) + uint(word);
    return table_float(param);
}

float3 burnish_relief(burnish_measured m)
{
    burnish_measured param = m;
    int param_1 = 38;
    burnish_measured param_2 = m;
    int param_3 = 39;
    float _t1 = measured_bend(param, param_1) + measured_bend(param_2, param_3);
    float turn = _t1;
    burnish_measured param_4 = m;
    int param_5 = 13;
    burnish_measured param_6 = m;
    int param_7 = 12;
    float _t2 = measured_spacing(param_6, param_7) * turn;
    float _t3 = _t2 * turn;
    float _t4 = _t3 / 8.0f;
    return float3(exp2(measured_spacing(param_4, param_5)), _t4, 0.0f);
}

float burnish_share_of(float error, float others_most)
{
    float _t1 = error / 2.0f;
    float _t2 = error - others_most;
    return max(_t1, _t2);
}

float burnish_halving(float coarse, float fine, float error, bool last)
{
    float _t1 = coarse - error;
    float _t2 = coarse - fine;
    float _t3 = _t1 / max(_t2, 0.001000000047497451305389404296875f);
    return min(max(_t3, 0.0f), float(last ? 16 : 1));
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
    float halvings = 0.0f;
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
        float _t1 = halvings + burnish_halving(param_4, param_5, param_6, param_7);
        halvings = _t1;
    }
    burnish_measured param_8 = m;
    int param_9 = 0;
    burnish_measured param_10 = m;
    int param_11 = 1;
    float _t2 = max(burnish_texels_along(param_8, param_9), burnish_texels_along(param_10, param_11)) * exp2(-halvings);
    return _t2;
}

float burnish_steps_to_meet(burnish_measured m, int table, float error)
{
    float wanted = log2(error);
    float halvings = 0.0f;
    burnish_measured param = m;
    int param_1 = table;
    int param_2 = 0;
    float coarse = measured_stray(param, param_1, param_2);
    [loop]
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
        float _t1 = halvings + burnish_halving(param_6, param_7, param_8, param_9);
        halvings = _t1;
        coarse = fine;
    }
    return exp2(halvings);
}

float burnish_steps_to_shade(burnish_measured m, int axis, float error, float angle)
{
    burnish_measured param = m;
    int param_1 = 38 + axis;
    float _t1 = measured_bend(param, param_1) / angle;
    burnish_measured param_2 = m;
    int param_3 = 40 + axis;
    float _t2 = 8.0f * error;
    float _t3 = measured_bend(param_2, param_3) / _t2;
    float _t4 = error * angle;
    float _t5 = _t4 * 8.0f;
    float _t6 = _t5 / 8.0f;
    burnish_measured param_4 = m;
    int param_5 = 2 + axis;
    float param_6 = _t6;
    return min(min(_t1, _t3), burnish_steps_to_meet(param_4, param_5, param_6));
}

float3 burnish_real_steps(burnish_measured m, float error, float displace_scale, float angle, bool snapped)
{
    burnish_measured param = m;
    int param_1 = 0;
    int param_2 = 0;
    burnish_measured param_3 = m;
    int param_4 = 1;
    int param_5 = 0;
    float _t1[2] = { exp2(measured_stray(param, param_1, param_2)), exp2(measured_stray(param_3, param_4, param_5)) };
    float whole[2] = _t1;
    float room = error;
    float steps[2] = _g0;
    if (displace_scale > 0.0f)
    {
        burnish_measured param_6 = m;
        float3 _t2 = burnish_relief(param_6) * displace_scale;
        float3 relief = _t2;
        float _t3 = whole[0] + whole[1];
        float param_7 = room;
        float param_8 = _t3;
        float _t4 = burnish_share_of(param_7, param_8) / displace_scale;
        float added = _t4;
        float _t5 = relief.y / displace_scale;
        float param_9 = added;
        float param_10 = _t5;
        burnish_measured param_11 = m;
        float param_12 = burnish_share_of(param_9, param_10);
        float _step = burnish_longest_step(param_11, param_12);
        burnish_measured param_13 = m;
        int param_14 = 12;
        float _t6 = relief.x / displace_scale;
        float param_15 = added;
        float param_16 = _t6;
        float _t7 = 2.0f * burnish_share_of(param_15, param_16);
        float _t8 = measured_spacing(param_13, param_14) / _t7;
        float raised = sqrt(_t8);
        [unroll]
        for (int axis = 0; axis < 2; axis++)
        {
            burnish_measured param_17 = m;
            int param_18 = axis;
            float _t9 = burnish_texels_along(param_17, param_18) / max(_step, 9.9999999747524270787835121154785e-07f);
            burnish_measured param_19 = m;
            int param_20 = 38 + axis;
            float _t10 = raised * measured_bend(param_19, param_20);
            steps[axis] = max(_t9, _t10);
        }
        float _t11 = relief.x + relief.y;
        float param_21 = room;
        float param_22 = _t11;
        room = burnish_share_of(param_21, param_22);
    }
    [unroll]
    for (int axis_t1 = 0; axis_t1 < 2; axis_t1++)
    {
        burnish_measured param_23 = m;
        int param_t1 = 42;
        float _t12 = room / measured_bend(param_23, param_t1);
        float _t13 = room - whole[1 - axis_t1];
        float own = max(_t12, _t13);
        burnish_measured param_t2 = m;
        int param_t3 = axis_t1;
        float param_t4 = own;
        burnish_measured param_t5 = m;
        int param_t6 = 2 + axis_t1;
        float param_t7 = room;
        steps[axis_t1] = max(steps[axis_t1], max(burnish_steps_to_meet(param_t2, param_t3, param_t4), burnish_steps_to_meet(param_t5, param_t6, param_t7)));
    }
    float _t14;
    float leaning[2];
    [unroll]
    for (int axis_t2 = 0; axis_t2 < 2; axis_t2++)
    {
        float n = steps[axis_t2];
        if (snapped)
        {
            float _t15 = n - 1.0f;
            float _t16 = 2.0f * n;
            float _t17 = _t16 + 2.0f;
            float _t18 = _t15 / _t17;
            _t14 = _t18;
        }
        else
        {
            _t14 = 0.0f;
        }
        float lean = _t14;
        burnish_measured param_t8 = m;
        int param_t9 = axis_t2;
        float param_t10 = error;
        float param_t11 = max(angle, 9.9999999747524270787835121154785e-07f);
        float shading = burnish_steps_to_shade(param_t8, param_t9, param_t10, param_t11);
        float _t19 = lean / max(steps[1 - axis_t2], 2.0f);
        float _t20 = 1.0f + _t19;
        float _t21 = n * _t20;
        leaning[axis_t2] = max(_t21, (angle > 0.0f) ? shading : 1.0f);
    }
    return float3(min(leaning[0], 65535.0f), min(leaning[1], 65535.0f), 0.0f);
}

float handedness(float4x3 m)
{
    return float((dot(m[0], cross(m[1], m[2])) < 0.0f) ? (-1) : 1);
}

void comp_main()
{
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _g1_arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    Task task = task_of(param);
    Task param_1 = task;
    uint entry = entry_of(param_1);
    uint instance = _g2.Load((task.mesh + 8u) * 4 + 0) + task.repeat;
    uint param_2 = instance;
    bool shown = copy_of(param_2) < max(_g2.Load((task.mesh + 4u) * 4 + 0), 1u);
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
    Point _t2;
    _t2.xyz = asfloat(_g4.Load3((drift + 0u) * 16 + 0));
    _t2.w = asfloat(_g4.Load((drift + 0u) * 16 + 12));
    Point high;
    high.xyz = _t2.xyz;
    high.w = _t2.w;
    Point _t3;
    _t3.xyz = asfloat(_g4.Load3((drift + 1u) * 16 + 0));
    _t3.w = asfloat(_g4.Load((drift + 1u) * 16 + 12));
    Point low;
    low.xyz = _t3.xyz;
    low.w = _t3.w;
    uint param_7 = 512u;
    float _t4;
    if (has(param_7))
    {
        uint param_8 = task.mesh + 15u;
        _t4 = abs(table_float(param_8));
    }
    else
    {
        _t4 = 0.0f;
    }
    float scale = _t4;
    float _t5;
    if (scale > 0.0f)
    {
        uint param_9 = (entry + 29u) + 12u;
        _t5 = scale * table_float(param_9);
    }
    else
    {
        _t5 = 0.0f;
    }
    float reach = _t5;
    uint param_10 = instance;
    uint param_11 = 0u;
    float4x3 world = world_from_object(param_10, param_11);
    float4x3 param_12 = world;
    float3 param_13 = (high.xyz + low.xyz) * 0.5f;
    float3 param_14 = (high.xyz - low.xyz) * 0.5f;
    float param_15 = reach;
    float2 zooms = zooms_of(param_12, param_13, param_14, param_15);
    float2 steps = 0.0f.xx;
    bool _t6;
    if (shown)
    {
        bool _t7 = zooms.x >= 0.0f;
        bool _t8;
        if (!_t7)
        {
            _t8 = frame_outside_error > 0.0f;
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
        Point _t9;
        _t9.xyz = asfloat(_g4.Load3((drift + 2u) * 16 + 0));
        _t9.w = asfloat(_g4.Load((drift + 2u) * 16 + 12));
        Point bow;
        bow.xyz = _t9.xyz;
        bow.w = _t9.w;
        Point _t10;
        _t10.xyz = asfloat(_g4.Load3((drift + 3u) * 16 + 0));
        _t10.w = asfloat(_g4.Load((drift + 3u) * 16 + 12));
        Point kink;
        kink.xyz = _t10.xyz;
        kink.w = _t10.w;
        burnish_measured _t11 = { entry, high.w, low.w, float4(bow.xyz, bow.w), float4(kink.xyz, kink.w) };
        burnish_measured m = _t11;
        float _t12;
        if (zooms.x >= 0.0f)
        {
            _t12 = frame_error / max(zooms.x, 1.0000000031710768509710513471353e-30f);
        }
        else
        {
            _t12 = frame_outside_error / max(zooms.y, 1.0000000031710768509710513471353e-30f);
        }
        float error = _t12;
        float _t13;
        if (zooms.x >= 0.0f)
        {
            _t13 = 0.5299999713897705078125f * sqrt(frame_error);
        }
        else
        {
            _t13 = 0.0f;
        }
        float angle = _t13;
        float2 _t14;
        if (frame_level > 0u)
        {
            uint param_16 = task.mesh;
            uint param_17 = entry;
            _t14 = fixed_steps(param_16, param_17);
        }
        else
        {
            burnish_measured param_18 = m;
            float param_19 = error;
            float param_20 = scale;
            float param_21 = angle;
            bool param_22 = false;
            _t14 = burnish_real_steps(param_18, param_19, param_20, param_21, param_22).xy;
        }
        steps = _t14;
        float _t15;
        if (steps.x > 1.0f)
        {
            _t15 = steps.x;
        }
        else
        {
            _t15 = 1.0f;
        }
        float _t16;
        if (steps.y > 1.0f)
        {
            _t16 = steps.y;
        }
        else
        {
            _t16 = 1.0f;
        }
        steps = float2(_t15, _t16);
    }
    uint item = frame_items + ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) * 12u);
    _g5.Store((item + 0u) * 4 + 0, entry);
    _g5.Store((item + 1u) * 4 + 0, instance);
    _g5.Store((item + 2u) * 4 + 0, asuint(steps.x));
    _g5.Store(((item + 2u) + 1u) * 4 + 0, asuint(steps.y));
    float4x3 param_23 = world;
    _g5.Store((item + 8u) * 4 + 0, _g2.Load((entry + 6u) * 4 + 0) | uint((handedness(param_23) < 0.0f) ? 131072 : 0));
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) == 0u)
    {
        _g5.Store(264, 0u);
    }
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_WorkGroupID = stage_input.gl_WorkGroupID;
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
