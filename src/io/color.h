#ifndef BURNISH_IO_COLOR_H
#define BURNISH_IO_COLOR_H

#include <math.h>

/* Anything that is not a number becomes 0. */
static inline float clamp_to_unit(double value) {
    return value > 0 ? (float)fmin(value, 1) : 0;
}

/* IEC 61966-2-1. */
static inline float linear_from_srgb(double value) {
    float c = clamp_to_unit(value);
    return c <= 0.04045f ? c / 12.92f : powf((c + 0.055f) / 1.055f, 2.4f);
}

static inline float srgb_from_linear(double value) {
    float c = clamp_to_unit(value);
    return c <= 0.0031308f ? 12.92f * c : 1.055f * powf(c, 1 / 2.4f) - 0.055f;
}

#endif
