/* Writes a solid as a mesh: a primitive for each material and set of rules, with its vertices split
 * wherever an attribute differs. */
#include "io/color.h"
#include "io/glb/glb.h"

#include <stdio.h>

enum { SET_WIDTH = 4, KEY_WORDS = 1 + 4 + 3 + 2 * (1 + MORE_UV_SETS) };

typedef struct primitive {
    uint32_t part, flags;
    key_set splits;
    index_list corners; /* for each of its vertices: one of the solid's that has it */
    index_list triangles, triangle_starts, loops, loop_starts;
    json_list shared; /* the members that its levels of detail have too */
} primitive;

typedef struct mesh_writer {
    glb *g;
    document *d;
    const solid *s;
    pool *memory;
    LIST(primitive) primitives;
    float *work; /* four floats for each vertex of any primitive */
} mesh_writer;

static const float *value_at(const solid *s, attribute_kind kind, uint32_t corner) {
    return &s->values[kind][attribute_width(kind) * s->faces.attributes[kind].at[corner]];
}

static bool add_face(mesh_writer *w, primitive *p, uint32_t start, uint32_t sides) {
    assert(p);
    const size_t first = p->loops.count;
    bool room = PUSH(w->memory, p->loop_starts, (uint32_t)first) &&
                PUSH(w->memory, p->triangle_starts, (uint32_t)p->triangles.count);
    for (uint32_t c = start; room && c < start + sides; c++) {
        uint32_t key[KEY_WORDS] = {w->s->faces.vertices.at[c]}, *word = key + 1;
        for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++)
            for (size_t i = 0; w->s->faces.attributes[kind].count && i < attribute_width(kind); i++)
                *word++ = float_key(value_at(w->s, kind, c)[i]);
        p->splits.width = (uint32_t)(word - key);
        room = burnish__keys_reserve(&p->splits, w->memory) &&
               PUSH(w->memory, p->loops, burnish__keys_add(&p->splits, key)) &&
               (p->corners.count == p->splits.count || PUSH(w->memory, p->corners, c));
    }
    for (size_t k = first + 2; room && k < first + sides; k++)
        room = PUSH(w->memory, p->triangles, p->loops.at[first]) &&
               APPEND(w->memory, p->triangles, &p->loops.at[k - 1], 2);
    return room && PUSH(w->memory, p->loops, UINT32_MAX);
}

static bool sort_faces(mesh_writer *w) {
    const solid *s = w->s;
    key_set kinds = {.width = 4};
    for (uint32_t f = 0, start = 0; f < s->faces.sizes.count; start += s->faces.sizes.at[f++]) {
        const burnish_part *part = &w->g->model->parts.at[s->parts.at[f]];
        const uint32_t flags = s->faces.flags.count ? s->faces.flags.at[f] : 0;
        const wide_key name = text_key(s->named_parts ? part->group : "");
        if (!burnish__keys_reserve(&kinds, w->memory))
            return false;
        const uint32_t number = burnish__keys_add(
            &kinds, (uint32_t[]){part->material, flags, name.words[0], name.words[1]});
        if ((number == w->primitives.count &&
             !PUSH(w->memory, w->primitives, (primitive){s->parts.at[f], .flags = flags})) ||
            !add_face(w, &w->primitives.at[number], start, s->faces.sizes.at[f]))
            return false;
    }
    return (w->work = NEW(w->memory, float, 4 * s->faces.vertices.count)) != NULL;
}

static uint32_t vertex_at(const mesh_writer *w, const primitive *p, size_t split) {
    return w->s->faces.vertices.at[p->corners.at[split]];
}

static void gather(const mesh_writer *w, const primitive *p, const float *values, size_t width) {
    for (size_t v = 0; v < p->corners.count; v++)
        memcpy(&w->work[width * v], &values[width * vertex_at(w, p, v)], width * sizeof(float));
}

static void put_work(const mesh_writer *w, primitive *p, const char *name, uint32_t width) {
    burnish__emit(w->d, &p->shared, ",%s:%u", name,
                  burnish__add_floats(w->d, w->work, p->corners.count, width, OF_VERTICES));
}

/* The model gives a corner that lacks an attribute white, or zeros. Returns whether any has one; or
 * for normals, whether all do. */
