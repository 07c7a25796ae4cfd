/* A whole frame on the GPU. The host skins a model in its own compute shader. Burnish makes patches
 * of the result, and draws an instanced crowd with shadows into crowd.ppm, and its motion vectors
 * into motion.ppm. The CPU only poses joints. Give it a skinned model, such as octopus.glb. */
#include "engine.h"
#include "shaders.h"

#include <burnish/io.h>
#include <math.h>
#include <stddef.h>
#include <stdio.h>

/* Instances share a few poses. */
enum { ROW = 6, INSTANCES = ROW * ROW, COPIES = 8, SKIN_GROUP = 64 };

/* As in crowd.frag. */
typedef struct scene {
    float camera[16], light[16];
    burnish_vk_instance ground, instances[INSTANCES];
} scene;

typedef struct host_constants {
    VkDeviceAddress scene;
    uint32_t first_instance, show_motion;
} host_constants;

typedef struct crowd {
    engine e;
    burnish_model *model;
    burnish_player *player;
    burnish_surface *surface, *square;
    burnish_vk_mesh *mesh, *ground;
    burnish_vk_pipeline *update, *shadow_pass, *main_pass;
    uint32_t counts[2]; /* vertices and joints */
    buffer joints, posed, scene;
    bindings skin_bindings, shading;
    VkPipeline skin;
} crowd;

static void make_skin(crowd *c) {
    engine *e = &c->e;
    burnish_skin skin = burnish_model_get_skin(c->model);
    uint32_t vertices = c->counts[0] = burnish_model_get_info(c->model)->cage.vertex_count;
    c->counts[1] = skin.joint_count;
    snprintf(error.message, sizeof error.message, "the model has no joints");
    must(skin.joint_count > 0);
    c->joints = engine_buffer(e, NULL, sizeof(float[3][4]) * skin.joint_count * COPIES);
    c->posed = engine_gpu_buffer(e, sizeof(float[3]) * vertices * COPIES);
    const buffer buffers[] = {
        engine_buffer(e, skin.bind_positions, vertices * sizeof(float[3])),
        engine_buffer(e, skin.influence_ends, vertices * sizeof(uint32_t)),
        engine_buffer(e, skin.influences,
                      skin.influence_ends[vertices - 1] * sizeof(burnish_influence)),
        c->joints, c->posed};
    c->skin_bindings = engine_bindings(
        e, buffers, 5, &(VkPushConstantRange){VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof c->counts}, 1);
    c->skin = engine_compute_pipeline(e, c->skin_bindings.layout,
                                      engine_shader(e, skin_comp, sizeof skin_comp));
}

static void make_meshes(crowd *c) {
    const float edge = ROW * 0.55f,
                square[] = {-edge, 0, edge, edge, 0, edge, edge, 0, -edge, -edge, 0, -edge};
    burnish_surface_desc smooth = {burnish_model_get_info(c->model)->cage, .isolate = 1};
    burnish_surface_desc flat = {
        {.vertex_count = 4, .face_count = 1, .indices = (uint32_t[]){0, 1, 2, 3}}};
    must(burnish_surface_create(&smooth, &c->surface, &error));
    must(burnish_surface_create(&flat, &c->square, &error));
    burnish_vk_mesh_desc desc = {c->surface, .copies = COPIES, .gpu_updates = true, .motion = true};
    must(burnish_vk_mesh_create(c->e.renderer, &desc, &c->mesh, &error));
    must(burnish_vk_mesh_create(c->e.renderer, &(burnish_vk_mesh_desc){c->square, .motion = true},
                                &c->ground, &error));
    must(burnish_vk_mesh_update(c->ground, 0, &(burnish_update){.positions = square}, &error));
}

static void make_pipelines(crowd *c) {
    engine *e = &c->e;
    const VkPushConstantRange ranges[] = {
        {BURNISH_VK_PUSH_STAGES, 0, BURNISH_VK_PUSH_BYTES},
        {VK_SHADER_STAGE_FRAGMENT_BIT, BURNISH_VK_PUSH_BYTES, sizeof(host_constants)}};
    c->shading = engine_bindings(e, NULL, 0, ranges, 2);
    burnish_vk_pipeline_desc depth_only = {.depth_format = DEPTH_FORMAT, .instanced = true};
    burnish_vk_pipeline_desc shaded = {.color_count = 1,
                                       .color_formats = &(VkFormat){COLOR_FORMAT},
                                       .depth_format = DEPTH_FORMAT,
                                       .fragment = engine_shader(e, crowd_frag, sizeof crowd_frag),
                                       .layout = c->shading.layout,
                                       .instanced = true,
                                       .motion = true};
    must(burnish_vk_pipeline_create(e->renderer, &(burnish_vk_pipeline_desc){.updates = true},
                                    &c->update, &error));
    must(burnish_vk_pipeline_create(e->renderer, &depth_only, &c->shadow_pass, &error));
    must(burnish_vk_pipeline_create(e->renderer, &shaded, &c->main_pass, &error));
    must(burnish_vk_pipeline_prepare(c->update, c->mesh, &error));
    must(burnish_vk_pipeline_prepare(c->shadow_pass, c->mesh, &error));
    must(burnish_vk_pipeline_prepare(c->main_pass, c->mesh, &error));
    must(burnish_vk_pipeline_prepare(c->main_pass, c->ground, &error));
}

