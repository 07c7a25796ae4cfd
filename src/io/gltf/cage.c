/* Reads the cage that a glTF kept: polygons from EXT_mesh_polygon, and the rest from our extension.
 */
#include "io/gltf/gltf.h"
#include "io/paths.h"

bool burnish__gltf_begin(gltf *g, const burnish_model_desc *desc) {
    burnish_model *m = g->model;
    const json *ours = extension_of(g->root, CAGE_EXTENSION);
    const json *notes = burnish__json_member(ours, "notes"),
               *sources = burnish__json_member(ours, "sources");
    float up[3] = {0, 1, 0};
    if (member_number(ours, "version", CAGE_VERSION) != CAGE_VERSION)
        return GLTF_FAIL(g, NULL,
                         "has a later version of " CAGE_EXTENSION " than %d; use a later Burnish",
                         CAGE_VERSION);
    if (!OPTIONAL_ITEM(g, NULL, ours, "conversion", NODES, &g->conversion) ||
        !burnish__gltf_numbers(g, NULL, ours, "up", up, 3))
        return false;
    const double metres = member_number(ours, "metresPerUnit", 1);
    if (fabsf(up[0]) + fabsf(up[1]) + fabsf(up[2]) != 1 ||
        up[0] * up[0] + up[1] * up[1] + up[2] * up[2] != 1 ||
        !(metres >= 0 && metres < LARGEST_COORDINATE))
        return GLTF_FAIL(g, NULL,
                         "\"up\" should be along an axis, and \"metresPerUnit\" at least 0");
    if (g->conversion)
        memcpy(m->info.up, up, sizeof up);
    EACH_ITEM (note, notes)
        burnish__warn(m, "%s: %s", m->path, json_text(note));
    EACH_ITEM (source, sources)
        burnish__find_file(m, m->path, json_text(source));
    m->loading->from_blender &= !ours;
    return burnish__begin_scene(&g->scene, desc, g->conversion ? metres : 1);
}

static bool read_words(gltf *g, const gltf_item *mesh, const json *object, const char *key,
                       index_list *words) {
    gltf_item *accessor;
    *words = (index_list){0};
    return OPTIONAL_ITEM(g, mesh, object, key, ACCESSORS, &accessor) &&
           (!accessor || burnish__gltf_indices(g, accessor, words));
}

/* The greatest value of the accessor's type ends a loop. A polygon of several loops has holes,
 * which no face can have, so then the triangles stay. */
static bool read_polygons(gltf *g, const gltf_item *mesh, const json *polygons, piece *made) {
    index_list loops, offsets, sizes = {0};
    if (!read_words(g, mesh, polygons, "loopIndices", &loops) ||
        !read_words(g, mesh, polygons, "loopIndicesOffsets", &offsets))
        return false;
    if (!offsets.count || member_number(polygons, "count", 0) != (double)offsets.count)
        return GLTF_FAIL(g, mesh, "EXT_mesh_polygon needs an offset for each polygon");
    size_t kept = 0;
    for (size_t f = 0; f < offsets.count; f++) {
        const size_t start = offsets.at[f],
                     end = f + 1 < offsets.count ? offsets.at[f + 1] : loops.count, first = kept;
        if (start < kept || end > loops.count || end < start + 3)
            return GLTF_FAIL(g, mesh, "the offset of polygon %u is out of order", (uint32_t)f);
        for (size_t i = start; i < end; i++) {
            const uint32_t v = loops.at[i];
            if (v < made->vertex_count)
                loops.at[kept++] = v;
            else if (v != UINT8_MAX && v != UINT16_MAX && v != UINT32_MAX)
                return GLTF_FAIL(g, mesh, "polygon %u uses vertex %u, but there are %u",
                                 (uint32_t)f, v, made->vertex_count);
            else if (i + 1 < end)
                return burnish__warn(
                           g->model,
                           "%s: meshes[%u] has polygons with holes, so it stays triangles",
                           g->model->path, mesh->index),
                       true;
        }
        if (kept < first + 3)
            return GLTF_FAIL(g, mesh, "polygon %u has fewer than three corners", (uint32_t)f);
        if (!PUSH(g->scene.scratch, sizes, (uint32_t)(kept - first)))
            return false;
    }
    made->face_count = (uint32_t)sizes.count;
    made->face_sizes = sizes.at;
    made->indices = loops.at;
    g->model->loading->has_polygons = true;
    return true;
}

