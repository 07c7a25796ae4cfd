/* The side panel and the timeline. */
#include "viewer/viewer.h"

#include <math.h>
#include <stdio.h>

window_boxes viewer_boxes(const viewer *v) {
    const float scale = v->painter.scale, panel_width = 290, timeline_height = 38,
                least_model = 160;
    float width = (float)v->studio.target.width, height = (float)v->studio.target.height;
    bool fits =
        v->panel && width >= (panel_width + least_model) * scale && height >= least_model * scale;
    float side = fits ? roundf(panel_width * scale) : 0;
    float foot = fits && v->scene.clip_count ? roundf(timeline_height * scale) : 0;
    return (window_boxes){{0, 0, width - side, height - foot},
                          {width - side, 0, side, height},
                          {0, height - foot, width - side, foot}};
}

static bool whole_slider(const char *label, uint32_t *value, uint32_t most) {
    float real = (float)*value;
    bool changed = ui_slider(label, &real, (float[]){1, (float)most}, "%.0f", true);
    *value = (uint32_t)real;
    return changed;
}

static bool detail_widgets(viewer *v) {
    options *o = &v->wanted;
    uint32_t fixed = o->level.at[0] || o->tolerance > 0;
    bool changed = ui_choice("Detail", &fixed, (const char *[]){"adaptive", "fixed", NULL});
    if (changed) {
        o->level.at[0] = fixed ? v->level : 0;
        o->tolerance = 0;
    }
    if (o->tolerance > 0)
        return ui_slider("Tolerance", &o->tolerance,
                         (float[]){1e-4f * v->scene.diagonal, 0.1f * v->scene.diagonal}, "%.6f",
                         true);
    if (fixed) {
        changed |= whole_slider("Level", &v->level, greatest_level(&v->scene, &v->wanted));
        o->level.at[0] = v->level;
        return changed;
    }
    o->error = isnan(o->error) ? DEFAULT_ERROR : o->error;
    return ui_slider("Error", &o->error, (float[]){0.05f, 32}, "%.2f pixels", true) || changed;
}

static bool surface_widgets(viewer *v) {
    static const char *const steps[] = {"as needed", "0", "1", "2", "3",  "4", "5",
                                        "6",         "7", "8", "9", "10", NULL};
    options *o = &v->wanted;
    bool changed = ui_choice("Scheme", &o->scheme.at[0], scheme_names);
    changed |= detail_widgets(v);
    const burnish_scheme scheme = scene_scheme(&v->scene, o, NULL);
    ui_disable(scheme != BURNISH_BI3 || o->interpolate);
    uint32_t isolation = o->isolate + 1, rounded = o->sharp_creases; /* "as needed" wraps to 0 */
    changed |= ui_choice("Isolation", &isolation, steps);
    ui_disable(false);
    ui_disable(scheme != BURNISH_CATMULL_CLARK && (scheme != BURNISH_BI3 || o->interpolate));
    changed |= ui_choice("Creases", &rounded, (const char *[]){"as made", "sharp", NULL});
    ui_disable(false);
    o->isolate = isolation - 1;
    o->sharp_creases = rounded;
    return changed;
}

static bool look_widgets(viewer *v) {
    options *o = &v->wanted;
    bool changed = ui_choice("Shading", &o->shade, shade_names);
    show_legend(v);
    const struct {
        const char *label;
        bool *value;
    } switches[] = {{"Cage edges", &o->show_edges}, {"Wireframe", &o->wireframe},
                    {"Cage", &o->show_cage},        {"Control nets", &o->show_nets},
                    {"Unsmoothed", &o->unsmoothed}, {"Ground", &o->show_ground}};
    for (size_t i = 0; i < COUNT_OF(switches); i++) {
        if (i % 2)
            ui_beside(0.5f);
        changed |= ui_check(switches[i].label, switches[i].value);
    }
    uint32_t up = v->scene.up;
    if (ui_choice("Up", &up, up_names)) {
        o->up = up;
        changed = true;
    }
    return changed;
}

static bool route_widgets(options *o) {
    enum { MOST_COPIES = 1000 };
    bool changed = ui_choice("Update", &o->update, update_names);
    changed |=
        ui_choice("Draw", &o->route.at[0],
                  (const char *[]){route_names[ROUTE_PATCHES], route_names[ROUTE_BUFFERS], NULL});
    return whole_slider("Copies", &o->copies.at[0], MOST_COPIES) || changed;
}

