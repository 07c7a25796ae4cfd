/* What benchmarks need to know of their samples and their machine. */
#ifndef APP_STATISTICS_H
#define APP_STATISTICS_H

#include <stddef.h>

/* By nearest rank, so it is always one of the values. Sorts them. */
double percentile(double *values, size_t count, double percent);

/* Where the system does not say, these give 0 and "unknown". */
double resident_bytes(void);
const char *processor_name(char *name, size_t size);

#endif
