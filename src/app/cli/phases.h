/* The parts of a frame's time, for `bench` and the viewer's graph. */
#ifndef APP_CLI_PHASES_H
#define APP_CLI_PHASES_H

#include <stdint.h>

enum { POSE, UPDATE, UPLOAD, RECORD, GPU, FRAME, PHASE_COUNT };

/* `bench` also has the GPU's time by stage. */
enum { GPU_UPDATE = PHASE_COUNT, GPU_LEVELS, GPU_VERTICES, GPU_DRAW, TIMED_COUNT };

extern const char *const phase_names[TIMED_COUNT];
extern const uint32_t phase_colors[TIMED_COUNT]; /* 0xRRGGBB */

#endif
