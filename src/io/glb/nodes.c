/* The file's nodes and skins. Node 0 turns the model's own axes and unit into glTF's, and node 1
 * has what the model did on top of its file's coordinates. */
#include "io/glb/glb.h"

#include <stdio.h>

enum { CONVERSION, WORLD };

typedef struct node {
    json_list members;
    index_list children;
    bool has_mesh, is_used; /* by a clip or a skin, and so by its name in some readers */
} node;

typedef struct node_writer {
    glb *g;
    document *d;
    LIST(node) nodes;
    key_set skins;
} node_writer;

/* Without a parent it is outside the scene. Gives CONVERSION when memory runs out. */
static uint32_t add_node(node_writer *w, uint32_t parent, const char *name, const char *suffix) {
    const uint32_t number = (uint32_t)w->nodes.count;
    char whole[1100];
    if (!PUSH(&w->d->memory, w->nodes, (node){.has_mesh = false}) ||
        (parent != BURNISH_NONE && !PUSH(&w->d->memory, w->nodes.at[parent].children, number)))
        return CONVERSION;
    snprintf(whole, sizeof whole, "%s%s", name, suffix);
    if (*name)
        burnish__emit(w->d, &w->nodes.at[number].members, "'name':%s", whole);
    return number;
}

static void put_vector(node_writer *w, uint32_t to, const char *key, vec value, vec usual,
                       uint32_t width) {
    float lanes[4], others[4];
    bool differs = false;
    vstore(lanes, value);
    vstore(others, usual);
    for (uint32_t i = 0; i < width; i++)
        differs |= lanes[i] != others[i];
    if (differs)
        burnish__emit(w->d, &w->nodes.at[to].members, ",%s:%v", key, width, lanes);
}

static void store_columns(float *columns, const affine *a) {
    const vec all[4] = {a->x, a->y, a->z, a->offset};
    for (size_t i = 0; i < 4; i++) {
        vstore3(&columns[4 * i], all[i]);
        columns[4 * i + 3] = i == 3 ? 1.0f : 0.0f;
    }
}

static bool is_identity(const affine *a) {
    float columns[16];
    bool same = true;
    store_columns(columns, a);
    for (int i = 0; i < 16; i++)
        same = same && columns[i] == (float)(i % 5 == 0);
    return same;
}

static void put_matrix(node_writer *w, uint32_t to, const affine *a) {
    float columns[16];
    store_columns(columns, a);
    if (!is_identity(a))
        burnish__emit(w->d, &w->nodes.at[to].members, ",'matrix':%v", 16, columns);
}

static void add_roots(node_writer *w) {
    const burnish_model *m = w->g->model;
    const double *origin = m->info.origin, metres = m->info.metres_per_unit;
    const vec up = vload3(m->info.up), y = vset(0, 1, 0, 0);
    /* The least turn from up to y is (up x y, 1 + up . y), made of unit length. */
    const vec turn =
        m->info.up[1] < 0 ? vset(1, 0, 0, 0) : vadd(vcross(up, y), vset(0, 0, 0, 1 + vdot(up, y)));
    add_node(w, BURNISH_NONE, "", "");
    add_node(w, CONVERSION, "", "");
    if (w->d->memory.failed)
        return;
    put_vector(w, CONVERSION, "rotation", vscale(turn, 1 / sqrtf(dot4(turn, turn))), no_rotation(),
               4);
    put_vector(w, CONVERSION, "scale", vsplat(metres > 0 ? (float)metres : 1), vsplat(1), 3);
    if (m->rig.nodes.count)
        put_vector(w, WORLD, "scale", vspread(m->rig.nodes.at[0].matrix.x, 0), vsplat(1), 3);
    else
        put_vector(w, WORLD, "translation",
                   vset((float)origin[0], (float)origin[1], (float)origin[2], 0), vzero(), 3);
}

static void add_rig(node_writer *w, const bool *needs_undoer) {
    glb *g = w->g;
    const rig *r = &g->model->rig;
    bool *used = NEW_ZEROED(&w->d->memory, bool, 2 * r->nodes.count),
         *driven = used + r->nodes.count;
    for (size_t i = 0; used && i < r->tracks.count; i++)
        if (r->tracks.at[i].kind != TRACK_WEIGHT)
            used[r->tracks.at[i].target] = driven[r->tracks.at[i].target] = true;
    for (size_t i = 0; used && i < r->skin_joints; i++)
        used[r->joints.at[i].node] = true;
    g->nodes[0] = WORLD;
    for (uint32_t i = 1; !w->d->memory.failed && i < r->own_nodes; i++) {
        const rig_node *from = &r->nodes.at[i];
        const local_parts local = burnish__local_parts(r, g->rest, i);
        const uint32_t undoer = g->undoers[i] =
            needs_undoer[i] ? add_node(w, g->nodes[from->parent], from->name, " offset") : 0;
        const uint32_t own = g->nodes[i] =
            add_node(w, undoer ? undoer : g->nodes[from->parent], from->name, "");
        w->nodes.at[own].is_used = used[i];
        if (from->has_matrix && !driven[i]) {
            put_matrix(w, own, &from->matrix);
            continue;
        }
        put_vector(w, undoer ? undoer : own, "translation", local.offset, vzero(), 3);
        put_vector(w, own, "rotation", local.rotation, no_rotation(), 4);
        put_vector(w, own, "scale", undoer ? local.scale : vmul(local.scale, local.undo), vsplat(1),
                   3);
        if (undoer)
            put_vector(w, undoer, "scale", local.undo, vsplat(1), 3);
    }
}

