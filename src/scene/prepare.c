/* Turns a mesh's descriptor into its block of the tables. Nothing here writes to the scene. */
#include "base/keys.h"
#include "burnish/rows.h"
#include "scene/state.h"

uint32_t burnish__block_add(scene_mesh *m, const void *words, size_t count) {
    const size_t first = m->block.count,
                 padded = (count + QUAD_WORDS - 1) / QUAD_WORDS * QUAD_WORDS;
    if (!RESERVE(&m->memory, m->block, padded))
        return 0;
    const size_t given = words ? count : 0;
    if (given)
        memcpy(m->block.at + first, words, given * sizeof(uint32_t));
    if (padded > given)
        memset(m->block.at + first + given, 0, (padded - given) * sizeof(uint32_t));
    m->block.count += padded;
    return (uint32_t)(MESH_WORDS + first);
}

uint32_t burnish__last_face_part(const burnish_scene_mesh *desc) {
    uint32_t last = 0;
    for (uint32_t f = 0; desc->face_parts && f < desc->pose->surface->info.face_count; f++)
        last = desc->face_parts[f] > last ? desc->face_parts[f] : last;
    return last;
}

static bool check_mesh(const scene_settings *settings, const burnish_scene_mesh *desc,
                       burnish_error *error) {
    if (!burnish__pose_check(desc->pose, error))
        return false;
    if (desc->pose->components < 3)
        return FAIL(error, ARGUMENT, "its pose has only %u components", desc->pose->components);
    if (desc->heights && !desc->pose->surface->info.has_uvs)
        return FAIL(error, ARGUMENT, "heights needs a cage with UVs");
    if (desc->heights && !has_feature(settings, WITH_HEIGHTS))
        return FAIL(error, ARGUMENT, "heights needs a scene whose editing has displaced");
    if (!isfinite(desc->displace_scale))
        return FAIL(error, ARGUMENT, "displace_scale is not finite");
    if (desc->varyings && !settings->varying_count)
        return FAIL(error, ARGUMENT, "varyings needs a scene with a varying_count");
    const uint64_t last_part = (uint64_t)desc->part + burnish__last_face_part(desc);
    if (last_part >= BURNISH_MAX_PARTS)
        return FAIL(error, LIMIT,
                    "`part` and `face_parts` come to part %llu; a scene has up to %u; split it "
                    "into several",
                    (unsigned long long)last_part, BURNISH_MAX_PARTS);
    return !desc->heights || burnish__check_map(desc->heights, error);
}

static uint32_t face_part_of(const burnish_scene_mesh *desc, const burnish_batch *b, uint32_t i) {
    return desc->face_parts ? desc->face_parts[batch_record(&desc->pose->surface->layer, b,
                                                            i)[BURNISH_RECORD_FACE]]
                            : 0;
}

/* Lists the parts that have patches. Returns the place in that list of each of `face_parts`. */
static uint32_t *list_parts(scene_mesh *m, const burnish_scene_mesh *desc, pool *scratch) {
    const layer *l = &desc->pose->surface->layer;
    const uint32_t count = burnish__last_face_part(desc) + 1;
    uint32_t *own = NEW_NONE(scratch, count);
    for (const burnish_batch *b = l->batches; own && b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++)
            own[face_part_of(desc, b, i)] = 0;
    for (uint32_t part = 0; own && part < count; part++)
        if (own[part] != BURNISH_NONE) {
            own[part] = (uint32_t)m->parts.count;
            if (!PUSH(&m->memory, m->parts, desc->part + part))
                return NULL;
        }
    return own;
}

/* Sorts the patches into groups, by counting. Returns each one's entry, or NULL for memory. */
static uint32_t *sort_patches(scene_mesh *m, const burnish_scene_mesh *desc, pool *scratch) {
    const layer *l = &desc->pose->surface->layer;
    const uint32_t *own_parts = list_parts(m, desc, scratch), parts = (uint32_t)m->parts.count;
    uint32_t *next = NEW_ZEROED(scratch, uint32_t, (size_t)SHAPES * parts);
    uint32_t *entries = NEW(scratch, uint32_t, l->patch_count);
    if (!own_parts || scratch->failed)
        return NULL;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            const uint32_t key =
                shape_of(b->kind, b->corners) * parts + own_parts[face_part_of(desc, b, i)];
            entries[b->first_patch + i] = key;
            next[key]++;
        }
    for (uint32_t key = 0, first = 0; key < SHAPES * parts; key++) {
        const patch_group group = {key / parts, key % parts, first, next[key]};
        if (group.count && !PUSH(&m->memory, m->groups, group))
            return NULL;
        next[key] = first;
        first += group.count;
    }
    for (uint32_t patch = 0; patch < l->patch_count; patch++)
        entries[patch] = next[entries[patch]]++;
    return entries;
}

static bool add_rows(scene_mesh *m, const burnish_surface *surface, burnish_error *error) {
    burnish_rows *made;
    if (!burnish_rows_create(surface, &made, error))
        return false;
    const burnish_rows_info *rows = burnish_rows_get_info(made);
    const size_t count = rows->pass_starts[rows->pass_count];
    m->header[MESH_ROWS] = burnish__block_add(m, rows->rows, 2 * (count + 1));
    m->header[MESH_TERMS] =
        burnish__block_add(m, rows->terms, 2 * (size_t)rows->rows[count].first_term);
    m->cage_point = rows->cage_point;
    /* A displaced surface's seam samples come last, and a scene has no use for them. */
    m->first_net = rows->seam_count ? rows->normal_point : rows->point_count;
    const bool kept = APPEND(&m->memory, m->pass_starts, rows->pass_starts, rows->pass_count + 1);
    burnish_rows_destroy(made);
    return kept || FAIL_MEMORY(error);
}

