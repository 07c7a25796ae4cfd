#include "bench/timing.h"

#include "cli/statistics.h"
#include "stage/stage.h"

#include <burnish/patches.h>
#include <math.h>
#include <string.h>

/* A warm-up goes round the first so many frames of the animation, and the timed ones follow those.
 */
enum { LEAD_IN = 2 * FRAMES_IN_FLIGHT };

static double time_of(const timing *t, size_t frame) {
    return start_time(t->options) + (double)frame / 60;
}

static void show_progress(const timing *t, size_t frames_done) {
    progress_show(t->bar, t->first_share + t->share * (double)frames_done / (double)t->frames);
}

static bool time_on_cpu(timing *t, burnish_error *error) {
    crowd c;
    const bool ok = crowd_create(&c, t->scene, t->options->threads.at[0], true, error);
    const double begin = seconds_now();
    for (; ok && (t->warm_up_frames < LEAD_IN || seconds_now() < begin + t->options->warm_up);
         t->warm_up_frames++)
        crowd_update(&c, time_of(t, t->warm_up_frames % LEAD_IN));
    t->resident_before = resident_bytes();
    for (size_t i = 0; ok && i < t->frames; i++) {
        const double start = seconds_now();
        crowd_update(&c, time_of(t, LEAD_IN + i));
        t->times[FRAME][i] = 1e3 * (seconds_now() - start);
        t->times[POSE][i] = 1e3 * c.pose_seconds;
        t->times[UPDATE][i] = 1e3 * c.update_seconds;
        t->triangles[i] = 0;
        show_progress(t, i);
    }
    t->resident_after = resident_bytes();
    t->uploaded_bytes =
        16.0 * t->scene->copies * burnish_surface_get_patches(t->scene->surface)->point_count;
    crowd_destroy(&c);
    return ok;
}

static bool submit_frame(stage *s, const camera *eye, double seconds, burnish_error *error) {
    studio *in = s->studio;
    return frames_begin(&in->gpu, &in->frames, NULL, error) &&
           stage_record(s, eye, seconds, NULL, error) &&
           frames_submit(&in->gpu, &in->frames, VK_NULL_HANDLE, VK_NULL_HANDLE, error);
}

/* A GPU's clocks idle, and take about a second of steady work to rise. So frames stay in flight
 * until the mean frame of one spell is within 2% of that of the spell before. A CPU needs only a
 * few. */
static bool warm_up(timing *t, stage *s, const camera *eye, burnish_error *error) {
    const double spell_seconds = 0.25, least_seconds = 1, most_seconds = 5, steady = 0.02;
    const bool watched = isnan(t->options->warm_up) &&
                         t->studio->gpu.properties.deviceType != VK_PHYSICAL_DEVICE_TYPE_CPU;
    const double begin = seconds_now();
    double spell_start = begin, spell_frames = 0, last_mean = INFINITY;
    t->watched = watched;
    for (bool going = true; going;) {
        if (!submit_frame(s, eye, time_of(t, t->warm_up_frames++ % LEAD_IN), error))
            return false;
        const double now = seconds_now();
        spell_frames++;
        if (watched && now > spell_start + spell_seconds) {
            const double mean = (now - spell_start) / spell_frames;
            t->settled = now > begin + least_seconds && fabs(mean / last_mean - 1) < steady;
            last_mean = mean, spell_start = now, spell_frames = 0;
        }
        going = t->warm_up_frames < LEAD_IN || (watched ? !t->settled && now < begin + most_seconds
                                                        : now < begin + t->options->warm_up);
    }
    return true;
}

static bool take_cost(timing *t, size_t frame, uint64_t number, burnish_error *error) {
    frame_cost cost;
    if (!frames_wait(&t->studio->gpu, &t->studio->frames, number, &cost, error))
        return false;
    t->times[GPU][frame] = 1e3 * cost.gpu_seconds;
    for (int i = 0; i < GPU_STAGES; i++)
        t->times[GPU_UPDATE + i][frame] = 1e3 * cost.stage_seconds[i];
    t->triangles[frame] = (double)cost.triangles;
    return true;
}

/* Unless they are pipelined, each frame is finished before the next starts. Its phases then add up,
 * and a device that runs on the CPU does not slow the others. */
static bool draw_timed_frames(timing *t, stage *s, const camera *fitted, burnish_error *error) {
    const frames *f = &t->studio->frames;
    const size_t lag = t->options->pipelined ? FRAMES_IN_FLIGHT - 1 : 0;
    const uint64_t first = f->submitted;
    bool ok = frames_wait(&t->studio->gpu, f, first - 1 - lag, NULL, error);
    for (size_t i = 0; ok && i < t->frames; i++) {
        const camera eye = camera_in_frame(fitted, t->path, t->options, i, t->frames);
        const double start = seconds_now();
        ok = submit_frame(s, &eye, time_of(t, LEAD_IN + i), error) &&
             (i < lag ? frames_wait(&t->studio->gpu, f, first + i - lag, NULL, error)
                      : take_cost(t, i - lag, first + i - lag, error));
        t->times[FRAME][i] = 1e3 * (seconds_now() - start);
        t->times[POSE][i] = 1e3 * s->posed.pose_seconds;
        t->times[UPDATE][i] = 1e3 * s->posed.update_seconds;
        t->times[UPLOAD][i] = 1e3 * s->posed.upload_seconds;
        t->times[RECORD][i] = 1e3 * s->record_seconds;
        show_progress(t, i);
    }
    for (size_t i = t->frames > lag ? t->frames - lag : 0; ok && i < t->frames; i++)
        ok = take_cost(t, i, first + i, error);
    return ok;
}

static bool time_on_gpu(timing *t, burnish_error *error) {
    const options *o = t->options;
    studio *in = t->studio;
    stage s = {.studio = NULL};
    camera fitted;
    if (!camera_fit(&fitted, t->scene, o, (float)o->size[0] / (float)o->size[1], error))
        return false;
    const camera start = camera_in_frame(&fitted, t->path, o, 0, t->frames);
    camera_eye(&start, t->eye);
    memcpy(t->target, start.target, sizeof t->target);
    bool ok = ((in->target.width == o->size[0] && in->target.height == o->size[1]) ||
               target_resize(&in->gpu, &in->target, o->size, error)) &&
              check_level(t->scene, o, error) && stage_open(&s, in, t->scene, o, error) &&
              warm_up(t, &s, &start, error);
    t->resident_before = resident_bytes();
    ok = ok && draw_timed_frames(t, &s, &fitted, error);
    t->resident_after = resident_bytes();
    if (ok && o->tolerance > 0)
        stage_warn_of_clamping(&s);
    else if (ok)
        stage_finish(&s);
    t->error_reached = s.worst.error;
    t->uploaded_bytes = (double)s.posed.uploaded_bytes;
    t->draws = s.draws;
    stage_close(&s);
    return ok;
}

bool time_frames(timing *t, burnish_error *error) {
    t->warm_up_frames = 0;
    t->watched = t->settled = false;
    return t->options->cpu_only ? time_on_cpu(t, error) : time_on_gpu(t, error);
}
