/* The schemes are linear, and are written once. To find their weights, trace.c runs the update's
 * own code on symbols rather than numbers, and a tape records each addition. flatten.c then makes
 * rows of that. */
#ifndef BURNISH_ROWS_TAPE_H
#define BURNISH_ROWS_TAPE_H

#include "base/keys.h"
#include "burnish/rows.h"

/* Node 0 is zero, the next are the cage's vertices, and the rest are sums. A sum's key is its two
 * terms in a fixed order. So two points that the CPU makes bit-identical are one node. */
typedef struct tape {
    pool *memory;
    key_set sums;
    uint32_t first_sum;
    bool full;
} tape;

/* A multiple of a node. */
typedef struct symbol {
    tape *on;
    uint32_t node;
    float weight;
} symbol;

struct layer;

/* Runs an update. `symbols` is laid out as a pose is, and `targets` is as in a layer_job. */
void burnish__trace(const struct layer *l, symbol *symbols, symbol *targets);

typedef struct row_lists {
    LIST(uint32_t) pass_starts;
    LIST(burnish_row) rows;
    LIST(burnish_term) terms;
    uint32_t point_count, cage_point; /* set these first; scratch points are added */
} row_lists;

/* Makes rows, in `memory`, that compute the first `count` points. */
bool burnish__flatten(const tape *t, const symbol *points, uint32_t count, row_lists *out,
                      pool *memory);

#endif
