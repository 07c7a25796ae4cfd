// Measures the bends of a few patches of the copies that move. Each patch has a thread for each row of its
// nodes. src/levels/measure.c takes the same steps.
#version 460
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"
#include "scene/surface/evaluate.glsl"

#define MOST_DEPTH 2
#define ACROSS 5

// A browser's SwiftShader takes many minutes to compile a loop over a row's nodes. So for other APIs each node
// has a thread, and those of the first column then measure the rows.
#ifdef BINDINGS
layout(local_size_x = MEASURE_GROUP_SIZE, local_size_y = ACROSS) in;
#define EACH_OWN_COLUMN(i) const int i = int(gl_LocalInvocationID.y);
#define MEASURES (gl_LocalInvocationID.y == 0)
#else
layout(local_size_x = MEASURE_GROUP_SIZE) in;
#define EACH_OWN_COLUMN(i) [[dont_unroll]] for (int i = 0; i < ACROSS; i++)
#define MEASURES true
#endif

#include "burnish/maths/begin.glsl"
#include "burnish/maths/spacing.h"
#include "scene/levels/bends.h"
#include "scene/levels/node.h"

// As variables, a patch's nodes would take 300 registers. Their directions are kept in 16 bits.
struct KeptNode {
    float x, y, z;
    uint normal_xy, normal_z_along_x, along_yz, across_xy, across_z;
};

shared KeptNode kept_nodes[MEASURE_GROUP_SIZE * ACROSS];

void keep_node(int index, patch_node n) {
    kept_nodes[index] = KeptNode(n.position.x, n.position.y, n.position.z, packSnorm2x16(n.normal.xy), packSnorm2x16(vec2(n.normal.z, n.along.x)),
                                 packSnorm2x16(n.along.yz), packSnorm2x16(n.across.xy), packSnorm2x16(n.across.zz));
}

// A grid is the first of its patch's threads.
#define node_grid int
#define grid_depth(grid) MOST_DEPTH
#define may_be_singular(grid) (!BURNISH_HAS_NET || BURNISH_KIND == BURNISH_SPLINE)
#define is_intricate(grid) (!BURNISH_HAS_TILES && (may_be_singular(grid) || BURNISH_DEGREE > 3))

patch_node node_at(node_grid grid, int i, int j) {
    const KeptNode k = kept_nodes[(grid + j) * ACROSS + i];
    const vec2 mixed = unpackSnorm2x16(k.normal_z_along_x);
    return patch_node(vec3(k.x, k.y, k.z), vec3(unpackSnorm2x16(k.normal_xy), mixed.x), vec3(mixed.y, unpackSnorm2x16(k.along_yz)),
                      vec3(unpackSnorm2x16(k.across_xy), unpackSnorm2x16(k.across_z).x));
}

#include "scene/levels/measure.h"
#include "burnish/maths/end.glsl"
#include "scene/levels/stored_bends.glsl"

shared patch_errors strip_errors[MEASURE_GROUP_SIZE];
shared float strip_overlaps[MEASURE_GROUP_SIZE];

void sample_row(uvec4 warps, int row) {
    const float step = 1.0 / (ACROSS - 1);
    const float right = burnish_along_side(int(warps[1]), row * step), left = burnish_along_side(int(warps[3]), row * step);
    EACH_OWN_COLUMN(i) {
        const vec4 x = vec4(burnish_along_side(int(warps[0]), i * step), right, burnish_along_side(int(warps[2]), i * step), left);
        const burnish_vertex v = evaluate(burnish_site_inside(burnish_between_sides(x, BURNISH_CORNERS == 3).xy), false, false);
        keep_node(int(gl_LocalInvocationID.x) * ACROSS + i, node_from(v.position, v.normal, v.du, v.dv, i * step, BURNISH_CORNERS == 3));
    }
}

// The workgroup's two spare threads read the last patch's nodes, and what they find goes unused.
void main() {
    const int thread = int(gl_LocalInvocationID.x), row = thread % ACROSS, own = min(thread / ACROSS, MEASURED_PER_GROUP - 1);
    const node_grid grid = own * ACROSS;
    const uint number = GROUP * MEASURED_PER_GROUP + own;
    const Task task = task_of(number);
    const Copy copy = copy_of(task);
    source = source_of(task.mesh, entry_of(task), copy);
    sample_row(table_quad(entry_of(task) + ENTRY_WARPS), row);
    barrier();

    const local_space space = find_space(grid);
    if (MEASURES)
        strip_errors[thread] = measure_strip(grid, space, row);
    barrier();

    patch_errors errors = strip_errors[grid];
    [[unroll]] for (int other = 1; other < ACROSS; other++)
        errors = greater_errors(errors, strip_errors[grid + other]);
    if (MEASURES)
        strip_overlaps[thread] = overlap_in_strip(grid, space, errors, min(row, ACROSS - 2));
    barrier();

    const float overlap = max(max(strip_overlaps[grid], strip_overlaps[grid + 1]), max(strip_overlaps[grid + 2], strip_overlaps[grid + 3]));
    if (MEASURES && thread == grid && number < TASK_COUNT && copy.is_posed)
        store_bends(bends_place(copy, task.index), pack_bends(finish_bends(grid, space, errors, overlap), space.codes));
}
