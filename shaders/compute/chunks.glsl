// A workgroup has one block of slots, and each of its threads one chunk of that. Include this after
// the size of the workgroup.

bool counts_vertices() {
    return GROUP < frame.blocks;
}

uint count_in(Layout l) {
    return counts_vertices() ? vertex_count(l) : triangle_count(l);
}
