#version 460

layout(push_constant) uniform Camera {
    mat4 clip_from_object;
};

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 1) out vec3 surface_normal;

void main() {
    gl_Position = clip_from_object * vec4(position, 1);
    surface_normal = normal;
}
