/* Adaptive levels against the lowest fixed level that is as accurate, with nothing culled. */
#include "stage/stage.h"
#include "studies.h"
#include "support/screen_error.h"

#include <math.h>
#include <stdio.h>

typedef struct study {
    scene scene;
    poser poser;
    gpu gpu;
    burnish_vk_mesh *mesh;
    burnish_vk_draw_desc draw;
} study;

/* Takes a few faces at a time, since a high level gives more triangles than fit in memory. */
static bool measure(study *s, capture *c, uint32_t level, screen_errors *pixels, double *triangles,
                    burnish_error *error) {
    burnish_vk_draw_desc draw = s->draw;
    draw.level = level;
    draw.face_count = 32;
    *pixels = (screen_errors){0};
    *triangles = 0;
    for (; draw.first_face < s->scene.info->cage.face_count; draw.first_face += draw.face_count) {
        if (!capture_draw(&s->gpu, c, s->mesh, draw, error))
            return false;
        if (c->count > c->capacity)
            return FAIL(error, INPUT, "32 faces give over %u triangles", c->capacity);
        screen_errors here = screen_error(c, s->scene.surface, s->poser.pose, &draw, UINT32_MAX);
        if (here.points)
            *pixels = (screen_errors){fmax(pixels->distance, here.distance),
                                      fmax(pixels->slip, here.slip), pixels->points + here.points};
        *triangles += c->count;
    }
    return pixels->points || FAIL(error, INPUT, "the camera sees nothing");
}

static bool compare_levels(study *s, burnish_error *error) {
    capture adaptive = {.count = 0}, fixed = {.count = 0};
    capture_desc desc = {.renderer = s->gpu.renderer, .capacity = 1 << 22};
    screen_errors bound, pixels = {.distance = INFINITY};
    double ours, triangles = 0;
    bool ok = capture_create(&s->gpu, &adaptive, desc, error) &&
              measure(s, &adaptive, 0, &bound, &ours, error);
    if (ok)
        printf("adaptive: %9.0f triangles, %.3f pixels off; textures slip by %.2f\n", ours,
               bound.distance, bound.slip);
    fflush(stdout);
    desc.fixed_level = true;
    ok = ok && capture_create(&s->gpu, &fixed, desc, error);
    uint32_t level = 0;
    while (ok && pixels.distance > bound.distance && level < 64)
        ok = measure(s, &fixed, ++level, &pixels, &triangles, error);
    if (ok)
        printf("level %2u: %9.0f triangles, %.3f pixels off\nadaptive over fixed: %.2f\n", level,
               triangles, pixels.distance, ours / triangles);
    capture_destroy(&s->gpu, &adaptive);
    capture_destroy(&s->gpu, &fixed);
    return ok;
}

bool study_adaptive(const options *o, burnish_error *error) {
    study s = {.mesh = NULL};
    options with_uvs = *o;
    with_uvs.shade = SHADE_CHECKER;
    camera eye;
    bool ok = scene_open(&s.scene, o, error) && scene_build(&s.scene, &with_uvs, error) &&
              poser_create(&s.poser, &s.scene, error) &&
              camera_fit(&eye, &s.scene, o, (float)o->size[0] / (float)o->size[1], error) &&
              gpu_create(&s.gpu, (gpu_desc){.device = o->device}, error);
    if (ok) {
        burnish_update update = {.positions = poser_positions(&s.poser, &s.scene, 0, 0)};
        burnish_vk_mesh_desc mesh = {.surface = s.scene.surface};
        s.draw = draw_desc_for(&s.scene, o, &eye, o->size[0], o->size[1], 0);
        printf("%s, %s, %ux%u, on %s\n", s.scene.name, scheme_names[o->scheme.at[0]], o->size[0],
               o->size[1], s.gpu.properties.deviceName);
        ok = burnish_pose_update(s.poser.pose, &update, error) &&
             burnish_vk_mesh_create(s.gpu.renderer, &mesh, &s.mesh, error) &&
             burnish_vk_mesh_update(s.mesh, 0, &update, error) && compare_levels(&s, error);
    }
    burnish_vk_mesh_destroy(s.mesh);
    poser_destroy(&s.poser);
    scene_close(&s.scene);
    return gpu_destroy(&s.gpu, ok, error);
}
