/* Four floats at a time, on SSE2, NEON or plain C. All three round alike: nothing here fuses or
 * approximates. A point is x, y, z and one spare lane. */
#ifndef BURNISH_BASE_SIMD_H
#define BURNISH_BASE_SIMD_H

#include "base/compiler.h"

#include <stddef.h>
#include <string.h>

#if defined(BURNISH_TRACING)
#include "rows/traced.h"

#elif !defined(BURNISH_NO_SIMD) && (defined(__SSE2__) || defined(_M_X64))
#include <emmintrin.h>
typedef __m128 vec;
#define vset(x, y, z, w) _mm_setr_ps(x, y, z, w)
#define vsplat(f) _mm_set1_ps(f)
#define vload(floats) _mm_loadu_ps(floats)
#define vstore(floats, a) _mm_storeu_ps(floats, a)
#define vadd(a, b) _mm_add_ps(a, b)
#define vsub(a, b) _mm_sub_ps(a, b)
#define vmul(a, b) _mm_mul_ps(a, b)
#define VSHUFFLE(a, order) _mm_castsi128_ps(_mm_shuffle_epi32(_mm_castps_si128(a), order))
#define vspread(a, lane) VSHUFFLE(a, (lane)*0x55)
#define vlane(a, lane) _mm_cvtss_f32(vspread(a, lane))
#define vyzx(a) VSHUFFLE(a, 0xc9)

#elif !defined(BURNISH_NO_SIMD) && (defined(__aarch64__) || defined(_M_ARM64))
#include <arm_neon.h>
typedef float32x4_t vec;
INLINE vec vset(float x, float y, float z, float w) {
    const float lanes[4] = {x, y, z, w};
    return vld1q_f32(lanes);
}
#define vsplat(f) vdupq_n_f32(f)
#define vload(floats) vld1q_f32(floats)
#define vstore(floats, a) vst1q_f32(floats, a)
#define vadd(a, b) vaddq_f32(a, b)
#define vsub(a, b) vsubq_f32(a, b)
#define vmul(a, b) vmulq_f32(a, b)
#define vspread(a, lane) vdupq_laneq_f32(a, lane)
#define vlane(a, lane) vgetq_lane_f32(a, lane)
INLINE vec vyzx(vec a) {
    return vcopyq_laneq_f32(vcopyq_laneq_f32(vextq_f32(a, a, 1), 2, a, 0), 3, a, 3);
}

#else
typedef struct vec {
    float at[4];
} vec;
INLINE vec vset(float x, float y, float z, float w) {
    return (vec){{x, y, z, w}};
}
INLINE vec vsplat(float f) {
    return vset(f, f, f, f);
}
INLINE vec vload(const float *f) {
    return vset(f[0], f[1], f[2], f[3]);
}
INLINE void vstore(float *floats, vec a) {
    memcpy(floats, &a, sizeof a);
}
#define VLANEWISE(name, op)                                                                        \
    INLINE vec name(vec a, vec b) {                                                                \
        return vset(a.at[0] op b.at[0], a.at[1] op b.at[1], a.at[2] op b.at[2],                    \
                    a.at[3] op b.at[3]);                                                           \
    }
VLANEWISE(vadd, +)
VLANEWISE(vsub, -)
VLANEWISE(vmul, *)
#define vlane(a, lane) ((a).at[lane])
#define vspread(a, lane) vsplat(vlane(a, lane))
INLINE vec vyzx(vec a) {
    return vset(a.at[1], a.at[2], a.at[0], a.at[3]);
}
#endif

#ifndef BURNISH_TRACING
INLINE vec vzero(void) {
    return vsplat(0);
}

INLINE vec vscale(vec a, float s) {
    return vmul(a, vsplat(s));
}

INLINE float vdot(vec a, vec b) {
    vec p = vmul(a, b);
    return vlane(p, 0) + vlane(p, 1) + vlane(p, 2);
}
#endif

/* sum + s a */
INLINE vec vmad(vec sum, float s, vec a) {
    return vadd(sum, vscale(a, s));
}

/* s a + t b: swapping the two pairs gives the same bits. */
INLINE vec vmix(float s, vec a, float t, vec b) {
    return vadd(vscale(a, s), vscale(b, t));
}

INLINE vec vmid(vec a, vec b) {
    return vscale(vadd(a, b), 0.5f);
}

/* A third of the way from a to b. */
INLINE vec vthird(vec a, vec b) {
    return vscale(vadd(vadd(a, a), b), 1.0f / 3);
}

/* The squared lengths of four vectors. */
INLINE vec vsquares(vec a, vec b, vec c, vec d) {
#ifdef VSHUFFLE
    a = vmul(a, a), b = vmul(b, b), c = vmul(c, c), d = vmul(d, d);
    _MM_TRANSPOSE4_PS(a, b, c, d);
    return vadd(vadd(a, b), c);
#else
    return vset(vdot(a, a), vdot(b, b), vdot(c, c), vdot(d, d));
#endif
}

INLINE vec vcross(vec a, vec b) {
    return vyzx(vsub(vmul(a, vyzx(b)), vmul(vyzx(a), b)));
}

INLINE vec vload3(const float *f) {
    return vset(f[0], f[1], f[2], 0);
}

INLINE void vstore3(float *f, vec a) {
    memcpy(f, &a, 2 * sizeof(float));
    f[2] = vlane(a, 2);
}

/* A vec can also hold a function of two variables: its value and its two derivatives. Sums and
 * multiples work as they are; this is the product. */
INLINE vec dual_mul(vec a, vec b) {
    return vadd(vmul(a, vspread(b, 0)), vmul(vspread(a, 0), vmul(b, vset(0, 1, 1, 0))));
}

INLINE vec dual_inverse(vec a) {
    float inverse = 1 / vlane(a, 0);
    return vmul(vscale(a, inverse * inverse), vset(1, -1, -1, 0));
}

INLINE vec dual_one(void) {
    return vset(1, 0, 0, 0);
}

#endif
