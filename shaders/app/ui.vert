#version 460

layout(push_constant) uniform Window {
    vec2 size;
};

layout(location = 0) in vec4 position_and_uv;
layout(location = 1) in vec4 srgb;
layout(location = 0) out vec4 tint;
layout(location = 1) out vec2 uv;

void main() {
    gl_Position = vec4(2 * position_and_uv.xy / size - 1, 0, 1);
    tint = vec4(pow(srgb.rgb, vec3(2.2)), srgb.a);
    uv = vec2(position_and_uv.z, 1 - position_and_uv.w);
}
