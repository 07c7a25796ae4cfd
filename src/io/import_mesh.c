/* Formats for games split vertices wherever UVs or normals differ. Here they are joined again: two
 * vertices of one node are the same if they are in the same place and also move alike. */
#include "io/import.h"

typedef struct mesh_reader {
    importer *im;
    const struct aiMesh *mesh;
    uint32_t node, rigid_joint;
    uint32_t *skin_start; /* for each of the mesh's vertices, then the total */
    influence *skin;
    uint32_t *number; /* in the model, or BURNISH_NONE while no face has used it */
    bool *is_first;   /* whether it made that vertex */
} mesh_reader;

static bool add_joint(importer *im, uint32_t node, affine bind) {
    return PUSH(&im->model->memory, im->model->rig.joints, (rig_joint){bind, node});
}

static bool counts(const struct aiMesh *mesh, const struct aiVertexWeight *weight) {
    return weight->mWeight > 0 && weight->mVertexId < mesh->mNumVertices;
}

/* Turns each bone's list of vertices into each vertex's list of joints. */
static bool read_skin(mesh_reader *r) {
    importer *im = r->im;
    const struct aiMesh *mesh = r->mesh;
    uint32_t *start = r->skin_start;
    r->rigid_joint = (uint32_t)im->model->rig.joints.count;
    if (!add_joint(im, r->node,
                   (affine){vset(1, 0, 0, 0), vset(0, 1, 0, 0), vset(0, 0, 1, 0), vzero()}))
        return false;
    for (unsigned b = 0; b < mesh->mNumBones; b++) {
        const struct aiBone *bone = mesh->mBones[b];
        uint32_t node = burnish__find_node(im, &bone->mName);
        rig_joint rigid = im->model->rig.joints.at[r->rigid_joint];
        if (!(node == BURNISH_NONE ? add_joint(im, r->node, rigid.bind)
                                   : add_joint(im, node, affine_from(&bone->mOffsetMatrix))))
            return false;
        for (unsigned i = 0; i < bone->mNumWeights; i++)
            if (counts(mesh, &bone->mWeights[i]))
                start[bone->mWeights[i].mVertexId + 2]++;
    }
    for (size_t v = 0; v < mesh->mNumVertices; v++)
        start[v + 2] += start[v + 1];
    if (!(r->skin = NEW(&im->scratch, influence, start[mesh->mNumVertices + 1])))
        return false;
    for (unsigned b = 0; b < mesh->mNumBones; b++)
        for (unsigned i = 0; i < mesh->mBones[b]->mNumWeights; i++) {
            const struct aiVertexWeight *weight = &mesh->mBones[b]->mWeights[i];
            if (counts(mesh, weight))
                r->skin[start[weight->mVertexId + 1]++] =
                    (influence){r->rigid_joint + 1 + b, weight->mWeight};
        }
    return true;
}

static vec vector_from(struct aiVector3D p) {
    return vset(p.x, p.y, p.z, 0);
}

/* Whether a morph target moves the vertex. */
static bool morph_offset(const struct aiMesh *mesh, unsigned target, uint32_t v, float *by) {
    const struct aiAnimMesh *shape = mesh->mAnimMeshes[target];
    if (!shape->mVertices || v >= shape->mNumVertices)
        return false;
    vstore3(by, vsub(vector_from(shape->mVertices[v]), vector_from(mesh->mVertices[v])));
    return by[0] != 0 || by[1] != 0 || by[2] != 0;
}

/* A sum, so that the order of bones does not matter. */
static uint64_t hash_motion(const mesh_reader *r, uint32_t v) {
    uint64_t sum = 0;
    for (uint32_t i = r->skin_start[v]; i < r->skin_start[v + 1]; i++)
        sum += hash_step(hash_step(1, r->im->model->rig.joints.at[r->skin[i].joint].node),
                         float_key(roundf(r->skin[i].weight * 65536)));
    float by[3];
    for (unsigned target = 0; target < r->mesh->mNumAnimMeshes; target++)
        if (morph_offset(r->mesh, target, v, by))
            sum += hash_step(
                hash_step(hash_step(hash_step(2, target), float_key(by[0])), float_key(by[1])),
                float_key(by[2]));
    return sum;
}

