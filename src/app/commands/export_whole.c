/* Exports that are more than triangles: glTF with its animation, and STEP. */
#include "commands/export.h"

#include <burnish/export.h>
#include <stdio.h>
#include <stdlib.h>

static void pass_on(void *user, const char *warning) {
    (void)user;
    warn("%s", warning);
}

static void print_report(const scene *s, const options *o, const burnish_gltf_report *report) {
    for (uint32_t level = 0; o->lods && level <= o->lods; level++)
        printf("Level %u: %u triangles, within %.3g of the surface (%.2g%% of the diagonal)\n",
               level, report->triangles[level], (double)report->errors[level],
               100.0 * report->errors[level] / s->diagonal);
    if (!o->cage && s->info->joint_name_count)
        printf("Skinning the smooth mesh lies within %.3g (%.2g%% of the diagonal) of smoothing "
               "the skinned cage\n",
               (double)report->skinning_error, 100.0 * report->skinning_error / s->diagonal);
}

static bool export_gltf(const scene *s, const options *o, burnish_output output,
                        burnish_error *error) {
    const burnish_surface_desc surface = scene_surface_desc(s, o);
    checked_materials materials = {.at = NULL};
    burnish_gltf_report report;
    bool ok = check_materials(s, o, &materials, error);
    const burnish_gltf_desc desc = {
        output,         s->model,     s->face_flags, materials.at, o->cage ? NULL : &surface,
        o->level.at[0], o->tolerance, o->lods};
    if (surface.cage.creases != s->info->cage.creases)
        warn("%s: --sharp-creases does not apply to a .glb", o->output);
    ok = ok && burnish_write_gltf(&desc, &report, error);
    progress_end(output.user);
    if (ok)
        print_report(s, o, &report);
    burnish__pool_free(&materials.memory);
    return ok;
}

bool export_whole(const scene *s, const options *o, const float *positions, burnish_error *error) {
    progress bar = progress_begin("Writing");
    burnish_output output = {o->output, .progress = progress_show, .warn = pass_on, .user = &bar};
    const char **inputs = scene_inputs(s, o, &output.input_count);
    const burnish_surface_desc surface = scene_surface_desc(s, o);
    const double *origin = s->info->origin;
    output.inputs = inputs;
    const burnish_step_desc step = {
        output, &surface, positions, {origin[0], origin[1], origin[2]}, s->info->metres_per_unit};
    catch_interrupts();
    const bool ok = HAVE(error, inputs) && (is_step(o->output) ? burnish_write_step(&step, error)
                                                               : export_gltf(s, o, output, error));
    progress_end(&bar);
    free(inputs);
    return ok;
}
