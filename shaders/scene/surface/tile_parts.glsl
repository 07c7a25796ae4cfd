// The three things that a site needs of a corner tile: its B-spline, the curve of a side, and a level of
// details. Each is gathered from the copy's points, or loaded from a finished net.
#include "burnish/tiles/rings.glsl"

const bool IN_FAN = BURNISH_CORNERS == 3;

// A tile's side 0 runs along x, and its side 1 along y. Both start at its corner.
struct Tile {
    Net net;
    vec2 sharpness;
    vec2 centre_sharpness; // Only the linear UVs of a fan have creases there.
    bool is_plain;         // The B-spline is exact, and there are no details.
    bvec2 is_whole;        // Both ends of that side are plain, so the neighbour may be a bicubic.
};

// What one level adds to the points (0, 0), (-1, 0) and (0, -1), and to the two sides' curves. Level 0 instead
// has the limit and its two derivatives.
struct Details {
    vec3 own, behind, below;
    vec3 sides[2];
};

// ---- Gathering ----

bool is_plain_corner(int corner) {
    return !IN_FAN && (burnish_body(BURNISH_TILES_CAGE + burnish_index(burnish_axes(4, corner & 3), 1, 1)) & BURNISH_PLAIN_VERTEX) != 0;
}

// Where one tile's words are. This is found once, since SwiftShader takes twice as long to compile for each
// time that its branch is inlined.
struct TileSource {
    burnish_layer layer;
    uint body;
    int number;
};

TileSource tile_source(int number, bool uvs) {
    const burnish_layer layer = burnish_layer_of(uvs);
    return TileSource(layer, burnish_tile_body(layer, number), number);
}

uint group_of(TileSource from, bool centre) {
    return burnish_group_in_body(from.body, from.number + (centre ? 2 : 0));
}

Tile gather_tile(TileSource from) {
    const ivec3 axes = IN_FAN ? ivec3(0, 1, 4) : burnish_axes(5, from.number);
    Tile tile;
    [[unroll]] for (int i = 0; i < 16; i++)
        tile.net.rows[i / 4][i % 4] = burnish_point_in_body(from.layer, from.body, burnish_index(axes, i % 4, i / 4));
    tile.sharpness = burnish_pair(group_of(from, false) + BURNISH_TILE_SHARPNESS).yx;
    tile.centre_sharpness = IN_FAN && from.layer.uvs ? burnish_pair(group_of(from, true) + BURNISH_TILE_SHARPNESS).yx : vec2(0);
    tile.is_plain = !from.layer.uvs && is_plain_corner(from.number);
    tile.is_whole = bvec2(tile.is_plain && is_plain_corner(from.number + 1), tile.is_plain && is_plain_corner(from.number + 3));
    return tile;
}

// The Bezier points of a whole side, or else of the tile's half of it before any details.
mat4x3 gather_side_curve(TileSource from, Tile tile, int side) {
    const float pull = burnish_pull_at(side == 0 ? tile.sharpness.y : tile.sharpness.x, 0).value;
    const Net n = tile.net;
    vec3 spline[3];
    [[unroll]] for (int i = 1; i < 4; i++)
        spline[i - 1] = burnish_on_side(pull, side == 0 ? n.rows[0][i] : n.rows[i][0], side == 0 ? n.rows[1][i] : n.rows[i][1],
                                        side == 0 ? n.rows[2][i] : n.rows[i][2]);
    const vec3 before_middle = burnish_third(spline[1], spline[0]);
    mat4x3 curve = {spline[0], burnish_third(spline[0], spline[1]), before_middle, burnish_mid(before_middle, burnish_third(spline[1], spline[2]))};
    if (IN_FAN || !tile.is_plain)
        return curve;
    const burnish_bezier_corner near = burnish_b_spline_corner(BURNISH_TILES_CAGE, from.number);
    curve[0] = near.corner;
    if (side == 0 ? tile.is_whole.x : tile.is_whole.y) {
        const burnish_bezier_corner far = burnish_b_spline_corner(BURNISH_TILES_CAGE, from.number + (side == 0 ? 1 : 3) & 3);
        curve = side == 0 ? mat4x3(near.corner, near.along, far.across, far.corner) : mat4x3(near.corner, near.across, far.along, far.corner);
    }
    return curve;
}

