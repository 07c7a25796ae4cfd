/* What the files of this folder share. */
#ifndef BURNISH_ISOLATION_LADDER_H
#define BURNISH_ISOLATION_LADDER_H

#include "surface/layer.h"

/* A branch, after its tree has moved on by so many words, and its spline caps by so many points. */
static inline uint32_t moved_branch(uint32_t branch, uint32_t words, uint32_t points) {
    return branch + ((branch & BURNISH_BRANCH_TAG) == BURNISH_BRANCH_SPLINE ? points : words);
}

/* owners.c: fills in the records. `slots` has the word of the table that holds each quad's root, or
 * where each n-gon's branches start. */
bool burnish__write_refined_records(layer *l, const uint32_t *slots, pool *scratch);

#endif
