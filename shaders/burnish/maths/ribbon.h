/* The weights of one side's points in an S-patch's ribbon form, as docs/math/ribbons.md derives
 * them. Each is a dual: a value, and its derivatives in u and v. */

/* Where the point lies, as one side sees it. */
BURNISH_STRUCT(burnish_side_view) {
    vec before, u, w; /* the embedding at the previous corner and the side's two ends */
    vec sigma, tau;   /* coordinates along the side and along the previous side */
};

/* For the points of a side's block from BURNISH_RIBBON_ALONG up to BURNISH_RIBBON_CURVE. */
BURNISH_STRUCT(burnish_ribbon_weights) {
    vec along[4], cross[3], along_gap[4], cross_gap[4];
};

/* The weights of a boundary panel's two points on the curve, for a net of depth d. */
BURNISH_MATHS vec burnish_panel_near(burnish_side_view at, float d) {
    return vmad(at.u, d, vsub(vsub(dual_one(), at.u), at.sigma));
}

BURNISH_MATHS vec burnish_panel_far(burnish_side_view at, float d) {
    return vmad(at.w, d, vsub(at.sigma, at.w));
}

BURNISH_MATHS burnish_ribbon_weights burnish_weigh_side(burnish_side_view at) {
    vec uu = dual_mul(at.u, at.u), uw = dual_mul(at.u, at.w), ww = dual_mul(at.w, at.w);
    vec uuw = dual_mul(uu, at.w), uww = dual_mul(at.u, ww), www = dual_mul(ww, at.w);
    burnish_ribbon_weights of;

    /* The panels at depth 4, less those that the previous side has already counted. */
    vec b1 = vscale(uuw, 3), b2 = vscale(uww, 3);
    vec near = burnish_panel_near(at, 4), far = burnish_panel_far(at, 4);
    of.along[0] = dual_mul(b1, vmad(vsub(near, at.u), -4, at.before));
    of.along[1] = vadd(dual_mul(b1, far), dual_mul(b2, near));
    of.along[2] = vadd(dual_mul(b2, far), dual_mul(www, near));
    of.along[3] = dual_mul(www, far);
    of.cross[0] = dual_mul(b1, vsub(at.tau, at.before));
    of.cross[1] = dual_mul(b2, at.tau);
    of.cross[2] = dual_mul(www, at.tau);

    /* The corrections at depth 7. */
    vec b[5] = {vscale(dual_mul(dual_mul(uu, uw), uu), 6), vscale(dual_mul(uuw, uuw), 15),
                vscale(dual_mul(uuw, uww), 20), vscale(dual_mul(uww, uww), 15),
                vscale(dual_mul(uww, www), 6)};
    near = burnish_panel_near(at, 7);
    far = burnish_panel_far(at, 7);
    BURNISH_UNROLL
    for (int i = 0; i < 4; i++) {
        of.along_gap[i] = vadd(dual_mul(b[i], far), dual_mul(b[i + 1], near));
        of.cross_gap[i] = dual_mul(b[i + 1], at.tau);
    }
    return of;
}

/* How much of the blend of the vertices a side's panels replace: (u + w)^3 - u^3. */
BURNISH_MATHS vec burnish_side_share(vec u, vec w) {
    return dual_mul(w, vmad(dual_mul(w, w), 3, dual_mul(u, vadd(u, w))));
}
