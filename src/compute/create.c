/* Checks a scene's description, and lays out its buffers. */
#include "base/keys.h"
#include "compute/scene.h"

#include <stdio.h>

enum { DEFAULT_SPARE_TRIANGLES = 2000000, ALL_ATTRIBUTES = 2 * BURNISH_PATCH - 1 };

static_assert(BURNISH_NORMAL == WITH_NORMALS && BURNISH_TANGENT == WITH_TANGENTS &&
                  BURNISH_UV == WITH_UVS && BURNISH_PREVIOUS == WITH_MOTION &&
                  BURNISH_INSTANCE == WITH_INSTANCE && BURNISH_PLACE == WITH_PLACE &&
                  BURNISH_PATCH == WITH_PATCH,
              "as in words.h");
static_assert(sizeof(burnish_instance) == sizeof(uint32_t[INSTANCE_WORDS]) &&
                  sizeof(burnish_draw) == sizeof(uint32_t[DRAW_WORDS]) &&
                  sizeof(burnish_report) == sizeof(uint32_t[REPORT_WORDS]),
              "shaders read and write these");

uint32_t burnish__scene_add(burnish_scene *scene, const void *words, size_t count) {
    const size_t first = scene->tables.count;
    if (!RESERVE(&scene->memory, scene->tables, count))
        return 0;
    if (words)
        memcpy(scene->tables.at + first, words, count * sizeof(uint32_t));
    else
        memset(scene->tables.at + first, 0, count * sizeof(uint32_t));
    scene->tables.count += count;
    return (uint32_t)first;
}

static bool too_large(const char *what, burnish_error *error) {
    return FAIL(error, LIMIT, "the scene's %s pass the limit of 4 GiB; split it into several",
                what);
}

static bool count_parts(const burnish_scene_mesh *desc, uint32_t *parts, burnish_error *error) {
    uint64_t last = 0;
    for (uint32_t f = 0; desc->face_parts && f < desc->pose->surface->info.face_count; f++)
        last = desc->face_parts[f] > last ? desc->face_parts[f] : last;
    last += desc->part;
    if (last >= BURNISH_MAX_PARTS)
        return FAIL(error, LIMIT, "it has part %llu; a scene has up to %u; split it into several",
                    (unsigned long long)last, BURNISH_MAX_PARTS);
    *parts = last >= *parts ? (uint32_t)last + 1 : *parts;
    return true;
}

static bool check_mesh(const burnish_scene_mesh *desc, burnish_error *error) {
    if (!burnish__pose_check(desc->pose, error))
        return false;
    if (desc->pose->components < 3)
        return FAIL(error, ARGUMENT, "its pose has only %u components", desc->pose->components);
    if (desc->heights && !desc->pose->surface->info.has_uvs)
        return FAIL(error, ARGUMENT, "heights needs a cage with UVs");
    if (!isfinite(desc->displace_scale))
        return FAIL(error, ARGUMENT, "displace_scale is not finite");
    return !desc->heights || burnish__check_map(desc->heights, error);
}

/* What all the meshes come to. */
typedef struct totals {
    uint64_t items, instances, positions, triangles, still_points, moving_points, table_words;
    bool shapes[SHAPES], heights;
} totals;

static bool take_mesh(scene_setup *s, scene_mesh *m, totals *sum, burnish_error *error) {
    burnish_scene_mesh *d = &m->desc;
    if (!check_mesh(d, error) || !count_parts(d, &s->scene->info.part_count, error) ||
        (d->copies && !burnish_rows_create(d->pose->surface, &m->rows, error)))
        return false;
    m->surface = d->pose->surface;
    d->instances = d->instances ? d->instances : d->copies ? d->copies : 1;
    const layer *l = &m->surface->layer;
    const burnish_rows_info *rows = m->rows ? burnish_rows_get_info(m->rows) : NULL;
    /* A displaced surface's seam samples come last, and a scene has no use for them. */
    m->first_net = !rows              ? l->program.point_count
                   : rows->seam_count ? rows->normal_point
                                      : rows->point_count;
    uint64_t first_drift = m->first_net;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++) {
        first_drift += b->kind == BURNISH_SPLINE ? (uint64_t)b->patch_count * SPLINE_POINTS : 0;
        sum->triangles += (uint64_t)d->instances * b->patch_count * (b->corners - 2);
        sum->shapes[shape_of_batch(b)] = true;
    }
    const uint64_t points = first_drift + (uint64_t)l->patch_count * DRIFT_POINTS;
    uint64_t *region = d->copies ? &sum->moving_points : &sum->still_points;
    m->first_drift = (uint32_t)first_drift;
    m->copy_points = (uint32_t)points;
    m->first_point = (uint32_t)*region;
    m->first_item = (uint32_t)sum->items;
    m->first_instance = (uint32_t)sum->instances;
    *region += points * (d->copies ? d->copies : 1);
    sum->instances += d->instances;
    sum->items += (uint64_t)d->instances * l->patch_count;
    sum->positions += (uint64_t)d->copies * m->surface->info.vertex_count;
    sum->table_words += m->surface->patches.word_count + (uint64_t)l->patch_count * ENTRY_WORDS +
                        (rows ? 2 * ((uint64_t)rows->row_count + rows->term_count) : 0);
    sum->heights |= d->heights != NULL;
    if (sum->items > BURNISH_MAX_SCENE_PATCHES)
        return FAIL(
            error, LIMIT,
            "the instances come to %llu patches; a scene has up to %u; split it into several",
            (unsigned long long)sum->items, BURNISH_MAX_SCENE_PATCHES);
    return (*region <= MAX_POINTS || too_large("points", error)) &&
           (sum->table_words <= MAX_WORDS || too_large("tables", error));
}

