/* Catches up with what the user wants. If that fails, the viewer says why and stays as it was. */
#include "viewer/viewer.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

bool viewer_note_warning(void *user, const char *warning) {
    messages *m = user;
    for (uint32_t i = 0; i < m->count; i++)
        if (strncmp(m->warnings[i], warning, sizeof m->warnings[i] - 1) == 0)
            return false;
    if (m->count < MOST_WARNINGS)
        snprintf(m->warnings[m->count++], sizeof m->warnings[0], "%s", warning);
    return true;
}

void viewer_notify(viewer *v, const char *text) {
    const double shown_for = 8;
    snprintf(v->messages.notice, sizeof v->messages.notice, "%s", text);
    v->messages.notice_until = seconds_now() + shown_for;
}

void viewer_report(viewer *v, const burnish_error *fault) {
    report_error(fault, "");
    viewer_notify(v, fault->message);
}

void viewer_start_scene(viewer *v) {
    char title[1100];
    snprintf(title, sizeof title, "Burnish: %s", v->scene.name);
    glfwSetWindowTitle(v->window, title);
    v->clip = v->scene.clips[0];
    v->seconds = start_time(&v->wanted);
    v->messages.of_file = v->messages.count;
    scene_warn_of_findings(&v->scene, &v->wanted);
}

static bool open_dropped(viewer *v, burnish_error *error) {
    static messages old_messages;
    options o = v->wanted;
    o.mesh = v->dropped;
    o.clips.count = o.flat.count = 0;
    o.texture = o.displace = NULL;
    o.sequence = o.eye.given = o.target.given = false;
    scene old = v->scene;
    old_messages = v->messages;
    v->messages.count = 0;
    stage_close(&v->stage);
    viewer_forget_surface(v);
    v->picking.spot = no_spot();
    v->picking.wish = WISH_NOTHING;
    bool good = scene_open(&v->scene, &o, error) && scene_build(&v->scene, &o, error) &&
                stage_open(&v->stage, &v->studio, &v->scene, &o, error);
    v->dropped[0] = 0;
    if (!good) {
        v->messages = old_messages;
        viewer_report(v, error);
        stage_close(&v->stage);
        scene_close(&v->scene);
        v->scene = old;
        return stage_open(&v->stage, &v->studio, &v->scene, &v->wanted, error);
    }
    scene_close(&old);
    v->wanted = o;
    viewer_start_scene(v);
    return viewer_reset_camera(v, error);
}

static bool needs_new_surface(const viewer *v, const options *before) {
    const options *o = &v->wanted;
    return v->flat_parts_changed || o->scheme.at[0] != before->scheme.at[0] ||
           o->isolate != before->isolate || o->sharp_creases != before->sharp_creases ||
           o->unsmoothed != before->unsmoothed ||
           (scene_surface_desc(&v->scene, o).cage.uv_count &&
            !burnish_surface_get_info(v->scene.surface)->has_uvs);
}

static bool apply(viewer *v, bool new_surface, bool new_stage, burnish_error *error) {
    options *o = &v->wanted;
    v->picking.described = false;
    if (new_stage)
        stage_close(&v->stage);
    if (new_surface) {
        viewer_forget_surface(v);
        if (!scene_flag_faces(&v->scene, o, error) || !scene_build(&v->scene, o, error))
            return false;
        v->messages.count = v->messages.of_file;
        scene_warn_of_findings(&v->scene, o);
    }
    if (o->level.at[0] > greatest_level(&v->scene, o))
        o->level.at[0] = v->level = greatest_level(&v->scene, o);
    v->scene.copies = o->copies.at[0];
    v->scene.wobble = o->wobble;
    v->scene.up = o->up == UP_FROM_FILE ? v->scene.up : (up_axis)o->up;
    return new_stage ? stage_open(&v->stage, &v->studio, &v->scene, o, error)
                     : stage_set_look(&v->stage, o, error);
}

static bool change_look(viewer *v, burnish_error *error) {
    const options before = v->stage.look, *o = &v->wanted;
    bool new_surface = needs_new_surface(v, &before);
    bool new_stage =
        new_surface || o->update != before.update || o->copies.at[0] != before.copies.at[0];
    if (new_stage && ui_slider_is_held())
        return true; /* not for each value that it passes */
    bool new_view = o->copies.at[0] != before.copies.at[0] || o->up != before.up;
    if ((new_stage || !same_pipelines(o, &before)) &&
        !viewer_announce(v, "Compiling shaders...", error))
        return false;
    v->look_changed = v->flat_parts_changed = false;
    if (!apply(v, new_surface, new_stage, error)) {
        viewer_report(v, error);
        v->wanted = before;
        return apply(v, new_surface, true, error);
    }
    return !new_view || viewer_reset_camera(v, error);
}

/* Of the model alone, at the window's size, under the first name that is free. */
static bool save_screenshot(viewer *v, burnish_error *error) {
    studio *s = &v->studio;
    char path[64], text[96];
    unsigned number = 0;
    do
        snprintf(path, sizeof path, "burnish_%04u.png", ++number);
    while (burnish__file_status(path).exists);
    buffer pixels = {.size = 0};
    bool ok = target_make_readback(&s->gpu, &s->target, &pixels, error) &&
              frames_begin(&s->gpu, &s->frames, NULL, error) &&
              stage_record(&v->stage, &v->camera, v->seconds, NULL, error);
    if (ok)
        target_read(&s->target, s->frames.commands, &pixels);
    ok = ok && frames_submit(&s->gpu, &s->frames, VK_NULL_HANDLE, VK_NULL_HANDLE, error);
    gpu_wait(&s->gpu);
    snprintf(text, sizeof text, "Saved %s", path);
    if (ok && write_png(path, &s->target, &pixels, error))
        viewer_notify(v, text);
    else if (ok)
        viewer_report(v, error);
    buffer_destroy(&s->gpu, &pixels);
    v->screenshot = false;
    return ok;
}

static bool count_costs(viewer *v, burnish_error *error) {
    const ui_box box = viewer_boxes(v).model;
    options seen = v->wanted;
    seen.size[0] = (uint32_t)box.width, seen.size[1] = (uint32_t)box.height;
    if (!viewer_announce(v, "Counting triangles...", error))
        return false;
    face_costs_free(&v->picking.costs);
    if (!face_costs_find(&v->picking.costs, &v->scene, &seen, error))
        viewer_report(v, error);
    v->picking.wants_costs = false;
    return true;
}

bool viewer_catch_up(viewer *v, burnish_error *error) {
    if (v->dropped[0] && !(viewer_announce(v, "Opening...", error) && open_dropped(v, error)))
        return false;
    if (v->clip != v->scene.clips[0]) {
        v->seconds = 0;
        v->look_changed = true;
        if (!scene_choose_clips(&v->scene, &v->clip, 1, error))
            return false;
    }
    if (fragment_file_changed(&v->studio.fragment)) {
        bool loaded = fragment_file_load(&v->studio.gpu, &v->studio.fragment, error);
        if (!loaded)
            viewer_report(v, error);
        v->look_changed |= loaded;
        v->messages.notice_until = loaded ? 0 : INFINITY;
    }
    return (!v->look_changed || change_look(v, error)) &&
           (!v->picking.wants_costs || count_costs(v, error)) &&
           (!v->screenshot || save_screenshot(v, error));
}
