#include "stage/materials.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct loader {
    materials *m;
    const gpu *g;
    const scene *scene;
    const burnish_material *material;
    burnish_error *error;
    bool failed;
} loader;

uint32_t pack_color(const float *rgb) {
    uint32_t packed = 0;
    for (int i = 0; i < 3; i++)
        packed |= (uint32_t)lroundf(255 * sqrtf(fminf(fmaxf(rgb[i], 0), 1))) << 8 * i;
    return packed;
}

/* NULL if there is none, or it cannot be used. That is warned of once. */
static const image *find_image(loader *l, texture_kind kind, image_source source, bool required) {
    if ((!source.name && !source.data) || !burnish_surface_get_info(l->scene->surface)->has_uvs)
        return NULL;
    cached_image *cached = l->m->images, *end = cached + l->m->image_count;
    while (cached < end && !(cached->kind == kind && cached->source.data == source.data &&
                             (source.data || !strcmp(cached->source.name, source.name))))
        cached++;
    if (cached < end)
        return cached->image.view ? &cached->image : NULL;
    *cached = (cached_image){.source = source, .kind = kind};
    l->m->image_count++;
    source.name = source.data ? "its embedded image" : source.name;
    if (texture_load(l->g, &cached->image, kind, source, l->error))
        return &cached->image;
    image_destroy(l->g, &cached->image);
    l->failed |= required;
    if (!required)
        warn("%s: material \"%s\" is drawn without its %s: %s", l->scene->name, l->material->name,
             kind == TEXTURE_COLOR ? "texture" : "normal map", l->error->message);
    return NULL;
}

static bool load_material(loader *l, bindings *b, bool required, stage_material *to) {
    const burnish_material *from = l->material;
    image_source texture = {from->texture, from->texture_data, from->texture_size};
    image_source normals = {from->normal_map, from->normal_data, from->normal_size};
    material_images images = {find_image(l, TEXTURE_COLOR, texture, required),
                              find_image(l, TEXTURE_NORMALS, normals, required), from};
    l->m->textured |= images.texture != NULL;
    l->m->normal_mapped |= images.normals != NULL;
    to->color = pack_color(images.texture ? from->tint : from->color);
    return !l->failed && bindings_add_set(l->g, b, images, &to->set, l->error);
}

static bool load_colors(materials *m, const gpu *g, const burnish_model_info *model,
                        burnish_error *error) {
    size_t corners = 0;
    for (uint32_t f = 0; f < model->cage.face_count; f++)
        corners += model->cage.face_sizes ? model->cage.face_sizes[f] : 4;
    if (!HAVE(error, m->corner_colors = calloc(corners + 1, sizeof *m->corner_colors)))
        return false;
    for (size_t c = 0; c < corners; c++)
        memcpy(m->corner_colors[c], &model->colors[4 * (size_t)model->color_indices[c]],
               sizeof *m->corner_colors);
    return buffer_create_local(g, &m->colors, corners * sizeof *m->corner_colors,
                               VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, m->corner_colors, error);
}

bool materials_load(materials *m, const gpu *g, bindings *b, const scene *s, const char *texture,
                    burnish_error *error) {
    burnish_material clay = {"",
                             {0.62f, 0.47f, 0.38f},
                             {1, 1, 1},
                             texture,
                             .texture_sampling.matrix = {{1, 0, 0}, {0, 1, 0}}};
    bool colored = s->info->color_count && !texture;
    if (colored)
        memcpy(clay.color, clay.tint, sizeof clay.color);
    size_t count = s->info->material_count;
    loader l = {m, g, s, .error = error};
    *m = (materials){.at = calloc(count + 1, sizeof *m->at),
                     .images = calloc(2 * count + 1, sizeof *m->images)};
    bool ok = HAVE(error, m->at) && HAVE(error, m->images) &&
              (!colored || load_colors(m, g, s->info, error));
    for (size_t i = texture ? count : 0; ok && i <= count; i++) {
        l.material = i < count ? &s->info->materials[i] : &clay;
        ok = load_material(&l, b, i == count, &m->at[i]);
    }
    return ok;
}

void materials_destroy(materials *m, const gpu *g) {
    for (size_t i = 0; i < m->image_count; i++)
        image_destroy(g, &m->images[i].image);
    buffer_destroy(g, &m->colors);
    free(m->corner_colors);
    free(m->images);
    free(m->at);
    *m = (materials){.at = NULL};
}
