/* Gives each edge the warp that lets its patches meet an error in the fewest steps. */
#include "base/error.h"
#include "base/keys.h"
#include "levels/levels.h"

/* Tight bends lie along sides and at corners, so the cells halve toward both ends. */
enum { CELLS = 14, LINES = 3, CROWDINGS = 9, GRAIN = 128 };
static const float cell_ends[CELLS + 1] = {0,         1 / 128.f, 1 / 64.f,  1 / 32.f,    1 / 16.f,
                                           1 / 8.f,   1 / 4.f,   0.5f,      3 / 4.f,     7 / 8.f,
                                           15 / 16.f, 31 / 32.f, 63 / 64.f, 127 / 128.f, 1};
static const uint8_t crowdings[CROWDINGS] = {0, 1, 2, 4, 8, 16, 32, 64, 128};

/* A face that is flat in this pose may bend in another, so each is taken to turn by so many
 * radians. And an edge stays even unless a warp saves this share of its steps. */
static const float least_turn = 0.02f, least_saving = 0.1f;

/* No edge has so many steps that a bend at its very end costs more than its height. */
static const float usual_steps = 40;

/* The steps for each unit of an edge that its cells need, but for a common factor. */
typedef float densities[CELLS];

/* The root of the greatest second derivative in each cell, over three lines along an axis. */
static void find_densities(const sampled_patch *p, uint32_t axis, densities found) {
    float at[LINES][CELLS + 1][2];
    burnish_sample samples[LINES][CELLS + 1];
    for (int line = 0; line < LINES; line++)
        for (int i = 0; i <= CELLS; i++) {
            float *to = at[line][i];
            to[axis] = cell_ends[i], to[!axis] = (float)line / (LINES - 1);
            to[0] *= p->corners == 3 ? 1 - to[1] : 1;
        }
    sample_patch(p, at[0][0], (size_t)LINES * (CELLS + 1), samples[0]);
    memset(found, 0, sizeof(densities));
    for (int line = 0; line < LINES; line++) {
        const float *start = at[line][0], *end = at[line][CELLS];
        const float du = end[0] - start[0], dv = end[1] - start[1];
        for (int i = 0; i < CELLS; i++) {
            const burnish_sample *a = &samples[line][i], *b = a + 1;
            const float width = cell_ends[i + 1] - cell_ends[i];
            const vec chord = vscale(vsub(vload3(b->position), vload3(a->position)), 1 / width);
            const float speed = vdot(chord, burnish_direction(chord));
            const vec turn =
                line % (LINES - 1)
                    ? vsub(vload3(b->normal), vload3(a->normal))
                    : vsub(burnish_direction(vmix(du, vload3(b->du), dv, vload3(b->dv))),
                           burnish_direction(vmix(du, vload3(a->du), dv, vload3(a->dv))));
            const float bend =
                line % (LINES - 1) ? fabsf(vdot(turn, chord)) : speed * sqrtf(vdot(turn, turn));
            found[i] = larger(found[i], larger(bend / width, least_turn * speed));
        }
    }
    for (int i = 0; i < CELLS; i++)
        found[i] = sqrtf(found[i]);
}

/* A warp's step in the middle of each cell. With R = (1 + near) (1 + far),
 *     dx / ds = (1 + near x) (1 + far (1 - x)) ln R / (R - 1) */
static void find_steps(densities steps[CROWDINGS * CROWDINGS]) {
    for (int k = 0; k < CROWDINGS * CROWDINGS; k++) {
        const int second = k / CROWDINGS;
        const float near = crowdings[k % CROWDINGS], far = crowdings[second],
                    range = (1 + near) * (1 + far);
        for (int i = 0; i < CELLS; i++) {
            const float x = (cell_ends[i] + cell_ends[i + 1]) / 2;
            steps[k][i] = k ? (1 + near * x) * (1 + far * (1 - x)) * logf(range) / (range - 1) : 1;
            steps[k][i] =
                smaller(steps[k][i], usual_steps * sqrtf(8 * (cell_ends[i + 1] - cell_ends[i]) *
                                                         smaller(x, 1 - x))) *
                (k ? 1 : 1 - least_saving);
        }
    }
}

static uint32_t best_warp(const float *needs, densities steps[CROWDINGS * CROWDINGS]) {
    int best = 0;
    float fewest = INFINITY;
    for (int k = 0; k < CROWDINGS * CROWDINGS; k++) {
        float most = 0;
        for (int i = 0; i < CELLS && most < fewest; i++)
            most = larger(most, needs[i] * steps[k][i]);
        best = most < fewest ? k : best;
        fewest = smaller(fewest, most);
    }
    return crowdings[best % CROWDINGS] | (uint32_t)crowdings[best / CROWDINGS] << 8;
}

static uint32_t *next_of(burnish_spacing *spacing, uint32_t side) {
    return &spacing[side / 4].words[BURNISH_SPACING_NEXT + side % 4];
}

