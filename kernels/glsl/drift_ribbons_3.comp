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
layout(local_size_x = 32, local_size_y = 1, local_size_z = 1) in;

struct Task
{
    uint mesh;
    uint repeat;
    uint index;
};

struct burnish_side_view
{
    vec3 before;
    vec3 u;
    vec3 w;
    vec3 sigma;
    vec3 tau;
};

struct burnish_walk
{
    vec3 x;
    vec3 y;
    vec2 normal;
    vec2 turn;
    float apothem;
    float scale;
};

struct burnish_embedding
{
    int first_near;
    mat3 near;
};

struct burnish_jet
{
    vec3 p;
    vec3 du;
    vec3 dv;
};

struct burnish_site
{
    vec3 at;
    vec2 u;
    vec2 v;
    int side;
    vec2 st;
};

struct burnish_vertex
{
    vec3 position;
    vec3 normal;
    vec3 du;
    vec3 dv;
    vec2 uv;
    mat2 uv_derivatives;
    burnish_site site;
};

struct burnish_node
{
    vec3 p;
    vec3 normal;
    vec3 along;
    vec3 across;
    vec4 per_uv;
    float u;
    float v;
    bool corner;
};

struct Drift
{
    vec2 inside;
    vec2 sides;
    float stretch;
    float turn;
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

layout(binding = 1, std430) readonly buffer Tables
{
    uint tables[];
} _g0;

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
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

layout(binding = 4, std430) buffer Points
{
    Point points[];
} _g2;

bool burnish_looking_back;
uint first_word;
uint first_point;
uint first_net_point;
int polygon_sides;
uint burnish_record;
shared uint kept[2304];
int burnish_invocation;
int burnish_slot;
vec4 burnish_extras[16];
vec4 burnish_pieces[16];

Task task_of(uint thread)
{
    uint low = 0u;
    uint _t1;
    SPIRV_CROSS_LOOP
    for (uint count = _g1.arguments.y; count > 1u; count -= (count >> uint(1)))
    {
        if (_g0.tables[(_g1.arguments.x + ((low + (count >> uint(1))) * 4u)) + 0u] <= thread)
        {
            _t1 = count >> uint(1);
        }
        else
        {
            _t1 = 0u;
        }
        low += _t1;
    }
    uint run = _g1.arguments.x + (low * 4u);
    uint own = thread - _g0.tables[run + 0u];
    uint count_t1 = max(_g0.tables[run + 3u], 1u);
    uint repeat = own / count_t1;
    return Task(_g0.tables[run + 1u], repeat, (_g0.tables[run + 2u] + own) - (repeat * count_t1));
}

uint entry_of(Task task)
{
    return _g0.tables[task.mesh + 1u] + (task.index * 181u);
}

uint first_point_of(uint mesh, uint copy, uint moving)
{
    uint _t1;
    if (_g0.tables[mesh + 4u] > 0u)
    {
        _t1 = moving + (copy * _g0.tables[mesh + 6u]);
    }
    else
    {
        _t1 = 0u;
    }
    return _g0.tables[mesh + 5u] + _t1;
}

uint aim_at(uint mesh, uint entry, uint copy, uint moving)
{
    first_word = _g0.tables[mesh + 0u];
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = moving;
    first_point = first_point_of(param, param_1, param_2);
    first_net_point = _g0.tables[entry + 5u];
    int _t1;
    if (false)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(_g0.tables[entry + 4u]);
    }
    polygon_sides = _t1;
    return _g0.tables[entry + 2u];
}

void burnish_gather_alone(uint record)
{
    burnish_record = record;
}

burnish_site burnish_site_inside(vec2 at)
{
    precise float _t1 = 1.0 - at.x;
    precise float _t2 = _t1 - at.y;
    precise float _t3 = 1.0 - at.x;
    precise float _t4 = 1.0 - at.y;
    return burnish_site(vec3(at, _t2), vec2(_t3, at.x), vec2(_t4, at.y), -1, vec2(0.0));
}

uint burnish_word(uint index)
{
    return _g0.tables[first_word + index];
}

vec2 burnish_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return uintBitsToFloat(uvec2(burnish_word(param), burnish_word(param_1)));
}

void burnish_domain_point(vec3 uvw, out vec3 x, out vec3 y)
{
    uint first = (burnish_record + 4u) + 3u;
    uint param = first;
    vec2 a = burnish_pair(param);
    uint param_1 = first + 2u;
    vec2 b = burnish_pair(param_1);
    uint param_2 = first + 4u;
    vec2 c = burnish_pair(param_2);
    precise vec2 _t1 = a * uvw.z;
    precise vec2 _t2 = b * uvw.x;
    precise vec2 _t3 = _t1 + _t2;
    precise vec2 _t4 = c * uvw.y;
    precise vec2 _t5 = _t3 + _t4;
    vec2 at = _t5;
    precise vec2 _t6 = b - a;
    vec2 du = _t6;
    precise vec2 _t7 = c - a;
    vec2 dv = _t7;
    x = vec3(at.x, du.x, dv.x);
    y = vec3(at.y, du.y, dv.y);
}

burnish_walk burnish_walk_from(vec3 uvw)
{
    vec3 param = uvw;
    vec3 param_1;
    vec3 param_2;
    burnish_domain_point(param, param_1, param_2);
    burnish_walk walk;
    walk.x = param_1;
    walk.y = param_2;
    uint param_3 = (burnish_record + 4u) + 9u;
    vec2 first = burnish_pair(param_3);
    walk.normal = first;
    precise float _t1 = first.x * first.x;
    precise float _t2 = first.y * first.y;
    precise float _t3 = _t1 - _t2;
    precise float _t4 = 2.0 * first.x;
    precise float _t5 = _t4 * first.y;
    walk.turn = vec2(_t3, _t5);
    walk.apothem = first.x;
    precise float _t6 = 2.0 * first.y;
    precise float _t7 = _t6 * walk.turn.y;
    precise float _t8 = 1.0 / _t7;
    walk.scale = _t8;
    return walk;
}

int burnish_side_count()
{
    return polygon_sides;
}

uint burnish_body(uint word)
{
    uint param = (burnish_record + 4u) + word;
    return burnish_word(param);
}

int burnish_wrap(int side)
{
    int _t1;
    if (side < 0)
    {
        _t1 = side + burnish_side_count();
    }
    else
    {
        int _t2;
        if (side >= burnish_side_count())
        {
            _t2 = side - burnish_side_count();
        }
        else
        {
            _t2 = side;
        }
        _t1 = _t2;
    }
    return _t1;
}

