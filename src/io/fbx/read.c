/* FBX 7: the file's settings, its nodes, and the instances of its meshes. */
#include "io/fbx/objects.h"

static bool parse(fbx_tree *t) {
    static const char magic[] = "Kaydara FBX Binary";
    bool binary = !strncmp(t->file.at, magic, strlen(magic));
    if (!PUSH(t->scratch, t->records, (fbx_record){.name = t->file.at, .extent = 1}) ||
        !(binary ? burnish__fbx_parse_binary(t) : burnish__fbx_parse_ascii(t)))
        return false;
    return t->version >= FBX_OLDEST ||
           FAIL(t->error, INPUT,
                "is FBX %u.%u, which is not read; export it again as FBX 2011 (7.1) or later",
                t->version / 1000, t->version / 100 % 10);
}

static bool read_settings(fbx_reader *r, const burnish_model_desc *desc) {
    const double old_ticks = 46186158000, new_ticks = 141120000, keeps_old_ticks = 127;
    const fbx_tree *t = &r->tree;
    const fbx_record *header = burnish__fbx_child(t->records.at, "FBXHeaderExtension");
    const double first_with_time_code = 1004;
    double time_code =
        child_real(t, burnish__fbx_child(header, "OtherFlags"), "TCDefinition", keeps_old_ticks);
    const bool has_time_code = child_real(t, header, "FBXHeaderVersion", 0) >= first_with_time_code;
    r->ticks_per_second = has_time_code && time_code != keeps_old_ticks ? new_ticks : old_ticks;
    const fbx_text writer = child_text(t, header, "Creator");
    burnish__note_writer(t->model, writer.at, writer.length);

    fbx_object settings = {.properties = burnish__fbx_child(
                               burnish__fbx_child(t->records.at, "GlobalSettings"), "Properties70"),
                           .kind = FBX_OTHER};
    double axis = property_real(r, &settings, "UpAxis", 1);
    double centimetres = property_real(r, &settings, "UnitScaleFactor", 1);
    float *up = t->model->info.up;
    up[1] = 0;
    up[axis == 0   ? 0
       : axis == 2 ? 2
                   : 1] = property_real(r, &settings, "UpAxisSign", 1) < 0 ? -1 : 1;
    bool has_unit = centimetres > 1 / LARGEST_COORDINATE && centimetres < LARGEST_COORDINATE;
    return burnish__begin_scene(&r->scene, desc, has_unit ? centimetres / 100 : 0);
}

static uint32_t property_choice(const fbx_reader *r, const fbx_object *object, const char *name,
                                uint32_t choices) {
    double value = property_real(r, object, name, 0);
    return value > 0 && value < choices ? (uint32_t)value : 0;
}

static vec property_rotation(const fbx_reader *r, const fbx_object *object, const char *name) {
    return burnish__rotation_from_degrees(burnish__fbx_vector(r, object, name, 0), XYZ);
}

static pivots read_pivots(const fbx_reader *r, const fbx_object *node) {
    vec rotation_pivot = burnish__fbx_vector(r, node, "RotationPivot", 0);
    vec scale_pivot = burnish__fbx_vector(r, node, "ScalingPivot", 0);
    vec scale_offset = burnish__fbx_vector(r, node, "ScalingOffset", 0);
    pivots p = {.pre = no_rotation(),
                .inverse_post = no_rotation(),
                .outer = vadd(burnish__fbx_vector(r, node, "RotationOffset", 0), rotation_pivot),
                .inner = vsub(vadd(scale_offset, scale_pivot), rotation_pivot),
                .scale_pivot = scale_pivot};
    if (property_real(r, node, "RotationActive", 1) != 0 &&
        property_real(r, node, "RotationSpaceForLimitOnly", 0) == 0) {
        p.pre = property_rotation(r, node, "PreRotation");
        p.inverse_post = rotation_inverse(property_rotation(r, node, "PostRotation"));
        p.order = (euler_order)property_choice(r, node, "RotationOrder", EULER_ORDERS);
    }
    return p;
}

static bool is_subclass(const fbx_reader *r, const fbx_object *object, const char *name) {
    return text_is(burnish__fbx_text(&r->tree, object->record, 2), name);
}

