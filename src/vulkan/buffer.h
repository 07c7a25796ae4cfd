/* Memory that the CPU writes and shaders read. Where no memory is both mappable and fast, it is two
 * buffers with the same layout, and what is written must be copied across. */
#ifndef BURNISH_VULKAN_BUFFER_H
#define BURNISH_VULKAN_BUFFER_H

#include "vulkan/renderer.h"

typedef struct bound_buffer {
    VkBuffer buffer;
    burnish_vk_block block;
} bound_buffer;

typedef struct shared_buffer {
    bound_buffer device, staging; /* the second may be absent */
    VkDeviceAddress address;
    char *mapped;
} shared_buffer;

typedef struct buffer_desc {
    VkDeviceSize size, written; /* the CPU writes only so many bytes at its start, or none */
    const char *name;
    VkBufferUsageFlags usage; /* beside storage and transfers */
    const uint32_t *families; /* optional: two queue families that share it */
} buffer_desc;

/* `buffer` starts zeroed, and must be destroyed even if this fails. */
bool burnish__vk_buffer_create(const burnish_vk_renderer *r, buffer_desc desc,
                               shared_buffer *buffer, burnish_error *error);
void burnish__vk_buffer_destroy(const burnish_vk_renderer *r, const shared_buffer *buffer);

/* A mapped buffer in the system's memory, to copy to and from. It has only a `staging`. */
bool burnish__vk_staging_create(const burnish_vk_renderer *r, VkDeviceSize size, const char *name,
                                shared_buffer *buffer, burnish_error *error);

/* Records what makes written regions visible to shaders. */
void burnish__vk_buffer_upload(const burnish_vk_renderer *r, const shared_buffer *buffer,
                               VkCommandBuffer commands, const VkBufferCopy *regions,
                               uint32_t count);

#endif
