/* The points that the patches of one sector share, in bi3 and spatch: the surface's position at the
 * vertex, an inner point for each face, and for each edge a plain point and a tangent point
 * ("toward"). Where the order is 4 the last two are one. docs/math/sectors.md defines them. */
#ifndef BURNISH_SCHEMES_HUB_H
#define BURNISH_SCHEMES_HUB_H

#include "schemes/scheme.h"

typedef struct hub {
    uint32_t vertex, faces, order;
    uint32_t position; /* its first point */
    uint32_t ends[2];  /* the vertices along a rim or pinned sector's two sharp edges */
    uint8_t kind;
    bool closed;
    const float *angles; /* the circle of `order` parts, unless that is 4 */
} hub;

/* How many faces would surround the vertex if the sector went on regularly. */
static inline uint32_t sector_order(const sector *s) {
    return sector_is_smooth(s)                     ? s->faces
           : s->kind == SECTOR_RIM && s->faces > 2 ? 2 * s->faces
                                                   : 4;
}

static inline uint32_t hub_edges(const hub *at) {
    return at->faces + !at->closed;
}

/* Face j lies between edges j and j + 1. */
static inline uint32_t hub_inner(const hub *at, uint32_t j) {
    assert(j < at->faces);
    return at->position + 1 + j;
}

static inline uint32_t hub_plain(const hub *at, uint32_t j) {
    assert(j <= at->faces);
    return at->position + 1 + at->faces + (j == hub_edges(at) ? 0 : j);
}

static inline uint32_t hub_toward(const hub *at, uint32_t j) {
    return hub_plain(at, j) + (at->order == 4 ? 0 : hub_edges(at));
}

/* The four Bezier points at a face's corner, in the order of a bicubic's group. */
static inline void hub_corner(const hub *at, uint32_t j, uint32_t *group) {
    group[0] = at->position;
    group[1] = hub_plain(at, j);
    group[2] = hub_plain(at, j + 1);
    group[3] = hub_inner(at, j);
}

/* Gives a sector its points. */
bool burnish__hub_plan(setup *s, const sector *of, hub *at);

/* From the inner points: all of a rim or pinned sector's others, or a smooth one's plain points. */
void burnish__hub_fill(const hub *at, vec *points);

#endif
