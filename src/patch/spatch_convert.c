/* Changes of representation and smooth joins: Loop and DeRose 1989, sections 6 and 7. */
#include "base/error.h"
#include "patch/simplex.h"

#include <math.h>

static bool check_regular(const burnish_spatch *patch, const char *name, burnish_error *error) {
    return patch->regular ||
           FAIL(error, ARGUMENT, "%s is not an affine image of a regular polygon", name);
}

/* Claim 6.3: the value of a Bezier triangle's blossom at the corners that `at` counts. */
static vec blossom(const burnish_spatch *triangle, const burnish_spatch *target,
                   const simplex_walk *at, vec *work) {
    const vec *points = triangle->points;
    uint32_t depth = triangle->desc.depth;
    for (size_t m = 0; m < at->sides; m++) {
        float weights[3];
        burnish_spatch_embed(triangle, target->domain[2 * m], target->domain[2 * m + 1], weights);
        for (uint32_t i = 0; i < at->counts[m]; i++, points = work)
            burnish__simplex_step(3, depth--, weights, points, work);
    }
    return points[0];
}

static bool convert_triangle(const burnish_spatch *triangle, burnish_spatch *target,
                             pool *scratch) {
    vec *work = NEW(scratch, vec, triangle->count);
    if (!work)
        return false;
    simplex_walk walk = walk_start(target->desc.sides, target->desc.depth);
    do
        target->points[walk.index] = blossom(triangle, target, &walk, work);
    while (walk_next(&walk));
    return true;
}

/* Claim 6.4 composes the source with the affine map from the target's simplex to the plane. Each of
 * the source's side functions becomes a linear form in the target's weights, so the composition is
 * polynomial arithmetic. Coefficients are of monomials, in doubles. */
typedef double coefficient[4];

typedef struct composition {
    const burnish_spatch *source;
    uint32_t sides; /* the target's */
    double forms[BURNISH_SPATCH_MAX_SIDES][BURNISH_SPATCH_MAX_SIDES];
    coefficient *sums[BURNISH_SPATCH_MAX_DEPTH + 1], *products[2];
    simplex_walk term;
} composition;

/* Adds `from`, of the given degree, times a linear form. */
static void add_times_form(uint32_t sides, uint32_t degree, const double *form, coefficient *from,
                           coefficient *to) {
    simplex_walk walk = walk_start(sides, degree);
    size_t above[BURNISH_SPATCH_MAX_SIDES] = {0};
    do {
        burnish__walk_above(&walk, above);
        for (uint32_t m = 0; m < sides; m++)
            for (int k = 0; k < 4; k++)
                to[above[m]][k] += form[m] * from[walk.index][k];
    } while (walk_next(&walk));
}

static void clear(const composition *c, coefficient *polynomial, uint32_t degree) {
    memset(polynomial, 0, burnish_spatch_point_count(c->sides, degree) * sizeof *polynomial);
}

/* Horner's rule: leaves in sums[left] the terms that have `left` more factors, none before corner
 * `first`. It recurses no deeper than the net's depth. */
static void compose(composition *c, uint32_t left, uint32_t first) { // NOLINT(misc-no-recursion)
    uint32_t m = c->source->desc.sides;
    if (!left) {
        double ways = burnish__multinomial(&c->term);
        for (int k = 0; k < 4; k++)
            c->sums[0][0][k] = ways * c->source->desc.points[4 * c->term.index + (size_t)k];
        c->term.index++;
        return;
    }
    clear(c, c->sums[left], left * (m - 2));
    for (uint32_t corner = first; corner < m; corner++) {
        c->term.counts[corner]++;
        compose(c, left - 1, corner);
        c->term.counts[corner]--;
        coefficient *from = c->sums[left - 1];
        for (uint32_t i = 1, degree = (left - 1) * (m - 2); i <= m - 2; i++, degree++) {
            coefficient *to = i == m - 2 ? c->sums[left] : c->products[i % 2];
            if (i < m - 2)
                clear(c, to, degree + 1);
            add_times_form(c->sides, degree, c->forms[(corner + i) % m], from, to);
            from = to;
        }
    }
}

static bool convert_polygon(const burnish_spatch *source, burnish_spatch *target, pool *scratch) {
    uint32_t m = source->desc.sides, n = target->desc.sides, depth = source->desc.depth;
    composition *c = NEW(scratch, composition, 1);
    if (!c)
        return false;
    *c = (composition){.source = source, .sides = n, .term = walk_start(m, 0)};
    for (uint32_t i = 0; i <= depth; i++)
        c->sums[i] = NEW(scratch, coefficient, burnish_spatch_point_count(n, i * (m - 2)));
    for (int i = 0; i < 2; i++)
        c->products[i] = NEW(scratch, coefficient, target->count);
    if (scratch->failed)
        return false;

    /* Scale the forms so that the embedding's denominator, and so the weights, stay near 1. */
    double x = 0, y = 0;
    for (size_t j = 0; j < m; j++) {
        x += source->domain[2 * j] / (double)m;
        y += source->domain[2 * j + 1] / (double)m;
    }
    double scale = pow(m, -1.0 / (m - 2)) / burnish__side_function(source, 0, x, y, NULL);
    for (uint32_t side = 0; side < m; side++)
        for (size_t j = 0; j < n; j++)
            c->forms[side][j] = scale * burnish__side_function(source, side, target->domain[2 * j],
                                                               target->domain[2 * j + 1], NULL);
    compose(c, depth, 0);

    simplex_walk walk = walk_start(n, target->desc.depth);
    do {
        double ways = burnish__multinomial(&walk), *p = c->sums[depth][walk.index];
        target->points[walk.index] = vset((float)(p[0] / ways), (float)(p[1] / ways),
                                          (float)(p[2] / ways), (float)(p[3] / ways));
    } while (walk_next(&walk));
    return true;
}

