/* A glTF mesh: each primitive becomes a piece, and the pieces are welded. */
#include "io/gltf/gltf.h"

#include <stdio.h>

enum { TRIANGLES = 4, TRIANGLE_STRIP, TRIANGLE_FAN };
enum { MOST_SETS = 16, SET_WIDTH = 4, MOST_JOINTS = 65536 };

/* What a piece points to. */
typedef struct primitive {
    burnish_model *model;
    gltf_item *mesh;
    const json *attributes;
    uint32_t vertex_count, set_count;
    floats joints[MOST_SETS], weights[MOST_SETS];
    influence *found; /* for skin_of */
    index_list indices;
} primitive;

static const influence *skin_of(const void *user, uint32_t vertex, uint32_t *count) {
    const primitive *p = user;
    uint32_t *needed = &p->mesh->as.mesh.joints_needed;
    *count = 0;
    for (size_t set = 0; set < p->set_count; set++)
        for (size_t i = SET_WIDTH * (size_t)vertex; i < SET_WIDTH * ((size_t)vertex + 1); i++) {
            float joint = p->joints[set].at[i];
            influence pull = {joint >= 0 && joint < MOST_JOINTS ? (uint32_t)joint : MOST_JOINTS,
                              p->weights[set].at[i]};
            if (pull.weight > 0)
                p->found[(*count)++] = pull;
        }
    if (!*count) { /* as three.js and Blender mend it */
        const float joint = p->joints[0].at[SET_WIDTH * (size_t)vertex];
        p->found[(*count)++] =
            (influence){joint >= 0 && joint < MOST_JOINTS ? (uint32_t)joint : 0, 1};
        burnish__warn(p->model,
                      "%s: meshes[%u] has vertices with no weight, which follow their first joint",
                      p->model->path, p->mesh->index);
    }
    for (uint32_t i = 0; i < *count; i++)
        *needed = p->found[i].joint < *needed ? *needed : p->found[i].joint + 1;
    return p->found;
}

/* An attribute that is absent gives no floats. */
static bool read_attribute(gltf *g, const primitive *p, const char *prefix, uint32_t set,
                           uint32_t width, floats *read) {
    char name[32];
    gltf_item *accessor;
    bool has_sets = prefix[strlen(prefix) - 1] == '_', finite = *prefix == 'W';
    snprintf(name, sizeof name, has_sets ? "%s%u" : "%s", prefix, set);
    *read = (floats){.at = NULL};
    if (!OPTIONAL_ITEM(g, p->mesh, p->attributes, name, ACCESSORS, &accessor))
        return false;
    return !accessor || (burnish__gltf_floats(g, accessor, width, finite, read) &&
                         (read->count >= p->vertex_count ||
                          GLTF_FAIL(g, p->mesh, "%s has %u elements, but POSITION has %u", name,
                                    read->count, p->vertex_count)));
}

static bool read_skin(gltf *g, primitive *p) {
    for (;; p->set_count++) {
        floats joints, weights;
        if (!read_attribute(g, p, "JOINTS_", p->set_count, SET_WIDTH, &joints) ||
            !read_attribute(g, p, "WEIGHTS_", p->set_count, SET_WIDTH, &weights))
            return false;
        if (!joints.at || !weights.at)
            return !joints.at == !weights.at ||
                   GLTF_FAIL(g, p->mesh, "needs both JOINTS_%u and WEIGHTS_%u", p->set_count,
                             p->set_count);
        if (p->set_count == MOST_SETS)
            return FAIL(g->scene.error, LIMIT,
                        "meshes[%u]: passes the limit of %d joints a vertex; limit the influences "
                        "when you export",
                        p->mesh->index, MOST_SETS * SET_WIDTH);
        p->joints[p->set_count] = joints;
        p->weights[p->set_count] = weights;
    }
}

static bool read_shading(gltf *g, const primitive *p, uint32_t uv_set, piece *made) {
    floats uvs, colors, normals = {.at = NULL};
    if (!read_attribute(g, p, "TEXCOORD_", uv_set, 2, &uvs) ||
        !read_attribute(g, p, "COLOR_", 0, 0, &colors) ||
        (g->model->wants_normals && !read_attribute(g, p, "NORMAL", 0, 3, &normals)))
        return false;
    if (colors.at && colors.width != 3 && colors.width != 4)
        return GLTF_FAIL(g, p->mesh, "COLOR_0 should be VEC3 or VEC4");
    for (uint32_t i = 0; g->model->loading->desc->all_uvs && i < MORE_UV_SETS; i++) {
        floats more;
        if (!read_attribute(g, p, "TEXCOORD_", i + (i >= uv_set), 2, &more))
            return false;
        made->attributes[MORE_UVS + i] = more.at;
    }
    made->attributes[UVS] = uvs.at;
    made->attributes[COLORS] = colors.at;
    made->attributes[NORMALS] = normals.at;
    made->lacks_alpha = colors.width == 3;
    made->v_runs_down = true;
    return true;
}

/* Strips and fans become lists. */
static bool list_triangles(gltf *g, primitive *p, double mode) {
    index_list from = p->indices, list = {0};
    if (!burnish__spend(g->model, 3.0 * (double)from.count * sizeof(uint32_t), g->scene.error))
        return false;
    for (size_t i = 0; i + 2 < from.count; i++) {
        bool fan = mode == TRIANGLE_FAN;
        uint32_t t[3] = {from.at[fan ? 0 : i], from.at[i + 1 + (!fan && i % 2)],
                         from.at[i + 2 - (!fan && i % 2)]};
        if (t[0] != t[1] && t[1] != t[2] && t[2] != t[0] && !APPEND(g->scene.scratch, list, t, 3))
            return false;
    }
    burnish__pool_give(g->scene.scratch, from.at);
    p->indices = list;
    return true;
}

