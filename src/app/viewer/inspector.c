/* The widgets for looking into a model: the picked face, findings, costs, parts and shape keys. */
#include "viewer/viewer.h"

#include <burnish/patches.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { LINE_BYTES = 512 };

#define ADD_TO(line, ...) snprintf((line) + strlen(line), sizeof(line) - strlen(line), __VA_ARGS__)

/* ---- Parts ---- */

static bool is_alone(const scene *s, uint32_t part) {
    for (uint32_t i = 0; i < s->info->part_count; i++)
        if (s->hidden_parts[i] == (i == part))
            return false;
    return true;
}

/* Or if it is alone already, shows them all. */
static void show_alone(scene *s, uint32_t part) {
    const bool others = !is_alone(s, part);
    for (uint32_t i = 0; i < s->info->part_count; i++)
        s->hidden_parts[i] = others && i != part;
}

static void part_row(void *user, uint32_t index) {
    viewer *v = user;
    char name[PART_NAME_BYTES], label[LINE_BYTES];
    snprintf(label, sizeof label, "flat##%u", index);
    if (ui_check(label, &v->scene.flat_parts[index]))
        v->look_changed = v->flat_parts_changed = true;
    ui_beside(0);
    snprintf(label, sizeof label, "alone##%u", index);
    if (ui_small_button(label))
        show_alone(&v->scene, index);
    ui_beside(0);
    name_part(&v->scene, index, name);
    snprintf(label, sizeof label, "%s##%u", name, index);
    bool shown = !v->scene.hidden_parts[index];
    ui_check(label, &shown);
    v->scene.hidden_parts[index] = !shown;
}

void list_parts(viewer *v) {
    const uint32_t count = v->scene.info->part_count;
    ui_rows(count, part_row, v);
    if (memchr(v->scene.hidden_parts, true, count) && ui_small_button("Show all"))
        memset(v->scene.hidden_parts, false, count);
}

/* ---- Shape keys ---- */

/* One that is not held shows what the clip makes of it. */
static void shape_row(void *user, uint32_t index) {
    viewer *v = user;
    float *held = &v->scene.held_shapes[index], share = *held;
    const crowd *posed = &v->stage.posed.crowd;
    if (isnan(share))
        share = posed->lane_count ? burnish_player_get_shape(posed->lanes->poser.player, index) : 0;
    char label[32], format[LINE_BYTES] = "";
    for (const char *c = v->scene.info->shape_names[index]; *c && strlen(format) < PART_NAME_BYTES;
         c++)
        ADD_TO(format, "%c%s", *c, *c == '%' ? "%" : "");
    ADD_TO(format, "  %%.2f");
    bool holds = !isnan(*held);
    snprintf(label, sizeof label, "##hold %u", index);
    bool changed = ui_check(label, &holds);
    ui_beside(0);
    snprintf(label, sizeof label, "##shape %u", index);
    if (ui_slider(label, &share, (float[]){0, 1}, format, false))
        changed = holds = true;
    *held = holds ? share : NAN;
    if (changed)
        stage_pose_again(&v->stage);
}

void list_shapes(viewer *v) {
    ui_rows(v->scene.info->shape_name_count, shape_row, v);
}

/* ---- Places to go to ---- */

static void wish_for_place(viewer *v, uint32_t face, const uint32_t vertices[2]) {
    v->picking.wish = WISH_PLACE;
    v->picking.face = face;
    memcpy(v->picking.vertices, vertices, sizeof v->picking.vertices);
}

void list_findings(viewer *v) {
    const burnish_surface_info *info = burnish_surface_get_info(v->scene.surface);
    for (const burnish_finding *f = info->findings; f < info->findings + info->finding_count; f++) {
        char label[LINE_BYTES];
        snprintf(label, sizeof label, "Go to %s", f->name);
        for (char *c = label; (c = strchr(c, '_'));)
            *c = ' ';
        if (ui_small_button(label))
            wish_for_place(v, f->face, f->vertices);
    }
}

