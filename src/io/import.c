#include "io/import.h"

#include "io/file.h"
#include "io/text.h"

#include <assimp/cimport.h>
#include <assimp/config.h>
#include <assimp/material.h>
#include <assimp/postprocess.h>

#include <stdlib.h>

const char *burnish__import_name(importer *im, const struct aiString *name) {
    return burnish__clean_name(&im->model->memory, name->data, strlen(name->data));
}

static void hash_name(const struct aiString *name, uint32_t *key) {
    uint64_t hash = 1;
    for (const char *at = name->data; *at; at++)
        hash = hash_step(hash, (unsigned char)*at);
    memcpy(key, &hash, sizeof hash);
}

uint32_t burnish__find_node(const importer *im, const struct aiString *name) {
    uint32_t key[2];
    hash_name(name, key);
    uint32_t found = burnish__keys_find(&im->names, key);
    return found == BURNISH_NONE ? found : im->named_node[found];
}

static bool add_node(importer *im, const struct aiNode *node, uint32_t parent) {
    struct aiVector3D scale, offset;
    struct aiQuaternion q;
    aiDecomposeMatrix(&node->mTransformation, &scale, &q, &offset);
    rig_node made = {affine_from(&node->mTransformation),
                     {vset(offset.x, offset.y, offset.z, 0), vset(q.x, q.y, q.z, q.w),
                      vset(scale.x, scale.y, scale.z, 0)},
                     parent};
    source_node source = {node, parent == BURNISH_NONE
                                    ? made.rest
                                    : affine_product(&im->nodes.at[parent].global, &made.rest)};
    return PUSH(&im->model->memory, im->model->rig.nodes, made) &&
           PUSH(&im->scratch, im->nodes, source);
}

static bool read_nodes(importer *im) {
    if (!add_node(im, im->scene->mRootNode, BURNISH_NONE))
        return false;
    for (uint32_t i = 0; i < im->nodes.count; i++) {
        const struct aiNode *node = im->nodes.at[i].node;
        for (unsigned k = 0; k < node->mNumChildren; k++)
            if (!add_node(im, node->mChildren[k], i))
                return false;
        for (unsigned k = 0; k < node->mNumMeshes; k++)
            if (!PUSH(&im->scratch, im->instances,
                      (instance){im->scene->mMeshes[node->mMeshes[k]], i, 0}))
                return false;
    }
    im->named_node = NEW(&im->scratch, uint32_t, im->nodes.count);
    if (!burnish__keys_init(&im->names, &im->scratch, im->nodes.count, 2))
        return false;
    for (uint32_t i = (uint32_t)im->nodes.count; i-- > 0;) {
        uint32_t key[2];
        hash_name(&im->nodes.at[i].node->mName, key);
        im->named_node[burnish__keys_add(&im->names, key)] = i;
    }
    return true;
}

static const char *bare_name(const char *path) {
    for (const char *at = path; *at; at++)
        if (*at == '/' || *at == '\\')
            path = at + 1;
    return path;
}

static const struct aiTexture *find_embedded(const struct aiScene *scene, const char *name) {
    for (unsigned i = 0; i < scene->mNumTextures; i++)
        if (name[0] == '*'
                ? strtoul(name + 1, NULL, 10) == i
                : !strcmp(bare_name(scene->mTextures[i]->mFilename.data), bare_name(name)))
            return scene->mTextures[i];
    return NULL;
}

/* Bare texels are BGRA, so a TGA header makes an image file of them. */
static void copy_embedded(importer *im, const struct aiTexture *texture, burnish_material *out) {
    uint32_t w = texture->mWidth, h = texture->mHeight;
    const uint8_t header[18] = {
        [2] = 2, [12] = (uint8_t)w, (uint8_t)(w >> 8), (uint8_t)h, (uint8_t)(h >> 8), 32, 0x28};
    size_t start = h ? sizeof header : 0, size = h ? 4 * (size_t)w * h : w;
    uint8_t *data = NEW(&im->model->memory, uint8_t, start + size);
    if (!data)
        return;
    memcpy(data, header, start);
    memcpy(data + start, texture->pcData, size);
    out->texture_data = data;
    out->texture_size = start + size;
}

static void read_texture(importer *im, const struct aiMaterial *material, burnish_material *out) {
    struct aiString path;
    if (aiGetMaterialString(material, AI_MATKEY_TEXTURE(aiTextureType_BASE_COLOR, 0), &path) &&
        aiGetMaterialString(material, AI_MATKEY_TEXTURE(aiTextureType_DIFFUSE, 0), &path))
        return;
    const char *name = burnish__import_name(im, &path);
    if (!name || !*name)
        return;
    const struct aiTexture *embedded = find_embedded(im->scene, path.data);
    out->texture =
        embedded ? name : burnish__find_beside(&im->model->memory, im->model->path, name);
    for (const burnish_material *earlier = im->model->materials.at; embedded && earlier < out;
         earlier++)
        if (earlier->texture_data && !strcmp(earlier->texture, name)) {
            out->texture_data = earlier->texture_data;
            out->texture_size = earlier->texture_size;
            return;
        }
    if (embedded)
        copy_embedded(im, embedded, out);
}

