/* The work of each frame. Nothing here allocates, once the pose exists. */
#include "base/error.h"
#include "surface/surface.h"

size_t burnish__pose_size(const burnish_surface *surface) {
    size_t guides = (size_t)surface->options.interpolate + surface->options.prescribed_normals;
    return (size_t)surface->layer.coarse_points + surface->patches.point_count +
           guides * surface->info.vertex_count;
}

bool burnish_pose_create(const burnish_surface *surface, burnish_pose **pose,
                         burnish_error *error) {
    if (!GIVEN(error, pose))
        return false;
    *pose = NULL;
    if (!GIVEN(error, surface))
        return false;
    burnish_pose *made = burnish__pool_object(surface->memory.allocator, sizeof *made);
    if (!made || !(made->vertices = NEW(&made->memory, vec, burnish__pose_size(surface)))) {
        burnish_pose_destroy(made);
        return FAIL_MEMORY(error);
    }
    made->surface = surface;
    made->points = made->vertices + surface->layer.coarse_points;
    made->targets = made->points + surface->patches.point_count;
    made->normals = made->targets + (surface->options.interpolate ? surface->info.vertex_count : 0);
    *pose = made;
    return true;
}

void burnish_pose_destroy(burnish_pose *pose) {
    if (pose)
        burnish__pool_free(&pose->memory);
}

bool burnish__pose_check(const burnish_pose *pose, burnish_error *error) {
    return GIVEN(error, pose) &&
           (pose->components ||
            FAIL(error, ARGUMENT, "pose has no nets to evaluate; call burnish_pose_update first"));
}

typedef struct reading {
    const char *from;
    size_t stride;
    uint32_t components;
    vec *to;
} reading;

static void read_range(const void *context, uint32_t begin, uint32_t end) {
    const reading r = *(const reading *)context;
    for (size_t i = begin; i < end; i++) {
        const float *from = (const float *)(const void *)(r.from + i * r.stride);
        if (r.components == 3)
            r.to[i] = vload3(from);
        else if (r.components == 4)
            r.to[i] = vload(from);
        else
            r.to[i] = vset(from[0], r.components == 2 ? from[1] : 0, 0, 0);
    }
}

static void read_vertices(const burnish_pose *pose, const burnish_update *update, const float *from,
                          size_t stride, uint32_t components, vec *to) {
    reading r = {(const char *)from, stride ? stride : components * sizeof *from, components, to};
    burnish__for_ranges(&update->workers, pose->surface->info.vertex_count, 16384, read_range, &r);
}

static bool check_update(const burnish_pose *pose, const burnish_update *update,
                         burnish_error *error) {
    if (!GIVEN(error, pose) || !GIVEN(error, update) || !GIVEN(error, update->positions))
        return false;
    if (update->components > 4)
        return FAIL(error, ARGUMENT, "update->components is %u; the most is 4", update->components);
    if (update->normals && !pose->surface->options.prescribed_normals)
        return FAIL(error, ARGUMENT, "update->normals needs a surface with prescribed_normals");
    return burnish__check_stride("update->stride", update->stride,
                                 update->components ? update->components : 3, error) &&
           burnish__check_stride("update->normal_stride", update->normal_stride, 3, error);
}

static void run(burnish_pose *pose, const burnish_update *update, vec *out) {
    const burnish_surface *surface = pose->surface;
    pose->components = update->components ? update->components : 3;
    read_vertices(pose, update, update->positions, update->stride, pose->components,
                  pose->vertices);
    if (update->normals)
        read_vertices(pose, update, update->normals, update->normal_stride, 3, pose->normals);
    burnish__layer_update(&surface->layer,
                          (layer_job){pose->vertices, surface->info.displaced ? pose->points : out,
                                      surface->options.interpolate ? pose->targets : NULL,
                                      update->normals ? pose->normals : NULL, &update->workers});
    if (surface->info.displaced)
        burnish__update_seams(surface, pose->points, out);
}

bool burnish_pose_update(burnish_pose *pose, const burnish_update *update, burnish_error *error) {
    if (!check_update(pose, update, error))
        return false;
    run(pose, update, pose->points);
    return true;
}

static void copy_range(const void *context, uint32_t begin, uint32_t end) {
    const job *work = context;
    memcpy(work->out + begin, work->points + begin, (end - begin) * sizeof(vec));
}

bool burnish_pose_update_into(burnish_pose *pose, const burnish_update *update, void *points,
                              burnish_error *error) {
    if (!check_update(pose, update, error) || !GIVEN(error, points))
        return false;
    if ((uintptr_t)points % 16)
        return FAIL(error, ARGUMENT, "points is not aligned to 16 bytes");
    /* Points that are read back stay in the pose, and are copied. Seams read them all. */
    const program *p = &pose->surface->layer.program;
    run(pose, update, points);
    burnish__for_ranges(&update->workers,
                        pose->surface->info.displaced ? p->point_count : p->read_points, 32768,
                        copy_range, &(job){.points = pose->points, .out = points});
    pose->components = 0;
    return true;
}
