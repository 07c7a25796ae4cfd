/* A leaf of a refined patch's tree: a cap, a Bezier net, or a B-spline that may be creased.
 * docs/math/refinement.md has the formulas. */
#ifndef BURNISH_ISOLATION_LEAF_H
#define BURNISH_ISOLATION_LEAF_H

#include "patch/tensor.h"

INLINE burnish_pull packed_pull(uint32_t sharpness, float t) {
    uint32_t whole = sharpness / BURNISH_SHARPNESS_UNIT, part = sharpness % BURNISH_SHARPNESS_UNIT;
    return burnish_end_pull(sharpness == BURNISH_SHARPNESS_INFINITE ? 0 : (float)(1u << whole),
                            (float)part / BURNISH_SHARPNESS_UNIT, t);
}

/* Axis 0 is the leaf's u, and 1 its v. */
INLINE basis leaf_basis(const net *n, uint32_t branch, uint32_t axis, float t) {
    uint32_t tag = branch & BURNISH_BRANCH_TAG, first = branch & BURNISH_INDEX_MASK;
    assert(tag != BURNISH_BRANCH_FORK);
    if (tag == BURNISH_BRANCH_SPLINE)
        return tensor_basis(BURNISH_SPLINE, t);
    if (tag == BURNISH_BRANCH_BEZIER)
        return tensor_basis(BURNISH_BICUBIC, t);
    uint32_t ends = n->table[first + BURNISH_PIECE_SHARPNESS + axis];
    burnish_basis b =
        burnish_creased_basis(packed_pull(ends & 0xffff, t), packed_pull(ends >> 16, 1 - t), t);
    return (basis){b.value, b.slope, 0};
}

/* The 4 x 4 points from a column and a row on. Only a cap has more than those. */
INLINE void leaf_gather(const net *n, uint32_t branch, ptrdiff_t column, ptrdiff_t row,
                        vec points[16]) {
    uint32_t first = branch & BURNISH_INDEX_MASK;
    if ((branch & BURNISH_BRANCH_TAG) == BURNISH_BRANCH_SPLINE) {
        first += (uint32_t)(column + 8 * row);
        UNROLL
        for (uint32_t i = 0; i < 16; i++)
            points[i] = source_point(n, first + i / 4 * 8 + i % 4);
    } else {
        UNROLL
        for (uint32_t i = 0; i < 16; i++)
            points[i] = source_point(n, n->table[first + i]);
    }
}

#endif
