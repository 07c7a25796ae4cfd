// The surface at a place in a gathered patch. Nothing here uses a stage's built-ins.
#include "site.glsl"

// The surface, or its UVs, at `shift` from the site.
precise burnish_jet burnish_jet_near(burnish_site site, vec3 shift, bool uvs) {
#if BURNISH_SPATCH
    return burnish_spatch(site.at + shift, uvs);
#elif BURNISH_KIND == BURNISH_REFINED
    return burnish_refined_jet(site.at.xy + shift.xy, uvs);
#elif BURNISH_HAS_TILES
    return burnish_tiles_jet(BURNISH_CORNERS == 4 ? vec4(site.u, site.v) + vec4(-shift.x, shift.x, -shift.y, shift.y)
                                                  : vec4(site.at + shift, 0), uvs);
#else
    vec3 p[BURNISH_PIECE_POINTS];
    precise vec2 u = site.u + vec2(-shift.x, shift.x), v = site.v + vec2(-shift.y, shift.y);
#if BURNISH_NET_SIZE == 4 && defined(BURNISH_LONE_STAGE)
    if (!uvs)
        return burnish_cubic_jet(u, v);
#endif
#if BURNISH_KIND == BURNISH_SPLINE
    burnish_load_piece(p, ivec2(burnish_pick_piece(u), burnish_pick_piece(v)), uvs);
#else
    [[unroll]] for (int i = 0; i < BURNISH_PIECE_POINTS; i++)
        p[i] = burnish_in_block(burnish_block_of(i).x, burnish_block_of(i).y, uvs);
#endif
#if BURNISH_CORNERS == 3
    return burnish_de_casteljau(p, site.at + shift);
#else
    return burnish_de_casteljau(p, u, v, BURNISH_KIND == BURNISH_SPLINE ? 3 : 1);
#endif
#endif
}

// Positions on a side are bit-identical in all patches that share it. Where a derivative vanishes
// or the two are parallel, the normal and the derivatives come from further inside the patch.
burnish_vertex burnish_evaluate_at(burnish_site site, bool uvs) {
    const vec3 centre = BURNISH_CORNERS == 4 ? vec3(0.5, 0.5, 0) : vec3(1.0 / 3);
    burnish_vertex vertex;
    vertex.site = site;
    precise float inward = 0; // 1 once there is a normal
    // The net is loaded inside the loop, or it would hold its registers all through.
    [[dont_unroll]] do {
        // The test is for lavapipe, which runs on in finished vertices while others loop.
        if (inward < 1) {
            precise vec3 shift = inward * (centre - site.at);
            burnish_jet jet = burnish_jet_near(site, shift, false);
            vertex.position = inward == 0 ? jet.p : vertex.position;
            vertex.du = jet.du;
            vertex.dv = jet.dv;
            inward = burnish_normal(jet, vertex.normal) ? 1 : max(16 * inward, burnish_first_inward(BURNISH_HAS_TILES));
        }
    } while (inward < 1);

#if defined(BURNISH_LONE_STAGE)
#elif BURNISH_KIND == BURNISH_SPLINE || BURNISH_TRIANGLE || BURNISH_KIND == BURNISH_RIBBONS
    if (site.side >= 0) {
        burnish_curve c = burnish_own_curve(site.side);
        if (c.degree > 0)
            vertex.position = burnish_curve_point(c, site.st);
    }
#elif BURNISH_KIND == BURNISH_REFINED
    if (site.side >= 0)
        vertex.position = burnish_refined_side_point(site.side, site.st);
#elif BURNISH_HAS_TILES
    if (BURNISH_CORNERS == 4 ? site.side >= 0 : site.side == 0)
        vertex.position = burnish_tiles_side_point(site.side, site.st);
#endif
    vertex.position = burnish_without_minus_zero(vertex.position);

    burnish_jet uv = burnish_jet(vec3(0), vec3(1, 0, 0), vec3(0, 1, 0));
    if (uvs || BURNISH_KIND == BURNISH_FULL_NET)
        uv = burnish_jet_near(site, vec3(0), true);
    vertex.uv = uv.p.xy;
    vertex.uv_derivatives = mat2(uv.du.xy, uv.dv.xy);
    return vertex;
}
