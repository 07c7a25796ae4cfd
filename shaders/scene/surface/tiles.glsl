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

precise burnish_jet add_level(burnish_jet sum, Corner c, Details d, int level, float scale) {
    const float sign = c.is_centre ? -1 : 1;
    const burnish_level_basis x = burnish_level_weights(scale, level < c.sharpness.x, c.x, c.at.x);
    const burnish_level_basis y = burnish_level_weights(scale, level < c.sharpness.y, c.y, c.at.y);
    const vec3 inner = burnish_mad(y.inner, d.own, y.outer * d.below), inner_dy = burnish_mad(y.inner_slope, d.own, y.outer_slope * d.below);
    return burnish_jet(burnish_mad(x.inner, inner, burnish_mad(x.outer * y.inner, d.behind, sum.p)),
                       burnish_mad(sign * x.inner_slope, inner, burnish_mad(sign * x.outer_slope * y.inner, d.behind, sum.du)),
                       burnish_mad(sign * x.inner, inner_dy, burnish_mad(sign * x.outer * y.inner_slope, d.behind, sum.dv)));
}

precise burnish_jet limit_at(Corner c, Details d) {
    const float sign = c.is_centre ? -1 : 1;
    return burnish_jet(d.own, sign * burnish_unless_negligible(d.behind, d.below), sign * burnish_unless_negligible(d.below, d.behind));
}

// `side` is the tile's side that the site lies on, or -1. Then `on_side` gains the details of that curve.
precise burnish_jet add_details(burnish_jet sum, TileHandle handle, Corner c, int side, precise inout vec3 on_side) {
    const float reach = max(c.at.x, c.at.y);
    const int first = side >= 0 || reach == 0 ? 0 : 1, last = reach == 0 ? 0 : int(source.levels);
    precise float scale = first + 1, scaled = scale * reach;
    [[dont_unroll]] for (int level = first; level <= last && scaled < LEVEL_REACH; level++, scale *= 2, scaled *= 2) {
        const Details d = fetch_details(handle, c.is_centre, level);
        const burnish_jet more = add_level(sum, c, d, level, scale);
        sum = reach == 0 ? limit_at(c, d) : level == 0 ? sum : more;
        precise float next_scaled = 2 * scaled;
        on_side = reach == 0 ? d.own : burnish_mad(burnish_end_weight(next_scaled), side == 0 ? d.sides[0] : d.sides[1], on_side);
    }
    return sum;
}

precise burnish_jet tile_jet(int number, vec2 at, bool watertight, bool uvs) {
    const TileHandle handle = find_tile(number, uvs);
    const Tile tile = fetch_tile(handle);
    precise vec2 from_centre = 1 - at;
    const Corner near = corner_from(false, at, tile.sharpness), far = corner_from(true, from_centre, tile.centre_sharpness);
    const burnish_basis along = burnish_creased_basis(near.x, far.x, at.x), across = burnish_creased_basis(near.y, far.y, at.y);
    burnish_jet sum = burnish_jet(vec3(0), vec3(0), vec3(0));
    [[unroll]] for (int j = 0; j < 4; j++)
        sum = burnish_add_row(sum, tile.net.rows[j], along, across.value[j], across.slope[j]);

    // The patch across a side has other tiles, so positions there come from the side's own curve.
    const int side = !watertight ? -1 : at.y == 0 ? 0 : at.x == 0 ? 1 : -1;
    vec3 on_side = vec3(0), unused = vec3(0);
    if (side >= 0) {
        precise float t = max(at.x, at.y) * ((side == 0 ? tile.is_whole.x : tile.is_whole.y) ? 0.5 : 1);
        precise vec2 st = vec2(1 - t, t);
        on_side = cubic_point(fetch_side_curve(handle, tile, side), st);
    }
    // No detail of one corner reaches the other, so either's limit may replace the sum.
    if (!tile.is_plain)
        sum = add_details(sum, handle, near, side, on_side);
    if (IN_FAN)
        sum = add_details(sum, handle, far, -1, unused);
    sum.p = side >= 0 ? on_side : sum.p;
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
