/* The parts of a frame's time, for `bench` and the viewer's graph. */
#ifndef APP_CLI_PHASES_H
#define APP_CLI_PHASES_H

#include <stdint.h>

enum { POSE, UPDATE, UPLOAD, RECORD, GPU, FRAME, PHASE_COUNT };
extern const char *const phase_names[PHASE_COUNT];
extern const uint32_t phase_colors[PHASE_COUNT]; /* 0xRRGGBB */

#endif
