// The compute stage, with one workgroup of at least 16 invocations a patch. From main, in every
// invocation: BURNISH_GATHER, a barrier, and then burnish_evaluate_at for any sites.
// docs/shaders.md says what to define before including this.
#define BURNISH_COMPUTE_STAGE
#include "patch.glsl"

#include "gather.glsl"
#include "surface.glsl"

// From a burnish_packed_site. Both ends of a side make their parameters from the same whole numbers.
precise burnish_site burnish_unpack_site(uvec2 words) {
    vec2 steps = words & 0xffff, counts = words >> 16;
    if (counts.y > 0)
        return burnish_site_inside(steps / counts);
    return burnish_site_on(int(steps.y), burnish_side_place(steps.x, counts.x));
}
