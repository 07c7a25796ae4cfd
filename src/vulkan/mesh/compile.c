/* Makes one VkPipeline from the embedded SPIR-V. */

#include "vulkan/mesh/pipeline.h"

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

static bool add_stages(const burnish_vk_pipeline_desc *d, const patch_shaders *shaders,
                       stage_list *stages, burnish_error *error) {
    return burnish__vk_add_stage(stages, VK_SHADER_STAGE_VERTEX_BIT, &patch_vertex, error) &&
           burnish__vk_add_stage(stages, VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT,
                                 shaders->control[d->motion], error) &&
           burnish__vk_add_stage(
               stages, VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT,
               (d->displace ? shaders->displaced : shaders->evaluation)[d->motion], error) &&
           burnish__vk_add_shading(stages, d, error);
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

static const packed_shader *kernel_for(const burnish_vk_pipeline_desc *d,
                                       const patch_shaders *shaders, variant_job job) {
    return job == JOB_ROWS     ? &rows_compute
           : job == JOB_SURVEY ? shaders->survey
                               : shaders->compute[job == JOB_TESSELLATE && d->displace];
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
    stage_list stages = {.renderer = r,
                         .memory = &pipeline->memory,
                         .constants = values,
                         .constant_count = CONSTANT_COUNT,
                         .edits = {.set = d->height_set,
                                   .first_binding = d->height_binding,
                                   .multiview = d->view_count > 0,
                                   .quad_domain = made->spaced}};
    const bool ok =
        made->job != JOB_DRAW
            ? burnish__vk_create_kernel(&stages, kernel_for(d, shaders_for(batch), made->job),
                                        d->layout, &made->handle, error)
            : add_stages(d, shaders_for(batch), &stages, error) &&
                  burnish__vk_create_graphics(&stages, d, NULL, &made->handle, error);
    burnish__vk_release_stages(&stages);
    if (ok)
        burnish__vk_name(r, VK_OBJECT_TYPE_PIPELINE, &made->handle, d->name,
                         made->job == JOB_ROWS ? "rows" : shaders_for(batch)->name);
    return ok;
}
