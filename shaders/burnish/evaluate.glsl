// The tessellation evaluation stage: burnish_evaluate gives the surface at gl_TessCoord.
// docs/shaders.md says what to define before including this.
#include "patch.glsl"

// With Vulkan's default domain origin, `cw` makes triangles counter-clockwise from outside.
#if BURNISH_CORNERS == 4
layout(quads, cw) in;
#else
layout(triangles, cw) in;
#endif

struct burnish_vertex {
    vec3 position, normal;
    vec3 du, dv; // derivatives in the patch's coordinates
    vec2 uv;
    mat2 uv_derivatives; // columns: in u and in v
};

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

// A place on the patch, with all that is needed to evaluate there and close by.
struct burnish_site {
    vec3 at;
#if !BURNISH_SAMPLED
    vec3 points[BURNISH_PIECE_POINTS], uvs[BURNISH_PIECE_POINTS];
    vec2 u, v; // (1 - t, t) in a quad's piece
#endif
};

burnish_site burnish_site_at(vec3 at, bool uvs) {
    burnish_site site;
    site.at = at;
#if !BURNISH_SAMPLED
    precise vec2 u = vec2(1 - at.x, at.x), v = vec2(1 - at.y, at.y);
#if BURNISH_KIND == BURNISH_SPLINE
    ivec2 piece = ivec2(burnish_pick_piece(u), burnish_pick_piece(v));
    burnish_load_piece(site.points, piece, false);
    if (uvs)
        burnish_load_piece(site.uvs, piece, true);
#else
    [[unroll]] for (int i = 0; i < BURNISH_PIECE_POINTS; i++) {
        ivec2 place = burnish_place(i);
        site.points[i] = burnish_net(i);
        site.uvs[i] = vec3(uvs ? burnish_uv_blocks[place.x][place.y] : vec2(0), 0);
    }
#endif
    site.u = u;
    site.v = v;
#endif
    return site;
}

// The surface and its UVs at `shift` from the site, in the patch's coordinates.
burnish_jet burnish_jet_near(burnish_site site, vec3 shift, bool uvs, out burnish_jet uv) {
#if BURNISH_SAMPLED
    return burnish_spatch(site.at + shift, uvs, uv);
#else
    uv = burnish_jet(vec3(0), vec3(1, 0, 0), vec3(0, 1, 0));
#if BURNISH_CORNERS == 3
    if (uvs)
        uv = burnish_de_casteljau(site.uvs, site.at + shift);
    return burnish_de_casteljau(site.points, site.at + shift);
#else
    const float rate = BURNISH_KIND == BURNISH_SPLINE ? 3 : 1;
    precise vec2 u = site.u + vec2(-rate, rate) * shift.x, v = site.v + vec2(-rate, rate) * shift.y;
    if (uvs)
        uv = burnish_de_casteljau(site.uvs, u, v, rate);
    return burnish_de_casteljau(site.points, u, v, rate);
#endif
#endif
}

// The side that gl_TessCoord lies on, or -1, and (1 - t, t) along it.
int burnish_find_side(out vec2 st) {
    vec3 at = gl_TessCoord;
#if BURNISH_CORNERS == 4
    precise vec2 u = vec2(1 - at.x, at.x), v = vec2(1 - at.y, at.y);
    st = at.y == 0 ? u : at.x == 1 ? v : at.y == 1 ? u.yx : v.yx;
    return at.y == 0 ? 0 : at.x == 1 ? 1 : at.y == 1 ? 2 : at.x == 0 ? 3 : -1;
#else
    st = at.y == 0 ? at.zx : at.z == 0 ? at.xy : at.yz;
    return at.y == 0 ? 0 : at.z == 0 ? 1 : at.x == 0 ? 2 : -1;
#endif
}

// Makes a unit normal, and says whether the derivatives are clearly independent and well above
// rounding noise. It rescales first, for squared areas may leave the range of floats.
bool burnish_normal(burnish_jet at, out vec3 normal) {
    vec3 largest = max(abs(at.du), abs(at.dv));
    float scale = 1 / max(max(largest.x, largest.y), max(largest.z, 1e-30));
    vec3 p = at.p * scale, du = at.du * scale, dv = at.dv * scale, product = cross(du, dv);
    float area = dot(product, product), uu = dot(du, du), vv = dot(dv, dv);
    normal = area > 1e-30 ? product * inversesqrt(area) : vec3(0, 0, 1);
    return area > 1e-6 * uu * vv + 4e-12 * dot(p, p) * (uu + vv) + 1e-30;
}

// Positions on a side are bit-identical in all patches that share it. Where a derivative vanishes
// or the two are parallel, the normal and the derivatives come from further inside the patch.
burnish_vertex burnish_evaluate(bool uvs) {
    burnish_vertex vertex;
    vec3 at = gl_TessCoord;
    if (BURNISH_CORNERS == 4)
        at.z = 1 - at.x - at.y;
    const vec3 centre = BURNISH_CORNERS == 4 ? vec3(0.5, 0.5, 0) : vec3(1.0 / 3);
    burnish_site site = burnish_site_at(at, uvs);
    float inward = 0; // 1 once there is a normal
    [[dont_unroll]] do {
        // The test is for lavapipe, which runs on in finished vertices while others loop.
        if (inward < 1) {
            burnish_jet uv, jet = burnish_jet_near(site, inward * (centre - at), uvs, uv);
            vertex.position = inward == 0 ? jet.p : vertex.position;
            vertex.uv = inward == 0 ? uv.p.xy : vertex.uv;
            vertex.du = jet.du;
            vertex.dv = jet.dv;
            vertex.uv_derivatives = mat2(uv.du.xy, uv.dv.xy);
            inward = burnish_normal(jet, vertex.normal) ? 1 : max(16 * inward, 1.0 / 128);
        }
    } while (inward < 1);

#if BURNISH_KIND == BURNISH_SPLINE || BURNISH_TRIANGLE || BURNISH_KIND == BURNISH_RIBBONS
    vec2 st;
    int side = burnish_find_side(st);
    if (side >= 0) {
        burnish_curve c = burnish_own_curve(side);
        if (c.degree > 0)
            vertex.position = burnish_curve_point(c, st);
    }
#endif
    vertex.position = mix(vertex.position, vec3(0), equal(vertex.position, vec3(0))); // no -0
    return vertex;
}

// The direction in which the texture's u grows, and the sign that makes cross(normal, tangent) the
// direction of its v. Without UVs it follows the patch's own u.
vec4 burnish_tangent(burnish_vertex vertex) {
    mat2 d = vertex.uv_derivatives;
    float hand = determinant(d) < 0 ? -1 : 1;
    vec3 n = vertex.normal, t = (vertex.du * d[1].y - vertex.dv * d[0].y) * hand;
    t /= max(max(abs(t.x), abs(t.y)), max(abs(t.z), 1e-30));
    t -= n * dot(n, t);
    if (dot(t, t) < 1e-8)
        t = abs(n.x) < 0.7 ? vec3(0, n.z, -n.y) : vec3(-n.z, 0, n.x);
    return vec4(normalize(t), hand);
}
