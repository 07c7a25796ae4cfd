/* Finishes Fan and Peters' 8 x 8 net from what a pose holds, as shaders/burnish/spline.glsl does.
 */
#include "patch/tensor.h"

/* The second point of the cubic that starts as the row r0, r1 does. */
INLINE vec cubic_tangent(vec r0, vec r1) {
    return vmix(3, r1, -2, r0);
}

/* Fan and Peters' step 2: the four points at a corner, from the tangents. */
INLINE void spline_corner(const uint32_t *group, const vec *points, vec *b, corner_axes f) {
    vec position = points[group[0]], along = points[group[BURNISH_GROUP_TOWARD_NEXT]],
        across = points[group[BURNISH_GROUP_TOWARD_PREVIOUS]];
    b[0] = position;
    b[f.along] = burnish_third(position, along);
    b[f.across] = burnish_third(position, across);
    b[f.along + f.across] =
        burnish_third(b[f.across], burnish_third(along, points[group[BURNISH_GROUP_INNER]]));
}

INLINE void refit(vec *row, ptrdiff_t step) {
    insert_knots(row[0], cubic_tangent(row[0], row[step]),
                 cubic_tangent(row[7 * step], row[6 * step]), row[7 * step], row, step);
}

/* Steps 3 and 4: the two rows along a side. */
INLINE void spline_side(uint32_t word, const vec *points, vec *b, corner_axes f) {
    if (!(word & BURNISH_SIDE_STORED)) {
        refit(b, f.along);
        refit(b + f.across, f.along);
        return;
    }
    bool reversed = word & BURNISH_SIDE_REVERSED;
    const vec *curve = points + (word & BURNISH_INDEX_MASK) + (reversed ? 3 : 0);
    const vec *row = curve + (reversed ? 2 * BURNISH_STORED_ROW : BURNISH_STORED_ROW);
    ptrdiff_t step = reversed ? -1 : 1;
    UNROLL
    for (ptrdiff_t i = 0; i < 4; i++) {
        b[(2 + i) * f.along] = curve[i * step];
        b[(2 + i) * f.along + f.across] = row[i * step];
    }
}

INLINE vec refit_3(const vec *row, ptrdiff_t step) {
    return burnish_refit_3(row[0], row[step], row[6 * step], row[7 * step]);
}

INLINE vec smooth_2(const vec *row, ptrdiff_t step) {
    return burnish_smooth_2(row[step], row[3 * step], row[4 * step]);
}

/* Step 5. What it leaves alone comes from knot insertion on the bicubic q. */
INLINE void spline_interior(const vec *q, const bool *regular, vec *net_points) {
    UNROLL
    for (int corner = 0; corner < 4; corner++) {
        corner_axes f = axes_at(8, corner);
        vec *b = net_points + f.origin;
        b[3 * (f.along + f.across)] =
            vmid(refit_3(b + 3 * f.across, f.along), refit_3(b + 3 * f.along, f.across));
    }
    UNROLL
    for (int side = 0; side < 4; side++) {
        corner_axes f = axes_at(8, side), g = axes_at(4, side);
        vec *b = net_points + f.origin, row[4];
        if (regular[side]) {
            UNROLL
            for (int i = 0; i < 4; i++) {
                const vec *column = q + g.origin + i * g.along;
                row[i] = burnish_inserted_2(column[0], column[g.across], column[2 * g.across]);
            }
            insert_knots(row[0], row[1], row[2], row[3], b + 2 * f.across, f.along);
        } else {
            b[3 * f.along + 2 * f.across] = smooth_2(b + 3 * f.along, f.across);
            b[4 * f.along + 2 * f.across] = smooth_2(b + 4 * f.along, f.across);
        }
    }
    UNROLL
    for (int corner = 0; corner < 4; corner++) {
        corner_axes f = axes_at(8, corner);
        vec *b = net_points + f.origin;
        if (!regular[corner] && !regular[(corner + 3) % 4])
            b[2 * (f.along + f.across)] =
                vmid(smooth_2(b + 2 * f.across, f.along), smooth_2(b + 2 * f.along, f.across));
    }
}

void burnish__gather_spline(const uint32_t *body, const vec *points, vec *b) {
    vec q[16];
    bool regular[4];
    UNROLL
    for (int corner = 0; corner < 4; corner++) {
        const uint32_t *group = body + (ptrdiff_t)corner * BURNISH_SPLINE_GROUP;
        stored_corner(group, points, q + axes_at(4, corner).origin, axes_at(4, corner));
        spline_corner(group, points, b + axes_at(8, corner).origin, axes_at(8, corner));
    }
    UNROLL
    for (int side = 0; side < 4; side++) {
        uint32_t word = body[side * BURNISH_SPLINE_GROUP + BURNISH_GROUP_SIDE];
        regular[side] = word & BURNISH_SIDE_REGULAR;
        spline_side(word, points, b + axes_at(8, side).origin, axes_at(8, side));
    }
    spline_interior(q, regular, b);
}
