// Uses every input, so that a compiler can drop none of the work that makes them.
#version 460
#include "burnish/fragment.glsl"
layout(location = 0) out vec4 color;

void main() {
    color = vec4(burnish_position + burnish_surface_normal, 0) + burnish_coordinates +
            burnish_surface_tangent + vec4(burnish_patch);
}
