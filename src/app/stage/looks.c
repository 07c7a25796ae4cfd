#include "stage/looks.h"

#include "spirv.h"

bool same_pipelines(const options *a, const options *b) {
    return a->shade == b->shade && a->wireframe == b->wireframe && a->cull == b->cull &&
           a->show_edges == b->show_edges && a->route.at[0] == b->route.at[0] &&
           !a->level.at[0] == !b->level.at[0] && computes_levels(a) == computes_levels(b);
}

static bool create_for_patches(look_pipeline *p, const look_desc *d, const plain_desc *shared,
                               burnish_error *error) {
    const options *o = d->options;
    burnish_vk_pipeline_desc desc = target_pipeline_desc(&d->studio->target);
    desc.rasterization = shared->rasterization;
    VkPipelineDepthStencilStateCreateInfo depth = *desc.depth_stencil;
    depth.depthWriteEnable = d->finish != FINISH_BLENDED;
    desc.depth_stencil = &depth;
    desc.blend = d->wire || d->finish == FINISH_BLENDED ? &blend_over : NULL;
    desc.fragment = shared->fragment;
    desc.specialization = shared->specialization;
    desc.layout = shared->layout;
    desc.push_stages = SHARED_PUSH_STAGES;
    desc.displace = o->displace != NULL;
    desc.height_binding = BINDING_HEIGHTS;
    desc.fixed_level = o->level.at[0] != 0;
    desc.keep_hidden = o->cull == CULL_NONE;
    desc.name = d->wire ? "wireframe" : "surface";
    desc.instanced = d->instanced;
    desc.places =
        o->show_edges || o->fragment || d->materials->corner_colors || d->materials->corner_leans;
    return burnish_vk_pipeline_create(d->studio->gpu.renderer, &desc, &p->patches, error) &&
           burnish_vk_pipeline_prepare(p->patches, d->mesh, error);
}

typedef struct shader_code {
    const uint32_t *words;
    size_t bytes;
} shader_code;

/* Constant i is word i of the values. `entries` has room for them all. */
static VkSpecializationInfo specialize(const void *values, size_t bytes,
                                       VkSpecializationMapEntry *entries) {
    const uint32_t word = sizeof(uint32_t), count = (uint32_t)bytes / word;
    for (uint32_t i = 0; i < count; i++)
        entries[i] = (VkSpecializationMapEntry){i, i * word, word};
    return (VkSpecializationInfo){count, entries, bytes, values};
}

static bool create_for_buffers(look_pipeline *p, const look_desc *d, plain_desc desc,
                               burnish_error *error) {
    const gpu *g = &d->studio->gpu;
    VkSpecializationMapEntry entries[sizeof(source_constants) / sizeof(uint32_t)];
    VkSpecializationInfo constants = {.mapEntryCount = 0};
    shader_code vertex = {buffers_vert, sizeof buffers_vert};
    if (d->source) {
        source_mesh_describe(&desc);
        constants = specialize(&d->source->constants, sizeof d->source->constants, entries);
        vertex = (shader_code){source_vert, sizeof source_vert};
    } else if (d->adaptive) {
        adaptive_describe(d->adaptive, &desc);
        constants = specialize(&d->adaptive->info->features, sizeof(uint32_t), entries);
        vertex = (shader_code){adaptive_vert, sizeof adaptive_vert};
    } else {
        vertex_buffers_describe(&desc);
    }
    desc.vertex_specialization = &constants;
    desc.depth = d->wire || d->finish == FINISH_BLENDED ? DEPTH_TESTED : DEPTH_WRITTEN;
    bool ok = shader_create(g, &desc.vertex, vertex.words, vertex.bytes, error) &&
              plain_pipeline_create(g, &d->studio->target, desc, &p->buffers, error);
    vkDestroyShaderModule(g->device, desc.vertex, NULL);
    return ok;
}

bool look_pipeline_create(look_pipeline *p, const look_desc *desc, burnish_error *error) {
    const gpu *g = &desc->studio->gpu;
    const options *o = desc->options;
    bool patches = o->route.at[0] == ROUTE_PATCHES;
    VkPipelineRasterizationStateCreateInfo rasterization = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
        .polygonMode = desc->wire ? VK_POLYGON_MODE_LINE : VK_POLYGON_MODE_FILL,
        .cullMode =
            o->cull == CULL_BACK && !desc->two_sided ? VK_CULL_MODE_BACK_BIT : VK_CULL_MODE_NONE,
        .depthBiasEnable = o->wireframe && !desc->wire,
        .depthBiasConstantFactor = -16,
        .depthBiasSlopeFactor = -1.5f,
        .lineWidth = 1};
    /* As shaders/app/surface.frag numbers them. */
    const uint32_t constants[] = {desc->wire ? SHADE_COUNT : o->shade,
                                  desc->materials->textured,
                                  patches && !o->level.at[0] &&
                                      g->features.fragmentStoresAndAtomics,
                                  desc->materials->normal_mapped,
                                  desc->materials->corner_colors != NULL,
                                  o->show_edges,
                                  desc->materials->physical,
                                  !desc->materials->corner_leans || desc->source ? 0u
                                  : desc->materials->still                       ? 2u
                                                                                 : 1u,
                                  desc->finish,
                                  patches && desc->repeats};
    VkSpecializationMapEntry entries[COUNT_OF(constants)];
    const VkSpecializationInfo specialization = specialize(constants, sizeof constants, entries);

    VkShaderModule own = VK_NULL_HANDLE,
                   users = desc->wire ? VK_NULL_HANDLE : desc->studio->fragment.module;
    const shader_code
        shaders[] = {{buffers_frag, sizeof buffers_frag},
                     {buffers_cut_frag, sizeof buffers_cut_frag},
                     {surface_frag, sizeof surface_frag},
                     {surface_cut_frag, sizeof surface_cut_frag}},
        shader = shaders[2 * (patches || desc->adaptive) + (desc->finish != FINISH_OPAQUE)];
    bool ok = users || shader_create(g, &own, shader.words, shader.bytes, error);
    plain_desc shared = {.layout = desc->bindings->layout,
                         .fragment = users ? users : own,
                         .specialization = users ? NULL : &specialization,
                         .rasterization = &rasterization};
    ok = ok && (patches ? create_for_patches(p, desc, &shared, error)
                        : create_for_buffers(p, desc, shared, error));
    vkDestroyShaderModule(g->device, own, NULL);
    return ok;
}

void look_pipeline_destroy(look_pipeline *p, const gpu *g) {
    burnish_vk_pipeline_destroy(p->patches);
    vkDestroyPipeline(g->device, p->buffers, NULL);
    *p = (look_pipeline){NULL, VK_NULL_HANDLE};
}
