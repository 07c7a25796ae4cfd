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

struct burnish_grid
{
    int columns;
    int rows;
    int bottom;
    int right;
    int top;
    int left;
};

struct Taper
{
    int rows;
    int growth;
    int base;
};

struct burnish_knot
{
    int side;
    int i;
    int j;
};

struct Layout
{
    burnish_grid grid;
    uint flags;
    uint first_vertex;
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

struct Item
{
    uint at;
    uint entry;
    uint number;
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

struct burnish_level_basis
{
    float inner;
    float outer;
    float inner_slope;
    float outer_slope;
};

struct burnish_site
{
    vec3 at;
    vec2 u;
    vec2 v;
    int side;
    vec2 st;
};

struct burnish_jet
{
    vec3 p;
    vec3 du;
    vec3 dv;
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

struct Net
{
    mat4x3 rows[4];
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

struct Corner
{
    bool is_centre;
    vec2 at;
    vec2 sharpness;
    burnish_pull x;
    burnish_pull y;
};

struct burnish_basis
{
    vec4 value;
    vec4 slope;
};

struct Map
{
    uint first;
    vec2 size;
    bool clamped;
    float scale;
};

struct burnish_warp
{
    float near;
    float far;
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

struct Sums
{
    Counts finished;
    Counts direct;
};

layout(binding = 1, std430) readonly buffer Tables
{
    uint tables[];
} _g0;

layout(binding = 5, std430) buffer Work
{
    uint work[];
} _g1;

layout(binding = 4, std430) buffer Points
{
    uvec4 point_buffer[];
} _g2;

layout(binding = 3, std430) readonly buffer Instances
{
    uvec4 instances[];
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

layout(binding = 6, std430) buffer Vertices
{
    uint vertex_buffer[];
} _g5;

uint next_word;
Source source;

uvec4 work_quad(uint word)
{
    return uvec4(_g1.work[word], _g1.work[word + 1u], _g1.work[word + 2u], _g1.work[word + 3u]);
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

uint signpost_place(uint which, uint post)
{
    return (frame.signposts + (post * 2u)) + which;
}

uint work_word(uint word)
{
    return _g1.work[word];
}

uint first_place(uint which, uint index)
{
    return (frame.firsts + (index * 2u)) + which;
}

uint listed_with(uint which, uint number, uint end, uint end_index)
{
    uint post = number / 64u;
    uint param = which;
    uint param_1 = post + 1u;
    uint param_2 = signpost_place(param, param_1);
    uint next = work_word(param_2);
    uint param_3 = which;
    uint param_4 = post;
    uint param_5 = signpost_place(param_3, param_4);
    uint low = work_word(param_5);
    uint _t1;
    if (((post + 1u) * 64u) < end)
    {
        _t1 = next + 1u;
    }
    else
    {
        _t1 = end_index;
    }
    uint _t2 = _t1 - low;
    uint _t3;
    SPIRV_CROSS_LOOP
    for (uint count = _t2; count > 1u; count -= (count / 2u))
    {
        uint param_6 = which;
        uint param_7 = low + (count / 2u);
        uint param_8 = first_place(param_6, param_7);
        if (work_word(param_8) <= number)
        {
            _t3 = count / 2u;
        }
        else
        {
            _t3 = 0u;
        }
        low += _t3;
    }
    return low;
}

Listed listed_at(uint index)
{
    uint param = frame.listed + (index * 8u);
    uvec4 a = work_quad(param);
    uint param_1 = (frame.listed + (index * 8u)) + 4u;
    uvec4 b = work_quad(param_1);
    return Listed(a.x, a.y, a.z, a.w, b.x, b.y, b.z, b.w);
}

int count_in(uint word, int which)
{
    return int(bitfieldExtract(word, which * 10, 10));
}

Layout unpack_layout(uvec4 words)
{
    uint s = words.y;
    uint t = words.z;
    uint param = s;
    int param_1 = 0;
    uint param_2 = t;
    int param_3 = 0;
    uint param_4 = s;
    int param_5 = 1;
    uint param_6 = t;
    int param_7 = 1;
    uint param_8 = s;
    int param_9 = 2;
    uint param_10 = t;
    int param_11 = 2;
    return Layout(burnish_grid(count_in(param, param_1), count_in(param_2, param_3), count_in(param_4, param_5), count_in(param_6, param_7), count_in(param_8, param_9), count_in(param_10, param_11)), words.w, words.x);
}

uvec4 table_quad(uint word)
{
    return uvec4(_g0.tables[word], _g0.tables[word + 1u], _g0.tables[word + 2u], _g0.tables[word + 3u]);
}

int vertices_before_corner(Layout l, int corner)
{
    return bitCount(bitfieldExtract(l.flags, 0, corner));
}

bool is(Layout l, uint flag)
{
    return (l.flags & flag) != 0u;
}

int burnish_segments(burnish_grid g, int side)
{
    int _t1;
    if (side == 0)
    {
        _t1 = g.bottom;
    }
    else
    {
        int _t2;
        if (side == 1)
        {
            _t2 = g.right;
        }
        else
        {
            int _t3;
            if (side == 2)
            {
                _t3 = g.top;
            }
            else
            {
                _t3 = g.left;
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    return _t1;
}

int vertices_before_side(Layout l, int side)
{
    Layout param = l;
    int param_1 = 4;
    int count = vertices_before_corner(param, param_1);
    int _t1;
    SPIRV_CROSS_UNROLL
    for (int k = 0; k < 4; k++)
    {
        bool _t2 = k < side;
        bool _t3;
        if (_t2)
        {
            Layout param_2 = l;
            uint param_3 = uint(1 << (4 + k));
            _t3 = is(param_2, param_3);
        }
        else
        {
            _t3 = _t2;
        }
        if (_t3)
        {
            burnish_grid param_4 = l.grid;
            int param_5 = k;
            _t1 = burnish_segments(param_4, param_5) - 1;
        }
        else
        {
            _t1 = 0;
        }
        count += _t1;
    }
    return count;
}

burnish_knot knot_of(Layout l, int own)
{
    burnish_knot found = burnish_knot(0, 0, 0);
    int _t1;
    SPIRV_CROSS_UNROLL
    for (int k = 0; k < 4; k++)
    {
        Layout param = l;
        int param_1 = k;
        if (own >= vertices_before_corner(param, param_1))
        {
            _t1 = k;
        }
        else
        {
            _t1 = found.side;
        }
        found.side = _t1;
    }
    burnish_knot _t2;
    SPIRV_CROSS_UNROLL
    for (int k_t1 = 0; k_t1 <= 4; k_t1++)
    {
        Layout param_2 = l;
        int param_3 = k_t1;
        if (own >= vertices_before_side(param_2, param_3))
        {
            Layout param_4 = l;
            int param_5 = k_t1;
            _t2 = burnish_knot(k_t1, (own - vertices_before_side(param_4, param_5)) + 1, 0);
        }
        else
        {
            _t2 = found;
        }
        found = _t2;
    }
    return found;
}

bool runs_against_edge(uint warp, int side)
{
    return ((warp & 65536u) != 0u) != (side >= 2);
}

Taper taper_of(Layout l)
{
    Layout param = l;
    uint param_1 = 131072u;
    return Taper(l.grid.rows, is(param, param_1) ? 2 : 1, l.grid.bottom);
}

int taper_points_above(Taper t, int line)
{
    return (((t.growth * line) * (line - 1)) / 2) - max((line - 1), 0);
}

burnish_knot taper_point(Taper t, int number)
{
    int line = 1;
    int _t1 = t.rows - 1;
    int _t2;
    SPIRV_CROSS_LOOP
    for (int count = _t1; count > 1; count -= (count / 2))
    {
        Taper param = t;
        int param_1 = line + (count / 2);
        if (taper_points_above(param, param_1) <= number)
        {
            _t2 = count / 2;
        }
        else
        {
            _t2 = 0;
        }
        line += _t2;
    }
    Taper param_2 = t;
    int param_3 = line;
    return burnish_knot(4, (number - taper_points_above(param_2, param_3)) + 1, line);
}

int taper_segments(Taper t, int line)
{
    int _t1;
    if (line == t.rows)
    {
        _t1 = t.base;
    }
    else
    {
        _t1 = t.growth * line;
    }
    return _t1;
}

vec2 inner_place(Layout l, int number)
{
    bool _t1;
    if (false)
    {
        _t1 = frame.level > 0u;
    }
    else
    {
        _t1 = false;
    }
    if (_t1)
    {
        Layout param = l;
        Taper param_1 = taper_of(param);
        int param_2 = number;
        burnish_knot k = taper_point(param_1, param_2);
        Layout param_3 = l;
        Taper param_4 = taper_of(param_3);
        int param_5 = k.j;
        return vec2(float(k.i), float(l.grid.rows - k.j)) / vec2(float(taper_segments(param_4, param_5)), float(l.grid.rows));
    }
    int width = max((l.grid.columns - 1), 1);
    int row = number / width;
    return vec2(float((number - (row * width)) + 1), float(row + 1)) / vec2(float(l.grid.columns), float(l.grid.rows));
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

burnish_site burnish_site_on(int side, vec2 st)
{
    vec2 _t1;
    if (side == 0)
    {
        _t1 = st;
    }
    else
    {
        vec2 _t2;
        if (side == 1)
        {
            _t2 = vec2(0.0, 1.0);
        }
        else
        {
            vec2 _t3;
            if (side == 2)
            {
                _t3 = st.yx;
            }
            else
            {
                _t3 = vec2(1.0, 0.0);
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    vec2 u = _t1;
    vec2 _t4;
    if (side == 0)
    {
        _t4 = vec2(1.0, 0.0);
    }
    else
    {
        vec2 _t5;
        if (side == 1)
        {
            _t5 = st;
        }
        else
        {
            vec2 _t6;
            if (side == 2)
            {
                _t6 = vec2(0.0, 1.0);
            }
            else
            {
                _t6 = st.yx;
            }
            _t5 = _t6;
        }
        _t4 = _t5;
    }
    vec2 v = _t4;
    vec3 _t7;
    if (true)
    {
        precise float _t8 = u.x - v.y;
        _t7 = vec3(u.y, v.y, _t8);
    }
    else
    {
        vec3 _t9;
        if (side == 0)
        {
            _t9 = vec3(st.y, 0.0, st.x);
        }
        else
        {
            vec3 _t10;
            if (side == 1)
            {
                _t10 = vec3(st, 0.0);
            }
            else
            {
                _t10 = vec3(0.0, st);
            }
            _t9 = _t10;
        }
        _t7 = _t9;
    }
    vec3 at = _t7;
    bool _t11;
    if (false)
    {
        _t11 = at.y == 0.0;
    }
    else
    {
        _t11 = false;
    }
    bool on_base = _t11;
    vec2 _t12;
    if (on_base)
    {
        _t12 = at.zx;
    }
    else
    {
        _t12 = st;
    }
    return burnish_site(at, u, v, on_base ? 0 : side, _t12);
}

burnish_site site_of(Layout l, uvec4 warps, burnish_knot k)
{
    bool inside = k.side == 4;
    uint _t1;
    if (k.side == 0)
    {
        _t1 = warps.x;
    }
    else
    {
        uint _t2;
        if (k.side == 1)
        {
            _t2 = warps.y;
        }
        else
        {
            uint _t3;
            if (k.side == 2)
            {
                _t3 = warps.z;
            }
            else
            {
                _t3 = warps.w;
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    uint warp = _t1;
    burnish_grid param = l.grid;
    int param_1 = k.side;
    float segments = float(max(burnish_segments(param, param_1), 1));
    bool _t4 = k.i > 0;
    bool _t5;
    if (_t4)
    {
        uint param_2 = warp;
        int param_3 = k.side;
        _t5 = runs_against_edge(param_2, param_3);
    }
    else
    {
        _t5 = _t4;
    }
    float _t6;
    if (_t5)
    {
        _t6 = segments - float(k.i);
    }
    else
    {
        _t6 = float(k.i);
    }
    float _step = _t6;
    vec4 _t7;
    if (inside)
    {
        Layout param_4 = l;
        int param_5 = max((k.i - 1), 0);
        _t7 = inner_place(param_4, param_5).xyxy;
    }
    else
    {
        float _t8;
        if (k.side < 2)
        {
            _t8 = _step;
        }
        else
        {
            _t8 = segments - _step;
        }
        _t7 = vec4(_t8 / segments);
    }
    vec4 x = _t7;
    SPIRV_CROSS_UNROLL
    for (int side = 0; side < 4; side++)
    {
        bool _t9 = !(frame.level > 0u);
        bool _t10;
        if (_t9)
        {
            bool _t11;
            if (!inside)
            {
                _t11 = side == k.side;
            }
            else
            {
                _t11 = inside;
            }
            _t10 = _t11;
        }
        else
        {
            _t10 = _t9;
        }
        if (_t10)
        {
            int param_6 = int(warps[side]);
            float param_7 = x[side];
            x[side] = burnish_along_side(param_6, param_7);
        }
    }
    if (inside)
    {
        vec4 param_8 = x;
        bool param_9 = false;
        vec2 param_10 = burnish_between_sides(param_8, param_9).xy;
        return burnish_site_inside(param_10);
    }
    float _t12;
    if (k.i == 0)
    {
        _t12 = 0.0;
    }
    else
    {
        float _t13;
        if (k.side == 0)
        {
            _t13 = x.x;
        }
        else
        {
            float _t14;
            if (k.side == 1)
            {
                _t14 = x.y;
            }
            else
            {
                float _t15;
                if (k.side == 2)
                {
                    _t15 = x.z;
                }
                else
                {
                    _t15 = x.w;
                }
                _t14 = 1.0 - _t15;
            }
            _t13 = _t14;
        }
        _t12 = _t13;
    }
    float along = _t12;
    int param_11 = min(k.side, 3);
    vec2 param_12 = vec2(1.0 - along, along);
    return burnish_site_on(param_11, param_12);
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
    return _g0.tables[word];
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

uvec4 point_bits(uint point)
{
    return _g2.point_buffer[point];
}

vec4 point_at(uint point)
{
    uint param = point;
    return uintBitsToFloat(point_bits(param));
}

mat4x3 load_row(uint point)
{
    uint param = point;
    uint param_1 = point + 1u;
    uint param_2 = point + 2u;
    return transpose(mat3x4(vec4(point_at(param)), vec4(point_at(param_1)), vec4(point_at(param_2))));
}

Net load_net(uint point)
{
    uint param = point;
    uint param_1 = point + 3u;
    uint param_2 = point + 6u;
    uint param_3 = point + 9u;
    return Net(mat4x3[](load_row(param), load_row(param_1), load_row(param_2), load_row(param_3)));
}

Tile load_tile(uint place)
{
    uint param = place + 12u;
    vec4 facts = point_at(param);
    int _t1;
    if (false)
    {
        _t1 = 0;
    }
    else
    {
        _t1 = int(facts.w);
    }
    int whole = _t1;
    uint param_1 = place;
    vec2 _t2;
    if (false)
    {
        _t2 = facts.zw;
    }
    else
    {
        _t2 = vec2(0.0);
    }
    bool _t3;
    if (true)
    {
        _t3 = facts.z > 0.0;
    }
    else
    {
        _t3 = true;
    }
    return Tile(load_net(param_1), facts.xy, _t2, _t3, bvec2((whole & 1) != int(0u), (whole & 2) != int(0u)));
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

Corner corner_from(bool is_centre, vec2 at, vec2 sharpness)
{
    float param = sharpness.x;
    float param_1 = at.x;
    float param_2 = sharpness.y;
    float param_3 = at.y;
    return Corner(is_centre, at, sharpness, burnish_pull_at(param, param_1), burnish_pull_at(param_2, param_3));
}

burnish_basis spline_basis(burnish_pull start, burnish_pull end, float t)
{
    float a = start.value;
    float b = end.value;
    float da = start.slope;
    float db = -end.slope;
    precise float _t1 = 1.0 - t;
    precise float _t2 = 2.0 * a;
    precise float _t3 = _t1 - _t2;
    precise float _t4 = _t3 + b;
    precise float _t5 = t + a;
    precise float _t6 = 2.0 * b;
    precise float _t7 = _t5 - _t6;
    precise float _t8 = 2.0 * da;
    precise float _t9 = db - _t8;
    precise float _t10 = _t9 - 1.0;
    precise float _t11 = 1.0 + da;
    precise float _t12 = 2.0 * db;
    precise float _t13 = _t11 - _t12;
    return burnish_basis(vec4(a, _t4, _t7, b), vec4(da, _t10, _t13, db));
}

vec3 burnish_mad(float s, vec3 a, vec3 sum)
{
    precise vec3 _t1 = vec3(s) * a;
    precise vec3 _t2 = _t1 + sum;
    return _t2;
}

vec3 weighed(mat4x3 p, vec4 weights)
{
    precise vec3 _t1 = p[0] * weights.x;
    float param = weights.y;
    vec3 param_1 = p[1];
    vec3 param_2 = _t1;
    float param_3 = weights.z;
    vec3 param_4 = p[2];
    vec3 param_5 = burnish_mad(param, param_1, param_2);
    float param_6 = weights.w;
    vec3 param_7 = p[3];
    vec3 param_8 = burnish_mad(param_3, param_4, param_5);
    return burnish_mad(param_6, param_7, param_8);
}

burnish_jet spline_jet(Net net, burnish_basis along, burnish_basis across)
{
    mat4x3 values;
    mat4x3 slopes;
    SPIRV_CROSS_UNROLL
    for (int j = 0; j < 4; j++)
    {
        mat4x3 param = net.rows[j];
        vec4 param_1 = along.value;
        values[j] = weighed(param, param_1);
        mat4x3 param_2 = net.rows[j];
        vec4 param_3 = along.slope;
        slopes[j] = weighed(param_2, param_3);
    }
    mat4x3 param_4 = values;
    vec4 param_5 = across.value;
    mat4x3 param_6 = slopes;
    vec4 param_7 = across.value;
    mat4x3 param_8 = values;
    vec4 param_9 = across.slope;
    return burnish_jet(weighed(param_4, param_5), weighed(param_6, param_7), weighed(param_8, param_9));
}

vec3 burnish_mix(vec3 a, vec3 b, vec2 st)
{
    precise vec3 _t1 = a * st.x;
    precise vec3 _t2 = b * st.y;
    precise vec3 _t3 = _t1 + _t2;
    vec3 sum = _t3;
    return sum;
}

vec3 cubic_point(mat4x3 p, vec2 st)
{
    vec3 param = p[0];
    vec3 param_1 = p[1];
    vec2 param_2 = st;
    vec3 a = burnish_mix(param, param_1, param_2);
    vec3 param_3 = p[1];
    vec3 param_4 = p[2];
    vec2 param_5 = st;
    vec3 b = burnish_mix(param_3, param_4, param_5);
    vec3 param_6 = p[2];
    vec3 param_7 = p[3];
    vec2 param_8 = st;
    vec3 c = burnish_mix(param_6, param_7, param_8);
    vec3 param_9 = a;
    vec3 param_10 = b;
    vec2 param_11 = st;
    vec3 param_12 = b;
    vec3 param_13 = c;
    vec2 param_14 = st;
    vec3 param_15 = burnish_mix(param_9, param_10, param_11);
    vec3 param_16 = burnish_mix(param_12, param_13, param_14);
    vec2 param_17 = st;
    return burnish_mix(param_15, param_16, param_17);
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

Details load_details(uint place)
{
    uint param = place;
    mat4x3 row = load_row(param);
    uint param_1 = place + 3u;
    return Details(row[0], row[1], row[2], vec3[](row[3], point_at(param_1).xyz));
}

burnish_level_basis burnish_level_weights(float scale, bool creased, burnish_pull pull, float t)
{
    precise float _t1 = scale * t;
    precise float _t2 = 1.0 - _t1;
    float one = max(_t2, 0.0);
    precise float _t3 = scale * t;
    precise float _t4 = 2.0 - _t3;
    float two = max(_t4, 0.0);
    float _t5;
    if (creased)
    {
        precise float _t6 = scale * pull.value;
        _t5 = _t6;
    }
    else
    {
        precise float _t7 = one * one;
        precise float _t8 = _t7 * one;
        precise float _t9 = _t8 * 0.16666667163372039794921875;
        _t5 = _t9;
    }
    float outer = _t5;
    float _t10;
    if (creased)
    {
        precise float _t11 = scale * pull.slope;
        _t10 = _t11;
    }
    else
    {
        precise float _t12 = one * one;
        precise float _t13 = (-0.5) * scale;
        precise float _t14 = _t12 * _t13;
        _t10 = _t14;
    }
    float slope = _t10;
    precise float _t15 = two * two;
    precise float _t16 = _t15 * two;
    precise float _t17 = one * one;
    precise float _t18 = _t17 * one;
    precise float _t19 = 2.0 * _t18;
    precise float _t20 = _t16 - _t19;
    precise float _t21 = _t20 * 0.16666667163372039794921875;
    precise float _t22 = 2.0 * outer;
    precise float _t23 = _t21 - _t22;
    precise float _t24 = two * two;
    precise float _t25 = one * one;
    precise float _t26 = 2.0 * _t25;
    precise float _t27 = _t24 - _t26;
    precise float _t28 = (-0.5) * scale;
    precise float _t29 = _t27 * _t28;
    precise float _t30 = 2.0 * slope;
    precise float _t31 = _t29 - _t30;
    burnish_level_basis b = burnish_level_basis(_t23, outer, _t31, slope);
    return b;
}

float burnish_end_weight(float x)
{
    burnish_pull none = burnish_pull(0.0, 0.0);
    float param = 1.0;
    bool param_1 = true;
    burnish_pull param_2 = none;
    float param_3 = x;
    return burnish_level_weights(param, param_1, param_2, param_3).inner;
}

burnish_jet add_level(burnish_jet sum, Corner c, Details d, int level, float scale)
{
    float param = scale;
    bool param_1 = float(level) < c.sharpness.x;
    burnish_pull param_2 = c.x;
    float param_3 = c.at.x;
    burnish_level_basis x = burnish_level_weights(param, param_1, param_2, param_3);
    float param_4 = scale;
    bool param_5 = float(level) < c.sharpness.y;
    burnish_pull param_6 = c.y;
    float param_7 = c.at.y;
    burnish_level_basis y = burnish_level_weights(param_4, param_5, param_6, param_7);
    precise vec3 _t1 = d.below * y.outer;
    float param_8 = y.inner;
    vec3 param_9 = d.own;
    vec3 param_10 = _t1;
    vec3 inner = burnish_mad(param_8, param_9, param_10);
    precise vec3 _t2 = d.below * y.outer_slope;
    float param_11 = y.inner_slope;
    vec3 param_12 = d.own;
    vec3 param_13 = _t2;
    vec3 inner_dy = burnish_mad(param_11, param_12, param_13);
    precise float _t3 = x.outer_slope * y.inner;
    vec2 x_slopes = vec2(x.inner_slope, _t3);
    precise float _t4 = x.outer * y.inner_slope;
    vec2 y_slopes = vec2(x.inner, _t4);
    vec2 _t5;
    if (c.is_centre)
    {
        _t5 = -x_slopes;
    }
    else
    {
        _t5 = x_slopes;
    }
    vec2 du = _t5;
    vec2 _t6;
    if (c.is_centre)
    {
        _t6 = -y_slopes;
    }
    else
    {
        _t6 = y_slopes;
    }
    vec2 dv = _t6;
    precise float _t7 = x.outer * y.inner;
    float param_14 = _t7;
    vec3 param_15 = d.behind;
    vec3 param_16 = sum.p;
    float param_17 = x.inner;
    vec3 param_18 = inner;
    vec3 param_19 = burnish_mad(param_14, param_15, param_16);
    float param_20 = du.y;
    vec3 param_21 = d.behind;
    vec3 param_22 = sum.du;
    float param_23 = du.x;
    vec3 param_24 = inner;
    vec3 param_25 = burnish_mad(param_20, param_21, param_22);
    float param_26 = dv.y;
    vec3 param_27 = d.behind;
    vec3 param_28 = sum.dv;
    float param_29 = dv.x;
    vec3 param_30 = inner_dy;
    vec3 param_31 = burnish_mad(param_26, param_27, param_28);
    return burnish_jet(burnish_mad(param_17, param_18, param_19), burnish_mad(param_23, param_24, param_25), burnish_mad(param_29, param_30, param_31));
}

burnish_jet add_details(inout burnish_jet sum, uint handle, Corner c, int side)
{
    float reach = max(c.at.x, c.at.y);
    float scale = 2.0;
    precise float _t1 = 2.0 * reach;
    float scaled = _t1;
    int level = int(reach > 0.0);
    int _t2;
    if (reach > 0.0)
    {
        _t2 = int(source.levels);
    }
    else
    {
        _t2 = 0;
    }
    int last = _t2;
    precise float _t3;
    precise float _t4;
    vec3 _t5;
    vec3 _t6;
    burnish_jet _t7;
    SPIRV_CROSS_LOOP
    for (; (level <= last) && (scaled < 1.99899995326995849609375); level++, _t3 = scale * 2.0, scale = _t3, _t4 = scaled * 2.0, scaled = _t4)
    {
        uint param = handle;
        bool param_1 = c.is_centre;
        int param_2 = level;
        uint param_3 = details_place(param, param_1, param_2);
        Details d = load_details(param_3);
        float param_4 = scaled;
        if (side == 0)
        {
            _t5 = d.sides[0];
        }
        else
        {
            _t5 = d.sides[1];
        }
        float param_5 = burnish_end_weight(param_4);
        vec3 param_6 = _t5;
        vec3 param_7 = sum.p;
        vec3 on_side = burnish_mad(param_5, param_6, param_7);
        burnish_jet param_8 = sum;
        Corner param_9 = c;
        Details param_10 = d;
        int param_11 = level;
        float param_12 = scale;
        sum = add_level(param_8, param_9, param_10, param_11, param_12);
        if (side >= 0)
        {
            _t6 = on_side;
        }
        else
        {
            _t6 = sum.p;
        }
        sum.p = _t6;
        if (level == 0)
        {
            if (c.is_centre)
            {
                _t7 = burnish_jet(d.own, -d.behind, -d.below);
            }
            else
            {
                _t7 = burnish_jet(d.own, d.behind, d.below);
            }
            sum = _t7;
        }
    }
    return sum;
}

burnish_jet tile_jet(int number, vec2 at, bool watertight, bool uvs)
{
    uint param = 4u;
    uint param_1 = source.levels;
    uint handle = source.net + (uint((uvs ? 4 : 0) + number) * part_points(param, param_1));
    uint param_2 = handle;
    Tile tile = load_tile(param_2);
    precise vec2 _t1 = vec2(1.0) - at;
    vec2 from_centre = _t1;
    bool param_3 = false;
    vec2 param_4 = at;
    vec2 param_5 = tile.sharpness;
    Corner near = corner_from(param_3, param_4, param_5);
    bool param_6 = true;
    vec2 param_7 = from_centre;
    vec2 param_8 = tile.centre_sharpness;
    Corner far = corner_from(param_6, param_7, param_8);
    burnish_pull param_9 = near.x;
    burnish_pull param_10 = far.x;
    float param_11 = at.x;
    burnish_pull param_12 = near.y;
    burnish_pull param_13 = far.y;
    float param_14 = at.y;
    Net param_15 = tile.net;
    burnish_basis param_16 = spline_basis(param_9, param_10, param_11);
    burnish_basis param_17 = spline_basis(param_12, param_13, param_14);
    burnish_jet sum = spline_jet(param_15, param_16, param_17);
    int _t2;
    if (!watertight)
    {
        _t2 = -1;
    }
    else
    {
        int _t3;
        if (at.y == 0.0)
        {
            _t3 = 0;
        }
        else
        {
            _t3 = (at.x == 0.0) ? 1 : (-1);
        }
        _t2 = _t3;
    }
    int side = _t2;
    if (side >= 0)
    {
        bool _t4;
        if (side == 0)
        {
            _t4 = tile.is_whole.x;
        }
        else
        {
            _t4 = tile.is_whole.y;
        }
        precise float _t5 = max(at.x, at.y) * (_t4 ? 0.5 : 1.0);
        float t = _t5;
        precise float _t6 = 1.0 - t;
        vec2 st = vec2(_t6, t);
        uint param_18 = (handle + 13u) + uint(side * 3);
        mat4x3 param_19 = load_row(param_18);
        vec2 param_20 = st;
        sum.p = cubic_point(param_19, param_20);
    }
    if (!tile.is_plain)
    {
        burnish_jet param_21 = sum;
        uint param_22 = handle;
        Corner param_23 = near;
        int param_24 = side;
        burnish_jet _t7 = add_details(param_21, param_22, param_23, param_24);
        sum = _t7;
    }
    if (false)
    {
        burnish_jet param_25 = sum;
        uint param_26 = handle;
        Corner param_27 = far;
        int param_28 = -1;
        burnish_jet _t8 = add_details(param_25, param_26, param_27, param_28);
        sum = _t8;
    }
    return sum;
}

burnish_jet jet_near(burnish_site site, vec3 shift, bool watertight, bool uvs)
{
    precise vec2 _t1 = site.u + vec2(-shift.x, shift.x);
    vec2 u = _t1;
    precise vec2 _t2 = site.v + vec2(-shift.y, shift.y);
    vec2 v = _t2;
    bvec2 far = bvec2(u.y > u.x, v.y > v.x);
    bool turned = far.x != far.y;
    precise vec2 _t3 = vec2(min(u.x, u.y), min(v.x, v.y)) * 2.0;
    vec2 own = _t3;
    vec2 rate = mix(vec2(2.0), vec2(-2.0), far);
    vec2 _t4;
    if (turned)
    {
        _t4 = own.yx;
    }
    else
    {
        _t4 = own;
    }
    int param = int(turned) + (2 * int(far.y));
    vec2 param_1 = _t4;
    bool param_2 = watertight;
    bool param_3 = uvs;
    burnish_jet jet = tile_jet(param, param_1, param_2, param_3);
    vec3 _t5;
    if (turned)
    {
        _t5 = jet.dv;
    }
    else
    {
        _t5 = jet.du;
    }
    precise vec3 _t6 = _t5 * rate.x;
    vec3 _t7;
    if (turned)
    {
        _t7 = jet.du;
    }
    else
    {
        _t7 = jet.dv;
    }
    precise vec3 _t8 = _t7 * rate.y;
    return burnish_jet(jet.p, _t6, _t8);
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
                bool param_6 = true;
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

Item item_of(Listed l)
{
    uint param = l.entry + 1u;
    return Item(l.at, l.entry, table_word(param));
}

float table_float(uint word)
{
    uint param = word;
    return uintBitsToFloat(table_word(param));
}

Map map_of(uint mesh)
{
    uint param = mesh + 8u;
    uvec4 words = table_quad(param);
    uint param_1 = mesh + 12u;
    return Map(words.x, vec2(float(words.y), float(words.z)), words.w != 0u, table_float(param_1));
}

vec2 table_pair(uint word)
{
    uint param = word;
    uint param_1 = word + 1u;
    return vec2(table_float(param), table_float(param_1));
}

float texel_at(Map map, vec2 texel)
{
    vec2 _t1;
    if (map.clamped)
    {
        _t1 = texel;
    }
    else
    {
        precise vec2 _t2 = texel + vec2(0.5);
        precise vec2 _t3 = _t2 / map.size;
        precise vec2 _t4 = map.size * floor(_t3);
        precise vec2 _t5 = texel - _t4;
        _t1 = _t5;
    }
    vec2 within = _t1;
    uvec2 at = uvec2(clamp(ivec2(within), ivec2(0), max((ivec2(map.size) - ivec2(1)), ivec2(0))));
    uint param = (map.first + (at.y * uint(map.size.x))) + at.x;
    return table_float(param);
}

float height_at(Map map, vec2 uv, vec2 shift)
{
    precise vec2 _t1 = uv * map.size;
    precise vec2 _t2 = _t1 - vec2(0.5);
    precise vec2 _t3 = _t2 + shift;
    vec2 at = _t3;
    vec2 low = floor(at);
    precise vec2 _t4 = at - low;
    vec2 part = _t4;
    Map param = map;
    vec2 param_1 = low;
    precise vec2 _t5 = low + vec2(0.0, 1.0);
    Map param_2 = map;
    vec2 param_3 = _t5;
    vec2 left = vec2(texel_at(param, param_1), texel_at(param_2, param_3));
    precise vec2 _t6 = low + vec2(1.0, 0.0);
    Map param_4 = map;
    vec2 param_5 = _t6;
    precise vec2 _t7 = low + vec2(1.0);
    Map param_6 = map;
    vec2 param_7 = _t7;
    vec2 right = vec2(texel_at(param_4, param_5), texel_at(param_6, param_7));
    precise vec2 _t8 = right - left;
    precise vec2 _t9 = _t8 * part.x;
    precise vec2 _t10 = left + _t9;
    vec2 rows = _t10;
    precise float _t11 = rows.y - rows.x;
    precise float _t12 = part.y * _t11;
    precise float _t13 = rows.x + _t12;
    return _t13;
}

vec2 slope_at(Map map, vec2 uv, float reach)
{
    vec2 slope = vec2(0.0);
    SPIRV_CROSS_LOOP
    for (int k = 0; k < 4; k++)
    {
        vec2 way = mix(vec2(0.0, 1.0), vec2(1.0, 0.0), bvec2(k < 2)) * float(1 - (2 * (k & 1)));
        Map param = map;
        vec2 param_1 = uv;
        vec2 param_2 = way * reach;
        slope += (way * height_at(param, param_1, param_2));
    }
    return (slope * map.size) / vec2(2.0 * reach);
}

void burnish_tilt(inout burnish_vertex vertex, inout vec2 slope)
{
    slope *= vertex.uv_derivatives;
    vertex.du += (vertex.normal * slope.x);
    vertex.dv += (vertex.normal * slope.y);
    burnish_jet param = burnish_jet(vec3(0.0), vertex.du, vertex.dv);
    vec3 param_1;
    bool _t1 = burnish_normal(param, param_1);
    vec3 normal = param_1;
    if (_t1)
    {
        vertex.normal = normal;
    }
}

float follow_heights(inout burnish_vertex v, uint mesh, Item item, burnish_grid g)
{
    uint param = mesh;
    Map map = map_of(param);
    uint param_1 = mesh + 7u;
    uint param_2 = table_word(param_1) + (item.number * 15u);
    vec2 texels = table_pair(param_2) / vec2(float(4 * g.columns), float(4 * g.rows));
    float _t1;
    if (frame.level > 0u)
    {
        _t1 = 1.0;
    }
    else
    {
        _t1 = max(min(texels.x, texels.y), 1.0);
    }
    Map param_3 = map;
    vec2 param_4 = v.uv;
    float param_5 = _t1;
    burnish_vertex param_6 = v;
    vec2 param_7 = slope_at(param_3, param_4, param_5) * map.scale;
    burnish_tilt(param_6, param_7);
    v = param_6;
    Map param_8 = map;
    vec2 param_9 = v.uv;
    vec2 param_10 = vec2(0.0);
    precise float _t2 = map.scale * height_at(param_8, param_9, param_10);
    float height = _t2;
    return height;
}

void put_work_quad(uint word, uvec4 quad)
{
    _g1.work[word] = quad.x;
    _g1.work[word + 1u] = quad.y;
    _g1.work[word + 2u] = quad.z;
    _g1.work[word + 3u] = quad.w;
}

uvec4 instance_quad(uint quad)
{
    return _g3.instances[quad];
}

mat4x3 world_from_object(uint instance, uint which)
{
    uint first = (instance * 7u) + which;
    uint param = first;
    uint param_1 = first + 1u;
    uint param_2 = first + 2u;
    return transpose(mat3x4(vec4(uintBitsToFloat(instance_quad(param))), vec4(uintBitsToFloat(instance_quad(param_1))), vec4(uintBitsToFloat(instance_quad(param_2)))));
}

vec3 raised(vec3 position, vec3 normal, float height)
{
    uint param = 512u;
    vec3 _t1;
    if (has(param))
    {
        float param_1 = height;
        vec3 param_2 = normal;
        vec3 param_3 = position;
        _t1 = burnish_mad(param_1, param_2, param_3);
    }
    else
    {
        _t1 = position;
    }
    return _t1;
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

vec3 burnish_without_minus_zero(vec3 p)
{
    return mix(p, vec3(0.0), equal(p, vec3(0.0)));
}

vec3 to_world(mat4x3 world, vec3 position)
{
    mat4 param = mat4(vec4(world[0].x, world[0].y, world[0].z, 0.0), vec4(world[1].x, world[1].y, world[1].z, 0.0), vec4(world[2].x, world[2].y, world[2].z, 0.0), vec4(world[3].x, world[3].y, world[3].z, 1.0));
    vec3 param_1 = position;
    vec3 param_2 = burnish_transform(param, param_1).xyz;
    return burnish_without_minus_zero(param_2);
}

void put(uint word)
{
    uint _t1 = next_word;
    next_word = _t1 + uint(1);
    _g5.vertex_buffer[_t1] = word;
}

void put(vec2 a)
{
    uint param = floatBitsToUint(a.x);
    put(param);
    uint param_1 = floatBitsToUint(a.y);
    put(param_1);
}

void put(vec3 a)
{
    vec2 param = a.xy;
    put(param);
    uint param_1 = floatBitsToUint(a.z);
    put(param_1);
}

mat3 normal_axes(mat4x3 world, bool mirrored)
{
    vec3 param = world[0];
    vec3 param_1 = world[1];
    vec3 param_2 = world[2];
    mat3 axes = mat3(world[0], world[1], world[2]) * (1.0 / max(max(burnish_largest_coordinate(param), burnish_largest_coordinate(param_1)), burnish_largest_coordinate(param_2)));
    return mat3(vec3(cross(axes[1], axes[2])), vec3(cross(axes[2], axes[0])), vec3(cross(axes[0], axes[1]))) * float(mirrored ? (-1) : 1);
}

vec3 world_normal(burnish_vertex v, mat3 cofactors)
{
    vec3 normal = cofactors * v.normal;
    return normal * inversesqrt(dot(normal, normal) + 1.0000000359391298238442905219083e-36);
}

void put_packed(vec4 a)
{
    uvec4 bits = uvec4((clamp((a * 0.5) + vec4(0.5), vec4(0.0), vec4(1.0)) * vec4(1023.0, 1023.0, 1023.0, 3.0)) + vec4(0.5));
    uint param = ((bits.x | (bits.y << uint(10))) | (bits.z << uint(20))) | (bits.w << uint(30));
    put(param);
}

vec4 burnish_tangent_from(vec3 normal, vec3 du, vec3 dv, vec3 uv_du, vec3 uv_dv)
{
    vec3 param = uv_du;
    vec3 param_1 = uv_dv;
    float hand = float((burnish_cross(param, param_1).z < 0.0) ? (-1) : 1);
    precise float _t1 = hand * uv_dv.y;
    precise float _t2 = (-hand) * uv_du.y;
    precise vec3 _t3 = dv * _t2;
    float param_2 = _t1;
    vec3 param_3 = du;
    vec3 param_4 = _t3;
    vec3 t = burnish_mad(param_2, param_3, param_4);
    vec3 param_5 = t;
    precise float _t4 = 1.0 / burnish_largest_coordinate(param_5);
    precise vec3 _t5 = t * _t4;
    t = _t5;
    vec3 param_6 = normal;
    vec3 param_7 = t;
    float param_8 = -burnish_dot(param_6, param_7);
    vec3 param_9 = normal;
    vec3 param_10 = t;
    t = burnish_mad(param_8, param_9, param_10);
    vec3 param_11 = t;
    vec3 param_12 = t;
    if (burnish_dot(param_11, param_12) < 9.9999999392252902907785028219223e-09)
    {
        vec3 param_13 = normal;
        vec3 param_14 = mix(vec3(0.0, 1.0, 0.0), vec3(1.0, 0.0, 0.0), bvec3(abs(normal.x) < 0.699999988079071044921875));
        t = burnish_cross(param_13, param_14);
    }
    vec3 param_15 = t;
    vec3 param_16 = t;
    precise float _t6 = 1.0 / sqrt(burnish_dot(param_15, param_16));
    precise vec3 _t7 = t * _t6;
    t = _t7;
    return vec4(t.x, t.y, t.z, hand);
}

vec4 burnish_tangent(burnish_vertex vertex)
{
    mat2 d = vertex.uv_derivatives;
    vec3 param = vertex.normal;
    vec3 param_1 = vertex.du;
    vec3 param_2 = vertex.dv;
    vec3 param_3 = vec3(d[0], 0.0);
    vec3 param_4 = vec3(d[1], 0.0);
    return burnish_tangent_from(param, param_1, param_2, param_3, param_4);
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

vec4 world_tangent(burnish_vertex v, mat4x3 world, bool mirrored)
{
    burnish_vertex param = v;
    vec4 own = burnish_tangent(param);
    vec3 param_1 = mat3(world[0], world[1], world[2]) * own.xyz;
    float _t1;
    if (mirrored)
    {
        _t1 = -own.w;
    }
    else
    {
        _t1 = own.w;
    }
    return vec4(burnish_direction(param_1), _t1);
}

void put(vec4 a)
{
    vec2 param = a.xy;
    put(param);
    vec2 param_1 = a.zw;
    put(param_1);
}

uvec2 corners_of_face(uint entry)
{
    uint param = (entry + 28u) + 8u;
    return table_quad(param).xy;
}

vec2 place_in_face(uint entry, vec2 at)
{
    uint param = entry + 28u;
    vec4 origin_along = uintBitsToFloat(table_quad(param));
    uint param_1 = (entry + 28u) + 4u;
    vec4 across_twist = uintBitsToFloat(table_quad(param_1));
    return (origin_along.xy + (origin_along.zw * at.x)) + ((across_twist.xy + (across_twist.zw * at.x)) * at.y);
}

uvec4 patch_facts(uint entry, burnish_grid g)
{
    uint param = entry + 38u;
    uint param_1 = entry + 39u;
    return uvec4(table_word(param), table_word(param_1), 9u, uint(max(g.columns, g.rows)));
}

vec4 varying_at(uint mesh, Item item, int number, burnish_site site)
{
    uint param = mesh + 6u;
    uint _all = table_word(param);
    uint count = uint(bitCount(_g4.FEATURES / 4096u));
    uint _t1;
    if (_all == 0u)
    {
        _t1 = 0u;
    }
    else
    {
        _t1 = _all + ((((item.number * count) + uint(number)) * 4u) * 4u);
    }
    uint first = _t1;
    vec4 _t2;
    if (true)
    {
        _t2 = site.u.xyyx * site.v.xxyy;
    }
    else
    {
        _t2 = vec4(site.at.zxy, 0.0);
    }
    vec4 weights = _t2;
    vec4 sum = vec4(0.0);
    SPIRV_CROSS_UNROLL
    for (int corner = 0; corner < 4; corner++)
    {
        uint param_1 = first + uint(corner * 4);
        sum += (uintBitsToFloat(table_quad(param_1)) * weights[corner]);
    }
    return mix(sum, vec4(0.0), bvec4(_all == 0u));
}

void put_attributes(Listed listed, Layout l, burnish_vertex v, mat4x3 world)
{
    Layout param = l;
    uint param_1 = 4194304u;
    bool mirrored = is(param, param_1);
    mat4x3 param_2 = world;
    bool param_3 = mirrored;
    burnish_vertex param_4 = v;
    mat3 param_5 = normal_axes(param_2, param_3);
    vec3 normal = world_normal(param_4, param_5);
    uint param_6 = 1u;
    bool _t1 = has(param_6);
    bool _t2;
    if (_t1)
    {
        uint param_7 = 256u;
        _t2 = has(param_7);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        vec4 param_8 = vec4(normal, 1.0);
        put_packed(param_8);
    }
    else
    {
        uint param_9 = 1u;
        if (has(param_9))
        {
            vec3 param_10 = normal;
            put(param_10);
        }
    }
    uint param_11 = 2u;
    bool _t3 = has(param_11);
    bool _t4;
    if (_t3)
    {
        uint param_12 = 256u;
        _t4 = has(param_12);
    }
    else
    {
        _t4 = _t3;
    }
    if (_t4)
    {
        burnish_vertex param_13 = v;
        mat4x3 param_14 = world;
        bool param_15 = mirrored;
        vec4 param_16 = world_tangent(param_13, param_14, param_15);
        put_packed(param_16);
    }
    else
    {
        uint param_17 = 2u;
        if (has(param_17))
        {
            burnish_vertex param_18 = v;
            mat4x3 param_19 = world;
            bool param_20 = mirrored;
            vec4 param_21 = world_tangent(param_18, param_19, param_20);
            put(param_21);
        }
    }
    uint param_22 = 4u;
    bool _t5 = has(param_22);
    bool _t6;
    if (_t5)
    {
        uint param_23 = 256u;
        _t6 = has(param_23);
    }
    else
    {
        _t6 = _t5;
    }
    if (_t6)
    {
        uint param_24 = packHalf2x16(v.uv);
        put(param_24);
    }
    else
    {
        uint param_25 = 4u;
        if (has(param_25))
        {
            vec2 param_26 = v.uv;
            put(param_26);
        }
    }
    uint param_27 = 16u;
    if (has(param_27))
    {
        uint param_28 = listed.instance;
        put(param_28);
    }
    uint param_29 = 32u;
    if (has(param_29))
    {
        uint param_30 = listed.entry;
        uvec2 corners = corners_of_face(param_30);
        uint param_31 = listed.entry;
        vec2 param_t1 = v.site.at.xy;
        vec2 param_t2 = place_in_face(param_31, param_t1);
        put(param_t2);
        uint param_t3 = corners.x;
        put(param_t3);
        uint param_t4 = corners.y;
        put(param_t4);
    }
    uint param_t5 = 64u;
    if (has(param_t5))
    {
        uint param_t6 = listed.entry;
        burnish_grid param_t7 = l.grid;
        uvec4 facts = patch_facts(param_t6, param_t7);
        vec2 param_t8 = v.site.at.xy;
        put(param_t8);
        uint param_t9 = facts.x;
        put(param_t9);
        uint param_t10 = facts.y;
        put(param_t10);
        uint param_t11 = facts.z;
        put(param_t11);
        uint param_t12 = facts.w;
        put(param_t12);
    }
    SPIRV_CROSS_UNROLL
    for (int number = 0; number < 4; number++)
    {
        uint param_t13 = uint(4096 << number);
        if (has(param_t13))
        {
            Listed param_t14 = listed;
            uint param_t15 = listed.mesh;
            Item param_t16 = item_of(param_t14);
            int param_t17 = number;
            burnish_site param_t18 = v.site;
            vec4 param_t19 = varying_at(param_t15, param_t16, param_t17, param_t18);
            put(param_t19);
        }
    }
}

void put_pose(Listed listed, Layout l, burnish_site site, uint vertex, uint first_word, bool previous, inout float height)
{
    int param = 1;
    bool _t1 = needs_layer(param) && (!previous);
    bool _t2;
    if (_t1)
    {
        uint param_1 = listed.entry + 4u;
        _t2 = (table_word(param_1) & 1048576u) != 0u;
    }
    else
    {
        _t2 = _t1;
    }
    burnish_site param_2 = site;
    bool param_3 = false;
    bool param_4 = _t2;
    burnish_vertex v = evaluate(param_2, param_3, param_4);
    vec3 outward = v.normal;
    uint param_5 = 512u;
    bool _t3 = has(param_5) && (!previous);
    bool _t4;
    if (_t3)
    {
        Layout param_6 = l;
        uint param_7 = 262144u;
        _t4 = is(param_6, param_7);
    }
    else
    {
        _t4 = _t3;
    }
    if (_t4)
    {
        Listed param_8 = listed;
        burnish_vertex param_9 = v;
        uint param_10 = listed.mesh;
        Item param_11 = item_of(param_8);
        burnish_grid param_12 = l.grid;
        float _t5 = follow_heights(param_9, param_10, param_11, param_12);
        v = param_9;
        height = _t5;
        uint param_13 = frame.mitres + (vertex * 4u);
        uvec4 param_14 = floatBitsToUint(vec4(outward, height));
        put_work_quad(param_13, param_14);
    }
    uint param_15 = listed.instance;
    uint param_16 = uint(previous ? 4 : 0);
    mat4x3 world = world_from_object(param_15, param_16);
    next_word = first_word + uint(previous ? 3 : 0);
    vec3 param_17 = v.position;
    vec3 param_18 = outward;
    float param_19 = height;
    mat4x3 param_20 = world;
    vec3 param_21 = raised(param_17, param_18, param_19);
    vec3 param_22 = to_world(param_20, param_21);
    put(param_22);
    uint param_23 = 8u;
    next_word += uint(has(param_23) ? 3 : 0);
    bool _t6 = !previous;
    bool _t7;
    if (_t6)
    {
        uint param_24 = 1024u;
        _t7 = !has(param_24);
    }
    else
    {
        _t7 = _t6;
    }
    if (_t7)
    {
        Listed param_25 = listed;
        Layout param_26 = l;
        burnish_vertex param_27 = v;
        mat4x3 param_28 = world;
        put_attributes(param_25, param_26, param_27, param_28);
    }
}

void main()
{
    uint param = _g4.arguments.x;
    uint param_1 = _g4.arguments.y;
    uint param_2 = 0u;
    Extent extent = extent_of(param, param_1, param_2);
    uint vertex = min((extent.start.vertices + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)), (extent.end.vertices - 1u));
    uint first_word = vertex * frame.vertex_words;
    uint param_3 = 0u;
    uint param_4 = vertex;
    uint param_5 = extent.end.vertices;
    uint param_6 = extent.end.items;
    uint param_7 = listed_with(param_3, param_4, param_5, param_6);
    Listed listed = listed_at(param_7);
    uint param_8 = listed.at;
    uvec4 param_9 = work_quad(param_8);
    Layout l = unpack_layout(param_9);
    uint param_10 = listed.entry + 8u;
    Layout param_11 = l;
    int param_12 = int(vertex - l.first_vertex);
    Layout param_13 = l;
    uvec4 param_14 = table_quad(param_10);
    burnish_knot param_15 = knot_of(param_11, param_12);
    burnish_site site = site_of(param_13, param_14, param_15);
    Listed param_16 = listed;
    Sources sources = sources_of(param_16);
    if (vertex != (extent.start.vertices + (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex)))
    {
        return;
    }
    float height = 0.0;
    source = sources.now;
    uint param_17 = 8u;
    if (!has(param_17))
    {
        Listed param_18 = listed;
        Layout param_19 = l;
        burnish_site param_20 = site;
        uint param_21 = vertex;
        uint param_22 = first_word;
        bool param_23 = false;
        float param_24 = height;
        put_pose(param_18, param_19, param_20, param_21, param_22, param_23, param_24);
        height = param_24;
    }
    else
    {
        SPIRV_CROSS_LOOP
        for (int turn = 0; turn < 2; turn++, source = sources.previous)
        {
            Listed param_25 = listed;
            Layout param_26 = l;
            burnish_site param_27 = site;
            uint param_28 = vertex;
            uint param_29 = first_word;
            bool param_30 = turn > 0;
            float param_31 = height;
            put_pose(param_25, param_26, param_27, param_28, param_29, param_30, param_31);
            height = param_31;
        }
    }
}

