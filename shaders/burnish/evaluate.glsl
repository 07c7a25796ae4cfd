// The tessellation evaluation stage: burnish_evaluate gives the surface at gl_TessCoord.
// docs/shaders.md says what to define before including this.
#include "patch.glsl"
#include "surface.glsl"

// Triangles are counter-clockwise from outside with `cw` in Vulkan, whose domain has its origin at
// the top, and with `ccw` in OpenGL.
#ifndef BURNISH_WINDING
#define BURNISH_WINDING cw
#endif
#if BURNISH_CORNERS == 4
layout(quads, BURNISH_WINDING) in;
#else
layout(triangles, BURNISH_WINDING) in;
#endif

// The j of m that is nearest to i of n, and the greater of two. The quarter keeps the quotient away
// from whole numbers, so that every GPU rounds it alike.
precise vec4 burnish_nearest_step(vec4 i, vec4 n, vec4 m) {
    return floor((i * m + (0.5 * n + 0.25)) / n);
}

// The tessellator makes a plain grid, and a side may want fewer segments than that has steps. So
// vertex i of n snaps to the nearest j of m. Both patches then make the parameter from the same two
// whole numbers.
precise vec2 burnish_snap(int side, vec2 st) {
    float m = bitfieldExtract(burnish_header.z, 8 * side, 8);
    float n = bitfieldExtract(burnish_header.w, BURNISH_CORNERS == 4 ? 8 * (side & 1) : 0, 8);
    // A precise result does not make the arguments of a call precise.
    precise float i = floor(st.y * n + 0.5);
    return m == 0 ? st : burnish_side_place(burnish_nearest_step(vec4(i), vec4(n), vec4(m)).x, m);
}

precise burnish_site burnish_tessellated_site() {
    vec3 at = gl_TessCoord;
    burnish_site site = burnish_site_inside(at.xy);
#if BURNISH_CORNERS == 4
    int side = at.y == 0 ? 0 : at.x == 1 ? 1 : at.y == 1 ? 2 : at.x == 0 ? 3 : -1;
    vec2 st = side == 0 ? site.u : side == 1 ? site.v : side == 2 ? site.u.yx : site.v.yx;
#else
    int side = at.y == 0 ? 0 : at.z == 0 ? 1 : at.x == 0 ? 2 : -1;
    vec2 st = side == 0 ? at.zx : side == 1 ? at.xy : at.yz;
#endif
    if (side >= 0)
        site = burnish_site_on(side, burnish_snap(side, st));
    return site;
}

burnish_vertex burnish_evaluate(bool uvs) {
    return burnish_evaluate_at(burnish_tessellated_site(), uvs);
}
