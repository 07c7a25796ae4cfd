/* Pieces of triangles and S-patches, which are fitted to samples. */
#include "query/search.h"

jet burnish__sample_piece(const search *s, const piece *p, float u, float v) {
    const vec *c = s->region.corners;
    u = p->low[0] + p->size[0] * u, v = p->low[1] + p->size[1] * v;
    const vec at = quad_point(c, u, v),
              along_u = vscale(vmix(1 - v, vsub(c[1], c[0]), v, vsub(c[2], c[3])), p->size[0]),
              along_v = vscale(vmix(1 - u, vsub(c[3], c[0]), u, vsub(c[2], c[1])), p->size[1]);
    const jet own = net_evaluate(&s->region.n, vlane(at, 2), vlane(at, 3));
    return (jet){move_into(&s->space, own.p),
                 turn_into(&s->space, vmix(vlane(along_u, 2), own.du, vlane(along_u, 3), own.dv)),
                 turn_into(&s->space, vmix(vlane(along_v, 2), own.du, vlane(along_v, 3), own.dv))};
}

/* The inner Bezier points of the cubic through a row's values at 0, 1/4, 3/4 and 1:
 *     b1 = (-10 y0 + 24 y1 - 8 y2 + 3 y3) / 9 */
INLINE void interpolate_row(vec *row, ptrdiff_t a) {
    const vec y0 = row[0], y3 = row[3 * a], y1 = vsub(row[a], y0), y2 = vsub(row[2 * a], y3),
              span = vsub(y3, y0);
    row[a] = vadd(y0, vmad(vmix(24.0f / 9, y1, -8.0f / 9, y2), -5.0f / 9, span));
    row[2 * a] = vadd(y3, vmad(vmix(24.0f / 9, y2, -8.0f / 9, y1), 5.0f / 9, span));
}

/* The slack comes from how far the bicubic's slopes miss the true ones, at the same samples. A
 * quartic strays by at most a seventh of that. Halving divides it by 16, but rounding would hide
 * the last of the fall, so a quarter is taken on trust. */
void burnish__fit_piece(const search *s, piece *p) {
    static const float nodes[4] = {0, 0.25f, 0.75f, 1}, share_of_slope = 1.0f / 3;
    jet samples[16];
    for (int i = 0; i < 16; i++) {
        samples[i] = burnish__sample_piece(s, p, nodes[i % 4], nodes[i / 4]);
        p->points[i] = samples[i].p;
    }
    for (int axis = 0; axis < 2; axis++)
        for (ptrdiff_t i = 0; i < 4; i++)
            interpolate_row(p->points + i * step_across(axis), step_along(axis));
    vec missed[2] = {vzero(), vzero()};
    for (int i = 0; i < 16; i++) {
        const jet fitted = tensor_evaluate(BURNISH_BICUBIC, p->points, nodes[i % 4], nodes[i / 4]);
        missed[0] = vmax(missed[0], vabs(vsub(fitted.du, samples[i].du)));
        missed[1] = vmax(missed[1], vabs(vsub(fitted.dv, samples[i].dv)));
    }
    p->slack = vmin(vscale(vadd(missed[0], missed[1]), share_of_slope), vscale(p->slack, 0.25f));
    p->exact = burnish_largest_coordinate(p->slack) <= s->tolerance;
    p->slack = p->exact ? vzero() : p->slack;
    p->inherited = false;
}