int burnish_nearest_side(vec3 uvw)
{
    if (burnish_side_count() == 4)
    {
        int _t1;
        if (uvw.y <= uvw.x)
        {
            _t1 = (uvw.z >= 0.0) ? 0 : 1;
        }
        else
        {
            _t1 = (uvw.z >= 0.0) ? 3 : 2;
        }
        return _t1;
    }
    int _t2;
    if (uvw.y == 1.0)
    {
        _t2 = 0;
    }
    else
    {
        uint param = 1u;
        int param_1 = int(burnish_body(param)) + int(uvw.z == 0.0);
        _t2 = burnish_wrap(param_1);
    }
    return _t2;
}

vec3 burnish_distance(burnish_walk walk, vec2 normal)
{
    precise vec3 _t1 = (-normal.xxx) * walk.x;
    precise vec3 _t2 = (-normal.yyy) * walk.y;
    precise vec3 _t3 = vec3(1.0, 0.0, 0.0) * walk.apothem;
    precise vec3 _t4 = _t2 + _t3;
    precise vec3 _t5 = _t1 + _t4;
    precise vec3 _t6 = _t5 * walk.scale;
    return _t6;
}

vec2 burnish_turn(vec2 a, vec2 by)
{
    precise float _t1 = a.x * by.x;
    precise float _t2 = (-a.y) * by.y;
    precise float _t3 = _t1 + _t2;
    precise float _t4 = a.y * by.x;
    precise float _t5 = a.x * by.y;
    precise float _t6 = _t4 + _t5;
    return vec2(_t3, _t6);
}

vec3 burnish_times(vec3 a, vec3 b)
{
    precise float _t1 = a.x * b.x;
    precise vec2 _t2 = a.xx * b.yz;
    precise vec2 _t3 = a.yz * b.x;
    precise vec2 _t4 = _t2 + _t3;
    return vec3(_t1, _t4);
}

vec3 burnish_inverse(vec3 a)
{
    precise float _t1 = 1.0 / a.x;
    float _inverse = _t1;
    precise float _t2 = (-_inverse) * _inverse;
    precise vec2 _t3 = a.yz * _t2;
    return vec3(_inverse, _t3);
}

vec3 burnish_corner_weight(burnish_embedding e, int corner, vec3 before, vec3 after)
{
    int param = corner - e.first_near;
    int after_slot = burnish_wrap(param);
    int param_1 = after_slot - 1;
    int before_slot = burnish_wrap(param_1);
    vec3 param_2 = mix(before, vec3(1.0, 0.0, 0.0), bvec3(before_slot < 3));
    vec3 param_3 = mix(after, vec3(1.0, 0.0, 0.0), bvec3(after_slot < 3));
    vec3 param_4 = burnish_times(param_2, param_3);
    vec3 weight = burnish_inverse(param_4);
    vec3 _t1;
    SPIRV_CROSS_UNROLL
    for (int k = 0; k < 3; k++)
    {
        if ((k == before_slot) || (k == after_slot))
        {
            _t1 = vec3(1.0, 0.0, 0.0);
        }
        else
        {
            _t1 = e.near[k];
        }
        vec3 param_5 = weight;
        vec3 param_6 = _t1;
        weight = burnish_times(param_5, param_6);
    }
    return weight;
}

vec3 burnish_mad(float s, vec3 a, vec3 sum)
{
    precise vec3 _t1 = vec3(s) * a;
    precise vec3 _t2 = _t1 + sum;
    return _t2;
}

vec3 burnish_side_share(vec3 u, vec3 w)
{
    precise vec3 _t1 = u + w;
    vec3 param = u;
    vec3 param_1 = _t1;
    vec3 param_2 = w;
    vec3 param_3 = w;
    float param_4 = 3.0;
    vec3 param_5 = burnish_times(param, param_1);
    vec3 param_6 = burnish_times(param_2, param_3);
    vec3 param_7 = w;
    vec3 param_8 = burnish_mad(param_4, param_5, param_6);
    return burnish_times(param_7, param_8);
}

vec4 burnish_point(uint index)
{
    return vec4(_g2.points[first_point + index].xyz, 0.0);
}

vec4 burnish_posed(uint index)
{
    uint param = index;
    return burnish_point(param);
}

vec3 burnish_ribbon_point(int side, int i, bool uvs)
{
    uint index = uint((side * 22) + i);
    vec3 _t1;
    if (uvs)
    {
        uint param = burnish_record + 1u;
        uint param_1 = burnish_word(param) + (2u * index);
        _t1 = vec3(burnish_pair(param_1), 0.0);
    }
    else
    {
        uint param_2 = 0u;
        uint param_3 = burnish_body(param_2) + index;
        _t1 = burnish_posed(param_3).xyz;
    }
    return _t1;
}

vec3 burnish_panel_far(burnish_side_view at, float d)
{
    precise vec3 _t1 = at.sigma - at.w;
    float param = d;
    vec3 param_1 = _t1;
    vec3 param_2 = at.w;
    return burnish_mad(param, param_1, param_2);
}

vec3 burnish_panel_near(burnish_side_view at, float d)
{
    precise vec3 _t1 = vec3(1.0, 0.0, 0.0) - at.u;
    precise vec3 _t2 = _t1 - at.sigma;
    float param = d;
    vec3 param_1 = _t2;
    vec3 param_2 = at.u;
    return burnish_mad(param, param_1, param_2);
}

