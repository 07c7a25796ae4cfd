/* Cages from files, their animation, and meshes to files. OBJ, FBX and glTF have readers of their
 * own. Other formats need a build with Assimp, which allocates for itself and keeps its last error
 * in a global, so load those from one thread at a time. Paths and names are UTF-8. See common.h for
 * conventions, and docs/files.md for what is read. */
#ifndef BURNISH_IO_H
#define BURNISH_IO_H

#include "burnish.h"

#ifdef __cplusplus
extern "C" {
#endif

#define BURNISH_MAX_FILE_BYTES 2147483647u

/* A budget that, if it grows, real files keep well within. */
#define BURNISH_USUAL_FACES 2000000u
#define BURNISH_USUAL_TEXELS 150000000u
#define BURNISH_TEXELS_PER_BYTE 64u

/* ---- Models --------------------------------------------------------------------------------- */

typedef enum burnish_quads {
    BURNISH_QUADS_AUTO,    /* recover polygons if the file is not OBJ and has only triangles */
    BURNISH_QUADS_RECOVER, /* join triangles into quads and flat caps, in any file */
    BURNISH_QUADS_KEEP     /* leave faces as they are */
} burnish_quads;

/* Hard edges are those with split normals, or between smoothing groups. */
typedef enum burnish_hard_edges {
    BURNISH_HARD_EDGES_IGNORE, /* the fastest */
    BURNISH_HARD_EDGES_COUNT,  /* only set hard_edge_count */
    BURNISH_HARD_EDGES_CREASE  /* also make them sharp */
} burnish_hard_edges;

typedef struct burnish_model_desc {
    /* A run of # or a %04d in the name of an OBJ file that does not exist stands for the numbers of
     * a sequence, which becomes one clip. */
    const char *path;
    const void *data; /* optional: the file's bytes; `path` then gives its name and format */
    size_t size;

    bool sequence;    /* `path` is the first file of a numbered sequence */
    float frame_rate; /* of a sequence, default 24 */
    bool weld;        /* join an OBJ's coincident vertices, or meshes that share a border */
    burnish_quads quads;
    float crease_angle; /* degrees: make an edge sharp where its faces turn by more; 0 for none */

    burnish_allocator allocator;

    burnish_hard_edges hard_edges;
    bool metres; /* convert coordinates, if the file says what its unit is */

    /* Fail with BURNISH_ERROR_UNSUPPORTED rather than call Assimp, which a damaged file can crash.
     * Set it for files that you do not trust. */
    bool own_readers_only;
    bool through_assimp; /* read FBX and glTF with Assimp too, to compare the two */

    /* For files that you do not trust, too: open only what lies in the model's folder or below it.
     * Assimp cannot promise that, so its formats are refused. */
    bool confined;

    /* What the model may cost, or 0 for no budget. Faces count as the file has them, in every
     * instance, and texels once for each image. Past either, it is BURNISH_ERROR_LIMIT. */
    uint64_t max_faces, max_texels;
    bool faces_grow, texels_grow; /* by one, and by BURNISH_TEXELS_PER_BYTE, for each byte read */

    bool normals;       /* fill in `corner_normals` */
    bool writers_rules; /* give `face_flags` the rule for UVs of the program that wrote the file */
    bool group_materials; /* reorder the faces, so that each material has one run of parts */

    /* Files whose clips join the model's. They drive the nodes and shape keys of the same names. */
    const char *const *clip_files;
    uint32_t clip_file_count;

    bool all_uvs; /* keep up to three more sets of UVs, for burnish_write_gltf */

    /* A mesh that stands still in several places is in the cage once; see `repeats`. This does
     * nothing with `weld` or `clip_files`. */
    bool keep_instances;
} burnish_model_desc;

typedef enum burnish_wrap { BURNISH_REPEAT, BURNISH_CLAMP, BURNISH_MIRROR } burnish_wrap;

/* An image is read at `matrix` times (u, v, 1), with (0, 0) at its lower left. A model always fills
 * the matrix in; in an export, all zeros stand for no change. */
typedef struct burnish_sampling {
    float matrix[2][3];
    burnish_wrap wrap[2];
    bool nearest; /* magnify without filtering */
} burnish_sampling;

/* One image of a UDIM set. It covers the unit square of UVs whose lower left is at this place. */
typedef struct burnish_tile {
    const char *path;
    uint32_t column, row;
} burnish_tile;

typedef struct burnish_map {
    const char *path; /* NULL if there is no map. One image has one path, however it was spelled */
    const void *data; /* the bytes of an image file, if the model embeds it */
    size_t size;
    burnish_sampling sampling;
    const burnish_tile *tiles; /* if the path has <UDIM> in it */
    uint32_t tile_count;
} burnish_map;

/* Each multiplies the material's own value. */
typedef enum burnish_map_kind {
    BURNISH_MAP_COLOR,
    BURNISH_MAP_NORMAL,
    BURNISH_MAP_EMISSION,
    BURNISH_MAP_ROUGHNESS, /* its green */
    BURNISH_MAP_METAL,     /* its blue */
    BURNISH_MAP_ALPHA,     /* its alpha, or if that is 1 throughout, its red */
    BURNISH_MAP_KINDS
} burnish_map_kind;

typedef enum burnish_alpha { BURNISH_OPAQUE, BURNISH_CUT_OUT, BURNISH_BLENDED } burnish_alpha;

typedef struct burnish_material {
    const char *name;
    float color[3];           /* linear RGB, for drawing without the texture */
    float tint[3];            /* multiplies the texture */
    const char *texture;      /* a path, or NULL */
    const void *texture_data; /* the bytes of an image file, if the model embeds it */
    size_t texture_size;
    burnish_sampling texture_sampling;

    /* A tangent-space normal map, given as the texture is. Green is toward the image's top. */
    const char *normal_map;
    const void *normal_data;
    size_t normal_size;
    burnish_sampling normal_sampling;
    float normal_scale; /* multiplies its x and y */

    /* Unless it is opaque: `alpha` times that of the texture, the vertices and the alpha map. */
    burnish_alpha alpha_mode;
    float alpha, alpha_cutoff;
    bool two_sided, ignores_vertex_colors;
    float emission[3];      /* linear RGB */
    float roughness, metal; /* as in glTF */

    /* Read these through burnish_material_get_map, which takes the first two from the fields above.
     */
    burnish_map maps[BURNISH_MAP_KINDS];
    uint32_t uv_set; /* which of the file's sets the cage has on its faces */
} burnish_material;

BURNISH_API burnish_map burnish_material_get_map(const burnish_material *material,
                                                 burnish_map_kind kind);

/* A run of faces with one group and one material. A model's parts cover its faces, in order. */
typedef struct burnish_part {
    const char *group; /* may be empty */
    uint32_t material; /* or BURNISH_NONE */
    uint32_t first_face, face_count;
} burnish_part;

typedef struct burnish_clip {
    const char *name;
    float seconds;
    const char *file; /* one of `clip_files`, or NULL for the model's own */
} burnish_clip;

/* A run of the cage's faces, which is seen again in other places. */
typedef struct burnish_repeat {
    uint32_t first_face, face_count;
    uint32_t count;
    const float (*matrices)[3][4]; /* row by row, from the cage to each place; none mirrors */
} burnish_repeat;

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

    float up[3];            /* along an axis; y unless the file says otherwise */
    double metres_per_unit; /* of the coordinates as given here; 0 if the file does not say */

    /* Optional: linear red, green, blue and alpha, and a colour for each of cage.indices. */
    uint32_t color_count;
    const float *colors;
    const uint32_t *color_indices;

    /* Optional: what the file says of each face, as burnish_face_flag bits. */
    const uint32_t *face_flags;
    uint32_t hard_edge_count; /* that were not creases already; see burnish_model_desc */

    uint32_t file_count, joint_name_count, shape_name_count;
    const char *const *files;       /* all that were read, and the images that materials name */
    const char *const *joint_names; /* the nodes that skins use */
    const char *const *shape_names; /* shape keys, or blend shapes */

    /* Optional: the file's own normal at rest, for each of cage.indices. It is zero where the file
     * has none. They are for flat faces, as a smooth surface has better ones. */
    const float *corner_normals;

    uint32_t repeat_count; /* 0 without `keep_instances` */
    const burnish_repeat *repeats;

    const char *const *joint_nodes; /* the name of the node of each of the skin's joints */
} burnish_model_info;

