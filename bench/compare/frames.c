/* Whole frames: an update, an upload, a draw with nothing culled, and the wait for it. */
#include "compare.h"

#include "gpu/plain.h"
#include "spirv.h"
#include "stage/stage.h"
#include "support/screen_error.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIZE = 512 };
/* Adaptive settings are tried in steps of this factor, from too coarse until half a pixel is met.
 */
static const float finer = 1.09f;
static const double half_a_pixel = 0.5;

/* How the triangles come about. Those that are STILL are made once, and are no route. */
typedef enum route { PATCHES, BUFFERS, ON_CPU, STILL, SCENE } route;
static const char *const our_routes[] = {"tessellation shaders", "compute shaders", "the CPU"};
static const char *const route_keys[] = {"frame_patches", "frame_buffers", "frame_cpu"};

typedef struct drawing {
    contest *contest;
    studio studio;
    burnish_vk_draw_desc draw;
    burnish_vk_mesh *mesh;
    burnish_vk_pipeline *pipeline, *tessellator;
    burnish_spacing *spacing;
    burnish_tessellation *tessellation;
    burnish_vk_tessellation *on_gpu;

    scene_buffers scene;
    burnish_view view;
    burnish_frame frame;

    VkPipelineLayout plain_layout;
    VkPipeline plain;
    buffer vertices, indices, pixels;

    bool inspect, ok; /* an untimed frame also counts triangles and reads pixels */
    frame_cost cost;
    burnish_error *error;
} drawing;

static bool write_on_cpu(const drawing *d) {
    float *first = d->vertices.data;
    burnish_vertices into = {.positions = first, .normals = first + 3, .stride = sizeof(float[6])};
    return burnish_pose_update(d->contest->pose, &d->contest->update, d->error) &&
           burnish_tessellation_write(d->tessellation, d->contest->pose, &into, d->error);
}

static bool write_on_gpu(const drawing *d, VkCommandBuffer commands) {
    burnish_vk_tessellate_desc desc = {d->mesh, d->on_gpu, .positions = d->vertices.address,
                                       .normals = d->vertices.address + sizeof(float[3]),
                                       .stride = sizeof(float[6])};
    bool ok = burnish_vk_tessellate(d->tessellator, commands, &desc, d->error);
    memory_barrier(commands, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT,
                   VK_PIPELINE_STAGE_VERTEX_INPUT_BIT);
    return ok;
}

static bool update_mesh(const drawing *d) {
    const contest *c = d->contest;
    return burnish_vk_mesh_update(d->mesh, 0, &c->update, d->error) &&
           (!d->spacing || (burnish_pose_update(c->pose, &c->update, d->error) &&
                            burnish_pose_survey(c->pose, d->spacing, NULL,
                                                burnish_vk_mesh_map_bends(d->mesh, 0), d->error)));
}

static bool record_scene(const drawing *d, VkCommandBuffer commands) {
    const buffer *positions = &d->scene.positions[0];
    memcpy(positions->data, d->contest->update.positions, positions->size);
    return scene_buffers_record(&d->scene, commands, 0, &d->frame, 0, d->error);
}

