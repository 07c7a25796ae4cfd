// Device addresses, as pairs of words, since 64-bit integers are an optional feature.
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_buffer_reference_uvec2 : require
#include "draw.h"

#define address uvec2
#define uint32 uint
#define word_pair uvec2
#define float_pair vec2
#define matrix_words uvec4[4]

layout(buffer_reference, std430, buffer_reference_align = 4) readonly buffer Words {
    uint at[];
};
layout(buffer_reference, std430, buffer_reference_align = 8) readonly buffer WordPairs {
    uvec2 at[];
};
layout(buffer_reference, std430, buffer_reference_align = 16) readonly buffer Points {
    vec4 at[];
};

address advanced(address from, uint count, uint size) {
    uint high, low, carry;
    umulExtended(count, size, high, low);
    low = uaddCarry(from.x, low, carry);
    return address(low, from.y + high + carry);
}

// A workgroup count is limited to 65,535 each way, so long dispatches are folded into x and y.
#define FOLDED_GROUP (gl_WorkGroupID.x + gl_NumWorkGroups.x * gl_WorkGroupID.y)
