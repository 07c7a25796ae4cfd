// Where the surface is, and 1 more than its cage face.
#version 460
#include "burnish/fragment.glsl"
layout(location = 0) out vec4 place;

void main() {
    place = vec4(burnish_position, burnish_patch.x + 1);
}
