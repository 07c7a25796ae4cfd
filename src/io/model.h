/* A model, as readers and passes build it. */
#ifndef BURNISH_IO_MODEL_H
#define BURNISH_IO_MODEL_H

#include "base/error.h"
#include "base/keys.h"
#include "io/rig/rig.h"

enum { MAX_MATERIALS = 16384, MAX_CLIPS = 16384 };

/* The remedy for a model that is too large. */
#define IN_PARTS "; export it in parts, or a coarser cage"

/* Beyond this, sums of floats overflow. */
#define LARGEST_COORDINATE 1e30

/* The sharpness that never wears off. */
#define FULLY_SHARP 10.0f

enum { MORE_UV_SETS = 3 };
typedef enum attribute_kind {
    UVS,
    COLORS,
    NORMALS,
    MORE_UVS,
    ATTRIBUTE_KINDS = MORE_UVS + MORE_UV_SETS
} attribute_kind;

static inline size_t attribute_width(attribute_kind kind) {
    return kind == NORMALS ? 3 : kind == COLORS ? 4 : 2;
}

typedef LIST(float) float_list;
typedef LIST(uint32_t) index_list;

/* The faces of a model, or of one of its meshes. While a file is read, the optional lists may stop
 * short: the rest of their corners have BURNISH_NONE, and the rest of their faces 0. */
typedef struct faces {
    index_list sizes, labels;
    index_list smoothing; /* optional: SMOOTHING_UNKNOWN, SMOOTHING_OFF or a group */
    index_list flags;     /* optional: burnish_face_flag */
    index_list objects;   /* optional: one of the rig's */

    /* For each corner: its vertex, and optionally its place among the model's `values`. */
    index_list vertices, attributes[ATTRIBUTE_KINDS];

    LIST(burnish_crease) creases;
    LIST(burnish_crease) hard_edges; /* those that the file lists */
    LIST(burnish_corner) corners;
} faces;

#define SMOOTHING_UNKNOWN 0u
#define SMOOTHING_OFF BURNISH_NONE

/* What is needed only while a model loads. */
typedef struct loading {
    pool memory;
    const burnish_model_desc *desc;
    bool has_polygons;   /* as they were modelled, though its format has only triangles */
    bool only_clips;     /* it need not have faces */
    uint64_t bytes_read; /* for the budget */
    bool from_blender;   /* which has habits of its own */

    key_set known; /* of paths.c and maps.c: hashes of names and contents */
    LIST(const char *) known_texts;
    uint32_t tile_sets;
    LIST(const char *) ignored;
    index_list mirrored; /* optional, for each face: an instance has reversed it */
} loading;

struct burnish_model {
    pool memory;
    loading *loading;
    const char *path;
    float_list positions; /* at rest */
    index_list vertex_labels;
    faces faces;
    float_list values[ATTRIBUTE_KINDS];
    bool wants_normals;
    bool wants_shading;     /* smoothing too, which serves only to find hard edges */
    bool smoothing_is_mask; /* faces then join smoothly if their groups share a bit */

    LIST(burnish_material) materials;
    LIST(burnish_part) parts;
    LIST(burnish_clip) clips;
    LIST(burnish_repeat) repeats;
    LIST(const char *) warnings, files, joint_nodes, joint_names, shape_names;
    key_set clip_names;
    uint64_t allowance; /* bytes that the file may still unpack to */
    rig rig;
    LIST(burnish_model *) clip_sources; /* which hold the keys of their clips */
    burnish_model_info info;
};

static inline uint32_t model_vertex_count(const burnish_model *model) {
    return (uint32_t)(model->positions.count / 3);
}

/* These leave a failure to allocate in model->memory.failed. */
void burnish__warn(burnish_model *model, const char *format, ...) PRINTF_LIKE(2, 3);
/* The faces that are added next belong to this group and material. */
void burnish__start_part(burnish_model *model, const char *group, uint32_t material);
/* Remembers a file that the model depends on. */
void burnish__note_file(burnish_model *model, const char *path);

/* Names something in the file that no reader used, and that is not known to be harmless. All such
 * names go into one warning at the end. */
void burnish__ignore(burnish_model *model, const char *within, const char *name, size_t length);
void burnish__warn_of_ignored(burnish_model *model);
/* Whether a name is in a list that has a space after each. A * ends a name that is only a start. */
bool burnish__is_among(const char *list, const char *name, size_t length);

/* Follows the habits of the program that a file names as its writer. */
void burnish__note_writer(burnish_model *model, const char *text, size_t length);

/* Returns it, grey and untextured, or NULL. Check the count against MAX_MATERIALS first. */
burnish_material *burnish__add_material(burnish_model *model, const char *name);

/* Makes a clip of the tracks from `first_track` on. Its name is made unique. */
bool burnish__add_clip(burnish_model *model, const char *name, double start, double seconds,
                       size_t first_track, burnish_error *error);

/* Compression and sharing let a small file describe a vast model. So each byte that is read allows
 * some more to be unpacked, and readers pay for what they unpack or repeat. */
void burnish__allow(burnish_model *model, size_t bytes_read);
bool burnish__spend(burnish_model *model, double bytes, burnish_error *error);

/* The most faces that the budget allows. */
uint64_t burnish__face_budget(const burnish_model *model);
bool burnish__check_faces(const burnish_model *model, double count, burnish_error *error);

/* A round point near the middle of a box, or zero if that is near enough for floats. */
void burnish__choose_origin(const double *low, const double *high, double *origin);

/* Extends a list to `count` items. */
bool burnish__pad(pool *memory, index_list *list, size_t count, uint32_t with);

/* A file's bytes, padded as text. They are the reader's to change. */
typedef struct file_bytes {
    char *at;
    size_t size;
} file_bytes;

/* The readers. The caller adds the path to an error, and reports any pool that has failed. */
bool burnish__read_fbx(burnish_model *model, const burnish_model_desc *desc, file_bytes file,
                       pool *scratch, burnish_error *error);
/* Fails with `*for_assimp` set if only Assimp can read the file. */
bool burnish__read_gltf(burnish_model *model, const burnish_model_desc *desc, file_bytes file,
                        pool *scratch, bool *for_assimp, burnish_error *error);
bool burnish__read_with_assimp(burnish_model *model, const burnish_model_desc *desc, pool *scratch,
                               burnish_error *error);

/* Adds the clips of `source`, and keeps that for as long as the model. */
bool burnish__borrow_clips(burnish_model *model, burnish_model *source, const char *file,
                           burnish_error *error);

/* From desc->data, or else from `path`. `at` is NULL on failure. */
file_bytes burnish__model_bytes(burnish_model *model, const char *path,
                                const burnish_model_desc *desc, pool *scratch,
                                burnish_error *error);

#endif
