/* bench.c measures, into the JSON that `--json` prints. The other forms are made from that. */
#ifndef APP_COMMANDS_BENCH_H
#define APP_COMMANDS_BENCH_H

#include "cli/json.h"
#include "cli/phases.h"

/* The keys of each phase in a run's "ms". */
enum { STATISTIC_COUNT = 4 };
extern const char *const statistic_names[STATISTIC_COUNT];

/* NaN for a phase that the run lacks. */
double run_time(const cJSON *run, int phase, const char *statistic);
void label_run(const cJSON *run, char *label, size_t size);

void print_bench_table(const cJSON *report);
void print_bench_csv(const cJSON *report);

/* Adds to each run the "baseline" medians of the old run with the same settings. */
void attach_baseline(cJSON *report, const cJSON *old);

/* `traces` has each run's frame times in turn, in milliseconds. */
bool write_bench_plot(const char *path, const cJSON *report, const double *traces, size_t frames,
                      burnish_error *error);

#endif
