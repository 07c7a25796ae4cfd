// The search for the greatest factor of all steps that fits the budget. The first round counts the scene in
// full detail. Only if that is too much, the coarse round tries every sixteenth factor, and the fine round
// the sixteen up to the first that fitted. The last factor always fits.
//
// Each factor that a round tries has a column of sums: one for each block, and then the total.

uint sums_place(uint column, uint block) {
    return frame.sums + (column * (frame.blocks + 1) + block) * SUMS_WORDS;
}

// Later rounds reuse the columns, so each keeps its vertices and its triangles here.
uint outcome_place(uint round_number, uint column) {
    return 2 * (round_number * FACTORS_PER_ROUND + column);
}

bool is_within_budget(uint vertex_total, uint triangle_total) {
    return vertex_total <= frame.max_vertices && triangle_total <= frame.max_triangles;
}

bool fitted(uint round_number, uint column) {
    const uint word = outcome_place(round_number, column);
    return is_within_budget(work_word(word), work_word(word + 1));
}

uint wanted_triangles() {
    return work_word(outcome_place(FULL_ROUND, 0) + 1);
}

// It is 0 if that round had no need to run.
uint first_fitting(uint round_number) {
    const uint last = fitted(FULL_ROUND, 0) ? 0 : FACTORS_PER_ROUND - 1;
    uint column = 0;
    [[dont_unroll]] while (column < last && !fitted(round_number, column))
        column++;
    return column;
}

float factor_tried(uint round_number, uint column) {
    if (round_number == FULL_ROUND)
        return 1;
    return table_float(round_number == COARSE_ROUND ? FACTORS_PER_ROUND * (column + 1) - 1 : FACTORS_PER_ROUND * first_fitting(COARSE_ROUND) + column);
}

// These two hold once the search has ended. The first factor in the tables is 1.
uint chosen_column() {
    return first_fitting(FINE_ROUND);
}

float chosen_factor() {
    return factor_tried(FINE_ROUND, chosen_column());
}

// ---- BURNISH_DRAWS ----

uint dispatch_place(uint number) {
    return frame.part_count * DRAW_WORDS + REPORT_WORDS + number * DISPATCH_WORDS;
}

void put_dispatch(uint number, uint x, uint y) {
    const uint word = dispatch_place(number);
    draw_buffer[word] = x, draw_buffer[word + 1] = y, draw_buffer[word + 2] = 1;
}
