#include "base/parallel.h"

typedef struct ranges {
    range_task *task;
    const void *context;
    uint32_t count, grain;
} ranges;

static void run_range(void *context, uint32_t index) {
    const ranges *all = context;
    uint32_t begin = index * all->grain;
    all->task(all->context, begin,
              all->count - begin < all->grain ? all->count : begin + all->grain);
}

void burnish__for_ranges(const burnish_workers *workers, uint32_t count, uint32_t grain,
                         range_task *task, const void *context) {
    ranges all = {task, context, count, grain};
    if (workers->parallel_for && count > grain)
        workers->parallel_for(workers->user, (count + grain - 1) / grain, run_range, &all);
    else
        task(context, 0, count);
}
