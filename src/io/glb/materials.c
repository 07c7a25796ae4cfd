/* Materials, with each image embedded once. */
#include "io/file.h"
#include "io/glb/glb.h"
#include "io/images/header.h"

typedef struct material_writer {
    glb *g;
    document *d;
    json_list *to;
    key_set sources;
    index_list images; /* for each source; BURNISH_NONE if it is left out */
    index_list webp;   /* for each source: whether it is that */
} material_writer;

static uint32_t add_image(material_writer *w, const burnish_map *map, uint32_t *webp) {
    size_t size = map->size;
    char *read =
        map->data || map->tiles ? NULL : burnish__read_file(map->path, &w->d->memory, &size, NULL);
    const void *data = map->data ? map->data : read;
    const char *kind = data ? burnish__image_header(data, size).extension : NULL;
    const char *type = !kind            ? NULL
                       : *kind == 'j'   ? "image/jpeg"
                       : *kind == 'w'   ? "image/webp"
                       : kind[1] == 'n' ? "image/png"
                                        : NULL;
    const uint32_t number = type ? burnish__begin_item(w->d, GLB_IMAGES) : BURNISH_NONE;
    if (type)
        burnish__emit(w->d, &w->d->lists[GLB_IMAGES], "'mimeType':%s,'bufferView':%u}", type,
                      burnish__add_view(w->d, data, size, NO_TARGET));
    else
        burnish__tell_of_loss(w->d->output, "the image %s is left out, as %s",
                              map->path ? map->path : "that is embedded",
                              map->tiles ? "glTF has no tiles"
                              : data     ? "it is no PNG, JPEG or WebP"
                                         : "it cannot be read");
    *webp = type && *kind == 'w';
    burnish__pool_give(&w->d->memory, read);
    return number;
}

/* With v running down, glTF's matrix is a turn times a scale. This undoes the reader's formula. */
static void put_transform(const material_writer *w, const float (*m)[3]) {
    if ((m[0][0] == 1 || m[0][0] == 0) && m[1][1] == m[0][0] && m[0][1] == 0 && m[1][0] == 0 &&
        m[0][2] == 0 && m[1][2] == 0)
        return;
    const float angle = atan2f(m[1][0], m[0][0]);
    const float scale[2] = {hypotf(m[0][0], m[1][0]),
                            m[1][1] * cosf(angle) - m[0][1] * sinf(angle)};
    const float offset[2] = {m[0][2] + m[0][1], 1 - m[1][2] - m[1][1]};
    burnish__use_extension(w->d, "KHR_texture_transform");
    burnish__emit(w->d, w->to,
                  ",'extensions':{'KHR_texture_transform':{'offset':%v,'rotation':%f,'scale':%v}}",
                  2, offset, (double)angle, 2, scale);
}

static void put_map(material_writer *w, const burnish_material *m, burnish_map_kind kind,
                    const char *key) {
    static const uint32_t wraps[] = {
        [BURNISH_REPEAT] = 10497, [BURNISH_CLAMP] = 33071, [BURNISH_MIRROR] = 33648};
    const uint32_t nearest = 9728, linear = 9729;
    const burnish_map map = burnish_material_get_map(m, kind);
    const void *source = map.data ? map.data : map.path;
    if (!source || !w->g->model->faces.attributes[UVS].count ||
        !burnish__keys_reserve(&w->sources, &w->d->memory))
        return;
    const uint32_t number = burnish__keys_add(&w->sources, split_key((uintptr_t)source).words);
    uint32_t webp = false;
    if (number == w->images.count)
        (void)(PUSH(&w->d->memory, w->images, add_image(w, &map, &webp)) &&
               PUSH(&w->d->memory, w->webp, webp));
    if (number >= w->webp.count || w->images.at[number] == BURNISH_NONE)
        return;
    if (w->webp.at[number]) {
        w->d->needs_webp = true;
        burnish__use_extension(w->d, "EXT_texture_webp");
    }
    const uint32_t texture = burnish__begin_item(w->d, GLB_TEXTURES);
    burnish__begin_item(w->d, GLB_SAMPLERS);
    burnish__emit(w->d, &w->d->lists[GLB_SAMPLERS], "'magFilter':%u,'wrapS':%u,'wrapT':%u}",
                  map.sampling.nearest ? nearest : linear, wraps[map.sampling.wrap[0]],
                  wraps[map.sampling.wrap[1]]);
    burnish__emit(w->d, &w->d->lists[GLB_TEXTURES],
                  w->webp.at[number]
                      ? "'sampler':%u,'extensions':{'EXT_texture_webp':{'source':%u}}}"
                      : "'sampler':%u,'source':%u}",
                  texture, w->images.at[number]);
    burnish__emit(w->d, w->to, ",%s:{'index':%u,'texCoord':%u", key, texture,
                  m->uv_set < MORE_UV_SETS ? m->uv_set : MORE_UV_SETS);
    if (kind == BURNISH_MAP_NORMAL)
        burnish__emit(w->d, w->to, ",'scale':%f", (double)m->normal_scale);
    put_transform(w, map.sampling.matrix);
    burnish__emit(w->d, w->to, "}");
}

