// What the burnish program gives a fragment shader, beside burnish/fragment.glsl. Positions are in
// the space of their own copy.
#include "burnish/material.glsl"
#include "view.glsl"

layout(set = 0, binding = 1) uniform sampler2D base_texture; // white if there is none

layout(set = 0, binding = 3) uniform sampler2D normal_texture;

layout(set = 0, binding = 5) uniform sampler2D emission_texture;
layout(set = 0, binding = 6) uniform sampler2D roughness_texture;
layout(set = 0, binding = 7) uniform sampler2D metal_texture;
layout(set = 0, binding = 8) uniform sampler2D alpha_texture;

layout(set = 0, binding = 4) uniform Material {
    mat2x4 texture_rows, normal_rows;
    float normal_scale; // 0 if there is no normal map
    float roughness, metal, alpha;
    vec3 emission;
    float alpha_cutoff;
    mat2x4 emission_rows, roughness_rows, metal_rows, alpha_rows;
    float vertex_colors; // 1 or 0
} material;

layout(push_constant) uniform Pushed {
    layout(offset = 112) uint pushed_color;
};

#ifndef IN_THE_WORLD
// The first instances are the copies. Those of a model's repeats stay in the world's space.
vec3 own_offset = burnish_instance < view.copies ? copy_offset(burnish_instance) : vec3(0);
#define OWN_POSITION (burnish_position - own_offset)
#define burnish_position OWN_POSITION

// The eye, as this copy sees it.
struct Part {
    vec3 eye;
    uint packed_color;
} part = Part(view.eye.xyz - own_offset, pushed_color);
#endif

// The material's colour, in linear light. Multiply the texture by it.
vec3 base_color() {
    vec3 root = unpackUnorm4x8(pushed_color).rgb;
    return root * root;
}

// Where to read base_texture, after the material's scale and offset.
vec2 texture_uv(vec2 uv) {
    return vec4(uv, 1, 0) * material.texture_rows;
}

// The unit normal, bent by the material's normal map.
vec3 mapped_normal(vec3 normal, vec4 tangent, vec2 uv) {
    vec3 bent = 2 * texture(normal_texture, vec4(uv, 1, 0) * material.normal_rows).xyz - 1;
    if (material.normal_scale == 0)
        return normal;
    // The image's axes, in UVs: the matrix's rows are their gradients.
    mat2 axes = mat2(material.normal_rows);
    vec2 lean = bent.x * axes[0] / max(length(axes[0]), 1e-20) +
                bent.y * axes[1] / max(length(axes[1]), 1e-20);
    vec3 along_u = normalize(tangent.xyz), along_v = sign(tangent.w) * cross(normal, along_u);
    return normalize(material.normal_scale * (lean.x * along_u + lean.y * along_v) +
                     max(bent.z, 1e-3) * normal);
}
