// Poses one vertex of one copy, as src/io/rig/player.c and src/app/posing/poser.c do.
#version 460
#extension GL_EXT_buffer_reference : require

layout(local_size_x = 64) in;

layout(buffer_reference, std430, buffer_reference_align = 4) buffer Words {
    uint at[];
};

// See skin_constants in src/app/posing/skinner.c.
layout(push_constant) uniform Skin {
    Words skin, blocks, positions;
    uint bind_positions, influence_ends, influences, dual_shares, delta_ends, deltas;
    uint matrices, duals, morph_weights, own_positions, block_length;
    uint vertex_count;
    float rate, height, low_x, low_y, low_z;
};

#include "pose.glsl"

vec3 transformed(uint word, vec3 p) {
    return vec4(p, 1) * block_matrix(word);
}

// The blend (q, d) rotates by q, and then moves by 2 d q* / |q|^2.
vec3 skin_dual(uvec2 pulls, vec3 p) {
    vec4 q = vec4(0), d = vec4(0), first = vec4(0);
    vec3 stretched = vec3(0);
    for (uint i = pulls.x; i < pulls.y; i++) {
        uint joint = duals + DUAL_WORDS * skin.at[influences + 2 * i];
        float weight = number(skin, influences + 2 * i + 1);
        first = i == pulls.x ? block_row(joint) : first;
        stretched += weight * (transformed(joint + 8, p) - transformed(joint + 8, vec3(0)));
        weight = dot(block_row(joint), first) < 0 ? -abs(weight) : abs(weight);
        q += weight * block_row(joint);
        d += weight * block_row(joint + 4);
    }
    vec3 turn = cross(q.xyz, cross(q.xyz, stretched) + q.w * stretched);
    return stretched + 2 * (turn + q.w * d.xyz - d.w * q.xyz + cross(q.xyz, d.xyz)) / dot(q, q);
}

void main() {
    uint vertex = gl_GlobalInvocationID.x + gl_WorkGroupID.y * gl_NumWorkGroups.x * gl_WorkGroupSize.x;
    if (vertex >= vertex_count)
        return;
    block = gl_WorkGroupID.z * block_length;
    vec3 p = morphed(vertex, three(skin, bind_positions + 3 * vertex));
    if (matrices != 0) {
        uvec2 pulls = span(influence_ends, vertex);
        vec3 sum = vec3(0);
        for (uint i = pulls.x; i < pulls.y; i++)
            sum += number(skin, influences + 2 * i + 1) *
                   transformed(matrices + MATRIX_WORDS * skin.at[influences + 2 * i], p);
        if (duals != 0 && number(skin, dual_shares + vertex) > 0)
            sum = mix(sum, skin_dual(pulls, p), number(skin, dual_shares + vertex));
        p = sum;
    }
    p = wobbled(p);
    for (uint i = 0; i < 3; i++)
        positions.at[3 * (gl_WorkGroupID.z * vertex_count + vertex) + i] = floatBitsToUint(p[i]);
}
