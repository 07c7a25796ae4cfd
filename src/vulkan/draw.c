#include "renderer/draw.h"
#include "vulkan/pipeline.h"

#include <math.h>
#include <string.h>

typedef float matrix[16], pair[2];

typedef struct constants {
    DRAW_CONSTANTS(matrix, VkDeviceAddress, VkDeviceAddress, pair, uint32_t)
} constants;

_Static_assert(sizeof(constants) <= BURNISH_VK_PUSH_BYTES, "the constants must fit");

static bool check_draw(const burnish_vk_pipeline *pipeline, const burnish_vk_draw_desc *desc,
                       burnish_error *error) {
    const burnish_vk_mesh *mesh = desc->mesh;
    if (mesh->renderer != pipeline->renderer)
        return FAIL(error, ARGUMENT, "desc->mesh and the pipeline have different renderers");
    if (desc->copy >= mesh->copy_count)
        return FAIL(error, ARGUMENT, "copy is %u; the mesh has %u", desc->copy, mesh->copy_count);
    if (!mesh->copies[desc->copy].drawable)
        return FAIL(error, ARGUMENT, "copy %u needs an update, then an upload", desc->copy);
    if (!(desc->viewport[0] > 0 && fabsf(desc->viewport[1]) > 0))
        return FAIL(error, ARGUMENT, "desc->viewport needs a width and a height");
    if (!(desc->error >= 0))
        return FAIL(error, ARGUMENT, "desc->error must not be negative");
    if (desc->level && !pipeline->desc.fixed_level)
        return FAIL(error, ARGUMENT, "desc->level needs a pipeline with fixed_level");
    if (pipeline->desc.displace && !mesh->displaced)
        return FAIL(error, ARGUMENT, "a pipeline with displace needs a surface with displaced");
    for (uint32_t i = 0; i < mesh->patches.batch_count; i++)
        if (!burnish__vk_find_variant(pipeline, mesh, &mesh->patches.batches[i]))
            return FAIL(error, ARGUMENT, "desc->mesh needs burnish_vk_pipeline_prepare first");
    return true;
}

/* How many of a batch's patches belong to faces before this one. */
static uint32_t patches_before(const burnish_patches *patches, const burnish_batch *batch,
                               uint64_t face) {
    const uint32_t *faces = &patches->table[batch->first_word + BURNISH_RECORD_FACE];
    uint32_t low = 0, high = batch->patch_count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (faces[(size_t)middle * batch->record_words] < face)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* lavapipe corrupts an instance that tessellates into more than 65,536 vertices. */
static void draw_patches(const burnish_vk_renderer *r, VkCommandBuffer commands, uint32_t first,
                         uint32_t count, uint32_t level) {
    if (r->desc.draw_shape == BURNISH_VK_SHAPE_INSTANCES) {
        r->CmdDraw(commands, 1, count, 0, first);
        return;
    }
    uint32_t most = r->lavapipe ? 65536 / ((level + 1) * (level + 1)) : count;
    for (uint32_t done = 0; done < count; done += most)
        r->CmdDraw(commands, count - done < most ? count - done : most, 1, first + done, 0);
}

bool burnish_vk_draw(const burnish_vk_pipeline *pipeline, VkCommandBuffer commands,
                     const burnish_vk_draw_desc *desc, burnish_error *error) {
    if (!GIVEN(error, pipeline) || !GIVEN(error, commands) || !GIVEN(error, desc) ||
        !GIVEN(error, desc->mesh) || !check_draw(pipeline, desc, error))
        return false;
    const burnish_vk_renderer *r = pipeline->renderer;
    const burnish_vk_mesh *mesh = desc->mesh;
    const burnish_patches *patches = &mesh->patches;
    uint32_t level = ((desc->level ? desc->level : 8) - 1) / patches->patches_per_edge + 1;
    if (level > r->max_level || !pipeline->desc.fixed_level)
        level = r->max_level;

    constants push = {.table = mesh->buffer.address,
                      .points = mesh->buffer.address +
                                slot_offset(mesh, desc->copy, mesh->copies[desc->copy].slot),
                      .viewport = {desc->viewport[0], desc->viewport[1]},
                      .detail = pipeline->desc.fixed_level ? (float)level
                                : desc->error > 0          ? desc->error
                                                           : 0.5f,
                      .displace_scale = desc->displace_scale};
    memcpy(push.clip_from_object, desc->clip_from_object, sizeof push.clip_from_object);
    uint64_t end_face =
        desc->face_count ? (uint64_t)desc->first_face + desc->face_count : UINT32_MAX;

    for (const burnish_batch *b = patches->batches; b < patches->batches + patches->batch_count;
         b++) {
        uint32_t first = patches_before(patches, b, desc->first_face);
        uint32_t count = patches_before(patches, b, end_face) - first;
        if (!count)
            continue;
        push.base_word = b->first_word - b->first_patch * b->record_words; /* may wrap round */
        r->CmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS,
                           burnish__vk_find_variant(pipeline, mesh, b));
        r->CmdPushConstants(commands, pipeline->desc.layout, pipeline->desc.push_stages, 0,
                            sizeof push, &push);
        draw_patches(r, commands, b->first_patch + first, count, level);
    }
    return true;
}
