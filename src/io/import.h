/* From an Assimp scene to a model: import.c reads nodes and materials, import_mesh.c the meshes and
 * import_clips.c the animation. */
#ifndef BURNISH_IO_IMPORT_H
#define BURNISH_IO_IMPORT_H

#include "base/keys.h"
#include "io/model.h"

#include <assimp/scene.h>

/* One use of a mesh by a node. */
typedef struct instance {
    const struct aiMesh *mesh;
    uint32_t node, first_morph;
} instance;

typedef struct source_node {
    const struct aiNode *node;
    affine global;
} source_node;

typedef struct importer {
    burnish_model *model;
    const struct aiScene *scene;
    pool scratch;
    burnish_error *error;
    LIST(source_node) nodes; /* as the rig's */
    LIST(instance) instances;
    key_set names;        /* hashes of the nodes' names */
    uint32_t *named_node; /* the first node with each */
    key_set vertices;
    uint32_t source_vertices, source_faces; /* so far, for labels */
    bool has_uvs;
    bool ignores_morph_weights; /* for FBX, Assimp gives each target a weight of 1 at rest */
} importer;

static inline affine affine_from(const struct aiMatrix4x4 *m) {
    return (affine){vset(m->a1, m->b1, m->c1, 0), vset(m->a2, m->b2, m->c2, 0),
                    vset(m->a3, m->b3, m->c3, 0), vset(m->a4, m->b4, m->c4, 0)};
}

/* BURNISH_NONE if there is none. */
uint32_t burnish__find_node(const importer *im, const struct aiString *name);
const char *burnish__import_name(importer *im, const struct aiString *name);

/* Both are false when memory runs out. */
bool burnish__import_mesh(importer *im, instance *use);
bool burnish__import_clips(importer *im);

#endif
