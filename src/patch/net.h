/* One patch's control net, gathered from a pose, and its evaluation. shaders/burnish/ does the same
 * on the GPU. */
#ifndef BURNISH_PATCH_NET_H
#define BURNISH_PATCH_NET_H

#include "burnish/patches.h"
#include "patch/kinds.h"
#include "patch/maths.h"

/* A value with its derivatives. */
typedef struct jet {
    vec p, du, dv;
} jet;

enum { NET_STORAGE = 96 };

typedef struct net {
    uint32_t kind, sides;
    const uint32_t *table, *body; /* the surface's table, and the body of the patch's record */
    const vec *source;            /* the points that the record indexes */
    const uint32_t *uv_pairs;     /* in place of those, for a net of UVs that is not in the table */
    const vec *points;
    uint32_t root;        /* of a refined patch's tree */
    bool first_tile_only; /* of a fan of tiles: coordinates are that tile's own */
    vec storage[NET_STORAGE];
} net;

typedef struct box {
    vec low, high;
} box;

enum { MAX_CURVE_DEGREE = 7 };

typedef struct bezier_curve {
    int degree;
    vec points[MAX_CURVE_DEGREE];
} bezier_curve;

/* The derivatives along a side and into the patch, each up to a positive factor. */
typedef struct strip {
    vec start;
    bezier_curve along, inward;
} strip;

/* What the CPU does with one kind of patch. Each kind defines these in its own file. */
typedef struct patch_methods {
    void (*gather)(net *n);
    jet (*evaluate)(const net *n, float u, float v);
    /* The point at t along a side, with s = 1 - t: bit-identical in all patches that have it. */
    vec (*side_point)(const net *n, uint32_t side, float s, float t);
    void (*widen)(const net *n, box *b); /* to hold the patch */
    float *(*outline)(const net *n,
                      float *to); /* for burnish_pose_get_net_lines; returns the end */

    /* Optional. The first may decline a side. The second is for UVs that have no net in the table,
     * and takes the words that they have there. */
    bool (*strip)(const net *n, uint32_t side, strip *s);
    void (*gather_uvs)(net *n, const uint32_t *words);
} patch_methods;

#define DECLARE_METHODS(kind, name, ...) extern const patch_methods burnish__##name##_patch;
BURNISH_KINDS(DECLARE_METHODS)
extern const patch_methods *const burnish__methods[KIND_COUNT];

/* All but gathering. */
INLINE void net_aim(net *n, uint32_t kind, uint32_t sides, const uint32_t *table,
                    const uint32_t *body, const vec *points) {
    assert(!kind_is(kind, BURNISH_DRAW_ONLY) && sides >= 3);
    n->kind = kind;
    n->sides = sides;
    n->table = table;
    n->body = body;
    n->source = points;
    n->uv_pairs = NULL;
    n->points = n->storage;
    n->first_tile_only = false;
}

INLINE void net_gather(net *n, uint32_t kind, uint32_t sides, const uint32_t *table,
                       const uint32_t *body, const vec *points) {
    net_aim(n, kind, sides, table, body, points);
    burnish__methods[kind]->gather(n);
}

INLINE jet net_evaluate(const net *n, float u, float v) {
    return burnish__methods[n->kind]->evaluate(n, u, v);
}

INLINE vec net_side_point(const net *n, uint32_t side, float s, float t) {
    return vadd(burnish__methods[n->kind]->side_point(n, side, s, t), vzero()); /* no minus zeros */
}

INLINE uint32_t net_corners(const net *n) {
    return domain_corners(n->kind, n->sides);
}

INLINE vec uv_pair(const uint32_t *pairs, size_t index) {
    float uv[2];
    memcpy(uv, &pairs[2 * index], sizeof uv);
    return vset(uv[0], uv[1], 0, 0);
}

INLINE vec source_point(const net *n, uint32_t index) {
    return n->uv_pairs ? uv_pair(n->uv_pairs, index) : n->source[index];
}

INLINE box empty_box(void) {
    return (box){vsplat(INFINITY), vsplat(-INFINITY)};
}

INLINE void widen_box(box *b, vec point) {
    *b = (box){vmin(point, b->low), vmax(point, b->high)};
}

INLINE box joined(box a, box b) {
    return (box){vmin(a.low, b.low), vmax(a.high, b.high)};
}

INLINE float *add_line(float *to, vec a, vec b) {
    vstore3(to, a);
    vstore3(to + 3, b);
    return to + 6;
}

/* Methods for any net that a record simply lists. It is padded to 16 points with zeros. */
void burnish__gather_listed(net *n);
void burnish__widen_by_net(const net *n, box *b);

INLINE burnish_packed_site site_on_side(uint32_t side, uint32_t i, uint32_t n) {
    return (burnish_packed_site){(uint16_t)i, (uint16_t)n, (uint16_t)side, 0};
}

INLINE void site_coordinates(uint32_t corners, burnish_packed_site site, float uv[2]) {
    float t = (float)site.i / (float)site.n, s = (float)(site.n - site.i) / (float)site.n;
    const float on_side[2][4][2] = {{{t, 0}, {s, t}, {0, s}}, {{t, 0}, {1, t}, {s, 1}, {0, s}}};
    uv[0] = site.m ? t : on_side[corners == 4][site.j][0];
    uv[1] = site.m ? (float)site.j / (float)site.m : on_side[corners == 4][site.j][1];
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

/* The unit normal where the quick way below gives up. It leaves in `at` the derivatives that it
 * used. */
vec burnish__net_normal_carefully(const net *n, jet *at, float u, float v);

vec burnish__net_normal_at(const net *n, float u, float v);

/* As burnish_vertices says. `uvs` may be NULL. */
vec burnish__net_tangent(const net *n, const net *uvs, float u, float v);

#define GREATEST_AREA 1e30f
#define NEVER_ZERO 1e-37f

/* Makes a unit normal if the derivatives are clearly independent, and well above rounding noise. */
INLINE bool jet_normal(jet at, vec *normal) {
    vec cross = vcross(at.du, at.dv), squares = vsquares(cross, at.du, at.dv, at.p);
    float area = vlane(squares, 0);
    float floor = burnish_least_area(vlane(squares, 3), vlane(squares, 1), vlane(squares, 2));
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

/* `uvs` may be NULL. */
INLINE void fill_sample(const net *n, const net *uvs, jet at, float u, float v,
                        burnish_sample *sample) {
    vstore(sample->position, at.p);
    vstore(sample->du, at.du);
    vstore(sample->dv, at.dv);
    vstore3(sample->normal, net_normal(n, at, u, v));
    vec uv = uvs ? net_evaluate(uvs, u, v).p : vzero();
    memcpy(sample->uv, &uv, sizeof sample->uv);
}

#endif