/* Meshes that name one map share it. */
static uint32_t add_heights(scene_setup *s, const scene_mesh *m) {
    const burnish_heights *map = m->desc.heights;
    for (const scene_mesh *other = s->meshes; map && other < m; other++)
        if (other->desc.heights == map)
            return s->scene->tables.at[other->header + MESH_HEIGHTS];
    return map ? burnish__scene_add(s->scene, map->values, (size_t)map->width * map->height) : 0;
}

static bool add_mesh(scene_setup *s, scene_mesh *m) {
    burnish_scene *scene = s->scene;
    const burnish_patches *patches = &m->surface->patches;
    const burnish_heights *map = m->desc.heights;
    uint32_t header[MESH_WORDS] = {[MESH_COPIES] = m->desc.copies,
                                   [MESH_FIRST_POINT] = m->first_point,
                                   [MESH_COPY_POINTS] = m->copy_points,
                                   [MESH_FIRST_DRIFT] = m->first_drift,
                                   [MESH_FIRST_INSTANCE] = m->first_instance,
                                   [MESH_FIRST_ITEM] = m->first_item,
                                   [MESH_PATCHES] = m->surface->info.patch_count,
                                   [MESH_HAS_UVS] = m->surface->info.has_uvs,
                                   [MESH_PATCHES_PER_EDGE] = patches->patches_per_edge};
    m->header = burnish__scene_add(scene, NULL, MESH_WORDS);
    header[MESH_TABLE] = burnish__scene_add(scene, patches->table, patches->word_count);
    header[MESH_HEIGHTS] = add_heights(s, m);
    if (map) {
        memcpy(&header[MESH_MAP_SIZE], (uint32_t[]){map->width, map->height, map->clamped},
               sizeof(uint32_t[3]));
        header[MESH_DISPLACE_SCALE] = float_key(m->desc.displace_scale);
    }
    if (m->rows) {
        const burnish_rows_info *rows = burnish_rows_get_info(m->rows);
        const size_t count = rows->pass_starts[rows->pass_count];
        header[MESH_ROWS] = burnish__scene_add(scene, rows->rows, 2 * (count + 1));
        header[MESH_TERMS] =
            burnish__scene_add(scene, rows->terms, 2 * (size_t)rows->rows[count].first_term);
    }
    if (scene->memory.failed || !burnish__scene_entries(s, m))
        return false;
    header[MESH_ENTRIES] = m->entries;
    memcpy(&scene->tables.at[m->header], header, sizeof header);
    return true;
}

/* Rung k divides steps by 2^(16 (k / 255)^2): finely at first, and at last by more than any has. */
static void add_rungs(burnish_scene *scene) {
    float rungs[RUNGS];
    for (int k = 0; k < RUNGS; k++)
        rungs[k] = exp2f(-16 * (float)(k * k) / ((RUNGS - 1) * (RUNGS - 1)));
    assert(rungs[RUNGS - 1] * BURNISH_MOST_STEPS <= 1 && !scene->tables.count);
    burnish__scene_add(scene, rungs, RUNGS);
}

