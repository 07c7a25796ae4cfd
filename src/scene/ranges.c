#include "scene/ranges.h"

#include <assert.h>
#include <string.h>

/* Each gap is followed by a range that is in use, so there are never more gaps than those. */
bool burnish__ranges_reserve(range_allocator *a, pool *memory, size_t more) {
    assert(a->gaps.count <= a->taken);
    return RESERVE(memory, a->gaps, a->taken + more - a->gaps.count);
}

static void remove_gap(range_allocator *a, size_t i) {
    memmove(&a->gaps.at[i], &a->gaps.at[i + 1], (--a->gaps.count - i) * sizeof(range));
}

range burnish__ranges_take(range_allocator *a, uint32_t count) {
    if (!count)
        return (range){0, 0};
    assert(a->taken < a->gaps.capacity && count <= UINT32_MAX - a->end);
    a->taken++;
    for (size_t i = 0; i < a->gaps.count; i++) {
        range *gap = &a->gaps.at[i];
        if (gap->count < count)
            continue;
        const range found = {gap->first, count};
        *gap = (range){gap->first + count, gap->count - count};
        if (!gap->count)
            remove_gap(a, i);
        return found;
    }
    a->end += count;
    a->greatest_end = a->end > a->greatest_end ? a->end : a->greatest_end;
    return (range){a->end - count, count};
}

void burnish__ranges_give(range_allocator *a, range given) {
    if (!given.count)
        return;
    assert(a->taken > 0 && given.first + given.count <= a->end);
    a->taken--;
    size_t i = a->gaps.count;
    while (i > 0 && a->gaps.at[i - 1].first > given.first)
        i--;
    if (i < a->gaps.count && a->gaps.at[i].first == given.first + given.count) {
        given.count += a->gaps.at[i].count;
        remove_gap(a, i);
    }
    if (i > 0 && a->gaps.at[i - 1].first + a->gaps.at[i - 1].count == given.first) {
        given = (range){a->gaps.at[i - 1].first, a->gaps.at[i - 1].count + given.count};
        remove_gap(a, --i);
    }
    if (given.first + given.count == a->end) {
        a->end = given.first;
        return;
    }
    memmove(&a->gaps.at[i + 1], &a->gaps.at[i], (a->gaps.count++ - i) * sizeof(range));
    a->gaps.at[i] = given;
}
