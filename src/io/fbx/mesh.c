/* An FBX mesh: its polygons, and the layers that give values to its corners, vertices, edges or
 * faces. */
#include "io/color.h"
#include "io/fbx/objects.h"

typedef struct mesh_reader {
    fbx_tree *t;
    fbx_mesh *mesh;
    const fbx_record *record;
    faces *faces; /* with the file's vertex numbers, until the end */
    fbx_array edges;
    uint32_t *next_corner;
} mesh_reader;

typedef enum mapping { BY_CORNER, BY_VERTEX, BY_FACE, BY_EDGE, ALL_SAME } mapping;

typedef struct layer {
    fbx_array values, indices;
    size_t width;
    mapping by;
} layer;

static void warn_of(const mesh_reader *m, const char *what) {
    burnish__warn(m->t->model, "%s: %s", m->t->model->path, what);
}

static mapping mapping_of(fbx_text name) {
    if (text_is(name, "ByVertice") || text_is(name, "ByVertex") || text_is(name, "ByControlPoint"))
        return BY_VERTEX;
    return text_is(name, "ByPolygonVertex") ? BY_CORNER
           : text_is(name, "ByPolygon")     ? BY_FACE
           : text_is(name, "ByEdge")        ? BY_EDGE
                                            : ALL_SAME;
}

/* `indices` names the array that an indexed layer has, or is NULL. */
static bool open_layer(const mesh_reader *m, const fbx_record *record, const char *values,
                       const char *indices, size_t width, layer *l) {
    *l = (layer){.width = width,
                 .by = mapping_of(child_text(m->t, record, "MappingInformationType"))};
    bool indexed =
        indices && !text_is(child_text(m->t, record, "ReferenceInformationType"), "Direct");
    return burnish__fbx_array(m->t, record, values, &l->values) &&
           (!indexed || burnish__fbx_array(m->t, record, indices, &l->indices));
}

static void close_layer(const mesh_reader *m, const layer *l) {
    burnish__pool_give(m->t->scratch, l->values.at);
    burnish__pool_give(m->t->scratch, l->indices.at);
}

/* Which of the layer's values an item has. An index of -1 is the usual way to give none. */
static uint32_t value_index(const mesh_reader *m, const layer *l, size_t item) {
    size_t count = l->values.count / l->width;
    double index = (double)(l->by == ALL_SAME ? 0 : item);
    if (l->indices.count)
        index = index < (double)l->indices.count ? l->indices.at[(size_t)index] : INFINITY;
    if (index >= 0 && index < (double)count)
        return (uint32_t)index;
    if (index >= 0)
        burnish__warn(m->t->model, "%s: the array %.*s is too short, so part of a mesh has none",
                      m->t->model->path, (int)l->values.record->name_length,
                      l->values.record->name);
    return BURNISH_NONE;
}

static double layer_value(const mesh_reader *m, const layer *l, size_t item) {
    uint32_t index = value_index(m, l, item);
    return index != BURNISH_NONE && fabs(l->values.at[index]) < (double)UINT32_MAX
               ? l->values.at[index]
               : 0;
}

/* For the faces that have chosen this layer, or without `choices` for all. */
static bool read_attribute(const mesh_reader *m, attribute_kind kind, const fbx_record *record,
                           const char *values, const char *indices, const uint32_t *choices) {
    burnish_model *model = m->t->model;
    float_list *all = &model->values[kind];
    index_list *corners = &m->faces->attributes[kind];
    layer l;
    if (!open_layer(m, record, values, indices, attribute_width(kind), &l))
        return false;
    size_t count = l.values.count - l.values.count % l.width, first = all->count / l.width;
    if (!count)
        return true;
    if (!RESERVE(&model->memory, *all, count) ||
        !burnish__pad(m->t->scratch, corners, m->faces->vertices.count, BURNISH_NONE))
        return false;
    for (size_t i = 0; i < count; i++) {
        double value = fabs(l.values.at[i]) <= LARGEST_COORDINATE ? l.values.at[i] : 0;
        bool srgb = kind == COLORS && i % l.width < 3;
        all->at[all->count++] = srgb ? linear_from_srgb(value) : (float)value;
    }
    for (size_t f = 0, c = 0; f < m->faces->sizes.count; f++)
        for (size_t end = c + m->faces->sizes.at[f]; c < end; c++) {
            if (choices && choices[f] != (uint32_t)(record - m->record))
                continue;
            uint32_t index = value_index(m, &l,
                                         l.by == BY_VERTEX ? m->faces->vertices.at[c]
                                         : l.by == BY_FACE ? f
                                                           : c);
            corners->at[c] = index == BURNISH_NONE ? index : (uint32_t)first + index;
        }
    close_layer(m, &l);
    return true;
}

