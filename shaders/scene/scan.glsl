// Turns the sums of one column into the totals before each block. The pool goes to the first blocks, and
// those for which it has no room move wholly to the direct list.
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"
#include "scene/items.glsl"
#include "scene/lists.glsl"
#include "scene/budget.glsl"

layout(local_size_x = SCAN_GROUP_SIZE) in;

#include "scene/prefix.glsl"

// `asked` is the points that the blocks before this one ask of the pool, and gains its own.
Sums granted(uint column, uint block, inout uint asked) {
    const Sums own = sums_at(sums_place(column, block));
    asked = min(asked + own.finished.net_points, frame.pool_points + 1);
    return asked <= frame.pool_points ? own : without_finishing(own);
}

// Returns true in the one thread that has the total.
bool scan_column(uint round_number, out Counts total) {
    const uint column = gl_WorkGroupID.y, span = (frame.blocks + SCAN_GROUP_SIZE - 1) / SCAN_GROUP_SIZE;
    const uint first = gl_LocalInvocationIndex * span, end = min(first + span, frame.blocks);
    Sums sum = NO_SUMS;
    [[dont_unroll]] for (uint block = first; block < end; block++)
        sum = add(sum, sums_at(sums_place(column, block)));
    const uint asked_before = sum_before(sum).finished.net_points;

    uint asked = asked_before;
    sum = NO_SUMS;
    [[dont_unroll]] for (uint block = first; block < end; block++)
        sum = add(sum, granted(column, block, asked));
    sum = sum_before(sum);

    asked = asked_before;
    [[dont_unroll]] for (uint block = first; block < end; block++) {
        const Sums own = granted(column, block, asked);
        put_sums(sums_place(column, block), sum);
        sum = add(sum, own);
    }
    total = add(sum.finished, sum.direct);
    if (first >= end || end != frame.blocks)
        return false;
    put_sums(sums_place(column, frame.blocks), sum);
    work[outcome_place(round_number, column)] = total.vertices;
    work[outcome_place(round_number, column) + 1] = total.triangles;
    return true;
}
