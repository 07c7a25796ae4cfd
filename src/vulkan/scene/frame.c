/* Records one frame of a scene: its uploads, its dispatches, and the copy of its report. */
#include "vulkan/scene/scene.h"

#include <string.h>

enum {
    WORKING = VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT | VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT,
    COPYING = VK_PIPELINE_STAGE_TRANSFER_BIT
};

/* The stages in which passes, and the host's own draws, read the scene. A compute queue has none.
 */
static VkPipelineStageFlags drawing_stages(const burnish_vk_scene *s) {
    const VkPipelineStageFlags tessellation = VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT |
                                              VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT;
    if (s->desc.compute_queue)
        return 0;
    return VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT | VK_PIPELINE_STAGE_VERTEX_INPUT_BIT |
           VK_PIPELINE_STAGE_VERTEX_SHADER_BIT |
           (s->info->back_end == BURNISH_TESSELLATOR ? tessellation : 0);
}

bool burnish__vk_check_plans(const burnish_vk_scene *s, burnish_error *error) {
    return !s->info->editable || s->info->plan_count == s->frame_count ||
           FAIL(error, ARGUMENT,
                "something else has planned a frame of this scene, and taken its uploads; make "
                "the scene again");
}

static bool check_frame(const burnish_vk_scene *s, const burnish_vk_frame *frame,
                        burnish_error *error) {
    const burnish_scene_info *info = s->info;
    if (s->is_lost)
        return FAIL(
            error, DEVICE,
            "an earlier frame of this scene failed, and lost its edits; make the scene again");
    if (!burnish__vk_check_plans(s, error))
        return false;
    if (info->editable && frame->instances)
        return FAIL(error, ARGUMENT,
                    "frame->instances is given, but an editable scene keeps its own");
    if (info->posing != BURNISH_NETS_FROM_BUFFER && frame->positions)
        return FAIL(error, ARGUMENT,
                    "frame->positions needs a scene with BURNISH_NETS_FROM_BUFFER");
    if ((!info->editable && !GIVEN(error, frame->instances)) ||
        (info->posing == BURNISH_NETS_FROM_BUFFER && info->position_count &&
         !GIVEN(error, frame->positions)))
        return false;
    return (frame->instances | frame->positions) % sizeof(float) == 0 ||
           FAIL(error, ARGUMENT, "frame->instances and positions must be multiples of 4");
}

/* Makes all that the plan needs, so that recording cannot fail. */
static bool get_ready(burnish_vk_scene *s, frame_slot *slot, const burnish_plan *plan,
                      burnish_error *error) {
    burnish__vk_recycle_slot(s, slot);
    bool ok = burnish__vk_fit_buffers(s, slot, error) &&
              burnish__vk_fit_staging(s, slot, plan, error) &&
              burnish__vk_compile_kernels(s, error);
    for (burnish_vk_pass *pass = s->passes; ok && pass; pass = pass->next)
        ok = burnish__vk_compile_pass(pass, error);
    if (ok)
        burnish__vk_write_set(s, slot);
    return ok;
}

static void dispatch(const burnish_vk_scene *s, VkCommandBuffer commands, const burnish_dispatch *d,
                     dispatch_constants push) {
    const burnish_vk_renderer *r = s->renderer;
    memcpy(push.arguments, d->arguments, sizeof push.arguments);
    r->CmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, burnish__vk_kernel(s, d->kernel));
    r->CmdPushConstants(commands, s->layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof push, &push);
    if (d->groups[0])
        r->CmdDispatch(commands, d->groups[0], d->groups[1], 1);
    else
        r->CmdDispatchIndirect(commands, s->buffers[BURNISH_DRAWS].memory.device.buffer,
                               d->indirect_offset);
}

static void record_dispatches(const burnish_vk_scene *s, VkCommandBuffer commands,
                              const burnish_vk_frame *asked, const burnish_plan *plan,
                              dispatch_constants push) {
    const burnish_vk_renderer *r = s->renderer;
    for (uint32_t stage = 0, i = 0; stage < BURNISH_STAGE_COUNT; stage++) {
        for (; i < plan->dispatch_count && plan->dispatches[i].stage == stage; i++) {
            if (plan->dispatches[i].waits && i > 0)
                burnish__vk_barrier(r, commands, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, WORKING);
            dispatch(s, commands, &plan->dispatches[i], push);
        }
        if (asked->timestamps)
            r->CmdWriteTimestamp(commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, asked->timestamps,
                                 asked->first_timestamp + stage);
    }
}

