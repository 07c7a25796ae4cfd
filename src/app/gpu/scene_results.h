/* Brings back what a scene with BURNISH_BUFFERS wrote in a frame. */
#ifndef APP_GPU_SCENE_RESULTS_H
#define APP_GPU_SCENE_RESULTS_H

#include "gpu/resources.h"

/* The buffers are mapped. */
typedef struct scene_results {
    buffer vertices, indices, draws;
    burnish_report report;
} scene_results;

/* Call this once the scene's last frame has finished. The results start zeroed, or as earlier ones.
 */
bool scene_results_read(scene_results *r, const gpu *g, const burnish_scene *on_cpu,
                        const burnish_vk_scene *on_gpu, burnish_error *error);
void scene_results_destroy(scene_results *r, const gpu *g);

#endif
