/* Formats for games split vertices wherever UVs or normals differ. Here a mesh's pieces are listed
 * as they are, seams.c says which vertices are one, and the mesh is made of those. */
#include "base/sets.h"
#include "io/color.h"
#include "io/scene/scene.h"
#include "io/scene/seams.h"

#include <stdlib.h>

/* Positions that differ by less than this share of the mesh's size differ only by rounding. */
static const float ROUNDING = 1e-6f;

typedef struct welder {
    scene *scene;
    source_mesh *mesh;
    const piece *pieces;
    pool memory;

    /* For a piece's vertices: the split vertex that each became, if that is one of the piece's.
     * Pieces often share one long list, so this is never cleared. */
    uint32_t *splits;
    index_list piece_starts; /* each piece's first split vertex */

    /* For each split vertex. */
    index_list origins; /* its number in its piece */
    float_list positions;
    LIST(uint64_t) motions;
    uint32_t *numbers; /* in the mesh */
    uint32_t *made;    /* the same, but only for the one that stands for its set */

    index_list corners, face_starts, materials;
    seams seams;
} welder;

/* BURNISH_NONE if no face of the piece uses the vertex. */
static uint32_t split_of(const welder *w, size_t index, uint32_t v) {
    const uint32_t split = w->splits[v];
    return split >= w->piece_starts.at[index] && split < w->origins.count &&
                   w->origins.at[split] == v
               ? split
               : BURNISH_NONE;
}

/* Hashes of motion are sums, so that the order of morphs and joints does not matter. */
static void hash_morphs(const welder *w, size_t index) {
    const piece *p = &w->pieces[index];
    for (uint32_t i = 0; i < p->morph_count; i++)
        for (uint32_t d = 0; d < p->morphs[i].count; d++) {
            const morph_delta *delta = &p->morphs[i].deltas[d];
            const uint32_t split = split_of(w, index, delta->vertex);
            uint64_t hash = hash_step(2, i);
            for (int k = 0; k < 3; k++)
                hash = hash_step(hash, float_key(delta->by[k]));
            if (split != BURNISH_NONE)
                w->motions.at[split] += hash;
        }
}

static uint64_t hash_skin(const piece *p, uint32_t v) {
    const float steps = 65536; /* weights nearer than this are equal */
    uint32_t count = 0;
    const influence *skin = p->skin ? p->skin(p->user, v, &count) : NULL;
    uint64_t sum = 0;
    for (uint32_t i = 0; i < count; i++)
        sum += hash_step(hash_step(1, skin[i].joint), float_key(roundf(skin[i].weight * steps)));
    return sum;
}

static size_t corner_count(const piece *p) {
    size_t count = p->face_sizes ? 0 : 3 * (size_t)p->face_count;
    for (uint32_t f = 0; p->face_sizes && f < p->face_count; f++)
        count += p->face_sizes[f];
    return count;
}

static bool list_piece(welder *w, size_t index) {
    const piece *p = &w->pieces[index];
    pool *memory = &w->memory;
    bool room = PUSH(memory, w->piece_starts, (uint32_t)w->origins.count);
    for (size_t f = 0, c = 0; room && f < p->face_count; f++) {
        for (size_t end = c + (p->face_sizes ? p->face_sizes[f] : 3); room && c < end; c++) {
            const uint32_t v = p->indices[c];
            if (split_of(w, index, v) == BURNISH_NONE) {
                w->splits[v] = (uint32_t)w->origins.count;
                room = PUSH(memory, w->origins, v) && PUSH(memory, w->motions, hash_skin(p, v)) &&
                       APPEND(memory, w->positions, &p->positions[3 * (size_t)v], 3);
            }
            room = room && PUSH(memory, w->corners, w->splits[v]);
        }
        room = room && PUSH(memory, w->face_starts, (uint32_t)w->corners.count) &&
               PUSH(memory, w->materials, p->material);
    }
    if (room)
        hash_morphs(w, index);
    return room;
}

/* Adds a value for each of the piece's split vertices, in their order. */
static bool add_attribute(const welder *w, size_t index, attribute_kind kind) {
    burnish_model *m = w->scene->model;
    const piece *p = &w->pieces[index];
    const size_t width = attribute_width(kind), given = width - (kind == COLORS && p->lacks_alpha);
    for (size_t s = w->piece_starts.at[index]; s < w->piece_starts.at[index + 1]; s++) {
        const float *from = &p->attributes[kind][given * w->origins.at[s]];
        float value[4] = {1, 1, 1, 1};
        for (size_t i = 0; i < given; i++)
            value[i] = isfinite(from[i]) ? from[i] : 0;
        if (width == 2 && p->v_runs_down)
            value[1] = 1 - value[1];
        const float u = value[0], v = value[1];
        for (int row = 0; kind == UVS && p->uv_map && row < 2; row++)
            value[row] = p->uv_map->matrix[row][0] * u + p->uv_map->matrix[row][1] * v +
                         p->uv_map->matrix[row][2];
        if (!APPEND(&m->memory, m->values[kind], value, width))
            return false;
    }
    return true;
}

