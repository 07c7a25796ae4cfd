/* The rule for levels: from a patch's bends and an error, the steps that it needs each way. Neither
 * number ever rises with the error. docs/math/levels.md derives it.
 *
 * The includer defines the type burnish_measured. For it, measured_stray reads one of the four
 * tables of bends at a scale, and measured_bend and measured_spacing the other words that layout.h
 * lists as floats. */

#define BURNISH_MOST_STEPS 65535
#define BURNISH_SIDES_TABLE (BURNISH_BENDS_SIDES / BURNISH_SCALES)

/* The share of one halving that brings the logarithm of a stray down to that of an error. */
BURNISH_MATHS float burnish_halving(float coarse, float fine, float error, bool last) {
    return smaller(larger((coarse - error) / larger(coarse - fine, 1e-3f), 0), last ? 16 : 1);
}

BURNISH_MATHS float burnish_steps_to_meet(burnish_measured m, int table, float error) {
    const float wanted = log2f(error);
    float halvings = 0, coarse = measured_stray(m, table, 0);
    BURNISH_ROLLED
    for (int i = 1; i < BURNISH_SCALES && coarse > wanted; i++) {
        const float fine = measured_stray(m, table, i);
        halvings += burnish_halving(coarse, fine, wanted, i + 1 == BURNISH_SCALES);
        coarse = fine;
    }
    return exp2f(halvings);
}

/* A segment that is just short enough, and turns by just the angle, strays by error * angle. So one
 * that strays by less meets one of the two. */
BURNISH_MATHS float burnish_steps_to_shade(burnish_measured m, int axis, float error, float angle) {
    return smaller(
        smaller(measured_bend(m, BURNISH_BENDS_TURNS + axis) / angle,
                measured_bend(m, BURNISH_BENDS_LENGTHS + axis) / (BURNISH_SHORTEST * error)),
        burnish_steps_to_meet(m, BURNISH_SIDES_TABLE + axis, error * angle * BURNISH_SHORTEST / 8));
}

/* Of two that share an error, each has half, and whatever the other cannot use. */
BURNISH_MATHS float burnish_share_of(float error, float others_most) {
    return larger(error / 2, error - others_most);
}

BURNISH_MATHS float burnish_texels_along(burnish_measured m, int axis) {
    return larger(measured_spacing(m, BURNISH_SPACING_TEXELS + axis),
                  measured_spacing(m, BURNISH_SPACING_TEXELS + 2 + axis));
}

/* The longest step that keeps a height map within an error, in texels. */
BURNISH_MATHS float burnish_longest_step(burnish_measured m, float error) {
    const float wanted = log2f(error);
    float halvings = 0;
    for (int i = 1; i < BURNISH_STRAY_LEVELS; i++)
        halvings += burnish_halving(measured_spacing(m, BURNISH_SPACING_STRAYS + i - 1),
                                    measured_spacing(m, BURNISH_SPACING_STRAYS + i), wanted,
                                    i + 1 == BURNISH_STRAY_LEVELS);
    return larger(burnish_texels_along(m, 0), burnish_texels_along(m, 1)) * exp2f(-halvings);
}

/* Each vertex reads the level of a height map whose texels are a quarter of its step. */
BURNISH_MATHS float burnish_map_level(float texels, float steps) {
    return log2f(larger(texels / (4 * steps), 1));
}

/* The most that displacement by a scale of 1 can add to a patch's stray. A surface that is raised
 * by h bends by h turn^2 more. */
BURNISH_MATHS vec burnish_relief(burnish_measured m) {
    const float turn =
        measured_bend(m, BURNISH_BENDS_TURNS) + measured_bend(m, BURNISH_BENDS_TURNS + 1);
    return vpoint(exp2f(measured_spacing(m, BURNISH_SPACING_STRAYS)),
                  measured_spacing(m, BURNISH_SPACING_HEIGHT) * turn * turn / 8, 0);
}

/* `error` is in the cage's units, and `angle` is 0 where shading does not count. A grid that is
 * `snapped` leans its columns by up to (n - 1) / (2 n + 2) of a step, over all its rows. */
BURNISH_MATHS vec burnish_real_steps(burnish_measured m, float error, float displace_scale,
                                     float angle, bool snapped) {
    const float whole[2] = {exp2f(measured_stray(m, 0, 0)), exp2f(measured_stray(m, 1, 0))};
    float room = error, steps[2] = {1, 1};
    if (displace_scale > 0) {
        const vec relief = vscale(burnish_relief(m), displace_scale);
        const float added = burnish_share_of(room, whole[0] + whole[1]) / displace_scale;
        const float step =
            burnish_longest_step(m, burnish_share_of(added, vlane(relief, 1) / displace_scale));
        const float raised =
            sqrtf(measured_spacing(m, BURNISH_SPACING_HEIGHT) /
                  (2 * burnish_share_of(added, vlane(relief, 0) / displace_scale)));
        BURNISH_UNROLL
        for (int axis = 0; axis < 2; axis++)
            steps[axis] = larger(burnish_texels_along(m, axis) / larger(step, 1e-6f),
                                 raised * measured_bend(m, BURNISH_BENDS_TURNS + axis));
        room = burnish_share_of(room, vlane(relief, 0) + vlane(relief, 1));
    }
    BURNISH_UNROLL
    for (int axis = 0; axis < 2; axis++) {
        const float own =
            larger(room / measured_bend(m, BURNISH_BENDS_OVERLAP), room - whole[1 - axis]);
        steps[axis] =
            larger(steps[axis], larger(burnish_steps_to_meet(m, axis, own),
                                       burnish_steps_to_meet(m, BURNISH_SIDES_TABLE + axis, room)));
    }
    float leaning[2];
    BURNISH_UNROLL
    for (int axis = 0; axis < 2; axis++) {
        const float n = steps[axis], lean = snapped ? (n - 1) / (2 * n + 2) : 0;
        const float shading = burnish_steps_to_shade(m, axis, error, larger(angle, 1e-6f));
        leaning[axis] =
            larger(n * (1 + lean / larger(steps[1 - axis], 2)), angle > 0 ? shading : 1);
    }
    return vpoint(smaller(leaning[0], BURNISH_MOST_STEPS), smaller(leaning[1], BURNISH_MOST_STEPS),
                  0);
}

BURNISH_MATHS vec burnish_steps_for(burnish_measured m, float error, float displace_scale,
                                    float angle, bool snapped) {
    const vec real = burnish_real_steps(m, error, displace_scale, angle, snapped);
    return vpoint(ceilf(vlane(real, 0)), ceilf(vlane(real, 1)), 0);
}
