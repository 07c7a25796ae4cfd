/* The ribbon form: an S-patch of depth 7 from Loop's thesis, evaluated in time linear in its number
 * of sides. docs/math/ribbons.md derives it. Scalars here carry their derivatives in u and v. */
#include "patch/bernstein.h"
#include "patch/net.h"

#include <float.h>

/* Rounding leaves a point of a side about this far from it. The powers of such a distance would be
 * subnormal, which costs Intel's processors several times the rest, so it is taken as 0. */
#define ON_THE_SIDE (2 * FLT_EPSILON)

/* Distances to the sides of the regular polygon, scaled so that a side's is 1 at the next corner
 * off it. Returns that from the centre. */
static float side_distances(const net *n, float u, float v, vec *distances) {
    assert(n->kind == BURNISH_RIBBONS && n->sides <= BURNISH_MAX_SIDES);
    float domain[6], normal[2];
    memcpy(normal, n->body + BURNISH_SPATCH_NORMAL, sizeof normal);
    memcpy(domain, n->body + BURNISH_SPATCH_DOMAIN, sizeof domain);
    vec at[2];
    for (int i = 0; i < 2; i++) {
        float du = domain[2 + i] - domain[i], dv = domain[4 + i] - domain[i];
        at[i] = vset(domain[i] + u * du + v * dv, du, dv, 0);
    }
    float c = normal[0], s = normal[1];
    float turn_c = c * c - s * s, turn_s = 2 * c * s, scale = 1 / (2 * s * turn_s);
    vec apothem = vscale(dual_one(), c);
    for (uint32_t j = 0; j < n->sides; j++) {
        const vec distance = vsub(apothem, vmix(c, at[0], s, at[1]));
        const float kept = fabsf(vlane(distance, 0)) < ON_THE_SIDE ? 0 : scale;
        distances[j] = vmul(distance, vset(kept, scale, scale, 0));
        float next_c = c * turn_c - s * turn_s;
        s = s * turn_c + c * turn_s;
        c = next_c;
    }
    return normal[0] * scale;
}

/* Loop and DeRose's (3.4): each weight is the product of the distances to all sides but two. In
 * units of the apothem those stay within a float's range. */
static void embed(uint32_t sides, const vec *lengths, float apothem, vec *embedding) {
    vec distances[BURNISH_MAX_SIDES];
    for (uint32_t j = 0; j < sides; j++)
        distances[j] = vscale(lengths[j], 1 / apothem);
    /* Corner 0 leaves out the last side and the first; corner j, sides j - 1 and j. */
    vec before = dual_one(), after = dual_one(), inner = dual_one();
    for (uint32_t j = 1; j < sides; j++) {
        embedding[j] = before;
        before = dual_mul(before, distances[j - 1]);
    }
    vec sum = vzero();
    for (uint32_t j = sides - 1; j > 0; j--) {
        embedding[j] = dual_mul(embedding[j], after);
        sum = vadd(sum, embedding[j]);
        after = dual_mul(after, distances[j]);
        if (j < sides - 1)
            inner = dual_mul(inner, distances[j]);
    }
    embedding[0] = inner;
    vec scale = dual_inverse(vadd(sum, inner));
    for (uint32_t j = 0; j < sides; j++)
        embedding[j] = dual_mul(embedding[j], scale);
}

INLINE void add_point(jet *sum, vec weight, vec point) {
    sum->p = vadd(sum->p, vmul(vspread(weight, 0), point));
    sum->du = vadd(sum->du, vmul(vspread(weight, 1), point));
    sum->dv = vadd(sum->dv, vmul(vspread(weight, 2), point));
}

INLINE void add_side(jet *sum, burnish_side_view at, const vec *block) {
    UNROLL
    for (int i = BURNISH_RIBBON_ALONG; i < BURNISH_RIBBON_CURVE; i++)
        add_point(sum, burnish_ribbon_weight(at, i), block[i]);
}

