/* The words of our glTF extension, which docs/gltf.md specifies. */
#ifndef BURNISH_IO_GLTF_CAGE_H
#define BURNISH_IO_GLTF_CAGE_H

#include "burnish/burnish.h"

#define CAGE_EXTENSION "BURNISH_cage"
enum { CAGE_VERSION = 1 };

/* A member of a primitive, and what each of its values means. The first is the default. */
typedef struct cage_rule {
    const char *key, *values[8];
    uint32_t flags[8];
} cage_rule;

static const cage_rule cage_rules[] = {
    {"scheme", {"catmull-clark", "none"}, {0, BURNISH_FACE_FLAT}},
    {"faces", {"drawn", "holes"}, {0, BURNISH_FACE_HOLE}},
    {"corners", {"pinned", "round"}, {0, BURNISH_FACE_ROUND_CORNERS}},
    {"boundary", {"drawn", "none"}, {0, BURNISH_FACE_NO_BOUNDARY}},
    {"triangles", {"catmull-clark", "smooth"}, {0, BURNISH_FACE_SMOOTH_TRIANGLE}},
    {"uvs",
     {"default", "none", "cornersOnly", "cornersPlus1", "cornersPlus2", "boundaries", "all"},
     {0, BURNISH_FACE_UVS_NONE, BURNISH_FACE_UVS_CORNERS_ONLY, BURNISH_FACE_UVS_CORNERS_PLUS1,
      BURNISH_FACE_UVS_CORNERS_PLUS2, BURNISH_FACE_UVS_BOUNDARIES, BURNISH_FACE_UVS_ALL}}};

#endif
