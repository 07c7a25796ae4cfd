/* Poses every copy of a scene and rebuilds its nets, on any number of threads. */
#ifndef APP_CROWD_H
#define APP_CROWD_H

#include "posing/poser.h"

#include <burnish/scene.h>

typedef struct crowd_lane {
    poser poser;
    double pose_seconds;
} crowd_lane;

typedef struct crowd {
    const scene *scene;
    burnish_workers workers;
    uint32_t lane_count;
    crowd_lane *lanes;
    char *points; /* for every copy, if it has its own */

    burnish_scene *into; /* whose first mesh has the copies, unless the crowd has its own points */
    float *blocks; /* if set, copies are only posed as far as their pose_blocks, which go here */
    double seconds;
    double pose_seconds, update_seconds; /* what the last crowd_update took */
} crowd;

/* A crowd must be destroyed even if this fails. */
bool crowd_create(crowd *c, const scene *s, uint32_t threads, bool own_points,
                  burnish_error *error);
void crowd_destroy(crowd *c);
void crowd_update(crowd *c, double seconds);

#endif
