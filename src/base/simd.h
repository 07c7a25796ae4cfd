/* Four floats at a time, on SSE2, NEON, WebAssembly or plain C. All round alike: nothing here fuses
 * or approximates. A point is x, y, z and one spare lane. vless gives 1 or 0, and vat_most a
 * bit for each lane. */
#ifndef BURNISH_BASE_SIMD_H
#define BURNISH_BASE_SIMD_H

#include "base/compiler.h"

#include <math.h>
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
#define vdiv(a, b) _mm_div_ps(a, b)
#define vsqrt(a) _mm_sqrt_ps(a)
#define vmax(a, b) _mm_max_ps(a, b)
#define vmin(a, b) _mm_min_ps(a, b)
#define vat_most(a, b) (unsigned)_mm_movemask_ps(_mm_cmple_ps(a, b))
#define vless(a, b) _mm_and_ps(_mm_cmplt_ps(a, b), vsplat(1))
#define vtranspose(a, b, c, d) _MM_TRANSPOSE4_PS(a, b, c, d)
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
#define vdiv(a, b) vdivq_f32(a, b)
#define vsqrt(a) vsqrtq_f32(a)
#define vmax(a, b) vmaxnmq_f32(a, b)
#define vmin(a, b) vminnmq_f32(a, b)
#define vat_most(a, b) vaddvq_u32(vandq_u32(vcleq_f32(a, b), vld1q_u32((uint32_t[]){1, 2, 4, 8})))
#define vless(a, b) vbslq_f32(vcltq_f32(a, b), vsplat(1), vsplat(0))
#define vspread(a, lane) vdupq_laneq_f32(a, lane)
#define vlane(a, lane) vgetq_lane_f32(a, lane)
INLINE vec vyzx(vec a) {
    return vcopyq_laneq_f32(vcopyq_laneq_f32(vextq_f32(a, a, 1), 2, a, 0), 3, a, 3);
}

#elif !defined(BURNISH_NO_SIMD) && defined(__wasm_simd128__)
#include <wasm_simd128.h>
typedef float vec __attribute__((vector_size(16)));
#define vset(x, y, z, w) ((vec){x, y, z, w})
#define vsplat(f) ((vec)wasm_f32x4_splat(f))
#define vload(floats) ((vec)wasm_v128_load(floats))
#define vstore(floats, a) wasm_v128_store(floats, (v128_t)(a))
#define vadd(a, b) ((a) + (b))
#define vsub(a, b) ((a) - (b))
#define vmul(a, b) ((a) * (b))
#define vdiv(a, b) ((a) / (b))
#define vsqrt(a) ((vec)wasm_f32x4_sqrt((v128_t)(a)))
#define vmax(a, b) ((vec)wasm_f32x4_pmax((v128_t)(b), (v128_t)(a)))
#define vmin(a, b) ((vec)wasm_f32x4_pmin((v128_t)(b), (v128_t)(a)))
#define vat_most(a, b) (unsigned)wasm_i32x4_bitmask((v128_t)((a) <= (b)))
#define vless(a, b) ((vec)wasm_v128_and((v128_t)((a) < (b)), wasm_f32x4_splat(1)))
#define vlane(a, lane) ((a)[lane])
#define vspread(a, lane) vsplat(vlane(a, lane))
INLINE vec vyzx(vec a) {
    return __builtin_shufflevector(a, a, 1, 2, 0, 3);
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
#define VLANEWISE(name, result)                                                                    \
    INLINE vec name(vec first, vec second) {                                                       \
        for (int i = 0; i < 4; i++) {                                                              \
            float a = first.at[i], b = second.at[i];                                               \
            first.at[i] = (result);                                                                \
        }                                                                                          \
        return first;                                                                              \
    }
VLANEWISE(vadd, a + b)
VLANEWISE(vsub, a - b)
VLANEWISE(vmul, (a * b))
VLANEWISE(vdiv, a / b)
VLANEWISE(vmax, a > b ? a : b)
VLANEWISE(vmin, a < b ? a : b)
VLANEWISE(vless, a < b ? 1.0f : 0.0f)
INLINE unsigned vat_most(vec a, vec b) {
    unsigned bits = 0;
    for (int i = 0; i < 4; i++)
        bits |= (unsigned)(a.at[i] <= b.at[i]) << i;
    return bits;
}
INLINE vec vsqrt(vec a) {
    return vset(sqrtf(a.at[0]), sqrtf(a.at[1]), sqrtf(a.at[2]), sqrtf(a.at[3]));
}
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

INLINE vec vabs(vec a) {
    return vmax(a, vscale(a, -1));
}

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

#ifndef vtranspose
#define VCOLUMN(lane)                                                                              \
    vset(vlane(of[0], lane), vlane(of[1], lane), vlane(of[2], lane), vlane(of[3], lane))
#define vtranspose(a, b, c, d)                                                                     \
    do {                                                                                           \
        const vec of[4] = {a, b, c, d};                                                            \
        (a) = VCOLUMN(0), (b) = VCOLUMN(1), (c) = VCOLUMN(2), (d) = VCOLUMN(3);                    \
    } while (0)
#endif

/* The squared lengths of four vectors. */
INLINE vec vsquares(vec a, vec b, vec c, vec d) {
    a = vmul(a, a), b = vmul(b, b), c = vmul(c, c), d = vmul(d, d);
    vtranspose(a, b, c, d);
    return vadd(vadd(a, b), c);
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
