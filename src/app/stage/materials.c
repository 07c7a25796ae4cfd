#include "stage/materials.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const float USUAL_ROUGHNESS = 0.5f, ALL_BUT_OPAQUE = 0.98f;

typedef struct loader {
    materials *m;
    const gpu *g;
    const scene *scene;
    image_budget budget;
    pool scratch;
    key_set sources; /* of the textures: a kind, and the address of a path or of bytes */
    bool required;   /* the options named it */
    bool clear_corners;
    burnish_error *error;
    bool failed;
} loader;

uint32_t pack_color(const float *rgb) {
    uint32_t packed = 0;
    for (int i = 0; i < 3; i++)
        packed |= (uint32_t)lroundf(255 * sqrtf(fminf(fmaxf(rgb[i], 0), 1))) << 8 * i;
    return packed;
}

uint32_t pack_color_and_alpha(const float *rgba) {
    return pack_color(rgba) | (uint32_t)lroundf(UINT8_MAX * fminf(fmaxf(rgba[3], 0), 1)) << 24;
}

static const void *source_of(const burnish_map *map) {
    return map->data ? map->data : map->tiles ? map->tiles->path : map->path;
}

/* NULL if there is none, or it cannot be used. That is warned of once. */
static const texture *find_texture(loader *l, const burnish_material *owner, burnish_map_kind use) {
    static const texture_kind kinds[BURNISH_MAP_KINDS] = {
        TEXTURE_COLOR, TEXTURE_NORMALS, TEXTURE_COLOR, TEXTURE_DATA, TEXTURE_DATA, TEXTURE_ALPHA};
    static const char *const names[BURNISH_MAP_KINDS] = {
        "texture", "normal map", "emission map", "roughness map", "metal map", "alpha map"};
    const burnish_map map = burnish_material_get_map(owner, use);
    if (!source_of(&map) || !burnish_surface_get_info(l->scene->surface)->has_uvs)
        return NULL;
    const wide_key source = split_key((uintptr_t)source_of(&map));
    texture *found = &l->m->textures[burnish__keys_add(
        &l->sources, (uint32_t[]){2 * kinds[use] + !map.tiles, source.words[0], source.words[1]})];
    if (found < l->m->textures + l->m->texture_count)
        return found->image.view ? found : NULL;
    l->m->texture_count++;
    if (texture_load(l->g, found, kinds[use], &map, l->budget, l->error))
        return found;
    image_destroy(l->g, &found->image);
    l->failed |= l->required || l->error->kind == BURNISH_ERROR_LIMIT;
    if (!l->failed)
        warn("%s: material \"%s\" is drawn without its %s: %s", l->scene->name, owner->name,
             names[use], l->error->message);
    return NULL;
}

static unsigned choose_finishes(const loader *l, const burnish_material *m, bool clear_texels) {
    const bool varies = clear_texels || (l->clear_corners && !m->ignores_vertex_colors);
    if (m->alpha_mode == BURNISH_OPAQUE || (!varies && m->alpha >= m->alpha_cutoff))
        return 1u << FINISH_OPAQUE;
    return (m->alpha_mode == BURNISH_BLENDED ? 1u << FINISH_BLENDED : 0) |
           (m->alpha >= m->alpha_cutoff ? 1u << FINISH_CUT : 0);
}