vec3 burnish_ribbon_weight(burnish_side_view at, int i)
{
    vec3 param = at.u;
    vec3 param_1 = at.u;
    vec3 uu = burnish_times(param, param_1);
    vec3 param_2 = at.u;
    vec3 param_3 = at.w;
    vec3 uw = burnish_times(param_2, param_3);
    vec3 param_4 = at.w;
    vec3 param_5 = at.w;
    vec3 ww = burnish_times(param_4, param_5);
    vec3 param_6 = uu;
    vec3 param_7 = at.w;
    vec3 uuw = burnish_times(param_6, param_7);
    vec3 param_8 = at.u;
    vec3 param_9 = ww;
    vec3 uww = burnish_times(param_8, param_9);
    vec3 param_10 = ww;
    vec3 param_11 = at.w;
    vec3 www = burnish_times(param_10, param_11);
    if (i >= 8)
    {
        vec3 param_12 = uu;
        vec3 param_13 = uw;
        vec3 param_14 = burnish_times(param_12, param_13);
        vec3 param_15 = uu;
        precise vec3 _t1 = burnish_times(param_14, param_15) * 6.0;
        vec3 param_16 = uuw;
        vec3 param_17 = uuw;
        precise vec3 _t2 = burnish_times(param_16, param_17) * 15.0;
        vec3 param_18 = uuw;
        vec3 param_19 = uww;
        precise vec3 _t3 = burnish_times(param_18, param_19) * 20.0;
        vec3 param_20 = uww;
        vec3 param_21 = uww;
        precise vec3 _t4 = burnish_times(param_20, param_21) * 15.0;
        vec3 param_22 = uww;
        vec3 param_23 = www;
        precise vec3 _t5 = burnish_times(param_22, param_23) * 6.0;
        vec3 b[5] = vec3[](_t1, _t2, _t3, _t4, _t5);
        int k = (i - 8) & 3;
        vec3 _t6;
        if (i >= 12)
        {
            vec3 param_24 = b[k + 1];
            vec3 param_25 = at.tau;
            _t6 = burnish_times(param_24, param_25);
        }
        else
        {
            burnish_side_view param_26 = at;
            float param_27 = 7.0;
            vec3 param_28 = b[k];
            vec3 param_29 = burnish_panel_far(param_26, param_27);
            burnish_side_view param_30 = at;
            float param_31 = 7.0;
            vec3 param_32 = b[k + 1];
            vec3 param_33 = burnish_panel_near(param_30, param_31);
            precise vec3 _t7 = burnish_times(param_28, param_29) + burnish_times(param_32, param_33);
            _t6 = _t7;
        }
        return _t6;
    }
    precise vec3 _t8 = uuw * 3.0;
    vec3 b1 = _t8;
    precise vec3 _t9 = uww * 3.0;
    vec3 b2 = _t9;
    burnish_side_view param_34 = at;
    float param_35 = 4.0;
    vec3 near = burnish_panel_near(param_34, param_35);
    burnish_side_view param_36 = at;
    float param_37 = 4.0;
    vec3 far = burnish_panel_far(param_36, param_37);
    vec3 _t10;
    if (i == 1)
    {
        precise vec3 _t11 = near - at.u;
        float param_38 = -4.0;
        vec3 param_39 = at.before;
        vec3 param_40 = _t11;
        vec3 param_41 = b1;
        vec3 param_42 = burnish_mad(param_38, param_39, param_40);
        _t10 = burnish_times(param_41, param_42);
    }
    else
    {
        vec3 _t12;
        if (i == 2)
        {
            vec3 param_43 = b1;
            vec3 param_44 = far;
            vec3 param_45 = b2;
            vec3 param_46 = near;
            precise vec3 _t13 = burnish_times(param_43, param_44) + burnish_times(param_45, param_46);
            _t12 = _t13;
        }
        else
        {
            vec3 _t14;
            if (i == 3)
            {
                vec3 param_47 = b2;
                vec3 param_48 = far;
                vec3 param_49 = www;
                vec3 param_50 = near;
                precise vec3 _t15 = burnish_times(param_47, param_48) + burnish_times(param_49, param_50);
                _t14 = _t15;
            }
            else
            {
                vec3 _t16;
                if (i == 4)
                {
                    vec3 param_51 = www;
                    vec3 param_52 = far;
                    _t16 = burnish_times(param_51, param_52);
                }
                else
                {
                    vec3 _t17;
                    if (i == 5)
                    {
                        precise vec3 _t18 = at.tau - at.before;
                        vec3 param_53 = b1;
                        vec3 param_54 = _t18;
                        _t17 = burnish_times(param_53, param_54);
                    }
                    else
                    {
                        vec3 _t19;
                        if (i == 6)
                        {
                            vec3 param_55 = b2;
                            vec3 param_56 = at.tau;
                            _t19 = burnish_times(param_55, param_56);
                        }
                        else
                        {
                            vec3 param_57 = www;
                            vec3 param_58 = at.tau;
                            _t19 = burnish_times(param_57, param_58);
                        }
                        _t17 = _t19;
                    }
                    _t16 = _t17;
                }
                _t14 = _t16;
            }
            _t12 = _t14;
        }
        _t10 = _t12;
    }
    return _t10;
}

mat3 burnish_add(mat3 sum, vec3 weight, vec3 point)
{
    precise vec3 _t1 = weight.xxx * point;
    precise vec3 _t2 = _t1 + sum[0];
    precise vec3 _t3 = weight.yyy * point;
    precise vec3 _t4 = _t3 + sum[1];
    precise vec3 _t5 = weight.zzz * point;
    precise vec3 _t6 = _t5 + sum[2];
    return mat3(vec3(_t2), vec3(_t4), vec3(_t6));
}

