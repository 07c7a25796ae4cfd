/* The program's Vulkan device. Functions come from volk, through the loader, so several devices
 * can live side by side. Everything that a _create function in this folder makes
 * starts zeroed, and must be destroyed even if that function fails. */
#ifndef APP_GPU_DEVICE_H
#define APP_GPU_DEVICE_H

#include <volk.h>

#include "cli/report.h"

#include <burnish/vulkan.h>

enum { FRAMES_IN_FLIGHT = 3 };

typedef struct gpu_desc {
    const char *device; /* a number, or part of a name; NULL for the best */
    bool validate;
    struct GLFWwindow *window;
    bool multiview;     /* if the device has it for tessellation shaders */
    bool buffers_only;  /* do without tessellation shaders, unless a window may yet ask for them */
    bool may_fall_back; /* take a device without them, if there is no other */
} gpu_desc;

typedef struct gpu {
    VkInstance instance;
    VkDebugUtilsMessengerEXT messenger;
    unsigned messages; /* from the validation layer */
    VkSurfaceKHR surface;

    VkPhysicalDevice physical;
    VkPhysicalDeviceProperties properties;
    VkPhysicalDeviceDriverProperties driver;
    VkPhysicalDeviceFeatures features; /* those that are enabled */
    bool dynamic_rendering, multiview;
    uint32_t timestamp_bits; /* 0 if there are no timestamps */

    VkDevice device;
    uint32_t family;
    VkQueue queue;
    VkCommandPool pool;
    burnish_vk_renderer *renderer;
} gpu;

bool gpu_create(gpu *g, gpu_desc desc, burnish_error *error);

/* Returns `ok`, unless the validation layer had something to say. */
bool gpu_destroy(gpu *g, bool ok, burnish_error *error);

void gpu_wait(const gpu *g);
burnish_vk_renderer_desc gpu_renderer_desc(const gpu *g);

/* For set-up work: gpu_finish submits the commands and waits for them. */
bool gpu_begin(const gpu *g, VkCommandBuffer *commands, burnish_error *error);
bool gpu_finish(const gpu *g, VkCommandBuffer commands, burnish_error *error);

/* Whether a Vulkan call succeeded. If not, the error names it. */
bool vk_succeeded(VkResult result, const char *call, burnish_error *error);
#define VK(error, call) vk_succeeded(call, #call, error)

#endif
