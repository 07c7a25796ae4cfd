/* One step of Catmull and Clark's subdivision. */
#ifndef BURNISH_MESH_REFINE_H
#define BURNISH_MESH_REFINE_H

#include "base/simd.h"
#include "mesh/mesh.h"

typedef struct stencil_term {
    uint32_t point;
    float weight;
} stencil_term;

/* The child's vertices as weighted sums: those at the parent's vertices, then at its faces, then at
 * its edges. Terms index both meshes' vertices, since the face points are found first and used by
 * the rest. */
typedef struct refinement {
    uint32_t first; /* where the child's vertices start, counted from where the parent's do */
    uint32_t vertices, faces, child_vertices;
    uint32_t *stencil_start;
    stencil_term *terms;
} refinement;

/* Each corner at a `selected` vertex, or every corner if that is NULL, becomes a quad of the child
 * that starts there. The quads keep their corners' order, and come back connected. The parent must
 * have sectors that no semi-sharp edge cuts. The caller sets step->first. */
bool burnish__refine(const mesh *parent, const bool *selected, mesh *child, pool *child_memory,
                     refinement *step, pool *memory, pool *scratch);

/* The child's vertex at each vertex, face and edge of the parent, or BURNISH_NONE. An edge is its
 * lowest corner. The three are one block. */
typedef struct child_numbers {
    uint32_t *vertex, *face, *edge;
    uint32_t quads;
} child_numbers;

/* The same step, without making the child's mesh. */
bool burnish__refine_stencils(const mesh *parent, const bool *selected, child_numbers *at,
                              refinement *step, pool *memory, pool *scratch);

/* Computes the child's vertices. `points` starts at the parent's. */
void burnish__refine_points(const refinement *step, vec *points, const burnish_workers *workers);

#endif
