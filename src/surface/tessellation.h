/* Every patch is cut into a grid of points (i, j); see patch_grid. */
#ifndef BURNISH_SURFACE_TESSELLATION_H
#define BURNISH_SURFACE_TESSELLATION_H

#include "burnish/spacing.h"
#include "patch/tensor.h"
#include "surface/surface.h"

struct burnish_tessellation {
    pool memory;
    const burnish_surface *surface;
    burnish_tessellation_info info;
    uint32_t segments; /* along every side; or if there are grids, the most */
    const burnish_heights *heights;
    float displace_scale;

    /* With a tolerance: a grid for each patch, of which only the inside is used, and a site for
     * each vertex. */
    patch_grid *grids;
    burnish_packed_site *sites;

    patch_links *links;
    uint32_t *interiors;
    float *steps;             /* i / segments */
    basis *bases[KIND_COUNT]; /* at each step, for each batch that has square nets */
};

INLINE patch_grid grid_of(const burnish_tessellation *t, uint32_t kind, uint32_t patch) {
    return t->grids ? t->grids[patch] : even_grid(kind, t->segments);
}

INLINE uint32_t steps_along(uint32_t corners, patch_grid g, uint32_t side) {
    return g.steps[corners == 4 ? side % 2 : side > 0];
}

/* The grid's last i in row j. */
INLINE uint32_t row_end(uint32_t corners, patch_grid g, uint32_t j) {
    return corners == 4 ? g.steps[0] : g.steps[0] - (g.steps[0] == g.steps[1] ? j : 2 * j);
}

/* Step i of n snaps to the nearest end of a segment. A side's far end is the next one's start. */
INLINE burnish_packed_site snapped_site(uint32_t corners, patch_grid g, uint32_t side, uint32_t i) {
    uint32_t n = steps_along(corners, g, side), segments = g.segments[side];
    assert(segments >= 1 && segments <= n && i <= n);
    uint32_t end = segments == n ? i : (2 * i * segments + n) / (2 * n);
    return end < segments ? site_on_side(side, end, segments)
                          : site_on_side(side + 1 < corners ? side + 1 : 0, 0, 1);
}

INLINE burnish_packed_site grid_site(uint32_t corners, patch_grid g, uint32_t i, uint32_t j) {
    if (j == 0)
        return snapped_site(corners, g, 0, i);
    if (i == row_end(corners, g, j))
        return snapped_site(corners, g, 1, j);
    if (j == g.steps[1])
        return snapped_site(corners, g, 2, g.steps[0] - i);
    if (i == 0)
        return snapped_site(corners, g, corners - 1, g.steps[1] - j);
    return (burnish_packed_site){(uint16_t)i, g.steps[0], (uint16_t)j, g.steps[1]};
}

/* With LINK_OWNED if this patch writes it. */
INLINE uint32_t site_vertex(const burnish_tessellation *t, uint32_t patch, uint32_t corners,
                            burnish_packed_site site) {
    uint32_t i = site.i, n = site.n, j = site.j;
    if (site.m) {
        uint32_t rows_before = corners == 4 ? (j - 1) * (n - 1)
                                            : (j - 1) * (2 * n - 2 - (n == site.m ? j : 2 * j)) / 2;
        return (t->interiors[patch] + rows_before + i - 1) | LINK_OWNED;
    }
    const uint32_t *link = t->links[patch][j];
    return i == 0 ? link[0]
                  : (link[1] & (LINK_OWNED | BURNISH_INDEX_MASK)) - 1 +
                        (link[1] & BURNISH_SIDE_REVERSED ? n - i : i);
}

typedef void site_visitor(void *context, uint32_t vertex, burnish_packed_site site);

/* Visits each vertex that a patch owns. */
void burnish__each_site(const burnish_tessellation *t, uint32_t patch, site_visitor *visit,
                        void *context);

/* tolerance.c. The first fills in the grids, the spacing and info.distance, and fails only for
 * memory. The second writes a patch's sites and triangles, and returns their end. */
bool burnish__choose_grids(burnish_tessellation *t, const burnish_pose *pose, float tolerance,
                           burnish_spacing *spacing, pool *scratch);
uint32_t *burnish__zip_patch(burnish_tessellation *t, const burnish_spacing *spacing,
                             uint32_t patch, uint32_t corners, uint32_t *out);

#endif
