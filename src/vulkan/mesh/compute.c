/* Updates from a GPU buffer, surveys, and tessellation into one. */
#include "vulkan/mesh/pipeline.h"

#include <string.h>

/* Vulkan promises this many workgroups each way. */
enum { MOST_GROUPS = 65535 };
enum { COMPUTING = VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT };

/* Its buffer holds the starts, and then the sites. */
struct burnish_vk_tessellation {
    pool memory;
    const burnish_vk_renderer *renderer;
    const burnish_surface *surface;
    shared_buffer buffer;
    VkDeviceSize sites_start, bytes;
    uint32_t vertex_count;
    bool uploaded;
};

typedef struct recording {
    const burnish_vk_pipeline *pipeline;
    VkCommandBuffer commands;
    const burnish_vk_mesh *mesh;
    uint32_t first_copy, copy_count;
} recording;

static bool check_recording(recording *work, burnish_error *error) {
    const burnish_vk_mesh *mesh = work->mesh;
    uint32_t copies = mesh->desc.copies;
    if (work->first_copy >= copies || work->copy_count > copies - work->first_copy)
        return FAIL(error, ARGUMENT, "first_copy is %u and copy_count %u; the mesh has %u",
                    work->first_copy, work->copy_count, copies);
    work->copy_count = work->copy_count ? work->copy_count : copies - work->first_copy;
    if (work->copy_count > BURNISH_VK_MAX_COMPUTED_COPIES)
        return FAIL(error, LIMIT,
                    "copy_count is %u; the most is %u, so do the rest in another call",
                    work->copy_count, BURNISH_VK_MAX_COMPUTED_COPIES);
    return (mesh->uploaded ||
            FAIL(error, ARGUMENT, "desc->mesh needs burnish_vk_mesh_upload first")) &&
           burnish__vk_check_prepared(work->pipeline, mesh, error);
}

static void dispatch(const recording *work, variant kernel, const void *constants, size_t bytes,
                     uint32_t groups) {
    const burnish_vk_renderer *r = work->pipeline->renderer;
    const burnish_vk_pipeline_desc *d = &work->pipeline->desc;
    if (!groups)
        return;
    uint32_t folds = (groups - 1) / MOST_GROUPS + 1;
    r->CmdBindPipeline(work->commands, VK_PIPELINE_BIND_POINT_COMPUTE,
                       burnish__vk_find_variant(work->pipeline, kernel));
    r->CmdPushConstants(work->commands, d->layout, d->push_stages, 0, (uint32_t)bytes, constants);
    r->CmdDispatch(work->commands, (groups - 1) / folds + 1, folds, work->copy_count);
}

/* `push` has the sites, and where their vertices go. */
static void evaluate_sites(const recording *work, variant_job job, tessellate_constants push) {
    const burnish_vk_mesh *mesh = work->mesh;
    push.table = mesh->buffer.address + mesh->table_start;
    push.slots =
        mesh->buffer.address + slot_table_offset(mesh) + work->first_copy * sizeof(word_pair);
    for (const burnish_batch *b = mesh->patches.batches;
         b < mesh->patches.batches + mesh->patches.batch_count; b++) {
        push.base_word = base_word_of(b);
        push.first_patch = b->first_patch;
        push.patch_count = b->patch_count;
        dispatch(work, burnish__vk_variant_for(work->pipeline, job, mesh, b), &push, sizeof push,
                 b->patch_count);
    }
}

/* Each step waits for the one before. */
static void run_rows(const recording *work, rows_constants push, uint32_t task, uint32_t first,
                     uint32_t count) {
    const burnish_vk_renderer *r = work->pipeline->renderer;
    push.task = task;
    push.first = first;
    push.count = count;
    burnish__vk_barrier(r, work->commands, task == ROWS_READ_CAGE ? r->readers : COMPUTING,
                        COMPUTING);
    dispatch(work, (variant){.job = JOB_ROWS}, &push, sizeof push,
             (count + ROWS_PER_GROUP - 1) / ROWS_PER_GROUP);
}

