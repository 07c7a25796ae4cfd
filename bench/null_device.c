#include "null_device.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

static pipeline_costs costs;

pipeline_costs null_device_take_costs(void) {
    pipeline_costs taken = costs;
    costs = (pipeline_costs){.count = 0};
    return taken;
}

static shader_cost read_cost(VkDevice device, VkPipeline pipeline, uint32_t executable) {
    VkPipelineExecutableStatisticKHR figures[32];
    uint32_t count = COUNT_OF(figures);
    for (uint32_t i = 0; i < count; i++)
        figures[i] =
            (VkPipelineExecutableStatisticKHR){VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_STATISTIC_KHR};
    VkPipelineExecutableInfoKHR which = {VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_INFO_KHR, NULL,
                                         pipeline, executable};
    vkGetPipelineExecutableStatisticsKHR(device, &which, &count, figures);
    shader_cost cost = {0};
    for (const VkPipelineExecutableStatisticKHR *f = figures; f < figures + count; f++) {
        cost.registers += !strcmp(f->name, "VGPRs") ? f->value.u64 : 0;
        cost.instructions += !strcmp(f->name, "Instructions") ? f->value.u64 : 0;
        cost.spilled_bytes += !strcmp(f->name, "Scratch size")                  ? f->value.u64
                              : !strncmp(f->name, "Spilled", strlen("Spilled")) ? 4 * f->value.u64
                                                                                : 0;
    }
    return cost;
}

static void note_costs(VkDevice device, VkPipeline pipeline) {
    static const VkShaderStageFlags bits[COSTED_STAGES] = {
        VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT, VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT,
        VK_SHADER_STAGE_COMPUTE_BIT};
    VkPipelineExecutablePropertiesKHR parts[8];
    uint32_t count = COUNT_OF(parts);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = (VkPipelineExecutablePropertiesKHR){
            VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_PROPERTIES_KHR};
    VkPipelineInfoKHR which = {VK_STRUCTURE_TYPE_PIPELINE_INFO_KHR, NULL, pipeline};
    vkGetPipelineExecutablePropertiesKHR(device, &which, &count, parts);
    for (uint32_t i = 0; i < count * COSTED_STAGES && costs.count < COUNT_OF(costs.of); i++)
        if (parts[i / COSTED_STAGES].stages & bits[i % COSTED_STAGES])
            costs.of[costs.count][i % COSTED_STAGES] =
                read_cost(device, pipeline, i / COSTED_STAGES);
    costs.count += costs.count < COUNT_OF(costs.of);
}

static VKAPI_ATTR VkResult VKAPI_CALL create_graphics(VkDevice device, VkPipelineCache cache,
                                                      uint32_t count,
                                                      const VkGraphicsPipelineCreateInfo *infos,
                                                      const VkAllocationCallbacks *allocator,
                                                      VkPipeline *made) {
    VkGraphicsPipelineCreateInfo info = *infos;
    info.flags |= VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR;
    VkResult result = count == 1
                          ? vkCreateGraphicsPipelines(device, cache, 1, &info, allocator, made)
                          : VK_ERROR_UNKNOWN;
    if (result == VK_SUCCESS)
        note_costs(device, *made);
    return result;
}

static VKAPI_ATTR VkResult VKAPI_CALL create_compute(VkDevice device, VkPipelineCache cache,
                                                     uint32_t count,
                                                     const VkComputePipelineCreateInfo *infos,
                                                     const VkAllocationCallbacks *allocator,
                                                     VkPipeline *made) {
    VkComputePipelineCreateInfo info = *infos;
    info.flags |= VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR;
    VkResult result = count == 1
                          ? vkCreateComputePipelines(device, cache, 1, &info, allocator, made)
                          : VK_ERROR_UNKNOWN;
    if (result == VK_SUCCESS)
        note_costs(device, *made);
    return result;
}

static VKAPI_ATTR void VKAPI_CALL one_memory_type(VkPhysicalDevice device,
                                                  VkPhysicalDeviceMemoryProperties *has) {
    (void)device;
    *has = (VkPhysicalDeviceMemoryProperties){
        1,
        {{VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT | VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT |
              VK_MEMORY_PROPERTY_HOST_COHERENT_BIT,
          0}},
        1,
        {{(VkDeviceSize)1 << 32, 0}}};
}

static VKAPI_ATTR void VKAPI_CALL any_memory(VkDevice device, VkBuffer buffer,
                                             VkMemoryRequirements *needs) {
    vkGetBufferMemoryRequirements(device, buffer, needs);
    needs->memoryTypeBits = 1;
}

static VKAPI_ATTR VkResult VKAPI_CALL bind_nothing(VkDevice device, VkBuffer buffer,
                                                   VkDeviceMemory memory, VkDeviceSize offset) {
    (void)device, (void)buffer, (void)memory, (void)offset;
    return VK_SUCCESS;
}

