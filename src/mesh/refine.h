/* One step of Catmull and Clark's subdivision, with the semi-sharp rules of DeRose, Kass and
 * Truong, "Subdivision Surfaces in Character Animation", 1998. */
#ifndef BURNISH_MESH_REFINE_H
#define BURNISH_MESH_REFINE_H

#include "base/simd.h"
#include "mesh/mesh.h"

typedef struct term {
    uint32_t point;
    float weight;
} term;

/* The child's vertices as weighted sums. They are the parent's own, then its faces', then its
 * edges', and lie just after the parent's in memory. Terms index both sets, since the face points
 * are found first and used by the rest. */
typedef struct refinement {
    uint32_t parent_vertices, faces, child_vertices;
    uint32_t *row_start;
    term *terms;
} refinement;

/* Corner c of the parent becomes quad c of the child, which starts at that corner and comes back
 * connected. Unless `fractional`, what is sharp stays so and the rest is smooth. This spoils the
 * parent's sectors and sharpness. */
bool burnish__refine(mesh *parent, pool *parent_memory, bool fractional, mesh *child,
                     pool *child_memory, refinement *step, pool *memory, pool *scratch);

/* Computes the child's vertices [begin, end). `points` starts at the parent's. */
void burnish__refine_points(const refinement *step, vec *points, uint32_t begin, uint32_t end);

#endif
