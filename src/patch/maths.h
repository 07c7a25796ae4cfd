/* The pure maths, which shaders/burnish/maths has as one source for C and GLSL. */
#ifndef BURNISH_PATCH_MATHS_H
#define BURNISH_PATCH_MATHS_H

#include "base/simd.h"
#include "burnish/layout.h"

#include <math.h>
#include <stdbool.h>

#define BURNISH_MATHS INLINE
#define BURNISH_STRUCT(name)                                                                       \
    typedef struct name name; /* NOLINT(bugprone-macro-parentheses) */                             \
    struct name
#define BURNISH_TABLE static const
#define vpoint(x, y, z) vset(x, y, z, 0)
typedef vec four; /* numbers, such as weights; GLSL has three in a vec */
#define BURNISH_UNROLL UNROLL
#define BURNISH_ROLLED /* in a shader, to save registers */
#define to_int(x) ((int)(x))
#define to_float(x) ((float)(x))

INLINE float larger(float a, float b) {
    return a > b ? a : b;
}

INLINE float smaller(float a, float b) {
    return a < b ? a : b;
}

#include "burnish/maths/basis.h"
#include "burnish/maths/error.h"
#include "burnish/maths/knots.h"
#include "burnish/maths/ribbon.h"
#include "burnish/maths/tangent.h"
#include "burnish/maths/tile.h"

#endif
