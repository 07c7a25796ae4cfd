/* What base/simd.h means by a vec while tracing. */
#ifndef BURNISH_ROWS_TRACED_H
#define BURNISH_ROWS_TRACED_H

#include "rows/tape.h"

typedef symbol vec;

vec burnish__add_symbols(vec a, vec b);
#define vadd(a, b) burnish__add_symbols(a, b)
#define vsub(a, b) vadd(a, vscale(b, -1))

static inline vec vzero(void) {
    return (vec){NULL, 0, 0};
}

static inline vec vscale(vec a, float s) {
    return (vec){a.on, a.node, a.weight * s};
}

/* These two are linear only for zero. */
static inline vec vsplat(float f) {
    assert(f == 0);
    return (vec){NULL, 0, f};
}

static inline float vdot(vec a, vec b) {
    assert(!a.node || !b.node);
    return a.weight * b.weight;
}

/* The rest are not linear. They have no definitions, so an update that uses one does not link. */
vec vset(float x, float y, float z, float w);
vec vload(const float *floats);
void vstore(float *floats, vec a);
vec vmul(vec a, vec b);
vec vmax(vec a, vec b);
vec vmin(vec a, vec b);
vec vspread(vec a, int lane);
vec vyzx(vec a);
float vlane(vec a, int lane);

#endif
