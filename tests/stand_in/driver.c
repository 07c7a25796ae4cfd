/* The entry points that the loader calls. All but a few functions are lavapipe's own. */
#include "stand_in.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vk_icd.h>

#define EXPORTED __attribute__((visibility("default")))

functions real;
static functions own;
static PFN_vkGetInstanceProcAddr find_real, find_real_for_physical_device;
static PFN_vkNegotiateLoaderICDInterfaceVersion negotiate;

bool is_asked(const char *word) {
    const char *words = getenv("BURNISH_STAND_IN");
    return words && strstr(words, word);
}

/* The driver's ID stays, since the renderer must still keep clear of lavapipe's faults. */
static void disguise(VkPhysicalDeviceProperties *device) {
    char name[sizeof device->deviceName];
    snprintf(name, sizeof name, "Stand-in GPU on %.200s", device->deviceName);
    memcpy(device->deviceName, name, sizeof name);
    device->deviceType = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
}

static VKAPI_ATTR void VKAPI_CALL get_properties(VkPhysicalDevice device,
                                                 VkPhysicalDeviceProperties *out) {
    real.GetPhysicalDeviceProperties(device, out);
    disguise(out);
}

static VKAPI_ATTR void VKAPI_CALL get_properties2(VkPhysicalDevice device,
                                                  VkPhysicalDeviceProperties2 *out) {
    real.GetPhysicalDeviceProperties2(device, out);
    disguise(&out->properties);
}

/* lavapipe's functions are the same for every instance, but it gives only those of the version that
 * the instance asked for. */
static VKAPI_ATTR VkResult VKAPI_CALL create_instance(const VkInstanceCreateInfo *info,
                                                      const VkAllocationCallbacks *allocator,
                                                      VkInstance *made) {
    const VkResult result = real.CreateInstance(info, allocator, made);
    if (result != VK_SUCCESS)
        return result;
#define LOAD(name) real.name = real.name ? real.name : (PFN_vk##name)find_real(*made, "vk" #name);
    REPLACED_FUNCTIONS(LOAD)
    LOAD(UnmapMemory)
    return VK_SUCCESS;
}

/* A function that lavapipe lacks stays missing. */
static PFN_vkVoidFunction choose(const char *wanted, PFN_vkVoidFunction lavapipes) {
#define CHOOSE(name)                                                                               \
    if (lavapipes && (!strcmp(wanted, "vk" #name) || !strcmp(wanted, "vk" #name "KHR")))           \
        return (PFN_vkVoidFunction)own.name;
    REPLACED_FUNCTIONS(CHOOSE)
    return lavapipes;
}

static VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL find_for_device(VkDevice device, const char *name) {
    return choose(name, real.GetDeviceProcAddr(device, name));
}

static void load_lavapipe(void) {
    const char *path = getenv("BURNISH_STAND_IN_ON");
    void *library = dlopen(path ? path : "libvulkan_lvp.so", RTLD_NOW);
    if (!library) {
        fprintf(stderr, "stand-in: %s\n", dlerror());
        abort();
    }
    *(void **)&find_real = dlsym(library, "vk_icdGetInstanceProcAddr");
    *(void **)&find_real_for_physical_device = dlsym(library, "vk_icdGetPhysicalDeviceProcAddr");
    *(void **)&negotiate = dlsym(library, "vk_icdNegotiateLoaderICDInterfaceVersion");
    real.CreateInstance = (PFN_vkCreateInstance)find_real(VK_NULL_HANDLE, "vkCreateInstance");
    own = (functions){.CreateInstance = create_instance,
                      .GetDeviceProcAddr = find_for_device,
                      .GetPhysicalDeviceProperties = get_properties,
                      .GetPhysicalDeviceProperties2 = get_properties2};
    replace_memory(&own);
    replace_arithmetic(&own);
}

EXPORTED VKAPI_ATTR VkResult VKAPI_CALL
vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load_lavapipe);
    return negotiate(version);
}

EXPORTED VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL vk_icdGetInstanceProcAddr(VkInstance instance,
                                                                            const char *name) {
    return choose(name, find_real(instance, name));
}

EXPORTED VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL
vk_icdGetPhysicalDeviceProcAddr(VkInstance instance, const char *name) {
    return choose(name, find_real_for_physical_device(instance, name));
}
