/* A mesh's work of each frame on the CPU: updates into mapped memory, and the turning of slots. */
#include "vulkan/mesh/mesh.h"

#include <string.h>

static uint32_t next_slot(const burnish_vk_mesh *mesh, uint32_t copy) {
    return (mesh->copies[copy].slot + 1) % mesh->slot_count;
}

void *burnish_vk_mesh_map(burnish_vk_mesh *mesh, uint32_t copy) {
    if (!mesh || copy >= mesh->desc.copies || mesh->desc.gpu_updates)
        return NULL;
    mesh->copies[copy].written = true;
    mesh->copies[copy].with_bends = false;
    return mesh->buffer.mapped + slot_offset(mesh, copy, next_slot(mesh, copy));
}

float *burnish_vk_mesh_map_bends(burnish_vk_mesh *mesh, uint32_t copy) {
    if (!mesh || copy >= mesh->desc.copies || !mesh->spaced || mesh->desc.gpu_updates ||
        !mesh->copies[copy].written)
        return NULL;
    mesh->copies[copy].with_bends = true;
    return (void *)(mesh->buffer.mapped + slot_offset(mesh, copy, next_slot(mesh, copy)) +
                    mesh->point_bytes);
}

bool burnish_vk_mesh_update(burnish_vk_mesh *mesh, uint32_t copy, const burnish_update *update,
                            burnish_error *error) {
    if (!GIVEN(error, mesh))
        return false;
    if (copy >= mesh->desc.copies)
        return FAIL(error, ARGUMENT, "copy is %u; the mesh has %u", copy, mesh->desc.copies);
    if (mesh->desc.gpu_updates)
        return FAIL(error, ARGUMENT, "mesh has gpu_updates; use burnish_vk_update_copies");
    if (!mesh->scratch)
        return FAIL(error, ARGUMENT, "mesh is an S-patch; move its net with burnish_vk_mesh_map");
    char *points = mesh->buffer.mapped + slot_offset(mesh, copy, next_slot(mesh, copy));
    if (!burnish_pose_update_into(mesh->scratch, update, points, error))
        return false;
    mesh->copies[copy].written = true;
    mesh->copies[copy].with_bends = false;
    return true;
}

void burnish__vk_keep_previous(burnish_vk_mesh *mesh, VkCommandBuffer commands, bool all_written) {
    const burnish_vk_renderer *r = mesh->renderer;
    uint32_t count = 0;
    for (uint32_t copy = 0; mesh->desc.motion && copy < mesh->desc.copies; copy++)
        if (mesh->copies[copy].written && (all_written || !mesh->copies[copy].drawable))
            mesh->regions[count++] =
                (VkBufferCopy){slot_offset(mesh, copy, 0), slot_offset(mesh, copy, 1),
                               (VkDeviceSize)mesh->patches.point_count * POINT_BYTES};
    if (!count)
        return;
    VkBuffer buffer = mesh->buffer.device.buffer;
    burnish__vk_barrier(r, commands, r->readers | VK_PIPELINE_STAGE_TRANSFER_BIT,
                        VK_PIPELINE_STAGE_TRANSFER_BIT);
    r->CmdCopyBuffer(commands, buffer, buffer, count, mesh->regions);
    burnish__vk_barrier(r, commands, VK_PIPELINE_STAGE_TRANSFER_BIT, r->readers);
}

static VkBufferCopy region_at(VkDeviceSize offset, VkDeviceSize bytes) {
    return (VkBufferCopy){offset, offset, bytes};
}

/* Adds a region for each copy that was written, and returns whether the slot table changes. */
static bool turn_slots(burnish_vk_mesh *mesh, uint32_t *count) {
    bool changed = false;
    mesh->unsurveyed = false;
    for (uint32_t copy = 0; copy < mesh->desc.copies; copy++) {
        mesh_copy *c = &mesh->copies[copy];
        uint32_t slot = c->written ? next_slot(mesh, copy) : c->slot;
        if (c->written)
            mesh->regions[(*count)++] =
                region_at(slot_offset(mesh, copy, slot),
                          c->with_bends ? mesh->slot_bytes : mesh->point_bytes);
        changed |= c->written || c->previous != c->slot;
        *c = (mesh_copy){slot,
                         mesh->desc.motion && c->drawable ? c->slot : slot,
                         false,
                         c->drawable || c->written,
                         c->written ? !c->with_bends : c->unsurveyed,
                         false};
        mesh->unsurveyed |= c->unsurveyed;
    }
    return changed;
}

static VkBufferCopy write_slot_table(burnish_vk_mesh *mesh) {
    mesh->slot_table = (mesh->slot_table + 1) % mesh->renderer->desc.frames_in_flight;
    char *to = mesh->buffer.mapped + slot_table_offset(mesh);
    for (uint32_t copy = 0; copy < mesh->desc.copies; copy++, to += sizeof(word_pair)) {
        const mesh_copy *c = &mesh->copies[copy];
        const word_pair units = {unit_at(mesh, slot_offset(mesh, copy, c->slot)),
                                 unit_at(mesh, slot_offset(mesh, copy, c->previous))},
                        none = {0, 0};
        memcpy(to, c->drawable || mesh->desc.gpu_updates ? units : none, sizeof units);
    }
    return region_at(slot_table_offset(mesh), mesh->slot_table_bytes);
}

size_t burnish_vk_mesh_upload(burnish_vk_mesh *mesh, VkCommandBuffer commands) {
    if (!mesh || !commands)
        return 0;
    if (mesh->desc.gpu_updates)
        burnish__vk_keep_previous(mesh, commands, true);
    for (uint32_t copy = 0; mesh->desc.gpu_updates && copy < mesh->desc.copies; copy++)
        mesh->copies[copy].written = false;

    uint32_t count = 0;
    size_t bytes = 0;
    if (!mesh->uploaded)
        mesh->regions[count++] = region_at(0, mesh->slot_tables_start);
    bool turned = !mesh->desc.gpu_updates && turn_slots(mesh, &count);
    for (uint32_t i = 0; i < count; i++)
        bytes += (size_t)mesh->regions[i].size;
    if (turned || !mesh->uploaded)
        mesh->regions[count++] = write_slot_table(mesh);
    mesh->uploaded = true;
    burnish__vk_buffer_upload(mesh->renderer, &mesh->buffer, commands, mesh->regions, count);
    return bytes;
}
