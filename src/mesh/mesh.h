/* A polygon mesh with its adjacency, in flat arrays. A corner also stands for the half-edge that
 * leaves it, toward the face's next corner. */
#ifndef BURNISH_MESH_MESH_H
#define BURNISH_MESH_MESH_H

#include "base/pool.h"

/* Sharpness that refinement does not wear off. Boundaries and other open edges have INFINITY. */
#define ALWAYS_SHARP 10.0f

typedef enum sector_kind {
    SECTOR_SMOOTH,   /* no sharp edge at the vertex */
    SECTOR_DART,     /* one: treated as smooth; it is the edge that leaves the first corner */
    SECTOR_BOUNDARY, /* two: the surface follows their B-spline curve */
    SECTOR_PINNED    /* the surface passes through the vertex */
} sector_kind;

/* A run of faces round a vertex, counter-clockwise, between sharp edges. */
typedef struct sector {
    uint32_t first, faces; /* its corners, in mesh.ring */
    uint8_t kind;
    bool closed; /* the last face meets the first */
} sector;

typedef struct mesh {
    uint32_t vertex_count, face_count, corner_count, sector_count;
    bool all_quads;       /* if that is known; it spares some look-ups */
    uint32_t *face_start; /* each face's first corner, then corner_count */
    float *vertex_sharpness;
    bool *rounded; /* for each vertex: it is not pinned for having one face, or only two edges */

    /* Optional, for each face: */
    const bool *smooth_triangles; /* it is one */
    const bool *bilinear;         /* it stands alone, and each corner's quad should be bilinear */

    /* For each corner: */
    uint32_t *vertex, *face;
    float *sharpness;
    uint32_t *twin; /* the one half-edge that runs against it, or BURNISH_NONE */
    uint32_t *edge; /* the lowest corner on the same edge, whatever the number of faces there */
    uint32_t *sector_of, *slot; /* its sector, and its place in that */

    sector *sectors;
    uint32_t *ring;
} mesh;

/* Allocates the arrays, with every sharpness 0. The caller fills in face_start and vertex. */
bool burnish__mesh_init(mesh *m, pool *memory, uint32_t vertices, uint32_t faces, uint32_t corners);

void burnish__mesh_free(mesh *m, pool *memory);

/* Frees all but face_start, vertex and what mesh_face needs. */
void burnish__mesh_drop_adjacency(mesh *m, pool *memory);

/* Makes a sharpness of `threshold` or more infinite. Unless `keep_less`, the rest become 0. */
void burnish__mesh_round_sharpness(mesh *m, float threshold, bool keep_less);

/* Finds face, twin and edge, and makes edges without a twin sharp. If `mates` is given, it gets the
 * other corner on each edge of exactly two faces, whichever way that runs. */
bool burnish__mesh_connect(mesh *m, pool *scratch, uint32_t *mates);

/* Finds the sectors, taking a sharpness of `threshold` or more as sharp. */
bool burnish__mesh_find_sectors(mesh *m, pool *memory, pool *scratch, float threshold);

static inline uint32_t mesh_sides(const mesh *m, uint32_t face) {
    return m->face_start[face + 1] - m->face_start[face];
}

static inline uint32_t mesh_face(const mesh *m, uint32_t corner) {
    return m->all_quads ? corner / 4 : m->face[corner];
}

static inline uint32_t mesh_next(const mesh *m, uint32_t corner) {
    if (m->all_quads)
        return (corner & ~3u) | ((corner + 1) & 3);
    const uint32_t *start = &m->face_start[m->face[corner]];
    return corner + 1 == start[1] ? start[0] : corner + 1;
}

static inline uint32_t mesh_previous(const mesh *m, uint32_t corner) {
    if (m->all_quads)
        return (corner & ~3u) | ((corner + 3) & 3);
    const uint32_t *start = &m->face_start[m->face[corner]];
    return (corner == start[0] ? start[1] : corner) - 1;
}

/* The vertex at the far end of a half-edge. */
static inline uint32_t mesh_target(const mesh *m, uint32_t corner) {
    return m->vertex[mesh_next(m, corner)];
}

static inline bool mesh_is_sharp(const mesh *m, uint32_t corner) {
    return m->sharpness[corner] >= 1;
}

static inline const sector *mesh_sector(const mesh *m, uint32_t corner) {
    return &m->sectors[m->sector_of[corner]];
}

static inline bool sector_is_smooth(const sector *s) {
    return s->kind <= SECTOR_DART;
}

/* The half-edge that ends a sector. It arrives at the vertex. */
static inline uint32_t sector_last_edge(const mesh *m, const sector *s) {
    return mesh_previous(m, m->ring[s->first + s->faces - 1]);
}

#endif
