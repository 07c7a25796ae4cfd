#include "commands/export.h"
#include "stage/studio.h"

#include "commands/commands.h"
#include "posing/threads.h"
#include "scene/corners.h"

#include <burnish/patches.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool check_triangle_count(const scene *s, uint32_t level, burnish_error *error) {
    const burnish_patches *p = burnish_surface_get_patches(s->surface);
    const uint64_t n = (level - 1) / p->patches_per_edge + 1, count = least_triangles(s) * n * n;
    return count <= MOST_PROGRAM_TRIANGLES ||
           FAIL(error, INPUT,
                "%s: level %u gives %llu triangles; the limit for an export is %u, so give a lower "
                "--level",
                s->name, level, (unsigned long long)count, MOST_PROGRAM_TRIANGLES);
}

static uint32_t *copy_words(const uint32_t *words, size_t count) {
    uint32_t *copy = malloc(count * sizeof *copy);
    return copy ? memcpy(copy, words, count * sizeof *copy) : NULL;
}

void take_own_normal(const float *lean, float *normal) {
    const float length = hypotf(hypotf(lean[0], lean[1]), lean[2]);
    for (size_t i = 0; length > 0 && i < 3; i++)
        normal[i] = lean[i] / length;
}

/* The cage's colours, and the file's own normals on flat faces. */
static bool paint(const scene *s, const options *o, const burnish_tessellation *t,
                  const float *positions, triangles *out, burnish_error *error) {
    enum { LEAN_FLOATS = sizeof(corner_lean) / sizeof(float) };
    float *colors = NULL, *normals = NULL;
    corner_lean *leans = NULL;
    bool ok = make_corner_colors(s, &colors, error) && make_corner_leans(s, o, &leans, error) &&
              (!colors || interpolate_corners(s, t, colors, 4, &out->colors, error));
    if (ok && leans) {
        pose_corner_leans(s, positions, leans);
        ok = interpolate_corners(s, t, leans->lean, LEAN_FLOATS, &normals, error);
    }
    for (size_t v = 0; ok && normals && v < out->corner_count; v++)
        take_own_normal(&normals[LEAN_FLOATS * v], &out->normals[3 * v]);
    free(colors);
    free(leans);
    free(normals);
    return ok;
}

/* One pass gives welded positions, and another the normals and UVs, which creases and seams split.
 */
static bool tessellate(const scene *s, const options *o, const burnish_pose *pose,
                       const float *positions, bool weld, triangles *out, burnish_error *error) {
    burnish_tessellation *t;
    if (!scene_tessellate(s, o, pose, weld, MOST_PROGRAM_TRIANGLES, &t, error))
        return false;
    const burnish_tessellation_info *info = burnish_tessellation_get_info(t);
    bool has_uvs = s->info->cage.uv_count > 0;
    uint32_t *indices = copy_words(info->indices, 3 * (size_t)info->triangle_count);
    float *vectors = malloc(info->vertex_count * sizeof(float[3]));
    burnish_vertices where = {.workers = threads_start(o->threads.at[0])};
    out->count = info->triangle_count;
    if (weld) {
        out->position_count = info->vertex_count;
        out->position_indices = indices;
        out->positions = where.positions = vectors;
        out->face_starts = copy_words(info->face_triangles, (size_t)s->info->cage.face_count + 1);
    } else {
        out->corner_count = info->vertex_count;
        out->corner_indices = indices;
        out->normals = where.normals = vectors;
        out->uvs = where.uvs = has_uvs ? malloc(info->vertex_count * sizeof(float[2])) : NULL;
    }
    bool ok = HAVE(error, indices) && HAVE(error, vectors) && HAVE(error, out->face_starts) &&
              (weld || !has_uvs || HAVE(error, out->uvs)) &&
              burnish_tessellation_write(t, pose, &where, error) &&
              (weld || paint(s, o, t, positions, out, error));
    threads_stop(where.workers);
    burnish_tessellation_destroy(t);
    return ok;
}

static bool write_mesh(const scene *s, const options *o, burnish_export mesh,
                       burnish_error *error) {
    progress bar = progress_begin("Writing");
    checked_materials materials = {.at = NULL};
    const char **inputs = scene_inputs(s, o, &mesh.input_count);
    bool ok = HAVE(error, inputs) && check_materials(s, o, &materials, error);
    mesh.path = o->output;
    memcpy(mesh.origin, s->info->origin, sizeof mesh.origin);
    mesh.part_count = s->info->part_count;
    mesh.material_count = s->info->material_count;
    mesh.materials = materials.at;
    mesh.material_library = mesh.objects = true;
    mesh.inputs = inputs;
    mesh.progress = progress_show;
    mesh.user = &bar;
    if (ok)
        warn_of_losses(s, o, &mesh);
    catch_interrupts();
    ok = ok && burnish_write_mesh(&mesh, error);
    progress_end(&bar);
    burnish__pool_free(&materials.memory);
    free(inputs);
    return ok;
}

