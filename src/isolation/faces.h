/* Which faces local refinement must split; see docs/math/refinement.md. */
#ifndef BURNISH_ISOLATION_FACES_H
#define BURNISH_ISOLATION_FACES_H

#include "mesh/mesh.h"

typedef enum face_class {
    FACE_SUPPORT, /* it is in the mesh only for its neighbours' sake */
    FACE_REGULAR, /* its limit surface is a bicubic B-spline */
    FACE_CREASED, /* the same, with semi-sharp sides */
    FACE_CAP,     /* it is irregular, and deep enough for Fan and Peters' construction */
    FACE_SPLIT
} face_class;

static inline bool is_semi_sharp(float sharpness) {
    return sharpness > 0 && sharpness < ALWAYS_SHARP;
}

/* How deep extraordinary vertices are capped. The error of a cap falls more slowly where many faces
 * meet, so those may go deeper. */
typedef struct cap_depths {
    uint32_t usual, crowded;
} cap_depths;

/* Decides the face_class of each face that is not FACE_SUPPORT, in a mesh that is `depth` steps
 * down and has sectors cut at ALWAYS_SHARP. */
bool burnish__classify_faces(const mesh *m, uint32_t depth, cap_depths caps, uint8_t *classes,
                             pool *scratch);

#endif
