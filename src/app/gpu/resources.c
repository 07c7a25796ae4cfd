#include "gpu/resources.h"

#include <string.h>

/* Tries the types that have the `liked` properties too, and then the rest. A heap may be full. */
static bool allocate(const gpu *g, VkMemoryRequirements needs, VkMemoryPropertyFlags required,
                     VkMemoryPropertyFlags liked, VkDeviceMemory *memory, burnish_error *error) {
    VkPhysicalDeviceMemoryProperties has;
    vkGetPhysicalDeviceMemoryProperties(g->physical, &has);
    VkMemoryAllocateFlagsInfo flags = {.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO,
                                       .flags = VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT};
    VkResult result = VK_INCOMPLETE;
    for (uint32_t i = 0; i < 2 * has.memoryTypeCount && result != VK_SUCCESS; i++) {
        const uint32_t type = i % has.memoryTypeCount,
                       wanted = i == type ? required | liked : required;
        const VkMemoryType t = has.memoryTypes[type];
        VkMemoryAllocateInfo info = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, &flags, needs.size,
                                     type};
        if (needs.memoryTypeBits >> type & 1 && (t.propertyFlags & wanted) == wanted)
            result = needs.size > has.memoryHeaps[t.heapIndex].size
                         ? VK_ERROR_OUT_OF_DEVICE_MEMORY
                         : vkAllocateMemory(g->device, &info, NULL, memory);
    }
    if (result == VK_INCOMPLETE)
        return FAIL(error, DEVICE, "%s has no suitable memory", g->properties.deviceName);
    return vk_succeeded(result, "vkAllocateMemory", error);
}

static bool create_buffer(const gpu *g, buffer *b, size_t size, VkBufferUsageFlags usage,
                          bool mapped, burnish_error *error) {
    const VkBufferUsageFlags copies =
        VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
    const bool addressed = usage & ~copies;
    VkBufferCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = size,
        .usage = usage | (addressed ? VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT : 0)};
    if (!VK(error, vkCreateBuffer(g->device, &info, NULL, &b->handle)))
        return false;
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(g->device, b->handle, &needs);
    if (!allocate(
            g, needs,
            mapped ? VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT : 0,
            mapped && usage & copies ? VK_MEMORY_PROPERTY_HOST_CACHED_BIT
                                     : VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT,
            &b->memory, error) ||
        !VK(error, vkBindBufferMemory(g->device, b->handle, b->memory, 0)) ||
        (mapped && !VK(error, vkMapMemory(g->device, b->memory, 0, VK_WHOLE_SIZE, 0, &b->data))))
        return false;
    VkBufferDeviceAddressInfo which = {VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO, NULL,
                                       b->handle};
    b->address = addressed ? vkGetBufferDeviceAddress(g->device, &which) : 0;
    b->size = size;
    return true;
}

bool buffer_create(const gpu *g, buffer *b, size_t size, VkBufferUsageFlags usage,
                   burnish_error *error) {
    return create_buffer(g, b, size, usage, true, error);
}

bool buffer_create_local(const gpu *g, buffer *b, size_t size, VkBufferUsageFlags usage,
                         const void *data, burnish_error *error) {
    bool ok = create_buffer(
        g, b, size, usage | VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
        false, error);
    if (!ok || !data)
        return ok;
    buffer staging = {.size = 0};
    VkCommandBuffer commands;
    ok = buffer_create(g, &staging, size, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, error) &&
         gpu_begin(g, &commands, error);
    if (ok) {
        memcpy(staging.data, data, size);
        vkCmdCopyBuffer(commands, staging.handle, b->handle, 1, &(VkBufferCopy){0, 0, size});
        memory_barrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT,
                       VK_PIPELINE_STAGE_ALL_COMMANDS_BIT);
        ok = gpu_finish(g, commands, error);
    }
    buffer_destroy(g, &staging);
    return ok;
}

void buffer_destroy(const gpu *g, buffer *b) {
    if (b->handle) {
        vkDestroyBuffer(g->device, b->handle, NULL);
        vkFreeMemory(g->device, b->memory, NULL);
    }
    *b = (buffer){.size = 0};
}

bool format_allows(const gpu *g, VkFormat format, VkFormatFeatureFlags features) {
    VkFormatProperties has;
    vkGetPhysicalDeviceFormatProperties(g->physical, format, &has);
    return (has.optimalTilingFeatures & features) == features;
}

bool buffer_reserve(const gpu *g, buffer *b, size_t size, VkBufferUsageFlags usage,
                    burnish_error *error) {
    enum { SPARE_BYTES = 65536 };
    if (size <= b->size)
        return true;
    buffer larger = {.size = 0};
    bool ok = buffer_create(g, &larger, 2 * size + SPARE_BYTES, usage, error);
    if (ok && b->size)
        memcpy(larger.data, b->data, b->size);
    buffer_destroy(g, ok ? b : &larger);
    if (ok)
        *b = larger;
    return ok;
}

