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
    bool colored; /* of one read for its red: the other channels differed */
    bool png_or_jpeg;
} picture;

typedef struct image_budget {
    uint32_t longest_side, texels, texels_per_byte;
} image_budget;

/* A texel is 8-bit RGBA, or with `red` a float of that channel, which may come from an EXR. */
bool image_file_read(image_source source, bool red, image_budget budget, picture *read,
                     burnish_error *error);

/* exr.c. The first sets the size, if the header is whole. The second gives RGBA floats, or NULL. */
bool is_exr(image_source source, int *width, int *height);
void *decode_exr(image_source source);

#endif