static bool read_indices(gltf *g, primitive *p, const json *value, double mode) {
    gltf_item *accessor;
    if (!OPTIONAL_ITEM(g, p->mesh, value, "indices", ACCESSORS, &accessor))
        return false;
    const bool unpacked = p->indices.at != NULL, listed = unpacked || accessor;
    if (listed ? !unpacked && !burnish__gltf_indices(g, accessor, &p->indices)
               : !burnish__spend(g->model, (double)p->vertex_count * sizeof(uint32_t),
                                 g->scene.error) ||
                     !burnish__pad(g->scene.scratch, &p->indices, p->vertex_count, 0))
        return false;
    for (uint32_t i = 0; i < p->indices.count; i++) {
        p->indices.at[i] = listed ? p->indices.at[i] : i;
        if (p->indices.at[i] >= p->vertex_count)
            return GLTF_FAIL(g, p->mesh, "index %u is %u, but there are %u vertices", i,
                             p->indices.at[i], p->vertex_count);
    }
    if (mode == TRIANGLES && p->indices.count % 3)
        burnish__warn(g->model, "%s: meshes[%u] ends with part of a triangle", g->model->path,
                      p->mesh->index);
    return mode == TRIANGLES || list_triangles(g, p, mode);
}

static bool read_targets(gltf *g, const primitive *p, const json *targets, piece *made) {
    morph *morphs = targets ? NEW_ZEROED(g->scene.scratch, morph, json_count(targets)) : NULL;
    if (targets && !morphs)
        return false;
    EACH_ITEM (target, targets) {
        gltf_item *accessor;
        if (!OPTIONAL_ITEM(g, p->mesh, target, "POSITION", ACCESSORS, &accessor) ||
            (accessor &&
             !burnish__gltf_deltas(g, accessor, p->vertex_count, &morphs[made->morph_count])))
            return false;
        made->morph_count++;
    }
    made->morphs = morphs;
    if (made->morph_count > p->mesh->as.mesh.morph_count)
        p->mesh->as.mesh.morph_count = made->morph_count;
    return true;
}

/* Leaves the piece empty if the primitive has no surface. */
static bool read_primitive(gltf *g, const json *value, primitive *p, piece *made) {
    gltf_item *accessor, *material;
    floats positions;
    double mode = member_number(value, "mode", TRIANGLES);
    p->attributes = burnish__json_member(value, "attributes");
    if (!OPTIONAL_ITEM(g, p->mesh, p->attributes, "POSITION", ACCESSORS, &accessor) ||
        !OPTIONAL_ITEM(g, p->mesh, value, "material", MATERIALS, &material))
        return false;
    if (!accessor || (mode != TRIANGLES && mode != TRIANGLE_STRIP && mode != TRIANGLE_FAN)) {
        burnish__warn(g->model, "%s: points and lines are left out", g->model->path);
        burnish__json_pass_over(value);
        return true;
    }
    const json *draco = extension_of(value, "KHR_draco_mesh_compression");
    const bool packed = draco && !burnish__json_member(accessor->value, "bufferView");
    if ((packed && !burnish__gltf_draco(g, p->mesh, p->attributes, draco, &p->indices)) ||
        !burnish__gltf_floats(g, accessor, 3, true, &positions))
        return false;
    p->vertex_count = positions.count;
    if (!read_indices(g, p, value, packed ? TRIANGLES : mode) || !read_skin(g, p) ||
        !read_shading(g, p, material ? material->as.material.uv_set : 0, made) ||
        !read_targets(g, p, burnish__json_member(value, "targets"), made))
        return false;
    made->vertex_count = positions.count;
    made->positions = positions.at;
    made->face_count = (uint32_t)(p->indices.count / 3);
    made->indices = p->indices.at;
    made->material = material ? material->index : BURNISH_NONE;
    made->uv_map =
        material && material->as.material.maps_uvs ? &material->as.material.uv_map : NULL;
    made->skin = p->set_count ? skin_of : NULL;
    made->user = p;
    floats shares;
    if (!read_attribute(g, p, "_DUAL_SHARE", 0, 1, &shares))
        return false;
    made->dual_shares = p->set_count ? shares.at : NULL;
    return burnish__gltf_read_cage(g, p->mesh, value, made);
}

bool burnish__gltf_read_mesh(gltf *g, gltf_item *mesh) {
    if (mesh->read)
        return true;
    pool *scratch = g->scene.scratch;
    const json *list = burnish__json_member(mesh->value, "primitives");
    influence found[MOST_SETS * SET_WIDTH];
    size_t count = 0;
    if (!burnish__spend(g->model, (double)json_count(list) * sizeof(primitive), g->scene.error))
        return false;
    primitive *primitives = NEW(scratch, primitive, json_count(list));
    piece *pieces = NEW_ZEROED(scratch, piece, json_count(list));
    mesh->as.mesh.source = NEW_ZEROED(scratch, source_mesh, 1);
    if (scratch->failed)
        return false;
    EACH_ITEM (value, list) {
        primitives[count] = (primitive){.model = g->model, .mesh = mesh, .found = found};
        if (!read_primitive(g, value, &primitives[count], &pieces[count]))
            return false;
        count++;
    }
    mesh->read = burnish__weld_pieces(&g->scene, pieces, count, mesh->as.mesh.source) &&
                 burnish__gltf_read_creases(g, mesh);
    while (count--)
        burnish__pool_give(scratch, primitives[count].indices.at);
    burnish__pool_give(scratch, primitives);
    burnish__pool_give(scratch, pieces);
    return mesh->read;
}
