#include "stage/adaptive.h"

#include <math.h>
#include <stdlib.h>

static bool has_flat_normals(const scene *s) {
    for (uint32_t f = 0; s->info->corner_normals && f < s->info->cage.face_count; f++)
        if (s->face_flags[f] & BURNISH_FACE_FLAT)
            return true;
    return false;
}

uint32_t adaptive_attributes(const scene *s, const options *o) {
    bool bumpy = o->fragment;
    for (uint32_t i = 0; i < s->info->material_count; i++)
        bumpy |= s->info->materials[i].normal_map || s->info->materials[i].normal_data;
    const bool on_faces = needs_patches(o) || o->wireframe || o->fragment || s->info->color_count ||
                          has_flat_normals(s);
    return BURNISH_NORMAL | (bumpy ? BURNISH_TANGENT : 0) |
           (scene_instance_count(s) > 1 ? BURNISH_INSTANCE : 0) |
           (burnish_surface_get_info(s->surface)->has_uvs ? BURNISH_UV : 0) |
           (on_faces ? BURNISH_PLACE | BURNISH_PATCH : 0);
}

void adaptive_place_copies(const scene_buffers *b, const scene *s) {
    burnish_instance *instances = b->instances.data;
    const uint32_t moving = b->info->position_count ? s->copies : 0;
    scene_place_instances(s, instances, sizeof *instances);
    for (uint32_t i = moving; i < b->info->instance_count; i++)
        instances[i].copy = 0;
}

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

bool adaptive_create(scene_buffers *b, const gpu *g, const scene *s, const options *o,
                     uint32_t attributes, uint32_t budget, burnish_error *error) {
    const bool may_move = scene_moves(s) || o->command == VIEW;
    uint32_t *parts = calloc(s->info->cage.face_count, sizeof *parts);
    for (uint32_t p = 0; parts && p < s->info->part_count; p++)
        for (uint32_t i = 0; i < s->info->parts[p].face_count; i++)
            parts[s->info->parts[p].first_face + i] = p;
    const uint64_t least = least_triangles(s);
    const uint32_t count = 1 + s->info->repeat_count;
    burnish_scene_mesh *meshes = calloc(count, sizeof *meshes);
    struct {
        burnish_surface *surface;
        burnish_pose *pose;
    } *made = calloc(count, sizeof *made);
    bool ok = (!budget || budget >= least ||
               FAIL(error, LIMIT,
                    "--budget is %u, and its patches need at least %llu triangles; raise it",
                    budget, (unsigned long long)least)) &&
              HAVE(error, parts) && HAVE(error, meshes) && HAVE(error, made);
    for (uint32_t i = 0; ok && i < count; i++) {
        const burnish_repeat own = scene_repeat(s, i), *r = &own;
        ok = i ? make_repeat(s, o, r, &made[i].surface, &made[i].pose, error)
               : scene_rest_pose(s, &made->pose, error);
        meshes[i] = (burnish_scene_mesh){.pose = made[i].pose,
                                         .copies = may_move && !i ? s->copies : 0,
                                         .instances = r->count * s->copies,
                                         .face_parts = parts + r->first_face,
                                         .heights = scene_heights(s),
                                         .displace_scale = displace_scale_for(s, o)};
    }
    const burnish_scene_desc desc = {
        .meshes = meshes, .mesh_count = count, .attributes = attributes, .max_triangles = budget};
    ok = ok && scene_buffers_create(b, g, &desc, error);
    if (ok)
        adaptive_place_copies(b, s);
    for (uint32_t i = 0; made && i < count; i++) {
        burnish_pose_destroy(made[i].pose);
        burnish_surface_destroy(made[i].surface);
    }
    free(made);
    free(meshes);
    free(parts);
    return ok || BLAME(error, s->name);
}

/* What a vertex lacks is at offset 0, where the shader ignores it. */
void adaptive_describe(const scene_buffers *b, plain_desc *desc) {
    const burnish_vertex_layout *v = &b->info->vertex;
    const uint32_t pair = sizeof(float[2]);
    const plain_attribute attributes[] = {{VK_FORMAT_R32G32B32_SFLOAT, 0, 0},
                                          {VK_FORMAT_R32G32B32_SFLOAT, v->normal, 0},
                                          {VK_FORMAT_R32G32B32A32_SFLOAT, v->tangent, 0},
                                          {VK_FORMAT_R32G32_SFLOAT, v->uv, 0},
                                          {VK_FORMAT_R32_UINT, v->instance, 0},
                                          {VK_FORMAT_R32G32B32A32_UINT, v->place, 0},
                                          {VK_FORMAT_R32G32_SFLOAT, v->patch, 0},
                                          {VK_FORMAT_R32G32B32A32_UINT, v->patch + pair, 0}};
    for (size_t i = 0; i < COUNT_OF(attributes); i++)
        desc->attributes[i] = attributes[i];
    desc->strides[0] = v->stride;
    desc->topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
}

bool adaptive_record(const scene_buffers *b, posed_mesh *posed, VkCommandBuffer commands,
                     uint32_t slot, double seconds, burnish_vk_frame frame, burnish_error *error) {
    if (b->info->position_count && !frame.frame.unmoved)
        posed_mesh_record_cages(posed, commands, slot, seconds, &b->positions[slot]);
    frame.positions = posed->skinner.positions.address;
    return scene_buffers_record(b, commands, slot, frame, error);
}

burnish_frame adaptive_frame(const options *o, const burnish_view *view, bool culls) {
    const float pixels = isnan(o->error) ? DEFAULT_ERROR : o->error;
    return (burnish_frame){.views = view, .view_count = 1, .error = pixels, .unculled = !culls};
}

void adaptive_warn(burnish_report worst, const options *o) {
    if (worst.wanted_triangles > worst.triangle_count)
        warn("the error would take %u triangles; %s gives %u, within %.3g pixels",
             worst.wanted_triangles, o->budget ? "--budget" : "without a larger --budget it",
             worst.triangle_count, (double)worst.error);
    if (worst.capped)
        warn("the greatest level, %u, may miss the pixel error; --shade levels shows where in "
             "magenta, and --refine 1 doubles the reach",
             BURNISH_MAX_LEVEL);
}
