/* The rule for levels: from a patch's bends and an error, the steps that it needs along s and t.
 * Neither number ever rises with the error. docs/math/levels.md derives the rule. This file is both
 * C and GLSL.
 *
 * The includer defines the type `height_relief`, and relief_word(relief, word), which reads one of
 * the floats that a height map adds to a patch's spacing. */

/* Samples can miss the worst place. A view has room to spare for that, as it takes a whole patch to
 * be at its nearest. A distance takes this margin, which is fitted; see docs/math/levels.md. */
#define TOLERANCE_MARGIN 1.2f

/* A number for each axis of the grid. */
BURNISH_STRUCT(axis_pair) {
    float s, t;
};

BURNISH_STRUCT(step_request) {
    float error;          /* in the cage's units */
    float angle;          /* the most that a segment should turn; 0 where shading does not count */
    float displace_scale; /* 0 without a height map */
    /* How far a texture would slip along the surface in a single step, over the patch's length. */
    axis_pair slip;
    bool snapped; /* The tessellator will make the grid. */
};

/* The share of one halving of the step that brings an error down to the one that is wanted. All
 * three are logarithms. Past the end of a table, each halving gains at least twice. */
BURNISH_MATHS float halvings_between(float coarse, float fine, float wanted, bool is_last) {
    const float share = larger(coarse - wanted, 0) / larger(coarse - fine, is_last ? 1 : 1e-3f);
    return smaller(share, is_last ? 16 : 1);
}

BURNISH_MATHS float steps_to_meet(error_table table, float error) {
    const float wanted = log2f(error);
    float halvings = 0;
    BURNISH_UNROLL
    for (int scale = 1; scale < BENDS_SCALES; scale++)
        halvings += halvings_between(table.at[scale - 1], table.at[scale], wanted,
                                     scale + 1 == BENDS_SCALES);
    return exp2f(halvings);
}

/* Of two causes that share an error, each has half, and whatever the other cannot use. */
BURNISH_MATHS float share_of(float error, float others_most) {
    return larger(error / 2, error - others_most);
}

/* ---- Height maps ---- */

BURNISH_MATHS float texels_along(height_relief relief, int axis) {
    return larger(relief_word(relief, BURNISH_SPACING_TEXELS + axis),
                  relief_word(relief, BURNISH_SPACING_TEXELS + 2 + axis));
}

/* The longest step that keeps the map within an error, in texels. */
BURNISH_MATHS float longest_step(height_relief relief, float error) {
    const float wanted = log2f(error);
    float halvings = 0;
    for (int i = 1; i < BURNISH_STRAY_LEVELS; i++)
        halvings += halvings_between(relief_word(relief, BURNISH_SPACING_STRAYS + i - 1),
                                     relief_word(relief, BURNISH_SPACING_STRAYS + i), wanted,
                                     i + 1 == BURNISH_STRAY_LEVELS);
    return larger(larger(texels_along(relief, 0), texels_along(relief, 1)) * exp2f(-halvings),
                  1e-6f);
}

BURNISH_STRUCT(relief_needs) {
    axis_pair steps;
    float error_left; /* for the surface itself */
};

/* The map adds its own chordal error. A surface that is raised by h also bends by h turn^2 more.
 * `scale` and the errors are in the patch's units. */
BURNISH_MATHS relief_needs needs_of_relief(patch_bends b, height_relief relief, float scale,
                                           float error) {
    const float height = relief_word(relief, BURNISH_SPACING_HEIGHT), turn = b.s.turn + b.t.turn;
    const float most_by_map = exp2f(relief_word(relief, BURNISH_SPACING_STRAYS)),
                most_by_raising = height * turn * turn / 8;
    const float allowed =
        share_of(error, exp2f(b.s.inside.at[0]) + exp2f(b.t.inside.at[0])) / scale;
    const float step = longest_step(relief, share_of(allowed, most_by_raising));
    const float per_turn = sqrtf(height / (2 * share_of(allowed, most_by_map)));
    relief_needs needs = {{larger(texels_along(relief, 0) / step, per_turn * b.s.turn),
                           larger(texels_along(relief, 1) / step, per_turn * b.t.turn)},
                          share_of(error, scale * (most_by_map + most_by_raising))};
    return needs;
}

/* ---- One axis ---- */

/* Inside, an axis gets the error over the overlap, or all that the other axis could leave. The slip
 * of the two axes adds up, and falls with the square of the step. */
BURNISH_MATHS float steps_for_shape(axis_bends own, axis_bends other, float overlap, float slip,
                                    float error) {
    const float inside = larger(error / overlap, error - exp2f(other.inside.at[0]));
    return larger(larger(steps_to_meet(own.inside, inside), steps_to_meet(own.sides, error)),
                  sqrtf(2 * BURNISH_SLIDE * slip / error));
}

/* A segment may either turn by less than the angle, or be shorter than BURNISH_SHORTEST errors. One
 * that does just both has a chordal error of its length times the angle over 8. So one that has
 * less does at least one of the two. */
BURNISH_MATHS float steps_for_shading(axis_bends own, float extent, float error, float angle) {
    const float shortest = BURNISH_SHORTEST * error;
    return smaller(smaller(own.turn / angle, extent / shortest),
                   steps_to_meet(own.sides, shortest * angle / 8));
}

/* The lines of a snapped grid of n steps lean by up to (n - 1) / (2 n + 2) of a step, over all the
 * steps of the other axis. */
BURNISH_MATHS float with_lean(float steps, float other_steps) {
    return steps * (1 + (steps - 1) / (2 * steps + 2) / larger(other_steps, 2));
}

/* The numbers are real, and at least 1. */
BURNISH_MATHS axis_pair steps_wanted(patch_bends b, height_relief relief, step_request asked) {
    const float per_unit = exp2f(-b.exponent),
                error = clamped(asked.error * per_unit, 1e-20f, 1e10f);
    const axis_pair extent = {2 * vlane(b.radii, 0), 2 * vlane(b.radii, 1)};
    relief_needs needs = {{1, 1}, error};
    if (asked.displace_scale > 0)
        needs = needs_of_relief(b, relief, asked.displace_scale * per_unit, error);
    const axis_pair even = {
        larger(needs.steps.s,
               steps_for_shape(b.s, b.t, b.overlap, asked.slip.s * extent.s, needs.error_left)),
        larger(needs.steps.t,
               steps_for_shape(b.t, b.s, b.overlap, asked.slip.t * extent.t, needs.error_left))};
    axis_pair steps = {asked.snapped ? with_lean(even.s, even.t) : even.s,
                       asked.snapped ? with_lean(even.t, even.s) : even.t};
    if (asked.angle > 0) {
        steps.s = larger(steps.s, steps_for_shading(b.s, extent.s, error, asked.angle));
        steps.t = larger(steps.t, steps_for_shading(b.t, extent.t, error, asked.angle));
    }
    return steps;
}
