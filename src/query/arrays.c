/* Many questions in one call, for languages in which a call costs more than a ray. */
#include "base/error.h"
#include "query/query.h"

static bool check_rows(const char *name, const float *rows, size_t count, bool need_length,
                       burnish_error *error) {
    if (count && !rows)
        return FAIL(error, ARGUMENT, "%s is NULL", name);
    for (size_t i = 0; i < count; i++) {
        const float *row = rows + 3 * i;
        const double size = fabs((double)row[0]) + fabs((double)row[1]) + fabs((double)row[2]);
        if (!is_finite(size) || (need_length && size == 0))
            return FAIL(error, ARGUMENT, "row %zu of %s %s", i, name,
                        size == 0 ? "has no length" : "is not finite");
    }
    return true;
}

static bool start_hits(const burnish_query *query, size_t count, float max_distance,
                       burnish_hit *hits, burnish_error *error) {
    if (!GIVEN(error, query) || (count && !GIVEN(error, hits)))
        return false;
    if (!query->ready)
        return FAIL(error, ARGUMENT, "query has no pose; call burnish_query_update first");
    if (!(max_distance >= 0))
        return FAIL(error, ARGUMENT, "max_distance is %g; it must be 0 or more",
                    (double)max_distance);
    for (size_t i = 0; i < count; i++)
        hits[i] = (burnish_hit){.face = BURNISH_NONE, .distance = INFINITY};
    return true;
}

bool burnish_query_rays(const burnish_query *query, const float *origins, const float *directions,
                        size_t count, float max_distance, burnish_hit *hits, burnish_error *error) {
    if (!check_rows("origins", origins, count, false, error) ||
        !check_rows("directions", directions, count, true, error) ||
        !start_hits(query, count, max_distance, hits, error))
        return false;
    for (size_t i = 0; i < count; i++)
        burnish_query_ray(query, origins + 3 * i, directions + 3 * i, max_distance, &hits[i]);
    return true;
}

bool burnish_query_closest_points(const burnish_query *query, const float *points, size_t count,
                                  float max_distance, burnish_hit *hits, burnish_error *error) {
    if (!check_rows("points", points, count, false, error) ||
        !start_hits(query, count, max_distance, hits, error))
        return false;
    for (size_t i = 0; i < count; i++)
        burnish_query_closest(query, points + 3 * i, max_distance, &hits[i]);
    return true;
}

static bool is_share(float t) {
    return t >= 0 && t <= 1;
}

bool burnish_pose_evaluate_hits(const burnish_pose *pose, const burnish_hit *hits, size_t count,
                                burnish_sample *samples, burnish_error *error) {
    if (count && !(GIVEN(error, hits) && GIVEN(error, samples)))
        return false;
    for (size_t i = 0; i < count; i++)
        if (hits[i].face == BURNISH_NONE)
            memset(&samples[i], 0xff, sizeof samples[i]); /* every float is NaN */
        else if (!is_share(hits[i].coordinates[0]) || !is_share(hits[i].coordinates[1]))
            return FAIL(error, ARGUMENT, "the coordinates of hit %zu are not from 0 to 1", i);
        else if (!burnish_pose_evaluate(pose, hits[i].face, hits[i].corner, hits[i].coordinates, 1,
                                        &samples[i], error))
            return false;
    return true;
}
