/* Keeps every copy of a model in its pose, on the CPU or by a skinning shader. */
#ifndef APP_POSING_POSED_CROWD_H
#define APP_POSING_POSED_CROWD_H

#include "posing/crowd.h"
#include "posing/skinner.h"

typedef struct posed_crowd {
    crowd crowd;
    skinner skinner; /* for --update gpu, and for --draw source */

    /* What the last frame took. */
    double pose_seconds, update_seconds, upload_seconds;
    size_t uploaded_bytes;
} posed_crowd;

bool posed_crowd_create(posed_crowd *p, const gpu *g, const scene *s, const options *o,
                        burnish_error *error);
void posed_crowd_destroy(posed_crowd *p, const gpu *g);

/* Poses every copy at this time: as far as its joints if there is a skinner, and otherwise as a
 * copy of the first mesh of `into`. `slot` is the frame's. */
void posed_crowd_pose(posed_crowd *p, burnish_scene *into, uint32_t slot, double seconds);

#endif
