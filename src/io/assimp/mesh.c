/* The meshes of an Assimp node, as pieces to be welded. */
#include "io/assimp/importer.h"
#include "io/color.h"

typedef struct piece_skin {
    uint32_t *starts; /* for each vertex, and then the total */
    influence *influences;
} piece_skin;

typedef struct mesh_reader {
    importer *im;
    pool memory; /* for what the pieces point to */
    uint32_t first_joint;
    key_set joints; /* pieces share a joint that has the same node and matrix */
} mesh_reader;

static const influence *skin_of(const void *user, uint32_t vertex, uint32_t *count) {
    const piece_skin *skin = user;
    *count = skin->starts[vertex + 1] - skin->starts[vertex];
    return &skin->influences[skin->starts[vertex]];
}

/* BURNISH_NONE for a bone that names no node. */
static uint32_t joint_of(mesh_reader *r, const struct aiBone *bone) {
    burnish_model *m = r->im->model;
    rig_joint joint = {affine_from(&bone->mOffsetMatrix), burnish__find_node(r->im, &bone->mName)};
    uint32_t key[1 + sizeof joint.bind / sizeof(uint32_t)] = {joint.node};
    memcpy(key + 1, &joint.bind, sizeof joint.bind);
    r->joints.width = COUNT_OF(key);
    if (joint.node == BURNISH_NONE || !burnish__keys_reserve(&r->joints, &r->memory))
        return BURNISH_NONE;
    uint32_t number = burnish__keys_add(&r->joints, key);
    return r->first_joint + number < m->rig.joints.count || PUSH(&m->memory, m->rig.joints, joint)
               ? number
               : BURNISH_NONE;
}

static bool counts(const struct aiMesh *mesh, const struct aiVertexWeight *weight) {
    return weight->mWeight > 0 && weight->mVertexId < mesh->mNumVertices;
}

/* Turns each bone's list of vertices into each vertex's list of joints. */
static bool read_skin(mesh_reader *r, const struct aiMesh *mesh, piece *made) {
    piece_skin *skin = NEW(&r->memory, piece_skin, 1);
    uint32_t *starts = NEW_ZEROED(&r->memory, uint32_t, (size_t)mesh->mNumVertices + 2);
    uint32_t *joints = NEW(&r->memory, uint32_t, mesh->mNumBones);
    if (r->memory.failed)
        return false;
    for (unsigned b = 0; b < mesh->mNumBones; b++) {
        joints[b] = joint_of(r, mesh->mBones[b]);
        for (unsigned i = 0; joints[b] != BURNISH_NONE && i < mesh->mBones[b]->mNumWeights; i++)
            if (counts(mesh, &mesh->mBones[b]->mWeights[i]))
                starts[mesh->mBones[b]->mWeights[i].mVertexId + 2]++;
    }
    for (size_t v = 0; v < mesh->mNumVertices; v++)
        starts[v + 2] += starts[v + 1];
    *skin = (piece_skin){starts, NEW(&r->memory, influence, starts[mesh->mNumVertices + 1])};
    for (unsigned b = 0; skin->influences && b < mesh->mNumBones; b++)
        for (unsigned i = 0; joints[b] != BURNISH_NONE && i < mesh->mBones[b]->mNumWeights; i++) {
            const struct aiVertexWeight *weight = &mesh->mBones[b]->mWeights[i];
            if (counts(mesh, weight))
                skin->influences[starts[weight->mVertexId + 1]++] =
                    (influence){joints[b], weight->mWeight};
        }
    made->skin = skin_of;
    made->user = skin;
    return !r->memory.failed;
}

static bool read_morphs(mesh_reader *r, const struct aiMesh *mesh, piece *made) {
    morph *morphs = NEW(&r->memory, morph, mesh->mNumAnimMeshes);
    for (unsigned target = 0; morphs && target < mesh->mNumAnimMeshes; target++) {
        const struct aiAnimMesh *shape = mesh->mAnimMeshes[target];
        LIST(morph_delta) deltas = {0};
        for (uint32_t v = 0; shape->mVertices && v < shape->mNumVertices && v < mesh->mNumVertices;
             v++) {
            struct aiVector3D from = mesh->mVertices[v], to = shape->mVertices[v];
            morph_delta d = {{to.x - from.x, to.y - from.y, to.z - from.z}, v};
            if ((d.by[0] != 0 || d.by[1] != 0 || d.by[2] != 0) && !PUSH(&r->memory, deltas, d))
                return false;
        }
        morphs[made->morph_count++] = plain_morph(deltas.at, deltas.count, target);
    }
    made->morphs = morphs;
    return morphs != NULL;
}

