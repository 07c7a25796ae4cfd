/* The limit surface of Catmull and Clark's subdivision, in corner tiles. See
 * docs/math/catmull_clark.md. */
#ifndef BURNISH_SCHEMES_CATMULL_CLARK_H
#define BURNISH_SCHEMES_CATMULL_CLARK_H

#include "mesh/rules.h"
#include "schemes/scheme.h"

/* A sector after one step: all that its tiles' details depend on. Its ring has a point at the end
 * of each spoke, and between two of those the point of a face. */
typedef struct ring_class {
    uint32_t faces, levels;
    bool closed;
    float vertex;        /* its sharpness */
    const float *spokes; /* theirs; an open ring has one more than faces */
    const float *angles; /* in `faces` parts of a turn, or of half a turn if it is open */
} ring_class;

static inline uint32_t ring_size(const ring_class *of) {
    return 2 * of->faces + !of->closed;
}

static inline uint32_t ring_work_points(const ring_class *of) {
    return 2 * ring_size(of) + of->faces;
}

static inline uint32_t points_per_tile(const ring_class *of) {
    return (of->levels + 1) * BURNISH_ROW_POINTS;
}

/* Subdivides a ring, and writes each tile's rows as layout.h describes them. `work` starts with the
 * ring's offsets from its vertex. `rows` are only written. */
void burnish__ring_details(const ring_class *of, vec *work, vec *rows);

/* A ring whose details are points of the pose, since it has no table of weights. */
typedef struct stored_ring {
    ring_class of;
    const uint32_t *points; /* its vertex, and then the ring */
    uint32_t work, rows;    /* points of the pose */
} stored_ring;

range_task burnish__stored_rings;

/* ---- Set-up ---- */

/* What all the sectors at one vertex must agree on. */
typedef struct vertex_survey {
    lasting semi_sharp; /* of its edges, and itself */
    bool extraordinary, beside_polygon, stored;
} vertex_survey;

static inline bool is_plain(const vertex_survey *v) {
    return !(v->extraordinary || v->beside_polygon || v->semi_sharp.steps);
}

/* Where the tiles round a vertex find their details. Tile j has the rows from first + j * step. */
typedef struct ring_place {
    uint32_t ring, first, step;
    uint32_t turn; /* the slot in the sector of the ring's first face */
} ring_place;

typedef struct ring_planner {
    setup *s;
    const child_numbers *at;
    vertex_survey *survey;
    ring_place *sectors, *centres; /* results: for each sector, and each face that is no quad */
} ring_planner;

/* catmull_clark_rings.c: adds the rings of all tiles to the table, and plans the stored ones. */
bool burnish__plan_rings(ring_planner *p);

static inline uint32_t vertex_point(const setup *s, const child_numbers *at, uint32_t corner) {
    return s->m->vertex_count + at->vertex[s->m->vertex[corner]];
}

static inline uint32_t edge_point(const setup *s, const child_numbers *at, uint32_t corner) {
    return s->m->vertex_count + at->edge[s->m->edge[corner]];
}

static inline uint32_t face_point_at(const setup *s, const child_numbers *at, uint32_t corner) {
    return s->m->vertex_count + at->face[s->m->face[corner]];
}

#endif
