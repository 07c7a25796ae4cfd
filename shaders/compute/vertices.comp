// Writes one vertex, of the patches of one shape. The argument is that shape's number.
#version 460
#include "buffers.glsl"
#include "meshes.glsl"
#include "items.glsl"
#include "source.glsl"
#include "burnish/lone.glsl"
#include "burnish/maths/begin.glsl"
#include "burnish/maths/spacing.h"
#include "burnish/maths/end.glsl"
#include "attributes.glsl"
#include "heights.glsl"

layout(local_size_x = GROUP_SIZE) in;

// Which of the item's vertices this is. On a side, `i` counts the way that the edge runs.
burnish_knot knot_of(Layout l, int own) {
    burnish_knot found = burnish_knot(0, 0, 0);
    [[unroll]] for (int k = 0; k < 4; k++) // a corner that is not owned has the number of the next
        found.side = own >= corner_vertex(l, k) ? k : found.side;
    [[unroll]] for (int k = 0; k <= BURNISH_INSIDE; k++)
        found = own >= vertices_before(l, k) ? burnish_knot(k, own - vertices_before(l, k) + 1, 0) : found;
    const int width = max(l.grid.columns - 1, 1), row = (found.i - 1) / width;
    return found.side == BURNISH_INSIDE ? burnish_knot(BURNISH_INSIDE, found.i - row * width, row + 1) : found;
}

// At a fixed level the lines are even.
burnish_site site_of(Item item, burnish_grid g, burnish_knot k) {
    const bool inside = k.side == BURNISH_INSIDE;
    const float segments = max(burnish_segments(g, k.side), 1);
    const float step = k.i > 0 && runs_against_edge(item, k.side & 3) ? segments - k.i : k.i;
    const vec2 st = inside ? vec2(k.i, k.j) / vec2(g.columns, g.rows) : vec2((k.side < 2 ? step : segments - step) / segments);
    vec4 x = st.xyxy;
    [[unroll]] for (int side = 0; side < 4; side++)
        if (frame.level == 0 && (inside || side == k.side))
            x[side] = burnish_along_side(int(tables[item.entry + ENTRY_SPACING + BURNISH_SPACING_WARPS + side]), x[side]);
    if (inside)
        return burnish_site_inside(burnish_between_sides(x, BURNISH_CORNERS == 3).xy);
    const float along = k.i == 0 ? 0 : k.side == 0 ? x.x : k.side == 1 ? x.y : 1 - (k.side == 2 ? x.z : x.w);
    return burnish_site_on(min(k.side, BURNISH_CORNERS - 1), vec2(1 - along, along));
}

// Tilts its normal, and keeps what welds.comp needs. Returns how far it rises.
float follow_heights(inout burnish_vertex v, uint mesh, Item item, uint vertex) {
    const burnish_grid g = layout_of(item).grid;
    const Map map = map_of(mesh);
    const float scale = table_float(mesh + MESH_DISPLACE_SCALE), height = scale * height_at(map, v.uv, vec2(0));
    const uvec4 mitre = floatBitsToUint(vec4(v.normal, height));
    [[unroll]] for (int i = 0; i < MITRE_WORDS; i++)
        work[frame.mitres + vertex * MITRE_WORDS + i] = mitre[i];
    // Over a quarter of a step, so that a distant surface does not sparkle.
    const vec2 texels = table_pair(item.entry + ENTRY_SPACING + BURNISH_SPACING_TEXELS) / vec2(4 * g.columns, 4 * g.rows);
    burnish_tilt(v, scale * slope_at(map, v.uv, frame.level > 0 ? 1 : max(min(texels.x, texels.y), 1)));
    return height;
}

void put_directions(burnish_vertex v, mat4x3 world) {
    // Normals go by the cofactors, which are scaled first to stay within the range of floats.
    const mat3 m = mat3(world) / max(max(burnish_largest_coordinate(world[0]), burnish_largest_coordinate(world[1])),
                                     burnish_largest_coordinate(world[2]));
    const float hand = handedness(world);
    const vec3 normal = hand * burnish_direction(mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])) * v.normal);
    if (has(WITH_NORMALS) && has(WITH_COMPACT))
        put_packed(vec4(normal, 1));
    else if (has(WITH_NORMALS))
        put(normal);
    if (!has(WITH_TANGENTS))
        return;
    const vec4 own = burnish_tangent(v), tangent = vec4(burnish_direction(m * own.xyz), hand * own.w);
    if (has(WITH_COMPACT))
        put_packed(tangent);
    else
        put(tangent.xy), put(tangent.zw);
}

void put_place(uint entry, vec2 at) {
    const uint place = entry + ENTRY_PLACE;
    put(table_pair(place) + at.x * table_pair(place + 2) + at.y * (table_pair(place + 4) + at.x * table_pair(place + 6)));
    put(tables[place + 8]);
    put(tables[place + 9]);
}

void put_attributes(Item item, burnish_vertex v, uint instance, mat4x3 world) {
    put_directions(v, world);
    if (has(WITH_UVS) && has(WITH_COMPACT))
        put(packHalf2x16(v.uv));
    else if (has(WITH_UVS))
        put(v.uv);
    if (has(WITH_INSTANCE))
        put(instance);
    if (has(WITH_PLACE))
        put_place(item.entry, v.site.at.xy);
    if (has(WITH_PATCH)) {
        put(v.site.at.xy);
        put(burnish_word(burnish_record + BURNISH_RECORD_FACE));
        put(item.number);
        put(uint(BURNISH_KIND));
        put(uint(max(layout_of(item).grid.columns, layout_of(item).grid.rows)));
    }
}

// Of this frame's pose, or the one before, which has the same height.
void write_vertex(Item item, burnish_site site, uint vertex, bool previous, inout float height) {
    const uint mesh = tables[item.entry + ENTRY_MESH], instance = work[item.at + ITEM_INSTANCE];
    // The corner of a pole is written even for an instance that is not shown.
    const uint copy = min(copy_of(instance), max(tables[mesh + MESH_COPIES], 1) - 1);
    burnish_gather_alone(aim_at(mesh, item.entry, copy, previous ? frame.moved_from : frame.moving));
    burnish_vertex v = burnish_evaluate_at(site, has(WITH_UVS | WITH_TANGENTS | WITH_HEIGHTS) && !previous && tables[mesh + MESH_HAS_UVS] != 0);
    const vec3 outward = v.normal;
    if (has(WITH_HEIGHTS) && !previous && tables[mesh + MESH_HEIGHTS] != 0)
        height = follow_heights(v, mesh, item, vertex);
    const mat4x3 world = world_from_object(instance, previous ? INSTANCE_PREVIOUS : 0);
    next_word = vertex * frame.vertex_words + (previous ? 3 : 0);
    put(burnish_without_minus_zero(world * vec4(has(WITH_HEIGHTS) ? v.position + height * outward : v.position, 1)));
    next_word += has(WITH_MOTION) ? 3 : 0;
    if (!previous)
        put_attributes(item, v, instance, world);
}

void main() {
    const uint first = range_start(arguments.x), end = range_start(arguments.x + 1), vertex = work[frame.firsts + first] + THREAD;
    if (vertex >= work[frame.firsts + end])
        return;
    uint own = vertex;
    const Item item = item_with(own, first, end);
    const Layout l = layout_of(item);
    const burnish_site site = site_of(item, l.grid, knot_of(l, int(own)));
    float height = 0;
    if (has(WITH_MOTION))
        [[dont_unroll]] for (int turn = 0; turn < 2; turn++)
            write_vertex(item, site, vertex, turn > 0, height);
    else
        write_vertex(item, site, vertex, false, height);
}
