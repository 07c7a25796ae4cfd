/* The smooth mesh of one object. Every scheme is linear, so weights and shape keys are carried over
 * just as positions are. */
#include "burnish/patches.h"
#include "io/glb/glb.h"

enum { MOST_JOINTS = 4, LANES = 4, MOST_TRIANGLES = 20000000, MOMENTS = 8 };

typedef struct smoother {
    glb *g;
    const object *o;
    const solid *cage;
    solid *made;
    pool *memory;
    burnish_surface *surface;
    burnish_pose *pose;
    burnish_tessellation *tessellation;
    size_t count;       /* of its vertices */
    float *in, *out[2]; /* four floats for each vertex of the cage, and of the mesh */
    float *normals;     /* of the surface at rest */
} smoother;

static bool carry(const smoother *s, const float *values, uint32_t width, burnish_vertices to) {
    return burnish_pose_update(s->pose, &(burnish_update){.positions = values, .components = width},
                               s->g->error) &&
           burnish_tessellation_write(s->tessellation, s->pose, &to, s->g->error);
}

static bool tessellate(smoother *s, uint32_t fineness) {
    const burnish_gltf_desc *asked = s->g->desc;
    const uint32_t level = (asked->level           ? asked->level
                            : asked->tolerance > 0 ? BURNISH_MAX_LEVEL
                                                   : 8) *
                           fineness;
    const burnish_tessellation_desc desc = {
        level < BURNISH_MAX_LEVEL ? level : BURNISH_MAX_LEVEL,
        .tolerance = asked->tolerance / fmaxf(s->o->scale, 1e-30f) / (float)(fineness * fineness),
        .pose = s->pose, .max_triangles = MOST_TRIANGLES * fineness * fineness};
    burnish_tessellation_destroy(s->tessellation);
    s->tessellation = NULL;
    if (!burnish_pose_update(s->pose, &(burnish_update){.positions = s->cage->positions.at},
                             s->g->error) ||
        !burnish_tessellation_create(s->surface, &desc, &s->tessellation, s->g->error))
        return false;
    s->count = burnish_tessellation_get_info(s->tessellation)->vertex_count;
    return true;
}

static bool make_surface(smoother *s) {
    const faces *f = &s->cage->faces;
    burnish_surface_desc desc = *s->g->desc->surface;
    const size_t corners = f->attributes[UVS].count;
    float *uvs = NEW(s->memory, float, 2 * corners);
    uint32_t *uv_indices = NEW(s->memory, uint32_t, corners);
    for (uint32_t c = 0; !s->memory->failed && c < corners; c++)
        memcpy(&uvs[2 * (size_t)(uv_indices[c] = c)],
               &s->cage->values[UVS][2 * (size_t)f->attributes[UVS].at[c]], sizeof(float[2]));
    desc.cage = (burnish_cage){(uint32_t)s->o->vertices.count,
                               (uint32_t)f->sizes.count,
                               f->sizes.at,
                               f->vertices.at,
                               s->cage->positions.at,
                               (uint32_t)f->creases.count,
                               f->creases.at,
                               (uint32_t)f->corners.count,
                               f->corners.at,
                               (uint32_t)corners,
                               corners ? uvs : NULL,
                               corners ? uv_indices : NULL,
                               NULL,
                               NULL};
    desc.face_flags = f->flags.at;
    desc.displaced = false;
    return !s->memory->failed && burnish_surface_create(&desc, &s->surface, s->g->error) &&
           burnish_pose_create(s->surface, &s->pose, s->g->error) && tessellate(s, 1);
}

/* Blends the corners of the face that owns each vertex. With `only_flat`, the rest keep theirs. */
static bool blend_corners(const smoother *s, attribute_kind kind, bool only_flat, float *to) {
    const faces *f = &s->cage->faces;
    const burnish_patches *all = burnish_surface_get_patches(s->surface);
    const size_t patches = burnish_surface_get_info(s->surface)->patch_count,
                 width = attribute_width(kind);
    float *values = NEW(s->memory, float, width * f->vertices.count);
    uint32_t *starts = NEW(s->memory, uint32_t, patches + 1);
    burnish_place *places = NEW(s->memory, burnish_place, patches);
    burnish_packed_site *sites = NEW(s->memory, burnish_packed_site, s->count);
    if (s->memory->failed)
        return false;
    for (size_t c = 0; c < f->vertices.count; c++)
        memcpy(&values[width * c], &s->cage->values[kind][width * f->attributes[kind].at[c]],
               width * sizeof(float));
    burnish_tessellation_get_sites(s->tessellation, starts, sites);
    burnish_surface_get_places(s->surface, places);
    for (const burnish_batch *b = all->batches; b < all->batches + all->batch_count; b++)
        for (uint32_t i = 0, patch = b->first_patch; i < b->patch_count; i++, patch++) {
            const uint32_t face =
                all->table[b->first_word + i * b->record_words + BURNISH_RECORD_FACE];
            for (size_t v = starts[patch];
                 v < starts[patch + 1] && (!only_flat || f->flags.at[face] & BURNISH_FACE_FLAT);
                 v++) {
                float at[2], value[4] = {0};
                burnish_site_get_coordinates(sites[v], b->corners, at);
                burnish_place_interpolate(&places[patch], at, values, (uint32_t)width, value);
                if (!only_flat || vdot(vload3(value), vload3(value)) > 0)
                    memcpy(&to[width * v], value, width * sizeof(float));
            }
        }
    return true;
}

