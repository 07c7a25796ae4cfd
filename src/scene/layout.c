/* Sorts a scene's items into slots. That is done by runs, so its cost follows the number of meshes
 * and of their parts, and not that of their patches or instances. */
#include "scene/state.h"

uint32_t burnish__layout_add(burnish_scene *scene, size_t count) {
    const size_t first = scene->runs.count,
                 padded = (count + QUAD_WORDS - 1) / QUAD_WORDS * QUAD_WORDS;
    if (padded && RESERVE(&scene->memory, scene->runs, padded)) {
        memset(scene->runs.at + first, 0, padded * sizeof(uint32_t));
        scene->runs.count += padded;
    }
    return (uint32_t)(scene->tables.end + first);
}

uint32_t *burnish__add_run(burnish_scene *scene, run_list *list, const scene_mesh *m,
                           uint32_t repeats, range each) {
    if (!repeats || !each.count)
        return NULL;
    const uint32_t place = burnish__layout_add(scene, RUN_WORDS);
    if (scene->memory.failed)
        return NULL;
    list->first = list->count ? list->first : place;
    assert(place == list->first + list->count * RUN_WORDS);
    const uint32_t words[RUN_WORDS] = {[RUN_THREAD] = list->threads,
                                       [RUN_MESH] = m->tables.first,
                                       [RUN_FIRST] = each.first,
                                       [RUN_COUNT] = each.count,
                                       [RUN_MEMBERS] = m->members.place.first,
                                       [RUN_MEMBER_WORDS] = member_words(m),
                                       [RUN_FIRST_ITEM] = m->first_item};
    list->count++;
    list->threads += repeats * each.count;
    return memcpy(layout_words(scene, place), words, sizeof words);
}

typedef struct drawn_group {
    const scene_mesh *mesh;
    const patch_group *group;
} drawn_group;

/* The groups that have instances, sorted by part. */
typedef struct sorted_groups {
    drawn_group *at;
    uint32_t count;
    uint32_t *part_shapes; /* for each part, a bit for each shape that it has */
    uint32_t all_shapes;
} sorted_groups;

static_assert(SHAPES <= 32, "a word has a bit for each shape");

static uint32_t part_of(drawn_group g) {
    return g.mesh->parts.at[g.group->own_part];
}

/* Each group takes the next place of its part. Without `sorted->at`, that only counts them. */
static void deal_groups(const burnish_scene *scene, uint32_t *next, sorted_groups *sorted) {
    for (size_t i = 0; i < scene->meshes.count; i++) {
        const scene_mesh *m = scene->meshes.at[i];
        for (size_t k = 0; m && m->instance_count && k < m->groups.count; k++) {
            const drawn_group g = {m, &m->groups.at[k]};
            const uint32_t place = next[part_of(g)]++;
            if (sorted->at)
                sorted->at[place] = g;
            sorted->part_shapes[part_of(g)] |= 1u << g.group->shape;
            sorted->all_shapes |= 1u << g.group->shape;
        }
    }
}

static bool sort_groups(const burnish_scene *scene, sorted_groups *sorted, pool *scratch) {
    const uint32_t parts = scene->constants.part_count;
    uint32_t *next = NEW_ZEROED(scratch, uint32_t, parts);
    *sorted = (sorted_groups){.part_shapes = NEW_ZEROED(scratch, uint32_t, parts)};
    if (scratch->failed)
        return false;
    deal_groups(scene, next, sorted);
    for (uint32_t part = 0; part < parts; part++) {
        const uint32_t own = next[part];
        next[part] = sorted->count;
        sorted->count += own;
    }
    if (!(sorted->at = NEW(scratch, drawn_group, sorted->count)))
        return false;
    deal_groups(scene, next, sorted);
    return true;
}

static uint32_t count_bits(uint32_t word) {
    uint32_t count = 0;
    for (; word; word &= word - 1)
        count++;
    return count;
}

/* The pool goes to the first slots, and tiles gain the most from it. */
static void order_shapes(burnish_scene *scene, uint32_t present) {
    uint32_t count = 0;
    for (int turn = 0; turn < 2; turn++)
        for (uint32_t number = 0; number < SHAPES; number++)
            if (present & 1u << number &&
                kind_is(kind_of_shape(number), BURNISH_TILED) == (turn == 0))
                scene->shapes[count++] = number;
    scene->constants.shape_count = count;
}

/* Writes each part's first range. Returns the number of ranges. */
static uint32_t number_ranges(burnish_scene *scene, const sorted_groups *sorted) {
    const frame_constants *c = &scene->constants;
    uint32_t *firsts = layout_words(scene, c->parts);
    for (uint32_t part = 0; part < c->part_count; part++)
        firsts[part + 1] = firsts[part] + count_bits(sorted->part_shapes[part]);
    return firsts[c->part_count];
}

