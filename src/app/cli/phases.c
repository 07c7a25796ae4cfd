#include "cli/phases.h"

const char *const phase_names[PHASE_COUNT] = {"pose", "update", "upload", "record", "gpu", "frame"};
const uint32_t phase_colors[PHASE_COUNT] = {0xf2c14e, 0xf28e8e, 0xb9a2e8,
                                            0x86d49a, 0x8fb8e0, 0xb0b0b0};
