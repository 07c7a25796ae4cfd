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

struct burnish_pull
{
    float value;
    float slope;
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

struct burnish_layer
{
    uint moved;
    uint pairs;
    bool uvs;
};

struct TileSource
{
    burnish_layer layer;
    uint body;
    int number;
};

struct Tile
{
    Net net;
    vec2 sharpness;
    vec2 centre_sharpness;
    bool is_plain;
    bvec2 is_whole;
};

struct Details
{
    vec3 own;
    vec3 behind;
    vec3 below;
    vec3 sides[2];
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
    uint param_5 = 4u;
    uint param_6 = listed.levels;
    s.previous.net += ((layers_before(param_4) * 4u) * part_points(param_5, param_6));
    return s;
}

uint burnish_word(uint index)
{
    uint param = source.table + index;
    return table_word(param);
}

burnish_layer burnish_layer_of(bool uvs)
{
    if (!uvs)
    {
        return burnish_layer(0u, 0u, false);
    }
    uint param = source.record + 1u;
    uint words = burnish_word(param);
    uint param_1 = words;
    uint param_2 = words + 1u;
    return burnish_layer(burnish_word(param_1), burnish_word(param_2), true);
}

uint burnish_tile_body(burnish_layer layer, int tile)
{
    uint own = (source.record + 4u) + layer.moved;
    uint _t1;
    if (true || (tile == 0))
    {
        _t1 = own;
    }
    else
    {
        uint param = own + 24u;
        _t1 = burnish_word(param) + layer.moved;
    }
    return _t1;
}

TileSource tile_source(int number, bool uvs)
{
    bool param = uvs;
    burnish_layer layer = burnish_layer_of(param);
    burnish_layer param_1 = layer;
    int param_2 = number;
    return TileSource(layer, burnish_tile_body(param_1, param_2), number);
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

vec2 burnish_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return uintBitsToFloat(uvec2(burnish_word(param), burnish_word(param_1)));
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

vec3 burnish_layer_point(burnish_layer layer, uint index)
{
    vec3 _t1;
    if (layer.uvs)
    {
        uint param = layer.pairs + (2u * index);
        _t1 = vec3(burnish_pair(param), 0.0);
    }
    else
    {
        uint param_1 = index;
        _t1 = burnish_point(param_1).xyz;
    }
    return _t1;
}

vec3 burnish_point_in_body(burnish_layer layer, uint body, int slot)
{
    int _t1;
    if (true)
    {
        _t1 = 16 + min(slot, 24);
    }
    else
    {
        _t1 = 8 + (slot & 15);
    }
    uint word = uint(_t1);
    uint param = body + word;
    burnish_layer param_1 = layer;
    uint param_2 = burnish_word(param);
    return burnish_layer_point(param_1, param_2);
}

uint burnish_group_in_body(uint body, int corner)
{
    int _t1;
    if (true)
    {
        _t1 = corner;
    }
    else
    {
        _t1 = corner >> 1;
    }
    return body + uint(4 * _t1);
}

uint group_of(TileSource from, bool centre)
{
    uint param = from.body;
    int param_1 = from.number + (centre ? 2 : 0);
    return burnish_group_in_body(param, param_1);
}

uint burnish_body(uint word)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param);
}

bool is_plain_corner(int corner)
{
    bool _t1;
    if (true)
    {
        int param = 4;
        int param_1 = corner & 3;
        ivec3 param_2 = burnish_axes(param, param_1);
        int param_3 = 1;
        int param_4 = 1;
        uint param_5 = uint(41 + burnish_index(param_2, param_3, param_4));
        _t1 = (burnish_body(param_5) & 1073741824u) != 0u;
    }
    else
    {
        _t1 = true;
    }
    return _t1;
}

