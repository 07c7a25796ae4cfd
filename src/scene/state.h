/* A scene on the CPU: what it holds, the tables that its shaders read, and the plan of a frame.
 * shaders/scene has those shaders, and words.h there the layout. docs/design/scenes.md explains the
 * whole. */
#ifndef BURNISH_SCENE_STATE_H
#define BURNISH_SCENE_STATE_H

#include "base/error.h"
#include "burnish/scene.h"
#include "levels/levels.h"
#include "scene/ranges.h"
#include "scene/words.h"

/* ---- Shapes ---- */

/* A shape is a kind of patch on one domain, and has shaders of its own. */
enum { SHAPES = 2 * KIND_COUNT, COMMON_KERNELS = 11, MOST_KERNELS = COMMON_KERNELS + 4 * SHAPES };

static inline uint32_t shape_of(uint32_t kind, uint32_t corners) {
    return 2 * kind + corners - 3;
}

static inline uint32_t kind_of_shape(uint32_t number) {
    return number / 2;
}

static inline uint32_t corners_of_shape(uint32_t number) {
    return 3 + number % 2;
}

/* Tiles and bicubics are finished ahead of evaluation. cmake/shaders.cmake has the same rule. */
static inline bool has_finished_net(uint32_t kind) {
    return kind_is(kind, BURNISH_TILED) || traits_of[kind].size == 4;
}

/* The threads that finish one net: one for each tile. It is 0 for a shape that is never finished.
 */
static inline uint32_t net_parts(uint32_t number) {
    const uint32_t kind = kind_of_shape(number);
    return !kind_is(kind, BURNISH_TILED)   ? has_finished_net(kind)
           : corners_of_shape(number) == 4 ? 4
                                           : 2;
}

/* ---- A mesh ---- */

/* A mesh's entries of one shape and one part. */
typedef struct patch_group {
    uint32_t shape, own_part; /* The part is counted among those that the mesh has. */
    uint32_t first, count;
} patch_group;

typedef struct mesh_copy {
    bool exists, is_born;
    bool is_posed;    /* since the last plan */
    bool is_stale[2]; /* Each set of its points may still have an older pose. */
    range points, positions;
    burnish_pose *pose;  /* with BURNISH_NETS_ON_CPU */
    float *values;       /* its positions, with BURNISH_NETS_IN_COMPUTE */
    packed_bends *bends; /* once a plan has measured it on the CPU */
    bool are_bends_current, are_bends_sent;
} mesh_copy;

/* What measuring on the CPU needs of a patch's entry. */
typedef struct measured_patch {
    uint32_t entry;
    burnish_warps warps;
} measured_patch;

/* Words that the scene keeps, and their place in the tables. */
typedef struct mirrored_words {
    LIST(uint32_t) words;
    range place;
    size_t changed_from, changed_to;
} mirrored_words;

/* A mesh is the same object before and after it is added. Its pool holds all that it alone needs.
 */
typedef struct burnish_prepared_mesh {
    pool memory;
    const burnish_scene *scene;

    /* Preparation finds these, and they do not change. */
    const burnish_surface *surface; /* This and the next are only for BURNISH_NETS_ON_CPU. */
    measured_patch *patches;
    bool moves;
    uint32_t initial_copies, vertex_count, patch_count;
    uint32_t first_net,
        pose_points; /* A pose has the surface's points, and then the splines' nets. */
    uint32_t least_vertices, least_triangles; /* of one instance */
    LIST(patch_group) groups;                 /* sorted by shape */
    LIST(uint32_t) parts;                     /* in order */
    LIST(uint32_t) pass_starts;               /* of its rows, and then their end */
    uint32_t cage_point;
    range welds; /* counted from the header */

    /* The header counts its places from itself until the mesh is added. The block follows it in the
     * tables. That, and a still mesh's points, are freed once they have been uploaded. */
    uint32_t header[MESH_WORDS];
    LIST(uint32_t) block;
    vec *still_points;

    /* These belong to a mesh that has been added. */
    range tables;
    bool is_header_sent, is_block_sent;
    LIST(mesh_copy) copies; /* A still mesh has one. */
    mirrored_words copy_table, members;
    uint32_t instance_count, first_item;
} scene_mesh;

static inline uint32_t member_words(const scene_mesh *m) {
    return MEMBER_HIDDEN + (uint32_t)(m->parts.count + 31) / 32;
}

