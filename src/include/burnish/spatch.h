/* S-patches with their full control nets: Loop and DeRose, "A Multisided Generalization of Bezier
 * Surfaces", 1989. Section and claim numbers are that paper's.
 *
 * A net of n sides and depth d has a point for each multi-index: n counts that sum to d. They are
 * listed in descending order, from (d, 0, ..., 0), (d - 1, 1, 0, ...) to (0, ..., 0, d). A point is
 * four floats, homogeneous: (w x, w y, w z, w), with w = 1 unless the patch is rational.
 *
 * A Bezier triangle is an S-patch of three sides. A domain is "regular" if it is an affine image of
 * a regular polygon, as every triangle and parallelogram is. */
#ifndef BURNISH_SPATCH_H
#define BURNISH_SPATCH_H

#include "burnish.h"

#ifdef __cplusplus
extern "C" {
#endif

#define BURNISH_SPATCH_MAX_SIDES 64u
#define BURNISH_SPATCH_MAX_DEPTH 64u
#define BURNISH_SPATCH_MAX_POINTS 16777216u

typedef struct burnish_spatch_desc {
    uint32_t sides, depth; /* at least 3 and 1 */
    /* x, y for each corner of a convex polygon, counter-clockwise. By default corner j is at the
     * angle 2 pi j / sides on the unit circle. */
    const float *domain;
    const float *points; /* NULL to start with every point at (0, 0, 0, 1) */
    burnish_allocator allocator;
} burnish_spatch_desc;

typedef struct burnish_spatch burnish_spatch;

BURNISH_API bool burnish_spatch_create(const burnish_spatch_desc *desc, burnish_spatch **patch,
                                       burnish_error *error);
BURNISH_API void burnish_spatch_destroy(burnish_spatch *patch);

/* The patch as it is now, with its domain and points filled in. Valid for as long as the patch. */
BURNISH_API const burnish_spatch_desc *burnish_spatch_get_desc(const burnish_spatch *patch);
/* The points, to edit. */
BURNISH_API float *burnish_spatch_edit_points(burnish_spatch *patch);

/* The number of points in a net, or SIZE_MAX if that does not fit. */
BURNISH_API size_t burnish_spatch_point_count(uint32_t sides, uint32_t depth);
/* The place in a net of the multi-index `counts`. */
BURNISH_API size_t burnish_spatch_point_index(uint32_t sides, const uint32_t *counts);
/* Steps `counts` to the next multi-index. Returns false, and leaves it, at the last. */
BURNISH_API bool burnish_spatch_next_index(uint32_t sides, uint32_t *counts);

/* The embedding (section 3): writes a weight for each corner, at a point of the domain. */
BURNISH_API void burnish_spatch_embed(const burnish_spatch *patch, float x, float y,
                                      float *weights);

/* De Casteljau's algorithm (5.1) at `count` x, y pairs of the domain. `du` and `dv` are the
 * derivatives in x and y. Allocates scratch space once a call. */
BURNISH_API bool burnish_spatch_evaluate(const burnish_spatch *patch, const float *coordinates,
                                         size_t count, burnish_sample *samples,
                                         burnish_error *error);

/* The same surface at one more depth (5.3). */
BURNISH_API bool burnish_spatch_elevate(const burnish_spatch *patch, burnish_spatch **result,
                                        burnish_error *error);

/* The same function of the plane over another regular polygon, NULL for the default one. From m
 * sides the depth grows m - 2 times (Claim 6.4); from a Bezier triangle it stays, and the points
 * are values of its blossom (Claim 6.3). */
BURNISH_API bool burnish_spatch_convert(const burnish_spatch *patch, uint32_t sides,
                                        const float *domain, burnish_spatch **result,
                                        burnish_error *error);

/* Between a tensor-product Bezier patch and a regular S-patch of four sides (Lemma 6.2). `tensor`
 * has (depth + 1)^2 homogeneous points in rows along u, which runs from corner 0 to corner 1. */
BURNISH_API bool burnish_spatch_set_tensor(burnish_spatch *patch, const float *tensor,
                                           burnish_error *error);
BURNISH_API bool burnish_spatch_get_tensor(const burnish_spatch *patch, float *tensor,
                                           burnish_error *error);

/* Moves the points near the side from corner `side` to the next, so that a regular patch meets a
 * Bezier triangle there with `smoothness` continuous derivatives (section 7). The two domains lie
 * in one plane, and the patch must be at least as deep as the triangle. */
BURNISH_API bool burnish_spatch_join(burnish_spatch *patch, uint32_t side,
                                     const burnish_spatch *triangle, uint32_t smoothness,
                                     burnish_error *error);

/* A face of a BURNISH_SPATCH surface as a net of depth 7 over the default domain. `part` is 0,
 * unless the cage was refined: after r steps a face has sides * 4^(r - 1) parts. */
BURNISH_API bool burnish_spatch_from_face(const burnish_pose *pose, uint32_t face, uint32_t part,
                                          burnish_spatch **result, burnish_error *error);

#ifdef __cplusplus
}
#endif
#endif
