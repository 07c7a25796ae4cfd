/* Height maps on the CPU. */
#ifndef BURNISH_SURFACE_HEIGHTS_H
#define BURNISH_SURFACE_HEIGHTS_H

#include "surface/surface.h"

INLINE uint32_t wrapped(const burnish_heights *map, int64_t i, uint32_t size) {
    if (i >= 0 && i < size)
        return (uint32_t)i;
    return (uint32_t)(map->clamped ? (i < 0 ? 0 : size - 1) : (i % size + size) % size);
}

INLINE float texel_at(const burnish_heights *map, int64_t x, int64_t y) {
    return map
        ->values[(size_t)wrapped(map, y, map->height) * map->width + wrapped(map, x, map->width)];
}

bool burnish__check_map(const burnish_heights *map, burnish_error *error);

/* The same, and that the surface has seam samples. Passes if there is no map. */
bool burnish__check_heights(const burnish_surface *surface, const burnish_heights *map,
                            burnish_error *error);

/* A point of a displaced surface, and its normal. */
typedef struct displaced {
    vec position, normal;
} displaced;

displaced burnish__displace(const net *n, const net *uvs, burnish_packed_site site,
                            const burnish_heights *map, float scale);

#endif
