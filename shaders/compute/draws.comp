// Writes one part's draw, one shape's dispatch, and the report.
#version 460
#include "buffers.glsl"
#include "items.glsl"
#include "budget.glsl"

layout(local_size_x = GROUP_SIZE) in;

// Its first vertex or triangle, and how many it has.
uvec2 extent_of(uint range) {
    const uint first = work[frame.firsts + range_start(range)];
    return uvec2(first, work[frame.firsts + range_start(range + 1)] - first);
}

void write_dispatch(uint number, uint threads) {
    const uint word = frame.part_count * DRAW_WORDS + REPORT_WORDS + number * DISPATCH_WORDS;
    const uint groups = (threads + GROUP_SIZE - 1) / GROUP_SIZE;
    draws[word] = min(groups, MOST_GROUPS);
    draws[word + 1] = (groups + MOST_GROUPS - 1) / MOST_GROUPS;
    draws[word + 2] = 1;
}

// Halving a grid's steps never gains more than four times, so steps times f lose at most 1 / f^2.
void write_report() {
    const uvec2 totals = totals_of(FINE_ROUND, first_fitting(FINE_ROUND));
    const float rung = fine_rung(first_fitting(COARSE_ROUND), first_fitting(FINE_ROUND));
    const uint word = frame.part_count * DRAW_WORDS;
    draws[word] = floatBitsToUint(frame.level > 0 ? 0 : frame.error / (rung * rung));
    draws[word + 1] = totals.x;
    draws[word + 2] = totals.y;
    draws[word + 3] = totals_of(COARSE_ROUND, 0).y;
    draws[word + 4] = work[WORK_CAPPED];
    write_dispatch(frame.shape_count, totals.y);
}

void main() {
    if (THREAD < frame.part_count) {
        const uvec2 triangles = extent_of(frame.shape_count + 1 + THREAD);
        const uint word = THREAD * DRAW_WORDS;
        draws[word] = 3 * triangles.y;
        draws[word + 1] = 1;
        draws[word + 2] = 3 * triangles.x;
        draws[word + 3] = 0;
        draws[word + 4] = 0;
    }
    if (THREAD < frame.shape_count)
        write_dispatch(THREAD, extent_of(THREAD).y);
    if (THREAD == 0)
        write_report();
}
