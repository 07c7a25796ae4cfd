/* Hands out ranges of a buffer, and takes them back. */
#ifndef BURNISH_SCENE_RANGES_H
#define BURNISH_SCENE_RANGES_H

#include "base/pool.h"

typedef struct range {
    uint32_t first, count;
} range;

typedef struct range_allocator {
    LIST(range) gaps;      /* in order; no two touch, and none touches the end */
    uint32_t end, taken;   /* past the last range that is in use, and how many are */
    uint32_t greatest_end; /* that it has ever had */
} range_allocator;

/* Makes sure that so many more ranges can be taken, and all given back, with no allocation. */
bool burnish__ranges_reserve(range_allocator *a, pool *memory, size_t more);

/* Takes the first gap that is long enough, or else adds to the end. The caller has reserved, and
 * has checked that the end cannot overflow. */
range burnish__ranges_take(range_allocator *a, uint32_t count);

/* An empty range is fine. */
void burnish__ranges_give(range_allocator *a, range given);

#endif
