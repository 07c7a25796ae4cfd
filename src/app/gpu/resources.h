/* Buffers, images and shader modules. */
#ifndef APP_GPU_RESOURCES_H
#define APP_GPU_RESOURCES_H

#include "gpu/device.h"

/* It has a device address, unless it is only for copies. */
typedef struct buffer {
    VkBuffer handle;
    VkDeviceMemory memory;
    VkDeviceAddress address;
    size_t size;
    void *data;
} buffer;

/* Mapped and coherent. One that takes part in copies lies in the system's memory, where the CPU
 * reads it quickly. Any other lies in the part of the GPU's own that the CPU can map, while there
 * is room. Shaders then do not reach over PCIe, but the CPU should only write it. */
bool buffer_create(const gpu *g, buffer *b, size_t size, VkBufferUsageFlags usage,
                   burnish_error *error);
/* In the GPU's own memory, with a copy of `data` if that is not NULL. */
bool buffer_create_local(const gpu *g, buffer *b, size_t size, VkBufferUsageFlags usage,
                         const void *data, burnish_error *error);
/* Makes a mapped buffer at least this large, and keeps what it holds. The GPU must not be using it.
 */
bool buffer_reserve(const gpu *g, buffer *b, size_t size, VkBufferUsageFlags usage,
                    burnish_error *error);
/* Copies what earlier commands wrote into `to`, for the CPU, and waits. That starts zeroed, or as
 * an earlier fetch left it. */
bool buffer_fetch(const gpu *g, VkBuffer from, VkDeviceSize offset, size_t bytes, buffer *to,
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
