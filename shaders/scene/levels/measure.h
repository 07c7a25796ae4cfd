/* Measures a patch's bends in one pose, from samples at the nodes of its grid. The result depends
 * on no view. It is sampled, so a fold that lies wholly between two nodes can be missed.
 * docs/math/levels.md derives the formulas. This file is both C and GLSL.
 *
 * The includer defines the type `node_grid`, and for it:
 *     grid_depth(grid)        The grid has 2^depth cells each way, with 2 <= depth <= MOST_DEPTH.
 *     node_at(grid, i, j)     A patch_node, with i along s and j along t.
 *     may_be_singular(grid)   Whether a corner of the patch may be an extraordinary vertex.
 *     is_intricate(grid)      Whether it is neither one cubic or quadratic, nor corner tiles.
 *
 * The work comes in strips, so that each can have a thread. The caller takes these steps:
 *     1. find_space
 *     2. measure_strip for each j up to 2^depth, and greater_errors to combine them
 *     3. overlap_in_strip for each j below 2^depth, of which it keeps the greatest
 *     4. finish_bends */

/* Each halving of the step at a vertex of five faces leaves this share of the error, where a
 * polynomial leaves a quarter. */
#define SINGULAR_DECAY 0.34f
/* The other constants are fitted. Twist is seen well only in the cells, so a grid of twice the step
 * is taken to have at least this many times more. */
#define TWIST_GROWTH 2.75f
/* Where the normal turns a right angle within a cell, the bend may be a kink, which lies this many
 * times farther from the chord than a cubic does. */
#define KINK 1.8f
/* How much a chord's skew counts toward its peak bend. For a cubic it is 3, but a warp has already
 * put short steps where the bend peaks. */
#define INSIDE_SKEW 1.0f
#define SIDES_SKEW 2.5f
/* With only four cells each way, a peak may lie in the middle of one, where no skew shows it. */
#define HIDDEN_PEAK 1.12f
/* And so few cells follow an intricate patch less well, so all its errors take this margin. */
#define INTRICATE_MARGIN 1.1f
/* A box is widened by this many times the error of a cell, for what bulges between the nodes. */
#define BULGE 1.5f

/* ---- The patch's own space ---- */

/* Nodes are measured from `origin`, in units of 2^exponent. */
BURNISH_STRUCT(local_space) {
    vec origin;
    float exponent, per_unit;
    packed_axes codes;
    patch_axes axes;
};

BURNISH_MATHS local_space find_space(node_grid grid) {
    const int last = 1 << grid_depth(grid), middle = last / 2;
    const patch_node centre = node_at(grid, middle, middle);
    const vec rising = vsub(node_at(grid, last, last).position, node_at(grid, 0, 0).position);
    const vec falling = vsub(node_at(grid, last, 0).position, node_at(grid, 0, last).position);
    const vec bulge = vsub(centre.position, node_at(grid, 0, 0).position);
    const float exponent = ceilf(log2f(
        larger(larger(burnish_largest_coordinate(rising), burnish_largest_coordinate(falling)),
               burnish_largest_coordinate(bulge))));
    const float per_unit = exp2f(-exponent);
    /* The centre's own normal decides only where the corners lie on a line. */
    const vec normal = burnish_direction(
        vmad(vcross(vscale(falling, per_unit), vscale(rising, per_unit)), 1e-4f, centre.normal));
    const packed_axes codes = {pack_direction(normal),
                               pack_direction(burnish_direction(vadd(rising, falling)))};
    local_space made = {centre.position, exponent, per_unit, codes, unpack_axes(codes)};
    return made;
}

/* A node of a line, whose `along` is the tangent of that line. */
BURNISH_MATHS patch_node node_on_line(node_grid grid, local_space space, int axis, int line,
                                      int i) {
    patch_node node = node_at(grid, axis == 0 ? i : line, axis == 0 ? line : i);
    node.position = vscale(vsub(node.position, space.origin), space.per_unit);
    node.along = axis == 0 ? node.along : node.across;
    return node;
}

/* ---- One chord ---- */

/* A cubic that leaves a chord with the end slopes a and b, as heights over its whole length, lies
 *     mean = (a + b) / 8
 * from it at the middle. With skew = (a - b) / 8, it bends most at one end, and as much there as a
 * parabola of the height |mean| + 3 |skew|. */
BURNISH_STRUCT(chord_height) {
    float mean, skew;
};

/* It rises from 1 to KINK as the normal's turn grows to a right angle. */
BURNISH_MATHS float kink_factor(patch_node from, patch_node to) {
    return KINK / (1 + (KINK - 1) * larger(vdot(from.normal, to.normal), 0));
}