Tile gather_tile(TileSource from)
{
    ivec3 _t1;
    if (false)
    {
        _t1 = ivec3(0, 1, 4);
    }
    else
    {
        int param = 5;
        int param_1 = from.number;
        _t1 = burnish_axes(param, param_1);
    }
    ivec3 axes = _t1;
    Tile tile;
    SPIRV_CROSS_UNROLL
    for (int i = 0; i < 16; i++)
    {
        ivec3 param_2 = axes;
        int param_3 = i % 4;
        int param_4 = i / 4;
        burnish_layer param_5 = from.layer;
        uint param_6 = from.body;
        int param_7 = burnish_index(param_2, param_3, param_4);
        tile.net.rows[i / 4][i % 4] = burnish_point_in_body(param_5, param_6, param_7);
    }
    TileSource param_8 = from;
    bool param_9 = false;
    uint param_10 = group_of(param_8, param_9) + 2u;
    tile.sharpness = burnish_pair(param_10).yx;
    bool _t2;
    if (false)
    {
        _t2 = from.layer.uvs;
    }
    else
    {
        _t2 = false;
    }
    vec2 _t3;
    if (_t2)
    {
        TileSource param_11 = from;
        bool param_12 = true;
        uint param_13 = group_of(param_11, param_12) + 2u;
        _t3 = burnish_pair(param_13).yx;
    }
    else
    {
        _t3 = vec2(0.0);
    }
    tile.centre_sharpness = _t3;
    bool _t4 = !from.layer.uvs;
    bool _t5;
    if (_t4)
    {
        int param_14 = from.number;
        _t5 = is_plain_corner(param_14);
    }
    else
    {
        _t5 = _t4;
    }
    tile.is_plain = _t5;
    bool _t6;
    if (tile.is_plain)
    {
        int param_15 = from.number + 1;
        _t6 = is_plain_corner(param_15);
    }
    else
    {
        _t6 = tile.is_plain;
    }
    bool _t7;
    if (tile.is_plain)
    {
        int param_16 = from.number + 3;
        _t7 = is_plain_corner(param_16);
    }
    else
    {
        _t7 = tile.is_plain;
    }
    tile.is_whole = bvec2(_t6, _t7);
    return tile;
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

vec4 pack_facts(Tile tile)
{
    vec2 _t1;
    if (false)
    {
        _t1 = tile.centre_sharpness;
    }
    else
    {
        _t1 = vec2(float(tile.is_plain), float(int(tile.is_whole.x) + (2 * int(tile.is_whole.y))));
    }
    return vec4(tile.sharpness, _t1);
}

float burnish_crease_rate(float sharpness)
{
    float _t1;
    if (sharpness < 16.0)
    {
        _t1 = float(1 << int(sharpness));
    }
    else
    {
        _t1 = 0.0;
    }
    return _t1;
}

float burnish_crease_fraction(float sharpness)
{
    precise float _t1 = sharpness - float(int(sharpness));
    return _t1;
}

burnish_pull burnish_end_pull(float rate, float fraction, float t)
{
    float _t1;
    if (rate > 0.0)
    {
        precise float _t2 = rate * t;
        precise float _t3 = 1.0 - _t2;
        _t1 = max(_t3, 0.0);
    }
    else
    {
        _t1 = 0.0;
    }
    float a = _t1;
    float _t4;
    if (rate > 0.0)
    {
        precise float _t5 = 2.0 * rate;
        precise float _t6 = _t5 * t;
        precise float _t7 = 1.0 - _t6;
        _t4 = max(_t7, 0.0);
    }
    else
    {
        _t4 = 0.0;
    }
    float b = _t4;
    precise float _t8 = 1.0 - fraction;
    precise float _t9 = _t8 * a;
    precise float _t10 = _t9 * a;
    float aa = _t10;
    precise float _t11 = fraction * b;
    precise float _t12 = _t11 * b;
    float bb = _t12;
    precise float _t13 = aa * a;
    precise float _t14 = 0.5 * bb;
    precise float _t15 = _t14 * b;
    precise float _t16 = _t13 + _t15;
    precise float _t17 = 6.0 * max(rate, 1.0);
    precise float _t18 = _t16 / _t17;
    precise float _t19 = aa + bb;
    precise float _t20 = (-0.5) * _t19;
    burnish_pull pull = burnish_pull(_t18, _t20);
    return pull;
}

burnish_pull burnish_pull_at(float sharpness, float t)
{
    float param = sharpness;
    float param_1 = sharpness;
    float param_2 = burnish_crease_rate(param);
    float param_3 = burnish_crease_fraction(param_1);
    float param_4 = t;
    return burnish_end_pull(param_2, param_3, param_4);
}

vec3 burnish_on_side(float pull, vec3 beyond, vec3 on, vec3 inside)
{
    precise vec3 _t1 = beyond + inside;
    precise vec3 _t2 = on + on;
    precise vec3 _t3 = _t1 - _t2;
    precise vec3 _t4 = _t3 * pull;
    precise vec3 _t5 = on + _t4;
    return _t5;
}

vec3 burnish_mad(float s, vec3 a, vec3 sum)
{
    precise vec3 _t1 = vec3(s) * a;
    precise vec3 _t2 = _t1 + sum;
    return _t2;
}

vec3 burnish_third(vec3 a, vec3 b)
{
    float param = 2.0;
    vec3 param_1 = a;
    vec3 param_2 = b;
    precise vec3 _t1 = burnish_mad(param, param_1, param_2) * 0.3333333432674407958984375;
    return _t1;
}

vec3 burnish_mid(vec3 a, vec3 b)
{
    precise vec3 _t1 = a + b;
    precise vec3 _t2 = _t1 * 0.5;
    vec3 middle = _t2;
    return middle;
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
        vec3 param_12 = q.along;
        vec3 param_13 = burnish_third(param_10, param_11);
        q.corner = burnish_mid(param_12, param_13);
    }
    if (across_sharp)
    {
        vec3 param_14 = ring[0];
        vec3 param_15 = ring[3];
        q.across = burnish_third(param_14, param_15);
        vec3 _t5;
        if (along_sharp)
        {
            _t5 = ring[0];
        }
        else
        {
            vec3 param_16 = ring[0];
            vec3 param_17 = ring[7];
            vec3 param_18 = q.across;
            vec3 param_19 = burnish_third(param_16, param_17);
            _t5 = burnish_mid(param_18, param_19);
        }
        q.corner = _t5;
    }
    return q;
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

mat4x3 gather_side_curve(TileSource from, Tile tile, int side)
{
    float _t1;
    if (side == 0)
    {
        _t1 = tile.sharpness.y;
    }
    else
    {
        _t1 = tile.sharpness.x;
    }
    float param = _t1;
    float param_1 = 0.0;
    float pull = burnish_pull_at(param, param_1).value;
    Net n = tile.net;
    vec3 spline[3];
    vec3 _t2;
    vec3 _t3;
    vec3 _t4;
    SPIRV_CROSS_UNROLL
    for (int i = 1; i < 4; i++)
    {
        if (side == 0)
        {
            _t2 = n.rows[0][i];
        }
        else
        {
            _t2 = n.rows[i][0];
        }
        if (side == 0)
        {
            _t3 = n.rows[1][i];
        }
        else
        {
            _t3 = n.rows[i][1];
        }
        if (side == 0)
        {
            _t4 = n.rows[2][i];
        }
        else
        {
            _t4 = n.rows[i][2];
        }
        float param_2 = pull;
        vec3 param_3 = _t2;
        vec3 param_4 = _t3;
        vec3 param_5 = _t4;
        spline[i - 1] = burnish_on_side(param_2, param_3, param_4, param_5);
    }
    vec3 param_6 = spline[1];
    vec3 param_7 = spline[0];
    vec3 before_middle = burnish_third(param_6, param_7);
    vec3 param_8 = spline[0];
    vec3 param_9 = spline[1];
    vec3 param_10 = spline[1];
    vec3 param_11 = spline[2];
    vec3 param_12 = before_middle;
    vec3 param_13 = burnish_third(param_10, param_11);
    mat4x3 curve = mat4x3(vec3(spline[0]), vec3(burnish_third(param_8, param_9)), vec3(before_middle), vec3(burnish_mid(param_12, param_13)));
    bool _t5;
    if (!false)
    {
        _t5 = !tile.is_plain;
    }
    else
    {
        _t5 = false;
    }
    if (_t5)
    {
        return curve;
    }
    uint param_14 = 41u;
    int param_15 = from.number;
    burnish_bezier_corner near = burnish_b_spline_corner(param_14, param_15);
    curve[0] = near.corner;
    bool _t6;
    if (side == 0)
    {
        _t6 = tile.is_whole.x;
    }
    else
    {
        _t6 = tile.is_whole.y;
    }
    if (_t6)
    {
        uint param_16 = 41u;
        int param_17 = (from.number + ((side == 0) ? 1 : 3)) & 3;
        burnish_bezier_corner far = burnish_b_spline_corner(param_16, param_17);
        mat4x3 _t7;
        if (side == 0)
        {
            _t7 = mat4x3(vec3(near.corner), vec3(near.along), vec3(far.across), vec3(far.corner));
        }
        else
        {
            _t7 = mat4x3(vec3(near.corner), vec3(near.across), vec3(far.along), vec3(far.corner));
        }
        curve = _t7;
    }
    return curve;
}

void burnish_gather_rows(burnish_layer layer, uint group, int row, int sides_row, inout vec3 p[5])
{
    int width = layer.uvs ? 3 : 5;
    uint param = group + 0u;
    uint ring = burnish_word(param) + layer.moved;
    uint param_1 = group + 1u;
    uint rows = burnish_word(param_1);
    uint param_2 = ring + 0u;
    uint size = burnish_word(param_2);
    uint param_3 = ring + 1u;
    int levels = int(burnish_word(param_3));
    int held = min(row, levels);
    int sides_held = min(sides_row, levels);
    uint param_4 = ring + 2u;
    burnish_layer param_5 = layer;
    uint param_6 = burnish_word(param_4);
    vec3 vertex = burnish_layer_point(param_5, param_6);
    vec3 sums[5];
    SPIRV_CROSS_UNROLL
    for (int i = 0; i < 5; i++)
    {
        sums[i] = vec3(0.0);
    }
    if (size == 0u)
    {
        uint _t1;
        SPIRV_CROSS_UNROLL
        for (int i_t1 = 0; i_t1 < 5; i_t1++)
        {
            if (i_t1 < width)
            {
                if (size == 0u)
                {
                    _t1 = (rows + uint(((i_t1 < 3) ? held : sides_held) * 5)) + uint(i_t1);
                }
                else
                {
                    _t1 = 0u;
                }
                burnish_layer param_7 = layer;
                uint param_8 = _t1;
                sums[i_t1] = burnish_layer_point(param_7, param_8);
            }
        }
    }
    uint _t2;
    if (size > 0u)
    {
        _t2 = rows + layer.moved;
    }
    else
    {
        _t2 = 0u;
    }
    uint weights = _t2;
    uint _t3;
    SPIRV_CROSS_LOOP
    for (uint k = 0u; k < size; k++)
    {
        uint within = (k < size) ? k : 0u;
        if (k < size)
        {
            _t3 = k + 1u;
        }
        else
        {
            _t3 = 0u;
        }
        uint param_9 = (ring + 2u) + _t3;
        burnish_layer param_10 = layer;
        uint param_11 = burnish_word(param_9);
        precise vec3 _t4 = burnish_layer_point(param_10, param_11) - vertex;
        vec3 offset = _t4;
        SPIRV_CROSS_UNROLL
        for (int i_t2 = 0; i_t2 < 5; i_t2++)
        {
            if (i_t2 < width)
            {
                uint param_12 = (weights + (((uint((i_t2 < 3) ? held : sides_held) * size) + within) * 5u)) + uint(i_t2);
                precise vec3 _t5 = offset * uintBitsToFloat(burnish_word(param_12));
                precise vec3 _t6 = sums[i_t2] + _t5;
                sums[i_t2] = _t6;
            }
        }
    }
    float quarters = uintBitsToFloat(uint(127 - (2 * (sides_row - sides_held))) << uint(23));
    float _t7;
    SPIRV_CROSS_UNROLL
    for (int i_t3 = 0; i_t3 < 5; i_t3++)
    {
        if (i_t3 >= 3)
        {
            _t7 = quarters;
        }
        else
        {
            _t7 = float(row == held);
        }
        precise vec3 _t8 = sums[i_t3] * _t7;
        p[i_t3] = _t8;
    }
    precise vec3 _t9 = p[0] + mix(vec3(0.0), vertex, bvec3(row == 0));
    p[0] = _t9;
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

vec3 burnish_unless_negligible(vec3 derivative, vec3 other)
{
    vec3 param = derivative;
    vec3 param_1 = derivative;
    vec3 param_2 = other;
    vec3 param_3 = other;
    precise float _t1 = 9.9999999747524270787835121154785e-07 * burnish_dot(param_2, param_3);
    precise float _t2 = burnish_dot(param, param_1) - _t1;
    float excess = _t2;
    precise vec3 _t3 = derivative * ((excess < 0.0) ? 0.0 : 1.0);
    return _t3;
}

Details gather_details(TileSource from, bool centre, int level)
{
    TileSource param = from;
    bool param_1 = centre;
    burnish_layer param_2 = from.layer;
    uint param_3 = group_of(param, param_1);
    int param_4 = level;
    int param_5 = max((level - 1), 0);
    vec3 param_6[5];
    burnish_gather_rows(param_2, param_3, param_4, param_5, param_6);
    vec3 p[5] = param_6;
    vec3 _t1;
    if (level == 0)
    {
        vec3 param_7 = p[1];
        vec3 param_8 = p[2];
        _t1 = burnish_unless_negligible(param_7, param_8);
    }
    else
    {
        _t1 = p[1];
    }
    vec3 _t2;
    if (level == 0)
    {
        vec3 param_9 = p[2];
        vec3 param_10 = p[1];
        _t2 = burnish_unless_negligible(param_9, param_10);
    }
    else
    {
        _t2 = p[2];
    }
    return Details(p[0], _t1, _t2, vec3[](p[3], p[4]));
}

uint details_place(uint tile, bool centre, int level)
{
    uint _t1;
    if (centre)
    {
        _t1 = source.levels + 1u;
    }
    else
    {
        _t1 = 0u;
    }
    return (tile + 19u) + ((_t1 + uint(level)) * 4u);
}

void finish_details(int thread, bool uvs)
{
    int rings = 0;
    int _t1;
    SPIRV_CROSS_UNROLL
    for (int k = 0; k < 4; k++)
    {
        bool _t2;
        if (!uvs)
        {
            int param = k;
            _t2 = !is_plain_corner(param);
        }
        else
        {
            _t2 = uvs;
        }
        if (_t2)
        {
            _t1 = 1 << k;
        }
        else
        {
            _t1 = 0;
        }
        rings |= _t1;
    }
    int levels = int(source.levels) + 1;
    int rows = bitCount(rings) * levels;
    SPIRV_CROSS_LOOP
    for (int level = thread, row = thread; row < rows; row += 4, level += 4)
    {
        SPIRV_CROSS_UNROLL
        for (int passed = 0; passed < 4; passed++)
        {
            if (level >= levels)
            {
                level -= levels;
                rings &= (rings - 1);
            }
        }
        int ring = max(findLSB(rings), 0);
        int number = ring % 4;
        int param_1 = number;
        bool param_2 = uvs;
        TileSource param_3 = tile_source(param_1, param_2);
        bool param_4 = ring >= 4;
        int param_5 = level;
        Details d = gather_details(param_3, param_4, param_5);
        uint param_6 = 4u;
        uint param_7 = source.levels;
        uint param_8 = source.net + (uint((uvs ? 4 : 0) + number) * part_points(param_6, param_7));
        bool param_9 = ring >= 4;
        int param_10 = level;
        uint place = details_place(param_8, param_9, param_10);
        uint param_11 = place;
        mat4x3 param_12 = mat4x3(vec3(d.own), vec3(d.behind), vec3(d.below), vec3(d.sides[0]));
        store_row(param_11, param_12);
        bool _t3 = !uvs;
        bool _t4;
        if (_t3)
        {
            uint param_13 = 1024u;
            _t4 = has(param_13);
        }
        else
        {
            _t4 = _t3;
        }
        if (_t4)
        {
            uint param_14 = place + 3u;
            vec4 param_15 = vec4(d.sides[1], 0.0);
            put_point(param_14, param_15);
        }
    }
}

void finish_part(int number, bool uvs)
{
    int param = number;
    bool param_1 = uvs;
    TileSource from = tile_source(param, param_1);
    TileSource param_2 = from;
    Tile tile = gather_tile(param_2);
    uint param_3 = 4u;
    uint param_4 = source.levels;
    uint place = source.net + (uint((uvs ? 4 : 0) + number) * part_points(param_3, param_4));
    uint param_5 = place;
    Net param_6 = tile.net;
    store_net(param_5, param_6);
    Tile param_7 = tile;
    uint param_8 = place + 12u;
    vec4 param_9 = pack_facts(param_7);
    put_point(param_8, param_9);
    bool _t1 = !uvs;
    bool _t2;
    if (_t1)
    {
        uint param_10 = 1024u;
        _t2 = has(param_10);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        TileSource param_11 = from;
        Tile param_12 = tile;
        int param_13 = 0;
        uint param_14 = place + 13u;
        mat4x3 param_15 = gather_side_curve(param_11, param_12, param_13);
        store_row(param_14, param_15);
        TileSource param_16 = from;
        Tile param_17 = tile;
        int param_18 = 1;
        uint param_19 = (place + 13u) + 3u;
        mat4x3 param_t1 = gather_side_curve(param_16, param_17, param_18);
        store_row(param_19, param_t1);
    }
    int param_t2 = number;
    bool param_t3 = uvs;
    finish_details(param_t2, param_t3);
}

void main()
{
    uint param = _g4.arguments.x;
    uint param_1 = _g4.arguments.y;
    uint param_2 = 0u;
    Extent extent = extent_of(param, param_1, param_2);
    uint index = extent.start.items + ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) / 4u);
    uint param_3 = min(index, (extent.end.items - 1u));
    Listed listed = listed_at(param_3);
    Listed param_4 = listed;
    Sources sources = sources_of(param_4);
    if (index >= extent.end.items)
    {
        return;
    }
    int part = int((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) % 4u);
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

