/* The file system. Messages from here give the cause; the caller adds the path. */
#ifndef BURNISH_IO_FILE_H
#define BURNISH_IO_FILE_H

#include "base/pool.h"
#include "io/system/files.h"

bool burnish__has_extension(const char *path, const char *lower_case);

/* Fails unless it is a regular file within the size limit. */
bool burnish__file_size(const char *path, size_t *size, burnish_error *error);

/* The whole file, padded as text. */
char *burnish__read_file(const char *path, pool *memory, size_t *size, burnish_error *error);

/* A file that takes its name only once it is complete. */
typedef struct output {
    FILE *file;
    int fault; /* the first errno */
    char path[MAX_PATH_BYTES], temporary[MAX_PATH_BYTES + 32];
} output;

bool burnish__output_open(output *out, const char *path, burnish_error *error);
void burnish__output_write(output *out, const void *data, size_t size);

/* Puts the file in place if `keep`, and if every write succeeded. Otherwise removes it. */
bool burnish__output_close(output *out, bool keep, burnish_error *error);

#endif
