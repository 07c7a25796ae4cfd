// The evaluation stage of a mesh with spacing.
#include "spacing.glsl"

float of_side(vec4 each, int side) {
    return side == 0 ? each.x : side == 1 ? each.y : side == 2 ? each.z : each.w;
}

// The tessellator makes a plain grid. Each of its lines runs straight between the nearest vertices of
// two opposite sides, so none leans far within one cell. `levels` are those of a height map, for the
// position and for the slope; a corner has no one step, and takes the first.
precise burnish_site spaced_site(bool displaced, out vec2 levels) {
    const burnish_measured own = measured_patch(0);
    const burnish_warps warps = warps_of(own);
    const vec4 segments = uvec4(burnish_header.z) >> uvec4(0, 8, 16, 24) & 255;
    const vec2 grid = uvec2(burnish_header.w) >> uvec2(0, 8) & 255;
    precise vec2 at = floor(gl_TessCoord.xy * grid + 0.5);
    const int side = at.y == 0 ? 0 : at.x == 0 || (BURNISH_CORNERS == 3 && at.y == grid.y) ? 3 : at.x == grid.x ? 1 : at.y == grid.y ? 2 : -1;
    const vec4 even = (at / grid).xyxy, nearest = burnish_nearest_step(at.xyxy, grid.xyxy, segments);
    // Two lines that snap to one corner would meet there, so inner vertices do not go quite all the way.
    precise vec4 shares = nearest / segments + (even - nearest / segments) * (1.0 / 32), x;
    [[unroll]] for (int k = 0; k < 4; k++)
        x[k] = burnish_along_side(warps.sides[k], shares[k]);
    precise float along = burnish_side_vertex(int(burnish_word(own.spacing + BURNISH_SPACING_WARPS + (side & 3))), of_side(nearest, side),
                                              of_side(segments, side)) * (1.0 / BURNISH_SIDE_UNITS);
    precise vec2 st = vec2(1 - along, along), found = vec2(0);
    if (displaced) {
        found = vec2(min(burnish_map_level(burnish_texels_along(own, 0), grid.x), burnish_map_level(burnish_texels_along(own, 1), grid.y)));
        if (side >= 0)
            found.x = min(st.x, st.y) == 0 ? 0 : burnish_map_level(measured_spacing(own, BURNISH_SPACING_TEXELS + (side & 3)), of_side(segments, side));
    }
    levels = found;
    if (side < 0)
        return burnish_site_inside(burnish_between_sides(x, BURNISH_CORNERS == 3).xy);
    return burnish_site_on(min(side, BURNISH_CORNERS - 1), side < 2 ? st : st.yx);
}
