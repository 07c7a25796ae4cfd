/* A scene's materials on the GPU. Each image is decoded once, however many materials use it. */
#ifndef APP_STAGE_MATERIALS_H
#define APP_STAGE_MATERIALS_H

#include "gpu/bindings.h"
#include "gpu/texture.h"
#include "scene/scene.h"

typedef struct stage_material {
    VkDescriptorSet set;
    uint32_t color; /* as viewer.glsl unpacks it */
} stage_material;

typedef struct cached_image {
    image_source source;
    texture_kind kind;
    image image; /* without a view if it could not be used */
} cached_image;

typedef struct materials {
    stage_material *at; /* the model's, and then one for faces that have none */
    cached_image *images;
    size_t image_count;
    bool textured, normal_mapped;
    float (
        *corner_colors)[4]; /* if the model has vertex colours; `colors` is the same on the GPU */
    buffer colors;
} materials;

/* `texture`, if not NULL, is a file that stands for all the materials. */
bool materials_load(materials *m, const gpu *g, bindings *b, const scene *s, const char *texture,
                    burnish_error *error);
void materials_destroy(materials *m, const gpu *g);

/* As the square roots of red, green and blue, which spend a byte's steps about as the eye does. */
uint32_t pack_color(const float *rgb);

#endif
