/* A box round a pose. A polynomial piece lies in the hull of its control points. */
#include "base/error.h"
#include "surface/surface.h"

typedef struct box {
    float low[4], high[4];
} box;

static void widen(box *b, vec point) {
    float p[4];
    vstore(p, point);
    for (int i = 0; i < 4; i++) {
        b->low[i] = p[i] < b->low[i] ? p[i] : b->low[i];
        b->high[i] = p[i] > b->high[i] ? p[i] : b->high[i];
    }
}

static void widen_by_tree(box *b, const net *n) {
    enum { PIECE_POINTS = 16 };
    uint32_t pending[2 + 3 * BURNISH_MAX_DEPTH], count = 0;
    if (n->sides == 4) {
        pending[count++] = n->root;
    } else { /* a fan's triangle covers the first two quarters of its root */
        pending[count++] = n->table[n->root];
        pending[count++] = n->table[n->root + 1];
    }
    while (count) {
        uint32_t branch = pending[--count], tag = branch & BURNISH_BRANCH_TAG,
                 first = branch & BURNISH_INDEX_MASK;
        for (uint32_t k = 0; tag == BURNISH_BRANCH_FORK && k < 4; k++)
            pending[count++] = n->table[first + k];
        for (uint32_t i = 0; tag != BURNISH_BRANCH_FORK &&
                             i < (tag == BURNISH_BRANCH_SPLINE ? CAP_POINTS : PIECE_POINTS);
             i++)
            widen(b, n->source[tag == BURNISH_BRANCH_SPLINE ? first + i : n->table[first + i]]);
    }
}

/* Between samples h apart, a surface strays from them by about h^2 / 8 times its second derivative.
 * Stepping half a sample each way along its tangents reaches h^2 / 8 further than that. */
static void widen_by_samples(box *b, const net *n) {
    enum { STEPS = 6 };
    const float step = 1.0f / STEPS;
    bool triangle = domain_corners(n->kind, n->sides) == 3;
    for (int j = 0; j <= STEPS; j++)
        for (int i = 0; i <= (triangle ? STEPS - j : STEPS); i++) {
            jet at = burnish__net_evaluate(n, (float)i * step, (float)j * step);
            for (int k = 0; k < 4; k++)
                widen(b, vadd(at.p, vmix(k & 1 ? step / 2 : -step / 2, at.du,
                                         k & 2 ? step / 2 : -step / 2, at.dv)));
        }
}

bool burnish_pose_get_bounds(const burnish_pose *pose, float low[3], float high[3],
                             burnish_error *error) {
    if (!burnish__pose_check(pose, error) || !GIVEN(error, low) || !GIVEN(error, high))
        return false;
    const layer *l = &pose->surface->layer;
    box all = {{INFINITY, INFINITY, INFINITY, 0}, {-INFINITY, -INFINITY, -INFINITY, 0}};
    net n;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            layer_gather(l, b, i, pose->points, &n);
            if (b->kind == BURNISH_REFINED)
                widen_by_tree(&all, &n);
            else if (b->kind == BURNISH_RIBBONS)
                widen_by_samples(&all, &n);
            else
                for (uint32_t p = 0; p < net_point_count(b->kind, b->sides); p++)
                    widen(&all, n.points[p]);
        }
    memcpy(low, all.low, sizeof(float[3]));
    memcpy(high, all.high, sizeof(float[3]));
    return true;
}
