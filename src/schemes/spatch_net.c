/* A face's full net, by the four steps of the thesis's section 5.5.3. */
#include "patch/bernstein.h"
#include "patch/simplex.h"
#include "schemes/spatch.h"

static void set_point(burnish_spatch *patch, const uint32_t *counts, vec p) {
    patch->points[burnish_spatch_point_index(patch->desc.sides, counts)] =
        vset(vlane(p, 0), vlane(p, 1), vlane(p, 2), 1);
}

/* Each boundary panel of side j is an affine image of the domain polygon. */
static void set_panels(burnish_spatch *patch, uint32_t j, const vec *curve, const vec *cross) {
    uint32_t n = patch->desc.sides, depth = patch->desc.depth, next = (j + 1) % n;
    for (size_t m = 0; m < n; m++) {
        float x = patch->domain[2 * m], y = patch->domain[2 * m + 1];
        float sigma = (float)burnish__side_function(patch, j + n - 1, x, y, NULL);
        float tau = (float)burnish__side_function(patch, j, x, y, NULL);
        for (uint32_t b = 0; b < depth; b++) {
            uint32_t counts[BURNISH_MAX_SIDES] = {0};
            counts[j] = depth - 1 - b;
            counts[next] = b;
            counts[m]++;
            set_point(patch, counts,
                      vadd(curve[b], vmix(sigma, vsub(curve[b + 1], curve[b]), tau / (float)depth,
                                          cross[b])));
        }
    }
}

bool burnish__spatch_full_net(const spatch_plan *plan, const vec *points, uint32_t face,
                              burnish_allocator allocator, burnish_spatch **result,
                              burnish_error *error) {
    uint32_t n = mesh_sides(plan->m, face);
    const uint32_t *vertices = &plan->m->vertex[plan->m->face_start[face]];
    if (!burnish_spatch_create(
            &(burnish_spatch_desc){.sides = n, .depth = 4, .allocator = allocator}, result, error))
        return false;
    simplex_walk walk = walk_start(n, 4);
    do {
        vec p = vzero();
        for (uint32_t m = 0; m < n; m++)
            p = vmad(p, (float)walk.counts[m] / 4, points[vertices[m]]);
        set_point(*result, walk.counts, p);
    } while (walk_next(&walk));

    spatch_side side;
    for (uint32_t j = 0; j < n; j++) {
        burnish__spatch_side(plan, points, face, j, &side);
        set_panels(*result, j, side.low_curve, side.low_cross);
    }
    for (int depth = 4; depth < 7; depth++) {
        burnish_spatch *shallow = *result;
        bool elevated = burnish_spatch_elevate(shallow, result, error);
        burnish_spatch_destroy(shallow);
        if (!elevated)
            return false;
    }
    for (uint32_t j = 0; j < n; j++) {
        vec curve[8];
        burnish__spatch_side(plan, points, face, j, &side);
        for (int i = 0; i < 8; i++)
            curve[i] = raised(side.curve, 5, 7, i);
        set_panels(*result, j, curve, side.cross);
    }
    return true;
}
