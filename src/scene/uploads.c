/* Lists what has changed since the last plan, for the host to copy into the scene's buffers. */
#include "scene/state.h"

static void upload(burnish_scene *scene, burnish_buffer buffer, size_t offset, size_t bytes,
                   const void *data) {
    if (!bytes)
        return;
    assert(offset + bytes <= scene->info.buffers[buffer].bytes &&
           scene->uploads.count < scene->uploads.capacity);
    burnish_upload *last =
        scene->uploads.count ? &scene->uploads.at[scene->uploads.count - 1] : NULL;
    if (last && last->buffer == buffer && last->offset + last->bytes == offset &&
        (const char *)last->data + last->bytes == data)
        last->bytes += bytes;
    else
        scene->uploads.at[scene->uploads.count++] = (burnish_upload){buffer, offset, bytes, data};
}

static void upload_words(burnish_scene *scene, size_t place, size_t count, const void *words) {
    upload(scene, BURNISH_TABLES, place * sizeof(uint32_t), count * sizeof(uint32_t), words);
}

static void upload_points(burnish_scene *scene, size_t first, size_t count, const void *points) {
    upload(scene, BURNISH_POINTS, first * sizeof(vec), count * sizeof(vec), points);
}

static void upload_mirror(burnish_scene *scene, mirrored_words *mirror) {
    const size_t from = mirror->changed_from, to = mirror->changed_to < mirror->words.count
                                                       ? mirror->changed_to
                                                       : mirror->words.count;
    if (from < to)
        upload_words(scene, mirror->place.first + from, to - from, mirror->words.at + from);
    mirror->changed_from = mirror->changed_to = 0;
}

/* ---- Meshes ---- */

bool burnish__any_posed(const burnish_scene *scene) {
    for (size_t i = 0; i < scene->meshes.count; i++) {
        const scene_mesh *m = scene->meshes.at[i];
        for (size_t copy = 0; m && m->moves && copy < m->copies.count; copy++)
            if (m->copies.at[copy].is_posed)
                return true;
    }
    return false;
}

/* With motion, the two sets of points take turns for all copies together. So one that has stopped
 * is sent once more, when the other set next comes round. */
static void upload_nets(burnish_scene *scene, const scene_mesh *m, mesh_copy *copy,
                        const uint32_t *words) {
    const uint32_t set = scene->constants.pose, first = words[COPY_POINTS + set];
    if (copy->is_posed)
        copy->is_stale[0] = copy->is_stale[1] = true;
    if (!copy->is_stale[set])
        return;
    copy->is_stale[set] = false;
    upload_points(scene, first, m->first_net, copy->pose->points);
}

static void upload_copy(burnish_scene *scene, scene_mesh *m, size_t number) {
    mesh_copy *copy = &m->copies.at[number];
    uint32_t *words = &m->copy_table.words.at[number * COPY_WORDS];
    if (copy->is_posed && !copy->is_born) {
        copy->is_born = true;
        words[COPY_BORN] = scene->constants.number;
        burnish__mirror_changed(&m->copy_table, number * COPY_WORDS, COPY_WORDS);
        scene->do_levels_hold = false;
    }
    if (copy->are_bends_current && !copy->are_bends_sent)
        upload_points(scene, copy->points.first, bends_points(m), copy->bends);
    copy->are_bends_sent = true;
    if (copy->pose)
        upload_nets(scene, m, copy, words);
    else if (copy->values && copy->is_posed)
        upload(scene, BURNISH_POSITIONS, copy->positions.first * sizeof(float[3]),
               copy->positions.count * sizeof(float[3]), copy->values);
    copy->is_posed = false;
}

