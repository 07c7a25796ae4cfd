/* Tensor-product patches. At any parameter, four neighbouring points of a row carry all the weight,
 * so one routine serves bicubics, splines and (padded with zeros) biquadratics. */
#ifndef BURNISH_BEZIER_TENSOR_H
#define BURNISH_BEZIER_TENSOR_H

#include "bezier/net.h"

typedef struct basis {
    vec value, slope; /* a weight for each of four points */
    ptrdiff_t first;
} basis;

INLINE int tensor_size(uint32_t kind) {
    return kind == BURNISH_BICUBIC ? 4 : kind == BURNISH_SPLINE ? 8 : 3;
}

enum { BICUBIC_POWERS = 3, BIQUADRATIC_POWERS }; /* after those of a spline's three pieces */

/* The coefficients of 1, t, t^2 and t^3. A spline's pieces are Bezier curves that end at the
 * midpoints of its points 2, 3 and 4, 5. */
static const float basis_powers[5][4][4] = {
    {{1, 0, 0, 0}, {-3, 3, 0, 0}, {3, -6, 3, 0}, {-1, 3, -2.5f, 0.5f}},
    {{0.5f, 0.5f, 0, 0}, {-1.5f, 1.5f, 0, 0}, {1.5f, -4.5f, 3, 0}, {-0.5f, 2.5f, -2.5f, 0.5f}},
    {{0.5f, 0.5f, 0, 0}, {-1.5f, 1.5f, 0, 0}, {1.5f, -4.5f, 3, 0}, {-0.5f, 2.5f, -3, 1}},
    {{1, 0, 0, 0}, {-3, 3, 0, 0}, {3, -6, 3, 0}, {-1, 3, -3, 1}},
    {{1, 0, 0, 0}, {-2, 2, 0, 0}, {1, -2, 1, 0}, {0, 0, 0, 0}}};

INLINE basis tensor_basis(uint32_t kind, float t) {
    basis b = {.first = 0};
    int piece = kind == BURNISH_BICUBIC ? BICUBIC_POWERS : BIQUADRATIC_POWERS;
    if (kind == BURNISH_SPLINE) {
        piece = (3 * t >= 1) + (3 * t >= 2);
        t = 3 * t - (float)piece;
        b.first = 2 * (ptrdiff_t)piece;
    }
    vec x = vsplat(t), top = vmul(vload(basis_powers[piece][3]), x);
    vec second = vadd(top, vload(basis_powers[piece][2]));
    vec first = vadd(vmul(second, x), vload(basis_powers[piece][1]));
    b.value = vadd(vmul(first, x), vload(basis_powers[piece][0]));
    b.slope = vadd(first, vmul(vadd(second, top), x));
    if (kind == BURNISH_SPLINE)
        b.slope = vscale(b.slope, 3);
    return b;
}

INLINE vec weigh(vec weights, const vec *points, ptrdiff_t step) {
    return vadd(vadd(vmul(vspread(weights, 0), points[0]), vmul(vspread(weights, 1), points[step])),
                vadd(vmul(vspread(weights, 2), points[2 * step]),
                     vmul(vspread(weights, 3), points[3 * step])));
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
