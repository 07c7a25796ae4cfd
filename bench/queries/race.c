/* Times an update and its rays on a deforming cage, and rays on a still one, for each side in turn.
 */
#include "race.h"

#include "cli/statistics.h"
#include "io/file.h"
#include "support/nearest.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { OURS, REFITTED, REBUILT, SUBDIVISION, STILL, ENTRANTS };
enum { ROUNDS = 15, ROUND_FRAMES = 4 };

/* From -1 to 1, and the same on every machine. */
static float next_random(uint32_t *state) {
    *state = *state * 1664525 + 1013904223;
    return (float)(*state >> 8) / (1 << 23) - 1;
}

/* From a sphere round the model, toward anywhere in its box or the middle of any face. */
static ray random_ray(const race *r, int aim, uint32_t *state) {
    const scene *s = &r->scene;
    const uint32_t face =
        (uint32_t)((next_random(state) + 1) / 2 * (float)s->info->cage.face_count);
    const float z = next_random(state), angle = (float)PI * next_random(state),
                across = sqrtf(1 - z * z);
    const float outward[3] = {across * cosf(angle), across * sinf(angle), z};
    ray made;
    for (int i = 0; i < 3; i++) {
        const float middle = (s->low[i] + s->high[i]) / 2;
        float to = aim == AT_THE_BOX ? middle + next_random(state) * (s->high[i] - middle) : 0;
        for (uint32_t c = s->corner_starts[face];
             aim == AT_THE_FACES && c < s->corner_starts[face + 1]; c++)
            to += r->poses[0][3 * (size_t)s->info->cage.indices[c] + (size_t)i] /
                  (float)s->info->cage.face_sizes[face];
        made.origin[i] = middle + s->diagonal * outward[i];
        made.direction[i] = to - made.origin[i];
    }
    const float length = (float)sqrt(dot(made.direction, made.direction));
    for (int i = 0; i < 3; i++)
        made.direction[i] /= length;
    return made;
}

/* Returns the part of its time that is Embree's own. */
static double update(race *r, entrant *e, uint32_t frame) {
    const float *positions = r->poses[frame % POSES];
    if (!e->peer.device || e->mesh)
        burnish_pose_update(r->poser.pose, &(burnish_update){.positions = positions}, NULL);
    if (!e->peer.device) {
        burnish_query_update(r->query, r->poser.pose, NULL);
        return 0;
    }
    if (e->mesh)
        burnish_tessellation_write(e->mesh, r->poser.pose,
                                   &(burnish_vertices){.positions = e->peer.positions}, NULL);
    else
        memcpy(e->peer.positions, positions, r->scene.info->cage.vertex_count * sizeof(float[3]));
    const double start = seconds_now();
    peer_commit(&e->peer);
    return seconds_now() - start;
}

static float cast(const race *r, const entrant *e, const ray *one) {
    burnish_hit hit;
    return e->peer.device ? peer_cast(&e->peer, one)
           : burnish_query_ray(r->query, one->origin, one->direction, INFINITY, &hit) ? hit.distance
                                                                                      : INFINITY;
}

static double time_rays(const race *r, const entrant *e, const ray *rays, size_t count) {
    const double start = seconds_now();
    for (size_t i = 0; i < count; i++)
        cast(r, e, &rays[i]);
    return seconds_now() - start;
}

/* The peer's own time leaves out what it takes us to write its vertices. */
enum { UPDATE_TIME, OWN_TIME, FRAME_TIME, STILL_TIME, TIMES };

/* The first frame is not measured, so that no side pays for another's use of the caches. */
static void time_round(race *r, entrant *e, bool moves, const ray *rays, uint32_t round,
                       double times[TIMES][ROUNDS]) {
    for (uint32_t i = 0; moves && i <= ROUND_FRAMES; i++) {
        const uint32_t frame = round * ROUND_FRAMES + i;
        const double start = seconds_now(), share = i ? 1.0 / ROUND_FRAMES : 0;
        const double committing = update(r, e, frame), updating = seconds_now() - start;
        const double casting =
            time_rays(r, e, rays + (size_t)(frame % RAY_SETS) * FRAME_RAYS, FRAME_RAYS);
        times[UPDATE_TIME][round] += share * updating;
        times[FRAME_TIME][round] += share * (updating + casting);
        times[OWN_TIME][round] += share * ((e->mesh ? committing : updating) + casting);
    }
    times[STILL_TIME][round] = time_rays(r, e, rays, RAYS) / RAYS;
}

