// The search for the finest rung that fits the budget. Round 0 tries rung 0. If that is too much,
// round 1 tries every sixteenth, and round 2 those up to the first that fitted. The last rung always fits.

uvec2 totals_of(uint round_number, uint column) {
    const uint word = 2 * (round_number * TRIED_RUNGS + column);
    return uvec2(work[word], work[word + 1]);
}

bool fits(uvec2 totals) {
    return totals.x <= frame.max_vertices && totals.y <= frame.max_triangles;
}

bool is_over_budget() {
    return !fits(totals_of(0, 0));
}

uint first_fitting(uint round_number) {
    uint column = 0;
    [[dont_unroll]] while (column + 1 < TRIED_RUNGS && !fits(totals_of(round_number, column)))
        column++;
    return column;
}

// The factor of the rung that a round tries in one of its columns.
float rung_tried(uint round_number, uint column) {
    return table_float(round_number == 0 ? 0 : round_number == 1 ? TRIED_RUNGS * column + TRIED_RUNGS - 1
                                                                 : TRIED_RUNGS * first_fitting(1) + column);
}

// The round and the column that won.
uvec2 winner() {
    return is_over_budget() ? uvec2(2, first_fitting(2)) : uvec2(0);
}

// Where a column has a sum for each chunk. Later rounds reuse those of earlier ones.
uint sums_of(uint column) {
    return frame.sums + column * frame.chunks;
}

// Far past any budget, and safe to add to itself.
uint add_saturating(uint a, uint b) {
    return min(a + b, 0x7fffffffu);
}
