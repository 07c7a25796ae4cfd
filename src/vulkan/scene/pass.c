/* Draws a scene in one of the host's render passes, by either back end. */
#include "vulkan/scene/scene.h"

static burnish_vk_pipeline_desc state_from(const burnish_vk_pass_desc *d) {
    return (burnish_vk_pipeline_desc){.render_pass = d->render_pass,
                                      .subpass = d->subpass,
                                      .color_count = d->color_count,
                                      .color_formats = d->color_formats,
                                      .depth_format = d->depth_format,
                                      .stencil_format = d->stencil_format,
                                      .rasterization = d->rasterization,
                                      .multisample = d->multisample,
                                      .depth_stencil = d->depth_stencil,
                                      .blend = d->blend,
                                      .dynamic_state_count = d->dynamic_state_count,
                                      .dynamic_states = d->dynamic_states,
                                      .fragment = d->fragment,
                                      .geometry = d->geometry,
                                      .specialization = d->specialization,
                                      .layout = d->layout,
                                      .push_stages = d->push_stages ? d->push_stages
                                                                    : BURNISH_VK_PASS_PUSH_STAGES,
                                      .name = d->name,
                                      .view_count = d->view_count};
}

static bool check_desc(const burnish_vk_scene *s, const burnish_vk_pass_desc *d,
                       burnish_error *error) {
    const burnish_vk_pipeline_desc state = state_from(d);
    if (d->view_count > BURNISH_MAX_VIEWS)
        return FAIL(error, ARGUMENT, "view_count is %u; the most is %u", d->view_count,
                    BURNISH_MAX_VIEWS);
    if ((state.push_stages & BURNISH_VK_PASS_PUSH_STAGES) != BURNISH_VK_PASS_PUSH_STAGES)
        return FAIL(error, ARGUMENT, "push_stages must include BURNISH_VK_PASS_PUSH_STAGES");
    if (d->scene_set && !d->layout)
        return FAIL(error, ARGUMENT, "scene_set needs a layout");
    if (d->color_count && !d->fragment && !(s->info->features & BURNISH_NORMAL))
        return FAIL(error, ARGUMENT,
                    "without a fragment shader, a colour pass needs a scene with BURNISH_NORMAL");
    return burnish__vk_check_pass(s->renderer, &state, error);
}

static bool build(burnish_vk_pass *pass, const burnish_vk_pass_desc *desc, burnish_error *error) {
    const burnish_vk_renderer *r = pass->scene->renderer;
    pass->scene_set = desc->scene_set;
    pass->state = state_from(desc);
    burnish__vk_keep_pass(&pass->memory, &pass->state);
    if (pass->memory.failed)
        return FAIL_MEMORY(error);
    const VkPushConstantRange range = {pass->state.push_stages, 0, BURNISH_VK_PASS_PUSH_BYTES};
    if (!desc->layout && !burnish__vk_create_layout(r, r->scene_set_layout, range, desc->name,
                                                    &pass->own_layout, error))
        return false;
    pass->state.layout = desc->layout ? desc->layout : pass->own_layout;
    return burnish__vk_compile_pass(pass, error);
}

bool burnish_vk_pass_create(burnish_vk_scene *scene, const burnish_vk_pass_desc *desc,
                            burnish_vk_pass **pass, burnish_error *error) {
    if (!GIVEN(error, pass))
        return false;
    *pass = NULL;
    if (!GIVEN(error, scene) || !GIVEN(error, desc) || !check_desc(scene, desc, error))
        return false;
    burnish_vk_pass *made = burnish__pool_object(scene->renderer->desc.allocator, sizeof *made);
    if (!made)
        return FAIL_MEMORY(error);
    made->scene = scene;
    made->next = scene->passes;
    scene->passes = made;
    if (build(made, desc, error))
        *pass = made;
    else
        burnish_vk_pass_destroy(made);
    return *pass != NULL;
}

void burnish_vk_pass_destroy(burnish_vk_pass *pass) {
    if (!pass)
        return;
    const burnish_vk_renderer *r = pass->scene->renderer;
    burnish_vk_pass **link = &pass->scene->passes;
    while (*link != pass)
        link = &(*link)->next;
    *link = pass->next;
    burnish__vk_destroy_pipelines(r, pass->variants);
    r->DestroyPipeline(r->desc.device, pass->stored, r->desc.vulkan_allocator);
    r->DestroyPipelineLayout(r->desc.device, pass->own_layout, r->desc.vulkan_allocator);
    burnish__pool_free(&pass->memory);
}

/* ---- Drawing ---- */

