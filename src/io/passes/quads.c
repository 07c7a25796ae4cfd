/* Recovers quads from pairs of triangles. Most exporters write a quad's two halves one after the
 * other, and where a mesh shows that habit it is trusted. The rest are paired by shape, best first.
 */
#include "io/passes/passes.h"

#include <stdlib.h>

typedef struct quad_shape {
    float flatness; /* the cosine between the two halves */
    float skew;     /* the sum of the corners' |cosines|: 0 for a rectangle, 2 for equilaterals */
    bool convex;
} quad_shape;

static const float MOST_SKEW = 1.9f;
static const float LEAST_FLATNESS_IN_ORDER = -0.5f, LEAST_FLATNESS_BY_SHAPE = 0.7f;

static uint32_t opposite_corner(const adjacency *a, uint32_t corner) {
    return next_corner(a, next_corner(a, corner));
}

static uint32_t face_across(const recovery *r, uint32_t corner) {
    return r->edges.face_of[r->edges.mates[corner]];
}

static quad_shape shape_at(const adjacency *a, uint32_t c) {
    const vec points[4] = {position_of(a, c), position_of(a, opposite_corner(a, a->mates[c])),
                           position_of(a, a->mates[c]), position_of(a, opposite_corner(a, c))};
    vec sides[4], normals[4];
    for (int i = 0; i < 4; i++)
        sides[i] = unit_or_zero(vsub(points[(i + 1) % 4], points[i]));
    quad_shape s = {0};
    for (int i = 0; i < 4; i++) {
        normals[i] = vcross(sides[(i + 3) % 4], sides[i]);
        s.skew += fabsf(vdot(sides[(i + 3) % 4], sides[i]));
    }
    float squares = vdot(normals[1], normals[1]) * vdot(normals[3], normals[3]);
    s.flatness = squares > 0 ? vdot(normals[1], normals[3]) / sqrtf(squares) : 0;
    s.convex = vdot(normals[0], normals[2]) > 0;
    return s;
}

/* Each edge is seen once, from its first face. */
static bool is_free(const recovery *r, uint32_t c) {
    return r->joinable[c] && r->edges.mates[c] > c &&
           r->leader[r->edges.face_of[c]] == BURNISH_NONE &&
           r->leader[face_across(r, c)] == BURNISH_NONE;
}

static void set_joined(recovery *r, uint32_t c, bool joined) {
    uint32_t face = r->edges.face_of[c];
    r->leader[face] = r->leader[face_across(r, c)] = joined ? face : BURNISH_NONE;
    r->dissolved[c] = r->dissolved[r->edges.mates[c]] = joined;
}

typedef struct candidate {
    float cost;
    uint32_t corner;
} candidate;

/* Pairs each triangle with the next. Keeps the result only if most then form plausible quads. */
static void pair_in_order(recovery *r, uint32_t begin, uint32_t end, candidate *joined) {
    const adjacency *a = &r->edges;
    uint32_t plausible = 0, triangles = 0, count = 0;
    for (uint32_t f = begin; f < end; f++)
        triangles += a->model->faces.sizes.at[f] == 3 && r->leader[f] == BURNISH_NONE;
    for (uint32_t c = a->start_of[begin]; c < a->start_of[end]; c++) {
        uint32_t f = a->face_of[c];
        if (!is_free(r, c) || face_across(r, c) != f + 1)
            continue;
        /* Out of step after a lone triangle, the next one has a better partner after it. */
        quad_shape s = shape_at(a, c);
        bool outdone = false;
        for (uint32_t d = a->start_of[f + 1]; s.skew > MOST_SKEW && d < a->start_of[f + 2]; d++)
            outdone |=
                is_free(r, d) && face_across(r, d) == f + 2 && shape_at(a, d).skew < s.skew / 3;
        if (s.flatness > LEAST_FLATNESS_IN_ORDER && !outdone) {
            set_joined(r, joined[count++].corner = c, true);
            plausible += s.skew < MOST_SKEW ? 2 : 0;
        }
    }
    while (plausible < triangles / 2 && count)
        set_joined(r, joined[--count].corner, false);
}

static int by_cost(const void *left, const void *right) {
    const candidate *a = left, *b = right;
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    return a->corner < b->corner ? -1 : a->corner > b->corner;
}

static void pair_by_shape(recovery *r, candidate *candidates) {
    size_t count = 0;
    for (uint32_t c = 0; c < r->edges.model->faces.vertices.count; c++) {
        if (!is_free(r, c))
            continue;
        quad_shape s = shape_at(&r->edges, c);
        if (s.convex && s.flatness > LEAST_FLATNESS_BY_SHAPE && s.skew < MOST_SKEW)
            candidates[count++] = (candidate){s.skew + 4 * (1 - s.flatness), c};
    }
    qsort(candidates, count, sizeof *candidates, by_cost);
    for (size_t i = 0; i < count; i++)
        if (is_free(r, candidates[i].corner))
            set_joined(r, candidates[i].corner, true);
}

bool burnish__join_quads(recovery *r, pool *scratch) {
    const burnish_model *m = r->edges.model;
    candidate *candidates = NEW(scratch, candidate, m->faces.vertices.count / 2);
    if (!candidates)
        return false;
    for (size_t i = 0; i < m->parts.count; i++)
        pair_in_order(r, m->parts.at[i].first_face,
                      i + 1 < m->parts.count ? m->parts.at[i + 1].first_face
                                             : (uint32_t)m->faces.sizes.count,
                      candidates);
    pair_by_shape(r, candidates);
    return true;
}
