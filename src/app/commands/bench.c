#include "commands/bench.h"

#include "cli/statistics.h"
#include "commands/commands.h"
#include "stage/stage.h"

#include <burnish/patches.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WARM_UP = 2 * FRAMES_IN_FLIGHT, MOST_SETUPS = 25 };

typedef struct bench {
    options options; /* with one value from each sweep */
    scene scene;
    studio studio;
    size_t frames;
    double *times[PHASE_COUNT]; /* of each frame, in milliseconds */
    double triangles, reached, draws, uploaded_bytes, resident_before, resident_after;
} bench;

static bool time_setup(bench *b, double *milliseconds, burnish_error *error) {
    double times[MOST_SETUPS], begin = seconds_now();
    size_t count = 0;
    do {
        burnish_surface_destroy(b->scene.surface);
        b->scene.surface = NULL;
        double start = seconds_now();
        if (!scene_build(&b->scene, &b->options, error))
            return false;
        times[count++] = 1e3 * (seconds_now() - start);
    } while (count < MOST_SETUPS && seconds_now() < begin + 0.5);
    *milliseconds = percentile(times, count, 50);
    return true;
}

static double time_of(const bench *b, size_t frame) {
    return (isnan(b->options.time) ? 0 : b->options.time) + (double)frame / 60;
}

/* `frame` counts the warm-up too. */
static void note_frame(bench *b, size_t frame, double pose_seconds, double update_seconds,
                       double start) {
    size_t i = frame < WARM_UP ? 0 : frame - WARM_UP;
    b->times[FRAME][i] = 1e3 * (seconds_now() - start);
    b->times[POSE][i] = 1e3 * pose_seconds;
    b->times[UPDATE][i] = 1e3 * update_seconds;
    if (frame + 1 == WARM_UP)
        b->resident_before = resident_bytes();
    if (i + 1 == b->frames)
        b->resident_after = resident_bytes();
}

static bool run_on_cpu(bench *b, progress *bar, burnish_error *error) {
    crowd c;
    bool ok = crowd_create(&c, &b->scene, b->options.threads.at[0], NULL, error);
    for (size_t frame = 0; ok && frame < WARM_UP + b->frames; frame++) {
        double start = seconds_now();
        crowd_update(&c, time_of(b, frame));
        note_frame(b, frame, c.pose_seconds, c.update_seconds, start);
        progress_show(bar, (double)frame / (double)(WARM_UP + b->frames));
    }
    b->uploaded_bytes =
        16.0 * b->scene.copies * burnish_surface_get_patches(b->scene.surface)->point_count;
    crowd_destroy(&c);
    return ok;
}

/* Each frame is finished before the next starts, so that its phases add up, and a device that runs
 * on the CPU does not slow the others. */
static bool run_on_gpu(bench *b, progress *bar, burnish_error *error) {
    const options *o = &b->options;
    studio *in = &b->studio;
    stage s = {.studio = NULL};
    camera eye;
    bool ok = camera_fit(&eye, &b->scene, o, (float)o->size[0] / (float)o->size[1], error) &&
              check_level(&in->gpu, &b->scene, o, error) && stage_open(&s, in, &b->scene, o, error);
    for (size_t frame = 0; ok && frame < WARM_UP + b->frames; frame++) {
        double start = seconds_now();
        frame_cost cost = {.triangles = 0};
        ok = frames_begin(&in->gpu, &in->frames, NULL, error) &&
             stage_record(&s, &eye, time_of(b, frame), NULL, error) &&
             frames_submit(&in->gpu, &in->frames, VK_NULL_HANDLE, VK_NULL_HANDLE, error) &&
             frames_wait(&in->gpu, &in->frames, in->frames.submitted - 1, &cost, error);
        note_frame(b, frame, s.posed.pose_seconds, s.posed.update_seconds, start);
        size_t i = frame < WARM_UP ? 0 : frame - WARM_UP;
        b->times[UPLOAD][i] = 1e3 * s.posed.upload_seconds;
        b->times[RECORD][i] = 1e3 * s.record_seconds;
        b->times[GPU][i] = 1e3 * cost.gpu_seconds;
        b->triangles += frame < WARM_UP ? 0 : (double)cost.triangles / (double)b->frames;
        b->uploaded_bytes = (double)s.posed.uploaded_bytes;
        b->draws = s.draws;
        progress_show(bar, (double)frame / (double)(WARM_UP + b->frames));
    }
    if (ok)
        stage_finish(&s);
    b->reached = s.worst.error;
    stage_close(&s);
    return ok;
}

