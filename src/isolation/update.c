#include "isolation/ladder.h"

/* For one worker at a time: some tens of microseconds. */
enum { CAP_GRAIN = 256 };

/* A tree's evaluation cannot finish a spline's net, as the control stage does. */
static void finish_caps(const void *context, uint32_t begin, uint32_t end) {
    const job *work = context;
    const uint32_t *bodies = work->plan;
    for (size_t i = begin; i < end; i++) {
        vec points[CAP_POINTS];
        burnish__gather_spline(bodies + i * body_words(BURNISH_SPLINE), work->points, points);
        memcpy(work->out + i * CAP_POINTS, points, sizeof points);
    }
}

void burnish__isolation_update(const layer *l, const job *work, const burnish_workers *workers) {
    vec *points = work->points, *caps = work->out + l->program.read_points;
    for (const ladder_level *at = l->local.levels; at < l->local.levels + l->local.depth; at++) {
        burnish__refine_points(&at->step, points, workers);
        points += at->step.first;
        burnish__run_passes(&at->caps,
                            &(job){.plan = at->caps.plan, .points = points, .out = points},
                            at->caps.pass_count, workers);
        burnish__for_ranges(workers, at->spline_count, CAP_GRAIN, finish_caps,
                            &(job){.plan = at->cap_bodies, .points = points, .out = caps});
        caps += (size_t)at->spline_count * CAP_POINTS;
    }
}
