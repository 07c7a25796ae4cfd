#include "bench/report.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

const char *const statistic_names[STATISTIC_COUNT] = {"median", "p95", "p99", "worst"};

double run_time(const cJSON *run, int phase, const char *statistic) {
    return json_number(cJSON_GetObjectItem(cJSON_GetObjectItem(run, "ms"), phase_names[phase]),
                       statistic);
}

double run_cpu_time(const cJSON *run) {
    double sum = 0;
    for (int phase = POSE; phase <= RECORD; phase++)
        sum += fmax(run_time(run, phase, "median"), 0);
    return sum;
}

double run_setting(const cJSON *run, axis which) {
    static const char *const keys[AXIS_COUNT] = {
        [AXIS_DISTANCE] = "distance", [AXIS_ERROR] = "error",  [AXIS_LEVEL] = "level",
        [AXIS_COPIES] = "copies",     [AXIS_PIXELS] = "width", [AXIS_THREADS] = "threads"};
    return json_number(run, keys[which]) * (which == AXIS_PIXELS ? json_number(run, "height") : 1);
}

PRINTF_LIKE(3, 4)
static void add_if(bool wanted, char label[LABEL_BYTES], const char *format, ...) {
    va_list values;
    va_start(values, format);
    if (wanted)
        vsnprintf(label + strlen(label), LABEL_BYTES - strlen(label), format, values);
    va_end(values);
}

/* Older reports lack some of these keys, and mean their defaults. */
void label_run(const cJSON *run, unsigned left_out, char label[LABEL_BYTES]) {
    bool named[AXIS_COUNT];
    double value[AXIS_COUNT];
    for (axis a = 0; a < AXIS_COUNT; a++) {
        value[a] = run_setting(run, a);
        named[a] = !(left_out >> a & 1) && value[a] > 0;
    }
    const char *route = json_string(run, "draw");
    const bool source = strcmp(route, "source") == 0;
    snprintf(label, LABEL_BYTES, "%s", source ? "the source mesh" : json_string(run, "scheme"));
    add_if(named[AXIS_LEVEL], label, ", level %g", value[AXIS_LEVEL]);
    add_if(named[AXIS_ERROR], label, ", error %g", value[AXIS_ERROR]);
    add_if(named[AXIS_COPIES], label, ", %g %s", value[AXIS_COPIES],
           value[AXIS_COPIES] == 1 ? "copy" : "copies");
    add_if(named[AXIS_THREADS], label, ", %g %s", value[AXIS_THREADS],
           value[AXIS_THREADS] == 1 ? "thread" : "threads");
    add_if(json_number(run, "tolerance") > 0, label, ", tolerance %g",
           json_number(run, "tolerance"));
    add_if(json_number(run, "passes") > 1, label, ", %g passes", json_number(run, "passes"));
    add_if(!source && strcmp(json_string(run, "update"), "gpu") == 0, label, ", GPU updates");
    add_if(!source && *route && strcmp(route, "patches") != 0, label, ", %s", route);
    add_if(named[AXIS_PIXELS], label, ", %gx%g", json_number(run, "width"),
           json_number(run, "height"));
    add_if(named[AXIS_DISTANCE], label, ", distance %g", value[AXIS_DISTANCE]);
}

unsigned unspoken_axes(const cJSON *report) {
    const cJSON *first = cJSON_GetObjectItem(report, "runs")->child;
    unsigned axes = 1 << AXIS_PIXELS | 1 << AXIS_DISTANCE;
    EACH_RUN (run, report) {
        if (json_number(run, "width") != json_number(first, "width") ||
            json_number(run, "height") != json_number(first, "height"))
            axes &= ~(1u << AXIS_PIXELS);
        if (json_number(run, "distance") != json_number(first, "distance"))
            axes &= ~(1u << AXIS_DISTANCE);
    }
    return axes;
}
