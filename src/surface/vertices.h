/* What vertices.c shares with its form for AVX2. */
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

#ifdef WITH_AVX2
/* Writes LANES bicubics or LANES splines, from patch `first` on, at one level. Their values have
 * three components. */
FOR_AVX2 void burnish__write_wide(const burnish_tessellation *t, uint32_t first, const net *nets,
                                  target to);
#endif

#endif
