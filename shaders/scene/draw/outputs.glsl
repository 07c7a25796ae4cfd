// What both back ends hand to the host's fragment shader.
#define BURNISH_VARYING out
#include "burnish/scene_fragment.glsl"

// It has the bits of a matrix. With multiview, it has only the first of the frame's views that are drawn.
layout(push_constant) uniform Draw {
    uvec4 words[4];
} push;

invariant gl_Position;

void put_position(vec3 world) {
    const mat4 pushed = {uintBitsToFloat(push.words[0]), uintBitsToFloat(push.words[1]), uintBitsToFloat(push.words[2]), uintBitsToFloat(push.words[3])};
    gl_Position = burnish_transform(MULTIVIEW ? frame.views[push.words[0].x + gl_ViewIndex].clip_from_world : pushed, world);
}

// A stage writes each other output in a function of its own, named `output_` and then as in
// src/vulkan/scene/pipelines.c. The renderer takes out the calls of those that a pass does not need. A
// specialization constant would not do: lavapipe keeps room in every vertex for any output that is named.
