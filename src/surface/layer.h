/* A mesh on its way to patches: refinement, a table of records, and a scheme's program. A surface
 * has one layer for positions, and during set-up another for UVs. */
#ifndef BURNISH_SURFACE_LAYER_H
#define BURNISH_SURFACE_LAYER_H

#include "burnish/patches.h"
#include "isolation/isolation.h"
#include "mesh/refine.h"
#include "patch/tensor.h"
#include "schemes/scheme.h"

/* A kind has a batch for each domain, or for each number of sides. */
enum { MAX_BATCHES = KIND_COUNT + BURNISH_MAX_SIDES };
enum { MAX_STEPS = 12 };

/* A shader addresses the table and the points with 32-bit byte offsets. */
#define MAX_WORDS (1u << 30)
#define MAX_POINTS (1u << 28)

/* A record's private word says which part of the final mesh it covers: a corner, and one
 * of these. Parts 0 to 3 are the triangles on the sides of the corner's quad. */
enum { RECORD_ORIGIN = 3 };
enum { PART_CORNER_QUAD = 4, PART_FACE, PART_FAN, ORIGIN_PARTS = 8 };

static inline uint32_t origin_corner(uint32_t origin) {
    return origin / ORIGIN_PARTS;
}

static inline uint32_t origin_part(uint32_t origin) {
    return origin % ORIGIN_PARTS;
}

typedef struct layer {
    mesh cage, m; /* before and after refinement */
    refinement steps[MAX_STEPS];
    uint32_t step_count;
    uint32_t coarse_points; /* the vertices of all meshes before the last */

    local local;
    bool too_large;    /* why planning failed, if not for memory */
    const bool *holes; /* optional: for each face of `cage`. Their records are in no batch. */

    uint8_t *kinds;
    uint32_t *body_of, *table;
    burnish_batch batches[MAX_BATCHES];
    uint32_t batch_count, patch_count;
    size_t drawn_words, record_words, word_count;
    program program;
} layer;

/* Refines `cage` into `m`, and chooses the kinds of patch. */
bool burnish__layer_classify(layer *l, const scheme *method, const shape *options, bool fractional,
                             pool *memory, pool *scratch);

/* Counts patches into batches. */
void burnish__layer_count(layer *l, const scheme *method);

/* Makes the table, of word_count words, with its records and program. */
bool burnish__layer_plan(layer *l, const scheme *method, setup *s);

/* Makes the table longer, and returns where the new words start; 0 on failure. */
size_t burnish__layer_append(layer *l, size_t words, pool *memory);

/* Frees what only set-up needs. */
void burnish__layer_drop_adjacency(layer *l, const scheme *method, pool *memory);

/* What an update reads and writes. */
typedef struct layer_job {
    vec *vertices; /* the cage's, with room after them for the rest of coarse_points and the points
                    */
    vec *out;      /* as in a job */
    vec *targets;  /* to interpolate: room for the cage's vertices */
    const vec *normals; /* optional */
    const burnish_workers *workers;
} layer_job;

/* Whole steps, the scheme's passes, and then any local steps. */
void burnish__layer_update(const layer *l, layer_job update);

/* The face of `cage` that a corner of `m` came from. */
static inline uint32_t layer_cage_face(const layer *l, uint32_t corner) {
    return mesh_face(&l->cage, corner >> 2 * l->step_count);
}

static inline bool layer_is_hole(const layer *l, uint32_t corner) {
    return l->holes && l->holes[layer_cage_face(l, corner)];
}

static inline const uint32_t *batch_record(const layer *l, const burnish_batch *batch, uint32_t i) {
    return &l->table[batch->first_word + (size_t)i * batch->record_words];
}

static inline void layer_gather(const layer *l, const burnish_batch *batch, uint32_t i,
                                const vec *points, net *n) {
    net_gather(n, batch->kind, batch->sides, l->table,
               batch_record(l, batch, i) + BURNISH_RECORD_BODY, points);
}

static inline const burnish_batch *batch_of_patch(const layer *l, uint32_t patch) {
    const burnish_batch *batch = l->batches;
    while (patch - batch->first_patch >= batch->patch_count)
        batch++;
    return batch;
}

#endif
