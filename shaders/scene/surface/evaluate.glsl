// The surface at a site of the patch that `source` names.
//
// The includer defines BURNISH_KIND and BURNISH_CORNERS. With FINISHED the net comes from the pool, and
// otherwise each invocation gathers what it needs of it. Both ways take the same steps, and all that decides
// a position is `precise`. So neighbours agree on their sides to the bit, whichever list each is in.
#include "burnish/kind.glsl"
#include "scene/surface/source.glsl"

#define burnish_record source.record
#define burnish_posed burnish_point
#include "burnish/record.glsl"
#include "burnish/corners.glsl"
#include "burnish/site.glsl"
#include "scene/surface/rows.glsl"

// Each of these files defines the two functions that `evaluate` calls.
#if BURNISH_HAS_TILES
#include "scene/surface/tiles.glsl"
#elif BURNISH_HAS_NET
#include "scene/surface/bezier.glsl"
#else
#include "scene/surface/netless.glsl"
#endif

// Where a derivative vanishes or the two are parallel, the normal and the derivatives come from further
// inside the patch. Only with `watertight` must a position on a side equal the neighbour's.
burnish_vertex evaluate(burnish_site site, bool watertight, bool uvs) {
    const vec3 centre = BURNISH_CORNERS == 4 ? vec3(0.5, 0.5, 0) : vec3(1.0 / 3);
    burnish_vertex vertex;
    vertex.site = site;
    precise float inward = 0; // It becomes 1 once there is a normal.
    [[dont_unroll]] do {
        // The test is for lavapipe, which runs on in finished vertices while others loop.
        if (inward < 1) {
            precise vec3 shift = inward * (centre - site.at);
            const burnish_jet jet = jet_near(site, shift, watertight, false);
            vertex.position = inward == 0 ? jet.p : vertex.position;
            vertex.du = jet.du;
            vertex.dv = jet.dv;
            inward = burnish_normal(jet, vertex.normal) ? 1 : max(16 * inward, burnish_first_inward(BURNISH_HAS_TILES));
        }
    } while (inward < 1);
    if (watertight && site.side >= 0)
        vertex.position = shared_position(site, vertex.position);

    burnish_jet uv = burnish_jet(vec3(0), vec3(1, 0, 0), vec3(0, 1, 0));
    if (uvs)
        uv = jet_near(site, vec3(0), false, true);
    vertex.uv = uv.p.xy;
    vertex.uv_derivatives = mat2(uv.du.xy, uv.dv.xy);
    return vertex;
}
