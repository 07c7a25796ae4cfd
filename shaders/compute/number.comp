// Gives each slot of one block its first vertex or triangle, at the rung that won.
#version 460
#include "buffers.glsl"
#include "items.glsl"
#include "budget.glsl"

layout(local_size_x = GROUP_SIZE) in;

#include "chunks.glsl"
#include "prefix.glsl"

void main() {
    const float rung = winning_rung();
    uint first = sum_before(count_chunk(rung));
    first += work[sums_of(first_fitting(FINE_ROUND)) + GROUP];
    [[dont_unroll]] for (uint k = 0; k < frame.chunk_slots; k++) {
        const uint slot = THREAD * frame.chunk_slots + k;
        work[frame.firsts + slot] = first;
        const uint index = tables[frame.slots + slot], at = frame.items + index * ITEM_WORDS;
        if (index == NOTHING)
            continue;
        const Layout l = layout_at(at, rung);
        if (counts_vertices()) {
            store_layout(at, l);
            work[at + ITEM_FIRST_VERTEX] = first;
        }
        if (max(l.grid.columns, l.grid.rows) == MOST_STEPS && frame.level == 0)
            work[WORK_CAPPED] = 1;
        first += count_in(l);
    }
}