/* In the order that shaders/compute/vertices.comp writes. */
static burnish_vertex_layout lay_out_vertex(uint32_t attributes, bool compact) {
    burnish_vertex_layout v = {.stride = sizeof(float[3])};
    const struct {
        uint32_t *offset, bit, words;
    } all[] = {{&v.previous, BURNISH_PREVIOUS, 3},
               {&v.normal, BURNISH_NORMAL, compact ? 1 : 3},
               {&v.tangent, BURNISH_TANGENT, compact ? 1 : 4},
               {&v.uv, BURNISH_UV, compact ? 1 : 2},
               {&v.instance, BURNISH_INSTANCE, 1},
               {&v.place, BURNISH_PLACE, 4},
               {&v.patch, BURNISH_PATCH, 6}};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (attributes & all[i].bit) {
            *all[i].offset = v.stride;
            v.stride += all[i].words * (uint32_t)sizeof(uint32_t);
        }
    return v;
}

/* Past the least of both, a patch gains no more vertices than triangles. In bytes it is thriftier
 * to expect three for every four, as the kernels keep to both limits anyway. */
static bool set_budget(const scene_setup *s, const burnish_scene_desc *desc, burnish_error *error) {
    burnish_scene_info *info = &s->scene->info;
    const uint64_t stride = info->vertex.stride, triangle = sizeof(uint32_t[3]);
    const uint64_t least_bytes = stride * s->least_vertices + triangle * info->least_triangles;
    if (desc->max_bytes && desc->max_bytes < least_bytes)
        return FAIL(error, LIMIT,
                    "max_bytes is %zu; the scene's patches need at least %llu; raise it, or draw "
                    "fewer instances",
                    desc->max_bytes, (unsigned long long)least_bytes);
    uint64_t triangles = desc->max_triangles ? desc->max_triangles - info->least_triangles
                         : desc->max_bytes   ? BURNISH_MAX_TRIANGLES
                                             : DEFAULT_SPARE_TRIANGLES;
    uint64_t vertices = triangles;
    if (desc->max_bytes && triangles * (triangle + stride) > desc->max_bytes - least_bytes) {
        const uint64_t spare = desc->max_bytes - least_bytes,
                       most = spare / (triangle + stride * 3 / 4);
        triangles = most < triangles ? most : triangles;
        vertices = (spare - triangles * triangle) / stride;
    }
    if ((s->least_vertices + vertices) * stride > (uint64_t)MAX_WORDS * sizeof(uint32_t) ||
        info->least_triangles + triangles > BURNISH_MAX_TRIANGLES)
        return FAIL(error, LIMIT,
                    "the budget passes the limit of %u triangles, or 4 GiB of vertices; lower it",
                    BURNISH_MAX_TRIANGLES);
    info->max_triangles = info->least_triangles + (uint32_t)triangles;
    info->max_vertices = s->least_vertices + (uint32_t)vertices;
    return true;
}

static bool lay_out_buffers(const scene_setup *s, const totals *sum, burnish_error *error) {
    burnish_scene *scene = s->scene;
    burnish_scene_info *info = &scene->info;
    frame_constants *c = &scene->constants;
    c->vertex_words = info->vertex.stride / sizeof(uint32_t);
    c->max_vertices = info->max_vertices;
    c->items = WORK_HEADER_WORDS;
    c->firsts = c->items + s->item_count * ITEM_WORDS;
    c->sums = c->firsts + 2 * slots_of_a_kind(c);
    c->mitres = c->sums + 2 * c->blocks * COARSE_RUNGS;
    const uint64_t second = info->vertex.previous ? sum->moving_points : 0;
    c->moving = scene->moving[0] = (uint32_t)sum->still_points;
    scene->moving[1] = (uint32_t)(sum->still_points + second);
    const uint64_t words[BURNISH_BUFFER_COUNT] = {
        [BURNISH_FRAME] = sizeof *c / sizeof(uint32_t),
        [BURNISH_TABLES] = scene->tables.count,
        [BURNISH_POSITIONS] = 3 * sum->positions,
        [BURNISH_INSTANCES] = sum->instances * INSTANCE_WORDS,
        [BURNISH_POINTS] = 4 * (sum->still_points + sum->moving_points + second),
        [BURNISH_WORK] =
            c->mitres + (sum->heights ? (uint64_t)info->max_vertices * MITRE_WORDS : 0),
        [BURNISH_VERTICES] = (uint64_t)info->max_vertices * c->vertex_words,
        [BURNISH_INDICES] = 3 * (uint64_t)info->max_triangles,
        [BURNISH_DRAWS] =
            info->part_count * DRAW_WORDS + REPORT_WORDS + (s->shape_count + 1) * DISPATCH_WORDS};
    for (int b = 0; b < BURNISH_BUFFER_COUNT; b++) {
        if (words[b] >= MAX_WORDS)
            return too_large("buffers", error);
        info->buffers[b].bytes = (size_t)(words[b] ? words[b] : 1) * sizeof(uint32_t);
    }
    float(*still)[4] =
        burnish__pool_take_filled(&scene->memory, (size_t)sum->still_points, sizeof *still, 0);
    if (!still)
        return FAIL_MEMORY(error);
    for (const scene_mesh *m = s->meshes; m < s->meshes + s->mesh_count; m++)
        if (!m->desc.copies)
            burnish__scene_bake(s, m, still + m->first_point);
    info->buffers[BURNISH_POINTS].initial = still;
    info->buffers[BURNISH_POINTS].initial_bytes = (size_t)sum->still_points * sizeof *still;
    info->buffers[BURNISH_TABLES].initial = scene->tables.at;
    info->buffers[BURNISH_TABLES].initial_bytes = info->buffers[BURNISH_TABLES].bytes;
    return true;
}