static VKAPI_ATTR VkDeviceAddress VKAPI_CALL no_address(VkDevice device,
                                                        const VkBufferDeviceAddressInfo *info) {
    (void)device, (void)info;
    return 0;
}

static VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL device_function(VkDevice device, const char *name) {
    return !strcmp(name, "vkCreateGraphicsPipelines")       ? (PFN_vkVoidFunction)create_graphics
           : !strcmp(name, "vkCreateComputePipelines")      ? (PFN_vkVoidFunction)create_compute
           : !strcmp(name, "vkGetBufferMemoryRequirements") ? (PFN_vkVoidFunction)any_memory
           : !strcmp(name, "vkBindBufferMemory")            ? (PFN_vkVoidFunction)bind_nothing
           : !strcmp(name, "vkGetBufferDeviceAddress")      ? (PFN_vkVoidFunction)no_address
                                                            : vkGetDeviceProcAddr(device, name);
}

static VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL instance_function(VkInstance instance,
                                                                  const char *name) {
    return !strcmp(name, "vkGetDeviceProcAddr") ? (PFN_vkVoidFunction)device_function
           : !strcmp(name, "vkGetPhysicalDeviceMemoryProperties")
               ? (PFN_vkVoidFunction)one_memory_type
               : vkGetInstanceProcAddr(instance, name);
}

static VkResult allocate(void *user, const VkMemoryRequirements *needs, burnish_vk_block *block) {
    (void)user;
    block->mapped =
        aligned_alloc(needs->alignment, (needs->size / needs->alignment + 1) * needs->alignment);
    block->memory = block->mapped;
    return block->mapped ? VK_SUCCESS : VK_ERROR_OUT_OF_HOST_MEMORY;
}

static void release(void *user, const burnish_vk_block *block) {
    (void)user;
    free(block->mapped);
}

/* Without `nonggc`, a pass that culls in the shader would double the evaluation's counts. */
static bool choose_driver(const char *chip, burnish_error *error) {
    glob_t found;
    if (glob("/usr/share/vulkan/icd.d/radeon_icd*.json", 0, NULL, &found) != 0)
        return FAIL(error, DEVICE, "RADV is not installed; it is in mesa-vulkan-drivers");
    setenv("VK_ICD_FILENAMES", found.gl_pathv[found.gl_pathc - 1], 1);
    setenv("RADV_FORCE_FAMILY", chip, 1);
    setenv("RADV_DEBUG", "nocache,nonggc", 1);
    globfree(&found);
    return true;
}

bool null_device_open(null_device *d, const char *chip, burnish_error *error) {
    VkApplicationInfo application = {VK_STRUCTURE_TYPE_APPLICATION_INFO,
                                     .apiVersion = VK_API_VERSION_1_3};
    VkInstanceCreateInfo instance = {VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                     .pApplicationInfo = &application};
    *d = (null_device){.instance = VK_NULL_HANDLE};
    if (!choose_driver(chip, error) || !VK(error, volkInitialize()) ||
        !VK(error, vkCreateInstance(&instance, NULL, &d->instance)))
        return false;
    volkLoadInstance(d->instance);
    burnish_vk_renderer_desc desc = {instance_function, d->instance,
                                     .gpu_allocator = {allocate, release, NULL}};
    VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR statistics = {
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR, NULL,
        VK_TRUE};
    VkPhysicalDeviceVulkan12Features features12 = {
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES, &statistics,
        .bufferDeviceAddress = VK_TRUE};
    const char *extension = VK_KHR_PIPELINE_EXECUTABLE_PROPERTIES_EXTENSION_NAME;
    VkDeviceQueueCreateInfo queue = {
        VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, NULL, 0, 0, 1, &(float){1}};
    VkDeviceCreateInfo device = {VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                                 &features12,
                                 0,
                                 1,
                                 &queue,
                                 0,
                                 NULL,
                                 1,
                                 &extension,
                                 &(VkPhysicalDeviceFeatures){.tessellationShader = VK_TRUE}};
    if (!VK(error,
            vkEnumeratePhysicalDevices(d->instance, &(uint32_t){1}, &desc.physical_device)) ||
        !(desc.physical_device || FAIL(error, DEVICE, "RADV has no null device for %s", chip)) ||
        !VK(error, vkCreateDevice(desc.physical_device, &device, NULL, &d->device)))
        return false;
    desc.device = d->device;
    return burnish_vk_renderer_create(&desc, &d->renderer, error);
}

void null_device_close(null_device *d) {
    burnish_vk_renderer_destroy(d->renderer);
    if (d->device)
        vkDestroyDevice(d->device, NULL);
    if (d->instance)
        vkDestroyInstance(d->instance, NULL);
}
