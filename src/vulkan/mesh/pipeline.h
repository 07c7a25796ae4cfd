#ifndef BURNISH_VULKAN_PIPELINE_H
#define BURNISH_VULKAN_PIPELINE_H

#include "vulkan/mesh/mesh.h"
#include "vulkan/stages.h"

typedef enum variant_job {
    JOB_DRAW,
    JOB_TESSELLATE,
    JOB_SEAMS,
    JOB_SURVEY,
    JOB_ROWS,
    JOB_COUNT
} variant_job;

/* A VkPipeline for one job, and but for rows, for one kind of batch. */
typedef struct variant {
    variant_job job;
    uint32_t kind, sides;
    bool uvs, spaced;
    VkPipeline handle;
} variant;

struct burnish_vk_pipeline {
    pool memory;
    const burnish_vk_renderer *renderer;
    burnish_vk_pipeline_desc desc; /* a deep copy, with defaults filled in */
    VkPipelineLayout own_layout;
    LIST(variant) variants;
};

variant burnish__vk_variant_for(const burnish_vk_pipeline *pipeline, variant_job job,
                                const burnish_vk_mesh *mesh, const burnish_batch *batch);

/* VK_NULL_HANDLE if it has not been prepared. */
VkPipeline burnish__vk_find_variant(const burnish_vk_pipeline *pipeline, variant wanted);

/* Fails unless the mesh suits the pipeline, and all that it needs has been compiled. */
bool burnish__vk_check_prepared(const burnish_vk_pipeline *pipeline, const burnish_vk_mesh *mesh,
                                burnish_error *error);

static inline bool computes(const burnish_vk_pipeline_desc *desc) {
    return desc->updates || desc->tessellates;
}

/* Spacing that knows of no height map cannot bound a displaced surface. */
static inline bool draws_spaced(const burnish_vk_pipeline_desc *desc, const burnish_vk_mesh *mesh) {
    return mesh->spaced && !desc->fixed_level && (!desc->displace || mesh->has_relief);
}

/* Compiles one. */
bool burnish__vk_compile(burnish_vk_pipeline *pipeline, const burnish_batch *batch, variant *made,
                         burnish_error *error);

#endif
