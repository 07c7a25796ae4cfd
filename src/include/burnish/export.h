/* Whole models to glTF, and exact patches to STEP. Both are part of burnish::io, and write as
 * burnish_write_file does. docs/exports.md says what the files hold. */
#ifndef BURNISH_EXPORT_H
#define BURNISH_EXPORT_H

#include "io.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct burnish_output {
    const char *path;
    uint32_t input_count; /* optional: more files that must not be replaced */
    const char *const *inputs;

    /* Optional: told the share that is done, now and then; returning false cancels. And told what
     * the file loses. */
    bool (*progress)(void *user, double share);
    void (*warn)(void *user, const char *warning);
    void *user;
    burnish_allocator allocator;
} burnish_output;

#define BURNISH_MAX_LODS 8

typedef struct burnish_gltf_desc {
    burnish_output output; /* ends in .glb */

    /* Load it with `normals` and `all_uvs` to lose nothing, and without `keep_instances`. */
    const burnish_model *model;
    const uint32_t *face_flags;        /* optional: in place of the model's */
    const burnish_material *materials; /* the same. Images must be PNG, JPEG or WebP */

    /* NULL writes the cage. Otherwise the smooth surface is written, as this would make it; its
     * cage and its face flags are not read. */
    const burnish_surface_desc *surface;
    uint32_t level;     /* as in burnish_tessellation_desc */
    float tolerance;    /* the same, in the model's units */
    uint32_t lod_count; /* coarser levels of detail; they need a build with meshoptimizer */
} burnish_gltf_desc;

/* For a smooth surface. Distances are in the model's units. */
typedef struct burnish_gltf_report {
    /* The finest level first. Each mesh counts once, however many instances it has. Errors are the
     * greatest distances from the surface and to it, and are measured only with a lod_count. */
    uint32_t triangles[1 + BURNISH_MAX_LODS];
    float errors[1 + BURNISH_MAX_LODS];

    /* How far the skinned mesh lies from the surface of the skinned cage, at worst, at rest and at
     * eight moments of each clip. */
    float skinning_error;
} burnish_gltf_report;

/* `report` may be NULL. */
BURNISH_API bool burnish_write_gltf(const burnish_gltf_desc *desc, burnish_gltf_report *report,
                                    burnish_error *error);

typedef struct burnish_step_desc {
    burnish_output output;

    /* The scheme must be BURNISH_BI3. Whole steps of refinement take the place of any local ones.
     */
    const burnish_surface_desc *surface;
    const float *positions; /* optional: in place of the cage's */
    double origin[3];       /* added to each */
    double metres_per_unit; /* default: millimetres */
} burnish_step_desc;

BURNISH_API bool burnish_write_step(const burnish_step_desc *desc, burnish_error *error);

#ifdef __cplusplus
}
#endif
#endif
