/* What vertices.c shares with its forms for trees and for AVX2. */
#ifndef BURNISH_SURFACE_VERTICES_H
#define BURNISH_SURFACE_VERTICES_H

#include "base/wide.h"
#include "surface/tessellation.h"

/* Where one net's values and normals go. */
typedef struct target {
    char *values, *normals;
    size_t value_stride, normal_stride;
    uint32_t components;
} target;

INLINE void put_value(const target *to, uint32_t vertex, vec value) {
    float *out = (float *)(void *)(to->values + (vertex & BURNISH_INDEX_MASK) * to->value_stride);
    value = vadd(value, vzero()); /* no negative zeros */
    if (to->components == 3)
        vstore3(out, value);
    else if (to->components == 4)
        vstore(out, value);
    else if (to->components == 2)
        memcpy(out, &value, sizeof(float[2]));
    else
        out[0] = vlane(value, 0);
}

INLINE void put(const target *to, uint32_t vertex, const net *n, jet at, float u, float v) {
    if (to->values)
        put_value(to, vertex, at.p);
    if (to->normals)
        vstore3((float *)(void *)(to->normals + (vertex & BURNISH_INDEX_MASK) * to->normal_stride),
                net_normal(n, at, u, v));
}

/* Writes a refined patch, at one level. */
void burnish__write_tree(const burnish_tessellation *t, uint32_t patch, const net *n, target to);

#ifdef WITH_AVX2
/* Writes LANES bicubics or LANES splines, from patch `first` on, at one level. Their values have
 * three components. */
FOR_AVX2 void burnish__write_wide(const burnish_tessellation *t, uint32_t first, const net *nets,
                                  target to);
#endif

#endif
