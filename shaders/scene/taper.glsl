// The even grid of a triangle, as the CPU has it. Lines are counted from the tip, and line q has
// `growth` q segments, but for the last, which is the triangle's base.
//
//           .            line 0
//         . . .          line 1      Here the growth is 2, as it is in a fan of tiles.
//       . . . . .        line 2

struct Taper {
    int rows, growth, base;
};

int taper_segments(Taper t, int line) {
    return line == t.rows ? t.base : t.growth * line;
}

// The inner points of all the lines before this one.
int taper_points_above(Taper t, int line) {
    return t.growth * line * (line - 1) / 2 - max(line - 1, 0);
}

// The inner point of this number. Its `j` is its line, and `i` counts from that line's left end.
burnish_knot taper_point(Taper t, int number) {
    int line = 1;
    [[dont_unroll]] for (int count = t.rows - 1; count > 1; count -= count / 2)
        line += taper_points_above(t, line + count / 2) <= number ? count / 2 : 0;
    return burnish_knot(BURNISH_INSIDE, number - taper_points_above(t, line) + 1, line);
}

// Point i of a line. An inner point has its number in `i`.
burnish_knot taper_knot(Taper t, int line, int i) {
    if (line == t.rows)
        return burnish_knot(0, i, 0);
    if (i == 0)
        return burnish_knot(3, line, 0);
    if (i == taper_segments(t, line))
        return burnish_knot(1, t.rows - line, 0);
    return burnish_knot(BURNISH_INSIDE, taper_points_above(t, line) + i - 1, 0);
}

// Before line q there are `growth` q^2 triangles. Then each segment of that line and of the next makes one,
// with the point of the other that is nearest to its middle, as in burnish_zipped.
burnish_knots taper_triangle(Taper t, int number) {
    const int line = min(int(sqrt((number + 0.5) / t.growth)), t.rows - 1), k = number - t.growth * line * line;
    const int upper = taper_segments(t, line), lower = taper_segments(t, line + 1);
    if (k < lower) {
        const int facing = ((2 * k + 1) * upper + lower - 1) / (2 * lower);
        return burnish_knots(taper_knot(t, line, facing), taper_knot(t, line + 1, k), taper_knot(t, line + 1, k + 1));
    }
    const int j = k - lower, facing = ((2 * j + 1) * lower + upper) / max(2 * upper, 1);
    return burnish_knots(taper_knot(t, line, j), taper_knot(t, line + 1, facing), taper_knot(t, line, j + 1));
}
