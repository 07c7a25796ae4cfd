#include "compare.h"

#include <burnish/patches.h>
#include <malloc.h>
#include <math.h>
#include <stdlib.h>

enum { SAMPLES = 64 };

typedef struct work {
    contest *contest;
    int isolation;
    osd_faces *faces;
    burnish_tessellation *tessellation;
    float *vertices, uvs[2 * SAMPLES];
    burnish_sample samples[SAMPLES];
} work;

static void their_setup(void *context) {
    const work *w = context;
    osd_patches_destroy(osd_patches_create(&w->contest->desc.cage, isolations[w->isolation]));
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
    const work *w = context;
    osd_patches_update(w->contest->theirs[w->isolation]);
}

static void our_update(void *context) {
    const contest *c = ((work *)context)->contest;
    burnish_pose_update(c->pose, &c->update, NULL);
}

static void their_evaluate(void *context) {
    work *w = context;
    for (uint32_t f = 0; f < w->contest->desc.cage.face_count; f++)
        osd_faces_evaluate(w->faces, f, w->uvs, SAMPLES, w->samples);
}

/* Bfr starts from the cage's vertices, so this and the next include an update. */
static void our_evaluate(void *context) {
    work *w = context;
    our_update(w);
    for (uint32_t f = 0; f < w->contest->desc.cage.face_count; f++)
        burnish_pose_evaluate(w->contest->pose, f, 0, w->uvs, SAMPLES, w->samples, NULL);
}

static void their_tessellate(void *context) {
    osd_faces_tessellate(((work *)context)->faces);
}

static void our_tessellate(void *context) {
    work *w = context;
    burnish_vertices into = {
        .positions = w->vertices, .normals = w->vertices + 3, .stride = sizeof(float[6])};
    our_update(w);
    burnish_tessellation_write(w->tessellation, w->contest->pose, &into, NULL);
}

static double distance_along_normal(const burnish_sample *limit, const float *p) {
    double along = 0, area = 1e-300;
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3, k = (i + 2) % 3;
        double n = (double)limit->du[j] * limit->dv[k] - (double)limit->du[k] * limit->dv[j];
        along += n * (p[i] - limit->position[i]);
        area += n * n;
    }
    return fabs(along) / sqrt(area);
}

/* From the Catmull-Clark limit surface, as shares of the diagonal. */
static void measure_distances(work *w) {
    contest *c = w->contest;
    uint32_t faces = c->desc.cage.face_count;
    osd_faces *exact = osd_faces_create(&c->desc.cage, 10, 1);
    double most[ISOLATIONS + 1] = {0}, sum[ISOLATIONS + 1] = {0};
    for (uint32_t f = 0; f < faces; f++) {
        burnish_sample limit[SAMPLES];
        osd_faces_evaluate(exact, f, w->uvs, SAMPLES, limit);
        burnish_pose_evaluate(c->pose, f, 0, w->uvs, SAMPLES, w->samples, NULL);
        for (size_t i = 0; i < SAMPLES; i++)
            for (int who = ISOLATIONS; who >= 0; who--) {
                if (who < ISOLATIONS)
                    osd_patches_point(c->theirs[who], f, &w->uvs[2 * i], w->samples[i].position);
                double gap = distance_along_normal(&limit[i], w->samples[i].position);
                most[who] = fmax(most[who], gap / c->scene.diagonal);
                sum[who] += gap / c->scene.diagonal;
            }
    }
    for (int who = 0; who <= ISOLATIONS; who++) {
        cJSON *to = who < ISOLATIONS ? c->listed[who] : c->ours;
        json_add_number(to, "limit_distance_max", most[who]);
        json_add_number(to, "limit_distance_mean", sum[who] / faces / SAMPLES);
    }
    osd_faces_destroy(exact);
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

bool compare_on_cpu(contest *c, burnish_error *error) {
    static work w;
    w.contest = c;
    for (size_t i = 0; i < SAMPLES; i++) { /* spread evenly, but on no grid */
        w.uvs[2 * i] = (float)fmod(0.5 + 0.7548776662 * (double)i, 1);
        w.uvs[2 * i + 1] = (float)fmod(0.5 + 0.5698402910 * (double)i, 1);
    }
    const burnish_surface_info *info = burnish_surface_get_info(c->scene.surface);
    add_sizes(c->ours, info->patch_count, (double)(info->surface_bytes + info->pose_bytes),
              sizeof(float[4]) * burnish_surface_get_patches(c->scene.surface)->point_count);
    for (int i = 0; i < ISOLATIONS; i++) {
        double before = heap_bytes();
        c->theirs[i] = osd_patches_create(&c->desc.cage, isolations[i]);
        add_sizes(c->listed[i], osd_patches_count(c->theirs[i]), heap_bytes() - before,
                  osd_patches_upload_bytes(c->theirs[i]));
        w.isolation = i;
        race(c, "setup", i, (runner){their_setup, &w}, (runner){our_setup, &w});
        race(c, "update", i, (runner){their_update, &w}, (runner){our_update, &w});
    }
    measure_distances(&w);

    if (!burnish_tessellation_create(c->scene.surface, &(burnish_tessellation_desc){SEGMENTS},
                                     &w.tessellation, error))
        return false;
    w.vertices =
        malloc(burnish_tessellation_get_info(w.tessellation)->vertex_count * sizeof(float[6]));
    w.faces = osd_faces_create(&c->desc.cage, 0, SEGMENTS);
    bool ok = HAVE(error, w.vertices);
    if (ok) {
        race(c, "evaluate", -1, (runner){their_evaluate, &w}, (runner){our_evaluate, &w});
        race(c, "tessellate", -1, (runner){their_tessellate, &w}, (runner){our_tessellate, &w});
    }
    osd_faces_destroy(w.faces);
    free(w.vertices);
    burnish_tessellation_destroy(w.tessellation);
    return ok;
}
