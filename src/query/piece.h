/* A piece: a rectangle of any patch, as one bicubic that can be bounded and halved. See
 * docs/math/queries.md. */
#ifndef BURNISH_QUERY_PIECE_H
#define BURNISH_QUERY_PIECE_H

#include "patch/tensor.h"

typedef struct piece {
    vec points[16];        /* of Bezier's, as they would be with no crease */
    vec slack;             /* how far the surface may lie from those, along each axis */
    float sharpness[2][2]; /* where u is 0 and 1; then the same for v */
    float low[2], size[2]; /* where it lies in its region */
    uint8_t halvings;
    uint8_t unfinished; /* a bit for each of a tile's two corners that it still has details at */
    bool exact;         /* it has no slack */
    bool inherited;     /* it has its parent's slack, and a fit of its own would have less */
} piece;

#define PIECE_BYTES_BUT_POINTS (sizeof(piece) - offsetof(piece, slack))

/* From a point of a net to the next along an axis, and to the next row of those. */
INLINE ptrdiff_t step_along(int axis) {
    return axis ? 4 : 1;
}

INLINE ptrdiff_t step_across(int axis) {
    return axis ? 1 : 4;
}

/* NaN becomes 0. */
INLINE float within_piece(float t) {
    return smaller(larger(t, 0), 1);
}

INLINE bool is_creased(const piece *p, int axis) {
    return p->sharpness[axis][0] + p->sharpness[axis][1] > 0;
}

/* The weights of a row: those of burnish_creased_basis, for the B-spline with these Bezier points.
 *     (1 - t) (2 b1 - b2) + t (2 b2 - b1)
 *         + 6 phi(s0, t) (b0 - 2 b1 + b2) + 6 phi(s1, 1 - t) (b1 - 2 b2 + b3) */
basis burnish__creased_piece_basis(const float sharpness[2], float t);

INLINE basis piece_basis(const piece *p, int axis, float t) {
    return is_creased(p, axis) ? burnish__creased_piece_basis(p->sharpness[axis], t)
                               : tensor_basis(BURNISH_BICUBIC, t);
}

INLINE jet piece_evaluate(const piece *p, float u, float v) {
    vec row[4], row_dv[4];
    tensor_row(p->points, 4, piece_basis(p, 1, v), 4, row, row_dv);
    return row_jet(row, row_dv, piece_basis(p, 0, u));
}

/* A net that does for the piece what Bezier's does for a polynomial. The piece lies in its hull,
 * and each derivative in the cone of its differences. It is either `p`'s own or `room`. */
const vec *burnish__piece_hull(const piece *p, vec room[16]);

INLINE box box_of_net(const vec net_points[16]) {
    box rows[4];
    UNROLL
    for (size_t j = 0; j < 4; j++) {
        const vec *r = net_points + 4 * j;
        rows[j] = (box){vmin(vmin(r[0], r[1]), vmin(r[2], r[3])),
                        vmax(vmax(r[0], r[1]), vmax(r[2], r[3]))};
    }
    return (box){vmin(vmin(rows[0].low, rows[1].low), vmin(rows[2].low, rows[3].low)),
                 vmax(vmax(rows[0].high, rows[1].high), vmax(rows[2].high, rows[3].high))};
}

INLINE box grown(box b, vec by) {
    return (box){vsub(b.low, by), vadd(b.high, by)};
}

/* Turns its points from a uniform B-spline's into Bezier's. A side of BURNISH_ALWAYS_SHARP ends
 * the spline, and is left with a sharpness of 0. */
void burnish__piece_from_b_spline(piece *p);

/* Leaves the first half in `p`. */
void burnish__piece_halve(piece *p, int axis, piece *second);

#endif
