#include "cli/phases.h"

const char *const phase_names[TIMED_COUNT] = {"pose",         "update",  "upload",     "record",
                                              "gpu",          "frame",   "gpu_update", "gpu_levels",
                                              "gpu_vertices", "gpu_draw"};
const uint32_t phase_colors[TIMED_COUNT] = {0xf2c14e, 0xf28e8e, 0xb9a2e8, 0x86d49a, 0x8fb8e0,
                                            0xb0b0b0, 0xc5e3f0, 0xa8d8d0, 0xb4c4f0, 0x9ccbe8};
