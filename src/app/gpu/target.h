/* What the program draws into: sRGB colour and reversed depth, with any MSAA resolved. After a
 * pass, `color` is ready to be copied. */
#ifndef APP_GPU_TARGET_H
#define APP_GPU_TARGET_H

#include "gpu/resources.h"

typedef struct target {
    uint32_t width, height;
    bool transparent; /* its background is */
    VkPipelineMultisampleStateCreateInfo multisample;
    VkRenderPass pass;
    image color, depth, samples;
    VkFramebuffer framebuffer;
} target;

/* Takes as many of `samples` as the device has. */
bool target_create(const gpu *g, target *t, const uint32_t size[2], uint32_t samples,
                   burnish_error *error);
/* The render pass stays, so pipelines do too. */
bool target_resize(const gpu *g, target *t, const uint32_t size[2], burnish_error *error);
void target_destroy(const gpu *g, target *t);

/* Begins the pass, and sets the viewport and the scissor. */
void target_begin(const target *t, VkCommandBuffer commands);
void target_set_area(VkCommandBuffer commands, VkRect2D area);

/* The part of a pipeline's description that the target decides. */
burnish_vk_pipeline_desc target_pipeline_desc(const target *t);
burnish_vk_pass_desc target_pass_desc(const target *t);

/* Four bytes a pixel, from the top row down. */
bool target_make_readback(const gpu *g, const target *t, buffer *pixels, burnish_error *error);
void target_read(const target *t, VkCommandBuffer commands, const buffer *pixels);

bool write_png(const char *path, const target *t, const buffer *pixels, burnish_error *error);

#endif