static void draw_frame(drawing *d, route by) {
    studio *in = &d->studio;
    frames *f = &in->frames;
    d->ok = d->ok && frames_begin(&in->gpu, f, NULL, d->error) &&
            (by == STILL || (by == SCENE    ? record_scene(d, f->commands)
                             : by == ON_CPU ? write_on_cpu(d)
                                            : update_mesh(d)));
    if (!d->ok)
        return;
    burnish_vk_mesh_upload(d->mesh, f->commands);
    d->ok = by != BUFFERS || write_on_gpu(d, f->commands);
    target_begin(&in->target, f->commands);
    if (d->inspect)
        frames_begin_count(f, COUNTED_SCENE);
    if (by != PATCHES) {
        vkCmdBindPipeline(f->commands, VK_PIPELINE_BIND_POINT_GRAPHICS, d->plain);
        vkCmdPushConstants(f->commands, d->plain_layout, VK_SHADER_STAGE_VERTEX_BIT, 0,
                           sizeof d->draw.clip_from_object, d->draw.clip_from_object);
    }
    if (by == SCENE) {
        scene_buffers_draw(&d->scene, f->commands, 0);
    } else if (by != PATCHES) {
        vkCmdBindVertexBuffers(f->commands, 0, 1, &d->vertices.handle, &(VkDeviceSize){0});
        vkCmdBindIndexBuffer(f->commands, d->indices.handle, 0, VK_INDEX_TYPE_UINT32);
        vkCmdDrawIndexed(f->commands, (uint32_t)(d->indices.size / 4), 1, 0, 0, 0);
    } else {
        d->ok = d->ok && burnish_vk_draw(d->pipeline, f->commands, &d->draw, d->error);
    }
    if (d->inspect)
        frames_end_count(f, COUNTED_SCENE);
    vkCmdEndRenderPass(f->commands);
    if (d->inspect)
        target_read(&in->target, f->commands, &d->pixels);
    d->ok = d->ok && frames_submit(&in->gpu, f, VK_NULL_HANDLE, VK_NULL_HANDLE, d->error) &&
            frames_wait(&in->gpu, f, f->submitted - 1, d->inspect ? &d->cost : NULL, d->error);
}

static void our_frame(void *context) {
    draw_frame(context, PATCHES);
}

static void buffers_frame(void *context) {
    draw_frame(context, BUFFERS);
}

static void cpu_frame(void *context) {
    draw_frame(context, ON_CPU);
}

static void scene_frame(void *context) {
    draw_frame(context, SCENE);
}

static void plain_frame(void *context) {
    draw_frame(context, STILL);
}

static void their_frame(void *context) {
    osd_drawing_frame(context, NULL);
}

