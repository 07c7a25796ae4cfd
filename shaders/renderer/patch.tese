// The renderer rewrites the height map's set and binding in the SPIR-V.
#version 460
#include "buffers.glsl"
layout(constant_id = CONSTANT_SELECT_PIECE) const bool SELECT_PIECE = false;
#define BURNISH_SELECT_PIECE SELECT_PIECE
#include "burnish/evaluate.glsl"
#define BURNISH_VARYING out
#include "burnish/fragment.glsl"

layout(constant_id = CONSTANT_ALL_OUTPUTS) const bool ALL_OUTPUTS = true;

layout(equal_spacing) in;
layout(location = 12) patch in uvec2 number_and_level;

#ifdef DISPLACED
#include "burnish/displace.glsl"
layout(set = 0, binding = 0) uniform sampler2D heights;
#endif

invariant gl_Position;

void main() {
    burnish_vertex vertex = burnish_evaluate(UVS);
#ifdef DISPLACED
    burnish_displace(vertex, heights, draw.displace_scale);
#endif
    gl_Position = burnish_transform(draw.clip_from_object, vertex.position);
    burnish_surface_normal = vertex.normal;
    if (!ALL_OUTPUTS)
        return;
    burnish_position = vertex.position;
    burnish_coordinates = vec4(vertex.uv, vertex.site.at.xy);
    burnish_surface_tangent = burnish_tangent(vertex);
    burnish_patch = uvec4(burnish_header.y, number_and_level.x, BURNISH_KIND, number_and_level.y);
}
