/* A ray runs from the origin of its space along z, so a hit is where x and y are both 0. */
#include "query/search.h"

#include <float.h>

/* ---- Boxes ---- */

/* Each axis, as the ray meets a box that has grown by the tolerance. */
typedef struct slabs {
    vec entry[3], exit[3], rate[3];
    uint32_t first[3]; /* LOW or HIGH */
} slabs;

static vec test_boxes(const void *question, const four_boxes *boxes) {
    const slabs *ray = question;
    vec in = vzero(), out = vsplat(INFINITY);
    UNROLL
    for (int i = 0; i < 3; i++) {
        in = vmax(vmul(vsub(boxes->at[ray->first[i]][i], ray->entry[i]), ray->rate[i]), in);
        out = vmin(vmul(vsub(boxes->at[!ray->first[i]][i], ray->exit[i]), ray->rate[i]), out);
    }
    return vmax(in, vscale(vless(out, in), FLT_MAX));
}

/* ---- Pieces ---- */

/* The piece's own axes, as the ray sees them: a grows with u, and b with v. A point's lanes become
 * a, b, a + b and a - b. */
typedef struct skew {
    vec from_x, from_y;
} skew;

INLINE skew skew_of(const vec hull[16]) {
    const vec rising = vsub(hull[15], hull[0]), falling = vsub(hull[3], hull[12]);
    const vec u = vadd(rising, falling), v = vsub(rising, falling);
    const float sign = vlane(vcross(u, v), 2) < 0 ? -1 : 1;
    const vec of_u = vscale(vset(0, 1, 1, -1), sign), of_v = vscale(vset(1, 0, 1, 1), sign);
    return (skew){vsub(vmul(vspread(v, 1), of_v), vmul(vspread(u, 1), of_u)),
                  vsub(vmul(vspread(u, 0), of_u), vmul(vspread(v, 0), of_v))};
}

INLINE vec skewed(skew k, vec point) {
    return vadd(vmul(vspread(point, 0), k.from_x), vmul(vspread(point, 1), k.from_y));
}

enum { ALL_LANES = 15, X_AND_Y = 3, SUM_LANE = 4, DIFFERENCE_LANE = 8, DIAGONAL_LANES = 12 };

/* If a always outruns b along u, and b outruns a along v, no two points share an x and a y.
 * They must do so by more than the noise in the net's differences. */
INLINE bool is_one_to_one(const vec net_points[16], vec noise) {
    vec least_u = vsplat(INFINITY);
    box along_v = empty_box();
    UNROLL
    for (int i = 0; i < 12; i++) {
        least_u = vmin(least_u, vsub(net_points[i + i / 3 + 1], net_points[i + i / 3]));
        widen_box(&along_v, vsub(net_points[i + 4], net_points[i]));
    }
    return !((vat_most(least_u, noise) & DIAGONAL_LANES) |
             (vat_most(along_v.low, noise) & SUM_LANE) |
             (vat_most(vscale(along_v.high, -1), noise) & DIFFERENCE_LANE));
}

/* From a point on the border of such a piece, the rest lies outside a cone. Is the ray in that? */
INLINE bool lies_beyond(const float at[2], vec point, vec margin) {
    const unsigned above = vat_most(margin, point), below = vat_most(point, vscale(margin, -1));
    const bool sum[2] = {above & SUM_LANE, below & SUM_LANE},
               difference[2] = {above & DIFFERENCE_LANE, below & DIFFERENCE_LANE};
    const bool u[2] = {at[0] <= 0, at[0] >= 1}, v[2] = {at[1] <= 0, at[1] >= 1};
    bool beyond = false;
    for (int end = 0; end < 2; end++)
        beyond |= (u[end] & (sum[end] | v[!end]) & (difference[end] | v[end])) |
                  (v[end] & sum[end] & difference[!end]);
    return beyond;
}

