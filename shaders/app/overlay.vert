#version 460

layout(push_constant) uniform Overlay {
    mat4 clip_from_object;
};

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 color;
layout(location = 0) out vec4 tint;

void main() {
    gl_Position = clip_from_object * vec4(position, 1);
    tint = vec4(color.rgb * color.rgb, color.a);
}
