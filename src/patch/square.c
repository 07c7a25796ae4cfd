/* The kinds whose nets are square: bicubics, B-splines, splines and biquadratics. */
#include "patch/bernstein.h"
#include "patch/tensor.h"

INLINE void put_corner(burnish_bezier_corner from, vec *q, corner_axes f) {
    q[0] = from.corner;
    q[f.along] = from.along;
    q[f.across] = from.across;
    q[f.along + f.across] = from.inner;
}

INLINE void ring_corner(const uint32_t *group, const vec *points, vec *q, corner_axes f) {
    vec ring[BURNISH_BICUBIC_GROUP];
    UNROLL
    for (int i = 0; i < BURNISH_BICUBIC_GROUP; i++)
        ring[i] = points[i ? group[i] : group[0] & BURNISH_INDEX_MASK];
    put_corner(burnish_plain_corner(ring, false, false), q, f);
}

static void gather_b_spline(net *n) {
    burnish_bezier_corner corners[4];
    UNROLL
    for (int k = 0; k < 4; k++)
        corners[k] = b_spline_corner(n, n->body, k);
    UNROLL
    for (int k = 0; k < 4; k++)
        put_corner(corners[k], n->storage + axes_at(4, k).origin, axes_at(4, k));
}

static void gather_bicubic(net *n) {
    const uint32_t *group = n->body;
    const vec *points = n->source;
    UNROLL
    for (int corner = 0; corner < 4; corner++, group += BURNISH_BICUBIC_GROUP) {
        corner_axes f = axes_at(4, corner);
        if (group[0] & BURNISH_RING)
            ring_corner(group, points, n->storage + f.origin, f);
        else
            stored_corner(group, points, n->storage + f.origin, f);
    }
}

static void gather_spline(net *n) {
    burnish__gather_spline(n->body, n->source, n->storage);
}

static jet evaluate(const net *n, float u, float v) {
    return tensor_evaluate(n->kind, n->points, u, v);
}

static vec bezier_side_point(const net *n, uint32_t side, float s, float t) {
    corner_axes f = axes_at(tensor_size(n->kind), (int)side);
    const vec *row = n->points + f.origin;
    if (traits_of[n->kind].degree == 2)
        return de_casteljau((vec[3]){row[0], row[f.along], row[2 * f.along]}, 2, s, t);
    return de_casteljau((vec[4]){row[0], row[f.along], row[2 * f.along], row[3 * f.along]}, 3, s,
                        t);
}

static vec spline_side_point(const net *n, uint32_t side, float s, float t) {
    corner_axes f = axes_at(8, (int)side);
    const vec *row = n->points + f.origin;
    const uint32_t *near = n->body + (size_t)side * BURNISH_SPLINE_GROUP;
    const uint32_t *far = n->body + (size_t)((side + 1) % 4) * BURNISH_SPLINE_GROUP;
    if (!(near[BURNISH_GROUP_SIDE] & BURNISH_SIDE_STORED))
        return de_casteljau((vec[4]){row[0], n->source[near[BURNISH_GROUP_TOWARD_NEXT]],
                                     n->source[far[BURNISH_GROUP_TOWARD_PREVIOUS]],
                                     row[7 * f.along]},
                            3, s, t);
    ptrdiff_t piece = 3 * t < 1 ? 0 : 3 * s < 1 ? 2 : 1;
    row += 2 * piece * f.along;
    vec cubic[4] = {piece > 0 ? vmid(row[0], row[f.along]) : row[0], row[f.along], row[2 * f.along],
                    piece < 2 ? vmid(row[2 * f.along], row[3 * f.along]) : row[3 * f.along]};
    float local_s[3] = {1 - 3 * t, 3 * s - 1, 3 * s}, local_t[3] = {3 * t, 3 * t - 1, 1 - 3 * s};
    return de_casteljau(cubic, 3, local_s[piece], local_t[piece]);
}

static float *tensor_lines(const net *n, float *out) {
    int size = tensor_size(n->kind);
    for (int j = 0; j < size; j++)
        for (int i = 1; i < size; i++) {
            out = add_line(out, n->points[j * size + i - 1], n->points[j * size + i]);
            out = add_line(out, n->points[(i - 1) * size + j], n->points[i * size + j]);
        }
    return out;
}

static bool biquadratic_strip(const net *n, uint32_t side, strip *s) {
    corner_axes f = axes_at(3, (int)side);
    const vec *row = n->points + f.origin;
    s->start = row[0];
    s->along.degree = 1;
    s->inward.degree = 2;
    for (int i = 0; i < 2; i++)
        s->along.points[i] = vsub(row[(i + 1) * f.along], row[i * f.along]);
    for (int i = 0; i < 3; i++)
        s->inward.points[i] = vsub(row[i * f.along + f.across], row[i * f.along]);
    return true;
}

const patch_methods burnish__bicubic_patch = {
    gather_bicubic, evaluate, bezier_side_point, burnish__widen_by_net, tensor_lines, NULL, NULL};
const patch_methods burnish__b_spline_patch = {
    gather_b_spline, evaluate, bezier_side_point, burnish__widen_by_net, tensor_lines, NULL, NULL};
const patch_methods burnish__spline_patch = {
    gather_spline, evaluate, spline_side_point, burnish__widen_by_net, tensor_lines, NULL, NULL};
const patch_methods burnish__biquadratic_patch = {
    burnish__gather_listed, evaluate, bezier_side_point, burnish__widen_by_net, tensor_lines,
    biquadratic_strip,      NULL};
