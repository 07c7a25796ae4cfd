// Writes what a scene's pass offers, as `pixel` in scene_passes.c.
#version 460
#include "burnish/scene_fragment.glsl"
layout(location = 0) out vec4 place_and_instance;
layout(location = 1) out vec4 previous_and_face;
layout(location = 2) out vec4 own;
layout(location = 3) out vec4 tangent_and_corner;

// The first varying is each corner's number, over 16.
#define NUMBER_OF(corner) (float(corner) / 16)

void main() {
    float blended = 0;
    BURNISH_INTERPOLATE(blended, NUMBER_OF);
    place_and_instance = vec4(burnish_position, burnish_instance + 1);
    previous_and_face = vec4(burnish_previous_position, burnish_patch.x);
    own = vec4(burnish_varying_0.x, burnish_varying_1.yzw);
    tangent_and_corner = vec4(dot(normalize(burnish_surface_tangent.xyz), normalize(burnish_surface_normal)), burnish_surface_tangent.w, gl_FrontFacing, blended);
}
