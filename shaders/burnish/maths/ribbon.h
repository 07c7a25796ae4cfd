/* The weights of one side's points in an S-patch's ribbon form, as docs/math/ribbons.md derives
 * them. Each is a dual: a value, and its derivatives in u and v. */

/* Where the point lies, as one side sees it. */
BURNISH_STRUCT(burnish_side_view) {
    vec before, u, w; /* the embedding at the previous corner and the side's two ends */
    vec sigma, tau;   /* coordinates along the side and along the previous side */
};

/* The weights of a boundary panel's two points on the curve, for a net of depth d. */
BURNISH_MATHS vec burnish_panel_near(burnish_side_view at, float d) {
    return vmad(at.u, d, vsub(vsub(dual_one(), at.u), at.sigma));
}

BURNISH_MATHS vec burnish_panel_far(burnish_side_view at, float d) {
    return vmad(at.w, d, vsub(at.sigma, at.w));
}

/* Of point i in the side's block, from BURNISH_RIBBON_ALONG up to BURNISH_RIBBON_CURVE. Call it
 * with constants: the compiler then shares the products, and holds only one weight at a time. */
BURNISH_MATHS vec burnish_ribbon_weight(burnish_side_view at, int i) {
    vec uu = dual_mul(at.u, at.u), uw = dual_mul(at.u, at.w), ww = dual_mul(at.w, at.w);
    vec uuw = dual_mul(uu, at.w), uww = dual_mul(at.u, ww), www = dual_mul(ww, at.w);
    if (i >= BURNISH_RIBBON_ALONG_GAP) { /* the corrections at depth 7 */
        vec b[5] = {vscale(dual_mul(dual_mul(uu, uw), uu), 6), vscale(dual_mul(uuw, uuw), 15),
                    vscale(dual_mul(uuw, uww), 20), vscale(dual_mul(uww, uww), 15),
                    vscale(dual_mul(uww, www), 6)};
        int k = (i - BURNISH_RIBBON_ALONG_GAP) & 3;
        return i >= BURNISH_RIBBON_CROSS_GAP ? dual_mul(b[k + 1], at.tau)
                                             : vadd(dual_mul(b[k], burnish_panel_far(at, 7)),
                                                    dual_mul(b[k + 1], burnish_panel_near(at, 7)));
    }
    /* The panels at depth 4, less those that the previous side has already counted. */
    vec b1 = vscale(uuw, 3), b2 = vscale(uww, 3);
    vec near = burnish_panel_near(at, 4), far = burnish_panel_far(at, 4);
    return i == BURNISH_RIBBON_ALONG       ? dual_mul(b1, vmad(vsub(near, at.u), -4, at.before))
           : i == BURNISH_RIBBON_ALONG + 1 ? vadd(dual_mul(b1, far), dual_mul(b2, near))
           : i == BURNISH_RIBBON_ALONG + 2 ? vadd(dual_mul(b2, far), dual_mul(www, near))
           : i == BURNISH_RIBBON_ALONG + 3 ? dual_mul(www, far)
           : i == BURNISH_RIBBON_CROSS     ? dual_mul(b1, vsub(at.tau, at.before))
           : i == BURNISH_RIBBON_CROSS + 1 ? dual_mul(b2, at.tau)
                                           : dual_mul(www, at.tau);
}

/* How much of the blend of the vertices a side's panels replace: (u + w)^3 - u^3. */
BURNISH_MATHS vec burnish_side_share(vec u, vec w) {
    return dual_mul(w, vmad(dual_mul(w, w), 3, dual_mul(u, vadd(u, w))));
}
