#version 460
#include "buffers.glsl"
#include "burnish/control.glsl"

layout(constant_id = CONSTANT_RECORD_WORDS) const uint RECORD_WORDS = 0;
layout(constant_id = CONSTANT_MAX_LEVEL) const uint MAX_LEVEL = 64;
layout(constant_id = CONSTANT_ADAPTIVE) const bool ADAPTIVE = true;
layout(constant_id = CONSTANT_CULL) const bool CULL = true;
layout(constant_id = CONSTANT_FACING) const int FACING = 0;
layout(constant_id = CONSTANT_DEPTH_CLIPPED) const bool DEPTH_CLIPPED = true;
layout(constant_id = CONSTANT_DISPLACED) const bool DISPLACED = false;

layout(location = 0) in uint patch_number[];
layout(location = 12) patch out uvec2 number_and_level;

void main() {
    BURNISH_GATHER(draw.base_word + patch_number[0] * RECORD_WORDS, UVS);
    burnish_view view = {draw.clip_from_object,
                         draw.viewport,
                         draw.detail,
                         DISPLACED ? 2 * abs(draw.displace_scale) : 0,
                         MAX_LEVEL,
                         DEPTH_CLIPPED,
                         FACING};
    BURNISH_MEASURE(view, ADAPTIVE, CULL);
    float level = draw.detail;
    if (ADAPTIVE)
        level = burnish_set_grid_levels(view, CULL);
    else
        burnish_set_level(level, CULL);
    number_and_level = uvec2(patch_number[0], min(ceil(level), 65535));
}
