/* What a caller can read back: facts, faces, nets and bounds. */
#include "base/error.h"
#include "schemes/spatch.h"
#include "surface/surface.h"

const burnish_surface_info *burnish_surface_get_info(const burnish_surface *surface) {
    return &surface->info;
}

const burnish_patches *burnish_surface_get_patches(const burnish_surface *surface) {
    return &surface->patches;
}

uint32_t burnish__surface_find_face(const burnish_surface *surface, uint32_t face) {
    uint32_t low = 0, count = surface->layer.cage.face_count, high = count;
    if (count == surface->info.face_count)
        return face < count ? face : BURNISH_NONE;
    while (low < high) {
        uint32_t middle = (low + high) / 2;
        if (surface->cage_face[middle] < face)
            low = middle + 1;
        else
            high = middle;
    }
    return low < count && surface->cage_face[low] == face ? low : BURNISH_NONE;
}

bool burnish__surface_check_face(const burnish_surface *surface, uint32_t face, uint32_t *found,
                                 burnish_error *error) {
    *found = burnish__surface_find_face(surface, face);
    if (face >= surface->info.face_count)
        return FAIL(error, ARGUMENT, "face is %u; the cage has %u", face, surface->info.face_count);
    if (*found != BURNISH_NONE && surface->layer.holes && surface->layer.holes[*found])
        return FAIL(error, ARGUMENT, "face %u is a hole", face);
    return *found != BURNISH_NONE ||
           FAIL(error, ARGUMENT, "face %u was dropped when the cage was repaired", face);
}

uint32_t burnish_surface_get_face(const burnish_surface *surface, uint32_t face, uint32_t *vertices,
                                  uint32_t capacity) {
    const mesh *cage = &surface->layer.cage;
    uint32_t f = burnish__surface_find_face(surface, face);
    uint32_t sides = f == BURNISH_NONE ? 0 : mesh_sides(cage, f);
    for (uint32_t i = 0; i < sides && i < capacity; i++)
        vertices[i] = cage->vertex[cage->face_start[f] + i];
    return sides;
}

bool burnish_spatch_from_face(const burnish_pose *pose, uint32_t face, uint32_t part,
                              burnish_spatch **result, burnish_error *error) {
    uint32_t f;
    if (!burnish__pose_check(pose, error) ||
        !burnish__surface_check_face(pose->surface, face, &f, error))
        return false;
    const layer *l = &pose->surface->layer;
    if (pose->surface->info.scheme != BURNISH_SPATCH)
        return FAIL(error, ARGUMENT, "the pose's scheme is not BURNISH_SPATCH");
    uint32_t shift = l->step_count ? 2 * (l->step_count - 1) : 0;
    uint32_t parts = l->step_count ? mesh_sides(&l->cage, f) << shift : 1;
    if (part >= parts)
        return FAIL(error, ARGUMENT, "part is %u; face %u has %u", part, face, parts);
    return burnish__spatch_full_net(l->program.plan, pose->points,
                                    l->step_count ? (l->cage.face_start[f] << shift) + part : f,
                                    pose->memory.allocator, result, error);
}

uint32_t burnish_pose_get_net_lines(const burnish_pose *pose, uint32_t patch,
                                    float lines[6 * BURNISH_MAX_NET_LINES]) {
    if (!burnish__pose_check(pose, NULL) || patch >= pose->surface->info.patch_count || !lines)
        return 0;
    const layer *l = &pose->surface->layer;
    const burnish_batch *batch = batch_of_patch(l, patch);
    net n;
    layer_gather(l, batch, patch - batch->first_patch, pose->points, &n);
    return (uint32_t)(burnish__methods[n.kind]->outline(&n, lines) - lines) / 6;
}

bool burnish_pose_get_bounds(const burnish_pose *pose, float low[3], float high[3],
                             burnish_error *error) {
    if (!burnish__pose_check(pose, error) || !GIVEN(error, low) || !GIVEN(error, high))
        return false;
    const layer *l = &pose->surface->layer;
    box all = empty_box();
    net n;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            layer_gather(l, b, i, pose->points, &n);
            burnish__methods[b->kind]->widen(&n, &all);
        }
    vstore3(low, all.low);
    vstore3(high, all.high);
    return true;
}
