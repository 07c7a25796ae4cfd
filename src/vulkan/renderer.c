#include "vulkan/renderer.h"

#include <stdio.h>
#include <string.h>

bool burnish__vk_check(VkResult result, const char *what, burnish_error *error) {
    if (result == VK_SUCCESS)
        return true;
    if (result == VK_ERROR_OUT_OF_HOST_MEMORY || result == VK_ERROR_OUT_OF_DEVICE_MEMORY)
        return FAIL(error, MEMORY, "could not %s: out of %s memory", what,
                    result == VK_ERROR_OUT_OF_HOST_MEMORY ? "CPU" : "GPU");
    if (result == VK_ERROR_DEVICE_LOST)
        return FAIL(error, DEVICE, "could not %s: the Vulkan device was lost", what);
    return FAIL(error, DEVICE, "could not %s: VkResult %d", what, (int)result);
}

static VkAccessFlags access_in(VkPipelineStageFlags stages, bool reads_too) {
    const VkPipelineStageFlags copying = VK_PIPELINE_STAGE_TRANSFER_BIT,
                               indirect = VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT,
                               input = VK_PIPELINE_STAGE_VERTEX_INPUT_BIT,
                               shaders = ~(copying | indirect | input);
    const VkAccessFlags writes = (stages & copying ? VK_ACCESS_TRANSFER_WRITE_BIT : 0) |
                                 (stages & shaders ? VK_ACCESS_SHADER_WRITE_BIT : 0);
    const VkAccessFlags reads =
        (stages & copying ? VK_ACCESS_TRANSFER_READ_BIT : 0) |
        (stages & shaders ? VK_ACCESS_SHADER_READ_BIT | VK_ACCESS_UNIFORM_READ_BIT : 0) |
        (stages & indirect ? VK_ACCESS_INDIRECT_COMMAND_READ_BIT : 0) |
        (stages & input ? VK_ACCESS_INDEX_READ_BIT | VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT : 0);
    return writes | (reads_too ? reads : 0);
}

void burnish__vk_barrier(const burnish_vk_renderer *r, VkCommandBuffer commands,
                         VkPipelineStageFlags from, VkPipelineStageFlags to) {
    VkMemoryBarrier barrier = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, NULL, access_in(from, false),
                               access_in(to, true)};
    r->CmdPipelineBarrier(commands, from, to, 0, 1, &barrier, 0, NULL, 0, NULL);
}

bool burnish__vk_create_layout(const burnish_vk_renderer *r, VkDescriptorSetLayout set,
                               VkPushConstantRange range, const char *owner,
                               VkPipelineLayout *layout, burnish_error *error) {
    VkPipelineLayoutCreateInfo info = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                       .setLayoutCount = set != VK_NULL_HANDLE,
                                       .pSetLayouts = &set,
                                       .pushConstantRangeCount = 1,
                                       .pPushConstantRanges = &range};
    VkPipelineLayout made;
    if (!burnish__vk_check(
            r->CreatePipelineLayout(r->desc.device, &info, r->desc.vulkan_allocator, &made),
            "create a pipeline layout", error))
        return false;
    *layout = made;
    burnish__vk_name(r, VK_OBJECT_TYPE_PIPELINE_LAYOUT, layout, owner, "layout");
    return true;
}

void burnish__vk_name(const burnish_vk_renderer *r, VkObjectType type, const void *handle,
                      const char *owner, const char *role) {
    if (!r->SetObjectName)
        return;
    char name[128];
    snprintf(name, sizeof name, "%s: %s", owner ? owner : "burnish", role);
    VkDebugUtilsObjectNameInfoEXT info = {.sType =
                                              VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT,
                                          .objectType = type,
                                          .pObjectName = name};
    memcpy(&info.objectHandle, handle, sizeof info.objectHandle);
    r->SetObjectName(r->desc.device, &info);
}

#define INSTANCE_FUNCTION(loader, instance, name) ((PFN_##name)(loader)(instance, #name))

static bool check_device(PFN_vkGetInstanceProcAddr get_instance_proc_addr, VkInstance instance,
                         VkPhysicalDevice physical_device, bool tessellates, burnish_error *error) {
    VkPhysicalDeviceProperties device;
    INSTANCE_FUNCTION(get_instance_proc_addr, instance, vkGetPhysicalDeviceProperties)
    (physical_device, &device);
    PFN_vkGetPhysicalDeviceFeatures2 query =
        INSTANCE_FUNCTION(get_instance_proc_addr, instance, vkGetPhysicalDeviceFeatures2);
    if (!query || device.apiVersion < VK_API_VERSION_1_2)
        return FAIL(error, UNSUPPORTED, "%s does not offer Vulkan 1.2", device.deviceName);

    VkPhysicalDeviceVulkan12Features has12 = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES};
    VkPhysicalDeviceFeatures2 has = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2,
                                     .pNext = &has12};
    query(physical_device, &has);
    if (tessellates && !has.features.tessellationShader)
        return FAIL(error, UNSUPPORTED, "%s has no tessellation shaders", device.deviceName);
    return has12.bufferDeviceAddress ||
           FAIL(error, UNSUPPORTED, "%s has no buffer device addresses", device.deviceName);
}

static bool has_independent_blend(PFN_vkGetInstanceProcAddr loader, VkInstance instance,
                                  VkPhysicalDevice physical_device) {
    VkPhysicalDeviceFeatures has;
    INSTANCE_FUNCTION(loader, instance, vkGetPhysicalDeviceFeatures)(physical_device, &has);
    return has.independentBlend;
}

