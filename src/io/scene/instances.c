/* Joins the instances of a scene's meshes into one cage, with one rig. */
#include "io/scene/scene.h"

bool burnish__begin_scene(scene *s, const burnish_model_desc *desc, double metres_per_unit) {
    bool converts = desc->metres && metres_per_unit > 0;
    rig_node world = plain_node(BURNISH_NONE, "");
    world.matrix =
        affine_scaled(affine_shift(vzero()), vsplat(converts ? (float)metres_per_unit : 1));
    s->model->info.metres_per_unit = converts ? 1 : metres_per_unit;
    return PUSH(&s->model->memory, s->model->rig.nodes, world);
}

void burnish__set_node_matrix(rig_node *node, affine matrix) {
    vec rotation = burnish__rotation_of(&matrix);
    affine axes = affine_rigid(rotation, vzero());
    node->matrix = matrix;
    node->has_matrix = true;
    node->parts[TRACK_OFFSET] = matrix.offset;
    node->parts[TRACK_ROTATION] = rotation;
    node->parts[TRACK_SCALE] =
        vset(vdot(axes.x, matrix.x), vdot(axes.y, matrix.y), vdot(axes.z, matrix.z), 0);
}

static bool check_size(scene *s) {
    double corners = 0, vertices = 0, bytes = 0;
    for (size_t i = 0; i < s->instances.count; i++) {
        const source_mesh *mesh = s->instances.at[i].mesh;
        corners += (double)mesh->faces.vertices.count;
        vertices += (double)mesh->vertex_labels.count;

        bytes += (double)(mesh->influences.count * sizeof(influence) +
                          mesh->morphs.count * sizeof(morph) +
                          (mesh->faces.creases.count + mesh->faces.hard_edges.count) *
                              sizeof(burnish_crease));
    }
    if (corners > BURNISH_MAX_CORNERS || vertices > BURNISH_MAX_CORNERS)
        return FAIL(s->error, LIMIT, "passes the limit of %u %s" IN_PARTS, BURNISH_MAX_CORNERS,
                    corners > BURNISH_MAX_CORNERS ? "face corners" : "vertices");
    if (corners == 0)
        return FAIL(
            s->error, INPUT, "has no faces; points, lines, NURBS and skeletons give no surface%s",
            s->model->clips.count ? ". To play its clips on a model, give it as --clip" : "");
    burnish_model *m = s->model;
    return burnish__spend(m, bytes, s->error) &&
           RESERVE(&m->memory, m->faces.vertices, (size_t)corners) &&
           RESERVE(&m->memory, m->vertex_labels, (size_t)vertices) &&
           RESERVE(&m->memory, m->rig.influence_ends, (size_t)vertices) &&
           RESERVE(&m->memory, m->rig.bind_positions, 3 * (size_t)vertices);
}

/* Where an instance's numbers start in the model. */
typedef struct offsets {
    uint32_t vertex, rigid_joint, labels[2];
} offsets;

static bool add_skin(burnish_model *m, const instance *use, offsets at) {
    const source_mesh *mesh = use->mesh;
    rig *r = &m->rig;
    bool skinned = mesh->influence_ends.count && use->first_joint != BURNISH_NONE;
    if (!RESERVE(&m->memory, r->influences, mesh->influences.count + mesh->vertex_labels.count))
        return false;
    for (size_t v = 0, first = 0; v < mesh->vertex_labels.count; v++) {
        size_t end = skinned ? mesh->influence_ends.at[v] : 0;
        double total = 0;
        for (size_t i = first; i < end; i++)
            total += mesh->influences.at[i].weight;
        if (first == end)
            r->influences.at[r->influences.count++] = (influence){at.rigid_joint, 1};
        for (; first < end; first++) {
            influence pull = mesh->influences.at[first];
            r->influences.at[r->influences.count++] =
                (influence){use->first_joint + pull.joint, (float)(pull.weight / total)};
        }
        r->influence_ends.at[r->influence_ends.count++] = (uint32_t)r->influences.count;
    }
    size_t with_shares = mesh->dual_shares.count ? at.vertex : r->dual_shares.count;
    while (r->dual_shares.count < with_shares)
        if (!PUSH(&m->memory, r->dual_shares, 0))
            return false;
    return APPEND(&m->memory, r->dual_shares, mesh->dual_shares.at, mesh->dual_shares.count);
}

