/* An SVG of each run's frame times, a bar of its phases, and the time against what was swept. */
#include "bench/report.h"
#include "bench/svg.h"

#include <burnish/io.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LEFT = 480, MARGIN = 80, COLUMN = 80, WIDTH = COLUMN * TIMED_COUNT };
enum { TOP = 60, HEIGHT = 240, BARS = TOP + HEIGHT + 70, ROW = 26 };

/* Runs are dark, and phases are pale. Hues step by the golden angle, so that no two runs share one.
 */
static void run_color(size_t run, char color[8]) {
    double hue = 4 + 2.39996 * (double)run, strength = run / 5 % 2 ? 55 : 85;
    snprintf(color, 8, "#%02x%02x%02x", (uint8_t)(95 + strength * cos(hue)),
             (uint8_t)(85 + 0.8 * strength * cos(hue - 2.094)),
             (uint8_t)(95 + strength * cos(hue + 2.094)));
}

/* Rules a chart from 0 to at least `longest`, and returns the time at its top. */
static double put_times_axis(drawing *svg, double top, double right, double longest) {
    double step = pow(10, floor(log10(longest)));
    step /= longest / step < 2 ? 5 : longest / step < 5 ? 2 : 1;
    const int lines = (int)ceil(longest / step);
    for (int i = 0; i <= lines; i++) {
        const double y = top + HEIGHT * (1 - (double)i / lines);
        char text[64];
        svg_box(svg, MARGIN, y, right - MARGIN, 1, "#ddd");
        snprintf(text, sizeof text, "%g ms", i * step);
        svg_text(svg, MARGIN - 6, y + 4, "end", text);
    }
    return lines * step;
}

static void put_traces(drawing *svg, const double *traces, size_t runs, size_t frames) {
    double longest = 1e-6;
    for (size_t i = 0; i < runs * frames; i++)
        longest = fmax(longest, traces[i]);
    const double highest = put_times_axis(svg, TOP, LEFT + WIDTH, longest);
    char text[64];
    snprintf(text, sizeof text, "frames 1 to %zu", frames);
    svg_text(svg, LEFT + WIDTH, TOP + HEIGHT + 18, "end", text);

    /* A long trace keeps the worst of the frames that share a point. */
    size_t group = frames / 2000 + 1;
    for (size_t run = 0; run < runs; run++) {
        run_color(run, text);
        svg_put(svg, "<polyline fill='none' stroke='%s' points='", text);
        for (size_t i = 0; i < frames; i += group) {
            double worst = 0;
            for (size_t k = i; k < i + group && k < frames; k++)
                worst = fmax(worst, traces[run * frames + k]);
            svg_put(svg, "%.1f,%.1f ",
                    MARGIN + (LEFT + WIDTH - MARGIN) * (double)i / fmax((double)frames - 1, 1),
                    TOP + HEIGHT * (1 - worst / highest));
        }
        svg_put(svg, "'/>\n");
    }
}

/* Each phase has a column and a scale of its own, since one can be a thousand times another. */
static void put_phase(drawing *svg, const cJSON *runs, int phase) {
    double x = LEFT + COLUMN * phase, y = BARS, longest = 1e-9;
    char color[8], text[32];
    snprintf(color, sizeof color, "#%06x", (unsigned)phase_colors[phase] & 0xffffff);
    svg_text(svg, x, BARS - 10, "start", phase_names[phase]);
    for (const cJSON *run = runs->child; run; run = run->next)
        longest = fmax(longest, run_time(run, phase, "median"));
    for (const cJSON *run = runs->child; run; run = run->next) {
        double time = run_time(run, phase, "median");
        snprintf(text, sizeof text, time < 10 ? "%.3f" : "%.1f", time);
        svg_box(svg, x, y, fmax(time, 0) / longest * (COLUMN - 10), 18, color);
        svg_text(svg, x + 4, y + 13, "start", isnan(time) ? "" : text);
        y += ROW;
    }
}

static void put_bars(drawing *svg, const cJSON *runs, unsigned left_out) {
    svg_text(svg, 20, BARS - 10, "start", "Median ms, each column to its own scale");
    size_t index = 0;
    for (const cJSON *run = runs->child; run; run = run->next) {
        double y = BARS + ROW * (double)index;
        char text[LABEL_BYTES];
        run_color(index++, text);
        svg_box(svg, 20, y + 7, 16, 3, text);
        label_run(run, left_out, text);
        svg_text(svg, 42, y + 13, "start", text);
    }
    for (int phase = 0; phase < TIMED_COUNT; phase++)
        put_phase(svg, runs, phase);
}

/* The median frame against one axis, whose scale is logarithmic. Runs that differ only along that
 * axis make one line. */
typedef struct sweep_chart {
    const cJSON *report;
    axis along; /* AXIS_COUNT if no number was swept */
    double low, high, longest, top;
    int line_count;
} sweep_chart;

enum { SWEEP_RIGHT = 760 };

static void label_line(const sweep_chart *c, const cJSON *run, char label[LABEL_BYTES]) {
    label_run(run, unspoken_axes(c->report) | 1u << c->along, label);
}

static bool is_on_line(const sweep_chart *c, const cJSON *run, const char *line) {
    char label[LABEL_BYTES];
    label_line(c, run, label);
    return strcmp(label, line) == 0;
}

static bool starts_line(const sweep_chart *c, const cJSON *run) {
    char label[LABEL_BYTES];
    label_line(c, run, label);
    const cJSON *first = cJSON_GetObjectItem(c->report, "runs")->child;
    while (!is_on_line(c, first, label))
        first = first->next;
    return first == run;
}

