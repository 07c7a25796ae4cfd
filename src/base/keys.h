/* Numbers distinct keys 0, 1, 2... in the order they are first seen. A key is a fixed number of
 * 32-bit words. */
#ifndef BURNISH_BASE_KEYS_H
#define BURNISH_BASE_KEYS_H

#include "base/pool.h"

#include <string.h>

typedef struct key_set {
    uint32_t *slots;
    uint32_t *words; /* the keys, by number */
    size_t mask, most;
    uint32_t width, count;
} key_set;

/* Room for `most` distinct keys. */
bool burnish__keys_init(key_set *set, pool *memory, size_t most, uint32_t width);
void burnish__keys_free(key_set *set, pool *memory);

/* Makes room for one more key, in a set whose size was not known at first. Such a set may start
 * as zeros and a width. */
bool burnish__keys_reserve(key_set *set, pool *memory);

/* The key's number. A new key gets the next one. */
uint32_t burnish__keys_add(key_set *set, const uint32_t *key);

/* The key's number, or BURNISH_NONE. */
uint32_t burnish__keys_find(const key_set *set, const uint32_t *key);

static inline uint64_t hash_step(uint64_t hash, uint32_t word) {
    hash = (hash ^ word) * 0x9e3779b97f4a7c15u;
    return hash ^ hash >> 29;
}

/* A float as a word of a key: equal values, also the two zeros, give equal words. */
static inline uint32_t float_key(float value) {
    uint32_t word;
    value += 0.0f;
    memcpy(&word, &value, sizeof word);
    return word;
}

/* A 64-bit hash stands for a text. */
typedef struct wide_key {
    uint32_t words[2];
} wide_key;

static inline wide_key split_key(uint64_t value) {
    return (wide_key){{(uint32_t)value, (uint32_t)(value >> 32)}};
}

static inline wide_key text_key(const char *text) {
    uint64_t hash = 1;
    for (; *text; text++)
        hash = hash_step(hash, (unsigned char)*text);
    return split_key(hash);
}

/* The key of the edge between two vertices, whichever way it runs. */
#define EDGE_KEY(a, b) ((const uint32_t[2]){(a) < (b) ? (a) : (b), (a) < (b) ? (b) : (a)})

#endif