mat3 burnish_add_side(inout mat3 sum, burnish_side_view at, int side, bool uvs)
{
    burnish_side_view param = at;
    int param_1 = 1;
    int param_2 = side;
    int param_3 = 1;
    bool param_4 = uvs;
    mat3 param_5 = sum;
    vec3 param_6 = burnish_ribbon_weight(param, param_1);
    vec3 param_7 = burnish_ribbon_point(param_2, param_3, param_4);
    sum = burnish_add(param_5, param_6, param_7);
    burnish_side_view param_8 = at;
    int param_9 = 2;
    int param_10 = side;
    int param_11 = 2;
    bool param_12 = uvs;
    mat3 param_13 = sum;
    vec3 param_14 = burnish_ribbon_weight(param_8, param_9);
    vec3 param_15 = burnish_ribbon_point(param_10, param_11, param_12);
    sum = burnish_add(param_13, param_14, param_15);
    burnish_side_view param_16 = at;
    int param_17 = 3;
    int param_18 = side;
    int param_19 = 3;
    bool param_20 = uvs;
    mat3 param_21 = sum;
    vec3 param_22 = burnish_ribbon_weight(param_16, param_17);
    vec3 param_23 = burnish_ribbon_point(param_18, param_19, param_20);
    sum = burnish_add(param_21, param_22, param_23);
    burnish_side_view param_24 = at;
    int param_25 = 4;
    int param_26 = side;
    int param_27 = 4;
    bool param_28 = uvs;
    mat3 param_29 = sum;
    vec3 param_30 = burnish_ribbon_weight(param_24, param_25);
    vec3 param_31 = burnish_ribbon_point(param_26, param_27, param_28);
    sum = burnish_add(param_29, param_30, param_31);
    burnish_side_view param_32 = at;
    int param_33 = 5;
    int param_34 = side;
    int param_35 = 5;
    bool param_36 = uvs;
    mat3 param_37 = sum;
    vec3 param_38 = burnish_ribbon_weight(param_32, param_33);
    vec3 param_39 = burnish_ribbon_point(param_34, param_35, param_36);
    sum = burnish_add(param_37, param_38, param_39);
    burnish_side_view param_40 = at;
    int param_41 = 6;
    int param_42 = side;
    int param_43 = 6;
    bool param_44 = uvs;
    mat3 param_45 = sum;
    vec3 param_46 = burnish_ribbon_weight(param_40, param_41);
    vec3 param_47 = burnish_ribbon_point(param_42, param_43, param_44);
    sum = burnish_add(param_45, param_46, param_47);
    burnish_side_view param_48 = at;
    int param_49 = 7;
    int param_50 = side;
    int param_51 = 7;
    bool param_52 = uvs;
    mat3 param_53 = sum;
    vec3 param_54 = burnish_ribbon_weight(param_48, param_49);
    vec3 param_55 = burnish_ribbon_point(param_50, param_51, param_52);
    sum = burnish_add(param_53, param_54, param_55);
    burnish_side_view param_56 = at;
    int param_57 = 8;
    int param_58 = side;
    int param_59 = 8;
    bool param_60 = uvs;
    mat3 param_61 = sum;
    vec3 param_62 = burnish_ribbon_weight(param_56, param_57);
    vec3 param_63 = burnish_ribbon_point(param_58, param_59, param_60);
    sum = burnish_add(param_61, param_62, param_63);
    burnish_side_view param_64 = at;
    int param_65 = 12;
    int param_66 = side;
    int param_67 = 12;
    bool param_68 = uvs;
    mat3 param_69 = sum;
    vec3 param_70 = burnish_ribbon_weight(param_64, param_65);
    vec3 param_71 = burnish_ribbon_point(param_66, param_67, param_68);
    sum = burnish_add(param_69, param_70, param_71);
    burnish_side_view param_72 = at;
    int param_73 = 9;
    int param_74 = side;
    int param_75 = 9;
    bool param_76 = uvs;
    mat3 param_77 = sum;
    vec3 param_78 = burnish_ribbon_weight(param_72, param_73);
    vec3 param_79 = burnish_ribbon_point(param_74, param_75, param_76);
    sum = burnish_add(param_77, param_78, param_79);
    burnish_side_view param_80 = at;
    int param_81 = 13;
    int param_82 = side;
    int param_83 = 13;
    bool param_84 = uvs;
    mat3 param_85 = sum;
    vec3 param_t1 = burnish_ribbon_weight(param_80, param_81);
    vec3 param_t2 = burnish_ribbon_point(param_82, param_83, param_84);
    sum = burnish_add(param_85, param_t1, param_t2);
    burnish_side_view param_t3 = at;
    int param_t4 = 10;
    int param_t5 = side;
    int param_t6 = 10;
    bool param_t7 = uvs;
    mat3 param_t8 = sum;
    vec3 param_t9 = burnish_ribbon_weight(param_t3, param_t4);
    vec3 param_t10 = burnish_ribbon_point(param_t5, param_t6, param_t7);
    sum = burnish_add(param_t8, param_t9, param_t10);
    burnish_side_view param_t11 = at;
    int param_t12 = 14;
    int param_t13 = side;
    int param_t14 = 14;
    bool param_t15 = uvs;
    mat3 param_t16 = sum;
    vec3 param_t17 = burnish_ribbon_weight(param_t11, param_t12);
    vec3 param_t18 = burnish_ribbon_point(param_t13, param_t14, param_t15);
    sum = burnish_add(param_t16, param_t17, param_t18);
    burnish_side_view param_t19 = at;
    int param_t20 = 11;
    int param_t21 = side;
    int param_t22 = 11;
    bool param_t23 = uvs;
    mat3 param_t24 = sum;
    vec3 param_t25 = burnish_ribbon_weight(param_t19, param_t20);
    vec3 param_t26 = burnish_ribbon_point(param_t21, param_t22, param_t23);
    sum = burnish_add(param_t24, param_t25, param_t26);
    burnish_side_view param_t27 = at;
    int param_t28 = 15;
    int param_t29 = side;
    int param_t30 = 15;
    bool param_t31 = uvs;
    mat3 param_t32 = sum;
    vec3 param_t33 = burnish_ribbon_weight(param_t27, param_t28);
    vec3 param_t34 = burnish_ribbon_point(param_t29, param_t30, param_t31);
    sum = burnish_add(param_t32, param_t33, param_t34);
    return sum;
}

