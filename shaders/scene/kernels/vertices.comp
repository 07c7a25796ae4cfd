// Writes one vertex, of the items of one shape in one list. The arguments are that shape's first and last range.
#version 460
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"
#include "scene/items.glsl"
#include "scene/lists.glsl"
#include "scene/attributes.glsl"
#include "scene/surface/shaded.glsl"

layout(local_size_x = GROUP_SIZE) in;

#ifdef FINISHED
const uint LIST = FINISHED_LIST;
#else
const uint LIST = DIRECT_LIST;
#endif

// Which of the item's vertices this is. On a side, `i` counts the way that the edge runs. Inside, it counts
// the inner vertices from 1.
burnish_knot knot_of(Layout l, int own) {
    burnish_knot found = burnish_knot(0, 0, 0);
    [[unroll]] for (int k = 0; k < 4; k++) // A corner that is not owned has the number of the next.
        found.side = own >= vertices_before_corner(l, k) ? k : found.side;
    [[unroll]] for (int k = 0; k <= BURNISH_INSIDE; k++)
        found = own >= vertices_before_side(l, k) ? burnish_knot(k, own - vertices_before_side(l, k) + 1, 0) : found;
    return found;
}

// An inner vertex's place in the grid's own square.
vec2 inner_place(Layout l, int number) {
    if (BURNISH_CORNERS == 3 && FIXED_LEVEL) {
        const burnish_knot k = taper_point(taper_of(l), number);
        return vec2(k.i, l.grid.rows - k.j) / vec2(taper_segments(taper_of(l), k.j), l.grid.rows);
    }
    const int width = max(l.grid.columns - 1, 1), row = number / width;
    return vec2(number - row * width + 1, row + 1) / vec2(l.grid.columns, l.grid.rows);
}

burnish_site site_of(Layout l, uvec4 warps, burnish_knot k) {
    const bool inside = k.side == BURNISH_INSIDE;
    const uint warp = pick(warps, k.side);
    const float segments = max(burnish_segments(l.grid, k.side), 1);
    const float step = k.i > 0 && runs_against_edge(warp, k.side) ? segments - k.i : k.i;
    vec4 x = inside ? inner_place(l, max(k.i - 1, 0)).xyxy : vec4((k.side < 2 ? step : segments - step) / segments);
    [[unroll]] for (int side = 0; side < 4; side++)
        if (!FIXED_LEVEL && (inside || side == k.side))
            x[side] = burnish_along_side(int(warps[side]), x[side]);
    if (inside)
        return burnish_site_inside(burnish_between_sides(x, BURNISH_CORNERS == 3).xy);
    const float along = k.i == 0 ? 0 : k.side == 0 ? x[0] : k.side == 1 ? x[1] : 1 - (k.side == 2 ? x[2] : x[3]);
    return burnish_site_on(min(k.side, BURNISH_CORNERS - 1), vec2(1 - along, along));
}

// In the order of lay_out_vertex in src/scene/create.c.
void put_attributes(Listed listed, Layout l, burnish_vertex v, mat4x3 world) {
    const bool mirrored = is(l, IS_MIRRORED);
    const vec3 normal = world_normal(v, normal_axes(world, mirrored));
    if (has(WITH_NORMALS) && has(WITH_COMPACT))
        put_packed(vec4(normal, 1));
    else if (has(WITH_NORMALS))
        put(normal);
    if (has(WITH_TANGENTS) && has(WITH_COMPACT))
        put_packed(world_tangent(v, world, mirrored));
    else if (has(WITH_TANGENTS))
        put(world_tangent(v, world, mirrored));
    if (has(WITH_UVS) && has(WITH_COMPACT))
        put(packHalf2x16(v.uv));
    else if (has(WITH_UVS))
        put(v.uv);
    if (has(WITH_INSTANCE))
        put(listed.instance);
    if (has(WITH_PLACE)) {
        const uvec2 corners = corners_of_face(listed.entry);
        put(place_in_face(listed.entry, v.site.at.xy)), put(corners.x), put(corners.y);
    }
    if (has(WITH_PATCH)) {
        const uvec4 facts = patch_facts(listed.entry, l.grid);
        put(v.site.at.xy), put(facts.x), put(facts.y), put(facts.z), put(facts.w);
    }
    [[unroll]] for (int number = 0; number < MOST_VARYINGS; number++)
        if (has(WITH_FIRST_VARYING << number))
            put(varying_at(listed.mesh, item_of(listed), number, v.site));
}

// Writes what comes from this frame's pose, or from the one before, which has the same height.
void put_pose(Listed listed, Layout l, burnish_site site, uint vertex, uint first_word, bool previous, inout float height) {
    burnish_vertex v = evaluate(site, false, needs_layer(UV_LAYER) && !previous && (table_word(listed.entry + ENTRY_FLAGS) & HAS_UVS) != 0);
    const vec3 outward = v.normal;
    if (has(WITH_HEIGHTS) && !previous && is(l, IS_DISPLACED)) {
        height = follow_heights(v, listed.mesh, item_of(listed), l.grid);
        put_work_quad(frame.mitres + vertex * MITRE_WORDS, floatBitsToUint(vec4(outward, height)));
    }
    const mat4x3 world = world_from_object(listed.instance, previous ? INSTANCE_PREVIOUS : INSTANCE_MATRIX);
    next_word = first_word + (previous ? 3 : 0);
    put(to_world(world, raised(v.position, outward, height)));
    next_word += has(WITH_MOTION) ? 3 : 0;
    if (!previous && !has(WITH_TESSELLATOR))
        put_attributes(listed, l, v, world);
}

// The threads past the end work on the last vertex for a while, since lavapipe reads the frame faster where
// no thread has left.
void main() {
    const Extent extent = extent_of(arguments.x, arguments.y, LIST);
    const uint vertex = min(extent.start.vertices + THREAD, extent.end.vertices - 1), first_word = vertex * frame.vertex_words;
    const Listed listed = listed_at(listed_with(FIRST_VERTEX, vertex, extent.end.vertices, extent.end.items));
    const Layout l = unpack_layout(work_quad(listed.at));
    const burnish_site site = site_of(l, table_quad(listed.entry + ENTRY_WARPS), knot_of(l, int(vertex - l.first_vertex)));
    const Sources sources = sources_of(listed);
    if (vertex != extent.start.vertices + THREAD)
        return;
    float height = 0;
    source = sources.now;
    if (!has(WITH_MOTION))
        put_pose(listed, l, site, vertex, first_word, false, height);
    else
        [[dont_unroll]] for (int turn = 0; turn < 2; turn++, source = sources.previous)
            put_pose(listed, l, site, vertex, first_word, turn > 0, height);
}
