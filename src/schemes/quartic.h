/* Loop, "Smooth Spline Surfaces over Irregular Meshes", 1994. quartic_plan.c is the set-up and
 * quartic_update.c the work of each frame. See docs/math/quartic.md.
 *
 * Each corner of each face has a refined point X and a quad-net round it. The net's corners are the
 * centres of four refined faces: the vertex's, the next edge's, the face's and the previous edge's.
 * Side k joins centres k and k + 1, and crosses a refined edge whose midpoint is F. */
#ifndef BURNISH_SCHEMES_QUARTIC_H
#define BURNISH_SCHEMES_QUARTIC_H

#include "schemes/scheme.h"

/* A face's or a sector's refined face. Its points are the centre, then a midpoint F for each
 * refined edge, then, if it has more than four sides, a spoke for each. */
typedef struct refined_face {
    uint32_t centre, edges, sides;
    const float *angles; /* the circle of 2 * sides parts, if it has spokes */
} refined_face;

typedef struct quartic_vertex {
    refined_face face;
    uint32_t vertex, faces;
    const uint32_t *corners;
    uint32_t ends[2]; /* the vertices along its sharp edges */
    uint8_t kind;
    bool closed;
} quartic_vertex;

typedef struct quartic_net {
    uint32_t point; /* X */
    uint32_t centres[4];
    uint32_t middles[4]; /* F for each side */
    uint32_t spokes[4];  /* at each side's vertex or face end, or BURNISH_NONE for the simple one */
    float cosines[2];    /* of the vertex's and the face's refined faces */
    uint32_t first;      /* of its own points */
    uint8_t exact_kind;  /* the simplest kind that it is */
} quartic_net;

/* A net of triangles has its points side by side: each triangle's rows without their last point,
 * which is the next triangle's first. Then come the apex and, for quartics, two spokes a side. */
enum { CUBIC_SIDE = 6, QUARTIC_SIDE = 10, QUARTIC_SPOKES = 4 * QUARTIC_SIDE + 1 };

/* Where each of a triangle's rows starts among its side's points. Row 0 lies on the side. */
static const int cubic_rows[3] = {0, 3, 5}, quartic_rows[4] = {0, 4, 7, 9};

/* Point i of a row of the triangle on side k, among the points of the whole net. */
static inline int net_place(int degree, int k, int row, int i) {
    assert((degree == 3 || degree == 4) && k < 4 && row + i <= degree);
    int size = degree == 3 ? CUBIC_SIDE : QUARTIC_SIDE;
    if (row == degree)
        return 4 * size;
    int start = degree == 3 ? cubic_rows[row] : quartic_rows[row];
    return row + i == degree ? (k + 1) % 4 * size + start : k * size + start + i;
}

/* The paper writes a side's rules from its vertex or face end, and the other end is an edge's. */
typedef struct net_side {
    int left, right, opposite; /* the other sides: at its start, at its finish, and across */
    int near, far;             /* 0 for its start, and 1 for its finish */
    bool at_face;              /* its near end is the face's centre, rather than the vertex's */
} net_side;

static const net_side net_sides[4] = {{3, 1, 2, 0, 1, false}, /* from the vertex to the next edge */
                                      {0, 2, 3, 1, 0, true},  /* on to the face */
                                      {1, 3, 0, 0, 1, true},  /* on to the previous edge */
                                      {2, 0, 1, 1, 0, false}}; /* back to the vertex */

typedef struct quartic_plan {
    const mesh *m;
    float blend;
    uint32_t first_point, first_edge; /* X for each corner; a centre for each edge */
    refined_face *faces;
    quartic_vertex *vertices;
    uint32_t (*edges)[2]; /* the midpoints F at each edge's two ends */
    quartic_net *cubics, *quartics;
} quartic_plan;

static inline uint32_t refined_middle(const refined_face *f, uint32_t j) {
    return f->centre + 1 + (j == f->edges ? 0 : j);
}

range_task burnish__quartic_faces, burnish__quartic_vertices, burnish__quartic_edges,
    burnish__quartic_cubics, burnish__quartic_quartics;

#endif
