/* The ribbon form: an S-patch of depth 7 from Loop's thesis, evaluated in time linear in its number
 * of sides. docs/math/ribbons.md derives it. Scalars here carry their derivatives in u and v. */
#include "bezier/bernstein.h"
#include "bezier/net.h"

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
        distances[j] = vscale(vsub(apothem, vmix(c, at[0], s, at[1])), scale);
        float next_c = c * turn_c - s * turn_s;
        s = s * turn_c + c * turn_s;
        c = next_c;
    }
    return normal[0] * scale;
}

/* Loop and DeRose's (3.4): each weight is the product of the distances to all sides but two. In
 * units of the apothem those stay within a float's range. */
static void embed(uint32_t sides, const vec *lengths, float apothem, vec *weights) {
    vec distances[BURNISH_MAX_SIDES];
    for (uint32_t j = 0; j < sides; j++)
        distances[j] = vscale(lengths[j], 1 / apothem);
    /* Corner 0 leaves out the last side and the first; corner j, sides j - 1 and j. */
    vec before = dual_one(), after = dual_one(), inner = dual_one();
    for (uint32_t j = 1; j < sides; j++) {
        weights[j] = before;
        before = dual_mul(before, distances[j - 1]);
    }
    vec sum = vzero();
    for (uint32_t j = sides - 1; j > 0; j--) {
        weights[j] = dual_mul(weights[j], after);
        sum = vadd(sum, weights[j]);
        after = dual_mul(after, distances[j]);
        if (j < sides - 1)
            inner = dual_mul(inner, distances[j]);
    }
    weights[0] = inner;
    vec scale = dual_inverse(vadd(sum, inner));
    for (uint32_t j = 0; j < sides; j++)
        weights[j] = dual_mul(weights[j], scale);
}

INLINE void add_point(jet *sum, vec weight, vec point) {
    sum->p = vadd(sum->p, vmul(vspread(weight, 0), point));
    sum->du = vadd(sum->du, vmul(vspread(weight, 1), point));
    sum->dv = vadd(sum->dv, vmul(vspread(weight, 2), point));
}

/* Where the point lies, as one side sees it. */
typedef struct side_view {
    vec before, u, w; /* the embedding at the previous corner and the side's two ends */
    vec sigma, tau;   /* coordinates along the side and along the previous side */
} side_view;

/* The weights of a boundary panel's two points on the curve, for a net of depth d. */
INLINE void panel_weights(side_view at, float d, vec *near, vec *far) {
    *near = vmad(at.u, d, vsub(vsub(dual_one(), at.u), at.sigma));
    *far = vmad(at.w, d, vsub(at.sigma, at.w));
}

INLINE void add_side(jet *sum, side_view at, const vec *block) {
    vec uu = dual_mul(at.u, at.u), uw = dual_mul(at.u, at.w), ww = dual_mul(at.w, at.w), near, far;
    vec uuw = dual_mul(uu, at.w), uww = dual_mul(at.u, ww), www = dual_mul(ww, at.w);

    /* The panels at depth 4, less those that the previous side has already counted. */
    const vec *along = block + BURNISH_RIBBON_ALONG, *cross = block + BURNISH_RIBBON_CROSS;
    const vec b1 = vscale(uuw, 3), b2 = vscale(uww, 3);
    panel_weights(at, 4, &near, &far);
    add_point(sum, dual_mul(b1, vmad(vsub(near, at.u), -4, at.before)), along[0]);
    add_point(sum, vadd(dual_mul(b1, far), dual_mul(b2, near)), along[1]);
    add_point(sum, vadd(dual_mul(b2, far), dual_mul(www, near)), along[2]);
    add_point(sum, dual_mul(www, far), along[3]);
    add_point(sum, dual_mul(b1, vsub(at.tau, at.before)), cross[0]);
    add_point(sum, dual_mul(b2, at.tau), cross[1]);
    add_point(sum, dual_mul(www, at.tau), cross[2]);

    /* The corrections at depth 7. */
    const vec b[5] = {vscale(dual_mul(dual_mul(uu, uw), uu), 6), vscale(dual_mul(uuw, uuw), 15),
                      vscale(dual_mul(uuw, uww), 20), vscale(dual_mul(uww, uww), 15),
                      vscale(dual_mul(uww, www), 6)};
    panel_weights(at, 7, &near, &far);
    UNROLL
    for (int i = 0; i < 4; i++) {
        add_point(sum, vadd(dual_mul(b[i], far), dual_mul(b[i + 1], near)),
                  block[BURNISH_RIBBON_ALONG_GAP + i]);
        add_point(sum, dual_mul(b[i + 1], at.tau), block[BURNISH_RIBBON_CROSS_GAP + i]);
    }
}

jet burnish__ribbons_evaluate(const net *n, float u, float v) {
    uint32_t sides = n->sides;
    vec distances[BURNISH_MAX_SIDES], weights[BURNISH_MAX_SIDES];
    jet sum = {vzero(), vzero(), vzero()};
    if (sides < 3)
        return sum;
    float apothem = side_distances(n, u, v, distances);
    embed(sides, distances, apothem, weights);

    vec rest = dual_one(); /* the share that no panel takes from the blend of the vertices */
    for (size_t j = 0, previous = sides - 1; j < sides; previous = j++) {
        size_t next = j + 1 < sides ? j + 1 : 0;
        side_view at = {weights[previous], weights[j], weights[next], distances[previous],
                        distances[j]};
        const vec *block = n->points + j * BURNISH_RIBBON_POINTS;
        add_side(&sum, at, block);

        vec both = vadd(at.u, at.w);
        vec share = dual_mul(at.w, vmad(dual_mul(at.w, at.w), 3, dual_mul(at.u, both)));
        rest = vsub(rest, share);
        add_point(&sum, share, vsub(block[0], n->points[0]));
        add_point(&sum, dual_mul(share, at.sigma),
                  vsub(n->points[next * BURNISH_RIBBON_POINTS], block[0]));
        add_point(&sum, dual_mul(share, at.tau),
                  vsub(n->points[previous * BURNISH_RIBBON_POINTS], block[0]));
    }
    for (size_t j = 1; j < sides; j++)
        add_point(&sum, dual_mul(rest, weights[j]),
                  vsub(n->points[j * BURNISH_RIBBON_POINTS], n->points[0]));
    sum.p = vadd(sum.p, n->points[0]);
    return sum;
}
