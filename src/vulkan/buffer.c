#include "vulkan/buffer.h"

enum {
    FAST = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT,
    MAPPABLE = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT
};

/* Without resizable BAR a GPU has only a small mappable window, which is the host's to spend. */
static const VkDeviceSize SMALL_HEAP = (VkDeviceSize)256 << 20;

static uint32_t find_type(const burnish_vk_renderer *r, uint32_t allowed, uint32_t wanted) {
    for (uint32_t i = 0; i < r->heaps.memoryTypeCount; i++) {
        VkMemoryType type = r->heaps.memoryTypes[i];
        if (allowed >> i & 1 && (type.propertyFlags & wanted) == wanted &&
            (wanted != (FAST | MAPPABLE) || r->heaps.memoryHeaps[type.heapIndex].size > SMALL_HEAP))
            return i;
    }
    return BURNISH_NONE;
}

static VkResult allocate(const burnish_vk_renderer *r, VkMemoryRequirements needs, uint32_t type,
                         bool map, burnish_vk_block *block) {
    const burnish_vk_allocator *hook = &r->desc.gpu_allocator;
    burnish_vk_block made = {0};
    needs.memoryTypeBits = 1u << type;
    VkMemoryAllocateFlagsInfo flags = {.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO,
                                       .flags = VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT};
    VkMemoryAllocateInfo info = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, &flags, needs.size, type};
    VkResult result = hook->allocate ? hook->allocate(hook->user, &needs, &made)
                                     : r->AllocateMemory(r->desc.device, &info,
                                                         r->desc.vulkan_allocator, &made.memory);
    if (result != VK_SUCCESS)
        return result;
    *block = made;
    if (map && !hook->allocate)
        return r->MapMemory(r->desc.device, made.memory, 0, VK_WHOLE_SIZE, 0, &block->mapped);
    return map && !made.mapped ? VK_ERROR_MEMORY_MAP_FAILED : VK_SUCCESS;
}

/* Takes memory with the properties `*wanted`, or else `fallback`, and says which. */
static bool create_bound(const burnish_vk_renderer *r, buffer_desc desc, uint32_t *wanted,
                         uint32_t fallback, bound_buffer *out, burnish_error *error) {
    VkDevice device = r->desc.device;
    VkBuffer buffer;
    VkBufferCreateInfo info = {.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                               .size = desc.size,
                               .usage = desc.usage,
                               .sharingMode = desc.families ? VK_SHARING_MODE_CONCURRENT
                                                            : VK_SHARING_MODE_EXCLUSIVE,
                               .queueFamilyIndexCount = desc.families ? 2 : 0,
                               .pQueueFamilyIndices = desc.families};
    if (!burnish__vk_check(r->CreateBuffer(device, &info, r->desc.vulkan_allocator, &buffer),
                           "create a buffer", error))
        return false;
    out->buffer = buffer;
    VkMemoryRequirements needs;
    r->GetBufferMemoryRequirements(device, buffer, &needs);
    needs.alignment = needs.alignment < 64 ? 64 : needs.alignment;
    if (find_type(r, needs.memoryTypeBits, *wanted) == BURNISH_NONE)
        *wanted = fallback;
    uint32_t type = find_type(r, needs.memoryTypeBits, *wanted);
    if (type == BURNISH_NONE)
        return FAIL(error, UNSUPPORTED, "the device has no memory type for a buffer");
    return burnish__vk_check(allocate(r, needs, type, *wanted & MAPPABLE, &out->block),
                             "allocate a buffer's memory", error) &&
           burnish__vk_check(
               r->BindBufferMemory(device, buffer, out->block.memory, out->block.offset),
               "bind a buffer's memory", error);
}

bool burnish__vk_buffer_create(const burnish_vk_renderer *r, buffer_desc desc,
                               shared_buffer *buffer, burnish_error *error) {
    if (desc.size > r->max_allocation)
        return FAIL(error, LIMIT,
                    "a buffer needs %llu MB; the device allocates at most %llu MB, so use fewer "
                    "copies, a lower level or a smaller mesh",
                    (unsigned long long)(desc.size >> 20),
                    (unsigned long long)(r->max_allocation >> 20));
    uint32_t kind = r->desc.staging || !desc.written ? FAST : FAST | MAPPABLE;
    desc.usage |= VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_SRC_BIT |
                  VK_BUFFER_USAGE_TRANSFER_DST_BIT | VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT;
    if (!create_bound(r, desc, &kind, FAST, &buffer->device, error))
        return false;
    burnish__vk_name(r, VK_OBJECT_TYPE_BUFFER, &buffer->device.buffer, desc.name, "patches");
    buffer->address = r->GetBufferDeviceAddress(
        r->desc.device, &(VkBufferDeviceAddressInfo){VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO,
                                                     NULL, buffer->device.buffer});
    buffer->mapped = buffer->device.block.mapped;
    return kind & MAPPABLE || !desc.written ||
           burnish__vk_staging_create(r, desc.written, desc.name, buffer, error);
}

bool burnish__vk_staging_create(const burnish_vk_renderer *r, VkDeviceSize size, const char *name,
                                shared_buffer *buffer, burnish_error *error) {
    const buffer_desc desc = {
        .size = size, .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT};
    if (!create_bound(r, desc, &(uint32_t){MAPPABLE}, MAPPABLE, &buffer->staging, error))
        return false;
    burnish__vk_name(r, VK_OBJECT_TYPE_BUFFER, &buffer->staging.buffer, name, "staging");
    buffer->mapped = buffer->staging.block.mapped;
    return true;
}

static void destroy_bound(const burnish_vk_renderer *r, const bound_buffer *b) {
    const burnish_vk_allocator *hook = &r->desc.gpu_allocator;
    if (b->buffer)
        r->DestroyBuffer(r->desc.device, b->buffer, r->desc.vulkan_allocator);
    if (b->block.memory && hook->release)
        hook->release(hook->user, &b->block);
    else if (b->block.memory)
        r->FreeMemory(r->desc.device, b->block.memory, r->desc.vulkan_allocator);
}

void burnish__vk_buffer_destroy(const burnish_vk_renderer *r, const shared_buffer *buffer) {
    destroy_bound(r, &buffer->device);
    destroy_bound(r, &buffer->staging);
}

void burnish__vk_buffer_upload(const burnish_vk_renderer *r, const shared_buffer *buffer,
                               VkCommandBuffer commands, const VkBufferCopy *regions,
                               uint32_t count) {
    if (!buffer->staging.buffer || !count)
        return; /* submitting makes coherent writes visible */
    r->CmdCopyBuffer(commands, buffer->staging.buffer, buffer->device.buffer, count, regions);
    burnish__vk_barrier(r, commands, VK_PIPELINE_STAGE_TRANSFER_BIT, r->readers);
}
