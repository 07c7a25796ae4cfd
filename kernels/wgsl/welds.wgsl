struct SLANG_ParameterGroup_Dispatch_std140_0
{
    @align(16) _g0_arguments_0 : vec4<u32>,
    @align(16) _g0_FEATURES_0 : u32,
};

@binding(9) @group(0) var<uniform> Dispatch_0 : SLANG_ParameterGroup_Dispatch_std140_0;
@binding(1) @group(0) var<storage, read> _g1_0 : array<u32>;

struct _MatrixStorage_float4x4std140_0
{
    @align(16) data_0 : array<vec4<f32>, i32(4)>,
};

struct View_std140_0
{
    @align(16) clip_from_world_0 : _MatrixStorage_float4x4std140_0,
    @align(16) viewport_0 : vec2<f32>,
    @align(8) depth_clamped_0 : u32,
    @align(4) unused_0 : u32,
};

struct _Array_std140_View8_0
{
    @align(16) data_1 : array<View_std140_0, i32(8)>,
};

struct SLANG_ParameterGroup_Frame_std140_0
{
    @align(16) frame_error_0 : f32,
    @align(4) frame_outside_error_0 : f32,
    @align(8) frame_level_0 : u32,
    @align(4) frame_view_count_0 : u32,
    @align(16) frame_max_vertices_0 : u32,
    @align(4) frame_max_triangles_0 : u32,
    @align(8) frame_moving_0 : u32,
    @align(4) frame_moved_from_0 : u32,
    @align(16) frame_unculled_0 : u32,
    @align(4) frame_vertex_words_0 : u32,
    @align(8) frame_part_count_0 : u32,
    @align(4) frame_shape_count_0 : u32,
    @align(16) frame_blocks_0 : u32,
    @align(4) frame_chunk_slots_0 : u32,
    @align(8) frame_slots_0 : u32,
    @align(4) frame_ranges_0 : u32,
    @align(16) frame_items_0 : u32,
    @align(4) frame_firsts_0 : u32,
    @align(8) frame_sums_0 : u32,
    @align(4) frame_mitres_0 : u32,
    @align(16) frame_views_0 : _Array_std140_View8_0,
};

@binding(0) @group(0) var<uniform> Frame_0 : SLANG_ParameterGroup_Frame_std140_0;
@binding(5) @group(0) var<storage, read_write> _g2_0 : array<u32>;

@binding(6) @group(0) var<storage, read_write> _g3_0 : array<u32>;

@binding(3) @group(0) var<storage, read> _g4_0 : array<u32>;

var<private> gl_WorkGroupID_0 : vec3<u32>;

var<private> gl_LocalInvocationIndex_0 : u32;

struct Task_0
{
     mesh_0 : u32,
     repeat_0 : u32,
     index_0 : u32,
};

fn Task_x24init_0( mesh_t1 : u32,  repeat_t1 : u32,  index_t1 : u32) -> Task_0
{
    var _t1 : Task_0;
    _t1.mesh_0 = mesh_t1;
    _t1.repeat_0 = repeat_t1;
    _t1.index_0 = index_t1;
    return _t1;
}

fn task_of_0( thread_t1 : u32) -> Task_0
{
    var count_t1 : u32 = Dispatch_0._g0_arguments_0.y;
    var low_t1 : u32 = u32(0);
    for(;;)
    {
        if(count_t1 > u32(1))
        {
        }
        else
        {
            break;
        }
        var _t1 : u32 = (count_t1 >> (u32(1)));
        var _t2 : u32 = _g1_0[(u32(i32((Dispatch_0._g0_arguments_0.x + (low_t1 + _t1) * u32(4)) * u32(4))))/4];
        var _t3 : u32;
        if(_t2 <= thread_t1)
        {
            _t3 = _t1;
        }
        else
        {
            _t3 = u32(0);
        }
        var low_t2 : u32 = low_t1 + _t3;
        count_t1 = count_t1 - _t1;
        low_t1 = low_t2;
    }
    var run_t1 : u32 = Dispatch_0._g0_arguments_0.x + low_t1 * u32(4);
    var _t4 : u32 = _g1_0[(u32(i32(run_t1 * u32(4))))/4];
    var own_t1 : u32 = thread_t1 - _t4;
    var _t5 : u32 = _g1_0[(u32(i32((run_t1 + u32(3)) * u32(4))))/4];
    var _t6 : u32 = max(_t5, u32(1));
    var repeat_t1 : u32 = own_t1 / _t6;
    var _t7 : u32 = _g1_0[(u32(i32((run_t1 + u32(1)) * u32(4))))/4];
    var _t8 : u32 = _g1_0[(u32(i32((run_t1 + u32(2)) * u32(4))))/4];
    return Task_x24init_0(_t7, repeat_t1, _t8 + own_t1 - repeat_t1 * _t6);
}

