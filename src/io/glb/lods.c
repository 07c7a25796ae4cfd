/* Levels of detail: meshoptimizer thins the finest mesh, and each level is measured against a still
 * finer one, both ways. */
#include "io/glb/glb.h"

#ifdef BURNISH_WITH_MESHOPTIMIZER
#include <meshoptimizer.h>

enum { LEAF = 4, MOST_DEPTH = 64 };

/* Boxes round runs of triangles, which are in Morton order. Box i has the children 2i and 2i + 1.
 */
typedef struct tree {
    const float *positions;
    uint32_t *indices;
    size_t triangles, leaves;
    vec (*boxes)[2];
} tree;

static vec corner_of(const tree *t, size_t triangle, size_t k) {
    return vload3(&t->positions[3 * (size_t)t->indices[3 * triangle + k]]);
}

static vec lower_of(vec a, vec b) {
    return vsub(vzero(), vmax(vsub(vzero(), a), vsub(vzero(), b)));
}

static bool plant(tree *t, const float_list *positions, const index_list *indices, pool *memory) {
    *t = (tree){positions->at, NEW(memory, uint32_t, indices->count), indices->count / 3, 1, NULL};
    while (LEAF * t->leaves < t->triangles)
        t->leaves *= 2;
    if ((t->boxes = burnish__pool_take(memory, 2 * t->leaves, sizeof *t->boxes)) == NULL ||
        !t->indices)
        return false;
    meshopt_spatialSortTriangles(t->indices, indices->at, indices->count, positions->at,
                                 positions->count / 3, sizeof(float[3]));
    for (size_t i = 2 * t->leaves; i-- > 1;) {
        vec low = vsplat(1e18f), high = vsplat(-1e18f);
        for (size_t k = 0; k < (i < t->leaves ? 4 : 3 * (size_t)LEAF); k++) {
            const size_t triangle = LEAF * (i - t->leaves) + k / 3;
            const bool inner = i < t->leaves;
            if (inner && k % 2)
                high = vmax(high, t->boxes[2 * i + k / 2][1]);
            else if (inner)
                low = lower_of(low, t->boxes[2 * i + k / 2][0]);
            else if (triangle < t->triangles)
                low = lower_of(low, corner_of(t, triangle, k % 3)),
                high = vmax(high, corner_of(t, triangle, k % 3));
        }
        t->boxes[i][0] = low;
        t->boxes[i][1] = high;
    }
    return true;
}

/* To its plane if the point lies over it, and otherwise to its nearest side. */
static float square_to_triangle(const tree *t, size_t triangle, vec p) {
    const vec v[3] = {vsub(corner_of(t, triangle, 0), p), vsub(corner_of(t, triangle, 1), p),
                      vsub(corner_of(t, triangle, 2), p)};
    const vec normal = unit_or_zero(vcross(vsub(v[1], v[0]), vsub(v[2], v[0])));
    float least = INFINITY;
    bool over = true;
    for (int k = 0; k < 3; k++) {
        const vec side = vsub(v[(k + 1) % 3], v[k]);
        const vec nearest =
            vmad(v[k], fminf(fmaxf(-vdot(v[k], side) / vdot(side, side), 0), 1), side);
        least = fminf(least, vdot(nearest, nearest));
        over = over && vdot(vcross(v[k], side), normal) > 0;
    }
    return over ? vdot(v[0], normal) * vdot(v[0], normal) : least;
}

static float square_to_box(const tree *t, size_t box, vec p) {
    const vec outside = vmax(vmax(vsub(t->boxes[box][0], p), vsub(p, t->boxes[box][1])), vzero());
    return vdot(outside, outside);
}

/* The square of the distance, or of `enough` as soon as it is known to be less. */
static float square_beyond(const tree *t, vec p, float enough) {
    size_t stack[MOST_DEPTH] = {1}, depth = 1;
    float best = 1e30f;
    while (depth && best > enough) {
        const size_t box = stack[--depth];
        if (square_to_box(t, box, p) >= best)
            continue;
        if (box < t->leaves) {
            const bool second_is_nearer =
                square_to_box(t, 2 * box + 1, p) < square_to_box(t, 2 * box, p);
            stack[depth++] = 2 * box + !second_is_nearer;
            stack[depth++] = 2 * box + second_is_nearer;
            continue;
        }
        for (size_t i = LEAF * (box - t->leaves), end = i + LEAF; i < end && i < t->triangles; i++)
            best = fminf(best, square_to_triangle(t, i, p));
    }
    return fmaxf(best, enough);
}

/* From each vertex of the fine mesh; and from the middles of the coarse one's triangles and sides.
 */
static float distance_between(const tree *fine, const float_list *fine_positions,
                              const tree *coarse) {
    float worst = 0;
    for (size_t i = 0; i < fine_positions->count; i += 3)
        worst = square_beyond(coarse, vload3(&fine_positions->at[i]), worst);
    for (size_t t = 0; t < coarse->triangles; t++) {
        const vec sum =
            vadd(vadd(corner_of(coarse, t, 0), corner_of(coarse, t, 1)), corner_of(coarse, t, 2));
        worst = square_beyond(fine, vscale(sum, 1.0f / 3), worst);
        for (size_t k = 0; k < 3; k++)
            worst = square_beyond(fine, vscale(vsub(sum, corner_of(coarse, t, k)), 0.5f), worst);
    }
    return sqrtf(worst);
}

/* The counts fall by one ratio, to half of the cage's triangles or less. */
bool burnish__glb_simplify(glb *g, const object *o, const triangle_mesh *finer,
                           triangle_mesh *levels, float *errors, pool *memory) {
    const double most_ratio = 0.5, least_triangles = 8;
    const faces *cage = &o->solid.faces;
    const index_list *finest = &levels->indices;
    const double cage_triangles = (double)(cage->vertices.count - 2 * cage->sizes.count),
                 triangles = (double)finest->count / 3;
    const double ratio =
        fmin(pow(cage_triangles / 2 / triangles, 1.0 / g->desc->lod_count), most_ratio);
    tree fine, coarse;
    if (!plant(&fine, &finer->positions, &finer->indices, memory))
        return false;
    for (uint32_t i = 0; i <= g->desc->lod_count; i++) {
        index_list *made = &levels[i].indices;
        const size_t target =
            3 * (size_t)fmin(fmax(triangles * pow(ratio, i), least_triangles), triangles);
        if (i && !RESERVE(memory, *made, finest->count))
            return false;
        if (i)
            made->count =
                meshopt_simplify(made->at, finest->at, finest->count, levels->positions.at,
                                 levels->positions.count / 3, sizeof(float[3]), target, 1, 0, NULL);
        if (i && !made->count)
            *made = levels[i - 1].indices;
        if (!plant(&coarse, &levels->positions, made, memory))
            return false;
        errors[i] = distance_between(&fine, &finer->positions, &coarse);
        burnish__pool_give(memory, coarse.indices);
        burnish__pool_give(memory, coarse.boxes);
    }
    return true;
}
#else
bool burnish__glb_simplify(glb *g, const object *o, const triangle_mesh *finer,
                           triangle_mesh *levels,
                           float *errors, /* NOLINT(readability-non-const-parameter) */
                           pool *memory) {
    (void)o, (void)finer, (void)levels, (void)errors, (void)memory;
    return FAIL(g->error, UNSUPPORTED,
                "levels of detail need meshoptimizer; install it (libmeshoptimizer-dev on Debian) "
                "and build again");
}
#endif
