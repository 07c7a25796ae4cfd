// What a scene's pass hands to a host's fragment shader, on either back end. The inputs are those of
// fragment.glsl and material.glsl, but every position and direction is in the world's space.
//
//     burnish_position                                 always
//     burnish_surface_normal                           with BURNISH_NORMAL
//     burnish_surface_tangent                          with BURNISH_TANGENT
//     burnish_coordinates.xy                           with BURNISH_UV
//     burnish_previous_position                        with BURNISH_PREVIOUS
//     burnish_instance                                 with BURNISH_INSTANCE
//     burnish_face_place, burnish_face_corners         with BURNISH_PLACE
//     burnish_coordinates.zw, burnish_patch            with BURNISH_PATCH
//     burnish_varying_0 to burnish_varying_3           up to the scene's varying_count
//
// Without its attribute, a part of burnish_coordinates is zero, and any other input is undefined.
// A shader may instead declare just those that it needs, under names of its own.
#include "fragment.glsl"
#include "material.glsl"

layout(location = 9) BURNISH_VARYING vec4 burnish_varying_0;
layout(location = 10) BURNISH_VARYING vec4 burnish_varying_1;
layout(location = 11) BURNISH_VARYING vec4 burnish_varying_2;
layout(location = 12) BURNISH_VARYING vec4 burnish_varying_3;
