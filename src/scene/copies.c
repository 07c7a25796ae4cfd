/* The copies of a mesh that moves, and their poses. */
#include "scene/state.h"

static uint32_t pose_sets(const burnish_scene *scene, const scene_mesh *m) {
    return m->moves && has_feature(&scene->settings, WITH_MOTION) ? 2 : 1;
}

static uint64_t copy_points(const burnish_scene *scene, const scene_mesh *m) {
    return bends_points(m) + (uint64_t)pose_sets(scene, m) * m->pose_points;
}

static uint32_t copy_positions(const burnish_scene *scene, const scene_mesh *m) {
    return m->moves && scene->settings.posing != BURNISH_NETS_ON_CPU ? m->vertex_count : 0;
}

/* A copy that has been removed keeps its old places, since an instance that still names it reads
 * its bends, to no effect. The buffer of points holds every place that was ever given out. */
static void set_born(scene_mesh *m, uint32_t number, uint32_t frame) {
    m->copy_table.words.at[(size_t)number * COPY_WORDS + COPY_BORN] = frame;
    burnish__mirror_changed(&m->copy_table, (size_t)number * COPY_WORDS, COPY_WORDS);
}

void burnish__drop_copy(burnish_scene *scene, scene_mesh *m, uint32_t number) {
    mesh_copy *copy = &m->copies.at[number];
    assert(copy->exists);
    burnish__ranges_give(&scene->points, copy->points);
    burnish__ranges_give(&scene->positions, copy->positions);
    scene->info.position_count = scene->positions.end;
    burnish_pose_destroy(copy->pose);
    burnish__pool_give(&m->memory, copy->values);
    burnish__pool_give(&m->memory, copy->bends);
    *copy = (mesh_copy){.exists = false};
    set_born(m, number, NOTHING);
    scene->is_laid_out = false;
}

/* Where the scene keeps poses, a copy has room for its own on the CPU. */
static bool make_room_for_poses(const burnish_scene *scene, scene_mesh *m, mesh_copy *copy,
                                burnish_error *error) {
    if (!m->moves || scene->settings.posing == BURNISH_NETS_FROM_BUFFER)
        return true;
    if (m->surface)
        return burnish_pose_create(m->surface, &copy->pose, error);
    return (copy->values = NEW(&m->memory, float, 3 * (size_t)m->vertex_count)) != NULL ||
           FAIL_MEMORY(error);
}

/* The number may be that of a gap, or the next. Everything has been reserved but for the poses. */
static bool add_copy(burnish_scene *scene, scene_mesh *m, uint32_t number, burnish_error *error) {
    mesh_copy copy = {.exists = true,
                      .is_posed = !m->moves || scene->settings.posing == BURNISH_NETS_FROM_BUFFER};
    if (!make_room_for_poses(scene, m, &copy, error))
        return false;
    copy.points = burnish__ranges_take(&scene->points, (uint32_t)copy_points(scene, m));
    copy.positions = burnish__ranges_take(&scene->positions, copy_positions(scene, m));
    scene->info.position_count = scene->positions.end;
    if (number == m->copies.count) {
        m->copies.count++;
        m->copy_table.words.count += COPY_WORDS;
    }
    m->copies.at[number] = copy;
    const uint32_t first_pose = copy.points.first + bends_points(m);
    const uint32_t words[COPY_WORDS] = {[COPY_POINTS] = first_pose,
                                        [COPY_POINTS + 1] =
                                            first_pose + (pose_sets(scene, m) - 1) * m->pose_points,
                                        [COPY_BENDS] = copy.points.first,
                                        [COPY_POSITIONS] = copy.positions.first};
    memcpy(&m->copy_table.words.at[(size_t)number * COPY_WORDS], words, sizeof words);
    set_born(m, number, NOTHING);
    m->is_header_sent = scene->is_laid_out = false;
    return true;
}

bool burnish__add_copies(burnish_scene *scene, scene_mesh *m, uint32_t count, uint32_t *first,
                         burnish_error *error) {
    if (!burnish__check_room("points", scene->points.end, count * copy_points(scene, m), MAX_POINTS,
                             error) ||
        !burnish__check_room("positions", scene->positions.end,
                             (uint64_t)count * copy_positions(scene, m), MAX_WORDS / 3, error) ||
        !burnish__mirror_reserve(scene, m, &m->copy_table, (size_t)count * COPY_WORDS, error))
        return false;
    if (!RESERVE(&m->memory, m->copies, count) ||
        !burnish__ranges_reserve(&scene->points, &scene->memory, count) ||
        !burnish__ranges_reserve(&scene->positions, &scene->memory, count))
        return FAIL_MEMORY(error);
    for (uint32_t added = 0, number = 0; added < count; added++, number++) {
        while (number < m->copies.count && m->copies.at[number].exists)
            number++;
        if (!add_copy(scene, m, number, error))
            return false;
        if (first && !added)
            *first = number;
    }
    return true;
}

