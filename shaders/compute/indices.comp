// Writes one triangle.
#version 460
#include "buffers.glsl"
#include "items.glsl"

layout(local_size_x = GROUP_SIZE) in;

// `inside` is the item's first inner vertex.
uint vertex_of(Item item, burnish_grid g, uint inside, burnish_knot k) {
    if (k.side == BURNISH_INSIDE)
        return inside + k.j * (g.columns - 1) + k.i;
    const int segments = burnish_segments(g, k.side);
    const bool on_side = k.i > 0 && k.i < segments;
    const uint link = tables[item.entry + (on_side ? ENTRY_SIDE_OWNERS + k.side : ENTRY_CORNER_OWNERS + (k.side + int(k.i > 0) & 3))];
    return vertex_at(item, link, on_side) + (!on_side ? 0 : runs_against_edge(item, k.side) ? segments - k.i - 1 : k.i - 1);
}

void main() {
    const uint first = range_start(frame.shape_count + 1), end = range_start(frame.shape_count + 1 + frame.part_count);
    uint own = THREAD;
    if (own >= work[frame.firsts + end])
        return;
    const Item item = item_with(own, first, end);
    const Layout l = layout_of(item);
    const int k = int(own), inner = burnish_inner_triangles(l.grid), width = max(l.grid.columns - 2, 1), row = (k >> 1) / width;
    const burnish_knots t = k < inner ? burnish_cell_half((k >> 1) - row * width, row, k & 1) : burnish_border_triangle(l.grid, k - inner);
    const uint inside = work[item.at + ITEM_FIRST_VERTEX] + vertices_before(l, BURNISH_INSIDE);
    const bool mirrored = (work[item.at + ITEM_FLAGS] & IS_MIRRORED) != 0;
    index_words[3 * THREAD] = vertex_of(item, l.grid, inside, t.a);
    index_words[3 * THREAD + (mirrored ? 2 : 1)] = vertex_of(item, l.grid, inside, t.b);
    index_words[3 * THREAD + (mirrored ? 1 : 2)] = vertex_of(item, l.grid, inside, t.c);
}
