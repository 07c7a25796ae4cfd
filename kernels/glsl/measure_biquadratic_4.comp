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
layout(local_size_x = 32, local_size_y = 5, local_size_z = 1) in;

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

struct Source
{
    uint table;
    uint record;
    uint pose;
    uint sides;
    uint net;
    uint levels;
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

struct burnish_warp
{
    float near;
    float far;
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

struct error_table
{
    float at[6];
};

struct packed_table
{
    int coarse;
    int fine;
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

struct patch_node
{
    vec3 position;
    vec3 normal;
    vec3 along;
    vec3 across;
};

struct local_space
{
    vec3 origin;
    float exponent;
    float per_unit;
    packed_axes codes;
    patch_axes axes;
};

struct chord_height
{
    float mean;
    float skew;
};

struct chord_errors
{
    float coarse[2];
    float cell;
    float peak;
    float corner;
};

struct axis_errors
{
    chord_errors inside;
    chord_errors sides;
    float turn;
};

struct patch_errors
{
    axis_errors s;
    axis_errors t;
    chord_errors twist;
    vec3 low;
    vec3 high;
    float spread;
};

struct View
{
    mat4 clip_from_world;
    vec2 viewport;
    float near_depth;
    uint flags;
};

struct KeptNode
{
    float x;
    float y;
    float z;
    uint normal_xy;
    uint normal_z_along_x;
    uint along_yz;
    uint across_xy;
    uint across_z;
};

layout(binding = 1, std430) readonly buffer Tables
{
    uint tables[];
} _g0;

layout(binding = 4, std430) buffer Points
{
    uvec4 point_buffer[];
} _g1;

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

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
} _g2;

Source source;
shared KeptNode kept_nodes[160];
shared patch_errors strip_errors[32];
shared float strip_overlaps[32];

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

uint copy_place(uint mesh, uint number)
{
    uint param = mesh + 14u;
    return table_word(param) + (number * 8u);
}

uint own_copy_place(Task task)
{
    uint param = task.run + 4u;
    uint param_1 = task.mesh;
    uint param_2 = table_word(param) + task.repeat;
    return copy_place(param_1, param_2);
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

Copy copy_of(Task task)
{
    Task param = task;
    uint param_1 = own_copy_place(param);
    return copy_at(param_1);
}

uint entry_of(Task task)
{
    uint param = task.mesh + 1u;
    return table_word(param) + (task.index * 40u);
}

Source source_of(uint mesh, uint entry, Copy copy)
{
    uint param = entry;
    uvec4 words = table_quad(param);
    uint param_1 = mesh + 0u;
    return Source(table_word(param_1), words.x, copy.pose, words.z, words.w, 10u);
}

burnish_warp burnish_unpack_warp(int word)
{
    burnish_warp w = burnish_warp(float(word & 255), float((word >> 8) & 255));
    return w;
}

float burnish_warped(burnish_warp w, float s)
{
    precise float _t1 = 1.0 + w.near;
    precise float _t2 = 1.0 + w.far;
    precise float _t3 = _t1 * _t2;
    precise float _t4 = s * log2(_t3);
    float g = exp2(_t4);
    precise float _t5 = 1.0 + w.far;
    precise float _t6 = w.near * _t5;
    precise float _t7 = g * w.far;
    precise float _t8 = _t6 + _t7;
    float below = _t8;
    float _t9;
    if ((below > 0.0) && (s < 1.0))
    {
        precise float _t10 = g - 1.0;
        precise float _t11 = 1.0 + w.far;
        precise float _t12 = _t10 * _t11;
        precise float _t13 = _t12 / below;
        _t9 = min(_t13, 1.0);
    }
    else
    {
        _t9 = s;
    }
    return _t9;
}

float burnish_along_side(int word, float s)
{
    bool reversed = (word & 65536) != 0;
    int param = word;
    float _t1;
    if (reversed)
    {
        precise float _t2 = 1.0 - s;
        _t1 = _t2;
    }
    else
    {
        _t1 = s;
    }
    burnish_warp param_1 = burnish_unpack_warp(param);
    float param_2 = _t1;
    float x = burnish_warped(param_1, param_2);
    float _t3;
    if (reversed)
    {
        precise float _t4 = 1.0 - x;
        _t3 = _t4;
    }
    else
    {
        _t3 = x;
    }
    return _t3;
}

vec3 burnish_between_sides(vec4 x, bool triangle)
{
    precise float _t1 = x.z - x.x;
    float lean = _t1;
    precise float _t2 = x.y - x.w;
    float rise = _t2;
    precise float _t3 = lean * x.w;
    precise float _t4 = x.x + _t3;
    precise float _t5 = lean * rise;
    precise float _t6 = 1.0 - _t5;
    precise float _t7 = _t4 / _t6;
    float u = _t7;
    precise float _t8 = rise * u;
    precise float _t9 = x.w + _t8;
    float v = _t9;
    float _t10;
    if (triangle)
    {
        precise float _t11 = 1.0 - v;
        precise float _t12 = u * _t11;
        _t10 = _t12;
    }
    else
    {
        _t10 = u;
    }
    return vec3(_t10, v, 0.0);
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
    uint param = source.table + index;
    return table_word(param);
}

vec2 burnish_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return uintBitsToFloat(uvec2(burnish_word(param), burnish_word(param_1)));
}

vec3 uv_point(int index)
{
    uint param = source.record + 1u;
    uint param_1 = burnish_word(param) + uint(2 * index);
    return vec3(burnish_pair(param_1), 0.0);
}

uint burnish_body(uint word)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param);
}

uvec4 point_bits(uint point)
{
    return _g1.point_buffer[point];
}

vec4 point_at(uint point)
{
    uint param = point;
    return uintBitsToFloat(point_bits(param));
}

vec4 burnish_point(uint index)
{
    uint param = source.pose + index;
    return point_at(param);
}

vec3 burnish_indexed(uint word)
{
    uint param = word;
    uint param_1 = burnish_body(param) & 536870911u;
    return burnish_point(param_1).xyz;
}

