#include "gpu/target.h"

#include "io/color.h"

#include <burnish/io.h>
#include <stb/stb_image_write.h>

static const VkFormat COLOR = VK_FORMAT_R8G8B8A8_SRGB, DEPTH = VK_FORMAT_D32_SFLOAT;

static bool create_pass(const gpu *g, target *t, burnish_error *error) {
    VkSampleCountFlagBits samples = t->multisample.rasterizationSamples;
    VkAttachmentDescription color = {.format = COLOR,
                                     .samples = VK_SAMPLE_COUNT_1_BIT,
                                     .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                     .stencilLoadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE,
                                     .stencilStoreOp = VK_ATTACHMENT_STORE_OP_DONT_CARE,
                                     .finalLayout = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL};
    VkAttachmentDescription all[3] = {color, color, color}; /* drawn, depth, resolved */
    all[0].samples = all[1].samples = samples;
    all[0].storeOp = samples > 1 ? VK_ATTACHMENT_STORE_OP_DONT_CARE : VK_ATTACHMENT_STORE_OP_STORE;
    all[1].format = DEPTH;
    all[1].storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE;
    all[1].finalLayout = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
    all[2].loadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE;
    const VkAttachmentReference use[3] = {{0, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL},
                                          {1, VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL},
                                          {2, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL}};
    VkSubpassDescription subpass = {.colorAttachmentCount = 1,
                                    .pColorAttachments = &use[0],
                                    .pDepthStencilAttachment = &use[1],
                                    .pResolveAttachments = samples > 1 ? &use[2] : NULL};

    /* Frames in flight share the images, so each waits for the last one's drawing and copying. */
    const VkPipelineStageFlags draw = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT |
                                      VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT |
                                      VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;
    const VkAccessFlags write =
        VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
    const VkSubpassDependency order[2] = {
        {VK_SUBPASS_EXTERNAL, 0, draw | VK_PIPELINE_STAGE_TRANSFER_BIT, draw, write, write, 0},
        {0, VK_SUBPASS_EXTERNAL, draw, VK_PIPELINE_STAGE_TRANSFER_BIT, write,
         VK_ACCESS_TRANSFER_READ_BIT, 0}};
    VkRenderPassCreateInfo info = {VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
                                   NULL,
                                   0,
                                   samples > 1 ? 3 : 2,
                                   all,
                                   1,
                                   &subpass,
                                   2,
                                   order};
    return VK(error, vkCreateRenderPass(g->device, &info, NULL, &t->pass));
}

bool target_create(const gpu *g, target *t, const uint32_t size[2], uint32_t samples,
                   burnish_error *error) {
    uint32_t offered = g->properties.limits.framebufferColorSampleCounts &
                       g->properties.limits.framebufferDepthSampleCounts;
    uint32_t count = 64;
    while (count > 1 && (count > samples || !(offered & count)))
        count /= 2;
    t->multisample = (VkPipelineMultisampleStateCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
        .rasterizationSamples = (VkSampleCountFlagBits)count};
    if (!format_allows(g, DEPTH, VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT))
        return FAIL(error, INPUT, "%s has no 32-bit float depth buffer", g->properties.deviceName);
    return create_pass(g, t, error) && target_resize(g, t, size, error);
}

static void destroy_images(const gpu *g, target *t) {
    vkDestroyFramebuffer(g->device, t->framebuffer, NULL);
    t->framebuffer = VK_NULL_HANDLE;
    image_destroy(g, &t->color);
    image_destroy(g, &t->depth);
    image_destroy(g, &t->samples);
}

bool target_resize(const gpu *g, target *t, const uint32_t size[2], burnish_error *error) {
    const VkPhysicalDeviceLimits *limits = &g->properties.limits;
    uint32_t most[2] = {limits->maxFramebufferWidth, limits->maxFramebufferHeight};
    for (int i = 0; i < 2; i++) {
        most[i] =
            most[i] < limits->maxViewportDimensions[i] ? most[i] : limits->maxViewportDimensions[i];
        most[i] = most[i] < limits->maxImageDimension2D ? most[i] : limits->maxImageDimension2D;
    }
    if (size[0] > most[0] || size[1] > most[1])
        return FAIL(error, LIMIT, "--size is %ux%u; %s draws up to %ux%u, so choose a smaller one",
                    size[0], size[1], g->properties.deviceName, most[0], most[1]);
    destroy_images(g, t);
    t->width = size[0];
    t->height = size[1];
    uint32_t samples = t->multisample.rasterizationSamples;
    const VkImageUsageFlags usage =
        VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
    if (!image_create(g, &t->color, (image_desc){COLOR, size[0], size[1], usage, 1, 1, 1}, error) ||
        !image_create(g, &t->depth,
                      (image_desc){DEPTH, size[0], size[1],
                                   VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, samples, 1, 1},
                      error) ||
        (samples > 1 &&
         !image_create(g, &t->samples, (image_desc){COLOR, size[0], size[1], usage, samples, 1, 1},
                       error)))
        return false;
    VkImageView views[3] = {samples > 1 ? t->samples.view : t->color.view, t->depth.view,
                            t->color.view};
    VkFramebufferCreateInfo info = {.sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
                                    .renderPass = t->pass,
                                    .attachmentCount = samples > 1 ? 3 : 2,
                                    .pAttachments = views,
                                    .width = size[0],
                                    .height = size[1],
                                    .layers = 1};
    return VK(error, vkCreateFramebuffer(g->device, &info, NULL, &t->framebuffer));
}