/* One whose visibility has keys is shown. Programs hide bones without meaning the meshes on them.
 */
static bool is_hidden(fbx_reader *r, const fbx_object *node, const fbx_object *parent) {
    bool hidden = property_real(r, node, "Visibility", 1) == 0;
    EACH_LINK (link, node, FBX_CURVE_NODE)
        hidden &= !text_is(link->property, "Visibility") || !burnish__fbx_ever_set(r, link->child);
    hidden |= property_real(r, node, "Show", 1) == 0;
    const bool inherits = property_real(r, node, "Visibility Inheritance", 1) != 0;
    return (hidden && !is_subclass(r, node, "LimbNode")) || (parent && parent->hidden && inherits);
}

static bool add_node(fbx_reader *r, fbx_object *object, uint32_t parent) {
    burnish_model *m = r->tree.model;
    pivots p = read_pivots(r, object);
    rig_node node = plain_node(parent, burnish__fbx_name(r, object));
    node.parts[TRACK_OFFSET] = burnish__fbx_vector(r, object, "Lcl Translation", 0);
    node.parts[TRACK_SCALE] = burnish__fbx_vector(r, object, "Lcl Scaling", 1);
    node.parts[TRACK_DEGREES] = burnish__fbx_vector(r, object, "Lcl Rotation", 0);
    node.parts[TRACK_ROTATION] = burnish__rotation_from_degrees(node.parts[TRACK_DEGREES], p.order);
    node.inherits = (inheritance)property_choice(r, object, "InheritType", INHERITANCES);
    node.pivots = (uint32_t)m->rig.pivots.count;
    object->made = (uint32_t)m->rig.nodes.count;
    object->read = true;
    return node.name && PUSH(&m->memory, m->rig.pivots, p) && PUSH(&m->memory, m->rig.nodes, node);
}

static bool has_parent_node(const fbx_object *object) {
    for (const fbx_link *link = object->parents; link; link = link->next_parent)
        if (link->parent->kind == FBX_MODEL && !link->property.length)
            return true;
    return false;
}

/* Lists the objects of the nodes, parents first. */
static bool read_nodes(fbx_reader *r, index_list *order) {
    for (uint32_t i = 0; i < r->objects.count; i++)
        if (r->objects.at[i].kind == FBX_MODEL && !has_parent_node(&r->objects.at[i])) {
            r->objects.at[i].hidden = is_hidden(r, &r->objects.at[i], NULL);
            if (!add_node(r, &r->objects.at[i], 0) || !PUSH(r->tree.scratch, *order, i))
                return false;
        }
    for (size_t i = 0; i < order->count; i++) {
        const fbx_object *parent = &r->objects.at[order->at[i]];
        const bool of_levels =
            is_subclass(r, parent, "LodGroup"); /* its first child is the finest */
        uint32_t children = 0;
        EACH_LINK (link, parent, FBX_MODEL) {
            fbx_object *child = link->child;
            if (link->property.length || child->made != BURNISH_NONE)
                continue;
            child->hidden = is_hidden(r, child, parent);
            child->hidden = of_levels ? parent->hidden || children++ > 0 : child->hidden;
            if (!add_node(r, child, parent->made) ||
                !PUSH(r->tree.scratch, *order, (uint32_t)(child - r->objects.at)))
                return false;
        }
    }
    for (size_t i = 0; i < r->objects.count; i++)
        if (r->objects.at[i].kind == FBX_MODEL && r->objects.at[i].made == BURNISH_NONE)
            return FBX_FAIL(&r->tree, r->objects.at[i].record->name,
                            "this node's parents form a loop");
    return true;
}

/* The geometric transform moves a node's mesh, but not its children. */
static affine mesh_to_node(const fbx_reader *r, const fbx_object *node, const fbx_mesh *mesh) {
    affine geometric =
        affine_scaled(affine_rigid(property_rotation(r, node, "GeometricRotation"),
                                   burnish__fbx_vector(r, node, "GeometricTranslation", 0)),
                      burnish__fbx_vector(r, node, "GeometricScaling", 1));
    geometric.offset = affine_apply(&geometric, mesh->shift);
    return geometric;
}

