/* Lays a mesh out in its buffer. */
#include "vulkan/mesh/mesh.h"

#include <string.h>

enum { MAX_COPIES = 1 << 20 };
/* lavapipe ends a shader's loops after 65,535 turns in all. */
enum { LONGEST_ROW_ON_LAVAPIPE = 60000 };

/* An array that never changes, and where it goes. */
typedef struct constant {
    const void *data;
    size_t bytes;
    VkDeviceSize *offset;
} constant;

static VkDeviceSize whole_units(VkDeviceSize bytes) {
    return (bytes + UNIT_BYTES - 1) / UNIT_BYTES * UNIT_BYTES;
}

static bool take_rows(burnish_vk_mesh *mesh, const burnish_rows_info *rows, burnish_error *error) {
    for (const burnish_row *row = rows->rows;
         mesh->renderer->lavapipe && row < rows->rows + rows->row_count; row++)
        if (row[1].first_term - row[0].first_term > LONGEST_ROW_ON_LAVAPIPE)
            return FAIL(
                error, LIMIT,
                "a vertex has too many faces for gpu_updates on lavapipe; update on the CPU");
    uint32_t *starts = NEW(&mesh->memory, uint32_t, (size_t)rows->pass_count + 1);
    if (!starts)
        return FAIL_MEMORY(error);
    mesh->rows =
        (burnish_rows_info){.point_count = rows->point_count,
                            .cage_point = rows->cage_point,
                            .pass_count = rows->pass_count,
                            .pass_starts = memcpy(starts, rows->pass_starts,
                                                  ((size_t)rows->pass_count + 1) * sizeof *starts),
                            .seam_count = rows->seam_count,
                            .normal_point = rows->normal_point};
    return true;
}

static bool write_places(burnish_vk_mesh *mesh, uint32_t count) {
    burnish_place *places = NEW(&mesh->memory, burnish_place, count);
    if (!places)
        return false;
    burnish_surface_get_places(mesh->desc.surface, places);
    for (size_t i = 0; i < count; i++)
        memcpy(mesh->buffer.mapped + mesh->table_start - (i + 1) * sizeof *places, &places[i],
               sizeof *places);
    burnish__pool_give(&mesh->memory, places);
    return true;
}

static void write_spacing(burnish_vk_mesh *mesh, VkDeviceSize start) {
    uint32_t *table = (void *)(mesh->buffer.mapped + mesh->table_start);
    uint32_t word = (uint32_t)((start - mesh->table_start) / sizeof *table);
    const burnish_patches *p = &mesh->patches;
    for (const burnish_batch *b = p->batches; b < p->batches + p->batch_count; b++)
        for (uint32_t i = 0, patch = b->first_patch; i < b->patch_count;
             i++, patch++, word += SPACING_WORDS) {
            table[b->first_word + i * b->record_words + RECORD_SPACING] = word;
            memcpy(&table[word], &mesh->desc.spacing[patch], sizeof(burnish_spacing));
            table[word + BURNISH_SPACING_WORDS] =
                (uint32_t)(mesh->point_bytes / POINT_BYTES) + patch * BENDS_POINTS;
        }
}

/* A shader follows each side's ring until it comes back, so every side must be in exactly one. */
static bool take_spacing(burnish_vk_mesh *mesh, uint32_t patches, burnish_error *error) {
    bool *named = NEW_ZEROED(&mesh->memory, bool, 4 * (size_t)patches);
    if (!named)
        return FAIL_MEMORY(error);
    for (uint32_t side = 0; side < 4 * patches; side++) {
        const uint32_t next = mesh->desc.spacing[side / 4].words[BURNISH_SPACING_NEXT + side % 4];
        if (next >= 4 * patches || named[next])
            return FAIL(error, ARGUMENT, "desc->spacing is not that of this surface, at patch %u",
                        side / 4);
        named[next] = true;
    }
    burnish__pool_give(&mesh->memory, named);
    float height;
    memcpy(&height, &mesh->desc.spacing->words[BURNISH_SPACING_HEIGHT], sizeof height);
    mesh->has_relief = height >= 0;
    return mesh->spaced = true;
}

