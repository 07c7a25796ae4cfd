#include "commands/commands.h"
#include "scene/camera_path.h"
#include "stage/stage.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* A frame's number replaces a run of # in the name, or else goes before the extension. */
static void name_frame(const options *o, uint64_t frame, char *path, size_t size) {
    const char *name = strrchr(o->output, '/') ? strrchr(o->output, '/') : o->output;
    const char *at = strchr(name, '#') ? strchr(name, '#') : strrchr(name, '.');
    int digits = (int)strspn(at, "#");
    if (o->frames)
        snprintf(path, size, "%.*s%s%0*llu%s", (int)(at - o->output), o->output, digits ? "" : "_",
                 digits ? digits : 4, (unsigned long long)frame + 1, at + digits);
    else
        snprintf(path, size, "%s", o->output);
}

static bool draw_frame(stage *s, const camera *c, uint64_t frame, const buffer *pixels,
                       burnish_error *error) {
    studio *in = s->studio;
    double seconds = start_time(&s->look) + (double)frame / s->look.frame_rate;
    if (!frames_begin(&in->gpu, &in->frames, NULL, error) ||
        !stage_record(s, c, seconds, NULL, error))
        return false;
    target_read(&in->target, in->frames.commands, pixels);
    return frames_submit(&in->gpu, &in->frames, VK_NULL_HANDLE, VK_NULL_HANDLE, error);
}

static bool save_frame(const stage *s, uint64_t frame, const buffer *pixels, burnish_error *error) {
    char path[4200];
    name_frame(&s->look, frame, path, sizeof path);
    return frames_wait(&s->studio->gpu, &s->studio->frames, frame, NULL, error) &&
           (!interrupted() || FAIL(error, INPUT, "interrupted before %s", path)) &&
           write_png(path, &s->studio->target, pixels, error);
}

/* Each frame is saved only when its slot is needed again, so several are in flight. */
static bool render_frames(stage *s, const camera *fitted, const camera_path *path,
                          burnish_error *error) {
    const gpu *g = &s->studio->gpu;
    uint64_t count = s->look.frames ? s->look.frames : 1;
    buffer pixels[FRAMES_IN_FLIGHT] = {{.size = 0}};
    progress bar = progress_begin("Rendering");
    bool ok = true;
    for (uint64_t i = 0; ok && i < count + FRAMES_IN_FLIGHT; i++) {
        buffer *slot = &pixels[i % FRAMES_IN_FLIGHT];
        if (i >= FRAMES_IN_FLIGHT) {
            ok = save_frame(s, i - FRAMES_IN_FLIGHT, slot, error);
            progress_show(&bar, (double)(i + 1 - FRAMES_IN_FLIGHT) / (double)count);
        } else if (i < count) {
            ok = target_make_readback(g, &s->studio->target, slot, error);
        }
        if (ok && i < count) {
            const camera eye = camera_in_frame(fitted, path, &s->look, i, count);
            ok = draw_frame(s, &eye, i, slot, error);
        }
    }
    progress_end(&bar);
    gpu_wait(g);
    for (int i = 0; i < FRAMES_IN_FLIGHT; i++)
        buffer_destroy(g, &pixels[i]);
    return ok;
}

static bool check_outputs(const scene *s, const options *o, burnish_error *error) {
    char path[4200];
    bool ok = true;
    for (uint64_t i = 0; ok && i < (o->frames ? o->frames : 1); i++) {
        name_frame(o, i, path, sizeof path);
        ok = !burnish__file_status(path).exists || scene_check_output(s, o, path, error);
    }
    return ok;
}

bool run_render(const options *given, burnish_error *error) {
    options own = *given, *o = &own;
    scene model;
    studio room = {.gpu.device = VK_NULL_HANDLE};
    stage set = {.studio = NULL};
    camera eye;
    camera_path path = {.count = 0};
    bool ok = scene_open(&model, o, error) &&
              camera_path_read(&path, o->camera_path, &model, error) &&
              check_outputs(&model, o, error) && scene_build(&model, o, error);
    if (ok)
        scene_warn_of_findings(&model, o);
    if (ok && o->frames > 1 && !o->turntable && !o->camera_path && !scene_moves(&model) &&
        !o->fragment)
        warn("%s has no animation, so all %u frames are the same; --turntable goes round it",
             model.name, o->frames);
    ok = ok && camera_fit(&eye, &model, o, (float)o->size[0] / (float)o->size[1], error) &&
         studio_open(&room, o, NULL, error) && check_level(&model, o, error) &&
         stage_open(&set, &room, &model, o, error);
    catch_interrupts();
    ok = ok && render_frames(&set, &eye, &path, error);
    if (ok)
        stage_warn_of_clamping(&set);
    stage_close(&set);
    camera_path_free(&path);
    scene_close(&model);
    return studio_close(&room, ok, error);
}
