#include "bezier/net.h"

#include "bezier/bernstein.h"
#include "bezier/tensor.h"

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
                const vec *below = points + triangle_index(d, row, i);
                work[triangle_index(d - 1, row, i)] =
                    vmad(vmix(w, below[0], u, below[1]), v, below[d + 1 - row]);
            }
        }
    }
    return (jet){vmad(vmix(w, work[0], u, work[1]), v, work[2]),
                 vscale(vsub(work[1], work[0]), (float)degree),
                 vscale(vsub(work[2], work[0]), (float)degree)};
}

jet burnish__net_evaluate(const net *n, float u, float v) {
    switch (n->kind) {
    case BURNISH_BICUBIC:
        return tensor_evaluate(BURNISH_BICUBIC, n->points, u, v);
    case BURNISH_SPLINE:
        return tensor_evaluate(BURNISH_SPLINE, n->points, u, v);
    case BURNISH_BIQUADRATIC:
        return tensor_evaluate(BURNISH_BIQUADRATIC, n->points, u, v);
    case BURNISH_CUBIC_TRIANGLE:
        return triangle_evaluate(3, n->points, u, v);
    case BURNISH_QUARTIC_TRIANGLE:
        return triangle_evaluate(4, n->points, u, v);
    case BURNISH_REFINED:
        return burnish__refined_evaluate(n, u, v);
    default:
        return burnish__ribbons_evaluate(n, u, v);
    }
}

static vec tensor_side_point(const net *n, uint32_t side, float s, float t) {
    int size = tensor_size(n->kind);
    corner_axes f = axes_at(size, (int)side);
    const vec *row = n->points + f.origin;
    if (n->kind == BURNISH_BIQUADRATIC)
        return de_casteljau((vec[3]){row[0], row[f.along], row[2 * f.along]}, 2, s, t);
    if (n->kind == BURNISH_BICUBIC)
        return de_casteljau((vec[4]){row[0], row[f.along], row[2 * f.along], row[3 * f.along]}, 3,
                            s, t);

    const uint32_t *near = n->body + (size_t)side * BURNISH_SPLINE_GROUP;
    const uint32_t *far = n->body + (size_t)((side + 1) % 4) * BURNISH_SPLINE_GROUP;
    if (!(near[BURNISH_GROUP_SIDE] & BURNISH_SIDE_STORED))
        return de_casteljau((vec[4]){row[0], n->source[near[BURNISH_GROUP_TOWARD_NEXT]],
                                     n->source[far[BURNISH_GROUP_TOWARD_PREVIOUS]],
                                     row[7 * f.along]},
                            3, s, t);
    ptrdiff_t piece = 3 * t < 1 ? 0 : 3 * s < 1 ? 2 : 1;
    row += 2 * piece * f.along;
    vec curve[4] = {piece > 0 ? vmid(row[0], row[f.along]) : row[0], row[f.along], row[2 * f.along],
                    piece < 2 ? vmid(row[2 * f.along], row[3 * f.along]) : row[3 * f.along]};
    float local_s[3] = {1 - 3 * t, 3 * s - 1, 3 * s}, local_t[3] = {3 * t, 3 * t - 1, 1 - 3 * s};
    return de_casteljau(curve, 3, local_s[piece], local_t[piece]);
}

static vec triangle_side_point(const net *n, uint32_t side, float s, float t) {
    assert(side < 3);
    int degree = n->kind == BURNISH_CUBIC_TRIANGLE ? 3 : 4;
    const uint32_t *outer = n->body + net_point_count(n->kind, 3);
    vec curve[5];
    if (side == 0 && outer[0]) {
        for (int i = 0; i < 4; i++)
            curve[i] = n->source[outer[1 + i]];
        return de_casteljau(curve, outer[0] == 2 ? 2 : 3, s, t);
    }
    for (int i = 0; i <= degree; i++)
        curve[i] = n->points[turned_index(degree, side, 0, i)];
    return de_casteljau(curve, (uint32_t)degree, s, t);
}