static void list_keys(void) {
    static const char *const keys[][2] = {{"Drag", "orbit; with Shift, pan"},
                                          {"Wheel", "zoom"},
                                          {"Click", "show a face"},
                                          {"Double click", "orbit round that point"},
                                          {"F, R", "frame, reset the camera"},
                                          {"Pad 1 3 7", "front, side, top"},
                                          {"Pad 5", "orthographic"},
                                          {"T", "turn"},
                                          {"S, 1 2 3 4", "scheme"},
                                          {"A", "adaptive or fixed"},
                                          {"Up, Down", "finer, coarser"},
                                          {"M, P", "shading, patches"},
                                          {"E, W", "cage edges, wireframe"},
                                          {"C, N", "cage, control nets"},
                                          {"U, G", "unsmoothed, ground"},
                                          {"Space", "pause"},
                                          {"Left, Right", "step"},
                                          {"Tab, D", "next clip, deform"},
                                          {"F12", "save a screenshot"},
                                          {"H, Q", "hide this panel, quit"},
                                          {"Drop a file", "to open it"}};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        ui_text(UI_TEXT, keys[i][0]);
        ui_beside(0.36f);
        ui_text(UI_DIM, keys[i][1]);
    }
}

static void lay_out_panel(viewer *v, ui_box box) {
    ui_begin_area("panel", box);
    if (v->messages.count && ui_section("Warnings and repairs", true)) {
        for (uint32_t i = 0; i < v->messages.count; i++)
            ui_text(UI_WARNING, v->messages.warnings[i]);
        list_findings(v);
    }
    if (ui_section("Surface", true))
        v->look_changed |= surface_widgets(v);
    if (ui_section("Look", true))
        v->look_changed |= look_widgets(v);
    if (ui_section("Speed", true)) {
        v->look_changed |= route_widgets(&v->wanted);
        show_costs(v);
    }
    if (ui_section("Parts", true))
        list_parts(v);
    if (v->scene.info->shape_name_count && ui_section("Shape keys", true))
        list_shapes(v);
    if (ui_section("Costliest faces", false))
        list_costs(v);
    if (ui_section("Keys", true))
        list_keys();
    ui_end_area();
}

static void lay_out_timeline(viewer *v, ui_box box) {
    enum { MOST_LISTED = 1000 };
    const burnish_model_info *model = v->scene.info;
    const char *names[MOST_LISTED + 1] = {NULL};
    for (uint32_t i = 0; i < model->clip_count && i < MOST_LISTED; i++)
        names[i] = model->clips[i].name;
    float share = fminf(0.4f * box.width, 260 * v->painter.scale),
          length = (float)v->scene.clip_seconds;
    ui_begin_area("clips", (ui_box){box.x, box.y, share, box.height});
    if (v->clip < MOST_LISTED)
        ui_choice("##Clip", &v->clip, names);
    ui_end_area();
    ui_begin_area("timeline", (ui_box){box.x + share, box.y, box.width - share, box.height});
    v->playing ^= ui_button(v->playing ? "Pause" : "Play");
    ui_beside(0);
    char format[64];
    snprintf(format, sizeof format, "%%.2f of %.2f s", (double)length);
    float at = length > 0 ? (float)(v->seconds - length * floor(v->seconds / length)) : 0;
    if (ui_slider("##Time", &at, (float[]){0, length}, format, false)) {
        v->seconds = fminf(at, 0.9999f * length); /* its end would wrap round */
        v->playing = false;
    }
    ui_end_area();
}

void viewer_lay_out(viewer *v) {
    window_boxes boxes = viewer_boxes(v);
    const messages *m = &v->messages;
    if (boxes.panel.width > 0) {
        lay_out_panel(v, boxes.panel);
        show_axes(v, boxes.model);
    }
    if (boxes.timeline.height > 0)
        lay_out_timeline(v, boxes.timeline);
    ui_box notice = {0, 0, boxes.model.width, 0};
    if (m->busy || seconds_now() < m->notice_until) {
        ui_begin_area("notice", notice);
        ui_text(m->busy ? UI_TEXT : UI_WARNING, m->busy ? m->busy : m->notice);
        notice = ui_end_area();
    }
    const float card_width = 300 * v->painter.scale;
    v->picking.card =
        has_picked(&v->picking)
            ? show_picked_face(v, (ui_box){0, notice.height, fminf(card_width, notice.width), 0})
            : (ui_box){0, 0, 0, 0};
}