static void add_times(bench *b, cJSON *run) {
    static const double ranks[STATISTIC_COUNT] = {50, 95, 99, 100};
    cJSON *all = cJSON_AddObjectToObject(run, "ms");
    for (int phase = 0; phase < PHASE_COUNT; phase++) {
        if ((b->options.cpu_only && phase >= UPLOAD && phase <= GPU) ||
            (phase == GPU && !b->studio.gpu.timestamp_bits))
            continue;
        cJSON *item = cJSON_AddObjectToObject(all, phase_names[phase]);
        for (int i = 0; i < STATISTIC_COUNT; i++)
            json_add_number(item, statistic_names[i],
                            percentile(b->times[phase], b->frames, ranks[i]));
    }
}

static bool measure(bench *b, cJSON *run, double *trace, burnish_error *error) {
    const options *o = &b->options;
    double setup;
    b->scene.copies = o->copies.at[0];
    b->triangles = 0;
    progress bar = progress_begin("Timing");
    bool ok = time_setup(b, &setup, error) &&
              (o->cpu_only ? run_on_cpu(b, &bar, error) : run_on_gpu(b, &bar, error));
    progress_end(&bar);
    if (!ok)
        return false;
    memcpy(trace, b->times[FRAME], b->frames * sizeof *trace);

    const burnish_surface_info *info = burnish_surface_get_info(b->scene.surface);
    double faces = info->face_count, copies = b->scene.copies;
    json_add_text(run, "scheme", scheme_names[info->scheme]);
    const struct {
        const char *key;
        double value;
    } figures[] = {{"level", o->level.at[0]},
                   {"error", o->level.at[0] || o->tolerance > 0 ? 0
                             : isnan(o->error)                  ? 0.5
                                                                : o->error},
                   {"copies", copies},
                   {"threads", o->threads.at[0]},
                   {"patches", info->patch_count * copies},
                   {"triangles", round(b->triangles)},
                   {"upload_bytes", b->uploaded_bytes},
                   {"setup_ms", setup},
                   {"update_ns_per_face",
                    1e6 * percentile(b->times[UPDATE], b->frames, 50) / (faces * copies)},
                   {"bytes_per_face", (double)(info->surface_bytes + info->pose_bytes) / faces},
                   {"resident_bytes", b->resident_after},
                   {"resident_growth_bytes", b->resident_after - b->resident_before},
                   {"draws", b->draws},
                   {"passes", o->passes},
                   {"tolerance", o->tolerance}};
    for (size_t i = 0; i < COUNT_OF(figures); i++)
        json_add_number(run, figures[i].key, figures[i].value);
    if (computes_levels(o) && !o->cpu_only) {
        json_add_number(run, "budget", o->budget);
        json_add_number(run, "error_reached", b->reached);
    }
    json_add_text(run, "update", update_names[o->update]);
    json_add_text(run, "draw", route_names[o->route.at[0]]);
    add_times(b, run);
    return true;
}

