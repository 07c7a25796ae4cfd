/* Adaptive levels with nothing culled: patches with even lines and with lines spaced by the bend,
 * buffers, and the floor. */
#include "stage/stage.h"
#include "studies.h"
#include "support/screen_error.h"

#include <burnish/patches.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FACES_PER_PART = 256 };

typedef struct study {
    scene scene;
    poser poser;
    gpu gpu;
    posed_crowd posed;
    capture capture;
} study;

/* Takes a few parts at a time, since a close view gives more triangles than fit in memory. */
static bool measure_parts(study *s, const drawn_scene *drawn, const options *o,
                          const burnish_view *view, adaptive_figures *found, burnish_error *error) {
    capture *c = &s->capture;
    const displacement by = {scene_heights(&s->scene), displace_scale_for(&s->scene, o)};
    burnish_vk_pass *pass;
    if (!capture_add_pass(c, drawn->on_gpu, &pass, error))
        return false;
    for (burnish_vk_pass_draw_desc draw = {.part_count = 1};
         draw.first_part < burnish_scene_get_info(drawn->on_cpu)->part_count; draw.first_part++) {
        if (!capture_pass(&s->gpu, c, pass, draw, error))
            return false;
        if (c->count > c->capacity)
            return FAIL(error, INPUT, "%d faces give over %u triangles", FACES_PER_PART,
                        c->capacity);
        const screen_errors here =
            displaced_error(c, s->scene.surface, s->poser.pose, view, UINT32_MAX, by);
        found->triangles += c->count;
        found->distance = fmax(found->distance, here.points ? here.distance : 0);
        found->slip = fmax(found->slip, here.points ? here.slip : 0);
    }
    return true;
}

static bool measure(study *s, const options *o, const burnish_view *view, adaptive_figures *found,
                    burnish_error *error) {
    drawn_desc desc = {.needs = needs_of_look(&s->scene, o),
                       .still_positions =
                           scene_moves(&s->scene) ? NULL : s->scene.info->cage.positions,
                       .faces_per_part = FACES_PER_PART,
                       .without_repeats = true};
    desc.needs.attributes = CAPTURED_ATTRIBUTES;
    drawn_scene drawn = {.on_cpu = NULL};
    burnish_report report;
    const bool ok =
        drawn_scene_create(&drawn, &s->gpu, &s->posed, o, desc, error) &&
        drawn_scene_run(&drawn, &s->gpu, &s->posed, o, view, start_time(o), &report, error) &&
        measure_parts(s, &drawn, o, view, found, error);
    if (ok)
        warn_of_report(report, o);
    drawn_scene_destroy(&drawn);
    return ok;
}

static double dot_of(const float *a, const float *from, const float *to) {
    return a[0] * (double)(to[0] - from[0]) + a[1] * (double)(to[1] - from[1]) +
           a[2] * (double)(to[2] - from[2]);
}

/* No mesh with its vertices on the surface can have fewer triangles, as the error e tends to 0.
 * Where the second derivatives along the normal have the determinant D, the largest triangle has
 * the area sqrt(27 / 4) e / sqrt(D) on a dome, and sqrt(20) e / sqrt(-D) on a saddle. */
static double floor_of_patch(const study *s, const burnish_frame *frame, uint32_t patch,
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
        sum += width * pixels_per_unit(frame->views, at->position) *
               sqrt(fabs(d) / (d > 0 ? 6.75 : 20)) / h;
    }
    return fmax(sum / (CELLS * CELLS * frame->error), triangle ? 1 : 2);
}

static bool study_view(study *s, const options *o, const camera *eye, adaptive_view *view,
                       burnish_error *error) {
    const burnish_view seen = view_for(eye, o->size[0], o->size[1]);
    const burnish_frame frame = frame_for(o, &seen, false);
    const burnish_patches *p = burnish_surface_get_patches(s->scene.surface);
    for (const burnish_batch *b = p->batches; b < p->batches + p->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++)
            view->floor += floor_of_patch(s, &frame, b->first_patch + i, b->corners == 3);
    static const struct {
        const char *name;
        uint32_t route, spacing;
    } ways[] = {{"even", ROUTE_PATCHES, SPACING_EVEN},
                {"bend", ROUTE_PATCHES, SPACING_BEND},
                {"buffers", ROUTE_BUFFERS, SPACING_BEND}};
    for (size_t way = 0; way < COUNT_OF(ways); way++) {
        adaptive_figures *f = &view->ways[way];
        options own = *o;
        own.route.at[0] = ways[way].route;
        own.spacing = ways[way].spacing;
        if (!measure(s, &own, &seen, f, error))
            return false;
        printf("%-5s %-8s %10.0f %10.0f %12.3f %11.2f\n", view->name, ways[way].name, f->triangles,
               view->floor, f->distance, f->slip);
    }
    return true;
}

static bool open_study(study *s, const options *o, burnish_error *error) {
    options textured = *o;
    textured.shade = SHADE_CHECKER; /* for UVs */
    return scene_open(&s->scene, o, error) && scene_build(&s->scene, &textured, error) &&
           poser_create(&s->poser, &s->scene, error) &&
           burnish_pose_update(s->poser.pose,
                               &(burnish_update){.positions = poser_positions(&s->poser, &s->scene,
                                                                              0, start_time(o))},
                               error) &&
           gpu_create(&s->gpu, (gpu_desc){.device = o->device}, error) &&
           posed_crowd_create(&s->posed, &s->gpu, &s->scene, o, error) &&
           capture_create(&s->gpu, &s->capture, (capture_desc){.capacity = 1 << 22}, error);
}

bool study_adaptive(const options *o, burnish_error *error) {
    enum { FARTHER = 5 };
    study s = {.capture.count = 0};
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
    capture_destroy(&s.gpu, &s.capture);
    posed_crowd_destroy(&s.posed, &s.gpu);
    poser_destroy(&s.poser);
    scene_close(&s.scene);
    return gpu_destroy(&s.gpu, ok, error);
}
