#pragma clang diagnostic ignored "-Wmissing-prototypes"

#include <metal_stdlib>
#include <simd/simd.h>

using namespace metal;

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

struct Ring
{
    Item item;
    uint first;
    short side;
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

struct Vertices
{
    uint vertex_buffer[1];
};

struct Positions
{
    uint position_buffer[1];
};

struct Points
{
    uint4 point_buffer[1];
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
uint table_word(thread const uint& word, const device Tables& v_175)
{
    return v_175.tables[word];
}

static inline __attribute__((always_inline))
uint4 table_quad(thread const uint& word, const device Tables& v_175)
{
    return uint4(v_175.tables[word], v_175.tables[word + 1u], v_175.tables[word + 2u], v_175.tables[word + 3u]);
}

static inline __attribute__((always_inline))
Task task_among(thread const uint& runs, thread const uint& run_count, thread const uint& thread0, const device Tables& v_175)
{
    uint low = 0u;
    uint _t1;
    for (uint count = run_count; count > 1u; count -= (count / 2u))
    {
        uint param = (runs + ((low + (count / 2u)) * 12u)) + 0u;
        if (table_word(param, v_175) <= thread0)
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
    uint4 words = table_quad(param_1, v_175);
    uint own = thread0 - words.x;
    uint count_t1 = max(words.w, 1u);
    uint repeat = own / count_t1;
    return Task{ run, words.y, repeat, (words.z + own) - (repeat * count_t1) };
}

static inline __attribute__((always_inline))
Item item_of(thread const Task& task, thread const uint& number, const device Tables& v_175, constant Frame& frame)
{
    uint param = task.run + 6u;
    uint param_1 = task.mesh + 2u;
    uint index = (table_word(param, v_175) + (task.repeat * table_word(param_1, v_175))) + number;
    uint param_2 = task.mesh + 1u;
    return Item{ frame.items + (index * 4u), table_word(param_2, v_175) + (number * 40u), number };
}

static inline __attribute__((always_inline))
uint4 work_quad(thread const uint& word, device Work& v_207)
{
    return uint4(v_207.work[word], v_207.work[word + 1u], v_207.work[word + 2u], v_207.work[word + 3u]);
}

static inline __attribute__((always_inline))
int count_in(thread const uint& word, thread const int& which)
{
    return int(extract_bits(word, uint(which * 10), uint(10)));
}

static inline __attribute__((always_inline))
Layout unpack_layout(thread const uint4& words)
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
    return Layout{ burnish_grid{ count_in(param, param_1), count_in(param_2, param_3), count_in(param_4, param_5), count_in(param_6, param_7), count_in(param_8, param_9), count_in(param_10, param_11) }, words.w, words.x };
}

static inline __attribute__((always_inline))
Layout layout_of(thread const Item& item, device Work& v_207)
{
    uint param = item.at;
    uint4 param_1 = work_quad(param, v_207);
    return unpack_layout(param_1);
}

static inline __attribute__((always_inline))
bool is(thread const Layout& l, thread const uint& flag)
{
    return (l.flags & flag) != 0u;
}

static inline __attribute__((always_inline))
uint link_to(thread const Item& item, thread const uint& side_or_corner)
{
    return (4u * item.number) + side_or_corner;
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
uint member_of(thread const Task& task, const device Tables& v_175)
{
    uint param = task.run + 4u;
    uint param_1 = task.run + 5u;
    return table_word(param, v_175) + (task.repeat * table_word(param_1, v_175));
}

static inline __attribute__((always_inline))
uint instance_of(thread const Task& task, const device Tables& v_175)
{
    Task param = task;
    uint param_1 = member_of(param, v_175) + 0u;
    return table_word(param_1, v_175);
}

static inline __attribute__((always_inline))
Item linked(thread const Item& from, thread const uint& link)
{
    uint after = (link / 4u) - from.number;
    return Item{ from.at + (after * 4u), from.entry + (after * 40u), link / 4u };
}

static inline __attribute__((always_inline))
int vertices_before_corner(thread const Layout& l, thread const int& corner)
{
    return int(popcount(extract_bits(l.flags, uint(0), uint(corner))));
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
uint vertex_at(thread const Item& from, thread const uint& link, thread const bool& side, device Work& v_207)
{
    Item param = from;
    uint param_1 = link;
    Item param_2 = linked(param, param_1);
    Layout l = layout_of(param_2, v_207);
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

static inline __attribute__((always_inline))
float3 stored_position(thread const uint& vertex0, thread const bool& previous, constant Frame& frame, device Vertices& v_686)
{
    uint word = (vertex0 * frame.vertex_words) + uint(previous ? 3 : 0);
    return as_type<float3>(uint3(v_686.vertex_buffer[word], v_686.vertex_buffer[word + 1u], v_686.vertex_buffer[word + 2u]));
}

static inline __attribute__((always_inline))
bool has(thread const uint& features, constant Dispatch& v_238)
{
    return (v_238.FEATURES & features) != 0u;
}

static inline __attribute__((always_inline))
bool owns(thread const Ring& ring, thread const uint& link, device Work& v_207)
{
    Item param = ring.item;
    uint param_1 = link;
    Item param_2 = linked(param, param_1);
    Layout param_3 = layout_of(param_2, v_207);
    uint param_4 = uint(1 << int((link % 4u) + uint(bool(ring.side) ? 4 : 0)));
    return is(param_3, param_4);
}

static inline __attribute__((always_inline))
float4 mitre_of(thread const uint& vertex0, device Work& v_207, constant Frame& frame)
{
    uint param = frame.mitres + (vertex0 * 4u);
    return as_type<float4>(work_quad(param, v_207));
}

static inline __attribute__((always_inline))
uint next_side(thread const Item& from, thread const uint& link, const device Tables& v_175)
{
    Item param = from;
    uint param_1 = link;
    uint param_2 = (linked(param, param_1).entry + 12u) + (link % 4u);
    return table_word(param_2, v_175);
}

static inline __attribute__((always_inline))
uint next_corner(thread const Item& from, thread const uint& link, const device Tables& v_175)
{
    Item param = from;
    uint param_1 = link;
    uint param_2 = (linked(param, param_1).entry + 16u) + (link % 4u);
    return table_word(param_2, v_175);
}

static inline __attribute__((always_inline))
uint next_of(thread const Ring& ring, thread const uint& link, const device Tables& v_175)
{
    uint _t1;
    if (bool(ring.side))
    {
        Item param = ring.item;
        uint param_1 = link;
        _t1 = next_side(param, param_1, v_175);
    }
    else
    {
        Item param_2 = ring.item;
        uint param_3 = link;
        _t1 = next_corner(param_2, param_3, v_175);
    }
    return _t1;
}

static inline __attribute__((always_inline))
float3 way_to_mitre(thread const Ring& ring, thread const uint& leader, thread const uint& _step, const device Tables& v_175, device Work& v_207, constant Frame& frame)
{
    float4 sum = float4(0.0);
    float count = 0.0;
    Ring param_6;
    uint param_7;
    uint link = ring.first;
    for (;;)
    {
        Ring param = ring;
        uint param_1 = link;
        if (owns(param, param_1, v_207))
        {
            Item param_2 = ring.item;
            uint param_3 = link;
            bool param_4 = bool(ring.side);
            uint param_5 = vertex_at(param_2, param_3, param_4, v_207) + _step;
            sum += mitre_of(param_5, v_207, frame);
            count += 1.0;
        }
        param_6 = ring;
        param_7 = link;
        uint _t1 = next_of(param_6, param_7, v_175);
        link = _t1;
        if (_t1 != ring.first)
        {
            continue;
        }
        else
        {
            break;
        }
    }
    float4 mean = sum / float4(count);
    uint param_8 = leader;
    float4 own = mitre_of(param_8, v_207, frame);
    return ((mean.xyz * mean.w) / float3(fast::max(dot(mean.xyz, mean.xyz), 0.25))) - (own.xyz * own.w);
}

static inline __attribute__((always_inline))
uint4 instance_quad(thread const uint& quad, const device Instances& v_229)
{
    return v_229.instances[quad];
}

static inline __attribute__((always_inline))
float4x3 world_from_object(thread const uint& instance, thread const uint& which, const device Instances& v_229)
{
    uint first = (instance * 7u) + which;
    uint param = first;
    uint param_1 = first + 1u;
    uint param_2 = first + 2u;
    return transpose(float3x4(float4(as_type<float4>(instance_quad(param, v_229))), float4(as_type<float4>(instance_quad(param_1, v_229))), float4(as_type<float4>(instance_quad(param_2, v_229)))));
}

static inline __attribute__((always_inline))
void put(thread const uint& word, device Vertices& v_686, thread uint& next_word)
{
    uint _t1 = next_word;
    next_word = _t1 + uint(1);
    v_686.vertex_buffer[_t1] = word;
}

static inline __attribute__((always_inline))
void put(thread const float2& a, device Vertices& v_686, thread uint& next_word)
{
    uint param = as_type<uint>(a.x);
    put(param, v_686, next_word);
    uint param_1 = as_type<uint>(a.y);
    put(param_1, v_686, next_word);
}

static inline __attribute__((always_inline))
void put(thread const float3& a, device Vertices& v_686, thread uint& next_word)
{
    float2 param = a.xy;
    put(param, v_686, next_word);
    uint param_1 = as_type<uint>(a.z);
    put(param_1, v_686, next_word);
}

static inline __attribute__((always_inline))
void weld(thread const Ring& ring, thread const uint& instance, thread const bool& displaced, thread const uint& _step, const device Tables& v_175, device Work& v_207, const device Instances& v_229, constant Dispatch& v_238, constant Frame& frame, device Vertices& v_686, thread uint& next_word)
{
    Item param = ring.item;
    uint param_1 = ring.first;
    bool param_2 = bool(ring.side);
    uint leader = vertex_at(param, param_1, param_2, v_207) + _step;
    uint param_3 = leader;
    bool param_4 = false;
    float3 now = stored_position(param_3, param_4, frame, v_686);
    uint param_5 = 8u;
    float3 _t1;
    if (has(param_5, v_238))
    {
        uint param_6 = leader;
        bool param_7 = true;
        _t1 = stored_position(param_6, param_7, frame, v_686);
    }
    else
    {
        _t1 = now;
    }
    float3 before = _t1;
    uint param_8 = 512u;
    if (has(param_8, v_238) && displaced)
    {
        Ring param_9 = ring;
        uint param_10 = leader;
        uint param_11 = _step;
        float3 way = way_to_mitre(param_9, param_10, param_11, v_175, v_207, frame);
        uint param_12 = instance;
        uint param_13 = 0u;
        float4x3 _t2 = world_from_object(param_12, param_13, v_229);
        now += (float3x3(_t2[0], _t2[1], _t2[2]) * way);
        uint param_14 = instance;
        uint param_15 = 4u;
        float4x3 _t3 = world_from_object(param_14, param_15, v_229);
        before += (float3x3(_t3[0], _t3[1], _t3[2]) * way);
    }
    Ring param_t1;
    uint param_t2;
    uint link = ring.first;
    for (;;)
    {
        Ring param_16 = ring;
        uint param_17 = link;
        if (owns(param_16, param_17, v_207))
        {
            Item param_18 = ring.item;
            uint param_19 = link;
            bool param_t3 = bool(ring.side);
            next_word = (vertex_at(param_18, param_19, param_t3, v_207) + _step) * frame.vertex_words;
            float3 param_t4 = now;
            put(param_t4, v_686, next_word);
            uint param_t5 = 8u;
            if (has(param_t5, v_238))
            {
                float3 param_t6 = before;
                put(param_t6, v_686, next_word);
            }
        }
        param_t1 = ring;
        param_t2 = link;
        uint _t4 = next_of(param_t1, param_t2, v_175);
        link = _t4;
        if (_t4 != ring.first)
        {
            continue;
        }
        else
        {
            break;
        }
    }
}

kernel void main0(constant Frame& frame [[buffer(0)]], const device Tables& v_175 [[buffer(1)]], const device Instances& v_229 [[buffer(3)]], device Work& v_207 [[buffer(5)]], device Vertices& v_686 [[buffer(6)]], constant Dispatch& v_238 [[buffer(9)]], uint3 gl_WorkGroupID [[threadgroup_position_in_grid]], uint gl_LocalInvocationIndex [[thread_index_in_threadgroup]])
{
    uint param = v_238.arguments.x;
    uint param_1 = v_238.arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (v_238.arguments.z - 1u));
    Task task = task_among(param, param_1, param_2, v_175);
    uint param_3 = task.index;
    uint code = table_word(param_3, v_175);
    uint lead = code / 4u;
    uint bit = lead % 8u;
    Task param_4 = task;
    uint param_5 = lead / 8u;
    Item item = item_of(param_4, param_5, v_175, frame);
    Item param_6 = item;
    Layout l = layout_of(param_6, v_207);
    bool _t1 = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= v_238.arguments.z;
    uint next_word;
    bool _t2;
    if (!_t1)
    {
        Layout param_7 = l;
        uint param_8 = uint(256 << int(bit));
        _t2 = !is(param_7, param_8);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        return;
    }
    Item param_9 = item;
    uint param_10 = bit % 4u;
    Ring ring = Ring{ item, link_to(param_9, param_10), bit >= 4u };
    int _t3;
    if (bool(ring.side))
    {
        burnish_grid param_11 = l.grid;
        int param_12 = int(bit % 4u);
        _t3 = burnish_segments(param_11, param_12) - 1;
    }
    else
    {
        _t3 = 1;
    }
    int count = _t3;
    int _t4 = int(code % 4u);
    for (int _step = _t4; _step < count; _step += 4)
    {
        Task param_13 = task;
        Layout param_14 = l;
        uint param_15 = 262144u;
        Ring param_16 = ring;
        uint param_17 = instance_of(param_13, v_175);
        bool param_18 = is(param_14, param_15);
        uint param_19 = uint(_step);
        weld(param_16, param_17, param_18, param_19, v_175, v_207, v_229, v_238, frame, v_686, next_word);
    }
}

