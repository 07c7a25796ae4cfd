// For --draw buffers: ordinary vertices, with the outputs that Burnish's evaluation shader has.
#version 460
#extension GL_EXT_buffer_reference_uvec2 : require
#define BURNISH_VARYING out
#include "burnish/fragment.glsl"
#include "burnish/material.glsl"
#include "instances.glsl"
#include "view.glsl"

layout(push_constant) uniform Camera {
    mat4 clip_from_world;
};

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 tangent;
layout(location = 3) in vec2 uv;
layout(location = 4) in vec4 color;
layout(location = 5) in vec3 lean;
layout(location = 6) in vec2 place;
layout(location = 9) out vec4 vertex_color;
layout(location = 10) out vec3 vertex_lean;
layout(location = 11) out vec2 vertex_place;

invariant gl_Position;

void main() {
    burnish_position = position;
    burnish_surface_normal = normal;
    burnish_surface_tangent = tangent;
    burnish_instance = gl_InstanceIndex;
    if (view.instances != uvec2(0)) {
        Placement at = Placements(view.instances).at[gl_InstanceIndex];
        burnish_instance = at.copy;
        burnish_position = vec4(position, 1) * at.rows - copy_offset(at.copy);
        burnish_surface_normal = placed_normal(at.rows, normal);
        burnish_surface_tangent.xyz = vec4(tangent.xyz, 0) * at.rows;
    }
    gl_Position = clip_from_world * vec4(burnish_position + copy_offset(burnish_instance), 1);
    burnish_coordinates = vec4(uv, 0, 0);
    burnish_patch = uvec4(0);
    vertex_color = vec4(color.rgb * color.rgb, color.a);
    vertex_lean = lean;
    vertex_place = place;
}