static bool load_material(loader *l, bindings *b, burnish_material from, stage_material *to) {
    material_images images = {.values = &from};
    const burnish_map color = burnish_material_get_map(&from, BURNISH_MAP_COLOR);
    bool clear_texels = false;
    for (burnish_map_kind kind = 0; kind < BURNISH_MAP_KINDS && !l->failed; kind++) {
        const burnish_map map = burnish_material_get_map(&from, kind);
        /* FBX and OBJ name the texture again for its alpha. */
        const bool repeated = kind == BURNISH_MAP_ALPHA && source_of(&map) == source_of(&color);
        const texture *found = repeated ? NULL : find_texture(l, &from, kind);
        images.samplings[kind] = map.sampling;
        if (!found && map.path && kind == BURNISH_MAP_EMISSION)
            memset(from.emission, 0, sizeof from.emission);
        if (!found)
            continue;
        images.images[kind] = &found->image;
        for (int i = 0; i < 3; i++) {
            images.samplings[kind].matrix[0][i] /= (float)found->columns;
            images.samplings[kind].matrix[1][i] /= (float)found->rows;
        }
        clear_texels |=
            found->translucent && (kind == BURNISH_MAP_COLOR || kind == BURNISH_MAP_ALPHA);
    }
    from.alpha_cutoff = from.alpha_mode == BURNISH_BLENDED ? ALL_BUT_OPAQUE : from.alpha_cutoff;
    l->m->textured |= images.images[BURNISH_MAP_COLOR] != NULL;
    l->m->normal_mapped |= images.images[BURNISH_MAP_NORMAL] != NULL;
    l->m->physical |= from.roughness != USUAL_ROUGHNESS || from.metal > 0 ||
                      images.images[BURNISH_MAP_ROUGHNESS] ||
                      from.emission[0] + from.emission[1] + from.emission[2] > 0;
    to->color = pack_color(images.images[BURNISH_MAP_COLOR] ? from.tint : from.color);
    to->finishes = choose_finishes(l, &from, clear_texels);
    to->two_sided = from.two_sided;
    return !l->failed && bindings_add_set(l->g, b, images, &to->set, l->error);
}

static bool load_corners(loader *l, const options *o) {
    materials *m = l->m;
    const burnish_cage *cage = &l->scene->info->cage;
    const size_t corners = l->scene->corner_starts[cage->face_count];
    if ((!o->texture && !make_corner_colors(l->scene, &m->corner_colors, l->error)) ||
        !make_corner_leans(l->scene, o, &m->corner_leans, l->error))
        return false;
    m->still = !l->scene->info->clip_count && !l->scene->info->repeat_count;
    if (m->corner_leans && m->still)
        pose_corner_leans(l->scene, cage->positions, m->corner_leans);
    for (size_t c = 0; m->corner_colors && c < corners; c++)
        l->clear_corners |= m->corner_colors[4 * c + 3] < 1;
    return true;
}

bool materials_load(materials *m, const gpu *g, bindings *b, const scene *s, const options *o,
                    burnish_error *error) {
    burnish_material clay = {"",
                             {0.62f, 0.47f, 0.38f},
                             {1, 1, 1},
                             o->texture,
                             .texture_sampling.matrix = {{1, 0, 0}, {0, 1, 0}},
                             .roughness = USUAL_ROUGHNESS};
    if (s->info->color_count && !o->texture)
        memcpy(clay.color, clay.tint, sizeof clay.color);
    const size_t count = s->info->material_count, most_textures = BURNISH_MAP_KINDS * count + 1;
    loader l = {m, g, s, image_budget_for(o, g->properties.limits.maxImageDimension2D),
                .error = error};
    *m = (materials){calloc(count + 1, sizeof *m->at), count + 1,
                     .textures = calloc(most_textures, sizeof *m->textures)};
    bool ok =
        HAVE(error, m->at) && HAVE(error, m->textures) &&
        (burnish__keys_init(&l.sources, &l.scratch, most_textures, 3) || FAIL_MEMORY(error)) &&
        load_corners(&l, o);
    for (size_t i = o->texture ? count : 0; ok && i <= count; i++) {
        l.required = i == count;
        ok = load_material(&l, b, i < count ? s->info->materials[i] : clay, &m->at[i]);
    }
    burnish__pool_free(&l.scratch);
    return ok;
}

void materials_destroy(materials *m, const gpu *g) {
    for (size_t i = 0; i < m->texture_count; i++)
        image_destroy(g, &m->textures[i].image);
    free(m->corner_colors);
    free(m->corner_leans);
    free(m->textures);
    free(m->at);
    *m = (materials){.at = NULL};
}
