/* Takes a model's cage apart into its objects. Any that share a vertex are one. */
#include "base/sets.h"
#include "io/glb/glb.h"

#include <stdlib.h>

typedef struct splitter {
    glb *g;
    const burnish_model *m;
    pool *memory;
    uint32_t *part_of, *object_of_face; /* for each face */
    uint32_t *object_of, *number_of;    /* for each vertex */
} splitter;

/* A file without nodes has its groups as objects. */
static bool assign_faces(splitter *s) {
    const burnish_model *m = s->m;
    const faces *all = &m->faces;
    const size_t count = all->objects.count ? m->rig.objects.count : m->parts.count;
    uint32_t *sets = new_sets(s->memory, count), *numbers = NEW_NONE(s->memory, count);
    key_set groups;
    if (!burnish__keys_init(&groups, s->memory, m->parts.count, 2))
        return false;
    for (uint32_t p = 0, f = 0, c = 0; p < m->parts.count; p++) {
        const uint32_t group = burnish__keys_add(&groups, text_key(m->parts.at[p].group).words);
        for (const uint32_t last = f + m->parts.at[p].face_count; f < last; f++) {
            s->part_of[f] = p;
            s->object_of_face[f] = all->objects.count ? all->objects.at[f] : group;
            for (const uint32_t end = c + all->sizes.at[f]; c < end; c++) {
                uint32_t *owner = &s->object_of[all->vertices.at[c]];
                join_sets(sets, s->object_of_face[f],
                          *owner = *owner == BURNISH_NONE ? s->object_of_face[f] : *owner);
            }
        }
    }
    for (uint32_t f = 0; f < all->sizes.count; f++) {
        const uint32_t root = set_root(sets, s->object_of_face[f]);
        const rig_object *source =
            all->objects.count ? &m->rig.objects.at[root] : &(rig_object){0, 0, 0, 0};
        if (numbers[root] == BURNISH_NONE) {
            object made = {.node = source->node,
                           .bind = affine_shift(vzero()),
                           .scale = 1,
                           .name = source->node ? m->rig.nodes.at[source->node].name
                                                : m->parts.at[s->part_of[f]].group};
            numbers[root] = (uint32_t)s->g->objects.count;
            for (uint32_t j = 0; j < source->joint_count; j++)
                (void)PUSH(s->memory, made.joints, source->first_joint + j);
            if (!PUSH(s->memory, s->g->objects, made))
                return false;
        }
        s->object_of_face[f] = numbers[root];
    }
    for (size_t v = 0; v < model_vertex_count(m); v++)
        if (s->object_of[v] != BURNISH_NONE)
            s->object_of[v] = numbers[set_root(sets, s->object_of[v])];
    return true;
}

static const influence *influences_of(const rig *r, uint32_t vertex, const influence **end) {
    *end = r->influences.at + r->influence_ends.at[vertex];
    return r->influences.at + (vertex ? r->influence_ends.at[vertex - 1] : 0);
}

/* A rigid object hangs on its node. Returns whether it is mirrored at rest, as a reader will see
 * it. */
