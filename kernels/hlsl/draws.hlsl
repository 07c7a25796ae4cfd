struct Counts
{
    uint items;
    uint _vertices;
    uint triangles;
    uint net_points;
};

struct Sums
{
    Counts finished;
    Counts direct;
};

struct Extent
{
    Counts start;
    Counts end;
};

struct View
{
    row_major float4x4 clip_from_world;
    float2 viewport;
    float near_depth;
    uint flags;
};

static const uint3 gl_WorkGroupSize = uint3(64u, 1u, 1u);

static const Counts _g0 = { 0u, 0u, 0u, 0u };
static const Sums _g1 = { { 0u, 0u, 0u, 0u }, { 0u, 0u, 0u, 0u } };

ByteAddressBuffer _g2 : register(t1);
RWByteAddressBuffer _g3 : register(u5);
cbuffer Dispatch : register(b9)
{
    uint4 _g4_arguments : packoffset(c0);
    uint _g4_FEATURES : packoffset(c1);
};

cbuffer Frame : register(b0)
{
    float frame_error : packoffset(c0);
    float frame_outside_error : packoffset(c0.y);
    uint frame_level : packoffset(c0.z);
    uint frame_view_count : packoffset(c0.w);
    uint frame_unculled : packoffset(c1);
    uint frame_has_tolerance : packoffset(c1.y);
    uint frame_highest_level : packoffset(c1.z);
    uint frame_max_vertices : packoffset(c1.w);
    uint frame_max_triangles : packoffset(c2);
    uint frame_most_steps : packoffset(c2.y);
    uint frame_number : packoffset(c2.z);
    uint frame_pose : packoffset(c2.w);
    uint frame_previous_pose : packoffset(c3);
    uint frame_pool : packoffset(c3.y);
    uint frame_pool_points : packoffset(c3.z);
    uint frame_vertex_words : packoffset(c3.w);
    uint frame_patches_as_instances : packoffset(c4);
    uint frame_part_count : packoffset(c4.y);
    uint frame_shape_count : packoffset(c4.z);
    uint frame_slot_count : packoffset(c4.w);
    uint frame_blocks : packoffset(c5);
    uint frame_chunk_slots : packoffset(c5.y);
    uint frame_runs : packoffset(c5.z);
    uint frame_run_count : packoffset(c5.w);
    uint frame_ranges : packoffset(c6);
    uint frame_parts : packoffset(c6.y);
    uint frame_shapes : packoffset(c6.z);
    uint frame_items : packoffset(c6.w);
    uint frame_listed : packoffset(c7);
    uint frame_firsts : packoffset(c7.y);
    uint frame_signposts : packoffset(c7.z);
    uint frame_sums : packoffset(c7.w);
    uint frame_extents : packoffset(c8);
    uint frame_shifts : packoffset(c8.y);
    uint frame_mitres : packoffset(c8.z);
    uint frame_padding : packoffset(c8.w);
    View frame_views[8] : packoffset(c9);
};

RWByteAddressBuffer _g5 : register(u8);

static uint gl_LocalInvocationIndex;
struct SPIRV_Cross_Input
{
    uint gl_LocalInvocationIndex : SV_GroupIndex;
};

groupshared Sums thread_sums[64];
groupshared Sums row_sums[8];

uint table_word(uint word)
{
    return _g2.Load(word * 4 + 0);
}

uint first_range_of(uint part)
{
    uint param = frame_parts + part;
    return table_word(param);
}

uint4 work_quad(uint word)
{
    return uint4(_g3.Load(word * 4 + 0), _g3.Load((word + 1u) * 4 + 0), _g3.Load((word + 2u) * 4 + 0), _g3.Load((word + 3u) * 4 + 0));
}

Counts unpack_counts(uint4 words)
{
    Counts _t1 = { words.x, words.y, words.z, words.w };
    return _t1;
}

Extent extent_of(uint first_range, uint last_range, uint list)
{
    uint first = frame_extents + (list * 4u);
    uint param = first + (first_range * 16u);
    uint4 param_1 = work_quad(param);
    uint param_2 = (first + (last_range * 16u)) + 8u;
    uint4 param_3 = work_quad(param_2);
    Extent _t1 = { unpack_counts(param_1), unpack_counts(param_3) };
    return _t1;
}

Extent extent_at(uint range_list)
{
    uint param = range_list / 2u;
    uint param_1 = range_list / 2u;
    uint param_2 = range_list % 2u;
    return extent_of(param, param_1, param_2);
}

uint4 pack(Counts c)
{
    return uint4(c.items, c._vertices, c.triangles, c.net_points);
}

