#version 460
#include "burnish/fragment.glsl"

layout(location = 0) out vec4 place;
layout(location = 1) out vec4 tangent;

void main() {
    place = vec4(burnish_coordinates.zw, burnish_patch.y, gl_FrontFacing ? 1 : 2);
    tangent = burnish_surface_tangent;
}
