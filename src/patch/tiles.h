/* A gathered patch of corner tiles. Each tile is a block of its net's storage, in the tile's own
 * coordinates: x runs along its corner's side, and y along the previous one. */
#ifndef BURNISH_PATCH_TILES_H
#define BURNISH_PATCH_TILES_H

#include "patch/tensor.h"

/* A block has 4 x 4 points, and then a part for its vertex, and in a fan one for its centre. A part
 * has the crease at x = 0 and that at y = 0, and the details of the first levels. Deeper ones
 * reach only a sixteenth of the tile, and are gathered when they are needed. */
enum { TILE_POINTS = 16, GATHERED_LEVELS = 2, DETAILS = 3 };
enum { PART_DETAILS = 2, PART_SIZE = PART_DETAILS + GATHERED_LEVELS * DETAILS };
enum { AT_VERTEX, AT_CENTRE };

/* The lanes of a crease. `rest` is 1 - fraction, or 0 if it is always sharp. */
enum { CREASE_RATE, CREASE_FRACTION, CREASE_REST, CREASE_SHARPNESS };

INLINE uint32_t tile_parts(uint32_t kind) {
    return kind == BURNISH_TILE_FAN ? 2 : 1;
}

INLINE uint32_t tile_count(uint32_t kind) {
    return 4 / tile_parts(kind);
}

INLINE const vec *tile_block(const net *n, uint32_t tile) {
    return n->storage + (size_t)tile * (TILE_POINTS + tile_parts(n->kind) * PART_SIZE);
}

/* How many levels reach a point whose greater coordinate is `reach`. */
INLINE uint32_t levels_within(float reach) {
    uint32_t levels = 0;
    while (reach < 1 && levels < BURNISH_MAX_TILE_LEVELS) {
        reach *= 2;
        levels++;
    }
    return levels;
}

void burnish__tile_details(const net *n, uint32_t tile, uint32_t part, uint32_t level,
                           vec details[DETAILS]);

/* The surface at the vertex or the centre, with derivatives in the tile's x and y. */
jet burnish__tile_limit(const net *n, uint32_t tile, uint32_t part);

#endif
