// Tessellation levels from a pixel error. A triangle that spans a along a side and b across it is
// off by at most (A a^2 + 2 B a b + C b^2) / 8, where A, B and C bound the second derivatives.
//
// Each side gets its segments from its own curve alone, so both of its patches agree. The inside is
// a plain grid of at least as many steps, whose outer vertices snap to the sides' segments.

// The share of the error that a side's own curve may use. The rest is for the triangles beside it,
// which snapping can make half as long again. A side of one segment has no such triangles.
const float BURNISH_SIDE_SHARE = 0.33, BURNISH_LONE_SHARE = 0.5;
// A straight side may still border a twist. It gets n segments once it is n^2 of these errors long.
const float BURNISH_STRAIGHT_SPAN = 256;
// The shape of a height map is unknown, so displaced segments are this many errors long.
const float BURNISH_DISPLACED_SPAN = 12;
// How far snapping moves a vertex, in segments. It is a half at worst, but the bends that it is
// multiplied by are then not at their worst too.
const float BURNISH_SKEW = 0.42;

// A curve's greatest derivatives, in pixels: its first, its second, and the part of the second that
// lies across the first.
struct burnish_curving {
    float speed, change, bend;
};

// The segments that a curve needs, and the bend that decided them.
precise vec2 burnish_curving_need(burnish_view view, burnish_curving c) {
    float bend = max(c.bend, BURNISH_SLIDE * c.change), excess = bend / (8 * view.error);
    float need = excess <= BURNISH_LONE_SHARE ? 1 : sqrt(excess / BURNISH_SIDE_SHARE);
    float span = c.speed / view.error;
    float turns = c.bend / max(c.speed, 1e-30) / (BURNISH_TURN * sqrt(view.error));
    need = max(need, min(turns, span / BURNISH_SHORTEST));
    need = max(need, view.reach > 0 ? span / BURNISH_DISPLACED_SPAN : sqrt(span / BURNISH_STRAIGHT_SPAN));
    return vec2(need, bend);
}

// `rate` is how fast the curve's parameter runs, and `bend_scale` makes second derivatives of second
// differences. The result depends on nothing but the points, in either order.
precise vec2 burnish_curve_need(burnish_view view, burnish_curve c, float rate, float bend_scale) {
    float nearest = 1e30, farthest = -1e30;
    [[unroll]] for (int i = 0; i <= BURNISH_CURVE_DEGREE; i++)
        if (i <= c.degree) {
            nearest = min(nearest, burnish_depth(view, c.p[i]));
            farthest = max(farthest, burnish_depth(view, c.p[i]));
        }
    float zoom = burnish_zoom(view, nearest, farthest);
    vec3 squares = vec3(0), before = vec3(0); // of the three in a burnish_curving
    [[unroll]] for (int i = 1; i <= BURNISH_CURVE_DEGREE; i++)
        if (i <= c.degree) {
            vec3 leg = (c.p[i] - c.p[i - 1]) * zoom;
            // No fused products here: they would round differently from the other end.
            vec3 product = before.yzx * leg.zxy - before.zxy * leg.yzx;
            float shorter = min(burnish_square(before), burnish_square(leg));
            float change = i > 1 ? burnish_square(leg - before) : 0;
            float bend = shorter > 1e-4 * change ? min(burnish_square(product) / shorter, change) : change;
            squares = max(squares, vec3(burnish_square(leg), change, bend));
            before = leg;
        }
    vec3 most = sqrt(squares) * vec3(c.degree * rate, vec2(bend_scale * rate * rate));
    return burnish_curving_need(view, burnish_curving(most.x, most.y, most.z));
}

// The least n for which linear / n + square / n^2 stays within `room`.
precise float burnish_steps(float linear, float square, float room) {
    return room > 0 ? (linear + sqrt(burnish_fma(linear, linear, 4 * square * room))) / (2 * room) : 1e30;
}

// The steps across a side that the triangles along it need, given its segments and its bend, and the
// grid's steps along it. Snapping moves a vertex by up to half a segment. The patch may bend more
// than the side does, but that excess grows from nothing at the side.
precise float burnish_need_across(vec2 side, float steps, vec3 bends, float error) {
    const float rise = 0.5 * BURNISH_DEGREE;
    float a = min(1 / steps + (side.x < steps ? BURNISH_SKEW / side.x : 0), 1), own = min(side.y, bends.x);
    float excess = (bends.x - own) * a * a, room = 8 * error - own * a * a, twist = 2 * bends.y * a;
    return min(burnish_steps(burnish_fma(rise, excess, twist), bends.z, room),
               burnish_steps(twist, bends.z, room - excess));
}

// Sides come in with their segments. Raising the steps in one direction can make sides snap, so the
// two directions take turns.
precise vec2 burnish_quad_grid(mat4x2 sides, vec3 bends, float error) {
    float ratio = sqrt((bends.x + bends.y + error) / (bends.z + bends.y + error));
    vec2 even = sqrt(burnish_fma(bends.yy, vec2(ratio, 1 / ratio), bends.xz) / (4 * error));
    vec2 grid = max(ceil(even), vec2(max(sides[0].x, sides[2].x), max(sides[1].x, sides[3].x)));
    [[dont_unroll]] for (int turn = 0; turn < 4; turn++) {
        float inside = burnish_steps(2 * bends.y / grid.x, bends.z, 8 * error - bends.x / (grid.x * grid.x));
        float beside = max(burnish_need_across(sides[0], grid.x, bends, error),
                           burnish_need_across(sides[2], grid.x, bends, error));
        // Vulkan has no grid that is one step wide and several long.
        grid = vec2(max(max(grid.y, ceil(max(inside, beside))), min(grid.x, 2)), grid.x);
        sides = mat4x2(sides[1], sides[0], sides[3], sides[2]);
        bends = bends.zyx;
    }
    return grid;
}

// `bends` are as each side sees them. A triangle's rings lie 2 / (3 n) apart.
precise float burnish_triangle_grid(mat3x2 sides, mat3 bends, float error) {
    float grid = max(max(sides[0].x, sides[1].x), sides[2].x);
    [[unroll]] for (int k = 0; k < 3; k++) {
        bends[k] *= vec3(1, 2.0 / 3, 4.0 / 9);
        grid = max(grid, ceil(sqrt(burnish_dot(bends[k], vec3(1, 2, 1)) / (8 * error))));
    }
    [[dont_unroll]] for (int turn = 0; turn < 5; turn++) {
        grid = max(grid, ceil(burnish_need_across(sides[0], grid, bends[0], error)));
        sides = mat3x2(sides[1], sides[2], sides[0]);
        bends = mat3(bends[1], bends[2], bends[0]);
    }
    return grid;
}