/* Without gpu_updates, `rows` is all zeros. */
static bool fill_buffer(burnish_vk_mesh *mesh, const burnish_rows_info *rows, const char *name,
                        burnish_error *error) {
    const burnish_vk_mesh_desc *desc = &mesh->desc;
    const burnish_batch *last = &mesh->patches.batches[mesh->patches.batch_count - 1];
    uint32_t patches = last->first_patch + last->patch_count,
             frames = mesh->renderer->desc.frames_in_flight;
    row_arrays *at = &mesh->row_arrays;
    const constant arrays[] = {
        {mesh->patches.table, mesh->patches.word_count * sizeof(uint32_t), &mesh->table_start},
        {rows->rows, ((size_t)rows->row_count + 1) * sizeof *rows->rows, &at->rows},
        {rows->terms, rows->term_count * sizeof *rows->terms, &at->terms},
        {rows->site_starts, ((size_t)patches + 1) * sizeof(uint32_t), &at->site_starts},
        {rows->sites, rows->site_count * sizeof *rows->sites, &at->sites},
        {rows->seam_uvs, rows->seam_count * sizeof(float[2]), &at->seam_uvs}};
    VkDeviceSize end = whole_units(desc->places ? patches * sizeof(burnish_place) : 0);
    for (const constant *a = arrays; a < arrays + COUNT_OF(arrays); a++) {
        *a->offset = end;
        end += a->data ? whole_units(a->bytes) : 0;
    }
    const VkDeviceSize spacing_start = end, spaced_patches = mesh->spaced ? patches : 0;
    end += whole_units(spaced_patches * SPACING_WORDS * sizeof(uint32_t));
    mesh->slot_tables_start = end;
    mesh->slot_table_bytes = whole_units(desc->copies * sizeof(word_pair));
    mesh->slots_start = end + frames * mesh->slot_table_bytes;
    mesh->point_bytes = whole_units(
        (VkDeviceSize)(desc->gpu_updates ? rows->point_count : mesh->patches.point_count) *
        POINT_BYTES);
    mesh->slot_bytes = mesh->point_bytes + whole_units(spaced_patches * BENDS_POINTS * POINT_BYTES);
    mesh->slot_count = (desc->gpu_updates ? 1 : frames) + desc->motion;

    VkDeviceSize size = slot_offset(mesh, 0, mesh->slot_count);
    if (!burnish__vk_buffer_create(
            mesh->renderer,
            (buffer_desc){size, desc->gpu_updates ? mesh->slots_start : size, name, 0, NULL},
            &mesh->buffer, error))
        return false;
    for (const constant *a = arrays; a < arrays + COUNT_OF(arrays); a++)
        if (a->data)
            memcpy(mesh->buffer.mapped + *a->offset, a->data, a->bytes);
    if (mesh->spaced)
        write_spacing(mesh, spacing_start);
    mesh->desc.spacing = NULL;
    return !desc->places || write_places(mesh, patches) || FAIL_MEMORY(error);
}

static bool take_surface(burnish_vk_mesh *mesh, const char *name, burnish_error *error) {
    const burnish_surface *surface = mesh->desc.surface;
    const burnish_surface_info *info = burnish_surface_get_info(surface);
    mesh->patches = *burnish_surface_get_patches(surface);
    mesh->has_uvs = info->has_uvs;
    mesh->displaced = info->displaced;
    mesh->vertex_count = info->vertex_count;
    if (mesh->desc.spacing && !take_spacing(mesh, info->patch_count, error))
        return false;
    if (!mesh->desc.gpu_updates)
        return burnish_pose_create(surface, &mesh->scratch, error) &&
               fill_buffer(mesh, &mesh->rows, name, error);
    burnish_rows *rows;
    bool ok = burnish_rows_create(surface, &rows, error) &&
              take_rows(mesh, burnish_rows_get_info(rows), error) &&
              fill_buffer(mesh, burnish_rows_get_info(rows), name, error);
    burnish_rows_destroy(rows);
    return ok;
}

static bool take_full_net(burnish_vk_mesh *mesh, const char *name, burnish_error *error) {
    const burnish_spatch *patch = mesh->desc.spatch;
    if (!burnish__vk_plan_full_net(patch, &mesh->memory, &mesh->patches, error) ||
        !fill_buffer(mesh, &mesh->rows, name, error))
        return false;
    for (uint32_t copy = 0; copy < mesh->desc.copies; copy++)
        memcpy(burnish_vk_mesh_map(mesh, copy), burnish_spatch_get_desc(patch)->points,
               (size_t)mesh->patches.point_count * POINT_BYTES);
    return true;
}

static bool build(burnish_vk_mesh *mesh, const burnish_vk_mesh_desc *desc, burnish_error *error) {
    enum { OTHER_REGIONS = 2 }; /* the constants and a slot table */
    mesh->desc = *desc;
    mesh->desc.name = NULL;
    mesh->desc.copies += !desc->copies;
    mesh->copies = NEW_ZEROED(&mesh->memory, mesh_copy, mesh->desc.copies);
    mesh->regions = NEW(&mesh->memory, VkBufferCopy, (size_t)mesh->desc.copies + OTHER_REGIONS);
    if (mesh->memory.failed)
        return FAIL_MEMORY(error);
    for (uint32_t copy = 0; desc->gpu_updates && copy < mesh->desc.copies; copy++)
        mesh->copies[copy].previous = desc->motion;
    return desc->surface ? take_surface(mesh, desc->name, error)
                         : take_full_net(mesh, desc->name, error);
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
    if (desc->spatch && (desc->gpu_updates || desc->places || desc->spacing))
        return FAIL(error, ARGUMENT, "%s needs a surface, not an S-patch",
                    desc->places    ? "places"
                    : desc->spacing ? "spacing"
                                    : "gpu_updates");
    uint32_t most =
        desc->gpu_updates || desc->spacing ? BURNISH_VK_MAX_COMPUTED_COPIES : MAX_COPIES;
    if (desc->copies > most)
        return FAIL(error, ARGUMENT, "copies is %u; the most is %u", desc->copies, most);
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
