#ifndef BENCH_COMPARE_COMPARE_H
#define BENCH_COMPARE_COMPARE_H

#include "cli/json.h"
#include "osd.h"
#include "scene/scene.h"

enum { SEGMENTS = 8, ISOLATIONS = 3, BEST_ISOLATION = 1 };
extern const int isolations[ISOLATIONS];

typedef struct contest {
    options options;
    scene scene;
    burnish_surface_desc desc; /* with no creases and no UVs */
    burnish_update update;
    burnish_pose *pose;
    osd_patches *theirs[ISOLATIONS];

    cJSON *ratios, *ours_ms, *theirs_ms, *ours, *listed[ISOLATIONS];
} contest;

typedef struct runner {
    void (*run)(void *context);
    void *context;
} runner;

/* Times the two in turn, round after round, and records the medians under `key`. With an isolation
 * of -1 the row is only a ratio; otherwise it is also listed, and is the ratio only for the best.
 */
void race(contest *c, const char *key, int isolation, runner theirs, runner ours);

bool compare_on_cpu(contest *c, burnish_error *error);
bool compare_frames(contest *c, cJSON *report, burnish_error *error);

#endif
