/* What the program asks of the operating system, beside files, with a source for each system. */
#ifndef APP_SYSTEM_SYSTEM_H
#define APP_SYSTEM_SYSTEM_H

#include "io/system/files.h"

/* The command line in UTF-8, for as long as the program runs. */
char **system_arguments(int *count, char **given);

double seconds_now(void);
bool errors_go_to_a_terminal(void);

/* From here on, Ctrl-C, a hang-up and the like only make `interrupted` true, so that no output is
 * left half written. */
void catch_interrupts(void);
bool interrupted(void);

/* NULL ends the list. */
extern const char *const system_fonts[];

typedef enum trial { TRIAL_ENDED, TRIAL_CRASHED, TRIAL_TOO_SLOW } trial;

/* Runs it in a copy of the process, and in silence. A system that cannot do that says it ended. */
trial system_try(void (*work)(const void *user), const void *user, unsigned seconds);

enum { PYTHON_CRASHED = -1, PYTHON_MISSING = 127 };

/* Runs `python -m module -- path -`, with no shell, and gives its exit status. `data` gets all that
 * it printed, and a NUL; free it even on failure. */
int system_run_python(const char *module, const char *path, char **data, size_t *size);

#endif