static bool take_meshes(scene_setup *s, const burnish_scene_desc *desc, totals *sum,
                        burnish_error *error) {
    if (!(s->meshes = NEW_ZEROED(&s->scratch, scene_mesh, desc->mesh_count)))
        return FAIL_MEMORY(error);
    for (; s->mesh_count < desc->mesh_count; s->mesh_count++) {
        scene_mesh *m = &s->meshes[s->mesh_count];
        m->desc = desc->meshes[s->mesh_count];
        if (take_mesh(s, m, sum, error))
            continue;
        char name[32];
        snprintf(name, sizeof name, "mesh %u", s->mesh_count++);
        burnish__prefix_error(error, name);
        return false;
    }
    for (uint32_t i = 0; i < SHAPES; i++)
        if (sum->shapes[i])
            s->shapes[s->shape_count++] = i;
    s->item_count = (uint32_t)sum->items;
    if (desc->max_triangles && desc->max_triangles < sum->triangles)
        return FAIL(error, LIMIT,
                    "max_triangles is %u; the scene's patches need at least %llu; raise it, or "
                    "draw fewer instances",
                    desc->max_triangles, (unsigned long long)sum->triangles);
    return true;
}

static bool build(scene_setup *s, const burnish_scene_desc *desc, burnish_error *error) {
    burnish_scene_info *info = &s->scene->info;
    totals sum = {.items = 0};
    if (!take_meshes(s, desc, &sum, error))
        return false;
    info->instance_count = (uint32_t)sum.instances;
    info->position_count = (uint32_t)sum.positions;
    info->least_triangles = (uint32_t)sum.triangles;
    info->vertex = lay_out_vertex(desc->attributes, desc->compact);
    info->features =
        desc->attributes | (desc->compact ? WITH_COMPACT : 0) | (sum.heights ? WITH_HEIGHTS : 0);
    info->report_offset = info->part_count * sizeof(burnish_draw);
    s->scene->constants.part_count = info->part_count;
    s->unshared = desc->attributes & (BURNISH_PLACE | BURNISH_PATCH);
    add_rungs(s->scene);
    for (scene_mesh *m = s->meshes; m < s->meshes + s->mesh_count; m++)
        if (!add_mesh(s, m))
            return FAIL_MEMORY(error);
    if (!burnish__scene_slots(s) || !burnish__scene_dispatches(s))
        return FAIL_MEMORY(error);
    return set_budget(s, desc, error) && lay_out_buffers(s, &sum, error);
}

bool burnish_scene_create(const burnish_scene_desc *desc, burnish_scene **scene,
                          burnish_error *error) {
    if (!GIVEN(error, scene))
        return false;
    *scene = NULL;
    if (!GIVEN(error, desc) || !GIVEN(error, desc->meshes) ||
        !burnish__check_allocator(&desc->allocator, error))
        return false;
    if (!desc->mesh_count)
        return FAIL(error, ARGUMENT, "mesh_count is 0");
    if (desc->attributes & ~(uint32_t)ALL_ATTRIBUTES)
        return FAIL(error, ARGUMENT, "attributes has a bit that is no burnish_attribute");
    scene_setup s = {.scene = burnish__pool_object(desc->allocator, sizeof(burnish_scene)),
                     .scratch = {.allocator = desc->allocator}};
    if (s.scene ? build(&s, desc, error) : FAIL_MEMORY(error))
        *scene = s.scene;
    else
        burnish_scene_destroy(s.scene);
    for (uint32_t i = 0; i < s.mesh_count; i++)
        burnish_rows_destroy(s.meshes[i].rows);
    burnish__pool_free(&s.scratch);
    return *scene != NULL;
}

void burnish_scene_destroy(burnish_scene *scene) {
    if (scene)
        burnish__pool_free(&scene->memory);
}

const burnish_scene_info *burnish_scene_get_info(const burnish_scene *scene) {
    return &scene->info;
}
