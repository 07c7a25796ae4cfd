/* Multiview: one tessellation serves both eyes. */
#include "spirv.h"
#include "support/mesh_capture.h"

enum { SIDE = 128, EYES = 2 };
static const VkFormat format = VK_FORMAT_R32G32B32A32_SFLOAT;
typedef float eye_picture[SIDE * SIDE][4]; /* the output of position.frag */

/* With no `views`, it draws the one in `draw` into the first layer. */
static void take_pictures(burnish_vk_mesh *mesh, burnish_vk_draw_desc draw, eye_picture *out) {
    const VkImageLayout layout = VK_IMAGE_LAYOUT_GENERAL;
    uint32_t eyes = draw.views ? EYES : 1;
    image layers = {0};
    buffer pixels = {0};
    burnish_vk_pipeline *pipeline;
    burnish_vk_pipeline_desc desc = {
        .color_count = 1, .color_formats = &format, .view_count = draw.views ? EYES : 0};
    OK(shader_create(&device, &desc.fragment, position_frag, sizeof position_frag, &error));
    OK(burnish_vk_pipeline_create(device.renderer, &desc, &pipeline, &error));
    OK(burnish_vk_pipeline_prepare(pipeline, mesh, &error));
    OK(image_create(
        &device, &layers,
        (image_desc){format, SIDE, SIDE,
                     VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT,
                     .layers = eyes},
        &error));
    OK(buffer_create(&device, &pixels, eyes * sizeof *out, VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                     &error));

    VkCommandBuffer commands = begin_commands();
    burnish_vk_mesh_upload(mesh, commands);
    image_transition(commands, layers.handle, 0, VK_IMAGE_LAYOUT_UNDEFINED, layout);
    VkRenderingAttachmentInfo target = {VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO, NULL,
                                        layers.view, layout, .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR};
    VkRenderingInfo pass = {VK_STRUCTURE_TYPE_RENDERING_INFO,
                            .renderArea = {{0, 0}, {SIDE, SIDE}},
                            .layerCount = 1,
                            .viewMask = (1u << desc.view_count) - 1,
                            .colorAttachmentCount = 1,
                            .pColorAttachments = &target};
    vkCmdBeginRendering(commands, &pass);
    target_set_area(commands, pass.renderArea);
    draw.mesh = mesh;
    OK(burnish_vk_draw(pipeline, commands, &draw, &error));
    vkCmdEndRendering(commands);
    image_transition(commands, layers.handle, 0, layout, layout);
    vkCmdCopyImageToBuffer(
        commands, layers.handle, layout, pixels.handle, 1,
        &(VkBufferImageCopy){
            0, 0, 0, {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, eyes}, {0, 0, 0}, {SIDE, SIDE, 1}});
    finish_commands(commands);
    memcpy(out, pixels.data, pixels.size);
    buffer_destroy(&device, &pixels);
    image_destroy(&device, &layers);
    burnish_vk_pipeline_destroy(pipeline);
    vkDestroyShaderModule(device.device, desc.fragment, NULL);
}

static double share_that_differs(eye_picture a, eye_picture b) {
    size_t differ = 0, covered = 0;
    for (size_t i = 0; i < (size_t)SIDE * SIDE; i++) {
        covered += a[i][3] != 0 || b[i][3] != 0;
        differ += !(distance(a[i], b[i]) < 1e-3) || a[i][3] != b[i][3];
    }
    CHECK(covered > 100);
    return (double)differ / (double)covered;
}

/* The two views are the same but for scale and a shift, so the near one needs the most everywhere.
 * Both must then have its triangles: the far picture is the near one's with an error to match. */
TEST(both_views_get_the_triangles_that_the_nearer_needs) {
    static eye_picture both[EYES], near, far, coarse;
    const float shrink = 0.25f, error_in_pixels = 2;
    const float views[EYES][16] = {
        {0.5f * shrink, [5] = 0.5f * shrink, [10] = 0.1f, [12] = 0.5f, 0, 0.5f, 1},
        {0.5f, [5] = 0.5f, [10] = 0.1f, [14] = 0.5f, 1}};
    if (!device.multiview)
        SKIP();
    buffer matrices = buffer_with(views, sizeof views);
    for (uint32_t which = 0; which < SAMPLE_SURFACES; which += which ? 1 : BURNISH_CATMULL_CLARK) {
        burnish_surface_desc desc = sample_surface(which, 0);
        shape s = make_shape(desc);
        burnish_vk_mesh *mesh = mesh_at(device.renderer, s, desc.cage.positions);
        burnish_vk_draw_desc draw = {
            .viewport = {SIDE, SIDE}, .error = error_in_pixels, .views = matrices.address};
        take_pictures(mesh, draw, both);
        draw.views = 0;
        memcpy(draw.clip_from_object, views[1], sizeof views[1]);
        take_pictures(mesh, draw, &near);
        memcpy(draw.clip_from_object, views[0], sizeof views[0]);
        take_pictures(mesh, draw, &coarse);
        draw.error *= shrink;
        take_pictures(mesh, draw, &far);
        CHECK_BELOW(share_that_differs(both[1], near), 0.01);
        CHECK_BELOW(share_that_differs(both[0], far), share_that_differs(both[0], coarse) / 2);
        burnish_vk_mesh_destroy(mesh);
        free_shape(s);
    }
    buffer_destroy(&device, &matrices);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(both_views_get_the_triangles_that_the_nearer_needs)};
    return RUN_TESTS(tests);
}