void target_destroy(const gpu *g, target *t) {
    if (t->pass) {
        destroy_images(g, t);
        vkDestroyRenderPass(g->device, t->pass, NULL);
    }
    *t = (target){.width = 0};
}

void target_begin(const target *t, VkCommandBuffer commands) {
    const VkClearColorValue night = {.float32 = {0.017f, 0.021f, 0.03f, 1}}, nothing = {{0}};
    const VkClearValue clear[2] = {{.color = t->transparent ? nothing : night},
                                   {.depthStencil = {0, 0}}};
    VkRect2D all = {{0, 0}, {t->width, t->height}};
    VkRenderPassBeginInfo begin = {
        VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO, NULL, t->pass, t->framebuffer, all, 2, clear};
    vkCmdBeginRenderPass(commands, &begin, VK_SUBPASS_CONTENTS_INLINE);
    target_set_area(commands, all);
}

void target_set_area(VkCommandBuffer commands, VkRect2D area) {
    vkCmdSetViewport(commands, 0, 1,
                     &(VkViewport){(float)area.offset.x, (float)area.offset.y,
                                   (float)area.extent.width, (float)area.extent.height, 0, 1});
    vkCmdSetScissor(commands, 0, 1, &area);
}

burnish_vk_pipeline_desc target_pipeline_desc(const target *t) {
    static const VkPipelineDepthStencilStateCreateInfo reversed = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        .depthTestEnable = VK_TRUE,
        .depthWriteEnable = VK_TRUE,
        .depthCompareOp = VK_COMPARE_OP_GREATER_OR_EQUAL};
    return (burnish_vk_pipeline_desc){.render_pass = t->pass,
                                      .color_count = 1,
                                      .multisample = &t->multisample,
                                      .depth_stencil = &reversed};
}

burnish_vk_pass_desc target_pass_desc(const target *t) {
    const burnish_vk_pipeline_desc d = target_pipeline_desc(t);
    return (burnish_vk_pass_desc){.render_pass = t->pass,
                                  .color_count = 1,
                                  .multisample = d.multisample,
                                  .depth_stencil = d.depth_stencil};
}

bool target_make_readback(const gpu *g, const target *t, buffer *pixels, burnish_error *error) {
    return buffer_create(g, pixels, (size_t)4 * t->width * t->height,
                         VK_BUFFER_USAGE_TRANSFER_DST_BIT, error);
}

void target_read(const target *t, VkCommandBuffer commands, const buffer *pixels) {
    VkBufferImageCopy whole = {.imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
                               .imageExtent = {t->width, t->height, 1}};
    vkCmdCopyImageToBuffer(commands, t->color.handle, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
                           pixels->handle, 1, &whole);
    show_to_host(commands);
}

typedef struct png_file {
    const char *path;
    burnish_error *error;
    bool written;
} png_file;

static void write_bytes(void *context, void *data, int size) {
    png_file *file = context;
    file->written = burnish_write_file(file->path, data, (size_t)size, file->error);
}

/* Blending and MSAA leave light that is multiplied by its alpha, and a PNG's is not. */
static void divide_by_alpha(uint8_t *rgba, size_t count) {
    for (; count--; rgba += 4)
        for (int i = 0; rgba[3] > 0 && rgba[3] < UINT8_MAX && i < 3; i++) {
            const float light =
                linear_from_srgb((float)rgba[i] / UINT8_MAX) * UINT8_MAX / (float)rgba[3];
            rgba[i] = (uint8_t)lroundf(UINT8_MAX * srgb_from_linear(light));
        }
}

bool write_png(const char *path, const target *t, const buffer *pixels, burnish_error *error) {
    if (t->transparent)
        divide_by_alpha(pixels->data, (size_t)t->width * t->height);
    png_file file = {path, error, false};
    if (!stbi_write_png_to_func(write_bytes, &file, (int)t->width, (int)t->height, 4, pixels->data,
                                0))
        return FAIL(error, INPUT, "%s: out of memory", path);
    return file.written;
}
