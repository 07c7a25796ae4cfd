/* A Vulkan host that draws a Burnish mesh with geometry of its own: one depth buffer, a shadow
 * pass, and its own fragment shader. It writes host.ppm. docs/embedding.md walks through it. */
#include "engine.h"

#include <math.h>
#include <string.h>

static const uint32_t ground_vert[] =
#include "ground.vert.inc"
    ;
static const uint32_t shadowed_frag[] =
#include "shadowed.frag.inc"
    ;

/* The host's shaders, and what they bind. */
typedef struct material {
    VkShaderModule vertex, fragment;
    VkSampler sampler;
    VkDescriptorSetLayout set_layout;
    VkDescriptorPool pool;
    VkDescriptorSet set;
    VkPipelineLayout layout;
    VkPipeline ground;
} material;

/* Burnish's push constants come first; the ground's matrix reuses those bytes. The light's
 * direction follows them. */
#define FIRST_STAGES (BURNISH_VK_PUSH_STAGES | VK_SHADER_STAGE_VERTEX_BIT)
static const VkPushConstantRange ranges[] = {
    {FIRST_STAGES, 0, BURNISH_VK_PUSH_BYTES},
    {VK_SHADER_STAGE_FRAGMENT_BIT, BURNISH_VK_PUSH_BYTES, sizeof(float[3])}};

static VkShaderModule make_shader(const engine *e, const uint32_t *code, size_t bytes) {
    VkShaderModule module;
    VkShaderModuleCreateInfo info = {VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, NULL, 0, bytes,
                                     code};
    must_vk(vkCreateShaderModule(e->device, &info, NULL, &module));
    return module;
}

static void make_layout(const engine *e, material *m) {
    const VkDescriptorType type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
    VkSamplerCreateInfo sampler = {VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO, .compareEnable = VK_TRUE,
                                   VK_COMPARE_OP_LESS};
    must_vk(vkCreateSampler(e->device, &sampler, NULL, &m->sampler));
    VkDescriptorSetLayoutBinding binding = {0, type, 1, VK_SHADER_STAGE_FRAGMENT_BIT};
    VkDescriptorSetLayoutCreateInfo set = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                                           NULL, 0, 1, &binding};
    must_vk(vkCreateDescriptorSetLayout(e->device, &set, NULL, &m->set_layout));
    VkDescriptorPoolCreateInfo pool = {VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
                                       NULL,
                                       0,
                                       1,
                                       1,
                                       &(VkDescriptorPoolSize){type, 1}};
    must_vk(vkCreateDescriptorPool(e->device, &pool, NULL, &m->pool));
    VkDescriptorSetAllocateInfo one = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL,
                                       m->pool, 1, &m->set_layout};
    must_vk(vkAllocateDescriptorSets(e->device, &one, &m->set));
    VkDescriptorImageInfo shadow = {m->sampler, e->shadow.view,
                                    VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
    VkWriteDescriptorSet write = {
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, m->set, 0, 0, 1, type, &shadow};
    vkUpdateDescriptorSets(e->device, 1, &write, 0, NULL);
    VkPipelineLayoutCreateInfo layout = {
        VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, NULL, 0, 1, &m->set_layout, 2, ranges};
    must_vk(vkCreatePipelineLayout(e->device, &layout, NULL, &m->layout));
}

#define STATE(name, NAME, ...)                                                                     \
    &(VkPipeline##name##StateCreateInfo) {                                                         \
        VK_STRUCTURE_TYPE_PIPELINE_##NAME##_STATE_CREATE_INFO, __VA_ARGS__                         \
    }

static void make_ground_pipeline(const engine *e, material *m) {
    const VkStructureType stage = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO;
    const VkPipelineShaderStageCreateInfo stages[] = {
        {stage, .stage = VK_SHADER_STAGE_VERTEX_BIT, m->vertex, "main"},
        {stage, .stage = VK_SHADER_STAGE_FRAGMENT_BIT, m->fragment, "main"}};
    const VkPipelineColorBlendAttachmentState opaque = {.colorWriteMask = 15};
    const VkDynamicState dynamic[] = {VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR};
    VkPipelineRenderingCreateInfo formats = {VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
                                             NULL,
                                             0,
                                             1,
                                             &(VkFormat){COLOR_FORMAT},
                                             DEPTH_FORMAT};
    VkGraphicsPipelineCreateInfo info = {
        VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        &formats,
        0,
        2,
        stages,
        STATE(VertexInput, VERTEX_INPUT, NULL),
        STATE(InputAssembly, INPUT_ASSEMBLY, .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP),
        NULL,
        STATE(Viewport, VIEWPORT, .viewportCount = 1, .scissorCount = 1),
        STATE(Rasterization, RASTERIZATION, .lineWidth = 1),
        STATE(Multisample, MULTISAMPLE, .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT),
        STATE(DepthStencil, DEPTH_STENCIL, .depthTestEnable = VK_TRUE, VK_TRUE, VK_COMPARE_OP_LESS),
        STATE(ColorBlend, COLOR_BLEND, .attachmentCount = 1, &opaque),
        STATE(Dynamic, DYNAMIC, .dynamicStateCount = 2, dynamic),
        m->layout};
    must_vk(vkCreateGraphicsPipelines(e->device, VK_NULL_HANDLE, 1, &info, NULL, &m->ground));
}

