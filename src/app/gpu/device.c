#include "gpu/device.h"

#include <GLFW/glfw3.h>
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

bool vk_succeeded(VkResult result, const char *call, burnish_error *error) {
    int length = (int)strcspn(call, "(");
    if (result == VK_ERROR_DEVICE_LOST)
        return FAIL(error,
                    "the Vulkan device was lost in %.*s; try a larger --error or a lower "
                    "--level",
                    length, call);
    if (result == VK_ERROR_OUT_OF_DEVICE_MEMORY || result == VK_ERROR_OUT_OF_HOST_MEMORY)
        return FAIL(error, "%.*s ran out of memory", length, call);
    return result >= 0 || FAIL(error, "%.*s failed with VkResult %d", length, call, (int)result);
}

static VKAPI_ATTR VkBool32 VKAPI_CALL on_message(VkDebugUtilsMessageSeverityFlagBitsEXT severity,
                                                 VkDebugUtilsMessageTypeFlagsEXT types,
                                                 const VkDebugUtilsMessengerCallbackDataEXT *data,
                                                 void *user) {
    (void)severity;
    (void)types;
    fprintf(stderr, "validation: %s\n", data->pMessage);
    ((gpu *)user)->messages++;
    return VK_FALSE;
}

static bool create_instance(gpu *g, gpu_desc desc, burnish_error *error) {
    const char *extensions[8], *layer = "VK_LAYER_KHRONOS_validation";
    uint32_t count = 0;
    const char **needed = desc.window ? glfwGetRequiredInstanceExtensions(&count) : NULL;
    for (uint32_t i = 0; needed && i < count && i < 6; i++)
        extensions[i] = needed[i];
    if (desc.validate) {
        extensions[count++] = VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
        extensions[count++] = VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME;
    }
    VkValidationFeatureEnableEXT sync = VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT;
    VkValidationFeaturesEXT checks = {
        VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT, NULL, 1, &sync, 0, NULL};
    VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
                                     .pApplicationName = "burnish",
                                     .apiVersion = VK_API_VERSION_1_3};
    VkInstanceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                 .pNext = desc.validate ? &checks : NULL,
                                 .pApplicationInfo = &application,
                                 .enabledLayerCount = desc.validate,
                                 .ppEnabledLayerNames = &layer,
                                 .enabledExtensionCount = count,
                                 .ppEnabledExtensionNames = extensions};
    VkInstance instance = VK_NULL_HANDLE;
    VkResult result = volkInitialize() == VK_SUCCESS ? vkCreateInstance(&info, NULL, &instance)
                                                     : VK_ERROR_INCOMPATIBLE_DRIVER;
    if (result == VK_ERROR_LAYER_NOT_PRESENT)
        return FAIL(error, "--validate needs the layer in vulkan-validationlayers");
    if (result != VK_SUCCESS)
        return FAIL(error,
                    "there is no Vulkan driver; mesa-vulkan-drivers has one for any machine");
    g->instance = instance;
    volkLoadInstance(instance);

    VkDebugUtilsMessengerCreateInfoEXT listener = {
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
        .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT |
                           VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
        .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
        .pfnUserCallback = on_message,
        .pUserData = g};
    return (!desc.validate ||
            VK(error, vkCreateDebugUtilsMessengerEXT(instance, &listener, NULL, &g->messenger))) &&
           (!desc.window ||
            VK(error, glfwCreateWindowSurface(instance, desc.window, NULL, &g->surface)));
}

static bool find_family(gpu *g, VkPhysicalDevice device, const char *name, burnish_error *error) {
    VkQueueFamilyProperties families[16];
    uint32_t count = COUNT_OF(families);
    vkGetPhysicalDeviceQueueFamilyProperties(device, &count, families);
    for (uint32_t i = 0; i < count; i++) {
        VkBool32 presents = !g->surface;
        if (g->surface)
            vkGetPhysicalDeviceSurfaceSupportKHR(device, i, g->surface, &presents);
        if (presents && families[i].queueFlags & VK_QUEUE_GRAPHICS_BIT) {
            g->family = i;
            g->timestamps = families[i].timestampValidBits > 0;
            return true;
        }
    }
    return FAIL(error, "%s cannot draw%s", name, g->surface ? " to this window" : "");
}

