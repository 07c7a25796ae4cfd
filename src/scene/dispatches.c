/* Lists every dispatch that a frame may need, with its runs. */
#include "scene/state.h"

typedef struct shape_kernels {
    const char *measure, *finish, *vertices[LISTS];
} shape_kernels;

#define KERNELS_OF(name)                                                                           \
    {                                                                                              \
        "measure_" name, "finish_" name, {                                                         \
            [FINISHED_LIST] = "vertices_finished_" name, [DIRECT_LIST] = "vertices_" name          \
        }                                                                                          \
    }
#define BOTH_SHAPES(kind, name, ...)                                                               \
    [2 * (kind)] = KERNELS_OF(#name "_3"), [2 * (kind) + 1] = KERNELS_OF(#name "_4"),
static const shape_kernels kernels_of[SHAPES] = {BURNISH_KINDS(BOTH_SHAPES)};

static uint32_t kernel_named(burnish_scene *scene, const char *name) {
    uint32_t k = 0;
    while (k < scene->info.kernel_count && strcmp(scene->kernels[k], name) != 0)
        k++;
    assert(k < MOST_KERNELS);
    scene->kernels[k] = name;
    scene->info.kernel_count += k == scene->info.kernel_count;
    return k;
}

uint32_t burnish__variant_of(burnish_scene *scene, uint32_t number, bool finished) {
    const burnish_patch_variant wanted = {kind_of_shape(number), corners_of_shape(number),
                                          finished};
    uint32_t k = 0;
    for (const burnish_patch_variant *v = scene->variants; k < scene->info.variant_count; k++, v++)
        if (v->kind == wanted.kind && v->corners == wanted.corners && v->finished == finished)
            return k;
    assert(k < COUNT_OF(scene->variants));
    scene->variants[scene->info.variant_count++] = wanted;
    return k;
}

static bool writes_vertices(const burnish_scene *scene) {
    return !has_feature(&scene->settings, WITH_TESSELLATOR) ||
           has_feature(&scene->settings, WITH_HEIGHTS);
}

void burnish__warm_shape(burnish_scene *scene, uint32_t number) {
    const bool tessellates = has_feature(&scene->settings, WITH_TESSELLATOR);
    const bool builds_nets = scene->settings.posing != BURNISH_NETS_ON_CPU;
    const struct {
        const char *name;
        bool is_needed;
    } all[] = {{"cages", builds_nets},
               {"rows", builds_nets},
               {"nets", kind_of_shape(number) == BURNISH_SPLINE},
               {kernels_of[number].measure, true},
               {"levels", true},
               {kernels_of[number].finish, net_parts(number) > 0},
               {kernels_of[number].vertices[FINISHED_LIST],
                net_parts(number) > 0 && writes_vertices(scene)},
               {kernels_of[number].vertices[DIRECT_LIST], writes_vertices(scene)},
               {"indices", !tessellates},
               {"welds", writes_vertices(scene)}};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (all[i].is_needed)
            kernel_named(scene, all[i].name);
    if (tessellates && net_parts(number))
        burnish__variant_of(scene, number, true);
    if (tessellates)
        burnish__variant_of(scene, number, false);
}

/* Dispatches that are being added. */
typedef struct dispatcher {
    burnish_scene *scene;
    burnish_stage stage;
    dispatch_role role;
    bool waits; /* whether the next needs a barrier */
} dispatcher;

/* Those that follow need no barrier, until `waits` is set again. */
static void add(dispatcher *to, const char *kernel, burnish_dispatch d) {
    d.kernel = kernel_named(to->scene, kernel);
    d.stage = (uint8_t)to->stage;
    d.waits = to->waits;
    to->waits = false;
    (void)PUSH(&to->scene->memory, to->scene->all_dispatches, (listed_dispatch){d, to->role});
}

static dispatcher *after_barrier(dispatcher *to) {
    to->waits = true;
    return to;
}

/* A workgroup takes `group_size` of the runs' threads. */
static void add_over(dispatcher *to, const char *kernel, run_list runs, uint32_t group_size) {
    if (!runs.count)
        return;
    const uint32_t groups = (runs.threads - 1) / group_size + 1;
    add(to, kernel,
        (burnish_dispatch){.arguments = {runs.first, runs.count, runs.threads},
                           .groups = {groups < MOST_GROUPS ? groups : MOST_GROUPS,
                                      (groups - 1) / MOST_GROUPS + 1}});
}

static burnish_dispatch direct(uint32_t groups, uint32_t argument) {
    return (burnish_dispatch){.arguments = {argument}, .groups = {groups, 1}};
}

static burnish_dispatch indirect(const burnish_scene *scene, uint32_t number, uint32_t argument) {
    return (burnish_dispatch){.arguments = {argument},
                              .indirect_offset = dispatch_offset(scene, number)};
}

/* ---- The update ---- */

/* Each of these gives the threads that one copy of a mesh has in a dispatch. */
typedef range threads_of_copy(const scene_mesh *m, uint32_t which);

static range cage_vertices(const scene_mesh *m, uint32_t unused) {
    (void)unused;
    return (range){m->cage_point, m->vertex_count};
}

static range rows_of_pass(const scene_mesh *m, uint32_t turn) {
    const uint32_t *starts = m->pass_starts.at;
    return turn + 1 < m->pass_starts.count ? (range){starts[turn], starts[turn + 1] - starts[turn]}
                                           : (range){0, 0};
}

static range entries_of_shape(const scene_mesh *m, uint32_t number) {
    range found = {0, 0};
    for (const patch_group *g = m->groups.at; g < m->groups.at + m->groups.count; g++)
        if (g->shape == number)
            found = (range){found.count ? found.first : g->first, found.count + g->count};
    return found;
}

/* The gaps that removed copies leave get no threads. */
static void add_runs_of_copies(burnish_scene *scene, run_list *runs, const scene_mesh *m,
                               range each) {
    for (uint32_t first = 0, end = 0; each.count && first < m->copies.count; first = ++end) {
        while (end < m->copies.count && m->copies.at[end].exists)
            end++;
        uint32_t *run = burnish__add_run(scene, runs, m, end - first, each);
        if (run)
            run[RUN_FIRST_COPY] = first;
    }
}

/* A mesh that has no instances is updated too, since one may be added in a frame that skips the
 * update. */
static run_list over_copies(burnish_scene *scene, threads_of_copy *threads, uint32_t which) {
    run_list runs = {0, 0, 0};
    for (size_t i = 0; i < scene->meshes.count; i++)
        if (scene->meshes.at[i] && scene->meshes.at[i]->moves)
            add_runs_of_copies(scene, &runs, scene->meshes.at[i],
                               threads(scene->meshes.at[i], which));
    return runs;
}

static void add_rows(dispatcher *to) {
    burnish_scene *scene = to->scene;
    size_t passes = 0;
    for (size_t i = 0; i < scene->meshes.count; i++)
        if (scene->meshes.at[i] && scene->meshes.at[i]->pass_starts.count > passes + 1)
            passes = scene->meshes.at[i]->pass_starts.count - 1;
    add_over(to, "cages", over_copies(scene, cage_vertices, 0), GROUP_SIZE);
    for (uint32_t turn = 0; turn < passes; turn++)
        add_over(after_barrier(to), "rows", over_copies(scene, rows_of_pass, turn), GROUP_SIZE);
}

/* A pose holds only the points from which a spline's 64 follow, so even one from the CPU needs the
 * last kernel. */
static void add_update(burnish_scene *scene) {
    dispatcher to = {scene, BURNISH_STAGE_UPDATE, ROLE_UPDATE, true};
    if (scene->settings.posing != BURNISH_NETS_ON_CPU)
        add_rows(&to);
    add_over(after_barrier(&to), "nets",
             over_copies(scene, entries_of_shape, shape_of(BURNISH_SPLINE, 4)), GROUP_SIZE);
}

static void add_measuring(burnish_scene *scene) {
    dispatcher to = {scene, BURNISH_STAGE_UPDATE, ROLE_MEASURE, true};
    for (uint32_t number = 0; number < SHAPES; number++)
        add_over(&to, kernels_of[number].measure, over_copies(scene, entries_of_shape, number),
                 MEASURED_PER_GROUP);
}

/* ---- Levels and vertices ---- */

static void add_levels(burnish_scene *scene) {
    const frame_constants *c = &scene->constants;
    dispatcher to = {scene, BURNISH_STAGE_LEVELS, ROLE_LEVELS, true};
    add_over(&to, "levels", (run_list){c->runs, c->run_count, c->slot_count}, GROUP_SIZE);
    add(after_barrier(&to), "tally", direct(c->blocks, FULL_ROUND));
    add(after_barrier(&to), "scan", direct(1, 0));
    to.role = ROLE_SEARCH;
    for (uint32_t search = COARSE_ROUND; search <= FINE_ROUND; search++) {
        add(after_barrier(&to), "tally", indirect(scene, DISPATCH_TALLY, search));
        add(after_barrier(&to), "rescan", indirect(scene, DISPATCH_SCAN, search));
    }
    to.role = ROLE_LEVELS;
    add(after_barrier(&to), "number", direct(c->blocks, 0));
    add(after_barrier(&to), "draws", direct(1, 0));
}

/* Its arguments are the shape's first and last range. */
static burnish_dispatch over_shape(const burnish_scene *scene, uint32_t order, uint32_t number) {
    const uint32_t *ends =
        layout_words(scene, scene->constants.shapes + (size_t)order * SHAPE_WORDS);
    burnish_dispatch d = indirect(scene, number, ends[SHAPE_FIRST_RANGE]);
    d.arguments[1] = ends[SHAPE_LAST_RANGE];
    return d;
}

static burnish_dispatch for_shape(const burnish_scene *scene, uint32_t order, uint32_t which) {
    return over_shape(scene, order, DISPATCH_SHAPES + order * DISPATCHES_PER_SHAPE + which);
}

static run_list over_welds(burnish_scene *scene) {
    run_list runs = {0, 0, 0};
    for (size_t i = 0; i < scene->meshes.count; i++) {
        const scene_mesh *m = scene->meshes.at[i];
        if (m)
            burnish__add_run(scene, &runs, m, m->instance_count,
                             (range){m->tables.first + m->welds.first, m->welds.count});
    }
    return runs;
}

static void add_vertices(burnish_scene *scene) {
    const uint32_t shape_count = scene->constants.shape_count;
    dispatcher to = {scene, BURNISH_STAGE_VERTICES, ROLE_VERTICES, true};
    for (uint32_t order = 0; order < shape_count; order++)
        if (net_parts(scene->shapes[order]))
            add(&to, kernels_of[scene->shapes[order]].finish,
                for_shape(scene, order, DISPATCH_FINISH));
    if (!shape_count || !writes_vertices(scene))
        return;
    after_barrier(&to);
    for (uint32_t order = 0; order < shape_count; order++)
        for (uint32_t list = 0; list < LISTS; list++)
            if (list == DIRECT_LIST || net_parts(scene->shapes[order]))
                add(&to, kernels_of[scene->shapes[order]].vertices[list],
                    for_shape(scene, order, list));
    to.role = ROLE_LEVELS;
    if (!has_feature(&scene->settings, WITH_TESSELLATOR))
        add(&to, "indices", over_shape(scene, shape_count - 1, DISPATCH_INDICES));
    to.role = ROLE_VERTICES;
    add_over(after_barrier(&to), "welds", over_welds(scene), GROUP_SIZE);
}

void burnish__list_dispatches(burnish_scene *scene) {
    add_update(scene);
    add_measuring(scene);
    add_levels(scene);
    add_vertices(scene);
}