static bool same_image(const burnish_material *m, burnish_map_kind one, burnish_map_kind other) {
    const burnish_map a = burnish_material_get_map(m, one), b = burnish_material_get_map(m, other);
    return a.data || b.data ? a.data == b.data : a.path == b.path;
}

static void put_material(material_writer *w, const burnish_material *m) {
    static const char *const modes[] = {"OPAQUE", "MASK", "BLEND"};
    const float *rgb = m->texture || m->texture_data ? m->tint : m->color, *glow = m->emission;
    const float strength = fmaxf(fmaxf(glow[0], glow[1]), fmaxf(glow[2], 1));
    const bool packed = same_image(m, BURNISH_MAP_ROUGHNESS, BURNISH_MAP_METAL);
    const bool own_alpha =
        m->maps[BURNISH_MAP_ALPHA].path && !same_image(m, BURNISH_MAP_ALPHA, BURNISH_MAP_COLOR);
    burnish__begin_item(w->d, GLB_MATERIALS);
    burnish__emit(w->d, w->to,
                  "'name':%s,'pbrMetallicRoughness':{'baseColorFactor':%v,'roughnessFactor':%f,'"
                  "metallicFactor':%f",
                  m->name ? m->name : "", 4,
                  (float[]){rgb[0], rgb[1], rgb[2], m->alpha_mode ? m->alpha : 1},
                  (double)m->roughness, (double)m->metal);
    put_map(w, m, BURNISH_MAP_COLOR, "baseColorTexture");
    if (packed)
        put_map(w, m, BURNISH_MAP_ROUGHNESS, "metallicRoughnessTexture");
    burnish__emit(w->d, w->to, "},'emissiveFactor':%v,'alphaMode':%s", 3,
                  (float[]){glow[0] / strength, glow[1] / strength, glow[2] / strength},
                  modes[m->alpha_mode]);
    burnish__emit(w->d, w->to, m->alpha_mode == BURNISH_CUT_OUT ? ",'alphaCutoff':%f" : "",
                  (double)m->alpha_cutoff);
    burnish__emit(w->d, w->to, m->two_sided ? ",'doubleSided':true" : "");
    put_map(w, m, BURNISH_MAP_NORMAL, "normalTexture");
    put_map(w, m, BURNISH_MAP_EMISSION, "emissiveTexture");
    burnish__emit(w->d, w->to, ",'extensions':{%s:{", CAGE_EXTENSION);
    burnish__emit(w->d, w->to, m->ignores_vertex_colors ? "'vertexColors':false" : "");
    if (!packed) {
        put_map(w, m, BURNISH_MAP_ROUGHNESS, "roughnessTexture");
        put_map(w, m, BURNISH_MAP_METAL, "metalTexture");
    }
    if (own_alpha)
        put_map(w, m, BURNISH_MAP_ALPHA, "alphaTexture");
    if ((!packed || own_alpha) && w->g->desc->surface)
        burnish__tell_of_loss(w->d->output,
                              "glTF has no separate maps of roughness, metal or alpha, so only "
                              "Burnish will show those of \"%s\"",
                              m->name);
    if (strength > 1)
        burnish__use_extension(w->d, "KHR_materials_emissive_strength");
    burnish__emit(w->d, w->to,
                  strength > 1 ? "},'KHR_materials_emissive_strength':{'emissiveStrength':%f}}}"
                               : "}}}",
                  (double)strength);
}

bool burnish__glb_write_materials(glb *g) {
    material_writer w = {g, &g->d, &g->d.lists[GLB_MATERIALS], .sources.width = 2};
    const burnish_material *all = g->desc->materials ? g->desc->materials : g->model->materials.at;
    for (size_t i = 0; i < g->model->materials.count; i++) {
        bool known = (unsigned)all[i].alpha_mode <= BURNISH_BLENDED;
        for (burnish_map_kind kind = 0; kind < 2 * BURNISH_MAP_KINDS; kind++)
            known = known &&
                    (unsigned)burnish_material_get_map(&all[i], kind / 2).sampling.wrap[kind % 2] <=
                        BURNISH_MIRROR;
        if (!known)
            return FAIL(g->error, ARGUMENT, "materials[%u] has an unknown alpha_mode or wrap",
                        (uint32_t)i);
        put_material(&w, &all[i]);
    }
    return !g->d.memory.failed;
}
