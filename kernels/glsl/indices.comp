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

struct burnish_grid
{
    int columns;
    int rows;
    int bottom;
    int right;
    int top;
    int left;
};

struct burnish_knot
{
    int side;
    int i;
    int j;
};

struct burnish_knots
{
    burnish_knot a;
    burnish_knot b;
    burnish_knot c;
};

struct Taper
{
    int rows;
    int growth;
    int base;
};

struct Item
{
    uint at;
    uint entry;
    uint number;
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

layout(binding = 7, std430) buffer Indices
{
    uint index_buffer[];
} _g3;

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

uint table_word(uint word)
{
    return _g0.tables[word];
}

Item item_of(Listed l)
{
    uint param = l.entry + 1u;
    return Item(l.at, l.entry, table_word(param));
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

Layout layout_of(Item item)
{
    uint param = item.at;
    uvec4 param_1 = work_quad(param);
    return unpack_layout(param_1);
}

bool is(Layout l, uint flag)
{
    return (l.flags & flag) != 0u;
}

bool is_tapered(Layout l)
{
    Layout param = l;
    uint param_1 = 65536u;
    bool _t1 = is(param, param_1);
    bool _t2;
    if (_t1)
    {
        _t2 = frame.level > 0u;
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

Taper taper_of(Layout l)
{
    Layout param = l;
    uint param_1 = 131072u;
    return Taper(l.grid.rows, is(param, param_1) ? 2 : 1, l.grid.bottom);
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

int taper_points_above(Taper t, int line)
{
    return (((t.growth * line) * (line - 1)) / 2) - max((line - 1), 0);
}

burnish_knot taper_knot(Taper t, int line, int i)
{
    if (line == t.rows)
    {
        return burnish_knot(0, i, 0);
    }
    if (i == 0)
    {
        return burnish_knot(3, line, 0);
    }
    Taper param = t;
    int param_1 = line;
    if (i == taper_segments(param, param_1))
    {
        return burnish_knot(1, t.rows - line, 0);
    }
    Taper param_2 = t;
    int param_3 = line;
    return burnish_knot(4, (taper_points_above(param_2, param_3) + i) - 1, 0);
}

burnish_knots taper_triangle(Taper t, int number)
{
    int line = min(int(sqrt((float(number) + 0.5) / float(t.growth))), (t.rows - 1));
    int k = number - ((t.growth * line) * line);
    Taper param = t;
    int param_1 = line;
    int upper = taper_segments(param, param_1);
    Taper param_2 = t;
    int param_3 = line + 1;
    int lower = taper_segments(param_2, param_3);
    if (k < lower)
    {
        int facing = (((((2 * k) + 1) * upper) + lower) - 1) / (2 * lower);
        Taper param_4 = t;
        int param_5 = line;
        int param_6 = facing;
        Taper param_7 = t;
        int param_8 = line + 1;
        int param_9 = k;
        Taper param_10 = t;
        int param_11 = line + 1;
        int param_12 = k + 1;
        return burnish_knots(taper_knot(param_4, param_5, param_6), taper_knot(param_7, param_8, param_9), taper_knot(param_10, param_11, param_12));
    }
    int j = k - lower;
    int facing_t1 = ((((2 * j) + 1) * lower) + upper) / max((2 * upper), 1);
    Taper param_13 = t;
    int param_14 = line;
    int param_15 = j;
    Taper param_16 = t;
    int param_17 = line + 1;
    int param_18 = facing_t1;
    Taper param_19 = t;
    int param_20 = line;
    int param_21 = j + 1;
    return burnish_knots(taper_knot(param_13, param_14, param_15), taper_knot(param_16, param_17, param_18), taper_knot(param_19, param_20, param_21));
}

int burnish_inner_points(burnish_grid g)
{
    return (g.columns - 1) * (g.rows - 1);
}

int burnish_inner_triangles(burnish_grid g)
{
    burnish_grid param = g;
    int _t1;
    if (burnish_inner_points(param) > 0)
    {
        _t1 = (2 * (g.columns - 2)) * (g.rows - 2);
    }
    else
    {
        _t1 = 0;
    }
    return _t1;
}

burnish_knots burnish_cell_half(int i, int j, int half_number)
{
    burnish_knots t = burnish_knots(burnish_knot(4, i + half_number, j), burnish_knot(4, i + 1, j + half_number), burnish_knot(4, i, j + 1));
    return t;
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

int burnish_within(int x, int last)
{
    int _t1;
    if (x < 0)
    {
        _t1 = 0;
    }
    else
    {
        _t1 = (x > last) ? last : x;
    }
    return _t1;
}

burnish_knot burnish_facing(burnish_grid g, int side, int j)
{
    burnish_grid param = g;
    bool narrow = burnish_inner_points(param) == 0;
    int _t1;
    if (side == 0)
    {
        _t1 = j;
    }
    else
    {
        int _t2;
        if (side == 1)
        {
            _t2 = g.columns - 2;
        }
        else
        {
            int _t3;
            if (side == 2)
            {
                _t3 = (g.columns - 2) - j;
            }
            else
            {
                _t3 = 0;
            }
            _t2 = _t3;
        }
        _t1 = _t2;
    }
    int i = _t1;
    int _t4;
    if (narrow)
    {
        _t4 = side + 2;
    }
    else
    {
        _t4 = 4;
    }
    int _t5;
    if (narrow)
    {
        burnish_grid param_1 = g;
        int param_2 = side + 2;
        _t5 = burnish_segments(param_1, param_2) - j;
    }
    else
    {
        _t5 = i;
    }
    int _t6;
    if (side == 0)
    {
        _t6 = 0;
    }
    else
    {
        int _t7;
        if (side == 1)
        {
            _t7 = j;
        }
        else
        {
            _t7 = (g.rows - 2) - ((side == 2) ? 0 : j);
        }
        _t6 = _t7;
    }
    burnish_knot k = burnish_knot(_t4, _t5, _t6);
    return k;
}

burnish_knots burnish_zipped(burnish_grid g, int side, int k)
{
    burnish_grid param = g;
    bool narrow = burnish_inner_points(param) == 0;
    bool _t1 = narrow && (side == 1);
    bool _t2;
    if (_t1)
    {
        _t2 = g.top == 0;
    }
    else
    {
        _t2 = _t1;
    }
    bool pointed = _t2;
    burnish_grid param_1 = g;
    int param_2 = side;
    int n = burnish_segments(param_1, param_2);
    int first = narrow ? 0 : 1;
    int _t3;
    if (narrow)
    {
        burnish_grid param_3 = g;
        int param_4 = side + 2;
        _t3 = burnish_segments(param_3, param_4);
    }
    else
    {
        int _t4;
        if ((side & 1) == 0)
        {
            _t4 = g.columns;
        }
        else
        {
            _t4 = g.rows;
        }
        _t3 = _t4;
    }
    int m = _t3;
    int _t5;
    if (pointed)
    {
        _t5 = n - 1;
    }
    else
    {
        _t5 = n;
    }
    int last_i = _t5;
    int _t6;
    if (pointed)
    {
        _t6 = m - 1;
    }
    else
    {
        _t6 = m - (2 * first);
    }
    int last_j = _t6;
    bool on_side = k < n;
    int _t7;
    if (on_side)
    {
        _t7 = ((((2 * k) + 1) * m) + n) - 1;
    }
    else
    {
        _t7 = (((2 * ((first + k) - n)) + 1) * n) + m;
    }
    int above = _t7;
    int _t8;
    if (on_side)
    {
        _t8 = 2 * n;
    }
    else
    {
        int _t9;
        if (m > 0)
        {
            _t9 = 2 * m;
        }
        else
        {
            _t9 = 1;
        }
        _t8 = _t9;
    }
    int other = above / _t8;
    int _t10;
    if (on_side)
    {
        _t10 = k;
    }
    else
    {
        int param_5 = other;
        int param_6 = last_i;
        _t10 = burnish_within(param_5, param_6);
    }
    int i = _t10;
    int _t11;
    if (!on_side)
    {
        _t11 = k - n;
    }
    else
    {
        int _t12;
        if (k == last_i)
        {
            _t12 = last_j;
        }
        else
        {
            int param_7 = other - first;
            int param_8 = last_j;
            _t12 = burnish_within(param_7, param_8);
        }
        _t11 = _t12;
    }
    int j = _t11;
    burnish_knot from = burnish_knot(side, i, 0);
    burnish_knot to = burnish_knot(side, i + 1, 0);
    burnish_grid param_9 = g;
    int param_10 = side;
    int param_11 = j;
    burnish_knot _t13;
    if (on_side)
    {
        _t13 = to;
    }
    else
    {
        burnish_grid param_12 = g;
        int param_13 = side;
        int param_14 = j + 1;
        _t13 = burnish_facing(param_12, param_13, param_14);
    }
    burnish_knots t = burnish_knots(burnish_facing(param_9, param_10, param_11), from, _t13);
    return t;
}

burnish_knots burnish_border_triangle(burnish_grid g, int k)
{
    burnish_grid param = g;
    if (burnish_inner_points(param) == 0)
    {
        bool _t1 = g.right > 1;
        bool _t2;
        if (!_t1)
        {
            _t2 = g.left > 1;
        }
        else
        {
            _t2 = _t1;
        }
        burnish_grid param_1 = g;
        int param_2 = int(_t2);
        int param_3 = k;
        return burnish_zipped(param_1, param_2, param_3);
    }
    int second = (g.bottom + g.columns) - 2;
    int third = ((second + g.right) + g.rows) - 2;
    int fourth = ((third + g.top) + g.columns) - 2;
    int _t3;
    if (k < second)
    {
        _t3 = 0;
    }
    else
    {
        int _t4;
        if (k < third)
        {
            _t4 = 1;
        }
        else
        {
            _t4 = (k < fourth) ? 2 : 3;
        }
        _t3 = _t4;
    }
    int _t5;
    if (k < second)
    {
        _t5 = 0;
    }
    else
    {
        int _t6;
        if (k < third)
        {
            _t6 = second;
        }
        else
        {
            _t6 = (k < fourth) ? third : fourth;
        }
        _t5 = _t6;
    }
    burnish_grid param_4 = g;
    int param_5 = _t3;
    int param_6 = k - _t5;
    return burnish_zipped(param_4, param_5, param_6);
}

burnish_knots triangle_of(Layout l, int number)
{
    Layout param = l;
    if (is_tapered(param))
    {
        Layout param_1 = l;
        Taper param_2 = taper_of(param_1);
        int param_3 = number;
        return taper_triangle(param_2, param_3);
    }
    burnish_grid param_4 = l.grid;
    int inner = burnish_inner_triangles(param_4);
    int width = max((l.grid.columns - 2), 1);
    int cell = number / 2;
    int row = cell / width;
    burnish_knots _t1;
    if (number < inner)
    {
        int param_5 = cell - (row * width);
        int param_6 = row;
        int param_7 = number % 2;
        _t1 = burnish_cell_half(param_5, param_6, param_7);
    }
    else
    {
        burnish_grid param_8 = l.grid;
        int param_9 = number - inner;
        _t1 = burnish_border_triangle(param_8, param_9);
    }
    return _t1;
}

int vertices_before_corner(Layout l, int corner)
{
    return bitCount(bitfieldExtract(l.flags, 0, corner));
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

uvec4 table_quad(uint word)
{
    return uvec4(_g0.tables[word], _g0.tables[word + 1u], _g0.tables[word + 2u], _g0.tables[word + 3u]);
}

bool runs_against_edge(uint warp, int side)
{
    return ((warp & 65536u) != 0u) != (side >= 2);
}

Item linked(Item from, uint link)
{
    uint after = (link / 4u) - from.number;
    return Item(from.at + (after * 4u), from.entry + (after * 40u), link / 4u);
}

uint vertex_at(Item from, uint link, bool side)
{
    Item param = from;
    uint param_1 = link;
    Item param_2 = linked(param, param_1);
    Layout l = layout_of(param_2);
    int _t1;
    if (side)
    {
        Layout param_3 = l;
        int param_4 = int(link % 4u);
        _t1 = vertices_before_side(param_3, param_4);
    }
    else
    {
        Layout param_5 = l;
        int param_6 = int(link % 4u);
        _t1 = vertices_before_corner(param_5, param_6);
    }
    return l.first_vertex + uint(_t1);
}

uint border_vertex(Item item, burnish_grid g, int side, int _step)
{
    burnish_grid param = g;
    int param_1 = side;
    int segments = burnish_segments(param, param_1);
    bool inside = (_step > 0) && (_step < segments);
    uint param_2 = item.entry + 24u;
    uvec4 of_sides = table_quad(param_2);
    uint param_3 = item.entry + 20u;
    uvec4 of_corners = table_quad(param_3);
    uvec4 _t1;
    if (inside)
    {
        _t1 = of_sides;
    }
    else
    {
        uvec4 _t2;
        if (_step > 0)
        {
            _t2 = of_corners.yzwx;
        }
        else
        {
            _t2 = of_corners;
        }
        _t1 = _t2;
    }
    uvec4 owners = _t1;
    uint param_4 = item.entry + 8u;
    uvec4 warps = table_quad(param_4);
    uint _t3;
    if (side == 0)
    {
        _t3 = owners.x;
    }
    else
    {
        uint _t4;
        if (side == 1)
        {
            _t4 = owners.y;
        }
        else
        {
            uint _t5;
            if (side == 2)
            {
                _t5 = owners.z;
            }
            else
            {
                _t5 = owners.w;
            }
            _t4 = _t5;
        }
        _t3 = _t4;
    }
    uint link = _t3;
    uint _t6;
    if (side == 0)
    {
        _t6 = warps.x;
    }
    else
    {
        uint _t7;
        if (side == 1)
        {
            _t7 = warps.y;
        }
        else
        {
            uint _t8;
            if (side == 2)
            {
                _t8 = warps.z;
            }
            else
            {
                _t8 = warps.w;
            }
            _t7 = _t8;
        }
        _t6 = _t7;
    }
    uint param_5 = _t6;
    int param_6 = side;
    bool against = runs_against_edge(param_5, param_6);
    Item param_7 = item;
    uint param_8 = link;
    bool param_9 = inside;
    int _t9;
    if (!inside)
    {
        _t9 = 0;
    }
    else
    {
        int _t10;
        if (against)
        {
            _t10 = (segments - _step) - 1;
        }
        else
        {
            _t10 = _step - 1;
        }
        _t9 = _t10;
    }
    return vertex_at(param_7, param_8, param_9) + uint(_t9);
}

uint vertex_of(Item item, Layout l, burnish_knot k)
{
    if (k.side == 4)
    {
        Layout param = l;
        int param_1 = 4;
        return ((l.first_vertex + uint(vertices_before_side(param, param_1))) + uint(k.j * (l.grid.columns - 1))) + uint(k.i);
    }
    Item param_2 = item;
    burnish_grid param_3 = l.grid;
    int param_4 = k.side;
    int param_5 = k.i;
    return border_vertex(param_2, param_3, param_4, param_5);
}

void main()
{
    uint param = _g2.arguments.x;
    uint param_1 = _g2.arguments.y;
    uint param_2 = 1u;
    Counts total = extent_of(param, param_1, param_2).end;
    if ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= total.triangles)
    {
        return;
    }
    uint param_3 = 1u;
    uint param_4 = ((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex;
    uint param_5 = total.triangles;
    uint param_6 = total.items;
    uint index = listed_with(param_3, param_4, param_5, param_6);
    uint param_7 = 1u;
    uint param_8 = index;
    uint param_9 = first_place(param_7, param_8);
    uint own = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) - work_word(param_9);
    uint param_10 = index;
    Listed listed = listed_at(param_10);
    Listed param_11 = listed;
    Item item = item_of(param_11);
    Item param_12 = item;
    Layout l = layout_of(param_12);
    Layout param_13 = l;
    int param_14 = int(own);
    burnish_knots t = triangle_of(param_13, param_14);
    uint param_15 = frame.shifts + listed.range_list;
    uint word = 3u * ((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) + work_word(param_15));
    Item param_16 = item;
    Layout param_17 = l;
    burnish_knot param_18 = t.a;
    _g3.index_buffer[word] = vertex_of(param_16, param_17, param_18);
    Layout param_19 = l;
    uint param_20 = 4194304u;
    Item param_21 = item;
    Layout param_t1 = l;
    burnish_knot param_t2 = t.b;
    _g3.index_buffer[word + uint(is(param_19, param_20) ? 2 : 1)] = vertex_of(param_21, param_t1, param_t2);
    Layout param_t3 = l;
    uint param_t4 = 4194304u;
    Item param_t5 = item;
    Layout param_t6 = l;
    burnish_knot param_t7 = t.c;
    _g3.index_buffer[word + uint(is(param_t3, param_t4) ? 1 : 2)] = vertex_of(param_t5, param_t6, param_t7);
}

