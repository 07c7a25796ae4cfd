/* Sorts a scene's items twice, so that one running sum gives each shape its vertices in one range,
 * and each part its triangles. */
#include "compute/scene.h"

/* `shape_numbers` is NULL for the parts. */
static uint32_t range_of(const scene_mesh *m, const burnish_batch *b, uint32_t i,
                         const uint32_t *shape_numbers) {
    const uint32_t face = batch_record(&m->surface->layer, b, i)[BURNISH_RECORD_FACE];
    return shape_numbers ? shape_numbers[shape_of_batch(b)]
                         : m->desc.part + (m->desc.face_parts ? m->desc.face_parts[face] : 0);
}

/* Each item takes the next slot of its range. Without `slots`, that only counts them. */
static void deal(const scene_setup *s, const uint32_t *shape_numbers, uint32_t *next,
                 uint32_t *slots) {
    uint32_t item = 0;
    for (const scene_mesh *m = s->meshes; m < s->meshes + s->mesh_count; m++) {
        const layer *l = &m->surface->layer;
        for (uint32_t instance = 0; instance < m->desc.instances; instance++)
            for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
                for (uint32_t i = 0; i < b->patch_count; i++, item++) {
                    const uint32_t slot = next[range_of(m, b, i, shape_numbers)]++;
                    if (slots)
                        slots[slot] = item;
                }
    }
    assert(item == s->item_count);
}

/* `starts` has count + 1 zeros, and gets the first slot of each range, and the end. */
static void sort(const scene_setup *s, const uint32_t *shape_numbers, uint32_t first_slot,
                 uint32_t *starts, uint32_t count, uint32_t *slots) {
    deal(s, shape_numbers, starts + 1, NULL);
    starts[0] = first_slot;
    for (uint32_t range = 1, total = first_slot; range <= count; range++) {
        const uint32_t own = starts[range];
        starts[range] = total;
        total += own;
    }
    deal(s, shape_numbers, starts + 1, slots);
}

bool burnish__scene_slots(scene_setup *s) {
    frame_constants *c = &s->scene->constants;
    uint32_t numbers[SHAPES];
    for (uint32_t i = 0; i < s->shape_count; i++)
        numbers[s->shapes[i]] = i;
    c->shape_count = s->shape_count;
    /* There is always an empty slot at the end, which gets the total. */
    c->chunk_slots = s->item_count / (MOST_BLOCKS * GROUP_SIZE) + 1;
    c->blocks = s->item_count / (c->chunk_slots * GROUP_SIZE) + 1;
    assert(c->blocks <= MOST_BLOCKS);
    c->slots = burnish__scene_add(s->scene, NULL, 2 * (size_t)slots_of_a_kind(c));
    c->ranges = burnish__scene_add(s->scene, NULL, (size_t)c->shape_count + c->part_count + 2);
    if (s->scene->memory.failed)
        return false;
    uint32_t *slots = &s->scene->tables.at[c->slots], *ranges = &s->scene->tables.at[c->ranges];
    memset(slots, 0xff, 2 * (size_t)slots_of_a_kind(c) * sizeof *slots);
    sort(s, numbers, 0, ranges, c->shape_count, slots);
    sort(s, NULL, slots_of_a_kind(c), ranges + c->shape_count + 1, c->part_count, slots);
    return true;
}
