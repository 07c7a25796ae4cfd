/* The engine's images, buffers, shaders and pipelines. */
#include "engine.h"

#include <assert.h>
#include <string.h>

static uint32_t next(uint32_t *count) {
    assert(*count < MOST_OBJECTS);
    return (*count)++;
}

/* Vulkan promises a type that is local, and one that is mappable. `liked` is taken if it can be. */
static VkDeviceMemory allocate(engine *e, VkMemoryRequirements needs, VkMemoryPropertyFlags flags,
                               VkMemoryPropertyFlags liked) {
    VkPhysicalDeviceMemoryProperties has;
    vkGetPhysicalDeviceMemoryProperties(e->physical, &has);
    uint32_t type = 0;
    while (!(needs.memoryTypeBits >> type & 1) ||
           (has.memoryTypes[type].propertyFlags & (flags | liked)) != (flags | liked))
        if (++type == has.memoryTypeCount)
            type = liked = 0;
    VkMemoryAllocateFlagsInfo addressed = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO,
                                           .flags = VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT};
    VkMemoryAllocateInfo info = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, &addressed, needs.size,
                                 type};
    VkDeviceMemory *made = &e->memory[next(&e->memory_count)];
    must_vk(vkAllocateMemory(e->device, &info, NULL, made));
    return *made;
}

image engine_image(engine *e, VkFormat format, VkImageUsageFlags usage) {
    image made = {.aspect = format == DEPTH_FORMAT ? VK_IMAGE_ASPECT_DEPTH_BIT
                                                   : VK_IMAGE_ASPECT_COLOR_BIT};
    VkImageCreateInfo info = {VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
                              .imageType = VK_IMAGE_TYPE_2D,
                              format,
                              {SIZE, SIZE, 1},
                              1,
                              1,
                              VK_SAMPLE_COUNT_1_BIT,
                              .usage = usage};
    must_vk(vkCreateImage(e->device, &info, NULL, &made.handle));
    VkMemoryRequirements needs;
    vkGetImageMemoryRequirements(e->device, made.handle, &needs);
    must_vk(vkBindImageMemory(e->device, made.handle,
                              allocate(e, needs, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, 0), 0));
    VkImageViewCreateInfo view = {VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO, .image = made.handle,
                                  VK_IMAGE_VIEW_TYPE_2D, format,
                                  .subresourceRange = {made.aspect, 0, 1, 0, 1}};
    must_vk(vkCreateImageView(e->device, &view, NULL, &made.view));
    return made;
}

static buffer create_buffer(engine *e, size_t bytes, VkBufferUsageFlags usage,
                            VkMemoryPropertyFlags flags, VkMemoryPropertyFlags liked) {
    buffer made = {VK_NULL_HANDLE};
    VkBufferCreateInfo info = {VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = bytes, usage};
    must_vk(vkCreateBuffer(e->device, &info, NULL, &made.handle));
    e->buffers[next(&e->buffer_count)] = made.handle;
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(e->device, made.handle, &needs);
    VkDeviceMemory memory = allocate(e, needs, flags, liked);
    must_vk(vkBindBufferMemory(e->device, made.handle, memory, 0));
    if (flags & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT)
        must_vk(vkMapMemory(e->device, memory, 0, VK_WHOLE_SIZE, 0, &made.data));
    VkBufferDeviceAddressInfo which = {VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO, NULL,
                                       made.handle};
    if (usage & VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT)
        made.address = vkGetBufferDeviceAddress(e->device, &which);
    return made;
}

static VkBufferUsageFlags shaders_usage(const engine *e) {
    const VkBufferUsageFlags for_rays =
        VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR |
        VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR;
    return (e->traces ? for_rays : 0) | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT |
           VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT;
}

enum { MAPPABLE = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT };

buffer engine_buffer(engine *e, const void *optional_data, size_t bytes) {
    const buffer made =
        create_buffer(e, bytes, shaders_usage(e), MAPPABLE, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
    if (optional_data)
        memcpy(made.data, optional_data, bytes);
    return made;
}

buffer engine_gpu_buffer(engine *e, size_t bytes) {
    return create_buffer(e, bytes, shaders_usage(e), VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, 0);
}

buffer engine_readback(engine *e, size_t bytes) {
    return create_buffer(e, bytes, VK_BUFFER_USAGE_TRANSFER_DST_BIT, MAPPABLE,
                         VK_MEMORY_PROPERTY_HOST_CACHED_BIT);
}

VkShaderModule engine_shader(engine *e, const uint32_t *code, size_t bytes) {
    VkShaderModule *made = &e->shaders[next(&e->shader_count)];
    VkShaderModuleCreateInfo info = {VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, NULL, 0, bytes,
                                     code};
    must_vk(vkCreateShaderModule(e->device, &info, NULL, made));
    return *made;
}

bindings engine_bindings(engine *e, const buffer *buffers, uint32_t buffer_count,
                         const VkPushConstantRange *ranges, uint32_t range_count) {
    bindings *made = &e->layouts[next(&e->layout_count)];
    uint32_t count = buffer_count ? buffer_count : 1;
    VkDescriptorType type = buffer_count ? VK_DESCRIPTOR_TYPE_STORAGE_BUFFER
                                         : VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
    VkDescriptorSetLayoutBinding each[MOST_OBJECTS];
    for (uint32_t i = 0; i < count; i++)
        each[i] = (VkDescriptorSetLayoutBinding){
            i, type, 1, buffer_count ? VK_SHADER_STAGE_ALL : VK_SHADER_STAGE_FRAGMENT_BIT};
    VkDescriptorSetLayoutCreateInfo set = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                                           NULL, 0, count, each};
    must_vk(vkCreateDescriptorSetLayout(e->device, &set, NULL, &made->set_layout));
    VkDescriptorPoolSize size = {type, count};
    VkDescriptorPoolCreateInfo pool = {VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, .maxSets = 1,
                                       1, &size};
    must_vk(vkCreateDescriptorPool(e->device, &pool, NULL, &made->pool));
    VkDescriptorSetAllocateInfo one = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL,
                                       made->pool, 1, &made->set_layout};
    must_vk(vkAllocateDescriptorSets(e->device, &one, &made->set));
    for (uint32_t i = 0; i < count; i++) {
        VkDescriptorImageInfo shadow = {e->shadow_sampler, e->shadow.view,
                                        VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
        VkDescriptorBufferInfo whole = {buffer_count ? buffers[i].handle : VK_NULL_HANDLE, 0,
                                        VK_WHOLE_SIZE};
        VkWriteDescriptorSet write = {VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                      NULL,
                                      made->set,
                                      i,
                                      0,
                                      1,
                                      type,
                                      &shadow,
                                      &whole};
        vkUpdateDescriptorSets(e->device, 1, &write, 0, NULL);
    }
    const VkDescriptorSetLayout sets[] = {
        made->set_layout, [SCENE_SET] = burnish_vk_renderer_get_scene_set_layout(e->renderer)};
    VkPipelineLayoutCreateInfo layout = {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                         .setLayoutCount = 2, sets, range_count, ranges};
    must_vk(vkCreatePipelineLayout(e->device, &layout, NULL, &made->layout));
    return *made;
}

