/* Affine maps, and rotations as quaternions (x, y, z, w). */
#ifndef BURNISH_IO_RIG_AFFINE_H
#define BURNISH_IO_RIG_AFFINE_H

#include "base/simd.h"

#include <math.h>
#include <stdbool.h>

/* By columns. */
typedef struct affine {
    vec x, y, z, offset;
} affine;

INLINE affine affine_shift(vec offset) {
    return (affine){vset(1, 0, 0, 0), vset(0, 1, 0, 0), vset(0, 0, 1, 0), offset};
}

/* From a 4 by 4 matrix, stored by columns. */
INLINE affine affine_load(const float *m) {
    return (affine){vload3(m), vload3(m + 4), vload3(m + 8), vload3(m + 12)};
}

INLINE vec affine_turn(const affine *a, vec p) {
    return vadd(vadd(vmul(a->x, vspread(p, 0)), vmul(a->y, vspread(p, 1))),
                vmul(a->z, vspread(p, 2)));
}

INLINE vec affine_apply(const affine *a, vec p) {
    return vadd(affine_turn(a, p), a->offset);
}

/* First b, then a. */
INLINE affine affine_product(const affine *a, const affine *b) {
    return (affine){affine_turn(a, b->x), affine_turn(a, b->y), affine_turn(a, b->z),
                    affine_apply(a, b->offset)};
}

/* First a scale along each axis, then a. */
INLINE affine affine_scaled(affine a, vec scale) {
    return (affine){vmul(a.x, vspread(scale, 0)), vmul(a.y, vspread(scale, 1)),
                    vmul(a.z, vspread(scale, 2)), a.offset};
}

/* Safe for vectors too small or large to square. */
static inline vec unit_or_zero(vec a) {
    float square = vdot(a, a);
    if (square > 1e-30f && square < 1e30f)
        return vscale(a, 1 / sqrtf(square));
    float size = fabsf(vlane(a, 0)) + fabsf(vlane(a, 1)) + fabsf(vlane(a, 2));
    if (!(size > 1e-36f && size < 1e36f))
        return vzero();
    a = vscale(a, 1 / size);
    return vscale(a, 1 / sqrtf(vdot(a, a)));
}

INLINE bool affine_mirrors(const affine *a) {
    return vdot(vcross(unit_or_zero(a->x), unit_or_zero(a->y)), a->z) < 0;
}

/* The rows of the inverse are the cross products of the columns, over the determinant. */
static inline affine affine_inverse(const affine *a) {
    vec x = vcross(a->y, a->z), y = vcross(a->z, a->x), z = vcross(a->x, a->y), w = vzero();
    const float over = 1 / vdot(x, a->x);
    vtranspose(x, y, z, w);
    affine inverse = {vscale(x, over), vscale(y, over), vscale(z, over), vzero()};
    inverse.offset = vsub(vzero(), affine_turn(&inverse, a->offset));
    return inverse;
}

static inline void affine_store_rows(float rows[3][4], const affine *a) {
    vstore(rows[0], vset(vlane(a->x, 0), vlane(a->y, 0), vlane(a->z, 0), vlane(a->offset, 0)));
    vstore(rows[1], vset(vlane(a->x, 1), vlane(a->y, 1), vlane(a->z, 1), vlane(a->offset, 1)));
    vstore(rows[2], vset(vlane(a->x, 2), vlane(a->y, 2), vlane(a->z, 2), vlane(a->offset, 2)));
}

INLINE float dot4(vec a, vec b) {
    return vdot(a, b) + vlane(a, 3) * vlane(b, 3);
}

INLINE vec no_rotation(void) {
    return vset(0, 0, 0, 1);
}

INLINE vec rotation_inverse(vec q) {
    return vmul(q, vset(-1, -1, -1, 1));
}

/* First b, then a: (a.w b + b.w a + a x b, a.w b.w - a . b). */
INLINE vec rotation_product(vec a, vec b) {
    vec axis = vadd(vmix(vlane(a, 3), b, vlane(b, 3), a), vcross(a, b));
    return vset(vlane(axis, 0), vlane(axis, 1), vlane(axis, 2),
                vlane(a, 3) * vlane(b, 3) - vdot(a, b));
}

/* A rotation, of any length, and then an offset. */
INLINE affine affine_rigid(vec q, vec offset) {
    float x = vlane(q, 0), y = vlane(q, 1), z = vlane(q, 2), w = vlane(q, 3);
    float s = 2 / fmaxf(dot4(q, q), 1e-30f);
    return (affine){vset(1 - s * (y * y + z * z), s * (x * y + w * z), s * (x * z - w * y), 0),
                    vset(s * (x * y - w * z), 1 - s * (x * x + z * z), s * (y * z + w * x), 0),
                    vset(s * (x * z + w * y), s * (y * z - w * x), 1 - s * (x * x + y * y), 0),
                    offset};
}

/* The order in which Euler angles apply, numbered as in FBX. */
typedef enum euler_order { XYZ, XZY, YZX, YXZ, ZXY, ZYX, EULER_ORDERS } euler_order;

vec burnish__rotation_from_degrees(vec degrees, euler_order order);

/* The rotation in a map that may also scale or mirror. */
vec burnish__rotation_of(const affine *a);

/* The short way round, at an even rate. */
vec burnish__slerp(vec a, vec b, float t);

#endif
