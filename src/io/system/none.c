/* WebAssembly has no files. Models come from memory, and what they name is not found. */
#include "io/system/files.h"

#ifdef __wasm__
#include <errno.h>
#pragma clang diagnostic ignored "-Wunused-parameter"

file_status burnish__file_status(const char *path) {
    errno = ENOENT;
    return (file_status){.exists = false};
}

FILE *burnish__open_file(const char *path, file_mode mode) {
    errno = ENOENT;
    return NULL;
}

bool burnish__real_path(const char *path, char *real) {
    return false;
}

void burnish__list_folder(const char *path, void (*each)(void *user, const char *name),
                          void *user) {}

void burnish__copy_permissions(FILE *to, const char *from) {}

bool burnish__sync_file(FILE *file) {
    return false;
}

bool burnish__replace_file(const char *from, const char *to) {
    return false;
}

void burnish__remove_file(const char *path) {}
#endif
