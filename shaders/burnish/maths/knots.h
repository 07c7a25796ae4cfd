/* Fan and Peters' rows: cubic splines of eight points, with double knots at 1/3 and 2/3. */

/* A third of the way from a to b. */
BURNISH_MATHS vec burnish_third(vec a, vec b) {
    return vscale(vmad(b, 2, a), 1.0f / 3);
}

/* The Bezier point inside a quad, from a vertex, its two neighbours and the opposite vertex. */
BURNISH_MATHS vec burnish_inner_point(vec vertex, vec next, vec opposite, vec previous) {
    return vscale(vmad(vmad(opposite, 4, vertex), 2, vadd(next, previous)), 1.0f / 9);
}

/* Point 2 of a cubic after knot insertion. Reverse the arguments for point 5. */
BURNISH_MATHS vec burnish_inserted_2(vec q0, vec q1, vec q2) {
    return vmix(4.0f / 9, vadd(q0, q1), 1.0f / 9, q2);
}

/* Point 3; reversed, point 4. */
BURNISH_MATHS vec burnish_inserted_3(vec q0, vec q1, vec q2, vec q3) {
    return vadd(vmix(4.0f / 27, q0, 12.0f / 27, q1), vmix(9.0f / 27, q2, 2.0f / 27, q3));
}

/* Point 3 of the cubic that starts and ends as a row does. */
BURNISH_MATHS vec burnish_refit_3(vec b0, vec b1, vec b6, vec b7) {
    return vadd(vmix(-20.0f / 27, b0, 36.0f / 27, b1), vmad(b6, -16.0f / 27, b7));
}

/* Point 2 of a row, such that the row is C2 at the first knot. */
BURNISH_MATHS vec burnish_smooth_2(vec b1, vec b3, vec b4) {
    return vmad(b3, 0.5f, vsub(b1, b4));
}
