// Reads the points of a patch of tiles, and sums the rows of its rings.
//
// The rows must come out alike in every patch that shares them, and across a sharp edge the two
// rings run opposite ways. So no product is fused with a sum.

// `moved` is how far the layer's copy of the table lies from the positions' own.
struct burnish_layer {
    uint moved, pairs;
    bool uvs;
};

burnish_layer burnish_layer_of(bool uvs) {
    if (!uvs)
        return burnish_layer(0, 0, false);
    uint words = burnish_word(burnish_record + BURNISH_RECORD_UVS);
    return burnish_layer(burnish_word(words), burnish_word(words + 1), true);
}

vec3 burnish_layer_point(burnish_layer layer, uint index) {
    return layer.uvs ? vec3(burnish_pair(layer.pairs + 2 * index), 0) : burnish_posed(index).xyz;
}

uint burnish_tile_body(burnish_layer layer, int tile) {
    uint own = burnish_record + BURNISH_RECORD_BODY + layer.moved;
    return BURNISH_CORNERS == 4 || tile == 0 ? own : burnish_word(own + BURNISH_TILE_FAN_NEXT) + layer.moved;
}

// `body` is that of the corner's tile.
uint burnish_group_in_body(uint body, int corner) {
    return body + BURNISH_TILE_GROUP * (BURNISH_CORNERS == 4 ? corner : corner >> 1);
}

uint burnish_tile_group(burnish_layer layer, int corner) {
    return burnish_group_in_body(burnish_tile_body(layer, corner & 1), corner);
}

// `body` is that of the slot's tile.
vec3 burnish_point_in_body(burnish_layer layer, uint body, int slot) {
    uint word = BURNISH_CORNERS == 4 ? BURNISH_TILES_NET + min(slot, 24) : BURNISH_TILE_FAN_NET + (slot & 15);
    return burnish_layer_point(layer, burnish_word(body + word));
}

vec3 burnish_gather_point(burnish_layer layer, int slot) {
    return burnish_point_in_body(layer, burnish_tile_body(layer, slot >> 4 & 1), slot);
}

// Past its last row a ring is regular: it adds nothing inside, and to the sides a quarter of what the
// level before did. The points for the sides come from `sides_row`.
void burnish_gather_rows(burnish_layer layer, uint group, int row, int sides_row, precise out vec3 p[BURNISH_ROW_POINTS]) {
    const int width = layer.uvs ? BURNISH_ROW_SIDES : BURNISH_ROW_POINTS;
    uint ring = burnish_word(group + BURNISH_TILE_RING) + layer.moved, rows = burnish_word(group + BURNISH_TILE_ROWS);
    uint size = burnish_word(ring + BURNISH_RING_SIZE);
    int levels = int(burnish_word(ring + BURNISH_RING_LEVELS)), held = min(row, levels), sides_held = min(sides_row, levels);
#define BURNISH_HELD_FOR(i) (i < BURNISH_ROW_SIDES ? held : sides_held)
    vec3 vertex = burnish_layer_point(layer, burnish_word(ring + BURNISH_RING_VERTEX));
    precise vec3 sums[BURNISH_ROW_POINTS];
    [[unroll]] for (int i = 0; i < BURNISH_ROW_POINTS; i++)
        sums[i] = vec3(0);
    if (size == 0)
        [[unroll]] for (int i = 0; i < BURNISH_ROW_POINTS; i++)
            if (i < width)
                sums[i] = burnish_layer_point(layer, size == 0 ? rows + BURNISH_HELD_FOR(i) * BURNISH_ROW_POINTS + i : 0);
    uint weights = size > 0 ? rows + layer.moved : 0;
    [[dont_unroll]] for (uint k = 0; k < size; k++) {
        // For lavapipe, which runs on in invocations that have left the loop.
        uint within = k < size ? k : 0;
        vec3 offset = burnish_layer_point(layer, burnish_word(ring + BURNISH_RING_VERTEX + (k < size ? k + 1 : 0))) - vertex;
        [[unroll]] for (int i = 0; i < BURNISH_ROW_POINTS; i++)
            if (i < width)
                sums[i] += uintBitsToFloat(burnish_word(weights + (BURNISH_HELD_FOR(i) * size + within) * BURNISH_ROW_POINTS + i)) * offset;
    }
#undef BURNISH_HELD_FOR
    float quarters = uintBitsToFloat(uint(127 - 2 * (sides_row - sides_held)) << 23);
    [[unroll]] for (int i = 0; i < BURNISH_ROW_POINTS; i++)
        p[i] = sums[i] * (i >= BURNISH_ROW_SIDES ? quarters : float(row == held));
    p[0] += row == 0 ? vertex : vec3(0);
}

void burnish_gather_row(burnish_layer layer, uint group, int row, precise out vec3 p[BURNISH_ROW_POINTS]) {
    burnish_gather_rows(layer, group, row, row, p);
}