static vec ribbon_side_point(const net *n, uint32_t side, float s, float t) {
    uint32_t degree = ribbon_curve_degree(n, side);
    if (!degree) /* a spoke: the same patch on both sides, and never split */
        return burnish__ribbons_evaluate(n, side == 1 ? s : 0, side == 1 ? t : s).p;
    size_t block = n->body[BURNISH_SPATCH_SIDE] + side;
    vec curve[6];
    memcpy(curve, n->points + block * BURNISH_RIBBON_POINTS + BURNISH_RIBBON_CURVE, sizeof curve);
    return de_casteljau(curve, degree, s, t);
}

vec burnish__net_side_point(const net *n, uint32_t side, float s, float t) {
    vec p = n->kind <= BURNISH_BIQUADRATIC ? tensor_side_point(n, side, s, t)
            : n->kind == BURNISH_REFINED   ? burnish__refined_side_point(n, side, s, t)
            : n->kind == BURNISH_RIBBONS   ? ribbon_side_point(n, side, s, t)
                                           : triangle_side_point(n, side, s, t);
    return vadd(p, vzero()); /* no negative zeros */
}

static float largest_coordinate(vec a) {
    return fmaxf(fabsf(vlane(a, 0)), fmaxf(fabsf(vlane(a, 1)), fabsf(vlane(a, 2))));
}

/* Rescales, for cages so small or large that squared areas leave the range of floats. Where a
 * derivative vanishes or the two are parallel, takes the normal from further inside the patch. */
vec burnish__net_normal_carefully(const net *n, jet *at, float u, float v) {
    static const float inward[] = {1.0f / 128, 1.0f / 8, 1};
    float centre = domain_corners(n->kind, n->sides) == 4 ? 0.5f : 1.0f / 3;
    vec normal;
    for (size_t i = 0;; i++) {
        float scale =
            1 / fmaxf(fmaxf(largest_coordinate(at->du), largest_coordinate(at->dv)), 1e-30f);
        *at = (jet){vscale(at->p, scale), vscale(at->du, scale), vscale(at->dv, scale)};
        if (jet_normal(*at, &normal))
            return normal;
        if (i == COUNT_OF(inward))
            break;
        *at = burnish__net_evaluate(n, u + inward[i] * (centre - u), v + inward[i] * (centre - v));
    }
    return fabsf(vdot(normal, normal) - 1) < 1e-4f ? normal : vset(0, 0, 1, 0);
}

vec burnish__net_normal_at(const net *n, float u, float v) {
    return net_normal(n, burnish__net_evaluate(n, u, v), u, v);
}

/* With the UV (s, t), the position changes with s as (P_u t_v - P_v t_u) / (s_u t_v - s_v t_u).
 * burnish_tangent in shaders/burnish/surface.glsl has the same. */
vec burnish__net_tangent(const net *n, const net *uvs, float u, float v) {
    jet at = burnish__net_evaluate(n, u, v);
    jet uv =
        uvs ? burnish__net_evaluate(uvs, u, v) : (jet){vzero(), vset(1, 0, 0, 0), vset(0, 1, 0, 0)};
    vec normal = burnish__net_normal_carefully(n, &at, u, v);
    float hand = vlane(vcross(uv.du, uv.dv), 2) < 0 ? -1 : 1;
    vec t = vmix(hand * vlane(uv.dv, 1), at.du, -hand * vlane(uv.du, 1), at.dv);
    t = vscale(t, 1 / fmaxf(largest_coordinate(t), 1e-30f));
    t = vmad(t, -vdot(normal, t), normal);
    if (vdot(t, t) < 1e-8f)
        t = vcross(normal, fabsf(vlane(normal, 0)) < 0.7f ? vset(1, 0, 0, 0) : vset(0, 1, 0, 0));
    t = vscale(t, 1 / sqrtf(vdot(t, t)));
    return vset(vlane(t, 0), vlane(t, 1), vlane(t, 2), hand);
}