static bool check_draw(const burnish_vk_pass *pass, const burnish_vk_pass_draw_desc *desc,
                       burnish_error *error) {
    const burnish_vk_scene *s = pass->scene;
    const uint32_t views = pass->state.view_count ? pass->state.view_count : 1;
    if (!s->is_drawable)
        return FAIL(error, ARGUMENT, "the scene needs a burnish_vk_scene_tessellate that succeeds");
    if (!burnish__vk_check_plans(s, error))
        return false;
    if (desc->clip_from_world)
        return !pass->state.view_count ||
               FAIL(error, ARGUMENT,
                    "a multiview pass takes the frame's views, and no clip_from_world");
    return (uint64_t)desc->view + views <= s->view_count ||
           FAIL(error, ARGUMENT, "the draw needs view %llu; the frame had %u",
                (unsigned long long)desc->view + views - 1, s->view_count);
}

/* This comes after the pipeline, since lavapipe may crash on a set that is bound before any is. */
static void bind(const burnish_vk_pass *pass, VkCommandBuffer commands, VkPipeline pipeline,
                 const burnish_vk_pass_draw_desc *desc) {
    const burnish_vk_scene *s = pass->scene;
    const burnish_vk_renderer *r = s->renderer;
    const burnish_vk_pipeline_desc *state = &pass->state;
    const uint32_t first_view[BURNISH_VK_PASS_PUSH_BYTES / sizeof(uint32_t)] = {desc->view};
    const float *matrix =
        desc->clip_from_world ? desc->clip_from_world : s->clip_from_world[desc->view];
    r->CmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    r->CmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, state->layout,
                             pass->scene_set, 1, &s->drawn_set, 0, NULL);
    r->CmdPushConstants(commands, state->layout, state->push_stages, 0, BURNISH_VK_PASS_PUSH_BYTES,
                        state->view_count ? (const void *)first_view : matrix);
}

/* Each of these two returns the number of draws. */
static uint32_t draw_stored(const burnish_vk_pass *pass, VkCommandBuffer commands,
                            const burnish_vk_pass_draw_desc *desc, uint32_t end_part) {
    const burnish_vk_renderer *r = pass->scene->renderer;
    const scene_buffer *buffers = pass->scene->buffers;
    bind(pass, commands, pass->stored, desc);
    r->CmdBindVertexBuffers(commands, 0, 1, &buffers[BURNISH_VERTICES].memory.device.buffer,
                            &(VkDeviceSize){0});
    r->CmdBindIndexBuffer(commands, buffers[BURNISH_INDICES].memory.device.buffer, 0,
                          VK_INDEX_TYPE_UINT32);
    for (uint32_t part = desc->first_part; part < end_part; part++)
        r->CmdDrawIndexedIndirect(commands, buffers[BURNISH_DRAWS].memory.device.buffer,
                                  part * sizeof(burnish_draw), 1, sizeof(burnish_draw));
    return end_part - desc->first_part;
}

static uint32_t patch_draws_before(const burnish_scene_info *info, uint32_t part) {
    uint32_t low = 0, high = info->patch_draw_count;
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        if (info->patch_draws[middle].part < part)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Each pipeline is bound once, and draws all the parts. */
static uint32_t draw_patches(const burnish_vk_pass *pass, VkCommandBuffer commands,
                             const burnish_vk_pass_draw_desc *desc, uint32_t end_part) {
    const burnish_vk_scene *s = pass->scene;
    const uint32_t first = patch_draws_before(s->info, desc->first_part),
                   end = patch_draws_before(s->info, end_part);
    for (uint32_t variant = 0; variant < s->info->variant_count; variant++) {
        bool is_bound = false;
        for (uint32_t i = first; i < end; i++) {
            if (s->info->patch_draws[i].variant != variant)
                continue;
            if (!is_bound)
                bind(pass, commands, pass->variants[s->mode].at[variant], desc);
            is_bound = true;
            s->renderer->CmdDrawIndirect(commands, s->buffers[BURNISH_DRAWS].memory.device.buffer,
                                         s->info->patch_draws[i].offset, 1,
                                         sizeof(VkDrawIndirectCommand));
        }
    }
    return end - first;
}

bool burnish_vk_pass_draw(const burnish_vk_pass *pass, VkCommandBuffer commands,
                          const burnish_vk_pass_draw_desc *desc, burnish_error *error) {
    if (!GIVEN(error, pass) || !GIVEN(error, commands) || !GIVEN(error, desc) ||
        !check_draw(pass, desc, error))
        return false;
    const burnish_scene_info *info = pass->scene->info;
    if (desc->first_part >= info->part_count)
        return true;
    const uint32_t rest = info->part_count - desc->first_part;
    const uint32_t end =
        desc->first_part + (desc->part_count && desc->part_count < rest ? desc->part_count : rest);
    const uint32_t draws =
        (info->back_end == BURNISH_BUFFERS ? draw_stored : draw_patches)(pass, commands, desc, end);
    if (desc->draw_count)
        *desc->draw_count += draws;
    return true;
}
