/* The ceiling of frame_patches: as many triangles from the hardware tessellator, with no update,
 * and with shaders that do next to nothing. */
#include "drawing.h"

#include "spirv.h"

#include <burnish/patches.h>
#include <string.h>

/* As ceiling.glsl has them. */
typedef struct constants {
    float clip_from_object[16], base_level, level;
} constants;

typedef struct corner {
    float position[3], normal[3];
} corner;

enum {
    STAGES = VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT | VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT
};

#define SHADER(module, name)                                                                       \
    shader_create(g, &(module), quads ? ceiling_4_##name : ceiling_3_##name,                       \
                  quads ? sizeof ceiling_4_##name : sizeof ceiling_3_##name, d->error)

static bool make_pipeline(drawing *d, bool quads) {
    const gpu *g = &d->studio.gpu;
    plain_desc desc = {.layout = d->ceiling.layout,
                       .topology = VK_PRIMITIVE_TOPOLOGY_PATCH_LIST,
                       .attributes = {{VK_FORMAT_R32G32B32_SFLOAT, 0},
                                      {VK_FORMAT_R32G32B32_SFLOAT, offsetof(corner, normal)}},
                       .strides = {sizeof(corner)},
                       .patch_points = quads ? 4 : 3};
    const bool ok =
        SHADER(desc.vertex, vert) && SHADER(desc.control, tesc) && SHADER(desc.evaluation, tese) &&
        shader_create(g, &desc.fragment, plain_frag, sizeof plain_frag, d->error) &&
        plain_pipeline_create(g, &d->studio.target, desc,
                              quads ? &d->ceiling.quads : &d->ceiling.triangles, d->error);
    const VkShaderModule modules[] = {desc.vertex, desc.control, desc.evaluation, desc.fragment};
    for (size_t i = 0; i < COUNT_OF(modules); i++)
        vkDestroyShaderModule(g->device, modules[i], NULL);
    return ok;
}

bool ceiling_create(drawing *d) {
    const gpu *g = &d->studio.gpu;
    const size_t patches = burnish_surface_get_info(d->contest->scene.surface)->patch_count;
    const VkPushConstantRange range = {STAGES, 0, sizeof(constants)};
    const VkPipelineLayoutCreateInfo layout = {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                               .pushConstantRangeCount = 1, &range};
    return VK(d->error, vkCreatePipelineLayout(g->device, &layout, NULL, &d->ceiling.layout)) &&
           make_pipeline(d, false) && make_pipeline(d, true) &&
           buffer_create(g, &d->ceiling.corners, patches * sizeof(corner[4]),
                         VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, d->error);
}

void ceiling_destroy(drawing *d) {
    const gpu *g = &d->studio.gpu;
    vkDestroyPipeline(g->device, d->ceiling.triangles, NULL);
    vkDestroyPipeline(g->device, d->ceiling.quads, NULL);
    vkDestroyPipelineLayout(g->device, d->ceiling.layout, NULL);
    buffer_destroy(g, &d->ceiling.corners);
}

void ceiling_take_pose(const drawing *d) {
    static const float square[] = {0, 0, 1, 0, 1, 1, 0, 1}, triangle[] = {0, 0, 1, 0, 0, 1};
    const burnish_patches *all = burnish_surface_get_patches(d->contest->scene.surface);
    corner *to = d->ceiling.corners.data;
    for (const burnish_batch *b = all->batches; b < all->batches + all->batch_count; b++)
        for (uint32_t patch = b->first_patch; patch < b->first_patch + b->patch_count; patch++) {
            burnish_sample at[4];
            burnish_pose_evaluate_patch(d->contest->pose, patch,
                                        b->corners == 4 ? square : triangle, b->corners, at, NULL);
            for (uint32_t k = 0; k < b->corners; k++, to++) {
                memcpy(to->position, at[k].position, sizeof to->position);
                memcpy(to->normal, at[k].normal, sizeof to->normal);
            }
        }
}

void ceiling_draw(const drawing *d, VkCommandBuffer commands) {
    enum { VERTICES_IN_A_LAVAPIPE_DRAW = 65536 }; /* it corrupts any more */
    const burnish_patches *all = burnish_surface_get_patches(d->contest->scene.surface);
    const uint32_t level = (d->contest->segments - 1) / all->patches_per_edge + 1;
    const bool lavapipe = d->studio.gpu.driver.driverID == VK_DRIVER_ID_MESA_LLVMPIPE;
    constants push = {.base_level = (float)level};
    memcpy(push.clip_from_object, d->view.clip_from_world, sizeof push.clip_from_object);
    vkCmdBindVertexBuffers(commands, 0, 1, &d->ceiling.corners.handle, &(VkDeviceSize){0});
    uint32_t first = 0;
    for (const burnish_batch *b = all->batches; b < all->batches + all->batch_count; b++) {
        const uint32_t inner = b->kind == BURNISH_TILE_FAN ? (level + 1) / 2 : level;
        const uint32_t most =
            lavapipe ? VERTICES_IN_A_LAVAPIPE_DRAW / ((level + 1) * (level + 1)) : b->patch_count;
        push.level = (float)inner;
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS,
                          b->corners == 4 ? d->ceiling.quads : d->ceiling.triangles);
        vkCmdPushConstants(commands, d->ceiling.layout, STAGES, 0, sizeof push, &push);
        for (uint32_t left = b->patch_count, count; left;
             left -= count, first += count * b->corners) {
            count = left < most ? left : most;
            vkCmdDraw(commands, count * b->corners, 1, first, 0);
        }
    }
}