static double median_of(const double times[ROUNDS], const double *over) {
    double values[ROUNDS];
    for (size_t i = 0; i < ROUNDS; i++)
        values[i] = over ? times[i] / over[i] : times[i];
    return percentile(values, ROUNDS, 50);
}

/* The share of rays that hit at all, or for a peer, that end where ours do. */
static double agreement(race *r, entrant all[ENTRANTS], size_t which, const ray *rays) {
    const float same_place = 0.01f * r->scene.diagonal;
    size_t count = 0;
    update(r, &all[OURS], 0);
    update(r, &all[which], 0);
    for (size_t i = 0; i < RAYS; i++) {
        const float ours = cast(r, &all[OURS], &rays[i]), theirs = cast(r, &all[which], &rays[i]);
        count +=
            which == OURS ? ours < INFINITY : ours == theirs || fabsf(ours - theirs) < same_place;
    }
    return 100.0 * (double)count / RAYS;
}

static void run_heat(race *r, entrant all[ENTRANTS], int aim) {
    const ray *rays = r->rays[aim];
    double times[ENTRANTS][TIMES][ROUNDS] = {{{0}}};
    printf("\nRays at %s; %.0f%% hit\n%-34s %9s %9s %7s %9s %8s %7s %9s\n",
           aim == AT_THE_BOX ? "the box" : "the faces", agreement(r, all, OURS, rays), "",
           "update ms", "frame ms", "ratio", "own ratio", "Mrays/s", "agree", "error");
    for (uint32_t round = 0; round < ROUNDS; round++)
        for (size_t i = 0; i < ENTRANTS; i++)
            time_round(r, &all[i], i != STILL, rays, round, times[i]);
    for (size_t i = 0; i < ENTRANTS; i++) {
        printf("%-34s ", all[i].name);
        if (i == STILL)
            printf("%37s", "");
        else
            printf("%9.3f %9.3f %7.2f %9.2f", 1e3 * median_of(times[i][UPDATE_TIME], NULL),
                   1e3 * median_of(times[i][FRAME_TIME], NULL),
                   median_of(times[i][FRAME_TIME], times[OURS][FRAME_TIME]),
                   median_of(times[i][OWN_TIME], times[OURS][FRAME_TIME]));
        printf(" %8.2f", 1e-6 / median_of(times[i][STILL_TIME], NULL));
        if (i != OURS)
            printf(" %6.2f%% %9.2e", agreement(r, all, i, rays), all[i].error);
        putchar('\n');
    }
}

/* The points lie a hundredth of the diagonal before where rays hit. */
static void time_closest(race *r, entrant *ours) {
    static float points[RAYS][3];
    size_t count = 0;
    update(r, ours, 0);
    for (const ray *one = r->rays[AT_THE_FACES]; one < r->rays[AT_THE_FACES] + RAYS; one++) {
        const float t = cast(r, ours, one) - 0.01f * r->scene.diagonal;
        for (int i = 0; i < 3; i++)
            points[count][i] = one->origin[i] + t * one->direction[i];
        count += t < INFINITY;
    }
    burnish_hit hit;
    const double start = seconds_now();
    for (size_t i = 0; i < count; i++)
        burnish_query_closest(r->query, points[i], INFINITY, &hit);
    printf("\nA closest point takes %.2f microseconds.\n\n",
           1e6 * (seconds_now() - start) / (double)count);
}

