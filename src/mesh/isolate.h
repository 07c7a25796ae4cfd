/* Which faces local refinement must split; see docs/math/refinement.md. */
#ifndef BURNISH_MESH_ISOLATE_H
#define BURNISH_MESH_ISOLATE_H

#include "mesh/mesh.h"

typedef enum fate {
    FATE_SUPPORT, /* it is in the mesh only for its neighbours' sake */
    FATE_REGULAR, /* its limit surface is a bicubic B-spline */
    FATE_CREASED, /* the same, with semi-sharp sides */
    FATE_CAP,     /* it is irregular, and deep enough for Fan and Peters' construction */
    FATE_SPLIT
} fate;

static inline bool is_semi_sharp(float sharpness) {
    return sharpness > 0 && sharpness < ALWAYS_SHARP;
}

/* How deep irregular vertices are capped. The error of a cap falls more slowly where many faces
 * meet, so those may go deeper. */
typedef struct cap_depths {
    uint32_t usual, crowded;
} cap_depths;

/* Decides the fate of each face that is not FATE_SUPPORT, in a mesh that is `depth` steps down and
 * has sectors cut at ALWAYS_SHARP. */
bool burnish__decide_fates(const mesh *m, uint32_t depth, cap_depths caps, uint8_t *fates,
                           pool *scratch);

#endif
