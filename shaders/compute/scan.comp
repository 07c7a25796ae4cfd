// Turns the sums of one column into the totals before each block. Each column has a workgroup for
// the vertices, and one for the triangles. The argument is the round.
#version 460
#include "buffers.glsl"
#include "budget.glsl"

layout(local_size_x = SCAN_GROUP_SIZE) in;

#include "prefix.glsl"

void main() {
    const uint round_number = arguments.x, column = GROUP >> 1, own = gl_LocalInvocationIndex;
    const uint blocks = column < columns_in(round_number) ? frame.blocks : 0;
    const uint sums = sums_of(column) + (GROUP & 1) * blocks, span = (blocks + SCAN_GROUP_SIZE - 1) / SCAN_GROUP_SIZE;
    const uint first = own * span, end = min(first + span, blocks);
    uint sum = 0;
    for (uint block = first; block < end; block++)
        sum = add_saturating(sum, work[sums + block]);
    sum = sum_before(sum, min(blocks, SCAN_GROUP_SIZE));
    for (uint block = first; block < end; block++) {
        const uint count = work[sums + block];
        work[sums + block] = sum;
        sum = add_saturating(sum, count);
    }
    if (first < end && end == blocks)
        work[totals_word(round_number, column) + (GROUP & 1)] = sum;
}
