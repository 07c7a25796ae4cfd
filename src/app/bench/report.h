/* A benchmark's report is the JSON that `--json` prints. The other forms are made from that. */
#ifndef APP_BENCH_REPORT_H
#define APP_BENCH_REPORT_H

#include "cli/json.h"
#include "cli/phases.h"

#define EACH_RUN(run, report)                                                                      \
    for (cJSON * (run) = cJSON_GetObjectItem(report, "runs")->child; run; (run) = (run)->next)

/* The keys of each phase in a run's "ms". */
enum { STATISTIC_COUNT = 4 };
extern const char *const statistic_names[STATISTIC_COUNT];

/* NaN for a phase that the run lacks. */
double run_time(const cJSON *run, int phase, const char *statistic);

/* The sum of the medians of the phases that run on the CPU. */
double run_cpu_time(const cJSON *run);

/* The settings that are numbers, and that a sweep may vary. */
typedef enum axis {
    AXIS_DISTANCE,
    AXIS_ERROR,
    AXIS_LEVEL,
    AXIS_COPIES,
    AXIS_PIXELS,
    AXIS_THREADS,
    AXIS_COUNT
} axis;

double run_setting(const cJSON *run, axis which);

/* Names a run by its settings, but for the axes that have a bit in `left_out`. */
enum { LABEL_BYTES = 192 };
void label_run(const cJSON *run, unsigned left_out, char label[LABEL_BYTES]);

/* The size and the distance, unless the report's runs differ in them. */
unsigned unspoken_axes(const cJSON *report);

/* print.c */
void print_bench_table(const cJSON *report);
void print_bench_csv(const cJSON *report);

/* baseline.c */
bool read_baseline(const char *path, cJSON **old, burnish_error *error);

/* Adds to each run the "baseline" medians of the old run with the same settings, and warns of what
 * else differs. If the work does, the run gets that as "baseline_differs". */
void attach_baseline(cJSON *report, const cJSON *old);

/* Fails if a run's median frame is slower than its baseline's by more than this percentage, or
 * cannot be compared with it. */
bool check_threshold(const cJSON *report, double percent, burnish_error *error);

/* plot.c. `traces` has each run's frame times in turn, in milliseconds. */
bool write_bench_plot(const char *path, const cJSON *report, const double *traces, size_t frames,
                      burnish_error *error);

#endif