static bool add_instance(fbx_reader *r, const fbx_object *node, fbx_mesh *mesh) {
    burnish_model *m = r->tree.model;
    index_list materials = {0};
    EACH_LINK (link, node, FBX_MATERIAL)
        if (!PUSH(r->tree.scratch, materials, link->child->made))
            return false;
    if (!mesh->read && !(burnish__fbx_read_mesh(r, mesh, node) && burnish__fbx_read_skin(r, mesh) &&
                         burnish__fbx_read_shapes(r, mesh)))
        return false;
    mesh->read = true;
    instance use = {.mesh = &mesh->source,
                    .node = node->made,
                    .bind = mesh_to_node(r, node, mesh),
                    .first_joint = (uint32_t)m->rig.joints.count,
                    .materials = materials.at,
                    .material_count = (uint32_t)materials.count,
                    .hidden = node->hidden,
                    .joint_count = (uint32_t)mesh->joints.count};
    for (size_t i = 0; mesh->source.faces.attributes[COLORS].count && i < materials.count; i++)
        if (m->materials.at[materials.at[i]].ignores_vertex_colors)
            burnish__warn(
                m,
                "%s: vertex colours are not drawn under a material that has a colour or a texture",
                m->path);
    if (!burnish__spend(m, (double)(mesh->joints.count * sizeof(rig_joint)), r->tree.error))
        return false;
    for (size_t i = 0; i < mesh->joints.count; i++) {
        rig_joint joint = mesh->joints.at[i];
        joint.bind = affine_product(&joint.bind, &use.bind);
        if (!PUSH(&m->memory, m->rig.joints, joint))
            return false;
    }
    return PUSH(r->tree.scratch, r->scene.instances, use);
}

/* If any mesh says that it is subdivided, the others are meant to stay flat. */
static bool flag_faces(fbx_reader *r, fbx_mesh *meshes, size_t count) {
    bool any_subdivided = false;
    for (size_t i = 0; i < count; i++)
        any_subdivided |= meshes[i].subdivided;
    for (size_t i = 0; any_subdivided && i < count; i++) {
        faces *f = &meshes[i].source.faces;
        if (!burnish__pad(r->tree.scratch, &f->flags, f->sizes.count, 0))
            return false;
        for (size_t k = 0; k < f->flags.count; k++)
            f->flags.at[k] |= meshes[i].subdivided ? meshes[i].flags : BURNISH_FACE_FLAT;
    }
    return true;
}

static bool read_instances(fbx_reader *r, const index_list *order) {
    uint32_t count = 0;
    for (size_t i = 0; i < r->objects.count; i++)
        if (r->objects.at[i].kind == FBX_MESH)
            r->objects.at[i].made = count++;
    fbx_mesh *meshes = NEW_ZEROED(r->tree.scratch, fbx_mesh, count);
    if (!meshes)
        return false;
    for (size_t i = 0; i < order->count; i++)
        EACH_LINK (link, &r->objects.at[order->at[i]], FBX_MESH) {
            meshes[link->child->made].object = link->child;
            meshes[link->child->made].uses++;
        }
    for (size_t i = 0; i < order->count; i++) {
        const fbx_object *node = &r->objects.at[order->at[i]];
        fbx_object *mesh = burnish__fbx_linked(node, FBX_MESH);
        if (mesh && !add_instance(r, node, &meshes[mesh->made]))
            return false;
        if (mesh)
            mesh->read = true;
    }
    return flag_faces(r, meshes, count);
}

bool burnish__read_fbx(burnish_model *model, const burnish_model_desc *desc, file_bytes file,
                       pool *scratch, burnish_error *error) {
    fbx_reader r = {.tree = {model, scratch, error, .file = file},
                    .scene = {model, scratch, .error = error},
                    .old_shapes.width = 2};
    index_list order = {0};
    model->smoothing_is_mask = true;
    if (!parse(&r.tree) || !burnish__fbx_read_objects(&r) || !read_settings(&r, desc) ||
        !read_nodes(&r, &order) || !burnish__fbx_read_materials(&r) ||
        !read_instances(&r, &order) || !burnish__fbx_read_clips(&r))
        return false;
    burnish__fbx_audit(&r);
    return burnish__finish_scene(&r.scene);
}
