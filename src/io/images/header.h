/* What the start of an image file says of it. The library decodes no image. */
#ifndef BURNISH_IO_IMAGES_HEADER_H
#define BURNISH_IO_IMAGES_HEADER_H

#include <stddef.h>
#include <stdint.h>

typedef struct image_header {
    const char *extension; /* NULL unless it is a PNG, JPEG, WebP, BMP, PNM or TGA */
    uint32_t width, height;
} image_header;

image_header burnish__image_header(const void *data, size_t size);

#endif