/* The height is along the normal, and has a sign. */
BURNISH_MATHS chord_height height_over_chord(patch_node from, patch_node to) {
    const vec chord = vsub(to.position, from.position);
    const float first = -vdot(from.normal, chord), last = vdot(to.normal, chord);
    chord_height height = {kink_factor(from, to) * (first + last) / 8, (first - last) / 8};
    return height;
}

/* The same in any direction, for a side of the patch, whose curve may be an outline. */
BURNISH_MATHS chord_height curve_off_chord(patch_node from, patch_node to) {
    const vec chord = vsub(to.position, from.position);
    const vec first = vcross(from.along, chord), last = vcross(chord, to.along);
    chord_height height = {kink_factor(from, to) * length_of(vadd(first, last)) / 8,
                           length_of(vsub(first, last)) / 8};
    return height;
}

/* The way to a point from the nearest point of a chord. */
BURNISH_MATHS vec offset_from_chord(vec from, vec point, vec to) {
    const vec chord = vsub(to, from), offset = vsub(point, from);
    const float share = vdot(offset, chord) / (vdot(chord, chord) + 1e-30f);
    return vmad(offset, -smaller(larger(share, 0), 1), chord);
}

/* ---- The greatest errors ---- */

BURNISH_STRUCT(chord_errors) {
    float coarse[MOST_DEPTH]; /* of the grids of 1, 2, 4 and so on steps, below the cells' own */
    float cell;               /* of the grid whose vertices are the nodes */
    float peak;               /* of a cell that bends everywhere as the patch does at its most */
    float corner;             /* of the cells at the patch's corners */
};

BURNISH_STRUCT(axis_errors) {
    chord_errors inside; /* along the normal, on every line */
    chord_errors sides;  /* in any direction, on the first and the last line */
    float turn;          /* how far the normal turns in one cell */
};

BURNISH_STRUCT(patch_errors) {
    axis_errors s, t;
    chord_errors twist;
    vec low, high; /* of the nodes, along the space's axes */
    float spread;  /* how far any node's normal is from the space's */
};

BURNISH_MATHS chord_errors no_errors(void) {
    chord_errors none;
    BURNISH_UNROLL
    for (int scale = 0; scale < MOST_DEPTH; scale++)
        none.coarse[scale] = 0;
    none.cell = none.peak = none.corner = 0;
    return none;
}

BURNISH_MATHS chord_errors with_cell(chord_errors most, chord_height height, float skew_weight,
                                     bool at_corner) {
    const float mean = fabsf(height.mean);
    most.cell = larger(most.cell, mean);
    most.peak = larger(most.peak, mean + skew_weight * fabsf(height.skew));
    most.corner = larger(most.corner, at_corner ? mean : 0);
    return most;
}

BURNISH_MATHS chord_errors greater_chord_errors(chord_errors a, chord_errors b) {
    BURNISH_UNROLL
    for (int scale = 0; scale < MOST_DEPTH; scale++)
        a.coarse[scale] = larger(a.coarse[scale], b.coarse[scale]);
    a.cell = larger(a.cell, b.cell);
    a.peak = larger(a.peak, b.peak);
    a.corner = larger(a.corner, b.corner);
    return a;
}

BURNISH_MATHS axis_errors greater_axis_errors(axis_errors a, axis_errors b) {
    axis_errors most = {greater_chord_errors(a.inside, b.inside),
                        greater_chord_errors(a.sides, b.sides), larger(a.turn, b.turn)};
    return most;
}

BURNISH_MATHS patch_errors greater_errors(patch_errors a, patch_errors b) {
    patch_errors most = {greater_axis_errors(a.s, b.s),
                         greater_axis_errors(a.t, b.t),
                         greater_chord_errors(a.twist, b.twist),
                         vmin(a.low, b.low),
                         vmax(a.high, b.high),
                         larger(a.spread, b.spread)};
    return most;
}

BURNISH_MATHS axis_errors measure_line(node_grid grid, local_space space, int axis, int line) {
    const int depth = grid_depth(grid), cells = 1 << depth;
    const bool is_side = line == 0 || line == cells;
    axis_errors most = {no_errors(), no_errors(), 0};
    BURNISH_UNROLL
    for (int i = 0; i < cells; i++) {
        const patch_node from = node_on_line(grid, space, axis, line, i);
        const patch_node to = node_on_line(grid, space, axis, line, i + 1);
        const bool at_corner = is_side && may_be_singular(grid) && (i == 0 || i == cells - 1);
        most.inside = with_cell(most.inside, height_over_chord(from, to), INSIDE_SKEW, at_corner);
        if (is_side)
            most.sides = with_cell(most.sides, curve_off_chord(from, to), SIDES_SKEW, at_corner);
        most.turn = larger(most.turn, length_of(vsub(to.normal, from.normal)));
    }
    BURNISH_UNROLL
    for (int scale = 0; scale < depth; scale++) {
        const int span = cells >> scale;
        BURNISH_UNROLL
        for (int i = 1; i < cells; i++) {
            /* This is that grid's chord; or at one of its vertices, the chord centred there. */
            const int first = i - ((i & (span - 1)) == 0 ? span / 2 : i & (span - 1));
            const patch_node node = node_on_line(grid, space, axis, line, i);
            const vec offset = offset_from_chord(
                node_on_line(grid, space, axis, line, first).position, node.position,
                node_on_line(grid, space, axis, line, first + span).position);
            most.inside.coarse[scale] =
                larger(most.inside.coarse[scale], fabsf(vdot(offset, node.normal)));
            most.sides.coarse[scale] =
                larger(most.sides.coarse[scale], is_side ? length_of(offset) : 0);
        }
    }
    return most;
}

