/* What every Burnish library shares: errors, memory and threads.
 *
 * Conventions, in all headers:
 * - Options come in descriptor structs, where zero or NULL means the default. Zero the struct and
 *   set fields by name: later releases add fields at the end.
 * - A function that can fail returns false and fills in `error`, which may be NULL.
 * - What a descriptor points to is needed only during the call, unless its comment says otherwise.
 * - Destroying NULL does nothing.
 * - The libraries have no global state, start no threads, and never print or exit.
 *
 * Threads: any number of threads may use an object at once through const pointers. A call that
 * takes a non-const pointer needs that object to itself. */
#ifndef BURNISH_COMMON_H
#define BURNISH_COMMON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BURNISH_VERSION "0.4.0"

#if defined(BURNISH_EXPORTING) && defined(_WIN32)
#define BURNISH_API __declspec(dllexport)
#elif defined(BURNISH_EXPORTING)
#define BURNISH_API __attribute__((visibility("default")))
#else
#define BURNISH_API
#endif

/* An index that refers to nothing. */
#define BURNISH_NONE UINT32_MAX

typedef enum burnish_error_kind {
    BURNISH_ERROR_NONE,
    BURNISH_ERROR_ARGUMENT,    /* a mistake in the call; the message names the field */
    BURNISH_ERROR_INPUT,       /* a fault in the cage or the file */
    BURNISH_ERROR_LIMIT,       /* past a stated limit */
    BURNISH_ERROR_MEMORY,      /* an allocation failed */
    BURNISH_ERROR_FILE,        /* a file could not be read or written */
    BURNISH_ERROR_UNSUPPORTED, /* the device, or this build, lacks something */
    BURNISH_ERROR_DEVICE       /* a Vulkan call failed */
} burnish_error_kind;

typedef struct burnish_error {
    burnish_error_kind kind;
    char message[1024]; /* one sentence, such as "face 12 uses vertex 90; the cage has 64" */
} burnish_error;

/* CPU memory. Set both functions, or neither for malloc and free. Blocks need no particular
 * alignment. `allocate` returns NULL on failure. Objects made from another object use its
 * allocator, from whichever thread makes them. */
typedef struct burnish_allocator {
    void *(*allocate)(void *user, size_t size);
    void (*release)(void *user, void *block, size_t size);
    void *user;
} burnish_allocator;

/* The host's threads. `parallel_for` must call `task(context, i)` once for each i below `count`,
 * in any order and on any threads, and return when all have finished. Results are bit-identical
 * for any number of workers. Without it, the calling thread does the work. */
typedef struct burnish_workers {
    void (*parallel_for)(void *user, uint32_t count, void (*task)(void *context, uint32_t index),
                         void *context);
    void *user;
} burnish_workers;

#endif
