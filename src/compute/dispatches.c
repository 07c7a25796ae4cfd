/* The dispatches of a scene's frame. They are the same in every frame, so set-up lists them. */
#include "compute/scene.h"

#define SHAPE_NAMES(kind, name, ...)                                                               \
    [2 * (kind)] = {"drift_" #name "_3", "vertices_" #name "_3"},                                  \
         [2 * (kind) + 1] = {"drift_" #name "_4", "vertices_" #name "_4"},
static const struct {
    const char *drift, *vertices;
} shape_kernels[SHAPES] = {BURNISH_KINDS(SHAPE_NAMES)};

static uint32_t kernel_named(burnish_scene *scene, const char *name) {
    uint32_t k = 0;
    while (k < scene->info.kernel_count && strcmp(scene->kernels[k], name) != 0)
        k++;
    assert(k < MOST_KERNELS);
    scene->kernels[k] = name;
    scene->info.kernel_count += k == scene->info.kernel_count;
    return k;
}

static void add(burnish_scene *scene, const char *kernel, burnish_dispatch d) {
    d.kernel = kernel_named(scene, kernel);
    (void)PUSH(&scene->memory, scene->dispatches, d);
}

/* Of at least so many threads, which must not be 0. */
static burnish_dispatch covering(uint32_t threads, uint32_t group_size, uint32_t argument) {
    const uint32_t groups = (threads - 1) / group_size + 1;
    return (burnish_dispatch){
        .arguments = {argument, 0, threads},
        .groups = {groups < MOST_GROUPS ? groups : MOST_GROUPS, (groups - 1) / MOST_GROUPS + 1},
        .waits = true};
}

static burnish_dispatch indirect(const burnish_scene *scene, uint32_t number, bool waits) {
    return (burnish_dispatch){.arguments = {number},
                              .indirect_offset =
                                  (uint32_t)(scene->info.report_offset + sizeof(burnish_report) +
                                             number * sizeof(uint32_t[DISPATCH_WORDS])),
                              .waits = waits};
}

/* Runs that are being added to the end of the tables. */
typedef struct runs {
    uint32_t count, threads;
} runs;

static void add_run(burnish_scene *scene, runs *r, const scene_mesh *m, uint32_t repeats,
                    uint32_t first, uint32_t count) {
    const uint32_t run[RUN_WORDS] = {[RUN_THREAD] = r->threads,
                                     [RUN_MESH] = m->header,
                                     [RUN_FIRST] = first,
                                     [RUN_COUNT] = count};
    if (!repeats || !count)
        return;
    burnish__scene_add(scene, run, RUN_WORDS);
    r->count++;
    r->threads += repeats * count;
}

/* Returns whether there was anything to do. A workgroup takes `group_size` of the runs' threads. */
static bool add_over(burnish_scene *scene, const char *kernel, runs r, uint32_t group_size,
                     bool waits) {
    if (!r.count)
        return false;
    burnish_dispatch d =
        covering(r.threads, group_size, (uint32_t)scene->tables.count - r.count * RUN_WORDS);
    d.arguments[1] = r.count;
    d.waits = waits;
    add(scene, kernel, d);
    return true;
}

static runs moving_patches(const scene_setup *s, uint32_t wanted_shape) {
    runs r = {0, 0};
    for (const scene_mesh *m = s->meshes; m < s->meshes + s->mesh_count; m++) {
        const layer *l = &m->surface->layer;
        for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
            if (shape_of_batch(b) == wanted_shape)
                add_run(s->scene, &r, m, m->desc.copies, b->first_patch, b->patch_count);
    }
    return r;
}

static void add_update(const scene_setup *s) {
    burnish_scene *scene = s->scene;
    runs cages = {0, 0};
    uint32_t passes = 0;
    for (const scene_mesh *m = s->meshes; m < s->meshes + s->mesh_count; m++)
        if (m->rows) {
            const burnish_rows_info *rows = burnish_rows_get_info(m->rows);
            add_run(scene, &cages, m, m->desc.copies, rows->cage_point,
                    m->surface->info.vertex_count);
            passes = rows->pass_count > passes ? rows->pass_count : passes;
        }
    add_over(scene, "cages", cages, GROUP_SIZE, true);
    for (uint32_t p = 0; p < passes; p++) {
        runs r = {0, 0};
        for (const scene_mesh *m = s->meshes; m < s->meshes + s->mesh_count; m++) {
            const burnish_rows_info *rows = m->rows ? burnish_rows_get_info(m->rows) : NULL;
            if (rows && p < rows->pass_count)
                add_run(scene, &r, m, m->desc.copies, rows->pass_starts[p],
                        rows->pass_starts[p + 1] - rows->pass_starts[p]);
        }
        add_over(scene, "rows", r, GROUP_SIZE, true);
    }
    const burnish_batch splines = {.kind = BURNISH_SPLINE, .corners = 4};
    add_over(scene, "nets", moving_patches(s, shape_of_batch(&splines)), 1, true);
    for (uint32_t i = 0, added = 0; i < s->shape_count; i++)
        added += add_over(scene, shape_kernels[s->shapes[i]].drift, moving_patches(s, s->shapes[i]),
                          DRIFT_GROUP_SIZE, !added);
}

static void add_counting(const scene_setup *s) {
    burnish_scene *scene = s->scene;
    const frame_constants *c = &scene->constants;
    runs items = {0, 0};
    for (const scene_mesh *m = s->meshes; m < s->meshes + s->mesh_count; m++)
        add_run(scene, &items, m, m->desc.instances, 0, m->surface->info.patch_count);
    add_over(scene, "levels", items, GROUP_SIZE, true);
    add(scene, "sides", covering(c->blocks, 1, s->item_count));
    add(scene, "scan", covering(2 * COARSE_RUNGS, 1, COARSE_ROUND));
    add(scene, "tally", covering(2 * c->blocks, 1, 0));
    add(scene, "scan", covering(2 * FINE_RUNGS, 1, FINE_ROUND));
    add(scene, "number", covering(2 * c->blocks, 1, 0));
    add(scene, "draws",
        covering(c->part_count > c->shape_count ? c->part_count : c->shape_count, GROUP_SIZE, 0));
}

static void add_vertices(const scene_setup *s) {
    burnish_scene *scene = s->scene;
    for (uint32_t i = 0; i < s->shape_count; i++)
        add(scene, shape_kernels[s->shapes[i]].vertices, indirect(scene, i, i == 0));
    add(scene, "indices", indirect(scene, s->shape_count, false));
    runs welds = {0, 0};
    for (const scene_mesh *m = s->meshes; m < s->meshes + s->mesh_count; m++)
        add_run(scene, &welds, m, m->desc.instances, m->welds, m->weld_count);
    add_over(scene, "welds", welds, GROUP_SIZE, true);
}

bool burnish__scene_dispatches(scene_setup *s) {
    static void (*const stages[BURNISH_STAGE_COUNT])(const scene_setup *) = {
        [BURNISH_STAGE_UPDATE] = add_update,
        [BURNISH_STAGE_LEVELS] = add_counting,
        [BURNISH_STAGE_VERTICES] = add_vertices};
    burnish_scene *scene = s->scene;
    for (size_t stage = 0, next = 0; stage < BURNISH_STAGE_COUNT; stage++) {
        stages[stage](s);
        while (next < scene->dispatches.count)
            scene->dispatches.at[next++].stage = (uint8_t)stage;
        if (stage == BURNISH_STAGE_UPDATE)
            scene->update_dispatches = (uint32_t)next;
    }
    scene->info.kernels = scene->kernels;
    return !scene->memory.failed;
}
