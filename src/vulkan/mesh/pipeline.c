/* Keeps the host's description of a pass, and the variants that have been compiled from it. */
#include "vulkan/mesh/pipeline.h"

enum { MAX_VIEWS = 32 };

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
    if (!burnish__vk_check_pass(r, d, error))
        return false;
    if (d->displace && !d->layout)
        return FAIL(error, ARGUMENT, "displace needs a layout that has the height map");
    if (d->push_stages && (d->push_stages & own_stages(d)) != own_stages(d))
        return FAIL(error, ARGUMENT, "push_stages must include %s",
                    computes(d) ? "the compute stage" : "BURNISH_VK_PUSH_STAGES");
    return true;
}

static bool make_layout(burnish_vk_pipeline *p, burnish_error *error) {
    const VkPushConstantRange range = {p->desc.push_stages, 0, BURNISH_VK_PUSH_BYTES};
    if (!burnish__vk_create_layout(p->renderer, VK_NULL_HANDLE, range, p->desc.name, &p->own_layout,
                                   error))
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
    burnish__vk_keep_pass(&made->memory, &made->desc);
    made->desc.push_stages = desc->push_stages ? desc->push_stages : own_stages(desc);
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
