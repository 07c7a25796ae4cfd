/* The costs of the mesh API's pipelines. It gains no features, so this takes only its largest
 * forms. */
#include "costing.h"

#include <burnish/patches.h>
#include <burnish/spacing.h>
#include <stdio.h>

/* Each is adaptive, with UVs. */
typedef enum form { SPACED_DISPLACED, MOTION, DISPLACED_BUFFERS, SURVEY, FORMS } form;
static const char *const form_names[FORMS] = {"spaced displ", "motion", "displ. buf.", "survey"};

static shader_cost budget_for(uint32_t kind, costed_stage stage, form how) {
    const bool spatch = kind == BURNISH_RIBBONS,
               tiled = kind == BURNISH_TILES || kind == BURNISH_TILE_FAN;
    const uint64_t registers = spatch                                           ? 128
                               : kind == BURNISH_BICUBIC && stage == EVALUATION ? 64
                                                                                : 96;
    const uint64_t instructions = spatch             ? 4000
                                  : stage != CONTROL ? UNLIMITED
                                  : tiled            ? 2700
                                                     : 1800;
    if (how == SURVEY)
        return (shader_cost){spatch ? 128 : 96, 8000, 0};
    if (how == MOTION) /* which evaluates two poses */
        return (shader_cost){registers * 3 / 2, instructions * 3 / 2, 0};
    return (shader_cost){registers + 32, instructions + 1000, 0};
}

static void print_batch(const burnish_batch *batch, const char *how) {
    printf("%-16s %2u %-12s", kind_names[batch->kind],
           batch->kind == BURNISH_RIBBONS ? batch->sides : batch->corners, how);
}

static bool cost_form(costing *s, const burnish_patches *patches, const burnish_vk_mesh *mesh,
                      form how, burnish_error *error) {
    const burnish_vk_pipeline_desc desc = {.color_count = 1,
                                           .color_formats = &(VkFormat){VK_FORMAT_R8G8B8A8_UNORM},
                                           .depth_format = VK_FORMAT_D32_SFLOAT,
                                           .fragment = how == MOTION ? s->material : s->fragment,
                                           .layout = s->layout,
                                           .push_stages = PUSH_STAGES,
                                           .displace =
                                               how == SPACED_DISPLACED || how == DISPLACED_BUFFERS,
                                           .motion = how == MOTION,
                                           .places = how == MOTION,
                                           .updates = how == SURVEY,
                                           .tessellates = how == DISPLACED_BUFFERS};
    burnish_vk_pipeline *pipeline;
    bool ok = burnish_vk_pipeline_create(s->null.renderer, &desc, &pipeline, error) &&
              burnish_vk_pipeline_prepare(pipeline, mesh, error);
    burnish_vk_pipeline_destroy(pipeline);
    pipeline_costs costs = null_device_take_costs();
    for (uint32_t i = 0; ok && i < patches->batch_count; i++) {
        print_batch(&patches->batches[i], form_names[how]);
        for (costed_stage stage = how >= DISPLACED_BUFFERS ? COMPUTE : CONTROL;
             stage <= (how >= DISPLACED_BUFFERS ? COMPUTE : EVALUATION); stage++)
            print_stage(s, costs.of[i][stage], budget_for(patches->batches[i].kind, stage, how));
        putchar('\n');
    }
    return ok;
}

static bool cost_sample(costing *s, sample of, burnish_error *error) {
    static burnish_spacing spacing[2048];
    burnish_vk_mesh *meshes[2] = {NULL, NULL};
    bool ok = (burnish_surface_get_info(of.surface)->patch_count <= COUNT_OF(spacing) ||
               FAIL(error, LIMIT, "too many patches")) &&
              burnish_pose_get_spacing(of.pose, &(burnish_heights){1, 1, &(float){0}, false},
                                       spacing, error);
    for (int i = 0; ok && i < 2; i++)
        ok = burnish_vk_mesh_create(s->null.renderer,
                                    &(burnish_vk_mesh_desc){.surface = of.surface,
                                                            .motion = true,
                                                            .places = true,
                                                            .spacing = i ? spacing : NULL},
                                    &meshes[i], error);
    for (form how = 0; ok && how < FORMS; how++)
        ok = cost_form(s, burnish_surface_get_patches(of.surface),
                       meshes[how == SPACED_DISPLACED || how == SURVEY], how, error);
    burnish_vk_mesh_destroy(meshes[0]);
    burnish_vk_mesh_destroy(meshes[1]);
    return ok;
}

/* One kernel serves every surface. */
static bool cost_rows(costing *s, burnish_error *error) {
    const shader_cost budget = {32, 300, 0};
    burnish_surface *surface;
    burnish_vk_mesh *mesh = NULL;
    burnish_vk_pipeline *pipeline = NULL;
    burnish_surface_desc quad = {
        .cage = {.vertex_count = 4, .face_count = 1, .indices = (uint32_t[]){0, 1, 2, 3}}};
    bool ok =
        burnish_surface_create(&quad, &surface, error) &&
        burnish_vk_mesh_create(s->null.renderer,
                               &(burnish_vk_mesh_desc){.surface = surface, .gpu_updates = true},
                               &mesh, error) &&
        burnish_vk_pipeline_create(s->null.renderer, &(burnish_vk_pipeline_desc){.updates = true},
                                   &pipeline, error) &&
        burnish_vk_pipeline_prepare(pipeline, mesh, error);
    printf("%-32s", "rows of weights");
    print_stage(s, null_device_take_costs().of[0][COMPUTE], budget);
    putchar('\n');
    burnish_vk_pipeline_destroy(pipeline);
    burnish_vk_mesh_destroy(mesh);
    burnish_surface_destroy(surface);
    return ok;
}

bool cost_mesh_api(costing *s, const sample *samples, burnish_error *error) {
    puts("The mesh API:");
    bool ok = cost_rows(s, error);
    for (int i = 0; ok && i < SAMPLES; i++)
        ok = cost_sample(s, samples[i], error);
    return ok;
}
