// An item is one patch of one instance. This file has its neighbours, its grid, and its vertices.
#include "burnish/maths/begin.glsl"
#include "burnish/maths/zip.h"
#include "burnish/maths/end.glsl"
#include "scene/taper.glsl"

// `at` is its place in the work. The other items of its instance lie round it, in their entries' order.
struct Item {
    uint at, entry, number;
};

// For a run of instances.
Item item_of(Task task, uint number) {
    const uint index = table_word(task.run + RUN_FIRST_ITEM) + task.repeat * table_word(task.mesh + MESH_PATCHES) + number;
    return Item(frame.items + index * QUAD_WORDS, table_word(task.mesh + MESH_ENTRIES) + number * ENTRY_WORDS, number);
}

// One of four things, for a side or a corner. An index that varies would put the vector in memory.
#define pick(each, k) ((k) == 0 ? (each)[0] : (k) == 1 ? (each)[1] : (k) == 2 ? (each)[2] : (each)[3])

uint link_to(Item item, uint side_or_corner) {
    return 4 * item.number + side_or_corner;
}

Item linked(Item from, uint link) {
    const uint after = link / 4 - from.number;
    return Item(from.at + after * QUAD_WORDS, from.entry + after * ENTRY_WORDS, link / 4);
}

uint next_corner(Item from, uint link) {
    return table_word(linked(from, link).entry + ENTRY_NEXT_CORNERS + link % 4);
}

uint next_side(Item from, uint link) {
    return table_word(linked(from, link).entry + ENTRY_NEXT_SIDES + link % 4);
}

// A side's inner vertices are stored the way that its edge runs, in every patch.
bool runs_against_edge(uint warp, int side) {
    return ((warp & BURNISH_WARP_REVERSED) != 0) != (side >= 2);
}

// ---- What an item wants. It holds this until `number` replaces it with its layout. ----

#define ITEM_STEPS 0
#define ITEM_SEGMENTS 1 // two words
#define ITEM_FLAGS 3

struct Wishes {
    vec2 steps;    // along s and t; zeros if it is dropped
    vec4 segments; // of its sides, none of which wants fewer than the steps along it
    uint flags;
};

// Two real numbers of steps share a word, in fixed point.
const float STEP_UNITS = 128;

uint pack_steps(vec2 steps) {
    const uvec2 units = uvec2(ceil(steps * STEP_UNITS));
    return bitfieldInsert(units.x, units.y, 16, 16);
}

vec2 unpack_steps(uint word) {
    return vec2(bitfieldExtract(word, 0, 16), bitfieldExtract(word, 16, 16)) * (1 / STEP_UNITS);
}

Wishes wishes_of(Item item) {
    const uvec4 words = work_quad(item.at);
    return Wishes(unpack_steps(words[ITEM_STEPS]), vec4(unpack_steps(words[ITEM_SEGMENTS]), unpack_steps(words[ITEM_SEGMENTS + 1])), words[ITEM_FLAGS]);
}

// ---- What it gets ----

#define ITEM_FIRST_VERTEX 0
#define ITEM_GRID 1 // two words, for s and for t

// An item's vertices are the corners that it owns, then the insides of its sides, then its own inside.
struct Layout {
    burnish_grid grid;
    uint flags, first_vertex;
};

bool is(Layout l, uint flag) {
    return (l.flags & flag) != 0;
}

// At a fixed level a triangle's rows grow shorter toward its tip. Otherwise it is a square grid whose top
// side is drawn together.
bool is_tapered(Layout l) {
    return is(l, IS_TRIANGLE) && frame.level > 0;
}

// It takes one product and one rounding, so every kernel finds the same.
int steps_for(float wanted, float factor) {
    return max(int(ceil(min(wanted, frame.most_steps) * factor)), 1);
}

// The tessellator makes a plain grid, as fine as the finer of two opposite sides. Vulkan has none that is
// one step wide and several long.
burnish_grid snapped(burnish_grid g) {
    const ivec2 finest = ivec2(max(g.bottom, g.top), max(g.right, g.left));
    g.columns = max(finest.x, min(finest.y, 2));
    g.rows = max(finest.y, min(finest.x, 2));
    return g;
}

// Every count is scaled by a budget's factor.
Layout layout_for(Wishes w, float factor) {
    Layout l = {burnish_grid(steps_for(w.steps.x, factor), steps_for(w.steps.y, factor), steps_for(w.segments[0], factor),
                             steps_for(w.segments[1], factor), (w.flags & IS_TRIANGLE) != 0 ? 0 : steps_for(w.segments[2], factor),
                             steps_for(w.segments[3], factor)),
                w.flags, 0};
    if (is(l, IS_KEPT) && !is_tapered(l))
        l.grid = has(WITH_TESSELLATOR) ? snapped(l.grid) : burnish_settled(l.grid);
    return l;
}

