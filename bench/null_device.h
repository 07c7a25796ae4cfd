/* RADV's null device compiles pipelines for a real AMD chip, and runs nothing. It has no memory, so
 * Burnish gets stand-ins for that, through the loader function and the allocator that a host gives.
 */
#ifndef BENCH_NULL_DEVICE_H
#define BENCH_NULL_DEVICE_H

#include "gpu/device.h"

typedef enum costed_stage { CONTROL, EVALUATION, COMPUTE, COSTED_STAGES } costed_stage;

typedef struct shader_cost {
    uint64_t registers, instructions, spilled_bytes;
} shader_cost;

typedef struct null_device {
    VkInstance instance;
    VkDevice device;
    burnish_vk_renderer *renderer;
} null_device;

/* Only one can be open at a time. It must be closed even if this fails. */
bool null_device_open(null_device *d, const char *chip, burnish_error *error);
void null_device_close(null_device *d);

/* The cost of each stage of the pipelines that have been made since this was last called. */
typedef struct pipeline_costs {
    shader_cost of[64][COSTED_STAGES];
    uint32_t count;
} pipeline_costs;

pipeline_costs null_device_take_costs(void);

#endif
