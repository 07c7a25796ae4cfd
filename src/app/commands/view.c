#include "commands/commands.h"
#include "commands/viewer.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* A fault that the viewer survives goes on screen as well as to the terminal. */
static void notify(viewer *v, const burnish_error *fault) {
    warn("%s", fault->message);
    snprintf(v->notice, sizeof v->notice, "\n%s", fault->message);
    v->notice_until = seconds_now() + 8;
}

static void start_scene(viewer *v) {
    char title[1100];
    snprintf(title, sizeof title, "Burnish: %s", v->scene.name);
    glfwSetWindowTitle(v->window, title);
    v->clip = v->scene.clips[0];
    v->seconds = isnan(v->wanted.time) ? 0 : v->wanted.time;
}

/* If the new file is bad, the old scene stays. */
static bool open_dropped(viewer *v, burnish_error *error) {
    options o = v->wanted;
    o.mesh = v->dropped;
    o.clips.count = 0;
    o.texture = o.displace = NULL;
    o.sequence = o.eye.given = o.target.given = false;
    scene old = v->scene;
    stage_close(&v->stage);
    bool good = scene_open(&v->scene, &o, error) && scene_build(&v->scene, &o, error) &&
                stage_open(&v->stage, &v->studio, &v->scene, &o, error);
    v->dropped[0] = 0;
    if (!good) {
        notify(v, error);
        stage_close(&v->stage);
        scene_close(&v->scene);
        v->scene = old;
        return stage_open(&v->stage, &v->studio, &v->scene, &v->wanted, error);
    }
    scene_close(&old);
    scene_warn_of_findings(&v->scene, &v->wanted);
    v->wanted = o;
    start_scene(v);
    return viewer_reset_camera(v, error);
}

static bool rebuild_surface(viewer *v, burnish_error *error) {
    options before = v->stage.look;
    stage_close(&v->stage);
    if (!scene_build(&v->scene, &v->wanted, error)) {
        notify(v, error);
        v->wanted = before;
    }
    return stage_open(&v->stage, &v->studio, &v->scene, &v->wanted, error);
}

static bool catch_up(viewer *v, burnish_error *error) {
    if (v->dropped[0] && !open_dropped(v, error))
        return false;
    if (v->clip != v->scene.clips[0]) {
        v->seconds = 0;
        v->look_changed = true;
        if (!scene_choose_clips(&v->scene, &v->clip, 1, error))
            return false;
    }
    if (fragment_file_changed(&v->studio.fragment)) {
        v->notice_until = 0;
        if (fragment_file_load(&v->studio.gpu, &v->studio.fragment, error))
            v->look_changed = true;
        else
            notify(v, error);
    }
    if (v->look_changed && scene_surface_desc(&v->scene, &v->wanted).cage.uv_count)
        v->surface_changed |= !burnish_surface_get_info(v->scene.surface)->has_uvs;
    bool ok = v->surface_changed ? rebuild_surface(v, error)
                                 : !v->look_changed || stage_set_look(&v->stage, &v->wanted, error);
    v->surface_changed = v->look_changed = false;
    return ok;
}

static bool fit_window(viewer *v, burnish_error *error) {
    int width, height;
    glfwGetFramebufferSize(v->window, &width, &height);
    gpu_wait(&v->studio.gpu);
    return swapchain_create(&v->studio.gpu, &v->swapchain,
                            (uint32_t[]){(uint32_t)width, (uint32_t)height}, error) &&
           (v->swapchain.stale ||
            target_resize(&v->studio.gpu, &v->studio.target, v->swapchain.size, error));
}

