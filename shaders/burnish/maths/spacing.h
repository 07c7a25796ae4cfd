/* Where a patch's grid lies in it. See docs/math/levels.md.
 *
 * The grid has its own square, (s, t). A triangle is that square with its top side drawn together.
 */

/* A side's vertices lie at whole numbers of these, so 1 - x is exact, and both ends are alike. */
#define BURNISH_SIDE_UNITS 32768

/* Steps along a side are in proportion to (1 + near x) (1 + far (1 - x)). */
BURNISH_STRUCT(burnish_warp) {
    float near, far;
};

BURNISH_MATHS burnish_warp burnish_unpack_warp(int word) {
    burnish_warp w = {to_float(word & 255), to_float(word >> 8 & 255)};
    return w;
}

/* The place x that has the share s of the steps before it. With g = ((1 + near) (1 + far))^s,
 *     x = (g - 1) (1 + far) / (near (1 + far) + g far) */
BURNISH_MATHS float burnish_warped(burnish_warp w, float s) {
    const float g = exp2f(s * log2f((1 + w.near) * (1 + w.far)));
    const float below = w.near * (1 + w.far) + g * w.far;
    return below > 0 && s < 1 ? smaller((g - 1) * (1 + w.far) / below, 1) : s;
}

/* Vertex j of a side's m, in BURNISH_SIDE_UNITS. All its patches count from the same end. */
BURNISH_MATHS float burnish_side_vertex(int word, float j, float m) {
    const bool reversed = (word & BURNISH_WARP_REVERSED) != 0;
    const float steps = reversed ? m - j : j;
    const float x = steps < m ? burnish_warped(burnish_unpack_warp(word), steps / m) : 1;
    const float units = floorf(x * BURNISH_SIDE_UNITS + 0.5f);
    return reversed ? BURNISH_SIDE_UNITS - units : units;
}

BURNISH_MATHS float burnish_along_side(int word, float s) {
    const bool reversed = (word & BURNISH_WARP_REVERSED) != 0;
    const float x = burnish_warped(burnish_unpack_warp(word), reversed ? 1 - s : s);
    return reversed ? 1 - x : x;
}

/* The patch's (u, v) where the line from side 0 to side 2 meets that from side 3 to side 1. */
BURNISH_MATHS vec burnish_between_sides(four x, bool triangle) {
    const float lean = vlane(x, 2) - vlane(x, 0), rise = vlane(x, 1) - vlane(x, 3);
    const float u = (vlane(x, 0) + lean * vlane(x, 3)) / (1 - lean * rise);
    const float v = vlane(x, 3) + rise * u;
    return vpoint(triangle ? u * (1 - v) : u, v, 0);
}

BURNISH_STRUCT(burnish_warps) {
    int sides[4];
    bool triangle;
};

BURNISH_MATHS vec burnish_grid_point(burnish_warps w, float s, float t) {
    return burnish_between_sides(
        vset(burnish_along_side(w.sides[0], s), burnish_along_side(w.sides[1], t),
             burnish_along_side(w.sides[2], s), burnish_along_side(w.sides[3], t)),
        w.triangle);
}

/* A sample of the surface, for survey.h. `along` and `across` are unit tangents of the grid's
 * sides, and a `corner` may be an extraordinary vertex. */
BURNISH_STRUCT(burnish_node) {
    vec p, normal, along, across;
    four per_uv; /* how far a unit of the UV's u moves it along and across; and then of v */
    float u, v;
    bool corner;
};

/* Where the normal turns far, the bend may be a kink, which strays so many times more. */
BURNISH_MATHS float burnish_kink_between(burnish_node from, burnish_node to) {
    return 2.5f / (1 + 1.5f * larger(vdot(from.normal, to.normal), 0));
}

/* A survey has 2^depth cells each way: fewer for a single polynomial. */
#define BURNISH_SURVEY_DEPTH(polynomial) ((polynomial) ? 2 : 3)
#define BURNISH_MOST_NOTES 64

BURNISH_MATHS vec burnish_direction(vec a) {
    const vec scaled = vscale(a, 1 / burnish_largest_coordinate(a));
    return vscale(scaled, 1 / sqrtf(vdot(scaled, scaled) + 1e-30f));
}

/* `uv_rates` are those of u and of v, in the patch's first coordinate and then in its second. Where
 * the UVs have no area, a texture has nowhere to slip from. */
BURNISH_MATHS burnish_node burnish_make_node(vec p, vec normal, vec du, vec dv, vec uv,
                                             four uv_rates, float s, float t, bool triangle,
                                             bool polynomial) {
    const bool corner = (s * (1 - s) == 0 || (triangle && t == 1)) && t * (1 - t) == 0;
    const float lean = triangle ? -s : 0, a = vlane(uv_rates, 0), b = vlane(uv_rates, 1);
    const float c = vlane(uv_rates, 2) + lean * a, d = vlane(uv_rates, 3) + lean * b,
                area = a * d - b * c;
    const vec dt = vmad(dv, lean, du), along = burnish_direction(du),
              across = burnish_direction(dt);
    const float least = 1e-3f * (a * a + b * b + c * c + d * d),
                scale = area / (area * area + least * least + 1e-36f);
    const float first = scale * vdot(du, along), second = scale * vdot(dt, across);
    burnish_node n = {p,
                      normal,
                      along,
                      across,
                      vset(first * d, -second * b, -first * c, second * a),
                      vlane(uv, 0),
                      vlane(uv, 1),
                      corner && !polynomial};
    return n;
}
