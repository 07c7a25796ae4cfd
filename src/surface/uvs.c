/* UVs go through the same scheme as positions, once, and their nets are kept in the table. */
#include "surface/surface.h"

/* The triangles of a fan share one net. */
static uint32_t patches_per_net(const burnish_batch *batch) {
    return batch->sides > 4 ? batch->sides : 1;
}

/* A refined patch has only its root, and where the tree's points are. */
static uint32_t words_per_net(const burnish_batch *batch) {
    return batch->kind == BURNISH_REFINED ? 2 : 2 * net_point_count(batch->kind, batch->sides);
}

uint64_t burnish__uv_words(const layer *l) {
    uint64_t words = 0;
    for (const burnish_batch *batch = l->batches; batch < l->batches + l->batch_count; batch++)
        words += (uint64_t)batch->patch_count / patches_per_net(batch) * words_per_net(batch);
    return words;
}

/* Where the UVs' trees went. */
typedef struct uv_trees {
    uint32_t moved_by, first_pair;
} uv_trees;

static bool store_trees(burnish_surface *surface, const layer *uvs, const vec *points,
                        uv_trees *stored) {
    layer *l = &surface->layer;
    size_t words = uvs->word_count - uvs->local.first_word, pairs = uvs->program.point_count;
    l->local.too_large = l->word_count + words + 2 * pairs > BURNISH_INDEX_MASK;
    size_t first =
        l->local.too_large ? 0 : burnish__layer_append(l, words + 2 * pairs, &surface->memory);
    if (!first)
        return false;
    *stored = (uv_trees){(uint32_t)(first - uvs->local.first_word), (uint32_t)(first + words)};
    const uint32_t *from = &uvs->table[uvs->local.first_word];
    for (size_t i = 0; i < words; i++)
        l->table[first + i] =
            i < uvs->local.fork_words ? moved_branch(from[i], stored->moved_by, 0) : from[i];
    for (size_t i = 0; i < pairs; i++)
        memcpy(&l->table[stored->first_pair + 2 * i], &points[i], sizeof(float[2]));
    return true;
}

static void store_nets(uint32_t *table, uint32_t word, const layer *uvs, const vec *points,
                       uv_trees trees) {
    for (const burnish_batch *b = uvs->batches; b < uvs->batches + uvs->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            if (i % patches_per_net(b) == 0) {
                net n;
                layer_gather(uvs, b, i, points, &n);
                for (uint32_t p = 0; p < net_point_count(b->kind, b->sides); p++)
                    memcpy(&table[word + 2 * p], &n.points[p], sizeof(float[2]));
                if (b->kind == BURNISH_REFINED) {
                    table[word] = moved_branch(n.root, trees.moved_by, 0);
                    table[word + 1] = trees.first_pair;
                }
                word += words_per_net(b);
            }
            table[b->first_word + i * b->record_words + BURNISH_RECORD_UVS] =
                word - words_per_net(b);
        }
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

    uv_trees trees = {0};
    bool ok = !uvs->local.isolate || store_trees(surface, uvs, pose->points, &trees);
    if (ok)
        store_nets(surface->layer.table, (uint32_t)first_word, uvs, pose->points, trees);
    burnish_pose_destroy(pose);
    return ok;
}

void burnish__gather_uvs(uv_net *out, const net *positions, const uint32_t *table) {
    const uint32_t *record = positions->body - BURNISH_RECORD_BODY;
    const uint32_t *words = &table[record[BURNISH_RECORD_UVS]];
    size_t count = net_point_count(positions->kind, positions->sides);
    out->net.kind = positions->kind;
    out->net.sides = positions->sides;
    out->net.body = positions->body;
    out->net.points = out->points;
    if (positions->kind == BURNISH_REFINED) {
        out->net.table = table;
        out->net.root = words[0];
        out->net.uv_pairs = &table[words[1]];
        return;
    }
    for (size_t i = 0; i < count || i < 16; i++) {
        float uv[2] = {0, 0};
        if (i < count)
            memcpy(uv, &words[2 * i], sizeof uv);
        out->points[i] = vset(uv[0], uv[1], 0, 0);
    }
}
