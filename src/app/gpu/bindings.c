#include "gpu/bindings.h"

#include "gpu/texture.h"

#include <string.h>

/* No device asks for more alignment than this. */
enum { SLOT_BYTES = 256 };

#define MORE_MAP(i)                                                                                \
    {                                                                                              \
        BINDING_MORE_MAPS + (i), VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1,                     \
            VK_SHADER_STAGE_FRAGMENT_BIT, NULL                                                     \
    }

static const VkDescriptorSetLayoutBinding slots[BINDING_COUNT] = {
    {BINDING_HEIGHTS, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_ALL, NULL},
    {BINDING_TEXTURE, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_ALL, NULL},
    {BINDING_VIEW, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC, 1, VK_SHADER_STAGE_ALL, NULL},
    {BINDING_NORMALS, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_ALL, NULL},
    {BINDING_MATERIAL, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1, VK_SHADER_STAGE_ALL, NULL},
    MORE_MAP(0),
    MORE_MAP(1),
    MORE_MAP(2),
    MORE_MAP(3)};

typedef struct material_uniforms {
    float rows[2][2][4]; /* of the texture's matrix, and the normal map's */
    float normal_scale, roughness, metal, alpha;
    float emission[3], alpha_cutoff;
    float more_rows[BURNISH_MAP_KINDS - BURNISH_MAP_EMISSION][2][4];
    float vertex_colors; /* 1 or 0 */
} material_uniforms;

static bool create_layouts(const gpu *g, bindings *b, uint32_t sets, burnish_error *error) {
    const VkPushConstantRange ranges[2] = {
        {SHARED_PUSH_STAGES, 0, BURNISH_VK_PUSH_BYTES},
        {OWN_PUSH_STAGES, BURNISH_VK_PUSH_BYTES, OWN_PUSH_BYTES}};
    const VkDescriptorPoolSize sizes[3] = {
        {slots[BINDING_TEXTURE].descriptorType, (1 + BURNISH_MAP_KINDS) * sets},
        {slots[BINDING_MATERIAL].descriptorType, sets},
        {slots[BINDING_VIEW].descriptorType, sets}};
    VkDescriptorSetLayoutCreateInfo set = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                                           NULL, 0, BINDING_COUNT, slots};
    VkDescriptorSetLayout both[2] = {[SCENE_SET] =
                                         burnish_vk_renderer_get_scene_set_layout(g->renderer)};
    VkPipelineLayoutCreateInfo layout = {
        VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, NULL, 0, COUNT_OF(both), both, 2, ranges};
    VkDescriptorPoolCreateInfo pool = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, 0, sets, COUNT_OF(sizes), sizes};
    if (!VK(error, vkCreateDescriptorSetLayout(g->device, &set, NULL, &b->set_layout)))
        return false;
    both[OWN_SET] = b->set_layout;
    return VK(error, vkCreatePipelineLayout(g->device, &layout, NULL, &b->layout)) &&
           VK(error, vkCreateDescriptorPool(g->device, &pool, NULL, &b->pool));
}

static bool create_samplers(const gpu *g, bindings *b, burnish_error *error) {
    static const VkSamplerAddressMode modes[WRAP_MODES] = {
        [BURNISH_REPEAT] = VK_SAMPLER_ADDRESS_MODE_REPEAT,
        [BURNISH_CLAMP] = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        [BURNISH_MIRROR] = VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT};
    VkSamplerCreateInfo plain = {.sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
                                 .magFilter = VK_FILTER_LINEAR,
                                 .minFilter = VK_FILTER_LINEAR,
                                 .mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR,
                                 .maxLod = VK_LOD_CLAMP_NONE};
    VkSamplerCreateInfo fine = plain;

    fine.maxAnisotropy = 8;
    for (int i = 0; i < SAMPLERS; i++) {
        fine.magFilter = i % 2 ? VK_FILTER_NEAREST : VK_FILTER_LINEAR;
        fine.addressModeU = modes[i / 2 % WRAP_MODES];
        fine.addressModeV = modes[i / 2 / WRAP_MODES];
        fine.anisotropyEnable = i % 2 == 0 && g->features.samplerAnisotropy &&
                                g->properties.deviceType != VK_PHYSICAL_DEVICE_TYPE_CPU;
        if (!VK(error, vkCreateSampler(g->device, &fine, NULL, &b->colors[i])))
            return false;
    }
    return VK(error, vkCreateSampler(g->device, &plain, NULL, &b->heights));
}

