/* --draw source: the file's own polygons, as a game would draw them without Burnish. A vertex
 * shader skins each vertex by its four heaviest joints, and one draw takes every copy. */
#ifndef APP_STAGE_SOURCE_MESH_H
#define APP_STAGE_SOURCE_MESH_H

#include "gpu/plain.h"
#include "posing/skinner.h"
#include "stage/materials.h"

/* As shaders/app/source.vert numbers its specialization constants. */
typedef struct source_constants {
    uint32_t delta_ends, deltas, matrices, morph_weights, own_positions, block_length;
    wobble wobble;
    float low[3];
} source_constants;

typedef struct source_mesh {
    buffer vertices, indices;
    uint32_t *face_starts; /* the first index of each face, and then the total */
    source_constants constants;
} source_mesh;

/* It starts zeroed, and must be destroyed even if this fails. */
bool source_mesh_create(source_mesh *m, const gpu *g, const scene *s, const materials *looks,
                        const skinner *skin, burnish_error *error);
void source_mesh_destroy(source_mesh *m, const gpu *g);

/* Fills in what a pipeline must know of the vertices. */
void source_mesh_describe(plain_desc *desc);

/* In a pass, with a pipeline bound, and the camera's matrix pushed. `slot` has the skinner's
 * joints. */
void source_mesh_draw(const source_mesh *m, VkCommandBuffer commands, VkPipelineLayout layout,
                      const skinner *skin, uint32_t slot, uint32_t first_face, uint32_t end_face,
                      uint32_t copies);

#endif
