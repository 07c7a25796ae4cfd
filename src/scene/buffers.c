/* A scene's budget, and the sizes of its buffers. */
#include "scene/state.h"

enum {
    DEFAULT_SPARE_TRIANGLES = 2000000,
    /* With the tessellator, these are for the borders of displaced patches. */
    DEFAULT_SPARE_BORDER_VERTICES = 1000000,
    /* An editable scene's default budget grows in these steps, so that its buffers seldom do. */
    BUDGET_STEP = 1 << 17,
    TRIANGLE_BYTES = sizeof(uint32_t[3])
};

typedef struct budget {
    uint64_t vertices, triangles;
} budget;

static uint64_t with_headroom(const scene_settings *settings, uint64_t least) {
    return settings->editable ? (least / BUDGET_STEP + 1) * BUDGET_STEP : least;
}

static uint64_t least_bytes(const burnish_scene *scene, scene_load load) {
    const bool has_indices = !has_feature(&scene->settings, WITH_TESSELLATOR);
    return scene->info.vertex.stride * load.least_vertices +
           (has_indices ? TRIANGLE_BYTES * load.least_triangles : 0);
}

/* A border gains no more vertices than its patch gains triangles, and in a fine grid far fewer. */
static uint64_t spare_border_vertices(uint64_t max_triangles) {
    if (max_triangles && max_triangles < DEFAULT_SPARE_BORDER_VERTICES)
        return max_triangles;
    return max_triangles / 4 > DEFAULT_SPARE_BORDER_VERTICES ? max_triangles / 4
                                                             : DEFAULT_SPARE_BORDER_VERTICES;
}

static budget tessellator_budget(const burnish_scene *scene, scene_load load) {
    const scene_settings *settings = &scene->settings;
    budget made = {UNLIMITED, settings->max_triangles ? settings->max_triangles : UNLIMITED};
    if (has_feature(settings, WITH_HEIGHTS))
        made.vertices = settings->max_bytes ? settings->max_bytes / scene->info.vertex.stride
                        : settings->max_vertices
                            ? settings->max_vertices
                            : with_headroom(settings, load.least_vertices) +
                                  spare_border_vertices(settings->max_triangles);
    return made;
}

/* Past the least of both, a patch gains no more vertices than triangles. In bytes it is thriftier
 * to expect three for every four, as the kernels keep to both limits anyway. By default, the pool
 * of finished nets takes its memory from that last quarter. */
static budget buffers_budget(const burnish_scene *scene, scene_load load, uint64_t pool_bytes) {
    const scene_settings *settings = &scene->settings;
    const uint64_t stride = scene->info.vertex.stride;
    if (!settings->max_triangles && !settings->max_bytes) {
        const uint64_t yielded = pool_bytes / stride < DEFAULT_SPARE_TRIANGLES / 4
                                     ? pool_bytes / stride
                                     : DEFAULT_SPARE_TRIANGLES / 4;
        return (budget){with_headroom(settings, load.least_vertices) + DEFAULT_SPARE_TRIANGLES -
                            yielded,
                        with_headroom(settings, load.least_triangles) + DEFAULT_SPARE_TRIANGLES};
    }
    budget spare;
    spare.vertices = spare.triangles = settings->max_triangles
                                           ? settings->max_triangles - load.least_triangles
                                           : BURNISH_MAX_TRIANGLES;
    const uint64_t spare_bytes = settings->max_bytes - least_bytes(scene, load);
    if (settings->max_bytes && spare.triangles * (TRIANGLE_BYTES + stride) > spare_bytes) {
        const uint64_t most = spare_bytes / (TRIANGLE_BYTES + stride * 3 / 4);
        spare.triangles = most < spare.triangles ? most : spare.triangles;
        spare.vertices = (spare_bytes - spare.triangles * TRIANGLE_BYTES) / stride;
    }
    return (budget){load.least_vertices + spare.vertices, load.least_triangles + spare.triangles};
}

static budget budget_for(const burnish_scene *scene, scene_load load, uint64_t pool_bytes) {
    const scene_settings *settings = &scene->settings;
    budget made = has_feature(settings, WITH_TESSELLATOR) ? tessellator_budget(scene, load)
                                                          : buffers_budget(scene, load, pool_bytes);
    if (settings->max_vertices && settings->max_vertices < made.vertices &&
        made.vertices != UNLIMITED)
        made.vertices = settings->max_vertices;
    return made;
}

