/* What --weld joins: an OBJ's vertices that coincide exactly, in every frame if it is a sequence;
 * and in a scene, the borders that two meshes share. */
#include "base/sets.h"
#include "io/passes/passes.h"
#include "io/scene/seams.h"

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

/* A vertex that others have joined moves as it did itself. */
static bool merge_rig(burnish_model *model, const uint32_t *numbers, size_t after, pool *scratch) {
    rig *r = &model->rig;
    const size_t before = r->influence_ends.count;
    bool *first = NEW(scratch, bool, before);
    if (!first || !before)
        return first != NULL;
    r->influences.count = r->influence_ends.count = 0;
    for (size_t v = 0, start = 0, end; v < before; v++, start = end) {
        end = r->influence_ends.at[v];
        if (!(first[v] = numbers[v] == r->influence_ends.count))
            continue;
        while (start < end)
            r->influences.at[r->influences.count++] = r->influences.at[start++];
        r->influence_ends.at[r->influence_ends.count++] = (uint32_t)r->influences.count;
    }
    keep_firsts(numbers, before, r->bind_positions.at, r->bind_positions.at, sizeof(float[3]));
    keep_firsts(numbers, r->dual_shares.count, r->dual_shares.at, r->dual_shares.at, sizeof(float));
    r->bind_positions.count = 3 * after;
    r->dual_shares.count = r->dual_shares.count ? after : 0;
    for (size_t i = 0; i < r->morphs.count; i++) {
        morph *m = &r->morphs.at[i];
        morph_delta *deltas = NEW(&model->memory, morph_delta, m->count), *to = deltas;
        if (!deltas)
            return false;
        for (const morph_delta *d = m->deltas; d < m->deltas + m->count; d++)
            if (first[m->first_vertex + d->vertex]) {
                *to = *d;
                to++->vertex = numbers[m->first_vertex + d->vertex];
            }
        m->deltas = deltas;
        m->count = (uint32_t)(to - deltas);
        m->first_vertex = 0;
    }
    return true;
}

static bool merge_vertices(burnish_model *model, const uint32_t *numbers, size_t after,
                           pool *scratch) {
    size_t before = model_vertex_count(model);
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
    for (size_t i = 0; i < 2 * model->faces.hard_edges.count; i++)
        model->faces.hard_edges.at[i / 2].vertices[i % 2] =
            numbers[model->faces.hard_edges.at[i / 2].vertices[i % 2]];
    return merge_rig(model, numbers, after, scratch);
}

static bool suggest_weld(burnish_model *model, pool *scratch) {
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

bool burnish__weld_places(burnish_model *model, bool join, pool *scratch) {
    if (!join)
        return suggest_weld(model, scratch) && burnish__weld_borders(model, false, scratch);
    uint32_t *numbers = NEW(scratch, uint32_t, model_vertex_count(model));
    const size_t after = find_distinct(model, numbers, scratch);
    return after && merge_vertices(model, numbers, after, scratch);
}

/* An OBJ has only groups. */
static const char *group_of(const burnish_model *m, uint32_t face) {
    size_t low = 0, high = m->parts.count;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(m->parts.at[middle].first_face <= face ? &low : &high) = middle;
    }
    return m->parts.at[low].group;
}

static bool in_one_mesh(const burnish_model *m, uint32_t a, uint32_t b) {
    return m->faces.objects.count ? m->faces.objects.at[a] == m->faces.objects.at[b]
                                  : !strcmp(group_of(m, a), group_of(m, b));
}

/* Flat faces leave no gap, joined or not. */
static bool is_open(const adjacency *a, uint32_t c) {
    const index_list *flags = &a->model->faces.flags;
    return a->mates[c] == BURNISH_NONE &&
           !(flags->count && flags->at[a->face_of[c]] & BURNISH_FACE_FLAT);
}

/* Joins the ends of open edges that two meshes have, in opposite directions. Returns a corner on
 * one, or BURNISH_NONE. */
static uint32_t join_borders(const adjacency *a, uint32_t *joined, uint32_t *count, pool *scratch) {
    const float rounding = 1e-5f; /* after each mesh's own transform */
    const burnish_model *m = a->model;
    index_list open = {0};
    for (uint32_t c = 0; c < m->faces.vertices.count; c++)
        if (is_open(a, c) && !PUSH(scratch, open, c))
            return BURNISH_NONE;
    const uint32_t *places =
        open.count
            ? burnish__find_places(m->positions.at, NULL, model_vertex_count(m), rounding, scratch)
            : NULL;
    uint32_t *owners = NEW(scratch, uint32_t, open.count), example = BURNISH_NONE;
    key_set edges;
    if (!places || !burnish__keys_init(&edges, scratch, open.count, 2))
        return BURNISH_NONE;
    for (size_t i = 0; i < open.count; i++) {
        const uint32_t c = open.at[i], from = vertex_of(a, c), to = vertex_of(a, next_corner(a, c));
        const uint32_t back = burnish__keys_find(&edges, (uint32_t[]){places[to], places[from]});
        const uint32_t other = back == BURNISH_NONE ? back : owners[back];
        if (other == BURNISH_NONE || places[from] == places[to] ||
            in_one_mesh(m, a->face_of[c], a->face_of[other])) {
            owners[burnish__keys_add(&edges, (uint32_t[]){places[from], places[to]})] = c;
            continue;
        }
        join_sets(joined, to, vertex_of(a, other));
        join_sets(joined, from, vertex_of(a, next_corner(a, other)));
        owners[back] = BURNISH_NONE;
        example = c;
        ++*count;
    }
    return example;
}

bool burnish__weld_borders(burnish_model *model, bool join, pool *scratch) {
    bool several = false;
    for (size_t i = 1; i < model->parts.count; i++)
        several |= model->parts.at[i].group != model->parts.at[0].group;
    if (!several && model->rig.objects.count < 2)
        return true;
    adjacency a;
    uint32_t *sets = new_sets(scratch, model_vertex_count(model)), count = 0, after = 0;
    if (!burnish__find_adjacency(&a, model, scratch))
        return false;
    const uint32_t example = join_borders(&a, sets, &count, scratch);
    if (count && !join)
        burnish__warn(model,
                      "%s: its meshes share a border of %u edges, as at face %u, and are smoothed "
                      "apart there; --weld joins them",
                      model->path, count, model->faces.labels.at[a.face_of[example]]);
    if (!count || !join)
        return !scratch->failed;
    /* A parent is less than its child, so it has its new number already. */
    for (uint32_t v = 0; v < model_vertex_count(model); v++)
        sets[v] = sets[v] == v ? after++ : sets[sets[v]];
    return merge_vertices(model, sets, after, scratch);
}
