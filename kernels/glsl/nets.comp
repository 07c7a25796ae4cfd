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

struct Copy
{
    uint pose;
    uint previous_pose;
    uint bends;
    bool is_posed;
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

layout(binding = 4, std430) buffer Points
{
    uvec4 point_buffer[];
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

Source source;
vec3 net[64];
uint side_words[4];
vec3 bicubic[16];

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

uint copy_place(uint mesh, uint number)
{
    uint param = mesh + 14u;
    return table_word(param) + (number * 8u);
}

uint own_copy_place(Task task)
{
    uint param = task.run + 4u;
    uint param_1 = task.mesh;
    uint param_2 = table_word(param) + task.repeat;
    return copy_place(param_1, param_2);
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

Copy copy_of(Task task)
{
    Task param = task;
    uint param_1 = own_copy_place(param);
    return copy_at(param_1);
}

uint entry_of(Task task)
{
    uint param = task.mesh + 1u;
    return table_word(param) + (task.index * 40u);
}

Source source_of(uint mesh, uint entry, Copy copy)
{
    uint param = entry;
    uvec4 words = table_quad(param);
    uint param_1 = mesh + 0u;
    return Source(table_word(param_1), words.x, copy.pose, words.z, words.w, 10u);
}

uint burnish_word(uint index)
{
    uint param = source.table + index;
    return table_word(param);
}

uint burnish_body(uint word)
{
    uint param = (source.record + 4u) + word;
    return burnish_word(param);
}

uvec4 point_bits(uint point)
{
    return _g1.point_buffer[point];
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

vec3 burnish_indexed(uint word)
{
    uint param = word;
    uint param_1 = burnish_body(param) & 536870911u;
    return burnish_point(param_1).xyz;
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

void put_point(uint point, vec4 value)
{
    _g1.point_buffer[point] = floatBitsToUint(value);
}

void store(int corner, int along, int across)
{
    int param = 8;
    int param_1 = corner;
    ivec3 param_2 = burnish_axes(param, param_1);
    int param_3 = along;
    int param_4 = across;
    int param_5 = 8;
    int param_6 = corner;
    ivec3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = along;
    int param_9 = across;
    uint param_10 = (source.pose + source.net) + uint(burnish_index(param_2, param_3, param_4));
    vec4 param_11 = vec4(net[burnish_index(param_7, param_8, param_9)], 0.0);
    put_point(param_10, param_11);
}

void store_block(int corner, int along, int across)
{
    int param = corner;
    int param_1 = along;
    int param_2 = across;
    store(param, param_1, param_2);
    int param_3 = corner;
    int param_4 = along + 1;
    int param_5 = across;
    store(param_3, param_4, param_5);
    int param_6 = corner;
    int param_7 = along;
    int param_8 = across + 1;
    store(param_6, param_7, param_8);
    int param_9 = corner;
    int param_10 = along + 1;
    int param_11 = across + 1;
    store(param_9, param_10, param_11);
}

void find_corner(int corner)
{
    uint group = uint(corner * 7);
    uint param = group;
    vec3 position = burnish_indexed(param);
    uint param_1 = group + 3u;
    vec3 inner = burnish_indexed(param_1);
    uint param_2 = group + 4u;
    vec3 along = burnish_indexed(param_2);
    uint param_3 = group + 5u;
    vec3 across = burnish_indexed(param_3);
    uint param_4 = group + 6u;
    side_words[corner] = burnish_body(param_4);
    int param_5 = 4;
    int param_6 = corner;
    ivec3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 0;
    int param_9 = 0;
    int param_10 = 8;
    int param_11 = corner;
    ivec3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 0;
    int param_14 = 0;
    net[burnish_index(param_12, param_13, param_14)] = position;
    bicubic[burnish_index(param_7, param_8, param_9)] = position;
    int param_15 = 4;
    int param_16 = corner;
    ivec3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 1;
    int param_19 = 0;
    uint param_20 = group + 1u;
    bicubic[burnish_index(param_17, param_18, param_19)] = burnish_indexed(param_20);
    int param_21 = 4;
    int param_22 = corner;
    ivec3 param_23 = burnish_axes(param_21, param_22);
    int param_24 = 0;
    int param_25 = 1;
    uint param_26 = group + 2u;
    bicubic[burnish_index(param_23, param_24, param_25)] = burnish_indexed(param_26);
    int param_27 = 4;
    int param_28 = corner;
    ivec3 param_29 = burnish_axes(param_27, param_28);
    int param_30 = 1;
    int param_31 = 1;
    bicubic[burnish_index(param_29, param_30, param_31)] = inner;
    int param_32 = 8;
    int param_33 = corner;
    ivec3 param_34 = burnish_axes(param_32, param_33);
    int param_35 = 1;
    int param_36 = 0;
    vec3 param_37 = position;
    vec3 param_38 = along;
    net[burnish_index(param_34, param_35, param_36)] = burnish_third(param_37, param_38);
    int param_39 = 8;
    int param_40 = corner;
    ivec3 param_41 = burnish_axes(param_39, param_40);
    int param_42 = 0;
    int param_43 = 1;
    vec3 param_44 = position;
    vec3 param_45 = across;
    net[burnish_index(param_41, param_42, param_43)] = burnish_third(param_44, param_45);
    int param_46 = 8;
    int param_47 = corner;
    ivec3 param_48 = burnish_axes(param_46, param_47);
    int param_49 = 1;
    int param_50 = 1;
    int param_51 = 8;
    int param_52 = corner;
    ivec3 param_53 = burnish_axes(param_51, param_52);
    int param_54 = 0;
    int param_55 = 1;
    vec3 param_56 = along;
    vec3 param_57 = inner;
    vec3 param_58 = net[burnish_index(param_53, param_54, param_55)];
    vec3 param_59 = burnish_third(param_56, param_57);
    net[burnish_index(param_48, param_49, param_50)] = burnish_third(param_58, param_59);
    int param_60 = corner;
    int param_61 = 0;
    int param_62 = 0;
    store_block(param_60, param_61, param_62);
}

vec3 burnish_inserted_2(vec3 q0, vec3 q1, vec3 q2)
{
    precise vec3 _t1 = q0 + q1;
    precise vec3 _t2 = q2 * 0.111111111938953399658203125;
    float param = 0.4444444477558135986328125;
    vec3 param_1 = _t1;
    vec3 param_2 = _t2;
    return burnish_mad(param, param_1, param_2);
}

vec3 burnish_inserted_3(vec3 q0, vec3 q1, vec3 q2, vec3 q3)
{
    precise vec3 _t1 = q1 * 0.4444444477558135986328125;
    float param = 0.1481481492519378662109375;
    vec3 param_1 = q0;
    vec3 param_2 = _t1;
    precise vec3 _t2 = q3 * 0.07407407462596893310546875;
    float param_3 = 0.3333333432674407958984375;
    vec3 param_4 = q2;
    vec3 param_5 = _t2;
    precise vec3 _t3 = burnish_mad(param, param_1, param_2) + burnish_mad(param_3, param_4, param_5);
    return _t3;
}

mat4x3 insert_knots(vec3 q0, vec3 q1, vec3 q2, vec3 q3)
{
    vec3 param = q0;
    vec3 param_1 = q1;
    vec3 param_2 = q2;
    vec3 param_3 = q0;
    vec3 param_4 = q1;
    vec3 param_5 = q2;
    vec3 param_6 = q3;
    vec3 param_7 = q3;
    vec3 param_8 = q2;
    vec3 param_9 = q1;
    vec3 param_10 = q0;
    vec3 param_11 = q3;
    vec3 param_12 = q2;
    vec3 param_13 = q1;
    return mat4x3(vec3(burnish_inserted_2(param, param_1, param_2)), vec3(burnish_inserted_3(param_3, param_4, param_5, param_6)), vec3(burnish_inserted_3(param_7, param_8, param_9, param_10)), vec3(burnish_inserted_2(param_11, param_12, param_13)));
}

void set_row(int corner, int row, mat4x3 middle)
{
    int param = 8;
    int param_1 = corner;
    ivec3 param_2 = burnish_axes(param, param_1);
    int param_3 = 2;
    int param_4 = row;
    net[burnish_index(param_2, param_3, param_4)] = middle[0];
    int param_5 = 8;
    int param_6 = corner;
    ivec3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 3;
    int param_9 = row;
    net[burnish_index(param_7, param_8, param_9)] = middle[1];
    int param_10 = 8;
    int param_11 = corner;
    ivec3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 4;
    int param_14 = row;
    net[burnish_index(param_12, param_13, param_14)] = middle[2];
    int param_15 = 8;
    int param_16 = corner;
    ivec3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 5;
    int param_19 = row;
    net[burnish_index(param_17, param_18, param_19)] = middle[3];
}

void find_row(int corner, int row)
{
    uint word = side_words[corner];
    bool stored = (word & 1073741824u) != 0u;
    bool reversed = (word & 536870912u) != 0u;
    uint _t1;
    if (stored)
    {
        _t1 = (word & 536870911u) + uint((row * 4) * (reversed ? 2 : 1));
    }
    else
    {
        _t1 = 0u;
    }
    uint first = _t1;
    uvec4 _t2;
    if (!stored)
    {
        _t2 = uvec4(0u);
    }
    else
    {
        _t2 = mix(uvec4(0u, 1u, 2u, 3u), uvec4(3u, 2u, 1u, 0u), bvec4(reversed));
    }
    uvec4 at = uvec4(first) + _t2;
    int param = 8;
    int param_1 = corner;
    ivec3 param_2 = burnish_axes(param, param_1);
    int param_3 = 0;
    int param_4 = row;
    int param_5 = 8;
    int param_6 = corner;
    ivec3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 1;
    int param_9 = row;
    int param_10 = 8;
    int param_11 = corner;
    ivec3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 0;
    int param_14 = row;
    int param_15 = 8;
    int param_16 = corner;
    ivec3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 6;
    int param_19 = row;
    int param_20 = 8;
    int param_21 = corner;
    ivec3 param_22 = burnish_axes(param_20, param_21);
    int param_23 = 7;
    int param_24 = row;
    int param_25 = 8;
    int param_26 = corner;
    ivec3 param_27 = burnish_axes(param_25, param_26);
    int param_28 = 7;
    int param_29 = row;
    vec3 param_30 = net[burnish_index(param_2, param_3, param_4)];
    vec3 param_31 = (net[burnish_index(param_7, param_8, param_9)] * 3.0) - (net[burnish_index(param_12, param_13, param_14)] * 2.0);
    vec3 param_32 = (net[burnish_index(param_17, param_18, param_19)] * 3.0) - (net[burnish_index(param_22, param_23, param_24)] * 2.0);
    vec3 param_33 = net[burnish_index(param_27, param_28, param_29)];
    mat4x3 middle = insert_knots(param_30, param_31, param_32, param_33);
    if (stored)
    {
        uint param_34 = at.x;
        uint param_35 = at.y;
        uint param_36 = at.z;
        uint param_37 = at.w;
        middle = mat4x3(vec3(burnish_point(param_34).xyz), vec3(burnish_point(param_35).xyz), vec3(burnish_point(param_36).xyz), vec3(burnish_point(param_37).xyz));
    }
    int param_38 = corner;
    int param_39 = row;
    mat4x3 param_40 = middle;
    set_row(param_38, param_39, param_40);
}

void find_side(int corner)
{
    int param = corner;
    int param_1 = 0;
    find_row(param, param_1);
    int param_2 = corner;
    int param_3 = 1;
    find_row(param_2, param_3);
    int param_4 = corner;
    int param_5 = 2;
    int param_6 = 0;
    store_block(param_4, param_5, param_6);
    int param_7 = corner;
    int param_8 = 4;
    int param_9 = 0;
    store_block(param_7, param_8, param_9);
}

vec3 burnish_refit_3(vec3 b0, vec3 b1, vec3 b6, vec3 b7)
{
    precise vec3 _t1 = b1 * 1.33333337306976318359375;
    float param = -0.740740716457366943359375;
    vec3 param_1 = b0;
    vec3 param_2 = _t1;
    float param_3 = -0.59259259700775146484375;
    vec3 param_4 = b7;
    vec3 param_5 = b6;
    precise vec3 _t2 = burnish_mad(param, param_1, param_2) + burnish_mad(param_3, param_4, param_5);
    return _t2;
}

vec3 burnish_mid(vec3 a, vec3 b)
{
    precise vec3 _t1 = a + b;
    precise vec3 _t2 = _t1 * 0.5;
    vec3 middle = _t2;
    return middle;
}

void find_centre(int corner)
{
    int param = 8;
    int param_1 = corner;
    ivec3 param_2 = burnish_axes(param, param_1);
    int param_3 = 3;
    int param_4 = 3;
    int param_5 = 8;
    int param_6 = corner;
    ivec3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 0;
    int param_9 = 3;
    int param_10 = 8;
    int param_11 = corner;
    ivec3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 1;
    int param_14 = 3;
    int param_15 = 8;
    int param_16 = corner;
    ivec3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 6;
    int param_19 = 3;
    int param_20 = 8;
    int param_21 = corner;
    ivec3 param_22 = burnish_axes(param_20, param_21);
    int param_23 = 7;
    int param_24 = 3;
    vec3 param_25 = net[burnish_index(param_7, param_8, param_9)];
    vec3 param_26 = net[burnish_index(param_12, param_13, param_14)];
    vec3 param_27 = net[burnish_index(param_17, param_18, param_19)];
    vec3 param_28 = net[burnish_index(param_22, param_23, param_24)];
    int param_29 = 8;
    int param_30 = corner;
    ivec3 param_31 = burnish_axes(param_29, param_30);
    int param_32 = 3;
    int param_33 = 0;
    int param_34 = 8;
    int param_35 = corner;
    ivec3 param_36 = burnish_axes(param_34, param_35);
    int param_37 = 3;
    int param_38 = 1;
    int param_39 = 8;
    int param_40 = corner;
    ivec3 param_41 = burnish_axes(param_39, param_40);
    int param_42 = 3;
    int param_43 = 6;
    int param_44 = 8;
    int param_45 = corner;
    ivec3 param_46 = burnish_axes(param_44, param_45);
    int param_47 = 3;
    int param_48 = 7;
    vec3 param_49 = net[burnish_index(param_31, param_32, param_33)];
    vec3 param_50 = net[burnish_index(param_36, param_37, param_38)];
    vec3 param_51 = net[burnish_index(param_41, param_42, param_43)];
    vec3 param_52 = net[burnish_index(param_46, param_47, param_48)];
    vec3 param_53 = burnish_refit_3(param_25, param_26, param_27, param_28);
    vec3 param_54 = burnish_refit_3(param_49, param_50, param_51, param_52);
    net[burnish_index(param_2, param_3, param_4)] = burnish_mid(param_53, param_54);
}

vec3 burnish_smooth_2(vec3 b1, vec3 b3, vec3 b4)
{
    precise vec3 _t1 = b1 - b4;
    float param = 0.5;
    vec3 param_1 = _t1;
    vec3 param_2 = b3;
    return burnish_mad(param, param_1, param_2);
}

bool is_regular(int side)
{
    return (side_words[side & 3] & 2147483648u) != 0u;
}

void find_row_2(int corner)
{
    int param = 8;
    int param_1 = corner;
    ivec3 param_2 = burnish_axes(param, param_1);
    int param_3 = 2;
    int param_4 = 2;
    int param_5 = 8;
    int param_6 = corner;
    ivec3 param_7 = burnish_axes(param_5, param_6);
    int param_8 = 3;
    int param_9 = 1;
    int param_10 = 8;
    int param_11 = corner;
    ivec3 param_12 = burnish_axes(param_10, param_11);
    int param_13 = 3;
    int param_14 = 3;
    int param_15 = 8;
    int param_16 = corner;
    ivec3 param_17 = burnish_axes(param_15, param_16);
    int param_18 = 3;
    int param_19 = 4;
    vec3 param_20 = net[burnish_index(param_7, param_8, param_9)];
    vec3 param_21 = net[burnish_index(param_12, param_13, param_14)];
    vec3 param_22 = net[burnish_index(param_17, param_18, param_19)];
    int param_23 = 8;
    int param_24 = corner;
    ivec3 param_25 = burnish_axes(param_23, param_24);
    int param_26 = 4;
    int param_27 = 1;
    int param_28 = 8;
    int param_29 = corner;
    ivec3 param_30 = burnish_axes(param_28, param_29);
    int param_31 = 4;
    int param_32 = 3;
    int param_33 = 8;
    int param_34 = corner;
    ivec3 param_35 = burnish_axes(param_33, param_34);
    int param_36 = 4;
    int param_37 = 4;
    vec3 param_38 = net[burnish_index(param_25, param_26, param_27)];
    vec3 param_39 = net[burnish_index(param_30, param_31, param_32)];
    vec3 param_40 = net[burnish_index(param_35, param_36, param_37)];
    int param_41 = 8;
    int param_42 = corner;
    ivec3 param_43 = burnish_axes(param_41, param_42);
    int param_44 = 5;
    int param_45 = 2;
    mat4x3 middle = mat4x3(vec3(net[burnish_index(param_2, param_3, param_4)]), vec3(burnish_smooth_2(param_20, param_21, param_22)), vec3(burnish_smooth_2(param_38, param_39, param_40)), vec3(net[burnish_index(param_43, param_44, param_45)]));
    int param_46 = corner;
    if (is_regular(param_46))
    {
        int param_47 = 4;
        int param_48 = corner;
        ivec3 param_49 = burnish_axes(param_47, param_48);
        int param_50 = 0;
        int param_51 = 0;
        int param_52 = 4;
        int param_53 = corner;
        ivec3 param_54 = burnish_axes(param_52, param_53);
        int param_55 = 0;
        int param_56 = 1;
        int param_57 = 4;
        int param_58 = corner;
        ivec3 param_59 = burnish_axes(param_57, param_58);
        int param_60 = 0;
        int param_61 = 2;
        vec3 param_62 = bicubic[burnish_index(param_49, param_50, param_51)];
        vec3 param_t1 = bicubic[burnish_index(param_54, param_55, param_56)];
        vec3 param_t2 = bicubic[burnish_index(param_59, param_60, param_61)];
        int param_t3 = 4;
        int param_t4 = corner;
        ivec3 param_t5 = burnish_axes(param_t3, param_t4);
        int param_t6 = 1;
        int param_t7 = 0;
        int param_t8 = 4;
        int param_t9 = corner;
        ivec3 param_t10 = burnish_axes(param_t8, param_t9);
        int param_t11 = 1;
        int param_t12 = 1;
        int param_t13 = 4;
        int param_t14 = corner;
        ivec3 param_t15 = burnish_axes(param_t13, param_t14);
        int param_t16 = 1;
        int param_t17 = 2;
        vec3 param_t18 = bicubic[burnish_index(param_t5, param_t6, param_t7)];
        vec3 param_t19 = bicubic[burnish_index(param_t10, param_t11, param_t12)];
        vec3 param_t20 = bicubic[burnish_index(param_t15, param_t16, param_t17)];
        int param_t21 = 4;
        int param_t22 = corner;
        ivec3 param_t23 = burnish_axes(param_t21, param_t22);
        int param_t24 = 2;
        int param_t25 = 0;
        int param_t26 = 4;
        int param_t27 = corner;
        ivec3 param_t28 = burnish_axes(param_t26, param_t27);
        int param_t29 = 2;
        int param_t30 = 1;
        int param_t31 = 4;
        int param_t32 = corner;
        ivec3 param_t33 = burnish_axes(param_t31, param_t32);
        int param_t34 = 2;
        int param_t35 = 2;
        vec3 param_t36 = bicubic[burnish_index(param_t23, param_t24, param_t25)];
        vec3 param_t37 = bicubic[burnish_index(param_t28, param_t29, param_t30)];
        vec3 param_t38 = bicubic[burnish_index(param_t33, param_t34, param_t35)];
        int param_t39 = 4;
        int param_t40 = corner;
        ivec3 param_t41 = burnish_axes(param_t39, param_t40);
        int param_t42 = 3;
        int param_t43 = 0;
        int param_t44 = 4;
        int param_t45 = corner;
        ivec3 param_t46 = burnish_axes(param_t44, param_t45);
        int param_t47 = 3;
        int param_t48 = 1;
        int param_t49 = 4;
        int param_t50 = corner;
        ivec3 param_t51 = burnish_axes(param_t49, param_t50);
        int param_t52 = 3;
        int param_t53 = 2;
        vec3 param_t54 = bicubic[burnish_index(param_t41, param_t42, param_t43)];
        vec3 param_t55 = bicubic[burnish_index(param_t46, param_t47, param_t48)];
        vec3 param_t56 = bicubic[burnish_index(param_t51, param_t52, param_t53)];
        vec3 param_t57 = burnish_inserted_2(param_62, param_t1, param_t2);
        vec3 param_t58 = burnish_inserted_2(param_t18, param_t19, param_t20);
        vec3 param_t59 = burnish_inserted_2(param_t36, param_t37, param_t38);
        vec3 param_t60 = burnish_inserted_2(param_t54, param_t55, param_t56);
        middle = insert_knots(param_t57, param_t58, param_t59, param_t60);
    }
    int param_t61 = corner;
    int param_t62 = 2;
    mat4x3 param_t63 = middle;
    set_row(param_t61, param_t62, param_t63);
}

void find_inner_corner(int corner)
{
    int param = corner;
    bool _t1 = !is_regular(param);
    bool _t2;
    if (_t1)
    {
        int param_1 = corner + 3;
        _t2 = !is_regular(param_1);
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        int param_2 = 8;
        int param_3 = corner;
        ivec3 param_4 = burnish_axes(param_2, param_3);
        int param_5 = 2;
        int param_6 = 2;
        int param_7 = 8;
        int param_8 = corner;
        ivec3 param_9 = burnish_axes(param_7, param_8);
        int param_10 = 1;
        int param_11 = 2;
        int param_12 = 8;
        int param_13 = corner;
        ivec3 param_14 = burnish_axes(param_12, param_13);
        int param_15 = 3;
        int param_16 = 2;
        int param_17 = 8;
        int param_18 = corner;
        ivec3 param_19 = burnish_axes(param_17, param_18);
        int param_20 = 4;
        int param_21 = 2;
        vec3 param_22 = net[burnish_index(param_9, param_10, param_11)];
        vec3 param_23 = net[burnish_index(param_14, param_15, param_16)];
        vec3 param_24 = net[burnish_index(param_19, param_20, param_21)];
        int param_25 = 8;
        int param_26 = corner;
        ivec3 param_27 = burnish_axes(param_25, param_26);
        int param_28 = 2;
        int param_29 = 1;
        int param_30 = 8;
        int param_31 = corner;
        ivec3 param_32 = burnish_axes(param_30, param_31);
        int param_33 = 2;
        int param_34 = 3;
        int param_35 = 8;
        int param_36 = corner;
        ivec3 param_37 = burnish_axes(param_35, param_36);
        int param_38 = 2;
        int param_39 = 4;
        vec3 param_40 = net[burnish_index(param_27, param_28, param_29)];
        vec3 param_41 = net[burnish_index(param_32, param_33, param_34)];
        vec3 param_42 = net[burnish_index(param_37, param_38, param_39)];
        vec3 param_43 = burnish_smooth_2(param_22, param_23, param_24);
        vec3 param_44 = burnish_smooth_2(param_40, param_41, param_42);
        net[burnish_index(param_4, param_5, param_6)] = burnish_mid(param_43, param_44);
    }
    int param_45 = corner;
    int param_46 = 2;
    int param_47 = 2;
    store_block(param_45, param_46, param_47);
}

void main()
{
    uint param = _g2.arguments.x;
    uint param_1 = _g2.arguments.y;
    uint param_2 = min((((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex), (_g2.arguments.z - 1u));
    Task task = task_among(param, param_1, param_2);
    Task param_3 = task;
    Copy copy = copy_of(param_3);
    Task param_4 = task;
    uint param_5 = task.mesh;
    uint param_6 = entry_of(param_4);
    Copy param_7 = copy;
    source = source_of(param_5, param_6, param_7);
    bool _t1 = (((gl_WorkGroupID.x + (65535u * gl_WorkGroupID.y)) * 64u) + gl_LocalInvocationIndex) >= _g2.arguments.z;
    bool _t2;
    if (!_t1)
    {
        _t2 = !copy.is_posed;
    }
    else
    {
        _t2 = _t1;
    }
    if (_t2)
    {
        return;
    }
    int param_8 = 0;
    find_corner(param_8);
    int param_9 = 1;
    find_corner(param_9);
    int param_10 = 2;
    find_corner(param_10);
    int param_11 = 3;
    find_corner(param_11);
    int param_12 = 0;
    find_side(param_12);
    int param_13 = 1;
    find_side(param_13);
    int param_14 = 2;
    find_side(param_14);
    int param_15 = 3;
    find_side(param_15);
    int param_16 = 0;
    find_centre(param_16);
    int param_17 = 1;
    find_centre(param_17);
    int param_18 = 2;
    find_centre(param_18);
    int param_19 = 3;
    find_centre(param_19);
    int param_20 = 0;
    find_row_2(param_20);
    int param_21 = 1;
    find_row_2(param_21);
    int param_22 = 2;
    find_row_2(param_22);
    int param_23 = 3;
    find_row_2(param_23);
    int param_24 = 0;
    find_inner_corner(param_24);
    int param_25 = 1;
    find_inner_corner(param_25);
    int param_26 = 2;
    find_inner_corner(param_26);
    int param_27 = 3;
    find_inner_corner(param_27);
}

