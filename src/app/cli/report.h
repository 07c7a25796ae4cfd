/* Errors, warnings and progress, for a person at a terminal. */
#ifndef APP_REPORT_H
#define APP_REPORT_H

#include "base/error.h"
#include "system/system.h"

/* As FAIL, these are false when they set the error. BLAME puts a file's name before one that is
 * set. */
#define BLAME(error, file) (burnish__prefix_error(error, file), false)
#define HAVE(error, memory) ((memory) != NULL || FAIL_MEMORY(error))

void warn(const char *format, ...) PRINTF_LIKE(1, 2);

/* As it may go to a terminal. */
void report_error(const burnish_error *error, const char *then);

/* A window shows warnings too. Its listener returns whether the warning is news to print. */
void listen_to_warnings(bool (*listener)(void *user, const char *warning), void *user);

/* A bar on standard error, once work has taken a while and if that is a terminal. */
typedef struct progress {
    const char *label;
    double start, last_drawn;
} progress;

progress progress_begin(const char *label);
/* Takes a progress. Returns false after an interrupt. */
bool progress_show(void *bar, double share);
void progress_end(const progress *bar);

#endif
