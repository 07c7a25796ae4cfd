/* What the viewer shows but does not ask: the frame's cost, the legends and the axes. */
#include "viewer/viewer.h"

#include <burnish/patches.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static uint32_t from_rgb(uint32_t rgb) {
    return 0xff000000 | (rgb & 0xff) << 16 | (rgb & 0xff00) | rgb >> 16;
}

static uint32_t from_linear(const float color[3]) {
    uint32_t packed = 0xff000000;
    for (int i = 0; i < 3; i++)
        packed |= (uint32_t)(255 * powf(color[i], 1 / 2.2f)) << 8 * i;
    return packed;
}

/* A coloured square and its words, two to a line. */
static void swatch(ui_box *line, uint32_t index, uint32_t color, const char *name,
                   const char *value) {
    if (index % 2 == 0)
        *line = ui_room(1);
    float x = line->x + (float)(index % 2) * line->width / 2, size = line->height,
          y = line->y + size / 2;
    ui_fill((ui_box){x, y - 0.35f * size, 0.7f * size, 0.7f * size}, color, 0);
    ui_label(x + size, y, 0, UI_DIM, name);
    ui_label(x + line->width / 2 - size / 2, y, 1, UI_TEXT, value);
}

static int by_size(const void *a, const void *b) {
    return (*(const float *)a > *(const float *)b) - (*(const float *)a < *(const float *)b);
}

/* A stack of phases for each frame, the newest on the right. */
static void show_graph(const viewer *v) {
    ui_box box = ui_room(3.5f);
    float width = box.width / GRAPH_FRAMES, recent[GRAPH_FRAMES];
    uint32_t count = v->shown < GRAPH_FRAMES ? (uint32_t)v->shown : GRAPH_FRAMES;
    for (uint32_t i = 0; i < GRAPH_FRAMES; i++)
        recent[i] = v->milliseconds[i][FRAME];
    qsort(recent, count, sizeof *recent, by_size);
    float top =
        fmaxf(2 * recent[count * 3 / 4], 1e-3f); /* so that a hitch does not flatten the rest */
    ui_fill(box, 0xff171412, 0);
    for (uint32_t i = 0; i < GRAPH_FRAMES; i++) {
        const float *ms = v->milliseconds[(v->shown + i) % GRAPH_FRAMES];
        float x = box.x + (float)i * width, left = 1,
              whole = box.height * fminf(ms[FRAME] / top, 1);
        ui_fill((ui_box){x, box.y + box.height - whole, width, whole}, 0xff484848, 0);
        for (int phase = 0; phase < FRAME; phase++) {
            float share = fminf(ms[phase] / top, left);
            left -= share;
            ui_fill((ui_box){x, box.y + left * box.height, width, share * box.height},
                    from_rgb(phase_colors[phase]), 0);
        }
    }
    char text[32];
    snprintf(text, sizeof text, " %.3g ms", (double)top);
    ui_label(box.x, box.y + box.height / 7, 0, UI_TEXT, text);
}

void show_costs(const viewer *v) {
    enum { AVERAGED = 16 };
    show_graph(v);
    ui_box line = {0, 0, 0, 0};
    char text[128];
    double mean = 0;
    uint64_t count = v->shown < AVERAGED ? v->shown : AVERAGED;
    for (uint32_t phase = 0; phase < PHASE_COUNT; phase++) {
        mean = 0;
        for (uint64_t i = v->shown - count; i < v->shown; i++)
            mean += v->milliseconds[i % GRAPH_FRAMES][phase] / (double)count;
        snprintf(text, sizeof text, mean < 10 ? "%.2f" : "%.1f", mean);
        swatch(&line, phase, phase == FRAME ? 0xff484848 : from_rgb(phase_colors[phase]),
               phase_names[phase], text);
    }
    snprintf(text, sizeof text, "%llu triangles, %llu patches\n%u draws, %.0f frames a second",
             (unsigned long long)v->triangles,
             (unsigned long long)burnish_surface_get_info(v->scene.surface)->patch_count *
                 v->scene.copies,
             v->stage.draws, mean > 0 ? 1e3 / mean : 0);
    ui_text(UI_TEXT, text);
    if (v->clamped)
        ui_text(UI_WARNING, "The greatest level is too low for this error.");
    const burnish_report *report = &v->stage.latest;
    snprintf(text, sizeof text, "The budget allows an error of %.2g pixels.",
             (double)report->error);
    if (report->wanted_triangles > report->triangle_count)
        ui_text(UI_WARNING, text);
}

