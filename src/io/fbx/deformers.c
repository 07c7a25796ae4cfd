/* An FBX mesh's skin and blend shapes. */
#include "io/color.h"
#include "io/fbx/objects.h"
#include "io/text.h"

#include <stdlib.h>

/* Some of a mesh's vertices, and `width` numbers for each. */
typedef struct vertex_values {
    fbx_array indices, values;
    size_t count;
} vertex_values;

static bool read_vertex_values(fbx_tree *t, const fbx_record *record, const char *name,
                               size_t width, vertex_values *read) {
    if (!burnish__fbx_array(t, record, "Indexes", &read->indices) ||
        !burnish__fbx_finite_array(t, record, name, &read->values))
        return false;
    read->count = read->values.count ? read->indices.count : 0;
    return read->values.count >= width * read->count ||
           FBX_FAIL(t, record->name, "%s is shorter than Indexes", name);
}

static void free_vertex_values(fbx_tree *t, const vertex_values *read) {
    burnish__pool_give(t->scratch, read->indices.at);
    burnish__pool_give(t->scratch, read->values.at);
}

/* BURNISH_NONE if the vertex is left out. Meshes that were edited can keep stale indices. */
static uint32_t vertex_number(fbx_tree *t, const fbx_mesh *mesh, double index) {
    if (index >= 0 && index < mesh->source.label_counts[0])
        return mesh->numbers[(size_t)index];
    burnish__warn(t->model, "%s: a skin or a blend shape names vertices that its mesh lacks",
                  t->model->path);
    return BURNISH_NONE;
}

typedef struct weighted_vertex {
    influence pull;
    uint32_t vertex;
} weighted_vertex;

typedef LIST(weighted_vertex) weighted_vertices;

/* Transform takes the mesh's node to the joint's, as they were when the skin was bound. */
static bool read_cluster(fbx_reader *r, fbx_mesh *mesh, const fbx_object *cluster,
                         weighted_vertices *all) {
    fbx_tree *t = &r->tree;
    const fbx_object *node = burnish__fbx_linked(cluster, FBX_MODEL);
    vertex_values weights;
    fbx_array transform;
    float matrix[16];
    if (!read_vertex_values(t, cluster->record, "Weights", 1, &weights) ||
        !burnish__fbx_finite_array(t, cluster->record, "Transform", &transform))
        return false;
    if (!node || transform.count != COUNT_OF(matrix)) {
        if (weights.count)
            burnish__warn(t->model, "%s: a joint of a skin has no %s, so it is left out",
                          t->model->path, node ? "bind matrix" : "bone");
        return true;
    }
    if (text_is(child_text(t, cluster->record, "Mode"), "Additive"))
        burnish__warn(t->model, "%s: additive skin weights are normalized instead", t->model->path);
    for (size_t i = 0; i < COUNT_OF(matrix); i++)
        matrix[i] = (float)transform.at[i];
    if (!RESERVE(t->scratch, *all, weights.count))
        return false;
    for (size_t i = 0; i < weights.count; i++) {
        weighted_vertex one = {{(uint32_t)mesh->joints.count, (float)weights.values.at[i]},
                               vertex_number(t, mesh, weights.indices.at[i])};
        if (one.pull.weight > 0 && one.vertex != BURNISH_NONE)
            all->at[all->count++] = one;
    }
    free_vertex_values(t, &weights);
    return PUSH(t->scratch, mesh->joints, (rig_joint){affine_load(matrix), node->made});
}

/* A counting sort. While it runs, each vertex's end is its start. */
static bool sort_by_vertex(pool *scratch, const weighted_vertices *all, source_mesh *source) {
    if (!burnish__pad(scratch, &source->influence_ends, source->vertex_labels.count, 0) ||
        !RESERVE(scratch, source->influences, all->count))
        return false;
    uint32_t *ends = source->influence_ends.at;
    for (size_t i = 0; i < all->count; i++)
        ends[all->at[i].vertex]++;
    for (size_t v = 0; v < source->influence_ends.count; v++) {
        uint32_t count = ends[v];
        ends[v] = (uint32_t)source->influences.count;
        source->influences.count += count;
    }
    for (size_t i = 0; i < all->count; i++)
        source->influences.at[ends[all->at[i].vertex]++] = all->at[i].pull;
    burnish__pool_give(scratch, all->at);
    return true;
}

