/* Which vertices are really one, where a format splits them at every seam. */
#ifndef BURNISH_IO_SCENE_SEAMS_H
#define BURNISH_IO_SCENE_SEAMS_H

#include "base/half_edges.h"

/* Gives each point the first that is within `share` of their box's size, and has the same motion.
 * That is a hash, and is optional. NULL when memory runs out. */
uint32_t *burnish__find_places(const float *positions, const uint64_t *motions, uint32_t count,
                               float share, pool *scratch);

typedef struct seams {
    half_edges faces;
    const uint32_t *places;    /* for each vertex */
    const uint32_t *materials; /* for each face */

    uint32_t *joined; /* sets of vertices */
    uint32_t *backs;  /* for each face: BURNISH_NONE, or the one whose back it merely doubles */
} seams;

/* Vertices join only across an edge, so pieces that touch at a point stay apart. */
bool burnish__join_seams(seams *s, pool *scratch);

#endif
