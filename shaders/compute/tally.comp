// Counts the vertices or the triangles of one chunk, at one rung. The argument is the round.
#version 460
#include "buffers.glsl"
#include "items.glsl"
#include "budget.glsl"

layout(local_size_x = GROUP_SIZE) in;

void main() {
    const uint round_number = arguments.x, columns = round_number > 0 ? TRIED_RUNGS : 1;
    const uint chunk = THREAD / columns, column = THREAD % columns;
    if (chunk >= frame.chunks || (round_number > 0 && !is_over_budget()))
        return;
    const float rung = rung_tried(round_number, column);
    uint sum = 0;
    [[dont_unroll]] for (uint k = 0; k < CHUNK_SLOTS; k++) {
        const uint index = tables[frame.slots + chunk * CHUNK_SLOTS + k];
        if (index == NOTHING)
            break;
        const Layout l = layout_at(frame.items + index * ITEM_WORDS, rung);
        sum += chunk < frame.vertex_chunks ? vertex_count(l) : triangle_count(l);
    }
    work[sums_of(column) + chunk] = sum;
}