bool burnish__gltf_read_cage(gltf *g, const gltf_item *mesh, const json *primitive, piece *made) {
    const json *ours = extension_of(primitive, CAGE_EXTENSION),
               *name = burnish__json_member(ours, "name");
    const json *polygons = extension_of(primitive, "EXT_mesh_polygon");
    index_list vertices;
    if ((polygons && !read_polygons(g, mesh, polygons, made)) ||
        !read_words(g, mesh, ours, "vertices", &vertices))
        return false;
    if (vertices.at && vertices.count != made->vertex_count)
        return GLTF_FAIL(g, mesh, "\"vertices\" has %u elements, but POSITION has %u",
                         (uint32_t)vertices.count, made->vertex_count);
    made->cage_vertices = vertices.at;
    made->group = name ? burnish__gltf_name(g, name) : NULL;
    for (const cage_rule *rule = cage_rules; ours && rule < cage_rules + COUNT_OF(cage_rules);
         rule++) {
        const json *value = burnish__json_member(ours, rule->key);
        size_t choice = 0;
        while (value && rule->values[choice] && strcmp(rule->values[choice], json_text(value)) != 0)
            choice++;
        if (!rule->values[choice])
            return GLTF_FAIL(g, mesh, "\"%s\" cannot be \"%.40s\"", rule->key, json_text(value));
        made->flags |= rule->flags[choice];
    }
    return true;
}

static uint32_t vertex_labelled(const index_list *labels, uint32_t label) {
    size_t low = 0, high = labels->count;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(labels->at[middle] <= label ? &low : &high) = middle;
    }
    return labels->count && labels->at[low] == label ? (uint32_t)low : BURNISH_NONE;
}

/* Those at vertices that no polygon uses are left out. */
static bool read_tags(gltf *g, const gltf_item *mesh, const json *tags, size_t ends) {
    source_mesh *source = mesh->as.mesh.source;
    gltf_item *accessor;
    index_list vertices;
    floats sharpness;
    if (!tags)
        return true;
    if (!read_words(g, mesh, tags, "vertices", &vertices) ||
        !REQUIRED_ITEM(g, mesh, tags, "sharpness", ACCESSORS, &accessor) ||
        !burnish__gltf_floats(g, accessor, 1, true, &sharpness))
        return false;
    if (vertices.count != ends * sharpness.count)
        return GLTF_FAIL(g, mesh, "\"%s\" has %u vertices for %u values", tags->key,
                         (uint32_t)vertices.count, sharpness.count);
    for (size_t i = 0; vertices.at && i < sharpness.count; i++) {
        const uint32_t a = vertex_labelled(&source->vertex_labels, vertices.at[ends * i]);
        const uint32_t b =
            vertex_labelled(&source->vertex_labels, vertices.at[ends * i + ends - 1]);
        if (a != BURNISH_NONE && b != BURNISH_NONE &&
            !(ends == 2 ? PUSH(g->scene.scratch, source->faces.creases,
                               (burnish_crease){{a, b}, sharpness.at[i]})
                        : PUSH(g->scene.scratch, source->faces.corners,
                               (burnish_corner){a, sharpness.at[i]})))
            return false;
    }
    return true;
}

bool burnish__gltf_read_creases(gltf *g, const gltf_item *mesh) {
    const json *ours = extension_of(mesh->value, CAGE_EXTENSION);
    return read_tags(g, mesh, burnish__json_member(ours, "creases"), 2) &&
           read_tags(g, mesh, burnish__json_member(ours, "corners"), 1);
}
