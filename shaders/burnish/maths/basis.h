/* Bases of one variable. At any parameter, four neighbouring points carry all the weight. */

BURNISH_STRUCT(burnish_basis) {
    four value, slope;
};

/* The coefficients of 1, t, t^2 and t^3. First come a spline's three pieces, which are Bezier
 * curves that end at the midpoints of its points 2, 3 and 4, 5. */
#define BURNISH_CUBIC_POWERS 3
#define BURNISH_QUADRATIC_POWERS 4
BURNISH_TABLE float burnish_powers[5][4][4] = {
    {{1, 0, 0, 0}, {-3, 3, 0, 0}, {3, -6, 3, 0}, {-1, 3, -2.5f, 0.5f}},
    {{0.5f, 0.5f, 0, 0}, {-1.5f, 1.5f, 0, 0}, {1.5f, -4.5f, 3, 0}, {-0.5f, 2.5f, -2.5f, 0.5f}},
    {{0.5f, 0.5f, 0, 0}, {-1.5f, 1.5f, 0, 0}, {1.5f, -4.5f, 3, 0}, {-0.5f, 2.5f, -3, 1}},
    {{1, 0, 0, 0}, {-3, 3, 0, 0}, {3, -6, 3, 0}, {-1, 3, -3, 1}},
    {{1, 0, 0, 0}, {-2, 2, 0, 0}, {1, -2, 1, 0}, {0, 0, 0, 0}}};

/* Horner's rule, for the value and its derivative together. */
BURNISH_MATHS burnish_basis burnish_power_basis(int piece, float t) {
    four top = vscale(vload(burnish_powers[piece][3]), t);
    four second = vadd(top, vload(burnish_powers[piece][2]));
    four first = vmad(vload(burnish_powers[piece][1]), t, second);
    burnish_basis b = {vmad(vload(burnish_powers[piece][0]), t, first),
                       vmad(first, t, vadd(second, top))};
    return b;
}

/* How hard an end of sharpness s pulls a cubic B-spline, at a distance t from it:
 *     phi(s, t) = 2^-s max(1 - 2^s t, 0)^3 / 6
 * for a whole s. A fraction blends two of them. See Niessner, Loop and Greiner, "Efficient
 * Evaluation of Semi-Smooth Creases in Catmull-Clark Subdivision Surfaces", 2012. */
BURNISH_STRUCT(burnish_pull) {
    float value, slope;
};

/* `rate` is 2 to the whole part of s, or 0 for an end that is always sharp. */
BURNISH_MATHS burnish_pull burnish_end_pull(float rate, float fraction, float t) {
    float a = rate > 0 ? larger(1 - rate * t, 0) : 0;
    float b = rate > 0 ? larger(1 - 2 * rate * t, 0) : 0;
    float aa = (1 - fraction) * a * a, bb = fraction * b * b;
    burnish_pull pull = {(aa * a + 0.5f * bb * b) / (6 * larger(rate, 1)), -0.5f * (aa + bb)};
    return pull;
}

/* (1 - t) P1 + t P2 + phi(s0, t) (P0 - 2 P1 + P2) + phi(s1, 1 - t) (P1 - 2 P2 + P3) */
BURNISH_MATHS burnish_basis burnish_creased_basis(burnish_pull start, burnish_pull end, float t) {
    four at_start = vset(1, -2, 1, 0), at_end = vset(0, 1, -2, 1);
    burnish_basis b = {vadd(vset(0, 1 - t, t, 0), vmix(start.value, at_start, end.value, at_end)),
                       vadd(vset(0, -1, 1, 0), vmix(start.slope, at_start, -end.slope, at_end))};
    return b;
}

/* Where point i of a row lies in a Bezier triangle's net. Row 0 is the longest. */
BURNISH_MATHS int burnish_triangle_index(int degree, int row, int i) {
    return (row * (2 * degree + 3 - row) >> 1) + i;
}

/* The same, with the rows counted from another side. */
BURNISH_MATHS int burnish_turned_index(int degree, int side, int row, int i) {
    int rest = degree - row - i;
    return side == 0   ? burnish_triangle_index(degree, row, i)
           : side == 1 ? burnish_triangle_index(degree, i, rest)
                       : burnish_triangle_index(degree, rest, row);
}
