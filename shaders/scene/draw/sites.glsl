// From the tessellator's coordinates to a site of the patch. A mirrored instance takes the mirror image of
// the domain, so that its triangles still face outward.

struct GridVertex {
    burnish_site site;
    int side, step; // the grid's side that it lies on, or -1; and the segments before it, counter-clockwise
};

// At a fixed level, Vulkan gives both patches at a side the same coordinates, and their exact complements.
precise GridVertex in_triangle_domain(Layout l) {
    const vec3 at = is(l, IS_MIRRORED) ? gl_TessCoord.zyx : gl_TessCoord;
    const int side = at.y == 0 ? 0 : at.z == 0 ? 1 : at.x == 0 ? 2 : -1;
    if (side < 0)
        return GridVertex(burnish_site_inside(at.xy), -1, 0);
    const vec2 st = side == 0 ? at.zx : side == 1 ? at.xy : at.yz;
    return GridVertex(burnish_site_on(side, st), side == 2 ? 3 : side, int(st.y * (side == 0 ? l.grid.bottom : l.grid.rows) + 0.5));
}

precise GridVertex in_even_quad(Layout l) {
    const vec2 forward = vec2(1 - gl_TessCoord.x, gl_TessCoord.x), v = vec2(1 - gl_TessCoord.y, gl_TessCoord.y);
    const vec2 u = is(l, IS_MIRRORED) ? forward.yx : forward;
    const int side = v.y == 0 ? 0 : u.x == 0 ? 1 : v.x == 0 ? 2 : u.y == 0 ? 3 : -1;
    const vec2 st = side == 0 ? u : side == 1 ? v : side == 2 ? u.yx : v.yx;
    return GridVertex(burnish_site(vec3(u.y, v.y, u.x - v.y), u, v, side, st), side, int(st.y * l.grid.columns + 0.5));
}

precise vec2 steps_in_quad(Layout l) {
    precise vec2 at = floor(gl_TessCoord.xy * vec2(l.grid.columns, l.grid.rows) + 0.5);
    return vec2(is(l, IS_MIRRORED) ? l.grid.columns - at.x : at.x, at.y);
}

// The top of a triangle's grid is the start of its side 3.
int side_at(Layout l, vec2 at) {
    const bool top = at.y == l.grid.rows;
    return at.y == 0 ? 0 : at.x == 0 || (BURNISH_CORNERS == 3 && top) ? 3 : at.x == l.grid.columns ? 1 : top ? 2 : -1;
}

// The tessellator makes a plain grid, and a side may have fewer segments than that has steps. So each line
// runs straight between the nearest vertices of two opposite sides, and none leans far within one cell.
precise GridVertex in_spaced_quad(Layout l, uvec4 warps) {
    const vec4 at = steps_in_quad(l).xyxy, steps = vec2(l.grid.columns, l.grid.rows).xyxy;
    const vec4 segments = vec4(l.grid.bottom, l.grid.right, BURNISH_CORNERS == 3 ? l.grid.bottom : l.grid.top, l.grid.left);
    const int side = side_at(l, at.xy);
    // The quarter keeps the quotient away from whole numbers, so that every GPU rounds it alike.
    precise vec4 even = at * segments / steps, nearest = floor(even + 0.5 + 0.25 / steps);
    precise vec4 vertex = side >= 0 ? nearest : nearest + (even - nearest) * UNSNAPPED_SHARE, x;
    [[unroll]] for (int k = 0; k < 4; k++)
        x[k] = burnish_side_vertex(int(warps[k]), vertex[k], segments[k]) * (1.0 / BURNISH_SIDE_UNITS);
    if (side < 0)
        return GridVertex(burnish_site_inside(burnish_between_sides(x, BURNISH_CORNERS == 3).xy), -1, 0);
    const float along = pick(x, side), step = pick(nearest, side);
    precise vec2 st = vec2(1 - along, along);
    return GridVertex(burnish_site_on(min(side, BURNISH_CORNERS - 1), side < 2 ? st : st.yx), side, int(side < 2 ? step : pick(segments, side) - step));
}