Counts add(Counts a, Counts b)
{
    Counts param = a;
    Counts param_1 = b;
    uint4 param_2 = min((pack(param) + pack(param_1)), uint4(2147483647u, 2147483647u, 2147483647u, 2147483647u));
    return unpack_counts(param_2);
}

Sums add(Sums a, Sums b)
{
    Counts param = a.finished;
    Counts param_1 = b.finished;
    Counts param_2 = a.direct;
    Counts param_3 = b.direct;
    Sums _t1 = { add(param, param_1), add(param_2, param_3) };
    return _t1;
}

void sum_rows(Sums own)
{
    uint thread = gl_LocalInvocationIndex;
    GroupMemoryBarrierWithGroupSync();
    thread_sums[thread] = own;
    GroupMemoryBarrierWithGroupSync();
    if (thread < 8u)
    {
        Sums sum = _g1;
        uint _t1 = thread * 8u;
        [loop]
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
    GroupMemoryBarrierWithGroupSync();
}

Sums sum_of_rows(uint count)
{
    Sums sum = _g1;
    [loop]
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

bool has(uint features)
{
    return (_g4_FEATURES & features) != 0u;
}

uint dispatch_place(uint number)
{
    return ((frame_part_count * 5u) + 5u) + (number * 3u);
}

void put_patch_draw(uint range_list, Extent e)
{
    uint param = 3u + (frame_shape_count * 3u);
    uint word = dispatch_place(param) + (range_list * 4u);
    uint count = e.end.items - e.start.items;
    bool as_instances = frame_patches_as_instances != 0u;
    uint _t1;
    if (as_instances)
    {
        _t1 = min(count, 1u);
    }
    else
    {
        _t1 = count;
    }
    _g5.Store(word * 4 + 0, _t1);
    _g5.Store((word + 1u) * 4 + 0, as_instances ? count : 1u);
    _g5.Store((word + 2u) * 4 + 0, e.start.items);
    _g5.Store((word + 3u) * 4 + 0, 0u);
}

uint put_part(uint part, uint first_triangle)
{
    uint next = first_triangle;
    uint param = part;
    uint _t1 = 2u * first_range_of(param);
    uint param_1 = part + 1u;
    uint end = 2u * first_range_of(param_1);
    [loop]
    for (uint k = _t1; k < end; k++)
    {
        uint param_2 = k;
        Extent e = extent_at(param_2);
        _g3.Store((frame_shifts + k) * 4 + 0, next - e.start.triangles);
        next += (e.end.triangles - e.start.triangles);
        uint param_3 = 1024u;
        if (has(param_3))
        {
            uint param_4 = k;
            Extent param_5 = e;
            put_patch_draw(param_4, param_5);
        }
    }
    uint word = part * 5u;
    _g5.Store(word * 4 + 0, 3u * (next - first_triangle));
    _g5.Store((word + 1u) * 4 + 0, 1u);
    _g5.Store((word + 2u) * 4 + 0, 3u * first_triangle);
    _g5.Store((word + 4u) * 4 + 0, 0u);
    _g5.Store((word + 3u) * 4 + 0, 0u);
    return next;
}

void put_parts()
{
    uint span = ((frame_part_count + 64u) - 1u) / 64u;
    uint first = min((gl_LocalInvocationIndex * span), frame_part_count);
    uint end = min((first + span), frame_part_count);
    Sums sum = _g1;
    uint param = first;
    uint _t1 = 2u * first_range_of(param);
    uint param_1 = end;
    uint last = 2u * first_range_of(param_1);
    [loop]
    for (uint k = _t1; k < last; k++)
    {
        uint param_2 = k;
        Extent e = extent_at(param_2);
        sum.direct.triangles += (e.end.triangles - e.start.triangles);
    }
    Sums param_3 = sum;
    Sums _t2 = sum_before(param_3);
    uint _triangle = _t2.direct.triangles;
    [loop]
    for (uint part = first; part < end; part++)
    {
        uint param_4 = part;
        uint param_5 = _triangle;
        uint _t3 = put_part(param_4, param_5);
        _triangle = _t3;
    }
}

Extent shape_extent(uint shape, uint list)
{
    uint place = frame_shapes + (shape * 2u);
    uint param = place + 0u;
    uint param_1 = place + 1u;
    uint param_2 = table_word(param);
    uint param_3 = table_word(param_1);
    uint param_4 = list;
    return extent_of(param_2, param_3, param_4);
}

void put_dispatch(uint number, uint x, uint y)
{
    uint param = number;
    uint word = dispatch_place(param);
    _g5.Store(word * 4 + 0, x);
    _g5.Store((word + 1u) * 4 + 0, y);
    _g5.Store((word + 2u) * 4 + 0, 1u);
}

void put_threads(uint dispatch, uint threads)
{
    uint groups = ((threads + 64u) - 1u) / 64u;
    uint param = dispatch;
    uint param_1 = min(groups, 65535u);
    uint param_2 = ((groups + 65535u) - 1u) / 65535u;
    put_dispatch(param, param_1, param_2);
}

void put_shape(uint shape)
{
    uint first = 3u + (shape * 3u);
    uint param = (frame_shapes + (shape * 2u)) + 0u;
    uint range = table_word(param);
    uint param_1 = shape;
    uint param_2 = 0u;
    Extent finished = shape_extent(param_1, param_2);
    uint param_3 = shape;
    uint param_4 = 1u;
    Extent direct = shape_extent(param_3, param_4);
    uint param_5 = first + 0u;
    uint param_6 = finished.end._vertices - finished.start._vertices;
    put_threads(param_5, param_6);
    uint param_7 = first + 1u;
    uint param_t1 = direct.end._vertices - direct.start._vertices;
    put_threads(param_7, param_t1);
    uint param_t2 = (frame_ranges + (range * 4u)) + 2u;
    uint param_t3 = first + 2u;
    uint param_t4 = (finished.end.items - finished.start.items) * table_word(param_t2);
    put_threads(param_t3, param_t4);
}

uint outcome_place(uint round_number, uint column)
{
    return 2u * ((round_number * 16u) + column);
}

uint work_word(uint word)
{
    return _g3.Load(word * 4 + 0);
}

bool is_within_budget(uint vertex_total, uint triangle_total)
{
    bool _t1 = vertex_total <= frame_max_vertices;
    bool _t2;
    if (_t1)
    {
        _t2 = triangle_total <= frame_max_triangles;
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
    [loop]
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

uint sums_place(uint column, uint block)
{
    return frame_sums + (((column * (frame_blocks + 1u)) + block) * 8u);
}

Sums sums_at(uint word)
{
    uint param = word;
    uint4 param_1 = work_quad(param);
    uint param_2 = word + 4u;
    uint4 param_3 = work_quad(param_2);
    Sums _t1 = { unpack_counts(param_1), unpack_counts(param_3) };
    return _t1;
}

float table_float(uint word)
{
    uint param = word;
    return asfloat(table_word(param));
}

float factor_tried(uint round_number, uint column)
{
    if (round_number == 0u)
    {
        return 1.0f;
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

uint wanted_triangles()
{
    uint param = 0u;
    uint param_1 = 0u;
    uint param_2 = outcome_place(param, param_1) + 1u;
    return work_word(param_2);
}

void put_report()
{
    uint param = chosen_column();
    uint param_1 = frame_blocks;
    uint param_2 = sums_place(param, param_1);
    Sums total = sums_at(param_2);
    Counts param_3 = total.finished;
    Counts param_4 = total.direct;
    Counts both = add(param_3, param_4);
    float factor = chosen_factor();
    uint word = frame_part_count * 5u;
    float _t1;
    if (frame_level > 0u)
    {
        _t1 = 0.0f;
    }
    else
    {
        float _t2;
        if (factor == 1.0f)
        {
            _t2 = frame_error;
        }
        else
        {
            _t2 = frame_error / (factor * factor);
        }
        _t1 = _t2;
    }
    _g5.Store(word * 4 + 0, asuint(_t1));
    _g5.Store((word + 1u) * 4 + 0, both._vertices);
    _g5.Store((word + 2u) * 4 + 0, both.triangles);
    _g5.Store((word + 3u) * 4 + 0, wanted_triangles());
    uint _t3;
    if (frame_slot_count > 0u)
    {
        uint param_5 = 96u;
        _t3 = work_word(param_5);
    }
    else
    {
        _t3 = 0u;
    }
    _g5.Store((word + 4u) * 4 + 0, _t3);
    uint param_6 = 2u;
    uint param_7 = both.triangles;
    put_threads(param_6, param_7);
}

void comp_main()
{
    put_parts();
    if (gl_LocalInvocationIndex < frame_shape_count)
    {
        uint param = gl_LocalInvocationIndex;
        put_shape(param);
    }
    if (gl_LocalInvocationIndex == 0u)
    {
        put_report();
    }
}

[numthreads(64, 1, 1)]
void main(SPIRV_Cross_Input stage_input)
{
    gl_LocalInvocationIndex = stage_input.gl_LocalInvocationIndex;
    comp_main();
}
