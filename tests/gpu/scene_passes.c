/* A scene's pixels in a host's passes, by one fragment shader on both back ends. */
#include "spirv.h"
#include "support/live.h"

enum { SIDE = 96, PIXELS = SIDE * SIDE, TARGETS = 4, EYES = 2 };
#define FLOATS VK_FORMAT_R32G32B32A32_SFLOAT
static const VkFormat formats[TARGETS] = {FLOATS, FLOATS, FLOATS, FLOATS},
                      depth_format = VK_FORMAT_D32_SFLOAT;

/* As scene_inputs.frag writes them, for each view. */
typedef struct picture {
    struct {
        float position[3], instance_from_1;
    } place[EYES][PIXELS];
    struct {
        float position[3], face;
    } previous[EYES][PIXELS];
    float varyings[EYES][PIXELS][4];
    struct {
        float tangent_along_normal, handedness, faces_front, blended;
    } more[EYES][PIXELS];
} picture;

typedef struct host {
    image targets[TARGETS], depth;
    buffer pixels;
    VkShaderModule shader;
    shape shape;
    live_scene live;
} host;

static const float second_varying[4] = {0, 0.25f, -3, 7};

/* Two instances of a cage that has every kind of patch of the exact scheme. The second is mirrored.
 */
static host open_host(burnish_back_end back_end) {
    static float varyings[MOST_CORNERS][2][4];
    host h = {.shader = VK_NULL_HANDLE};
    image_desc desc = {FLOATS, SIDE, SIDE,
                       VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT,
                       .layers = EYES};
    for (int i = 0; i < TARGETS; i++)
        OK(image_create(&device, &h.targets[i], desc, &error));
    desc.format = depth_format, desc.usage = VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
    OK(image_create(&device, &h.depth, desc, &error));
    OK(buffer_create(&device, &h.pixels, sizeof(picture), VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                     &error));
    OK(shader_create(&device, &h.shader, scene_inputs_frag, sizeof scene_inputs_frag, &error));
    const cage *c = random_cage(4, POLYGONS | UVS | ROOMY);
    h.shape = shape_of(c, BURNISH_CATMULL_CLARK);
    for (uint32_t corner = 0; corner < c->index_count; corner++) {
        varyings[corner][0][0] = (float)corner / 16;
        memcpy(varyings[corner][1], second_varying, sizeof second_varying);
    }
    const burnish_scene_mesh mesh = {h.shape.pose, 1, 2, .varyings = varyings[0][0]};
    const burnish_scene_desc whole = {&mesh,
                                      1,
                                      2 * BURNISH_PATCH - 1,
                                      .max_triangles = 100000,
                                      .back_end = back_end,
                                      .editing = &(burnish_editing){0},
                                      .varying_count = 2};
    OK(burnish_scene_create(&whole, &h.live.scene, &error));
    OK(burnish_vk_scene_create(device.renderer, &(burnish_vk_scene_desc){h.live.scene},
                               &h.live.on_gpu, &error));
    pose_live(&h.live, 0, 0, c->positions[0]);
    float(*second)[4] = burnish_scene_edit_instance(h.live.scene, 1)->world_from_object;
    second[0][0] = -1, second[1][3] = 2;
    return h;
}

static void close_host(host *h) {
    close_live(&h->live);
    free_shape(h->shape);
    vkDestroyShaderModule(device.device, h->shader, NULL);
    buffer_destroy(&device, &h->pixels);
    image_destroy(&device, &h->depth);
    for (int i = 0; i < TARGETS; i++)
        image_destroy(&device, &h->targets[i]);
}

/* A pre-pass has no fragment shader to write colours, and so its stages have fewer outputs. */
typedef enum role { ORDINARY, PRE_PASS, AFTER_PRE_PASS } role;

static burnish_vk_pass *make_pass(const host *h, role as, uint32_t view_count) {
    const VkPipelineDepthStencilStateCreateInfo equal = {
        VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO, .depthTestEnable = VK_TRUE,
        VK_FALSE, VK_COMPARE_OP_EQUAL};
    const burnish_vk_pass_desc desc = {.color_count = as == PRE_PASS ? 0 : TARGETS,
                                       formats,
                                       depth_format,
                                       .depth_stencil = as == AFTER_PRE_PASS ? &equal : NULL,
                                       .fragment = as == PRE_PASS ? VK_NULL_HANDLE : h->shader,
                                       .view_count = view_count};
    burnish_vk_pass *pass;
    OK(burnish_vk_pass_create(h->live.on_gpu, &desc, &pass, &error));
    return pass;
}

