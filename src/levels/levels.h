/* The rule for levels on the CPU. shaders/mesh has the same. See docs/math/levels.md. */
#ifndef BURNISH_LEVELS_LEVELS_H
#define BURNISH_LEVELS_LEVELS_H

#include "burnish/spacing.h"
#include "surface/heights.h"

#include "burnish/maths/spacing.h"

/* The side of its grid that a patch's side is. */
INLINE uint32_t grid_side(uint32_t corners, uint32_t side) {
    return side + (corners == 3 && side == 2);
}

INLINE burnish_warps warps_of(const burnish_spacing *spacing, uint32_t corners) {
    const uint32_t *w = spacing->words + BURNISH_SPACING_WARPS;
    return (burnish_warps){{(int)w[0], (int)w[1], (int)w[2], (int)w[3]}, corners == 3};
}

INLINE float spacing_float(const burnish_spacing *spacing, uint32_t word) {
    float value;
    memcpy(&value, &spacing->words[word], sizeof value);
    return value;
}

/* Visits a side, as 4 patch + side, and all the others on its edge. */
#define EACH_ROUND_EDGE(side, spacing, first)                                                      \
    for (uint32_t side = (first), going = 1; going; /* NOLINT(bugprone-macro-parentheses) */       \
         (side) = (spacing)[(side) / 4].words[BURNISH_SPACING_NEXT + (side) % 4],                  \
                  going = (side) != (first))

/* A patch of a pose, ready to sample. */
typedef struct sampled_patch {
    net n;
    uint32_t corners, components;
    bool has_uvs;
} sampled_patch;

void burnish__load_patch(const burnish_pose *pose, uint32_t patch, sampled_patch *to);

INLINE void sample_patch(const sampled_patch *p, const float *at, size_t count,
                         burnish_sample *out) {
    burnish__sample_net(&p->n, NULL, p->components, at, count, out);
}

/* survey.c. A `closer` one has twice the cells each way. */
typedef float patch_bends[BURNISH_BENDS_WORDS];
void burnish__survey_patch(const sampled_patch *p, const burnish_spacing *spacing, bool closer,
                           patch_bends bends);

typedef struct burnish_measured {
    const float *bends;
    const burnish_spacing *spacing;
} burnish_measured;

#define measured_bend(m, word) (m).bends[word]
#define measured_stray(m, table, scale) (m).bends[(table)*BURNISH_SCALES + (scale)]
#define measured_spacing(m, word) spacing_float((m).spacing, (uint32_t)(word))
#include "burnish/maths/levels.h"

/* spacing.c: as burnish_pose_get_spacing. It fails only for memory. */
bool burnish__find_spacing(const burnish_pose *pose, const burnish_heights *map,
                           burnish_spacing *spacing, pool *scratch);

/* relief.c: adds a height map's words to the rest. */
bool burnish__find_relief(const burnish_pose *pose, const burnish_heights *map,
                          burnish_spacing *spacing, pool *scratch);

#endif
