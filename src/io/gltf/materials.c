/* glTF materials: a base colour, its texture, and a normal map. */
#include "io/color.h"
#include "io/gltf/gltf.h"

#include <stdio.h>

static bool read_image(gltf *g, gltf_item *image) {
    gltf_item *view;
    bytes data = {NULL, 0};
    char name[32];
    if (image->read)
        return true;
    image->read = true;
    if (!OPTIONAL_ITEM(g, image, image->value, "bufferView", VIEWS, &view) ||
        !(view ? burnish__gltf_view(g, view, &data)
               : burnish__gltf_uri(g, image, &data, &image->as.image.path)))
        return false;
    if (!data.at)
        return true;
    snprintf(name, sizeof name, "*%u", image->index);
    image->as.image.path = burnish__pool_text(&g->model->memory, name, strlen(name));
    if (!burnish__spend(g->model, (double)data.size, g->scene.error))
        return false;
    image->as.image.bytes =
        (bytes){burnish__pool_text(&g->model->memory, data.at, data.size), data.size};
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

typedef struct texture_use {
    const char *path;
    bytes data;
    uint32_t uv_set;
} texture_use;

static bool read_texture(gltf *g, const gltf_item *material, const json *info, texture_use *use,
                         burnish_sampling *sampling) {
    const json *transform = extension_of(info, "KHR_texture_transform");
    gltf_item *texture, *sampler, *image;
    *use = (texture_use){.path = NULL};
    if (!info)
        return true;
    if (!REQUIRED_ITEM(g, material, info, "index", TEXTURES, &texture) ||
        !OPTIONAL_ITEM(g, texture, texture->value, "sampler", SAMPLERS, &sampler) ||
        !OPTIONAL_ITEM(g, texture, texture->value, "source", IMAGES, &image) ||
        !read_transform(g, material, transform, sampling) || (image && !read_image(g, image)))
        return false;
    if (!image) {
        burnish__warn(g->model, "%s: textures[%u] has no PNG or JPEG image, so it is left out",
                      g->model->path, texture->index);
        return true;
    }
    double set = member_number(transform, "texCoord", member_number(info, "texCoord", 0));
    *use = (texture_use){image->as.image.path, image->as.image.bytes,
                         set > 0 && set < UINT16_MAX ? (uint32_t)set : 0};
    sampling->wrap[0] = wrap_of(sampler, "wrapS");
    sampling->wrap[1] = wrap_of(sampler, "wrapT");
    return true;
}

static bool read_material(gltf *g, gltf_item *item) {
    const json *older = extension_of(item->value, "KHR_materials_pbrSpecularGlossiness");
    const json *base = older ? older : burnish__json_member(item->value, "pbrMetallicRoughness");
    const json *normals = burnish__json_member(item->value, "normalTexture");
    burnish_material *made = burnish__add_material(
        g->model, burnish__gltf_name(g, burnish__json_member(item->value, "name")));
    float factor[4] = {1, 1, 1, 1};
    texture_use color, normal;
    if (!made ||
        !burnish__gltf_numbers(g, item, base, older ? "diffuseFactor" : "baseColorFactor", factor,
                               4) ||
        !read_texture(g, item,
                      burnish__json_member(base, older ? "diffuseTexture" : "baseColorTexture"),
                      &color, &made->texture_sampling) ||
        !read_texture(g, item, normals, &normal, &made->normal_sampling))
        return false;
    for (int i = 0; i < 3; i++)
        made->color[i] = made->tint[i] = clamp_to_unit(factor[i]);
    made->texture = color.path;
    made->texture_data = color.data.at;
    made->texture_size = color.data.size;
    item->as.uv_set = color.path ? color.uv_set : normal.uv_set;
    if (normal.path && normal.uv_set != item->as.uv_set) {
        burnish__warn(g->model,
                      "%s: the normal map of materials[%u] has UVs of its own, so it is left out",
                      g->model->path, item->index);
        return true;
    }
    made->normal_map = normal.path;
    made->normal_data = normal.data.at;
    made->normal_size = normal.data.size;
    made->normal_scale = (float)fmin(fmax(member_number(normals, "scale", 1), -1e6), 1e6);
    return true;
}

bool burnish__gltf_read_materials(gltf *g) {
    if (g->counts[MATERIALS] > MAX_MATERIALS)
        return FAIL(g->scene.error, LIMIT, "passes the limit of %d materials", MAX_MATERIALS);
    for (uint32_t i = 0; i < g->counts[MATERIALS]; i++)
        if (!read_material(g, &g->items[MATERIALS][i]))
            return false;
    return true;
}
