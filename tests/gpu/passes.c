/* Pixels, in a host's pass: dynamic rendering into two float targets, with its own shader. */
#include "gpu/frames.h"
#include "spirv.h"
#include "support/mesh_capture.h"

enum { SIDE = 96, PIXELS = SIDE * SIDE };
static const VkFormat formats[2] = {VK_FORMAT_R32G32B32A32_SFLOAT, VK_FORMAT_R32G32B32A32_SFLOAT};

typedef struct picture {
    float place[PIXELS][4], tangent[PIXELS][4]; /* see gbuffer.frag */
    uint64_t triangles;
} picture;

typedef struct host {
    image targets[2];
    buffer pixels;
    frames frames;
    VkShaderModule shader;
    VkPipelineCache cache;
    burnish_vk_renderer *renderer;
    burnish_vk_pipeline *surveyor;
} host;

static host open_host(void) {
    host h = {0};
    for (int i = 0; i < 2; i++)
        OK(image_create(
            &device, &h.targets[i],
            (image_desc){formats[i], SIDE, SIDE,
                         VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT},
            &error));
    OK(buffer_create(&device, &h.pixels, sizeof(picture), VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                     &error));
    OK(frames_create(&device, &h.frames, &error));
    OK(shader_create(&device, &h.shader, gbuffer_frag, sizeof gbuffer_frag, &error));
    VkPipelineCacheCreateInfo cache = {VK_STRUCTURE_TYPE_PIPELINE_CACHE_CREATE_INFO};
    CHECK(vkCreatePipelineCache(device.device, &cache, NULL, &h.cache) == VK_SUCCESS);
    burnish_vk_renderer_desc desc = gpu_renderer_desc(&device);
    desc.pipeline_cache = h.cache;
    OK(burnish_vk_renderer_create(&desc, &h.renderer, &error));
    OK(burnish_vk_pipeline_create(h.renderer, &(burnish_vk_pipeline_desc){.updates = true},
                                  &h.surveyor, &error));
    return h;
}

static void close_host(host *h) {
    burnish_vk_pipeline_destroy(h->surveyor);
    burnish_vk_renderer_destroy(h->renderer);
    vkDestroyPipelineCache(device.device, h->cache, NULL);
    vkDestroyShaderModule(device.device, h->shader, NULL);
    frames_destroy(&device, &h->frames);
    buffer_destroy(&device, &h->pixels);
    for (int i = 0; i < 2; i++)
        image_destroy(&device, &h->targets[i]);
}

/* There is no depth buffer, so a patch that was wrongly culled shows even if it is behind others.
 */
static burnish_vk_pipeline *make_pipeline(const host *h, VkCullModeFlags cull, VkFrontFace front,
                                          bool keep_hidden) {
    VkPipelineRasterizationStateCreateInfo rasterization = {
        VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO, .cullMode = cull, front,
        .lineWidth = 1};
    burnish_vk_pipeline_desc desc = {.color_count = 2,
                                     .color_formats = formats,
                                     .rasterization = &rasterization,
                                     .fragment = h->shader,
                                     .keep_hidden = keep_hidden};
    burnish_vk_pipeline *pipeline;
    OK(burnish_vk_pipeline_create(h->renderer, &desc, &pipeline, &error));
    return pipeline;
}

static void take_picture(host *h, burnish_vk_pipeline *pipeline, burnish_vk_mesh *mesh,
                         burnish_vk_draw_desc draw, bool flip, picture *out) {
    const VkImageLayout drawn = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
    const VkImageLayout read = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
    OK(burnish_vk_pipeline_prepare(pipeline, mesh, &error));
    OK(frames_begin(&device, &h->frames, NULL, &error));
    VkCommandBuffer commands = h->frames.commands;
    burnish_vk_mesh_upload(mesh, commands);
    OK(burnish_vk_pipeline_prepare(h->surveyor, mesh, &error));
    OK(burnish_vk_survey(h->surveyor, commands, mesh, &error));
    VkRenderingAttachmentInfo targets[2];
    for (int i = 0; i < 2; i++) {
        image_transition(commands, h->targets[i].handle, 0, VK_IMAGE_LAYOUT_UNDEFINED, drawn);
        targets[i] = (VkRenderingAttachmentInfo){VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO, NULL,
                                                 h->targets[i].view, drawn,
                                                 .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR};
    }
    VkRenderingInfo pass = {
        VK_STRUCTURE_TYPE_RENDERING_INFO, NULL, 0, {{0, 0}, {SIDE, SIDE}}, 1, 0, 2, targets};
    VkViewport viewport = {0, flip ? SIDE : 0, SIDE, flip ? -SIDE : SIDE, 0, 1};
    draw.mesh = mesh;
    draw.viewport[0] = viewport.width;
    draw.viewport[1] = viewport.height;
    vkCmdBeginRendering(commands, &pass);
    vkCmdSetViewport(commands, 0, 1, &viewport);
    vkCmdSetScissor(commands, 0, 1, &pass.renderArea);
    frames_begin_count(&h->frames);
    OK(burnish_vk_draw(pipeline, commands, &draw, &error));
    frames_end_count(&h->frames);
    vkCmdEndRendering(commands);
    for (size_t i = 0; i < 2; i++) {
        VkBufferImageCopy whole = {
            i * sizeof out->place, 0, 0, {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1}, {0, 0, 0},
            {SIDE, SIDE, 1}};
        image_transition(commands, h->targets[i].handle, 0, drawn, read);
        vkCmdCopyImageToBuffer(commands, h->targets[i].handle, read, h->pixels.handle, 1, &whole);
    }
    show_to_host(commands);
    frame_cost cost;
    OK(frames_submit(&device, &h->frames, VK_NULL_HANDLE, VK_NULL_HANDLE, &error));
    OK(frames_wait(&device, &h->frames, h->frames.submitted - 1, &cost, &error));
    memcpy(out, h->pixels.data, sizeof *out);
    out->triangles = cost.triangles;
}

