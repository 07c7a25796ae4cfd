#include "compare.h"

#include <burnish/patches.h>
#include <malloc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SAMPLES = 64, EXACT_DEPTH = 10 };

typedef struct work {
    contest *contest;
    void *points;
    osd_faces *faces;
    burnish_tessellation *tessellation;
    float *vertices, *their_vertices, uvs[2 * SAMPLES];
    burnish_sample samples[SAMPLES];
} work;

typedef struct setting_up {
    const burnish_cage *cage;
    osd_setting setting;
} setting_up;

static void their_setup(void *context) {
    const setting_up *s = context;
    osd_patches_destroy(osd_patches_create(s->cage, s->setting));
}

static void our_setup(void *context) {
    burnish_surface *surface;
    burnish_pose *pose;
    burnish_surface_create(&((work *)context)->contest->desc, &surface, NULL);
    burnish_pose_create(surface, &pose, NULL);
    burnish_pose_destroy(pose);
    burnish_surface_destroy(surface);
}

static void their_update(void *context) {
    osd_patches_use_loop(context, false);
    osd_patches_update(context);
}

static void their_loop(void *context) {
    osd_patches_use_loop(context, true);
    osd_patches_update(context);
}

/* As drawing does it. */
static void our_update_into(void *context) {
    const work *w = context;
    burnish_pose_update_into(w->contest->pose, &w->contest->update, w->points, NULL);
}

static void our_update(void *context) {
    const contest *c = ((work *)context)->contest;
    burnish_pose_update(c->pose, &c->update, NULL);
}

static void their_evaluate(void *context) {
    work *w = context;
    for (uint32_t f = 0; f < w->contest->desc.cage.face_count; f++)
        osd_faces_evaluate(w->faces, f, 0, w->uvs, SAMPLES, w->samples);
}

/* Bfr starts from the cage's vertices, so this and the next include an update. */
static void our_evaluate(void *context) {
    work *w = context;
    our_update(w);
    for (uint32_t f = 0; f < w->contest->desc.cage.face_count; f++)
        burnish_pose_evaluate(w->contest->pose, f, 0, w->uvs, SAMPLES, w->samples, NULL);
}

static void their_tessellate(void *context) {
    const work *w = context;
    osd_faces_tessellate(w->faces, w->their_vertices);
}

static void our_tessellate(void *context) {
    work *w = context;
    burnish_vertices into = {
        .positions = w->vertices, .normals = w->vertices + 3, .stride = sizeof(float[6])};
    our_update(w);
    burnish_tessellation_write(w->tessellation, w->contest->pose, &into, NULL);
}

/* From the Catmull-Clark limit surface, as shares of the diagonal: of their patches, or else of
 * their Bfr surfaces, or else of a pose. */
static double measure_distance(work *w, osd_patches *patches, osd_faces *faces,
                               const burnish_pose *pose, cJSON *to) {
    const contest *c = w->contest;
    double most = 0, sum = 0;
    for (uint32_t f = 0; f < c->desc.cage.face_count; f++) {
        if (faces)
            osd_faces_evaluate(faces, f, 0, w->uvs, SAMPLES, w->samples);
        else if (!patches)
            burnish_pose_evaluate(pose, f, 0, w->uvs, SAMPLES, w->samples, NULL);
        for (size_t i = 0; i < SAMPLES; i++) {
            if (patches)
                osd_patches_point(patches, f, &w->uvs[2 * i], w->samples[i].position);
            double gap =
                distance_along_normal(&c->limit[(size_t)f * SAMPLES + i], w->samples[i].position) /
                c->scene.diagonal;
            most = fmax(most, gap);
            sum += gap;
        }
    }
    if (to) {
        json_add_number(to, "limit_distance_max", most);
        json_add_number(to, "limit_distance_mean", sum / c->desc.cage.face_count / SAMPLES);
    }
    return most;
}

static work start_work(contest *c) {
    work w = {.contest = c};
    for (size_t i = 0; i < SAMPLES; i++) { /* spread evenly, but on no grid */
        w.uvs[2 * i] = (float)fmod(0.5 + 0.7548776662 * (double)i, 1);
        w.uvs[2 * i + 1] = (float)fmod(0.5 + 0.5698402910 * (double)i, 1);
    }
    return w;
}

static void go_to_rest(contest *c) {
    memcpy(c->positions, c->scene.info->cage.positions,
           c->desc.cage.vertex_count * sizeof(float[3]));
}

double distance_at_rest(contest *c, osd_patches *patches) {
    work w = start_work(c);
    go_to_rest(c);
    osd_patches_update(patches);
    return measure_distance(&w, patches, NULL, NULL, NULL);
}

