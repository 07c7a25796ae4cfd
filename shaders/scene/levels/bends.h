/* A patch's "bends": all that the choice of its levels needs to know of one pose. measure.h finds
 * them, and steps.h uses them. This file is both C and GLSL.
 *
 * The "chordal error" of a grid is the greatest distance from its triangles to the surface. */

/* A table has the chordal errors of grids of 1, 2, 4, 8, 16 and 32 steps, as logarithms to base 2.
 */
#define BENDS_SCALES 6

BURNISH_STRUCT(error_table) {
    float at[BENDS_SCALES];
};

BURNISH_STRUCT(axis_bends) {
    error_table inside; /* along the normal, with this axis's share of the twist */
    error_table sides;  /* in any direction, of the two sides that run along this axis */
    float turn;         /* the normal's greatest rate, in radians for the whole patch */
};

/* Unit axes that follow the patch, so that its box is thin. `along` roughly follows s. */
BURNISH_STRUCT(patch_axes) {
    vec along, across, normal;
};

/* Lengths, and the errors in the tables, are in units of 2^exponent. That keeps their squares
 * within the range of floats. Only the centre is in the cage's own units. */
BURNISH_STRUCT(patch_bends) {
    vec centre, radii; /* of a box along the axes */
    patch_axes axes;
    float exponent;
    axis_bends s, t;
    float overlap; /* how many times one axis's greatest error the two come to together, 1 to 2 */
    float spread;  /* the greatest distance from any unit normal to that of the axes, 0 to 2 */
};

BURNISH_MATHS float length_of(vec a) {
    return sqrtf(vdot(a, a));
}

BURNISH_MATHS float clamped(float x, float low, float high) {
    return smaller(larger(x, low), high);
}

/* ---- The same in 64 bytes. Three codes of ten bits share a word. ---- */

#define CODE_RANGE 1024
#define CODES_PER_OCTAVE 40
#define LARGEST_OCTAVE 4 /* No length in a patch reaches 2^4 of its units. */
#define EXPONENT_BIAS 128

BURNISH_STRUCT(packed_table) {
    int coarse, fine;
};

BURNISH_STRUCT(packed_bends) {
    float x, y, z;
    int radii;
    int normal, along, turns, exponent_overlap_spread;
    packed_table s_inside, s_sides, t_inside, t_sides;
};

/* Each of the three numbers is rounded down to a code. One that is not a number becomes some code.
 */
BURNISH_MATHS int pack_codes(vec codes) {
    const int last = CODE_RANGE - 1;
    return (to_int(clamped(vlane(codes, 0), 0, to_float(last))) & last) +
           CODE_RANGE * ((to_int(clamped(vlane(codes, 1), 0, to_float(last))) & last) +
                         CODE_RANGE * (to_int(clamped(vlane(codes, 2), 0, to_float(last))) & last));
}

BURNISH_MATHS vec unpack_codes(int word) {
    const int last = CODE_RANGE - 1, code_bits = 10;
    return vpoint(to_float(word & last), to_float(word >> code_bits & last),
                  to_float(word >> 2 * code_bits & last));
}

BURNISH_MATHS vec thrice(float x) {
    return vpoint(x, x, x);
}

/* A `bias` of a half rounds to the nearest code, and one of 1 rounds up. */
BURNISH_MATHS int pack_logarithms(vec octaves, float bias) {
    return pack_codes(vmad(thrice(CODE_RANGE - 1 - LARGEST_OCTAVE * CODES_PER_OCTAVE + bias),
                           CODES_PER_OCTAVE, octaves));
}

BURNISH_MATHS vec unpack_logarithms(int word) {
    return vmad(thrice(LARGEST_OCTAVE - (CODE_RANGE - 1.0f) / CODES_PER_OCTAVE),
                1.0f / CODES_PER_OCTAVE, unpack_codes(word));
}

BURNISH_MATHS int pack_lengths(vec a, float bias) {
    const vec positive = vmax(a, thrice(1e-30f));
    return pack_logarithms(
        vpoint(log2f(vlane(positive, 0)), log2f(vlane(positive, 1)), log2f(vlane(positive, 2))),
        bias);
}