bool bindings_create(const gpu *g, bindings *b, uint32_t sets, const burnish_heights *heights,
                     burnish_error *error) {
    if (!create_layouts(g, b, sets, error) || !create_samplers(g, b, error) ||
        !buffer_create(g, &b->materials, (size_t)sets * SLOT_BYTES,
                       VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, error) ||
        !texture_create(g, &b->white, TEXTURE_COLOR, &(uint32_t){UINT32_MAX}, 1, 1, error) ||
        !buffer_create(g, &b->views, (size_t)FRAMES_IN_FLIGHT * SLOT_BYTES,
                       VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, error))
        return false;
    memset(b->views.data, 0, b->views.size);
    return !heights || texture_create(g, &b->height_map, TEXTURE_HEIGHT, heights->values,
                                      heights->width, heights->height, error);
}

void bindings_destroy(const gpu *g, bindings *b) {
    if (!b->set_layout)
        return;
    buffer_destroy(g, &b->views);
    image_destroy(g, &b->white);
    image_destroy(g, &b->height_map);
    buffer_destroy(g, &b->materials);
    for (int i = 0; i < SAMPLERS; i++)
        vkDestroySampler(g->device, b->colors[i], NULL);
    vkDestroySampler(g->device, b->heights, NULL);
    vkDestroyDescriptorPool(g->device, b->pool, NULL);
    vkDestroyPipelineLayout(g->device, b->layout, NULL);
    vkDestroyDescriptorSetLayout(g->device, b->set_layout, NULL);
    *b = (bindings){.layout = VK_NULL_HANDLE};
}

static VkDescriptorImageInfo sampled(const bindings *b, const image *i, VkSampler sampler) {
    return (VkDescriptorImageInfo){sampler, i && i->view ? i->view : b->white.view,
                                   VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
}

bool bindings_add_set(const gpu *g, bindings *b, material_images images, VkDescriptorSet *set,
                      burnish_error *error) {
    VkDescriptorSetAllocateInfo one = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL,
                                       b->pool, 1, &b->set_layout};
    if (!VK(error, vkAllocateDescriptorSets(g->device, &one, set)))
        return false;
    const burnish_material none = {.name = NULL}, *m = images.values ? images.values : &none;
    size_t offset = (size_t)b->set_count++ * SLOT_BYTES;
    material_uniforms uniforms = {.normal_scale =
                                      images.images[BURNISH_MAP_NORMAL] ? m->normal_scale : 0,
                                  m->roughness,
                                  m->metal,
                                  m->alpha,
                                  {m->emission[0], m->emission[1], m->emission[2]},
                                  m->alpha_cutoff,
                                  .vertex_colors = m->ignores_vertex_colors ? 0.0f : 1.0f};
    VkDescriptorImageInfo textures[BINDING_COUNT] = {[BINDING_HEIGHTS] =
                                                         sampled(b, &b->height_map, b->heights)};
    for (int kind = 0, more = -BURNISH_MAP_EMISSION; kind < BURNISH_MAP_KINDS; kind++, more++) {
        const burnish_sampling *s = &images.samplings[kind];
        for (int row = 0; row < 2; row++)
            memcpy(more < 0 ? uniforms.rows[kind][row] : uniforms.more_rows[more][row],
                   s->matrix[row], sizeof(float[3]));
        textures[more >= 0 ? BINDING_MORE_MAPS + more
                 : kind    ? BINDING_NORMALS
                           : BINDING_TEXTURE] =
            sampled(b, images.images[kind],
                    b->colors[s->nearest + 2 * (s->wrap[0] + WRAP_MODES * s->wrap[1])]);
    }
    memcpy((char *)b->materials.data + offset, &uniforms, sizeof uniforms);
    const VkDescriptorBufferInfo buffers[BINDING_COUNT] = {
        [BINDING_VIEW] = {b->views.handle, 0, sizeof(view_uniforms)},
        [BINDING_MATERIAL] = {b->materials.handle, offset, sizeof uniforms}};
    for (uint32_t i = 0; i < BINDING_COUNT; i++) {
        VkWriteDescriptorSet write = {.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                      .dstSet = *set,
                                      .dstBinding = i,
                                      .descriptorCount = 1,
                                      .descriptorType = slots[i].descriptorType,
                                      .pImageInfo = &textures[i],
                                      .pBufferInfo = &buffers[i]};
        vkUpdateDescriptorSets(g->device, 1, &write, 0, NULL);
    }
    return true;
}

void bindings_bind(const bindings *b, VkCommandBuffer commands, VkDescriptorSet set,
                   uint32_t slot) {
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, b->layout, 0, 1, &set, 1,
                            &(uint32_t){slot * SLOT_BYTES});
}

void bindings_push(const bindings *b, VkCommandBuffer commands, const void *data) {
    vkCmdPushConstants(commands, b->layout, OWN_PUSH_STAGES, BURNISH_VK_PUSH_BYTES, OWN_PUSH_BYTES,
                       data);
}

void bindings_set_view(const bindings *b, uint32_t slot, view_uniforms view) {
    memcpy((char *)b->views.data + (size_t)slot * SLOT_BYTES, &view, sizeof view);
}