bool burnish_vk_require_features(PFN_vkGetInstanceProcAddr get_instance_proc_addr,
                                 VkInstance instance, VkPhysicalDevice physical_device,
                                 VkPhysicalDeviceFeatures *features,
                                 VkPhysicalDeviceVulkan12Features *features12,
                                 burnish_error *error) {
    if (!GIVEN(error, get_instance_proc_addr) || !GIVEN(error, instance) ||
        !GIVEN(error, physical_device) || !GIVEN(error, features) || !GIVEN(error, features12) ||
        !check_device(get_instance_proc_addr, instance, physical_device, true, error))
        return false;
    features->tessellationShader = VK_TRUE;
    /* So that the plain grey can leave other colour targets alone. */
    features->independentBlend |=
        has_independent_blend(get_instance_proc_addr, instance, physical_device);
    features12->bufferDeviceAddress = VK_TRUE;
    return true;
}

static bool check_desc(const burnish_vk_renderer_desc *desc, burnish_error *error) {
    if (!GIVEN(error, desc) || !GIVEN(error, desc->get_instance_proc_addr) ||
        !GIVEN(error, desc->instance) || !GIVEN(error, desc->physical_device) ||
        !GIVEN(error, desc->device) || !burnish__check_allocator(&desc->allocator, error))
        return false;
    if (!desc->gpu_allocator.allocate != !desc->gpu_allocator.release)
        return FAIL(error, ARGUMENT, "gpu_allocator needs both allocate and release, or neither");
    if (desc->frames_in_flight > MAX_FRAMES_IN_FLIGHT)
        return FAIL(error, ARGUMENT, "frames_in_flight is %u; the most is %d",
                    desc->frames_in_flight, MAX_FRAMES_IN_FLIGHT);
    if ((unsigned)desc->draw_shape > BURNISH_VK_SHAPE_INSTANCES)
        return FAIL(error, ARGUMENT, "draw_shape is not a burnish_vk_draw_shape");
    return check_device(desc->get_instance_proc_addr, desc->instance, desc->physical_device,
                        !desc->buffers_only, error);
}

static bool load_functions(burnish_vk_renderer *r, burnish_error *error) {
    PFN_vkGetInstanceProcAddr loader = r->desc.get_instance_proc_addr;
    PFN_vkGetDeviceProcAddr get = INSTANCE_FUNCTION(loader, r->desc.instance, vkGetDeviceProcAddr);
    const char *missing = NULL;
#define LOAD(name)                                                                                 \
    r->name = (PFN_vk##name)get(r->desc.device, "vk" #name);                                       \
    missing = r->name ? missing : "vk" #name;
    DEVICE_FUNCTIONS(LOAD)
#undef LOAD
    if (r->desc.debug_names)
        r->SetObjectName =
            INSTANCE_FUNCTION(loader, r->desc.instance, vkSetDebugUtilsObjectNameEXT);
    return !missing || FAIL(error, UNSUPPORTED,
                            "the device has no %s; ask the instance for Vulkan 1.2", missing);
}

static void learn_device(burnish_vk_renderer *r) {
    burnish_vk_renderer_desc *d = &r->desc;
    VkPhysicalDeviceMaintenance3Properties sizes = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_3_PROPERTIES};
    VkPhysicalDeviceDriverProperties driver = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DRIVER_PROPERTIES, .pNext = &sizes};
    VkPhysicalDeviceProperties2 device = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2,
                                          .pNext = &driver};
    INSTANCE_FUNCTION(d->get_instance_proc_addr, d->instance, vkGetPhysicalDeviceProperties2)
    (d->physical_device, &device);
    INSTANCE_FUNCTION(d->get_instance_proc_addr, d->instance, vkGetPhysicalDeviceMemoryProperties)
    (d->physical_device, &r->heaps);
    r->max_allocation = sizes.maxMemoryAllocationSize;
    r->max_level = device.properties.limits.maxTessellationGenerationLevel;
    r->lavapipe = driver.driverID == VK_DRIVER_ID_MESA_LLVMPIPE;
    r->independent_blend =
        has_independent_blend(d->get_instance_proc_addr, d->instance, d->physical_device);
    r->readers = VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT;
    if (!d->buffers_only)
        r->readers |= VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT |
                      VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT;
    if (!d->frames_in_flight)
        d->frames_in_flight = 3;
    r->max_texels = device.properties.limits.maxTexelBufferElements;
    r->on_cpu = device.properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU;
    r->scene_patches_as_instances = d->draw_shape == BURNISH_VK_SHAPE_AUTO
                                        ? r->lavapipe
                                        : d->draw_shape == BURNISH_VK_SHAPE_INSTANCES;
    if (d->draw_shape == BURNISH_VK_SHAPE_AUTO)
        d->draw_shape =
            r->lavapipe && r->on_cpu ? BURNISH_VK_SHAPE_INSTANCES : BURNISH_VK_SHAPE_VERTICES;
}

bool burnish_vk_renderer_create(const burnish_vk_renderer_desc *desc,
                                burnish_vk_renderer **renderer, burnish_error *error) {
    if (!GIVEN(error, renderer))
        return false;
    *renderer = NULL;
    if (!check_desc(desc, error))
        return false;
    burnish_vk_renderer *r = burnish__pool_object(desc->allocator, sizeof *r);
    if (!r)
        return FAIL_MEMORY(error);
    r->desc = *desc;
    if (!load_functions(r, error) || !burnish__vk_create_scene_set_layout(r, error)) {
        burnish_vk_renderer_destroy(r);
        return false;
    }
    learn_device(r);
    *renderer = r;
    return true;
}

void burnish_vk_renderer_destroy(burnish_vk_renderer *renderer) {
    if (!renderer)
        return;
    if (renderer->scene_set_layout)
        renderer->DestroyDescriptorSetLayout(renderer->desc.device, renderer->scene_set_layout,
                                             renderer->desc.vulkan_allocator);
    burnish__pool_free(&renderer->memory);
}
