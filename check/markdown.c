/* The report for a person. It names no path of the machine's, so it can be pasted anywhere. */
#include "bench/report.h"
#include "check.h"

#include <math.h>
#include <string.h>

#define EACH_PART(p, c)                                                                            \
    for (const part *(p) = (c)->parts; (p) < (c)->parts + (c)->part_count; (p)++)

/* As one cell of a table. */
static void put_cell(FILE *to, const char *text) {
    fputs("| ", to);
    for (; *text; text++)
        fprintf(to, strchr("|*<[`\\", *text) ? "\\%c" : "%c", *text);
    fputc(' ', to);
}

static void put_number(FILE *to, const char *format, double value) {
    char text[32] = "";
    if (!isnan(value))
        snprintf(text, sizeof text, format, value);
    put_cell(to, text);
}

static void put_rule(FILE *to, int columns) {
    fputs("|\n", to);
    while (columns-- > 0)
        fputs("|---", to);
    fputs("|\n", to);
}

static bool has_results(const check *c, phase in) {
    EACH_PART (p, c)
        if (p->phase == in && p->result)
            return true;
    return false;
}

static void put_summary(const check *c, FILE *to) {
    const cJSON *device = c->parts->result;
    const uint32_t failed = count_outcomes(c, FAILED), passed = count_outcomes(c, PASSED),
                   left = c->part_count - failed - passed - count_outcomes(c, SKIPPED);
    fprintf(to, "# Burnish %s on %s\n\n", BURNISH_VERSION,
            device ? json_string(device, "name") : "no device");
    fprintf(to,
            "**%s.** Of %u parts, %u passed, %u failed, %u were skipped and %u have not run. This "
            "%s check took %.0f seconds%s.\n\n",
            failed                 ? "Something failed"
            : left || !c->finished ? "Nothing has failed, but it is not complete"
                                   : "Everything passed",
            c->part_count, passed, failed, count_outcomes(c, SKIPPED), left,
            c->only    ? "partial"
            : c->quick ? "quick"
                       : "full",
            seconds_now() - c->start, c->finished ? "" : " so far");
    if (c->only)
        fprintf(to, "**It ran only the parts that match `%s`.**\n\n", c->only);
    if (!device)
        return;
    fprintf(to, "- Device: %s, with Vulkan %s\n- Driver: %s\n- Processor: %s\n",
            json_string(device, "type"), json_string(device, "vulkan"),
            json_string(device, "driver"), json_string(device, "cpu"));
    if (device_is_software(c))
        fputs("\n**This driver runs on the processor, so its times say little about a GPU.**\n",
              to);
    if (strstr(json_string(device, "name"), "H100") || strstr(json_string(device, "name"), "H200"))
        fputs("\n**This card runs graphics on only two of its TPCs.** Compare tessellation shaders "
              "only with other graphics pipelines, and compute only with compute.\n",
              to);
}

static void put_troubles(const check *c, FILE *to) {
    bool any = false;
    EACH_PART (p, c) {
        if (p->outcome != FAILED && p->outcome != SKIPPED && p->outcome != NOT_RUN && !p->run_twice)
            continue;
        fprintf(
            to, "%s- **%s**, %s: %s. %s%s\n", any ? "" : "\n## What did not pass\n\n",
            outcome_names[p->outcome], check_phase_names[p->phase], p->name, p->message,
            p->run_twice
                ? " (The device was lost while others ran beside it, so it was run again alone.)"
                : "");
        any = true;
        if (p->outcome != FAILED || !p->said || !*p->said)
            continue;
        fputs("\n      ", to);
        for (const char *letter = p->said; *letter; letter++)
            fprintf(to, *letter == '\n' ? "%c      " : "%c", *letter);
        fputs("\n\n", to);
    }
}

/* A route's distance is the greatest from the CPU's surface, over the diagonal. */
static void describe_verdict(const part *p, char text[NAME_BYTES]) {
    double distance = 0, cracks = 0;
    int checked = 0;
    const cJSON *routes = cJSON_GetObjectItem(p->result, "routes");
    for (const cJSON *route = routes ? routes->child : NULL; route; route = route->next) {
        distance = fmax(distance, json_number(route, "distance"));
        checked += !cJSON_HasObjectItem(route, "skipped");
        cracks += fmax(json_number(route, "cracks"), 0);
    }
    snprintf(text, NAME_BYTES, routes ? "%s: %d of %d routes, %.2f, %.0f cracks" : "%s",
             outcome_names[p->outcome], checked, cJSON_GetArraySize(routes), 1e6 * distance,
             cracks);
}

static void put_by_scheme(const check *c, phase in, FILE *to) {
    put_cell(to, "Mesh");
    for (int s = 0; s < SCHEMES; s++)
        put_cell(to, schemes[s]);
    put_rule(to, 1 + SCHEMES);
    for (const mesh *m = c->meshes; m < c->meshes + c->mesh_count; m++) {
        put_cell(to, m->name);
        for (int s = 0; s < SCHEMES; s++) {
            char text[NAME_BYTES] = "";
            EACH_PART (p, c)
                if (p->phase == in && p->mesh == m && p->scheme == schemes[s])
                    describe_verdict(p, text);
            put_cell(to, text);
        }
        fputs("|\n", to);
    }
}

