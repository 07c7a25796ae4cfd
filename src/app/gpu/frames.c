#include "gpu/frames.h"

/* A frame has one at its start, and one at the end of each stage. */
enum { TIMESTAMPS = 1 + GPU_STAGES };

bool frames_create(const gpu *g, frames *f, burnish_error *error) {
    VkCommandBufferAllocateInfo buffers = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, NULL,
                                           g->pool, VK_COMMAND_BUFFER_LEVEL_PRIMARY,
                                           FRAMES_IN_FLIGHT};
    VkFenceCreateInfo fence = {.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
    VkQueryPoolCreateInfo times = {.sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO,
                                   .queryType = VK_QUERY_TYPE_TIMESTAMP,
                                   .queryCount = TIMESTAMPS * FRAMES_IN_FLIGHT};
    VkQueryPoolCreateInfo counts = {.sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO,
                                    .queryType = VK_QUERY_TYPE_PIPELINE_STATISTICS,
                                    .queryCount = FRAMES_IN_FLIGHT,
                                    .pipelineStatistics =
                                        VK_QUERY_PIPELINE_STATISTIC_CLIPPING_INVOCATIONS_BIT};
    bool ok = VK(error, vkAllocateCommandBuffers(g->device, &buffers, f->buffers));
    for (int i = 0; ok && i < FRAMES_IN_FLIGHT; i++)
        ok = VK(error, vkCreateFence(g->device, &fence, NULL, &f->fences[i]));
    return ok &&
           (!g->timestamp_bits ||
            VK(error, vkCreateQueryPool(g->device, &times, NULL, &f->times))) &&
           (!g->features.pipelineStatisticsQuery ||
            VK(error, vkCreateQueryPool(g->device, &counts, NULL, &f->counts)));
}

void frames_destroy(const gpu *g, frames *f) {
    if (f->buffers[0]) {
        vkFreeCommandBuffers(g->device, g->pool, FRAMES_IN_FLIGHT, f->buffers);
        for (int i = 0; i < FRAMES_IN_FLIGHT; i++)
            vkDestroyFence(g->device, f->fences[i], NULL);
        vkDestroyQueryPool(g->device, f->times, NULL);
        vkDestroyQueryPool(g->device, f->counts, NULL);
    }
    *f = (frames){.submitted = 0};
}

static double seconds_between(const gpu *g, uint64_t start, uint64_t end) {
    return 1e-9 * (double)ticks_between(start, end, g->timestamp_bits) *
           g->properties.limits.timestampPeriod;
}

bool frames_wait(const gpu *g, const frames *f, uint64_t number, frame_cost *cost,
                 burnish_error *error) {
    uint32_t slot = (uint32_t)(number % FRAMES_IN_FLIGHT);
    if (!VK(error, vkWaitForFences(g->device, 1, &f->fences[slot], VK_TRUE, UINT64_MAX)))
        return false;
    if (!cost)
        return true;
    uint64_t ticks[TIMESTAMPS] = {0}, triangles = 0;
    if (f->times)
        vkGetQueryPoolResults(g->device, f->times, TIMESTAMPS * slot, TIMESTAMPS, sizeof ticks,
                              ticks, 8, VK_QUERY_RESULT_64_BIT);
    if (f->counts) /* If it was not used, it stays 0. */
        vkGetQueryPoolResults(g->device, f->counts, slot, 1, 8, &triangles, 8,
                              VK_QUERY_RESULT_64_BIT);
    *cost = (frame_cost){.gpu_seconds = seconds_between(g, ticks[0], ticks[GPU_STAGES]),
                         .triangles = triangles};
    for (int i = 0; i < GPU_STAGES; i++)
        cost->stage_seconds[i] = seconds_between(g, ticks[i], ticks[i + 1]);
    return true;
}

bool frames_begin(const gpu *g, frames *f, frame_cost *cost, burnish_error *error) {
    f->slot = (uint32_t)(f->submitted % FRAMES_IN_FLIGHT);
    f->commands = f->buffers[f->slot];
    VkCommandBufferBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
                                      .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT};
    if ((f->submitted >= FRAMES_IN_FLIGHT && !frames_wait(g, f, f->submitted, cost, error)) ||
        !VK(error, vkBeginCommandBuffer(f->commands, &begin)))
        return false;
    if (f->counts)
        vkCmdResetQueryPool(f->commands, f->counts, f->slot, 1);
    f->stages_ended = 0;
    if (f->times) { /* the start is when the frame before has finished */
        vkCmdResetQueryPool(f->commands, f->times, TIMESTAMPS * f->slot, TIMESTAMPS);
        vkCmdWriteTimestamp(f->commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, f->times,
                            TIMESTAMPS * f->slot);
    }
    return true;
}

static void end_stages(frames *f, uint32_t count) {
    while (f->times && f->stages_ended < count)
        vkCmdWriteTimestamp(f->commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, f->times,
                            TIMESTAMPS * f->slot + ++f->stages_ended);
}

void frames_end_stage(frames *f, burnish_stage ended) {
    end_stages(f, (uint32_t)ended + 1);
}

void frames_lend_timestamps(frames *f, burnish_vk_frame *to) {
    assert(f->stages_ended == 0);
    to->timestamps = f->times;
    to->first_timestamp = TIMESTAMPS * f->slot + 1;
    f->stages_ended = BURNISH_STAGE_COUNT;
}

void frames_begin_count(const frames *f) {
    if (f->counts)
        vkCmdBeginQuery(f->commands, f->counts, f->slot, 0);
}

void frames_end_count(const frames *f) {
    if (f->counts)
        vkCmdEndQuery(f->commands, f->counts, f->slot);
}

bool frames_submit(const gpu *g, frames *f, VkSemaphore wait, VkSemaphore signal,
                   burnish_error *error) {
    end_stages(f, GPU_STAGES);
    VkSubmitInfo submit = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                           .waitSemaphoreCount = wait != VK_NULL_HANDLE,
                           .pWaitSemaphores = &wait,
                           .pWaitDstStageMask =
                               &(VkPipelineStageFlags){VK_PIPELINE_STAGE_TRANSFER_BIT},
                           .commandBufferCount = 1,
                           .pCommandBuffers = &f->commands,
                           .signalSemaphoreCount = signal != VK_NULL_HANDLE,
                           .pSignalSemaphores = &signal};
    f->submitted++;
    return VK(error, vkEndCommandBuffer(f->commands)) &&
           VK(error, vkResetFences(g->device, 1, &f->fences[f->slot])) &&
           VK(error, vkQueueSubmit(g->queue, 1, &submit, f->fences[f->slot]));
}
