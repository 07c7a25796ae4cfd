/* Eight values at a time, one coordinate to a vector, for processors that have AVX2. Arithmetic is
 * written with C's operators. Call these only from a function that is FOR_AVX2, behind HAS_AVX2. */
#ifndef BURNISH_BASE_WIDE_H
#define BURNISH_BASE_WIDE_H

#include "base/simd.h"

enum { LANES = 8 };

#ifdef WITH_AVX2
#include <immintrin.h>

typedef __m256 wide;
#define WIDE FOR_AVX2 INLINE

WIDE wide wide_splat(float f) {
    return _mm256_set1_ps(f);
}

/* Transposes each half of four vectors. */
WIDE void wide_transpose(const wide in[4], wide out[4]) {
    wide low01 = _mm256_unpacklo_ps(in[0], in[1]), high01 = _mm256_unpackhi_ps(in[0], in[1]);
    wide low23 = _mm256_unpacklo_ps(in[2], in[3]), high23 = _mm256_unpackhi_ps(in[2], in[3]);
    out[0] = _mm256_shuffle_ps(low01, low23, 0x44);
    out[1] = _mm256_shuffle_ps(low01, low23, 0xee);
    out[2] = _mm256_shuffle_ps(high01, high23, 0x44);
    out[3] = _mm256_shuffle_ps(high01, high23, 0xee);
}

/* Lane k takes the point from[k][index]. */
WIDE void wide_from_points(const vec *const from[LANES], ptrdiff_t index, wide xyzw[4]) {
    wide pairs[4];
    UNROLL
    for (int k = 0; k < 4; k++)
        pairs[k] = _mm256_set_m128(from[k + 4][index], from[k][index]);
    wide_transpose(pairs, xyzw);
}

WIDE void wide_to_points(const wide xyzw[4], vec points[LANES]) {
    wide pairs[4];
    wide_transpose(xyzw, pairs);
    UNROLL
    for (int k = 0; k < 4; k++) {
        points[k] = _mm256_castps256_ps128(pairs[k]);
        points[k + 4] = _mm256_extractf128_ps(pairs[k], 1);
    }
}

WIDE wide wide_square(const wide a[3]) {
    return a[0] * a[0] + a[1] * a[1] + a[2] * a[2];
}
#endif

#endif
