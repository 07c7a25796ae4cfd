/* Bezier triangles, cubic and quartic. */
#include "patch/bernstein.h"

/* De Casteljau's algorithm down to the last triangle, which spans the tangent plane. */
INLINE jet triangle_evaluate(int degree, const vec *points, float u, float v) {
    vec work[10];
    float w = 1 - u - v;
    UNROLL
    for (int d = degree; d > 1; d--, points = work) {
        UNROLL
        for (int row = 0; row < d; row++) {
            UNROLL
            for (int i = 0; i < d - row; i++) {
                const vec *below = points + burnish_triangle_index(d, row, i);
                work[burnish_triangle_index(d - 1, row, i)] =
                    vmad(vmix(w, below[0], u, below[1]), v, below[d + 1 - row]);
            }
        }
    }
    return (jet){vmad(vmix(w, work[0], u, work[1]), v, work[2]),
                 vscale(vsub(work[1], work[0]), (float)degree),
                 vscale(vsub(work[2], work[0]), (float)degree)};
}

static jet evaluate(const net *n, float u, float v) {
    return traits_of[n->kind].degree == 3 ? triangle_evaluate(3, n->points, u, v)
                                          : triangle_evaluate(4, n->points, u, v);
}

static vec triangle_side_point(const net *n, uint32_t side, float s, float t) {
    assert(side < 3);
    int degree = traits_of[n->kind].degree;
    const uint32_t *outer = n->body + net_point_count(n->kind, 3);
    vec row[5];
    if (side == 0 && outer[0]) {
        for (int i = 0; i < 4; i++)
            row[i] = n->source[outer[1 + i]];
        return de_casteljau(row, outer[0] == 2 ? 2 : 3, s, t);
    }
    for (int i = 0; i <= degree; i++)
        row[i] = n->points[burnish_turned_index(degree, (int)side, 0, i)];
    return de_casteljau(row, (uint32_t)degree, s, t);
}

static float *triangle_lines(const net *n, float *out) {
    int degree = traits_of[n->kind].degree;
    for (int row = 0; row < degree; row++)
        for (int i = 0; i < degree - row; i++) {
            const vec *p = &n->points[burnish_triangle_index(degree, row, i)];
            vec above = n->points[burnish_triangle_index(degree, row + 1, i)];
            out = add_line(add_line(add_line(out, p[0], p[1]), p[1], above), above, p[0]);
        }
    return out;
}

INLINE void triangle_strip(const vec *points, int degree, uint32_t side, strip *s) {
    vec rows[2][5];
    UNROLL
    for (int row = 0; row < 2; row++) {
        UNROLL
        for (int i = 0; i <= degree - row; i++)
            rows[row][i] = points[burnish_turned_index(degree, (int)side, row, i)];
    }
    s->start = rows[0][0];
    s->along.degree = s->inward.degree = degree - 1;
    UNROLL
    for (int i = 0; i < degree; i++) {
        s->along.points[i] = vsub(rows[0][i + 1], rows[0][i]);
        s->inward.points[i] = vsub(rows[1][i], rows[0][i]);
    }
}

static bool find_strip(const net *n, uint32_t side, strip *s) {
    if (traits_of[n->kind].degree == 3)
        triangle_strip(n->points, 3, side, s);
    else
        triangle_strip(n->points, 4, side, s);
    return true;
}

#define METHODS                                                                                    \
    {                                                                                              \
        burnish__gather_listed, evaluate, triangle_side_point, burnish__widen_by_net,              \
            triangle_lines, find_strip, NULL                                                       \
    }
const patch_methods burnish__cubic_triangle_patch = METHODS,
                    burnish__quartic_triangle_patch = METHODS;
