/* Our readers of FBX and glTF against the same load through Assimp, from bytes in memory. Both then
 * weld and recover quads alike, so that part is also timed with the faces kept as they are. */
#include "cli/statistics.h"
#include "studies.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

enum { ROUNDS = 9 };

typedef struct meter {
    size_t bytes, peak;
} meter;

static void *allocate(void *user, size_t size) {
    meter *m = user;
    m->bytes += size;
    m->peak = m->bytes > m->peak ? m->bytes : m->peak;
    return malloc(size);
}

static void release(void *user, void *block, size_t size) {
    ((meter *)user)->bytes -= size;
    free(block);
}

static bool time_load(burnish_model_desc desc, double *seconds, burnish_error *error) {
    burnish_model *model;
    double start = seconds_now();
    bool loaded = burnish_model_load(&desc, &model, error);
    burnish_model_destroy(model);
    *seconds = seconds_now() - start;
    return loaded;
}

static bool print_row(const char *label, burnish_model_desc desc, burnish_error *error) {
    meter memory = {0};
    burnish_model_desc through_assimp = desc;
    through_assimp.through_assimp = true;
    desc.allocator = (burnish_allocator){allocate, release, &memory};
    desc.own_readers_only = true;
    double ours[ROUNDS], ratios[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        if (!time_load(desc, &ours[round], error) ||
            !time_load(through_assimp, &ratios[round], error))
            return false;
        ratios[round] /= ours[round];
    }
    printf("  %-12s %7.2f ms; through Assimp %5.2f times that; peak memory %.1f times the file\n",
           label, 1e3 * percentile(ours, ROUNDS, 50), percentile(ratios, ROUNDS, 50),
           (double)memory.peak / (double)desc.size);
    return true;
}

bool study_reading(const options *o, burnish_error *error) {
    struct stat status;
    FILE *file = o->mesh && stat(o->mesh, &status) == 0 ? fopen(o->mesh, "rb") : NULL;
    if (!file)
        return FAIL(error, INPUT, "give an FBX or a GLB file");
    void *data = malloc((size_t)status.st_size + 1);
    burnish_model_desc desc = {o->mesh, data,
                               .size = data ? fread(data, 1, (size_t)status.st_size, file) : 0};
    fclose(file);
    printf("%s, %.2f MB\n", o->mesh, 1e-6 * (double)desc.size);
    bool ok = HAVE(error, data) && print_row("whole load", desc, error);
    desc.quads = BURNISH_QUADS_KEEP;
    ok = ok && print_row("faces kept", desc, error);
    free(data);
    return ok;
}