static double heap_bytes(void) {
    struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd);
}

static void add_sizes(cJSON *to, size_t patches, double memory, size_t upload) {
    json_add_number(to, "patches", (double)patches);
    json_add_number(to, "memory_bytes", memory);
    json_add_number(to, "upload_bytes", (double)upload);
}

void name_setting(osd_setting setting, char name[64]) {
    snprintf(name, 64, "isolation %d, %s caps, %s", setting.isolation,
             setting.b_spline_caps ? "B-spline" : "Gregory",
             setting.factorized ? "factorized" : "by levels");
}

static void add_rival(work *w, osd_setting setting, double allowed) {
    contest *c = w->contest;
    double before = heap_bytes();
    rival made = {.setting = setting, .patches = osd_patches_create(&c->desc.cage, setting)};
    made.memory = heap_bytes() - before;
    osd_patches_update(made.patches);
    made.distance = measure_distance(w, made.patches, NULL, NULL, NULL);
    if (made.distance > allowed && setting.isolation < EXACT_DEPTH) {
        osd_patches_destroy(made.patches);
        return;
    }
    name_setting(setting, made.name);
    cJSON *listed = json_append_object(c->theirs);
    json_add_text(listed, "name", made.name);
    json_add_number(listed, "isolation", setting.isolation);
    add_sizes(listed, osd_patches_count(made.patches), made.memory,
              osd_patches_upload_bytes(made.patches));
    measure_distance(w, made.patches, NULL, NULL, listed);
    c->rivals[c->rival_count++] = made;
}

/* For each kind of cap, the least isolation that is accurate enough, with both kinds of stencil. */
static void race_patches(work *w, double allowed) {
    contest *c = w->contest;
    bool all_quads = true;
    for (uint32_t f = 0; f < c->desc.cage.face_count; f++)
        all_quads &= c->desc.cage.face_sizes[f] == 4;
    for (int b_spline = 0; b_spline < 2; b_spline++) {
        size_t found = c->rival_count;
        int isolation = all_quads ? -1 : 0;
        while (c->rival_count == found)
            add_rival(w, (osd_setting){++isolation, b_spline, false, false}, allowed);
        if (isolation > 1) /* below that the two kinds are the same */
            add_rival(w, (osd_setting){isolation, b_spline, true, false}, INFINITY);
    }
    setting_up contexts[MOST_RIVALS];
    entrant setups[MOST_RIVALS], updates[2 * MOST_RIVALS];
    char names[MOST_RIVALS][96];
    for (size_t i = 0; i < c->rival_count; i++) {
        const rival *r = &c->rivals[i];
        contexts[i] = (setting_up){&c->desc.cage, r->setting};
        setups[i] = (entrant){{their_setup, &contexts[i]}, r->name, r->distance};
        snprintf(names[i], sizeof names[i], "%s, a vector loop", r->name);
        updates[2 * i] = (entrant){{their_update, r->patches}, r->name, r->distance};
        updates[2 * i + 1] = (entrant){{their_loop, r->patches}, names[i], r->distance};
    }
    race(c, "setup", setups, c->rival_count, (runner){our_setup, w});
    race(c, "update", updates, 2 * c->rival_count, (runner){our_update_into, w});
    for (size_t i = 0; i < c->rival_count; i++) { /* for the frames */
        c->rivals[i].loops = fastest(c, &updates[2 * i], 2) == 1;
        osd_patches_use_loop(c->rivals[i].patches, c->rivals[i].loops);
    }
}

/* Uniform steps race whatever their distance, since it is what many hosts use. They make only
 * powers of two, so they take the first that is fine enough. The winner is kept for the frames,
 * unless it would draw more triangles than ours. */
