/* Formats that only Assimp reads: the nodes and the materials. */
#include "io/assimp/importer.h"
#include "io/color.h"
#include "io/images/maps.h"
#include "io/paths.h"
#include "io/text.h"

#include <assimp/cimport.h>
#include <assimp/config.h>
#include <assimp/material.h>
#include <assimp/postprocess.h>

#include <stdlib.h>

const char *burnish__import_name(importer *im, const struct aiString *name) {
    return burnish__clean_name(&im->model->memory, name->data, strlen(name->data));
}

uint32_t burnish__find_node(const importer *im, const struct aiString *name) {
    uint32_t found = burnish__keys_find(&im->names, text_key(name->data).words);
    return found == BURNISH_NONE ? found : im->named_node[found];
}

static bool add_node(importer *im, const struct aiNode *node, uint32_t parent) {
    rig_node made = plain_node(parent, burnish__import_name(im, &node->mName));
    burnish__set_node_matrix(&made, affine_from(&node->mTransformation));
    return made.name && PUSH(&im->model->memory, im->model->rig.nodes, made) &&
           PUSH(im->scene.scratch, im->nodes, (imported_node){.node = node});
}

static bool read_nodes(importer *im) {
    if (!add_node(im, im->imported->mRootNode, 0))
        return false;
    for (uint32_t i = 0; i < im->nodes.count; i++)
        for (unsigned k = 0; k < im->nodes.at[i].node->mNumChildren; k++)
            if (!add_node(im, im->nodes.at[i].node->mChildren[k], i + 1))
                return false;
    im->named_node = NEW(im->scene.scratch, uint32_t, im->nodes.count);
    if (!burnish__keys_init(&im->names, im->scene.scratch, im->nodes.count, 2))
        return false;
    for (uint32_t i = (uint32_t)im->nodes.count; i-- > 0;) {
        wide_key name = text_key(im->nodes.at[i].node->mName.data);
        im->named_node[burnish__keys_add(&im->names, name.words)] = i + 1;
    }
    for (uint32_t i = 0; i < im->nodes.count; i++)
        if (im->nodes.at[i].node->mNumMeshes && !burnish__import_instance(im, i + 1))
            return false;
    return true;
}

static uint32_t find_embedded(const struct aiScene *imported, const char *name) {
    for (unsigned i = 0; i < imported->mNumTextures; i++)
        if (name[0] == '*' ? strtoul(name + 1, NULL, 10) == i
                           : !strcmp(burnish__bare_name(imported->mTextures[i]->mFilename.data),
                                     burnish__bare_name(name)))
            return i;
    return BURNISH_NONE;
}

/* Bare texels are BGRA, so a TGA header makes an image file of them. */
static void copy_embedded(importer *im, const struct aiTexture *texture, const char *name,
                          burnish_map *map) {
    uint32_t w = texture->mWidth, h = texture->mHeight;
    const uint8_t header[18] = {
        [2] = 2, [12] = (uint8_t)w, (uint8_t)(w >> 8), (uint8_t)h, (uint8_t)(h >> 8), 32, 0x28};
    size_t start = h ? sizeof header : 0, size = h ? 4 * (size_t)w * h : w;
    uint8_t *data = NEW(im->scene.scratch, uint8_t, start + size);
    if (!data)
        return;
    memcpy(data, header, start);
    memcpy(data + start, texture->pcData, size);
    burnish__map_bytes(im->model, name, data, start + size, map);
    burnish__pool_give(im->scene.scratch, data);
}

/* `copies` has an entry for each embedded texture. */
static void read_texture(importer *im, const struct aiMaterial *material, enum aiTextureType type,
                         burnish_map *copies, burnish_map *map) {
    struct aiString path;
    struct aiUVTransform t;
    burnish_sampling sampling = map->sampling;
    const char *name = aiGetMaterialString(material, AI_MATKEY_TEXTURE(type, 0), &path)
                           ? NULL
                           : burnish__import_name(im, &path);
    if (!name || !*name)
        return;
    if (!aiGetMaterialFloatArray(material, AI_MATKEY_UVTRANSFORM(type, 0), &t.mTranslation.x,
                                 &(unsigned){sizeof t / sizeof(float)}))
        sampling = (burnish_sampling){
            .matrix = {{t.mScaling.x, 0, t.mTranslation.x}, {0, t.mScaling.y, t.mTranslation.y}}};
    uint32_t embedded = find_embedded(im->imported, path.data);
    if (embedded == BURNISH_NONE) {
        burnish__map_file(im->model, im->model->path, name, map);
    } else {
        if (!copies[embedded].data)
            copy_embedded(im, im->imported->mTextures[embedded], name, &copies[embedded]);
        *map = copies[embedded];
    }
    map->sampling = sampling;
}

