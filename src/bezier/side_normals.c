/* Normals at even steps along a patch's side. They need only the first two rows of its net, so this
 * is several times as fast as evaluating the patch at each.
 *
 * The functions that return `unsigned` set a bit for each step whose normal needs more care. */
#include "bezier/bernstein.h"
#include "bezier/tensor_wide.h"

enum { STEPS = BURNISH_SEAM_SEGMENTS };

typedef struct curve {
    int degree;
    vec points[MAX_CURVE_DEGREE];
} curve;

/* The derivatives along a side and into the patch, each up to a positive factor. */
typedef struct strip {
    vec start;
    curve along, inward;
} strip;

INLINE void triangle_strip(const vec *points, int degree, uint32_t side, strip *s) {
    vec rows[2][5];
    UNROLL
    for (int row = 0; row < 2; row++) {
        UNROLL
        for (int i = 0; i <= degree - row; i++)
            rows[row][i] = points[turned_index(degree, side, row, i)];
    }
    s->start = rows[0][0];
    s->along.degree = s->inward.degree = degree - 1;
    UNROLL
    for (int i = 0; i < degree; i++) {
        s->along.points[i] = vsub(rows[0][i + 1], rows[0][i]);
        s->inward.points[i] = vsub(rows[1][i], rows[0][i]);
    }
}

static void biquadratic_strip(const vec *points, uint32_t side, strip *s) {
    corner_axes f = axes_at(3, (int)side);
    const vec *row = points + f.origin;
    s->start = row[0];
    s->along.degree = 1;
    s->inward.degree = 2;
    for (int i = 0; i < 2; i++)
        s->along.points[i] = vsub(row[(i + 1) * f.along], row[i * f.along]);
    for (int i = 0; i < 3; i++)
        s->inward.points[i] = vsub(row[i * f.along + f.across], row[i * f.along]);
}

/* On its side j an S-patch has the curve G and the derivative T; see docs/math/ribbons.md. A block
 * holds t - (v[j - 1] - v[j]) at points 1 to 3, and T - t at points 2 to 5 of degree 6. Point 0 of
 * t is the previous side's tangent, which is 4 (g3 - g4) there. */
static void ribbon_strip(const net *n, uint32_t side, int degree, strip *s) {
    size_t j = n->body[BURNISH_SPATCH_SIDE] + side;
    const vec *block = n->points + j * BURNISH_RIBBON_POINTS;
    const vec *previous = n->points + ((j ? j : n->sides) - 1) * BURNISH_RIBBON_POINTS;
    const vec *g = block + BURNISH_RIBBON_CURVE, *first = block + BURNISH_RIBBON_CROSS;
    const vec *before = previous + BURNISH_RIBBON_ALONG, back = vsub(previous[0], block[0]);
    const vec t[4] = {vmad(back, 4, vsub(before[2], before[3])), vadd(back, first[0]),
                      vadd(back, first[1]), vadd(back, first[2])};
    s->start = g[0];
    s->along.degree = degree - 1;
    s->inward.degree = 6;
    for (int i = 0; i < degree; i++)
        s->along.points[i] = vsub(g[i + 1], g[i]);
    UNROLL
    for (int i = 0; i <= 6; i++) {
        vec low = raised(t, 3, 6, i);
        s->inward.points[i] =
            i >= 2 && i <= 5 ? vadd(low, block[BURNISH_RIBBON_CROSS_GAP + i - 2]) : low;
    }
}

/* Trees and the spokes of a fan have none. */
static bool find_strip(const net *n, uint32_t side, strip *s) {
    if (n->kind == BURNISH_BIQUADRATIC) {
        biquadratic_strip(n->points, side, s);
    } else if (n->kind == BURNISH_CUBIC_TRIANGLE) {
        triangle_strip(n->points, 3, side, s);
    } else if (n->kind == BURNISH_QUARTIC_TRIANGLE) {
        triangle_strip(n->points, 4, side, s);
    } else if (n->kind == BURNISH_RIBBONS && ribbon_curve_degree(n, side)) {
        ribbon_strip(n, side, (int)ribbon_curve_degree(n, side), s);
    } else {
        return false;
    }
    return true;
}

static unsigned narrow_tensor(const vec *first, corner_axes f, uint32_t kind, vec *normals) {
    vec edge[8] = {0}, inward[8] = {0};
    unsigned doubtful = 0;
    for (int i = 0; i < tensor_size(kind); i++) {
        edge[i] = first[i * f.along];
        inward[i] = vsub(first[i * f.along + f.across], edge[i]);
    }
    for (uint32_t step = 0; step < STEPS; step++) {
        basis b = tensor_basis(kind, (float)step / STEPS);
        jet at = {edge[0], weigh(b.slope, edge + b.first, 1), weigh(b.value, inward + b.first, 1)};
        doubtful |= (unsigned)!jet_normal(at, &normals[step]) << step;
    }
    return doubtful;
}

/* Horner's rule: sum of C(d, i) s^(d - i) t^i P[i]. */
static vec narrow_curve(const curve *c, float t) {
    vec sum = c->points[0];
    float power = 1;
    for (int i = 1; i <= c->degree; i++) {
        power *= t;
        sum = vmix(1 - t, sum, binomial(c->degree, i) * power, c->points[i]);
    }
    return sum;
}

