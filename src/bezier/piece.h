/* A leaf of a refined patch's tree: a cap, a Bezier net, or a B-spline that may be creased.
 * docs/math/refinement.md has the formulas. */
#ifndef BURNISH_BEZIER_PIECE_H
#define BURNISH_BEZIER_PIECE_H

#include "bezier/tensor.h"

/* The weight of the second difference at an end of sharpness s, at a distance t from it, and the
 * derivative of that:
 *   phi(s, t) = 2^-s max(1 - 2^s t, 0)^3 / 6
 * for a whole s. A fraction blends two of them. */
INLINE void end_weight(uint32_t sharpness, float t, float *value, float *slope) {
    float rate = (float)(1u << sharpness / BURNISH_SHARPNESS_UNIT);
    float part = (float)(sharpness % BURNISH_SHARPNESS_UNIT) / BURNISH_SHARPNESS_UNIT;
    float a = 1 - rate * t, b = 1 - 2 * rate * t;
    a = a > 0 && sharpness != BURNISH_SHARPNESS_INFINITE ? a : 0;
    b = b > 0 && sharpness != BURNISH_SHARPNESS_INFINITE ? b : 0;
    float aa = (1 - part) * a * a, bb = part * b * b;
    *value = (aa * a + 0.5f * bb * b) / (6 * rate);
    *slope = -0.5f * (aa + bb);
}

/* (1 - t) P1 + t P2 + phi(s0, t) (P0 - 2 P1 + P2) + phi(s1, 1 - t) (P1 - 2 P2 + P3) */
INLINE basis creased_basis(uint32_t sharpness, float t) {
    float near, near_slope, far, far_slope;
    end_weight(sharpness & 0xffff, t, &near, &near_slope);
    end_weight(sharpness >> 16, 1 - t, &far, &far_slope);
    vec start = vset(1, -2, 1, 0), end = vset(0, 1, -2, 1);
    return (basis){vadd(vset(0, 1 - t, t, 0), vmix(near, start, far, end)),
                   vadd(vset(0, -1, 1, 0), vmix(near_slope, start, -far_slope, end)), 0};
}

INLINE vec tree_point(const net *n, uint32_t index) {
    if (!n->uv_pairs)
        return n->source[index];
    float uv[2];
    memcpy(uv, &n->uv_pairs[2 * (size_t)index], sizeof uv);
    return vset(uv[0], uv[1], 0, 0);
}

/* Axis 0 is the piece's u, and 1 its v. */
INLINE basis piece_basis(const net *n, uint32_t branch, uint32_t axis, float t) {
    uint32_t tag = branch & BURNISH_BRANCH_TAG, first = branch & BURNISH_INDEX_MASK;
    assert(tag != BURNISH_BRANCH_FORK);
    if (tag == BURNISH_BRANCH_SPLINE)
        return tensor_basis(BURNISH_SPLINE, t);
    if (tag == BURNISH_BRANCH_BEZIER)
        return tensor_basis(BURNISH_BICUBIC, t);
    return creased_basis(n->table[first + BURNISH_PIECE_SHARPNESS + axis], t);
}

/* The 4 x 4 points from a column and a row on. Only a cap has more than those. */
INLINE void piece_gather(const net *n, uint32_t branch, ptrdiff_t column, ptrdiff_t row,
                         vec points[16]) {
    uint32_t first = branch & BURNISH_INDEX_MASK;
    if ((branch & BURNISH_BRANCH_TAG) == BURNISH_BRANCH_SPLINE) {
        first += (uint32_t)(column + 8 * row);
        UNROLL
        for (uint32_t i = 0; i < 16; i++)
            points[i] = tree_point(n, first + i / 4 * 8 + i % 4);
    } else {
        UNROLL
        for (uint32_t i = 0; i < 16; i++)
            points[i] = tree_point(n, n->table[first + i]);
    }
}

#endif
