#version 460
#include "source.glsl"
#include "burnish/control.glsl"

uniform vec2 viewport;
layout(location = 0) in uint record[];

void main() {
    // OpenGL's depth range is not Vulkan's, so patches are culled only at the frustum's sides.
    burnish_view view = {p3d_ModelViewProjectionMatrix, viewport, 0.5, 0, 64, false, 0};
    BURNISH_GATHER(record[0], true);
    BURNISH_MEASURE(view, true, true);
    burnish_set_grid_levels(view, true);
}
