/* Whole frames: an update, an upload, a draw with nothing culled, and the wait for it. */
#include "compare.h"

#include "gpu/plain.h"
#include "spirv.h"
#include "stage/stage.h"
#include "support/screen_error.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SIZE = 512 };
/* Adaptive settings are tried in steps of this factor, from too coarse until half a pixel is met.
 */
static const float finer = 1.09f;
static const double half_a_pixel = 0.5;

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
                       .attributes = {{VK_FORMAT_R32G32B32_SFLOAT, 0},
                                      {VK_FORMAT_R32G32B32_SFLOAT, sizeof(float[3])}},
                       .strides = {sizeof(float[6])}};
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
    if (!camera_fit(&eye, s, &o, 1, error) || !studio_open(&d->studio, &o, NULL, error))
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

static double count_our_triangles(drawing *d) {
    d->inspect = true;
    our_frame(d);
    d->inspect = false;
    return (double)d->cost.triangles;
}

static bool go_adaptive(drawing *d, burnish_error *error) {
    const gpu *g = &d->studio.gpu;
    burnish_vk_pipeline_desc desc = target_pipeline_desc(&d->studio.target);
    desc.keep_hidden = true;
    d->draw.level = 0;
    gpu_wait(g);
    burnish_vk_pipeline_destroy(d->pipeline);
    capture c = {.count = 0};
    bool ok =
        burnish_vk_pipeline_create(g->renderer, &desc, &d->pipeline, error) &&
        burnish_vk_pipeline_prepare(d->pipeline, d->mesh, error) &&
        capture_create(g, &c, (capture_desc){.renderer = g->renderer, .capacity = 1 << 21}, error);
    double measured = INFINITY;
    for (d->draw.error = 2; ok && measured > half_a_pixel && d->draw.error > 0.05f;) {
        d->draw.error /= finer;
        ok = capture_draw(g, &c, d->mesh, d->draw, error);
        measured =
            screen_error(&c, d->contest->scene.surface, d->contest->pose, &d->draw, UINT32_MAX)
                .distance;
    }
    json_add_number(d->contest->ours, "adaptive_error", measured);
    capture_destroy(g, &c);
    return ok;
}

static double zoom_at(const void *draw, const float *point) {
    return pixels_per_unit(draw, point);
}

static void find_their_level(const drawing *d, osd_drawing *theirs, cJSON *listed) {
    double measured = INFINITY;
    for (float level = 4; measured > half_a_pixel && level < 1e4f;) {
        osd_drawing_set_level(theirs, level);
        measured = osd_drawing_error(theirs, zoom_at, &d->draw);
        level *= measured > 4 * half_a_pixel ? finer * finer * finer : finer;
    }
    json_add_number(listed, "adaptive_error", measured);
}

static bool race_rivals(drawing *d, bool adaptive, const osd_screen *screen, cJSON *report,
                        burnish_error *error) {
    contest *c = d->contest;
    const char *count_key = adaptive ? "adaptive_triangles" : "triangles";
    entrant entrants[MOST_RIVALS];
    size_t count = 0;
    json_add_number(c->ours, count_key, count_our_triangles(d));
    for (cJSON *listed = c->theirs->child; listed; listed = listed->next, count++) {
        const rival *r = &c->rivals[count];
        osd_drawing *theirs = osd_drawing_create(r->patches, adaptive, d->draw.clip_from_object);
        if (!theirs) {
            d->ok =
                FAIL(error, DEVICE, "OpenSubdiv cannot draw here; --cpu-only leaves frames out");
            break;
        }
        entrants[count] = (entrant){{their_frame, theirs}, r->name, r->distance};
        osd_drawing_set_level(theirs, SEGMENTS);
        if (adaptive)
            find_their_level(d, theirs, listed);
        uint64_t triangles;
        osd_drawing_frame(theirs, &triangles);
        json_add_number(listed, count_key, (double)triangles);
        if (!count && !adaptive)
            json_add_number(report, "pixels_that_differ",
                            share_that_differ(d->pixels.data, screen));
    }
    if (d->ok)
        race(c, adaptive ? "frame_adaptive" : "frame", entrants, count, (runner){our_frame, d});
    while (count)
        osd_drawing_destroy(entrants[--count].runner.context);
    return d->ok;
}

static bool race_frames(drawing *d, const osd_screen *screen, cJSON *report, burnish_error *error) {
    contest *c = d->contest;
    if (!race_rivals(d, false, screen, report, error))
        return false;
    entrant plain = {{plain_frame, d},
                     "our own triangles as a plain mesh",
                     json_number(c->ours, "limit_distance_max")};
    race(c, "static_mesh", &plain, 1, (runner){our_frame, d});
    /* Only bi3 is meant to follow Catmull-Clark. */
    double differ = json_number(report, "pixels_that_differ");
    if (differ >= 0.05 && c->desc.scheme == BURNISH_BI3)
        return FAIL(error, DEVICE, "the two pictures differ in %.1f%% of their pixels",
                    100 * differ);
    if (c->desc.cage.crease_count && !osd_screen_draws_creases()) {
        warn("OpenSubdiv's frames leave out its semi-sharp creases, whose shaders crash this "
             "driver; so there is no frame_adaptive");
        return d->ok;
    }
    return d->ok && go_adaptive(d, error) && race_rivals(d, true, screen, report, error);
}

bool compare_frames(contest *c, cJSON *report, burnish_error *error) {
    drawing d = {.contest = c, .error = error};
    osd_screen *screen = osd_screen_create(SIZE);
    d.ok = screen
               ? open_drawing(&d, error)
               : FAIL(error, DEVICE, "OpenSubdiv cannot draw here; --cpu-only leaves frames out");
    if (d.ok) {
        json_add_text(report, "device", d.studio.gpu.properties.deviceName);
        json_add_text(report, "opengl", osd_screen_renderer());
        d.ok = race_frames(&d, screen, report, error);
    }
    osd_screen_destroy(screen);
    return close_drawing(&d);
}
