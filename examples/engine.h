/* The least that stands in for an engine: a Vulkan 1.3 device, one command buffer, and passes with
 * dynamic rendering. It links the loader. Any failure ends the program. */
#ifndef EXAMPLES_ENGINE_H
#define EXAMPLES_ENGINE_H

#include <vulkan/vulkan.h>

#include <burnish/vulkan.h>

enum { SIZE = 640, MOST_OBJECTS = 64 };
#define COLOR_FORMAT VK_FORMAT_R8G8B8A8_SRGB
#define DEPTH_FORMAT VK_FORMAT_D32_SFLOAT

typedef struct image {
    VkImage handle;
    VkImageView view;
    VkImageAspectFlags aspect;
} image;

typedef struct buffer {
    VkBuffer handle;
    void *data;
    VkDeviceAddress address;
} buffer;

/* A pipeline layout with one descriptor set of the engine's, and then room for a scene's. */
enum { SCENE_SET = 1 };
typedef struct bindings {
    VkDescriptorSetLayout set_layout;
    VkDescriptorPool pool;
    VkDescriptorSet set;
    VkPipelineLayout layout;
} bindings;

typedef struct engine {
    VkInstance instance;
    VkPhysicalDevice physical;
    VkDevice device;
    VkCommandPool pool;
    VkCommandBuffer commands; /* always recording */
    burnish_vk_renderer *renderer;
    image color, depth, shadow;
    VkSampler shadow_sampler;
    bool traces;

    /* What engine_stop destroys. */
    VkDeviceMemory memory[MOST_OBJECTS];
    VkBuffer buffers[MOST_OBJECTS];
    VkShaderModule shaders[MOST_OBJECTS];
    VkPipeline pipelines[MOST_OBJECTS];
    bindings layouts[MOST_OBJECTS];
    uint32_t memory_count, buffer_count, shader_count, pipeline_count, layout_count;
} engine;

extern burnish_error error;
void must(bool ok); /* for a Burnish call that was given &error */
void must_vk(VkResult result);

void engine_start(engine *e);
void engine_start_tracing(engine *e); /* with ray queries */
void engine_stop(engine *e);

void engine_transition(const engine *e, const image *i, VkImageLayout from, VkImageLayout to);
/* Clears both. `color` may be NULL. */
void engine_begin_pass(const engine *e, const image *color, const image *depth);
/* Submits and waits. */
void engine_submit(const engine *e);
/* Also writes the colour image as a PPM file, and returns its RGBA bytes. */
const uint8_t *engine_save(engine *e, const char *path);

/* These, in objects.c, last until engine_stop. */
image engine_image(engine *e, VkFormat format, VkImageUsageFlags usage);
/* The CPU writes the first kind of buffer, and shaders read it. The second is only the GPU's, and
 * the third takes a copy for the CPU to read. Shaders would be slow to reach the system's memory,
 * so the first two lie in the GPU's own. */
buffer engine_buffer(engine *e, const void *optional_data, size_t bytes);
buffer engine_gpu_buffer(engine *e, size_t bytes);
buffer engine_readback(engine *e, size_t bytes);
VkShaderModule engine_shader(engine *e, const uint32_t *code, size_t bytes);
/* Binds these storage buffers from 0 on; or with none, the shadow map for fragment shaders. */
bindings engine_bindings(engine *e, const buffer *buffers, uint32_t buffer_count,
                         const VkPushConstantRange *ranges, uint32_t range_count);
/* With tessellation stages it draws patches of one vertex, and without them a list of triangles. */
VkPipeline engine_pipeline(engine *e, VkPipelineLayout layout, VkShaderModule vertex,
                           VkShaderModule control, VkShaderModule evaluation,
                           VkShaderModule fragment);
VkPipeline engine_compute_pipeline(engine *e, VkPipelineLayout layout, VkShaderModule shader);
void engine_destroy_objects(const engine *e);

/* An orthographic view of everything within `radius` of the origin. */
void look_from(float yaw, float pitch, float radius, float matrix[16]);

/* The matrix of one of a crowd in rows, which stands on the ground in a unit square of its own. */
void stand_in_crowd(const burnish_cage *cage, uint32_t number, uint32_t row_length,
                    float matrix[3][4]);

#endif
