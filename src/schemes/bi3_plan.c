#include "schemes/bi3.h"

#include <math.h>

static bool classify(const mesh *m, const shape *options, uint8_t *kinds, pool *scratch) {
    (void)scratch;
    (void)options;
    memset(kinds, BURNISH_BICUBIC, m->corner_count);
    for (const sector *s = m->sectors; s < m->sectors + m->sector_count; s++)
        for (uint32_t j = 0; sector_order(s) != 4 && j < s->faces; j++)
            memset(&kinds[m->face_start[m->face[m->ring[s->first + j]]]], BURNISH_SPLINE, 4);
    return true;
}

/* The position of a corner in its face, which must be a quad. */
INLINE uint32_t position_in_face(const mesh *m, uint32_t corner) {
    assert(mesh_sides(m, m->face[corner]) == 4);
    return m->all_quads ? corner % 4 : corner - m->face_start[m->face[corner]];
}

INLINE uint32_t turn(const mesh *m, uint32_t corner, uint32_t steps) {
    uint32_t position = position_in_face(m, corner);
    return corner - position + (position + steps) % 4;
}

INLINE uint32_t *group_of(const setup *s, uint32_t corner) {
    assert(kind_is(s->kinds[corner], BURNISH_CUBICS));
    uint32_t words = body_words(s->kinds[corner]) / 4;
    return &s->table[s->body_of[corner] + position_in_face(s->m, corner) * words];
}

/* Where the patches of a sector get their corner from. */
typedef enum corner_source { NO_PATCHES, FROM_RING, FROM_POINTS } corner_source;

static corner_source source_of(const setup *s, const sector *of) {
    unsigned kinds = 0;
    for (uint32_t j = 0; j < of->faces; j++)
        kinds |= 1u << s->kinds[s->m->ring[of->first + j]];
    if (kinds == 1u << BURNISH_REFINED)
        return NO_PATCHES;
    return kinds == 1u << BURNISH_BICUBIC && of->kind == SECTOR_SMOOTH && of->faces == 4 &&
                   !s->shape.no_rings
               ? FROM_RING
               : FROM_POINTS;
}

INLINE void list_ring(const mesh *m, const sector *of, uint32_t *ring) {
    for (size_t j = 0; j < of->faces; j++) {
        ring[2 * j] = m->vertex[turn(m, m->ring[of->first + j], 1)];
        ring[2 * j + 1] = m->vertex[turn(m, m->ring[of->first + j], 2)];
    }
    ring[2 * (size_t)of->faces] = m->vertex[turn(m, m->ring[of->first + of->faces - 1], 3)];
}

static void write_ring_groups(const setup *s, const sector *of) {
    uint32_t ring[16];
    list_ring(s->m, of, ring);
    memcpy(ring + 8, ring, 8 * sizeof *ring);
    for (size_t j = 0; j < 4; j++) {
        uint32_t corner = s->m->ring[of->first + j], *group = group_of(s, corner);
        group[0] = s->m->vertex[corner] | BURNISH_RING;
        memcpy(group + 1, ring + 2 * j, 8 * sizeof *ring);
    }
}

static void write_stored_groups(const setup *s, const sector *of, star copy) {
    const star *f = &copy; /* which the writes below cannot alias */
    for (uint32_t j = 0; j < f->faces; j++) {
        uint32_t corner = s->m->ring[of->first + j];
        if (s->kinds[corner] == BURNISH_REFINED)
            continue;
        uint32_t *group = group_of(s, corner);
        star_corner(f, j, group);
        if (s->kinds[corner] == BURNISH_SPLINE) {
            group[BURNISH_GROUP_TOWARD_NEXT] = star_toward(f, j);
            group[BURNISH_GROUP_TOWARD_PREVIOUS] = star_toward(f, j + 1);
        }
    }
}

/* Step 1's tangents come from Catmull-Clark's subdominant eigenvalue. The factor 5/n is ours:
 * without it they grow with the valence, and the surface folds at a pole. */
static void weigh_tangents(bi3_vertex *v) {
    float n = (float)v->star.faces, c = v->star.angles[2];
    float lambda = (c + 5 + sqrtf((c + 9) * (c + 1))) / 16;
    float sigma = v->star.faces == 3 ? 0.53f : 1 / (4 * lambda);
    v->omega = 16 * lambda - 4;
    v->tangent_scale = (n > 5 ? 5 / n : 1) * sigma / (3 * (2 + v->omega));
}

