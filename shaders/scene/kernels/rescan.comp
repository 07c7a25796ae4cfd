// Totals each column of a round of the search, which is the argument. It is dispatched indirectly, and so must
// not name the buffer of draws.
#version 460
#include "scene/scan.glsl"

void main() {
    Counts total;
    scan_column(arguments.x, total);
}
