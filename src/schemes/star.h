/* The points that the patches of one sector share, in bi3 and spatch: the surface's position at the
 * vertex, an inner point for each face, and for each edge a plain point and a tangent point
 * ("toward"). Where the order is 4 the last two are one. docs/math/sectors.md defines them. */
#ifndef BURNISH_SCHEMES_STAR_H
#define BURNISH_SCHEMES_STAR_H

#include "schemes/scheme.h"

typedef struct star {
    uint32_t vertex, faces, order;
    uint32_t position; /* its first point */
    uint32_t ends[2];  /* the vertices along a boundary or pinned sector's two sharp edges */
    uint8_t kind;
    bool closed;
    const float *angles; /* the circle of `order` parts, unless that is 4 */
} star;

/* How many faces would surround the vertex if the sector went on regularly. */
static inline uint32_t sector_order(const sector *s) {
    return sector_is_smooth(s)                          ? s->faces
           : s->kind == SECTOR_BOUNDARY && s->faces > 2 ? 2 * s->faces
                                                        : 4;
}

static inline uint32_t star_edges(const star *at) {
    return at->faces + !at->closed;
}

/* Face j lies between edges j and j + 1. */
static inline uint32_t star_inner(const star *at, uint32_t j) {
    assert(j < at->faces);
    return at->position + 1 + j;
}

static inline uint32_t star_plain(const star *at, uint32_t j) {
    assert(j <= at->faces);
    return at->position + 1 + at->faces + (j == star_edges(at) ? 0 : j);
}

static inline uint32_t star_toward(const star *at, uint32_t j) {
    return star_plain(at, j) + (at->order == 4 ? 0 : star_edges(at));
}

/* The four Bezier points at a face's corner, in the order of a bicubic's group. */
static inline void star_corner(const star *at, uint32_t j, uint32_t *group) {
    group[0] = at->position;
    group[1] = star_plain(at, j);
    group[2] = star_plain(at, j + 1);
    group[3] = star_inner(at, j);
}

/* Gives a sector its points. */
bool burnish__star_plan(setup *s, const sector *of, star *at);

/* From the inner points: all of a boundary or pinned sector's others, or a smooth one's plain
 * points. */
void burnish__star_fill(const star *at, vec *points);

#endif
