#ifndef APP_COMMANDS_EXPORT_H
#define APP_COMMANDS_EXPORT_H

#include "base/pool.h"
#include "stage/drawn_scene.h"

/* Triangles, in the order of their faces, with positions shared wherever the surface is joined. */
typedef struct triangles {
    uint32_t count, position_count, corner_count;
    float *positions, *normals,
        *uvs;      /* the last two for each of `corner_count`; UVs are optional */
    float *colors; /* optional: four for each of `corner_count` */
    uint32_t *position_indices, *corner_indices;
    uint32_t *face_starts; /* the first triangle of each cage face, then the count */
} triangles;

/* export_gpu.c: the model at one time, as a scene. It starts zeroed, and must be closed even on
 * failure. */
typedef struct gpu_export {
    gpu gpu;
    posed_crowd posed;
    drawn_scene drawn;
    burnish_report report;
} gpu_export;

/* Tessellates it whole. It fills in the descriptor's needs, but for their attributes, and its pose.
 */
bool gpu_export_open(gpu_export *e, const scene *s, const options *o, const float *positions,
                     drawn_desc desc, burnish_error *error);
bool gpu_export_close(gpu_export *e, bool ok, burnish_error *error);

/* From the tessellator, and from buffers. In the second, only the faces that start a part have a
 * start. `out` starts zeroed, and the caller frees its arrays even on failure. */
bool capture_triangles(const scene *s, const options *o, const float *positions, triangles *out,
                       burnish_error *error);
bool compute_triangles(const scene *s, const options *o, const float *positions, triangles *out,
                       burnish_error *error);

/* A flat face has the file's own normal, which its lean becomes once it is posed. Any other has
 * zeros. */
void take_own_normal(const float *lean, float *normal);

/* export_losses.c. Warns of all that the file cannot hold. */
void warn_of_losses(const scene *s, const options *o, const burnish_export *mesh);
/* The model's materials, without the images that would be copied and do not decode. For glTF, any
 * that it cannot hold become PNG. */
typedef struct checked_materials {
    pool memory;
    burnish_material *at;
} checked_materials;

bool check_materials(const scene *s, const options *o, checked_materials *checked,
                     burnish_error *error);

/* export_whole.c: to .glb or .step. */
bool export_whole(const scene *s, const options *o, const float *positions, burnish_error *error);

#endif
