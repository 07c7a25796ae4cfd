/* Burnish against OpenSubdiv, on one cage, in one process, on one thread. */
#include "compare.h"

#include "cli/statistics.h"
#include "posing/poser.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* What every hardware tessellator has. */
enum { MOST_SEGMENTS = 64 };

void take_pose(contest *c, uint32_t number) {
    memcpy(c->positions, c->poses[number % POSES], c->desc.cage.vertex_count * sizeof(float[3]));
    burnish_pose_update(c->pose, &c->update, NULL);
}

static bool make_poses(contest *c, burnish_error *error) {
    const size_t bytes = c->desc.cage.vertex_count * sizeof(float[3]);
    const double seconds = c->scene.clip_count ? c->scene.clip_seconds : 2;
    c->scene.wobble |= !c->scene.clip_count;
    poser p;
    bool ok = poser_create(&p, &c->scene, error) && HAVE(error, c->positions = malloc(bytes));
    for (int i = 0; ok && i < POSES; i++)
        if ((ok = HAVE(error, c->poses[i] = malloc(bytes))))
            memcpy(c->poses[i], poser_positions(&p, &c->scene, 0, seconds * (i + 0.5) / POSES),
                   bytes);
    poser_destroy(&p);
    if (!ok)
        return false;
    c->update.positions = memcpy(c->positions, c->desc.cage.positions, bytes);
    c->desc.cage.positions = c->yardstick.cage.positions = c->positions;
    return scene_rest_pose(&c->scene, &c->rest, error) &&
           scene_rest_pose(&c->scene, &c->pose, error);
}

static void print_table(const contest *c, const cJSON *report) {
    printf("%s: %u faces, %s, %u segments, creases %s, one thread\n%s\n", c->scene.name,
           c->desc.cage.face_count, json_string(report, "scheme"), c->segments,
           c->desc.cage.crease_count ? "kept" : "dropped", json_string(report, "cpu"));
    printf("Our distance from the limit surface is %.2e.\n",
           json_number(c->ours, "limit_distance_max"));
    if (!c->options.cpu_only)
        printf("Vulkan: %s; OpenGL: %s\nFrames are timed by %s. In `frame`, ours is by %s.\n",
               json_string(report, "device"), json_string(report, "opengl"),
               json_string(report, "frame_clock"), json_string(report, "route"));
    printf("\n%-22s %10s  %10s %7s  %-11s  their distance and setting\n", "", "theirs ms",
           "ours ms", "ratio", "quartiles");
    for (const cJSON *row = c->ratios->child; row; row = row->next) {
        const cJSON *setting = cJSON_GetObjectItem(c->settings, row->string);
        const cJSON *spread = cJSON_GetObjectItem(c->spreads, row->string);
        printf("%-22s %10.4g  %10.4g %7.2f  %5.2f %5.2f  %.2e  %s\n", row->string,
               json_number(c->theirs_ms, row->string), json_number(c->ours_ms, row->string),
               row->valuedouble, json_number(spread, "low"), json_number(spread, "high"),
               json_number(setting, "limit_distance_max"), json_string(setting, "name"));
    }
    printf("\n%-24s %12s", "", "ours");
    for (const cJSON *row = c->ours->child; row; row = row->next) {
        printf("\n%-24s %12.8g", row->string, row->valuedouble);
        for (const cJSON *listed = c->theirs->child; listed; listed = listed->next)
            printf(cJSON_HasObjectItem(listed, row->string) ? " %12.8g" : "             ",
                   json_number(listed, row->string));
    }
    printf("\nThe other columns are, in order:\n");
    for (size_t i = 0; i < c->rival_count; i++)
        printf("  %s\n", c->rivals[i].name);
    printf("Distances are the greatest from the limit surface, over the diagonal.\n"
           "Both updates leave some of each Bezier net to the GPU.\n");
    if (!c->options.cpu_only)
        printf("The ceiling is what frame_patches would be if our shaders cost nothing.\n%.2f%% of "
               "the drawn pixels differ between the two pictures.\n",
               100 * json_number(report, "pixels_that_differ"));
}

static void start_report(contest *c, cJSON *report) {
    char name[256];
    json_add_text(report, "mesh", c->scene.name);
    json_add_number(report, "faces", c->desc.cage.face_count);
    json_add_text(report, "scheme", scheme_names[c->desc.scheme]);
    json_add_text(report, "cpu", processor_name(name, sizeof name));
    json_add_number(report, "level", c->segments);
    c->ratios = cJSON_AddObjectToObject(report, "ratios");
    c->spreads = cJSON_AddObjectToObject(report, "quartiles");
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
    c->segments = c->options.level.at[0] ? c->options.level.at[0] : DEFAULT_LEVEL;
    if (!burnish_surface_create(&c->desc, &c->scene.surface, error))
        return BLAME(error, c->scene.name);
    for (uint32_t f = 0; f < cage->face_count; f++)
        if (burnish_surface_get_face(c->scene.surface, f, NULL, 0) != cage->face_sizes[f])
            return FAIL(error, UNSUPPORTED,
                        "%s needs repairs, which the two would make differently", c->scene.name);
    start_report(c, report);
    if (!make_poses(c, error) || !compare_on_cpu(c, error) ||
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
    if (parsed && (c.options.level.count > 1 || c.options.scheme.count > 1 ||
                   c.options.level.at[0] > MOST_SEGMENTS))
        parsed =
            FAIL(&error, ARGUMENT, "give one --scheme, and one --level of up to %d", MOST_SEGMENTS);
    if (!parsed || c.options.help) {
        fprintf(stderr,
                "%s%sUsage: ./run compare [--json] [--cpu-only] [--scheme NAME] [--level N] "
                "[--isolate N] "
                "[--sharp-creases] [--device N] MESH\n"
                "Those options of `burnish bench` that read, shape or animate the mesh apply too. "
                "Its others do nothing here.\n",
                parsed ? "" : error.message, parsed ? "" : "\n");
        return parsed ? 0 : 2;
    }
    setenv("LP_NUM_THREADS", "1", 0); /* for both of Mesa's software drivers */
    cJSON *report = cJSON_CreateObject();
    bool ok = run(&c, report, &error);
    if (!ok)
        fprintf(stderr, "compare: %s\n", error.message);
    for (size_t i = 0; i < c.rival_count; i++)
        osd_patches_destroy(c.rivals[i].patches);
    osd_patches_destroy(c.vertices.uniform);
    osd_faces_destroy(c.vertices.faces);
    for (int i = 0; i < POSES; i++)
        free(c.poses[i]);
    free(c.positions);
    free(c.limit);
    burnish_pose_destroy(c.pose);
    burnish_pose_destroy(c.rest);
    scene_close(&c.scene);
    cJSON_Delete(report);
    return ok ? 0 : error.kind == BURNISH_ERROR_UNSUPPORTED ? NOT_POSSIBLE : 1;
}
