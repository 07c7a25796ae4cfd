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

struct Settled
{
    Task task;
    Item item;
    Layout grid;
    Sums counts;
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

layout(binding = 3, std430) readonly buffer Instances
{
    uvec4 instances[];
} _g2;

layout(binding = 9, std140) uniform Dispatch
{
    uvec4 arguments;
    uint FEATURES;
} _g3;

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

uint chosen_column()
{
    uint param = 2u;
    return first_fitting(param);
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

float chosen_factor()
{
    uint param = 2u;
    uint param_1 = chosen_column();
    return factor_tried(param, param_1);
}

uint sums_place(uint column, uint block)
{
    return frame.sums + (((column * (frame.blocks + 1u)) + block) * 8u);
}

uvec4 work_quad(uint word)
{
    return uvec4(_g1.work[word], _g1.work[word + 1u], _g1.work[word + 2u], _g1.work[word + 3u]);
}

Counts unpack_counts(uvec4 words)
{
    return Counts(words.x, words.y, words.z, words.w);
}

Sums sums_at(uint word)
{
    uint param = word;
    uvec4 param_1 = work_quad(param);
    uint param_2 = word + 4u;
    uvec4 param_3 = work_quad(param_2);
    return Sums(unpack_counts(param_1), unpack_counts(param_3));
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
    return (_g3.FEATURES & features) != 0u;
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

Counts add(Counts a, Counts b)
{
    Counts param = a;
    Counts param_1 = b;
    uvec4 param_2 = min((pack(param) + pack(param_1)), uvec4(2147483647u));
    return unpack_counts(param_2);
}

Sums without_finishing(Sums s)
{
    Counts param = s.finished;
    Counts param_1 = s.direct;
    return Sums(Counts(0u, 0u, 0u, 0u), add(param, param_1));
}

Settled settle(uint slot, float factor, bool has_room)
{
    uint param = slot;
    Task task = task_in(param);
    Task param_1 = task;
    uint param_2 = task.index;
    Item item = item_of(param_1, param_2);
    Item param_3 = item;
    Wishes param_4 = wishes_of(param_3);
    float param_5 = factor;
    Layout l = layout_for(param_4, param_5);
    Task param_6 = task;
    Item param_7 = item;
    Layout param_8 = l;
    Sums counts = count_item(param_6, param_7, param_8);
    Sums _t1;
    if (has_room)
    {
        _t1 = counts;
    }
    else
    {
        Sums param_9 = counts;
        _t1 = without_finishing(param_9);
    }
    return Settled(task, item, l, _t1);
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

Sums sum_before(Sums own)
{
    Sums param = own;
    sum_rows(param);
    uint param_1 = gl_LocalInvocationIndex / 8u;
    Sums param_2 = sum_of_rows(param_1);
    Sums param_3 = thread_sums[gl_LocalInvocationIndex];
    return add(param_2, param_3);
}

uint pack_counts(int steps, int first_side, int second_side)
{
    return uint(bitfieldInsert(bitfieldInsert(steps, first_side, 10, 10), second_side, 20, 10));
}

uvec4 pack_layout(Layout l)
{
    int param = l.grid.columns;
    int param_1 = l.grid.bottom;
    int param_2 = l.grid.top;
    int param_3 = l.grid.rows;
    int param_4 = l.grid.right;
    int param_5 = l.grid.left;
    return uvec4(l.first_vertex, pack_counts(param, param_1, param_2), pack_counts(param_3, param_4, param_5), l.flags);
}

void put_work_quad(uint word, uvec4 quad)
{
    _g1.work[word] = quad.x;
    _g1.work[word + 1u] = quad.y;
    _g1.work[word + 2u] = quad.z;
    _g1.work[word + 3u] = quad.w;
}

uint member_of(Task task)
{
    uint param = task.run + 4u;
    uint param_1 = task.run + 5u;
    return table_word(param) + (task.repeat * table_word(param_1));
}

uint instance_of(Task task)
{
    Task param = task;
    uint param_1 = member_of(param) + 0u;
    return table_word(param_1);
}

uvec4 instance_quad(uint quad)
{
    return _g2.instances[quad];
}

uint copy_number_of(uint instance)
{
    uint param = (instance * 7u) + 3u;
    return instance_quad(param).x;
}

uint copy_place(uint mesh, uint number)
{
    uint param = mesh + 14u;
    return table_word(param) + (number * 8u);
}

void put_listed(uint index, Listed l)
{
    uint param = frame.listed + (index * 8u);
    uvec4 param_1 = uvec4(l.at, l.entry, l.mesh, l.copy);
    put_work_quad(param, param_1);
    uint param_2 = (frame.listed + (index * 8u)) + 4u;
    uvec4 param_3 = uvec4(l.instance, l.net, l.levels, l.range_list);
    put_work_quad(param_2, param_3);
}

uint first_place(uint which, uint index)
{
    return (frame.firsts + (index * 2u)) + which;
}

uint signpost_place(uint which, uint post)
{
    return (frame.signposts + (post * 2u)) + which;
}

void put_signposts(uint which, uint index, uint first, uint count)
{
    uint param = which;
    uint param_1 = index;
    _g1.work[first_place(param, param_1)] = first;
    uint _t1 = ((first + 64u) - 1u) / 64u;
    SPIRV_CROSS_LOOP
    for (uint post = _t1; (post * 64u) < (first + count); post++)
    {
        uint param_2 = which;
        uint param_3 = post;
        _g1.work[signpost_place(param_2, param_3)] = index;
    }
}

void enlist(Settled s, uint range, uint list, Counts before)
{
    Task param = s.task;
    uint instance = instance_of(param);
    uint param_1 = instance;
    uint param_2 = s.task.mesh;
    uint param_3 = copy_number_of(param_1);
    Item param_4 = s.item;
    Layout param_5 = s.grid;
    uint param_6 = before.items;
    Listed param_7 = Listed(s.item.at, s.item.entry, s.task.mesh, copy_place(param_2, param_3), instance, before.net_points, levels_of(param_4, param_5), (range * 2u) + list);
    put_listed(param_6, param_7);
    Counts param_8 = s.counts.finished;
    Counts param_9 = s.counts.direct;
    Counts own = add(param_8, param_9);
    uint param_10 = 1024u;
    bool _t1 = !has(param_10);
    bool _t2;
    if (!_t1)
    {
        uint param_11 = 512u;
        _t2 = has(param_11);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        uint param_12 = 0u;
        uint param_13 = before.items;
        uint param_14 = before.vertices;
        uint param_15 = own.vertices;
        put_signposts(param_12, param_13, param_14, param_15);
    }
    uint param_16 = 1024u;
    if (!has(param_16))
    {
        uint param_17 = 1u;
        uint param_18 = before.items;
        uint param_19 = before.triangles;
        uint param_20 = own.triangles;
        put_signposts(param_17, param_18, param_19, param_20);
    }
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

Sums place(inout Settled s, uint slot, Sums before)
{
    uint list = uint((s.counts.finished.items > 0u) ? 0 : 1);
    uint param = s.task.run + 8u;
    uint range = table_word(param);
    Counts _t1;
    if (list == 0u)
    {
        _t1 = before.finished;
    }
    else
    {
        _t1 = before.direct;
    }
    Counts own_list = _t1;
    Sums param_1 = before;
    Sums param_2 = s.counts;
    Sums after = add(param_1, param_2);
    s.grid.first_vertex = own_list.vertices;
    Layout param_3 = s.grid;
    uint param_4 = s.item.at;
    uvec4 param_5 = pack_layout(param_3);
    put_work_quad(param_4, param_5);
    if ((s.counts.finished.items + s.counts.direct.items) > 0u)
    {
        Settled param_6 = s;
        uint param_7 = range;
        uint param_8 = list;
        Counts param_9 = own_list;
        enlist(param_6, param_7, param_8, param_9);
    }
    uint param_10 = range;
    uint param_11 = range_place(param_10);
    uvec4 bounds = table_quad(param_11);
    if (slot == bounds.x)
    {
        uint param_12 = frame.extents + (range * 16u);
        Sums param_13 = before;
        put_sums(param_12, param_13);
    }
    if (slot == bounds.y)
    {
        uint param_14 = (frame.extents + (range * 16u)) + 8u;
        Sums param_15 = after;
        put_sums(param_14, param_15);
    }
    return after;
}

void main()
{
    uint block = gl_WorkGroupID.x;
    uint column = chosen_column();
    uint param = block;
    uint first = first_slot_in(param);
    uint param_1 = block;
    uint end = end_slot_in(param_1);
    float factor = chosen_factor();
    uint param_2 = column;
    uint param_3 = block + 1u;
    uint param_4 = sums_place(param_2, param_3);
    bool has_room = sums_at(param_4).direct.net_points == 0u;
    Sums sum = Sums(Counts(0u, 0u, 0u, 0u), Counts(0u, 0u, 0u, 0u));
    SPIRV_CROSS_LOOP
    for (uint slot = first; slot < end; slot++)
    {
        uint param_5 = slot;
        float param_6 = factor;
        bool param_7 = has_room;
        Sums param_8 = sum;
        Sums param_9 = settle(param_5, param_6, param_7).counts;
        sum = add(param_8, param_9);
    }
    Sums param_10 = sum;
    Sums _t1 = sum_before(param_10);
    uint param_11 = column;
    uint param_12 = block;
    uint param_13 = sums_place(param_11, param_12);
    Sums param_14 = _t1;
    Sums param_15 = sums_at(param_13);
    sum = add(param_14, param_15);
    uint param_16 = column;
    uint param_17 = frame.blocks;
    uint param_18 = sums_place(param_16, param_17);
    Counts param_19 = sum.direct;
    Counts param_20 = sums_at(param_18).finished;
    sum.direct = add(param_19, param_20);
    SPIRV_CROSS_LOOP
    for (uint slot_t1 = first; slot_t1 < end; slot_t1++)
    {
        uint param_t1 = slot_t1;
        float param_t2 = factor;
        bool param_t3 = has_room;
        Settled param_t4 = settle(param_t1, param_t2, param_t3);
        uint param_t5 = slot_t1;
        Sums param_t6 = sum;
        Sums _t2 = place(param_t4, param_t5, param_t6);
        sum = _t2;
    }
}