typedef struct burnish_model burnish_model;

BURNISH_API bool burnish_model_load(const burnish_model_desc *desc, burnish_model **model,
                                    burnish_error *error);
BURNISH_API void burnish_model_destroy(burnish_model *model);

/* Valid for as long as the model. */
BURNISH_API const burnish_model_info *burnish_model_get_info(const burnish_model *model);

/* The surface that the file describes: its cage, by the exact Catmull-Clark scheme, with what it
 * says of each face. Load it with `writers_rules` for the UVs that its writer showed. The arrays
 * are the model's. */
BURNISH_API burnish_surface_desc burnish_model_get_surface_desc(const burnish_model *model);

/* "Walk" also finds "Rig|Walk", in any case, if it fits only one clip. The error lists the names.
 */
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

typedef struct burnish_playback {
    uint32_t clip;
    double seconds;
} burnish_playback;

/* Plays several clips at once, such as a body's and a face's. Where two drive the same thing, the
 * later one wins. */
BURNISH_API const float *burnish_player_pose_clips(burnish_player *player,
                                                   const burnish_playback *clips, uint32_t count);

/* Holds one of `shape_names` at a share, where 1 is in full, in every later pose and whatever the
 * clips say. NAN lets it go. A shape that does not exist is ignored. */
BURNISH_API void burnish_player_hold_shape(burnish_player *player, uint32_t shape, float share);

