/* What a caller can read back: facts, faces and nets. */
#include "base/error.h"
#include "bezier/bernstein.h"
#include "bezier/tensor.h"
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

static float *add_line(float *out, vec a, vec b) {
    vstore3(out, a);
    vstore3(out + 3, b);
    return out + 6;
}

static float *tensor_lines(const net *n, float *out) {
    int size = tensor_size(n->kind);
    for (int j = 0; j < size; j++)
        for (int i = 1; i < size; i++) {
            out = add_line(out, n->points[j * size + i - 1], n->points[j * size + i]);
            out = add_line(out, n->points[(i - 1) * size + j], n->points[i * size + j]);
        }
    return out;
}

static float *triangle_lines(const net *n, float *out) {
    int degree = n->kind == BURNISH_CUBIC_TRIANGLE ? 3 : 4;
    for (int row = 0; row < degree; row++)
        for (int i = 0; i < degree - row; i++) {
            const vec *p = &n->points[triangle_index(degree, row, i)];
            vec above = n->points[triangle_index(degree, row + 1, i)];
            out = add_line(add_line(add_line(out, p[0], p[1]), p[1], above), above, p[0]);
        }
    return out;
}

static float *ribbon_lines(const net *n, float *out) {
    const vec *block = &n->points[(size_t)n->body[BURNISH_SPATCH_SIDE] * BURNISH_RIBBON_POINTS];
    for (uint32_t degrees = n->body[BURNISH_SPATCH_DEGREES]; degrees; degrees >>= 4) {
        for (uint32_t i = 0; i < (degrees & 15); i++)
            out =
                add_line(out, block[BURNISH_RIBBON_CURVE + i], block[BURNISH_RIBBON_CURVE + i + 1]);
        block += BURNISH_RIBBON_POINTS;
    }
    return out;
}

/* The outline, and then the cuts of each fork, coarsest first, for as long as there is room. */
static float *tree_lines(const net *n, float *out) {
    static const float middles[4][2] = {{0.5f, 0}, {1, 0.5f}, {0.5f, 1}, {0, 0.5f}};
    uint32_t corners = domain_corners(n->kind, n->sides), queue[BURNISH_MAX_NET_LINES / 4 - 1],
             count = 0;
    for (uint32_t side = 0; side < corners; side++)
        out = add_line(out, burnish__net_side_point(n, side, 1, 0),
                       burnish__net_side_point(n, side, 0, 1));
    if (corners == 3)
        out = add_line(out, burnish__refined_evaluate(n, 0.5f, 0).p,
                       burnish__refined_evaluate(n, 0, 1).p);
    queue[count++] = corners == 4 ? n->root : n->table[n->root];
    for (uint32_t i = 0; i < count && (queue[i] & BURNISH_BRANCH_TAG) == BURNISH_BRANCH_FORK; i++)
        for (uint32_t k = 0; k < 4; k++) {
            uint32_t child = n->table[queue[i] + k];
            out = add_line(out, burnish__tree_evaluate(n, queue[i], 0.5f, 0.5f).p,
                           burnish__tree_evaluate(n, queue[i], middles[k][0], middles[k][1]).p);
            if ((child & BURNISH_BRANCH_TAG) == BURNISH_BRANCH_FORK && count < COUNT_OF(queue))
                queue[count++] = child;
        }
    return out;
}

uint32_t burnish_pose_get_net_lines(const burnish_pose *pose, uint32_t patch,
                                    float lines[6 * BURNISH_MAX_NET_LINES]) {
    if (!burnish__pose_check(pose, NULL) || patch >= pose->surface->info.patch_count || !lines)
        return 0;
    const layer *l = &pose->surface->layer;
    const burnish_batch *batch = batch_of_patch(l, patch);
    net n;
    layer_gather(l, batch, patch - batch->first_patch, pose->points, &n);
    float *end = n.kind <= BURNISH_BIQUADRATIC ? tensor_lines(&n, lines)
                 : n.kind == BURNISH_REFINED   ? tree_lines(&n, lines)
                 : n.kind == BURNISH_RIBBONS   ? ribbon_lines(&n, lines)
                                               : triangle_lines(&n, lines);
    return (uint32_t)(end - lines) / 6;
}
