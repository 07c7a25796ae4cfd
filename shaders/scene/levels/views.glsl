// What the frame's views make of a patch's box: whether they see it, and how large.

// A box in clip space: its centre, and the three vectors from there to the middles of its faces.
struct ClipBox {
    vec4 centre;
    mat3x4 reaches;
};

// The least, over the box, of a linear function of clip space.
float least_over(ClipBox box, vec4 weights) {
    const vec3 reaches = abs(weights * box.reaches);
    return dot(weights, box.centre) - (reaches.x + reaches.y + reaches.z);
}

// The margin covers rounding, here and in the vertices.
bool is_outside(ClipBox box, vec4 outward, float margin) {
    return least_over(box, outward) > margin;
}

bool is_in_frustum(ClipBox box, bool depth_clamped, float margin) {
    const bool beside = is_outside(box, vec4(1, 0, 0, -1), margin) || is_outside(box, vec4(-1, 0, 0, -1), margin) ||
                        is_outside(box, vec4(0, 1, 0, -1), margin) || is_outside(box, vec4(0, -1, 0, -1), margin);
    const bool beyond = is_outside(box, vec4(0, 0, -1, 0), margin) || is_outside(box, vec4(0, 0, 1, -1), margin);
    return !beside && (depth_clamped || !beyond);
}

// Any point that a view shows has w >= |x| and w >= |y|, so its w is at least any blend of those. For a box
// that reaches past the eye, this is far more than the box's own least w.
float least_visible_depth(ClipBox box) {
    const vec2 side = mix(vec2(-1), vec2(1), greaterThan(box.centre.xy, vec2(0)));
    float depth = least_over(box, vec4(0, 0, 0, 1));
    [[unroll]] for (int thirds = 1; thirds <= 3; thirds++) {
        const float share = thirds / 3.0;
        depth = max(depth, max(least_over(box, vec4(share * side.x, 0, 0, 1 - share)), least_over(box, vec4(0, share * side.y, 0, 1 - share))));
    }
    return depth;
}

// The eye is the point (e, e_w) that clip space gives x = y = w = 0. The surface at p, with the normal n,
// faces away from it if n . (e - e_w p) < 0. This says whether that holds all over the patch. A parallel
// projection has e_w = 0, which leaves open on which side its eye is, so it culls nothing.
bool faces_away(mat4 clip_from_object, patch_bends b, vec3 radii) {
    const mat4 rows = transpose(clip_from_object);
    const vec3 x = rows[0].xyz, y = rows[1].xyz, w = rows[3].xyz, centre = (clip_from_object * vec4(b.centre, 1)).xyw;
    const float eye_w = dot(x, cross(y, w));
    const vec3 to_eye = -(centre.x * cross(y, w) + centre.y * cross(w, x) + centre.z * cross(x, y));
    return sign(eye_w) * dot(b.axes.normal, to_eye) + b.spread * length(to_eye) + abs(eye_w) * (radii.z + b.spread * length(radii)) < 0;
}

// Pixels for each of the cage's units, seen side-on.
struct Zoom {
    float seen;    // the greatest in the views that see the patch, or -1
    float outside; // the greatest in all views, at its distance from them
};

// A patch may be displaced by up to `reach`, and at a mitre by twice that.
Zoom zoom_in(View view, mat4x3 world, patch_bends b, float reach) {
    const mat4 clip = view.clip_from_world * mat4(world), rows = transpose(clip);
    const vec3 radii = b.radii * exp2(b.exponent) + 2 * reach;
    const ClipBox box = {clip * vec4(b.centre, 1), mat3x4(clip) * mat3(b.axes.along * radii.x, b.axes.across * radii.y, b.axes.normal * radii.z)};
    const float scale = 0.5 * max(length(rows[0].xyz * view.viewport.x), length(rows[1].xyz * view.viewport.y));
    const float farthest = -least_over(box, vec4(0, 0, 0, -1)), half_depth = farthest - box.centre.w;

    const bool hidden = (view.flags & VIEW_CULLS_BACK_FACES) != 0 && reach == 0 && faces_away(clip, b, radii);
    const bool in_frustum = is_in_frustum(box, (view.flags & VIEW_DEPTH_CLAMPED) != 0, 1e-5 * dot(abs(clip[3]), vec4(1)));
    const float nearest = frame.unculled != 0 ? box.centre.w - half_depth : least_visible_depth(box);
    const float zoom = farthest > 0 ? scale / max(nearest, max(view.near_depth, 1e-4 * farthest)) : 0;

    // Beside a view or behind it, depth says little, so this goes by the farthest of three coordinates.
    const vec3 far = abs(box.centre.xyw);
    return Zoom(frame.unculled != 0 || (in_frustum && !hidden) ? zoom : -1, scale / max(max(far.x, far.y), max(far.z, half_depth)));
}

Zoom greatest_zoom(mat4x3 world, patch_bends b, float reach) {
    Zoom most = {frame.view_count > 0 ? -1 : 0, 0};
    [[dont_unroll]] for (uint v = 0; v < frame.view_count; v++) {
        const View view = {frame.views[v].clip_from_world, frame.views[v].viewport, frame.views[v].near_depth, frame.views[v].flags};
        const Zoom zoom = zoom_in(view, world, b, reach);
        most = Zoom(max(most.seen, zoom.seen), max(most.outside, zoom.outside));
    }
    return most;
}
