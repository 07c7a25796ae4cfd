/* Times the frames of one run of a benchmark. */
#ifndef APP_BENCH_TIMING_H
#define APP_BENCH_TIMING_H

#include "cli/phases.h"
#include "scene/camera_path.h"
#include "stage/studio.h"

typedef struct timing {
    /* What the caller gives. */
    const options *options; /* with one value from each list */
    const scene *scene;
    studio *studio;
    const camera_path *path;
    size_t frames;
    double *times[TIMED_COUNT], *triangles; /* room for each frame; times are in milliseconds */
    progress *bar;
    double first_share, share; /* of the bar, that this run has */

    /* What it finds besides. */
    double error_reached, draws, uploaded_bytes, resident_before, resident_after;
    size_t warm_up_frames;
    bool watched, settled; /* the warm-up watched a GPU's clocks; and did not run out of time */
    float eye[3], target[3];
} timing;

bool time_frames(timing *t, burnish_error *error);

#endif
