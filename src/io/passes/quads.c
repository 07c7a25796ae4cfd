/* Recovers quads from pairs of triangles. Most exporters write a quad's two halves one after the
 * other, and where a mesh shows that habit it is trusted. The rest are paired all at once, by shape
 * and by whatever habit is left: an optimiser reorders triangles, but seldom their corners. */
#include "io/passes/passes.h"

#include <stdlib.h>

typedef struct quad_shape {
    float flatness; /* the cosine between the two halves */
    float skew;     /* the sum of the corners' |cosines|: 0 for a rectangle, 2 for equilaterals */
    bool convex;
} quad_shape;

enum { LEAST_FOR_A_HABIT = 8 }; /* quads */

/* What a quad is worth before its skew, and what it loses for a right angle between its halves. */
static const float PAIR_WEIGHT = 7, BEND_COST = 2;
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

/* Which of its triangle's three sides the edge is, on each side of it. */
enum { HABITS = 9 };

static uint32_t habit_at(const adjacency *a, uint32_t c) {
    return 3 * (c - a->start_of[a->face_of[c]]) + a->mates[c] -
           a->start_of[a->face_of[a->mates[c]]];
}

/* Pairs each triangle with the next. Keeps the result only if it shows an exporter's hand: nearly
 * all are cut one way, or else most are plausible and nearly all are cut in one of two ways. */
static bool pair_in_order(recovery *r, uint32_t begin, uint32_t end, candidate *joined) {
    const adjacency *a = &r->edges;
    uint32_t plausible = 0, triangles = 0, count = 0, habits[HABITS] = {0}, most = 0, second = 0;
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
            outdone |= is_free(r, d) && face_across(r, d) == f + 2 &&
                       shape_at(a, d).skew < s.skew / 3 &&
                       !(count && habit_at(a, c) == habit_at(a, joined[count - 1].corner));
        if (s.flatness > LEAST_FLATNESS_IN_ORDER && !outdone) {
            set_joined(r, joined[count++].corner = c, true);
            plausible += s.skew < MOST_SKEW ? 2 : 0;
            habits[habit_at(a, c)] += 2;
        }
    }
    for (int i = 0; i < HABITS; i++) {
        second = habits[i] > most ? most : habits[i] > second ? habits[i] : second;
        most = habits[i] > most ? habits[i] : most;
    }
    const bool one_way = most >= 0.98 * triangles && count >= LEAST_FOR_A_HABIT;
    const bool two_ways = plausible >= triangles / 2 && most + second >= 0.98 * 2 * count &&
                          (count >= LEAST_FOR_A_HABIT || 2 * count == triangles);
    while (!one_way && !two_ways && count)
        set_joined(r, joined[--count].corner, false);
    return one_way || two_ways;
}

static int by_cost(const void *left, const void *right) {
    const candidate *a = left, *b = right;
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    return a->corner < b->corner ? -1 : a->corner > b->corner;
}

static bool is_plausible(quad_shape s) {
    return s.convex && s.flatness > LEAST_FLATNESS_BY_SHAPE && s.skew < MOST_SKEW;
}

/* A matching of the greatest weight, among the edges that are still free. */
typedef struct matching {
    recovery *r;
    candidate *edges;
    size_t count;
    float *weights; /* for each corner */
    float *offers;  /* for each corner: what its triangle would gain from the one across it */
} matching;

static float best_other_offer(const matching *m, uint32_t c) {
    const uint32_t next = next_corner(&m->r->edges, c);
    return fmaxf(fmaxf(m->offers[next], m->offers[next_corner(&m->r->edges, next)]), 0);
}

/* Max-product belief propagation (Bayati, Shah and Sharma, 2005). An edge offers one of its
 * triangles its weight, less the best that the other could get elsewhere. Edges are then taken in
 * the order of what they gain over both. */
static void match(matching *m) {
    enum { ROUNDS = 60 };
    const uint32_t *mates = m->r->edges.mates;
    float change = 1;
    for (int round = 0; round < ROUNDS && change > 0.01f; round++) {
        change = 0;
        for (size_t i = 0; i < 2 * m->count; i++) {
            const uint32_t edge = m->edges[round % 2 ? m->count - 1 - i / 2 : i / 2].corner;
            const uint32_t c = i % 2 ? mates[edge] : edge;
            const float step = m->weights[edge] - best_other_offer(m, mates[c]) - m->offers[c];
            m->offers[c] += 0.7f * step;
            change = fmaxf(change, fabsf(step));
        }
    }
    candidate *order = m->edges + m->count;
    for (size_t i = 0; i < m->count; i++) {
        const uint32_t c = m->edges[i].corner;
        order[i] =
            (candidate){best_other_offer(m, c) + best_other_offer(m, mates[c]) - m->weights[c], c};
    }
    qsort(order, m->count, sizeof *order, by_cost);
    for (size_t i = 0; i < m->count; i++)
        if (m->weights[order[i].corner] > 0 && is_free(m->r, order[i].corner))
            set_joined(m->r, order[i].corner, true);
}

