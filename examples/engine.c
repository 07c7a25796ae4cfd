#include "engine.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

burnish_error error;

void must(bool ok) {
    if (!ok) {
        fprintf(stderr, "%s\n", error.message);
        exit(1);
    }
}

void must_vk(VkResult result) {
    snprintf(error.message, sizeof error.message, "a Vulkan call gave %d", (int)result);
    must(result >= VK_SUCCESS);
}

/* Takes the first device, and its first queue family. */
static void make_device(engine *e) {
    VkApplicationInfo application = {VK_STRUCTURE_TYPE_APPLICATION_INFO,
                                     .apiVersion = VK_API_VERSION_1_3};
    VkInstanceCreateInfo instance = {VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                     .pApplicationInfo = &application};
    must_vk(vkCreateInstance(&instance, NULL, &e->instance));
    must_vk(vkEnumeratePhysicalDevices(e->instance, &(uint32_t){1}, &e->physical));

    /* The engine's own features, and then Burnish's. */
    const char *const for_rays[] = {VK_KHR_DEFERRED_HOST_OPERATIONS_EXTENSION_NAME,
                                    VK_KHR_ACCELERATION_STRUCTURE_EXTENSION_NAME,
                                    VK_KHR_RAY_QUERY_EXTENSION_NAME};
    VkPhysicalDeviceRayQueryFeaturesKHR queries = {
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_QUERY_FEATURES_KHR, NULL, VK_TRUE};
    VkPhysicalDeviceAccelerationStructureFeaturesKHR structures = {
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ACCELERATION_STRUCTURE_FEATURES_KHR, &queries, VK_TRUE};
    VkPhysicalDeviceVulkan13Features features13 = {
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES, e->traces ? &structures : NULL,
        .dynamicRendering = VK_TRUE};
    VkPhysicalDeviceVulkan12Features features12 = {
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES, &features13};
    VkPhysicalDeviceFeatures features = {0};
    must(burnish_vk_require_features(vkGetInstanceProcAddr, e->instance, e->physical, &features,
                                     &features12, &error));
    VkDeviceQueueCreateInfo queue = {VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1,
                                     &(float){1}};
    VkDeviceCreateInfo device = {
        VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,       &features12, 0,        1, &queue,
        .enabledExtensionCount = e->traces ? 3 : 0, for_rays,    &features};
    const VkResult made = vkCreateDevice(e->physical, &device, NULL, &e->device);
    snprintf(error.message, sizeof error.message,
             "the device has no ray queries; Mesa 26's lavapipe has");
    must(made != VK_ERROR_EXTENSION_NOT_PRESENT);
    must_vk(made);

    burnish_vk_renderer_desc renderer = {.get_instance_proc_addr = vkGetInstanceProcAddr,
                                         .instance = e->instance,
                                         .physical_device = e->physical,
                                         .device = e->device};
    must(burnish_vk_renderer_create(&renderer, &e->renderer, &error));
}

static void begin_commands(const engine *e) {
    VkCommandBufferBeginInfo begin = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
    must_vk(vkResetCommandPool(e->device, e->pool, 0));
    must_vk(vkBeginCommandBuffer(e->commands, &begin));
}

static void start(engine *e, bool traces) {
    *e = (engine){.traces = traces};
    make_device(e);
    e->color = engine_image(e, COLOR_FORMAT,
                            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT);
    e->depth = engine_image(e, DEPTH_FORMAT, VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT);
    e->shadow = engine_image(
        e, DEPTH_FORMAT, VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);
    VkSamplerCreateInfo sampler = {VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO, .compareEnable = VK_TRUE,
                                   VK_COMPARE_OP_LESS};
    must_vk(vkCreateSampler(e->device, &sampler, NULL, &e->shadow_sampler));
    VkCommandPoolCreateInfo pool = {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO};
    must_vk(vkCreateCommandPool(e->device, &pool, NULL, &e->pool));
    VkCommandBufferAllocateInfo one = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, NULL,
                                       e->pool, VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1};
    must_vk(vkAllocateCommandBuffers(e->device, &one, &e->commands));
    begin_commands(e);
}

void engine_start(engine *e) {
    start(e, false);
}

void engine_start_tracing(engine *e) {
    start(e, true);
}

void engine_stop(engine *e) {
    burnish_vk_renderer_destroy(e->renderer);
    engine_destroy_objects(e);
    vkDestroySampler(e->device, e->shadow_sampler, NULL);
    vkDestroyCommandPool(e->device, e->pool, NULL);
    vkDestroyDevice(e->device, NULL);
    vkDestroyInstance(e->instance, NULL);
}

