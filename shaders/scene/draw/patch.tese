// Evaluates one vertex of the tessellator's grid.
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
    PUT(WITH_NORMALS, burnish_surface_normal, world_normal(v, axes, is(l, IS_MIRRORED)));
    PUT(WITH_TANGENTS, burnish_surface_tangent, world_tangent(v, axes, is(l, IS_MIRRORED)));
    PUT(WITH_HOSTS_SHADER, burnish_coordinates, vec4(outputs(WITH_UVS) ? v.uv : vec2(0), outputs(WITH_PATCH) ? v.site.at.xy : vec2(0)));
    PUT(WITH_PATCH, burnish_patch, patch_facts(item.entry, l.grid));
    PUT(WITH_INSTANCE, burnish_instance, handover.instance);
    PUT(WITH_PLACE, burnish_face_place, place_in_face(item.entry, v.site.at.xy));
    PUT(WITH_PLACE, burnish_face_corners, corners_of_face(item.entry));
#define VARYING(number) varying_at(handover.mesh, item, number, v.site)
    PUT_VARYINGS(VARYING);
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
    const GridVertex own = TRIANGLE_DOMAIN ? in_triangle_domain(l) : FIXED_LEVEL ? in_even_quad(l) : in_spaced_quad(l, handover.warps);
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
    PUT(WITH_MOTION, burnish_previous_position, before);
    put_attributes(v, item, l, world);
}