void list_costs(viewer *v) {
    enum { MOST_LISTED = 20 };
    picking *p = &v->picking;
    char line[LINE_BYTES], part[PART_NAME_BYTES];
    p->wants_costs |=
        ui_small_button(p->costs.ranked ? "Count again" : "Count") || !p->costs.ranked;
    if (!p->costs.ranked)
        return;
    snprintf(line, sizeof line, "Of %u at rest, within %.3g", p->costs.total,
             (double)p->costs.tolerance);
    ui_text(UI_DIM, line);
    for (uint32_t i = 0; i < p->costs.count && i < MOST_LISTED; i++) {
        const face_cost c = p->costs.ranked[i];
        name_part(&v->scene, part_of_face(&v->scene, c.face), part);
        snprintf(line, sizeof line, "%u in face %u of %s##%u", c.triangles,
                 v->scene.info->cage.face_labels[c.face], part, i);
        if (ui_link(line, c.face == p->spot.hit.face))
            wish_for_place(v, c.face, (uint32_t[]){BURNISH_NONE, BURNISH_NONE});
    }
}

/* ---- The picked face ---- */

static void show_fact(const char *name, const char *text) {
    ui_text(UI_DIM, name);
    ui_beside(0.36f);
    ui_text(UI_TEXT, text);
}

static void show_corners(const scene *s, const face_facts *facts, uint32_t sides) {
    enum { VERTICES, VALENCES, EDGES, CORNERS, ROWS };
    static const char *const names[ROWS] = {"Vertices", "Valences", "Sharp edges", "Sharp corners"};
    char rows[ROWS][LINE_BYTES] = {""};
    for (const corner_facts *c = facts->corners; c < facts->corners + facts->corner_count; c++) {
        const char *gap = c > facts->corners ? ", " : "";
        ADD_TO(rows[VERTICES], "%s%u", gap, s->info->cage.vertex_labels[c->vertex]);
        ADD_TO(rows[VALENCES], "%s%u", gap, c->valence);
        if (c->edge_faces == 1)
            ADD_TO(rows[EDGES], "%sopen", gap);
        else
            ADD_TO(rows[EDGES], "%s%.3g", gap, (double)c->edge_sharpness);
        ADD_TO(rows[CORNERS], "%s%.3g", gap, (double)c->sharpness);
    }
    for (int i = 0; i < ROWS; i++) {
        if (sides > facts->corner_count)
            ADD_TO(rows[i], " and %u more", sides - facts->corner_count);
        show_fact(names[i], rows[i]);
    }
}

/* A scene is drawn by whole parts, so the CPU counts the one face. The GPU divides a triangular
 * patch in its own way. */
static void show_triangles(viewer *v) {
    picking *p = &v->picking;
    char line[LINE_BYTES] = "";
    if (has_fixed_level(&v->wanted)) {
        const uint32_t per_edge = burnish_surface_get_patches(v->scene.surface)->patches_per_edge,
                       segments = (v->wanted.level.at[0] + per_edge - 1) / per_edge,
                       cells = p->facts.patch_count * segments * segments;
        if (p->facts.has_triangular_patches)
            ADD_TO(line, "about %u", cells);
        else
            ADD_TO(line, "%u", 2 * cells);
    } else {
        for (uint32_t i = 0; i < p->costs.count; i++)
            if (p->costs.ranked[i].face == p->spot.hit.face)
                ADD_TO(line, "about %u, with the whole model in view",
                       p->costs.ranked[i].triangles);
        p->wants_costs |= !p->costs.ranked;
    }
    show_fact("Triangles", line);
}

ui_box show_picked_face(viewer *v, ui_box where) {
    picking *p = &v->picking;
    const burnish_cage *cage = &v->scene.info->cage;
    char line[LINE_BYTES] = "";
    ui_begin_area("face", where);
    ADD_TO(line, "%u", cage->face_labels[p->spot.hit.face]);
    show_fact("Face", line);
    name_part(&v->scene, p->facts.part, line);
    show_fact("Part", line);
    show_corners(&v->scene, &p->facts, cage->face_sizes[p->spot.hit.face]);
    snprintf(line, sizeof line, "%u", p->facts.patch_count);
    for (uint32_t kinds = p->facts.kinds; kinds; kinds &= kinds - 1)
        ADD_TO(line, "%s %s", kinds == p->facts.kinds ? ":" : ",", name_of_kind(lowest_bit(kinds)));
    show_fact("Patches", line);
    show_triangles(v);
    ui_disable(v->scene.info->part_count == 1);
    if (ui_small_button("Part alone"))
        show_alone(&v->scene, p->facts.part);
    ui_disable(false);
    ui_beside(0);
    if (ui_small_button("Hide part")) {
        v->scene.hidden_parts[p->facts.part] = true;
        p->spot = no_spot();
    }
    return ui_end_area();
}
