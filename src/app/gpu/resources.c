#include "gpu/resources.h"

static bool allocate(const gpu *g, VkMemoryRequirements needs, VkMemoryPropertyFlags required,
                     VkMemoryPropertyFlags liked, VkDeviceMemory *memory, burnish_error *error) {
    VkPhysicalDeviceMemoryProperties has;
    vkGetPhysicalDeviceMemoryProperties(g->physical, &has);
    VkMemoryAllocateFlagsInfo flags = {.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO,
                                       .flags = VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT};
    for (uint32_t i = 0; i < 2 * has.memoryTypeCount; i++) {
        uint32_t type = i % has.memoryTypeCount, wanted = i == type ? required | liked : required;
        VkMemoryAllocateInfo info = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, &flags, needs.size,
                                     type};
        if (needs.memoryTypeBits >> type & 1 &&
            (has.memoryTypes[type].propertyFlags & wanted) == wanted)
            return VK(error, vkAllocateMemory(g->device, &info, NULL, memory));
    }
    return FAIL(error, "%s has no suitable memory", g->properties.deviceName);
}

bool buffer_create(const gpu *g, buffer *b, size_t size, VkBufferUsageFlags usage,
                   burnish_error *error) {
    VkBufferCreateInfo info = {.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                               .size = size,
                               .usage = usage | VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT};
    if (!VK(error, vkCreateBuffer(g->device, &info, NULL, &b->handle)))
        return false;
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(g->device, b->handle, &needs);
    if (!allocate(g, needs,
                  VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT,
                  VK_MEMORY_PROPERTY_HOST_CACHED_BIT, &b->memory, error) ||
        !VK(error, vkBindBufferMemory(g->device, b->handle, b->memory, 0)) ||
        !VK(error, vkMapMemory(g->device, b->memory, 0, VK_WHOLE_SIZE, 0, &b->data)))
        return false;
    VkBufferDeviceAddressInfo which = {VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO, NULL,
                                       b->handle};
    b->address = vkGetBufferDeviceAddress(g->device, &which);
    b->size = size;
    return true;
}

void buffer_destroy(const gpu *g, buffer *b) {
    if (b->handle) {
        vkDestroyBuffer(g->device, b->handle, NULL);
        vkFreeMemory(g->device, b->memory, NULL);
    }
    *b = (buffer){.size = 0};
}

bool image_create(const gpu *g, image *i, image_desc desc, burnish_error *error) {
    VkImageCreateInfo info = {.sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
                              .imageType = VK_IMAGE_TYPE_2D,
                              .format = desc.format,
                              .extent = {desc.width, desc.height, 1},
                              .mipLevels = desc.levels ? desc.levels : 1,
                              .arrayLayers = 1,
                              .samples = (VkSampleCountFlagBits)(desc.samples ? desc.samples : 1),
                              .usage = desc.usage};
    uint32_t most = g->properties.limits.maxImageDimension2D;
    if (desc.width > most || desc.height > most)
        return FAIL(error, "%ux%u is too large an image; the device allows %u a side", desc.width,
                    desc.height, most);
    if (!VK(error, vkCreateImage(g->device, &info, NULL, &i->handle)))
        return false;
    VkMemoryRequirements needs;
    vkGetImageMemoryRequirements(g->device, i->handle, &needs);
    bool depth = desc.usage & VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
    VkImageViewCreateInfo view = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = i->handle,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = desc.format,
        .subresourceRange = {depth ? VK_IMAGE_ASPECT_DEPTH_BIT : VK_IMAGE_ASPECT_COLOR_BIT, 0,
                             info.mipLevels, 0, 1}};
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
        .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, level, 1, 0, 1}};
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, NULL, 0, NULL, 1, &barrier);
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