burnish_jet burnish_spatch(vec3 uvw, bool uvs)
{
    vec3 param = uvw;
    burnish_walk walk = burnish_walk_from(param);
    vec3 param_1 = uvw;
    int param_2 = burnish_nearest_side(param_1) - 1;
    burnish_embedding e = burnish_embedding(burnish_wrap(param_2), mat3(vec3(0.0), vec3(0.0), vec3(0.0)));
    vec2 normal = walk.normal;
    vec3 _t1;
    vec2 param_6;
    vec2 param_7;
    SPIRV_CROSS_LOOP
    for (int j = 0; j < burnish_side_count(); j++, param_6 = normal, param_7 = walk.turn, normal = burnish_turn(param_6, param_7))
    {
        SPIRV_CROSS_UNROLL
        for (int k = 0; k < 3; k++)
        {
            int param_3 = j - e.first_near;
            if (burnish_wrap(param_3) == k)
            {
                burnish_walk param_4 = walk;
                vec2 param_5 = normal;
                _t1 = burnish_distance(param_4, param_5);
            }
            else
            {
                _t1 = e.near[k];
            }
            e.near[k] = _t1;
        }
    }
    precise vec2 _t2 = walk.normal * vec2(1.0, -1.0);
    burnish_walk param_8 = walk;
    vec2 param_9 = _t2;
    vec3 last = burnish_distance(param_8, param_9);
    normal = walk.normal;
    burnish_walk param_10 = walk;
    vec2 param_11 = walk.normal;
    vec3 tau = burnish_distance(param_10, param_11);
    vec3 total = vec3(0.0);
    vec3 shares = vec3(0.0);
    burnish_embedding param_12 = e;
    int param_13 = 0;
    vec3 param_14 = last;
    vec3 param_15 = tau;
    vec3 first = burnish_corner_weight(param_12, param_13, param_14, param_15);
    vec3 u = first;
    vec3 before = first;
    SPIRV_CROSS_LOOP
    for (int j_t1 = 0; j_t1 < burnish_side_count(); j_t1++)
    {
        vec2 param_16 = normal;
        vec2 param_17 = walk.turn;
        vec2 _t3 = burnish_turn(param_16, param_17);
        normal = _t3;
        burnish_walk param_18 = walk;
        vec2 param_19 = _t3;
        vec3 next = burnish_distance(param_18, param_19);
        int param_20 = j_t1 + 1;
        burnish_embedding param_21 = e;
        int param_22 = burnish_wrap(param_20);
        vec3 param_23 = tau;
        vec3 param_24 = next;
        vec3 w = burnish_corner_weight(param_21, param_22, param_23, param_24);
        precise vec3 _t4 = total + w;
        total = _t4;
        vec3 param_25 = u;
        vec3 param_26 = w;
        precise vec3 _t5 = shares + burnish_side_share(param_25, param_26);
        shares = _t5;
        before = u;
        u = w;
        tau = next;
    }
    vec3 param_27 = total;
    vec3 scale = burnish_inverse(param_27);
    vec3 param_28 = shares;
    vec3 param_29 = scale;
    vec3 param_30 = scale;
    vec3 param_31 = scale;
    vec3 param_32 = burnish_times(param_28, param_29);
    vec3 param_33 = burnish_times(param_30, param_31);
    precise vec3 _t6 = vec3(1.0, 0.0, 0.0) - burnish_times(param_32, param_33);
    vec3 rest = _t6;
    int param_34 = 0;
    int param_35 = 0;
    bool param_36 = uvs;
    vec3 origin = burnish_ribbon_point(param_34, param_35, param_36);
    mat3 sum = mat3(vec3(0.0), vec3(0.0), vec3(0.0));
    vec3 param_37 = before;
    vec3 param_38 = scale;
    vec3 param_39 = first;
    vec3 param_40 = scale;
    normal = walk.normal;
    burnish_walk param_41 = walk;
    vec2 param_42 = walk.normal;
    burnish_side_view at = burnish_side_view(burnish_times(param_37, param_38), burnish_times(param_39, param_40), vec3(0.0), last, burnish_distance(param_41, param_42));
    SPIRV_CROSS_LOOP
    for (int j_t2 = 0; j_t2 < burnish_side_count(); j_t2++)
    {
        vec2 param_43 = normal;
        vec2 param_44 = walk.turn;
        vec2 _t7 = burnish_turn(param_43, param_44);
        normal = _t7;
        burnish_walk param_45 = walk;
        vec2 param_46 = _t7;
        vec3 next_t1 = burnish_distance(param_45, param_46);
        int param_47 = j_t2 + 1;
        burnish_embedding param_48 = e;
        int param_49 = burnish_wrap(param_47);
        vec3 param_50 = at.tau;
        vec3 param_51 = next_t1;
        vec3 param_52 = burnish_corner_weight(param_48, param_49, param_50, param_51);
        vec3 param_53 = scale;
        at.w = burnish_times(param_52, param_53);
        mat3 param_54 = sum;
        burnish_side_view param_55 = at;
        int param_56 = j_t2;
        bool param_57 = uvs;
        mat3 _t8 = burnish_add_side(param_54, param_55, param_56, param_57);
        sum = _t8;
        vec3 param_58 = at.u;
        vec3 param_59 = at.w;
        vec3 share = burnish_side_share(param_58, param_59);
        int param_60 = j_t2;
        int param_61 = 0;
        bool param_62 = uvs;
        vec3 vertex = burnish_ribbon_point(param_60, param_61, param_62);
        vec3 param_63 = rest;
        vec3 param_64 = at.u;
        precise vec3 _t9 = share + burnish_times(param_63, param_64);
        precise vec3 _t10 = vertex - origin;
        mat3 param_65 = sum;
        vec3 param_66 = _t9;
        vec3 param_67 = _t10;
        sum = burnish_add(param_65, param_66, param_67);
        vec3 param_68 = share;
        vec3 param_69 = at.sigma;
        int param_70 = j_t2 + 1;
        int param_71 = burnish_wrap(param_70);
        int param_72 = 0;
        bool param_73 = uvs;
        precise vec3 _t11 = burnish_ribbon_point(param_71, param_72, param_73) - vertex;
        mat3 param_74 = sum;
        vec3 param_75 = burnish_times(param_68, param_69);
        vec3 param_76 = _t11;
        sum = burnish_add(param_74, param_75, param_76);
        vec3 param_77 = share;
        vec3 param_78 = at.tau;
        int param_79 = j_t2 - 1;
        int param_80 = burnish_wrap(param_79);
        int param_81 = 0;
        bool param_82 = uvs;
        precise vec3 _t12 = burnish_ribbon_point(param_80, param_81, param_82) - vertex;
        mat3 param_83 = sum;
        vec3 param_84 = burnish_times(param_77, param_78);
        vec3 param_85 = _t12;
        sum = burnish_add(param_83, param_84, param_85);
        at = burnish_side_view(at.u, at.w, at.w, at.tau, next_t1);
    }
    precise vec3 _t13 = sum[0] + origin;
    return burnish_jet(_t13, sum[1], sum[2]);
}

burnish_jet burnish_jet_near(burnish_site site, vec3 shift, bool uvs)
{
    precise vec3 _t1 = site.at + shift;
    vec3 param = _t1;
    bool param_1 = uvs;
    return burnish_spatch(param, param_1);
}

float burnish_largest_coordinate(vec3 a)
{
    return max(max(abs(a.x), abs(a.y)), max(abs(a.z), 1.0000000031710768509710513471353e-30));
}

