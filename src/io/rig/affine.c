#include "io/rig/affine.h"

vec burnish__rotation_from_degrees(vec degrees, euler_order order) {
    static const int axes[EULER_ORDERS][3] = {{0, 1, 2}, {0, 2, 1}, {1, 2, 0},
                                              {1, 0, 2}, {2, 0, 1}, {2, 1, 0}};
    float halves[4];
    vstore(halves, vscale(degrees, (float)(PI / 360)));
    vec rotation = no_rotation();
    for (int i = 0; i < 3; i++) {
        int axis = axes[order][i];
        float about[4] = {0, 0, 0, cosf(halves[axis])};
        about[axis] = sinf(halves[axis]);
        rotation = rotation_product(vload(about), rotation);
    }
    return rotation;
}

/* For a rotation matrix m, the symmetric matrix below is 4 q q^T. Any row of it is a multiple of q,
 * and that with the greatest diagonal entry is the most exact (Shepperd, 1978). */
vec burnish__rotation_of(const affine *a) {
    float m[3][4];
    vstore(m[0], vscale(unit_or_zero(a->x), affine_mirrors(a) ? -1.0f : 1.0f));
    vstore(m[1], unit_or_zero(a->y));
    vstore(m[2], unit_or_zero(a->z));
    float xy = m[0][1] + m[1][0], xz = m[0][2] + m[2][0], yz = m[1][2] + m[2][1];
    float xw = m[1][2] - m[2][1], yw = m[2][0] - m[0][2], zw = m[0][1] - m[1][0];
    const float rows[4][4] = {{1 + m[0][0] - m[1][1] - m[2][2], xy, xz, xw},
                              {xy, 1 - m[0][0] + m[1][1] - m[2][2], yz, yw},
                              {xz, yz, 1 - m[0][0] - m[1][1] + m[2][2], zw},
                              {xw, yw, zw, 1 + m[0][0] + m[1][1] + m[2][2]}};
    int best = 0;
    for (int i = 1; i < 4; i++)
        best = rows[i][i] > rows[best][best] ? i : best;
    vec q = vload(rows[best]);
    return vscale(q, 1 / sqrtf(dot4(q, q)));
}

/* (sin((1 - t) angle) a + sin(t angle) b) / sin(angle) */
vec burnish__slerp(vec a, vec b, float t) {
    const float nearly_equal = 0.99999f;
    float cosine = dot4(a, b), sign = cosine < 0 ? -1.0f : 1.0f;
    if (sign * cosine > nearly_equal)
        return vmix(1 - t, a, sign * t, b);
    float angle = acosf(sign * cosine), scale = 1 / sinf(angle);
    return vmix(scale * sinf((1 - t) * angle), a, sign * scale * sinf(t * angle), b);
}
