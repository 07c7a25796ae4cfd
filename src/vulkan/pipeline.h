#ifndef BURNISH_VULKAN_PIPELINE_H
#define BURNISH_VULKAN_PIPELINE_H

#include "vulkan/mesh.h"

/* A VkPipeline for one kind of batch. */
typedef struct variant {
    uint32_t kind, sides;
    bool uvs;
    VkPipeline handle;
} variant;

struct burnish_vk_pipeline {
    pool memory;
    const burnish_vk_renderer *renderer;
    burnish_vk_pipeline_desc desc; /* a deep copy, with defaults filled in */
    VkPipelineLayout own_layout;
    LIST(variant) variants;
};

/* VK_NULL_HANDLE if it has not been prepared. */
VkPipeline burnish__vk_find_variant(const burnish_vk_pipeline *pipeline,
                                    const burnish_vk_mesh *mesh, const burnish_batch *batch);

/* Compiles one. */
bool burnish__vk_compile(burnish_vk_pipeline *pipeline, const burnish_batch *batch, variant *made,
                         burnish_error *error);

#endif
