#ifndef BURNISH_VULKAN_RENDERER_H
#define BURNISH_VULKAN_RENDERER_H

#include "base/error.h"
#include "base/pool.h"
#include "burnish/vulkan.h"

/* Each renderer loads these for itself, so it shares no symbol or global with the host's loader. */
// clang-format off
#define DEVICE_FUNCTIONS(X)                                                                        \
    X(AllocateMemory) X(FreeMemory) X(MapMemory) X(CreateBuffer) X(DestroyBuffer)                  \
    X(GetBufferMemoryRequirements) X(BindBufferMemory) X(GetBufferDeviceAddress)                   \
    X(CreateShaderModule) X(DestroyShaderModule) X(CreatePipelineLayout) X(DestroyPipelineLayout)  \
    X(CreateGraphicsPipelines) X(DestroyPipeline) X(CmdCopyBuffer) X(CmdPipelineBarrier)           \
    X(CmdBindPipeline) X(CmdPushConstants) X(CmdDraw) X(CreateComputePipelines) X(CmdDispatch)   \
    X(CmdDispatchIndirect) X(CmdUpdateBuffer) X(CmdWriteTimestamp)
// clang-format on

struct burnish_vk_renderer {
    pool memory;
    burnish_vk_renderer_desc desc; /* with defaults filled in */
    VkPhysicalDeviceMemoryProperties heaps;
    VkDeviceSize max_allocation;
    uint32_t max_level;
    bool lavapipe, independent_blend;
    VkPipelineStageFlags readers; /* the stages that read a mesh */

#define DECLARE(name) PFN_vk##name name;
    DEVICE_FUNCTIONS(DECLARE)
#undef DECLARE
    PFN_vkSetDebugUtilsObjectNameEXT SetObjectName;
};

/* Whether a call succeeded. If not, the error says that it could not do `what`. */
bool burnish__vk_check(VkResult result, const char *what, burnish_error *error);

/* Makes what the first stages wrote visible to the second, which also wait for their reads. */
void burnish__vk_barrier(const burnish_vk_renderer *r, VkCommandBuffer commands,
                         VkPipelineStageFlags from, VkPipelineStageFlags to);

bool burnish__vk_create_module(const burnish_vk_renderer *r, const uint32_t *words, size_t bytes,
                               VkShaderModule *module, burnish_error *error);

/* With no descriptor sets. On failure `layout` is left as it was. */
bool burnish__vk_create_layout(const burnish_vk_renderer *r, VkPushConstantRange range,
                               const char *owner, VkPipelineLayout *layout, burnish_error *error);

/* `handle` points to a non-dispatchable handle. `owner` may be NULL. */
void burnish__vk_name(const burnish_vk_renderer *r, VkObjectType type, const void *handle,
                      const char *owner, const char *role);

#endif
