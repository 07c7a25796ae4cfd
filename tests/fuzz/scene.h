/* Whatever a reader accepts must pose, and be a cage that the core accepts or refuses for its
 * topology. Whatever it refuses must get an error that names the file. */
#ifndef TESTS_FUZZ_SCENE_H
#define TESTS_FUZZ_SCENE_H

#include <burnish/io.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static inline int read_and_pose(const char *path, const uint8_t *bytes, size_t size) {
    enum { MOST_FACES_TO_BUILD = 10000 };
    burnish_model_desc desc = {.path = path,
                               .data = bytes,
                               .size = size,
                               .weld = size & 1,
                               .quads = size & 2 ? BURNISH_QUADS_RECOVER : BURNISH_QUADS_AUTO,
                               .crease_angle = size & 4 ? 30 : 0,
                               .hard_edges =
                                   size & 8 ? BURNISH_HARD_EDGES_CREASE : BURNISH_HARD_EDGES_IGNORE,
                               .own_readers_only = true,
                               .confined = true,
                               .max_faces = 100000,
                               .max_texels = BURNISH_USUAL_TEXELS,
                               .normals = size & 16,
                               .group_materials = size & 16,
                               .all_uvs = size & 32,
                               .keep_instances = size & 64};
    burnish_model *model;
    burnish_player *player = NULL;
    burnish_surface *surface = NULL;
    burnish_error error = {BURNISH_ERROR_NONE};
    bool fine = burnish_model_load(&desc, &model, &error) ||
                (error.kind != BURNISH_ERROR_NONE && strstr(error.message, path));
    if (model) {
        const burnish_model_info *info = burnish_model_get_info(model);
        fine = burnish_player_create(model, &player, &error) &&
               burnish_player_pose(player, 0, 0.1 * (double)(size % 16)) &&
               (info->cage.face_count > MOST_FACES_TO_BUILD ||
                burnish_surface_create(&(burnish_surface_desc){.cage = info->cage}, &surface,
                                       &error) ||
                error.kind == BURNISH_ERROR_INPUT);
    }
    if (!fine) {
        fprintf(stderr, "%s\n", error.message);
        abort();
    }
    burnish_surface_destroy(surface);
    burnish_player_destroy(player);
    burnish_model_destroy(model);
    return 0;
}

#endif