static scene_mesh *find_moving_mesh(const burnish_scene *scene, uint32_t number,
                                    burnish_error *error) {
    scene_mesh *m = burnish__find_mesh(scene, number, error);
    return m && (m->moves || FAIL(error, ARGUMENT, "mesh %u is still; give it `copies`", number))
               ? m
               : NULL;
}

static scene_mesh *find_mesh_with_copy(const burnish_scene *scene, uint32_t number, uint32_t copy,
                                       burnish_error *error) {
    scene_mesh *m = find_moving_mesh(scene, number, error);
    return m && ((copy < m->copies.count && m->copies.at[copy].exists) ||
                 FAIL(error, ARGUMENT, "mesh %u has no copy %u", number, copy))
               ? m
               : NULL;
}

bool burnish_scene_add_copy(burnish_scene *scene, uint32_t mesh_number, uint32_t *copy,
                            burnish_error *error) {
    scene_mesh *m = find_moving_mesh(scene, mesh_number, error);
    return m && GIVEN(error, copy) && burnish__add_copies(scene, m, 1, copy, error);
}

bool burnish_scene_remove_copy(burnish_scene *scene, uint32_t mesh_number, uint32_t copy,
                               burnish_error *error) {
    scene_mesh *m = find_mesh_with_copy(scene, mesh_number, copy, error);
    if (m)
        burnish__drop_copy(scene, m, copy);
    return m != NULL;
}

uint32_t burnish_scene_get_first_position(const burnish_scene *scene, uint32_t mesh_number,
                                          uint32_t copy) {
    const scene_mesh *m = find_mesh_with_copy(scene, mesh_number, copy, NULL);
    return m && !m->surface ? m->copies.at[copy].positions.first : BURNISH_NONE;
}

/* ---- Poses ---- */

static bool keep_positions(const scene_mesh *m, const mesh_copy *copy, const burnish_update *update,
                           burnish_error *error) {
    const uint32_t components = update->components ? update->components : 3;
    if (update->normals)
        return FAIL(error, ARGUMENT, "update->normals needs a scene with BURNISH_NETS_ON_CPU");
    if (!GIVEN(error, update->positions) ||
        !burnish__check_stride("update->stride", update->stride, components, error))
        return false;
    const size_t stride = update->stride ? update->stride : components * sizeof(float);
    for (size_t v = 0; v < m->vertex_count; v++)
        memcpy(copy->values + 3 * v, (const char *)update->positions + v * stride,
               sizeof(float[3]));
    return true;
}

bool burnish_scene_pose(burnish_scene *scene, uint32_t mesh_number, uint32_t copy,
                        const burnish_update *update, burnish_error *error) {
    const scene_mesh *m = find_mesh_with_copy(scene, mesh_number, copy, error);
    if (!m || !GIVEN(error, update))
        return false;
    if (scene->settings.posing == BURNISH_NETS_FROM_BUFFER)
        return FAIL(error, ARGUMENT,
                    "a scene with BURNISH_NETS_FROM_BUFFER is posed by the host's buffer");
    if (update->components && update->components != 3 && update->components != 4)
        return FAIL(error, ARGUMENT, "update->components is %u; a scene needs 3 or 4",
                    update->components);
    mesh_copy *posed = &m->copies.at[copy];
    if (!(m->surface ? burnish_pose_update(posed->pose, update, error)
                     : keep_positions(m, posed, update, error)))
        return false;
    posed->is_posed = true;
    posed->are_bends_current = false;
    return true;
}

/* ---- Measuring on the CPU ---- */

typedef struct measure_job {
    const scene_mesh *mesh;
    const mesh_copy *copy;
} measure_job;

static void measure_patches(const void *context, uint32_t begin, uint32_t end) {
    const measure_job *work = context;
    sampled_patch p;
    for (uint32_t patch = begin; patch < end; patch++) {
        const measured_patch *own = &work->mesh->patches[patch];
        burnish__load_patch(work->copy->pose, patch, &p);
        work->copy->bends[own->entry] = burnish__measure_packed(&p, own->warps, MOVING_DEPTH);
    }
}

bool burnish__measure_copies(burnish_scene *scene) {
    enum { PATCH_GRAIN = 64 };
    for (size_t i = 0; i < scene->meshes.count; i++) {
        scene_mesh *m = scene->meshes.at[i];
        for (size_t k = 0; m && m->surface && k < m->copies.count; k++) {
            mesh_copy *copy = &m->copies.at[k];
            if (!(copy->is_posed || copy->is_born) || copy->are_bends_current)
                continue;
            if (!copy->bends && !(copy->bends = NEW(&m->memory, packed_bends, m->patch_count)))
                return false;
            burnish__for_ranges(&scene->settings.workers, m->patch_count, PATCH_GRAIN,
                                measure_patches, &(measure_job){m, copy});
            copy->are_bends_current = true;
            copy->are_bends_sent = false;
        }
    }
    return true;
}