/* The heights over a cell's two diagonals are along + across +- 2 twist. */
BURNISH_MATHS chord_height twist_of_cell(node_grid grid, local_space space, int i, int j) {
    const chord_height rising = height_over_chord(node_on_line(grid, space, 0, j, i),
                                                  node_on_line(grid, space, 0, j + 1, i + 1));
    const chord_height falling = height_over_chord(node_on_line(grid, space, 0, j + 1, i),
                                                   node_on_line(grid, space, 0, j, i + 1));
    chord_height twist = {fabsf(rising.mean - falling.mean) / 4,
                          (fabsf(rising.skew) + fabsf(falling.skew)) / 4};
    return twist;
}

/* The same for the block of cells that reaches `reach` nodes each way from the node (i, j). */
BURNISH_MATHS float twist_of_block(node_grid grid, local_space space, int i, int j, int reach) {
    const vec rising = vadd(node_on_line(grid, space, 0, j - reach, i - reach).position,
                            node_on_line(grid, space, 0, j + reach, i + reach).position);
    const vec falling = vadd(node_on_line(grid, space, 0, j + reach, i - reach).position,
                             node_on_line(grid, space, 0, j - reach, i + reach).position);
    return fabsf(vdot(node_at(grid, i, j).normal, vsub(rising, falling))) / 8;
}

/* Measures row j, column j, and the cells between row j and the next. */
BURNISH_MATHS patch_errors measure_strip(node_grid grid, local_space space, int j) {
    const int cells = 1 << grid_depth(grid), row = j < cells ? j : cells - 1;
    patch_errors most = {measure_line(grid, space, 0, j),
                         measure_line(grid, space, 1, j),
                         no_errors(),
                         vpoint(0, 0, 0),
                         vpoint(0, 0, 0),
                         0};
    BURNISH_UNROLL
    for (int i = 0; i < cells; i++)
        most.twist = with_cell(most.twist, twist_of_cell(grid, space, i, row), INSIDE_SKEW,
                               may_be_singular(grid) && (i == 0 || i == cells - 1) &&
                                   (row == 0 || row == cells - 1));
    BURNISH_UNROLL
    for (int scale = 0; scale < grid_depth(grid); scale++) {
        const int reach = cells / 2 >> scale;
        const int middle = j < reach ? reach : j > cells - reach ? cells - reach : j;
        BURNISH_UNROLL
        for (int i = reach; i <= cells - reach; i++)
            most.twist.coarse[scale] =
                larger(most.twist.coarse[scale], twist_of_block(grid, space, i, middle, reach));
    }
    BURNISH_UNROLL
    for (int i = 0; i <= cells; i++) {
        const patch_node node = node_on_line(grid, space, 0, j, i);
        const vec at =
            vpoint(vdot(node.position, space.axes.along), vdot(node.position, space.axes.across),
                   vdot(node.position, space.axes.normal));
        most.low = vmin(most.low, at);
        most.high = vmax(most.high, at);
        most.spread = larger(most.spread, length_of(vsub(node.normal, space.axes.normal)));
    }
    return most;
}

/* ---- From errors to tables ---- */

/* These errors are not yet logarithms. Grids finer than the cells tend to the peak bend, or gain as
 * slowly as at an extraordinary vertex. Halving the step never gains more than four times, nor less
 * than `least_gain`. */
BURNISH_MATHS error_table tabulate(chord_errors errors, int depth, float least_gain) {
    error_table table;
    const float peak = errors.peak * (depth > 2 ? 1 : HIDDEN_PEAK);
    float step = 1, corner = errors.corner, coarser = 0;
    BURNISH_UNROLL
    for (int scale = 0; scale < BENDS_SCALES; scale++) {
        step *= scale > depth ? 0.5f : 1;
        corner *= scale <= depth ? 1 : scale <= 3 ? 0.25f : SINGULAR_DECAY;
        const float fine = (peak + (errors.cell - peak) * step) * step * step;
        const float own =
            scale < depth ? errors.coarse[scale < MOST_DEPTH ? scale : 0] : larger(fine, corner);
        table.at[scale] = coarser = larger(own, coarser / 4);
    }
    BURNISH_UNROLL
    for (int scale = BENDS_SCALES - 1; scale > 0; scale--)
        table.at[scale - 1] = larger(table.at[scale - 1], least_gain * table.at[scale]);
    return table;
}

