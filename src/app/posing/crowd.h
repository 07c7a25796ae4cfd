/* Poses every copy of a scene and rebuilds its nets, on any number of threads. */
#ifndef APP_CROWD_H
#define APP_CROWD_H

#include "posing/poser.h"

#include <burnish/vulkan.h>

typedef struct crowd_lane {
    poser poser;
    double pose_seconds;
} crowd_lane;

typedef struct crowd {
    const scene *scene;
    burnish_workers workers;
    uint32_t lane_count;
    crowd_lane *lanes;
    char *points; /* for every copy, where there is no mesh to write to */

    burnish_vk_mesh *mesh;
    float *blocks; /* if set, copies are only posed as far as their pose_blocks, which go here */
    float *cages;  /* or if this is set, as far as their cages */
    const burnish_spacing *spacing; /* if set, each copy is surveyed too */
    double seconds;
    double pose_seconds, update_seconds; /* what the last crowd_update took */
} crowd;

/* `mesh` may be NULL. A crowd must be destroyed even if this fails. */
bool crowd_create(crowd *c, const scene *s, uint32_t threads, burnish_vk_mesh *mesh,
                  burnish_error *error);
void crowd_destroy(crowd *c);
void crowd_update(crowd *c, double seconds);

#endif
