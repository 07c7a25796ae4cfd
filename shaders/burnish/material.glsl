// More inputs for a host's fragment shader, beside those of fragment.glsl.
#ifndef BURNISH_MATERIAL_GLSL
#define BURNISH_MATERIAL_GLSL
#include "face.glsl"
#ifndef BURNISH_VARYING
#define BURNISH_VARYING in
#endif

// With `motion`: where this point of the surface was a frame ago, in the cage's space.
layout(location = 5) BURNISH_VARYING vec3 burnish_previous_position;
// With `places`: where it lies in its cage face, as burnish_place in patches.h says; and that face's
// first corner in the cage's indices, and its number of sides.
layout(location = 6) BURNISH_VARYING vec2 burnish_face_place;
layout(location = 7) flat BURNISH_VARYING uvec2 burnish_face_corners;
// Its place among the draw's instances, or 0.
layout(location = 8) flat BURNISH_VARYING uint burnish_instance;

// Adds to `sum` the blend of an attribute, which `at(corner)` must give for a corner of the cage.
// For an attribute of the vertices, `at` looks the corner up in the cage's indices.
#define BURNISH_INTERPOLATE(sum, at)                                                               \
    for (uint burnish_k = 0; burnish_k < burnish_face_corners.y; burnish_k++)                      \
    sum += burnish_face_weight(burnish_face_place, burnish_face_corners.y, burnish_k) *            \
           at(burnish_face_corners.x + burnish_k)

#endif