static void describe_setting(const bench *b, cJSON *report) {
    const gpu *g = &b->studio.gpu;
    char text[600];
    json_add_number(report, "format", 1);
    json_add_text(report, "mesh", b->scene.name);
    json_add_number(report, "faces", b->scene.info->cage.face_count);
    json_add_text(report, "animation",
                  b->scene.clip_count ? b->scene.info->clips[b->scene.clips[0]].name : "wobble");
    json_add_number(report, "read_ms", 1e3 * b->scene.read_seconds);
    if (b->options.mesh && burnish__file_status(b->options.mesh).exists)
        json_add_number(report, "read_mb_per_s",
                        1e-6 * (double)burnish__file_status(b->options.mesh).size /
                            b->scene.read_seconds);
    json_add_number(report, "frames", (double)b->frames);
    json_add_number(report, "width", b->studio.target.width);
    json_add_number(report, "height", b->studio.target.height);
    json_add_number(report, "samples", b->studio.target.multisample.rasterizationSamples);
    json_add_text(report, "device", g->device ? g->properties.deviceName : "none");
    snprintf(text, sizeof text, "%s %s", g->driver.driverName, g->driver.driverInfo);
    json_add_text(report, "driver", g->device ? text : "none");
    json_add_text(report, "cpu", processor_name(text, sizeof text));
    json_add_text(report, "build", "burnish " BURNISH_VERSION ", " BUILD_DESCRIPTION);
}

static bool run_sweep(bench *b, const options *o, cJSON *report, burnish_error *error) {
    size_t count = (size_t)o->scheme.count * o->level.count * o->copies.count * o->threads.count *
                   o->route.count;
    size_t values = (PHASE_COUNT + count) * b->frames;
    double *memory = malloc(values * sizeof *memory);
    if (!HAVE(error, memory))
        return false;
    for (size_t i = 0; i < values; i++)
        memory[i] = NAN; /* also makes the pages resident before memory is measured */
    for (size_t phase = 0; phase < PHASE_COUNT; phase++)
        b->times[phase] = memory + (count + phase) * b->frames;

    describe_setting(b, report);
    cJSON *runs = cJSON_AddArrayToObject(report, "runs");
    const sweep *from[] = {&o->route, &o->threads, &o->copies, &o->level, &o->scheme};
    sweep *to[] = {&b->options.route, &b->options.threads, &b->options.copies, &b->options.level,
                   &b->options.scheme};
    bool ok = true;
    for (size_t run = 0; ok && run < count; run++) {
        for (size_t i = 0, rest = run; i < COUNT_OF(from); rest /= from[i++]->count)
            to[i]->at[0] = from[i]->at[rest % from[i]->count];
        ok = measure(b, json_append_object(runs), memory + run * b->frames, error);
    }
    ok = ok && (!o->plot || write_bench_plot(o->plot, report, memory, b->frames, error));
    free(memory);
    return ok;
}

static bool read_baseline(const char *path, cJSON **old, burnish_error *error) {
    return json_read(path, old, error) &&
           ((json_number(*old, "format") == 1 &&
             cJSON_IsArray(cJSON_GetObjectItem(*old, "runs"))) ||
            FAIL(error, INPUT, "%s is not the output of `burnish bench --json`", path));
}

bool run_bench(const options *given, burnish_error *error) {
    options own = *given, *o = &own;
    static bench b;
    b = (bench){.frames = o->frames ? o->frames : 100};
    cJSON *report = cJSON_CreateObject(), *old = NULL;
    bool ok = (!o->baseline || read_baseline(o->baseline, &old, error)) &&
              scene_open(&b.scene, o, error) &&
              (!o->plot || scene_check_output(&b.scene, o, o->plot, error)) &&
              (o->cpu_only || studio_open(&b.studio, o, NULL, error));
    b.options = *o;
    b.scene.wobble |= !b.scene.clip_count;
    ok = ok && run_sweep(&b, o, report, error);
    ok = studio_close(&b.studio, ok, error);
    if (ok && old)
        attach_baseline(report, old);
    if (ok && o->json)
        ok = json_print(report, error);
    else if (ok)
        (o->csv ? print_bench_csv : print_bench_table)(report);
    cJSON_Delete(report);
    cJSON_Delete(old);
    scene_close(&b.scene);
    return ok;
}
