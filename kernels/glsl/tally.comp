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

struct Item
{
    uint at;
    uint entry;
    uint number;
};

struct Wishes
{
    vec2 steps;
    vec4 segments;
    uint flags;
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

struct Sums
{
    Counts finished;
    Counts direct;
};

struct View
{
    mat4 clip_from_world;
    vec2 viewport;
    float near_depth;
    uint flags;
};

layout(binding = 1, std430) readonly buffer Tables
{
    uint tables[];
} _g0;

layout(binding = 5, std430) buffer Work
{
    uint work[];
} _g1;

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
} _g2;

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

shared Sums thread_sums[64];
shared Sums row_sums[8];

uint outcome_place(uint round_number, uint column)
{
    return 2u * ((round_number * 16u) + column);
}

uint work_word(uint word)
{
    return _g1.work[word];
}

bool is_within_budget(uint vertex_total, uint triangle_total)
{
    bool _t1 = vertex_total <= frame.max_vertices;
    bool _t2;
    if (_t1)
    {
        _t2 = triangle_total <= frame.max_triangles;
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

bool fitted(uint round_number, uint column)
{
    uint param = round_number;
    uint param_1 = column;
    uint word = outcome_place(param, param_1);
    uint param_2 = word;
    uint param_3 = word + 1u;
    uint param_4 = work_word(param_2);
    uint param_5 = work_word(param_3);
    return is_within_budget(param_4, param_5);
}

uint first_fitting(uint round_number)
{
    uint param = 0u;
    uint param_1 = 0u;
    uint last = uint(fitted(param, param_1) ? 0 : 15);
    uint column = 0u;
    SPIRV_CROSS_LOOP
    for (;;)
    {
        bool _t1 = column < last;
        bool _t2;
        if (_t1)
        {
            uint param_2 = round_number;
            uint param_3 = column;
            _t2 = !fitted(param_2, param_3);
        }
        else
        {
            _t2 = _t1;
        }
        if (_t2)
        {
            column++;
            continue;
        }
        else
        {
            break;
        }
    }
    return column;
}

uint table_word(uint word)
{
    return _g0.tables[word];
}

float table_float(uint word)
{
    uint param = word;
    return uintBitsToFloat(table_word(param));
}

float factor_tried(uint round_number, uint column)
{
    if (round_number == 0u)
    {
        return 1.0;
    }
    uint _t1;
    if (round_number == 1u)
    {
        _t1 = (16u * (column + 1u)) - 1u;
    }
    else
    {
        uint param = 1u;
        _t1 = (16u * first_fitting(param)) + column;
    }
    uint param_1 = _t1;
    return table_float(param_1);
}

uint first_slot_in(uint block)
{
    return min((((block * 64u) + gl_LocalInvocationIndex) * frame.chunk_slots), frame.slot_count);
}

uint end_slot_in(uint block)
{
    uint param = block;
    return min((first_slot_in(param) + frame.chunk_slots), frame.slot_count);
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

Task task_in(uint slot)
{
    uint param = frame.runs;
    uint param_1 = frame.run_count;
    uint param_2 = slot;
    return task_among(param, param_1, param_2);
}

Item item_of(Task task, uint number)
{
    uint param = task.run + 6u;
    uint param_1 = task.mesh + 2u;
    uint index = (table_word(param) + (task.repeat * table_word(param_1))) + number;
    uint param_2 = task.mesh + 1u;
    return Item(frame.items + (index * 4u), table_word(param_2) + (number * 40u), number);
}

uvec4 work_quad(uint word)
{
    return uvec4(_g1.work[word], _g1.work[word + 1u], _g1.work[word + 2u], _g1.work[word + 3u]);
}

vec2 unpack_steps(uint word)
{
    return vec2(float(bitfieldExtract(word, 0, 16)), float(bitfieldExtract(word, 16, 16))) * 0.0078125;
}

Wishes wishes_of(Item item)
{
    uint param = item.at;
    uvec4 words = work_quad(param);
    uint param_1 = words.x;
    uint param_2 = words.y;
    uint param_3 = words.z;
    return Wishes(unpack_steps(param_1), vec4(unpack_steps(param_2), unpack_steps(param_3)), words.w);
}

uint link_to(Item item, uint side_or_corner)
{
    return (4u * item.number) + side_or_corner;
}

Item linked(Item from, uint link)
{
    uint after = (link / 4u) - from.number;
    return Item(from.at + (after * 4u), from.entry + (after * 40u), link / 4u);
}

vec2 steps_of(Item item)
{
    uint param = item.at + 0u;
    uint param_1 = work_word(param);
    return unpack_steps(param_1);
}

uint next_side(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    uint param_2 = (linked(param, param_1).entry + 12u) + (link % 4u);
    return table_word(param_2);
}

float segments_wanted(Item item, uint side)
{
    Item param = item;
    uint param_1 = side;
    uint _t1 = link_to(param, param_1);
    float most = 0.0;
    float _t2;
    Item param_5;
    uint param_6;
    uint first = _t1;
    uint link = _t1;
    SPIRV_CROSS_LOOP
    for (;;)
    {
        Item param_2 = item;
        uint param_3 = link;
        Item param_4 = linked(param_2, param_3);
        vec2 steps = steps_of(param_4);
        if ((link % 2u) == 0u)
        {
            _t2 = steps.x;
        }
        else
        {
            _t2 = steps.y;
        }
        most = max(most, _t2);
        param_5 = item;
        param_6 = link;
        uint _t3 = next_side(param_5, param_6);
        link = _t3;
        if (_t3 != first)
        {
            continue;
        }
        else
        {
            break;
        }
    }
    return most;
}

uint next_corner(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    uint param_2 = (linked(param, param_1).entry + 16u) + (link % 4u);
    return table_word(param_2);
}

bool is_corner_needed(Item item, uint corner)
{
    Item param = item;
    uint param_1 = corner;
    uint first = link_to(param, param_1);
    uint link = first;
    SPIRV_CROSS_LOOP
    for (int asked = 0; asked < 16; asked++)
    {
        Item param_2 = item;
        uint param_3 = link;
        Item param_4 = linked(param_2, param_3);
        if (steps_of(param_4).x != 0.0)
        {
            return true;
        }
        Item param_5 = item;
        uint param_6 = link;
        uint _t1 = next_corner(param_5, param_6);
        link = _t1;
        if (_t1 == first)
        {
            return false;
        }
    }
    return true;
}

uint pack_steps(vec2 steps)
{
    uvec2 units = uvec2(ceil(steps * 128.0));
    return bitfieldInsert(units.x, units.y, 16, 16);
}

Wishes agree_with_neighbours(Item item, inout Wishes own)
{
    SPIRV_CROSS_LOOP
    for (uint k = 0u; k < 4u; k++)
    {
        Item param = item;
        uint param_1 = k;
        own.segments = vec4(own.segments.yzw, segments_wanted(param, param_1));
        bool _t1 = (own.flags & 8388608u) == 0u;
        bool _t2;
        if (_t1)
        {
            _t2 = (own.flags & uint(1 << int(k))) != 0u;
        }
        else
        {
            _t2 = _t1;
        }
        bool _t3;
        if (_t2)
        {
            Item param_2 = item;
            uint param_3 = k;
            _t3 = !is_corner_needed(param_2, param_3);
        }
        else
        {
            _t3 = _t2;
        }
        if (_t3)
        {
            own.flags &= (~(257u << k));
        }
    }
    vec2 param_4 = own.segments.xy;
    _g1.work[item.at + 1u] = pack_steps(param_4);
    vec2 param_5 = own.segments.zw;
    _g1.work[(item.at + 1u) + 1u] = pack_steps(param_5);
    _g1.work[item.at + 3u] = own.flags;
    if ((own.flags & 16777216u) != 0u)
    {
        _g1.work[96] = 1u;
    }
    return own;
}

int steps_for(float wanted, float factor)
{
    return max(int(ceil(min(wanted, float(frame.most_steps)) * factor)), 1);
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

bool has(uint features)
{
    return (_g2.FEATURES & features) != 0u;
}

burnish_grid snapped(inout burnish_grid g)
{
    ivec2 finest = ivec2(max(g.bottom, g.top), max(g.right, g.left));
    g.columns = max(finest.x, min(finest.y, 2));
    g.rows = max(finest.y, min(finest.x, 2));
    return g;
}

burnish_grid burnish_settled(inout burnish_grid g)
{
    bool _t1 = g.bottom == 1;
    bool _t2;
    if (_t1)
    {
        _t2 = g.top <= 1;
    }
    else
    {
        _t2 = _t1;
    }
    bool _t3;
    if (!_t2)
    {
        bool _t4 = g.right == 1;
        bool _t5;
        if (_t4)
        {
            _t5 = g.left == 1;
        }
        else
        {
            _t5 = _t4;
        }
        _t3 = _t5;
    }
    else
    {
        _t3 = _t2;
    }
    bool narrow = _t3;
    int _t6;
    if ((g.columns == 1) && (!narrow))
    {
        _t6 = 2;
    }
    else
    {
        _t6 = g.columns;
    }
    g.columns = _t6;
    int _t7;
    if ((g.rows == 1) && (!narrow))
    {
        _t7 = 2;
    }
    else
    {
        _t7 = g.rows;
    }
    g.rows = _t7;
    return g;
}

Layout layout_for(Wishes w, float factor)
{
    float param = w.steps.x;
    float param_1 = factor;
    float param_2 = w.steps.y;
    float param_3 = factor;
    float param_4 = w.segments.x;
    float param_5 = factor;
    float param_6 = w.segments.y;
    float param_7 = factor;
    int _t1;
    if ((w.flags & 65536u) != 0u)
    {
        _t1 = 0;
    }
    else
    {
        float param_8 = w.segments.z;
        float param_9 = factor;
        _t1 = steps_for(param_8, param_9);
    }
    float param_10 = w.segments.w;
    float param_11 = factor;
    Layout l = Layout(burnish_grid(steps_for(param, param_1), steps_for(param_2, param_3), steps_for(param_4, param_5), steps_for(param_6, param_7), _t1, steps_for(param_10, param_11)), w.flags, 0u);
    Layout param_12 = l;
    uint param_13 = 8388608u;
    bool _t2 = is(param_12, param_13);
    bool _t3;
    if (_t2)
    {
        Layout param_14 = l;
        _t3 = !is_tapered(param_14);
    }
    else
    {
        _t3 = _t2;
    }
    if (_t3)
    {
        uint param_15 = 1024u;
        burnish_grid _t4;
        if (has(param_15))
        {
            burnish_grid param_16 = l.grid;
            burnish_grid _t5 = snapped(param_16);
            _t4 = _t5;
        }
        else
        {
            burnish_grid param_17 = l.grid;
            burnish_grid _t6 = burnish_settled(param_17);
            _t4 = _t6;
        }
        l.grid = _t4;
    }
    return l;
}

uint range_place(uint range)
{
    return frame.ranges + (range * 4u);
}

int vertices_before_corner(Layout l, int corner)
{
    return bitCount(bitfieldExtract(l.flags, 0, corner));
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

int burnish_inner_points(burnish_grid g)
{
    return (g.columns - 1) * (g.rows - 1);
}

int inner_vertices(Layout l)
{
    uint param = 1024u;
    bool _t1 = has(param);
    bool _t2;
    if (!_t1)
    {
        Layout param_1 = l;
        uint param_2 = 8388608u;
        _t2 = !is(param_1, param_2);
    }
    else
    {
        _t2 = _t1;
    }
    int _t3;
    if (_t2)
    {
        _t3 = 0;
    }
    else
    {
        Layout param_3 = l;
        int _t4;
        if (is_tapered(param_3))
        {
            Layout param_4 = l;
            Taper param_5 = taper_of(param_4);
            int param_6 = l.grid.rows;
            _t4 = taper_points_above(param_5, param_6);
        }
        else
        {
            burnish_grid param_7 = l.grid;
            _t4 = burnish_inner_points(param_7);
        }
        _t3 = _t4;
    }
    return _t3;
}

int vertex_count(Layout l)
{
    Layout param = l;
    int param_1 = 4;
    Layout param_2 = l;
    return vertices_before_side(param, param_1) + inner_vertices(param_2);
}

int triangle_domain_count(burnish_grid g)
{
    int segments = (g.bottom + g.right) + g.left;
    int inner = max((g.rows - 2), 0);
    int _t1;
    if (segments == 3)
    {
        _t1 = 1;
    }
    else
    {
        _t1 = (segments + (3 * inner)) + (((3 * inner) * inner) / 2);
    }
    return _t1;
}

int triangle_count(Layout l)
{
    burnish_grid g = l.grid;
    Layout param = l;
    uint param_1 = 8388608u;
    if (!is(param, param_1))
    {
        return 0;
    }
    uint param_2 = 1024u;
    if (has(param_2))
    {
        Layout param_3 = l;
        int _t1;
        if (is_tapered(param_3))
        {
            burnish_grid param_4 = g;
            _t1 = triangle_domain_count(param_4);
        }
        else
        {
            _t1 = (2 * g.columns) * g.rows;
        }
        return _t1;
    }
    Layout param_5 = l;
    return (((((2 * inner_vertices(param_5)) + g.bottom) + g.right) + g.top) + g.left) - 2;
}

uint levels_reached(Layout l, float crowding)
{
    burnish_grid g = l.grid;
    int along = max(g.columns, max(g.bottom, g.top));
    int across = max(g.rows, max(g.right, g.left));
    uint param = 1024u;
    bool _t1 = has(param);
    bool _t2;
    if (_t1)
    {
        Layout param_1 = l;
        uint param_2 = 65536u;
        int _t3;
        if (is(param_1, param_2))
        {
            _t3 = along;
        }
        else
        {
            _t3 = g.top;
        }
        bool _t4 = min(g.bottom, _t3) < along;
        bool _t5;
        if (!_t4)
        {
            _t5 = min(g.right, g.left) < across;
        }
        else
        {
            _t5 = _t4;
        }
        _t2 = _t5;
    }
    else
    {
        _t2 = _t1;
    }
    bool snaps = _t2;
    Layout param_3 = l;
    uint param_4 = 65536u;
    int _t6;
    if (is(param_3, param_4))
    {
        _t6 = 2 * across;
    }
    else
    {
        _t6 = across;
    }
    float _t7;
    if (frame.level > 0u)
    {
        _t7 = 1.0;
    }
    else
    {
        float _t8;
        if (snaps)
        {
            _t8 = crowding / 0.125;
        }
        else
        {
            _t8 = crowding;
        }
        _t7 = _t8;
    }
    float finest = float(max(along, _t6)) * _t7;
    return uint(clamp(findMSB(int(ceil(finest)) - 1), 0, 10));
}

uint levels_of(Item item, Layout l)
{
    uint param = item.entry + 5u;
    Layout param_1 = l;
    float param_2 = table_float(param);
    return levels_reached(param_1, param_2);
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

uint net_points(uint parts, uint levels)
{
    uint param = parts;
    uint param_1 = levels;
    int param_2 = 2;
    int param_3 = 2;
    return (parts * part_points(param, param_1)) * (layers_before(param_2) + uint(needs_layer(param_3)));
}

Sums count_item(Task task, Item item, Layout l)
{
    uint param = task.run + 8u;
    uint param_1 = table_word(param);
    uint param_2 = range_place(param_1) + 2u;
    uint parts = table_word(param_2);
    Layout param_3 = l;
    uint vertex_total = uint(vertex_count(param_3));
    Layout param_4 = l;
    uint triangle_total = uint(triangle_count(param_4));
    bool finished = (parts > 0u) && (triangle_total > 2u);
    uint _t1;
    if (finished)
    {
        Item param_5 = item;
        Layout param_6 = l;
        uint param_7 = parts;
        uint param_8 = levels_of(param_5, param_6);
        _t1 = net_points(param_7, param_8);
    }
    else
    {
        _t1 = 0u;
    }
    Counts own = Counts(uint((vertex_total + triangle_total) > 0u), vertex_total, triangle_total, _t1);
    Sums _t2;
    if (finished)
    {
        _t2 = Sums(own, Counts(0u, 0u, 0u, 0u));
    }
    else
    {
        _t2 = Sums(Counts(0u, 0u, 0u, 0u), own);
    }
    return _t2;
}

uvec4 pack(Counts c)
{
    return uvec4(c.items, c.vertices, c.triangles, c.net_points);
}

Counts unpack_counts(uvec4 words)
{
    return Counts(words.x, words.y, words.z, words.w);
}

Counts add(Counts a, Counts b)
{
    Counts param = a;
    Counts param_1 = b;
    uvec4 param_2 = min((pack(param) + pack(param_1)), uvec4(2147483647u));
    return unpack_counts(param_2);
}

Sums add(Sums a, Sums b)
{
    Counts param = a.finished;
    Counts param_1 = b.finished;
    Counts param_2 = a.direct;
    Counts param_3 = b.direct;
    return Sums(add(param, param_1), add(param_2, param_3));
}

void sum_rows(Sums own)
{
    uint thread = gl_LocalInvocationIndex;
    barrier();
    thread_sums[thread] = own;
    barrier();
    if (thread < 8u)
    {
        Sums sum = Sums(Counts(0u, 0u, 0u, 0u), Counts(0u, 0u, 0u, 0u));
        uint _t1 = thread * 8u;
        SPIRV_CROSS_LOOP
        for (uint other = _t1; other < ((thread + 1u) * 8u); other++)
        {
            Sums param = sum;
            Sums param_1 = thread_sums[other];
            Sums next = add(param, param_1);
            thread_sums[other] = sum;
            sum = next;
        }
        row_sums[thread] = sum;
    }
    barrier();
}

Sums sum_of_rows(uint count)
{
    Sums sum = Sums(Counts(0u, 0u, 0u, 0u), Counts(0u, 0u, 0u, 0u));
    SPIRV_CROSS_LOOP
    for (uint row = 0u; row < count; row++)
    {
        Sums param = sum;
        Sums param_1 = row_sums[row];
        sum = add(param, param_1);
    }
    return sum;
}

Sums sum_of_all(Sums own)
{
    Sums param = own;
    sum_rows(param);
    uint param_1 = (gl_LocalInvocationIndex == 0u) ? 8u : 0u;
    return sum_of_rows(param_1);
}

uint sums_place(uint column, uint block)
{
    return frame.sums + (((column * (frame.blocks + 1u)) + block) * 8u);
}

void put_work_quad(uint word, uvec4 quad)
{
    _g1.work[word] = quad.x;
    _g1.work[word + 1u] = quad.y;
    _g1.work[word + 2u] = quad.z;
    _g1.work[word + 3u] = quad.w;
}

void put_sums(uint word, Sums s)
{
    Counts param = s.finished;
    uint param_1 = word;
    uvec4 param_2 = pack(param);
    put_work_quad(param_1, param_2);
    Counts param_3 = s.direct;
    uint param_4 = word + 4u;
    uvec4 param_5 = pack(param_3);
    put_work_quad(param_4, param_5);
}

void main()
{
    uint round_number = _g2.arguments.x;
    uint block = gl_WorkGroupID.x;
    uint column = gl_WorkGroupID.y;
    uint param = round_number;
    uint param_1 = column;
    float factor = factor_tried(param, param_1);
    Sums sum = Sums(Counts(0u, 0u, 0u, 0u), Counts(0u, 0u, 0u, 0u));
    uint param_2 = block;
    uint _t1 = first_slot_in(param_2);
    uint param_3 = block;
    uint end = end_slot_in(param_3);
    SPIRV_CROSS_LOOP
    for (uint slot = _t1; slot < end; slot++)
    {
        uint param_4 = slot;
        Task task = task_in(param_4);
        Task param_5 = task;
        uint param_6 = task.index;
        Item item = item_of(param_5, param_6);
        Item param_7 = item;
        Wishes wishes = wishes_of(param_7);
        if (round_number == 0u)
        {
            Item param_8 = item;
            Wishes param_9 = wishes;
            Wishes _t2 = agree_with_neighbours(param_8, param_9);
            wishes = _t2;
        }
        Wishes param_10 = wishes;
        float param_11 = factor;
        Task param_12 = task;
        Item param_13 = item;
        Layout param_14 = layout_for(param_10, param_11);
        Sums param_15 = sum;
        Sums param_16 = count_item(param_12, param_13, param_14);
        sum = add(param_15, param_16);
    }
    Sums param_17 = sum;
    Sums _t3 = sum_of_all(param_17);
    sum = _t3;
    if (gl_LocalInvocationIndex == 0u)
    {
        uint param_t1 = column;
        uint param_t2 = block;
        uint param_t3 = sums_place(param_t1, param_t2);
        Sums param_t4 = sum;
        put_sums(param_t3, param_t4);
    }
}