/* It takes the first axis that has several values. The source mesh has no level or error, and gives
 * 0. */
static sweep_chart plan_sweep(const cJSON *report, double top) {
    sweep_chart c = {.report = report, .top = top, .longest = 1e-6};
    for (; c.along < AXIS_COUNT; c.along++) {
        c.low = INFINITY, c.high = 0;
        EACH_RUN (run, report) {
            const double value = run_setting(run, c.along);
            c.low = value > 0 ? fmin(c.low, value) : c.low;
            c.high = fmax(c.high, value);
        }
        if (c.high > c.low)
            break;
    }
    EACH_RUN (run, report) {
        c.longest = fmax(c.longest, run_time(run, FRAME, "median"));
        c.line_count += c.along < AXIS_COUNT && starts_line(&c, run);
    }
    return c;
}

static double across_chart(const sweep_chart *c, double value) {
    return MARGIN + 20 + (SWEEP_RIGHT - MARGIN - 40) * log(value / c->low) / log(c->high / c->low);
}

/* The run on the line with the least value past `after`, or NULL. */
static const cJSON *next_on_line(const sweep_chart *c, const char *line, double after) {
    const cJSON *next = NULL;
    EACH_RUN (run, c->report) {
        const double value = run_setting(run, c->along);
        if (value > after && (!next || value < run_setting(next, c->along)) &&
            is_on_line(c, run, line))
            next = run;
    }
    return next;
}

/* A run that does not depend on the axis is level all across. */
static void put_line(drawing *svg, const sweep_chart *c, const char *line, const char *color,
                     double highest) {
    double last_x = NAN, last_y = NAN;
    for (const cJSON *run = next_on_line(c, line, -1); run;
         run = next_on_line(c, line, run_setting(run, c->along))) {
        const double value = run_setting(run, c->along),
                     y = c->top + HEIGHT * (1 - run_time(run, FRAME, "median") / highest);
        if (value == 0) {
            svg_box(svg, MARGIN, y - 1, SWEEP_RIGHT - MARGIN, 2, color);
            continue;
        }
        const double x = across_chart(c, value);
        svg_put(svg, "<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>\n", x, y, color);
        if (!isnan(last_x))
            svg_put(svg, "<path d='M%.1f %.1f L%.1f %.1f' stroke='%s' stroke-width='2'/>\n", last_x,
                    last_y, x, y, color);
        last_x = x, last_y = y;
    }
}

static void put_ticks(drawing *svg, const sweep_chart *c) {
    EACH_RUN (run, c->report) {
        const double value = run_setting(run, c->along);
        const cJSON *first = cJSON_GetObjectItem(c->report, "runs")->child;
        while (run_setting(first, c->along) != value)
            first = first->next;
        char text[64];
        if (c->along == AXIS_PIXELS)
            snprintf(text, sizeof text, "%gx%g", json_number(run, "width"),
                     json_number(run, "height"));
        else
            snprintf(text, sizeof text, "%g", value);
        if (first == run && value > 0)
            svg_text(svg, across_chart(c, value), c->top + HEIGHT + 18, "middle", text);
    }
}

static void put_sweep(drawing *svg, const sweep_chart *c) {
    static const char *const names[AXIS_COUNT] = {
        [AXIS_DISTANCE] = "distance", [AXIS_ERROR] = "error, in pixels",
        [AXIS_LEVEL] = "level",       [AXIS_COPIES] = "copies",
        [AXIS_PIXELS] = "size",       [AXIS_THREADS] = "threads"};
    char text[LABEL_BYTES], color[8];
    snprintf(text, sizeof text, "The median frame against the %s", names[c->along]);
    svg_text(svg, 20, c->top - 20, "start", text);
    const double highest = put_times_axis(svg, c->top, SWEEP_RIGHT, c->longest);
    put_ticks(svg, c);
    size_t index = 0;
    double y = c->top;
    EACH_RUN (run, c->report) {
        run_color(index++, color);
        if (!starts_line(c, run))
            continue;
        label_line(c, run, text);
        put_line(svg, c, text, color, highest);
        svg_box(svg, SWEEP_RIGHT + 20, y + 7, 16, 3, color);
        svg_text(svg, SWEEP_RIGHT + 42, y + 13, "start", text);
        y += ROW;
    }
}

bool write_bench_plot(const char *path, const cJSON *report, const double *traces, size_t frames,
                      burnish_error *error) {
    char title[1400];
    drawing *svg = &(drawing){0};
    const cJSON *runs = cJSON_GetObjectItem(report, "runs");
    const int count = cJSON_GetArraySize(runs);
    const sweep_chart chart = plan_sweep(report, BARS + ROW * count + 50);
    const int height =
        BARS + ROW * count + 20 +
        (chart.along < AXIS_COUNT ? 80 + (int)fmax(HEIGHT, ROW * chart.line_count) : 0);
    svg_put(svg,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' "
            "font-family='sans-serif' font-size='12'>\n",
            LEFT + WIDTH + 20, height);
    svg_box(svg, 0, 0, LEFT + WIDTH + 20, height, "white");
    snprintf(title, sizeof title, "Frame times of %s; device: %s", json_string(report, "mesh"),
             json_string(report, "device"));
    svg_text(svg, 20, 30, "start", title);
    put_traces(svg, traces, (size_t)count, frames);
    put_bars(svg, runs, unspoken_axes(report));
    if (chart.along < AXIS_COUNT)
        put_sweep(svg, &chart);
    svg_put(svg, "</svg>\n");
    catch_interrupts();
    bool ok = (!svg->failed || FAIL_MEMORY(error)) &&
              burnish_write_file(path, svg->text, svg->size, error);
    free(svg->text);
    return ok;
}
