// Culls one item, and finds the steps that it wants.
#version 460
#include "buffers.glsl"
#include "meshes.glsl"
#include "burnish/arithmetic.glsl"
#include "burnish/view.glsl"

layout(local_size_x = GROUP_SIZE) in;

// A patch's bends in its pose: those at rest, stretched, and its drift.
struct burnish_measured {
    uint entry;
    float stretch, turn;
    vec4 bow, kink;
};

// A drift is that of the grid of two steps.
float measured_stray(burnish_measured m, int table, int scale) {
    const float step = exp2(1 - scale), at_rest = exp2(table_float(m.entry + ENTRY_BENDS + table * BURNISH_SCALES + scale));
    return log2(m.stretch * at_rest + (m.bow[table] * step + m.kink[table]) * step + 1e-37);
}

float measured_bend(burnish_measured m, int word) {
    const float at_rest = table_float(m.entry + ENTRY_BENDS + word);
    if (word != BURNISH_BENDS_OVERLAP)
        return word < BURNISH_BENDS_LENGTHS ? at_rest + m.turn : at_rest * m.stretch;
    // Nothing is known of where the drift lies, so its share of the stray overlaps in full.
    const vec2 whole = exp2(vec2(measured_stray(m, 0, 1), measured_stray(m, 1, 1))), share = (m.bow.xy + m.kink.xy) / whole;
    return mix(at_rest, 2, min(max(share.x, share.y), 1));
}

float measured_spacing(burnish_measured m, int word) {
    return table_float(m.entry + ENTRY_SPACING + word);
}

#include "burnish/maths/begin.glsl"
#include "burnish/maths/error.h"
#include "burnish/maths/levels.h"
#include "burnish/maths/end.glsl"

// Beside a view or behind it, depth says little, so this goes by the farthest of three coordinates.
float zoom_outside(burnish_view view, vec3 centre, vec3 radii) {
    const mat4 rows = transpose(view.clip_from_object);
    const vec3 at = abs(burnish_transform(view.clip_from_object, centre).xyw);
    const float far = max(max(at.x, at.y), max(at.z, dot(abs(rows[3].xyz), radii)));
    return burnish_zoom(view, far, far);
}

// The greatest zoom of the views that see a box, or -1; and of all of them, as if they did not.
vec2 zooms_of(mat4x3 world, vec3 centre, vec3 radii, float reach) {
    vec2 most = vec2(frame.view_count > 0 ? -1 : 0, 0);
    [[dont_unroll]] for (uint v = 0; v < frame.view_count; v++) {
        const burnish_view view = {frame.views[v].clip_from_world * mat4(world), frame.views[v].viewport, 0, 0, 0,
                                   frame.views[v].depth_clamped == 0, 0};
        // A mitre is up to twice as long as a normal.
        const bool seen = frame.unculled != 0 || burnish_planes_passed(view, centre, radii + 2 * reach) == BURNISH_ALL_PLANES;
        most = max(most, vec2(seen ? burnish_zoom_within(view, centre, radii + reach) : -1, zoom_outside(view, centre, radii)));
    }
    return most;
}

// As even_grid in src/surface/surface.h.
vec2 fixed_steps(uint mesh, uint entry) {
    const uint segments = (frame.level - 1) / max(tables[mesh + MESH_PATCHES_PER_EDGE], 1) + 1;
    return vec2(segments, tables[entry + ENTRY_KIND] == BURNISH_TILE_FAN ? (segments + 1) / 2 : segments);
}

void main() {
    if (THREAD >= arguments.z)
        return;
    const Task task = task_of(THREAD);
    const uint entry = entry_of(task), instance = tables[task.mesh + MESH_FIRST_INSTANCE] + task.repeat;
    const bool shown = copy_of(instance) < max(tables[task.mesh + MESH_COPIES], 1);
    const uint drift = first_drift_of(task.mesh, shown ? copy_of(instance) : 0, task.index);
    const Point high = points[drift + DRIFT_HIGH], low = points[drift + DRIFT_LOW];
    const float scale = has(WITH_HEIGHTS) ? abs(table_float(task.mesh + MESH_DISPLACE_SCALE)) : 0;
    const float reach = scale > 0 ? scale * table_float(entry + ENTRY_SPACING + BURNISH_SPACING_HEIGHT) : 0;
    const mat4x3 world = world_from_object(instance, 0);
    const vec2 zooms = zooms_of(world, 0.5 * (high.xyz + low.xyz), 0.5 * (high.xyz - low.xyz), reach);

    vec2 steps = vec2(0);
    if (shown && (zooms.x >= 0 || frame.outside_error > 0)) {
        const Point bow = points[drift + DRIFT_BOW], kink = points[drift + DRIFT_KINK];
        const burnish_measured m = {entry, high.w, low.w, vec4(bow.xyz, bow.w), vec4(kink.xyz, kink.w)};
        const float error = zooms.x >= 0 ? frame.error / max(zooms.x, 1e-30) : frame.outside_error / max(zooms.y, 1e-30);
        const float angle = zooms.x >= 0 ? BURNISH_TURN * sqrt(frame.error) : 0;
        steps = frame.level > 0 ? fixed_steps(task.mesh, entry) : burnish_real_steps(m, error, scale, angle, false).xy;
        steps = vec2(steps.x > 1 ? steps.x : 1, steps.y > 1 ? steps.y : 1); // also for what is not a number
    }
    const uint item = frame.items + THREAD * ITEM_WORDS;
    work[item + ITEM_ENTRY] = entry;
    work[item + ITEM_INSTANCE] = instance;
    work[item + ITEM_STEPS] = floatBitsToUint(steps.x);
    work[item + ITEM_STEPS + 1] = floatBitsToUint(steps.y);
    work[item + ITEM_FLAGS] = tables[entry + ENTRY_FLAGS] | (handedness(world) < 0 ? IS_MIRRORED : 0);
    if (THREAD == 0)
        work[WORK_CAPPED] = 0;
}
