/* Every patch is cut into a lattice of (i, j), with `segments` along each side. */
#ifndef BURNISH_SURFACE_TESSELLATION_H
#define BURNISH_SURFACE_TESSELLATION_H

#include "bezier/tensor.h"
#include "surface/surface.h"

struct burnish_tessellation {
    pool memory;
    const burnish_surface *surface;
    burnish_tessellation_info info;
    uint32_t segments;
    patch_links *links;
    uint32_t *interiors;
    float *steps;                          /* i / segments */
    basis *bases[BURNISH_BIQUADRATIC + 1]; /* at each step, for each tensor kind */
};

/* The vertex at step i of a side, with LINK_OWNED if this patch writes it. */
INLINE uint32_t side_vertex(const uint32_t *link, uint32_t n, uint32_t i) {
    if (i == 0)
        return link[0];
    return (link[1] & (LINK_OWNED | BURNISH_INDEX_MASK)) - 1 +
           (link[1] & BURNISH_SIDE_REVERSED ? n - i : i);
}

/* The same for any point of the lattice. */
INLINE uint32_t lattice_vertex(const burnish_tessellation *t, uint32_t patch, uint32_t corners,
                               uint32_t i, uint32_t j) {
    uint32_t(*link)[2] = t->links[patch], n = t->segments, last = corners == 4 ? n : n - j;
    if (j == 0 && i < n)
        return side_vertex(link[0], n, i);
    if (i == last && j < n)
        return side_vertex(link[1], n, j);
    if (j == n && i > 0)
        return side_vertex(link[2], n, n - i);
    if (i == 0)
        return side_vertex(link[corners - 1], n, n - j);
    uint32_t rows_before = corners == 4 ? (j - 1) * (n - 1) : (j - 1) * (2 * n - 2 - j) / 2;
    return (t->interiors[patch] + rows_before + i - 1) | LINK_OWNED;
}

#endif