static bool read_dual_shares(fbx_tree *t, fbx_mesh *mesh, const fbx_record *skin) {
    fbx_text type = child_text(t, skin, "SkinningType");
    float_list *shares = &mesh->source.dual_shares;
    vertex_values given = {.count = 0};
    bool dual = text_is(type, "DualQuaternion");
    if (text_is(type, "Blend") && !read_vertex_values(t, skin, "BlendWeights", 1, &given))
        return false;
    while ((dual || given.count) && shares->count < mesh->source.vertex_labels.count)
        if (!PUSH(t->scratch, *shares, dual ? 1.0f : 0.0f))
            return false;
    for (size_t i = 0; i < given.count; i++) {
        uint32_t vertex = vertex_number(t, mesh, given.indices.at[i]);
        if (vertex != BURNISH_NONE)
            shares->at[vertex] = clamp_to_unit(given.values.at[i]);
    }
    return true;
}

/* Objects can be shared, so following a link has a price too. */
static bool pay_for_link(fbx_tree *t) {
    return burnish__spend(t->model, sizeof(fbx_link), t->error);
}

bool burnish__fbx_read_skin(fbx_reader *r, fbx_mesh *mesh) {
    fbx_object *skin = burnish__fbx_linked(mesh->object, FBX_SKIN);
    weighted_vertices all = {0};
    if (!skin)
        return true;
    skin->read = true;
    EACH_LINK (link, mesh->object, FBX_SKIN)
        if (link->child != skin)
            burnish__warn(r->tree.model, "%s: a mesh has several skins; only its first is applied",
                          r->tree.model->path);
    EACH_LINK (link, skin, FBX_CLUSTER) {
        link->child->read = true;
        if (!pay_for_link(&r->tree) || !read_cluster(r, mesh, link->child, &all))
            return false;
    }
    return sort_by_vertex(r->tree.scratch, &all, &mesh->source) &&
           read_dual_shares(&r->tree, mesh, skin->record);
}

/* Blender writes a shape key's vertex group where the peaks belong: a per cent for each vertex of
 * the channel's only shape. `mask` is that array if the shape is alone. */
static bool read_shape(fbx_tree *t, const fbx_mesh *mesh, const fbx_record *shape,
                       const fbx_array *mask, morph *made) {
    vertex_values offsets;
    if (!read_vertex_values(t, shape, "Vertices", 3, &offsets))
        return false;
    if (mask && mask->count == offsets.count &&
        (mask->count > 1 || t->model->loading->from_blender)) {
        made->peak = 100;
        for (size_t i = 0; i < 3 * offsets.count; i++)
            offsets.values.at[i] *= fmin(fmax(mask->at[i / 3] / 100, -1e6), 1e6);
    }
    morph_delta *deltas = NEW(&t->model->memory, morph_delta, offsets.count);
    for (size_t i = 0; deltas && i < offsets.count; i++) {
        const double *by = &offsets.values.at[3 * i];
        uint32_t vertex = vertex_number(t, mesh, offsets.indices.at[i]);
        if (vertex != BURNISH_NONE)
            deltas[made->count++] =
                (morph_delta){{(float)by[0], (float)by[1], (float)by[2]}, vertex};
    }
    free_vertex_values(t, &offsets);
    made->deltas = deltas;
    return deltas != NULL;
}

static int by_peak(const void *left, const void *right) {
    const morph *a = left, *b = right;
    return (a->peak > b->peak) - (a->peak < b->peak);
}

/* A channel goes straight from each of its shapes to the next, where the mesh itself is the shape
 * at 0. Past the first or the last it goes on as it was going. */
static void hand_over(morph *shapes, size_t count) {
    qsort(shapes, count, sizeof *shapes, by_peak);
    for (size_t i = 0; i < count; i++)
        for (size_t side = 0; side < 2; side++) {
            bool outward = i == (side ? count - 1 : 0);
            size_t neighbour = side != outward ? i + 1 : i - 1;
            float gap = shapes[i].peak - shapes[neighbour].peak;
            shapes[i].slopes[side] = gap != 0 ? 1 / gap : 0;
            shapes[i].floors[side] = outward || neighbour == (side ? count - 1 : 0) ? -INFINITY : 0;
        }
}

