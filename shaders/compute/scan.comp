// Turns the sums of one column into the totals before each chunk. Each column has a workgroup for
// the vertices, and one for the triangles. The argument is the round.
#version 460
#include "buffers.glsl"
#include "budget.glsl"

layout(local_size_x = GROUP_SIZE) in;

shared uint spans[GROUP_SIZE];

void main() {
    const uint round_number = arguments.x, own = gl_LocalInvocationIndex, sums = sums_of(GROUP >> 1);
    const bool idle = round_number > 0 && !is_over_budget(), triangles = (GROUP & 1) != 0;
    const uint start = triangles ? frame.vertex_chunks : 0, stop = idle ? start : triangles ? frame.chunks : frame.vertex_chunks;
    const uint span = (stop - start + GROUP_SIZE - 1) / GROUP_SIZE, first = start + own * span, end = min(first + span, stop);
    uint sum = 0;
    for (uint chunk = first; chunk < end; chunk++)
        sum = add_saturating(sum, work[sums + chunk]);
    spans[own] = sum;
    barrier();
    if (idle)
        return;
    sum = 0;
    for (uint other = 0; other < own; other++)
        sum = add_saturating(sum, spans[other]);
    for (uint chunk = first; chunk < end; chunk++) {
        const uint count = work[sums + chunk];
        work[sums + chunk] = sum;
        sum = add_saturating(sum, count);
    }
    if (own == GROUP_SIZE - 1)
        work[2 * round_number * TRIED_RUNGS + GROUP] = sum;
}
