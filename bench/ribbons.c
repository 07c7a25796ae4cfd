/* The ribbon form against the full net of the same face, in the evaluation shader. Every triangle
 * lands on one point and is dropped, so what is timed is tessellation and evaluation. */
#include "cli/statistics.h"
#include "stage/stage.h"
#include "studies.h"

#include <math.h>
#include <stdio.h>

enum { ROUNDS = 9, DRAWS = 4, LEVEL = 32, MOST_SIDES = 8 };

static bool time_draws(studio *in, burnish_vk_pipeline *pipeline, burnish_vk_mesh *mesh,
                       double *seconds, burnish_error *error) {
    frames *f = &in->frames;
    burnish_vk_draw_desc draw = {
        .mesh = mesh, .clip_from_object = {[12] = 2, [15] = 1}, .viewport = {1, 1}, .level = LEVEL};
    bool ok = burnish_vk_pipeline_prepare(pipeline, mesh, error) &&
              frames_begin(&in->gpu, f, NULL, error);
    if (!ok)
        return false;
    burnish_vk_mesh_upload(mesh, f->commands);
    target_begin(&in->target, f->commands);
    for (int i = 0; ok && i < DRAWS; i++)
        ok = burnish_vk_draw(pipeline, f->commands, &draw, error);
    vkCmdEndRenderPass(f->commands);
    double start = seconds_now();
    ok = ok && frames_submit(&in->gpu, f, VK_NULL_HANDLE, VK_NULL_HANDLE, error) &&
         frames_wait(&in->gpu, f, f->submitted - 1, NULL, error);
    *seconds = seconds_now() - start;
    return ok;
}

static bool compare_forms(studio *in, burnish_vk_pipeline *pipeline, uint32_t sides,
                          burnish_error *error) {
    float positions[MOST_SIDES][3];
    uint32_t indices[MOST_SIDES];
    for (uint32_t j = 0; j < sides; j++) {
        indices[j] = j;
        positions[j][0] = cosf(6.2832f * (float)j / (float)sides);
        positions[j][1] = sinf(6.2832f * (float)j / (float)sides);
        positions[j][2] = (float)(j % 2);
    }
    burnish_surface_desc desc = {.cage = {sides, 1, &sides, indices}, .scheme = BURNISH_SPATCH};
    burnish_update update = {.positions = (float *)positions};
    burnish_surface *surface = NULL;
    burnish_pose *pose = NULL;
    burnish_spatch *net = NULL;
    burnish_vk_mesh *ribbons = NULL, *full = NULL;
    const burnish_vk_renderer *r = in->gpu.renderer;
    bool ok =
        burnish_surface_create(&desc, &surface, error) &&
        burnish_pose_create(surface, &pose, error) && burnish_pose_update(pose, &update, error) &&
        burnish_spatch_from_face(pose, 0, 0, &net, error) &&
        burnish_vk_mesh_create(r, &(burnish_vk_mesh_desc){.surface = surface}, &ribbons, error) &&
        burnish_vk_mesh_update(ribbons, 0, &update, error) &&
        burnish_vk_mesh_create(r, &(burnish_vk_mesh_desc){.spatch = net}, &full, error);
    double fast[ROUNDS], slow[ROUNDS], ratios[ROUNDS];
    for (int i = 0; ok && i < ROUNDS; i++) {
        ok = time_draws(in, pipeline, ribbons, &fast[i], error) &&
             time_draws(in, pipeline, full, &slow[i], error);
        ratios[i] = ok ? slow[i] / fast[i] : 0;
    }
    if (ok)
        printf("%5u %11zu %11.2f %12.2f %6.1f\n", sides, burnish_spatch_point_count(sides, 7),
               1e3 * percentile(fast, ROUNDS, 50) / DRAWS,
               1e3 * percentile(slow, ROUNDS, 50) / DRAWS, percentile(ratios, ROUNDS, 50));
    burnish_vk_mesh_destroy(full);
    burnish_vk_mesh_destroy(ribbons);
    burnish_spatch_destroy(net);
    burnish_pose_destroy(pose);
    burnish_surface_destroy(surface);
    return ok;
}

bool study_ribbons(const options *given, burnish_error *error) {
    options o = *given;
    o.size[0] = o.size[1] = 1;
    studio in = {.gpu.device = VK_NULL_HANDLE};
    burnish_vk_pipeline *pipeline = NULL;
    bool ok = studio_open(&in, &o, NULL, error);
    burnish_vk_pipeline_desc desc = target_pipeline_desc(&in.target);
    desc.fixed_level = desc.keep_hidden = true;
    ok = ok && burnish_vk_pipeline_create(in.gpu.renderer, &desc, &pipeline, error);
    if (ok)
        printf("One face at level %d, on %s\nsides  net points  ribbons ms  full net ms  ratio\n",
               LEVEL, in.gpu.properties.deviceName);
    for (uint32_t sides = 5; ok && sides <= MOST_SIDES; sides++)
        ok = compare_forms(&in, pipeline, sides, error);
    burnish_vk_pipeline_destroy(pipeline);
    return studio_close(&in, ok, error);
}
