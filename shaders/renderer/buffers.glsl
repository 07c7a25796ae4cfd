// The renderer's side of the contract in docs/shaders.md: where the table and the points are.
#extension GL_EXT_buffer_reference : require
#include "draw.h"

layout(constant_id = CONSTANT_SIDES) const int SIDES = 4;
layout(constant_id = CONSTANT_UVS) const bool UVS = false;
#define BURNISH_SIDES SIDES

layout(buffer_reference, std430, buffer_reference_align = 4) readonly buffer Table {
    uint at[];
};
layout(buffer_reference, std430, buffer_reference_align = 16) readonly buffer Points {
    vec4 at[];
};
layout(push_constant) uniform Draw {
    DRAW_CONSTANTS(mat4, Table, Points, vec2, uint)
} draw;

uint burnish_word(uint index) {
    return draw.table.at[index];
}

vec4 burnish_point(uint index) {
    return draw.points.at[index];
}