/* A copy's points are its bends, and then its one or two poses. */
static inline uint32_t bends_points(const scene_mesh *m) {
    return m->patch_count * BENDS_POINTS;
}

/* ---- The scene ---- */

typedef uint32_t uint32;

typedef struct frame_constants {
    FRAME_FIELDS
    struct frame_view {
        float clip_from_world[16], viewport[2], near_depth;
        uint32_t flags;
    } views[MOST_VIEWS];
} frame_constants;

/* What a scene's descriptor settled. Preparation reads only this, from any thread. */
typedef struct scene_settings {
    burnish_allocator allocator;
    uint32_t features, varying_count;
    bool editable;
    burnish_posing posing;
    burnish_workers workers;
    uint32_t max_triangles, max_vertices;
    size_t max_bytes, max_net_bytes;
} scene_settings;

/* A budget that nothing passes, since this is where the kernels' sums stop. */
enum { UNLIMITED = INT32_MAX };

/* What all the instances come to. */
typedef struct scene_load {
    uint64_t items, least_vertices, least_triangles;
} scene_load;

/* The number of instances may be negative. */
static inline scene_load load_with(scene_load load, const scene_mesh *m, int64_t instances) {
    return (scene_load){load.items + (uint64_t)(instances * m->patch_count),
                        load.least_vertices + (uint64_t)(instances * m->least_vertices),
                        load.least_triangles + (uint64_t)(instances * m->least_triangles)};
}

typedef struct instance_state {
    uint32_t mesh, member; /* The mesh is BURNISH_NONE if the instance has been removed. */
    bool is_edited, is_new;
    uint32_t planned_copy; /* These two are as they were in the last plan. */
    bool was_mirrored;
} instance_state;

/* A frame leaves out the dispatches whose results still hold, or that it does not need. */
typedef enum dispatch_role {
    ROLE_UPDATE,
    ROLE_MEASURE,
    ROLE_LEVELS, /* and the indices, which depend on nothing else */
    ROLE_SEARCH,
    ROLE_VERTICES,
    ROLE_COUNT
} dispatch_role;

typedef struct listed_dispatch {
    burnish_dispatch dispatch;
    dispatch_role role;
} listed_dispatch;

typedef LIST(uint32_t) number_list;

struct burnish_scene {
    pool memory;
    scene_settings settings;
    burnish_scene_info info;
    frame_constants constants;
    float factors[FACTORS];

    LIST(scene_mesh *) meshes; /* NULL where one has been removed */
    range_allocator tables, points, positions;
    scene_load load;
    uint32_t least_parts; /* A fixed scene has a draw even for a part whose faces are all holes. */

    /* A fixed scene has none of these. */
    LIST(burnish_instance) instances;
    LIST(instance_state) states;
    number_list free_instances, edited, edited_before;

    /* The layout: the runs, which follow all else in the tables, and the dispatches over them. */
    number_list runs;
    uint32_t shapes[SHAPES]; /* that have slots, in their order */
    LIST(listed_dispatch) all_dispatches;
    LIST(burnish_patch_draw) patch_draws;
    const char *kernels[MOST_KERNELS];
    burnish_patch_variant variants[LISTS * SHAPES];

    bool is_laid_out, is_layout_sent, are_factors_sent;
    bool is_measured;    /* The bends are those of the latest poses. */
    bool do_levels_hold; /* No view decided the last frame's, and nothing that did has changed. */

    LIST(burnish_dispatch) dispatches;
    LIST(burnish_upload) uploads;
};

static inline bool has_feature(const scene_settings *settings, uint32_t features) {
    return settings->features & features;
}

/* ---- prepare.c and entries.c ---- */

/* Without `with_heights` the mesh must be given those of another, whose map is the same. */
bool burnish__prepare_mesh(const burnish_scene *scene, const burnish_scene_mesh *desc,
                           bool with_heights, const burnish_workers *workers, scene_mesh **made,
                           burnish_error *error);

uint32_t burnish__last_face_part(const burnish_scene_mesh *desc);

/* Adds whole quads to a mesh's block: these words, or zeros. Returns their place, counted from the
 * header. If memory runs out that is 0, and the mesh's pool has failed. */
uint32_t burnish__block_add(scene_mesh *m, const void *words, size_t count);

static inline uint32_t *block_words(const scene_mesh *m, size_t place) {
    return &m->block.at[place - MESH_WORDS];
}

