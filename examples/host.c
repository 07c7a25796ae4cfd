/* A Vulkan host that loads a character, plays it, and draws it with geometry of its own: one depth
 * buffer, a shadow pass, and its own fragment shader. It writes host.ppm. Give it a model, such as
 * octopus.glb. docs/embedding.md walks through it. */
#include "engine.h"
#include "shaders.h"

#include <burnish/io.h>
#include <stdio.h>

enum { FRAMES = 3 };
enum { CAMERA, SUN, VIEWS };

/* Burnish's push constants come first, and the ground's matrix reuses those bytes. The light
 * follows them. */
static const VkPushConstantRange ranges[] = {
    {BURNISH_VK_PASS_PUSH_STAGES, 0, BURNISH_VK_PASS_PUSH_BYTES},
    {VK_SHADER_STAGE_FRAGMENT_BIT, BURNISH_VK_PASS_PUSH_BYTES, sizeof(float[3])}};
static const float light[3] = {-0.7f, 0.9f, 1.3f}; /* yaw, pitch and radius */

/* Begins the main pass with the host's own ground, and leaves its bindings for the character. */
static void draw_ground(const engine *e, bindings with, VkPipeline ground,
                        const float clip_from_world[16]) {
    engine_transition(e, &e->shadow, VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
                      VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
    engine_begin_pass(e, &e->color, &e->depth);
    vkCmdBindDescriptorSets(e->commands, VK_PIPELINE_BIND_POINT_GRAPHICS, with.layout, 0, 1,
                            &with.set, 0, NULL);
    vkCmdPushConstants(e->commands, with.layout, ranges[0].stageFlags, 0, sizeof(float[16]),
                       clip_from_world);
    vkCmdPushConstants(e->commands, with.layout, ranges[1].stageFlags, ranges[1].offset,
                       sizeof light, light);
    vkCmdBindPipeline(e->commands, VK_PIPELINE_BIND_POINT_GRAPHICS, ground);
    vkCmdDraw(e->commands, 6, 1, 0, 0);
}

int main(int argc, char **argv) {
    snprintf(error.message, sizeof error.message, "usage: host MODEL");
    must(argc == 2);
    engine e;
    engine_start(&e);
    VkShaderModule fragment = engine_shader(&e, shadowed_frag, sizeof shadowed_frag);
    const bindings shading = engine_bindings(&e, NULL, 0, ranges, 2);
    VkPipeline ground =
        engine_pipeline(&e, shading.layout, engine_shader(&e, ground_vert, sizeof ground_vert),
                        VK_NULL_HANDLE, VK_NULL_HANDLE, fragment);

    /* 1. Once: a scene, and a pass for each of the host's own. */
    burnish_scene *scene;
    burnish_vk_scene *on_gpu;
    burnish_vk_pass *shadow_pass, *main_pass;
    const burnish_editing editing = {.warm_schemes = 1u << BURNISH_CATMULL_CLARK};
    const burnish_scene_desc desc = {
        .attributes = BURNISH_NORMAL, .back_end = BURNISH_TESSELLATOR, .editing = &editing};
    const burnish_vk_pass_desc depth_only = {.depth_format = DEPTH_FORMAT};
    const burnish_vk_pass_desc shaded = {.color_count = 1,
                                         .color_formats = &(VkFormat){COLOR_FORMAT},
                                         .depth_format = DEPTH_FORMAT,
                                         .fragment = fragment,
                                         .layout = shading.layout,
                                         .scene_set = SCENE_SET};
    must(burnish_scene_create(&desc, &scene, &error));
    must(burnish_vk_scene_create(e.renderer, &(burnish_vk_scene_desc){scene}, &on_gpu, &error));
    must(burnish_vk_pass_create(on_gpu, &depth_only, &shadow_pass, &error));
    must(burnish_vk_pass_create(on_gpu, &shaded, &main_pass, &error));

    /* 2. At any time: a model becomes a mesh, with one copy that moves, and one instance of that.
     */
    burnish_model *model;
    burnish_player *player;
    burnish_surface *surface;
    burnish_pose *rest;
    uint32_t mesh, instance;
    must(burnish_model_load(&(burnish_model_desc){.path = argv[1]}, &model, &error));
    must(burnish_player_create(model, &player, &error));
    const burnish_surface_desc smooth = burnish_model_get_surface_desc(model);
    must(burnish_surface_create(&smooth, &surface, &error));
    must(burnish_pose_create(surface, &rest, &error));
    must(burnish_pose_update(rest, &(burnish_update){smooth.cage.positions}, &error));
    must(burnish_scene_add_mesh(scene, &(burnish_scene_mesh){rest, .copies = 1}, &mesh, &error));
    must(burnish_scene_add_instance(scene, mesh, NULL, &instance, &error));
    stand_in_crowd(&smooth.cage, 0, 1,
                   burnish_scene_edit_instance(scene, instance)->world_from_object);

    burnish_view views[VIEWS] = {{.viewport = {SIZE, SIZE}}, {.viewport = {SIZE, SIZE}}};
    look_from(0.5f, 0.45f, 1.2f, views[CAMERA].clip_from_world);
    look_from(light[0], light[1], light[2], views[SUN].clip_from_world);
    for (int frame = 0; frame < FRAMES; frame++) {
        /* 3. Each frame: a pose, and one tessellation for both views, outside any pass. */
        const burnish_update posed = {burnish_player_pose(player, 0, frame / 24.0)};
        must(burnish_scene_pose(scene, mesh, 0, &posed, &error));
        must(burnish_vk_scene_tessellate(on_gpu, e.commands, &(burnish_vk_frame){{views, VIEWS}},
                                         &error));

        /* 4. And one call in each pass. */
        engine_begin_pass(&e, NULL, &e.shadow);
        must(burnish_vk_pass_draw(shadow_pass, e.commands, &(burnish_vk_pass_draw_desc){SUN},
                                  &error));
        vkCmdEndRendering(e.commands);
        draw_ground(&e, shading, ground, views[CAMERA].clip_from_world);
        must(burnish_vk_pass_draw(main_pass, e.commands, &(burnish_vk_pass_draw_desc){CAMERA},
                                  &error));
        vkCmdEndRendering(e.commands);
        engine_submit(&e);
    }
    engine_save(&e, "host.ppm");

    /* 5. Once the GPU has finished. The passes go with their scene. */
    burnish_vk_scene_destroy(on_gpu);
    burnish_scene_destroy(scene);
    burnish_pose_destroy(rest);
    burnish_surface_destroy(surface);
    burnish_player_destroy(player);
    burnish_model_destroy(model);
    engine_stop(&e);
    return 0;
}
