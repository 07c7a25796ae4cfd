/* Whole frames: an update, an upload, a draw with nothing culled, and the wait for it. */
#include "compare.h"

#include "gpu/plain.h"
#include "spirv.h"
#include "stage/stage.h"

#include <stdlib.h>
#include <string.h>

enum { SIZE = 512 };

typedef struct drawing {
    contest *contest;
    studio studio;
    burnish_vk_draw_desc draw;
    burnish_vk_mesh *mesh;
    burnish_vk_pipeline *pipeline;

    VkPipelineLayout plain_layout;
    VkPipeline plain;
    buffer vertices, indices, pixels;

    bool inspect, ok; /* an untimed frame also counts triangles and reads pixels */
    frame_cost cost;
    burnish_error *error;
} drawing;

static void draw_frame(drawing *d, bool plain) {
    studio *in = &d->studio;
    frames *f = &in->frames;
    d->ok = d->ok && frames_begin(&in->gpu, f, NULL, d->error) &&
            (plain || burnish_vk_mesh_update(d->mesh, 0, &d->contest->update, d->error));
    if (!d->ok)
        return;
    burnish_vk_mesh_upload(d->mesh, f->commands);
    target_begin(&in->target, f->commands);
    if (d->inspect)
        frames_begin_count(f);
    if (plain) {
        vkCmdBindPipeline(f->commands, VK_PIPELINE_BIND_POINT_GRAPHICS, d->plain);
        vkCmdPushConstants(f->commands, d->plain_layout, VK_SHADER_STAGE_VERTEX_BIT, 0,
                           sizeof d->draw.clip_from_object, d->draw.clip_from_object);
        vkCmdBindVertexBuffers(f->commands, 0, 1, &d->vertices.handle, &(VkDeviceSize){0});
        vkCmdBindIndexBuffer(f->commands, d->indices.handle, 0, VK_INDEX_TYPE_UINT32);
        vkCmdDrawIndexed(f->commands, (uint32_t)(d->indices.size / 4), 1, 0, 0, 0);
    } else {
        d->ok = burnish_vk_draw(d->pipeline, f->commands, &d->draw, d->error);
    }
    if (d->inspect)
        frames_end_count(f);
    vkCmdEndRenderPass(f->commands);
    if (d->inspect)
        target_read(&in->target, f->commands, &d->pixels);
    d->ok = d->ok && frames_submit(&in->gpu, f, VK_NULL_HANDLE, VK_NULL_HANDLE, d->error) &&
            frames_wait(&in->gpu, f, f->submitted - 1, d->inspect ? &d->cost : NULL, d->error);
}

static void our_frame(void *context) {
    draw_frame(context, false);
}

static void plain_frame(void *context) {
    draw_frame(context, true);
}

static void their_frame(void *context) {
    osd_drawing_frame(context, NULL);
}

static bool make_plain_mesh(drawing *d, burnish_error *error) {
    const gpu *g = &d->studio.gpu;
    burnish_tessellation *t;
    if (!burnish_tessellation_create(d->contest->scene.surface,
                                     &(burnish_tessellation_desc){SEGMENTS}, &t, error))
        return false;
    const burnish_tessellation_info *info = burnish_tessellation_get_info(t);
    bool ok = buffer_create(g, &d->vertices, info->vertex_count * sizeof(float[6]),
                            VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, error) &&
              buffer_create(g, &d->indices, info->triangle_count * sizeof(uint32_t[3]),
                            VK_BUFFER_USAGE_INDEX_BUFFER_BIT, error);
    if (ok) {
        float *first = d->vertices.data;
        burnish_vertices into = {
            .positions = first, .normals = first + 3, .stride = sizeof(float[6])};
        memcpy(d->indices.data, info->indices, d->indices.size);
        ok = burnish_tessellation_write(t, d->contest->pose, &into, error);
    }
    burnish_tessellation_destroy(t);

    VkPushConstantRange matrix = {VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof(float[16])};
    VkPipelineLayoutCreateInfo layout = {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                         .pushConstantRangeCount = 1, &matrix};
    plain_desc desc = {.topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
                       .attribute = VK_FORMAT_R32G32B32_SFLOAT,
                       .stride = sizeof(float[6])};
    ok = ok && VK(error, vkCreatePipelineLayout(g->device, &layout, NULL, &desc.layout)) &&
         shader_create(g, &desc.vertex, static_vert, sizeof static_vert, error) &&
         shader_create(g, &desc.fragment, plain_frag, sizeof plain_frag, error) &&
         plain_pipeline_create(g, &d->studio.target, desc, &d->plain, error);
    d->plain_layout = desc.layout;
    vkDestroyShaderModule(g->device, desc.vertex, NULL);
    vkDestroyShaderModule(g->device, desc.fragment, NULL);
    return ok;
}

