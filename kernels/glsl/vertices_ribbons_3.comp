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

struct burnish_side_view
{
    vec3 before;
    vec3 u;
    vec3 w;
    vec3 sigma;
    vec3 tau;
};

struct burnish_curve
{
    vec3 p[6];
    int degree;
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
    if (true)
    {
        _t1 = frame.level > 0u;
    }
    else
    {
        _t1 = true;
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
    if (false)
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
    if (true)
    {
        _t11 = at.y == 0.0;
    }
    else
    {
        _t11 = true;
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
        bool param_9 = true;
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
    int param_11 = min(k.side, 2);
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

Sources sources_of(Listed listed)
{
    uint param = listed.copy;
    Copy copy = copy_at(param);
    uint param_1 = listed.mesh;
    uint param_2 = listed.entry;
    Copy param_3 = copy;
    Sources s;
    s.now = source_of(param_1, param_2, param_3);
    s.previous = s.now;
    s.previous.pose = copy.previous_pose;
    return s;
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

void burnish_domain_point(vec3 uvw, out vec3 x, out vec3 y)
{
    uint first = (source.record + 4u) + 3u;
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
    uint param_3 = (source.record + 4u) + 9u;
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
    int _t1;
    if (false)
    {
        _t1 = 4;
    }
    else
    {
        _t1 = int(source.sides);
    }
    return _t1;
}

uint burnish_body(uint word)
{
    uint param = (source.record + 4u) + word;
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

uvec4 point_bits(uint point)
{
    return _g2.point_buffer[point];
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

vec3 burnish_ribbon_point(int side, int i, bool uvs)
{
    uint index = uint((side * 22) + i);
    vec3 _t1;
    if (uvs)
    {
        uint param = source.record + 1u;
        uint param_1 = burnish_word(param) + (2u * index);
        _t1 = vec3(burnish_pair(param_1), 0.0);
    }
    else
    {
        uint param_2 = 0u;
        uint param_3 = burnish_body(param_2) + index;
        _t1 = burnish_point(param_3).xyz;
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

burnish_jet jet_near(burnish_site site, vec3 shift, bool watertight, bool uvs)
{
    precise vec3 _t1 = site.at + shift;
    vec3 at = _t1;
    vec3 param = at;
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

burnish_curve burnish_ribbon_curve(int side)
{
    uint param = 2u;
    burnish_curve c;
    c.degree = int((burnish_body(param) >> uint(4 * side)) & 15u);
    uint param_1 = 1u;
    uint block = burnish_body(param_1) + uint(side);
    uint param_2 = 0u;
    uint first = (burnish_body(param_2) + (block * 22u)) + 16u;
    vec3 _t1;
    SPIRV_CROSS_UNROLL
    for (int i = 0; i <= 5; i++)
    {
        bool _t2 = c.degree > 0;
        bool _t3;
        if (_t2)
        {
            _t3 = i <= c.degree;
        }
        else
        {
            _t3 = _t2;
        }
        if (_t3)
        {
            uint param_3 = first + uint(i);
            _t1 = burnish_point(param_3).xyz;
        }
        else
        {
            _t1 = vec3(0.0);
        }
        c.p[i] = _t1;
    }
    return c;
}

vec3 burnish_mix(vec3 a, vec3 b, vec2 st)
{
    precise vec3 _t1 = a * st.x;
    precise vec3 _t2 = b * st.y;
    precise vec3 _t3 = _t1 + _t2;
    vec3 sum = _t3;
    return sum;
}

vec3 burnish_curve_point(inout burnish_curve c, vec2 st)
{
    vec3 _t1;
    SPIRV_CROSS_UNROLL
    for (int d = 5; d > 0; d--)
    {
        SPIRV_CROSS_UNROLL
        for (int i = 0; i < 5; i++)
        {
            bool _t2 = i < d;
            bool _t3;
            if (_t2)
            {
                _t3 = d <= c.degree;
            }
            else
            {
                _t3 = _t2;
            }
            if (_t3)
            {
                vec3 param = c.p[i];
                vec3 param_1 = c.p[i + 1];
                vec2 param_2 = st;
                _t1 = burnish_mix(param, param_1, param_2);
            }
            else
            {
                _t1 = c.p[i];
            }
            c.p[i] = _t1;
        }
    }
    return c.p[0];
}

vec3 shared_position(burnish_site site, vec3 own)
{
    int param = max(site.side, 0);
    burnish_curve c = burnish_ribbon_curve(param);
    vec3 _t1;
    if (c.degree > 0)
    {
        burnish_curve param_1 = c;
        vec2 param_2 = site.st;
        vec3 _t2 = burnish_curve_point(param_1, param_2);
        _t1 = _t2;
    }
    else
    {
        _t1 = own;
    }
    return _t1;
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
            precise vec3 _t3 = vec3(0.3333333432674407958984375) - site.at;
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
    return uvec4(table_word(param), table_word(param_1), 5u, uint(max(g.columns, g.rows)));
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
    if (false)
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
    for (int corner = 0; corner < 3; corner++)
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
        vec2 param_32 = v.site.at.xy;
        vec2 param_33 = place_in_face(param_31, param_32);
        put(param_33);
        uint param_34 = corners.x;
        put(param_34);
        uint param_35 = corners.y;
        put(param_35);
    }
    uint param_36 = 64u;
    if (has(param_36))
    {
        uint param_37 = listed.entry;
        burnish_grid param_38 = l.grid;
        uvec4 facts = patch_facts(param_37, param_38);
        vec2 param_39 = v.site.at.xy;
        put(param_39);
        uint param_40 = facts.x;
        put(param_40);
        uint param_41 = facts.y;
        put(param_41);
        uint param_42 = facts.z;
        put(param_42);
        uint param_43 = facts.w;
        put(param_43);
    }
    SPIRV_CROSS_UNROLL
    for (int number = 0; number < 4; number++)
    {
        uint param_44 = uint(4096 << number);
        if (has(param_44))
        {
            Listed param_45 = listed;
            uint param_46 = listed.mesh;
            Item param_47 = item_of(param_45);
            int param_48 = number;
            burnish_site param_49 = v.site;
            vec4 param_50 = varying_at(param_46, param_47, param_48, param_49);
            put(param_50);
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
    uint param_2 = 1u;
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