bool buffer_fetch(const gpu *g, VkBuffer from, VkDeviceSize offset, size_t bytes, buffer *to,
                  burnish_error *error) {
    VkCommandBuffer commands;
    if (bytes >= to->size) {
        buffer_destroy(g, to);
        if (!buffer_create(g, to, bytes + bytes / 4 + 1, VK_BUFFER_USAGE_TRANSFER_DST_BIT, error))
            return false;
    }
    if (!bytes)
        return true;
    if (!gpu_begin(g, &commands, error))
        return false;
    memory_barrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_TRANSFER_BIT);
    vkCmdCopyBuffer(commands, from, to->handle, 1, &(VkBufferCopy){offset, 0, bytes});
    show_to_host(commands);
    return gpu_finish(g, commands, error);
}

/* What the program does with an image of this usage. Mipmaps are made by blitting. */
static VkFormatFeatureFlags features_for(image_desc desc) {
    const VkFormatFeatureFlags filtered =
        VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT | VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
    return (desc.usage & VK_IMAGE_USAGE_SAMPLED_BIT ? filtered : 0) |
           (desc.usage & VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
                ? VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT
                : 0) |
           (desc.usage & VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
                ? VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT
                : 0) |
           (desc.levels > 1 ? VK_FORMAT_FEATURE_BLIT_SRC_BIT | VK_FORMAT_FEATURE_BLIT_DST_BIT : 0);
}

bool image_create(const gpu *g, image *i, image_desc desc, burnish_error *error) {
    if (!format_allows(g, desc.format, features_for(desc)))
        return FAIL(error, DEVICE, "%s cannot %s images of VkFormat %d", g->properties.deviceName,
                    desc.usage & VK_IMAGE_USAGE_SAMPLED_BIT ? "filter" : "draw to",
                    (int)desc.format);
    VkImageCreateInfo info = {.sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
                              .imageType = VK_IMAGE_TYPE_2D,
                              .format = desc.format,
                              .extent = {desc.width, desc.height, 1},
                              .mipLevels = desc.levels ? desc.levels : 1,
                              .arrayLayers = desc.layers ? desc.layers : 1,
                              .samples = (VkSampleCountFlagBits)(desc.samples ? desc.samples : 1),
                              .usage = desc.usage};
    uint32_t most = g->properties.limits.maxImageDimension2D;
    if (desc.width > most || desc.height > most)
        return FAIL(error, DEVICE, "%ux%u is too large an image; the device allows %u a side",
                    desc.width, desc.height, most);
    if (!VK(error, vkCreateImage(g->device, &info, NULL, &i->handle)))
        return false;
    VkMemoryRequirements needs;
    vkGetImageMemoryRequirements(g->device, i->handle, &needs);
    bool depth = desc.usage & VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
    VkImageViewCreateInfo view = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = i->handle,
        .viewType = desc.layers > 1 ? VK_IMAGE_VIEW_TYPE_2D_ARRAY : VK_IMAGE_VIEW_TYPE_2D,
        .format = desc.format,
        .subresourceRange = {depth ? VK_IMAGE_ASPECT_DEPTH_BIT : VK_IMAGE_ASPECT_COLOR_BIT, 0,
                             info.mipLevels, 0, info.arrayLayers}};
    return allocate(g, needs, 0, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, &i->memory, error) &&
           VK(error, vkBindImageMemory(g->device, i->handle, i->memory, 0)) &&
           VK(error, vkCreateImageView(g->device, &view, NULL, &i->view));
}

void image_destroy(const gpu *g, image *i) {
    if (i->handle) {
        vkDestroyImageView(g->device, i->view, NULL);
        vkDestroyImage(g->device, i->handle, NULL);
        vkFreeMemory(g->device, i->memory, NULL);
    }
    *i = (image){.handle = VK_NULL_HANDLE};
}

void image_transition(VkCommandBuffer commands, VkImage handle, uint32_t level, VkImageLayout from,
                      VkImageLayout to) {
    VkImageMemoryBarrier barrier = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
        .oldLayout = from,
        .newLayout = to,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .image = handle,
        .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, level, 1, 0, VK_REMAINING_ARRAY_LAYERS}};
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, NULL, 0, NULL, 1, &barrier);
}

void memory_barrier(VkCommandBuffer commands, VkPipelineStageFlags earlier,
                    VkPipelineStageFlags later) {
    VkMemoryBarrier barrier = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, NULL, VK_ACCESS_MEMORY_WRITE_BIT,
                               VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT};
    vkCmdPipelineBarrier(commands, earlier, later, 0, 1, &barrier, 0, NULL, 0, NULL);
}

void show_to_host(VkCommandBuffer commands) {
    VkMemoryBarrier barrier = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, NULL, VK_ACCESS_MEMORY_WRITE_BIT,
                               VK_ACCESS_HOST_READ_BIT};
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_HOST_BIT,
                         0, 1, &barrier, 0, NULL, 0, NULL);
}

bool shader_create(const gpu *g, VkShaderModule *module, const uint32_t *code, size_t bytes,
                   burnish_error *error) {
    VkShaderModuleCreateInfo info = {VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, NULL, 0, bytes,
                                     code};
    return VK(error, vkCreateShaderModule(g->device, &info, NULL, module));
}
