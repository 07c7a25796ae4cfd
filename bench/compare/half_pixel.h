/* Finds each side's coarsest setting that measures within half a pixel, in all the poses. */
#ifndef BENCH_COMPARE_HALF_PIXEL_H
#define BENCH_COMPARE_HALF_PIXEL_H

#include "drawing.h"

#include <burnish/query.h>

#define HALF_A_PIXEL 0.5

/* Sets the error of one of the drawing's scenes, and returns what was measured there. */
double find_our_error(drawing *d, route by);

/* What their triangles are measured from. Against the exact scheme that is the limit surface, as it
 * is for ours. Any other scheme is measured from its own surface, and then so are they. */
typedef struct yardstick {
    drawing *drawing;
    burnish_query *limits[POSES]; /* or NULL */
    struct quad_place {
        uint32_t face, corner;
    } * quads; /* by Ptex's number */
} yardstick;

bool yardstick_create(yardstick *y, drawing *d);
void yardstick_destroy(yardstick *y);

/* Sets their level, and returns the error there. That is over half a pixel if their surface itself
 * is too far off, or if they would take over twice the `fewest` triangles. */
double find_their_level(const yardstick *y, osd_patches *patches, osd_drawing *theirs,
                        bool adaptive, double fewest);

#endif
