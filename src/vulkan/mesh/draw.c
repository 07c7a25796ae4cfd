#include "vulkan/mesh/pipeline.h"

#include <math.h>
#include <string.h>

enum { DEFAULT_LEVEL = 8 };
static const float default_error = 0.5f;

static bool check_source(const burnish_vk_pipeline_desc *how, const burnish_vk_draw_desc *desc,
                         burnish_error *error) {
    const burnish_vk_mesh *mesh = desc->mesh;
    if (how->instanced != (desc->instances != 0))
        return FAIL(error, ARGUMENT,
                    "desc->instances and a pipeline with instanced need each other");
    if (!how->view_count != !desc->views)
        return FAIL(error, ARGUMENT, "desc->views and a pipeline with view_count need each other");
    if ((desc->instances | desc->views) % sizeof(float[4]))
        return FAIL(error, ARGUMENT, "desc->instances and desc->views must be multiples of 16");
    if (draws_spaced(how, mesh) && mesh->unsurveyed)
        return FAIL(error, ARGUMENT, "desc->mesh has moved, and needs burnish_vk_survey");
    if (how->instanced)
        return mesh->uploaded || FAIL(error, ARGUMENT, "desc->mesh needs an upload");
    if (desc->copy >= mesh->desc.copies)
        return FAIL(error, ARGUMENT, "copy is %u; the mesh has %u", desc->copy, mesh->desc.copies);
    return mesh->copies[desc->copy].drawable ||
           FAIL(error, ARGUMENT, "copy %u needs an update, then an upload", desc->copy);
}

static bool check_draw(const burnish_vk_pipeline *pipeline, const burnish_vk_draw_desc *desc,
                       burnish_error *error) {
    if (computes(&pipeline->desc))
        return FAIL(error, ARGUMENT, "a pipeline with updates or tessellates cannot draw");
    if (!check_source(&pipeline->desc, desc, error))
        return false;
    if (!(desc->viewport[0] > 0 && fabsf(desc->viewport[1]) > 0))
        return FAIL(error, ARGUMENT, "desc->viewport needs a width and a height");
    if (!(desc->error >= 0))
        return FAIL(error, ARGUMENT, "desc->error must not be negative");
    if (desc->level && !pipeline->desc.fixed_level)
        return FAIL(error, ARGUMENT, "desc->level needs a pipeline with fixed_level");
    const burnish_batch *last = &desc->mesh->patches.batches[desc->mesh->patches.batch_count - 1];
    if ((uint64_t)desc->instance_count * (last->first_patch + last->patch_count) > INT32_MAX)
        return FAIL(error, LIMIT, "%u instances have over 2^31 patches; draw fewer at once",
                    desc->instance_count);
    return burnish__vk_check_prepared(pipeline, desc->mesh, error);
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

typedef struct patch_range {
    uint32_t first, count, level;
    uint32_t instances; /* 0 if the pipeline is not instanced */
} patch_range;

/* Returns the number of draws. */
static uint32_t draw_patches(const burnish_vk_renderer *r, VkCommandBuffer commands,
                             patch_range p) {
    enum { VERTICES_IN_A_LAVAPIPE_INSTANCE = 65536 }; /* it corrupts any more */
    if (r->desc.draw_shape == BURNISH_VK_SHAPE_INSTANCES) {
        r->CmdDraw(commands, 1, p.count * (p.instances ? p.instances : 1), p.first, 0);
        return 1;
    }
    uint32_t most =
        r->lavapipe ? VERTICES_IN_A_LAVAPIPE_INSTANCE / ((p.level + 1) * (p.level + 1)) : p.count;
    assert(p.count > 0 && most > 0);
    for (uint32_t done = 0; done < p.count; done += most)
        r->CmdDraw(commands, p.count - done < most ? p.count - done : most,
                   p.instances ? p.instances : 1, p.first + done, 0);
    return (p.count - 1) / most + 1;
}

static draw_constants constants_for(const burnish_vk_draw_desc *desc) {
    const burnish_vk_mesh *mesh = desc->mesh;
    draw_constants push = {.table = mesh->buffer.address + mesh->table_start,
                           .instances = desc->instances,
                           .viewport = {desc->viewport[0], desc->viewport[1]},
                           .source = {unit_at(mesh, slot_table_offset(mesh)), mesh->desc.copies},
                           .detail = desc->error > 0 ? desc->error : default_error,
                           .displace_scale = desc->displace_scale};
    memcpy(push.matrix, desc->clip_from_object, sizeof push.matrix);
    if (desc->views)
        memcpy(push.matrix, &desc->views, sizeof desc->views);
    if (!desc->instances) {
        push.source[0] =
            unit_at(mesh, slot_offset(mesh, desc->copy, mesh->copies[desc->copy].slot));
        push.source[1] =
            unit_at(mesh, slot_offset(mesh, desc->copy, mesh->copies[desc->copy].previous));
    }
    return push;
}

bool burnish_vk_draw(const burnish_vk_pipeline *pipeline, VkCommandBuffer commands,
                     const burnish_vk_draw_desc *desc, burnish_error *error) {
    if (!GIVEN(error, pipeline) || !GIVEN(error, commands) || !GIVEN(error, desc) ||
        !GIVEN(error, desc->mesh) || !check_draw(pipeline, desc, error))
        return false;
    const burnish_vk_renderer *r = pipeline->renderer;
    const burnish_patches *patches = &desc->mesh->patches;
    patch_range range = {
        .level = ((desc->level ? desc->level : DEFAULT_LEVEL) - 1) / patches->patches_per_edge + 1,
        .instances = desc->instances ? desc->instance_count : 0};
    if (range.level > r->max_level || !pipeline->desc.fixed_level)
        range.level = r->max_level;
    draw_constants push = constants_for(desc);
    if (pipeline->desc.fixed_level)
        push.detail = (float)range.level;
    uint64_t end_face =
        desc->face_count ? (uint64_t)desc->first_face + desc->face_count : UINT32_MAX;

    for (const burnish_batch *b = patches->batches; b < patches->batches + patches->batch_count;
         b++) {
        uint32_t before = patches_before(patches, b, desc->first_face);
        range.first = b->first_patch + before;
        range.count = patches_before(patches, b, end_face) - before;
        if (!range.count || (desc->instances && !range.instances))
            continue;
        push.base_word = base_word_of(b);
        push.run = r->desc.draw_shape == BURNISH_VK_SHAPE_INSTANCES ? range.count : 1;
        r->CmdBindPipeline(
            commands, VK_PIPELINE_BIND_POINT_GRAPHICS,
            burnish__vk_find_variant(pipeline,
                                     burnish__vk_variant_for(pipeline, JOB_DRAW, desc->mesh, b)));
        r->CmdPushConstants(commands, pipeline->desc.layout, pipeline->desc.push_stages, 0,
                            sizeof push, &push);
        uint32_t draws = draw_patches(r, commands, range);
        if (desc->draw_count)
            *desc->draw_count += draws;
    }
    return true;
}
