// Writes one triangle. The arguments are the first and the last range of the last shape.
#version 460
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"
#include "scene/items.glsl"
#include "scene/lists.glsl"

layout(local_size_x = GROUP_SIZE) in;

burnish_knots triangle_of(Layout l, int number) {
    if (is_tapered(l))
        return taper_triangle(taper_of(l), number);
    const int inner = burnish_inner_triangles(l.grid), width = max(l.grid.columns - 2, 1), cell = number / 2, row = cell / width;
    return number < inner ? burnish_cell_half(cell - row * width, row, number % 2) : burnish_border_triangle(l.grid, number - inner);
}

uint vertex_of(Item item, Layout l, burnish_knot k) {
    if (k.side == BURNISH_INSIDE)
        return l.first_vertex + vertices_before_side(l, BURNISH_INSIDE) + k.j * (l.grid.columns - 1) + k.i;
    return border_vertex(item, l.grid, k.side, k.i);
}

void main() {
    const Counts total = extent_of(arguments.x, arguments.y, DIRECT_LIST).end;
    if (THREAD >= total.triangles)
        return;
    const uint index = listed_with(FIRST_TRIANGLE, THREAD, total.triangles, total.items), own = THREAD - work_word(first_place(FIRST_TRIANGLE, index));
    const Listed listed = listed_at(index);
    const Item item = item_of(listed);
    const Layout l = layout_of(item);
    const burnish_knots t = triangle_of(l, int(own));
    const uint word = 3 * (THREAD + work_word(frame.shifts + listed.range_list));
    index_buffer[word] = vertex_of(item, l, t.a);
    index_buffer[word + (is(l, IS_MIRRORED) ? 2 : 1)] = vertex_of(item, l, t.b);
    index_buffer[word + (is(l, IS_MIRRORED) ? 1 : 2)] = vertex_of(item, l, t.c);
}
