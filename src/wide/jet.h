/* The namesakes of patch/net.h and patch/tensor.h, with a site in each lane. */
#ifndef BURNISH_WIDE_JET_H
#define BURNISH_WIDE_JET_H

#include "base/wide.h"
#include "wide/kernels.h"

typedef struct wide_jet {
    wide p[4], du[4], dv[4];
} wide_jet;

typedef struct wide_basis {
    wide value[4], slope[4];
    float first[LANES];
} wide_basis;

INLINE wide_basis wide_tensor_basis(uint32_t kind, wide t) {
    wide_basis b;
    bool spline = kind == BURNISH_SPLINE;
    wide second_on = wsplat(0), third_on = wsplat(0); /* 1 from that piece on */
    if (spline) {
        t = wscale(t, 3);
        second_on = wsub(wsplat(1), wless(t, wsplat(1)));
        third_on = wsub(wsplat(1), wless(t, wsplat(2)));
        t = wsub(t, wadd(second_on, third_on));
    }
    wstore(b.first, wscale(wadd(second_on, third_on), 2));
    UNROLL
    for (int i = 0; i < 4; i++) {
        wide powers[4];
        UNROLL
        for (int k = 0; k < 4; k++) {
            const float a = burnish_powers[0][k][i], m = burnish_powers[1][k][i],
                        z = burnish_powers[2][k][i];
            powers[k] = wsplat(spline ? a : burnish_powers[BURNISH_CUBIC_POWERS][k][i]);
            if (spline && m != a)
                powers[k] = wmad(powers[k], second_on, wsplat(m - a));
            if (spline && z != m)
                powers[k] = wmad(powers[k], third_on, wsplat(z - m));
        }
        wide top = wmul(powers[3], t), second = wadd(top, powers[2]),
             first = wmad(powers[1], second, t);
        b.value[i] = wmad(powers[0], first, t);
        b.slope[i] = wscale(wmad(first, wadd(second, top), t), spline ? 3 : 1);
    }
    return b;
}

INLINE wide wide_weigh(const wide w[4], const wide *values, ptrdiff_t step) {
    return wadd(wmad(wmul(w[0], values[0]), w[1], values[step]),
                wmad(wmul(w[2], values[2 * step]), w[3], values[3 * step]));
}

INLINE wide splat_coordinate(const vec *point, size_t c) {
    return wsplat(((const float *)point)[c]);
}

/* With the same weights in every lane. */
INLINE wide wide_weigh_alike(const vec *w, const wide *values, ptrdiff_t step) {
    return wide_weigh((wide[4]){splat_coordinate(w, 0), splat_coordinate(w, 1),
                                splat_coordinate(w, 2), splat_coordinate(w, 3)},
                      values, step);
}

/* Returns a bit for each lane where jet_normal would give up. */
INLINE unsigned wide_jet_normal(const wide_jet *at, vec normals[LANES]) {
    const wide *a = at->du, *b = at->dv;
    wide cross[4] = {wsub(wmul(a[1], b[2]), wmul(a[2], b[1])),
                     wsub(wmul(a[2], b[0]), wmul(a[0], b[2])),
                     wsub(wmul(a[0], b[1]), wmul(a[1], b[0])), wsplat(0)};
    wide area = wide_square(cross), uu = wide_square(a), vv = wide_square(b);
    wide floor = wadd(wmad(wmul(wscale(uu, BURNISH_PARALLEL_BELOW), vv),
                           wscale(wide_square(at->p), BURNISH_NOISE_BELOW), wadd(uu, vv)),
                      wsplat(BURNISH_LEAST_AREA));
    wide scale = wdiv(wsplat(1), wsqrt(wadd(area, wsplat(NEVER_ZERO))));
    UNROLL
    for (int c = 0; c < 3; c++)
        cross[c] = wmul(cross[c], scale);
    wide_to_points(cross, normals);
    return wzeros(wmul(wless(floor, area), wless(area, wsplat(GREATEST_AREA))));
}

#endif