static bool make_plain_mesh(drawing *d, burnish_error *error) {
    const gpu *g = &d->studio.gpu;
    if (!burnish_tessellation_create(d->contest->scene.surface,
                                     &(burnish_tessellation_desc){SEGMENTS}, &d->tessellation,
                                     error))
        return false;
    const burnish_tessellation_info *info = burnish_tessellation_get_info(d->tessellation);
    bool ok = buffer_create(g, &d->vertices, info->vertex_count * sizeof(float[6]),
                            VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
                            error) &&
              buffer_create(g, &d->indices, info->triangle_count * sizeof(uint32_t[3]),
                            VK_BUFFER_USAGE_INDEX_BUFFER_BIT, error);
    if (ok)
        memcpy(d->indices.data, info->indices, d->indices.size);
    ok = ok && write_on_cpu(d) &&
         burnish_vk_tessellation_create(g->renderer, d->tessellation, &d->on_gpu, error) &&
         burnish_vk_pipeline_create(g->renderer, &(burnish_vk_pipeline_desc){.tessellates = true},
                                    &d->tessellator, error) &&
         burnish_vk_pipeline_prepare(d->tessellator, d->mesh, error);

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
    burnish_vk_pipeline_destroy(d->tessellator);
    free(d->spacing);
    scene_buffers_destroy(&d->scene, g);
    burnish_vk_tessellation_destroy(d->on_gpu);
    burnish_tessellation_destroy(d->tessellation);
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

static double count_our_triangles(drawing *d, route by) {
    d->inspect = true;
    draw_frame(d, by);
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
    burnish_vk_mesh_destroy(d->mesh);
    d->mesh = NULL, d->pipeline = NULL;
    capture c = {.count = 0};
    bool ok =
        scene_spacing(&d->contest->scene, &d->contest->options, &d->spacing, error) &&
        burnish_vk_mesh_create(
            g->renderer,
            &(burnish_vk_mesh_desc){.surface = d->contest->scene.surface, .spacing = d->spacing},
            &d->mesh, error) &&
        update_mesh(d) && burnish_vk_pipeline_create(g->renderer, &desc, &d->pipeline, error) &&
        burnish_vk_pipeline_prepare(d->pipeline, d->mesh, error) &&
        capture_create(g, &c, (capture_desc){.renderer = g->renderer, .capacity = 1 << 21}, error);
    d->draw.mesh = d->mesh;
    double measured = INFINITY;
    for (d->draw.error = 2; ok && measured > half_a_pixel && d->draw.error > 0.05f;) {
        d->draw.error /= finer;
        ok = capture_draw(g, &c, d->mesh, d->draw, error);
        measured =
            screen_error(&c, d->contest->scene.surface, d->contest->pose, &d->draw, UINT32_MAX)
                .distance;
    }
    json_add_number(d->contest->ours, "adaptive_patch_error", measured);
    capture_destroy(g, &c);
    return ok;
}

/* The scene updates and measures its one copy in every frame, as if it had moved. */
static bool open_scene(drawing *d, uint32_t attributes, burnish_error *error) {
    const burnish_scene_mesh mesh = {d->contest->pose, .copies = 1};
    gpu_wait(&d->studio.gpu);
    scene_buffers_destroy(&d->scene, &d->studio.gpu);
    return scene_buffers_create(&d->scene, &d->studio.gpu,
                                &(burnish_scene_desc){&mesh, 1, attributes}, error);
}

/* Only vertices that know their patch can be measured. Those that are timed have the same
 * triangles. */
static bool find_scene_error(drawing *d, burnish_error *error) {
    scene_results results = {.report.error = 0};
    d->view = (burnish_view){.viewport = {SIZE, SIZE}};
    memcpy(d->view.clip_from_world, d->draw.clip_from_object, sizeof d->view.clip_from_world);
    d->frame = (burnish_frame){&d->view, 1, .error = 2, .unculled = true};
    d->ok = open_scene(d, BURNISH_NORMAL | BURNISH_UV | BURNISH_PATCH, error);
    double measured = INFINITY;
    while (d->ok && measured > half_a_pixel && d->frame.error > 0.05f) {
        d->frame.error /= finer;
        draw_frame(d, SCENE);
        if (!(d->ok = d->ok && scene_results_read(&results, &d->scene, &d->studio.gpu, error)))
            break;
        const capture c = as_captured(&results, &d->scene.info->vertex);
        measured =
            screen_error(&c, d->contest->scene.surface, d->contest->pose, &d->draw, UINT32_MAX)
                .distance;
        free(c.triangles);
    }
    json_add_number(d->contest->ours, "adaptive_error", measured);
    scene_results_destroy(&results, &d->studio.gpu);
    return d->ok && open_scene(d, BURNISH_NORMAL, error);
}

static double zoom_at(const void *draw, const float *point) {
    return pixels_per_unit(draw, point);
}

static double error_at(const drawing *d, osd_drawing *theirs, float level) {
    osd_drawing_set_level(theirs, level);
    return osd_drawing_error(theirs, zoom_at, &d->draw, half_a_pixel);
}

static uint64_t their_triangles(osd_drawing *theirs) {
    uint64_t triangles;
    osd_drawing_frame(theirs, &triangles);
    return triangles;
}

/* Gives the least level that meets half a pixel, and returns the error there. It gives up on a
 * setting that has twice the `fewest` triangles with which another has met it. */
static double find_their_level(const drawing *d, osd_drawing *theirs, bool adaptive,
                               double fewest) {
    const float highest = adaptive ? 8192 : 256;
    float enough = 1;
    double measured = error_at(d, theirs, enough);
    while (measured > half_a_pixel && enough < highest &&
           (double)their_triangles(theirs) < 2 * fewest)
        measured = error_at(d, theirs, enough *= 2);
    if (measured > half_a_pixel)
        return measured;
    float level = enough / 2;
    do
        level = fminf(adaptive ? level * finer : ceilf(level * finer), enough);
    while ((measured = error_at(d, theirs, level)) > half_a_pixel);
    return measured;
}

typedef struct field {
    entrant entrants[2 * MOST_RIVALS];
    char names[2 * MOST_RIVALS][96];
    size_t count;
    double fewest; /* triangles, of those that meet half a pixel */
} field;

/* Enters every rival, at the level of the plain mesh or at one that meets half a pixel. `key`
 * starts the names of its figures. */
static bool enter_rivals(drawing *d, field *f, bool adaptive, const char *key) {
    for (size_t i = d->contest->rival_count; i-- > 0;) { /* the likeliest to meet it are last */
        const rival *r = &d->contest->rivals[i];
        cJSON *listed = cJSON_GetArrayItem(d->contest->theirs, (int)i);
        osd_drawing *theirs = osd_drawing_create(r->patches, adaptive, d->draw.clip_from_object);
        if (!theirs)
            return d->ok = FAIL(d->error, DEVICE,
                                "OpenSubdiv cannot draw here; --cpu-only leaves frames out");
        char name[64];
        osd_drawing_set_level(theirs, SEGMENTS);
        double measured = *key ? find_their_level(d, theirs, adaptive, f->fewest) : 0;
        snprintf(name, sizeof name, "%serror", key);
        if (*key)
            json_add_number(listed, name, measured);
        const double triangles = (double)their_triangles(theirs);
        snprintf(name, sizeof name, "%striangles", key);
        json_add_number(listed, name, triangles);
        if (measured > half_a_pixel) {
            osd_drawing_destroy(theirs);
            continue;
        }
        snprintf(f->names[f->count], sizeof f->names[0], "%s%s", r->name,
                 *key && !adaptive ? ", a fixed level" : "");
        f->entrants[f->count] = (entrant){{their_frame, theirs}, f->names[f->count], r->distance};
        f->count++;
        f->fewest = *key ? fmin(f->fewest, triangles) : f->fewest;
    }
    return true;
}

static void clear_field(field *f) {
    while (f->count)
        osd_drawing_destroy(f->entrants[--f->count].runner.context);
}

static void race_routes(drawing *d, const field *f, cJSON *report) {
    contest *c = d->contest;
    const entrant ours[] = {{{our_frame, d}}, {{buffers_frame, d}}, {{cpu_frame, d}}};
    const size_t best = fastest(ours, COUNT_OF(ours));
    const entrant *theirs =
        &f->entrants[race(c, "frame", f->entrants, f->count, ours[best].runner)];
    json_add_text(report, "route", our_routes[best]);
    for (size_t i = 0; i < COUNT_OF(ours); i++)
        race(c, route_keys[i], theirs, 1, ours[i].runner);
    entrant plain = {{plain_frame, d},
                     "our own triangles as a plain mesh",
                     json_number(c->ours, "limit_distance_max")};
    race(c, "static_mesh", &plain, 1, ours[best].runner);
}

static bool race_frames(drawing *d, const osd_screen *screen, cJSON *report, burnish_error *error) {
    contest *c = d->contest;
    field f = {.fewest = INFINITY};
    json_add_number(c->ours, "triangles", count_our_triangles(d, BUFFERS));
    json_add_number(c->ours, "patch_triangles", count_our_triangles(d, PATCHES));
    if (enter_rivals(d, &f, false, "")) {
        their_frame(f.entrants[f.count - 1].runner.context);
        json_add_number(report, "pixels_that_differ", share_that_differ(d->pixels.data, screen));
        race_routes(d, &f, report);
    }
    clear_field(&f);
    if (!d->ok)
        return false;
    if (c->desc.cage.crease_count && !osd_screen_draws_creases()) {
        warn("OpenSubdiv's frames leave out its semi-sharp creases, whose shaders crash this "
             "driver; so the pictures differ, and there is no frame_adaptive");
        return true;
    }
    double differ = json_number(report, "pixels_that_differ");
    if (differ >= 0.05 &&
        (c->desc.scheme == BURNISH_BI3 || c->desc.scheme == BURNISH_CATMULL_CLARK))
        return FAIL(error, DEVICE, "the two pictures differ in %.1f%% of their pixels",
                    100 * differ);
    if (!go_adaptive(d, error) || !find_scene_error(d, error))
        return false;
    json_add_number(c->ours, "adaptive_patch_triangles", count_our_triangles(d, PATCHES));
    json_add_number(c->ours, "adaptive_triangles", count_our_triangles(d, SCENE));
    if (enter_rivals(d, &f, false, "fixed_") && enter_rivals(d, &f, true, "adaptive_") && f.count) {
        const size_t best =
            race(c, "frame_adaptive", f.entrants, f.count, (runner){scene_frame, d});
        race(c, "frame_adaptive_patches", &f.entrants[best], 1, (runner){our_frame, d});
    }
    clear_field(&f);
    return d->ok;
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
