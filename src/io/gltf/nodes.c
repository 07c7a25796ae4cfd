/* A glTF's nodes, its skins, and the instances of its meshes. */
#include "io/gltf/gltf.h"

static bool add_node(gltf *g, gltf_item *item, uint32_t parent) {
    const json *value = item->value;
    rig_node node = plain_node(parent, burnish__gltf_name(g, burnish__json_member(value, "name")));
    float offset[3] = {0}, rotation[4] = {0, 0, 0, 1}, scale[3] = {1, 1, 1}, matrix[16] = {0};
    if (!node.name || !burnish__gltf_numbers(g, item, value, "translation", offset, 3) ||
        !burnish__gltf_numbers(g, item, value, "rotation", rotation, 4) ||
        !burnish__gltf_numbers(g, item, value, "scale", scale, 3) ||
        !burnish__gltf_numbers(g, item, value, "matrix", matrix, 16))
        return false;
    node.parts[TRACK_OFFSET] = vload3(offset);
    node.parts[TRACK_ROTATION] = vload(rotation);
    node.parts[TRACK_SCALE] = vload3(scale);
    if (burnish__json_member(value, "matrix"))
        burnish__set_node_matrix(&node, affine_load(matrix));
    if (item == g->conversion)
        node = plain_node(parent, node.name);
    item->as.node.number = (uint32_t)g->model->rig.nodes.count;
    item->as.node.hidden =
        (item->as.node.parent && item->as.node.parent->as.node.hidden) ||
        member_number(extension_of(value, "KHR_node_visibility"), "visible", 1) == 0;
    return PUSH(&g->model->memory, g->model->rig.nodes, node);
}

static bool find_parents(const gltf *g) {
    for (const gltf_item *item = g->items[NODES]; item < g->items[NODES] + g->counts[NODES];
         item++) {
        const json *children = burnish__json_member(item->value, "children");
        EACH_ITEM (index, children) {
            gltf_item *child;
            if (!burnish__gltf_item(g, item, index, NODES, NULL, &child))
                return false;
            if (child->as.node.parent)
                return GLTF_FAIL(g, child, "is a child twice");
            child->as.node.parent = item;
        }
    }
    return true;
}

/* Lists the nodes with parents first, as the rig has them. Joints may lie outside the scene. */
static bool add_nodes(gltf *g, uint32_t *order) {
    gltf_item *nodes = g->items[NODES];
    uint32_t count = 0;
    for (uint32_t i = 0; i < g->counts[NODES]; i++)
        if (!nodes[i].as.node.parent)
            order[count++] = i;
    for (uint32_t i = 0; i < count; i++) {
        gltf_item *item = &nodes[order[i]];
        const json *children = burnish__json_member(item->value, "children");
        if (!add_node(g, item, item->as.node.parent ? item->as.node.parent->as.node.number : 0))
            return false;
        EACH_ITEM (index, children)
            order[count++] = (uint32_t)index->as.number;
    }
    for (uint32_t i = 0; i < g->counts[NODES]; i++)
        if (!nodes[i].as.node.number)
            return GLTF_FAIL(g, &nodes[i], "its parents form a loop");
    return true;
}

/* Sets `read` on the roots of the scene that the file chooses, or on all if it has none. */
static bool mark_roots(gltf *g) {
    gltf_item *chosen, *root;
    if (!OPTIONAL_ITEM(g, NULL, g->root, "scene", SCENES, &chosen))
        return false;
    chosen = chosen || !g->counts[SCENES] ? chosen : g->items[SCENES];
    const json *roots = chosen ? burnish__json_member(chosen->value, "nodes") : NULL;
    for (uint32_t i = 0; !chosen && i < g->counts[NODES]; i++)
        g->items[NODES][i].read = true;
    EACH_ITEM (index, roots) {
        if (!burnish__gltf_item(g, chosen, index, NODES, NULL, &root))
            return false;
        root->read = true;
    }
    if (g->counts[SCENES] > 1)
        burnish__warn(g->model, "%s: has %u scenes, and only scenes[%u] is shown", g->model->path,
                      g->counts[SCENES], chosen ? chosen->index : 0);
    return true;
}

static bool read_skin(gltf *g, gltf_item *skin) {
    const json *joints = burnish__json_member(skin->value, "joints");
    gltf_item *accessor, *node;
    floats binds = {.at = NULL};
    if (skin->read)
        return true;
    skin->read = true;
    skin->as.skin.first_joint = (uint32_t)g->model->rig.joints.count;
    if (!OPTIONAL_ITEM(g, skin, skin->value, "inverseBindMatrices", ACCESSORS, &accessor) ||
        (accessor && !burnish__gltf_floats(g, accessor, 16, true, &binds)))
        return false;
    if (accessor && binds.count < json_count(joints))
        return GLTF_FAIL(g, skin, "has %u joints but %u matrices", json_count(joints), binds.count);
    EACH_ITEM (index, joints) {
        size_t i = skin->as.skin.joint_count++;
        affine bind = binds.at ? affine_load(&binds.at[16 * i]) : affine_shift(vzero());
        if (!burnish__gltf_item(g, skin, index, NODES, NULL, &node) ||
            !PUSH(&g->model->memory, g->model->rig.joints, (rig_joint){bind, node->as.node.number}))
            return false;
    }
    return true;
}

