#ifndef BENCH_COMPARE_COMPARE_H
#define BENCH_COMPARE_COMPARE_H

#include "cli/json.h"
#include "osd.h"
#include "scene/scene.h"

enum { SEGMENTS = 8, MOST_RIVALS = 4 };

/* A setting of OpenSubdiv that lies within twice our distance of the limit surface. No setting is
 * exact, so against the exact scheme it is twice the distance of bi3. */
typedef struct rival {
    osd_setting setting;
    osd_patches *patches;
    double distance, memory;
    char name[64];
} rival;

typedef struct contest {
    options options;
    scene scene;
    burnish_surface_desc desc;      /* with no UVs, and with creases only if some are semi-sharp */
    burnish_surface_desc yardstick; /* whose distance the rivals must come near */
    burnish_update update;
    burnish_pose *pose;
    rival rivals[MOST_RIVALS];
    size_t rival_count;

    cJSON *ratios, *ours_ms, *theirs_ms, *ours, *theirs, *settings;
} contest;

typedef struct runner {
    void (*run)(void *context);
    void *context;
} runner;

typedef struct entrant {
    runner runner;
    const char *name;
    double distance; /* from the limit surface, over the diagonal */
} entrant;

/* Finds the fastest of `theirs`, and returns its place. It times that and ours in turn, round after
 * round, and records the medians under `key`. */
size_t race(contest *c, const char *key, const entrant *theirs, size_t count, runner ours);

/* The place of the fastest, after a few runs of each. */
size_t fastest(const entrant *all, size_t count);

bool compare_on_cpu(contest *c, burnish_error *error);
bool compare_frames(contest *c, cJSON *report, burnish_error *error);

#endif
