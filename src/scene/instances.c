/* A scene's instances. Each has a number for as long as it lives, and its mesh lists those numbers.
 */
#include "scene/state.h"

static const burnish_instance unmoved = {
    .world_from_object = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}};

/* Each list has room for every instance, so that neither an edit nor a removal can fail. */
static bool reserve_lists(burnish_scene *scene, size_t more) {
    pool *memory = &scene->memory;
    const size_t all = scene->instances.count + more;
    return RESERVE(memory, scene->instances, more) && RESERVE(memory, scene->states, more) &&
           RESERVE(memory, scene->free_instances, all - scene->free_instances.count) &&
           RESERVE(memory, scene->edited, all - scene->edited.count) &&
           RESERVE(memory, scene->edited_before, all - scene->edited_before.count);
}

static bool reserve_instances(burnish_scene *scene, scene_mesh *m, uint32_t count,
                              burnish_error *error) {
    return burnish__check_load(scene, load_with(scene->load, m, count), error) &&
           burnish__check_room("instances", scene->info.instance_count, count,
                               MAX_WORDS / (INSTANCE_QUADS * QUAD_WORDS), error) &&
           burnish__mirror_reserve(scene, m, &m->members, (size_t)count * member_words(m), error) &&
           (!scene->settings.editable || reserve_lists(scene, count) || FAIL_MEMORY(error));
}

static void note_edit(burnish_scene *scene, uint32_t number) {
    instance_state *state = &scene->states.at[number];
    if (!state->is_edited)
        scene->edited.at[scene->edited.count++] = number;
    state->is_edited = true;
}

static void keep_instance(burnish_scene *scene, uint32_t number, instance_state state,
                          const burnish_instance *initial) {
    if (number == scene->states.count)
        scene->instances.count = ++scene->states.count;
    else
        state.is_edited = scene->states.at[number].is_edited;
    scene->states.at[number] = state;
    scene->instances.at[number] = *initial;
    note_edit(scene, number);
}

/* It has been reserved. */
static uint32_t add_instance(burnish_scene *scene, uint32_t mesh_number, burnish_instance initial) {
    scene_mesh *m = scene->meshes.at[mesh_number];
    number_list *gaps = &scene->free_instances;
    const uint32_t number = gaps->count ? gaps->at[--gaps->count] : scene->info.instance_count++;
    if (scene->settings.editable)
        keep_instance(
            scene, number,
            (instance_state){.mesh = mesh_number, .member = m->instance_count, .is_new = true},
            &initial);
    const size_t first = m->members.words.count;
    m->members.words.count += member_words(m);
    memset(&m->members.words.at[first], 0, member_words(m) * sizeof(uint32_t));
    m->members.words.at[first + MEMBER_INSTANCE] = number;
    burnish__mirror_changed(&m->members, first, member_words(m));
    m->instance_count++;
    scene->load = load_with(scene->load, m, 1);
    scene->is_laid_out = false;
    return number;
}

bool burnish__add_first_instances(burnish_scene *scene, uint32_t mesh_number, uint32_t count,
                                  burnish_error *error) {
    scene_mesh *m = scene->meshes.at[mesh_number];
    if (!reserve_instances(scene, m, count, error))
        return false;
    burnish_instance initial = unmoved;
    for (uint32_t i = 0; i < count; i++) {
        initial.copy = i % (uint32_t)m->copies.count;
        add_instance(scene, mesh_number, initial);
    }
    return true;
}

bool burnish_scene_add_instance(burnish_scene *scene, uint32_t mesh_number,
                                const burnish_instance *initial, uint32_t *instance,
                                burnish_error *error) {
    scene_mesh *m = burnish__find_mesh(scene, mesh_number, error);
    if (!m)
        return false;
    const burnish_instance given =
        initial ? *initial : unmoved; /* It may point into a list that will move. */
    if (!reserve_instances(scene, m, 1, error))
        return false;
    const uint32_t number = add_instance(scene, mesh_number, given);
    if (instance)
        *instance = number;
    return true;
}

/* The mesh's last instance takes its place in the list. */
void burnish__drop_instance(burnish_scene *scene, uint32_t number) {
    instance_state *state = &scene->states.at[number];
    scene_mesh *m = scene->meshes.at[state->mesh];
    const size_t words = member_words(m), own = state->member * words,
                 last = m->members.words.count - words;
    assert(m->members.words.at[own + MEMBER_INSTANCE] == number);
    scene->states.at[m->members.words.at[last + MEMBER_INSTANCE]].member = state->member;
    memmove(&m->members.words.at[own], &m->members.words.at[last], words * sizeof(uint32_t));
    burnish__mirror_changed(&m->members, own, words);
    m->members.words.count = last;
    m->instance_count--;
    state->mesh = BURNISH_NONE;
    scene->free_instances.at[scene->free_instances.count++] = number;
    scene->load = load_with(scene->load, m, -1);
    scene->is_laid_out = false;
}

static bool check_instance(const burnish_scene *scene, uint32_t number, burnish_error *error) {
    return burnish__check_editable(scene, error) &&
           ((number < scene->states.count && scene->states.at[number].mesh != BURNISH_NONE) ||
            FAIL(error, ARGUMENT, "the scene has no instance %u", number));
}

bool burnish_scene_remove_instance(burnish_scene *scene, uint32_t instance, burnish_error *error) {
    if (!check_instance(scene, instance, error))
        return false;
    burnish__drop_instance(scene, instance);
    return true;
}

burnish_instance *burnish_scene_edit_instance(burnish_scene *scene, uint32_t instance) {
    if (!check_instance(scene, instance, NULL))
        return NULL;
    burnish_instance *kept = &scene->instances.at[instance];
    if (!scene->states.at[instance].is_edited)
        memcpy(kept->previous, kept->world_from_object, sizeof kept->previous);
    note_edit(scene, instance);
    return kept;
}

bool burnish_scene_show_part(burnish_scene *scene, uint32_t instance, uint32_t part, bool shown,
                             burnish_error *error) {
    if (!check_instance(scene, instance, error))
        return false;
    const instance_state *state = &scene->states.at[instance];
    scene_mesh *m = scene->meshes.at[state->mesh];
    size_t own = 0;
    while (own < m->parts.count && m->parts.at[own] != part)
        own++;
    if (own == m->parts.count)
        return FAIL(error, ARGUMENT, "instance %u is of mesh %u, which has no faces in part %u",
                    instance, state->mesh, part);
    const size_t place = (size_t)state->member * member_words(m) + MEMBER_HIDDEN + own / 32;
    const uint32_t bit = 1u << own % 32, before = m->members.words.at[place];
    m->members.words.at[place] = shown ? before & ~bit : before | bit;
    if (m->members.words.at[place] != before) {
        burnish__mirror_changed(&m->members, place, 1);
        scene->do_levels_hold = false;
    }
    return true;
}
