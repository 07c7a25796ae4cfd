// Totals the scene in full detail. If that passes the budget, it starts the rounds of the search.
#version 460
#include "scene/scan.glsl"

void main() {
    Counts total;
    if (!scan_column(FULL_ROUND, total))
        return;
    const uint columns = is_within_budget(total.vertices, total.triangles) ? 0 : FACTORS_PER_ROUND;
    put_dispatch(DISPATCH_TALLY, frame.blocks, columns);
    put_dispatch(DISPATCH_SCAN, 1, columns);
}
