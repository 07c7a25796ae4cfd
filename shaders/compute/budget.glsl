// The search for the finest rung that fits the budget. The coarse round tries rung 0 and every
// sixteenth, in every frame. The fine round then takes rung 0 if that fitted, and otherwise tries the
// sixteen up to the first that did. The last rung always fits.

// The scene's vertices and triangles at the rung that a round tried in one of its columns.
uint totals_word(uint round_number, uint column) {
    return 2 * (round_number * COARSE_RUNGS + column);
}

uvec2 totals_of(uint round_number, uint column) {
    const uint word = totals_word(round_number, column);
    return uvec2(work[word], work[word + 1]);
}

bool fits(uvec2 totals) {
    return totals.x <= frame.max_vertices && totals.y <= frame.max_triangles;
}

uint columns_in(uint round_number) {
    if (round_number == COARSE_ROUND)
        return COARSE_RUNGS;
    return fits(totals_of(COARSE_ROUND, 0)) ? 1 : FINE_RUNGS;
}

uint first_fitting(uint round_number) {
    const uint columns = columns_in(round_number);
    uint column = 0;
    [[dont_unroll]] while (column + 1 < columns && !fits(totals_of(round_number, column)))
        column++;
    return column;
}

// Each of these two gives the factor of a column's rung.
float coarse_rung(uint column) {
    return table_float(max(FINE_RUNGS * column, 1) - 1);
}

float fine_rung(uint coarse_column, uint column) {
    return table_float(FINE_RUNGS * (max(coarse_column, 1) - 1) + column);
}

// Where a column has a sum for each block: of its vertices, and then of its triangles. The fine round
// reuses the coarse one's.
uint sums_of(uint column) {
    return frame.sums + 2 * column * frame.blocks;
}

// Far past any budget, and safe to add to itself.
uint add_saturating(uint a, uint b) {
    return min(a + b, 0x7fffffffu);
}
