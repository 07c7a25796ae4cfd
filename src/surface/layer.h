/* A mesh on its way to patches: refinement, a table of records, and a scheme's program. A surface
 * has one layer for positions, and during set-up another for UVs. */
#ifndef BURNISH_SURFACE_LAYER_H
#define BURNISH_SURFACE_LAYER_H

#include "bezier/net.h"
#include "burnish/patches.h"
#include "mesh/refine.h"
#include "schemes/scheme.h"

enum { MAX_STEPS = 12, MAX_BATCHES = BURNISH_RIBBONS + BURNISH_MAX_SIDES + 1 };

/* A record's private word says which part of the final mesh it covers: a corner, times 8, plus one
 * of these. Parts 0 to 3 are the triangles on the sides of the corner's quad. */
enum { RECORD_PLACE = 3 };
enum { PART_CORNER_QUAD = 4, PART_FACE, PART_FAN };

typedef struct layer {
    mesh cage, m; /* before and after refinement */
    refinement steps[MAX_STEPS];
    uint32_t step_count;
    uint32_t coarse_points; /* the vertices of all meshes before the last */

    uint8_t *kinds;
    uint32_t *body_of, *table;
    burnish_batch batches[MAX_BATCHES];
    uint32_t batch_count, patch_count;
    size_t record_words, word_count;
    program program;
} layer;

/* Refines `cage` into `m`, and chooses the kinds of patch. */
bool burnish__layer_classify(layer *l, const scheme *method, const shape *options, bool fractional,
                             pool *memory, pool *scratch);

/* Counts patches into batches. */
void burnish__layer_count(layer *l, const scheme *method);

/* Makes the table, of word_count words, with its records and program. */
bool burnish__layer_plan(layer *l, const scheme *method, setup *s);

/* `memory` starts with the cage's vertices, and has room for coarse_points and then the points. */
void burnish__layer_refine(const layer *l, vec *memory, const burnish_workers *workers);
void burnish__layer_run(const layer *l, const job *work, uint32_t passes,
                        const burnish_workers *workers);

static inline const uint32_t *batch_record(const layer *l, const burnish_batch *batch, uint32_t i) {
    return &l->table[batch->first_word + (size_t)i * batch->record_words];
}

static inline const burnish_batch *batch_of_patch(const layer *l, uint32_t patch) {
    const burnish_batch *batch = l->batches;
    while (patch - batch->first_patch >= batch->patch_count)
        batch++;
    return batch;
}

#endif