/* As `heat` in shaders/app/surface.frag. */
static void show_heat(const char *const labels[3]) {
    enum { STEPS = 48 };
    const float peaks[3] = {2.6f, 1.5f, 0.4f};
    ui_box bar = ui_room(0.6f), words = ui_room(1);
    for (int i = 0; i < STEPS; i++) {
        float color[3], share = (float)i / STEPS;
        for (int k = 0; k < 3; k++)
            color[k] = fminf(fmaxf(1.1f - fabsf(3 * share - peaks[k]), 0.02f), 0.9f);
        ui_fill((ui_box){bar.x + share * bar.width, bar.y, bar.width / STEPS, bar.height},
                from_linear(color), 0);
    }
    for (int i = 0; i < 3; i++)
        ui_label(words.x + (float)i * words.width / 2, words.y + words.height / 2, (float)i / 2,
                 UI_DIM, labels[i]);
}

/* As `patch_color` in shaders/app/surface.frag. */
static const struct {
    const char *name;
    float color[3];
} kinds[] = {{"bicubic", {0.25f, 0.45f, 0.8f}},     {"spline", {0.9f, 0.4f, 0.1f}},
             {"biquadratic", {0.15f, 0.6f, 0.6f}},  {"cubic", {0.85f, 0.7f, 0.12f}},
             {"quartic", {0.8f, 0.15f, 0.2f}},      {"S-patch", {0.5f, 0.25f, 0.75f}},
             {"full net", {0.5f, 0.25f, 0.75f}},    {"refined", {0.25f, 0.65f, 0.25f}},
             {"B-spline", {0.25f, 0.45f, 0.8f}},    {"tiles", {0.25f, 0.65f, 0.25f}},
             {"fan of tiles", {0.85f, 0.7f, 0.12f}}};

const char *name_of_kind(uint32_t kind) {
    assert(kind < COUNT_OF(kinds));
    return kinds[kind].name;
}

/* Those that the surface has. */
static void show_kinds(const burnish_patches *patches, ui_box *line) {
    uint32_t listed = 0, count = 0;
    for (const burnish_batch *b = patches->batches; b < patches->batches + patches->batch_count;
         b++) {
        if (!(listed >> b->kind & 1))
            swatch(line, count++, from_linear(kinds[b->kind].color), kinds[b->kind].name, "");
        listed |= 1u << b->kind;
    }
}

void show_legend(const viewer *v) {
    static const char *const directions[] = {"+x", "+y", "+z"};
    ui_box line = {0, 0, 0, 0};
    switch (v->wanted.shade) {
    case SHADE_NORMALS:
        for (uint32_t i = 0; i < 3; i++)
            swatch(&line, i, 0xff808080 | 0xffu << 8 * i, directions[i], "");
        break;
    case SHADE_PATCHES:
        show_kinds(burnish_surface_get_patches(v->scene.surface), &line);
        break;
    case SHADE_LEVELS:
        show_heat((const char *[]){"1", "8 segments", "64"});
        swatch(&line, 0, 0xffff00ff, "the greatest level", "");
        break;
    case SHADE_CHECKER:
        ui_text(UI_DIM, "16 squares to a unit of UV. Red grows with u, and green with v.");
        break;
    case SHADE_HIGHLIGHTS:
        ui_text(UI_DIM,
                "Reflected stripes. They break at a crease, and kink where curvature jumps.");
        break;
    case SHADE_CURVATURE:
        show_heat((const char *[]){"saddle", "flat or rolled", "dome"});
        break;
    default:
        break;
    }
}

void show_axes(const viewer *v, ui_box model) {
    static const uint32_t colors[3] = {0xff6060f0, 0xff60d080, 0xfff09858};
    const float scale = v->painter.scale, arm = 26 * scale, dot = 8 * scale;
    const float centre[2] = {model.x + arm + 2 * dot, model.y + model.height - arm - 2 * dot};
    float axes[3][3];
    camera_axes(&v->camera, axes);
    for (int nearest = 0; nearest < 2; nearest++)
        for (int i = 0; i < 3; i++) {
            if ((axes[2][i] > 0.5f) != nearest)
                continue;
            const float tip[2] = {centre[0] + arm * axes[0][i], centre[1] - arm * axes[1][i]};
            ui_line(centre, tip, colors[i], 2 * scale);
            ui_fill((ui_box){tip[0] - dot, tip[1] - dot, 2 * dot, 2 * dot}, colors[i], dot);
            ui_label(tip[0], tip[1], 0.5f, 0xff000000, (char[]){"XYZ"[i], 0});
        }
}
