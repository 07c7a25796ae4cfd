/* A pipeline for ordinary vertices, with none of Burnish's shaders. */
#ifndef APP_GPU_PLAIN_H
#define APP_GPU_PLAIN_H

#include "gpu/target.h"

enum { PLAIN_BINDINGS = 2, PLAIN_ATTRIBUTES = 8 };

typedef struct plain_attribute {
    VkFormat format; /* VK_FORMAT_UNDEFINED ends the list */
    uint32_t offset, binding;
} plain_attribute;

typedef enum plain_depth { DEPTH_WRITTEN, DEPTH_TESTED, DEPTH_IGNORED } plain_depth;

typedef struct plain_desc {
    VkPipelineLayout layout;
    VkShaderModule vertex, fragment;
    const VkSpecializationInfo *specialization, *vertex_specialization; /* optional */
    const VkPipelineRasterizationStateCreateInfo *rasterization;        /* optional */
    VkPrimitiveTopology topology;
    plain_attribute attributes[PLAIN_ATTRIBUTES]; /* by location */
    uint32_t strides[PLAIN_BINDINGS];
    plain_depth depth;                  /* unless it is written, colours are blended */
    VkShaderModule control, evaluation; /* optional, for patches of so many points */
    uint32_t patch_points;
} plain_desc;

/* Blends by the fragment's alpha. */
extern const VkPipelineColorBlendAttachmentState blend_over;

bool plain_pipeline_create(const gpu *g, const target *t, plain_desc desc, VkPipeline *pipeline,
                           burnish_error *error);

#endif
