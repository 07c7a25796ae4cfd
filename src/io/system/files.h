/* All that is asked of the operating system about files, with a source for each system. Paths are
 * UTF-8, and a failure sets errno. */
#ifndef BURNISH_IO_SYSTEM_FILES_H
#define BURNISH_IO_SYSTEM_FILES_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { MAX_PATH_BYTES = 4096 };

typedef struct file_status {
    bool exists, regular, writable;
    uint64_t size, modified; /* the second only changes when the file does */
    uint64_t device, number; /* the same for each path to one file */
} file_status;

file_status burnish__file_status(const char *path);

typedef enum file_mode { TO_READ, TO_WRITE, TO_CREATE /* which fails if it exists */ } file_mode;

FILE *burnish__open_file(const char *path, file_mode mode);

/* Without links, and with forward slashes. `real` has room for MAX_PATH_BYTES. */
bool burnish__real_path(const char *path, char *real);

/* It lists nothing on a system that ignores case, as that is all that a listing is for. */
void burnish__list_folder(const char *path, void (*each)(void *user, const char *name), void *user);

void burnish__copy_permissions(FILE *to, const char *from);
bool burnish__sync_file(FILE *file);
bool burnish__replace_file(const char *from, const char *to);
void burnish__remove_file(const char *path);

#endif