/* A layer is known by its place among the mesh's records. */
static bool read_uvs(const fbx_reader *r, const mesh_reader *m, const fbx_object *node) {
    const fbx_record *first = burnish__fbx_child(m->record, "LayerElementUV");
    const index_list *slots = &m->mesh->source.material_slots;
    pool *scratch = m->t->scratch;
    index_list by_slot = {0};
    if (!first)
        return true;
    EACH_LINK (link, node, FBX_MATERIAL) {
        const fbx_record *own = burnish__fbx_uv_layer(r, link->child, m->record);
        uint32_t *set = &m->t->model->materials.at[link->child->made].uv_set;
        *set = 0;
        for (const fbx_record *before = first; own && before < own; before += before->extent)
            *set += is_named(before, "LayerElementUV");
        if (!burnish__spend(m->t->model, m->record->extent, m->t->error) ||
            !PUSH(scratch, by_slot, (uint32_t)((own ? own : first) - m->record)))
            return false;
    }
    uint32_t *choices = NEW(scratch, uint32_t, slots->count);
    bool *chosen = NEW_ZEROED(scratch, bool, m->record->extent), read = choices && chosen;
    for (size_t f = 0; read && f < slots->count; f++) {
        choices[f] =
            slots->at[f] < by_slot.count ? by_slot.at[slots->at[f]] : (uint32_t)(first - m->record);
        chosen[choices[f]] = true;
    }
    EACH_CHILD (child, m->record)
        read =
            read && (!chosen[child - m->record] ||
                     (burnish__spend(m->t->model, (double)m->faces->vertices.count, m->t->error) &&
                      read_attribute(m, UVS, child, "UV", "UVIndex", choices)));
    /* The other sets keep their order, without the one that each face has chosen. */
    uint32_t *others =
                 m->t->model->loading->desc->all_uvs ? NEW(scratch, uint32_t, slots->count) : NULL,
             set = 0;
    EACH_CHILD (child, m->record) {
        const uint32_t place = (uint32_t)(child - m->record);
        if (!others || !is_named(child, "LayerElementUV") || set > MORE_UV_SETS)
            continue;
        for (uint32_t later = 0; later < 2; later++) {
            bool any = false;
            for (size_t f = 0; read && f < slots->count; f++)
                any |= (others[f] =
                            choices[f] != place && (choices[f] < place) == later ? place : 0) != 0;
            read =
                read && (!any || set - later == MORE_UV_SETS ||
                         read_attribute(m, MORE_UVS + set - later, child, "UV", "UVIndex", others));
        }
        set++;
    }
    burnish__pool_give(scratch, choices);
    burnish__pool_give(scratch, chosen);
    return read;
}

/* A subdivided mesh has normals of its own, and needs the file's only for hard edges. */
static bool read_attributes(const mesh_reader *m) {
    const burnish_model *model = m->t->model;
    return read_attribute(m, COLORS, burnish__fbx_child(m->record, "LayerElementColor"), "Colors",
                          "ColorIndex", NULL) &&
           (!(m->mesh->subdivided ? model->wants_shading : model->wants_normals) ||
            read_attribute(m, NORMALS, burnish__fbx_child(m->record, "LayerElementNormal"),
                           "Normals", "NormalsIndex", NULL));
}

