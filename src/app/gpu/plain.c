#include "gpu/plain.h"

const VkPipelineColorBlendAttachmentState blend_over = {
    .blendEnable = VK_TRUE,
    .srcColorBlendFactor = VK_BLEND_FACTOR_SRC_ALPHA,
    .dstColorBlendFactor = VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA,
    .srcAlphaBlendFactor = VK_BLEND_FACTOR_ONE,
    .dstAlphaBlendFactor = VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA,
    .colorWriteMask = 15};

bool plain_pipeline_create(const gpu *g, const target *t, plain_desc desc, VkPipeline *pipeline,
                           burnish_error *error) {
    const VkStructureType stage = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO;
    const VkPipelineShaderStageCreateInfo stages[] = {
        {stage, NULL, 0, VK_SHADER_STAGE_VERTEX_BIT, desc.vertex, "main",
         desc.vertex_specialization},
        {stage, NULL, 0, VK_SHADER_STAGE_FRAGMENT_BIT, desc.fragment, "main", desc.specialization},
        {stage, NULL, 0, VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT, desc.control, "main", NULL},
        {stage, NULL, 0, VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT, desc.evaluation, "main",
         NULL}};
    const VkPipelineTessellationStateCreateInfo patches = {
        VK_STRUCTURE_TYPE_PIPELINE_TESSELLATION_STATE_CREATE_INFO, NULL, 0, desc.patch_points};
    const VkVertexInputBindingDescription buffers[PLAIN_BINDINGS] = {
        {0, desc.strides[0], VK_VERTEX_INPUT_RATE_VERTEX},
        {1, desc.strides[1], VK_VERTEX_INPUT_RATE_VERTEX}};
    VkVertexInputAttributeDescription attributes[PLAIN_ATTRIBUTES];
    uint32_t count = 0;
    for (const plain_attribute *a = desc.attributes; count < PLAIN_ATTRIBUTES && a->format;
         a++, count++)
        attributes[count] =
            (VkVertexInputAttributeDescription){count, a->binding, a->format, a->offset};
    const VkPipelineVertexInputStateCreateInfo input = {
        VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        NULL,
        0,
        desc.strides[1] ? 2 : 1,
        buffers,
        count,
        attributes};
    const VkPipelineInputAssemblyStateCreateInfo assembly = {
        VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO, NULL, 0, desc.topology,
        VK_FALSE};
    const VkPipelineViewportStateCreateInfo viewport = {
        VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO, NULL, 0, 1, NULL, 1, NULL};
    const VkPipelineRasterizationStateCreateInfo rasterization = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO, .lineWidth = 1};
    VkPipelineDepthStencilStateCreateInfo depth = *target_pipeline_desc(t).depth_stencil;
    depth.depthWriteEnable = desc.depth == DEPTH_WRITTEN;
    depth.depthTestEnable = desc.depth != DEPTH_IGNORED;
    VkPipelineColorBlendAttachmentState over = blend_over;
    over.blendEnable = desc.depth != DEPTH_WRITTEN;
    const VkPipelineColorBlendStateCreateInfo blend = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        .attachmentCount = 1,
        .pAttachments = &over};
    const VkDynamicState states[2] = {VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR};
    const VkPipelineDynamicStateCreateInfo dynamic = {
        VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO, NULL, 0, 2, states};
    VkGraphicsPipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = desc.control ? 4 : 2,
        .pStages = stages,
        .pVertexInputState = &input,
        .pInputAssemblyState = &assembly,
        .pTessellationState = desc.control ? &patches : NULL,
        .pViewportState = &viewport,
        .pRasterizationState = desc.rasterization ? desc.rasterization : &rasterization,
        .pMultisampleState = &t->multisample,
        .pDepthStencilState = &depth,
        .pColorBlendState = &blend,
        .pDynamicState = &dynamic,
        .layout = desc.layout,
        .renderPass = t->pass};
    return VK(error,
              vkCreateGraphicsPipelines(g->device, VK_NULL_HANDLE, 1, &info, NULL, pipeline));
}
