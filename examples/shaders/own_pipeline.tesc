#version 460
#include "own_pipeline.glsl"
#include "burnish/control.glsl"

layout(location = 0) in uint patch_in_batch[]; // from the vertex shader

void main() {
    burnish_view view = {clip_from_object, viewport, 0.5, 0, 64, true, 0};
    BURNISH_GATHER(first_word + patch_in_batch[0] * record_words, false);
    BURNISH_MEASURE(view, true, true);
    burnish_set_grid_levels(view, true);
}
