/* Checks and keeps the host's description of a render pass, and makes pipelines from it. */
#include "vulkan/stages.h"

#include <string.h>

enum { MAX_COLOR_TARGETS = 8 };

bool burnish__vk_check_pass(const burnish_vk_renderer *r, const burnish_vk_pipeline_desc *d,
                            burnish_error *error) {
    if (d->color_count > MAX_COLOR_TARGETS)
        return FAIL(error, ARGUMENT, "color_count is %u; the most is %d", d->color_count,
                    MAX_COLOR_TARGETS);
    if (!d->render_pass && d->color_count && !d->color_formats)
        return FAIL(error, ARGUMENT, "give either render_pass or color_formats");
    if (d->color_count > 1 && !d->fragment && !d->blend && !r->independent_blend)
        return FAIL(error, UNSUPPORTED,
                    "without independentBlend, several colour targets need a fragment shader");
    if (d->dynamic_state_count && !d->dynamic_states)
        return FAIL(error, ARGUMENT, "dynamic_states is NULL");
    return true;
}

/* NULL stays NULL. */
static void *keep(pool *memory, const void *data, size_t count, size_t size) {
    void *copy = data ? burnish__pool_take(memory, count, size) : NULL;
    return copy ? memcpy(copy, data, count * size) : NULL;
}

#define KEEP(memory, pointer, count) keep(memory, pointer, count, sizeof *(pointer))

static void keep_fixed_state(pool *memory, burnish_vk_pipeline_desc *d) {
    static const VkPipelineRasterizationStateCreateInfo rasterization = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO, .lineWidth = 1};
    static const VkPipelineMultisampleStateCreateInfo multisample = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
        .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT};
    static const VkPipelineDepthStencilStateCreateInfo depth_stencil = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        .depthTestEnable = VK_TRUE,
        .depthWriteEnable = VK_TRUE,
        .depthCompareOp = VK_COMPARE_OP_LESS};
    VkPipelineColorBlendAttachmentState blend[MAX_COLOR_TARGETS] = {{.colorWriteMask = 15}};
    for (size_t i = 1; d->fragment && i < MAX_COLOR_TARGETS; i++)
        blend[i] = blend[0];

    d->rasterization = d->rasterization ? KEEP(memory, d->rasterization, 1) : &rasterization;
    d->depth_stencil = d->depth_stencil ? KEEP(memory, d->depth_stencil, 1) : &depth_stencil;
    d->blend = KEEP(memory, d->blend ? d->blend : blend, d->color_count);
    VkPipelineMultisampleStateCreateInfo *samples =
        KEEP(memory, d->multisample ? d->multisample : &multisample, 1);
    if (samples)
        samples->pSampleMask =
            KEEP(memory, samples->pSampleMask, ((size_t)samples->rasterizationSamples + 31) / 32);
    d->multisample = samples;
}

static void keep_dynamic_states(pool *memory, burnish_vk_pipeline_desc *d) {
    VkDynamicState *states = NEW(memory, VkDynamicState, (size_t)d->dynamic_state_count + 2);
    if (!states)
        return;
    uint32_t count = 0;
    for (; count < d->dynamic_state_count; count++)
        states[count] = d->dynamic_states[count];
    if (!is_dynamic(d, VK_DYNAMIC_STATE_VIEWPORT) &&
        !is_dynamic(d, VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT))
        states[count++] = VK_DYNAMIC_STATE_VIEWPORT;
    if (!is_dynamic(d, VK_DYNAMIC_STATE_SCISSOR) &&
        !is_dynamic(d, VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT))
        states[count++] = VK_DYNAMIC_STATE_SCISSOR;
    d->dynamic_states = states;
    d->dynamic_state_count = count;
}

void burnish__vk_keep_pass(pool *memory, burnish_vk_pipeline_desc *d) {
    keep_fixed_state(memory, d);
    keep_dynamic_states(memory, d);
    VkSpecializationInfo *constants = KEEP(memory, d->specialization, 1);
    if (constants) {
        constants->pMapEntries = KEEP(memory, constants->pMapEntries, constants->mapEntryCount);
        constants->pData = keep(memory, constants->pData, constants->dataSize, 1);
    }
    d->specialization = constants;
    d->color_formats = KEEP(memory, d->color_formats, d->color_count);
    d->name = d->name ? KEEP(memory, d->name, strlen(d->name) + 1) : NULL;
}

bool burnish__vk_create_graphics(const stage_list *stages, const burnish_vk_pipeline_desc *d,
                                 const VkPipelineVertexInputStateCreateInfo *triangles,
                                 VkPipeline *made, burnish_error *error) {
    static const VkPipelineVertexInputStateCreateInfo no_input = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO};
    const burnish_vk_renderer *r = stages->renderer;
    VkPipelineRenderingCreateInfo formats = {.sType =
                                                 VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
                                             .viewMask = (uint32_t)((1ull << d->view_count) - 1),
                                             .colorAttachmentCount = d->color_count,
                                             .pColorAttachmentFormats = d->color_formats,
                                             .depthAttachmentFormat = d->depth_format,
                                             .stencilAttachmentFormat = d->stencil_format};
    VkGraphicsPipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = d->render_pass ? NULL : &formats,
        .stageCount = stages->count,
        .pStages = stages->at,
        .pVertexInputState = triangles ? triangles : &no_input,
        .pInputAssemblyState =
            &(VkPipelineInputAssemblyStateCreateInfo){
                .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
                .topology = triangles ? VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST
                                      : VK_PRIMITIVE_TOPOLOGY_PATCH_LIST},
        .pTessellationState =
            &(VkPipelineTessellationStateCreateInfo){
                .sType = VK_STRUCTURE_TYPE_PIPELINE_TESSELLATION_STATE_CREATE_INFO,
                .patchControlPoints = 1},
        .pViewportState =
            &(VkPipelineViewportStateCreateInfo){
                .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
                .viewportCount = is_dynamic(d, VK_DYNAMIC_STATE_VIEWPORT),
                .scissorCount = is_dynamic(d, VK_DYNAMIC_STATE_SCISSOR)},
        .pRasterizationState = d->rasterization,
        .pMultisampleState = d->multisample,
        .pDepthStencilState = d->depth_stencil,
        .pColorBlendState =
            &(VkPipelineColorBlendStateCreateInfo){
                .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
                .attachmentCount = d->color_count,
                .pAttachments = d->blend},
        .pDynamicState =
            &(VkPipelineDynamicStateCreateInfo){
                .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
                .dynamicStateCount = d->dynamic_state_count,
                .pDynamicStates = d->dynamic_states},
        .layout = d->layout,
        .renderPass = d->render_pass,
        .subpass = d->subpass};
    return burnish__vk_check(r->CreateGraphicsPipelines(r->desc.device, r->desc.pipeline_cache, 1,
                                                        &info, r->desc.vulkan_allocator, made),
                             "create a pipeline", error);
}
