// From the tessellator's coordinates to a site of the patch. A mirrored instance takes the mirror image of
// the domain, so that its triangles still face outward.

struct GridVertex {
    burnish_site site;
    int side, step; // the grid's side that it lies on, or -1; and the segments before it, counter-clockwise
};

// Both patches at a side make its parameter from the same two whole numbers.
precise GridVertex in_triangle_domain(Layout l) {
    const vec3 at = is(l, IS_MIRRORED) ? gl_TessCoord.zyx : gl_TessCoord;
    const int side = at.y == 0 ? 0 : at.z == 0 ? 1 : at.x == 0 ? 2 : -1;
    const float segments = side == 0 ? l.grid.bottom : l.grid.rows;
    precise float step = floor((side == 0 ? at.x : side == 1 ? at.y : at.z) * segments + 0.5);
    if (side < 0)
        return GridVertex(burnish_site_inside(at.xy), -1, 0);
    return GridVertex(burnish_site_on(side, burnish_side_place(step, segments)), side == 2 ? 3 : side, int(step));
}

#define OF_SIDE(each, side) (side == 0 ? each[0] : side == 1 ? each[1] : side == 2 ? each[2] : each[3])

// The tessellator makes a plain grid, and a side may have fewer segments than that has steps. So each line
// runs straight between the nearest vertices of two opposite sides, and none leans far within one cell.
precise GridVertex in_quad_domain(Layout l, uvec4 warps, bool even) {
    const bool triangle = BURNISH_CORNERS == 3;
    const vec2 steps = vec2(l.grid.columns, l.grid.rows);
    const vec4 segments = vec4(l.grid.bottom, l.grid.right, triangle ? l.grid.bottom : l.grid.top, l.grid.left);
    precise vec2 at = floor(gl_TessCoord.xy * steps + 0.5);
    at.x = is(l, IS_MIRRORED) ? steps.x - at.x : at.x;
    const int side = at.y == 0 ? 0 : at.x == 0 || (triangle && at.y == steps.y) ? 3 : at.x == steps.x ? 1 : at.y == steps.y ? 2 : -1;

    // The quarter keeps the quotient away from whole numbers, so that every GPU rounds it alike.
    precise vec4 nearest = floor((at.xyxy * segments + (0.5 * steps.xyxy + 0.25)) / steps.xyxy);
    if (side < 0) {
        precise vec4 snapped_shares = nearest / segments, x = snapped_shares + ((at / steps).xyxy - snapped_shares) * UNSNAPPED_SHARE;
        [[unroll]] for (int k = 0; k < 4; k++)
            x[k] = even ? x[k] : burnish_along_side(int(warps[k]), x[k]);
        return GridVertex(burnish_site_inside(burnish_between_sides(x, triangle).xy), -1, 0);
    }
    const float step = OF_SIDE(nearest, side), count = OF_SIDE(segments, side);
    precise float along = burnish_side_vertex(int(OF_SIDE(warps, side)), step, count) * (1.0 / BURNISH_SIDE_UNITS);
    precise vec2 st = even ? burnish_side_place(step, count) : vec2(1 - along, along);
    return GridVertex(burnish_site_on(min(side, BURNISH_CORNERS - 1), side < 2 ? st : st.yx), side, int(side < 2 ? step : count - step));
}