static void record_update(const recording *work, const burnish_vk_update_desc *desc) {
    const burnish_vk_mesh *mesh = work->mesh;
    const burnish_rows_info *rows = &mesh->rows;
    const row_arrays *at = &mesh->row_arrays;
    address base = mesh->buffer.address;
    uint32_t stride = desc->stride ? desc->stride : sizeof(float[3]);
    rows_constants push = {.points = base + slot_offset(mesh, work->first_copy, 0),
                           .rows = base + at->rows,
                           .terms = base + at->terms,
                           .source = desc->positions,
                           .copy_units = (uint32_t)(mesh->slot_bytes / UNIT_BYTES),
                           .source_stride = stride,
                           .source_copy_stride =
                               desc->copy_stride ? desc->copy_stride : stride * mesh->vertex_count};
    run_rows(work, push, ROWS_READ_CAGE, rows->cage_point, mesh->vertex_count);
    push.source = base + at->seam_uvs;
    push.source_stride = push.source_copy_stride = 0;
    for (const uint32_t *start = rows->pass_starts; start < rows->pass_starts + rows->pass_count;
         start++)
        run_rows(work, push, ROWS_SUM, start[0], start[1] - start[0]);
    if (!mesh->displaced)
        return;
    burnish__vk_barrier(mesh->renderer, work->commands, COMPUTING, COMPUTING);
    evaluate_sites(
        work, JOB_SEAMS,
        (tessellate_constants){.starts = base + at->site_starts,
                               .sites = base + at->sites,
                               .normals = push.points + (address)rows->normal_point * POINT_BYTES,
                               .vector_stride = POINT_BYTES,
                               .copy_vertices = (uint32_t)(mesh->slot_bytes / POINT_BYTES)});
    push.source_stride = sizeof(float[2]);
    run_rows(work, push, ROWS_MITRE, rows->pass_starts[rows->pass_count], rows->seam_count);
}

bool burnish_vk_update_copies(const burnish_vk_pipeline *pipeline, VkCommandBuffer commands,
                              const burnish_vk_update_desc *desc, burnish_error *error) {
    if (!GIVEN(error, pipeline) || !GIVEN(error, commands) || !GIVEN(error, desc) ||
        !GIVEN(error, desc->mesh) || !GIVEN(error, desc->positions))
        return false;
    burnish_vk_mesh *mesh = desc->mesh;
    if (!pipeline->desc.updates || !mesh->desc.gpu_updates)
        return FAIL(error, ARGUMENT,
                    "this needs a pipeline with updates, and a mesh with gpu_updates");
    if (desc->positions % sizeof(float) || desc->copy_stride % sizeof(float))
        return FAIL(error, ARGUMENT,
                    "desc->positions and desc->copy_stride must be multiples of 4");
    recording work = {pipeline, commands, mesh, desc->first_copy, desc->copy_count};
    if (!burnish__check_stride("desc->stride", desc->stride, 3, error) ||
        !check_recording(&work, error))
        return false;
    record_update(&work, desc);
    burnish__vk_barrier(mesh->renderer, commands, COMPUTING, mesh->renderer->readers);

    /* A copy's first pose is also its previous one. */
    mesh_copy *copies = &mesh->copies[work.first_copy];
    for (uint32_t i = 0; i < work.copy_count; i++)
        copies[i].written = true;
    burnish__vk_keep_previous(mesh, commands, false);
    for (uint32_t i = 0; i < work.copy_count; i++)
        copies[i].drawable = copies[i].unsurveyed = true;
    mesh->unsurveyed = true;
    return true;
}

bool burnish_vk_survey(const burnish_vk_pipeline *pipeline, VkCommandBuffer commands,
                       burnish_vk_mesh *mesh, burnish_error *error) {
    if (!GIVEN(error, pipeline) || !GIVEN(error, commands) || !GIVEN(error, mesh))
        return false;
    if (!pipeline->desc.updates)
        return FAIL(error, ARGUMENT, "this needs a pipeline with updates");
    if (!mesh->spaced)
        return true;
    recording work = {pipeline, commands, mesh, 0, 0};
    if (!check_recording(&work, error))
        return false;
    if (!mesh->unsurveyed)
        return true;
    burnish__vk_barrier(mesh->renderer, commands, mesh->renderer->readers, COMPUTING);
    for (uint32_t end = 0; end < mesh->desc.copies; end++) { /* each run of copies that moved */
        for (work.first_copy = end; end < mesh->desc.copies && mesh->copies[end].unsurveyed; end++)
            mesh->copies[end].unsurveyed = false;
        if ((work.copy_count = end - work.first_copy))
            evaluate_sites(&work, JOB_SURVEY, (tessellate_constants){.table = 0});
    }
    burnish__vk_barrier(mesh->renderer, commands, COMPUTING, mesh->renderer->readers);
    mesh->unsurveyed = false;
    return true;
}

