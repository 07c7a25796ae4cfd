/* A layer's work of each frame. */
#include "schemes/bi3.h"
#include "schemes/catmull_clark.h"
#include "schemes/quartic.h"
#include "schemes/spatch.h"
#include "surface/layer.h"

/* Items for one worker at a time: some tens of microseconds. */
enum { PASS_GRAIN = 1024 };
/* See spread_interpolation. */
enum { INTERPOLATION_SWEEPS = 4 };

static void take_whole_steps(const layer *l, vec *memory, const burnish_workers *workers) {
    for (const refinement *step = l->steps; step < l->steps + l->step_count; step++) {
        burnish__refine_points(step, memory, workers);
        memory += step->first;
    }
}

void burnish__run_passes(const program *p, const job *work, uint32_t passes,
                         const burnish_workers *workers) {
    static range_task *const tasks[] = {[PASS_BI3_VERTICES] = burnish__bi3_vertices,
                                        [PASS_BI3_EDGES] = burnish__bi3_edges,
                                        [PASS_QUARTIC_FACES] = burnish__quartic_faces,
                                        [PASS_QUARTIC_VERTICES] = burnish__quartic_vertices,
                                        [PASS_QUARTIC_EDGES] = burnish__quartic_edges,
                                        [PASS_QUARTIC_CUBICS] = burnish__quartic_cubics,
                                        [PASS_QUARTIC_QUARTICS] = burnish__quartic_quartics,
                                        [PASS_SPATCH_KEYS] = burnish__spatch_keys,
                                        [PASS_SPATCH_VERTICES] = burnish__spatch_vertices,
                                        [PASS_SPATCH_FACES] = burnish__spatch_faces,
                                        [PASS_STORED_RINGS] = burnish__stored_rings};
    if (p->step)
        burnish__refine_points(p->step, work->points, workers);
    for (const pass *next = p->passes; next < p->passes + passes; next++)
        burnish__for_ranges(workers, next->count, PASS_GRAIN, tasks[next->kind], work);
}

/* After refinement, moving only the points at the cage's vertices would raise a pimple at each.
 * So first move the cage itself until its surface nearly interpolates. */
static void spread_interpolation(const layer *l, layer_job update, const job *work) {
    for (int sweep = 0; sweep < INTERPOLATION_SWEEPS; sweep++) {
        burnish__run_passes(&l->program, work, 1, update.workers);
        for (uint32_t v = 0; v < l->cage.vertex_count; v++)
            if (l->program.limit_of[v])
                update.vertices[v] =
                    vadd(update.vertices[v],
                         vsub(update.targets[v], work->points[l->program.limit_of[v]]));
        take_whole_steps(l, update.vertices, update.workers);
    }
}

void burnish__layer_update(const layer *l, layer_job update) {
    job work = {
        .plan = l->program.plan, .points = update.vertices + l->coarse_points, .out = update.out};
    take_whole_steps(l, update.vertices, update.workers);
    if (update.targets) {
        memcpy(update.targets, update.vertices, l->cage.vertex_count * sizeof(vec));
        if (l->step_count)
            spread_interpolation(l, update, &work);
    }
    work.targets = update.targets;
    work.normals = update.normals;
    work.guided = work.targets || work.normals ? l->cage.vertex_count : 0;
    burnish__run_passes(&l->program, &work, l->program.pass_count, update.workers);
    burnish__isolation_update(l, &work, update.workers);
}
