// The kernels have chosen every level, so this only copies them, and says where the patch's net is.
#version 460
#include "scene/draw/pass.glsl"
#include "scene/meshes.glsl"
#include "scene/items.glsl"
#include "scene/lists.glsl"
#include "scene/surface/shaded.glsl"
#define HANDOVER_DIRECTION out
#include "scene/draw/handover.glsl"

layout(vertices = 1) out;
layout(location = 0) in uint listed_index[];

void main() {
    const Listed listed = listed_at(listed_index[0]);
    const uvec4 packed_layout = work_quad(listed.at);
    handover = Handover(sources_of(listed).now, listed_index[0], packed_layout, table_quad(listed.entry + ENTRY_WARPS),
                        transpose(world_from_object(listed.instance, INSTANCE_MATRIX)));

    // An item may be listed only for the displaced vertices that it owns. A level of 0 discards it.
    const Layout l = unpack_layout(packed_layout);
    const float columns = l.grid.columns, rows = !has(WITH_HEIGHTS) || is(l, IS_KEPT) ? l.grid.rows : 0;
    gl_TessLevelOuter = float[](rows, TRIANGLE_DOMAIN ? l.grid.bottom : columns, rows, columns);
    gl_TessLevelInner = float[](TRIANGLE_DOMAIN ? rows : columns, rows);
}
