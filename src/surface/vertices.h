/* What vertices.c shares with the writers of whole grids. */
#ifndef BURNISH_SURFACE_VERTICES_H
#define BURNISH_SURFACE_VERTICES_H

#include "surface/tessellation.h"

/* Where one net's values and normals go. */
typedef struct target {
    char *values, *normals;
    size_t value_stride, normal_stride;
    uint32_t components;
} target;

INLINE void store_components(float *out, vec value, uint32_t components) {
    if (components == 3)
        vstore3(out, value);
    else if (components == 4)
        vstore(out, value);
    else if (components == 2)
        memcpy(out, &value, sizeof(float[2]));
    else
        out[0] = vlane(value, 0);
}

INLINE void put_value(const target *to, uint32_t vertex, vec value) {
    float *out = (float *)(void *)(to->values + (vertex & BURNISH_INDEX_MASK) * to->value_stride);
    store_components(out, vadd(value, vzero()), to->components); /* no minus zeros */
}

INLINE void put(const target *to, uint32_t vertex, const net *n, jet at, float u, float v) {
    if (to->values)
        put_value(to, vertex, at.p);
    if (to->normals)
        vstore3((float *)(void *)(to->normals + (vertex & BURNISH_INDEX_MASK) * to->normal_stride),
                net_normal(n, at, u, v));
}

#endif
