// From a site to all that a vertex has, in the world's space. Both back ends use this.
#include "scene/nets.glsl"
#include "scene/surface/evaluate.glsl"
#include "scene/surface/heights.glsl"
#include "burnish/maths/begin.glsl"
#include "burnish/maths/spacing.h"
#include "burnish/maths/end.glsl"

// The sources of a listed item's two poses.
struct Sources {
    Source now, previous;
};

Sources sources_of(Listed listed) {
    const Copy copy = copy_at(listed.copy);
    Sources s;
    s.now = source_of(listed.mesh, listed.entry, copy);
#if defined(FINISHED) || defined(FINISHING)
    s.now.net = frame.pool + listed.net;
    s.now.levels = listed.levels;
#endif
    s.previous = s.now;
    s.previous.pose = copy.previous_pose;
#if defined(FINISHED) || defined(FINISHING)
    s.previous.net += layers_before(PREVIOUS_LAYER) * NET_PARTS * part_points(NET_PARTS, listed.levels);
#endif
    return s;
}

// Minus zero would differ from a neighbour's zero in one bit.
vec3 to_world(mat4x3 world, vec3 position) {
    return burnish_without_minus_zero(burnish_transform(mat4(world), position).xyz);
}

vec3 raised(vec3 position, vec3 normal, float height) {
    return has(WITH_HEIGHTS) ? burnish_mad(height, normal, position) : position;
}

// Normals go by the cofactors of the matrix, which is scaled first to keep them within the range of floats.
mat3 normal_axes(mat4x3 world, bool mirrored) {
    const mat3 axes = mat3(world) * (1 / max(max(burnish_largest_coordinate(world[0]), burnish_largest_coordinate(world[1])), burnish_largest_coordinate(world[2])));
    return mat3(cross(axes[1], axes[2]), cross(axes[2], axes[0]), cross(axes[0], axes[1])) * (mirrored ? -1 : 1);
}

vec3 world_normal(burnish_vertex v, mat3 cofactors) {
    const vec3 normal = cofactors * v.normal;
    return normal * inversesqrt(dot(normal, normal) + 1e-36);
}

vec4 world_tangent(burnish_vertex v, mat4x3 world, bool mirrored) {
    const vec4 own = burnish_tangent(v);
    return vec4(burnish_direction(mat3(world) * own.xyz), mirrored ? -own.w : own.w);
}

// These two read a burnish_place.
vec2 place_in_face(uint entry, vec2 at) {
    const vec4 origin_along = uintBitsToFloat(table_quad(entry + ENTRY_PLACE)), across_twist = uintBitsToFloat(table_quad(entry + ENTRY_PLACE + 4));
    return origin_along.xy + at.x * origin_along.zw + at.y * (across_twist.xy + at.x * across_twist.zw);
}

uvec2 corners_of_face(uint entry) {
    return table_quad(entry + ENTRY_PLACE + 8).xy;
}

// As burnish_patch in fragment.glsl.
uvec4 patch_facts(uint entry, burnish_grid g) {
    return uvec4(table_word(entry + ENTRY_FACE), table_word(entry + ENTRY_PATCH), BURNISH_KIND, max(g.columns, g.rows));
}

// Blends one of the host's varyings between the patch's corners. It is 0 in a mesh that has none.
vec4 varying_at(uint mesh, Item item, int number, burnish_site site) {
    const uint all = table_word(mesh + MESH_VARYINGS), count = bitCount(FEATURES / WITH_FIRST_VARYING);
    const uint first = all == 0 ? 0 : all + (item.number * count + number) * 4 * QUAD_WORDS;
    const vec4 weights = BURNISH_CORNERS == 4 ? site.u.xyyx * site.v.xxyy : vec4(site.at.zxy, 0);
    vec4 sum = vec4(0);
    [[unroll]] for (int corner = 0; corner < BURNISH_CORNERS; corner++)
        sum += weights[corner] * uintBitsToFloat(table_quad(first + corner * QUAD_WORDS));
    return all == 0 ? vec4(0) : sum;
}
