// Evaluates the kinds of patch that have no small net: S-patches by their embedding, and refined patches
// by their trees. Both read their points as they go.

#if BURNISH_KIND == BURNISH_RIBBONS
#include "burnish/ribbons.glsl"

precise burnish_jet jet_near(burnish_site site, vec3 shift, bool watertight, bool uvs) {
    precise vec3 at = site.at + shift;
    return burnish_spatch(at, uvs);
}

vec3 shared_position(burnish_site site, vec3 own) {
    const burnish_curve c = burnish_ribbon_curve(max(site.side, 0));
    return c.degree > 0 ? burnish_curve_point(c, site.st) : own;
}

#else
#include "burnish/isolation/tree.glsl"

precise burnish_jet jet_near(burnish_site site, vec3 shift, bool watertight, bool uvs) {
    precise vec2 at = site.at.xy + shift.xy;
    return burnish_refined_jet(at, uvs);
}

vec3 shared_position(burnish_site site, vec3 own) {
    return burnish_refined_side_point(site.side, site.st);
}
#endif
