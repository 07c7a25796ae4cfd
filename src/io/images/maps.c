#include "io/images/maps.h"

#include "io/file.h"
#include "io/images/header.h"
#include "io/paths.h"
#include "io/text.h"

enum { FIRST_TILE = 1001, TILE_COLUMNS = 10, MOST_TILES = 100 };

burnish_map burnish_material_get_map(const burnish_material *m, burnish_map_kind kind) {
    burnish_map map =
        (unsigned)kind < BURNISH_MAP_KINDS ? m->maps[kind] : (burnish_map){.path = NULL};
    if (kind == BURNISH_MAP_COLOR && !(map.tiles && map.path == m->texture))
        map = (burnish_map){m->texture, m->texture_data, m->texture_size, m->texture_sampling, NULL,
                            0};
    if (kind == BURNISH_MAP_NORMAL && !(map.tiles && map.path == m->normal_map))
        map = (burnish_map){m->normal_map,      m->normal_data, m->normal_size,
                            m->normal_sampling, NULL,           0};
    return map;
}

/* Tile 1001 + column + 10 row has its number in place of the mark. */
static void find_tiles(burnish_model *model, const char *owner, const char *reference,
                       const char *mark, burnish_map *map) {
    burnish_tile found[MOST_TILES];
    char name[MAX_PATH_BYTES];
    for (uint32_t i = 0; i < MOST_TILES; i++) {
        snprintf(name, sizeof name, "%.*s%u%s", (int)(mark - reference), reference, FIRST_TILE + i,
                 mark + strlen("<UDIM>"));
        const char *path = burnish__find_file(model, owner, name);
        if (path)
            found[map->tile_count++] = (burnish_tile){path, i % TILE_COLUMNS, i / TILE_COLUMNS};
    }
    if (!map->tile_count)
        return;
    burnish_tile *tiles = NEW(&model->memory, burnish_tile, map->tile_count);
    const char *first = found[0].path, *bare = burnish__bare_name(reference);
    snprintf(name, sizeof name, "%.*s%s", (int)(burnish__bare_name(first) - first), first, bare);
    map->path = burnish__pool_text(&model->memory, name, strlen(name));
    map->tiles = tiles ? memcpy(tiles, found, map->tile_count * sizeof *tiles) : NULL;
}

void burnish__map_file(burnish_model *model, const char *owner, const char *reference,
                       burnish_map *map) {
    enum { MOST_SETS = 256 }; /* as each costs a hundred searches */
    const char *mark = strstr(reference, "<UDIM>");
    mark = mark ? mark : strstr(reference, "<udim>");
    *map = (burnish_map){.sampling = map->sampling};
    if (mark && model->loading->tile_sets++ < MOST_SETS)
        find_tiles(model, owner, reference, mark, map);
    if (!map->tile_count)
        map->path = burnish__name_file(model, owner, reference);
}

void burnish__map_bytes(burnish_model *model, const char *name, const void *data, size_t size,
                        burnish_map *map) {
    *map = (burnish_map){.sampling = map->sampling};
    if (!name)
        return;
    const uint64_t hash = burnish__hash_bytes(data, size);
    const char *copy = burnish__recall(model, 'b', hash, NULL);
    map->data =
        copy ? copy
             : burnish__recall(model, 'b', hash, burnish__pool_text(&model->memory, data, size));
    map->size = map->data ? size : 0;
    map->path = burnish__pool_text(&model->memory, name, strlen(name));
}

void burnish__settle_material(burnish_model *model, burnish_material *m, double opacity) {
    const bool mapped = m->maps[BURNISH_MAP_ALPHA].path != NULL;
    if (!(opacity > 0) && !mapped)
        burnish__warn(model, "%s: the material \"%s\" would be invisible, so it is drawn opaque",
                      model->path, m->name);
    m->roughness = m->maps[BURNISH_MAP_ROUGHNESS].path ? 1 : m->roughness;
    m->metal = m->maps[BURNISH_MAP_METAL].path ? 1 : m->metal;
    for (int i = 0; m->maps[BURNISH_MAP_EMISSION].path && i < 3; i++)
        m->emission[i] = 1;
    m->alpha = opacity > 0 && opacity < 1 && !mapped ? (float)opacity : 1;
    m->alpha_mode = m->alpha < 1                                ? BURNISH_BLENDED
                    : mapped || m->maps[BURNISH_MAP_COLOR].path ? BURNISH_CUT_OUT
                                                                : BURNISH_OPAQUE;
}

typedef struct tally {
    burnish_model *model;
    double texels, bytes, greatest;
    const char *greatest_name;
} tally;

/* What cannot be read costs nothing. */
static void count_image(tally *t, const char *path, const void *data, size_t size) {
    pool *scratch = &t->model->loading->memory;
    const uint64_t key = (uintptr_t)(data ? data : path);
    if (burnish__recall(t->model, 't', key, NULL) || !burnish__recall(t->model, 't', key, ""))
        return;
    char *read = data ? NULL : burnish__read_file(path, scratch, &size, NULL);
    const image_header header = burnish__image_header(data ? data : read, data || read ? size : 0);
    const double texels = (double)header.width * header.height;
    burnish__pool_give(scratch, read);
    t->texels += texels;
    t->bytes += header.extension ? (double)size : 0;
    if (texels > t->greatest) {
        t->greatest = texels;
        t->greatest_name = path;
    }
}

bool burnish__finish_maps(burnish_model *model, burnish_error *error) {
    const burnish_model_desc *desc = model->loading->desc;
    tally t = {.model = model};
    for (size_t i = 0; i < model->materials.count; i++) {
        burnish_material *m = &model->materials.at[i];
        const burnish_map *color = &m->maps[BURNISH_MAP_COLOR],
                          *normal = &m->maps[BURNISH_MAP_NORMAL];
        m->texture = color->path;
        m->texture_data = color->data;
        m->texture_size = color->size;
        m->texture_sampling = color->sampling;
        m->normal_map = normal->path;
        m->normal_data = normal->data;
        m->normal_size = normal->size;
        m->normal_sampling = normal->sampling;
        for (const burnish_map *map = m->maps;
             desc->max_texels && map < m->maps + BURNISH_MAP_KINDS; map++) {
            for (uint32_t k = 0; map->tiles && k < map->tile_count; k++)
                count_image(&t, map->tiles[k].path, NULL, 0);
            if (map->path && !map->tiles)
                count_image(&t, map->path, map->data, map->size);
        }
    }
    const double budget =
        (double)desc->max_texels + (desc->texels_grow ? BURNISH_TEXELS_PER_BYTE * t.bytes : 0);
    return t.texels <= budget || FAIL(error, LIMIT,
                                      "%s: its images, such as %s, have %.0f texels, past the "
                                      "budget of %.0f; --max-texels (max_texels) raises it",
                                      model->path, t.greatest_name, t.texels, budget);
}
