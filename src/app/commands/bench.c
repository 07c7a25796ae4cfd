/* Runs every combination of a benchmark's lists, into its report. */
#include "bench/report.h"
#include "bench/timing.h"
#include "cli/statistics.h"
#include "commands/commands.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SETUPS = 25, MOST_RUNS = 10000, DEFAULT_FRAMES = 100 };

/* In all runs. Any more would make a report too large to be a baseline. */
enum { MOST_LISTED_FRAMES = 200000 };

typedef struct bench {
    options run; /* with one value from each list */
    scene scene;
    studio studio;
    camera_path path;
    timing timing;
    bool lists_frames;
} bench;

static bool time_setup(bench *b, double *milliseconds, burnish_error *error) {
    double times[MOST_SETUPS], begin = seconds_now();
    size_t count = 0;
    do {
        burnish_surface_destroy(b->scene.surface);
        b->scene.surface = NULL;
        double start = seconds_now();
        if (!scene_build(&b->scene, &b->run, error))
            return false;
        times[count++] = 1e3 * (seconds_now() - start);
    } while (count < MOST_SETUPS && seconds_now() < begin + 0.5);
    *milliseconds = percentile(times, count, 50);
    return true;
}

static bool has_phase(const bench *b, int phase) {
    const bool by_timestamps = phase == GPU || phase >= GPU_UPDATE;
    return by_timestamps ? b->studio.gpu.timestamp_bits != 0
                         : !b->run.cpu_only || (phase != UPLOAD && phase != RECORD);
}

static void add_list(cJSON *to, const char *key, const double *values, size_t count) {
    cJSON *list = cJSON_AddArrayToObject(to, key);
    for (size_t i = 0; i < count; i++)
        cJSON_AddItemToArray(list, json_rounded(values[i]));
}

static cJSON *list_frames(const bench *b) {
    const timing *t = &b->timing;
    cJSON *each = cJSON_CreateObject();
    for (int phase = 0; phase < TIMED_COUNT; phase++)
        if (has_phase(b, phase))
            add_list(each, phase_names[phase], t->times[phase], t->frames);
    add_list(each, "triangles", t->triangles, t->frames);
    return each;
}

/* This sorts the times. */
static void add_statistics(const bench *b, cJSON *run) {
    static const double ranks[STATISTIC_COUNT] = {50, 95, 99, 100};
    cJSON *all = cJSON_AddObjectToObject(run, "ms");
    for (int phase = 0; phase < TIMED_COUNT; phase++) {
        cJSON *item = has_phase(b, phase) ? cJSON_AddObjectToObject(all, phase_names[phase]) : NULL;
        for (int i = 0; item && i < STATISTIC_COUNT; i++)
            json_add_number(item, statistic_names[i],
                            percentile(b->timing.times[phase], b->timing.frames, ranks[i]));
    }
}

/* In the file's coordinates, as --eye and --target take them. */
static void add_camera(const bench *b, cJSON *run) {
    double eye[3], looked_at[3];
    for (int i = 0; i < 3; i++) {
        eye[i] = b->timing.eye[i] + b->scene.info->origin[i];
        looked_at[i] = b->timing.target[i] + b->scene.info->origin[i];
    }
    cJSON_AddItemToObject(run, "eye", cJSON_CreateDoubleArray(eye, 3));
    cJSON_AddItemToObject(run, "target", cJSON_CreateDoubleArray(looked_at, 3));
}

static void describe_run(const bench *b, double setup_ms, cJSON *run) {
    const options *o = &b->run;
    const timing *t = &b->timing;
    const burnish_surface_info *info = burnish_surface_get_info(b->scene.surface);
    const double faces = info->face_count, copies = b->scene.copies;
    const bool smooth = o->route.at[0] != ROUTE_SOURCE, adaptive = smooth && !has_fixed_level(o),
               by_pixels = adaptive && o->tolerance == 0;
    double triangles = 0;
    for (size_t i = 0; i < t->frames; i++)
        triangles += t->triangles[i] / (double)t->frames;
    json_add_text(run, "scheme", smooth ? scheme_names[info->scheme] : "none");
    const struct {
        const char *key;
        double value;
    } figures[] = {
        {"level", o->level.at[0]},
        {"error", !by_pixels        ? 0
                  : isnan(o->error) ? DEFAULT_ERROR
                                    : o->error},
        {"copies", copies},
        {"threads", o->threads.at[0]},
        {"patches", smooth ? info->patch_count * copies : 0},
        {"triangles", round(triangles)},
        {"upload_bytes", t->uploaded_bytes},
        {"setup_ms", smooth ? setup_ms : 0},
        {"update_ns_per_face",
         1e6 * percentile(t->times[UPDATE], t->frames, 50) / (faces * copies)},
        {"bytes_per_face", smooth ? (double)(info->surface_bytes + info->pose_bytes) / faces : 0},
        {"resident_bytes", t->resident_after},
        {"resident_growth_bytes", t->resident_after - t->resident_before},
        {"draws", t->draws},
        {"passes", o->passes},
        {"tolerance", o->tolerance},
        {"width", o->cpu_only ? 0 : o->size[0]},
        {"height", o->cpu_only ? 0 : o->size[1]},
        {"distance", o->distance},
        {"warm_up_frames", (double)t->warm_up_frames}};
    for (size_t i = 0; i < COUNT_OF(figures); i++)
        json_add_number(run, figures[i].key, figures[i].value);
    if (adaptive && !o->cpu_only) {
        json_add_number(run, "budget", o->budget);
        json_add_number(run, "error_reached", t->error_reached);
    }
    json_add_text(run, "update", update_names[o->update]);
    json_add_text(run, "draw", route_names[o->route.at[0]]);
    cJSON_AddItemToObject(run, "settled",
                          t->watched ? cJSON_CreateBool(t->settled) : cJSON_CreateNull());
    if (!o->cpu_only)
        add_camera(b, run);
}

