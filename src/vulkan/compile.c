/* Makes one VkPipeline from the embedded SPIR-V. */

#include "vulkan/pipeline.h"

#include "mesh_shaders.h"

typedef struct patch_shaders {
    uint32_t kind, corners;
    const char *name;
    const packed_shader *control[2], *evaluation[2],
        *displaced[2];               /* without motion, and with it */
    const packed_shader *compute[2]; /* plain, and displaced */
    const packed_shader *survey;
} patch_shaders;

static const patch_shaders *shaders_for(const burnish_batch *batch) {
    static const patch_shaders all[] = {
#include "shapes.h"
    };
    const patch_shaders *found = all;
    while (found->kind != batch->kind || found->corners != batch->corners)
        found++;
    return found;
}

typedef struct stage_list {
    VkPipelineShaderStageCreateInfo at[5];
    uint32_t count, own_count; /* Burnish's own modules come first */
    bool spaced;
} stage_list;

static void add_stage(stage_list *stages, VkShaderStageFlagBits stage, VkShaderModule module,
                      const VkSpecializationInfo *constants) {
    stages->at[stages->count++] = (VkPipelineShaderStageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
        .stage = stage,
        .module = module,
        .pName = "main",
        .pSpecializationInfo = constants};
}

static bool add_own_stage(burnish_vk_pipeline *p, stage_list *stages, VkShaderStageFlagBits stage,
                          const packed_shader *shader, const VkSpecializationInfo *constants,
                          burnish_error *error) {
    const burnish_vk_renderer *r = p->renderer;
    const spirv plain = burnish__vk_unpack(shader, &p->memory);
    const spirv code =
        plain.words ? burnish__vk_customize(plain, &p->desc, stages->spaced, &p->memory) : plain;
    burnish__pool_give(&p->memory, plain.words);
    if (!code.words)
        return FAIL_MEMORY(error);
    VkShaderModule module;
    const bool made = burnish__vk_create_module(r, code.words, code.bytes, &module, error);
    burnish__pool_give(&p->memory, code.words);
    if (!made)
        return false;
    add_stage(stages, stage, module, constants);
    stages->own_count++;
    return true;
}

static bool add_stages(burnish_vk_pipeline *p, const patch_shaders *shaders,
                       const VkSpecializationInfo *constants, stage_list *stages,
                       burnish_error *error) {
    const burnish_vk_pipeline_desc *d = &p->desc;
    if (!add_own_stage(p, stages, VK_SHADER_STAGE_VERTEX_BIT, &patch_vertex, NULL, error) ||
        !add_own_stage(p, stages, VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT,
                       shaders->control[d->motion], constants, error) ||
        !add_own_stage(p, stages, VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT,
                       (d->displace ? shaders->displaced : shaders->evaluation)[d->motion],
                       constants, error))
        return false;
    if (!d->fragment && d->color_count &&
        !add_own_stage(p, stages, VK_SHADER_STAGE_FRAGMENT_BIT, &plain_fragment, NULL, error))
        return false;
    if (d->geometry)
        add_stage(stages, VK_SHADER_STAGE_GEOMETRY_BIT, d->geometry, d->specialization);
    if (d->fragment)
        add_stage(stages, VK_SHADER_STAGE_FRAGMENT_BIT, d->fragment, d->specialization);
    return true;
}

/* A draw may change dynamic state, so nothing can be assumed of that. */
static bool depth_is_clipped(const burnish_vk_pipeline_desc *d) {
#ifdef VK_EXT_extended_dynamic_state3
    if (is_dynamic(d, VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT) ||
        is_dynamic(d, VK_DYNAMIC_STATE_DEPTH_CLIP_ENABLE_EXT) ||
        is_dynamic(d, VK_DYNAMIC_STATE_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT))
        return false;
#endif
    for (const VkBaseInStructure *s = d->rasterization->pNext; s; s = s->pNext)
        if (s->sType == VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_DEPTH_CLIP_STATE_CREATE_INFO_EXT)
            return ((const VkPipelineRasterizationDepthClipStateCreateInfoEXT *)s)->depthClipEnable;
    return !d->rasterization->depthClampEnable;
}

/* See CONSTANT_FACING. */
static int32_t dropped_facing(const burnish_vk_pipeline_desc *d) {
    if (is_dynamic(d, VK_DYNAMIC_STATE_CULL_MODE) || is_dynamic(d, VK_DYNAMIC_STATE_FRONT_FACE))
        return 0;
    VkCullModeFlags mode = d->rasterization->cullMode;
    int32_t back = d->rasterization->frontFace == VK_FRONT_FACE_COUNTER_CLOCKWISE ? 1 : -1;
    return mode == VK_CULL_MODE_BACK_BIT ? back : mode == VK_CULL_MODE_FRONT_BIT ? -back : 0;
}

