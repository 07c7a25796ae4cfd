/* A scene's buffers: making them, growing them, and uploading to them. */
#include "vulkan/scene/scene.h"

#include <string.h>

static void destroy(const burnish_vk_renderer *r, scene_buffer *b) {
    if (b->words)
        r->DestroyBufferView(r->desc.device, b->words, r->desc.vulkan_allocator);
    if (b->quads)
        r->DestroyBufferView(r->desc.device, b->quads, r->desc.vulkan_allocator);
    burnish__vk_buffer_destroy(r, &b->memory);
    *b = (scene_buffer){.size = 0};
}

static bool is_hosts(const burnish_scene_info *info, burnish_buffer which) {
    return which == BURNISH_INSTANCES
               ? !info->editable
               : which == BURNISH_POSITIONS && info->posing != BURNISH_NETS_IN_COMPUTE;
}

/* These hold what has been uploaded. The rest are written again after any edit that can grow them.
 */
static bool keeps_contents(burnish_buffer which) {
    return which == BURNISH_TABLES || which == BURNISH_POSITIONS || which == BURNISH_INSTANCES ||
           which == BURNISH_POINTS;
}

static bool is_read_as_texels(const burnish_vk_scene *s, burnish_buffer which) {
    return s->reads_texels && (which == BURNISH_TABLES || which == BURNISH_WORK ||
                               which == BURNISH_POINTS || which == BURNISH_INSTANCES);
}

static VkBufferUsageFlags usage_of(const burnish_vk_scene *s, burnish_buffer which) {
    if (which == BURNISH_VERTICES || which == BURNISH_INDICES || which == BURNISH_DRAWS)
        return s->desc.usage | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT |
               VK_BUFFER_USAGE_INDEX_BUFFER_BIT | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
    return which == BURNISH_FRAME        ? VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT
           : is_read_as_texels(s, which) ? VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT
                                         : 0;
}

static bool create_view(const burnish_vk_renderer *r, const scene_buffer *b, uint32_t words_each,
                        VkBufferView *view, burnish_error *error) {
    const VkDeviceSize texel_bytes = words_each * sizeof(uint32_t), texels = b->size / texel_bytes;
    if (texels > r->max_texels)
        return FAIL(error, LIMIT,
                    "a buffer has %llu texels; the device reads at most %u, so use "
                    "BURNISH_VK_READS_ADDRESSES",
                    (unsigned long long)texels, r->max_texels);
    const VkBufferViewCreateInfo info = {.sType = VK_STRUCTURE_TYPE_BUFFER_VIEW_CREATE_INFO,
                                         .buffer = b->memory.device.buffer,
                                         .format = words_each == 1 ? VK_FORMAT_R32_UINT
                                                                   : VK_FORMAT_R32G32B32A32_UINT,
                                         .range = texels * texel_bytes};
    VkBufferView made;
    if (!burnish__vk_check(
            r->CreateBufferView(r->desc.device, &info, r->desc.vulkan_allocator, &made),
            "create a buffer view", error))
        return false;
    *view = made;
    return true;
}

static bool create(burnish_vk_scene *s, burnish_buffer which, VkDeviceSize size,
                   burnish_error *error) {
    const burnish_buffer_info *wanted = &s->info->buffers[which];
    const uint32_t families[2] = {s->desc.compute_family, s->desc.graphics_family};
    const buffer_desc desc = {size, wanted->initial_bytes, s->desc.name, usage_of(s, which),
                              s->desc.compute_queue && families[0] != families[1] ? families
                                                                                  : NULL};
    scene_buffer *b = &s->buffers[which];
    b->size = size;
    if (!burnish__vk_buffer_create(s->renderer, desc, &b->memory, error))
        return false;
    if (wanted->initial_bytes)
        memcpy(b->memory.mapped, wanted->initial, wanted->initial_bytes);
    const bool has_words = which == BURNISH_TABLES || which == BURNISH_WORK;
    return !is_read_as_texels(s, which) ||
           (create_view(s->renderer, b, QUAD_WORDS, &b->quads, error) &&
            (!has_words || create_view(s->renderer, b, 1, &b->words, error)));
}

