#ifndef BENCH_COMPARE_COMPARE_H
#define BENCH_COMPARE_COMPARE_H

#include "cli/json.h"
#include "osd.h"
#include "scene/scene.h"

enum { MOST_RIVALS = 4, POSES = 3 };

/* A setting of OpenSubdiv that lies within twice our distance of the limit surface. No setting is
 * exact, so against the exact scheme it is twice the distance of bi3. */
typedef struct rival {
    osd_setting setting;
    osd_patches *patches;
    double distance, memory;
    bool loops; /* a plain vector loop updates it faster than its own code does */
    char name[64];
} rival;

/* OpenSubdiv's fastest way to make vertices on the CPU. It has one of the two. */
typedef struct their_vertices {
    osd_patches *uniform;
    osd_faces *faces;
    double distance;
    char name[64];
} their_vertices;

typedef struct contest {
    options options;
    scene scene;
    burnish_surface_desc desc;      /* with no UVs, and with creases only if some are semi-sharp */
    burnish_surface_desc yardstick; /* whose distance the rivals must come near */
    uint32_t segments;
    rival rivals[MOST_RIVALS];
    size_t rival_count;
    their_vertices vertices;
    burnish_sample *limit; /* some points of each face, at rest */

    /* Both sides read the same array of positions, which starts at rest. */
    float *positions, *poses[POSES];
    burnish_update update;
    burnish_pose *pose, *rest;

    bool on_gpu; /* what is being raced keeps a GPU busy, so it is timed by the wall clock */
    double last_raced;
    cJSON *ratios, *spreads, *ours_ms, *theirs_ms, *ours, *theirs, *settings;
} contest;

/* Puts the cage in one of the poses of its clip, or of the built-in deformation. */
void take_pose(contest *c, uint32_t number);

void name_setting(osd_setting setting, char name[64]);

typedef struct runner {
    void (*run)(void *context);
    void *context;
    void (*finish)(void *context);  /* optional: waits for all that has been run */
    void (*prepare)(void *context); /* optional: for each new pose, and not timed */
} runner;

typedef struct entrant {
    runner runner;
    const char *name;
    double distance; /* from the limit surface, over the diagonal */
} entrant;

/* race.c. Finds the fastest of `theirs`, and returns its place. It times that and ours in turn,
 * round after round, each in the next pose, and records the medians under `key`. */
size_t race(contest *c, const char *key, const entrant *theirs, size_t count, runner ours);

/* The place of the fastest, after a few runs of each. */
size_t fastest(const contest *c, const entrant *all, size_t count);

/* The greatest from the limit surface, over the diagonal. */
double distance_at_rest(contest *c, osd_patches *patches);

bool compare_on_cpu(contest *c, burnish_error *error);
bool compare_frames(contest *c, cJSON *report, burnish_error *error);

#endif