/* The last index of each polygon is written as -1 - index. */
static bool read_polygons(mesh_reader *m) {
    fbx_array written;
    faces *f = m->faces;
    uint32_t vertex_count = m->mesh->source.label_counts[0];
    if (!burnish__fbx_array(m->t, m->record, "PolygonVertexIndex", &written))
        return false;
    if (written.count > BURNISH_MAX_CORNERS)
        return FAIL(m->t->error, LIMIT, "passes the limit of %u face corners" IN_PARTS,
                    BURNISH_MAX_CORNERS);
    if (!RESERVE(m->t->scratch, f->vertices, written.count))
        return false;
    for (uint32_t c = 0, start = 0; c < written.count; c++) {
        double vertex = written.at[c] < 0 ? -1 - written.at[c] : written.at[c];
        if (!(vertex >= 0 && vertex < vertex_count))
            return FBX_FAIL(m->t, written.record->name,
                            "polygon %u uses vertex %.0f; the mesh has %u",
                            (uint32_t)f->sizes.count, vertex, vertex_count);
        f->vertices.at[f->vertices.count++] = (uint32_t)vertex;
        if (written.at[c] >= 0 && c + 1 < written.count)
            continue;
        if (!PUSH(m->t->scratch, f->labels, (uint32_t)f->sizes.count) ||
            !PUSH(m->t->scratch, f->sizes, c + 1 - start))
            return false;
        start = c + 1;
    }
    m->mesh->source.label_counts[1] = (uint32_t)f->sizes.count;
    burnish__pool_give(m->t->scratch, written.at);
    return true;
}

enum { IN_FACE, IN_LINE };

/* Blender writes a loose edge as a polygon of two corners. */
static void mark_uses(const faces *f, uint32_t *uses) {
    for (size_t face = 0, c = 0; face < f->sizes.count; face++)
        for (size_t end = c + f->sizes.at[face]; c < end; c++)
            if (uses[f->vertices.at[c]] != IN_FACE)
                uses[f->vertices.at[c]] = f->sizes.at[face] < 3 ? IN_LINE : IN_FACE;
}

/* Vertices keep their numbers, unless some serve only lines, or serve nothing in a mesh that has
 * several instances. Those are left out. */
