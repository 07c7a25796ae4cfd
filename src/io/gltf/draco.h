/* libdraco, for C. */
#ifndef BURNISH_IO_GLTF_DRACO_H
#define BURNISH_IO_GLTF_DRACO_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct draco_counts {
    uint32_t faces, points;
} draco_counts;

/* NOLINTBEGIN(*-reserved-identifier,cert-dcl*): the library's mark of a private name */

/* What the stream's header claims, which bounds what decoding allocates. */
bool burnish__draco_peek(const char *data, size_t size, draco_counts *counts);

/* NULL if the stream is damaged. libdraco allocates for itself. */
struct draco_mesh *burnish__draco_decode(const char *data, size_t size, draco_counts *counts);
void burnish__draco_free(struct draco_mesh *mesh);

void burnish__draco_indices(const struct draco_mesh *mesh, uint32_t *indices);
/* False if it has no such attribute. */
bool burnish__draco_floats(struct draco_mesh *mesh, uint32_t id, bool normalized, uint32_t width,
                           float *floats);

/* NOLINTEND(*-reserved-identifier,cert-dcl*) */

#ifdef __cplusplus
}
#endif
#endif