/* Newton's step toward the ray, and what it adds to z. It is 0 where the ray sees no area. */
INLINE float find_step(jet at, float step[2]) {
    const float area = vlane(vcross(at.du, at.dv), 2),
                inverse = fabsf(area) > 1e-30f ? 1 / area : 0;
    step[0] = vlane(vcross(at.dv, at.p), 2) * inverse;
    step[1] = vlane(vcross(at.p, at.du), 2) * inverse;
    return step[0] * vlane(at.du, 2) + step[1] * vlane(at.dv, 2);
}

INLINE bool is_on_ray(const search *s, vec point) {
    return (vat_most(vabs(point), vsplat(s->tolerance)) & X_AND_Y) == X_AND_Y;
}

INLINE jet true_surface(const search *s, const piece *p, const float at[2]) {
    return p->exact ? piece_evaluate(p, at[0], at[1]) : burnish__sample_piece(s, p, at[0], at[1]);
}

#define LONGEST_WAIT (1.0f / 1024)

/* A point within the tolerance of the ray stops it, or rays would slip through the gaps that
 * rounding leaves. One more step makes it exact, unless that leaves the piece. Then a shallow ray
 * may truly meet another piece some way on, so the point ranks behind that. */
static void offer(search *s, const piece *p, jet sample, const float at[2]) {
    const float longest_straight_step = 1.0f / 4096;
    float step[2];
    const float rise = find_step(sample, step), to[2] = {at[0] + step[0], at[1] + step[1]};
    bool stepped = to[0] == within_piece(to[0]) && to[1] == within_piece(to[1]);
    float depth = vlane(sample.p, 2) + rise;
    if (stepped && fabsf(step[0]) + fabsf(step[1]) > longest_straight_step) {
        const vec point = true_surface(s, p, to).p;
        stepped = is_on_ray(s, point);
        depth = vlane(point, 2);
    }
    depth = stepped ? depth : vlane(sample.p, 2);
    if (depth >= 0)
        burnish__search_offer(s, p, stepped ? to : at, depth,
                              depth + (stepped ? 0 : smaller(2 * fabsf(rise), LONGEST_WAIT)));
}

/* Newton's method, for a piece that has at most one hit. Returns whether that settled it. */
INLINE bool solve(search *s, const piece *p, skew k, box reach, vec margin) {
    enum { MOST_STEPS = 6 };
    const vec guess = vdiv(reach.low, vsub(reach.low, reach.high));
    float at[2] = {within_piece(vlane(guess, 0)), within_piece(vlane(guess, 1))}, step[2];
    for (int i = 0; i < MOST_STEPS; i++) {
        const jet sample = true_surface(s, p, at);
        if (is_on_ray(s, sample.p)) {
            offer(s, p, sample, at);
            return true;
        }
        if (lies_beyond(at, skewed(k, sample.p), margin))
            return true;
        find_step(sample, step);
        at[0] = within_piece(at[0] + step[0]);
        at[1] = within_piece(at[1] + step[1]);
    }
    return false;
}

static bool settle(search *s, const piece *p) {
    vec room[16], turned[16];
    const vec *hull = burnish__piece_hull(p, room), tolerance = vsplat(s->tolerance);
    const box tight = box_of_net(hull), b = grown(tight, vadd(p->slack, tolerance));
    if ((vat_most(b.low, vset(0, 0, s->limit, 0)) & vat_most(vzero(), b.high)) != ALL_LANES)
        return true;
    const skew k = skew_of(hull);
    UNROLL
    for (int i = 0; i < 16; i++)
        turned[i] = skewed(k, hull[i]);
    const skew widest = {vabs(k.from_x), vabs(k.from_y)};
    const vec margin = skewed(widest, tolerance), slack = skewed(widest, p->slack);
    const box reach = grown(box_of_net(turned), vadd(slack, margin));
    if ((vat_most(reach.low, vzero()) & vat_most(vzero(), reach.high)) != ALL_LANES)
        return true;
    /* A fit's slack is also how far its differences miss, and that is doubled for safety. Without
     * the share for rounding, a ray could lie in the surface. */
    if (!p->unfinished && is_one_to_one(turned, vmix(2, slack, 0.25f, margin)) &&
        solve(s, p, k, reach, margin))
        return true;
    /* A small piece that is still no simple sheet has no truer answer than one before it. */
    const vec size = vsub(tight.high, tight.low);
    if (s->best.body && vlane(b.low, 2) >= s->best.distance - s->least_gain &&
        vat_most(size, vsplat(LONGEST_WAIT)) == ALL_LANES)
        return true;
    if (!p->exact || vat_most(size, vsplat(s->tolerance)) != ALL_LANES)
        return false;
    const float middle[2] = {0.5f, 0.5f};
    offer(s, p, true_surface(s, p, middle), middle);
    return true;
}

