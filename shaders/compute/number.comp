// Gives each slot of one block its first vertex or triangle, at the rung that won.
#version 460
#include "buffers.glsl"
#include "items.glsl"
#include "budget.glsl"

layout(local_size_x = GROUP_SIZE) in;

#include "chunks.glsl"
#include "prefix.glsl"

// Settles the layout of a slot's item, and returns its vertices or its triangles.
uint settle(uint index, float rung) {
    const uint at = frame.items + index * ITEM_WORDS;
    const Layout l = layout_at(at, rung);
    if (counts_vertices())
        store_layout(at, l);
    if (max(l.grid.columns, l.grid.rows) == MOST_STEPS && frame.level == 0)
        work[WORK_CAPPED] = 1;
    return count_in(l);
}

// Each slot first gets what comes before it in its chunk, and then what comes before that chunk.
void main() {
    const uint column = first_fitting(FINE_ROUND), slots = frame.chunk_slots, first_slot = THREAD * slots;
    const float rung = fine_rung(first_fitting(COARSE_ROUND), column);
    uint sum = 0;
    [[dont_unroll]] for (uint slot = first_slot; slot < first_slot + slots; slot++) {
        const uint index = tables[frame.slots + slot];
        work[frame.firsts + slot] = sum;
        if (index != NOTHING)
            sum += settle(index, rung);
    }
    const uint before = sum_before(sum, GROUP_SIZE) + work[sums_of(column) + GROUP];
    [[dont_unroll]] for (uint slot = first_slot; slot < first_slot + slots; slot++) {
        const uint index = counts_vertices() ? tables[frame.slots + slot] : NOTHING, first = before + work[frame.firsts + slot];
        work[frame.firsts + slot] = first;
        if (index != NOTHING)
            work[frame.items + index * ITEM_WORDS + ITEM_FIRST_VERTEX] = first;
    }
}