typedef struct spacing_job {
    const burnish_pose *pose;
    burnish_spacing *spacing;
    densities *needs;      /* for each axis of each patch */
    densities *steps;      /* for each warp */
    const uint32_t *first; /* a side on each edge, or BURNISH_NONE */
} spacing_job;

static void find_needs(const void *context, uint32_t begin, uint32_t end) {
    const spacing_job *work = context;
    sampled_patch p;
    for (uint32_t patch = begin; patch < end; patch++) {
        burnish__load_patch(work->pose, patch, &p);
        for (uint32_t axis = 0; axis < 2; axis++)
            find_densities(&p, axis, work->needs[2 * (size_t)patch + axis]);
    }
}

static void warp_edges(const void *context, uint32_t begin, uint32_t end) {
    const spacing_job *work = context;
    burnish_spacing *spacing = work->spacing;
    for (uint32_t edge = begin; edge < end; edge++) {
        densities most = {0};
        if (work->first[edge] == BURNISH_NONE)
            continue;
        EACH_ROUND_EDGE (side, spacing, work->first[edge]) {
            const bool reversed = spacing[side / 4].words[BURNISH_SPACING_WARPS + side % 4];
            for (int i = 0; i < CELLS; i++)
                most[i] = larger(
                    most[i], work->needs[side / 4 * 2 + side % 2][reversed ? CELLS - 1 - i : i]);
        }
        const uint32_t warp = best_warp(most, work->steps);
        EACH_ROUND_EDGE (side, spacing, work->first[edge])
            spacing[side / 4].words[BURNISH_SPACING_WARPS + side % 4] |= warp;
    }
}

bool burnish__find_spacing(const burnish_pose *pose, const burnish_heights *map,
                           const burnish_workers *workers, burnish_spacing *spacing,
                           pool *scratch) {
    const uint32_t patches = pose->surface->info.patch_count;
    /* With two segments a side, the number of its middle point names it. */
    numbering names = {.weld = true, .step = 1, .segments = 2};
    patch_links *links = NEW(scratch, patch_links, patches);
    if (!links || !burnish__link_patches(pose->surface, &names, links, NULL, scratch))
        return false;
    uint32_t *first = NEW_NONE(scratch, (size_t)names.next);
    densities *needs = NEW(scratch, densities, 2 * (size_t)patches), steps[CROWDINGS * CROWDINGS];
    if (scratch->failed)
        return false;
    memset(spacing, 0, patches * sizeof *spacing);
    for (uint32_t patch = 0; patch < patches; patch++) {
        const uint32_t corners = batch_of_patch(&pose->surface->layer, patch)->corners;
        *next_of(spacing, 4 * patch + 2) = 4 * patch + 2;
        spacing[patch].words[BURNISH_SPACING_HEIGHT] = float_key(-1);
        for (uint32_t side = 0; side < corners; side++) {
            const uint32_t link = links[patch][side][1], own = 4 * patch + grid_side(corners, side);
            uint32_t *leader = &first[link & BURNISH_INDEX_MASK];
            *leader = *leader == BURNISH_NONE ? own : *leader;
            *next_of(spacing, own) = own == *leader ? own : *next_of(spacing, *leader);
            *next_of(spacing, *leader) = own;
            if (((link & BURNISH_SIDE_REVERSED) != 0) != (own % 4 >= 2))
                spacing[patch].words[BURNISH_SPACING_WARPS + own % 4] = BURNISH_WARP_REVERSED;
        }
    }
    find_steps(steps);
    const spacing_job work = {pose, spacing, needs, steps, first};
    const burnish_workers none = {NULL, NULL};
    burnish__for_ranges(workers ? workers : &none, patches, GRAIN, find_needs, &work);
    burnish__for_ranges(workers ? workers : &none, (uint32_t)names.next, GRAIN, warp_edges, &work);
    for (uint32_t patch = 0; patch < patches; patch++)
        if (batch_of_patch(&pose->surface->layer, patch)->corners == 3)
            spacing[patch].words[BURNISH_SPACING_WARPS + 2] =
                spacing[patch].words[BURNISH_SPACING_WARPS];
    burnish__pool_give(scratch, needs);
    burnish__pool_give(scratch, first);
    burnish__pool_give(scratch, links);
    return !map || burnish__find_relief(pose, map, spacing, scratch);
}

bool burnish_pose_get_spacing(const burnish_pose *pose, const burnish_heights *heights,
                              burnish_spacing *spacing, burnish_error *error) {
    if (!burnish__pose_check(pose, error) || !GIVEN(error, spacing) ||
        !burnish__check_heights(pose->surface, heights, error))
        return false;
    pool scratch = {.allocator = pose->surface->memory.allocator};
    const bool found = burnish__find_spacing(pose, heights, NULL, spacing, &scratch);
    burnish__pool_free(&scratch);
    return found || FAIL_MEMORY(error);
}
