// The host's fragment shader. It takes two of the inputs in burnish/scene_fragment.glsl.
#version 460

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 0) out vec4 color;

layout(set = 0, binding = 0) uniform sampler2DShadow shadow_map;
layout(push_constant) uniform Light {
    layout(offset = 64) float yaw;
    float pitch, radius;
};

void main() {
    vec3 to_light = vec3(cos(pitch) * sin(yaw), sin(pitch), cos(pitch) * cos(yaw));
    vec3 right = vec3(cos(yaw), 0, -sin(yaw)), n = normalize(normal);
    vec3 seen = (position + 0.01 * n) * mat3(right, cross(right, to_light), -to_light) / radius;
    float sun = max(dot(n, to_light), 0) * texture(shadow_map, 0.5 + 0.5 * seen);
    vec3 albedo = position.y > 0.001 ? vec3(0.9, 0.45, 0.15) : vec3(0.5, 0.55, 0.6);
    color = vec4(albedo * (0.15 + 0.08 * n.y + 0.85 * sun), 1);
}