static void upload_block(burnish_scene *scene, scene_mesh *m) {
    if (m->is_block_sent) { /* The plan that pointed to these is no longer valid. */
        burnish__pool_give(&m->memory, m->block.at);
        burnish__pool_give(&m->memory, m->still_points);
        m->block.at = NULL;
        m->still_points = NULL;
        return;
    }
    upload_words(scene, (size_t)m->tables.first + MESH_WORDS, m->block.count, m->block.at);
    if (m->still_points)
        upload_points(scene, m->copies.at[0].points.first, m->copies.at[0].points.count,
                      m->still_points);
    m->is_block_sent = true;
}

static void upload_mesh(burnish_scene *scene, scene_mesh *m) {
    m->header[MESH_COPIES] = m->copy_table.place.first;
    m->header[MESH_COPY_COUNT] = (uint32_t)m->copies.count;
    upload_words(scene, m->tables.first, m->is_header_sent ? 0 : MESH_WORDS, m->header);
    m->is_header_sent = true;
    upload_block(scene, m);
    for (size_t copy = 0; copy < m->copies.count; copy++)
        upload_copy(scene, m, copy);
    upload_mirror(scene, &m->copy_table);
    upload_mirror(scene, &m->members);
}

/* ---- Instances ---- */

static void upload_instance(burnish_scene *scene, uint32_t number, bool is_at_rest) {
    burnish_instance *instance = &scene->instances.at[number];
    if (is_at_rest)
        memcpy(instance->previous, instance->world_from_object, sizeof instance->previous);
    upload(scene, BURNISH_INSTANCES, number * sizeof *instance, sizeof *instance, instance);
}

/* Levels that no view decides depend only on which instances are shown, and which are mirrored. */
static void note_change(burnish_scene *scene, instance_state *state,
                        const burnish_instance *instance) {
    const float(*rows)[4] = instance->world_from_object;
    const bool mirrored = vdot(vload3(rows[0]), vcross(vload3(rows[1]), vload3(rows[2]))) < 0;
    if (instance->copy != state->planned_copy || mirrored != state->was_mirrored)
        scene->do_levels_hold = false;
    state->planned_copy = instance->copy;
    state->was_mirrored = mirrored;
}

/* One that moved in the last frame and not in this must be sent again, to say that it has stopped.
 */
static void upload_instances(burnish_scene *scene) {
    const number_list before = scene->edited_before;
    for (size_t i = 0; has_feature(&scene->settings, WITH_MOTION) && i < before.count; i++)
        if (!scene->states.at[before.at[i]].is_edited)
            upload_instance(scene, before.at[i], true);
    for (size_t i = 0; i < scene->edited.count; i++) {
        const uint32_t number = scene->edited.at[i];
        instance_state *state = &scene->states.at[number];
        note_change(scene, state, &scene->instances.at[number]);
        upload_instance(scene, number, state->is_new);
        state->is_edited = state->is_new = false;
    }
    scene->edited_before = scene->edited;
    scene->edited = (number_list){before.at, 0, before.capacity};
}

bool burnish__reserve_uploads(burnish_scene *scene) {
    enum { OF_THE_SCENE = 2, OF_A_MESH = 5, OF_A_COPY = 2 };
    size_t most = OF_THE_SCENE + scene->edited.count + scene->edited_before.count;
    for (size_t i = 0; i < scene->meshes.count; i++)
        most += scene->meshes.at[i] ? OF_A_MESH + OF_A_COPY * scene->meshes.at[i]->copies.count : 0;
    scene->uploads.count = 0;
    return RESERVE(&scene->memory, scene->uploads, most);
}

void burnish__list_uploads(burnish_scene *scene) {
    assert(scene->is_laid_out && scene->uploads.count == 0);
    upload_words(scene, 0, scene->are_factors_sent ? 0 : FACTORS, scene->factors);
    for (size_t i = 0; i < scene->meshes.count; i++)
        if (scene->meshes.at[i])
            upload_mesh(scene, scene->meshes.at[i]);
    upload_words(scene, scene->tables.end, scene->is_layout_sent ? 0 : scene->runs.count,
                 scene->runs.at);
    scene->are_factors_sent = scene->is_layout_sent = true;
    upload_instances(scene);
}