static bool add_vertex(mesh_reader *r, uint32_t v) {
    burnish_model *m = r->im->model;
    struct aiVector3D p = r->mesh->mVertices[v];
    uint64_t motion = hash_motion(r, v);
    const uint32_t key[6] = {float_key(p.x), float_key(p.y),   float_key(p.z),
                             r->node,        (uint32_t)motion, (uint32_t)(motion >> 32)};
    r->number[v] = burnish__keys_add(&r->im->vertices, key);
    if (r->number[v] < m->vertex_labels.count)
        return true;
    r->is_first[v] = true;

    uint32_t first = r->skin_start[v], end = r->skin_start[v + 1];
    if (!RESERVE(&m->memory, m->rig.influences, end - first + 1) ||
        !RESERVE(&m->memory, m->rig.bind_positions, 3))
        return false;
    float total = 0;
    for (uint32_t i = first; i < end; i++)
        total += r->skin[i].weight;
    for (uint32_t i = first; i < end; i++)
        m->rig.influences.at[m->rig.influences.count++] =
            (influence){r->skin[i].joint, r->skin[i].weight / total};
    if (first == end)
        m->rig.influences.at[m->rig.influences.count++] = (influence){r->rigid_joint, 1};
    vstore3(&m->rig.bind_positions.at[m->rig.bind_positions.count], vector_from(p));
    m->rig.bind_positions.count += 3;
    return PUSH(&m->memory, m->rig.influence_ends, (uint32_t)m->rig.influences.count) &&
           PUSH(&m->memory, m->vertex_labels, r->im->source_vertices + v);
}

static bool is_mirrored(const mesh_reader *r) {
    uint32_t skinned = r->skin_start[r->mesh->mNumVertices];
    const rig_joint *joint =
        &r->im->model->rig.joints.at[skinned ? r->skin[0].joint : r->rigid_joint];
    affine a = affine_product(&r->im->nodes.at[joint->node].global, &joint->bind);
    return vdot(vcross(a.x, a.y), a.z) < 0;
}

static bool read_uvs(mesh_reader *r) {
    burnish_model *m = r->im->model;
    const struct aiVector3D *uvs = r->mesh->mTextureCoords[0];
    if (!RESERVE(&m->memory, m->uvs, 2 * (size_t)r->mesh->mNumVertices))
        return false;
    for (unsigned v = 0; v < r->mesh->mNumVertices; v++) {
        m->uvs.at[m->uvs.count++] = uvs && isfinite(uvs[v].x) ? uvs[v].x : 0;
        m->uvs.at[m->uvs.count++] = uvs && isfinite(uvs[v].y) ? uvs[v].y : 0;
    }
    return true;
}

static bool read_faces(mesh_reader *r) {
    importer *im = r->im;
    burnish_model *m = im->model;
    bool mirrored = is_mirrored(r);
    for (unsigned f = 0; f < r->mesh->mNumFaces; f++) {
        const struct aiFace *face = &r->mesh->mFaces[f];
        uint32_t n = face->mNumIndices;
        if (n < 3)
            continue;
        for (uint32_t i = 0; i < n; i++) {
            uint32_t v = face->mIndices[mirrored ? (n - i) % n : i];
            if ((r->number[v] == BURNISH_NONE && !add_vertex(r, v)) ||
                !PUSH(&m->memory, m->indices, r->number[v]) ||
                (im->has_uvs && !PUSH(&m->memory, m->uv_indices, im->source_vertices + v)))
                return false;
        }
        if (!PUSH(&m->memory, m->face_sizes, n) ||
            !PUSH(&m->memory, m->face_labels, im->source_faces + f))
            return false;
    }
    return true;
}

static bool read_morphs(mesh_reader *r) {
    burnish_model *m = r->im->model;
    for (unsigned target = 0; target < r->mesh->mNumAnimMeshes; target++) {
        morph made = {m->rig.deltas.count, 0, r->mesh->mAnimMeshes[target]->mWeight};
        if (r->im->ignores_morph_weights)
            made.rest_weight = 0;
        for (uint32_t v = 0; v < r->mesh->mNumVertices; v++) {
            morph_delta delta = {.vertex = r->number[v]};
            if (r->is_first[v] && morph_offset(r->mesh, target, v, delta.by) &&
                !PUSH(&m->memory, m->rig.deltas, delta))
                return false;
        }
        made.count = m->rig.deltas.count - made.first;
        if (!PUSH(&m->memory, m->rig.morphs, made))
            return false;
    }
    return true;
}

bool burnish__import_mesh(importer *im, instance *use) {
    const struct aiMesh *mesh = use->mesh;
    mesh_reader r = {.im = im,
                     .mesh = mesh,
                     .node = use->node,
                     .skin_start =
                         NEW_ZEROED(&im->scratch, uint32_t, (size_t)mesh->mNumVertices + 2),
                     .number = NEW_NONE(&im->scratch, mesh->mNumVertices),
                     .is_first = NEW_ZEROED(&im->scratch, bool, mesh->mNumVertices)};
    use->first_morph = (uint32_t)im->model->rig.morphs.count;
    burnish__start_part(im->model, burnish__import_name(im, &im->nodes.at[use->node].node->mName),
                        mesh->mMaterialIndex < im->model->materials.count ? mesh->mMaterialIndex
                                                                          : BURNISH_NONE);
    bool read = !im->scratch.failed && read_skin(&r) && (!im->has_uvs || read_uvs(&r)) &&
                read_faces(&r) && read_morphs(&r);
    im->source_vertices += mesh->mNumVertices;
    im->source_faces += mesh->mNumFaces;
    return read;
}
