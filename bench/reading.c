/* Our readers of FBX and glTF against Assimp. Its side is only the import, with no processing; ours
 * is the whole load, with welding, quads and the rest pose. */
#include "cli/statistics.h"
#include "studies.h"

#include <assimp/cimport.h>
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

bool study_reading(const options *o, burnish_error *error) {
    struct stat file;
    if (!o->mesh || stat(o->mesh, &file) != 0)
        return FAIL(error, "give an FBX or a glTF file");
    meter memory = {0};
    burnish_model_desc desc = {
        .path = o->mesh, .allocator = {allocate, release, &memory}, .own_readers_only = true};
    double ours[ROUNDS], ratios[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        burnish_model *model;
        double start = seconds_now();
        if (!burnish_model_load(&desc, &model, error))
            return false;
        burnish_model_destroy(model);
        ours[round] = seconds_now() - start;
        const struct aiScene *scene = aiImportFile(o->mesh, 0);
        if (!scene)
            return FAIL(error, "%s: Assimp cannot read it", o->mesh);
        aiReleaseImport(scene);
        ratios[round] = (seconds_now() - start - ours[round]) / ours[round];
    }
    printf("%s: %.2f MB in %.2f ms; Assimp takes %.2f times as long; our peak is %.1f times the "
           "file\n",
           o->mesh, 1e-6 * (double)file.st_size, 1e3 * percentile(ours, ROUNDS, 50),
           percentile(ratios, ROUNDS, 50), (double)memory.peak / (double)file.st_size);
    return true;
}