static VkDeviceSize report_offset(const burnish_vk_scene *s, uint64_t frame) {
    return frame % (s->renderer->desc.frames_in_flight + 1) * sizeof(burnish_report);
}

static void record_report(const burnish_vk_scene *s, VkCommandBuffer commands) {
    const burnish_vk_renderer *r = s->renderer;
    const VkBufferCopy region = {s->info->report_offset, report_offset(s, s->frame_count),
                                 sizeof(burnish_report)};
    const VkMemoryBarrier to_host = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, NULL,
                                     VK_ACCESS_TRANSFER_WRITE_BIT, VK_ACCESS_HOST_READ_BIT};
    r->CmdCopyBuffer(commands, s->buffers[BURNISH_DRAWS].memory.device.buffer,
                     s->reports.staging.buffer, 1, &region);
    r->CmdPipelineBarrier(commands, COPYING, VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &to_host, 0, NULL, 0,
                          NULL);
}

static void record(burnish_vk_scene *s, VkCommandBuffer commands, const frame_slot *slot,
                   const burnish_vk_frame *asked, const burnish_plan *plan) {
    const burnish_vk_renderer *r = s->renderer;
    const VkPipelineStageFlags drawing = drawing_stages(s);
    dispatch_constants push = {.arguments = {0}};
    for (burnish_buffer which = 0; which < BURNISH_BUFFER_COUNT; which++)
        push.buffers[which] = s->buffers[which].memory.address;
    push.buffers[BURNISH_POSITIONS] =
        asked->positions ? asked->positions : push.buffers[BURNISH_POSITIONS];
    push.buffers[BURNISH_INSTANCES] =
        asked->instances ? asked->instances : push.buffers[BURNISH_INSTANCES];

    VkBuffer frame = s->buffers[BURNISH_FRAME].memory.device.buffer;
    burnish__vk_barrier(r, commands, WORKING | COPYING | drawing, WORKING | COPYING);
    burnish__vk_record_uploads(s, commands, slot, plan);
    r->CmdUpdateBuffer(commands, frame, 0, plan->constant_bytes, plan->constants);
    r->CmdUpdateBuffer(commands, frame, s->info->buffers[BURNISH_FRAME].bytes, sizeof push.buffers,
                       push.buffers);
    burnish__vk_barrier(r, commands, COPYING, WORKING | drawing);
    if (s->reads_texels)
        r->CmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, s->layout, 0, 1,
                                 &slot->set, 0, NULL);
    record_dispatches(s, commands, asked, plan, push);
    burnish__vk_barrier(r, commands, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, drawing | COPYING);
    record_report(s, commands);
}

bool burnish_vk_scene_tessellate(burnish_vk_scene *scene, VkCommandBuffer commands,
                                 const burnish_vk_frame *frame, burnish_error *error) {
    if (!GIVEN(error, scene) || !GIVEN(error, commands) || !GIVEN(error, frame) ||
        !check_frame(scene, frame, error))
        return false;
    burnish_frame asked = frame->frame;
    asked.patches_as_instances = scene->renderer->scene_patches_as_instances;
    asked.measures_on_cpu |= scene->renderer->on_cpu;
    burnish_plan plan;
    scene->is_drawable = false;
    if (!burnish_scene_plan(scene->desc.scene, &asked, &plan, error))
        return false;
    frame_slot *slot = &scene->slots[scene->frame_count % scene->renderer->desc.frames_in_flight];
    scene->mode = asked.level && asked.tolerance == 0 ? BY_LEVEL : BY_ERROR;
    scene->is_lost = !get_ready(scene, slot, &plan, error);
    if (scene->is_lost)
        return false;
    record(scene, commands, slot, frame, &plan);
    for (uint32_t i = 0; frame->uploaded_bytes && i < plan.upload_count; i++)
        *frame->uploaded_bytes += plan.uploads[i].bytes;
    scene->frame_count++;
    scene->is_drawable = true;
    scene->drawn_set = slot->set;
    scene->view_count = asked.view_count;
    for (uint32_t v = 0; v < asked.view_count; v++)
        memcpy(scene->clip_from_world[v], asked.views[v].clip_from_world,
               sizeof scene->clip_from_world[v]);
    return true;
}

bool burnish_vk_scene_get_report(const burnish_vk_scene *scene, uint32_t frames_ago,
                                 burnish_report *report) {
    if (!scene || !report || frames_ago >= scene->frame_count ||
        frames_ago > scene->renderer->desc.frames_in_flight)
        return false;
    memcpy(report,
           scene->reports.mapped + report_offset(scene, scene->frame_count - 1 - frames_ago),
           sizeof *report);
    return true;
}
