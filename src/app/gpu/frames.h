/* Frames in flight, each with its command buffer, fence and measurements. */
#ifndef APP_GPU_FRAMES_H
#define APP_GPU_FRAMES_H

#include "gpu/device.h"

typedef struct frames {
    VkCommandBuffer buffers[FRAMES_IN_FLIGHT];
    VkFence fences[FRAMES_IN_FLIGHT];
    VkQueryPool times, counts; /* either may be absent */
    uint64_t submitted;

    /* After frames_begin: the frame to record. */
    uint32_t slot;
    VkCommandBuffer commands;
    uint32_t stages_ended;
} frames;

/* Those of burnish_stage, and then drawing. */
enum { GPU_STAGES = BURNISH_STAGE_COUNT + 1 };

typedef struct frame_cost {
    double gpu_seconds, stage_seconds[GPU_STAGES];
    uint64_t triangles;
} frame_cost;

/* A timestamp has only so many valid bits, and wraps round. */
static inline uint64_t ticks_between(uint64_t start, uint64_t end, uint32_t valid_bits) {
    return (end - start) & (valid_bits < 64 ? ((uint64_t)1 << valid_bits) - 1 : UINT64_MAX);
}

bool frames_create(const gpu *g, frames *f, burnish_error *error);
void frames_destroy(const gpu *g, frames *f);

/* Waits for one of the last FRAMES_IN_FLIGHT frames. `cost` may be NULL. */
bool frames_wait(const gpu *g, const frames *f, uint64_t number, frame_cost *cost,
                 burnish_error *error);

/* Waits only for the frame whose slot this one takes, and gives its cost if there was one. */
bool frames_begin(const gpu *g, frames *f, frame_cost *cost, burnish_error *error);

/* Says that the work of this stage, and of any before it, has been recorded. */
void frames_end_stage(frames *f, burnish_stage ended);

/* Leaves it to a scene to end the stages. */
void frames_lend_timestamps(frames *f, burnish_vk_frame *to);

/* Put these round the draws whose triangles count. */
void frames_begin_count(const frames *f);
void frames_end_count(const frames *f);

/* The semaphores are optional, and guard transfers. */
bool frames_submit(const gpu *g, frames *f, VkSemaphore wait, VkSemaphore signal,
                   burnish_error *error);

#endif