BURNISH_MATHS vec unpack_lengths(int word) {
    const vec octaves = unpack_logarithms(word);
    return vpoint(exp2f(vlane(octaves, 0)), exp2f(vlane(octaves, 1)), exp2f(vlane(octaves, 2)));
}

/* Codes stand for -1 to 1, and one of them for 0. */
BURNISH_MATHS int pack_direction(vec unit) {
    return pack_codes(vmad(thrice(0.5f * CODE_RANGE + 0.5f), 0.5f * CODE_RANGE - 1, unit));
}

BURNISH_MATHS vec unpack_direction(int word) {
    return burnish_direction(vsub(unpack_codes(word), thrice(0.5f * CODE_RANGE)));
}

/* The unit vector at right angles to `normal` that is nearest to `toward`; or any, if none is. */
BURNISH_MATHS vec unit_tangent(vec normal, vec toward) {
    const vec tangent = vmad(toward, -vdot(normal, toward), normal);
    const vec any_other =
        vcross(normal, fabsf(vlane(normal, 0)) < 0.7f ? vpoint(1, 0, 0) : vpoint(0, 1, 0));
    return burnish_direction(vdot(tangent, tangent) > 1e-6f ? tangent : any_other);
}

/* A box is measured along the axes as they are unpacked, so that rounding them costs nothing. */
BURNISH_STRUCT(packed_axes) {
    int normal, along;
};

BURNISH_MATHS patch_axes unpack_axes(packed_axes codes) {
    const vec normal = unpack_direction(codes.normal),
              along = unit_tangent(normal, unpack_direction(codes.along));
    patch_axes axes = {along, vcross(normal, along), normal};
    return axes;
}

BURNISH_MATHS packed_table pack_table(error_table table) {
    packed_table codes = {pack_logarithms(vpoint(table.at[0], table.at[1], table.at[2]), 0.5f),
                          pack_logarithms(vpoint(table.at[3], table.at[4], table.at[5]), 0.5f)};
    return codes;
}

BURNISH_MATHS error_table unpack_table(packed_table codes) {
    const vec coarse = unpack_logarithms(codes.coarse), fine = unpack_logarithms(codes.fine);
    error_table table = {{vlane(coarse, 0), vlane(coarse, 1), vlane(coarse, 2), vlane(fine, 0),
                          vlane(fine, 1), vlane(fine, 2)}};
    return table;
}

/* The overlap and the spread are counted in these, and a turn in its own. */
#define SHARE_CODES 500.0f
#define TURN_UNIT 4.0f

BURNISH_MATHS packed_bends pack_bends(patch_bends b, packed_axes axes) {
    packed_bends codes = {
        vlane(b.centre, 0),
        vlane(b.centre, 1),
        vlane(b.centre, 2),
        pack_lengths(b.radii, 1),
        axes.normal,
        axes.along,
        pack_lengths(vpoint(b.s.turn / TURN_UNIT, b.t.turn / TURN_UNIT, 0), 0.5f),
        pack_codes(vpoint(b.exponent + EXPONENT_BIAS, b.overlap * SHARE_CODES + 0.5f,
                          b.spread * SHARE_CODES + 1)),
        pack_table(b.s.inside),
        pack_table(b.s.sides),
        pack_table(b.t.inside),
        pack_table(b.t.sides)};
    return codes;
}

BURNISH_MATHS patch_bends unpack_bends(packed_bends codes) {
    const packed_axes axes = {codes.normal, codes.along};
    const vec turns = vscale(unpack_lengths(codes.turns), TURN_UNIT),
              rest = unpack_codes(codes.exponent_overlap_spread);
    patch_bends b = {vpoint(codes.x, codes.y, codes.z),
                     unpack_lengths(codes.radii),
                     unpack_axes(axes),
                     vlane(rest, 0) - EXPONENT_BIAS,
                     {unpack_table(codes.s_inside), unpack_table(codes.s_sides), vlane(turns, 0)},
                     {unpack_table(codes.t_inside), unpack_table(codes.t_sides), vlane(turns, 1)},
                     vlane(rest, 1) / SHARE_CODES,
                     vlane(rest, 2) / SHARE_CODES};
    return b;
}