/* What preparation knows of a mesh's patches. */
typedef struct mesh_source {
    const scene_settings *settings;
    const burnish_scene_mesh *desc;
    const burnish_workers *workers;
    const uint32_t *entry_of_patch;
    pool *scratch;
} mesh_source;

/* Adds the entries, the welds, and any varyings and reliefs. A still mesh also gets its bends. It
 * fails only for memory. */
bool burnish__add_entries(scene_mesh *m, const mesh_source *from);

/* ---- meshes.c, copies.c and instances.c: the edits, which fixed scenes use while they are made
 * ---- */

/* Each of these two checks that the scene is editable first. */
bool burnish__check_editable(const burnish_scene *scene, burnish_error *error);
scene_mesh *burnish__find_mesh(const burnish_scene *scene, uint32_t number, burnish_error *error);

/* It adds none of the copies that move. */
bool burnish__adopt_mesh(burnish_scene *scene, scene_mesh *m, uint32_t *number,
                         burnish_error *error);
void burnish__destroy_mesh(scene_mesh *m);

/* Makes sure that so many more words can be appended, and then have a place in the tables. */
bool burnish__mirror_reserve(burnish_scene *scene, scene_mesh *m, mirrored_words *mirror,
                             size_t more, burnish_error *error);
void burnish__mirror_changed(mirrored_words *mirror, size_t first, size_t count);

/* Fails if a buffer that ends at `end` cannot take so many more of its units. */
bool burnish__check_room(const char *what, uint64_t end, uint64_t more, uint64_t most,
                         burnish_error *error);

/* `first` is optional, and gets the number of the first. */
bool burnish__add_copies(burnish_scene *scene, scene_mesh *m, uint32_t count, uint32_t *first,
                         burnish_error *error);
void burnish__drop_copy(burnish_scene *scene, scene_mesh *m, uint32_t number);

/* Measures each copy whose pose has changed since it last did. It fails only for memory. */
bool burnish__measure_copies(burnish_scene *scene);

/* Gives a mesh its first instances, which are unmoved and take its copies in turn. */
bool burnish__add_first_instances(burnish_scene *scene, uint32_t mesh_number, uint32_t count,
                                  burnish_error *error);
void burnish__drop_instance(burnish_scene *scene, uint32_t number);

/* ---- layout.c, dispatches.c and buffers.c ---- */

/* Lists the runs and the dispatches, and sizes the buffers, if an edit has made that necessary. */
bool burnish__lay_out(burnish_scene *scene, burnish_error *error);

/* Adds zeros to the layout, and returns their place in the tables. Check the pool for failure. */
uint32_t burnish__layout_add(burnish_scene *scene, size_t count);

static inline uint32_t *layout_words(const burnish_scene *scene, size_t place) {
    return &scene->runs.at[place - scene->tables.end];
}

/* Runs that are being added to the end of the layout. */
typedef struct run_list {
    uint32_t first, count, threads;
} run_list;

/* Returns the run's words, or NULL if it would be empty or memory has run out. The repeats are the
 * mesh's instances, unless the caller then gives the run its first copy. */
uint32_t *burnish__add_run(burnish_scene *scene, run_list *list, const scene_mesh *m,
                           uint32_t repeats, range each);

/* Names the shaders of one shape in the info, if they are not there yet. */
void burnish__warm_shape(burnish_scene *scene, uint32_t number);
uint32_t burnish__variant_of(burnish_scene *scene, uint32_t number, bool finished);
void burnish__list_dispatches(burnish_scene *scene);

/* The byte of BURNISH_DRAWS at which an indirect dispatch is. */
static inline uint32_t dispatch_offset(const burnish_scene *scene, uint32_t number) {
    return (uint32_t)(scene->constants.part_count * sizeof(burnish_draw) + sizeof(burnish_report) +
                      number * sizeof(uint32_t[DISPATCH_WORDS]));
}

/* Fails if the scene's limits leave no room for this load. */
bool burnish__check_load(const burnish_scene *scene, scene_load load, burnish_error *error);
bool burnish__size_buffers(burnish_scene *scene, uint32_t range_count, burnish_error *error);

/* ---- uploads.c ---- */

/* Whether any copy has been posed since the last plan. */
bool burnish__any_posed(const burnish_scene *scene);

/* Makes sure that the next call cannot run out of memory. */
bool burnish__reserve_uploads(burnish_scene *scene);

/* Lists all that has changed, and takes it to have been sent. */
void burnish__list_uploads(burnish_scene *scene);

#endif
