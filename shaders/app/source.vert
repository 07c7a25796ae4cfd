// For --draw source: poses the file's own vertices as a game would, with an instance for each copy.
#version 460
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_buffer_reference_uvec2 : require
#define BURNISH_VARYING out
#include "burnish/scene_fragment.glsl"
#include "view.glsl"

layout(buffer_reference, std430, buffer_reference_align = 4) readonly buffer Words {
    uint at[];
};

layout(push_constant) uniform Draw {
    mat4 clip_from_world;
    Words skin, blocks;
};

// See source_constants in src/app/stage/source_mesh.h.
layout(constant_id = 0) const uint delta_ends = 0;
layout(constant_id = 1) const uint deltas = 0;
layout(constant_id = 2) const uint matrices = 0;
layout(constant_id = 3) const uint morph_weights = 0;
layout(constant_id = 4) const uint own_positions = 0;
layout(constant_id = 5) const uint block_length = 0;
layout(constant_id = 6) const float rate = 0;
layout(constant_id = 7) const float height = 0;
layout(constant_id = 8) const float low_x = 0;
layout(constant_id = 9) const float low_y = 0;
layout(constant_id = 10) const float low_z = 0;

#include "pose.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 tangent;
layout(location = 3) in vec2 uv;
layout(location = 4) in vec4 color;
layout(location = 5) in uint cage_vertex;
layout(location = 6) in uvec4 joints;
layout(location = 7) in vec4 weights;

invariant gl_Position;

void main() {
    block = gl_InstanceIndex * block_length;
    mat3x4 rows = mat3x4(1);
    if (matrices != 0) {
        rows = mat3x4(0);
        for (int k = 0; k < 4; k++)
            rows += weights[k] * block_matrix(matrices + MATRIX_WORDS * joints[k]);
        rows /= dot(weights, vec4(1)); // which are rounded
    }
    burnish_position = wobbled(vec4(morphed(cage_vertex, position), 1) * rows) + copy_offset(gl_InstanceIndex);
    burnish_surface_normal = normalize(vec4(normal, 0) * rows);
    burnish_surface_tangent = vec4(normalize(vec4(tangent.xyz, 0) * rows), tangent.w);
    burnish_instance = gl_InstanceIndex;
    gl_Position = clip_from_world * vec4(burnish_position, 1);
    burnish_coordinates = vec4(uv, 0, 0);
    burnish_patch = uvec4(0);
    burnish_varying_0 = vec4(color.rgb * color.rgb, color.a);
}
