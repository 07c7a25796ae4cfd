/* Normals at even steps along a patch's side, with a step in each lane. They need only the first
 * two rows of its net, so this is several times as fast as evaluating the patch at each.
 *
 * The functions that return `unsigned` set a bit for each step whose normal needs more care. */
#include "patch/bernstein.h"
#include "wide/jet.h"

enum { STEPS = BURNISH_SEAM_SEGMENTS };
static const float step_parameters[STEPS] = {0, 0.125f, 0.25f, 0.375f, 0.5f, 0.625f, 0.75f, 0.875f};

INLINE unsigned cubic_normals(uint32_t kind, const vec *first, corner_axes f, wide t,
                              vec *normals) {
    const wide_basis b = wide_tensor_basis(kind, t);
    const vec *from[LANES];
    wide edge[4][4], inward[4][4];
    wide_jet at;
    for (int k = 0; k < LANES; k++)
        from[k] = first + (kind == BURNISH_SPLINE ? (ptrdiff_t)b.first[k] * f.along : 0);
    for (ptrdiff_t i = 0; i < 4; i++) {
        wide_from_points(from, i * f.along, edge[i]);
        wide_from_points(from, i * f.along + f.across, inward[i]);
        for (int c = 0; c < 3; c++)
            inward[i][c] = wsub(inward[i][c], edge[i][c]);
    }
    for (size_t c = 0; c < 3; c++) {
        at.p[c] = splat_coordinate(first, c);
        at.du[c] = wide_weigh(b.slope, &edge[0][c], 4);
        at.dv[c] = wide_weigh(b.value, &inward[0][c], 4);
    }
    return wide_jet_normal(&at, normals);
}

/* Horner's rule: sum of C(d, i) s^(d - i) t^i P[i]. */
INLINE void wide_curve(const bezier_curve *of, wide t, wide xyz[3]) {
    wide s = wsub(wsplat(1), t), power = wsplat(1);
    for (size_t c = 0; c < 3; c++)
        xyz[c] = splat_coordinate(&of->points[0], c);
    for (int i = 1; i <= of->degree; i++) {
        power = wmul(power, t);
        wide weight = wscale(power, binomial(of->degree, i));
        UNROLL
        for (size_t c = 0; c < 3; c++)
            xyz[c] = wmad(wmul(s, xyz[c]), weight, splat_coordinate(&of->points[i], c));
    }
}

INLINE unsigned strip_normals(const strip *s, wide t, vec *normals) {
    wide_jet at;
    for (size_t c = 0; c < 3; c++)
        at.p[c] = splat_coordinate(&s->start, c);
    wide_curve(&s->along, t, at.du);
    wide_curve(&s->inward, t, at.dv);
    return wide_jet_normal(&at, normals);
}

static unsigned quick_normals(const net *n, uint32_t side, uint32_t count, vec *normals) {
    bool cubics = kind_is(n->kind, BURNISH_CUBICS);
    corner_axes f = axes_at(tensor_size(n->kind), (int)side);
    const vec *first = n->points + (cubics ? f.origin : 0);
    strip s;
    if (!cubics &&
        !(burnish__methods[n->kind]->strip && burnish__methods[n->kind]->strip(n, side, &s)))
        return (1u << count) - 1;
    if (count == 1)
        return !jet_normal(cubics ? (jet){first[0], vsub(first[f.along], first[0]),
                                          vsub(first[f.across], first[0])}
                                  : (jet){s.start, s.along.points[0], s.inward.points[0]},
                           normals);
    unsigned doubtful = 0;
    for (uint32_t step = 0; step < STEPS; step += LANES) {
        wide t = wload(step_parameters + step);
        doubtful |= (!cubics ? strip_normals(&s, t, normals + step)
                     : n->kind == BURNISH_SPLINE
                         ? cubic_normals(BURNISH_SPLINE, first, f, t, normals + step)
                         : cubic_normals(BURNISH_BICUBIC, first, f, t, normals + step))
                    << step;
    }
    return doubtful;
}

static void side_normals(const net *n, uint32_t side, uint32_t count, vec *normals) {
    assert(side < net_corners(n) && (count == 1 || count == STEPS));
    for (unsigned doubtful = quick_normals(n, side, count, normals); doubtful;
         doubtful &= doubtful - 1) {
        float at[2];
        site_coordinates(net_corners(n), site_on_side(side, lowest_bit(doubtful), STEPS), at);
        normals[lowest_bit(doubtful)] = burnish__net_normal_at(n, at[0], at[1]);
    }
}
