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

struct Tables
{
    uint tables[1];
};

struct Work
{
    uint work[1];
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

struct Instances
{
    uint4 instances[1];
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
uint work_word(thread const uint& word, device Work& v_328)
{
    return v_328.work[word];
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
bool fitted(thread const uint& round_number, thread const uint& column, device Work& v_328, constant Frame& frame)
{
    uint param = round_number;
    uint param_1 = column;
    uint word = outcome_place(param, param_1);
    uint param_2 = word;
    uint param_3 = word + 1u;
    uint param_4 = work_word(param_2, v_328);
    uint param_5 = work_word(param_3, v_328);
    return is_within_budget(param_4, param_5, frame);
}

static inline __attribute__((always_inline))
uint first_fitting(thread const uint& round_number, device Work& v_328, constant Frame& frame)
{
    uint param = 0u;
    uint param_1 = 0u;
    uint last = uint(fitted(param, param_1, v_328, frame) ? 0 : 15);
    uint column = 0u;
    for (;;)
    {
        bool _t1 = column < last;
        bool _t2;
        if (_t1)
        {
            uint param_2 = round_number;
            uint param_3 = column;
            _t2 = !fitted(param_2, param_3, v_328, frame);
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
uint table_word(thread const uint& word, const device Tables& v_296)
{
    return v_296.tables[word];
}

static inline __attribute__((always_inline))
float table_float(thread const uint& word, const device Tables& v_296)
{
    uint param = word;
    return as_type<float>(table_word(param, v_296));
}

static inline __attribute__((always_inline))
float factor_tried(thread const uint& round_number, thread const uint& column, const device Tables& v_296, device Work& v_328, constant Frame& frame)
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
        _t1 = (16u * first_fitting(param, v_328, frame)) + column;
    }
    uint param_1 = _t1;
    return table_float(param_1, v_296);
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
uint4 table_quad(thread const uint& word, const device Tables& v_296)
{
    return uint4(v_296.tables[word], v_296.tables[word + 1u], v_296.tables[word + 2u], v_296.tables[word + 3u]);
}

static inline __attribute__((always_inline))
Task task_among(thread const uint& runs, thread const uint& run_count, thread const uint& thread0, const device Tables& v_296)
{
    uint low = 0u;
    uint _t1;
    for (uint count = run_count; count > 1u; count -= (count / 2u))
    {
        uint param = (runs + ((low + (count / 2u)) * 12u)) + 0u;
        if (table_word(param, v_296) <= thread0)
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
    uint4 words = table_quad(param_1, v_296);
    uint own = thread0 - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    return Task{ run, words.y, repeat, (words.z + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
Task task_in(thread const uint& slot, const device Tables& v_296, constant Frame& frame)
{
    uint param = frame.runs;
    uint param_1 = frame.run_count;
    uint param_2 = slot;
    return task_among(param, param_1, param_2, v_296);
}

static inline __attribute__((always_inline))
Item item_of(thread const Task& task, thread const uint& number, const device Tables& v_296, constant Frame& frame)
{
    uint param = task.run + 6u;
    uint param_1 = task.mesh + 2u;
    uint index = (table_word(param, v_296) + (task.repeat * table_word(param_1, v_296))) + number;
    uint param_2 = task.mesh + 1u;
    return Item{ frame.items + (index * 4u), table_word(param_2, v_296) + (number * 40u), number };
}

static inline __attribute__((always_inline))
uint4 work_quad(thread const uint& word, device Work& v_328)
{
    return uint4(v_328.work[word], v_328.work[word + 1u], v_328.work[word + 2u], v_328.work[word + 3u]);
}

static inline __attribute__((always_inline))
float2 unpack_steps(thread const uint& word)
{
    return float2(float(extract_bits(word, uint(0), uint(16))), float(extract_bits(word, uint(16), uint(16)))) * 0.0078125;
}

static inline __attribute__((always_inline))
Wishes wishes_of(thread const Item& item, device Work& v_328)
{
    uint param = item.at;
    uint4 words = work_quad(param, v_328);
    uint param_1 = words.x;
    uint param_2 = words.y;
    uint param_3 = words.z;
    return Wishes{ unpack_steps(param_1), float4(unpack_steps(param_2), unpack_steps(param_3)), words.w };
}

static inline __attribute__((always_inline))
uint link_to(thread const Item& item, thread const uint& side_or_corner)
{
    return (4u * item.number) + side_or_corner;
}

static inline __attribute__((always_inline))
Item linked(thread const Item& from, thread const uint& link)
{
    uint after = (link / 4u) - from.number;
    return Item{ from.at + (after * 4u), from.entry + (after * 40u), link / 4u };
}

static inline __attribute__((always_inline))
float2 steps_of(thread const Item& item, device Work& v_328)
{
    uint param = item.at + 0u;
    uint param_1 = work_word(param, v_328);
    return unpack_steps(param_1);
}

static inline __attribute__((always_inline))
uint next_side(thread const Item& from, thread const uint& link, const device Tables& v_296)
{
    Item param = from;
    uint param_1 = link;
    uint param_2 = (linked(param, param_1).entry + 12u) + (link % 4u);
    return table_word(param_2, v_296);
}

static inline __attribute__((always_inline))
float segments_wanted(thread const Item& item, thread const uint& side, const device Tables& v_296, device Work& v_328)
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
    for (;;)
    {
        Item param_2 = item;
        uint param_3 = link;
        Item param_4 = linked(param_2, param_3);
        float2 steps = steps_of(param_4, v_328);
        if ((link % 2u) == 0u)
        {
            _t2 = steps.x;
        }
        else
        {
            _t2 = steps.y;
        }
        most = fast::max(most, _t2);
        param_5 = item;
        param_6 = link;
        uint _t3 = next_side(param_5, param_6, v_296);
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

static inline __attribute__((always_inline))
uint next_corner(thread const Item& from, thread const uint& link, const device Tables& v_296)
{
    Item param = from;
    uint param_1 = link;
    uint param_2 = (linked(param, param_1).entry + 16u) + (link % 4u);
    return table_word(param_2, v_296);
}

static inline __attribute__((always_inline))
bool is_corner_needed(thread const Item& item, thread const uint& corner, const device Tables& v_296, device Work& v_328)
{
    Item param = item;
    uint param_1 = corner;
    uint first = link_to(param, param_1);
    uint link = first;
    for (int asked = 0; asked < 16; asked++)
    {
        Item param_2 = item;
        uint param_3 = link;
        Item param_4 = linked(param_2, param_3);
        if (steps_of(param_4, v_328).x != 0.0)
        {
            return true;
        }
        Item param_5 = item;
        uint param_6 = link;
        uint _t1 = next_corner(param_5, param_6, v_296);
        link = _t1;
        if (_t1 == first)
        {
            return false;
        }
    }
    return true;
}

static inline __attribute__((always_inline))
uint pack_steps(thread const float2& steps)
{
    uint2 units = uint2(ceil(steps * 128.0));
    return insert_bits(units.x, units.y, uint(16), uint(16));
}

static inline __attribute__((always_inline))
Wishes agree_with_neighbours(thread const Item& item, thread Wishes& own, const device Tables& v_296, device Work& v_328)
{
    for (uint k = 0u; k < 4u; k++)
    {
        Item param = item;
        uint param_1 = k;
        own.segments = float4(own.segments.yzw, segments_wanted(param, param_1, v_296, v_328));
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
            _t3 = !is_corner_needed(param_2, param_3, v_296, v_328);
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
    float2 param_4 = own.segments.xy;
    v_328.work[item.at + 1u] = pack_steps(param_4);
    float2 param_5 = own.segments.zw;
    v_328.work[(item.at + 1u) + 1u] = pack_steps(param_5);
    v_328.work[item.at + 3u] = own.flags;
    if ((own.flags & 16777216u) != 0u)
    {
        v_328.work[96] = 1u;
    }
    return own;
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
bool has(thread const uint& features, constant Dispatch& v_374)
{
    return (v_374.FEATURES & features) != 0u;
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
Layout layout_for(thread const Wishes& w, thread const float& factor, constant Dispatch& v_374, constant Frame& frame)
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
        if (has(param_15, v_374))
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
int inner_vertices(thread const Layout& l, constant Dispatch& v_374, constant Frame& frame)
{
    uint param = 1024u;
    bool _t1 = has(param, v_374);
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
int vertex_count(thread const Layout& l, constant Dispatch& v_374, constant Frame& frame)
{
    Layout param = l;
    int param_1 = 4;
    Layout param_2 = l;
    return vertices_before_side(param, param_1) + inner_vertices(param_2, v_374, frame);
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
int triangle_count(thread const Layout& l, constant Dispatch& v_374, constant Frame& frame)
{
    burnish_grid g = l.grid;
    Layout param = l;
    uint param_1 = 8388608u;
    if (!is(param, param_1))
    {
        return 0;
    }
    uint param_2 = 1024u;
    if (has(param_2, v_374))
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
    return (((((2 * inner_vertices(param_5, v_374, frame)) + g.bottom) + g.right) + g.top) + g.left) - 2;
}

static inline __attribute__((always_inline))
uint levels_reached(thread const Layout& l, thread const float& crowding, constant Dispatch& v_374, constant Frame& frame)
{
    burnish_grid g = l.grid;
    int along = max(g.columns, max(g.bottom, g.top));
    int across = max(g.rows, max(g.right, g.left));
    uint param = 1024u;
    bool _t1 = has(param, v_374);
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
uint levels_of(thread const Item& item, thread const Layout& l, const device Tables& v_296, constant Dispatch& v_374, constant Frame& frame)
{
    uint param = item.entry + 5u;
    Layout param_1 = l;
    float param_2 = table_float(param, v_296);
    return levels_reached(param_1, param_2, v_374, frame);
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
bool needs_layer(thread const int& layer, constant Dispatch& v_374)
{
    bool _t1 = layer == 0;
    bool _t2;
    if (!_t1)
    {
        uint param = uint((layer == 1) ? 518 : 8);
        _t2 = has(param, v_374);
    }
    else
    {
        _t2 = _t1;
    }
    return _t2;
}

static inline __attribute__((always_inline))
uint layers_before(thread const int& layer, constant Dispatch& v_374)
{
    bool _t1 = layer > 1;
    bool _t2;
    if (_t1)
    {
        int param = 1;
        _t2 = needs_layer(param, v_374);
    }
    else
    {
        _t2 = _t1;
    }
    return uint(layer > 0) + uint(_t2);
}

static inline __attribute__((always_inline))
uint net_points(thread const uint& parts, thread const uint& levels, constant Dispatch& v_374)
{
    uint param = parts;
    uint param_1 = levels;
    int param_2 = 2;
    int param_3 = 2;
    return (parts * part_points(param, param_1)) * (layers_before(param_2, v_374) + uint(needs_layer(param_3, v_374)));
}

static inline __attribute__((always_inline))
Sums count_item(thread const Task& task, thread const Item& item, thread const Layout& l, const device Tables& v_296, constant Dispatch& v_374, constant Frame& frame)
{
    uint param = task.run + 8u;
    uint param_1 = table_word(param, v_296);
    uint param_2 = range_place(param_1, frame) + 2u;
    uint parts = table_word(param_2, v_296);
    Layout param_3 = l;
    uint vertex_total = uint(vertex_count(param_3, v_374, frame));
    Layout param_4 = l;
    uint triangle_total = uint(triangle_count(param_4, v_374, frame));
    bool finished = (parts > 0u) && (triangle_total > 2u);
    uint _t1;
    if (finished)
    {
        Item param_5 = item;
        Layout param_6 = l;
        uint param_7 = parts;
        uint param_8 = levels_of(param_5, param_6, v_296, v_374, frame);
        _t1 = net_points(param_7, param_8, v_374);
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
Counts unpack_counts(thread const uint4& words)
{
    return Counts{ words.x, words.y, words.z, words.w };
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
Sums sum_of_all(thread const Sums& own, thread uint& gl_LocalInvocationIndex, threadgroup Sums (&thread_sums)[64], threadgroup Sums (&row_sums)[8])
{
    Sums param = own;
    sum_rows(param, gl_LocalInvocationIndex, thread_sums, row_sums);
    uint param_1 = (gl_LocalInvocationIndex == 0u) ? 8u : 0u;
    return sum_of_rows(param_1, row_sums);
}

static inline __attribute__((always_inline))
uint sums_place(thread const uint& column, thread const uint& block, constant Frame& frame)
{
    return frame.sums + (((column * (frame.blocks + 1u)) + block) * 8u);
}

static inline __attribute__((always_inline))
void put_work_quad(thread const uint& word, thread const uint4& quad, device Work& v_328)
{
    v_328.work[word] = quad.x;
    v_328.work[word + 1u] = quad.y;
    v_328.work[word + 2u] = quad.z;
    v_328.work[word + 3u] = quad.w;
}

static inline __attribute__((always_inline))
void put_sums(thread const uint& word, thread const Sums& s, device Work& v_328)
{
    Counts param = s.finished;
    uint param_1 = word;
    uint4 param_2 = pack(param);
    put_work_quad(param_1, param_2, v_328);
    Counts param_3 = s.direct;
    uint param_4 = word + 4u;
    uint4 param_5 = pack(param_3);
    put_work_quad(param_4, param_5, v_328);
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_296 [[buffer(1)]], device Work& v_328 [[buffer(5)]], constant Dispatch& v_374 [[buffer(9)]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]])
{
    threadgroup Sums thread_sums[64];
    threadgroup Sums row_sums[8];
    uint round_number = v_374.arguments.x;
    uint block = gl_WorkGroupID.x;
    uint column = gl_WorkGroupID.y;
    uint param = round_number;
    uint param_1 = column;
    float factor = factor_tried(param, param_1, v_296, v_328, frame);
    Sums sum = Sums{ Counts{ 0u, 0u, 0u, 0u }, Counts{ 0u, 0u, 0u, 0u } };
    uint param_2 = block;
    uint _t1 = first_slot_in(param_2, frame, gl_LocalInvocationIndex);
    uint param_3 = block;
    uint end = end_slot_in(param_3, frame, gl_LocalInvocationIndex);
    for (uint slot = _t1; slot < end; slot++)
    {
        uint param_4 = slot;
        Task task = task_in(param_4, v_296, frame);
        Task param_5 = task;
        uint param_6 = task.index;
        Item item = item_of(param_5, param_6, v_296, frame);
        Item param_7 = item;
        Wishes wishes = wishes_of(param_7, v_328);
        if (round_number == 0u)
        {
            Item param_8 = item;
            Wishes param_9 = wishes;
            Wishes _t2 = agree_with_neighbours(param_8, param_9, v_296, v_328);
            wishes = _t2;
        }
        Wishes param_10 = wishes;
        float param_11 = factor;
        Task param_12 = task;
        Item param_13 = item;
        Layout param_14 = layout_for(param_10, param_11, v_374, frame);
        Sums param_15 = sum;
        Sums param_16 = count_item(param_12, param_13, param_14, v_296, v_374, frame);
        sum = add(param_15, param_16);
    }
    Sums param_17 = sum;
    Sums _t3 = sum_of_all(param_17, gl_LocalInvocationIndex, thread_sums, row_sums);
    sum = _t3;
    if (gl_LocalInvocationIndex == 0u)
    {
        uint param_t1 = column;
        uint param_t2 = block;
        uint param_t3 = sums_place(param_t1, param_t2, frame);
        Sums param_t4 = sum;
        put_sums(param_t3, param_t4, v_328);
    }
}

