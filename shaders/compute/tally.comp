// The fine round of the budget: counts the vertices or the triangles of one block of slots, at each
// rung that is tried.
#version 460
#include "buffers.glsl"
#include "items.glsl"
#include "budget.glsl"

layout(local_size_x = GROUP_SIZE) in;

#include "chunks.glsl"

// The vertices or the triangles of the thread's chunk, at a rung's factor.
uint count_chunk(float rung) {
    uint sum = 0;
    [[dont_unroll]] for (uint k = 0; k < frame.chunk_slots; k++) {
        const uint index = tables[frame.slots + THREAD * frame.chunk_slots + k];
        if (index == NOTHING)
            break;
        sum += count_in(layout_at(frame.items + index * ITEM_WORDS, rung));
    }
    return sum;
}

// The spare word puts the rows in different banks.
shared uint counts[FINE_RUNGS][GROUP_SIZE + 1];

void main() {
    const uint own = gl_LocalInvocationIndex, columns = columns_in(FINE_ROUND), coarse = first_fitting(COARSE_ROUND);
    [[dont_unroll]] for (uint column = 0; column < columns; column++)
        counts[column][own] = count_chunk(fine_rung(coarse, column));
    barrier();
    if (own >= columns)
        return;
    uint sum = 0;
    for (uint other = 0; other < GROUP_SIZE; other++)
        sum += counts[own][other];
    work[sums_of(own) + GROUP] = sum;
}
