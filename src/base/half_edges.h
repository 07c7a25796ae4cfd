/* Matches half-edges, in time linear in their number whatever the valences. A face's corner stands
 * for the half-edge that leaves it. */
#ifndef BURNISH_BASE_HALF_EDGES_H
#define BURNISH_BASE_HALF_EDGES_H

#include "base/pool.h"

typedef struct half_edges {
    uint32_t vertex_count, face_count;
    const uint32_t *face_start; /* each face's first corner, and then the total */
    const uint32_t *vertex;     /* for each corner */
} half_edges;

/* Gives each corner its face; its mate, which is the other corner on an edge of exactly two faces,
 * or else BURNISH_NONE; and if `edges` is given, the lowest corner on its edge. */
bool burnish__match_half_edges(const half_edges *all, uint32_t *faces, uint32_t *mates,
                               uint32_t *edges, pool *scratch);

#endif
