// What Burnish's evaluation shader hands to a host's fragment shader. With the mesh API all of it is in
// the cage's own space, and in a scene it is in the world's. A shader may instead declare just those that it needs.
#ifndef BURNISH_VARYING
#define BURNISH_VARYING in
#endif

layout(location = 0) BURNISH_VARYING vec3 burnish_position;
// Points outward, also on a back face. Normalize it.
layout(location = 1) BURNISH_VARYING vec3 burnish_surface_normal;
// The UV, which is zero if the cage has none; then the patch's own (u, v).
layout(location = 2) BURNISH_VARYING vec4 burnish_coordinates;
// xyz is where the UV's u grows, and w * cross(normal, xyz) where its v does.
layout(location = 3) BURNISH_VARYING vec4 burnish_surface_tangent;
// The cage face, the patch, its kind, and the level that it wanted. Where that reaches the
// device's greatest, the pixel error may not be met.
layout(location = 4) flat BURNISH_VARYING uvec4 burnish_patch;
