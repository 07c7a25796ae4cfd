/* Makes and destroys a scene's objects on the device. */
#include "vulkan/scene/scene.h"

#include <string.h>

static bool check_desc(const burnish_vk_renderer *r, const burnish_vk_scene_desc *desc,
                       burnish_error *error) {
    const burnish_scene_info *info = burnish_scene_get_info(desc->scene);
    if (info->back_end == BURNISH_TESSELLATOR && r->desc.buffers_only)
        return FAIL(error, ARGUMENT,
                    "the renderer is buffers_only, so a scene needs BURNISH_BUFFERS");
    if (info->editable && info->plan_count)
        return FAIL(error, ARGUMENT,
                    "the scene has already planned a frame, and keeps no copy of what that "
                    "uploaded; make the scene again");
    if ((unsigned)desc->reads > BURNISH_VK_READS_TEXELS)
        return FAIL(error, ARGUMENT, "reads is not a burnish_vk_reads");
    return desc->reads != BURNISH_VK_READS_TEXELS || info->editable ||
           FAIL(error, ARGUMENT, "BURNISH_VK_READS_TEXELS needs a scene with `editing`");
}

static bool prefers_texels(const burnish_vk_renderer *r, const burnish_scene_info *info) {
    bool fits = true;
    for (burnish_buffer which = BURNISH_TABLES; which <= BURNISH_WORK; which++)
        fits &= info->buffers[which].bytes / sizeof(uint32_t) <= r->max_texels;
    return r->lavapipe && r->on_cpu && info->editable && fits;
}

static bool build(burnish_vk_scene *s, const burnish_vk_scene_desc *desc, burnish_error *error) {
    const burnish_vk_renderer *r = s->renderer;
    const uint32_t frames = r->desc.frames_in_flight;
    s->desc = *desc;
    s->desc.name =
        desc->name ? burnish__pool_text(&s->memory, desc->name, strlen(desc->name)) : NULL;
    s->mode = desc->fixed_level ? BY_LEVEL : BY_ERROR;
    s->info = burnish_scene_get_info(desc->scene);
    s->reads_texels = desc->reads == BURNISH_VK_READS_AUTO ? prefers_texels(r, s->info)
                                                           : desc->reads == BURNISH_VK_READS_TEXELS;
    s->slots = NEW_ZEROED(&s->memory, frame_slot, frames);
    if (s->memory.failed)
        return FAIL_MEMORY(error);
    const VkPushConstantRange range = {VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof(dispatch_constants)};
    return burnish__vk_fit_buffers(s, s->slots, error) &&
           burnish__vk_staging_create(r, (frames + 1) * sizeof(burnish_report), desc->name,
                                      &s->reports, error) &&
           burnish__vk_create_sets(s, error) &&
           burnish__vk_create_layout(r, s->reads_texels ? r->scene_set_layout : VK_NULL_HANDLE,
                                     range, desc->name, &s->layout, error) &&
           burnish__vk_compile_kernels(s, error);
}

bool burnish_vk_scene_create(const burnish_vk_renderer *renderer, const burnish_vk_scene_desc *desc,
                             burnish_vk_scene **scene, burnish_error *error) {
    if (!GIVEN(error, scene))
        return false;
    *scene = NULL;
    if (!GIVEN(error, renderer) || !GIVEN(error, desc) || !GIVEN(error, desc->scene) ||
        !check_desc(renderer, desc, error))
        return false;
    burnish_vk_scene *made = burnish__pool_object(renderer->desc.allocator, sizeof *made);
    if (!made)
        return FAIL_MEMORY(error);
    made->renderer = renderer;
    if (build(made, desc, error))
        *scene = made;
    else
        burnish_vk_scene_destroy(made);
    return *scene != NULL;
}

void burnish_vk_scene_destroy(burnish_vk_scene *scene) {
    if (!scene)
        return;
    const burnish_vk_renderer *r = scene->renderer;
    while (scene->passes)
        burnish_vk_pass_destroy(scene->passes);
    burnish__vk_destroy_pipelines(r, scene->kernels);
    r->DestroyPipelineLayout(r->desc.device, scene->layout, r->desc.vulkan_allocator);
    r->DestroyDescriptorPool(r->desc.device, scene->descriptors, r->desc.vulkan_allocator);
    burnish__vk_destroy_buffers(scene);
    burnish__pool_free(&scene->memory);
}

burnish_vk_range burnish_vk_scene_get_buffer(const burnish_vk_scene *scene, burnish_buffer which) {
    if (!scene || (which != BURNISH_VERTICES && which != BURNISH_INDICES && which != BURNISH_DRAWS))
        return (burnish_vk_range){.size = 0};
    const scene_buffer *b = &scene->buffers[which];
    return (burnish_vk_range){b->memory.device.buffer, 0, b->size, b->memory.address};
}