static bool plan_vertices(setup *s, bi3_plan *plan, float *lambdas) {
    const mesh *m = s->m;
    uint32_t count = 0;
    size_t ring_words = 0;
    for (const sector *of = m->sectors; of < m->sectors + m->sector_count; of++)
        if (source_of(s, of) == FROM_POINTS) {
            count++;
            ring_words += 2 * (size_t)of->faces + 1;
        }
    bi3_vertex *v = plan->vertices = NEW(s->memory, bi3_vertex, count);
    uint32_t *ring = NEW(s->memory, uint32_t, ring_words);
    uint32_t *limit_of =
        s->shape.interpolate ? NEW_ZEROED(s->memory, uint32_t, m->vertex_count) : NULL;
    if (s->memory->failed)
        return false;
    for (const sector *of = m->sectors; of < m->sectors + m->sector_count; of++) {
        corner_source source = source_of(s, of);
        if (source == FROM_RING)
            write_ring_groups(s, of);
        if (source != FROM_POINTS)
            continue;
        *v = (bi3_vertex){.ring = ring};
        if (!burnish__star_plan(s, of, &v->star))
            return false;
        list_ring(m, of, ring);
        ring += 2 * (size_t)of->faces + 1;
        write_stored_groups(s, of, v->star);
        if (v->star.order != 4)
            lambdas[of - m->sectors] = 2 * v->star.angles[2];
        if (v->star.order != 4 && sector_is_smooth(of))
            weigh_tangents(v);
        if (limit_of)
            limit_of[v->star.vertex] = v->star.position;
        v++;
    }
    s->program.limit_of = limit_of;
    add_pass(s, PASS_BI3_VERTICES, count);
    return true;
}

/* `leaving` is the corner whose side leaves this end, and `arriving` the one across the edge. */
INLINE bi3_end end_of(const setup *s, uint32_t leaving, uint32_t arriving, int leaving_side) {
    const uint32_t *a = group_of(s, leaving), *b = group_of(s, arriving);
    bi3_end end = {.position = a[BURNISH_GROUP_CORNER], .toward = a[BURNISH_GROUP_TOWARD_NEXT]};
    end.across[leaving_side] = a[BURNISH_GROUP_TOWARD_PREVIOUS];
    end.inner[leaving_side] = a[BURNISH_GROUP_INNER];
    end.across[!leaving_side] = b[BURNISH_GROUP_TOWARD_NEXT];
    end.inner[!leaving_side] = b[BURNISH_GROUP_INNER];
    return end;
}

/* Whether a half-edge is smooth, and is the one that stores an edge with an extraordinary end. */
INLINE bool stores_edge(const mesh *m, const float *lambdas, uint32_t c) {
    return lambdas[m->sector_of[c]] != 0 && !mesh_is_sharp(m, c) &&
           (lambdas[m->sector_of[turn(m, c, 1)]] == 0 || c < m->twin[c]);
}

static bool plan_edges(setup *s, bi3_plan *plan, const float *lambdas) {
    const mesh *m = s->m;
    uint32_t count = 0;
    for (uint32_t c = 0; c < m->corner_count; c++)
        if (s->kinds[c] == BURNISH_SPLINE) {
            bool regular =
                lambdas[m->sector_of[c]] == 0 && lambdas[m->sector_of[turn(m, c, 1)]] == 0;
            group_of(s, c)[BURNISH_GROUP_SIDE] = regular ? BURNISH_SIDE_REGULAR : 0;
            count += stores_edge(m, lambdas, c);
        }
    bi3_edge *edge = plan->edges = NEW(s->memory, bi3_edge, count);
    if (!edge)
        return false;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        if (s->kinds[c] != BURNISH_SPLINE || !stores_edge(m, lambdas, c))
            continue;
        uint32_t twin = m->twin[c];
        float near = lambdas[m->sector_of[c]], far = lambdas[m->sector_of[twin]];
        *edge = (bi3_edge){{end_of(s, c, turn(m, twin, 1), 0), end_of(s, twin, turn(m, c, 1), 1)},
                           group_of(s, c)[BURNISH_GROUP_ALONG],
                           take_points(s, 3 * BURNISH_STORED_ROW),
                           {near, far},
                           {1 / near, far != 0 ? 1 / far : 0}};
        group_of(s, c)[BURNISH_GROUP_SIDE] = edge->first | BURNISH_SIDE_STORED;
        group_of(s, twin)[BURNISH_GROUP_SIDE] =
            edge->first | BURNISH_SIDE_STORED | BURNISH_SIDE_REVERSED;
        edge++;
    }
    add_pass(s, PASS_BI3_EDGES, count);
    return true;
}

static bool plan(setup *s) {
    bi3_plan *made = NEW(s->memory, bi3_plan, 1);
    float *lambdas = NEW_ZEROED(s->scratch, float, s->m->sector_count);
    if (!made || !lambdas || !plan_vertices(s, made, lambdas))
        return false;
    s->program.plan = made;
    s->program.read_points = s->program.point_count;
    return plan_edges(s, made, lambdas);
}

const scheme burnish__bi3 = {.least_sides = 4,
                             .most_sides = 4,
                             .sharp_from = 1,
                             .general_kind = BURNISH_SPLINE,
                             .classify = classify,
                             .plan = plan};
