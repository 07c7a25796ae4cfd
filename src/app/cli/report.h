/* Errors, warnings and progress, for a person at a terminal. */
#ifndef APP_REPORT_H
#define APP_REPORT_H

#include <burnish/common.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(text) __attribute__((format(printf, text, (text) + 1)))

void set_error(burnish_error *error, const char *format, ...) PRINTF_LIKE(2);
void set_prefix(burnish_error *error, const char *prefix);

/* Each sets the error and is false. BLAME puts a file's name before an error that is already set.
 */
#define FAIL(error, ...) (set_error(error, __VA_ARGS__), false)
#define BLAME(error, file) (set_prefix(error, file), false)
#define HAVE(error, memory) ((memory) != NULL || FAIL(error, "out of memory"))

void warn(const char *format, ...) PRINTF_LIKE(1);

/* A window shows warnings too. Its listener returns whether the warning is news to print. */
void listen_to_warnings(bool (*listener)(void *user, const char *warning), void *user);

double seconds_now(void);

/* From here on, Ctrl-C only makes `interrupted` true, so that no output is left half written. */
void catch_interrupts(void);
bool interrupted(void);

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
