// De Casteljau's algorithm. Every step is `precise` and symmetric, so two patches that walk a
// common curve from opposite ends get the same bits. Loops are small, with constant bounds and a
// test inside, because Mesa unrolls no other kind, and would keep the net in memory.

// A value with its derivatives.
struct burnish_jet {
    vec3 p, du, dv;
};

// Adds a row of four points to a tensor product, in which it has this weight and slope.
precise burnish_jet burnish_add_row(burnish_jet sum, mat4x3 p, burnish_basis along, float weight, float weight_slope) {
    vec3 row = vec3(0), slope = vec3(0);
    [[unroll]] for (int i = 0; i < 4; i++) {
        row = burnish_mad(along.value[i], p[i], row);
        slope = burnish_mad(along.slope[i], p[i], slope);
    }
    return burnish_jet(burnish_mad(weight, row, sum.p), burnish_mad(weight, slope, sum.du), burnish_mad(weight_slope, row, sum.dv));
}

struct burnish_curve {
    vec3 p[BURNISH_CURVE_DEGREE + 1];
    int degree;
};

vec3 burnish_curve_point(burnish_curve c, vec2 st) {
    [[unroll]] for (int d = BURNISH_CURVE_DEGREE; d > 0; d--)
        [[unroll]] for (int i = 0; i < BURNISH_CURVE_DEGREE; i++)
            c.p[i] = i < d && d <= c.degree ? burnish_mix(c.p[i], c.p[i + 1], st) : c.p[i];
    return c.p[0];
}

// Turns four points of a spline's row into the Bezier points of its piece 0, 1 or 2.
void burnish_split_row(inout vec3 a, vec3 b, vec3 c, inout vec3 d, int piece) {
    a = piece > 0 ? burnish_mid(a, b) : a;
    d = piece < 2 ? burnish_mid(c, d) : d;
}

#if BURNISH_HAS_NET && BURNISH_CORNERS == 4
// Shrinks a row of the net to its last two points. A quadratic has no `d`.
mat2x3 burnish_last_two(vec3 a, vec3 b, vec3 c, vec3 d, vec2 st) {
    vec3 ab = burnish_mix(a, b, st), bc = burnish_mix(b, c, st), cd = burnish_mix(c, d, st);
    return BURNISH_DEGREE == 2 ? mat2x3(ab, bc)
                               : mat2x3(burnish_mix(ab, bc, st), burnish_mix(bc, cd, st));
}

// Shrinks each column to a point and a slope, and then those two rows. `rate` is how fast the
// piece's parameters run.
precise burnish_jet burnish_de_casteljau(vec3 p[BURNISH_PIECE_POINTS], vec2 u, vec2 v, float rate) {
    const int size = BURNISH_DEGREE + 1, last = BURNISH_DEGREE;
    vec3 row[size], slope[size];
    [[unroll]] for (int i = 0; i < size; i++) {
        mat2x3 ends = burnish_last_two(p[i], p[i + size], p[i + 2 * size], p[i + last * size], v);
        row[i] = burnish_mix(ends[0], ends[1], v);
        slope[i] = ends[1] - ends[0];
    }
    mat2x3 along = burnish_last_two(row[0], row[1], row[2], row[last], u);
    mat2x3 across = burnish_last_two(slope[0], slope[1], slope[2], slope[last], u);
    rate *= BURNISH_DEGREE;
    return burnish_jet(burnish_mix(along[0], along[1], u), rate * (along[1] - along[0]),
                       rate * burnish_mix(across[0], across[1], u));
}
#elif BURNISH_HAS_NET
vec3 burnish_mix(vec3 a, vec3 b, vec3 c, vec3 uvw) {
    precise vec3 sum = (uvw.z * a + uvw.x * b) + uvw.y * c;
    return sum;
}

// One step, from degree d.
void burnish_shrink(inout vec3 p[BURNISH_PIECE_POINTS], int d, vec3 uvw) {
    [[unroll]] for (int row = 0; row < BURNISH_DEGREE; row++)
        [[unroll]] for (int i = 0; i < BURNISH_DEGREE; i++)
            if (row + i < d) {
                int below = burnish_triangle_index(d, row, i);
                p[burnish_triangle_index(d - 1, row, i)] =
                    burnish_mix(p[below], p[below + 1], p[below + d + 1 - row], uvw);
            }
}

// Shrinks the net to the last triangle, which spans the tangent plane.
precise burnish_jet burnish_de_casteljau(vec3 p[BURNISH_PIECE_POINTS], vec3 uvw) {
    if (BURNISH_DEGREE == 4)
        burnish_shrink(p, 4, uvw);
    burnish_shrink(p, 3, uvw);
    burnish_shrink(p, 2, uvw);
    return burnish_jet(burnish_mix(p[0], p[1], p[2], uvw), BURNISH_DEGREE * (p[1] - p[0]),
                       BURNISH_DEGREE * (p[2] - p[0]));
}
#endif
