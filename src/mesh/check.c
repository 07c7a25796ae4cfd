#include "base/error.h"
#include "mesh/cage.h"

#include <math.h>

static bool check_faces(const burnish_cage *cage, uint32_t *corner_count, burnish_error *error) {
    uint64_t corners = cage->face_sizes ? 0 : 4 * (uint64_t)cage->face_count;
    for (uint32_t f = 0; cage->face_sizes && f < cage->face_count; f++)
        corners += cage->face_sizes[f];
    if (corners > BURNISH_MAX_CORNERS || cage->vertex_count > BURNISH_MAX_CORNERS)
        return FAIL(
            error, LIMIT,
            "the cage has %u vertices and %llu face corners; the limit is %u of each, so split it",
            cage->vertex_count, (unsigned long long)corners, BURNISH_MAX_CORNERS);
    *corner_count = (uint32_t)corners;

    const uint32_t *uv_indices = cage->uv_indices ? cage->uv_indices : cage->indices;
    for (uint32_t f = 0, c = 0; f < cage->face_count; f++)
        for (uint32_t end = c + cage_sides(cage, f); c < end; c++) {
            if (cage->indices[c] >= cage->vertex_count)
                return FAIL(error, INPUT, "face %u uses vertex %u; the cage has %u",
                            face_label(cage, f), cage->indices[c], cage->vertex_count);
            if (cage->uv_count && uv_indices[c] >= cage->uv_count)
                return FAIL(error, INPUT, "face %u uses UV %u; the cage has %u",
                            face_label(cage, f), uv_indices[c], cage->uv_count);
        }
    return true;
}

static bool check_tag(const burnish_cage *cage, const char *what, uint32_t index, uint32_t vertex,
                      float sharpness, burnish_error *error) {
    if (vertex >= cage->vertex_count)
        return FAIL(error, INPUT, "%s %u uses vertex %u; the cage has %u", what, index, vertex,
                    cage->vertex_count);
    return !isnan(sharpness) ||
           FAIL(error, INPUT, "%s %u has a sharpness that is not a number", what, index);
}

static bool check_values(const burnish_cage *cage, burnish_error *error) {
    for (uint32_t i = 0; cage->positions && i < 3 * cage->vertex_count; i++)
        if (!isfinite(cage->positions[i]))
            return FAIL(error, INPUT, "vertex %u has a coordinate that is not a finite number",
                        vertex_label(cage, i / 3));
    for (size_t i = 0; i < 2 * (size_t)cage->uv_count; i++)
        if (!isfinite(cage->uvs[i]))
            return FAIL(error, INPUT, "UV %u is not a finite number", (uint32_t)(i / 2));
    for (uint32_t i = 0; i < cage->crease_count; i++)
        for (int end = 0; end < 2; end++)
            if (!check_tag(cage, "crease", i, cage->creases[i].vertices[end],
                           cage->creases[i].sharpness, error))
                return false;
    for (uint32_t i = 0; i < cage->corner_count; i++)
        if (!check_tag(cage, "corner", i, cage->corners[i].vertex, cage->corners[i].sharpness,
                       error))
            return false;
    return true;
}

bool burnish__cage_check(const burnish_cage *cage, uint32_t *corner_count, burnish_error *error) {
    if (!cage->face_count)
        return FAIL(error, INPUT, "the cage has no faces (cage.face_count is 0)");
    return GIVEN(error, cage->indices) && (!cage->crease_count || GIVEN(error, cage->creases)) &&
           (!cage->corner_count || GIVEN(error, cage->corners)) &&
           (!cage->uv_count || GIVEN(error, cage->uvs)) &&
           (cage->uv_count || !cage->uvs ||
            FAIL(error, ARGUMENT, "cage.uvs is set, but cage.uv_count is 0")) &&
           check_faces(cage, corner_count, error) && check_values(cage, error);
}
