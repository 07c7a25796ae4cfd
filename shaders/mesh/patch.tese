// In the SPIR-V, the renderer sets the height map's binding, takes out multiview if it is unused, and
// with spacing makes the domain a quad's.
#version 460
#extension GL_EXT_multiview : require
#include "draw.glsl"
layout(constant_id = CONSTANT_SELECT_PIECE) const bool SELECT_PIECE = false;
#define BURNISH_SELECT_PIECE SELECT_PIECE
#include "burnish/evaluate.glsl"
#define BURNISH_VARYING out
#include "burnish/fragment.glsl"
#include "burnish/material.glsl"
#include "spaced_site.glsl"

layout(constant_id = CONSTANT_ALL_OUTPUTS) const bool ALL_OUTPUTS = true;
layout(constant_id = CONSTANT_PLACES) const bool PLACES = false;

layout(equal_spacing) in;
layout(location = 11) patch in uvec3 patch_level_instance;

#ifdef DISPLACED
#include "burnish/displace.glsl"
layout(set = 0, binding = 0) uniform sampler2D heights;
#endif

invariant gl_Position;

// As burnish_place.
layout(buffer_reference, std430, buffer_reference_align = 8) readonly buffer Place {
    vec2 origin, along, across, twist;
    uvec2 corners;
};

burnish_vertex vertex_at(burnish_site site) {
    burnish_vertex vertex = burnish_evaluate_at(site, UVS);
#ifdef DISPLACED
    burnish_displace(vertex, heights, push.displace_scale);
#endif
    return vertex;
}

// The places lie before the table, last first.
void write_place(uint number, vec2 at) {
    uint borrow, low = usubBorrow(push.table.x, (number + 1) * PLACE_BYTES, borrow);
    Place place = Place(uvec2(low, push.table.y - borrow));
    burnish_face_place = place.origin + at.x * place.along + at.y * (place.across + at.x * place.twist);
    burnish_face_corners = place.corners;
}

void main() {
    uint instance = patch_level_instance.z;
    find_points(instance);
#ifdef DISPLACED
    burnish_site site = SPACED ? spaced_site(true, burnish_height_levels) : burnish_tessellated_site();
#else
    vec2 unused;
    burnish_site site = SPACED ? spaced_site(false, unused) : burnish_tessellated_site();
#endif
#ifdef BURNISH_MOTION
    burnish_looking_back = true;
    burnish_previous_position = vertex_at(site).position;
    burnish_looking_back = false;
#endif
    burnish_vertex vertex = vertex_at(site);
    vec3 world = INSTANCED ? burnish_transform(world_from_object(instance), vertex.position).xyz : vertex.position;
    gl_Position = burnish_transform(clip_from_world(gl_ViewIndex), world);
    burnish_surface_normal = vertex.normal;
    if (!ALL_OUTPUTS)
        return;
    burnish_position = vertex.position;
    burnish_coordinates = vec4(vertex.uv, site.at.xy);
    burnish_surface_tangent = burnish_tangent(vertex);
    burnish_patch = uvec4(burnish_header.y, patch_level_instance.x, BURNISH_KIND, patch_level_instance.y);
    burnish_instance = instance;
    if (PLACES)
        write_place(patch_level_instance.x, site.at.xy);
}
