// Shades an instance under a shadow map, or shows its motion vectors.
#version 460
#extension GL_EXT_buffer_reference : require
#include "burnish/fragment.glsl"
#include "burnish/material.glsl"

struct Instance {
    mat3x4 rows;
    uint copy;
};
layout(buffer_reference, std430) readonly buffer Scene {
    mat4 camera, light;
    Instance instances[];
};
layout(push_constant) uniform Host {
    layout(offset = 112) Scene scene;
    uint first_instance;
    bool show_motion;
};
layout(set = 0, binding = 0) uniform sampler2DShadow shadow_map;
layout(location = 0) out vec4 color;

void main() {
    uint number = first_instance + burnish_instance;
    mat3x4 rows = scene.instances[number].rows;
    vec3 world = vec4(burnish_position, 1) * rows;
    if (show_motion) {
        // A camera or an instance that moved would use its matrix of a frame ago here.
        vec4 now = scene.camera * vec4(world, 1);
        vec4 before = scene.camera * vec4(vec4(burnish_previous_position, 1) * rows, 1);
        vec2 motion = now.xy / now.w - before.xy / before.w;
        color = vec4(0.2 + 20 * motion, 0.2, 1);
        return;
    }
    vec3 n = normalize(vec4(burnish_surface_normal, 0) * rows);
    vec3 to_light = -normalize(transpose(scene.light)[2].xyz);
    vec3 seen = (scene.light * vec4(world + 0.04 * n, 1)).xyz;
    float sun = max(dot(n, to_light), 0) * texture(shadow_map, vec3(0.5 + 0.5 * seen.xy, seen.z));
    vec3 albedo = number == 0 ? vec3(0.5) : 0.5 + 0.4 * cos(number + vec3(0, 2, 4));
    color = vec4(albedo * (0.15 + 0.08 * n.y + 0.85 * sun), 1);
}