static bool add_vertices(burnish_model *m, const instance *use, offsets at) {
    const source_mesh *mesh = use->mesh;
    for (size_t v = 0; v < mesh->vertex_labels.count; v++)
        m->vertex_labels.at[m->vertex_labels.count++] = at.labels[0] + mesh->vertex_labels.at[v];
    for (size_t i = 0; i < mesh->morphs.count; i++) {
        morph placed = mesh->morphs.at[i];
        placed.first_vertex = at.vertex;
        placed.weight += use->first_weight;
        if (!PUSH(&m->memory, m->rig.morphs, placed))
            return false;
    }
    return APPEND(&m->memory, m->rig.bind_positions, mesh->positions.at, mesh->positions.count) &&
           add_skin(m, use, at);
}

static burnish_crease moved_crease(burnish_crease crease, uint32_t by) {
    return (burnish_crease){{crease.vertices[0] + by, crease.vertices[1] + by}, crease.sharpness};
}

static bool add_creases(burnish_model *m, const faces *from, uint32_t first_vertex) {
    bool added = true;
    for (size_t i = 0; added && i < from->creases.count; i++)
        added = PUSH(&m->memory, m->faces.creases, moved_crease(from->creases.at[i], first_vertex));
    for (size_t i = 0; added && i < from->hard_edges.count; i++)
        added = PUSH(&m->memory, m->faces.hard_edges,
                     moved_crease(from->hard_edges.at[i], first_vertex));
    for (size_t i = 0; added && i < from->corners.count; i++)
        added = PUSH(&m->memory, m->faces.corners,
                     (burnish_corner){from->corners.at[i].vertex + first_vertex,
                                      from->corners.at[i].sharpness});
    return added;
}

/* Appends one of the optional lists, which should start at `start`. */
static bool append_at(pool *memory, index_list *to, const index_list *from, size_t start,
                      uint32_t filler) {
    return !from->count ||
           (burnish__pad(memory, to, start, filler) && APPEND(memory, *to, from->at, from->count));
}

/* Reverses each face about its first corner. */
static void reverse_faces(const faces *added, index_list *list, size_t start) {
    for (size_t f = 0; start < list->count && f < added->sizes.count; start += added->sizes.at[f++])
        for (size_t a = start + 1, b = start + added->sizes.at[f] - 1; a < b; a++, b--) {
            uint32_t held = list->at[a];
            list->at[a] = list->at[b];
            list->at[b] = held;
        }
}

static bool add_corners(burnish_model *m, const faces *from, uint32_t first_vertex, bool mirrored) {
    faces *to = &m->faces;
    size_t start = to->vertices.count;
    for (size_t c = 0; c < from->vertices.count; c++)
        to->vertices.at[to->vertices.count++] = first_vertex + from->vertices.at[c];
    if (mirrored)
        reverse_faces(from, &to->vertices, start);
    for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++) {
        index_list *list = &to->attributes[kind];
        if (!append_at(&m->memory, list, &from->attributes[kind], start, BURNISH_NONE) ||
            (list->count && !burnish__pad(&m->memory, list, to->vertices.count, BURNISH_NONE)))
            return false;
        if (mirrored)
            reverse_faces(from, list, start);
    }
    return true;
}

