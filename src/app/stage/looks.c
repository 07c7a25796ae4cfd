#include "stage/looks.h"

#include "spirv.h"

bool same_pipelines(const options *a, const options *b) {
    return a->shade == b->shade && a->wireframe == b->wireframe && a->cull == b->cull &&
           a->show_edges == b->show_edges && a->route.at[0] == b->route.at[0] &&
           !a->level.at[0] == !b->level.at[0];
}

static bool create_pass(look_pipeline *p, const look_desc *d, const plain_desc *shared,
                        burnish_error *error) {
    burnish_vk_pass_desc desc = target_pass_desc(&d->studio->target);
    desc.rasterization = shared->rasterization;
    VkPipelineDepthStencilStateCreateInfo depth = *desc.depth_stencil;
    depth.depthWriteEnable = d->finish != FINISH_BLENDED;
    desc.depth_stencil = &depth;
    desc.blend = d->wire || d->finish == FINISH_BLENDED ? &blend_over : NULL;
    desc.fragment = shared->fragment;
    desc.specialization = shared->specialization;
    desc.layout = shared->layout;
    desc.push_stages = SHARED_PUSH_STAGES;
    desc.scene_set = SCENE_SET;
    desc.name = d->wire ? "wireframe" : "surface";
    return burnish_vk_pass_create(d->scene, &desc, &p->pass, error);
}

/* Constant i is word i of the values. `entries` has room for them all. */
static VkSpecializationInfo specialize(const void *values, size_t bytes,
                                       VkSpecializationMapEntry *entries) {
    const uint32_t word = sizeof(uint32_t), count = (uint32_t)bytes / word;
    for (uint32_t i = 0; i < count; i++)
        entries[i] = (VkSpecializationMapEntry){i, i * word, word};
    return (VkSpecializationInfo){count, entries, bytes, values};
}

static bool create_for_source(look_pipeline *p, const look_desc *d, plain_desc desc,
                              burnish_error *error) {
    const gpu *g = &d->studio->gpu;
    VkSpecializationMapEntry entries[sizeof(source_constants) / sizeof(uint32_t)];
    const VkSpecializationInfo constants =
        specialize(&d->source->constants, sizeof d->source->constants, entries);
    source_mesh_describe(&desc);
    desc.vertex_specialization = &constants;
    desc.depth = d->wire || d->finish == FINISH_BLENDED ? DEPTH_TESTED : DEPTH_WRITTEN;
    bool ok = shader_create(g, &desc.vertex, source_vert, sizeof source_vert, error) &&
              plain_pipeline_create(g, &d->studio->target, desc, &p->source, error);
    vkDestroyShaderModule(g->device, desc.vertex, NULL);
    return ok;
}

bool look_pipeline_create(look_pipeline *p, const look_desc *desc, burnish_error *error) {
    const gpu *g = &desc->studio->gpu;
    const options *o = desc->options;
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
                                  desc->materials->normal_mapped,
                                  desc->materials->corner_colors != NULL,
                                  o->show_edges,
                                  desc->materials->physical,
                                  !desc->materials->corner_leans || desc->source ? 0u
                                  : desc->materials->still                       ? 2u
                                                                                 : 1u,
                                  desc->finish};
    VkSpecializationMapEntry entries[COUNT_OF(constants)];
    const VkSpecializationInfo specialization = specialize(constants, sizeof constants, entries);

    VkShaderModule users = desc->wire ? VK_NULL_HANDLE : desc->studio->fragment.module;
    const bool discards = desc->finish != FINISH_OPAQUE;
    if (!users && !shader_create(g, &p->fragment, discards ? surface_cut_frag : surface_frag,
                                 discards ? sizeof surface_cut_frag : sizeof surface_frag, error))
        return false;
    const plain_desc shared = {.layout = desc->bindings->layout,
                               .fragment = users ? users : p->fragment,
                               .specialization = users ? NULL : &specialization,
                               .rasterization = &rasterization};
    return desc->source ? create_for_source(p, desc, shared, error)
                        : create_pass(p, desc, &shared, error);
}

void look_pipeline_destroy(look_pipeline *p, const gpu *g) {
    burnish_vk_pass_destroy(p->pass);
    vkDestroyPipeline(g->device, p->source, NULL);
    vkDestroyShaderModule(g->device, p->fragment, NULL);
    *p = (look_pipeline){.pass = NULL};
}
