#include "gpu/image_file.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stb/stb_image.h>
#include <stdlib.h>
#include <string.h>
#include <webp/decode.h>

typedef struct cursor {
    const unsigned char *at, *end;
} cursor;

/* A number in a PNM's text, or -1. */
static long read_decimal(cursor *c) {
    for (bool comment = false; c->at < c->end && (comment || *c->at == '#' || isspace(*c->at));
         c->at++)
        comment = *c->at == '#' || (comment && *c->at != '\n' && *c->at != '\r');
    long value = c->at < c->end && isdigit(*c->at) ? 0 : -1;
    for (; c->at < c->end && isdigit(*c->at); c->at++)
        value = value < INT_MAX / 10 - 1 ? 10 * value + (*c->at - '0') : INT_MAX;
    return value;
}

/* From 0 to 65,535, or -1. Two bytes have the greater first. */
static long read_sample(cursor *c, bool text, long white) {
    long size = white > UINT8_MAX ? 2 : 1, value = text ? read_decimal(c) : -1;
    if (!text && c->end - c->at >= size) {
        value = size == 2 ? c->at[0] << 8 | c->at[1] : c->at[0];
        c->at += size;
    }
    return value < 0 ? -1 : value >= white ? UINT16_MAX : (value * UINT16_MAX + white / 2) / white;
}

/* P2 and P5 are grey, and P3 and P6 colour; the first of each is text. */
static bool is_pnm(cursor c) {
    return c.end - c.at > 2 && c.at[0] == 'P' && c.at[1] && strchr("2356", c.at[1]);
}

static void *decode_pnm(cursor c, char type, bool deep, size_t count) {
    bool text = type < '4', color = type == '3' || type == '6';
    long white = read_decimal(&c);
    if (white < 1 || white > UINT16_MAX || (size_t)(c.end - c.at) <= count)
        return NULL;
    c.at++;
    uint8_t *texels = malloc(count * (deep ? sizeof(uint16_t[4]) : 4));
    for (size_t i = 0; texels && i < count; i++) {
        long rgb[3];
        for (int k = 0; k < 3; k++)
            rgb[k] = k && !color ? rgb[0] : read_sample(&c, text, white);
        if (rgb[0] < 0 || rgb[1] < 0 || rgb[2] < 0) {
            free(texels);
            return NULL;
        }
        const uint16_t rgba[4] = {(uint16_t)rgb[0], (uint16_t)rgb[1], (uint16_t)rgb[2], UINT16_MAX};
        if (deep)
            memcpy(texels + sizeof rgba * i, rgba, sizeof rgba);
        for (size_t k = 0; !deep && k < 4; k++)
            texels[4 * i + k] = (uint8_t)((rgba[k] + 128) / 257);
    }
    return texels;
}

/* With `deep`, each byte is then widened in place, from the last. */
static void *decode_webp(image_source source, bool deep, int width, int height) {
    const size_t count = 4 * (size_t)width * (size_t)height;
    uint8_t *texels = malloc(deep ? 2 * count : count);
    if (texels && !WebPDecodeRGBAInto(source.data, source.size, texels, count, 4 * width)) {
        free(texels);
        return NULL;
    }
    for (size_t i = count; texels && deep && i-- > 0;)
        texels[2 * i] = texels[2 * i + 1] = texels[i];
    return texels;
}

/* In place, from RGBA as floats or as 16-bit numbers. */
static void keep_red(picture *p, bool floats) {
    const float noise = 4.0f / UINT8_MAX; /* that a JPEG adds to grey */
    char *bytes = p->texels;
    for (size_t i = 0; i < (size_t)p->width * p->height; i++) {
        float rgb[3];
        uint16_t whole[3];
        if (floats)
            memcpy(rgb, bytes + i * sizeof(float[4]), sizeof rgb);
        else
            memcpy(whole, bytes + i * sizeof(uint16_t[4]), sizeof whole);
        for (int k = 0; !floats && k < 3; k++)
            rgb[k] = (float)whole[k] / UINT16_MAX;
        p->colored |= fabsf(rgb[1] - rgb[0]) > noise || fabsf(rgb[2] - rgb[0]) > noise;
        memcpy(bytes + i * sizeof *rgb, rgb, sizeof *rgb);
    }
}

static bool decode(image_source source, bool red, image_budget budget, picture *read,
                   burnish_error *error) {
    const unsigned char *bytes = source.data;
    cursor c = {bytes, bytes + source.size};
    int width = 0, height = 0, channels, size = (int)source.size;
    const bool pnm = is_pnm(c), exr = red && is_exr(source, &width, &height);
    const bool webp = source.size > 4 && !memcmp(bytes, "RIFF", 4) &&
                      WebPGetInfo(bytes, source.size, &width, &height);
    const uint32_t longest_side = budget.longest_side;
    const double most = budget.texels + (double)budget.texels_per_byte * size;
    if (pnm) {
        c.at += 2;
        width = (int)read_decimal(&c);
        height = (int)read_decimal(&c);
    } else if (!exr && !webp && !stbi_info_from_memory(bytes, size, &width, &height, &channels)) {
        width = 0;
    }
    if ((double)width * height > most)
        return FAIL(error, LIMIT,
                    "%s is %dx%d, past the budget of %.0f texels; --max-texels raises it",
                    source.name, width, height, most);
    if (width > (int)longest_side || height > (int)longest_side)
        return FAIL(error, INPUT, "%s is %dx%d; the most is %u a side, so scale it down",
                    source.name, width, height, longest_side);
    if (width > 0 && height > 0)
        read->texels =
            pnm    ? decode_pnm(c, (char)bytes[1], red, (size_t)width * (size_t)height)
            : exr  ? decode_exr(source)
            : webp ? decode_webp(source, red, width, height)
            : red  ? (void *)stbi_load_16_from_memory(bytes, size, &width, &height, &channels, 4)
                   : stbi_load_from_memory(bytes, size, &width, &height, &channels, 4);
    read->png_or_jpeg = size > 0 && (bytes[0] == 0x89 || bytes[0] == 0xff);
    read->width = (uint32_t)width;
    read->height = (uint32_t)height;
    if (read->texels && red)
        keep_red(read, exr);
    return read->texels || FAIL(error, INPUT, "%s is not a whole %s", source.name,
                                exr ? "EXR of floats in one part, or has DWA compression"
                                    : "PNG, JPEG, WebP, TGA, BMP or PNM image");
}

bool image_file_read(image_source source, bool red, image_budget budget, picture *read,
                     burnish_error *error) {
    *read = (picture){.texels = NULL};
    if (source.data)
        return decode(source, red, budget, read, error);
    const file_status status = burnish__file_status(source.name);
    if (status.exists && (!status.regular || status.size > INT_MAX))
        return FAIL(error, INPUT, "%s is not a file of up to 2 GiB", source.name);
    FILE *file = burnish__open_file(source.name, TO_READ);
    if (!file)
        return FAIL(error, INPUT, "%s: %s", source.name, strerror(errno));
    void *bytes = malloc((size_t)status.size + 1);
    source.data = bytes;
    source.size = bytes ? fread(bytes, 1, (size_t)status.size, file) : 0;
    fclose(file);
    bool ok = HAVE(error, bytes) && decode(source, red, budget, read, error);
    free(bytes);
    return ok;
}
