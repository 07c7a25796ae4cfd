/* glTF materials: the metal-roughness model, with its alpha, emission and normal map. */
#include "io/color.h"
#include "io/gltf/gltf.h"
#include "io/images/maps.h"

#include <stdio.h>

static bool read_image(gltf *g, gltf_item *image) {
    gltf_item *view;
    bytes data = {NULL, 0};
    const char *file = NULL;
    char name[32];
    if (image->read)
        return true;
    image->read = true;
    if (!OPTIONAL_ITEM(g, image, image->value, "bufferView", VIEWS, &view) ||
        !(view ? burnish__gltf_view(g, view, &data) : burnish__gltf_uri(g, image, &data, &file)) ||
        !burnish__spend(g->model, (double)data.size, g->scene.error))
        return false;
    snprintf(name, sizeof name, "*%u", image->index);
    if (file)
        burnish__map_file(g->model, g->model->path, file, &image->as.image);
    else
        burnish__map_bytes(g->model, name, data.at, data.size, &image->as.image);
    return !g->model->memory.failed;
}

static burnish_wrap wrap_of(const gltf_item *sampler, const char *key) {
    const double clamp_to_edge = 33071, mirrored_repeat = 33648;
    double mode = sampler ? member_number(sampler->value, key, 0) : 0;
    return mode == clamp_to_edge     ? BURNISH_CLAMP
           : mode == mirrored_repeat ? BURNISH_MIRROR
                                     : BURNISH_REPEAT;
}

/* glTF's v runs down the image, and there the transform is
 *     u' =  cos r sx u + sin r sy v + tx,     v' = -sin r sx u + cos r sy v + ty.
 * Ours runs up, so v and v' each become 1 less themselves. */
static bool read_transform(const gltf *g, const gltf_item *material, const json *transform,
                           burnish_sampling *sampling) {
    float t[2] = {0, 0}, s[2] = {1, 1};
    if (!burnish__gltf_numbers(g, material, transform, "offset", t, 2) ||
        !burnish__gltf_numbers(g, material, transform, "scale", s, 2))
        return false;
    double angle = member_number(transform, "rotation", 0);
    float cosine = isfinite((float)angle) ? (float)cos(angle) : 1,
          sine = isfinite((float)angle) ? (float)sin(angle) : 0;
    const float matrix[2][3] = {{cosine * s[0], -sine * s[1], t[0] + sine * s[1]},
                                {sine * s[0], cosine * s[1], 1 - t[1] - cosine * s[1]}};
    memcpy(sampling->matrix, matrix, sizeof matrix);
    return true;
}

static bool read_texture(gltf *g, const gltf_item *material, const json *info, burnish_map *map,
                         uint32_t *uv_set) {
    const double nearest = 9728;
    const json *transform = extension_of(info, "KHR_texture_transform");
    gltf_item *texture, *sampler, *image, *webp;
    burnish_sampling sampling = map->sampling;
    if (!info)
        return true;
    if (!REQUIRED_ITEM(g, material, info, "index", TEXTURES, &texture) ||
        !OPTIONAL_ITEM(g, texture, texture->value, "sampler", SAMPLERS, &sampler) ||
        !OPTIONAL_ITEM(g, texture, texture->value, "source", IMAGES, &image) ||
        !OPTIONAL_ITEM(g, texture, extension_of(texture->value, "EXT_texture_webp"), "source",
                       IMAGES, &webp) ||
        !read_transform(g, material, transform, &sampling))
        return false;
    double set = member_number(transform, "texCoord", member_number(info, "texCoord", 0));
    *uv_set = set > 0 && set < UINT16_MAX ? (uint32_t)set : 0;
    sampling.wrap[0] = wrap_of(sampler, "wrapS");
    sampling.wrap[1] = wrap_of(sampler, "wrapT");
    sampling.nearest = sampler && member_number(sampler->value, "magFilter", 0) == nearest;
    if ((image = image ? image : webp) == NULL) {
        burnish__warn(g->model,
                      "%s: textures[%u] has no PNG, JPEG or WebP image, so it is left out",
                      g->model->path, texture->index);
        return true;
    }
    if (!read_image(g, image))
        return false;
    *map = image->as.image;
    map->sampling = sampling;
    return true;
}

