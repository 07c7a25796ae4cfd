// What a camera makes of a box: whether it can be seen, and how large.

struct burnish_view {
    mat4 clip_from_object;
    vec2 viewport;      // in pixels
    float error;        // in pixels
    float reach;        // the most that displacement can move a point
    float max_level;    // the device's
    bool depth_clipped; // whether the near and far planes hide anything
    float hidden_sign;  // of the area on screen of triangles that the rasterizer drops; 0 for none
};

precise float burnish_depth(burnish_view view, vec3 p) {
    vec4 row = transpose(view.clip_from_object)[3];
    return burnish_fma(row.x, p.x, burnish_fma(row.y, p.y, burnish_fma(row.z, p.z, row.w)));
}

// The most pixels that a unit spans, seen side-on, between two depths.
precise float burnish_zoom(burnish_view view, float nearest, float farthest) {
    mat4 rows = transpose(view.clip_from_object);
    vec2 half_size = 0.5 * view.viewport;
    float scale = sqrt(max(burnish_square(rows[0].xyz * half_size.x),
                           burnish_square(rows[1].xyz * half_size.y)));
    return farthest > 0 ? scale / max(nearest, 1e-4 * farthest) : 0;
}

precise float burnish_zoom_within(burnish_view view, vec3 centre, vec3 radii) {
    float depth = burnish_depth(view, centre);
    float spread = burnish_dot(abs(transpose(view.clip_from_object)[3].xyz), radii);
    return burnish_zoom(view, depth - spread, depth + spread);
}

// A bit for each plane of the frustum that some of a box lies within.
const uint BURNISH_ALL_PLANES = 63;

precise uint burnish_planes_passed(burnish_view view, vec3 centre, vec3 radii) {
    mat4 rows = transpose(view.clip_from_object);
    vec4 planes[6] = {rows[3] + rows[0], rows[3] - rows[0], rows[3] + rows[1],
                      rows[3] - rows[1], rows[2],           rows[3] - rows[2]};
    uint passed = view.depth_clipped ? 0 : 48;
    [[unroll]] for (int k = 0; k < 6; k++) {
        // The last term covers rounding, here and in the vertices.
        float highest = burnish_dot(planes[k].xyz, centre) + burnish_dot(abs(planes[k].xyz), radii) +
                        burnish_fma(1e-5, abs(planes[k].w), planes[k].w);
        passed |= highest < 0 ? 0 : 1 << k;
    }
    return passed;
}
