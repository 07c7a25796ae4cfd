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

/* A table of weights grows with the square of the valence, so a larger ring is stored. */
enum { MOST_TABLE_FACES = 12, MOST_TABLE_POINTS = 2 * MOST_TABLE_FACES + 1 };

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

INLINE float float_at(const uint32_t *word) {
    float value;
    memcpy(&value, word, sizeof value);
    return value;
}

INLINE const uint32_t *fan_body(const net *n, uint32_t tile) {
    return tile ? n->table + n->body[BURNISH_TILE_FAN_NEXT] : n->body;
}

INLINE const uint32_t *group_of(const net *n, uint32_t tile, uint32_t part) {
    assert(tile < tile_count(n->kind) && part < tile_parts(n->kind));
    return n->kind == BURNISH_TILES ? n->body + (size_t)tile * BURNISH_TILE_GROUP
                                    : fan_body(n, tile) + (size_t)part * BURNISH_TILE_GROUP;
}

INLINE const uint32_t *ring_of(const net *n, const uint32_t *group) {
    return n->table + group[BURNISH_TILE_RING];
}

/* Where a tile's 4 x 4 indices lie in the table: point (i, j) is at origin + i along + j across. */
typedef struct tile_words {
    const uint32_t *origin;
    ptrdiff_t along, across;
} tile_words;

INLINE tile_words words_of_tile(const net *n, uint32_t tile) {
    if (n->kind == BURNISH_TILE_FAN)
        return (tile_words){fan_body(n, tile) + BURNISH_TILE_FAN_NET, 1, 4};
    const corner_axes f = axes_at(5, (int)tile);
    return (tile_words){n->body + BURNISH_TILES_NET + f.origin, f.along, f.across};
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
