// Tessellation levels from a pixel error. A triangle that spans a along a side and b across it is
// off by at most (A a^2 + 2 B a b + C b^2) / 8, where A, B and C bound the second derivatives.

// The share of the error that a side's own curve may use. The rest is for the triangles beside it.
const float BURNISH_SIDE_SHARE = 0.38;

// The segments that a curve needs, and its second derivative in pixels. `rate` is how fast its
// parameter runs, and `bend_scale` makes second derivatives of second differences. The result
// depends on nothing but the points, in either order, so both patches agree on it.
vec2 burnish_curve_need(burnish_view view, burnish_curve c, float rate, float bend_scale) {
    vec3 h[BURNISH_CURVE_DEGREE + 1];
    burnish_box screen = BURNISH_EMPTY;
    [[unroll]] for (int i = 0; i <= BURNISH_CURVE_DEGREE; i++) {
        h[i] = burnish_project(view, c.p[i]);
        if (i <= c.degree)
            burnish_include(screen, burnish_divide(h[i]));
    }
    burnish_lens lens = burnish_lens_of(view, screen);
    precise float bend = 0, curl = 0, speed = 1e-30;
    [[unroll]] for (int i = 1; i <= BURNISH_CURVE_DEGREE; i++) {
        if (i <= c.degree)
            speed = max(speed, burnish_length(c.p[i] - c.p[i - 1]));
        if (i > 1 && i <= c.degree) {
            int first = max(i - 2, 0);
            bend = max(bend, burnish_pixels(lens, burnish_bend(h[first], h[i - 1], h[i])));
            curl = max(curl, burnish_length(burnish_bend(c.p[first], c.p[i - 1], c.p[i])));
        }
    }
    bend *= bend_scale * rate * rate;
    curl *= bend_scale * rate * rate;
    speed *= c.degree * rate;

    // Its length as if it faced the eye, in units of the error.
    vec3 row = transpose(view.clip_from_object)[1].xyz;
    precise float span =
        speed * burnish_length(row) * 0.5 * abs(view.viewport.y) * lens.zoom / view.error;
    precise float need = sqrt(bend / (8 * BURNISH_SIDE_SHARE * view.error));
    // For shading: at half a pixel, turn by about 20 degrees a segment, down to segments of 2 pixels.
    need = max(need, min(curl / speed / (0.45 * sqrt(view.error)), span / 4));
    // A straight side may still border a twist, and the shape of a height map is unknown.
    need = max(need, view.reach > 0 ? span / 12 : sqrt(span / 128));
    return vec2(max(need, 1), bend);
}

// The place in the net of the point (i, j), as seen from a side of a triangle.
int burnish_turned(int side, int i, int j) {
    int k = BURNISH_DEGREE - i - j;
    return side == 0 ? burnish_piece_index(i, j)
         : side == 1 ? burnish_piece_index(k, i)
                     : burnish_piece_index(j, k);
}

// Only a spline has a `piece` other than 0.
vec2 burnish_side_need(burnish_view view, int side, int piece) {
    burnish_curve c = burnish_own_curve(side);
    bool own = c.degree > 0;
    c.degree = own ? c.degree : BURNISH_DEGREE;
    float bend_scale = c.degree * (BURNISH_SAMPLED && !own ? c.degree * BURNISH_SAMPLE_SAFETY
                                                           : c.degree - 1);
#if BURNISH_KIND == BURNISH_SPLINE
    if (!own) {
        [[unroll]] for (int i = 0; i < 4; i++)
            c.p[i] = burnish_at(burnish_frame(8, side), 2 * piece + i, 0);
        burnish_split_row(c.p[0], c.p[1], c.p[2], c.p[3], piece);
    }
    return burnish_curve_need(view, c, own ? 1 : 3, bend_scale);
#else
    [[unroll]] for (int i = 0; i <= BURNISH_DEGREE; i++)
        if (!own)
            c.p[i] = burnish_net(BURNISH_CORNERS == 3
                                     ? burnish_turned(side, i, 0)
                                     : burnish_index(burnish_frame(BURNISH_DEGREE + 1, side), i, 0));
    return burnish_curve_need(view, c, 1, bend_scale);
#endif
}