static bool read_channel(fbx_reader *r, fbx_mesh *mesh, fbx_object *channel) {
    fbx_tree *t = &r->tree;
    burnish_model *m = t->model;
    if (channel->made == BURNISH_NONE) {
        double per_cent = property_real(r, channel, "DeformPercent", NAN);
        per_cent =
            isnan((float)per_cent) ? child_real(t, channel->record, "DeformPercent", 0) : per_cent;
        rig_weight weight = {fabs(per_cent) < LARGEST_COORDINATE ? (float)per_cent : 0,
                             burnish__fbx_name(r, channel)};
        channel->made = (uint32_t)m->rig.weights.count;
        if (!weight.name || !PUSH(&m->memory, m->rig.weights, weight))
            return false;
    }
    fbx_array peaks;
    size_t first = mesh->source.morphs.count, count = 0;
    if (!burnish__fbx_finite_array(t, channel->record, "FullWeights", &peaks))
        return false;
    size_t shapes = 0;
    EACH_LINK (link, channel, FBX_SHAPE)
        shapes += link->child->read = true;
    channel->read = true;
    EACH_LINK (link, channel, FBX_SHAPE) {
        morph shape = {.weight = channel->made,
                       .peak = count < peaks.count && peaks.at[count] != 0 ? (float)peaks.at[count]
                                                                           : 100};
        count++;
        if (!pay_for_link(t) ||
            !read_shape(t, mesh, link->child->record, shapes == 1 ? &peaks : NULL, &shape) ||
            !PUSH(t->scratch, mesh->source.morphs, shape))
            return false;
    }
    if (!count || !PUSH(t->scratch, mesh->source.morphs, (morph){.weight = channel->made}))
        return !count;
    hand_over(&mesh->source.morphs.at[first], count + 1);
    mesh->source.morphs.count = first;
    for (size_t i = first; i <= first + count; i++)
        if (mesh->source.morphs.at[i].count)
            mesh->source.morphs.at[mesh->source.morphs.count++] = mesh->source.morphs.at[i];
    return true;
}

/* Before FBX 7.2 a mesh holds its shapes, and has a property with each one's name and weight. */
static bool read_old_shape(fbx_reader *r, fbx_mesh *mesh, const fbx_record *record) {
    fbx_tree *t = &r->tree;
    burnish_model *m = t->model;
    fbx_text name = burnish__fbx_text(t, record, 0);
    rig_weight weight = {.name = burnish__clean_name(&m->memory, name.at, name.length)};
    morph shape = {.weight = (uint32_t)m->rig.weights.count,
                   .peak = 100,
                   .slopes = {0.01f, 0.01f},
                   .floors = {-INFINITY, -INFINITY}};
    if (!weight.name || !burnish__keys_reserve(&r->old_shapes, t->scratch))
        return false;
    double per_cent = property_real(r, mesh->object, weight.name, 0);
    weight.rest = fabs(per_cent) < LARGEST_COORDINATE ? (float)per_cent : 0;
    uint32_t number = burnish__keys_add(&r->old_shapes, old_shape_key(mesh->object, name).words);
    return burnish__pad(t->scratch, &r->old_weights, (size_t)number + 1, shape.weight) &&
           PUSH(&m->memory, m->rig.weights, weight) &&
           read_shape(t, mesh, mark_used(record), NULL, &shape) &&
           PUSH(t->scratch, mesh->source.morphs, shape);
}

bool burnish__fbx_read_shapes(fbx_reader *r, fbx_mesh *mesh) {
    EACH_CHILD (child, mesh->object->record)
        if (is_named(child, "Shape") && !read_old_shape(r, mesh, child))
            return false;
    EACH_LINK (deformer, mesh->object, FBX_BLEND_SHAPE)
        EACH_LINK (channel, deformer->child, FBX_CHANNEL)
            if (!pay_for_link(&r->tree) || !read_channel(r, mesh, channel->child))
                return false;
    return true;
}