static bool add_faces(burnish_model *m, const instance *use, offsets at, bool mirrored) {
    const faces *from = &use->mesh->faces;
    faces *to = &m->faces;
    loading *l = m->loading;
    if (mirrored &&
        !(burnish__pad(&l->memory, &l->mirrored, to->sizes.count, false) &&
          burnish__pad(&l->memory, &l->mirrored, to->sizes.count + from->sizes.count, true)))
        return false;
    if (!burnish__pad(&m->memory, &to->objects, to->sizes.count + from->sizes.count,
                      (uint32_t)m->rig.objects.count - 1) ||
        !append_at(&m->memory, &to->flags, &from->flags, to->sizes.count, 0) ||
        !append_at(&m->memory, &to->smoothing, &from->smoothing, to->sizes.count,
                   SMOOTHING_UNKNOWN) ||
        !RESERVE(&m->memory, to->sizes, from->sizes.count) ||
        !RESERVE(&m->memory, to->labels, from->sizes.count))
        return false;
    for (size_t f = 0; f < from->sizes.count; f++) {
        uint32_t slot = use->mesh->material_slots.at[f];
        const char *const *own = f < use->mesh->groups.count ? &use->mesh->groups.at[f] : NULL;
        if (!f || slot != use->mesh->material_slots.at[f - 1] ||
            (own ? own[0] != own[-1] : f == use->mesh->groups.count))
            burnish__start_part(m, own && *own ? *own : m->rig.nodes.at[use->node].name,
                                slot >= use->material_count ? BURNISH_NONE
                                : use->materials            ? use->materials[slot]
                                                            : slot);
        to->labels.at[to->labels.count++] = at.labels[1] + from->labels.at[f];
        to->sizes.at[to->sizes.count++] = from->sizes.at[f];
    }
    return true;
}

static bool add_instances(scene *s, const posed_node *rest) {
    burnish_model *m = s->model;
    rig *r = &m->rig;
    offsets at = {0};
    r->own_nodes = (uint32_t)r->nodes.count;
    r->skin_joints = (uint32_t)r->joints.count;
    for (size_t i = 0; i < s->instances.count; i++) {
        const instance *use = &s->instances.at[i];
        const source_mesh *mesh = use->mesh;
        size_t first_influence = r->influences.count;
        at.vertex = (uint32_t)m->vertex_labels.count;
        at.rigid_joint = (uint32_t)r->joints.count;
        if (!PUSH(&m->memory, r->joints, (rig_joint){use->bind, use->node}) ||

            !PUSH(&m->memory, r->objects,
                  (rig_object){use->node, use->first_joint, use->joint_count, use->repeat}) ||
            !add_vertices(m, use, at))
            return false;
        if (mesh->faces.sizes.count) {
            /* A mirroring transform would turn the faces inside out. */
            const rig_joint *joint = &r->joints.at[r->influences.at[first_influence].joint];
            affine placed = affine_product(&rest[joint->node].global, &joint->bind);
            if (!add_corners(m, &mesh->faces, at.vertex, affine_mirrors(&placed)) ||
                !add_faces(m, use, at, affine_mirrors(&placed)) ||
                !add_creases(m, &mesh->faces, at.vertex))
                return false;
        }
        at.labels[0] += mesh->label_counts[0];
        at.labels[1] += mesh->label_counts[1];
    }
    for (size_t i = 0; i < r->joints.count; i++)
        if (!PUSH(&m->memory, m->joint_nodes, r->nodes.at[r->joints.at[i].node].name))
            return false;
    while (r->dual_shares.count && r->dual_shares.count < m->vertex_labels.count)
        if (!PUSH(&m->memory, r->dual_shares, 0))
            return false;
    return true;
}

/* Until the instances add theirs, the rig's joints are those of skins. */
static bool list_names(scene *s) {
    burnish_model *m = s->model;
    bool *listed = NEW_ZEROED(s->scratch, bool, m->rig.nodes.count), room = listed != NULL;
    for (size_t i = 0; room && i < m->rig.joints.count; i++) {
        uint32_t node = m->rig.joints.at[i].node;
        room = listed[node] || PUSH(&m->memory, m->joint_names, m->rig.nodes.at[node].name);
        listed[node] = true;
    }
    for (size_t i = 0; room && i < m->rig.weights.count; i++)
        room = PUSH(&m->memory, m->shape_names, m->rig.weights.at[i].name);
    return room;
}

