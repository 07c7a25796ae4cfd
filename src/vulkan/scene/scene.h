/* A scene on a Vulkan device. It runs the plans of burnish/scene.h, and uses nothing else of the
 * core. */
#ifndef BURNISH_VULKAN_SCENE_SCENE_H
#define BURNISH_VULKAN_SCENE_SCENE_H

#include "scene/words.h"
#include "vulkan/buffer.h"
#include "vulkan/stages.h"

/* One of a scene's buffers, with any texel views of it: of its words, and of its quads. */
typedef struct scene_buffer {
    shared_buffer memory;
    VkDeviceSize size;
    VkBufferView words, quads;
} scene_buffer;

/* What belongs to one frame in flight. */
typedef struct frame_slot {
    scene_buffer staging;
    scene_buffer outgrown[BURNISH_BUFFER_COUNT]; /* to destroy once this frame has finished */
    VkDescriptorSet set;
    bool is_set_current;
} frame_slot;

/* As shaders/scene/buffers.glsl has them. */
typedef struct dispatch_constants {
    uint32_t arguments[4];
    VkDeviceAddress buffers[BURNISH_BUFFER_COUNT];
} dispatch_constants;

/* Some pipelines are compiled for one of these. */
typedef enum level_mode { BY_ERROR, BY_LEVEL, LEVEL_MODES } level_mode;

typedef LIST(VkPipeline) pipeline_list;

struct burnish_vk_scene {
    pool memory;
    const burnish_vk_renderer *renderer;
    burnish_vk_scene_desc desc; /* with its own copy of the name */
    const burnish_scene_info *info;
    bool reads_texels;
    bool is_lost;     /* A plan was made and not run. */
    bool is_drawable; /* A plan that fails may leave the scene's info ahead of the buffers. */

    scene_buffer buffers[BURNISH_BUFFER_COUNT]; /* Those that are the host's are absent. */
    shared_buffer reports;                      /* a ring, one longer than that of the slots */
    frame_slot *slots;
    uint64_t frame_count;
    LIST(VkBufferCopy) copies;

    VkDescriptorPool descriptors;
    VkPipelineLayout layout;
    /* A kernel that does not depend on the mode is only in the first list. The rest are null until
     * needed. */
    pipeline_list kernels[LEVEL_MODES];
    burnish_vk_pass *passes;

    /* Passes draw with these, which are as they were in the last frame. */
    VkDescriptorSet drawn_set;
    level_mode mode;
    uint32_t view_count;
    float clip_from_world[BURNISH_MAX_VIEWS][16];
};

struct burnish_vk_pass {
    pool memory;
    burnish_vk_scene *scene;
    burnish_vk_pass *next;
    burnish_vk_pipeline_desc state; /* a deep copy, of the fields that pass_state.c reads */
    uint32_t scene_set;
    VkPipelineLayout own_layout;
    VkPipeline stored; /* for BURNISH_BUFFERS */
    pipeline_list variants[LEVEL_MODES];
};

/* ---- buffers.c ---- */

/* Makes or grows each buffer to the size that the scene asks for. What it outgrows goes to the
 * slot. */
bool burnish__vk_fit_buffers(burnish_vk_scene *s, frame_slot *slot, burnish_error *error);

/* Frees what the slot's last frame outgrew, and makes room for these uploads. */
void burnish__vk_recycle_slot(const burnish_vk_scene *s, frame_slot *slot);
bool burnish__vk_fit_staging(burnish_vk_scene *s, frame_slot *slot, const burnish_plan *plan,
                             burnish_error *error);

/* Records the copies into the buffers: what they start as, what they held, and the plan's uploads.
 */
void burnish__vk_record_uploads(burnish_vk_scene *s, VkCommandBuffer commands,
                                const frame_slot *slot, const burnish_plan *plan);

void burnish__vk_destroy_buffers(burnish_vk_scene *s);

/* ---- frame.c ---- */

/* Fails if an editable scene has made a plan that did not reach this one's buffers. */
bool burnish__vk_check_plans(const burnish_vk_scene *s, burnish_error *error);

/* ---- descriptors.c ---- */

bool burnish__vk_create_sets(burnish_vk_scene *s, burnish_error *error);
void burnish__vk_write_set(const burnish_vk_scene *s, frame_slot *slot);

/* ---- pipelines.c: each compiles whatever the scene's info names for its mode, if it has not yet
 * ---- */

bool burnish__vk_compile_kernels(burnish_vk_scene *s, burnish_error *error);
VkPipeline burnish__vk_kernel(const burnish_vk_scene *s, uint32_t number);
bool burnish__vk_compile_pass(burnish_vk_pass *pass, burnish_error *error);
void burnish__vk_destroy_pipelines(const burnish_vk_renderer *r,
                                   const pipeline_list lists[LEVEL_MODES]);

#endif