static bool add_skin(const splitter *s, object *o, uint32_t *local_joints) {
    const rig *r = &s->m->rig;
    const influence *end, *first = influences_of(r, o->vertices.at[0], &end);
    const rig_joint *joint = &r->joints.at[first->joint];
    const affine placed = affine_product(&s->g->rest[joint->node].global, &joint->bind);
    bool rigid = first->joint >= r->skin_joints;
    for (size_t v = 0; rigid && v < o->vertices.count; v++)
        rigid = influences_of(r, o->vertices.at[v], &end)->joint == first->joint;
    o->scale = sqrtf(
        fmaxf(fmaxf(vdot(placed.x, placed.x), vdot(placed.y, placed.y)), vdot(placed.z, placed.z)));
    o->bind = rigid ? joint->bind : o->bind;
    o->joints.count = rigid ? 0 : o->joints.count;
    for (uint32_t j = 0; j < o->joints.count; j++)
        local_joints[o->joints.at[j]] = j;
    for (size_t v = 0; !rigid && v < o->vertices.count; v++) {
        for (const influence *pull = influences_of(r, o->vertices.at[v], &end); pull < end;
             pull++) {
            uint32_t *local = &local_joints[pull->joint];
            if (*local >= o->joints.count || o->joints.at[*local] != pull->joint) {
                *local = (uint32_t)o->joints.count;
                (void)PUSH(s->memory, o->joints, pull->joint);
            }
            (void)PUSH(s->memory, o->solid.influences, (influence){*local, pull->weight});
        }
        (void)PUSH(s->memory, o->solid.influence_ends, (uint32_t)o->solid.influences.count);
        (void)(r->dual_shares.count &&
               PUSH(s->memory, o->solid.dual_shares, r->dual_shares.at[o->vertices.at[v]]));
    }
    return affine_mirrors(&placed);
}

static void add_faces(const splitter *s, const bool *mirrored) {
    const faces *all = &s->m->faces;
    const uint32_t *flags = s->g->desc->face_flags ? s->g->desc->face_flags : s->m->info.face_flags;
    for (size_t f = 0, start = 0; f < all->sizes.count; start += all->sizes.at[f++]) {
        object *o = &s->g->objects.at[s->object_of_face[f]];
        faces *to = &o->solid.faces;
        const uint32_t sides = all->sizes.at[f];
        if (sides < 3)
            continue;
        o->solid.named_parts |= strcmp(s->m->parts.at[s->part_of[f]].group, o->name) != 0;
        (void)(PUSH(s->memory, to->sizes, sides) &&
               PUSH(s->memory, to->flags, flags ? flags[f] : 0) &&
               PUSH(s->memory, o->solid.parts, s->part_of[f]));
        for (uint32_t k = 0; k < sides; k++) {
            const size_t c = start + (mirrored[s->object_of_face[f]] ? (sides - k) % sides : k);
            (void)PUSH(s->memory, to->vertices, s->number_of[all->vertices.at[c]]);
            for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++)
                (void)(all->attributes[kind].count &&
                       PUSH(s->memory, to->attributes[kind], all->attributes[kind].at[c]));
        }
    }
    for (const burnish_crease *c = all->creases.at; c && c < all->creases.at + all->creases.count;
         c++) {
        const uint32_t a = c->vertices[0], b = c->vertices[1], owner = s->object_of[a];
        if (owner != BURNISH_NONE && owner == s->object_of[b])
            (void)PUSH(s->memory, s->g->objects.at[owner].solid.faces.creases,
                       (burnish_crease){{s->number_of[a], s->number_of[b]}, c->sharpness});
    }
    for (const burnish_corner *c = all->corners.at; c && c < all->corners.at + all->corners.count;
         c++)
        if (s->object_of[c->vertex] != BURNISH_NONE)
            (void)PUSH(s->memory, s->g->objects.at[s->object_of[c->vertex]].solid.faces.corners,
                       (burnish_corner){s->number_of[c->vertex], c->sharpness});
}

/* A morph may have come in several pieces. */
static void add_delta(const splitter *s, shape_key key, morph_delta delta) {
    if (s->object_of[delta.vertex] == BURNISH_NONE)
        return;
    solid *to = &s->g->objects.at[s->object_of[delta.vertex]].solid;
    size_t i = to->shapes.count;
    while (i &&
           (to->shapes.at[i - 1].weight != key.weight || to->shapes.at[i - 1].peak != key.peak))
        i--;
    delta.vertex = s->number_of[delta.vertex];
    if (i || PUSH(s->memory, to->shapes, key))
        (void)PUSH(s->memory, to->shapes.at[(i ? i : to->shapes.count) - 1].deltas, delta);
}