static void move_near_origin(burnish_model *m, const float *positions) {
    double low[3] = {HUGE_VAL, HUGE_VAL, HUGE_VAL}, high[3] = {-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
    double *origin = m->info.origin;
    for (size_t c = 0; c < m->faces.vertices.count; c++)
        for (size_t i = 0; i < 3; i++) {
            double x = positions[3 * (size_t)m->faces.vertices.at[c] + i];
            low[i] = x < low[i] ? x : low[i];
            high[i] = x > high[i] ? x : high[i];
        }
    burnish__choose_origin(low, high, origin);
    m->rig.nodes.at[0].matrix.offset =
        vset((float)-origin[0], (float)-origin[1], (float)-origin[2], 0);
}

static bool pose_at_rest(scene *s) {
    burnish_model *m = s->model;
    burnish_player *player;
    size_t count = m->rig.bind_positions.count;
    if (!RESERVE(&m->memory, m->positions, count))
        return false;
    m->positions.count = count;
    if (!burnish_player_create(m, &player, s->error))
        return false;
    move_near_origin(m, burnish__pose_rig(player, NULL, 0));
    memcpy(m->positions.at, burnish__pose_rig(player, NULL, 0), count * sizeof(float));
    burnish_player_destroy(player);
    for (size_t i = 0; i < count; i++)
        if (!(fabsf(m->positions.at[i]) <= LARGEST_COORDINATE))
            return FAIL(s->error, INPUT,
                        "vertex %u has a coordinate that is not a number within the limit of 1e30",
                        m->vertex_labels.at[i / 3]);
    return true;
}

/* A file that hides everything was still meant to be seen. */
static void drop_hidden(scene *s) {
    burnish_model *m = s->model;
    const char *example = NULL;
    size_t shown = 0;
    for (size_t i = 0; i < s->instances.count; i++)
        if (!s->instances.at[i].hidden)
            s->instances.at[shown++] = s->instances.at[i];
        else if (!example)
            example = m->rig.nodes.at[s->instances.at[i].node].name;
    if (example && shown)
        burnish__warn(
            m, "%s: hidden meshes and coarser levels of detail are left out: %u, such as \"%s\"",
            m->path, (uint32_t)(s->instances.count - shown), example);
    else if (example)
        burnish__warn(m, "%s: hides all its meshes, and they are shown anyway", m->path);
    s->instances.count = shown ? shown : s->instances.count;
}

/* A file of clips needs no cage, but its morphs tell the scale of each weight. */
static bool keep_shapes(scene *s) {
    burnish_model *m = s->model;
    for (const instance *use = s->instances.at;
         s->instances.count && use < s->instances.at + s->instances.count; use++)
        for (size_t i = 0; i < use->mesh->morphs.count; i++) {
            morph shape = use->mesh->morphs.at[i];
            shape.weight += use->first_weight;
            if (!burnish__spend(m, sizeof shape, s->error) ||
                !PUSH(&m->memory, m->rig.morphs, shape))
                return false;
        }
    return true;
}

bool burnish__finish_scene(scene *s) {
    const rig *r = &s->model->rig;
    if (s->model->loading->only_clips)
        return keep_shapes(s);
    drop_hidden(s);
    posed_node *rest = NEW(s->scratch, posed_node, r->nodes.count);
    if (s->scratch->failed || s->model->memory.failed || !list_names(s))
        return false;
    burnish__rest_nodes(r, rest);
    burnish__place_nodes(r, rest);
    instance_list repeated = {0};
    double face_count = 0;
    for (size_t i = 0; i < s->instances.count; i++)
        face_count += (double)s->instances.at[i].mesh->faces.sizes.count;
    return burnish__check_faces(s->model, face_count, s->error) &&
           burnish__take_repeats(s, rest, &repeated) && check_size(s) && add_instances(s, rest) &&
           !s->model->memory.failed && pose_at_rest(s) &&
           burnish__place_repeats(s, &repeated, rest);
}
