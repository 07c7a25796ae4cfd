/* A surface's update as rows of weights, for hosts that run it on a GPU with any API.
 *
 * 1. Copy the cage's positions to the points from `cage_point` on.
 * 2. Run the passes in order. A row sets one point to a weighted sum of others. The rows of one
 * pass do not depend on each other.
 * 3. If the surface is displaced, do the seams.
 *
 * The first points are then those of burnish_pose_update_into, but for rounding. Points that must
 * be bit-identical have identical rows, so add each row's terms in order, by the same code. The
 * number of terms is linear in the size of the cage, at any valence. */
#ifndef BURNISH_ROWS_H
#define BURNISH_ROWS_H

#include "patches.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The most additions that one update may have: enough for some 100,000 S-patches, or several times
 * as many faces in bi3. */
#define BURNISH_MAX_ROW_SUMS 134217728u

typedef struct burnish_term {
    uint32_t point;
    float weight;
} burnish_term;

/* Its terms end where the next row's start. One more row ends the last. */
typedef struct burnish_row {
    uint32_t point, first_term;
} burnish_row;

typedef struct burnish_rows_info {
    uint32_t point_count; /* the surface's own, and then scratch space */
    uint32_t cage_point;
    uint32_t pass_count, row_count, term_count;
    const uint32_t *pass_starts; /* pass p has the rows from its start up to that of p + 1 */
    const burnish_row *rows;
    const burnish_term *terms;

    /* Seams. Write the unit normal at each site to the points from `normal_point` on. The rows
     * after the last pass then each give a mean normal m. Store m / max(m . m, 1/4) in the row's
     * point, and the row's UV in the point after that. */
    uint32_t seam_count, site_count, normal_point;
    const uint32_t *site_starts; /* for each patch, and then site_count */
    const burnish_packed_site *sites;
    const float *seam_uvs;
} burnish_rows_info;

typedef struct burnish_rows burnish_rows;

/* Refuses a surface with `prescribed_normals`, whose update is not linear. The rows do not need the
 * surface afterwards. */
BURNISH_API bool burnish_rows_create(const burnish_surface *surface, burnish_rows **rows,
                                     burnish_error *error);
BURNISH_API void burnish_rows_destroy(burnish_rows *rows);

/* Valid for as long as the rows. */
BURNISH_API const burnish_rows_info *burnish_rows_get_info(const burnish_rows *rows);

#ifdef __cplusplus
}
#endif
#endif