bool burnish__vk_fit_buffers(burnish_vk_scene *s, frame_slot *slot, burnish_error *error) {
    for (burnish_buffer which = 0; which < BURNISH_BUFFER_COUNT; which++) {
        /* Passes find the addresses of the buffers after the frame's constants. */
        const VkDeviceSize size =
            s->info->buffers[which].bytes +
            (which == BURNISH_FRAME ? sizeof(VkDeviceAddress[BURNISH_BUFFER_COUNT]) : 0);
        if (is_hosts(s->info, which) || size <= s->buffers[which].size)
            continue;
        assert(!slot->outgrown[which].size);
        if (s->frame_count == 0) /* Nothing has used it. */
            destroy(s->renderer, &s->buffers[which]);
        slot->outgrown[which] = s->buffers[which];
        s->buffers[which] = (scene_buffer){.size = 0};
        for (uint32_t i = 0; i < s->renderer->desc.frames_in_flight; i++)
            s->slots[i].is_set_current = false;
        if (!create(s, which, size, error))
            return false;
    }
    return true;
}

void burnish__vk_recycle_slot(const burnish_vk_scene *s, frame_slot *slot) {
    for (burnish_buffer which = 0; which < BURNISH_BUFFER_COUNT; which++)
        destroy(s->renderer, &slot->outgrown[which]);
}

/* A frame that brings in large meshes leaves no large staging buffer behind. */
bool burnish__vk_fit_staging(burnish_vk_scene *s, frame_slot *slot, const burnish_plan *plan,
                             burnish_error *error) {
    enum { SMALL = 1 << 16, MOST_IDLE = 1 << 22 };
    VkDeviceSize needed = 0;
    for (uint32_t i = 0; i < plan->upload_count; i++)
        needed += plan->uploads[i].bytes;
    if (!RESERVE(&s->memory, s->copies, plan->upload_count))
        return FAIL_MEMORY(error);
    if (needed <= slot->staging.size && slot->staging.size <= 2 * needed + MOST_IDLE)
        return true;
    destroy(s->renderer, &slot->staging);
    slot->staging.size = needed + needed / 8 + SMALL;
    return burnish__vk_staging_create(s->renderer, slot->staging.size, s->desc.name,
                                      &slot->staging.memory, error);
}

static void copy_start(const burnish_vk_renderer *r, VkCommandBuffer commands, VkBuffer from,
                       const scene_buffer *to, VkDeviceSize bytes) {
    r->CmdCopyBuffer(commands, from, to->memory.device.buffer, 1, &(VkBufferCopy){0, 0, bytes});
}

/* Returns whether it copied anything. */
static bool restore_contents(const burnish_vk_scene *s, VkCommandBuffer commands,
                             const frame_slot *slot) {
    bool copied = false;
    for (burnish_buffer which = 0; which < BURNISH_BUFFER_COUNT; which++) {
        const scene_buffer *own = &s->buffers[which], *old = &slot->outgrown[which];
        if (s->frame_count == 0 && own->memory.staging.buffer)
            copy_start(s->renderer, commands, own->memory.staging.buffer, own,
                       s->info->buffers[which].initial_bytes);
        if (old->size && keeps_contents(which)) {
            copy_start(s->renderer, commands, old->memory.device.buffer, own, old->size);
            copied = true;
        }
    }
    return copied;
}

void burnish__vk_record_uploads(burnish_vk_scene *s, VkCommandBuffer commands,
                                const frame_slot *slot, const burnish_plan *plan) {
    const burnish_vk_renderer *r = s->renderer;
    if (restore_contents(s, commands, slot))
        burnish__vk_barrier(r, commands, VK_PIPELINE_STAGE_TRANSFER_BIT,
                            VK_PIPELINE_STAGE_TRANSFER_BIT);
    VkDeviceSize staged = 0;
    for (burnish_buffer which = 0; which < BURNISH_BUFFER_COUNT; which++) {
        uint32_t count = 0;
        for (uint32_t i = 0; keeps_contents(which) && i < plan->upload_count; i++)
            if (plan->uploads[i].buffer == which) {
                const burnish_upload *u = &plan->uploads[i];
                memcpy(slot->staging.memory.mapped + staged, u->data, u->bytes);
                s->copies.at[count++] = (VkBufferCopy){staged, u->offset, u->bytes};
                staged += u->bytes;
            }
        if (count)
            r->CmdCopyBuffer(commands, slot->staging.memory.staging.buffer,
                             s->buffers[which].memory.device.buffer, count, s->copies.at);
    }
}

void burnish__vk_destroy_buffers(burnish_vk_scene *s) {
    for (uint32_t i = 0; s->slots && i < s->renderer->desc.frames_in_flight; i++) {
        burnish__vk_recycle_slot(s, &s->slots[i]);
        destroy(s->renderer, &s->slots[i].staging);
    }
    for (burnish_buffer which = 0; which < BURNISH_BUFFER_COUNT; which++)
        destroy(s->renderer, &s->buffers[which]);
    burnish__vk_buffer_destroy(s->renderer, &s->reports);
}
