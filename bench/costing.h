/* What the parts of the study of shaders share. */
#ifndef BENCH_COSTING_H
#define BENCH_COSTING_H

#include "null_device.h"

enum { UNLIMITED = 100000 };
enum { PUSH_STAGES = BURNISH_VK_PUSH_STAGES | VK_SHADER_STAGE_COMPUTE_BIT };

typedef struct costing {
    null_device null;
    VkShaderModule fragment, material;
    VkDescriptorSetLayout set_layout;
    VkPipelineLayout layout;
    bool budgeted;
    uint32_t over;
} costing;

/* Between them, the samples have every kind of patch. */
enum { SAMPLES = 5 };

typedef struct sample {
    burnish_surface *surface;
    burnish_pose *pose;
} sample;

extern const char *const kind_names[];

/* Marks and counts a stage that spills, or that passes its budget on a chip that has them. */
void print_stage(costing *s, shader_cost cost, shader_cost budget);

bool cost_scenes(costing *s, const sample *samples, burnish_error *error);
bool cost_mesh_api(costing *s, const sample *samples, burnish_error *error);

#endif
