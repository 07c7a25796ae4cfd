/* Buffers, images and shader modules. */
#ifndef APP_GPU_RESOURCES_H
#define APP_GPU_RESOURCES_H

#include "gpu/device.h"

/* With a device address. Unless it is made by buffer_create_local, it is mapped and coherent. */
typedef struct buffer {
    VkBuffer handle;
    VkDeviceMemory memory;
    VkDeviceAddress address;
    size_t size;
    void *data;
} buffer;

bool buffer_create(const gpu *g, buffer *b, size_t size, VkBufferUsageFlags usage,
                   burnish_error *error);
/* In the GPU's own memory, with a copy of `data` if that is not NULL. */
bool buffer_create_local(const gpu *g, buffer *b, size_t size, VkBufferUsageFlags usage,
                         const void *data, burnish_error *error);
/* Makes a mapped buffer at least this large, and keeps what it holds. The GPU must not be using it.
 */
bool buffer_reserve(const gpu *g, buffer *b, size_t size, VkBufferUsageFlags usage,
                    burnish_error *error);
void buffer_destroy(const gpu *g, buffer *b);

typedef struct image_desc {
    VkFormat format;
    uint32_t width, height;
    VkImageUsageFlags usage;
    uint32_t samples, levels, layers; /* 0 for 1 */
} image_desc;

typedef struct image {
    VkImage handle;
    VkDeviceMemory memory;
    VkImageView view;
} image;

bool format_allows(const gpu *g, VkFormat format, VkFormatFeatureFlags features);

/* Fails if the format does not allow the usage. */
bool image_create(const gpu *g, image *i, image_desc desc, burnish_error *error);
void image_destroy(const gpu *g, image *i);

/* Changes the layout of one level of a colour image, after all earlier work and before all later.
 */
void image_transition(VkCommandBuffer commands, VkImage handle, uint32_t level, VkImageLayout from,
                      VkImageLayout to);

/* The later stages wait for the earlier ones, and see what they wrote. */
void memory_barrier(VkCommandBuffer commands, VkPipelineStageFlags earlier,
                    VkPipelineStageFlags later);

/* Lets the CPU read what earlier commands wrote, once they have finished. */
void show_to_host(VkCommandBuffer commands);

bool shader_create(const gpu *g, VkShaderModule *module, const uint32_t *code, size_t bytes,
                   burnish_error *error);

#endif
