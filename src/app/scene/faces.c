#include "scene/faces.h"

#include "base/keys.h"
#include "scene/camera.h"

#include <burnish/patches.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

uint32_t part_of_face(const scene *s, uint32_t face) {
    uint32_t part = 0;
    while (s->info->parts[part].first_face + s->info->parts[part].face_count <= face)
        part++;
    return part;
}

void name_part(const scene *s, uint32_t part, char name[PART_NAME_BYTES]) {
    const burnish_part *p = &s->info->parts[part];
    const char *material = p->material == BURNISH_NONE ? "" : s->info->materials[p->material].name;
    snprintf(name, PART_NAME_BYTES, "%.60s%s%.60s", *p->group || *material ? p->group : "unnamed",
             *p->group && *material ? ": " : "", material);
}

static bool is_edge(uint32_t a, uint32_t b, uint32_t from, uint32_t to) {
    return (a == from && b == to) || (a == to && b == from);
}

/* Counts the distinct edges at its vertex, and the faces on its edge, which ends at `next`. */
static bool count_round(const scene *s, corner_facts *corner, uint32_t next, pool *scratch) {
    const burnish_cage *cage = &s->info->cage;
    key_set neighbours = {.width = 1};
    for (uint32_t f = 0; f < cage->face_count; f++)
        for (uint32_t c = s->corner_starts[f], end = s->corner_starts[f + 1]; c < end; c++) {
            const uint32_t a = cage->indices[c],
                           b = cage->indices[c + 1 < end ? c + 1 : s->corner_starts[f]];
            if ((a == corner->vertex) == (b == corner->vertex))
                continue;
            if (!burnish__keys_reserve(&neighbours, scratch))
                return false;
            burnish__keys_add(&neighbours, a == corner->vertex ? &b : &a);
            corner->edge_faces += is_edge(a, b, corner->vertex, next);
        }
    corner->valence = neighbours.count;
    return true;
}

/* As in a surface, the last tag counts. */
static void read_tags(const burnish_cage *cage, corner_facts *corner, uint32_t next) {
    for (uint32_t i = 0; i < cage->crease_count; i++)
        if (is_edge(cage->creases[i].vertices[0], cage->creases[i].vertices[1], corner->vertex,
                    next))
            corner->edge_sharpness = cage->creases[i].sharpness;
    for (uint32_t i = 0; i < cage->corner_count; i++)
        if (cage->corners[i].vertex == corner->vertex)
            corner->sharpness = cage->corners[i].sharpness;
}

bool face_facts_find(face_facts *facts, const scene *s, uint32_t face, burnish_error *error) {
    const burnish_cage *cage = &s->info->cage;
    const uint32_t sides = cage->face_sizes[face],
                   *vertices = cage->indices + s->corner_starts[face];
    *facts = (face_facts){.part = part_of_face(s, face),
                          .corner_count = sides < MOST_TOLD_CORNERS ? sides : MOST_TOLD_CORNERS};
    pool scratch = {.blocks = NULL};
    bool ok = true;
    for (uint32_t k = 0; ok && k < facts->corner_count; k++) {
        facts->corners[k].vertex = vertices[k];
        read_tags(cage, &facts->corners[k], vertices[(k + 1) % sides]);
        ok = count_round(s, &facts->corners[k], vertices[(k + 1) % sides], &scratch);
    }
    burnish__pool_free(&scratch);
    const burnish_patches *p = burnish_surface_get_patches(s->surface);
    for (const burnish_batch *b = p->batches; b < p->batches + p->batch_count; b++)
        for (size_t i = 0; i < b->patch_count; i++)
            if (p->table[b->first_word + i * b->record_words + BURNISH_RECORD_FACE] == face) {
                facts->patch_count++;
                facts->kinds |= 1u << b->kind;
                facts->has_triangular_patches |= b->corners == 3;
            }
    return ok || FAIL_MEMORY(error);
}

static float tolerance_for(const scene *s, const options *o) {
    if (o->tolerance > 0)
        return o->tolerance;
    scene alone = *s;
    options framed = default_options();
    camera c;
    alone.copies = 1;
    framed.command = RENDER;
    camera_fit(&c, &alone, &framed, (float)o->size[0] / (float)o->size[1], NULL);
    return (isnan(o->error) ? DEFAULT_ERROR : o->error) * camera_view_height(&c) /
           (float)o->size[1];
}

static int costlier_first(const void *left, const void *right) {
    const face_cost *a = left, *b = right;
    return a->triangles != b->triangles ? (a->triangles < b->triangles) * 2 - 1
                                        : (a->face > b->face) - (a->face < b->face);
}

bool face_costs_find(face_costs *costs, const scene *s, const options *o, burnish_error *error) {
    enum { MOST_TRIANGLES = 50000000 };
    const uint32_t faces = s->info->cage.face_count;
    *costs =
        (face_costs){.ranked = malloc(faces * sizeof(face_cost)), .tolerance = tolerance_for(s, o)};
    options fine = *o;
    fine.level.at[0] = 0;
    fine.tolerance = costs->tolerance;
    burnish_pose *rest = NULL;
    burnish_tessellation *mesh = NULL;
    const bool ok = HAVE(error, costs->ranked) && scene_rest_pose(s, &rest, error) &&
                    scene_tessellate(s, &fine, rest, false, MOST_TRIANGLES, &mesh, error);
    if (ok) {
        const uint32_t *starts = burnish_tessellation_get_info(mesh)->face_triangles;
        for (uint32_t f = 0; f < faces; f++)
            if (starts[f + 1] > starts[f])
                costs->ranked[costs->count++] = (face_cost){f, starts[f + 1] - starts[f]};
        costs->total = starts[faces];
        qsort(costs->ranked, costs->count, sizeof *costs->ranked, costlier_first);
    }
    burnish_tessellation_destroy(mesh);
    burnish_pose_destroy(rest);
    return ok;
}

void face_costs_free(face_costs *costs) {
    free(costs->ranked);
    *costs = (face_costs){.ranked = NULL};
}
