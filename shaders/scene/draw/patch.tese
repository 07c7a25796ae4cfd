// Evaluates one vertex of the tessellator's grid.
//
// A triangle has its own domain only at a fixed level. Otherwise the renderer makes that a quad's, in the SPIR-V.
#version 460
#extension GL_EXT_multiview : require
#include "scene/draw/pass.glsl"
#include "scene/meshes.glsl"
#include "scene/items.glsl"
#include "scene/lists.glsl"
#include "scene/attributes.glsl"
#include "scene/surface/shaded.glsl"
#include "scene/draw/outputs.glsl"
#define HANDOVER_DIRECTION in
#include "scene/draw/handover.glsl"

// Vulkan's domain has its origin at the top, so these triangles are counter-clockwise from outside.
#if BURNISH_CORNERS == 4
layout(quads, equal_spacing, cw) in;
#else
layout(triangles, equal_spacing, cw) in;
#endif

#include "scene/draw/sites.glsl"

void put_attributes(burnish_vertex v, Item item, Layout l, mat4x3 world) {
    const mat3 axes = scaled_axes(world);
    burnish_surface_normal = outputs(WITH_NORMALS) ? world_normal(v, axes, is(l, IS_MIRRORED)) : vec3(0);
    burnish_surface_tangent = outputs(WITH_TANGENTS) ? world_tangent(v, axes, is(l, IS_MIRRORED)) : vec4(0);
    burnish_coordinates = vec4(outputs(WITH_UVS) ? v.uv : vec2(0), outputs(WITH_PATCH) ? v.site.at.xy : vec2(0));
    burnish_patch = outputs(WITH_PATCH) ? patch_facts(item.entry, l.grid) : uvec4(0);
    burnish_instance = outputs(WITH_INSTANCE) ? handover.instance : 0;
    burnish_face_place = outputs(WITH_PLACE) ? place_in_face(item.entry, v.site.at.xy) : vec2(0);
    burnish_face_corners = outputs(WITH_PLACE) ? corners_of_face(item.entry) : uvec2(0);
#define VARYING(number) (outputs(WITH_FIRST_VARYING << number) ? varying_at(handover.mesh, item, number, v.site) : vec4(0))
    burnish_varying_0 = VARYING(0);
    burnish_varying_1 = VARYING(1);
    burnish_varying_2 = VARYING(2);
    burnish_varying_3 = VARYING(3);
}

vec3 previous_position(burnish_site site, float height) {
    source.pose = handover.previous_pose;
    source.net = handover.previous_net;
    const burnish_vertex v = evaluate(site, true, false);
    return to_world(transpose(handover.previous_rows), raised(v.position, v.normal, height));
}

void main() {
    const Layout l = unpack_layout(handover.packed_layout);
    const Item item = item_of(handover.at, handover.entry);
    const GridVertex own = TRIANGLE_DOMAIN ? in_triangle_domain(l) : in_quad_domain(l, handover.warps, handover.is_even != 0);
    const bool displaced = has(WITH_HEIGHTS) && is(l, IS_DISPLACED);
    const mat4x3 world = transpose(handover.world_rows);

    source = handover.now;
    burnish_vertex v = evaluate(own.site, true, (outputs(WITH_UVS | WITH_TANGENTS) || has(WITH_HEIGHTS)) && handover.has_uvs != 0);
    const vec3 outward = v.normal;
    const float height = displaced ? follow_heights(v, handover.mesh, item, l.grid) : 0;
    vec3 position = to_world(world, raised(v.position, outward, height));
    vec3 before = outputs(WITH_MOTION) ? previous_position(own.site, height) : vec3(0);

    // Neighbours disagree on normals and heights, so the kernels have written each displaced border vertex once.
    if (displaced && own.side >= 0) {
        const uint vertex = border_vertex(item, l.grid, own.side & 3, own.step);
        position = stored_position(vertex, false);
        before = outputs(WITH_MOTION) ? stored_position(vertex, true) : before;
    }
    put_position(position);
    burnish_previous_position = before;
    put_attributes(v, item, l, world);
}