// The steps along one axis, and the segments of the two sides that run along it, share a word.
const int COUNT_BITS = 10;

uint pack_counts(int steps, int first_side, int second_side) {
    return uint(bitfieldInsert(bitfieldInsert(steps, first_side, COUNT_BITS, COUNT_BITS), second_side, 2 * COUNT_BITS, COUNT_BITS));
}

int count_in(uint word, int which) {
    return int(bitfieldExtract(word, which * COUNT_BITS, COUNT_BITS));
}

uvec4 pack_layout(Layout l) {
    return uvec4(l.first_vertex, pack_counts(l.grid.columns, l.grid.bottom, l.grid.top), pack_counts(l.grid.rows, l.grid.right, l.grid.left), l.flags);
}

Layout unpack_layout(uvec4 words) {
    const uint s = words[ITEM_GRID], t = words[ITEM_GRID + 1];
    return Layout(burnish_grid(count_in(s, 0), count_in(t, 0), count_in(s, 1), count_in(t, 1), count_in(s, 2), count_in(t, 2)),
                  words[ITEM_FLAGS], words[ITEM_FIRST_VERTEX]);
}

Layout layout_of(Item item) {
    return unpack_layout(work_quad(item.at));
}

// ---- Its vertices and triangles ----

Taper taper_of(Layout l) {
    return Taper(l.grid.rows, is(l, IS_FAN_OF_TILES) ? 2 : 1, l.grid.bottom);
}

// The vertices that come before those of a corner.
int vertices_before_corner(Layout l, int corner) {
    return bitCount(bitfieldExtract(l.flags, 0, corner));
}

// The vertices that come before those inside a side, or before BURNISH_INSIDE.
int vertices_before_side(Layout l, int side) {
    int count = vertices_before_corner(l, 4);
    [[unroll]] for (int k = 0; k < 4; k++)
        count += k < side && is(l, OWNS << FIRST_SIDE_BIT + k) ? burnish_segments(l.grid, k) - 1 : 0;
    return count;
}

// With the tessellator, only the border of a displaced patch is stored as vertices.
int inner_vertices(Layout l) {
    return has(WITH_TESSELLATOR) || !is(l, IS_KEPT) ? 0 : is_tapered(l) ? taper_points_above(taper_of(l), l.grid.rows) : burnish_inner_points(l.grid);
}

int vertex_count(Layout l) {
    return vertices_before_side(l, BURNISH_INSIDE) + inner_vertices(l);
}

// Vulkan's triangle domain has a ring of triangles between its sides and an inner triangle of m - 2 steps,
// which itself has floor(3 (m - 2)^2 / 2).
int triangle_domain_count(burnish_grid g) {
    const int segments = g.bottom + g.right + g.left, inner = max(g.rows - 2, 0);
    return segments == 3 ? 1 : segments + 3 * inner + 3 * inner * inner / 2;
}

int triangle_count(Layout l) {
    const burnish_grid g = l.grid;
    if (!is(l, IS_KEPT))
        return 0;
    if (has(WITH_TESSELLATOR))
        return is_tapered(l) ? triangle_domain_count(g) : 2 * g.columns * g.rows;
    // By Euler's formula there are two for each inner vertex, and one for each segment, less two.
    return 2 * inner_vertices(l) + g.bottom + g.right + g.top + g.left - 2;
}

// The vertex of the corner that a link names, or the first inside that side. Its item must own it.
uint vertex_at(Item from, uint link, bool side) {
    const Layout l = layout_of(linked(from, link));
    return l.first_vertex + (side ? vertices_before_side(l, int(link % 4)) : vertices_before_corner(l, int(link % 4)));
}

// The vertex after so many segments of one of an item's sides, whichever item owns it.
uint border_vertex(Item item, burnish_grid g, int side, int step) {
    const int segments = burnish_segments(g, side);
    const bool inside = step > 0 && step < segments;
    const uvec4 of_sides = table_quad(item.entry + ENTRY_SIDE_OWNERS), of_corners = table_quad(item.entry + ENTRY_CORNER_OWNERS);
    const uvec4 owners = inside ? of_sides : step > 0 ? of_corners.yzwx : of_corners, warps = table_quad(item.entry + ENTRY_WARPS);
    const uint link = pick(owners, side);
    const bool against = runs_against_edge(pick(warps, side), side);
    return vertex_at(item, link, inside) + (!inside ? 0 : against ? segments - step - 1 : step - 1);
}
