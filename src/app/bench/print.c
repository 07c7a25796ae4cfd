/* A benchmark's report as a table, or as CSV. */
#include "bench/report.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static double baseline_time(const cJSON *run, int phase) {
    return json_number(cJSON_GetObjectItem(run, "baseline"), phase_names[phase]);
}

/* The stages come under the GPU's time, which is their sum. */
static void print_phases(const cJSON *run) {
    static const int order[TIMED_COUNT] = {POSE,       UPDATE,     UPLOAD,       RECORD,   GPU,
                                           GPU_UPDATE, GPU_LEVELS, GPU_VERTICES, GPU_DRAW, FRAME};
    const bool comparable = !cJSON_HasObjectItem(run, "baseline_differs");
    printf("  %-14s", "ms");
    for (int i = 0; i < STATISTIC_COUNT; i++)
        printf("%10s", statistic_names[i]);
    puts(!cJSON_HasObjectItem(run, "baseline") ? ""
         : comparable                          ? "  baseline    change"
                                               : "  baseline");
    for (int row = 0; row < TIMED_COUNT; row++) {
        const int phase = order[row], indent = phase >= GPU_UPDATE ? 2 : 0;
        const double now = run_time(run, phase, "median"), before = baseline_time(run, phase);
        if (isnan(now))
            continue;
        printf("  %*s%-*s", indent, "", 14 - indent, phase_names[phase]);
        for (int i = 0; i < STATISTIC_COUNT; i++)
            printf("%10.3f", run_time(run, phase, statistic_names[i]));
        if (before > 0)
            printf("%10.3f", before);
        if (before > 0 && comparable)
            printf("%+9.1f%%", 100 * (now / before - 1));
        putchar('\n');
    }
}

static void print_run(const cJSON *run, unsigned left_out) {
    char text[LABEL_BYTES];
    label_run(run, left_out, text);
    printf("\n%s\n  %.0f patches, %.0f triangles, %.0f draws, %.1f kB uploaded a frame\n", text,
           json_number(run, "patches"), json_number(run, "triangles"), json_number(run, "draws"),
           json_number(run, "upload_bytes") / 1e3);
    if (json_number(run, "patches") > 0)
        printf("  set-up %.2f ms; a face takes %.1f ns to update and %.0f bytes\n",
               json_number(run, "setup_ms"), json_number(run, "update_ns_per_face"),
               json_number(run, "bytes_per_face"));
    printf("  process memory %.1f MB, %+.0f kB over the run\n",
           json_number(run, "resident_bytes") / 1e6,
           json_number(run, "resident_growth_bytes") / 1e3);
    if (cJSON_IsFalse(cJSON_GetObjectItem(run, "settled")))
        puts("  the frame time had not settled by the end of the warm-up");
    const double triangles_before = json_number(cJSON_GetObjectItem(run, "baseline"), "triangles");
    json_join(cJSON_GetObjectItem(run, "baseline_differs"), text, sizeof text);
    if (*text)
        printf("  the baseline did other work: it differs in its %s\n", text);
    if (!isnan(triangles_before) && triangles_before != json_number(run, "triangles"))
        printf("  the baseline drew %.0f triangles\n", triangles_before);
    print_phases(run);
}

static void print_summary(const cJSON *report) {
    const unsigned left_out = unspoken_axes(report);
    char label[LABEL_BYTES];
    int width = 0;
    EACH_RUN (run, report) {
        label_run(run, left_out, label);
        width = (int)strlen(label) > width ? (int)strlen(label) : width;
    }
    printf("\n%-*s %10s %6s %9s %9s %9s\n", width, "Medians", "triangles", "draws", "CPU ms",
           "frame ms", "frames/s");
    EACH_RUN (run, report) {
        const double cpu = run_cpu_time(run), frame = run_time(run, FRAME, "median");
        label_run(run, left_out, label);
        printf("%-*s %10.0f %6.0f %9.3f %9.3f %9.1f\n", width, label, json_number(run, "triangles"),
               json_number(run, "draws"), cpu, frame, 1e3 / frame);
    }
}

static void print_device(const cJSON *report) {
    if (unspoken_axes(report) >> AXIS_PIXELS & 1)
        printf("%.0fx%.0f, ", json_number(report, "width"), json_number(report, "height"));
    printf("MSAA %.0f, on %s (%s)\n", json_number(report, "samples"), json_string(report, "device"),
           json_string(report, "driver"));
}

void print_bench_table(const cJSON *report) {
    printf("%s: %.0f faces, read in %.2f ms; %.0f frames of %s\n", json_string(report, "mesh"),
           json_number(report, "faces"), json_number(report, "read_ms"),
           json_number(report, "frames"), json_string(report, "animation"));
    if (json_number(report, "width") > 0)
        print_device(report);
    printf("%s; %s\n", json_string(report, "cpu"), json_string(report, "build"));
    EACH_RUN (run, report)
        print_run(run, unspoken_axes(report));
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

static void print_times(const cJSON *run, int first_phase, int end_phase, bool header) {
    for (int phase = first_phase; phase < end_phase; phase++)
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
}

/* The cell is empty if the run lacks the key. */
static void print_column(const cJSON *run, const char *key, const char *prefix, bool header) {
    const cJSON *field = cJSON_GetObjectItem(run, key);
    char text[LABEL_BYTES];
    if (header) {
        printf(",%s%s", prefix, key);
    } else if (cJSON_IsArray(field)) {
        json_join(field, text, sizeof text);
        print_cell(text);
    } else if (field) {
        print_cells(field, field->next, false);
    } else {
        putchar(',');
    }
}

static void print_budget(const cJSON *run, bool header) {
    print_column(run, "budget", "", header);
    print_column(run, "error_reached", "", header);
}

/* Columns keep their places, so the newer ones come after the older times. The budget's two were
 * first only for buffers at an error, and for other runs they come last. */
static void print_csv_row(const cJSON *report, const cJSON *run, bool header) {
    bool has_budget = false, has_buffers_at_error = false;
    EACH_RUN (other, report) {
        const bool has_own = cJSON_HasObjectItem(other, "budget");
        has_budget |= has_own;
        has_buffers_at_error |=
            has_own && json_number(other, "tolerance") == 0 &&
            strcmp(cJSON_GetStringValue(cJSON_GetObjectItem(other, "draw")), "patches") != 0;
    }
    printf(header ? "format" : "%g", json_number(report, "format"));
    print_cells(report->child->next, NULL, header);
    print_cells(run->child, cJSON_GetObjectItem(run, "draws"), header);
    print_times(run, 0, PHASE_COUNT, header);
    print_column(run, "draws", "", header);
    print_column(run, "passes", "", header);
    print_column(run, "tolerance", "", header);
    if (has_buffers_at_error)
        print_budget(run, header);
    print_column(run, "update", "", header);
    print_column(run, "draw", "", header);
    print_column(run, "width", "run_", header);
    print_column(run, "height", "run_", header);
    print_column(run, "distance", "", header);
    print_times(run, PHASE_COUNT, TIMED_COUNT, header);
    print_column(run, "baseline_differs", "", header);
    if (has_budget && !has_buffers_at_error)
        print_budget(run, header);
    putchar('\n');
}

void print_bench_csv(const cJSON *report) {
    print_csv_row(report, cJSON_GetObjectItem(report, "runs")->child, true);
    EACH_RUN (run, report)
        print_csv_row(report, run, false);
}
