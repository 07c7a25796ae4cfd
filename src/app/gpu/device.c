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
        return FAIL(error, DEVICE,
                    "the Vulkan device was lost in %.*s; try a larger --error or a lower "
                    "--level",
                    length, call);
    if (result == VK_ERROR_OUT_OF_DEVICE_MEMORY || result == VK_ERROR_OUT_OF_HOST_MEMORY)
        return FAIL(error, DEVICE, "%.*s ran out of memory", length, call);
    return result >= 0 ||
           FAIL(error, DEVICE, "%.*s failed with VkResult %d", length, call, (int)result);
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

/* Of the device, or if that is VK_NULL_HANDLE, of the instance. */
static bool offers_extension(VkPhysicalDevice device, const char *name) {
    static VkExtensionProperties all[1024];
    uint32_t count = COUNT_OF(all);
    if ((device ? vkEnumerateDeviceExtensionProperties(device, NULL, &count, all)
                : vkEnumerateInstanceExtensionProperties(NULL, &count, all)) < 0)
        return false;
    for (uint32_t i = 0; i < count; i++)
        if (strcmp(all[i].extensionName, name) == 0)
            return true;
    return false;
}

static bool create_instance(gpu *g, gpu_desc desc, burnish_error *error) {
    enum { MOST_WINDOW_EXTENSIONS = 8, OWN_EXTENSIONS = 3 };
    static const char no_driver[] =
        "there is no Vulkan driver; mesa-vulkan-drivers has one for any machine";
    const char *extensions[MOST_WINDOW_EXTENSIONS + OWN_EXTENSIONS],
        *layer = "VK_LAYER_KHRONOS_validation";
    if (volkInitialize() != VK_SUCCESS)
        return FAIL(error, DEVICE, no_driver);
    uint32_t count = 0, wanted = 0;
    const char **needed = desc.window ? glfwGetRequiredInstanceExtensions(&wanted) : NULL;
    for (; needed && count < wanted && count < MOST_WINDOW_EXTENSIONS; count++)
        extensions[count] = needed[count];
    /* Without this the loader hides drivers such as MoltenVK. */
    bool portable = offers_extension(VK_NULL_HANDLE, VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME);
    if (portable)
        extensions[count++] = VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME;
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
    VkInstanceCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .pNext = desc.validate ? &checks : NULL,
        .flags = portable ? VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR : 0,
        .pApplicationInfo = &application,
        .enabledLayerCount = desc.validate,
        .ppEnabledLayerNames = &layer,
        .enabledExtensionCount = count,
        .ppEnabledExtensionNames = extensions};
    VkInstance instance = VK_NULL_HANDLE;
    VkResult result = vkCreateInstance(&info, NULL, &instance);
    if (result == VK_ERROR_LAYER_NOT_PRESENT)
        return FAIL(error, DEVICE, "--validate needs the layer in vulkan-validationlayers");
    if (result != VK_SUCCESS)
        return FAIL(error, DEVICE, no_driver);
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
        if (presents && families[i].queueFlags & VK_QUEUE_GRAPHICS_BIT &&
            families[i].queueFlags & VK_QUEUE_COMPUTE_BIT) {
            g->family = i;
            g->timestamp_bits = families[i].timestampValidBits;
            return true;
        }
    }
    return FAIL(error, DEVICE, "%s cannot draw%s", name, g->surface ? " to this window" : "");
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

static bool is_able(const gpu *g, VkPhysicalDevice device, const VkPhysicalDeviceProperties *p,
                    bool buffers_only, burnish_error *error) {
    if (g->surface && !offers_extension(device, VK_KHR_SWAPCHAIN_EXTENSION_NAME))
        return FAIL(error, DEVICE, "%s has no swapchain, so it cannot draw to a window",
                    p->deviceName);
    if (!buffers_only)
        return burnish_vk_require_features(vkGetInstanceProcAddr, g->instance, device,
                                           &(VkPhysicalDeviceFeatures){0},
                                           &(VkPhysicalDeviceVulkan12Features){0}, error);
    VkPhysicalDeviceVulkan12Features has = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES};
    if (p->apiVersion >= VK_API_VERSION_1_2)
        vkGetPhysicalDeviceFeatures2(
            device, &(VkPhysicalDeviceFeatures2){
                        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2, .pNext = &has});
    return has.bufferDeviceAddress ||
           FAIL(error, DEVICE, "%s lacks Vulkan 1.2 with buffer device addresses", p->deviceName);
}

