/* Fan and Peters' rows: cubic splines of eight points, with double knots at 1/3 and 2/3. */
#ifndef BURNISH_BEZIER_SPLINE_H
#define BURNISH_BEZIER_SPLINE_H

#include "base/simd.h"

/* Point 2 of a cubic after knot insertion. Reverse the arguments for point 5. */
INLINE vec inserted_2(vec q0, vec q1, vec q2) {
    return vmix(4.0f / 9, vadd(q0, q1), 1.0f / 9, q2);
}

/* Point 3; reversed, point 4. */
INLINE vec inserted_3(vec q0, vec q1, vec q2, vec q3) {
    return vadd(vmix(4.0f / 27, q0, 12.0f / 27, q1), vmix(9.0f / 27, q2, 2.0f / 27, q3));
}

/* Sets points 2 to 5 of a row from a cubic. */
INLINE void insert_knots(vec q0, vec q1, vec q2, vec q3, vec *row, ptrdiff_t step) {
    row[2 * step] = inserted_2(q0, q1, q2);
    row[3 * step] = inserted_3(q0, q1, q2, q3);
    row[4 * step] = inserted_3(q3, q2, q1, q0);
    row[5 * step] = inserted_2(q3, q2, q1);
}

/* The second point of the cubic that starts as the row r0, r1 does. */
INLINE vec cubic_tangent(vec r0, vec r1) {
    return vmix(3, r1, -2, r0);
}

#endif