static void record_pass(const host *h, VkCommandBuffer commands, role as, uint32_t view_count,
                        burnish_vk_pass_draw_desc draw) {
    const VkImageLayout layout = VK_IMAGE_LAYOUT_GENERAL;
    VkRenderingAttachmentInfo targets[TARGETS + 1];
    for (int i = 0; i <= TARGETS; i++)
        targets[i] = (VkRenderingAttachmentInfo){VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO, NULL,
                                                 i < TARGETS ? h->targets[i].view : h->depth.view,
                                                 layout, .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR};
    targets[TARGETS].clearValue.depthStencil.depth = 1;
    targets[TARGETS].loadOp =
        as == AFTER_PRE_PASS ? VK_ATTACHMENT_LOAD_OP_LOAD : VK_ATTACHMENT_LOAD_OP_CLEAR;
    const VkRenderingInfo pass = {VK_STRUCTURE_TYPE_RENDERING_INFO,
                                  .renderArea = {{0, 0}, {SIDE, SIDE}},
                                  .layerCount = 1,
                                  .viewMask = (1u << view_count) - 1,
                                  .colorAttachmentCount = as == PRE_PASS ? 0 : TARGETS,
                                  targets,
                                  &targets[TARGETS]};
    vkCmdBeginRendering(commands, &pass);
    target_set_area(commands, pass.renderArea);
    OK(burnish_vk_pass_draw(make_pass(h, as, view_count), commands, &draw, &error));
    vkCmdEndRendering(commands);
    memory_barrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                   VK_PIPELINE_STAGE_ALL_COMMANDS_BIT);
}

/* Without multiview, only the first view of the picture is drawn. */
static void take_picture(const host *h, role as, uint32_t view_count,
                         burnish_vk_pass_draw_desc draw, picture *out) {
    VkCommandBuffer commands = begin_commands();
    for (int i = 0; i <= TARGETS; i++) {
        const VkImageMemoryBarrier fresh = {
            VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
            .dstAccessMask = VK_ACCESS_MEMORY_WRITE_BIT | VK_ACCESS_MEMORY_READ_BIT,
            .newLayout = VK_IMAGE_LAYOUT_GENERAL,
            .image = i < TARGETS ? h->targets[i].handle : h->depth.handle,
            {i < TARGETS ? VK_IMAGE_ASPECT_COLOR_BIT : VK_IMAGE_ASPECT_DEPTH_BIT, 0, 1, 0, EYES}};
        vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                             VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, NULL, 0, NULL, 1, &fresh);
    }
    if (as == AFTER_PRE_PASS)
        record_pass(h, commands, PRE_PASS, view_count, draw);
    record_pass(h, commands, as, view_count, draw);
    for (size_t i = 0; i < TARGETS; i++)
        vkCmdCopyImageToBuffer(
            commands, h->targets[i].handle, VK_IMAGE_LAYOUT_GENERAL, h->pixels.handle, 1,
            &(VkBufferImageCopy){i * sizeof out->place,
                                 0,
                                 0,
                                 {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, view_count ? EYES : 1},
                                 {0, 0, 0},
                                 {SIDE, SIDE, 1}});
    finish_commands(commands);
    memcpy(out, h->pixels.data, sizeof *out);
}

/* They look down the z axis, with y upward. */
static const burnish_view views[EYES] = {
    {{0.15f, [5] = -0.15f, [10] = -0.1f, [14] = 0.5f, 1}, {SIDE, SIDE}},
    {{0.3f, [5] = -0.3f, [10] = -0.1f, [12] = 0.5f, 0, 0.5f, 1}, {SIDE, SIDE}}};
static const burnish_frame frame = {views, EYES, 0.1f};
static const burnish_vk_pass_draw_desc whole = {.view = 0};

/* The copy grows by a tenth, and the second instance moves by `shift`. */
static void check_pixel(const picture *p, size_t i, float shift) {
    const float *now = p->place[0][i].position, is_second = p->place[0][i].instance_from_1 - 1;
    const float own[3] = {now[0], now[1] - is_second * (2 + shift), now[2]};
    CHECK(is_second == 0 || is_second == 1);
    CHECK_BELOW(distance(p->previous[0][i].position,
                         (float[]){own[0] / 1.1f, own[1] / 1.1f + 2 * is_second, own[2] / 1.1f}),
                1e-4);
    CHECK_BELOW(distance(p->varyings[0][i] + 1, second_varying + 1), 1e-4);
    CHECK_BELOW(fabsf(p->varyings[0][i][0] - p->more[0][i].blended), 0.02);
}

