#include "base/keys.h"

#include <assert.h>

bool burnish__keys_init(key_set *set, pool *memory, size_t most, uint32_t width) {
    size_t size = 4;
    while (size < most + most / 2 + 1)
        size *= 2;
    *set =
        (key_set){.slots = NEW_NONE(memory, size), .mask = size - 1, .most = most, .width = width};
    set->words = NEW(memory, uint32_t, most * width);
    return !memory->failed;
}

void burnish__keys_free(key_set *set, pool *memory) {
    burnish__pool_give(memory, set->slots);
    burnish__pool_give(memory, set->words);
}

static uint32_t *slot_of(const key_set *set, const uint32_t *key) {
    uint64_t hash = 1;
    for (uint32_t i = 0; i < set->width; i++)
        hash = hash_step(hash, key[i]);
    for (size_t at = (size_t)(hash_step(hash, 0) >> 20);; at++) {
        uint32_t *slot = &set->slots[at & set->mask];
        uint32_t same = 0;
        while (*slot != BURNISH_NONE && same < set->width &&
               set->words[(size_t)*slot * set->width + same] == key[same])
            same++;
        if (*slot == BURNISH_NONE || same == set->width)
            return slot;
    }
}

uint32_t burnish__keys_add(key_set *set, const uint32_t *key) {
    uint32_t *slot = slot_of(set, key);
    if (*slot == BURNISH_NONE) {
        assert(set->count < set->most);
        memcpy(&set->words[(size_t)set->count * set->width], key, set->width * sizeof *key);
        *slot = set->count++;
    }
    return *slot;
}

uint32_t burnish__keys_find(const key_set *set, const uint32_t *key) {
    return *slot_of(set, key);
}

bool burnish__keys_reserve(key_set *set, pool *memory) {
    key_set grown;
    if (set->count < set->most)
        return true;
    if (!burnish__keys_init(&grown, memory, 4 * set->most + 16, set->width))
        return false;
    for (size_t i = 0; i < set->count; i++)
        burnish__keys_add(&grown, &set->words[i * set->width]);
    burnish__keys_free(set, memory);
    *set = grown;
    return true;
}