void engine_transition(const engine *e, const image *i, VkImageLayout from, VkImageLayout to) {
    VkImageMemoryBarrier barrier = {VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                    NULL,
                                    VK_ACCESS_MEMORY_WRITE_BIT,
                                    VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
                                    from,
                                    to,
                                    0,
                                    0,
                                    i->handle,
                                    {i->aspect, 0, 1, 0, 1}};
    vkCmdPipelineBarrier(e->commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, NULL, 0, NULL, 1, &barrier);
}

static VkRenderingAttachmentInfo attach(const engine *e, const image *i, VkImageLayout layout,
                                        VkClearValue clear) {
    engine_transition(e, i, VK_IMAGE_LAYOUT_UNDEFINED, layout);
    return (VkRenderingAttachmentInfo){VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
                                       NULL,
                                       i->view,
                                       layout,
                                       .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                       .clearValue = clear};
}

void engine_begin_pass(const engine *e, const image *color, const image *depth) {
    VkRenderingAttachmentInfo targets[2] = {attach(e, depth,
                                                   VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
                                                   (VkClearValue){.depthStencil = {1, 0}})};
    if (color)
        targets[1] = attach(e, color, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
                            (VkClearValue){.color = {{0.02f, 0.025f, 0.035f, 1}}});
    VkRect2D all = {{0, 0}, {SIZE, SIZE}};
    VkRenderingInfo pass = {VK_STRUCTURE_TYPE_RENDERING_INFO,
                            .renderArea = all,
                            1,
                            0,
                            color != NULL,
                            &targets[1],
                            &targets[0]};
    vkCmdBeginRendering(e->commands, &pass);
    vkCmdSetViewport(e->commands, 0, 1, &(VkViewport){0, 0, SIZE, SIZE, 0, 1});
    vkCmdSetScissor(e->commands, 0, 1, &all);
}

void engine_submit(const engine *e) {
    must_vk(vkEndCommandBuffer(e->commands));
    VkQueue queue;
    vkGetDeviceQueue(e->device, 0, 0, &queue);
    VkSubmitInfo submit = {VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, &e->commands};
    must_vk(vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE));
    must_vk(vkQueueWaitIdle(queue));
    begin_commands(e);
}

const uint8_t *engine_save(engine *e, const char *path) {
    buffer pixels = engine_readback(e, (size_t)4 * SIZE * SIZE);
    const VkImageLayout source = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
    VkBufferImageCopy whole = {.imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
                               .imageExtent = {SIZE, SIZE, 1}};
    VkMemoryBarrier to_host = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, NULL, VK_ACCESS_TRANSFER_WRITE_BIT,
                               VK_ACCESS_HOST_READ_BIT};
    engine_transition(e, &e->color, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, source);
    vkCmdCopyImageToBuffer(e->commands, e->color.handle, source, pixels.handle, 1, &whole);
    vkCmdPipelineBarrier(e->commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0,
                         1, &to_host, 0, NULL, 0, NULL);
    engine_submit(e);

    snprintf(error.message, sizeof error.message, "could not write %s", path);
    FILE *file = fopen(path, "wb");
    must(file);
    fprintf(file, "P6 %d %d 255\n", SIZE, SIZE);
    for (size_t i = 0; i < (size_t)SIZE * SIZE; i++)
        fwrite((char *)pixels.data + 4 * i, 1, 3, file);
    must(fclose(file) == 0);
    printf("wrote %s\n", path);
    return pixels.data;
}

void look_from(float yaw, float pitch, float radius, float matrix[16]) {
    float sy = sinf(yaw), cy = cosf(yaw), sp = sinf(pitch), cp = cosf(pitch);
    const float columns[4][4] = {{cy, sp * sy, -cp * sy / 2, 0},
                                 {0, -cp, -sp / 2, 0},
                                 {-sy, sp * cy, -cp * cy / 2, 0},
                                 {0, 0, radius / 2, radius}};
    for (int i = 0; i < 16; i++)
        matrix[i] = columns[i / 4][i % 4] / radius;
}

void stand_in_crowd(const burnish_cage *cage, uint32_t number, uint32_t row_length,
                    float matrix[3][4]) {
    float radius = 0, lowest = INFINITY;
    for (size_t v = 0; v < cage->vertex_count; v++) {
        radius = fmaxf(radius, hypotf(cage->positions[3 * v], cage->positions[3 * v + 2]));
        lowest = fminf(lowest, cage->positions[3 * v + 1]);
    }
    const uint32_t column = number % row_length, row = number / row_length;
    const float scale = 0.6f / radius, middle = (float)(row_length - 1) / 2;
    const float along = scale * cosf((float)number), across = scale * sinf((float)number);
    const float rows[3][4] = {{along, 0, across, (float)column - middle},
                              {0, scale, 0, 0.2f - scale * lowest},
                              {-across, 0, along, (float)row - middle}};
    for (int i = 0; i < 12; i++)
        matrix[i / 4][i % 4] = rows[i / 4][i % 4];
}