static bool read_materials(importer *im) {
    for (unsigned i = 0; i < im->scene->mNumMaterials; i++) {
        const struct aiMaterial *material = im->scene->mMaterials[i];
        struct aiString name = {0};
        struct aiColor4D color;
        aiGetMaterialString(material, AI_MATKEY_NAME, &name);
        burnish_material *out = burnish__add_material(im->model, burnish__import_name(im, &name));
        if (!out)
            return false;
        /* Only a physically based colour multiplies its texture; elsewhere the texture replaces it.
         */
        bool base = !aiGetMaterialColor(material, AI_MATKEY_BASE_COLOR, &color);
        if (base || !aiGetMaterialColor(material, AI_MATKEY_COLOR_DIFFUSE, &color)) {
            const float rgb[3] = {color.r, color.g, color.b};
            for (int k = 0; k < 3; k++) {
                out->color[k] = fminf(fmaxf(rgb[k], 0), 1);
                out->tint[k] = base ? out->color[k] : 1;
            }
        }
        read_texture(im, material, out);
    }
    return !im->model->memory.failed;
}

static bool read_meshes(importer *im) {
    uint64_t corners = 0;
    for (size_t i = 0; i < im->instances.count; i++) {
        const struct aiMesh *mesh = im->instances.at[i].mesh;
        im->has_uvs |= mesh->mTextureCoords[0] != NULL;
        for (unsigned f = 0; f < mesh->mNumFaces && corners <= BURNISH_MAX_CORNERS; f++)
            corners += mesh->mFaces[f].mNumIndices >= 3 ? mesh->mFaces[f].mNumIndices : 0;
    }
    if (corners > BURNISH_MAX_CORNERS)
        return FAIL(im->error, LIMIT, "passes the limit of %u face corners", BURNISH_MAX_CORNERS);
    if (!corners)
        return FAIL(im->error, INPUT, "has no faces; points, lines and skeletons give no surface");
    if (!burnish__keys_init(&im->vertices, &im->scratch, (size_t)corners, 6))
        return false;
    for (size_t i = 0; i < im->instances.count; i++)
        if (!burnish__import_mesh(im, &im->instances.at[i]))
            return false;
    return true;
}

static bool pose_at_rest(importer *im) {
    burnish_model *m = im->model;
    burnish_player *player;
    size_t count = m->rig.bind_positions.count;
    if (!RESERVE(&m->memory, m->positions, count))
        return false;
    m->positions.count = count;
    if (!burnish_player_create(m, &player, im->error))
        return false;
    const float *rest = burnish__pose_rig(player, BURNISH_NONE, 0);
    double low[3] = {HUGE_VAL, HUGE_VAL, HUGE_VAL}, high[3] = {-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
    for (size_t i = 0; i < count; i++) {
        low[i % 3] = fmin(low[i % 3], rest[i]);
        high[i % 3] = fmax(high[i % 3], rest[i]);
    }
    burnish__choose_origin(m, low, high);
    memcpy(m->positions.at, burnish__pose_rig(player, BURNISH_NONE, 0), count * sizeof(float));
    burnish_player_destroy(player);
    for (size_t i = 0; i < count; i++)
        if (!(fabsf(m->positions.at[i]) <= 1e30f))
            return FAIL(im->error, INPUT, "vertex %u has a coordinate that is not a finite number",
                        m->vertex_labels.at[i / 3]);
    return true;
}

static const struct aiScene *open_scene(const burnish_model_desc *desc) {
    const char *dot = strrchr(desc->path, '.');
    struct aiPropertyStore *settings = aiCreatePropertyStore();
    aiSetImportPropertyInteger(settings, AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);
    unsigned steps = aiProcess_ValidateDataStructure;
    const struct aiScene *scene =
        desc->data ? aiImportFileFromMemoryWithProperties(desc->data, (unsigned)desc->size, steps,
                                                          dot ? dot + 1 : "", settings)
                   : aiImportFileExWithProperties(desc->path, steps, NULL, settings);
    aiReleasePropertyStore(settings);
    return scene;
}

bool burnish__read_with_assimp(burnish_model *model, const burnish_model_desc *desc,
                               burnish_error *error) {
    importer im = {.model = model,
                   .scene = open_scene(desc),
                   .scratch = {.allocator = desc->allocator},
                   .error = error,
                   .ignores_morph_weights = burnish__has_extension(desc->path, "fbx")};
    bool read = false;
    if (im.scene && im.scene->mRootNode) {
        model->path = burnish__pool_text(&model->memory, desc->path, strlen(desc->path));
        read = model->path && read_nodes(&im) && read_materials(&im) && read_meshes(&im) &&
               burnish__import_clips(&im) && pose_at_rest(&im);
    } else {
        const char *why = aiGetErrorString();
        why = burnish__clean_name(&im.scratch, why, strlen(why));
        (void)FAIL(error, INPUT, "Assimp cannot read it: %s", why ? why : "");
    }
    if (im.scratch.failed || model->memory.failed)
        read = FAIL_MEMORY(error);
    burnish__pool_free(&im.scratch);
    aiReleaseImport(im.scene);
    return read;
}
