/* What the readers of FBX, glTF and Assimp's formats share. Each makes the rig's nodes, reads every
 * mesh once, lists the instances of the meshes, and then has them all joined into one cage. */
#ifndef BURNISH_IO_SCENE_SCENE_H
#define BURNISH_IO_SCENE_SCENE_H

#include "io/model.h"

/* A mesh in its own space. Vertices, joints, weights and materials count from its own 0. */
typedef struct source_mesh {
    float_list positions;
    index_list vertex_labels;
    faces faces;
    index_list material_slots; /* for each face */
    LIST(const char *) groups; /* optional, for each face: its name, or NULL for its node's */
    uint32_t label_counts[2];  /* how many vertices and faces the file gives it */

    index_list influence_ends; /* for each vertex; empty if there is no skin */
    LIST(influence) influences;
    float_list dual_shares; /* for each vertex, or empty */
    LIST(morph) morphs;
} source_mesh;

typedef struct instance {
    const source_mesh *mesh;
    uint32_t node;
    affine bind;          /* from the mesh to the node, for vertices that have no influence */
    uint32_t first_joint; /* or BURNISH_NONE to leave the skin out */
    uint32_t first_weight;
    const uint32_t *materials; /* by slot; NULL if the slots are the model's own numbers */
    uint32_t material_count;
    bool hidden;
    uint32_t joint_count; /* optional */
    uint32_t repeat;      /* repeats.c sets it */
} instance;

typedef LIST(instance) instance_list;

typedef struct scene {
    burnish_model *model;
    pool *scratch;
    burnish_error *error;
    instance_list instances;
    double faces_read;
} scene;

/* Makes node 0, which converts to metres if that was asked for. */
bool burnish__begin_scene(scene *s, const burnish_model_desc *desc, double metres_per_unit);

static inline rig_node plain_node(uint32_t parent, const char *name) {
    return (rig_node){.parts = {[TRACK_ROTATION] = no_rotation(), [TRACK_SCALE] = vset(1, 1, 1, 0)},
                      .inherits = INHERIT_ALL,
                      .parent = parent,
                      .pivots = BURNISH_NONE,
                      .name = name};
}

void burnish__set_node_matrix(rig_node *node, affine matrix);

/* repeats.c. The first takes out each instance that only repeats an earlier one, and lists it in
 * `taken`. The second gives those their matrices, once the origin is chosen. */
bool burnish__take_repeats(scene *s, const posed_node *rest, instance_list *taken);
bool burnish__place_repeats(scene *s, const instance_list *taken, posed_node *rest);

/* Builds the cage from the instances, and poses it at rest. */
bool burnish__finish_scene(scene *s);

/* Faces with one material, from a format that splits vertices wherever an attribute differs. */
typedef struct piece {
    uint32_t vertex_count, face_count, material;
    const float *positions, *attributes[ATTRIBUTE_KINDS]; /* the attributes are optional */
    bool v_runs_down, lacks_alpha;                        /* where they differ from the model's */
    const burnish_sampling *uv_map; /* optional: its matrix is applied to the UVs */
    const uint32_t *face_sizes;     /* NULL for triangles */
    const uint32_t *indices;        /* all below vertex_count */

    /* Optional: a vertex's influences, valid until the next call. */
    const influence *(*skin)(const void *user, uint32_t vertex, uint32_t *count);
    const void *user;

    uint32_t morph_count;
    const morph *morphs; /* morph i has weight i in every piece */

    /* Optional, from a file that kept its cage. Pieces all have `cage_vertices` or all lack them.
     */
    const uint32_t *cage_vertices; /* which each vertex is */
    const float *dual_shares;
    const char *group;
    uint32_t flags;
} piece;

/* Joins them along their seams, where the two sides also move alike; or else by `cage_vertices`,
 * which then become the labels, in rising order. */
bool burnish__weld_pieces(scene *s, const piece *pieces, size_t count, source_mesh *mesh);

#endif