TEST(one_fragment_shader_gets_the_same_inputs_from_both_back_ends) {
    static picture drawn[2];
    const float shift = 0.25f;
    EACH_BACK_END (back_end) {
        host h = open_host(back_end);
        tessellate_live(&h.live, frame);
        cage *c = random_cage(4, POLYGONS | UVS | ROOMY);
        for (size_t i = 0; i < 3 * (size_t)c->vertex_count; i++)
            c->positions[i / 3][i % 3] *= 1.1f;
        pose_live(&h.live, 0, 0, c->positions[0]);
        burnish_scene_edit_instance(h.live.scene, 1)->world_from_object[1][3] += shift;
        tessellate_live(&h.live, frame);
        take_picture(&h, ORDINARY, 0, whole, &drawn[back_end]);
        for (size_t i = 0; i < PIXELS; i++)
            if (drawn[back_end].place[0][i].instance_from_1 != 0)
                check_pixel(&drawn[back_end], i, shift);

        /* What is not posed or moved again has no motion. */
        static picture rested;
        tessellate_live(&h.live, frame);
        take_picture(&h, ORDINARY, 0, whole, &rested);
        for (size_t i = 0; i < PIXELS; i++)
            CHECK_BELOW(distance(rested.previous[0][i].position, rested.place[0][i].position),
                        1e-5);
        close_host(&h);
    }
    size_t covered = 0, alike = 0;
    for (size_t i = 0; i < PIXELS; i++) {
        const picture *a = &drawn[0], *b = &drawn[1];
        covered += a->place[0][i].instance_from_1 != 0;
        alike += a->place[0][i].instance_from_1 != 0 &&
                 a->place[0][i].instance_from_1 == b->place[0][i].instance_from_1 &&
                 a->previous[0][i].face == b->previous[0][i].face &&
                 a->more[0][i].handedness * b->more[0][i].handedness > 0 &&
                 a->more[0][i].faces_front == 1 && b->more[0][i].faces_front == 1 &&
                 fabsf(b->more[0][i].tangent_along_normal) < 0.1f &&
                 distance(a->place[0][i].position, b->place[0][i].position) < 0.05;
    }
    CHECK(covered > PIXELS / 10 && (double)alike > 0.95 * (double)covered);
}

TEST(a_depth_pre_pass_holds_under_equal_and_multiview_draws_each_view) {
    static picture plain, after, both;
    EACH_BACK_END (back_end) {
        host h = open_host(back_end);
        tessellate_live(&h.live, frame);
        take_picture(&h, ORDINARY, 0, whole, &plain);
        take_picture(&h, AFTER_PRE_PASS, 0, whole, &after);
        for (size_t i = 0; i < PIXELS; i++)
            CHECK((after.place[0][i].instance_from_1 != 0) ==
                  (plain.place[0][i].instance_from_1 != 0));
        if (device.multiview) {
            take_picture(&h, ORDINARY, EYES, whole, &both);
            CHECK(same_bits(both.place[0], plain.place[0], sizeof plain.place[0]));
            take_picture(&h, ORDINARY, 0, (burnish_vk_pass_draw_desc){.view = 1}, &plain);
            CHECK(same_bits(both.place[1], plain.place[0], sizeof plain.place[0]));
            CHECK(!same_bits(both.place[0], both.place[1], sizeof plain.place[0]));
        }
        close_host(&h);
    }
}

TEST(mistakes_in_passes_are_named) {
    const shape box = shape_of(prism_cage(4), BURNISH_CATMULL_CLARK);
    live_scene s =
        live_of((burnish_scene_mesh){box.pose}, BURNISH_TESSELLATOR, BURNISH_NETS_ON_CPU);
    burnish_vk_pass *pass;
    burnish_report report;
    REFUSED(
        burnish_vk_pass_create(s.on_gpu, &(burnish_vk_pass_desc){.color_count = 1}, &pass, &error),
        "color_formats");
    REFUSED(burnish_vk_pass_create(
                s.on_gpu, &(burnish_vk_pass_desc){.depth_format = depth_format, .view_count = 9},
                &pass, &error),
            "view_count");
    CHECK(!burnish_vk_scene_get_report(s.on_gpu, 0, &report));
    VkCommandBuffer commands = begin_commands();
    REFUSED(burnish_vk_pass_draw(s.pass, commands, &whole, &error), "burnish_vk_scene_tessellate");
    OK(burnish_vk_scene_tessellate(s.on_gpu, commands, &(burnish_vk_frame){frame}, &error));
    REFUSED(
        burnish_vk_pass_draw(s.pass, commands, &(burnish_vk_pass_draw_desc){.view = EYES}, &error),
        "view 2");
    finish_commands(commands);
    CHECK(burnish_vk_scene_get_report(s.on_gpu, 0, &report) &&
          !burnish_vk_scene_get_report(s.on_gpu, 1, &report));
    burnish_vk_pass_destroy(s.pass);
    close_live(&s);
    free_shape(box);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(one_fragment_shader_gets_the_same_inputs_from_both_back_ends),
        GPU_TEST(a_depth_pre_pass_holds_under_equal_and_multiview_draws_each_view),
        GPU_TEST(mistakes_in_passes_are_named)};
    return RUN_TESTS(tests);
}
