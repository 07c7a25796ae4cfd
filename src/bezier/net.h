/* One patch's control net, gathered from a pose, and its evaluation. shaders/burnish/ does the same
 * on the GPU. */
#ifndef BURNISH_BEZIER_NET_H
#define BURNISH_BEZIER_NET_H

#include "base/simd.h"
#include "burnish/layout.h"
#include "burnish/patches.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

/* A value with its derivatives. */
typedef struct jet {
    vec p, du, dv;
} jet;

typedef struct net {
    uint32_t kind, sides;
    const uint32_t *body; /* of its record */
    const vec *source;    /* the points that the record indexes */
    const vec *points;
    /* A refined patch gathers nothing. Its tree's points are `source`, or if set, `uv_pairs`. */
    const uint32_t *table, *uv_pairs;
    uint32_t root;
    vec storage[64];
} net;

static inline uint32_t domain_corners(uint32_t kind, uint32_t sides) {
    return kind <= BURNISH_BIQUADRATIC || (kind >= BURNISH_RIBBONS && sides == 4) ? 4 : 3;
}

INLINE burnish_packed_site site_on_side(uint32_t side, uint32_t i, uint32_t n) {
    return (burnish_packed_site){(uint16_t)i, (uint16_t)n, (uint16_t)side, 0};
}

INLINE void site_coordinates(uint32_t corners, burnish_packed_site site, float uv[2]) {
    float t = (float)site.i / (float)site.n, s = (float)(site.n - site.i) / (float)site.n;
    const float on_side[2][4][2] = {{{t, 0}, {s, t}, {0, s}}, {{t, 0}, {1, t}, {s, 1}, {0, s}}};
    uv[0] = site.m ? t : on_side[corners == 4][site.j][0];
    uv[1] = site.m ? (float)site.j / (float)site.m : on_side[corners == 4][site.j][1];
}

static inline uint32_t net_point_count(uint32_t kind, uint32_t sides) {
    static const uint32_t counts[] = {16, 64, 9, 10, 15, [BURNISH_REFINED] = 0};
    return kind == BURNISH_RIBBONS ? sides * BURNISH_RIBBON_POINTS : counts[kind];
}

/* Of the curve that a side's positions come from; 0 for a fan's spoke. */
static inline uint32_t ribbon_curve_degree(const net *n, uint32_t side) {
    uint32_t degree = n->body[BURNISH_SPATCH_DEGREES] >> 4 * side & 15;
    return degree < 5 ? degree : 5;
}

/* In a square net of size x size, the point at a corner and the steps from it along that corner's
 * side and across it. Rules are written once along these axes, and applied at all four corners. */
typedef struct corner_axes {
    ptrdiff_t origin, along, across;
} corner_axes;

INLINE corner_axes axes_at(int size, int corner) {
    const corner_axes axes[4] = {{0, 1, size},
                                 {size - 1, size, -1},
                                 {size * size - 1, -1, -size},
                                 {size * size - size, -size, 1}};
    assert(corner >= 0 && corner < 4);
    return axes[corner];
}

void burnish__net_gather(net *n, uint32_t kind, uint32_t sides, const uint32_t *table,
                         const uint32_t *body, const vec *points);

/* Finishes the 8 x 8 points of a spline. */
void burnish__gather_spline(const uint32_t *body, const vec *points, vec *b);

jet burnish__net_evaluate(const net *n, float u, float v);
jet burnish__ribbons_evaluate(const net *n, float u, float v);

/* At a point of any branch of a refined patch's tree. */
jet burnish__tree_evaluate(const net *n, uint32_t branch, float u, float v);
jet burnish__refined_evaluate(const net *n, float u, float v);
vec burnish__refined_side_point(const net *n, uint32_t side, float s, float t);

/* The point at t along a side, with s = 1 - t: bit-identical in all patches that share the side. */
vec burnish__net_side_point(const net *n, uint32_t side, float s, float t);

/* The unit normal where the quick way below gives up. It leaves in `at` the derivatives that it
 * used. */
vec burnish__net_normal_carefully(const net *n, jet *at, float u, float v);

vec burnish__net_normal_at(const net *n, float u, float v);

/* At the first `count` of a side's BURNISH_SEAM_SEGMENTS steps: its corner alone, or all. */
void burnish__side_normals(const net *n, uint32_t side, uint32_t count, vec *normals);

/* As burnish_vertices says. `uvs` may be NULL. */
vec burnish__net_tangent(const net *n, const net *uvs, float u, float v);

/* Limits on |du x dv|^2: beside |du|^2 |dv|^2, beside |p|^2 (|du|^2 + |dv|^2), and by itself. */
#define PARALLEL_BELOW 1e-6f
#define NOISE_BELOW 4e-12f
#define LEAST_AREA 1e-30f
#define GREATEST_AREA 1e30f
#define NEVER_ZERO 1e-37f

/* Makes a unit normal if the derivatives are clearly independent, and well above rounding noise. */
INLINE bool jet_normal(jet at, vec *normal) {
    vec cross = vcross(at.du, at.dv), squares = vsquares(cross, at.du, at.dv, at.p);
    float area = vlane(squares, 0), uu = vlane(squares, 1), vv = vlane(squares, 2);
    float floor =
        PARALLEL_BELOW * uu * vv + NOISE_BELOW * vlane(squares, 3) * (uu + vv) + LEAST_AREA;
    *normal = vscale(cross, 1 / sqrtf(area + NEVER_ZERO));
    return area > floor && area < GREATEST_AREA;
}

INLINE vec net_normal(const net *n, jet at, float u, float v) {
    vec normal;
    if (jet_normal(at, &normal))
        return normal;
    jet copy = at; /* so that `at` can stay in registers */
    return burnish__net_normal_carefully(n, &copy, u, v);
}

#endif
