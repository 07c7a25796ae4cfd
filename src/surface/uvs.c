/* UVs go through the same scheme as positions, once, and their nets are kept in the table. */
#include "surface/surface.h"

/* The triangles of a fan share one net. */
static uint32_t patches_per_net(const burnish_batch *batch) {
    return batch->sides > 4 ? batch->sides : 1;
}

uint64_t burnish__uv_words(const layer *l) {
    uint64_t words = 0;
    for (const burnish_batch *batch = l->batches; batch < l->batches + l->batch_count; batch++)
        words += (uint64_t)batch->patch_count / patches_per_net(batch) * 2 *
                 net_point_count(batch->kind, batch->sides);
    return words;
}

bool burnish__store_uvs(burnish_surface *surface, const layer *uvs, const float *values,
                        size_t first_word, pool *scratch) {
    /* A stand-in surface, so that UVs take exactly the road that positions do. */
    burnish_surface *stand_in = NEW_ZEROED(scratch, burnish_surface, 1);
    if (!stand_in)
        return false;
    stand_in->memory.allocator = scratch->allocator;
    stand_in->layer = *uvs;
    stand_in->options.interpolate = uvs->program.limit_of != NULL;
    stand_in->info.vertex_count = uvs->cage.vertex_count;
    stand_in->patches.point_count = uvs->program.point_count;
    burnish_pose *pose;
    if (!burnish_pose_create(stand_in, &pose, NULL))
        return false;
    burnish_pose_update(pose, &(burnish_update){.positions = values, .components = 2}, NULL);

    uint32_t *table = surface->layer.table, word = (uint32_t)first_word;
    for (const burnish_batch *b = uvs->batches; b < uvs->batches + uvs->batch_count; b++) {
        uint32_t count = net_point_count(b->kind, b->sides);
        for (uint32_t i = 0; i < b->patch_count; i++) {
            if (i % patches_per_net(b) == 0) {
                net n;
                burnish__net_gather(&n, b->kind, b->sides,
                                    batch_record(uvs, b, i) + BURNISH_RECORD_BODY, pose->points);
                for (uint32_t p = 0; p < count; p++, word += 2)
                    memcpy(&table[word], &n.points[p], sizeof(float[2]));
            }
            table[b->first_word + i * b->record_words + BURNISH_RECORD_UVS] = word - 2 * count;
        }
    }
    burnish_pose_destroy(pose);
    return true;
}

void burnish__gather_uvs(uv_net *out, const net *positions, const uint32_t *table) {
    const uint32_t *record = positions->body - BURNISH_RECORD_BODY;
    const uint32_t *words = &table[record[BURNISH_RECORD_UVS]];
    size_t count = net_point_count(positions->kind, positions->sides);
    out->net.kind = positions->kind;
    out->net.sides = positions->sides;
    out->net.body = positions->body;
    out->net.points = out->points;
    for (size_t i = 0; i < count || i < 16; i++) {
        float uv[2] = {0, 0};
        if (i < count)
            memcpy(uv, &words[2 * i], sizeof uv);
        out->points[i] = vset(uv[0], uv[1], 0, 0);
    }
}