/* ---- The question ---- */

/* Duff and others, "Building an Orthonormal Basis, Revisited", 2017. */
static void look_along(const float d[3], float scale, space *to) {
    const float sign = d[2] < 0 ? -1 : 1, a = -1 / (sign + d[2]), b = d[0] * d[1] * a;
    to->axes[0] = vscale(vset(1 + sign * d[0] * d[0] * a, b, d[0], 0), scale);
    to->axes[1] = vscale(vset(sign * b, sign + d[1] * d[1] * a, d[1], 0), scale);
    to->axes[2] = vscale(vset(-sign * d[0], -d[1], d[2], 0), scale);
}

static slabs slabs_of(const float start[3], const float d[3], float scale, float tolerance) {
    const float least_slope = 1e-10f;
    slabs ray;
    for (int i = 0; i < 3; i++) {
        const float sign = d[i] < 0 ? -1 : 1;
        ray.first[i] = d[i] < 0 ? HIGH : LOW;
        ray.entry[i] = vsplat(start[i] + sign * tolerance);
        ray.exit[i] = vsplat(start[i] - sign * tolerance);
        ray.rate[i] = vsplat(sign * scale / larger(fabsf(d[i]), least_slope));
    }
    return ray;
}

bool burnish_query_ray(const burnish_query *query, const float origin[3], const float direction[3],
                       float max_distance, burnish_hit *hit) {
    if (!query || !query->ready || !origin || !direction || !hit)
        return false;
    /* In doubles, the start moves up to the model, so that a far origin costs no precision. */
    float centre[4], start[3], unit[3];
    const box all = query->tree.boxes[tree_root(&query->tree)];
    vstore(centre, vmid(all.low, all.high));
    double square = 0, toward = 0;
    for (int i = 0; i < 3; i++) {
        square += (double)direction[i] * direction[i];
        toward += ((double)centre[i] - origin[i]) * direction[i];
    }
    const double inverse = 1 / sqrt(square), ahead = toward * inverse - 0.51 * query->diagonal;
    const double skipped = ahead > 0 ? ahead : 0;
    if (!is_finite(ahead) || !(skipped <= max_distance))
        return false;
    for (int i = 0; i < 3; i++) {
        unit[i] = (float)(direction[i] * inverse);
        start[i] = (float)(origin[i] + skipped * inverse * direction[i]);
    }

    const float scale = 1 / query->diagonal, depth_weight = 1.0f / 16;
    const slabs ray = slabs_of(start, unit, scale, query->tolerance);
    search s;
    burnish__search_start(&s, query, scale, smaller((float)(max_distance - skipped) * scale, 2));
    s.space.origin = vload3(start);
    look_along(unit, scale, &s.space);
    s.test = test_boxes;
    s.question = &ray;
    s.settle = settle;
    s.weights = vset(1, 1, depth_weight, 0);
    tree_search(&query->tree, test_boxes, &ray, burnish__search_patch, &s, &s.limit);
    if (!s.best.body)
        return false;
    burnish__search_name_place(&s, hit);
    hit->distance =
        smaller((float)(skipped + (double)s.best.distance * query->diagonal), max_distance);
    return true;
}
