/* Disjoint sets of numbers. Each starts as its own parent, and a set's root is its least. */
#ifndef BURNISH_BASE_SETS_H
#define BURNISH_BASE_SETS_H

#include "base/pool.h"

static inline uint32_t *new_sets(pool *memory, size_t count) {
    uint32_t *parents = NEW(memory, uint32_t, count);
    for (uint32_t i = 0; parents && i < count; i++)
        parents[i] = i;
    return parents;
}

static inline uint32_t set_root(uint32_t *parents, uint32_t i) {
    while (parents[i] != i)
        i = parents[i] = parents[parents[i]];
    return i;
}

static inline void join_sets(uint32_t *parents, uint32_t a, uint32_t b) {
    a = set_root(parents, a);
    b = set_root(parents, b);
    parents[a > b ? a : b] = a > b ? b : a;
}

#endif
