#include "vulkan/stages.h"

#include "plain_shader.h"

#include <assert.h>

static void append(stage_list *stages, VkShaderStageFlagBits stage, VkShaderModule module,
                   const VkSpecializationInfo *constants) {
    assert(stages->count < MOST_STAGES);
    stages->at[stages->count++] = (VkPipelineShaderStageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
        .stage = stage,
        .module = module,
        .pName = "main",
        .pSpecializationInfo = constants};
}

static const VkSpecializationInfo *own_constants(stage_list *stages) {
    const uint32_t count = stages->constant_count, size = sizeof *stages->constants;
    assert(count <= MOST_CONSTANTS);
    for (uint32_t id = 0; id < count; id++)
        stages->entries[id] = (VkSpecializationMapEntry){id, id * size, size};
    stages->specialization =
        (VkSpecializationInfo){count, stages->entries, (size_t)count * size, stages->constants};
    return &stages->specialization;
}

bool burnish__vk_add_stage(stage_list *stages, VkShaderStageFlagBits stage,
                           const packed_shader *shader, burnish_error *error) {
    assert(stages->count == stages->own_count);
    const burnish_vk_renderer *r = stages->renderer;
    const spirv plain = burnish__vk_unpack(shader, stages->memory);
    const spirv code = plain.words ? burnish__vk_edit(plain, stages->edits, stages->memory) : plain;
    burnish__pool_give(stages->memory, plain.words);
    if (!code.words)
        return FAIL_MEMORY(error);
    const VkShaderModuleCreateInfo info = {.sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
                                           .codeSize = code.bytes,
                                           .pCode = code.words};
    VkShaderModule module;
    const VkResult result =
        r->CreateShaderModule(r->desc.device, &info, r->desc.vulkan_allocator, &module);
    burnish__pool_give(stages->memory, code.words);
    if (!burnish__vk_check(result, "create a shader module", error))
        return false;
    append(stages, stage, module, own_constants(stages));
    stages->own_count++;
    return true;
}

bool burnish__vk_add_shading(stage_list *stages, const burnish_vk_pipeline_desc *desc,
                             burnish_error *error) {
    if (!desc->fragment && desc->color_count &&
        !burnish__vk_add_stage(stages, VK_SHADER_STAGE_FRAGMENT_BIT, &plain_fragment, error))
        return false;
    if (desc->geometry)
        append(stages, VK_SHADER_STAGE_GEOMETRY_BIT, desc->geometry, desc->specialization);
    if (desc->fragment)
        append(stages, VK_SHADER_STAGE_FRAGMENT_BIT, desc->fragment, desc->specialization);
    return true;
}

bool burnish__vk_create_kernel(stage_list *stages, const packed_shader *shader,
                               VkPipelineLayout layout, VkPipeline *made, burnish_error *error) {
    assert(stages->count == 0);
    const burnish_vk_renderer *r = stages->renderer;
    if (!burnish__vk_add_stage(stages, VK_SHADER_STAGE_COMPUTE_BIT, shader, error))
        return false;
    const VkComputePipelineCreateInfo info = {.sType =
                                                  VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
                                              .stage = stages->at[0],
                                              .layout = layout};
    return burnish__vk_check(r->CreateComputePipelines(r->desc.device, r->desc.pipeline_cache, 1,
                                                       &info, r->desc.vulkan_allocator, made),
                             "create a compute pipeline", error);
}

void burnish__vk_release_stages(stage_list *stages) {
    const burnish_vk_renderer *r = stages->renderer;
    for (uint32_t i = 0; i < stages->own_count; i++)
        r->DestroyShaderModule(r->desc.device, stages->at[i].module, r->desc.vulkan_allocator);
    stages->count = stages->own_count = 0;
}
