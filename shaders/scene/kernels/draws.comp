// One workgroup writes the draws, the dispatches that follow, and the report.
#version 460
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"
#include "scene/items.glsl"
#include "scene/lists.glsl"
#include "scene/budget.glsl"

layout(local_size_x = SCAN_GROUP_SIZE) in;

#include "scene/prefix.glsl"

uint first_range_of(uint part) {
    return table_word(frame.parts + part);
}

// `range_list` is as a listed item has it.
Extent extent_at(uint range_list) {
    return extent_of(range_list / LISTS, range_list / LISTS, range_list % LISTS);
}

// It is a VkDrawIndirectCommand, in which a patch's vertex and instance add up to its place in the lists.
void put_patch_draw(uint range_list, Extent e) {
    const uint word = dispatch_place(DISPATCH_SHAPES + frame.shape_count * DISPATCHES_PER_SHAPE) + range_list * PATCH_DRAW_WORDS;
    const uint count = e.end.items - e.start.items;
    const bool as_instances = frame.patches_as_instances != 0;
    draw_buffer[word] = as_instances ? min(count, 1) : count;
    draw_buffer[word + 1] = as_instances ? count : 1;
    draw_buffer[word + 2] = e.start.items;
    draw_buffer[word + 3] = 0;
}

// The index buffer is sorted by part, and the lists are not. So each stretch of them gets the shift from
// their numbers for its triangles to the buffer's. Returns the first triangle of the next part.
uint put_part(uint part, uint first_triangle) {
    uint next = first_triangle;
    [[dont_unroll]] for (uint k = LISTS * first_range_of(part), end = LISTS * first_range_of(part + 1); k < end; k++) {
        const Extent e = extent_at(k);
        work[frame.shifts + k] = next - e.start.triangles;
        next += e.end.triangles - e.start.triangles;
        if (has(WITH_TESSELLATOR))
            put_patch_draw(k, e);
    }
    const uint word = part * DRAW_WORDS; // of a burnish_draw
    draw_buffer[word] = 3 * (next - first_triangle);
    draw_buffer[word + 1] = 1;
    draw_buffer[word + 2] = 3 * first_triangle;
    draw_buffer[word + 3] = draw_buffer[word + 4] = 0;
    return next;
}

void put_parts() {
    const uint span = (frame.part_count + SCAN_GROUP_SIZE - 1) / SCAN_GROUP_SIZE;
    const uint first = min(gl_LocalInvocationIndex * span, frame.part_count), end = min(first + span, frame.part_count);
    Sums sum = NO_SUMS;
    [[dont_unroll]] for (uint k = LISTS * first_range_of(first), last = LISTS * first_range_of(end); k < last; k++) {
        const Extent e = extent_at(k);
        sum.direct.triangles += e.end.triangles - e.start.triangles;
    }
    uint triangle = sum_before(sum).direct.triangles;
    [[dont_unroll]] for (uint part = first; part < end; part++)
        triangle = put_part(part, triangle);
}

void put_threads(uint dispatch, uint threads) {
    const uint groups = (threads + GROUP_SIZE - 1) / GROUP_SIZE;
    put_dispatch(dispatch, min(groups, MOST_GROUPS), (groups + MOST_GROUPS - 1) / MOST_GROUPS);
}

Extent shape_extent(uint shape, uint list) {
    const uint place = frame.shapes + shape * SHAPE_WORDS;
    return extent_of(table_word(place + SHAPE_FIRST_RANGE), table_word(place + SHAPE_LAST_RANGE), list);
}

void put_shape(uint shape) {
    const uint first = DISPATCH_SHAPES + shape * DISPATCHES_PER_SHAPE;
    const uint range = table_word(frame.shapes + shape * SHAPE_WORDS + SHAPE_FIRST_RANGE);
    const Extent finished = shape_extent(shape, FINISHED_LIST), direct = shape_extent(shape, DIRECT_LIST);
    put_threads(first + FINISHED_LIST, finished.end.vertices - finished.start.vertices);
    put_threads(first + DIRECT_LIST, direct.end.vertices - direct.start.vertices);
    put_threads(first + DISPATCH_FINISH, (finished.end.items - finished.start.items) * table_word(frame.ranges + range * QUAD_WORDS + RANGE_NET_PARTS));
}

// Halving a grid's steps never gains more than four times, so a factor f loses at most 1 / f^2.
void put_report() {
    const Sums total = sums_at(sums_place(chosen_column(), frame.blocks));
    const Counts both = add(total.finished, total.direct);
    const float factor = chosen_factor();
    const uint word = frame.part_count * DRAW_WORDS; // of a burnish_report
    draw_buffer[word] = floatBitsToUint(frame.level > 0 ? 0 : factor == 1 ? frame.error : frame.error / (factor * factor));
    draw_buffer[word + 1] = both.vertices;
    draw_buffer[word + 2] = both.triangles;
    draw_buffer[word + 3] = wanted_triangles();
    draw_buffer[word + 4] = frame.slot_count > 0 ? work_word(WORK_CAPPED) : 0;
    put_threads(DISPATCH_INDICES, both.triangles);
}

void main() {
    put_parts();
    if (gl_LocalInvocationIndex < frame.shape_count)
        put_shape(gl_LocalInvocationIndex);
    if (gl_LocalInvocationIndex == 0)
        put_report();
}
