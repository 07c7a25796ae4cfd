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

// Compilers drop these loads from a pass that has no use for them.
Listed listed;

void output_world(vec3 position, burnish_vertex v) {
    burnish_position = position;
    burnish_coordinates = vec4(outputs(WITH_UVS) ? v.uv : vec2(0), outputs(WITH_PATCH) ? v.site.at.xy : vec2(0));
}

void output_previous(vec3 position) { burnish_previous_position = position; }
void output_normal(burnish_vertex v, mat4x3 world, bool mirrored) { burnish_surface_normal = world_normal(v, normal_axes(world, mirrored)); }
void output_tangent(burnish_vertex v, mat4x3 world, bool mirrored) { burnish_surface_tangent = world_tangent(v, world, mirrored); }
void output_instance() { burnish_instance = listed.instance; }
void output_patch(burnish_grid g) { burnish_patch = patch_facts(listed.entry, g); }

void output_place(burnish_site site) {
    burnish_face_place = place_in_face(listed.entry, site.at.xy);
    burnish_face_corners = corners_of_face(listed.entry);
}

void output_varyings(Item item, burnish_site site) {
#define VARYING(number) (outputs(WITH_FIRST_VARYING << number) ? varying_at(listed.mesh, item, number, site) : vec4(0))
    burnish_varying_0 = VARYING(0), burnish_varying_1 = VARYING(1), burnish_varying_2 = VARYING(2), burnish_varying_3 = VARYING(3);
}

vec3 previous_position(burnish_site site, float height) {
    source = sources_of(listed).previous;
    const burnish_vertex v = evaluate(site, true, false);
    return to_world(world_from_object(listed.instance, INSTANCE_PREVIOUS), raised(v.position, v.normal, height));
}

void main() {
    const Layout l = unpack_layout(handover.packed_layout);
    listed = listed_at(handover.listed_index);
    const Item item = item_of(listed);
    const GridVertex own = TRIANGLE_DOMAIN ? in_triangle_domain(l) : FIXED_LEVEL ? in_even_quad(l) : in_spaced_quad(l, handover.warps);
    const bool displaced = has(WITH_HEIGHTS) && is(l, IS_DISPLACED);
    const mat4x3 world = transpose(handover.world_rows);

    source = handover.now;
    burnish_vertex v = evaluate(own.site, true, (outputs(WITH_UVS | WITH_TANGENTS) || has(WITH_HEIGHTS)) && is(l, HAS_UVS));
    const vec3 outward = v.normal;
    const float height = displaced ? follow_heights(v, listed.mesh, item, l.grid) : 0;
    vec3 position = to_world(world, raised(v.position, outward, height));
    vec3 before = outputs(WITH_MOTION) ? previous_position(own.site, height) : vec3(0);

    // Neighbours disagree on normals and heights, so the kernels have written each displaced border vertex once.
    if (displaced && own.side >= 0) {
        const uint vertex = border_vertex(item, l.grid, own.side & 3, own.step);
        position = stored_position(vertex, false);
        before = outputs(WITH_MOTION) ? stored_position(vertex, true) : before;
    }
    put_position(position);
    output_world(position, v);
    output_previous(before);
    output_normal(v, world, is(l, IS_MIRRORED));
    output_tangent(v, world, is(l, IS_MIRRORED));
    output_instance();
    output_patch(l.grid);
    output_place(own.site);
    output_varyings(item, own.site);
}
