#ifndef BURNISH_VULKAN_MESH_MESH_H
#define BURNISH_VULKAN_MESH_MESH_H

#include "burnish/rows.h"
#include "vulkan/buffer.h"
#include "vulkan/mesh/constants.h"

enum { POINT_BYTES = 16 };

/* A copy that the CPU updates has a slot of points for each frame in flight, and one more for
 * motion, and takes them in turn. One that the GPU updates has slot 0, and for motion keeps its
 * previous points in slot 1. */
typedef struct mesh_copy {
    uint32_t slot, previous; /* those that draws read */
    bool written;            /* it was updated since the last upload */
    bool drawable;
    bool unsurveyed; /* its points are newer than its bends */
    bool with_bends; /* it was written with those */
} mesh_copy;

/* Where the arrays of a burnish_rows_info are in the buffer. */
typedef struct row_arrays {
    VkDeviceSize rows, terms, site_starts, sites, seam_uvs;
} row_arrays;

/* The buffer holds, each on whole units:
 * - what is constant: any places, last first; the table; any spacing; and any rows;
 * - a slot table for each frame in flight, which has the units of each copy's two slots, or zeros;
 * - every copy's first slot, then their second, and so on. With spacing, a slot ends with bends. */
struct burnish_vk_mesh {
    pool memory;
    const burnish_vk_renderer *renderer;
    burnish_vk_mesh_desc desc; /* with `copies` filled in, and no name */
    burnish_patches patches;
    burnish_pose *scratch; /* for updates from the CPU; NULL for a full net */
    bool has_uvs, displaced, uploaded;
    bool spaced, has_relief, unsurveyed; /* the last, if any copy is */

    shared_buffer buffer;
    VkDeviceSize table_start, slot_tables_start, slot_table_bytes, slots_start, slot_bytes;
    VkDeviceSize point_bytes;        /* of a slot, before its bends */
    uint32_t slot_count, slot_table; /* the one that is current */
    mesh_copy *copies;
    VkBufferCopy *regions;

    burnish_rows_info rows; /* with gpu_updates; its only array is pass_starts */
    row_arrays row_arrays;
    uint32_t vertex_count;
};

static inline VkDeviceSize slot_offset(const burnish_vk_mesh *mesh, uint32_t copy, uint32_t slot) {
    return mesh->slots_start + ((VkDeviceSize)slot * mesh->desc.copies + copy) * mesh->slot_bytes;
}

static inline VkDeviceSize slot_table_offset(const burnish_vk_mesh *mesh) {
    return mesh->slot_tables_start + mesh->slot_table * mesh->slot_table_bytes;
}

/* How shaders name an offset in the buffer. */
static inline uint32_t unit_at(const burnish_vk_mesh *mesh, VkDeviceSize offset) {
    return (uint32_t)((offset - mesh->table_start) / UNIT_BYTES);
}

/* upload.c. For a mesh with gpu_updates and motion: copies slot 0 to slot 1, for those of the
 * copies that are `written` and, unless `all_written`, not yet drawable. */
void burnish__vk_keep_previous(burnish_vk_mesh *mesh, VkCommandBuffer commands, bool all_written);

/* Describes a full net as patches: one triangle, or a fan of them. */
bool burnish__vk_plan_full_net(const burnish_spatch *patch, pool *memory, burnish_patches *patches,
                               burnish_error *error);

#endif
