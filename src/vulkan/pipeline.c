/* Keeps the host's description of a pass, and the variants that have been compiled from it. */
#include "vulkan/pipeline.h"

#include <string.h>

enum { MAX_COLOR_TARGETS = 8 };

static bool check_desc(const burnish_vk_pipeline_desc *d, burnish_error *error) {
    if (d->color_count > MAX_COLOR_TARGETS)
        return FAIL(error, ARGUMENT, "color_count is %u; the most is %d", d->color_count,
                    MAX_COLOR_TARGETS);
    if (!d->render_pass && d->color_count && !d->color_formats)
        return FAIL(error, ARGUMENT, "give either render_pass or color_formats");
    if (d->dynamic_state_count && !d->dynamic_states)
        return FAIL(error, ARGUMENT, "dynamic_states is NULL");
    if (d->displace && !d->layout)
        return FAIL(error, ARGUMENT, "displace needs a layout that has the height map");
    if (d->push_stages && (d->push_stages & BURNISH_VK_PUSH_STAGES) != BURNISH_VK_PUSH_STAGES)
        return FAIL(error, ARGUMENT, "push_stages must include BURNISH_VK_PUSH_STAGES");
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
    states[count++] = VK_DYNAMIC_STATE_VIEWPORT;
    states[count++] = VK_DYNAMIC_STATE_SCISSOR;
    for (uint32_t i = 0; i < d->dynamic_state_count; i++)
        if (d->dynamic_states[i] != states[0] && d->dynamic_states[i] != states[1])
            states[count++] = d->dynamic_states[i];
    d->dynamic_states = states;
    d->dynamic_state_count = count;
}

static void keep_desc(pool *memory, burnish_vk_pipeline_desc *d) {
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
    d->push_stages = d->push_stages ? d->push_stages : BURNISH_VK_PUSH_STAGES;
}

static bool make_layout(burnish_vk_pipeline *p, burnish_error *error) {
    const burnish_vk_renderer *r = p->renderer;
    VkPushConstantRange range = {p->desc.push_stages, 0, BURNISH_VK_PUSH_BYTES};
    VkPipelineLayoutCreateInfo info = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                       .pushConstantRangeCount = 1,
                                       .pPushConstantRanges = &range};
    if (!burnish__vk_check(r->CreatePipelineLayout(r->desc.device, &info, r->desc.vulkan_allocator,
                                                   &p->desc.layout),
                           "create a pipeline layout", error))
        return false;
    p->own_layout = p->desc.layout;
    burnish__vk_name(r, VK_OBJECT_TYPE_PIPELINE_LAYOUT, &p->own_layout, p->desc.name, "layout");
    return true;
}

bool burnish_vk_pipeline_create(const burnish_vk_renderer *renderer,
                                const burnish_vk_pipeline_desc *desc,
                                burnish_vk_pipeline **pipeline, burnish_error *error) {
    if (!GIVEN(error, pipeline))
        return false;
    *pipeline = NULL;
    if (!GIVEN(error, renderer) || !GIVEN(error, desc) || !check_desc(desc, error))
        return false;
    burnish_vk_pipeline *made = burnish__pool_object(renderer->desc.allocator, sizeof *made);
    if (!made)
        return FAIL_MEMORY(error);
    made->renderer = renderer;
    made->desc = *desc;
    keep_desc(&made->memory, &made->desc);
    if (made->memory.failed ? FAIL_MEMORY(error) : desc->layout || make_layout(made, error))
        *pipeline = made;
    else
        burnish_vk_pipeline_destroy(made);
    return *pipeline != NULL;
}

void burnish_vk_pipeline_destroy(burnish_vk_pipeline *pipeline) {
    if (!pipeline)
        return;
    const burnish_vk_renderer *r = pipeline->renderer;
    for (size_t i = 0; i < pipeline->variants.count; i++)
        r->DestroyPipeline(r->desc.device, pipeline->variants.at[i].handle,
                           r->desc.vulkan_allocator);
    if (pipeline->own_layout)
        r->DestroyPipelineLayout(r->desc.device, pipeline->own_layout, r->desc.vulkan_allocator);
    burnish__pool_free(&pipeline->memory);
}

static variant variant_for(const burnish_vk_pipeline *pipeline, const burnish_vk_mesh *mesh,
                           const burnish_batch *batch) {
    const burnish_vk_pipeline_desc *d = &pipeline->desc;
    bool read = d->fragment || d->geometry || d->displace;
    return (variant){batch->kind, batch->sides, mesh->has_uvs && read, VK_NULL_HANDLE};
}

VkPipeline burnish__vk_find_variant(const burnish_vk_pipeline *pipeline,
                                    const burnish_vk_mesh *mesh, const burnish_batch *batch) {
    variant wanted = variant_for(pipeline, mesh, batch);
    for (size_t i = 0; i < pipeline->variants.count; i++) {
        const variant *v = &pipeline->variants.at[i];
        if (v->kind == wanted.kind && v->sides == wanted.sides && v->uvs == wanted.uvs)
            return v->handle;
    }
    return VK_NULL_HANDLE;
}

bool burnish_vk_pipeline_prepare(burnish_vk_pipeline *pipeline, const burnish_vk_mesh *mesh,
                                 burnish_error *error) {
    if (!GIVEN(error, pipeline) || !GIVEN(error, mesh))
        return false;
    if (pipeline->desc.displace && !mesh->displaced)
        return FAIL(error, ARGUMENT, "a pipeline with displace needs a surface with displaced");
    for (uint32_t i = 0; i < mesh->patches.batch_count; i++) {
        const burnish_batch *batch = &mesh->patches.batches[i];
        if (burnish__vk_find_variant(pipeline, mesh, batch))
            continue;
        variant made = variant_for(pipeline, mesh, batch);
        if (!RESERVE(&pipeline->memory, pipeline->variants, 1))
            return FAIL_MEMORY(error);
        if (!burnish__vk_compile(pipeline, batch, &made, error))
            return false;
        pipeline->variants.at[pipeline->variants.count++] = made;
    }
    return true;
}
