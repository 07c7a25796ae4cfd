// A workgroup has one block of slots, and each of its threads one chunk of that. Include this after the
// size of the workgroup.
#include "scene/nets.glsl"

uint first_slot_in(uint block) {
    return min((block * GROUP_SIZE + gl_LocalInvocationIndex) * frame.chunk_slots, frame.slot_count);
}

uint end_slot_in(uint block) {
    return min(first_slot_in(block) + frame.chunk_slots, frame.slot_count);
}

Task task_in(uint slot) {
    return task_among(frame.runs, frame.run_count, slot);
}

uint range_place(uint range) {
    return frame.ranges + range * QUAD_WORDS;
}

uint levels_of(Item item, Layout l) {
    return levels_reached(l, table_float(item.entry + ENTRY_CROWDING));
}

// What an item adds to the lists, if the pool has room. A patch of only corners is never worth finishing.
Sums count_item(Task task, Item item, Layout l) {
    const uint parts = table_word(range_place(table_word(task.run + RUN_RANGE)) + RANGE_NET_PARTS);
    const uint vertex_total = vertex_count(l), triangle_total = triangle_count(l);
    const bool finished = parts > 0 && triangle_total > 2;
    const Counts own = {uint(vertex_total + triangle_total > 0), vertex_total, triangle_total, finished ? net_points(parts, levels_of(item, l)) : 0};
    return finished ? Sums(own, NO_COUNTS) : Sums(NO_COUNTS, own);
}