static bool is_wanted(const char *wanted, uint32_t index, const char *name) {
    char *end;
    unsigned long number = strtoul(wanted, &end, 10);
    if (end != wanted && !*end)
        return number == index;
    for (; *name; name++) {
        size_t i = 0;
        while (wanted[i] && tolower((unsigned char)wanted[i]) == tolower((unsigned char)name[i]))
            i++;
        if (!wanted[i])
            return true;
    }
    return false;
}

static bool choose_device(gpu *g, const char *wanted, burnish_error *error) {
    static const int rank_of_type[] = {1, 4, 5, 3, 2}; /* by VkPhysicalDeviceType */
    VkPhysicalDevice devices[16];
    uint32_t count = COUNT_OF(devices);
    if (vkEnumeratePhysicalDevices(g->instance, &count, devices) < 0 || !count)
        return FAIL(error,
                    "there is no Vulkan device; mesa-vulkan-drivers has one for any machine");
    char list[512] = "";
    int best = 0;
    bool matched = false;
    for (uint32_t i = 0; i < count; i++) {
        VkPhysicalDeviceProperties p;
        vkGetPhysicalDeviceProperties(devices[i], &p);
        snprintf(list + strlen(list), sizeof list - strlen(list), "%s%u is %.80s", i ? ", " : "", i,
                 p.deviceName);
        if (wanted && !is_wanted(wanted, i, p.deviceName))
            continue;
        matched = true;
        int rank = rank_of_type[p.deviceType % COUNT_OF(rank_of_type)];
        if (rank > best &&
            burnish_vk_require_features(vkGetInstanceProcAddr, g->instance, devices[i],
                                        &(VkPhysicalDeviceFeatures){0},
                                        &(VkPhysicalDeviceVulkan12Features){0}, error) &&
            find_family(g, devices[i], p.deviceName, error)) {
            best = rank;
            g->physical = devices[i];
        }
    }
    return matched ? best > 0 : FAIL(error, "no Vulkan device matches \"%s\": %s", wanted, list);
}

static bool create_device(gpu *g, burnish_error *error) {
    g->driver.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DRIVER_PROPERTIES;
    VkPhysicalDeviceProperties2 properties = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2, .pNext = &g->driver};
    vkGetPhysicalDeviceProperties2(g->physical, &properties);
    g->properties = properties.properties;
    g->dynamic_rendering = g->properties.apiVersion >= VK_API_VERSION_1_3;

    VkPhysicalDeviceFeatures has;
    vkGetPhysicalDeviceFeatures(g->physical, &has);
    g->features = (VkPhysicalDeviceFeatures){
        .fillModeNonSolid = has.fillModeNonSolid,
        .geometryShader = has.geometryShader,
        .vertexPipelineStoresAndAtomics = has.vertexPipelineStoresAndAtomics,
        .fragmentStoresAndAtomics = has.fragmentStoresAndAtomics,
        .pipelineStatisticsQuery = has.pipelineStatisticsQuery,
        .samplerAnisotropy = has.samplerAnisotropy};
    VkPhysicalDeviceVulkan13Features features13 = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .dynamicRendering = VK_TRUE};
    VkPhysicalDeviceVulkan12Features features12 = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
        .pNext = g->dynamic_rendering ? &features13 : NULL};
    VkDeviceQueueCreateInfo queue = {
        VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, NULL, 0, g->family, 1, &(float){1}};
    const char *swapchain = VK_KHR_SWAPCHAIN_EXTENSION_NAME;
    VkDeviceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                               .pNext = &features12,
                               .queueCreateInfoCount = 1,
                               .pQueueCreateInfos = &queue,
                               .enabledExtensionCount = g->surface != VK_NULL_HANDLE,
                               .ppEnabledExtensionNames = &swapchain,
                               .pEnabledFeatures = &g->features};
    VkCommandPoolCreateInfo pool = {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, NULL,
                                    VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT, g->family};
    if (!burnish_vk_require_features(vkGetInstanceProcAddr, g->instance, g->physical, &g->features,
                                     &features12, error) ||
        !VK(error, vkCreateDevice(g->physical, &info, NULL, &g->device)))
        return false;
    vkGetDeviceQueue(g->device, g->family, 0, &g->queue);
    return VK(error, vkCreateCommandPool(g->device, &pool, NULL, &g->pool));
}