static bool gather_attribute(const mesh_writer *w, const primitive *p, attribute_kind kind) {
    const size_t width = attribute_width(kind);
    bool any = false;
    for (size_t v = 0; w->s->faces.attributes[kind].count && v < p->corners.count; v++) {
        float *to = memcpy(&w->work[width * v], value_at(w->s, kind, p->corners.at[v]),
                           width * sizeof(float));
        for (size_t i = 0; i < width; i++) {
            to[i] = kind == COLORS ? clamp_to_unit(to[i]) : to[i];
            any |= to[i] != (kind == COLORS ? 1.0f : 0.0f);
        }
        if (width == 2)
            to[1] = 1 - to[1];
        if (kind == NORMALS)
            vstore3(to, unit_or_zero(vload3(to)));
        if (kind == NORMALS && vdot(vload3(to), vload3(to)) == 0)
            return false;
    }
    return any || (kind == UVS && w->s->faces.attributes[kind].count);
}

/* The set that the material uses has its old number, and the others keep their order round it. */
static void put_uvs(const mesh_writer *w, primitive *p) {
    const uint32_t material = w->g->model->parts.at[p->part].material;
    const uint32_t own = material == BURNISH_NONE ? 0 : w->g->model->materials.at[material].uv_set;
    char name[32];
    for (uint32_t set = 0; set <= MORE_UV_SETS; set++) {
        snprintf(name, sizeof name, "TEXCOORD_%u", set);
        if (gather_attribute(
                w, p, set == own ? UVS : MORE_UVS + set - (set > own || set == MORE_UV_SETS)) ||
            (set <= own && gather_attribute(w, p, UVS)))
            put_work(w, p, name, 2);
        else
            break;
    }
}

static bool put_skin(const mesh_writer *w, primitive *p) {
    const solid *s = w->s;
    uint16_t *joints = NEW(w->memory, uint16_t, SET_WIDTH * p->corners.count);
    char name[32];
    for (uint32_t set = 0, more = s->influence_ends.count > 0; joints && more; set++) {
        more = false;
        for (size_t i = 0; i < SET_WIDTH * p->corners.count; i++) {
            const uint32_t v = vertex_at(w, p, i / SET_WIDTH), end = s->influence_ends.at[v];
            const size_t at =
                (v ? s->influence_ends.at[v - 1] : 0) + SET_WIDTH * set + i % SET_WIDTH;
            joints[i] = at < end ? (uint16_t)s->influences.at[at].joint : 0;
            w->work[i] = at < end ? s->influences.at[at].weight : 0;
            more |= i % SET_WIDTH == SET_WIDTH - 1 && at + 1 < end;
        }
        snprintf(name, sizeof name, "JOINTS_%u", set);
        burnish__emit(w->d, &p->shared, ",%s:%u", name,
                      burnish__add_joints(w->d, joints, p->corners.count));
        snprintf(name, sizeof name, "WEIGHTS_%u", set);
        put_work(w, p, name, SET_WIDTH);
    }
    if (s->dual_shares.count) {
        gather(w, p, s->dual_shares.at, 1);
        put_work(w, p, "_DUAL_SHARE", 1);
    }
    return joints != NULL;
}

/* `dense` has a vector for each of the solid's vertices, and is left zero. */
static uint32_t add_target(const mesh_writer *w, const primitive *p, const morph_delta *deltas,
                           size_t count, float *dense) {
    for (size_t i = 0; i < count; i++) {
        float *to = &dense[3 * (size_t)deltas[i].vertex];
        vstore3(to, vadd(vload3(to), vload3(deltas[i].by)));
    }
    gather(w, p, dense, 3);
    for (size_t i = 0; i < count; i++)
        vstore3(&dense[3 * (size_t)deltas[i].vertex], vzero());
    return burnish__add_deltas(w->d, w->work, p->corners.count);
}