static jet evaluate(const net *n, float u, float v) {
    uint32_t sides = n->sides;
    vec distances[BURNISH_MAX_SIDES], embedding[BURNISH_MAX_SIDES];
    jet sum = {vzero(), vzero(), vzero()};
    if (sides < 3)
        return sum;
    float apothem = side_distances(n, u, v, distances);
    embed(sides, distances, apothem, embedding);

    vec rest = dual_one(); /* the share that no panel takes from the blend of the vertices */
    for (size_t j = 0, previous = sides - 1; j < sides; previous = j++) {
        size_t next = j + 1 < sides ? j + 1 : 0;
        burnish_side_view at = {embedding[previous], embedding[j], embedding[next],
                                distances[previous], distances[j]};
        const vec *block = n->points + j * BURNISH_RIBBON_POINTS;
        add_side(&sum, at, block);

        vec share = burnish_side_share(at.u, at.w);
        rest = vsub(rest, share);
        add_point(&sum, share, vsub(block[0], n->points[0]));
        add_point(&sum, dual_mul(share, at.sigma),
                  vsub(n->points[next * BURNISH_RIBBON_POINTS], block[0]));
        add_point(&sum, dual_mul(share, at.tau),
                  vsub(n->points[previous * BURNISH_RIBBON_POINTS], block[0]));
    }
    for (size_t j = 1; j < sides; j++)
        add_point(&sum, dual_mul(rest, embedding[j]),
                  vsub(n->points[j * BURNISH_RIBBON_POINTS], n->points[0]));
    sum.p = vadd(sum.p, n->points[0]);
    return sum;
}

/* Of the curve that a side's positions come from; 0 for a fan's spoke. */
static uint32_t ribbon_curve_degree(const net *n, uint32_t side) {
    uint32_t degree = n->body[BURNISH_SPATCH_DEGREES] >> 4 * side & 15;
    return degree < traits_of[BURNISH_RIBBONS].degree ? degree : traits_of[BURNISH_RIBBONS].degree;
}

static vec ribbon_side_point(const net *n, uint32_t side, float s, float t) {
    if (n->sides > 4 && side == 1 && t == 0) /* a cage vertex, which side 0 has exactly */
        side = 0, s = 0, t = 1;
    uint32_t degree = ribbon_curve_degree(n, side);
    if (!degree) /* a spoke: the same patch on both sides, and never split */
        return evaluate(n, side == 1 ? s : 0, side == 1 ? t : s).p;
    size_t block = n->body[BURNISH_SPATCH_SIDE] + side;
    vec row[6];
    memcpy(row, n->points + block * BURNISH_RIBBON_POINTS + BURNISH_RIBBON_CURVE, sizeof row);
    return de_casteljau(row, degree, s, t);
}

/* Between samples h apart, a surface strays from them by about h^2 / 8 times its second derivative.
 * Stepping half a sample each way along its tangents reaches h^2 / 8 further than that. */
static void widen_by_samples(const net *n, box *b) {
    enum { STEPS = 6 };
    const float step = 1.0f / STEPS;
    bool triangle = net_corners(n) == 3;
    for (int j = 0; j <= STEPS; j++)
        for (int i = 0; i <= (triangle ? STEPS - j : STEPS); i++) {
            jet at = net_evaluate(n, (float)i * step, (float)j * step);
            for (int k = 0; k < 4; k++)
                widen_box(b, vadd(at.p, vmix(k & 1 ? step / 2 : -step / 2, at.du,
                                             k & 2 ? step / 2 : -step / 2, at.dv)));
        }
}

static float *ribbon_lines(const net *n, float *out) {
    const vec *block = &n->points[(size_t)n->body[BURNISH_SPATCH_SIDE] * BURNISH_RIBBON_POINTS];
    for (uint32_t degrees = n->body[BURNISH_SPATCH_DEGREES]; degrees; degrees >>= 4) {
        for (uint32_t i = 0; i < (degrees & 15); i++)
            out =
                add_line(out, block[BURNISH_RIBBON_CURVE + i], block[BURNISH_RIBBON_CURVE + i + 1]);
        block += BURNISH_RIBBON_POINTS;
    }
    return out;
}

/* On its side j an S-patch has the curve G and the derivative T; see docs/math/ribbons.md. A block
 * holds t - (v[j - 1] - v[j]) at points 1 to 3, and T - t at points 2 to 5 of degree 6. Point 0 of
 * t is the previous side's tangent, which is 4 (g3 - g4) there. */
static bool ribbon_strip(const net *n, uint32_t side, strip *s) {
    int degree = (int)ribbon_curve_degree(n, side);
    if (!degree)
        return false;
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
    return true;
}

static void gather(net *n) {
    n->points = n->source + n->body[BURNISH_SPATCH_FIRST];
}

const patch_methods burnish__ribbons_patch = {
    gather, evaluate, ribbon_side_point, widen_by_samples, ribbon_lines, ribbon_strip, NULL};
/* spatch.c evaluates a full net, which no surface has. */
const patch_methods burnish__full_net_patch = {.gather = NULL};
