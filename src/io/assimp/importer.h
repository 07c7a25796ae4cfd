/* From an Assimp scene to a model: read.c reads nodes and materials, mesh.c the meshes and clips.c
 * the animation. */
#ifndef BURNISH_IO_ASSIMP_IMPORTER_H
#define BURNISH_IO_ASSIMP_IMPORTER_H

#include "io/scene/scene.h"

#include <assimp/scene.h>

/* As the rig's nodes, less the world. */
typedef struct imported_node {
    const struct aiNode *node;
    uint32_t first_weight, weight_count;
} imported_node;

/* All the meshes of a node, which other nodes may share. */
typedef struct imported_mesh {
    source_mesh *source;
    uint32_t first_joint;
} imported_mesh;

typedef struct importer {
    scene scene;
    burnish_model *model;
    const struct aiScene *imported;
    LIST(imported_node) nodes;
    key_set names;        /* of the nodes */
    uint32_t *named_node; /* the rig's first node with each */
    key_set mesh_lists;   /* hashes of nodes' lists of meshes */
    LIST(imported_mesh) meshes;
} importer;

static inline affine affine_from(const struct aiMatrix4x4 *m) {
    return (affine){vset(m->a1, m->b1, m->c1, 0), vset(m->a2, m->b2, m->c2, 0),
                    vset(m->a3, m->b3, m->c3, 0), vset(m->a4, m->b4, m->c4, 0)};
}

/* The rig's node, or BURNISH_NONE. */
uint32_t burnish__find_node(const importer *im, const struct aiString *name);
const char *burnish__import_name(importer *im, const struct aiString *name);

bool burnish__import_instance(importer *im, uint32_t node);
bool burnish__import_clips(importer *im);

#endif