/* A cage has one set of UVs, which is that of the first map. */
static bool read_maps(gltf *g, gltf_item *item, const json *const *infos, burnish_material *made) {
    static const char *const names[] = {"texture",       "normal map", "emission map",
                                        "roughness map", "metal map",  "alpha map"};
    const burnish_map *first = NULL;
    bool one_transform = true;
    for (size_t kind = 0; kind < COUNT_OF(names); kind++) {
        burnish_map *map = &made->maps[kind];
        uint32_t set = 0;
        if (!read_texture(g, item, infos[kind], map, &set))
            return false;
        if (map->path && !first) {
            first = map;
            made->uv_set = item->as.material.uv_set = set;
        } else if (map->path && set != item->as.material.uv_set) {
            burnish__warn(g->model,
                          "%s: the %s of materials[%u] has UVs of its own, so it is left out",
                          g->model->path, names[kind], item->index);
            *map = (burnish_map){.sampling = map->sampling};
        }
        for (int i = 0; first && map->path && i < 6; i++)
            one_transform &=
                map->sampling.matrix[i / 3][i % 3] == first->sampling.matrix[i / 3][i % 3];
    }
    /* Quantizing leaves the UVs' own scale to the textures' transform. */
    const json *used = burnish__json_member(g->root, "extensionsUsed");
    EACH_ITEM (name, used)
        item->as.material.maps_uvs |=
            first && one_transform && !strcmp(json_text(name), "KHR_mesh_quantization");
    if (first && item->as.material.maps_uvs)
        item->as.material.uv_map = first->sampling;
    for (size_t kind = 0; item->as.material.maps_uvs && kind < COUNT_OF(names); kind++)
        memcpy(made->maps[kind].sampling.matrix, (float[2][3]){{1, 0, 0}, {0, 1, 0}},
               sizeof(float[2][3]));
    return true;
}

static float bounded(double value) {
    return (float)fmin(fmax(value, -1e6), 1e6);
}

static bool read_material(gltf *g, gltf_item *item) {
    const json *value = item->value, *pbr = burnish__json_member(value, "pbrMetallicRoughness");
    const json *older = extension_of(value, "KHR_materials_pbrSpecularGlossiness");
    const json *base = older ? older : pbr, *normals = burnish__json_member(value, "normalTexture");
    const json *packed = burnish__json_member(older ? NULL : pbr, "metallicRoughnessTexture");
    const json *ours = extension_of(value, CAGE_EXTENSION);
    const json *const infos[] = {
        burnish__json_member(base, older ? "diffuseTexture" : "baseColorTexture"),
        normals,
        burnish__json_member(value, "emissiveTexture"),
        packed ? packed : burnish__json_member(ours, "roughnessTexture"),
        packed ? packed : burnish__json_member(ours, "metalTexture"),
        burnish__json_member(ours, "alphaTexture")};
    burnish_material *made =
        burnish__add_material(g->model, burnish__gltf_name(g, burnish__json_member(value, "name")));
    float factor[4] = {1, 1, 1, 1};
    if (!made ||
        !burnish__gltf_numbers(g, item, base, older ? "diffuseFactor" : "baseColorFactor", factor,
                               4) ||
        !burnish__gltf_numbers(g, item, value, "emissiveFactor", made->emission, 3) ||
        !read_maps(g, item, infos, made))
        return false;
    const float strength = bounded(member_number(
        extension_of(value, "KHR_materials_emissive_strength"), "emissiveStrength", 1));
    for (int i = 0; i < 3; i++) {
        made->color[i] = made->tint[i] = clamp_to_unit(factor[i]);
        made->emission[i] = clamp_to_unit(made->emission[i]) * fmaxf(strength, 0);
    }
    const char *mode = member_text(value, "alphaMode");
    made->alpha_mode = !strcmp(mode, "MASK")    ? BURNISH_CUT_OUT
                       : !strcmp(mode, "BLEND") ? BURNISH_BLENDED
                                                : BURNISH_OPAQUE;
    made->alpha = clamp_to_unit(factor[3]);
    made->alpha_cutoff = bounded(member_number(value, "alphaCutoff", made->alpha_cutoff));
    made->ignores_vertex_colors = member_number(ours, "vertexColors", 1) == 0;
    made->two_sided = member_number(value, "doubleSided", 0) != 0;
    made->roughness = clamp_to_unit(older ? 1 - member_number(older, "glossinessFactor", 1)
                                          : member_number(pbr, "roughnessFactor", 1));
    made->metal = older ? 0 : clamp_to_unit(member_number(pbr, "metallicFactor", 1));
    made->normal_scale = bounded(member_number(normals, "scale", 1));
    return true;
}

bool burnish__gltf_read_materials(gltf *g) {
    if (g->counts[MATERIALS] > MAX_MATERIALS)
        return FAIL(g->scene.error, LIMIT, "passes the limit of %d materials; merge some",
                    MAX_MATERIALS);
    for (uint32_t i = 0; i < g->counts[MATERIALS]; i++)
        if (!read_material(g, &g->items[MATERIALS][i]))
            return false;
    return true;
}