static VkResult create(const burnish_vk_pipeline *p, const stage_list *stages, VkPipeline *handle) {
    const burnish_vk_pipeline_desc *d = &p->desc;
    const burnish_vk_renderer *r = p->renderer;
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
        .pVertexInputState =
            &(VkPipelineVertexInputStateCreateInfo){
                .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO},
        .pInputAssemblyState =
            &(VkPipelineInputAssemblyStateCreateInfo){
                .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
                .topology = VK_PRIMITIVE_TOPOLOGY_PATCH_LIST},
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
    return r->CreateGraphicsPipelines(r->desc.device, r->desc.pipeline_cache, 1, &info,
                                      r->desc.vulkan_allocator, handle);
}

static bool create_kernel(burnish_vk_pipeline *p, const patch_shaders *shaders,
                          const VkSpecializationInfo *constants, stage_list *stages, variant *made,
                          burnish_error *error) {
    const burnish_vk_renderer *r = p->renderer;
    const packed_shader *code =
        made->job == JOB_ROWS ? &rows_compute
        : made->job == JOB_SURVEY
            ? shaders->survey
            : shaders->compute[made->job == JOB_TESSELLATE && p->desc.displace];
    if (!add_own_stage(p, stages, VK_SHADER_STAGE_COMPUTE_BIT, code, constants, error))
        return false;
    VkComputePipelineCreateInfo info = {.sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
                                        .stage = stages->at[0],
                                        .layout = p->desc.layout};
    return burnish__vk_check(r->CreateComputePipelines(r->desc.device, r->desc.pipeline_cache, 1,
                                                       &info, r->desc.vulkan_allocator,
                                                       &made->handle),
                             "create a compute pipeline", error);
}

bool burnish__vk_compile(burnish_vk_pipeline *pipeline, const burnish_batch *batch, variant *made,
                         burnish_error *error) {
    const burnish_vk_pipeline_desc *d = &pipeline->desc;
    const burnish_vk_renderer *r = pipeline->renderer;
    const uint32_t values[CONSTANT_COUNT] = {
        [CONSTANT_SIDES] = batch->sides,
        [CONSTANT_RECORD_WORDS] = batch->record_words,
        [CONSTANT_MAX_LEVEL] = r->max_level,
        [CONSTANT_ADAPTIVE] = !d->fixed_level,
        [CONSTANT_CULL] = !d->keep_hidden,
        [CONSTANT_FACING] = (uint32_t)dropped_facing(d),
        [CONSTANT_DEPTH_CLIPPED] = depth_is_clipped(d),
        [CONSTANT_UVS] = made->uvs,
        [CONSTANT_DISPLACED] = d->displace,
        [CONSTANT_ALL_OUTPUTS] = d->fragment || d->geometry,
        [CONSTANT_INSTANCED] = d->instanced,
        [CONSTANT_VIEWS] = d->view_count,
        [CONSTANT_PLACES] = d->places,
        [CONSTANT_SPACED] = made->spaced,
        [CONSTANT_SELECT_PIECE] = r->lavapipe && r->desc.draw_shape == BURNISH_VK_SHAPE_INSTANCES};
    VkSpecializationMapEntry entries[CONSTANT_COUNT];
    for (uint32_t i = 0; i < CONSTANT_COUNT; i++)
        entries[i] = (VkSpecializationMapEntry){i, 4 * i, 4};
    VkSpecializationInfo constants = {CONSTANT_COUNT, entries, sizeof values, values};

    stage_list stages = {.spaced = made->spaced};
    bool ok = made->job != JOB_DRAW
                  ? create_kernel(pipeline, shaders_for(batch), &constants, &stages, made, error)
                  : add_stages(pipeline, shaders_for(batch), &constants, &stages, error) &&
                        burnish__vk_check(create(pipeline, &stages, &made->handle),
                                          "create a pipeline", error);
    for (uint32_t i = 0; i < stages.own_count; i++)
        r->DestroyShaderModule(r->desc.device, stages.at[i].module, r->desc.vulkan_allocator);
    if (ok)
        burnish__vk_name(r, VK_OBJECT_TYPE_PIPELINE, &made->handle, d->name,
                         made->job == JOB_ROWS ? "rows" : shaders_for(batch)->name);
    return ok;
}