static void make_scene(crowd *c) {
    scene s = {.ground = {{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}}};
    look_from(0.5f, 0.6f, ROW * 0.72f, s.camera);
    look_from(-0.7f, 0.9f, ROW * 0.8f, s.light);
    for (uint32_t i = 0; i < INSTANCES; i++) {
        s.instances[i].copy = i % COPIES;
        stand_in_crowd(&burnish_model_get_info(c->model)->cage, i, ROW,
                       s.instances[i].world_from_object);
    }
    c->scene = engine_buffer(&c->e, &s, sizeof s);
}

static void pose(crowd *c, double seconds) {
    VkCommandBuffer commands = c->e.commands;
    float(*matrices)[3][4] = c->joints.data;
    for (size_t copy = 0; copy < COPIES; copy++)
        burnish_player_pose_joints(c->player, &(burnish_playback){0, seconds + 0.3 * (double)copy},
                                   1,
                                   &(burnish_joints){.matrices = matrices + copy * c->counts[1]});
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, c->skin);
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, c->skin_bindings.layout, 0, 1,
                            &c->skin_bindings.set, 0, NULL);
    vkCmdPushConstants(commands, c->skin_bindings.layout, VK_SHADER_STAGE_COMPUTE_BIT, 0,
                       sizeof c->counts, c->counts);
    vkCmdDispatch(commands, (c->counts[0] + SKIN_GROUP - 1) / SKIN_GROUP, COPIES, 1);

    /* The barrier for the host's buffer is the host's. Burnish records its own. */
    VkMemoryBarrier skinned = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, NULL, VK_ACCESS_SHADER_WRITE_BIT,
                               VK_ACCESS_SHADER_READ_BIT};
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT,
                         VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, 0, 1, &skinned, 0, NULL, 0, NULL);
    burnish_vk_mesh_upload(c->ground, commands);
    burnish_vk_mesh_upload(c->mesh, commands);
    burnish_vk_update_desc update = {.mesh = c->mesh, .positions = c->posed.address};
    must(burnish_vk_update_copies(c->update, commands, &update, &error));
}

/* One call draws them all. */
static void draw(const crowd *c, const burnish_vk_pipeline *pipeline, const float matrix[16],
                 bool ground) {
    burnish_vk_draw_desc desc = {
        .mesh = ground ? c->ground : c->mesh,
        .viewport = {SIZE, SIZE},
        .instances =
            c->scene.address + (ground ? offsetof(scene, ground) : offsetof(scene, instances)),
        .instance_count = ground ? 1 : INSTANCES};
    for (int i = 0; i < 16; i++)
        desc.clip_from_object[i] = matrix[i];
    must(burnish_vk_draw(pipeline, c->e.commands, &desc, &error));
}

static void main_pass(crowd *c, bool show_motion, const char *path) {
    engine *e = &c->e;
    engine_begin_pass(e, &e->color, &e->depth);
    vkCmdBindDescriptorSets(e->commands, VK_PIPELINE_BIND_POINT_GRAPHICS, c->shading.layout, 0, 1,
                            &c->shading.set, 0, NULL);
    for (uint32_t first = 0; first < 2; first++) {
        host_constants push = {c->scene.address, first, show_motion};
        vkCmdPushConstants(e->commands, c->shading.layout, VK_SHADER_STAGE_FRAGMENT_BIT,
                           BURNISH_VK_PUSH_BYTES, sizeof push, &push);
        draw(c, c->main_pass, ((const scene *)c->scene.data)->camera, first == 0);
    }
    vkCmdEndRendering(e->commands);
    engine_save(e, path);
}

int main(int argc, char **argv) {
    static crowd c;
    snprintf(error.message, sizeof error.message, "usage: crowd MODEL");
    must(argc == 2);
    must(burnish_model_load(&(burnish_model_desc){.path = argv[1]}, &c.model, &error));
    must(burnish_player_create(c.model, &c.player, &error));
    engine_start(&c.e);
    make_skin(&c);
    make_meshes(&c);
    make_pipelines(&c);
    make_scene(&c);

    /* Motion needs a frame before. */
    pose(&c, 0);
    engine_submit(&c.e);
    pose(&c, 1.0 / 15);
    engine_begin_pass(&c.e, NULL, &c.e.shadow);
    draw(&c, c.shadow_pass, ((const scene *)c.scene.data)->light, false);
    vkCmdEndRendering(c.e.commands);
    engine_transition(&c.e, &c.e.shadow, VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
                      VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
    main_pass(&c, false, "crowd.ppm");
    main_pass(&c, true, "motion.ppm");

    burnish_vk_pipeline_destroy(c.update);
    burnish_vk_pipeline_destroy(c.shadow_pass);
    burnish_vk_pipeline_destroy(c.main_pass);
    burnish_vk_mesh_destroy(c.mesh);
    burnish_vk_mesh_destroy(c.ground);
    burnish_surface_destroy(c.surface);
    burnish_surface_destroy(c.square);
    burnish_player_destroy(c.player);
    burnish_model_destroy(c.model);
    engine_stop(&c.e);
    return 0;
}
