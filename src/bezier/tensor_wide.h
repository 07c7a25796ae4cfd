/* tensor.h, for eight places at once. Each function here rounds exactly as its namesake does. */
#ifndef BURNISH_BEZIER_TENSOR_WIDE_H
#define BURNISH_BEZIER_TENSOR_WIDE_H

#include "base/wide.h"
#include "bezier/tensor.h"
#include "burnish/burnish.h"

#ifdef WITH_AVX2
typedef struct wide_jet {
    wide p[4], du[4], dv[4];
} wide_jet;

typedef struct wide_basis {
    wide value[4], slope[4];
    __m256i piece;
} wide_basis;

WIDE wide_basis wide_tensor_basis(uint32_t kind, wide t) {
    wide_basis b;
    b.piece = _mm256_setzero_si256();
    if (kind == BURNISH_SPLINE) {
        t *= 3;
        b.piece = (__m256i)(-(t >= 1) - (t >= 2));
        t -= _mm256_cvtepi32_ps(b.piece);
    }
    UNROLL
    for (int i = 0; i < 4; i++) {
        wide powers[4];
        UNROLL
        for (int k = 0; k < 4; k++) {
            const float a = basis_powers[0][k][i], m = basis_powers[1][k][i],
                        z = basis_powers[2][k][i];
            powers[k] = kind == BURNISH_SPLINE
                            ? _mm256_permutevar_ps((wide){a, m, z, 0, a, m, z, 0}, b.piece)
                            : wide_splat(basis_powers[BICUBIC_POWERS][k][i]);
        }
        wide top = powers[3] * t, second = top + powers[2], first = second * t + powers[1];
        b.value[i] = first * t + powers[0];
        b.slope[i] = first + (second + top) * t;
        if (kind == BURNISH_SPLINE)
            b.slope[i] *= 3;
    }
    return b;
}

WIDE wide wide_weigh(const wide weights[4], const wide *values, ptrdiff_t step) {
    return (weights[0] * values[0] + weights[1] * values[step]) +
           (weights[2] * values[2 * step] + weights[3] * values[3 * step]);
}

/* With the same weights in every lane. */
WIDE wide wide_weigh_alike(const vec *weights, const wide *values, ptrdiff_t step) {
    const float *w = (const float *)weights;
    return wide_weigh(
        (wide[4]){wide_splat(w[0]), wide_splat(w[1]), wide_splat(w[2]), wide_splat(w[3])}, values,
        step);
}

/* Returns a bit for each lane where jet_normal would give up. */
WIDE unsigned wide_jet_normal(const wide_jet *at, vec normals[LANES]) {
    const wide *a = at->du, *b = at->dv;
    wide cross[3] = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2],
                     a[0] * b[1] - a[1] * b[0]};
    wide area = wide_square(cross), uu = wide_square(a), vv = wide_square(b);
    wide floor =
        PARALLEL_BELOW * uu * vv + NOISE_BELOW * wide_square(at->p) * (uu + vv) + LEAST_AREA;
    wide scale = 1 / _mm256_sqrt_ps(area + NEVER_ZERO);
    wide_to_points((wide[4]){cross[0] * scale, cross[1] * scale, cross[2] * scale, wide_splat(0)},
                   normals);
    return 0xffu ^ (unsigned)_mm256_movemask_ps((wide)((area > floor) & (area < GREATEST_AREA)));
}

/* Samples a bicubic or a spline at a multiple of LANES places. `uvs` may be NULL. */
FOR_AVX2 void burnish__sample_wide(const net *n, const net *uvs, uint32_t components,
                                   const float *at, size_t count, burnish_sample *out);
#endif

#endif