static bool prepare(race *r, const options *o, burnish_error *error) {
    if (!scene_open(&r->scene, o, error) || !scene_build(&r->scene, o, error) ||
        !poser_create(&r->poser, &r->scene, error) ||
        !burnish_query_create(r->scene.surface, &r->query, error) ||
        !HAVE(error, r->rays = malloc(AIMS * sizeof *r->rays)))
        return false;
    const size_t bytes = r->scene.info->cage.vertex_count * sizeof(float[3]);
    for (size_t i = 0; i < POSES; i++) {
        if (!HAVE(error, r->poses[i] = malloc(bytes)))
            return false;
        memcpy(r->poses[i], poser_positions(&r->poser, &r->scene, 0, 2.0 * (double)i / POSES),
               bytes);
    }
    uint32_t state = 1;
    for (size_t i = 0; i < (size_t)AIMS * RAYS; i++)
        r->rays[i / RAYS][i % RAYS] = random_ray(r, (int)(i / RAYS), &state);
    return true;
}

static bool run_race(const options *o, burnish_error *error) {
    race r = {.query = NULL};
    entrant all[ENTRANTS] = {{"Burnish"},
                             {"Embree, our triangles, refitted"},
                             {"Embree, our triangles, rebuilt"},
                             {"Embree, its subdivision"},
                             {"Embree, our triangles, built well"}};
    burnish_tessellation *mesh = NULL;
    double measured = 0;
    bool ok = prepare(&r, o, error);
    if (ok) {
        const double start = seconds_now();
        update(&r, &all[OURS], 0);
        printf("%s: %u faces, %s, one thread. The first update takes %.2f ms.\n", r.scene.name,
               r.scene.info->cage.face_count, scheme_names[scene_scheme(&r.scene, o, NULL)],
               1e3 * (seconds_now() - start));
    }
    ok = ok && fit_triangles(&r, &mesh, &measured, error) &&
         fit_subdivision(&r, &all[SUBDIVISION], error);
    for (size_t i = REFITTED; ok && i < ENTRANTS; i++) {
        if (i == SUBDIVISION)
            continue;
        peer_open_triangles(&all[i].peer, burnish_tessellation_get_info(mesh),
                            i == REFITTED  ? RTC_BUILD_QUALITY_REFIT
                            : i == REBUILT ? RTC_BUILD_QUALITY_LOW
                                           : RTC_BUILD_QUALITY_HIGH);
        all[i].mesh = mesh;
        all[i].error = measured;
        update(&r, &all[i], 0);
    }
    if (ok) {
        printf(
            "%u triangles. A frame is an update and %d rays; the ratio is their frame over ours.\n"
            "Their own leaves out the writing of our vertices.\n",
            burnish_tessellation_get_info(mesh)->triangle_count, FRAME_RAYS);
        for (int aim = 0; aim < AIMS; aim++)
            run_heat(&r, all, aim);
        time_closest(&r, &all[OURS]);
    }
    for (size_t i = 0; i < ENTRANTS; i++)
        peer_close(&all[i].peer);
    for (size_t i = 0; i < POSES; i++)
        free(r.poses[i]);
    free(r.rays);
    burnish_tessellation_destroy(mesh);
    burnish_query_destroy(r.query);
    poser_destroy(&r.poser);
    scene_close(&r.scene);
    return ok;
}

/* Without a mesh it takes the car and the armour, where they lie beside the checkout. */
int main(int argc, char **argv) {
    static const char *const usual[] = {SOURCE_DIR "/../shared/meshes/car.obj",
                                        SOURCE_DIR "/../shared/meshes/armor_guy.obj"};
    options o;
    burnish_error error;
    char bench[] = "bench"; /* whose options it takes */
    argv[argc > 1] = bench;
    int status = parse_options(argc, argv, &o, &error) ? 0 : 2;
    const bool takes_usual = !o.mesh && burnish__file_status(usual[0]).exists;
    o.wobble = o.cpu_only = true;
    o.scheme.at[0] = o.scheme.at[0] == SCHEME_AUTO ? BURNISH_CATMULL_CLARK : o.scheme.at[0];
    for (size_t i = 0; !status && i < (takes_usual ? COUNT_OF(usual) : 1); i++) {
        o.mesh = takes_usual ? usual[i] : o.mesh;
        status = !run_race(&o, &error);
    }
    if (status)
        fprintf(stderr, "study: %s\n", error.message);
    return status;
}
