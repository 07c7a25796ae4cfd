#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

// Implementation of the signed GLSL findMSB() function
template<typename T>
inline T spvFindSMSB(T x)
{
    T v = select(x, T(-1) - x, x < T(0));
    return select(clz(T(0)) - (clz(v) + T(1)), T(-1), v == T(0));
}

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
    float2 steps;
    float4 segments;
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

struct Tables
{
    uint tables[1];
};

struct Work
{
    uint work[1];
};

struct Instances
{
    uint4 instances[1];
};

struct Dispatch
{
    uint4 arguments;
    uint FEATURES;
};

struct View
{
    float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

struct Frame
{
    float error;
    float outside_error;
    uint level0;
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
};

struct Positions
{
    uint position_buffer[1];
};

struct Points
{
    uint4 point_buffer[1];
};

struct Vertices
{
    uint vertex_buffer[1];
};

struct Indices
{
    uint index_buffer[1];
};

struct Draws
{
    uint draw_buffer[1];
};

constant uint3 gl_WorkGroupSize [[maybe_unused]] = uint3(64u, 1u, 1u);

static inline __attribute__((always_inline))
uint outcome_place(thread const uint& round_number, thread const uint& column)
{
    return 2u * ((round_number * 16u) + column);
}

static inline __attribute__((always_inline))
uint work_word(thread const uint& word, device Work& v_369)
{
    return v_369.work[word];
}

static inline __attribute__((always_inline))
bool is_within_budget(thread const uint& vertex_total, thread const uint& triangle_total, constant Frame& frame)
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

static inline __attribute__((always_inline))
bool fitted(thread const uint& round_number, thread const uint& column, device Work& v_369, constant Frame& frame)
{
    uint param = round_number;
    uint param_1 = column;
    uint word = outcome_place(param, param_1);
    uint param_2 = word;
    uint param_3 = word + 1u;
    uint param_4 = work_word(param_2, v_369);
    uint param_5 = work_word(param_3, v_369);
    return is_within_budget(param_4, param_5, frame);
}

static inline __attribute__((always_inline))
uint first_fitting(thread const uint& round_number, device Work& v_369, constant Frame& frame)
{
    uint param = 0u;
    uint param_1 = 0u;
    uint last = uint(fitted(param, param_1, v_369, frame) ? 0 : 15);
    uint column = 0u;
    for (;;)
    {
        bool _t1 = column < last;
        bool _t2;
        if (_t1)
        {
            uint param_2 = round_number;
            uint param_3 = column;
            _t2 = !fitted(param_2, param_3, v_369, frame);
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

static inline __attribute__((always_inline))
uint chosen_column(device Work& v_369, constant Frame& frame)
{
    uint param = 2u;
    return first_fitting(param, v_369, frame);
}

static inline __attribute__((always_inline))
uint first_slot_in(thread const uint& block, constant Frame& frame, thread uint& gl_LocalInvocationIndex)
{
    return min((((block * 64u) + gl_LocalInvocationIndex) * frame.chunk_slots), frame.slot_count);
}

static inline __attribute__((always_inline))
uint end_slot_in(thread const uint& block, constant Frame& frame, thread uint& gl_LocalInvocationIndex)
{
    uint param = block;
    return min((first_slot_in(param, frame, gl_LocalInvocationIndex) + frame.chunk_slots), frame.slot_count);
}

static inline __attribute__((always_inline))
uint table_word(thread const uint& word, const device Tables& v_337)
{
    return v_337.tables[word];
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_337)
{
    uint param = word;
    return as_type<float>(table_word(param, v_337));
}

static inline __attribute__((always_inline))
float factor_tried(thread const uint& round_number, thread const uint& column, const device Tables& v_337, device Work& v_369, constant Frame& frame)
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
        _t1 = (16u * first_fitting(param, v_369, frame)) + column;
    }
    uint param_1 = _t1;
    return table_float(param_1, v_337);
}

static inline __attribute__((always_inline))
float chosen_factor(const device Tables& v_337, device Work& v_369, constant Frame& frame)
{
    uint param = 2u;
    uint param_1 = chosen_column(v_369, frame);
    return factor_tried(param, param_1, v_337, v_369, frame);
}

static inline __attribute__((always_inline))
uint sums_place(thread const uint& column, thread const uint& block, constant Frame& frame)
{
    return frame.sums + (((column * (frame.blocks + 1u)) + block) * 8u);
}

static inline __attribute__((always_inline))
uint4 work_quad(thread const uint& word, device Work& v_369)
{
    return uint4(v_369.work[word], v_369.work[word + 1u], v_369.work[word + 2u], v_369.work[word + 3u]);
}

static inline __attribute__((always_inline))
Counts unpack_counts(thread const uint4& words)
{
    return Counts{ words.x, words.y, words.z, words.w };
}

static inline __attribute__((always_inline))
Sums sums_at(thread const uint& word, device Work& v_369)
{
    uint param = word;
    uint4 param_1 = work_quad(param, v_369);
    uint param_2 = word + 4u;
    uint4 param_3 = work_quad(param_2, v_369);
    return Sums{ unpack_counts(param_1), unpack_counts(param_3) };
}

static inline __attribute__((always_inline))
uint4 table_quad(thread const uint& word, const device Tables& v_337)
{
    return uint4(v_337.tables[word], v_337.tables[word + 1u], v_337.tables[word + 2u], v_337.tables[word + 3u]);
}

static inline __attribute__((always_inline))
Task task_among(thread const uint& runs, thread const uint& run_count, thread const uint& thread0, const device Tables& v_337)
{
    uint low = 0u;
    uint _t1;
    for (uint count = run_count; count > 1u; count -= (count / 2u))
    {
        uint param = (runs + ((low + (count / 2u)) * 12u)) + 0u;
        if (table_word(param, v_337) <= thread0)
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
    uint4 words = table_quad(param_1, v_337);
    uint own = thread0 - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    return Task{ run, words.y, repeat, (words.z + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
Task task_in(thread const uint& slot, const device Tables& v_337, constant Frame& frame)
{
    uint param = frame.runs;
    uint param_1 = frame.run_count;
    uint param_2 = slot;
    return task_among(param, param_1, param_2, v_337);
}

static inline __attribute__((always_inline))
Item item_of(thread const Task& task, thread const uint& number, const device Tables& v_337, constant Frame& frame)
{
    uint param = task.run + 6u;
    uint param_1 = task.mesh + 2u;
    uint index = (table_word(param, v_337) + (task.repeat * table_word(param_1, v_337))) + number;
    uint param_2 = task.mesh + 1u;
    return Item{ frame.items + (index * 4u), table_word(param_2, v_337) + (number * 40u), number };
}

static inline __attribute__((always_inline))
float2 unpack_steps(thread const uint& word)
{
    return float2(float(extract_bits(word, uint(0), uint(16))), float(extract_bits(word, uint(16), uint(16)))) * 0.0078125;
}

static inline __attribute__((always_inline))
Wishes wishes_of(thread const Item& item, device Work& v_369)
{
    uint param = item.at;
    uint4 words = work_quad(param, v_369);
    uint param_1 = words.x;
    uint param_2 = words.y;
    uint param_3 = words.z;
    return Wishes{ unpack_steps(param_1), float4(unpack_steps(param_2), unpack_steps(param_3)), words.w };
}

static inline __attribute__((always_inline))
int steps_for(thread const float& wanted, thread const float& factor, constant Frame& frame)
{
    return max(int(ceil(fast::min(wanted, float(frame.most_steps)) * factor)), 1);
}

static inline __attribute__((always_inline))
bool is(thread const Layout& l, thread const uint& flag)
{
    return (l.flags & flag) != 0u;
}

static inline __attribute__((always_inline))
bool is_tapered(thread const Layout& l, constant Frame& frame)
{
    Layout param = l;
    uint param_1 = 65536u;
    bool _t1 = is(param, param_1);
    bool _t2;
    if (_t1)
    {
        _t2 = frame.level0 > 0u;
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_425)
{
    return (v_425.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
burnish_grid snapped(thread burnish_grid& g)
{
    int2 finest = int2(max(g.bottom, g.top), max(g.right, g.left));
    g.columns = max(finest.x, min(finest.y, 2));
    g.rows = max(finest.y, min(finest.x, 2));
    return g;
}

static inline __attribute__((always_inline))
burnish_grid burnish_settled(thread burnish_grid& g)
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

static inline __attribute__((always_inline))
Layout layout_for(thread const Wishes& w, thread const float& factor, constant Dispatch& v_425, constant Frame& frame)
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
        _t1 = steps_for(param_8, param_9, frame);
    }
    float param_10 = w.segments.w;
    float param_11 = factor;
    Layout l = Layout{ burnish_grid{ steps_for(param, param_1, frame), steps_for(param_2, param_3, frame), steps_for(param_4, param_5, frame), steps_for(param_6, param_7, frame), _t1, steps_for(param_10, param_11, frame) }, w.flags, 0u };
    Layout param_12 = l;
    uint param_13 = 8388608u;
    bool _t2 = is(param_12, param_13);
    bool _t3;
    if (_t2)
    {
        Layout param_14 = l;
        _t3 = !is_tapered(param_14, frame);
    }
    else
    {
        _t3 = _t2;
    }
    if (_t3)
    {
        uint param_15 = 1024u;
        burnish_grid _t4;
        if (has(param_15, v_425))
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

static inline __attribute__((always_inline))
uint range_place(thread const uint& range, constant Frame& frame)
{
    return frame.ranges + (range * 4u);
}

static inline __attribute__((always_inline))
int vertices_before_corner(thread const Layout& l, thread const int& corner)
{
    return int(popcount(extract_bits(l.flags, uint(0), uint(corner))));
}

static inline __attribute__((always_inline))
int burnish_segments(thread const burnish_grid& g, thread const int& side)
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

static inline __attribute__((always_inline))
int vertices_before_side(thread const Layout& l, thread const int& side)
{
    Layout param = l;
    int param_1 = 4;
    int count = vertices_before_corner(param, param_1);
    int _t1;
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

static inline __attribute__((always_inline))
Taper taper_of(thread const Layout& l)
{
    Layout param = l;
    uint param_1 = 131072u;
    return Taper{ l.grid.rows, is(param, param_1) ? 2 : 1, l.grid.bottom };
}

static inline __attribute__((always_inline))
int taper_points_above(thread const Taper& t, thread const int& line)
{
    return (((t.growth * line) * (line - 1)) / 2) - max((line - 1), 0);
}

static inline __attribute__((always_inline))
int burnish_inner_points(thread const burnish_grid& g)
{
    return (g.columns - 1) * (g.rows - 1);
}

static inline __attribute__((always_inline))
int inner_vertices(thread const Layout& l, constant Dispatch& v_425, constant Frame& frame)
{
    uint param = 1024u;
    bool _t1 = has(param, v_425);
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
        if (is_tapered(param_3, frame))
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

static inline __attribute__((always_inline))
int vertex_count(thread const Layout& l, constant Dispatch& v_425, constant Frame& frame)
{
    Layout param = l;
    int param_1 = 4;
    Layout param_2 = l;
    return vertices_before_side(param, param_1) + inner_vertices(param_2, v_425, frame);
}

static inline __attribute__((always_inline))
int triangle_domain_count(thread const burnish_grid& g)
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

static inline __attribute__((always_inline))
int triangle_count(thread const Layout& l, constant Dispatch& v_425, constant Frame& frame)
{
    burnish_grid g = l.grid;
    Layout param = l;
    uint param_1 = 8388608u;
    if (!is(param, param_1))
    {
        return 0;
    }
    uint param_2 = 1024u;
    if (has(param_2, v_425))
    {
        Layout param_3 = l;
        int _t1;
        if (is_tapered(param_3, frame))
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
    return (((((2 * inner_vertices(param_5, v_425, frame)) + g.bottom) + g.right) + g.top) + g.left) - 2;
}

static inline __attribute__((always_inline))
uint levels_reached(thread const Layout& l, thread const float& crowding, constant Dispatch& v_425, constant Frame& frame)
{
    burnish_grid g = l.grid;
    int along = max(g.columns, max(g.bottom, g.top));
    int across = max(g.rows, max(g.right, g.left));
    uint param = 1024u;
    bool _t1 = has(param, v_425);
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
    if (frame.level0 > 0u)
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
    return uint(clamp(spvFindSMSB(int(ceil(finest)) - 1), 0, 10));
}

static inline __attribute__((always_inline))
uint levels_of(thread const Item& item, thread const Layout& l, const device Tables& v_337, constant Dispatch& v_425, constant Frame& frame)
{
    uint param = item.entry + 5u;
    Layout param_1 = l;
    float param_2 = table_float(param, v_337);
    return levels_reached(param_1, param_2, v_425, frame);
}

static inline __attribute__((always_inline))
uint part_points(thread const uint& parts, thread const uint& levels)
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

static inline __attribute__((always_inline))
bool needs_layer(thread const int& layer, constant Dispatch& v_425)
{
    bool _t1 = layer == 0;
    bool _t2;
    if (!_t1)
    {
        uint param = uint((layer == 1) ? 518 : 8);
        _t2 = has(param, v_425);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

static inline __attribute__((always_inline))
uint layers_before(thread const int& layer, constant Dispatch& v_425)
{
    bool _t1 = layer > 1;
    bool _t2;
    if (_t1)
    {
        int param = 1;
        _t2 = needs_layer(param, v_425);
    }
    else
    {
        _t2 = _t1;
    }
    return uint(layer > 0) + uint(_t2);
}

static inline __attribute__((always_inline))
uint net_points(thread const uint& parts, thread const uint& levels, constant Dispatch& v_425)
{
    uint param = parts;
    uint param_1 = levels;
    int param_2 = 2;
    int param_3 = 2;
    return (parts * part_points(param, param_1)) * (layers_before(param_2, v_425) + uint(needs_layer(param_3, v_425)));
}

static inline __attribute__((always_inline))
Sums count_item(thread const Task& task, thread const Item& item, thread const Layout& l, const device Tables& v_337, constant Dispatch& v_425, constant Frame& frame)
{
    uint param = task.run + 8u;
    uint param_1 = table_word(param, v_337);
    uint param_2 = range_place(param_1, frame) + 2u;
    uint parts = table_word(param_2, v_337);
    Layout param_3 = l;
    uint vertex_total = uint(vertex_count(param_3, v_425, frame));
    Layout param_4 = l;
    uint triangle_total = uint(triangle_count(param_4, v_425, frame));
    bool finished = (parts > 0u) && (triangle_total > 2u);
    uint _t1;
    if (finished)
    {
        Item param_5 = item;
        Layout param_6 = l;
        uint param_7 = parts;
        uint param_8 = levels_of(param_5, param_6, v_337, v_425, frame);
        _t1 = net_points(param_7, param_8, v_425);
    }
    else
    {
        _t1 = 0u;
    }
    Counts own = Counts{ uint((vertex_total + triangle_total) > 0u), vertex_total, triangle_total, _t1 };
    Sums _t2;
    if (finished)
    {
        _t2 = Sums{ own, Counts{ 0u, 0u, 0u, 0u } };
    }
    else
    {
        _t2 = Sums{ Counts{ 0u, 0u, 0u, 0u }, own };
    }
    return _t2;
}

static inline __attribute__((always_inline))
uint4 pack(thread const Counts& c)
{
    return uint4(c.items, c.vertices, c.triangles, c.net_points);
}

static inline __attribute__((always_inline))
Counts add(thread const Counts& a, thread const Counts& b)
{
    Counts param = a;
    Counts param_1 = b;
    uint4 param_2 = min((pack(param) + pack(param_1)), uint4(2147483647u));
    return unpack_counts(param_2);
}

static inline __attribute__((always_inline))
Sums without_finishing(thread const Sums& s)
{
    Counts param = s.finished;
    Counts param_1 = s.direct;
    return Sums{ Counts{ 0u, 0u, 0u, 0u }, add(param, param_1) };
}

static inline __attribute__((always_inline))
Settled settle(thread const uint& slot, thread const float& factor, thread const bool& has_room, const device Tables& v_337, device Work& v_369, constant Dispatch& v_425, constant Frame& frame)
{
    uint param = slot;
    Task task = task_in(param, v_337, frame);
    Task param_1 = task;
    uint param_2 = task.index;
    Item item = item_of(param_1, param_2, v_337, frame);
    Item param_3 = item;
    Wishes param_4 = wishes_of(param_3, v_369);
    float param_5 = factor;
    Layout l = layout_for(param_4, param_5, v_425, frame);
    Task param_6 = task;
    Item param_7 = item;
    Layout param_8 = l;
    Sums counts = count_item(param_6, param_7, param_8, v_337, v_425, frame);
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
    return Settled{ task, item, l, _t1 };
}

static inline __attribute__((always_inline))
Sums add(thread const Sums& a, thread const Sums& b)
{
    Counts param = a.finished;
    Counts param_1 = b.finished;
    Counts param_2 = a.direct;
    Counts param_3 = b.direct;
    return Sums{ add(param, param_1), add(param_2, param_3) };
}

static inline __attribute__((always_inline))
void sum_rows(thread const Sums& own, thread uint& gl_LocalInvocationIndex, threadgroup Sums (&thread_sums)[64], threadgroup Sums (&row_sums)[8])
{
    uint thread0 = gl_LocalInvocationIndex;
    threadgroup_barrier(mem_flags::mem_threadgroup);
    thread_sums[thread0] = own;
    threadgroup_barrier(mem_flags::mem_threadgroup);
    if (thread0 < 8u)
    {
        Sums sum = Sums{ Counts{ 0u, 0u, 0u, 0u }, Counts{ 0u, 0u, 0u, 0u } };
        uint _t1 = thread0 * 8u;
        for (uint other = _t1; other < ((thread0 + 1u) * 8u); other++)
        {
            Sums param = sum;
            Sums param_1 = thread_sums[other];
            Sums next = add(param, param_1);
            thread_sums[other] = sum;
            sum = next;
        }
        row_sums[thread0] = sum;
    }
    threadgroup_barrier(mem_flags::mem_threadgroup);
}

static inline __attribute__((always_inline))
Sums sum_of_rows(thread const uint& count, threadgroup Sums (&row_sums)[8])
{
    Sums sum = Sums{ Counts{ 0u, 0u, 0u, 0u }, Counts{ 0u, 0u, 0u, 0u } };
    for (uint row = 0u; row < count; row++)
    {
        Sums param = sum;
        Sums param_1 = row_sums[row];
        sum = add(param, param_1);
    }
    return sum;
}

static inline __attribute__((always_inline))
Sums sum_before(thread const Sums& own, thread uint& gl_LocalInvocationIndex, threadgroup Sums (&thread_sums)[64], threadgroup Sums (&row_sums)[8])
{
    Sums param = own;
    sum_rows(param, gl_LocalInvocationIndex, thread_sums, row_sums);
    uint param_1 = gl_LocalInvocationIndex / 8u;
    Sums param_2 = sum_of_rows(param_1, row_sums);
    Sums param_3 = thread_sums[gl_LocalInvocationIndex];
    return add(param_2, param_3);
}

static inline __attribute__((always_inline))
uint pack_counts(thread const int& steps, thread const int& first_side, thread const int& second_side)
{
    return uint(insert_bits(insert_bits(steps, first_side, uint(10), uint(10)), second_side, uint(20), uint(10)));
}

static inline __attribute__((always_inline))
uint4 pack_layout(thread const Layout& l)
{
    int param = l.grid.columns;
    int param_1 = l.grid.bottom;
    int param_2 = l.grid.top;
    int param_3 = l.grid.rows;
    int param_4 = l.grid.right;
    int param_5 = l.grid.left;
    return uint4(l.first_vertex, pack_counts(param, param_1, param_2), pack_counts(param_3, param_4, param_5), l.flags);
}

static inline __attribute__((always_inline))
void put_work_quad(thread const uint& word, thread const uint4& quad, device Work& v_369)
{
    v_369.work[word] = quad.x;
    v_369.work[word + 1u] = quad.y;
    v_369.work[word + 2u] = quad.z;
    v_369.work[word + 3u] = quad.w;
}

static inline __attribute__((always_inline))
uint member_of(thread const Task& task, const device Tables& v_337)
{
    uint param = task.run + 4u;
    uint param_1 = task.run + 5u;
    return table_word(param, v_337) + (task.repeat * table_word(param_1, v_337));
}

static inline __attribute__((always_inline))
uint instance_of(thread const Task& task, const device Tables& v_337)
{
    Task param = task;
    uint param_1 = member_of(param, v_337) + 0u;
    return table_word(param_1, v_337);
}

static inline __attribute__((always_inline))
uint4 instance_quad(thread const uint& quad, const device Instances& v_396)
{
    return v_396.instances[quad];
}

static inline __attribute__((always_inline))
uint copy_number_of(thread const uint& instance, const device Instances& v_396)
{
    uint param = (instance * 7u) + 3u;
    return instance_quad(param, v_396).x;
}

static inline __attribute__((always_inline))
uint copy_place(thread const uint& mesh, thread const uint& number, const device Tables& v_337)
{
    uint param = mesh + 14u;
    return table_word(param, v_337) + (number * 8u);
}

static inline __attribute__((always_inline))
void put_listed(thread const uint& index, thread const Listed& l, device Work& v_369, constant Frame& frame)
{
    uint param = frame.listed + (index * 8u);
    uint4 param_1 = uint4(l.at, l.entry, l.mesh, l.copy);
    put_work_quad(param, param_1, v_369);
    uint param_2 = (frame.listed + (index * 8u)) + 4u;
    uint4 param_3 = uint4(l.instance, l.net, l.levels, l.range_list);
    put_work_quad(param_2, param_3, v_369);
}

static inline __attribute__((always_inline))
uint first_place(thread const uint& which, thread const uint& index, constant Frame& frame)
{
    return (frame.firsts + (index * 2u)) + which;
}

static inline __attribute__((always_inline))
uint signpost_place(thread const uint& which, thread const uint& post, constant Frame& frame)
{
    return (frame.signposts + (post * 2u)) + which;
}

static inline __attribute__((always_inline))
void put_signposts(thread const uint& which, thread const uint& index, thread const uint& first, thread const uint& count, device Work& v_369, constant Frame& frame)
{
    uint param = which;
    uint param_1 = index;
    v_369.work[first_place(param, param_1, frame)] = first;
    uint _t1 = ((first + 64u) - 1u) / 64u;
    for (uint post = _t1; (post * 64u) < (first + count); post++)
    {
        uint param_2 = which;
        uint param_3 = post;
        v_369.work[signpost_place(param_2, param_3, frame)] = index;
    }
}

static inline __attribute__((always_inline))
void enlist(thread const Settled& s, thread const uint& range, thread const uint& list, thread const Counts& before, const device Tables& v_337, device Work& v_369, const device Instances& v_396, constant Dispatch& v_425, constant Frame& frame)
{
    Task param = s.task;
    uint instance = instance_of(param, v_337);
    uint param_1 = instance;
    uint param_2 = s.task.mesh;
    uint param_3 = copy_number_of(param_1, v_396);
    Item param_4 = s.item;
    Layout param_5 = s.grid;
    uint param_6 = before.items;
    Listed param_7 = Listed{ s.item.at, s.item.entry, s.task.mesh, copy_place(param_2, param_3, v_337), instance, before.net_points, levels_of(param_4, param_5, v_337, v_425, frame), (range * 2u) + list };
    put_listed(param_6, param_7, v_369, frame);
    Counts param_8 = s.counts.finished;
    Counts param_9 = s.counts.direct;
    Counts own = add(param_8, param_9);
    uint param_10 = 1024u;
    bool _t1 = !has(param_10, v_425);
    bool _t2;
    if (!_t1)
    {
        uint param_11 = 512u;
        _t2 = has(param_11, v_425);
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
        put_signposts(param_12, param_13, param_14, param_15, v_369, frame);
    }
    uint param_16 = 1024u;
    if (!has(param_16, v_425))
    {
        uint param_17 = 1u;
        uint param_18 = before.items;
        uint param_19 = before.triangles;
        uint param_20 = own.triangles;
        put_signposts(param_17, param_18, param_19, param_20, v_369, frame);
    }
}

static inline __attribute__((always_inline))
void put_sums(thread const uint& word, thread const Sums& s, device Work& v_369)
{
    Counts param = s.finished;
    uint param_1 = word;
    uint4 param_2 = pack(param);
    put_work_quad(param_1, param_2, v_369);
    Counts param_3 = s.direct;
    uint param_4 = word + 4u;
    uint4 param_5 = pack(param_3);
    put_work_quad(param_4, param_5, v_369);
}

static inline __attribute__((always_inline))
Sums place(thread Settled& s, thread const uint& slot, thread const Sums& before, const device Tables& v_337, device Work& v_369, const device Instances& v_396, constant Dispatch& v_425, constant Frame& frame)
{
    uint list = uint((s.counts.finished.items > 0u) ? 0 : 1);
    uint param = s.task.run + 8u;
    uint range = table_word(param, v_337);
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
    uint4 param_5 = pack_layout(param_3);
    put_work_quad(param_4, param_5, v_369);
    if ((s.counts.finished.items + s.counts.direct.items) > 0u)
    {
        Settled param_6 = s;
        uint param_7 = range;
        uint param_8 = list;
        Counts param_9 = own_list;
        enlist(param_6, param_7, param_8, param_9, v_337, v_369, v_396, v_425, frame);
    }
    uint param_10 = range;
    uint param_11 = range_place(param_10, frame);
    uint4 bounds = table_quad(param_11, v_337);
    if (slot == bounds.x)
    {
        uint param_12 = frame.extents + (range * 16u);
        Sums param_13 = before;
        put_sums(param_12, param_13, v_369);
    }
    if (slot == bounds.y)
    {
        uint param_14 = (frame.extents + (range * 16u)) + 8u;
        Sums param_15 = after;
        put_sums(param_14, param_15, v_369);
    }
    return after;
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_337 [[buffer(1)]], const device Instances& v_396 [[buffer(3)]], device Work& v_369 [[buffer(5)]], constant Dispatch& v_425 [[buffer(9)]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]])
{
    threadgroup Sums thread_sums[64];
    threadgroup Sums row_sums[8];
    uint block = gl_WorkGroupID.x;
    uint column = chosen_column(v_369, frame);
    uint param = block;
    uint first = first_slot_in(param, frame, gl_LocalInvocationIndex);
    uint param_1 = block;
    uint end = end_slot_in(param_1, frame, gl_LocalInvocationIndex);
    float factor = chosen_factor(v_337, v_369, frame);
    uint param_2 = column;
    uint param_3 = block + 1u;
    uint param_4 = sums_place(param_2, param_3, frame);
    bool has_room = sums_at(param_4, v_369).direct.net_points == 0u;
    Sums sum = Sums{ Counts{ 0u, 0u, 0u, 0u }, Counts{ 0u, 0u, 0u, 0u } };
    for (uint slot = first; slot < end; slot++)
    {
        uint param_5 = slot;
        float param_6 = factor;
        bool param_7 = has_room;
        Sums param_8 = sum;
        Sums param_9 = settle(param_5, param_6, param_7, v_337, v_369, v_425, frame).counts;
        sum = add(param_8, param_9);
    }
    Sums param_10 = sum;
    Sums _t1 = sum_before(param_10, gl_LocalInvocationIndex, thread_sums, row_sums);
    uint param_11 = column;
    uint param_12 = block;
    uint param_13 = sums_place(param_11, param_12, frame);
    Sums param_14 = _t1;
    Sums param_15 = sums_at(param_13, v_369);
    sum = add(param_14, param_15);
    uint param_16 = column;
    uint param_17 = frame.blocks;
    uint param_18 = sums_place(param_16, param_17, frame);
    Counts param_19 = sum.direct;
    Counts param_20 = sums_at(param_18, v_369).finished;
    sum.direct = add(param_19, param_20);
    for (uint slot_t1 = first; slot_t1 < end; slot_t1++)
    {
        uint param_t1 = slot_t1;
        float param_t2 = factor;
        bool param_t3 = has_room;
        Settled param_t4 = settle(param_t1, param_t2, param_t3, v_337, v_369, v_425, frame);
        uint param_t5 = slot_t1;
        Sums param_t6 = sum;
        Sums _t2 = place(param_t4, param_t5, param_t6, v_337, v_369, v_396, v_425, frame);
        sum = _t2;
    }
}

