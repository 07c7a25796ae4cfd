/* The least that stands in for an engine: a Vulkan 1.3 device, one command buffer, and passes with
 * dynamic rendering. It links the loader. Any failure ends the program. */
#ifndef EXAMPLES_ENGINE_H
#define EXAMPLES_ENGINE_H

#include <vulkan/vulkan.h>

#include <burnish/vulkan.h>

enum { SIZE = 640 };
#define COLOR_FORMAT VK_FORMAT_R8G8B8A8_SRGB
#define DEPTH_FORMAT VK_FORMAT_D32_SFLOAT

typedef struct image {
    VkImage handle;
    VkImageView view;
    VkImageAspectFlags aspect;
} image;

typedef struct engine {
    VkInstance instance;
    VkPhysicalDevice physical;
    VkDevice device;
    VkCommandPool pool;
    VkCommandBuffer commands; /* recording from engine_start to engine_save */
    burnish_vk_renderer *renderer;
    image color, depth, shadow;
    VkDeviceMemory memory[4];
    uint32_t memory_count;
} engine;

extern burnish_error error;
void must(bool ok); /* for a Burnish call that was given &error */
void must_vk(VkResult result);

void engine_start(engine *e);
void engine_stop(engine *e);

void engine_transition(const engine *e, const image *i, VkImageLayout from, VkImageLayout to);
/* Clears both. `color` may be NULL. */
void engine_begin_pass(const engine *e, const image *color, const image *depth);
/* Submits, waits, and writes the colour image as a PPM file. */
void engine_save(engine *e, const char *path);

/* An orthographic view of everything within `radius` of the origin. */
void look_from(float yaw, float pitch, float radius, float matrix[16]);

#endif
