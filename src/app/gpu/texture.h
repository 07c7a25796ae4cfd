/* Image files as sampled images, with v = 0 at the bottom row. */
#ifndef APP_GPU_TEXTURE_H
#define APP_GPU_TEXTURE_H

#include "gpu/image_file.h"
#include "gpu/resources.h"

typedef enum texture_kind {
    TEXTURE_COLOR,   /* 8-bit sRGB with alpha, and mipmaps */
    TEXTURE_NORMALS, /* the same, but linear */
    TEXTURE_HEIGHT   /* floats, with the bottom row first */
} texture_kind;

bool texture_create(const gpu *g, image *texture, texture_kind kind, const void *texels,
                    uint32_t width, uint32_t height, burnish_error *error);

bool texture_load(const gpu *g, image *texture, texture_kind kind, image_source source,
                  burnish_error *error);

#endif
