/* A Vulkan host that draws a Burnish mesh with geometry of its own: one depth buffer, a shadow
 * pass, and its own fragment shader. It writes host.ppm. docs/embedding.md walks through it. */
#include "engine.h"
#include "shaders.h"

#include <math.h>
#include <string.h>

/* Burnish's push constants come first; the ground's matrix reuses those bytes. The light's
 * direction follows them. */
#define FIRST_STAGES (BURNISH_VK_PUSH_STAGES | VK_SHADER_STAGE_VERTEX_BIT)
static const VkPushConstantRange ranges[] = {
    {FIRST_STAGES, 0, BURNISH_VK_PUSH_BYTES},
    {VK_SHADER_STAGE_FRAGMENT_BIT, BURNISH_VK_PUSH_BYTES, sizeof(float[3])}};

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
    VkShaderModule vertex = engine_shader(&e, ground_vert, sizeof ground_vert);
    VkShaderModule fragment = engine_shader(&e, shadowed_frag, sizeof shadowed_frag);
    bindings m = engine_bindings(&e, NULL, 0, ranges, 2);
    VkPipeline ground =
        engine_pipeline(&e, m.layout, vertex, VK_NULL_HANDLE, VK_NULL_HANDLE, fragment);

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
                                       .fragment = fragment,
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
    vkCmdBindPipeline(e.commands, VK_PIPELINE_BIND_POINT_GRAPHICS, ground);
    vkCmdDraw(e.commands, 6, 1, 0, 0);
    must(burnish_vk_draw(main_pass, e.commands, &draw, &error));
    vkCmdEndRendering(e.commands);
    engine_save(&e, "host.ppm");

    /* 6. Once the GPU has finished. */
    burnish_vk_pipeline_destroy(shadow_pass);
    burnish_vk_pipeline_destroy(main_pass);
    burnish_vk_mesh_destroy(mesh);
    burnish_surface_destroy(surface);
    engine_stop(&e);
    return 0;
}
