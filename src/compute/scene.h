/* A scene on the CPU: the tables that its kernels read, and the dispatches of a frame.
 * shaders/compute has the kernels, and words.h there the layout. */
#ifndef BURNISH_COMPUTE_SCENE_H
#define BURNISH_COMPUTE_SCENE_H

#include "base/error.h"
#include "burnish/rows.h"
#include "burnish/scene.h"
#include "compute/words.h"
#include "levels/levels.h"

typedef uint32_t uint32;

typedef struct frame_constants {
    FRAME_FIELDS
    struct {
        float clip_from_world[16], viewport[2];
        uint32_t depth_clamped, unused;
    } views[MOST_VIEWS];
} frame_constants;

/* Those of the vertices, or those of the triangles. */
static inline uint32_t slots_of_a_kind(const frame_constants *c) {
    return c->blocks * GROUP_SIZE * c->chunk_slots;
}

/* A shape is a kind of patch on one domain, and has kernels of its own. */
enum { SHAPES = 2 * KIND_COUNT, SHARED_KERNELS = 12, MOST_KERNELS = SHARED_KERNELS + 2 * SHAPES };

static inline uint32_t shape_of_batch(const burnish_batch *b) {
    return 2 * b->kind + b->corners - 3;
}

struct burnish_scene {
    pool memory;
    burnish_scene_info info;
    LIST(uint32_t) tables;
    LIST(burnish_dispatch) dispatches;
    uint32_t update_dispatches; /* which come first */
    const char *kernels[MOST_KERNELS];

    frame_constants constants;
    uint32_t moving[2]; /* the first points of two sets of poses, which take turns for motion */
    bool posed;
};

/* What set-up knows of one mesh. */
typedef struct scene_mesh {
    burnish_scene_mesh desc; /* with `instances` filled in */
    const burnish_surface *surface;
    burnish_rows *rows;              /* if it moves */
    uint32_t header, entries, welds; /* in the tables */
    uint32_t weld_count, first_item, first_instance, first_point, first_net, first_drift,
        copy_points;
} scene_mesh;

typedef struct scene_setup {
    burnish_scene *scene;
    scene_mesh *meshes;
    uint32_t mesh_count, item_count;
    bool unshared;                        /* patches have their own vertices */
    uint32_t shapes[SHAPES], shape_count; /* that it has */
    uint32_t least_vertices;
    pool scratch;
} scene_setup;

/* Adds words to the tables, or zeros, and returns where they start. If memory runs out that is 0,
 * and the scene's pool has failed. */
uint32_t burnish__scene_add(burnish_scene *scene, const void *words, size_t count);

static inline uint32_t *scene_entry(const scene_setup *s, const scene_mesh *m, uint32_t patch) {
    return &s->scene->tables.at[m->entries + (size_t)patch * ENTRY_WORDS];
}

/* entries.c: writes a mesh's entries, and lists its welds. It fails only for memory. */
bool burnish__scene_entries(scene_setup *s, scene_mesh *m);

/* Writes a still mesh's points, nets and drifts, once it has its entries. */
void burnish__scene_bake(const scene_setup *s, const scene_mesh *m, float (*points)[4]);

/* slots.c: sorts the items by shape and by part. It fails only for memory. */
bool burnish__scene_slots(scene_setup *s);

/* dispatches.c: lists a frame's, with their runs. It fails only for memory. */
bool burnish__scene_dispatches(scene_setup *s);

#endif
