/* The loops that work on many sites, or many patches, at once. They are written once, over
 * base/wide.h, and compiled for the baseline and again for AVX2. Each rounds exactly as the methods
 * of one patch do. */
#ifndef BURNISH_WIDE_KERNELS_H
#define BURNISH_WIDE_KERNELS_H

#include "surface/vertices.h"

enum { MOST_LANES = 8 };

typedef struct wide_kernels {
    uint32_t lanes;

    /* Returns how many of the first samples it took, which may be none. `uvs` may be NULL. */
    size_t (*sample)(const net *n, const net *uvs, uint32_t components, const float *at,
                     size_t count, burnish_sample *out);

    /* Writes up to `lanes` patches of one batch at one level, unless it declines their kind. */
    bool (*write)(const burnish_tessellation *t, uint32_t first, const net *nets, uint32_t count,
                  const target *to);

    /* At the first `count` of a side's BURNISH_SEAM_SEGMENTS steps: its corner alone, or all. */
    void (*side_normals)(const net *n, uint32_t side, uint32_t count, vec *normals);
} wide_kernels;

extern const wide_kernels burnish__baseline_kernels, burnish__avx2_kernels;

INLINE const wide_kernels *wide_kernels_here(void) {
#ifndef NEVER_AVX2
    if (HAS_AVX2)
        return &burnish__avx2_kernels;
#endif
    return &burnish__baseline_kernels;
}

#endif