/* The twist M is shared between the axes, since for steps a and b and any ratio r,
 *     2 M a b <= M (r a^2 + b^2 / r).
 * This is the r for s, which gives more of the twist to the axis that bends more. */
BURNISH_MATHS float twist_ratio(patch_errors errors) {
    const float twist = errors.twist.peak + 1e-12f;
    return sqrtf((errors.s.inside.cell + twist) / (errors.t.inside.cell + twist));
}

/* The two axes seldom bend the most in one place, and on a saddle they cancel. The overlap is how
 * many times one axis's greatest error the two come to together, from 1 to 2. */
BURNISH_MATHS float overlap_in_strip(node_grid grid, local_space space, patch_errors errors,
                                     int j) {
    const float ratio = twist_ratio(errors);
    const float per_s = 1 / (errors.s.inside.cell + errors.twist.cell * ratio + 1e-12f);
    const float per_t = 1 / (errors.t.inside.cell + errors.twist.cell / ratio + 1e-12f);
    float most = 1;
    BURNISH_UNROLL
    for (int i = 0; i < 1 << grid_depth(grid); i++) {
        const patch_node a = node_on_line(grid, space, 0, j, i);
        const patch_node b = node_on_line(grid, space, 0, j, i + 1);
        const patch_node c = node_on_line(grid, space, 0, j + 1, i + 1);
        const patch_node d = node_on_line(grid, space, 0, j + 1, i);
        const float bottom = per_s * height_over_chord(a, b).mean;
        const float top = per_s * height_over_chord(d, c).mean;
        const float left = per_t * height_over_chord(a, d).mean;
        const float right = per_t * height_over_chord(b, c).mean;
        const float together = larger(larger(bottom, top) + larger(left, right),
                                      -smaller(bottom, top) - smaller(left, right));
        most = larger(most,
                      together + 2 * sqrtf(per_s * per_t) * twist_of_cell(grid, space, i, j).mean);
    }
    return smaller(most, 2);
}

/* Adds a share of the twist, and takes logarithms. */
BURNISH_MATHS error_table finish_table(error_table own, float twist_share, error_table twist,
                                       float margin) {
    BURNISH_UNROLL
    for (int scale = 0; scale < BENDS_SCALES; scale++)
        own.at[scale] = log2f(margin * (own.at[scale] + twist_share * twist.at[scale]) + 1e-30f);
    return own;
}

BURNISH_MATHS axis_bends finish_axis(axis_errors errors, int depth, float twist_share,
                                     error_table twist, float margin) {
    const float least_gain = 1.05f; /* so that no table is flat, even when it is packed */
    axis_bends made = {
        finish_table(tabulate(errors.inside, depth, least_gain), twist_share, twist, margin),
        finish_table(tabulate(errors.sides, depth, least_gain), 0, twist, margin),
        errors.turn * to_float(1 << depth)};
    return made;
}

BURNISH_MATHS patch_bends finish_bends(node_grid grid, local_space space, patch_errors errors,
                                       float overlap) {
    const int depth = grid_depth(grid);
    const float margin = depth == 2 && is_intricate(grid) ? INTRICATE_MARGIN : 1;
    const error_table twist = tabulate(errors.twist, depth, TWIST_GROWTH);
    const float ratio = twist_ratio(errors);
    const float bulge = BULGE * (larger(errors.s.inside.peak, errors.s.sides.peak) +
                                 larger(errors.t.inside.peak, errors.t.sides.peak));
    const vec middle = vscale(vmid(errors.low, errors.high), 1 / space.per_unit);
    const patch_axes axes = space.axes;
    patch_bends made = {
        vmad(vmad(vmad(space.origin, vlane(middle, 0), axes.along), vlane(middle, 1), axes.across),
             vlane(middle, 2), axes.normal),
        vmad(thrice(bulge), 0.5f, vsub(errors.high, errors.low)), axes, space.exponent,
        finish_axis(errors.s, depth, ratio, twist, margin),
        finish_axis(errors.t, depth, 1 / ratio, twist, margin), overlap,
        /* Between two nodes, a normal may turn further by half of what it does from one to the
           next. */
        errors.spread + 0.5f * larger(errors.s.turn, errors.t.turn)};
    return made;
}
