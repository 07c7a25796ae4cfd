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
    burnish_position = world;
}
