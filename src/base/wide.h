/* As many floats at a time as the target has, one coordinate to a vector: eight with AVX2, and
 * otherwise the four of base/simd.h. Every target rounds alike. */
#ifndef BURNISH_BASE_WIDE_H
#define BURNISH_BASE_WIDE_H

#include "base/simd.h"

#if defined(__AVX2__) && !defined(BURNISH_NO_SIMD)
#include <immintrin.h>
enum { LANES = 8 };
typedef __m256 wide;
#define wsplat(f) _mm256_set1_ps(f)
#define wload(floats) _mm256_loadu_ps(floats)
#define wstore(floats, a) _mm256_storeu_ps(floats, a)
#define wadd(a, b) _mm256_add_ps(a, b)
#define wsub(a, b) _mm256_sub_ps(a, b)
#define wmul(a, b) _mm256_mul_ps(a, b)
#define wdiv(a, b) _mm256_div_ps(a, b)
#define wsqrt(a) _mm256_sqrt_ps(a)
#define wmax(a, b) _mm256_max_ps(a, b)
#define wless(a, b) _mm256_and_ps(_mm256_cmp_ps(a, b, _CMP_LT_OQ), wsplat(1))
#define wzeros(a) (unsigned)_mm256_movemask_ps(_mm256_cmp_ps(a, wsplat(0), _CMP_EQ_OQ))
/* Each half holds a point: that of lane k, and that of lane k + 4. */
#define WIDE_TAKE(points, k, index) _mm256_set_m128((points)[(k) + 4][index], (points)[k][index])
#define WIDE_GIVE(points, k, a)                                                                    \
    ((points)[k] = _mm256_castps256_ps128(a), (points)[(k) + 4] = _mm256_extractf128_ps(a, 1))

INLINE void wide_transpose(wide a[4]) {
    wide low01 = _mm256_unpacklo_ps(a[0], a[1]), high01 = _mm256_unpackhi_ps(a[0], a[1]);
    wide low23 = _mm256_unpacklo_ps(a[2], a[3]), high23 = _mm256_unpackhi_ps(a[2], a[3]);
    a[0] = _mm256_shuffle_ps(low01, low23, 0x44);
    a[1] = _mm256_shuffle_ps(low01, low23, 0xee);
    a[2] = _mm256_shuffle_ps(high01, high23, 0x44);
    a[3] = _mm256_shuffle_ps(high01, high23, 0xee);
}
#else
enum { LANES = 4 };
typedef vec wide;
#define wsplat vsplat
#define wload vload
#define wstore vstore
#define wadd vadd
#define wsub vsub
#define wmul vmul
#define wdiv vdiv
#define wsqrt vsqrt
#define wmax vmax
#define wless vless
#define WIDE_TAKE(points, k, index) (points)[k][index]
#define WIDE_GIVE(points, k, a) ((points)[k] = (a))

/* A bit for each lane that is zero. */
INLINE unsigned wzeros(wide a) {
    return (unsigned)((vlane(a, 0) == 0) | (vlane(a, 1) == 0) << 1 | (vlane(a, 2) == 0) << 2 |
                      (vlane(a, 3) == 0) << 3);
}

INLINE void wide_transpose(wide a[4]) {
    vtranspose(a[0], a[1], a[2], a[3]);
}
#endif

INLINE wide wscale(wide a, float s) {
    return wmul(a, wsplat(s));
}

/* sum + a b */
INLINE wide wmad(wide sum, wide a, wide b) {
    return wadd(sum, wmul(a, b));
}

INLINE wide wide_square(const wide a[3]) {
    return wmad(wmad(wmul(a[0], a[0]), a[1], a[1]), a[2], a[2]);
}

/* Lane k takes the point from[k][index]. */
INLINE void wide_from_points(const vec *const from[LANES], ptrdiff_t index, wide xyzw[4]) {
    UNROLL
    for (int k = 0; k < 4; k++)
        xyzw[k] = WIDE_TAKE(from, k, index);
    wide_transpose(xyzw);
}

INLINE void wide_to_points(const wide xyzw[4], vec points[LANES]) {
    wide rows[4] = {xyzw[0], xyzw[1], xyzw[2], xyzw[3]};
    wide_transpose(rows);
    UNROLL
    for (int k = 0; k < 4; k++)
        WIDE_GIVE(points, k, rows[k]);
}

#endif
