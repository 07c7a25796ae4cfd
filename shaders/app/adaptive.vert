// For --draw buffers with an error: a scene's vertices, with the outputs of Burnish's evaluation shader.
#version 460
#extension GL_EXT_buffer_reference_uvec2 : require
#define BURNISH_VARYING out
#include "burnish/fragment.glsl"
#include "burnish/material.glsl"
#include "scene/words.h"
#include "instances.glsl"
#include "view.glsl"

layout(constant_id = 0) const uint ATTRIBUTES = 0;

layout(push_constant) uniform Camera {
    mat4 clip_from_world;
};

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 tangent;
layout(location = 3) in vec2 uv;
layout(location = 4) in uint instance;
layout(location = 5) in uvec4 place;
layout(location = 6) in vec2 in_patch;
layout(location = 7) in uvec4 patch_words;

invariant gl_Position;

#define IF_IT_HAS(bit, value) ((ATTRIBUTES & bit) != 0 ? value : 0 * value)

void main() {
    gl_Position = clip_from_world * vec4(position, 1);
    burnish_instance = IF_IT_HAS(WITH_INSTANCE, instance);
    burnish_surface_normal = normal;
    burnish_surface_tangent = (ATTRIBUTES & WITH_TANGENTS) != 0 ? tangent : vec4(1, 0, 0, 1);
    burnish_coordinates = vec4((ATTRIBUTES & WITH_UVS) != 0 ? uv : vec2(0), (ATTRIBUTES & WITH_PATCH) != 0 ? in_patch : vec2(0));
    burnish_patch = IF_IT_HAS(WITH_PATCH, patch_words);
    burnish_face_place = uintBitsToFloat(IF_IT_HAS(WITH_PLACE, place.xy));
    burnish_face_corners = IF_IT_HAS(WITH_PLACE, place.zw);
    if ((ATTRIBUTES & WITH_INSTANCE) != 0 && view.instances != uvec2(0)) {
        burnish_face_corners.x += Placements(view.instances).at[instance].first_corner;
        burnish_instance = Placements(view.instances).at[instance].copy;
    }
    burnish_position = position - copy_offset(burnish_instance);
}