struct Item_0
{
     at_0 : u32,
     entry_0 : u32,
     number_0 : u32,
};

fn Item_x24init_0( at_t1 : u32,  entry_t1 : u32,  number_t1 : u32) -> Item_0
{
    var _t1 : Item_0;
    _t1.at_0 = at_t1;
    _t1.entry_0 = entry_t1;
    _t1.number_0 = number_t1;
    return _t1;
}

fn item_numbered_0( index_t1 : u32) -> Item_0
{
    var at_t1 : u32 = Frame_0.frame_items_0 + index_t1 * u32(12);
    var _t1 : u32 = _g2_0[(u32(i32(at_t1 * u32(4))))/4];
    var _t2 : u32 = _g1_0[(u32(i32((_t1 + u32(1)) * u32(4))))/4];
    return Item_x24init_0(at_t1, _t1, _t2);
}

struct Ring_0
{
     item_0 : Item_0,
     first_0 : u32,
     side_0 : bool,
};

fn Ring_x24init_0( item_t1 : Item_0,  first_t1 : u32,  side_t1 : bool) -> Ring_0
{
    var _t1 : Ring_0;
    _t1.item_0 = item_t1;
    _t1.first_0 = first_t1;
    _t1.side_0 = side_t1;
    return _t1;
}

struct burnish_grid_0
{
     columns_0 : i32,
     rows_0 : i32,
     bottom_0 : i32,
     right_0 : i32,
     top_0 : i32,
     left_0 : i32,
};

fn burnish_grid_x24init_0( columns_t1 : i32,  rows_t1 : i32,  bottom_t1 : i32,  right_t1 : i32,  top_t1 : i32,  left_t1 : i32) -> burnish_grid_0
{
    var _t1 : burnish_grid_0;
    _t1.columns_0 = columns_t1;
    _t1.rows_0 = rows_t1;
    _t1.bottom_0 = bottom_t1;
    _t1.right_0 = right_t1;
    _t1.top_0 = top_t1;
    _t1.left_0 = left_t1;
    return _t1;
}

struct Layout_0
{
     grid_0 : burnish_grid_0,
     owns_0 : u32,
     kept_0 : bool,
};

fn Layout_x24init_0( grid_t1 : burnish_grid_0,  owns_t1 : u32,  kept_t1 : bool) -> Layout_0
{
    var _t1 : Layout_0;
    _t1.grid_0 = grid_t1;
    _t1.owns_0 = owns_t1;
    _t1.kept_0 = kept_t1;
    return _t1;
}

fn layout_of_0( item_t1 : Item_0) -> Layout_0
{
    var _t1 : u32 = item_t1.at_0 + u32(9);
    var _t2 : u32 = _g2_0[(u32(i32(_t1 * u32(4))))/4];
    const _t3 : vec3<u32> = vec3<u32>(vec3<i32>(i32(0), i32(9), i32(18)));
    var s_t1 : vec3<i32> = (vec3<i32>(i32(_t2)) >> (_t3));
    var _t4 : u32 = _g2_0[(u32(i32((_t1 + u32(1)) * u32(4))))/4];
    var t_t1 : vec3<i32> = (vec3<i32>(i32(_t4)) >> (_t3));
    var _t5 : i32 = s_t1.z;
    var _t6 : i32 = t_t1.z;
    return Layout_x24init_0(burnish_grid_x24init_0(((s_t1.x) & (i32(511))), ((t_t1.x) & (i32(511))), ((s_t1.y) & (i32(511))), ((t_t1.y) & (i32(511))), (_t5 & (i32(511))), (_t6 & (i32(511)))), u32((((_t5 >> (u32(9)))) | (((((_t6 >> (u32(9)))) << (u32(4))))))), true);
}

fn burnish_segments_0( g_t1 : burnish_grid_0,  side_t1 : i32) -> i32
{
    var _t1 : i32;
    if(side_t1 == i32(0))
    {
        _t1 = g_t1.bottom_0;
    }
    else
    {
        if(side_t1 == i32(1))
        {
            _t1 = g_t1.right_0;
        }
        else
        {
            if(side_t1 == i32(2))
            {
                _t1 = g_t1.top_0;
            }
            else
            {
                _t1 = g_t1.left_0;
            }
        }
    }
    return _t1;
}