bool burnish__check_load(const burnish_scene *scene, scene_load load, burnish_error *error) {
    const scene_settings *settings = &scene->settings;
    if (load.items > BURNISH_MAX_SCENE_PATCHES)
        return FAIL(
            error, LIMIT,
            "the instances come to %llu patches; a scene has up to %u; split it into several",
            (unsigned long long)load.items, BURNISH_MAX_SCENE_PATCHES);
    if (settings->max_triangles && settings->max_triangles < load.least_triangles)
        return FAIL(error, LIMIT,
                    "max_triangles is %u; the scene's patches need at least %llu; raise it, or "
                    "draw fewer instances",
                    settings->max_triangles, (unsigned long long)load.least_triangles);
    if (settings->max_vertices && settings->max_vertices < load.least_vertices)
        return FAIL(error, LIMIT,
                    "max_vertices is %u; the scene's patches need at least %llu; raise it, or draw "
                    "fewer instances",
                    settings->max_vertices, (unsigned long long)load.least_vertices);
    if (settings->max_bytes && settings->max_bytes < least_bytes(scene, load))
        return FAIL(error, LIMIT,
                    "max_bytes is %zu; the scene's patches need at least %llu; raise it, or draw "
                    "fewer instances",
                    settings->max_bytes, (unsigned long long)least_bytes(scene, load));
    const budget b = budget_for(scene, load, 0);
    if ((b.vertices != UNLIMITED &&
         b.vertices * scene->info.vertex.stride > (uint64_t)MAX_WORDS * sizeof(uint32_t)) ||
        (b.triangles > BURNISH_MAX_TRIANGLES &&
         (b.triangles != UNLIMITED || settings->max_triangles)))
        return FAIL(error, LIMIT,
                    "the budget passes the limit of %u triangles, or 4 GiB of vertices; lower it",
                    BURNISH_MAX_TRIANGLES);
    return true;
}

/* The largest net of a shape, as net_points in shaders/scene/nets.glsl finds it. */
static uint64_t most_net_points(const scene_settings *settings, uint32_t number) {
    const uint64_t parts = net_parts(number);
    const uint64_t layers = 1u + has_feature(settings, WITH_UVS | WITH_TANGENTS | WITH_HEIGHTS) +
                            has_feature(settings, WITH_MOTION);
    const uint64_t details =
        (uint64_t)(BURNISH_MAX_TILE_LEVELS + 1) * DETAIL_POINTS * (parts == 2 ? 2 : 1);
    return layers * parts * (parts == 1 ? BEZIER_POINTS : TILE_DETAILS + details);
}

/* The pool is no larger than every net at once would need. */
static uint32_t pool_points(const burnish_scene *scene) {
    const uint64_t allowed = scene->settings.max_net_bytes / sizeof(vec);
    const uint64_t room = MAX_POINTS - 1 - scene->points.end,
                   most = allowed < room ? allowed : room;
    uint64_t needed = 0;
    for (size_t i = 0; i < scene->meshes.count; i++) {
        const scene_mesh *m = scene->meshes.at[i];
        for (size_t k = 0; m && k < m->groups.count; k++)
            needed += (uint64_t)m->instance_count * m->groups.at[k].count *
                      most_net_points(&scene->settings, m->groups.at[k].shape);
    }
    return (uint32_t)(needed < most ? needed : most);
}

/* Takes whole quads from the end of the work, and returns their place. */
static uint32_t take_work(uint64_t *end, uint64_t words) {
    const uint64_t place = *end;
    *end += (words + QUAD_WORDS - 1) / QUAD_WORDS * QUAD_WORDS;
    return (uint32_t)place;
}

