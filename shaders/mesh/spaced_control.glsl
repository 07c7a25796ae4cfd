// The control stage of a mesh with spacing. Each of four invocations asks every patch at one side for
// its steps, and takes the most. They all find the same, so the side's patches agree.
#include "spacing.glsl"

// Sets the bits of the frustum's planes that it passes.
precise vec2 steps_of(burnish_view view, burnish_measured m, float displace_scale, out uint planes) {
    vec3 high, low;
    [[unroll]] for (int c = 0; c < 3; c++) {
        high[c] = measured_bend(m, BURNISH_BENDS_BOX + c);
        low[c] = measured_bend(m, BURNISH_BENDS_BOX + 3 + c);
    }
    // A mitre is up to twice as long as a normal.
    precise float reach = displace_scale > 0 ? displace_scale * measured_spacing(m, BURNISH_SPACING_HEIGHT) : 0;
    precise vec3 centre = 0.5 * (low + high), radii = 0.5 * (high - low) + reach, wide = radii + reach;
    planes = burnish_planes_passed(view, centre, wide);
    float zoom = burnish_zoom_within(view, centre, radii);
    precise float error = view.error / max(zoom, 1e-30), angle = BURNISH_TURN * sqrt(view.error);
    vec2 steps = burnish_steps_for(m, error, displace_scale, angle, true).xy;
    return (planes | BURNISH_FRONT) == BURNISH_SEEN ? max(steps, 1) : vec2(1);
}

burnish_measures measure_spaced(burnish_view view, uint number, float displace_scale, bool cull) {
    burnish_measures found = BURNISH_UNMEASURED;
    const uint first = 4 * number + (gl_InvocationID & 3);
    uint planes = 0, side = first;
    [[dont_unroll]] for (bool going = gl_InvocationID < 4; going; going = side != first) {
        // For lavapipe, which runs on in invocations that have left the loop.
        burnish_measured m = measured_patch(going ? (side >> 2) - number : 0);
        uint passed;
        vec2 steps = steps_of(view, m, displace_scale, passed);
        found.side.x = max(found.side.x, (side & 1) == 0 ? steps.x : steps.y);
        planes = side == first ? passed : planes;
        side = burnish_word(m.spacing + BURNISH_SPACING_NEXT + (side & 3));
    }
    bool front = !cull || gl_InvocationID >= BURNISH_PIECES || burnish_shows_front(view, gl_InvocationID);
    found.piece.w = planes | (front ? BURNISH_FRONT : 0);
    return found;
}

// The domain is a quad's, whatever the patch is. Returns the greatest level wanted.
float set_spaced_levels(burnish_view view, bool cull) {
    vec4 wanted = vec4(burnish_sides[0].x, burnish_sides[1].x, burnish_sides[BURNISH_CORNERS == 4 ? 2 : 0].x, burnish_sides[3].x);
    uvec4 segments = uvec4(min(wanted, min(view.max_level, 255)));
    // Vulkan has no grid that is one step wide and several long.
    uvec2 grid = max(segments.xy, segments.zw);
    grid = max(grid, min(grid.yx, 2));
    [[unroll]] for (int k = 0; k < 4; k++)
        gl_TessLevelOuter[(k + 1) % 4] = cull && burnish_most_of_pieces().w == 0 ? 0 : grid[k & 1];
    gl_TessLevelInner[0] = grid.x;
    gl_TessLevelInner[1] = grid.y;
    burnish_header.zw = uvec2(segments.x | segments.y << 8 | segments.z << 16 | segments.w << 24, grid.x | grid.y << 8);
    return max(max(wanted.x, wanted.y), max(wanted.z, wanted.w));
}