Details gather_details(TileSource from, bool centre, int level) {
    vec3 p[BURNISH_ROW_POINTS];
    burnish_gather_rows(from.layer, group_of(from, centre), level, max(level - 1, 0), p);
    return Details(p[0], level == 0 ? burnish_unless_negligible(p[1], p[2]) : p[1], level == 0 ? burnish_unless_negligible(p[2], p[1]) : p[2],
                   vec3[](p[BURNISH_ROW_SIDES], p[BURNISH_ROW_SIDES + 1]));
}

// ---- Finished tiles ----

uint details_place(uint tile, bool centre, int level) {
    return tile + TILE_DETAILS + ((centre ? source.levels + 1 : 0) + level) * DETAIL_POINTS;
}

// After the sharpness, a fan has that of its centre. A quad has 1 if it is plain, and a bit for each whole side.
vec4 pack_facts(Tile tile) {
    return vec4(tile.sharpness, IN_FAN ? tile.centre_sharpness : vec2(tile.is_plain, int(tile.is_whole.x) + 2 * int(tile.is_whole.y)));
}

Tile load_tile(uint place) {
    const vec4 facts = point_at(place + TILE_FACTS);
    const int whole = IN_FAN ? 0 : int(facts.w);
    return Tile(load_net(place), facts.xy, IN_FAN ? facts.zw : vec2(0), !IN_FAN && facts.z > 0, bvec2(whole & 1, whole & 2));
}

Details load_details(uint place) {
    const mat4x3 row = load_row(place);
    return Details(row[0], row[1], row[2], vec3[](row[3], point_at(place + ROW_POINTS).xyz));
}

#ifdef FINISHING
// The rows of all the patch's rings are dealt round its threads, since those of plain corners have none.
void finish_details(int thread, bool uvs) {
    // Bit k stands for the corner of tile k, and in a fan bit 2 + k for its centre.
    int rings = 0;
    [[unroll]] for (int k = 0; k < 4; k++)
        rings |= uvs || !is_plain_corner(k) ? 1 << k : 0;
    const int levels = int(source.levels) + 1;
    int level = thread;
    [[dont_unroll]] for (int row = thread, rows = bitCount(rings) * levels; row < rows; row += NET_PARTS, level += NET_PARTS) {
        [[unroll]] for (int passed = 0; passed < NET_PARTS; passed++)
            if (level >= levels)
                level -= levels, rings &= rings - 1;
        const int ring = max(findLSB(rings), 0), number = ring % NET_PARTS;
        const Details d = gather_details(tile_source(number, uvs), ring >= NET_PARTS, level);
        const uint place = details_place(part_place(number, uvs), ring >= NET_PARTS, level);
        store_row(place, mat4x3(d.own, d.behind, d.below, d.sides[0]));
        if (!uvs && has(WITH_TESSELLATOR))
            put_point(place + ROW_POINTS, vec4(d.sides[1], 0));
    }
}

// Only the tessellator needs the curves of the sides.
void finish_part(int number, bool uvs) {
    const TileSource from = tile_source(number, uvs);
    const Tile tile = gather_tile(from);
    const uint place = part_place(number, uvs);
    store_net(place, tile.net);
    put_point(place + TILE_FACTS, pack_facts(tile));
    if (!uvs && has(WITH_TESSELLATOR)) {
        store_row(place + TILE_SIDE_CURVES, gather_side_curve(from, tile, 0));
        store_row(place + TILE_SIDE_CURVES + ROW_POINTS, gather_side_curve(from, tile, 1));
    }
    finish_details(number, uvs);
}
#endif

// ---- Either way ----

#ifdef FINISHED
#define TileHandle uint
#define find_tile(number, uvs) part_place(number, uvs)
#define fetch_tile(handle) load_tile(handle)
#define fetch_side_curve(handle, tile, side) load_row(handle + TILE_SIDE_CURVES + side * ROW_POINTS)
#define fetch_details(handle, centre, level) load_details(details_place(handle, centre, level))
#else
#define TileHandle TileSource
#define find_tile tile_source
#define fetch_tile gather_tile
#define fetch_side_curve gather_side_curve
#define fetch_details gather_details
#endif
