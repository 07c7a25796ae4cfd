/* What an export leaves out. */
#include "base/keys.h"
#include "commands/export.h"

#include <stb/stb_image_write.h>
#include <stdlib.h>

static bool has_color_seams(const burnish_export *m) {
    uint32_t *firsts = calloc(m->vertex_count, sizeof *firsts);
    bool seams = false;
    for (size_t f = 0, c = 0; firsts && !seams && f < m->face_count; f++)
        for (size_t end = c + (m->face_sizes ? m->face_sizes[f] : 3); c < end; c++) {
            uint32_t *first = &firsts[m->indices[c]];
            *first = *first ? *first : m->color_indices[c] + 1;
            for (size_t i = 0; i < 3; i++) {
                const float step = m->colors[4 * (size_t)(*first - 1) + i] -
                                   m->colors[4 * (size_t)m->color_indices[c] + i];
                seams |= step * step > 1e-4f;
            }
        }
    free(firsts);
    return seams;
}

static void warn_of_mtl(const options *o, const burnish_material *m) {
    bool turned = false, nearest = false;
    for (burnish_map_kind kind = 0; kind < BURNISH_MAP_KINDS; kind++) {
        const burnish_map map = burnish_material_get_map(m, kind);
        const burnish_sampling *s = &map.sampling;
        turned |= map.path && (s->matrix[0][1] != 0 || s->wrap[0] != s->wrap[1] ||
                               s->wrap[0] == BURNISH_MIRROR);
        nearest |= map.path && s->nearest;
    }
    if (turned)
        warn("%s: an MTL cannot turn or wrap a texture as \"%s\" does", o->output, m->name);
    if (nearest)
        warn("%s: an MTL cannot keep the texels of \"%s\" unfiltered", o->output, m->name);
    if (m->texture && m->tint[0] * m->tint[1] * m->tint[2] < 1)
        warn("%s: an MTL loses the tint on the texture of \"%s\"", o->output, m->name);
}

static void warn_of_ply(const scene *s, const options *o, const burnish_export *mesh) {
    bool objects = false, tags = mesh->crease_count || mesh->corner_count;
    for (uint32_t i = 1; i < s->info->part_count; i++)
        objects |= strcmp(s->info->parts[i].group, s->info->parts[0].group) != 0;
    for (uint32_t f = 0; mesh->face_flags && f < mesh->face_count; f++)
        tags |= (mesh->face_flags[f] & ~(uint32_t)BURNISH_FACE_UVS_FIELD) != 0;
    if (objects || s->info->material_count)
        warn("%s: PLY loses the %s%s%s; OBJ keeps them", o->output,
             objects ? "separate objects" : "", objects && s->info->material_count ? " and " : "",
             s->info->material_count ? "materials" : "");
    if (tags)
        warn("%s: PLY loses creases, holes and flat parts; OBJ keeps them", o->output);
}

void warn_of_losses(const scene *s, const options *o, const burnish_export *mesh) {
    const bool obj = has_extension(o->output, ".obj");
    if (s->info->color_count && !mesh->color_count)
        warn("%s: this loses the vertex colours; an export without --gpu keeps them", o->output);
    if (mesh->color_count && has_color_seams(mesh))
        warn("%s: a vertex has one colour here, so sharp borders between colours are lost",
             o->output);
    for (uint32_t i = 0; obj && i < mesh->material_count; i++)
        warn_of_mtl(o, &mesh->materials[i]);
    if (!obj)
        warn_of_ply(s, o, mesh);
}

typedef struct image_checker {
    const scene *scene;
    const options *options;
    pool *memory;
    burnish_map *made;
} image_checker;

static void keep_png(void *checker, void *data, int size) {
    const image_checker *c = checker;
    c->made->data = burnish__pool_text(c->memory, data, c->made->size = (size_t)size);
}

/* False only if it is past the budget. */
static bool check_image(image_checker *c, const char *material, burnish_error *error) {
    const burnish_map map = *c->made;
    picture p;
    const bool whole = image_file_read(
        (image_source){map.data ? "its embedded image" : map.path, map.data, map.size}, false,
        image_budget_for(c->options, INT32_MAX), &p, error);
    if (whole && !p.png_or_jpeg && has_extension(c->options->output, ".glb"))
        stbi_write_png_to_func(keep_png, c, (int)p.width, (int)p.height, 4, p.texels, 0);
    free(p.texels);
    if (whole || error->kind == BURNISH_ERROR_LIMIT)
        return whole || BLAME(error, c->scene->name);
    warn("%s: a map of \"%s\" is not copied: %s", c->scene->name, material, error->message);
    *c->made = (burnish_map){.path = NULL};
    return true;
}

bool check_materials(const scene *s, const options *o, checked_materials *checked,
                     burnish_error *error) {
    const size_t count = s->info->material_count;
    const bool glb = has_extension(o->output, ".glb"), obj = has_extension(o->output, ".obj");
    key_set sources;
    burnish_map *results = NEW(&checked->memory, burnish_map, BURNISH_MAP_KINDS * count);
    checked->at = NEW(&checked->memory, burnish_material, count);
    bool ok = burnish__keys_init(&sources, &checked->memory, BURNISH_MAP_KINDS * count, 2);
    for (size_t i = 0; ok && i < count; i++) {
        burnish_material *m = memcpy(&checked->at[i], &s->info->materials[i], sizeof *m);
        for (burnish_map *map = m->maps; ok && map < m->maps + BURNISH_MAP_KINDS; map++) {
            if (!(glb ? map->path && !map->tiles : obj && map->data))
                continue;
            const uint32_t known = sources.count;
            burnish_map *result = &results[burnish__keys_add(
                &sources, split_key((uintptr_t)(map->data ? map->data : map->path)).words)];
            if (sources.count > known) {
                *result = *map;
                ok = check_image(&(image_checker){s, o, &checked->memory, result}, m->name, error);
            }
            *map =
                (burnish_map){result->path, result->data, result->size, .sampling = map->sampling};
        }
        m->texture = m->maps[BURNISH_MAP_COLOR].path;
        m->texture_data = m->maps[BURNISH_MAP_COLOR].data;
        m->texture_size = m->maps[BURNISH_MAP_COLOR].size;
        m->normal_map = m->maps[BURNISH_MAP_NORMAL].path;
        m->normal_data = m->maps[BURNISH_MAP_NORMAL].data;
        m->normal_size = m->maps[BURNISH_MAP_NORMAL].size;
    }
    return checked->memory.failed ? FAIL_MEMORY(error) : ok;
}