/* Its share in the last pose, or 0 if there is no such shape. */
BURNISH_API float burnish_player_get_shape(const burnish_player *player, uint32_t shape);

/* ---- Skinning in the host's own shader ------------------------------------------------------ */

typedef struct burnish_influence {
    uint32_t joint;
    float weight;
} burnish_influence;

typedef struct burnish_morph_delta {
    float by[3];
    uint32_t vertex;
} burnish_morph_delta;

typedef struct burnish_morph {
    const burnish_morph_delta *deltas;
    uint32_t count;
    uint32_t first_vertex; /* add it to each delta's */
} burnish_morph;

/* A vertex starts at its bind position, and gains each morph's delta times that morph's weight.
 * Then it is the weighted sum of what its joints' matrices make of that. */
typedef struct burnish_skin {
    uint32_t joint_count, morph_count; /* no joints: an OBJ, whose poses need a player */
    const float *bind_positions;
    const uint32_t
        *influence_ends; /* for each vertex; its influences start at the last one's end */
    const burnish_influence *influences;
    /* Optional: for each vertex, how much of it is skinned by dual quaternions instead. */
    const float *dual_shares;
} burnish_skin;

/* Their arrays are valid for as long as the model. A morph that does not exist has no deltas. */
BURNISH_API burnish_skin burnish_model_get_skin(const burnish_model *model);
BURNISH_API burnish_morph burnish_model_get_morph(const burnish_model *model, uint32_t index);

/* That of its shape key, which may have several morphs; or NULL. */
BURNISH_API const char *burnish_model_get_morph_name(const burnish_model *model, uint32_t index);

/* A joint as a stretch, and then a rigid motion. Quaternions are x, y, z, w. */
typedef struct burnish_dual_joint {
    float real[4], dual[4];
    float stretch[3][4];
} burnish_dual_joint;

/* Where a pose goes. Any may be NULL. They are only written, so mapped memory is fine. */
typedef struct burnish_joints {
    float (*matrices)[3][4];   /* for each joint, row by row */
    burnish_dual_joint *duals; /* for each joint; written only if the skin has dual_shares */
    float *morph_weights;
} burnish_joints;

/* As burnish_player_pose_clips, but it stops before the vertices. */
BURNISH_API void burnish_player_pose_joints(burnish_player *player, const burnish_playback *clips,
                                            uint32_t count, const burnish_joints *joints);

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

    /* For an OBJ with materials: also write them to a file of the same name that ends in .mtl, and
     * any embedded images beside it. */
    bool material_library;

    /* Optional: files that must not be replaced, such as a model's `files`. */
    uint32_t input_count;
    const char *const *inputs;

    const uint32_t *face_flags; /* optional: an OBJ gets tags for them */

    /* Optional: linear red, green, blue and alpha. A vertex gets the mean of its corners'. */
    uint32_t color_count;
    const float *colors;
    const uint32_t *color_indices;

    bool objects; /* each group of an OBJ is also an object */
} burnish_export;

/* Fails if `path` is one of the inputs, under any name. */
BURNISH_API bool burnish_check_output(const char *path, const char *const *inputs, uint32_t count,
                                      burnish_error *error);

/* Both write under a temporary name and then rename, so a failure leaves any old file whole. One
 * that is read-only is refused. Floats read back exactly. */
BURNISH_API bool burnish_write_mesh(const burnish_export *mesh, burnish_error *error);
BURNISH_API bool burnish_write_file(const char *path, const void *data, size_t size,
                                    burnish_error *error);

#ifdef __cplusplus
}
#endif
#endif
