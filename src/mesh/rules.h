/* Which of Catmull and Clark's rules holds at a vertex, as its creases wear off. See DeRose, Kass
 * and Truong, "Subdivision Surfaces in Character Animation", 1998. */
#ifndef BURNISH_MESH_RULES_H
#define BURNISH_MESH_RULES_H

#include "mesh/mesh.h"

#include <math.h>

/* A sharpness after so many steps. */
static inline float worn(float sharpness, uint32_t steps) {
    float left = sharpness - (float)steps;
    return sharpness >= ALWAYS_SHARP ? sharpness : left > 0 ? left : 0;
}

/* How much of the smooth rule an edge takes. */
static inline float smooth_share(float sharpness) {
    return sharpness < 1 ? 1 - sharpness : 0;
}

/* The creases at a vertex, before [0] and after [1] a step. */
typedef struct creases {
    uint32_t count[2], ends[2][2];
    bool corner[2];
    uint32_t fading; /* how many wear off in this step */
    float fading_sum;
} creases;

static inline void note_fading(creases *at, float sharpness) {
    if (sharpness > 0 && sharpness <= 1) {
        at->fading++;
        at->fading_sum += sharpness;
    }
}

static inline void note_crease(creases *at, uint32_t other_end, float sharpness) {
    for (uint32_t stage = 0; stage < 2; stage++)
        if (worn(sharpness, stage) > 0 && at->count[stage]++ < 2)
            at->ends[stage][at->count[stage] - 1] = other_end;
    note_fading(at, sharpness);
}

/* The vertex's own sharpness. */
static inline void note_corner(creases *at, float sharpness) {
    for (uint32_t stage = 0; stage < 2; stage++)
        at->corner[stage] = worn(sharpness, stage) > 0;
    note_fading(at, sharpness);
}

typedef enum vertex_rule {
    RULE_CORNER, /* v */
    RULE_CREASE, /* (a + 6 v + b) / 8, for the crease's two ends a and b */
    RULE_SMOOTH  /* (n - 2) / n v + (the sum of the n neighbours and the n face points) / n^2 */
} vertex_rule;

static inline vertex_rule rule_at(const creases *at, uint32_t stage) {
    return at->corner[stage] || at->count[stage] > 2 ? RULE_CORNER
           : at->count[stage] == 2                   ? RULE_CREASE
                                                     : RULE_SMOOTH;
}

/* A vertex whose creases fade takes the old rule in proportion to their mean sharpness. */
static inline float rule_share(const creases *at, uint32_t stage) {
    float before = at->fading ? at->fading_sum / (float)at->fading : 1;
    return stage ? 1 - before : before;
}

/* Of the semi-sharp edges at a vertex, those that last longest. If it has two sharp edges too, they
 * together act as a sharpness of the vertex: their mean. */
typedef struct lasting {
    float sum;
    uint32_t count, steps;
} lasting;

static inline void note_lasting(lasting *at, float sharpness) {
    if (sharpness == 0 || sharpness >= ALWAYS_SHARP)
        return;
    uint32_t steps = (uint32_t)ceilf(sharpness);
    if (steps > at->steps)
        *at = (lasting){.steps = steps};
    if (steps == at->steps)
        at->sum += sharpness, at->count++;
}

static inline float lasting_sharpness(lasting at) {
    return at.count ? at.sum / (float)at.count : 0;
}

/* Whether no step ever moves the sector's vertex, whatever its sharpness. */
static inline bool is_pinned(const mesh *m, const sector *s) {
    return s->kind == SECTOR_PINNED && !(s->closed && m->rounded[m->vertex[m->ring[s->first]]]);
}

#endif
