// An item's neighbours, its grid, and the numbers of its vertices.
#include "burnish/maths/begin.glsl"
#include "burnish/maths/zip.h"
#include "burnish/maths/end.glsl"

// `at` is its place in the work. The other items of its instance lie round it, in their patches' order.
struct Item {
    uint at, entry, number;
};

Item item_numbered(uint index) {
    const uint at = frame.items + index * ITEM_WORDS, entry = work[at + ITEM_ENTRY];
    return Item(at, entry, tables[entry + ENTRY_PATCH]);
}

// `link` is 4 patch + k.
Item linked(Item from, uint link) {
    const uint after = (link >> 2) - from.number;
    return Item(from.at + after * ITEM_WORDS, from.entry + after * ENTRY_WORDS, link >> 2);
}

uint next_corner(Item from, uint link) {
    return tables[linked(from, link).entry + ENTRY_NEXT_CORNERS + (link & 3)];
}

uint next_side(Item from, uint link) {
    return tables[linked(from, link).entry + ENTRY_SPACING + BURNISH_SPACING_NEXT + (link & 3)];
}

// A side's inner vertices are stored the way that its edge runs, in every patch.
bool runs_against_edge(Item item, int side) {
    return ((tables[item.entry + ENTRY_SPACING + BURNISH_SPACING_WARPS + side] & BURNISH_WARP_REVERSED) != 0) != (side >= 2);
}

// An item's vertices are the corners that it owns, then the insides of its sides, then its own inside.
struct Layout {
    burnish_grid grid;
    uint owns;
    bool kept;
};

// The vertices before those of a side, or of BURNISH_INSIDE.
int vertices_before(Layout l, int side) {
    int count = bitCount(l.owns & 15);
    [[unroll]] for (int k = 0; k < 4; k++)
        count += k < side && (l.owns >> FIRST_SIDE_BIT + k & OWNS) != 0 ? burnish_segments(l.grid, k) - 1 : 0;
    return count;
}

int corner_vertex(Layout l, uint corner) {
    return bitCount(l.owns & (1u << corner) - 1);
}

uint vertex_count(Layout l) {
    return vertices_before(l, BURNISH_INSIDE) + burnish_inner_points(l.grid);
}

uint triangle_count(Layout l) {
    return l.kept ? burnish_triangle_count(l.grid) : 0;
}

// What an item wants, before the budget has its say.
struct Wishes {
    vec2 steps;    // zeros if it is dropped
    vec4 segments; // of its sides, none of which wants fewer than the steps along it
    uint flags;
};

Wishes wishes_at(uint at) {
    const uint sides = at + ITEM_SEGMENTS;
    return Wishes(vec2(work_float(at + ITEM_STEPS), work_float(at + ITEM_STEPS + 1)),
                  vec4(work_float(sides), work_float(sides + 1), work_float(sides + 2), work_float(sides + 3)), work[at + ITEM_FLAGS]);
}

// One product and one rounding, so every kernel finds the same.
int steps_for(float wanted, float rung) {
    return clamp(int(ceil(wanted * rung)), 1, MOST_STEPS);
}

// What the item would have at a rung's factor.
Layout layout_for(Wishes w, float rung) {
    const burnish_grid g = {steps_for(w.steps.x, rung), steps_for(w.steps.y, rung),
                            steps_for(w.segments[0], rung), steps_for(w.segments[1], rung),
                            (w.flags & IS_TRIANGLE) != 0 ? 0 : steps_for(w.segments[2], rung), steps_for(w.segments[3], rung)};
    const bool kept = w.steps.x != 0;
    return Layout(kept ? burnish_settled(g) : g, w.flags & OWNS_ALL, kept);
}

Layout layout_at(uint at, float rung) {
    return layout_for(wishes_at(at), rung);
}

// Each count takes nine bits, and three go in a word. The flags have what is left of the two.
void store_layout(uint at, Layout l) {
    work[at + ITEM_GRID] = l.grid.columns | l.grid.bottom << 9 | l.grid.top << 18 | (l.owns & 15) << 27;
    work[at + ITEM_GRID + 1] = l.grid.rows | l.grid.right << 9 | l.grid.left << 18 | l.owns >> 4 << 27;
}

Layout layout_of(Item item) {
    const ivec3 s = ivec3(work[item.at + ITEM_GRID]) >> ivec3(0, 9, 18), t = ivec3(work[item.at + ITEM_GRID + 1]) >> ivec3(0, 9, 18);
    return Layout(burnish_grid(s.x & 511, t.x & 511, s.y & 511, t.y & 511, s.z & 511, t.z & 511), s.z >> 9 | t.z >> 9 << 4, true);
}

// The first vertex of the corner, or inside the side, that a link names. Its item must own it.
uint vertex_at(Item from, uint link, bool side) {
    const Item owner = linked(from, link);
    const Layout l = layout_of(owner);
    return work[owner.at + ITEM_FIRST_VERTEX] + (side ? vertices_before(l, int(link & 3)) : corner_vertex(l, link & 3));
}

// The first slot of a range, counted with the shapes' first.
uint range_start(uint range) {
    return tables[frame.ranges + range];
}

// Finds the item that has a vertex or a triangle, between two slots, and makes `index` its own.
Item item_with(inout uint index, uint low, uint end) {
    [[dont_unroll]] for (uint count = end - low; count > 1; count -= count >> 1)
        low += work[frame.firsts + low + (count >> 1)] <= index ? count >> 1 : 0;
    index -= work[frame.firsts + low];
    return item_numbered(tables[frame.slots + low]);
}