static bool open_drawing(drawing *d, burnish_error *error) {
    const scene *s = &d->contest->scene;
    options o = d->contest->options;
    o.size[0] = o.size[1] = SIZE;
    o.level.at[0] = SEGMENTS;
    camera eye;
    if (!camera_frame(&eye, s, &o, 1, error) || !studio_open(&d->studio, &o, NULL, error))
        return false;
    const gpu *g = &d->studio.gpu;
    burnish_vk_pipeline_desc desc = target_pipeline_desc(&d->studio.target);
    desc.fixed_level = desc.keep_hidden = true;
    d->draw = draw_desc_for(s, &o, &eye, SIZE, SIZE, 0);
    bool ok = burnish_vk_mesh_create(g->renderer, &(burnish_vk_mesh_desc){.surface = s->surface},
                                     &d->mesh, error) &&
              burnish_vk_pipeline_create(g->renderer, &desc, &d->pipeline, error) &&
              burnish_vk_pipeline_prepare(d->pipeline, d->mesh, error) &&
              target_make_readback(g, &d->studio.target, &d->pixels, error) &&
              make_plain_mesh(d, error);
    d->draw.mesh = d->mesh;
    return ok;
}

static bool close_drawing(drawing *d) {
    const gpu *g = &d->studio.gpu;
    gpu_wait(g);
    if (g->device) {
        vkDestroyPipeline(g->device, d->plain, NULL);
        vkDestroyPipelineLayout(g->device, d->plain_layout, NULL);
    }
    buffer_destroy(g, &d->vertices);
    buffer_destroy(g, &d->indices);
    buffer_destroy(g, &d->pixels);
    burnish_vk_pipeline_destroy(d->pipeline);
    burnish_vk_mesh_destroy(d->mesh);
    return studio_close(&d->studio, d->ok, d->error);
}

/* Of the pixels that either drew, the share that differ by over a sixteenth of the range. */
static double share_that_differ(const unsigned char *ours, const osd_screen *screen) {
    static unsigned char theirs[4 * SIZE * SIZE];
    double drawn = 0, differ = 0;
    osd_screen_read(screen, theirs);
    for (size_t i = 0; i < sizeof theirs; i += 4) {
        drawn +=
            ours[i] == ours[i + 2] || theirs[i] == theirs[i + 2]; /* the background is not grey */
        differ += abs(ours[i] - theirs[i]) > 16;
    }
    return differ / drawn;
}

static bool race_frames(drawing *d, const osd_screen *screen, cJSON *report, burnish_error *error) {
    contest *c = d->contest;
    d->inspect = true;
    our_frame(d);
    d->inspect = false;
    json_add_number(c->ours, "triangles", (double)d->cost.triangles);
    for (int i = 0; d->ok && i < ISOLATIONS; i++) {
        osd_drawing *theirs = osd_drawing_create(c->theirs[i], SEGMENTS, d->draw.clip_from_object);
        if (!theirs)
            return FAIL(error, "OpenSubdiv cannot draw here; --cpu-only leaves frames out");
        uint64_t triangles;
        osd_drawing_frame(theirs, &triangles);
        json_add_number(c->listed[i], "triangles", (double)triangles);
        if (i == BEST_ISOLATION)
            json_add_number(report, "pixels_that_differ",
                            share_that_differ(d->pixels.data, screen));
        race(c, "frame", i, (runner){their_frame, theirs}, (runner){our_frame, d});
        osd_drawing_destroy(theirs);
    }
    race(c, "static_mesh", -1, (runner){plain_frame, d}, (runner){our_frame, d});
    /* Only bi3 is meant to follow Catmull-Clark. */
    double differ = json_number(report, "pixels_that_differ");
    return d->ok &&
           (differ < 0.05 || c->desc.scheme != BURNISH_BI3 ||
            FAIL(error, "the two pictures differ in %.1f%% of their pixels", 100 * differ));
}

bool compare_frames(contest *c, cJSON *report, burnish_error *error) {
    drawing d = {.contest = c, .error = error};
    osd_screen *screen = osd_screen_create(SIZE);
    d.ok = screen ? open_drawing(&d, error)
                  : FAIL(error, "OpenSubdiv cannot draw here; --cpu-only leaves frames out");
    if (d.ok) {
        json_add_text(report, "device", d.studio.gpu.properties.deviceName);
        json_add_text(report, "opengl", osd_screen_renderer());
        d.ok = race_frames(&d, screen, report, error);
    }
    osd_screen_destroy(screen);
    return close_drawing(&d);
}
