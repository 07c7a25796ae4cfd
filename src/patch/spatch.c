/* S-patches: Loop and DeRose 1989, sections 3 and 5. */
#include "base/error.h"
#include "patch/net.h"
#include "patch/simplex.h"

static const float *corner_of(const burnish_spatch *patch, uint32_t j) {
    return &patch->domain[2 * (size_t)(j % patch->desc.sides)];
}

static double twice_area(const float *a, const float *b, double x, double y) {
    return ((double)b[0] - a[0]) * (y - a[1]) - ((double)b[1] - a[1]) * (x - a[0]);
}

double burnish__side_function(const burnish_spatch *patch, uint32_t side, double x, double y,
                              double *slope) {
    const float *a = corner_of(patch, side), *b = corner_of(patch, side + 1);
    const float *after = corner_of(patch, side + 2);
    double scale = 1 / twice_area(a, b, after[0], after[1]);
    if (slope) {
        slope[0] = ((double)a[1] - b[1]) * scale;
        slope[1] = ((double)b[0] - a[0]) * scale;
    }
    return twice_area(a, b, x, y) * scale;
}

static bool check_convex(const burnish_spatch *patch, burnish_error *error) {
    uint32_t sides = patch->desc.sides;
    for (uint32_t side = 0; side < sides; side++)
        for (uint32_t j = side + 2; j < side + sides; j++) {
            const float *p = corner_of(patch, j);
            double area =
                twice_area(corner_of(patch, side), corner_of(patch, side + 1), p[0], p[1]);
            if (!(area > 0 && area < INFINITY))
                return FAIL(error, ARGUMENT,
                            "domain is not convex and counter-clockwise: corner %u is not to the "
                            "left of side %u",
                            j % sides, side);
        }
    return true;
}

/* In an affine image of a regular polygon, each side is parallel to the diagonal beside it, and
 * 1 + 2 cos(2 pi / n) times shorter. */
static bool is_regular(const burnish_spatch *patch) {
    double ratio = 1 + 2 * cos(2 * PI / patch->desc.sides);
    for (uint32_t j = 0; j < patch->desc.sides; j++) {
        const float *p[4] = {corner_of(patch, j), corner_of(patch, j + 1), corner_of(patch, j + 2),
                             corner_of(patch, j + 3)};
        double x = (double)p[2][0] - p[1][0], y = (double)p[2][1] - p[1][1];
        if (hypot((double)p[3][0] - p[0][0] - ratio * x, (double)p[3][1] - p[0][1] - ratio * y) >
            1e-4 * hypot(x, y))
            return false;
    }
    return true;
}

static bool check_size(uint32_t sides, uint32_t depth, burnish_error *error) {
    if (sides < 3 || sides > BURNISH_SPATCH_MAX_SIDES)
        return FAIL(error, ARGUMENT, "sides is %u; it must be from 3 to %u", sides,
                    BURNISH_SPATCH_MAX_SIDES);
    if (depth < 1 || depth > BURNISH_SPATCH_MAX_DEPTH)
        return FAIL(error, ARGUMENT, "depth is %u; it must be from 1 to %u", depth,
                    BURNISH_SPATCH_MAX_DEPTH);
    size_t count = burnish_spatch_point_count(sides, depth);
    return count <= BURNISH_SPATCH_MAX_POINTS ||
           FAIL(error, LIMIT,
                "a net of %u sides and depth %u has %s%llu points; the limit is %u, so lower the "
                "depth",
                sides, depth, count == SIZE_MAX ? "over " : "", (unsigned long long)count,
                BURNISH_SPATCH_MAX_POINTS);
}

static bool fill(burnish_spatch *patch, const burnish_spatch_desc *desc, burnish_error *error) {
    patch->desc = *desc;
    patch->desc.domain = patch->domain;
    for (size_t j = 0; j < desc->sides; j++) {
        double angle = 2 * PI * (double)j / desc->sides;
        patch->domain[2 * j] = desc->domain ? desc->domain[2 * j] : (float)cos(angle);
        patch->domain[2 * j + 1] = desc->domain ? desc->domain[2 * j + 1] : (float)sin(angle);
    }
    if (!check_convex(patch, error))
        return false;
    patch->regular = is_regular(patch);
    patch->count = burnish_spatch_point_count(desc->sides, desc->depth);
    patch->points = NEW(&patch->memory, vec, patch->count);
    if (!patch->points)
        return FAIL_MEMORY(error);
    patch->desc.points = (const float *)patch->points;
    for (size_t i = 0; desc->points && i < 4 * patch->count; i++)
        if (!isfinite(desc->points[i]))
            return FAIL(error, INPUT, "point %u of the net is not finite", (uint32_t)(i / 4));
    for (size_t i = 0; i < patch->count; i++)
        patch->points[i] = desc->points ? vload(&desc->points[4 * i]) : vset(0, 0, 0, 1);
    return true;
}

bool burnish_spatch_create(const burnish_spatch_desc *desc, burnish_spatch **patch,
                           burnish_error *error) {
    if (!GIVEN(error, patch))
        return false;
    *patch = NULL;
    if (!GIVEN(error, desc) || !burnish__check_allocator(&desc->allocator, error) ||
        !check_size(desc->sides, desc->depth, error))
        return false;
    burnish_spatch *made = burnish__pool_object(desc->allocator, sizeof *made);
    if (!made)
        return FAIL_MEMORY(error);
    if (!fill(made, desc, error)) {
        burnish_spatch_destroy(made);
        return false;
    }
    *patch = made;
    return true;
}

void burnish_spatch_destroy(burnish_spatch *patch) {
    if (patch)
        burnish__pool_free(&patch->memory);
}

