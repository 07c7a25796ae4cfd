/* Image files as sampled images, with v = 0 at the bottom row. */
#ifndef APP_GPU_TEXTURE_H
#define APP_GPU_TEXTURE_H

#include "gpu/image_file.h"
#include "gpu/resources.h"

#include <burnish/io.h>

typedef enum texture_kind {
    TEXTURE_COLOR,   /* 8-bit sRGB with alpha, and mipmaps */
    TEXTURE_NORMALS, /* the same, but linear */
    TEXTURE_DATA,    /* linear too */
    TEXTURE_ALPHA,   /* linear; if it is opaque, its red becomes its alpha */
    TEXTURE_HEIGHT   /* floats, with the bottom row first */
} texture_kind;

bool texture_create(const gpu *g, image *made, texture_kind kind, const void *texels,
                    uint32_t width, uint32_t height, burnish_error *error);

/* A set of tiles becomes one image. */
typedef struct texture {
    image image;
    uint32_t columns, rows;
    bool translucent; /* somewhere */
} texture;

bool texture_load(const gpu *g, texture *made, texture_kind kind, const burnish_map *map,
                  image_budget budget, burnish_error *error);

#endif