static bool keep_vertices(const mesh_reader *m, const fbx_array *coordinates) {
    source_mesh *source = &m->mesh->source;
    size_t count = source->label_counts[0];
    uint32_t *numbers = m->mesh->numbers = NEW_NONE(m->t->scratch, count);
    double low[3] = {HUGE_VAL, HUGE_VAL, HUGE_VAL}, high[3] = {-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
    double shift[3] = {0};
    if (!numbers || !RESERVE(m->t->scratch, source->positions, 3 * count) ||
        !RESERVE(m->t->scratch, source->vertex_labels, count))
        return false;
    mark_uses(m->faces, numbers);
    for (size_t i = 0; i < 3 * count; i++)
        if (numbers[i / 3] == IN_FACE) {
            low[i % 3] = coordinates->at[i] < low[i % 3] ? coordinates->at[i] : low[i % 3];
            high[i % 3] = coordinates->at[i] > high[i % 3] ? coordinates->at[i] : high[i % 3];
        }
    burnish__choose_origin(low, high, shift);
    m->mesh->shift = vset((float)shift[0], (float)shift[1], (float)shift[2], 0);
    for (uint32_t v = 0; v < count; v++) {
        bool kept = numbers[v] == IN_FACE || (numbers[v] != IN_LINE && m->mesh->uses == 1);
        numbers[v] = kept ? (uint32_t)source->vertex_labels.count : BURNISH_NONE;
        if (!kept)
            continue;
        source->vertex_labels.at[source->vertex_labels.count++] = v;
        for (size_t i = 0; i < 3; i++)
            source->positions.at[source->positions.count++] =
                (float)(coordinates->at[3 * (size_t)v + i] - (float)shift[i]);
    }
    burnish__pool_give(m->t->scratch, coordinates->at);
    return true;
}

/* The file lists each edge as the corner that it starts from. */
static bool read_edges(mesh_reader *m) {
    if (m->next_corner)
        return true;
    m->next_corner = NEW(m->t->scratch, uint32_t, m->faces->vertices.count);
    for (uint32_t f = 0, c = 0; m->next_corner && f < m->faces->sizes.count; f++)
        for (uint32_t start = c, end = c + m->faces->sizes.at[f]; c < end; c++)
            m->next_corner[c] = c + 1 < end ? c + 1 : start;
    if (!m->next_corner || !burnish__fbx_array(m->t, m->record, "Edges", &m->edges))
        return false;
    if (!m->edges.count)
        warn_of(m, "a mesh has creases or hard edges but no list of edges, so they are left out");
    return true;
}

static bool edge_ends(const mesh_reader *m, size_t edge, burnish_crease *crease) {
    double corner = m->edges.at[edge];
    if (!(corner >= 0 && corner < (double)m->faces->vertices.count))
        return false;
    crease->vertices[0] = m->mesh->numbers[m->faces->vertices.at[(size_t)corner]];
    crease->vertices[1] = m->mesh->numbers[m->faces->vertices.at[m->next_corner[(size_t)corner]]];
    return crease->vertices[0] != BURNISH_NONE && crease->vertices[1] != BURNISH_NONE;
}

/* A crease of 1 in the file is fully sharp. */
static bool read_creases(mesh_reader *m) {
    layer edges, vertices;
    if (!open_layer(m, burnish__fbx_child(m->record, "LayerElementEdgeCrease"), "EdgeCrease", NULL,
                    1, &edges) ||
        !open_layer(m, burnish__fbx_child(m->record, "LayerElementVertexCrease"), "VertexCrease",
                    "VertexCreaseIndex", 1, &vertices) ||
        (edges.values.count && !read_edges(m)))
        return false;
    for (size_t e = 0; edges.values.count && e < m->edges.count; e++) {
        burnish_crease crease = {.sharpness = (float)(FULLY_SHARP * layer_value(m, &edges, e))};
        if (crease.sharpness > 0 && edge_ends(m, e, &crease) &&
            !PUSH(m->t->scratch, m->faces->creases, crease))
            return false;
    }
    for (size_t v = 0; vertices.values.count && v < m->mesh->source.label_counts[0]; v++) {
        burnish_corner corner = {m->mesh->numbers[v],
                                 (float)(FULLY_SHARP * layer_value(m, &vertices, v))};
        if (corner.sharpness > 0 && corner.vertex != BURNISH_NONE &&
            !PUSH(m->t->scratch, m->faces->corners, corner))
            return false;
    }
    close_layer(m, &edges);
    close_layer(m, &vertices);
    return true;
}

/* Gives each face its value as a whole number, if the layer has any. */
static bool read_by_face(const mesh_reader *m, const layer *l, index_list *list) {
    for (size_t f = 0; l->values.count && f < m->faces->sizes.count; f++)
        if (!PUSH(m->t->scratch, *list, (uint32_t)(int64_t)layer_value(m, l, f)))
            return false;
    close_layer(m, l);
    return true;
}

/* By edge, 0 is hard. By face, each bit is a smoothing group. */
static bool read_smoothing(mesh_reader *m) {
    layer l;
    if (!open_layer(m, burnish__fbx_child(m->record, "LayerElementSmoothing"), "Smoothing", NULL, 1,
                    &l))
        return false;
    if (l.by != BY_EDGE) {
        index_list *groups = &m->faces->smoothing;
        bool read = read_by_face(m, &l, groups);
        for (size_t f = 0; f < groups->count; f++)
            groups->at[f] = groups->at[f] ? groups->at[f] : SMOOTHING_OFF;
        return read;
    }
    if (l.values.count && !read_edges(m))
        return false;
    for (size_t e = 0; l.values.count && e < m->edges.count; e++) {
        burnish_crease edge = {.sharpness = FULLY_SHARP};
        if (layer_value(m, &l, e) == 0 && edge_ends(m, e, &edge) &&
            !PUSH(m->t->scratch, m->faces->hard_edges, edge))
            return false;
    }
    return true;
}

static bool read_face_layers(const mesh_reader *m) {
    index_list *slots = &m->mesh->source.material_slots, *flags = &m->faces->flags;
    layer materials, holes;
    if (!open_layer(m, burnish__fbx_child(m->record, "LayerElementMaterial"), "Materials", NULL, 1,
                    &materials) ||
        !open_layer(m, burnish__fbx_child(m->record, "LayerElementHole"), "Hole", NULL, 1,
                    &holes) ||
        !read_by_face(m, &materials, slots) || !read_by_face(m, &holes, flags))
        return false;
    for (size_t f = 0; f < flags->count; f++)
        flags->at[f] = flags->at[f] ? BURNISH_FACE_HOLE : 0;
    return burnish__pad(m->t->scratch, slots, m->faces->sizes.count, 0);
}

static void read_subdivision(const mesh_reader *m) {
    const double creased_rim_only = 2; /* the other rules also pin the rim's corners */
    m->mesh->subdivided = child_real(m->t, m->record, "Smoothness", 0) > 0;
    if (child_real(m->t, m->record, "BoundaryRule", 0) == creased_rim_only)
        m->mesh->flags = BURNISH_FACE_ROUND_CORNERS;
    if (m->mesh->subdivided && child_real(m->t, m->record, "PreserveHardEdges", 0) != 0 &&
        !m->t->model->wants_shading)
        warn_of(m, "a mesh keeps its hard edges when it is subdivided; --hard-edges does that");
}

/* Keeps the items of real faces, in a list by face or by corner. */
static void keep_for_faces(const index_list *sizes, index_list *list, bool by_corner) {
    size_t kept = 0;
    for (size_t f = 0, at = 0; list->count && f < sizes->count; f++) {
        uint32_t size = sizes->at[f];
        for (size_t end = at + (by_corner ? size : 1); at < end; at++)
            if (size >= 3)
                list->at[kept++] = list->at[at];
    }
    list->count = kept;
}

static void drop_lines(const mesh_reader *m) {
    faces *f = m->faces;
    index_list *by_face[] = {&f->labels, &f->smoothing, &f->flags, &m->mesh->source.material_slots,
                             &f->sizes};
    bool any = false;
    for (size_t i = 0; i < f->sizes.count; i++)
        any |= f->sizes.at[i] < 3;
    if (!any)
        return;
    warn_of(m, "points and lines are left out");
    keep_for_faces(&f->sizes, &f->vertices, true);
    for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++)
        keep_for_faces(&f->sizes, &f->attributes[kind], true);
    for (size_t i = 0; i < COUNT_OF(by_face); i++)
        keep_for_faces(&f->sizes, by_face[i], false);
}

bool burnish__fbx_read_mesh(fbx_reader *r, fbx_mesh *mesh, const fbx_object *node) {
    mesh_reader m = {&r->tree, mesh, mesh->object->record, .faces = &mesh->source.faces};
    fbx_array coordinates;
    if (!burnish__fbx_finite_array(m.t, m.record, "Vertices", &coordinates))
        return false;
    if (coordinates.count % 3)
        return FBX_FAIL(m.t, coordinates.record->name, "Vertices needs three numbers for each");
    mesh->source.label_counts[0] = (uint32_t)(coordinates.count / 3);
    read_subdivision(&m);
    if (!read_polygons(&m) || !keep_vertices(&m, &coordinates) ||
        !burnish__check_faces(m.t->model, r->scene.faces_read += (double)m.faces->sizes.count,
                              m.t->error) ||
        !read_attributes(&m) || !read_creases(&m) || !read_face_layers(&m) ||
        !read_uvs(r, &m, node) || (m.t->model->wants_shading && !read_smoothing(&m)))
        return false;
    drop_lines(&m);
    for (size_t c = 0; c < m.faces->vertices.count; c++)
        m.faces->vertices.at[c] = mesh->numbers[m.faces->vertices.at[c]];
    return true;
}