vec3 burnish_cross(vec3 a, vec3 b)
{
    precise vec3 _t1 = a.yzx * b.zxy;
    precise vec3 _t2 = (-a.zxy) * b.yzx;
    precise vec3 _t3 = _t1 + _t2;
    return _t3;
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

float burnish_square(vec3 a)
{
    vec3 param = a;
    vec3 param_1 = a;
    return burnish_dot(param, param_1);
}

float burnish_least_area(float position, float du, float dv)
{
    precise float _t1 = 9.9999999747524270787835121154785e-07 * du;
    precise float _t2 = _t1 * dv;
    precise float _t3 = 3.9999999840167888010000751819462e-12 * position;
    precise float _t4 = du + dv;
    precise float _t5 = _t3 * _t4;
    precise float _t6 = _t2 + _t5;
    precise float _t7 = _t6 + 1.0000000031710768509710513471353e-30;
    return _t7;
}

bool burnish_normal(burnish_jet at, out vec3 normal)
{
    vec3 param = at.du;
    vec3 param_1 = at.dv;
    precise float _t1 = 1.0 / max(burnish_largest_coordinate(param), burnish_largest_coordinate(param_1));
    float scale = _t1;
    precise vec3 _t2 = at.du * scale;
    vec3 du = _t2;
    precise vec3 _t3 = at.dv * scale;
    vec3 dv = _t3;
    vec3 param_2 = du;
    vec3 param_3 = dv;
    vec3 product = burnish_cross(param_2, param_3);
    vec3 param_4 = product;
    float area = burnish_square(param_4);
    vec3 param_5 = du;
    float uu = burnish_square(param_5);
    vec3 param_6 = dv;
    float vv = burnish_square(param_6);
    vec3 _t4;
    if (area > 1.0000000031710768509710513471353e-30)
    {
        precise vec3 _t5 = product * inversesqrt(area);
        _t4 = _t5;
    }
    else
    {
        _t4 = vec3(0.0, 0.0, 1.0);
    }
    vec3 unit = _t4;
    normal = unit;
    precise vec3 _t6 = at.p * scale;
    vec3 param_7 = _t6;
    float param_8 = burnish_square(param_7);
    float param_9 = uu;
    float param_10 = vv;
    return area > burnish_least_area(param_8, param_9, param_10);
}

float burnish_first_inward(bool tiled)
{
    return tiled ? 0.03125 : 0.0078125;
}

vec3 burnish_without_minus_zero(vec3 p)
{
    return mix(p, vec3(0.0), equal(p, vec3(0.0)));
}

burnish_vertex burnish_evaluate_at(burnish_site site, bool uvs)
{
    burnish_vertex vertex;
    vertex.site = site;
    vec3 _t1;
    vec3 param_4;
    float _t2;
    float inward = 0.0;
    do
    {
        if (inward < 1.0)
        {
            precise vec3 _t3 = vec3(0.3333333432674407958984375) - site.at;
            precise vec3 _t4 = _t3 * inward;
            vec3 shift = _t4;
            burnish_site param = site;
            vec3 param_1 = shift;
            bool param_2 = false;
            burnish_jet jet = burnish_jet_near(param, param_1, param_2);
            if (inward == 0.0)
            {
                _t1 = jet.p;
            }
            else
            {
                _t1 = vertex.position;
            }
            vertex.position = _t1;
            vertex.du = jet.du;
            vertex.dv = jet.dv;
            burnish_jet param_3 = jet;
            bool _t5 = burnish_normal(param_3, param_4);
            vertex.normal = param_4;
            if (_t5)
            {
                _t2 = 1.0;
            }
            else
            {
                precise float _t6 = 16.0 * inward;
                bool param_5 = false;
                _t2 = max(_t6, burnish_first_inward(param_5));
            }
            inward = _t2;
        }
    } while (inward < 1.0);
    vec3 param_6 = vertex.position;
    vertex.position = burnish_without_minus_zero(param_6);
    burnish_jet uv = burnish_jet(vec3(0.0), vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0));
    if (uvs || false)
    {
        burnish_site param_7 = site;
        vec3 param_8 = vec3(0.0);
        bool param_9 = true;
        uv = burnish_jet_near(param_7, param_8, param_9);
    }
    vertex.uv = uv.p.xy;
    vertex.uv_derivatives = mat2(vec2(uv.du.xy), vec2(uv.dv.xy));
    return vertex;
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

burnish_node burnish_make_node(vec3 p, vec3 normal, vec3 du, vec3 dv, vec3 uv, vec4 uv_rates, float s, float t, bool triangle, bool polynomial)
{
    precise float _t1 = 1.0 - s;
    precise float _t2 = s * _t1;
    bool _t3 = _t2 == 0.0;
    bool _t4;
    if (!_t3)
    {
        _t4 = triangle && (t == 1.0);
    }
    else
    {
        _t4 = _t3;
    }
    bool _t5;
    if (_t4)
    {
        precise float _t6 = 1.0 - t;
        precise float _t7 = t * _t6;
        _t5 = _t7 == 0.0;
    }
    else
    {
        _t5 = _t4;
    }
    bool corner = _t5;
    float _t8;
    if (triangle)
    {
        _t8 = -s;
    }
    else
    {
        _t8 = 0.0;
    }
    float lean = _t8;
    float a = uv_rates.x;
    float b = uv_rates.y;
    precise float _t9 = lean * a;
    precise float _t10 = uv_rates.z + _t9;
    float c = _t10;
    precise float _t11 = lean * b;
    precise float _t12 = uv_rates.w + _t11;
    float d = _t12;
    precise float _t13 = a * d;
    precise float _t14 = b * c;
    precise float _t15 = _t13 - _t14;
    float area = _t15;
    float param = lean;
    vec3 param_1 = du;
    vec3 param_2 = dv;
    vec3 dt = burnish_mad(param, param_1, param_2);
    vec3 param_3 = du;
    vec3 along = burnish_direction(param_3);
    vec3 param_4 = dt;
    vec3 across = burnish_direction(param_4);
    precise float _t16 = a * a;
    precise float _t17 = b * b;
    precise float _t18 = _t16 + _t17;
    precise float _t19 = c * c;
    precise float _t20 = _t18 + _t19;
    precise float _t21 = d * d;
    precise float _t22 = _t20 + _t21;
    precise float _t23 = 0.001000000047497451305389404296875 * _t22;
    float least = _t23;
    precise float _t24 = area * area;
    precise float _t25 = least * least;
    precise float _t26 = _t24 + _t25;
    precise float _t27 = _t26 + 1.0000000359391298238442905219083e-36;
    precise float _t28 = area / _t27;
    float scale = _t28;
    vec3 param_5 = du;
    vec3 param_6 = along;
    precise float _t29 = scale * burnish_dot(param_5, param_6);
    float first = _t29;
    vec3 param_7 = dt;
    vec3 param_8 = across;
    precise float _t30 = scale * burnish_dot(param_7, param_8);
    float second = _t30;
    precise float _t31 = first * d;
    precise float _t32 = (-second) * b;
    precise float _t33 = (-first) * c;
    precise float _t34 = second * a;
    burnish_node n = burnish_node(p, normal, along, across, vec4(_t31, _t32, _t33, _t34), uv.x, uv.y, corner && (!polynomial));
    return n;
}

void keep_node(int k, burnish_node n)
{
    kept[uint(((k * 8) + 0) * 32) + gl_LocalInvocationIndex] = floatBitsToUint(n.p.x);
    kept[uint(((k * 8) + 1) * 32) + gl_LocalInvocationIndex] = floatBitsToUint(n.p.y);
    kept[uint(((k * 8) + 2) * 32) + gl_LocalInvocationIndex] = floatBitsToUint(n.p.z);
    kept[uint(((k * 8) + 3) * 32) + gl_LocalInvocationIndex] = packSnorm2x16(n.normal.xy);
    kept[uint(((k * 8) + 4) * 32) + gl_LocalInvocationIndex] = packSnorm2x16(vec2(n.normal.z, 0.0));
    kept[uint(((k * 8) + 5) * 32) + gl_LocalInvocationIndex] = packSnorm2x16(n.along.xy);
    kept[uint(((k * 8) + 6) * 32) + gl_LocalInvocationIndex] = packSnorm2x16(vec2(n.along.z, n.across.x));
    kept[uint(((k * 8) + 7) * 32) + gl_LocalInvocationIndex] = packSnorm2x16(n.across.yz);
}

burnish_node kept_node(int k)
{
    vec2 mixed = unpackSnorm2x16(kept[uint(((k * 8) + 6) * 32) + gl_LocalInvocationIndex]);
    return burnish_node(uintBitsToFloat(uvec3(kept[uint(((k * 8) + 0) * 32) + gl_LocalInvocationIndex], kept[uint(((k * 8) + 1) * 32) + gl_LocalInvocationIndex], kept[uint(((k * 8) + 2) * 32) + gl_LocalInvocationIndex])), vec3(unpackSnorm2x16(kept[uint(((k * 8) + 3) * 32) + gl_LocalInvocationIndex]), unpackSnorm2x16(kept[uint(((k * 8) + 4) * 32) + gl_LocalInvocationIndex]).x), vec3(unpackSnorm2x16(kept[uint(((k * 8) + 5) * 32) + gl_LocalInvocationIndex]), mixed.x), vec3(mixed.y, unpackSnorm2x16(kept[uint(((k * 8) + 7) * 32) + gl_LocalInvocationIndex])), vec4(0.0), 0.0, 0.0, false);
}

int burnish_chord_start(int axis, int chord)
{
    int _t1;
    if (axis == 0)
    {
        _t1 = (3 * (chord >> 1)) + (chord & 1);
    }
    else
    {
        _t1 = (chord >> 1) + (3 * (chord & 1));
    }
    return _t1;
}

int burnish_chord_end(int axis, int chord)
{
    int param = axis;
    int param_1 = chord;
    return burnish_chord_start(param, param_1) + ((axis == 0) ? 1 : 3);
}

vec4 burnish_chord_angles(burnish_node from, burnish_node to, int axis)
{
    precise vec3 _t1 = to.p - from.p;
    vec3 param = _t1;
    vec3 d = burnish_direction(param);
    vec3 param_1 = from.normal;
    vec3 param_2 = d;
    vec3 param_3 = to.normal;
    vec3 param_4 = d;
    vec3 _t2;
    if (axis == 0)
    {
        _t2 = from.along;
    }
    else
    {
        _t2 = from.across;
    }
    vec3 param_5 = from.normal;
    vec3 param_6 = _t2;
    vec3 param_7 = burnish_cross(param_5, param_6);
    vec3 param_8 = d;
    vec3 _t3;
    if (axis == 0)
    {
        _t3 = to.along;
    }
    else
    {
        _t3 = to.across;
    }
    vec3 param_9 = to.normal;
    vec3 param_10 = _t3;
    vec3 param_11 = burnish_cross(param_9, param_10);
    vec3 param_12 = d;
    return vec4(-burnish_dot(param_1, param_2), burnish_dot(param_3, param_4), -burnish_dot(param_7, param_8), burnish_dot(param_11, param_12));
}

vec2 table_pair(uint word)
{
    return uintBitsToFloat(uvec2(_g0.tables[word], _g0.tables[word + 1u]));
}

float burnish_chord_length(burnish_node from, burnish_node to)
{
    precise vec3 _t1 = to.p - from.p;
    precise vec3 _t2 = to.p - from.p;
    vec3 param = _t2;
    vec3 param_1 = _t1;
    vec3 param_2 = burnish_direction(param);
    return burnish_dot(param_1, param_2);
}

float table_float(uint word)
{
    return uintBitsToFloat(_g0.tables[word]);
}

float burnish_kink_between(burnish_node from, burnish_node to)
{
    vec3 param = from.normal;
    vec3 param_1 = to.normal;
    precise float _t1 = 1.5 * max(burnish_dot(param, param_1), 0.0);
    precise float _t2 = 1.0 + _t1;
    precise float _t3 = 2.5 / _t2;
    return _t3;
}

vec2 sag_of(vec2 change, float size)
{
    return (vec2(change.x + change.y, change.x - change.y) * size) / vec2(8.0);
}

vec2 bow_and_kink(inout vec2 sag)
{
    sag = abs(sag);
    vec2 _t1;
    if (false)
    {
        _t1 = vec2(sag.x + (3.0 * sag.y), 0.0);
    }
    else
    {
        _t1 = vec2(sag.x + sag.y, sag.y);
    }
    return _t1;
}

Drift drift_along(uint entry, int axis)
{
    Drift most = Drift(vec2(0.0), vec2(0.0), 0.0, 0.0);
    float least_stretch = 1000000015047466219876688855040.0;
    float longest = 0.0;
    vec2 _t1;
    float _t2;
    float _t3;
    SPIRV_CROSS_LOOP
    for (int chord = 0; chord < 6; chord++)
    {
        int param = axis;
        int param_1 = chord;
        int param_2 = burnish_chord_start(param, param_1);
        burnish_node from = kept_node(param_2);
        int param_3 = axis;
        int param_4 = chord;
        int param_5 = burnish_chord_end(param_3, param_4);
        burnish_node to = kept_node(param_5);
        uint rest = (entry + 105u) + uint(((axis * 6) + chord) * 5);
        burnish_node param_6 = from;
        burnish_node param_7 = to;
        int param_8 = axis;
        uint param_9 = rest;
        uint param_10 = rest + 2u;
        vec4 change = burnish_chord_angles(param_6, param_7, param_8) - vec4(table_pair(param_9), table_pair(param_10));
        burnish_node param_11 = from;
        burnish_node param_12 = to;
        float size = burnish_chord_length(param_11, param_12);
        uint param_13 = rest + 4u;
        float stretch = size * table_float(param_13);
        burnish_node param_14 = from;
        burnish_node param_15 = to;
        float weight = size * burnish_kink_between(param_14, param_15);
        vec2 param_16 = change.xy;
        float param_17 = weight;
        vec2 param_18 = sag_of(param_16, param_17);
        vec2 _t4 = bow_and_kink(param_18);
        vec2 off = _t4;
        vec2 param_19 = change.zw;
        float param_20 = weight;
        vec2 param_21 = sag_of(param_19, param_20);
        vec2 _t5 = bow_and_kink(param_21);
        vec2 aside = _t5;
        most.inside = max(most.inside, max(off, aside * 0.25));
        if ((chord >> 1) == 1)
        {
            _t1 = vec2(0.0);
        }
        else
        {
            _t1 = sqrt((off * off) + (aside * aside));
        }
        most.sides = max(most.sides, _t1);
        most.stretch = max(most.stretch, stretch);
        if (stretch > 0.0)
        {
            _t2 = 2.0 * (abs(change.x) + abs(change.y));
        }
        else
        {
            _t2 = 0.0;
        }
        most.turn = max(most.turn, _t2);
        if (stretch > 0.0)
        {
            _t3 = min(least_stretch, stretch);
        }
        else
        {
            _t3 = least_stretch;
        }
        least_stretch = _t3;
        longest = max(longest, size);
    }
    most.inside.x = max(most.inside.x, ((0.25 * longest) * (1.0 - (least_stretch / max(most.stretch, 1.0000000031710768509710513471353e-30)))) / 8.0);
    return most;
}

float stray_at_rest(uint entry, int table)
{
    uint param = ((entry + 52u) + uint(table * 8)) + 1u;
    return exp2(table_float(param));
}

int burnish_diagonal_start(int cell, int falling)
{
    int param = 0;
    int param_1 = cell;
    return burnish_chord_start(param, param_1) + (3 * falling);
}

int burnish_diagonal_end(int cell, int falling)
{
    int param = 0;
    int param_1 = cell;
    return (burnish_chord_start(param, param_1) + 4) - (3 * falling);
}

vec2 twist_of(uint entry)
{
    vec2 most = vec2(0.0);
    vec2 sags[2];
    SPIRV_CROSS_LOOP
    for (int cell = 0; cell < 4; cell++)
    {
        SPIRV_CROSS_UNROLL
        for (int falling = 0; falling < 2; falling++)
        {
            int param = cell;
            int param_1 = falling;
            int param_2 = burnish_diagonal_start(param, param_1);
            burnish_node from = kept_node(param_2);
            int param_3 = cell;
            int param_4 = falling;
            int param_5 = burnish_diagonal_end(param_3, param_4);
            burnish_node to = kept_node(param_5);
            burnish_node param_6 = from;
            burnish_node param_7 = to;
            int param_8 = 0;
            uint param_9 = ((entry + 165u) + uint(4 * cell)) + uint(2 * falling);
            vec2 change = burnish_chord_angles(param_6, param_7, param_8).xy - table_pair(param_9);
            burnish_node param_10 = from;
            burnish_node param_11 = to;
            burnish_node param_12 = from;
            burnish_node param_13 = to;
            vec2 param_14 = change;
            float param_15 = burnish_chord_length(param_10, param_11) * burnish_kink_between(param_12, param_13);
            sags[falling] = sag_of(param_14, param_15);
        }
        vec2 param_16 = vec2(sags[0].x - sags[1].x, abs(sags[0].y) + abs(sags[1].y)) / vec2(4.0);
        vec2 _t1 = bow_and_kink(param_16);
        most = max(most, _t1);
    }
    return most;
}

uint first_drift_of(uint mesh, uint copy, uint number)
{
    uint param = mesh;
    uint param_1 = copy;
    uint param_2 = frame.moving;
    return (first_point_of(param, param_1, param_2) + _g0.tables[mesh + 7u]) + (number * 4u);
}

void main()
{
    burnish_looking_back = false;
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex) >= _g1.arguments.z)
    {
        return;
    }
    uint param = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 32u) + gl_LocalInvocationIndex;
    Task task = task_of(param);
    Task param_1 = task;
    uint entry = entry_of(param_1);
    uint param_2 = task.mesh;
    uint param_3 = entry;
    uint param_4 = task.repeat;
    uint param_5 = frame.moving;
    uint _t1 = aim_at(param_2, param_3, param_4, param_5);
    uint param_6 = _t1;
    burnish_gather_alone(param_6);
    SPIRV_CROSS_LOOP
    for (int k = 0; k < 9; k++)
    {
        uint units = _g0.tables[(entry + 96u) + uint(k)];
        vec2 param_7 = vec2(float(units & 65535u), float(units >> uint(16))) / vec2(32768.0);
        burnish_site param_8 = burnish_site_inside(param_7);
        bool param_9 = false;
        burnish_vertex v = burnish_evaluate_at(param_8, param_9);
        vec3 param_10 = v.position;
        vec3 param_11 = v.normal;
        vec3 param_12 = v.du;
        vec3 param_13 = v.dv;
        vec3 param_14 = vec3(0.0);
        vec4 param_15 = vec4(0.0);
        float param_16 = 0.5 * float(k % 3);
        float param_17 = 0.0;
        bool param_18 = true;
        bool param_19 = true;
        int param_20 = k;
        burnish_node param_21 = burnish_make_node(param_10, param_11, param_12, param_13, param_14, param_15, param_16, param_17, param_18, param_19);
        keep_node(param_20, param_21);
    }
    int param_22 = 0;
    vec3 low = kept_node(param_22).p;
    vec3 high = low;
    SPIRV_CROSS_LOOP
    for (int k_t1 = 1; k_t1 < 9; k_t1++)
    {
        int param_23 = k_t1;
        low = min(low, kept_node(param_23).p);
        int param_24 = k_t1;
        high = max(high, kept_node(param_24).p);
    }
    uint param_25 = entry;
    int param_26 = 0;
    Drift s = drift_along(param_25, param_26);
    uint param_27 = entry;
    int param_28 = 1;
    Drift t = drift_along(param_27, param_28);
    float stretch = max(s.stretch, t.stretch);
    uint param_29 = entry;
    int param_30 = 0;
    uint param_31 = entry;
    int param_32 = 1;
    uint param_33 = entry;
    int param_34 = 2;
    uint param_35 = entry;
    int param_36 = 3;
    vec4 at_rest = vec4(stray_at_rest(param_29, param_30), stray_at_rest(param_31, param_32), stray_at_rest(param_33, param_34), stray_at_rest(param_35, param_36)) * stretch;
    uint param_37 = entry;
    vec2 twist = twist_of(param_37);
    vec2 own = ((at_rest.xy + vec2(s.inside.x, t.inside.x)) + vec2(twist.x)) + vec2(1.0000000031710768509710513471353e-30);
    float r = sqrt(own.x) * inversesqrt(own.y);
    vec4 bow = vec4(s.inside.x + (r * twist.x), t.inside.x + (twist.x / r), s.sides.x, t.sides.x);
    vec4 kink = vec4(s.inside.y + (r * twist.y), t.inside.y + (twist.y / r), s.sides.y, t.sides.y);
    vec4 strays = (at_rest + bow) + kink;
    float margin = (max(strays.x, strays.z) + max(strays.y, strays.w)) / 0.25;
    uint param_38 = task.mesh;
    uint param_39 = task.repeat;
    uint param_40 = task.index;
    uint to = first_drift_of(param_38, param_39, param_40);
    uint _t2 = to + 0u;
    Point _t3 = Point(high + vec3(margin), stretch);
    _g2.points[_t2].xyz = _t3.xyz;
    _g2.points[_t2].w = _t3.w;
    uint _t4 = to + 1u;
    Point _t5 = Point(low - vec3(margin), max(s.turn, t.turn));
    _g2.points[_t4].xyz = _t5.xyz;
    _g2.points[_t4].w = _t5.w;
    uint _t6 = to + 2u;
    Point _t7 = Point(bow.xyz, bow.w);
    _g2.points[_t6].xyz = _t7.xyz;
    _g2.points[_t6].w = _t7.w;
    uint _t8 = to + 3u;
    Point _t9 = Point(kink.xyz, kink.w);
    _g2.points[_t8].xyz = _t9.xyz;
    _g2.points[_t8].w = _t9.w;
}

