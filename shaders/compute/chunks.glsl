// A workgroup has one block of slots, and each of its threads one chunk of that. Include this after
// the size of the workgroup.

bool counts_vertices() {
    return GROUP < frame.blocks;
}

uint count_in(Layout l) {
    return counts_vertices() ? vertex_count(l) : triangle_count(l);
}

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
