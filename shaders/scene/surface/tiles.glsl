// Evaluates the Catmull-Clark surface from corner tiles, as docs/math/catmull_clark.md derives them:
//     P(x, y) = the tile's B-spline + the details of each level l that reaches (x, y)
// Level l reaches as far as 2^(1 - l) from the tile's corner, each way.
#include "scene/surface/tile_parts.glsl"

// A level ends just short of its reach, where its weight is under 2e-10. So a quotient that is rounded down
// does not call for one more level than a finished net has.
const float LEVEL_REACH = 1.999;

// One corner of a tile, as a site sees it. A fan's centre lies opposite its own corner.
struct Corner {
    bool is_centre;
    vec2 at, sharpness;
    burnish_pull x, y;
};

Corner corner_from(bool is_centre, vec2 at, vec2 sharpness) {
    return Corner(is_centre, at, sharpness, burnish_pull_at(sharpness.x, at.x), burnish_pull_at(sharpness.y, at.y));
}

// The cubic B-spline's basis at t, between two ends that may be creased, as burnish_creased_basis has it:
//     (1 - t) P1 + t P2 + start (P0 - 2 P1 + P2) + end (P1 - 2 P2 + P3)
precise burnish_basis spline_basis(burnish_pull start, burnish_pull end, float t) {
    const float a = start.value, b = end.value, da = start.slope, db = -end.slope;
    return burnish_basis(vec4(a, 1 - t - 2 * a + b, t + a - 2 * b, b), vec4(da, db - 2 * da - 1, 1 + da - 2 * db, db));
}

precise vec3 weighed(mat4x3 p, vec4 weights) {
    return burnish_mad(weights[3], p[3], burnish_mad(weights[2], p[2], burnish_mad(weights[1], p[1], weights[0] * p[0])));
}

precise burnish_jet spline_jet(Net net, burnish_basis along, burnish_basis across) {
    mat4x3 values, slopes;
    [[unroll]] for (int j = 0; j < 4; j++)
        values[j] = weighed(net.rows[j], along.value), slopes[j] = weighed(net.rows[j], along.slope);
    return burnish_jet(weighed(values, across.value), weighed(slopes, across.value), weighed(values, across.slope));
}

// A level adds to three points of its own B-spline, whose weights are products of one from each axis.
precise burnish_jet add_level(burnish_jet sum, Corner c, Details d, int level, float scale) {
    const burnish_level_basis x = burnish_level_weights(scale, level < c.sharpness.x, c.x, c.at.x);
    const burnish_level_basis y = burnish_level_weights(scale, level < c.sharpness.y, c.y, c.at.y);
    const vec3 inner = burnish_mad(y.inner, d.own, y.outer * d.below), inner_dy = burnish_mad(y.inner_slope, d.own, y.outer_slope * d.below);
    const vec2 x_slopes = vec2(x.inner_slope, x.outer_slope * y.inner), y_slopes = vec2(x.inner, x.outer * y.inner_slope);
    const vec2 du = c.is_centre ? -x_slopes : x_slopes, dv = c.is_centre ? -y_slopes : y_slopes;
    return burnish_jet(burnish_mad(x.inner, inner, burnish_mad(x.outer * y.inner, d.behind, sum.p)),
                       burnish_mad(du[0], inner, burnish_mad(du[1], d.behind, sum.du)), burnish_mad(dv[0], inner_dy, burnish_mad(dv[1], d.behind, sum.dv)));
}

// A site on one of the tile's sides has its position from that side's curve, which has details of its own.
// `side` is 0 or 1, or else -1. At the corner itself the only turn is for level 0, which is the limit.
precise burnish_jet add_details(burnish_jet sum, TileHandle handle, Corner c, int side) {
    const float reach = max(c.at.x, c.at.y);
    precise float scale = 2, scaled = 2 * reach;
    [[dont_unroll]] for (int level = reach > 0 ? 1 : 0, last = reach > 0 ? int(source.levels) : 0; level <= last && scaled < LEVEL_REACH;
                         level++, scale *= 2, scaled *= 2) {
        const Details d = fetch_details(handle, c.is_centre, level);
        const vec3 on_side = burnish_mad(burnish_end_weight(scaled), side == 0 ? d.sides[0] : d.sides[1], sum.p);
        sum = add_level(sum, c, d, level, scale);
        sum.p = side >= 0 ? on_side : sum.p;
        if (level == 0)
            sum = c.is_centre ? burnish_jet(d.own, -d.behind, -d.below) : burnish_jet(d.own, d.behind, d.below);
    }
    return sum;
}

precise burnish_jet tile_jet(int number, vec2 at, bool watertight, bool uvs) {
    const TileHandle handle = find_tile(number, uvs);
    const Tile tile = fetch_tile(handle);
    precise vec2 from_centre = 1 - at;
    const Corner near = corner_from(false, at, tile.sharpness), far = corner_from(true, from_centre, tile.centre_sharpness);
    burnish_jet sum = spline_jet(tile.net, spline_basis(near.x, far.x, at.x), spline_basis(near.y, far.y, at.y));

    // The patch across a side has other tiles, so positions there come from the side's own curve.
    const int side = !watertight ? -1 : at.y == 0 ? 0 : at.x == 0 ? 1 : -1;
    if (side >= 0) {
        precise float t = max(at.x, at.y) * ((side == 0 ? tile.is_whole.x : tile.is_whole.y) ? 0.5 : 1);
        precise vec2 st = vec2(1 - t, t);
        sum.p = cubic_point(fetch_side_curve(handle, tile, side), st);
    }
    // No detail of one corner reaches the other, so either's limit may replace the sum.
    if (!tile.is_plain)
        sum = add_details(sum, handle, near, side);
    if (IN_FAN) // None of the centre's reach a side.
        sum = add_details(sum, handle, far, -1);
    return sum;
}

// In a fan, both patches at a spoke find the same site of the same tile.
precise burnish_jet jet_near(burnish_site site, vec3 shift, bool watertight, bool uvs) {
#if BURNISH_CORNERS == 4
    precise vec2 u = site.u + vec2(-shift.x, shift.x), v = site.v + vec2(-shift.y, shift.y);
    const bvec2 far = bvec2(u.y > u.x, v.y > v.x);
    const bool turned = far.x != far.y;
    precise vec2 own = 2 * vec2(min(u.x, u.y), min(v.x, v.y)), rate = mix(vec2(2), vec2(-2), far);
    const burnish_jet jet = tile_jet(int(turned) + 2 * int(far.y), turned ? own.yx : own, watertight, uvs);
    return burnish_jet(jet.p, rate.x * (turned ? jet.dv : jet.du), rate.y * (turned ? jet.du : jet.dv));
#else
    precise vec3 at = site.at + shift;
    const bool second = at.x > at.z;
    precise vec2 own = vec2(2 * min(at.x, at.z) + at.y, at.y);
    const burnish_jet jet = tile_jet(int(second), second ? own.yx : own, watertight, uvs);
    return burnish_jet(jet.p, second ? -2 * jet.dv : 2 * jet.du, second ? jet.du - jet.dv : jet.du + jet.dv);
#endif
}

vec3 shared_position(burnish_site site, vec3 own) {
    return own;
}
