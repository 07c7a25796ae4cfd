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
    burnish_previous_position = outputs(WITH_MOTION) ? previous : vec3(0);
    burnish_surface_normal = !outputs(WITH_NORMALS) ? vec3(0) : has(WITH_COMPACT) ? 2 * normal - 1 : normal;
    burnish_surface_tangent = !outputs(WITH_TANGENTS) ? vec4(0) : has(WITH_COMPACT) ? 2 * tangent - 1 : tangent;
    burnish_coordinates = vec4(outputs(WITH_UVS) ? uv : vec2(0), outputs(WITH_PATCH) ? patch_place : vec2(0));
    burnish_patch = outputs(WITH_PATCH) ? patch_facts : uvec4(0);
    burnish_instance = outputs(WITH_INSTANCE) ? instance : 0;
    burnish_face_place = outputs(WITH_PLACE) ? face_place : vec2(0);
    burnish_face_corners = outputs(WITH_PLACE) ? face_corners : uvec2(0);
#define VARYING(number) (outputs(WITH_FIRST_VARYING << number) ? varyings[number] : vec4(0))
    burnish_varying_0 = VARYING(0);
    burnish_varying_1 = VARYING(1);
    burnish_varying_2 = VARYING(2);
    burnish_varying_3 = VARYING(3);
}
