// What the stages of a pass know of it.
#define DRAWING
#include "scene/buffers.glsl"

layout(constant_id = CONSTANT_OUTPUTS) const uint OUTPUTS = 0;
layout(constant_id = CONSTANT_MULTIVIEW) const bool MULTIVIEW = false;
layout(constant_id = CONSTANT_TRIANGLE_DOMAIN) const bool TRIANGLE_DOMAIN = false;

bool outputs(uint features) {
    return (OUTPUTS & features) != 0;
}