static bool read_faces(mesh_reader *r, const struct aiMesh *mesh, piece *made) {
    index_list sizes = {0}, indices = {0};
    for (unsigned f = 0; f < mesh->mNumFaces; f++) {
        const struct aiFace *face = &mesh->mFaces[f];
        if (face->mNumIndices >= 3 &&
            !(PUSH(&r->memory, sizes, face->mNumIndices) &&
              APPEND(&r->memory, indices, face->mIndices, face->mNumIndices)))
            return false;
    }
    made->face_count = (uint32_t)sizes.count;
    made->face_sizes = sizes.at;
    made->indices = indices.at;
    return true;
}

static bool read_attributes(mesh_reader *r, const struct aiMesh *mesh, piece *made) {
    size_t count = mesh->mNumVertices;
    float *uvs = mesh->mTextureCoords[0] ? NEW(&r->memory, float, 2 * count) : NULL;
    float *colors = mesh->mColors[0] ? NEW(&r->memory, float, 4 * count) : NULL;
    for (size_t v = 0; uvs && v < count; v++)
        memcpy(&uvs[2 * v], &mesh->mTextureCoords[0][v], sizeof(float[2]));
    for (size_t v = 0; colors && v < count; v++) {
        struct aiColor4D c = mesh->mColors[0][v];
        vstore(&colors[4 * v], vset(linear_from_srgb(c.r), linear_from_srgb(c.g),
                                    linear_from_srgb(c.b), clamp_to_unit(c.a)));
    }
    made->attributes[UVS] = uvs;
    made->attributes[COLORS] = colors;
    if (r->im->model->wants_normals && mesh->mNormals)
        made->attributes[NORMALS] = &mesh->mNormals->x;
    return !r->memory.failed;
}

static bool read_meshes(importer *im, const struct aiNode *node) {
    mesh_reader r = {im,
                     {.allocator = im->model->memory.allocator},
                     .first_joint = (uint32_t)im->model->rig.joints.count};
    imported_mesh made = {NEW_ZEROED(im->scene.scratch, source_mesh, 1), r.first_joint};
    piece *pieces = NEW(&r.memory, piece, node->mNumMeshes);
    bool read = pieces && made.source;
    for (unsigned i = 0; read && i < node->mNumMeshes; i++) {
        const struct aiMesh *mesh = im->imported->mMeshes[node->mMeshes[i]];
        pieces[i] = (piece){.vertex_count = mesh->mNumVertices,
                            .material = mesh->mMaterialIndex,
                            .positions = &mesh->mVertices->x};
        read = burnish__spend(im->model, (double)mesh->mNumVertices * (1 + mesh->mNumAnimMeshes),
                              im->scene.error) &&
               read_faces(&r, mesh, &pieces[i]) && read_attributes(&r, mesh, &pieces[i]) &&
               (!mesh->mNumBones || read_skin(&r, mesh, &pieces[i])) &&
               (!mesh->mNumAnimMeshes || read_morphs(&r, mesh, &pieces[i]));
    }
    read = read && burnish__weld_pieces(&im->scene, pieces, node->mNumMeshes, made.source) &&
           PUSH(im->scene.scratch, im->meshes, made);
    im->scene.scratch->failed |= r.memory.failed;
    burnish__pool_free(&r.memory);
    return read;
}

static bool add_weights(importer *im, imported_node *use) {
    rig *r = &im->model->rig;
    use->first_weight = (uint32_t)r->weights.count;
    for (unsigned i = 0; i < use->node->mNumMeshes; i++) {
        const struct aiMesh *mesh = im->imported->mMeshes[use->node->mMeshes[i]];
        for (; use->weight_count < mesh->mNumAnimMeshes; use->weight_count++) {
            const struct aiAnimMesh *shape = mesh->mAnimMeshes[use->weight_count];
            rig_weight weight = {shape->mWeight, burnish__import_name(im, &shape->mName)};
            if (!weight.name || !PUSH(&im->model->memory, r->weights, weight))
                return false;
        }
    }
    return true;
}

bool burnish__import_instance(importer *im, uint32_t node) {
    imported_node *use = &im->nodes.at[node - 1];
    uint64_t hash = 1;
    for (unsigned i = 0; i < use->node->mNumMeshes; i++)
        hash = hash_step(hash, use->node->mMeshes[i]);
    if (!burnish__keys_reserve(&im->mesh_lists, im->scene.scratch))
        return false;
    uint32_t number = burnish__keys_add(&im->mesh_lists, split_key(hash).words);
    return (number < im->meshes.count || read_meshes(im, use->node)) && add_weights(im, use) &&
           PUSH(im->scene.scratch, im->scene.instances,
                (instance){.mesh = im->meshes.at[number].source,
                           .node = node,
                           .bind = affine_shift(vzero()),
                           .first_joint = im->meshes.at[number].first_joint,
                           .first_weight = use->first_weight,
                           .material_count = (uint32_t)im->model->materials.count});
}
