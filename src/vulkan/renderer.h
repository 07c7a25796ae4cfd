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
    X(CmdDispatchIndirect) X(CmdUpdateBuffer) X(CmdWriteTimestamp) X(CmdDrawIndirect)               \
    X(CmdDrawIndexedIndirect) X(CmdBindVertexBuffers) X(CmdBindIndexBuffer) X(CreateBufferView)    \
    X(DestroyBufferView) X(CreateDescriptorSetLayout) X(DestroyDescriptorSetLayout)                \
    X(CreateDescriptorPool) X(DestroyDescriptorPool) X(AllocateDescriptorSets)                     \
    X(UpdateDescriptorSets) X(CmdBindDescriptorSets)
// clang-format on

enum { MAX_FRAMES_IN_FLIGHT = 16 };

struct burnish_vk_renderer {
    pool memory;
    burnish_vk_renderer_desc desc; /* with defaults filled in */
    VkPhysicalDeviceMemoryProperties heaps;
    VkDeviceSize max_allocation;
    uint32_t max_level, max_texels;
    bool lavapipe, on_cpu, independent_blend;
    /* lavapipe corrupts an instance of many vertices, and an indirect draw cannot be split. */
    bool scene_patches_as_instances;
    VkDescriptorSetLayout scene_set_layout;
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

/* `set` is optional. On failure `layout` is left as it was. */
bool burnish__vk_create_layout(const burnish_vk_renderer *r, VkDescriptorSetLayout set,
                               VkPushConstantRange range, const char *owner,
                               VkPipelineLayout *layout, burnish_error *error);

/* scene/descriptors.c */
bool burnish__vk_create_scene_set_layout(burnish_vk_renderer *r, burnish_error *error);

/* `handle` points to a non-dispatchable handle. `owner` may be NULL. */
void burnish__vk_name(const burnish_vk_renderer *r, VkObjectType type, const void *handle,
                      const char *owner, const char *role);

#endif
