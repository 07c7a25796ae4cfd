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

void output_world() {
    burnish_position = position;
    burnish_coordinates = vec4(outputs(WITH_UVS) ? uv : vec2(0), outputs(WITH_PATCH) ? patch_place : vec2(0));
}

void output_previous() { burnish_previous_position = previous; }
void output_normal() { burnish_surface_normal = has(WITH_COMPACT) ? 2 * normal - 1 : normal; }
void output_tangent() { burnish_surface_tangent = has(WITH_COMPACT) ? 2 * tangent - 1 : tangent; }
void output_instance() { burnish_instance = instance; }
void output_patch() { burnish_patch = patch_facts; }
void output_place() { burnish_face_place = face_place, burnish_face_corners = face_corners; }

void output_varyings() {
#define VARYING(number) (outputs(WITH_FIRST_VARYING << number) ? varyings[number] : vec4(0))
    burnish_varying_0 = VARYING(0), burnish_varying_1 = VARYING(1), burnish_varying_2 = VARYING(2), burnish_varying_3 = VARYING(3);
}

void main() {
    put_position(position);
    output_world(), output_previous(), output_normal(), output_tangent();
    output_instance(), output_patch(), output_place(), output_varyings();
}