const burnish_spatch_desc *burnish_spatch_get_desc(const burnish_spatch *patch) {
    return &patch->desc;
}

float *burnish_spatch_edit_points(burnish_spatch *patch) {
    return (float *)patch->points;
}

/* (3.4), with derivatives in x and y. Products of many sides need the range of doubles. */
static void embed(const burnish_spatch *patch, float x, float y,
                  float weights[3][BURNISH_SPATCH_MAX_SIDES]) {
    uint32_t sides = patch->desc.sides;
    double side[BURNISH_SPATCH_MAX_SIDES][3], product[BURNISH_SPATCH_MAX_SIDES][3], sum[3] = {0};
    for (uint32_t j = 0; j < sides; j++)
        side[j][0] = burnish__side_function(patch, j, x, y, &side[j][1]);
    for (uint32_t j = 0; j < sides; j++) {
        double *p = product[j];
        p[0] = 1, p[1] = p[2] = 0;
        for (uint32_t i = 1; i + 1 < sides; i++) {
            const double *factor = side[(j + i) % sides];
            for (int k = 2; k >= 0; k--)
                p[k] = p[k] * factor[0] + (k ? p[0] * factor[k] : 0);
        }
        for (int k = 0; k < 3; k++)
            sum[k] += p[k];
    }
    for (uint32_t j = 0; j < sides; j++)
        for (int k = 0; k < 3; k++)
            weights[k][j] =
                (float)((product[j][k] - (k ? product[j][0] * sum[k] / sum[0] : 0)) / sum[0]);
}

void burnish_spatch_embed(const burnish_spatch *patch, float x, float y, float *weights) {
    float all[3][BURNISH_SPATCH_MAX_SIDES];
    embed(patch, x, y, all);
    memcpy(weights, all[0], patch->desc.sides * sizeof *weights);
}

/* Steps down to depth 1, whose points give the value and both derivatives. */
static jet evaluate(const burnish_spatch *patch, float x, float y, vec *work) {
    uint32_t sides = patch->desc.sides;
    float weights[3][BURNISH_SPATCH_MAX_SIDES];
    embed(patch, x, y, weights);
    const vec *points = patch->points;
    for (uint32_t depth = patch->desc.depth; depth > 1; depth--, points = work)
        burnish__simplex_step(sides, depth, weights[0], points, work);
    vec sums[3];
    for (int k = 0; k < 3; k++)
        burnish__simplex_step(sides, 1, weights[k], points, &sums[k]);
    float inverse = 1 / vlane(sums[0], 3), scale = inverse * (float)patch->desc.depth;
    vec p = vscale(sums[0], inverse), xyz = vset(1, 1, 1, 0);
    return (jet){vmul(p, xyz), vmul(vscale(vmad(sums[1], -vlane(sums[1], 3), p), scale), xyz),
                 vmul(vscale(vmad(sums[2], -vlane(sums[2], 3), p), scale), xyz)};
}

/* Where the derivatives give no normal, takes it from a little toward the middle. */
static vec normal_at(const burnish_spatch *patch, jet at, float x, float y, vec *work) {
    for (int tries = 0; tries < 2; tries++) {
        float size = sqrtf(vdot(at.du, at.du) + vdot(at.dv, at.dv)) + 1e-30f;
        vec normal;
        if (jet_normal(
                (jet){vscale(at.p, 1 / size), vscale(at.du, 1 / size), vscale(at.dv, 1 / size)},
                &normal))
            return normal;
        float dx = 0, dy = 0, step = 1 / (128 * (float)patch->desc.sides);
        for (uint32_t j = 0; j < patch->desc.sides; j++) {
            dx += corner_of(patch, j)[0] - x;
            dy += corner_of(patch, j)[1] - y;
        }
        at = evaluate(patch, x + step * dx, y + step * dy, work);
    }
    return vset(0, 0, 1, 0);
}

bool burnish_spatch_evaluate(const burnish_spatch *patch, const float *coordinates, size_t count,
                             burnish_sample *samples, burnish_error *error) {
    if (!GIVEN(error, patch) || !GIVEN(error, coordinates) || !GIVEN(error, samples))
        return false;
    pool scratch = {.allocator = patch->memory.allocator};
    vec *work = NEW(&scratch, vec, patch->count);
    if (!work)
        return FAIL_MEMORY(error);
    for (size_t i = 0; i < count; i++) {
        float x = coordinates[2 * i], y = coordinates[2 * i + 1];
        jet at = evaluate(patch, x, y, work);
        samples[i] = (burnish_sample){0};
        vstore(samples[i].position, at.p);
        vstore(samples[i].du, at.du);
        vstore(samples[i].dv, at.dv);
        vstore3(samples[i].normal, normal_at(patch, at, x, y, work));
    }
    burnish__pool_free(&scratch);
    return true;
}

bool burnish_spatch_elevate(const burnish_spatch *patch, burnish_spatch **result,
                            burnish_error *error) {
    if (!GIVEN(error, patch))
        return false;
    burnish_spatch_desc desc = patch->desc;
    desc.depth++;
    desc.points = NULL;
    if (!burnish_spatch_create(&desc, result, error))
        return false;
    vec *points = (*result)->points;
    memset(points, 0, (*result)->count * sizeof *points);
    simplex_walk walk = walk_start(desc.sides, patch->desc.depth);
    size_t above[BURNISH_SPATCH_MAX_SIDES] = {0};
    do {
        burnish__walk_above(&walk, above);
        for (uint32_t m = 0; m < desc.sides; m++)
            points[above[m]] =
                vmad(points[above[m]], (float)(walk.counts[m] + 1) / (float)desc.depth,
                     patch->points[walk.index]);
    } while (walk_next(&walk));
    return true;
}