static void race_tessellation(work *w, entrant by_bfr) {
    contest *c = w->contest;
    int steps = 1;
    while (1u << steps < c->segments)
        steps++;
    osd_patches *tables[2] = {NULL, NULL};
    for (int i = 0; i < 2; i++)
        tables[i] = osd_patches_create(&c->desc.cage,
                                       (osd_setting){steps, .factorized = i == 1, .uniform = true});
    go_to_rest(c);
    const double uniform = osd_uniform_distance(&c->desc.cage, steps) / c->scene.diagonal;
    const entrant ways[] = {
        by_bfr,
        {{their_update, tables[0]}, "uniform stencils by levels, with normals", uniform},
        {{their_update, tables[1]}, "uniform factorized stencils, with normals", uniform},
        {{their_loop, tables[0]},
         "uniform stencils by levels, a vector loop, with normals",
         uniform},
        {{their_loop, tables[1]},
         "uniform factorized stencils, a vector loop, with normals",
         uniform}};
    const entrant *won =
        &ways[race(c, "tessellate", ways, COUNT_OF(ways), (runner){our_tessellate, w})];
    json_add_number(cJSON_GetObjectItem(c->settings, "tessellate"), "uniform_level", 1u << steps);
    if (1u << steps != c->segments) {
        warn("OpenSubdiv's uniform stencils cannot make %u segments; in tessellate they make %u, "
             "and its vertices in the frames are Bfr's",
             c->segments, 1u << steps);
        won = ways;
    }
    c->vertices = (their_vertices){.distance = won->distance};
    snprintf(c->vertices.name, sizeof c->vertices.name, "%s", won->name);
    if (won == ways) {
        c->vertices.faces = w->faces;
        w->faces = NULL;
    } else {
        c->vertices.uniform = won->runner.context;
        osd_patches_use_loop(c->vertices.uniform, won->runner.run == their_loop);
    }
    for (int i = 0; i < 2; i++)
        if (tables[i] != c->vertices.uniform)
            osd_patches_destroy(tables[i]);
}

/* Distances are measured at rest, so this comes before any race. */
static double find_bfr(work *w, double allowed, char name[32]) {
    const contest *c = w->contest;
    double distance = INFINITY;
    for (int depth = 1; distance > allowed && depth <= EXACT_DEPTH; depth++) {
        osd_faces_destroy(w->faces);
        w->faces = osd_faces_create(&c->desc.cage, 0, depth, (int)c->segments);
        distance = measure_distance(w, NULL, w->faces, NULL, NULL);
        snprintf(name, 32, "Bfr, depth %d", depth);
    }
    return distance;
}

static bool race_all(work *w, double allowed, burnish_error *error) {
    char name[32];
    const double distance = find_bfr(w, allowed, name);
    if (!HAVE(error,
              w->their_vertices = malloc(osd_faces_vertex_count(w->faces) * sizeof(float[6]))))
        return false;
    race_patches(w, allowed);
    race(w->contest, "evaluate", &(entrant){{their_evaluate, w}, name, distance}, 1,
         (runner){our_evaluate, w});
    race_tessellation(w, (entrant){{their_tessellate, w}, name, distance});
    free(w->their_vertices);
    return true;
}

bool compare_on_cpu(contest *c, burnish_error *error) {
    work w = start_work(c);
    const burnish_surface_info *info = burnish_surface_get_info(c->scene.surface);
    size_t upload = sizeof(float[4]) * burnish_surface_get_patches(c->scene.surface)->point_count;
    add_sizes(c->ours, info->patch_count, (double)(info->surface_bytes + info->pose_bytes), upload);
    if (!burnish_tessellation_create(c->scene.surface, &(burnish_tessellation_desc){c->segments},
                                     &w.tessellation, error))
        return false;
    w.vertices =
        malloc(burnish_tessellation_get_info(w.tessellation)->vertex_count * sizeof(float[6]));
    c->limit = malloc((size_t)c->desc.cage.face_count * SAMPLES * sizeof *c->limit);
    w.points = aligned_alloc(sizeof(float[4]), upload);
    burnish_surface *yardstick = NULL;
    burnish_pose *yardstick_pose = NULL;
    bool ok = HAVE(error, w.vertices) && HAVE(error, c->limit) && HAVE(error, w.points) &&
              burnish_surface_create(&c->yardstick, &yardstick, error) &&
              burnish_pose_create(yardstick, &yardstick_pose, error) &&
              burnish_pose_update(yardstick_pose, &c->update, error);
    if (ok) {
        w.faces = osd_faces_create(&c->desc.cage, 0, EXACT_DEPTH, 1);
        for (uint32_t f = 0; f < c->desc.cage.face_count; f++)
            osd_faces_evaluate(w.faces, f, 0, w.uvs, SAMPLES, &c->limit[(size_t)f * SAMPLES]);
        measure_distance(&w, NULL, NULL, c->pose, c->ours);
        double allowed = 2 * measure_distance(&w, NULL, NULL, yardstick_pose, NULL);
        ok = race_all(&w, allowed, error);
    }
    burnish_pose_destroy(yardstick_pose);
    burnish_surface_destroy(yardstick);
    osd_faces_destroy(w.faces);
    free(w.vertices);
    free(w.points);
    burnish_tessellation_destroy(w.tessellation);
    return ok;
}
