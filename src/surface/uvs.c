/* UVs go through the same scheme as positions, once, and their nets are kept in the table. */
#include "surface/surface.h"

/* The triangles of a fan share one net. */
static uint32_t patches_per_net(const burnish_batch *batch) {
    return batch->sides > 4 ? batch->sides : 1;
}

/* A kind that gathers its own UVs has two words, which say where they are. */
static uint32_t words_per_net(const burnish_batch *batch) {
    return 2 * (burnish__methods[batch->kind]->gather_uvs
                    ? 1
                    : net_point_count(batch->kind, batch->sides));
}

uint64_t burnish__uv_words(const layer *l) {
    uint64_t words = 0;
    for (const burnish_batch *batch = l->batches; batch < l->batches + l->batch_count; batch++)
        words += (uint64_t)batch->patch_count / patches_per_net(batch) * words_per_net(batch);
    return words;
}

static void store_nets(uint32_t *table, uint32_t word, const layer *uvs, const vec *points) {
    for (const burnish_batch *b = uvs->batches; b < uvs->batches + uvs->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            if (i % patches_per_net(b) == 0) {
                net n;
                if (net_point_count(b->kind, b->sides))
                    layer_gather(uvs, b, i, points, &n);
                for (uint32_t p = 0; p < net_point_count(b->kind, b->sides); p++)
                    memcpy(&table[word + 2 * p], &n.points[p], sizeof(float[2]));
                word += words_per_net(b);
            }
            table[b->first_word + i * b->record_words + BURNISH_RECORD_UVS] =
                word - words_per_net(b);
        }
}

/* Tiles gather their UVs as they do positions: from a copy of the UV layer's own records, rings and
 * weights, and of its points. A record's two words say how far that copy lies from the original,
 * and where the points start. */
static bool store_tiles(layer *l, const layer *uvs, const vec *points, pool *memory) {
    size_t from = uvs->word_count;
    for (const burnish_batch *b = uvs->batches; b < uvs->batches + uvs->batch_count; b++)
        from = kind_is(b->kind, BURNISH_TILED) && b->first_word < from ? b->first_word : from;
    if (from == uvs->word_count)
        return true;
    const size_t words = uvs->word_count - from, pairs = uvs->program.point_count;
    const size_t first = burnish__layer_append(l, words + 2 * pairs, memory);
    if (!first)
        return false;
    memcpy(&l->table[first], &uvs->table[from], words * sizeof *l->table);
    for (size_t i = 0; i < pairs; i++)
        memcpy(&l->table[first + words + 2 * i], &points[i], sizeof(float[2]));
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; kind_is(b->kind, BURNISH_TILED) && i < b->patch_count; i++) {
            uint32_t *own = &l->table[batch_record(l, b, i)[BURNISH_RECORD_UVS]];
            own[0] = (uint32_t)(first - from);
            own[1] = (uint32_t)(first + words);
        }
    return true;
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

    store_nets(surface->layer.table, (uint32_t)first_word, uvs, pose->points);
    bool ok =
        uvs->local.isolate
            ? burnish__isolation_store_uvs(&surface->layer, uvs, pose->points, &surface->memory)
            : store_tiles(&surface->layer, uvs, pose->points, &surface->memory);
    burnish_pose_destroy(pose);
    return ok;
}

void burnish__gather_uvs(net *uvs, const net *positions, vec *room) {
    const uint32_t *record = positions->body - BURNISH_RECORD_BODY;
    const uint32_t *words = &positions->table[record[BURNISH_RECORD_UVS]];
    size_t count = net_point_count(positions->kind, positions->sides);
    vec *points = count > COUNT_OF(uvs->storage) ? room : uvs->storage;
    memcpy(uvs, positions, offsetof(net, storage));
    uvs->points = points;
    if (burnish__methods[uvs->kind]->gather_uvs)
        burnish__methods[uvs->kind]->gather_uvs(uvs, words);
    else
        for (size_t i = 0; i < count || i < 16; i++)
            points[i] = i < count ? uv_pair(words, i) : vzero();
}
