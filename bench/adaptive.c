/* Adaptive levels with nothing culled: even lines, lines spaced by the bend, a scene's buffers, and
 * the floor. */
#include "stage/stage.h"
#include "studies.h"
#include "support/screen_error.h"

#include <burnish/patches.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct study {
    scene scene;
    poser poser;
    gpu gpu;
    burnish_vk_mesh *meshes[2]; /* even, and spaced */
    capture capture;
    scene_buffers buffers;
    scene_results results;
} study;

/* Takes a few faces at a time, since a close view gives more triangles than fit in memory. */
static bool measure(study *s, burnish_vk_mesh *mesh, burnish_vk_draw_desc draw,
                    adaptive_figures *found, burnish_error *error) {
    capture *c = &s->capture;
    const displacement by = {scene_heights(&s->scene), draw.displace_scale};
    *found = (adaptive_figures){0};
    for (draw.face_count = 64; draw.first_face < s->scene.info->cage.face_count;
         draw.first_face += draw.face_count) {
        if (!capture_draw(&s->gpu, c, mesh, draw, error))
            return false;
        if (c->count > c->capacity)
            return FAIL(error, INPUT, "%u faces give over %u triangles", draw.face_count,
                        c->capacity);
        const screen_errors here =
            displaced_error(c, s->scene.surface, s->poser.pose, &draw, UINT32_MAX, by);
        found->triangles += c->count;
        found->distance = fmax(found->distance, here.points ? here.distance : 0);
        found->slip = fmax(found->slip, here.points ? here.slip : 0);
    }
    return true;
}

static bool measure_scene(study *s, const options *o, const burnish_vk_draw_desc *draw,
                          const camera *eye, adaptive_figures *found, burnish_error *error) {
    const burnish_view view = view_for(eye, o->size[0], o->size[1]);
    const burnish_frame frame = adaptive_frame(o, &view, false);
    VkCommandBuffer commands;
    if (!gpu_begin(&s->gpu, &commands, error) ||
        !scene_buffers_record(&s->buffers, commands, 0, (burnish_vk_frame){frame}, error) ||
        !gpu_finish(&s->gpu, commands, error) ||
        !scene_results_read(&s->results, &s->buffers, &s->gpu, error))
        return false;
    adaptive_warn(s->results.report, o);
    const capture c = as_captured(&s->results, &s->buffers.info->vertex);
    const screen_errors here =
        displaced_error(&c, s->scene.surface, s->poser.pose, draw, UINT32_MAX,
                        (displacement){scene_heights(&s->scene), draw->displace_scale});
    *found = (adaptive_figures){c.count, here.distance, here.slip};
    free(c.triangles);
    return true;
}

static double dot_of(const float *a, const float *from, const float *to) {
    return a[0] * (double)(to[0] - from[0]) + a[1] * (double)(to[1] - from[1]) +
           a[2] * (double)(to[2] - from[2]);
}

/* No mesh with its vertices on the surface can have fewer triangles, as the error e tends to 0.
 * Where the second derivatives along the normal have the determinant D, the largest triangle has
 * the area sqrt(27 / 4) e / sqrt(D) on a dome, and sqrt(20) e / sqrt(-D) on a saddle. */
static double floor_of_patch(const study *s, const burnish_vk_draw_desc *draw, uint32_t patch,
                             bool triangle) {
    enum { CELLS = 16 };
    double sum = 0;
    for (int cell = 0; cell < CELLS * CELLS; cell++) {
        const int row = cell / CELLS;
        const float half = 0.5f / CELLS, v = (float)(2 * row + 1) * half,
                    width = triangle ? 1 - v : 1;
        const float u = (float)(2 * (cell % CELLS) + 1) * half * width, h = half * half;
        burnish_sample at[3];
        burnish_pose_evaluate_patch(s->poser.pose, patch, (float[]){u, v, u + h, v, u, v + h}, 3,
                                    at, NULL);
        const double twist = dot_of(at->normal, at->dv, at[1].dv);
        const double d =
            dot_of(at->normal, at->du, at[1].du) * dot_of(at->normal, at->dv, at[2].dv) -
            twist * twist;
        sum +=
            width * pixels_per_unit(draw, at->position) * sqrt(fabs(d) / (d > 0 ? 6.75 : 20)) / h;
    }
    return fmax(sum / (CELLS * CELLS * (draw->error > 0 ? draw->error : DEFAULT_ERROR)),
                triangle ? 1 : 2);
}

