/* Adds meshes to a scene, and removes them. */
#include "scene/state.h"

bool burnish__check_editable(const burnish_scene *scene, burnish_error *error) {
    return GIVEN(error, scene) &&
           (scene->settings.editable ||
            FAIL(error, ARGUMENT, "the scene is fixed; make it with `editing`"));
}

scene_mesh *burnish__find_mesh(const burnish_scene *scene, uint32_t number, burnish_error *error) {
    if (!burnish__check_editable(scene, error))
        return NULL;
    scene_mesh *found = number < scene->meshes.count ? scene->meshes.at[number] : NULL;
    if (!found)
        (void)FAIL(error, ARGUMENT, "the scene has no mesh %u", number);
    return found;
}

bool burnish__check_room(const char *what, uint64_t end, uint64_t more, uint64_t most,
                         burnish_error *error) {
    return end + more < most ||
           FAIL(error, LIMIT, "the scene's %s pass the limit of 4 GiB; split it into several",
                what);
}

void burnish__mirror_changed(mirrored_words *mirror, size_t first, size_t count) {
    const bool was_clean = mirror->changed_from >= mirror->changed_to;
    assert(first + count <= mirror->words.count);
    if (was_clean || first < mirror->changed_from)
        mirror->changed_from = first;
    if (was_clean || first + count > mirror->changed_to)
        mirror->changed_to = first + count;
}

/* The place doubles when it is outgrown, so that a word is seldom sent again. */
bool burnish__mirror_reserve(burnish_scene *scene, scene_mesh *m, mirrored_words *mirror,
                             size_t more, burnish_error *error) {
    const uint64_t needed = (uint64_t)mirror->words.count + more,
                   doubled = 2 * (uint64_t)mirror->place.count;
    if (needed <= mirror->place.count)
        return true;
    const uint64_t room =
        ((needed > doubled ? needed : doubled) + QUAD_WORDS - 1) / QUAD_WORDS * QUAD_WORDS;
    if (!burnish__check_room("tables", scene->tables.end, room, MAX_WORDS, error))
        return false;
    if (!RESERVE(&m->memory, mirror->words, (size_t)room - mirror->words.count) ||
        !burnish__ranges_reserve(&scene->tables, &scene->memory, 1))
        return FAIL_MEMORY(error);
    burnish__ranges_give(&scene->tables, mirror->place);
    mirror->place = burnish__ranges_take(&scene->tables, (uint32_t)room);
    burnish__mirror_changed(mirror, 0, mirror->words.count);
    m->is_header_sent = scene->is_laid_out = false;
    return true;
}

void burnish__destroy_mesh(scene_mesh *m) {
    if (!m)
        return;
    for (size_t i = 0; i < m->copies.count; i++)
        burnish_pose_destroy(m->copies.at[i].pose);
    burnish__pool_free(&m->memory);
}

/* Adds `shift` to each place in the header. One that is 0 stands for none. */
static void move_header(scene_mesh *m, uint32_t shift) {
    static const uint32_t places[] = {MESH_TABLE,    MESH_ENTRIES, MESH_ROWS,   MESH_TERMS,
                                      MESH_VARYINGS, MESH_RELIEFS, MESH_HEIGHTS};
    for (size_t i = 0; i < COUNT_OF(places); i++)
        m->header[places[i]] += m->header[places[i]] ? shift : 0;
}

/* Undoes burnish__adopt_mesh, and all that has been added to the mesh since. */
static void release_mesh(burnish_scene *scene, uint32_t number) {
    scene_mesh *m = scene->meshes.at[number];
    while (m->instance_count)
        burnish__drop_instance(
            scene, m->members.words.at[m->members.words.count - member_words(m) + MEMBER_INSTANCE]);
    for (uint32_t copy = 0; copy < m->copies.count; copy++)
        if (m->copies.at[copy].exists)
            burnish__drop_copy(scene, m, copy);
    burnish__ranges_give(&scene->tables, m->members.place);
    burnish__ranges_give(&scene->tables, m->copy_table.place);
    burnish__ranges_give(&scene->tables, m->tables);
    move_header(m, 0 - m->tables.first);
    m->tables = m->members.place = m->copy_table.place = (range){0, 0};
    m->copies.count = m->copy_table.words.count = 0;
    scene->meshes.at[number] = NULL;
    scene->is_laid_out = false;
}

bool burnish__adopt_mesh(burnish_scene *scene, scene_mesh *m, uint32_t *number,
                         burnish_error *error) {
    const size_t words = MESH_WORDS + m->block.count;
    if (!burnish__check_room("tables", scene->tables.end, words, MAX_WORDS, error))
        return false;
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the list is of pointers */
    if (!RESERVE(&scene->memory, scene->meshes, 1) ||
        !burnish__ranges_reserve(&scene->tables, &scene->memory, 1))
        return FAIL_MEMORY(error);
    /* A fixed scene has no gaps to look for. */
    size_t free_number = scene->settings.editable ? 0 : scene->meshes.count;
    while (free_number < scene->meshes.count && scene->meshes.at[free_number])
        free_number++;
    scene->meshes.count += free_number == scene->meshes.count;
    scene->meshes.at[free_number] = m;
    *number = (uint32_t)free_number;
    m->tables = burnish__ranges_take(&scene->tables, (uint32_t)words);
    move_header(m, m->tables.first);
    scene->is_laid_out = false;
    if (m->moves || burnish__add_copies(scene, m, 1, NULL, error))
        return true;
    release_mesh(scene, *number);
    return false;
}

bool burnish_scene_add_prepared(burnish_scene *scene, burnish_prepared_mesh *prepared,
                                uint32_t *mesh_number, burnish_error *error) {
    if (!burnish__check_editable(scene, error) || !GIVEN(error, prepared) ||
        !GIVEN(error, mesh_number))
        return false;
    *mesh_number = BURNISH_NONE;
    if (prepared->scene != scene || prepared->tables.count)
        return FAIL(error, ARGUMENT, "the mesh was prepared for another scene, or has been added");
    uint32_t number;
    if (!burnish__adopt_mesh(scene, prepared, &number, error))
        return false;
    if (prepared->moves &&
        !burnish__add_copies(scene, prepared, prepared->initial_copies, NULL, error)) {
        release_mesh(scene, number);
        return false;
    }
    *mesh_number = number;
    return true;
}

bool burnish_scene_add_mesh(burnish_scene *scene, const burnish_scene_mesh *desc,
                            uint32_t *mesh_number, burnish_error *error) {
    scene_mesh *m;
    if (!burnish_scene_prepare_mesh(scene, desc, NULL, &m, error))
        return false;
    if (burnish_scene_add_prepared(scene, m, mesh_number, error))
        return true;
    burnish__destroy_mesh(m);
    return false;
}

bool burnish_scene_remove_mesh(burnish_scene *scene, uint32_t mesh_number, burnish_error *error) {
    scene_mesh *m = burnish__find_mesh(scene, mesh_number, error);
    if (!m)
        return false;
    release_mesh(scene, mesh_number);
    burnish__destroy_mesh(m);
    return true;
}