static bool put_vertices(const mesh_writer *w, primitive *p, float *dense) {
    const solid *s = w->s;
    const uint32_t material = w->g->model->parts.at[p->part].material;
    burnish__emit(w->d, &p->shared, "'attributes':{");
    gather(w, p, s->positions.at, 3);
    put_work(w, p, "POSITION", 3);
    if (gather_attribute(w, p, NORMALS))
        put_work(w, p, "NORMAL", 3);
    if (s->tangents) {
        gather(w, p, s->tangents, 4);
        put_work(w, p, "TANGENT", 4);
    }
    const bool unused = s->tangents && material != BURNISH_NONE &&
                        w->g->model->materials.at[material].ignores_vertex_colors;
    if (!unused && gather_attribute(w, p, COLORS))
        put_work(w, p, "COLOR_0", 4);
    put_uvs(w, p);
    const bool room = put_skin(w, p);
    burnish__emit(w->d, &p->shared, material == BURNISH_NONE ? "}" : "},'material':%u", material);
    for (const shape_key *key = s->shapes.at; key && key < s->shapes.at + s->shapes.count; key++) {
        burnish__emit(w->d, &p->shared,
                      key == s->shapes.at ? ",'targets':[{'POSITION':%u" : ",{'POSITION':%u",
                      add_target(w, p, key->deltas.at, key->deltas.count, dense));
        if (s->tangents)
            burnish__emit(w->d, &p->shared, ",'NORMAL':%u",
                          add_target(w, p, key->normal_deltas.at, key->normal_deltas.count, dense));
        burnish__emit(w->d, &p->shared, key + 1 == s->shapes.at + s->shapes.count ? "}]" : "}");
    }
    return room;
}

static void put_words(const mesh_writer *w, const char *key, const index_list *words) {
    burnish__emit(w->d, &w->d->lists[GLB_MESHES], ",%s:%u", key,
                  burnish__add_words(w->d, words->at, words->count, NO_TARGET));
}

static void put_cage(const mesh_writer *w, primitive *p) {
    json_list *to = &w->d->lists[GLB_MESHES];
    burnish__use_extension(w->d, "EXT_mesh_polygon");
    burnish__emit(w->d, to, ",'extensions':{'EXT_mesh_polygon':{'count':%u",
                  (uint32_t)p->loop_starts.count);
    p->loops.count--;
    put_words(w, "loopIndices", &p->loops);
    put_words(w, "loopIndicesOffsets", &p->loop_starts);
    put_words(w, "indicesOffsets", &p->triangle_starts);
    burnish__emit(w->d, to, "},%s:{", CAGE_EXTENSION);
    for (size_t v = 0; v < p->corners.count; v++)
        p->corners.at[v] = vertex_at(w, p, v);
    put_words(w, "vertices", &p->corners);
    if (w->s->named_parts)
        burnish__emit(w->d, to, ",'name':%s", w->g->model->parts.at[p->part].group);
    for (const cage_rule *rule = cage_rules; rule < cage_rules + COUNT_OF(cage_rules); rule++) {
        uint32_t field = 0;
        for (size_t i = 0; i < COUNT_OF(rule->flags); i++)
            field |= rule->flags[i];
        for (size_t i = 1; rule->values[i]; i++)
            if ((p->flags & field) == rule->flags[i])
                burnish__emit(w->d, to, ",%s:%s", rule->key, rule->values[i]);
    }
    burnish__emit(w->d, to, "}}");
}

static void put_tags(const mesh_writer *w) {
    const faces *f = &w->s->faces;
    json_list *to = &w->d->lists[GLB_MESHES];
    burnish__emit(w->d, to, ",'extensions':{%s:{", CAGE_EXTENSION);
    for (size_t ends = 2; ends > 0; ends--) {
        index_list vertices = {0};
        float_list sharpness = {0};
        for (size_t i = 0; i < (ends == 2 ? f->creases.count : f->corners.count); i++)
            (void)(APPEND(w->memory, vertices,
                          ends == 2 ? f->creases.at[i].vertices : &f->corners.at[i].vertex, ends) &&
                   PUSH(w->memory, sharpness,
                        ends == 2 ? f->creases.at[i].sharpness : f->corners.at[i].sharpness));
        if (!sharpness.count)
            continue;
        burnish__emit(w->d, to, ",%s:{'sharpness':%u", ends == 2 ? "creases" : "corners",
                      burnish__add_floats(w->d, sharpness.at, sharpness.count, 1, NO_TARGET));
        put_words(w, "vertices", &vertices);
        burnish__emit(w->d, to, "}");
    }
    burnish__emit(w->d, to, "}}");
}

