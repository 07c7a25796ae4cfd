// One step of burnish/rows.h, for one row or vertex of one copy.
#version 460
#include "memory.glsl"
#include "burnish/arithmetic.glsl"

layout(local_size_x = ROWS_PER_GROUP) in;

layout(push_constant) uniform Rows {
    ROWS_CONSTANTS
} push;

layout(buffer_reference, std430, buffer_reference_align = 16) buffer OwnPoints {
    vec4 at[];
};

float source_float(address from, uint i) {
    return uintBitsToFloat(Words(from).at[i]);
}

void main() {
    uint item = FOLDED_GROUP * ROWS_PER_GROUP + gl_LocalInvocationIndex, copy = gl_WorkGroupID.z;
    if (item >= push.count)
        return;
    OwnPoints points = OwnPoints(advanced(push.points, copy * push.copy_units, UNIT_BYTES));
    address from = advanced(advanced(push.source, copy, push.source_copy_stride), item, push.source_stride);
    if (push.task == ROWS_READ_CAGE) {
        points.at[push.first + item] = vec4(source_float(from, 0), source_float(from, 1), source_float(from, 2), 0);
        return;
    }

    uvec2 row = WordPairs(push.rows).at[push.first + item];
    precise vec3 sum = vec3(0);
    for (uint i = row.y, end = WordPairs(push.rows).at[push.first + item + 1].y; i < end; i++) {
        uvec2 term = WordPairs(push.terms).at[i];
        sum = burnish_mad(uintBitsToFloat(term.y), points.at[term.x].xyz, sum);
    }
    if (push.task == ROWS_MITRE) {
        sum /= max(dot(sum, sum), 0.25);
        points.at[row.x + 1] = vec4(source_float(from, 0), source_float(from, 1), 0, 0);
    }
    points.at[row.x] = vec4(sum, 0);
}
