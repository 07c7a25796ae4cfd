#include "io/images/header.h"

#include <stdbool.h>
#include <string.h>

typedef struct span {
    const unsigned char *at;
    size_t size;
} span;

/* Bytes past the end are zero. */
static uint32_t number_at(span s, size_t at, size_t bytes, bool greatest_first) {
    uint32_t value = 0;
    for (size_t i = 0; i < bytes && at + bytes <= s.size; i++)
        value = value << 8 | s.at[at + (greatest_first ? i : bytes - 1 - i)];
    return value;
}

#define BIG(at, bytes) number_at(s, at, bytes, true)
#define LITTLE(at, bytes) number_at(s, at, bytes, false)

static bool has_text(span s, size_t at, const char *text) {
    return at + strlen(text) <= s.size && !memcmp(s.at + at, text, strlen(text));
}

/* Each segment has a marker and a length. The size is in the first that starts a frame. */
static image_header of_jpeg(span s) {
    for (size_t at = 2; at + 4 < s.size;) {
        const uint32_t marker = BIG(at + 1, 1);
        if (s.at[at] != 0xff || marker == 0xff)
            at++;
        else if (marker >= 0xc0 && marker <= 0xc2)
            return (image_header){"jpg", BIG(at + 7, 2), BIG(at + 5, 2)};
        else
            at += 2 + (size_t)BIG(at + 2, 2);
    }
    return (image_header){.extension = NULL};
}

/* Extended, lossless or lossy. */
static image_header of_webp(span s) {
    const uint32_t side = 0x3fff;
    if (has_text(s, 12, "VP8X"))
        return (image_header){"webp", LITTLE(24, 3) + 1, LITTLE(27, 3) + 1};
    if (has_text(s, 12, "VP8L"))
        return (image_header){"webp", (LITTLE(21, 4) & side) + 1, (LITTLE(21, 4) >> 14 & side) + 1};
    return (image_header){"webp", LITTLE(26, 2) & side, LITTLE(28, 2) & side};
}

static image_header of_bmp(span s) {
    const uint32_t header = LITTLE(14, 4), height = LITTLE(22, 4);
    if (header == 12)
        return (image_header){"bmp", LITTLE(18, 2), LITTLE(20, 2)};
    return (image_header){header >= 40 && header <= 124 ? "bmp" : NULL, LITTLE(18, 4),
                          height >> 31 ? 0 - height : height};
}

/* The width, the height and the value of white follow, with blanks and comments between. */
static image_header of_pnm(span s) {
    uint32_t numbers[3] = {0};
    size_t at = 2;
    for (int i = 0; i < 3; i++) {
        for (bool comment = false; at < s.size && (comment || s.at[at] == '#' || s.at[at] <= ' ');
             at++)
            comment = s.at[at] == '#' || (comment && s.at[at] != '\n' && s.at[at] != '\r');
        for (; at < s.size && s.at[at] >= '0' && s.at[at] <= '9' && numbers[i] < 1 << 24; at++)
            numbers[i] = 10 * numbers[i] + s.at[at] - '0';
    }
    return (image_header){numbers[2] ? "ppm" : NULL, numbers[0], numbers[1]};
}

/* It has no signature, so each field must make sense. */
static image_header of_tga(span s) {
    const uint32_t mapped = BIG(1, 1), type = BIG(2, 1) & ~8u, bits = BIG(16, 1);
    const bool fits = mapped <= 1 && type >= 1 && type <= 3 && mapped == (type == 1) &&
                      (bits == 15 || (bits && bits % 8 == 0 && bits <= 32));
    return (image_header){fits ? "tga" : NULL, LITTLE(12, 2), LITTLE(14, 2)};
}

image_header burnish__image_header(const void *data, size_t size) {
    const span s = {data, size};
    const bool pnm = size > 2 && s.at[0] == 'P' && s.at[1] && strchr("2356", s.at[1]);
    const image_header found = has_text(s, 0, "\x89PNG\r\n\x1a\n")
                                   ? (image_header){"png", BIG(16, 4), BIG(20, 4)}
                               : has_text(s, 0, "\xff\xd8")                       ? of_jpeg(s)
                               : has_text(s, 0, "RIFF") && has_text(s, 8, "WEBP") ? of_webp(s)
                               : has_text(s, 0, "BM")                             ? of_bmp(s)
                               : pnm                                              ? of_pnm(s)
                                                                                  : of_tga(s);
    return found.extension && found.width && found.height ? found
                                                          : (image_header){.extension = NULL};
}