/* An in-between has its peak after its name. */
static void put_names(const mesh_writer *w) {
    const rig *r = &w->g->model->rig;
    const shape_key *first = w->s->shapes.at, *end = first + w->s->shapes.count;
    json_list *to = &w->d->lists[GLB_MESHES];
    char name[256];
    burnish__emit(w->d, to, ",'extras':{'targetNames':[");
    for (const shape_key *key = first; key < end; key++) {
        const bool numbered = r->snapshot_count || (key + 1 < end && key[1].weight == key->weight);
        const int length = snprintf(name, sizeof name, "%.200s",
                                    r->snapshot_count ? "frame" : r->weights.at[key->weight].name);
        if (numbered)
            snprintf(name + length, sizeof name - (size_t)length, " %.0f",
                     r->snapshot_count ? key->source + 1.0 : key->peak);
        burnish__emit(w->d, to, ",%s", name);
    }
    burnish__emit(w->d, to, "]}");
}

static void put_mesh(const mesh_writer *w, const object *o) {
    json_list *to = &w->d->lists[GLB_MESHES];
    burnish__begin_item(w->d, GLB_MESHES);
    burnish__emit(w->d, to, "'name':%s,'primitives':[", o->name);
    for (primitive *p = w->primitives.at;
         w->primitives.count && p < w->primitives.at + w->primitives.count; p++) {
        if (!p->triangles.count)
            continue;
        burnish__emit(w->d, to, ",{%r,'indices':%u", &p->shared,
                      burnish__add_words(w->d, p->triangles.at, p->triangles.count, OF_INDICES));
        if (!w->g->desc->surface)
            put_cage(w, p);
        burnish__emit(w->d, to, "}");
    }
    burnish__emit(w->d, to, "]");
    if (w->s->faces.creases.count + w->s->faces.corners.count)
        put_tags(w);
    if (w->s->shapes.count)
        put_names(w);
    burnish__emit(w->d, to, "}");
}

/* The primitives are simplified as one mesh. They share no vertex, so each triangle stays in its
 * own. */
static bool put_levels(const mesh_writer *w, object *o, const triangle_mesh *finer) {
    triangle_mesh levels[1 + BURNISH_MAX_LODS] = {{.indices.count = 0}};
    index_list owners = {0}, starts = {0};
    for (uint32_t i = 0; i < w->primitives.count; i++) {
        const primitive *p = &w->primitives.at[i];
        const uint32_t start = (uint32_t)owners.count;
        gather(w, p, w->s->positions.at, 3);
        (void)(PUSH(w->memory, starts, start) &&
               burnish__pad(w->memory, &owners, start + p->corners.count, i) &&
               APPEND(w->memory, levels->positions, w->work, 3 * p->corners.count));
        for (size_t c = 0; c < p->triangles.count; c++)
            (void)PUSH(w->memory, levels->indices, start + p->triangles.at[c]);
    }
    if (w->memory->failed || !owners.at || !starts.at ||
        !burnish__glb_simplify(w->g, o, finer, levels, o->mesh.errors, w->memory))
        return false;
    for (uint32_t level = 1; level <= w->g->desc->lod_count; level++) {
        const index_list *indices = &levels[level].indices;
        for (size_t i = 0; i < w->primitives.count; i++)
            w->primitives.at[i].triangles.count = 0;
        for (size_t c = 0; c < indices->count; c += 3) {
            const uint32_t *t = &indices->at[c], owner = owners.at[t[0]], start = starts.at[owner];
            assert(owners.at[t[1]] == owner && owners.at[t[2]] == owner);
            (void)APPEND(w->memory, w->primitives.at[owner].triangles,
                         ((uint32_t[]){t[0] - start, t[1] - start, t[2] - start}), 3);
        }
        w->g->report.triangles[level] += (uint32_t)(indices->count / 3);
        put_mesh(w, o);
    }
    return true;
}

bool burnish__glb_write_mesh(glb *g, object *o, const solid *s, const triangle_mesh *finer,
                             pool *memory) {
    mesh_writer w = {g, &g->d, s, .memory = memory};
    float *dense = NEW_ZEROED(memory, float, s->shapes.count ? s->positions.count : 0);
    if (!dense || !sort_faces(&w))
        return false;
    for (size_t i = 0; i < w.primitives.count; i++) {
        g->report.triangles[0] += (uint32_t)(w.primitives.at[i].triangles.count / 3);
        if (!put_vertices(&w, &w.primitives.at[i], dense))
            return false;
    }
    o->mesh.first = g->d.lists[GLB_MESHES].count;
    put_mesh(&w, o);
    return !finer->indices.count || put_levels(&w, o, finer);
}
