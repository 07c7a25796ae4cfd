/* A box round each patch, in every frame. */
#include "query/search.h"

/* At any point of a quad, its own four corners weigh at least this much together. It is 25/36 at a
 * regular vertex, and nears 0.64 beside a crease that wears off at a high valence. */
#define LEAST_OWN_WEIGHT 0.6f

/* So the surface lies only the rest of the way from their box to that of all its points. */
INLINE box toward_own(box own, box all) {
    return (box){vmad(own.low, 1 - LEAST_OWN_WEIGHT, vsub(all.low, own.low)),
                 vmad(own.high, 1 - LEAST_OWN_WEIGHT, vsub(all.high, own.high))};
}

/* Only the ring of an extraordinary vertex has points beyond the net. A stored one lists none. */
INLINE bool widen_by_ring(const net *n, uint32_t tile, uint32_t part, box *b) {
    const uint32_t *ring = ring_of(n, group_of(n, tile, part));
    if (ring[BURNISH_RING_LEVELS] < BURNISH_MAX_TILE_LEVELS)
        return true;
    for (uint32_t k = 0; k < ring[BURNISH_RING_SIZE]; k++)
        widen_box(b, n->source[ring[BURNISH_RING_POINTS + k]]);
    return ring[BURNISH_RING_SIZE] > 0;
}

/* Of a square net, whose inner points are its own. */
INLINE void bound_net(const vec *points, tile_words words, ptrdiff_t size, box *own, box *all) {
    box rim = empty_box();
    *own = empty_box();
    UNROLL
    for (ptrdiff_t j = 0; j < size; j++) {
        box row = empty_box();
        UNROLL
        for (ptrdiff_t i = 0; i < size; i++)
            widen_box(i % (size - 1) && j % (size - 1) ? own : &row,
                      points[words.origin[i * words.along + j * words.across]]);
        rim = joined(rim, row);
    }
    *all = joined(rim, *own);
}

bool burnish__bound_tile(const net *n, uint32_t tile, box *b) {
    box own, all;
    bool listed = true;
    bound_net(n->source, words_of_tile(n, tile), 4, &own, &all);
    for (uint32_t part = 0; part < tile_parts(n->kind); part++)
        listed &= widen_by_ring(n, tile, part, &all);
    *b = toward_own(own, all);
    return listed;
}

static bool bound_four_tiles(const net *n, box *b) {
    box own, all;
    bool listed = true;
    bound_net(n->source, (tile_words){n->body + BURNISH_TILES_NET, 1, 5}, 5, &own, &all);
    UNROLL
    for (uint32_t tile = 0; tile < 4; tile++)
        listed &= widen_by_ring(n, tile, AT_VERTEX, &all);
    *b = toward_own(own, all);
    return listed;
}

typedef struct bounding {
    search search;
    box found;
} bounding;

static bool take_in_piece(search *s, const piece *p) {
    box *found = &((bounding *)s)->found;
    *found = joined(*found, grown(box_of_net(p->points), p->slack));
    return true;
}

/* For an S-patch, which has no small net. */
static box bound_by_pieces(const burnish_query *query, uint32_t patch) {
    bounding b;
    burnish__search_start(&b.search, query, 1, INFINITY);
    b.search.tolerance = 0;
    b.search.settle = take_in_piece;
    b.found = empty_box();
    burnish__search_patch(&b.search, patch);
    return b.found;
}

void burnish__bound_patches(burnish_query *query) {
    const layer *l = &query->surface->layer;
    net n;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            box *to = &query->tree.boxes[b->first_patch + i];
            net_aim(&n, b->kind, b->sides, l->table, batch_record(l, b, i) + BURNISH_RECORD_BODY,
                    query->points);
            if (kind_is(b->kind, BURNISH_POLYGON)) {
                *to = bound_by_pieces(query, b->first_patch + i);
            } else if (!(b->kind == BURNISH_TILES && bound_four_tiles(&n, to)) &&
                       !(b->kind == BURNISH_TILE_FAN && burnish__bound_tile(&n, 0, to))) {
                *to = empty_box();
                burnish__methods[b->kind]->gather(&n);
                burnish__methods[b->kind]->widen(&n, to);
            }
        }
}
