#include "posing/skinner.h"

#include "spirv.h"

#include <stdlib.h>
#include <string.h>

/* These three are as shaders/app/skin.comp has them. */
enum { GROUP_SIZE = 64, MOST_GROUPS = 65535 };

typedef struct vertex_delta {
    float by[3];
    uint32_t morph;
} vertex_delta;

typedef struct skin_constants {
    VkDeviceAddress skin, blocks, positions;
    skin_layout at;
    pose_block block;
    uint32_t vertex_count;
    wobble wobble;
    float low[3];
} skin_constants;

/* A shader sums each vertex's own deltas, so sort them by vertex. `ends` starts zeroed. */
static void sort_deltas(const scene *s, uint32_t *ends, vertex_delta *sorted) {
    uint32_t morphs = burnish_model_get_skin(s->model).morph_count;
    for (int pass = 0; pass < 2; pass++) {
        for (uint32_t i = 0; i < morphs; i++) {
            burnish_morph m = burnish_model_get_morph(s->model, i);
            for (const burnish_morph_delta *d = m.deltas; d < m.deltas + m.count; d++) {
                uint32_t place = ends[m.first_vertex + d->vertex]++;
                if (pass)
                    sorted[place] = (vertex_delta){{d->by[0], d->by[1], d->by[2]}, i};
            }
        }
        for (uint32_t v = 0, start = 0; !pass && v < s->info->cage.vertex_count; v++) {
            start += ends[v];
            ends[v] = start - ends[v];
        }
    }
}

static bool upload_skin(skinner *k, const gpu *g, const scene *s, burnish_error *error) {
    burnish_skin skin = burnish_model_get_skin(s->model);
    size_t vertices = s->info->cage.vertex_count, skinned = skin.joint_count ? vertices : 0,
           deltas = 0, words = 0;
    for (uint32_t i = 0; i < skin.morph_count; i++)
        deltas += burnish_model_get_morph(s->model, i).count;
    const struct {
        const void *data;
        size_t words;
        uint32_t *at;
    } arrays[] = {{skinned ? skin.bind_positions : s->info->cage.positions, 3 * vertices,
                   &k->at.bind_positions},
                  {skin.influence_ends, skinned, &k->at.influence_ends},
                  {skin.influences, skinned ? 2 * (size_t)skin.influence_ends[vertices - 1] : 0,
                   &k->at.influences},
                  {skin.dual_shares, skin.dual_shares ? vertices : 0, &k->at.dual_shares},
                  {NULL, vertices, &k->at.delta_ends},
                  {NULL, deltas * (sizeof(vertex_delta) / sizeof(uint32_t)), &k->at.deltas}};
    for (size_t i = 0; i < COUNT_OF(arrays); words += arrays[i++].words)
        *arrays[i].at = (uint32_t)words;
    if (words > INT32_MAX / sizeof(uint32_t))
        return FAIL(error, INPUT,
                    "%s: its skin and shape keys pass the limit of 2 GB for --update gpu", s->name);
    uint32_t *all = calloc(words + 1, sizeof *all);
    if (!HAVE(error, all))
        return false;
    for (size_t i = 0; i < COUNT_OF(arrays); i++)
        if (arrays[i].data)
            memcpy(all + *arrays[i].at, arrays[i].data, arrays[i].words * sizeof *all);
    sort_deltas(s, all + k->at.delta_ends, (void *)(all + k->at.deltas));
    bool ok = buffer_create_local(g, &k->skin, words * sizeof *all,
                                  VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, all, error);
    free(all);
    return ok;
}

bool skinner_create(skinner *k, const gpu *g, const scene *s, burnish_error *error) {
    size_t position_bytes = sizeof(float[3]) * s->copies * s->info->cage.vertex_count;
    size_t block_bytes = sizeof(float) * s->copies * pose_block_of(s).length;
    if (position_bytes > INT32_MAX || block_bytes > INT32_MAX)
        return FAIL(error, INPUT, "%s: %u copies pass the limit of 2 GB for --update gpu", s->name,
                    s->copies);
    VkPushConstantRange range = {VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof(skin_constants)};
    VkPipelineLayoutCreateInfo layout = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                         .pushConstantRangeCount = 1,
                                         .pPushConstantRanges = &range};
    VkComputePipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                  .stage = VK_SHADER_STAGE_COMPUTE_BIT,
                  .pName = "main"}};
    bool ok = VK(error, vkCreatePipelineLayout(g->device, &layout, NULL, &k->layout)) &&
              shader_create(g, &info.stage.module, skin_comp, sizeof skin_comp, error);
    info.layout = k->layout;
    ok = ok && VK(error, vkCreateComputePipelines(g->device, VK_NULL_HANDLE, 1, &info, NULL,
                                                  &k->pipeline));
    vkDestroyShaderModule(g->device, info.stage.module, NULL);
    for (int i = 0; ok && i < FRAMES_IN_FLIGHT; i++)
        ok =
            buffer_create(g, &k->blocks[i], block_bytes, VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, error);
    return ok && upload_skin(k, g, s, error) &&
           buffer_create_local(g, &k->positions, position_bytes, VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
                               NULL, error);
}

void skinner_destroy(skinner *k, const gpu *g) {
    if (!k->layout)
        return;
    for (int i = 0; i < FRAMES_IN_FLIGHT; i++)
        buffer_destroy(g, &k->blocks[i]);
    buffer_destroy(g, &k->skin);
    buffer_destroy(g, &k->positions);
    vkDestroyPipeline(g->device, k->pipeline, NULL);
    vkDestroyPipelineLayout(g->device, k->layout, NULL);
    *k = (skinner){.layout = VK_NULL_HANDLE};
}

void skinner_record(const skinner *k, const scene *s, VkCommandBuffer commands, uint32_t slot) {
    const VkPipelineStageFlags compute = VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT;
    uint32_t vertices = s->info->cage.vertex_count, groups = (vertices - 1) / GROUP_SIZE + 1;
    skin_constants push = {k->skin.address,      k->blocks[slot].address,
                           k->positions.address, k->at,
                           pose_block_of(s),     vertices,
                           wobble_of(s),         {s->low[0], s->low[1], s->low[2]}};
    memory_barrier(commands, compute,
                   compute); /* the last frame may still be reading the positions */
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, k->pipeline);
    vkCmdPushConstants(commands, k->layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof push, &push);
    vkCmdDispatch(commands, groups < MOST_GROUPS ? groups : MOST_GROUPS,
                  (groups - 1) / MOST_GROUPS + 1, s->copies);
    memory_barrier(commands, compute, compute);
}
