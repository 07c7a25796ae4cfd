/* A fixed scene on the device, with the buffers that are the host's to keep. */
#ifndef TESTS_SUPPORT_SCENE_BUFFERS_H
#define TESTS_SUPPORT_SCENE_BUFFERS_H

#include "gpu/resources.h"

typedef struct scene_buffers {
    burnish_scene *on_cpu;
    burnish_vk_scene *on_gpu;
    const burnish_scene_info *info;
    buffer instances;                   /* they start where their meshes are, a copy for each */
    buffer positions[FRAMES_IN_FLIGHT]; /* for poses from the CPU */
    buffer reports;                     /* one for each frame in flight */
} scene_buffers;

bool scene_buffers_create(scene_buffers *b, const gpu *g, const burnish_scene_desc *desc,
                          burnish_error *error);
void scene_buffers_destroy(scene_buffers *b, const gpu *g);

/* Outside a pass. It fills in the frame's instances, and if it has no positions, the slot's. */
bool scene_buffers_record(const scene_buffers *b, VkCommandBuffer commands, uint32_t slot,
                          burnish_vk_frame frame, burnish_error *error);

/* Of the last frame in this slot that has finished; zeros before the first. */
burnish_report scene_buffers_report(const scene_buffers *b, uint32_t slot);

/* In a pass, with a pipeline bound. */
void scene_buffers_draw(const scene_buffers *b, VkCommandBuffer commands, uint32_t part);

#endif
