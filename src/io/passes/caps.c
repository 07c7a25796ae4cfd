/* Finds flat polygons of five or more sides that an exporter cut into triangles. Such a polygon is
 * a flat region of n - 2 triangles with all n vertices on its rim. So is a flat row of quads, and
 * that is told from it by how the triangles are written or shaped, and by its rim. */
#include "io/passes/passes.h"

static const float COPLANAR = 0.9995f; /* the cosine of 1.8 degrees */
static const float STRAIGHT = 2e-3f;   /* the sine of a turn too slight to count */

typedef struct region {
    uint32_t *faces, count;
    uint32_t first; /* the least of them */
    vec normal;
} region;

typedef struct cap_finder {
    recovery *r;
    vec *normals;
    uint32_t *region_of;     /* for each face */
    uint32_t *vertex_region; /* the last that had each vertex */
} cap_finder;

static bool is_inner(const cap_finder *c, uint32_t corner) {
    const adjacency *a = &c->r->edges;
    return c->r->joinable[corner] &&
           c->region_of[a->face_of[a->mates[corner]]] == c->region_of[a->face_of[corner]];
}

/* Returns whether the region is a disc with no vertex inside. */
static bool grow_region(cap_finder *c, region *g) {
    const adjacency *a = &c->r->edges;
    uint32_t vertices = 0, inner_corners = 0;
    g->faces[g->count++] = c->region_of[g->first] = g->first;
    for (uint32_t i = 0; i < g->count; i++)
        for (uint32_t k = a->start_of[g->faces[i]]; k < a->start_of[g->faces[i] + 1]; k++) {
            vertices += c->vertex_region[vertex_of(a, k)] != g->first;
            c->vertex_region[vertex_of(a, k)] = g->first;
            uint32_t f = c->r->joinable[k] ? a->face_of[a->mates[k]] : g->first;
            if (c->region_of[f] == BURNISH_NONE && vdot(c->normals[f], g->normal) > COPLANAR) {
                c->region_of[f] = g->first;
                g->faces[g->count++] = f;
            }
            inner_corners += is_inner(c, k);
        }
    return vertices == g->count + 2 && inner_corners == 2 * (g->count - 1);
}

/* Exporters write the quad a b c d as a b c and then a c d. A fan does that too, all round one a.
 * A quad that is not quite flat may have only one half in the region. */
static bool is_written_as_quads(const cap_finder *c, const region *g) {
    const adjacency *a = &c->r->edges;
    bool fan = true, straddles = false;
    for (uint32_t i = 0; i < g->count; i++) {
        uint32_t start = a->start_of[g->faces[i]];
        /* A mirrored instance has them as a c b and a d c. */
        const index_list *mirrored = &a->model->loading->mirrored;
        const uint32_t turn = g->faces[i] < mirrored->count && mirrored->at[g->faces[i]] ? 2 : 0;
        const uint32_t leaving = start + 2 - turn, arriving = start + turn;
        bool first_half = c->r->joinable[leaving] && a->mates[leaving] == arriving + 3;
        bool second_half = c->r->joinable[arriving] && a->mates[arriving] == leaving - 3;
        if (!first_half && !second_half)
            return false;
        straddles |=
            !(first_half && is_inner(c, leaving)) && !(second_half && is_inner(c, arriving));
        fan &= vertex_of(a, start) == vertex_of(a, a->start_of[g->first]);
    }
    return straddles || (!fan && g->count % 2 == 0);
}

static bool is_shaped_as_quads(const recovery *r, const region *g) {
    for (uint32_t i = 0; i < g->count; i++)
        if (!r->in_quad[g->faces[i]])
            return false;
    return true;
}

static vec direction_of(const adjacency *a, uint32_t corner) {
    return unit_or_zero(vsub(position_of(a, next_corner(a, corner)), position_of(a, corner)));
}

static bool is_strictly_convex(const cap_finder *c, const region *g) {
    const adjacency *a = &c->r->edges;
    for (uint32_t i = 0; i < 3 * g->count; i++) {
        uint32_t corner = a->start_of[g->faces[i / 3]] + i % 3, next = next_corner(a, corner);
        if (is_inner(c, corner))
            continue;
        while (is_inner(c, next))
            next = next_corner(a, a->mates[next]);
        if (!(vdot(vcross(direction_of(a, corner), direction_of(a, next)), g->normal) > STRAIGHT))
            return false;
    }
    return true;
}

static void settle_region(const cap_finder *c, const region *g) {
    recovery *r = c->r;
    bool cap = is_strictly_convex(c, g);
    for (uint32_t i = 0; i < g->count; i++) {
        uint32_t f = g->faces[i];
        r->maybe_cap[f] = !cap;
        r->leader[f] = cap ? g->first : BURNISH_NONE;
        for (uint32_t k = r->edges.start_of[f]; cap && k < r->edges.start_of[f + 1]; k++)
            r->dissolved[k] = is_inner(c, k);
    }
}

bool burnish__join_caps(recovery *r, pool *scratch) {
    const burnish_model *m = r->edges.model;
    uint32_t face_count = (uint32_t)m->faces.sizes.count;
    uint32_t *queue = NEW(scratch, uint32_t, face_count);
    cap_finder c = {r, NEW(scratch, vec, face_count), NEW_NONE(scratch, face_count),
                    NEW_NONE(scratch, model_vertex_count(m))};
    if (scratch->failed)
        return false;
    for (uint32_t f = 0; f < face_count; f++)
        c.normals[f] = burnish__face_normal(&r->edges, f);
    for (uint32_t f = 0; f < face_count; f++) {
        region g = {queue, 0, f, c.normals[f]};
        if (c.region_of[f] == BURNISH_NONE && grow_region(&c, &g) && g.count >= 3 &&
            !is_written_as_quads(&c, &g) && !is_shaped_as_quads(r, &g))
            settle_region(&c, &g);
    }
    return true;
}
