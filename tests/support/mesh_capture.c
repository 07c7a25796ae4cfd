#include "support/mesh_capture.h"

#include <burnish/spacing.h>

mesh_capture open_mesh_capture(mesh_capture_desc desc) {
    mesh_capture c = {.on = desc.on ? desc.on : &device, .fixed_level = desc.fixed_level};
    const burnish_vk_renderer *renderer = desc.renderer ? desc.renderer : c.on->renderer;
    OK(capture_create(
        c.on, &c.got,
        (capture_desc){desc.capacity ? desc.capacity : CAPTURE_CAPACITY, desc.heights}, &error));
    burnish_vk_pipeline_desc pipeline = target_pipeline_desc(&c.got.target);
    pipeline.layout = c.got.bindings.layout;
    pipeline.push_stages = SHARED_PUSH_STAGES;
    pipeline.geometry = c.got.shader;
    pipeline.displace = desc.heights != NULL;
    pipeline.fixed_level = desc.fixed_level;
    pipeline.keep_hidden = !desc.cull;
    pipeline.name = "capture";
    OK(burnish_vk_pipeline_create(renderer, &pipeline, &c.pipeline, &error));
    const VkPipelineLayoutCreateInfo layout = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = &c.got.bindings.set_layout,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges =
            &(VkPushConstantRange){VK_SHADER_STAGE_COMPUTE_BIT, 0, BURNISH_VK_PUSH_BYTES}};
    OK(VK(&error, vkCreatePipelineLayout(c.on->device, &layout, NULL, &c.compute_layout)));
    if (desc.surveys)
        OK(burnish_vk_pipeline_create(renderer, &(burnish_vk_pipeline_desc){.updates = true},
                                      &c.surveyor, &error));
    return c;
}

void close_mesh_capture(mesh_capture *c) {
    burnish_vk_pipeline_destroy(c->pipeline);
    burnish_vk_pipeline_destroy(c->surveyor);
    vkDestroyPipelineLayout(c->on->device, c->compute_layout, NULL);
    capture_destroy(c->on, &c->got);
}

bool capture_record(mesh_capture *c, VkCommandBuffer commands, const burnish_vk_draw_desc *draw,
                    burnish_error *error) {
    capture_begin(&c->got, commands);
    const bool ok = burnish_vk_draw(c->pipeline, commands, draw, error);
    vkCmdEndRenderPass(commands);
    return ok;
}

bool capture_draw(mesh_capture *c, burnish_vk_mesh *mesh, burnish_vk_draw_desc draw,
                  burnish_error *error) {
    VkCommandBuffer commands;
    if (!burnish_vk_pipeline_prepare(c->pipeline, mesh, error) ||
        (c->surveyor && !burnish_vk_pipeline_prepare(c->surveyor, mesh, error)) ||
        !gpu_begin(c->on, &commands, error))
        return false;
    draw.mesh = mesh;
    burnish_vk_mesh_upload(mesh, commands);
    const bool ok = (!c->surveyor || burnish_vk_survey(c->surveyor, commands, mesh, error)) &&
                    capture_record(c, commands, &draw, error);
    return gpu_finish(c->on, commands, error) && ok && capture_read(c->on, &c->got, error);
}

soup captured(mesh_capture *c, burnish_vk_mesh *mesh, burnish_vk_draw_desc draw) {
    if (draw.viewport[0] == 0)
        draw.viewport[0] = draw.viewport[1] = 1;
    OK(capture_draw(c, mesh, draw, &error));
    return soup_of(&c->got);
}

burnish_vk_mesh *mesh_at(const burnish_vk_renderer *renderer, shape s, const float *positions) {
    burnish_vk_mesh *mesh;
    OK(burnish_vk_mesh_create(renderer, &(burnish_vk_mesh_desc){.surface = s.surface}, &mesh,
                              &error));
    OK(burnish_vk_mesh_update(mesh, 0, &(burnish_update){.positions = positions}, &error));
    return mesh;
}

burnish_vk_mesh *spaced_mesh(const burnish_vk_renderer *renderer, shape s,
                             const burnish_heights *map, const float *positions, uint32_t copies) {
    burnish_vk_mesh *mesh;
    burnish_spacing *spacing =
        ARRAY(burnish_spacing, burnish_surface_get_info(s.surface)->patch_count);
    OK(burnish_pose_get_spacing(s.pose, map, spacing, &error));
    OK(burnish_vk_mesh_create(
        renderer, &(burnish_vk_mesh_desc){s.surface, .copies = copies, .spacing = spacing}, &mesh,
        &error));
    free(spacing);
    OK(burnish_vk_mesh_update(mesh, 0, &(burnish_update){.positions = positions}, &error));
    return mesh;
}
