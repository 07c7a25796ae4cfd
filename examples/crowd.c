/* A whole frame on the GPU. The host skins a model in its own compute shader. Burnish makes patches
 * of the result, and draws an instanced crowd with shadows into crowd.ppm, and its motion vectors
 * into motion.ppm. The CPU only poses joints. Give it a skinned model, such as octopus.glb. */
#include "engine.h"
#include "shaders.h"

#include <burnish/io.h>
#include <stdio.h>
#include <string.h>

/* Instances share a few poses. */
enum { ROW = 6, INSTANCES = ROW * ROW, COPIES = 8, SKIN_GROUP = 64 };
enum { GROUND, CREATURES }; /* the parts */
enum { CAMERA, SUN, VIEWS };

/* As in crowd.frag. */
typedef struct host_constants {
    VkDeviceAddress matrices;
    uint32_t show_motion;
} host_constants;

typedef struct crowd {
    engine e;
    burnish_model *model;
    burnish_player *player;
    burnish_scene *scene;
    burnish_vk_scene *on_gpu;
    burnish_vk_pass *shadow_pass, *main_pass;
    burnish_view views[VIEWS];
    uint32_t counts[2]; /* vertices and joints */
    buffer joints, posed, matrices;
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

/* Nets are built in compute, so the scene keeps all that it needs, and the surface can go at once.
 */
static uint32_t add_mesh(const crowd *c, burnish_surface_desc desc, burnish_scene_mesh mesh) {
    burnish_surface *surface;
    burnish_pose *rest;
    uint32_t number;
    must(burnish_surface_create(&desc, &surface, &error));
    must(burnish_pose_create(surface, &rest, &error));
    must(burnish_pose_update(rest, &(burnish_update){desc.cage.positions}, &error));
    mesh.pose = rest;
    must(burnish_scene_add_mesh(c->scene, &mesh, &number, &error));
    burnish_pose_destroy(rest);
    burnish_surface_destroy(surface);
    return number;
}

static void make_scene(crowd *c) {
    const burnish_scene_desc desc = {.attributes =
                                         BURNISH_NORMAL | BURNISH_PREVIOUS | BURNISH_INSTANCE,
                                     .back_end = BURNISH_TESSELLATOR,
                                     .editing = &(burnish_editing){BURNISH_NETS_FROM_BUFFER}};
    must(burnish_scene_create(&desc, &c->scene, &error));
    const float edge = ROW * 0.55f,
                corners[] = {-edge, 0, edge, edge, 0, edge, edge, 0, -edge, -edge, 0, -edge};
    const burnish_surface_desc square = {{4, 1, NULL, (uint32_t[]){0, 1, 2, 3}, corners},
                                         BURNISH_CATMULL_CLARK},
                               creature = burnish_model_get_surface_desc(c->model);
    uint32_t number;
    must(burnish_scene_add_instance(c->scene,
                                    add_mesh(c, square, (burnish_scene_mesh){.part = GROUND}), NULL,
                                    &number, &error));
    /* These are the only copies that move, so their positions lie in order from the buffer's start.
     */
    const uint32_t mesh =
        add_mesh(c, creature, (burnish_scene_mesh){.copies = COPIES, .part = CREATURES});
    for (uint32_t i = 0; i < INSTANCES; i++) {
        burnish_instance placed = {.copy = i % COPIES};
        stand_in_crowd(&creature.cage, i, ROW, placed.world_from_object);
        must(burnish_scene_add_instance(c->scene, mesh, &placed, &number, &error));
    }
    must(burnish_vk_scene_create(c->e.renderer, &(burnish_vk_scene_desc){c->scene}, &c->on_gpu,
                                 &error));
}

static void make_passes(crowd *c) {
    engine *e = &c->e;
    const VkPushConstantRange ranges[] = {
        {BURNISH_VK_PASS_PUSH_STAGES, 0, BURNISH_VK_PASS_PUSH_BYTES},
        {VK_SHADER_STAGE_FRAGMENT_BIT, BURNISH_VK_PASS_PUSH_BYTES, sizeof(host_constants)}};
    c->shading = engine_bindings(e, NULL, 0, ranges, 2);
    const burnish_vk_pass_desc shaded = {.color_count = 1,
                                         .color_formats = &(VkFormat){COLOR_FORMAT},
                                         .depth_format = DEPTH_FORMAT,
                                         .fragment =
                                             engine_shader(e, crowd_frag, sizeof crowd_frag),
                                         .layout = c->shading.layout,
                                         .scene_set = SCENE_SET};
    must(burnish_vk_pass_create(c->on_gpu, &(burnish_vk_pass_desc){.depth_format = DEPTH_FORMAT},
                                &c->shadow_pass, &error));
    must(burnish_vk_pass_create(c->on_gpu, &shaded, &c->main_pass, &error));

    c->views[CAMERA] = c->views[SUN] = (burnish_view){.viewport = {SIZE, SIZE}};
    look_from(0.5f, 0.6f, ROW * 0.72f, c->views[CAMERA].clip_from_world);
    look_from(-0.7f, 0.9f, ROW * 0.8f, c->views[SUN].clip_from_world);
    c->matrices = engine_buffer(e, NULL, sizeof(float[VIEWS][16]));
    for (size_t v = 0; v < VIEWS; v++)
        memcpy((float *)c->matrices.data + 16 * v, c->views[v].clip_from_world, sizeof(float[16]));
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
    const burnish_vk_frame frame = {{c->views, VIEWS}, .positions = c->posed.address};
    must(burnish_vk_scene_tessellate(c->on_gpu, commands, &frame, &error));
}

/* One call draws them all. */
static void main_pass(crowd *c, bool show_motion, const char *path) {
    engine *e = &c->e;
    const host_constants push = {c->matrices.address, show_motion};
    engine_begin_pass(e, &e->color, &e->depth);
    vkCmdBindDescriptorSets(e->commands, VK_PIPELINE_BIND_POINT_GRAPHICS, c->shading.layout, 0, 1,
                            &c->shading.set, 0, NULL);
    vkCmdPushConstants(e->commands, c->shading.layout, VK_SHADER_STAGE_FRAGMENT_BIT,
                       BURNISH_VK_PASS_PUSH_BYTES, sizeof push, &push);
    must(burnish_vk_pass_draw(c->main_pass, e->commands, &(burnish_vk_pass_draw_desc){CAMERA},
                              &error));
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
    make_scene(&c);
    make_passes(&c);

    /* Motion needs a frame before. */
    pose(&c, 0);
    engine_submit(&c.e);
    pose(&c, 1.0 / 15);
    engine_begin_pass(&c.e, NULL, &c.e.shadow);
    const burnish_vk_pass_draw_desc casters = {SUN, .first_part = CREATURES};
    must(burnish_vk_pass_draw(c.shadow_pass, c.e.commands, &casters, &error));
    vkCmdEndRendering(c.e.commands);
    engine_transition(&c.e, &c.e.shadow, VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
                      VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
    main_pass(&c, false, "crowd.ppm");
    main_pass(&c, true, "motion.ppm");

    burnish_vk_scene_destroy(c.on_gpu);
    burnish_scene_destroy(c.scene);
    burnish_player_destroy(c.player);
    burnish_model_destroy(c.model);
    engine_stop(&c.e);
    return 0;
}
