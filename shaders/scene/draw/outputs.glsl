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
    if (outputs(WITH_HOSTS_SHADER))
        burnish_position = world;
}

#define PUT(features, name, value) if (outputs(features)) name = value

#define PUT_VARYINGS(value)                                                                        \
    PUT(WITH_FIRST_VARYING, burnish_varying_0, value(0));                                          \
    PUT(WITH_FIRST_VARYING << 1, burnish_varying_1, value(1));                                     \
    PUT(WITH_FIRST_VARYING << 2, burnish_varying_2, value(2));                                     \
    PUT(WITH_FIRST_VARYING << 3, burnish_varying_3, value(3))