/* The split vertex stands for its whole set. */
static bool add_vertex(welder *w, const piece *p, uint32_t split, uint32_t label) {
    source_mesh *mesh = w->mesh;
    pool *scratch = w->scene->scratch;
    const uint32_t v = w->origins.at[split];
    uint32_t count = 0;
    const influence *skin = p->skin ? p->skin(p->user, v, &count) : NULL;
    w->made[split] = w->numbers[set_root(w->seams.joined, split)] =
        (uint32_t)mesh->vertex_labels.count;
    while ((p->dual_shares || mesh->dual_shares.count) && mesh->dual_shares.count <= w->made[split])
        if (!PUSH(scratch, mesh->dual_shares, 0))
            return false;
    if (p->dual_shares)
        mesh->dual_shares.at[w->made[split]] = clamp_to_unit(p->dual_shares[v]);
    return APPEND(scratch, mesh->positions, &w->positions.at[3 * (size_t)split], 3) &&
           APPEND(scratch, mesh->influences, skin, count) &&
           PUSH(scratch, mesh->influence_ends, (uint32_t)mesh->influences.count) &&
           PUSH(scratch, mesh->vertex_labels, label);
}

static bool add_corner(welder *w, const piece *p, uint32_t split) {
    const uint32_t *number = &w->numbers[set_root(w->seams.joined, split)];
    return (*number != BURNISH_NONE ||
            add_vertex(w, p, split, w->mesh->label_counts[0] + w->origins.at[split])) &&
           PUSH(w->scene->scratch, w->mesh->faces.vertices, *number);
}

typedef struct named_split {
    uint32_t vertex, split, piece;
} named_split;

static int by_vertex(const void *left, const void *right) {
    const named_split *a = left, *b = right;
    return a->vertex != b->vertex ? (a->vertex > b->vertex ? 1 : -1)
                                  : (a->split > b->split) - (a->split < b->split);
}

static bool join_as_told(welder *w, size_t count) {
    named_split *all = NEW(&w->memory, named_split, w->origins.count);
    w->seams.joined = new_sets(&w->memory, w->origins.count);
    w->seams.backs = NEW_NONE(&w->memory, w->materials.count);
    if (w->memory.failed)
        return false;
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t s = w->piece_starts.at[i]; s < w->piece_starts.at[i + 1]; s++)
            all[s] = (named_split){w->pieces[i].cage_vertices[w->origins.at[s]], s, i};
    qsort(all, w->origins.count, sizeof *all, by_vertex);
    for (size_t i = 0; i < w->origins.count; i++)
        if (i && all[i].vertex == all[i - 1].vertex)
            join_sets(w->seams.joined, all[i].split, all[i - 1].split);
        else if (!add_vertex(w, &w->pieces[all[i].piece], all[i].split, all[i].vertex))
            return false;
    return true;
}

static bool add_faces(welder *w, size_t index) {
    burnish_model *m = w->scene->model;
    const piece *p = &w->pieces[index];
    faces *to = &w->mesh->faces;
    pool *scratch = w->scene->scratch;
    uint32_t first_values[ATTRIBUTE_KINDS];
    bool room = true;
    for (attribute_kind kind = 0; room && kind < ATTRIBUTE_KINDS; kind++) {
        first_values[kind] =
            (uint32_t)(m->values[kind].count / attribute_width(kind)) - w->piece_starts.at[index];
        room = !p->attributes[kind] ||
               (add_attribute(w, index, kind) &&
                burnish__pad(scratch, &to->attributes[kind], to->vertices.count, BURNISH_NONE));
    }
    for (uint32_t f = w->mesh->label_counts[1], end = f + p->face_count; room && f < end; f++) {
        const uint32_t *start = &w->face_starts.at[f];
        if (w->seams.backs[f] != BURNISH_NONE) {
            if (p->material < m->materials.count)
                m->materials.at[p->material].two_sided = true;
            burnish__warn(m, "%s: faces that only double the backs of others are left out",
                          m->path);
            continue;
        }
        for (uint32_t c = start[0]; room && c < start[1]; c++) {
            room = add_corner(w, p, w->corners.at[c]);
            for (attribute_kind kind = 0; room && kind < ATTRIBUTE_KINDS; kind++)
                room = !p->attributes[kind] ||
                       PUSH(scratch, to->attributes[kind], first_values[kind] + w->corners.at[c]);
        }
        while (room && p->group && w->mesh->groups.count <= to->sizes.count) {
            const char *group = w->mesh->groups.count == to->sizes.count ? p->group : NULL;
            room = PUSH(scratch, w->mesh->groups, group);
        }
        room = room &&
               (!p->flags || (burnish__pad(scratch, &to->flags, to->sizes.count, 0) &&
                              PUSH(scratch, to->flags, p->flags))) &&
               PUSH(scratch, to->sizes, start[1] - start[0]) && PUSH(scratch, to->labels, f) &&
               PUSH(scratch, w->mesh->material_slots, p->material);
    }
    return room;
}

