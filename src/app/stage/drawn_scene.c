#include "stage/drawn_scene.h"

#include "base/pool.h"

#include <burnish/patches.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

drawn_needs needs_of_look(const scene *s, const options *o) {
    bool bumpy = o->fragment;
    for (uint32_t i = 0; i < s->info->material_count; i++)
        bumpy |= s->info->materials[i].normal_map || s->info->materials[i].normal_data;
    const bool patches = o->route.at[0] == ROUTE_PATCHES;
    return (drawn_needs){.back_end = patches ? BURNISH_TESSELLATOR : BURNISH_BUFFERS,
                         .attributes =
                             BURNISH_NORMAL | (bumpy ? BURNISH_TANGENT : 0) |
                             (o->fragment ? BURNISH_INSTANCE : 0) |
                             (burnish_surface_get_info(s->surface)->has_uvs ? BURNISH_UV : 0) |
                             (o->show_edges || o->fragment ? BURNISH_PLACE : 0) |
                             (needs_patches(o) || o->wireframe || o->fragment ? BURNISH_PATCH : 0),
                         .even_spacing = o->spacing == SPACING_EVEN && o->tolerance == 0,
                         .budget = o->budget,
                         .level = !has_fixed_level(o) ? 0
                                  : patches           ? 1
                                                      : o->level.at[0]};
}

bool same_needs(drawn_needs a, drawn_needs b) {
    return a.back_end == b.back_end && a.attributes == b.attributes && a.budget == b.budget &&
           a.level == b.level && a.even_spacing == b.even_spacing;
}

uint32_t greatest_steps(const options *o) {
    return o->route.at[0] == ROUTE_PATCHES ? BURNISH_MAX_TESSELLATOR_LEVEL : BURNISH_MAX_LEVEL;
}

uint32_t greatest_level(const scene *s, const options *o) {
    const uint32_t most =
        greatest_steps(o) * burnish_surface_get_patches(s->surface)->patches_per_edge;
    return most < BURNISH_MAX_LEVEL ? most : BURNISH_MAX_LEVEL;
}

bool check_level(const scene *s, const options *o, burnish_error *error) {
    return o->level.at[0] <= greatest_level(s, o) ||
           FAIL(error, DEVICE,
                "--level is %u; for this surface the tessellator goes up to %u, unless with --draw "
                "buffers",
                o->level.at[0], greatest_level(s, o));
}

/* ---- Making it ---- */

/* The meshes of a scene that is being made: the whole cage, and then each repeat. */
typedef struct mesh_list {
    pool memory;
    uint32_t count, varying_count;
    burnish_scene_mesh *meshes;
    burnish_surface **surfaces;
    burnish_pose **poses;
    uint32_t *face_parts;
    float *varyings;
} mesh_list;

/* A repeat is a still mesh of its own. */
static bool make_repeat(const scene *s, const options *o, const burnish_repeat *r,
                        burnish_surface **surface, burnish_pose **pose, burnish_error *error) {
    burnish_surface_desc desc = scene_surface_desc(s, o);
    desc.cage = cage_of_repeat(s, desc.cage, r);
    desc.face_flags = s->face_flags + r->first_face;
    desc.strict = false;
    return burnish_surface_create(&desc, surface, error) &&
           burnish_pose_create(*surface, pose, error) &&
           burnish_pose_update(*pose, &(burnish_update){.positions = desc.cage.positions}, error);
}

static void list_parts(const scene *s, uint32_t faces_per_part, uint32_t *parts) {
    for (uint32_t p = 0; p < s->info->part_count; p++)
        for (uint32_t i = 0, f = s->info->parts[p].first_face; i < s->info->parts[p].face_count;
             i++, f++)
            parts[f] = faces_per_part ? f / faces_per_part : p;
}

static void list_varyings(const mesh_list *list, size_t corners, const drawn_desc *desc) {
    for (size_t c = 0; list->varying_count && c < corners; c++) {
        float *own = list->varyings + c * 4 * list->varying_count;
        if (desc->colors)
            memcpy(own, desc->colors + 4 * c, sizeof(float[4]));
        if (desc->leans)
            memcpy(own + 4, &desc->leans[c], sizeof(corner_lean));
    }
}

