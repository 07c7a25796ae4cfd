/* The point is the origin of its space. A piece is settled once a plane shows that none of it can
 * be nearer than the best answer, by enough to matter. */
#include "query/search.h"

#include <float.h>

static vec test_boxes(const void *question, const four_boxes *boxes) {
    const space *s = question;
    const vec at[3] = {vspread(s->origin, 0), vspread(s->origin, 1), vspread(s->origin, 2)};
    vec square = vzero();
    UNROLL
    for (int i = 0; i < 3; i++) {
        const vec outside = vmax(vsub(boxes->at[LOW][i], at[i]), vsub(at[i], boxes->at[HIGH][i]));
        const vec gap = vmul(vmax(outside, vzero()), vspread(s->axes[0], 0));
        square = vadd(square, vmul(gap, gap));
    }
    return vsqrt(square);
}

/* The weights of the second derivative. */
static vec bend_weights(const piece *p, int axis, float t) {
    const float step = 1.0f / 256;
    return vscale(vsub(piece_basis(p, axis, t + step).slope, piece_basis(p, axis, t - step).slope),
                  0.5f / step);
}

/* Newton's step toward the least of |S|^2 / 2, whose gradient is S . S_i, and whose Hessian is
 *     S_i . S_j + S . S_ij
 * Where that is not positive, the second term is left out. A coordinate at the border stays there,
 * if it would leave. Returns the square of the step's length. */
static float step_nearer(const piece *p, float at[2]) {
    const basis u = piece_basis(p, 0, at[0]), v = piece_basis(p, 1, at[1]);
    const vec bend_v = bend_weights(p, 1, at[1]);
    vec row[4], row_dv[4], row_dvv[4];
    tensor_row(p->points, 4, v, 4, row, row_dv);
    for (int i = 0; i < 4; i++)
        row_dvv[i] = weigh(bend_v, p->points + i, 4);
    const jet s = row_jet(row, row_dv, u);
    float slope[2] = {vdot(s.p, s.du), vdot(s.p, s.dv)};
    const float flat[3] = {vdot(s.du, s.du), vdot(s.dv, s.dv), vdot(s.du, s.dv)};
    float h[3] = {flat[0] + vdot(s.p, weigh(bend_weights(p, 0, at[0]), row, 1)),
                  flat[1] + vdot(s.p, weigh(u.value, row_dvv, 1)),
                  flat[2] + vdot(s.p, weigh(u.slope, row_dv, 1))};
    bool both_free = true;
    for (int i = 0; i < 2; i++) {
        const bool held = slope[i] > 0 ? at[i] <= 0 : at[i] >= 1;
        slope[i] = held ? 0 : slope[i];
        h[i] = held ? 1 : h[i];
        both_free &= !held;
    }
    if (!(h[0] > 0 && h[0] * h[1] > (both_free ? h[2] * h[2] : 0)))
        memcpy(h, flat, sizeof h);
    const float mixed = both_free ? h[2] / h[0] * (h[2] / h[1]) : 1;
    float moved[2];
    for (int i = 0; i < 2; i++) {
        const float alone = slope[i] / (h[i] + FLT_MIN);
        const float step =
            mixed < 1 ? (alone - h[2] / h[i] * (slope[!i] / h[!i])) / (1 - mixed) : alone;
        moved[i] = within_piece(at[i] - step) - at[i];
    }
    at[0] += moved[0], at[1] += moved[1];
    const vec step = vmix(moved[0], s.du, moved[1], s.dv);
    return vdot(step, step);
}

static vec find_foot(const search *s, const piece *p, float at[2]) {
    enum { MOST_STEPS = 6 };
    float square = INFINITY;
    at[0] = at[1] = 0.5f;
    for (int i = 0; i < MOST_STEPS && square > s->tolerance * s->tolerance; i++)
        square = step_nearer(p, at);
    return piece_evaluate(p, at[0], at[1]).p;
}

/* How far the piece lies beyond the origin, along a direction of any length. */
static float distance_along(const vec hull[16], vec slack, vec direction) {
    const vec unit = vscale(direction, 1 / sqrtf(vdot(direction, direction) + FLT_MIN));
    vec least = vsplat(INFINITY);
    UNROLL
    for (size_t j = 0; j < 16; j += 4) {
        vec a = vmul(hull[j], unit), b = vmul(hull[j + 1], unit), c = vmul(hull[j + 2], unit),
            d = vmul(hull[j + 3], unit);
        vtranspose(a, b, c, d);
        least = vmin(least, vadd(vadd(a, b), c));
    }
    return smaller(smaller(vlane(least, 0), vlane(least, 1)),
                   smaller(vlane(least, 2), vlane(least, 3))) -
           vdot(slack, vabs(unit));
}

static bool settle(search *s, const piece *p) {
    vec room[16];
    const vec *hull = burnish__piece_hull(p, room);
    const box b = grown(box_of_net(hull), p->slack);
    const vec gap = vmax(vmax(b.low, vscale(b.high, -1)), vzero());
    const float to_box = sqrtf(vdot(gap, gap));
    if (!(to_box <= s->limit) || distance_along(hull, p->slack, vadd(hull[5], hull[10])) > s->limit)
        return true;
    float at[2];
    const vec foot = find_foot(s, p, at);
    const float distance = sqrtf(vdot(foot, foot));
    /* Rounding cannot tell a foot on the border from a true one just beyond it. */
    const bool border = at[0] <= 0 || at[0] >= 1 || at[1] <= 0 || at[1] >= 1;
    if (p->exact)
        burnish__search_offer(s, p, at, distance, distance + (border ? s->tolerance / 2 : 0));
    return !(larger(distance_along(hull, p->slack, foot), to_box) < s->limit - s->least_gain);
}

bool burnish_query_closest(const burnish_query *query, const float point[3], float max_distance,
                           burnish_hit *hit) {
    if (!query || !query->ready || !point || !hit || !(max_distance >= 0) ||
        !is_finite((double)point[0] + point[1] + point[2]))
        return false;
    /* From far away, the distance itself is what rounding is measured by. */
    const box all = query->tree.boxes[tree_root(&query->tree)];
    const float unit = larger(
        query->diagonal, burnish_largest_coordinate(vsub(vload3(point), vmid(all.low, all.high))));
    search s;
    burnish__search_start(&s, query, 1 / unit, smaller(max_distance / unit, 4));
    s.tolerance = larger(s.tolerance, 8 * FLT_EPSILON);
    s.limit += s.tolerance;
    s.space.origin = vload3(point);
    s.test = test_boxes;
    s.question = &s.space;
    s.settle = settle;
    tree_search(&query->tree, test_boxes, &s.space, burnish__search_patch, &s, &s.limit);
    if (!s.best.body)
        return false;
    burnish__search_name_place(&s, hit);
    hit->distance = smaller(s.best.distance * unit, max_distance);
    return true;
}
