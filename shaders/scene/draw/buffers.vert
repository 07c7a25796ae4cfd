// Passes a stored vertex on, as the evaluation stage would. An input that the scene lacks is bound to the
// position, and goes unused. src/vulkan/scene/pipelines.c has the inputs in the same order.
#version 460
#extension GL_EXT_multiview : require
#include "scene/draw/pass.glsl"
#include "burnish/arithmetic.glsl"
#include "scene/draw/outputs.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 previous;
layout(location = 2) in vec3 normal;
layout(location = 3) in vec4 tangent;
layout(location = 4) in vec2 uv;
layout(location = 5) in uint instance;
layout(location = 6) in vec2 face_place;
layout(location = 7) in uvec2 face_corners;
layout(location = 8) in vec2 patch_place;
layout(location = 9) in uvec4 patch_facts;
layout(location = 10) in vec4 varyings[MOST_VARYINGS];

void main() {
    put_position(position);
    PUT(WITH_MOTION, burnish_previous_position, previous);
    PUT(WITH_NORMALS, burnish_surface_normal, has(WITH_COMPACT) ? 2 * normal - 1 : normal);
    PUT(WITH_TANGENTS, burnish_surface_tangent, has(WITH_COMPACT) ? 2 * tangent - 1 : tangent);
    PUT(WITH_HOSTS_SHADER, burnish_coordinates, vec4(outputs(WITH_UVS) ? uv : vec2(0), outputs(WITH_PATCH) ? patch_place : vec2(0)));
    PUT(WITH_PATCH, burnish_patch, patch_facts);
    PUT(WITH_INSTANCE, burnish_instance, instance);
    PUT(WITH_PLACE, burnish_face_place, face_place);
    PUT(WITH_PLACE, burnish_face_corners, face_corners);
#define VARYING(number) varyings[number]
    PUT_VARYINGS(VARYING);
}