static void destroy_material(const engine *e, const material *m) {
    vkDestroyPipeline(e->device, m->ground, NULL);
    vkDestroyPipelineLayout(e->device, m->layout, NULL);
    vkDestroyDescriptorPool(e->device, m->pool, NULL);
    vkDestroyDescriptorSetLayout(e->device, m->set_layout, NULL);
    vkDestroySampler(e->device, m->sampler, NULL);
    vkDestroyShaderModule(e->device, m->vertex, NULL);
    vkDestroyShaderModule(e->device, m->fragment, NULL);
}

/* A ring of square section, standing on its rim and sunk a little into the ground. */
enum { RINGS = 6, POINTS = 4 * RINGS };

static void make_cage(float positions[POINTS][3], uint32_t quads[POINTS][4]) {
    for (uint32_t i = 0; i < POINTS; i++) {
        uint32_t ring = i / 4, k = i % 4, next = (ring + 1) % RINGS;
        float angle = 6.2832f * (float)ring / RINGS, radius = k == 1 || k == 2 ? 1.3f : 0.6f;
        memcpy(positions[i],
               (float[]){radius * cosf(angle), radius * sinf(angle), k < 2 ? -0.4f : 0.4f},
               sizeof positions[i]);
        memcpy(quads[i],
               (uint32_t[]){i, 4 * next + k, 4 * next + (k + 1) % 4, 4 * ring + (k + 1) % 4},
               sizeof quads[i]);
    }
}

int main(void) {
    engine e;
    engine_start(&e);
    material m = {make_shader(&e, ground_vert, sizeof ground_vert),
                  make_shader(&e, shadowed_frag, sizeof shadowed_frag)};
    make_layout(&e, &m);
    make_ground_pipeline(&e, &m);

    /* 1. At load time: a surface from the topology, and its mesh on the GPU. */
    float positions[POINTS][3];
    uint32_t quads[POINTS][4];
    make_cage(positions, quads);
    burnish_surface *surface;
    burnish_vk_mesh *mesh;
    burnish_cage cage = {
        .vertex_count = POINTS, .face_count = POINTS, .indices = (uint32_t *)quads};
    must(burnish_surface_create(&(burnish_surface_desc){.cage = cage}, &surface, &error));
    must(burnish_vk_mesh_create(e.renderer, &(burnish_vk_mesh_desc){.surface = surface}, &mesh,
                                &error));

    /* 2. A pipeline for each pass. */
    burnish_vk_pipeline *shadow_pass, *main_pass;
    burnish_vk_pipeline_desc depth_only = {.depth_format = DEPTH_FORMAT};
    burnish_vk_pipeline_desc shaded = {.color_count = 1,
                                       .color_formats = &(VkFormat){COLOR_FORMAT},
                                       .depth_format = DEPTH_FORMAT,
                                       .fragment = m.fragment,
                                       .layout = m.layout,
                                       .push_stages = FIRST_STAGES};
    must(burnish_vk_pipeline_create(e.renderer, &depth_only, &shadow_pass, &error));
    must(burnish_vk_pipeline_create(e.renderer, &shaded, &main_pass, &error));
    must(burnish_vk_pipeline_prepare(shadow_pass, mesh, &error));
    must(burnish_vk_pipeline_prepare(main_pass, mesh, &error));

    /* 3. Each frame: new positions, uploaded outside any pass. */
    must(burnish_vk_mesh_update(mesh, 0, &(burnish_update){.positions = (float *)positions},
                                &error));
    burnish_vk_mesh_upload(mesh, e.commands);

    /* 4. The shadow pass. */
    const float light[3] = {-0.7f, 0.9f, 3}; /* yaw, pitch and radius */
    burnish_vk_draw_desc draw = {.mesh = mesh, .viewport = {SIZE, SIZE}};
    look_from(light[0], light[1], light[2], draw.clip_from_object);
    engine_begin_pass(&e, NULL, &e.shadow);
    must(burnish_vk_draw(shadow_pass, e.commands, &draw, &error));
    vkCmdEndRendering(e.commands);
    engine_transition(&e, &e.shadow, VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
                      VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);

    /* 5. The main pass: the host's ground and then the mesh, with one set of bindings. */
    look_from(0.5f, 0.45f, 2.6f, draw.clip_from_object);
    engine_begin_pass(&e, &e.color, &e.depth);
    vkCmdBindDescriptorSets(e.commands, VK_PIPELINE_BIND_POINT_GRAPHICS, m.layout, 0, 1, &m.set, 0,
                            NULL);
    vkCmdPushConstants(e.commands, m.layout, VK_SHADER_STAGE_FRAGMENT_BIT, BURNISH_VK_PUSH_BYTES,
                       sizeof light, light);
    vkCmdPushConstants(e.commands, m.layout, FIRST_STAGES, 0, sizeof draw.clip_from_object,
                       draw.clip_from_object);
    vkCmdBindPipeline(e.commands, VK_PIPELINE_BIND_POINT_GRAPHICS, m.ground);
    vkCmdDraw(e.commands, 4, 1, 0, 0);
    must(burnish_vk_draw(main_pass, e.commands, &draw, &error));
    vkCmdEndRendering(e.commands);
    engine_save(&e, "host.ppm");

    /* 6. Once the GPU has finished. */
    burnish_vk_pipeline_destroy(shadow_pass);
    burnish_vk_pipeline_destroy(main_pass);
    burnish_vk_mesh_destroy(mesh);
    burnish_surface_destroy(surface);
    destroy_material(&e, &m);
    engine_stop(&e);
    return 0;
}
