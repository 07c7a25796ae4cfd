#version 460
#include "draw.glsl"
#include "burnish/control.glsl"
#include "spaced_control.glsl"

layout(constant_id = CONSTANT_MAX_LEVEL) const uint MAX_LEVEL = 64;
layout(constant_id = CONSTANT_ADAPTIVE) const bool ADAPTIVE = true;
layout(constant_id = CONSTANT_CULL) const bool CULL = true;
layout(constant_id = CONSTANT_FACING) const int FACING = 0;
layout(constant_id = CONSTANT_DEPTH_CLIPPED) const bool DEPTH_CLIPPED = true;
layout(constant_id = CONSTANT_DISPLACED) const bool DISPLACED = false;

layout(location = 0) in uvec2 indices[];
layout(location = 11) patch out uvec3 patch_level_instance;

precise mat4 clip_from_object(uint view, uint instance) {
    mat4 clip = clip_from_world(view);
    if (!INSTANCED)
        return clip;
    mat4 world = world_from_object(instance), linear = mat4(clip[0], clip[1], clip[2], vec4(0));
    return mat4(burnish_transform(linear, world[0].xyz), burnish_transform(linear, world[1].xyz),
                burnish_transform(linear, world[2].xyz), burnish_transform(clip, world[3].xyz));
}

void main() {
    uint instance = INSTANCED ? indices[0].y / push.run : 0;
    uint number = indices[0].x + indices[0].y - instance * push.run;
    uint record = push.base_word + number * RECORD_WORDS;
    bool drawn = find_points(instance);
    BURNISH_GATHER_PREVIOUS(record);
    BURNISH_GATHER(record, UVS);

    precise float reach = DISPLACED ? 2 * abs(push.displace_scale) : 0;
    burnish_view view = {mat4(0),
                         push.viewport,
                         push.detail,
                         reach,
                         MAX_LEVEL,
                         DEPTH_CLIPPED,
                         FACING};
    burnish_begin_measure(!SPACED && (ADAPTIVE || CULL));
    barrier();
    burnish_measures found = BURNISH_UNMEASURED;
    for (uint v = 0; v < (VIEWS > 0 ? VIEWS : 1); v++) {
        view.clip_from_object = clip_from_object(v, instance);
        burnish_measures seen = SPACED ? measure_spaced(view, number, DISPLACED ? abs(push.displace_scale) : 0, CULL)
                                       : burnish_measure(view, ADAPTIVE, CULL);
        found = VIEWS > 0 ? burnish_greater(found, seen) : seen;
    }
    burnish_share(found);
    barrier();

    float level = push.detail;
    if (!drawn)
        gl_TessLevelOuter[0] = 0;
    else if (SPACED)
        level = set_spaced_levels(view, CULL);
    else if (ADAPTIVE)
        level = burnish_set_grid_levels(view, CULL);
    else
        burnish_set_level(level, CULL);
    patch_level_instance = uvec3(number, min(ceil(level), 65535), instance);
}