static bool list_meshes(mesh_list *list, const scene *s, const options *o, const drawn_desc *desc,
                        burnish_error *error) {
    const uint32_t faces = s->info->cage.face_count,
                   count = 1 + (desc->without_repeats ? 0 : s->info->repeat_count);
    list->varying_count = desc->leans ? 3 : desc->colors != NULL;
    list->meshes = NEW(&list->memory, burnish_scene_mesh, count);
    list->surfaces = NEW_ZEROED(&list->memory, burnish_surface *, count);
    list->poses = NEW_ZEROED(&list->memory, burnish_pose *, count);
    list->face_parts = NEW_ZEROED(&list->memory, uint32_t, faces);
    list->varyings =
        NEW_ZEROED(&list->memory, float, (size_t)s->corner_starts[faces] * 4 * list->varying_count);
    if (list->memory.failed)
        return FAIL_MEMORY(error);
    list->count = count;
    list_parts(s, desc->faces_per_part, list->face_parts);
    list_varyings(list, s->corner_starts[faces], desc);
    const burnish_update typical = {.positions = desc->still_positions ? desc->still_positions
                                                                       : s->info->cage.positions};
    if (!burnish_pose_create(s->surface, list->poses, error) ||
        !burnish_pose_update(list->poses[0], &typical, error))
        return false;
    for (uint32_t i = 0; i < count; i++) {
        const burnish_repeat r = scene_repeat(s, i);
        if (i && !make_repeat(s, o, &r, &list->surfaces[i], &list->poses[i], error))
            return false;
        list->meshes[i] = (burnish_scene_mesh){
            .pose = list->poses[i],
            .copies = i || desc->still_positions ? 0 : s->copies,
            .instances = r.count * s->copies,
            .face_parts = list->face_parts + r.first_face,
            .heights = scene_heights(s),
            .displace_scale = displace_scale_for(s, o),
            .varyings = list->varying_count
                            ? list->varyings +
                                  (size_t)s->corner_starts[r.first_face] * 4 * list->varying_count
                            : NULL,
            .even_spacing = desc->needs.even_spacing};
    }
    return true;
}

static void free_meshes(mesh_list *list) {
    for (uint32_t i = 0; i < list->count; i++) {
        burnish_pose_destroy(list->poses[i]);
        burnish_surface_destroy(list->surfaces[i]);
    }
    burnish__pool_free(&list->memory);
}

/* At a level of 1 the tessellator makes two triangles even of a triangle. */
static uint64_t least_in_all(const mesh_list *list, const scene *s, burnish_back_end back_end) {
    uint64_t count = 0;
    for (uint32_t i = 0; i < list->count; i++) {
        const burnish_patches *p = burnish_surface_get_patches(i ? list->surfaces[i] : s->surface);
        for (const burnish_batch *b = p->batches; b < p->batches + p->batch_count; b++)
            count += (uint64_t)list->meshes[i].instances * b->patch_count *
                     (back_end == BURNISH_TESSELLATOR ? 2 : b->corners - 2);
    }
    return count;
}

/* Many devices can allocate no more at once. */
enum { MOST_BUFFER_BYTES = INT32_MAX };

typedef struct cpu_counts {
    double vertices, triangles;
} cpu_counts;

/* A repeat's instances, where one that is s times as large counts as s. Its steps along each side
 * grow as the root of s, at a tolerance. */
static double scaled_count(burnish_repeat r) {
    double count = 0;
    for (uint32_t k = 0; k < r.count; k++) {
        const float(*m)[4] = r.matrices[k];
        float scale = 1;
        for (int axis = 0; axis < 3; axis++)
            scale = fmaxf(scale, hypotf(hypotf(m[0][axis], m[1][axis]), m[2][axis]));
        count += (double)scale;
    }
    return count;
}

/* What the CPU would make of all the instances, in their typical poses. */
static bool count_on_cpu(const mesh_list *list, const scene *s, burnish_tessellation_desc desc,
                         cpu_counts *counts, burnish_error *error) {
    *counts = (cpu_counts){0, 0};
    for (uint32_t i = 0; i < list->count; i++) {
        burnish_tessellation *t;
        desc.pose = list->poses[i];
        if (!burnish_tessellation_create(i ? list->surfaces[i] : s->surface, &desc, &t, error))
            return false;
        const double instances = desc.tolerance > 0 ? s->copies * scaled_count(scene_repeat(s, i))
                                                    : list->meshes[i].instances;
        counts->vertices += instances * burnish_tessellation_get_info(t)->vertex_count;
        counts->triangles += instances * burnish_tessellation_get_info(t)->triangle_count;
        burnish_tessellation_destroy(t);
    }
    return true;
}

