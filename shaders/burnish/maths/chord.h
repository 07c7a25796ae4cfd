/* The shape of a chord between two nodes, which no turn, shift or change of size alters. A scene
 * compares these with a patch's at rest; see docs/math/levels.md. */

/* The sines of the angles by which a chord leaves the surface at its two ends, and then of those by
 * which it leaves the tangent there, within the surface. */
BURNISH_MATHS four burnish_chord_angles(burnish_node from, burnish_node to, int axis) {
    const vec d = burnish_direction(vsub(to.p, from.p));
    return vset(-vdot(from.normal, d), vdot(to.normal, d),
                -vdot(vcross(from.normal, axis == 0 ? from.along : from.across), d),
                vdot(vcross(to.normal, axis == 0 ? to.along : to.across), d));
}

BURNISH_MATHS float burnish_chord_length(burnish_node from, burnish_node to) {
    return vdot(vsub(to.p, from.p), burnish_direction(vsub(to.p, from.p)));
}

/* There are 3 x 3 nodes, in rows. Each axis has six chords, a line at a time, and then each cell
 * has its rising and its falling diagonal. */
#define BURNISH_NODES 9
#define BURNISH_AXIS_CHORDS 6
#define BURNISH_CELLS 4

BURNISH_MATHS int burnish_chord_start(int axis, int chord) {
    return axis == 0 ? 3 * (chord >> 1) + (chord & 1) : (chord >> 1) + 3 * (chord & 1);
}

BURNISH_MATHS int burnish_chord_end(int axis, int chord) {
    return burnish_chord_start(axis, chord) + (axis == 0 ? 1 : 3);
}

BURNISH_MATHS int burnish_diagonal_start(int cell, int falling) {
    return burnish_chord_start(0, cell) + 3 * falling;
}

BURNISH_MATHS int burnish_diagonal_end(int cell, int falling) {
    return burnish_chord_start(0, cell) + 4 - 3 * falling;
}