static bool add_triangles(smoother *s) {
    const burnish_tessellation_info *info = burnish_tessellation_get_info(s->tessellation);
    const faces *from = &s->cage->faces;
    solid *made = s->made;
    float *normals = NEW(s->memory, float, 3 * s->count),
          *tangents = NEW(s->memory, float, 4 * s->count);
    float *uvs = from->attributes[UVS].count ? NEW(s->memory, float, 2 * s->count) : NULL;
    float *colors = from->attributes[COLORS].count ? NEW(s->memory, float, 4 * s->count) : NULL;
    *made = (solid){.values = {uvs, colors, normals}, .tangents = tangents};
    s->normals = NEW(s->memory, float, 3 * s->count);
    for (size_t f = 0; f < from->sizes.count; f++)
        (void)burnish__pad(s->memory, &made->parts, info->face_triangles[f + 1],
                           s->cage->parts.at[f]);
    if (!RESERVE(s->memory, made->positions, 3 * s->count) ||
        !burnish__pad(s->memory, &made->faces.sizes, info->triangle_count, 3) ||
        !APPEND(s->memory, made->faces.vertices, info->indices, 3 * (size_t)info->triangle_count) ||
        s->memory->failed ||
        !carry(s, s->cage->positions.at, 3,
               (burnish_vertices){made->positions.at, normals, uvs, .tangents = tangents}))
        return false;
    made->positions.count = 3 * s->count;
    for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++)
        made->faces.attributes[kind] = made->values[kind] ? made->faces.vertices : (index_list){0};
    memcpy(s->normals, normals, s->count * sizeof(float[3]));
    if ((colors && !blend_corners(s, COLORS, false, colors)) ||
        (from->attributes[NORMALS].count && !blend_corners(s, NORMALS, true, normals)))
        return false;
    for (size_t v = 0; v < s->count; v++) {
        const vec n = unit_or_zero(vload3(&normals[3 * v])), t = vload3(&tangents[4 * v]);
        vstore3(&tangents[4 * v], unit_or_zero(vmad(t, -vdot(t, n), n)));
    }
    return true;
}

/* Four joints at a time go through the surface. A vertex keeps its strongest four, as engines want.
 */
static bool add_weights(smoother *s) {
    const solid *cage = s->cage;
    influence *best = NEW_ZEROED(s->memory, influence, MOST_JOINTS * s->count);
    for (uint32_t first = 0; best && first < s->o->joints.count; first += LANES) {
        memset(s->in, 0, s->o->vertices.count * sizeof(float[LANES]));
        for (size_t v = 0, i = 0; v < cage->influence_ends.count; v++)
            for (; i < cage->influence_ends.at[v]; i++)
                if (cage->influences.at[i].joint - first < LANES)
                    s->in[LANES * v + cage->influences.at[i].joint - first] +=
                        cage->influences.at[i].weight;
        if (!carry(s, s->in, LANES, (burnish_vertices){.positions = s->out[0]}))
            return false;
        for (size_t i = 0; i < LANES * s->count; i++) {
            influence pull = {first + (uint32_t)(i % LANES), s->out[0][i]},
                      *own = &best[MOST_JOINTS * (i / LANES)];
            for (int k = 0; k < MOST_JOINTS; k++)
                if (pull.weight > own[k].weight) {
                    const influence weaker = own[k];
                    own[k] = pull;
                    pull = weaker;
                }
        }
    }
    for (const influence *own = best; best && own < best + MOST_JOINTS * s->count;
         own += MOST_JOINTS) {
        const float total = own[0].weight + own[1].weight + own[2].weight + own[3].weight;
        for (int k = 0; k < MOST_JOINTS && own[k].weight > 0; k++)
            (void)PUSH(s->memory, s->made->influences,
                       (influence){own[k].joint, own[k].weight / total});
        (void)PUSH(s->memory, s->made->influence_ends, (uint32_t)s->made->influences.count);
    }
    return !s->memory->failed;
}

static bool add_shape(smoother *s, const shape_key *from) {
    shape_key made = {from->source, from->weight, .peak = from->peak};
    memcpy(s->in, s->cage->positions.at, s->cage->positions.count * sizeof(float));
    for (const morph_delta *d = from->deltas.at;
         from->deltas.count && d < from->deltas.at + from->deltas.count; d++)
        vstore3(&s->in[3 * (size_t)d->vertex],
                vadd(vload3(&s->in[3 * (size_t)d->vertex]), vload3(d->by)));
    if (!carry(s, s->in, 3, (burnish_vertices){s->out[0], .normals = s->out[1]}))
        return false;
    for (uint32_t v = 0; v < s->count; v++) {
        morph_delta moved = {.vertex = v}, turned = moved;
        const vec step =
            vsub(vload3(&s->out[0][3 * (size_t)v]), vload3(&s->made->positions.at[3 * (size_t)v]));
        const vec turn =
            vsub(vload3(&s->out[1][3 * (size_t)v]), vload3(&s->normals[3 * (size_t)v]));
        vstore3(moved.by, step);
        vstore3(turned.by, turn);
        (void)(vdot(step, step) > 0 && PUSH(s->memory, made.deltas, moved));
        (void)(vdot(turn, turn) > 0 && PUSH(s->memory, made.normal_deltas, turned));
    }
    return PUSH(s->memory, s->made->shapes, made);
}

