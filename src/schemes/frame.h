/* The points that the patches of one sector share, in bi3 and spatch: the surface's position at the
 * vertex, an inner point for each face, and for each edge a plain point and a tangent point
 * ("toward"). Where the order is 4 the last two are one. */
#ifndef BURNISH_SCHEMES_FRAME_H
#define BURNISH_SCHEMES_FRAME_H

#include "schemes/scheme.h"

typedef struct frame {
    uint32_t vertex, faces, order;
    uint32_t position; /* its first point */
    uint32_t ends[2];  /* the vertices along a rim or pinned sector's two sharp edges */
    uint8_t kind;
    bool closed;
    const float *angles; /* the circle of `order` parts, unless that is 4 */
} frame;

/* How many faces would surround the vertex if the sector went on regularly. */
static inline uint32_t sector_order(const sector *s) {
    return sector_is_smooth(s)                     ? s->faces
           : s->kind == SECTOR_RIM && s->faces > 2 ? 2 * s->faces
                                                   : 4;
}

static inline uint32_t frame_edges(const frame *f) {
    return f->faces + !f->closed;
}

/* Face j lies between edges j and j + 1. */
static inline uint32_t frame_inner(const frame *f, uint32_t j) {
    return f->position + 1 + j;
}

static inline uint32_t frame_plain(const frame *f, uint32_t j) {
    return f->position + 1 + f->faces + (j == frame_edges(f) ? 0 : j);
}

static inline uint32_t frame_toward(const frame *f, uint32_t j) {
    return frame_plain(f, j) + (f->order == 4 ? 0 : frame_edges(f));
}

/* The four Bezier points at a face's corner, in the order of a bicubic's group. */
static inline void frame_corner(const frame *f, uint32_t j, uint32_t *group) {
    group[0] = f->position;
    group[1] = frame_plain(f, j);
    group[2] = frame_plain(f, j + 1);
    group[3] = frame_inner(f, j);
}

/* Gives a sector its points. */
bool burnish__frame_plan(setup *s, const sector *of, frame *f);

/* From the inner points: all of a rim or pinned sector's others, or a smooth one's plain points. */
void burnish__frame_fill(const frame *f, vec *points);

#endif
