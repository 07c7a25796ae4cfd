/* A pool of threads behind burnish_workers. The calling thread is one of them. */
#ifndef APP_THREADS_H
#define APP_THREADS_H

#include <burnish/common.h>

/* With a count of 1, or if no thread will start, the caller does all the work. */
burnish_workers threads_start(uint32_t count);
void threads_stop(burnish_workers workers);

#endif
