// De Casteljau's algorithm. Every step is `precise` and symmetric, so two patches that walk a
// common curve from opposite ends get the same bits. Loops have constant bounds and a test inside,
// because Mesa unrolls no other kind, and would keep the net in memory.

// A value with its derivatives.
struct burnish_jet {
    vec3 p, du, dv;
};

#if BURNISH_KIND == BURNISH_RIBBONS
#define BURNISH_CURVE_DEGREE 5
#else
#define BURNISH_CURVE_DEGREE BURNISH_DEGREE
#endif

struct burnish_curve {
    vec3 p[BURNISH_CURVE_DEGREE + 1];
    int degree;
};

// `st` is (1 - t, t).
vec3 burnish_mix(vec3 a, vec3 b, vec2 st) {
    precise vec3 sum = st.x * a + st.y * b;
    return sum;
}

vec3 burnish_mid(vec3 a, vec3 b) {
    precise vec3 middle = (a + b) * 0.5;
    return middle;
}

vec4 burnish_transform(mat4 m, vec3 p) {
    precise vec4 sum = (m[0] * p.x + m[1] * p.y) + (m[2] * p.z + m[3]);
    return sum;
}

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

// Where point i of a row lies in a Bezier triangle's net. Row 0 is the longest.
int burnish_triangle_index(int degree, int row, int i) {
    return (row * (2 * degree + 3 - row) >> 1) + i;
}

#if BURNISH_CORNERS == 4
// Shrinks the net to the last 2 x 2 points, which span the tangent plane.
burnish_jet burnish_de_casteljau(vec3 p[BURNISH_PIECE_POINTS], vec2 u, vec2 v) {
    const int size = BURNISH_DEGREE + 1;
    [[unroll]] for (int d = BURNISH_DEGREE; d > 1; d--)
        [[unroll]] for (int i = 0; i < BURNISH_DEGREE * size; i++)
            if (i < d * size)
                p[i] = burnish_mix(p[i], p[i + size], v);
    [[unroll]] for (int i = 0; i < size; i++) {
        vec3 slope = p[i + size] - p[i];
        p[i] = burnish_mix(p[i], p[i + size], v);
        p[i + size] = slope;
    }
    [[unroll]] for (int d = BURNISH_DEGREE; d > 1; d--)
        [[unroll]] for (int i = 0; i < BURNISH_DEGREE; i++)
            if (i < d) {
                p[i] = burnish_mix(p[i], p[i + 1], u);
                p[i + size] = burnish_mix(p[i + size], p[i + size + 1], u);
            }
    return burnish_jet(burnish_mix(p[0], p[1], u), BURNISH_DEGREE * (p[1] - p[0]),
                       BURNISH_DEGREE * burnish_mix(p[size], p[size + 1], u));
}
#else
vec3 burnish_mix(vec3 a, vec3 b, vec3 c, vec3 uvw) {
    precise vec3 sum = (uvw.z * a + uvw.x * b) + uvw.y * c;
    return sum;
}

// Shrinks the net to the last triangle, which spans the tangent plane.
burnish_jet burnish_de_casteljau(vec3 p[BURNISH_PIECE_POINTS], vec3 uvw) {
    [[unroll]] for (int d = BURNISH_DEGREE; d > 1; d--)
        [[unroll]] for (int row = 0; row < BURNISH_DEGREE; row++)
            [[unroll]] for (int i = 0; i < BURNISH_DEGREE; i++)
                if (row + i < d) {
                    int below = burnish_triangle_index(d, row, i);
                    p[burnish_triangle_index(d - 1, row, i)] =
                        burnish_mix(p[below], p[below + 1], p[below + d + 1 - row], uvw);
                }
    return burnish_jet(burnish_mix(p[0], p[1], p[2], uvw), BURNISH_DEGREE * (p[1] - p[0]),
                       BURNISH_DEGREE * (p[2] - p[0]));
}
#endif