/* A node may be a joint of a skin only once, so a second use gets a child. */
static uint32_t add_skin(node_writer *w, const object *o) {
    const rig *r = &w->g->model->rig;
    json_list *to = &w->d->lists[GLB_SKINS];
    float *binds = NEW(&w->d->memory, float, 16 * o->joints.count);
    bool *taken = NEW_ZEROED(&w->d->memory, bool, r->nodes.count);
    uint64_t hash = 1;
    if (!burnish__keys_reserve(&w->skins, &w->d->memory) || w->d->memory.failed)
        return 0;
    for (size_t j = 0; j < o->joints.count; j++) {
        store_columns(&binds[16 * j], &r->joints.at[o->joints.at[j]].bind);
        hash = hash_step(hash, r->joints.at[o->joints.at[j]].node);
        for (size_t i = 0; i < 16; i++)
            hash = hash_step(hash, float_key(binds[16 * j + i]));
    }
    const uint32_t number = burnish__keys_add(&w->skins, split_key(hash).words);
    if (number == to->count) {
        burnish__begin_item(w->d, GLB_SKINS);
        burnish__emit(w->d, to, "'inverseBindMatrices':%u,'joints':[",
                      burnish__add_floats(w->d, binds, o->joints.count, 16, NO_TARGET));
        for (size_t j = 0; j < o->joints.count; j++) {
            const uint32_t bone = r->joints.at[o->joints.at[j]].node;
            burnish__emit(w->d, to, ",%u",
                          taken[bone]
                              ? add_node(w, w->g->nodes[bone], r->nodes.at[bone].name, " again")
                              : w->g->nodes[bone]);
            taken[bone] = true;
        }
        burnish__emit(w->d, to, "]}");
    }
    burnish__pool_give(&w->d->memory, binds);
    burnish__pool_give(&w->d->memory, taken);
    return number;
}

/* A mesh goes on its object's node if that is free. Levels of detail replace a whole node, so they
 * never do. */
static void add_object(node_writer *w, object *o, const float *rest_weights) {
    const rig *r = &w->g->model->rig;
    const uint32_t parent = w->g->nodes[o->node],
                   lods = w->g->desc->surface ? w->g->desc->lod_count : 0;
    const uint32_t skin = o->joints.count ? add_skin(w, o) : BURNISH_NONE;
    const bool apart = !o->node || w->nodes.at[parent].has_mesh || lods || !is_identity(&o->bind);
    float *shares = NEW(&w->d->memory, float, o->solid.shapes.count);
    char suffix[32];
    for (uint32_t level = 0; shares && level <= lods; level++) {
        snprintf(suffix, sizeof suffix, "_LOD%u", level);
        const uint32_t own = o->mesh_nodes[level] =
            apart ? add_node(w, level ? BURNISH_NONE : parent, o->name,
                             lods                          ? suffix
                             : w->nodes.at[parent].is_used ? " mesh"
                                                           : "")
                  : parent;
        json_list *members = &w->nodes.at[own].members;
        w->nodes.at[own].has_mesh = true;
        put_matrix(w, own, &o->bind);
        burnish__emit(w->d, members, skin == BURNISH_NONE ? ",'mesh':%u" : ",'mesh':%u,'skin':%u",
                      o->mesh.first + level, skin);
        burnish__glb_shares(r, &o->solid, rest_weights, 0, shares);
        if (o->solid.shapes.count)
            burnish__emit(w->d, members, ",'weights':%v", (uint32_t)o->solid.shapes.count, shares);
        if (lods)
            burnish__emit(w->d, members, ",'extras':{'error':%f}",
                          (double)(o->mesh.errors[level] * o->scale));
    }
    for (uint32_t level = 1; shares && level <= lods; level++) {
        json_list *members = &w->nodes.at[o->mesh_nodes[0]].members;
        burnish__use_extension(w->d, "MSFT_lod");
        burnish__emit(w->d, members, level == 1 ? ",'extensions':{'MSFT_lod':{'ids':[%u" : ",%u",
                      o->mesh_nodes[level]);
        burnish__emit(w->d, members, level == lods ? "]}}" : "");
    }
}

bool burnish__glb_write_nodes(glb *g) {
    const rig *r = &g->model->rig;
    document *d = &g->d;
    node_writer w = {g, d, .skins.width = 2};
    bool *needs_undoer = NEW_ZEROED(&d->memory, bool, r->nodes.count);
    float *weights = NEW(&d->memory, float, r->weights.count);
    g->nodes = NEW(&d->memory, uint32_t, r->nodes.count + 1);
    g->undoers = NEW_ZEROED(&d->memory, uint32_t, r->nodes.count);
    add_roots(&w);
    if (d->memory.failed || !burnish__glb_find_undoers(g, needs_undoer))
        return false;
    add_rig(&w, needs_undoer);
    for (size_t i = 0; i < r->weights.count; i++)
        weights[i] = r->weights.at[i].rest;
    for (size_t i = 0; !d->memory.failed && i < g->objects.count; i++)
        add_object(&w, &g->objects.at[i], weights);
    for (const node *n = w.nodes.at; w.nodes.count && n < w.nodes.at + w.nodes.count; n++) {
        json_list *to = &d->lists[GLB_NODES];
        burnish__begin_item(d, GLB_NODES);
        burnish__emit(d, to, "%r", &n->members);
        for (size_t i = 0; i < n->children.count; i++)
            burnish__emit(d, to, i ? ",%u" : ",'children':[%u", n->children.at[i]);
        burnish__emit(d, to, n->children.count ? "]}" : "}");
    }
    return !d->memory.failed;
}
