/* Keeps the host's description of a pass, and the variants that have been compiled from it. */
#include "vulkan/pipeline.h"

#include <string.h>

enum { MAX_COLOR_TARGETS = 8, MAX_VIEWS = 32 };

static VkShaderStageFlags own_stages(const burnish_vk_pipeline_desc *d) {
    return computes(d) ? VK_SHADER_STAGE_COMPUTE_BIT : BURNISH_VK_PUSH_STAGES;
}

static bool check_desc(const burnish_vk_renderer *r, const burnish_vk_pipeline_desc *d,
                       burnish_error *error) {
    if (r->desc.buffers_only && !computes(d))
        return FAIL(error, ARGUMENT,
                    "the renderer is buffers_only, so a pipeline needs updates or tessellates");
    if (d->view_count > MAX_VIEWS)
        return FAIL(error, ARGUMENT, "view_count is %u; the most is %d", d->view_count, MAX_VIEWS);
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
    if (d->displace && !d->layout)
        return FAIL(error, ARGUMENT, "displace needs a layout that has the height map");
    if (d->push_stages && (d->push_stages & own_stages(d)) != own_stages(d))
        return FAIL(error, ARGUMENT, "push_stages must include %s",
                    computes(d) ? "the compute stage" : "BURNISH_VK_PUSH_STAGES");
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
    d->push_stages = d->push_stages ? d->push_stages : own_stages(d);
}

static bool make_layout(burnish_vk_pipeline *p, burnish_error *error) {
    const VkPushConstantRange range = {p->desc.push_stages, 0, BURNISH_VK_PUSH_BYTES};
    if (!burnish__vk_create_layout(p->renderer, range, p->desc.name, &p->own_layout, error))
        return false;
    p->desc.layout = p->own_layout;
    return true;
}

bool burnish_vk_pipeline_create(const burnish_vk_renderer *renderer,
                                const burnish_vk_pipeline_desc *desc,
                                burnish_vk_pipeline **pipeline, burnish_error *error) {
    if (!GIVEN(error, pipeline))
        return false;
    *pipeline = NULL;
    if (!GIVEN(error, renderer) || !GIVEN(error, desc) || !check_desc(renderer, desc, error))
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

variant burnish__vk_variant_for(const burnish_vk_pipeline *pipeline, variant_job job,
                                const burnish_vk_mesh *mesh, const burnish_batch *batch) {
    const burnish_vk_pipeline_desc *d = &pipeline->desc;
    bool reads_uvs = job == JOB_TESSELLATE || job == JOB_SURVEY ||
                     (job == JOB_DRAW && (d->fragment || d->geometry || d->displace));
    return job == JOB_ROWS ? (variant){.job = job}
                           : (variant){job,
                                       batch->kind,
                                       batch->sides,
                                       mesh->has_uvs && reads_uvs,
                                       job == JOB_DRAW && draws_spaced(d, mesh),
                                       VK_NULL_HANDLE};
}

VkPipeline burnish__vk_find_variant(const burnish_vk_pipeline *pipeline, variant wanted) {
    for (size_t i = 0; i < pipeline->variants.count; i++) {
        const variant *v = &pipeline->variants.at[i];
        if (v->job == wanted.job && v->kind == wanted.kind && v->sides == wanted.sides &&
            v->uvs == wanted.uvs && v->spaced == wanted.spaced)
            return v->handle;
    }
    return VK_NULL_HANDLE;
}

/* Finds a variant that the mesh needs and the pipeline lacks, and returns its batch; or NULL. */
static const burnish_batch *find_missing(const burnish_vk_pipeline *pipeline,
                                         const burnish_vk_mesh *mesh, variant *missing) {
    const burnish_vk_pipeline_desc *d = &pipeline->desc;
    const bool needed[JOB_COUNT] = {[JOB_DRAW] = !computes(d),
                                    [JOB_TESSELLATE] = d->tessellates,
                                    [JOB_SEAMS] =
                                        d->updates && mesh->desc.gpu_updates && mesh->displaced,
                                    [JOB_SURVEY] = d->updates && mesh->spaced,
                                    [JOB_ROWS] = d->updates && mesh->desc.gpu_updates};
    for (variant_job job = JOB_DRAW; job < JOB_COUNT; job++)
        for (uint32_t i = 0; needed[job] && i < mesh->patches.batch_count; i++) {
            *missing = burnish__vk_variant_for(pipeline, job, mesh, &mesh->patches.batches[i]);
            if (!burnish__vk_find_variant(pipeline, *missing))
                return &mesh->patches.batches[i];
        }
    return NULL;
}

static bool check_suits(const burnish_vk_pipeline *pipeline, const burnish_vk_mesh *mesh,
                        burnish_error *error) {
    const burnish_vk_pipeline_desc *d = &pipeline->desc;
    const char *lacks = d->displace && !mesh->displaced ? "displace needs a surface with displaced"
                        : d->motion && !mesh->desc.motion ? "motion needs a mesh with motion"
                        : d->places && !mesh->desc.places ? "places needs a mesh with places"
                        : computes(d) && !mesh->desc.surface
                            ? "updates or tessellates needs a surface, not an S-patch"
                            : NULL;
    return !lacks || FAIL(error, ARGUMENT, "a pipeline with %s", lacks);
}

bool burnish__vk_check_prepared(const burnish_vk_pipeline *pipeline, const burnish_vk_mesh *mesh,
                                burnish_error *error) {
    variant missing;
    if (mesh->renderer != pipeline->renderer)
        return FAIL(error, ARGUMENT, "desc->mesh and the pipeline have different renderers");
    return check_suits(pipeline, mesh, error) &&
           (!find_missing(pipeline, mesh, &missing) ||
            FAIL(error, ARGUMENT, "desc->mesh needs burnish_vk_pipeline_prepare first"));
}

bool burnish_vk_pipeline_prepare(burnish_vk_pipeline *pipeline, const burnish_vk_mesh *mesh,
                                 burnish_error *error) {
    if (!GIVEN(error, pipeline) || !GIVEN(error, mesh) || !check_suits(pipeline, mesh, error))
        return false;
    variant made;
    for (const burnish_batch *batch; (batch = find_missing(pipeline, mesh, &made)) != NULL;) {
        if (!RESERVE(&pipeline->memory, pipeline->variants, 1))
            return FAIL_MEMORY(error);
        if (!burnish__vk_compile(pipeline, batch, &made, error))
            return false;
        pipeline->variants.at[pipeline->variants.count++] = made;
    }
    return true;
}