static bool choose_device(gpu *g, const char *wanted, bool buffers_only, burnish_error *error) {
    static const int rank_of_type[] = {1, 4, 5, 3, 2}; /* by VkPhysicalDeviceType */
    VkPhysicalDevice devices[16];
    uint32_t count = COUNT_OF(devices);
    if (vkEnumeratePhysicalDevices(g->instance, &count, devices) < 0 || !count)
        return FAIL(error, DEVICE,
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
        if (rank > best && is_able(g, devices[i], &p, buffers_only, error) &&
            find_family(g, devices[i], p.deviceName, error)) {
            best = rank;
            g->physical = devices[i];
        }
    }
    return matched ? best > 0
                   : FAIL(error, DEVICE, "no Vulkan device matches \"%s\": %s", wanted, list);
}

static bool create_device(gpu *g, bool buffers_only, bool multiview, burnish_error *error) {
    g->driver.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DRIVER_PROPERTIES;
    VkPhysicalDeviceProperties2 properties = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2, .pNext = &g->driver};
    vkGetPhysicalDeviceProperties2(g->physical, &properties);
    g->properties = properties.properties;
    g->dynamic_rendering = g->properties.apiVersion >= VK_API_VERSION_1_3;

    VkPhysicalDeviceVulkan11Features has11 = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES};
    VkPhysicalDeviceFeatures2 all = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2,
                                     .pNext = &has11};
    vkGetPhysicalDeviceFeatures2(g->physical, &all);
    const VkPhysicalDeviceFeatures has = all.features;
    g->multiview = multiview && has11.multiviewTessellationShader;
    g->features = (VkPhysicalDeviceFeatures){
        .tessellationShader = has.tessellationShader && (!buffers_only || g->surface),
        .independentBlend = has.independentBlend,
        .fillModeNonSolid = has.fillModeNonSolid,
        .geometryShader = has.geometryShader,
        .vertexPipelineStoresAndAtomics = has.vertexPipelineStoresAndAtomics,
        .fragmentStoresAndAtomics = has.fragmentStoresAndAtomics,
        .pipelineStatisticsQuery = has.pipelineStatisticsQuery,
        .samplerAnisotropy = has.samplerAnisotropy};
    VkPhysicalDeviceVulkan13Features features13 = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .dynamicRendering = VK_TRUE};
    VkPhysicalDeviceVulkan11Features features11 = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES,
        .pNext = g->dynamic_rendering ? &features13 : NULL,
        .multiview = g->multiview,
        .multiviewTessellationShader = g->multiview};
    VkPhysicalDeviceVulkan12Features features12 = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
        .pNext = &features11,
        .bufferDeviceAddress = VK_TRUE};
    VkDeviceQueueCreateInfo queue = {
        VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, NULL, 0, g->family, 1, &(float){1}};
    /* A device that has the portability subset must have it enabled. */
    const char *extensions[2] = {"VK_KHR_portability_subset"};
    uint32_t extension_count = offers_extension(g->physical, extensions[0]);
    if (g->surface)
        extensions[extension_count++] = VK_KHR_SWAPCHAIN_EXTENSION_NAME;
    VkDeviceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                               .pNext = &features12,
                               .queueCreateInfoCount = 1,
                               .pQueueCreateInfos = &queue,
                               .enabledExtensionCount = extension_count,
                               .ppEnabledExtensionNames = extensions,
                               .pEnabledFeatures = &g->features};
    VkCommandPoolCreateInfo pool = {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, NULL,
                                    VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT, g->family};
    if (!VK(error, vkCreateDevice(g->physical, &info, NULL, &g->device)))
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
                                      .debug_names = g->messenger != VK_NULL_HANDLE,
                                      .buffers_only = !g->features.tessellationShader};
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
    if (!create_instance(g, desc, error) ||
        !(choose_device(g, desc.device, desc.buffers_only, error) ||
          (desc.may_fall_back && choose_device(g, desc.device, true, error))) ||
        !create_device(g, desc.buffers_only, desc.multiview, error))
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
    return ok &&
           (!messages || FAIL(error, DEVICE, "the validation layer gave %u messages", messages));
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