static unsigned narrow_strip(const strip *s, vec *normals) {
    unsigned doubtful = 0;
    for (uint32_t step = 0; step < STEPS; step++) {
        float t = (float)step / STEPS;
        jet at = {s->start, narrow_curve(&s->along, t), narrow_curve(&s->inward, t)};
        doubtful |= (unsigned)!jet_normal(at, &normals[step]) << step;
    }
    return doubtful;
}

#ifdef WITH_AVX2
static_assert(BURNISH_SEAM_SEGMENTS == LANES, "a step for each lane");

/* Steps 0 to 2 lie in a spline's first piece, 3 to 5 in its second, and the rest in its third. */
WIDE wide spread_over_pieces(const float *first, ptrdiff_t step, uint32_t kind) {
    if (kind == BURNISH_BICUBIC)
        return wide_splat(*first);
    return _mm256_blend_ps(_mm256_blend_ps(wide_splat(*first), wide_splat(first[2 * step]), 0x38),
                           wide_splat(first[4 * step]), 0xc0);
}

WIDE unsigned wide_tensor_of(const vec *first, corner_axes f, uint32_t kind, vec *normals) {
    const wide_basis b = wide_tensor_basis(kind, (wide){0, 1, 2, 3, 4, 5, 6, 7} / STEPS);
    wide_jet at;
    UNROLL
    for (int c = 0; c < 3; c++) {
        wide edge[4], inward[4];
        UNROLL
        for (int i = 0; i < 4; i++) {
            const float *value = (const float *)&first[i * f.along] + c;
            edge[i] = spread_over_pieces(value, 4 * f.along, kind);
            inward[i] = spread_over_pieces(value + 4 * f.across, 4 * f.along, kind) - edge[i];
        }
        at.p[c] = wide_splat(((const float *)first)[c]);
        at.du[c] = wide_weigh(b.slope, edge, 1);
        at.dv[c] = wide_weigh(b.value, inward, 1);
    }
    return wide_jet_normal(&at, normals);
}

FOR_AVX2 static unsigned wide_tensor(const vec *first, corner_axes f, uint32_t kind, vec *normals) {
    return kind == BURNISH_BICUBIC ? wide_tensor_of(first, f, BURNISH_BICUBIC, normals)
                                   : wide_tensor_of(first, f, BURNISH_SPLINE, normals);
}

WIDE void wide_curve(const curve *c, wide xyz[3]) {
    const wide t = (wide){0, 1, 2, 3, 4, 5, 6, 7} / STEPS, s = 1 - t;
    wide power = wide_splat(1);
    UNROLL
    for (int k = 0; k < 3; k++)
        xyz[k] = wide_splat(((const float *)&c->points[0])[k]);
    for (int i = 1; i <= c->degree; i++) {
        power *= t;
        wide weight = binomial(c->degree, i) * power;
        UNROLL
        for (int k = 0; k < 3; k++)
            xyz[k] = s * xyz[k] + weight * ((const float *)&c->points[i])[k];
    }
}

FOR_AVX2 static unsigned wide_strip(const strip *s, vec *normals) {
    wide_jet at;
    UNROLL
    for (int k = 0; k < 3; k++)
        at.p[k] = wide_splat(((const float *)&s->start)[k]);
    wide_curve(&s->along, at.du);
    wide_curve(&s->inward, at.dv);
    return wide_jet_normal(&at, normals);
}
#else
#define wide_tensor narrow_tensor
#define wide_strip narrow_strip
#endif

static void step_coordinates(const net *n, uint32_t side, uint32_t step, float at[2]) {
    site_coordinates(domain_corners(n->kind, n->sides), site_on_side(side, step, STEPS), at);
}

/* In two loops, so that the square roots overlap. */
static unsigned evaluate_each(const net *n, uint32_t side, uint32_t count, vec *normals) {
    jet jets[STEPS];
    unsigned doubtful = 0;
    for (uint32_t step = 0; step < count; step++) {
        float at[2];
        step_coordinates(n, side, step, at);
        jets[step] = burnish__net_evaluate(n, at[0], at[1]);
    }
    for (uint32_t step = 0; step < count; step++)
        doubtful |= (unsigned)!jet_normal(jets[step], &normals[step]) << step;
    return doubtful;
}

static unsigned quick_normals(const net *n, uint32_t side, uint32_t count, vec *normals) {
    if (n->kind <= BURNISH_SPLINE) {
        corner_axes f = axes_at(tensor_size(n->kind), (int)side);
        const vec *first = n->points + f.origin;
        jet corner = {first[0], vsub(first[f.along], first[0]), vsub(first[f.across], first[0])};
        return count == 1 ? !jet_normal(corner, normals)
               : HAS_AVX2 ? wide_tensor(first, f, n->kind, normals)
                          : narrow_tensor(first, f, n->kind, normals);
    }
    strip s;
    if (!find_strip(n, side, &s))
        return evaluate_each(n, side, count, normals);
    return count == 1 ? !jet_normal((jet){s.start, s.along.points[0], s.inward.points[0]}, normals)
           : HAS_AVX2 ? wide_strip(&s, normals)
                      : narrow_strip(&s, normals);
}

void burnish__side_normals(const net *n, uint32_t side, uint32_t count, vec *normals) {
    assert(side < domain_corners(n->kind, n->sides) && (count == 1 || count == STEPS));
    unsigned doubtful = quick_normals(n, side, count, normals);
    for (; doubtful; doubtful &= doubtful - 1) {
        float at[2];
        step_coordinates(n, side, lowest_bit(doubtful), at);
        normals[lowest_bit(doubtful)] = burnish__net_normal_at(n, at[0], at[1]);
    }
}