bool burnish_vk_tessellation_create(const burnish_vk_renderer *renderer,
                                    const burnish_tessellation *from,
                                    burnish_vk_tessellation **tessellation, burnish_error *error) {
    if (!GIVEN(error, tessellation))
        return false;
    *tessellation = NULL;
    if (!GIVEN(error, renderer) || !GIVEN(error, from))
        return false;
    burnish_vk_tessellation *t = burnish__pool_object(renderer->desc.allocator, sizeof *t);
    if (!t)
        return FAIL_MEMORY(error);
    t->renderer = renderer;
    t->surface = burnish_tessellation_get_surface(from);
    t->vertex_count = burnish_tessellation_get_info(from)->vertex_count;
    t->sites_start =
        (burnish_surface_get_info(t->surface)->patch_count / 2 + 1) * sizeof(word_pair);
    t->bytes = t->sites_start + t->vertex_count * sizeof(burnish_packed_site);
    if (!burnish__vk_buffer_create(renderer,
                                   (buffer_desc){t->bytes, t->bytes, "tessellation", 0, NULL},
                                   &t->buffer, error)) {
        burnish_vk_tessellation_destroy(t);
        return false;
    }
    burnish_tessellation_get_sites(from, (void *)t->buffer.mapped,
                                   (void *)(t->buffer.mapped + t->sites_start));
    *tessellation = t;
    return true;
}

void burnish_vk_tessellation_destroy(burnish_vk_tessellation *tessellation) {
    if (!tessellation)
        return;
    burnish__vk_buffer_destroy(tessellation->renderer, &tessellation->buffer);
    burnish__pool_free(&tessellation->memory);
}

static bool check_tessellate(recording *work, const burnish_vk_tessellate_desc *desc,
                             burnish_error *error) {
    const burnish_vk_tessellation *t = desc->tessellation;
    if (!work->pipeline->desc.tessellates)
        return FAIL(error, ARGUMENT, "this needs a pipeline with tessellates");
    if (t->surface != desc->mesh->desc.surface || t->renderer != desc->mesh->renderer)
        return FAIL(error, ARGUMENT,
                    "desc->mesh and desc->tessellation differ in their surface or renderer");
    if ((desc->positions | desc->normals | desc->tangents) % sizeof(float))
        return FAIL(error, ARGUMENT,
                    "desc->positions, normals and tangents must be multiples of 4");
    if (!burnish__check_stride("desc->stride", desc->stride, desc->tangents ? 4 : 3, error) ||
        !check_recording(work, error))
        return false;
    for (uint32_t copy = work->first_copy; copy < work->first_copy + work->copy_count; copy++)
        if (!desc->mesh->copies[copy].drawable)
            return FAIL(error, ARGUMENT, "copy %u needs an update", copy);
    return (uint64_t)work->copy_count * t->vertex_count <= UINT32_MAX ||
           FAIL(error, LIMIT, "%u copies have over 2^32 vertices; do fewer at once",
                work->copy_count);
}

bool burnish_vk_tessellate(const burnish_vk_pipeline *pipeline, VkCommandBuffer commands,
                           const burnish_vk_tessellate_desc *desc, burnish_error *error) {
    if (!GIVEN(error, pipeline) || !GIVEN(error, commands) || !GIVEN(error, desc) ||
        !GIVEN(error, desc->mesh) || !GIVEN(error, desc->tessellation))
        return false;
    recording work = {pipeline, commands, desc->mesh, desc->first_copy, desc->copy_count};
    if (!check_tessellate(&work, desc, error))
        return false;
    burnish_vk_tessellation *t = desc->tessellation;
    burnish__vk_buffer_upload(t->renderer, &t->buffer, commands, &(VkBufferCopy){0, 0, t->bytes},
                              !t->uploaded);
    t->uploaded = true;
    evaluate_sites(
        &work, JOB_TESSELLATE,
        (tessellate_constants){.starts = t->buffer.address,
                               .sites = t->buffer.address + t->sites_start,
                               .positions = desc->positions,
                               .normals = desc->normals,
                               .tangents = desc->tangents,
                               .vector_stride = desc->stride ? desc->stride : sizeof(float[3]),
                               .tangent_stride = desc->stride ? desc->stride : sizeof(float[4]),
                               .copy_vertices = t->vertex_count,
                               .displace_scale = desc->displace_scale});
    return true;
}
