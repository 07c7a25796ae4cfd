#ifndef BURNISH_BASE_PARALLEL_H
#define BURNISH_BASE_PARALLEL_H

#include "burnish/common.h"

typedef void range_task(const void *context, uint32_t begin, uint32_t end);

/* Covers [0, count) with calls of `task`, in ranges of `grain` items if the host has workers. */
void burnish__for_ranges(const burnish_workers *workers, uint32_t count, uint32_t grain,
                         range_task *task, const void *context);

#endif
