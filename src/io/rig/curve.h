/* A value that changes with time, given by keys. */
#ifndef BURNISH_IO_RIG_CURVE_H
#define BURNISH_IO_RIG_CURVE_H

#include "io/rig/affine.h"

#include <stdint.h>

/* How the value goes from one key to the next. */
typedef enum easing {
    EASE_LINEAR,
    EASE_SLERP,
    EASE_HOLD,
    EASE_HOLD_NEXT,
    EASE_HERMITE, /* each key has its slopes a third of a stride before and after its value */
    EASE_BEZIER   /* see `span` */
} easing;

/* What a curve does outside its keys. */
typedef enum extension {
    EXTEND_HOLD,
    EXTEND_SLOPE,
    EXTEND_REPEAT,
    EXTEND_MIRROR,
    EXTEND_ACCUMULATE /* repeats, each time from where the last ended */
} extension;

/* From one key to the next, on a curve of one number whose keys each have their own easing. */
typedef struct span {
    easing easing;
    float slopes[2];  /* per second, at its two ends */
    float reaches[2]; /* of its two handles, as shares of its duration; a third gives a cubic */
} span;

typedef struct curve {
    const double *times; /* seconds, in order */
    const float *values;
    const span *spans; /* NULL if `easing` serves all */
    uint32_t count;    /* at least 1 */
    uint32_t width;    /* 1, 3 or 4 floats */
    size_t stride;     /* floats from one key to the next */
    easing easing;
    extension extensions[2]; /* before and after */
    uint32_t repeats[2];     /* the most; the curve then holds */
} curve;

/* A width of 1 fills every lane. */
vec burnish__sample_curve(const curve *c, double seconds);

#endif
