/* Normals and tangents from derivatives. */

/* Limits on |du x dv|^2: beside |du|^2 |dv|^2, beside |p|^2 (|du|^2 + |dv|^2), and by itself. */
#define BURNISH_PARALLEL_BELOW 1e-6f
#define BURNISH_NOISE_BELOW 4e-12f
#define BURNISH_LEAST_AREA 1e-30f

/* Below this, two derivatives are nearly parallel or lost in rounding. It takes squared lengths. */
BURNISH_MATHS float burnish_least_area(float position, float du, float dv) {
    return BURNISH_PARALLEL_BELOW * du * dv + BURNISH_NOISE_BELOW * position * (du + dv) +
           BURNISH_LEAST_AREA;
}

/* How far toward its patch's centre such a point first looks for a normal. Between the tessellation
 * stages, tiles lack the levels for anything nearer. */
BURNISH_MATHS float burnish_first_inward(bool tiled) {
    return tiled ? 1.0f / 32 : 1.0f / 128;
}

/* To divide by, so never zero. */
BURNISH_MATHS float burnish_largest_coordinate(vec a) {
    return larger(larger(fabsf(vlane(a, 0)), fabsf(vlane(a, 1))),
                  larger(fabsf(vlane(a, 2)), 1e-30f));
}

/* As burnish_vertices says. With the UV (s, t), the position changes with s as
 *     (P_u t_v - P_v t_u) / (s_u t_v - s_v t_u). */
BURNISH_MATHS four burnish_tangent_from(vec normal, vec du, vec dv, vec uv_du, vec uv_dv) {
    float hand = vlane(vcross(uv_du, uv_dv), 2) < 0 ? -1 : 1;
    vec t = vmix(hand * vlane(uv_dv, 1), du, -hand * vlane(uv_du, 1), dv);
    t = vscale(t, 1 / burnish_largest_coordinate(t));
    t = vmad(t, -vdot(normal, t), normal);
    if (vdot(t, t) < 1e-8f)
        t = vcross(normal, fabsf(vlane(normal, 0)) < 0.7f ? vpoint(1, 0, 0) : vpoint(0, 1, 0));
    t = vscale(t, 1 / sqrtf(vdot(t, t)));
    return vset(vlane(t, 0), vlane(t, 1), vlane(t, 2), hand);
}
