#include "commands/info.h"
#include "base/keys.h"
#include "base/sets.h"
#include "cli/json.h"
#include "commands/commands.h"
#include "scene/faces.h"

#include <burnish/kinds.h>
#include <burnish/patches.h>
#include <stdlib.h>
#include <string.h>

#define KIND_NAME(kind, name, ...) [kind] = #name,
static const char *const kind_names[] = {BURNISH_KINDS(KIND_NAME)};

enum { VERTICES, FACES, TRIANGLES, QUADS, OTHERS, PIECES, CREASES, CORNERS, UVS, COUNTS };

/* `parents` starts as BURNISH_NONE for each vertex, and is left so. */
static void count_cage(const burnish_cage *cage, bool whole, uint32_t *parents, double *counts) {
    uint32_t by_sides[3] = {0}, parts = 0, used = 0, creases = 0, corners = 0;
    const uint32_t *face = cage->indices;
    for (uint32_t f = 0; f < cage->face_count; f++) {
        uint32_t sides = cage->face_sizes ? cage->face_sizes[f] : 4;
        by_sides[sides == 3 ? 0 : sides == 4 ? 1 : 2]++;
        for (uint32_t k = 0; k < sides; k++) {
            parts += parents[face[k]] == BURNISH_NONE;
            used += parents[face[k]] == BURNISH_NONE;
            if (parents[face[k]] == BURNISH_NONE)
                parents[face[k]] = face[k];
            uint32_t a = set_root(parents, face[k]), b = set_root(parents, face[0]);
            parts -= a != b;
            parents[a] = b;
        }
        face += sides;
    }
    for (uint32_t i = 0; i < cage->crease_count; i++)
        creases += whole || parents[cage->creases[i].vertices[0]] != BURNISH_NONE;
    for (uint32_t i = 0; i < cage->corner_count; i++)
        corners += whole || parents[cage->corners[i].vertex] != BURNISH_NONE;
    while (face-- > cage->indices)
        parents[*face] = BURNISH_NONE;
    const double own[COUNTS] = {whole ? cage->vertex_count : used,
                                cage->face_count,
                                by_sides[0],
                                by_sides[1],
                                by_sides[2],
                                parts,
                                creases,
                                corners,
                                whole ? cage->uv_count : 0};
    memcpy(counts, own, sizeof own);
}

/* Counts faces by their sides, and the separate parts that they form, in every instance. */
static bool describe_cage(const scene *s, cJSON *root, burnish_error *error) {
    static const char *const keys[COUNTS] = {"vertices", "faces",       "triangles",
                                             "quads",    "other_faces", "parts",
                                             "creases",  "corners",     "uvs"};
    const burnish_cage *cage = &s->info->cage;
    uint32_t *parents = malloc(cage->vertex_count * sizeof *parents);
    double totals[COUNTS], each[COUNTS];
    if (!HAVE(error, parents))
        return false;
    memset(parents, 0xff, cage->vertex_count * sizeof *parents);
    count_cage(cage, true, parents, totals);
    for (uint32_t i = 0; i < s->info->repeat_count; i++) {
        const burnish_cage repeated = cage_of_repeat(s, *cage, &s->info->repeats[i]);
        count_cage(&repeated, false, parents, each);
        for (size_t k = 0; k < COUNTS; k++)
            totals[k] += each[k] * s->info->repeats[i].count;
    }
    free(parents);
    for (size_t k = 0; k < COUNTS; k++)
        json_add_number(root, keys[k], totals[k]);
    uint32_t repeats = 0;
    for (uint32_t i = 0; i < s->info->repeat_count; i++)
        repeats += s->info->repeats[i].count;
    json_add_number(root, "repeats", repeats);
    return true;
}

static void add_names(cJSON *root, const char *key, const char *const *names, uint32_t count) {
    cJSON *list = cJSON_AddArrayToObject(root, key);
    for (uint32_t i = 0; i < count; i++)
        cJSON_AddItemToArray(list, json_text(names[i]));
}

static void describe_textures(const burnish_model_info *model, cJSON *root) {
    cJSON *list = cJSON_AddArrayToObject(root, "textures");
    for (const burnish_material *m = model->materials; m < model->materials + model->material_count;
         m++)
        for (burnish_map_kind kind = 0; kind < BURNISH_MAP_KINDS; kind++) {
            static const char *const uses[] = {"colour",    "normals", "emission",
                                               "roughness", "metal",   "alpha"};
            const burnish_map map = burnish_material_get_map(m, kind);
            if (!map.path)
                continue;
            cJSON *item = json_append_object(list);
            json_add_text(item, "name", map.path);
            json_add_text(item, "use", uses[kind]);
            json_add_text(item, "material", m->name);
            cJSON_AddBoolToObject(item, "embedded", map.data != NULL);
        }
}

