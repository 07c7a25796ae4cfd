/* The work of each frame for one Catmull-Clark step. */
#include "base/parallel.h"
#include "mesh/refine.h"

/* Stencils for one worker at a time: some tens of microseconds. */
enum { STENCIL_GRAIN = 4096 };

typedef struct refine_job {
    const refinement *step;
    vec *points;
    uint32_t first_stencil;
} refine_job;

INLINE vec weighted(const stencil_term *t, const vec *points) {
    return vscale(points[t->point], t->weight);
}

static void refine_range(const void *context, uint32_t begin, uint32_t end) {
    const refine_job *work = context;
    const uint32_t *starts = work->step->stencil_start + work->first_stencil;
    const stencil_term *terms = work->step->terms, *t = terms + starts[begin];
    const vec *points = work->points;
    vec *out = work->points + work->step->first + work->first_stencil;
    for (uint32_t stencil = begin; stencil < end; stencil++) {
        const stencil_term *last = terms + starts[stencil + 1];
        vec sum = vzero();
        for (; last - t >= 4; t += 4)
            sum = vadd(sum, vadd(vadd(weighted(t, points), weighted(t + 1, points)),
                                 vadd(weighted(t + 2, points), weighted(t + 3, points))));
        for (; t < last; t++)
            sum = vadd(sum, weighted(t, points));
        out[stencil] = sum;
    }
}

void burnish__refine_points(const refinement *step, vec *points, const burnish_workers *workers) {
    uint32_t first_edge = step->vertices + step->faces;
    const uint32_t ranges[3][2] = {{step->vertices, step->faces}, /* first: the others use them */
                                   {0, step->vertices},
                                   {first_edge, step->child_vertices - first_edge}};
    for (int i = 0; i < 3; i++)
        burnish__for_ranges(workers, ranges[i][1], STENCIL_GRAIN, refine_range,
                            &(refine_job){step, points, ranges[i][0]});
}