void load_piece(inout vec3 p[9], bool uvs)
{
    vec3 _t1;
    SPIRV_CROSS_UNROLL
    for (int i = 0; i < 9; i++)
    {
        if (uvs)
        {
            int param = i;
            _t1 = uv_point(param);
        }
        else
        {
            uint param_1 = uint(i);
            _t1 = burnish_indexed(param_1);
        }
        p[i] = _t1;
    }
}

vec3 burnish_mix(vec3 a, vec3 b, vec2 st)
{
    precise vec3 _t1 = a * st.x;
    precise vec3 _t2 = b * st.y;
    precise vec3 _t3 = _t1 + _t2;
    vec3 sum = _t3;
    return sum;
}

mat2x3 burnish_last_two(vec3 a, vec3 b, vec3 c, vec3 d, vec2 st)
{
    vec3 param = a;
    vec3 param_1 = b;
    vec2 param_2 = st;
    vec3 ab = burnish_mix(param, param_1, param_2);
    vec3 param_3 = b;
    vec3 param_4 = c;
    vec2 param_5 = st;
    vec3 bc = burnish_mix(param_3, param_4, param_5);
    vec3 param_6 = c;
    vec3 param_7 = d;
    vec2 param_8 = st;
    vec3 cd = burnish_mix(param_6, param_7, param_8);
    mat2x3 _t1;
    if (true)
    {
        _t1 = mat2x3(vec3(ab), vec3(bc));
    }
    else
    {
        vec3 param_9 = ab;
        vec3 param_10 = bc;
        vec2 param_11 = st;
        vec3 param_12 = bc;
        vec3 param_13 = cd;
        vec2 param_14 = st;
        _t1 = mat2x3(vec3(burnish_mix(param_9, param_10, param_11)), vec3(burnish_mix(param_12, param_13, param_14)));
    }
    return _t1;
}

burnish_jet burnish_de_casteljau(vec3 p[9], vec2 u, vec2 v, inout float rate)
{
    vec3 row[3];
    vec3 slope[3];
    SPIRV_CROSS_UNROLL
    for (int i = 0; i < 3; i++)
    {
        vec3 param = p[i];
        vec3 param_1 = p[i + 3];
        vec3 param_2 = p[i + 6];
        vec3 param_3 = p[i + 6];
        vec2 param_4 = v;
        mat2x3 ends = burnish_last_two(param, param_1, param_2, param_3, param_4);
        vec3 param_5 = ends[0];
        vec3 param_6 = ends[1];
        vec2 param_7 = v;
        row[i] = burnish_mix(param_5, param_6, param_7);
        precise vec3 _t1 = ends[1] - ends[0];
        slope[i] = _t1;
    }
    vec3 param_8 = row[0];
    vec3 param_9 = row[1];
    vec3 param_10 = row[2];
    vec3 param_11 = row[2];
    vec2 param_12 = u;
    mat2x3 along = burnish_last_two(param_8, param_9, param_10, param_11, param_12);
    vec3 param_13 = slope[0];
    vec3 param_14 = slope[1];
    vec3 param_15 = slope[2];
    vec3 param_16 = slope[2];
    vec2 param_17 = u;
    mat2x3 across = burnish_last_two(param_13, param_14, param_15, param_16, param_17);
    precise float _t2 = rate * 2.0;
    rate = _t2;
    vec3 param_18 = along[0];
    vec3 param_19 = along[1];
    vec2 param_20 = u;
    precise vec3 _t3 = along[1] - along[0];
    precise vec3 _t4 = _t3 * rate;
    vec3 param_21 = across[0];
    vec3 param_22 = across[1];
    vec2 param_23 = u;
    precise vec3 _t5 = burnish_mix(param_21, param_22, param_23) * rate;
    return burnish_jet(burnish_mix(param_18, param_19, param_20), _t4, _t5);
}