static bool measure(bench *b, cJSON *run, double *trace, burnish_error *error) {
    double setup_ms;
    b->scene.copies = b->run.copies.at[0];
    if (!time_setup(b, &setup_ms, error) || !time_frames(&b->timing, error))
        return false;
    memcpy(trace, b->timing.times[FRAME], b->timing.frames * sizeof *trace);
    cJSON *each = b->lists_frames ? list_frames(b) : NULL;
    describe_run(b, setup_ms, run);
    add_statistics(b, run);
    cJSON_AddItemToObject(run, "each_frame", each);
    return true;
}

/* FNV-1a, of 64 bits. */
static uint64_t hash_more(uint64_t hash, const void *data, size_t bytes) {
    for (size_t i = 0; i < bytes; i++)
        hash = (hash ^ ((const uint8_t *)data)[i]) * 0x100000001b3u;
    return hash;
}

static const uint64_t empty_hash = 0xcbf29ce484222325u;

static uint64_t hash_file(uint64_t hash, const char *path) {
    char block[4096];
    FILE *file = path ? burnish__open_file(path, TO_READ) : NULL;
    for (size_t count; file && (count = fread(block, 1, sizeof block, file)) > 0;)
        hash = hash_more(hash, block, count);
    if (file)
        fclose(file);
    return hash;
}

static void add_hash(cJSON *to, const char *key, uint64_t hash) {
    char text[32];
    snprintf(text, sizeof text, "%016llx", (unsigned long long)hash);
    json_add_text(to, key, hash == empty_hash ? "none" : text);
}

/* So that a baseline knows its files under any name. The cage counts too, for the octopus, and for
 * a USD stage that takes it from other files. */
static void describe_inputs(const bench *b, const options *o, cJSON *inputs) {
    const burnish_model_info *model = b->scene.info;
    const burnish_cage *cage = &model->cage;
    uint64_t mesh = hash_more(empty_hash, cage->positions, cage->vertex_count * sizeof(float[3]));
    mesh = hash_more(mesh, cage->indices,
                     b->scene.corner_starts[cage->face_count] * sizeof *cage->indices);
    mesh = hash_more(mesh, cage->creases, cage->crease_count * sizeof *cage->creases);
    for (uint32_t i = 0; o->mesh && i < model->file_count; i++)
        mesh = hash_file(mesh, model->files[i]);
    add_hash(inputs, "mesh", mesh);
    add_hash(inputs, "texture", hash_file(empty_hash, o->texture));
    add_hash(inputs, "displace", hash_file(empty_hash, o->displace));
    add_hash(inputs, "fragment", hash_file(empty_hash, o->fragment));
    add_hash(inputs, "camera_path",
             hash_more(empty_hash, b->path.keys, b->path.count * sizeof *b->path.keys));
}

static void describe_setting(const bench *b, const options *o, cJSON *report) {
    const gpu *g = &b->studio.gpu;
    char text[600] = "wobble";
    json_add_number(report, "format", 1);
    json_add_text(report, "mesh", b->scene.name);
    json_add_number(report, "faces", b->scene.info->cage.face_count);
    for (size_t i = 0, used = 0; i < b->scene.clip_count; i++, used = strlen(text))
        snprintf(text + used, sizeof text - used, "%s%s", i ? ", " : "",
                 b->scene.info->clips[b->scene.clips[i]].name);
    json_add_text(report, "animation", text);
    json_add_number(report, "read_ms", 1e3 * b->scene.read_seconds);
    if (o->mesh && burnish__file_status(o->mesh).exists)
        json_add_number(report, "read_mb_per_s",
                        1e-6 * (double)burnish__file_status(o->mesh).size / b->scene.read_seconds);
    json_add_number(report, "frames", (double)b->timing.frames);
    json_add_number(report, "width", b->studio.target.width);
    json_add_number(report, "height", b->studio.target.height);
    json_add_number(report, "samples", b->studio.target.multisample.rasterizationSamples);
    json_add_text(report, "device", g->device ? g->properties.deviceName : "none");
    snprintf(text, sizeof text, "%s %s", g->driver.driverName, g->driver.driverInfo);
    json_add_text(report, "driver", g->device ? text : "none");
    json_add_text(report, "cpu", processor_name(text, sizeof text));
    json_add_text(report, "build", "burnish " BURNISH_VERSION ", " BUILD_DESCRIPTION);
    options in_effect = *o;
    in_effect.wobble = b->scene.wobble;
    in_effect.time = start_time(o);
    describe_options(&in_effect, cJSON_AddObjectToObject(report, "settings"));
    describe_inputs(b, o, cJSON_AddObjectToObject(report, "inputs"));
}

