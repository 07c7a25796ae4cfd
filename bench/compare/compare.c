/* Burnish against OpenSubdiv, on one cage, in one process, on one thread. */
#include "compare.h"

#include "cli/statistics.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 15, PATIENT_SECONDS = 10 };

/* Runs once unmeasured, so that neither side pays for the other's use of the caches. */
static double time_runs(runner r) {
    r.run(r.context);
    double start = seconds_now(), elapsed;
    int count = 0;
    do {
        r.run(r.context);
        count++;
    } while ((elapsed = seconds_now() - start) < 0.005);
    return 1e3 * elapsed / count;
}

size_t fastest(const entrant *all, size_t count) {
    enum { HEATS = 3 };
    size_t winner = 0;
    double best = INFINITY;
    for (size_t i = 0; count > 1 && i < HEATS * count; i++) {
        double time = time_runs(all[i % count].runner);
        winner = time < best ? i % count : winner;
        best = fmin(best, time);
    }
    return winner;
}

size_t race(contest *c, const char *key, const entrant *theirs, size_t count, runner ours) {
    size_t winner = fastest(theirs, count), rounds = 0;
    double their_times[ROUNDS], our_times[ROUNDS], ratios[ROUNDS], start = seconds_now();
    for (; rounds < ROUNDS && (rounds < ROUNDS / 3 || seconds_now() - start < PATIENT_SECONDS);
         rounds++) {
        their_times[rounds] = time_runs(theirs[winner].runner);
        our_times[rounds] = time_runs(ours);
        ratios[rounds] = their_times[rounds] / our_times[rounds];
    }
    json_add_number(c->ratios, key, percentile(ratios, rounds, 50));
    json_add_number(c->theirs_ms, key, percentile(their_times, rounds, 50));
    json_add_number(c->ours_ms, key, percentile(our_times, rounds, 50));
    cJSON *setting = cJSON_AddObjectToObject(c->settings, key);
    json_add_text(setting, "name", theirs[winner].name);
    json_add_number(setting, "limit_distance_max", theirs[winner].distance);
    return winner;
}

static void print_table(const contest *c, const cJSON *report) {
    printf("%s: %u faces, %s, creases %s, one thread\n%s\nVulkan: %s; OpenGL: %s\n", c->scene.name,
           c->desc.cage.face_count, json_string(report, "scheme"),
           c->desc.cage.crease_count ? "kept" : "dropped", json_string(report, "cpu"),
           json_string(report, "device"), json_string(report, "opengl"));
    printf("Our distance from the limit surface is %.2e.\n",
           json_number(c->ours, "limit_distance_max"));
    if (!c->options.cpu_only)
        printf("Our frame is that of the fastest route: %s.\n", json_string(report, "route"));
    puts("\n                 theirs ms     ours ms   ratio   their distance and setting");
    for (const cJSON *row = c->ratios->child; row; row = row->next) {
        const cJSON *setting = cJSON_GetObjectItem(c->settings, row->string);
        printf("%-15s %10.4g  %10.4g %7.2f   %.2e  %s\n", row->string,
               json_number(c->theirs_ms, row->string), json_number(c->ours_ms, row->string),
               row->valuedouble, json_number(setting, "limit_distance_max"),
               json_string(setting, "name"));
    }
    printf("\n%-22s %12s", "", "ours");
    for (const cJSON *row = c->ours->child; row; row = row->next) {
        printf("\n%-22s %12.8g", row->string, row->valuedouble);
        for (const cJSON *listed = c->theirs->child; listed; listed = listed->next)
            printf(cJSON_HasObjectItem(listed, row->string) ? " %12.8g" : "             ",
                   json_number(listed, row->string));
    }
    printf("\nThe other columns are, in order:\n");
    for (size_t i = 0; i < c->rival_count; i++)
        printf("  %s\n", c->rivals[i].name);
    printf("Distances are the greatest from the limit surface, over the diagonal.\n"
           "Both updates leave some of each Bezier net to the control shader.\n");
    if (!c->options.cpu_only)
        printf("%.2f%% of the drawn pixels differ between the two pictures.\n",
               100 * json_number(report, "pixels_that_differ"));
}

