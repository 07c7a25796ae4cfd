#include "broken.h"

#include <burnish/query.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The welded tessellation shares a vertex where the split one has twins, which must be bit-equal.
 */
static const char *check_triangles(const burnish_surface *surface, const burnish_pose *pose) {
    burnish_tessellation *t[2] = {NULL, NULL};
    float(*vertices[2])[6] = {NULL, NULL};
    const char *fault = NULL;
    for (int weld = 0; weld < 2 && !fault; weld++) {
        if (!burnish_tessellation_create(surface, &(burnish_tessellation_desc){3, weld}, &t[weld],
                                         NULL))
            abort();
        size_t count = burnish_tessellation_get_info(t[weld])->vertex_count;
        float *first = malloc(count * sizeof(float[6]));
        for (size_t i = 0; i < 6 * count; i++)
            first[i] = NAN;
        vertices[weld] = (float(*)[6])first;
        burnish_tessellation_write(
            t[weld], pose, &(burnish_vertices){first, first + 3, NULL, sizeof(float[6])}, NULL);
        for (size_t i = 0; i < 6 * count; i++)
            fault = isfinite(first[i]) ? fault : "a vertex is not finite";
    }
    const burnish_tessellation_info *split = burnish_tessellation_get_info(t[0]);
    for (size_t i = 0; !fault && i < 3 * (size_t)split->triangle_count; i++)
        for (int axis = 0; axis < 3; axis++)
            if (vertices[0][split->indices[i]][axis] !=
                vertices[1][burnish_tessellation_get_info(t[1])->indices[i]][axis])
                fault = "there is a gap";
    for (int weld = 0; weld < 2; weld++) {
        burnish_tessellation_destroy(t[weld]);
        free(vertices[weld]);
    }
    return fault;
}

/* A ray that is aimed at a point of the surface must stop by then, and that point is its own
 * closest. */
static const char *check_queries(const burnish_surface *surface, const burnish_pose *pose,
                                 const float point[3]) {
    burnish_query *query;
    burnish_hit hit;
    float low[3], high[3], size = 1e-20f;
    if (!burnish_query_create(surface, &query, NULL) ||
        !burnish_pose_get_bounds(pose, low, high, NULL))
        abort();
    for (int i = 0; i < 3; i++)
        size = fmaxf(size, fmaxf(fabsf(low[i]), fabsf(high[i])));
    const float origin[3] = {point[0] - size, point[1], point[2]}, error = 1e-4f * size;
    const char *fault = !burnish_query_update(query, pose, NULL) ? "no query"
                        : !burnish_query_ray(query, origin, (float[]){1, 0, 0}, 1.01f * size, &hit)
                            ? "a ray slips"
                        : !burnish_query_closest(query, origin, size + error, &hit) ||
                                !burnish_query_closest(query, point, error, &hit)
                            ? "the closest point is too far"
                            : NULL;
    burnish_query_destroy(query);
    return fault;
}

const char *try_surface(const burnish_surface_desc *desc, bool *built) {
    burnish_surface *surface;
    burnish_pose *pose;
    burnish_error error = {BURNISH_ERROR_NONE};
    bool made = burnish_surface_create(desc, &surface, &error);
    if (built)
        *built = made;
    if (!made)
        return error.kind && error.message[0] ? NULL : "a refusal has no message";
    if (!burnish_pose_create(surface, &pose, NULL) ||
        !burnish_pose_update(pose, &(burnish_update){.positions = desc->cage.positions}, NULL))
        abort();
    const char *fault = check_triangles(surface, pose);
    for (uint32_t face = 0; face < desc->cage.face_count; face++) {
        uint32_t sides = burnish_surface_get_face(surface, face, NULL, 0);
        burnish_sample at;
        if (sides &&
            !(burnish_pose_evaluate(pose, face, sides - 1, (float[]){0.3f, 1}, 1, &at, NULL) &&
              isfinite(at.position[0] + at.normal[0] + at.uv[0])))
            fault = "a face cannot be evaluated";
        else if (sides && !fault && face == 0)
            fault = check_queries(surface, pose, at.position);
    }
    burnish_pose_destroy(pose);
    burnish_surface_destroy(surface);
    return fault;
}

enum { MOST = 160 };

const char *try_bytes_as_cage(const uint8_t *bytes, size_t size, bool *built) {
    uint8_t head[4] = {0};
    size_t at = size < 4 ? size : 4;
    if (at)
        memcpy(head, bytes, at);
    size = size < MOST ? size : MOST;
    float positions[3 * 48], uvs[2 * 48];
    for (unsigned i = 0; i < 3 * 48; i++) /* on a coarse grid, so that many coincide */
        positions[i] = uvs[i % (2 * 48)] =
            (float)((i + head[3]) * 2654435761u >> (29 + head[3] % 3));

    uint32_t sizes[MOST], indices[MOST], uv_indices[MOST], corners = 0;
    burnish_crease creases[MOST];
    burnish_corner pins[MOST];
    burnish_cage c = {1 + head[0] % 48, 0, sizes, indices, positions, 0, creases, 0, pins};
    while (at + 2 < size) {
        uint8_t code = bytes[at++];
        float sharpness = (float)(code % 16) / 4;
        if (code >= 240) {
            pins[c.corner_count++] = (burnish_corner){bytes[at++] % c.vertex_count, sharpness};
        } else if (code >= 192) {
            creases[c.crease_count++] = (burnish_crease){
                {bytes[at] % c.vertex_count, bytes[at + 1] % c.vertex_count}, sharpness};
            at += 2;
        } else {
            uint32_t sides = code < 144 ? 3 + code % 2 : code - 143, first = corners;
            for (; corners - first < sides && at < size; at++, corners++) {
                indices[corners] = bytes[at] % c.vertex_count;
                uv_indices[corners] = bytes[at] < 224 ? indices[corners] : bytes[at] % 48u;
            }
            sizes[c.face_count++] = corners - first;
        }
    }
    burnish_surface_desc desc = {c, head[1] % 4, head[1] / 4 % 8 / 6, head[1] > 250};
    if (head[2] & 1) {
        desc.cage.uv_count = 48;
        desc.cage.uvs = uvs;
        desc.cage.uv_indices = uv_indices;
        desc.linear_uvs = head[2] & 2;
        desc.displaced = head[2] & 4;
    }
    desc.all_faces = (head[2] & 16 ? BURNISH_FACE_ROUND_CORNERS : 0) |
                     (head[2] & 32 ? BURNISH_FACE_SMOOTH_TRIANGLE : 0);
    desc.interpolate = head[2] & 8 && desc.scheme == BURNISH_BI3;
    return try_surface(&desc, built);
}
