/* What the S-patch files share: the object, and walking a net by multi-index. */
#ifndef BURNISH_PATCH_SIMPLEX_H
#define BURNISH_PATCH_SIMPLEX_H

#include "base/pool.h"
#include "base/simd.h"
#include "burnish/spatch.h"

struct burnish_spatch {
    pool memory;
    burnish_spatch_desc desc;
    bool regular;
    size_t count;
    vec *points;
    float domain[2 * BURNISH_SPATCH_MAX_SIDES];
};

/* Visits the multi-indices of one depth in order. */
typedef struct simplex_walk {
    uint32_t sides;
    size_t index;
    uint32_t counts[BURNISH_SPATCH_MAX_SIDES];
} simplex_walk;

static inline simplex_walk walk_start(uint32_t sides, uint32_t depth) {
    return (simplex_walk){.sides = sides, .counts = {depth}};
}

static inline bool walk_next(simplex_walk *walk) {
    walk->index++;
    return burnish_spatch_next_index(walk->sides, walk->counts);
}

/* For each corner m, the place at the next depth of this multi-index with one more at m. None is
 * below walk->index, so a step of de Casteljau's algorithm can work in place. */
void burnish__walk_above(const simplex_walk *walk, size_t *above);

/* How many ways there are to order the factors of a multi-index. */
double burnish__multinomial(const simplex_walk *walk);

/* One step of de Casteljau's algorithm, from `depth` to one less. `from` may be `to`. */
void burnish__simplex_step(uint32_t sides, uint32_t depth, const float *weights, const vec *from,
                           vec *to);

/* A side's function (section 3) at a point: 0 on the side, and 1 at the corner after it. `slope`,
 * if given, gets its derivatives in x and y. */
double burnish__side_function(const burnish_spatch *patch, uint32_t side, double x, double y,
                              double *slope);

#endif