static bool write_triangles(const scene *s, const options *o, const triangles *t,
                            burnish_error *error) {
    burnish_part *parts = malloc(s->info->part_count * sizeof *parts);
    for (uint32_t i = 0; parts && i < s->info->part_count; i++) {
        const uint32_t *starts = &t->face_starts[s->info->parts[i].first_face];
        parts[i] = s->info->parts[i];
        parts[i].first_face = starts[0];
        parts[i].face_count = starts[parts[i].face_count] - starts[0];
    }
    burnish_export mesh = {.vertex_count = t->position_count,
                           .face_count = t->count,
                           .positions = t->positions,
                           .indices = t->position_indices,
                           .normal_count = t->corner_count,
                           .normals = t->normals,
                           .normal_indices = t->corner_indices,
                           .uv_count = t->uvs ? t->corner_count : 0,
                           .uvs = t->uvs,
                           .uv_indices = t->corner_indices,
                           .parts = parts,
                           .color_count = t->colors ? t->corner_count : 0,
                           .colors = t->colors,
                           .color_indices = t->corner_indices};
    bool ok = HAVE(error, parts) && write_mesh(s, o, mesh, error);
    free(parts);
    return ok;
}

static bool export_surface(scene *s, const options *given, const poser *p, const float *positions,
                           burnish_error *error) {
    options o = *given;
    gpu probe = {.device = VK_NULL_HANDLE};
    if (o.gpu && !o.route_given &&
        !gpu_destroy(&probe, open_gpu_for(&probe, &o, NULL, error), error))
        return false;
    if (!o.level.at[0] && isnan(o.error) && o.tolerance == 0 && !o.budget)
        o.level.at[0] = DEFAULT_LEVEL;
    if (o.level.at[0] && o.tolerance == 0 && !check_triangle_count(s, o.level.at[0], error))
        return false;
    triangles t = {.count = 0};
    bool ok =
        o.gpu && o.route.at[0] == ROUTE_PATCHES ? capture_triangles(s, &o, positions, &t, error)
        : o.gpu                                 ? compute_triangles(s, &o, positions, &t, error)
                : burnish_pose_update(p->pose, &(burnish_update){.positions = positions}, error) &&
                      tessellate(s, &o, p->pose, positions, true, &t, error) &&
                      tessellate(s, &o, p->pose, positions, false, &t, error);
    ok = ok && write_triangles(s, &o, &t, error);
    void *arrays[] = {t.colors,           t.positions,      t.normals,    t.uvs,
                      t.position_indices, t.corner_indices, t.face_starts};
    for (size_t i = 0; i < COUNT_OF(arrays); i++)
        free(arrays[i]);
    return ok;
}

static bool export_cage(const scene *s, const options *o, const float *positions,
                        burnish_error *error) {
    const burnish_cage *cage = &s->info->cage;
    return write_mesh(s, o,
                      (burnish_export){.vertex_count = cage->vertex_count,
                                       .face_count = cage->face_count,
                                       .positions = positions,
                                       .face_sizes = cage->face_sizes,
                                       .indices = cage->indices,
                                       .uv_count = cage->uv_count,
                                       .uvs = cage->uvs,
                                       .uv_indices = cage->uv_indices,
                                       .parts = s->info->parts,
                                       .crease_count = cage->crease_count,
                                       .creases = cage->creases,
                                       .corner_count = cage->corner_count,
                                       .corners = cage->corners,
                                       .face_flags = s->face_flags,
                                       .color_count = s->info->color_count,
                                       .colors = s->info->colors,
                                       .color_indices = s->info->color_indices},
                      error);
}

bool run_export(const options *o, burnish_error *error) {
    scene s;
    poser p = {NULL, NULL, NULL};
    bool ok = scene_open(&s, o, error) && scene_check_output(&s, o, o->output, error) &&
              scene_build(&s, o, error) && poser_create(&p, &s, error);
    if (ok) {
        const float *positions = poser_positions(&p, &s, 0, start_time(o));
        scene_warn_of_findings(&s, o);
        ok = has_extension(o->output, ".glb") || is_step(o->output)
                 ? export_whole(&s, o, positions, error)
             : o->cage ? export_cage(&s, o, positions, error)
                       : export_surface(&s, o, &p, positions, error);
    }
    poser_destroy(&p);
    scene_close(&s);
    return ok;
}
