/* The patches of a surface, for hosts that build their own pipelines and for tools. layout.h
 * describes the records, and docs/shaders.md the GLSL that reads them. */
#ifndef BURNISH_PATCHES_H
#define BURNISH_PATCHES_H

#include "burnish.h"
#include "layout.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Patches that one pipeline can draw, in the order of their faces. */
typedef struct burnish_batch {
    uint32_t kind;    /* BURNISH_BICUBIC and so on */
    uint32_t sides;   /* of the whole patch: more than 4 means a fan; so may 3 */
    uint32_t corners; /* of the hardware domain: 3 or 4 */
    uint32_t first_patch, patch_count;
    uint32_t first_word, record_words;
} burnish_batch;

typedef struct burnish_patches {
    const burnish_batch *batches;
    uint32_t batch_count;
    const uint32_t *table;
    size_t word_count;
    uint32_t point_count;      /* in a pose */
    uint32_t patches_per_edge; /* how many span one edge of the cage */
} burnish_patches;

/* Valid for as long as the surface. */
BURNISH_API const burnish_patches *burnish_surface_get_patches(const burnish_surface *surface);

/* Updates straight into `points`: 16 * point_count bytes, aligned to 16. They are only written, so
 * write-combined GPU memory is fine. The pose serves as scratch space, and cannot be evaluated
 * until its next burnish_pose_update. */
BURNISH_API bool burnish_pose_update_into(burnish_pose *pose, const burnish_update *update,
                                          void *points, burnish_error *error);

/* As burnish_pose_evaluate, in a patch's own coordinates, which are the shaders'. */
BURNISH_API bool burnish_pose_evaluate_patch(const burnish_pose *pose, uint32_t patch,
                                             const float *coordinates, size_t count,
                                             burnish_sample *samples, burnish_error *error);

/* Where a patch lies in its cage face: its point (u, v) is at
 *     origin + u along + v across + u v twist.
 * A quad is the unit square, with its corners as in layout.h. Any other face is the regular polygon
 * whose corner k is at the angle 2 pi k / sides on the unit circle. Corners are the cage's own,
 * before any repair. */
typedef struct burnish_place {
    float origin[2], along[2], across[2], twist[2];
    uint32_t first_corner; /* of the face, in cage.indices */
    uint32_t sides;
} burnish_place;

/* Writes one for each patch. */
BURNISH_API void burnish_surface_get_places(const burnish_surface *surface, burnish_place *places);

/* Blends an attribute of the face's corners at the patch's point `uv`, as material.glsl does.
 * `values` has `width` floats for each of cage.indices. */
BURNISH_API void burnish_place_interpolate(const burnish_place *place, const float uv[2],
                                           const float *values, uint32_t width, float *result);

/* The point (i / n, j / m) of a patch. If m is 0, it is the point at i / n along side j. */
typedef struct burnish_packed_site {
    uint16_t i, n, j, m;
} burnish_packed_site;

/* Its (u, v), in a patch of 3 or 4 `corners`. */
BURNISH_API void burnish_site_get_coordinates(burnish_packed_site site, uint32_t corners,
                                              float uv[2]);

/* For evaluating a tessellation elsewhere: writes a site for each vertex, and patch_count + 1
 * starts. Patch p has the vertices from starts[p] up to starts[p + 1]. */
BURNISH_API void burnish_tessellation_get_sites(const burnish_tessellation *tessellation,
                                                uint32_t *starts, burnish_packed_site *sites);

BURNISH_API const burnish_surface *
burnish_tessellation_get_surface(const burnish_tessellation *tessellation);

/* The most lines in one patch's control net. */
#define BURNISH_MAX_NET_LINES 112

/* Writes a patch's control net as lines, six floats each, and returns how many: 0 for a wrong
 * argument. Of an S-patch it gives the boundary's control polygons, of a refined patch the
 * outlines of its pieces, and of tiles the cage after one step. */
BURNISH_API uint32_t burnish_pose_get_net_lines(const burnish_pose *pose, uint32_t patch,
                                                float lines[6 * BURNISH_MAX_NET_LINES]);

#ifdef __cplusplus
}
#endif
#endif
