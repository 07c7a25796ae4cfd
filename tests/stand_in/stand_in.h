/* A Vulkan driver that makes lavapipe behave as a discrete GPU may. docs/development.md says how to
 * use it. It lies under the loader and the validation layer, so both take it for the device. */
#ifndef TESTS_STAND_IN_STAND_IN_H
#define TESTS_STAND_IN_STAND_IN_H

#define VK_NO_PROTOTYPES
#include <stdbool.h>
#include <vulkan/vulkan.h>

/* The functions that it takes over. */
/* clang-format off */
#define MEMORY_FUNCTIONS(X) \
    X(GetPhysicalDeviceMemoryProperties) X(GetPhysicalDeviceMemoryProperties2) \
    X(GetBufferMemoryRequirements) X(GetBufferMemoryRequirements2) \
    X(GetImageMemoryRequirements) X(GetImageMemoryRequirements2) \
    X(AllocateMemory) X(FreeMemory) X(MapMemory) X(CreateBuffer) X(DestroyBuffer) X(BindBufferMemory)
#define DRIVER_FUNCTIONS(X) \
    X(CreateInstance) X(GetDeviceProcAddr) X(GetPhysicalDeviceProperties) X(GetPhysicalDeviceProperties2)
#define REPLACED_FUNCTIONS(X) MEMORY_FUNCTIONS(X) DRIVER_FUNCTIONS(X) X(CreateShaderModule)
/* clang-format on */

#define AS_FIELD(name) PFN_vk##name name;
typedef struct functions {
    REPLACED_FUNCTIONS(AS_FIELD)
    PFN_vkUnmapMemory UnmapMemory;
} functions;

/* lavapipe's own, once there is an instance. */
extern functions real;

/* Each of these puts the functions of its file in the table. */
void replace_memory(functions *own);
void replace_arithmetic(functions *own);

/* Whether BURNISH_STAND_IN has this word. */
bool is_asked(const char *word);

#endif