/* The sides are taken in either order. Whether the two follow each other is a habit too. */
static uint32_t loose_habit_at(const recovery *r, uint32_t c) {
    const uint32_t one = habit_at(&r->edges, c), other = habit_at(&r->edges, r->edges.mates[c]);
    return (one < other ? one : other) +
           (face_across(r, c) == r->edges.face_of[c] + 1 ? HABITS : 0);
}

/* Weighs each edge anew, by the log of the odds that the last matching took those of its habit. */
static void learn_habits(matching *m) {
    const float doubt = 4; /* as if there were so many more edges, with the usual odds of 1 to 2 */
    float counts[2 * HABITS][2] = {{0}};
    for (size_t i = 0; i < m->count; i++)
        counts[loose_habit_at(m->r, m->edges[i].corner)][m->r->dissolved[m->edges[i].corner]]++;
    for (size_t i = 0; i < m->count; i++) {
        const uint32_t c = m->edges[i].corner;
        const float *seen = counts[loose_habit_at(m->r, c)];
        m->weights[c] =
            PAIR_WEIGHT - m->edges[i].cost + logf((seen[1] + doubt) / (seen[0] / 2 + doubt));
        if (m->r->dissolved[c])
            set_joined(m->r, c, false);
    }
}

/* Odd quads are kept only among plausible ones, so that a mesh of triangles is not forced. What a
 * trusted order has left over are triangles, unless they are part of a flat polygon. */
static void pair_by_shape(matching *m, uint32_t begin, uint32_t end, bool left_over) {
    enum { LESSONS = 2, LEAST_EDGES = 48 };
    const adjacency *a = &m->r->edges;
    m->count = 0;
    for (uint32_t c = a->start_of[begin]; c < a->start_of[end]; c++) {
        const quad_shape s = is_free(m->r, c) ? shape_at(a, c) : (quad_shape){.flatness = -1};
        if (s.flatness <= LEAST_FLATNESS_IN_ORDER ||
            (left_over && !(m->r->maybe_cap[a->face_of[c]] && is_plausible(s))))
            continue;
        m->edges[m->count] =
            (candidate){s.skew + BEND_COST * (1 - s.flatness) + (s.convex ? 0.0f : 1.0f), c};
        m->weights[c] = PAIR_WEIGHT - m->edges[m->count++].cost;
    }
    match(m);
    for (int lesson = 0; lesson < LESSONS && m->count >= LEAST_EDGES; lesson++) {
        learn_habits(m);
        match(m);
    }
    size_t pairs = 0, plausible = 0;
    for (size_t i = 0; i < m->count; i++)
        if (m->r->dissolved[m->edges[i].corner]) {
            const uint32_t c = m->edges[i].corner;
            pairs++;
            plausible += m->r->in_quad[a->face_of[c]] = m->r->in_quad[face_across(m->r, c)] =
                is_plausible(shape_at(a, c));
        }
    const bool of_quads = pairs >= LEAST_FOR_A_HABIT && 2 * plausible >= pairs;
    for (size_t i = 0; !of_quads && i < m->count; i++)
        if (m->r->dissolved[m->edges[i].corner] && !is_plausible(shape_at(a, m->edges[i].corner)))
            set_joined(m->r, m->edges[i].corner, false);
}

bool burnish__join_quads(recovery *r, pool *scratch) {
    const burnish_model *model = r->edges.model;
    const size_t corners = model->faces.vertices.count;
    matching m = {r, NEW(scratch, candidate, corners), 0, NEW(scratch, float, corners),
                  NEW_ZEROED(scratch, float, corners)};
    for (size_t i = 0; !scratch->failed && i < model->parts.count; i++) {
        const uint32_t begin = model->parts.at[i].first_face, end = part_end(model, i);
        pair_by_shape(&m, begin, end, pair_in_order(r, begin, end, m.edges));
    }
    return !scratch->failed;
}
