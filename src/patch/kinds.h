/* The table of burnish/kinds.h, as C. */
#ifndef BURNISH_PATCH_KINDS_H
#define BURNISH_PATCH_KINDS_H

#include "base/compiler.h"
#include "burnish/kinds.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct kind_traits {
    uint8_t domains, degree, size, points, body_words, form;
} kind_traits;

#define TRAITS_ROW(kind, name, ...) [kind] = {__VA_ARGS__},
static const kind_traits traits_of[] = {BURNISH_KINDS(TRAITS_ROW)};
enum { KIND_COUNT = COUNT_OF(traits_of) };

INLINE bool kind_is(uint32_t kind, unsigned form) {
    assert(kind < KIND_COUNT);
    return traits_of[kind].form & form;
}

INLINE uint32_t domain_corners(uint32_t kind, uint32_t sides) {
    uint32_t domains = traits_of[kind].domains;
    return domains == BURNISH_ON_QUADS || (domains == BURNISH_ON_BOTH && sides == 4) ? 4 : 3;
}

INLINE uint32_t net_point_count(uint32_t kind, uint32_t sides) {
    return traits_of[kind].points * (kind_is(kind, BURNISH_POLYGON) ? sides : 1);
}

INLINE uint32_t body_words(uint32_t kind) {
    return traits_of[kind].body_words;
}

INLINE uint32_t record_words(uint32_t kind) {
    return BURNISH_RECORD_BODY + body_words(kind);
}

#endif
