#ifndef BURNISH_VULKAN_MESH_H
#define BURNISH_VULKAN_MESH_H

#include "burnish/patches.h"
#include "vulkan/buffer.h"

/* A copy has a slot of points for each frame in flight, and takes them in turn. */
typedef struct mesh_copy {
    uint32_t slot; /* the one that draws read */
    bool written;  /* the next slot awaits an upload */
    bool drawable;
} mesh_copy;

/* The buffer holds the table, then every copy's first slot, then their second, and so on. */
struct burnish_vk_mesh {
    pool memory;
    const burnish_vk_renderer *renderer;
    burnish_patches patches;
    burnish_pose *scratch; /* NULL for a full net */
    bool has_uvs, displaced, table_uploaded;

    shared_buffer buffer;
    VkDeviceSize table_bytes, slot_bytes;
    uint32_t copy_count;
    mesh_copy *copies;
    VkBufferCopy *regions;
};

static inline VkDeviceSize slot_offset(const burnish_vk_mesh *mesh, uint32_t copy, uint32_t slot) {
    return mesh->table_bytes + ((VkDeviceSize)slot * mesh->copy_count + copy) * mesh->slot_bytes;
}

/* Describes a full net as patches: one triangle, or a fan of them. */
bool burnish__vk_plan_full_net(const burnish_spatch *patch, pool *memory, burnish_patches *patches,
                               burnish_error *error);

#endif
