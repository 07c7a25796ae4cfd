/* A benchmark's results as a table or as CSV, and against an earlier run. */
#include "commands/bench.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

const char *const statistic_names[STATISTIC_COUNT] = {"median", "p95", "p99", "worst"};

#define EACH_RUN(run, report)                                                                      \
    for (cJSON * (run) = cJSON_GetObjectItem(report, "runs")->child; run; (run) = (run)->next)

double run_time(const cJSON *run, int phase, const char *statistic) {
    return json_number(cJSON_GetObjectItem(cJSON_GetObjectItem(run, "ms"), phase_names[phase]),
                       statistic);
}

void label_run(const cJSON *run, char *label, size_t size) {
    double level = json_number(run, "level"), copies = json_number(run, "copies");
    double threads = json_number(run, "threads");
    snprintf(label, size, "%s, %s %g, %g %s, %g %s", json_string(run, "scheme"),
             level > 0 ? "level" : "error", level > 0 ? level : json_number(run, "error"), copies,
             copies == 1 ? "copy" : "copies", threads, threads == 1 ? "thread" : "threads");
    /* Older reports have none of these keys, and mean their defaults. */
    const char *route = json_string(run, "draw");
    if (json_number(run, "tolerance") > 0)
        snprintf(label + strlen(label), size - strlen(label), ", tolerance %g",
                 json_number(run, "tolerance"));
    if (json_number(run, "passes") > 1)
        snprintf(label + strlen(label), size - strlen(label), ", %g passes",
                 json_number(run, "passes"));
    if (strcmp(json_string(run, "update"), "gpu") == 0)
        snprintf(label + strlen(label), size - strlen(label), ", GPU updates");
    if (*route && strcmp(route, "patches") != 0)
        snprintf(label + strlen(label), size - strlen(label), ", %s", route);
}

void attach_baseline(cJSON *report, const cJSON *old) {
    const char *const settings[] = {"faces", "width", "height", "samples", "device", "cpu"};
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        if (!cJSON_Compare(cJSON_GetObjectItem(report, settings[i]),
                           cJSON_GetObjectItem(old, settings[i]), true))
            warn("the baseline differs in its \"%s\"", settings[i]);
    EACH_RUN (run, report) {
        char label[128], other[128];
        label_run(run, label, sizeof label);
        cJSON *medians = NULL;
        EACH_RUN (before, old) {
            label_run(before, other, sizeof other);
            if (medians || strcmp(label, other) != 0)
                continue;
            medians = cJSON_AddObjectToObject(run, "baseline");
            for (int phase = 0; phase < PHASE_COUNT; phase++)
                json_add_number(medians, phase_names[phase], run_time(before, phase, "median"));
        }
        if (!medians)
            warn("the baseline has no run of %s", label);
    }
}

static double baseline_time(const cJSON *run, int phase) {
    return json_number(cJSON_GetObjectItem(run, "baseline"), phase_names[phase]);
}

static void print_run(const cJSON *run) {
    char label[128];
    label_run(run, label, sizeof label);
    printf("\n%s\n  %.0f patches, %.0f triangles, %.0f draws, %.1f kB uploaded a frame\n", label,
           json_number(run, "patches"), json_number(run, "triangles"), json_number(run, "draws"),
           json_number(run, "upload_bytes") / 1e3);
    printf("  set-up %.2f ms; a face takes %.1f ns to update and %.0f bytes\n",
           json_number(run, "setup_ms"), json_number(run, "update_ns_per_face"),
           json_number(run, "bytes_per_face"));
    printf("  process memory %.1f MB, %+.0f kB over the run\n  ms    ",
           json_number(run, "resident_bytes") / 1e6,
           json_number(run, "resident_growth_bytes") / 1e3);
    for (int i = 0; i < STATISTIC_COUNT; i++)
        printf("%10s", statistic_names[i]);
    puts(cJSON_HasObjectItem(run, "baseline") ? "  baseline    change" : "");
    for (int phase = 0; phase < PHASE_COUNT; phase++) {
        double now = run_time(run, phase, "median"), before = baseline_time(run, phase);
        if (isnan(now))
            continue;
        printf("  %-6s", phase_names[phase]);
        for (int i = 0; i < STATISTIC_COUNT; i++)
            printf("%10.3f", run_time(run, phase, statistic_names[i]));
        if (before > 0)
            printf("%10.3f%+9.1f%%", before, 100 * (now / before - 1));
        putchar('\n');
    }
}