static void start_report(contest *c, cJSON *report) {
    char name[256];
    json_add_text(report, "mesh", c->scene.name);
    json_add_number(report, "faces", c->desc.cage.face_count);
    json_add_text(report, "scheme", scheme_names[c->desc.scheme]);
    json_add_text(report, "cpu", processor_name(name, sizeof name));
    c->ratios = cJSON_AddObjectToObject(report, "ratios");
    c->theirs_ms = cJSON_AddObjectToObject(report, "theirs_ms");
    c->ours_ms = cJSON_AddObjectToObject(report, "ours_ms");
    c->ours = cJSON_AddObjectToObject(report, "ours");
    c->theirs = cJSON_AddArrayToObject(report, "theirs");
    c->settings = cJSON_AddObjectToObject(report, "settings");
}

static burnish_surface_desc bare_desc(scene *s, const options *o) {
    s->crease_ends &= has_semi_sharp(&s->info->cage);
    burnish_surface_desc desc = scene_surface_desc(s, o);
    desc.face_flags = NULL;
    desc.cage.uv_count = 0;
    desc.cage.uvs = NULL;
    bool honoured = desc.semi_sharp || desc.scheme == BURNISH_CATMULL_CLARK;
    if (!honoured || !has_semi_sharp(&desc.cage))
        desc.cage.crease_count = desc.cage.corner_count = 0;
    return desc;
}

static bool run(contest *c, cJSON *report, burnish_error *error) {
    if (!scene_open(&c->scene, &c->options, error))
        return false;
    const burnish_cage *cage = &c->scene.info->cage;
    options approximate = c->options;
    approximate.scheme.at[0] = BURNISH_BI3;
    c->desc = bare_desc(&c->scene, &c->options);
    c->yardstick =
        c->desc.scheme == BURNISH_CATMULL_CLARK ? bare_desc(&c->scene, &approximate) : c->desc;
    c->update.positions = cage->positions;
    if (!burnish_surface_create(&c->desc, &c->scene.surface, error))
        return BLAME(error, c->scene.name);
    for (uint32_t f = 0; f < cage->face_count; f++)
        if (burnish_surface_get_face(c->scene.surface, f, NULL, 0) != cage->face_sizes[f])
            return FAIL(error, INPUT, "%s needs repairs, which the two would make differently",
                        c->scene.name);
    start_report(c, report);
    if (!burnish_pose_create(c->scene.surface, &c->pose, error) ||
        !burnish_pose_update(c->pose, &c->update, error) || !compare_on_cpu(c, error) ||
        (!c->options.cpu_only && !compare_frames(c, report, error)))
        return false;
    if (!c->options.json)
        print_table(c, report);
    return !c->options.json || json_print(report, error);
}

int main(int argc, char **argv) {
    static contest c;
    burnish_error error = {.message = "too many arguments"};
    char bench[] = "bench", *arguments[32] = {argv[0], bench}; /* whose options this takes */
    for (int i = 1; i < argc && i < 31; i++)
        arguments[i + 1] = argv[i];
    bool parsed = argc < 31 && parse_options(argc + 1, arguments, &c.options, &error);
    if (!parsed || c.options.help) {
        fprintf(stderr,
                "%s%sUsage: ./run compare [--json] [--cpu-only] [--scheme NAME] [--isolate N] "
                "[--sharp-creases] MESH\n",
                parsed ? "" : error.message, parsed ? "" : "\n");
        return parsed ? 0 : 2;
    }
    setenv("LP_NUM_THREADS", "0", 0); /* for both of Mesa's software drivers */
    cJSON *report = cJSON_CreateObject();
    bool ok = run(&c, report, &error);
    if (!ok)
        fprintf(stderr, "compare: %s\n", error.message);
    for (size_t i = 0; i < c.rival_count; i++)
        osd_patches_destroy(c.rivals[i].patches);
    burnish_pose_destroy(c.pose);
    scene_close(&c.scene);
    cJSON_Delete(report);
    return !ok;
}