static bool read_material(importer *im, const struct aiMaterial *material, burnish_map *copies) {
    struct aiString name = {0};
    struct aiColor4D color;
    aiGetMaterialString(material, AI_MATKEY_NAME, &name);
    burnish_material *out = burnish__add_material(im->model, burnish__import_name(im, &name));
    if (!out)
        return false;
    /* Only a physically based colour multiplies its texture; elsewhere the texture replaces it. */
    bool base = !aiGetMaterialColor(material, AI_MATKEY_BASE_COLOR, &color);
    if (base || !aiGetMaterialColor(material, AI_MATKEY_COLOR_DIFFUSE, &color)) {
        const float rgb[3] = {color.r, color.g, color.b};
        for (int k = 0; k < 3; k++) {
            out->color[k] = clamp_to_unit(rgb[k]);
            out->tint[k] = base ? out->color[k] : 1;
        }
    }
    bool has_base = aiGetMaterialTextureCount(material, aiTextureType_BASE_COLOR);
    const enum aiTextureType types[BURNISH_MAP_KINDS] = {has_base ? aiTextureType_BASE_COLOR
                                                                  : aiTextureType_DIFFUSE,
                                                         aiTextureType_NORMALS,
                                                         aiTextureType_EMISSIVE,
                                                         aiTextureType_DIFFUSE_ROUGHNESS,
                                                         aiTextureType_METALNESS,
                                                         aiTextureType_OPACITY};
    for (size_t kind = 0; kind < COUNT_OF(types); kind++)
        read_texture(im, material, types[kind], copies, &out->maps[kind]);
    if (!aiGetMaterialColor(material, AI_MATKEY_COLOR_EMISSIVE, &color))
        memcpy(out->emission,
               (float[]){clamp_to_unit(color.r), clamp_to_unit(color.g), clamp_to_unit(color.b)},
               sizeof out->emission);
    float opacity = 1;
    aiGetMaterialFloatArray(material, AI_MATKEY_OPACITY, &opacity, NULL);
    burnish__settle_material(im->model, out, opacity);
    return true;
}

static bool read_materials(importer *im) {
    if (im->imported->mNumMaterials > MAX_MATERIALS)
        return FAIL(im->scene.error, LIMIT, "passes the limit of %d materials; merge some",
                    MAX_MATERIALS);
    burnish_map *copies = NEW_ZEROED(im->scene.scratch, burnish_map, im->imported->mNumTextures);
    bool read = copies != NULL;
    for (unsigned i = 0; read && i < im->imported->mNumMaterials; i++)
        read = read_material(im, im->imported->mMaterials[i], copies);
    return read;
}

static const struct aiScene *open_scene(const burnish_model_desc *desc) {
    const char *dot = strrchr(desc->path, '.');
    struct aiPropertyStore *settings = aiCreatePropertyStore();
    aiSetImportPropertyInteger(settings, AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);
    unsigned steps = aiProcess_ValidateDataStructure;
    const struct aiScene *imported =
        desc->data ? aiImportFileFromMemoryWithProperties(desc->data, (unsigned)desc->size, steps,
                                                          dot ? dot + 1 : "", settings)
                   : aiImportFileExWithProperties(desc->path, steps, NULL, settings);
    aiReleasePropertyStore(settings);
    return imported;
}

bool burnish__read_with_assimp(burnish_model *model, const burnish_model_desc *desc, pool *scratch,
                               burnish_error *error) {
    importer im = {.scene = {model, scratch, .error = error},
                   .model = model,
                   .imported = open_scene(desc),
                   .mesh_lists.width = 2};
    bool read = false;
    if (im.imported && im.imported->mRootNode) {
        read = burnish__begin_scene(&im.scene, desc, model->info.metres_per_unit) &&
               read_materials(&im) && read_nodes(&im) && burnish__import_clips(&im) &&
               burnish__finish_scene(&im.scene);
    } else {
        const char *why = aiGetErrorString();
        why = burnish__clean_name(scratch, why, strlen(why));
        (void)FAIL(error, INPUT, "Assimp cannot read it: %s", why ? why : "");
    }
    aiReleaseImport(im.imported);
    return read;
}
