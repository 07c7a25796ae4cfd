// Writes the vertices that one patch of one copy owns.
#version 460
#include "memory.glsl"

layout(push_constant) uniform Tessellate {
    TESSELLATE_CONSTANTS
} push;

#include "source.glsl"
#include "burnish/compute.glsl"

#ifdef DISPLACED
#include "burnish/displace.glsl"
layout(set = 0, binding = 0) uniform sampler2D heights;
#endif

layout(local_size_x = 32) in;

layout(buffer_reference, std430, buffer_reference_align = 4) writeonly buffer Floats {
    float at[];
};

void store(address array, uint vertex, uint stride, vec4 value, bool four) {
    Floats to = Floats(advanced(array, vertex, stride));
    to.at[0] = value.x;
    to.at[1] = value.y;
    to.at[2] = value.z;
    if (four)
        to.at[3] = value.w;
}

void main() {
    uint number = push.first_patch + min(FOLDED_GROUP, push.patch_count - 1);
    point_units = WordPairs(push.slots).at[gl_WorkGroupID.z];
    BURNISH_GATHER(push.base_word + number * RECORD_WORDS, UVS);
    barrier();

    uint first = Words(push.starts).at[number];
    uint end = FOLDED_GROUP < push.patch_count ? Words(push.starts).at[number + 1] : first;
    for (uint site = first + gl_LocalInvocationIndex; site < end; site += gl_WorkGroupSize.x) {
        burnish_vertex vertex = burnish_evaluate_at(burnish_unpack_site(WordPairs(push.sites).at[site]), UVS);
#ifdef DISPLACED
        burnish_displace(vertex, heights, push.displace_scale);
#endif
        uint index = gl_WorkGroupID.z * push.copy_vertices + site;
        if (push.positions != address(0))
            store(push.positions, index, push.vector_stride, vertex.position.xyzz, false);
        if (push.normals != address(0))
            store(push.normals, index, push.vector_stride, vertex.normal.xyzz, false);
        if (push.tangents != address(0))
            store(push.tangents, index, push.tangent_stride, burnish_tangent(vertex), true);
    }
}
