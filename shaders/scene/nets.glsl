// The size of a finished net. It has a layer for the pose, and then one each for the UVs and the previous
// pose, if the scene needs them. Each layer has a part for each tile, or one for a whole bicubic.

#define POSE_LAYER 0
#define UV_LAYER 1
#define PREVIOUS_LAYER 2

bool needs_layer(int layer) {
    return layer == POSE_LAYER || has(layer == UV_LAYER ? WITH_UVS | WITH_TANGENTS | WITH_HEIGHTS : WITH_MOTION);
}

uint layers_before(int layer) {
    return uint(layer > POSE_LAYER) + uint(layer > UV_LAYER && needs_layer(UV_LAYER));
}

// A bicubic has one part, a fan two, and a quad of tiles four. src/scene/buffers.c has the same.
uint part_points(uint parts, uint levels) {
    return parts == 1 ? BEZIER_POINTS : TILE_DETAILS + (levels + 1) * DETAIL_POINTS * (parts == 2 ? 2 : 1);
}

uint net_points(uint parts, uint levels) {
    return parts * part_points(parts, levels) * (layers_before(PREVIOUS_LAYER) + uint(needs_layer(PREVIOUS_LAYER)));
}

// Where a side has fewer segments than the tessellator's grid has steps, the grid's lines move toward that
// side's vertices. They stop short by this share, since two that met at a corner would make no triangle.
const float UNSNAPPED_SHARE = 1.0 / 8;

// Level l of a tile adds details within 2^-l of its corner, in the patch's units. So this is the last level
// that reaches any vertex, but for the corner itself.
uint levels_reached(Layout l, float crowding) {
    const burnish_grid g = l.grid;
    const int along = max(g.columns, max(g.bottom, g.top)), across = max(g.rows, max(g.right, g.left));
    const bool snaps = has(WITH_TESSELLATOR) && (min(g.bottom, is(l, IS_TRIANGLE) ? along : g.top) < along || min(g.right, g.left) < across);
    const float finest = max(along, is(l, IS_TRIANGLE) ? 2 * across : across) * (frame.level > 0 ? 1 : snaps ? crowding / UNSNAPPED_SHARE : crowding);
    return clamp(findMSB(int(ceil(finest)) - 1), 0, BURNISH_MAX_TILE_LEVELS);
}
