/* The triangles of a patch whose border is zipped to its inner grid, each found from its number.
 * See docs/math/levels.md.
 *
 * Side k runs counter-clockwise from corner k. A triangle's side 2 is drawn together, and has no
 * segment. */

BURNISH_STRUCT(burnish_grid) {
    int columns, rows;
    int bottom, right, top, left; /* the segments of sides 0 to 3 */
};

/* The point after i segments of a side; or with BURNISH_INSIDE, the inner point (i + 1, j + 1). */
#define BURNISH_INSIDE 4
BURNISH_STRUCT(burnish_knot) {
    int side, i, j;
};

BURNISH_STRUCT(burnish_knots) {
    burnish_knot a, b, c;
};

BURNISH_MATHS int burnish_segments(burnish_grid g, int side) {
    return side == 0 ? g.bottom : side == 1 ? g.right : side == 2 ? g.top : g.left;
}

/* A patch that is one segment wide all along has no inner points. Any other must have some. */
BURNISH_MATHS burnish_grid burnish_settled(burnish_grid g) {
    const bool narrow = (g.bottom == 1 && g.top <= 1) || (g.right == 1 && g.left == 1);
    g.columns = g.columns == 1 && !narrow ? 2 : g.columns;
    g.rows = g.rows == 1 && !narrow ? 2 : g.rows;
    return g;
}

BURNISH_MATHS int burnish_inner_points(burnish_grid g) {
    return (g.columns - 1) * (g.rows - 1);
}

/* Euler's formula: two for each inner point, and one for each segment, less two. */
BURNISH_MATHS int burnish_triangle_count(burnish_grid g) {
    return 2 * burnish_inner_points(g) + g.bottom + g.right + g.top + g.left - 2;
}

BURNISH_MATHS int burnish_within(int x, int last) {
    return x < 0 ? 0 : x > last ? last : x;
}

/* What a side is zipped to: the grid's nearest line, or where there is none, the opposite side.
 * This is its j-th point. */
BURNISH_MATHS burnish_knot burnish_facing(burnish_grid g, int side, int j) {
    const bool narrow = burnish_inner_points(g) == 0;
    const int i = side == 0 ? j : side == 1 ? g.columns - 2 : side == 2 ? g.columns - 2 - j : 0;
    burnish_knot k = {narrow ? side + 2 : BURNISH_INSIDE,
                      narrow ? burnish_segments(g, side + 2) - j : i,
                      side == 0   ? 0
                      : side == 1 ? j
                                  : g.rows - 2 - (side == 2 ? 0 : j)};
    return k;
}

/* Triangle k between a side of n segments and the line that faces it, whose points lie at
 * (first + j) / m. Each segment of either makes one, with the point of the other that is nearest to
 * its middle:
 *     (2 i + 1) / 2 n  comes before  (2 (first + j) + 1) / 2 m  unless it is greater.
 * A narrow triangle's two long sides meet, so the last segments of both make its tip. */
BURNISH_MATHS burnish_knots burnish_zipped(burnish_grid g, int side, int k) {
    const bool narrow = burnish_inner_points(g) == 0, pointed = narrow && side == 1 && g.top == 0;
    const int n = burnish_segments(g, side), first = narrow ? 0 : 1;
    const int m = narrow ? burnish_segments(g, side + 2) : (side & 1) == 0 ? g.columns : g.rows;
    const int last_i = pointed ? n - 1 : n, last_j = pointed ? m - 1 : m - 2 * first;
    const bool on_side = k < n;
    const int above = on_side ? (2 * k + 1) * m + n - 1 : (2 * (first + k - n) + 1) * n + m;
    const int other = above / (on_side ? 2 * n : m > 0 ? 2 * m : 1);
    const int i = on_side ? k : burnish_within(other, last_i);
    const int j = !on_side ? k - n : k == last_i ? last_j : burnish_within(other - first, last_j);
    const burnish_knot from = {side, i, 0}, to = {side, i + 1, 0};
    burnish_knots t = {burnish_facing(g, side, j), from,
                       on_side ? to : burnish_facing(g, side, j + 1)};
    return t;
}

/* The inner grid's triangles come first, two for each cell. */
BURNISH_MATHS int burnish_inner_triangles(burnish_grid g) {
    return burnish_inner_points(g) > 0 ? 2 * (g.columns - 2) * (g.rows - 2) : 0;
}

BURNISH_MATHS burnish_knots burnish_cell_half(int i, int j, int half_number) {
    burnish_knots t = {{BURNISH_INSIDE, i + half_number, j},
                       {BURNISH_INSIDE, i + 1, j + half_number},
                       {BURNISH_INSIDE, i, j + 1}};
    return t;
}

/* The k-th of the rest. */
BURNISH_MATHS burnish_knots burnish_border_triangle(burnish_grid g, int k) {
    if (burnish_inner_points(g) == 0)
        return burnish_zipped(g, g.right > 1 || g.left > 1 ? 1 : 0, k);
    const int second = g.bottom + g.columns - 2, third = second + g.right + g.rows - 2,
              fourth = third + g.top + g.columns - 2;
    return burnish_zipped(g,
                          k < second   ? 0
                          : k < third  ? 1
                          : k < fourth ? 2
                                       : 3,
                          k - (k < second   ? 0
                               : k < third  ? second
                               : k < fourth ? third
                                            : fourth));
}