TEST(culling_saves_triangles_and_never_changes_a_pixel) {
    static picture with, without;
    const uint32_t modes[][2] = {{VK_CULL_MODE_NONE, VK_FRONT_FACE_COUNTER_CLOCKWISE},
                                 {VK_CULL_MODE_BACK_BIT, VK_FRONT_FACE_COUNTER_CLOCKWISE},
                                 {VK_CULL_MODE_BACK_BIT, VK_FRONT_FACE_CLOCKWISE}};
    host h = open_host();
    for (size_t mode = 0; mode < COUNT(modes); mode++) {
        burnish_vk_pipeline *culling = make_pipeline(&h, modes[mode][0], modes[mode][1], false);
        burnish_vk_pipeline *keeping = make_pipeline(&h, modes[mode][0], modes[mode][1], true);
        EACH_SCHEME (scheme) {
            burnish_cage cage = view_of(random_cage(mode < 2 ? 4 : 1, mode < 2 ? POLYGONS : 0));
            shape s = make_shape((burnish_surface_desc){cage, scheme, .refine = mode == 2});
            burnish_vk_mesh *meshes[2] = {mesh_at(h.renderer, s, cage.positions),
                                          spaced_mesh(h.renderer, s, NULL, cage.positions, 1)};
            uint64_t saved[2] = {0, 0};
            for (int view = 0; view < 16; view++) {
                burnish_vk_mesh *mesh = meshes[view / 10];
                CASE("mode %zu, scheme %d, view %d", mode, (int)scheme, view);
                burnish_vk_draw_desc draw =
                    mode == 2 ? random_view(&cage, 4, 5) : random_view(&cage, 0.1f, 1);
                draw.error = mode == 2 ? 0.1f : 1;
                take_picture(&h, culling, mesh, draw, view % 2, &with);
                take_picture(&h, keeping, mesh, draw, view % 2, &without);
                CHECK(same_bits(with.place, without.place, sizeof with.place));
                saved[view / 10] += without.triangles - with.triangles;
            }
            /* In the last mode all is in the frustum, so only by facing. */
            CHECK(saved[0] > 0 && saved[1] > 0);
            burnish_vk_mesh_destroy(meshes[0]);
            burnish_vk_mesh_destroy(meshes[1]);
            free_shape(s);
        }
        burnish_vk_pipeline_destroy(culling);
        burnish_vk_pipeline_destroy(keeping);
    }
    close_host(&h);
}

TEST(tangents_follow_the_uvs_and_the_outside_is_the_front) {
    static picture seen;
    host h = open_host();
    burnish_vk_pipeline *pipeline =
        make_pipeline(&h, VK_CULL_MODE_NONE, VK_FRONT_FACE_COUNTER_CLOCKWISE, false);
    for (int mirror = -1; mirror <= 1; mirror += 2) {
        /* A square that faces the eye, with u running up it and v to the left or the right. */
        cage *c = empty_cage();
        for (uint32_t i = 0; i < 4; i++) {
            add_vertex(c, i == 1 || i == 2 ? 1 : -1, i < 2 ? -1 : 1, 0);
            c->uvs[i][0] = c->positions[i][1];
            c->uvs[i][1] = c->positions[i][0] * (float)-mirror;
            c->uv_indices[i] = c->uv_count++;
        }
        ADD_FACE(c, 0, 1, 2, 3);
        EACH_SCHEME (scheme) {
            shape s = shape_of(c, scheme);
            burnish_vk_mesh *mesh = mesh_at(h.renderer, s, c->positions[0]);
            take_picture(&h, pipeline, mesh,
                         (burnish_vk_draw_desc){.clip_from_object = {1, [5] = -1, [14] = 0.5f, 1}},
                         false, &seen);
            const float *tangent = seen.tangent[SIDE * 40 + 30];
            CHECK(seen.place[SIDE * 40 + 30][3] == 1);
            CHECK_BELOW(distance(tangent, (float[]){0, 1, 0}) + fabsf(tangent[3] - (float)mirror),
                        1e-4);
            burnish_vk_mesh_destroy(mesh);
            free_shape(s);
        }
    }
    burnish_vk_pipeline_destroy(pipeline);
    close_host(&h);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(culling_saves_triangles_and_never_changes_a_pixel),
        GPU_TEST(tangents_follow_the_uvs_and_the_outside_is_the_front),
    };
    return RUN_TESTS(tests);
}
