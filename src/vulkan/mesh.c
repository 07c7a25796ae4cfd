#include "vulkan/mesh.h"

#include <string.h>

enum { POINT_BYTES = 16, MAX_COPIES = 1 << 20 };

static VkDeviceSize whole_cache_lines(VkDeviceSize bytes) {
    return (bytes + 63) / 64 * 64;
}

static bool take_surface(burnish_vk_mesh *mesh, const burnish_surface *surface,
                         burnish_error *error) {
    mesh->patches = *burnish_surface_get_patches(surface);
    mesh->has_uvs = burnish_surface_get_info(surface)->has_uvs;
    mesh->displaced = burnish_surface_get_info(surface)->displaced;
    return burnish_pose_create(surface, &mesh->scratch, error);
}

static bool build(burnish_vk_mesh *mesh, const burnish_vk_mesh_desc *desc, burnish_error *error) {
    if (desc->surface
            ? !take_surface(mesh, desc->surface, error)
            : !burnish__vk_plan_full_net(desc->spatch, &mesh->memory, &mesh->patches, error))
        return false;
    mesh->copy_count = desc->copies ? desc->copies : 1;
    mesh->copies = NEW_ZEROED(&mesh->memory, mesh_copy, mesh->copy_count);
    mesh->regions = NEW(&mesh->memory, VkBufferCopy, (size_t)mesh->copy_count + 1);
    if (mesh->memory.failed)
        return FAIL_MEMORY(error);

    size_t table_bytes = mesh->patches.word_count * sizeof(uint32_t);
    size_t point_bytes = (size_t)mesh->patches.point_count * POINT_BYTES;
    mesh->table_bytes = whole_cache_lines(table_bytes);
    mesh->slot_bytes = whole_cache_lines(point_bytes);
    VkDeviceSize size = slot_offset(mesh, 0, mesh->renderer->desc.frames_in_flight);
    if (size > mesh->renderer->max_allocation)
        return FAIL(error, LIMIT, "the mesh needs %llu MB; the device allocates at most %llu MB",
                    (unsigned long long)(size >> 20),
                    (unsigned long long)(mesh->renderer->max_allocation >> 20));
    if (!burnish__vk_buffer_create(mesh->renderer, size, desc->name, &mesh->buffer, error))
        return false;
    memcpy(mesh->buffer.mapped, mesh->patches.table, table_bytes);
    for (uint32_t copy = 0; desc->spatch && copy < mesh->copy_count; copy++)
        memcpy(burnish_vk_mesh_map(mesh, copy), burnish_spatch_get_desc(desc->spatch)->points,
               point_bytes);
    return true;
}

bool burnish_vk_mesh_create(const burnish_vk_renderer *renderer, const burnish_vk_mesh_desc *desc,
                            burnish_vk_mesh **mesh, burnish_error *error) {
    if (!GIVEN(error, mesh))
        return false;
    *mesh = NULL;
    if (!GIVEN(error, renderer) || !GIVEN(error, desc))
        return false;
    if (!desc->surface == !desc->spatch)
        return FAIL(error, ARGUMENT, "give exactly one of desc->surface and desc->spatch");
    if (desc->copies > MAX_COPIES)
        return FAIL(error, ARGUMENT, "copies is %u; the most is %d", desc->copies, MAX_COPIES);
    burnish_vk_mesh *made = burnish__pool_object(renderer->desc.allocator, sizeof *made);
    if (!made)
        return FAIL_MEMORY(error);
    made->renderer = renderer;
    if (!build(made, desc, error)) {
        burnish_vk_mesh_destroy(made);
        return false;
    }
    *mesh = made;
    return true;
}

void burnish_vk_mesh_destroy(burnish_vk_mesh *mesh) {
    if (!mesh)
        return;
    burnish__vk_buffer_destroy(mesh->renderer, &mesh->buffer);
    burnish_pose_destroy(mesh->scratch);
    burnish__pool_free(&mesh->memory);
}

static uint32_t next_slot(const burnish_vk_mesh *mesh, uint32_t copy) {
    return (mesh->copies[copy].slot + 1) % mesh->renderer->desc.frames_in_flight;
}

void *burnish_vk_mesh_map(burnish_vk_mesh *mesh, uint32_t copy) {
    if (!mesh || copy >= mesh->copy_count)
        return NULL;
    mesh->copies[copy].written = true;
    return mesh->buffer.mapped + slot_offset(mesh, copy, next_slot(mesh, copy));
}

bool burnish_vk_mesh_update(burnish_vk_mesh *mesh, uint32_t copy, const burnish_update *update,
                            burnish_error *error) {
    if (!GIVEN(error, mesh))
        return false;
    if (copy >= mesh->copy_count)
        return FAIL(error, ARGUMENT, "copy is %u; the mesh has %u", copy, mesh->copy_count);
    if (!mesh->scratch)
        return FAIL(error, ARGUMENT, "mesh is an S-patch; move its net with burnish_vk_mesh_map");
    char *points = mesh->buffer.mapped + slot_offset(mesh, copy, next_slot(mesh, copy));
    if (!burnish_pose_update_into(mesh->scratch, update, points, error))
        return false;
    mesh->copies[copy].written = true;
    return true;
}

size_t burnish_vk_mesh_upload(burnish_vk_mesh *mesh, VkCommandBuffer commands) {
    if (!mesh || !commands)
        return 0;
    uint32_t count = 0;
    size_t bytes = 0;
    if (!mesh->table_uploaded)
        mesh->regions[count++] = (VkBufferCopy){0, 0, mesh->table_bytes};
    mesh->table_uploaded = true;
    for (uint32_t copy = 0; copy < mesh->copy_count; copy++)
        if (mesh->copies[copy].written) {
            mesh->copies[copy] = (mesh_copy){.slot = next_slot(mesh, copy), .drawable = true};
            VkDeviceSize offset = slot_offset(mesh, copy, mesh->copies[copy].slot);
            mesh->regions[count++] = (VkBufferCopy){offset, offset, mesh->slot_bytes};
        }
    for (uint32_t i = 0; i < count; i++)
        bytes += (size_t)mesh->regions[i].size;
    burnish__vk_buffer_upload(mesh->renderer, &mesh->buffer, commands, mesh->regions, count);
    return bytes;
}