static bool add_morphs(const welder *w, size_t index) {
    const piece *p = &w->pieces[index];
    for (uint32_t s = w->piece_starts.at[index]; s < w->piece_starts.at[index + 1]; s++)
        w->splits[w->origins.at[s]] = s;
    for (uint32_t i = 0; i < p->morph_count; i++) {
        LIST(morph_delta) deltas = {0};
        for (uint32_t d = 0; d < p->morphs[i].count; d++) {
            morph_delta delta = p->morphs[i].deltas[d];
            const uint32_t split = split_of(w, index, delta.vertex);
            delta.vertex = split < w->piece_starts.at[index + 1] ? w->made[split] : BURNISH_NONE;
            if (delta.vertex != BURNISH_NONE && !PUSH(&w->scene->model->memory, deltas, delta))
                return false;
        }
        if (deltas.count &&
            !PUSH(w->scene->scratch, w->mesh->morphs, plain_morph(deltas.at, deltas.count, i)))
            return false;
    }
    return true;
}

static bool weld(welder *w, size_t count) {
    bool room = w->splits && PUSH(&w->memory, w->face_starts, 0);
    for (size_t i = 0; room && i < count; i++)
        room = list_piece(w, i);
    const uint32_t splits = (uint32_t)w->origins.count;
    w->made = NEW_NONE(&w->memory, splits);
    w->numbers = NEW_NONE(&w->memory, splits);
    if (!PUSH(&w->memory, w->piece_starts, splits) || w->memory.failed)
        return false;
    bool told = true;
    for (size_t i = 0; i < count; i++)
        told = told && (w->pieces[i].cage_vertices || !w->pieces[i].face_count);
    w->seams = (seams){
        {splits, (uint32_t)w->materials.count, w->face_starts.at, w->corners.at},
        told ? NULL
             : burnish__find_places(w->positions.at, w->motions.at, splits, ROUNDING, &w->memory),
        .materials = w->materials.at};
    room = told ? join_as_told(w, count)
                : w->seams.places && burnish__join_seams(&w->seams, &w->memory);
    for (size_t i = 0; room && i < count; i++) {
        room = add_faces(w, i) && add_morphs(w, i);
        w->mesh->label_counts[0] += w->pieces[i].vertex_count;
        w->mesh->label_counts[1] += w->pieces[i].face_count;
    }
    return room;
}

bool burnish__weld_pieces(scene *s, const piece *pieces, size_t count, source_mesh *mesh) {
    size_t corners = 0, most_vertices = 0;
    double work = 0;
    for (size_t i = 0; i < count && corners <= BURNISH_MAX_CORNERS; i++) {
        const piece *p = &pieces[i];
        corners += corner_count(p);
        s->faces_read += p->face_count;
        most_vertices = p->vertex_count > most_vertices ? p->vertex_count : most_vertices;
        for (uint32_t k = 0; k < p->morph_count; k++)
            work += (double)p->morphs[k].count * sizeof(morph_delta);
    }
    if (!burnish__check_faces(s->model, s->faces_read, s->error))
        return false;
    if (corners > BURNISH_MAX_CORNERS)
        return FAIL(s->error, LIMIT, "passes the limit of %u face corners" IN_PARTS,
                    BURNISH_MAX_CORNERS);
    if (!burnish__spend(s->model, work + (double)(corners * 4 + most_vertices), s->error))
        return false;
    welder w = {s, mesh, pieces, .memory.allocator = s->scratch->allocator};
    w.splits = NEW_NONE(&w.memory, most_vertices);
    const bool welded = weld(&w, count);
    s->scratch->failed |= w.memory.failed;
    burnish__pool_free(&w.memory);
    return welded;
}
