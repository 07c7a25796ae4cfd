/* A pipeline without tessellation, for ordinary vertices. */
#ifndef APP_GPU_PLAIN_H
#define APP_GPU_PLAIN_H

#include "gpu/target.h"

typedef struct plain_desc {
    VkPipelineLayout layout;
    VkShaderModule vertex, fragment;
    VkPrimitiveTopology topology;
    VkFormat attribute; /* follows three floats of position in each vertex */
    uint32_t stride;
    bool overlay; /* blends, and writes no depth */
} plain_desc;

bool plain_pipeline_create(const gpu *g, const target *t, plain_desc desc, VkPipeline *pipeline,
                           burnish_error *error);

#endif
