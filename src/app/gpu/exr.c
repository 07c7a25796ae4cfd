/* OpenEXR files, through tinyexr. */
#include "gpu/image_file.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <tinyexr.h>

bool is_exr(image_source source, int *width, int *height) {
    EXRVersion version;
    EXRHeader header;
    if (ParseEXRVersionFromMemory(&version, source.data, source.size) != TINYEXR_SUCCESS)
        return false;
    InitEXRHeader(&header);
    if (ParseEXRHeaderFromMemory(&header, &version, source.data, source.size, NULL) ==
        TINYEXR_SUCCESS) {
        *width =
            (int)fmin((double)header.data_window.max_x - header.data_window.min_x + 1, INT_MAX);
        *height =
            (int)fmin((double)header.data_window.max_y - header.data_window.min_y + 1, INT_MAX);
    }
    FreeEXRHeader(&header);
    return true;
}

/* The channel of this name in any layer, or else the last, which is Y if there is one. */
static int exr_channel(const EXRHeader *header, char name) {
    for (int i = 0; i < header->num_channels; i++) {
        const char *dot = strrchr(header->channels[i].name, '.'),
                   *own = dot ? dot + 1 : header->channels[i].name;
        if (own[0] == name && !own[1])
            return i;
    }
    return header->num_channels - 1;
}

/* A picture in rows is one tile, of its own size. */
static void copy_exr_tile(const EXRHeader *header, const EXRImage *whole, EXRTile tile,
                          float *rgba) {
    const size_t width = (size_t)(whole->tiles ? header->tile_size_x : whole->width);
    const size_t left = (size_t)tile.offset_x * width,
                 top = (size_t)tile.offset_y * (size_t)header->tile_size_y;
    for (size_t k = 0; k < 3; k++) {
        const int channel = exr_channel(header, "RGB"[k]);
        for (size_t y = 0; y < (size_t)tile.height && top + y < (size_t)whole->height; y++)
            for (size_t x = 0; x < (size_t)tile.width && left + x < (size_t)whole->width; x++)
                memcpy(&rgba[4 * ((top + y) * (size_t)whole->width + left + x) + k],
                       tile.images[channel] + (y * width + x) * sizeof *rgba, sizeof *rgba);
    }
}

/* LoadEXRFromMemory would do this, but leaks when it fails. */
void *decode_exr(image_source source) {
    EXRVersion version;
    EXRHeader header;
    EXRImage whole;
    InitEXRHeader(&header);
    InitEXRImage(&whole);
    bool ok = ParseEXRVersionFromMemory(&version, source.data, source.size) == TINYEXR_SUCCESS &&
              !version.multipart && !version.non_image &&
              ParseEXRHeaderFromMemory(&header, &version, source.data, source.size, NULL) ==
                  TINYEXR_SUCCESS &&
              header.num_channels > 0;
    for (int i = 0; ok && i < header.num_channels; i++)
        if (header.pixel_types[i] == TINYEXR_PIXELTYPE_HALF)
            header.requested_pixel_types[i] = TINYEXR_PIXELTYPE_FLOAT;
    whole.num_channels = header.num_channels; /* so that a failed load frees them */
    ok = ok && header.pixel_types[exr_channel(&header, 'R')] != TINYEXR_PIXELTYPE_UINT &&
         LoadEXRImageFromMemory(&whole, &header, source.data, source.size, NULL) == TINYEXR_SUCCESS;
    float *rgba = ok ? calloc((size_t)whole.width * (size_t)whole.height, sizeof(float[4])) : NULL;
    for (int i = 0; rgba && i < (whole.tiles ? whole.num_tiles : 1); i++)
        copy_exr_tile(
            &header, &whole,
            whole.tiles
                ? whole.tiles[i]
                : (EXRTile){.width = whole.width, .height = whole.height, .images = whole.images},
            rgba);
    if (ok)
        FreeEXRImage(&whole);
    FreeEXRHeader(&header);
    return rgba;
}
