/* From a model to a binary glTF. Its cage is taken apart into objects again, and each becomes a
 * mesh, as it is or smoothed. The rig becomes nodes, and its clips are sampled. */
#ifndef BURNISH_IO_GLB_GLB_H
#define BURNISH_IO_GLB_GLB_H

#include "io/glb/document.h"
#include "io/gltf/cage.h"

typedef struct shape_key {
    uint32_t source; /* the morph of the rig that gives its share, or the snapshot of a sequence */
    uint32_t weight;
    float peak;
    LIST(morph_delta) deltas, normal_deltas;
} shape_key;

/* A mesh in its own space, with its own numbers for vertices and joints. */
typedef struct solid {
    float_list positions, dual_shares;
    index_list influence_ends; /* empty unless it is skinned */
    LIST(influence) influences;
    LIST(shape_key) shapes;
    faces faces;
    index_list parts; /* for each face: the model's */
    const float *values[ATTRIBUTE_KINDS];
    const float *tangents; /* for each vertex, if it is smooth */
    bool named_parts;      /* they are of several groups */
} solid;

/* What came of a solid: a mesh for each level of detail, in a row. */
typedef struct written_mesh {
    uint32_t first;
    float errors[1 + BURNISH_MAX_LODS]; /* in its own space */
} written_mesh;

typedef struct object {
    solid solid;
    index_list vertices, joints; /* the model's numbers */
    uint32_t node;               /* of the rig, or 0 */
    affine bind;                 /* from a rigid solid to that node */
    float scale;                 /* the most that it is stretched, at rest */
    const char *name;

    written_mesh mesh;
    uint32_t mesh_nodes[1 + BURNISH_MAX_LODS]; /* of the file */
} object;

typedef struct glb {
    document d;
    const burnish_gltf_desc *desc;
    const burnish_model *model;
    burnish_error *error;
    burnish_gltf_report report;
    LIST(object) objects;
    posed_node *rest;

    /* For each of the rig's nodes: the file's; and if not 0, one above that undoes a scale. */
    uint32_t *nodes, *undoers;
} glb;

static inline bool goes_on(const glb *g, double share) {
    const burnish_output *o = &g->desc->output;
    return !o->progress || o->progress(o->user, share) ||
           FAIL(g->error, FILE, "was not written: cancelled");
}

/* A false result leaves either an error or a pool that has failed. */
bool burnish__glb_find_objects(glb *g);
bool burnish__glb_write_materials(glb *g);
bool burnish__glb_write_nodes(glb *g);
bool burnish__glb_write_clips(glb *g);

/* Triangles, as the levels of detail see them. */
typedef struct triangle_mesh {
    float_list positions;
    index_list indices;
} triangle_mesh;

/* `finer` gets the same surface with shorter edges, if there are levels of detail to measure. */
bool burnish__glb_smooth(glb *g, const object *o, solid *smooth, triangle_mesh *finer,
                         pool *memory);
bool burnish__glb_write_mesh(glb *g, object *o, const solid *s, const triangle_mesh *finer,
                             pool *memory);

/* lods.c. Fills in the levels after the first, which share its positions, and all their errors. */
bool burnish__glb_simplify(glb *g, const object *o, const triangle_mesh *finer,
                           triangle_mesh *levels, float *errors, pool *memory);

/* Whether a node's parent is ever stretched unevenly, while the node does not inherit that. */
bool burnish__glb_find_undoers(glb *g, bool *needed);
/* The share of each of the object's shape keys, for these weights of the rig or this place in a
 * sequence. */
void burnish__glb_shares(const rig *r, const solid *s, const float *weights, double place,
                         float *shares);

#endif
