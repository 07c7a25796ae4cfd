/* Blocks from the host's allocator that are freed together. A failure is remembered, so code can
 * ask for several arrays and check `failed` once. */
#ifndef BURNISH_BASE_POOL_H
#define BURNISH_BASE_POOL_H

#include "burnish/common.h"

typedef struct pool {
    burnish_allocator allocator;
    struct pool_block *blocks;
    size_t bytes;
    bool failed;
} pool;

bool burnish__check_allocator(const burnish_allocator *allocator, burnish_error *error);

/* Blocks are aligned to 32 bytes. A count of 0 still gives a pointer. */
void *burnish__pool_take(pool *memory, size_t count, size_t size);
void *burnish__pool_take_filled(pool *memory, size_t count, size_t size, int byte);
char *burnish__pool_text(pool *memory, const char *text, size_t length);

/* Frees one block early. NULL is fine. */
void burnish__pool_give(pool *memory, void *block);

/* Frees every block. The pool may itself lie in one of them. */
void burnish__pool_free(pool *memory);

/* A zeroed object whose first member is the pool that holds it. */
void *burnish__pool_object(burnish_allocator allocator, size_t size);

/* A copy of `block` (or NULL) with room for at least `needed` items; the old one is freed. On
 * failure, returns the old one and leaves `capacity`. */
void *burnish__pool_grow(pool *memory, void *block, size_t *capacity, size_t needed, size_t size);

#define NEW(memory, type, count) ((type *)burnish__pool_take(memory, count, sizeof(type)))
#define NEW_ZEROED(memory, type, count)                                                            \
    ((type *)burnish__pool_take_filled(memory, count, sizeof(type), 0))
/* Indices that all start as BURNISH_NONE. */
#define NEW_NONE(memory, count)                                                                    \
    ((uint32_t *)burnish__pool_take_filled(memory, count, sizeof(uint32_t), 0xff))

/* A growing array. RESERVE, APPEND and PUSH are false when memory runs out. */
#define LIST(type)                                                                                 \
    struct {                                                                                       \
        type *at; /* NOLINT(bugprone-macro-parentheses) */                                         \
        size_t count, capacity;                                                                    \
    }
#define RESERVE(memory, list, more)                                                                \
    ((list).count + (more) <= (list).capacity ||                                                   \
     ((list).at = burnish__pool_grow(memory, (list).at, &(list).capacity, (list).count + (more),   \
                                     sizeof *(list).at),                                           \
      (list).count + (more) <= (list).capacity))
#define APPEND(memory, list, items, number)                                                        \
    ((number) == 0 || (RESERVE(memory, list, number) &&                                            \
                       (memcpy((list).at + (list).count, items, (number) * sizeof *(list).at),     \
                        (list).count += (number), true)))
#define PUSH(memory, list, ...)                                                                    \
    (RESERVE(memory, list, 1) && ((list).at[(list).count++] = (__VA_ARGS__), true))

#endif
