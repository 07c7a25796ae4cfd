/* Spacing, the measure of bends, and the rule for levels, on the CPU. See docs/math/levels.md. */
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

#define height_relief const burnish_spacing *
#define relief_word(relief, word) spacing_float(relief, (uint32_t)(word))
#include "scene/levels/bends.h"
#include "scene/levels/steps.h"

/* ---- measure.c ---- */

/* A patch is measured at 2^depth + 1 nodes each way. The kernels take the first of these. */
enum { MOVING_DEPTH = 2, STILL_DEPTH = 3, CLOSEST_DEPTH = 4 };

patch_bends burnish__measure_bends(const sampled_patch *p, burnish_warps warps, int depth);
packed_bends burnish__measure_packed(const sampled_patch *p, burnish_warps warps, int depth);

/* As in a step_request. It is zero without UVs. */
axis_pair burnish__measure_slip(const sampled_patch *p, burnish_warps warps);

/* spacing.c: as burnish_pose_get_spacing. `workers` may be NULL. It fails only for memory. */
bool burnish__find_spacing(const burnish_pose *pose, const burnish_heights *map,
                           const burnish_workers *workers, burnish_spacing *spacing, pool *scratch);

/* relief.c: adds a height map's words to the rest. */
bool burnish__find_relief(const burnish_pose *pose, const burnish_heights *map,
                          burnish_spacing *spacing, pool *scratch);

#endif
