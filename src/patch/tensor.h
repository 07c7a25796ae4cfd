/* Tensor-product patches. At any parameter, four neighbouring points of a row carry all the weight,
 * so one routine serves bicubics, splines and (padded with zeros) biquadratics. */
#ifndef BURNISH_PATCH_TENSOR_H
#define BURNISH_PATCH_TENSOR_H

#include "patch/net.h"

typedef struct basis {
    vec value, slope; /* a weight for each of four points */
    ptrdiff_t first;
} basis;

INLINE int tensor_size(uint32_t kind) {
    return traits_of[kind].size;
}

INLINE basis tensor_basis(uint32_t kind, float t) {
    if (kind != BURNISH_SPLINE) {
        burnish_basis b = burnish_power_basis(
            traits_of[kind].degree == 3 ? BURNISH_CUBIC_POWERS : BURNISH_QUADRATIC_POWERS, t);
        return (basis){b.value, b.slope, 0};
    }
    int piece = (3 * t >= 1) + (3 * t >= 2);
    burnish_basis b = burnish_power_basis(piece, 3 * t - (float)piece);
    return (basis){b.value, vscale(b.slope, 3), 2 * (ptrdiff_t)piece};
}

/* Sets points 2 to 5 of a spline's row from a cubic. */
INLINE void insert_knots(vec q0, vec q1, vec q2, vec q3, vec *row, ptrdiff_t step) {
    row[2 * step] = burnish_inserted_2(q0, q1, q2);
    row[3 * step] = burnish_inserted_3(q0, q1, q2, q3);
    row[4 * step] = burnish_inserted_3(q3, q2, q1, q0);
    row[5 * step] = burnish_inserted_2(q3, q2, q1);
}

/* The four Bezier points at a corner of a bicubic, as a record's group indexes them. */
INLINE void stored_corner(const uint32_t *group, const vec *points, vec *q, corner_axes f) {
    q[0] = points[group[0]];
    q[f.along] = points[group[BURNISH_GROUP_ALONG]];
    q[f.across] = points[group[BURNISH_GROUP_BACK]];
    q[f.along + f.across] = points[group[BURNISH_GROUP_INNER]];
}

/* The Bezier points at one corner of a B-spline's body. */
INLINE burnish_bezier_corner b_spline_corner(const net *n, const uint32_t *body, int corner) {
    const corner_axes f = axes_at(4, corner);
    const ptrdiff_t a = f.along, b = f.across,
                    steps[9] = {0, a, a + b, b, b - a, -a, -a - b, -b, a - b};
    const uint32_t *centre = body + f.origin + a + b;
    vec ring[9];
    UNROLL
    for (int i = 0; i < 9; i++)
        ring[i] = source_point(n, centre[steps[i]] & BURNISH_INDEX_MASK);
    return burnish_plain_corner(ring, centre[0] & BURNISH_SHARP_SIDE,
                                centre[b] & BURNISH_SHARP_SIDE);
}

/* Finishes the 8 x 8 points of a spline. */
void burnish__gather_spline(const uint32_t *body, const vec *points, vec *b);

INLINE vec weigh(vec w, const vec *points, ptrdiff_t step) {
    return vadd(vadd(vmul(vspread(w, 0), points[0]), vmul(vspread(w, 1), points[step])),
                vadd(vmul(vspread(w, 2), points[2 * step]), vmul(vspread(w, 3), points[3 * step])));
}

/* Collapses `count` columns at v, into a row and its derivative in v. */
INLINE void tensor_row(const vec *points, int size, basis v, int count, vec *row, vec *row_dv) {
    UNROLL
    for (int i = 0; i < count; i++) {
        row[i] = weigh(v.value, points + v.first * size + i, size);
        row_dv[i] = weigh(v.slope, points + v.first * size + i, size);
    }
}

/* Takes the rows from u.first on. */
INLINE jet row_jet(const vec *row, const vec *row_dv, basis u) {
    return (jet){weigh(u.value, row, 1), weigh(u.slope, row, 1), weigh(u.value, row_dv, 1)};
}

INLINE jet tensor_evaluate(uint32_t kind, const vec *points, float u, float v) {
    basis along = tensor_basis(kind, u);
    vec row[4], row_dv[4];
    tensor_row(points + along.first, tensor_size(kind), tensor_basis(kind, v), 4, row, row_dv);
    return row_jet(row, row_dv, along);
}

#endif
