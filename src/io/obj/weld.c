/* Joins an OBJ's vertices that coincide exactly, in every frame if it is a sequence. */
#include "base/keys.h"
#include "io/obj/obj.h"

/* Gives each vertex a new number, and returns how many there are. */
static uint32_t find_distinct(const burnish_model *model, uint32_t *numbers, pool *scratch) {
    key_set distinct;
    if (!numbers || !burnish__keys_init(&distinct, scratch, model_vertex_count(model), 5))
        return 0;
    for (size_t v = 0; v < model_vertex_count(model); v++) {
        const float *p = &model->positions.at[3 * v];
        uint64_t motion = 0;
        for (size_t at = 3 * v; at < model->rig.snapshots.count; at += model->positions.count)
            for (size_t i = 0; i < 3; i++)
                motion = hash_step(motion, float_key(model->rig.snapshots.at[at + i]));
        const uint32_t key[5] = {float_key(p[0]), float_key(p[1]), float_key(p[2]),
                                 (uint32_t)motion, (uint32_t)(motion >> 32)};
        numbers[v] = burnish__keys_add(&distinct, key);
    }
    return distinct.count;
}

/* Keeps the first item of each number. `to` is not after `from`. */
static void keep_firsts(const uint32_t *numbers, size_t count, const void *from, void *to,
                        size_t size) {
    for (size_t v = 0, kept = 0; v < count; v++)
        if (numbers[v] == kept)
            memmove((char *)to + kept++ * size, (const char *)from + v * size, size);
}

bool burnish__weld_obj(burnish_model *model, pool *scratch) {
    size_t before = model_vertex_count(model);
    uint32_t *numbers = NEW(scratch, uint32_t, before);
    size_t after = find_distinct(model, numbers, scratch);
    if (!after)
        return false;
    float *snapshots = model->rig.snapshots.at;
    keep_firsts(numbers, before, model->positions.at, model->positions.at, sizeof(float[3]));
    keep_firsts(numbers, before, model->vertex_labels.at, model->vertex_labels.at,
                sizeof(uint32_t));
    for (size_t i = 0; i < model->rig.snapshot_count; i++)
        keep_firsts(numbers, before, snapshots + 3 * i * before, snapshots + 3 * i * after,
                    sizeof(float[3]));
    model->positions.count = 3 * after;
    model->vertex_labels.count = after;
    model->rig.snapshots.count = 3 * after * model->rig.snapshot_count;
    for (size_t c = 0; c < model->faces.vertices.count; c++)
        model->faces.vertices.at[c] = numbers[model->faces.vertices.at[c]];
    for (size_t i = 0; i < 2 * model->faces.creases.count; i++)
        model->faces.creases.at[i / 2].vertices[i % 2] =
            numbers[model->faces.creases.at[i / 2].vertices[i % 2]];
    for (size_t i = 0; i < model->faces.corners.count; i++)
        model->faces.corners.at[i].vertex = numbers[model->faces.corners.at[i].vertex];
    return true;
}

bool burnish__suggest_weld(burnish_model *model, pool *scratch) {
    /* In a connected mesh each vertex serves several corners. */
    uint32_t count = model_vertex_count(model);
    if (2 * (size_t)count <= model->faces.vertices.count || model->faces.sizes.count < 2)
        return true;
    uint32_t distinct = find_distinct(model, NEW(scratch, uint32_t, count), scratch);
    if (distinct && 4 * distinct <= 3 * count)
        burnish__warn(model,
                      "%s: its faces look unconnected, with %u vertices in only %u places; --weld "
                      "joins them",
                      model->path, count, distinct);
    return distinct > 0;
}
