// Uses every input, so that a compiler can drop none of the work that makes them.
#version 460
#include "burnish/fragment.glsl"
#include "burnish/material.glsl"
layout(location = 0) out vec4 color;

void main() {
    color = vec4(burnish_position + burnish_surface_normal, 0) + burnish_coordinates +
            burnish_surface_tangent + vec4(burnish_patch);
#ifdef MATERIAL
    color += vec4(burnish_previous_position, burnish_instance) +
             vec4(burnish_face_place, burnish_face_corners);
#endif
}