static VkPipelineShaderStageCreateInfo stage(VkShaderStageFlagBits which, VkShaderModule shader) {
    return (VkPipelineShaderStageCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                                             .stage = which, shader, "main"};
}

#define STATE(name, NAME, ...)                                                                     \
    &(VkPipeline##name##StateCreateInfo) {                                                         \
        VK_STRUCTURE_TYPE_PIPELINE_##NAME##_STATE_CREATE_INFO, __VA_ARGS__                         \
    }

VkPipeline engine_pipeline(engine *e, VkPipelineLayout layout, VkShaderModule vertex,
                           VkShaderModule control, VkShaderModule evaluation,
                           VkShaderModule fragment) {
    const VkPipelineShaderStageCreateInfo stages[] = {
        stage(VK_SHADER_STAGE_VERTEX_BIT, vertex), stage(VK_SHADER_STAGE_FRAGMENT_BIT, fragment),
        stage(VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT, control),
        stage(VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT, evaluation)};
    const VkPipelineColorBlendAttachmentState opaque = {.colorWriteMask = 15};
    const VkDynamicState dynamic[] = {VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR};
    VkPipelineRenderingCreateInfo formats = {VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
                                             .colorAttachmentCount = 1, &(VkFormat){COLOR_FORMAT},
                                             DEPTH_FORMAT};
    VkGraphicsPipelineCreateInfo info = {
        VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        &formats,
        0,
        control ? 4 : 2,
        stages,
        STATE(VertexInput, VERTEX_INPUT, NULL),
        STATE(InputAssembly, INPUT_ASSEMBLY,
              .topology =
                  control ? VK_PRIMITIVE_TOPOLOGY_PATCH_LIST : VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST),
        STATE(Tessellation, TESSELLATION, .patchControlPoints = 1),
        STATE(Viewport, VIEWPORT, .viewportCount = 1, .scissorCount = 1),
        STATE(Rasterization, RASTERIZATION, .lineWidth = 1),
        STATE(Multisample, MULTISAMPLE, .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT),
        STATE(DepthStencil, DEPTH_STENCIL, .depthTestEnable = VK_TRUE, VK_TRUE, VK_COMPARE_OP_LESS),
        STATE(ColorBlend, COLOR_BLEND, .attachmentCount = 1, &opaque),
        STATE(Dynamic, DYNAMIC, .dynamicStateCount = 2, dynamic),
        layout};
    VkPipeline *made = &e->pipelines[next(&e->pipeline_count)];
    must_vk(vkCreateGraphicsPipelines(e->device, VK_NULL_HANDLE, 1, &info, NULL, made));
    return *made;
}

VkPipeline engine_compute_pipeline(engine *e, VkPipelineLayout layout, VkShaderModule shader) {
    VkComputePipelineCreateInfo info = {VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
                                        .stage = stage(VK_SHADER_STAGE_COMPUTE_BIT, shader),
                                        layout};
    VkPipeline *made = &e->pipelines[next(&e->pipeline_count)];
    must_vk(vkCreateComputePipelines(e->device, VK_NULL_HANDLE, 1, &info, NULL, made));
    return *made;
}

void engine_destroy_objects(const engine *e) {
    for (uint32_t i = 0; i < e->pipeline_count; i++)
        vkDestroyPipeline(e->device, e->pipelines[i], NULL);
    for (uint32_t i = 0; i < e->layout_count; i++) {
        vkDestroyPipelineLayout(e->device, e->layouts[i].layout, NULL);
        vkDestroyDescriptorPool(e->device, e->layouts[i].pool, NULL);
        vkDestroyDescriptorSetLayout(e->device, e->layouts[i].set_layout, NULL);
    }
    for (uint32_t i = 0; i < e->shader_count; i++)
        vkDestroyShaderModule(e->device, e->shaders[i], NULL);
    for (uint32_t i = 0; i < e->buffer_count; i++)
        vkDestroyBuffer(e->device, e->buffers[i], NULL);
    const image images[] = {e->color, e->depth, e->shadow};
    for (int i = 0; i < 3; i++) {
        vkDestroyImageView(e->device, images[i].view, NULL);
        vkDestroyImage(e->device, images[i].handle, NULL);
    }
    for (uint32_t i = 0; i < e->memory_count; i++)
        vkFreeMemory(e->device, e->memory[i], NULL);
}
