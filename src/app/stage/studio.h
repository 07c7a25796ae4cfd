/* What lasts from one scene to the next: the device, the picture, and the frames in flight. */
#ifndef APP_STAGE_STUDIO_H
#define APP_STAGE_STUDIO_H

#include "gpu/frames.h"
#include "gpu/target.h"

#include "cli/options.h"
#include "stage/fragment_file.h"

typedef struct studio {
    gpu gpu;
    target target;
    frames frames;
    fragment_file fragment;
} studio;

/* The device that the options ask for. `window` may be NULL. */
gpu_desc gpu_desc_for(const options *o, struct GLFWwindow *window);

/* A studio starts zeroed, and must be closed even on failure. */
/* These two may change the route, to one that the device has. */
bool open_gpu_for(gpu *g, options *o, struct GLFWwindow *window, burnish_error *error);
bool studio_open(studio *s, options *o, struct GLFWwindow *window, burnish_error *error);
/* Returns `ok`, unless the validation layer had something to say. */
bool studio_close(studio *s, bool ok, burnish_error *error);

#endif