bool burnish_spatch_convert(const burnish_spatch *patch, uint32_t sides, const float *domain,
                            burnish_spatch **result, burnish_error *error) {
    if (!GIVEN(error, patch) || !check_regular(patch, "the patch's domain", error))
        return false;
    burnish_spatch_desc desc = {.sides = sides,
                                .depth = patch->desc.depth * (patch->desc.sides - 2),
                                .domain = domain,
                                .allocator = patch->desc.allocator};
    if (!burnish_spatch_create(&desc, result, error))
        return false;
    pool scratch = {.allocator = desc.allocator};
    bool done = check_regular(*result, "domain", error) &&
                ((patch->desc.sides == 3 ? convert_triangle(patch, *result, &scratch)
                                         : convert_polygon(patch, *result, &scratch)) ||
                 FAIL_MEMORY(error));
    burnish__pool_free(&scratch);
    if (!done) {
        burnish_spatch_destroy(*result);
        *result = NULL;
    }
    return done;
}

static bool check_tensor(const burnish_spatch *patch, const float *tensor, burnish_error *error) {
    return GIVEN(error, patch) && GIVEN(error, tensor) &&
           (patch->desc.sides == 4 ||
            FAIL(error, ARGUMENT, "patch has %u sides; a tensor patch has 4", patch->desc.sides)) &&
           check_regular(patch, "the patch's domain", error);
}

/* Lemma 6.2: the first float of the tensor point that a multi-index belongs to. */
static size_t tensor_place(const uint32_t *counts, uint32_t depth) {
    return 4 * ((size_t)(counts[2] + counts[3]) * (depth + 1) + counts[1] + counts[2]);
}

bool burnish_spatch_set_tensor(burnish_spatch *patch, const float *tensor, burnish_error *error) {
    if (!check_tensor(patch, tensor, error))
        return false;
    simplex_walk walk = walk_start(4, patch->desc.depth);
    do
        patch->points[walk.index] = vload(&tensor[tensor_place(walk.counts, patch->desc.depth)]);
    while (walk_next(&walk));
    return true;
}

static double choose(uint32_t n, uint32_t k) {
    return burnish__multinomial(&(simplex_walk){.sides = 2, .counts = {k, n - k}});
}

bool burnish_spatch_get_tensor(const burnish_spatch *patch, float *tensor, burnish_error *error) {
    if (!check_tensor(patch, tensor, error))
        return false;
    uint32_t depth = patch->desc.depth;
    memset(tensor, 0, sizeof(float[4]) * (depth + 1) * (depth + 1));
    simplex_walk walk = walk_start(4, depth);
    do {
        const uint32_t *i = walk.counts;
        float *point = &tensor[tensor_place(i, depth)];
        double weight =
            burnish__multinomial(&walk) / (choose(depth, i[1] + i[2]) * choose(depth, i[2] + i[3]));
        vstore(point, vmad(vload(point), (float)weight, patch->points[walk.index]));
    } while (walk_next(&walk));
    return true;
}

bool burnish_spatch_join(burnish_spatch *patch, uint32_t side, const burnish_spatch *triangle,
                         uint32_t smoothness, burnish_error *error) {
    if (!GIVEN(error, patch) || !GIVEN(error, triangle))
        return false;
    uint32_t sides = patch->desc.sides, depth = patch->desc.depth;
    if (side >= sides)
        return FAIL(error, ARGUMENT, "side is %u; the patch has %u", side, sides);
    if (triangle->desc.sides != 3 || triangle->desc.depth > depth)
        return FAIL(error, ARGUMENT, "triangle must have 3 sides and a depth of at most %u", depth);

    burnish_spatch *same;
    if (!burnish_spatch_convert(triangle, sides, patch->domain, &same, error))
        return false;
    while (same->desc.depth < depth) {
        burnish_spatch *shallow = same;
        bool elevated = burnish_spatch_elevate(shallow, &same, error);
        burnish_spatch_destroy(shallow);
        if (!elevated)
            return false;
    }
    simplex_walk walk = walk_start(sides, depth);
    do
        if (depth - walk.counts[side] - walk.counts[(side + 1) % sides] <= smoothness)
            patch->points[walk.index] = same->points[walk.index];
    while (walk_next(&walk));
    burnish_spatch_destroy(same);
    return true;
}
