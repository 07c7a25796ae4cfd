/* Fan and Peters, "Smooth Bi-3 Spline Surfaces with Fewest Knots". bi3_plan.c is the set-up and
 * bi3_update.c the work of each frame; the step numbers are the paper's. See docs/math/bi3.md.
 *
 * Only irregular parts cost anything a frame. A vertex amid four bicubics has no points of its own:
 * its patches take it straight from the cage. And a spline's interior is finished where the net is
 * gathered. */
#ifndef BURNISH_SCHEMES_BI3_H
#define BURNISH_SCHEMES_BI3_H

#include "schemes/star.h"

typedef struct bi3_vertex {
    star star;
    const uint32_t *ring; /* each face's next and opposite vertex; then the last edge's vertex */
    float omega, tangent_scale;
} bi3_vertex;

/* The points at one end of an edge. Left and right are as seen from end 0. */
typedef struct bi3_end {
    uint32_t position, toward;
    uint32_t across[2], inner[2];
} bi3_end;

/* A smooth edge whose end 0 is not of order 4. */
typedef struct bi3_edge {
    bi3_end ends[2];
    uint32_t plain;   /* at end 0 */
    uint32_t first;   /* of its 12 points */
    float lambda[2];  /* 2 cos(2 pi / order) at each end, so 0 for order 4 */
    float inverse[2]; /* of each that is not 0 */
} bi3_edge;

typedef struct bi3_plan {
    bi3_vertex *vertices;
    bi3_edge *edges;
} bi3_plan;

range_task burnish__bi3_vertices, burnish__bi3_edges;

#endif
