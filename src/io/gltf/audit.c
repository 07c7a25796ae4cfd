/* What a glTF has that is not read: extensions that it requires, and members that nobody asked for.
 */
#include "io/gltf/gltf.h"
#include "io/paths.h"

#include <stdio.h>

static const char extensions_read[] =
    "KHR_mesh_quantization KHR_texture_transform EXT_mesh_gpu_instancing EXT_meshopt_compression "
    "KHR_meshopt_compression KHR_draco_mesh_compression EXT_texture_webp "
    "KHR_animation_pointer " CAGE_EXTENSION
    " EXT_mesh_polygon KHR_node_visibility KHR_materials_emissive_strength "
    "KHR_materials_pbrSpecularGlossiness ";

/* The shape and the motion are whole without these. Where one is used, the audit names it. */
static const char extensions_of_looks[] =
    "KHR_materials_anisotropy KHR_materials_clearcoat KHR_materials_diffuse_transmission "
    "KHR_materials_dispersion KHR_materials_ior KHR_materials_iridescence KHR_materials_sheen "
    "KHR_materials_specular KHR_materials_transmission KHR_materials_unlit KHR_materials_variants "
    "KHR_materials_volume KHR_materials_common KHR_texture_basisu EXT_texture_avif "
    "MSFT_texture_dds "
    "KHR_technique* ";

/* Names and hints; what stands beside the model; what the smooth surface has of its own; and sets
 * of UVs that no texture uses. */
static const char harmless[] =
    "name extras asset min max target byteLength mimeType skeleton minFilter extensionsUsed "
    "cameras camera KHR_lights_* EXT_lights_* KHR_xmp* MSFT_lod indicesOffsets NORMAL TANGENT _* ";
static const char harmless_attributes[] = "TEXCOORD_* ";

bool burnish__gltf_check_extensions(gltf *g) {
    const json *required = burnish__json_member(g->root, "extensionsRequired");
    EACH_ITEM (item, required) {
        const char *name = burnish__gltf_name(g, item);
        if (!name)
            return false;
        if (burnish__is_among(extensions_read, name, strlen(name)) ||
            (*name != '_' && strchr(name, '_') && burnish__is_among(harmless, name, strlen(name))))
            continue;
        if (burnish__is_among(extensions_of_looks, name, strlen(name)))
            burnish__ignore(g->model, "the extension", name, strlen(name));
        else
            return GLTF_FAIL(g, NULL,
                             "requires the extension %.200s, which is not read; export it as plain "
                             "glTF 2.0, without that",
                             name);
    }
    return true;
}

static bool is_harmless(const json *object, const json *member) {
    const size_t length = strlen(member->key);
    const bool of_attributes = object->key && !strcmp(object->key, "attributes");
    return member->type == JSON_NULL || burnish__is_among(harmless, member->key, length) ||
           (of_attributes && burnish__is_among(harmless_attributes, member->key, length));
}

/* An item of an array that was never looked in, such as a mesh outside the scene, is passed over.
 * NOLINTNEXTLINE(misc-no-recursion): JSON_MAX_DEPTH bounds it */
static void audit(gltf *g, const json *value, const char *within) {
    EACH_ITEM (item, value) {
        const bool of_extensions = item->key && !strcmp(item->key, "extensions");
        if (item->key ? is_harmless(value, item) || (item->asked && !item->searched &&
                                                     item->type == JSON_OBJECT && !of_extensions)
                      : !item->searched)
            continue;
        if (!item->key || of_extensions)
            audit(g, item, within);
        else if (item->asked)
            audit(g, item, item->type == JSON_ARRAY ? item->key : within);
        else
            burnish__ignore(g->model, within, item->key, strlen(item->key));
    }
}

void burnish__gltf_audit(gltf *g) {
    /* No export may replace the files that it names, used or not. */
    for (gltf_list list = BUFFERS; list <= IMAGES; list += IMAGES - BUFFERS)
        for (const gltf_item *item = g->items[list]; item < g->items[list] + g->counts[list];
             item++) {
            const char *uri = item->read ? "" : member_text(item->value, "uri"), *name = NULL;
            if (*uri && strncmp(uri, "data:", strlen("data:")) != 0 &&
                burnish__gltf_uri(g, item, &(bytes){NULL, 0}, &name))
                burnish__find_file(g->model, g->model->path, name);
            if (!item->read)
                burnish__json_pass_over(item->value);
        }
    audit(g, g->root, "");
    /* An extension may be listed, and then used where nothing was read. */
    const json *used = burnish__json_member(g->root, "extensionsUsed");
    EACH_ITEM (item, used) {
        const char *name = json_text(item);
        if (!burnish__is_among(extensions_read, name, strlen(name)) &&
            !burnish__is_among(extensions_of_looks, name, strlen(name)) &&
            !burnish__is_among(harmless, name, strlen(name)))
            burnish__warn(g->model, "%s: the extension %.200s is ignored", g->model->path, name);
    }
}