static void describe_model(const scene *s, cJSON *root) {
    const burnish_model_info *model = s->info;
    double bounds[2][3];
    for (int i = 0; i < 3; i++) {
        bounds[0][i] = model->origin[i] + s->low[i];
        bounds[1][i] = model->origin[i] + s->high[i];
    }
    cJSON_AddItemToObject(root, "low", cJSON_CreateDoubleArray(bounds[0], 3));
    cJSON_AddItemToObject(root, "high", cJSON_CreateDoubleArray(bounds[1], 3));
    cJSON *list = cJSON_AddArrayToObject(root, "groups");
    pool scratch = {.blocks = NULL};
    key_set listed = {.width = 2};
    for (uint32_t i = 0; i < model->part_count && burnish__keys_reserve(&listed, &scratch); i++) {
        const uint32_t known = listed.count;
        const char *group = model->parts[i].group;
        /* Two objects may have one name, but not one copy of it. */
        if (*group && (!i || strcmp(group, model->parts[i - 1].group) != 0) &&
            burnish__keys_add(&listed, split_key((uintptr_t)group).words) == known)
            cJSON_AddItemToArray(list, json_text(group));
    }
    burnish__pool_free(&scratch);
    list = cJSON_AddArrayToObject(root, "materials");
    for (uint32_t i = 0; i < model->material_count; i++)
        if (*model->materials[i].name)
            cJSON_AddItemToArray(list, json_text(model->materials[i].name));
    list = cJSON_AddArrayToObject(root, "clips");
    for (uint32_t i = 0; i < model->clip_count; i++) {
        cJSON *clip = json_append_object(list);
        json_add_text(clip, "name", model->clips[i].name);
        json_add_number(clip, "seconds", model->clips[i].seconds);
    }
    json_add_number(root, "hard_edges", model->hard_edge_count);
    add_names(root, "warnings", model->warnings, model->warning_count);
    list = cJSON_AddArrayToObject(root, "hints");
    for (size_t i = 0; i < COUNT_OF(s->hints); i++)
        if (*s->hints[i])
            cJSON_AddItemToArray(list, json_text(s->hints[i]));
    add_names(root, "joints", model->joint_names, model->joint_name_count);
    add_names(root, "shape_keys", model->shape_names, model->shape_name_count);
    describe_textures(model, root);
    json_add_number(root, "vertex_colors", model->color_count);
    cJSON_AddNumberToObject(root, "metres_per_unit", model->metres_per_unit);
    json_add_text(root, "up", up_names[s->up]);
}

static void describe_surface(const scene *s, const options *o, cJSON *root) {
    const burnish_surface *surface = s->surface;
    char reason[64];
    scene_scheme(s, o, reason);
    const burnish_surface_info *info = burnish_surface_get_info(surface);
    const burnish_patches *patches = burnish_surface_get_patches(surface);
    json_add_text(root, "scheme", scheme_names[info->scheme]);
    json_add_text(root, "scheme_reason", reason);
    json_add_number(root, "refine", info->refine);
    json_add_number(root, "isolate", info->isolate);
    json_add_number(root, "local_depth", info->local_depth);
    json_add_number(root, "patches", info->patch_count);
    cJSON *kinds = cJSON_AddObjectToObject(root, "patch_kinds");
    for (uint32_t kind = 0; kind < COUNT_OF(kind_names); kind++) {
        uint32_t count = 0;
        for (uint32_t i = 0; i < patches->batch_count; i++)
            count += patches->batches[i].kind == kind ? patches->batches[i].patch_count : 0;
        if (count)
            json_add_number(kinds, kind_names[kind], count);
    }
    json_add_number(root, "surface_bytes", (double)info->surface_bytes);
    json_add_number(root, "pose_bytes", (double)info->pose_bytes);
    cJSON *list = cJSON_AddArrayToObject(root, "findings");
    for (const burnish_finding *f = info->findings; f < info->findings + info->finding_count; f++) {
        cJSON *item = json_append_object(list);
        json_add_text(item, "name", f->name);
        json_add_number(item, "count", f->count);
        json_add_text(item, "example", f->example);
        json_add_text(item, "remedy", f->remedy);
        cJSON_AddBoolToObject(item, "fault", f->fault);
    }
}

static bool describe_costs(const scene *s, const options *o, cJSON *root, burnish_error *error) {
    face_costs costs;
    const bool ok = face_costs_find(&costs, s, o, error);
    cJSON *all = cJSON_AddObjectToObject(root, "costliest");
    json_add_number(all, "tolerance", costs.tolerance);
    json_add_number(all, "triangles", costs.total);
    cJSON *list = cJSON_AddArrayToObject(all, "faces");
    for (uint32_t i = 0; ok && i < o->costliest && i < costs.count; i++) {
        const uint32_t face = costs.ranked[i].face;
        char part[PART_NAME_BYTES];
        name_part(s, part_of_face(s, face), part);
        cJSON *item = json_append_object(list);
        json_add_number(item, "face", s->info->cage.face_labels[face]);
        json_add_text(item, "part", part);
        json_add_number(item, "sides", s->info->cage.face_sizes[face]);
        json_add_number(item, "triangles", costs.ranked[i].triangles);
    }
    face_costs_free(&costs);
    return ok;
}

bool run_info(const options *o, burnish_error *error) {
    scene s;
    cJSON *root = cJSON_CreateObject();
    bool ok = scene_open(&s, o, error) && scene_build(&s, o, error) && HAVE(error, root);
    json_add_text(root, "file", s.name);
    ok = ok && describe_cage(&s, root, error);
    if (ok) {
        describe_model(&s, root);
        describe_surface(&s, o, root);
    }
    ok = ok && (!o->costliest || describe_costs(&s, o, root, error));
    if (ok && o->json)
        ok = json_print(root, error);
    else if (ok)
        print_info(root, o->hard_edges);
    cJSON_Delete(root);
    scene_close(&s);
    return ok;
}