// Tessellators stitch a side to the inside in the order in which they split segments. Unless both
// have 2^k + 1 segments, that skews triangles by up to a twelfth of the side, however high the
// levels are. Short segments cannot afford that, so near 7 a side's level hurries to 9, and then
// jumps; and the inner level beside it must do the same.
float burnish_in_step(float need) {
    precise float hurried = min(6.5 + 5 * (need - 6.5), 9);
    return need > 33 ? max(need, 65) : need > 17 ? 33 : need > 9 ? 17 : max(need, hurried);
}

// The least n for which linear / n + square / n^2 stays within `room`.
float burnish_steps(float linear, float square, float room) {
    return room > 0 ? (linear + sqrt(linear * linear + 4 * square * room)) / (2 * room) : 1e30;
}

// The steps across a side that the triangles along it need, given the side's own need and bend,
// and the bends of the pieces beside it. They are as long as the side's segments, though the patch
// may bend more than the side does. That excess grows from nothing at the side.
float burnish_need_across(vec2 side, vec3 bends, float error) {
    const float rise = 0.5 * BURNISH_DEGREE;
    float a = 1 / min(burnish_in_step(side.x), max(side.x, 63));
    float excess = max(bends.x - side.y, 0) * a * a, room = 8 * error - side.y * a * a;
    // In full the twist would count twice, as it does for a segment as long as the side. A cubic's
    // bends peak only at its corners, and seldom all at one, and an S-patch's have a margin already,
    // so for shorter segments it counts less. That is measured, by tests/gpu/adaptive.c, not proved.
    const float least = BURNISH_SAMPLED ? 0.8 : BURNISH_KIND <= BURNISH_SPLINE ? 1.2 : 2;
    float twist = mix(least, BURNISH_SAMPLED ? 1.2 : 2, a * a * a) * bends.y * a;
    return min(burnish_steps(twist + rise * excess, bends.z, room),
               burnish_steps(twist, bends.z, room - excess));
}

vec2 burnish_quad_need(vec2 sides[4], vec3 beside[4], vec3 bends, float error) {
    float ratio = sqrt((bends.x + bends.y + error) / (bends.z + bends.y + error));
    vec2 need = sqrt((bends.xz + bends.y * vec2(ratio, 1 / ratio)) / (4 * error));
    [[unroll]] for (int k = 0; k < 4; k += 2) {
        need = max(need, vec2(sides[k].x, sides[k + 1].x));
        need = max(need, vec2(burnish_need_across(sides[k + 1], beside[k + 1].zyx, error),
                              burnish_need_across(sides[k], beside[k], error)));
    }
    // A level of 1 beside a higher one would put the inner vertices on the sides.
    return max(need.x, need.y) > 1 ? max(need, 1.001) : need;
}

// A triangle's rings lie 2 / (3 n) apart.
float burnish_triangle_need(vec2 side, vec3 bends, float error) {
    bends *= vec3(1, 2.0 / 3, 4.0 / 9);
    return max(max(side.x, sqrt(dot(bends, vec3(1, 2, 1)) / (8 * error))),
               burnish_need_across(side, bends, error));
}

// The level at which no segment is longer than 1 / need. Between two odd levels, tessellators blend
// the lengths of segments, rather than their number. New segments start at a small size, so that
// their ends never round to one point.
float burnish_fractional_level(float need, float highest) {
    need = min(need, highest);
    precise float below = 2 * floor((need - 1) * 0.5) + 1;
    precise float level = below + (below + 2) * (need - below) / need;
    return need > below ? max(level, below + 1.0 / 32) : below;
}
