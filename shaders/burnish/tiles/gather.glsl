// Fills the slots of a patch of tiles, one for each invocation. src/patch/tiles.c has the same.
#include "rings.glsl"

// A corner's last slot has its two sharpnesses, whether it is plain, and if so its Bezier points.
void burnish_gather_slot(burnish_layer layer, int slot, out vec3 p[BURNISH_ROW_POINTS]) {
    int corner = slot / BURNISH_CORNER_SLOTS, row = slot % BURNISH_CORNER_SLOTS;
    uint group = burnish_tile_group(layer, corner);
    burnish_gather_row(layer, group, row, p);
    if (row != BURNISH_FACTS)
        return;
    p[0] = vec3(burnish_pair(group + BURNISH_TILE_SHARPNESS).yx, 0);
#if BURNISH_CORNERS == 4
    ivec3 axes = burnish_axes(4, corner);
    if (!layer.uvs && (burnish_body(BURNISH_TILES_CAGE + burnish_index(axes, 1, 1)) & BURNISH_PLAIN_VERTEX) != 0) {
        burnish_bezier_corner q = burnish_b_spline_corner(BURNISH_TILES_CAGE, corner);
        p[0].z = 1, p[1] = q.corner, p[2] = q.along, p[3] = q.across;
    }
#endif
}

void burnish_gather_net() {
    const burnish_layer layer = burnish_layer_of(false);
    vec3 p[BURNISH_ROW_POINTS];
    burnish_gather_slot(layer, burnish_slot, p);
    burnish_blocks[burnish_slot] = vec4[](vec4(p[0], p[4].x), vec4(p[1], p[4].y), vec4(p[2], p[4].z), vec4(p[3], 0));
    burnish_extras[burnish_slot].xyz = burnish_gather_point(layer, burnish_slot);
}

void burnish_gather_uvs() {
    const burnish_layer layer = burnish_layer_of(true);
    vec3 p[BURNISH_ROW_POINTS];
    burnish_gather_slot(layer, burnish_slot, p);
    burnish_uv_blocks[burnish_slot] =
        vec4[](vec4(p[0].xy, p[1].xy), vec4(p[2].xy, burnish_gather_point(layer, burnish_slot).xy));
}