static void add_slots(burnish_scene *scene, const sorted_groups *sorted, uint32_t order,
                      run_list *slots) {
    const frame_constants *c = &scene->constants;
    const uint32_t number = scene->shapes[order], first_run = slots->count;
    uint32_t last_range = BURNISH_NONE;
    for (const drawn_group *g = sorted->at; g < sorted->at + sorted->count; g++) {
        const uint32_t first_slot = slots->threads;
        uint32_t *run = g->group->shape != number
                            ? NULL
                            : burnish__add_run(scene, slots, g->mesh, g->mesh->instance_count,
                                               (range){g->group->first, g->group->count});
        if (!run)
            continue;
        const uint32_t own_range =
            layout_words(scene, c->parts)[part_of(*g)] +
            count_bits(sorted->part_shapes[part_of(*g)] & ((1u << number) - 1));
        run[RUN_OWN_PART] = g->group->own_part;
        run[RUN_RANGE] = own_range;
        uint32_t *bounds = layout_words(scene, c->ranges + (size_t)own_range * QUAD_WORDS);
        uint32_t *ends = layout_words(scene, c->shapes + (size_t)order * SHAPE_WORDS);
        if (own_range != last_range)
            bounds[RANGE_FIRST_SLOT] = first_slot;
        bounds[RANGE_LAST_SLOT] = slots->threads - 1;
        bounds[RANGE_NET_PARTS] = net_parts(number);
        if (slots->count == first_run + 1)
            ends[SHAPE_FIRST_RANGE] = own_range;
        ends[SHAPE_LAST_RANGE] = last_range = own_range;
    }
}

/* The draws kernel writes one for each list of each range, in this order. */
static void list_patch_draws(burnish_scene *scene, const sorted_groups *sorted) {
    const frame_constants *c = &scene->constants;
    uint32_t offset =
        dispatch_offset(scene, DISPATCH_SHAPES + c->shape_count * DISPATCHES_PER_SHAPE);
    for (uint32_t part = 0; part < c->part_count; part++)
        for (uint32_t number = 0; number < SHAPES; number++)
            for (uint32_t list = 0; sorted->part_shapes[part] & 1u << number && list < LISTS;
                 list++) {
                if (list == DIRECT_LIST || net_parts(number))
                    (void)PUSH(&scene->memory, scene->patch_draws,
                               (burnish_patch_draw){
                                   part, burnish__variant_of(scene, number, list == FINISHED_LIST),
                                   offset});
                offset += sizeof(uint32_t[PATCH_DRAW_WORDS]);
            }
}

static void number_items(burnish_scene *scene) {
    frame_constants *c = &scene->constants;
    c->slot_count = c->part_count = 0;
    for (size_t i = 0; i < scene->meshes.count; i++) {
        scene_mesh *m = scene->meshes.at[i];
        if (!m)
            continue;
        m->first_item = c->slot_count;
        c->slot_count += m->instance_count * m->patch_count;
        if (m->parts.count && m->parts.at[m->parts.count - 1] >= c->part_count)
            c->part_count = m->parts.at[m->parts.count - 1] + 1;
    }
    assert(c->slot_count == scene->load.items);
    c->part_count = c->part_count > scene->least_parts ? c->part_count : scene->least_parts;
    /* Even a scene that is empty has one block, to give it totals. */
    c->chunk_slots = c->slot_count / (MOST_BLOCKS * GROUP_SIZE) + 1;
    c->blocks = c->slot_count ? (c->slot_count - 1) / (c->chunk_slots * GROUP_SIZE) + 1 : 1;
    assert(c->blocks <= MOST_BLOCKS);
}

/* Returns the number of ranges. Check the scene's pool for failure. */
static uint32_t list_runs(burnish_scene *scene, const sorted_groups *sorted) {
    frame_constants *c = &scene->constants;
    order_shapes(scene, sorted->all_shapes);
    c->parts = burnish__layout_add(scene, (size_t)c->part_count + 1);
    if (scene->memory.failed)
        return 0;
    const uint32_t range_count = number_ranges(scene, sorted);
    c->ranges = burnish__layout_add(scene, (size_t)range_count * QUAD_WORDS);
    c->shapes = burnish__layout_add(scene, (size_t)SHAPES * SHAPE_WORDS);
    run_list slots = {0, 0, 0};
    for (uint32_t order = 0; order < c->shape_count; order++)
        add_slots(scene, sorted, order, &slots);
    assert(scene->memory.failed || slots.threads == c->slot_count);
    c->runs = slots.first;
    c->run_count = slots.count;
    if (!scene->memory.failed)
        burnish__list_dispatches(scene);
    if (has_feature(&scene->settings, WITH_TESSELLATOR))
        list_patch_draws(scene, sorted);
    return range_count;
}

bool burnish__lay_out(burnish_scene *scene, burnish_error *error) {
    if (scene->is_laid_out)
        return true;
    /* An edit that failed has changed nothing, and is forgotten. */
    scene->memory.failed = scene->is_layout_sent = scene->do_levels_hold = false;
    scene->runs.count = scene->all_dispatches.count = scene->patch_draws.count =
        scene->dispatches.count = 0;
    scene->info.patch_draw_count = 0;
    number_items(scene);
    pool scratch = {.allocator = scene->settings.allocator};
    sorted_groups sorted;
    const bool is_sorted = sort_groups(scene, &sorted, &scratch);
    const uint32_t range_count = is_sorted ? list_runs(scene, &sorted) : 0;
    burnish__pool_free(&scratch);
    if (!is_sorted || scene->memory.failed ||
        !RESERVE(&scene->memory, scene->dispatches, scene->all_dispatches.count))
        return FAIL_MEMORY(error);
    scene->info.patch_draws = scene->patch_draws.at;
    scene->info.patch_draw_count = (uint32_t)scene->patch_draws.count;
    return scene->is_laid_out = burnish__size_buffers(scene, range_count, error);
}
