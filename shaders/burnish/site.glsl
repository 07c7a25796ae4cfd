// A place in a patch, and the vertex that the surface has there.

// Each pair is (1 - t, t), so that both ends of a side are alike.
struct burnish_site {
    vec3 at;   // u, v and 1 - u - v
    vec2 u, v; // in a quad
    int side;  // that it lies on, or -1
    vec2 st;   // along that side
};

struct burnish_vertex {
    vec3 position, normal;
    vec3 du, dv; // derivatives in the patch's coordinates
    vec2 uv;
    mat2 uv_derivatives; // columns: in u and in v
    burnish_site site;
};

precise burnish_site burnish_site_inside(vec2 at) {
    return burnish_site(vec3(at, 1 - at.x - at.y), vec2(1 - at.x, at.x), vec2(1 - at.y, at.y), -1,
                        vec2(0));
}

// The (1 - t, t) of vertex j along a side of m segments. The patch across the side counts from the
// other end, and gets the same two numbers swapped. A GPU's division may be 2.5 units off in the last
// place, so it only finds the smaller one, and never an end or the middle.
precise vec2 burnish_side_place(float j, float m) {
    const float from_end = min(j, m - j);
    const float near = 2 * from_end == m ? 0.5 : from_end / m;
    return from_end == j ? vec2(1 - near, near) : vec2(near, 1 - near);
}

precise burnish_site burnish_site_on(int side, vec2 st) {
    const vec2 start = vec2(1, 0), end = vec2(0, 1);
    vec2 u = side == 0 ? st : side == 1 ? end : side == 2 ? st.yx : start;
    vec2 v = side == 0 ? start : side == 1 ? st : side == 2 ? end : st.yx;
    vec3 at = BURNISH_CORNERS == 4 ? vec3(u.y, v.y, u.x - v.y)
            : side == 0            ? vec3(st.y, 0, st.x)
            : side == 1            ? vec3(st, 0)
                                   : vec3(0, st);
    // A triangle's side 0 may have a curve of its own, and then so do its two ends.
    bool on_base = BURNISH_CORNERS == 3 && at.y == 0;
    return burnish_site(at, u, v, on_base ? 0 : side, on_base ? at.zx : st);
}

#if BURNISH_KIND == BURNISH_SPLINE
// Picks the third of a spline that holds t, and rescales (1 - t, t) to it, alike from either end.
int burnish_pick_piece(inout vec2 st) {
    precise vec2 whole = 3 * st;
    int piece = whole.y < 1 ? 0 : whole.x < 1 ? 2 : 1;
    precise vec2 local = piece == 0 ? vec2(1 - whole.y, whole.y)
                       : piece == 2 ? vec2(whole.x, 1 - whole.x)
                                    : whole - 1;
    st = local;
    return piece;
}
#endif

// Makes a unit normal, and says whether the derivatives are clearly independent and well above
// rounding noise. It rescales first, for squared areas may leave the range of floats.
precise bool burnish_normal(burnish_jet at, out vec3 normal) {
    float scale = 1 / max(burnish_largest_coordinate(at.du), burnish_largest_coordinate(at.dv));
    vec3 du = at.du * scale, dv = at.dv * scale, product = burnish_cross(du, dv);
    float area = burnish_square(product), uu = burnish_square(du), vv = burnish_square(dv);
    precise vec3 unit = area > 1e-30 ? product * inversesqrt(area) : vec3(0, 0, 1);
    normal = unit;
    return area > burnish_least_area(burnish_square(at.p * scale), uu, vv);
}

// Minus zero would differ from its neighbour's zero in one bit.
vec3 burnish_without_minus_zero(vec3 p) {
    return mix(p, vec3(0), equal(p, vec3(0)));
}

// The direction in which the texture's u grows, and the sign that makes cross(normal, tangent) the
// direction of its v. Without UVs it follows the patch's own u.
vec4 burnish_tangent(burnish_vertex vertex) {
    mat2 d = vertex.uv_derivatives;
    return burnish_tangent_from(vertex.normal, vertex.du, vertex.dv, vec3(d[0], 0), vec3(d[1], 0));
}

// Tilts the normal by the slope of a displacement, in the UVs.
void burnish_tilt(inout burnish_vertex vertex, vec2 slope) {
    slope *= vertex.uv_derivatives;
    vertex.du += slope.x * vertex.normal;
    vertex.dv += slope.y * vertex.normal;
    vec3 normal;
    if (burnish_normal(burnish_jet(vec3(0), vertex.du, vertex.dv), normal))
        vertex.normal = normal;
}