static void put_checks(const check *c, FILE *to) {
    fputs("\n## Playing through the tessellation shaders\n\n", to);
    put_by_scheme(c, PHASE_PLAY, to);
    if (c->sheet.pixels)
        fputs("\n![A row for each mesh that is pictured, and a column for each "
              "scheme](pictures.png)\n",
              to);
    fputs("\n## Each route against the CPU\n\nThe figure is the greatest distance from the CPU's "
          "surface, in millionths of the diagonal, of which 10 are allowed.\n\n",
          to);
    put_by_scheme(c, PHASE_VERIFY, to);
    const char *before = "\nThe tests: ";
    EACH_PART (p, c)
        if (p->phase == PHASE_TEST) {
            fprintf(to, "%s`%s` %s", before, p->name, outcome_names[p->outcome]);
            before = ", ";
        }
    fputs(*before == ',' ? ".\n" : "", to);
}

static void put_runs(const part *p, FILE *to) {
    EACH_RUN (run, p->result) {
        char label[LABEL_BYTES];
        label_run(run,
                  unspoken_axes(p->result) | 1 << AXIS_THREADS |
                      (json_number(run, "copies") == 1) << AXIS_COPIES,
                  label);
        put_cell(to, p->mesh->name);
        put_cell(to, label);
        put_number(to, "%.0f", json_number(run, "triangles"));
        put_number(to, "%.3f", run_cpu_time(run));
        for (int i = GPU_UPDATE; i <= GPU_DRAW; i++)
            put_number(to, "%.3f", run_time(run, i, "median"));
        put_number(to,
                   cJSON_IsFalse(cJSON_GetObjectItem(run, "settled")) ? "%.3f (unsettled)" : "%.3f",
                   run_time(run, FRAME, "median"));
        fputs("|\n", to);
    }
}

static void put_times(const check *c, FILE *to) {
    static const char *const columns[] = {"Mesh",   "Run",      "Triangles", "CPU",  "GPU: update",
                                          "Levels", "Vertices", "Draw",      "Frame"};
    bool any = false;
    EACH_PART (p, c) {
        if (p->phase != PHASE_TIME || p->outcome != PASSED)
            continue;
        if (!any) {
            fprintf(to,
                    "\n## Times\n\nMedians in milliseconds, at %.0fx%.0f. A run draws with "
                    "tessellation shaders, unless it says buffers. The source mesh is what a game "
                    "would draw without Burnish.\n\n",
                    json_number(p->result, "width"), json_number(p->result, "height"));
            for (size_t i = 0; i < COUNT_OF(columns); i++)
                put_cell(to, columns[i]);
            put_rule(to, COUNT_OF(columns));
        }
        any = true;
        put_runs(p, to);
    }
    EACH_PART (p, c)
        if (p->plot && p->outcome == PASSED)
            fprintf(to, "\n![%s](%s)\n", p->name, p->plot);
}

static void put_races(const check *c, FILE *to) {
    static const char *const rows[] = {"setup",
                                       "update",
                                       "evaluate",
                                       "tessellate",
                                       "frame_patches",
                                       "ceiling",
                                       "frame_buffers",
                                       "frame_cpu",
                                       "frame",
                                       "frame_adaptive",
                                       "frame_adaptive_patches",
                                       "empty_frame"};
    int columns = 1;
    fputs("\n## Against OpenSubdiv\n\nIts time over ours, in the exact scheme, so more than 1 is a "
          "win. The ceiling is what `frame_patches` would be if our shaders cost nothing.\n\n| ",
          to);
    EACH_PART (p, c)
        if (p->phase == PHASE_RACE && p->result && ++columns)
            put_cell(to, p->name);
    put_rule(to, columns);
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        fprintf(to, "| `%s` ", rows[i]);
        EACH_PART (p, c)
            if (p->phase == PHASE_RACE && p->result)
                put_number(to, "%.2f",
                           json_number(cJSON_GetObjectItem(p->result, "ratios"), rows[i]));
        fputs("|\n", to);
    }
    EACH_PART (p, c) {
        const cJSON *ours =
            p->phase == PHASE_RACE ? cJSON_GetObjectItem(p->result, "ours_ms") : NULL;
        if (json_number(ours, "frame_patches") < 3 * json_number(ours, "empty_frame"))
            fprintf(to,
                    "\nThe frames of %s take little longer than empty ones, so they mostly race "
                    "the cost of submitting.\n",
                    p->name);
    }
}

void write_markdown(const check *c, FILE *to) {
    put_summary(c, to);
    put_troubles(c, to);
    if (c->part_count > 1)
        put_checks(c, to);
    put_times(c, to);
    if (has_results(c, PHASE_RACE))
        put_races(c, to);
}
