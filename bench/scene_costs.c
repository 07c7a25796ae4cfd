/* The costs of a scene's kernels, and of the stages of its passes. */
#include "costing.h"

#include <burnish/patches.h>
#include <stdio.h>
#include <string.h>

/* Motion and displacement together take half as many registers again. */
static shader_cost within_registers(uint32_t usual, bool everything) {
    return (shader_cost){everything ? usual * 3 / 2 : usual, UNLIMITED, 0};
}

/* Measuring and choosing levels hold a patch's four tables of errors, and run once for a patch, not
 * for a vertex. */
static shader_cost kernel_budget(const char *name, bool everything) {
    const bool is_spatch = strstr(name, "ribbons");
    /* One thread holds a spline's whole net, which saves gathering its points again for each. */
    if (strcmp(name, "nets") == 0)
        return within_registers(168, false);
    if (strstr(name, "measure") || strstr(name, "levels"))
        return within_registers(is_spatch ? 176 : 144, false);
    return within_registers(is_spatch ? 128 : 96, everything);
}

/* Tiles without a finished net are only for when the pool is full, and for single segments. */
static shader_cost evaluation_budget(burnish_patch_variant v, bool everything) {
    const bool gathers_tiles =
        !v.finished && (v.kind == BURNISH_TILES || v.kind == BURNISH_TILE_FAN);
    return within_registers(v.kind == BURNISH_RIBBONS ? 144 : gathers_tiles ? 128 : 96, everything);
}

static bool cost_pass(costing *s, const burnish_scene_info *info, burnish_vk_scene *scene,
                      bool everything, burnish_error *error) {
    enum { MOST_CONTROL_INSTRUCTIONS = 150 };
    const burnish_vk_pass_desc desc = {.color_count = 1,
                                       .color_formats = &(VkFormat){VK_FORMAT_R8G8B8A8_UNORM},
                                       .depth_format = VK_FORMAT_D32_SFLOAT,
                                       .fragment = everything ? s->material : s->fragment};
    burnish_vk_pass *pass;
    const bool ok = burnish_vk_pass_create(scene, &desc, &pass, error);
    const pipeline_costs costs = null_device_take_costs();
    for (uint32_t k = 0; ok && k < costs.count; k++) {
        const burnish_patch_variant v = info->variants[k];
        printf("%-16s %2u %-8s%-4s", kind_names[v.kind], v.corners,
               v.finished ? "finished" : "direct", everything ? " all" : "");
        print_stage(s, costs.of[k][CONTROL], (shader_cost){64, MOST_CONTROL_INSTRUCTIONS, 0});
        print_stage(s, costs.of[k][EVALUATION], evaluation_budget(v, everything));
        putchar('\n');
    }
    return ok;
}

/* With what most hosts ask for, or with every attribute and displacement too. */
static bool cost_scene(costing *s, const sample *samples, burnish_back_end back_end,
                       bool everything, burnish_error *error) {
    const burnish_heights flat = {1, 1, &(float){0}};
    burnish_scene_mesh meshes[SAMPLES];
    for (int i = 0; i < SAMPLES; i++)
        meshes[i] = (burnish_scene_mesh){samples[i].pose, 1, .heights = everything ? &flat : NULL};
    const uint32_t usual = BURNISH_NORMAL | BURNISH_TANGENT | BURNISH_UV;
    burnish_scene *scene;
    burnish_vk_scene *compiled = NULL;
    bool ok = burnish_scene_create(
                  &(burnish_scene_desc){meshes, SAMPLES, everything ? 2 * BURNISH_PATCH - 1 : usual,
                                        .max_bytes = 1 << 22, .back_end = back_end},
                  &scene, error) &&
              burnish_vk_scene_create(s->null.renderer, &(burnish_vk_scene_desc){scene}, &compiled,
                                      error);
    const pipeline_costs costs = null_device_take_costs();
    for (uint32_t k = 0; ok && k < costs.count; k++) {
        const char *name = burnish_scene_get_info(scene)->kernels[k];
        printf("%-28s%-4s", name, everything ? " all" : "");
        print_stage(s, costs.of[k][COMPUTE], kernel_budget(name, everything));
        putchar('\n');
    }
    ok = ok && (back_end == BURNISH_BUFFERS ||
                cost_pass(s, burnish_scene_get_info(scene), compiled, everything, error));
    burnish_vk_scene_destroy(compiled);
    burnish_scene_destroy(scene);
    return ok;
}

bool cost_scenes(costing *s, const sample *samples, burnish_error *error) {
    bool ok = true;
    for (int everything = 0; everything <= s->budgeted; everything++)
        for (burnish_back_end back_end = BURNISH_BUFFERS; ok && back_end <= BURNISH_TESSELLATOR;
             back_end++) {
            puts(back_end == BURNISH_BUFFERS ? "A scene's buffers:" : "A scene's tessellator:");
            ok = cost_scene(s, samples, back_end, everything, error);
        }
    return ok;
}
