// The compute stage, with no workgroup: each invocation has a patch of its own. It calls
// burnish_gather_alone, and then burnish_evaluate_at for any sites. Two patches need not agree on a side
// to the bit. Beside what docs/shaders.md lists, define burnish_spline_point, which reads a spline's
// gathered net.
#define BURNISH_COMPUTE_STAGE
#define BURNISH_LONE_STAGE
#include "patch.glsl"

#include "gather.glsl"

#if BURNISH_HAS_NET
vec3 burnish_in_block(int block, int place, bool uvs) {
#if BURNISH_IS(BURNISH_CUBICS)
    const int across = BURNISH_NET_SIZE / 2;
    const int index = (2 * (block / across) + (place >> 1)) * BURNISH_NET_SIZE + 2 * (block % across) + (place & 1);
#else
    const int index = 4 * block + place;
#endif
    if (uvs)
        return vec3(burnish_pair(burnish_word(burnish_record + BURNISH_RECORD_UVS) + 2 * index), 0);
#if BURNISH_KIND == BURNISH_SPLINE
    return burnish_spline_point(index);
#else
    return burnish_blocks[block][place];
#endif
}

#if BURNISH_KIND == BURNISH_B_SPLINE
uint burnish_sharp_sides;
vec3 burnish_cage_points[16];

void burnish_gather_row(int row) {
    [[unroll]] for (int i = 4 * row; i < 4 * row + 4; i++) {
        const uint word = burnish_body(i);
        const int side = i == 5 ? 0 : i == 6 ? 1 : i == 10 ? 2 : i == 9 ? 3 : -1;
        burnish_sharp_sides |= side >= 0 && (word & BURNISH_SHARP_SIDE) != 0 ? 1 << side : 0;
        burnish_cage_points[i] = burnish_posed(word & BURNISH_INDEX_MASK).xyz;
    }
}

burnish_pull burnish_side_pull(int side, float t) {
    return burnish_end_pull(float((burnish_sharp_sides >> side & 1) == 0), 0, t);
}
#endif

#if BURNISH_NET_SIZE == 4
// With the net held in registers, a basis takes fewer more than de Casteljau's steps do. A B-spline's
// own also saves finding its Bezier net.
burnish_jet burnish_cubic_jet(vec2 u, vec2 v) {
#if BURNISH_KIND == BURNISH_B_SPLINE
#define BURNISH_HELD(index) burnish_cage_points[index]
    const burnish_basis along = burnish_creased_basis(burnish_side_pull(3, u.y), burnish_side_pull(1, u.x), u.y);
    const burnish_basis across = burnish_creased_basis(burnish_side_pull(0, v.y), burnish_side_pull(2, v.x), v.y);
#else
#define BURNISH_HELD(index) burnish_net(index)
    const burnish_basis along = burnish_power_basis(BURNISH_CUBIC_POWERS, u.y), across = burnish_power_basis(BURNISH_CUBIC_POWERS, v.y);
#endif
    burnish_jet sum = burnish_jet(vec3(0), vec3(0), vec3(0));
    [[unroll]] for (int j = 0; j < 4; j++)
        sum = burnish_add_row(sum, mat4x3(BURNISH_HELD(4 * j), BURNISH_HELD(4 * j + 1), BURNISH_HELD(4 * j + 2), BURNISH_HELD(4 * j + 3)),
                              along, across.value[j], across.slope[j]);
    return sum;
}
#endif
#elif BURNISH_HAS_TILES
// Most sites need only a row or two, so tiles are read from memory as they are evaluated.
vec3 burnish_fetched[BURNISH_ROW_POINTS];

// Once for all that is read of it. Each further branch of this kind would double the time that SwiftShader compiles for.
uint burnish_fetched_body;

void burnish_fetch_tile(int tile, bool uvs) {
    burnish_fetched_body = burnish_tile_body(burnish_layer_of(uvs), tile);
}

void burnish_fetch_row(int corner, int row, bool uvs) {
    burnish_gather_row(burnish_layer_of(uvs), burnish_group_in_body(burnish_fetched_body, corner), row, burnish_fetched);
}

vec3 burnish_row_point(int corner, int row, int i, bool uvs) {
    return burnish_fetched[i];
}

vec2 burnish_corner_sharpness(int corner, bool uvs) {
    return burnish_pair(burnish_group_in_body(burnish_fetched_body, corner) + BURNISH_TILE_SHARPNESS).yx;
}

vec3 burnish_slot_point(int slot, bool uvs) {
    return burnish_point_in_body(burnish_layer_of(uvs), burnish_fetched_body, slot);
}
#endif

// `record` is the word of the table at which the patch's record starts. Mesa would not unroll these as loops.
void burnish_gather_alone(uint record) {
    burnish_record = record;
#if BURNISH_KIND == BURNISH_B_SPLINE
    burnish_sharp_sides = 0;
    burnish_gather_row(0), burnish_gather_row(1), burnish_gather_row(2), burnish_gather_row(3);
#elif BURNISH_HAS_NET && BURNISH_KIND != BURNISH_SPLINE
    burnish_invocation = 0, burnish_gather_net();
    burnish_invocation = 1, burnish_gather_net();
    burnish_invocation = 2, burnish_gather_net();
    burnish_invocation = 3, burnish_gather_net();
#endif
}

#include "surface.glsl"
