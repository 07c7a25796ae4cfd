// What the stages of a pass know of it.
#define DRAWING
#include "scene/buffers.glsl"

layout(constant_id = CONSTANT_OUTPUTS) const uint OUTPUTS = 0;
layout(constant_id = CONSTANT_MULTIVIEW) const bool MULTIVIEW = false;

// At a fixed level a triangle has its own domain. Otherwise the renderer makes that a quad's, in the SPIR-V.
#define TRIANGLE_DOMAIN (FIXED_LEVEL && BURNISH_CORNERS == 3)

bool outputs(uint features) {
    return (OUTPUTS & features) != 0;
}