static bool study_view(study *s, const options *o, const camera *eye, adaptive_view *view,
                       burnish_error *error) {
    const burnish_vk_draw_desc draw = draw_desc_for(&s->scene, o, eye, o->size[0], o->size[1], 0);
    const burnish_patches *p = burnish_surface_get_patches(s->scene.surface);
    for (const burnish_batch *b = p->batches; b < p->batches + p->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++)
            view->floor += floor_of_patch(s, &draw, b->first_patch + i, b->corners == 3);
    static const char *const names[] = {"even", "bend", "buffers"};
    for (size_t way = 0; way < COUNT_OF(names); way++) {
        adaptive_figures *f = &view->ways[way];
        if (way < COUNT_OF(s->meshes) ? !measure(s, s->meshes[way], draw, f, error)
                                      : !measure_scene(s, o, &draw, eye, f, error))
            return false;
        printf("%-5s %-8s %10.0f %10.0f %12.3f %11.2f\n", view->name, names[way], f->triangles,
               view->floor, f->distance, f->slip);
    }
    return true;
}

static bool open_study(study *s, const options *o, burnish_error *error) {
    options spaced = *o;
    spaced.shade = SHADE_CHECKER; /* for UVs */
    spaced.spacing = SPACING_BEND;
    burnish_spacing *spacing = NULL;
    bool ok = scene_open(&s->scene, o, error) && scene_build(&s->scene, &spaced, error) &&
              poser_create(&s->poser, &s->scene, error) &&
              scene_spacing(&s->scene, &spaced, &spacing, error) &&
              gpu_create(&s->gpu, (gpu_desc){.device = o->device}, error) &&
              capture_create(&s->gpu, &s->capture,
                             (capture_desc){.renderer = s->gpu.renderer,
                                            .heights = scene_heights(&s->scene),
                                            1 << 22,
                                            true},
                             error);
    const burnish_update update = {
        .positions = ok ? poser_positions(&s->poser, &s->scene, 0, start_time(o)) : NULL};
    for (int i = 0; ok && i < 2; i++)
        ok = burnish_vk_mesh_create(s->gpu.renderer,
                                    &(burnish_vk_mesh_desc){.surface = s->scene.surface,
                                                            .spacing = i ? spacing : NULL},
                                    &s->meshes[i], error) &&
             burnish_vk_mesh_update(s->meshes[i], 0, &update, error);
    free(spacing);
    ok = ok && adaptive_create(&s->buffers, &s->gpu, &s->scene, o,
                               BURNISH_NORMAL | BURNISH_UV | BURNISH_PATCH, o->budget, error);
    if (ok)
        memcpy(s->buffers.positions[0].data, update.positions,
               s->buffers.info->position_count * sizeof(float[3]));
    return ok && burnish_pose_update(s->poser.pose, &update, error);
}

bool study_adaptive(const options *o, burnish_error *error) {
    enum { FARTHER = 5 };
    study s = {.meshes = {NULL, NULL}};
    adaptive_view views[2] = {{.name = "near"}, {.name = "far"}};
    camera eye;
    bool ok = open_study(&s, o, error) &&
              camera_fit(&eye, &s.scene, o, (float)o->size[0] / (float)o->size[1], error);
    if (ok)
        printf("%s, %s, %ux%u, on %s\nview  spacing   triangles      floor  worst, pixels  "
               "textures slip\n",
               s.scene.name, scheme_names[scene_scheme(&s.scene, o, NULL)], o->size[0], o->size[1],
               s.gpu.properties.deviceName);
    for (size_t i = 0; ok && i < COUNT_OF(views); i++) {
        ok = study_view(&s, o, &eye, &views[i], error);
        eye.distance *= FARTHER;
    }
    ok = ok && (!o->plot || plot_adaptive(o->plot, views, COUNT_OF(views), error));
    scene_results_destroy(&s.results, &s.gpu);
    scene_buffers_destroy(&s.buffers, &s.gpu);
    capture_destroy(&s.gpu, &s.capture);
    burnish_vk_mesh_destroy(s.meshes[0]);
    burnish_vk_mesh_destroy(s.meshes[1]);
    poser_destroy(&s.poser);
    scene_close(&s.scene);
    return gpu_destroy(&s.gpu, ok, error);
}
