/* Makes pipelines from the renderer's own shaders, for both scenes and meshes. */
#ifndef BURNISH_VULKAN_STAGES_H
#define BURNISH_VULKAN_STAGES_H

#include "vulkan/renderer.h"
#include "vulkan/spirv.h"

enum { MOST_STAGES = 5, MOST_CONSTANTS = 16 };

/* The stages of one pipeline, while it compiles. */
typedef struct stage_list {
    /* The caller sets these, and zeroes the rest. */
    const burnish_vk_renderer *renderer;
    pool *memory;
    spirv_edits edits;
    const uint32_t *constants; /* for specialization, by their ids */
    uint32_t constant_count;

    VkPipelineShaderStageCreateInfo at[MOST_STAGES];
    uint32_t count, own_count; /* The renderer's own modules come before the host's. */
    VkSpecializationMapEntry entries[MOST_CONSTANTS];
    VkSpecializationInfo specialization;
} stage_list;

/* ---- stages.c ---- */

bool burnish__vk_add_stage(stage_list *stages, VkShaderStageFlagBits stage,
                           const packed_shader *shader, burnish_error *error);

/* Adds the host's geometry and fragment shaders, or else the plain grey. These come last. */
bool burnish__vk_add_shading(stage_list *stages, const burnish_vk_pipeline_desc *desc,
                             burnish_error *error);

/* The list must be empty. */
bool burnish__vk_create_kernel(stage_list *stages, const packed_shader *shader,
                               VkPipelineLayout layout, VkPipeline *made, burnish_error *error);

/* Call this at the end, even after a failure. */
void burnish__vk_release_stages(stage_list *stages);

/* ---- pass_state.c: these read only a descriptor's pass, fixed state, shaders and layout ---- */

bool burnish__vk_check_pass(const burnish_vk_renderer *r, const burnish_vk_pipeline_desc *desc,
                            burnish_error *error);

/* Makes the descriptor a deep copy, with its defaults filled in. Check the pool for failure. */
void burnish__vk_keep_pass(pool *memory, burnish_vk_pipeline_desc *desc);

/* With a vertex input, the pipeline draws triangles. Without, it draws a patch for each vertex. */
bool burnish__vk_create_graphics(const stage_list *stages, const burnish_vk_pipeline_desc *desc,
                                 const VkPipelineVertexInputStateCreateInfo *triangles,
                                 VkPipeline *made, burnish_error *error);

static inline bool is_dynamic(const burnish_vk_pipeline_desc *desc, VkDynamicState state) {
    for (uint32_t i = 0; i < desc->dynamic_state_count; i++)
        if (desc->dynamic_states[i] == state)
            return true;
    return false;
}

#endif
