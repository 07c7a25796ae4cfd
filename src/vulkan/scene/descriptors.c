/* A scene's descriptor set. Passes find the frame through it, and any shader may read texel
 * buffers. */
#include "vulkan/scene/scene.h"

static VkDescriptorType type_of(uint32_t binding) {
    return binding == BINDING_FRAME ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
                                    : VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER;
}

bool burnish__vk_create_scene_set_layout(burnish_vk_renderer *r, burnish_error *error) {
    const VkShaderStageFlags tessellation = r->desc.buffers_only
                                                ? 0
                                                : VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT |
                                                      VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT;
    VkDescriptorSetLayoutBinding bindings[BINDING_COUNT];
    for (uint32_t b = 0; b < BINDING_COUNT; b++)
        bindings[b] = (VkDescriptorSetLayoutBinding){
            b, type_of(b), 1,
            tessellation |
                (b == BINDING_FRAME ? VK_SHADER_STAGE_VERTEX_BIT : VK_SHADER_STAGE_COMPUTE_BIT),
            NULL};
    const VkDescriptorSetLayoutCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = BINDING_COUNT,
        .pBindings = bindings};
    VkDescriptorSetLayout made;
    if (!burnish__vk_check(
            r->CreateDescriptorSetLayout(r->desc.device, &info, r->desc.vulkan_allocator, &made),
            "create a descriptor set layout", error))
        return false;
    r->scene_set_layout = made;
    return true;
}

VkDescriptorSetLayout
burnish_vk_renderer_get_scene_set_layout(const burnish_vk_renderer *renderer) {
    return renderer ? renderer->scene_set_layout : VK_NULL_HANDLE;
}

/* Each frame in flight has a set, since one that is in use cannot follow a buffer that has grown.
 */
bool burnish__vk_create_sets(burnish_vk_scene *s, burnish_error *error) {
    const burnish_vk_renderer *r = s->renderer;
    const uint32_t count = r->desc.frames_in_flight;
    const VkDescriptorPoolSize sizes[] = {
        {VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, count},
        {VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER, count * (BINDING_COUNT - 1)}};
    const VkDescriptorPoolCreateInfo info = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
                                             .maxSets = count,
                                             .poolSizeCount = COUNT_OF(sizes),
                                             .pPoolSizes = sizes};
    VkDescriptorPool made;
    if (!burnish__vk_check(
            r->CreateDescriptorPool(r->desc.device, &info, r->desc.vulkan_allocator, &made),
            "create a descriptor pool", error))
        return false;
    s->descriptors = made;
    const VkDescriptorSetAllocateInfo one = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL,
                                             made, 1, &r->scene_set_layout};
    for (uint32_t i = 0; i < count; i++)
        if (!burnish__vk_check(r->AllocateDescriptorSets(r->desc.device, &one, &s->slots[i].set),
                               "allocate a descriptor set", error))
            return false;
    return true;
}

void burnish__vk_write_set(const burnish_vk_scene *s, frame_slot *slot) {
    if (slot->is_set_current)
        return;
    const scene_buffer *all = s->buffers;
    const VkDescriptorBufferInfo frame = {all[BURNISH_FRAME].memory.device.buffer, 0,
                                          s->buffers[BURNISH_FRAME].size};
    const VkBufferView views[BINDING_COUNT] = {[BINDING_TABLE_WORDS] = all[BURNISH_TABLES].words,
                                               [BINDING_TABLE_QUADS] = all[BURNISH_TABLES].quads,
                                               [BINDING_WORK_WORDS] = all[BURNISH_WORK].words,
                                               [BINDING_WORK_QUADS] = all[BURNISH_WORK].quads,
                                               [BINDING_POINTS] = all[BURNISH_POINTS].quads,
                                               [BINDING_INSTANCES] = all[BURNISH_INSTANCES].quads};
    VkWriteDescriptorSet writes[BINDING_COUNT];
    for (uint32_t b = 0; b < BINDING_COUNT; b++)
        writes[b] = (VkWriteDescriptorSet){.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                           .dstSet = slot->set,
                                           .dstBinding = b,
                                           .descriptorCount = 1,
                                           .descriptorType = type_of(b),
                                           .pBufferInfo = &frame,
                                           .pTexelBufferView = &views[b]};
    static_assert(BINDING_FRAME == 0, "without texel buffers, only the first is written");
    s->renderer->UpdateDescriptorSets(s->renderer->desc.device, s->reads_texels ? BINDING_COUNT : 1,
                                      writes, 0, NULL);
    slot->is_set_current = true;
}
