/* Corner tiles, as docs/math/catmull_clark.md derives them. Where two patches must get the same
 * bits from opposite sides, no product is fused with a sum. */

BURNISH_STRUCT(burnish_bezier_corner) {
    vec corner, along, across, inner;
};

/* The Bezier points at a plain vertex. `ring` has the vertex, and then for each of four faces,
 * counter-clockwise from this one, the next vertex and the opposite one. */
BURNISH_MATHS burnish_bezier_corner burnish_plain_corner(const vec ring[9], bool along_sharp,
                                                         bool across_sharp) {
    vec inner[4];
    BURNISH_UNROLL
    for (int j = 0; j < 4; j++)
        inner[j] = burnish_inner_point(ring[0], ring[1 + 2 * j], ring[2 + 2 * j],
                                       ring[1 + 2 * ((j + 1) & 3)]);
    burnish_bezier_corner q = {
        vscale(vadd(vadd(inner[0], inner[2]), vadd(inner[1], inner[3])), 0.25f),
        vmid(inner[3], inner[0]), vmid(inner[0], inner[1]), inner[0]};
    if (along_sharp) {
        q.along = burnish_third(ring[0], ring[1]);
        q.corner = vmid(q.along, burnish_third(ring[0], ring[5]));
    }
    if (across_sharp) {
        q.across = burnish_third(ring[0], ring[3]);
        q.corner = along_sharp ? ring[0] : vmid(q.across, burnish_third(ring[0], ring[7]));
    }
    return q;
}

/* As burnish_end_pull takes a sharpness: 2 to its whole part, and its fraction. */
BURNISH_MATHS float burnish_crease_rate(float sharpness) {
    return sharpness < BURNISH_ALWAYS_SHARP ? to_float(1 << to_int(sharpness)) : 0;
}

BURNISH_MATHS float burnish_crease_fraction(float sharpness) {
    return sharpness - to_float(to_int(sharpness));
}

BURNISH_MATHS burnish_pull burnish_pull_at(float sharpness, float t) {
    return burnish_end_pull(burnish_crease_rate(sharpness), burnish_crease_fraction(sharpness), t);
}

/* The weights of a level's points 0 and -1, and their slopes in t. With x = scale t:
 *     outer = phi(s - level, x)      inner = ((2 - x)^3 - 2 (1 - x)^3) / 6 - 2 outer
 * where no cube is negative. While the crease lasts, phi(s - level, x) = scale phi(s, t). */
BURNISH_STRUCT(burnish_level_basis) {
    float inner, outer, inner_slope, outer_slope;
};

BURNISH_MATHS burnish_level_basis burnish_level_weights(float scale, bool creased,
                                                        burnish_pull pull, float t) {
    float one = larger(1 - scale * t, 0), two = larger(2 - scale * t, 0);
    float outer = creased ? scale * pull.value : one * one * one * (1.0f / 6);
    float slope = creased ? scale * pull.slope : one * one * (-0.5f * scale);
    burnish_level_basis b = {(two * two * two - 2 * (one * one * one)) * (1.0f / 6) - 2 * outer,
                             outer, (two * two - 2 * (one * one)) * (-0.5f * scale) - 2 * slope,
                             slope};
    return b;
}

/* The weight of point 0 in a curve that ends there. */
BURNISH_MATHS float burnish_end_weight(float x) {
    burnish_pull none = {0, 0};
    return burnish_level_weights(1, true, none, x).inner;
}

/* A point of a side's curve, from a column of three that crosses the side. */
BURNISH_MATHS vec burnish_on_side(float pull, vec beyond, vec on, vec inside) {
    return vadd(on, vscale(vsub(vadd(beyond, inside), vadd(on, on)), pull));
}

/* Half of a side before any details, from three such points. At x = 1 it is symmetric in the ends.
 */
BURNISH_MATHS vec burnish_half_side(vec near, vec middle, vec far, float x) {
    return vadd(middle, vadd(vscale(vsub(near, middle), burnish_end_weight(x)),
                             vscale(vsub(far, middle), x * x * x * (1.0f / 6))));
}

/* A derivative at the limit. Where a crease doubles back, the one along it nearly vanishes, and its
 * sign shows only in a fold too small to see. As zero, it leaves the normal to the inside. */
BURNISH_MATHS vec burnish_unless_negligible(vec derivative, vec other) {
    const float least_square = 1e-6f;
    const float excess = vdot(derivative, derivative) - least_square * vdot(other, other);
    return vscale(derivative, excess < 0 ? 0.0f : 1.0f);
}
