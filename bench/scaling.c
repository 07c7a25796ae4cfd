/* How time and memory grow with the number of faces, and with valence. Each cage is made as OBJ
 * text in memory, so the reader is timed too. */
#include "cli/statistics.h"
#include "studies.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { ROUNDS = 5 };

/* A torus of quads, on which every ninth face is raised to make irregular vertices. */
static burnish_scheme scheme_of(const options *o) {
    return o->scheme.at[0] == SCHEME_AUTO ? BURNISH_BI3 : (burnish_scheme)o->scheme.at[0];
}

static void write_studded_torus(FILE *obj, unsigned faces) {
    unsigned size = 3 * (unsigned)lround(sqrt(faces / 13.0)), count = size * size;
    for (unsigned lift = 0; lift < 2; lift++)
        for (unsigned i = 0; i < count; i++) {
            unsigned column = i % size, row = i / size;
            double a = 2 * M_PI * column / size, b = 2 * M_PI * row / size, r = 1 + 0.01 * lift;
            if (!lift || (column % 3 < 2 && row % 3 < 2))
                fprintf(obj, "v %.6f %.6f %.6f\n", (3 + r * cos(b)) * cos(a),
                        (3 + r * cos(b)) * sin(a), r * sin(b));
        }
    for (unsigned i = 0; i < count; i++) {
        unsigned column = i % size, row = i / size, low[4], high[4];
        for (unsigned k = 0; k < 4; k++) {
            unsigned x = (column + (k == 1 || k == 2)) % size, y = (row + k / 2) % size;
            low[k] = 1 + x + size * y;
            high[k] = 1 + count + x - x / 3 + size / 3 * 2 * (y - y / 3);
        }
        bool raised = column % 3 == 0 && row % 3 == 0;
        const unsigned *top = raised ? high : low;
        fprintf(obj, "f %u %u %u %u\n", top[0], top[1], top[2], top[3]);
        for (unsigned k = 0; raised && k < 4; k++)
            fprintf(obj, "f %u %u %u %u\n", low[k], low[(k + 1) % 4], high[(k + 1) % 4], high[k]);
    }
}

/* Two poles, each with this many quads round it. */
static void write_spindle(FILE *obj, unsigned valence) {
    unsigned ring = 2 * valence;
    fputs("v 0 0 1\nv 0 0 -1\n", obj);
    for (unsigned i = 0; i < ring; i++)
        fprintf(obj, "v %.7f %.7f %.1f\n", cos(2 * M_PI * i / ring), sin(2 * M_PI * i / ring),
                i % 2 ? -0.1 : 0.1);
    for (unsigned i = 0; i < ring; i += 2)
        fprintf(obj, "f 1 %u %u %u\nf 2 %u %u %u\n", 3 + i, 4 + i, 3 + (i + 2) % ring,
                3 + (i + 3) % ring, 3 + (i + 2) % ring, 4 + i);
}

/* Times reading, set-up and an update. */
static bool time_once(const options *o, burnish_model_desc file, double *seconds,
                      burnish_surface_info *info, burnish_error *error) {
    burnish_model *model = NULL;
    burnish_surface *surface = NULL;
    burnish_pose *pose = NULL;
    double start = seconds_now();
    if (!burnish_model_load(&file, &model, error))
        return false;
    seconds[0] = seconds_now() - start;
    burnish_surface_desc desc = {.cage = burnish_model_get_info(model)->cage,
                                 .scheme = scheme_of(o)};
    burnish_update update = {.positions = desc.cage.positions};
    bool ok = burnish_surface_create(&desc, &surface, error);
    seconds[1] = seconds_now() - start - seconds[0];
    ok = ok && burnish_pose_create(surface, &pose, error) &&
         burnish_pose_update(pose, &update, error);
    start = seconds_now();
    ok = ok && burnish_pose_update(pose, &update, error);
    seconds[2] = seconds_now() - start;
    if (ok)
        *info = *burnish_surface_get_info(surface);
    burnish_pose_destroy(pose);
    burnish_surface_destroy(surface);
    burnish_model_destroy(model);
    return ok;
}

static bool print_row(const options *o, void (*write)(FILE *, unsigned), unsigned size,
                      burnish_error *error) {
    char *text = NULL;
    burnish_model_desc file = {.path = "generated.obj"};
    FILE *obj = open_memstream(&text, &file.size);
    if (!HAVE(error, obj))
        return false;
    write(obj, size);
    bool ok = fclose(obj) == 0 || FAIL_MEMORY(error);
    file.data = text;
    double times[3][ROUNDS], once[3] = {0};
    burnish_surface_info info;
    for (int round = 0; ok && round < ROUNDS; round++) {
        ok = time_once(o, file, once, &info, error);
        for (int i = 0; i < 3; i++)
            times[i][round] = once[i];
    }
    if (ok)
        printf("%8u %8u %10.0f %10.0f %10.1f %6.0f\n", write == write_spindle ? size : 5,
               info.face_count, 1e-6 * (double)file.size / percentile(times[0], ROUNDS, 50),
               1e9 * percentile(times[1], ROUNDS, 50) / info.face_count,
               1e9 * percentile(times[2], ROUNDS, 50) / info.face_count,
               (double)(info.surface_bytes + info.pose_bytes) / info.face_count);
    free(text);
    return ok;
}

bool study_scaling(const options *o, burnish_error *error) {
    printf("%s; the last three columns are for one face\n"
           " valence    faces  read MB/s  set-up ns  update ns  bytes\n",
           scheme_names[scheme_of(o)]);
    const unsigned faces[] = {100000, 300000, 1000000}, valences[] = {360, 3600, 36000};
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(faces); i++)
        ok = print_row(o, write_studded_torus, faces[i], error);
    for (size_t i = 0; ok && i < COUNT_OF(valences); i++)
        ok = print_row(o, write_spindle, valences[i], error);
    return ok;
}
