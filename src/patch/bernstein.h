/* Bezier curves of low degree. Called with constant degrees, these unroll to straight code. */
#ifndef BURNISH_PATCH_BERNSTEIN_H
#define BURNISH_PATCH_BERNSTEIN_H

#include "patch/net.h"

INLINE float binomial(int n, int k) {
    static const float rows[MAX_CURVE_DEGREE + 1][MAX_CURVE_DEGREE + 1] = {
        {1},
        {1, 1},
        {1, 2, 1},
        {1, 3, 3, 1},
        {1, 4, 6, 4, 1},
        {1, 5, 10, 10, 5, 1},
        {1, 6, 15, 20, 15, 6, 1},
        {1, 7, 21, 35, 35, 21, 7, 1}};
    assert(n <= MAX_CURVE_DEGREE && k >= 0 && k <= n);
    return rows[n][k];
}

/* The weight of a[i] b[j] in point i + j of the product of curves of degrees m and n. */
INLINE float product_weight(int m, int i, int n, int j) {
    return binomial(m, i) * binomial(n, j) / binomial(m + n, i + j);
}

/* Starts a sum. Adding to minus zero changes nothing, so compilers leave that step out. */
INLINE vec empty_sum(void) {
    return vsplat(-0.0f);
}

/* Point k of a curve of degree `from`, raised to degree `to`. */
INLINE vec raised(const vec *points, int from, int to, int k) {
    vec sum = empty_sum();
    UNROLL
    for (int i = 0; i <= from; i++)
        if (k - i >= 0 && k - i <= to - from)
            sum = vmad(sum, product_weight(from, i, to - from, k - i), points[i]);
    return sum;
}

/* Point k of the product of a scalar curve of degree m and a curve of degree n, times
 * binomial(m + n, k). */
INLINE vec scaled_product(const float *scalars, int m, const vec *points, int n, int k) {
    vec sum = empty_sum();
    UNROLL
    for (int i = 0; i <= m; i++)
        if (k - i >= 0 && k - i <= n)
            sum = vmad(sum, binomial(m, i) * scalars[i], vscale(points[k - i], binomial(n, k - i)));
    return sum;
}

/* De Casteljau's algorithm at t, with s = 1 - t. It overwrites the curve. Reversing the curve and
 * swapping s and t gives the same bits, which is what keeps neighbours watertight. */
INLINE vec de_casteljau(vec *points, uint32_t degree, float s, float t) {
    for (; degree > 0; degree--)
        for (uint32_t i = 0; i < degree; i++)
            points[i] = vmix(s, points[i], t, points[i + 1]);
    return points[0];
}

#endif
