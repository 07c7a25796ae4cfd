/* Formats for games split vertices wherever UVs or normals differ. Here they are joined again: two
 * vertices of a mesh are the same if they are in the same place and also move alike. */
#include "io/scene/scene.h"

/* What is known of one of a piece's vertices. */
typedef struct split_vertex {
    uint64_t morph_hash;
    uint32_t piece;  /* counted from 1; the rest holds only if this is the current one */
    uint32_t number; /* in the mesh; BURNISH_NONE until a face uses it */
    uint32_t attributes[ATTRIBUTE_KINDS];
    bool is_first; /* it made that vertex of the mesh */
} split_vertex;

typedef struct welder {
    scene *scene;
    source_mesh *mesh;
    const piece *piece;
    uint32_t piece_number;
    split_vertex *splits; /* pieces often share one long list, so this is never cleared */
    key_set vertices;
} welder;

static split_vertex *split_of(const welder *w, uint32_t v) {
    if (w->splits[v].piece != w->piece_number)
        w->splits[v] = (split_vertex){.piece = w->piece_number, .number = BURNISH_NONE};
    return &w->splits[v];
}

/* Hashes of motion are sums, so that the order of morphs and joints does not matter. */
static void hash_morphs(const welder *w) {
    for (uint32_t i = 0; i < w->piece->morph_count; i++)
        for (uint32_t d = 0; d < w->piece->morphs[i].count; d++) {
            const morph_delta *delta = &w->piece->morphs[i].deltas[d];
            uint64_t hash = hash_step(2, i);
            for (int k = 0; k < 3; k++)
                hash = hash_step(hash, float_key(delta->by[k]));
            split_of(w, delta->vertex)->morph_hash += hash;
        }
}

static uint64_t hash_skin(const influence *skin, uint32_t count) {
    const float steps = 65536; /* weights nearer than this are equal */
    uint64_t sum = 0;
    for (uint32_t i = 0; i < count; i++)
        sum += hash_step(hash_step(1, skin[i].joint), float_key(roundf(skin[i].weight * steps)));
    return sum;
}

static bool add_attributes(const welder *w, uint32_t v, split_vertex *split) {
    burnish_model *m = w->scene->model;
    for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++) {
        size_t width = attribute_width(kind);
        size_t given = width - (kind == COLORS && w->piece->lacks_alpha);
        const float *from = w->piece->attributes[kind];
        float value[4] = {1, 1, 1, 1};
        for (size_t i = 0; from && i < given; i++)
            value[i] = isfinite(from[given * v + i]) ? from[given * v + i] : 0;
        if (kind == UVS && w->piece->v_runs_down)
            value[1] = 1 - value[1];
        split->attributes[kind] = (uint32_t)(m->values[kind].count / width);
        if (from && !APPEND(&m->memory, m->values[kind], value, width))
            return false;
    }
    return true;
}

static bool add_vertex(welder *w, uint32_t v, split_vertex *split) {
    source_mesh *mesh = w->mesh;
    pool *scratch = w->scene->scratch;
    const float *p = &w->piece->positions[3 * (size_t)v];
    uint32_t count = 0;
    const influence *skin = w->piece->skin ? w->piece->skin(w->piece->user, v, &count) : NULL;
    wide_key motion = split_key(split->morph_hash + hash_skin(skin, count));
    const uint32_t key[5] = {float_key(p[0]), float_key(p[1]), float_key(p[2]), motion.words[0],
                             motion.words[1]};
    split->number = burnish__keys_add(&w->vertices, key);
    split->is_first = split->number == mesh->vertex_labels.count;
    return add_attributes(w, v, split) &&
           (!split->is_first ||
            (APPEND(scratch, mesh->positions, p, 3) &&
             APPEND(scratch, mesh->influences, skin, count) &&
             PUSH(scratch, mesh->influence_ends, (uint32_t)mesh->influences.count) &&
             PUSH(scratch, mesh->vertex_labels, mesh->label_counts[0] + v)));
}

