/* A scene's copies as a mesh on the GPU, kept in their poses by either way of updating. */
#ifndef APP_POSING_POSED_MESH_H
#define APP_POSING_POSED_MESH_H

#include "posing/skinner.h"

#include "posing/crowd.h"

typedef struct posed_mesh {
    burnish_vk_mesh *mesh;
    crowd crowd;
    skinner skinner;              /* for --update gpu */
    burnish_vk_pipeline *updates; /* for that, and for surveys on the GPU */
    burnish_spacing *spacing;     /* for surveys on the CPU */

    /* What the last posed_mesh_record took. */
    double pose_seconds, update_seconds, upload_seconds;
    size_t uploaded_bytes;
} posed_mesh;

bool posed_mesh_create(posed_mesh *m, const gpu *g, const scene *s, const options *o,
                       burnish_error *error);
void posed_mesh_destroy(posed_mesh *m, const gpu *g);

/* Poses every copy at this time, and makes that take effect. `slot` is the frame's. Only `adaptive`
 * draws need a survey. This does one that runs on the CPU, and the next records one that does not.
 */
bool posed_mesh_record(posed_mesh *m, VkCommandBuffer commands, uint32_t slot, double seconds,
                       bool adaptive, burnish_error *error);
bool posed_mesh_record_survey(posed_mesh *m, VkCommandBuffer commands, burnish_error *error);

/* The same as far as the cages, which go to the skinner's positions if there is one, or else to the
 * mapped buffer. */
void posed_mesh_record_cages(posed_mesh *m, VkCommandBuffer commands, uint32_t slot, double seconds,
                             const buffer *cages);

/* For --draw source, which has no mesh: only as far as the skinner's joints. */
void posed_mesh_pose_joints(posed_mesh *m, uint32_t slot, double seconds);

#endif
