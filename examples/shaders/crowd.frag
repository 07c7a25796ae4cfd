// Shades an instance under a shadow map, or shows its motion vectors.
#version 460
#extension GL_EXT_buffer_reference : require
#include "burnish/scene_fragment.glsl"

layout(buffer_reference, std430) readonly buffer Matrices {
    mat4 camera, light;
};
layout(push_constant) uniform Host {
    layout(offset = 64) Matrices matrices;
    bool show_motion;
};
layout(set = 0, binding = 0) uniform sampler2DShadow shadow_map;
layout(location = 0) out vec4 color;

void main() {
    if (show_motion) {
        // A camera that moved would use its matrix of a frame ago here.
        vec4 now = matrices.camera * vec4(burnish_position, 1);
        vec4 before = matrices.camera * vec4(burnish_previous_position, 1);
        vec2 motion = now.xy / now.w - before.xy / before.w;
        color = vec4(0.2 + 20 * motion, 0.2, 1);
        return;
    }
    vec3 n = normalize(burnish_surface_normal);
    vec3 to_light = -normalize(transpose(matrices.light)[2].xyz);
    vec3 seen = (matrices.light * vec4(burnish_position + 0.04 * n, 1)).xyz;
    float sun = max(dot(n, to_light), 0) * texture(shadow_map, vec3(0.5 + 0.5 * seen.xy, seen.z));
    vec3 albedo = burnish_instance == 0 ? vec3(0.5) : 0.5 + 0.4 * cos(burnish_instance + vec3(0, 2, 4));
    color = vec4(albedo * (0.15 + 0.08 * n.y + 0.85 * sun), 1);
}
