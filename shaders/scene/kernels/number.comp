// Gives each item of one block its layout, at the factor that won, and its place in a list.
#version 460
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"
#include "scene/items.glsl"
#include "scene/lists.glsl"
#include "scene/budget.glsl"

layout(local_size_x = GROUP_SIZE) in;

#include "scene/slots.glsl"
#include "scene/prefix.glsl"

struct Settled {
    Task task;
    Item item;
    Layout grid;
    Sums counts;
};

Settled settle(uint slot, float factor, bool has_room) {
    const Task task = task_in(slot);
    const Item item = item_of(task, task.index);
    const Layout l = layout_for(wishes_of(item), factor);
    const Sums counts = count_item(task, item, l);
    return Settled(task, item, l, has_room ? counts : without_finishing(counts));
}

void enlist(Settled s, uint range, uint list, Counts before) {
    const uint instance = instance_of(s.task);
    put_listed(before.items, Listed(s.item.at, s.item.entry, s.task.mesh, copy_place(s.task.mesh, copy_number_of(instance)), instance,
                                    before.net_points, levels_of(s.item, s.grid), range * LISTS + list));
    const Counts own = add(s.counts.finished, s.counts.direct);
    if (!has(WITH_TESSELLATOR) || has(WITH_HEIGHTS))
        put_signposts(FIRST_VERTEX, before.items, before.vertices, own.vertices);
    if (!has(WITH_TESSELLATOR))
        put_signposts(FIRST_TRIANGLE, before.items, before.triangles, own.triangles);
}

// Returns the sums after the slot.
Sums place(Settled s, uint slot, Sums before) {
    const uint list = s.counts.finished.items > 0 ? FINISHED_LIST : DIRECT_LIST, range = table_word(s.task.run + RUN_RANGE);
    const Counts own_list = list == FINISHED_LIST ? before.finished : before.direct;
    const Sums after = add(before, s.counts);
    s.grid.first_vertex = own_list.vertices;
    put_work_quad(s.item.at, pack_layout(s.grid));
    if (s.counts.finished.items + s.counts.direct.items > 0)
        enlist(s, range, list, own_list);
    const uvec4 bounds = table_quad(range_place(range));
    if (slot == bounds[RANGE_FIRST_SLOT])
        put_sums(frame.extents + range * EXTENT_WORDS, before);
    if (slot == bounds[RANGE_LAST_SLOT])
        put_sums(frame.extents + range * EXTENT_WORDS + SUMS_WORDS, after);
    return after;
}

void main() {
    const uint block = gl_WorkGroupID.x, column = chosen_column(), first = first_slot_in(block), end = end_slot_in(block);
    const float factor = chosen_factor();
    const bool has_room = sums_at(sums_place(column, block + 1)).direct.net_points == 0;
    Sums sum = NO_SUMS;
    [[dont_unroll]] for (uint slot = first; slot < end; slot++)
        sum = add(sum, settle(slot, factor, has_room).counts);
    sum = add(sum_before(sum), sums_at(sums_place(column, block)));
    sum.direct = add(sum.direct, sums_at(sums_place(column, frame.blocks)).finished);
    [[dont_unroll]] for (uint slot = first; slot < end; slot++)
        sum = place(settle(slot, factor, has_room), slot, sum);
}
