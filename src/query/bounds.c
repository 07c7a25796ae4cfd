/* A box round each patch, in every frame. */
#include "query/search.h"

static box bound_by_net(net *n) {
    box b = empty_box();
    burnish__methods[n->kind]->gather(n);
    burnish__methods[n->kind]->widen(n, &b);
    return b;
}

/* At any point of a quad, its own four corners weigh at least this much together. It is 25/36 at a
 * regular vertex, and a little under 2/3 beside a crease that wears off at a high valence. */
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

/* Without details a tile is one piece, whose own box is tighter. */
static box bound_plain_tile(const net *n, uint32_t tile) {
    piece p;
    vec room[16];
    burnish__load_tile(n, tile, NULL, &p);
    return box_of_net(burnish__piece_hull(&p, room));
}

static box bound_tile(net *n, uint32_t tile) {
    const tile_words words = words_of_tile(n, tile);
    box own = empty_box(), rows[4];
    uint32_t levels = 0;
    for (uint32_t part = 0; part < tile_parts(n->kind); part++)
        levels |= ring_of(n, group_of(n, tile, part))[BURNISH_RING_LEVELS];
    if (!levels)
        return bound_plain_tile(n, tile);
    UNROLL
    for (ptrdiff_t j = 0; j < 4; j++) {
        rows[j] = empty_box();
        UNROLL
        for (ptrdiff_t i = 0; i < 4; i++)
            widen_box(i % 3 && j % 3 ? &own : &rows[j],
                      n->source[words.origin[i * words.along + j * words.across]]);
    }
    box all = joined(joined(joined(rows[0], rows[1]), joined(rows[2], rows[3])), own);
    bool listed = true;
    for (uint32_t part = 0; part < tile_parts(n->kind); part++)
        listed &= widen_by_ring(n, tile, part, &all);
    return listed ? toward_own(own, all) : bound_by_net(n);
}

/* `fork` is the branch's number, if it is one. */
static box bound_branch(const burnish_query *query, uint32_t branch, uint32_t fork) {
    const uint32_t first = branch & BURNISH_INDEX_MASK, *table = query->surface->layer.table;
    if (is_fork(branch))
        return query->forks[fork].all;
    box b = empty_box();
    if ((branch & BURNISH_BRANCH_TAG) == BURNISH_BRANCH_SPLINE) {
        for (uint32_t i = 0; i < CAP_POINTS; i += 16)
            b = joined(b, box_of_net(query->points + first + i));
        return b;
    }
    vec points[16];
    UNROLL
    for (uint32_t i = 0; i < 16; i++)
        points[i] = query->points[table[first + i]];
    return box_of_net(points);
}

static void bound_forks(burnish_query *query) {
    for (uint32_t i = query->fork_count; i-- > 0;) {
        fork_boxes *f = &query->forks[i];
        box b[4];
        for (uint32_t k = 0; k < 4; k++)
            b[k] = bound_branch(query, query->surface->layer.table[f->branch + k], f->forks[k]);
        f->all = set_bounds(&f->bounds, b[0], b[1], b[2], b[3]);
    }
}

typedef struct bounding {
    search search;
    box found;
    first_fit *fits;
} bounding;

static bool keep_piece(search *s, const piece *p) {
    bounding *b = (bounding *)s;
    first_fit *kept = &b->fits[s->region.turn];
    memcpy(kept->points, p->points, sizeof kept->points);
    kept->slack = p->slack;
    b->found = joined(b->found, grown(box_of_net(p->points), p->slack));
    return true;
}

/* For an S-patch, which has no small net. */
static box bound_by_fits(burnish_query *query, uint32_t patch) {
    bounding b;
    burnish__search_start(&b.search, query, 1, INFINITY);
    b.search.tolerance = 0;
    b.search.settle = keep_piece;
    b.found = empty_box();
    b.fits = &query->fits[query->first_kept[patch]];
    burnish__search_patch(&b.search, patch);
    return b.found;
}

void burnish__bound_patches(burnish_query *query) {
    const layer *l = &query->surface->layer;
    net n;
    bound_forks(query);
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            const uint32_t patch = b->first_patch + i;
            box *to = &query->tree.boxes[patch];
            net_aim(&n, b->kind, b->sides, l->table, batch_record(l, b, i) + BURNISH_RECORD_BODY,
                    query->points);
            if (b->kind == BURNISH_TILES)
                *to = set_bounds(&query->tiles[query->first_kept[patch]], bound_tile(&n, 0),
                                 bound_tile(&n, 1), bound_tile(&n, 2), bound_tile(&n, 3));
            else if (b->kind == BURNISH_TILE_FAN)
                *to = bound_tile(&n, 0);
            else if (kind_is(b->kind, BURNISH_POLYGON))
                *to = bound_by_fits(query, patch);
            else if (b->kind == BURNISH_REFINED)
                *to = bound_branch(query, own_branch(l->table, n.body, b->sides),
                                   query->first_kept[patch]);
            else
                *to = bound_by_net(&n);
        }
}
