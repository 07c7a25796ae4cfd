#include "gpu/swapchain.h"

/* The picture is blitted, so the format must allow that. With sRGB its colours stay right. */
static bool choose_format(const gpu *g, VkSurfaceFormatKHR *chosen, burnish_error *error) {
    VkSurfaceFormatKHR formats[256];
    uint32_t count = COUNT_OF(formats);
    if (!VK(error, vkGetPhysicalDeviceSurfaceFormatsKHR(g->physical, g->surface, &count, formats)))
        return false;
    for (const VkSurfaceFormatKHR *f = formats; f < formats + count; f++) {
        *chosen = *f;
        if ((f->format == VK_FORMAT_B8G8R8A8_SRGB || f->format == VK_FORMAT_R8G8B8A8_SRGB ||
             f->format == VK_FORMAT_A8B8G8R8_SRGB_PACK32) &&
            f->colorSpace == VK_COLOR_SPACE_SRGB_NONLINEAR_KHR &&
            format_allows(g, f->format, VK_FORMAT_FEATURE_BLIT_DST_BIT))
            return true;
    }
    return FAIL(error, DEVICE, "%s offers this window no sRGB format that can be blitted to",
                g->properties.deviceName);
}

static uint32_t clamped(uint32_t size, uint32_t least, uint32_t most) {
    return !size ? 0 : size < least ? least : size > most ? most : size;
}

bool swapchain_create(const gpu *g, swapchain *s, const uint32_t size[2], burnish_error *error) {
    swapchain_destroy(g, s);
    VkSurfaceCapabilitiesKHR can;
    VkSurfaceFormatKHR format;
    if (!VK(error, vkGetPhysicalDeviceSurfaceCapabilitiesKHR(g->physical, g->surface, &can)))
        return false;
    VkExtent2D extent = can.currentExtent;
    if (extent.width == UINT32_MAX) /* the window takes whatever size the swapchain has */
        extent =
            (VkExtent2D){clamped(size[0], can.minImageExtent.width, can.maxImageExtent.width),
                         clamped(size[1], can.minImageExtent.height, can.maxImageExtent.height)};
    if (!extent.width || !extent.height)
        return true;
    if (!(can.supportedUsageFlags & VK_IMAGE_USAGE_TRANSFER_DST_BIT))
        return FAIL(error, DEVICE, "%s cannot copy a picture to this window",
                    g->properties.deviceName);
    if (!choose_format(g, &format, error))
        return false;
    VkSwapchainCreateInfoKHR info = {
        .sType = VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR,
        .surface = g->surface,
        .minImageCount = can.minImageCount + (can.minImageCount != can.maxImageCount),
        .imageFormat = format.format,
        .imageColorSpace = format.colorSpace,
        .imageExtent = extent,
        .imageArrayLayers = 1,
        .imageUsage = VK_IMAGE_USAGE_TRANSFER_DST_BIT,
        .preTransform = can.currentTransform,
        .compositeAlpha = (VkCompositeAlphaFlagBitsKHR)(can.supportedCompositeAlpha &
                                                        -can.supportedCompositeAlpha),
        .presentMode = VK_PRESENT_MODE_FIFO_KHR,
        .clipped = VK_TRUE};
    *s = (swapchain){.size = {extent.width, extent.height}, .image_count = MOST_SWAPCHAIN_IMAGES};
    bool ok = VK(error, vkCreateSwapchainKHR(g->device, &info, NULL, &s->handle)) &&
              VK(error, vkGetSwapchainImagesKHR(g->device, s->handle, &s->image_count, s->images));
    VkSemaphoreCreateInfo semaphore = {.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO};
    for (uint32_t i = 0; ok && i < FRAMES_IN_FLIGHT; i++)
        ok = VK(error, vkCreateSemaphore(g->device, &semaphore, NULL, &s->acquired[i]));
    for (uint32_t i = 0; ok && i < s->image_count; i++)
        ok = VK(error, vkCreateSemaphore(g->device, &semaphore, NULL, &s->finished[i]));
    return ok;
}

void swapchain_destroy(const gpu *g, swapchain *s) {
    if (s->handle) {
        for (uint32_t i = 0; i < FRAMES_IN_FLIGHT; i++)
            vkDestroySemaphore(g->device, s->acquired[i], NULL);
        for (uint32_t i = 0; i < s->image_count; i++)
            vkDestroySemaphore(g->device, s->finished[i], NULL);
        vkDestroySwapchainKHR(g->device, s->handle, NULL);
    }
    *s = (swapchain){.stale = true};
}

static void record_blit(const swapchain *s, VkCommandBuffer commands, const target *t) {
    VkImage to = s->images[s->current];
    const VkImageSubresourceLayers color = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1};
    VkImageBlit whole = {color,
                         {{0, 0, 0}, {(int32_t)t->width, (int32_t)t->height, 1}},
                         color,
                         {{0, 0, 0}, {(int32_t)s->size[0], (int32_t)s->size[1], 1}}};
    image_transition(commands, to, 0, VK_IMAGE_LAYOUT_UNDEFINED,
                     VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
    vkCmdBlitImage(commands, t->color.handle, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, to,
                   VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1, &whole, VK_FILTER_NEAREST);
    image_transition(commands, to, 0, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
                     VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
}

bool swapchain_submit(const gpu *g, swapchain *s, frames *f, const target *t,
                      burnish_error *error) {
    VkSemaphore acquired = s->acquired[f->slot];
    VkResult result = vkAcquireNextImageKHR(g->device, s->handle, UINT64_MAX, acquired,
                                            VK_NULL_HANDLE, &s->current);
    s->stale |= result != VK_SUCCESS;
    if (result == VK_ERROR_OUT_OF_DATE_KHR)
        return frames_submit(g, f, VK_NULL_HANDLE, VK_NULL_HANDLE, error);
    if (!vk_succeeded(result, "vkAcquireNextImageKHR", error))
        return false;
    record_blit(s, f->commands, t);
    if (!frames_submit(g, f, acquired, s->finished[s->current], error))
        return false;
    VkPresentInfoKHR present = {.sType = VK_STRUCTURE_TYPE_PRESENT_INFO_KHR,
                                .waitSemaphoreCount = 1,
                                .pWaitSemaphores = &s->finished[s->current],
                                .swapchainCount = 1,
                                .pSwapchains = &s->handle,
                                .pImageIndices = &s->current};
    result = vkQueuePresentKHR(g->queue, &present);
    s->stale |= result != VK_SUCCESS;
    return result == VK_ERROR_OUT_OF_DATE_KHR || vk_succeeded(result, "vkQueuePresentKHR", error);
}
