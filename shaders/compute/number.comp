// Gives each slot of one chunk its first vertex or triangle, at the rung that won.
#version 460
#include "buffers.glsl"
#include "items.glsl"
#include "budget.glsl"

layout(local_size_x = GROUP_SIZE) in;

void main() {
    const uint chunk = THREAD;
    if (chunk >= frame.chunks)
        return;
    const uvec2 won = winner();
    const float rung = rung_tried(won.x, won.y);
    const bool of_vertices = chunk < frame.vertex_chunks;
    uint first = work[sums_of(won.y) + chunk];
    [[dont_unroll]] for (uint slot = chunk * CHUNK_SLOTS; slot < (chunk + 1) * CHUNK_SLOTS; slot++) {
        work[frame.firsts + slot] = first;
        const uint index = tables[frame.slots + slot], at = frame.items + index * ITEM_WORDS;
        if (index == NOTHING)
            continue;
        const Layout l = layout_at(at, rung);
        if (of_vertices) {
            store_layout(at, l);
            work[at + ITEM_FIRST_VERTEX] = first;
        }
        if (max(l.grid.columns, l.grid.rows) == MOST_STEPS && frame.level == 0)
            work[WORK_CAPPED] = 1;
        first += of_vertices ? vertex_count(l) : triangle_count(l);
    }
}