static void print_summary(const cJSON *report) {
    char label[128];
    int width = 0;
    EACH_RUN (run, report) {
        label_run(run, label, sizeof label);
        width = (int)strlen(label) > width ? (int)strlen(label) : width;
    }
    printf("\n%-*s %10s %6s %9s %9s %9s\n", width, "Medians", "triangles", "draws", "CPU ms",
           "frame ms", "frames/s");
    EACH_RUN (run, report) {
        double cpu = 0, frame = run_time(run, FRAME, "median");
        for (int phase = POSE; phase <= RECORD; phase++)
            cpu += fmax(run_time(run, phase, "median"), 0);
        label_run(run, label, sizeof label);
        printf("%-*s %10.0f %6.0f %9.3f %9.3f %9.1f\n", width, label, json_number(run, "triangles"),
               json_number(run, "draws"), cpu, frame, 1e3 / frame);
    }
}

void print_bench_table(const cJSON *report) {
    printf("%s: %.0f faces, read in %.2f ms; %.0f frames of %s\n", json_string(report, "mesh"),
           json_number(report, "faces"), json_number(report, "read_ms"),
           json_number(report, "frames"), json_string(report, "animation"));
    if (json_number(report, "width") > 0)
        printf("%.0fx%.0f, MSAA %.0f, on %s (%s)\n", json_number(report, "width"),
               json_number(report, "height"), json_number(report, "samples"),
               json_string(report, "device"), json_string(report, "driver"));
    printf("%s; %s\n", json_string(report, "cpu"), json_string(report, "build"));
    EACH_RUN (run, report)
        print_run(run);
    if (cJSON_GetArraySize(cJSON_GetObjectItem(report, "runs")) > 1)
        print_summary(report);
}

/* A leading quote keeps a spreadsheet from taking a name for a formula. */
static void print_cell(const char *text) {
    fputs(*text && strchr("=+-@", *text) ? ",\"'" : ",\"", stdout);
    for (; *text; text++)
        printf(*text == '"' ? "\"%c" : "%c", *text);
    putchar('"');
}

/* From `field` up to `end`. */
static void print_cells(const cJSON *field, const cJSON *end, bool header) {
    for (; field != end; field = field->next)
        if (header && !field->child)
            printf(",%s", field->string);
        else if (cJSON_IsString(field))
            print_cell(field->valuestring);
        else if (!field->child)
            printf(",%.10g", field->valuedouble);
}

static void print_csv_row(const cJSON *report, const cJSON *run, bool header) {
    /* Columns keep their places, so the newer ones come after the times. */
    const cJSON *newer = cJSON_GetObjectItem(run, "draws");
    printf(header ? "format" : "%g", json_number(report, "format"));
    print_cells(report->child->next, NULL, header);
    print_cells(run->child, newer, header);
    for (int phase = 0; phase < PHASE_COUNT; phase++)
        for (int i = 0; i <= STATISTIC_COUNT; i++) {
            bool last = i == STATISTIC_COUNT;
            double value =
                last ? baseline_time(run, phase) : run_time(run, phase, statistic_names[i]);
            putchar(',');
            if (header)
                printf("%s_%s_ms", phase_names[phase], last ? "baseline" : statistic_names[i]);
            else if (!isnan(value))
                printf("%g", value);
        }
    print_cells(newer, NULL, header);
    putchar('\n');
}

void print_bench_csv(const cJSON *report) {
    print_csv_row(report, cJSON_GetObjectItem(report, "runs")->child, true);
    EACH_RUN (run, report)
        print_csv_row(report, run, false);
}