static void describe(const viewer *v, char *text, size_t size) {
    const options *o = &v->wanted;
    char detail[64], clip[128] = "";
    if (o->level.at[0])
        snprintf(detail, sizeof detail, "level %u", o->level.at[0]);
    else
        snprintf(detail, sizeof detail, "error %g px%s", isnan(o->error) ? 0.5 : o->error,
                 v->stage.clamped ? " (limited by the device)" : "");
    if (v->scene.clip_count) {
        const burnish_clip *c = &v->scene.info->clips[v->scene.clips[0]];
        double at = c->seconds > 0 ? v->seconds - c->seconds * floor(v->seconds / c->seconds) : 0;
        snprintf(clip, sizeof clip, ", %.60s %.2f / %.2f s", c->name, at, c->seconds);
    }
    snprintf(text, size,
             "%s, %s, %s%s\nframe %.1f ms, GPU %.1f ms, pose and nets %.2f ms, "
             "%llu triangles%s\n%s",
             scheme_names[o->scheme.at[0]], detail, shade_names[o->shade], clip,
             1e3 * v->frame_seconds, 1e3 * v->gpu_seconds, 1e3 * v->cpu_seconds,
             (unsigned long long)v->triangles, seconds_now() < v->notice_until ? v->notice : "",
             v->help ? viewer_keys : "H: help");
}

static void smooth(double *average, double value) {
    *average += 0.15 * (value - *average);
}

static bool draw_frame(viewer *v, double elapsed, burnish_error *error) {
    studio *s = &v->studio;
    frame_cost cost = {0, 0};
    if (!frames_begin(&s->gpu, &s->frames, &cost, error))
        return false;
    v->seconds += v->playing ? elapsed : 0;
    v->camera.yaw += v->turning ? 0.25f * (float)elapsed : 0;
    v->triangles = cost.triangles;
    smooth(&v->frame_seconds, elapsed);
    smooth(&v->gpu_seconds, cost.gpu_seconds);
    smooth(&v->cpu_seconds, v->stage.posed.pose_seconds + v->stage.posed.update_seconds);
    char text[2048];
    describe(v, text, sizeof text);
    v->stage.clamped = false;
    return stage_record(&v->stage, &v->camera, v->seconds, NULL, error) &&
           swapchain_submit(&s->gpu, &v->swapchain, &s->frames, &s->target, error);
}

static bool run_loop(viewer *v, burnish_error *error) {
    double last = seconds_now();
    while (!glfwWindowShouldClose(v->window) && !interrupted() &&
           (!v->wanted.frames || v->studio.frames.submitted < v->wanted.frames)) {
        glfwPollEvents();
        if (!catch_up(v, error) || (v->swapchain.stale && !fit_window(v, error)))
            return false;
        double now = seconds_now();
        if (v->swapchain.stale || glfwGetWindowAttrib(v->window, GLFW_ICONIFIED))
            glfwWaitEventsTimeout(0.1);
        else if (!draw_frame(v, fmin(now - last, 1), error))
            return false;
        last = now;
    }
    return true;
}

static bool open_window(viewer *v, burnish_error *error) {
    if (!glfwInit())
        return FAIL(error, "there is no display to open a window on; `burnish render` needs none");
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    v->window =
        glfwCreateWindow((int)v->wanted.size[0], (int)v->wanted.size[1], "Burnish", NULL, NULL);
    return v->window || FAIL(error, "the display would not open a window");
}

bool run_view(const options *o, burnish_error *error) {
    static viewer v;
    v = (viewer){.wanted = *o,
                 .swapchain.stale = true,
                 .level = o->level.at[0] ? o->level.at[0] : 8,
                 .playing = true,
                 .turning = !o->eye.given,
                 .help = true};
    bool ok = scene_open(&v.scene, o, error) && scene_build(&v.scene, o, error) &&
              open_window(&v, error) && studio_open(&v.studio, o, v.window, error) &&
              check_level(&v.studio.gpu, &v.scene, o, error) &&
              stage_open(&v.stage, &v.studio, &v.scene, o, error) && viewer_reset_camera(&v, error);
    if (ok) {
        scene_warn_of_findings(&v.scene, &v.wanted);
        start_scene(&v);
        viewer_listen(&v);
        catch_interrupts();
        ok = run_loop(&v, error);
    }
    stage_close(&v.stage);
    swapchain_destroy(&v.studio.gpu, &v.swapchain);
    ok = studio_close(&v.studio, ok, error);
    scene_close(&v.scene);
    glfwTerminate();
    return ok;
}
