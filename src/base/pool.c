#include "base/pool.h"

#include "base/error.h"

#include <stdlib.h>
#include <string.h>

enum { ALIGNMENT = 32 };

/* Lies just before the memory that is handed out. */
typedef struct pool_block {
    struct pool_block *previous, *next;
    void *start;
    size_t size;
} pool_block;

bool burnish__check_allocator(const burnish_allocator *allocator, burnish_error *error) {
    return !allocator->allocate == !allocator->release ||
           FAIL(error, ARGUMENT, "allocator needs both allocate and release, or neither");
}

void *burnish__pool_take(pool *memory, size_t count, size_t size) {
    const burnish_allocator *host = &memory->allocator;
    size_t total = count * size + sizeof(pool_block) + ALIGNMENT;
    char *start = NULL;
    if (count <= SIZE_MAX / 2 / size)
        start = host->allocate ? host->allocate(host->user, total) : malloc(total);
    if (!start) {
        memory->failed = true;
        return NULL;
    }
    char *data = start + sizeof(pool_block);
    data += (ALIGNMENT - (uintptr_t)data % ALIGNMENT) % ALIGNMENT;
    pool_block *block = (pool_block *)(void *)data - 1;
    *block = (pool_block){.next = memory->blocks, .start = start, .size = total};
    if (block->next)
        block->next->previous = block;
    memory->blocks = block;
    memory->bytes += total;
    return data;
}

void *burnish__pool_take_filled(pool *memory, size_t count, size_t size, int byte) {
    void *data = burnish__pool_take(memory, count, size);
    return data ? memset(data, byte, count * size) : NULL;
}

char *burnish__pool_text(pool *memory, const char *text, size_t length) {
    char *copy = NEW_ZEROED(memory, char, length + 1);
    return copy ? memcpy(copy, text, length) : NULL;
}

static void release(burnish_allocator host, pool_block block) {
    if (host.release)
        host.release(host.user, block.start, block.size);
    else
        free(block.start);
}

void burnish__pool_give(pool *memory, void *block) {
    if (!block)
        return;
    pool_block header = ((pool_block *)block)[-1];
    *(header.previous ? &header.previous->next : &memory->blocks) = header.next;
    if (header.next)
        header.next->previous = header.previous;
    memory->bytes -= header.size;
    release(memory->allocator, header);
}

void burnish__pool_free(pool *memory) {
    pool old = *memory;
    *memory = (pool){.allocator = old.allocator};
    for (pool_block *block = old.blocks; block;) {
        pool_block header = *block;
        release(old.allocator, header);
        block = header.next;
    }
}

void *burnish__pool_object(burnish_allocator allocator, size_t size) {
    pool memory = {.allocator = allocator};
    pool *object = burnish__pool_take_filled(&memory, 1, size, 0);
    if (object)
        *object = memory;
    return object;
}

void *burnish__pool_grow(pool *memory, void *block, size_t *capacity, size_t needed, size_t size) {
    size_t room = needed > 2 * *capacity + 16 ? needed : 2 * *capacity + 16;
    void *grown = burnish__pool_take(memory, room, size);
    if (!grown)
        return block;
    if (block)
        memcpy(grown, block, *capacity * size);
    burnish__pool_give(memory, block);
    *capacity = room;
    return grown;
}
