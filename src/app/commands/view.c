#include "commands/commands.h"
#include "viewer/viewer.h"

#include <math.h>

static bool fit_window(viewer *v, burnish_error *error) {
    int width, height;
    glfwGetFramebufferSize(v->window, &width, &height);
    gpu_wait(&v->studio.gpu);
    return swapchain_create(&v->studio.gpu, &v->swapchain,
                            (uint32_t[]){(uint32_t)width, (uint32_t)height}, error) &&
           (v->swapchain.stale ||
            target_resize(&v->studio.gpu, &v->studio.target, v->swapchain.size, error));
}

/* Follows the window's size, and the scale of the display that it is on. */
static bool fit_display(viewer *v, burnish_error *error) {
    float scale = v->wanted.ui_scale;
    if (scale == 0)
        glfwGetWindowContentScale(v->window, &scale, NULL);
    scale = fminf(fmaxf(scale, 0.5f), 4);
    if (scale != v->painter.scale) {
        painter_close(&v->painter);
        if (!painter_open(&v->painter, &v->studio.gpu, &v->studio.target, scale, error))
            return false;
    }
    return !v->swapchain.stale || fit_window(v, error);
}

static bool paint_widgets(void *user, VkCommandBuffer commands, burnish_error *error) {
    viewer *v = user;
    return painter_draw(&v->painter, ui_end(), commands, v->studio.frames.slot, error);
}

static bool draw_frame(viewer *v, ui_input input, frame_cost *cost, burnish_error *error) {
    studio *s = &v->studio;
    if (!frames_begin(&s->gpu, &s->frames, cost, error))
        return false;
    ui_box box = viewer_boxes(v).model;
    surround around = {
        {{(int32_t)box.x, (int32_t)box.y}, {(uint32_t)box.width, (uint32_t)box.height}},
        paint_widgets,
        v,
        has_picked(&v->picking) ? &v->picking.marked : NULL};
    ui_begin(&input);
    viewer_lay_out(v);
    bool ok;
    if (v->stage.studio) {
        ok = stage_record(&v->stage, &v->camera, v->seconds, &around, error);
    } else {
        target_begin(&s->target, s->frames.commands);
        ok = paint_widgets(v, s->frames.commands, error);
        vkCmdEndRenderPass(s->frames.commands);
    }
    return ok && swapchain_submit(&s->gpu, &v->swapchain, &s->frames, &s->target, error);
}

bool viewer_announce(viewer *v, const char *busy, burnish_error *error) {
    const target *t = &v->studio.target;
    ui_input idle = {.size = {(float)t->width, (float)t->height},
                     .pointer = {v->pointer.at[0], v->pointer.at[1]},
                     .pressed = v->pointer.pressed};
    v->messages.busy = busy;
    bool ok = v->swapchain.stale || draw_frame(v, idle, NULL, error);
    v->messages.busy = NULL;
    return ok;
}

static bool next_frame(viewer *v, double elapsed, burnish_error *error) {
    const float radians_a_second = 0.25f;
    v->seconds += v->playing ? elapsed : 0;
    v->camera.yaw += v->turning ? radians_a_second * (float)elapsed : 0;
    viewer_grant_wish(v);
    frame_cost cost = {.triangles = 0};
    v->stage.clamped = false;
    if (!draw_frame(v, viewer_take_input(v, elapsed), &cost, error))
        return false;
    const posed_crowd *m = &v->stage.posed;
    const double seconds[PHASE_COUNT] = {m->pose_seconds,   m->update_seconds,
                                         m->upload_seconds, v->stage.record_seconds,
                                         cost.gpu_seconds,  elapsed};
    for (int phase = 0; phase < PHASE_COUNT; phase++)
        v->milliseconds[v->shown % GRAPH_FRAMES][phase] = (float)fmax(1e3 * seconds[phase], 0);
    v->shown++;
    v->triangles = cost.triangles;
    v->clamped = v->stage.clamped;
    return true;
}

static bool run_loop(viewer *v, burnish_error *error) {
    double last = seconds_now();
    while (!glfwWindowShouldClose(v->window) && !interrupted() &&
           (!v->wanted.frames || v->shown < v->wanted.frames)) {
        glfwPollEvents();
        if (!fit_display(v, error) || !viewer_catch_up(v, error))
            return false;
        double now = seconds_now();
        if (v->swapchain.stale || glfwGetWindowAttrib(v->window, GLFW_ICONIFIED))
            glfwWaitEventsTimeout(0.1);
        else if (!next_frame(v, fmin(now - last, 1), error))
            return false;
        last = now;
    }
    return true;
}

static bool open_window(viewer *v, burnish_error *error) {
    if (!glfwInit())
        return FAIL(error, DEVICE,
                    "there is no display to open a window on; `burnish render` needs none");
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    v->window =
        glfwCreateWindow((int)v->wanted.size[0], (int)v->wanted.size[1], "Burnish", NULL, NULL);
    return v->window || FAIL(error, DEVICE, "the display would not open a window");
}

bool run_view(const options *o, burnish_error *error) {
    static viewer v;
    v = (viewer){.wanted = *o,
                 .swapchain.stale = true,
                 .level = o->level.at[0] ? o->level.at[0] : DEFAULT_LEVEL,
                 .picking.spot = no_spot(),
                 .playing = true,
                 .turning = !o->eye.given,
                 .panel = true};
    v.wanted.show_ground = true;
    listen_to_warnings(viewer_note_warning, &v.messages);
    bool ok = scene_open(&v.scene, o, error) && scene_build(&v.scene, o, error) &&
              open_window(&v, error) && studio_open(&v.studio, &v.wanted, v.window, error) &&
              check_level(&v.scene, &v.wanted, error) && fit_display(&v, error) &&
              viewer_reset_camera(&v, error) &&
              viewer_announce(&v, "Compiling shaders...", error) &&
              stage_open(&v.stage, &v.studio, &v.scene, &v.wanted, error);
    if (ok) {
        viewer_start_scene(&v);
        viewer_listen(&v);
        catch_interrupts();
        ok = run_loop(&v, error);
    }
    listen_to_warnings(NULL, NULL);
    viewer_forget_surface(&v);
    stage_close(&v.stage);
    painter_close(&v.painter);
    swapchain_destroy(&v.studio.gpu, &v.swapchain);
    ok = studio_close(&v.studio, ok, error);
    scene_close(&v.scene);
    glfwTerminate();
    return ok;
}