fn linked_0( from_t1 : Item_0,  link_t1 : u32) -> Item_0
{
    var _t1 : u32 = (link_t1 >> (u32(2)));
    var after_t1 : u32 = _t1 - from_t1.number_0;
    return Item_x24init_0(from_t1.at_0 + after_t1 * u32(12), from_t1.entry_0 + after_t1 * u32(181), _t1);
}

fn vertices_before_0( l_t1 : Layout_0,  side_t1 : i32) -> i32
{
    var _t1 : i32 = i32(countOneBits(((l_t1.owns_0) & (u32(15)))));
    var k_t1 : i32 = i32(0);
    var count_t1 : i32 = _t1;
    for(;;)
    {
        if(k_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        var _t2 : bool = k_t1 < side_t1;
        var _t3 : bool;
        if(_t2)
        {
            _t3 = (((((l_t1.owns_0) >> (u32(i32(4) + k_t1)))) & (u32(1)))) != u32(0);
        }
        else
        {
            _t3 = _t2;
        }
        var _t4 : i32;
        if(_t3)
        {
            _t4 = burnish_segments_0(l_t1.grid_0, k_t1) - i32(1);
        }
        else
        {
            _t4 = i32(0);
        }
        var count_t2 : i32 = count_t1 + _t4;
        k_t1 = k_t1 + i32(1);
        count_t1 = count_t2;
    }
    return count_t1;
}

fn corner_vertex_0( l_t1 : Layout_0,  corner_t1 : u32) -> i32
{
    return i32(countOneBits(((l_t1.owns_0) & ((((u32(1) << (corner_t1))) - u32(1))))));
}

fn vertex_at_0( from_t1 : Item_0,  link_t1 : u32,  side_t1 : bool) -> u32
{
    var owner_t1 : Item_0 = linked_0(from_t1, link_t1);
    var l_t1 : Layout_0 = layout_of_0(owner_t1);
    var _t1 : i32;
    if(side_t1)
    {
        _t1 = vertices_before_0(l_t1, i32((link_t1 & (u32(3)))));
    }
    else
    {
        _t1 = corner_vertex_0(l_t1, (link_t1 & (u32(3))));
    }
    var _t2 : u32 = _g2_0[(u32(i32((owner_t1.at_0 + u32(11)) * u32(4))))/4];
    return _t2 + u32(_t1);
}

fn vertex_point_0( vertex_t1 : u32,  first_t1 : u32) -> vec3<f32>
{
    var word_t1 : u32 = vertex_t1 * Frame_0.frame_vertex_words_0 + first_t1;
    var _t1 : u32 = _g3_0[(u32(i32(word_t1 * u32(4))))/4];
    var _t2 : u32 = _g3_0[(u32(i32((word_t1 + u32(1)) * u32(4))))/4];
    var _t3 : u32 = _g3_0[(u32(i32((word_t1 + u32(2)) * u32(4))))/4];
    return (bitcast<vec3<f32>>((vec3<u32>(_t1, _t2, _t3))));
}

fn has_0( features_t1 : u32) -> bool
{
    return (((Dispatch_0._g0_FEATURES_0) & (features_t1))) != u32(0);
}

fn owns_2( ring_t1 : Ring_0,  link_t1 : u32) -> bool
{
    var _t1 : u32 = _g2_0[(u32(i32((linked_0(ring_t1.item_0, link_t1).at_0 + u32(8)) * u32(4))))/4];
    var _t2 : u32 = (link_t1 & (u32(3)));
    var _t3 : i32;
    if(ring_t1.side_0)
    {
        _t3 = i32(4);
    }
    else
    {
        _t3 = i32(0);
    }
    return ((((_t1 >> ((_t2 + u32(_t3))))) & (u32(1)))) != u32(0);
}

fn work_float_0( word_t1 : u32) -> f32
{
    var _t1 : u32 = _g2_0[(u32(i32(word_t1 * u32(4))))/4];
    return (bitcast<f32>((_t1)));
}

fn mitre_of_0( vertex_t1 : u32) -> vec4<f32>
{
    var word_t1 : u32 = Frame_0.frame_mitres_0 + vertex_t1 * u32(4);
    return vec4<f32>(work_float_0(word_t1), work_float_0(word_t1 + u32(1)), work_float_0(word_t1 + u32(2)), work_float_0(word_t1 + u32(3)));
}

fn next_side_0( from_t1 : Item_0,  link_t1 : u32) -> u32
{
    var _t1 : u32 = _g1_0[(u32(i32((linked_0(from_t1, link_t1).entry_0 + u32(29) + u32(4) + ((link_t1 & (u32(3))))) * u32(4))))/4];
    return _t1;
}

fn next_corner_0( from_t1 : Item_0,  link_t1 : u32) -> u32
{
    var _t1 : u32 = _g1_0[(u32(i32((linked_0(from_t1, link_t1).entry_0 + u32(15) + ((link_t1 & (u32(3))))) * u32(4))))/4];
    return _t1;
}

fn next_of_0( ring_t1 : Ring_0,  link_t1 : u32) -> u32
{
    var _t1 : u32;
    if(ring_t1.side_0)
    {
        _t1 = next_side_0(ring_t1.item_0, link_t1);
    }
    else
    {
        _t1 = next_corner_0(ring_t1.item_0, link_t1);
    }
    return _t1;
}

fn way_to_mitre_0( ring_t1 : Ring_0,  leader_t1 : u32,  _step_t1 : u32) -> vec3<f32>
{
    var _t1 : vec4<f32> = vec4<f32>(0.0f);
    var link_t1 : u32 = ring_t1.first_0;
    var sum_t1 : vec4<f32> = _t1;
    var count_t1 : f32 = 0.0f;
    for(;;)
    {
        if(owns_2(ring_t1, link_t1))
        {
            var count_t2 : f32 = count_t1 + 1.0f;
            sum_t1 = sum_t1 + mitre_of_0(vertex_at_0(ring_t1.item_0, link_t1, ring_t1.side_0) + _step_t1);
            count_t1 = count_t2;
        }
        var _t2 : u32 = next_of_0(ring_t1, link_t1);
        if(_t2 != (ring_t1.first_0))
        {
            link_t1 = _t2;
            continue;
        }
        else
        {
            break;
        }
    }
    var mean_t1 : vec4<f32> = sum_t1 / vec4<f32>(count_t1);
    var own_t1 : vec4<f32> = mitre_of_0(leader_t1);
    var _t3 : vec3<f32> = mean_t1.xyz;
    return _t3 * vec3<f32>(mean_t1.w) / vec3<f32>(max(dot(_t3, _t3), 0.25f)) - own_t1.xyz * vec3<f32>(own_t1.w);
}

fn world_from_object_0( instance_t1 : u32,  first_t1 : u32) -> mat4x3<f32>
{
    var m_t1 : mat4x3<f32>;
    var column_t1 : i32 = i32(0);
    for(;;)
    {
        if(column_t1 < i32(4))
        {
        }
        else
        {
            break;
        }
        var word_t1 : u32 = instance_t1 * u32(28) + first_t1 + u32(column_t1);
        var _t1 : u32 = _g4_0[(u32(i32(word_t1 * u32(4))))/4];
        var _t2 : u32 = _g4_0[(u32(i32((word_t1 + u32(4)) * u32(4))))/4];
        var _t3 : u32 = _g4_0[(u32(i32((word_t1 + u32(8)) * u32(4))))/4];
        m_t1[column_t1] = (bitcast<vec3<f32>>((vec3<u32>(_t1, _t2, _t3))));
        column_t1 = column_t1 + i32(1);
    }
    return m_t1;
}

var<private> next_word_0 : u32;

fn put_0( word_t1 : u32)
{
    var _t1 : u32 = next_word_0;
    next_word_0 = next_word_0 + u32(1);
    _g3_0[(_t1 * u32(4))/4] = word_t1;
    return;
}

fn put_1( a_t1 : vec2<f32>)
{
    put_0((bitcast<u32>((a_t1.x))));
    put_0((bitcast<u32>((a_t1.y))));
    return;
}

fn put_2( a_t1 : vec3<f32>)
{
    put_1(a_t1.xy);
    put_0((bitcast<u32>((a_t1.z))));
    return;
}

fn weld_0( ring_t1 : Ring_0,  _step_t1 : u32)
{
    var leader_t1 : u32 = vertex_at_0(ring_t1.item_0, ring_t1.first_0, ring_t1.side_0) + _step_t1;
    var _t1 : u32 = _g2_0[(u32(i32((ring_t1.item_0.at_0 + u32(1)) * u32(4))))/4];
    var now_t1 : vec3<f32> = vertex_point_0(leader_t1, u32(0));
    var _t2 : bool = has_0(u32(8));
    var _t3 : vec3<f32>;
    if(_t2)
    {
        _t3 = vertex_point_0(leader_t1, u32(3));
    }
    else
    {
        _t3 = now_t1;
    }
    var _t4 : bool = has_0(u32(512));
    var _t5 : bool;
    if(_t4)
    {
        var _t6 : u32 = _g1_0[(u32(i32(ring_t1.item_0.entry_0 * u32(4))))/4];
        var _t7 : u32 = _g1_0[(u32(i32((_t6 + u32(11)) * u32(4))))/4];
        _t5 = _t7 != u32(0);
    }
    else
    {
        _t5 = _t4;
    }
    var now_t2 : vec3<f32>;
    var before_t1 : vec3<f32>;
    if(_t5)
    {
        var way_t1 : vec3<f32> = way_to_mitre_0(ring_t1, leader_t1, _step_t1);
        var _t8 : mat4x3<f32> = world_from_object_0(_t1, u32(0));
        var _t9 : mat4x3<f32> = world_from_object_0(_t1, u32(16));
        var before_t2 : vec3<f32> = _t3 + (((mat3x3<f32>(_t9[i32(0)], _t9[i32(1)], _t9[i32(2)])) * (way_t1)));
        now_t2 = now_t1 + (((mat3x3<f32>(_t8[i32(0)], _t8[i32(1)], _t8[i32(2)])) * (way_t1)));
        before_t1 = before_t2;
    }
    else
    {
        now_t2 = now_t1;
        before_t1 = _t3;
    }
    var link_t1 : u32 = ring_t1.first_0;
    for(;;)
    {
        if(owns_2(ring_t1, link_t1))
        {
            next_word_0 = (vertex_at_0(ring_t1.item_0, link_t1, ring_t1.side_0) + _step_t1) * Frame_0.frame_vertex_words_0;
            put_2(now_t2);
            if(_t2)
            {
                put_2(before_t1);
            }
        }
        var _t10 : u32 = next_of_0(ring_t1, link_t1);
        if(_t10 != (ring_t1.first_0))
        {
            link_t1 = _t10;
            continue;
        }
        else
        {
            break;
        }
    }
    return;
}

fn comp_main_0()
{
    if(((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0) >= (Dispatch_0._g0_arguments_0.z))
    {
        return;
    }
    var task_t1 : Task_0 = task_of_0((gl_WorkGroupID_0.x + u32(65535) * gl_WorkGroupID_0.y) * u32(64) + gl_LocalInvocationIndex_0);
    var _t1 : u32 = _g1_0[(u32(i32(task_t1.index_0 * u32(4))))/4];
    var lead_t1 : u32 = _t1 / u32(4);
    var bit_t1 : u32 = lead_t1 % u32(8);
    var _t2 : u32 = _g1_0[(u32(i32((task_t1.mesh_0 + u32(16)) * u32(4))))/4];
    var _t3 : u32 = _g1_0[(u32(i32((task_t1.mesh_0 + u32(17)) * u32(4))))/4];
    var item_t1 : Item_0 = item_numbered_0(_t2 + task_t1.repeat_0 * _t3 + lead_t1 / u32(8));
    var _t4 : u32 = _g2_0[(u32(i32((item_t1.at_0 + u32(8)) * u32(4))))/4];
    if(((((_t4 >> (bit_t1))) & (u32(256)))) == u32(0))
    {
        return;
    }
    var _t5 : u32 = (bit_t1 & (u32(3)));
    var _t6 : Ring_0 = Ring_x24init_0(item_t1, u32(4) * item_t1.number_0 + _t5, bit_t1 >= u32(4));
    var _t7 : i32;
    if(_t6.side_0)
    {
        _t7 = burnish_segments_0(layout_of_0(item_t1).grid_0, i32(_t5)) - i32(1);
    }
    else
    {
        _t7 = i32(1);
    }
    var _step_t1 : i32 = i32(_t1 % u32(4));
    for(;;)
    {
        if(_step_t1 < _t7)
        {
        }
        else
        {
            break;
        }
        weld_0(_t6, u32(_step_t1));
        _step_t1 = _step_t1 + i32(4);
    }
    return;
}

@compute
@workgroup_size(64, 1, 1)
fn main(@builtin(workgroup_id) gl_WorkGroupID_1 : vec3<u32>, @builtin(local_invocation_index) gl_LocalInvocationIndex_1 : u32)
{
    gl_WorkGroupID_0 = gl_WorkGroupID_1;
    gl_LocalInvocationIndex_0 = gl_LocalInvocationIndex_1;
    comp_main_0();
    return;
}