static int by_weight(const void *left, const void *right) {
    const shape_key *a = left, *b = right;
    return a->weight != b->weight ? (a->weight > b->weight ? 1 : -1)
                                  : (a->peak > b->peak) - (a->peak < b->peak);
}

/* Each later frame of a sequence is a shape key. */
static void add_shapes(const splitter *s) {
    const rig *r = &s->m->rig;
    for (uint32_t i = 0; i < r->morphs.count; i++)
        for (uint32_t d = 0; d < r->morphs.at[i].count; d++) {
            const morph *m = &r->morphs.at[i];
            morph_delta delta = m->deltas[d];
            delta.vertex += m->first_vertex;
            add_delta(s, (shape_key){i, m->weight, .peak = m->peak}, delta);
        }
    for (uint32_t i = 1; i < r->snapshot_count; i++)
        for (uint32_t v = 0; v < model_vertex_count(s->m); v++) {
            const float *first = &r->snapshots.at[3 * (size_t)v];
            morph_delta delta = {.vertex = v};
            vstore3(delta.by, vsub(vload3(first + i * s->m->positions.count), vload3(first)));
            add_delta(s, (shape_key){i, .weight = i}, delta);
        }
    for (object *o = s->g->objects.at;
         s->g->objects.count && o < s->g->objects.at + s->g->objects.count; o++)
        if (o->solid.shapes.count)
            qsort(o->solid.shapes.at, o->solid.shapes.count, sizeof(shape_key), by_weight);
}

bool burnish__glb_find_objects(glb *g) {
    const burnish_model *m = g->model;
    pool *memory = &g->d.memory;
    splitter s = {g,
                  m,
                  memory,
                  NEW(memory, uint32_t, m->faces.sizes.count),
                  NEW(memory, uint32_t, m->faces.sizes.count),
                  NEW_NONE(memory, model_vertex_count(m)),
                  NEW(memory, uint32_t, model_vertex_count(m))};
    if (memory->failed || !assign_faces(&s))
        return false;
    const float *positions = m->rig.joints.count ? m->rig.bind_positions.at : m->positions.at;
    for (uint32_t v = 0; v < model_vertex_count(m); v++)
        if (s.object_of[v] != BURNISH_NONE) {
            object *o = &g->objects.at[s.object_of[v]];
            s.number_of[v] = (uint32_t)o->vertices.count;
            (void)(PUSH(memory, o->vertices, v) &&
                   APPEND(memory, o->solid.positions, &positions[3 * (size_t)v], 3));
        }
    bool *mirrored = NEW_ZEROED(memory, bool, g->objects.count);
    uint32_t *local_joints = NEW_NONE(memory, m->rig.joints.count);
    for (size_t i = 0; !memory->failed && i < g->objects.count; i++) {
        mirrored[i] = m->rig.joints.count && add_skin(&s, &g->objects.at[i], local_joints);
        for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++)
            g->objects.at[i].solid.values[kind] = m->values[kind].at;
    }
    if (!memory->failed) {
        add_faces(&s, mirrored);
        add_shapes(&s);
    }
    size_t kept = 0;
    for (size_t i = 0; i < g->objects.count; i++) {
        const index_list *flags = &g->objects.at[i].solid.faces.flags;
        bool seen = false;
        for (size_t f = 0; f < flags->count; f++)
            seen |= !g->desc->surface || !(flags->at[f] & BURNISH_FACE_HOLE);
        if (seen)
            g->objects.at[kept++] = g->objects.at[i];
    }
    g->objects.count = kept;
    return !memory->failed && (kept || FAIL(g->error, INPUT, "would have no faces"));
}

void burnish__glb_shares(const rig *r, const solid *s, const float *weights, double place,
                         float *shares) {
    for (size_t i = 0; i < s->shapes.count; i++)
        shares[i] = r->snapshot_count ? (float)fmax(1 - fabs(place - s->shapes.at[i].source), 0)
                                      : morph_share(&r->morphs.at[s->shapes.at[i].source], weights);
}