/* A log has no bar, so a long sweep gives it a line after each run. */
static void log_progress(const progress *bar, const cJSON *run, size_t done, size_t count) {
    const double patience_seconds = 10, elapsed = seconds_now() - bar->start;
    char label[LABEL_BYTES];
    label_run(run, 0, label);
    if (elapsed > patience_seconds && done < count && !errors_go_to_a_terminal())
        fprintf(stderr, "burnish: timed %zu of %zu in %.0f s: %s\n", done, count, elapsed, label);
}

/* `memory` has a row of frames for each phase, one for the triangles, and then one for each run. */
static bool run_all(bench *b, const options *o, size_t count, double *memory, cJSON *report,
                    burnish_error *error) {
    timing *t = &b->timing;
    for (size_t phase = 0; phase < TIMED_COUNT; phase++)
        t->times[phase] = memory + phase * t->frames;
    t->triangles = memory + TIMED_COUNT * t->frames;
    double *traces = t->triangles + t->frames;
    cJSON *runs = cJSON_AddArrayToObject(report, "runs");
    progress bar = progress_begin("Timing");
    t->bar = &bar;
    t->share = 1 / (double)count;
    bool ok = true;
    for (uint64_t number = 0, done = 0; ok && done < count; number++) {
        if (!choose_combination(o, number, &b->run))
            continue;
        cJSON *run = json_append_object(runs);
        t->first_share = (double)done * t->share;
        ok = measure(b, run, traces + done++ * t->frames, error);
        if (ok)
            log_progress(&bar, run, done, count);
    }
    progress_end(&bar);
    t->bar = NULL;
    return ok && (!o->plot || write_bench_plot(o->plot, report, traces, t->frames, error));
}

static bool run_sweep(bench *b, const options *o, cJSON *report, burnish_error *error) {
    if (count_combinations(o) > MOST_RUNS)
        return FAIL(error, LIMIT, "the lists have %llu combinations; bench runs up to %d",
                    (unsigned long long)count_combinations(o), MOST_RUNS);
    size_t count = 0;
    for (uint64_t number = 0; number < count_combinations(o); number++)
        count += choose_combination(o, number, &b->run);
    b->lists_frames = count * b->timing.frames <= MOST_LISTED_FRAMES;
    if (!b->lists_frames && o->json)
        warn("the report has each frame's times only for up to %d frames in all",
             MOST_LISTED_FRAMES);
    const size_t values = (TIMED_COUNT + 1 + count) * b->timing.frames;
    double *memory = malloc(values * sizeof *memory);
    if (!HAVE(error, memory))
        return false;
    for (size_t i = 0; i < values; i++)
        memory[i] = NAN; /* also makes the pages resident before memory is measured */
    describe_setting(b, o, report);
    const bool ok = run_all(b, o, count, memory, report, error);
    free(memory);
    return ok;
}

bool run_bench(const options *given, burnish_error *error) {
    options own = *given, *o = &own;
    static bench b;
    b = (bench){.timing = {.options = &b.run,
                           .scene = &b.scene,
                           .studio = &b.studio,
                           .path = &b.path,
                           .frames = o->frames ? o->frames : DEFAULT_FRAMES}};
    cJSON *report = cJSON_CreateObject(), *old = NULL;
    bool ok = (!o->baseline || read_baseline(o->baseline, &old, error)) &&
              scene_open(&b.scene, o, error) &&
              camera_path_read(&b.path, o->camera_path, &b.scene, error) &&
              (!o->plot || scene_check_output(&b.scene, o, o->plot, error)) &&
              (o->cpu_only || studio_open(&b.studio, o, NULL, error));
    b.scene.wobble |= !b.scene.clip_count;
    ok = ok && run_sweep(&b, o, report, error);
    ok = studio_close(&b.studio, ok, error);
    if (ok && old)
        attach_baseline(report, old);
    if (ok && o->json)
        ok = json_print(report, error);
    else if (ok)
        (o->csv ? print_bench_csv : print_bench_table)(report);
    ok = ok && (isnan(o->threshold) || check_threshold(report, o->threshold, error));
    cJSON_Delete(report);
    cJSON_Delete(old);
    camera_path_free(&b.path);
    scene_close(&b.scene);
    return ok;
}
