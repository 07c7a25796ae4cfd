/* Local refinement: a ladder of ever smaller meshes round what is irregular, and a tree of pieces
 * for each face that needs one. See docs/math/refinement.md.
 *
 * A pose holds each level's vertices and then its caps' shared points, level after level. The
 * finished nets of the spline caps come last, and are never read back. */
#ifndef BURNISH_SURFACE_LOCAL_H
#define BURNISH_SURFACE_LOCAL_H

#include "burnish/burnish.h"
#include "mesh/isolate.h"
#include "mesh/refine.h"
#include "schemes/scheme.h"

enum { CAP_POINTS = 64 };

/* A crease of this sharpness is rounded over 1/64 of a face, by 1/384 of its second difference. */
#define DRAWN_AS_SHARP 6.0f

typedef struct level {
    refinement step; /* from the level above */
    program caps;
    const uint32_t *cap_bodies; /* the splines' come first */
    uint32_t spline_count;
} level;

typedef struct local {
    uint32_t isolate; /* 0 without local refinement */
    bool semi_sharp;
    bool too_large; /* why planning failed, if not for memory */
    uint8_t *fates; /* during set-up: for each face of the layer's mesh */
    cap_depths caps;
    level levels[BURNISH_MAX_ISOLATION];
    uint32_t depth;
    size_t first_word, fork_words; /* the trees end the table: their forks, and then their pieces */
} local;

struct layer;

/* Gives the layer's mesh its sectors, and each corner a kind: BURNISH_BICUBIC or BURNISH_REFINED.
 */
bool burnish__local_classify(struct layer *l, pool *memory, pool *scratch);

/* After the bicubics are planned: builds the levels and the trees, and fills the refined records.
 */
bool burnish__local_plan(struct layer *l, setup *s);

/* A branch, after its tree has moved on by so many words, and its spline caps by so many points. */
static inline uint32_t moved_branch(uint32_t branch, uint32_t words, uint32_t points) {
    return branch + ((branch & BURNISH_BRANCH_TAG) == BURNISH_BRANCH_SPLINE ? points : words);
}

/* lines.c: fills in the records. `slots` has the word of the table that holds each quad's root, or
 * where each n-gon's branches start. */
bool burnish__write_refined_records(struct layer *l, const uint32_t *slots, pool *scratch);

#endif
