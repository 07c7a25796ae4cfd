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
#elif BURNISH_HAS_TILES
// Most sites need only a row or two, so tiles are read from memory as they are evaluated.
vec3 burnish_fetched[BURNISH_ROW_POINTS];

void burnish_fetch_row(int corner, int row, bool uvs) {
    const burnish_layer layer = burnish_layer_of(uvs);
    burnish_gather_row(layer, burnish_tile_group(layer, corner), row, burnish_fetched);
}

vec3 burnish_row_point(int corner, int row, int i, bool uvs) {
    return burnish_fetched[i];
}

vec2 burnish_corner_sharpness(int corner, bool uvs) {
    return burnish_pair(burnish_tile_group(burnish_layer_of(uvs), corner) + BURNISH_TILE_SHARPNESS).yx;
}

vec3 burnish_slot_point(int slot, bool uvs) {
    return burnish_gather_point(burnish_layer_of(uvs), slot);
}
#endif

// `record` is the word of the table at which the patch's record starts.
void burnish_gather_alone(uint record) {
    burnish_record = record;
#if BURNISH_HAS_NET && BURNISH_KIND != BURNISH_SPLINE
    // Mesa would not unroll a loop.
    burnish_invocation = 0, burnish_gather_net();
    burnish_invocation = 1, burnish_gather_net();
    burnish_invocation = 2, burnish_gather_net();
    burnish_invocation = 3, burnish_gather_net();
#endif
}

#include "surface.glsl"