burnish_vk_renderer_desc gpu_renderer_desc(const gpu *g) {
    return (burnish_vk_renderer_desc){.get_instance_proc_addr = vkGetInstanceProcAddr,
                                      .instance = g->instance,
                                      .physical_device = g->physical,
                                      .device = g->device,
                                      .frames_in_flight = FRAMES_IN_FLIGHT,
                                      .debug_names = g->messenger != VK_NULL_HANDLE};
}

/* A software driver frees its bins of triangles after each frame. If glibc hands them back to the
 * system, a fifth of the next frame goes on page faults. */
static void keep_freed_memory(void) {
#ifdef __GLIBC__
    mallopt(M_TRIM_THRESHOLD, 1 << 30);
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TOP_PAD, 64 << 20);
#endif
}

bool gpu_create(gpu *g, gpu_desc desc, burnish_error *error) {
    if (!create_instance(g, desc, error) || !choose_device(g, desc.device, error) ||
        !create_device(g, error))
        return false;
    if (g->properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU)
        keep_freed_memory();
    burnish_vk_renderer_desc renderer = gpu_renderer_desc(g);
    return burnish_vk_renderer_create(&renderer, &g->renderer, error);
}

bool gpu_destroy(gpu *g, bool ok, burnish_error *error) {
    burnish_vk_renderer_destroy(g->renderer);
    if (g->device) {
        vkDestroyCommandPool(g->device, g->pool, NULL);
        vkDestroyDevice(g->device, NULL);
    }
    if (g->surface)
        vkDestroySurfaceKHR(g->instance, g->surface, NULL);
    if (g->messenger)
        vkDestroyDebugUtilsMessengerEXT(g->instance, g->messenger, NULL);
    if (g->instance)
        vkDestroyInstance(g->instance, NULL);
    unsigned messages = g->messages;
    *g = (gpu){.instance = VK_NULL_HANDLE};
    return ok && (!messages || FAIL(error, "the validation layer gave %u messages", messages));
}

void gpu_wait(const gpu *g) {
    if (g->device)
        vkDeviceWaitIdle(g->device);
}

bool gpu_begin(const gpu *g, VkCommandBuffer *commands, burnish_error *error) {
    VkCommandBufferAllocateInfo one = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, NULL,
                                       g->pool, VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1};
    VkCommandBufferBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
    return VK(error, vkAllocateCommandBuffers(g->device, &one, commands)) &&
           VK(error, vkBeginCommandBuffer(*commands, &begin));
}

bool gpu_finish(const gpu *g, VkCommandBuffer commands, burnish_error *error) {
    VkSubmitInfo submit = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                           .commandBufferCount = 1,
                           .pCommandBuffers = &commands};
    bool ok = VK(error, vkEndCommandBuffer(commands)) &&
              VK(error, vkQueueSubmit(g->queue, 1, &submit, VK_NULL_HANDLE)) &&
              VK(error, vkQueueWaitIdle(g->queue));
    vkFreeCommandBuffers(g->device, g->pool, 1, &commands);
    return ok;
}
