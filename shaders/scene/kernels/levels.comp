// Culls one item, and finds the steps that it wants.
#version 460
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"
#include "scene/items.glsl"
#include "burnish/arithmetic.glsl"

layout(local_size_x = GROUP_SIZE) in;

#define height_relief uint
#define relief_word(relief, word) table_float(relief + (word) - BURNISH_SPACING_TEXELS)

#include "burnish/maths/begin.glsl"
#include "burnish/maths/error.h"
#include "burnish/maths/tangent.h"
#include "burnish/maths/spacing.h"
#include "scene/levels/bends.h"
#include "scene/levels/steps.h"
#include "burnish/maths/end.glsl"
#include "scene/levels/stored_bends.glsl"
#include "scene/levels/views.glsl"

// As even_grid in src/surface/surface.h.
vec2 fixed_steps(uint level, uint mesh, uint flags) {
    const uint segments = (level - 1) / max(table_word(mesh + MESH_PATCHES_PER_EDGE), 1) + 1;
    return vec2(segments, (flags & IS_FAN_OF_TILES) != 0 ? (segments + 1) / 2 : segments);
}

bool is_part_hidden(Task task) {
    const uint part = table_word(task.run + RUN_OWN_PART);
    return bitfieldExtract(table_word(member_of(task) + MEMBER_HIDDEN + part / 32), int(part % 32), 1) != 0;
}

// A triangle's cells are skewed, and so are measured less well. The tessellator's grid has steps to spare, but
// one that is zipped needs a margin. A fan of tiles that moves has two tiles to its few nodes. Both are fitted.
float margin_for(uint flags) {
    const uint moving_fan = IS_FAN_OF_TILES | MOVES;
    return has(WITH_TESSELLATOR) || (flags & IS_TRIANGLE) == 0 ? 1 : (flags & moving_fan) == moving_fan ? 1.21 : 1.1;
}

// The most that a matrix lengthens anything, from the greatest sum of a row of its Gram matrix.
float greatest_stretch(mat3 m) {
    const mat3 gram = transpose(m) * m;
    const vec3 sums = abs(gram[0]) + abs(gram[1]) + abs(gram[2]);
    return sqrt(max(max(sums.x, sums.y), sums.z));
}

// In the cage's units.
float error_allowed(Zoom zoom, mat4x3 world, uint flags) {
    if (frame.has_tolerance != 0)
        return frame.error / max(TOLERANCE_MARGIN * greatest_stretch(mat3(world)), 1e-30);
    return (zoom.seen >= 0 ? frame.error / max(zoom.seen, 1e-30) : frame.outside_error / max(zoom.outside, 1e-30)) / margin_for(flags);
}

// Returns zeros if no view needs the item.
vec2 steps_in_views(Task task, Item item, uint flags, Copy copy, mat4x3 world) {
    const patch_bends bends = load_bends(bends_place(copy, item.number));
    const bool displaced = has(WITH_HEIGHTS) && (flags & IS_DISPLACED) != 0;
    const uint relief = displaced ? table_word(task.mesh + MESH_RELIEFS) + item.number * RELIEF_WORDS : item.entry;
    const float scale = displaced ? abs(table_float(task.mesh + MESH_DISPLACE_SCALE)) : 0;
    const Zoom zoom = greatest_zoom(world, bends, displaced ? scale * relief_word(relief, BURNISH_SPACING_HEIGHT) : 0);
    const bool seen = zoom.seen >= 0;
    if (!seen && frame.outside_error == 0)
        return vec2(0);
    if (frame.level > 0)
        return fixed_steps(frame.level, task.mesh, flags);
    const vec2 slip = table_pair(item.entry + ENTRY_SLIP);
    const float angle = seen && frame.has_tolerance == 0 ? BURNISH_TURN * sqrt(frame.error) : 0;
    const axis_pair wanted = steps_wanted(
        bends, relief, step_request(error_allowed(zoom, world, flags), angle, scale, axis_pair(slip.x, slip.y), has(WITH_TESSELLATOR)));
    // This also gives 1 for what is not a number.
    vec2 steps = vec2(wanted.s > 1 ? wanted.s : 1, wanted.t > 1 ? wanted.t : 1);
    // Even nodes can miss a bend that is tight enough for a warp to crowd round it. The cube root is fitted.
    if ((flags & IS_EVEN) != 0)
        steps = 1 + (steps - 1) * pow(table_float(item.entry + ENTRY_CROWDING), 1.0 / 3);
    return steps;
}

void main() {
    const Task task = task_of(THREAD);
    const Item item = item_of(task, task.index);
    const uint instance = instance_of(task), copy_number = copy_number_of(instance), copies = table_word(task.mesh + MESH_COPY_COUNT);
    const Copy copy = copy_at(copy_place(task.mesh, copy_number < copies ? copy_number : 0));
    const mat4x3 world = world_from_object(instance, INSTANCE_MATRIX);
    uint flags = table_word(item.entry + ENTRY_FLAGS);

    // Where nothing is culled at a fixed level, a copy that moves has not been measured.
    const bool needs_bends = frame.level == 0 || (frame.view_count > 0 && frame.unculled == 0);
    vec2 steps = needs_bends ? steps_in_views(task, item, flags, copy, world) : fixed_steps(frame.level, task.mesh, flags);
    const bool shown = copy_number < copies && copy.is_posed;
    steps = shown && !is_part_hidden(task) ? steps : vec2(0);
    const float highest = frame.highest_level > 0 ? fixed_steps(frame.highest_level, task.mesh, 0).x : frame.most_steps + 1;
    flags |= max(steps.x, steps.y) > min(highest, frame.most_steps) ? IS_CAPPED : 0;
    steps = min(steps, min(highest, frame.most_steps + 1));

    flags &= shown ? ~0u : ~(OWNS_ALL | LEADS_ALL);
    flags |= (steps.x > 0 ? IS_KEPT : 0) | (dot(world[0], cross(world[1], world[2])) < 0 ? IS_MIRRORED : 0);
    if (THREAD < TASK_COUNT)
        put_work_quad(item.at, uvec4(pack_steps(steps), 0, 0, flags));
    if (THREAD == 0)
        work[WORK_CAPPED] = 0;
}
