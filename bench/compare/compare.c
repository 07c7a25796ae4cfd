/* Burnish against OpenSubdiv, on one cage, in one process, on one thread. */
#include "compare.h"

#include "cli/statistics.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 15 };
const int isolations[ISOLATIONS] = {1, 2, 4};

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

void race(contest *c, const char *key, int isolation, runner theirs, runner ours) {
    bool headline = isolation < 0 || isolation == BEST_ISOLATION;
    size_t rounds = headline ? ROUNDS : ROUNDS / 3;
    double their_times[ROUNDS], our_times[ROUNDS], ratios[ROUNDS];
    for (size_t i = 0; i < rounds; i++) {
        their_times[i] = time_runs(theirs);
        our_times[i] = time_runs(ours);
        ratios[i] = their_times[i] / our_times[i];
    }
    if (isolation >= 0)
        json_add_number(cJSON_GetObjectItem(c->listed[isolation], "ratios"), key,
                        percentile(ratios, rounds, 50));
    if (headline) {
        json_add_number(c->ratios, key, percentile(ratios, rounds, 50));
        json_add_number(c->theirs_ms, key, percentile(their_times, rounds, 50));
        json_add_number(c->ours_ms, key, percentile(our_times, rounds, 50));
    }
}

static void print_table(const contest *c, const cJSON *report) {
    printf("%s: %u faces, %s, creases dropped, one thread\n%s\nVulkan: %s; OpenGL: %s\n\n",
           c->scene.name, c->desc.cage.face_count, json_string(report, "scheme"),
           json_string(report, "cpu"), json_string(report, "device"),
           json_string(report, "opengl"));
    puts("              theirs ms     ours ms   ratio");
    for (const cJSON *row = c->ratios->child; row; row = row->next)
        printf("%-12s %10.4g  %10.4g %7.2f\n", row->string, json_number(c->theirs_ms, row->string),
               json_number(c->ours_ms, row->string), row->valuedouble);
    printf("(static_mesh is our own triangles as a plain mesh)\n\n%-22s %10s", "", "ours");
    for (int i = 0; i < ISOLATIONS; i++)
        printf("  isolation %d", isolations[i]);
    for (const cJSON *row = c->ours->child; row; row = row->next) {
        printf("\n%-22s %10.8g", row->string, row->valuedouble);
        for (int i = 0; i < ISOLATIONS; i++)
            printf(" %12.8g", json_number(c->listed[i], row->string));
    }
    for (const cJSON *row = cJSON_GetObjectItem(c->listed[0], "ratios")->child; row;
         row = row->next) {
        printf("\n%-6s ratio %20s", row->string, "");
        for (int i = 0; i < ISOLATIONS; i++)
            printf(" %12.2f",
                   json_number(cJSON_GetObjectItem(c->listed[i], "ratios"), row->string));
    }
    printf("\n\n%.2f%% of the drawn pixels differ between the two pictures.\n",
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
    cJSON *list = cJSON_AddArrayToObject(report, "theirs");
    for (int i = 0; i < ISOLATIONS; i++) {
        c->listed[i] = json_append_object(list);
        json_add_number(c->listed[i], "isolation", isolations[i]);
        cJSON_AddObjectToObject(c->listed[i], "ratios");
    }
}

static bool run(contest *c, cJSON *report, burnish_error *error) {
    if (!scene_open(&c->scene, &c->options, error))
        return false;
    const burnish_cage *cage = &c->scene.info->cage;
    c->desc = (burnish_surface_desc){.cage = {cage->vertex_count, cage->face_count,
                                              cage->face_sizes, cage->indices, cage->positions},
                                     .scheme = (burnish_scheme)c->options.scheme.at[0]};
    c->update.positions = cage->positions;
    if (!burnish_surface_create(&c->desc, &c->scene.surface, error))
        return BLAME(error, c->scene.name);
    for (uint32_t f = 0; f < cage->face_count; f++)
        if (burnish_surface_get_face(c->scene.surface, f, NULL, 0) != cage->face_sizes[f])
            return FAIL(error, "%s needs repairs, which the two would make differently",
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
        fprintf(stderr, "%s%sUsage: ./run compare [--json] [--cpu-only] [--scheme NAME] MESH\n",
                parsed ? "" : error.message, parsed ? "" : "\n");
        return parsed ? 0 : 2;
    }
    setenv("LP_NUM_THREADS", "0", 0); /* for both of Mesa's software drivers */
    cJSON *report = cJSON_CreateObject();
    bool ok = run(&c, report, &error);
    if (!ok)
        fprintf(stderr, "compare: %s\n", error.message);
    for (int i = 0; i < ISOLATIONS; i++)
        osd_patches_destroy(c.theirs[i]);
    burnish_pose_destroy(c.pose);
    scene_close(&c.scene);
    cJSON_Delete(report);
    return !ok;
}