/* A node's own weights stand in for its mesh's. */
static bool add_weights(gltf *g, gltf_item *node, const gltf_item *mesh) {
    rig *r = &g->model->rig;
    const json *own = burnish__json_member(node->value, "weights");
    const json *shared = burnish__json_member(mesh->value, "weights"), *values = own ? own : shared;
    const json *names =
        burnish__json_member(burnish__json_member(mesh->value, "extras"), "targetNames");
    const json *value = values ? values + 1 : NULL, *name = names ? names + 1 : NULL;
    node->as.node.first_weight = (uint32_t)r->weights.count;
    node->as.node.weight_count = mesh->as.mesh.morph_count;
    for (uint32_t i = 0; i < mesh->as.mesh.morph_count; i++) {
        bool has_value = value && i < json_count(values), has_name = name && i < json_count(names);
        double rest = has_value ? json_number(value, 0) : 0;
        rig_weight weight = {fabs(rest) < LARGEST_COORDINATE ? (float)rest : 0,
                             burnish__gltf_name(g, has_name ? name : NULL)};
        if (!weight.name ||
            !burnish__spend(g->model, (double)(sizeof(morph) + strlen(weight.name)),
                            g->scene.error) ||
            !PUSH(&g->model->memory, r->weights, weight))
            return false;
        value = has_value ? value + value->extent : NULL;
        name = has_name ? name + name->extent : NULL;
    }
    return true;
}

/* EXT_mesh_gpu_instancing: each copy has its own place within the node. */
static bool add_copies(gltf *g, const gltf_item *node, const json *attributes, instance use) {
    static const char *const names[3] = {"TRANSLATION", "ROTATION", "SCALE"};
    floats parts[3] = {{.at = NULL}};
    uint32_t count = attributes ? UINT32_MAX : 1;
    for (int kind = TRACK_OFFSET; kind <= TRACK_SCALE; kind++) {
        gltf_item *accessor;
        if (!OPTIONAL_ITEM(g, node, attributes, names[kind], ACCESSORS, &accessor) ||
            (accessor && !burnish__gltf_floats(g, accessor, kind == TRACK_ROTATION ? 4 : 3, true,
                                               &parts[kind])))
            return false;
        count = accessor && parts[kind].count < count ? parts[kind].count : count;
    }
    count = count == UINT32_MAX ? 1 : count;
    if (!burnish__check_faces(g->model, (double)count * (double)use.mesh->faces.sizes.count,
                              g->scene.error) ||
        !burnish__spend(g->model, (double)count * (sizeof use + sizeof(rig_joint)), g->scene.error))
        return false;
    for (size_t i = 0; i < count; i++) {
        const floats *t = &parts[TRACK_OFFSET], *r = &parts[TRACK_ROTATION],
                     *s = &parts[TRACK_SCALE];
        use.bind = affine_scaled(affine_rigid(r->at ? vload(&r->at[4 * i]) : no_rotation(),
                                              t->at ? vload3(&t->at[3 * i]) : vzero()),
                                 s->at ? vload3(&s->at[3 * i]) : vsplat(1));
        if (!PUSH(g->scene.scratch, g->scene.instances, use))
            return false;
    }
    return true;
}

static bool add_instances(gltf *g, gltf_item *node) {
    gltf_item *mesh, *skin;
    if (!OPTIONAL_ITEM(g, node, node->value, "mesh", MESHES, &mesh) ||
        !OPTIONAL_ITEM(g, node, node->value, "skin", SKINS, &skin))
        return false;
    if (!mesh)
        return true;
    if (!burnish__gltf_read_mesh(g, mesh) || (skin && !read_skin(g, skin)) ||
        !add_weights(g, node, mesh))
        return false;
    if (skin && mesh->as.mesh.joints_needed > skin->as.skin.joint_count)
        return GLTF_FAIL(g, mesh, "uses joint %u, but skins[%u] has %u",
                         mesh->as.mesh.joints_needed - 1, skin->index, skin->as.skin.joint_count);
    const json *copies = extension_of(node->value, "EXT_mesh_gpu_instancing");
    if (skin && copies)
        burnish__warn(g->model, "%s: the copies of nodes[%u] are skinned, so all are in one place",
                      g->model->path, node->index);
    return add_copies(g, node, burnish__json_member(copies, "attributes"),
                      (instance){.mesh = mesh->as.mesh.source,
                                 .node = node->as.node.number,
                                 .first_joint = skin ? skin->as.skin.first_joint : BURNISH_NONE,
                                 .first_weight = node->as.node.first_weight,
                                 .material_count = g->counts[MATERIALS],
                                 .hidden = node->as.node.hidden,
                                 .joint_count = skin ? skin->as.skin.joint_count : 0});
}

bool burnish__gltf_read_nodes(gltf *g) {
    uint32_t *order = NEW(g->scene.scratch, uint32_t, g->counts[NODES]);
    if (!order || !find_parents(g) || !add_nodes(g, order) || !mark_roots(g))
        return false;
    for (uint32_t i = 0; i < g->counts[NODES]; i++) {
        gltf_item *node = &g->items[NODES][order[i]];
        node->read |= node->as.node.parent && node->as.node.parent->read;
        if (!node->read)
            burnish__json_pass_over(node->value);
        if (node->read && !add_instances(g, node))
            return false;
    }
    return true;
}
