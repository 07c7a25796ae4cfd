/* An SVG of each run's frame times, over a bar of its phases. */
#include "commands/bench.h"

#include <burnish/io.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { LEFT = 420, COLUMN = 80, WIDTH = COLUMN * PHASE_COUNT };
enum { TOP = 60, HEIGHT = 240, BARS = TOP + HEIGHT + 70, ROW = 26 };

typedef struct drawing {
    char *text;
    size_t size, room;
    bool failed;
} drawing;

PRINTF_LIKE(2, 3) static void put(drawing *svg, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const size_t needed = svg->size + (size_t)vsnprintf(NULL, 0, format, values) + 1;
    va_end(values);
    if (!svg->failed && needed > svg->room) {
        char *larger = realloc(svg->text, svg->room = 2 * needed);
        svg->failed = !larger;
        svg->text = larger ? larger : svg->text;
    }
    if (svg->failed)
        return;
    va_start(values, format);
    svg->size += (size_t)vsnprintf(svg->text + svg->size, svg->room - svg->size, format, values);
    va_end(values);
}

/* Runs are dark, and phases are pale. Hues step by the golden angle, so that no two runs share one.
 */
static void run_color(size_t run, char color[8]) {
    double hue = 4 + 2.39996 * (double)run, strength = run / 5 % 2 ? 55 : 85;
    snprintf(color, 8, "#%02x%02x%02x", (uint8_t)(95 + strength * cos(hue)),
             (uint8_t)(85 + 0.8 * strength * cos(hue - 2.094)),
             (uint8_t)(95 + strength * cos(hue + 2.094)));
}

static void put_text(drawing *svg, double x, double y, const char *anchor, const char *text) {
    put(svg, "<text x='%.1f' y='%.1f' text-anchor='%s'>", x, y, anchor);
    for (; *text; text++)
        put(svg, *text == '<' || *text == '>' || *text == '&' ? "&#%d;" : "%c",
            (unsigned char)*text < ' ' ? '?' : *text);
    put(svg, "</text>\n");
}

static void put_box(drawing *svg, double x, double y, double width, double height,
                    const char *color) {
    put(svg, "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>\n", x, y, width,
        height, color);
}

static void put_traces(drawing *svg, const double *traces, size_t runs, size_t frames) {
    double top = 1e-6;
    for (size_t i = 0; i < runs * frames; i++)
        top = fmax(top, traces[i]);
    double step = pow(10, floor(log10(top)));
    step /= top / step < 2 ? 5 : top / step < 5 ? 2 : 1;
    int lines = (int)ceil(top / step);
    char text[64];
    for (int i = 0; i <= lines; i++) {
        double y = TOP + HEIGHT * (1 - (double)i / lines);
        put_box(svg, 80, y, LEFT + WIDTH - 80, 1, "#ddd");
        snprintf(text, sizeof text, "%g ms", i * step);
        put_text(svg, 74, y + 4, "end", text);
    }
    snprintf(text, sizeof text, "frames 1 to %zu", frames);
    put_text(svg, LEFT + WIDTH, TOP + HEIGHT + 18, "end", text);

    /* A long trace keeps the worst of the frames that share a point. */
    size_t group = frames / 2000 + 1;
    for (size_t run = 0; run < runs; run++) {
        run_color(run, text);
        put(svg, "<polyline fill='none' stroke='%s' points='", text);
        for (size_t i = 0; i < frames; i += group) {
            double worst = 0;
            for (size_t k = i; k < i + group && k < frames; k++)
                worst = fmax(worst, traces[run * frames + k]);
            put(svg, "%.1f,%.1f ",
                80 + (LEFT + WIDTH - 80) * (double)i / fmax((double)frames - 1, 1),
                TOP + HEIGHT * (1 - worst / (lines * step)));
        }
        put(svg, "'/>\n");
    }
}

/* Each phase has a column and a scale of its own, since one can be a thousand times another. */
static void put_phase(drawing *svg, const cJSON *runs, int phase) {
    double x = LEFT + COLUMN * phase, y = BARS, longest = 1e-9;
    char color[8], text[32];
    snprintf(color, sizeof color, "#%06x", (unsigned)phase_colors[phase] & 0xffffff);
    put_text(svg, x, BARS - 10, "start", phase_names[phase]);
    for (const cJSON *run = runs->child; run; run = run->next)
        longest = fmax(longest, run_time(run, phase, "median"));
    for (const cJSON *run = runs->child; run; run = run->next) {
        double time = run_time(run, phase, "median");
        snprintf(text, sizeof text, time < 10 ? "%.3f" : "%.1f", time);
        put_box(svg, x, y, fmax(time, 0) / longest * (COLUMN - 10), 18, color);
        put_text(svg, x + 4, y + 13, "start", isnan(time) ? "" : text);
        y += ROW;
    }
}

static void put_bars(drawing *svg, const cJSON *runs) {
    put_text(svg, 20, BARS - 10, "start", "Median ms, each column to its own scale");
    size_t index = 0;
    for (const cJSON *run = runs->child; run; run = run->next) {
        double y = BARS + ROW * (double)index;
        char text[128];
        run_color(index++, text);
        put_box(svg, 20, y + 7, 16, 3, text);
        label_run(run, text, sizeof text);
        put_text(svg, 42, y + 13, "start", text);
    }
    for (int phase = 0; phase < PHASE_COUNT; phase++)
        put_phase(svg, runs, phase);
}

bool write_bench_plot(const char *path, const cJSON *report, const double *traces, size_t frames,
                      burnish_error *error) {
    char title[1400];
    drawing *svg = &(drawing){0};
    const cJSON *runs = cJSON_GetObjectItem(report, "runs");
    int count = cJSON_GetArraySize(runs), height = BARS + ROW * count + 20;
    put(svg,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' "
        "font-family='sans-serif' font-size='12'>\n",
        LEFT + WIDTH + 20, height);
    put_box(svg, 0, 0, LEFT + WIDTH + 20, height, "white");
    snprintf(title, sizeof title, "Frame times of %s; device: %s", json_string(report, "mesh"),
             json_string(report, "device"));
    put_text(svg, 20, 30, "start", title);
    put_traces(svg, traces, (size_t)count, frames);
    put_bars(svg, runs);
    put(svg, "</svg>\n");
    catch_interrupts();
    bool ok = (!svg->failed || FAIL_MEMORY(error)) &&
              burnish_write_file(path, svg->text, svg->size, error);
    free(svg->text);
    return ok;
}
