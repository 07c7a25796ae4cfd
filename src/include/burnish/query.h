/* Rays and closest points, on the smooth surface itself, in any scheme and any pose.
 *
 * A query keeps its own copy of one pose, so that pose may move on, or be destroyed. Any number of
 * threads may ask it at once, but not during its update. The surface must outlive it.
 *
 * Answers lie within 1e-5 of the diagonal from the surface, if the model lies within a few
 * diagonals of the origin. No ray slips between two patches. Both sides of the surface count; holes
 * and displacement do not. See common.h for conventions. */
#ifndef BURNISH_QUERY_H
#define BURNISH_QUERY_H

#include "burnish.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The first three are what burnish_pose_evaluate takes. They name the same place in every pose. */
typedef struct burnish_hit {
    uint32_t face, corner;
    float coordinates[2];
    float distance; /* in the cage's units */
} burnish_hit;

typedef struct burnish_query burnish_query;

BURNISH_API bool burnish_query_create(const burnish_surface *surface, burnish_query **query,
                                      burnish_error *error);
BURNISH_API void burnish_query_destroy(burnish_query *query);

/* Takes a pose of its surface, and allocates nothing. The first call sorts the patches in space,
 * and takes longer; so does any whose pose has scattered them. It fails for a position that is not
 * finite. Before the first update, and after one that fails, nothing is found. */
BURNISH_API bool burnish_query_update(burnish_query *query, const burnish_pose *pose,
                                      burnish_error *error);

/* Both return whether there is an answer within `max_distance`, which may be INFINITY. If not, they
 * leave `hit` as it is. A point that is not finite, or a direction of no length, has none. */

/* The first hit. `direction` may have any length. A ray that starts on the surface may hit it
 * there, so start such a ray a little way off. */
BURNISH_API bool burnish_query_ray(const burnish_query *query, const float origin[3],
                                   const float direction[3], float max_distance, burnish_hit *hit);

BURNISH_API bool burnish_query_closest(const burnish_query *query, const float point[3],
                                       float max_distance, burnish_hit *hit);

/* The same for arrays, with x, y, z for each. A miss has the face BURNISH_NONE, and an infinite
 * distance. These fail for a wrong argument, and name it. */
BURNISH_API bool burnish_query_rays(const burnish_query *query, const float *origins,
                                    const float *directions, size_t count, float max_distance,
                                    burnish_hit *hits, burnish_error *error);
BURNISH_API bool burnish_query_closest_points(const burnish_query *query, const float *points,
                                              size_t count, float max_distance, burnish_hit *hits,
                                              burnish_error *error);

/* burnish_pose_evaluate for each hit. The sample of a miss is all NaN. */
BURNISH_API bool burnish_pose_evaluate_hits(const burnish_pose *pose, const burnish_hit *hits,
                                            size_t count, burnish_sample *samples,
                                            burnish_error *error);

#ifdef __cplusplus
}
#endif
#endif