/* A tolerance needs no camera, so the CPU can say whether it would pass a scene's default budget.
 * Other poses get half as much again. */
static bool size_for_tolerance(const mesh_list *list, const scene *s, const options *o,
                               burnish_scene_desc *desc, burnish_error *error) {
    enum { DEFAULT_BUDGET = 2000000 }; /* at the least, as burnish/scene.h promises */
    const burnish_tessellation_desc asked = {.level = o->level.at[0],
                                             .tolerance = o->tolerance,
                                             .heights = list->meshes->heights,
                                             .displace_scale = list->meshes->displace_scale,
                                             .max_triangles = MOST_PROGRAM_TRIANGLES};
    cpu_counts counts;
    if (!count_on_cpu(list, s, asked, &counts, error))
        return false;
    const double ample = 1.5 * counts.triangles;
    if (ample > DEFAULT_BUDGET) {
        desc->max_triangles = (uint32_t)fmin(ample, MOST_PROGRAM_TRIANGLES);
        desc->max_bytes = MOST_BUFFER_BYTES;
    }
    return true;
}

/* Buffers at a level have the CPU's own counts, unless attributes keep patches from sharing
 * vertices. */
static bool size_for_level(const mesh_list *list, const scene *s, uint32_t level,
                           burnish_scene_desc *desc, burnish_error *error) {
    cpu_counts counts;
    if (!count_on_cpu(list, s, (burnish_tessellation_desc){.level = level}, &counts, error))
        return false;
    const uint64_t vertices = (uint64_t)counts.vertices, triangles = (uint64_t)counts.triangles;
    if (vertices * sizeof(float[10]) > MOST_BUFFER_BYTES)
        return FAIL(error, INPUT,
                    "%u copies have %llu vertices, which pass the limit of 2 GB for --draw "
                    "buffers; give a lower --level, or --error",
                    s->copies, (unsigned long long)vertices);
    const bool shares =
        !(desc->attributes & (BURNISH_PLACE | BURNISH_PATCH)) && !desc->varying_count;
    desc->max_triangles = (uint32_t)triangles;
    desc->max_vertices = shares ? (uint32_t)vertices : 0;
    return true;
}

static bool check_budget(uint32_t budget, uint64_t least, burnish_error *error) {
    return !budget || budget >= least ||
           FAIL(error, LIMIT,
                "--budget is %u, and its patches need at least %llu triangles; raise it", budget,
                (unsigned long long)least);
}

bool drawn_scene_create(drawn_scene *d, const gpu *g, const posed_crowd *posed, const options *o,
                        drawn_desc desc, burnish_error *error) {
    const scene *s = posed->crowd.scene;
    const drawn_needs needs = desc.needs;
    *d = (drawn_scene){.needs = needs, .moves = !desc.still_positions};
    mesh_list list = {.count = 0};
    bool ok = list_meshes(&list, s, o, &desc, error) &&
              check_budget(needs.budget, least_in_all(&list, s, needs.back_end), error);
    const burnish_editing editing = {.posing = posed->skinner.pipeline ? BURNISH_NETS_FROM_BUFFER
                                                                       : BURNISH_NETS_ON_CPU,
                                     .workers = posed->crowd.workers};
    burnish_scene_desc whole = {.meshes = list.meshes,
                                .mesh_count = list.count,
                                .attributes = needs.attributes,
                                .max_triangles = needs.budget,
                                .back_end = needs.back_end,
                                .editing = &editing,
                                .varying_count = list.varying_count};
    ok = ok &&
         (needs.back_end != BURNISH_BUFFERS || !needs.level ||
          size_for_level(&list, s, needs.level, &whole, error)) &&
         (needs.back_end != BURNISH_BUFFERS || needs.budget || o->tolerance == 0 ||
          size_for_tolerance(&list, s, o, &whole, error)) &&
         burnish_scene_create(&whole, &d->on_cpu, error);
    d->mesh_count = list.count;
    free_meshes(&list);
    if (!ok)
        return BLAME(error, s->name);
    drawn_scene_place(d, s);
    return burnish_vk_scene_create(g->renderer,
                                   &(burnish_vk_scene_desc){.scene = d->on_cpu,
                                                            .name = s->name,
                                                            .fixed_level = needs.level},
                                   &d->on_gpu, error) ||
           BLAME(error, s->name);
}

