#include "support/scene_buffers.h"

#include <string.h>

static void place_instances(burnish_instance *to, const burnish_scene_desc *desc) {
    for (const burnish_scene_mesh *m = desc->meshes; m < desc->meshes + desc->mesh_count; m++) {
        const uint32_t copies = m->copies ? m->copies : 1;
        for (uint32_t i = 0; i < (m->instances ? m->instances : copies); i++)
            *to++ = (burnish_instance){.world_from_object = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
                                       .copy = i % copies,
                                       .previous = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    }
}

bool scene_buffers_create(scene_buffers *b, const gpu *g, const burnish_scene_desc *desc,
                          burnish_error *error) {
    const VkBufferUsageFlags storage = VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
    if (!burnish_scene_create(desc, &b->on_cpu, error))
        return false;
    b->info = burnish_scene_get_info(b->on_cpu);
    bool ok =
        burnish_vk_scene_create(g->renderer, &(burnish_vk_scene_desc){b->on_cpu, .name = "scene"},
                                &b->on_gpu, error) &&
        buffer_create(g, &b->instances, b->info->buffers[BURNISH_INSTANCES].bytes, storage,
                      error) &&
        buffer_create(g, &b->reports, FRAMES_IN_FLIGHT * sizeof(burnish_report),
                      VK_BUFFER_USAGE_TRANSFER_DST_BIT, error);
    for (int slot = 0; ok && slot < FRAMES_IN_FLIGHT; slot++)
        ok = buffer_create(g, &b->positions[slot], b->info->buffers[BURNISH_POSITIONS].bytes,
                           storage, error);
    if (ok) {
        place_instances(b->instances.data, desc);
        memset(b->reports.data, 0, b->reports.size);
    }
    return ok;
}

void scene_buffers_destroy(scene_buffers *b, const gpu *g) {
    burnish_vk_scene_destroy(b->on_gpu);
    burnish_scene_destroy(b->on_cpu);
    buffer_destroy(g, &b->instances);
    buffer_destroy(g, &b->reports);
    for (int slot = 0; slot < FRAMES_IN_FLIGHT; slot++)
        buffer_destroy(g, &b->positions[slot]);
    *b = (scene_buffers){.on_cpu = NULL};
}

bool scene_buffers_record(const scene_buffers *b, VkCommandBuffer commands, uint32_t slot,
                          burnish_vk_frame frame, burnish_error *error) {
    frame.instances = b->instances.address;
    frame.positions = frame.positions ? frame.positions : b->positions[slot].address;
    if (!burnish_vk_scene_tessellate(b->on_gpu, commands, &frame, error))
        return false;
    const burnish_vk_range draws = burnish_vk_scene_get_buffer(b->on_gpu, BURNISH_DRAWS);
    vkCmdCopyBuffer(commands, draws.buffer, b->reports.handle, 1,
                    &(VkBufferCopy){draws.offset + b->info->report_offset,
                                    slot * sizeof(burnish_report), sizeof(burnish_report)});
    show_to_host(commands);
    return true;
}

burnish_report scene_buffers_report(const scene_buffers *b, uint32_t slot) {
    return ((const burnish_report *)b->reports.data)[slot];
}

void scene_buffers_draw(const scene_buffers *b, VkCommandBuffer commands, uint32_t part) {
    const burnish_vk_range vertices = burnish_vk_scene_get_buffer(b->on_gpu, BURNISH_VERTICES),
                           indices = burnish_vk_scene_get_buffer(b->on_gpu, BURNISH_INDICES),
                           draws = burnish_vk_scene_get_buffer(b->on_gpu, BURNISH_DRAWS);
    assert(part < b->info->part_count);
    vkCmdBindVertexBuffers(commands, 0, 1, &vertices.buffer, &vertices.offset);
    vkCmdBindIndexBuffer(commands, indices.buffer, indices.offset, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexedIndirect(commands, draws.buffer, draws.offset + part * sizeof(burnish_draw), 1,
                             sizeof(burnish_draw));
}