static size_t corner_count(const piece *p) {
    size_t count = p->face_sizes ? 0 : 3 * (size_t)p->face_count;
    for (uint32_t f = 0; p->face_sizes && f < p->face_count; f++)
        count += p->face_sizes[f];
    return count;
}

static bool add_faces(welder *w) {
    const piece *p = w->piece;
    faces *to = &w->mesh->faces;
    pool *scratch = w->scene->scratch;
    size_t corners = corner_count(p), start = to->vertices.count;
    size_t face_count = to->sizes.count + p->face_count;
    for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++)
        if (p->attributes[kind] &&
            !burnish__pad(scratch, &to->attributes[kind], start + corners, BURNISH_NONE))
            return false;
    if (!RESERVE(scratch, to->vertices, corners) || !RESERVE(scratch, to->sizes, p->face_count) ||
        !RESERVE(scratch, to->labels, p->face_count) ||
        !burnish__pad(scratch, &w->mesh->material_slots, face_count, p->material))
        return false;
    for (size_t c = 0; c < corners; c++) {
        split_vertex *split = split_of(w, p->indices[c]);
        if (split->number == BURNISH_NONE && !add_vertex(w, p->indices[c], split))
            return false;
        to->vertices.at[to->vertices.count++] = split->number;
        for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++)
            if (p->attributes[kind])
                to->attributes[kind].at[start + c] = split->attributes[kind];
    }
    for (uint32_t f = 0; f < p->face_count; f++) {
        to->sizes.at[to->sizes.count++] = p->face_sizes ? p->face_sizes[f] : 3;
        to->labels.at[to->labels.count++] = w->mesh->label_counts[1] + f;
    }
    return true;
}

static bool add_morphs(const welder *w) {
    for (uint32_t i = 0; i < w->piece->morph_count; i++) {
        const morph *from = &w->piece->morphs[i];
        size_t count = 0;
        for (uint32_t d = 0; d < from->count; d++)
            count += split_of(w, from->deltas[d].vertex)->is_first;
        if (!count)
            continue;
        morph_delta *deltas = NEW(&w->scene->model->memory, morph_delta, count), *to = deltas;
        if (!deltas || !PUSH(w->scene->scratch, w->mesh->morphs, plain_morph(deltas, count, i)))
            return false;
        for (uint32_t d = 0; d < from->count; d++) {
            const split_vertex *split = split_of(w, from->deltas[d].vertex);
            if (split->is_first) {
                *to = from->deltas[d];
                to++->vertex = split->number;
            }
        }
    }
    return true;
}

bool burnish__weld_pieces(scene *s, const piece *pieces, size_t count, source_mesh *mesh) {
    size_t corners = 0, most_vertices = 0, distinct = 0;
    double work = 0;
    for (size_t i = 0; i < count && corners <= BURNISH_MAX_CORNERS; i++) {
        const piece *p = &pieces[i];
        size_t own = corner_count(p);
        corners += own;
        distinct += own < p->vertex_count ? own : p->vertex_count;
        most_vertices = p->vertex_count > most_vertices ? p->vertex_count : most_vertices;
        for (uint32_t k = 0; k < p->morph_count; k++)
            work += (double)p->morphs[k].count * sizeof(morph_delta);
    }
    if (corners > BURNISH_MAX_CORNERS)
        return FAIL(s->error, LIMIT, "passes the limit of %u face corners", BURNISH_MAX_CORNERS);
    if (!burnish__spend(s->model, work + (double)(corners * 4 + most_vertices), s->error))
        return false;
    welder w = {s, mesh, .splits = NEW_ZEROED(s->scratch, split_vertex, most_vertices)};
    if (!burnish__keys_init(&w.vertices, s->scratch, distinct, 5))
        return false;
    while (w.piece_number < count) {
        w.piece = &pieces[w.piece_number++];
        hash_morphs(&w);
        if (!add_faces(&w) || !add_morphs(&w))
            return false;
        mesh->label_counts[0] += w.piece->vertex_count;
        mesh->label_counts[1] += w.piece->face_count;
    }
    burnish__keys_free(&w.vertices, s->scratch);
    burnish__pool_give(s->scratch, w.splits);
    return true;
}
