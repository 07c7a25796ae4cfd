/* Feature-adaptive refinement, for `isolate` and `semi_sharp`; this is all that the rest sees of
 * it. It is a ladder of ever smaller meshes round what is irregular, and a tree of leaves
 * for each face that needs one. See docs/math/refinement.md.
 *
 * A pose holds each level's vertices and then its caps' shared points, level after level. The
 * finished nets of the spline caps come last, and are never read back. */
#ifndef BURNISH_ISOLATION_ISOLATION_H
#define BURNISH_ISOLATION_ISOLATION_H

#include "burnish/burnish.h"
#include "isolation/faces.h"
#include "mesh/refine.h"
#include "schemes/scheme.h"

enum { CAP_POINTS = 64 };

INLINE bool is_fork(uint32_t branch) {
    return (branch & BURNISH_BRANCH_TAG) == BURNISH_BRANCH_FORK;
}

/* Of a refined patch. The first quarter of a fan's root is its corner's quad. */
INLINE uint32_t own_branch(const uint32_t *table, const uint32_t *body, uint32_t sides) {
    return sides == 4 ? body[BURNISH_REFINED_ROOT] : table[body[BURNISH_REFINED_ROOT]];
}

/* In a walk from one root, depth first. */
enum { MOST_BRANCHES_WAITING = 1 + 3 * (BURNISH_MAX_DEPTH + 1) };

/* A crease of this sharpness is rounded over 1/64 of a face, by 1/384 of its second difference. */
#define DRAWN_AS_SHARP 6.0f

typedef struct ladder_level {
    refinement step; /* from the level above */
    program caps;
    const uint32_t *cap_bodies; /* the splines' come first */
    uint32_t spline_count;
} ladder_level;

typedef struct local {
    uint32_t isolate; /* 0 without local refinement */
    bool semi_sharp;
    uint8_t *classes; /* during set-up: for each face of the layer's mesh */
    cap_depths caps;
    ladder_level levels[BURNISH_MAX_ISOLATION];
    uint32_t depth;
    size_t first_word, fork_words; /* the trees end the table: their forks, and then their leaves */
} local;

struct layer;
struct net;
struct target;

/* The name of a field that asks for it, or NULL. */
const char *burnish__isolation_option(const burnish_surface_desc *desc);

/* How a layer starts, for a repaired cage. */
local burnish__isolation_for(const burnish_surface_desc *desc, const mesh *cage);

/* Gives the layer's mesh its sectors, and each corner a kind: BURNISH_BICUBIC or BURNISH_REFINED.
 */
bool burnish__isolation_classify(struct layer *l, pool *memory, pool *scratch);

/* After the bicubics are planned: builds the levels and the trees, and fills the refined records.
 */
bool burnish__isolation_plan(struct layer *l, setup *s);

/* Each frame, after the scheme's own passes. */
void burnish__isolation_update(const struct layer *l, const job *work,
                               const burnish_workers *workers);

/* Appends the trees and points of a layer of UVs to the table of `l`, and gives each refined record
 * there its UVs. */
bool burnish__isolation_store_uvs(struct layer *l, const struct layer *uvs, const vec *points,
                                  pool *memory);

/* Writes a refined patch's vertices, at one level. */
void burnish__isolation_write(const burnish_tessellation *t, uint32_t patch, const struct net *n,
                              const struct target *to);

#endif