/* Compares the mesh, morphed and skinned as an engine would, with the surface of the posed cage. */
static bool measure_pose(const smoother *s, burnish_player *player, burnish_playback moment,
                         const burnish_joints *joints) {
    const solid *mesh = s->made;
    const float *posed = burnish__pose_rig(player, &moment, 1);
    for (size_t v = 0; v < s->o->vertices.count; v++)
        memcpy(&s->in[3 * v], &posed[3 * (size_t)s->o->vertices.at[v]], sizeof(float[3]));
    if (!carry(s, s->in, 3, (burnish_vertices){.positions = s->out[0]}))
        return false;
    burnish_player_pose_joints(player, &moment, 1, joints);
    float *morphed = memcpy(s->out[1], mesh->positions.at, mesh->positions.count * sizeof(float));
    for (size_t k = 0; k < mesh->shapes.count; k++)
        for (size_t i = 0; i < mesh->shapes.at[k].deltas.count; i++) {
            const morph_delta *d = &mesh->shapes.at[k].deltas.at[i];
            float *p = &morphed[3 * (size_t)d->vertex];
            vstore3(p, vmad(vload3(p), joints->morph_weights[mesh->shapes.at[k].source],
                            vload3(d->by)));
        }
    for (size_t v = 0, i = 0; v < s->count; v++) {
        const vec p = vadd(vload3(&morphed[3 * v]), vset(0, 0, 0, 1));
        vec off = vload3(&s->out[0][3 * v]);
        for (; i < mesh->influence_ends.at[v]; i++) {
            float(*rows)[4] = joints->matrices[s->o->joints.at[mesh->influences.at[i].joint]];
            off = vmad(
                off, -mesh->influences.at[i].weight,
                vset(dot4(vload(rows[0]), p), dot4(vload(rows[1]), p), dot4(vload(rows[2]), p), 0));
        }
        s->g->report.skinning_error = fmaxf(s->g->report.skinning_error, sqrtf(vdot(off, off)));
    }
    return true;
}

static bool measure_skinning(const smoother *s) {
    const burnish_model *m = s->g->model;
    const burnish_joints joints = {
        burnish__pool_take(s->memory, m->rig.joints.count, sizeof *joints.matrices), NULL,
        NEW(s->memory, float, m->rig.morphs.count)};
    burnish_player *player = NULL;
    bool ok = !s->memory->failed && burnish_player_create(m, &player, s->g->error) &&
              measure_pose(s, player, (burnish_playback){BURNISH_NONE, 0}, &joints);
    for (uint32_t i = 0; ok && i < MOMENTS * m->clips.count; i++)
        ok = measure_pose(s, player,
                          (burnish_playback){i / MOMENTS, m->clips.at[i / MOMENTS].seconds *
                                                              (i % MOMENTS + 0.5) / MOMENTS},
                          &joints);
    burnish_player_destroy(player);
    return ok;
}

static bool make_finer(smoother *s, triangle_mesh *finer) {
    if (!tessellate(s, 2) || !RESERVE(s->memory, finer->positions, 3 * s->count))
        return false;
    const burnish_tessellation_info *info = burnish_tessellation_get_info(s->tessellation);
    finer->positions.count = 3 * s->count;
    return APPEND(s->memory, finer->indices, info->indices, 3 * (size_t)info->triangle_count) &&
           carry(s, s->cage->positions.at, 3, (burnish_vertices){.positions = finer->positions.at});
}

bool burnish__glb_smooth(glb *g, const object *o, solid *smooth, triangle_mesh *finer,
                         pool *memory) {
    smoother s = {g, o, &o->solid, smooth, .memory = memory};
    bool ok = make_surface(&s) && add_triangles(&s);
    s.in = NEW(memory, float, LANES * o->vertices.count);
    for (int i = 0; i < 2; i++)
        s.out[i] = NEW(memory, float, LANES *s.count);
    ok = ok && !memory->failed;
    for (size_t i = 0; ok && i < o->solid.shapes.count; i++)
        ok = add_shape(&s, &o->solid.shapes.at[i]);
    ok = ok && (!o->joints.count || (add_weights(&s) && measure_skinning(&s))) &&
         (!g->desc->lod_count || make_finer(&s, finer));
    burnish_tessellation_destroy(s.tessellation);
    burnish_pose_destroy(s.pose);
    burnish_surface_destroy(s.surface);
    return ok;
}
