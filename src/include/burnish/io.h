/* Cages from files, their animation, and meshes to files. OBJ has a reader of its own; other
 * formats need a build with Assimp, which allocates for itself and keeps its last error in a
 * global, so load those from one thread at a time. Paths and names are UTF-8. See common.h for
 * conventions, and docs/files.md for what is read. */
#ifndef BURNISH_IO_H
#define BURNISH_IO_H

#include "burnish.h"

#ifdef __cplusplus
extern "C" {
#endif

#define BURNISH_MAX_FILE_BYTES 2147483647u

/* ---- Models --------------------------------------------------------------------------------- */

typedef enum burnish_quads {
    BURNISH_QUADS_AUTO,    /* recover quads if the file is not OBJ and has only triangles */
    BURNISH_QUADS_RECOVER, /* join pairs of triangles in any file */
    BURNISH_QUADS_KEEP     /* leave faces as they are */
} burnish_quads;

typedef struct burnish_model_desc {
    /* A run of # or a %04d in the name of an OBJ file that does not exist stands for the numbers of
     * a sequence, which becomes one clip. */
    const char *path;
    const void *data; /* optional: the file's bytes; `path` then gives its name and format */
    size_t size;

    bool sequence;    /* `path` is the first file of a numbered sequence */
    float frame_rate; /* of a sequence, default 24 */
    bool weld;        /* join an OBJ's coincident vertices, as is always done for other formats */
    burnish_quads quads;
    float crease_angle; /* degrees: make an edge sharp where its faces turn by more; 0 for none */

    burnish_allocator allocator;
} burnish_model_desc;

typedef struct burnish_material {
    const char *name;
    float color[3];           /* linear RGB, for drawing without the texture */
    float tint[3];            /* multiplies the texture */
    const char *texture;      /* a path, or NULL */
    const void *texture_data; /* the bytes of an image file, if the model embeds it */
    size_t texture_size;
} burnish_material;

/* A run of faces with one group and one material. A model's parts cover its faces, in order. */
typedef struct burnish_part {
    const char *group; /* may be empty */
    uint32_t material; /* or BURNISH_NONE */
    uint32_t first_face, face_count;
} burnish_part;

typedef struct burnish_clip {
    const char *name;
    float seconds;
} burnish_clip;

typedef struct burnish_model_info {
    burnish_cage cage; /* with rest positions, and labels in the file's own numbering */

    /* Add this to a position to get the file's coordinates. It is zero unless the model is so far
     * from the origin that floats would lose its detail. */
    double origin[3];

    uint32_t material_count, part_count, clip_count, warning_count;
    const burnish_material *materials;
    const burnish_part *parts;
    const burnish_clip *clips;
    const char *const *warnings; /* sentences, each naming its file */
} burnish_model_info;

typedef struct burnish_model burnish_model;

BURNISH_API bool burnish_model_load(const burnish_model_desc *desc, burnish_model **model,
                                    burnish_error *error);
BURNISH_API void burnish_model_destroy(burnish_model *model);

/* Valid for as long as the model. */
BURNISH_API const burnish_model_info *burnish_model_get_info(const burnish_model *model);

/* The error for an unknown name lists the real ones. */
BURNISH_API bool burnish_model_find_clip(const burnish_model *model, const char *name,
                                         uint32_t *clip, burnish_error *error);

/* ---- Animation ------------------------------------------------------------------------------ */

/* Working memory for posing a model, which must outlive it. */
typedef struct burnish_player burnish_player;

BURNISH_API bool burnish_player_create(const burnish_model *model, burnish_player **player,
                                       burnish_error *error);
BURNISH_API void burnish_player_destroy(burnish_player *player);

/* Returns x, y, z for each vertex, valid until the player's next call. Times outside the clip wrap
 * round. BURNISH_NONE, or any clip that does not exist, gives the rest pose. Never allocates. */
BURNISH_API const float *burnish_player_pose(burnish_player *player, uint32_t clip, double seconds);

/* ---- Writing -------------------------------------------------------------------------------- */

/* A polygon mesh. Each array of indices has an entry for each corner. */
typedef struct burnish_export {
    const char *path; /* ends in .obj or .ply */
    uint32_t vertex_count, face_count;
    const float *positions;
    double origin[3];           /* added to each position */
    const uint32_t *face_sizes; /* NULL if every face is a triangle */
    const uint32_t *indices;

    uint32_t normal_count, uv_count; /* 0 for none */
    const float *normals, *uvs;
    const uint32_t *normal_indices, *uv_indices;

    /* Optional, and written to OBJ only: names for runs of faces, and tags. */
    uint32_t part_count, material_count, crease_count, corner_count;
    const burnish_part *parts;
    const burnish_material *materials;
    const burnish_crease *creases;
    const burnish_corner *corners;

    /* Optional: told the share that is done, now and then. Returning false cancels. */
    bool (*progress)(void *user, double share);
    void *user;
    burnish_allocator allocator;
} burnish_export;

/* Both write under a temporary name and then rename, so a failure leaves any old file whole.
 * Floats read back exactly. */
BURNISH_API bool burnish_write_mesh(const burnish_export *mesh, burnish_error *error);
BURNISH_API bool burnish_write_file(const char *path, const void *data, size_t size,
                                    burnish_error *error);

#ifdef __cplusplus
}
#endif
#endif
