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

struct Copy
{
    uint pose;
    uint previous_pose;
    uint bends;
    bool is_posed;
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

struct burnish_bezier_corner
{
    vec3 corner;
    vec3 along;
    vec3 across;
    vec3 inner;
};

struct Net
{
    mat4x3 rows[4];
};

struct Sources
{
    Source now;
    Source previous;
};

struct View
{
    mat4 clip_from_world;
    vec2 viewport;
    float near_depth;
    uint flags;
};

const ivec2 _g0[9] = ivec2[](ivec2(1), ivec2(2, 1), ivec2(2), ivec2(1, 2), ivec2(0, 2), ivec2(0, 1), ivec2(0), ivec2(1, 0), ivec2(2, 0));

struct Sums
{
    Counts finished;
    Counts direct;
};

layout(binding = 1, std430) readonly buffer Tables
{
    uint tables[];
} _g1;

layout(binding = 5, std430) buffer Work
{
    uint work[];
} _g2;

layout(binding = 4, std430) buffer Points
{
    uvec4 point_buffer[];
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

Source source;

uvec4 work_quad(uint word)
{
    return uvec4(_g2.work[word], _g2.work[word + 1u], _g2.work[word + 2u], _g2.work[word + 3u]);
}

Counts unpack_counts(uvec4 words)
{
    return Counts(words.x, words.y, words.z, words.w);
}

Extent extent_of(uint first_range, uint last_range, uint list)
{
    uint first = frame.extents + (list * 4u);
    uint param = first + (first_range * 16u);
    uvec4 param_1 = work_quad(param);
    uint param_2 = (first + (last_range * 16u)) + 8u;
    uvec4 param_3 = work_quad(param_2);
    return Extent(unpack_counts(param_1), unpack_counts(param_3));
}

Listed listed_at(uint index)
{
    uint param = frame.listed + (index * 8u);
    uvec4 a = work_quad(param);
    uint param_1 = (frame.listed + (index * 8u)) + 4u;
    uvec4 b = work_quad(param_1);
    return Listed(a.x, a.y, a.z, a.w, b.x, b.y, b.z, b.w);
}

uvec4 table_quad(uint word)
{
    return uvec4(_g1.tables[word], _g1.tables[word + 1u], _g1.tables[word + 2u], _g1.tables[word + 3u]);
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

uint table_word(uint word)
{
    return _g1.tables[word];
}

Source source_of(uint mesh, uint entry, Copy copy)
{
    uint param = entry;
    uvec4 words = table_quad(param);
    uint param_1 = mesh + 0u;
    return Source(table_word(param_1), words.x, copy.pose, words.z, words.w, 10u);
}

bool has(uint features)
{
    return (_g4.FEATURES & features) != 0u;
}

bool needs_layer(int layer)
{
    bool _t1 = layer == 0;
    bool _t2;
    if (!_t1)
    {
        uint param = uint((layer == 1) ? 518 : 8);
        _t2 = has(param);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

uint layers_before(int layer)
{
    bool _t1 = layer > 1;
    bool _t2;
    if (_t1)
    {
        int param = 1;
        _t2 = needs_layer(param);
    }
    else
    {
        _t2 = _t1;
    }
    return uint(layer > 0) + uint(_t2);
}

uint part_points(uint parts, uint levels)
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

Sources sources_of(Listed listed)
{
    uint param = listed.copy;
    Copy copy = copy_at(param);
    uint param_1 = listed.mesh;
    uint param_2 = listed.entry;
    Copy param_3 = copy;
    Sources s;
    s.now = source_of(param_1, param_2, param_3);
    s.now.net = frame.pool + listed.net;
    s.now.levels = listed.levels;
    s.previous = s.now;
    s.previous.pose = copy.previous_pose;
    int param_4 = 2;
    uint param_5 = 1u;
    uint param_6 = listed.levels;
    s.previous.net += ((layers_before(param_4) * 1u) * part_points(param_5, param_6));
    return s;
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
    return _g3.point_buffer[point];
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

vec3 burnish_mad(float s, vec3 a, vec3 sum)
{
    precise vec3 _t1 = vec3(s) * a;
    precise vec3 _t2 = _t1 + sum;
    return _t2;
}

vec3 burnish_inner_point(vec3 vertex, vec3 next, vec3 opposite, vec3 previous)
{
    precise vec3 _t1 = next + previous;
    float param = 4.0;
    vec3 param_1 = vertex;
    vec3 param_2 = opposite;
    float param_3 = 2.0;
    vec3 param_4 = _t1;
    vec3 param_5 = burnish_mad(param, param_1, param_2);
    precise vec3 _t2 = burnish_mad(param_3, param_4, param_5) * 0.111111111938953399658203125;
    return _t2;
}

vec3 burnish_mid(vec3 a, vec3 b)
{
    precise vec3 _t1 = a + b;
    precise vec3 _t2 = _t1 * 0.5;
    vec3 middle = _t2;
    return middle;
}

vec3 burnish_third(vec3 a, vec3 b)
{
    float param = 2.0;
    vec3 param_1 = a;
    vec3 param_2 = b;
    precise vec3 _t1 = burnish_mad(param, param_1, param_2) * 0.3333333432674407958984375;
    return _t1;
}

burnish_bezier_corner burnish_plain_corner(vec3 ring[9], bool along_sharp, bool across_sharp)
{
    vec3 inner[4];
    SPIRV_CROSS_UNROLL
    for (int j = 0; j < 4; j++)
    {
        vec3 param = ring[0];
        vec3 indexable[9] = ring;
        vec3 param_1 = indexable[1 + (2 * j)];
        vec3 indexable_t1[9] = ring;
        vec3 param_2 = indexable_t1[2 + (2 * j)];
        vec3 indexable_t2[9] = ring;
        vec3 param_3 = indexable_t2[1 + (2 * ((j + 1) & 3))];
        inner[j] = burnish_inner_point(param, param_1, param_2, param_3);
    }
    precise vec3 _t1 = inner[0] + inner[2];
    precise vec3 _t2 = inner[1] + inner[3];
    precise vec3 _t3 = _t1 + _t2;
    precise vec3 _t4 = _t3 * 0.25;
    vec3 param_4 = inner[3];
    vec3 param_5 = inner[0];
    vec3 param_6 = inner[0];
    vec3 param_7 = inner[1];
    burnish_bezier_corner q = burnish_bezier_corner(_t4, burnish_mid(param_4, param_5), burnish_mid(param_6, param_7), inner[0]);
    if (along_sharp)
    {
        vec3 param_8 = ring[0];
        vec3 param_9 = ring[1];
        q.along = burnish_third(param_8, param_9);
        vec3 param_10 = ring[0];
        vec3 param_11 = ring[5];
        vec3 param_t1 = q.along;
        vec3 param_t2 = burnish_third(param_10, param_11);
        q.corner = burnish_mid(param_t1, param_t2);
    }
    if (across_sharp)
    {
        vec3 param_t3 = ring[0];
        vec3 param_t4 = ring[3];
        q.across = burnish_third(param_t3, param_t4);
        vec3 _t5;
        if (along_sharp)
        {
            _t5 = ring[0];
        }
        else
        {
            vec3 param_t5 = ring[0];
            vec3 param_t6 = ring[7];
            vec3 param_t7 = q.across;
            vec3 param_t8 = burnish_third(param_t5, param_t6);
            _t5 = burnish_mid(param_t7, param_t8);
        }
        q.corner = _t5;
    }
    return q;
}

burnish_bezier_corner burnish_bicubic_corner(uint group)
{
    uint param = group;
    uint param_1 = group + 1u;
    uint param_2 = group + 2u;
    uint param_3 = group + 3u;
    burnish_bezier_corner q = burnish_bezier_corner(burnish_indexed(param), burnish_indexed(param_1), burnish_indexed(param_2), burnish_indexed(param_3));
    uint param_4 = group;
    if ((burnish_body(param_4) & 2147483648u) != 0u)
    {
        uint param_5 = group + 4u;
        uint param_6 = group + 5u;
        uint param_7 = group + 6u;
        uint param_8 = group + 7u;
        uint param_9 = group + 8u;
        bool param_10 = false;
        bool param_11 = false;
        q = burnish_plain_corner(vec3[](q.corner, q.along, q.across, q.inner, burnish_indexed(param_5), burnish_indexed(param_6), burnish_indexed(param_7), burnish_indexed(param_8), burnish_indexed(param_9)), param_10, param_11);
    }
    return q;
}

ivec3 burnish_axes(int size, int corner)
{
    ivec2 _t1;
    if (corner == 0)
    {
        _t1 = ivec2(1, 0);
    }
    else
    {
        ivec2 _t2;
        if (corner == 1)
        {
            _t2 = ivec2(0, 1);
        }
        else
        {
            _t2 = mix(ivec2(0, -1), ivec2(-1, 0), bvec2(corner == 2));
        }
        _t1 = _t2;
    }
    ivec2 along = _t1;
    int origin = (size - 1) * (int((corner == 1) || (corner == 2)) + (size * int(corner >= 2)));
    return ivec3(origin, along.x + (size * along.y), (size * along.x) - along.y);
}

int burnish_index(ivec3 axes, int along, int across)
{
    return (axes.x + (along * axes.y)) + (across * axes.z);
}

burnish_bezier_corner burnish_b_spline_corner(uint body, int corner)
{
    int param = 4;
    int param_1 = corner;
    ivec3 axes = burnish_axes(param, param_1);
    uint words[9];
    vec3 ring[9];
    SPIRV_CROSS_UNROLL
    for (int i = 0; i < 9; i++)
    {
        ivec3 param_2 = axes;
        int param_3 = _g0[i].x;
        int param_4 = _g0[i].y;
        uint param_5 = body + uint(burnish_index(param_2, param_3, param_4));
        words[i] = burnish_body(param_5);
        uint param_6 = words[i] & 536870911u;
        ring[i] = burnish_point(param_6).xyz;
    }
    bool param_7 = (words[0] & 2147483648u) != 0u;
    bool param_8 = (words[3] & 2147483648u) != 0u;
    return burnish_plain_corner(ring, param_7, param_8);
}

burnish_bezier_corner corner_of(int corner)
{
    burnish_bezier_corner _t1;
    if (false)
    {
        uint param = uint(corner * 9);
        _t1 = burnish_bicubic_corner(param);
    }
    else
    {
        uint param_1 = 0u;
        int param_2 = corner;
        _t1 = burnish_b_spline_corner(param_1, param_2);
    }
    return _t1;
}

Net gather_net(bool uvs)
{
    if (uvs)
    {
        Net net;
        SPIRV_CROSS_UNROLL
        for (int j = 0; j < 4; j++)
        {
            int param = 4 * j;
            int param_1 = (4 * j) + 1;
            int param_2 = (4 * j) + 2;
            int param_3 = (4 * j) + 3;
            net.rows[j] = mat4x3(vec3(uv_point(param)), vec3(uv_point(param_1)), vec3(uv_point(param_2)), vec3(uv_point(param_3)));
        }
        return net;
    }
    int param_4 = 0;
    burnish_bezier_corner a = corner_of(param_4);
    int param_5 = 1;
    burnish_bezier_corner b = corner_of(param_5);
    int param_6 = 2;
    burnish_bezier_corner c = corner_of(param_6);
    int param_7 = 3;
    burnish_bezier_corner d = corner_of(param_7);
    Net _t1 = Net(mat4x3[](mat4x3(vec3(a.corner), vec3(a.along), vec3(b.across), vec3(b.corner)), mat4x3(vec3(a.across), vec3(a.inner), vec3(b.inner), vec3(b.along)), mat4x3(vec3(d.along), vec3(d.inner), vec3(c.inner), vec3(c.across)), mat4x3(vec3(d.corner), vec3(d.across), vec3(c.along), vec3(c.corner))));
    return _t1;
}

void put_point(uint point, vec4 value)
{
    _g3.point_buffer[point] = floatBitsToUint(value);
}

void store_row(uint point, mat4x3 row)
{
    mat3x4 quads = transpose(row);
    uint param = point;
    vec4 param_1 = quads[0];
    put_point(param, param_1);
    uint param_2 = point + 1u;
    vec4 param_3 = quads[1];
    put_point(param_2, param_3);
    uint param_4 = point + 2u;
    vec4 param_5 = quads[2];
    put_point(param_4, param_5);
}

void store_net(uint point, Net net)
{
    SPIRV_CROSS_UNROLL
    for (int j = 0; j < 4; j++)
    {
        uint param = point + uint(j * 3);
        mat4x3 param_1 = net.rows[j];
        store_row(param, param_1);
    }
}

void finish_part(int part, bool uvs)
{
    uint param = 1u;
    uint param_1 = source.levels;
    bool param_2 = uvs;
    uint param_3 = source.net + (uint(int(uvs) + part) * part_points(param, param_1));
    Net param_4 = gather_net(param_2);
    store_net(param_3, param_4);
}

void main()
{
    uint param = _g4.arguments.x;
    uint param_1 = _g4.arguments.y;
    uint param_2 = 0u;
    Extent extent = extent_of(param, param_1, param_2);
    uint index = extent.start.items + ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) / 1u);
    uint param_3 = min(index, (extent.end.items - 1u));
    Listed listed = listed_at(param_3);
    Listed param_4 = listed;
    Sources sources = sources_of(param_4);
    if (index >= extent.end.items)
    {
        return;
    }
    int part = int((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) % 1u);
    source = sources.now;
    int param_5 = 1;
    bool _t1 = needs_layer(param_5);
    bool _t2;
    if (_t1)
    {
        uint param_6 = listed.entry + 4u;
        _t2 = (table_word(param_6) & 1048576u) != 0u;
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        int param_7 = part;
        bool param_8 = true;
        finish_part(param_7, param_8);
    }
    int turn = 0;
    SPIRV_CROSS_LOOP
    for (;;)
    {
        int param_9 = 2;
        bool _t3 = needs_layer(param_9);
        int _t4 = _t3 ? 2 : 1;
        if (turn < _t4)
        {
            int param_10 = part;
            bool param_11 = false;
            finish_part(param_10, param_11);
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