void drawn_scene_destroy(drawn_scene *d) {
    burnish_vk_scene_destroy(d->on_gpu);
    burnish_scene_destroy(d->on_cpu);
    *d = (drawn_scene){.on_cpu = NULL};
}

void drawn_scene_place(const drawn_scene *d, const scene *s) {
    for (uint32_t i = 0, number = 0; i < d->mesh_count; i++) {
        const burnish_repeat r = scene_repeat(s, i);
        for (uint32_t k = 0; k < s->copies * r.count; k++) {
            burnish_instance *instance = burnish_scene_edit_instance(d->on_cpu, number++);
            float offset[3];
            scene_copy_offset(s, k / r.count, offset);
            memcpy(instance->world_from_object, r.matrices[k % r.count],
                   sizeof instance->world_from_object);
            for (int axis = 0; axis < 3; axis++)
                instance->world_from_object[axis][3] += offset[axis];
        }
    }
}

/* ---- Frames ---- */

burnish_frame frame_for(const options *o, const burnish_view *view, bool culls) {
    return (burnish_frame){.views = view,
                           .view_count = 1,
                           .error = isnan(o->error) ? DEFAULT_ERROR : o->error,
                           .level = o->level.at[0],
                           .unculled = !culls,
                           .tolerance = o->tolerance};
}

bool drawn_scene_record(const drawn_scene *d, const gpu *g, posed_crowd *posed,
                        VkCommandBuffer commands, uint32_t slot, double seconds,
                        burnish_vk_frame frame, burnish_error *error) {
    const bool poses = d->moves && !frame.frame.unmoved;
    if (poses)
        posed_crowd_pose(posed, d->on_cpu, slot, seconds);
    if (poses && posed->skinner.pipeline)
        skinner_record(&posed->skinner, posed->crowd.scene, commands, slot);
    frame.positions = posed->skinner.positions.address;
    frame.uploaded_bytes = &posed->uploaded_bytes;
    const double start = seconds_now();
    const bool ok = burnish_vk_scene_tessellate(d->on_gpu, commands, &frame, error);
    /* That call is mostly the upload, unless the device leaves it to measure the poses. */
    const bool measures = poses && !posed->skinner.pipeline &&
                          g->properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU &&
                          !(d->needs.level && frame.frame.unculled);
    *(measures ? &posed->update_seconds : &posed->upload_seconds) += seconds_now() - start;
    return ok;
}

bool drawn_scene_run(const drawn_scene *d, const gpu *g, posed_crowd *posed, const options *o,
                     const burnish_view *view, double seconds, burnish_report *report,
                     burnish_error *error) {
    VkCommandBuffer commands;
    if (!gpu_begin(g, &commands, error))
        return false;
    const bool ok =
        drawn_scene_record(d, g, posed, commands, 0, seconds,
                           (burnish_vk_frame){.frame = frame_for(o, view, false)}, error);
    return gpu_finish(g, commands, error) && ok &&
           burnish_vk_scene_get_report(d->on_gpu, 0, report);
}

void warn_of_report(burnish_report worst, const options *o) {
    if (worst.wanted_triangles > worst.triangle_count)
        warn("the %s would take %u triangles; %s gives %u, within %.3g%s",
             o->tolerance > 0 ? "tolerance" : "error", worst.wanted_triangles,
             o->budget ? "--budget" : "without a larger --budget it", worst.triangle_count,
             (double)worst.error, o->tolerance > 0 ? "" : " pixels");
    if (worst.capped && o->tolerance > 0 && o->level.at[0])
        warn("at the greatest level, which --level makes %u, triangles may miss the tolerance",
             o->level.at[0]);
    else if (worst.capped)
        warn("the greatest level, %u, may miss the %s; `render --shade levels` shows where in "
             "magenta, and --refine 1 doubles the reach",
             greatest_steps(o), o->tolerance > 0 ? "tolerance" : "pixel error");
}
