/* The push constants of shaders/mesh/draw.h, as C structs. */
#ifndef BURNISH_VULKAN_CONSTANTS_H
#define BURNISH_VULKAN_CONSTANTS_H

#include "burnish/patches.h"
#include "burnish/vulkan.h"
#include "mesh/draw.h"

typedef VkDeviceAddress address;
typedef uint32_t uint32, word_pair[2], matrix_words[16];
typedef float float_pair[2];

typedef struct draw_constants {
    DRAW_CONSTANTS
} draw_constants;

typedef struct tessellate_constants {
    TESSELLATE_CONSTANTS
} tessellate_constants;

typedef struct rows_constants {
    ROWS_CONSTANTS
} rows_constants;

_Static_assert(sizeof(draw_constants) <= BURNISH_VK_PUSH_BYTES &&
                   sizeof(tessellate_constants) <= BURNISH_VK_PUSH_BYTES,
               "the constants must fit");
_Static_assert(sizeof(burnish_place) == PLACE_BYTES, "shaders read places");

/* Patch p's record starts at this word, plus p records. It may wrap round. */
static inline uint32_t base_word_of(const burnish_batch *batch) {
    return batch->first_word - batch->first_patch * batch->record_words;
}

#endif