burnish_jet jet_near(burnish_site site, vec3 shift, bool watertight, bool uvs)
{
    precise vec2 _t1 = site.u + vec2(-shift.x, shift.x);
    vec2 u = _t1;
    precise vec2 _t2 = site.v + vec2(-shift.y, shift.y);
    vec2 v = _t2;
    bool param_1 = uvs;
    vec3 param[9];
    load_piece(param, param_1);
    vec3 p[9] = param;
    vec3 param_2[9] = p;
    vec2 param_3 = u;
    vec2 param_4 = v;
    float param_5 = 1.0;
    burnish_jet _t3 = burnish_de_casteljau(param_2, param_3, param_4, param_5);
    return _t3;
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

vec3 shared_position(burnish_site site, vec3 own)
{
    return own;
}

burnish_vertex evaluate(burnish_site site, bool watertight, bool uvs)
{
    burnish_vertex vertex;
    vertex.site = site;
    vec3 _t1;
    vec3 param_5;
    float _t2;
    float inward = 0.0;
    do
    {
        if (inward < 1.0)
        {
            precise vec3 _t3 = vec3(0.5, 0.5, 0.0) - site.at;
            precise vec3 _t4 = _t3 * inward;
            vec3 shift = _t4;
            burnish_site param = site;
            vec3 param_1 = shift;
            bool param_2 = watertight;
            bool param_3 = false;
            burnish_jet jet = jet_near(param, param_1, param_2, param_3);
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
            burnish_jet param_4 = jet;
            bool _t5 = burnish_normal(param_4, param_5);
            vertex.normal = param_5;
            if (_t5)
            {
                _t2 = 1.0;
            }
            else
            {
                precise float _t6 = 16.0 * inward;
                bool param_6 = false;
                _t2 = max(_t6, burnish_first_inward(param_6));
            }
            inward = _t2;
        }
    } while (inward < 1.0);
    bool _t7;
    if (watertight)
    {
        _t7 = site.side >= 0;
    }
    else
    {
        _t7 = watertight;
    }
    if (_t7)
    {
        burnish_site param_7 = site;
        vec3 param_8 = vertex.position;
        vertex.position = shared_position(param_7, param_8);
    }
    burnish_jet uv = burnish_jet(vec3(0.0), vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0));
    if (uvs)
    {
        burnish_site param_9 = site;
        vec3 param_10 = vec3(0.0);
        bool param_11 = false;
        bool param_12 = true;
        uv = jet_near(param_9, param_10, param_11, param_12);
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

vec3 burnish_mad(float s, vec3 a, vec3 sum)
{
    precise vec3 _t1 = vec3(s) * a;
    precise vec3 _t2 = _t1 + sum;
    return _t2;
}

patch_node node_from(vec3 position, vec3 normal, vec3 du, vec3 dv, float s, bool triangle)
{
    vec3 param = du;
    float _t1;
    if (triangle)
    {
        _t1 = -s;
    }
    else
    {
        _t1 = 0.0;
    }
    float param_1 = _t1;
    vec3 param_2 = du;
    vec3 param_3 = dv;
    vec3 param_4 = burnish_mad(param_1, param_2, param_3);
    patch_node node = patch_node(position, normal, burnish_direction(param), burnish_direction(param_4));
    return node;
}

void keep_node(int index, patch_node n)
{
    kept_nodes[index] = KeptNode(n.position.x, n.position.y, n.position.z, packSnorm2x16(n.normal.xy), packSnorm2x16(vec2(n.normal.z, n.along.x)), packSnorm2x16(n.along.yz), packSnorm2x16(n.across.xy), packSnorm2x16(n.across.zz));
}

void sample_row(uvec4 warps, int row)
{
    int param = int(warps.y);
    float param_1 = float(row) * 0.25;
    float right = burnish_along_side(param, param_1);
    int param_2 = int(warps.w);
    float param_3 = float(row) * 0.25;
    float left = burnish_along_side(param_2, param_3);
    int i = int(gl_LocalInvocationID.y);
    int param_4 = int(warps.x);
    float param_5 = float(i) * 0.25;
    int param_6 = int(warps.z);
    float param_7 = float(i) * 0.25;
    vec4 x = vec4(burnish_along_side(param_4, param_5), right, burnish_along_side(param_6, param_7), left);
    vec4 param_8 = x;
    bool param_9 = false;
    vec2 param_10 = burnish_between_sides(param_8, param_9).xy;
    burnish_site param_11 = burnish_site_inside(param_10);
    bool param_12 = false;
    bool param_13 = false;
    burnish_vertex v = evaluate(param_11, param_12, param_13);
    vec3 param_14 = v.position;
    vec3 param_15 = v.normal;
    vec3 param_16 = v.du;
    vec3 param_17 = v.dv;
    float param_18 = float(i) * 0.25;
    bool param_19 = false;
    int param_20 = (int(gl_LocalInvocationID.x) * 5) + i;
    patch_node param_21 = node_from(param_14, param_15, param_16, param_17, param_18, param_19);
    keep_node(param_20, param_21);
}

patch_node node_at(int grid, int i, int j)
{
    KeptNode k = kept_nodes[((grid + j) * 5) + i];
    vec2 mixed = unpackSnorm2x16(k.normal_z_along_x);
    return patch_node(vec3(k.x, k.y, k.z), vec3(unpackSnorm2x16(k.normal_xy), mixed.x), vec3(mixed.y, unpackSnorm2x16(k.along_yz)), vec3(unpackSnorm2x16(k.across_xy), unpackSnorm2x16(k.across_z).x));
}

vec3 thrice(float x)
{
    return vec3(x, x, x);
}

float clamped(float x, float low, float high)
{
    return min(max(x, low), high);
}

int pack_codes(vec3 codes)
{
    float param = codes.x;
    float param_1 = 0.0;
    float param_2 = 1023.0;
    float param_3 = codes.y;
    float param_4 = 0.0;
    float param_5 = 1023.0;
    float param_6 = codes.z;
    float param_7 = 0.0;
    float param_8 = 1023.0;
    return (int(clamped(param, param_1, param_2)) & 1023) + (1024 * ((int(clamped(param_3, param_4, param_5)) & 1023) + (1024 * (int(clamped(param_6, param_7, param_8)) & 1023))));
}

int pack_direction(vec3 unit)
{
    float param = 512.5;
    float param_1 = 511.0;
    vec3 param_2 = unit;
    vec3 param_3 = thrice(param);
    vec3 param_4 = burnish_mad(param_1, param_2, param_3);
    return pack_codes(param_4);
}

vec3 unpack_codes(int word)
{
    return vec3(float(word & 1023), float((word >> 10) & 1023), float((word >> 20) & 1023));
}

vec3 unpack_direction(int word)
{
    int param = word;
    float param_1 = 512.0;
    precise vec3 _t1 = unpack_codes(param) - thrice(param_1);
    vec3 param_2 = _t1;
    return burnish_direction(param_2);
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

local_space find_space(int grid)
{
    int param = grid;
    int param_1 = 2;
    int param_2 = 2;
    patch_node centre = node_at(param, param_1, param_2);
    int param_3 = grid;
    int param_4 = 4;
    int param_5 = 4;
    int param_6 = grid;
    int param_7 = 0;
    int param_8 = 0;
    precise vec3 _t1 = node_at(param_3, param_4, param_5).position - node_at(param_6, param_7, param_8).position;
    vec3 rising = _t1;
    int param_9 = grid;
    int param_10 = 4;
    int param_11 = 0;
    int param_12 = grid;
    int param_13 = 0;
    int param_14 = 4;
    precise vec3 _t2 = node_at(param_9, param_10, param_11).position - node_at(param_12, param_13, param_14).position;
    vec3 falling = _t2;
    int param_15 = grid;
    int param_16 = 0;
    int param_17 = 0;
    precise vec3 _t3 = centre.position - node_at(param_15, param_16, param_17).position;
    vec3 bulge = _t3;
    vec3 param_18 = rising;
    vec3 param_19 = falling;
    vec3 param_20 = bulge;
    float exponent = ceil(log2(max(max(burnish_largest_coordinate(param_18), burnish_largest_coordinate(param_19)), burnish_largest_coordinate(param_20))));
    float per_unit = exp2(-exponent);
    precise vec3 _t4 = falling * per_unit;
    precise vec3 _t5 = rising * per_unit;
    vec3 param_21 = _t4;
    vec3 param_22 = _t5;
    float param_23 = 9.9999997473787516355514526367188e-05;
    vec3 param_24 = centre.normal;
    vec3 param_25 = burnish_cross(param_21, param_22);
    vec3 param_26 = burnish_mad(param_23, param_24, param_25);
    vec3 normal = burnish_direction(param_26);
    vec3 param_27 = normal;
    precise vec3 _t6 = rising + falling;
    vec3 param_28 = _t6;
    vec3 param_29 = burnish_direction(param_28);
    packed_axes codes = packed_axes(pack_direction(param_27), pack_direction(param_29));
    packed_axes param_30 = codes;
    local_space made = local_space(centre.position, exponent, per_unit, codes, unpack_axes(param_30));
    return made;
}

chord_errors no_errors()
{
    chord_errors none;
    SPIRV_CROSS_UNROLL
    for (int scale = 0; scale < 2; scale++)
    {
        none.coarse[scale] = 0.0;
    }
    none.corner = 0.0;
    none.peak = 0.0;
    none.cell = 0.0;
    return none;
}

patch_node node_on_line(int grid, local_space space, int axis, int line, int i)
{
    int param = grid;
    int param_1 = (axis == 0) ? i : line;
    int param_2 = (axis == 0) ? line : i;
    patch_node node = node_at(param, param_1, param_2);
    precise vec3 _t1 = node.position - space.origin;
    precise vec3 _t2 = _t1 * space.per_unit;
    node.position = _t2;
    vec3 _t3;
    if (axis == 0)
    {
        _t3 = node.along;
    }
    else
    {
        _t3 = node.across;
    }
    node.along = _t3;
    return node;
}

float kink_factor(patch_node from, patch_node to)
{
    vec3 param = from.normal;
    vec3 param_1 = to.normal;
    precise float _t1 = 0.800000011920928955078125 * max(burnish_dot(param, param_1), 0.0);
    precise float _t2 = 1.0 + _t1;
    precise float _t3 = 1.7999999523162841796875 / _t2;
    return _t3;
}

chord_height height_over_chord(patch_node from, patch_node to)
{
    precise vec3 _t1 = to.position - from.position;
    vec3 chord = _t1;
    vec3 param = from.normal;
    vec3 param_1 = chord;
    float first = -burnish_dot(param, param_1);
    vec3 param_2 = to.normal;
    vec3 param_3 = chord;
    float last = burnish_dot(param_2, param_3);
    patch_node param_4 = from;
    patch_node param_5 = to;
    precise float _t2 = first + last;
    precise float _t3 = kink_factor(param_4, param_5) * _t2;
    precise float _t4 = _t3 / 8.0;
    precise float _t5 = first - last;
    precise float _t6 = _t5 / 8.0;
    chord_height height = chord_height(_t4, _t6);
    return height;
}

chord_errors with_cell(inout chord_errors most, chord_height height, float skew_weight, bool at_corner)
{
    float mean = abs(height.mean);
    most.cell = max(most.cell, mean);
    precise float _t1 = skew_weight * abs(height.skew);
    precise float _t2 = mean + _t1;
    most.peak = max(most.peak, _t2);
    most.corner = max(most.corner, at_corner ? mean : 0.0);
    return most;
}

float length_of(vec3 a)
{
    vec3 param = a;
    vec3 param_1 = a;
    return sqrt(burnish_dot(param, param_1));
}

chord_height curve_off_chord(patch_node from, patch_node to)
{
    precise vec3 _t1 = to.position - from.position;
    vec3 chord = _t1;
    vec3 param = from.along;
    vec3 param_1 = chord;
    vec3 first = burnish_cross(param, param_1);
    vec3 param_2 = chord;
    vec3 param_3 = to.along;
    vec3 last = burnish_cross(param_2, param_3);
    patch_node param_4 = from;
    patch_node param_5 = to;
    precise vec3 _t2 = first + last;
    vec3 param_6 = _t2;
    precise float _t3 = kink_factor(param_4, param_5) * length_of(param_6);
    precise float _t4 = _t3 / 8.0;
    precise vec3 _t5 = first - last;
    vec3 param_7 = _t5;
    precise float _t6 = length_of(param_7) / 8.0;
    chord_height height = chord_height(_t4, _t6);
    return height;
}

vec3 offset_from_chord(vec3 from, vec3 point, vec3 to)
{
    precise vec3 _t1 = to - from;
    vec3 chord = _t1;
    precise vec3 _t2 = point - from;
    vec3 offset = _t2;
    vec3 param = offset;
    vec3 param_1 = chord;
    vec3 param_2 = chord;
    vec3 param_3 = chord;
    precise float _t3 = burnish_dot(param_2, param_3) + 1.0000000031710768509710513471353e-30;
    precise float _t4 = burnish_dot(param, param_1) / _t3;
    float share = _t4;
    float param_4 = -min(max(share, 0.0), 1.0);
    vec3 param_5 = chord;
    vec3 param_6 = offset;
    return burnish_mad(param_4, param_5, param_6);
}

axis_errors measure_line(int grid, local_space space, int axis, int line)
{
    bool is_side = (line == 0) || (line == 4);
    axis_errors most = axis_errors(no_errors(), no_errors(), 0.0);
    SPIRV_CROSS_UNROLL
    for (int i = 0; i < 4; i++)
    {
        int param = grid;
        local_space param_1 = space;
        int param_2 = axis;
        int param_3 = line;
        int param_4 = i;
        patch_node from = node_on_line(param, param_1, param_2, param_3, param_4);
        int param_5 = grid;
        local_space param_6 = space;
        int param_7 = axis;
        int param_8 = line;
        int param_9 = i + 1;
        patch_node to = node_on_line(param_5, param_6, param_7, param_8, param_9);
        bool _t1 = is_side && false;
        bool _t2;
        if (_t1)
        {
            _t2 = (i == 0) || (i == 3);
        }
        else
        {
            _t2 = _t1;
        }
        bool at_corner = _t2;
        patch_node param_10 = from;
        patch_node param_11 = to;
        chord_errors param_12 = most.inside;
        chord_height param_13 = height_over_chord(param_10, param_11);
        float param_14 = 1.0;
        bool param_15 = at_corner;
        chord_errors _t3 = with_cell(param_12, param_13, param_14, param_15);
        most.inside = _t3;
        if (is_side)
        {
            patch_node param_16 = from;
            patch_node param_17 = to;
            chord_errors param_18 = most.sides;
            chord_height param_19 = curve_off_chord(param_16, param_17);
            float param_20 = 2.5;
            bool param_21 = at_corner;
            chord_errors _t4 = with_cell(param_18, param_19, param_20, param_21);
            most.sides = _t4;
        }
        precise vec3 _t5 = to.normal - from.normal;
        vec3 param_22 = _t5;
        most.turn = max(most.turn, length_of(param_22));
    }
    int _t6;
    float _t7;
    SPIRV_CROSS_UNROLL
    for (int scale = 0; scale < 2; scale++)
    {
        int span = 4 >> scale;
        SPIRV_CROSS_UNROLL
        for (int i_1 = 1; i_1 < 4; i_1++)
        {
            if ((i_1 & (span - 1)) == 0)
            {
                _t6 = span / 2;
            }
            else
            {
                _t6 = i_1 & (span - 1);
            }
            int first = i_1 - _t6;
            int param_23 = grid;
            local_space param_24 = space;
            int param_25 = axis;
            int param_26 = line;
            int param_27 = i_1;
            patch_node node = node_on_line(param_23, param_24, param_25, param_26, param_27);
            int param_28 = grid;
            local_space param_29 = space;
            int param_30 = axis;
            int param_31 = line;
            int param_32 = first;
            int param_t1 = grid;
            local_space param_t2 = space;
            int param_t3 = axis;
            int param_t4 = line;
            int param_t5 = first + span;
            vec3 param_t6 = node_on_line(param_28, param_29, param_30, param_31, param_32).position;
            vec3 param_t7 = node.position;
            vec3 param_t8 = node_on_line(param_t1, param_t2, param_t3, param_t4, param_t5).position;
            vec3 offset = offset_from_chord(param_t6, param_t7, param_t8);
            vec3 param_t9 = offset;
            vec3 param_t10 = node.normal;
            most.inside.coarse[scale] = max(most.inside.coarse[scale], abs(burnish_dot(param_t9, param_t10)));
            if (is_side)
            {
                vec3 param_t11 = offset;
                _t7 = length_of(param_t11);
            }
            else
            {
                _t7 = 0.0;
            }
            most.sides.coarse[scale] = max(most.sides.coarse[scale], _t7);
        }
    }
    return most;
}

chord_height twist_of_cell(int grid, local_space space, int i, int j)
{
    int param = grid;
    local_space param_1 = space;
    int param_2 = 0;
    int param_3 = j;
    int param_4 = i;
    int param_5 = grid;
    local_space param_6 = space;
    int param_7 = 0;
    int param_8 = j + 1;
    int param_9 = i + 1;
    patch_node param_10 = node_on_line(param, param_1, param_2, param_3, param_4);
    patch_node param_11 = node_on_line(param_5, param_6, param_7, param_8, param_9);
    chord_height rising = height_over_chord(param_10, param_11);
    int param_12 = grid;
    local_space param_13 = space;
    int param_14 = 0;
    int param_15 = j + 1;
    int param_16 = i;
    int param_17 = grid;
    local_space param_18 = space;
    int param_19 = 0;
    int param_20 = j;
    int param_21 = i + 1;
    patch_node param_22 = node_on_line(param_12, param_13, param_14, param_15, param_16);
    patch_node param_23 = node_on_line(param_17, param_18, param_19, param_20, param_21);
    chord_height falling = height_over_chord(param_22, param_23);
    precise float _t1 = rising.mean - falling.mean;
    precise float _t2 = abs(_t1) / 4.0;
    precise float _t3 = abs(rising.skew) + abs(falling.skew);
    precise float _t4 = _t3 / 4.0;
    chord_height twist = chord_height(_t2, _t4);
    return twist;
}

float twist_of_block(int grid, local_space space, int i, int j, int reach)
{
    int param = grid;
    local_space param_1 = space;
    int param_2 = 0;
    int param_3 = j - reach;
    int param_4 = i - reach;
    int param_5 = grid;
    local_space param_6 = space;
    int param_7 = 0;
    int param_8 = j + reach;
    int param_9 = i + reach;
    precise vec3 _t1 = node_on_line(param, param_1, param_2, param_3, param_4).position + node_on_line(param_5, param_6, param_7, param_8, param_9).position;
    vec3 rising = _t1;
    int param_10 = grid;
    local_space param_11 = space;
    int param_12 = 0;
    int param_13 = j + reach;
    int param_14 = i - reach;
    int param_15 = grid;
    local_space param_16 = space;
    int param_17 = 0;
    int param_18 = j - reach;
    int param_19 = i + reach;
    precise vec3 _t2 = node_on_line(param_10, param_11, param_12, param_13, param_14).position + node_on_line(param_15, param_16, param_17, param_18, param_19).position;
    vec3 falling = _t2;
    int param_20 = grid;
    int param_21 = i;
    int param_22 = j;
    precise vec3 _t3 = rising - falling;
    vec3 param_23 = node_at(param_20, param_21, param_22).normal;
    vec3 param_24 = _t3;
    precise float _t4 = abs(burnish_dot(param_23, param_24)) / 8.0;
    return _t4;
}

patch_errors measure_strip(int grid, local_space space, int j)
{
    int row = (j < 4) ? j : 3;
    int param = grid;
    local_space param_1 = space;
    int param_2 = 0;
    int param_3 = j;
    int param_4 = grid;
    local_space param_5 = space;
    int param_6 = 1;
    int param_7 = j;
    patch_errors most = patch_errors(measure_line(param, param_1, param_2, param_3), measure_line(param_4, param_5, param_6, param_7), no_errors(), vec3(0.0), vec3(0.0), 0.0);
    SPIRV_CROSS_UNROLL
    for (int i = 0; i < 4; i++)
    {
        int param_8 = grid;
        local_space param_9 = space;
        int param_10 = i;
        int param_11 = row;
        bool _t1;
        if (false)
        {
            _t1 = (i == 0) || (i == 3);
        }
        else
        {
            _t1 = false;
        }
        bool _t2;
        if (_t1)
        {
            _t2 = (row == 0) || (row == 3);
        }
        else
        {
            _t2 = _t1;
        }
        chord_errors param_12 = most.twist;
        chord_height param_13 = twist_of_cell(param_8, param_9, param_10, param_11);
        float param_14 = 1.0;
        bool param_15 = _t2;
        chord_errors _t3 = with_cell(param_12, param_13, param_14, param_15);
        most.twist = _t3;
    }
    int _t4;
    int _t5;
    SPIRV_CROSS_UNROLL
    for (int scale = 0; scale < 2; scale++)
    {
        int reach = 2 >> scale;
        if (j < reach)
        {
            _t4 = reach;
        }
        else
        {
            if (j > (4 - reach))
            {
                _t5 = 4 - reach;
            }
            else
            {
                _t5 = j;
            }
            _t4 = _t5;
        }
        int middle = _t4;
        SPIRV_CROSS_UNROLL
        for (int i_1 = reach; i_1 <= (4 - reach); i_1++)
        {
            int param_16 = grid;
            local_space param_17 = space;
            int param_18 = i_1;
            int param_19 = middle;
            int param_20 = reach;
            most.twist.coarse[scale] = max(most.twist.coarse[scale], twist_of_block(param_16, param_17, param_18, param_19, param_20));
        }
    }
    SPIRV_CROSS_UNROLL
    for (int i_t1 = 0; i_t1 <= 4; i_t1++)
    {
        int param_21 = grid;
        local_space param_22 = space;
        int param_23 = 0;
        int param_24 = j;
        int param_25 = i_t1;
        patch_node node = node_on_line(param_21, param_22, param_23, param_24, param_25);
        vec3 param_26 = node.position;
        vec3 param_27 = space.axes.along;
        vec3 param_28 = node.position;
        vec3 param_29 = space.axes.across;
        vec3 param_30 = node.position;
        vec3 param_31 = space.axes.normal;
        vec3 at = vec3(burnish_dot(param_26, param_27), burnish_dot(param_28, param_29), burnish_dot(param_30, param_31));
        most.low = min(most.low, at);
        most.high = max(most.high, at);
        precise vec3 _t6 = node.normal - space.axes.normal;
        vec3 param_32 = _t6;
        most.spread = max(most.spread, length_of(param_32));
    }
    return most;
}

chord_errors greater_chord_errors(inout chord_errors a, chord_errors b)
{
    SPIRV_CROSS_UNROLL
    for (int scale = 0; scale < 2; scale++)
    {
        a.coarse[scale] = max(a.coarse[scale], b.coarse[scale]);
    }
    a.cell = max(a.cell, b.cell);
    a.peak = max(a.peak, b.peak);
    a.corner = max(a.corner, b.corner);
    return a;
}

axis_errors greater_axis_errors(axis_errors a, axis_errors b)
{
    chord_errors param = a.inside;
    chord_errors param_1 = b.inside;
    chord_errors _t1 = greater_chord_errors(param, param_1);
    chord_errors param_2 = a.sides;
    chord_errors param_3 = b.sides;
    chord_errors _t2 = greater_chord_errors(param_2, param_3);
    axis_errors most = axis_errors(_t1, _t2, max(a.turn, b.turn));
    return most;
}

patch_errors greater_errors(patch_errors a, patch_errors b)
{
    axis_errors param = a.s;
    axis_errors param_1 = b.s;
    axis_errors param_2 = a.t;
    axis_errors param_3 = b.t;
    chord_errors param_4 = a.twist;
    chord_errors param_5 = b.twist;
    chord_errors _t1 = greater_chord_errors(param_4, param_5);
    patch_errors most = patch_errors(greater_axis_errors(param, param_1), greater_axis_errors(param_2, param_3), _t1, min(a.low, b.low), max(a.high, b.high), max(a.spread, b.spread));
    return most;
}

float twist_ratio(patch_errors errors)
{
    precise float _t1 = errors.twist.peak + 9.9999999600419720025001879548654e-13;
    float twist = _t1;
    precise float _t2 = errors.s.inside.cell + twist;
    precise float _t3 = errors.t.inside.cell + twist;
    precise float _t4 = _t2 / _t3;
    return sqrt(_t4);
}

float overlap_in_strip(int grid, local_space space, patch_errors errors, int j)
{
    patch_errors param = errors;
    float ratio = twist_ratio(param);
    precise float _t1 = errors.twist.cell * ratio;
    precise float _t2 = errors.s.inside.cell + _t1;
    precise float _t3 = _t2 + 9.9999999600419720025001879548654e-13;
    precise float _t4 = 1.0 / _t3;
    float per_s = _t4;
    precise float _t5 = errors.twist.cell / ratio;
    precise float _t6 = errors.t.inside.cell + _t5;
    precise float _t7 = _t6 + 9.9999999600419720025001879548654e-13;
    precise float _t8 = 1.0 / _t7;
    float per_t = _t8;
    float most = 1.0;
    SPIRV_CROSS_UNROLL
    for (int i = 0; i < 4; i++)
    {
        int param_1 = grid;
        local_space param_2 = space;
        int param_3 = 0;
        int param_4 = j;
        int param_5 = i;
        patch_node a = node_on_line(param_1, param_2, param_3, param_4, param_5);
        int param_6 = grid;
        local_space param_7 = space;
        int param_8 = 0;
        int param_9 = j;
        int param_10 = i + 1;
        patch_node b = node_on_line(param_6, param_7, param_8, param_9, param_10);
        int param_11 = grid;
        local_space param_12 = space;
        int param_13 = 0;
        int param_14 = j + 1;
        int param_15 = i + 1;
        patch_node c = node_on_line(param_11, param_12, param_13, param_14, param_15);
        int param_16 = grid;
        local_space param_17 = space;
        int param_18 = 0;
        int param_19 = j + 1;
        int param_20 = i;
        patch_node d = node_on_line(param_16, param_17, param_18, param_19, param_20);
        patch_node param_21 = a;
        patch_node param_22 = b;
        precise float _t9 = per_s * height_over_chord(param_21, param_22).mean;
        float bottom = _t9;
        patch_node param_23 = d;
        patch_node param_24 = c;
        precise float _t10 = per_s * height_over_chord(param_23, param_24).mean;
        float top = _t10;
        patch_node param_25 = a;
        patch_node param_26 = d;
        precise float _t11 = per_t * height_over_chord(param_25, param_26).mean;
        float left = _t11;
        patch_node param_27 = b;
        patch_node param_28 = c;
        precise float _t12 = per_t * height_over_chord(param_27, param_28).mean;
        float right = _t12;
        precise float _t13 = max(bottom, top) + max(left, right);
        precise float _t14 = (-min(bottom, top)) - min(left, right);
        float together = max(_t13, _t14);
        precise float _t15 = per_s * per_t;
        precise float _t16 = 2.0 * sqrt(_t15);
        int param_29 = grid;
        local_space param_30 = space;
        int param_31 = i;
        int param_32 = j;
        precise float _t17 = _t16 * twist_of_cell(param_29, param_30, param_31, param_32).mean;
        precise float _t18 = together + _t17;
        most = max(most, _t18);
    }
    return min(most, 2.0);
}

uint bends_place(Copy copy, uint entry_number)
{
    return copy.bends + (entry_number * 4u);
}

error_table tabulate(chord_errors errors, int depth, float least_gain)
{
    precise float _t1 = errors.peak * ((depth > 2) ? 1.0 : 1.12000000476837158203125);
    float peak = _t1;
    float _step = 1.0;
    float corner = errors.corner;
    float coarser = 0.0;
    float _t2;
    float _t3;
    error_table table;
    SPIRV_CROSS_UNROLL
    for (int scale = 0; scale < 6; scale++)
    {
        precise float _t4 = _step * ((scale > depth) ? 0.5 : 1.0);
        _step = _t4;
        if (scale <= depth)
        {
            _t2 = 1.0;
        }
        else
        {
            _t2 = (scale <= 3) ? 0.25 : 0.3400000035762786865234375;
        }
        precise float _t5 = corner * _t2;
        corner = _t5;
        precise float _t6 = errors.cell - peak;
        precise float _t7 = _t6 * _step;
        precise float _t8 = peak + _t7;
        precise float _t9 = _t8 * _step;
        precise float _t10 = _t9 * _step;
        float fine = _t10;
        if (scale < depth)
        {
            _t3 = errors.coarse[(scale < 2) ? scale : 0];
        }
        else
        {
            _t3 = max(fine, corner);
        }
        float own = _t3;
        precise float _t11 = coarser / 4.0;
        float _t12 = max(own, _t11);
        coarser = _t12;
        table.at[scale] = _t12;
    }
    SPIRV_CROSS_UNROLL
    for (int scale_t1 = 5; scale_t1 > 0; scale_t1--)
    {
        precise float _t13 = least_gain * table.at[scale_t1];
        table.at[scale_t1 - 1] = max(table.at[scale_t1 - 1], _t13);
    }
    return table;
}

vec3 burnish_mid(vec3 a, vec3 b)
{
    precise vec3 _t1 = a + b;
    precise vec3 _t2 = _t1 * 0.5;
    vec3 middle = _t2;
    return middle;
}

error_table finish_table(inout error_table own, float twist_share, error_table twist, float margin)
{
    SPIRV_CROSS_UNROLL
    for (int scale = 0; scale < 6; scale++)
    {
        precise float _t1 = twist_share * twist.at[scale];
        precise float _t2 = own.at[scale] + _t1;
        precise float _t3 = margin * _t2;
        precise float _t4 = _t3 + 1.0000000031710768509710513471353e-30;
        own.at[scale] = log2(_t4);
    }
    return own;
}

axis_bends finish_axis(axis_errors errors, int depth, float twist_share, error_table twist, float margin)
{
    chord_errors param = errors.inside;
    int param_1 = depth;
    float param_2 = 1.0499999523162841796875;
    error_table param_3 = tabulate(param, param_1, param_2);
    float param_4 = twist_share;
    error_table param_5 = twist;
    float param_6 = margin;
    error_table _t1 = finish_table(param_3, param_4, param_5, param_6);
    chord_errors param_7 = errors.sides;
    int param_8 = depth;
    float param_9 = 1.0499999523162841796875;
    error_table param_10 = tabulate(param_7, param_8, param_9);
    float param_11 = 0.0;
    error_table param_12 = twist;
    float param_13 = margin;
    error_table _t2 = finish_table(param_10, param_11, param_12, param_13);
    precise float _t3 = errors.turn * float(1 << depth);
    axis_bends made = axis_bends(_t1, _t2, _t3);
    return made;
}

patch_bends finish_bends(int grid, local_space space, patch_errors errors, float overlap)
{
    chord_errors param = errors.twist;
    int param_1 = 2;
    float param_2 = 2.75;
    error_table twist = tabulate(param, param_1, param_2);
    patch_errors param_3 = errors;
    float ratio = twist_ratio(param_3);
    precise float _t1 = max(errors.s.inside.peak, errors.s.sides.peak) + max(errors.t.inside.peak, errors.t.sides.peak);
    precise float _t2 = 1.5 * _t1;
    float bulge = _t2;
    vec3 param_4 = errors.low;
    vec3 param_5 = errors.high;
    precise float _t3 = 1.0 / space.per_unit;
    precise vec3 _t4 = burnish_mid(param_4, param_5) * _t3;
    vec3 middle = _t4;
    patch_axes axes = space.axes;
    float param_6 = middle.x;
    vec3 param_7 = axes.along;
    vec3 param_8 = space.origin;
    float param_9 = middle.y;
    vec3 param_10 = axes.across;
    vec3 param_11 = burnish_mad(param_6, param_7, param_8);
    float param_12 = middle.z;
    vec3 param_13 = axes.normal;
    vec3 param_14 = burnish_mad(param_9, param_10, param_11);
    precise vec3 _t5 = errors.high - errors.low;
    float param_15 = bulge;
    float param_16 = 0.5;
    vec3 param_17 = _t5;
    vec3 param_18 = thrice(param_15);
    axis_errors param_19 = errors.s;
    int param_20 = 2;
    float param_21 = ratio;
    error_table param_22 = twist;
    float param_23 = 1.0;
    precise float _t6 = 1.0 / ratio;
    axis_errors param_24 = errors.t;
    int param_25 = 2;
    float param_26 = _t6;
    error_table param_27 = twist;
    float param_28 = 1.0;
    precise float _t7 = 0.5 * max(errors.s.turn, errors.t.turn);
    precise float _t8 = errors.spread + _t7;
    patch_bends made = patch_bends(burnish_mad(param_12, param_13, param_14), burnish_mad(param_16, param_17, param_18), axes, space.exponent, finish_axis(param_19, param_20, param_21, param_22, param_23), finish_axis(param_24, param_25, param_26, param_27, param_28), overlap, _t8);
    return made;
}

int pack_logarithms(vec3 octaves, float bias)
{
    precise float _t1 = 863.0 + bias;
    float param = _t1;
    float param_1 = 40.0;
    vec3 param_2 = octaves;
    vec3 param_3 = thrice(param);
    vec3 param_4 = burnish_mad(param_1, param_2, param_3);
    return pack_codes(param_4);
}

int pack_lengths(vec3 a, float bias)
{
    float param = 1.0000000031710768509710513471353e-30;
    vec3 positive = max(a, thrice(param));
    vec3 param_1 = vec3(log2(positive.x), log2(positive.y), log2(positive.z));
    float param_2 = bias;
    return pack_logarithms(param_1, param_2);
}

packed_table pack_table(error_table table)
{
    vec3 param = vec3(table.at[0], table.at[1], table.at[2]);
    float param_1 = 0.5;
    vec3 param_2 = vec3(table.at[3], table.at[4], table.at[5]);
    float param_3 = 0.5;
    packed_table codes = packed_table(pack_logarithms(param, param_1), pack_logarithms(param_2, param_3));
    return codes;
}

packed_bends pack_bends(patch_bends b, packed_axes axes)
{
    vec3 param = b.radii;
    float param_1 = 1.0;
    precise float _t1 = b.s.turn / 4.0;
    precise float _t2 = b.t.turn / 4.0;
    vec3 param_2 = vec3(_t1, _t2, 0.0);
    float param_3 = 0.5;
    precise float _t3 = b.exponent + 128.0;
    precise float _t4 = b.overlap * 500.0;
    precise float _t5 = _t4 + 0.5;
    precise float _t6 = b.spread * 500.0;
    precise float _t7 = _t6 + 1.0;
    vec3 param_4 = vec3(_t3, _t5, _t7);
    error_table param_5 = b.s.inside;
    error_table param_6 = b.s.sides;
    error_table param_7 = b.t.inside;
    error_table param_8 = b.t.sides;
    packed_bends codes = packed_bends(b.centre.x, b.centre.y, b.centre.z, pack_lengths(param, param_1), axes.normal, axes.along, pack_lengths(param_2, param_3), pack_codes(param_4), pack_table(param_5), pack_table(param_6), pack_table(param_7), pack_table(param_8));
    return codes;
}

void store_bends(uint point, packed_bends b)
{
    _g1.point_buffer[point] = uvec4(floatBitsToUint(vec3(b.x, b.y, b.z)), uint(b.radii));
    _g1.point_buffer[point + 1u] = uvec4(uint(b.normal), uint(b.along), uint(b.turns), uint(b.exponent_overlap_spread));
    _g1.point_buffer[point + 2u] = uvec4(uint(b.s_inside.coarse), uint(b.s_inside.fine), uint(b.s_sides.coarse), uint(b.s_sides.fine));
    _g1.point_buffer[point + 3u] = uvec4(uint(b.t_inside.coarse), uint(b.t_inside.fine), uint(b.t_sides.coarse), uint(b.t_sides.fine));
}

void main()
{
    int thread = int(gl_LocalInvocationID.x);
    int row = thread % 5;
    int own = min((thread / 5), 5);
    int grid = own * 5;
    uint number = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 6u) + uint(own);
    uint param = _g2.arguments.x;
    uint param_1 = _g2.arguments.y;
    uint param_2 = min(number, (_g2.arguments.z - 1u));
    Task task = task_among(param, param_1, param_2);
    Task param_3 = task;
    Copy copy = copy_of(param_3);
    Task param_4 = task;
    uint param_5 = task.mesh;
    uint param_6 = entry_of(param_4);
    Copy param_7 = copy;
    source = source_of(param_5, param_6, param_7);
    Task param_8 = task;
    uint param_9 = entry_of(param_8) + 8u;
    uvec4 param_10 = table_quad(param_9);
    int param_11 = row;
    sample_row(param_10, param_11);
    barrier();
    int param_12 = grid;
    local_space space = find_space(param_12);
    if (gl_LocalInvocationID.y == 0u)
    {
        int param_13 = grid;
        local_space param_14 = space;
        int param_15 = row;
        strip_errors[thread] = measure_strip(param_13, param_14, param_15);
    }
    barrier();
    patch_errors errors = strip_errors[grid];
    SPIRV_CROSS_UNROLL
    for (int other = 1; other < 5; other++)
    {
        patch_errors param_16 = errors;
        patch_errors param_17 = strip_errors[grid + other];
        errors = greater_errors(param_16, param_17);
    }
    if (gl_LocalInvocationID.y == 0u)
    {
        int param_18 = grid;
        local_space param_19 = space;
        patch_errors param_20 = errors;
        int param_21 = min(row, 3);
        strip_overlaps[thread] = overlap_in_strip(param_18, param_19, param_20, param_21);
    }
    barrier();
    float overlap = max(max(strip_overlaps[grid], strip_overlaps[grid + 1]), max(strip_overlaps[grid + 2], strip_overlaps[grid + 3]));
    bool _t1 = (gl_LocalInvocationID.y == 0u) && (thread == grid);
    bool _t2;
    if (_t1)
    {
        _t2 = number < _g2.arguments.z;
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2 && copy.is_posed)
    {
        Copy param_22 = copy;
        uint param_23 = task.index;
        int param_24 = grid;
        local_space param_25 = space;
        patch_errors param_26 = errors;
        float param_27 = overlap;
        patch_bends param_28 = finish_bends(param_24, param_25, param_26, param_27);
        packed_axes param_29 = space.codes;
        uint param_30 = bends_place(param_22, param_23);
        packed_bends param_31 = pack_bends(param_28, param_29);
        store_bends(param_30, param_31);
    }
}