static uint64_t lay_out_work(burnish_scene *scene, uint64_t range_count, budget stored) {
    frame_constants *c = &scene->constants;
    const uint64_t items = c->slot_count;
    uint64_t end = WORK_HEADER_WORDS;
    c->items = take_work(&end, items * QUAD_WORDS);
    c->listed = take_work(&end, items * LISTED_WORDS);
    c->firsts = take_work(&end, stored.vertices ? items * FIRSTS_WORDS : 0);
    const uint64_t most = stored.vertices > stored.triangles ? stored.vertices : stored.triangles;
    c->signposts = take_work(&end, (most / SIGNPOST_SPACING + 2) * FIRSTS_WORDS);
    c->sums = take_work(&end, (uint64_t)FACTORS_PER_ROUND * (c->blocks + 1) * (uint64_t)SUMS_WORDS);
    c->shifts = take_work(&end, range_count * LISTS);
    c->extents = take_work(&end, (range_count + 1) * (uint64_t)EXTENT_WORDS);
    c->mitres = take_work(
        &end, has_feature(&scene->settings, WITH_HEIGHTS) ? stored.vertices * MITRE_WORDS : 0);
    return end;
}

/* A buffer that has to grow takes half as much again, so that few edits move it. Those that follow
 * the budget already have room to spare. */
static void grow_buffer(burnish_scene *scene, burnish_buffer which, uint64_t words) {
    size_t *bytes = &scene->info.buffers[which].bytes;
    const uint64_t now = *bytes / sizeof(uint32_t), ample = now + now / 2;
    if (words <= now && now)
        return;
    const bool follows_budget = which == BURNISH_VERTICES || which == BURNISH_INDICES;
    if (scene->info.plan_count > 0 && !follows_budget && ample > words && ample < MAX_WORDS)
        words = (ample + QUAD_WORDS - 1) / QUAD_WORDS * QUAD_WORDS;
    *bytes = (size_t)(words ? words : QUAD_WORDS) * sizeof(uint32_t);
}

bool burnish__size_buffers(burnish_scene *scene, uint32_t range_count, burnish_error *error) {
    burnish_scene_info *info = &scene->info;
    frame_constants *c = &scene->constants;
    const bool tessellates = has_feature(&scene->settings, WITH_TESSELLATOR);
    c->pool = scene->points.end;
    c->pool_points = pool_points(scene);
    const budget b = budget_for(scene, scene->load, c->pool_points * sizeof(vec));
    const budget stored = {b.vertices == UNLIMITED ? 0 : b.vertices, tessellates ? 0 : b.triangles};
    c->max_vertices = (uint32_t)b.vertices;
    c->vertex_words = info->vertex.stride / sizeof(uint32_t);
    const uint64_t pool_end = (uint64_t)c->pool + c->pool_points;
    const uint64_t points =
        pool_end > scene->points.greatest_end ? pool_end : scene->points.greatest_end;
    const uint64_t words[BURNISH_BUFFER_COUNT] = {
        [BURNISH_FRAME] = sizeof *c / sizeof(uint32_t),
        [BURNISH_TABLES] = (uint64_t)scene->tables.end + scene->runs.count,
        [BURNISH_POSITIONS] = 3 * (uint64_t)scene->positions.end,
        [BURNISH_INSTANCES] = (uint64_t)info->instance_count * INSTANCE_QUADS * QUAD_WORDS,
        [BURNISH_POINTS] = QUAD_WORDS * points,
        [BURNISH_WORK] = lay_out_work(scene, range_count, stored),
        [BURNISH_VERTICES] = stored.vertices * c->vertex_words,
        [BURNISH_INDICES] = 3 * stored.triangles,
        [BURNISH_DRAWS] =
            dispatch_offset(scene, DISPATCH_SHAPES + c->shape_count * DISPATCHES_PER_SHAPE) /
                sizeof(uint32_t) +
            (tessellates ? (uint64_t)range_count * LISTS * PATCH_DRAW_WORDS : 0)};
    for (burnish_buffer which = 0; which < BURNISH_BUFFER_COUNT; which++)
        if (!burnish__check_room("buffers", 0, words[which], MAX_WORDS, error))
            return false;
    for (burnish_buffer which = 0; which < BURNISH_BUFFER_COUNT; which++)
        grow_buffer(scene, which, words[which]);
    info->part_count = c->part_count;
    info->report_offset = c->part_count * sizeof(burnish_draw);
    info->max_vertices = (uint32_t)stored.vertices;
    info->max_triangles = (uint32_t)b.triangles;
    info->least_triangles = (uint32_t)scene->load.least_triangles;
    return true;
}
