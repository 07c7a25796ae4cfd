/* Decodes image files. PNM has a reader here, since stb's misreads 16 bits and `maxval`. */
#ifndef APP_GPU_IMAGE_FILE_H
#define APP_GPU_IMAGE_FILE_H

#include "cli/report.h"

/* A file, or with `data` the bytes of one. */
typedef struct image_source {
    const char *name;
    const void *data;
    size_t size;
} image_source;

/* Rows run from the top. Free the texels. */
typedef struct picture {
    uint32_t width, height;
    void *texels;
} picture;

/* A texel is 8-bit RGBA, or with `grey` one 16-bit number. */
bool image_file_read(image_source source, bool grey, uint32_t longest_side, picture *read,
                     burnish_error *error);

#endif