static bool count_points(scene_mesh *m, const layer *l, burnish_error *error) {
    uint64_t points = m->first_net;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++) {
        points += b->kind == BURNISH_SPLINE ? (uint64_t)b->patch_count * SPLINE_POINTS : 0;
        /* At its least, the tessellator makes two triangles of any patch. */
        m->least_triangles +=
            b->patch_count *
            (has_feature(&m->scene->settings, WITH_TESSELLATOR) ? 2 : b->corners - 2);
    }
    m->pose_points = (uint32_t)points;
    return burnish__check_room("points", points, (uint64_t)l->patch_count * BENDS_POINTS,
                               MAX_POINTS, error);
}

static void add_map(scene_mesh *m, const burnish_scene_mesh *desc, bool with_heights) {
    const burnish_heights *map = desc->heights;
    if (with_heights)
        m->header[MESH_HEIGHTS] =
            burnish__block_add(m, map->values, (size_t)map->width * map->height);
    m->header[MESH_MAP_WIDTH] = map->width;
    m->header[MESH_MAP_HEIGHT] = map->height;
    m->header[MESH_MAP_CLAMPED] = map->clamped;
    m->header[MESH_DISPLACE_SCALE] = float_key(desc->displace_scale);
}

/* The block's words, but for its rows and its welds. */
static uint64_t block_estimate(const scene_settings *settings, const burnish_scene_mesh *desc,
                               bool with_heights) {
    const burnish_surface *surface = desc->pose->surface;
    const uint64_t each = ENTRY_WORDS + (desc->heights ? RELIEF_WORDS : 0u) +
                          (desc->varyings ? 4 * QUAD_WORDS * settings->varying_count : 0);
    return surface->patches.word_count + each * surface->info.patch_count +
           (desc->heights && with_heights ? (uint64_t)desc->heights->width * desc->heights->height
                                          : 0);
}

static bool build(scene_mesh *m, mesh_source from, bool with_heights, burnish_error *error) {
    const burnish_scene_mesh *desc = from.desc;
    const burnish_surface *surface = desc->pose->surface;
    const bool on_cpu = from.settings->posing == BURNISH_NETS_ON_CPU;
    m->moves = desc->copies > 0;
    m->surface = m->moves && on_cpu ? surface : NULL;
    m->initial_copies = desc->copies;
    m->vertex_count = surface->info.vertex_count;
    m->patch_count = surface->info.patch_count;
    m->first_net = surface->layer.program.point_count;
    if (!burnish__check_room("tables", 0, block_estimate(from.settings, desc, with_heights),
                             MAX_WORDS, error) ||
        (m->moves && !on_cpu && !add_rows(m, surface, error)) ||
        !count_points(m, &surface->layer, error))
        return false;
    m->header[MESH_PATCHES] = m->patch_count;
    m->header[MESH_PATCHES_PER_EDGE] = surface->patches.patches_per_edge;
    m->header[MESH_TABLE] =
        burnish__block_add(m, surface->patches.table, surface->patches.word_count);
    if (desc->heights)
        add_map(m, desc, with_heights);
    if (!m->moves)
        m->still_points = NEW(&m->memory, vec, (size_t)bends_points(m) + m->pose_points);
    if (m->surface)
        m->patches = NEW(&m->memory, measured_patch, m->patch_count);
    from.entry_of_patch = sort_patches(m, desc, from.scratch);
    if (m->memory.failed || !from.entry_of_patch || !burnish__add_entries(m, &from))
        return FAIL_MEMORY(error);
    return burnish__check_room("tables", MESH_WORDS, m->block.count, MAX_WORDS, error);
}

bool burnish__prepare_mesh(const burnish_scene *scene, const burnish_scene_mesh *desc,
                           bool with_heights, const burnish_workers *workers, scene_mesh **made,
                           burnish_error *error) {
    static const burnish_workers none = {NULL, NULL};
    const scene_settings *settings = &scene->settings;
    *made = NULL;
    if (!check_mesh(settings, desc, error))
        return false;
    scene_mesh *m = burnish__pool_object(settings->allocator, sizeof *m);
    if (!m)
        return FAIL_MEMORY(error);
    m->scene = scene;
    pool scratch = {.allocator = settings->allocator};
    if (build(m, (mesh_source){settings, desc, workers ? workers : &none, NULL, &scratch},
              with_heights, error))
        *made = m;
    else
        burnish__destroy_mesh(m);
    burnish__pool_free(&scratch);
    return *made != NULL;
}

bool burnish_scene_prepare_mesh(const burnish_scene *scene, const burnish_scene_mesh *desc,
                                const burnish_workers *workers, burnish_prepared_mesh **prepared,
                                burnish_error *error) {
    if (!GIVEN(error, prepared))
        return false;
    *prepared = NULL;
    return burnish__check_editable(scene, error) && GIVEN(error, desc) &&
           (!desc->instances ||
            FAIL(error, ARGUMENT,
                 "`instances` is only for a scene's descriptor; use burnish_scene_add_instance")) &&
           burnish__prepare_mesh(scene, desc, true, workers, prepared, error);
}

void burnish_prepared_mesh_destroy(burnish_prepared_mesh *prepared) {
    burnish__destroy_mesh(prepared);
}
