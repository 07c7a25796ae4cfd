/* Loop, "Generalized B-spline Surfaces of Arbitrary Topological Type", 1992, chapter 5: an S-patch
 * of depth 7 for each face. spatch_plan.c is the set-up, spatch_update.c the work of each frame,
 * and spatch_net.c writes a face out in full. See docs/math/spatch.md. */
#ifndef BURNISH_SCHEMES_SPATCH_H
#define BURNISH_SCHEMES_SPATCH_H

#include "burnish/spatch.h"
#include "schemes/star.h"

/* A star's inner points are the key points K. */
typedef struct spatch_vertex {
    star star;
    const float *half_angles; /* the circle of 2 * order parts, at a smooth extraordinary vertex */
    float alpha, tangent_scale;
} spatch_vertex;

/* A corner of a face, and the side that leaves it. */
typedef struct spatch_corner {
    uint32_t vertex, position, key;
    uint32_t toward[2], plain[2]; /* along its own side, and along the previous one */
    float c, s;                   /* the cosine and sine of 2 pi / order */
    float twist;                  /* how much more twist the key point gets: 1/2 or 0 */
    float nu[2];                  /* the side's two inner coefficients */
    uint32_t degree;              /* of the side's curve: 3, 4 or 5 */
} spatch_corner;

typedef struct spatch_face {
    uint32_t face, first; /* the first of its own points */
    uint8_t kind;
} spatch_face;

typedef struct spatch_plan {
    const mesh *m;
    spatch_vertex *vertices;
    spatch_corner *corners;
    spatch_face *faces; /* those that are not bicubic */
    float cosines[BURNISH_MAX_SIDES + 1];
    float *key_weights[BURNISH_MAX_SIDES + 1]; /* for each count of sides, twice over */
} spatch_plan;

/* Section 5.5: what one side gives the net. */
typedef struct spatch_side {
    vec curve[6], cross[7];         /* G and T */
    vec low_curve[5], low_cross[4]; /* g and t, which shape the interior at depth 4 */
} spatch_side;

void burnish__spatch_side(const spatch_plan *plan, const vec *points, uint32_t face, uint32_t j,
                          spatch_side *side);

bool burnish__spatch_full_net(const spatch_plan *plan, const vec *points, uint32_t face,
                              burnish_allocator allocator, burnish_spatch **result,
                              burnish_error *error);

range_task burnish__spatch_keys, burnish__spatch_vertices, burnish__spatch_faces;

#endif
