/* A user's fragment shader, compiled with libshaderc. */
#ifndef APP_FRAGMENT_FILE_H
#define APP_FRAGMENT_FILE_H

#include "gpu/device.h"

typedef struct fragment_file {
    const char *path;
    file_status seen;
    VkShaderModule module; /* the last one that compiled */
} fragment_file;

bool fragment_file_changed(const fragment_file *f);

/* Replaces the module if the file compiles. Otherwise the error has the line, and the module stays.
 */
bool fragment_file_load(const gpu *g, fragment_file *f, burnish_error *error);

#endif
