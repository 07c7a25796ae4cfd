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
    bool side;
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

layout(binding = 6, std430) buffer Vertices
{
    uint vertex_buffer[];
} _g4;

uint next_word;

uint table_word(uint word)
{
    return _g0.tables[word];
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

uint link_to(Item item, uint side_or_corner)
{
    return (4u * item.number) + side_or_corner;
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

Item linked(Item from, uint link)
{
    uint after = (link / 4u) - from.number;
    return Item(from.at + (after * 4u), from.entry + (after * 40u), link / 4u);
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

vec3 stored_position(uint vertex, bool previous)
{
    uint word = (vertex * frame.vertex_words) + uint(previous ? 3 : 0);
    return uintBitsToFloat(uvec3(_g4.vertex_buffer[word], _g4.vertex_buffer[word + 1u], _g4.vertex_buffer[word + 2u]));
}

bool has(uint features)
{
    return (_g3.FEATURES & features) != 0u;
}

bool owns(Ring ring, uint link)
{
    Item param = ring.item;
    uint param_1 = link;
    Item param_2 = linked(param, param_1);
    Layout param_3 = layout_of(param_2);
    uint param_4 = uint(1 << int((link % 4u) + uint(ring.side ? 4 : 0)));
    return is(param_3, param_4);
}

vec4 mitre_of(uint vertex)
{
    uint param = frame.mitres + (vertex * 4u);
    return uintBitsToFloat(work_quad(param));
}

uint next_side(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    uint param_2 = (linked(param, param_1).entry + 12u) + (link % 4u);
    return table_word(param_2);
}

uint next_corner(Item from, uint link)
{
    Item param = from;
    uint param_1 = link;
    uint param_2 = (linked(param, param_1).entry + 16u) + (link % 4u);
    return table_word(param_2);
}

uint next_of(Ring ring, uint link)
{
    uint _t1;
    if (ring.side)
    {
        Item param = ring.item;
        uint param_1 = link;
        _t1 = next_side(param, param_1);
    }
    else
    {
        Item param_2 = ring.item;
        uint param_3 = link;
        _t1 = next_corner(param_2, param_3);
    }
    return _t1;
}

vec3 way_to_mitre(Ring ring, uint leader, uint _step)
{
    vec4 sum = vec4(0.0);
    float count = 0.0;
    Ring param_6;
    uint param_7;
    uint link = ring.first;
    SPIRV_CROSS_LOOP
    for (;;)
    {
        Ring param = ring;
        uint param_1 = link;
        if (owns(param, param_1))
        {
            Item param_2 = ring.item;
            uint param_3 = link;
            bool param_4 = ring.side;
            uint param_5 = vertex_at(param_2, param_3, param_4) + _step;
            sum += mitre_of(param_5);
            count += 1.0;
        }
        param_6 = ring;
        param_7 = link;
        uint _t1 = next_of(param_6, param_7);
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
    vec4 mean = sum / vec4(count);
    uint param_8 = leader;
    vec4 own = mitre_of(param_8);
    return ((mean.xyz * mean.w) / vec3(max(dot(mean.xyz, mean.xyz), 0.25))) - (own.xyz * own.w);
}

uvec4 instance_quad(uint quad)
{
    return _g2.instances[quad];
}

mat4x3 world_from_object(uint instance, uint which)
{
    uint first = (instance * 7u) + which;
    uint param = first;
    uint param_1 = first + 1u;
    uint param_2 = first + 2u;
    return transpose(mat3x4(vec4(uintBitsToFloat(instance_quad(param))), vec4(uintBitsToFloat(instance_quad(param_1))), vec4(uintBitsToFloat(instance_quad(param_2)))));
}

void put(uint word)
{
    uint _t1 = next_word;
    next_word = _t1 + uint(1);
    _g4.vertex_buffer[_t1] = word;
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

void weld(Ring ring, uint instance, bool displaced, uint _step)
{
    Item param = ring.item;
    uint param_1 = ring.first;
    bool param_2 = ring.side;
    uint leader = vertex_at(param, param_1, param_2) + _step;
    uint param_3 = leader;
    bool param_4 = false;
    vec3 now = stored_position(param_3, param_4);
    uint param_5 = 8u;
    vec3 _t1;
    if (has(param_5))
    {
        uint param_6 = leader;
        bool param_7 = true;
        _t1 = stored_position(param_6, param_7);
    }
    else
    {
        _t1 = now;
    }
    vec3 before = _t1;
    uint param_8 = 512u;
    if (has(param_8) && displaced)
    {
        Ring param_9 = ring;
        uint param_10 = leader;
        uint param_11 = _step;
        vec3 way = way_to_mitre(param_9, param_10, param_11);
        uint param_12 = instance;
        uint param_13 = 0u;
        mat4x3 _t2 = world_from_object(param_12, param_13);
        now += (mat3(_t2[0], _t2[1], _t2[2]) * way);
        uint param_14 = instance;
        uint param_15 = 4u;
        mat4x3 _t3 = world_from_object(param_14, param_15);
        before += (mat3(_t3[0], _t3[1], _t3[2]) * way);
    }
    Ring param_t1;
    uint param_t2;
    uint link = ring.first;
    SPIRV_CROSS_LOOP
    for (;;)
    {
        Ring param_16 = ring;
        uint param_17 = link;
        if (owns(param_16, param_17))
        {
            Item param_18 = ring.item;
            uint param_19 = link;
            bool param_t3 = ring.side;
            next_word = (vertex_at(param_18, param_19, param_t3) + _step) * frame.vertex_words;
            vec3 param_t4 = now;
            put(param_t4);
            uint param_t5 = 8u;
            if (has(param_t5))
            {
                vec3 param_t6 = before;
                put(param_t6);
            }
        }
        param_t1 = ring;
        param_t2 = link;
        uint _t4 = next_of(param_t1, param_t2);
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

void main()
{
    uint param = _g3.arguments.x;
    uint param_1 = _g3.arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (_g3.arguments.z - 1u));
    Task task = task_among(param, param_1, param_2);
    uint param_3 = task.index;
    uint code = table_word(param_3);
    uint lead = code / 4u;
    uint bit = lead % 8u;
    Task param_4 = task;
    uint param_5 = lead / 8u;
    Item item = item_of(param_4, param_5);
    Item param_6 = item;
    Layout l = layout_of(param_6);
    bool _t1 = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _g3.arguments.z;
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
    Ring ring = Ring(item, link_to(param_9, param_10), bit >= 4u);
    int _t3;
    if (ring.side)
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
    SPIRV_CROSS_LOOP
    for (int _step = _t4; _step < count; _step += 4)
    {
        Task param_13 = task;
        Layout param_14 = l;
        uint param_15 = 262144u;
        Ring param_16 = ring;
        uint param_17 = instance_of(param_13);
        bool param_18 = is(param_14, param_15);
        uint param_19 = uint(_step);
        weld(param_16, param_17, param_18, param_19);
    }
}

